//! The codes of a seeded sample, by their positions in it.

use std::hash::{DefaultHasher, Hash, Hasher};

use rustc_hash::FxHashMap;

use crate::code::{Code, Family, Ideal};
use crate::search::scramble::scramble;

pub struct Sampler {
    seed: u64,
    /// `None` if the family has 2⁶⁴ codes or more.
    codes: Option<u64>,
    /// Where each class was first drawn, by a hash of it. Classes that share a hash take the next free key.
    first_drawn: FxHashMap<u64, u64>,
    /// The positions before this one are in `first_drawn`.
    noted: u64,
}

impl Sampler {
    pub fn new(family: &Family, seed: u64) -> Self {
        Self { seed, codes: family.count().try_into().ok(), first_drawn: FxHashMap::default(), noted: 0 }
    }

    pub fn code_at(&self, family: &Family, position: u64) -> Code {
        let Some(codes) = self.codes else {
            return family.sample(&mut fastrand::Rng::with_seed(scramble(position, u64::MAX, self.seed)));
        };
        // A permutation of the numbers, so that no code is drawn twice: one of the next power of two, repeated
        // until it comes back below the count.
        let mask = u64::MAX >> codes.leading_zeros();
        let mut cycle =
            std::iter::successors(Some(position), |&number| Some(scramble(number, mask, self.seed))).skip(1);
        family.code(cycle.find(|&number| number < codes).unwrap_or(position))
    }

    /// Whether a code of the same class comes earlier in the sample, in any shard.
    pub fn has_drawn_class_before(&mut self, family: &Family, multipliers: &[usize], position: u64) -> bool {
        while self.noted < position {
            self.first_of_class(family, multipliers, self.noted, hash);
            self.noted += 1;
        }
        self.noted = self.noted.max(position + 1);
        self.first_of_class(family, multipliers, position, hash) < position
    }

    /// The first position that was noted for the class at this one, which is noted now if there is none.
    fn first_of_class(
        &mut self,
        family: &Family,
        multipliers: &[usize],
        position: u64,
        hash: fn(&[Ideal]) -> u64,
    ) -> u64 {
        let class = least_of_class(&self.code_at(family, position), multipliers);
        let mut key = hash(&class);
        loop {
            let first = *self.first_drawn.entry(key).or_insert(position);
            if first == position || least_of_class(&self.code_at(family, first), multipliers) == class {
                return first;
            }
            key = key.wrapping_add(1);
        }
    }
}

/// Of 64 bits on every target.
fn hash(ideals: &[Ideal]) -> u64 {
    let mut hasher = DefaultHasher::new();
    ideals.hash(&mut hasher);
    hasher.finish()
}

fn least_of_class(code: &Code, multipliers: &[usize]) -> Vec<Ideal> {
    let mut least = code.ideals().to_vec();
    for &multiplier in multipliers {
        if code.multiplied_ideals(multiplier).lt(least.iter().cloned()) {
            least = code.multiplied_ideals(multiplier).collect();
        }
    }
    least
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::code::Kind;
    use crate::code::brute_force::space;

    #[test]
    fn classes_stay_apart_when_every_hash_collides() {
        let space = space(2, 2, 7);
        let (family, multipliers) = (Family::new(&space, Kind::All), space.multipliers());
        let firsts = |hash: fn(&[Ideal]) -> u64| {
            let mut sampler = Sampler::new(&family, 3);
            (0..100).map(|position| sampler.first_of_class(&family, &multipliers, position, hash)).collect::<Vec<_>>()
        };
        assert_eq!(firsts(|_| 0), firsts(hash));
        assert!(firsts(hash).iter().zip(0..).any(|(&first, position)| first < position));
    }
}
