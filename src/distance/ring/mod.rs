//! Light words over any Z_q, for any weight: Brouwer–Zimmermann enumeration with packed tables.
//!
//! A word is fixed by its entries at the pivots of a standard form, which we call a *window*. A pass lists, in each of
//! some windows, the words that are light there (`coverage.rs` says how light). Each such pattern of entries is a
//! *head* followed by a *tail* (`heads.rs`). The tails are in a table (`tails.rs`), as bit strings whose distances
//! bound the weight from below (`sketch.rs`), so one head is compared with many at once, or at high rates
//! only with those that can be near it (`blocks.rs`).

mod blocks;
mod coverage;
mod entries;
mod heads;
mod orbits;
mod probe;
mod sketch;
mod tails;
mod window;

use std::ops::Range;

use super::Proof;
use super::method::{Listing, Method, list_parts};
use super::run::{Flow, Run};
use crate::linear::{LinearCode, Weight, Word};
use blocks::Blocks;
use coverage::Coverage;
use entries::Entries;
use heads::Heads;
use sketch::Sketcher;
use tails::Tails;

/// The modelled time for each pattern, with its share of the head's.
const PATTERN_NS: f64 = 1.0;
/// The most tails in a table that is compared whole, and in one that is looked up by blocks.
const MOST_TAILS: f64 = 150_000.0;
const MOST_TAILS_IN_BLOCKS: f64 = 600_000.0;
/// The most that are kept for all windows together, with their copies in blocks.
const MOST_KEPT_TAILS: usize = 1_000_000;
/// The most operations on entries to spend on one table.
const MOST_TABLE_WORK: f64 = 20_000_000.0;

pub fn method(code: &LinearCode, weight: Weight, offset: Option<&[u32]>) -> Box<dyn Method> {
    let entries = Entries::new(code.zq(), weight, code.rows().len());
    let coverage = Coverage::new(code, weight, offset);
    Box::new(OverAnyRing {
        code: code.clone(),
        offset: offset.map(<[u32]>::to_vec),
        sketcher: Sketcher::new(code.zq(), weight),
        tables: coverage.windows.iter().map(|_| None).collect(),
        entries,
        coverage,
        reach: 0,
        limits: Vec::new(),
    })
}

struct OverAnyRing {
    code: LinearCode,
    offset: Option<Word>,
    entries: Entries,
    sketcher: Sketcher,
    coverage: Coverage,
    /// For each window, the table that it used last.
    tables: Vec<Option<Tails>>,
    /// The pass that was prepared last: its reach, and the greatest weight listed in each window that it uses.
    reach: u128,
    limits: Vec<u128>,
}

impl OverAnyRing {
    fn patterns_ns(&self, limits: &[u128]) -> f64 {
        limits.iter().map(|&limit| self.entries.ball(limit) * PATTERN_NS).sum()
    }

    /// The cheapest limits that let no word within reach escape; `None` if there is no window.
    fn limits(&self, reach: u128) -> Option<Vec<u128>> {
        let choices =
            (1..=self.coverage.windows.len()).map(|count| self.coverage.limits(count, reach, self.entries.quantum));
        let whole_code = (!self.coverage.windows.is_empty()).then(|| vec![self.entries.heaviest_pattern]);
        choices.chain(whole_code).min_by(|a, b| self.patterns_ns(a).total_cmp(&self.patterns_ns(b)))
    }

    /// The weight of the tails for a window's limit: about half of it, if the table is not too large.
    fn tail_weight(&self, limit: u128) -> u128 {
        let others = self.code.length() - self.code.rows().len();
        // What a pattern at the limit leaves for the other places.
        let left = (self.reach * self.entries.weight.span() as u128).saturating_sub(limit * self.entries.quantum);
        // Constraints split the tails into groups that are too small for blocks.
        let is_free = self.code.rows().iter().all(|row| row.valuation == 0);
        let has_blocks =
            is_free && Blocks::are_of_use(self.sketcher.first_word(others), self.sketcher.radius(left, others));
        let most = if has_blocks { MOST_TAILS_IN_BLOCKS } else { MOST_TAILS };
        let most = most.min(MOST_TABLE_WORK / (self.code.length() - self.code.code_type()[0]).max(1) as f64);
        (1..=limit / 2)
            .take(entries::EXACT_BALLS)
            .take_while(|&weight| self.entries.ball(weight) <= most)
            .last()
            .unwrap_or(0)
    }

    fn units(&self) -> Vec<u64> {
        self.limits.iter().map(|&limit| heads::units(self.code.rows().len(), limit - self.tail_weight(limit))).collect()
    }
}

impl Listing for OverAnyRing {
    fn cost_ns(&self, reach: u128) -> f64 {
        self.limits(reach).map_or(f64::INFINITY, |limits| self.patterns_ns(&limits))
    }

    fn prepare(&mut self, reach: u128) -> Option<u64> {
        (self.reach, self.limits) = (reach, self.limits(reach)?);
        Some(self.units().iter().sum())
    }

    fn list(&mut self, units: Range<u64>, run: &mut Run) -> Flow {
        list_parts(self.units().into_iter(), units, run, |index, units, run| {
            let (window, weight) = (&self.coverage.windows[index], self.tail_weight(self.limits[index]));
            let kept = self.tables[index].take().filter(|tails| tails.weight == weight);
            if self.tables.iter().flatten().map(Tails::stored).sum::<usize>() > MOST_KEPT_TAILS {
                self.tables.fill_with(|| None);
            }
            let tails = kept.unwrap_or_else(|| Tails::new(window, &self.entries, &self.sketcher, weight, run));
            let flow = Heads::new(self, index, &tails).list(units, run);
            self.tables[index] = Some(tails);
            flow
        })
    }
}

impl Method for OverAnyRing {
    fn proof(&self) -> Proof {
        Proof::Enumeration
    }

    /// For p = 2 the parity of a Lee or Euclidean weight is that of the sum of the entries, so the rows decide it.
    fn step(&self) -> u128 {
        let is_even = |word: &Word| word.iter().fold(0, |sum, entry| sum ^ entry) % 2 == 0;
        let has_parity = self.code.zq().p() == 2 && matches!(self.entries.weight, Weight::Lee | Weight::Euclidean);
        let mut words = self.code.rows().iter().map(|row| &row.entries).chain(&self.offset);
        if has_parity && words.all(is_even) { 2 } else { self.entries.quantum }
    }

    fn probe(&mut self, seed: u64, run: &mut Run) -> Flow {
        probe::probe(&self.code, self.entries.weight, self.offset.as_deref(), &mut fastrand::Rng::with_seed(seed), run)
    }
}
