//! Rows as JSON lines and as CSV.

use serde::Serialize;

use super::best::Part;
use super::{Found, PartialRank, Query, Rank};
use crate::export::csv;
use crate::report::json_line;
use crate::weights::serialize_weight;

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
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    undecided: bool,
    #[serde(flatten)]
    rank: Option<JsonRank>,
}

#[derive(Serialize)]
struct JsonMinimum {
    #[serde(serialize_with = "serialize_weight")]
    lower: u128,
    #[serde(serialize_with = "serialize_weight")]
    upper: u128,
}

#[derive(Serialize)]
struct JsonRank {
    proven: bool,
    #[serde(serialize_with = "serialize_weight")]
    best_at_most: u128,
    codes_of_type: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    part: Option<JsonPart>,
    /// So that rows of different searches are never merged.
    search: String,
}

#[derive(Serialize)]
struct JsonPart {
    number: u64,
    of: u64,
    numbering: u64,
    #[serde(serialize_with = "serialize_weight")]
    best_at_most: u128,
}

impl Found {
    pub fn json_line(&self, query: &Query) -> String {
        let part = |PartialRank { part, at_most }| JsonPart {
            number: part.number,
            of: part.of,
            numbering: Part::NUMBERING,
            best_at_most: at_most,
        };
        json_line(&Json {
            label: &self.label,
            ideals: &self.ideals,
            size_exponent: self.size_exponent,
            code_type: &self.code_type,
            minimum: self.minimum.map(|(lower, upper)| JsonMinimum { lower, upper }),
            class_size: self.class_size,
            sample_seed: query.sample.map(|sample| sample.seed),
            undecided: self.is_undecided(query),
            rank: self.rank.as_ref().map(|rank| JsonRank {
                proven: rank.proven,
                best_at_most: rank.at_most,
                codes_of_type: rank.codes.as_ref().map(ToString::to_string),
                part: rank.part.map(part),
                search: query.to_text(),
            }),
        })
    }

    pub fn csv_heading(query: &Query) -> String {
        let rank = if query.only_best { ",proven,best_at_most" } else { "" };
        format!("label,ideals,size_exponent,type,distance_lower,distance_upper,class_size{rank}\n")
    }

    pub fn csv_lines<'a>(rows: impl IntoIterator<Item = &'a Self>) -> String {
        csv(rows.into_iter().map(|row| {
            let (lower, upper) =
                row.minimum.map(|(lower, upper)| (lower.to_string(), upper.to_string())).unwrap_or_default();
            // Brackets keep a spreadsheet from reading the type as a number or a date.
            let code_type = format!("{:?}", row.code_type);
            let (size, class_size) = (row.size_exponent.to_string(), row.class_size.to_string());
            let rank =
                row.rank.iter().flat_map(|Rank { proven, at_most, .. }| [proven.to_string(), at_most.to_string()]);
            [row.label.clone(), row.ideals.join("; "), size, code_type, lower, upper, class_size]
                .into_iter()
                .chain(rank)
        }))
    }
}
