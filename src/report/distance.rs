//! What `ringcodes distance --json` and `ringcodes decode --json` print.

use serde::Serialize;

use crate::distance::{Bounds, Decoding, FirstTerms};
use crate::linear::{Weight, Word};
use crate::weights::serialize_weight;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
struct JsonWeight(#[serde(serialize_with = "serialize_weight")] u128);

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct DistanceReport {
    label: Option<String>,
    weight: Weight,
    /// `None` for the zero code.
    minimum: Option<Minimum>,
    /// The nonzero counts of the nonzero weights up to `counts_complete_to`.
    counts: Vec<(JsonWeight, String)>,
    counts_complete_to: JsonWeight,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
struct Minimum {
    lower: JsonWeight,
    upper: JsonWeight,
    witness: Word,
    lower_by: &'static str,
}

impl DistanceReport {
    pub fn new(label: Option<String>, weight: Weight, bounds: Option<&Bounds>, terms: Option<&FirstTerms>) -> Self {
        let minimum = bounds.map(|bounds| Minimum {
            lower: JsonWeight(bounds.lower),
            upper: JsonWeight(bounds.upper),
            witness: bounds.witness.clone(),
            lower_by: bounds.proof.description(),
        });
        let counts = terms.iter().flat_map(|terms| &terms.counts);
        Self {
            label,
            weight,
            minimum,
            counts: counts.map(|(weight, count)| (JsonWeight(*weight), count.to_string())).collect(),
            counts_complete_to: JsonWeight(terms.map_or(0, |terms| terms.complete_to)),
        }
    }
}

#[derive(Serialize)]
pub struct DecodingReport<'a> {
    codeword: &'a [u32],
    distance: JsonWeight,
    nearest: bool,
    weight: Weight,
}

impl<'a> DecodingReport<'a> {
    pub fn new(decoding: &'a Decoding, weight: Weight) -> Self {
        let Decoding { codeword, distance, is_nearest } = decoding;
        Self { codeword, distance: JsonWeight(*distance), nearest: *is_nearest, weight }
    }
}
