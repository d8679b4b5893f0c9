//! WebAssembly SIMD128.

use std::arch::wasm32::*;

use super::{Batch, ROW_ALIGNMENT};

#[inline(always)]
fn load(words: &[u64]) -> v128 {
    u64x2(words[0], words[1])
}

#[inline(always)]
fn store(words: &mut [u64], vector: v128) {
    words[..2].copy_from_slice(&[u64x2_extract_lane::<0>(vector), u64x2_extract_lane::<1>(vector)]);
}

pub fn sum_rows(entries: &[u64], offsets: &[usize], sums: &mut [u64]) {
    let wide = sums.len() / 16 * 16;
    (0..wide).step_by(16).for_each(|start| sum_columns::<8>(&entries[start..], offsets, &mut sums[start..]));
    for start in (wide..sums.len()).step_by(ROW_ALIGNMENT) {
        sum_columns::<4>(&entries[start..], offsets, &mut sums[start..]);
    }
}

/// The first `VECTORS` vectors of the sum, held in registers.
#[inline(always)]
fn sum_columns<const VECTORS: usize>(entries: &[u64], offsets: &[usize], sums: &mut [u64]) {
    let mut totals = [u64x2_splat(0); VECTORS];
    for &offset in offsets {
        let row = &entries[offset..][..2 * VECTORS];
        unrolled!(for i in [0, 1, 2, 3, 4, 5, 6, 7] {
            if i < VECTORS {
                totals[i] = u64x2_add(totals[i], load(&row[2 * i..]));
            }
        });
    }
    unrolled!(for i in [0, 1, 2, 3, 4, 5, 6, 7] {
        if i < VECTORS {
            store(&mut sums[2 * i..], totals[i]);
        }
    });
}

pub fn eliminate(mut rows: &mut [Batch], masks: &Batch) {
    while let Some((first, rest)) = rows.split_first_mut() {
        let [mut row, mut pivot] = [[u64x2_splat(0); 4]; 2];
        unrolled!(for i in [0, 1, 2, 3] {
            row[i] = load(&first[2 * i..]);
            let masked = v128_and(row[i], load(&masks[2 * i..]));
            pivot[i] = v128_and(masked, i64x2_neg(masked));
        });
        for later in rest.iter_mut() {
            unrolled!(for i in [0, 1, 2, 3] {
                let value = load(&later[2 * i..]);
                let clear = u64x2_eq(v128_and(value, pivot[i]), u64x2_splat(0));
                store(&mut later[2 * i..], v128_xor(value, v128_andnot(row[i], clear)));
            });
        }
        rows = rest;
    }
}
