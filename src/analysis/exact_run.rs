//! The state of an exact run: which pieces are out, what is merged, and the pace so far.

use std::collections::VecDeque;

use super::task::Work;
use crate::sorting::CompactSort;
use crate::weights::{Plan, Tally};

/// The pace counts as measured once each worker has run for this long, and the model has no say in it.
const TIMED_AFTER_SECONDS: f64 = 0.4;
/// Tasks are short until then, as a browser optimises its code only between them.
const EARLY_TASK_SECONDS: f64 = 0.02;
const TASK_SECONDS: f64 = 0.06;
/// A shorter task would not repay its sending.
const SHORTEST_TASK_SECONDS: f64 = 0.0007;
/// Towards the end, what is left is cut into this many tasks for each worker, so that they finish together.
const LAST_TASKS_PER_WORKER: f64 = 3.0;
/// Tasks are sized as if the machine were at most this many times slower than the model. Otherwise a cost that every
/// task pays once would pass for a slow pace, which would shrink the tasks, which would slow the pace further.
const GREATEST_SLOWDOWN: f64 = 16.0;
/// The pace is the median of the latest tasks: this many for each worker, and at least this many in all.
const RECENT_TASKS_PER_WORKER: usize = 4;
const FEWEST_RECENT_TASKS: usize = 15;
/// A walk's first words are sums of few rows, so they are light, and light words take the residue method longest. A run
/// of more than this starts instead at a share of its pieces that has no pattern in its digits, and wraps round.
const LONG_RUN_SECONDS: f64 = 1.0;
const STARTING_SHARE: f64 = 0.381_966_011_250_105;
/// A browser's coarse clock can give a task no time at all.
const LEAST_PIECE_SECONDS: f64 = 1e-7;

pub(super) struct ExactRun {
    plan: Plan,
    workers: usize,
    first_piece: u64,
    handed_out: u64,
    merged: u64,
    /// `None` once it has gone out with the last task.
    tally: Option<Tally>,
    tasks: usize,
    /// The measured time of all merged tasks together.
    seconds: f64,
    /// The seconds per piece of the latest tasks. Each worker's first task also pays for planning, tables and a cold
    /// start, so at first the model's figure stands here often enough to outvote them.
    recent_paces: VecDeque<f64>,
    /// Their median, which neither a cold start nor a stall moves.
    seconds_per_piece: f64,
}

impl ExactRun {
    pub fn new(plan: Plan, workers: usize) -> Self {
        let seconds_per_piece = plan.walk_seconds / plan.pieces as f64;
        let share = if plan.walk_seconds > LONG_RUN_SECONDS { STARTING_SHARE } else { 0.0 };
        Self {
            first_piece: (plan.pieces as f64 * share) as u64,
            plan,
            workers,
            handed_out: 0,
            merged: 0,
            tally: Some(Tally::default()),
            tasks: 0,
            seconds: 0.0,
            recent_paces: vec![seconds_per_piece; workers].into(),
            seconds_per_piece,
        }
    }

    fn recent_tasks(&self) -> usize {
        (RECENT_TASKS_PER_WORKER * self.workers).max(FEWEST_RECENT_TASKS)
    }

    pub fn fraction(&self) -> f64 {
        self.merged as f64 / self.plan.pieces as f64
    }

    /// The expected wait from now, with every worker on it.
    pub fn seconds_left(&self) -> f64 {
        (self.plan.pieces - self.merged) as f64 * self.seconds_per_piece / self.workers as f64
            + self.plan.finish_seconds
    }

    /// The whole wait, as the planner modelled it.
    pub fn modelled_seconds(&self) -> f64 {
        self.plan.walk_seconds / self.workers as f64 + self.plan.finish_seconds
    }

    /// Whether enough has run for [`Self::seconds_left`] to be a measurement.
    pub fn is_timed(&self) -> bool {
        let has_run = self.seconds > TIMED_AFTER_SECONDS * self.workers as f64 && self.tasks >= self.recent_tasks();
        has_run || self.handed_out == self.plan.pieces
    }

    pub fn next_work(&mut self) -> Option<Work> {
        if self.merged == self.plan.pieces {
            return self.tally.take().map(Work::Finish);
        }
        let left = self.plan.pieces - self.handed_out;
        let pace = self.seconds_per_piece.min(GREATEST_SLOWDOWN * self.plan.walk_seconds / self.plan.pieces as f64);
        let longest = if self.is_timed() { TASK_SECONDS } else { EARLY_TASK_SECONDS };
        let seconds =
            (left as f64 * pace / (LAST_TASKS_PER_WORKER * self.workers as f64)).clamp(SHORTEST_TASK_SECONDS, longest);
        let before_wrapping = self.plan.pieces - self.first_piece;
        let start = self.handed_out.checked_sub(before_wrapping).unwrap_or_else(|| self.first_piece + self.handed_out);
        let pieces = ((seconds / pace) as u64).max(1).min(left).min(self.plan.pieces - start);
        self.handed_out += pieces;
        (pieces > 0).then_some(Work::Count(start..start + pieces))
    }

    pub fn merge(&mut self, pieces: u64, tally: &Tally, seconds: f64) {
        if let Some(merged) = &mut self.tally {
            merged.merge(tally);
        }
        (self.merged, self.tasks, self.seconds) = (self.merged + pieces, self.tasks + 1, self.seconds + seconds);
        if self.recent_paces.len() == self.recent_tasks() {
            self.recent_paces.pop_front();
        }
        self.recent_paces.push_back((seconds / pieces as f64).max(LEAST_PIECE_SECONDS));
        let mut paces = Vec::from(self.recent_paces.clone());
        paces.compact_sort_by(f64::total_cmp);
        self.seconds_per_piece = paces[(paces.len() - 1) / 2];
    }
}
