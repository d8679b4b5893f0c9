//! Deciding what to work on next for one code's light words, and merging what comes back.
//!
//! Passes of growing reach raise the lower bound until it meets the upper one, and further passes then count.
//! Probes for light words run beside them, with a fixed share of the time.

use super::pass::{Pass, Purpose};
use super::worker::{Progress, TASK_NS, Work};
use super::{Bounds, FirstTerms, Outcome, Proof, Record, Task};
use crate::linear::Word;

/// Probes get one part in this many of the time that passes take.
const PROBE_SHARE: u64 = 8;
const SHORTEST_PROBE_NS: u64 = 100_000;
/// The probes due for a pass come before it, up to this much of its modelled time.
const PROBED_IN_ADVANCE_NS: u64 = 1_000_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Goal {
    /// After the distance, count the words up to this weight.
    pub count_to: u128,
    /// Do this part, counted from 1, of so many.
    pub shard: (u64, u64),
    /// Stop at the first word that is lighter than this.
    pub wanted: u128,
}

impl Goal {
    /// A word lighter than this ends the search: it is lighter than wanted, or it meets the lower bound.
    fn settling(&self, record: &Record) -> u128 {
        self.wanted.max(record.cleared + 1)
    }
}

impl Default for Goal {
    fn default() -> Self {
        Self { count_to: 0, shard: (1, 1), wanted: 0 }
    }
}

#[derive(Clone, Debug, PartialEq)]
enum State {
    New,
    /// The first task is out.
    Starting,
    ZeroCode,
    Working(Box<Record>),
    /// Two results contradict each other, so none of them is shown.
    Fault(String),
}

/// What stands between one pass and the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Planning {
    Idle,
    /// The task that plans the next pass is out.
    Out,
    /// The next pass has too many units to number.
    Hopeless,
}

pub struct Prover {
    goal: Goal,
    state: State,
    planning: Planning,
    listing_ns: u64,
    /// With the budgets of the probes that are out.
    probing_ns: u64,
    task_ns: u64,
}

impl Prover {
    pub fn new(goal: Goal) -> Self {
        Self { goal, state: State::New, planning: Planning::Idle, listing_ns: 0, probing_ns: 0, task_ns: TASK_NS }
    }

    /// Goes on from the [`Self::record`] of a prover for the same code, weight and shard.
    pub fn resuming(goal: Goal, record: Record) -> Self {
        Self { state: State::Working(Box::new(record.reopened(goal.shard.1 == 1))), ..Self::new(goal) }
    }

    /// Keeps the next tasks to about this much modelled time.
    pub(super) fn shorten_tasks(&mut self, nanoseconds: u64) {
        self.task_ns = nanoseconds.min(TASK_NS);
    }

    /// A task for an idle worker. `None` means that there is none until something is absorbed, or that all is done.
    pub fn next_task(&mut self) -> Option<Task> {
        if self.state == State::New {
            self.state = State::Starting;
            return Some(Task(Work::Start));
        }
        let purpose = self.purpose()?;
        let probe = (purpose == Purpose::Distance).then(|| self.next_probe()).flatten();
        probe.or_else(|| self.next_listing(purpose)).map(Task)
    }

    /// What is left to do, if anything.
    fn purpose(&self) -> Option<Purpose> {
        let record = self.record().filter(|record| record.bounds.upper >= self.goal.wanted)?;
        if record.cleared < record.bounds.upper {
            return Some(Purpose::Distance);
        }
        let is_counted = record.first_terms.complete_to >= self.goal.count_to.min(record.heaviest);
        (!is_counted && self.planning != Planning::Hopeless).then_some(Purpose::Count)
    }

    fn next_probe(&mut self) -> Option<Work> {
        let State::Working(record) = &mut self.state else { return None };
        let in_advance = record.pass.as_ref().map_or(0, |pass| pass.plan.cost_ns.min(PROBED_IN_ADVANCE_NS));
        let due_ns = match self.planning {
            Planning::Hopeless => TASK_NS,
            _ => ((self.listing_ns + in_advance) / PROBE_SHARE).saturating_sub(self.probing_ns),
        };
        if due_ns < (self.probing_ns / 4).clamp(SHORTEST_PROBE_NS, TASK_NS) {
            return None;
        }
        let budget_ns = due_ns.min(self.task_ns);
        self.probing_ns += budget_ns;
        record.probes += 1;
        let (seed, settling) = (self.goal.shard.0 << 40 ^ record.probes, self.goal.settling(record));
        Some(Work::Probe { seed, to_beat: record.bounds.upper, settling, budget_ns })
    }

    fn next_listing(&mut self, purpose: Purpose) -> Option<Work> {
        let is_whole = self.is_whole();
        let State::Working(record) = &mut self.state else { return None };
        let settling = if purpose == Purpose::Distance { self.goal.settling(record) } else { 0 };
        if let Some(pass) = &mut record.pass {
            return pass.next_span().map(|span| Work::List {
                plan: pass.plan,
                span,
                settling,
                budget_ns: self.task_ns,
            });
        }
        if self.planning != Planning::Idle {
            return None;
        }
        self.planning = Planning::Out;
        // Shards find different words, yet must make the same passes: so theirs never depend on the upper bound.
        let upper = is_whole.then_some(record.bounds.upper);
        Some(match purpose {
            Purpose::Distance => {
                let goal = upper.map_or(record.heaviest, |upper| upper - 1);
                Work::Plan { purpose, first: record.cleared, goal, to_beat: upper }
            }
            Purpose::Count => {
                let first = record.bounds.lower.max(record.first_terms.complete_to + 1);
                Work::Plan { purpose, first, goal: self.goal.count_to.min(record.heaviest), to_beat: None }
            }
        })
    }

