//! The scan with one 64-bit word at a time. WebAssembly uses it too: SIMD128 counts bits only byte by byte.

use std::ops::Range;

use super::Planes;
use crate::weights::kernels::unrolled;

const BLOCK: usize = 8;

/// Appends the entries near the pattern, by rising index. Some may lie past the end of the range.
#[inline(always)]
pub fn scan(table: &Planes, range: Range<usize>, pattern: &[u64], radius: u64, hits: &mut Vec<u32>) {
    let blocks = range.len().div_ceil(BLOCK);
    let block_of = |plane: usize| table.words[plane * table.stride + range.start..][..blocks * BLOCK].as_chunks().0;
    let (first, too_far): (&[[u64; BLOCK]], u64) = (block_of(0), radius + 1);
    let mut report = |block: usize, distances: [u64; BLOCK]| {
        // A difference wraps round, and so sets the top bit, exactly where a distance is small enough.
        let mut any = 0;
        unrolled!(for i in [0, 1, 2, 3, 4, 5, 6, 7] {
            any |= distances[i].wrapping_sub(too_far);
        });
        if any >> 63 != 0 {
            report_hits(range.start + block * BLOCK, distances, too_far, hits);
        }
    };
    if let &[word] = pattern {
        for (block, words) in first.iter().enumerate() {
            report(block, plus_distances([0; BLOCK], words, word));
        }
    } else {
        for block in 0..blocks {
            let mut distances = [0; BLOCK];
            for (plane, &word) in pattern.iter().enumerate() {
                distances = plus_distances(distances, &block_of(plane)[block], word);
            }
            report(block, distances);
        }
    }
}

#[inline(always)]
fn plus_distances(mut sums: [u64; BLOCK], words: &[u64; BLOCK], pattern: u64) -> [u64; BLOCK] {
    unrolled!(for i in [0, 1, 2, 3, 4, 5, 6, 7] {
        sums[i] += u64::from((words[i] ^ pattern).count_ones());
    });
    sums
}

#[cold]
fn report_hits(first: usize, distances: [u64; BLOCK], too_far: u64, hits: &mut Vec<u32>) {
    hits.extend((first as u32..).zip(distances).filter(|&(_, distance)| distance < too_far).map(|(hit, _)| hit));
}
