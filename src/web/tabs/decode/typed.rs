//! Decoding a word that the user types. Nothing is known of what was sent, so no answer is right or wrong.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::decoder::use_decoder;
use super::entries::Entries;
use super::row;
use super::verdict::{is_proven, proof};
use crate::notation::read_word_of;
use crate::notation::text::grouped;
use crate::web::result::CodeProps;
use crate::web::widgets::{alert, error_alert, prose, typed_text};

thread_local! {
    /// The text in the box, and whether the user has asked for a longer search. They outlive the tab.
    static TYPED: RefCell<(String, bool)> = RefCell::default();
}

#[component]
pub fn TypedWord(CodeProps { code, weights, view }: &CodeProps) -> Html {
    let (redraw, (typed, is_patient)) = (use_force_update(), TYPED.with_borrow(Clone::clone));
    let set = Callback::from(move |typed| {
        TYPED.set(typed);
        redraw.force_update();
    });
    let read = (!typed.trim().is_empty()).then(|| read_word_of(code, &typed));
    let word = read.clone().and_then(Result::ok);
    let bounds = weights.as_ref().and_then(|weights| weights.summary.minimum.as_ref());
    let search = use_decoder(code, word.as_ref(), view.weight, bounds, is_patient);
    let outcome = match (&read, &search.failure, search.outcome()) {
        (None, ..) => Html::default(),
        (Some(Err(error)), ..) => error_alert(error, Html::default()),
        (_, Some(failure), _) => alert(failure),
        (.., None) => search.progress(),
        (.., Some(decoded)) => {
            let (is_proven, typed) = (is_proven(decoded, view.weight, bounds), typed.clone());
            let (weight, distance) = (view.weight.adjective(), grouped(decoded.distance));
            html! {
                <>
                    <p>{ prose(&format!("This codeword is at {weight} distance {distance}. {}", proof(is_proven))) }</p>
                    if !is_proven && !is_patient {
                        <button onclick={set.reform(move |_| (typed.clone(), true))}>{ "Search longer" }</button>
                    }
                </>
            }
        }
    };
    html! {
        <section class="typed">
            <div>
                <h2><label for="received-word">{ "A word of your own" }</label></h2>
                <p class="muted">{ format!("Type or paste its {} entries.", code.length()) }</p>
            </div>
            <div>
                { row("Received", html! {
                    <input id="received-word" type="text" autocomplete="off" autocapitalize="off" spellcheck="false"
                        value={typed} oninput={set.reform(|event: InputEvent| (typed_text(&event), false))} />
                }) }
                if let Some(decoded) = &search.best {
                    { row("Codeword", html! {
                        <Entries name="Codeword for your word" word={Some(Rc::new(decoded.codeword.clone()))}
                            beside={word.map(Rc::new)} length={code.length()} q={code.zq().q()}
                            symbol_length={code.symbol_length()} />
                    }) }
                }
                <div class="answer" aria-live="polite">{ outcome }</div>
            </div>
        </section>
    }
}
