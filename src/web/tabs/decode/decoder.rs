//! Decoding in ever longer searches, so that a hard word has a first answer at once.

use std::rc::Rc;

use yew::prelude::*;

use super::verdict::is_proven;
use crate::code::AnyCode;
use crate::distance::Bounds;
use crate::linear::{Weight, Word};
use crate::notation::text::grouped;
use crate::web::engine::{Decoded, ask, use_job};

/// How long the decoder searches for a first answer, then unasked, and then when asked to go on.
const SECONDS: [f64; 3] = [0.015, 0.3, 10.0];

#[derive(Default)]
pub struct Search {
    /// The nearest codeword so far.
    pub best: Option<Decoded>,
    pub is_running: bool,
    pub failure: Option<String>,
}

impl Search {
    /// The answer, once no search is left to better it.
    pub fn outcome(&self) -> Option<&Decoded> {
        self.best.as_ref().filter(|_| !self.is_running && self.failure.is_none())
    }

    /// What stands in the outcome's place.
    pub fn progress(&self) -> Html {
        match &self.best {
            None => html! { <p class="muted late">{ "Searching…" }</p> },
            Some(best) => html! {
                <p class="muted">
                    { format!("This one is at distance {}. Searching for a nearer one…", grouped(best.distance)) }
                </p>
            },
        }
    }

    fn take(&mut self, is_asked: bool, answer: Option<&Result<Decoded, String>>) {
        match answer {
            None => self.is_running |= is_asked,
            Some(Err(failure)) => self.failure = Some(failure.clone()),
            Some(Ok(decoded)) if self.best.as_ref().is_some_and(|best| best.distance < decoded.distance) => {}
            Some(Ok(decoded)) => self.best = Some(decoded.clone()),
        }
    }
}

/// Each search starts only if those before it have left the nearest codeword unproven.
#[hook]
pub fn use_decoder(
    code: &Rc<AnyCode>,
    received: Option<&Word>,
    weight: Weight,
    bounds: Option<&Bounds>,
    is_patient: bool,
) -> Search {
    let mut search = Search::default();
    let job = |search: &Search, seconds| {
        let is_settled = search.best.as_ref().is_some_and(|best| is_proven(best, weight, bounds));
        let is_due = !is_settled && !search.is_running && search.failure.is_none();
        received.filter(|_| is_due).map(|received| ask::nearest(code, received.clone(), weight, seconds))
    };
    let [first, second, third] = SECONDS;
    let asked = job(&search, first);
    search.take(asked.is_some(), use_job(asked).as_deref());
    let asked = job(&search, second);
    search.take(asked.is_some(), use_job(asked).as_deref());
    let asked = job(&search, third).filter(|_| is_patient);
    search.take(asked.is_some(), use_job(asked).as_deref());
    search
}
