//! Typesetting plain-text mathematics. It is HTML rather than MathML, because long polynomials must wrap.

use num_bigint::BigUint;
use yew::prelude::*;

use crate::algebra::Zq;
use crate::code::{Alphabet, AnyCode, Ideal, PairRing, Parameters};
use crate::notation::text;

/// `^` and `_` take digits, one letter or a group in braces. Letters are italic, but for Z, F and "quoted" words.
///
/// A hidden `^` stays in the text, so that what is copied from the page can be pasted back.
pub fn math(text: &str) -> Html {
    const LONGEST_UNBROKEN: usize = 28;
    let class = classes!("math", (text.chars().count() <= LONGEST_UNBROKEN).then_some("unbroken"));
    html! { <span {class}>{ for pieces(text, true) }</span> }
}

/// As [`math`], with no room around the signs: for the cells of a word.
pub fn tight_math(text: &str) -> Html {
    html! { <span class="math">{ for pieces(text, false) }</span> }
}

fn pieces(mut text: &str, is_spaced: bool) -> Vec<Html> {
    let (mut pieces, mut plain, mut follows_term) = (Vec::new(), String::new(), false);
    while let Some(c) = text.chars().next() {
        text = &text[c.len_utf8()..];
        let element = match c {
            '^' => Some(html! { <sup><span class="unseen">{ "^" }</span>{ for script(&mut text) }</sup> }),
            '_' => Some(html! { <sub>{ for script(&mut text) }</sub> }),
            '"' => {
                let word;
                (word, text) = text.split_once('"').unwrap_or((text, ""));
                plain += word;
                None
            }
            '+' | '-' => {
                let gap = |space| (is_spaced && follows_term).then_some(space);
                plain.extend([gap('\u{202f}'), Some(if c == '-' { '−' } else { c }), gap('\u{2009}')].iter().flatten());
                None
            }
            _ if c.is_ascii_alphabetic() && !"ZF".contains(c) => Some(html! { <i>{ c }</i> }),
            _ => {
                plain.push(c);
                None
            }
        };
        follows_term = !"(⟨ ".contains(c);
        if let Some(element) = element {
            pieces.extend((!plain.is_empty()).then(|| std::mem::take(&mut plain).into()));
            pieces.push(element);
        }
    }
    pieces.push(plain.into());
    pieces
}

fn script(text: &mut &str) -> Vec<Html> {
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    let (script, rest) = match text.strip_prefix('{') {
        Some(group) => group.split_once('}').unwrap_or((group, "")),
        None => text.split_at(text.ceil_char_boundary(digits.max(1))),
    };
    *text = rest;
    pieces(script, false)
}

/// A sum cut down to about `length` characters, with dots for its middle terms.
pub fn brief(sum: &str, length: usize) -> String {
    let Some(last) = sum.rfind('+').filter(|_| sum.len() > length) else { return sum.into() };
    let cuts = sum.match_indices('+').map(|(i, _)| i);
    match cuts.enumerate().take_while(|&(term, i)| term == 0 || i + (sum.len() - last) + 3 <= length).last() {
        Some((_, cut)) if cut < last => format!("{}+⋯{}", &sum[..cut], &sum[last..]),
        _ => sum.into(),
    }
}

pub fn ideal_math(zq: Zq, ideal: &Ideal) -> String {
    format!("⟨{}⟩", brief(&text::ideal(zq, ideal), 44))
}

/// The first few of a code's ideals.
pub fn ideals_math(ideals: &[String]) -> Html {
    const MOST: usize = 8;
    let shown =
        ideals.iter().take(MOST).map(|ideal| html! { <>{ math(&format!("⟨{}⟩", brief(ideal, 30))) }{ " " }</> });
    html! { <span class="ideals">{ for shown }{ (ideals.len() > MOST).then_some("…") }</span> }
}

/// p^exponent, as text for [`math`].
pub fn power(p: u32, exponent: usize) -> String {
    match exponent {
        0 => "1".into(),
        1 => p.to_string(),
        _ => format!("{p}^{exponent}"),
    }
}

pub fn type_math(parameters: Parameters, rows: &[usize]) -> Html {
    math(&text::code_type(parameters, rows))
}

/// A word over Z_q, pair by pair, in a form that the parser reads back.
pub fn word_text(word: &[u32], q: u32) -> String {
    let pair = |pair: &[u32]| pair.iter().map(u32::to_string).collect::<Vec<_>>().join(if q <= 10 { "" } else { " " });
    word.chunks(2).map(pair).collect::<Vec<_>>().join(" ")
}

/// `Z_4`, or `R` for any ring of pairs.
pub fn ring_name(code: &AnyCode) -> String {
    if code.pairs().is_some() { "R".into() } else { ring_formula(code.zq(), None) }
}

/// `Z_4`, `R = Z_4[v]/⟨v^2-2v⟩`, or the like with u for any other ring of pairs.
pub fn ring_formula(zq: Zq, pairs: Option<PairRing>) -> String {
    let Some(pairs) = pairs else { return format!("Z_{}", zq.q()) };
    let letter = Alphabet { zq, pairs: Some(pairs) }.letter();
    let lower = text::polynomial_in(&[pairs.relation.b, pairs.relation.a], letter, "");
    let lower = if lower == "0" { String::new() } else { format!("-{}", lower.replace('+', "-")) };
    format!("R = Z_{}[{letter}]/⟨{letter}^2{lower}⟩", zq.q())
}

pub fn x_to_the(n: usize) -> String {
    if n == 1 { "x".into() } else { format!("x^{n}") }
}

/// In full if it is short, and otherwise rounded, with “about” and the full number on hover.
pub fn number(count: &BigUint) -> Html {
    let abridged = text::abridged(count);
    match abridged.strip_prefix("about ") {
        Some(rounded) => html! { <span title={text::grouped(count)}>{ "about " }{ math(rounded) }</span> },
        None => abridged.into(),
    }
}
