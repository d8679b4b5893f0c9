//! Technical terms, each with its definition one click away.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::math;

/// Paragraphs of a heading line, whose first word is the key, and a definition.
const TERMS: &str = include_str!("glossary.txt");
/// Time for the browser to draw once.
const PAUSE_MS: u32 = 20;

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
    // No definition shows at first, so the first view need not wait for them.
    let is_due = use_state(|| false);
    use_effect_with(is_due.setter(), |is_due| {
        let is_due = is_due.clone();
        let pause = Timeout::new(PAUSE_MS, move || is_due.set(true));
        move || drop(pause)
    });
    if !*is_due {
        return Html::default();
    }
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
