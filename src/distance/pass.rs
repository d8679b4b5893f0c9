//! The state of one pass: which of its units are left, and what the others have found.

use std::collections::BTreeMap;
use std::ops::Range;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::Proof;
use super::worker::TASK_NS;
use crate::sorting::CompactSort;

/// Each shard takes this many separate stretches of a pass, because units differ in cost.
const STRETCHES_PER_SHARD: u128 = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Purpose {
    Distance,
    Count,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PassPlan {
    pub purpose: Purpose,
    pub proof: Proof,
    /// The pass lists the words of at most this weight.
    pub reach: u128,
    /// No word that it leaves out is lighter than this.
    pub beyond: u128,
    pub units: u64,
    pub cost_ns: u64,
}

/// The units `start..end` of a pass. The first resumes at `path`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Span {
    pub start: u64,
    pub end: u64,
    pub path: Vec<u64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pass {
    pub plan: PassPlan,
    /// The units of this shard.
    own_units: u64,
    /// By falling start, so that the next is the last.
    waiting: Vec<Span>,
    /// Handed out, and not yet back.
    out: Vec<Span>,
    /// How many units the next task gets.
    task_units: u64,
    /// The least weight that this pass has met.
    pub lightest: Option<u128>,
    /// By rising weight.
    pub counts: Vec<(u128, BigUint)>,
}

impl Pass {
    pub fn new(plan: PassPlan, shard: (u64, u64)) -> Self {
        let span = |Range { start, end }| Span { start, end, path: Vec::new() };
        let waiting: Vec<Span> = shard_stretches(plan.units, shard).into_iter().rev().map(span).collect();
        // A short pass is still cut in a few, to share it among the workers.
        let tasks = if plan.cost_ns < TASK_NS / 64 { 1 } else { 8 + plan.cost_ns / TASK_NS };
        let (own_units, task_units) = (units_in(&waiting), plan.units.div_ceil(tasks));
        Self { plan, own_units, waiting, out: Vec::new(), task_units, lightest: None, counts: Vec::new() }
    }

    pub fn next_span(&mut self) -> Option<Span> {
        // Tasks shrink towards the end, so that the workers finish together.
        let is_long = self.plan.cost_ns >= TASK_NS / 64 || self.task_units < self.plan.units;
        let smallest = self.task_units.div_ceil(16);
        let units = if is_long { (units_in(&self.waiting) / 3).clamp(smallest, self.task_units) } else { u64::MAX };
        let mut span = self.waiting.pop()?;
        if span.end - span.start > units {
            self.waiting.push(Span { start: span.start + units, end: span.end, path: Vec::new() });
            span.end = span.start + units;
        }
        self.out.push(span.clone());
        Some(span)
    }

    /// Takes in the work on a span, of which `rest` is left. Work on a span that is not out is ignored.
    pub fn merge(&mut self, span: &Span, rest: Option<Span>, spent_ns: u64, counts: Vec<(u128, BigUint)>) {
        let Some(index) = self.out.iter().position(|out| out == span) else { return };
        self.out.swap_remove(index);
        let done = rest.as_ref().map_or(span.end, |rest| rest.start) - span.start;
        if rest.is_some() {
            self.task_units = done.max(1);
        } else if spent_ns < TASK_NS / 2 && done >= self.task_units {
            self.task_units = self.task_units.saturating_mul(2);
        }
        self.wait(rest);
        if !counts.is_empty() {
            self.counts = summed(std::mem::take(&mut self.counts).into_iter().chain(counts));
        }
    }

    /// Takes back the spans that are out, whose outcomes will never come.
    pub fn recall(&mut self) {
        let out = std::mem::take(&mut self.out);
        self.wait(out);
    }

    fn wait(&mut self, spans: impl IntoIterator<Item = Span>) {
        self.waiting.extend(spans);
        self.waiting.compact_sort_by_key(|span| std::cmp::Reverse(span.start));
    }

    pub fn is_complete(&self) -> bool {
        self.waiting.is_empty() && self.out.is_empty()
    }

    pub fn fraction(&self) -> f64 {
        1.0 - (units_in(&self.waiting) + units_in(&self.out)) as f64 / self.own_units.max(1) as f64
    }
}

/// The units of part `shard` of `shards`, counted from 1, by rising start. Checkpoints rest on it.
pub fn shard_stretches(units: u64, (shard, shards): (u64, u64)) -> Vec<Range<u64>> {
    let stretches = if shards == 1 { 1 } else { STRETCHES_PER_SHARD };
    let per_round = u128::from(units).div_ceil(stretches).max(shards.into());
    let boundary = |round: u128, shard: u64| {
        (round * per_round + per_round * u128::from(shard) / u128::from(shards)).min(units.into()) as u64
    };
    let stretch = |round: u128| boundary(round, shard - 1)..boundary(round, shard);
    (0..stretches).map(stretch).filter(|stretch| !stretch.is_empty()).collect()
}

fn units_in(spans: &[Span]) -> u64 {
    spans.iter().map(|span| span.end - span.start).sum()
}

/// The total for each weight, by rising weight.
pub fn summed(counts: impl Iterator<Item = (u128, BigUint)>) -> Vec<(u128, BigUint)> {
    let mut sums: BTreeMap<u128, BigUint> = BTreeMap::new();
    counts.for_each(|(weight, count)| *sums.entry(weight).or_default() += count);
    sums.into_iter().collect()
}
