//! Size, type, dual and distance, and the duality flags.

use std::rc::Rc;

use yew::prelude::*;

use super::counts::count_at;
use super::duality::{KnownDual, WhyNotSelfDual};
use super::in_words::{size, span};
use crate::code::AnyCode;
use crate::linear::Weight;
use crate::notation::text;
use crate::web::engine::Weights;
use crate::web::state::{Action, Actions};
use crate::web::widgets::{CodeLink, math, number, prose, term};

/// A link to a code. One that is too large for a label gets a button.
pub fn code_link(actions: &Actions, code: &Rc<AnyCode>, content: Html) -> Html {
    if let Some(label) = code.label() {
        return html! { <CodeLink {label}>{ content }</CodeLink> };
    }
    let code = Rc::clone(code);
    let onclick = actions.on(move |_| Action::Show(AnyCode::clone(&code)));
    html! { <button class="link" {onclick}>{ content }</button> }
}

pub fn type_of(code: &AnyCode) -> Html {
    math(&text::code_type(code.zq(), &code.code_type()))
}

/// Self-duality, and what else holds that does not follow from it.
pub fn flags(code: &Rc<AnyCode>, dual: Option<&KnownDual>) -> Html {
    let Some(KnownDual { duality, .. }) = dual else { return html! { <ul class="flags" /> } };
    let flags = [
        ("self-dual", "self-dual", duality.is_self_dual),
        ("self-orthogonal", "self-orthogonal", duality.is_self_orthogonal && !duality.is_self_dual),
        ("lcd", "LCD", duality.is_lcd),
        ("binary", "linear in binary", duality.is_linear_in_binary == Some(true)),
    ];
    let holding = flags.into_iter().filter(|&(.., holds)| holds);
    html! {
        <ul class="flags">
            if !duality.is_self_dual {
                <li class="fails"><WhyNotSelfDual {code} /></li>
            }
            { for holding.map(|(key, name, _)| html! { <li class="holds">{ term(key, name) }</li> }) }
        </ul>
    }
}

pub struct Facts<'a> {
    pub code: &'a AnyCode,
    pub weight: Weight,
    pub weights: Option<&'a Weights>,
    pub dual: Option<&'a KnownDual>,
    pub dual_weights: Option<&'a Weights>,
}

impl Facts<'_> {
    pub fn draw(&self, actions: &Actions) -> Html {
        let (code, zq) = (self.code, self.code.zq());
        let dual_size = prose(&size(zq.p(), code.dual_size_exponent()));
        let dual = match self.dual {
            Some(dual) if dual.duality.is_self_dual => "itself".into(),
            Some(dual) => code_link(actions, &dual.code, dual_size),
            None => dual_size,
        };
        let dual_bounds = self.dual_weights.and_then(|weights| weights.summary.minimum.as_ref());
        let is_self_dual = self.dual.is_some_and(|dual| dual.duality.is_self_dual);
        html! {
            <dl class="facts">
                <div class="size">
                    <dt>{ term("size", "Size") }</dt>
                    <dd>{ prose(&size(zq.p(), code.size_exponent())) }</dd>
                </div>
                <div class="type"><dt>{ term("type", "Type") }</dt><dd>{ type_of(code) }</dd></div>
                <div class={classes!("dual", (!is_self_dual).then_some("other"))}>
                    <dt>
                        { term("dual", "Dual") }
                        if let Some(bounds) = dual_bounds {
                            { format!(", distance {}", span(bounds.lower, bounds.upper)) }
                        }
                    </dt>
                    <dd>{ dual }</dd>
                </div>
                <div class="distance">
                    <dt>{ term(self.weight.key(), self.weight.name()) }{ " " }{ term("distance", "distance") }</dt>
                    <dd>{ distance(code, self.weights) }</dd>
                </div>
            </dl>
        }
    }
}

/// The value, and how it is known.
pub fn distance(code: &AnyCode, weights: Option<&Weights>) -> Html {
    let summary = weights.map(|weights| &weights.summary);
    let (value, remark) = match summary.and_then(|summary| Some((summary, summary.minimum.as_ref()?))) {
        None if code.size_exponent() == 0 => ("none".into(), "the zero code".into()),
        None if weights.is_some_and(|weights| !weights.is_busy) => ("unknown".into(), Html::default()),
        None => ("…".into(), Html::default()),
        Some((summary, bounds)) => match count_at(summary, bounds.lower).filter(|count| count.bits() > 0) {
            Some(count) => {
                let noun = if count.bits() == 1 { " word" } else { " words" };
                (text::grouped(bounds.lower), html! { <>{ "exact, " }{ number(&count) }{ noun }</> })
            }
            None if bounds.is_exact() => (text::grouped(bounds.lower), prose("[[bounds|exact]]")),
            None => (span(bounds.lower, bounds.upper), prose("[[bounds|proven bounds]]")),
        },
    };
    html! { <>{ value }{ " " }<small>{ remark }</small></> }
}
