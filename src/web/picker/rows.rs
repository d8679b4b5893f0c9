//! A code that came from a matrix or from generators: what it is, and its rows.

use std::rc::Rc;

use yew::prelude::*;

use crate::code::AnyCode;
use crate::linear::Row;
use crate::notation::text;
use crate::web::state::use_actions;
use crate::web::widgets::{download, file_stem_of, prose, scrolling};

const MOST_ROWS: usize = 64;
const MOST_COLUMNS: usize = 128;

#[derive(PartialEq, Properties)]
pub struct RowsProps {
    pub code: Rc<AnyCode>,
    pub has_label: bool,
}

#[component]
pub fn Rows(&RowsProps { ref code, has_label }: &RowsProps) -> Html {
    let (actions, rows, length) = (use_actions(), code.linear().rows(), code.length());
    let save = {
        let code = Rc::clone(code);
        move |_| download(&actions, &(file_stem_of(&code) + "-generator.csv"), &comma_separated(&code))
    };
    let size = format!("{} × {}", text::grouped(rows.len()), text::grouped(length));
    let part = match rows.len() > MOST_ROWS || length > MOST_COLUMNS {
        true => format!(" Its top left corner, of {} × {}:", rows.len().min(MOST_ROWS), length.min(MOST_COLUMNS)),
        false => String::new(),
    };
    let image = if code.symbol_length() == 2 { " of the [[gray|Gray image]]" } else { "" };
    html! {
        <div class="rows">
            <h2>{ prose(&capitalised(&format!("a linear code over ${}$", crate::web::widgets::ring_name(code)))) }</h2>
            if !has_label {
                <div class="unlabelled" role="note">
                    <p>{ prose("This matrix is too large for a [[label]], so no link can hold it. Keep the file instead.") }</p>
                    <button onclick={save}>{ "Download the matrix" }</button>
                </div>
            }
            if rows.is_empty() {
                <p class="muted">{ "It has no rows: its only word is zero." }</p>
            } else {
                <>
                    <p class="muted">
                        { prose(&format!("The {size} [[generator|generator matrix]]{image}, in standard form.{part}")) }
                    </p>
                    { scrolling("The generator matrix", corner(rows)) }
                </>
            }
        </div>
    }
}

fn capitalised(sentence: &str) -> String {
    let (first, rest) = sentence.split_at(sentence.ceil_char_boundary(1));
    first.to_uppercase() + rest
}

/// The first rows and columns, with each pivot marked.
fn corner(rows: &[Row]) -> Html {
    let rows = &rows[..rows.len().min(MOST_ROWS)];
    let largest = rows.iter().flat_map(|row| row.entries.iter().take(MOST_COLUMNS)).max();
    let width = largest.map_or(1, |entry| entry.to_string().len());
    let line = |row: &Row| {
        let shown = &row.entries[..row.entries.len().min(MOST_COLUMNS)];
        let spaced = |entries: &[u32]| entries.iter().map(|entry| format!("{entry:>width$} ")).collect::<String>();
        let (before, rest) = shown.split_at(row.pivot.min(shown.len()));
        let (pivot, after) = rest.split_at(rest.len().min(1));
        html! { <>{ spaced(before) }<b>{ spaced(pivot) }</b>{ spaced(after) }{ "\n" }</> }
    };
    let is_small = rows.len() <= 12 && rows.first().is_some_and(|row| row.entries.len() * (width + 1) <= 48);
    html! { <pre class={classes!(is_small.then_some("roomy"))}>{ for rows.iter().map(line) }</pre> }
}

fn comma_separated(code: &AnyCode) -> String {
    let line = |row: &Row| row.entries.iter().map(u32::to_string).collect::<Vec<_>>().join(",") + "\n";
    code.linear().rows().iter().map(line).collect()
}
