//! Reading one word, in any of the ways that the product shows words.

use super::lexer::{Token, tokens};
use super::parser::{Purpose, parse};
use crate::algebra::poly;
use crate::code::{Element, Space};
use crate::error::Error;
use crate::notation::Form;

/// A polynomial in x and v; n coordinates over R; the 2n entries of the Gray image; or, for q = 4, 4n bits.
/// Entries need no commas, and single digits no spaces.
pub fn read_word(space: &Space, text: &str) -> Result<Element, Error> {
    let (zq, n) = (space.zq(), space.n());
    let entries = match bare_digits(space, text)? {
        Some(numbers) => numbers,
        None => parse(space, Form::Ring, Purpose::Coordinates, text)?.flatten(),
    };
    let column =
        |part: fn((u32, u32)) -> u32| -> Vec<u32> { entries.iter().map(|entry| part(entry.coefficient(0))).collect() };
    let (a, b) = (column(|(a, _)| a), column(|(_, b)| b));
    let has_v = b.iter().any(|&b| b != 0);
    match entries.len() {
        1 => Ok(entries[0].clone()),
        _ if entries.iter().any(|entry| entry.length() > 1) => {
            Err(Error::new("Give one polynomial in x, or a list of entries without x."))
        }
        count if count == n => Ok(Element { a: poly::trimmed(a), b: poly::trimmed(b) }),
        count if count == 2 * n && !has_v => Ok(Element::from_image(zq, &a)),
        count if count == 4 * n && !has_v && zq.q() == 4 && a.iter().all(|&bit| bit < 2) => Ok(Element::from_image(
            zq,
            &a.chunks(2).map(|bits| 2 * bits[0] + (bits[0] ^ bits[1])).collect::<Vec<u32>>(),
        )),
        count => {
            let bits = if zq.q() == 4 { format!(", or {} bits", 4 * n) } else { String::new() };
            Err(Error::new(format!(
                "This has {count} entries. A word has {n} over R, or {} numbers in its Gray image{bits}.",
                2 * n
            )))
        }
    }
}

/// The entries, if the text is nothing but digits that are each one.
fn bare_digits(space: &Space, text: &str) -> Result<Option<Vec<Element>>, Error> {
    let mut digits = Vec::new();
    for (token, _) in tokens(text)? {
        match token {
            Token::Number(number) => digits.extend(number.chars().filter_map(|digit| digit.to_digit(10))),
            Token::Sign('(' | ')' | '[' | ']' | '\n' | '\t') => {}
            _ => return Ok(None),
        }
    }
    // Below q = 11 no entry has two digits, so a longer run is several entries.
    let q = space.zq().q();
    let are_entries = q <= 10 && !digits.is_empty() && digits.iter().all(|&digit| digit < q);
    Ok(are_entries.then(|| digits.into_iter().map(|digit| Element::constant(digit, 0)).collect()))
}
