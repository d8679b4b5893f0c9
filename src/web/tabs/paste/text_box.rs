//! The text of a code: typed, pasted, dropped or chosen as a file.

use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{ClipboardEvent, File, HtmlInputElement};
use yew::prelude::*;

use crate::error::{Error, excerpt};
use crate::limits;
use crate::notation::{decode_text, text};
use crate::web::browser;
use crate::web::widgets::typed_text;

/// A longer text stays out of the box: laying it out would freeze the page.
const MOST_BYTES_SHOWN: usize = 200_000;

#[derive(PartialEq, Properties)]
pub struct TextBoxProps {
    pub text: AttrValue,
    pub example: &'static str,
    /// The new text, or why a file gave none.
    pub on_text: Callback<Result<String, Error>>,
}

#[component]
pub fn TextBox(TextBoxProps { text, example, on_text }: &TextBoxProps) -> Html {
    if text.len() > MOST_BYTES_SHOWN {
        return html! {
            <p class="held">
                { format!("A text of {} bytes, too long to show. ", text::grouped(text.len())) }
                <button class="link" onclick={on_text.reform(|_| Ok(String::new()))}>{ "Remove it" }</button>
            </p>
        };
    }
    let onpaste = on_text.filter_reform(|event: Event| {
        let pasted = event.unchecked_ref::<ClipboardEvent>().clipboard_data()?.get_data("text").ok()?;
        (pasted.len() > MOST_BYTES_SHOWN).then(|| event.prevent_default()).map(|()| Ok(pasted))
    });
    let on_file = on_file(on_text);
    let ondrop = move |event: DragEvent| {
        if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
            event.prevent_default();
            on_file.emit(file);
        }
    };
    html! {
        <textarea rows="6" aria-label="Text of the code" autocapitalize="off" spellcheck="false" placeholder={*example}
            value={text} oninput={on_text.reform(|event: InputEvent| Ok(typed_text(&event)))}
            onpaste={move |event| { onpaste.emit(event); }} {ondrop} />
    }
}

pub fn file_button(on_text: &Callback<Result<String, Error>>) -> Html {
    let on_file = on_file(on_text);
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        input.files().and_then(|files| files.get(0)).into_iter().for_each(|file| on_file.emit(file));
        // So that the same file can be chosen again, once it is mended.
        input.set_value("");
    };
    html! { <label class="button">{ "Choose a file" }<input type="file" {onchange} /></label> }
}

fn on_file(on_text: &Callback<Result<String, Error>>) -> Callback<File> {
    let on_text = on_text.clone();
    Callback::from(move |file| {
        let on_text = on_text.clone();
        spawn_local(async move { on_text.emit(text_of(file).await) });
    })
}

async fn text_of(file: File) -> Result<String, Error> {
    let name = excerpt(&file.name());
    if file.size() > limits::MATRIX_BYTES as f64 {
        let limit = text::grouped(limits::MATRIX_BYTES);
        return Err(Error::new(format!("The file “{name}” is too large: the limit is {limit} bytes.")));
    }
    let unreadable = |thrown| Error::new(format!("The file “{name}” cannot be read: {}", browser::describe(&thrown)));
    let buffer = JsFuture::from(file.array_buffer()).await.map_err(unreadable)?;
    decode_text(js_sys::Uint8Array::new(&buffer).to_vec())
}
