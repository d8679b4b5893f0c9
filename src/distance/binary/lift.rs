//! The light words over Z₄ that reduce to one residue word.
//!
//! If r + 2h is one word over r, the others are r + 2(h + t) for t in the torsion code. Where r has a one the entry is
//! ±1 whatever t is, so the light ones are the light words of h + (the torsion code), with r's places erased.

use super::bits::{Bits, and, for_each_place, from_places, has, ones, plane, xor};
use super::punctured::{Puncturable, Search};
use super::systematic::Systematic;
use crate::distance::run::{Flow, Multiplicity, Run};
use crate::linear::{LinearCode, Word};

/// The word `low` + 2·`high`.
#[derive(Clone, Copy)]
pub struct Planes<const W: usize> {
    pub low: Bits<W>,
    pub high: Bits<W>,
}

impl<const W: usize> Planes<W> {
    pub const ZERO: Self = Self { low: [0; W], high: [0; W] };

    pub fn new(word: &[u32]) -> Self {
        Self { low: plane(word, 0), high: plane(word, 1) }
    }

    #[inline(always)]
    pub fn plus(self, other: &Self) -> Self {
        Self { low: xor(self.low, other.low), high: xor(xor(self.high, other.high), and(self.low, other.low)) }
    }

    pub fn entries(&self, length: usize) -> Word {
        (0..length).map(|place| u32::from(has(&self.low, place)) + 2 * u32::from(has(&self.high, place))).collect()
    }
}

pub struct Lift<const W: usize> {
    length: usize,
    pub weight_of_two: usize,
    /// Zero, or the word whose coset is searched.
    offset: Planes<W>,
    /// The rows of valuation 0, by their pivots.
    pivots: Bits<W>,
    by_pivot: Vec<Planes<W>>,
    torsion: Puncturable<W>,
}

impl<const W: usize> Lift<W> {
    pub fn new(code: &LinearCode, weight_of_two: usize, offset: Option<&[u32]>) -> Self {
        let (length, rows) = (code.length(), code.rows());
        let (mut by_pivot, free) = (vec![Planes::ZERO; length], || rows.iter().filter(|row| row.valuation == 0));
        free().for_each(|row| by_pivot[row.pivot] = Planes::new(&row.entries));
        let torsion = rows.iter().map(|row| plane(&row.entries, row.valuation)).collect();
        let torsion = Systematic::on(torsion, rows.iter().map(|row| row.pivot));
        Self {
            length,
            weight_of_two,
            offset: Planes::new(offset.unwrap_or(&[])),
            pivots: from_places(free().map(|row| row.pivot)),
            by_pivot,
            torsion: Puncturable::new(&torsion, from_places(0..length), length),
        }
    }

    pub fn torsion_basis(&self) -> Vec<Bits<W>> {
        self.torsion.basis()
    }

    /// The modelled time for one residue word of this weight.
    pub fn cost_ns(&self, weight: usize, reach: usize) -> f64 {
        self.torsion.cost_ns(weight, (reach - weight) / self.weight_of_two)
    }

    /// Offers the words over `residue` whose whole weight is within the search's radius. Each stands for `orbit` words.
    pub fn offer_words_over(&mut self, residue: Bits<W>, orbit: u64, search: Search, run: &mut Run) -> Flow {
        let (length, odd_entries, two) = (self.length, ones(residue), self.weight_of_two);
        let Some(room) = search.radius.checked_sub(odd_entries) else { return Ok(()) };
        let mut word = self.offset;
        for_each_place(and(xor(residue, word.low), self.pivots), |pivot| word = word.plus(&self.by_pivot[pivot]));
        let search = Search { radius: room / two, ..search };
        self.torsion.light_words(word.high, residue, search, run, &mut |high, twos, hidden, run| {
            run.offer((odd_entries + two * twos) as u128, Multiplicity { orbit, doublings: hidden.len() }, || {
                Planes { low: residue, high }.entries(length)
            })
        })
    }
}
