//! A meeting in the middle: finding the sketches near a pattern without comparing them all.
//!
//! Two sketches that differ in at most r bits agree on one of any r + 1 disjoint *blocks* of bits. So sort the
//! sketches into buckets by each block, and compare a pattern only with those in its own r + 1 buckets. This pays at
//! high rates, where a light word has nearly all its weight on the pivots and r is small.

use super::sketch::FirstWord;
use crate::distance::run::Run;
use crate::weights::kernels::with_popcount;

/// The most blocks, which bounds the memory, and the fewest bits in one that make its buckets small enough.
const MOST_BLOCKS: usize = 6;
const SHORTEST_BLOCK: usize = 7;
/// The modelled times to sort a sketch into a bucket, to find a bucket, and to compare a sketch in it.
const SORTING_NS: usize = 10;
const BUCKET_NS: usize = 30;
const COMPARISON_NS: usize = 1;

pub struct Blocks {
    blocks: Vec<Block>,
}

struct Block {
    mask: u64,
    bucket_bits: u32,
    /// Where each bucket starts, and the last ends.
    starts: Vec<u32>,
    /// With their indices, which rise within a bucket.
    sketches: Vec<(u64, u32)>,
}

impl Block {
    fn new(mask: u64, sketches: &[u64]) -> Self {
        let bucket_bits = sketches.len().max(2).ilog2();
        let (starts, sorted) = (vec![0; (1 << bucket_bits) + 1], vec![(0, 0); sketches.len()]);
        let mut block = Self { mask, bucket_bits, starts, sketches: sorted };
        // A counting sort. Filling each bucket from its end leaves its start behind.
        for &sketch in sketches {
            let bucket = block.bucket(sketch);
            block.starts[bucket] += 1;
        }
        (1..block.starts.len()).for_each(|i| block.starts[i] += block.starts[i - 1]);
        for (index, &sketch) in sketches.iter().enumerate().rev() {
            let bucket = block.bucket(sketch);
            block.starts[bucket] -= 1;
            block.sketches[block.starts[bucket] as usize] = (sketch, index as u32);
        }
        block
    }

    /// By Fibonacci hashing, since the bits that stand for one entry are far from independent.
    #[inline(always)]
    fn bucket(&self, sketch: u64) -> usize {
        ((sketch & self.mask).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - self.bucket_bits)) as usize
    }
}

impl Blocks {
    /// Whether a word can be cut into enough blocks for this radius. A part of one entry's bits takes few values.
    pub fn are_of_use(FirstWord { entries, bits }: FirstWord, radius: usize) -> bool {
        radius < MOST_BLOCKS.min(bits / SHORTEST_BLOCK).min(entries.div_ceil(2))
    }

    /// For sketches that take the low `bits` bits of a word, and patterns within at most this radius.
    pub fn new(sketches: &[u64], bits: usize, radius: usize, run: &mut Run) -> Self {
        let below = |block: usize| !u64::MAX.unbounded_shl((bits * block / (radius + 1)) as u32);
        run.spend(SORTING_NS * sketches.len() * (radius + 1));
        Self { blocks: (0..=radius).map(|block| Block::new(below(block + 1) ^ below(block), sketches)).collect() }
    }

    pub fn greatest_radius(&self) -> usize {
        self.blocks.len() - 1
    }

    /// Sets `hits` to those of the first `count` sketches that differ from `pattern` in at most `radius` bits, in no order.
    pub fn find_near(&self, count: usize, pattern: u64, radius: usize, hits: &mut Vec<u32>, run: &mut Run) {
        hits.clear();
        for (i, block) in self.blocks[..=radius].iter().enumerate() {
            let bucket = block.bucket(pattern);
            let bucket = block.starts[bucket] as usize..block.starts[bucket + 1] as usize;
            run.spend(BUCKET_NS + COMPARISON_NS * bucket.len());
            with_popcount(
                #[inline(always)]
                || {
                    for &(sketch, index) in &block.sketches[bucket] {
                        if index as usize >= count {
                            break;
                        }
                        let difference = sketch ^ pattern;
                        if difference.count_ones() as usize <= radius
                            && self.blocks.iter().position(|block| difference & block.mask == 0) == Some(i)
                        {
                            hits.push(index);
                        }
                    }
                },
            );
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn buckets_give_what_comparing_every_sketch_does() {
        let (mut rng, mut run, mut hits) = (fastrand::Rng::with_seed(1), Run::new(0, 0, 0), vec![7]);
        for case in 0..300 {
            let (bits, greatest) = (rng.usize(SHORTEST_BLOCK..=64), rng.usize(..MOST_BLOCKS));
            let pattern = rng.u64(..) >> (64 - bits);
            let near = |_| (0..rng.usize(..9)).fold(pattern, |sketch, _| sketch ^ 1 << rng.usize(..bits));
            let sketches: Vec<u64> = (0..=case).map(near).collect();
            let (count, radius) = (rng.usize(..=sketches.len()), rng.usize(..=greatest));
            Blocks::new(&sketches, bits, greatest, &mut run).find_near(count, pattern, radius, &mut hits, &mut run);
            hits.sort_unstable();
            let is_near = |&i: &u32| (sketches[i as usize] ^ pattern).count_ones() as usize <= radius;
            assert_eq!(hits, Vec::from_iter((0..count as u32).filter(is_near)), "case {case}");
        }
    }
}
