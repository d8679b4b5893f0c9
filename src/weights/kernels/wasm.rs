//! WebAssembly SIMD128.

use std::arch::wasm32::*;

use super::{Batch, ROW_ALIGNMENT};

#[inline(always)]
fn load(words: &[u64], vector: usize) -> v128 {
    u64x2(words[2 * vector], words[2 * vector + 1])
}

#[inline(always)]
fn store(words: &mut [u64], vector: usize, value: v128) {
    words[2 * vector + 1] = u64x2_extract_lane::<1>(value);
    words[2 * vector] = u64x2_extract_lane::<0>(value);
}

pub fn sum_rows(entries: &[u64], offsets: &[usize], sums: &mut [u64]) {
    let wide = sums.len() / 16 * 16;
    for (i, sums) in sums.as_chunks_mut::<16>().0.iter_mut().enumerate() {
        sum_columns(entries, 16 * i, offsets, sums);
    }
    for (i, sums) in sums.as_chunks_mut::<16>().1.as_chunks_mut::<ROW_ALIGNMENT>().0.iter_mut().enumerate() {
        sum_columns(entries, wide + ROW_ALIGNMENT * i, offsets, sums);
    }
}

/// The `WORDS` words of the sum from `start` on, held in registers.
#[inline(always)]
fn sum_columns<const WORDS: usize>(entries: &[u64], start: usize, offsets: &[usize], sums: &mut [u64; WORDS]) {
    let mut totals = [u64x2_splat(0); 8];
    for &offset in offsets {
        let row = entries.get(start + offset..).and_then(<[u64]>::first_chunk::<WORDS>).expect("a row of the table");
        unrolled!(for i in [0, 1, 2, 3, 4, 5, 6, 7] {
            if 2 * i < WORDS {
                totals[i] = u64x2_add(totals[i], load(row, i));
            }
        });
    }
    unrolled!(for i in [0, 1, 2, 3, 4, 5, 6, 7] {
        if 2 * i < WORDS {
            store(sums, i, totals[i]);
        }
    });
}

pub fn eliminate(mut rows: &mut [Batch], masks: &Batch) {
    while let Some((first, rest)) = rows.split_first_mut() {
        let [mut row, mut pivot] = [[u64x2_splat(0); 4]; 2];
        unrolled!(for i in [0, 1, 2, 3] {
            row[i] = load(first, i);
            let masked = v128_and(row[i], load(masks, i));
            pivot[i] = v128_and(masked, i64x2_neg(masked));
        });
        for later in rest.iter_mut() {
            unrolled!(for i in [0, 1, 2, 3] {
                let value = load(later, i);
                let clear = u64x2_eq(v128_and(value, pivot[i]), u64x2_splat(0));
                store(later, i, v128_xor(value, v128_andnot(row[i], clear)));
            });
        }
        rows = rest;
    }
}
