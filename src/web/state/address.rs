//! Keeping the browser's address and the state in step.

use gloo_events::EventListener;
use gloo_timers::future::TimeoutFuture;
use gloo_utils::{history, window};
use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::{Action, State};
use crate::notation::split_link;
use crate::web::engine::use_task;

/// Browsers refuse a burst of history updates, so a refused one is tried again.
const RETRY_MS: u32 = 500;

/// The address after its `#`. Mail and chat programs may have percent-encoded it.
pub fn fragment() -> String {
    let hash = window().location().hash().unwrap_or_default();
    let fragment = hash.trim_start_matches('#');
    js_sys::decode_uri_component(fragment).map_or_else(|_| fragment.into(), String::from)
}

#[hook]
pub fn use_address(state: &UseReducerHandle<State>) {
    use_effect_with(state.dispatcher(), |dispatcher| {
        let dispatcher = dispatcher.clone();
        let listener =
            EventListener::new(&window(), "hashchange", move |_| dispatcher.dispatch(Action::Open(fragment())));
        move || drop(listener)
    });
    let (link, is_from_link) = (state.links.to(&state.shown.name), state.is_from_link);
    // Written before the effects run, the address is never behind what is drawn.
    let is_written = *use_memo((link.clone(), state.links_opened), |(link, _)| write(link, is_from_link));
    let _ = use_task((link, state.links_opened), move |(link, _), _: Callback<()>| {
        let (link, mut is_written) = (link.clone(), is_written);
        async move {
            while !is_written {
                TimeoutFuture::new(RETRY_MS).await;
                is_written = write(&link, is_from_link);
            }
        }
    });
}

/// A new code is a new entry in the history. A new view, or a link put right, replaces the current one.
fn write(link: &str, is_from_link: bool) -> bool {
    let hash = || window().location().hash().unwrap_or_default();
    // The whole address, because a document with a `<base>` or a blob for its own would resolve a fragment wrongly.
    let address = crate::web::browser::page_address() + link;
    let _ = if hash() == link {
        Ok(())
    } else if is_from_link || split_link(&hash()).0 == split_link(link).0 {
        history().replace_state_with_url(&JsValue::NULL, "", Some(&address))
    } else {
        history().push_state_with_url(&JsValue::NULL, "", Some(&address))
    };
    hash() == link
}
