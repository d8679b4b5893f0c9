//! Size, distance and self-duality in one line, which stays in view where the result is below the picker.

use std::rc::Rc;

use yew::prelude::*;

use super::engine::Weights;
use super::widgets::{math, power, use_self_duality};
use crate::code::AnyCode;
use crate::notation::text::grouped;

pub fn glance(code: &Rc<AnyCode>, weights: Option<&Weights>) -> Html {
    let exponent = code.size_exponent();
    let distance = match weights.and_then(|weights| weights.summary.minimum.as_ref()) {
        _ if exponent == 0 => "none".into(),
        Some(bounds) if bounds.is_exact() => grouped(bounds.lower),
        Some(bounds) => format!("{} to {}", grouped(bounds.lower), grouped(bounds.upper)),
        None if weights.is_some_and(|weights| weights.failure.is_some()) => "unknown".into(),
        None => "…".into(),
    };
    html! {
        <ul class="glance" aria-label="In brief">
            <li>{ math(&power(code.zq().p(), exponent)) }{ if exponent == 0 { " word" } else { " words" } }</li>
            <li>{ "distance " }<b>{ distance }</b></li>
            <SelfDuality {code} />
        </ul>
    }
}

#[derive(PartialEq, Properties)]
struct SelfDualityProps {
    code: Rc<AnyCode>,
}

#[component]
fn SelfDuality(SelfDualityProps { code }: &SelfDualityProps) -> Html {
    let (class, words) = match use_self_duality(code) {
        Some(true) => ("holds", "self-dual"),
        Some(false) => ("muted", "not self-dual"),
        None => ("muted", "…"),
    };
    html! { <li {class}>{ words }</li> }
}
