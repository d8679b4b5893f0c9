//! Cyclic codes over R = Z_q\[v\]/⟨v² − pv⟩, where q = p^s and p does not divide the length n.
//!
//! A [`Space`] factors xⁿ − 1 for some [`Parameters`]. A [`Code`] is one ideal for each factor.
//!
//! ```
//! use ringcodes::{Code, Parameters, Space, Weight};
//!
//! let space = Space::new(Parameters::new(3, 2, 4)?);
//! let code = Code::from_ideals(&space, "0; 3v; 1")?;
//! assert_eq!(code.size_exponent() + code.dual().size_exponent(), 16);
//!
//! let counts = code.weight_distribution(Weight::Hamming, 1.0).expect("a small code is within reach");
//! assert_eq!(counts[1].0, 2);
//! # Ok::<(), ringcodes::Error>(())
//! ```
//!
//! A [`LinearCode`] is a code of any kind: such a code, the span of a matrix, or an extended, constacyclic or
//! quasi-twisted code. It has matrices, weights, distances and a decoder. A [`Search`] finds the good codes of a space.
//!
//! With `default-features = false` the library builds without the program's dependencies.

// Much of the core serves only the program or only the page. The build with both finds what serves neither.
#![cfg_attr(not(all(feature = "cli", feature = "web")), allow(dead_code, unused_imports))]

// Each module uses only those in the groups above its own.
mod algebra;
mod error;
mod limits;
mod sorting;

mod linear;

mod distance;

mod code;

mod notation;
mod weights;

mod analysis;

mod paper;
mod report;

mod export;

mod search;

mod library;

#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "web")]
mod web;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::main as run_program;
pub use code::{Code, Parameters, Ring, Space};
pub use error::Error;
pub use library::{Ambient, Bin, Decoding, Distance, Estimate, Found, LinearCode, NoDistribution, Search};
pub use linear::Weight;
/// The type of exact counts.
pub use num_bigint::BigUint;
#[cfg(feature = "web")]
#[doc(hidden)]
pub use web::{run_job, start_page};
