//! The line under the bar: what the page is for, or what to notice in an example or at a stop of the tour.

use yew::prelude::*;

use crate::notation::split_link;
use crate::web::state::{Action, Actions, Caption, Series, State, Tab, View};
use crate::web::widgets::prose;

pub fn caption(actions: &Actions, state: &State) -> Html {
    let Some(caption) = state.caption() else { return invitation(state) };
    let (label, settings) = split_link(caption.link);
    let is_changed = state.label().is_none_or(|shown| shown != label);
    let tab = View::parse(settings).tab;
    html! {
        <div class="caption" role="group" aria-label="Caption">
            <p aria-live="polite">
                <strong>{ prose(caption.title) }{ "." }</strong>{ " " }{ prose(caption.text) }{ " " }
                if tab != Tab::default() {
                    <button class="link" onclick={actions.on(move |_| Action::OpenTab(tab))}>
                        { "Go to “" }{ tab.title() }{ "”" }
                    </button>
                }
            </p>
            <div class="controls">
                // The words are about the code that the link opened, so the page says when it shows another.
                <a class={classes!("changed", (!is_changed).then_some("unused"))}
                    href={state.links().to_caption(caption)}
                    title="You have changed the code that these words describe">{ "Changed: reset" }</a>
                if caption.series == Series::Tour {
                    { stops(actions, state, caption) }
                }
                <button class="close" aria-label="Close the caption" onclick={actions.on(|_| Action::CloseCaption)}>
                    { "×" }
                </button>
            </div>
        </div>
    }
}

fn invitation(state: &State) -> Html {
    let sentence = match state.cyclic() {
        Some(_) => "Click [[ideal|ideals]] to build an [[code|error-correcting code]].",
        None => "See how many errors this [[code]] corrects.",
    };
    let start = Series::Tour.captions().next().map(|first| state.links().to_caption(first));
    html! { <p class="invitation">{ prose(sentence) }{ " " }<a href={start}>{ "Take the tour" }</a></p> }
}

fn stops(actions: &Actions, state: &State, here: Caption) -> Html {
    let stops: Vec<Caption> = Series::Tour.captions().collect();
    let i = stops.iter().position(|&stop| stop == here).unwrap_or(0);
    let link = |stop: &Caption| state.links().to_caption(*stop);
    html! {
        <>
            <span class="muted">{ format!("{} of {}", i + 1, stops.len()) }</span>
            <a class={classes!("button", (i == 0).then_some("unused"))} href={link(&stops[i.saturating_sub(1)])}>
                { "Back" }
            </a>
            if let Some(next) = stops.get(i + 1) {
                <a class="button primary" href={link(next)}>{ "Next" }</a>
            } else {
                <button class="primary" onclick={actions.on(|_| Action::CloseCaption)}>{ "Done" }</button>
            }
        </>
    }
}
