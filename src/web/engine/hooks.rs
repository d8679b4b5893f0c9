//! Background work that belongs to a component's inputs.

use std::cell::RefCell;
use std::rc::Rc;

use futures::FutureExt;
use futures::future::{AbortHandle, abortable};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::job::Job;
use super::pool::run;

/// Dropping it cancels the task.
struct Running<T> {
    latest: Rc<RefCell<Option<Rc<T>>>>,
    handle: AbortHandle,
}

impl<T> Drop for Running<T> {
    fn drop(&mut self) {
        self.handle.abort();
    }
}

/// Runs a task for as long as `inputs` stay the same, and returns the last value that it published.
///
/// New inputs cancel the task and start from `None`, so a result is never shown beside other inputs than its own.
#[hook]
pub fn use_task<I, T, F>(inputs: I, task: impl FnOnce(&I, Callback<T>) -> F + 'static) -> Option<Rc<T>>
where
    I: PartialEq + 'static,
    T: 'static,
    F: Future<Output = ()> + 'static,
{
    let redraw = use_force_update();
    // Not an effect, which after a slow render would wait for the browser's layout too.
    let running = use_memo(inputs, move |inputs| {
        let latest = Rc::new(RefCell::new(None));
        let slot = Rc::clone(&latest);
        let publish = Callback::from(move |value| {
            slot.replace(Some(Rc::new(value)));
            redraw.force_update();
        });
        let (task, handle) = abortable(task(inputs, publish));
        spawn_local(task.map(drop));
        Running { latest, handle }
    });
    running.latest.borrow().clone()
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
