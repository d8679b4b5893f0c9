//! Exponents: whole numbers, or formulas in p, s and n such as `x^{n-1}`.

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::arithmetic::check_digits;
use super::lexer::Token;
use super::parser::{Parser, closing};
use crate::error::Error;
use crate::limits;

/// Enough for any number that can be typed.
const MOST_BITS: u64 = limits::NUMBER_DIGITS as u64 * 10 / 3;

impl Parser<'_> {
    /// What follows `^`: signs, then a number, a letter or a bracket.
    pub(super) fn exponent(&mut self) -> Result<BigInt, Error> {
        let is_negative = self.take_signs();
        let [p, s, n] = self.arithmetic.parameters.numbers();
        let number: BigInt = match self.peek() {
            Some(Token::Number(digits)) => {
                check_digits(digits).map_err(|message| self.error(message))?;
                digits.parse().unwrap_or_default()
            }
            Some(Token::Letter('p')) => p.into(),
            Some(Token::Letter('s')) => s.into(),
            Some(Token::Letter('n')) => n.into(),
            Some(&Token::Sign(open)) if let Some(close) = closing(open) => {
                return self
                    .bracketed(close, Self::integer_sum)
                    .map(|number| if is_negative { -number } else { number });
            }
            _ => return Err(self.error("An exponent must be a whole number.")),
        };
        self.skip();
        Ok(if is_negative { -number } else { number })
    }

    fn integer_sum(&mut self) -> Result<BigInt, Error> {
        let mut sum = self.integer_product()?;
        while matches!(self.peek(), Some(Token::Sign('+' | '-'))) {
            sum += self.integer_product()?;
        }
        Ok(sum)
    }

    fn integer_product(&mut self) -> Result<BigInt, Error> {
        let too_large = |parser: &Self| {
            parser.error(format!("This exponent is not a whole number of at most {} digits.", limits::NUMBER_DIGITS))
        };
        let mut product = BigInt::from(1);
        loop {
            let is_negative = self.take_signs();
            let mut factor = self.exponent()?;
            if self.take("^").is_some() {
                let power =
                    self.exponent()?.to_u32().filter(|&power| u64::from(power) * factor.bits() <= 2 * MOST_BITS);
                factor = factor.pow(power.ok_or_else(|| too_large(self))?);
            }
            product *= if is_negative { -factor } else { factor };
            if product.bits() > MOST_BITS {
                return Err(too_large(self));
            }
            if self.take("*").is_none() && !matches!(self.peek(), Some(Token::Letter(_) | Token::Sign('('))) {
                return Ok(product);
            }
        }
    }
}
