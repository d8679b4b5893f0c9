//! A search's rows as a table, as JSON lines or as CSV.

use serde::{Deserialize, Serialize};

use crate::code::Parameters;
use crate::notation::text;
use crate::search::{Found, Query};

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Layout {
    Table,
    Json,
    Csv,
}

impl Layout {
    pub fn heading(self, query: &Query) -> String {
        match self {
            Self::Table => line("size", "type", query.weight.adjective(), query.only_best.then_some("best"), "label"),
            Self::Json => String::new(),
            Self::Csv => Found::csv_heading(query),
        }
    }

    pub fn rows(self, parameters: Parameters, query: &Query, rows: &[Found]) -> String {
        match self {
            Self::Table => rows.iter().map(|row| table_row(parameters, row)).collect(),
            Self::Json => rows.iter().map(|row| row.json_line(query)).collect(),
            Self::Csv => Found::csv_lines(rows),
        }
    }
}

fn table_row(parameters: Parameters, row: &Found) -> String {
    let (size, code_type) =
        (format!("{}^{}", parameters.p(), row.size_exponent), text::code_type(parameters, &row.code_type));
    let rank =
        row.rank.as_ref().map(|rank| if rank.proven { "proven".into() } else { format!("at most {}", rank.at_most) });
    line(&size, &code_type, &row.distance(), rank.as_deref(), &row.label)
}

fn line(size: &str, code_type: &str, distance: &str, rank: Option<&str>, label: &str) -> String {
    let rank = rank.map(|rank| format!("{rank:<12} ")).unwrap_or_default();
    format!("{size:<9} {code_type:<16} {distance:<11} {rank}{label}\n")
}
