//! Expanding Σ count · Π f_c(y)^e_c into exact coefficients.
//!
//! The f_c may have roots of unity as coefficients. Everything is evaluated modulo primes that have those
//! roots, interpolated by a number-theoretic transform, and joined by the Chinese remainder theorem.

mod evaluator;
mod prime_field;

use std::cell::OnceCell;

use num_bigint::BigUint;
use num_modular::Reducer;

use super::costs::{
    CLASS_MONOMIAL_NS, CLASS_MONOMIAL_UNCACHED_NS, INTERPOLATE_NS, JOIN_PRIME_NS, MONOMIAL_NS, MULTIPLY_NS, PRIME_NS,
    TERM_NS,
};
use super::distribution::Counts;
use crate::algebra::integers::{big_power, is_prime};
use crate::linear::LinearCode;
pub use evaluator::{Evaluator, Sum};
use prime_field::{Field, LANES};

/// Every prime used is above 2 to this power.
const PRIME_BITS: usize = 61;
/// The most bits in all the counts of a distribution together, which bounds the memory.
const MOST_BITS: usize = 1 << 29;
const MOST_POINTS: u128 = 1 << 18;
const CACHED_POINTS: usize = 1 << 15;
/// About how many products it takes to raise a class to all the powers that occur.
const PRODUCTS_FOR_POWERS: usize = 12;

/// coefficient · ω^root · y^weight, for a primitive root of unity ω.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Monomial {
    pub coefficient: i128,
    pub root: u32,
    pub weight: u64,
}

/// One f_c.
pub type Class = Vec<Monomial>;

/// The class Σ coefficient·y^weight.
pub fn class(terms: impl IntoIterator<Item = (i128, u64)>) -> Class {
    terms.into_iter().map(|(coefficient, weight)| Monomial { coefficient, root: 0, weight }).collect()
}

/// f_class^exponent
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Power {
    pub class: u32,
    pub exponent: u32,
}

/// `count` times a product of powers, which come by rising class.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Term {
    pub powers: Vec<Power>,
    pub count: i128,
}

pub struct Expansion {
    classes: Vec<Class>,
    /// The order of ω: 1 or q.
    root_order: u64,
    p: u32,
    /// The sum is divided by p to this power.
    divisor_exponent: usize,
    /// Divides every weight.
    step: u64,
    /// A power of two above the degree in y^step.
    points: usize,
    primes: usize,
    fields: OnceCell<Vec<Field>>,
}

impl Expansion {
    /// For a result that is the weight enumerator of `code`, of degree at most `degree`. `None` if too large.
    pub fn new(code: &LinearCode, classes: Vec<Class>, degree: u128, divisor_exponent: usize) -> Option<Self> {
        let (p, q) = (code.zq().p(), code.zq().q());
        let monomials = || classes.iter().flatten();
        let step = monomials().fold(0, |step, monomial| num_integer::gcd(step, monomial.weight)).max(1);
        let root_order = if monomials().any(|monomial| monomial.root != 0) { q.into() } else { 1 };
        let points =
            Some((degree / u128::from(step) + 1).next_power_of_two()).filter(|&points| points <= MOST_POINTS)?;
        let (points, bits) = ((points as usize).max(LANES), big_power(p, code.size_exponent()).bits() as usize);
        // Every coefficient is at most |C|, so primes whose product passes that fix it, whatever single terms are.
        let primes = bits.div_ceil(PRIME_BITS);
        let fields = OnceCell::new();
        (bits <= MOST_BITS / points).then_some(Self {
            classes,
            root_order,
            p,
            divisor_exponent,
            step,
            points,
            primes,
            fields,
        })
    }

    /// The time to evaluate a term at all points, if it has this many factors that the one before it has not.
    pub fn term_ns(&self, factors: f64) -> f64 {
        self.values() as f64 * factors * MULTIPLY_NS
    }

