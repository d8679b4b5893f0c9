//! Orbits: weigh one word from each orbit of the code.

use std::ops::Range;

use num_bigint::BigUint;

use super::{MOST_KEYS, Method, Plan};
use crate::code::{Code, Embedding, Word};
use crate::weights::Weight;
use crate::weights::tally::Tally;
use crate::weights::walk::{Cover, Score, Symmetry, Walker, layers};

/// Its keys are weights in units of `step`.
struct Orbits {
    walker: Walker,
    step: u64,
}

pub fn method(code: &Code, weight: Weight, _seconds_to_beat: f64) -> Option<Box<dyn Method>> {
    let zq = code.space().zq();
    let layers = Cover::can_hold(code, code.size_exponent()).then(|| layers(code))?;
    let step = weight.step(zq, layers.first().map_or(0, |layer| layer.valuation));
    let score = Score::of_weight(weight, zq, code.space().n(), step);
    let weights = score.bound as f64;
    let symmetry = Symmetry { scalars: weight.scalars(zq), involutions: true, word_ns: 0.0 };
    let walker = Walker::new(code, Embedding::Gray, &layers, symmetry, score)?;
    (weights.min(walker.words()) <= MOST_KEYS).then(|| Box::new(Orbits { walker, step }) as _)
}

impl Method for Orbits {
    fn plan(&self) -> Plan {
        Plan::new("orbits", self.walker.pieces().count(), self.walker.pieces().nanoseconds(), 0.0)
    }

    fn run(&mut self, pieces: Range<u64>) -> Tally {
        let mut tally = Tally::default();
        self.walker.count(pieces.clone(), |key, count| tally.add(key, count));
        tally.mark_start(pieces.start);
        tally
    }

    fn finish(&self, tally: &Tally) -> Vec<(u128, BigUint)> {
        tally.counts().map(|(key, count)| (key * u128::from(self.step), count.unsigned_abs().into())).collect()
    }

    fn lightest_word(&mut self, tally: &Tally) -> Option<Word> {
        tally.lightest().and_then(|(key, piece)| self.walker.find(piece, key))
    }
}
