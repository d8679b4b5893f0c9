//! The one loop that keeps workers busy, whether they are the program's threads or the page's Web Workers.

use std::ops::ControlFlow;

/// A long computation that is cut into tasks, which may run anywhere and end in any order.
pub trait Scheduler {
    type Task;
    type Outcome;

    /// A task for an idle worker. `None` means that there is none until something is absorbed.
    fn next_task(&mut self) -> Option<Self::Task>;

    /// Takes in what a task found, and how long it ran.
    fn absorb(&mut self, outcome: Self::Outcome, seconds: f64);
}

/// Where tasks run.
pub trait Workers<S: Scheduler> {
    type Failure;

    fn has_idle(&self) -> bool;

    fn start(&mut self, task: S::Task);

    /// Waits until something happens.
    async fn next_event(&mut self) -> Result<Event<S>, Self::Failure>;
}

pub enum Event<S: Scheduler> {
    Done {
        outcome: S::Outcome,
        seconds: f64,
    },
    /// The user has asked for something.
    Command(Box<dyn FnOnce(&mut S)>),
    /// Only time has passed.
    Tick,
    /// No task is out, and no command can come.
    End,
}

/// Runs a scheduler to its end, or until `observe` breaks. That is called before each wait.
pub async fn drive<S: Scheduler, W: Workers<S>, Reason>(
    scheduler: &mut S,
    mut workers: W,
    mut observe: impl FnMut(&mut S) -> ControlFlow<Reason>,
) -> Result<Option<Reason>, W::Failure> {
    loop {
        while workers.has_idle()
            && let Some(task) = scheduler.next_task()
        {
            workers.start(task);
        }
        if let ControlFlow::Break(reason) = observe(scheduler) {
            return Ok(Some(reason));
        }
        match workers.next_event().await? {
            Event::Done { outcome, seconds } => scheduler.absorb(outcome, seconds),
            Event::Command(command) => command(scheduler),
            Event::Tick => {}
            Event::End => return Ok(None),
        }
    }
}
