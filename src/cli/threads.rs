//! Running jobs on rayon's threads, each with a runner of its own.

use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use clap::Args;
use indicatif::{ProgressBar, ProgressStyle};

use super::output::Failure;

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
pub struct Threads<Job, Done> {
    jobs: Sender<Job>,
    done: Receiver<(Done, f64)>,
    idle: usize,
}

impl<Job: Send + 'static, Done: Send + 'static> Threads<Job, Done> {
    /// `make_runner` is called once on each thread.
    pub fn new<Run: FnMut(Job) -> Done>(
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
        Ok(Self { jobs, done, idle: count })
    }

    /// Gives each idle thread a job, as long as there are any.
    pub fn feed(&mut self, next: impl FnMut() -> Option<Job>) {
        for job in std::iter::from_fn(next).take(self.idle) {
            self.idle -= usize::from(self.jobs.send(job).is_ok());
        }
    }

    /// A result with its running time, or `None` after a short wait.
    pub fn wait(&mut self) -> Option<(Done, f64)> {
        self.done.recv_timeout(Duration::from_millis(25)).ok().inspect(|_| self.idle += 1)
    }
}

/// Drawn on standard error, on a terminal only.
pub fn progress_bar(length: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_bar} {percent:>3}%  {msg}")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::new(length).with_style(style).with_finish(indicatif::ProgressFinish::AndClear)
}
