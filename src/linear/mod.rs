//! A linear code over Z_q, whatever kind of code it came from, and the weights of its words.

mod automorphism;
#[cfg(test)]
pub mod brute_force;
mod code;
mod extension;
mod panel;
pub mod series;
mod standard_form;
mod structure;
#[cfg(test)]
mod tests;
mod weight;

pub use automorphism::Automorphism;
pub use code::LinearCode;
pub use panel::{PANEL_ROWS, Panel};
pub use standard_form::{Row, standard_form_on};
pub use structure::Structure;
pub use weight::Weight;

/// A vector over Z_q.
pub type Word = Vec<u32>;
