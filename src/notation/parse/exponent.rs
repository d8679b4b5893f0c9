//! Exponents: whole numbers, or formulas in p, s and n such as `x^{n-1}`.

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::arithmetic::check_digits;
use super::context::Context;
use super::cursor::Cursor;
use super::token::Token;
use crate::error::Error;
use crate::limits;
use crate::notation::characters::closing;

/// Enough for any number that can be typed.
const MOST_BITS: u64 = limits::NUMBER_DIGITS as u64 * 10 / 3;

/// What follows `^`: signs, then a number, a letter or a bracket.
pub fn exponent(cursor: &mut Cursor, context: &Context) -> Result<BigInt, Error> {
    let is_negative = cursor.take_signs();
    let signed = |number: BigInt| if is_negative { -number } else { number };
    let number: BigInt = match cursor.peek() {
        Some(Token::Number(digits)) => {
            check_digits(digits).map_err(|message| cursor.error(message))?;
            digits.parse().unwrap_or_default()
        }
        Some(Token::Letter('p')) => context.ring.zq.p().into(),
        Some(Token::Letter('s')) => context.ring.zq.s().into(),
        Some(Token::Letter('n')) => context.n.into(),
        Some(&Token::Sign(open)) if let Some(close) = closing(open) => {
            cursor.enter()?;
            let number = sum(cursor, context)?;
            cursor.leave(close)?;
            return Ok(signed(number));
        }
        _ => return Err(cursor.error("An exponent must be a whole number.")),
    };
    cursor.skip();
    Ok(signed(number))
}

fn sum(cursor: &mut Cursor, context: &Context) -> Result<BigInt, Error> {
    let mut sum = product(cursor, context)?;
    while cursor.sees("+-") {
        sum += product(cursor, context)?;
    }
    Ok(sum)
}

fn product(cursor: &mut Cursor, context: &Context) -> Result<BigInt, Error> {
    let too_large = |cursor: &Cursor| {
        cursor.error(format!("This exponent is not a whole number of at most {} digits.", limits::NUMBER_DIGITS))
    };
    let mut product = BigInt::from(1);
    loop {
        let is_negative = cursor.take_signs();
        let mut factor = exponent(cursor, context)?;
        if cursor.take("^").is_some() {
            let power =
                exponent(cursor, context)?.to_u32().filter(|&power| u64::from(power) * factor.bits() <= 2 * MOST_BITS);
            factor = factor.pow(power.ok_or_else(|| too_large(cursor))?);
        }
        product *= if is_negative { -factor } else { factor };
        if product.bits() > MOST_BITS {
            return Err(too_large(cursor));
        }
        if cursor.take("*").is_none() && !matches!(cursor.peek(), Some(Token::Letter(_) | Token::Sign('('))) {
            return Ok(product);
        }
    }
}
