//! Mathematics as plain text, in a form that the parser reads back.

use std::fmt::Write;

use num_bigint::BigUint;

use crate::algebra::Zq;
use crate::code::{Alphabet, AnyCode, Code, Construction, Element, Ideal, Layout, NotSelfDual, Shape, Symbol};

/// `2x^3+x+1`, with `times` between a coefficient and its power.
pub fn polynomial_in(a: &[u32], variable: char, times: &str) -> String {
    let mut text = String::new();
    for (i, &c) in a.iter().enumerate().rev().filter(|&(_, &c)| c != 0) {
        let plus = if text.is_empty() { "" } else { "+" };
        let _ = match (c, i) {
            (_, 0) => write!(text, "{plus}{c}"),
            (1, _) => write!(text, "{plus}{variable}"),
            _ => write!(text, "{plus}{c}{times}{variable}"),
        };
        if i > 1 {
            let _ = write!(text, "^{i}");
        }
    }
    if text.is_empty() { "0".into() } else { text }
}

pub fn polynomial(a: &[u32]) -> String {
    polynomial_in(a, 'x', "")
}

/// a + b·letter, as `2v+x+1` or `(x+1)v+2`.
pub fn element_in(element: &Element, letter: char) -> String {
    let first = match element.b[..] {
        [] => return polynomial(&element.a),
        [1] => letter.to_string(),
        [b] => format!("{b}{letter}"),
        _ => format!("({}){letter}", polynomial(&element.b)),
    };
    if element.a.is_empty() { first } else { format!("{first}+{}", polynomial(&element.a)) }
}

/// The fewest generators, without brackets: `2, v`.
pub fn ideal(zq: Zq, ideal: &Ideal) -> String {
    let [first, second] = ideal.generators(zq);
    match (ideal.shape().t, second.is_zero()) {
        (0, _) => element_in(&second, 'v'),
        (_, true) => element_in(&first, 'v'),
        (_, false) => format!("{}, {}", element_in(&second, 'v'), element_in(&first, 'v')),
    }
}

/// As [`ideal`], with the letter w for a family's polynomial.
pub fn shape(zq: Zq, shape: Shape) -> String {
    let base = ideal(zq, &shape.into());
    if shape.has_w() { format!("{base}+{}w", zq.power_of_p(shape.k + shape.t - 1)) } else { base }
}

pub fn ideals(code: &Code) -> Vec<String> {
    code.ideals().iter().map(|one| ideal(code.space().zq(), one)).collect()
}

/// `2v+1`
pub fn symbol(alphabet: Alphabet, (a, b): Symbol) -> String {
    element_in(&Element::constant(a, b), alphabet.letter())
}

/// The coordinates, over the code's own ring, of the word with this image.
pub fn symbols(alphabet: Alphabet, word: &[u32]) -> Vec<String> {
    alphabet.symbols(word).into_iter().map(|one| symbol(alphabet, one)).collect()
}

/// `v^2 = 2v`; `None` for Z_q itself.
pub fn relation(alphabet: Alphabet) -> Option<String> {
    let relation = alphabet.pairs?.relation;
    Some(format!("{}^2 = {}", alphabet.letter(), symbol(alphabet, (relation.b, relation.a))))
}

/// `Z4`, or `Z4 + vZ4 with v^2 = 2v`.
pub fn ring(alphabet: Alphabet) -> String {
    let (q, letter) = (alphabet.zq.q(), alphabet.letter());
    relation(alphabet).map_or(format!("Z{q}"), |relation| format!("Z{q} + {letter}Z{q} with {relation}"))
}

