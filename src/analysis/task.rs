//! Pieces of work and their results, as plain data.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::subject::Reference;
use crate::distance::{self, Bounds};
use crate::weights::{Distribution, Plan, Tally};

/// It can be sent anywhere, or sent again.
#[derive(Clone, Serialize, Deserialize)]
pub struct Task {
    pub(super) subject: Reference,
    pub(super) work: Work,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) enum Work {
    /// Choose the exact method, and run it too if that is quick.
    Plan,
    /// Run some of its pieces.
    Count(Range<u64>),
    /// Make the distribution from the tally of all the pieces.
    Finish(Tally),
    /// Weigh random words. Seeds count from 1.
    Sample {
        seed: u64,
    },
    Distance(distance::Task),
}

#[derive(Serialize, Deserialize)]
pub struct Outcome(pub(super) Reply);

#[derive(Serialize, Deserialize)]
pub(super) enum Reply {
    /// `None` for a code out of reach.
    Planned(Option<Plan>),
    Counted {
        pieces: u64,
        tally: Tally,
    },
    Exact(Exact),
    /// The counts failed their checks.
    Miscounted,
    Sampled(Tally),
    Distance(distance::Outcome),
    /// The runner has not been sent the code, and gives the work back.
    UnknownCode(Work),
}

#[derive(Serialize, Deserialize)]
pub(super) struct Exact {
    pub method: String,
    pub distribution: Distribution,
    /// The distance, with the lightest word that a short search found. `None` for the zero code.
    pub minimum: Option<Bounds>,
}
