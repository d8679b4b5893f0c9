//! Residue cosets, for q = 4: walk only the residue code, and sum each word's coset of the torsion code at once.
//!
//! Let N be the length, D the binary dual of the torsion code, and y₀, y₁, y₂ what an entry 0, ±1 or 2 contributes.
//! The words that reduce to r, one of which is r + 2h, sum to (2y₁)^|r| / |D| times either of
//!
//! - Σ (−1)^(d·h) (y₀ + y₂)^(N−|r|−|d|) (y₀ − y₂)^|d| over the subcode D_r of words d that avoid r, or
//! - |D_r| · Σ y₀^(N−|r|−|t|) y₂^|t| over the words t of h plus the torsion code, punctured on r.
//!
//! The entries on r give y₁^|r| whichever word of the torsion code is added. Poisson summation over that code gives
//! the first form. The second sums directly, and each t comes from 2^|r|·|D_r|/|D| words.
//!
//! On the dual side the same sums run over the dual code, with the Fourier transforms of the y's.

use std::ops::{ControlFlow, Range};

use super::residue_cosets::{Cosets, Key, Slice, cosets, limbs};
use super::{Method, Plan};
use crate::linear::LinearCode;
use crate::linear::series::Section;
use crate::weights::Tally;
use crate::weights::costs::{
    COSET_TERM_NS, LONG_ELIMINATION_NS, LONG_ELIMINATION_PAIR_NS, SHORT_ELIMINATION_NS, SHORT_ELIMINATION_ROW_NS,
    STRATUM_NS,
};
use crate::weights::distribution::Counts;
use crate::weights::expansion::{Class, Expansion, Power, Term, class};
use crate::weights::metric::Metric;
use crate::weights::walk::{Odometer, Orbits, Pieces, Score, Transversal, Walker};

/// A sum of more than 2 to this power terms is cut into slices.
const SLICE_DIMENSION: u32 = 21;
/// No walk over 2 to this power words could finish.
const HOPELESS_DIMENSION: u32 = 56;
/// How many words of a stratum are tried, at most, to judge the length of its sums.
const SAMPLED_WORDS: u32 = 24;
/// Rare light words have the longest sums, so a small sample falls short of the mean by about this factor.
const SAMPLE_SHORTFALL: f64 = 2.0;
/// Of the powers in a term, about this many are not those of the term before it.
const NEW_FACTORS: f64 = 3.0;

/// Nearly all the weights of a binary code lie in a range of this many standard deviations.
const DEVIATIONS: f64 = 8.0;

/// y₀, y₁ and y₂, each as its coefficients and degrees.
type Contributions = [Vec<(i128, u64)>; 3];

struct Residue {
    name: &'static str,
    length: u32,
    dimension_of_d: u32,
    /// The sum for r = 0 is over a code with orbits of its own: D or the torsion code. Its pieces come first.
    zero: Walker,
    zero_walks_d: bool,
    residue_words: Transversal,
    strata: Vec<SlicedStratum>,
    pieces: Pieces,
    cosets: Box<dyn Cosets>,
    expansion: Expansion,
}

/// A unit of work is one of the 2^slice_bits slices of one word's sum.
struct SlicedStratum {
    odometer: Odometer,
    slice_bits: u32,
}

pub fn on_code(code: &LinearCode, metric: Metric, seconds_to_beat: f64) -> Option<Box<dyn Method>> {
    let two = weight_of_two(metric)?;
    let ys = [vec![(1, 0)], vec![(1, 1)], vec![(1, two)]];
    let expansion = |divisor| Expansion::new(code, classes(&ys), metric.greatest(), divisor);
    method("residue cosets", code, metric, expansion, seconds_to_beat)
}

pub fn on_dual(code: &LinearCode, metric: Metric, seconds_to_beat: f64) -> Option<Box<dyn Method>> {
    let two = weight_of_two(metric)?;
    let dual = Some(code.dual()).filter(|dual| dual.code_type()[0] < code.code_type()[0])?;
    // 1 + 2y + y^two, 1 − y^two and 1 − 2y + y^two.
    let ys = [vec![(1, 0), (2, 1), (1, two)], vec![(1, 0), (-1, two)], vec![(1, 0), (-2, 1), (1, two)]];
    let expansion = |divisor| Expansion::new(code, classes(&ys), metric.greatest(), divisor + dual.size_exponent());
    method("residue cosets of the dual", &dual, metric, expansion, seconds_to_beat)
}

/// The weight of the entry 2, where the method applies. The entries ±1 weigh 1.
fn weight_of_two(metric: Metric) -> Option<u64> {
    (metric.zq.q() == 4 && metric.span() == 1).then(|| metric.of_entry(2))
}

