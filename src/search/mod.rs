//! Searching a space of codes: listing those that pass some filters, or finding the best of each type.
//!
//! A [`Search`] hands out [`Task`]s, a [`Runner`] on any thread or worker does them, and the search takes their
//! outcomes in any order. What a finished search finds depends on its [`Query`] alone.

pub mod atlas;
mod best;
mod driver;
mod filters;
mod found;
mod judge;
mod merge;
mod meter;
mod policy;
mod query;
mod query_text;
mod records;
mod scramble;
mod status;
mod task;
#[cfg(test)]
mod tests;
mod tree;
mod upper_bounds;
mod walk;

pub use driver::{Progress, Search};
pub use filters::{parse_sizes, parse_type};
pub use found::{Found, PartialRank, Rank};
pub use merge::Merger;
pub use policy::Policy;
pub use query::{Query, Sample};
pub use status::Status;
pub use task::{Outcome, Runner, Task};
pub use upper_bounds::upper_bounds;
