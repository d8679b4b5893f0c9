//! The MacWilliams transform, from a code's Hamming weights to those of its dual.

use num_bigint::{BigInt, BigUint};
use num_traits::Zero;

use super::HammingSpace;
use super::costs::{BIG_STEP_BIT_NS, BIG_STEP_NS};
use super::distribution::Counts;

impl HammingSpace {
    /// The modelled time of the transform.
    pub fn transform_seconds(self) -> f64 {
        let length = self.length as f64;
        length * length * (BIG_STEP_NS + length * f64::from((self.alphabet - 1).ilog2() + 1) * BIG_STEP_BIT_NS) / 1e9
    }

    /// Σ B_w (1 − y)^w (1 + (alphabet − 1)y)^(length − w) / Σ B_w, by Horner's rule.
    ///
    /// Counts that no code has give a weight out of range, a fraction or a negative number. The result is then empty,
    /// which fails the checks of a distribution.
    pub(super) fn transform(self, counts: &[(u128, BigUint)]) -> Counts {
        let mut dense = vec![BigInt::ZERO; self.length + 1];
        for (weight, count) in counts.iter().filter(|(_, count)| !count.is_zero()) {
            let Some(slot) = dense.get_mut(*weight as usize) else { return Counts::new() };
            *slot = count.clone().into();
        }
        // `power` is (1 − y)^w.
        let (mut sum, mut power) = (Vec::new(), vec![BigInt::from(1)]);
        for count in &dense {
            times_one_plus(&mut sum, &(self.alphabet - 1).into());
            if !count.is_zero() {
                sum.iter_mut().zip(&power).for_each(|(total, coefficient)| *total += count * coefficient);
            }
            times_one_plus(&mut power, &(-1).into());
        }
        let size: BigInt = dense.iter().sum();
        let divide = |total: BigInt| total.checked_div(&size).filter(|count| count * &size == total)?.to_biguint();
        let counts = sum.into_iter().map(divide).collect::<Option<Vec<BigUint>>>().unwrap_or_default();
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
