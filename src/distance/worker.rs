//! Pieces of work as plain data, and what runs them.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::method::Method;
use super::pass::{PassPlan, Purpose, Span};
use super::planner::{Reduction, next_reach};
use super::run::{Obstacle, Run, Stop};
use super::{Bounds, Proof};
use crate::linear::{LinearCode, Weight, Word};

/// The modelled length of a task.
pub(super) const TASK_NS: u64 = 30_000_000;
/// The probe that comes before each plan, so that the plan aims at a fair upper bound.
const FIRST_PROBE_NS: u64 = 10_000;

/// It does not name the code: it is for a [`Worker`] on the prover's code and weight.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Task(pub(super) Work);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) enum Work {
    Start,
    /// Choose a pass whose reach is from `first` to `goal`. With an upper bound to beat, the goal may come down.
    Plan {
        purpose: Purpose,
        first: u128,
        goal: u128,
        to_beat: Option<u128>,
    },
    /// A word lighter than `settling` ends the work.
    List {
        plan: PassPlan,
        span: Span,
        settling: u128,
        budget_ns: u64,
    },
    Probe {
        seed: u64,
        to_beat: u128,
        settling: u128,
        budget_ns: u64,
    },
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Outcome {
    pub(super) progress: Progress,
    /// The lightest word that was found, with its weight.
    pub(super) lightest: Option<(u128, Word)>,
    pub(super) spent_ns: u64,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) enum Progress {
    /// No bounds for the zero code. No word weighs more than `heaviest`.
    Started {
        bounds: Option<Bounds>,
        heaviest: u128,
    },
    /// `None` if even the shortest pass is out of reach.
    Planned(Option<PassPlan>),
    /// `rest` is what is left of `span`.
    Listed {
        plan: PassPlan,
        span: Span,
        rest: Option<Span>,
        counts: Vec<(u128, BigUint)>,
    },
    /// The pass has turned out to be out of reach.
    Abandoned(PassPlan),
    Probed {
        budget_ns: u64,
    },
    Fault(String),
}

/// Runs the tasks for one code and weight, and keeps what it has prepared for them.
pub struct Worker {
    code: LinearCode,
    weight: Weight,
    /// The words sought are those of the coset through this, if there is one.
    offset: Option<Word>,
    prepared: Option<Prepared>,
}

struct Prepared {
    purpose: Purpose,
    reduction: Reduction,
    /// Made on first use: the first bounds must not wait for it.
    method: Option<Box<dyn Method>>,
}

impl Worker {
    pub fn new(code: &LinearCode, weight: Weight) -> Self {
        Self { code: code.clone(), weight, offset: None, prepared: None }
    }

    /// For the lightest word of the coset `offset` + C, which may be zero.
    pub fn on_coset(code: &LinearCode, weight: Weight, offset: Word) -> Self {
        Self { offset: Some(offset), ..Self::new(code, weight) }
    }

    pub fn run(&mut self, Task(work): Task) -> Outcome {
        match work {
            Work::Start => self.start(),
            Work::Plan { purpose, first, goal, to_beat } => self.plan(purpose, first, goal, to_beat),
            Work::List { plan, span, settling, budget_ns } => self.list(plan, span, settling, budget_ns),
            Work::Probe { seed, to_beat, settling, budget_ns } => {
                let run = self.probe(seed, to_beat, settling, budget_ns);
                self.outcome(Progress::Probed { budget_ns }, run)
            }
        }
    }

    fn start(&mut self) -> Outcome {
        let (code, weight) = (self.code.clone(), self.weight);
        let bounds = if let Some(offset) = &self.offset {
            let mut witness = offset.clone();
            code.rows().iter().for_each(|row| row.reduce(code.zq(), &mut witness));
            let witness = std::cmp::min_by_key(offset.clone(), witness, |word| code.weigh(weight, word));
            Some(Bounds { lower: 0, proof: Proof::Trivial, upper: code.weigh(weight, &witness), witness })
        } else {
            let reduction = &self.prepared(Purpose::Distance).reduction;
            let (smaller, known) = (&reduction.code, code.known_lower_bound(weight));
            let least_entry = reduction.scale * u128::from(reduction.weight.of_entry(smaller.zq(), 1));
            let lightest = smaller.rows().iter().min_by_key(|row| smaller.weigh(reduction.weight, &row.entries));
            lightest.map(|row| reduction.enlarged(&row.entries)).map(|witness| Bounds {
                lower: known.max(least_entry),
                proof: if known > least_entry { Proof::Bch } else { Proof::Trivial },
                upper: code.weigh(weight, &witness),
                witness,
            })
        };
        let heaviest = code.greatest_weight(weight);
        let spent_ns = (code.rows().len() * code.length()) as u64;
        Outcome { progress: Progress::Started { bounds, heaviest }, lightest: None, spent_ns }
    }

