//! Light words over Z₂ and Z₄, on bit planes.
//!
//! A word r + 2h over Z₄ weighs |r| + c·(the ones of h outside r), where c is the weight of the entry 2. So the light
//! words are those of the torsion code, doubled, and those that lie over the light words r of the residue code
//! (`lift.rs`). That leaves binary problems. `halving.rs` halves one if the code has an involution, and `lister.rs`
//! solves it by Brouwer–Zimmermann enumeration. `pairs/` has another way to binary problems, for codes over Z₄ + vZ₄.

mod bits;
mod few_sums;
mod halving;
mod lift;
mod lister;
mod pairs;
mod punctured;
mod quotient;
mod schedule;
mod shifts;
mod systematic;
mod tails;
mod windows;

use std::ops::Range;

use super::Proof;
use super::cheaper::MakeListing;
use super::method::{Listing, Method, list_parts};
use super::run::{Flow, Multiplicity, Run};
use crate::linear::{LinearCode, Weight};
use bits::{Bits, entries, ones, plane};
use halving::BinaryCode;
use lift::Lift;
use pairs::ByPairs;
use punctured::Search;

/// The most rows that a probe adds to a word over one residue word.
const PROBE_DEPTH: usize = 2;

/// `None` for other rings, and for the weight that counts pairs.
pub fn method(code: &LinearCode, weight: Weight, offset: Option<&[u32]>) -> Option<Box<dyn Method>> {
    if !matches!(code.zq().q(), 2 | 4) || weight == Weight::Hamming {
        return None;
    }
    // The page has fewer widths, to stay small. Nothing but speed depends on the width.
    Some(match code.length().div_ceil(64) {
        #[cfg(not(target_arch = "wasm32"))]
        1 => Box::new(OnBitPlanes::<1>::new(code, weight, offset)),
        ..=2 => Box::new(OnBitPlanes::<2>::new(code, weight, offset)),
        #[cfg(not(target_arch = "wasm32"))]
        3..=4 => Box::new(OnBitPlanes::<4>::new(code, weight, offset)),
        ..=8 => Box::new(OnBitPlanes::<8>::new(code, weight, offset)),
        ..=64 => Box::new(OnBitPlanes::<64>::new(code, weight, offset)),
        _ => return None,
    })
}

/// `None` but for the Lee weight of a code of pairs over Z₄, of up to 512 entries.
pub fn by_pairs(code: &LinearCode, weight: Weight, offset: Option<&[u32]>) -> Option<MakeListing> {
    fn of_width<const W: usize>(code: &LinearCode, offset: Option<&[u32]>) -> Option<MakeListing> {
        let (code, offset) = (code.clone(), offset.map(Vec::from));
        Some(Box::new(move || Box::new(ByPairs::<W>::new(&code, offset.as_deref()))))
    }
    if code.zq().q() != 4 || code.symbol_length() != 2 || !matches!(weight, Weight::Lee | Weight::Homogeneous) {
        return None;
    }
    match code.length().div_ceil(64) {
        ..=2 => of_width::<2>(code, offset),
        #[cfg(not(target_arch = "wasm32"))]
        3..=4 => of_width::<4>(code, offset),
        ..=8 => of_width::<8>(code, offset),
        _ => None,
    }
}

/// What the light words of a binary code stand for.
enum Role<const W: usize> {
    /// Themselves, times this entry, which has this weight.
    Multiples { entry: u32, weight: usize },
    /// The words over Z₄ that reduce to them.
    Residues(Lift<W>),
}

struct Part<const W: usize> {
    words: BinaryCode<W>,
    role: Role<W>,
    /// In the pass that was prepared last.
    units: u64,
}

struct OnBitPlanes<const W: usize> {
    length: usize,
    parts: Vec<Part<W>>,
    /// Of the pass that was prepared last.
    reach: Option<usize>,
}

impl<const W: usize> OnBitPlanes<W> {
    fn new(code: &LinearCode, weight: Weight, offset: Option<&[u32]>) -> Self {
        let (length, shift) = (code.length(), code.shift().filter(|_| offset.is_none()));
        let residues: Vec<Bits<W>> =
            code.rows().iter().filter(|row| row.valuation == 0).map(|row| plane(&row.entries, 0)).collect();
        let residues = BinaryCode::new(length, residues, offset.map(|word| plane(word, 0)), shift);
        let mut parts = Vec::new();
        if code.zq().q() == 2 {
            parts.push((residues, Role::Multiples { entry: 1, weight: 1 }));
        } else {
            let two = weight.of_entry(code.zq(), 2) as usize;
            let lift = Lift::new(code, two, offset);
            // In a coset, zero is a residue word like any other.
            if offset.is_none() {
                let torsion = BinaryCode::new(length, lift.torsion_basis(), None, shift);
                parts.push((torsion, Role::Multiples { entry: 2, weight: two }));
            }
            parts.push((residues, Role::Residues(lift)));
        }
        let parts = parts.into_iter().map(|(words, role)| Part { words, role, units: 0 }).collect();
        Self { length, parts, reach: None }
    }

