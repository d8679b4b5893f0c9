//! A search in progress, as the program and the page both run it.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::best::{Catalogue, Contest, Contests};
use super::meter::SECOND;
use super::task::Work;
use super::upper_bounds::Ceilings;
use super::walk::{Rivals, Schedule, Tally};
use super::{Found, Outcome, Query, Runner, Task};
use crate::analysis::Scheduler;
use crate::code::{Parameters, Space};
use crate::error::Error;
use crate::notation::text;

/// All that is needed to go on with a search. It is stored in progress files, so a new field needs a default.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Progress {
    /// In a walk, the first position whose rows are not yet released.
    pub position: u128,
    pub(super) matches: u64,
    #[serde(default)]
    pub(super) undecided: u64,
    #[serde(default)]
    pub(super) examined: u64,
    /// In a walk, the best row of each type, and the codes that may yet beat them.
    pub(super) best: Vec<Found>,
    #[serde(default)]
    pub(super) rivals: Option<Vec<Rivals>>,
    /// In branch and bound, the state of each type.
    #[serde(default)]
    pub(super) contests: Vec<Contest>,
    /// Whether the results have been written to their end.
    pub is_finished: bool,
}

impl Progress {
    /// For a walk from this position on.
    pub fn at(position: u128) -> Self {
        Self { position, ..Self::default() }
    }

    pub fn finished(self) -> Self {
        Self { is_finished: true, ..self }
    }
}

pub(super) enum Method {
    Walk { schedule: Schedule, tally: Tally, released: Vec<Found> },
    BranchAndBound(Contests),
}

pub struct Search {
    pub(super) query: Query,
    pub(super) space: Space,
    pub(super) candidates: BigUint,
    pub(super) method: Method,
    pub(super) examined: u64,
}

impl Search {
    /// The query should be planned. `workers` is how many tasks may run at once.
    pub fn new(query: Query, workers: usize) -> Result<Self, Error> {
        Self::resume(query, Progress::default(), workers)
    }

    pub fn resume(query: Query, progress: Progress, workers: usize) -> Result<Self, Error> {
        let (space, Progress { position, matches, undecided, examined, best, rivals, contests, .. }) =
            (query.space()?, progress);
        if query.is_branch_and_bound() {
            let catalogue = Catalogue::new(&space, &query).ok_or_else(|| {
                Error::new("This space has too many types to search them all: give a size or a type.")
            })?;
            let fresh = Contests::new(&catalogue, &query, workers);
            let contests = if contests.is_empty() { Some(fresh) } else { fresh.resumed(&catalogue, contests) };
            let contests =
                contests.ok_or_else(|| Error::new("The saved progress is damaged: it does not fit this search."))?;
            let (candidates, method) = (contests.code_count(), Method::BranchAndBound(contests));
            return Ok(Self { query, space, candidates, method, examined });
        }
        let candidates = query.family(&space).count();
        let all = u128::try_from(&candidates).ok();
        let drawn = query.sample.map(|sample| all.unwrap_or(u128::MAX).min(sample.count.into()));
        let Some(end) = drawn.or(all) else {
            let count = text::abridged(&candidates);
            return Err(Error::new(format!("There are {count} such codes, too many to walk: use --sample.")));
        };
        if position > end {
            return Err(Error::new(format!("This search ends at position {end}, before {position}.")));
        }
        let has_all_rivals = position == 0 || rivals.is_some();
        let tally = Tally { matches, undecided, best, rivals: rivals.unwrap_or_default(), has_all_rivals };
        let schedule = Schedule::new(position..end, workers);
        Ok(Self { query, space, candidates, method: Method::Walk { schedule, tally, released: Vec::new() }, examined })
    }

    pub fn parameters(&self) -> Parameters {
        self.space.parameters()
    }

    pub fn query(&self) -> &Query {
        &self.query
    }

    /// Takes back the tasks that were handed out, whose outcomes must then never come.
    pub fn recall(&mut self) {
        match &mut self.method {
            Method::Walk { schedule, .. } => schedule.recall(),
            Method::BranchAndBound(contests) => contests.recall(),
        }
    }

    /// Does one task on this thread, paced by modelled time. `false` if none is left.
    pub fn step_here(&mut self, runner: &mut Runner) -> bool {
        let Some(task) = self.next_task() else { return false };
        let outcome = runner.run(task);
        let seconds = outcome.time as f64 / SECOND as f64;
        self.absorb(outcome, seconds);
        true
    }

    pub fn is_finished(&self) -> bool {
        match &self.method {
            Method::Walk { schedule, .. } => schedule.left().is_empty(),
            Method::BranchAndBound(contests) => contests.contests().iter().all(Contest::is_over),
        }
    }

    /// The rows of a listing that have come in order since the last call.
    pub fn take_rows(&mut self) -> Vec<Found> {
        match &mut self.method {
            Method::Walk { released, .. } => std::mem::take(released),
            Method::BranchAndBound(_) => Vec::new(),
        }
    }

    /// The best row so far of each type, by rising size.
    pub fn best(&self) -> Vec<Found> {
        match &self.method {
            Method::Walk { tally, .. } if self.query.only_best => {
                let is_whole_family = self.is_finished() && self.query.sample.is_none() && self.query.shard.1 == 1;
                tally.ranked(Ceilings::new(&self.space, &self.query), is_whole_family)
            }
            Method::Walk { tally, .. } => tally.best.clone(),
            Method::BranchAndBound(contests) => contests.rows(&self.query),
        }
    }

    /// In a walk, the first position whose rows are not yet released.
    pub fn position(&self) -> u128 {
        match &self.method {
            Method::Walk { schedule, .. } => schedule.left().start,
            Method::BranchAndBound(_) => 0,
        }
    }

    /// It accounts for the rows that [`Self::take_rows`] has not yet given too, so take and write those first.
    pub fn progress(&self) -> Progress {
        let common = Progress { examined: self.examined, ..Progress::at(self.position()) };
        match &self.method {
            Method::Walk { tally, .. } => {
                let Tally { matches, undecided, best, rivals, has_all_rivals } = tally.clone();
                Progress { matches, undecided, best, rivals: has_all_rivals.then_some(rivals), ..common }
            }
            Method::BranchAndBound(contests) => Progress { contests: contests.saved(), ..common },
        }
    }
}

impl Scheduler for Search {
    type Task = Task;
    type Outcome = Outcome;

    fn next_task(&mut self) -> Option<Task> {
        let work = match &mut self.method {
            Method::Walk { schedule, .. } => Work::Walk(schedule.next_batch()?),
            Method::BranchAndBound(contests) => Work::Best(contests.next_turns()?),
        };
        Some(Task { query: self.query.clone(), work })
    }

    fn absorb(&mut self, Outcome { work, examined, .. }: Outcome, seconds: f64) {
        self.examined += examined;
        match (&mut self.method, work) {
            (Method::Walk { schedule, tally, released }, Work::Walk(batch)) => {
                let rows = schedule.absorb(batch, seconds);
                rows.iter().for_each(|row| tally.add(&self.query, row));
                released.extend(rows.into_iter().filter(|_| !self.query.only_best));
            }
            (Method::BranchAndBound(contests), Work::Best(turns)) => contests.absorb(turns),
            _ => unreachable!("an outcome answers a task of the same search"),
        }
    }
}
