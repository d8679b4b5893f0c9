//! Links to codes, copying and saving.

use gloo_timers::callback::Timeout;
use gloo_timers::future::TimeoutFuture;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::alert;
use crate::code::AnyCode;
use crate::web::browser;
use crate::web::state::{Actions, use_links};

const CONFIRMATION_MS: u32 = 1500;

#[derive(PartialEq, Properties)]
pub struct CodeLinkProps {
    pub label: AttrValue,
    pub children: Html,
}

/// A plain link to another code, with the current view, pinned code and search.
#[component]
pub fn CodeLink(CodeLinkProps { label, children }: &CodeLinkProps) -> Html {
    let onclick = |event: MouseEvent| {
        if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
            // After the link is followed, so that Back returns to the place where it was clicked.
            Timeout::new(0, || gloo_utils::window().scroll_to_with_x_and_y(0.0, 0.0)).forget();
        }
    };
    let links = use_links();
    html! { <a href={links.to(label)} {onclick}>{ children.clone() }</a> }
}

#[derive(PartialEq, Properties)]
pub struct CopyButtonProps {
    pub name: &'static str,
    pub text: AttrValue,
}

/// If the browser refuses, it shows the text to be copied by hand.
#[component]
pub fn CopyButton(CopyButtonProps { name, text }: &CopyButtonProps) -> Html {
    let (is_copied, refused) = (use_state(|| false), use_state(|| None));
    let onclick = {
        let (text, is_copied, refused) = (text.clone(), is_copied.setter(), refused.setter());
        move |_| {
            let (text, is_copied, refused) = (text.clone(), is_copied.clone(), refused.clone());
            spawn_local(async move {
                let is_taken = browser::copy(&text).await;
                refused.set((!is_taken).then_some(text));
                is_copied.set(is_taken);
                TimeoutFuture::new(CONFIRMATION_MS).await;
                is_copied.set(false);
            });
        }
    };
    html! {
        <>
            <button class="copy" {onclick} aria-live="polite">{ if *is_copied { "Copied" } else { name } }</button>
            if refused.as_ref() == Some(text) {
                <div class="refused">
                    { alert("The browser refused access to the clipboard. Select this text and copy it yourself.") }
                    <textarea readonly=true rows="2" aria-label="Text to copy" value={text} />
                </div>
            }
        </>
    }
}

/// The label where it is short enough for a file's name, and otherwise its two ends.
pub fn file_stem(code: &AnyCode) -> String {
    const LONGEST: usize = 80;
    let Some(label) = code.label() else { return format!("z{}-length-{}", code.zq().q(), code.length()) };
    let ends = label.split_once('-').zip(label.rsplit_once('-')).filter(|_| label.len() > LONGEST);
    ends.map_or(label.clone(), |((header, _), (_, check))| format!("{header}-{check}"))
}

pub fn download(actions: &Actions, name: &str, text: &str) {
    if let Err(thrown) = browser::download(name, text) {
        actions.complain(format!("{name} could not be saved: {}.", browser::describe(&thrown)));
    }
}
