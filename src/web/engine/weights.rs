//! Driving an analysis of weights on the pool.

use std::rc::Rc;

use futures::channel::mpsc::unbounded;
use futures::stream::{FusedStream, FuturesUnordered};
use futures::{StreamExt, select_biased};
use yew::prelude::*;

use super::{run, use_task, workers};
use crate::code::Code;
use crate::weights::{Analysis, Budget, Status, Summary, Weight};

/// A longer exact run waits for its button.
const UNASKED_SECONDS: f64 = 15.0;
const REFINE_SECONDS: f64 = 20.0;
const REDRAW_MS: f64 = 250.0;

#[derive(Clone, Copy)]
pub enum Command {
    StartExactRun,
    StopExactRun,
    Refine,
}

/// What is known of one code's weights at one moment.
#[derive(PartialEq)]
pub struct Weights {
    pub status: Status,
    pub summary: Summary,
    /// During an exact run, the fraction done and the expected seconds left.
    pub progress: Option<(f64, f64)>,
    pub is_busy: bool,
    /// Why the work stopped, if the workers failed.
    pub failure: Option<String>,
    pub command: Callback<Command>,
}

/// Ends when there is no more work and no more commands can come.
pub async fn analyse(
    analysis: &mut Analysis,
    mut commands: impl FusedStream<Item = Command> + Unpin,
    mut observe: impl FnMut(&Analysis),
) -> Result<(), String> {
    let (mut out, workers) = (FuturesUnordered::new(), workers());
    loop {
        out.extend(std::iter::from_fn(|| analysis.next_task()).take(workers - out.len()).map(run));
        observe(analysis);
        select_biased! {
            command = commands.select_next_some() => match command {
                Command::StartExactRun => analysis.set_exact_run(true),
                Command::StopExactRun => analysis.set_exact_run(false),
                Command::Refine => analysis.refine_for(3.0 * REFINE_SECONDS),
            },
            reply = out.select_next_some() => reply.map(|(outcome, seconds)| analysis.absorb(outcome, seconds))?,
            complete => return Ok(()),
        }
    }
}

/// The weights of a code as they come in; `None` until there is something to show. A new `attempt` starts afresh.
#[hook]
pub fn use_weights(code: Option<Rc<Code>>, weight: Weight, attempt: u32) -> Option<Rc<Weights>> {
    use_task((code, weight, attempt), |&(ref code, weight, _), publish| {
        let budget = Budget { workers: workers(), exact_seconds: UNASKED_SECONDS, refine_seconds: REFINE_SECONDS };
        let analysis = code.as_ref().map(|code| Analysis::new(code, weight, budget));
        async move {
            let Some(mut analysis) = analysis else { return };
            let (sender, commands) = unbounded();
            let command = Callback::from(move |command| drop(sender.unbounded_send(command)));
            let snapshot = |analysis: &Analysis, failure: Option<String>| Weights {
                status: analysis.status(),
                summary: analysis.summary(),
                progress: analysis.progress().filter(|_| failure.is_none()),
                is_busy: analysis.is_busy() && failure.is_none(),
                failure,
                command: command.clone(),
            };
            let (mut shown, mut shown_at) = (None, 0.0);
            let observe = |analysis: &Analysis| {
                let phase = (analysis.status(), analysis.is_busy(), analysis.progress().is_some());
                let now = js_sys::Date::now();
                let is_due = shown != Some(phase) || !analysis.is_busy() || (now - shown_at).abs() > REDRAW_MS;
                if phase.0 != Status::Working && is_due {
                    (shown, shown_at) = (Some(phase), now);
                    publish.emit(snapshot(analysis, None));
                }
            };
            let failure = analyse(&mut analysis, commands, observe).await.err();
            publish.emit(snapshot(&analysis, failure));
        }
    })
}
