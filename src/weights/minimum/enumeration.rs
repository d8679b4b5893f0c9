//! Brouwer–Zimmermann enumeration, with the code's shifts in place of further information sets.
//!
//! A pass lists every word whose entries at the pivots weigh at most some limit. A word that it missed in
//! all its shifts is heavy on the pivots in each, and so heavy altogether.

use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::{Bounds, Matrix, Proof};
use crate::code::{Row, Word};
use crate::weights::Weight;

/// Where the enumeration stands.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Cursor {
    limit: u128,
    /// The least weight on the pivots that this pass has had to leave out.
    least_missed: Option<u128>,
    /// The choices (row, option) that lead to the next word.
    path: Vec<(usize, u32)>,
}

struct Pass<'a> {
    matrix: &'a Matrix,
    bounds: &'a mut Bounds,
    limit: u128,
    least_missed: u128,
    path: Vec<(usize, u32)>,
    /// The number of rows of valuation 0.
    free_rows: usize,
    /// Buffers for words, to reuse.
    spare: Vec<Word>,
    fuel: u64,
}

pub fn advance(matrix: &Matrix, cursor: &mut Cursor, bounds: &mut Bounds, mut fuel: u64) {
    let (on_pivots, altogether) = matrix.share;
    while !bounds.is_exact() {
        let (limit, least_missed) = (cursor.limit, cursor.least_missed.unwrap_or(u128::MAX));
        let free_rows = matrix.rows.partition_point(|row| row.valuation == 0);
        let mut pass =
            Pass { matrix, bounds, limit, least_missed, path: Vec::new(), free_rows, spare: Vec::new(), fuel };
        let flow = pass.visit(&mut vec![0; matrix.rows[0].entries.len()], 0, 0, &cursor.path);
        let Pass { least_missed, path, fuel: left, .. } = pass;
        if flow.is_break() {
            *cursor = Cursor { limit, least_missed: Some(least_missed), path };
            return;
        }
        fuel = left;
        let unseen = least_missed.saturating_mul(altogether).div_ceil(on_pivots).min(bounds.upper);
        bounds.raise(matrix.round_up(unseen), Proof::Enumeration);
        // Fine-grained weights would need a pass for each step, so the limit also grows in proportion.
        let enough = matrix.below(bounds.upper) * on_pivots / altogether;
        *cursor = Cursor { limit: least_missed.max((limit + limit / 8).min(enough)), ..Cursor::default() };
    }
}

impl Pass<'_> {
    /// Visits the words that agree with `word` on the pivots before `first_row`, which weigh `spent`.
    ///
    /// Each later row takes its lightest option here, and every other option in a call of its own.
    fn visit(&mut self, word: &mut Word, first_row: usize, spent: u128, resume: &[(usize, u32)]) -> ControlFlow<()> {
        let (matrix, zq) = (self.matrix, self.matrix.zq);
        let (mut first_row, mut spent) = (first_row, spent);
        if first_row < self.free_rows && !self.admits(spent, 1) {
            first_row = self.free_rows;
        }
        for (i, row) in matrix.rows.iter().enumerate().skip(first_row) {
            match resume.split_first() {
                Some((&(resumed, _), _)) if i < resumed => {}
                Some((&(resumed, option), rest)) if i == resumed => self.branch(word, i, spent, option, rest)?,
                _ => self.branch(word, i, spent, 1, &[])?,
            }
            if word[row.pivot] != 0 {
                let (value, scalar) = self.option(row, word[row.pivot], 0);
                if !self.admits(spent, value) {
                    return ControlFlow::Continue(());
                }
                spent += u128::from(matrix.weight.of_entry(zq, value));
                zq.add_multiple(word, scalar, &row.entries);
                self.fuel = self.fuel.saturating_sub(word.len() as u64 / 2);
            }
        }
        matrix.offer(self.bounds, word, || word.clone());
        if self.bounds.is_exact() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    fn branch(
        &mut self,
        word: &Word,
        i: usize,
        spent: u128,
        first_option: u32,
        resume: &[(usize, u32)],
    ) -> ControlFlow<()> {
        let (matrix, zq) = (self.matrix, self.matrix.zq);
        let row = &matrix.rows[i];
        let mut options = zq.q() / zq.power_of_p(row.valuation);
        // The first nonzero pivot matters only up to sign, or for the Hamming weight up to any scalar.
        let is_first = self.path.is_empty();
        if is_first && matrix.weight == Weight::Hamming {
            options = 2;
        }
        for option in (first_option..options).step_by(if is_first { 2 } else { 1 }) {
            let (value, scalar) = self.option(row, word[row.pivot], option);
            if !self.admits(spent, value) {
                // Options come by rising weight, except that homogeneous weights mix their two values.
                let cheapest = u128::from(matrix.weight.of_entry(zq, zq.power_of_p(row.valuation)));
                if matrix.weight == Weight::Homogeneous && spent + cheapest <= self.limit {
                    continue;
                }
                break;
            }
            self.path.push((i, option));
            let resume = if option == first_option { resume } else { &[] };
            if self.fuel == 0 && resume.is_empty() {
                return ControlFlow::Break(());
            }
            self.fuel = self.fuel.saturating_sub(word.len() as u64 + 40);
            let mut next = self.spare.pop().unwrap_or_default();
            next.clone_from(word);
            zq.add_multiple(&mut next, scalar, &row.entries);
            self.visit(&mut next, i + 1, spent + u128::from(matrix.weight.of_entry(zq, value)), resume)?;
            self.spare.push(next);
            self.path.pop();
        }
        ControlFlow::Continue(())
    }

    /// Whether a pivot with this value stays within the limit. If not, what it would weigh is noted.
    #[inline]
    fn admits(&mut self, spent: u128, value: u32) -> bool {
        let total = spent + u128::from(self.matrix.weight.of_entry(self.matrix.zq, value));
        if total > self.limit {
            self.least_missed = self.least_missed.min(total);
        }
        total <= self.limit
    }

    /// The values that the row can turn the pivot entry `current` into, numbered outwards from zero, each
    /// with the multiple of the row that does it.
    #[inline]
    fn option(&self, row: &Row, current: u32, number: u32) -> (u32, u32) {
        let (zq, stride) = (self.matrix.zq, row.entries[row.pivot]);
        let above = if stride == 1 { 0 } else { current % stride };
        let distance = number / 2 * stride;
        let is_above = number.is_multiple_of(2) == (above <= stride / 2);
        let value = if is_above { above + distance } else { zq.q() - (stride - above) - distance };
        let change = zq.sub(value, current);
        (value, if stride == 1 { change } else { change / stride })
    }
}
