//! The ring of a code's coordinates, and how its elements are written over Z_q.

use serde::{Deserialize, Serialize};

use super::{Element, Ring, Word};
use crate::algebra::{Zq, poly};

/// The element a + bu, as (a, b). Over Z_q itself b is zero.
pub type Symbol = (u32, u32);

/// u² = au + b
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Relation {
    pub a: u32,
    pub b: u32,
}

/// A linear map of pairs: entry i of the image of (a, b) is `m[i][0]·a + m[i][1]·b`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct GrayMap(pub [[u32; 2]; 2]);

impl GrayMap {
    /// a + bu ↦ (a + b, b)
    pub const STANDARD: Self = Self([[1, 1], [0, 1]]);

    pub fn apply(self, zq: Zq, (a, b): (u32, u32)) -> [u32; 2] {
        self.0.map(|row| zq.add(zq.mul(row[0], a), zq.mul(row[1], b)))
    }

    /// The map that applies `first`, and then this one.
    pub fn after(self, zq: Zq, first: Self) -> Self {
        Self(self.0.map(|row| first.transposed().apply(zq, row.into())))
    }

    pub fn transposed(self) -> Self {
        let [[a, b], [c, d]] = self.0;
        Self([[a, c], [b, d]])
    }

    pub fn is_invertible(self, zq: Zq) -> bool {
        zq.is_unit(self.determinant(zq))
    }

    /// The map must be invertible.
    pub fn inverse(self, zq: Zq) -> Self {
        let ([[a, b], [c, d]], scalar) = (self.0, zq.inverse(self.determinant(zq)));
        Self([[d, zq.neg(b)], [zq.neg(c), a]].map(|row| row.map(|entry| zq.mul(scalar, entry))))
    }

    fn determinant(self, zq: Zq) -> u32 {
        let [[a, b], [c, d]] = self.0;
        zq.sub(zq.mul(a, d), zq.mul(b, c))
    }
}

/// The ring Z_q[u]/⟨u² − au − b⟩, with the bijection onto Z_q² under which its codes are weighed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PairRing {
    pub relation: Relation,
    pub gray: GrayMap,
}

impl PairRing {
    /// R, with v² = pv, under the standard Gray map.
    pub fn paper(zq: Zq) -> Self {
        Self { relation: Relation { a: zq.power_of_p(1), b: 0 }, gray: GrayMap::STANDARD }
    }

    /// Whether the ring is R, under any Gray map.
    pub fn is_paper_ring(self, zq: Zq) -> bool {
        self.relation == Self::paper(zq).relation
    }

    pub fn mul(self, zq: Zq, left: Symbol, right: Symbol) -> Symbol {
        self.multiplication(zq, left).apply(zq, right).into()
    }

    /// The Gray map that carries the dual of any code over this ring onto the Z_q-dual of the code's image.
    ///
    /// A word z is orthogonal to a code exactly if, for each codeword c, the product z·c has no term in u. That
    /// term is Σ cᵢᵀBzᵢ for B = (0 1; 1 a), which is the dot product of the images under G and G⁻ᵀB.
    pub fn dual_gray(self, zq: Zq) -> GrayMap {
        self.gray.inverse(zq).transposed().after(zq, GrayMap([[0, 1], [1, self.relation.a]]))
    }

    /// Multiplication by c + du, as a map of coefficients.
    fn multiplication(self, zq: Zq, (c, d): Symbol) -> GrayMap {
        let Relation { a, b } = self.relation;
        GrayMap([[c, zq.mul(d, b)], [d, zq.add(c, zq.mul(d, a))]])
    }
}

/// Z_q, or a ring of pairs over it. Words are always held as their images over Z_q.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Alphabet {
    pub zq: Zq,
    pub pairs: Option<PairRing>,
}

impl Alphabet {
    pub fn of_ring(zq: Zq, ring: Ring) -> Self {
        Self { zq, pairs: (ring == Ring::Paper).then(|| PairRing::paper(zq)) }
    }

    /// The inverse of [`Self::of_ring`].
    pub fn ring(self) -> Option<Ring> {
        [Ring::Paper, Ring::Zq].into_iter().find(|&ring| Self::of_ring(self.zq, ring) == self)
    }

