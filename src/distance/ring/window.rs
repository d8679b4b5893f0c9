//! One standard form, as the map from the entries at its pivots to the rest of a word.
//!
//! The parity checks have one row for each other place, which gives the entry there. They have one more for each row
//! of positive valuation v, which fixes the entry at that row's pivot modulo p^v, given those at earlier pivots. The
//! *syndrome* of a pattern is its product with all these checks, less that of the coset's offset.
//!
//! Rows and checks both come by rising valuation. So the constrained pivots are the last, and so are their checks.

use crate::algebra::Zq;
use crate::linear::{LinearCode, Row, Word};

/// A pivot whose entry the earlier ones constrain.
#[derive(Clone, Copy)]
pub struct Constraint {
    /// Among the pivots.
    pub position: usize,
    /// Its check, which holds when the syndrome is zero there.
    pub check: usize,
    /// p^v
    pub stride: u32,
}

pub struct Window {
    pub zq: Zq,
    /// In the order of the rows.
    pub pivots: Vec<usize>,
    /// The other places. Their checks come first.
    pub others: Vec<usize>,
    /// By rising position.
    pub constraints: Vec<Constraint>,
    /// For each pivot, the syndrome of a 1 there.
    pub columns: Vec<Word>,
    /// The syndrome of the empty pattern.
    pub start: Word,
}

impl Window {
    pub fn new(zq: Zq, length: usize, rows: Vec<Row>, offset: Option<&[u32]>) -> Self {
        let code = LinearCode::from_standard_form(zq, length, rows);
        let (pivots, checks): (Vec<usize>, _) = (code.rows().iter().map(|row| row.pivot).collect(), code.checks());
        let constraint = |(position, row): (usize, &Row)| {
            let check = checks.iter().position(|check| check.pivot == row.pivot)?;
            Some(Constraint { position, check, stride: zq.power_of_p(row.valuation) })
        };
        let torsion_rows = code.rows().iter().enumerate().filter(|(_, row)| row.valuation > 0);
        Self {
            zq,
            others: checks.iter().take_while(|check| check.valuation == 0).map(|check| check.pivot).collect(),
            constraints: torsion_rows.filter_map(constraint).collect(),
            columns: pivots.iter().map(|&pivot| checks.iter().map(|check| check.entries[pivot]).collect()).collect(),
            start: checks.iter().map(|check| offset.map_or(0, |word| zq.neg(zq.dot(&check.entries, word)))).collect(),
            pivots,
        }
    }

    /// What the constrained entry must be modulo its stride. Its check has q/stride at the pivot itself.
    #[inline]
    pub fn required(&self, constraint: &Constraint, syndrome: &[u32]) -> u32 {
        self.zq.neg(syndrome[constraint.check]) / (self.zq.q() / constraint.stride)
    }

    /// The word with these (position, entry) at the pivots, whose syndrome this is.
    pub fn word(&self, pattern: impl Iterator<Item = (usize, u32)>, syndrome: &[u32]) -> Word {
        let mut word = vec![0; self.pivots.len() + self.others.len()];
        pattern.for_each(|(position, entry)| word[self.pivots[position]] = entry);
        self.others.iter().zip(syndrome).for_each(|(&place, &entry)| word[place] = self.zq.neg(entry));
        word
    }
}
