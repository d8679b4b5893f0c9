//! The quotient of the dual code, followed by the MacWilliams transform.
//!
//! A code with no component that is the whole ring has a dual with no zero ideal, which quotients suit.

use std::ops::Range;

use num_bigint::{BigInt, BigUint};
use num_traits::Zero;

use super::{Method, Plan, quotient};
use crate::code::Code;
use crate::weights::Weight;
use crate::weights::tally::Tally;

struct Transformed {
    of_dual: Box<dyn Method>,
    /// The weight is the Hamming weight of this many symbols, from an alphabet of this size.
    length: usize,
    alphabet: u64,
}

pub fn method(code: &Code, weight: Weight, seconds_to_beat: f64) -> Option<Box<dyn Method>> {
    let (q, n) = (u64::from(code.parameters().q()), code.space().n());
    let (length, alphabet) = match weight {
        // R is a Frobenius ring, so the identity holds for the dual over R.
        Weight::Hamming => (n, q * q),
        Weight::Lee | Weight::Homogeneous if q == 4 => (4 * n, 2),
        _ => return None,
    };
    let of_dual = quotient::method(&code.dual(), weight, seconds_to_beat)?;
    Some(Box::new(Transformed { of_dual, length, alphabet }))
}

impl Method for Transformed {
    fn plan(&self) -> Plan {
        let (inner, length) = (self.of_dual.plan(), self.length as f64);
        let transform_ns = length * length * (60.0 + length * (self.alphabet as f64).log2() / 8.0);
        Plan {
            method: "quotient of the dual".into(),
            finish_seconds: inner.finish_seconds + transform_ns / 1e9,
            ..inner
        }
    }

    fn run(&mut self, pieces: Range<u64>) -> Tally {
        self.of_dual.run(pieces)
    }

    /// Σ B_w (1 − y)^w (1 + (alphabet − 1)y)^(length − w) / Σ B_w, by Horner's rule.
    fn finish(&self, tally: &Tally) -> Vec<(u128, BigUint)> {
        let mut dual_counts = vec![BigInt::ZERO; self.length + 1];
        for (weight, count) in self.of_dual.finish(tally) {
            if let Some(slot) = dual_counts.get_mut(weight as usize) {
                *slot = count.into();
            }
        }
        // `power` is (1 − y)^w.
        let (mut sum, mut power) = (Vec::new(), vec![BigInt::from(1)]);
        for count in &dual_counts {
            times_one_plus(&mut sum, &(self.alphabet - 1).into());
            if !count.is_zero() {
                sum.iter_mut().zip(&power).for_each(|(total, coefficient)| *total += count * coefficient);
            }
            times_one_plus(&mut power, &(-1).into());
        }
        let size: BigInt = dual_counts.iter().sum();
        let counts = sum.into_iter().map(|total| total.checked_div(&size).unwrap_or_default().into_parts().1);
        (0..).zip(counts).filter(|(_, count)| !count.is_zero()).collect()
    }
}

/// Multiplies a polynomial in y by 1 + c·y.
fn times_one_plus(polynomial: &mut Vec<BigInt>, c: &BigInt) {
    polynomial.push(BigInt::ZERO);
    for i in (1..polynomial.len()).rev() {
        let carried = &polynomial[i - 1] * c;
        polynomial[i] += carried;
    }
}