    /// How many entries of Z_q stand for one symbol.
    pub fn symbol_length(self) -> usize {
        if self.pairs.is_some() { 2 } else { 1 }
    }

    /// Whether duals are taken under the inner product over the ring, as they are for R. Otherwise they are taken
    /// under the dot product over Z_q.
    pub fn is_dual_over_ring(self) -> bool {
        self.pairs.is_some_and(|pairs| pairs.is_paper_ring(self.zq))
    }

    /// The name of the ring's generator in text.
    pub fn letter(self) -> char {
        if self.is_dual_over_ring() { 'v' } else { 'u' }
    }

    pub fn mul(self, left: Symbol, right: Symbol) -> Symbol {
        self.pairs.map_or((self.zq.mul(left.0, right.0), 0), |pairs| pairs.mul(self.zq, left, right))
    }

    pub fn is_unit(self, symbol: Symbol) -> bool {
        self.multiplication(symbol).is_invertible(self.zq)
    }

    /// Multiplication by a symbol, as a map of images for [`Self::map_symbols`].
    pub fn multiplication(self, symbol: Symbol) -> GrayMap {
        let zq = self.zq;
        match self.pairs {
            Some(pairs) => pairs.gray.after(zq, pairs.multiplication(zq, symbol)).after(zq, pairs.gray.inverse(zq)),
            None => GrayMap([[symbol.0, 0], [0, symbol.0]]),
        }
    }

    /// Applies the map to the entries of each symbol.
    pub fn map_symbols(self, map: GrayMap, word: &mut [u32]) {
        match self.pairs {
            Some(_) => word.as_chunks_mut().0.iter_mut().for_each(|pair| *pair = map.apply(self.zq, (*pair).into())),
            None => word.iter_mut().for_each(|entry| *entry = self.zq.mul(map.0[0][0], *entry)),
        }
    }

    /// The image of a word over the ring.
    pub fn image(self, symbols: impl IntoIterator<Item = Symbol>) -> Word {
        match self.pairs {
            Some(pairs) => symbols.into_iter().flat_map(|symbol| pairs.gray.apply(self.zq, symbol)).collect(),
            None => symbols.into_iter().map(|(a, _)| a).collect(),
        }
    }

    /// The image of the first n coefficients of a polynomial.
    pub fn image_of_polynomial(self, polynomial: &Element, n: usize) -> Word {
        self.image((0..n).map(|i| polynomial.coefficient(i)))
    }

    /// The word over the ring that has this image.
    pub fn symbols(self, word: &[u32]) -> Vec<Symbol> {
        let Some(pairs) = self.pairs else { return word.iter().map(|&a| (a, 0)).collect() };
        let inverse = pairs.gray.inverse(self.zq);
        word.as_chunks().0.iter().map(|&[left, right]| inverse.apply(self.zq, (left, right)).into()).collect()
    }

    /// The polynomial whose coefficients have this image.
    pub fn polynomial(self, word: &[u32]) -> Element {
        let (a, b) = self.symbols(word).into_iter().unzip();
        Element { a: poly::trimmed(a), b: poly::trimmed(b) }
    }

    /// The word with one more symbol, which makes its symbols sum to zero.
    pub fn with_check_symbol(self, word: &[u32]) -> Word {
        [word, &self.check_symbol(word)].concat()
    }

    /// The image of minus the sum of the symbols.
    pub fn check_symbol(self, word: &[u32]) -> Word {
        let step = self.symbol_length();
        let side = |side| word.iter().skip(side).step_by(step).fold(0, |sum, &entry| self.zq.sub(sum, entry));
        (0..step).map(side).collect()
    }

    /// The inner product that duals are taken under.
    pub fn inner_product(self, left: &[u32], right: &[u32]) -> Symbol {
        if !self.is_dual_over_ring() {
            return (self.zq.dot(left, right), 0);
        }
        let products = self.symbols(left).into_iter().zip(self.symbols(right)).map(|(x, y)| self.mul(x, y));
        products.fold((0, 0), |sum, product| (self.zq.add(sum.0, product.0), self.zq.add(sum.1, product.1)))
    }
}
