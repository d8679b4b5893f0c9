//! The values of a sum of terms, at a few points and modulo one prime at a time.

use std::ops::Range;

use num_modular::Reducer;

use super::prime_field::{Field, LANES, Lanes};
use super::{Expansion, Monomial, Power, Term};
use crate::sorting::CompactSort;

/// Terms in sorted order, where neighbours share their first factors and so the products of those.
pub struct Sum {
    /// Every power that occurs, in order.
    powers: Vec<Power>,
    steps: Vec<Step>,
}

/// From one term to the next.
struct Step {
    /// How many factors stay.
    shared: usize,
    /// The factors after those, as places in `powers`.
    factors: Vec<usize>,
    count: i128,
}

impl Sum {
    pub fn new(mut terms: Vec<Term>) -> Self {
        terms.iter_mut().for_each(|term| term.powers.retain(|power| power.exponent > 0));
        terms.compact_sort();
        let mut powers: Vec<Power> = terms.iter().flat_map(|term| &term.powers).copied().collect();
        powers.sort_unstable();
        powers.dedup();
        let mut previous: &[Power] = &[];
        let mut steps = Vec::new();
        for term in &terms {
            let shared = term.powers.iter().zip(previous).take_while(|(a, b)| a == b).count();
            let place = |power: &Power| powers.partition_point(|other| other < power);
            steps.push(Step { shared, factors: term.powers[shared..].iter().map(place).collect(), count: term.count });
            previous = &term.powers;
        }
        Self { powers, steps }
    }
}

/// Evaluates sums for one expansion, and keeps what it prepared for the latest prime.
#[derive(Default)]
pub struct Evaluator(Option<Embedded>);

/// An expansion's classes modulo one of its primes.
struct Embedded {
    prime_index: usize,
    /// The points: all the powers of a root of unity.
    points: Vec<u64>,
    /// Each class's coefficients, with their degrees in y^step.
    classes: Vec<Vec<(u64, usize)>>,
}

impl Evaluator {
    /// Gives `visit` the place and the value of the sum at each point of these groups.
    ///
    /// Values of separate sums may be added as integers.
    pub fn evaluate(
        &mut self,
        expansion: &Expansion,
        sum: &Sum,
        groups: Range<usize>,
        mut visit: impl FnMut(usize, u64),
    ) {
        let per_prime = expansion.points / LANES;
        for prime_index in groups.start / per_prime..groups.end.div_ceil(per_prime) {
            let field = &expansion.fields()[prime_index];
            let kept = self.0.take().filter(|embedded| embedded.prime_index == prime_index);
            let embedded = self.0.insert(kept.unwrap_or_else(|| Embedded::new(expansion, prime_index)));
            let counts: Vec<u64> = sum.steps.iter().map(|step| field.embed(step.count)).collect();
            // products[i] is that of the latest term's first i factors.
            let (mut power_values, mut products) = (Vec::new(), vec![[field.embed(1); LANES]]);
            for group in groups.start.max(prime_index * per_prime)..groups.end.min((prime_index + 1) * per_prime) {
                embedded.find_powers(field, &sum.powers, group % per_prime * LANES, &mut power_values);
                let mut total = [0; LANES];
                for (step, &count) in sum.steps.iter().zip(&counts) {
                    products.truncate(step.shared + 1);
                    let mut product = products[step.shared];
                    for &factor in &step.factors {
                        product = field.mul(product, power_values[factor]);
                        products.push(product);
                    }
                    total = field.add(total, field.mul(product, [count; LANES]));
                }
                (group * LANES..).zip(total).for_each(|(place, value)| visit(place, field.0.residue(value)));
            }
        }
    }
}

impl Embedded {
    fn new(expansion: &Expansion, prime_index: usize) -> Self {
        let field = &expansion.fields()[prime_index];
        let omega = field.powers(field.root(expansion.root_order, expansion.p.into()), expansion.root_order as usize);
        let value = |monomial: &Monomial| match monomial.coefficient {
            1 => omega[monomial.root as usize],
            coefficient => field.0.mul(&field.embed(coefficient), &omega[monomial.root as usize]),
        };
        let coefficient = |same: &[Monomial]| {
            let sum = same.iter().fold(0, |sum, monomial| field.0.add(&sum, &value(monomial)));
            (sum, (same[0].weight / expansion.step) as usize)
        };
        let classes = expansion.classes.iter();
        Self {
            prime_index,
            points: field.powers(field.root(expansion.points as u64, 2), expansion.points),
            classes: classes
                .map(|class| class.chunk_by(|a, b| a.weight == b.weight).map(coefficient).collect())
                .collect(),
        }
    }

    /// Sets `values` to those of the sorted `powers`, at the points from `first` on.
    fn find_powers(&self, field: &Field, powers: &[Power], first: usize, values: &mut Vec<Lanes>) {
        values.clear();
        let mask = self.points.len() - 1;
        for same_class in powers.chunk_by(|a, b| a.class == b.class) {
            let base =
                self.classes[same_class[0].class as usize].iter().fold([0; LANES], |sum, &(coefficient, degree)| {
                    let y = std::array::from_fn(|lane| self.points[(first + lane).wrapping_mul(degree) & mask]);
                    field.add(sum, field.mul(y, [coefficient; LANES]))
                });
            let (mut value, mut reached) = (field.pow(base, same_class[0].exponent), same_class[0].exponent);
            values.push(value);
            for power in &same_class[1..] {
                (value, reached) = (field.mul(value, field.pow(base, power.exponent - reached)), power.exponent);
                values.push(value);
            }
        }
    }
}
