//! The menu of examples.

use yew::prelude::*;

use crate::web::state::{Caption, Series, use_links};
use crate::web::widgets::prose;

#[component]
pub fn Examples() -> Html {
    let links = use_links();
    let example =
        |caption: Caption| html! { <li><a href={links.to_caption(caption)}>{ prose(caption.title) }</a></li> };
    let examples: Vec<Caption> = Series::Examples.captions().collect();
    let group = |group: &[Caption]| {
        html! { <div><h2>{ prose(group[0].group) }</h2><ul>{ for group.iter().copied().map(example) }</ul></div> }
    };
    html! {
        <>
            <button class="opener" data-popup="examples" aria-expanded="false">{ "Examples" }</button>
            <nav id="examples" class="popup" hidden=true aria-label="Examples">
                { for examples.chunk_by(|a, b| a.group == b.group).map(group) }
            </nav>
        </>
    }
}
