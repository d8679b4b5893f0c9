//! Working on a contest: going through the profiles of its type, and coming back to the hard ones.

use super::catalogue::Catalogue;
use super::contest::{Branch, Contest};
use super::descent::{Descent, Purpose};
use crate::code::Space;
use crate::search::Query;
use crate::search::judge::Judge;
use crate::search::meter::{MICROSECOND, MILLISECOND, Time};
use crate::search::scramble::scramble;

/// The time at the least effort for one question, which is a call of [`Judge::refutes`] or [`Judge::measure`].
const FIRST_ALLOWANCE: Time = 250 * MICROSECOND;
const TIME_PER_PROFILE: Time = 300;
/// A better leader makes a hard profile easier, so hard ones wait until there are this many, or no others.
const MOST_POSTPONED: usize = 64;
/// Climbing starts after this much proving. It then gets an equal share of the time, and a quarter as much once
/// all profiles have been seen.
const CLIMBING_STARTS: Time = 4 * MILLISECOND;

/// A worker's tables for one query.
pub struct Solver {
    pub query: Query,
    pub catalogue: Catalogue,
    pub judge: Judge,
}

impl Solver {
    pub fn new(space: &Space, query: &Query) -> Option<Self> {
        Some(Self { query: query.clone(), catalogue: Catalogue::new(space, query)?, judge: Judge::new(space, query) })
    }

    /// Works until the contest is over or about `time` has passed. Where it pauses does not change its course.
    pub fn work(&mut self, contest: &mut Contest, time: Time) {
        let end = self.judge.meter.total() + time;
        contest.turns += 1;
        contest.prune(self.query.least_distance);
        while !contest.is_over() && self.judge.meter.total() < end {
            let start = self.judge.meter.spent;
            let share = if contest.frontier.is_some() { 1 } else { 4 };
            if CLIMBING_STARTS + share * contest.climbing < contest.proving {
                self.climb(contest);
                contest.climbing += self.judge.meter.spent - start;
            } else {
                self.prove(contest);
                contest.proving += self.judge.meter.spent - start;
            }
            contest.prune(self.query.least_distance);
        }
        // A part may have no profile of its own. It still needs a row, to tell a merge that it is done.
        if contest.is_over() && contest.leader.is_none() && contest.part.of > 1 {
            self.climb(contest);
        }
    }

    /// The time for one question at this effort, and whether no greater effort would give more.
    pub fn allowance(&self, effort: u32) -> (Time, bool) {
        let (time, most) = (FIRST_ALLOWANCE << (2 * effort.min(20)), self.query.time_per_code());
        (time.min(most), time >= most || effort >= 20)
    }

    /// Takes one step: to the next partial profile, or else some way into the branch that has waited longest.
    fn prove(&mut self, contest: &mut Contest) {
        self.judge.meter.spent += TIME_PER_PROFILE;
        let has_room = contest.postponed.len() < MOST_POSTPONED;
        let branch = if has_room && contest.frontier.is_some() {
            self.pass_frontier(contest)
        } else {
            contest.postponed.pop_front().map(|branch| Branch { effort: branch.effort.saturating_add(1), ..branch })
        };
        if let Some(mut branch) = branch
            && !Descent::new(self, contest, &mut branch, Purpose::Proof).run()
        {
            contest.postponed.push_back(branch);
        }
    }

    /// Moves the frontier on, and gives the profile that stood there if it is complete and may hold a better code.
    fn pass_frontier(&mut self, contest: &mut Contest) -> Option<Branch> {
        let (mut partial, wanted) = (contest.frontier.take()?, contest.wanted(self.query.least_distance));
        let (shapes, is_complete) = (self.catalogue.shapes(&partial), partial.len() == self.catalogue.blocks.len());
        let is_in_part = || {
            let hash = partial.iter().fold(0, |hash, &choice| scramble(hash, u64::MAX, choice as u64));
            hash % contest.part.of + 1 == contest.part.number
        };
        let bound = match is_complete {
            true if !self.catalogue.is_representative(&shapes) || !is_in_part() => None,
            false if wanted == 0 => Some(u128::MAX),
            _ => Some(self.judge.bound(&shapes, is_complete)),
        };
        let bound = bound.filter(|&bound| bound >= wanted);
        let branch = bound.filter(|_| is_complete).map(|bound| Branch {
            profile: partial.clone(),
            bound,
            node: Vec::new(),
            effort: 0,
        });
        let enters = bound.is_some() && !is_complete;
        contest.frontier = self.catalogue.advance(&contest.code_type, &mut partial, enters).then_some(partial);
        branch
    }
}
