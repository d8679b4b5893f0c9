//! The page as a whole.

use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::browser;
use super::engine::use_weights;
use super::glance::glance;
use super::header::Header;
use super::picker::Picker;
use super::result::ResultPanel;
use super::state::{Action, Actions, Links, State, fragment, use_address};
use super::tabs::{Standing, Tabs};
use super::widgets::{Glossary, serve_popups};
use crate::analysis::Status;

/// Time for the browser to draw once.
const DRAWING_MS: u32 = 20;
/// What follows the first chart waits no longer than this for it.
const PATIENCE_MS: u32 = 250;

#[component]
pub fn App() -> Html {
    let state = use_reducer(|| State::new(&fragment()));
    let (actions, code, view) = (Actions(state.dispatcher()), Rc::clone(state.code()), state.view());
    use_address(&state);
    use_effect_with(actions.clone(), undo_keys);
    use_memo((), |()| browser::keep_pasted_line_breaks());
    use_memo((), |()| serve_popups());
    use_effect_with(state.numbers(), |[p, s, n]| {
        gloo_utils::document().set_title(&format!("p = {p}, s = {s}, n = {n} · ringcodes"));
    });

    let attempt = use_state(|| 0);
    let weights = use_weights(Some(Rc::clone(&code)), view.weight, *attempt);
    let status = match weights.as_deref().map(|weights| (weights.status, &weights.failure)) {
        Some((Status::Exact, _)) => "exact",
        Some((Status::Estimate, _)) => "estimate",
        Some((Status::Working, Some(_))) => "unavailable",
        _ => "working",
    };
    let is_first_view_drawn = use_first_view_drawn(status != "working");
    let tried = *attempt;
    let class = classes!("page", view.is_compact.then_some("compact"));
    html! {
        <ContextProvider<Actions> context={actions}>
        <ContextProvider<Links> context={state.links().clone()}>
            <div {class}>
                <Header state={state.clone()} />
                <main data-label={state.label().cloned()} data-weights={status}>
                    { glance(&code, weights.as_deref()) }
                    <div class="explorer">
                        <Picker state={state.clone()} weights={weights.clone()} />
                        <ResultPanel code={&code} weights={weights.clone()} {view} attempt={tried}
                            try_again={move |()| attempt.set(tried + 1)}>
                            if is_first_view_drawn {
                                <Standing code={&code} weight={view.weight} weights={weights.clone()} />
                            }
                        </ResultPanel>
                    </div>
                    if !view.is_compact {
                        <Tabs {code} {weights} {view} in_hand={state.in_hand} times_opened={state.tabs_opened}
                            is_space_refused={state.typed.is_some()} {is_first_view_drawn} />
                    }
                </main>
                if !view.is_compact {
                    { footer() }
                }
                if is_first_view_drawn {
                    <Glossary />
                }
            </div>
        </ContextProvider<Links>>
        </ContextProvider<Actions>>
    }
}

/// Whether it is the turn of what can follow the first chart: the code's standing, the definitions and the first tab.
#[hook]
fn use_first_view_drawn(has_weights: bool) -> bool {
    let is_drawn = use_state_eq(|| false);
    use_effect_with((is_drawn.setter(), has_weights), |(is_drawn, has_weights)| {
        let is_drawn = is_drawn.clone();
        let pause = Timeout::new(if *has_weights { DRAWING_MS } else { PATIENCE_MS }, move || is_drawn.set(true));
        move || drop(pause)
    });
    *is_drawn
}

fn footer() -> Html {
    html! {
        <footer>
            <p>
                { concat!("ringcodes ", env!("CARGO_PKG_VERSION"), ". Everything is computed in your browser. ") }
                if browser::is_offline_copy() {
                    { "This is the offline copy: its links open this file." }
                } else {
                    <a href="ringcodes.html" download="ringcodes.html">{ "Download the page as one file" }</a>
                    { ", which works with no network." }
                }
            </p>
        </footer>
    }
}

/// Ctrl+Z and Ctrl+Shift+Z, except where they belong to text that is being typed.
fn undo_keys(actions: &Actions) -> impl FnOnce() + use<> {
    let actions = actions.clone();
    let listener = EventListener::new(&gloo_utils::window(), "keydown", move |event| {
        let Some(event) = event.dyn_ref::<KeyboardEvent>() else { return };
        let is_typing = |element: web_sys::Element| element.matches("input[type=text], textarea") == Ok(true);
        if (event.ctrl_key() || event.meta_key())
            && event.key().eq_ignore_ascii_case("z")
            && !event.target_dyn_into().is_some_and(is_typing)
        {
            actions.send(if event.shift_key() { Action::Redo } else { Action::Undo });
        }
    });
    move || drop(listener)
}
