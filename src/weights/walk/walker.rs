//! The walk itself: strata, cut into blocks and pieces, scored and counted.

use std::ops::{ControlFlow, Range};

use super::counter::Counter;
use super::odometer::Place;
use super::table::{Layout, Table, unpack};
use super::transversal::Stretch;
use super::{Odometer, Orbits, Pieces, Score, Transversal};
use crate::linear::Word;
use crate::weights::costs::{STRATUM_ENTRY_NS, STRATUM_NS, TALLY_KEY_NS, WORD_ENTRY_NS, WORD_NS};

/// A table is not worth making for blocks of fewer words.
const SMALLEST_BLOCK: u64 = 4;
/// The block by which a word's cost is judged before the strata are known.
const TYPICAL_BLOCK: u64 = 256;
/// A task's length, by which the cost of its tally is judged.
const TYPICAL_TASK_NS: f64 = 50e6;

/// A block of a stratum: its first `rows` free rows run fully, and the next takes `digits` of its p digits.
#[derive(Clone, Copy)]
struct Block {
    rows: usize,
    digits: u64,
    words: u64,
}

impl Block {
    /// The largest block of at most `limit` words, give or take an even split of the last row.
    fn within(limit: u64, p: u64, free_rows: usize) -> Self {
        let rows = (limit.ilog(p) as usize).min(free_rows);
        let full = p.pow(rows as u32);
        let digits = if rows < free_rows { p.div_ceil(p.div_ceil(limit / full)) } else { 1 };
        Self { rows, digits, words: full * digits }
    }
}

/// What walking one stratum needs.
struct Prepared {
    stratum: usize,
    /// From block to block.
    odometer: Odometer,
    table: Option<Table>,
    /// Where p does not divide evenly, blocks are cut short at this digit of the odometer's first place.
    last_digit: u32,
    /// The words of such a block.
    last_block: usize,
}

/// Counts the words of a section of a code by their score.
pub struct Walker {
    transversal: Transversal,
    score: Score,
    layout: Option<Layout>,
    blocks: Vec<Block>,
    pieces: Pieces,
    /// Pieces are taken in order, so only the latest stratum is kept.
    prepared: Option<Prepared>,
}

impl Walker {
    /// For [`Self::count`] and [`Self::find`]. About `scores` different scores can occur.
    pub fn counting(orbits: &Orbits, score: Score, scores: f64) -> Self {
        let layout = Layout::new(orbits.series.zq, orbits.series.length(), &score);
        let mut walker = Self::new(orbits, layout, Counter::nanoseconds(score.bound), score);
        // Each task tallies each score that it meets, so at worst every word pays for a key.
        let tallies = walker.pieces.nanoseconds() / TYPICAL_TASK_NS + walker.blocks.len() as f64;
        walker.pieces.add_overhead((tallies * scores).min(walker.words()) * TALLY_KEY_NS);
        walker
    }

    /// For [`Self::visit_words`], by a caller that spends `word_ns` on each word.
    pub fn listing(orbits: &Orbits, word_ns: f64) -> Self {
        Self::new(orbits, None, word_ns, Score::new(1, 0, |_| 0))
    }

    /// `count_ns` is spent on each word once it is scored.
    fn new(orbits: &Orbits, layout: Option<Layout>, count_ns: f64, score: Score) -> Self {
        let (zq, length) = (orbits.series.zq, orbits.series.length());
        let single_ns = WORD_NS + WORD_ENTRY_NS * length as f64 + count_ns;
        let by_table = |layout: Layout| layout.block_ns(TYPICAL_BLOCK) / TYPICAL_BLOCK as f64 + count_ns;
        let transversal = Transversal::new(orbits, layout.map_or(single_ns, by_table));

        let (mut blocks, mut pieces, p) = (Vec::new(), Pieces::default(), u64::from(zq.p()));
        for (i, stratum) in transversal.strata.iter().enumerate() {
            let limit =
                layout.map(|layout| layout.best_block(stratum.words(zq.p()))).filter(|&limit| limit >= SMALLEST_BLOCK);
            let block = Block::within(limit.unwrap_or(1), p, stratum.free.len());
            let steps = match stratum.free.len() - block.rows {
                0 => 1,
                rows => p.div_ceil(block.digits) * p.pow(rows as u32 - 1),
            };
            let (block_ns, setup_ns) = match layout.filter(|_| block.words > 1) {
                Some(layout) => {
                    (layout.block_ns(block.words) + count_ns * block.words as f64, layout.setup_ns(block.words))
                }
                None => (single_ns, 0.0),
            };
            let rows_ns = STRATUM_NS + STRATUM_ENTRY_NS * (length * stratum.free.len()) as f64;
            pieces.push(
                stratum.representatives() * steps,
                block_ns + transversal.representative_ns(i) / steps as f64,
                setup_ns + rows_ns,
            );
            blocks.push(block);
        }
        Self { transversal, score, layout, blocks, pieces, prepared: None }
    }

