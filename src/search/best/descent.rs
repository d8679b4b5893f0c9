//! Walking one profile's tree depth first, and cutting each node that has a word lighter than is wanted.

use super::contest::{Branch, Contest, Leader};
use super::solver::Solver;
use crate::search::Found;
use crate::search::judge::Interval;
use crate::search::meter::{MILLISECOND, Time};
use crate::search::scramble::scramble;
use crate::search::tree::{Digits, Tree};

/// A descent pauses after twice the time for one question, but no sooner than this.
const SHORTEST_DESCENT: Time = MILLISECOND;
const TIME_PER_STEP: Time = 30;

pub enum Purpose {
    /// To account for every code of the profile.
    Proof,
    /// To find a better code quickly, starting from these digits on each level.
    Climb(Vec<Digits>),
}

pub struct Descent<'a> {
    solver: &'a mut Solver,
    contest: &'a mut Contest,
    branch: &'a mut Branch,
    tree: Tree,
    is_proof: bool,
    /// Where each level's digits start, and so end. Small digits make poor codes, so it is not at zero.
    origins: Vec<Digits>,
}

impl<'a> Descent<'a> {
    pub fn new(solver: &'a mut Solver, contest: &'a mut Contest, branch: &'a mut Branch, purpose: Purpose) -> Self {
        let tree = Tree::new(&solver.catalogue.space, &solver.catalogue.blocks, &branch.profile);
        let (is_proof, p) = (matches!(purpose, Purpose::Proof), u64::from(solver.catalogue.space.zq().p()));
        let digit = |block: usize, i: usize| (scramble(i as u64, u64::MAX, block as u64) % p) as u32;
        let origins = match purpose {
            Purpose::Climb(origins) => origins,
            Purpose::Proof => tree
                .levels
                .iter()
                .map(|level| (0..level.digit_count).map(|i| digit(level.block, i)).collect())
                .collect(),
        };
        Self { solver, contest, branch, tree, is_proof, origins }
    }

    /// Goes on from the branch's node. `true` if it reaches the end of the tree, and `false` if it pauses.
    pub fn run(mut self) -> bool {
        let (time, is_last_effort) = self.solver.allowance(self.branch.effort);
        let pause = self.solver.judge.meter.spent + time.saturating_mul(2).max(SHORTEST_DESCENT);
        // With no greater effort to come, it must get further each time.
        let mut may_pause = !is_last_effort || !self.is_proof;
        // The node in hand is the ancestor of the branch's node at this depth.
        let (mut depth, mut wanted) = (0, self.wanted());
        self.solver.judge.start_afresh();
        while !(may_pause && self.solver.judge.meter.spent > pause) {
            self.solver.judge.meter.spent += TIME_PER_STEP;
            let is_cut = self.is_cut(depth, wanted, time);
            if !is_cut && depth < self.tree.levels.len() {
                if depth == self.branch.node.len() {
                    self.branch.node.push(self.origins[depth].clone());
                }
                depth += 1;
                continue;
            }
            // A climb owes no account of a rival that it leaves open, as the proof comes to it too.
            if !is_cut
                && let Some(Interval { lower, upper }) = self.try_leaf(wanted, time)
                && self.is_proof
            {
                if !is_last_effort {
                    return false;
                }
                let example =
                    || Found::new(&self.solver.query, &self.tree.code(&self.branch.node), Some((lower, upper)));
                self.contest.add_undecided(upper, example);
            }
            self.branch.node.truncate(depth);
            if self.branch.bound < self.wanted() || !self.step_aside() {
                return true;
            }
            (depth, may_pause) = (self.branch.node.len(), true);
            if wanted != self.wanted() {
                // The ancestors were tested against a poorer leader.
                (depth, wanted) = (0, self.wanted());
                self.solver.judge.start_afresh();
            }
        }
        false
    }

    fn wanted(&self) -> u128 {
        self.contest.wanted(self.solver.query.least_distance)
    }

    fn is_cut(&mut self, depth: usize, wanted: u128, time: Time) -> bool {
        let (judge, node) = (&mut self.solver.judge, &self.branch.node[..depth]);
        (self.is_proof && depth > 0 && !judge.is_representative(&self.tree, node))
            || (wanted > 1 && judge.refutes(&self.tree, node, wanted, time))
    }

    /// Measures the code at the branch's node, which takes the lead if it is better: by its lower bound, then by its
    /// upper. Gives its bounds if they leave it a rival.
    fn try_leaf(&mut self, wanted: u128, time: Time) -> Option<Interval> {
        let (code, query) = (self.tree.code(&self.branch.node), &self.solver.query);
        let bounds = self.solver.judge.measure(&code, wanted..=u128::MAX, time);
        let minimum = bounds.map(|Interval { lower, upper }| (lower, upper));
        match &mut self.contest.leader {
            Some(leader) if leader.profile == self.branch.profile && leader.leaf == self.branch.node => {
                leader.row.narrow(minimum);
            }
            Some(leader) if leader.row.minimum >= minimum => {}
            _ if minimum.map_or(0, |(_, upper)| upper) < wanted => {}
            leader => {
                let (profile, leaf) = (self.branch.profile.clone(), self.branch.node.clone());
                *leader =
                    Some(Leader { row: Found::new(query, &code, minimum), profile, leaf, effort: self.branch.effort });
            }
        }
        self.contest.leader.take_if(|leader| leader.row.upper() < query.least_distance.into());
        bounds.filter(|bounds| bounds.upper >= self.wanted())
    }

    /// Moves to the next sibling of the node, or of its nearest ancestor that has one. `false` if none has.
    fn step_aside(&mut self) -> bool {
        let (p, node) = (self.solver.catalogue.space.zq().p(), &mut self.branch.node);
        while let Some(level) = node.len().checked_sub(1) {
            // An odometer, on which a digit carries when it comes back to its origin.
            for (digit, &origin) in node[level].iter_mut().zip(&self.origins[level]) {
                *digit = if *digit + 1 == p { 0 } else { *digit + 1 };
                if *digit != origin {
                    return true;
                }
            }
            node.pop();
        }
        false
    }
}
