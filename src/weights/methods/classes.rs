//! What quotients and the dual side share: walk some words, count each one's symbols by class, and
//! substitute a polynomial for each class. The counts of one word are its *composition*.

use std::ops::Range;
use std::rc::Rc;

use super::{MOST_KEYS, Method, Plan, many_classes};
use crate::weights::Tally;
use crate::weights::distribution::Counts;
use crate::weights::expansion::{Expansion, Power, Term};
use crate::weights::walk::{Orbits, Score, Walker};

/// Sorted compositions that fill their range differ from their neighbours in about this many classes.
const NEW_FACTORS: f64 = 3.0;
/// Nearly all of a class's exponents lie in a range of this many standard deviations.
const DEVIATIONS: f64 = 5.0;

/// Gives a symbol's class, and how much it adds to that class's exponent.
type Classify = dyn Fn(&[u32]) -> (u32, u32);

/// How a word's symbols count towards the classes.
pub struct Classifier {
    /// Entries in a symbol.
    pub span: usize,
    pub classes: usize,
    /// What the exponents of all classes add up to; class 0 takes what the others leave.
    pub total: u32,
    pub classify: Rc<Classify>,
}

impl Classifier {
    /// A term from the powers of all classes but the first.
    pub fn term(&self, mut powers: Vec<Power>, count: i128) -> Term {
        let rest = self.total - powers.iter().map(|power| power.exponent).sum::<u32>();
        powers.insert(0, Power { class: 0, exponent: rest });
        Term { powers, count }
    }

    /// How many compositions occur in practice: each exponent keeps within a few deviations of its mean.
    fn likely_compositions(&self) -> f64 {
        let (total, classes) = (f64::from(self.total), self.classes as f64);
        let all: f64 = (1..self.classes).map(|i| (total + i as f64) / i as f64).product();
        all.min((1..self.classes).map(|_| 1.0 + DEVIATIONS * (total / classes).sqrt()).product())
    }
}

/// For few compositions. A key is the exponents as digits, which is a sum over symbols and so can be a walk's score.
struct FewClasses {
    name: &'static str,
    walker: Walker,
    classifier: Classifier,
    expansion: Expansion,
    expected_keys: f64,
}

pub fn method(
    name: &'static str,
    orbits: &Orbits,
    classifier: Classifier,
    expansion: Expansion,
) -> Option<Box<dyn Method>> {
    let radix = u64::from(classifier.total) + 1;
    if let Some(keys) = radix.checked_pow(classifier.classes as u32 - 1) {
        let classify = Rc::clone(&classifier.classify);
        let digits = move |symbol: &[u32]| match classify(symbol) {
            (0, _) => 0,
            (class, amount) => u64::from(amount) * radix.pow(class - 1),
        };
        let likely = classifier.likely_compositions();
        let walker = Walker::counting(orbits, Score::new(classifier.span, u128::from(keys) - 1, digits), likely);
        let expected_keys = likely.min(walker.words());
        if expected_keys <= MOST_KEYS {
            return Some(Box::new(FewClasses { name, walker, classifier, expansion, expected_keys }));
        }
    }
    many_classes::method(name, orbits, classifier, expansion)
}

impl Method for FewClasses {
    fn plan(&self) -> Plan {
        let (pieces, expansion) = (self.walker.pieces(), &self.expansion);
        let factors = NEW_FACTORS.max(self.classifier.classes as f64 / 2.0).min(self.classifier.total.into());
        let finish_ns = expansion.expand_ns(self.expected_keys, factors);
        Plan::new(self.name, pieces.count(), pieces.nanoseconds(), finish_ns)
    }

    fn run(&mut self, pieces: Range<u64>) -> Tally {
        let mut tally = Tally::default();
        self.walker.count(pieces, |key, count| tally.add(key, count));
        tally
    }

    fn finish(&self, tally: &Tally) -> Counts {
        let radix = u128::from(self.classifier.total) + 1;
        let powers = |key: u128| {
            let power = |class: u32| Power { class, exponent: (key / radix.pow(class - 1) % radix) as u32 };
            (1..self.classifier.classes as u32).map(power).collect()
        };
        self.expansion.expand(tally.counts().map(|(key, count)| self.classifier.term(powers(key), count)).collect())
    }
}
