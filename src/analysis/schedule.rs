//! Deciding what to work on next for one code.

use super::budget::Clock;
use super::knowledge::{Counting, Knowledge};
use super::subject::Subject;
use super::task::{Reply, Work};
use super::{Budget, Outcome, Runner, Scheduler, Status, Summary, Task};
use crate::code::AnyCode;
use crate::linear::Weight;

/// An exact run that takes longer than this gets an estimate and bounds to show in the meantime.
const PATIENCE_SECONDS: f64 = 0.5;
/// Where it is watched, the distance has all the workers for this long, and then takes turns with the exact run.
const DISTANCE_FIRST_SECONDS: f64 = 1.0;
/// From this length on, a second worker starts on the estimate while the first builds the code and plans.
const SLOW_TO_BUILD: usize = 2000;
const MOST_SAMPLES: u64 = 250_000;
/// While the estimate and the bounds are both tightened, one task in this many draws samples.
const TASKS_PER_SAMPLE: u64 = 8;

/// What an analysis is busy with. It follows from what is known and from the budget.
enum Phase {
    /// Choosing the exact method.
    Planning,
    /// The exact run is going ahead, with an estimate first if it is long.
    Counting,
    /// A run that will not go ahead is tried briefly, so that the time offered is a measured one.
    Timing,
    /// Tightening the estimate and the bounds, and counting the lightest words, until the time is up.
    Refining,
    /// Only the distance is still wanted, or only its witness.
    Proving,
    /// There is nothing more to do.
    Done,
}

pub struct Analysis {
    subject: Subject,
    budget: Budget,
    knowledge: Knowledge,
    clock: Clock,
    /// The user's word on the exact run, which overrides the budget.
    run_is_wanted: Option<bool>,
    /// The value of [`Clock::refined`] at which tightening stops.
    refine_until: f64,
    handed_out: u64,
    /// The seed of the latest sample.
    seed: u64,
    /// Work that came back from runners that lack the code.
    returned: Vec<Work>,
}

impl Analysis {
    /// For the distribution and the distance.
    pub fn new(code: &AnyCode, weight: Weight, budget: Budget) -> Self {
        Self::starting(Counting::Unplanned, code, weight, budget)
    }

    /// For the distance alone, for at most `budget.refine_seconds`.
    pub fn of_distance(code: &AnyCode, weight: Weight, budget: Budget) -> Self {
        Self::starting(Counting::NotWanted, code, weight, budget)
    }

    /// Makes an analysis of the distance go on to count the words up to this weight.
    pub fn counting_to(mut self, weight: u128) -> Self {
        self.knowledge.prover.count_to(weight);
        self
    }

    fn starting(counting: Counting, code: &AnyCode, weight: Weight, budget: Budget) -> Self {
        Self {
            subject: Subject::new(code, weight),
            budget,
            knowledge: Knowledge::new(counting),
            clock: Clock::default(),
            run_is_wanted: None,
            refine_until: budget.refine_seconds,
            handed_out: 0,
            seed: 0,
            returned: Vec::new(),
        }
    }

    /// Makes runners for threads, which share the code and need never be sent it.
    pub fn runners(&self) -> impl Fn() -> Runner + Send + Sync + use<> {
        let subject = self.subject.clone();
        move || Runner::knowing(subject.clone())
    }

    /// Starts or stops the exact run, whatever the budget says. A stopped run keeps its progress.
    pub fn set_exact_run(&mut self, is_wanted: bool) {
        self.run_is_wanted = Some(is_wanted);
    }

    /// Tightens the estimate and the bounds, or counts more of the lightest words, for this much longer.
    pub fn refine_for(&mut self, seconds: f64) {
        self.refine_until = self.clock.refined() + seconds;
        if self.knowledge.is_distance_settled() {
            self.budget.first_terms_seconds = self.clock.on_first_terms + seconds;
        }
    }

    /// Whether any task is out. Ask after handing out all that [`Self::next_task`] gives.
    pub fn is_busy(&self) -> bool {
        self.clock.out > 0
    }

    pub fn status(&self) -> Status {
        self.knowledge.status()
    }

    /// While the exact run is going ahead, the fraction done and the expected seconds left.
    pub fn progress(&self) -> Option<(f64, f64)> {
        let run = self.knowledge.run().filter(|_| matches!(self.phase(), Phase::Counting))?;
        Some((run.fraction(), run.seconds_left()))
    }

    /// Whether there are bounds on the distance, and whether they meet. It is much quicker than [`Self::summary`].
    pub fn distance_status(&self) -> Status {
        match (self.knowledge.is_distance_settled(), self.knowledge.has_bounds()) {
            (true, _) => Status::Exact,
            (false, true) => Status::Estimate,
            (false, false) => Status::Working,
        }
    }

    /// Set if two results contradict each other, which ends the work.
    pub fn fault(&self) -> Option<String> {
        self.knowledge.fault()
    }

