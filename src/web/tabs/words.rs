//! A lightest word, a random word, and a test of any typed one.

use std::rc::Rc;

use yew::prelude::*;

use crate::code::{Code, Element, Embedding, RandomWords, Word, binary_image};
use crate::notation::{read_word, text};
use crate::web::browser;
use crate::web::engine::Weights;
use crate::web::widgets::{error_alert, ideal_math, math, prose, scrolling, typed_text, word_text};
use crate::weights::Weight;

/// A longer word is shown as running text, without columns.
const MOST_COLUMNS: usize = 63;

#[derive(PartialEq, Properties)]
pub struct WordsProps {
    pub code: Rc<Code>,
    pub weights: Option<Rc<Weights>>,
    pub weight: Weight,
    /// The word in the box, which outlives the tab.
    pub typed: UseStateHandle<String>,
}

#[component]
pub fn Words(&WordsProps { ref code, ref weights, weight, ref typed }: &WordsProps) -> Html {
    let seed = use_state(|| 0);
    let random = use_memo((Rc::clone(code), *seed), |(code, seed)| {
        Embedding::Gray.word(code.parameters(), &RandomWords::new(code).draw(&mut fastrand::Rng::with_seed(*seed)))
    });
    let bounds = weights.as_ref().and_then(|weights| weights.summary.minimum.as_ref());
    let title =
        if bounds.is_none_or(|bounds| bounds.is_exact()) { "A lightest word" } else { "The lightest word found" };
    let another = seed.setter().to_callback().reform(|_| browser::random().u64(..));
    html! {
        <>
            <div class="word" id="lightest">
                <h2>{ title }</h2>
                if let Some(bounds) = bounds {
                    <WordView {code} {weight} word={Rc::new(bounds.witness.clone())} />
                } else if code.size_exponent() == 0 {
                    <p class="muted">{ "The zero code has no nonzero word." }</p>
                } else {
                    <p class="muted">{ "None is known yet." }</p>
                }
            </div>
            <div class="word" id="random">
                <h2>{ "A random word" }</h2>
                <WordView {code} {weight} word={random}><button onclick={another}>{ "Another" }</button></WordView>
            </div>
            <h2><label for="typed-word">{ "Is this word in the code?" }</label></h2>
            <p class="muted">{ prose("Give a polynomial in $x$ and $v$, or a word in any of the forms above.") }</p>
            <input id="typed-word" type="text" autocomplete="off" autocapitalize="off" spellcheck="false"
                value={String::clone(typed)}
                oninput={typed.setter().to_callback().reform(|event: InputEvent| typed_text(&event))} />
            <div class="membership" aria-live="polite">
                { (!typed.trim().is_empty()).then(|| membership(code, weight, typed)) }
            </div>
        </>
    }
}

fn membership(code: &Code, weight: Weight, typed: &str) -> Html {
    let word = match read_word(code.space(), typed) {
        Ok(word) => word,
        Err(error) => return error_alert(&error, Html::default()),
    };
    let zq = code.space().zq();
    let answer = match code.rejecting_factor(&word) {
        None => {
            let value = weight.of_word(zq, &Embedding::Gray.word(code.parameters(), &word));
            format!("Yes: it is a codeword, of {} weight {}.", weight.adjective(), text::grouped(value))
        }
        Some(j) => format!("No: modulo $f_{j}$ it is not in the ideal ${}$.", ideal_math(zq, &code.ideals()[j])),
    };
    html! { <p>{ prose(&answer) }</p> }
}

#[derive(PartialEq, Properties)]
struct WordViewProps {
    code: Rc<Code>,
    weight: Weight,
    /// In the Gray image.
    word: Rc<Word>,
    #[prop_or_default]
    children: Html,
}

#[component]
fn WordView(WordViewProps { code, weight, word, children }: &WordViewProps) -> Html {
    let (zq, n, shifts) = (code.space().zq(), code.space().n(), use_state(|| (Rc::clone(word), 0)));
    let shift = if shifts.0 == *word { shifts.1 } else { 0 };
    let mut shifted = Word::clone(word);
    shifted.rotate_right(2 * shift);

    let pairs = || shifted.chunks(2);
    let mut rows = vec![
        ("Over $R$".to_owned(), text::coordinates(&Element::from_image(zq, &shifted), n)),
        (format!("Over $Z_{}$", zq.q()), pairs().map(|pair| word_text(pair, zq.q())).collect()),
    ];
    if zq.q() == 4 {
        rows.push(("Binary".into(), pairs().map(|pair| word_text(&binary_image(pair), 2).replace(' ', "")).collect()));
    }
    let row = |(i, (name, cells)): (usize, &(String, Vec<String>))| {
        let cell = |(cell, pair): (&String, &[u32])| {
            html! {
                <td class={classes!((pair == [0, 0]).then_some("zero"))}>
                    { if i == 0 { math(cell) } else { cell.into() } }
                </td>
            }
        };
        html! {
            <tr>
                <th scope="row">{ prose(name) }</th>
                if n > MOST_COLUMNS {
                    <td class="running">{ cells.join(if i == 0 { ", " } else { " " }) }</td>
                } else {
                    { for cells.iter().zip(pairs()).map(cell) }
                }
            </tr>
        }
    };
    let table = html! { <table><tbody>{ for rows.iter().enumerate().map(row) }</tbody></table> };
    let next = (Rc::clone(word), (shift + 1) % n);
    html! {
        <>
            { scrolling("The word in each alphabet", table) }
            <div class="controls">
                <span>{ format!("{} weight {}", weight.name(), text::grouped(weight.of_word(zq, &shifted))) }</span>
                <button onclick={move |_| shifts.set(next.clone())}>{ "Shift" }</button>
                { children.clone() }
            </div>
        </>
    }
}
