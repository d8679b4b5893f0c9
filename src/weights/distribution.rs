//! An exact weight distribution.

use num_bigint::BigUint;
use num_traits::{One, Zero};
use serde::{Deserialize, Serialize};

use super::{Weight, methods};
use crate::algebra::integers::big_power;
use crate::code::Code;

/// The nonzero counts by rising weight. One that exists starts with A₀ = 1 and sums to |C|.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Distribution(Vec<(u128, BigUint)>);

impl Distribution {
    /// `None` if the counts fail their checks, which would be a fault in a method.
    pub(super) fn checked(code: &Code, mut counts: Vec<(u128, BigUint)>) -> Option<Self> {
        counts.retain(|(_, count)| !count.is_zero());
        let total: BigUint = counts.iter().map(|(_, count)| count).sum();
        let starts_right = counts.first().is_some_and(|(weight, count)| *weight == 0 && count.is_one());
        (starts_right && total == big_power(code.parameters().p(), code.size_exponent())).then_some(Self(counts))
    }

    pub fn counts(&self) -> &[(u128, BigUint)] {
        &self.0
    }

    /// The least nonzero weight; `None` for the zero code.
    pub fn minimum(&self) -> Option<u128> {
        self.0.get(1).map(|(weight, _)| *weight)
    }
}

impl Code {
    /// The exact weight distribution, as nonzero counts by rising weight, computed on the calling thread.
    ///
    /// Returns `None` at once if that is expected to take more than about `seconds`.
    ///
    /// ```
    /// use ringcodes::{Code, Parameters, Space, Weight};
    ///
    /// let space = Space::new(Parameters::new(2, 2, 15)?);
    /// let code = Code::from_ideals(&space, "2; v+2x; v+2x^3+2x; 1; 0")?;
    /// let counts = code.weight_distribution(Weight::Lee, 10.0).unwrap();
    /// assert_eq!(counts[1], (10, 240u32.into()));
    /// # Ok::<(), ringcodes::Error>(())
    /// ```
    pub fn weight_distribution(&self, weight: Weight, seconds: f64) -> Option<Vec<(u128, BigUint)>> {
        let mut method = methods::cheapest(self, weight).filter(|method| method.plan().seconds() <= seconds)?;
        let tally = method.run_all();
        Distribution::checked(self, method.finish(&tally)).map(|distribution| distribution.0)
    }
}
