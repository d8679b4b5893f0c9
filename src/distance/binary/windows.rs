//! Windows: sets of pivots on which a light word, or one of its shifts, must be light.
//!
//! Each window has cycles of the shift to itself, and its pivots are at most a *share* of each. Averaged over all
//! shifts, a word's weight on the pivots is then at most that share of its weight on those cycles. So a word that is
//! heavier than `limit` on the pivots in every shift weighs at least (limit + 1)/share there, and these bounds add up
//! over the windows. Without a shift every place is a cycle, every share is 1, and this is Zimmermann's bound.

use std::cell::OnceCell;

use super::bits::{Bits, and, has, ones, set};
use super::shifts::Shifts;
use super::systematic::{Systematic, elimination_ns};
use crate::distance::kernels::MOST_PLANES;

/// A window whose pivots fall short of an information set by more than this is of no use.
const MOST_FREE_ROWS: usize = 24;
/// The most modelled time to spend on the windows of one code.
const MOST_SETUP_NS: usize = 300_000_000;

pub struct Window<const W: usize> {
    /// Its `rest` are the *free* rows, which are zero on the pivots, so that every sum of them must be tried.
    pub basis: Systematic<W>,
    /// The pivots are at most `pivots_in_cycle`/`cycle_length` of any cycle.
    pivots_in_cycle: usize,
    cycle_length: usize,
    /// The first of the other places, as many as a table holds. A word's entries there are its *sketch*.
    pub sketched: Vec<usize>,
    /// For each power of the shift, the places that it takes to the pivots.
    preimages: OnceCell<Vec<(usize, Bits<W>)>>,
}

impl<const W: usize> Window<W> {
    /// On pivots that are as early in `columns` as they can be.
    pub fn new(rows: &[Bits<W>], columns: impl IntoIterator<Item = usize>, shifts: &Shifts) -> Self {
        let basis = Systematic::on(rows.to_vec(), columns);
        let share =
            |cycle: &Vec<usize>| (cycle.iter().filter(|&&place| has(&basis.pivots, place)).count(), cycle.len());
        let largest = shifts.cycles.iter().map(share).max_by(|a, b| (a.0 * b.1).cmp(&(b.0 * a.1)));
        let (pivots_in_cycle, cycle_length) = largest.unwrap_or((0, 1));
        let sketched = shifts.places().filter(|&place| !has(&basis.pivots, place)).take(64 * MOST_PLANES).collect();
        Self { basis, pivots_in_cycle, cycle_length, sketched, preimages: OnceCell::new() }
    }

    /// On these cycles, with as even a share of each as the code allows.
    fn balanced(rows: &[Bits<W>], cycles: &[&Vec<usize>], shifts: &Shifts) -> Self {
        let mut columns: Vec<(usize, usize)> = Vec::new();
        for cycle in cycles {
            columns.extend((1..).zip(*cycle).map(|(taken, &place)| (taken * (shifts.order / cycle.len()), place)));
        }
        columns.sort_unstable();
        Self::new(rows, columns.into_iter().map(|(_, place)| place), shifts)
    }

    pub fn rank(&self) -> usize {
        self.basis.rows.len()
    }

    /// The least weight on the window's cycles of a word that has `missed` or more ones on the pivots in every shift.
    pub fn bound(&self, missed: usize) -> usize {
        (missed * self.cycle_length).div_ceil(self.pivots_in_cycle.max(1))
    }

    pub fn sketch(&self, word: &Bits<W>) -> Bits<W> {
        let mut sketch = [0; W];
        for (bit, &place) in self.sketched.iter().enumerate() {
            sketch[bit / 64 % W] |= u64::from(has(word, place)) << (bit % 64);
        }
        sketch
    }

    /// Neighbouring shifts weigh about the same on the pivots, so they come in a scattered order: then a search for
    /// a lighter one ends sooner.
    fn preimages(&self, shifts: &Shifts) -> &[(usize, Bits<W>)] {
        self.preimages.get_or_init(|| {
            let mut powers = Vec::from_iter(0..shifts.order);
            powers.sort_unstable_by_key(|&power| std::cmp::Reverse((power as u16).reverse_bits()));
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
        for (_, places) in self.preimages(shifts) {
            if ones(and(word, *places)) < count {
                return true;
            }
        }
        false
    }

    /// The size of the word's orbit, if the word is the least of those in it that have `level` ones on the pivots.
    #[inline(always)]
    pub fn orbit_if_least(&self, word: Bits<W>, level: usize, shifts: &Shifts) -> Option<u64> {
        let mut stabiliser = 1;
        for &(power, places) in self.preimages(shifts) {
            if ones(and(word, places)) == level && power != 0 {
                match shifts.apply(word, power).cmp(&word) {
                    std::cmp::Ordering::Less => return None,
                    std::cmp::Ordering::Equal => stabiliser += 1,
                    std::cmp::Ordering::Greater => {}
                }
            }
        }
        Some((shifts.order / stabiliser) as u64)
    }
}

/// The ways worth trying to divide the cycles among windows: all to one, which makes the most of a shift, or as
/// few as will do to each, which makes the most of a low rate. The first window of each has full rank.
pub fn layouts<const W: usize>(rows: &[Bits<W>], shifts: &Shifts, most_windows: usize) -> Vec<Vec<Window<W>>> {
    let mut left: Vec<&Vec<usize>> = shifts.cycles.iter().collect();
    let mut layouts = Vec::new();
    if shifts.order > 1 || rows.is_empty() {
        layouts.push(vec![Window::balanced(rows, &left, shifts)]);
        if rows.is_empty() || left.iter().filter(|cycle| 2 * cycle.len() >= shifts.order).count() < 2 {
            return layouts;
        }
    }
    let affordable = MOST_SETUP_NS / elimination_ns(rows.len(), shifts.places().count());
    let mut windows: Vec<Window<W>> = Vec::new();
    while windows.len() < most_windows.min(affordable).max(1)
        && left.iter().map(|cycle| cycle.len()).sum::<usize>() + MOST_FREE_ROWS >= rows.len()
    {
        let window = Window::new(rows, left.iter().copied().flatten().copied(), shifts);
        if window.rank() == 0 || window.basis.rest.len() > MOST_FREE_ROWS {
            break;
        }
        let own: Vec<&Vec<usize>>;
        (own, left) = left.into_iter().partition(|cycle| cycle.iter().any(|&place| has(&window.basis.pivots, place)));
        windows.push(if shifts.order > 1 { Window::balanced(rows, &own, shifts) } else { window });
    }
    layouts.push(windows);
    layouts
}
