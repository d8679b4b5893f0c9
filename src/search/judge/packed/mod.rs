//! Judging the Lee distance over Z₄ + vZ₄ on machine words, for n below 64.
//!
//! A search asks about millions of codes that differ in a few w's. Nearly all that is needed for one of them
//! depends on the shapes alone (see [`chain`]), so it is worked out once and no code's matrix is ever built.

mod binary;
mod chain;
mod cyclic;
mod suspects;
mod symmetries;

use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;

use super::Interval;
use crate::code::{Code, Ideal, Ring, Shape, Space};
use crate::linear::Weight;
use crate::search::meter::{Meter, Time};
use crate::search::tree::{Digits, Level, Tree};
use binary::{Allowance, Punctured, Stop, all_if, positions};
use chain::{Chain, nonzeros};
use cyclic::{Cyclics, Factors, NO_DISTANCE, bit_plane};
use suspects::Suspects;
use symmetries::Symmetries;

/// The modelled time to start on a code, and on a node of a tree.
const TIME_PER_CODE: Time = 1000;
const TIME_PER_NODE: Time = 40;

/// A level's part of W, which is an affine function of its digits.
struct Term {
    /// The factors whose w's it sets.
    factors: Factors,
    constant: u64,
    by_digit: Vec<u64>,
}

impl Term {
    fn at(&self, digits: &Digits) -> u64 {
        self.by_digit.iter().zip(digits).fold(self.constant, |sum, (word, &digit)| sum ^ word & all_if(digit != 0))
    }
}

pub struct Packed {
    cyclics: Cyclics,
    /// By block and pattern.
    terms: FxHashMap<(usize, usize), Term>,
    /// For the levels of the present tree that have been reached.
    suspects: Vec<Suspects>,
    symmetries: Symmetries,
    scratch: [Punctured; 2],
}

impl Packed {
    /// `None` where it does not apply. Over Z₄ the homogeneous weight is the Lee weight.
    pub fn new(space: &Space, weight: Weight) -> Option<Self> {
        let (n, is_lee) = (space.n() as u32, matches!(weight, Weight::Lee | Weight::Homogeneous));
        (is_lee && space.ring() == Ring::Paper && space.zq().q() == 4 && n < u64::BITS).then(|| Self {
            cyclics: Cyclics::new(space),
            terms: FxHashMap::default(),
            suspects: Vec::new(),
            symmetries: Symmetries::new(n),
            scratch: Default::default(),
        })
    }

    /// The least weight of the words 2a′ + 2vb′, whose residue is zero.
    pub fn bound(&mut self, shapes: &[Shape], meter: &mut Meter) -> u128 {
        let [_, _, c2, c3] = nonzeros(shapes.iter().copied());
        let mut distance = |set| self.cyclics.code(set, meter).distance;
        (2 * distance(c2)).min(4 * distance(c3)).into()
    }

    /// Raises the lower bound a step at a time, as the work grows steeply with the weight.
    pub fn measure(
        &mut self,
        code: &Code,
        of_interest: RangeInclusive<u128>,
        time: Time,
        meter: &mut Meter,
    ) -> Option<Interval> {
        meter.spent += TIME_PER_CODE;
        let chain = Chain::new(&mut self.cyclics, nonzeros(code.ideals().iter().map(Ideal::shape)), meter);
        let [d0, d1, d2, d3] = chain.codes.each_ref().map(|cyclic| cyclic.distance);
        if d3 == NO_DISTANCE {
            return None;
        }
        let (wanted, enough) = (capped(*of_interest.start()), capped(*of_interest.end()));
        // 2a′ weighs 2|a′| and 2vb′ weighs 4|b′|. Any other word weighs at least |a|, or 2|b| if a is zero.
        let mut upper = (2 * d2).min(4 * d3);
        let mut lower = upper.min(d0).min(2 * d1);
        // A word's weight has the parity of a's, which is even unless x − 1 is a nonzero of C₀. So `upper` is
        // a multiple of the step, and `bar` never passes it.
        let step = if chain.codes[0].nonzeros & 1 == 0 { 2 } else { 1 };
        let (w, [c2, c3]) = (w_of(&self.cyclics, code.ideals()), &mut self.scratch);
        let mut allowance = Allowance::new(meter, time);
        while lower < upper.min(enough) && upper >= wanted && time > 0 {
            let bar = wanted.max(lower + 1).next_multiple_of(step);
            let flow = chain.for_each_residue(&mut self.cyclics, bar, &mut allowance, |residue, allowance| {
                chain.prepare(&residue, c2, allowance)?;
                chain.stop_at_light_word(&residue, w, bar, (c2, c3), allowance)
            });
            match flow {
                Ok(()) => lower = bar,
                Err(Stop::Light(weight)) => upper = weight,
                Err(Stop::OutOfTime) => break,
            }
        }
        Some(Interval { lower: lower.into(), upper: upper.into() })
    }

