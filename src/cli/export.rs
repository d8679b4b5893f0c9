//! `ringcodes export`

use clap::builder::PossibleValue;
use clap::{Args, ValueEnum};

use super::input::CodeArguments;
use super::output::{Failure, note, print};
use super::weigh::{self, WeightArguments};
use crate::export::{Format, spreadsheet_warning};

#[derive(Args)]
pub struct ExportArguments {
    #[command(flatten)]
    code: CodeArguments,
    #[command(flatten)]
    weights: WeightArguments,
    /// What to write
    #[arg(long)]
    format: Format,
}

impl ValueEnum for Format {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.key()).help(self.description()))
    }
}

pub fn run(ExportArguments { code, weights, format }: &ExportArguments) -> Result<(), Failure> {
    let code = code.reading()?.code;
    let summary = if format.needs_weights() { weigh::run(&code, weights)? } else { None };
    let text = format.write(&code, summary.as_ref(), None)?;
    if *format == Format::Csv
        && let Some(warning) = spreadsheet_warning(&text)
    {
        note(&format!("warning: {warning}"));
    }
    print(&text)
}
