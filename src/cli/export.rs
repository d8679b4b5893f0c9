//! `ringcodes export`

use clap::Args;

use super::input::CodeArguments;
use super::output::{Failure, print};
use super::weigh::{self, WeightArguments};
use crate::export::Format;

#[derive(Args)]
pub struct ExportArguments {
    #[command(flatten)]
    code: CodeArguments,
    #[command(flatten)]
    weights: WeightArguments,
    #[arg(long)]
    format: Format,
}

pub fn run(ExportArguments { code, weights, format }: &ExportArguments) -> Result<(), Failure> {
    let code = code.read()?;
    let summary = if format.needs_weights() { weigh::run(&code, weights)? } else { None };
    print(&format.write(&code, summary.as_ref(), None))
}
