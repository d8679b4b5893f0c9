//! Word-sized prime fields with roots of unity, for the expansion.

use num_modular::{Montgomery, Reducer};

/// Values worked on side by side, so that their multiplications overlap.
pub const LANES: usize = 4;

pub type Lanes = [u64; LANES];

/// Elements are in Montgomery form.
pub struct Field(pub Montgomery<u64>);

impl Field {
    pub fn new(prime: u64) -> Self {
        Self(Montgomery::<u64>::new(prime))
    }

    pub fn prime(&self) -> u64 {
        self.0.modulus()
    }

    pub fn embed(&self, integer: i128) -> u64 {
        self.0.transform(integer.rem_euclid(self.prime().into()) as u64)
    }

    pub fn inverse(&self, element: u64) -> u64 {
        self.0.pow(element, &(self.prime() - 2))
    }

    /// A primitive root of unity. Its order must be a power of `prime` that divides the group's.
    pub fn root(&self, order: u64, prime: u64) -> u64 {
        let mut candidates = (2..).map(|base| self.0.pow(self.embed(base), &((self.prime() - 1) / order)));
        let is_primitive = |&root: &u64| order == 1 || self.0.pow(root, &(order / prime)) != self.embed(1);
        candidates.find(is_primitive).expect("the group of units is cyclic")
    }

    pub fn powers(&self, base: u64, count: usize) -> Vec<u64> {
        std::iter::successors(Some(self.embed(1)), |power| Some(self.0.mul(power, &base))).take(count).collect()
    }

    #[inline]
    pub fn add(&self, a: Lanes, b: Lanes) -> Lanes {
        std::array::from_fn(|lane| self.0.add(&a[lane], &b[lane]))
    }

    #[inline]
    pub fn mul(&self, a: Lanes, b: Lanes) -> Lanes {
        std::array::from_fn(|lane| self.0.mul(&a[lane], &b[lane]))
    }

    /// For a positive exponent.
    pub fn pow(&self, base: Lanes, exponent: u32) -> Lanes {
        let lower_bits = (0..exponent.ilog2()).rev().map(|i| exponent >> i & 1 == 1);
        crate::algebra::integers::power(base, &base, lower_bits, |&a, &b| self.mul(a, b))
    }

    /// Replaces coefficients by the values at the powers of `root`, whose order is their number, a power of two.
    pub fn transform(&self, values: &mut [u64], root: u64) {
        let size = values.len();
        for i in 0..size {
            let mirror = i.reverse_bits() >> (usize::BITS - size.ilog2());
            if i < mirror {
                values.swap(i, mirror);
            }
        }
        let roots = self.powers(root, size / 2);
        for half in (0..size.ilog2()).map(|level| 1 << level) {
            for block in values.chunks_exact_mut(2 * half) {
                let (low, high) = block.split_at_mut(half);
                for ((a, b), twiddle) in low.iter_mut().zip(high).zip(roots.iter().step_by(size / 2 / half)) {
                    let product = self.0.mul(b, twiddle);
                    (*a, *b) = (self.0.add(a, &product), self.0.sub(a, &product));
                }
            }
        }
    }
}
