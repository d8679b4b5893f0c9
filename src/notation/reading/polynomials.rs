//! Codes from generator polynomials: cyclic, constacyclic and quasi-twisted, over any of the rings.

use super::echo::{self, Reading};
use super::request::Request;
use crate::code::{AnyCode, Generators, GrayMap, PairRing, Parameters, Space};
use crate::error::Error;
use crate::notation::Form;
use crate::notation::parse::{Context, Quotient, cyclic_code, generator_list, read_gray_map, read_shift};

/// In one of the forms of the paper's cyclic codes.
pub fn in_form(request: &Request, form: Form, known: Option<&Space>) -> Result<Reading, Error> {
    let space = request.space(known)?;
    form.check_space(&space)?;
    let context = Context { order: request.coefficients, ..Context::of_form(&space, form) };
    let list = generator_list(&context, &request.text)?;
    let hint = match form {
        Form::Ring => echo::without_v(space.zq(), &list),
        Form::UCyclic | Form::UConstacyclic => {
            Some("Here u^2 = 1, and v = u - 1. For u^2 = 0, use --ring 'u^2=0' with --generators.".into())
        }
        Form::Image => None,
    };
    Ok(Reading {
        code: cyclic_code(&space, form, &list)?.into(),
        echo: echo::generators(&context, if form == Form::Image { 'z' } else { 'x' }, &list),
        hints: echo::unit_among(&context, &list).into_iter().chain(hint).collect(),
    })
}

/// Over any ring, modulo any xⁿ − L, in any number of blocks.
pub fn over_any_ring(request: &Request, known: Option<&Space>) -> Result<Reading, Error> {
    let (zq, n) = request.zq_and_length()?;
    let ring = request.named_ring(zq)?;
    let gray = match (&request.gray, ring) {
        (Some(_), None) => return Err(Error::new("A code over Z_q itself has no Gray map: leave out --gray.")),
        (Some(text), _) => read_gray_map(zq, text)?,
        (None, _) => GrayMap::STANDARD,
    };
    let mut context = Context { letter: ring.map(|ring| ring.letter), ..Context::plain(Quotient::cyclic(zq, n)) };
    ring.iter().for_each(|ring| context.ring.relation = ring.relation);
    if let Some(shift) = &request.shift {
        context.ring.shift = read_shift(&context, shift)?;
    }
    let parameters =
        Parameters::new(zq.p().into(), zq.s().into(), n as u64).ok().filter(|_| context.ring.shift == (1, 0));
    let space = parameters.map(|parameters| Space::reusing(parameters, known));
    let context = Context {
        factors: space.as_ref().map(Space::factorisation),
        order: request.coefficients,
        ..context.with_other_variables()
    };
    let list = generator_list(&context, &request.text)?;

    let hint = echo::without_v(zq, &list).filter(|_| request.ring.is_none());
    let hints = echo::unit_among(&context, &list).into_iter().chain(hint).collect();
    let echo = echo::generators(&context, 'x', &list);
    let pairs = ring.map(|ring| PairRing { relation: ring.relation, gray });
    let code =
        AnyCode::from_generators(&Generators { zq, n, pairs, shift: context.ring.shift, words: list.generators })?;
    Ok(Reading { code, echo, hints })
}
