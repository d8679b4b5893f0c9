//! All the cyclic codes for one choice of p, s and n.

use std::sync::Arc;

use num_bigint::BigUint;

use super::{Family, Kind, Parameters};
use crate::algebra::{Factor, Factorisation, Zq};

/// The cyclic codes of length n over Z_q + vZ_q. It holds the factors of xⁿ − 1 and is cheap to clone.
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
    factorisation: Arc<Factorisation>,
}

impl Space {
    /// Factors xⁿ − 1.
    pub fn new(parameters: Parameters) -> Self {
        Self { parameters, factorisation: Arc::new(Factorisation::new(parameters.zq(), parameters.n())) }
    }

    /// The space for `parameters`: `known` if it is that one, which saves factoring again.
    pub(crate) fn reusing(parameters: Parameters, known: Option<&Self>) -> Self {
        known.filter(|space| space.parameters == parameters).cloned().unwrap_or_else(|| Self::new(parameters))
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
        self.parameters == other.parameters
    }
}

impl Eq for Space {}
