//! The walk itself: strata, cut into blocks and pieces, scored and counted.

use std::ops::{ControlFlow, Range};

use super::counter::Counter;
use super::table::{Layout, Table, unpack};
use super::{Cover, Layer, Pieces, Score, Symmetry, Wheels};
use crate::code::{Code, Embedding, Word};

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
    wheels: Wheels,
    table: Option<Table>,
    /// The digit of the first wheel at which a block is cut short, and its length there.
    short: (u32, usize),
}

/// Counts the words in the span of some layers by their score.
pub struct Walker {
    cover: Cover,
    score: Score,
    layout: Option<Layout>,
    blocks: Vec<Block>,
    pieces: Pieces,
    /// Pieces are taken in order, so only the latest stratum is kept.
    prepared: Option<Prepared>,
}

impl Walker {
    /// `symmetry.word_ns` is what the caller spends on each word, if it asks for the words one by one.
    pub fn new(code: &Code, embedding: Embedding, layers: &[Layer], symmetry: Symmetry, score: Score) -> Option<Self> {
        let (zq, length) = (code.space().zq(), 2 * code.space().n());
        let layout = Layout::new(zq, length, &score).filter(|_| symmetry.word_ns == 0.0);
        let count_ns = Counter::nanoseconds(score.bound);
        let single_ns = 5.0 + 2.5 * length as f64 + count_ns + symmetry.word_ns;
        let word_ns = layout.map_or(single_ns, |layout| layout.block_ns(256) / 256.0 + count_ns);
        let cover = Cover::new(code, embedding, layers, Symmetry { word_ns, ..symmetry })?;

        let (mut blocks, mut pieces, p) = (Vec::new(), Pieces::default(), u64::from(zq.p()));
        for (i, stratum) in cover.strata.iter().enumerate() {
            let limit = layout.map(|layout| layout.best_block(stratum.words(zq.p()))).filter(|&limit| limit >= 4);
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
            let rows_ns = (5000 + 4 * length * stratum.free.len()) as f64;
            pieces.push(
                stratum.representatives() * steps,
                block_ns + cover.representative_ns(i) / steps as f64,
                setup_ns + rows_ns,
            );
            blocks.push(block);
        }
        Some(Self { cover, score, layout, blocks, pieces, prepared: None })
    }

    pub fn pieces(&self) -> &Pieces {
        &self.pieces
    }

    /// How many words the whole walk visits.
    pub fn words(&self) -> f64 {
        self.cover.strata.iter().map(|stratum| stratum.words(self.cover.zq().p()) as f64).sum()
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
            let multiplicity = i128::from(self.cover.strata[stratum].multiplicity);
            counter.drain(|score, count| add(score, i128::from(count) * multiplicity));
        }
    }

    /// Gives `visit` each word in these pieces, with its multiplicity. For walkers made with a `word_ns`.
    pub fn visit_words(&mut self, pieces: Range<u64>, mut visit: impl FnMut(&[u32], u64)) {
        debug_assert!(self.layout.is_none());
        for (stratum, units) in self.pieces.units(pieces) {
            let multiplicity = self.cover.strata[stratum].multiplicity;
            let _ = self.visit_blocks::<()>(stratum, units, |word, _, _| {
                visit(word, multiplicity);
                ControlFlow::Continue(())
            });
        }
    }

    /// The first word with this score, from `first_piece` on.
    pub fn find(&mut self, first_piece: u64, wanted: u128) -> Option<Word> {
        let (zq, score) = (self.cover.zq(), self.score.clone());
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
        let Prepared { wheels, table, short, .. } = self.prepared.insert(prepared);
        let (zq, full) = (self.cover.zq(), self.blocks[stratum].words as usize);
        self.cover.stretches(stratum, wheels, units, |mut base, mut digits, steps| {
            for _ in 0..steps {
                visit(&base, table.as_mut(), if digits.first() == Some(&short.0) { short.1 } else { full })?;
                wheels.step(zq, &mut digits, &mut base);
            }
            ControlFlow::Continue(())
        })
    }

    fn prepare(&self, stratum: usize) -> Prepared {
        let (zq, block) = (self.cover.zq(), self.blocks[stratum]);
        let (p, digits) = (zq.p(), block.digits as u32);
        let mut inner: Vec<(Word, u32)> = self.cover.free_rows(stratum).into_iter().map(|row| (row, p)).collect();
        let mut outer = inner.split_off(block.rows);
        if let Some((row, radix)) = outer.first_mut() {
            inner.push((row.clone(), digits));
            row.iter_mut().for_each(|entry| *entry = zq.mul(*entry, digits));
            *radix = p.div_ceil(digits);
        }
        let last = p.div_ceil(digits) - 1;
        let table = self
            .layout
            .filter(|_| block.words > 1)
            .map(|layout| Table::new(zq, layout, &self.score, &Wheels::new(zq, inner)));
        let short = (last, (block.words / block.digits * u64::from(p - last * digits)) as usize);
        Prepared { stratum, wheels: Wheels::new(zq, outer), table, short }
    }
}
