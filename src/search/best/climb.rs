//! Looking for a better code near the leader, which matters where a proof is out of reach.

use super::catalogue::Profile;
use super::contest::{Branch, Contest};
use super::descent::{Descent, Purpose};
use super::solver::Solver;
use crate::search::meter::{MICROSECOND, Time};
use crate::search::scramble::scramble;
use crate::search::tree::{Level, Tree};

/// A step changes at most this many blocks, and this many tries are made to find one that keeps the type.
const MOST_CHANGES: usize = 4;
const TRIES: usize = 100;
/// One climb in this many starts from a random profile, so as not to be stuck on a hilltop.
const RESTART_EVERY: u8 = 4;
const TIME_PER_CLIMB: Time = 5 * MICROSECOND;

impl Solver {
    /// Tries one profile, with the leader's w's first where it shares a pattern with it.
    pub fn climb(&mut self, contest: &mut Contest) {
        contest.climbs += 1;
        self.judge.meter.spent += TIME_PER_CLIMB;
        // Each effort is four times as dear as the last and a quarter as frequent, so all get the same time.
        let effort = contest.climbs.trailing_zeros() / 2;
        self.narrow_leader(contest, effort + 1);

        let mut rng = fastrand::Rng::with_seed(scramble(contest.climbs, u64::MAX, contest.part.number));
        let leader = contest.leader.as_ref().filter(|_| rng.u8(..RESTART_EVERY) > 0);
        let near = leader.and_then(|leader| self.neighbour(&leader.profile, &contest.code_type, &mut rng));
        let profile = near.unwrap_or_else(|| self.catalogue.random_profile(&contest.code_type, &mut rng));
        let bound = self.judge.bound(&self.catalogue.shapes(&profile), true);
        if bound < contest.wanted(self.query.least_distance) {
            return;
        }
        let known: Vec<_> = leader
            .into_iter()
            .flat_map(|leader| self.tree(&leader.profile).levels.into_iter().zip(&leader.leaf))
            .collect();
        let origin = |level: &Level| {
            let kept = known.iter().find(|(own, _)| (own.block, own.choice) == (level.block, level.choice));
            match kept.filter(|_| rng.u8(..RESTART_EVERY) > 0) {
                Some(&(_, digits)) => digits.clone(),
                None => (0..level.digit_count).map(|_| rng.u32(..self.catalogue.space.zq().p())).collect(),
            }
        };
        let origins = self.tree(&profile).levels.iter().map(origin).collect();
        let mut branch = Branch { profile, bound, node: Vec::new(), effort };
        Descent::new(self, contest, &mut branch, Purpose::Climb(origins)).run();
    }

    /// Works on the leader's own distance, if that is open and has not yet had this much effort.
    fn narrow_leader(&mut self, contest: &mut Contest, effort: u32) {
        let Some(leader) = &mut contest.leader else { return };
        let (time, before) = (self.allowance(effort).0, self.allowance(leader.effort).0);
        if leader.row.lower() < leader.row.upper() && time > before {
            let bounds = self.judge.measure(&self.tree(&leader.profile).code(&leader.leaf), 0..=u128::MAX, time);
            leader.row.narrow(bounds.map(|bounds| (bounds.lower, bounds.upper)));
            leader.effort = effort;
        }
        contest.leader.take_if(|leader| leader.row.upper() < self.query.least_distance.into());
    }

    fn neighbour(&self, profile: &Profile, code_type: &[usize], rng: &mut fastrand::Rng) -> Option<Profile> {
        let blocks = &self.catalogue.blocks;
        (0..TRIES).find_map(|_| {
            let mut changed = profile.clone();
            for _ in 0..rng.usize(2..=MOST_CHANGES) {
                let block = rng.usize(..blocks.len());
                changed[block] = rng.usize(..blocks[block].patterns.len());
            }
            (changed != *profile && self.catalogue.has_type(&changed, code_type)).then_some(changed)
        })
    }

    fn tree(&self, profile: &Profile) -> Tree {
        Tree::new(&self.catalogue.space, &self.catalogue.blocks, profile)
    }
}
