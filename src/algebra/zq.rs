//! The ring of integers modulo a prime power.

/// Z_q for q = p^s < 2³². Elements are bare `u32`s in `0..q`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Zq {
    p: u32,
    s: u32,
    q: u32,
}

impl Zq {
    /// `p` must be prime and `p^s` must fit a `u32`.
    pub fn new(p: u32, s: u32) -> Self {
        Self { p, s, q: p.pow(s) }
    }

    pub fn p(self) -> u32 {
        self.p
    }

    pub fn s(self) -> u32 {
        self.s
    }

    pub fn q(self) -> u32 {
        self.q
    }

    pub fn residue_field(self) -> Self {
        Self::new(self.p, 1)
    }

    #[inline]
    pub fn reduce(self, x: u64) -> u32 {
        if self.p == 2 { x as u32 & (self.q - 1) } else { (x % u64::from(self.q)) as u32 }
    }

    #[inline]
    pub fn add(self, a: u32, b: u32) -> u32 {
        self.sub(a, self.q - b)
    }

    #[inline]
    pub fn sub(self, a: u32, b: u32) -> u32 {
        a.wrapping_sub(b).wrapping_add(if a < b { self.q } else { 0 })
    }

    #[inline]
    pub fn neg(self, a: u32) -> u32 {
        self.sub(0, a)
    }

    #[inline]
    pub fn mul(self, a: u32, b: u32) -> u32 {
        self.reduce(u64::from(a) * u64::from(b))
    }

    pub fn pow(self, base: u32, exponent: u64) -> u32 {
        let bits = (0..u64::BITS - exponent.leading_zeros()).rev().map(|i| exponent >> i & 1 == 1);
        super::integers::power(1, &base, bits, |&a, &b| self.mul(a, b))
    }

    pub fn is_unit(self, a: u32) -> bool {
        !a.is_multiple_of(self.p)
    }

    /// The inverse of a unit, by Euler's theorem.
    pub fn inverse(self, unit: u32) -> u32 {
        debug_assert!(self.is_unit(unit));
        self.pow(unit, u64::from(self.q - self.q / self.p - 1))
    }

    /// p^i as an element, so zero from i = s on.
    pub fn power_of_p(self, i: u32) -> u32 {
        if i < self.s { self.p.pow(i) } else { 0 }
    }

    /// The largest i ≤ s such that p^i divides `a`.
    pub fn valuation(self, mut a: u32) -> u32 {
        if a == 0 {
            return self.s;
        }
        let mut valuation = 0;
        while a.is_multiple_of(self.p) {
            a /= self.p;
            valuation += 1;
        }
        valuation
    }

    /// Σ aᵢbᵢ, reduced once at the end.
    #[inline]
    pub fn dot(self, a: &[u32], b: &[u32]) -> u32 {
        let products = a.iter().zip(b).map(|(&x, &y)| u64::from(x) * u64::from(y));
        // Powers of two survive wrapping, and small moduli cannot wrap.
        if self.p == 2 || (self.q < 1 << 24 && a.len() < 1 << 16) {
            return self.reduce(products.fold(0, u64::wrapping_add));
        }
        let (low, high) = products.fold((0, 0), |(low, high), x| (low + (x & 0xffff_ffff), high + (x >> 32)));
        self.reduce((u64::from(self.reduce(high + (low >> 32))) << 32) | (low & 0xffff_ffff))
    }

    /// `target += row`
    #[inline(always)]
    pub fn add_row(self, target: &mut [u32], row: &[u32]) {
        for (x, &y) in target.iter_mut().zip(row) {
            *x = self.add(*x, y);
        }
    }

    /// `target += scalar · row`
    #[inline]
    pub fn add_multiple(self, target: &mut [u32], scalar: u32, row: &[u32]) {
        let pairs = target.iter_mut().zip(row);
        match scalar {
            0 => {}
            1 => pairs.for_each(|(x, &y)| *x = self.add(*x, y)),
            _ if scalar == self.q - 1 => pairs.for_each(|(x, &y)| *x = self.sub(*x, y)),
            _ if self.p == 2 => pairs.for_each(|(x, &y)| *x = x.wrapping_add(scalar.wrapping_mul(y)) & (self.q - 1)),
            _ => {
                // Shoup's multiplication: one division for the row, none for its entries.
                let (scalar, q) = (u64::from(scalar), u64::from(self.q));
                let ratio = (scalar << 32) / q;
                pairs.for_each(|(x, &y)| {
                    let rest = scalar * u64::from(y) - ((ratio * u64::from(y)) >> 32) * q;
                    *x = self.add(*x, if rest < q { rest } else { rest - q } as u32);
                });
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arithmetic_matches_wide_integers() {
        let mut rng = fastrand::Rng::with_seed(1);
        for (p, s) in [(2, 1), (2, 2), (2, 31), (3, 2), (3, 20), (65521, 2), (4_294_967_291, 1)] {
            let zq = Zq::new(p, s);
            let q = u128::from(zq.q());
            let mut row = || -> Vec<u32> { (0..300).map(|_| rng.u32(..zq.q())).chain([0, 1, zq.q() - 1]).collect() };
            let (a, b) = (row(), row());
            let dot: u128 = a.iter().zip(&b).map(|(&x, &y)| u128::from(x) * u128::from(y)).sum();
            assert_eq!(u128::from(zq.dot(&a, &b)), dot % q);
            for &scalar in &a {
                let mut sum = a.clone();
                zq.add_multiple(&mut sum, scalar, &b);
                for ((&x, &y), &z) in a.iter().zip(&b).zip(&sum) {
                    assert_eq!(u128::from(z), (u128::from(x) + u128::from(scalar) * u128::from(y)) % q);
                }
                assert_eq!(zq.add(scalar, zq.neg(scalar)), 0);
                assert!(!zq.is_unit(scalar) || zq.mul(scalar, zq.inverse(scalar)) == 1);
            }
        }
    }
}
