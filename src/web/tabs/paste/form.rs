//! What the paste box is told about its text, and the request that the two make.

use yew::prelude::*;

use crate::code::{AnyCode, Parameters, Ring};
use crate::notation::{Form, Order, Request, Source, looks_like_matrix, split_link, text};
use crate::web::widgets::{checkbox, prose, select, typed_text};

struct Kind {
    source: Source,
    name: &'static str,
    example: &'static str,
    explanation: &'static str,
}

const KINDS: [Kind; 7] = [
    Kind {
        source: Source::Generators(Form::Ring),
        name: "Generator polynomials",
        example: "(x^2+x+1)(v+2), 2x+2",
        explanation: "They are taken modulo $x^n-L$. As the ring, write “Zq” for $Z_q$ itself, or a relation such as \
                      “u^2=0”. A bar, as in $g | h$, separates the blocks of a quasi-cyclic code.",
    },
    Kind {
        source: Source::Generators(Form::Image),
        name: "Generators of a cyclic code of length 2n",
        example: "[[0, 2*x^2 + 2]]",
        explanation: "Over $Z_q$, in $x$ or $z$. That code is the [[gray|Gray image]] with its entries reordered.",
    },
    Kind {
        source: Source::Generators(Form::UCyclic),
        name: "Generators of a cyclic code over Z₄+uZ₄, u² = 1",
        example: "(x+1)(u+1), 2x+2",
        explanation: "It is opened as a code over $R$, by $v = u-1$.",
    },
    Kind {
        source: Source::Generators(Form::UConstacyclic),
        name: "Generators of a (1+2u)-constacyclic code, u² = 1",
        example: "x+1+2u",
        explanation: "The [[constacyclic]] code is opened as the cyclic one that $x → (1+2u)x$ carries it to.",
    },
    Kind {
        source: Source::Ideals,
        name: "One ideal for each factor",
        example: "2; v+2x; …",
        explanation: "In factor order, one to a line or separated by “;”.",
    },
    Kind {
        source: Source::Label,
        name: "A label or a permalink",
        example: "p2s2n3-00-20-hrt",
        explanation: "A [[label]] brings its own $p$, $s$ and $n$.",
    },
    Kind {
        source: Source::Matrix,
        name: "A generator matrix",
        example: "[1 0 3]\n[0 2 2]",
        explanation: "The code is the span of the rows over $Z_q$, with $p$ and $s$ from the top of the page.",
    },
];

/// The program's flags, in the words of this form. The first that matches is taken.
const FLAGS_IN_WORDS: [(&str, &str); 15] = [
    ("Add --coefficients", "Set “Digits” to"),
    ("add --coefficients", "set “Digits” to"),
    ("or --coefficients", "or to"),
    ("--coefficients", "“Digits”"),
    ("add --ring", "set “Ring” to"),
    ("use --ring", "set “Ring” to"),
    (
        "With --generators and --ring, as in --ring Zq,",
        "For “Generator polynomials” with a ring filled in, such as Zq,",
    ),
    ("as in --ring", "as in"),
    ("--ring", "“Ring”"),
    ("--gray", "“Gray map”"),
    ("--generators", "“Generator polynomials”"),
    ("--ideals", "“One ideal for each factor”"),
    ("--matrix", "“A generator matrix”"),
    ("--shift", "“Constant L”"),
    ("-p and -s", "p and s"),
];

pub fn in_words_of_the_form(message: &str) -> String {
    FLAGS_IN_WORDS.iter().fold(message.into(), |message: String, (flag, words)| message.replace(flag, words))
}

/// An empty field stands for its default.
#[derive(Clone, Default, PartialEq)]
pub struct Settings {
    /// `None` until the user has chosen, so that the text decides.
    chosen: Option<Source>,
    ring: String,
    n: String,
    shift: String,
    gray: String,
    order: Option<Order>,
    extend: bool,
}

impl Settings {
    pub fn source(&self, code: &AnyCode, text: &str) -> Source {
        let is_label = || {
            split_link(text)
                .0
                .strip_prefix('p')
                .is_some_and(|rest| rest.trim_start_matches(char::is_numeric).starts_with('s'))
        };
        match self.chosen.filter(|&source| exists(code, source)) {
            Some(source) => source,
            None if looks_like_matrix(text) => Source::Matrix,
            None if is_label() => Source::Label,
            None => Source::Generators(Form::Ring),
        }
    }

