//! The exact methods, and the planner that takes the cheapest.
//!
//! It goes by the modelled times of `costs.rs`.

mod classes;
mod dual;
mod dual_quotient;
mod many_classes;
mod orbits;
mod quotient;
mod residue;
mod residue_cosets;

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::Tally;
use super::distribution::Counts;
use super::metric::Metric;
use crate::linear::{LinearCode, Word};

/// Beyond a week of one core, a code counts as out of reach.
const LONGEST_SECONDS: f64 = 7.0 * 86_400.0;
/// The last step runs as one task, so it has a limit of its own.
const LONGEST_FINISH_SECONDS: f64 = 30.0;
/// Once a method is this quick, costing the others would take longer than running it.
const QUICKER_THAN_PLANNING_SECONDS: f64 = 2e-4;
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
    fn finish(&self, tally: &Tally) -> Counts;

    /// A word of least nonzero weight, if the method visited one.
    fn lightest_word(&mut self, _tally: &Tally) -> Option<Word> {
        None
    }
}

/// Makes a method if it applies. It may give up early if it cannot beat the given seconds.
type Maker = fn(code: &LinearCode, metric: Metric, seconds_to_beat: f64) -> Option<Box<dyn Method>>;

/// Those that are quickest to cost come first, so that they can spare the others.
pub(super) const MAKERS: [Maker; 6] =
    [orbits::method, dual::method, quotient::method, dual_quotient::method, residue::on_code, residue::on_dual];

/// The planner. Every runner makes the same choice for the same code.
pub fn cheapest(code: &LinearCode, metric: Metric) -> Option<Box<dyn Method>> {
    let (mut best, mut seconds) = (None, LONGEST_SECONDS);
    for make in MAKERS {
        if let Some(method) = make(code, metric, seconds) {
            let plan = method.plan();
            if plan.seconds() < seconds && plan.finish_seconds <= LONGEST_FINISH_SECONDS {
                (best, seconds) = (Some(method), plan.seconds());
            }
        }
        if seconds < QUICKER_THAN_PLANNING_SECONDS {
            break;
        }
    }
    best
}
