//! An exact weight distribution.

use num_bigint::BigUint;
use num_traits::{One, Zero};
use serde::{Deserialize, Serialize, Serializer};

use crate::algebra::integers::big_power;
use crate::linear::LinearCode;

/// Numbers of words by rising weight.
pub type Counts = Vec<(u128, BigUint)>;

/// The nonzero counts by rising weight. One that exists starts with A₀ = 1 and sums to |C|.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Distribution(Counts);

impl Distribution {
    /// `None` if the counts fail their checks, which would be a fault in a method.
    pub(super) fn checked(code: &LinearCode, mut counts: Counts) -> Option<Self> {
        counts.retain(|(_, count)| !count.is_zero());
        let total: BigUint = counts.iter().map(|(_, count)| count).sum();
        let starts_right = counts.first().is_some_and(|(weight, count)| *weight == 0 && count.is_one());
        (starts_right && total == big_power(code.zq().p(), code.size_exponent())).then_some(Self(counts))
    }

    pub fn counts(&self) -> &[(u128, BigUint)] {
        &self.0
    }

    /// The least nonzero weight; `None` for the zero code.
    pub fn minimum(&self) -> Option<u128> {
        self.0.get(1).map(|(weight, _)| *weight)
    }
}

/// A weight is a JSON number where every reader holds that exactly, and a string from 2⁵³ on.
pub fn serialize_weight<S: Serializer>(weight: &u128, serializer: S) -> Result<S::Ok, S::Error> {
    if weight >> 53 == 0 { serializer.serialize_u64(*weight as u64) } else { serializer.collect_str(weight) }
}
