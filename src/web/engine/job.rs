//! The messages between the page and its workers, and the worker's side of them.

use std::cell::RefCell;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::ask::{Question, answer};
use super::upper_bounds::UpperBounds;
use crate::analysis::{Outcome, Runner, Task};
use crate::code::Recipe;
use crate::error::Error;
use crate::notation::{Request, read_code};
use crate::paper::Audit;
use crate::search;

#[derive(Serialize, Deserialize)]
pub enum Message {
    Weigh(Task),
    Search(search::Task),
    Ask(Recipe, Question),
    AuditPaper,
    Read(Request),
    UpperBounds(UpperBounds),
}

/// Work that a worker can do, with the type of its reply.
pub trait Job {
    type Reply: DeserializeOwned + 'static;

    /// Whether it answers a click, and should not wait for other work.
    const IS_URGENT: bool = false;

    fn message(self) -> Message;
}

#[derive(Clone, PartialEq)]
pub struct AuditPaper;

impl Job for Task {
    type Reply = Outcome;

    fn message(self) -> Message {
        Message::Weigh(self)
    }
}

impl Job for search::Task {
    type Reply = search::Outcome;

    fn message(self) -> Message {
        Message::Search(self)
    }
}

impl Job for AuditPaper {
    type Reply = Audit;

    fn message(self) -> Message {
        Message::AuditPaper
    }
}

impl Job for Request {
    /// The code, the echo and the hints.
    type Reply = Result<(Recipe, Vec<String>, Vec<String>), Error>;

    fn message(self) -> Message {
        Message::Read(self)
    }
}

thread_local! {
    static RUNNER: RefCell<Runner> = RefCell::default();
    static SEARCHER: RefCell<search::Runner> = RefCell::default();
}

pub fn encode(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).unwrap_or_default()
}

/// Runs one encoded job. The reply is empty if it could not be done. It is no part of the library's API.
pub fn run_job(job: &[u8]) -> Vec<u8> {
    let reply = postcard::from_bytes(job).ok().and_then(|message| match message {
        Message::Weigh(task) => Some(encode(&RUNNER.with_borrow_mut(|runner| runner.run(task)))),
        Message::Search(task) => Some(encode(&SEARCHER.with_borrow_mut(|searcher| searcher.run(task)))),
        Message::Ask(recipe, question) => Some(answer(recipe, question)),
        Message::UpperBounds(job) => Some(encode(&job.run())),
        Message::AuditPaper => Some(encode(&Audit::run().ok()?)),
        Message::Read(request) => {
            Some(encode(&read_code(&request, None).map(|read| (read.code.recipe(), read.echo, read.hints))))
        }
    });
    reply.unwrap_or_default()
}
