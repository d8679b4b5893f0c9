//! The code beside its dual and a pinned code.

mod mac_williams;

use std::rc::Rc;

use yew::prelude::*;

use crate::analysis::Status;
use crate::code::AnyCode;
use crate::linear::Weight;
use crate::notation::text;
use crate::web::engine::{Duality, Weights, use_distance};
use crate::web::result::in_words::{correctable, errors, size};
use crate::web::result::{
    CodeProps, KnownDual, NotSelfDualReason, code_link, distance, inner_product_ring, type_of, use_dual,
};
use crate::web::state::{Action, Actions, View, use_actions, use_pinned};
use crate::web::widgets::{checkbox, ideals_math, prose, ring_formula, scrolling, step_button};
use mac_williams::MacWilliams;

/// One column of the comparison.
struct Column<'a> {
    heading: Html,
    code: &'a AnyCode,
    weights: Option<&'a Weights>,
    duality: Option<Duality>,
}

#[component]
pub fn Dual(&CodeProps { ref code, ref weights, view }: &CodeProps) -> Html {
    let (actions, pinned) = (use_actions(), use_pinned());
    let (dual, dual_of_pinned) = (use_dual(Some(code)), use_dual(pinned.as_ref()));
    let other_dual = dual.as_ref().filter(|dual| !dual.duality.is_self_dual).map(|dual| &dual.code);
    let dual_of_dual = use_dual(other_dual);
    let dual_weights = use_distance(other_dual.cloned(), view.weight, 0);
    let pinned_weights = use_distance(pinned.clone(), view.weight, 0);

    let duality = |dual: &Option<Rc<KnownDual>>| dual.as_ref().map(|dual| dual.duality);
    let is_self_dual = duality(&dual).is_some_and(|duality| duality.is_self_dual);
    let heading = if is_self_dual { "This code, which is its own dual" } else { "This code" };
    let mut columns =
        vec![Column { heading: heading.into(), code, weights: weights.as_deref(), duality: duality(&dual) }];
    columns.extend(other_dual.map(|code| Column {
        heading: code_link(&actions, code, "Its dual".into()),
        code,
        weights: dual_weights.as_deref(),
        duality: duality(&dual_of_dual),
    }));
    columns.extend(pinned.as_ref().map(|code| Column {
        heading: code_link(&actions, code, "The pinned code".into()),
        code,
        weights: pinned_weights.as_deref(),
        duality: duality(&dual_of_pinned),
    }));
    let to_pin = Rc::clone(code);
    html! {
        <div class="sections">
            <section>
                { comparison(&columns, view.weight) }
                <div class="controls">
                    { step_button("Pin this code", pinned.as_ref() != Some(code),
                        actions.on(move |_| Action::Pin(Some(Rc::clone(&to_pin))))) }
                    { checkbox("the dual's weights on the chart", view.shows_dual,
                        actions.on(move |shows_dual| Action::SetView(View { shows_dual, ..view }))) }
                </div>
                <p class="muted">
                    { "A pinned code stays here, on the chart and in the link while you choose others. " }
                    { prose(&format!("This code's [[dual]] is taken over ${}$.", inner_product_ring(code))) }
                </p>
            </section>
            if other_dual.is_some() {
                <section><h2>{ "Why it is not self-dual" }</h2><NotSelfDualReason {code} /></section>
            }
            if matches!(code.zq().q(), 2 | 4) {
                <section>
                    <h2>{ prose("[[macwilliams|The MacWilliams transform]] at work") }</h2>
                    { transform(&actions, code, weights.as_deref(), view) }
                </section>
            }
        </div>
    }
}

fn kind(code: &AnyCode) -> Html {
    let (length, ring) = (code.layout().symbols(), ring_formula(code.zq(), code.pairs()));
    prose(&format!("{}, of length {length} over ${ring}$", text::kind(code)))
}

fn comparison(columns: &[Column], weight: Weight) -> Html {
    let row = |name: &str, cell: &dyn Fn(&Column) -> Html| {
        let cells = columns.iter().map(|column| html! { <td>{ cell(column) }</td> });
        html! { <tr><th scope="row">{ prose(name) }</th>{ for cells }</tr> }
    };
    let flag = |name: &str, holds: fn(Duality) -> bool| {
        row(name, &|column| column.duality.map_or("…", |duality| if holds(duality) { "yes" } else { "no" }).into())
    };
    let ideals = |column: &Column| column.code.base().map_or("none".into(), |code| ideals_math(&text::ideals(code)));
    let corrects = |column: &Column| {
        let bounds = column.weights.and_then(|weights| weights.summary.minimum.as_ref());
        let text = bounds.map(|bounds| {
            let [least, most] = [bounds.lower, bounds.upper].map(|distance| correctable(weight, distance));
            errors(column.code, weight, least) + if least < most { " at least" } else { "" }
        });
        text.unwrap_or_default().into()
    };
    let headings = columns.iter().map(|column| html! { <th scope="col">{ column.heading.clone() }</th> });
    let table = html! {
        <table class="comparison">
            <thead><tr><td />{ for headings }</tr></thead>
            <tbody>
                { row("Kind", &|column| kind(column.code)) }
                if columns.iter().any(|column| column.code.base().is_some()) {
                    { row("[[ideal|Ideals]]", &ideals) }
                }
                { row("[[size|Size]]", &|column| prose(&size(column.code.zq().p(), column.code.size_exponent()))) }
                { row("[[type|Type]]", &|column| type_of(column.code)) }
                { row(&format!("[[distance|{} distance]]", weight.name()),
                    &|column| distance(column.code, column.weights)) }
                { row("[[corrects|Corrects]]", &corrects) }
                { flag("[[self-dual|Self-dual]]", |duality| duality.is_self_dual) }
                { flag("[[self-orthogonal|Self-orthogonal]]", |duality| duality.is_self_orthogonal) }
                { flag("[[lcd|LCD]]", |duality| duality.is_lcd) }
            </tbody>
        </table>
    };
    scrolling("The codes side by side", table)
}

fn transform(actions: &Actions, code: &Rc<AnyCode>, weights: Option<&Weights>, view: View) -> Html {
    if view.weight != Weight::Lee {
        let onclick = actions.on(move |_| Action::SetView(View { weight: Weight::Lee, ..view }));
        return html! { <p><button {onclick}>{ "Show it for Lee weights" }</button></p> };
    }
    match weights.map(|weights| (&weights.summary.distribution, weights.status)) {
        Some((Some(distribution), _)) => html! { <MacWilliams {code} {distribution} /> },
        Some((None, Status::Estimate)) => html! { <p class="muted">{ "It needs the code's exact weights." }</p> },
        _ => html! { <p class="muted late">{ "Counting…" }</p> },
    }
}
