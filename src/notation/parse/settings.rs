//! The small formulas that say which ring is meant: its relation, its Gray map and the constant of the shift.

use super::context::{Context, Purpose};
use super::parser::parse;
use super::quotient::Quotient;
use crate::algebra::{Zq, poly};
use crate::code::{Element, GrayMap, Relation, Symbol};
use crate::error::{Error, excerpt};
use crate::limits;
use crate::notation::characters::plain;

fn values(context: &Context, text: &str) -> Result<Vec<Element>, Error> {
    Ok(parse(context, Purpose::Setting, text)?.list.flatten())
}

/// Polynomials in one letter, modulo a power too high to matter.
fn polynomials_in(zq: Zq, letter: char) -> Context<'static> {
    Context { variables: vec![letter], ..Context::plain(Quotient::cyclic(zq, limits::LENGTH)) }
}

/// `w^2 = 2 + 2w` or `u^2 - 1`, with its letter.
pub fn read_relation(zq: Zq, text: &str) -> Result<(char, Relation), Error> {
    let refusal = || {
        Error::new(format!(
            "“{}” names no ring. Write Zq for Z{} itself, or say what the square of one letter other than x is, \
             as in u^2=0, u^2=1, v^2=v or w^2=2+2w.",
            excerpt(text),
            zq.q()
        ))
    };
    let text: String = text.chars().map(plain).collect::<String>().to_ascii_lowercase();
    let letter =
        text.chars().find(|&c| c.is_ascii_alphabetic() && c != 'p').filter(|&c| c != 'x').ok_or_else(refusal)?;
    let side = |side: &str| match values(&polynomials_in(zq, letter), side).as_deref() {
        Ok([value]) => Ok(value.a.clone()),
        _ => Err(refusal()),
    };
    let (left, right) = text.split_once('=').unwrap_or((&text, "0"));
    match poly::sub(zq, &side(left)?, &side(right)?)[..] {
        [constant, linear, leading] if zq.is_unit(leading) => {
            let scale = zq.neg(zq.inverse(leading));
            Ok((letter, Relation { a: zq.mul(scale, linear), b: zq.mul(scale, constant) }))
        }
        _ => Err(refusal()),
    }
}

/// The image of a + bu, as in `a, a+b` or `a+bu → (a, a+b)`.
pub fn read_gray_map(zq: Zq, text: &str) -> Result<GrayMap, Error> {
    let image = ["->", "→", "↦", "="].iter().find_map(|arrow| text.split_once(arrow)).map_or(text, |(_, image)| image);
    // a is the variable, and b the ring's letter with b² = 1, so that any product of letters shows.
    let mut context = Context { letter: Some('b'), ..polynomials_in(zq, 'a') };
    context.ring.relation = Relation { a: 0, b: 1 };
    let linear_form = |entry: &Element| {
        let is_linear = entry.a.len() <= 2 && entry.b.len() <= 1 && entry.coefficient(0).0 == 0;
        is_linear.then(|| [entry.coefficient(1).0, entry.coefficient(0).1])
    };
    let entries = values(&context, image).map_err(|error| error.within("The Gray map cannot be read."))?;
    match entries.iter().map(linear_form).collect::<Vec<_>>()[..] {
        [Some(first), Some(second)] => Ok(GrayMap([first, second])),
        _ => Err(Error::new(format!(
            "“{}” is no Gray map: give the two entries of the image of a + bu, each linear in a and b, as in 'a, a+b'.",
            excerpt(text)
        ))),
    }
}

/// The unit L of the modulus xⁿ − L, in the ring of this context.
pub fn read_shift(context: &Context, text: &str) -> Result<Symbol, Error> {
    let context = Context { variables: Vec::new(), factors: None, order: None, ..context.clone() };
    match &values(&context, text).map_err(|error| error.within("The shift cannot be read."))?[..] {
        [value] if context.ring.inverse(value.coefficient(0)).is_some() => Ok(value.coefficient(0)),
        _ => Err(Error::new(format!(
            "The shift must be one unit of the ring, such as -1, and “{}” is not.",
            excerpt(text)
        ))),
    }
}
