//! The top of the page: the ring, p, s and n, the examples, what the page is for, and notices.

mod caption;
mod examples;
mod numbers;
mod ring;

use yew::prelude::*;

use super::browser;
use super::state::{Action, Actions, Notice, State, View, use_actions};
use super::widgets::{CopyButton, error_alert};
use crate::code::Parameters;

#[derive(PartialEq, Properties)]
pub struct HeaderProps {
    pub state: UseReducerHandle<State>,
}

#[component]
pub fn Header(HeaderProps { state }: &HeaderProps) -> Html {
    let (actions, view) = (use_actions(), state.view());
    let link = |view: View| Some(browser::page_address() + &state.links().with_view(view).to(state.label()?));
    html! {
        <header>
            <div class="bar">
                <h1>{ "ringcodes" }</h1>
                { ring::ring_menu(&actions, state) }
                <numbers::Numbers numbers={state.numbers()} typed={state.typed.clone()} />
                <div class="controls end">
                    if view.is_compact {
                        <a href={link(View { is_compact: false, ..view })} target="_blank">{ "Open in full" }</a>
                    } else {
                        <>
                            <examples::Examples />
                            if let Some(link) = link(view) {
                                <CopyButton name="Copy link" text={link} />
                            } else {
                                <button aria-disabled="true" title="This matrix is too large for a link.">
                                    { "No link" }
                                </button>
                            }
                        </>
                    }
                </div>
            </div>
            if !view.is_compact {
                { caption::caption(&actions, state) }
            }
            if let Some(shown) = &state.notice {
                { notice(&actions, shown) }
            }
        </header>
    }
}

fn notice(actions: &Actions, Notice { error, link }: &Notice) -> Html {
    const LONGEST_LINK: usize = 120;
    let nearest = error.nearest().and_then(|[p, s, n]| {
        let parameters = Parameters::new(p, s, n).ok()?;
        let onclick = actions.on(move |_| Action::GoTo(parameters));
        Some(html! { <button {onclick}>{ format!("Use p = {p}, s = {s}, n = {n}") }</button> })
    });
    let link = link.as_ref().map(|link| {
        let shown: String =
            link.chars().take(LONGEST_LINK).chain(link.chars().nth(LONGEST_LINK).map(|_| '…')).collect();
        html! { <p>{ "The link was " }<code>{ shown }</code>{ ". The code below is not the one that it meant." }</p> }
    });
    error_alert(
        error,
        html! {
            <>
                { link }
                <div class="controls">
                    { nearest }
                    <button onclick={actions.on(|_| Action::Notify(None))}>{ "Dismiss" }</button>
                </div>
            </>
        },
    )
}
