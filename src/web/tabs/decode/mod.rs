//! Send, damage, decode: what a code is for.

mod decoder;
mod entries;
mod trial;
mod typed;
mod verdict;

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use crate::distance::Bounds;
use crate::linear::Weight;
use crate::notation::text::grouped;
use crate::web::browser;
use crate::web::engine::{ask, use_job};
use crate::web::result::CodeProps;
use crate::web::result::in_words::correctable;
use crate::web::widgets::{alert, prose, step_button};
use decoder::use_decoder;
use entries::Entries;
use trial::Trial;
pub use typed::TypedWord;
use verdict::Verdict;

/// Makes the next trial from the last one and the position that was clicked.
type Change = Box<dyn Fn(&Trial, usize) -> Trial>;

thread_local! {
    /// It outlives the tab.
    static TRIAL: RefCell<Option<Trial>> = RefCell::default();
}

#[component]
pub fn Decode(CodeProps { code, weights, view }: &CodeProps) -> Html {
    let (redraw, weight) = (use_force_update(), view.weight);
    let trial = TRIAL.with_borrow(|earlier| Trial::new(code, earlier.as_ref()));
    TRIAL.set(Some(trial.clone()));
    // Each change starts from the latest trial, since clicks can come faster than frames.
    let change = |change: Change| {
        let redraw = redraw.clone();
        Callback::from(move |position| {
            TRIAL.with_borrow_mut(|trial| *trial = trial.as_ref().map(|trial| change(trial, position)));
            redraw.force_update();
        })
    };
    let button = |name, is_usable, action: Box<dyn Fn(&Trial) -> Trial>| {
        step_button(name, is_usable, change(Box::new(move |trial, _| action(trial))).reform(|_| 0))
    };

    let encoded = use_job(Some(ask::codeword(code, trial.message.to_vec())));
    let sent = encoded.as_deref().and_then(|encoded| encoded.clone().ok()).map(Rc::new);
    let received = sent.as_ref().map(|sent| Rc::new(trial.received(sent)));
    let bounds = weights.as_ref().and_then(|weights| weights.summary.minimum.as_ref());
    let search = use_decoder(code, received.as_deref(), weight, bounds, trial.is_patient);
    let decoded = search.best.as_ref();
    let failure = encoded.as_deref().and_then(|encoded| encoded.as_ref().err()).or(search.failure.as_ref());

    let witness = bounds.map(|bounds| bounds.witness.clone()).unwrap_or_default();
    let verdict = search.outcome().map(|decoded| Verdict::new(&trial, weight, decoded, bounds));
    let can_go_on = verdict.as_ref().is_some_and(|verdict| !verdict.is_proven) && !trial.is_patient;
    let (q, length, symbol_length, rows) = (code.zq().q(), code.length(), code.symbol_length(), trial.message.len());
    let is_damaged = trial.error.iter().any(|&entry| entry != 0);
    html! {
        <ol class="transmission">
            <li>
                <div>
                    <h2>{ "Send" }</h2>
                    <p class="muted">
                        { prose("The message times the [[generator|generator matrix]] is a codeword. Click a digit \
                                 to change it.") }
                    </p>
                </div>
                <div>
                    { row("Message", html! {
                        <Entries name="Message" word={Some(Rc::clone(&trial.message))} length={rows} {q}
                            on_click={change(Box::new(Trial::with_next_digit))} />
                    }) }
                    { row("Codeword", html! {
                        <Entries name="Codeword" word={sent.clone()} {length} {q} {symbol_length} />
                    }) }
                    <div class="controls">
                        { button("Another message", rows > 0,
                            Box::new(|trial| trial.with_random_message(&mut browser::random()))) }
                    </div>
                </div>
            </li>
            <li>
                <div>
                    <h2>{ "Damage" }</h2>
                    <p class="muted">{ prose(how_to_damage(q)) }</p>
                </div>
                <div>
                    { row("Received", html! {
                        <Entries name="Received" word={received} beside={sent.clone()} {length} {q} {symbol_length}
                            on_click={change(Box::new(Trial::damaged_at))} />
                    }) }
                    <div class="controls">
                        { button("Add noise", !trial.whole_entries(weight).is_empty(),
                            Box::new(move |trial| trial.with_noise(weight, &mut browser::random()))) }
                        { button("Fool the decoder", bounds.is_some(),
                            Box::new(move |trial| trial.misled_by(&witness, weight))) }
                        { button("Clear", is_damaged, Box::new(Trial::mended)) }
                    </div>
                    <p class="damage">{ damage(&trial, weight, bounds) }</p>
                </div>
            </li>
            <li>
                <div>
                    <h2>{ "Decode" }</h2>
                    <p class="muted">
                        { prose("The decoder sees only what was received, and looks for the \
                                 [[nearest|nearest codeword]].") }
                    </p>
                </div>
                <div>
                    { row("Codeword", html! {
                        <Entries name="Decoded codeword" word={decoded.map(|decoded| Rc::new(decoded.codeword.clone()))}
                            beside={sent} {length} {q} {symbol_length} />
                    }) }
                    { row("Message", html! {
                        <Entries name="Decoded message" word={decoded.map(|decoded| Rc::new(decoded.message.clone()))}
                            beside={Some(Rc::clone(&trial.message))} length={rows} {q} />
                    }) }
                    <div class="decoded" aria-live="polite">
                        if let Some(Verdict { is_right, headline, explanation, .. }) = &verdict {
                            <p>
                                <strong class={if *is_right { "right" } else { "wrong" }}>{ *headline }</strong>
                                { " " }{ prose(explanation) }
                            </p>
                        } else if let Some(failure) = failure {
                            { alert(failure) }
                        } else {
                            { search.progress() }
                        }
                        if can_go_on {
                            { button("Search longer", true, Box::new(Trial::patient)) }
                        }
                    </div>
                </div>
            </li>
        </ol>
    }
}

fn row(name: &'static str, entries: Html) -> Html {
    html! { <div class="stage"><span class="muted">{ name }</span>{ entries }</div> }
}

fn how_to_damage(q: u32) -> &'static str {
    match q {
        2 => "Click an entry to flip it.",
        4 => "Click an entry to add 1 to it, which flips one bit of the [[binary|binary image]].",
        _ => "Click an entry to add 1 to it.",
    }
}

/// The weight of the error, beside what the code guarantees.
fn damage(trial: &Trial, weight: Weight, bounds: Option<&Bounds>) -> String {
    let amount = grouped(trial.code.linear().weigh(weight, &trial.error));
    let guarantee = bounds.map(|bounds| match correctable(weight, bounds.lower) {
        0 if bounds.is_exact() => " The code guarantees no correction.".into(),
        0 => String::new(),
        most => format!(" The code corrects any of weight up to {}.", grouped(most)),
    });
    format!("The damage has {} weight {amount}.{}", weight.adjective(), guarantee.unwrap_or_default())
}
