//! One word of the code, which changes with it.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use crate::code::{AnyCode, Element, binary_image};
use crate::linear::{Weight, Word};
use crate::notation::text;
use crate::web::browser;
use crate::web::engine::Weights;
use crate::web::widgets::{prose, step_button, term, tight_math};

/// A word is cut after about this many characters, counting the gaps: two or three lines.
const MOST_CHARACTERS: usize = 192;
/// A word with at most this many entries has its bits or its Gray image under it.
const LONGEST_WITH_IMAGE: usize = 16;
/// A word is set large if it has at most this many entries, and no symbol has more characters than `3v+3`.
const SHORT_LENGTH: usize = 8;
const SHORT_SYMBOL: usize = 4;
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
    let (q, list) = (code.zq().q(), use_node_ref());
    let image = match code.symbol_length() {
        _ if code.length() > LONGEST_WITH_IMAGE => "",
        _ if q == 4 => ", and its [[binary|bits]]",
        2 => ", and its [[gray|image]]",
        _ => "",
    };
    // Every cell has room for the widest symbol, so that all words of a code fill the same lines.
    let widest = symbol_text(code, (q - 1, if code.symbol_length() == 2 { q - 1 } else { 0 })).len();
    use_effect_with((list.clone(), widest), |(list, widest)| {
        list.cast().inspect(|list| browser::set_style(list, "--characters", &widest.to_string()));
    });
    let cells = cells(code, word.as_ref().unwrap_or(&zero), MOST_CHARACTERS / (widest + 2), !image.is_empty());
    let is_short = code.length() <= SHORT_LENGTH && widest <= SHORT_SYMBOL;
    let class = classes!(is_short.then_some("short"), word.is_none().then_some("unused"));
    html! {
        <div class="codeword">
            <div class="controls">
                <p>
                    { if is_lightest { "A lightest " } else { "A " } }{ term("codeword", "codeword") }
                    if let Some(its_weight) = its_weight.filter(|_| !is_lightest) {
                        { format!(" of weight {}", text::grouped(its_weight)) }
                    }
                    { prose(image) }
                </p>
                <span class="controls end quiet">
                    if code.layout().n > 1 {
                        { button("Shift", AnyCode::shifted) }
                    }
                    { button("Another", |code, word| other_word(code, word, &mut browser::random())) }
                </span>
            </div>
            <ol {class} ref={list}>{ cells }</ol>
        </div>
    }
}

fn other_word(code: &AnyCode, word: &[u32], rng: &mut fastrand::Rng) -> Word {
    (0..MOST_DRAWS).map(|_| code.linear().random_word(rng)).find(|other| other != word).unwrap_or_else(|| word.to_vec())
}

fn symbol_text(code: &AnyCode, (a, b): (u32, u32)) -> String {
    text::element_in(&Element::constant(a, b), code.alphabet().letter())
}

/// The first symbols of a word, over the code's own ring.
fn cells(code: &AnyCode, word: &[u32], most: usize, has_image: bool) -> Html {
    let (q, size) = (code.zq().q(), code.symbol_length());
    // The dots take the last place.
    let shown = if word.len() <= most * size { word } else { &word[..(most - 1) * size] };
    let check = code.extension_of().map(|extended| extended.space().n());
    let image = |entries: &[u32]| {
        let digits = if q == 4 { binary_image(entries) } else { entries.to_vec() };
        digits.iter().map(u32::to_string).collect::<Vec<_>>().join(if q <= 10 { "" } else { "," })
    };
    let cell = |(i, (symbol, entries)): (usize, ((u32, u32), &[u32]))| {
        html! {
            <li class={classes!((symbol == (0, 0)).then_some("zero"), (check == Some(i)).then_some("added"))}>
                { tight_math(&symbol_text(code, symbol)) }
                if has_image {
                    <code>{ image(entries) }</code>
                }
            </li>
        }
    };
    let cells = code.alphabet().symbols(shown).into_iter().zip(shown.chunks(size)).enumerate().map(cell);
    cells.chain((shown.len() < word.len()).then(|| html! { <li class="zero">{ "…" }</li> })).collect()
}
