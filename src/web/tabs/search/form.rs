//! What to search for.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use crate::code::{Kind, Parameters};
use crate::error::{Error, excerpt};
use crate::notation::read_size;
use crate::search::{Policy, Query, Sample, parse_type};
use crate::web::widgets::{checkbox, error_alert, prose, select, typed_text};

const GOALS: [(bool, &str); 2] = [(true, "the best codes"), (false, "every code")];
const KINDS: [(Kind, &str); 4] =
    [(Kind::All, "all"), (Kind::SelfDual, "self-dual"), (Kind::SelfOrthogonal, "self-orthogonal"), (Kind::Lcd, "LCD")];

#[derive(Clone)]
struct Fields {
    only_best: bool,
    kind: Kind,
    size: String,
    code_type: String,
    distance: String,
    sample: String,
    seed: String,
    one_per_class: bool,
}

impl Fields {
    fn of(query: &Query) -> Self {
        let unless_zero = |number: u64| if number == 0 { String::new() } else { number.to_string() };
        let Sample { count, seed } = query.sample.unwrap_or(Sample { count: 0, seed: 0 });
        Self {
            only_best: query.only_best,
            kind: query.kind,
            size: match query.size_exponents.clone().into_inner() {
                (0, u32::MAX) => String::new(),
                (least, u32::MAX) => format!("{least}-"),
                (least, most) if least == most => least.to_string(),
                (least, most) => format!("{least}-{most}"),
            },
            code_type: query.code_type.iter().flatten().map(usize::to_string).collect::<Vec<_>>().join(","),
            distance: unless_zero(query.least_distance),
            sample: unless_zero(count),
            seed: unless_zero(seed),
            one_per_class: query.one_per_class,
        }
    }

    fn read(&self, parameters: Parameters, blank: &Query) -> Result<Query, Error> {
        let narrow = |exponent: usize| u32::try_from(exponent).unwrap_or(u32::MAX);
        let sizes = filled(&self.size).map(|text| read_size(parameters.p(), text)).transpose()?;
        let mut query = Query {
            only_best: self.only_best,
            kind: self.kind,
            size_exponents: sizes.map_or(0..=u32::MAX, |sizes| narrow(*sizes.start())..=narrow(*sizes.end())),
            code_type: filled(&self.code_type).map(|text| parse_type(parameters, text)).transpose()?,
            least_distance: whole_number("least distance", &self.distance)?.unwrap_or(0),
            ..blank.clone()
        };
        if !self.only_best {
            query.one_per_class = self.one_per_class;
            let (count, seed) = (whole_number("sample size", &self.sample)?, whole_number("seed", &self.seed)?);
            // A seed alone applies to the sample that would be drawn anyway, if any.
            let unasked = || seed.and_then(|_| query.clone().planned(Policy::PAGE).sample).map(|sample| sample.count);
            query.sample = count.or_else(unasked).map(|count| Sample { count, seed: seed.unwrap_or(0) });
        }
        Ok(query)
    }
}

fn filled(text: &str) -> Option<&str> {
    Some(text.trim()).filter(|text| !text.is_empty())
}

fn whole_number(name: &str, text: &str) -> Result<Option<u64>, Error> {
    let refusal = |_| Error::new(format!("The {name} must be a whole number, not “{}”.", excerpt(text)));
    filled(text).map(|text| text.parse().map_err(refusal)).transpose()
}

#[derive(PartialEq, Properties)]
pub struct FormProps {
    pub parameters: Parameters,
    /// The search that an untouched form stands for.
    pub blank: Query,
    /// The search in the address.
    pub asked: Option<Query>,
    pub on_search: Callback<Query>,
}

#[component]
pub fn SearchForm(&FormProps { parameters, ref blank, ref asked, ref on_search }: &FormProps) -> Html {
    let (fields, submitted) = (use_mut_ref(|| Fields::of(blank)), use_mut_ref(|| None));
    let (error, redraw) = (use_state(|| None), use_force_update());
    // The form follows a link or Back, but what the user has just sent stays as it was typed.
    use_memo(asked.clone(), |asked| {
        if asked.is_none() || *asked != submitted.take() {
            fields.replace(Fields::of(asked.as_ref().unwrap_or(blank)));
        }
    });
    let onsubmit = {
        let (fields, blank, error, on_search) = (fields.clone(), blank.clone(), error.setter(), on_search.clone());
        move |event: SubmitEvent| {
            event.prevent_default();
            let query = fields.borrow().read(parameters, &blank);
            submitted.replace(query.clone().ok());
            error.set(query.map(|query| on_search.emit(query)).err());
        }
    };
    let editor = Editor { fields: fields.clone(), redraw };
    let labelled =
        |label: &str, control| html! { <label class="field"><span>{ prose(label) }</span>{ control }</label> };
    let text_box = |label: &str, placeholder: String, part: fn(&mut Fields) -> &mut String| {
        let value = part(&mut fields.borrow_mut()).clone();
        let oninput = editor.setter(part).reform(|event: InputEvent| typed_text(&event));
        labelled(label, html! { <input type="text" autocomplete="off" {placeholder} {value} {oninput} /> })
    };
    let Fields { only_best, kind, one_per_class, .. } = *fields.borrow();
    let least_distance = format!("Least {} distance", blank.weight.adjective());
    let explanation = if only_best {
        "For each [[type|type]], a code of the greatest distance. Most others are ruled out without being examined."
    } else {
        "A distance is computed once for each class of codes that [[multiplier|multipliers]] make equivalent. \
         A very large family is sampled."
    };
    html! {
        <form {onsubmit}>
            <div class="controls fields">
                { labelled("Find", select("Find", GOALS, only_best, editor.setter(|fields| &mut fields.only_best))) }
                { labelled("Among", select("Among", KINDS, kind, editor.setter(|fields| &mut fields.kind))) }
                { text_box("Size", format!("{}^24, or 20-40", parameters.p()), |fields| &mut fields.size) }
                { text_box("Type", "any, or 14,2".into(), |fields| &mut fields.code_type) }
                { text_box(&least_distance, "any".into(), |fields| &mut fields.distance) }
                if !only_best {
                    { text_box("Sample size", "if needed".into(), |fields| &mut fields.sample) }
                    { text_box("Seed", "0".into(), |fields| &mut fields.seed) }
                    { checkbox("one of each class", one_per_class, editor.setter(|fields| &mut fields.one_per_class)) }
                }
                <button type="submit" class="primary">{ "Search" }</button>
            </div>
            <p class="muted">{ prose(explanation) }</p>
            if let Some(error) = &*error {
                { error_alert(error, Html::default()) }
            }
        </form>
    }
}

struct Editor {
    fields: Rc<RefCell<Fields>>,
    redraw: UseForceUpdateHandle,
}

impl Editor {
    fn setter<T: 'static>(&self, part: fn(&mut Fields) -> &mut T) -> Callback<T> {
        let (fields, redraw) = (Rc::clone(&self.fields), self.redraw.clone());
        Callback::from(move |value| {
            *part(&mut fields.borrow_mut()) = value;
            redraw.force_update();
        })
    }
}
