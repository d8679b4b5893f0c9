//! Small pieces of number theory.

use num_bigint::BigUint;

pub fn is_prime(n: u64) -> bool {
    primal_check::miller_rabin(n)
}

/// The distinct prime factors of `n`, by trial division.
pub fn prime_factors(mut n: u64) -> Vec<u64> {
    let mut factors = Vec::new();
    let mut d = 2;
    while d * d <= n {
        if n.is_multiple_of(d) {
            factors.push(d);
            while n.is_multiple_of(d) {
                n /= d;
            }
        }
        d += 1;
    }
    factors.extend((n > 1).then_some(n));
    factors
}

/// Square and multiply, over the exponent's bits from the highest down.
pub fn power<T>(one: T, base: &T, bits: impl Iterator<Item = bool>, mut mul: impl FnMut(&T, &T) -> T) -> T {
    bits.fold(one, |result, bit| {
        let square = mul(&result, &result);
        if bit { mul(&square, base) } else { square }
    })
}

/// The bits of `n` from the highest down.
pub fn bits(n: &BigUint) -> impl Iterator<Item = bool> {
    (0..n.bits()).rev().map(|i| n.bit(i))
}

pub fn big_power(base: u32, exponent: usize) -> BigUint {
    BigUint::from(base).pow(exponent as u32)
}

/// The number whose digits, least first, these are.
pub fn from_digits(digits: &[u32], base: u32) -> BigUint {
    digits.iter().rev().fold(BigUint::ZERO, |number, &digit| number * base + digit)
}

/// The digits of `number`, least first, with no trailing zero.
pub fn to_digits(number: &BigUint, base: u32) -> Vec<u32> {
    let mut number = number.clone();
    let mut digits = Vec::new();
    while number != BigUint::ZERO {
        digits.push((&number % base).iter_u32_digits().next().unwrap_or(0));
        number /= base;
    }
    digits
}

/// A uniformly random number below `bound`, which must be positive.
pub fn random_below(bound: &BigUint, rng: &mut fastrand::Rng) -> BigUint {
    let limbs = bound.bits().div_ceil(32);
    loop {
        let candidate = BigUint::new((0..limbs).map(|_| rng.u32(..)).collect()) >> (limbs * 32 - bound.bits());
        if &candidate < bound {
            return candidate;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn primality_matches_trial_division() {
        for n in (0..3000).chain(4_294_967_200..4_294_967_300) {
            assert_eq!(is_prime(n), prime_factors(n) == [n], "{n}");
        }
    }
}
