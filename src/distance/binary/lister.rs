//! Brouwer–Zimmermann enumeration of a binary code or coset: one word from each orbit of light words.
//!
//! `windows.rs` has the bound, and `schedule.rs` the heads, tails and blocks.

use std::ops::Range;

use super::bits::{Bits, and, from_places, ones};
use super::schedule::{HEAD_NS, HIT_NS, KEYED_HEAD_NS, STRETCH_NS, Schedule, Section};
use super::shifts::Shifts;
use super::systematic::elimination_ns;
use super::tails::{Key, Tails};
use super::windows::{Layout, Sum, Window};
use crate::distance::combinations::{advance, binomial, expected_counts, subset};
use crate::distance::kernels::WORDS_PER_NS;
use crate::distance::method::list_parts;
use crate::distance::run::{Flow, Run, Stop};
use crate::weights::kernels::with_popcount;

/// For a lister that serves many passes.
pub const MOST_WINDOWS: usize = 128;
/// Tables are kept for other sections and passes until they hold this many words together.
const KEPT_TABLE_WORDS: usize = 1 << 20;

/// Gets a word, and the number of words that it stands for.
pub type Visit<'a, const W: usize> = dyn FnMut(Bits<W>, u64, &mut Run) -> Flow + 'a;

pub struct Lister<const W: usize> {
    /// Weights count the places that the shifts act on. The rows are independent there.
    shifts: Shifts,
    counted: Bits<W>,
    dimension: usize,
    /// With one, the words are those of its coset, even zero. Without, they are the code's nonzero words.
    offset: Option<Bits<W>>,
    /// Divides every weight.
    pub divisor: usize,
    layouts: Vec<Layout<W>>,
    /// The pass that was prepared last: its layout, its sections, and the units of each.
    layout: usize,
    schedule: Schedule,
    units: Vec<u64>,
    tables: Vec<(TableName, Tails)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct TableName {
    layout: usize,
    window: usize,
    size: usize,
    key: Key,
}

impl<const W: usize> Lister<W> {
    pub fn new(rows: &[Bits<W>], offset: Option<Bits<W>>, shifts: Shifts, most_windows: usize) -> Self {
        let layouts = Layout::choices(rows, &shifts, most_windows);
        let lister = Self::with_layouts(rows.len(), offset, shifts, layouts);
        Self { divisor: if offset.is_some() { 1 } else { divisor(rows, lister.counted) }, ..lister }
    }

    /// Ready to list the light words that have fewer than `levels` ones on the information set early in `columns`.
    pub fn on_one_window(
        rows: &[Bits<W>],
        offset: Option<Bits<W>>,
        columns: &[usize],
        levels: usize,
        reach: usize,
    ) -> Self {
        let shifts = Shifts::trivial(columns.iter().copied());
        let windows = vec![Window::new(rows, columns.iter().copied(), &shifts)];
        let schedule = Schedule::with_levels(&windows, columns.len(), reach, vec![levels.min(rows.len() + 1)]);
        let mut lister = Self::with_layouts(rows.len(), offset, shifts, vec![Layout { windows, depth: 1 }]);
        lister.adopt(0, schedule);
        lister
    }

    fn with_layouts(dimension: usize, offset: Option<Bits<W>>, shifts: Shifts, layouts: Vec<Layout<W>>) -> Self {
        let (counted, schedule) = (from_places(shifts.places()), Schedule::default());
        let (units, tables) = (Vec::new(), Vec::new());
        Self { shifts, counted, dimension, offset, divisor: 1, layouts, layout: 0, schedule, units, tables }
    }

    /// The modelled time that making it took.
    pub fn setup_ns(&self) -> usize {
        let length = ones(self.counted);
        let window_ns = elimination_ns(self.dimension, length) + (40 + self.dimension) * length.min(512);
        self.layouts.iter().map(|layout| layout.windows.len() * window_ns).sum()
    }

    /// The layout with the cheapest schedule, and that schedule.
    fn cheapest(&self, reach: usize) -> (usize, Schedule) {
        let places = ones(self.counted);
        let reach = reach.min(places) / self.divisor * self.divisor;
        let schedules = self.layouts.iter().map(|layout| Schedule::covering(layout, places, reach)).enumerate();
        schedules.min_by(|a, b| a.1.cost_ns.total_cmp(&b.1.cost_ns)).unwrap_or_default()
    }

    pub fn cost_ns(&self, reach: usize) -> f64 {
        self.cheapest(reach).1.cost_ns
    }

