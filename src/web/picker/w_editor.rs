//! Editing the polynomial w(x) of an ideal in a family.

use yew::prelude::*;

use super::choice::Choice;
use crate::algebra::poly;
use crate::code::{Ideal, self_dual_w, self_dual_w_digits};
use crate::notation::{read_w, text};
use crate::web::browser;
use crate::web::state::Actions;
use crate::web::widgets::{Entry, math, prose};

/// With more digits, or a larger p, w is typed or drawn at random.
const MOST_BUTTONS: usize = 24;
const LARGEST_CLICKED_P: u32 = 13;

pub fn w_editor(actions: &Actions, choice: &Choice) -> Html {
    let &Choice { ref space, j, ref ideal, .. } = choice;
    let (factor, shape, p) = (&space.factors()[j], ideal.shape(), space.zq().p());
    if !shape.has_w() {
        let hint = prose("A stacked node is a family, with a [[w|$w$]] to choose.");
        return html! { <p class="w-editor muted">{ hint }</p> };
    }
    // The self-dual w's have half as many free digits, and those are what the buttons change.
    let is_tied = choice.is_tied();
    let digits = match is_tied {
        true => self_dual_w_digits(factor, space.n(), ideal.w()),
        false => poly::padded(ideal.w().to_vec(), factor.degree()),
    };
    let choose = actions.on({
        let (space, choice) = (space.clone(), choice.clone());
        move |digits: Vec<u32>| {
            let w = if is_tied { self_dual_w(&space.factors()[j], space.n(), &digits) } else { digits };
            choice.change_to(Ideal::new(shape, w))
        }
    });
    let button = |(i, &digit): (usize, &u32)| {
        let name = if is_tied { format!("d_{i}") } else { text::polynomial(&poly::monomial(1, i)) };
        let mut next = digits.clone();
        next[i] = (digit + 1) % p;
        let shown = match (p, is_tied, i) {
            (2, ..) => name,
            (_, true, _) => format!("{name} = {digit}"),
            (_, _, 0) => digit.to_string(),
            _ => format!("{digit}{name}"),
        };
        html! {
            <button class="digit" aria-pressed={(digit != 0).to_string()}
                onclick={choose.reform(move |_| next.clone())}>
                { math(&shown) }
            </button>
        }
    };
    let count = digits.len();
    let random = choose.reform(move |_| {
        let mut rng = browser::random();
        (0..count).map(|_| rng.u32(..p)).collect()
    });
    html! {
        <div class="w-editor controls">
            <span>{ prose(&format!("$⟨{}⟩$ with [[w|$w$]] =", text::shape(space.zq(), shape))) }</span>
            <Entry label={format!("w at f{j}")} class="w" value={text::with_scripts(&text::polynomial(ideal.w()))}
                apply={choice.on_typed(actions, move |space, text| Ok(Ideal::new(shape, read_w(space, j, text)?)))} />
            if count > MOST_BUTTONS || p > LARGEST_CLICKED_P {
                <button onclick={random} disabled={count == 0}>{ prose("Random $w$") }</button>
            } else {
                <span class="digits" role="group" aria-label={if is_tied { "Free digits of w" } else { "Terms of w" }}>
                    { for digits.iter().enumerate().map(button) }
                </span>
            }
            if is_tied {
                <span class="muted">{ prose("Only solutions of $w(x)+w(1/x)+1 = 0$ are offered.") }</span>
            }
        </div>
    }
}
