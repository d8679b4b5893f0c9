//! Light words of a linear code: bounds on the distance, the first terms of the distribution, and decoding.
//!
//! Everything rests on one operation, a *pass*: list every word of weight at most some *reach*, each orbit once.
//! A pass that finds nothing raises the lower bound, one that counts gives first terms, and one over a coset
//! decodes. A *probe* looks at random information sets instead, and can only lower the upper bound.
//!
//! | Part | Job |
//! |---|---|
//! | `binary/`, `ring/` | the two methods of listing: on bit planes for q = 2 and 4, and for every q |
//! | `planner.rs` | which method, on which smaller code, and how far the next pass reaches |
//! | `prover.rs`, `pass.rs` | hand out tasks, and merge their outcomes into proofs |
//! | `worker.rs`, `run.rs` | run one task, which stops when its time is spent and says where to go on |
//!
//! Time is modelled, never measured, so the course of a search does not depend on the speed of the machine.

mod binary;
mod bounds;
mod cheaper;
mod combinations;
mod kernels;
mod method;
mod one_thread;
mod pass;
mod planner;
mod prover;
mod record;
mod ring;
mod run;
#[cfg(test)]
mod tests;
mod worker;

pub use bounds::{Bounds, FirstTerms, Proof};
pub use one_thread::{Decoding, decode, minimum_distance};
pub use pass::shard_stretches;
pub use prover::{Goal, Prover};
pub use record::{Record, Unmergeable};
pub use worker::{Outcome, Task, Worker};
