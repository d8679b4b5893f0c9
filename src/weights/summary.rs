//! What is known of a code's weights, as the reports show it.

use std::rc::Rc;

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::{Bounds, Distribution, Estimate, Weight};

/// It serialises as the `weights` of `ringcodes show --json`.
#[derive(Clone, Debug, PartialEq)]
pub struct Summary {
    pub weight: Weight,
    pub method: String,
    pub distribution: Option<Rc<Distribution>>,
    /// Only while there is no distribution.
    pub estimate: Option<Estimate>,
    /// `None` for the zero code, and before the first bounds are in.
    pub minimum: Option<Bounds>,
    /// The expected time to the exact distribution, where that is within reach and not yet known.
    pub exact_seconds: Option<f64>,
}

/// A weight is a JSON number where every reader holds that exactly, and a string from 2⁵³ on.
pub fn serialize_weight<S: Serializer>(weight: &u128, serializer: S) -> Result<S::Ok, S::Error> {
    if weight >> 53 == 0 { serializer.serialize_u64(*weight as u64) } else { serializer.collect_str(weight) }
}

#[derive(serde::Serialize)]
struct JsonWeight(#[serde(serialize_with = "serialize_weight")] u128);

#[derive(serde::Serialize)]
struct JsonMinimum<'a> {
    lower: JsonWeight,
    upper: JsonWeight,
    witness: &'a [u32],
    lower_by: &'static str,
}

impl Serialize for Summary {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("kind", &self.weight)?;
        map.serialize_entry("exact", &self.distribution.is_some())?;
        map.serialize_entry("method", &self.method)?;
        if let Some(distribution) = &self.distribution {
            let counts: Vec<_> =
                distribution.counts().iter().map(|(weight, count)| (JsonWeight(*weight), count.to_string())).collect();
            map.serialize_entry("distribution", &counts)?;
        } else {
            map.serialize_entry("estimate", &self.estimate)?;
            map.serialize_entry("expected_exact_seconds", &self.exact_seconds)?;
        }
        let minimum = self.minimum.as_ref().map(|bounds| JsonMinimum {
            lower: JsonWeight(bounds.lower),
            upper: JsonWeight(bounds.upper),
            witness: &bounds.witness,
            lower_by: bounds.proof.description(),
        });
        map.serialize_entry("minimum", &minimum)?;
        map.end()
    }
}
