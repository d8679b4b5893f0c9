//! The quotient of the dual code, followed by the MacWilliams transform.
//!
//! If the code's symbols all lie in a proper subgroup, its dual holds Iⁿ for the annihilator I, which quotients suit.

use std::ops::Range;

use super::{Method, Plan, quotient};
use crate::linear::LinearCode;
use crate::weights::distribution::Counts;
use crate::weights::metric::Metric;
use crate::weights::{HammingSpace, Tally};

struct Transformed {
    of_dual: Box<dyn Method>,
    space: HammingSpace,
}

pub fn method(code: &LinearCode, metric: Metric, seconds_to_beat: f64) -> Option<Box<dyn Method>> {
    let space = metric.hamming_space().filter(|space| space.transform_seconds() < seconds_to_beat)?;
    Some(Box::new(Transformed { of_dual: quotient::method(&code.dual(), metric, seconds_to_beat)?, space }))
}

impl Method for Transformed {
    fn plan(&self) -> Plan {
        let inner = self.of_dual.plan();
        let finish_seconds = inner.finish_seconds + self.space.transform_seconds();
        Plan { method: "quotient of the dual".into(), finish_seconds, ..inner }
    }

    fn run(&mut self, pieces: Range<u64>) -> Tally {
        self.of_dual.run(pieces)
    }

    fn finish(&self, tally: &Tally) -> Counts {
        self.space.transform(&self.of_dual.finish(tally))
    }
}
