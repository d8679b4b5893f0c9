//! A code that came from a matrix or from generators: what it is, and its rows.

use std::rc::Rc;

use yew::prelude::*;

use crate::code::AnyCode;
use crate::linear::Row;
use crate::notation::text;
use crate::web::state::use_actions;
use crate::web::widgets::{brief, download, file_stem, math, prose, ring_name, scrolling};

const MOST_ROWS: usize = 64;
const MOST_COLUMNS: usize = 128;
/// A matrix is set large if it has at most this many rows, of at most four times as many characters.
const ROOMY_ROWS: usize = 10;
/// Of the generators, and of the blocks of each.
const MOST_LISTED: usize = 3;
const LONGEST_BLOCK: usize = 40;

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
        move |_| download(&actions, &(file_stem(&code) + "-generator.csv"), &comma_separated(&code))
    };
    let size = format!("{} × {}", text::grouped(rows.len()), text::grouped(length));
    let part = match rows.len() > MOST_ROWS || length > MOST_COLUMNS {
        true => format!(" Its top left corner, of {} × {}:", rows.len().min(MOST_ROWS), length.min(MOST_COLUMNS)),
        false => String::new(),
    };
    let image = text::gray_map(code.alphabet()).map_or(String::new(), |map| {
        format!(" of the [[gray|Gray image]] under ${}$", map.replace(" + ", "+").replace("->", "↦"))
    });
    html! {
        <div class="rows">
            <h2>{ prose(&title(code)) }</h2>
            { generators(code) }
            if !has_label {
                <div class="unlabelled" role="note">
                    <p>{ prose("This matrix is too large for a [[label]], so it has no link. Keep its file.") }</p>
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

/// The code's description, with the short name of its ring: the formula stands above.
fn title(code: &AnyCode) -> String {
    let description = text::description(code);
    let (initial, rest) = description.split(" over ").next().unwrap_or_default().split_at(1);
    format!("{}{rest} over ${}$", initial.to_ascii_uppercase(), ring_name(code))
}

/// The first few polynomials, if the code has a shift.
fn generators(code: &AnyCode) -> Html {
    let Some(generators) = text::generators(code) else { return Html::default() };
    let shortened = |generator: &String| {
        let mut blocks: Vec<String> = generator.split(" | ").map(|block| brief(block, LONGEST_BLOCK)).collect();
        if blocks.len() > MOST_LISTED {
            blocks.splice(MOST_LISTED.., ["…".into()]);
        }
        html! { <li>{ math(&blocks.join(" | ")) }</li> }
    };
    html! {
        <>
            <p class="muted">{ "Generated modulo " }{ math(&text::modulus(code).replace(' ', "")) }{ " by" }</p>
            <ul>
                { for generators.iter().take(MOST_LISTED).map(shortened) }
                if generators.len() > MOST_LISTED {
                    <li class="muted">{ format!("and {} more", generators.len() - MOST_LISTED) }</li>
                }
            </ul>
        </>
    }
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
    let is_small = rows.first().is_some_and(|row| rows.len().max(row.entries.len() * (width + 1) / 4) <= ROOMY_ROWS);
    html! { <pre class={classes!(is_small.then_some("roomy"))}>{ for rows.iter().map(line) }</pre> }
}

fn comma_separated(code: &AnyCode) -> String {
    let line = |row: &Row| row.entries.iter().map(u32::to_string).collect::<Vec<_>>().join(",") + "\n";
    code.linear().rows().iter().map(line).collect()
}
