//! Weight distributions and minimum distances.
//!
//! An [`Analysis`] hands out [`Task`]s, any [`Runner`] on any thread or worker turns one into an [`Outcome`],
//! and the analysis merges them. Nothing here has a clock or a thread: a front end decides where tasks run.

mod analysis;
mod census;
mod costs;
mod distribution;
mod estimate;
mod exact_run;
mod expansion;
pub mod kernels;
mod mac_williams;
mod methods;
mod metric;
mod minimum;
mod summary;
mod tally;
mod task;
#[cfg(test)]
mod tests;
mod walk;

pub use crate::linear::Weight;
pub use analysis::{Analysis, Budget, Status};
pub use census::{Census, Composition, NoDistribution};
pub use distribution::{Counts, Distribution};
pub use estimate::{Bin, Estimate};
pub use methods::Plan;
pub use metric::HammingSpace;
pub use minimum::{Bounds, Proof, minimum_distance};
pub use summary::{Summary, serialize_weight};
pub use tally::Tally;
pub use task::{Outcome, Runner, Task};
