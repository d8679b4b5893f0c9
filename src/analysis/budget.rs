//! How much an analysis may do unasked, and how much it has done.

use super::exact_run::ExactRun;

/// A run that is modelled to fit goes on for this share of the time allowed, whatever its first tasks measure.
/// One that is not may be timed for as long.
const TRIAL_SHARE: f64 = 0.2;
/// A run is finished even past its time if what is left is less than this share of what has been waited.
const NEARLY_DONE_SHARE: f64 = 0.25;

/// Times are waits, with all the workers busy.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Budget {
    /// The most tasks that are out at once.
    pub workers: usize,
    /// An exact run goes ahead if it is expected to end within this.
    pub exact_seconds: f64,
    /// Failing that, the estimate and the bounds are tightened for this long.
    pub refine_seconds: f64,
    /// Of that, at most this much goes to counting the lightest words once the distance is known.
    pub first_terms_seconds: f64,
    /// Whether results are shown as they come, so that the distance is worth having before the distribution.
    pub is_watched: bool,
}

impl Budget {
    /// What `ringcodes show` and the JavaScript call allow, with or without a time limit.
    pub fn for_report(workers: usize, time_limit: Option<f64>) -> Self {
        let (exact_seconds, refine_seconds) = time_limit.map_or((60.0, 2.0), |limit| (limit, limit));
        Self { workers, exact_seconds, refine_seconds, first_terms_seconds: refine_seconds, is_watched: false }
    }

    /// What the page does before it waits for a button.
    pub fn for_page(workers: usize) -> Self {
        Self { workers, exact_seconds: 15.0, refine_seconds: 20.0, first_terms_seconds: 3.0, is_watched: true }
    }

    /// Whether a run that will not go ahead may still be tried, to measure its pace.
    pub(super) fn allows_timing(&self, waited: f64) -> bool {
        waited < self.exact_seconds * TRIAL_SHARE
    }

    /// Whether an exact run should go on, after this wait.
    pub(super) fn allows(&self, run: &ExactRun, waited: f64) -> bool {
        // A run that stops is not timed again, so its first, cold tasks must not be what stops it.
        let is_on_trial = run.modelled_seconds() <= self.exact_seconds && self.allows_timing(waited);
        let is_nearly_done = run.seconds_left() < waited * NEARLY_DONE_SHARE;
        waited + run.seconds_left() <= self.exact_seconds || is_on_trial || is_nearly_done
    }
}

/// The time that has been waited, told from how long the tasks ran.
#[derive(Default)]
pub(super) struct Clock {
    /// Tasks handed out and not yet absorbed.
    pub out: usize,
    pub waited: f64,
    /// The parts of that wait that went to the exact run, to the distance, and to the first terms after it.
    pub on_run: f64,
    pub on_distance: f64,
    pub on_first_terms: f64,
}

impl Clock {
    /// The wait for all but the exact run.
    pub fn refined(&self) -> f64 {
        self.waited - self.on_run
    }

    /// Takes a task back, and returns the wait that it adds: it shared its time with the tasks that are still out.
    pub fn take_back(&mut self, seconds: f64) -> f64 {
        let wait = seconds / self.out as f64;
        (self.out, self.waited) = (self.out - 1, self.waited + wait);
        wait
    }
}
