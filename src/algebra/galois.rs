//! Galois rings.

use num_bigint::BigUint;

use super::{Poly, Zq, integers, poly};

/// K = Z_q[x]/⟨f⟩ for a monic f that is irreducible mod p. Elements are polynomials of degree below f's.
///
/// All but `inverse` also holds for a reducible f.
#[derive(Clone, Debug)]
pub struct GaloisRing {
    zq: Zq,
    modulus: Poly,
}

impl GaloisRing {
    pub fn new(zq: Zq, modulus: Poly) -> Self {
        Self { zq, modulus }
    }

    pub fn zq(&self) -> Zq {
        self.zq
    }

    pub fn modulus(&self) -> &[u32] {
        &self.modulus
    }

    pub fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    pub fn residue_field(&self) -> Self {
        let field = self.zq.residue_field();
        Self::new(field, poly::reduce(field, &self.modulus))
    }

    pub fn reduce(&self, a: &[u32]) -> Poly {
        poly::rem(self.zq, a, &self.modulus)
    }

    pub fn mul(&self, a: &[u32], b: &[u32]) -> Poly {
        self.reduce(&poly::mul(self.zq, a, b))
    }

    pub fn pow(&self, base: &[u32], exponent: u64) -> Poly {
        let exponent = BigUint::from(exponent);
        integers::power(vec![1], &base.to_vec(), integers::bits(&exponent), |a, b| self.mul(a, b))
    }

    /// The inverse of a unit: Euclid in the residue field, then Newton's iteration.
    pub fn inverse(&self, unit: &[u32]) -> Poly {
        if let &[constant] = unit {
            return vec![self.zq.inverse(constant)];
        }
        let field = self.residue_field();
        let mut inverse = poly::extended_gcd(field.zq, &poly::reduce(field.zq, unit), &field.modulus).1;
        for _ in 0..self.zq.s().next_power_of_two().ilog2() {
            let error = poly::sub(self.zq, &self.mul(unit, &inverse), &[1]);
            inverse = poly::sub(self.zq, &inverse, &self.mul(&error, &inverse));
        }
        inverse
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_unit_of_a_small_ring_has_its_inverse() {
        let ring = GaloisRing::new(Zq::new(2, 3), vec![7, 5, 6, 1]);
        for number in 0..512u32 {
            let a = poly::trimmed(vec![number % 8, number / 8 % 8, number / 64]);
            if poly::valuation(ring.zq(), &a) == 0 {
                assert_eq!(ring.mul(&a, &ring.inverse(&a)), [1]);
            }
        }
    }
}
