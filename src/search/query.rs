//! What to search for.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::meter::{MILLISECOND, Time};
use crate::code::{Family, Kind, Parameters, Ring, Space};
use crate::error::Error;
use crate::linear::Weight;

/// It is stored in progress files, so a new field needs a default.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Query {
    /// p, s and n.
    pub parameters: [u64; 3],
    #[serde(default)]
    pub ring: Ring,
    /// Whether each code is weighed with a check symbol. The kind is that of the code without it.
    #[serde(default)]
    pub extend: bool,
    pub kind: Kind,
    pub size_exponents: RangeInclusive<u32>,
    /// With s entries.
    pub code_type: Option<Vec<usize>>,
    pub weight: Weight,
    /// 0 for no filter. A code whose bounds leave the question open is listed, and counted apart.
    pub least_distance: u64,
    pub one_per_class: bool,
    #[serde(default)]
    pub only_best: bool,
    /// `None` to go through the whole family.
    pub sample: Option<Sample>,
    /// Whether the candidates are taken type by type, which [`Query::planned`] decides. If not, they are numbered
    /// whatever their type, and a filter on the type only sifts them.
    #[serde(default)]
    pub by_type: bool,
    /// Counted from 1, and the number of shards.
    pub shard: (u64, u64),
    /// The modelled time after which a code's distance is left as bounds.
    pub milliseconds_per_code: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sample {
    pub count: u64,
    pub seed: u64,
}

impl Query {
    /// Every code of one kind over the paper's ring, with its Lee distance.
    pub fn new(parameters: Parameters, kind: Kind) -> Self {
        Self {
            parameters: parameters.numbers(),
            ring: Ring::Paper,
            extend: false,
            kind,
            size_exponents: 0..=u32::MAX,
            code_type: None,
            weight: Weight::Lee,
            least_distance: 0,
            one_per_class: false,
            only_best: false,
            sample: None,
            by_type: false,
            shard: (1, 1),
            milliseconds_per_code: 2000,
        }
    }

    pub fn space(&self) -> Result<Space, Error> {
        let [p, s, n] = self.parameters;
        Ok(Space::over(Parameters::new(p, s, n)?, self.ring))
    }

    /// Whether it finds the best codes by branch and bound, and not by weighing every candidate.
    pub fn is_branch_and_bound(&self) -> bool {
        self.only_best && self.by_type && self.sample.is_none()
    }

    /// The candidates: the codes of this kind, and as far as possible only those of the right size and type.
    pub(super) fn family(&self, space: &Space) -> Family {
        let wanted = self.code_type.as_ref();
        let of_type = wanted.filter(|_| self.by_type).and_then(|wanted| Family::of_type(space, self.kind, wanted));
        let sizes = wanted.map(|wanted| size_of_type(wanted)).map_or(self.size_exponents.clone(), |size| size..=size);
        of_type.unwrap_or_else(|| Family::with_sizes(space, self.kind, sizes))
    }

    /// The filters that need no weights.
    pub(super) fn admits(&self, code_type: &[usize]) -> bool {
        self.size_exponents.contains(&size_of_type(code_type))
            && self.code_type.as_ref().is_none_or(|wanted| wanted == code_type)
    }

    pub(super) fn time_per_code(&self) -> Time {
        self.milliseconds_per_code.saturating_mul(MILLISECOND)
    }
}

/// The size exponent: a row of valuation i has p^(s − i) multiples.
pub fn size_of_type(code_type: &[usize]) -> u32 {
    let terms = code_type.iter().rev().zip(1..).map(|(&count, order)| count.saturating_mul(order));
    u32::try_from(terms.fold(0, usize::saturating_add)).unwrap_or(u32::MAX)
}
