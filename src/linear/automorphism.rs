//! Monomial maps: a permutation of the coordinates, with a unit at each.

use num_bigint::BigUint;

use super::Word;
use crate::algebra::{Zq, integers, poly};

/// Entry i, times `units[i]`, moves to place `targets[i]`.
///
/// It keeps the Lee and Euclidean weights only if every unit is ±1: see [`Self::is_signed_permutation`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Automorphism {
    pub targets: Vec<usize>,
    pub units: Vec<u32>,
}

impl Automorphism {
    pub fn permutation(targets: Vec<usize>) -> Self {
        Self { units: vec![1; targets.len()], targets }
    }

    pub fn apply(&self, zq: Zq, word: &[u32]) -> Word {
        let mut image = vec![0; word.len()];
        for ((&entry, &target), &unit) in word.iter().zip(&self.targets).zip(&self.units) {
            image[target] = zq.mul(unit, entry);
        }
        image
    }

    pub fn is_signed_permutation(&self, zq: Zq) -> bool {
        self.units.iter().all(|&unit| unit == 1 || unit == zq.q() - 1)
    }

    /// The map that keeps the dual of any code that this one keeps: the inverse transpose.
    pub fn on_dual(&self, zq: Zq) -> Self {
        let inverse = |&unit: &u32| if unit == 1 { 1 } else { zq.inverse(unit) };
        Self { targets: self.targets.clone(), units: self.units.iter().map(inverse).collect() }
    }

    /// The same map on words with `count` more entries, which stay where they are.
    pub fn extended(&self, count: usize) -> Self {
        let length = self.targets.len();
        Self {
            targets: self.targets.iter().copied().chain(length..length + count).collect(),
            units: self.units.iter().copied().chain(std::iter::repeat_n(1, count)).collect(),
        }
    }

    /// The cycles of the permutation, each from its least place on, in the order in which entries move.
    pub fn cycles(&self) -> Vec<Vec<usize>> {
        let mut seen = vec![false; self.targets.len()];
        let mut cycle = |start: usize| -> Vec<usize> {
            std::iter::successors(Some(start), |&place| Some(self.targets[place]))
                .take_while(|&place| !std::mem::replace(&mut seen[place], true))
                .collect()
        };
        (0..self.targets.len()).map(&mut cycle).filter(|cycle| !cycle.is_empty()).collect()
    }

    /// The least positive power that is the identity; `None` if that is above `largest`.
    pub fn order(&self, zq: Zq, largest: usize) -> Option<usize> {
        self.cycles().iter().try_fold(1, |order, cycle| {
            // One turn of a cycle multiplies each of its entries by all of its units.
            let unit = cycle.iter().fold(1, |product, &place| zq.mul(product, self.units[place]));
            let powers = std::iter::successors(Some(unit), |&power| Some(zq.mul(power, unit)));
            let turns = powers.take(largest / cycle.len()).position(|power| power == 1)? + 1;
            Some(num_integer::lcm(order, turns * cycle.len())).filter(|&order| order <= largest)
        })
    }

    pub fn power(&self, zq: Zq, exponent: usize) -> Self {
        let compose = |first: &Self, second: &Self| Self {
            targets: first.targets.iter().map(|&target| second.targets[target]).collect(),
            units: first.targets.iter().zip(&first.units).map(|(&at, &unit)| zq.mul(unit, second.units[at])).collect(),
        };
        let identity = Self::permutation((0..self.targets.len()).collect());
        integers::power(identity, self, integers::bits(&BigUint::from(exponent)), compose)
    }

    /// a(σ) applied to a word, for this map σ.
    ///
    /// On a cycle of length l, in the basis e, σe, σ²e, …, the map is multiplication by x modulo x^l − λ.
    pub fn apply_polynomial(&self, zq: Zq, a: &[u32], word: &[u32]) -> Word {
        let mut image = vec![0; word.len()];
        for cycle in self.cycles() {
            // σ^i·e is scales[i] at the cycle's i-th place.
            let (mut scales, mut lambda) = (Vec::new(), 1);
            for &place in &cycle {
                scales.push(lambda);
                lambda = zq.mul(lambda, self.units[place]);
            }
            let divide = |(&place, &scale): (&usize, &u32)| match scale {
                1 => word[place],
                _ => zq.mul(word[place], zq.inverse(scale)),
            };
            let coordinates: Vec<u32> = cycle.iter().zip(&scales).map(divide).collect();
            let mut product = poly::mul(zq, a, &poly::trimmed(coordinates));
            for i in (cycle.len()..product.len()).rev() {
                product[i - cycle.len()] = zq.add(product[i - cycle.len()], zq.mul(lambda, product[i]));
            }
            for ((&place, &scale), &coordinate) in cycle.iter().zip(&scales).zip(&product) {
                image[place] = zq.mul(scale, coordinate);
            }
        }
        image
    }
}
