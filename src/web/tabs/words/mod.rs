//! The code's words: a lightest, a random one or all of them, and a test of any typed one.

mod lists;

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

pub use lists::gray_map;

use super::matrices::Matrices;
use crate::code::AnyCode;
use crate::linear::{Weight, Word};
use crate::notation::{read_word_of, text};
use crate::web::browser;
use crate::web::result::{CodeProps, word_table};
use crate::web::widgets::{error_alert, ideal_math, prose, typed_text};
use lists::AllWords;

/// Words of up to so many entries leave room for two sections side by side.
const SHORT: usize = 16;

thread_local! {
    /// The word in the box, which outlives the tab.
    static TYPED: RefCell<String> = RefCell::default();
}

#[component]
pub fn Words(CodeProps { code, weights, view }: &CodeProps) -> Html {
    let (weight, seed) = (view.weight, use_state(|| 0));
    let random = use_memo((Rc::clone(code), *seed), |(code, seed)| {
        let mut rng = fastrand::Rng::with_seed(*seed);
        // Zero would show nothing of the code.
        let is_shown = |word: &Word| code.size_exponent() == 0 || word.iter().any(|&entry| entry != 0);
        std::iter::repeat_with(|| code.linear().random_word(&mut rng)).find(is_shown).unwrap_or_default()
    });
    let bounds = weights.as_ref().and_then(|weights| weights.summary.minimum.as_ref());
    let title =
        if bounds.is_none_or(|bounds| bounds.is_exact()) { "A lightest word" } else { "The lightest word found" };
    let another = seed.setter().to_callback().reform(|_| browser::random().u64(..));
    html! {
        <div class={classes!("sections", (code.length() <= SHORT).then_some("short"))}>
            <section class="word" id="lightest">
                <h2>{ title }</h2>
                if let Some(bounds) = bounds {
                    <WordView {code} {weight} word={Rc::new(bounds.witness.clone())} />
                } else if code.size_exponent() == 0 {
                    <p class="muted">{ "The zero code has no nonzero word." }</p>
                } else {
                    <div class="unused"><WordView {code} {weight} word={Rc::clone(&random)} /></div>
                }
            </section>
            <section class="word" id="random">
                <h2>{ "A random word" }</h2>
                <WordView {code} {weight} word={random}><button onclick={another}>{ "Another" }</button></WordView>
            </section>
            <AllWords {code} {weight} />
            if let Some(table) = gray_map(code.alphabet(), code.linear().effective_weight(weight)) {
                <section id="gray-map"><h2>{ prose("The [[gray|Gray map]]") }</h2>{ table }</section>
            }
            <Membership {code} {weight} />
            <Matrices {code} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct MembershipProps {
    code: Rc<AnyCode>,
    weight: Weight,
}

#[component]
fn Membership(MembershipProps { code, weight }: &MembershipProps) -> Html {
    let (redraw, typed) = (use_force_update(), TYPED.with_borrow(String::clone));
    let oninput = move |event: InputEvent| {
        TYPED.set(typed_text(&event));
        redraw.force_update();
    };
    let polynomial = if code.cyclic().is_some() { ", or a polynomial in $x$" } else { "" };
    html! {
        <section>
            <h2><label for="typed-word">{ "Is this word in the code?" }</label></h2>
            <p class="muted">{ prose(&format!("Give its entries as above{polynomial}.")) }</p>
            <input id="typed-word" type="text" autocomplete="off" autocapitalize="off" spellcheck="false"
                value={typed.clone()} {oninput} />
            <div class="membership" aria-live="polite">
                { (!typed.trim().is_empty()).then(|| membership(code, *weight, &typed)) }
            </div>
        </section>
    }
}

fn membership(code: &AnyCode, weight: Weight, typed: &str) -> Html {
    let word = match read_word_of(code, typed) {
        Ok(word) => word,
        Err(error) => return error_alert(&error, Html::default()),
    };
    let refusal = match code.cyclic() {
        Some(cyclic) => cyclic.rejecting_factor(&code.alphabet().polynomial(&word)).map(|j| {
            format!("No: modulo $f_{j}$ it is not in the ideal ${}$.", ideal_math(code.zq(), &cyclic.ideals()[j]))
        }),
        None => (!code.linear().contains(&word)).then(|| "No: it fails a [[parity|parity check]].".into()),
    };
    let answer = refusal.unwrap_or_else(|| {
        let value = text::grouped(code.linear().weigh(weight, &word));
        format!("Yes: it is a codeword, of {} weight {value}.", weight.adjective())
    });
    html! { <p>{ prose(&answer) }</p> }
}

#[derive(PartialEq, Properties)]
struct WordViewProps {
    code: Rc<AnyCode>,
    weight: Weight,
    word: Rc<Word>,
    #[prop_or_default]
    children: Html,
}

#[component]
fn WordView(WordViewProps { code, weight, word, children }: &WordViewProps) -> Html {
    // A shift holds for the code and the word that it was made from.
    let subject = (Rc::clone(code), Rc::clone(word));
    let shifted = use_state(|| (subject.clone(), Rc::clone(word)));
    let shown = Rc::clone(if shifted.0 == subject { &shifted.1 } else { word });
    let value = text::grouped(code.linear().weigh(*weight, &shown));
    let onclick = {
        let shown = Rc::clone(&shown);
        move |_| shifted.set((subject.clone(), Rc::new(subject.0.shifted(&shown))))
    };
    html! {
        <>
            { word_table("The word in each alphabet", code.alphabet(), &shown) }
            <div class="controls">
                <span>{ format!("{} weight {value}", weight.name()) }</span>
                if code.layout().n > 1 {
                    <button {onclick}>{ "Shift" }</button>
                }
                { children.clone() }
            </div>
        </>
    }
}
