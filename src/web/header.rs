//! The top of the page: p, s and n, what acts on the whole code, and notices.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::browser;
use super::examples::Examples;
use super::state::{Action, Actions, Notice, State, View, use_actions};
use super::widgets::{CopyButton, checkbox, error_alert, math, number, prose, step_button, term, typed_text};
use crate::code::{Parameters, Space};

/// Typing takes effect after this pause, so that the 2 on the way to 21 is not refused.
const PAUSE_MS: u32 = 500;

#[derive(PartialEq, Properties)]
pub struct HeaderProps {
    pub state: UseReducerHandle<State>,
}

#[component]
pub fn Header(HeaderProps { state }: &HeaderProps) -> Html {
    let (actions, parameters) = (use_actions(), state.code.parameters());
    let counts = use_memo(state.code.space().clone(), counts);
    use_effect_with(state.typed.clone(), {
        let actions = actions.clone();
        move |typed| {
            let is_filled = typed.as_ref().is_some_and(|texts| texts.iter().all(|text| !text.trim().is_empty()));
            let pause = is_filled.then(|| Timeout::new(PAUSE_MS, move || actions.send(Action::Enter)));
            move || drop(pause)
        }
    });
    let link = |view: View| browser::page_address() + &view.link(&state.code.label());
    let ring = format!("R = Z_{}[v]/⟨v^2-{}v⟩", parameters.q(), parameters.p());
    let texts = state.parameter_texts();
    html! {
        <header>
            <div class="bar">
                <h1>{ "ringcodes" }</h1>
                <span class="ring">{ term("ring", &format!("${ring}$")) }</span>
                <div class="parameters">{ for (0..3).map(|i| input(&actions, parameters, &texts, i)) }</div>
                <div class="controls end">
                    if state.view.is_compact {
                        <a href={link(View { is_compact: false, ..state.view })} target="_blank">{ "Open in full" }</a>
                    } else {
                        <Examples />
                        <CopyButton name="Copy link" text={link(state.view)} />
                    }
                </div>
            </div>
            if !state.view.is_compact {
                <div class="bar">
                    <p>{ Html::clone(&counts) }</p>
                    <div class="controls end">
                        { checkbox("keep self-dual", state.keeps_self_dual, actions.on(Action::KeepSelfDual)) }
                        <button onclick={actions.on(|_| Action::Random(browser::random()))}>{ "Random" }</button>
                        { step_button("Undo", !state.past.is_empty(), actions.on(|_| Action::Undo)) }
                        { step_button("Redo", !state.future.is_empty(), actions.on(|_| Action::Redo)) }
                    </div>
                </div>
            }
            if let Some(shown) = &state.notice {
                { notice(&actions, shown) }
            }
        </header>
    }
}

fn counts(space: &Space) -> Html {
    let [all, self_dual] = [space.code_count(), space.self_dual_code_count()].map(|count| number(&count));
    html! { <>{ all }{ prose(" [[cyclic|cyclic codes]], ") }{ self_dual }{ prose(" of them [[self-dual]]") }</> }
}

/// The arrow keys step to the next valid value.
fn input(actions: &Actions, parameters: Parameters, texts: &[String; 3], i: usize) -> Html {
    let (name, meaning) = [("p", "a prime"), ("s", "the exponent"), ("n", "the length")][i];
    let oninput = actions.on(move |event: InputEvent| Action::Type(i, typed_text(&event)));
    let step = actions.on(Action::GoTo);
    let onkeydown = move |event: KeyboardEvent| {
        let direction = match &*event.key() {
            "ArrowUp" => 1,
            "ArrowDown" => -1,
            _ => return,
        };
        event.prevent_default();
        let valid = (1..400).find_map(|distance| {
            let mut numbers = parameters.numbers();
            numbers[i] = numbers[i].checked_add_signed(direction * distance)?;
            Parameters::new(numbers[0], numbers[1], numbers[2]).ok()
        });
        valid.into_iter().for_each(|parameters| step.emit(parameters));
    };
    html! {
        <label>
            { math(name) }
            <input type="text" inputmode="numeric" autocomplete="off" {name} aria-label={format!("{name}, {meaning}")}
                title={meaning} class={classes!((texts[i].len() > 4).then_some("wide"))} value={texts[i].clone()}
                {oninput} onchange={actions.on(|_| Action::Enter)} {onkeydown} />
        </label>
    }
}

fn notice(actions: &Actions, Notice { error, link }: &Notice) -> Html {
    const LONGEST_LINK: usize = 120;
    let nearest = error.nearest().and_then(|[p, s, n]| {
        let parameters = Parameters::new(p, s, n).ok()?;
        let onclick = actions.on(move |_| Action::GoTo(parameters));
        Some(html! { <button {onclick}>{ format!("Use p = {p}, s = {s}, n = {n}") }</button> })
    });
    let link = link.as_ref().map(|link| {
        let shown: String =
            link.chars().take(LONGEST_LINK).chain(link.chars().nth(LONGEST_LINK).map(|_| '…')).collect();
        html! { <p>{ "The link was " }<code>{ shown }</code>{ ". The code below is not the one that it meant." }</p> }
    });
    error_alert(
        error,
        html! {
            <>
                { link }
                <div class="controls">
                    { nearest }
                    <button onclick={actions.on(|_| Action::Notify(None))}>{ "Dismiss" }</button>
                </div>
            </>
        },
    )
}
