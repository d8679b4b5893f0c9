//! Finding out the weights and the distance of any code, as tasks that a front end runs where it likes.
//!
//! An [`Analysis`] hands out [`Task`]s, any [`Runner`] on any thread or worker turns one into an [`Outcome`], and the
//! analysis merges them. Nothing here has a clock or a thread: a front end says how long each task took.
//!
//! `schedule` decides what to do next, `knowledge` merges what comes back, and `driver` keeps the workers busy.

mod budget;
pub mod driver;
mod exact_run;
pub mod json;
mod knowledge;
mod runner;
mod schedule;
mod subject;
mod summary;
mod task;
#[cfg(test)]
mod tests;

pub use budget::Budget;
pub use driver::Scheduler;
pub use runner::Runner;
pub use schedule::Analysis;
pub use summary::{Status, Summary};
pub use task::{Outcome, Task};
