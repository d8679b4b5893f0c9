//! Cutting parts of unequal cost into numbered pieces of about equal cost.

use std::ops::Range;

/// Small enough that tasks can be sized freely, large enough to bear its own start.
const PIECE_NS: f64 = 100_000.0;

#[derive(Default)]
pub struct Pieces {
    parts: Vec<Part>,
    nanoseconds: f64,
}

struct Part {
    /// Of work, all alike.
    units: u64,
    units_per_piece: u64,
}

impl Part {
    fn pieces(&self) -> u64 {
        self.units.div_ceil(self.units_per_piece)
    }
}

impl Pieces {
    pub fn push(&mut self, units: u64, unit_ns: f64, setup_ns: f64) {
        self.parts.push(Part { units, units_per_piece: (PIECE_NS / unit_ns).max(1.0) as u64 });
        self.nanoseconds += units as f64 * unit_ns + setup_ns;
    }

    /// Adds time that belongs to no one part.
    pub fn add_overhead(&mut self, nanoseconds: f64) {
        self.nanoseconds += nanoseconds;
    }

    pub fn count(&self) -> u64 {
        self.parts.iter().fold(0, |sum, part| sum.saturating_add(part.pieces()))
    }

    /// The modelled time of all the pieces on one core.
    pub fn nanoseconds(&self) -> f64 {
        self.nanoseconds
    }

    /// The parts that these pieces touch, each with its range of units.
    pub fn units(&self, pieces: Range<u64>) -> Vec<(usize, Range<u64>)> {
        let mut first = 0;
        let overlap = |part: &Part| {
            let unit = |piece: u64| piece.saturating_sub(first).saturating_mul(part.units_per_piece).min(part.units);
            let range = unit(pieces.start)..unit(pieces.end);
            first += part.pieces();
            range
        };
        self.parts.iter().map(overlap).enumerate().filter(|(_, range)| !range.is_empty()).collect()
    }
}
