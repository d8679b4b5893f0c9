//! The kernels in their plain, obvious form.

use super::{BATCH, Batch};

/// Sets `sums` to the sum of the rows of `entries` that start at `offsets`.
pub fn sum_rows(entries: &[u64], offsets: &[usize], sums: &mut [u64]) {
    sums.fill(0);
    for &offset in offsets {
        sums.iter_mut().zip(&entries[offset..]).for_each(|(sum, entry)| *sum += entry);
    }
}

/// Gaussian elimination over F₂ on the masked columns, in each lane on its own.
///
/// Afterwards the rows that avoid the mask span all of the row space that does.
pub fn eliminate(rows: &mut [Batch], masks: &Batch) {
    for lane in 0..BATCH {
        for i in 0..rows.len() {
            let row = rows[i][lane];
            let masked = row & masks[lane];
            let pivot = masked & masked.wrapping_neg();
            rows[i + 1..].iter_mut().for_each(|later| later[lane] ^= if later[lane] & pivot != 0 { row } else { 0 });
        }
    }
}

/// Runs `work`, where the processor needs no telling that it can count bits.
#[inline(always)]
pub fn with_popcount<T>(work: impl FnOnce() -> T) -> T {
    work()
}
