//! Giving each type's contest its turns, and reading off the results.

use std::collections::VecDeque;

use num_bigint::BigUint;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::catalogue::Catalogue;
use super::contest::{Contest, Part};
use super::solver::Solver;
use crate::search::meter::{MILLISECOND, Time};
use crate::search::upper_bounds::Ceilings;
use crate::search::{Found, PartialRank, Query, Rank};
use crate::sorting::CompactSort;

/// A contest's first turn is short, so that every type soon has a code. Each later one is twice as long.
const FIRST_TURN: Time = 2 * MILLISECOND;
const DOUBLINGS: u32 = 6;
/// Short turns go out together, up to this much time.
const TASK_TIME: Time = 50 * MILLISECOND;

/// Some contests by their indices, on their way to a worker or back.
#[derive(Serialize, Deserialize)]
pub struct Turns(Vec<(usize, Contest)>);

impl Turns {
    pub fn run(&mut self, solver: &mut Solver) {
        for (_, contest) in &mut self.0 {
            solver.work(contest, turn(contest));
        }
    }
}

fn turn(contest: &Contest) -> Time {
    FIRST_TURN << contest.turns.min(DOUBLINGS)
}

pub struct Contests {
    /// As they last came back, by rising size.
    all: Vec<Contest>,
    /// How many codes have each contest's type.
    codes: Vec<BigUint>,
    waiting: VecDeque<usize>,
    workers: usize,
}

impl Contests {
    /// The contests of the query's shard. Types are dealt out to shards in turn, cut into parts if they are too few.
    pub fn new(catalogue: &Catalogue, query: &Query, workers: usize) -> Self {
        let (types, (shard, shards)) = (catalogue.types(query), query.shard);
        let (parts, mut ceilings) =
            (shards.div_ceil(types.len().max(1) as u64), Ceilings::new(&catalogue.space, query));
        let (mut all, mut codes) = (Vec::new(), Vec::new());
        let dealt = std::iter::successors(Some(shard - 1), |unit| unit.checked_add(shards));
        for unit in dealt.take_while(|unit| unit / parts < types.len() as u64) {
            let (code_type, count) = types[(unit / parts) as usize];
            let part = Part { number: unit % parts + 1, of: parts };
            all.push(Contest::new(code_type.clone(), part, ceilings.of_type(code_type)));
            codes.push(count.clone());
        }
        Self { waiting: (0..all.len()).collect(), all, codes, workers }
    }

    /// Goes on from what [`Self::saved`] gave. `None` if that is not of this search.
    pub fn resumed(mut self, catalogue: &Catalogue, saved: Vec<Contest>) -> Option<Self> {
        let is_same = |(saved, own): (&Contest, &Contest)| {
            (&saved.code_type, saved.part) == (&own.code_type, own.part) && saved.fits(catalogue)
        };
        (saved.len() == self.all.len() && saved.iter().zip(&self.all).all(is_same)).then(|| {
            self.all = saved;
            self.recall();
            self
        })
    }

    pub fn saved(&self) -> Vec<Contest> {
        self.all.clone()
    }

    pub fn recall(&mut self) {
        self.waiting = (0..self.all.len()).filter(|&i| !self.all[i].is_over()).collect();
        self.waiting.make_contiguous().compact_sort_by_key(|&i| self.all[i].turns);
    }

    pub fn next_turns(&mut self) -> Option<Turns> {
        let (most, mut time, mut turns) = (self.waiting.len().div_ceil(2 * self.workers), 0, Vec::new());
        while time < TASK_TIME
            && turns.len() < most
            && let Some(i) = self.waiting.pop_front()
        {
            time += turn(&self.all[i]);
            turns.push((i, self.all[i].clone()));
        }
        (!turns.is_empty()).then_some(Turns(turns))
    }

    pub fn absorb(&mut self, turns: Turns) {
        for (i, contest) in turns.0 {
            self.waiting.extend((!contest.is_over()).then_some(i));
            self.all[i] = contest;
        }
    }

    pub fn contests(&self) -> &[Contest] {
        &self.all
    }

    /// The codes of all types that this shard works on.
    pub fn code_count(&self) -> BigUint {
        let by_type: FxHashMap<_, _> = self.all.iter().map(|contest| &contest.code_type).zip(&self.codes).collect();
        by_type.into_values().sum()
    }

    /// The leaders that pass the filter, or may.
    pub fn rows(&self, query: &Query) -> Vec<Found> {
        let row = |(contest, codes): (&Contest, &BigUint)| {
            let (mut row, in_part) = (contest.row()?.clone(), contest.at_most(query.least_distance));
            let part = (contest.part.of > 1).then_some(PartialRank { part: contest.part, at_most: in_part });
            let at_most = if part.is_some() { contest.ceiling } else { in_part };
            row.narrow(row.minimum.map(|_| (0, at_most)));
            row.rank = Some(Rank { proven: at_most == row.lower(), at_most, codes: Some(codes.clone()), part });
            (in_part.min(row.upper()) >= query.least_distance.into()).then_some(row)
        };
        self.all.iter().zip(&self.codes).filter_map(row).collect()
    }
}
