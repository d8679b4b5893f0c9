//! Driving an analysis of weights on the pool.

use std::rc::Rc;

use futures::StreamExt;
use futures::channel::mpsc::unbounded;
use futures::stream::FusedStream;
use yew::prelude::*;

use super::{drive, use_task, workers};
use crate::analysis::{Analysis, Budget, Status, Summary};
use crate::code::AnyCode;
use crate::linear::Weight;

/// What the button that tightens the bounds adds.
const REFINE_SECONDS: f64 = 60.0;
/// How long a distance that stands beside the main result is sought unasked.
const SIDE_DISTANCE_SECONDS: f64 = 5.0;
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
    /// Why the work stopped, if the workers failed or two results contradict each other.
    pub failure: Option<String>,
    pub command: Callback<Command>,
}

/// Ends when there is no more work and no more commands can come.
pub async fn analyse(
    analysis: &mut Analysis,
    commands: impl FusedStream<Item = Command> + Unpin,
    mut observe: impl FnMut(&Analysis),
) -> Result<(), String> {
    let obey = |command| {
        move |analysis: &mut Analysis| match command {
            Command::StartExactRun => analysis.set_exact_run(true),
            Command::StopExactRun => analysis.set_exact_run(false),
            Command::Refine => analysis.refine_for(REFINE_SECONDS),
        }
    };
    drive(analysis, commands.map(obey), |analysis| observe(analysis)).await?;
    analysis.fault().map_or(Ok(()), Err)
}

/// The weights of a code as they come in; `None` until there is something to show. A new `attempt` starts afresh.
#[hook]
pub fn use_weights(code: Option<Rc<AnyCode>>, weight: Weight, attempt: u32) -> Option<Rc<Weights>> {
    use_task((code, weight, attempt), |&(ref code, weight, _), publish| {
        watch(code.as_ref().map(|code| Analysis::new(code, weight, Budget::for_page(workers()))), publish)
    })
}

/// The same for the distance alone. It takes half of the workers, as it stands beside another result.
#[hook]
pub fn use_distance(code: Option<Rc<AnyCode>>, weight: Weight, attempt: u32) -> Option<Rc<Weights>> {
    use_task((code, weight, attempt), |&(ref code, weight, _), publish| {
        let budget = Budget { refine_seconds: SIDE_DISTANCE_SECONDS, ..Budget::for_page(workers().div_ceil(2)) };
        watch(code.as_ref().map(|code| Analysis::of_distance(code, weight, budget)), publish)
    })
}

/// Runs an analysis, and publishes it at each change of state and a few times a second between.
async fn watch(analysis: Option<Analysis>, publish: Callback<Weights>) {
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
        let (statuses, fault) = ([analysis.status(), analysis.distance_status()], analysis.fault());
        let state = (statuses, analysis.is_busy(), analysis.progress().is_some());
        let now = js_sys::Date::now();
        let is_due = shown != Some(state) || !analysis.is_busy() || (now - shown_at).abs() > REDRAW_MS;
        if is_due && (statuses != [Status::Working; 2] || fault.is_some()) {
            (shown, shown_at) = (Some(state), now);
            publish.emit(snapshot(analysis, fault));
        }
    };
    let failure = analyse(&mut analysis, commands, observe).await.err();
    publish.emit(snapshot(&analysis, failure));
}
