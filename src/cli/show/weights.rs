//! A code's distance and weights, for a person to read.

use std::fmt::Write;

use num_bigint::BigUint;

use super::{Sheet, spaced};
use crate::analysis::Summary;
use crate::code::{AnyCode, carlet_image};
use crate::distance::Bounds;
use crate::linear::Weight;
use crate::notation::text;

/// A longer image of the witness over F_p is left out.
const LONGEST_IMAGE: usize = 256;

/// What the weight adds up.
fn meaning(code: &AnyCode, weight: Weight) -> String {
    let (zq, length) = (code.zq(), code.length());
    let (q, socle) = (zq.q(), zq.q() / zq.p());
    let entries = if code.pairs().is_some() {
        format!("{length} entries of the Gray image")
    } else {
        format!("{length} entries")
    };
    match weight {
        Weight::Hamming if code.pairs().is_some() => format!(
            "counts the nonzero symbols of the ring, out of {}, each a pair of entries; \
             --weight image-hamming counts the nonzero entries",
            length / 2
        ),
        Weight::Hamming | Weight::ImageHamming => format!("counts the nonzero ones among the {entries}"),
        Weight::Lee => format!("adds min(r, {q} - r) over the {entries}"),
        Weight::Euclidean => format!("adds min(r, {q} - r)^2 over the {entries}"),
        Weight::Homogeneous if zq.s() == 1 => format!("counts the nonzero ones among the {entries}"),
        Weight::Homogeneous => format!(
            "adds {socle} for a nonzero multiple of {socle}, and {} for any other nonzero r, over the {entries}",
            socle - socle / zq.p()
        ),
    }
}

pub fn distance(sheet: &mut Sheet, code: &AnyCode, weight: Weight, minimum: Option<&Bounds>) {
    let name = weight.adjective();
    sheet.line("Weight", format!("{}: {}", weight.name(), meaning(code, weight)));
    let Some(bounds) = minimum else { return sheet.line("Distance", "none: this is the zero code") };
    let (lower, upper, proof) = (bounds.lower, bounds.upper, bounds.proof.description());
    sheet.line(
        "Distance",
        match bounds.is_exact() {
            true => format!("{upper} ({name}, exact)"),
            false => format!("between {lower} and {upper} ({name}; the lower bound is by {proof})"),
        },
    );
    sheet.line("Witness", spaced(&bounds.witness));
    if weight == Weight::Hamming && code.pairs().is_some() {
        sheet.line("  over the ring", spaced(&text::symbols(code.alphabet(), &bounds.witness)));
    } else if weight == Weight::Homogeneous && code.zq().s() > 1 {
        let image = carlet_image(code.zq(), &bounds.witness).filter(|image| image.len() <= LONGEST_IMAGE);
        sheet.lines(&format!("  over F{}", code.zq().p()), image.as_deref().map(spaced));
    }
}

fn table(counts: &[(u128, BigUint)]) -> String {
    let rows: Vec<(String, String)> =
        counts.iter().map(|(weight, count)| (weight.to_string(), text::grouped(count))).collect();
    let (left, right) = rows
        .iter()
        .fold((6, 5), |(left, right), (weight, count)| (weight.len().max(left), count.len().clamp(right, 60)));
    let mut out = String::new();
    for (weight, count) in [("weight".into(), "words".into())].iter().chain(&rows) {
        let _ = writeln!(out, "  {weight:>left$}  {count:>right$}");
    }
    out
}

pub fn distribution(code: &AnyCode, summary: &Summary) -> String {
    let (name, mut out) = (summary.weight.name(), String::new());
    if let Some(terms) = summary.first_terms.as_ref().filter(|terms| !terms.counts.is_empty()) {
        let _ = write!(out, "\n{name} weights from 1 to {}, exact:\n{}", terms.complete_to, table(&terms.counts));
    }
    let _ = write!(out, "\n{name} weights");
    if let Some(distribution) = &summary.distribution {
        let _ = writeln!(out, ", exact, by {}:", summary.method);
        out += &table(distribution.counts());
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
    if summary.weight == Weight::Lee && code.zq().q() != 4 && code.is_dual_over_ring() {
        out += "The paper defines the Lee weight for q = 4; min(r, q - r) extends it to this ring.\n";
    }
    out
}
