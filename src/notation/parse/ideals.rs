//! Ideals, one for each factor.

use super::context::{Context, Purpose};
use super::parser::parse;
use super::tree::{Item, List, Node};
use crate::algebra::{Poly, poly};
use crate::code::{Code, Element, Ideal, Space};
use crate::error::{Error, counted};

fn list(space: &Space, text: &str) -> Result<List, Error> {
    Ok(parse(&Context::of_space(space), Purpose::Ideals, text)?.list)
}

pub fn read_ideals(space: &Space, text: &str) -> Result<Code, Error> {
    let factors = space.factors().len();
    let lists = split_ideals(list(space, text)?, factors);
    if lists.len() != factors {
        return Err(Error::new(format!(
            "x^{} − 1 has {}, but the text gives {}. Give one ideal for each factor, separated by “;”.",
            space.n(),
            counted(factors, "factor"),
            counted(lists.len(), "ideal"),
        )));
    }
    let ideals = lists.into_iter().enumerate().map(|(j, list)| ideal_at(space, j, list, text));
    Ok(Code::new(space, ideals.collect::<Result<_, _>>()?))
}

/// The ideal at one factor.
pub fn read_ideal(space: &Space, j: usize, text: &str) -> Result<Ideal, Error> {
    let list = list(space, text)?;
    if list.groups.len() > 1 {
        return Err(Error::new("This is the place for one ideal: separate its generators by commas."));
    }
    ideal_at(space, j, list, text)
}

/// One polynomial in x, as an element of the residue field at a factor.
pub fn read_w(space: &Space, j: usize, text: &str) -> Result<Poly, Error> {
    let field = &space.factors()[j].field;
    let list = list(space, text)?;
    refuse_coefficients(&list, text)?;
    match &list.flatten()[..] {
        [Element { a, b }] if b.is_empty() => Ok(field.reduce(&poly::reduce(field.zq(), a))),
        _ => Err(Error::new("w must be one polynomial in x, without v.")),
    }
}

fn ideal_at(space: &Space, j: usize, list: List, text: &str) -> Result<Ideal, Error> {
    refuse_coefficients(&list, text)?;
    let ring = &space.factors()[j].ring;
    Ok(Ideal::generated_by(ring, &list.flatten().iter().map(|generator| generator.reduce(ring)).collect::<Vec<_>>()))
}

/// Refuses `3121` and `[1,1,1]`, which as constants would give another ideal than they do as a polynomial.
fn refuse_coefficients(list: &List, text: &str) -> Result<(), Error> {
    const FEWEST_COEFFICIENTS: usize = 3;
    let is_nonzero = |item: &Item| item.constant().is_some_and(|constant| constant != (0, 0));
    let is_doubtful = |item: &&Item| match &item.node {
        Node::List(inner) if inner.open != Some('<') => {
            inner.items().all(|entry| entry.spelling.number.is_some())
                && inner.items().count() >= FEWEST_COEFFICIENTS
                && inner.items().filter(|entry| is_nonzero(entry)).count() > 1
        }
        _ => {
            let digits = item.spelling.doubtful_digits.as_ref().filter(|_| item.spelling.number.is_some());
            is_nonzero(item) && digits.is_some_and(|digits| digits.len() >= FEWEST_COEFFICIENTS)
        }
    };
    let Some(item) = list.items().find(is_doubtful) else { return Ok(()) };
    let message = "These numbers could be constants, or the coefficients of a polynomial: write polynomials in x here.";
    Err(Error::new(message).at(text, item.spelling.span.start))
}

/// Ideals are set apart by semicolons or lines, or else by commas when each has brackets of its own.
fn split_ideals(mut list: List, factors: usize) -> Vec<List> {
    if factors > 1 && list.groups.len() == 1 {
        let mut items = list.groups.remove(0);
        if let [Item { node: Node::List(inner), .. }] = &mut items[..] {
            return split_ideals(std::mem::take(inner), factors);
        }
        let is_bracketed = |item: &Item| !matches!(item.node, Node::Value { is_bracketed: false, .. });
        list.groups = if items.iter().all(is_bracketed) {
            items.into_iter().map(|item| vec![item]).collect()
        } else {
            vec![items]
        };
    }
    list.groups.into_iter().map(|group| List { open: None, groups: vec![group] }).collect()
}
