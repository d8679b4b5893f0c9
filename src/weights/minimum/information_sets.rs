//! Light words from random information sets (Lee–Brickell): rows, and sums of two rows, after elimination.

use super::{Bounds, Matrix};
use crate::algebra::poly;
use crate::code::{Row, Word};

/// Spends about `fuel` operations on entries. The seed decides everything else.
pub fn search(matrix: &Matrix, bounds: &mut Bounds, seed: u64, fuel: u64) {
    let (zq, length) = (matrix.zq, matrix.rows[0].entries.len());
    let mut rng = fastrand::Rng::with_seed(seed);
    // As many rows as the fuel allows. They span a shortened code, which is zero at the other unit pivots.
    let redundancy = length - matrix.rows.partition_point(|row| row.valuation == 0);
    let cost = |rows: usize| 2 * (rows as u64).pow(2) * ((rows + redundancy).min(length) as u64 + 16);
    let count = (1..=matrix.rows.len()).take_while(|&rows| cost(rows) <= fuel).last().unwrap_or(1);
    let mut chosen: Vec<&Row> = matrix.rows.iter().collect();
    // Not `shuffle`, whose draws depend on the width of `usize`.
    chosen.sort_by_cached_key(|_| rng.u32(..));
    chosen.truncate(count);
    chosen.sort_by_key(|row| row.valuation);
    let support: Vec<usize> = (0..length).filter(|&j| chosen.iter().any(|row| row.entries[j] != 0)).collect();
    let expand = |entries: &[u32]| {
        let mut word = vec![0; length];
        support.iter().zip(entries).for_each(|(&j, &entry)| word[j] = entry);
        word
    };

    // Light words are often multiples of a power of p, so seeds take turns among the torsion subcodes.
    let floor = rng.u32(chosen[0].valuation..zq.s());
    let scaled = |row: &&Row| {
        let scalar = zq.power_of_p(floor.saturating_sub(row.valuation));
        support.iter().map(|&j| zq.mul(scalar, row.entries[j])).collect()
    };
    let mut rows: Vec<Word> = chosen.iter().map(scaled).collect();
    let mut sum = Vec::new();
    for _ in 0..(fuel / cost(count)).max(1) {
        for i in 0..count {
            pivot_at_random(matrix, &mut rows, i, &mut rng);
        }
        for (i, row) in rows.iter().enumerate() {
            matrix.offer(bounds, row, || expand(row));
            for (other, scalar) in rows[..i].iter().flat_map(|other| [(other, 1), (other, zq.q() - 1)]) {
                sum.clone_from(row);
                zq.add_multiple(&mut sum, scalar, other);
                matrix.offer(bounds, &sum, || expand(&sum));
            }
            if bounds.is_exact() {
                return;
            }
        }
    }
}

/// Makes a random entry of least valuation in row `i` a power of p, and reduces its column by it.
fn pivot_at_random(matrix: &Matrix, rows: &mut [Word], i: usize, rng: &mut fastrand::Rng) {
    let zq = matrix.zq;
    let mut row = std::mem::take(&mut rows[i]);
    let valuation = poly::valuation(zq, &row);
    let columns: Vec<usize> = (0..row.len()).filter(|&j| row[j] != 0 && zq.valuation(row[j]) == valuation).collect();
    if !columns.is_empty() {
        let (column, stride) = (columns[rng.u32(..columns.len() as u32) as usize], zq.power_of_p(valuation));
        row = poly::padded(poly::scale(zq, zq.inverse(row[column] / stride), &row), row.len());
        for other in rows.iter_mut().filter(|other| !other.is_empty()) {
            let scalar = zq.neg(other[column] / stride);
            zq.add_multiple(other, scalar, &row);
        }
    }
    rows[i] = row;
}
