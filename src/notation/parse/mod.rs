//! Reading ideals, generators and words as people type and paste them. One lexer and one parser serve all.

mod arithmetic;
mod exponent;
mod layout;
mod lexer;
mod parser;
#[cfg(test)]
mod tests;
mod word;

use super::Form;
use crate::algebra::{Poly, poly};
use crate::code::{Code, Element, Ideal, Space};
use crate::error::Error;
use parser::{Item, List, Purpose, parse};
pub use word::read_word;

impl Code {
    /// The code with these ideals: one for each factor, in factor order, separated by `;` or one to a line.
    /// Each is any list of generators in x and v.
    pub fn from_ideals(space: &Space, text: &str) -> Result<Self, Error> {
        read_ideals(space, text)
    }

    /// The code that these polynomials in x and v generate in R\[x\]/⟨xⁿ − 1⟩.
    ///
    /// ```
    /// use ringcodes::{Code, Parameters, Space};
    ///
    /// let space = Space::new(Parameters::new(2, 2, 7)?);
    /// let code = Code::from_generators(&space, "x^3 + 2x^2 + x − 1")?;
    /// assert_eq!(code, Code::from_ideals(&space, "1; 0; 1")?);
    /// # Ok::<(), ringcodes::Error>(())
    /// ```
    pub fn from_generators(space: &Space, text: &str) -> Result<Self, Error> {
        read_generators(space, Form::Ring, text)
    }
}

pub fn read_generators(space: &Space, form: Form, text: &str) -> Result<Code, Error> {
    form.check(space.parameters())?;
    Ok(Code::generated_by(space, &parse(space, form, Purpose::Generators, text)?.flatten()))
}

pub fn read_ideals(space: &Space, text: &str) -> Result<Code, Error> {
    let factors = space.factors().len();
    let lists = split_ideals(parse(space, Form::Ring, Purpose::Ideals, text)?, factors);
    if lists.len() != factors {
        let count = |count: usize, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
        return Err(Error::new(format!(
            "x^{} − 1 has {}, but the text gives {}. Give one ideal for each factor, separated by “;”.",
            space.n(),
            count(factors, "factor"),
            count(lists.len(), "ideal"),
        )));
    }
    Ok(Code::new(space, lists.iter().enumerate().map(|(j, generators)| ideal_at(space, j, generators)).collect()))
}

/// The ideal at one factor.
pub fn read_ideal(space: &Space, j: usize, text: &str) -> Result<Ideal, Error> {
    let list = parse(space, Form::Ring, Purpose::Ideals, text)?;
    if list.groups.len() > 1 {
        return Err(Error::new("This is the place for one ideal: separate its generators by commas."));
    }
    Ok(ideal_at(space, j, &list.flatten()))
}

/// One polynomial in x, as an element of the residue field at a factor.
pub fn read_w(space: &Space, j: usize, text: &str) -> Result<Poly, Error> {
    let field = &space.factors()[j].field;
    match &parse(space, Form::Ring, Purpose::Ideals, text)?.flatten()[..] {
        [Element { a, b }] if b.is_empty() => Ok(field.reduce(&poly::reduce(field.zq(), a))),
        _ => Err(Error::new("w must be one polynomial in x, without v.")),
    }
}

fn ideal_at(space: &Space, j: usize, generators: &[Element]) -> Ideal {
    let ring = &space.factors()[j].ring;
    Ideal::generated_by(ring, &generators.iter().map(|generator| generator.reduce(ring)).collect::<Vec<_>>())
}

/// Ideals are set apart by semicolons or lines, or else by commas when each has brackets of its own.
fn split_ideals(mut list: List, factors: usize) -> Vec<Vec<Element>> {
    if factors > 1 && list.groups.len() == 1 {
        let mut items = list.groups.remove(0);
        if let [Item::List(inner)] = &mut items[..] {
            return split_ideals(std::mem::take(inner), factors);
        }
        let is_bracketed = |item: &Item| !matches!(item, Item::Value { is_bracketed: false, .. });
        list.groups = if items.iter().all(is_bracketed) {
            items.into_iter().map(|item| vec![item]).collect()
        } else {
            vec![items]
        };
    }
    list.groups.into_iter().map(|group| List { groups: vec![group] }.flatten()).collect()
}
