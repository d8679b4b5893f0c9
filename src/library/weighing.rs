//! Weights, distances and decoding, on the calling thread.

use std::fmt;
use std::ops::RangeInclusive;

use num_bigint::BigUint;

use super::LinearCode;
use crate::distance::{self, Goal, Prover, Worker};
use crate::error::Error;
use crate::linear::Weight;
use crate::weights;

/// Why there is no exact weight distribution.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum NoDistribution {
    /// No method reaches it in any time.
    OutOfReach,
    /// It would take longer than was allowed.
    #[non_exhaustive]
    TooSlow {
        /// The modelled time of the quickest method.
        expected_seconds: f64,
    },
    /// The counts failed their checks, which is a fault in this library.
    Fault,
}

impl fmt::Display for NoDistribution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::OutOfReach => f.write_str("No method reaches the exact distribution of this code."),
            Self::TooSlow { expected_seconds } => {
                write!(f, "The exact distribution would take about {expected_seconds:.1e} s.")
            }
            Self::Fault => f.write_str("The counts failed their checks. This is a fault in ringcodes."),
        }
    }
}

impl std::error::Error for NoDistribution {}

/// The bulk of a weight distribution, from random words. It says nothing of the lightest words.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Estimate {
    /// Each bin's interval holds its true share with at least this probability.
    pub confidence: f64,
    /// By rising weight, from the lightest word drawn to the heaviest.
    pub bins: Vec<Bin>,
}

/// The share of all codewords that have one of some weights.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Bin {
    /// The weights.
    pub weights: RangeInclusive<u128>,
    /// Their share of the words that were drawn.
    pub share: f64,
    /// Where their share of the whole code lies.
    pub interval: RangeInclusive<f64>,
}

/// Proven bounds on a minimum distance. It is known exactly when they are equal.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Distance {
    /// No nonzero codeword is lighter.
    pub lower: u128,
    /// The weight of the witness.
    pub upper: u128,
    /// The lightest nonzero codeword that was found.
    pub witness: Vec<u32>,
}

/// A codeword near a received word.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Decoding {
    /// The nearest codeword that was found.
    pub codeword: Vec<u32>,
    /// The weight of its difference from the received word.
    pub distance: u128,
    /// Whether it is proven that no codeword is nearer.
    pub is_nearest: bool,
}

/// `seconds` is modelled time on one core, so a result does not depend on the machine or its load.
impl LinearCode {
    /// Each weight that occurs with its exact count, by rising weight, unless that would take more than `seconds`.
    pub fn weight_distribution(&self, weight: Weight, seconds: f64) -> Result<Vec<(u128, BigUint)>, NoDistribution> {
        match self.0.linear().distribution(weight, seconds) {
            Ok(distribution) => Ok(distribution.counts().to_vec()),
            Err(weights::NoDistribution::OutOfReach) => Err(NoDistribution::OutOfReach),
            Err(weights::NoDistribution::TooSlow { expected_seconds }) => {
                Err(NoDistribution::TooSlow { expected_seconds })
            }
            Err(weights::NoDistribution::Fault) => Err(NoDistribution::Fault),
        }
    }

    /// An estimate from this many uniformly random codewords, and at least one.
    pub fn estimate_weights(&self, weight: Weight, samples: u64, seed: u64) -> Estimate {
        let estimate = self.0.linear().estimate(weight, samples, seed);
        let bin =
            |bin: &weights::Bin| Bin { weights: bin.from..=bin.to, share: bin.share, interval: bin.low..=bin.high };
        Estimate { confidence: estimate.confidence, bins: estimate.bins.iter().map(bin).collect() }
    }

    /// What about `seconds` of work prove of the minimum distance; `None` for the zero code.
    ///
    /// It fails only if two proofs contradict each other, which is a fault in this library.
    pub fn minimum_distance(&self, weight: Weight, seconds: f64) -> Result<Option<Distance>, Error> {
        let prover = prove(Worker::new(self.0.linear(), weight), seconds)?;
        Ok(prover.bounds().map(|bounds| Distance {
            lower: bounds.lower,
            upper: bounds.upper,
            witness: bounds.witness.clone(),
        }))
    }

    /// The nearest codeword that about `seconds` of work find. It fails if the word has another length.
    pub fn decode(&self, weight: Weight, word: &[impl Copy + Into<i64>], seconds: f64) -> Result<Decoding, Error> {
        let (code, word) = (self.0.linear(), self.word(word)?);
        let prover = prove(Worker::on_coset(code, weight, word.clone()), seconds)?;
        let distance::Decoding { codeword, distance, is_nearest } =
            distance::Decoding::new(code, weight, &word, prover.bounds());
        Ok(Decoding { codeword, distance, is_nearest })
    }
}

fn prove(mut worker: Worker, seconds: f64) -> Result<Prover, Error> {
    let mut prover = Prover::new(Goal::default());
    prover.run_here(&mut worker, seconds);
    match prover.fault() {
        Some(fault) => Err(Error::new(format!("This is a fault in ringcodes: {fault}."))),
        None => Ok(prover),
    }
}
