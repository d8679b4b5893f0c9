//! Slow, obvious definitions and sample codes, for tests to hold the formulas to.

use std::collections::BTreeSet;

use super::{Code, Element, Embedding, Family, Kind, Parameters, Space, Word};
pub use crate::linear::brute_force::span;

pub fn space(p: u64, s: u64, n: u64) -> Space {
    Space::new(Parameters::new(p, s, n).unwrap())
}

pub fn all_codes(space: &Space, kind: Kind) -> Vec<Code> {
    let family = Family::new(space, kind);
    (0u64..family.count().try_into().unwrap()).map(|number| family.code(number)).collect()
}

/// Random codes in which every shape is as likely as any other.
pub fn random_codes(space: &Space, seed: u64) -> impl Iterator<Item = Code> {
    let mut rng = fastrand::Rng::with_seed(seed);
    let shapes = super::Shape::all(space.zq().s());
    std::iter::repeat_with(move || {
        let zeros = rng.u8(..);
        let ideal = |factor: &crate::algebra::Factor| {
            let shape = shapes[if rng.u8(..) < zeros { shapes.len() - 1 } else { rng.usize(..shapes.len()) }];
            super::Ideal::new(shape, (0..factor.degree()).map(|_| rng.u32(..space.zq().p())).collect())
        };
        let code = Code::new(space, space.factors().iter().map(ideal).collect());
        if rng.bool() { code } else { code.annihilator() }
    })
}

/// The Gray images of all multiples of the generators in R[x]/⟨xⁿ − 1⟩.
pub fn ideal_span(parameters: Parameters, generators: &[Element]) -> BTreeSet<Word> {
    let monomials = || (0..parameters.n()).flat_map(|i| [Element::monomial(1, 0, i), Element::monomial(0, 1, i)]);
    let multiples = generators.iter().flat_map(|g| monomials().map(move |m| g.mul(parameters, &m)));
    span(parameters.zq(), 2 * parameters.n(), multiples.map(|multiple| Embedding::Gray.word(parameters, &multiple)))
}

/// Every word of the Gray image.
pub fn words(code: &Code) -> BTreeSet<Word> {
    ideal_span(code.parameters(), &code.generators())
}