    /// Takes in what a task has found. Outcomes may come in any order.
    pub fn absorb(&mut self, Outcome { progress, lightest, spent_ns }: Outcome) {
        let weight = lightest.as_ref().map(|&(weight, _)| weight);
        if let Some((weight, word)) = lightest {
            self.learn_word(weight, word);
        }
        match progress {
            Progress::Started { bounds: None, .. } => self.state = State::ZeroCode,
            Progress::Started { bounds: Some(bounds), heaviest } => {
                self.state = State::Working(Box::new(Record::new(bounds, heaviest)));
                self.update(|record, _| record.bounds.raise(record.cleared, record.bounds.proof));
            }
            Progress::Planned(plan) => {
                self.planning = if plan.is_some() { Planning::Idle } else { Planning::Hopeless };
                let pass = plan.map(|plan| Pass::new(plan, self.goal.shard));
                self.update(|record, _| {
                    record.pass = pass;
                    Ok(())
                });
            }
            Progress::Listed { plan, span, rest, counts } => {
                self.listing_ns += spent_ns;
                self.update(|record, _| {
                    if let Some(pass) = record.pass.as_mut().filter(|pass| pass.plan == plan) {
                        pass.merge(&span, rest, spent_ns, counts);
                        pass.lightest = pass.lightest.into_iter().chain(weight).min();
                    }
                    Ok(())
                });
            }
            Progress::Abandoned(plan) => {
                if let State::Working(record) = &mut self.state
                    && record.pass.take_if(|pass| pass.plan == plan).is_some()
                {
                    self.planning = Planning::Hopeless;
                }
            }
            Progress::Probed { budget_ns } => self.probing_ns += spent_ns.saturating_sub(budget_ns),
            Progress::Fault(cause) => self.state = State::Fault(cause),
        }
    }

    /// Changes the record, and then closes a pass that is complete or no longer needed.
    fn update(&mut self, change: impl FnOnce(&mut Record, bool) -> Result<(), String>) {
        let is_whole = self.is_whole();
        let State::Working(record) = &mut self.state else { return };
        let result = change(record, is_whole).and_then(|()| {
            let completed = record.pass.take_if(|pass| pass.is_complete());
            completed.map_or(Ok(()), |pass| record.complete(pass, is_whole))
        });
        let (upper, is_settled) = (record.bounds.upper, record.cleared >= record.bounds.upper);
        // A word within the reach of a young pass makes a shorter pass the quicker way.
        let overshoots = |pass: &Pass| is_whole && pass.plan.reach >= upper && pass.fraction() < 0.5;
        record.pass.take_if(|pass| pass.plan.purpose == Purpose::Distance && (is_settled || overshoots(pass)));
        if let Err(cause) = result {
            self.state = State::Fault(cause);
        }
    }

    /// Takes in the distance as an exact distribution gives it, so that only a witness is left to find.
    pub fn learn_distance(&mut self, distance: u128) {
        self.update(|record, _| {
            if distance < record.bounds.lower {
                let (lower, proof) = (record.bounds.lower, record.bounds.proof.description());
                return Err(format!("by {proof} no word is lighter than {lower}, yet the distribution has {distance}"));
            }
            record.pass.take_if(|pass| pass.plan.purpose == Purpose::Distance && pass.plan.reach < distance);
            record.clear_below(distance, Proof::Distribution, true)
        });
    }

    /// Takes in a codeword of this weight.
    pub fn learn_word(&mut self, weight: u128, word: Word) {
        // A lower goal may bring the next pass within reach.
        if self.planning == Planning::Hopeless && self.bounds().is_some_and(|bounds| weight < bounds.upper) {
            self.planning = Planning::Idle;
        }
        self.update(|record, _| record.bounds.offer(weight, word));
    }

    pub fn count_to(&mut self, weight: u128) {
        self.goal.count_to = weight;
    }

    fn is_whole(&self) -> bool {
        self.goal.shard.1 == 1
    }

    /// `None` before the first outcome, for the zero code, and after a fault.
    pub fn record(&self) -> Option<&Record> {
        if let State::Working(record) = &self.state { Some(record) } else { None }
    }

    /// `None` as for [`Self::record`].
    pub fn bounds(&self) -> Option<&Bounds> {
        self.record().map(|record| &record.bounds)
    }

    /// `None` until something is counted, and in a shard, which has only a part of each count.
    pub fn first_terms(&self) -> Option<&FirstTerms> {
        self.record().map(|record| &record.first_terms).filter(|terms| self.is_whole() && terms.complete_to > 0)
    }

    /// Whether the distance is exact, or the code has none.
    pub fn is_settled(&self) -> bool {
        self.state == State::ZeroCode || self.bounds().is_some_and(Bounds::is_exact)
    }

    /// Whether no more tasks will come. Some may still be out, and are not needed.
    pub fn is_finished(&self) -> bool {
        !matches!(self.state, State::New | State::Starting) && self.purpose().is_none()
    }

    /// A contradiction between two results, which would be a fault in a method.
    pub fn fault(&self) -> Option<&str> {
        if let State::Fault(cause) = &self.state { Some(cause) } else { None }
    }

    /// The reach of the present pass, and the fraction of its units that is done.
    pub fn progress(&self) -> Option<(u128, f64)> {
        self.record()?.pass.as_ref().map(|pass| (pass.plan.reach, pass.fraction()))
    }
}
