//! The Gray image over Z_q, and its image over F_p.

use super::{AnyCode, Code, Element, Parameters};
use crate::algebra::{Zq, poly};
use crate::linear::{Row, Word};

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

/// A basis of the binary image of the Z₄-code with these rows, provided that the image is linear.
pub fn binary_basis(rows: &[Row]) -> Vec<Word> {
    let free = rows.iter().filter(|row| row.valuation == 0);
    let doubled = free.map(|row| row.entries.iter().map(|c| 2 * c % 4).collect::<Word>());
    rows.iter().map(|row| row.entries.clone()).chain(doubled).map(|word| binary_image(&word)).collect()
}

/// The word over F_p under Carlet's Gray map, whose Hamming weight is the homogeneous weight; `None` if it is too long.
///
/// An entry with the digits r₀, …, r_(s−1) becomes the values of r_(s−1) + Σ rᵢyᵢ at all y in F_p^(s−1), in the order
/// of the numbers Σ yᵢp^i. For q = 4 that is [`binary_image`].
pub fn carlet_image(zq: Zq, word: &[u32]) -> Option<Word> {
    const LONGEST: usize = 1 << 20;
    let (field, points) = (zq.residue_field(), zq.q() / zq.p());
    let digit = move |number: u32, i: u32| number / zq.power_of_p(i) % zq.p();
    let value = move |entry: u32, point: u32| {
        (0..zq.s() - 1).fold(entry / points, |sum, i| field.add(sum, field.mul(digit(entry, i), digit(point, i))))
    };
    let image = word.iter().flat_map(|&entry| (0..points).map(move |point| value(entry, point)));
    (word.len().saturating_mul(points as usize) <= LONGEST).then(|| image.collect())
}

impl Code {
    /// For q = 4, a basis of the binary image if that is linear.
    pub(crate) fn binary_basis(&self) -> Option<Vec<Word>> {
        self.binary_image_is_linear()?.then(|| binary_basis(&self.generator_matrix()))
    }

    /// For q = 4, whether the binary image is linear; `None` for other q.
    pub fn binary_image_is_linear(&self) -> Option<bool> {
        AnyCode::from(self.clone()).binary_image_is_linear()
    }
}
