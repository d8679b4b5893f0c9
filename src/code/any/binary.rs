//! The rank and the kernel of the binary image of a Z₄-code.
//!
//! The Gray map φ has φ(c) + φ(d) = φ(c + d + 2c∗d), where ∗ multiplies entry by entry. So the image spans
//! φ(C + 2·Res∗Res), and φ(c) is in its kernel exactly if c∗Res lies in the torsion code.

use serde::{Deserialize, Serialize};

use super::AnyCode;
use crate::code::{Code, Ring, Shape};
use crate::linear::{LinearCode, Row};

/// The dimensions of the span of a binary image, and of the words that translate the image onto itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct BinaryImage {
    pub rank: usize,
    pub kernel: usize,
}

impl AnyCode {
    /// `None` unless q = 4.
    pub fn binary_image(&self) -> Option<BinaryImage> {
        (self.zq().q() == 4).then(|| match self.base() {
            Some(code) => by_roots(code, self.layout().has_fixed_symbol),
            None => by_matrix(self.linear()),
        })
    }

    /// `None` unless q = 4.
    pub fn binary_image_is_linear(&self) -> Option<bool> {
        self.binary_image().map(|image| image.rank == self.size_exponent())
    }
}

/// A binary cyclic code is spanned by the functions ζ ↦ ζ^i on the roots of unity, and in a product the i add.
///
/// At each i the code has a level: 0 for no word, 1 for the words (c, c), and 2 for all pairs; over Z₄ itself only 0
/// and 1. A product has the greater level of its two factors. The check symbol is the value at ζ = 0, where ζⁿ differs
/// from ζ⁰: so in an extension the exponents run to n, which no codeword has.
fn by_roots(code: &Code, is_extended: bool) -> BinaryImage {
    let (all, n) = (code.space().factorisation(), code.space().n());
    let levels = |valuation: u32| -> Vec<usize> {
        let level = |Shape { k, t, .. }| {
            usize::from(k <= valuation) + usize::from(code.ring() == Ring::Paper && k + t <= valuation)
        };
        (0..n).map(|i| level(code.ideals()[all.factor_of_root(i)].shape())).chain([0]).collect()
    };
    let (residue, torsion) = (levels(0), levels(1));
    let sum = |i: usize, j: usize| if i + j < n + usize::from(is_extended) { i + j } else { i + j - n };
    let nonzeros: Vec<usize> = (0..n).filter(|&i| residue[i] > 0).collect();

    let (mut spanned, mut kernel) = (torsion.clone(), torsion.iter().sum());
    // Doubling all exponents keeps every level, so one i stands for its coset.
    for coset in all.factors().iter().map(|factor| &factor.coset).filter(|coset| residue[coset[0]] > 0) {
        let (i, mut kept) = (coset[0], residue[coset[0]]);
        for &j in &nonzeros {
            let product = sum(i, j);
            spanned[product] = spanned[product].max(residue[i]).max(residue[j]);
            kept = if residue[j] > torsion[product] { 0 } else { kept.min(torsion[product]) };
        }
        kernel += kept * coset.len();
    }
    let of_coset = |coset: &[usize]| coset.iter().map(|&i| spanned[i]).max().unwrap_or(0) * coset.len();
    let products: usize = all.factors().iter().map(|factor| of_coset(&factor.coset)).sum();
    BinaryImage { rank: residue.iter().sum::<usize>() + products + spanned[n], kernel }
}

/// Both numbers come from the form Σ hᵢxᵢyᵢ, for a parity check h of the torsion code and residue words x and y.
pub(super) fn by_matrix(code: &LinearCode) -> BinaryImage {
    let packed =
        |rows: &[Row]| -> Vec<Bits> { rows.iter().map(|row| Bits::new(row.entries.iter().copied())).collect() };
    let free = &code.rows()[..code.code_type()[0]];
    let columns: Vec<Bits> = (0..code.length()).map(|j| Bits::new(free.iter().map(|row| row.entries[j]))).collect();
    let residue = Residue { rows: packed(free), columns };
    // Each check that some product fails adds one to the rank. Only those checks can keep a word out of the kernel.
    let failed = residue.outside_radical(packed(code.torsion_code(1).checks()), &residue.rows);
    let outside = residue.outside_radical(residue.rows.clone(), &failed);
    BinaryImage { rank: code.size_exponent() + failed.len(), kernel: code.size_exponent() - outside.len() }
}

/// A generator matrix of the residue code.
struct Residue {
    rows: Vec<Bits>,
    columns: Vec<Bits>,
}

impl Residue {
    /// A basis of the span of `candidates`, modulo the x for which x∗y is orthogonal to the code for all y of `others`.
    fn outside_radical(&self, mut candidates: Vec<Bits>, others: &[Bits]) -> Vec<Bits> {
        let mut outside = Vec::new();
        while let Some(candidate) = candidates.pop() {
            let failure =
                others.iter().find_map(|other| Some((other, self.row_not_orthogonal_to(&candidate.and(other))?)));
            if let Some((other, row)) = failure {
                let product = other.and(row);
                candidates.iter_mut().filter(|rest| rest.dot(&product)).for_each(|rest| rest.add(&candidate));
                outside.push(candidate);
            }
        }
        outside
    }

    fn row_not_orthogonal_to(&self, word: &Bits) -> Option<&Bits> {
        let mut ones = word.ones();
        let mut products = self.columns[ones.next()?].clone();
        ones.for_each(|j| products.add(&self.columns[j]));
        products.ones().next().map(|i| &self.rows[i])
    }
}

/// A vector over F₂.
#[derive(Clone)]
struct Bits(Vec<u64>);

impl Bits {
    const LIMB: usize = u64::BITS as usize;

    /// The entries modulo 2.
    fn new(entries: impl ExactSizeIterator<Item = u32>) -> Self {
        let mut limbs = vec![0; entries.len().div_ceil(Self::LIMB)];
        entries.enumerate().for_each(|(i, entry)| limbs[i / Self::LIMB] |= u64::from(entry & 1) << (i % Self::LIMB));
        Self(limbs)
    }

    fn add(&mut self, other: &Self) {
        self.0.iter_mut().zip(&other.0).for_each(|(own, other)| *own ^= other);
    }

    fn and(&self, other: &Self) -> Self {
        Self(self.0.iter().zip(&other.0).map(|(own, other)| own & other).collect())
    }

    fn dot(&self, other: &Self) -> bool {
        self.0.iter().zip(&other.0).fold(0, |sum, (own, other)| sum ^ own & other).count_ones() % 2 == 1
    }

    fn ones(&self) -> impl Iterator<Item = usize> {
        self.0.iter().enumerate().filter(|&(_, &limb)| limb != 0).flat_map(|(i, &limb)| {
            let rests = std::iter::successors(Some(limb), |rest| Some(rest & (rest - 1)).filter(|&rest| rest != 0));
            rests.map(move |rest| i * Self::LIMB + rest.trailing_zeros() as usize)
        })
    }
}
