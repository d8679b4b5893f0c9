//! Residue cosets, for q = 4: walk only the residue code, and sum each word's coset of the torsion code at once.
//!
//! Let N = 2n, D the binary dual of the torsion code, and y₀, y₁, y₂ what an entry 0, ±1 or 2 contributes.
//! The words that reduce to r, one of which is r + 2h, sum to (2y₁)^|r| / |D| times either of
//!
//! - Σ (−1)^(d·h) (y₀ + y₂)^(N−|r|−|d|) (y₀ − y₂)^|d| over the subcode D_r of words d that avoid r, or
//! - |D_r| · Σ y₀^(N−|r|−|t|) y₂^|t| over h plus the torsion code, punctured on r.
//!
//! On the dual side the same sums run over the dual code, with the Fourier transforms of the y's.

use std::ops::{ControlFlow, Range};

use num_bigint::BigUint;

use super::residue_cosets::{Cosets, Key, Slice, cosets};
use super::{Method, Plan};
use crate::code::{Code, Embedding};
use crate::weights::Weight;
use crate::weights::expansion::{Class, Expansion, Term, class};
use crate::weights::tally::Tally;
use crate::weights::walk::{Cover, Layer, Pieces, Score, Symmetry, Walker, Wheels, layers};

/// A sum of more than 2 to this power terms is cut into slices.
const SLICE_DIMENSION: u32 = 21;
/// No walk over 2 to this power words could finish.
const HOPELESS_DIMENSION: u32 = 56;
const TERM_NS: f64 = 0.5;

struct Residue {
    name: &'static str,
    length: u32,
    dimension_of_d: u32,
    /// The sum for r = 0 is over a cyclic code, so it has orbits of its own. Its pieces come first.
    zero: Walker,
    zero_walks_d: bool,
    cover: Cover,
    /// For each stratum, its wheels and the logarithm of its slices to a word.
    strata: Vec<(Wheels, u32)>,
    pieces: Pieces,
    cosets: Box<dyn Cosets>,
    expansion: Expansion,
}

pub fn on_code(code: &Code, weight: Weight, seconds_to_beat: f64) -> Option<Box<dyn Method>> {
    let w2 = weight_of_two(code, weight)?;
    let ys = [vec![(1, 0)], vec![(1, 1)], vec![(1, w2)]];
    method("residue cosets", code, code, weight, &ys, 0, seconds_to_beat)
}

pub fn on_dual(code: &Code, weight: Weight, seconds_to_beat: f64) -> Option<Box<dyn Method>> {
    let w2 = weight_of_two(code, weight)?;
    let dual = Some(code.dual()).filter(|dual| dual.code_type()[0] < code.code_type()[0])?;
    let ys = [vec![(1, 0), (2, 1), (1, w2)], vec![(1, 0), (-1, w2)], vec![(1, 0), (-2, 1), (1, w2)]];
    method("residue cosets of the dual", code, &dual, weight, &ys, dual.size_exponent(), seconds_to_beat)
}

/// The weight of the entry 2, where the method applies. The entries ±1 weigh 1.
fn weight_of_two(code: &Code, weight: Weight) -> Option<u64> {
    (code.parameters().q() == 4 && weight.span() == 1).then(|| weight.of_entry(code.space().zq(), 2))
}

fn method(
    name: &'static str,
    code: &Code,
    walked: &Code,
    weight: Weight,
    ys: &[Vec<(i128, u64)>; 3],
    divisor_exponent: usize,
    seconds_to_beat: f64,
) -> Option<Box<dyn Method>> {
    let (zq, length) = (code.space().zq(), 2 * code.space().n());
    let torsion: usize = walked.code_type().iter().sum();
    let dimension_of_d = length - torsion;
    if walked.code_type()[0].max(torsion.min(dimension_of_d)) >= HOPELESS_DIMENSION as usize {
        return None;
    }
    let at_valuation = |code: &Code, valuation| -> Vec<Layer> {
        layers(code).into_iter().filter(|layer| layer.valuation == valuation).collect()
    };
    let limbs = length.div_ceil(64) as f64;
    let word_ns =
        if length < 64 { 15.0 + dimension_of_d as f64 } else { 30.0 + 0.06 * limbs * (dimension_of_d as f64).powi(2) };
    let symmetry = Symmetry { scalars: 1, involutions: true, word_ns };
    let cover = Cover::new(walked, Embedding::Gray, &at_valuation(walked, 0), symmetry)?;
    if cover.strata.iter().map(|stratum| stratum.words(2) as f64 * word_ns).sum::<f64>() > seconds_to_beat * 1e9 {
        return None;
    }

    let zero_walks_d = dimension_of_d < torsion;
    let (zero_code, valuation) = if zero_walks_d { (walked.dual(), 0) } else { (walked.clone(), 1) };
    let bit = Score::new(1, length as u128, move |entry| (entry[0] >> valuation & 1).into());
    let zero = Walker::new(
        &zero_code,
        Embedding::Gray,
        &at_valuation(&zero_code, valuation),
        Symmetry { word_ns: 0.0, ..symmetry },
        bit,
    )?;

    let cosets = cosets(walked);
    let (mut strata, mut pieces) = (Vec::new(), Pieces::default());
    for (i, stratum) in cover.strata.iter().enumerate() {
        let wheels = Wheels::over(zq, cover.free_rows(i));
        let dimensions = sample_dimensions(&cover, i, &wheels, &*cosets);
        let largest = dimensions.iter().copied().max().filter(|&largest| largest < HOPELESS_DIMENSION)?;
        let slice_bits = largest.saturating_sub(SLICE_DIMENSION);
        // Rare light words have the longest sums, so a small sample falls short of the mean.
        let terms =
            2.0 * dimensions.iter().map(|&dimension| (1u64 << dimension) as f64).sum::<f64>() / dimensions.len() as f64;
        let unit_ns = word_ns
            + cover.representative_ns(i) / wheels.count() as f64
            + terms * TERM_NS * limbs / (1u64 << slice_bits) as f64;
        pieces.push(stratum.words(2).checked_mul(1 << slice_bits)?, unit_ns, 5000.0);
        strata.push((wheels, slice_bits));
    }
    let expansion =
        Expansion::new(code, classes(ys), weight.greatest(zq, length / 2), divisor_exponent + dimension_of_d)?;
    let (length, dimension_of_d) = (length as u32, dimension_of_d as u32);
    Some(Box::new(Residue {
        name,
        length,
        dimension_of_d,
        zero,
        zero_walks_d,
        cover,
        strata,
        pieces,
        cosets,
        expansion,
    }))
}

