//! The bulk of a distribution from uniformly random words. It says nothing of the tails.

use serde::Serialize;

use super::{Tally, serialize_weight};
use crate::linear::{LinearCode, Weight};

const CONFIDENCE: f64 = 0.95;
const FEWEST_BINS: u128 = 4;
const MOST_BINS: u128 = 60;
/// Halvings of an interval of shares, which leave it narrower than any digit shown.
const BISECTIONS: usize = 50;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Estimate {
    pub samples: u64,
    /// Each bin's interval holds its true share with at least this probability, for bins fixed in advance. Their ends
    /// come from the same sample, which matters only for a very small one.
    pub confidence: f64,
    /// The weights that were seen differ by multiples of this.
    #[serde(serialize_with = "serialize_weight")]
    pub step: u128,
    pub bins: Vec<Bin>,
}

/// The share of all words whose weight is in `from..=to`. Both ends are in step with the weights seen.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Bin {
    #[serde(serialize_with = "serialize_weight")]
    pub from: u128,
    #[serde(serialize_with = "serialize_weight")]
    pub to: u128,
    pub share: f64,
    pub low: f64,
    pub high: f64,
}

impl Bin {
    /// In per cent, rounded outwards.
    pub fn interval(&self) -> String {
        format!("{:.4}% to {:.4}%", (self.low * 1e6).floor() / 1e4, (self.high * 1e6).ceil() / 1e4)
    }
}

impl LinearCode {
    /// The weights of this many uniformly random words.
    pub fn sample(&self, weight: Weight, samples: u64, seed: u64) -> Tally {
        let (mut tally, mut rng) = (Tally::default(), fastrand::Rng::with_seed(seed));
        (0..samples).for_each(|_| tally.add(self.weigh(weight, &self.random_word(&mut rng)), 1));
        tally
    }

    /// An estimate from this many random words, and at least one.
    pub fn estimate(&self, weight: Weight, samples: u64, seed: u64) -> Estimate {
        Estimate::new(&self.sample(weight, samples.max(1), seed)).expect("a word was drawn")
    }
}

impl Estimate {
    /// `None` before any word is drawn.
    pub fn new(tally: &Tally) -> Option<Self> {
        let (least, greatest) = (tally.counts().next()?.0, tally.counts().next_back()?.0);
        let samples = tally.counts().map(|(_, count)| count as u64).sum::<u64>();
        // Bins that hold unequal numbers of possible weights would show a comb.
        let step = tally.counts().fold(0, |step, (weight, _)| num_integer::gcd(step, weight - least)).max(1);
        let bins = u128::from(samples.isqrt()).clamp(FEWEST_BINS, MOST_BINS);
        let width = ((greatest - least) / step / bins + 1) * step;
        let mut hits = vec![0; ((greatest - least) / width) as usize + 1];
        tally.counts().for_each(|(weight, count)| hits[((weight - least) / width) as usize] += count as u64);
        let bin = |(i, hits): (u128, u64)| {
            let (from, share) = (least + i * width, hits as f64 / samples as f64);
            Bin {
                from,
                to: from + width - step,
                share,
                low: limit(share, samples, 0.0),
                high: limit(share, samples, 1.0),
            }
        };
        Some(Self { samples, confidence: CONFIDENCE, step, bins: (0..).zip(hits).map(bin).collect() })
    }
}

/// The end of the Chernoff interval on the side of `extreme`: the share at which what was seen becomes too
/// unlikely. Unlike a normal approximation, it covers at every sample size and for empty bins.
fn limit(seen: f64, samples: u64, extreme: f64) -> f64 {
    let part = |a: f64, b: f64| if a == 0.0 { 0.0 } else { a * (a / b).ln() };
    let threshold = (2.0 / (1.0 - CONFIDENCE)).ln() / samples as f64;
    let (mut inside, mut outside) = (seen, extreme);
    for _ in 0..BISECTIONS {
        let middle = f64::midpoint(inside, outside);
        let divergence = part(seen, middle) + part(1.0 - seen, 1.0 - middle);
        *if divergence < threshold { &mut inside } else { &mut outside } = middle;
    }
    outside
}
