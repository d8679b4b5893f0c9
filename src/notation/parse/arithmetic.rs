//! Arithmetic in R[x]/⟨xⁿ − 1⟩ under a budget, so that no text can ask for unbounded time or memory.

use num_bigint::{BigInt, BigUint, Sign};
use num_traits::ToPrimitive;

use super::parser::Purpose;
use crate::algebra::{integers, poly};
use crate::code::{Element, Parameters, Space};
use crate::limits;

pub struct Arithmetic {
    pub parameters: Parameters,
    /// The total degree of the factors that a kept value will be reduced by.
    reduced_by: usize,
    budget: u64,
}

pub fn check_digits(digits: &str) -> Result<(), String> {
    if digits.len() <= limits::NUMBER_DIGITS {
        Ok(())
    } else {
        Err(format!("This number has more than {} digits.", limits::NUMBER_DIGITS))
    }
}

impl Arithmetic {
    pub fn new(space: &Space, purpose: Purpose) -> Self {
        let reduced_by = match purpose {
            Purpose::Ideals => space.factors().iter().map(|factor| factor.degree()).max().unwrap_or(1),
            Purpose::Generators => space.n(),
            Purpose::Coordinates => 1,
        };
        Self { parameters: space.parameters(), reduced_by, budget: limits::TEXT_ARITHMETIC }
    }

    fn charge(&mut self, operations: usize) -> Result<(), String> {
        const OVERHEAD: u64 = 200;
        self.budget = self
            .budget
            .checked_sub(operations as u64 + OVERHEAD)
            .ok_or("The text asks for too much arithmetic: use smaller powers or fewer generators.")?;
        Ok(())
    }

    /// Charges for storing a value and for reducing it later.
    pub fn keep(&mut self, element: &Element) -> Result<(), String> {
        self.charge(element.length() * (100 + 4 * self.reduced_by) + 300 * self.reduced_by)
    }

    pub fn number(&self, digits: &str) -> Result<Element, String> {
        check_digits(digits)?;
        let zq = self.parameters.zq();
        Ok(Element::constant(
            digits.bytes().fold(0, |number, digit| zq.reduce(u64::from(number) * 10 + u64::from(digit - b'0'))),
            0,
        ))
    }

    pub fn add(&mut self, a: &Element, b: &Element) -> Result<Element, String> {
        self.charge(a.length() + b.length())?;
        Ok(a.add(self.parameters.zq(), b))
    }

    pub fn neg(&mut self, a: &Element) -> Result<Element, String> {
        self.charge(a.length())?;
        Ok(a.scale(self.parameters.zq(), self.parameters.q() - 1))
    }

    pub fn mul(&mut self, a: &Element, b: &Element) -> Result<Element, String> {
        let cost = |x: &[u32], y: &[u32]| (2 + poly::terms(x).min(poly::terms(y)).min(700)) * (x.len() + y.len()) / 2;
        self.charge(cost(&a.a, &b.a) + cost(&a.a, &b.b) + cost(&a.b, &b.a).max(cost(&a.b, &b.b)))?;
        Ok(a.mul(self.parameters, b))
    }

    pub fn pow(&mut self, base: &Element, exponent: &BigInt) -> Result<Element, String> {
        let (zq, n) = (self.parameters.zq(), self.parameters.n());
        let is_negative = exponent.sign() == Sign::Minus;
        let degree = base.length().saturating_sub(1);
        let (a, b) = base.coefficient(degree);
        let is_monomial = *base == Element::monomial(a, b, degree);
        if is_negative && !(is_monomial && zq.is_unit(a)) {
            return Err("Only a single invertible term, such as x, can have a negative exponent.".into());
        }
        if !is_monomial {
            return self.square_and_multiply(base, exponent.magnitude());
        }
        self.charge(n)?;
        let turns = (exponent.magnitude() % n).to_usize().unwrap_or(0);
        let mut coefficient = Element::constant(a, b);
        if is_negative {
            // (a + bv)(a + pb − bv) = a(a + pb)
            let conjugate = zq.add(a, zq.mul(zq.power_of_p(1), b));
            coefficient = Element::constant(conjugate, zq.neg(b)).scale(zq, zq.inverse(zq.mul(a, conjugate)));
        }
        let (a, b) = if (a, b) == (1, 0) {
            (1, 0)
        } else {
            self.square_and_multiply(&coefficient, exponent.magnitude())?.coefficient(0)
        };
        Ok(Element::monomial(a, b, degree * if is_negative { n - turns } else { turns } % n))
    }

    fn square_and_multiply(&mut self, base: &Element, exponent: &BigUint) -> Result<Element, String> {
        let mul = |a: &Result<Element, String>, b: &Result<Element, String>| self.mul(a.as_ref()?, b.as_ref()?);
        integers::power(Ok(Element::constant(1, 0)), &Ok(base.clone()), integers::bits(exponent), mul)
    }
}