/// `expansion` is given the logarithm of |D|, by which it must divide.
fn method(
    name: &'static str,
    walked: &LinearCode,
    metric: Metric,
    expansion: impl FnOnce(usize) -> Option<Expansion>,
    seconds_to_beat: f64,
) -> Option<Box<dyn Method>> {
    let (length, code_type) = (walked.length(), walked.code_type());
    let torsion: usize = code_type.iter().sum();
    let dimension_of_d = length - torsion;
    if code_type[0].max(torsion.min(dimension_of_d)) >= HOPELESS_DIMENSION as usize {
        return None;
    }
    let (limbs, rows) = (limbs(length), dimension_of_d as f64);
    let word_ns = match limbs {
        1 => SHORT_ELIMINATION_NS + SHORT_ELIMINATION_ROW_NS * rows,
        _ => LONG_ELIMINATION_NS + LONG_ELIMINATION_PAIR_NS * limbs as f64 * rows * rows,
    };
    let residue_words = Transversal::new(&Orbits::new(walked, &Section::Digits(0..1), metric)?, word_ns);
    if residue_words.words() * word_ns > seconds_to_beat * 1e9 {
        return None;
    }

    // D is the residue code of the dual, and the torsion code is the second digit of the code.
    let zero_walks_d = dimension_of_d < torsion;
    let (zero_code, digit) = if zero_walks_d { (walked.dual(), 0) } else { (walked.clone(), 1) };
    let bit = Score::new(1, length as u128, move |entry| (entry[0] >> digit & 1).into());
    let zero = Walker::counting(&Orbits::new(&zero_code, &Section::Digits(digit..digit + 1), metric)?, bit, 0.0);

    let cosets = cosets(walked)?;
    let (mut strata, mut pieces) = (Vec::new(), Pieces::default());
    for (i, stratum) in residue_words.strata.iter().enumerate() {
        let odometer = Odometer::over(walked.zq(), residue_words.free_rows(i));
        let dimensions = sample_dimensions(&residue_words, i, &odometer, &*cosets);
        let largest = dimensions.iter().copied().max().filter(|&largest| largest < HOPELESS_DIMENSION)?;
        let slice_bits = largest.saturating_sub(SLICE_DIMENSION);
        let sampled_terms: f64 = dimensions.iter().map(|&dimension| (1u64 << dimension) as f64).sum();
        let terms = SAMPLE_SHORTFALL * sampled_terms / dimensions.len() as f64;
        let unit_ns = word_ns
            + residue_words.representative_ns(i) / odometer.count() as f64
            + terms * COSET_TERM_NS * limbs as f64 / (1u64 << slice_bits) as f64;
        pieces.push(stratum.words(2).checked_mul(1 << slice_bits)?, unit_ns, STRATUM_NS);
        strata.push(SlicedStratum { odometer, slice_bits });
    }
    Some(Box::new(Residue {
        name,
        length: length as u32,
        dimension_of_d: dimension_of_d as u32,
        zero,
        zero_walks_d,
        residue_words,
        strata,
        pieces,
        cosets,
        expansion: expansion(dimension_of_d)?,
    }))
}

/// The dimension of the shorter sum at a few words of a stratum.
fn sample_dimensions(transversal: &Transversal, stratum: usize, odometer: &Odometer, cosets: &dyn Cosets) -> Vec<u32> {
    let (mut rng, words) = (fastrand::Rng::with_seed(0), transversal.strata[stratum].words(2));
    let sample = |index: u64| {
        transversal.stretches(stratum, odometer, index..index + 1, |stretch| {
            ControlFlow::Break(cosets.dimension(&stretch.first_word))
        })
    };
    (0..words.ilog2().clamp(1, SAMPLED_WORDS)).filter_map(|_| sample(rng.u64(..words)).break_value()).collect()
}

/// The factors of the two formulas: 2y₁, y₀ + y₂, y₀ − y₂, y₀, y₂ and 2.
fn classes(ys: &Contributions) -> Vec<Class> {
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
        // Each |r| that occurs has a term for each |d|, and both keep within some deviations of their means.
        let spread = DEVIATIONS * f64::from(self.length).sqrt() / 2.0;
        let terms = spread * (1.0 + self.residue_words.words().min(spread));
        let finish_ns = self.expansion.expand_ns(terms, NEW_FACTORS);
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
            let (odometer, bits) = (&self.strata[stratum].odometer, self.strata[stratum].slice_bits);
            let multiplicity = self.residue_words.strata[stratum].multiplicity;
            let mut sum = |words, slice| {
                self.cosets.sum(&self.residue_words, stratum, odometer, words, slice, &mut |key, count| {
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

    fn finish(&self, tally: &Tally) -> Counts {
        let term = |(key, count): (u128, i128)| -> Term {
            let Key { residue, weight, subcode } = Key::unpack(key);
            let rest = self.length - residue - weight;
            // Those of 2y₁, y₀ + y₂, y₀ − y₂, y₀, y₂ and 2, as in `classes`. The power of 2 is |D_r|.
            let exponents = match subcode {
                None => [residue, rest, weight, 0, 0, 0],
                Some(dimension) => [residue, 0, 0, rest, weight, dimension],
            };
            Term { powers: (0..).zip(exponents).map(|(class, exponent)| Power { class, exponent }).collect(), count }
        };
        self.expansion.expand(tally.counts().map(term).collect())
    }
}
