//! The state of an exact run: which pieces are out, what is merged, and the pace so far.

use super::methods::Plan;
use super::tally::Tally;
use super::task::Work;

pub(super) struct ExactRun {
    plan: Plan,
    workers: f64,
    handed_out: u64,
    merged: u64,
    /// `None` once it has gone out with the last task.
    tally: Option<Tally>,
    tasks: u32,
    /// The measured time of all merged tasks together.
    seconds: f64,
    /// The model's figure at first, then a moving mean of what is measured.
    seconds_per_piece: f64,
}

impl ExactRun {
    pub fn new(plan: Plan, workers: usize) -> Self {
        let seconds_per_piece = plan.walk_seconds / plan.pieces as f64;
        Self {
            plan,
            workers: workers as f64,
            handed_out: 0,
            merged: 0,
            tally: Some(Tally::default()),
            tasks: 0,
            seconds: 0.0,
            seconds_per_piece,
        }
    }

    pub fn fraction(&self) -> f64 {
        self.merged as f64 / self.plan.pieces as f64
    }

    /// The expected wait from now, with every worker on it.
    pub fn seconds_left(&self) -> f64 {
        // A cold start inflates the mean of all tasks, and a stall inflates the moving one.
        let mean = if self.seconds > 0.0 { self.seconds / self.merged as f64 } else { f64::INFINITY };
        let pace = self.seconds_per_piece.min(mean);
        (self.plan.pieces - self.merged) as f64 * pace / self.workers + self.plan.finish_seconds
    }

    /// The whole wait, as the planner modelled it.
    pub fn modelled_seconds(&self) -> f64 {
        self.plan.walk_seconds / self.workers + self.plan.finish_seconds
    }

    /// Whether enough has run for [`Self::seconds_left`] to be a measurement.
    pub fn is_timed(&self) -> bool {
        self.seconds > 0.5 || self.handed_out == self.plan.pieces
    }

    pub fn next_work(&mut self) -> Option<Work> {
        if self.merged == self.plan.pieces {
            return self.tally.take().map(Work::Finish);
        }
        // Tasks shrink towards the end, so that the workers finish together.
        let left = self.plan.pieces - self.handed_out;
        let longest = if self.is_timed() { 0.06 } else { 0.02 };
        let seconds = (left as f64 * self.seconds_per_piece / (3.0 * self.workers)).clamp(0.0007, longest);
        let start = self.handed_out;
        self.handed_out += ((seconds / self.seconds_per_piece) as u64).max(1).min(left);
        (left > 0).then_some(Work::Run(start..self.handed_out))
    }

    pub fn merge(&mut self, pieces: u64, tally: &Tally, seconds: f64) {
        if let Some(merged) = &mut self.tally {
            merged.merge(tally);
        }
        (self.merged, self.tasks, self.seconds) = (self.merged + pieces, self.tasks + 1, self.seconds + seconds);
        // The first tasks also pay for tables and a cold start, so they are soon forgotten.
        let weight = (4.0 / (f64::from(self.tasks) + 8.0)).max(0.03);
        self.seconds_per_piece += weight * ((seconds / pieces as f64).max(1e-7) - self.seconds_per_piece);
    }
}
