//! Searching one range of positions.

use std::cmp::Ordering;
use std::hash::BuildHasher;
use std::ops::Range;

use rustc_hash::{FxBuildHasher, FxHashMap};
use serde::{Deserialize, Serialize};

use super::{Found, Query};
use crate::code::{Code, Family, Ideal, Parameters, Space};
use crate::notation::text;
use crate::weights::minimum_distance;

/// A batch ends early once it has this much modelled time behind it, or this many rows.
const LONGEST_SECONDS: f64 = 0.5;
const MOST_ROWS: usize = 10_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Batch {
    pub(super) query: Query,
    pub(super) positions: Range<u64>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Findings {
    pub(super) positions: Range<u64>,
    /// Where it stopped, which is before the end if it met slow codes.
    pub(super) reached: u64,
    pub(super) rows: Vec<Found>,
}

/// Runs batches, and keeps what it prepared for the latest query.
#[derive(Default)]
pub struct Searcher(Option<Prepared>);

struct Prepared {
    query: Query,
    family: Family,
    /// `None` if the family has 2⁶⁴ codes or more.
    codes: Option<u64>,
    multipliers: Vec<usize>,
    drawn: Drawn,
}

/// The classes that a sample has drawn before position `end`: by a hash of each, where it came first.
#[derive(Default)]
struct Drawn {
    first: FxHashMap<u64, u64>,
    end: u64,
}

impl Searcher {
    pub fn run(&mut self, Batch { query, positions }: Batch) -> Findings {
        self.0 = self.0.take().filter(|prepared| prepared.query == query).or_else(|| {
            let [p, s, n] = query.parameters;
            let space = Space::new(Parameters::new(p, s, n).ok()?);
            let (family, multipliers) = (query.family(&space), space.multipliers());
            Some(Prepared {
                query,
                codes: family.count().try_into().ok(),
                family,
                multipliers,
                drawn: Drawn::default(),
            })
        });
        let (mut rows, mut reached, mut seconds) = (Vec::new(), positions.start, 0.0);
        while reached < positions.end && seconds < LONGEST_SECONDS && rows.len() < MOST_ROWS {
            seconds += self.0.as_mut().map_or(0.0, |prepared| prepared.visit(reached, &mut rows));
            reached += 1;
        }
        Findings { positions, reached, rows }
    }
}

impl Prepared {
    /// Adds the rows of one position, and returns the modelled time that its distance took.
    fn visit(&mut self, position: u64, rows: &mut Vec<Found>) -> f64 {
        // Scrambling evens out the shards, whatever pattern the slow codes make.
        if scramble(position, u64::MAX, 0) % self.query.shard.1 != self.query.shard.0 - 1 {
            return 0.0;
        }
        let code = self.code_at(position);
        let lists_classes_of_sample = self.query.one_per_class && self.query.sample.is_some();
        if !self.query.admits(&code) || (lists_classes_of_sample && self.was_drawn_before(&code, position)) {
            return 0.0;
        }
        let query = &self.query;
        // In a walk, the least code of each class stands for all of it. A sampled code stands for itself.
        let mut fixing = 0;
        for &multiplier in &self.multipliers {
            match code
                .multiplied_ideals(multiplier)
                .zip(code.ideals())
                .map(|(image, own)| image.cmp(own))
                .find(|order| order.is_ne())
            {
                Some(Ordering::Less) if query.sample.is_none() => return 0.0,
                Some(_) => {}
                None => fixing += 1,
            }
        }
        let wanted = query.least_distance.into();
        let (bounds, seconds) =
            minimum_distance(&code, query.weight, wanted, query.milliseconds_per_code as f64 / 1000.0);
        let minimum = bounds.map(|bounds| (bounds.lower, bounds.upper));
        if minimum.map_or(0, |(_, upper)| upper) < wanted {
            return seconds;
        }
        let mut class = vec![code];
        if !query.one_per_class && query.sample.is_none() {
            class = self.multipliers.iter().map(|&multiplier| class[0].multiplied(multiplier)).collect();
            class.sort_by(|a, b| a.ideals().cmp(b.ideals()));
            class.dedup();
        }
        rows.extend(class.iter().map(|code| Found {
            label: code.label(),
            ideals: text::ideals(code),
            size_exponent: code.size_exponent(),
            code_type: code.code_type(),
            minimum,
            class_size: self.multipliers.len() / fixing,
        }));
        seconds
    }

    /// Whether a code of the same class comes earlier in the sample, in any shard.
    fn was_drawn_before(&mut self, code: &Code, position: u64) -> bool {
        while self.drawn.end < position {
            let hash = FxBuildHasher.hash_one(self.least_of_class(&self.code_at(self.drawn.end)));
            self.drawn.first.entry(hash).or_insert(self.drawn.end);
            self.drawn.end += 1;
        }
        let least = self.least_of_class(code);
        let first = self.drawn.first.get(&FxBuildHasher.hash_one(&least));
        first.is_some_and(|&first| first < position && self.least_of_class(&self.code_at(first)) == least)
    }

    fn least_of_class(&self, code: &Code) -> Vec<Ideal> {
        let mut least = code.ideals().to_vec();
        for &multiplier in &self.multipliers {
            if code.multiplied_ideals(multiplier).lt(least.iter().cloned()) {
                least = code.multiplied_ideals(multiplier).collect();
            }
        }
        least
    }

    fn code_at(&self, position: u64) -> Code {
        match (self.query.sample, self.codes) {
            (None, _) => self.family.code(position),
            // A permutation of the numbers, so that no code is drawn twice.
            (Some(sample), Some(codes)) => {
                let mask = u64::MAX >> codes.leading_zeros();
                let mut walk =
                    std::iter::successors(Some(position), |&number| Some(scramble(number, mask, sample.seed))).skip(1);
                self.family.code(walk.find(|&number| number < codes).unwrap_or(position))
            }
            (Some(sample), None) => {
                self.family.sample(&mut fastrand::Rng::with_seed(scramble(position, u64::MAX, sample.seed)))
            }
        }
    }
}

/// A permutation of `0..=mask`, where `mask` is one less than a power of two. Shards and samples rest on it.
fn scramble(number: u64, mask: u64, seed: u64) -> u64 {
    const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
    (1..=4).fold(number, |number, round| {
        let key = seed.wrapping_add(round).wrapping_mul(ODD);
        let mixed = number.wrapping_add(key ^ key >> 32).wrapping_mul(ODD) & mask;
        mixed ^ mixed >> mask.count_ones().div_ceil(2)
    })
}
