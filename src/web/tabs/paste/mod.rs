//! Paste a code in: from generators in any of the rings, from its ideals, or from a label.

use std::rc::Rc;

use yew::prelude::*;

use super::matrices::form_description;
use crate::code::Code;
use crate::error::Error;
use crate::notation::{Form, read_generators, read_ideals, read_label, text};
use crate::web::state::{Action, use_actions};
use crate::web::widgets::{error_alert, ideals_math, prose, select, typed_text};

#[derive(Clone, Copy, PartialEq)]
enum Source {
    Generators(Form),
    Ideals,
    Label,
}

/// Each with its name and an example.
const SOURCES: [(Source, &str, &str); 6] = [
    (Source::Generators(Form::Ring), "Generators over R", "(x^2+x+1)(v+2), 2x+2"),
    (Source::Generators(Form::Image), "Generators of a cyclic code of length 2n", "[[0, 2*x^2 + 2]]"),
    (Source::Generators(Form::UCyclic), "Generators of a cyclic code over Z₄+uZ₄", "(x+1)(u+1), 2x+2"),
    (Source::Generators(Form::UConstacyclic), "Generators of a (1+2u)-constacyclic code", "x+1+2u"),
    (Source::Ideals, "One ideal for each factor", "2; v+2x; …"),
    (Source::Label, "A label or a permalink", "p2s2n3-00-20-hrt"),
];

impl Source {
    fn read(self, current: &Code, text: &str) -> Result<Code, Error> {
        match self {
            Self::Generators(form) => read_generators(current.space(), form, text),
            Self::Ideals => read_ideals(current.space(), text),
            Self::Label => read_label(text, Some(current.space())),
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct PasteProps {
    pub code: Rc<Code>,
    pub is_space_refused: bool,
}

#[component]
pub fn Paste(&PasteProps { ref code, is_space_refused }: &PasteProps) -> Html {
    let (actions, typed, wanted) = (use_actions(), use_state(String::new), use_state(|| SOURCES[0].0));
    let outcome = use_state(|| None::<Result<Code, Error>>);
    let exists = |source: Source| !matches!(source, Source::Generators(form) if form.check(code.parameters()).is_err());
    let sources = SOURCES.into_iter().filter(|&(source, ..)| exists(source));
    let (source, _, example) = sources.clone().find(|&(source, ..)| source == *wanted).unwrap_or(SOURCES[0]);
    let explanation = match source {
        Source::Generators(form) => form_description(form, code) + " Set $p$, $s$ and $n$ above first.",
        Source::Ideals => {
            format!("{} of them, in factor order, one to a line or separated by “;”.", code.ideals().len())
        }
        Source::Label => "A [[label]] brings its own $p$, $s$ and $n$.".into(),
    };
    let onclick = {
        let (code, typed, outcome) = (code.clone(), typed.clone(), outcome.setter());
        move |_| {
            let read = match is_space_refused && source != Source::Label {
                true => Err(Error::new("Put p, s and n right first, at the top of the page.")),
                false => source.read(&code, &typed),
            };
            read.iter().for_each(|code| actions.send(Action::Show(code.clone())));
            outcome.set(Some(read));
        }
    };
    let report = match &*outcome {
        Some(Err(error)) => error_alert(error, Html::default()),
        Some(Ok(read)) if read == &**code => {
            html! { <p>{ "The code above is now " }{ ideals_math(&text::ideals(read)) }</p> }
        }
        _ => Html::default(),
    };
    html! {
        <div class="paste">
            <p>{ "Write polynomials in plain text, LaTeX or Unicode, or as Magma and Sage print them." }</p>
            { select("What the text is", sources.map(|(source, name, _)| (source, name)), source,
                wanted.setter().to_callback()) }
            <p class="muted">{ prose(&explanation) }</p>
            <textarea rows="5" aria-label="Text of the code" autocapitalize="off" spellcheck="false"
                placeholder={example}
                value={String::clone(&typed)}
                oninput={typed.setter().to_callback().reform(|event: InputEvent| typed_text(&event))} />
            <button class="primary" {onclick}>{ "Open this code" }</button>
            <div aria-live="polite">{ report }</div>
        </div>
    }
}