    pub fn pieces(&self) -> &Pieces {
        &self.pieces
    }

    /// How many words the whole walk visits.
    pub fn words(&self) -> f64 {
        self.transversal.words()
    }

    /// Gives `add` each score in these pieces, with the number of words of the code that it stands for.
    pub fn count(&mut self, pieces: Range<u64>, mut add: impl FnMut(u128, i128)) {
        let score = self.score.clone();
        for (stratum, units) in self.pieces.units(pieces) {
            let mut counter = Counter::new(score.bound, (units.end - units.start) * self.blocks[stratum].words);
            let _ = self.visit_blocks::<()>(stratum, units, |base, table, length| {
                match table {
                    Some(table) => {
                        let lanes = table.layout.lanes;
                        counter.count_packed(table.scores(base), lanes, length);
                    }
                    None => counter.count(score.of_word(base)),
                }
                ControlFlow::Continue(())
            });
            let multiplicity = i128::from(self.transversal.strata[stratum].multiplicity);
            counter.drain(|score, count| add(score, i128::from(count) * multiplicity));
        }
    }

    /// Gives `visit` each word in these pieces, with its multiplicity.
    pub fn visit_words(&mut self, pieces: Range<u64>, mut visit: impl FnMut(&[u32], u64)) {
        debug_assert!(self.layout.is_none());
        for (stratum, units) in self.pieces.units(pieces) {
            let multiplicity = self.transversal.strata[stratum].multiplicity;
            let _ = self.visit_blocks::<()>(stratum, units, |word, _, _| {
                visit(word, multiplicity);
                ControlFlow::Continue(())
            });
        }
    }

    /// The first word with this score, from `first_piece` on.
    pub fn find(&mut self, first_piece: u64, wanted: u128) -> Option<Word> {
        let (zq, score) = (self.transversal.zq(), self.score.clone());
        self.pieces.units(first_piece..self.pieces.count()).into_iter().find_map(|(stratum, units)| {
            let search = self.visit_blocks(stratum, units, |base, table, length| {
                let found = match table {
                    None => (score.of_word(base) == wanted).then(|| base.to_vec()),
                    Some(table) => {
                        let lanes = table.layout.lanes;
                        let scores = table.scores(base);
                        (0..length).find(|&i| u128::from(unpack(scores, lanes, i)) == wanted).map(|i| {
                            let mut word = table.words[i].clone();
                            zq.add_row(&mut word, base);
                            word
                        })
                    }
                };
                found.map_or(ControlFlow::Continue(()), ControlFlow::Break)
            });
            search.break_value()
        })
    }

    fn visit_blocks<B>(
        &mut self,
        stratum: usize,
        units: Range<u64>,
        mut visit: impl FnMut(&[u32], Option<&mut Table>, usize) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let prepared = self
            .prepared
            .take()
            .filter(|prepared| prepared.stratum == stratum)
            .unwrap_or_else(|| self.prepare(stratum));
        let Prepared { odometer, table, last_digit, last_block, .. } = self.prepared.insert(prepared);
        let (zq, full) = (self.transversal.zq(), self.blocks[stratum].words as usize);
        self.transversal.stretches(stratum, odometer, units, |Stretch { first_word: mut base, mut digits, length }| {
            for _ in 0..length {
                visit(&base, table.as_mut(), if digits.first() == Some(last_digit) { *last_block } else { full })?;
                odometer.step(zq, &mut digits, &mut base);
            }
            ControlFlow::Continue(())
        })
    }

    fn prepare(&self, stratum: usize) -> Prepared {
        let (zq, block) = (self.transversal.zq(), self.blocks[stratum]);
        let (p, digits) = (zq.p(), block.digits as u32);
        let rows = self.transversal.free_rows(stratum).into_iter();
        let mut within_block: Vec<Place> = rows.map(|row| Place { row, radix: p }).collect();
        let mut between_blocks = within_block.split_off(block.rows);
        if let Some(shared) = between_blocks.first_mut() {
            within_block.push(Place { row: shared.row.clone(), radix: digits });
            shared.row.iter_mut().for_each(|entry| *entry = zq.mul(*entry, digits));
            shared.radix = p.div_ceil(digits);
        }
        let layout = self.layout.filter(|_| block.words > 1);
        let table = layout.map(|layout| Table::new(zq, layout, &self.score, &Odometer::new(zq, within_block)));
        let last_digit = p.div_ceil(digits) - 1;
        let last_block = (block.words / block.digits * u64::from(p - last_digit * digits)) as usize;
        Prepared { stratum, odometer: Odometer::new(zq, between_blocks), table, last_digit, last_block }
    }
}
