//! Where the page's work runs: a pool of Web Workers, and the loops that keep it fed.

mod answers;
pub mod ask;
mod driver;
mod hooks;
mod job;
mod pool;
mod upper_bounds;
mod weights;
mod worker;

pub use answers::{Decoded, Duality, with_weights};
pub use driver::drive;
pub use hooks::{use_job, use_task};
pub use job::{AuditPaper, run_job};
pub use pool::{run, start_pool, workers};
pub use upper_bounds::UpperBounds;
pub use weights::{Command, Weights, analyse, use_distance, use_weights};
