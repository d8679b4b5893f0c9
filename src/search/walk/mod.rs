//! Listing the codes of a family, or of a sample of it.
//!
//! A walk is a range of positions. What a position yields depends on the query alone, so any split of the range,
//! among threads, workers, shards or interrupted runs, joins into the same whole.

mod pruner;
mod sampler;
mod schedule;
mod tally;
mod walker;

pub use schedule::Schedule;
pub use tally::{Rivals, Tally};
pub use walker::{Batch, Walker};
