//! The menu of examples.

use yew::prelude::*;

use super::widgets::{CodeLink, prose};

/// Lines of a label, a title and what to notice.
const EXAMPLES: &str = include_str!("examples.txt");

#[component]
pub fn Examples() -> Html {
    let menu = use_node_ref();
    let close = {
        let menu = menu.clone();
        move |_| drop(menu.cast::<web_sys::HtmlElement>().map(|menu| menu.hide_popover()))
    };
    let example = |line: &'static str| {
        let (label, rest) = line.split_once('|')?;
        let (title, remark) = rest.split_once('|')?;
        Some(html! { <li><CodeLink {label}>{ prose(title) }</CodeLink><span>{ prose(remark) }</span></li> })
    };
    html! {
        <>
            <button popovertarget="examples">{ "Examples" }<span aria-hidden="true">{ " ▾" }</span></button>
            <nav id="examples" ref={menu} popover="auto" aria-label="Examples" onclick={close}>
                <ul>{ for EXAMPLES.lines().filter_map(example) }</ul>
            </nav>
        </>
    }
}
