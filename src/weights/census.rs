//! Counting all of a code's words by weight: in pieces that can run anywhere, or at once.
//!
//! Checkpoints store pieces and tallies. A change to the costs, the strata or a method's keys renumbers them, and so
//! needs a new `NUMBERING` in `cli/long_run/census.rs`.

use std::ops::Range;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::methods::{self, Method, Plan};
use super::metric::Metric;
use super::{Distribution, Tally};
use crate::linear::{LinearCode, Weight, Word};
use crate::sorting::CompactSort;

/// The cheapest exact method for one code and weight. Every machine makes the same choice, with the same pieces.
pub struct Census {
    code: LinearCode,
    method: Box<dyn Method>,
}

impl Census {
    /// `None` for a code out of reach.
    pub fn new(code: &LinearCode, weight: Weight) -> Option<Self> {
        Self::by_metric(code, Metric::new(code, weight))
    }

    fn by_metric(code: &LinearCode, metric: Metric) -> Option<Self> {
        Some(Self { code: code.clone(), method: methods::cheapest(code, metric)? })
    }

    pub fn plan(&self) -> Plan {
        self.method.plan()
    }

    /// Runs some of the pieces that [`Self::plan`] numbers.
    pub fn run(&mut self, pieces: Range<u64>) -> Tally {
        self.method.run(pieces)
    }

    /// From the merged tally of all the pieces. `None` if the counts fail their checks.
    pub fn finish(&self, tally: &Tally) -> Option<Distribution> {
        Distribution::checked(&self.code, self.method.finish(tally))
    }

    /// A word of least nonzero weight, if the method visits one. It is the same however the pieces were shared out.
    pub fn lightest_word(&mut self, tally: &Tally) -> Option<Word> {
        self.method.lightest_word(tally)
    }

    fn run_within(mut self, seconds: f64) -> Result<Distribution, NoDistribution> {
        let plan = self.plan();
        if plan.seconds() > seconds {
            return Err(NoDistribution::TooSlow { expected_seconds: plan.seconds() });
        }
        let tally = self.run(0..plan.pieces);
        self.finish(&tally).ok_or(NoDistribution::Fault)
    }
}

/// Why there is no exact distribution.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NoDistribution {
    OutOfReach,
    TooSlow {
        expected_seconds: f64,
    },
    /// The counts failed their checks.
    Fault,
}

/// A term of the symmetrised weight enumerator: this many words have `units` entries ±1 and `twos` entries 2.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Composition {
    pub units: usize,
    pub twos: usize,
    pub count: BigUint,
}

impl LinearCode {
    /// Runs on the calling thread, unless it is modelled to take more than `seconds`.
    pub fn distribution(&self, weight: Weight, seconds: f64) -> Result<Distribution, NoDistribution> {
        Census::new(self, weight).ok_or(NoDistribution::OutOfReach)?.run_within(seconds)
    }

    /// For q = 4, the nonzero terms by rising `units` and then `twos`, unless they would take more than `seconds`.
    pub fn symmetrised_enumerator(&self, seconds: f64) -> Option<Vec<Composition>> {
        let metric = (self.zq().q() == 4).then(|| Metric::symmetrised(self))?;
        let distribution = Census::by_metric(self, metric)?.run_within(seconds).ok()?;
        let radix = u128::from(metric.of_entry(2));
        let term = |(weight, count): &(u128, BigUint)| Composition {
            units: (weight % radix) as usize,
            twos: (weight / radix) as usize,
            count: count.clone(),
        };
        let mut terms: Vec<Composition> = distribution.counts().iter().map(term).collect();
        terms.compact_sort_by_key(|term| (term.units, term.twos));
        Some(terms)
    }
}
