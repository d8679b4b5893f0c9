//! A word as a row of cells, which may be clicked.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::linear::Word;

#[derive(PartialEq, Properties)]
pub struct EntriesProps {
    pub name: &'static str,
    /// While it is `None`, blank cells keep its room.
    pub word: Option<Rc<Word>>,
    pub length: usize,
    pub q: u32,
    /// Entries that differ from this word's are marked.
    #[prop_or_default]
    pub beside: Option<Rc<Word>>,
    /// So many cells stand together.
    #[prop_or(1)]
    pub symbol_length: usize,
    /// Takes the position of a clicked cell.
    #[prop_or_default]
    pub on_click: Option<Callback<usize>>,
}

/// The row is one stop of the Tab key, and the arrow keys move within it.
#[component]
pub fn Entries(props: &EntriesProps) -> Html {
    let &EntriesProps { name, ref word, length, q, ref beside, symbol_length, ref on_click } = props;
    let (row, focused) = (use_node_ref(), use_state_eq(|| 0));
    let (current, width) = (length.saturating_sub(1).min(*focused), (q - 1).ilog10() as usize + 1);
    let cell = |i: usize| {
        let entry = word.as_ref().map(|word| word[i]);
        let is_marked = entry.zip(beside.as_ref()).is_some_and(|(entry, beside)| entry != beside[i]);
        let text = format!("{:>width$}", entry.map(|entry| entry.to_string()).unwrap_or_default());
        let class = classes!(is_marked.then_some("changed"));
        if on_click.is_none() {
            return html! { <span {class}>{ text }</span> };
        }
        let title = format!("Entry {}{}", i + 1, if is_marked { ", changed" } else { "" });
        let tabindex = if i == current { "0" } else { "-1" };
        html! { <button {class} {title} {tabindex} data-at={i.to_string()}>{ text }</button> }
    };
    let symbol = |start: usize| html! { <span class="symbol">{ for (start..start + symbol_length).map(cell) }</span> };

    let onclick = on_click.clone().map(|on_click| {
        let focused = focused.setter();
        Callback::from(move |event: MouseEvent| {
            let position = event.target_dyn_into::<Element>().and_then(|cell| cell.get_attribute("data-at"));
            if let Some(i) = position.and_then(|position| position.parse().ok()) {
                focused.set(i);
                on_click.emit(i);
            }
        })
    });
    let onkeydown = on_click.is_some().then(|| {
        let row = row.clone();
        Callback::from(move |event: KeyboardEvent| {
            let next = match &*event.key() {
                _ if event.alt_key() => return,
                "ArrowLeft" => current.saturating_sub(1),
                "ArrowRight" => current + 1,
                "Home" => 0,
                "End" => length.saturating_sub(1),
                _ => return,
            };
            event.prevent_default();
            let cell = row.cast::<Element>().and_then(|row| row.query_selector(&format!("[data-at='{next}']")).ok()?);
            if cell.is_some_and(|cell| cell.unchecked_into::<HtmlElement>().focus().is_ok()) {
                focused.set(next);
            }
        })
    });
    html! {
        <div class={classes!("entries", (symbol_length > 1).then_some("paired"))} role="group" aria-label={name}
            tabindex={on_click.is_none().then_some("0")} ref={row} {onclick} {onkeydown}>
            { for (0..length).step_by(symbol_length).map(symbol) }
        </div>
    }
}
