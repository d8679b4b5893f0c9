//! Walking the patterns on one window's pivots that weigh at most its limit.
//!
//! Entries are chosen from the first pivot on. Once what is left of the limit is no more than the tails weigh, the
//! pattern so far is a *head*, and the table supplies every way to finish it. A shorter pattern is a word by itself.
//!
//! A unit of work is a set of at most three positions. A pattern belongs to the unit of its first three nonzero
//! entries, or of all of them if it has fewer. Where no head has three entries, units are that much smaller.

use std::ops::Range;

use super::OverAnyRing;
use super::orbits::orbit_if_first;
use super::tails::{Tails, key};
use super::window::Window;
use crate::distance::combinations::{binomial, subset};
use crate::distance::kernels::MOST_PLANES;
use crate::distance::run::{Flow, Multiplicity, Run};
use crate::linear::Word;

/// A unit fixes the positions of at most this many entries.
const MOST_FIXED: usize = 3;
const HEAD_NS: usize = 60;
const HIT_NS: usize = 50;

/// Each entry weighs at least 1, so a head has at most `head_weight` entries.
fn most_fixed(head_weight: u128) -> usize {
    head_weight.min(MOST_FIXED as u128) as usize
}

/// How many sets of each size of the positions there are, up to the most that a unit fixes.
fn sets_by_size(pivots: usize, head_weight: u128) -> impl Iterator<Item = u64> {
    (0..=most_fixed(head_weight)).filter_map(move |size| binomial(pivots, size))
}

/// The units of a window with this many pivots, whose limit is `head_weight` more than its tails weigh.
pub fn units(pivots: usize, head_weight: u128) -> u64 {
    sets_by_size(pivots, head_weight).sum()
}

pub struct Heads<'a> {
    method: &'a OverAnyRing,
    index: usize,
    window: &'a Window,
    tails: &'a Tails,
    limit: u128,
    /// The positions that the unit fixes.
    fixed: Vec<usize>,
    /// The (position, entry) pairs so far, and the syndrome after each number of them.
    pattern: Vec<(usize, u32)>,
    syndromes: Vec<Word>,
    hits: Vec<u32>,
    scratch: Word,
}

impl<'a> Heads<'a> {
    /// For the window with this index, in the pass that was prepared last.
    pub fn new(method: &'a OverAnyRing, index: usize, tails: &'a Tails) -> Self {
        let (window, limit) = (&method.coverage.windows[index], method.limits[index]);
        let (fixed, pattern, hits, scratch) = Default::default();
        Self {
            method,
            index,
            window,
            tails,
            limit,
            fixed,
            pattern,
            syndromes: vec![window.start.clone()],
            hits,
            scratch,
        }
    }

    pub fn list(&mut self, units: Range<u64>, run: &mut Run) -> Flow {
        let sets: Vec<u64> = sets_by_size(self.window.pivots.len(), self.limit - self.tails.weight).collect();
        run.each_from(units, |run, mut rank| {
            let mut size = 0;
            while rank >= sets[size] {
                (rank, size) = (rank - sets[size], size + 1);
            }
            self.fixed = subset(size, rank);
            run.spend(HEAD_NS);
            self.visit(0, 0, run)
        })
    }

    /// Visits the pattern so far, which weighs `spent`, and those with more entries from `position` on.
    fn visit(&mut self, position: usize, spent: u128, run: &mut Run) -> Flow {
        let (depth, room) = (self.pattern.len(), self.limit - spent);
        let is_head = room <= self.tails.weight;
        // A pattern with fewer entries than the unit fixes belongs to another unit.
        if depth >= self.fixed.len() && !run.is_resuming() {
            self.finish(position, spent, if is_head { room } else { 0 }, run)?;
        }
        // So do the longer patterns, if this unit fixes fewer positions than others.
        let is_short_unit = self.fixed.len() < most_fixed(self.limit - self.tails.weight);
        if is_head || (is_short_unit && depth == self.fixed.len()) {
            return Ok(());
        }
        // The next entry cannot pass a pivot at which zero would break the constraint.
        let (window, syndrome) = (self.window, &self.syndromes[depth]);
        let mut constraints = window.constraints.iter().skip_while(|constraint| constraint.position < position);
        let end = constraints.find(|c| syndrome[c.check] != 0).map_or(window.pivots.len(), |c| c.position + 1);
        let next = self.fixed.get(depth).map_or(position..end, |&fixed| fixed..end.min(fixed + 1));
        run.each(next.start as u64..next.end as u64, |run, next| self.choose(next as usize, spent, run))
    }

