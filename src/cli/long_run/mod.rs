//! Runs of `show` and `distance` that keep their work: checkpoints, shards, and `ringcodes merge`.

mod census;
mod checkpoint;

use std::ops::ControlFlow;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use clap::Args;
use serde::Serialize;

use super::output::{Failure, check_interrupt, defer_interrupts, note};
use super::threads::{drive, progress_bar};
use super::values::shard;
use crate::analysis::Scheduler;
use crate::code::AnyCode;
use crate::error::Error;
use crate::linear::Weight;
use crate::report::json_line;
pub use census::{Counted, Weighed, weigh_keeping_work};
pub use checkpoint::{Checkpoint, Job, Kept};

const SAVE_EVERY: Duration = Duration::from_secs(1);
/// A large checkpoint is saved less often, so that saving takes one part in this many of the time at most.
const TIME_PER_SAVE: u32 = 50;
const BAR_STEPS: f64 = 1000.0;
/// Quicker runs show no bar.
const BAR_AFTER: Duration = Duration::from_millis(300);

#[derive(Args, Default)]
pub struct LongRunArguments {
    /// Keep the work in FILE, so that the same command goes on after an interruption. There is then no default
    /// time limit
    #[arg(long, value_name = "FILE")]
    checkpoint: Option<PathBuf>,
    /// Do part I of N, counting from 1. `ringcodes merge` joins the parts' checkpoints or JSON
    #[arg(long, value_name = "I/N", value_parser = shard)]
    shard: Option<(u64, u64)>,
}

impl LongRunArguments {
    pub fn is_given(&self) -> bool {
        self.checkpoint.is_some() || self.shard.is_some()
    }

    /// The run that these flags ask for, as far as it has come; `None` without them.
    pub fn open(&self, code: &AnyCode, weight: Weight, job: Job, json: bool) -> Result<Option<LongRun>, Failure> {
        if !self.is_given() {
            return Ok(None);
        }
        if self.checkpoint.is_none() && !json {
            return Err(Error::new(
                "A shard's work would be lost: add --checkpoint FILE, or --json and keep the output.",
            )
            .into());
        }
        let fresh = Checkpoint::new(code, weight, job, self.shard.unwrap_or((1, 1)))?;
        let checkpoint = self.checkpoint.as_deref().map_or(Ok(fresh.clone()), |path| fresh.or_saved_at(path))?;
        Ok(Some(LongRun { checkpoint, path: self.checkpoint.clone(), is_shard: self.shard.is_some() }))
    }
}

pub struct LongRun {
    pub checkpoint: Checkpoint,
    path: Option<PathBuf>,
    is_shard: bool,
}

impl LongRun {
    fn save(&mut self, kept: Option<Kept>) -> Result<(), Failure> {
        self.checkpoint.kept = kept;
        self.path.as_deref().map_or(Ok(()), |path| self.checkpoint.save(path))
    }

    /// Whether it is one of several parts, and so has no result of its own.
    pub fn is_partial(&self) -> bool {
        self.checkpoint.shard.1 > 1
    }

    /// What became of a part, for a person.
    pub fn shard_line(&self, is_finished: bool) -> String {
        let (index, count) = self.checkpoint.shard;
        let state = if is_finished { "is done" } else { "is not finished" };
        format!("Part {index} of {count} {state}. `ringcodes merge` joins all the parts.\n")
    }
}

/// A report as one line of JSON. A shard's also holds its work, as text that no other program need understand.
pub fn json_with_part(report: &impl Serialize, long_run: Option<&LongRun>) -> String {
    #[derive(Serialize)]
    struct WithPart<'a, Report> {
        #[serde(flatten)]
        report: &'a Report,
        shard: (u64, u64),
        part: String,
    }
    match long_run.filter(|run| run.is_shard) {
        Some(LongRun { checkpoint, .. }) => {
            json_line(&WithPart { report, shard: checkpoint.shard, part: checkpoint.text() })
        }
        None => json_line(report),
    }
}

/// Work that can be put aside at any moment.
pub trait Resumable: Scheduler<Task: Send + 'static, Outcome: Send + 'static> {
    fn is_finished(&self) -> bool;

    /// All that is done so far, if anything is.
    fn kept(&self) -> Option<Kept>;

    /// The fraction of the present step that is done, and a few words on how things stand.
    fn activity(&self) -> (f64, String);
}

/// Works on threads until all is done or the time is up, and saves the checkpoint as it goes.
pub fn run<Work: Resumable, Run: FnMut(Work::Task) -> Work::Outcome>(
    work: &mut Work,
    threads: usize,
    time_limit: Option<f64>,
    mut long_run: Option<&mut LongRun>,
    make_runner: impl Fn() -> Run + Send + Sync + 'static,
) -> Result<(), Failure> {
    let _deferring = defer_interrupts();
    let has_file = long_run.as_ref().is_some_and(|run| run.path.is_some());
    let mut save = |work: &Work| long_run.as_mut().map_or(Ok(()), |run| run.save(work.kept()));
    // A file that cannot be written shows now, and not after the first hour.
    save(work)?;
    let (start, mut bar) = (Instant::now(), None);
    let mut next_save = start + SAVE_EVERY;
    let mut observe = |work: &Work| -> Result<bool, Failure> {
        check_interrupt()?;
        let now = Instant::now();
        if has_file && now >= next_save {
            save(work)?;
            next_save = Instant::now() + SAVE_EVERY.max(now.elapsed() * TIME_PER_SAVE);
        }
        if now - start > BAR_AFTER {
            let (bar, (fraction, message)) =
                (bar.get_or_insert_with(|| progress_bar(BAR_STEPS as u64)), work.activity());
            bar.set_position((fraction * BAR_STEPS) as u64);
            bar.set_message(message);
        }
        // Out of time, but there is always at least a first result to show.
        let is_late = time_limit.is_some_and(|limit| (now - start).as_secs_f64() >= limit) && work.kept().is_some();
        Ok(work.is_finished() || is_late)
    };
    let ending = drive(work, threads, make_runner, |work| match observe(work) {
        Ok(false) => ControlFlow::Continue(()),
        ending => ControlFlow::Break(ending.map(drop)),
    })?;
    drop(bar);
    save(work)?;
    if let Some(Err(Failure::Interrupted)) = ending {
        let advice =
            if has_file { "Run the same command to go on." } else { "With --checkpoint FILE a run can go on." };
        note(&format!("Interrupted: {}. {advice}", work.activity().1));
    }
    ending.unwrap_or(Ok(()))
}
