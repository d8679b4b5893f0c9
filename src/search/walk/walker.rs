//! The rows of one range of positions.

use std::cmp::Ordering;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::pruner::Pruner;
use super::sampler::Sampler;
use crate::code::{Code, Family, Space};
use crate::search::judge::Judge;
use crate::search::meter::{MICROSECOND, MILLISECOND, Time};
use crate::search::scramble::scramble;
use crate::search::{Found, Query};
use crate::sorting::CompactSort;

/// A batch ends early once it has this much modelled time behind it, or this many rows.
const LONGEST_BATCH: Time = 300 * MILLISECOND;
const MOST_ROWS: usize = 10_000;
const TIME_PER_POSITION: Time = 2 * MICROSECOND;

#[derive(Serialize, Deserialize)]
pub struct Batch {
    pub(super) positions: Range<u128>,
    /// How far it has come. It stops before the end if it meets slow codes.
    pub(super) reached: u128,
    pub(super) rows: Vec<Found>,
}

/// A worker's tables for one query.
pub struct Walker {
    pub query: Query,
    pub judge: Judge,
    family: Family,
    multipliers: Vec<usize>,
    sampler: Option<Sampler>,
    pruner: Pruner,
}

impl Walker {
    pub fn new(space: &Space, query: &Query) -> Self {
        let family = query.family(space);
        Self {
            query: query.clone(),
            judge: Judge::new(space, query),
            sampler: query.sample.map(|sample| Sampler::new(&family, sample.seed)),
            family,
            multipliers: space.multipliers(),
            pruner: Pruner::default(),
        }
    }

    pub fn run(&mut self, Batch { positions, reached, rows }: &mut Batch) {
        let pause = self.judge.meter.total() + LONGEST_BATCH;
        let prunes = self.query.least_distance > 1 && self.sampler.is_none();
        while *reached < positions.end && self.judge.meter.total() < pause && rows.len() < MOST_ROWS {
            self.judge.meter.spent += TIME_PER_POSITION;
            if prunes && let Some(end) = self.pruner.skip(&self.family, &self.query, *reached, &mut self.judge) {
                *reached = end.min(positions.end);
            } else {
                rows.extend(self.rows_at(*reached).unwrap_or_default());
                *reached += 1;
            }
        }
    }

    fn rows_at(&mut self, position: u128) -> Option<Vec<Found>> {
        let (query, (shard, shards)) = (&self.query, self.query.shard);
        // Scrambling evens out the shards, whatever pattern the slow codes make.
        if scramble(position as u64, u64::MAX, (position >> u64::BITS) as u64) % shards != shard - 1 {
            return None;
        }
        let code = match &self.sampler {
            Some(sampler) => sampler.code_at(&self.family, position as u64),
            None => self.family.code(position),
        };
        if !query.admits(&code.code_type()) {
            return None;
        }
        // In a walk, the least code of each class stands for all of it. A sampled code stands for itself.
        let class_size = class_size(&code, &self.multipliers, self.sampler.is_none())?;
        if let Some(sampler) = self.sampler.as_mut().filter(|_| query.one_per_class)
            && sampler.has_drawn_class_before(&self.family, &self.multipliers, position as u64)
        {
            return None;
        }
        let wanted = query.least_distance.into();
        let bounds = self.judge.measure(&code, wanted..=u128::MAX, query.time_per_code());
        if bounds.map_or(0, |bounds| bounds.upper) < wanted {
            return None;
        }
        let mut class = vec![code];
        if !query.one_per_class && query.sample.is_none() {
            class = self.multipliers.iter().map(|&multiplier| class[0].multiplied(multiplier)).collect();
            class.compact_sort_by(|a, b| a.ideals().cmp(b.ideals()));
            class.dedup();
        }
        let minimum = bounds.map(|bounds| (bounds.lower, bounds.upper));
        Some(class.iter().map(|code| Found::of_class(query, code, minimum, class_size)).collect())
    }
}

/// How many codes the multipliers make of this one; `None` if it `must_be_least` of them and is not.
fn class_size(code: &Code, multipliers: &[usize], must_be_least: bool) -> Option<usize> {
    let mut fixing = 0;
    for &multiplier in multipliers {
        let mut orders = code.multiplied_ideals(multiplier).zip(code.ideals()).map(|(image, own)| image.cmp(own));
        match orders.find(|order| order.is_ne()) {
            Some(Ordering::Less) if must_be_least => return None,
            Some(_) => {}
            None => fixing += 1,
        }
    }
    Some(multipliers.len() / fixing)
}
