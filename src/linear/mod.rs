//! A linear code over Z_q, and the weights of its words.

mod weight;

pub use weight::Weight;
