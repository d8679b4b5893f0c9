//! Size, type, distance, dual and the duality flags.

use yew::prelude::*;

use crate::code::Code;
use crate::notation::text;
use crate::web::engine::Weights;
use crate::web::widgets::{CodeLink, math, number, power, prose, term, type_math};
use crate::weights::{Status, Weight};

pub fn facts(code: &Code, dual: &Code, weight: Weight, weights: Option<&Weights>) -> Html {
    let (parameters, is_self_dual) = (code.parameters(), code == dual);
    let size = |code: &Code| {
        let noun = if code.size_exponent() == 0 { " word" } else { " words" };
        html! { <>{ math(&power(parameters.p(), code.size_exponent())) }{ noun }</> }
    };
    let flags = [
        ("self-dual", "self-dual", Some(is_self_dual)),
        ("self-orthogonal", "self-orthogonal", Some(code.is_self_orthogonal())),
        ("lcd", "LCD", Some(code.is_lcd())),
        ("binary", "linear in binary", code.binary_image_is_linear()),
    ];
    let flag =
        |(key, name, holds): (&str, &str, Option<bool>)| {
            holds.map(|holds| html! {
            <li class={if holds { "holds" } else { "fails" }}>{ (!holds).then_some("not ") }{ term(key, name) }</li>
        })
        };
    let (distance, remark) = distance(code, weights);
    html! {
        <>
            <dl class="facts">
                <div class="size"><dt>{ term("size", "Size") }</dt><dd>{ size(code) }</dd></div>
                <div class="type">
                    <dt>{ term("type", "Type") }</dt>
                    <dd>{ type_math(parameters, &code.code_type()) }</dd>
                </div>
                <div class="dual">
                    <dt>{ term("dual", "Dual") }</dt>
                    <dd>
                        if is_self_dual {
                            { "itself" }
                        } else {
                            <CodeLink label={dual.label()}>{ size(dual) }</CodeLink>
                        }
                    </dd>
                </div>
                <div class="distance">
                    <dt>{ term("distance", &format!("{} distance", weight.name())) }</dt>
                    <dd>{ distance }{ " " }<small>{ remark }</small></dd>
                </div>
            </dl>
            <ul class="flags">{ for flags.into_iter().filter_map(flag) }</ul>
        </>
    }
}

/// The value, and how it is known.
fn distance(code: &Code, weights: Option<&Weights>) -> (String, Html) {
    let Some((weights, bounds)) = weights.and_then(|weights| Some((weights, weights.summary.minimum.as_ref()?))) else {
        return match weights.map(|weights| weights.status) {
            _ if code.size_exponent() == 0 => ("none".into(), "the zero code".into()),
            Some(Status::Working) => ("unknown".into(), Html::default()),
            _ => ("…".into(), Html::default()),
        };
    };
    let lower = text::grouped(bounds.lower);
    match weights.summary.distribution.as_ref().and_then(|distribution| distribution.counts().get(1)) {
        Some((_, count)) => {
            (lower, html! { <>{ "exact, " }{ number(count) }{ if count.bits() == 1 { " word" } else { " words" } }</> })
        }
        None if bounds.is_exact() => (lower, prose("exact: [[bounds|the bounds]] meet")),
        None => (format!("{lower} to {}", text::grouped(bounds.upper)), prose("[[bounds|proven bounds]]")),
    }
}
