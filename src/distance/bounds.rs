//! What is proven of a code's light words.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use crate::linear::Word;

/// Why no nonzero word is lighter than the lower bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Proof {
    Trivial,
    Bch,
    Enumeration,
    ResidueWords,
    Distribution,
    /// Two results contradicted each other, so there is no lower bound.
    Fault,
}

impl Proof {
    pub fn description(self) -> &'static str {
        match self {
            Self::Trivial => "the least weight of one entry",
            Self::Bch => "BCH bounds of the torsion codes",
            Self::Enumeration => "Brouwer–Zimmermann enumeration",
            Self::ResidueWords => "listing the light residue words",
            Self::Distribution => "the exact distribution",
            Self::Fault => "nothing: two results contradicted each other, which is a fault in ringcodes",
        }
    }
}

/// lower ≤ distance ≤ upper, for a nonzero code.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bounds {
    pub lower: u128,
    pub proof: Proof,
    pub upper: u128,
    /// A codeword of weight `upper`.
    pub witness: Word,
}

impl Bounds {
    pub fn is_exact(&self) -> bool {
        self.lower == self.upper
    }

    /// Takes in a proof that no word is lighter than `lower`. An error says what that contradicts.
    pub(super) fn raise(&mut self, lower: u128, proof: Proof) -> Result<(), String> {
        if lower > self.upper {
            return Err(contradiction(lower, proof, self.upper));
        }
        if lower > self.lower {
            (self.lower, self.proof) = (lower, proof);
        }
        Ok(())
    }

    /// Takes in a codeword. An error says what it contradicts.
    pub(super) fn offer(&mut self, weight: u128, word: Word) -> Result<(), String> {
        if weight < self.upper {
            (self.upper, self.witness) = (weight, word);
        }
        if weight < self.lower { Err(contradiction(self.lower, self.proof, weight)) } else { Ok(()) }
    }
}

fn contradiction(lower: u128, proof: Proof, weight: u128) -> String {
    format!("by {} no word is lighter than {lower}, yet one weighs {weight}", proof.description())
}

/// The exact numbers of the lightest words.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct FirstTerms {
    /// Every word of at most this weight is counted.
    pub complete_to: u128,
    /// The nonzero counts of the nonzero weights, by rising weight.
    pub counts: Vec<(u128, BigUint)>,
}

impl FirstTerms {
    /// Without the weights past this one.
    pub fn up_to(&self, weight: u128) -> Self {
        let counts = self.counts.iter().filter(|(own, _)| *own <= weight).cloned().collect();
        Self { complete_to: self.complete_to.min(weight), counts }
    }
}