    fn plan(&mut self, purpose: Purpose, first: u128, goal: u128, to_beat: Option<u128>) -> Outcome {
        let run = match to_beat {
            Some(to_beat) => self.probe(first as u64, to_beat, first + 1, FIRST_PROBE_NS),
            None => Run::new(0, u128::MAX, 0),
        };
        let (method, scale) = self.method(purpose);
        let goal = if run.lightest.is_some() { goal.min((run.record * scale).saturating_sub(1)) } else { goal };
        // From here on weights are those of the reduced code, and multiples of its step.
        let step = method.step();
        let (first, goal) = (first.div_ceil(scale).next_multiple_of(step), goal / scale / step * step);
        // Where no weight up to the goal can occur, a pass of no units says so: goal + step ≤ first, which is known.
        let reach = if first > goal { goal } else { next_reach(method, first, goal) };
        let plan = (if first > goal { Some(0) } else { method.prepare(reach) }).map(|units| PassPlan {
            purpose,
            proof: method.proof(),
            reach: reach * scale,
            beyond: (reach + step) * scale,
            units,
            cost_ns: method.cost_ns(reach) as u64,
        });
        self.outcome(Progress::Planned(plan), run)
    }

    fn list(&mut self, plan: PassPlan, span: Span, settling: u128, budget_ns: u64) -> Outcome {
        let (method, scale) = self.method(plan.purpose);
        let mut run = Run::new(budget_ns, u128::MAX, settling.div_ceil(scale))
            .resuming(span.path.clone(), plan.purpose == Purpose::Count);
        let flow = match method.prepare(plan.reach / scale) {
            Some(units) if units == plan.units => method.list(span.start..span.end, &mut run),
            _ => run.give_up(Obstacle::Renumbered),
        };
        match run.obstacle {
            Some(Obstacle::Hopeless) => return self.outcome(Progress::Abandoned(plan), run),
            Some(Obstacle::Renumbered) => {
                return self.outcome(Progress::Fault("a pass was numbered in two ways".into()), run);
            }
            None => {}
        }
        let rest = flow.err().map(|Stop(mut path)| {
            let start = path.pop().unwrap_or(span.start);
            Span { start, end: span.end, path }
        });
        let counts = run.counts().map(|(weight, count)| (weight * scale, count)).collect();
        self.outcome(Progress::Listed { plan, span, rest, counts }, run)
    }

    fn probe(&mut self, seed: u64, to_beat: u128, settling: u128, budget_ns: u64) -> Run {
        let (method, scale) = self.method(Purpose::Distance);
        let mut run = Run::new(budget_ns, to_beat.div_ceil(scale), settling.div_ceil(scale));
        // A probe is never resumed, so where it stopped does not matter.
        let _ = method.probe(seed, &mut run);
        run
    }

    /// Checks the word that a run has found against the code itself, so that no method is trusted with a witness.
    fn outcome(&self, progress: Progress, run: Run) -> Outcome {
        let found = self.prepared.as_ref().zip(run.lightest.as_ref());
        let lightest =
            found.map(|(Prepared { reduction, .. }, word)| (run.record * reduction.scale, reduction.enlarged(word)));
        let is_sound = lightest.as_ref().is_none_or(|(weight, word)| {
            let (zq, mut codeword) = (self.code.zq(), word.clone());
            self.offset.iter().for_each(|offset| zq.add_multiple(&mut codeword, zq.q() - 1, offset));
            self.code.weigh(self.weight, word) == *weight && self.code.contains(&codeword)
        });
        if is_sound {
            Outcome { progress, lightest, spent_ns: run.spent_ns }
        } else {
            let fault = Progress::Fault("a light word is not in the code, or has another weight".into());
            Outcome { progress: fault, lightest: None, spent_ns: run.spent_ns }
        }
    }

    fn prepared(&mut self, purpose: Purpose) -> &mut Prepared {
        self.prepared.take_if(|prepared| prepared.purpose != purpose);
        self.prepared.get_or_insert_with(|| {
            let reduction = match (&self.offset, purpose) {
                (Some(_), _) => Reduction::none(&self.code, self.weight),
                (None, Purpose::Distance) => Reduction::keeping_the_distance(&self.code, self.weight),
                (None, Purpose::Count) => Reduction::keeping_all_words(&self.code, self.weight),
            };
            Prepared { purpose, reduction, method: None }
        })
    }

    /// The method, and the factor between its weights and the code's.
    fn method(&mut self, purpose: Purpose) -> (&mut dyn Method, u128) {
        let offset = self.offset.clone();
        let Prepared { reduction, method, .. } = self.prepared(purpose);
        (&mut **method.get_or_insert_with(|| reduction.method(offset.as_deref())), reduction.scale)
    }
}
