//! The words of light Lee weight in a code of pairs (x, y) over Z₄, such as one over Z₄ + vZ₄, a level at a time.
//!
//! 1. A word's *parity* is x + y modulo 2. A pair is *mixed* if that is 1, and then weighs at least 1.
//! 2. The other pairs form a group, whose quotient by (2, 2) is F₂². Its three nonzero functionals, x, (x − y)/2 and
//!    (x + y)/2 modulo 2, give a word's three *projections*. A pair that is not zero in the quotient weighs 2, and is 1
//!    in two of the projections. So their weights add up to the weight of those pairs, and one has at most a third.
//! 3. A second projection, the *complement*, fixes the word modulo the *socle*, whose pairs are (0, 0) and (2, 2).
//!
//! Over Z₄ + vZ₄ the mixed pairs are the units, v is (1, 1), 2 is (2, 0) up to order, and 2v is (2, 2).
//!
//! So list the light parities, and for each the light words of each projection, and then decode the complement and
//! the socle. A residue word is a parity with the first projection, which alone must be listed to half the weight.
//! Where many ideals are ⟨v + 2w⟩, three lists to a third of the weight are far shorter than that one.

mod images;
mod projection;

use std::ops::Range;

use super::bits::{entries, ones, xor};
use super::lift::Planes;
use super::lister::{Lister, MOST_WINDOWS};
use super::quotient::Quotient;
use super::shifts::Shifts;
use crate::distance::method::{Listing, list_parts};
use crate::distance::run::{Flow, Multiplicity, Run};
use crate::linear::{Automorphism, LinearCode};
use images::parity;
use projection::{Projection, Wanted, limit};

/// The first level at which a word is not zero. Its image there is listed up to shifts.
#[derive(Clone, Copy)]
enum Level {
    Parity,
    Projection(usize),
    /// This projection is zero, so each one of its complement stands for a pair that weighs 2.
    Complement(usize),
    /// Each one stands for a pair (2, 2), which weighs 4.
    Socle,
}

impl Level {
    /// The most ones that the image of a word within reach can have, if the word is to be found from it.
    fn radius(self, reach: usize) -> usize {
        match self {
            Self::Parity => reach,
            Self::Projection(i) => limit(i, reach, 0).saturating_sub(1),
            Self::Complement(_) => reach / 2,
            Self::Socle => reach / 4,
        }
    }
}

struct Part<const W: usize> {
    level: Level,
    images: Lister<W>,
    /// In the pass that was prepared last.
    units: u64,
}

pub struct ByPairs<const W: usize> {
    pairs: usize,
    /// Zero, or the word whose coset is searched.
    offset: Planes<W>,
    to_parity: Quotient<W, Planes<W>>,
    projections: [Projection<W>; 3],
    parts: Vec<Part<W>>,
    /// Of the pass that was prepared last.
    reach: Option<usize>,
}

impl<const W: usize> ByPairs<W> {
    pub fn new(code: &LinearCode, offset: Option<&[u32]>) -> Self {
        let (pairs, offset) = (code.length() / 2, offset.map(Planes::new));
        let rows = Vec::from_iter(code.rows().iter().map(|row| Planes::new(&row.entries)));
        let (to_parity, unmixed) = Quotient::new(&rows, &parity);
        let projections = std::array::from_fn(|i| Projection::new(i, pairs, &unmixed));

        let cycles = cycles_of_pairs(code.shift().filter(|_| offset.is_none()), pairs);
        let mut parts = Vec::new();
        let mut add = |level: Level, rows: Vec<_>| {
            let side = usize::from(matches!(level, Level::Complement(_)));
            let cycles = cycles.iter().map(|cycle| cycle.iter().map(|pair| 2 * pair + side).collect()).collect();
            let images = Lister::new(&rows, offset.as_ref().map(parity), Shifts::new(cycles), MOST_WINDOWS);
            parts.push(Part { level, images, units: 0 });
        };
        // In a coset, zero is a parity like any other.
        if offset.is_none() {
            add(Level::Socle, projections[0].lift.socle.basis());
            for (i, projection) in projections.iter().enumerate() {
                add(Level::Complement(i), projection.complements.basis());
                add(Level::Projection(i), projection.vectors.basis());
            }
        }
        add(Level::Parity, to_parity.rows.clone());
        Self { pairs, offset: offset.unwrap_or(Planes::ZERO), to_parity, projections, parts, reach: None }
    }

