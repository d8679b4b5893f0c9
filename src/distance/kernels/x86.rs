//! The scan with AVX-512 or AVX2, chosen at run time.
#![allow(unsafe_code, reason = "calling code for instructions that were detected at run time")]

use std::arch::x86_64::*;
use std::ops::Range;

use super::{OVERRUN, Planes, scalar};
use crate::weights::kernels::with_popcount;

#[inline]
pub fn scan(table: &Planes, range: Range<usize>, pattern: &[u64], radius: u64, hits: &mut Vec<u32>) {
    if is_x86_feature_detected!("avx512vpopcntdq") {
        // SAFETY: the instructions are present.
        unsafe { scan_avx512(table, range, pattern, radius, hits) }
    } else if is_x86_feature_detected!("avx2") {
        // SAFETY: likewise.
        unsafe { scan_avx2(table, range, pattern, radius, hits) }
    } else {
        with_popcount(
            #[inline(always)]
            || scalar::scan(table, range, pattern, radius, hits),
        );
    }
}

/// The variants that dispatch passes over on a processor with AVX-512.
#[cfg(test)]
pub fn variants() -> Vec<super::tests::Scan> {
    // SAFETY: it is offered only where AVX2 is present.
    let avx2: super::tests::Scan = |table, range, pattern, radius, hits| unsafe {
        scan_avx2(table, range, pattern, radius, hits);
    };
    is_x86_feature_detected!("avx2").then_some(avx2).into_iter().collect()
}

/// Appends `first` plus the place of each bit of `mask`.
#[inline]
fn report(first: usize, mut mask: u32, hits: &mut Vec<u32>) {
    while mask != 0 {
        hits.push(first as u32 + mask.trailing_zeros());
        mask &= mask - 1;
    }
}

#[target_feature(enable = "avx512f,avx512vpopcntdq")]
fn scan_avx512(table: &Planes, range: Range<usize>, pattern: &[u64], radius: u64, hits: &mut Vec<u32>) {
    let radius = _mm512_set1_epi64(radius as i64);
    let distances = |words: &[u64; OVERRUN], pattern: u64| -> [__m512i; 4] {
        std::array::from_fn(|i| {
            // SAFETY: eight words lie at this place, and the load is unaligned.
            let vector = unsafe { _mm512_loadu_si512(words[8 * i..].as_ptr().cast()) };
            _mm512_popcnt_epi64(_mm512_xor_si512(vector, _mm512_set1_epi64(pattern as i64)))
        })
    };
    let blocks = range.len().div_ceil(OVERRUN);
    let blocks_of = |plane: usize| table.words[plane * table.stride + range.start..][..blocks * OVERRUN].as_chunks().0;
    let mut test = |block: usize, sums: [__m512i; 4]| {
        let least = _mm512_min_epu64(_mm512_min_epu64(sums[0], sums[1]), _mm512_min_epu64(sums[2], sums[3]));
        if _mm512_cmple_epu64_mask(least, radius) != 0 {
            let mask = u32::from_le_bytes(sums.map(|sum| _mm512_cmple_epu64_mask(sum, radius)));
            report(range.start + block * OVERRUN, mask, hits);
        }
    };
    if let &[word] = pattern {
        return blocks_of(0).iter().enumerate().for_each(|(block, words)| test(block, distances(words, word)));
    }
    for block in 0..blocks {
        let mut sums = [_mm512_setzero_si512(); 4];
        for (plane, &word) in pattern.iter().enumerate() {
            let more = distances(&blocks_of(plane)[block], word);
            sums = std::array::from_fn(|i| _mm512_add_epi64(sums[i], more[i]));
        }
        test(block, sums);
    }
}

/// Bits are counted by looking up each half of a byte. Eight planes add at most 64 to a byte.
#[target_feature(enable = "avx2")]
fn scan_avx2(table: &Planes, range: Range<usize>, pattern: &[u64], radius: u64, hits: &mut Vec<u32>) {
    const BLOCK: usize = 16;
    let ones = _mm256_broadcastsi128_si256(_mm_setr_epi8(0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4));
    let (low_half, zero, too_far) =
        (_mm256_set1_epi8(15), _mm256_setzero_si256(), _mm256_set1_epi64x(radius as i64 + 1));
    for first in range.step_by(BLOCK) {
        let mut bytes = [zero; 4];
        for (plane, &word) in pattern.iter().enumerate() {
            let words = &table.words[plane * table.stride + first..][..BLOCK];
            for (i, sum) in bytes.iter_mut().enumerate() {
                // SAFETY: four words lie at this place, and the load is unaligned.
                let vector = unsafe { _mm256_loadu_si256(words[4 * i..].as_ptr().cast()) };
                let differing = _mm256_xor_si256(vector, _mm256_set1_epi64x(word as i64));
                let low = _mm256_shuffle_epi8(ones, _mm256_and_si256(differing, low_half));
                let high = _mm256_shuffle_epi8(ones, _mm256_and_si256(_mm256_srli_epi64::<4>(differing), low_half));
                *sum = _mm256_add_epi8(*sum, _mm256_add_epi8(low, high));
            }
        }
        let mut mask = 0;
        for (i, sum) in bytes.into_iter().enumerate() {
            let is_near = _mm256_cmpgt_epi64(too_far, _mm256_sad_epu8(sum, zero));
            mask |= (_mm256_movemask_pd(_mm256_castsi256_pd(is_near)) as u32) << (4 * i);
        }
        report(first, mask, hits);
    }
}
