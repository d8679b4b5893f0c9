//! A code's torsion codes, its dual's distance and its symmetrised enumerator, for a person to read.

use super::Sheet;
use crate::code::AnyCode;
use crate::linear::Weight;
use crate::report::{Interval, Term, TorsionCode};

/// The enumerator is broken after this many terms.
const TERMS_IN_A_LINE: usize = 5;
/// A longer one is printed only on request.
const MOST_TERMS_UNASKED: usize = 20;

fn interval(Interval { lower, upper }: Interval) -> String {
    if lower == upper { upper.to_string() } else { format!("between {lower} and {upper}") }
}

pub fn torsion_codes(sheet: &mut Sheet, code: &AnyCode, torsion_codes: &[TorsionCode]) {
    // Over a field the only one is the code itself.
    let Some(last) = torsion_codes.len().checked_sub(1).filter(|&last| last > 0) else { return };
    let mut first = 0;
    for run in torsion_codes.chunk_by(|left, right| left.dimension == right.dimension && last > 1) {
        let heading = match (first, run.len()) {
            (0, 1) => "Residue code".into(),
            (_, 1) if last == 1 => "Torsion code".into(),
            (_, 1) => format!("Torsion code {first}"),
            (_, count) => format!("Torsion {first} to {}", first + count - 1),
        };
        let TorsionCode { length, dimension, minimum, .. } = run[0];
        let distance = minimum.map_or(String::new(), |minimum| format!(", {}", interval(minimum)));
        sheet.line(&heading, format!("[{length}, {dimension}{distance}] over F{}", code.zq().p()));
        first += run.len();
    }
}

pub fn dual_distance(sheet: &mut Sheet, weight: Weight, minimum: Interval) {
    let exact = if minimum.lower == minimum.upper { ", exact" } else { "" };
    sheet.line("  its distance", format!("{} ({}{exact})", interval(minimum), weight.adjective()));
}

pub fn enumerator(code: &AnyCode, terms: Option<&[Term]>, was_asked_for: bool) -> String {
    let terms = match terms {
        Some(terms) if was_asked_for || terms.len() <= MOST_TERMS_UNASKED => terms,
        Some(terms) => {
            return format!("\nThe symmetrised weight enumerator has {} terms: pass --parts.\n", terms.len());
        }
        None if was_asked_for => return "\nThe symmetrised weight enumerator is out of reach in this time.\n".into(),
        None => return String::new(),
    };
    let power = |(letter, exponent): (char, usize)| match exponent {
        0 => None,
        1 => Some(letter.to_string()),
        _ => Some(format!("{letter}^{exponent}")),
    };
    let term = |Term { units, twos, count }: &Term| {
        let powers = [('a', code.length() - units - twos), ('b', *units), ('c', *twos)].into_iter().filter_map(power);
        Vec::from_iter((count != "1").then(|| count.clone()).into_iter().chain(powers)).join(" ")
    };
    let lines = terms.chunks(TERMS_IN_A_LINE).map(|terms| Vec::from_iter(terms.iter().map(term)).join(" + "));
    format!(
        "\nSymmetrised weight enumerator, exact, with a for 0, b for 1 and 3, and c for 2:\n  {}\n",
        Vec::from_iter(lines).join("\n  + ")
    )
}
