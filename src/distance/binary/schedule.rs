//! Which sums of rows a pass over a binary code must try, and the cheapest way to try them.
//!
//! A *section* is the sums of exactly `level` of one window's rows. Each is a *head* of later rows plus a *tail* of
//! earlier ones. The tails are in a table, so one head is compared with many at once.
//!
//! A word in the section has at most e = reach − level ones elsewhere. If e is small, cut those places into e + 1
//! *blocks*: the word is zero on one of them, so its head and tail agree there. Sorting the table by that block lets
//! the two meet in the middle.

use super::tails::{Key, MOST_TAIL_ROWS};
use super::windows::{Layout, Window};
use crate::distance::combinations::{binomial, expected_counts, rough_binomial};
use crate::distance::kernels::WORDS_PER_NS;

pub const HEAD_NS: usize = 12;
/// A head that looks up its tails by key, in a table that fits the cache.
pub const KEYED_HEAD_NS: usize = 30;
/// A sum whose sketch is light enough.
pub const HIT_NS: usize = 40;
const TABLE_WORD_NS: usize = 2;
const KEYED_TABLE_WORD_NS: usize = 8;
/// Making and using a keyed table takes this many times as long if it does not fit the cache.
const CACHE_MISS_FACTOR: f64 = 4.0;
/// Starting on the heads of one block and one sum of free rows.
pub const STRETCH_NS: usize = 300;
/// Starting on a section costs as much as comparing this many sums.
const SECTION_SUMS: f64 = 3000.0;
/// A table that is scanned whole should fit the second-level cache.
const MOST_TABLE_WORDS: f64 = 300_000.0;
const MOST_KEYED_TABLE_WORDS: f64 = 4_500_000.0;
/// Keys come from this many bits of a sketch.
const KEYED_BITS: usize = 128;

#[derive(Clone, Copy)]
pub struct Section {
    pub window: usize,
    pub level: usize,
    pub tail_rows: usize,
    /// How many 64-bit words of the sketches are compared.
    pub planes: usize,
    /// 1 if heads and tails are not matched by key, and `key_bits` is 0.
    pub blocks: usize,
    pub key_bits: usize,
    pub cost_ns: f64,
}

impl Section {
    /// `others` is the number of places outside the pivots.
    fn cheapest<const W: usize>(index: usize, window: &Window<W>, others: usize, level: usize, reach: usize) -> Self {
        let (rank, sketched, radius) = (window.rank(), window.sketched.len(), reach - level);
        // Random planes differ in 32·planes ± 4·√planes bits. Take enough that the radius is three deviations below.
        let suffices = |&planes: &usize| 32 * planes >= radius + 3 * 4 * planes.isqrt();
        let planes = (1..).find(suffices).unwrap_or(1).min(sketched.div_ceil(64));
        let (sums, cosets) = (rough_binomial(rank, level), (window.basis.rest.len() as f64).exp2());
        let passing: f64 = expected_counts(others.min(64 * planes), 0).take(radius + 1).sum();
        let (compare_ns, hits_ns) = (sums * planes as f64 / WORDS_PER_NS as f64, sums * passing * HIT_NS as f64);

        let mut best =
            Self { window: index, level, tail_rows: 0, planes, blocks: 1, key_bits: 0, cost_ns: f64::INFINITY };
        for tail_rows in 0..=level.min(MOST_TAIL_ROWS) {
            let (tails, heads) = (rough_binomial(rank, tail_rows), rough_binomial(rank - tail_rows, level - tail_rows));
            let words = tails * (sketched.div_ceil(64) + 1) as f64;
            let cost_ns = words * TABLE_WORD_NS as f64 + cosets * (heads * HEAD_NS as f64 + compare_ns + hits_ns);
            if words <= MOST_TABLE_WORDS && cost_ns < best.cost_ns {
                best = Self { tail_rows, blocks: 1, key_bits: 0, cost_ns, ..best };
            }
            let blocks = radius + 1;
            let key_bits = (sketched.min(KEYED_BITS) / blocks).min((tails as u64).max(1).ilog2() as usize);
            let lookups_ns = words * KEYED_TABLE_WORD_NS as f64 + cosets * heads * KEYED_HEAD_NS as f64;
            let lookups_ns = lookups_ns * if words > MOST_TABLE_WORDS { CACHE_MISS_FACTOR } else { 1.0 };
            let per_block = lookups_ns + cosets * compare_ns / (1u64 << key_bits) as f64;
            let cost_ns = blocks as f64 * per_block + cosets * hits_ns;
            if key_bits > 0 && words <= MOST_KEYED_TABLE_WORDS && cost_ns < best.cost_ns {
                best = Self { tail_rows, blocks, key_bits, cost_ns, ..best };
            }
        }
        Self { cost_ns: best.cost_ns + cosets * (best.blocks * STRETCH_NS) as f64, ..best }
    }

