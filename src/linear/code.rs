//! A linear code over Z_q, with what is known of its symmetries.

use std::sync::{Arc, OnceLock};

use super::standard_form::{parity_checks, standard_form_on};
use super::{Automorphism, Row, Weight, Word};
use crate::algebra::Zq;

/// A submodule of Z_q^length. It is cheap to clone.
#[derive(Clone, Debug)]
pub struct LinearCode {
    zq: Zq,
    length: usize,
    rows: Arc<Vec<Row>>,
    checks: Arc<OnceLock<Arc<Vec<Row>>>>,
    /// 2 for the Gray image of a code over a ring of pairs, and otherwise 1. It divides the length.
    symbol_length: usize,
    /// Maps the code onto itself, and whole symbols onto whole symbols.
    shift: Option<Arc<Automorphism>>,
}

impl LinearCode {
    /// The span of any words of this length, with entries below q. Its rows are the canonical ones.
    pub fn from_rows(zq: Zq, length: usize, words: Vec<Word>) -> Self {
        Self::from_standard_form(zq, length, standard_form_on(zq, words, &Vec::from_iter(0..length)))
    }

    /// `rows` must be in standard form, on any pivots.
    pub fn from_standard_form(zq: Zq, length: usize, rows: Vec<Row>) -> Self {
        Self { zq, length, rows: Arc::new(rows), checks: Arc::default(), symbol_length: 1, shift: None }
    }

    pub fn with_symbol_length(self, symbol_length: usize) -> Self {
        Self { symbol_length, ..self }
    }

    /// `shift` must map the code onto itself: proofs of distances rest on it.
    pub fn with_shift(self, shift: Option<Automorphism>) -> Self {
        Self { shift: shift.map(Arc::new), ..self }
    }

    pub fn zq(&self) -> Zq {
        self.zq
    }

    pub fn length(&self) -> usize {
        self.length
    }

    /// How many entries stand for one coordinate over the code's own ring.
    pub fn symbol_length(&self) -> usize {
        self.symbol_length
    }

    /// A generator of a known cyclic group of automorphisms.
    pub fn shift(&self) -> Option<&Automorphism> {
        self.shift.as_deref()
    }

    /// A generator matrix in standard form.
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// A generator matrix of the dual, in standard form.
    pub fn checks(&self) -> &[Row] {
        self.shared_checks()
    }

    fn shared_checks(&self) -> &Arc<Vec<Row>> {
        self.checks.get_or_init(|| Arc::new(parity_checks(self.zq, self.length, &self.rows)))
    }

    /// The rows without their pivots.
    pub fn words(&self) -> Vec<Word> {
        self.rows().iter().map(|row| row.entries.clone()).collect()
    }

    /// The reduced standard form with the leftmost pivots, by valuation and then by pivot. It depends on the span alone.
    pub fn canonical_rows(&self) -> Vec<Row> {
        standard_form_on(self.zq, self.words(), &Vec::from_iter(0..self.length))
    }

    /// For each i < s, the number of rows of valuation i.
    pub fn code_type(&self) -> Vec<usize> {
        (0..self.zq.s()).map(|i| self.rows().iter().filter(|row| row.valuation == i).count()).collect()
    }

    /// The code has p to this power words.
    pub fn size_exponent(&self) -> usize {
        self.rows().iter().map(|row| (self.zq.s() - row.valuation) as usize).sum()
    }

    /// `word` must have the code's length, and entries below q.
    pub fn contains(&self, word: &[u32]) -> bool {
        let mut rest = word.to_vec();
        self.rows().iter().for_each(|row| row.reduce(self.zq, &mut rest));
        rest.iter().all(|&entry| entry == 0)
    }

    /// The dual under the dot product over Z_q.
    pub fn dual(&self) -> Self {
        Self {
            rows: Arc::clone(self.shared_checks()),
            checks: Arc::new(OnceLock::from(Arc::clone(&self.rows))),
            shift: self.shift().map(|shift| Arc::new(shift.on_dual(self.zq))),
            ..*self
        }
    }

    /// C ∩ C^⊥, which is the dual of C + C^⊥.
    pub fn hull(&self) -> Self {
        let sum = Self::from_rows(self.zq, self.length, [self.words(), self.dual().words()].concat());
        sum.dual().with_symbol_length(self.symbol_length)
    }

    /// The code over F_p of the words r with p^i·r in the code, modulo p^(i+1). For i = 0 it is the residue code.
    pub fn torsion_code(&self, i: u32) -> Self {
        let field = self.zq.residue_field();
        let digit = |row: &Row| {
            let power = self.zq.power_of_p(row.valuation);
            row.entries.iter().map(|&entry| field.reduce((entry / power).into())).collect()
        };
        let rows = self.rows().iter().take_while(|row| row.valuation <= i);
        // Keeping the pivots leaves little to eliminate.
        let columns: Vec<usize> = rows.clone().map(|row| row.pivot).collect();
        let shift = self.shift().map(|shift| Automorphism {
            targets: shift.targets.clone(),
            units: shift.units.iter().map(|&unit| field.reduce(unit.into())).collect(),
        });
        Self::from_standard_form(field, self.length, standard_form_on(field, rows.map(digit).collect(), &columns))
            .with_symbol_length(self.symbol_length)
            .with_shift(shift)
    }

    /// The weight as it acts on this code's entries. [`Weight::Hamming`] weighs pairs, which a code over Z_q lacks.
    pub fn effective_weight(&self, weight: Weight) -> Weight {
        if weight == Weight::Hamming && self.symbol_length == 1 { Weight::ImageHamming } else { weight }
    }

    pub fn weigh(&self, weight: Weight, word: &[u32]) -> u128 {
        self.effective_weight(weight).of_word(self.zq, word)
    }
}
