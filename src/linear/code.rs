//! A linear code over Z_q, with what is known of its symmetries.

use std::sync::{Arc, OnceLock};

use super::standard_form::{parity_checks, standard_form_on};
use super::{Automorphism, Row, Structure, Weight, Word};
use crate::algebra::Zq;
use crate::sorting::sorted_distinct;

/// A longer code is not searched for the symbols that it holds everywhere: its parity checks would take too long.
const LONGEST_SEARCHED_FOR_SYMBOLS: usize = 1024;
/// The modelled time of a product and a sum, for one entry of a row.
const ROW_ENTRY_NS: f64 = 0.5;

/// A submodule of Z_q^length. It is cheap to clone, and so is its dual: matrices are made when first asked for.
#[derive(Clone, Debug)]
pub struct LinearCode {
    zq: Zq,
    length: usize,
    /// The code that was given, and its dual.
    sides: Arc<[Side; 2]>,
    /// Which of them this is.
    side: usize,
    /// 2 for the Gray image of a code over a ring of pairs, and otherwise 1. It divides the length.
    symbol_length: usize,
    /// Maps the code onto itself, and whole symbols onto whole symbols.
    shift: Option<Arc<Automorphism>>,
}

#[derive(Debug, Default)]
struct Side {
    code_type: Vec<usize>,
    rows: OnceLock<Vec<Row>>,
    structure: OnceLock<Option<Box<dyn Structure>>>,
}

impl LinearCode {
    /// The span of any words of this length, with entries below q. Its rows are the canonical ones.
    pub fn from_rows(zq: Zq, length: usize, words: Vec<Word>) -> Self {
        Self::from_standard_form(zq, length, standard_form_on(zq, words, &Vec::from_iter(0..length)))
    }

    /// `rows` must be in standard form, on any pivots.
    pub fn from_standard_form(zq: Zq, length: usize, rows: Vec<Row>) -> Self {
        let code_type = (0..zq.s()).map(|i| rows.iter().filter(|row| row.valuation == i).count()).collect();
        Self::from_side(zq, length, Side { code_type, rows: rows.into(), structure: None.into() })
    }

    pub fn from_structure(zq: Zq, length: usize, structure: impl Structure + 'static) -> Self {
        let (code_type, structure): (_, Box<dyn Structure>) = (structure.code_type(), Box::new(structure));
        Self::from_side(zq, length, Side { code_type, rows: OnceLock::new(), structure: Some(structure).into() })
    }

    fn from_side(zq: Zq, length: usize, given: Side) -> Self {
        // The dual has a free row for each column that holds no pivot, and a row of valuation s − i for each of i > 0.
        let free_rows = length - given.code_type.iter().sum::<usize>();
        let code_type = std::iter::once(free_rows).chain(given.code_type[1..].iter().rev().copied()).collect();
        let sides = Arc::new([given, Side { code_type, ..Side::default() }]);
        Self { zq, length, sides, side: 0, symbol_length: 1, shift: None }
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
        self.rows_of(self.side)
    }

    /// A generator matrix of the dual, in standard form.
    pub fn checks(&self) -> &[Row] {
        self.rows_of(1 - self.side)
    }

    fn rows_of(&self, side: usize) -> &[Row] {
        self.sides[side].rows.get_or_init(|| match self.structure_of(side) {
            Some(structure) => structure.rows(),
            None => parity_checks(self.zq, self.length, self.rows_of(1 - side)),
        })
    }

    pub(super) fn structure(&self) -> Option<&dyn Structure> {
        self.structure_of(self.side)
    }

    fn structure_of(&self, side: usize) -> Option<&dyn Structure> {
        self.sides[side].structure.get_or_init(|| self.structure_of(1 - side)?.dual()).as_deref()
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
        self.sides[self.side].code_type.clone()
    }

    /// The code has p to this power words.
    pub fn size_exponent(&self) -> usize {
        (1..).zip(self.sides[self.side].code_type.iter().rev()).map(|(digits, rows)| digits * rows).sum()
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
            sides: Arc::clone(&self.sides),
            side: 1 - self.side,
            shift: self.shift().map(|shift| Arc::new(shift.on_dual(self.zq))),
            ..*self
        }
    }

    /// C ∩ C^⊥, which is the dual of C + C^⊥.
    #[cfg(test)]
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

    /// A uniformly random word.
    pub fn random_word(&self, rng: &mut fastrand::Rng) -> Word {
        if let Some(structure) = self.structure() {
            return structure.random_word(rng);
        }
        let mut word = vec![0; self.length];
        self.rows().iter().for_each(|row| self.zq.add_multiple(&mut word, rng.u32(..self.zq.q()), &row.entries));
        word
    }

    /// The modelled time of [`Self::random_word`].
    pub fn random_word_ns(&self) -> f64 {
        let by_rows = || (self.code_type().iter().sum::<usize>() * (self.length + 20)) as f64 * ROW_ENTRY_NS;
        self.structure().map_or_else(by_rows, Structure::random_word_ns)
    }

    /// No nonzero word is lighter, by the BCH bound or the like. It needs no matrix, and is 0 where nothing is known.
    pub fn known_lower_bound(&self, weight: Weight) -> u128 {
        self.structure().map_or(0, |structure| structure.lower_bound(self.effective_weight(weight)))
    }

    /// For a code of pairs, the code over F_p of the words b with p^(s−1)·(b, b) in the code, where its kind knows
    /// that the two have the same Hamming distance.
    pub fn symbol_socle(&self) -> Option<Self> {
        self.structure()?.symbol_socle()
    }

    /// A group I of symbols, as large as can be found quickly, for which the code holds Iⁿ.
    pub fn common_symbols(&self) -> Self {
        let symbols = |words| Self::from_rows(self.zq, self.symbol_length, words);
        match self.structure() {
            Some(structure) => symbols(structure.common_symbols()),
            None if self.length > LONGEST_SEARCHED_FOR_SYMBOLS => symbols(Vec::new()),
            // A symbol can stand alone anywhere if it is orthogonal to every symbol of the dual.
            None => {
                let of_dual = self.checks().iter().flat_map(|row| row.entries.chunks(self.symbol_length));
                symbols(sorted_distinct(of_dual).into_iter().map(Vec::from).collect()).dual()
            }
        }
    }

    /// The weight as it acts on this code's entries. [`Weight::Hamming`] weighs pairs, which a code over Z_q lacks.
    pub fn effective_weight(&self, weight: Weight) -> Weight {
        if weight == Weight::Hamming && self.symbol_length == 1 { Weight::ImageHamming } else { weight }
    }

    /// The greatest weight of any word of the code's length.
    pub fn greatest_weight(&self, weight: Weight) -> u128 {
        let (zq, weight) = (self.zq, self.effective_weight(weight));
        let heaviest = zq.q() / if weight == Weight::Homogeneous { zq.p() } else { 2 };
        u128::from(weight.of_entry(zq, heaviest)) * (self.length / weight.span()) as u128
    }

    pub fn weigh(&self, weight: Weight, word: &[u32]) -> u128 {
        self.effective_weight(weight).of_word(self.zq, word)
    }
}
