//! What the chosen code gives.

mod chart;
mod counts;
mod duality;
mod facts;
pub mod in_words;
mod progress;
mod spelling;

use std::rc::Rc;

use yew::prelude::*;

pub use duality::{KnownDual, NotSelfDualReason, inner_product_ring, use_dual};
pub use facts::{code_link, distance, type_of};
pub use spelling::{Spelling, word_table};

use super::engine::{Weights, use_distance, use_weights};
use super::plot::Mark;
use super::state::{Action, Actions, View, use_actions, use_pinned};
use super::widgets::{checkbox, prose, select};
use crate::analysis::Status;
use crate::code::AnyCode;
use crate::linear::Weight;
use chart::{Chart, Subject, save_menu};
use facts::Facts;

/// What each tab about one code is given.
#[derive(PartialEq, Properties)]
pub struct CodeProps {
    pub code: Rc<AnyCode>,
    pub weights: Option<Rc<Weights>>,
    pub view: View,
}

#[derive(PartialEq, Properties)]
pub struct ResultProps {
    pub code: Rc<AnyCode>,
    pub weights: Option<Rc<Weights>>,
    pub view: View,
    pub attempt: u32,
    pub try_again: Callback<()>,
    /// One line that says how good the distance is.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn ResultPanel(props: &ResultProps) -> Html {
    let &ResultProps { ref code, ref weights, view, attempt, ref try_again, ref children } = props;
    let (actions, dual, pinned) = (use_actions(), use_dual(Some(code)), use_pinned());
    let other_dual = dual.as_ref().filter(|dual| !dual.duality.is_self_dual).map(|dual| Rc::clone(&dual.code));
    let other_pinned = pinned.clone().filter(|pinned| pinned != code);
    // The code's own first result has the workers to itself.
    let has_turn = weights.as_ref().is_some_and(|own| own.status != Status::Working);
    let dual_distance = use_distance(other_dual.clone().filter(|_| has_turn), view.weight, attempt);
    let dual_weights = use_weights(other_dual.clone().filter(|_| view.shows_dual), view.weight, attempt);
    let pinned_weights = use_weights(pinned.clone(), view.weight, attempt).filter(|_| other_pinned.is_some());

    let drawn_dual = match &dual {
        Some(dual) if dual.duality.is_self_dual && view.shows_dual => weights,
        _ => &dual_weights,
    };
    let overlay = |mark, weights: &Option<Rc<Weights>>| weights.clone().map(|weights| (mark, weights));
    let greatest = |code: &AnyCode| code.linear().greatest_weight(view.weight);
    let subject = Subject {
        code: Rc::clone(code),
        own: weights.clone(),
        others: overlay(Mark::Dual, drawn_dual).into_iter().chain(overlay(Mark::Pinned, &pinned_weights)).collect(),
        greatest: greatest(code).max(other_pinned.as_deref().map_or(0, greatest)),
        is_logarithmic: view.is_logarithmic,
    };
    // The dual's distribution, where it is in, settles its distance.
    let exact_dual = dual_weights.as_deref().filter(|weights| weights.status == Status::Exact);
    let facts = Facts {
        code,
        weight: view.weight,
        weights: weights.as_deref(),
        dual: dual.as_deref(),
        dual_weights: exact_dual.or(dual_distance.as_deref()),
    };
    let bounds = weights.as_ref().and_then(|weights| weights.summary.minimum.as_ref());
    html! {
        <section class="panel result" aria-label="This code">
            <div class="title">
                <h2>{ "This code" }</h2>
                { facts::flags(code, dual.as_deref()) }
            </div>
            { facts.draw(&actions) }
            <div class="verdict">
                <p class="in-words">{ prose(&in_words::sentence(code, view.weight, bounds)) }</p>
                { children.clone() }
            </div>
            <div class="figure">
                <Chart subject={subject.clone()} />
                <div class="status">
                    { progress::status(code, view, weights.as_deref(), try_again) }
                    if let Some(weights) = &dual_weights {
                        { progress::activity("The dual's", weights, try_again) }
                    }
                    if let Some(weights) = &pinned_weights {
                        { progress::activity("The pinned code's", weights, try_again) }
                    }
                </div>
            </div>
            { controls(&actions, &subject, view, pinned.is_some()) }
            if view.shows_table {
                { counts::counts(&subject) }
            }
        </section>
    }
}

fn controls(actions: &Actions, subject: &Subject, view: View, has_pinned: bool) -> Html {
    // Over Z_q itself the two Hamming weights are one.
    let is_offered =
        |&weight: &Weight| weight != Weight::ImageHamming || weight == view.weight || subject.code.symbol_length() == 2;
    let kinds = Weight::ALL.into_iter().filter(is_offered).map(|weight| (weight, weight.name()));
    html! {
        <div class="controls">
            { select("Weight", kinds, view.weight, actions.on(move |weight| Action::SetView(View { weight, ..view }))) }
            { checkbox("log", view.is_logarithmic,
                actions.on(move |is_logarithmic| Action::SetView(View { is_logarithmic, ..view }))) }
            { checkbox("dual", view.shows_dual,
                actions.on(move |shows_dual| Action::SetView(View { shows_dual, ..view }))) }
            { checkbox("table", view.shows_table,
                actions.on(move |shows_table| Action::SetView(View { shows_table, ..view }))) }
            if has_pinned {
                <button onclick={actions.on(|_| Action::Pin(None))}>{ "Unpin" }</button>
            }
            { save_menu(actions, subject) }
        </div>
    }
}
