//! Size, distance and self-duality in one line, which stays in view where the result is below the picker.

use yew::prelude::*;

use super::engine::Weights;
use super::widgets::{math, power};
use crate::code::AnyCode;
use crate::notation::text::grouped;

pub fn glance(code: &AnyCode, weights: Option<&Weights>) -> Html {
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
            if code.is_self_dual() {
                <li class="holds">{ "self-dual" }</li>
            } else {
                <li class="muted">{ "not self-dual" }</li>
            }
        </ul>
    }
}
