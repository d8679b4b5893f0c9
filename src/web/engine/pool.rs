//! The pool: a seat for each core and a spare one, whose workers are replaced when they fail or are no longer wanted.

use std::any::Any;
use std::cell::OnceCell;
use std::rc::Rc;

use futures::channel::{mpsc, oneshot};
use futures::lock::Mutex;
use futures::{FutureExt, StreamExt, select_biased};
use gloo_timers::future::TimeoutFuture;
use js_sys::Function;
use wasm_bindgen_futures::spawn_local;

use super::job::{Job, encode};
use super::worker::Worker;

const MOST_WORKERS: usize = 32;
/// How many workers a job is tried on.
const ATTEMPTS: usize = 3;
/// A cancelled job gets this long to end by itself, which most do. That is quicker than a new worker.
const GRACE_MS: u32 = 40;

/// A decoded reply with its running time in seconds, or why there is none.
type Answer = Result<(Box<dyn Any>, f64), String>;
type Decode = fn(&[u8]) -> Option<Box<dyn Any>>;

struct Order {
    job: Vec<u8>,
    decode: Decode,
    answer: oneshot::Sender<Answer>,
}

/// Each order holds a clone of its queue's, until it is done.
type Ticket = Rc<()>;

/// Orders for some seats.
struct Queue {
    orders: mpsc::UnboundedSender<(Order, Ticket)>,
    ticket: Ticket,
}

impl Queue {
    /// A seat for each of these. An empty one starts its worker with its first order.
    fn new(start_worker: &Function, seated: Vec<Option<Worker>>) -> Self {
        let (orders, waiting) = mpsc::unbounded();
        let waiting = Rc::new(Mutex::new(waiting));
        seated.into_iter().for_each(|idle| spawn_local(seat(start_worker.clone(), idle, Rc::clone(&waiting))));
        Self { orders, ticket: Ticket::default() }
    }

    fn is_idle(&self) -> bool {
        Rc::strong_count(&self.ticket) == 1
    }
}

thread_local! {
    /// The queue of the cores' seats, and that of the spare seat.
    static QUEUES: OnceCell<[Queue; 2]> = const { OnceCell::new() };
}

pub fn workers() -> usize {
    (gloo_utils::window().navigator().hardware_concurrency() as usize).clamp(1, MOST_WORKERS)
}

pub fn start_pool(start_worker: &Function) {
    let seated = (0..workers()).map(|_| Worker::start(start_worker).ok()).collect();
    QUEUES.with(|cell| drop(cell.set([Queue::new(start_worker, seated), Queue::new(start_worker, vec![None])])));
}

/// The spare seat is kept for urgent orders, since a long run fills the others with tasks of 60 ms or more.
fn enqueue(order: Order, is_urgent: bool) {
    QUEUES.with(|cell| {
        let Some([cores, spare]) = cell.get() else { return };
        let queue = if is_urgent && spare.is_idle() { spare } else { cores };
        let _ = queue.orders.unbounded_send((order, Rc::clone(&queue.ticket)));
    });
}

/// Queues the job at once. The future gives its reply and running time, or a message. Dropping it cancels the job.
pub fn run<J: Job>(job: J) -> impl Future<Output = Result<(J::Reply, f64), String>> {
    let (answer, answered) = oneshot::channel();
    let decode: Decode = |reply| Some(Box::new(postcard::from_bytes::<J::Reply>(reply).ok()?));
    enqueue(Order { job: encode(&job.message()), decode, answer }, J::IS_URGENT);
    answered.map(|answer| match answer.unwrap_or_else(|_| Err("none was started".into())) {
        Ok((reply, seconds)) => Ok((*reply.downcast().expect("the order's own decoder made it"), seconds)),
        Err(cause) => {
            Err(format!("A background worker failed to start or to finish ({}).", cause.trim_end_matches('.')))
        }
    })
}

async fn seat(
    start_worker: Function,
    mut idle: Option<Worker>,
    orders: Rc<Mutex<mpsc::UnboundedReceiver<(Order, Ticket)>>>,
) {
    let next = async || orders.lock().await.next().await;
    while let Some((Order { job, decode, mut answer }, _ticket)) = next().await {
        if answer.is_canceled() {
            continue;
        }
        let abandoned = async {
            answer.cancellation().await;
            TimeoutFuture::new(GRACE_MS).await;
        };
        let result = select_biased! {
            result = attempt(&start_worker, &mut idle, &job, decode).fuse() => result,
            () = abandoned.fuse() => continue,
        };
        let _ = answer.send(result);
    }
}

/// The worker goes back to `idle` only once it has answered well, so a failed or abandoned one is dropped.
async fn attempt(start_worker: &Function, idle: &mut Option<Worker>, job: &[u8], decode: Decode) -> Answer {
    let mut once = async || {
        let mut worker = idle.take().map_or_else(|| Worker::start(start_worker), Ok)?;
        let (reply, seconds) = worker.ask(job).await?;
        let reply = decode(&reply).ok_or("its reply cannot be read")?;
        *idle = Some(worker);
        Ok((reply, seconds))
    };
    for _ in 1..ATTEMPTS {
        if let Ok(answer) = once().await {
            return Ok(answer);
        }
    }
    once().await
}
