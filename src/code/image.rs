//! The Gray image over Z_q, and for q = 4 the binary image.

use super::{Code, Element, Parameters, Shape};
use crate::algebra::{Zq, poly};
use crate::linear::Word;

/// A Z_q-linear bijection from R to Z_q², applied coordinate after coordinate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Embedding {
    /// θ(a + bv) = (a + b, b)
    Gray,
    /// a + bv ↦ (b, a + (p − 1)b), which carries C^⊥ onto the Z_q-dual of θ(C).
    ///
    /// Its dot product with θ is the coefficient of v in the product over R. θ itself serves only for p = 2.
    Parity,
}

impl Embedding {
    /// The λ of the coordinate a + λb.
    pub(super) fn lambda(self, zq: Zq) -> u32 {
        if self == Self::Gray { 1 } else { zq.p() - 1 }
    }

    /// Which of the two coordinates is b.
    pub(super) fn b_side(self) -> usize {
        usize::from(self == Self::Gray)
    }

    pub fn word(self, parameters: Parameters, element: &Element) -> Word {
        let zq = parameters.zq();
        let mixed = poly::add_multiple(zq, &element.a, self.lambda(zq), &element.b);
        let mut word = vec![0; 2 * parameters.n()];
        for (side, part) in [(self.b_side(), &element.b), (1 - self.b_side(), &mixed)] {
            part.iter().enumerate().for_each(|(i, &c)| word[2 * i + side] = c);
        }
        word
    }
}

impl Element {
    /// The word over R with this Gray image.
    pub fn from_image(zq: Zq, word: &[u32]) -> Self {
        let (a, b) = word.chunks_exact(2).map(|pair| (zq.sub(pair[0], pair[1]), pair[1])).unzip();
        Self { a: poly::trimmed(a), b: poly::trimmed(b) }
    }
}

/// The bits of a word over Z₄ under 0 → 00, 1 → 01, 2 → 11, 3 → 10.
pub fn binary_image(word: &[u32]) -> Vec<u32> {
    word.iter().flat_map(|&c| [c >> 1, (c ^ c >> 1) & 1]).collect()
}

impl Code {
    /// For q = 4, a basis of the binary image if that is linear.
    pub(crate) fn binary_basis(&self) -> Option<Vec<Vec<u32>>> {
        self.binary_image_is_linear()?.then(|| {
            let rows = self.generator_matrix();
            let doubled = rows
                .iter()
                .filter(|row| row.valuation == 0)
                .map(|row| row.entries.iter().map(|c| 2 * c % 4).collect::<Word>());
            rows.iter().map(|row| row.entries.clone()).chain(doubled).map(|word| binary_image(&word)).collect()
        })
    }

    /// For q = 4, whether the binary image is linear; `None` for other q.
    pub fn binary_image_is_linear(&self) -> Option<bool> {
        // It is linear when the products of residue words, coordinate by coordinate, lie in the torsion
        // code. Products of words of cyclic codes span the cyclic code whose nonzeros are the sums.
        (self.parameters().q() == 4).then(|| {
            let all = self.space().factorisation();
            let shape = |root: usize| self.ideals()[all.factor_of_root(root)].shape();
            let residue: Vec<usize> = (0..self.space().n()).filter(|&root| shape(root).k == 0).collect();
            all.factors().iter().map(|factor| factor.coset[0]).filter(|&i| shape(i).k == 0).all(|i| {
                let whole = shape(i) == Shape::principal(0);
                residue.iter().map(|&j| shape(i + j)).all(|sum| sum.k + if whole { sum.t } else { 0 } < 2)
            })
        })
    }
}
