//! What `ringcodes distance --json` and `ringcodes decode --json` print.

use serde::Serialize;

use crate::analysis::json::{JsonMinimum, JsonWeight, json_counts};
use crate::distance::{Bounds, Decoding, FirstTerms};
use crate::linear::Weight;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct DistanceReport {
    label: Option<String>,
    weight: Weight,
    /// `None` for the zero code.
    minimum: Option<JsonMinimum>,
    /// The nonzero counts of the nonzero weights up to `counts_complete_to`.
    counts: Vec<(JsonWeight, String)>,
    counts_complete_to: JsonWeight,
}

impl DistanceReport {
    pub fn new(label: Option<String>, weight: Weight, bounds: Option<&Bounds>, terms: Option<&FirstTerms>) -> Self {
        Self {
            label,
            weight,
            minimum: bounds.map(JsonMinimum::new),
            counts: terms.map_or(Vec::new(), |terms| json_counts(&terms.counts)),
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
