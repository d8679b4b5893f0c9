//! The maps x → x², which squares W, and v → 2 − v, which adds 1 to every w. Both keep shapes.
//!
//! The first permutes the places, and the second only negates each second entry of the Gray image, so they keep Lee
//! weights. Both are ring automorphisms that commute with taking the dual, so they keep each family.

use super::binary::positions;
use crate::search::meter::{Meter, Time};

const TIME_PER_IMAGE: Time = 10;

/// Bit 2i stands for squaring i times, and bit 2i + 1 for then adding 1 as well.
type Subgroup = u128;

pub struct Symmetries {
    /// For each byte of a word, the squares of its values.
    squares: Vec<[u64; 256]>,
    /// The whole group, and then for each level the symmetries that fix the latest node there.
    stabilisers: Vec<Subgroup>,
}

impl Symmetries {
    pub fn new(n: u32) -> Self {
        let square = |word: u64| positions(word).fold(0, |sum, i| sum | 1 << (2 * i % n));
        let table = |place: u32| std::array::from_fn(|byte| square((byte as u64) << (8 * place)));
        let order =
            1 + std::iter::successors(Some(2 % n), |power| Some(2 * power % n)).take_while(|&power| power > 1).count();
        Self { squares: (0..n.div_ceil(8)).map(table).collect(), stabilisers: vec![(1 << (2 * order)) - 1] }
    }

    /// Whether a level's part of W is the least of its images under the stabiliser of the levels above. `one` is
    /// the idempotent of the level's factors.
    pub fn is_least(&mut self, depth: usize, w: u64, one: u64, meter: &mut Meter) -> bool {
        self.stabilisers.truncate(depth + 1);
        let (group, mut stabiliser, mut power) = (self.stabilisers[depth], 0, w);
        for element in 0..=group.ilog2() {
            let image = if element % 2 == 0 { power } else { power ^ one };
            if group >> element & 1 == 1 {
                if image < w {
                    return false;
                }
                stabiliser |= Subgroup::from(image == w) << element;
            }
            if element % 2 == 1 {
                meter.spent += TIME_PER_IMAGE;
                let bytes = self.squares.iter().zip(power.to_le_bytes());
                power = bytes.fold(0, |sum, (table, byte)| sum | table[usize::from(byte)]);
            }
        }
        self.stabilisers.push(stabiliser);
        true
    }
}
