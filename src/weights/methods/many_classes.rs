//! Counting by class where the compositions are too many to tally, as they are on the dual side for large q.
//!
//! The tally then holds the expansion's values. Finding the classes' polynomials at a point costs as much as many
//! words do, so a piece is a large *batch* of words at a few points: that way no piece repeats another's work.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::classes::Classifier;
use super::{Method, Plan};
use crate::weights::Tally;
use crate::weights::costs::{CLASSIFY_SYMBOL_NS, TERM_NS};
use crate::weights::distribution::Counts;
use crate::weights::expansion::{Evaluator, Expansion, Power, Sum};
use crate::weights::walk::{Orbits, Walker};

/// The words in a batch: enough to bear the cost of the classes, and few enough for each worker to list them again.
const BATCH_WORDS: Range<f64> = 2048.0..32_768.0;
/// Within that range, a batch's words take this many times as long as its classes.
const WORDS_OVER_CLASSES: f64 = 4.0;

struct ManyClasses {
    name: &'static str,
    walker: Walker,
    classifier: Classifier,
    expansion: Expansion,
    /// How many of the walker's pieces make a batch.
    batch_pieces: u64,
    pieces: u64,
    walk_ns: f64,
    /// Pieces are taken in order, so only the latest batch is kept, with its number.
    latest: Option<(u64, Sum)>,
    evaluator: Evaluator,
}

pub fn method(
    name: &'static str,
    orbits: &Orbits,
    classifier: Classifier,
    expansion: Expansion,
) -> Option<Box<dyn Method>> {
    // A random word has about this many different classes.
    let (classes, symbols) = (classifier.classes as f64, f64::from(classifier.total));
    // A product of quotients is the same on every machine, which `exp` need not be.
    let missed: f64 = (0..classifier.total).map(|_| 1.0 - 1.0 / classes).product();
    let factors = classes * (1.0 - missed);
    let word_ns = symbols * CLASSIFY_SYMBOL_NS + TERM_NS + expansion.term_ns(factors);
    let walker = Walker::listing(orbits, word_ns);

    let classes_ns = expansion.classes_ns(walker.words() * factors);
    let batch_words = (WORDS_OVER_CLASSES * classes_ns / word_ns).clamp(BATCH_WORDS.start, BATCH_WORDS.end);
    let batch_pieces = (batch_words / walker.words() * walker.pieces().count() as f64).ceil() as u64;
    let batches = walker.pieces().count().div_ceil(batch_pieces);
    let pieces = batches.checked_mul(expansion.groups() as u64)?;
    let walk_ns = walker.pieces().nanoseconds() + batches as f64 * classes_ns;
    let (latest, evaluator) = (None, Evaluator::default());
    Some(Box::new(ManyClasses {
        name,
        walker,
        classifier,
        expansion,
        batch_pieces,
        pieces,
        walk_ns,
        latest,
        evaluator,
    }))
}

impl ManyClasses {
    fn sum_of_batch(&mut self, batch: u64) -> Sum {
        let mut compositions: FxHashMap<Vec<Power>, i128> = FxHashMap::default();
        let Classifier { span, classify, .. } = &self.classifier;
        self.walker.visit_words(batch * self.batch_pieces..(batch + 1) * self.batch_pieces, |word, multiplicity| {
            let classified = word.chunks_exact(*span).map(&**classify).filter(|&(class, _)| class != 0);
            let mut symbols: Vec<Power> = classified.map(|(class, exponent)| Power { class, exponent }).collect();
            symbols.sort_unstable();
            let product = |same: &[Power]| Power { exponent: same.iter().map(|power| power.exponent).sum(), ..same[0] };
            let powers = symbols.chunk_by(|a, b| a.class == b.class).map(product).collect();
            *compositions.entry(powers).or_default() += i128::from(multiplicity);
        });
        Sum::new(compositions.into_iter().map(|(powers, count)| self.classifier.term(powers, count)).collect())
    }
}

impl Method for ManyClasses {
    fn plan(&self) -> Plan {
        Plan::new(self.name, self.pieces, self.walk_ns, self.expansion.interpolate_ns())
    }

    fn run(&mut self, pieces: Range<u64>) -> Tally {
        let (mut tally, groups) = (Tally::default(), self.expansion.groups() as u64);
        for batch in pieces.start / groups..pieces.end.div_ceil(groups) {
            let sum = match self.latest.take() {
                Some((number, sum)) if number == batch => sum,
                _ => self.sum_of_batch(batch),
            };
            let group = |piece: u64| piece.saturating_sub(batch * groups).min(groups) as usize;
            self.evaluator.evaluate(&self.expansion, &sum, group(pieces.start)..group(pieces.end), |place, value| {
                tally.add(place as u128, value.into())
            });
            self.latest = Some((batch, sum));
        }
        tally
    }

    fn finish(&self, tally: &Tally) -> Counts {
        let mut values = vec![0; self.expansion.values()];
        for (place, value) in tally.counts() {
            let Some(slot) = values.get_mut(place as usize) else { return Counts::new() };
            *slot = value.unsigned_abs();
        }
        self.expansion.interpolate(&values)
    }
}
