//! A code held as its canonical generator matrix, and the few rows from which the shifts give the rest.
//!
//! The pivots of valuation at most i are the leading positions of the i-th torsion code. Shifting a word left moves
//! its leading position left, unless that starts a block. So along each track the valuations rise, and the pivots
//! fall into runs. The left shifts of a run's last row lead at all the run's pivots: those rows generate the code.

use super::{Layout, Run};
use crate::code::{Alphabet, Row, Word};
use crate::linear::LinearCode;
use crate::sorting::CompactSort;

/// A code that its layout's shift maps onto itself.
#[derive(Clone, Debug)]
pub struct Span {
    alphabet: Alphabet,
    layout: Layout,
    linear: LinearCode,
}

impl Span {
    /// `linear` must have its canonical rows.
    pub(super) fn new(alphabet: Alphabet, layout: Layout, linear: LinearCode) -> Self {
        let linear = linear.with_symbol_length(alphabet.symbol_length()).with_shift(layout.automorphism(alphabet));
        Self { alphabet, layout, linear }
    }

    pub fn alphabet(&self) -> Alphabet {
        self.alphabet
    }

    pub fn layout(&self) -> Layout {
        self.layout
    }

    pub fn linear(&self) -> &LinearCode {
        &self.linear
    }

    /// For each column, the valuation of its pivot; s if it has none.
    pub fn pivot_valuations(&self) -> Vec<u32> {
        let mut valuations = vec![self.alphabet.zq.s(); self.linear.length()];
        self.linear.rows().iter().for_each(|row| valuations[row.pivot] = row.valuation);
        valuations
    }

    /// Each run with its last row, by track and then by valuation.
    pub fn leading_rows(&self) -> Vec<(Run, &[u32])> {
        let mut row_at = vec![None; self.linear.length()];
        self.linear.rows().iter().for_each(|row| row_at[row.pivot] = Some(row));
        let mut leading = Vec::new();
        for track in self.layout.tracks(self.alphabet.symbol_length()) {
            let rows: Vec<&Row> = track.iter().filter_map(|&column| row_at[column]).collect();
            for run in rows.chunk_by(|left, right| left.valuation == right.valuation) {
                let Row { valuation, pivot, entries } = run[run.len() - 1];
                leading.push((Run { valuation: *valuation, last: *pivot, count: run.len() }, &entries[..]));
            }
        }
        leading
    }

    /// Rows that span the code with these leading rows. Each must hold p^valuation at its run's last pivot.
    pub fn rows_from_leading(alphabet: Alphabet, layout: Layout, mut leading: Vec<(Run, Word)>) -> Vec<Word> {
        let zq = alphabet.zq;
        let wrap = alphabet.multiplication(layout.shift).inverse(zq);
        leading.compact_sort_by_key(|(run, _)| (run.valuation, std::cmp::Reverse(run.last)));
        let mut rows = Vec::new();
        for (run, first) in leading {
            // A shifted row is unreduced at only a few pivots. Reducing it now keeps the next one so too, which
            // spares most of the elimination that follows.
            let mut word = first.clone();
            rows.push(Row { valuation: run.valuation, pivot: run.last, entries: first });
            for i in 1..run.count {
                layout.shift_left(alphabet, wrap, &mut word);
                let is_usable = |row: &&Row| row.entries[row.pivot] == zq.power_of_p(row.valuation);
                rows.iter().filter(is_usable).for_each(|row| row.reduce(zq, &mut word));
                let pivot = run.last - i * alphabet.symbol_length();
                let unit = word[pivot] / zq.power_of_p(run.valuation);
                if unit != 1 && zq.is_unit(unit) {
                    let inverse = zq.inverse(unit);
                    word.iter_mut().for_each(|entry| *entry = zq.mul(inverse, *entry));
                }
                rows.push(Row { valuation: run.valuation, pivot, entries: word.clone() });
            }
        }
        rows.into_iter().map(|row| row.entries).collect()
    }
}

impl PartialEq for Span {
    fn eq(&self, other: &Self) -> bool {
        (self.alphabet, self.layout, self.linear.rows()) == (other.alphabet, other.layout, other.linear.rows())
    }
}

impl Eq for Span {}
