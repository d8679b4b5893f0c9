//! Distances and decoding on the calling thread. Time is modelled, so results do not depend on the machine.

use serde::{Deserialize, Serialize};

use super::{Bounds, Goal, Prover, Worker};
use crate::linear::{LinearCode, Weight, Word};

/// What a task costs before it has done anything, so that even empty ones use up the time.
const TASK_OVERHEAD_NS: u64 = 2000;

impl Prover {
    /// Works until all is done or about `seconds` are spent, and returns the seconds spent. The first task always runs.
    pub fn run_here(&mut self, worker: &mut Worker, seconds: f64) -> f64 {
        let (budget_ns, mut spent_ns) = ((seconds * 1e9) as u64, 0);
        while let Some(task) = self.next_task() {
            let outcome = worker.run(task);
            spent_ns += outcome.spent_ns + TASK_OVERHEAD_NS;
            self.absorb(outcome);
            if spent_ns >= budget_ns {
                break;
            }
            self.shorten_tasks(budget_ns - spent_ns);
        }
        spent_ns as f64 / 1e9
    }
}

/// Bounds on the distance after at most about `seconds` of work, and the work done. `None` for the zero code.
///
/// It stops at the first word lighter than `wanted`. After a contradiction the lower bound is 0, with the
/// proof [`super::Proof::Fault`].
pub fn minimum_distance(code: &LinearCode, weight: Weight, wanted: u128, seconds: f64) -> (Option<Bounds>, f64) {
    let mut prover = Prover::new(Goal { wanted, ..Goal::default() });
    let spent = prover.run_here(&mut Worker::new(code, weight), seconds);
    debug_assert_eq!(prover.fault(), None);
    let unproven = || {
        let witness = code.rows().first()?.entries.clone();
        Some(Bounds { lower: 0, proof: super::Proof::Fault, upper: code.weigh(weight, &witness), witness })
    };
    (prover.bounds().cloned().or_else(unproven), spent)
}

/// A codeword near a received word.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Decoding {
    pub codeword: Word,
    /// The weight of the difference.
    pub distance: u128,
    /// Whether it is proven that no codeword is nearer.
    pub is_nearest: bool,
}

impl Decoding {
    /// The error is the lightest word of the coset of `received`. Without bounds on that, it is `received` itself.
    pub fn new(code: &LinearCode, weight: Weight, received: &[u32], coset: Option<&Bounds>) -> Self {
        let (zq, error) = (code.zq(), coset.map_or(received, |bounds| &bounds.witness));
        let mut codeword = received.to_vec();
        zq.add_multiple(&mut codeword, zq.q() - 1, error);
        Self { codeword, distance: code.weigh(weight, error), is_nearest: coset.is_some_and(Bounds::is_exact) }
    }
}

/// The nearest codeword that about `seconds` of work can find. `received` must have the code's length.
pub fn decode(code: &LinearCode, weight: Weight, received: &[u32], seconds: f64) -> Decoding {
    let mut prover = Prover::new(Goal::default());
    prover.run_here(&mut Worker::on_coset(code, weight, received.to_vec()), seconds);
    debug_assert_eq!(prover.fault(), None);
    Decoding::new(code, weight, received, prover.bounds())
}
