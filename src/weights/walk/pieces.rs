//! Cutting parts of unequal cost into numbered pieces of about equal cost.

use std::ops::Range;

/// Small enough that tasks can be sized freely, large enough to bear its own start.
const PIECE_NS: f64 = 100_000.0;

#[derive(Default)]
pub struct Pieces {
    /// For each part: its units of work, and how many of them make a piece.
    parts: Vec<(u64, u64)>,
    nanoseconds: f64,
}

impl Pieces {
    pub fn push(&mut self, units: u64, unit_ns: f64, setup_ns: f64) {
        self.parts.push((units, (PIECE_NS / unit_ns).max(1.0) as u64));
        self.nanoseconds += units as f64 * unit_ns + setup_ns;
    }

    pub fn count(&self) -> u64 {
        self.parts.iter().fold(0, |sum, &(units, size)| sum.saturating_add(units.div_ceil(size)))
    }

    /// The modelled time of all the pieces on one core.
    pub fn nanoseconds(&self) -> f64 {
        self.nanoseconds
    }

    /// The parts that these pieces touch, each with its range of units.
    pub fn units(&self, pieces: Range<u64>) -> Vec<(usize, Range<u64>)> {
        let mut first = 0;
        let overlap = |&(units, size): &(u64, u64)| {
            let unit = |piece: u64| piece.saturating_sub(first).saturating_mul(size).min(units);
            let range = unit(pieces.start)..unit(pieces.end);
            first += units.div_ceil(size);
            range
        };
        self.parts.iter().map(overlap).enumerate().filter(|(_, range)| !range.is_empty()).collect()
    }
}
