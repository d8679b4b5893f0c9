//! Proven bounds on the minimum distance, which tighten for as long as they are given work.

mod enumeration;
mod information_sets;
mod matrix;

use serde::{Deserialize, Serialize};

use super::{Census, Weight};
use crate::code::{Code, Word};
use enumeration::Cursor;
pub use matrix::Matrix;

/// Why no nonzero word is lighter than the lower bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Proof {
    Bch,
    Enumeration,
    Distribution,
}

impl Proof {
    pub fn description(self) -> &'static str {
        match self {
            Self::Bch => "BCH bounds of the torsion codes",
            Self::Enumeration => "Brouwer–Zimmermann enumeration",
            Self::Distribution => "the exact distribution",
        }
    }
}

/// lower ≤ distance ≤ upper, for a nonzero code.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bounds {
    pub lower: u128,
    pub proof: Proof,
    pub upper: u128,
    /// A word of the Gray image of weight `upper`.
    pub witness: Word,
}

impl Bounds {
    /// What can be said at once. `None` for the zero code.
    pub(super) fn first(code: &Code, weight: Weight, matrix: &Matrix) -> Option<Self> {
        let (upper, witness) = matrix.lightest_row()?;
        Some(Self {
            lower: matrix.round_up(code.linear().known_lower_bound(weight)),
            proof: Proof::Bch,
            upper,
            witness,
        })
    }

    pub fn is_exact(&self) -> bool {
        self.lower == self.upper
    }

    pub(super) fn raise(&mut self, lower: u128, proof: Proof) {
        if lower.min(self.upper) > self.lower {
            (self.lower, self.proof) = (lower.min(self.upper), proof);
        }
    }

    pub(super) fn merge(&mut self, other: Self) {
        if other.upper < self.upper {
            (self.upper, self.witness) = (other.upper, other.witness);
        }
        self.raise(other.lower, other.proof);
    }
}

/// A resumable search that takes turns between enumeration, which raises the lower bound, and random
/// information sets, which find light words. Its course depends on nothing but its start.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Hunt {
    /// `None` in a hunt that only helps with the upper bound.
    enumeration: Option<Cursor>,
    seed: u64,
    rounds: u32,
}

impl Hunt {
    /// The work of the next round, in operations on entries. It doubles up to about a tenth of a second.
    fn round_fuel(&self) -> u64 {
        1 << (19 + self.rounds.min(8))
    }

    pub(super) fn new() -> Self {
        Self { enumeration: Some(Cursor::default()), seed: 0, rounds: 0 }
    }

    pub(super) fn helper(seed: u64) -> Self {
        Self { enumeration: None, seed: seed << 32, rounds: u32::from(u16::MAX) }
    }

    pub(super) fn is_helper(&self) -> bool {
        self.enumeration.is_none()
    }

    /// Runs whole rounds until the bounds meet or about `fuel` is spent.
    pub(super) fn advance(&mut self, matrix: &Matrix, bounds: &mut Bounds, mut fuel: u64) {
        while fuel > 0 && !bounds.is_exact() {
            let round = self.round_fuel();
            if let Some(cursor) = &mut self.enumeration {
                enumeration::advance(matrix, cursor, bounds, round);
            }
            if !bounds.is_exact() {
                information_sets::search(matrix, bounds, self.seed + u64::from(self.rounds), round / 2);
            }
            self.rounds += 1;
            fuel = fuel.saturating_sub(round);
        }
    }
}

/// Bounds on the distance (`None` for the zero code) after at most about `seconds` of work, and the work done.
///
/// It stops early once the distance is known to be below `wanted`. Time is modelled, not measured, so the
/// result does not depend on the machine.
pub fn minimum_distance(code: &Code, weight: Weight, wanted: u128, seconds: f64) -> (Option<Bounds>, f64) {
    const FUEL_PER_SECOND: f64 = 1.5e9;
    let matrix = Matrix::new(code, weight);
    let Some(mut bounds) = Bounds::first(code, weight, &matrix) else { return (None, 0.0) };
    let (mut hunt, mut spent) = (Hunt::new(), 0.0);
    let mut method = None;
    while !bounds.is_exact() && bounds.upper >= wanted && spent < seconds {
        spent += hunt.round_fuel() as f64 / FUEL_PER_SECOND;
        hunt.advance(&matrix, &mut bounds, 1);
        if bounds.is_exact() {
            break;
        }
        // The whole distribution takes over once it costs no more than a few times what has been spent.
        let method = method.get_or_insert_with(|| Census::new(&code.linear(), weight));
        if let Some(mut method) = method.take_if(|method| method.plan().seconds() <= (8.0 * spent).min(seconds)) {
            let tally = method.run(0..method.plan().pieces);
            spent += method.plan().seconds();
            if let Some(distance) = method.finish(&tally).and_then(|counts| counts.minimum()) {
                bounds.raise(distance, Proof::Distribution);
                if let Some(witness) = method.lightest_word(&tally) {
                    (bounds.upper, bounds.witness) = (distance, witness);
                }
            }
        }
    }
    (Some(bounds), spent)
}
