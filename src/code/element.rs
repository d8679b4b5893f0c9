//! Elements a(x) + v·b(x).

use super::Parameters;
use crate::algebra::{GaloisRing, Poly, Zq, poly};

/// a + vb with v² = pv: an element of K + vK, or of R[x]/⟨xⁿ − 1⟩ and so a word over R.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Element {
    pub a: Poly,
    pub b: Poly,
}

impl Element {
    /// (a + vb)·x^degree
    pub fn monomial(a: u32, b: u32, degree: usize) -> Self {
        Self { a: poly::monomial(a, degree), b: poly::monomial(b, degree) }
    }

    pub fn constant(a: u32, b: u32) -> Self {
        Self::monomial(a, b, 0)
    }

    pub fn is_zero(&self) -> bool {
        self.a.is_empty() && self.b.is_empty()
    }

    /// The coefficient of x^i, as (a, b).
    pub fn coefficient(&self, i: usize) -> (u32, u32) {
        (self.a.get(i).copied().unwrap_or(0), self.b.get(i).copied().unwrap_or(0))
    }

    /// The degree in x, plus one.
    pub fn length(&self) -> usize {
        self.a.len().max(self.b.len())
    }

    pub fn map(&self, f: impl Fn(&[u32]) -> Poly) -> Self {
        Self { a: f(&self.a), b: f(&self.b) }
    }

    pub fn add(&self, zq: Zq, other: &Self) -> Self {
        Self { a: poly::add(zq, &self.a, &other.a), b: poly::add(zq, &self.b, &other.b) }
    }

    pub fn scale(&self, zq: Zq, scalar: u32) -> Self {
        self.map(|part| poly::scale(zq, scalar, part))
    }

    /// The product in R[x]/⟨xⁿ − 1⟩.
    pub fn mul(&self, parameters: Parameters, other: &Self) -> Self {
        let zq = parameters.zq();
        let mul = |a: &[u32], b: &[u32]| poly::mul_cyclic(zq, a, b, parameters.n());
        let b = poly::add(zq, &mul(&self.a, &other.b), &mul(&self.b, &other.times_v(zq).b));
        Self { a: mul(&self.a, &other.a), b }
    }

    pub fn times_v(&self, zq: Zq) -> Self {
        Self { a: Vec::new(), b: poly::add_multiple(zq, &self.a, zq.power_of_p(1), &self.b) }
    }

    /// The component in K + vK.
    pub fn reduce(&self, ring: &GaloisRing) -> Self {
        self.map(|part| ring.reduce(part))
    }
}
