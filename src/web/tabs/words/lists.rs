//! What is small enough to list: all the words of a code, and the Gray map of a ring.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use crate::code::{Alphabet, AnyCode};
use crate::linear::{LinearCode, Weight, Word};
use crate::notation::text::grouped;
use crate::sorting::CompactSort;
use crate::web::result::Spelling;
use crate::web::result::in_words::counted;
use crate::web::widgets::{Pager, table};

const MOST_WORDS: usize = 1024;
/// Of all the words together.
const MOST_ENTRIES: usize = 1 << 16;
const WORDS_AT_ONCE: usize = 256;
const MOST_SYMBOLS: u64 = 81;

#[derive(PartialEq, Properties)]
pub struct AllWordsProps {
    pub code: Rc<AnyCode>,
    pub weight: Weight,
}

/// Nothing for a large code.
#[component]
pub fn AllWords(&AllWordsProps { ref code, weight }: &AllWordsProps) -> Html {
    let size = (code.zq().p() as usize).checked_pow(code.size_exponent() as u32);
    let Some(total) = size.filter(|&size| size <= MOST_WORDS && size * code.length() <= MOST_ENTRIES) else {
        return Html::default();
    };
    let (alphabet, linear) = (code.alphabet(), code.linear());
    let mut words = Vec::from_iter(span(linear).into_iter().map(|word| (linear.weigh(weight, &word), word)));
    words.compact_sort();
    let draw = move |rows: Range<usize>| {
        let spellings = Spelling::all(alphabet);
        let row = |(weight, word): &(u128, Word)| {
            let spelled = spellings.iter().map(|spelling| spelling.show(&spelling.text(alphabet, word)));
            Vec::from_iter([grouped(weight).into()].into_iter().chain(spelled))
        };
        let names = spellings.iter().map(|spelling| spelling.name(alphabet));
        let headings = [format!("{} weight", weight.name()).into()].into_iter().chain(names);
        table("All the words", "listed", headings, words[rows].iter().map(row))
    };
    html! {
        <section id="all-words">
            <h2>{ if total == 1 { "Its one word".into() } else { format!("All {}", counted(total, "word")) } }</h2>
            <Pager {total} size={WORDS_AT_ONCE} {draw} />
        </section>
    }
}

fn span(code: &LinearCode) -> Vec<Word> {
    let (zq, mut words) = (code.zq(), vec![vec![0; code.length()]]);
    for row in code.rows() {
        let (known, order) = (words.len(), (zq.q() / zq.power_of_p(row.valuation)) as usize);
        for i in known..known * order {
            let mut word = words[i - known].clone();
            zq.add_multiple(&mut word, 1, &row.entries);
            words.push(word);
        }
    }
    words
}

/// Each symbol with its images and its weight. `None` for a large ring, or for a field.
pub fn gray_map(alphabet: Alphabet, weight: Weight) -> Option<Html> {
    let (q, spellings) = (alphabet.zq.q(), Spelling::all(alphabet));
    if spellings.len() == 1 || u64::from(q).pow(alphabet.symbol_length() as u32) > MOST_SYMBOLS {
        return None;
    }
    let card = |symbol| {
        let image = alphabet.image([symbol]);
        let spelled = spellings.iter().map(|spelling| spelling.show(&spelling.text(alphabet, &image)));
        html! {
            <li>
                { for spelled.map(|text| html! { <span>{ text }</span> }) }
                <span class="muted">{ grouped(weight.of_word(alphabet.zq, &image)) }</span>
            </li>
        }
    };
    let multiples_of_u = if alphabet.pairs.is_some() { q } else { 1 };
    let symbols = (0..multiples_of_u).flat_map(|b| (0..q).map(move |a| (a, b)));
    Some(html! {
        <ul class="gray-map">
            <li class="muted">
                { for spellings.iter().map(|spelling| html! { <span>{ spelling.name(alphabet) }</span> }) }
                <span>{ format!("{} weight", weight.name()) }</span>
            </li>
            { for symbols.map(card) }
        </ul>
    })
}
