//! Deciding what to work on next for one code, and merging what comes back.

use std::rc::Rc;

use super::exact_run::ExactRun;
use super::minimum::Hunt;
use super::tally::Tally;
use super::task::{Found, Subject, Work};
use super::{Bounds, Distribution, Estimate, Outcome, Summary, Task, Weight};
use crate::code::Code;

/// An exact run that takes longer than this gets an estimate to show in the meantime.
const PATIENCE_SECONDS: f64 = 0.5;
/// From this length on, a second worker starts on the estimate while the first factors xⁿ − 1 and plans.
const SLOW_TO_FACTOR: u64 = 1000;
const MOST_SAMPLES: i128 = 250_000;

/// How much an analysis may do unasked. Times are waits, with all the workers busy.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Budget {
    pub workers: usize,
    /// An exact run goes ahead if it is expected to end within this.
    pub exact_seconds: f64,
    /// Failing that, the estimate and the bounds are tightened for this long.
    pub refine_seconds: f64,
}

impl Budget {
    /// What `ringcodes show` and the JavaScript call allow, with or without a time limit.
    pub fn for_report(workers: usize, time_limit: Option<f64>) -> Self {
        Self { workers, exact_seconds: time_limit.unwrap_or(60.0), refine_seconds: time_limit.unwrap_or(2.0) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// Nothing to show yet.
    Working,
    Estimate,
    Exact,
}

pub struct Analysis {
    subject: Subject,
    budget: Budget,
    has_started: bool,
    is_planned: bool,
    /// Tasks handed out and not yet absorbed.
    out: usize,
    /// The measured time of all absorbed tasks, divided among the workers.
    waited: f64,
    run: Option<ExactRun>,
    /// The user's word on the exact run, which overrides the budget.
    run_is_wanted: Option<bool>,
    exact: Option<(String, Rc<Distribution>)>,
    has_fault: bool,
    samples: Tally,
    sample_count: i128,
    /// Counts the tasks that need a seed.
    seeds: u64,
    bounds: Option<Bounds>,
    /// `None` while it is out with a task.
    hunt: Option<Hunt>,
    /// When tightening stops.
    refine_until: f64,
}

impl Analysis {
    pub fn new(code: &Code, weight: Weight, budget: Budget) -> Self {
        Self {
            subject: Subject::new(code, weight),
            budget,
            has_started: false,
            is_planned: false,
            out: 0,
            waited: 0.0,
            run: None,
            run_is_wanted: None,
            exact: None,
            has_fault: false,
            samples: Tally::default(),
            sample_count: 0,
            seeds: 0,
            bounds: None,
            hunt: Some(Hunt::new()),
            refine_until: budget.refine_seconds,
        }
    }

    /// A task for an idle worker. `None` means that there is none until something is absorbed.
    pub fn next_task(&mut self) -> Option<Task> {
        let work = self.next_work()?;
        self.out += 1;
        Some(Task { subject: self.subject.clone(), work })
    }

    fn next_work(&mut self) -> Option<Work> {
        if !std::mem::replace(&mut self.has_started, true) {
            return Some(Work::Plan);
        }
        if !self.is_planned {
            let is_early = self.seeds == 0 && self.subject.parameters[2] >= SLOW_TO_FACTOR;
            return is_early.then(|| Work::Sample { seed: self.next_seed() });
        }
        if self.exact.is_some() {
            return if self.is_refining() { self.main_hunt() } else { None };
        }
        let is_slow = |run: &ExactRun| self.waited + run.seconds_left() > PATIENCE_SECONDS;
        if !self.run_goes_ahead() || self.run.as_ref().is_some_and(is_slow) {
            if self.seeds == 0 {
                return Some(Work::Sample { seed: self.next_seed() });
            }
            if let Some(hunt) = self.bounds.is_none().then(|| self.main_hunt()).flatten() {
                return Some(hunt);
            }
        }
        // Even a run that will not go ahead is tried briefly, so that the time offered is a measured one.
        let may_try = self.run_is_wanted.is_none() && self.waited < self.budget.exact_seconds;
        if self.run_goes_ahead() || self.run.as_ref().is_some_and(|run| may_try && !run.is_timed()) {
            return self.run.as_mut()?.next_work();
        }
        if !self.is_refining() {
            return None;
        }
        let seed = self.next_seed();
        let wants_samples = self.wants_samples();
        // A lone worker takes turns between the two.
        let hunt =
            (!wants_samples || self.budget.workers > 1 || seed.is_multiple_of(2)).then(|| self.main_hunt()).flatten();
        hunt.or_else(|| match self.bounds.clone().filter(|bounds| !bounds.is_exact()) {
            Some(bounds) if !wants_samples || seed.is_multiple_of(3) => {
                Some(Work::Hunt(Hunt::helper(seed), Some(bounds)))
            }
            _ => wants_samples.then_some(Work::Sample { seed }),
        })
    }

    fn main_hunt(&mut self) -> Option<Work> {
        let hunt = self.hunt.take_if(|_| !self.bounds.as_ref().is_some_and(Bounds::is_exact))?;
        Some(Work::Hunt(hunt, self.bounds.clone()))
    }

    fn next_seed(&mut self) -> u64 {
        self.seeds += 1;
        self.seeds
    }

    fn wants_samples(&self) -> bool {
        self.exact.is_none() && self.sample_count < MOST_SAMPLES
    }

    fn run_goes_ahead(&self) -> bool {
        let allowed = self.budget.exact_seconds;
        let fits = |run: &ExactRun| {
            // A run that stops is not timed again, so its first, cold tasks must not be what stops it.
            let is_on_trial = run.modelled_seconds() <= allowed && self.waited < allowed / 5.0;
            let is_nearly_done = run.seconds_left() < self.waited / 4.0;
            self.waited + run.seconds_left() <= allowed || is_on_trial || is_nearly_done
        };
        self.run.as_ref().is_some_and(|run| self.run_is_wanted.unwrap_or_else(|| fits(run)))
    }

    fn is_refining(&self) -> bool {
        let is_zero_code = self.exact.is_some() && self.bounds.is_none();
        let is_open = !is_zero_code && !self.bounds.as_ref().is_some_and(Bounds::is_exact);
        self.waited < self.refine_until && (is_open || self.wants_samples())
    }

    /// Takes in what a task found, and how long it ran.
    pub fn absorb(&mut self, Outcome(found): Outcome, seconds: f64) {
        self.out -= 1;
        // A task that ran alone kept everyone waiting.
        self.waited += seconds / if self.out == 0 { 1.0 } else { self.budget.workers.min(self.out + 1) as f64 };
        self.is_planned |= !matches!(found, Found::Sample(_));
        match found {
            Found::Plan(plan) => self.run = plan.map(|plan| ExactRun::new(plan, self.budget.workers)),
            Found::Run { pieces, tally } => self.run.iter_mut().for_each(|run| run.merge(pieces, &tally, seconds)),
            Found::Exact { method, distribution, bounds, hunt } => {
                (self.exact, self.run, self.hunt) = (Some((method, Rc::new(distribution))), None, Some(hunt));
                let earlier = std::mem::replace(&mut self.bounds, bounds);
                self.merge_bounds(earlier);
                self.refine_until = self.waited + self.budget.exact_seconds;
            }
            Found::Fault => (self.has_fault, self.run) = (true, None),
            Found::Sample(tally) => {
                self.sample_count += tally.counts().map(|(_, count)| count).sum::<i128>();
                self.samples.merge(&tally);
            }
            Found::Hunt(hunt, bounds) => {
                if !hunt.is_helper() {
                    self.hunt = Some(hunt);
                }
                self.merge_bounds(bounds);
            }
        }
    }

    fn merge_bounds(&mut self, found: Option<Bounds>) {
        match (&mut self.bounds, found) {
            (Some(bounds), Some(found)) => bounds.merge(found),
            (bounds, found) => *bounds = bounds.take().or(found),
        }
    }

    /// Starts or stops the exact run, whatever the budget says. A stopped run keeps its progress.
    pub fn set_exact_run(&mut self, is_wanted: bool) {
        self.run_is_wanted = Some(is_wanted);
    }

    /// Tightens the estimate and the bounds for this much longer.
    pub fn refine_for(&mut self, seconds: f64) {
        self.refine_until = self.waited + seconds;
    }

    /// Whether any task is out. Ask after handing out all that [`Self::next_task`] gives.
    pub fn is_busy(&self) -> bool {
        self.out > 0
    }

    pub fn status(&self) -> Status {
        match (&self.exact, &self.bounds) {
            (Some(_), _) => Status::Exact,
            (None, Some(_)) if self.sample_count > 0 => Status::Estimate,
            _ => Status::Working,
        }
    }

    /// While the exact run is going ahead, the fraction done and the expected seconds left.
    pub fn progress(&self) -> Option<(f64, f64)> {
        self.run.as_ref().filter(|_| self.run_goes_ahead()).map(|run| (run.fraction(), run.seconds_left()))
    }

    pub fn summary(&self) -> Summary {
        let sampling =
            if self.has_fault { "sampling, because the exact counts failed their checks" } else { "sampling" };
        Summary {
            weight: self.subject.weight,
            method: self.exact.as_ref().map_or(sampling, |(method, _)| method).into(),
            distribution: self.exact.as_ref().map(|(_, distribution)| Rc::clone(distribution)),
            estimate: self.exact.is_none().then(|| Estimate::new(&self.samples)).flatten(),
            minimum: self.bounds.clone(),
            exact_seconds: self.run.as_ref().map(ExactRun::seconds_left),
        }
    }
}
