//! Expanding Σ count · Π f_c(y)^e_c into exact coefficients.
//!
//! The f_c may have roots of unity as coefficients. Everything is evaluated modulo primes that have those
//! roots, interpolated by a number-theoretic transform, and joined by the Chinese remainder theorem.

use num_bigint::BigUint;
use num_modular::Reducer;

use super::prime_field::{Field, LANES};
use crate::algebra::integers::{big_power, is_prime};
use crate::code::Code;

/// Every prime used is above 2 to this power.
const PRIME_BITS: usize = 61;
/// The most bits in all the counts of a distribution together.
const MOST_BITS: usize = 1 << 29;
const MOST_POINTS: u128 = 1 << 18;
const MULTIPLY_NS: f64 = 1.2;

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

/// The pairs (c, e_c) by rising c, and the count.
pub type Term = (Vec<(u32, u32)>, i128);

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
}

impl Expansion {
    /// For a result that is the weight enumerator of `code`, of degree at most `degree`. `None` if too large.
    pub fn new(code: &Code, classes: Vec<Class>, degree: u128, divisor_exponent: usize) -> Option<Self> {
        let (p, q) = (code.parameters().p(), code.parameters().q());
        let monomials = || classes.iter().flatten();
        let step = monomials().fold(0, |step, monomial| num_integer::gcd(step, monomial.weight)).max(1);
        let root_order = if monomials().any(|monomial| monomial.root != 0) { q.into() } else { 1 };
        let points =
            Some((degree / u128::from(step) + 1).next_power_of_two()).filter(|&points| points <= MOST_POINTS)?;
        let (points, bits) = ((points as usize).max(LANES), big_power(p, code.size_exponent()).bits() as usize);
        let primes = bits.div_ceil(PRIME_BITS);
        (bits <= MOST_BITS / points).then_some(Self { classes, root_order, p, divisor_exponent, step, points, primes })
    }

    /// The time that one more term adds to [`Self::evaluate`].
    pub fn term_ns(&self) -> f64 {
        100.0 + (self.primes * self.points * self.classes.len().clamp(3, 6)) as f64 * MULTIPLY_NS
    }

    /// The time of [`Self::evaluate`] apart from its terms.
    pub fn setup_ns(&self) -> f64 {
        let multiplications = self.classes.iter().map(|class| class.len() + 12).sum::<usize>();
        self.primes as f64 * (15_000.0 + self.points as f64 * multiplications as f64 * MULTIPLY_NS)
    }

    /// The time of [`Self::interpolate`].
    pub fn interpolate_ns(&self) -> f64 {
        self.primes as f64 * (15_000.0 + self.points as f64 * (80.0 + 1.5 * self.primes as f64))
    }

    /// The nonzero and zero coefficients, by rising weight.
    pub fn expand(&self, terms: Vec<Term>) -> Vec<(u128, BigUint)> {
        let values: Vec<u128> = self.evaluate(terms).into_iter().map(u128::from).collect();
        self.interpolate(&values)
    }

    pub fn values(&self) -> usize {
        self.primes * self.points
    }

    /// The sum's value for each prime at each point. Values of separate sums may be added as integers.
    pub fn evaluate(&self, mut terms: Vec<Term>) -> Vec<u64> {
        terms.iter_mut().for_each(|(powers, _)| powers.retain(|&(_, exponent)| exponent > 0));
        terms.sort_unstable();
        let mut powers: Vec<(u32, u32)> = terms.iter().flat_map(|(powers, _)| powers).copied().collect();
        powers.sort_unstable();
        powers.dedup();
        // Sorted terms share their first factors, so each needs only those that differ from the last term's.
        let mut previous: &[(u32, u32)] = &[];
        let mut steps = Vec::new();
        for (own, _) in &terms {
            let shared = own.iter().zip(previous).take_while(|(a, b)| a == b).count();
            steps.push((
                shared,
                own[shared..].iter().map(|power| powers.partition_point(|other| other < power)).collect::<Vec<usize>>(),
            ));
            previous = own;
        }

        let mut values = Vec::with_capacity(self.values());
        for field in self.fields() {
            let roots = field.powers(field.root(self.points as u64, 2), self.points);
            let omega = field.powers(field.root(self.root_order, self.p.into()), self.root_order as usize);
            let embed = |m: &Monomial| {
                (field.0.mul(&field.embed(m.coefficient), &omega[m.root as usize]), (m.weight / self.step) as usize)
            };
            let classes: Vec<Vec<(u64, usize)>> =
                self.classes.iter().map(|class| class.iter().map(embed).collect()).collect();
            let counts: Vec<u64> = terms.iter().map(|&(_, count)| field.embed(count)).collect();
            let one = [field.embed(1); LANES];
            let (mut power_values, mut products) = (Vec::new(), vec![one]);
            for first in (0..self.points).step_by(LANES) {
                power_values.clear();
                for group in powers.chunk_by(|a, b| a.0 == b.0) {
                    let base = classes[group[0].0 as usize].iter().fold([0; LANES], |sum, &(coefficient, degree)| {
                        let y =
                            std::array::from_fn(|lane| roots[(first + lane).wrapping_mul(degree) & (self.points - 1)]);
                        field.add(sum, field.mul(y, [coefficient; LANES]))
                    });
                    let (mut value, mut reached) = (one, 0);
                    for &(_, exponent) in group {
                        (value, reached) = (field.mul(value, field.pow(base, exponent - reached)), exponent);
                        power_values.push(value);
                    }
                }
                let mut sum = [0; LANES];
                for ((shared, factors), &count) in steps.iter().zip(&counts) {
                    products.truncate(shared + 1);
                    let mut product = products[*shared];
                    for &factor in factors {
                        product = field.mul(product, power_values[factor]);
                        products.push(product);
                    }
                    sum = field.add(sum, field.mul(product, [count; LANES]));
                }
                values.extend(sum.map(|value| field.0.residue(value)));
            }
        }
        values
    }

    /// The coefficients of the polynomial with these values, by rising weight.
    pub fn interpolate(&self, values: &[u128]) -> Vec<(u128, BigUint)> {
        let fields: Vec<Field> = self.fields().collect();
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

    fn fields(&self) -> impl Iterator<Item = Field> {
        let stride = num_integer::lcm(self.points as u64, self.root_order);
        let candidates = ((1 << PRIME_BITS) / stride + 1..).map(move |i| i * stride + 1);
        let has_no_small_factor = |n: &u64| [3, 5, 7, 11, 13, 17, 19, 23].iter().all(|&d| !n.is_multiple_of(d));
        candidates.filter(has_no_small_factor).filter(|&n| is_prime(n)).take(self.primes).map(Field::new)
    }
}
