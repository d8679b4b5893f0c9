//! The questions that a search asks about distances, for one ring, length and weight.

mod general;
mod packed;
#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;

use super::Query;
use super::meter::{MILLISECOND, Meter, Time};
use super::tree::{Digits, Tree};
use crate::code::{Code, Shape, Space};
use general::General;
use packed::Packed;

/// With this much time for one code, the general methods get half of it, as they are better on hard codes.
const WORTH_BOTH_METHODS: Time = 100 * MILLISECOND;

/// lower ≤ distance ≤ upper
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval {
    pub lower: u128,
    pub upper: u128,
}

pub struct Judge {
    general: General,
    packed: Option<Packed>,
    pub meter: Meter,
}

impl Judge {
    pub fn new(space: &Space, query: &Query) -> Self {
        let packed = Packed::new(space, query.weight).filter(|_| !query.extend);
        Self { general: General::new(space, query.weight, query.extend), packed, meter: Meter::default() }
    }

    /// Bounds on the distance; `None` for the zero code. It may stop once the distance is known to be below the
    /// start of `of_interest`, or to reach its end.
    pub fn measure(&mut self, code: &Code, of_interest: RangeInclusive<u128>, time: Time) -> Option<Interval> {
        self.meter.examined += 1;
        let (wanted, enough) = (*of_interest.start(), *of_interest.end());
        let Some(packed) = &mut self.packed else { return self.general.measure(code, wanted, time, &mut self.meter) };
        let shares = time >= WORTH_BOTH_METHODS;
        let first = packed.measure(code, of_interest, if shares { time / 2 } else { time }, &mut self.meter)?;
        if !shares || first.upper < wanted || first.lower >= first.upper.min(enough) {
            return Some(first);
        }
        let second = self.general.measure(code, wanted, time / 2, &mut self.meter)?;
        let both = Interval { lower: first.lower.max(second.lower), upper: first.upper.min(second.upper) };
        assert!(both.lower <= both.upper, "two methods contradict each other on the distance of {}", code.label());
        Some(both)
    }

    /// A number that the distance of no code exceeds, if its ideals have these shapes. Where a profile is not
    /// complete, the factors that are still open have the zero ideal here.
    pub fn bound(&mut self, shapes: &[Shape], is_complete: bool) -> u128 {
        match &mut self.packed {
            Some(packed) => packed.bound(shapes, &mut self.meter),
            None => self.general.bound(shapes, is_complete, &mut self.meter),
        }
    }

    /// Forgets what [`Self::refutes`] has prepared. It must be called when the tree or the wanted distance changes.
    pub fn start_afresh(&mut self) {
        self.packed.iter_mut().for_each(Packed::start_afresh);
    }

    /// Whether a quick test finds a word lighter than `wanted` in a node whose parent showed none.
    pub fn refutes(&mut self, tree: &Tree, node: &[Digits], wanted: u128, time: Time) -> bool {
        match &mut self.packed {
            Some(packed) if !node.is_empty() => packed.refutes(tree, node, wanted, time, &mut self.meter),
            // A leaf is measured next, and no test is quicker than that.
            _ if node.len() == tree.levels.len() => false,
            _ => self.measure(&tree.code(node), wanted..=wanted, time).is_some_and(|bounds| bounds.upper < wanted),
        }
    }

    /// Whether a node is the least of its images, level by level, under symmetries that keep profiles and weights.
    /// It must have been asked about the node's parent last on the level above.
    ///
    /// No orbit of leaves is lost, as every ancestor of an orbit's least leaf is least in its own orbit.
    pub fn is_representative(&mut self, tree: &Tree, node: &[Digits]) -> bool {
        match &mut self.packed {
            Some(packed) => packed.is_representative(tree, node, &mut self.meter),
            None => general::is_representative(tree, node, &mut self.meter),
        }
    }
}
