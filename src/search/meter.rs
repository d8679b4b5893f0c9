//! Modelled time, by which a search takes its decisions, so that they are the same on every machine.

/// Nanoseconds of one core, by estimate.
pub type Time = u64;

pub const MICROSECOND: Time = 1000;
pub const MILLISECOND: Time = 1000 * MICROSECOND;
pub const SECOND: Time = 1000 * MILLISECOND;

#[derive(Default)]
pub struct Meter {
    /// Work that is the same on every worker.
    pub spent: Time,
    /// Work that a worker does once and remembers. It may end a task, but must sway no other decision.
    pub remembered: Time,
    /// How many codes and subcodes were tested.
    pub examined: u64,
}

impl Meter {
    pub fn total(&self) -> Time {
        self.spent + self.remembered
    }
}
