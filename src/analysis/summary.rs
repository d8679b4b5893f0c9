//! What is known of a code's weights, as the reports show it.

use std::rc::Rc;

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::json::{JsonMinimum, JsonWeight, json_counts};
use crate::distance::{Bounds, FirstTerms};
use crate::linear::Weight;
use crate::weights::{Distribution, Estimate};

/// For an analysis of the distance alone, `Estimate` means that its bounds are apart, and `Exact` that they meet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// There is no chart to show.
    Working,
    Estimate,
    Exact,
}

/// It serialises as the `weights` of `ringcodes show --json`.
#[derive(Clone, Debug, PartialEq)]
pub struct Summary {
    pub weight: Weight,
    pub method: String,
    pub distribution: Option<Rc<Distribution>>,
    /// Only while there is no distribution.
    pub estimate: Option<Estimate>,
    /// The exact numbers of the lightest words, likewise.
    pub first_terms: Option<FirstTerms>,
    /// `None` for the zero code, and before the first bounds are in.
    pub minimum: Option<Bounds>,
    /// The expected time to the exact distribution, where that is within reach and not yet known.
    pub exact_seconds: Option<f64>,
    /// Set if two results contradict each other. Nothing else is then given.
    pub fault: Option<String>,
}

impl Summary {
    pub fn empty(weight: Weight) -> Self {
        let method = String::new();
        Self {
            weight,
            method,
            distribution: None,
            estimate: None,
            first_terms: None,
            minimum: None,
            exact_seconds: None,
            fault: None,
        }
    }
}

#[derive(serde::Serialize)]
struct JsonFirstTerms {
    counts: Vec<(JsonWeight, String)>,
    complete_to: JsonWeight,
}

impl Serialize for Summary {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("kind", &self.weight)?;
        map.serialize_entry("exact", &self.distribution.is_some())?;
        map.serialize_entry("method", &self.method)?;
        if let Some(distribution) = &self.distribution {
            map.serialize_entry("distribution", &json_counts(distribution.counts()))?;
        } else {
            map.serialize_entry("estimate", &self.estimate)?;
            let first_terms = self.first_terms.as_ref().map(|terms| JsonFirstTerms {
                counts: json_counts(&terms.counts),
                complete_to: JsonWeight(terms.complete_to),
            });
            map.serialize_entry("first_terms", &first_terms)?;
            map.serialize_entry("expected_exact_seconds", &self.exact_seconds)?;
        }
        map.serialize_entry("minimum", &self.minimum.as_ref().map(JsonMinimum::new))?;
        if let Some(fault) = &self.fault {
            map.serialize_entry("fault", fault)?;
        }
        map.end()
    }
}
