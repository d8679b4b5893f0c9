//! What to search for.

use yew::prelude::*;

use super::run::Order;
use crate::code::{Kind, Space};
use crate::error::{Error, excerpt};
use crate::search::{Policy, Query, Sample, Search, parse_sizes, parse_type};
use crate::web::widgets::{checkbox, error_alert, prose, select, typed_text};
use crate::weights::Weight;

const KINDS: [(Kind, &str); 4] =
    [(Kind::SelfDual, "self-dual"), (Kind::SelfOrthogonal, "self-orthogonal"), (Kind::Lcd, "LCD"), (Kind::All, "all")];

#[derive(Clone, Default)]
struct Texts {
    size: String,
    code_type: String,
    distance: String,
    sample: String,
    seed: String,
}

#[derive(PartialEq, Properties)]
pub struct FormProps {
    pub space: Space,
    pub weight: Weight,
    pub on_search: Callback<Order>,
}

#[component]
pub fn SearchForm(&FormProps { ref space, weight, ref on_search }: &FormProps) -> Html {
    let (kind, one_per_class) = (use_state(|| Kind::SelfDual), use_state(|| false));
    let (texts, error) = (use_mut_ref(Texts::default), use_state(|| None));
    let onsubmit = {
        let query = Query { weight, one_per_class: *one_per_class, ..Query::new(space.parameters(), *kind) };
        let (space, texts, error, on_search) = (space.clone(), texts.clone(), error.setter(), on_search.clone());
        move |event: SubmitEvent| {
            event.prevent_default();
            let order = order(&space, query.clone(), &texts.borrow());
            error.set(order.map(|order| on_search.emit(order)).err());
        }
    };
    let field = |label: &str, placeholder: &'static str, part: fn(&mut Texts) -> &mut String| {
        let texts = texts.clone();
        let value = part(&mut texts.borrow_mut()).clone();
        let oninput = move |event: InputEvent| *part(&mut texts.borrow_mut()) = typed_text(&event);
        html! {
            <label class="field">
                <span>{ prose(label) }</span>
                <input type="text" autocomplete="off" {placeholder} {value} {oninput} />
            </label>
        }
    };
    html! {
        <form {onsubmit}>
            <div class="controls fields">
                <label class="field">
                    <span>{ "Codes" }</span>
                    { select("Codes", KINDS, *kind, kind.setter().to_callback()) }
                </label>
                { field(&format!("Size, as a power of {}", space.zq().p()), "any, or 20-40", |texts| &mut texts.size) }
                { field("Type", "any, or 14,2", |texts| &mut texts.code_type) }
                { field(&format!("Least {} distance", weight.adjective()), "any", |texts| &mut texts.distance) }
                { field("Sample size", "if needed", |texts| &mut texts.sample) }
                { field("Seed", "0", |texts| &mut texts.seed) }
                { checkbox("one of each class", *one_per_class, one_per_class.setter().to_callback()) }
                <button type="submit" class="primary">{ "Search" }</button>
            </div>
            <p class="muted">{ prose(
                "Distances are computed once for each class of codes that [[multiplier|multipliers]] make equivalent. \
                 More than two million candidates are sampled."
            ) }</p>
            if let Some(error) = &*error {
                { error_alert(error, Html::default()) }
            }
        </form>
    }
}

fn order(space: &Space, query: Query, texts: &Texts) -> Result<Order, Error> {
    let number = |name: &str, text: &str| {
        let refusal = |_| Error::new(format!("The {name} must be a whole number, not “{}”.", excerpt(text)));
        Some(text.trim()).filter(|text| !text.is_empty()).map(|text| text.parse::<u64>().map_err(refusal)).transpose()
    };
    let (parameters, count) = (space.parameters(), number("sample size", &texts.sample)?);
    let seed = number("seed", &texts.seed)?.unwrap_or(0);
    let code_type = Some(texts.code_type.trim()).filter(|text| !text.is_empty());
    let query = Query {
        size_exponents: parse_sizes(parameters, &texts.size)?,
        code_type: code_type.map(|text| parse_type(parameters, text)).transpose()?,
        least_distance: number("least distance", &texts.distance)?.unwrap_or(0),
        ring: space.ring(),
        sample: count.map(|count| Sample { count, seed }),
        ..query
    };
    let query =
        query.planned(Policy { default_sample: Sample { seed, ..Policy::PAGE.default_sample }, ..Policy::PAGE });
    let status = Search::new(query.clone(), 1)?.status();
    Ok(Order { parameters, positions: status.sample.unwrap_or(0), query, codes: status.candidates })
}
