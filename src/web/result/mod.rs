//! What the chosen ideals give.

mod chart;
mod counts;
mod facts;
mod progress;

use std::rc::Rc;

use yew::prelude::*;

use super::engine::{Weights, use_weights};
use super::state::{Action, View, use_actions};
use super::widgets::{checkbox, select, term};
use crate::code::Code;
use crate::weights::Weight;
use chart::{Chart, Subject, save_buttons};

#[derive(PartialEq, Properties)]
pub struct ResultProps {
    pub code: Rc<Code>,
    pub weights: Option<Rc<Weights>>,
    pub view: View,
    pub attempt: u32,
    pub try_again: Callback<()>,
}

#[component]
pub fn ResultPanel(&ResultProps { ref code, ref weights, view, attempt, ref try_again }: &ResultProps) -> Html {
    let (actions, dual) = (use_actions(), use_memo(Rc::clone(code), |code| code.dual()));
    let needs_dual = view.shows_dual && dual != *code;
    let dual_weights = use_weights(needs_dual.then(|| Rc::new((*dual).clone().into())), view.weight, attempt);
    let subject = Subject {
        code: Rc::clone(code),
        own: weights.clone(),
        dual: if needs_dual { dual_weights.clone() } else { weights.clone().filter(|_| view.shows_dual) },
        is_logarithmic: view.is_logarithmic,
    };
    let scale = |name: &'static str, is_logarithmic: bool| {
        html! {
            <button aria-pressed={(view.is_logarithmic == is_logarithmic).to_string()}
                onclick={actions.on(move |_| Action::SetView(View { is_logarithmic, ..view }))}>{ name }</button>
        }
    };
    html! {
        <section class="panel result" aria-label="This code">
            <div class="heading">
                <h2>{ "This code" }</h2>
                <p class="label">{ term("label", "label") }{ " " }<code>{ code.label() }</code></p>
            </div>
            { facts::facts(code, &dual, view.weight, weights.as_deref()) }
            <Chart subject={subject.clone()} />
            <div class="status">
                { progress::status(code, view.weight, weights.as_deref(), try_again) }
                if let Some(weights) = &dual_weights {
                    { progress::activity("The dual's", weights, try_again) }
                }
            </div>
            <div class="controls">
                { select("Weight", Weight::ALL.map(|weight| (weight, weight.name())), view.weight,
                    actions.on(move |weight| Action::SetView(View { weight, ..view }))) }
                <span class="segments" role="group" aria-label="Scale">
                    { scale("linear", false) }
                    { scale("log", true) }
                </span>
                { checkbox("dual", view.shows_dual,
                    actions.on(move |shows_dual| Action::SetView(View { shows_dual, ..view }))) }
                { checkbox("table", view.shows_table,
                    actions.on(move |shows_table| Action::SetView(View { shows_table, ..view }))) }
                { save_buttons(&actions, &subject) }
            </div>
            if let Some(weights) = weights.as_ref().filter(|_| view.shows_table) {
                { counts::counts(weights) }
            }
        </section>
    }
}
