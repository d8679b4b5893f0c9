//! All that a prover has established: what a checkpoint stores, and what the shards of a run merge.

use serde::{Deserialize, Serialize};

use super::pass::{Pass, PassPlan, Purpose, summed};
use super::{Bounds, FirstTerms, Proof};

/// Names the way in which passes are chosen and their units numbered. Any change to either, in `planner.rs`,
/// `cheaper.rs`, `binary/` or `ring/`, needs a new number here.
const NUMBERING: u32 = 2;

/// It is stored in checkpoints, so a new field needs a default.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Record {
    numbering: u32,
    /// They hold for the whole code, so a shard never raises the lower one.
    pub(super) bounds: Bounds,
    pub(super) heaviest: u128,
    /// No word in this shard's part of the passes is lighter than this, and `cleared_by` shows it.
    pub(super) cleared: u128,
    cleared_by: Proof,
    /// This shard's part of them.
    pub(super) first_terms: FirstTerms,
    /// The passes that a shard has completed. Parts of different passes do not add up to anything.
    passes: Vec<PassPlan>,
    pub(super) pass: Option<Pass>,
    pub(super) probes: u64,
}

impl Record {
    pub(super) fn new(bounds: Bounds, heaviest: u128) -> Self {
        Self {
            numbering: NUMBERING,
            cleared: bounds.lower,
            cleared_by: bounds.proof,
            bounds,
            heaviest,
            first_terms: FirstTerms::default(),
            passes: Vec::new(),
            pass: None,
            probes: 0,
        }
    }

    /// Makes a stored record ready to go on from. If its passes were numbered in another way, what it has proven
    /// of the whole code stays, and any part of a pass is done again.
    pub(super) fn reopened(mut self, is_whole: bool) -> Self {
        if self.numbering != NUMBERING {
            let first_terms = if is_whole { self.first_terms } else { FirstTerms::default() };
            return Self { first_terms, probes: self.probes, ..Self::new(self.bounds, self.heaviest) };
        }
        self.pass.iter_mut().for_each(Pass::recall);
        self
    }

    pub(super) fn clear_below(&mut self, weight: u128, proof: Proof, is_whole: bool) -> Result<(), String> {
        if weight > self.cleared {
            (self.cleared, self.cleared_by) = (weight, proof);
        }
        if is_whole { self.bounds.raise(weight, proof) } else { Ok(()) }
    }

    /// Takes in a pass whose units are all done. An error names a contradiction.
    pub(super) fn complete(&mut self, pass: Pass, is_whole: bool) -> Result<(), String> {
        let PassPlan { purpose, proof, beyond, .. } = pass.plan;
        if !is_whole {
            self.passes.push(pass.plan);
        }
        if purpose == Purpose::Distance {
            return self.clear_below(pass.lightest.unwrap_or(beyond), proof, is_whole);
        }
        let terms = &mut self.first_terms;
        let (again, new): (Vec<_>, Vec<_>) = pass.counts.into_iter().partition(|&(w, _)| w <= terms.complete_to);
        if is_whole && again != terms.counts {
            return Err(format!("two counts of the words up to weight {} differ", terms.complete_to));
        }
        terms.counts.extend(new);
        terms.complete_to = terms.complete_to.max(beyond - 1);
        if is_whole { self.check_first_term() } else { Ok(()) }
    }

    /// The counts must start at the distance.
    fn check_first_term(&mut self) -> Result<(), String> {
        let terms = &self.first_terms;
        match terms.counts.first() {
            Some(&(weight, _)) if weight < self.bounds.lower => {
                Err(format!("words of weight {weight} were counted, below the lower bound {}", self.bounds.lower))
            }
            first => self.bounds.raise(first.map_or(terms.complete_to + 1, |&(weight, _)| weight), self.cleared_by),
        }
    }

    /// The record of the whole run, from those of all its shards, each once. They need not be finished.
    pub fn merged(shards: &[Self]) -> Result<Self, Unmergeable> {
        let (first, others) = shards.split_first().ok_or(Unmergeable::OtherPasses)?;
        let passes = |shard: &Self, purpose| -> Vec<(u128, u64)> {
            shard.passes.iter().filter(|plan| plan.purpose == purpose).map(|plan| (plan.reach, plan.units)).collect()
        };
        for purpose in [Purpose::Distance, Purpose::Count] {
            let longest = shards.iter().map(|shard| passes(shard, purpose)).max_by_key(Vec::len).unwrap_or_default();
            let agrees =
                |shard: &Self| shard.numbering == first.numbering && longest.starts_with(&passes(shard, purpose));
            if !shards.iter().all(agrees) {
                return Err(Unmergeable::OtherPasses);
            }
        }

        let mut whole = Self::new(first.bounds.clone(), first.heaviest);
        for Self { bounds, .. } in others {
            whole.bounds.offer(bounds.upper, bounds.witness.clone()).map_err(Unmergeable::Fault)?;
        }
        // Take the first pass that reaches a lightest word. The shard that owns the word has either not finished that
        // pass, or has cleared only up to the word. So the least that any has cleared holds for the code.
        let slowest = shards.iter().min_by_key(|shard| shard.cleared).unwrap_or(first);
        whole.clear_below(slowest.cleared, slowest.cleared_by, true).map_err(Unmergeable::Fault)?;
        let complete_to = shards.iter().map(|shard| shard.first_terms.complete_to).min().unwrap_or(0);
        let counts = shards.iter().flat_map(|shard| &shard.first_terms.counts).filter(|(w, _)| *w <= complete_to);
        whole.first_terms = FirstTerms { complete_to, counts: summed(counts.cloned()) };
        whole.check_first_term().map_err(Unmergeable::Fault)?;
        Ok(whole)
    }
}

/// Why the records of some shards do not add up.
#[derive(Debug, PartialEq, Eq)]
pub enum Unmergeable {
    /// They are parts of different passes, as different releases may choose them.
    OtherPasses,
    /// They contradict each other.
    Fault(String),
}
