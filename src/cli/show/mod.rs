//! `ringcodes show`

mod facts;
mod weights;

use std::fmt::{Display, Write};

use clap::Args;

use super::input::CodeArguments;
use super::output::{Failure, print};
use super::weigh::{self, WeightArguments};
use crate::notation::Reading;
use crate::report::{Report, json_line};

#[derive(Args)]
pub struct ShowArguments {
    #[command(flatten)]
    code: CodeArguments,
    #[command(flatten)]
    weights: WeightArguments,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &ShowArguments) -> Result<(), Failure> {
    let Reading { code, echo, hints } = arguments.code.reading()?;
    let report = Report::new(&code, weigh::run(&code, &arguments.weights)?);
    if arguments.json {
        return print(&json_line(&report));
    }
    let mut sheet = Sheet::default();
    sheet.lines("Read as", echo);
    sheet.lines("Note", hints);
    facts::definition(&mut sheet, &code, &report);
    facts::structure(&mut sheet, &code, &report);
    facts::duality(&mut sheet, &code, &report);
    if let Some(summary) = &report.weights {
        weights::distance(&mut sheet, &code, summary);
        sheet.0 += &weights::distribution(&code, summary);
    }
    print(&sheet.0)
}

/// Text in two columns.
#[derive(Default)]
struct Sheet(String);

impl Sheet {
    fn line(&mut self, heading: &str, content: impl Display) {
        let _ = writeln!(self.0, "{heading:<18}{content}");
    }

    /// The heading stands beside the first line only.
    fn lines(&mut self, heading: &str, contents: impl IntoIterator<Item: Display>) {
        contents.into_iter().enumerate().for_each(|(i, content)| self.line(if i == 0 { heading } else { "" }, content));
    }
}

fn spaced(entries: &[impl ToString]) -> String {
    entries.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
}
