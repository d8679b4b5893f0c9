//! One row of a search's results, and the best row of each type.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::Query;
use crate::export::csv;
use crate::report::json_line;
use crate::weights::serialize_weight;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Found {
    pub label: String,
    pub ideals: Vec<String>,
    pub size_exponent: usize,
    pub code_type: Vec<usize>,
    /// Bounds on the distance; `None` for the zero code.
    pub minimum: Option<(u128, u128)>,
    /// How many codes the multipliers make of this one.
    pub class_size: usize,
}

#[derive(Serialize)]
struct Json<'a> {
    label: &'a str,
    ideals: &'a [String],
    size_exponent: usize,
    #[serde(rename = "type")]
    code_type: &'a [usize],
    minimum: Option<JsonMinimum>,
    class_size: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    sample_seed: Option<u64>,
}

#[derive(Serialize)]
struct JsonMinimum {
    #[serde(serialize_with = "serialize_weight")]
    lower: u128,
    #[serde(serialize_with = "serialize_weight")]
    upper: u128,
}

impl Found {
    pub const CSV_HEADING: &str = "label,ideals,size_exponent,type,distance_lower,distance_upper,class_size\n";

    pub fn json_line(&self, query: &Query) -> String {
        json_line(&Json {
            label: &self.label,
            ideals: &self.ideals,
            size_exponent: self.size_exponent,
            code_type: &self.code_type,
            minimum: self.minimum.map(|(lower, upper)| JsonMinimum { lower, upper }),
            class_size: self.class_size,
            sample_seed: query.sample.map(|sample| sample.seed),
        })
    }

    pub fn csv_lines<'a>(rows: impl IntoIterator<Item = &'a Self>) -> String {
        csv(rows.into_iter().map(|row| {
            let (lower, upper) =
                row.minimum.map(|(lower, upper)| (lower.to_string(), upper.to_string())).unwrap_or_default();
            // Brackets keep a spreadsheet from reading the type as a number or a date.
            let code_type = format!("{:?}", row.code_type);
            [
                row.label.clone(),
                row.ideals.join("; "),
                row.size_exponent.to_string(),
                code_type,
                lower,
                upper,
                row.class_size.to_string(),
            ]
        }))
    }

    /// `10`, or `8 to 12` while it is not settled.
    pub fn distance(&self) -> String {
        match self.minimum {
            None => "none".into(),
            Some((lower, upper)) if lower == upper => upper.to_string(),
            Some((lower, upper)) => format!("{lower} to {upper}"),
        }
    }
}

/// For each type, the first code with the greatest proven distance. By rising size.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Best(Vec<Found>);

impl Best {
    pub fn consider(&mut self, found: &Found) {
        match self.0.binary_search_by_key(&(found.size_exponent, Reverse(&found.code_type)), |best| {
            (best.size_exponent, Reverse(&best.code_type))
        }) {
            Ok(i) if found.minimum > self.0[i].minimum => self.0[i] = found.clone(),
            Ok(_) => {}
            Err(i) => self.0.insert(i, found.clone()),
        }
    }

    pub fn rows(&self) -> &[Found] {
        &self.0
    }
}
