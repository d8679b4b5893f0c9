//! Orbits: weigh one word from each orbit of the code.

use std::ops::Range;

use super::{MOST_KEYS, Method, Plan};
use crate::linear::series::Section;
use crate::linear::{LinearCode, Word};
use crate::weights::Tally;
use crate::weights::distribution::Counts;
use crate::weights::metric::Metric;
use crate::weights::walk::{Orbits, Score, Walker};

/// Its keys are weights in units of `step`.
struct ByOrbits {
    walker: Walker,
    step: u64,
}

pub fn method(code: &LinearCode, metric: Metric, _seconds_to_beat: f64) -> Option<Box<dyn Method>> {
    let orbits = Orbits::new(code, &Section::whole(code.zq()), metric)?;
    let least_valuation = code.code_type().iter().position(|&rows| rows > 0).unwrap_or(0);
    let step = metric.step(least_valuation as u32);
    let score = Score::of_weight(metric, step);
    let weights = score.bound as f64;
    let walker = Walker::counting(&orbits, score, weights);
    (weights.min(walker.words()) <= MOST_KEYS).then(|| Box::new(ByOrbits { walker, step }) as _)
}

impl Method for ByOrbits {
    fn plan(&self) -> Plan {
        Plan::new("orbits", self.walker.pieces().count(), self.walker.pieces().nanoseconds(), 0.0)
    }

    fn run(&mut self, pieces: Range<u64>) -> Tally {
        let mut tally = Tally::default();
        self.walker.count(pieces.clone(), |key, count| tally.add(key, count));
        tally.mark_start(pieces.start);
        tally
    }

    fn finish(&self, tally: &Tally) -> Counts {
        tally.counts().map(|(key, count)| (key * u128::from(self.step), count.unsigned_abs().into())).collect()
    }

    fn lightest_word(&mut self, tally: &Tally) -> Option<Word> {
        tally.lightest().and_then(|lightest| self.walker.find(lightest.piece, lightest.key))
    }
}
