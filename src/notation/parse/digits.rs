//! Strings of digits that stand for polynomials, as tables print them: `3121`.

use super::context::{Context, Order};
use super::token::{Placed, Token};
use crate::error::{Error, excerpt};
use crate::notation::characters::GREATEST_ONE_DIGIT_MODULUS;

/// The indices of the numbers that are not exponents.
pub fn bases(tokens: &[Placed]) -> impl Iterator<Item = usize> {
    let is_exponent = |i: usize| tokens[..i].iter().rev().find(|t| !t.is_sign("({-")).is_some_and(|t| t.is_sign("^"));
    (0..tokens.len()).filter(move |&i| tokens[i].is_number() && !is_exponent(i))
}

/// Whether a number would be an odd way to write a constant, and a usual way to write a polynomial.
pub fn is_doubtful(digits: &str, q: u32) -> bool {
    let is_past_q = digits.parse::<u64>().map_or(true, |number| number > q.into());
    let are_elements = digits.bytes().all(|digit| u32::from(digit - b'0') < q);
    digits.len() >= 2 && (digits.starts_with('0') || (is_past_q && (digits.len() >= 3 || are_elements)))
}

/// With an order given, turns each number of several digits into a polynomial, in the formulas that have no x.
pub fn resolve(text: &str, tokens: &mut [Placed], context: &Context) -> Result<(), Error> {
    let (q, n) = (context.ring.zq.q(), context.ring.n);
    let Some(order) = context.order.filter(|_| q <= GREATEST_ONE_DIGIT_MODULUS) else { return Ok(()) };
    for formula in tokens.split_mut(|placed| placed.is_sign(",;\n|&")) {
        if formula.iter().any(|placed| placed.has_variable(&context.variables) || placed.is_sign(" ")) {
            continue;
        }
        for i in bases(formula).collect::<Vec<usize>>() {
            let Token::Number(digits) = &formula[i].token else { continue };
            let mut coefficients: Vec<u32> = digits.chars().filter_map(|digit| digit.to_digit(10)).collect();
            let refuse =
                |cause: String| Err(Error::new(format!("“{}” {cause}.", excerpt(digits))).at(text, formula[i].at));
            match coefficients.iter().find(|&&c| c >= q) {
                _ if coefficients.len() == 1 => continue,
                Some(digit) => return refuse(format!("has the digit {digit}, which is no element of Z{q}")),
                None if coefficients.len() > n + 1 => {
                    return refuse(format!("has {} digits, too many for the length {n}", coefficients.len()));
                }
                None if order == Order::Descending => coefficients.reverse(),
                None => {}
            }
            formula[i].token = Token::Coefficients(coefficients);
        }
    }
    Ok(())
}
