//! The result as a sentence, in the terms of a first course in codes.

use crate::code::AnyCode;
use crate::distance::Bounds;
use crate::linear::Weight;
use crate::notation::text::grouped;
use crate::web::widgets::power;

/// Every error of up to this weight leaves the word that was sent the one nearest codeword.
///
/// If another codeword were as near, the two would be within twice the error's weight of each other. Euclidean
/// weights are squares of lengths, so for them it is four times.
pub fn correctable(weight: Weight, distance: u128) -> u128 {
    distance.saturating_sub(1) / if weight == Weight::Euclidean { 4 } else { 2 }
}

/// `1 word`, `1,024 words`.
pub fn counted(count: impl ToString, noun: &str) -> String {
    let count = grouped(count);
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

/// `$2^30$ words`, as prose.
pub fn size(p: u32, exponent: usize) -> String {
    format!("${}$ word{}", power(p, exponent), if exponent == 0 { "" } else { "s" })
}

/// `10`, or `14 to 26` while the bounds differ.
pub fn span(from: u128, to: u128) -> String {
    if from == to { grouped(from) } else { format!("{} to {}", grouped(from), grouped(to)) }
}

/// An error of this weight: `4 errors`, where the weight counts errors.
pub fn errors(code: &AnyCode, weight: Weight, amount: u128) -> String {
    match weight {
        Weight::Euclidean => format!("errors of Euclidean weight {}", grouped(amount)),
        Weight::Lee if code.zq().q() > 4 => counted(amount, "error") + " of ±1",
        _ => counted(amount, "error"),
    }
}

/// The length in the alphabet where this weight counts wrong symbols, if there is one.
fn length(code: &AnyCode, weight: Weight) -> String {
    let (zq, entries) = (code.zq(), code.length() as u64);
    let spread = entries * u64::from(zq.q() / zq.p());
    match weight {
        Weight::Hamming if code.symbol_length() == 2 => format!("Length {} over $R$", grouped(entries / 2)),
        _ if zq.q() == 2 => format!("Binary length {}", grouped(entries)),
        Weight::Lee | Weight::Homogeneous if zq.q() == 4 => format!("[[binary|Binary]] length {}", grouped(spread)),
        Weight::Homogeneous if zq.s() > 1 => format!("Length {} [[carlet|over $F_{}$]]", grouped(spread), zq.p()),
        _ => format!("Length {} over $Z_{}$", grouped(entries), zq.q()),
    }
}

/// As prose. It grows at its end when the distance arrives.
pub fn sentence(code: &AnyCode, weight: Weight, bounds: Option<&Bounds>) -> String {
    let start = format!("{}, {}", length(code, weight), size(code.zq().p(), code.size_exponent()));
    let Some(bounds) = bounds else { return start };
    let (distance, corrected) = (span(bounds.lower, bounds.upper), correctable(weight, bounds.lower));
    let is_settled = corrected == correctable(weight, bounds.upper);
    let what = match (corrected, is_settled) {
        (0, false) => return format!("{start}, distance {distance}."),
        (0, true) if bounds.lower == 1 || weight == Weight::Euclidean => "no errors".into(),
        (0, true) => "no errors, but detects 1".into(),
        (_, true) => errors(code, weight, corrected),
        (_, false) if weight == Weight::Euclidean => errors(code, weight, corrected) + " at least",
        (_, false) => format!("at least {}", errors(code, weight, corrected)),
    };
    format!("{start}, distance {distance}: [[corrects]] {what}.")
}
