//! The scan with one 64-bit word at a time. WebAssembly uses it too: SIMD128 counts bits only byte by byte.

use std::ops::Range;

use super::Planes;
use crate::weights::kernels::unrolled;

const BLOCK: usize = 8;

/// Appends the entries near the pattern, by rising index. Some may lie past the end of the range.
#[inline(always)]
pub fn scan(table: &Planes, range: Range<usize>, pattern: &[u64], radius: u64, hits: &mut Vec<u32>) {
    let (blocks, too_far) = (range.len().div_ceil(BLOCK), radius + 1);
    let first = blocks_of(table, 0, range.start, blocks);
    if let &[word] = pattern {
        for (block, words) in first.iter().enumerate() {
            report(range.start + block * BLOCK, plus_distances([0; BLOCK], words, word), too_far, hits);
        }
        return;
    }
    let [word, second_word, ref later_words @ ..] = *pattern else { return };
    let second = &blocks_of(table, 1, range.start, blocks)[..first.len()];
    for block in 0..first.len() {
        let mut distances =
            plus_distances(plus_distances([0; BLOCK], &first[block], word), &second[block], second_word);
        for (plane, &word) in later_words.iter().enumerate() {
            distances = plus_distances(distances, &blocks_of(table, 2 + plane, range.start, blocks)[block], word);
        }
        report(range.start + block * BLOCK, distances, too_far, hits);
    }
}

#[inline(always)]
fn blocks_of(table: &Planes, plane: usize, start: usize, blocks: usize) -> &[[u64; BLOCK]] {
    let words = table.words.get(plane * table.stride + start..).unwrap_or_default();
    words.as_chunks().0.get(..blocks).expect("the overrun holds the last block")
}

#[inline(always)]
fn plus_distances(mut sums: [u64; BLOCK], words: &[u64; BLOCK], pattern: u64) -> [u64; BLOCK] {
    unrolled!(for i in [0, 1, 2, 3, 4, 5, 6, 7] {
        sums[i] += u64::from((words[i] ^ pattern).count_ones());
    });
    sums
}

#[inline(always)]
fn report(first: usize, distances: [u64; BLOCK], too_far: u64, hits: &mut Vec<u32>) {
    // A difference wraps round, and so sets the top bit, exactly where a distance is small enough.
    let mut any = 0;
    unrolled!(for i in [0, 1, 2, 3, 4, 5, 6, 7] {
        any |= distances[i].wrapping_sub(too_far);
    });
    if any >> 63 != 0 {
        let mut near = 0u32;
        unrolled!(for i in [0, 1, 2, 3, 4, 5, 6, 7] {
            near |= u32::from(distances[i] < too_far) << i;
        });
        report_hits(first as u32, near, hits);
    }
}

#[cold]
fn report_hits(first: u32, mut near: u32, hits: &mut Vec<u32>) {
    while near != 0 {
        hits.push(first + near.trailing_zeros());
        near &= near - 1;
    }
}
