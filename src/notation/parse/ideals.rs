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
    Ok(Code::new(space, lists.iter().enumerate().map(|(j, generators)| ideal_at(space, j, generators)).collect()))
}

/// The ideal at one factor.
pub fn read_ideal(space: &Space, j: usize, text: &str) -> Result<Ideal, Error> {
    let list = list(space, text)?;
    if list.groups.len() > 1 {
        return Err(Error::new("This is the place for one ideal: separate its generators by commas."));
    }
    Ok(ideal_at(space, j, &list.flatten()))
}

/// One polynomial in x, as an element of the residue field at a factor.
pub fn read_w(space: &Space, j: usize, text: &str) -> Result<Poly, Error> {
    let field = &space.factors()[j].field;
    match &list(space, text)?.flatten()[..] {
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
    list.groups.into_iter().map(|group| group.into_iter().flat_map(Item::flatten).collect()).collect()
}
