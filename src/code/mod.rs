//! Ideals of K + vK, the spaces of cyclic codes for (p, s, n), and the other kinds of code.

mod alphabet;
mod any;
#[cfg(test)]
pub mod brute_force;
mod cyclic;
mod element;
mod family;
mod hull;
mod ideal;
mod image;
mod lattice;
mod linear;
mod parameters;
mod patterns;
mod random_words;
mod ring;
mod self_dual;
mod space;
mod standard_form;
#[cfg(test)]
mod tests;

pub use alphabet::{Alphabet, GrayMap, PairRing, Relation, Symbol};
#[cfg(test)]
pub use any::samples;
pub use any::{
    AnyCode, BinaryImage, Construction, Generators, Layout, NotSelfDual, Recipe, Run, SelfDualType, Span, check_length,
};
pub use cyclic::Code;
pub use element::Element;
pub use family::Family;
pub use ideal::{Ideal, Shape};
pub use image::{Embedding, binary_basis, binary_image, carlet_image};
pub use parameters::Parameters;
pub use patterns::{Block, Kind, Pattern};
pub use random_words::RandomWords;
pub use ring::Ring;
pub use self_dual::{self_dual_shapes, self_dual_w, self_dual_w_digits};
pub use space::Space;

pub use crate::linear::{Row, Word};