    /// No entry weighs more than 4, so a longer reach lists nothing more.
    fn capped(&self, reach: u128) -> usize {
        reach.min(4 * self.length as u128) as usize
    }
}

impl<const W: usize> Role<W> {
    /// The weight of a binary word's ones in the words that it stands for.
    fn weight_of_one(&self) -> usize {
        if let Self::Multiples { weight, .. } = self { *weight } else { 1 }
    }

    /// Offers the words within the search's radius that a binary word, and so its orbit, stands for.
    #[inline]
    fn offer(&mut self, length: usize, word: Bits<W>, orbit: u64, search: Search, run: &mut Run) -> Flow {
        match self {
            Self::Multiples { entry, weight } => {
                let multiplicity = Multiplicity { orbit, doublings: 0 };
                run.offer((*weight * ones(word)) as u128, multiplicity, || entries(length, word, *entry))
            }
            Self::Residues(lift) => lift.offer_words_over(word, orbit, search, run),
        }
    }
}

impl<const W: usize> Listing for OnBitPlanes<W> {
    fn cost_ns(&self, reach: u128) -> f64 {
        let reach = self.capped(reach);
        let cost = |Part { words, role, .. }: &Part<W>| {
            let lifts = match role {
                Role::Multiples { .. } => 0.0,
                Role::Residues(lift) => words.sum_over_light_orbits(reach, |weight| lift.cost_ns(weight, reach)),
            };
            words.cost_ns(reach / role.weight_of_one()) + lifts
        };
        self.parts.iter().map(cost).sum()
    }

    fn prepare(&mut self, reach: u128) -> Option<u64> {
        let reach = self.capped(reach);
        if self.reach.take() != Some(reach) {
            for part in &mut self.parts {
                part.units = part.words.prepare(reach / part.role.weight_of_one())?;
            }
        }
        self.reach = Some(reach);
        self.parts.iter().try_fold(0u64, |sum, part| sum.checked_add(part.units))
    }

    fn list(&mut self, units: Range<u64>, run: &mut Run) -> Flow {
        let (length, search) = (self.length, Search::complete(self.reach.unwrap_or(0)));
        let sizes: Vec<u64> = self.parts.iter().map(|part| part.units).collect();
        list_parts(sizes.into_iter(), units, run, |index, units, run| {
            let others = self.parts.iter_mut().enumerate().filter(|&(other, _)| other != index);
            others.for_each(|(_, other)| other.words.release_large_tables());
            let Part { words, role, .. } = &mut self.parts[index];
            words.list(units, run, &mut |word, orbit, run| role.offer(length, word, orbit, search, run))
        })
    }

    fn release_tables(&mut self) {
        self.parts.iter_mut().for_each(|part| part.words.release_large_tables());
    }
}

impl<const W: usize> Method for OnBitPlanes<W> {
    fn proof(&self) -> Proof {
        if self.parts.len() > 1 { Proof::ResidueWords } else { Proof::Enumeration }
    }

    fn step(&self) -> u128 {
        let step = |Part { words, role, .. }: &Part<W>| match role {
            Role::Multiples { weight, .. } => weight * words.divisor(),
            Role::Residues(lift) => num_integer::gcd(words.divisor(), lift.weight_of_two),
        };
        self.parts.iter().map(step).fold(0, num_integer::gcd) as u128
    }

    fn probe(&mut self, seed: u64, run: &mut Run) -> Flow {
        let (length, longest) = (self.length, self.capped(u128::MAX) as u128);
        // Only what would beat the record is of interest, so the radius shrinks as the probe goes.
        let radius = |run: &Run| run.record.saturating_sub(1).min(longest) as usize;
        let rng = &mut fastrand::Rng::with_seed(seed);
        let first = rng.u32(..self.parts.len() as u32) as usize;
        for turn in first.. {
            let parts = self.parts.len();
            let Part { words, role, .. } = &mut self.parts[turn % parts];
            let reach = radius(run) / role.weight_of_one();
            words.probe(reach, rng, run, &mut |word, _, run| {
                role.offer(length, word, 1, Search { radius: radius(run), depth: PROBE_DEPTH }, run)
            })?;
            if run.is_spent() {
                break;
            }
        }
        Ok(())
    }
}
