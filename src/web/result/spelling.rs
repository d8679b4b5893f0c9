//! A word in each alphabet: the code's own ring, Z_q, and the digits of the Gray map.

use yew::prelude::*;

use crate::code::{Alphabet, carlet_image};
use crate::notation::text;
use crate::web::widgets::{math, prose, scrolling, word_text};

/// A word of more symbols is shown as running text, without columns.
const MOST_COLUMNS: usize = 64;
/// Carlet's image is shown while an entry becomes at most so many digits.
const MOST_DIGITS: u32 = 9;

#[derive(Clone, Copy, PartialEq)]
pub enum Spelling {
    Ring,
    Entries,
    /// The binary image for q = 4, and Carlet's beyond.
    Digits,
}

impl Spelling {
    /// Those that differ, for this alphabet.
    pub fn all(alphabet: Alphabet) -> Vec<Self> {
        let digits = alphabet.zq.q() / alphabet.zq.p();
        let offered = [
            (Self::Ring, alphabet.pairs.is_some()),
            (Self::Entries, true),
            (Self::Digits, (2..=MOST_DIGITS).contains(&digits)),
        ];
        offered.into_iter().filter_map(|(spelling, is_offered)| is_offered.then_some(spelling)).collect()
    }

    pub fn name(self, alphabet: Alphabet) -> Html {
        prose(&match self {
            Self::Ring => "Over $R$".into(),
            Self::Entries => format!("Over $Z_{}$", alphabet.zq.q()),
            Self::Digits if alphabet.zq.q() == 4 => "Binary".into(),
            Self::Digits => format!("[[carlet|Over $F_{}$]]", alphabet.zq.p()),
        })
    }

    /// The text of each symbol.
    fn symbols(self, alphabet: Alphabet, word: &[u32]) -> Vec<String> {
        let (zq, symbols) = (alphabet.zq, word.chunks(alphabet.symbol_length()));
        match self {
            Self::Ring => text::symbols(alphabet, word),
            Self::Entries => symbols.map(|symbol| word_text(symbol, zq.q())).collect(),
            Self::Digits => {
                symbols.map(|symbol| carlet_image(zq, symbol).iter().flatten().map(u32::to_string).collect()).collect()
            }
        }
    }

    /// As running text, which the page reads back.
    pub fn text(self, alphabet: Alphabet, word: &[u32]) -> String {
        self.symbols(alphabet, word).join(if self == Self::Ring { ", " } else { " " })
    }

    /// A row of a table, with a column for each symbol.
    pub fn row(self, heading: Html, alphabet: Alphabet, word: &[u32]) -> Html {
        let symbols = word.chunks(alphabet.symbol_length());
        let cell = |(text, symbol): (String, &[u32])| {
            let is_zero = symbol.iter().all(|&entry| entry == 0);
            html! { <td class={classes!(is_zero.then_some("zero"))}>{ self.show(&text) }</td> }
        };
        html! {
            <tr>
                <th scope="row">{ heading }</th>
                if symbols.len() > MOST_COLUMNS {
                    <td class="running">{ self.text(alphabet, word) }</td>
                } else {
                    { for self.symbols(alphabet, word).into_iter().zip(symbols).map(cell) }
                }
            </tr>
        }
    }

    /// Typeset, if it is mathematics.
    pub fn show(self, text: &str) -> Html {
        if self == Self::Ring { math(text) } else { text.into() }
    }
}

/// A row for each spelling of one word.
pub fn word_table(label: &str, alphabet: Alphabet, word: &[u32]) -> Html {
    let rows =
        Spelling::all(alphabet).into_iter().map(|spelling| spelling.row(spelling.name(alphabet), alphabet, word));
    table_of_words(label, rows.collect())
}

pub fn table_of_words(label: &str, rows: Html) -> Html {
    scrolling(label, html! { <table class="spelled"><tbody>{ rows }</tbody></table> })
}
