//! One word of the code, which changes with it.

use std::rc::Rc;

use yew::prelude::*;

use crate::code::{AnyCode, Element, binary_image};
use crate::linear::{Weight, Word};
use crate::notation::text;
use crate::web::browser;
use crate::web::widgets::{prose, ring_name, scrolling, step_button, term, tight_math};

const MOST_SYMBOLS: usize = 64;
/// A code with two words repeats one this often once in 2³² times.
const MOST_DRAWS: usize = 32;

#[derive(PartialEq, Properties)]
pub struct CodewordProps {
    pub code: Rc<AnyCode>,
    pub weight: Weight,
}

#[component]
pub fn Codeword(&CodewordProps { ref code, weight }: &CodewordProps) -> Html {
    // Seeded, so that a link shows everyone the same word.
    let first =
        use_memo(Rc::clone(code), |code| other_word(code, &vec![0; code.length()], &mut fastrand::Rng::with_seed(1)));
    // A word that the user asked for, with the first word that it replaces: it goes when that does.
    let asked = use_state(|| None::<(Rc<Word>, Rc<Word>)>);
    let word = asked.as_ref().filter(|(replaced, _)| Rc::ptr_eq(replaced, &first)).map_or(&first, |(_, word)| word);
    let button = |name: &'static str, next: fn(&AnyCode, &[u32]) -> Word| {
        let (code, first, word, asked) = (Rc::clone(code), Rc::clone(&first), Rc::clone(word), asked.setter());
        let is_usable = code.size_exponent() > 0;
        let onclick = move |_| asked.set(Some((Rc::clone(&first), Rc::new(next(&code, &word)))));
        step_button(name, is_usable, onclick.into())
    };
    html! {
        <div class="codeword">
            <div class="controls">
                <p>
                    { "A " }{ term("codeword", "codeword") }
                    { format!(" of {} weight {}", weight.name(), text::grouped(code.linear().weigh(weight, word))) }
                </p>
                <span class="controls end quiet">
                    if code.layout().n > 1 {
                        { button("Shift", AnyCode::shifted) }
                    }
                    { button("Another", |code, word| other_word(code, word, &mut browser::random())) }
                </span>
            </div>
            { scrolling("A codeword", spelled(code, word)) }
        </div>
    }
}

fn other_word(code: &AnyCode, word: &[u32], rng: &mut fastrand::Rng) -> Word {
    let draws = if code.size_exponent() == 0 { 0 } else { MOST_DRAWS };
    (0..draws).map(|_| random_word(code, rng)).find(|other| other != word).unwrap_or_else(|| word.to_vec())
}

fn random_word(code: &AnyCode, rng: &mut fastrand::Rng) -> Word {
    let (zq, mut word) = (code.zq(), vec![0; code.length()]);
    code.linear().rows().iter().for_each(|row| zq.add_multiple(&mut word, rng.u32(..zq.q()), &row.entries));
    word
}

/// The symbols of the code's ring, and under each its bits or its Gray image, where it has one.
fn spelled(code: &AnyCode, word: &[u32]) -> Html {
    let (q, size) = (code.zq().q(), code.symbol_length());
    let shown = &word[..word.len().min(MOST_SYMBOLS * size)];
    let check = code.extension_of().map(|extended| extended.space().n());
    let joined = |entries: &[u32]| {
        entries.iter().map(u32::to_string).collect::<Vec<_>>().join(if q <= 10 { "" } else { " " }).into()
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
        <table>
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
