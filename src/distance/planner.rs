//! Choosing a method, the smallest code that it can work on, and the reach of the next pass.

use super::cheaper::Cheaper;
use super::method::Method;
use super::{binary, ring};
use crate::algebra::Zq;
use crate::linear::{Automorphism, LinearCode, Row, Weight, Word};

/// A pass may cost this many times the least pass that would prove anything new.
const GROWTH: f64 = 4.0;
/// The pass that reaches the goal may cost this many times, since it saves another.
const GROWTH_TO_GOAL: f64 = 6.0;
/// Passes as short as this are not worth telling apart.
const NEGLIGIBLE_NS: f64 = 25_000.0;
/// The most operations on entries to spend on finding a torsion code.
const MOST_ELIMINATION: u64 = 4_000_000_000;

/// A code whose words stand for words of a larger one, and weigh as much up to a factor.
pub struct Reduction {
    pub code: LinearCode,
    /// Effective for `code`.
    pub weight: Weight,
    /// A weight here, times this, is the weight in the larger code.
    pub scale: u128,
    /// An entry here is multiplied by this…
    multiplier: u32,
    /// …and written this many times.
    copies: usize,
}

impl Reduction {
    pub fn none(code: &LinearCode, weight: Weight) -> Self {
        Self { code: code.clone(), weight: code.effective_weight(weight), scale: 1, multiplier: 1, copies: 1 }
    }

    /// With all the words: a code of multiples of p^v is a code over Z_(q/p^v).
    pub fn keeping_all_words(code: &LinearCode, weight: Weight) -> Self {
        let (zq, same) = (code.zq(), Self::none(code, weight));
        let Some(valuation) = code.rows().first().map(|row| row.valuation).filter(|&valuation| valuation > 0) else {
            return same;
        };
        let (smaller, multiplier) = (Zq::new(zq.p(), zq.s() - valuation), zq.power_of_p(valuation));
        let divided = |row: &Row| Row {
            valuation: row.valuation - valuation,
            pivot: row.pivot,
            entries: row.entries.iter().map(|entry| entry / multiplier).collect(),
        };
        let shift = code.shift().map(|shift| Automorphism {
            targets: shift.targets.clone(),
            units: shift.units.iter().map(|&unit| unit % smaller.q()).collect(),
        });
        let code = LinearCode::from_standard_form(smaller, code.length(), code.rows().iter().map(divided).collect())
            .with_symbol_length(code.symbol_length())
            .with_shift(shift);
        let scale = same.weight.of_entry(zq, multiplier) / same.weight.of_entry(smaller, 1);
        Self { code, scale: scale.into(), multiplier, ..same }
    }

    /// With the same distance. Some multiple of any word lies in the socle, and has no more nonzero coordinates.
    pub fn keeping_the_distance(code: &LinearCode, weight: Weight) -> Self {
        let (zq, weight) = (code.zq(), code.effective_weight(weight));
        let multiplier = zq.power_of_p(zq.s() - 1);
        let over_the_field = |code, weight, copies| Self { code, weight, scale: 1, multiplier, copies };
        if weight == Weight::Hamming
            && let Some(socle) = code.symbol_socle()
        {
            return over_the_field(socle, Weight::ImageHamming, 2);
        }
        let is_affordable = (code.rows().len() as u64).pow(2) * code.length() as u64 <= MOST_ELIMINATION;
        if matches!(weight, Weight::Hamming | Weight::ImageHamming) && zq.s() > 1 && is_affordable {
            return over_the_field(code.torsion_code(zq.s() - 1), weight, 1);
        }
        Self::keeping_all_words(code, weight)
    }

    /// The word of the larger code that this one stands for.
    pub fn enlarged(&self, word: &[u32]) -> Word {
        word.iter().flat_map(|&entry| std::iter::repeat_n(entry * self.multiplier, self.copies)).collect()
    }

    /// The method for the code, or for its coset through `offset`.
    pub fn method(&self, offset: Option<&[u32]>) -> Box<dyn Method> {
        let (code, weight) = (&self.code, self.weight);
        let method = binary::method(code, weight, offset).unwrap_or_else(|| ring::method(code, weight, offset));
        match binary::by_pairs(code, weight, offset) {
            Some(by_pairs) => Box::new(Cheaper::new(method, by_pairs)),
            None => method,
        }
    }
}

/// The reach of the next pass, from `first` to `goal`, which are multiples of the method's step.
///
/// Each pass starts afresh, so their costs should grow geometrically: then the last is most of the whole.
pub fn next_reach(method: &dyn Method, first: u128, goal: u128) -> u128 {
    let (step, least_ns) = (method.step(), method.cost_ns(first).max(NEGLIGIBLE_NS));
    if first == goal || (least_ns.is_finite() && method.cost_ns(goal) <= GROWTH_TO_GOAL * least_ns) {
        return goal;
    }
    // The model knows nothing of a code's surprises, so the reach itself grows by a quarter at most. In steps:
    let (mut fits, mut too_far) = (first / step, goal.min(first + first / 4 + 2 * step) / step);
    while fits + 1 < too_far {
        let middle = fits.midpoint(too_far);
        let cost_ns = method.cost_ns(middle * step);
        *if cost_ns.is_finite() && cost_ns <= GROWTH * least_ns { &mut fits } else { &mut too_far } = middle;
    }
    fits * step
}
