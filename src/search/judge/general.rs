//! Judging codes over any ring and for any weight, by the general methods for distances.

use rustc_hash::FxHashMap;

use super::Interval;
use crate::code::{Code, Shape, Space};
use crate::distance::minimum_distance;
use crate::linear::Weight;
use crate::search::meter::{MICROSECOND, MILLISECOND, Meter, SECOND, Time};
use crate::search::tree::{Digits, Tree};

const TIME_FOR_A_BOUND: Time = 2 * MILLISECOND;
const MOST_BOUNDS_KEPT: usize = 100_000;
/// Building a code's matrix takes about this, and then this for each entry of a square of its length.
const SET_UP: Time = 20 * MICROSECOND;
const SET_UP_PER_ENTRY: Time = 10;

pub struct General {
    space: Space,
    weight: Weight,
    extend: bool,
    bounds: FxHashMap<Vec<Shape>, u128>,
}

impl General {
    pub fn new(space: &Space, weight: Weight, extend: bool) -> Self {
        Self { space: space.clone(), weight, extend, bounds: FxHashMap::default() }
    }

    pub fn measure(&self, code: &Code, wanted: u128, time: Time, meter: &mut Meter) -> Option<Interval> {
        let linear = if self.extend { code.linear().extended() } else { code.linear() };
        let (bounds, seconds) = minimum_distance(&linear, self.weight, wanted, time as f64 / SECOND as f64);
        meter.spent += SET_UP + SET_UP_PER_ENTRY * (linear.length() as Time).pow(2) + (seconds * SECOND as f64) as Time;
        bounds.map(|bounds| Interval { lower: bounds.lower, upper: bounds.upper })
    }

    /// The distance of a subcode that many profiles share: the root of a profile that is not complete, and for one
    /// that is, the words that p annihilates.
    pub fn bound(&mut self, shapes: &[Shape], is_complete: bool, meter: &mut Meter) -> u128 {
        let (p, s) = (self.space.zq().p(), self.space.zq().s());
        // As p divides c, the ideal holds p^(s−1)·v if k < s, and p^(s−1) if k + t < s, whatever w is.
        let annihilated = |&Shape { k, t, .. }: &Shape| {
            let (power_at_v, power) = (k.max(s - 1), (k + t).max(s - 1));
            Shape { k: power_at_v, t: power - power_at_v, shifted: false }
        };
        let shapes: Vec<Shape> = if is_complete { shapes.iter().map(annihilated).collect() } else { shapes.into() };
        if let Some(&bound) = self.bounds.get(&shapes) {
            return bound;
        }
        let subcode = Code::new(&self.space, shapes.iter().map(|shape| shape.intersection(p)).collect());
        let mut once = Meter::default();
        let bound = self.measure(&subcode, 0, TIME_FOR_A_BOUND, &mut once).map_or(u128::MAX, |bounds| bounds.upper);
        meter.remembered += once.spent;
        if self.bounds.len() == MOST_BOUNDS_KEPT {
            self.bounds.clear();
        }
        self.bounds.insert(shapes, bound);
        bound
    }
}

/// The symmetries here are the powers of x → x^p, which fix every factor and act on the w's.
pub fn is_representative(tree: &Tree, node: &[Digits], meter: &mut Meter) -> bool {
    let (code, space) = (tree.code(node), tree.root.space());
    let (p, n) = (space.zq().p() as usize % space.n(), space.n());
    let mut powers = std::iter::successors(Some(p), |power| Some(power * p % n)).take_while(|&power| power > 1);
    // The first factor of each block is enough: ties only keep more nodes.
    let factors = || tree.levels[..node.len()].iter().map(|level| level.factor);
    powers.all(|power| {
        meter.spent += MICROSECOND;
        let images = factors().map(|j| code.ideals()[j].substitute(power, n, &space.factors()[j].field));
        images.ge(factors().map(|j| code.ideals()[j].clone()))
    })
}
