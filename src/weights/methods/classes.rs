//! What quotients and the dual side share: walk some words, count each one's symbols by class, and
//! substitute a polynomial for each class.

use std::ops::Range;
use std::rc::Rc;

use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use super::{MOST_KEYS, Method, Plan};
use crate::code::{Code, Embedding};
use crate::weights::expansion::{Expansion, Term};
use crate::weights::tally::Tally;
use crate::weights::walk::{Layer, Score, Symmetry, Walker};

/// How a word's symbols count towards the classes.
pub struct Classifier {
    /// Entries in a symbol.
    pub span: usize,
    pub classes: usize,
    /// What the exponents of all classes add up to; class 0 takes what the others leave.
    pub total: u32,
    /// A symbol's class, and how much it adds to that class's exponent.
    #[allow(clippy::type_complexity)]
    pub classify: Rc<dyn Fn(&[u32]) -> (u32, u32)>,
}

/// The words to walk.
pub struct Source<'a> {
    pub code: &'a Code,
    pub embedding: Embedding,
    pub layers: &'a [Layer],
    pub symmetry: Symmetry,
}

struct ByClasses {
    name: &'static str,
    walker: Walker,
    classifier: Classifier,
    expansion: Expansion,
    /// With few compositions, keys are their exponents as digits, and this many are expected. With many,
    /// each run evaluates its own, and keys number the expansion's values.
    expected_keys: Option<f64>,
}

pub fn method(
    name: &'static str,
    source: &Source,
    classifier: Classifier,
    expansion: Expansion,
) -> Option<Box<dyn Method>> {
    let walker = |word_ns, score| {
        Walker::new(source.code, source.embedding, source.layers, Symmetry { word_ns, ..source.symmetry }, score)
    };
    let radix = u64::from(classifier.total) + 1;
    let keyed = radix.checked_pow(classifier.classes as u32 - 1).and_then(|keys| {
        let classify = Rc::clone(&classifier.classify);
        let digits = move |symbol: &[u32]| match classify(symbol) {
            (0, _) => 0,
            (class, amount) => u64::from(amount) * radix.pow(class - 1),
        };
        let walker = walker(0.0, Score::new(classifier.span, u128::from(keys) - 1, digits))?;
        let expected = likely_compositions(&classifier).min(walker.words());
        (expected <= MOST_KEYS).then_some((walker, Some(expected)))
    });
    let (walker, expected_keys) = match keyed {
        Some(keyed) => keyed,
        None => (walker(expansion.term_ns() + expansion.setup_ns() / 1000.0, Score::new(1, 0, |_| 0))?, None),
    };
    Some(Box::new(ByClasses { name, walker, classifier, expansion, expected_keys }))
}

/// How many compositions occur in practice: each exponent keeps within a few deviations of its mean.
fn likely_compositions(classifier: &Classifier) -> f64 {
    let (total, classes) = (f64::from(classifier.total), classifier.classes as f64);
    let all: f64 = (1..classifier.classes).map(|i| (total + i as f64) / i as f64).product();
    all.min((1..classifier.classes).map(|_| 1.0 + 5.0 * (total / classes).sqrt()).product())
}

impl ByClasses {
    /// A term from the exponents of all classes but the first.
    fn term(&self, mut exponents: Vec<(u32, u32)>, count: i128) -> Term {
        exponents.insert(0, (0, self.classifier.total - exponents.iter().map(|&(_, exponent)| exponent).sum::<u32>()));
        (exponents, count)
    }

    fn evaluate_here(&mut self, pieces: Range<u64>, tally: &mut Tally) {
        let mut compositions: FxHashMap<Vec<(u32, u32)>, i128> = FxHashMap::default();
        let Classifier { span, classify, .. } = &self.classifier;
        self.walker.visit_words(pieces, |word, multiplicity| {
            let mut symbols: Vec<(u32, u32)> =
                word.chunks_exact(*span).map(&**classify).filter(|&(class, _)| class != 0).collect();
            symbols.sort_unstable();
            let exponents = symbols
                .chunk_by(|a, b| a.0 == b.0)
                .map(|same| (same[0].0, same.iter().map(|&(_, amount)| amount).sum()));
            *compositions.entry(exponents.collect()).or_default() += i128::from(multiplicity);
        });
        let terms = compositions.into_iter().map(|(exponents, count)| self.term(exponents, count)).collect();
        (0..).zip(self.expansion.evaluate(terms)).for_each(|(key, value)| tally.add(key, value.into()));
    }
}

impl Method for ByClasses {
    fn plan(&self) -> Plan {
        let (pieces, expansion) = (self.walker.pieces(), &self.expansion);
        let finish_ns =
            expansion.setup_ns() + self.expected_keys.unwrap_or(0.0) * expansion.term_ns() + expansion.interpolate_ns();
        Plan::new(self.name, pieces.count(), pieces.nanoseconds(), finish_ns)
    }

    fn run(&mut self, pieces: Range<u64>) -> Tally {
        /// Bounds the compositions held at once.
        const PIECES_AT_ONCE: u64 = 1000;
        let mut tally = Tally::default();
        if self.expected_keys.is_some() {
            self.walker.count(pieces, |key, count| tally.add(key, count));
        } else {
            for start in pieces.clone().step_by(PIECES_AT_ONCE as usize) {
                self.evaluate_here(start..pieces.end.min(start + PIECES_AT_ONCE), &mut tally);
            }
        }
        tally
    }

    fn finish(&self, tally: &Tally) -> Vec<(u128, BigUint)> {
        if self.expected_keys.is_none() {
            let mut values = vec![0; self.expansion.values()];
            tally.counts().for_each(|(key, value)| values[key as usize] = value.unsigned_abs());
            return self.expansion.interpolate(&values);
        }
        let radix = u128::from(self.classifier.total) + 1;
        let exponents = |key: u128| {
            (1..self.classifier.classes as u32)
                .map(|class| (class, (key / radix.pow(class - 1) % radix) as u32))
                .collect()
        };
        self.expansion.expand(tally.counts().map(|(key, count)| self.term(exponents(key), count)).collect())
    }
}
