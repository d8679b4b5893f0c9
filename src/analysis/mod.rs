//! Finding out the weights and the distance of any code, as tasks that a front end runs where it likes.

pub mod driver;

pub use driver::Scheduler;
