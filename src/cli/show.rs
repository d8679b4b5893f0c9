//! `ringcodes show`

use std::fmt::Write;

use clap::Args;

use super::input::CodeArguments;
use super::output::{Failure, print};
use super::weigh::{self, WeightArguments};
use crate::code::Code;
use crate::notation::{Form, text};
use crate::report::{Report, json_line};
use crate::weights::{Summary, Weight};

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
    let code = arguments.code.read()?;
    let report = Report::new(&code, weigh::run(&code, &arguments.weights)?);
    print(&if arguments.json { json_line(&report) } else { describe(&code, &report) })
}

fn describe(code: &Code, report: &Report) -> String {
    let (p, q, mut out) = (report.p, code.parameters().q(), String::new());
    let mut line = |heading: &str, content: String| out += &format!("{heading:<18}{content}\n");
    let yes_or_no = |is: bool| if is { "yes" } else { "no" }.to_owned();
    line("Label", report.label.clone());
    line("Ring", format!("Z{q} + vZ{q} with v^2 = {p}v, length {}", report.n));
    line("Ideals", report.ideals.join("; "));
    for (form, heading) in
        Form::ALL.into_iter().zip(["Generators", "  of length 2n", "  over Z4 + uZ4", "  constacyclic"])
    {
        if form.check(code.parameters()).is_ok() {
            line(heading, form.generators(code).join(", "));
        }
    }
    line(
        "Size",
        format!("{p}^{} words, type {}", report.size_exponent, text::code_type(code.parameters(), &report.code_type)),
    );
    line("Self-dual", yes_or_no(report.self_dual));
    line("Self-orthogonal", yes_or_no(report.self_orthogonal));
    line("LCD", yes_or_no(report.lcd));
    if let Some(is_linear) = report.binary_image_linear {
        line("Binary image", if is_linear { "linear" } else { "not linear" }.into());
    }
    if report.self_dual {
        line("Dual", "itself".into());
    } else {
        line("Dual", format!("{} ({p}^{} words)", report.dual.label, report.dual.size_exponent));
        line("Dual's ideals", report.dual.ideals.join("; "));
    }
    let Some(summary) = &report.weights else { return out };
    match &summary.minimum {
        None => line("Distance", "none: this is the zero code".into()),
        Some(bounds) => {
            let name = summary.weight.adjective();
            line(
                "Distance",
                match bounds.is_exact() {
                    true => format!("{} ({name}, exact)", bounds.upper),
                    false => format!(
                        "between {} and {} ({name}; the lower bound is by {})",
                        bounds.lower,
                        bounds.upper,
                        bounds.proof.description()
                    ),
                },
            );
            line("Witness", bounds.witness.iter().map(u32::to_string).collect::<Vec<_>>().join(" "));
        }
    }
    out + &weights(summary, q)
}

fn weights(summary: &Summary, q: u32) -> String {
    let mut out = format!("\n{} weights", summary.weight.name());
    if summary.weight != Weight::Hamming {
        out += " of the Gray image (a + b, b)";
    }
    if let Some(distribution) = &summary.distribution {
        let _ = writeln!(out, ", exact, by {}:", summary.method);
        let rows: Vec<(String, String)> =
            distribution.counts().iter().map(|(weight, count)| (weight.to_string(), text::grouped(count))).collect();
        let (left, right) = rows
            .iter()
            .fold((6, 5), |(left, right), (weight, count)| (weight.len().max(left), count.len().clamp(right, 60)));
        for (weight, count) in [("weight".into(), "words".into())].iter().chain(&rows) {
            let _ = writeln!(out, "  {weight:>left$}  {count:>right$}");
        }
    } else if let Some(estimate) = &summary.estimate {
        let _ = writeln!(out, ", ESTIMATED by {} ({} words):", summary.method, text::grouped(estimate.samples));
        let _ = writeln!(out, "  {:>23}  {:>9}  {:.0}% interval", "weights", "share", 100.0 * estimate.confidence);
        for bin in &estimate.bins {
            let weights = if bin.from == bin.to { bin.from.to_string() } else { format!("{} to {}", bin.from, bin.to) };
            let _ = writeln!(out, "  {weights:>23}  {:>8.4}%  {}", 100.0 * bin.share, bin.interval());
        }
        out += &match summary.exact_seconds {
            Some(seconds) => format!(
                "The exact distribution would take {}: pass --time-limit {}.\n",
                text::duration(seconds),
                (3.0 * seconds + 5.0).round()
            ),
            None => "The exact distribution is out of reach.\n".into(),
        };
    }
    if summary.weight == Weight::Lee && q != 4 {
        out += "The paper defines the Lee weight for q = 4; min(r, q - r) extends it to this ring.\n";
    }
    out
}