    fn capped(&self, reach: u128) -> usize {
        reach.min(4 * self.pairs as u128) as usize
    }
}

/// How a shift moves the pairs. One that negates a single entry of a pair swaps two projections, and is not used.
fn cycles_of_pairs(shift: Option<&Automorphism>, pairs: usize) -> Vec<Vec<usize>> {
    let shift = shift.filter(|shift| shift.units.chunks(2).all(|units| units[0] == units[1]));
    let target = |pair: usize| shift.map_or(pair, |shift| shift.targets[2 * pair] / 2);
    Automorphism::permutation((0..pairs).map(target).collect()).cycles()
}

impl<const W: usize> Listing for ByPairs<W> {
    fn cost_ns(&self, reach: u128) -> f64 {
        let (reach, projections) = (self.capped(reach), &self.projections);
        let cost = |Part { level, images, .. }: &Part<W>| {
            let over_image_ns = |weight: usize| match *level {
                Level::Parity => projections.iter().map(|projection| projection.over_parity_ns(reach, weight)).sum(),
                Level::Projection(i) => projections[i].over_projection_ns(reach, self.pairs, weight, 0),
                Level::Complement(i) => projections[i].lift.cost_ns(reach),
                Level::Socle => 0.0,
            };
            images.cost_ns(level.radius(reach)) + images.sum_over_light_orbits(level.radius(reach), over_image_ns)
        };
        self.parts.iter().map(cost).sum()
    }

    fn prepare(&mut self, reach: u128) -> Option<u64> {
        let reach = self.capped(reach);
        if self.reach.take() != Some(reach) {
            for part in &mut self.parts {
                part.units = part.images.prepare(part.level.radius(reach))?;
            }
        }
        self.reach = Some(reach);
        self.parts.iter().try_fold(0u64, |sum, part| sum.checked_add(part.units))
    }

    fn list(&mut self, units: Range<u64>, run: &mut Run) -> Flow {
        let Self { pairs, offset, to_parity, projections, parts, reach } = self;
        let (reach, sizes) = (reach.unwrap_or(0), Vec::from_iter(parts.iter().map(|part| part.units)));
        list_parts(sizes.into_iter(), units, run, |index, units, run| {
            let others = parts.iter_mut().enumerate().filter(|&(other, _)| other != index);
            others.for_each(|(_, other)| other.images.release_large_tables());
            let Part { level, images, .. } = &mut parts[index];
            images.list(units, run, &mut |image, orbit, run| {
                let wanted = Wanted { base: Planes::ZERO, reach, orbit };
                match *level {
                    Level::Parity => {
                        let wanted = Wanted { base: to_parity.changed(*offset, xor(image, parity(offset))), ..wanted };
                        run.each(0..3, |run, i| projections[i as usize].offer_over_parity(&wanted, run))
                    }
                    Level::Projection(i) => {
                        let Projection { complements, lift, .. } = &mut projections[i];
                        lift.offer_over_projection(image, complements, &[], &wanted, run)
                    }
                    Level::Complement(i) => projections[i].lift.offer_over_vector(image, &wanted, run),
                    Level::Socle => {
                        let multiplicity = Multiplicity { orbit, doublings: 0 };
                        run.offer(2 * ones(image) as u128, multiplicity, || entries(2 * *pairs, image, 2))
                    }
                }
            })
        })
    }

    fn release_tables(&mut self) {
        self.parts.iter_mut().for_each(|part| part.images.release_large_tables());
    }
}
