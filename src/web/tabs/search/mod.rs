//! Searching the current space, and saying how good its code is.

mod findings;
mod form;
mod plot;
mod results;
mod rows;
mod run;
mod standing;
mod status;

use std::rc::Rc;

use yew::prelude::*;

pub use standing::Standing;

use crate::code::{AnyCode, Kind};
use crate::linear::Weight;
use crate::search::Query;
use crate::web::state::{Action, use_actions, use_search_text};
use crate::web::widgets::error_alert;
use form::SearchForm;
use results::Results;
use run::{Command, use_search};

/// Beyond this n, setting a search up can hold the page for a moment, and its first seconds find little.
const LONGEST_UNASKED: u64 = 63;

#[derive(PartialEq, Properties)]
pub struct SearchProps {
    pub code: Rc<AnyCode>,
    pub weight: Weight,
    pub is_shown: bool,
}

/// The search for the best codes of the same kind and length as this one, if it is cyclic or an extension.
fn best_codes_like(code: &AnyCode, weight: Weight) -> Option<Query> {
    let (space, extend) = (code.space()?, code.extension_of().is_some());
    Some(Query { ring: space.ring(), extend, weight, only_best: true, ..Query::new(space.parameters(), Kind::All) })
}

fn starts_unasked(query: &Query) -> bool {
    let [_, _, n] = query.parameters;
    n <= LONGEST_UNASKED
}

/// It runs the search in the address, which stays when the code above changes, even to another space.
/// With none there, it shows the best codes of the current space.
#[component]
pub fn Search(&SearchProps { ref code, weight, is_shown }: &SearchProps) -> Html {
    let (actions, text) = (use_actions(), use_search_text());
    let in_address = (!text.is_empty()).then(|| Query::from_text(&text));
    let asked = in_address.clone().and_then(Result::ok);
    let (current, last_shown) = (best_codes_like(code, weight), use_mut_ref(|| None));
    // Behind another tab, it does not follow the code from space to space.
    if is_shown {
        last_shown.replace(current.clone().filter(starts_unasked));
    }
    let query = if in_address.is_some() { asked.clone() } else { last_shown.borrow().clone() };
    let search = use_search(query.clone(), asked.is_some());

    let command = search.clone().and_then(Result::ok).map(|moment| moment.command.clone());
    let key = query.as_ref().map(Query::to_text).unwrap_or_default();
    let on_search = move |wanted: Query| {
        if let Some(command) = command.as_ref().filter(|_| query.as_ref() == Some(&wanted)) {
            command.emit(Command::GoOn);
        }
        actions.send(Action::SetSearch(wanted.to_text()));
    };
    let is_waiting = current.as_ref().is_some_and(|query| !starts_unasked(query));
    let form = match code.space().zip(current) {
        Some((space, blank)) => html! { <SearchForm parameters={space.parameters()} {blank} {asked} {on_search} /> },
        None => html! {
            <p>{ "A search goes through cyclic codes or their extensions, and this code is neither. \
                  Type p, s and n at the top to choose where to search." }</p>
        },
    };
    let report = match (in_address, search) {
        (Some(Err(error)), _) => error_alert(&error.within("The search in this link cannot be read."), Html::default()),
        (_, Some(Err(error))) => error_alert(&error, Html::default()),
        (_, Some(Ok(moment))) => {
            let has_rows = !moment.findings.borrow().rows.is_empty();
            html! {
                <div data-search={status::key(&moment.phase)}>
                    { status::status(&moment) }
                    if has_rows {
                        <Results {key} {moment} />
                    }
                </div>
            }
        }
        (None, None) if is_waiting => html! {
            <p>{ "At this length a search is long, so it waits for the button. A size or a type shortens it." }</p>
        },
        (_, None) => Html::default(),
    };
    html! { <div class="search">{ form }{ report }</div> }
}
