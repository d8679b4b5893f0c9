//! Paste in a code of any kind. A worker reads the text, since a large matrix takes seconds to reduce.

mod form;
mod text_box;

use std::rc::Rc;

use yew::prelude::*;

use crate::code::AnyCode;
use crate::error::Error;
use crate::notation::{Reading, Request, Source, text};
use crate::web::browser;
use crate::web::engine::{run, use_task};
use crate::web::state::{Action, use_actions};
use crate::web::widgets::{error_alert, math, power};
use form::{Settings, in_words_of_the_form};
use text_box::{TextBox, file_button};

/// One press of the button, with its request or the reason why there is none.
#[derive(Clone)]
struct Attempt(Rc<Result<Request, Error>>);

impl PartialEq for Attempt {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(PartialEq, Properties)]
pub struct PasteProps {
    pub code: Rc<AnyCode>,
    pub is_space_refused: bool,
}

#[component]
pub fn Paste(&PasteProps { ref code, is_space_refused }: &PasteProps) -> Html {
    let (typed, settings) = (use_state(AttrValue::default), use_state(Settings::default));
    let (actions, attempt) = (use_actions(), use_state(|| None::<Attempt>));
    let shown = code.clone();
    let outcome = use_task(Option::clone(&attempt), move |attempt, publish| {
        let attempt = attempt.clone();
        async move {
            let Some(Attempt(request)) = attempt else { return };
            let outcome = read(Result::clone(&request), &shown).await;
            outcome.iter().for_each(|reading| actions.send(Action::Show(reading.code.clone())));
            publish.emit(outcome.map_err(|error| error.reworded(in_words_of_the_form)));
        }
    });
    let source = settings.source(code, &typed);
    let open = {
        let (code, typed, settings) = (code.clone(), typed.clone(), settings.clone());
        attempt.setter().to_callback().reform(move |_| {
            Some(Attempt(Rc::new(match is_space_refused && source != Source::Label {
                true => Err(Error::new("Put p, s and n right first, at the top of the page.")),
                false => Ok(settings.request(&code, &typed)),
            })))
        })
    };
    let on_text = {
        let (typed, attempt) = (typed.setter(), attempt.setter());
        Callback::from(move |text: Result<String, Error>| match text {
            Ok(text) => typed.set(text.into()),
            Err(error) => attempt.set(Some(Attempt(Rc::new(Err(error))))),
        })
    };
    let (state, report) = match (&*attempt, outcome.as_deref()) {
        (Some(_), None) => {
            let cancel = attempt.setter().to_callback().reform(|_| None);
            let cancel = html! { <button class="link" onclick={cancel}>{ "Cancel" }</button> };
            ("reading", html! { <p class="waiting">{ "Reading… " }{ cancel }</p> })
        }
        (_, Some(Err(error))) => ("refused", error_alert(error, Html::default())),
        (_, Some(Ok(reading))) if reading.code == **code => ("read", what_was_read(reading)),
        _ => ("idle", Html::default()),
    };
    html! {
        <div class="paste" data-paste={state}>
            <p>{ "Paste polynomials, a matrix or a link: as text or LaTeX, or from Magma, Sage or a spreadsheet." }</p>
            <TextBox text={AttrValue::clone(&typed)} example={form::example(source)} on_text={on_text.clone()} />
            { form::fields(code, source, &settings) }
            <div class="controls">
                <button class="primary" onclick={open}>{ "Open this code" }</button>
                { file_button(&on_text) }
            </div>
            <div aria-live="polite">{ report }</div>
        </div>
    }
}

async fn read(request: Result<Request, Error>, shown: &AnyCode) -> Result<Reading, Error> {
    let (reply, _) = run(request?).await.map_err(Error::new)?;
    let (recipe, echo, hints) = reply?;
    Ok(Reading { code: recipe.build(shown.space()), echo, hints })
}

fn what_was_read(Reading { code, echo, hints }: &Reading) -> Html {
    let to_top = |_| browser::scroll_to_top(&gloo_utils::body());
    let words = if code.size_exponent() == 0 { " word. " } else { " words. " };
    html! {
        <div class="echo">
            <p>
                { format!("The code above is now this {}. It has ", text::with_scripts(&text::description(code))) }
                { math(&power(code.zq().p(), code.size_exponent())) }{ words }
                <button class="link" onclick={to_top}>{ "Show it" }</button>
            </p>
            if let [heading, lines @ ..] = &echo[..] {
                <p class="muted">{ format!("Read as {}", text::with_scripts(heading).replace(" - ", " − ")) }</p>
                <pre>{ lines.join("\n") }</pre>
            }
            { for hints.iter().map(|hint| html! { <p class="hint">{ in_words_of_the_form(hint) }</p> }) }
        </div>
    }
}