/// `a + bv -> (a + b, b)`; `None` for Z_q itself.
pub fn gray_map(alphabet: Alphabet) -> Option<String> {
    let term = |(coefficient, letter): (u32, char)| match coefficient {
        0 => None,
        1 => Some(letter.to_string()),
        _ => Some(format!("{coefficient}{letter}")),
    };
    let form = |row: [u32; 2]| row.into_iter().zip(['a', 'b']).filter_map(term).collect::<Vec<_>>().join(" + ");
    let [left, right] = alphabet.pairs?.gray.0.map(form);
    Some(format!("a + b{} -> ({left}, {right})", alphabet.letter()))
}

/// `cyclic`, `extended cyclic`, `constacyclic`, `quasi-cyclic`, `quasi-twisted` or `linear`.
pub fn kind(code: &AnyCode) -> &'static str {
    let Layout { n, blocks, has_fixed_symbol, shift } = code.layout();
    match (code.construction(), blocks == 1 && !has_fixed_symbol, shift == (1, 0)) {
        (Construction::Extended(_), ..) => "extended cyclic",
        (Construction::Span(_), ..) if n == 1 => "linear",
        (_, true, true) => "cyclic",
        (_, true, false) => "constacyclic",
        (_, false, true) => "quasi-cyclic",
        (_, false, false) => "quasi-twisted",
    }
}

/// `extended cyclic code of length 8 over Z4`
pub fn description(code: &AnyCode) -> String {
    let is_negacyclic = kind(code) == "constacyclic" && code.layout().shift == (code.zq().q() - 1, 0);
    let kind = if is_negacyclic { "negacyclic" } else { kind(code) };
    format!("{kind} code of length {} over {}", code.layout().symbols(), ring(code.alphabet()))
}

/// `x^7 - 1`, `x^8 + 1` or `x^7 - (2u+1)`: what the blocks are taken modulo.
pub fn modulus(code: &AnyCode) -> String {
    let Layout { n, shift, .. } = code.layout();
    match shift {
        (1, 0) => format!("x^{n} - 1"),
        (a, 0) if a == code.zq().q() - 1 => format!("x^{n} + 1"),
        (_, 0) | (0, _) => format!("x^{n} - {}", symbol(code.alphabet(), shift)),
        _ => format!("x^{n} - ({})", symbol(code.alphabet(), shift)),
    }
}

/// Polynomials that generate the code, with `|` between blocks.
///
/// `None` if its words are not just such blocks, or so many that the matrix says it better.
pub fn generators(code: &AnyCode) -> Option<Vec<String>> {
    const MOST_BLOCKS: usize = 64;
    let (alphabet, layout) = (code.alphabet(), code.layout());
    let write = |polynomial: &Element| element_in(polynomial, alphabet.letter());
    match code.construction() {
        Construction::Cyclic(code) => Some(code.generators().iter().map(write).collect()),
        Construction::Span(span) if layout.n > 1 && layout.blocks <= MOST_BLOCKS && !layout.has_fixed_symbol => {
            let mut rows: Vec<&[u32]> = span.leading_rows().into_iter().map(|(_, row)| row).collect();
            let zero = vec![0; code.length()];
            rows.extend(rows.is_empty().then_some(&zero[..]));
            let blocks = |row: &[u32]| -> Vec<String> {
                row.chunks(layout.n * code.symbol_length()).map(|block| write(&alphabet.polynomial(block))).collect()
            };
            Some(rows.into_iter().map(|row| blocks(row).join(" | ")).collect())
        }
        _ => None,
    }
}

/// The reason as one or two sentences. The words that are not orthogonal are left for the caller to show.
pub fn not_self_dual(code: &AnyCode, reason: &NotSelfDual) -> String {
    let at_factor = reason.factor.zip(code.cyclic()).map_or(String::new(), |(j, code)| {
        let [own, dual] = [code, &code.dual()].map(|code| ideal(code.space().zq(), &code.ideals()[j]));
        format!("At the factor f{j} the code has the ideal <{own}>, and its dual has <{dual}>. ")
    });
    let p = code.zq().p();
    at_factor
        + &match reason.words {
            Some(_) => format!("Two of its words have the inner product {}.", symbol(code.alphabet(), reason.product)),
            None => {
                format!("It has {p}^{} words, and its dual {p}^{}.", code.size_exponent(), code.dual_size_exponent())
            }
        }
}

