//! The ring's formula, which opens a choice of rings.

use yew::prelude::*;

use crate::code::{PairRing, Ring};
use crate::web::state::{Action, Actions, State, Tab};
use crate::web::widgets::{math, prose, ring_formula};

pub fn ring_menu(actions: &Actions, state: &State) -> Html {
    let (zq, current) = (state.code().zq(), state.cyclic().map(|code| code.ring()));
    let (p, q) = (zq.p(), zq.q());
    let item = |is_current: bool, name: Html, remark: &str, action: fn() -> Action| {
        html! {
            <li>
                <button aria-current={is_current.to_string()} onclick={actions.on(move |_| action())}>
                    { name }<span>{ prose(remark) }</span>
                </button>
            </li>
        }
    };
    let paper = format!("The paper's ring: $a+bv$ with $a$ and $b$ modulo $q = p^s = {q}$, and $v^2 = {p}v$.");
    let integers = match q {
        2 => "The bits 0 and 1, for ordinary binary codes.".into(),
        _ => format!("The integers modulo {q}. With $p = 2$ and $s = 1$, ordinary binary codes."),
    };
    html! {
        <div class="ring">
            <button class="opener" data-popup="rings" aria-expanded="false" title="Change the ring">
                { math(&ring_formula(zq, state.code().pairs())) }
            </button>
            <ul id="rings" class="popup" hidden=true aria-label="Rings">
                { item(current == Some(Ring::Paper), math(&ring_formula(zq, Some(PairRing::paper(zq)))), &paper,
                    || Action::SetRing(Ring::Paper)) }
                { item(current == Some(Ring::Zq), math(&ring_formula(zq, None)), &integers,
                    || Action::SetRing(Ring::Zq)) }
                { item(current.is_none(), "Another ring, or any matrix".into(),
                    "Paste its generators or its rows.", || Action::OpenTab(Tab::Paste)) }
            </ul>
        </div>
    }
}
