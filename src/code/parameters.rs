//! The three numbers p, s and n.

use crate::algebra::{Zq, integers::is_prime};
use crate::error::{Error, excerpt};
use crate::limits;

/// A prime p, an exponent s ≥ 1 with p^s < 2³², and a length 1 ≤ n ≤ 2047 that p does not divide.
///
/// ```
/// use ringcodes::Parameters;
///
/// assert_eq!(Parameters::new(3, 2, 8)?.q(), 9);
/// assert!(Parameters::new(4, 2, 15).unwrap_err().to_string().contains("not prime"));
/// # Ok::<(), ringcodes::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Parameters {
    zq: Zq,
    n: usize,
}

impl Parameters {
    /// Checks the three numbers. An error names the cause and the nearest valid values.
    pub fn new(p: u64, s: u64, n: u64) -> Result<Self, Error> {
        let nearest = nearest_valid(p, s, n);
        let (bits, length) = (limits::MODULUS_BITS, limits::LENGTH as u64);
        let cause = if nearest == [p, s, n] {
            return Ok(Self { zq: Zq::new(p as u32, s as u32), n: n as usize });
        } else if p >> bits != 0 {
            format!("p is too large: p^s must be below 2^{bits}.")
        } else if !is_prime(p) {
            format!("p = {p} is not prime.")
        } else if s == 0 {
            "s must be at least 1.".into()
        } else if s != nearest[1] {
            format!("s is too large for p = {p}: p^s must be below 2^{bits}.")
        } else if n == 0 {
            "n must be at least 1.".into()
        } else if n > length {
            format!("n is too large: the length can be at most {length}.")
        } else {
            format!("p = {p} divides n = {n}, so x^{n} − 1 has repeated factors: p and n must be coprime.")
        };
        let changes = ["p", "s", "n"].iter().zip([p, s, n]).zip(nearest).filter(|&((_, old), new)| old != new);
        let changes: Vec<String> = changes.map(|((name, _), new)| format!("{name} = {new}")).collect();
        Err(Error::new(format!("{cause} The nearest valid choice is {}.", changes.join(", "))).with_nearest(nearest))
    }

    /// Reads the three numbers as they were typed.
    pub(crate) fn parse(p: &str, s: &str, n: &str) -> Result<Self, Error> {
        Self::new(Self::parse_number("p", p)?, Self::parse_number("s", s)?, Self::parse_number("n", n)?)
    }

    /// Reads one of them. A number that is too large to hold reads as the largest.
    pub(crate) fn parse_number(name: &str, text: &str) -> Result<u64, Error> {
        match text.trim() {
            "" => Err(Error::new(format!("{name} is empty: it must be a positive whole number."))),
            digits if digits.bytes().all(|c| c.is_ascii_digit()) => Ok(digits.parse().unwrap_or(u64::MAX)),
            other => Err(Error::new(format!("{name} must be a positive whole number, not “{}”.", excerpt(other)))),
        }
    }

    /// Checks p and s alone, for codes whose length is free.
    pub(crate) fn ring_of(p: u64, s: u64) -> Result<Zq, Error> {
        Self::new(p, s, 1).map(Self::zq)
    }

    /// Reads p and s as they were typed.
    pub(crate) fn parse_ring(p: &str, s: &str) -> Result<Zq, Error> {
        Self::parse(p, s, "1").map(Self::zq)
    }

    /// The prime.
    pub fn p(self) -> u32 {
        self.zq.p()
    }

    /// The exponent.
    pub fn s(self) -> u32 {
        self.zq.s()
    }

    /// The characteristic p^s.
    pub fn q(self) -> u32 {
        self.zq.q()
    }

    /// The length over R.
    pub fn n(self) -> usize {
        self.n
    }

    /// The arguments of [`Self::new`].
    pub(crate) fn numbers(self) -> [u64; 3] {
        [self.p().into(), self.s().into(), self.n as u64]
    }

    pub(crate) fn zq(self) -> Zq {
        self.zq
    }
}

impl From<Parameters> for Zq {
    fn from(parameters: Parameters) -> Self {
        parameters.zq
    }
}

fn nearest_valid(p: u64, s: u64, n: u64) -> [u64; 3] {
    let largest_q = (1 << limits::MODULUS_BITS) - 1;
    let p = nearest(p, largest_q, is_prime);
    [p, s.clamp(1, largest_q.ilog(p).into()), nearest(n, limits::LENGTH as u64, |n| n % p != 0)]
}

/// The valid number in `1..=largest` that is nearest to `wanted`, the lower one on a tie.
fn nearest(wanted: u64, largest: u64, valid: impl Fn(u64) -> bool) -> u64 {
    let wanted = wanted.clamp(1, largest);
    (0..largest)
        .flat_map(|step| [wanted.saturating_sub(step), wanted + step])
        .find(|&x| (1..=largest).contains(&x) && valid(x))
        .unwrap_or(wanted)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_refusal_names_its_cause_and_offers_valid_values() {
        for ([p, s, n], cause, nearest) in [
            ([4, 2, 15], "not prime", [3, 2, 14]),
            ([0, 2, 15], "not prime", [2, 2, 15]),
            ([2, 2, 6], "coprime", [2, 2, 5]),
            ([2, 0, 7], "at least 1", [2, 1, 7]),
            ([2, 32, 7], "below 2^32", [2, 31, 7]),
            ([65537, 2, 7], "below 2^32", [65537, 1, 7]),
            ([u64::MAX, u64::MAX, u64::MAX], "below 2^32", [4_294_967_291, 1, 2047]),
            ([3, 2, 0], "at least 1", [3, 2, 1]),
            ([23, 2, 2049], "at most 2047", [23, 2, 2046]),
        ] {
            let error = Parameters::new(p, s, n).unwrap_err();
            assert!(error.to_string().contains(cause), "{error}");
            assert_eq!(error.nearest(), Some(nearest));
            assert!(Parameters::new(nearest[0], nearest[1], nearest[2]).is_ok());
        }
    }
}
