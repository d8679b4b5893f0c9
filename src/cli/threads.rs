//! Running jobs on rayon's threads, each with a runner of its own.

use std::convert::Infallible;
use std::ops::ControlFlow;
use std::pin::pin;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex, PoisonError};
use std::task::{Context, Poll, Waker};
use std::time::{Duration, Instant};

use clap::Args;
use indicatif::{ProgressBar, ProgressStyle};

use super::output::Failure;
use crate::analysis::Scheduler;
use crate::analysis::driver::{self, Event, Workers};

/// How often a caller is heard while tasks run, for its progress bar, time limit and signals.
const TICK: Duration = Duration::from_millis(25);

#[derive(Args)]
pub struct ThreadArguments {
    /// How many threads to use [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,
}

impl ThreadArguments {
    pub fn count(&self) -> usize {
        self.threads.map_or_else(|| std::thread::available_parallelism().map_or(1, usize::from), usize::from)
    }
}

/// Dropping it lets the threads go once their current jobs end; nothing waits for them.
struct Threads<Job, Done> {
    jobs: Sender<Job>,
    done: Receiver<(Done, f64)>,
    count: usize,
    idle: usize,
}

impl<Job: Send + 'static, Done: Send + 'static> Threads<Job, Done> {
    /// `make_runner` is called once on each thread.
    fn new<Run: FnMut(Job) -> Done>(
        count: usize,
        make_runner: impl Fn() -> Run + Send + Sync + 'static,
    ) -> Result<Self, Failure> {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(count).build();
        let pool =
            pool.map_err(|cause| Failure::System(format!("start {count} threads"), std::io::Error::other(cause)))?;
        let ((jobs, queue), (results, done)) = (channel(), channel());
        let queue = Arc::new(Mutex::new(queue));
        pool.spawn_broadcast(move |_| {
            let mut run = make_runner();
            let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).recv().ok();
            while let Some(job) = next() {
                let start = Instant::now();
                let _ = results.send((run(job), start.elapsed().as_secs_f64()));
            }
        });
        Ok(Self { jobs, done, count, idle: count })
    }
}

impl<S: Scheduler<Task: Send + 'static, Outcome: Send + 'static>> Workers<S> for Threads<S::Task, S::Outcome> {
    type Failure = Infallible;

    fn has_idle(&self) -> bool {
        self.idle > 0
    }

    fn start(&mut self, task: S::Task) {
        self.idle -= usize::from(self.jobs.send(task).is_ok());
    }

    async fn next_event(&mut self) -> Result<Event<S>, Infallible> {
        if self.idle == self.count {
            return Ok(Event::End);
        }
        let Ok((outcome, seconds)) = self.done.recv_timeout(TICK) else { return Ok(Event::Tick) };
        self.idle += 1;
        Ok(Event::Done { outcome, seconds })
    }
}

/// Runs a scheduler on `count` threads to its end, or until `observe` breaks, and then gives its reason.
///
/// `make_runner` is called once on each thread, and `observe` after every outcome and every tick.
pub fn drive<S, Run, Reason>(
    scheduler: &mut S,
    count: usize,
    make_runner: impl Fn() -> Run + Send + Sync + 'static,
    observe: impl FnMut(&mut S) -> ControlFlow<Reason>,
) -> Result<Option<Reason>, Failure>
where
    S: Scheduler<Task: Send + 'static, Outcome: Send + 'static>,
    Run: FnMut(S::Task) -> S::Outcome,
{
    let driven = pin!(driver::drive(scheduler, Threads::new(count, make_runner)?, observe));
    match driven.poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(Ok(reason)) => Ok(reason),
        Poll::Pending => unreachable!("threads block while they wait"),
    }
}

/// Drawn on standard error, on a terminal only.
pub fn progress_bar(length: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_bar} {percent:>3}%  {msg}")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::new(length).with_style(style).with_finish(indicatif::ProgressFinish::AndClear)
}
