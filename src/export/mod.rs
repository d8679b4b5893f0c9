//! A code as text for other programs.

mod latex;
mod scripts;
mod tables;

pub use tables::csv;

use crate::code::Code;
use crate::report::{Report, json_line};
use crate::weights::Summary;

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Format {
    /// A GAP script that builds the Gray image and checks its size
    Gap,
    /// The same for Sage
    Sage,
    /// The same for Magma
    Magma,
    /// The decomposition, the weight enumerator and a table row
    Latex,
    /// The weight distribution
    Csv,
    /// What `show --json` prints
    Json,
    /// A BibTeX entry with the label
    Citation,
    /// The generator matrix of the Gray image, as CSV
    GeneratorMatrix,
    /// Its parity-check matrix, as CSV
    ParityCheckMatrix,
}

impl Format {
    pub fn needs_weights(self) -> bool {
        matches!(self, Self::Latex | Self::Csv | Self::Json)
    }

    /// `page` is the address of a page that opens labels, for the citation.
    pub fn write(self, code: &Code, weights: Option<&Summary>, page: Option<&str>) -> String {
        match self {
            Self::Gap => scripts::gap(code),
            Self::Sage => scripts::sage(code),
            Self::Magma => scripts::magma(code),
            Self::Latex => latex::fragments(code, weights),
            Self::Csv => tables::weights(weights),
            Self::Json => json_line(&Report::new(code, weights.cloned())),
            Self::Citation => latex::citation(code, page),
            Self::GeneratorMatrix => tables::matrix(&code.generator_matrix()),
            Self::ParityCheckMatrix => tables::matrix(&code.parity_check_matrix()),
        }
    }
}
