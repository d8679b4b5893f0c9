//! The generator matrix that the searches for light words work on.

use super::Bounds;
use crate::algebra::Zq;
use crate::code::{Code, Row, Shape, Word};
use crate::weights::Weight;

/// A matrix in standard form whose lightest nonzero combination has the code's minimum weight, and on
/// which the weight is a sum over single entries.
pub struct Matrix {
    pub zq: Zq,
    pub weight: Weight,
    pub rows: Vec<Row>,
    /// Every word has a shift with at most this share of its weight on the pivots.
    pub share: (u128, u128),
    /// Divides every weight.
    step: u128,
}

impl Matrix {
    pub fn new(code: &Code, weight: Weight) -> Self {
        let (zq, n) = (code.space().zq(), code.space().n() as u128);
        let rows = if weight == Weight::Hamming { socle_rows(code) } else { code.generator_matrix() };
        let on_side = |side| rows.iter().filter(|row| row.pivot % 2 == side).count() as u128;
        let share = match weight {
            Weight::Hamming => (rows.len() as u128, n),
            // The image is cyclic of length 2n for p = 2; otherwise shifts keep each entry on its side.
            _ if zq.p() == 2 => (rows.len() as u128, 2 * n),
            _ => (on_side(0).max(on_side(1)), n),
        };
        let valuation = rows.first().map_or(0, |row| row.valuation);
        // For p = 2 the parity of the Lee weight is linear, so the rows decide it.
        let parity = |row: &Row| row.entries.iter().fold(0, |sum, entry| sum ^ entry >> valuation & 1);
        let even = weight == Weight::Lee && zq.p() == 2 && rows.iter().all(|row| parity(row) == 0);
        Self { zq, weight, rows, share, step: u128::from(weight.step(zq, valuation)) << u32::from(even) }
    }

    /// The least weight from `weight` on that a word could have.
    pub fn round_up(&self, weight: u128) -> u128 {
        weight.next_multiple_of(self.step)
    }

    /// The greatest weight below `weight` that a word could have.
    pub fn below(&self, weight: u128) -> u128 {
        weight - self.step
    }

    pub fn lightest_row(&self) -> Option<(u128, Word)> {
        let (weight, row) = self
            .rows
            .iter()
            .map(|row| (self.weight.of_entries(self.zq, &row.entries), row))
            .min_by_key(|&(weight, _)| weight)?;
        Some((weight, self.codeword(&row.entries)))
    }

    /// Lowers the upper bound if these entries weigh less. `full` gives them with all their zeros.
    #[inline]
    pub fn offer(&self, bounds: &mut Bounds, entries: &[u32], full: impl FnOnce() -> Word) {
        let weight = self.weight.of_entries(self.zq, entries);
        if weight != 0 && weight < bounds.upper {
            (bounds.upper, bounds.witness) = (weight, self.codeword(&full()));
        }
    }

    fn codeword(&self, entries: &[u32]) -> Word {
        entries.iter().flat_map(|&entry| std::iter::repeat_n(entry, self.weight.span())).collect()
    }
}

/// Some multiple of any word is p^(s−1)·v times a word over F_p, and has no more nonzero coordinates.
/// Those words have the image (b, b) at each coordinate, so one side of it is enough.
fn socle_rows(code: &Code) -> Vec<Row> {
    let s = code.space().zq().s();
    let socle =
        |(shape, _): (Shape, usize)| if shape.k == s { shape } else { Shape { k: s - 1, t: 1, shifted: false } }.into();
    let one_side =
        |row: Row| Row { pivot: row.pivot / 2, entries: row.entries.into_iter().step_by(2).collect(), ..row };
    Code::new(code.space(), code.shapes().map(socle).collect()).generator_matrix().into_iter().map(one_side).collect()
}
