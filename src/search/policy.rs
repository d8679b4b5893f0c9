//! When a family is sampled, and when it is gone through whole.

use num_bigint::BigUint;

use super::best::Catalogue;
use super::upper_bounds::Ceilings;
use super::{Query, Sample};
use crate::code::{Family, Space};

#[derive(Clone, Copy)]
pub struct Policy {
    /// A larger family is sampled, unless pruning can shorten the walk. `None` never to sample unasked.
    pub largest_walk: Option<u64>,
    pub default_sample: Sample,
    /// The most that is spent on one code.
    pub milliseconds_per_code: u64,
}

impl Policy {
    pub const PROGRAM: Self = Self {
        largest_walk: Some(1_000_000_000),
        default_sample: Sample { count: 1000, seed: 0 },
        milliseconds_per_code: u64::MAX,
    };
    /// Smaller, so that a search of hard codes moves along while it is watched.
    pub const PAGE: Self = Self {
        largest_walk: Some(2_000_000),
        default_sample: Sample { count: 200, seed: 0 },
        milliseconds_per_code: 250,
    };

    pub fn is_too_large(self, codes: &BigUint) -> bool {
        self.largest_walk.is_some_and(|largest| *codes > largest.into())
    }
}

impl Query {
    /// Settles how the search is done. The filters shape it wherever the space is small enough to count by them.
    pub fn planned(mut self, policy: Policy) -> Self {
        let Ok(space) = self.space() else { return self };
        self.milliseconds_per_code = self.milliseconds_per_code.min(policy.milliseconds_per_code);
        if self.only_best && self.sample.is_none() {
            return match Catalogue::new(&space, &self) {
                Some(_) => Self { by_type: true, one_per_class: true, ..self },
                None => self.planned_as_released(policy),
            };
        }
        self.by_type = self.code_type.as_ref().is_some_and(|rows| Family::of_type(&space, self.kind, rows).is_some());
        let codes = self.family(&space).count();
        if self.sample.is_some() {
            return self;
        }
        match self.prunable(&space, &codes) {
            Some(pruned) => pruned,
            None => Self { sample: policy.is_too_large(&codes).then_some(policy.default_sample), ..self },
        }
    }

    /// The plan of release 0.1, which explicit samples, positions and progress files of that release rest on. Only
    /// the size shapes the candidates, and a large family is always sampled.
    pub fn planned_as_released(mut self, policy: Policy) -> Self {
        self.by_type = false;
        self.milliseconds_per_code = self.milliseconds_per_code.min(policy.milliseconds_per_code);
        let is_too_large = self.space().is_ok_and(|space| policy.is_too_large(&self.family(&space).count()));
        self.sample = self.sample.or(is_too_large.then_some(policy.default_sample));
        self.one_per_class |= self.only_best && self.sample.is_none();
        self
    }

    /// The query as a walk that a filter on the distance prunes, if its positions can be counted in 128 bits. Where
    /// they cannot, it first drops the sizes that the classical bounds rule out.
    fn prunable(&self, space: &Space, codes: &BigUint) -> Option<Self> {
        let is_countable = |codes: &BigUint| u128::try_from(codes).is_ok();
        if self.least_distance == 0 || is_countable(codes) {
            return (self.least_distance > 0).then(|| self.clone());
        }
        let mut ceilings = Ceilings::new(space, self);
        let too_large =
            (1..=space.size_exponent() as u32).find(|&size| ceilings.of_size(size) < self.least_distance.into())?;
        let size_exponents = *self.size_exponents.start()..=(too_large - 1).min(*self.size_exponents.end());
        Some(Self { size_exponents, ..self.clone() }).filter(|query| is_countable(&query.family(space).count()))
    }
}