    /// Only the fields that are shown for the source count. `code` gives p and s, and the defaults.
    pub fn request(&self, code: &AnyCode, text: &str) -> Request {
        let source = self.source(code, text);
        let is_free = source == Source::Generators(Form::Ring);
        let typed = |field: &String| Some(field.clone()).filter(|field| is_free && !field.trim().is_empty());
        let own_ring = match source {
            Source::Generators(Form::Ring) => own_ring(code),
            Source::Ideals => code.pairs().is_none().then(|| "Zq".into()),
            _ => None,
        };
        Request {
            source,
            text: text.into(),
            p: Some(code.zq().p().to_string()),
            s: Some(code.zq().s().to_string()),
            n: (source != Source::Matrix).then(|| typed(&self.n).unwrap_or_else(|| own_length(code).to_string())),
            ring: typed(&self.ring).or(own_ring),
            shift: typed(&self.shift),
            gray: typed(&self.gray),
            coefficients: self.order.filter(|_| matches!(source, Source::Generators(_))),
            extend: self.extend && source != Source::Label,
        }
    }
}

fn exists(code: &AnyCode, source: Source) -> bool {
    let Source::Generators(form) = source else { return true };
    Parameters::new(code.zq().p().into(), code.zq().s().into(), 1).and_then(|parameters| form.check(parameters)).is_ok()
}

/// `None` for the paper's ring.
fn own_ring(code: &AnyCode) -> Option<String> {
    match code.alphabet().ring() {
        Some(Ring::Paper) => None,
        _ => Some(text::relation(code.alphabet()).unwrap_or("Zq".into())),
    }
}

/// The n at the top of the page.
fn own_length(code: &AnyCode) -> usize {
    let layout = code.layout();
    if layout.n == 1 && code.space().is_none() { layout.symbols() } else { layout.n }
}

fn kind(source: Source) -> &'static Kind {
    KINDS.iter().find(|kind| kind.source == source).unwrap_or(&KINDS[0])
}

pub fn example(source: Source) -> &'static str {
    kind(source).example
}

/// The choice of what the text is, and the settings that go with it.
pub fn fields(code: &AnyCode, source: Source, settings: &UseStateHandle<Settings>) -> Html {
    fn change<T: 'static>(
        settings: &UseStateHandle<Settings>,
        apply: impl Fn(&mut Settings, T) + 'static,
    ) -> Callback<T> {
        let settings = settings.clone();
        Callback::from(move |value| {
            let mut next = Settings::clone(&settings);
            apply(&mut next, value);
            settings.set(next);
        })
    }
    let field = |name: &str, class: &'static str, default: String, of: fn(&mut Settings) -> &mut String| {
        let oninput = change(settings, move |settings, event: InputEvent| *of(settings) = typed_text(&event));
        html! {
            <label>
                <span>{ prose(name) }</span>
                <input type="text" {class} placeholder={default} value={of(&mut Settings::clone(settings)).clone()}
                    autocomplete="off" autocapitalize="off" spellcheck="false" {oninput} />
            </label>
        }
    };
    let kinds = KINDS.iter().filter(|kind| exists(code, kind.source)).map(|kind| (kind.source, kind.name));
    let orders = [(None, "not read"), (Some(Order::Ascending), "ascending"), (Some(Order::Descending), "descending")];
    let on_source = change(settings, |settings, source| settings.chosen = Some(source));
    let on_extend = change(settings, |settings, extend| settings.extend = extend);
    let on_order = change(settings, |settings, order| settings.order = order);
    let ring = own_ring(code).unwrap_or_else(|| format!("v^2 = {}v", code.zq().p()));
    html! {
        <>
            <div class="controls">
                { select("What the text is", kinds, source, on_source) }
                if source != Source::Label {
                    { checkbox("add a check symbol", settings.extend, on_extend) }
                }
            </div>
            <p class="muted">{ prose(kind(source).explanation) }</p>
            <div class="controls settings" hidden={!matches!(source, Source::Generators(_))}>
                if source == Source::Generators(Form::Ring) {
                    { field("Ring", "formula", ring, |settings| &mut settings.ring) }
                    { field("Length $n$", "number", own_length(code).to_string(), |settings| &mut settings.n) }
                    { field("Constant $L$", "number", "1".into(), |settings| &mut settings.shift) }
                    { field("Gray map", "formula", "a+b, b".into(), |settings| &mut settings.gray) }
                }
                <label title="The order in which a string of digits such as 3121 gives the coefficients">
                    <span>{ "Digits" }</span>
                    { select("Digits", orders, settings.order, on_order) }
                </label>
            </div>
        </>
    }
}