    pub fn summary(&self) -> Summary {
        self.knowledge.summary(self.subject.weight)
    }

    fn phase(&self) -> Phase {
        let waited = self.clock.waited;
        match &self.knowledge.counting {
            _ if self.knowledge.fault().is_some() => Phase::Done,
            Counting::Unplanned | Counting::Planning => Phase::Planning,
            Counting::NotWanted if self.knowledge.prover.is_finished() => Phase::Done,
            Counting::Exact { .. } if self.knowledge.is_distance_settled() => Phase::Done,
            Counting::NotWanted | Counting::Exact { .. } => Phase::Proving,
            Counting::Planned(run) => match self.run_is_wanted {
                Some(true) => Phase::Counting,
                None if self.budget.allows(run, waited) => Phase::Counting,
                None if !run.is_timed() && self.budget.allows_timing(waited) => Phase::Timing,
                _ => Phase::Refining,
            },
            Counting::OutOfReach | Counting::Miscounted => Phase::Refining,
        }
    }

    fn next_work(&mut self) -> Option<Work> {
        let has_time = self.clock.refined() < self.refine_until;
        match self.phase() {
            Phase::Planning => self.planning(),
            Phase::Counting if self.is_run_short() => self.counting(),
            Phase::Counting | Phase::Timing => {
                self.first_results().or_else(|| self.distance_ahead_of_run()).or_else(|| self.counting())
            }
            Phase::Refining => self.first_results().or_else(|| has_time.then(|| self.refining())?),
            Phase::Proving if has_time || self.status() == Status::Working => self.distance(),
            Phase::Proving | Phase::Done => None,
        }
    }

    fn is_run_short(&self) -> bool {
        self.knowledge.run().is_some_and(|run| self.clock.waited + run.seconds_left() <= PATIENCE_SECONDS)
    }

    fn planning(&mut self) -> Option<Work> {
        if let Counting::Unplanned = std::mem::replace(&mut self.knowledge.counting, Counting::Planning) {
            return Some(Work::Plan);
        }
        (self.seed == 0 && self.subject.code.length() >= SLOW_TO_BUILD).then(|| self.sample())
    }

    /// Whatever the budget, there is one sample and there are bounds.
    fn first_results(&mut self) -> Option<Work> {
        match self.seed {
            0 => Some(self.sample()),
            _ if !self.knowledge.has_bounds() => self.distance(),
            _ => None,
        }
    }

    fn distance_ahead_of_run(&mut self) -> Option<Work> {
        let has_turn = self.clock.on_distance < DISTANCE_FIRST_SECONDS.max(self.clock.waited / 2.0);
        let is_wanted = self.budget.is_watched && !self.knowledge.is_distance_settled();
        (is_wanted && has_turn && self.clock.refined() < self.refine_until).then(|| self.distance())?
    }

    fn counting(&mut self) -> Option<Work> {
        if let Counting::Planned(run) = &mut self.knowledge.counting { run.next_work() } else { None }
    }

    fn refining(&mut self) -> Option<Work> {
        let wants_samples = self.knowledge.sample_count < MOST_SAMPLES;
        let wants_words =
            !self.knowledge.is_distance_settled() || self.clock.on_first_terms < self.budget.first_terms_seconds;
        let is_sample_due = wants_samples && self.handed_out.is_multiple_of(TASKS_PER_SAMPLE);
        let words = if wants_words && !is_sample_due { self.distance() } else { None };
        words.or_else(|| wants_samples.then(|| self.sample()))
    }

    fn distance(&mut self) -> Option<Work> {
        self.knowledge.prover.next_task().map(Work::Distance)
    }

    fn sample(&mut self) -> Work {
        self.seed += 1;
        Work::Sample { seed: self.seed }
    }
}

impl Scheduler for Analysis {
    type Task = Task;
    type Outcome = Outcome;

    fn next_task(&mut self) -> Option<Task> {
        if self.clock.out >= self.budget.workers {
            return None;
        }
        let task = match self.returned.pop() {
            Some(work) => Task { subject: self.subject.reference(true), work },
            None => Task { work: self.next_work()?, subject: self.subject.reference(false) },
        };
        (self.clock.out, self.handed_out) = (self.clock.out + 1, self.handed_out + 1);
        Some(task)
    }

    fn absorb(&mut self, Outcome(reply): Outcome, seconds: f64) {
        let wait = self.clock.take_back(seconds);
        match reply {
            Reply::UnknownCode(work) => return self.returned.push(work),
            Reply::Counted { .. } => self.clock.on_run += wait,
            Reply::Distance(_) if self.knowledge.is_distance_settled() => self.clock.on_first_terms += wait,
            Reply::Distance(_) => self.clock.on_distance += wait,
            // A witness that is still missing gets as long as the counts had.
            Reply::Exact(_) => self.refine_until = self.clock.refined() + self.budget.exact_seconds,
            _ => {}
        }
        self.knowledge.merge(reply, seconds, self.budget.workers);
    }
}
