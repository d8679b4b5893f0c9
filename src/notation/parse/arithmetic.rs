//! Arithmetic under a budget, so that no text can ask for unbounded time or memory.

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::context::{Context, Purpose};
use super::quotient::{ONE, Quotient};
use crate::algebra::{integers, poly};
use crate::code::{Element, Symbol};
use crate::limits;

pub struct Arithmetic {
    ring: Quotient,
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
    pub fn new(context: &Context, purpose: Purpose) -> Self {
        let degrees = context.factors.iter().flat_map(|all| all.factors()).map(|factor| factor.degree());
        let reduced_by = match purpose {
            Purpose::Ideals => degrees.max().unwrap_or(1),
            Purpose::Generators => context.n,
            Purpose::Coordinates | Purpose::Setting => 1,
        };
        Self { ring: context.ring, reduced_by, budget: limits::TEXT_ARITHMETIC }
    }

    pub fn charge(&mut self, operations: usize) -> Result<(), String> {
        const OVERHEAD: u64 = 200;
        self.budget = self
            .budget
            .checked_sub(operations as u64 + OVERHEAD)
            .ok_or("The text asks for too much arithmetic: use smaller powers or fewer generators.")?;
        Ok(())
    }

    /// Charges for storing a value and for reducing it later.
    pub fn keep(&mut self, element: &Element) -> Result<(), String> {
        // A constant is mostly an entry of a word, and is its own remainder in any case.
        let overhead = if element.length() > 1 { 300 } else { 20 };
        self.charge(element.length() * (100 + 4 * self.reduced_by) + overhead * self.reduced_by)
    }

    pub fn number(&self, digits: &str) -> Result<Element, String> {
        check_digits(digits)?;
        let append = |number, digit| self.ring.zq.reduce(u64::from(number) * 10 + u64::from(digit - b'0'));
        Ok(Element::constant(digits.bytes().fold(0, append), 0))
    }

    /// The polynomial with these coefficients in Z_q, from the constant up.
    pub fn polynomial(&mut self, coefficients: &[u32]) -> Result<Element, String> {
        self.charge(coefficients.len())?;
        Ok(self.ring.reduce(Element { a: poly::trimmed(coefficients.to_vec()), b: Vec::new() }))
    }

    pub fn add(&mut self, a: &Element, b: &Element) -> Result<Element, String> {
        self.charge(a.length() + b.length())?;
        Ok(a.add(self.ring.zq, b))
    }

    pub fn neg(&mut self, a: &Element) -> Result<Element, String> {
        self.charge(a.length())?;
        Ok(a.scale(self.ring.zq, self.ring.zq.q() - 1))
    }

    pub fn mul(&mut self, a: &Element, b: &Element) -> Result<Element, String> {
        let cost = |x: &[u32], y: &[u32]| (2 + poly::terms(x).min(poly::terms(y)).min(700)) * (x.len() + y.len()) / 2;
        let fourth = if self.ring.relation.b == 0 { 0 } else { cost(&a.b, &b.b) };
        self.charge(cost(&a.a, &b.a) + cost(&a.a, &b.b) + cost(&a.b, &b.a).max(cost(&a.b, &b.b)) + fourth)?;
        Ok(self.ring.mul(a, b))
    }

    pub fn pow(&mut self, base: &Element, exponent: &BigInt) -> Result<Element, String> {
        let degree = base.length().saturating_sub(1);
        let (a, b) = base.coefficient(degree);
        if *base != Element::monomial(a, b, degree) {
            if exponent.sign() == Sign::Minus {
                return Err(NOT_INVERTIBLE.into());
            }
            let mul = |a: &Result<Element, String>, b: &Result<Element, String>| self.mul(a.as_ref()?, b.as_ref()?);
            let bits = integers::bits(exponent.magnitude());
            return integers::power(Ok(Element::constant(1, 0)), &Ok(base.clone()), bits, mul);
        }
        // x^(turns·n + rest) = L^turns · x^rest
        let (turns, rest) = (exponent * degree).div_mod_floor(&self.ring.n.into());
        let rest = rest.to_usize().unwrap_or(0);
        self.charge(rest)?;
        let (coefficient, turned) = (self.scalar_power((a, b), exponent)?, self.scalar_power(self.ring.shift, &turns)?);
        let (a, b) = self.ring.mul_scalars(coefficient, turned);
        Ok(Element::monomial(a, b, rest))
    }

    fn scalar_power(&mut self, base: Symbol, exponent: &BigInt) -> Result<Symbol, String> {
        const OPERATIONS_PER_BIT: usize = 40;
        if base == ONE {
            return Ok(ONE);
        }
        self.charge(OPERATIONS_PER_BIT * exponent.bits() as usize)?;
        let base = if exponent.sign() == Sign::Minus { self.ring.inverse(base).ok_or(NOT_INVERTIBLE)? } else { base };
        Ok(integers::power(ONE, &base, integers::bits(exponent.magnitude()), |&a, &b| self.ring.mul_scalars(a, b)))
    }
}

const NOT_INVERTIBLE: &str = "Only a single invertible term, such as x, can have a negative exponent.";
