//! A code as text for other programs.

mod citation;
mod latex;
mod scripts;
mod tables;

pub use tables::{csv, spreadsheet_warning};

use crate::analysis::Summary;
use crate::code::AnyCode;
use crate::error::Error;
use crate::report::{Report, json_line};

/// Stands in a comment for the label of a code that has none.
const NO_LABEL: &str = "(this matrix is too large for a label)";

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Format {
    Gap,
    Sage,
    Magma,
    Latex,
    Csv,
    Json,
    Citation,
    GeneratorMatrix,
    ParityCheckMatrix,
    GrayImage,
}

impl Format {
    pub const ALL: [Self; 10] = [
        Self::Gap,
        Self::Sage,
        Self::Magma,
        Self::Latex,
        Self::Csv,
        Self::Json,
        Self::Citation,
        Self::GeneratorMatrix,
        Self::ParityCheckMatrix,
        Self::GrayImage,
    ];

    /// The name in flags.
    pub fn key(self) -> &'static str {
        match self {
            Self::Gap => "gap",
            Self::Sage => "sage",
            Self::Magma => "magma",
            Self::Latex => "latex",
            Self::Csv => "csv",
            Self::Json => "json",
            Self::Citation => "citation",
            Self::GeneratorMatrix => "generator-matrix",
            Self::ParityCheckMatrix => "parity-check-matrix",
            Self::GrayImage => "gray-image",
        }
    }

    pub fn description(self) -> &'static str {
        match self {
            Self::Gap => "A GAP script that builds the code over Z_q and checks its size",
            Self::Sage => "The same for Sage",
            Self::Magma => "The same for Magma",
            Self::Latex => "The code, its weight enumerator and a table row",
            Self::Csv => "The weight distribution",
            Self::Json => "What `show --json` prints",
            Self::Citation => "BibTeX entries for the code and for the paper",
            Self::GeneratorMatrix => "The generator matrix over Z_q, as CSV",
            Self::ParityCheckMatrix => "Its parity-check matrix, as CSV",
            Self::GrayImage => "Every word of a small code over F_p, under Carlet's Gray map, as CSV",
        }
    }

    /// How the name of such a file ends.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Gap => ".g",
            Self::Sage => ".sage",
            Self::Magma => ".m",
            Self::Latex => ".tex",
            Self::Csv => ".csv",
            Self::Json => ".json",
            Self::Citation => ".bib",
            Self::GeneratorMatrix => "-generator.csv",
            Self::ParityCheckMatrix => "-parity-check.csv",
            Self::GrayImage => "-gray-image.csv",
        }
    }

    pub fn needs_weights(self) -> bool {
        matches!(self, Self::Latex | Self::Csv | Self::Json)
    }

    /// `page` is the address of a page that opens labels, for the citation.
    pub fn write(self, code: &AnyCode, weights: Option<&Summary>, page: Option<&str>) -> Result<String, Error> {
        Ok(match self {
            Self::Gap => scripts::gap(code),
            Self::Sage => scripts::sage(code),
            Self::Magma => scripts::magma(code),
            Self::Latex => latex::fragments(code, weights),
            Self::Csv => tables::weights(weights.ok_or_else(|| {
                Error::new("The format csv is the weight distribution, so it needs a weight other than none.")
            })?),
            Self::Json => json_line(&Report::new(code, weights.cloned())),
            Self::Citation => citation::entries(code, page)?,
            Self::GeneratorMatrix => tables::matrix(code.linear().rows(), code.length()),
            Self::ParityCheckMatrix => match code.cyclic() {
                Some(cyclic) => tables::matrix(&cyclic.parity_check_matrix(), code.length()),
                None => tables::matrix(code.linear().checks(), code.length()),
            },
            Self::GrayImage => tables::gray_image(code)?,
        })
    }
}
