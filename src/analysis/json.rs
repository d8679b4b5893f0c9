//! Weights, counts and bounds as every JSON report writes them.

use num_bigint::BigUint;
use serde::Serialize;

use crate::distance::Bounds;
use crate::linear::Word;
use crate::weights::serialize_weight;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct JsonWeight(#[serde(serialize_with = "serialize_weight")] pub u128);

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct JsonMinimum {
    lower: JsonWeight,
    upper: JsonWeight,
    witness: Word,
    lower_by: &'static str,
}

impl JsonMinimum {
    pub fn new(bounds: &Bounds) -> Self {
        Self {
            lower: JsonWeight(bounds.lower),
            upper: JsonWeight(bounds.upper),
            witness: bounds.witness.clone(),
            lower_by: bounds.proof.description(),
        }
    }
}

pub fn json_counts(counts: &[(u128, BigUint)]) -> Vec<(JsonWeight, String)> {
    counts.iter().map(|(weight, count)| (JsonWeight(*weight), count.to_string())).collect()
}
