//! `ringcodes show`

mod facts;
mod parts;
mod weights;

use std::fmt::{Display, Write};

use clap::Args;
use serde::Serialize;

use super::input::CodeArguments;
use super::long_run::{LongRunArguments, Weighed, weigh_keeping_work};
use super::output::{Failure, print};
use super::weigh::WeightArguments;
use crate::analysis::Summary;
use crate::notation::Reading;
use crate::report::{Interval, Parts, Report, Term, TorsionCode, json_line};
pub use weights::distance as distance_lines;

/// The modelled time for the parts of a code: when they were not asked for, and when they were.
const GLANCE_SECONDS: f64 = 0.3;
const PART_SECONDS: f64 = 10.0;

#[derive(Args)]
pub struct ShowArguments {
    #[command(flatten)]
    code: CodeArguments,
    #[command(flatten)]
    weights: WeightArguments,
    #[command(flatten)]
    long_run: LongRunArguments,
    /// Spend 10 s more, or the time limit again, on the torsion codes, the dual's distance and the symmetrised enumerator
    #[arg(long)]
    parts: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

/// What `--parts --json` prints.
#[derive(Serialize)]
struct ReportWithParts<'a> {
    #[serde(flatten)]
    report: &'a Report,
    parts: Parts,
    dual_minimum: Option<Interval>,
}

pub fn run(arguments: &ShowArguments) -> Result<(), Failure> {
    let reading = arguments.code.reading()?;
    let summary = match weigh_keeping_work(&reading.code, &arguments.weights, &arguments.long_run, arguments.json)? {
        Weighed::Whole(summary) => *summary,
        Weighed::Part(output) => return print(&output),
    };
    let part_seconds = arguments.parts.then(|| arguments.weights.time_limit.unwrap_or(PART_SECONDS));
    print(&output_with_parts(reading, summary, arguments.json, part_seconds))
}

/// What `show` prints without `--parts`.
pub fn output(reading: Reading, summary: Option<Summary>, json: bool) -> String {
    output_with_parts(reading, summary, json, None)
}

fn output_with_parts(reading: Reading, summary: Option<Summary>, json: bool, part_seconds: Option<f64>) -> String {
    let (code, weight) = (&reading.code, summary.as_ref().map(|summary| summary.weight));
    let report = Report::new(code, summary);
    // The torsion codes, the enumerator and the dual get a third each.
    let share = part_seconds.or(weight.map(|_| GLANCE_SECONDS)).map(|seconds| seconds / 3.0);
    let dual_minimum = || Interval::of_dual(code, weight?, share?);
    match (json, part_seconds.and(share)) {
        (true, None) => return json_line(&report),
        (true, Some(share)) => {
            let parts = Parts::new(code, 2.0 * share);
            return json_line(&ReportWithParts { report: &report, parts, dual_minimum: dual_minimum() });
        }
        (false, _) => {}
    }

    let mut sheet = Sheet::default();
    sheet.lines("Read as", &reading.echo);
    sheet.lines("Note", &reading.hints);
    facts::definition(&mut sheet, code, &report);
    parts::torsion_codes(&mut sheet, code, &TorsionCode::all(code, share));
    facts::structure(&mut sheet, code, &report);
    facts::duality(&mut sheet, code, &report);
    if let Some(summary) = &report.weights {
        if let Some(minimum) = (!report.self_dual).then(dual_minimum).flatten() {
            parts::dual_distance(&mut sheet, summary.weight, minimum);
        }
        distance_lines(&mut sheet, code, summary.weight, summary.minimum.as_ref());
        sheet.0 += &weights::distribution(code, summary);
    }
    if let Some(seconds) = share.filter(|_| code.zq().q() == 4) {
        sheet.0 += &parts::enumerator(code, Term::all(code, seconds).as_deref(), part_seconds.is_some());
    }
    sheet.0
}

/// Text in two columns.
#[derive(Default)]
pub struct Sheet(pub String);

impl Sheet {
    pub fn line(&mut self, heading: &str, content: impl Display) {
        let _ = writeln!(self.0, "{heading:<18}{content}");
    }

    /// The heading stands beside the first line only.
    pub fn lines(&mut self, heading: &str, contents: impl IntoIterator<Item: Display>) {
        contents.into_iter().enumerate().for_each(|(i, content)| self.line(if i == 0 { heading } else { "" }, content));
    }
}

pub fn spaced(entries: &[impl ToString]) -> String {
    entries.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
}
