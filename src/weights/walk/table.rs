//! Scoring a whole block of words at once.
//!
//! A block is one base word plus each of a fixed list of words. For each position and each value of the base
//! there, the table holds the block's scores at that position, packed in lanes. A block's scores are then
//! the sum of one row a position: a few vector additions for dozens of words, whatever the ring and weight.

use super::{Odometer, Score};
use crate::algebra::Zq;
use crate::linear::Word;
use crate::weights::costs::{BLOCK_NS, BLOCK_POSITION_NS, BLOCK_ROW_WORD_NS, TABLE_SCORE_NS};
use crate::weights::kernels::{self, ROW_ALIGNMENT};

/// About the size of a second-level cache.
const CACHE_BYTES: f64 = 512.0 * 1024.0;
const MOST_BYTES: f64 = 16.0 * 1024.0 * 1024.0;
const LARGEST_BLOCK: f64 = 1024.0;
/// Up to this q, a position is two entries even if a symbol is one.
const LARGEST_Q_IN_PAIRS: u32 = 4;

/// How symbols and scores are laid out, for one score and length.
#[derive(Clone, Copy)]
pub struct Layout {
    length: usize,
    /// Entries at a position. The last of an odd number stands alone, and is numbered as if a zero came before it.
    span: usize,
    positions: usize,
    alphabet: usize,
    /// Scores in a 64-bit word. No sum overflows its lane, so words add as plain integers.
    pub lanes: usize,
}

impl Layout {
    /// `None` where the alphabet or the scores are too large for a table.
    pub fn new(zq: Zq, length: usize, score: &Score) -> Option<Self> {
        let span = if zq.q() <= LARGEST_Q_IN_PAIRS { 2 } else { score.span };
        let alphabet = usize::try_from(u64::from(zq.q()).pow(span as u32)).ok()?;
        let lanes = [8, 4, 2, 1].into_iter().find(|lanes| score.bound >> (64 / lanes) == 0)?;
        let layout = Self { length, span, positions: length.div_ceil(span), alphabet, lanes };
        (layout.rows() * (8 * ROW_ALIGNMENT) as f64 <= MOST_BYTES).then_some(layout)
    }

    fn rows(self) -> f64 {
        self.positions as f64 * self.alphabet as f64
    }

    /// The block size at which filling the table balances stepping from block to block.
    pub fn best_block(self, words: u64) -> u64 {
        let balanced = (words as f64 * self.block_ns(0) / (self.rows() * TABLE_SCORE_NS)).sqrt();
        let cached = (CACHE_BYTES / 8.0 / self.rows()).max(ROW_ALIGNMENT as f64) * self.lanes as f64;
        balanced.min(cached).min(LARGEST_BLOCK) as u64
    }

    pub fn setup_ns(self, block: u64) -> f64 {
        self.rows() * block as f64 * TABLE_SCORE_NS
    }

    /// The time to step to a block and sum its rows.
    pub fn block_ns(self, block: u64) -> f64 {
        BLOCK_NS
            + self.positions as f64 * (BLOCK_POSITION_NS + BLOCK_ROW_WORD_NS * self.row_length(block as usize) as f64)
    }

    fn row_length(self, block: usize) -> usize {
        block.div_ceil(self.lanes).next_multiple_of(ROW_ALIGNMENT)
    }

    #[inline]
    fn number(self, zq: Zq, symbol: &[u32]) -> usize {
        symbol.iter().fold(0, |number, &entry| number * zq.q() as usize + entry as usize)
    }
}

pub struct Table {
    zq: Zq,
    pub layout: Layout,
    /// What the block adds to its base.
    pub words: Vec<Word>,
    entries: Vec<u64>,
    offsets: Vec<usize>,
    sums: Vec<u64>,
}

impl Table {
    pub fn new(zq: Zq, layout: Layout, score: &Score, block: &Odometer) -> Self {
        let mut word = vec![0; layout.length];
        let mut digits = block.set(zq, &mut word, 0);
        let mut words = Vec::new();
        for _ in 0..block.count() {
            words.push(word.clone());
            block.step(zq, &mut digits, &mut word);
        }
        let symbol = |number: usize| [number as u32 / zq.q(), number as u32 % zq.q()];
        let values: Vec<u64> =
            (0..layout.alphabet).map(|i| score.of_word(&symbol(i)[2 - layout.span..]) as u64).collect();

        let row_length = layout.row_length(words.len());
        let mut entries = vec![0; layout.positions * layout.alphabet * row_length];
        for (position, rows) in entries.chunks_mut(layout.alphabet * row_length).enumerate() {
            let places = position * layout.span..layout.length.min((position + 1) * layout.span);
            let column: Vec<[u32; 2]> =
                words.iter().map(|word| symbol(layout.number(zq, &word[places.clone()]))).collect();
            for (base, row) in rows.chunks_mut(row_length).enumerate() {
                let base = symbol(base);
                let value = |added: &[u32; 2]| {
                    values[layout.number(zq, &[zq.add(base[0], added[0]), zq.add(base[1], added[1])])]
                };
                for (packed, lanes) in row.iter_mut().zip(column.chunks(layout.lanes)) {
                    *packed = lanes
                        .iter()
                        .rev()
                        .fold(0u64, |packed, added| packed.unbounded_shl(64 / layout.lanes as u32) | value(added));
                }
            }
        }
        Self { zq, layout, words, entries, offsets: vec![0; layout.positions], sums: vec![0; row_length] }
    }

    /// The packed scores of `base` plus each of the words.
    #[inline]
    pub fn scores(&mut self, base: &[u32]) -> &[u64] {
        let (layout, row_length) = (self.layout, self.sums.len());
        let (q, position_length) = (self.zq.q() as usize, layout.alphabet * row_length);
        let offset_of = |position: usize, number: usize| position * position_length + number * row_length;
        let offsets = self.offsets.iter_mut().enumerate();
        if layout.span == 1 {
            offsets.zip(base).for_each(|((position, offset), &entry)| *offset = offset_of(position, entry as usize));
        } else {
            let (pairs, rest) = base.as_chunks::<2>();
            for ((position, offset), &[high, low]) in offsets.zip(pairs) {
                *offset = offset_of(position, high as usize * q + low as usize);
            }
            if let &[last] = rest {
                self.offsets[pairs.len()] = offset_of(pairs.len(), last as usize);
            }
        }
        kernels::sum_rows(&self.entries, &self.offsets, &mut self.sums);
        &self.sums
    }
}

/// Lane `i` of packed scores.
#[inline]
pub fn unpack(packed: &[u64], lanes: usize, i: usize) -> u64 {
    let bits = 64 / lanes;
    packed[i / lanes] >> (i % lanes * bits) & u64::MAX >> (64 - bits)
}
