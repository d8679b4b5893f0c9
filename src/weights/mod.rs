//! Weight distributions of a linear code: exact ones by several `methods`, and estimates from random words.
//!
//! A [`Census`] is the cheapest exact method for one code, cut into numbered pieces. Each range of pieces gives a
//! [`Tally`], tallies merge in any order, and the merged one gives the [`Distribution`].

mod census;
mod costs;
mod distribution;
mod estimate;
mod expansion;
pub mod kernels;
mod mac_williams;
mod methods;
mod metric;
mod tally;
#[cfg(test)]
mod tests;
mod walk;

pub use census::{Census, NoDistribution};
pub use distribution::{Distribution, serialize_weight};
pub use estimate::{Bin, Estimate};
pub use methods::Plan;
pub use metric::HammingSpace;
pub use tally::Tally;
