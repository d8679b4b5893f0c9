//! Ideals of K + vK, the space of codes for (p, s, n), a code, its dual and its Gray image.

#[cfg(test)]
pub mod brute_force;
mod cyclic;
mod element;
mod family;
mod ideal;
mod image;
mod lattice;
mod linear;
mod parameters;
mod patterns;
mod random_words;
mod self_dual;
mod space;
mod standard_form;
#[cfg(test)]
mod tests;

pub use cyclic::Code;
pub use element::Element;
pub use family::{Family, Kind};
pub use ideal::{Ideal, Shape};
pub use image::{Embedding, binary_image};
pub use parameters::Parameters;
pub use random_words::RandomWords;
pub use self_dual::{self_dual_shapes, self_dual_w, self_dual_w_digits};
pub use space::Space;

pub use crate::linear::{Row, Word};