/// `4^14 2^2`, from the numbers of rows by valuation; `1` for the zero code.
pub fn code_type(ring: impl Into<Zq>, rows: &[usize]) -> String {
    let zq = ring.into();
    let orders = (1..=zq.s()).rev().map(|i| zq.p().pow(i));
    let parts: Vec<String> =
        orders.zip(rows).filter(|&(_, &rows)| rows > 0).map(|(order, rows)| format!("{order}^{rows}")).collect();
    if parts.is_empty() { "1".into() } else { parts.join(" ") }
}

/// `583,443`
pub fn grouped(number: impl ToString) -> String {
    let digits = number.to_string();
    let comma = |i: usize| (i > 0 && (digits.len() - i).is_multiple_of(3)).then_some(',');
    digits.chars().enumerate().flat_map(|(i, digit)| comma(i).into_iter().chain([digit])).collect()
}

/// The number in full if it is short, and otherwise `about 1.23×10^45`.
pub fn abridged(number: &BigUint) -> String {
    let digits = number.to_string();
    if digits.len() <= 15 {
        grouped(digits)
    } else {
        format!("about {}.{}×10^{}", &digits[..1], &digits[1..3], digits.len() - 1)
    }
}

const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// `x^15` as `x¹⁵`, and `f_3` as `f₃`.
pub fn with_scripts(text: &str) -> String {
    const LOWERED: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];
    let mut script = None;
    let convert = |c: char| match (c, c.to_digit(10).zip(script)) {
        ('^' | '_', _) => {
            script = Some(if c == '^' { &RAISED } else { &LOWERED });
            None
        }
        (_, Some((digit, script))) => Some(script[digit as usize]),
        _ => {
            script = None;
            Some(c)
        }
    };
    text.chars().filter_map(convert).collect()
}

/// `4¹⁴2²` as `4^14 2^2`.
pub fn without_scripts(text: &str) -> String {
    let digit = |c: &char| RAISED.iter().position(|raised| raised == c);
    let characters: Vec<char> = text.chars().collect();
    let run = |run: &[char]| match digit(&run[0]) {
        Some(_) => format!("^{} ", run.iter().filter_map(digit).map(|digit| digit.to_string()).collect::<String>()),
        None => run.iter().collect(),
    };
    characters.chunk_by(|a, b| digit(a).is_some() == digit(b).is_some()).map(run).collect()
}

/// An expected time, no more precisely than it is known: `about 3 minutes`.
pub fn duration(seconds: f64) -> String {
    let (amount, unit) = match seconds {
        ..90.0 => (seconds, "second"),
        ..5400.0 => (seconds / 60.0, "minute"),
        ..172_800.0 => (seconds / 3600.0, "hour"),
        _ => (seconds / 86_400.0, "day"),
    };
    let amount = if amount > 20.0 { (amount / 5.0).round() * 5.0 } else { amount.round().max(1.0) } as u64;
    format!("about {amount} {unit}{}", if amount == 1 { "" } else { "s" })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn small_things_print_as_a_person_would_write_them() {
        assert_eq!(polynomial(&[1, 3, 0, 1]), "x^3+3x+1");
        assert_eq!(shape(Zq::new(3, 4), Shape { k: 0, t: 3, shifted: true }), "27, v+24+9w");
        assert_eq!(with_scripts("f_12 = 2x^10+3"), "f₁₂ = 2x¹⁰+3");
        assert_eq!(grouped(1_583_443), "1,583,443");
        assert_eq!(abridged(&BigUint::from(2u32).pow(64)), "about 1.84×10^19");
        assert_eq!([0.2, 47.0, 200.0].map(duration), ["about 1 second", "about 45 seconds", "about 3 minutes"]);
    }
}
