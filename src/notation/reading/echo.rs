//! Saying what was read, so that a text which was understood otherwise than it was meant is seen to be.

use crate::algebra::Zq;
use crate::code::{AnyCode, Code, Element, Symbol};
use crate::error::counted;
use crate::notation::matrix::Matrix;
use crate::notation::parse::{Context, GeneratorList, Quotient};
use crate::notation::text;

/// How much of a long text is repeated.
const MOST_LINES: usize = 8;
const LONGEST_LINE: usize = 200;

/// A code, with what its text was taken to say. Both lists are plain lines, and are empty for a label.
#[derive(Clone, Debug)]
pub struct Reading {
    pub code: AnyCode,
    /// A sentence, then the polynomials or rows.
    pub echo: Vec<String>,
    /// Other things that the user may have meant.
    pub hints: Vec<String>,
}

fn shortened(line: String) -> String {
    match line.char_indices().nth(LONGEST_LINE) {
        Some((end, _)) => format!("{}…", &line[..end]),
        None => line,
    }
}

fn listed(lines: impl ExactSizeIterator<Item = String>) -> impl Iterator<Item = String> {
    let rest = lines.len().checked_sub(MOST_LINES + 1).map(|more| format!("and {} more", more + 1));
    lines.take(MOST_LINES).map(shortened).chain(rest)
}

pub fn generators(context: &Context, variable: char, list: &GeneratorList) -> Vec<String> {
    let Quotient { zq, n, relation, shift } = context.ring;
    let (q, letter) = (zq.q(), context.letter.unwrap_or('u'));
    let write = |polynomial: &Element| match context.letter {
        Some(letter) => text::element_in(polynomial, letter),
        None => text::polynomial_in(&polynomial.a, variable, ""),
    };
    let scalar = |(a, b): Symbol| write(&Element::constant(a, b));
    let ring = match context.letter {
        Some(_) => format!("Z{q} + {letter}Z{q} with {letter}^2 = {}", scalar((relation.b, relation.a))),
        None => format!("Z{q}"),
    };
    let constant = match shift {
        (a, 0) if a == q - 1 && a != 1 => "+ 1".into(),
        (_, 0) | (0, _) => format!("- {}", scalar(shift)),
        _ => format!("- ({})", scalar(shift)),
    };
    let blocks = list.generators[0].len();
    let in_blocks = if blocks > 1 { format!(" of {blocks} blocks") } else { String::new() };
    let heading = format!(
        "{}{in_blocks} over {ring}, modulo {variable}^{n} {constant}:",
        counted(list.generators.len(), "generator")
    );

    let generators = list.generators.iter().map(|blocks| blocks.iter().map(write).collect::<Vec<_>>().join(" | "));
    let all = context.factors.map_or(&[][..], |all| all.factors());
    let factors =
        list.factors.iter().map(|&j| format!("with f{j} = {}", text::polynomial_in(all[j].polynomial(), variable, "")));
    [heading].into_iter().chain(listed(generators)).chain(listed(factors)).collect()
}

pub fn ideals(code: &Code) -> Vec<String> {
    let factors = code.space().factor_polynomials().zip(text::ideals(code)).enumerate();
    let lines = factors.map(|(j, (factor, ideal))| format!("<{ideal}> at f{j} = {}", text::polynomial(factor)));
    [format!("{}, one at each factor:", counted(code.ideals().len(), "ideal"))]
        .into_iter()
        .chain(listed(lines))
        .collect()
}

pub fn matrix(zq: Zq, matrix: &Matrix) -> Vec<String> {
    let row = |row: &Vec<u32>| row.iter().take(LONGEST_LINE).map(u32::to_string).collect::<Vec<_>>().join(" ");
    let skipped: Vec<String> = matrix.skipped.iter().take(MOST_LINES).map(|line| format!("“{line}”")).collect();
    let skipped = (!skipped.is_empty()).then(|| shortened(format!("passing over {}", skipped.join(", "))));
    [format!("{} over Z{}:", matrix.shape(), zq.q())]
        .into_iter()
        .chain(listed(matrix.rows.iter().map(row)))
        .chain(skipped)
        .collect()
}

/// A unit beside other generators is more likely a stray number than meant.
pub fn unit_among(context: &Context, list: &GeneratorList) -> Option<String> {
    let is_unit = |blocks: &Vec<Element>| match &blocks[..] {
        [only] => only.length() == 1 && context.ring.inverse(only.coefficient(0)).is_some(),
        _ => false,
    };
    let i = list.generators.iter().position(is_unit).filter(|_| list.generators.len() > 1)?;
    Some(format!("Generator {} is a unit, so the code is the whole space whatever the others are.", i + 1))
}

/// For generators that were read over the paper's ring because no other was named.
pub fn without_v(zq: Zq, list: &GeneratorList) -> Option<String> {
    let q = zq.q();
    list.generators.iter().flatten().all(|polynomial| polynomial.b.is_empty()).then(|| {
        format!(
            "No generator has a v, but the code is over Z{q} + vZ{q}. For the code over Z{q} itself, add --ring Zq."
        )
    })
}
