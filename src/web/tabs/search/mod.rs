//! Searching the current space.

mod form;
mod results;
mod run;

use std::rc::Rc;

use yew::prelude::*;

use crate::code::Space;
use crate::notation::text;
use crate::web::widgets::{alert, number};
use crate::weights::Weight;
use form::SearchForm;
use run::{Order, Phase, use_search};

#[derive(PartialEq, Properties)]
pub struct SearchProps {
    pub space: Space,
    pub weight: Weight,
}

/// The results stay when the code above changes, even to another space.
#[component]
pub fn Search(&SearchProps { ref space, weight }: &SearchProps) -> Html {
    let order = use_state(|| None::<Rc<Order>>);
    let search = use_search(Option::clone(&order));
    let report = search.map(|search| {
        let (order, findings) = (&search.order, search.findings.borrow());
        let (key, state) = match &search.phase {
            Phase::Running => ("running", "Searching"),
            Phase::Done => ("done", "Done"),
            Phase::Cancelled => ("cancelled", "Cancelled, so this is a part only"),
            Phase::Failed(_) => ("failed", "Stopped, so this is a part only"),
        };
        let [p, s, n] = order.query.parameters;
        let scope = match order.query.sample {
            Some(sample) => html! {
                <>
                    { format!("a sample of {}, with seed {}, out of ", text::grouped(order.positions), sample.seed) }
                    { number(&order.codes) }
                </>
            },
            None => html! { <>{ "all " }{ number(&order.codes) }</> },
        };
        let matches = match findings.matches {
            0 => "No code matches".into(),
            1 => "1 code matches".into(),
            count => format!("{} codes match", text::grouped(count)),
        };
        html! {
            <div data-search={key}>
                <div class="controls outcome">
                    if search.phase == Phase::Running {
                        <progress value={search.fraction.to_string()} aria-label="Search" />
                        <button onclick={search.cancel.reform(drop)}>{ "Cancel" }</button>
                    }
                    <p role="status" aria-busy={(search.phase == Phase::Running).to_string()}>
                        { state }{ ": " }{ scope }{ format!(" candidates with p = {p}, s = {s}, n = {n}. ") }
                        { matches }{ if order.query.sample.is_some() { " in the sample." } else { "." } }
                    </p>
                </div>
                if let Phase::Failed(failure) = &search.phase {
                    { alert(failure) }
                }
                if findings.matches > 0 {
                    <results::Results search={&search} />
                }
            </div>
        }
    });
    html! {
        <div class="search">
            <SearchForm space={space.clone()} {weight}
                on_search={order.setter().to_callback().reform(|order| Some(Rc::new(order)))} />
            { report.unwrap_or_default() }
        </div>
    }
}
