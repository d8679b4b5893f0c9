//! Background work that belongs to a component's inputs.

use std::cell::RefCell;
use std::rc::Rc;

use futures::FutureExt;
use futures::future::abortable;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::job::Job;
use super::pool::run;

/// Runs a task for as long as `inputs` stay the same, and returns the last value that it published.
///
/// New inputs cancel the task and start from `None`, so a result is never shown beside other inputs than its own.
#[hook]
pub fn use_task<I, T, F>(inputs: I, task: impl FnOnce(&I, Callback<T>) -> F + 'static) -> Option<Rc<T>>
where
    I: Clone + PartialEq + 'static,
    T: 'static,
    F: Future<Output = ()> + 'static,
{
    let (latest, redraw) = (use_memo(inputs.clone(), |_| RefCell::new(None)), use_force_update());
    let slot = Rc::clone(&latest);
    use_effect_with(inputs, move |inputs| {
        let publish = Callback::from(move |value| {
            slot.replace(Some(Rc::new(value)));
            redraw.force_update();
        });
        let (task, handle) = abortable(task(inputs, publish));
        spawn_local(task.map(drop));
        move || handle.abort()
    });
    latest.borrow().clone()
}

/// The reply to a job, once it is in.
#[hook]
pub fn use_job<J>(job: Option<J>) -> Option<Rc<Result<J::Reply, String>>>
where
    J: Job + Clone + PartialEq + 'static,
{
    use_task(job, |job, publish| {
        let running = job.clone().map(run);
        async move {
            if let Some(running) = running {
                publish.emit(running.await.map(|(reply, _)| reply));
            }
        }
    })
}
