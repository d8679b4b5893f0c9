//! Windows: sets of pivots on which a light word, or one of its shifts, must be light.
//!
//! Each window has cycles of the shift to itself, and its pivots are at most a *share* of each. Averaged over all
//! shifts, a word's weight on the pivots is then at most that share of its weight on those cycles. So a word with at
//! least `level` ones on the pivots in every shift weighs at least level/share there, and these bounds add up
//! over the windows. Without a shift every place is a cycle, every share is 1, and this is Zimmermann's bound.
//!
//! At a high rate a second information set does not fit beside the first. Windows may then overlap: if no place lies
//! in more than `depth` of them, their bounds add up to at most `depth` times the weight.

use std::cell::OnceCell;

use super::bits::{Bits, and, has, ones, set, xor};
use super::shifts::Shifts;
use super::systematic::{Systematic, elimination_ns};
use crate::distance::kernels::MOST_PLANES;
use crate::sorting::CompactSort;

/// A window whose pivots fall short of an information set by more than this is of no use.
const MOST_FREE_ROWS: usize = 24;
/// The most modelled time to spend on the windows of one code.
const MOST_SETUP_NS: usize = 300_000_000;
/// Overlapping windows are tried up to this depth, and from this dimension on.
const GREATEST_DEPTH: usize = 8;
const SMALLEST_TO_OVERLAP: usize = 24;
/// They must raise the bound by this factor to be worth their number.
const LEAST_GAIN: f64 = 1.1;
/// A window with one free row in this many is nearly as good as a whole one.
const ROWS_PER_FREE_ROW: usize = 12;

/// A sum of rows, with its sketch.
#[derive(Clone, Copy)]
pub struct Sum<const W: usize> {
    pub word: Bits<W>,
    pub sketch: Bits<W>,
}

impl<const W: usize> Sum<W> {
    #[inline(always)]
    pub fn plus(&self, other: &Self) -> Self {
        Self { word: xor(self.word, other.word), sketch: xor(self.sketch, other.sketch) }
    }
}

pub struct Window<const W: usize> {
    /// Its `rest` are the *free* rows, which are zero on the pivots, so that every sum of them must be tried.
    pub basis: Systematic<W>,
    /// The pivots are at most `pivots_in_cycle`/`cycle_length` of any cycle.
    pivots_in_cycle: usize,
    cycle_length: usize,
    /// The first of the other places, as many as a table holds. A word's entries there are its *sketch*.
    pub sketched: Vec<usize>,
    /// The rows with pivots, and then the free rows.
    sketched_rows: OnceCell<Vec<Sum<W>>>,
    /// For each power of the shift, the places that it takes to the pivots.
    preimages: OnceCell<Vec<(usize, Bits<W>)>>,
}

impl<const W: usize> Window<W> {
    /// On pivots that are as early in `columns` as they can be.
    pub fn new(rows: &[Bits<W>], columns: impl IntoIterator<Item = usize>, shifts: &Shifts) -> Self {
        let basis = Systematic::on(rows.to_vec(), columns);
        let share =
            |cycle: &Vec<usize>| (cycle.iter().filter(|&&place| has(&basis.pivots, place)).count(), cycle.len());
        let largest = shifts.cycles.iter().map(share).max_by_key(|&(pivots, length)| pivots * (shifts.order / length));
        let (pivots_in_cycle, cycle_length) = largest.unwrap_or((0, 1));
        let sketched = shifts.places().filter(|&place| !has(&basis.pivots, place)).take(64 * MOST_PLANES).collect();
        Self {
            basis,
            pivots_in_cycle,
            cycle_length,
            sketched,
            sketched_rows: OnceCell::new(),
            preimages: OnceCell::new(),
        }
    }

    /// On these cycles, with as even a share of each as the code allows.
    fn balanced(rows: &[Bits<W>], cycles: &[&Vec<usize>], shifts: &Shifts) -> Self {
        let mut columns: Vec<(usize, usize)> = Vec::new();
        for cycle in cycles {
            columns.extend((1..).zip(*cycle).map(|(taken, &place)| (taken * (shifts.order / cycle.len()), place)));
        }
        columns.compact_sort();
        Self::new(rows, columns.into_iter().map(|(_, place)| place), shifts)
    }

    pub fn rank(&self) -> usize {
        self.basis.rows.len()
    }

    /// The least weight on the window's cycles of a word that has `level` or more ones on the pivots in every shift.
    pub fn bound(&self, level: usize) -> usize {
        (level * self.cycle_length).div_ceil(self.pivots_in_cycle.max(1))
    }

    pub fn with_sketch(&self, word: Bits<W>) -> Sum<W> {
        let mut sketch = [0; W];
        for (bits, places) in sketch.iter_mut().zip(self.sketched.chunks(64)) {
            *bits = places.iter().rev().fold(0, |bits, &place| bits << 1 | u64::from(has(&word, place)));
        }
        Sum { word, sketch }
    }

    /// The rows with pivots, and the free rows.
    pub fn sketched_rows(&self) -> (&[Sum<W>], &[Sum<W>]) {
        let rows = self.basis.rows.iter().map(|(_, row)| row).chain(&self.basis.rest);
        self.sketched_rows.get_or_init(|| rows.map(|&row| self.with_sketch(row)).collect()).split_at(self.rank())
    }