    /// The time to evaluate the classes and their powers at all points, if no more than `used` classes occur.
    pub fn classes_ns(&self, used: f64) -> f64 {
        let degrees = |class: &Class| class.chunk_by(|a, b| a.weight == b.weight).count();
        let degrees: usize = self.classes.iter().map(degrees).sum();
        let monomial_ns = if self.points <= CACHED_POINTS { CLASS_MONOMIAL_NS } else { CLASS_MONOMIAL_UNCACHED_NS };
        let point_ns = degrees as f64 * monomial_ns + (self.classes.len() * PRODUCTS_FOR_POWERS) as f64 * MULTIPLY_NS;
        let monomials: usize = self.classes.iter().map(Vec::len).sum();
        let share = (used / self.classes.len() as f64).min(1.0);
        self.primes as f64 * (PRIME_NS + monomials as f64 * MONOMIAL_NS) + self.values() as f64 * share * point_ns
    }

    /// The time of [`Self::interpolate`].
    pub fn interpolate_ns(&self) -> f64 {
        self.primes as f64 * PRIME_NS + self.values() as f64 * (INTERPOLATE_NS + JOIN_PRIME_NS * self.primes as f64)
    }

    /// The time of [`Self::expand`]. `factors` is as in [`Self::term_ns`].
    pub fn expand_ns(&self, terms: f64, factors: f64) -> f64 {
        self.classes_ns(terms * factors) + terms * (TERM_NS + self.term_ns(factors)) + self.interpolate_ns()
    }

    /// The nonzero and zero coefficients, by rising weight.
    pub fn expand(&self, terms: Vec<Term>) -> Counts {
        let mut values = vec![0; self.values()];
        let keep = |place: usize, value: u64| values[place] = value.into();
        Evaluator::default().evaluate(self, &Sum::new(terms), 0..self.groups(), keep);
        self.interpolate(&values)
    }

    /// A sum has a value for each prime at each point.
    pub fn values(&self) -> usize {
        self.primes * self.points
    }

    /// The values are found in groups of a few neighbours.
    pub fn groups(&self) -> usize {
        self.values() / LANES
    }

    /// The coefficients of the polynomial with these values, by rising weight.
    pub fn interpolate(&self, values: &[u128]) -> Counts {
        let fields = self.fields();
        let modulus: BigUint = fields.iter().map(Field::prime).product();
        let mut sums = vec![BigUint::ZERO; self.points];
        for (field, values) in fields.iter().zip(values.chunks(self.points)) {
            let others = &modulus / field.prime();
            let residue =
                |big: &BigUint| field.embed((big % field.prime()).iter_u64_digits().next().unwrap_or(0).into());
            let divisor = field.0.pow(field.embed(self.p.into()), &(self.divisor_exponent as u64));
            let scale = field.inverse(field.0.mul(&divisor, &residue(&(&others * self.points))));
            let mut values: Vec<u64> = values.iter().map(|&value| field.embed(value as i128)).collect();
            field.transform(&mut values, field.inverse(field.root(self.points as u64, 2)));
            for (sum, value) in sums.iter_mut().zip(values) {
                *sum += &others * field.0.residue(field.0.mul(&value, &scale));
            }
        }
        (0..).zip(sums).map(|(i, sum)| (i * u128::from(self.step), sum % &modulus)).collect()
    }

    /// Those of the first primes that have roots of unity for the points and for ω.
    fn fields(&self) -> &[Field] {
        let stride = num_integer::lcm(self.points as u64, self.root_order);
        let candidates = ((1 << PRIME_BITS) / stride + 1..).map(move |i| i * stride + 1);
        let has_no_small_factor = |n: &u64| [3, 5, 7, 11, 13, 17, 19, 23].iter().all(|&d| !n.is_multiple_of(d));
        let primes = candidates.filter(has_no_small_factor).filter(|&n| is_prime(n));
        self.fields.get_or_init(|| primes.take(self.primes).map(Field::new).collect())
    }
}
