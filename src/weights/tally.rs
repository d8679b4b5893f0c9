//! The mergeable result of a piece of work.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// Signed counts under keys whose meaning the method gives. Tallies merge in any order.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tally {
    counts: BTreeMap<u128, i128>,
    lightest: Option<Lightest>,
}

/// The least nonzero key, and the first piece of the earliest run that met it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Lightest {
    pub key: u128,
    pub piece: u64,
}

impl Tally {
    pub fn add(&mut self, key: u128, count: i128) {
        if count != 0 {
            *self.counts.entry(key).or_default() += count;
        }
    }

    /// Records that this whole tally comes from a run that began at `piece`.
    pub fn mark_start(&mut self, piece: u64) {
        self.lightest = self.counts.range(1..).next().map(|(&key, _)| Lightest { key, piece });
    }

    pub fn merge(&mut self, other: &Self) {
        other.counts().for_each(|(key, count)| self.add(key, count));
        self.lightest = self.lightest.into_iter().chain(other.lightest).min();
    }

    /// By rising key.
    pub fn counts(&self) -> impl DoubleEndedIterator<Item = (u128, i128)> {
        self.counts.iter().map(|(&key, &count)| (key, count))
    }

    pub fn lightest(&self) -> Option<Lightest> {
        self.lightest
    }
}
