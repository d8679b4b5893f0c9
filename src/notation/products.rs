//! Generators as books print them: products of the factors of xⁿ − 1.
//!
//! At the factor f_j a code has the ideal ⟨p^k(c + v), p^(k+t)⟩. A product of factors is zero at each of them and a
//! unit at all others. So pⁱ times the factors with k + t > i gives p^(k+t) wherever k + t = i, and elsewhere a
//! multiple of it or zero. Likewise pⁱ(c + v) times the factors with k > i, for one c that serves at every factor.
//! Over Z4 itself these are the usual ⟨fh, 2f⟩.

use super::text;
use crate::algebra::{Poly, Zq, poly};
use crate::code::{Code, Element, Shape, Space};
use crate::sorting::sorted_distinct;

/// The most coefficients in all the products, n to each. More would be no help to a reader, and too long to read back.
const MOST_COEFFICIENTS: usize = 4096;

/// p^`power` · `linear` · Π f_j
pub struct Product {
    power: u32,
    /// c + v
    linear: Option<Element>,
    factors: Vec<usize>,
}

/// `None` for the zero code, and where the products would be too long.
pub fn generators(code: &Code) -> Option<Vec<Product>> {
    let (space, shapes): (&Space, Vec<Shape>) = (code.space(), code.shapes().map(|(shape, _)| shape).collect());
    let constant_levels = sorted_distinct(shapes.iter().map(|shape| shape.k + shape.t).filter(|&i| i < space.zq().s()));
    let linear_levels = sorted_distinct(shapes.iter().filter(|shape| shape.t > 0).map(|shape| shape.k));
    if !(1..=MOST_COEFFICIENTS / space.n()).contains(&(constant_levels.len() + linear_levels.len())) {
        return None;
    }
    let above = |i: u32, level: fn(Shape) -> u32| (0..shapes.len()).filter(|&j| level(shapes[j]) > i).collect();
    let linear = Element { a: common_c(code), b: vec![1] };
    let constants = constant_levels.into_iter().map(|i| Product {
        power: i,
        linear: None,
        factors: above(i, |shape| shape.k + shape.t),
    });
    let multiples = linear_levels.into_iter().map(|i| Product {
        power: i,
        linear: Some(linear.clone()),
        factors: above(i, |shape| shape.k),
    });
    Some(constants.chain(multiples).collect())
}

/// A polynomial that is c modulo p^t at each factor. Where t ≤ 1 any multiple of p will do, and every c is one.
fn common_c(code: &Code) -> Poly {
    let (space, zq) = (code.space(), code.space().zq());
    let Some(deepest) = code.shapes().map(|(shape, _)| shape.t).max().filter(|&t| t >= 2) else { return Vec::new() };
    let bound = code.ideals().iter().zip(space.factors()).filter(|(ideal, _)| ideal.shape().has_w());
    let modulus = bound.fold(vec![1], |product, (_, factor)| poly::mul(zq, &product, factor.polynomial()));
    let c = space.factorisation().combine(code.ideals().iter().map(|ideal| ideal.c(zq)));
    poly::reduce(Zq::new(zq.p(), deepest), &poly::rem(zq, &c, &modulus))
}

impl Product {
    /// `2(x+3)(x^3+2x^2+x+3)`, with c + v as `write_linear` gives it.
    pub fn write(&self, space: &Space, write_linear: impl Fn(&Element) -> String) -> String {
        let factors = self.factors.iter().map(|&j| text::polynomial(space.factors()[j].polynomial()));
        let parts: Vec<String> = self.linear.iter().map(write_linear).chain(factors).collect();
        let scalar = space.zq().power_of_p(self.power);
        let bracketed = || parts.iter().map(|part| if part.contains('+') { format!("({part})") } else { part.clone() });
        match &parts[..] {
            [] => scalar.to_string(),
            [only] if scalar == 1 => only.clone(),
            _ if scalar == 1 => bracketed().collect(),
            _ => format!("{scalar}{}", bracketed().collect::<String>()),
        }
    }
}
