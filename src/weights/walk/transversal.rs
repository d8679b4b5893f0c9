//! The strata of a series as words: free rows and orbit representatives.

use std::cell::OnceCell;
use std::ops::{ControlFlow, Range};
use std::rc::Rc;

use super::Odometer;
use super::strata::{FreeRow, Pinned, Stratum, representative_ns, strata};
use crate::algebra::integers::{prime_factors, to_digits};
use crate::algebra::{GaloisRing, Poly, Zq};
use crate::linear::series::{Section, Series};
use crate::linear::{LinearCode, Word};
use crate::weights::metric::Metric;

/// A section of a code, with the symmetries that keep a weight.
pub struct Orbits {
    pub series: Rc<Series>,
    /// The order of the group of scalars.
    scalars: u64,
}

impl Orbits {
    /// `None` if the section has too many words to number.
    pub fn new(code: &LinearCode, section: &Section, metric: Metric) -> Option<Self> {
        i64::from(code.zq().p()).checked_pow(section.size_exponent(code) as u32)?;
        Some(Self { series: Rc::new(code.series(section, metric.allows_any_units())), scalars: metric.scalars() })
    }
}

/// A set of words that meets every orbit, as strata whose words each stand for a known number of others.
pub struct Transversal {
    series: Rc<Series>,
    pub strata: Vec<Stratum>,
    /// For each stratum, those of its pinned layers, made on first use.
    representatives: Vec<OnceCell<Vec<Representatives>>>,
}

/// The first `count` powers of `generator` meet each coset once.
struct Representatives {
    field: GaloisRing,
    generator: Poly,
    count: u64,
    /// The layer's generator times 1, x, x², …
    rows: Vec<Word>,
}

/// Consecutive positions of an odometer, on top of one representative.
pub struct Stretch {
    pub first_word: Word,
    /// The odometer's digits at the first word.
    pub digits: Vec<u32>,
    pub length: u64,
}

impl Transversal {
    /// `word_ns` is what a word will cost, which decides how far it pays to split.
    pub fn new(orbits: &Orbits, word_ns: f64) -> Self {
        let strata = strata(&orbits.series, orbits.scalars, word_ns);
        let representatives = strata.iter().map(|_| OnceCell::new()).collect();
        Self { series: Rc::clone(&orbits.series), strata, representatives }
    }

    pub fn zq(&self) -> Zq {
        self.series.zq
    }

    /// The length of a word.
    pub fn length(&self) -> usize {
        self.series.length()
    }

    pub fn words(&self) -> f64 {
        self.strata.iter().map(|stratum| stratum.words(self.zq().p()) as f64).sum()
    }

    /// The time to make one of the stratum's representatives.
    pub fn representative_ns(&self, stratum: usize) -> f64 {
        self.strata[stratum].pinned.last().map_or(0.0, |pinned| representative_ns(&self.series.layers[pinned.layer]))
    }

    pub fn free_rows(&self, stratum: usize) -> Vec<Word> {
        let rows_of = |same_layer: &[FreeRow]| -> Vec<Word> {
            let mut rows = self.series.rows(&self.series.layers[same_layer[0].layer]);
            same_layer.iter().map(|row| std::mem::take(&mut rows[row.power])).collect()
        };
        self.strata[stratum].free.chunk_by(|a, b| a.layer == b.layer).flat_map(rows_of).collect()
    }

    /// Numbers the pairs (representative, position of the odometer), and cuts `range` where the representative changes.
    pub fn stretches<B>(
        &self,
        stratum: usize,
        odometer: &Odometer,
        range: Range<u64>,
        mut run: impl FnMut(Stretch) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let layers = self.representatives[stratum]
            .get_or_init(|| self.strata[stratum].pinned.iter().map(|&pinned| self.representatives(pinned)).collect());
        let mut latest = vec![KnownPower { exponent: 0, value: vec![1] }; layers.len()];
        let mut index = range.start;
        while index < range.end {
            let (mut number, position) = (index / odometer.count(), index % odometer.count());
            let mut word = vec![0; self.length()];
            for (i, (layer, latest)) in layers.iter().zip(&mut latest).enumerate().rev() {
                layer.advance(latest, number % layer.count);
                number /= layer.count;
                // Every shift acts on the first layer, so there we may divide by x until a constant term shows.
                // That is the shift τ⁻¹, so it keeps the coset, and the flips need the constant term 1.
                let digits = latest.value.iter().skip_while(|&&digit| i == 0 && digit == 0);
                for (&digit, row) in digits.zip(&layer.rows) {
                    self.zq().add_multiple(&mut word, digit, row);
                }
            }
            let digits = odometer.set(self.zq(), &mut word, position);
            let length = (odometer.count() - position).min(range.end - index);
            run(Stretch { first_word: word, digits, length })?;
            index += length;
        }
        ControlFlow::Continue(())
    }

    fn representatives(&self, Pinned { layer, order, representatives: count }: Pinned) -> Representatives {
        let (layer, p) = (&self.series.layers[layer], self.zq().p());
        let (field, units, primes) = (layer.field.clone(), count * order, prime_factors(count));
        // The cosets are a cyclic group of order `count`. g generates it unless g^(units/l) = 1 for a prime l of that.
        let generates = |g: &Poly| primes.iter().all(|prime| field.pow(g, units / prime) != [1]);
        // Start at x + 1 where there is an x: constants and x itself have small orders.
        let first = if field.degree() > 1 { u64::from(p) + 1 } else { 1 };
        let mut candidates = (first..=units).chain(1..first).map(|number| to_digits(&number.into(), p));
        let generator = candidates.find(generates).expect("a finite field has a primitive element");
        Representatives { rows: self.series.rows(layer), field, generator, count }
    }
}

#[derive(Clone)]
struct KnownPower {
    exponent: u64,
    value: Poly,
}

impl Representatives {
    fn advance(&self, known: &mut KnownPower, exponent: u64) {
        if exponent == known.exponent + 1 {
            known.value = self.field.mul(&known.value, &self.generator);
        } else if exponent != known.exponent {
            known.value = self.field.pow(&self.generator, exponent);
        }
        known.exponent = exponent;
    }
}
