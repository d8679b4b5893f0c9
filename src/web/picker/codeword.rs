//! One word of the code, which changes with it.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use crate::code::{AnyCode, Element, binary_image};
use crate::linear::{Weight, Word};
use crate::notation::text;
use crate::web::browser;
use crate::web::engine::Weights;
use crate::web::widgets::{prose, ring_name, scrolling, step_button, term, tight_math};

const MOST_SYMBOLS: usize = 64;
/// A word with at most this many entries is set large.
const SHORT_LENGTH: usize = 8;
/// A code with two words repeats one this often once in 2³² times.
const MOST_DRAWS: usize = 32;

#[derive(PartialEq, Properties)]
pub struct CodewordProps {
    pub code: Rc<AnyCode>,
    pub weight: Weight,
    pub weights: Option<Rc<Weights>>,
}

/// It starts from the lightest word that is known: mostly zeros, that one is easy to read, and it shows the distance.
#[component]
pub fn Codeword(&CodewordProps { ref code, weight, ref weights }: &CodewordProps) -> Html {
    // The word that the user asked for goes when the code does.
    let (asked, redraw) = (use_memo(Rc::clone(code), |_| RefCell::new(None::<Word>)), use_force_update());
    let bounds = weights.as_ref().and_then(|weights| weights.summary.minimum.as_ref());
    let word = asked.borrow().clone().or_else(|| bounds.map(|bounds| bounds.witness.clone()));
    let zero = vec![0; code.length()];
    let word = word.or_else(|| (code.size_exponent() == 0).then(|| zero.clone()));
    let button = |name: &'static str, next: fn(&AnyCode, &[u32]) -> Word| {
        let (code, asked, redraw) = (Rc::clone(code), Rc::clone(&asked), redraw.clone());
        let (is_usable, word) = (code.size_exponent() > 0, word.clone().unwrap_or_else(|| zero.clone()));
        let onclick = move |_| {
            asked.replace(Some(next(&code, &word)));
            redraw.force_update();
        };
        step_button(name, is_usable, onclick.into())
    };
    let its_weight = word.as_ref().map(|word| code.linear().weigh(weight, word));
    let is_lightest = bounds.is_some_and(|bounds| its_weight == Some(bounds.lower));
    html! {
        <div class="codeword">
            <div class="controls">
                <p>
                    { if is_lightest { "A lightest " } else { "A " } }{ term("codeword", "codeword") }
                    if let Some(its_weight) = its_weight {
                        { format!(", of weight {}", text::grouped(its_weight)) }
                    }
                </p>
                <span class="controls end quiet">
                    if code.layout().n > 1 {
                        { button("Shift", AnyCode::shifted) }
                    }
                    { button("Another", |code, word| other_word(code, word, &mut browser::random())) }
                </span>
            </div>
            { scrolling("A codeword", spelled(code, word.as_deref().unwrap_or_default())) }
        </div>
    }
}

fn other_word(code: &AnyCode, word: &[u32], rng: &mut fastrand::Rng) -> Word {
    (0..MOST_DRAWS).map(|_| code.linear().random_word(rng)).find(|other| other != word).unwrap_or_else(|| word.to_vec())
}

/// The symbols of the code's ring, and under each its bits or its Gray image, where it has one.
fn spelled(code: &AnyCode, word: &[u32]) -> Html {
    let (q, size) = (code.zq().q(), code.symbol_length());
    let shown = &word[..word.len().min(MOST_SYMBOLS * size)];
    let check = code.extension_of().map(|extended| extended.space().n());
    let joined = |entries: &[u32]| {
        entries.iter().map(u32::to_string).collect::<Vec<_>>().join(if q <= 10 { "" } else { "," }).into()
    };
    let row = |heading: &str, class: &'static str, cells: Vec<Html>| {
        let cell = |(i, (content, entries)): (usize, (Html, &[u32]))| {
            let is_zero = entries.iter().all(|&entry| entry == 0);
            let class = classes!(is_zero.then_some("zero"), (check == Some(i)).then_some("added"));
            html! { <td {class}>{ content }</td> }
        };
        html! {
            <tr {class}>
                <th scope="row">{ prose(heading) }</th>
                { for cells.into_iter().zip(shown.chunks(size)).enumerate().map(cell) }
                if shown.len() < word.len() {
                    <td class="zero">{ "…" }</td>
                }
            </tr>
        }
    };
    let letter = code.alphabet().letter();
    let symbol = |(a, b)| tight_math(&text::element_in(&Element::constant(a, b), letter));
    let symbols = code.alphabet().symbols(shown).into_iter().map(symbol).collect();
    html! {
        <table class={classes!((code.length() <= SHORT_LENGTH).then_some("short"))}>
            <tbody>
                { row(&format!("in ${}$", ring_name(code)), "symbols", symbols) }
                if q == 4 {
                    { row("[[binary|bits]]", "image", shown.chunks(size).map(|c| joined(&binary_image(c))).collect()) }
                } else if size == 2 {
                    { row("[[gray|image]]", "image", shown.chunks(size).map(joined).collect()) }
                }
            </tbody>
        </table>
    }
}
