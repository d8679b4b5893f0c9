//! The exact methods, and the planner that takes the cheapest.
//!
//! Costs are modelled in nanoseconds on one desktop core. They only rank methods and size the first
//! tasks: once work runs, its measured pace takes over.

mod classes;
mod dual;
mod mac_williams;
mod orbits;
mod quotient;
mod residue;
mod residue_cosets;

use std::ops::Range;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::Weight;
use super::tally::Tally;
use crate::code::{Code, Word};

/// Beyond a week of one core, a code counts as out of reach.
const LONGEST_SECONDS: f64 = 7.0 * 86_400.0;
/// The last step runs as one task, so it has a limit of its own.
const LONGEST_FINISH_SECONDS: f64 = 30.0;
/// The most keys that a merged tally is planned to hold.
const MOST_KEYS: f64 = 300_000.0;

/// What a method will cost.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    pub method: String,
    pub pieces: u64,
    /// For all the pieces, on one core.
    pub walk_seconds: f64,
    pub finish_seconds: f64,
}

impl Plan {
    fn new(method: &str, pieces: u64, walk_ns: f64, finish_ns: f64) -> Self {
        Self { method: method.into(), pieces, walk_seconds: walk_ns / 1e9, finish_seconds: finish_ns / 1e9 }
    }

    pub fn seconds(&self) -> f64 {
        self.walk_seconds + self.finish_seconds
    }
}

/// A way to one code's distribution, as numbered pieces that can run in any order, anywhere.
pub trait Method {
    fn plan(&self) -> Plan;

    fn run(&mut self, pieces: Range<u64>) -> Tally;

    /// The counts by rising weight, zeros perhaps among them, from the merged tally of all the pieces.
    fn finish(&self, tally: &Tally) -> Vec<(u128, BigUint)>;

    /// A word of least nonzero weight, if the method visited one.
    fn lightest_word(&mut self, _tally: &Tally) -> Option<Word> {
        None
    }

    fn run_all(&mut self) -> Tally {
        self.run(0..self.plan().pieces)
    }
}

/// Makes a method if it applies. It may give up early if it cannot beat the given seconds.
type Maker = fn(&Code, Weight, f64) -> Option<Box<dyn Method>>;

/// Those that are quickest to cost come first, so that they can spare the others.
pub(super) const MAKERS: [Maker; 6] =
    [orbits::method, dual::method, quotient::method, mac_williams::method, residue::on_code, residue::on_dual];

/// The planner. Every runner makes the same choice for the same code.
pub fn cheapest(code: &Code, weight: Weight) -> Option<Box<dyn Method>> {
    const NOT_WORTH_PLANNING_ON: f64 = 1e-4;
    let (mut best, mut seconds) = (None, LONGEST_SECONDS);
    for make in MAKERS {
        if let Some(method) = make(code, weight, seconds) {
            let plan = method.plan();
            if plan.seconds() < seconds && plan.finish_seconds <= LONGEST_FINISH_SECONDS {
                (best, seconds) = (Some(method), plan.seconds());
            }
        }
        if seconds < NOT_WORTH_PLANNING_ON {
            break;
        }
    }
    best
}