    /// Neighbouring shifts weigh about the same on the pivots, so they come in a scattered order: then a search for
    /// a lighter one ends sooner.
    fn preimages(&self, shifts: &Shifts) -> &[(usize, Bits<W>)] {
        self.preimages.get_or_init(|| {
            let mut powers = Vec::from_iter(0..shifts.order);
            powers.compact_sort_by_key(|&power| std::cmp::Reverse((power as u16).reverse_bits()));
            let preimage = |power: usize| {
                let (mut places, inverse) = ([0; W], (shifts.order - power) % shifts.order);
                self.basis.rows.iter().for_each(|&(pivot, _)| set(&mut places, shifts.image(pivot, inverse)));
                (power, places)
            };
            powers.into_iter().map(preimage).collect()
        })
    }

    /// Whether some shift of the word has fewer than `count` ones on the pivots.
    #[inline(always)]
    pub fn has_lighter_shift(&self, word: Bits<W>, count: usize, shifts: &Shifts) -> bool {
        // Each outcome is hard to predict, so it is quicker to branch only after several.
        for several in self.preimages(shifts).chunks(6) {
            let mut least = usize::MAX;
            for (_, places) in several {
                least = least.min(ones(and(word, *places)));
            }
            if least < count {
                return true;
            }
        }
        false
    }

    /// The size of the word's orbit, if the word is the least of those in it that have `level` ones on the pivots.
    #[inline(always)]
    pub fn orbit_if_least(&self, word: Bits<W>, level: usize, shifts: &Shifts) -> Option<u64> {
        let mut stabiliser = 1;
        for several in self.preimages(shifts).chunks(64) {
            let mut ties = 0;
            for (i, &(power, places)) in several.iter().enumerate() {
                ties |= u64::from((ones(and(word, places)) == level) & (power != 0)) << i;
            }
            while ties != 0 {
                match shifts.apply(word, several[ties.trailing_zeros() as usize].0).cmp(&word) {
                    std::cmp::Ordering::Less => return None,
                    std::cmp::Ordering::Equal => stabiliser += 1,
                    std::cmp::Ordering::Greater => {}
                }
                ties &= ties - 1;
            }
        }
        Some((shifts.order / stabiliser) as u64)
    }
}

/// Windows whose bounds add up. The first has full rank.
pub struct Layout<const W: usize> {
    pub windows: Vec<Window<W>>,
    /// No cycle belongs to more windows than this.
    pub depth: usize,
}

impl<const W: usize> Layout<W> {
    /// Each window takes as few cycles as will do, and those that the fewest windows have taken.
    fn greedy(rows: &[Bits<W>], shifts: &Shifts, depth: usize, most_windows: usize) -> Self {
        let mut cycles: Vec<(usize, &Vec<usize>)> = shifts.cycles.iter().map(|cycle| (0, cycle)).collect();
        let mut windows = Vec::new();
        while windows.len() < most_windows {
            let window = Window::new(rows, cycles.iter().flat_map(|&(_, cycle)| cycle).copied(), shifts);
            if window.rank() == 0 || window.basis.rest.len() > MOST_FREE_ROWS {
                break;
            }
            let mut own = Vec::new();
            for (uses, cycle) in &mut cycles {
                if cycle.iter().any(|&place| has(&window.basis.pivots, place)) {
                    *uses += 1;
                    own.push(*cycle);
                }
            }
            cycles.retain(|&(uses, _)| uses < depth);
            cycles.compact_sort_by_key(|&(uses, _)| uses);
            windows.push(if shifts.order > 1 { Window::balanced(rows, &own, shifts) } else { window });
            if cycles.iter().map(|(_, cycle)| cycle.len()).sum::<usize>() + MOST_FREE_ROWS < rows.len() {
                break;
            }
        }
        Self { windows, depth }
    }

    /// The layouts worth trying: one window on all the cycles, which makes the most of a shift; disjoint windows,
    /// which make the most of a low rate; and overlapping ones, for the rates in between.
    pub fn choices(rows: &[Bits<W>], shifts: &Shifts, most_windows: usize) -> Vec<Self> {
        let (cycles, length) = (Vec::from_iter(&shifts.cycles), shifts.places().count());
        let mut layouts = Vec::new();
        if shifts.order > 1 || rows.is_empty() {
            layouts.push(Self { windows: vec![Window::balanced(rows, &cycles, shifts)], depth: 1 });
            if rows.is_empty() || cycles.iter().filter(|cycle| 2 * cycle.len() >= shifts.order).count() < 2 {
                return layouts;
            }
        }
        let most_windows = most_windows.min(MOST_SETUP_NS / elimination_ns(rows.len(), length)).max(1);
        layouts.push(Self::greedy(rows, shifts, 1, most_windows));

        // The last window may have a few free rows, so a little less than a whole one counts.
        let windows_at =
            |depth: usize| ((length * depth + rows.len() / ROWS_PER_FREE_ROW) / rows.len()).min(most_windows);
        let gain = |depth: usize| windows_at(depth) as f64 / depth as f64;
        let depth = (2..=GREATEST_DEPTH)
            .fold(1, |best, depth| if gain(depth) > LEAST_GAIN * gain(best) { depth } else { best });
        if depth > 1 && shifts.order == 1 && rows.len() >= SMALLEST_TO_OVERLAP {
            layouts.push(Self::greedy(rows, shifts, depth, windows_at(depth)));
        }
        layouts
    }
}