    /// The modelled time to make a table of this many words.
    pub fn table_ns(&self, words: usize) -> usize {
        words * if self.key_bits == 0 { TABLE_WORD_NS } else { KEYED_TABLE_WORD_NS }
    }

    pub fn key(&self, block: usize) -> Key {
        Key { first_bit: block * self.key_bits, bits: self.key_bits }
    }

    pub fn heads<const W: usize>(&self, window: &Window<W>) -> Option<u64> {
        binomial(window.rank() - self.tail_rows, self.level - self.tail_rows)
    }

    /// One for each block, sum of free rows, and head. The head changes fastest.
    pub fn units<const W: usize>(&self, window: &Window<W>) -> Option<u64> {
        self.heads(window)?.checked_mul((self.blocks as u64) << window.basis.rest.len())
    }
}

/// The sections of one pass.
#[derive(Clone, Default)]
pub struct Schedule {
    pub reach: usize,
    /// For each window, the levels below this are tried.
    pub levels: Vec<usize>,
    pub sections: Vec<Section>,
    pub cost_ns: f64,
}

impl Schedule {
    /// Raises the level in whichever window adds to the bound most cheaply, until no word within reach can escape.
    ///
    /// A word that no window lists has at least `levels[i]` ones on window i's pivots in every shift, so `bound` is at
    /// most `depth` times its weight. `places` is the length of the code.
    pub fn covering<const W: usize>(Layout { windows, depth }: &Layout<W>, places: usize, reach: usize) -> Self {
        let mut levels = vec![0; windows.len()];
        let cosets = |window: &Window<W>| (window.basis.rest.len() as f64).exp2();
        let mut next_sums: Vec<f64> = windows.iter().map(cosets).collect();
        let (mut bound, mut sums) = (0, 0.0);
        let every_word = (windows[0].rank() as f64).exp2();
        while bound <= reach * depth {
            let gain = |i: usize| windows[i].bound(levels[i] + 1) - windows[i].bound(levels[i]);
            let price = |i: usize| (next_sums[i] + SECTION_SUMS * cosets(&windows[i])) / gain(i).max(1) as f64;
            let cheapest = (0..windows.len()).min_by(|&a, &b| price(a).total_cmp(&price(b))).unwrap_or(0);
            (bound, sums) = (bound + gain(cheapest), sums + next_sums[cheapest]);
            let rank = windows[cheapest].rank();
            if levels[cheapest] == rank || sums > every_word {
                // One window can list the whole code for less.
                return Self::with_levels(&windows[..1], places, reach, vec![windows[0].rank() + 1]);
            }
            next_sums[cheapest] *= (rank - levels[cheapest]) as f64 / (levels[cheapest] + 1) as f64;
            levels[cheapest] += 1;
        }
        Self::with_levels(windows, places, reach, levels)
    }

    /// By rising level, since light words are cheapest to find where they are lightest.
    pub fn with_levels<const W: usize>(windows: &[Window<W>], places: usize, reach: usize, levels: Vec<usize>) -> Self {
        let mut sections = Vec::new();
        for level in 0..levels.iter().copied().max().unwrap_or(0).min(reach + 1) {
            let tried = windows.iter().enumerate().filter(|&(i, _)| level < levels[i]);
            sections
                .extend(tried.map(|(i, window)| Section::cheapest(i, window, places - window.rank(), level, reach)));
            if sections.last().is_some_and(|section| section.cost_ns > u64::MAX as f64 * HEAD_NS as f64) {
                return Self { reach, levels, sections, cost_ns: f64::INFINITY };
            }
        }
        Self { reach, levels, cost_ns: sections.iter().map(|section| section.cost_ns).sum(), sections }
    }
}
