//! The pool as the workers of the driver.

use std::ops::ControlFlow;

use futures::future::LocalBoxFuture;
use futures::stream::{FusedStream, FuturesUnordered};
use futures::{FutureExt, StreamExt, select_biased};

use super::job::Job;
use super::pool::{run, workers};
use crate::analysis::Scheduler;
use crate::analysis::driver::{self, Event, Workers};

struct Pool<Outcome, Commands> {
    out: FuturesUnordered<LocalBoxFuture<'static, Result<(Outcome, f64), String>>>,
    size: usize,
    commands: Commands,
}

impl<S, Commands> Workers<S> for Pool<S::Outcome, Commands>
where
    S: Scheduler<Task: Job<Reply = S::Outcome> + 'static>,
    Commands: FusedStream<Item: FnOnce(&mut S) + 'static> + Unpin,
{
    type Failure = String;

    fn has_idle(&self) -> bool {
        self.out.len() < self.size
    }

    fn start(&mut self, task: S::Task) {
        self.out.push(run(task).boxed_local());
    }

    async fn next_event(&mut self) -> Result<Event<S>, String> {
        select_biased! {
            command = self.commands.select_next_some() => Ok(Event::Command(Box::new(command))),
            reply = self.out.select_next_some() => reply.map(|(outcome, seconds)| Event::Done { outcome, seconds }),
            complete => Ok(Event::End),
        }
    }
}

/// Runs a scheduler on the pool until it has no more work and no more commands can come. Dropping it cancels the work.
///
/// Where there are no commands, pass `stream::empty::<fn(&mut S)>()`.
pub async fn drive<S: Scheduler<Task: Job<Reply = S::Outcome> + 'static>>(
    scheduler: &mut S,
    commands: impl FusedStream<Item: FnOnce(&mut S) + 'static> + Unpin,
    mut observe: impl FnMut(&mut S),
) -> Result<(), String> {
    let pool = Pool { out: FuturesUnordered::new(), size: workers(), commands };
    let observe = |scheduler: &mut S| {
        observe(scheduler);
        ControlFlow::<()>::Continue(())
    };
    driver::drive(scheduler, pool, observe).await.map(drop)
}
