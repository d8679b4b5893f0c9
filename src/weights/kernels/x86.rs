//! AVX2 and AVX-512, chosen at run time.
#![allow(unsafe_code, reason = "calling code for instructions that were detected at run time")]

use std::arch::x86_64::*;

use super::{Batch, ROW_ALIGNMENT, scalar};

pub fn sum_rows(entries: &[u64], offsets: &[usize], sums: &mut [u64]) {
    if is_x86_feature_detected!("avx2") {
        // SAFETY: AVX2 is present.
        unsafe { sum_rows_avx2(entries, offsets, sums) }
    } else {
        scalar::sum_rows(entries, offsets, sums);
    }
}

pub fn eliminate(rows: &mut [Batch], masks: &Batch) {
    if is_x86_feature_detected!("avx512f") {
        // SAFETY: AVX-512 is present.
        unsafe { eliminate_avx512(rows, masks) }
    } else if is_x86_feature_detected!("avx2") {
        // SAFETY: AVX2 is present.
        unsafe { eliminate_avx2(rows, masks) }
    } else {
        scalar::eliminate(rows, masks);
    }
}

/// Runs `work` compiled with the bit-counting instructions, as far as it is inlined.
#[inline(always)]
pub fn with_popcount<T>(work: impl FnOnce() -> T) -> T {
    #[target_feature(enable = "popcnt,bmi1")]
    fn enabled<T>(work: impl FnOnce() -> T) -> T {
        work()
    }
    if is_x86_feature_detected!("popcnt") && is_x86_feature_detected!("bmi1") {
        // SAFETY: both are present.
        unsafe { enabled(work) }
    } else {
        scalar::with_popcount(work)
    }
}

/// The variants that dispatch passes over on a processor with AVX-512.
#[cfg(test)]
#[allow(clippy::type_complexity)]
pub fn variants() -> Option<(fn(&[u64], &[usize], &mut [u64]), fn(&mut [Batch], &Batch))> {
    // SAFETY: AVX2 is present.
    is_x86_feature_detected!("avx2").then_some((sum_rows, |rows, masks| unsafe { eliminate_avx2(rows, masks) }))
}

#[inline]
#[target_feature(enable = "avx2")]
fn load(words: &[u64]) -> __m256i {
    // SAFETY: the slice has been checked to hold four words, and the load is unaligned.
    unsafe { _mm256_loadu_si256(words[..4].as_ptr().cast()) }
}

#[inline]
#[target_feature(enable = "avx2")]
fn store(words: &mut [u64], vector: __m256i) {
    // SAFETY: as for `load`.
    unsafe { _mm256_storeu_si256(words[..4].as_mut_ptr().cast(), vector) }
}

#[target_feature(enable = "avx2")]
fn sum_rows_avx2(entries: &[u64], offsets: &[usize], sums: &mut [u64]) {
    let wide = sums.len() / 32 * 32;
    (0..wide).step_by(32).for_each(|start| sum_columns::<8>(&entries[start..], offsets, &mut sums[start..]));
    for start in (wide..sums.len()).step_by(ROW_ALIGNMENT) {
        sum_columns::<2>(&entries[start..], offsets, &mut sums[start..]);
    }
}

/// The first `VECTORS` vectors of the sum, held in registers.
#[inline]
#[target_feature(enable = "avx2")]
fn sum_columns<const VECTORS: usize>(entries: &[u64], offsets: &[usize], sums: &mut [u64]) {
    let mut totals = [_mm256_setzero_si256(); VECTORS];
    for &offset in offsets {
        let row = &entries[offset..][..4 * VECTORS];
        for (i, total) in totals.iter_mut().enumerate() {
            *total = _mm256_add_epi64(*total, load(&row[4 * i..]));
        }
    }
    for (i, &total) in totals.iter().enumerate() {
        store(&mut sums[4 * i..], total);
    }
}

#[target_feature(enable = "avx2")]
fn eliminate_avx2(mut rows: &mut [Batch], masks: &Batch) {
    let zero = _mm256_setzero_si256();
    while let Some((first, rest)) = rows.split_first_mut() {
        let halves = [0, 4].map(|half| {
            let row = load(&first[half..]);
            let masked = _mm256_and_si256(row, load(&masks[half..]));
            (half, row, _mm256_and_si256(masked, _mm256_sub_epi64(zero, masked)))
        });
        for later in rest.iter_mut() {
            for (half, row, pivot) in halves {
                let value = load(&later[half..]);
                let clear = _mm256_cmpeq_epi64(_mm256_and_si256(value, pivot), zero);
                store(&mut later[half..], _mm256_xor_si256(value, _mm256_andnot_si256(clear, row)));
            }
        }
        rows = rest;
    }
}

#[target_feature(enable = "avx512f")]
fn eliminate_avx512(mut rows: &mut [Batch], masks: &Batch) {
    // SAFETY: a batch is eight words, and the load is unaligned.
    let load = |batch: &Batch| unsafe { _mm512_loadu_si512(batch.as_ptr().cast()) };
    while let Some((first, rest)) = rows.split_first_mut() {
        let row = load(first);
        let masked = _mm512_and_si512(row, load(masks));
        let pivot = _mm512_and_si512(masked, _mm512_sub_epi64(_mm512_setzero_si512(), masked));
        for later in rest.iter_mut() {
            let value = load(later);
            let reduced = _mm512_mask_xor_epi64(value, _mm512_test_epi64_mask(value, pivot), value, row);
            // SAFETY: as for the load.
            unsafe { _mm512_storeu_si512(later.as_mut_ptr().cast(), reduced) };
        }
        rows = rest;
    }
}
