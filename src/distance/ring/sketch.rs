//! Entries as strings of bits, such that entries whose difference is light have strings that are near.
//!
//! | Weight | Bit j of the entry r | Distance of two strings |
//! |---|---|---|
//! | Lee, Euclidean | whether j < r ≤ j + ⌊q/2⌋ | at most the Lee weight, as each step from r to r + 1 changes at most one bit |
//! | homogeneous, p = 2 | Carlet's Gray map | the weight |
//! | any other | the parity of (j + 1) & r, over the m low bits of r | 0 or 2^(m−1), and 0 for equal entries |

use crate::algebra::Zq;
use crate::distance::kernels::MOST_PLANES;
use crate::linear::Weight;

/// The most low bits of an entry that the last kind of string looks at.
const MOST_LOW_BITS: u32 = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Lee,
    Euclidean,
    Carlet,
    Simplex,
}

pub struct Sketcher {
    kind: Kind,
    /// In one entry's string. 0 where q is too large for any.
    bits: usize,
    /// By the entry, or its low bits. Its length is a power of two.
    strings: Vec<u64>,
    /// The least weight of a nonzero entry.
    lightest: u128,
}

/// What the first word of a sketch holds: so many entries, in so many of its low bits.
#[derive(Clone, Copy)]
pub struct FirstWord {
    pub entries: usize,
    pub bits: usize,
}

impl Sketcher {
    pub fn new(zq: Zq, weight: Weight) -> Self {
        let (q, half) = (zq.q(), zq.q() / 2);
        let parity = |bits: u32| bits.count_ones() % 2 == 1;
        let make = |kind, bits: u32, entries: u32, bit: &dyn Fn(u32, u32) -> bool| Self {
            kind,
            bits: bits as usize,
            strings: (0..entries.next_power_of_two())
                .map(|r| (0..bits).map(|j| u64::from(bit(r, j)) << j).sum())
                .collect(),
            lightest: weight.of_entry(zq, 1).into(),
        };
        let is_in_arc = |r: u32, j: u32| j < r && r <= j + half;
        match weight {
            Weight::Lee | Weight::Euclidean if half > 64 => make(Kind::Lee, 0, 1, &is_in_arc),
            Weight::Lee => make(Kind::Lee, half, q, &is_in_arc),
            Weight::Euclidean => make(Kind::Euclidean, half, q, &is_in_arc),
            Weight::Homogeneous if zq.p() == 2 && half <= 64 => {
                make(Kind::Carlet, half, q, &|r, j| parity(r & (half + j)))
            }
            _ => {
                let entries = q.min(1 << MOST_LOW_BITS).next_power_of_two();
                make(Kind::Simplex, entries - 1, entries, &|r, j| parity(r & (j + 1)))
            }
        }
    }

    /// The 64-bit words in the sketch of this many entries. Entries that do not fit are left out.
    pub fn planes(&self, entries: usize) -> usize {
        64usize.checked_div(self.bits).map_or(0, |per_plane| entries.div_ceil(per_plane).min(MOST_PLANES))
    }

    pub fn first_word(&self, entries: usize) -> FirstWord {
        let entries = entries.min(64 / self.bits.max(1));
        FirstWord { entries, bits: self.bits * entries }
    }

    /// How far apart the sketches of this many entries can be, if their difference weighs at most `weight`.
    #[inline]
    pub fn radius(&self, weight: u128, entries: usize) -> usize {
        let weight = weight.min(1 << 24) as usize;
        match self.kind {
            Kind::Lee | Kind::Carlet => weight,
            // By the Cauchy–Schwarz inequality.
            Kind::Euclidean => weight.min((weight as u64 * entries as u64).isqrt() as usize),
            Kind::Simplex if weight == 1 << 24 => usize::MAX,
            Kind::Simplex => (weight as u64 / self.lightest as u64) as usize * self.bits.div_ceil(2),
        }
    }

    /// How many planes it takes for few random sketches to lie within the radius. They differ in about half their
    /// bits, and the bits of one entry are far from independent.
    pub fn planes_for(&self, radius: usize, entries: usize) -> usize {
        (radius.saturating_add(radius / 2).saturating_add(24) / 30 + 1).min(self.planes(entries))
    }

    /// Fills `sketch` from the first of the entries.
    #[inline(always)]
    pub fn sketch(&self, entries: &[u32], sketch: &mut [u64]) {
        let mask = self.strings.len() - 1;
        for (word, entries) in sketch.iter_mut().zip(entries.chunks(64 / self.bits.max(1))) {
            *word = entries
                .iter()
                .fold(0u64, |word, &entry| word.unbounded_shl(self.bits as u32) | self.strings[entry as usize & mask]);
        }
    }
}
