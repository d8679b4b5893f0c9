//! All the cyclic codes for one choice of p, s and n.

use std::sync::Arc;

use num_bigint::BigUint;

use super::{Alphabet, Family, Kind, Parameters, Ring, Shape};
use crate::algebra::{Factor, Factorisation, Zq};

/// The cyclic codes of length n over Z_q + vZ_q, or over Z_q itself. It holds the factors of xⁿ − 1 and is cheap to clone.
///
/// ```
/// use ringcodes::{Parameters, Space};
///
/// let space = Space::new(Parameters::new(2, 2, 15)?);
/// assert_eq!(space.factor_polynomials().nth(1), Some(&[1, 1, 1][..]));
/// assert_eq!(space.code_count().to_string(), "583443");
/// assert_eq!(space.self_dual_code_count().to_string(), "315");
/// # Ok::<(), ringcodes::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Space {
    parameters: Parameters,
    ring: Ring,
    factorisation: Arc<Factorisation>,
}

impl Space {
    /// Factors xⁿ − 1, for the codes over Z_q + vZ_q.
    pub fn new(parameters: Parameters) -> Self {
        Self::over(parameters, Ring::Paper)
    }

    /// Factors xⁿ − 1, for the codes over either ring. The factors and their order are the same for both.
    pub fn over(parameters: Parameters, ring: Ring) -> Self {
        Self { parameters, ring, factorisation: Arc::new(Factorisation::new(parameters.zq(), parameters.n())) }
    }

    /// As [`Self::new`], without factoring again if `known` has these parameters.
    pub(crate) fn reusing(parameters: Parameters, known: Option<&Self>) -> Self {
        let known = known.filter(|space| space.parameters == parameters);
        known.map_or_else(|| Self::new(parameters), |space| space.with_ring(Ring::Paper))
    }

    pub(crate) fn with_ring(&self, ring: Ring) -> Self {
        Self { ring, ..self.clone() }
    }

    /// The ring that the codes are over.
    pub fn ring(&self) -> Ring {
        self.ring
    }

    /// p, s and n.
    pub fn parameters(&self) -> Parameters {
        self.parameters
    }

    /// The basic irreducible factors of xⁿ − 1 in factor order, with coefficients from the constant up.
    pub fn factor_polynomials(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        self.factors().iter().map(Factor::polynomial)
    }

    /// The number of cyclic codes (Corollary 3.6).
    pub fn code_count(&self) -> BigUint {
        Family::new(self, Kind::All).count()
    }

    /// The number of self-dual cyclic codes (Theorem 4.4).
    pub fn self_dual_code_count(&self) -> BigUint {
        Family::new(self, Kind::SelfDual).count()
    }

    pub(crate) fn zq(&self) -> Zq {
        self.parameters.zq()
    }

    pub(crate) fn n(&self) -> usize {
        self.parameters.n()
    }

    pub(crate) fn alphabet(&self) -> Alphabet {
        Alphabet::of_ring(self.zq(), self.ring)
    }

    /// The length of the Z_q-codes that are weighed.
    pub(crate) fn length(&self) -> usize {
        self.n() * self.ring.symbol_length()
    }

    /// There are p to this power words in all.
    pub(crate) fn size_exponent(&self) -> usize {
        self.length() * self.zq().s() as usize
    }

    /// The shapes of the ideals at one factor, largest first. Over Z_q they are the chain of the ⟨p^k⟩.
    pub(crate) fn shapes(&self) -> Vec<Shape> {
        match self.ring {
            Ring::Paper => Shape::all(self.zq().s()),
            Ring::Zq => (0..=self.zq().s()).map(Shape::principal).collect(),
        }
    }

    /// An ideal of this shape at a factor of degree m has p^(m·length) elements.
    pub(crate) fn shape_length(&self, shape: Shape) -> u32 {
        match self.ring {
            Ring::Paper => shape.length(self.zq().s()),
            Ring::Zq => self.zq().s() - shape.k,
        }
    }

    pub(crate) fn factorisation(&self) -> &Factorisation {
        &self.factorisation
    }

    pub(crate) fn factors(&self) -> &[Factor] {
        self.factorisation.factors()
    }

    /// The a prime to n, for which x → x^a permutes the codes.
    pub(crate) fn multipliers(&self) -> Vec<usize> {
        (1..=self.n()).filter(|&a| num_integer::gcd(a, self.n()) == 1).collect()
    }
}

impl PartialEq for Space {
    fn eq(&self, other: &Self) -> bool {
        (self.parameters, self.ring) == (other.parameters, other.ring)
    }
}

impl Eq for Space {}
