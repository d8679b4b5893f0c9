//! Pieces of work as plain data, and what runs them.

use std::cell::OnceCell;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::minimum::{Hunt, Matrix};
use super::tally::Tally;
use super::{Bounds, Census, Distribution, Plan, Proof, Weight};
use crate::code::{Code, Ideal, Parameters, Space};
use crate::linear::LinearCode;

/// A run modelled as shorter than this is done where it is planned: sharing it out would take longer.
const AT_ONCE_SECONDS: f64 = 0.002;
/// The work of one task on the bounds, in operations on entries.
const HUNT_FUEL: u64 = 1 << 26;

/// It holds all that is needed to run it, so it can be sent anywhere, or sent again.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Task {
    pub(super) subject: Subject,
    pub(super) work: Work,
}

/// A code and a weight.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Subject {
    pub parameters: [u64; 3],
    ideals: Vec<Ideal>,
    pub weight: Weight,
}

impl Subject {
    pub fn new(code: &Code, weight: Weight) -> Self {
        Self { parameters: code.parameters().numbers(), ideals: code.ideals().to_vec(), weight }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) enum Work {
    Plan,
    Run(Range<u64>),
    Finish(Tally),
    Sample { seed: u64 },
    Hunt(Hunt, Option<Bounds>),
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Outcome(pub(super) Found);

#[derive(Debug, Serialize, Deserialize)]
pub(super) enum Found {
    /// `None` for a code out of reach.
    Plan(Option<Plan>),
    Run {
        pieces: u64,
        tally: Tally,
    },
    /// The hunt goes on from here if the bounds have not met.
    Exact {
        method: String,
        distribution: Distribution,
        bounds: Option<Bounds>,
        hunt: Hunt,
    },
    /// The counts failed their checks.
    Fault,
    Sample(Tally),
    Hunt(Hunt, Option<Bounds>),
}

/// Runs tasks, and keeps what it prepared for the latest code.
#[derive(Default)]
pub struct Runner {
    space: Option<Space>,
    prepared: Option<Prepared>,
}

struct Prepared {
    subject: Subject,
    code: Code,
    method: Option<Option<Census>>,
    matrix: OnceCell<Matrix>,
    linear: LinearCode,
}

impl Runner {
    /// A runner that need not factor xⁿ − 1 for this space.
    pub fn knowing(space: &Space) -> Self {
        Self { space: Some(space.clone()), prepared: None }
    }

    pub fn run(&mut self, Task { subject, work }: Task) -> Outcome {
        let prepared = self.prepared.take().filter(|prepared| prepared.subject == subject).or_else(|| {
            let [p, s, n] = subject.parameters;
            let space = Space::reusing(Parameters::new(p, s, n).ok()?, self.space.as_ref());
            let code = Code::new(self.space.insert(space), subject.ideals.clone());
            Some(Prepared { subject, linear: code.linear(), code, method: None, matrix: OnceCell::new() })
        });
        Outcome(prepared.and_then(|prepared| self.prepared.insert(prepared).run(work)).unwrap_or(Found::Fault))
    }
}

impl Prepared {
    fn run(&mut self, work: Work) -> Option<Found> {
        let weight = self.subject.weight;
        Some(match work {
            Work::Plan => match self.method().map(|method| method.plan()) {
                Some(plan) if plan.seconds() < AT_ONCE_SECONDS => {
                    let tally = self.method()?.run(0..plan.pieces);
                    self.finish(&tally)?
                }
                plan => Found::Plan(plan),
            },
            Work::Run(pieces) => Found::Run { pieces: pieces.end - pieces.start, tally: self.method()?.run(pieces) },
            Work::Finish(tally) => self.finish(&tally)?,
            Work::Sample { seed } => {
                let (task_ns, fewest) = if seed == 1 { (20e6, 8) } else { (60e6, 20) };
                let samples = ((task_ns / self.linear.random_word_ns()) as u64).clamp(fewest, 20_000);
                Found::Sample(self.linear.sample(weight, samples, seed))
            }
            Work::Hunt(hunt, None) => Found::Hunt(hunt, Bounds::first(&self.code, weight, self.matrix())),
            Work::Hunt(mut hunt, Some(mut bounds)) => {
                hunt.advance(self.matrix(), &mut bounds, HUNT_FUEL);
                Found::Hunt(hunt, Some(bounds))
            }
        })
    }

    fn method(&mut self) -> Option<&mut Census> {
        self.method.get_or_insert_with(|| Census::new(&self.linear, self.subject.weight)).as_mut()
    }

    fn matrix(&self) -> &Matrix {
        self.matrix.get_or_init(|| Matrix::new(&self.code, self.subject.weight))
    }

    /// The witness is sought afresh, so that it is the same however the work was shared out.
    fn finish(&mut self, tally: &Tally) -> Option<Found> {
        let method = self.method()?;
        let (name, distribution, lightest) = (method.plan().method, method.finish(tally)?, method.lightest_word(tally));
        let mut hunt = Hunt::new();
        let bounds = distribution.minimum().and_then(|distance| {
            let (upper, witness) = lightest.map(|word| (distance, word)).or_else(|| self.matrix().lightest_row())?;
            let mut bounds = Bounds { lower: distance, proof: Proof::Distribution, upper, witness };
            if !bounds.is_exact() {
                hunt.advance(self.matrix(), &mut bounds, HUNT_FUEL);
            }
            Some(bounds)
        });
        Some(Found::Exact { method: name, distribution, bounds, hunt })
    }
}
