//! Handing out batches and putting their rows back in order, in bounded memory.

use std::collections::BTreeMap;
use std::ops::Range;

use super::Batch;
use crate::search::Found;

const BATCH_SECONDS: f64 = 0.03;
/// A batch is at most this many times as long as the last. Pruning makes the pace very uneven.
const GROWTH: u128 = 4;
const BATCHES_PER_WORKER: usize = 8;

pub struct Schedule {
    /// The positions still to hand out, as ends by starts.
    waiting: BTreeMap<u128, u128>,
    /// Batches that wait for earlier ones, by start.
    held: BTreeMap<u128, Batch>,
    out: usize,
    workers: usize,
    /// Everything before its start has been released.
    left: Range<u128>,
    batch_size: u128,
}

impl Schedule {
    pub fn new(positions: Range<u128>, workers: usize) -> Self {
        let mut waiting = BTreeMap::new();
        if !positions.is_empty() {
            waiting.insert(positions.start, positions.end);
        }
        Self { waiting, held: BTreeMap::new(), out: 0, workers, left: positions, batch_size: 1 }
    }

    pub fn recall(&mut self) {
        *self = Self::new(self.left(), self.workers);
    }

    pub fn next_batch(&mut self) -> Option<Batch> {
        let is_full = self.out + self.held.len() >= BATCHES_PER_WORKER * self.workers;
        let (start, end) =
            self.waiting.first_entry().filter(|first| !is_full || *first.key() == self.left.start)?.remove_entry();
        let cut = end.min(start.saturating_add(self.batch_size));
        if cut < end {
            self.waiting.insert(cut, end);
        }
        self.out += 1;
        Some(Batch { positions: start..cut, reached: start, rows: Vec::new() })
    }

    /// Takes back a batch with its running time, and releases the rows that are now in order.
    pub fn absorb(&mut self, batch: Batch, seconds: f64) -> Vec<Found> {
        let (start, reached, end) = (batch.positions.start, batch.reached, batch.positions.end);
        let done = reached - start;
        self.batch_size =
            ((done as f64 * BATCH_SECONDS / seconds.max(1e-6)) as u128).clamp(1, done.saturating_mul(GROWTH));
        if reached < end {
            self.waiting.insert(reached, end);
        }
        self.out -= 1;
        self.held.insert(start, batch);
        let mut rows = Vec::new();
        while let Some(mut next) = self.held.remove(&self.left.start) {
            rows.append(&mut next.rows);
            self.left.start = next.reached;
        }
        rows
    }

    /// The positions whose rows are not yet released.
    pub fn left(&self) -> Range<u128> {
        self.left.clone()
    }
}