    pub fn start_afresh(&mut self) {
        self.suspects.clear();
    }

    /// Tries the residue words that the node has and its parent lacks.
    pub fn refutes(&mut self, tree: &Tree, node: &[Digits], wanted: u128, time: Time, meter: &mut Meter) -> bool {
        (meter.spent, meter.examined) = (meter.spent + TIME_PER_NODE, meter.examined + 1);
        let (mut w, mut factors) = (0, 0);
        for (depth, (level, digits)) in tree.levels.iter().zip(node).enumerate() {
            let (term, factors_above) = (self.term(tree, level), factors);
            (w, factors) = (w ^ term.at(digits), factors | term.factors);
            if depth == self.suspects.len() {
                let [c0, c1, c2, c3] = nonzeros(tree.root.ideals().iter().map(Ideal::shape));
                let parent = self.cyclics.code(c1 | factors_above, meter).clone();
                let chain = Chain::new(&mut self.cyclics, [c0, c1 | factors, c2, c3], meter);
                let mut allowance = Allowance::new(meter, time);
                self.suspects.push(Suspects::new(&mut self.cyclics, chain, &parent, capped(wanted), &mut allowance));
            }
        }
        let flow = self.suspects[node.len() - 1].stop_at_light_word(w, &mut Allowance::new(meter, time));
        matches!(flow, Err(Stop::Light(_)))
    }

    /// Only the symmetries that fix the node's parent can make a lesser node of it.
    pub fn is_representative(&mut self, tree: &Tree, node: &[Digits], meter: &mut Meter) -> bool {
        let depth = node.len() - 1;
        let term = self.term(tree, &tree.levels[depth]);
        let (w, factors) = (term.at(&node[depth]), term.factors);
        let one = positions(factors.into()).fold(0, |sum, j| sum ^ self.cyclics.idempotents[j as usize].low);
        self.symmetries.is_least(depth, w, one, meter)
    }

    fn term(&mut self, tree: &Tree, level: &Level) -> &Term {
        self.terms.entry((level.block, level.choice)).or_insert_with(|| {
            let ideals = |digits: Digits| {
                let mut ideals = vec![Shape::principal(2).into(); tree.root.ideals().len()];
                level.pattern.place(tree.root.space(), level.factor, digits, &mut ideals);
                ideals
            };
            let unit = |i: usize| (0..level.digit_count).map(|j| u32::from(i == j)).collect();
            let at_zero = ideals(vec![0; level.digit_count]);
            let constant = w_of(&self.cyclics, &at_zero);
            Term {
                factors: at_zero.iter().rev().fold(0, |set, ideal| set << 1 | Factors::from(ideal.shape().has_w())),
                constant,
                by_digit: (0..level.digit_count).map(|i| w_of(&self.cyclics, &ideals(unit(i))) ^ constant).collect(),
            }
        })
    }
}

/// W = Σ e_j·w_j
fn w_of(cyclics: &Cyclics, ideals: &[Ideal]) -> u64 {
    let terms = cyclics.idempotents.iter().zip(ideals);
    terms.fold(0, |sum, (idempotent, ideal)| sum ^ cyclics.ring.product(idempotent.low, bit_plane(ideal.w(), 0)))
}

/// A distance of interest, in the range that matters here.
fn capped(distance: u128) -> u32 {
    distance.clamp(1, NO_DISTANCE.into()) as u32
}
