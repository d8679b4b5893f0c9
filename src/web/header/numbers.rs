//! The boxes for p, s and n.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::code::Parameters;
use crate::web::state::{Action, Actions, use_actions};
use crate::web::widgets::{math, typed_text};

/// Typing takes effect after this pause, so that the 2 on the way to 21 is not refused.
const PAUSE_MS: u32 = 500;
/// No two primes below 2³² are further apart.
const LONGEST_STEP: i64 = 400;

#[derive(PartialEq, Properties)]
pub struct NumbersProps {
    pub numbers: [u64; 3],
    pub typed: Option<[String; 3]>,
}

#[component]
pub fn Numbers(&NumbersProps { numbers, ref typed }: &NumbersProps) -> Html {
    let actions = use_actions();
    use_effect_with(typed.clone(), {
        let actions = actions.clone();
        move |typed| {
            let is_filled = typed.as_ref().is_some_and(|texts| texts.iter().all(|text| !text.trim().is_empty()));
            let pause = is_filled.then(|| Timeout::new(PAUSE_MS, move || actions.send(Action::Enter)));
            move || drop(pause)
        }
    });
    let text = |i: usize| typed.as_ref().map_or_else(|| numbers[i].to_string(), |texts| texts[i].clone());
    html! { <div class="parameters">{ for (0..3).map(|i| input(&actions, numbers, i, text(i))) }</div> }
}

/// The arrow keys step to the next valid value.
fn input(actions: &Actions, numbers: [u64; 3], i: usize, text: String) -> Html {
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
        let valid = (1..LONGEST_STEP).find_map(|distance| {
            let mut numbers = numbers;
            numbers[i] = numbers[i].checked_add_signed(direction * distance)?;
            Parameters::new(numbers[0], numbers[1], numbers[2]).ok()
        });
        valid.into_iter().for_each(|parameters| step.emit(parameters));
    };
    let class = classes!((text.len() > 4).then_some("wide"));
    html! {
        <label>
            { math(name) }
            <input type="text" inputmode="numeric" autocomplete="off" {name} aria-label={format!("{name}, {meaning}")}
                title={meaning} {class} value={text} {oninput} onchange={actions.on(|_| Action::Enter)} {onkeydown} />
        </label>
    }
}