    /// The expected sum of `cost(weight)` over the light orbits, if the code were a random one.
    pub fn sum_over_light_orbits(&self, reach: usize, cost: impl Fn(usize) -> f64) -> f64 {
        /// Weights that are expected less often than this are taken not to occur.
        const NEGLIGIBLE: f64 = 1e-3;
        let counts = expected_counts(ones(self.counted), self.dimension).take(reach + 1).enumerate();
        let orbits = counts.map(|(weight, count)| (weight, count * self.divisor as f64 / self.shifts.order as f64));
        let likely = orbits.step_by(self.divisor).filter(|&(weight, orbits)| weight > 0 && orbits > NEGLIGIBLE);
        likely.map(|(weight, orbits)| orbits * cost(weight)).sum()
    }

    /// Gets ready for a pass, and returns the number of its units; `None` if there are too many to number.
    pub fn prepare(&mut self, reach: usize) -> Option<u64> {
        let (layout, schedule) = self.cheapest(reach);
        self.adopt(layout, schedule)
    }

    fn adopt(&mut self, layout: usize, schedule: Schedule) -> Option<u64> {
        let units =
            schedule.sections.iter().map(|section| section.units(&self.layouts[layout].windows[section.window]));
        self.units = units.collect::<Option<_>>().filter(|_| schedule.cost_ns.is_finite())?;
        (self.layout, self.schedule) = (layout, schedule);
        self.units.iter().try_fold(0u64, |sum, &units| sum.checked_add(units))
    }

    /// The modelled time to make the largest table of the pass that was prepared last.
    pub fn largest_table_ns(&self) -> usize {
        let table_ns = |&section: &Section| {
            let window = self.window(section);
            let tails = binomial(window.rank(), section.tail_rows).unwrap_or(0) as usize;
            section.table_ns(tails * (window.sketched.len().div_ceil(64) + 1))
        };
        self.schedule.sections.iter().map(table_ns).max().unwrap_or(0)
    }

    pub fn release_large_tables(&mut self) {
        if self.tables.iter().map(|(_, table)| table.words()).sum::<usize>() > KEPT_TABLE_WORDS {
            self.tables.clear();
        }
    }

    /// Does some units of the pass that was prepared last. The range may run past the last.
    pub fn list(&mut self, units: Range<u64>, run: &mut Run, visit: &mut Visit<W>) -> Flow {
        list_parts(self.units.clone().into_iter(), units, run, |index, units, run| {
            let section = self.schedule.sections[index];
            let heads = section.heads(self.window(section)).unwrap_or(1);
            let cosets = 1 << self.window(section).basis.rest.len();
            for stretch in units.start / heads..units.end.div_ceil(heads) {
                let first = stretch * heads;
                if first > units.start && run.is_spent() {
                    return Err(Stop::before(first));
                }
                let (block, coset) = ((stretch / cosets) as usize, stretch % cosets);
                let (table, window) = (self.table(section, block, run), self.window(section));
                let (rows, free) = window.sketched_rows();
                let offset = window.with_sketch(self.offset.map_or([0; W], |offset| window.basis.reduced(offset)));
                let chosen = free.iter().enumerate().filter(|(i, _)| coset >> i & 1 == 1);
                let base = chosen.fold(offset, |sum, (_, row)| sum.plus(row));
                run.spend(STRETCH_NS);
                let scan = Scan { lister: self, section, block, rows, tails: &self.tables[table].1 };
                let ranks = units.start.max(first) - first..units.end.min(first + heads) - first;
                scan.heads(base, ranks, run, visit).map_err(|stop| stop.numbered_from(first))?;
            }
            Ok(())
        })
    }

    fn window(&self, section: Section) -> &Window<W> {
        &self.layouts[self.layout].windows[section.window]
    }

    /// The index in `tables` of the one for this block, which is made if need be.
    fn table(&mut self, section: Section, block: usize, run: &mut Run) -> usize {
        let key = section.key(block);
        let name = TableName { layout: self.layout, window: section.window, size: section.tail_rows, key };
        self.tables.iter().position(|(other, _)| *other == name).unwrap_or_else(|| {
            self.release_large_tables();
            let window = self.window(section);
            let sketches: Vec<Bits<W>> = window.sketched_rows().0.iter().map(|row| row.sketch).collect();
            let table = Tails::new(&sketches, window.sketched.len().div_ceil(64), section.tail_rows, key);
            run.spend(section.table_ns(table.words()));
            self.tables.push((name, table));
            self.tables.len() - 1
        })
    }

