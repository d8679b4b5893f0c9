//! Technical terms, each with its definition one click away.

use yew::prelude::*;

use super::math;

/// Paragraphs of a heading line, whose first word is the key, and a definition.
const TERMS: &str = include_str!("glossary.txt");

/// Words that open the definition with this key.
pub fn term(key: &str, words: &str) -> Html {
    let id = format!("term-{key}");
    html! { <button type="button" class="term" data-popup={id} aria-expanded="false">{ prose(words) }</button> }
}

/// The page's own sentences, never a user's: `$…$` is mathematics, and `[[key|words]]` or `[[key]]` is a term.
pub fn prose(text: &str) -> Html {
    let with_math = |text: &str| -> Html {
        text.split('$').enumerate().map(|(i, part)| if i % 2 == 1 { math(part) } else { part.into() }).collect()
    };
    let part = |part: &str| match part.split_once("]]") {
        Some((inside, rest)) => {
            let (key, words) = inside.split_once('|').unwrap_or((inside, inside));
            html! { <>{ term(key, words) }{ with_math(rest) }</> }
        }
        None => with_math(part),
    };
    text.split("[[").map(part).collect()
}

#[component]
pub fn Glossary() -> Html {
    let entry = |paragraph: &str| {
        let (heading, definition) = paragraph.split_once('\n')?;
        let (key, title) = heading.split_once(' ')?;
        Some(html! {
            <div id={format!("term-{key}")} class="popup definition" hidden=true role="note">
                <strong>{ prose(title) }</strong>
                <p>{ prose(definition) }</p>
            </div>
        })
    };
    TERMS.replace('\r', "").split("\n\n").filter_map(entry).collect()
}