/// The dimension of the shorter sum at a few words of a stratum.
fn sample_dimensions(cover: &Cover, stratum: usize, wheels: &Wheels, cosets: &dyn Cosets) -> Vec<u32> {
    let (mut rng, words) = (fastrand::Rng::with_seed(0), cover.strata[stratum].words(2));
    let sample = |index: u64| {
        cover.stretches(stratum, wheels, index..index + 1, |word, _, _| ControlFlow::Break(cosets.dimension(&word)))
    };
    (0..words.ilog2().clamp(1, 24)).filter_map(|_| sample(rng.u64(..words)).break_value()).collect()
}

/// 2y₁, y₀ + y₂, y₀ − y₂, y₀, y₂ and 2.
fn classes(ys: &[Vec<(i128, u64)>; 3]) -> Vec<Class> {
    let combine = |scalars: [i128; 3]| {
        let terms = ys
            .iter()
            .zip(scalars)
            .flat_map(|(y, scalar)| y.iter().map(move |&(coefficient, weight)| (scalar * coefficient, weight)));
        class(terms.filter(|&(coefficient, _)| coefficient != 0))
    };
    [[0, 2, 0], [1, 0, 1], [1, 0, -1], [1, 0, 0], [0, 0, 1]].map(combine).into_iter().chain([class([(2, 0)])]).collect()
}

impl Method for Residue {
    fn plan(&self) -> Plan {
        let walks = [self.zero.pieces(), &self.pieces];
        let words: f64 = self.cover.strata.iter().map(|stratum| stratum.words(2) as f64).sum();
        let spread = 4.0 * f64::from(self.length).sqrt();
        let terms = spread * (1.0 + words.min(spread / 4.0));
        let finish_ns =
            self.expansion.setup_ns() + terms * self.expansion.term_ns() / 2.0 + self.expansion.interpolate_ns();
        Plan::new(
            self.name,
            walks[0].count().saturating_add(walks[1].count()),
            walks[0].nanoseconds() + walks[1].nanoseconds(),
            finish_ns,
        )
    }

    fn run(&mut self, pieces: Range<u64>) -> Tally {
        let mut tally = Tally::default();
        let subcode = (!self.zero_walks_d).then_some(self.dimension_of_d);
        self.zero.count(pieces.clone(), |weight, count| {
            tally.add(Key { residue: 0, weight: weight as u32, subcode }.pack(), count)
        });

        let first = self.zero.pieces().count();
        for (stratum, units) in self.pieces.units(pieces.start.saturating_sub(first)..pieces.end.saturating_sub(first))
        {
            let (wheels, bits) = (&self.strata[stratum].0, self.strata[stratum].1);
            let multiplicity = self.cover.strata[stratum].multiplicity;
            let mut sum = |words, slice| {
                self.cosets.sum(&self.cover, stratum, wheels, words, slice, &mut |key, count| {
                    tally.add(key.pack(), count * i128::from(multiplicity));
                })
            };
            if bits == 0 {
                sum(units, Slice { bits, index: 0 });
            } else {
                units.for_each(|unit| sum(unit >> bits..(unit >> bits) + 1, Slice { bits, index: unit % (1 << bits) }));
            }
        }
        tally
    }

    fn finish(&self, tally: &Tally) -> Vec<(u128, BigUint)> {
        let term = |(key, count): (u128, i128)| -> Term {
            let Key { residue, weight, subcode } = Key::unpack(key);
            let rest = self.length - residue - weight;
            match subcode {
                None => (vec![(0, residue), (1, rest), (2, weight)], count),
                Some(dimension) => (vec![(0, residue), (3, rest), (4, weight), (5, dimension)], count),
            }
        };
        self.expansion.expand(tally.counts().map(term).collect())
    }
}
