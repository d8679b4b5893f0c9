//! Monomial maps: a permutation of the coordinates, with a unit at each.

use super::Word;
use crate::algebra::Zq;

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
}
