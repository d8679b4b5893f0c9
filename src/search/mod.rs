//! Walking or sampling a space of codes.
//!
//! A search is a range of positions. What a position yields depends on the [`Query`] alone, so any split of
//! the range, among threads, workers, shards or interrupted runs, joins into the same whole.

mod batch;
mod found;
mod query;
mod schedule;
#[cfg(test)]
mod tests;

pub use batch::{Batch, Findings, Searcher};
pub use found::{Best, Found};
pub use query::{Query, Sample, parse_sizes, parse_type};
pub use schedule::Schedule;
