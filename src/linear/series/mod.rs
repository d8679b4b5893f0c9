//! Composition series: a code, or a section of it, as a tower of finite fields on which a shift acts.
//!
//! Let τ be an automorphism whose order n is prime to p. Each basic irreducible factor f of xⁿ − 1, of degree m,
//! gives a *component* of the code, the words that f(τ) kills. A component has a chain of subgroups that τ keeps,
//! and each step of the chain, a *layer*, is a copy of the field F_(p^m) on which τ multiplies by a root of f.
//! Every word is then, in just one way, a sum of the words τ^i·g for the layers' generators g and i < m, each
//! taken 0, …, p − 1 times. With no automorphism, n = 1, and the layers are the rows and their multiples by p.

mod builder;
mod echelon;
mod from_matrix;

use std::ops::Range;

use super::{Automorphism, LinearCode, Word};
use crate::algebra::{GaloisRing, Zq};
pub use builder::SeriesBuilder;

/// A subgroup of a code modulo a smaller one.
#[derive(Clone, Debug)]
pub enum Section {
    /// The words that are multiples of p^start, modulo those that are multiples of p^end.
    Digits(Range<u32>),
    /// The code modulo Iⁿ, which it must hold. I is given as a code that is one symbol long.
    Modulo(LinearCode),
}

impl Section {
    pub fn whole(zq: Zq) -> Self {
        Self::Digits(0..zq.s())
    }

    /// The valuations that the generators of its layers can have.
    pub fn valuations(&self) -> Range<u32> {
        match self {
            Self::Digits(valuations) => valuations.clone(),
            Self::Modulo(symbols) => 0..symbols.zq().s(),
        }
    }

    /// This section of `code` has p to this power elements.
    pub fn size_exponent(&self, code: &LinearCode) -> usize {
        match self {
            Self::Digits(valuations) => {
                let code_type = code.code_type();
                valuations.clone().map(|digit| code_type[..=digit as usize].iter().sum::<usize>()).sum()
            }
            Self::Modulo(symbols) => code.size_exponent() - code.length() / symbols.length() * symbols.size_exponent(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Series {
    pub zq: Zq,
    /// τ
    pub shift: Automorphism,
    /// n
    pub order: u64,
    /// From the bottom up: a layer and those before it in its component span a subgroup that τ keeps.
    pub layers: Vec<Layer>,
}

#[derive(Clone, Debug)]
pub struct Layer {
    /// τ acts as ζ^root, for a fixed ζ of order n. Layers with the same root make up a component.
    pub root: u64,
    /// `F_p[x]/⟨f⟩`, with τ as x.
    pub field: GaloisRing,
    pub generator: Word,
    /// For p = 2, the places of at most two lower layers of the component, with this property. Among the words that
    /// are 0 above this layer and a in it, involutions that keep every weight add a to any choice of those layers.
    ///
    /// The involution −1 adds a to the layer of 2g, and an automorphism u of order 2 adds it to that of (u − 1)g.
    pub flips: Vec<usize>,
}

impl Layer {
    pub fn degree(&self) -> usize {
        self.field.degree()
    }
}

impl Series {
    /// The length of a word.
    pub fn length(&self) -> usize {
        self.shift.targets.len()
    }

    /// The words τ^i·g that span a layer.
    pub fn rows(&self, layer: &Layer) -> Vec<Word> {
        let mut rows = vec![layer.generator.clone()];
        for i in 1..layer.degree() {
            rows.push(self.shift.apply(self.zq, &rows[i - 1]));
        }
        rows
    }
}

impl LinearCode {
    /// A series of a section, which should be small: it holds a word for each layer.
    ///
    /// Unless `any_units` is set, its τ multiplies entries only by ±1, and so keeps the Lee weight.
    pub fn series(&self, section: &Section, any_units: bool) -> Series {
        let known = self.structure().and_then(|structure| structure.series(section));
        known.unwrap_or_else(|| from_matrix::series(self, section, any_units))
    }
}