    /// The size of the word's orbit, if it is light and this section is where the orbit is to be reported: in the
    /// first window that lists any of it, at the lowest level there, and then by its least word.
    #[inline(always)]
    fn orbit_if_first(&self, word: Bits<W>, section: &Section) -> Option<u64> {
        let (word, windows) = (and(word, self.counted), &self.layouts[self.layout].windows);
        let weight = ones(word);
        if weight > self.schedule.reach || (weight == 0 && self.offset.is_none()) {
            return None;
        }
        for (window, &levels) in windows.iter().zip(&self.schedule.levels).take(section.window) {
            if window.has_lighter_shift(word, levels, &self.shifts) {
                return None;
            }
        }
        if self.shifts.order == 1 {
            return Some(1);
        }
        let own = &windows[section.window];
        if own.has_lighter_shift(word, section.level, &self.shifts) {
            return None;
        }
        own.orbit_if_least(word, section.level, &self.shifts)
    }
}

/// 1, 2 or 4. Since |a + b| = |a| + |b| − 2|a ∩ b|, the rows and their pairs decide it.
fn divisor<const W: usize>(rows: &[Bits<W>], counted: Bits<W>) -> usize {
    let all_weights_divide = |divisor: usize| rows.iter().all(|&row| ones(and(row, counted)).is_multiple_of(divisor));
    let meet_evenly = |a: Bits<W>, b: Bits<W>| ones(and(and(a, b), counted)).is_multiple_of(2);
    let is_self_orthogonal = || (0..rows.len()).all(|i| rows[..i].iter().all(|&other| meet_evenly(rows[i], other)));
    match all_weights_divide(2) {
        false => 1,
        true if all_weights_divide(4) && is_self_orthogonal() => 4,
        true => 2,
    }
}

/// One block of one section.
struct Scan<'a, const W: usize> {
    lister: &'a Lister<W>,
    section: Section,
    block: usize,
    rows: &'a [Sum<W>],
    tails: &'a Tails,
}

impl<const W: usize> Scan<'_, W> {
    /// Joins `base` and the heads of these ranks to their tails.
    ///
    /// A head's members count the rows from the last one back. So its earliest row, which decides the tails that
    /// may precede it, changes slowest.
    fn heads(&self, base: Sum<W>, ranks: Range<u64>, run: &mut Run, visit: &mut Visit<W>) -> Flow {
        let Section { level, tail_rows, planes, key_bits, .. } = self.section;
        let (radius, key, rank) = (self.lister.schedule.reach - level, self.section.key(self.block), self.rows.len());
        let mut members = subset(level - tail_rows, ranks.start);
        // `sums[i]` is the base plus the members from i on.
        let (mut sums, mut changed) = (vec![base; members.len() + 1], members.len());
        let (mut hits, mut candidates) = (Vec::new(), 0..0);
        let mut tails_end = None;
        run.each_from(ranks, |run, _| {
            for i in (0..changed).rev() {
                sums[i] = sums[i + 1].plus(&self.rows[rank - 1 - members[i]]);
            }
            let (head, end) = (&sums[0], members.last().map_or(rank, |member| rank - 1 - member));
            if key_bits > 0 || tails_end.replace(end) != Some(end) {
                candidates = self.tails.candidates(key.of_sketch(&head.sketch), end);
            }
            self.tails.sketches.find_near(candidates.clone(), &head.sketch[..planes], radius, &mut hits);
            run.spend(if key_bits > 0 { KEYED_HEAD_NS } else { HEAD_NS } + candidates.len() * planes / WORDS_PER_NS);
            changed = advance(&mut members);
            if hits.is_empty() { Ok(()) } else { self.hits(head, end, &hits, run, visit) }
        })
    }

    /// Looks closer at the tails whose sketches lie near the head's.
    fn hits(&self, head: &Sum<W>, end: usize, hits: &[u32], run: &mut Run, visit: &mut Visit<W>) -> Flow {
        let hit_ns = HIT_NS + self.lister.dimension / 16;
        with_popcount(
            #[inline(always)]
            || {
                // The loop is written out, so that all of it is compiled with the bit-counting instructions.
                for index in run.start_of_loop(0)..hits.len() as u64 {
                    run.spend(hit_ns);
                    if let Some(rows) = self.tails.rows(hits[index as usize] as usize, end) {
                        let sum = rows.fold(*head, |sum, row| sum.plus(&self.rows[row]));
                        let is_first_block =
                            (0..self.block).all(|block| self.section.key(block).of_sketch(&sum.sketch) != 0);
                        if is_first_block && let Some(orbit) = self.lister.orbit_if_first(sum.word, &self.section) {
                            run.spend(2 * self.lister.shifts.order);
                            visit(sum.word, orbit, run).map_err(|stop| stop.within(index))?;
                        }
                    }
                    if run.is_spent() && index + 1 < hits.len() as u64 {
                        return Err(Stop::before(index + 1));
                    }
                }
                Ok(())
            },
        )
    }
}
