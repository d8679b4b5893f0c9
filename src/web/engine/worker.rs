//! One Web Worker, as a question and its answer. `www/boot.js` holds the other end.

use futures::channel::mpsc::{UnboundedReceiver, unbounded};
use futures::{FutureExt, StreamExt, select_biased};
use gloo_events::EventListener;
use gloo_timers::future::TimeoutFuture;
use js_sys::{Array, Function, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::MessageEvent;

use crate::web::browser::describe;

/// No job takes this long, even on a slow phone. It is the last resort against a worker that dies unheard.
const SILENCE_MS: u32 = 180_000;

/// An encoded reply with its running time in seconds, or why there is none.
type Answer = Result<(Vec<u8>, f64), String>;

/// Dropping it stops the worker, busy or not.
pub struct Worker {
    inner: web_sys::Worker,
    answers: UnboundedReceiver<Answer>,
    _listeners: [EventListener; 3],
}

impl Worker {
    pub fn start(start_worker: &Function) -> Result<Self, String> {
        let started = start_worker.call0(&JsValue::NULL).map_err(|thrown| describe(&thrown))?;
        let (inner, (sender, answers)): (web_sys::Worker, _) = (started.unchecked_into(), unbounded());
        let listen = |kind| {
            let sender = sender.clone();
            EventListener::new(&inner, kind, move |event| {
                let data = event.dyn_ref::<MessageEvent>().and_then(|message| read(message.data()));
                let _ = sender.unbounded_send(data.ok_or_else(|| describe(event)));
            })
        };
        let _listeners = ["message", "messageerror", "error"].map(listen);
        Ok(Self { inner, answers, _listeners })
    }

    pub async fn ask(&mut self, job: &[u8]) -> Answer {
        self.inner.post_message(&Uint8Array::from(job)).map_err(|thrown| describe(&thrown))?;
        select_biased! {
            answer = self.answers.select_next_some() => answer,
            () = TimeoutFuture::new(SILENCE_MS).fuse() => Err("it stopped answering".into()),
        }
    }
}

fn read(data: JsValue) -> Option<(Vec<u8>, f64)> {
    let pair: Array = data.dyn_into().ok()?;
    Some((pair.get(0).dyn_into::<Uint8Array>().ok()?.to_vec(), pair.get(1).as_f64()?))
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.inner.terminate();
    }
}
