//! Gaussian elimination over F₂.

use super::bits::{Bits, clear_with, has, set};

/// A basis of a binary code, reduced on some columns.
pub struct Systematic<const W: usize> {
    /// Each with its pivot, the one place in `pivots` at which it has a one.
    pub rows: Vec<(usize, Bits<W>)>,
    pub pivots: Bits<W>,
    /// The rest of the basis, which is zero on all those columns.
    pub rest: Vec<Bits<W>>,
}

impl<const W: usize> Systematic<W> {
    /// With pivots as early in `columns` as they can be.
    pub fn on(mut rest: Vec<Bits<W>>, columns: impl IntoIterator<Item = usize>) -> Self {
        let (mut rows, mut pivots) = (Vec::<(usize, Bits<W>)>::with_capacity(rest.len()), [0; W]);
        for column in columns {
            if rest.is_empty() {
                break;
            }
            let Some(index) = rest.iter().position(|row| has(row, column)) else { continue };
            let row = rest.swap_remove(index);
            rest.iter_mut().for_each(|other| clear_with(other, column, &row));
            rows.iter_mut().for_each(|(_, other)| clear_with(other, column, &row));
            rows.push((column, row));
            set(&mut pivots, column);
        }
        Self { rows, pivots, rest }
    }

    /// The word of the same coset that is zero on the pivots.
    pub fn reduced(&self, mut word: Bits<W>) -> Bits<W> {
        self.rows.iter().for_each(|(pivot, row)| clear_with(&mut word, *pivot, row));
        word
    }

    /// For each place below `length`, the row with its pivot there, or zero.
    pub fn by_pivot(&self, length: usize) -> Vec<Bits<W>> {
        let mut rows = vec![[0; W]; length];
        self.rows.iter().for_each(|&(pivot, row)| rows[pivot] = row);
        rows
    }
}

/// The modelled time to reduce a basis of this many rows.
pub fn elimination_ns(rows: usize, length: usize) -> usize {
    200 + rows * rows * (1 + length / 256)
}
