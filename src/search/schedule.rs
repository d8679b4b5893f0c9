//! Handing out batches and putting their findings back in order, in bounded memory.

use std::collections::BTreeMap;
use std::ops::Range;

use super::{Batch, Findings, Found, Query};

const BATCH_SECONDS: f64 = 0.03;
const LARGEST_BATCH: u64 = 1 << 20;

pub struct Schedule {
    query: Query,
    /// The positions still to hand out, as ends by starts.
    waiting: BTreeMap<u64, u64>,
    /// Findings that wait for earlier ones, by start.
    held: BTreeMap<u64, Findings>,
    out: usize,
    /// The most batches that may be out or held.
    window: usize,
    /// Everything before its start has been released.
    left: Range<u64>,
    batch_size: u64,
}

impl Schedule {
    pub fn new(query: Query, positions: Range<u64>, workers: usize) -> Self {
        let waiting = (!positions.is_empty()).then_some((positions.start, positions.end)).into_iter().collect();
        Self { query, waiting, held: BTreeMap::new(), out: 0, window: 8 * workers, left: positions, batch_size: 1 }
    }

    pub fn next_batch(&mut self) -> Option<Batch> {
        let is_full = self.out + self.held.len() >= self.window;
        let (start, end) =
            self.waiting.first_entry().filter(|first| !is_full || *first.key() == self.left.start)?.remove_entry();
        let cut = end.min(start.saturating_add(self.batch_size));
        if cut < end {
            self.waiting.insert(cut, end);
        }
        self.out += 1;
        Some(Batch { query: self.query.clone(), positions: start..cut })
    }

    /// Takes in a batch's findings and its running time, and releases the rows that are now in order.
    pub fn absorb(&mut self, findings: Findings, seconds: f64) -> Vec<Found> {
        let (start, reached, end) = (findings.positions.start, findings.reached, findings.positions.end);
        let done = reached - start;
        self.batch_size =
            ((done as f64 * BATCH_SECONDS / seconds.max(1e-6)) as u64).clamp(1, (4 * done).min(LARGEST_BATCH));
        if reached < end {
            self.waiting.insert(reached, end);
        }
        self.out -= 1;
        self.held.insert(start, findings);
        let mut rows = Vec::new();
        while let Some(mut next) = self.held.remove(&self.left.start) {
            rows.append(&mut next.rows);
            self.left.start = next.reached;
        }
        rows
    }

    /// The positions whose rows are not yet released.
    pub fn left(&self) -> Range<u64> {
        self.left.clone()
    }
}
