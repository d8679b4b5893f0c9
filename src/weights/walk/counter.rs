//! Counting scores in the inner loop.

use rustc_hash::FxHashMap;

use super::table::unpack;
use crate::weights::costs::{COUNT_ARRAY_NS, COUNT_BYTE_NS, COUNT_HASHED_NS};
use crate::weights::kernels::unrolled;

/// Scores below this are counted in an array.
const DENSE_BOUND: u128 = 1 << 20;
/// An array is not worth clearing and reading if it has more places than this for each word that it counts.
const MOST_PLACES_PER_WORD: u128 = 16;

pub enum Counter {
    /// One array for each lane, so that equal neighbours do not wait for each other.
    Bytes(Box<[[u64; 256]; 8]>),
    Dense(Vec<u64>),
    Sparse(FxHashMap<u128, u64>),
}

impl Counter {
    pub fn new(bound: u128, words: u64) -> Self {
        match bound {
            0..256 => Self::Bytes(Box::new([[0; 256]; 8])),
            256..DENSE_BOUND if bound < MOST_PLACES_PER_WORD * u128::from(words) => {
                Self::Dense(vec![0; bound as usize + 1])
            }
            _ => Self::Sparse(FxHashMap::default()),
        }
    }

    /// The modelled time to count one score.
    pub fn nanoseconds(bound: u128) -> f64 {
        match bound {
            0..256 => COUNT_BYTE_NS,
            256..DENSE_BOUND => COUNT_ARRAY_NS,
            _ => COUNT_HASHED_NS,
        }
    }

    #[inline]
    pub fn count(&mut self, score: u128) {
        match self {
            Self::Bytes(counts) => counts[0][score as usize] += 1,
            Self::Dense(counts) => counts[score as usize] += 1,
            Self::Sparse(counts) => *counts.entry(score).or_default() += 1,
        }
    }

    /// Counts the first `length` packed scores.
    #[inline]
    pub fn count_packed(&mut self, packed: &[u64], lanes: usize, length: usize) {
        let full = &packed[..length / lanes];
        let counted = match (&mut *self, lanes) {
            (Self::Bytes(counts), 8) => {
                for word in full {
                    unrolled!(for lane in [0, 1, 2, 3, 4, 5, 6, 7] {
                        counts[lane][usize::from((word >> (8 * lane)) as u8)] += 1;
                    });
                }
                full.len()
            }
            (Self::Dense(counts), 4) => {
                for word in full {
                    unrolled!(for shift in [0, 16, 32, 48] {
                        counts[usize::from((word >> shift) as u16)] += 1;
                    });
                }
                full.len()
            }
            (Self::Dense(counts), 2) => {
                for word in full {
                    unrolled!(for shift in [0, 32] {
                        counts[(word >> shift) as u32 as usize] += 1;
                    });
                }
                full.len()
            }
            _ => 0,
        };
        (counted * lanes..length).for_each(|i| self.count(unpack(packed, lanes, i).into()));
    }

    /// Visits each score that occurred, with its count.
    pub fn drain(self, mut visit: impl FnMut(u128, u64)) {
        let dense = match self {
            Self::Bytes(counts) => (0..256).map(|score| counts.iter().map(|lane| lane[score]).sum()).collect(),
            Self::Dense(counts) => counts,
            Self::Sparse(counts) => return counts.into_iter().for_each(|(score, count)| visit(score, count)),
        };
        (0..).zip(dense).filter(|&(_, count)| count != 0).for_each(|(score, count)| visit(score, count));
    }
}
