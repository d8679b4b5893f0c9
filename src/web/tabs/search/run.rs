//! Running a search on the pool, and what it has found so far.

use std::cell::RefCell;
use std::rc::Rc;

use futures::channel::mpsc::{UnboundedReceiver, unbounded};
use futures::{FutureExt, StreamExt, select_biased, stream};
use gloo_timers::future::TimeoutFuture;
use js_sys::Date;
use yew::prelude::*;

use super::findings::Findings;
use crate::code::Parameters;
use crate::error::Error;
use crate::search::{Policy, Query, Search, Status};
use crate::web::engine::{drive, use_task, workers};

/// A search that nobody asked for pauses after this long.
const UNASKED_MS: u32 = 10_000;
const REDRAW_MS: f64 = 400.0;
/// Before this, the pace says little.
const PACE_KNOWN_MS: f64 = 1000.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Command {
    Cancel,
    GoOn,
}

#[derive(Clone, PartialEq)]
pub enum Phase {
    Running { seconds_left: Option<f64> },
    Done,
    Paused,
    Cancelled,
    Failed(String),
}

/// A moment of a search. The findings are shared with later moments.
pub struct Moment {
    /// As it runs: with the sample, if the policy chose one.
    pub query: Query,
    pub parameters: Parameters,
    pub phase: Phase,
    pub status: Status,
    pub why_empty: Option<String>,
    pub findings: Rc<RefCell<Findings>>,
    pub command: Callback<Command>,
}

impl PartialEq for Moment {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

pub fn start(query: Query) -> Result<Search, Error> {
    Search::new(query.planned(Policy::PAGE), workers())
}

/// Feeds the pool until the search ends, a worker fails or `stop` gives a reason. It may be called again afterwards.
pub async fn run_until(
    search: &mut Search,
    stop: impl Future<Output = Phase>,
    observe: impl FnMut(&mut Search),
) -> Phase {
    search.recall();
    select_biased! {
        phase = stop.fuse() => phase,
        ending = drive(search, stream::empty::<fn(&mut Search)>(), observe).fuse() => {
            ending.map_or_else(Phase::Failed, |()| Phase::Done)
        }
    }
}

/// The latest moment of a search, or why it cannot start. `is_asked_for` counts only when a new query starts.
#[hook]
pub fn use_search(query: Option<Query>, is_asked_for: bool) -> Option<Result<Rc<Moment>, Error>> {
    let latest = use_task(query, move |query, publish| {
        let query = query.clone();
        async move {
            match query.map(start) {
                Some(Ok(search)) => follow(search, is_asked_for, publish.reform(|moment| Ok(Rc::new(moment)))).await,
                Some(Err(error)) => publish.emit(Err(error)),
                None => {}
            }
        }
    });
    latest.as_deref().cloned()
}

/// Runs a search through any number of cancellations to its end.
async fn follow(mut search: Search, mut is_asked_for: bool, publish: Callback<Moment>) {
    let ((sender, mut commands), findings) = (unbounded(), Rc::<RefCell<Findings>>::default());
    let command = Callback::from(move |command| drop(sender.unbounded_send(command)));
    let show = |search: &mut Search, phase: Phase| {
        findings.borrow_mut().take_from(search);
        publish.emit(Moment {
            query: search.query().clone(),
            parameters: search.parameters(),
            why_empty: (phase == Phase::Done).then(|| search.why_empty()).flatten(),
            phase,
            status: search.status(),
            findings: Rc::clone(&findings),
            command: command.clone(),
        });
    };
    loop {
        let (started_at, done_before, mut shown_at) = (Date::now(), search.status().fraction, 0.0);
        let observe = |search: &mut Search| {
            let now = Date::now();
            if (now - shown_at).abs() > REDRAW_MS {
                shown_at = now;
                let (spent, done) = (now - started_at, search.status().fraction);
                let is_paced = spent > PACE_KNOWN_MS && done > done_before;
                let seconds_left = is_paced.then(|| spent / 1000.0 * (1.0 - done) / (done - done_before));
                show(search, Phase::Running { seconds_left });
            }
        };
        let stop = async {
            if !is_asked_for {
                select_biased! {
                    command = commands.select_next_some() => if command == Command::Cancel { return Phase::Cancelled },
                    () = TimeoutFuture::new(UNASKED_MS).fuse() => return Phase::Paused,
                }
            }
            wait_for(Command::Cancel, &mut commands).await;
            Phase::Cancelled
        };
        let phase = run_until(&mut search, stop, observe).await;
        show(&mut search, phase.clone());
        if phase == Phase::Done {
            return;
        }
        wait_for(Command::GoOn, &mut commands).await;
        is_asked_for = true;
    }
}

async fn wait_for(wanted: Command, commands: &mut UnboundedReceiver<Command>) {
    while commands.next().await.is_some_and(|command| command != wanted) {}
}
