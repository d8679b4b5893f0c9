//! Reading one word, in any of the ways that the product shows words.

use super::context::{Context, Purpose};
use super::lexer::tokens;
use super::parser::parse;
use super::quotient::Quotient;
use super::token::Token;
use super::tree::Item;
use crate::algebra::Zq;
use crate::code::{AnyCode, Element, Symbol, Word};
use crate::error::Error;
use crate::notation::characters::GREATEST_ONE_DIGIT_MODULUS;

/// A word of the code's length, as its entries over Z_q. The text gives those entries; or the symbols over the code's
/// own ring; or, for q = 4, the bits; or, for a code of one block, a polynomial. Entries need no commas, and single
/// digits no spaces.
pub fn read_word_of(code: &AnyCode, text: &str) -> Result<Word, Error> {
    let (alphabet, layout) = (code.alphabet(), code.layout());
    let (zq, symbols) = (alphabet.zq, layout.symbols());
    let length = symbols * alphabet.symbol_length();
    let of_polynomial = |polynomial: &Element| {
        let word = alphabet.image_of_polynomial(polynomial, layout.n);
        if layout.has_fixed_symbol { alphabet.with_check_symbol(&word) } else { word }
    };
    let entries = match written(&context(code, text), text)? {
        Written::Polynomial(polynomial) if layout.blocks == 1 => return Ok(of_polynomial(&polynomial)),
        Written::Polynomial(_) => return Err(Error::new(format!("Give the word as {length} numbers."))),
        Written::Symbols(entries) => entries,
    };
    let numbers: Option<Word> = entries.iter().map(|&(a, b)| (b == 0).then_some(a)).collect();
    match (entries.len(), numbers) {
        (count, _) if count == symbols => Ok(alphabet.image(entries)),
        (1, _) if layout.blocks == 1 => Ok(of_polynomial(&Element::constant(entries[0].0, entries[0].1))),
        (count, Some(numbers)) if count == length => Ok(numbers),
        (count, Some(bits)) if count == 2 * length && zq.q() == 4 && bits.iter().all(|&bit| bit < 2) => {
            Ok(bits.chunks(2).map(|bits| 2 * bits[0] + (bits[0] ^ bits[1])).collect())
        }
        (count, _) => {
            let image = if length > symbols {
                format!(" over its ring, or {length} numbers in its Gray image")
            } else {
                String::new()
            };
            let bits = if zq.q() == 4 { format!(", or {} bits", 2 * length) } else { String::new() };
            Err(Error::new(format!("This has {count} entries. A word has {symbols}{image}{bits}.")))
        }
    }
}

/// A code does not remember the letter of its ring, so any of the usual three is taken.
fn context<'a>(code: &'a AnyCode, text: &str) -> Context<'a> {
    if let Some(space) = code.space() {
        return Context::of_space(space);
    }
    let mut ring = Quotient { shift: code.layout().shift, ..Quotient::cyclic(code.zq(), code.layout().n) };
    let letter = code.pairs().map(|pairs| {
        ring.relation = pairs.relation;
        text.chars().find(|&c| "uvw".contains(c)).unwrap_or('u')
    });
    Context { letter, ..Context::plain(ring) }
}

/// Exactly `length` entries of Z_q, for where a word of another length must not be taken in another sense.
pub fn read_entries(zq: Zq, length: usize, text: &str) -> Result<Word, Error> {
    let context = Context { variables: Vec::new(), ..Context::plain(Quotient::cyclic(zq, 1)) };
    match written(&context, text)? {
        Written::Symbols(entries) if entries.len() == length => Ok(entries.into_iter().map(|(a, _)| a).collect()),
        Written::Symbols(entries) => Err(Error::new(format!(
            "The word has {} entries, but the code has length {length} over Z{}.",
            entries.len(),
            zq.q()
        ))),
        Written::Polynomial(_) => Err(Error::new(format!("Give the word as {length} numbers."))),
    }
}

enum Written {
    Symbols(Vec<Symbol>),
    Polynomial(Element),
}

fn written(context: &Context, text: &str) -> Result<Written, Error> {
    let q = context.ring.zq.q();
    if let Some(digits) = bare_digits(q, text)? {
        return Ok(Written::Symbols(digits.into_iter().map(|digit| (digit, 0)).collect()));
    }
    let list = parse(context, Purpose::Coordinates, text)?.list;
    if let Some(item) =
        list.leaves().into_iter().find(|item| item.spelling.number.is_some_and(|number| number >= q.into()))
    {
        let message = format!("This is no element of Z{q}: an entry must lie between −{q} and {q}.");
        return Err(Error::new(message).at(text, item.spelling.span.start));
    }
    match list.leaves().into_iter().map(Item::constant).collect() {
        Some(symbols) => Ok(Written::Symbols(symbols)),
        None => match <[Element; 1]>::try_from(list.flatten()) {
            Ok([polynomial]) => Ok(Written::Polynomial(polynomial)),
            Err(_) => Err(Error::new("Give one polynomial in x, or a list of entries without x.")),
        },
    }
}

/// The entries, if the text is nothing but digits that are each one.
fn bare_digits(q: u32, text: &str) -> Result<Option<Word>, Error> {
    let mut digits = Vec::new();
    for placed in tokens(text)? {
        match &placed.token {
            Token::Number(number) => digits.extend(number.chars().filter_map(|digit| digit.to_digit(10))),
            _ if placed.is_sign("()[]|\n\t") => {}
            _ => return Ok(None),
        }
    }
    let are_entries = q <= GREATEST_ONE_DIGIT_MODULUS && !digits.is_empty() && digits.iter().all(|&digit| digit < q);
    Ok(are_entries.then_some(digits))
}