    /// Tries each nonzero entry at this position.
    fn choose(&mut self, position: usize, spent: u128, run: &mut Run) -> Flow {
        let (window, entries, depth) = (self.window, &self.method.entries, self.pattern.len());
        let constraint =
            position.checked_sub(window.pivots.len() - window.constraints.len()).map(|i| &window.constraints[i]);
        let (residue, stride) = constraint.map_or((0, 1), |c| (window.required(c, &self.syndromes[depth]), c.stride));
        let leads = depth == 0 && self.method.offset.is_none();
        let values = entries.values(self.limit - spent, residue, stride, leads);
        if self.syndromes.len() == depth + 1 {
            self.syndromes.push(window.start.clone());
        }
        run.each(0..values.count, |run, index| {
            let entry = values.get(window.zq, index);
            let spent = spent + entries.weight_of(entry);
            run.spend(2);
            if entry == 0 || spent > self.limit {
                return Ok(());
            }
            let (earlier, later) = self.syndromes.split_at_mut(depth + 1);
            later[0].copy_from_slice(&earlier[depth]);
            window.zq.add_multiple(&mut later[0], entry, &window.columns[position]);
            run.spend(HEAD_NS + window.start.len());
            self.pattern.push((position, entry));
            let flow = self.visit(position + 1, spent, run);
            self.pattern.pop();
            flow
        })
    }

    /// Joins the pattern so far to the tails from `position` on that weigh at most `room`.
    fn finish(&mut self, position: usize, spent: u128, room: u128, run: &mut Run) -> Flow {
        let OverAnyRing { sketcher, entries, reach, .. } = self.method;
        let (tails, others, syndrome) = (self.tails, self.window.others.len(), &self.syndromes[self.pattern.len()]);
        let groups = tails.groups(key(self.window, syndrome));
        // Where pairs are weighed, a word may have two nonzero entries for each 1 of its weight.
        let left = |tail_weight: u128| {
            (reach * entries.weight.span() as u128).checked_sub((spent + tail_weight) * entries.quantum)
        };
        let Some(most_left) = left(0).filter(|_| !groups.is_empty()) else { return Ok(()) };
        let mut sketch = [0; MOST_PLANES];
        let sketch = &mut sketch[..sketcher.planes_for(sketcher.radius(most_left, others), others)];
        sketcher.sketch(&syndrome[..others], sketch);

        for group in groups.iter().take_while(|group| group.weight <= room) {
            let (Some(left), count) = (left(group.weight), tails.starting_from(group, position)) else { break };
            if count == 0 {
                continue;
            }
            tails.find_near(group, count, sketch, sketcher.radius(left, others), &mut self.hits, run);
            for hit in 0..self.hits.len() {
                self.examine(self.hits[hit], left, run)?;
            }
        }
        Ok(())
    }

    /// Offers the word that the pattern so far and this tail make, if they make one that has at most `left` elsewhere.
    fn examine(&mut self, tail: u32, left: u128, run: &mut Run) -> Flow {
        let (method, window, zq) = (self.method, self.window, self.window.zq);
        self.scratch.clone_from(&self.syndromes[self.pattern.len()]);
        for (position, entry) in self.tails.pattern(tail) {
            zq.add_multiple(&mut self.scratch, entry, &window.columns[position]);
        }
        run.spend(HIT_NS + 2 * self.scratch.len());
        let (others, constraints) = self.scratch.split_at(window.others.len());
        if method.entries.weight.of_entries(zq, others) > left || constraints.iter().any(|&entry| entry != 0) {
            return Ok(());
        }
        let word = window.word(self.pattern.iter().copied().chain(self.tails.pattern(tail)), others);
        let weight = method.entries.weight.of_word(zq, &word);
        if weight > method.reach || (weight == 0 && method.offset.is_none()) {
            return Ok(());
        }
        if !run.is_counting() {
            return run.offer_one(weight, || word);
        }
        run.spend(4 * method.coverage.order * word.len());
        let orbit = orbit_if_first(method, self.index, &word);
        orbit.map_or(Ok(()), |orbit| run.offer(weight, Multiplicity { orbit, doublings: 0 }, || word))
    }
}
