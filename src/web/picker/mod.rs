//! The left panel: an ideal to choose at each factor, or the rows of a code that has no factors, and one codeword.

mod choice;
mod codeword;
mod factor;
mod lattice;
mod layout;
mod rows;
mod ruler;
mod w_editor;

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use super::browser;
use super::engine::Weights;
use super::state::{Action, Actions, State, Tab, use_actions};
use super::widgets::{Pager, checkbox, math, number, prose, step_button, x_to_the};
use crate::code::{Code, Ring, Space};
use choice::Choice;
use codeword::Codeword;
use factor::FactorRow;
pub use ruler::read_font;

/// Thousands of rows would take the browser seconds to lay out.
const ROWS_AT_ONCE: usize = 120;

#[derive(PartialEq, Properties)]
pub struct PickerProps {
    pub state: UseReducerHandle<State>,
    pub weights: Option<Rc<Weights>>,
}

#[component]
pub fn Picker(PickerProps { state, weights }: &PickerProps) -> Html {
    let (actions, view) = (use_actions(), state.view());
    let counts = use_memo(state.code().space().cloned(), |space| space.as_ref().map(counts));
    let (name, body) = match state.cyclic() {
        Some(code) => ("Ideals", factors(state, code, Option::clone(&counts).unwrap_or_default())),
        None => ("Generator matrix", html! { <rows::Rows code={state.code()} has_label={state.label().is_some()} /> }),
    };
    html! {
        <section class="panel picker" aria-label={name}>
            { body }
            if !view.is_compact {
                <Codeword code={state.code()} weight={view.weight} weights={weights.clone()} />
                { controls(&actions, state) }
            }
        </section>
    }
}

fn factors(state: &State, code: &Code, counts: Html) -> Html {
    let (code, in_hand, keeps_self_dual) = (Rc::new(code.clone()), state.in_hand, state.keeps_self_dual);
    let (space, total) = (code.space().clone(), code.ideals().len());
    let product = match total {
        ..=6 => (0..total).map(|j| format!("f_{j}")).collect::<Vec<_>>().join("\u{2009}"),
        _ => format!("f_0\u{2009}f_1 ⋯ f_{}", total - 1),
    };
    let draw = move |rows: Range<usize>| {
        let row = |j: usize| {
            let (space, ideals) = (code.space(), code.ideals());
            let choice = Choice { space: space.clone(), j, ideal: ideals[j].clone(), keeps_self_dual };
            let open = (in_hand == Some(j)).then(|| ideals[space.factors()[j].reciprocal].clone());
            html! { <FactorRow key={j} {choice} {open} /> }
        };
        html! { <ol class="factors">{ for rows.map(row) }</ol> }
    };
    let key = format!("{:?} {}", space.parameters().numbers(), space.ring() == Ring::Paper);
    html! {
        <>
            <div class="heading">
                <h2>{ math(&format!("{}-1 = {product}", x_to_the(space.n()))) }</h2>
                <p>{ counts }</p>
            </div>
            <Pager {key} {total} size={ROWS_AT_ONCE} {draw} />
        </>
    }
}

fn counts(space: &Space) -> Html {
    let self_dual = space.self_dual_code_count();
    let self_dual = if self_dual.bits() == 0 { "none".into() } else { number(&self_dual) };
    html! {
        <>
            { number(&space.code_count()) }{ prose(" [[cyclic|cyclic codes]], ") }
            { self_dual }{ prose(" [[self-dual]]") }
        </>
    }
}

fn controls(actions: &Actions, state: &State) -> Html {
    let space = state.code().space();
    // Over Z_q a self-dual code has ⟨p^(s/2)⟩ at x − 1.
    let has_self_dual = space.is_some_and(|space| space.ring() == Ring::Paper || space.zq().s().is_multiple_of(2));
    let has_history = state.can_undo() || state.can_redo();
    html! {
        <div class="controls">
            if has_self_dual {
                { checkbox("keep self-dual", state.keeps_self_dual, actions.on(Action::KeepSelfDual)) }
            }
            if space.is_some() {
                <span title="Add a check symbol, which makes each word sum to zero">
                    { checkbox("extend", state.is_extended(), actions.on(Action::Extend)) }
                </span>
            } else {
                <>
                    <button onclick={actions.on(|_| Action::OpenTab(Tab::Paste))}>{ "Paste another" }</button>
                    <button title="Add a check symbol, which makes each word sum to zero"
                        onclick={actions.on(|_| Action::Extend(true))}>{ "Extend" }</button>
                </>
            }
            <div class="controls end">
                <span class={classes!("controls", "quiet", "history", (!has_history).then_some("unused"))}>
                    { step_button("Undo", state.can_undo(), actions.on(|_| Action::Undo)) }
                    { step_button("Redo", state.can_redo(), actions.on(|_| Action::Redo)) }
                </span>
                if space.is_some() {
                    <button onclick={actions.on(|_| Action::Random(browser::random()))}>{ "Random" }</button>
                }
            </div>
        </div>
    }
}
