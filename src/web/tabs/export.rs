//! Export: the code as text for other programs, and the frame for a course page.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::code::Code;
use crate::export::Format;
use crate::web::browser;
use crate::web::engine::{self, Export, Weights, use_job};
use crate::web::state::{View, use_actions};
use crate::web::widgets::{CopyButton, alert, download, file_stem, scrolling, step_button};

/// A longer text is cut in the preview.
const PREVIEW_BYTES: usize = 20_000;
/// The scripts of a longer code hold a matrix of megabytes, so they are made only to be downloaded.
const LONGEST_PREVIEWED: usize = 255;

/// Each with its name and a remark. `None` is the frame.
const FORMATS: [(Option<Format>, &str, &str); 8] = [
    (Some(Format::Gap), "GAP", "Builds the Gray image from its generator matrix and checks its size."),
    (Some(Format::Sage), "Sage", "Builds the Gray image from its generator matrix and checks its size."),
    (Some(Format::Magma), "Magma", "Follows Magma's handbook. We have not been able to run it."),
    (Some(Format::Latex), "LaTeX", "The decomposition, the weight enumerator and a table row."),
    (Some(Format::Csv), "CSV", "The weight distribution, or the estimate under headings that say so."),
    (Some(Format::Json), "JSON", "What the program prints for this code."),
    (Some(Format::Citation), "Citation", "A BibTeX entry with the code's permanent label."),
    (None, "Embed", "The compact view, for a course page."),
];

fn file_name(code: &Code, format: Format) -> String {
    file_stem(code) + format.extension()
}

#[derive(PartialEq, Properties)]
pub struct DownloadProps {
    pub code: Rc<Code>,
    pub format: Format,
    pub name: &'static str,
}

/// Has a worker write a format that needs no weights, and saves it.
#[component]
pub fn DownloadButton(&DownloadProps { ref code, format, name }: &DownloadProps) -> Html {
    let (actions, is_busy, code) = (use_actions(), use_state(|| false), Rc::clone(code));
    let set_busy = is_busy.setter();
    let onclick = move |_| {
        let (actions, set_busy, file) = (actions.clone(), set_busy.clone(), file_name(&code, format));
        let running = engine::run(Export { label: code.label(), format });
        set_busy.set(true);
        spawn_local(async move {
            running
                .await
                .map_or_else(|failure| actions.complain(failure), |(text, _)| download(&actions, &file, &text));
            set_busy.set(false);
        });
    };
    step_button(if *is_busy { "Writing…" } else { name }, !*is_busy, onclick.into())
}

#[derive(PartialEq, Properties)]
pub struct ExportProps {
    pub code: Rc<Code>,
    pub weights: Option<Rc<Weights>>,
    pub view: View,
}

#[component]
pub fn ExportTab(ExportProps { code, weights, view }: &ExportProps) -> Html {
    let (actions, chosen) = (use_actions(), use_state(|| 0));
    let (format, _, remark) = FORMATS[*chosen];
    let script = format.filter(|&format| !format.needs_weights() && format != Format::Citation);
    let is_previewed = script.is_none() || code.space().n() <= LONGEST_PREVIEWED;
    let written = use_job(script.filter(|_| is_previewed).map(|format| Export { label: code.label(), format }));
    let summary = weights.as_ref().map(|weights| &weights.summary);
    let text = match format {
        None => Some(Ok(frame(code, *view))),
        Some(_) if script.is_some() => written.as_deref().cloned(),
        Some(format) if format.needs_weights() && summary.is_none() => None,
        Some(format) => Some(
            format
                .write(&Code::clone(code).into(), summary, Some(&browser::page_address()))
                .map_err(|error| error.to_string()),
        ),
    };
    let body = match (text, script) {
        (Some(Ok(text)), _) => {
            let (preview, text) = (text[..text.floor_char_boundary(PREVIEW_BYTES)].to_owned(), AttrValue::from(text));
            let ellipsis = (preview.len() < text.len()).then_some("…");
            let save = format.map(|format| {
                let (actions, file, text) = (actions.clone(), file_name(code, format), text.clone());
                html! { <button onclick={move |_| download(&actions, &file, &text)}>{ "Download" }</button> }
            });
            html! {
                <>
                    <div class="controls"><CopyButton name="Copy" text={&text} />{ save.unwrap_or_default() }</div>
                    { scrolling("The exported text", html! { <pre>{ &preview }{ ellipsis }</pre> }) }
                </>
            }
        }
        (Some(Err(failure)), _) => alert(&failure),
        (None, Some(format)) if !is_previewed => html! {
            <div class="controls">
                <DownloadButton {code} {format} name="Download" />
                <span>{ "It is too large to show." }</span>
            </div>
        },
        (None, _) => html! { <p class="muted">{ "Working…" }</p> },
    };
    let button = |(i, (_, name, _)): (usize, &(_, &str, _))| {
        html! {
            <button aria-pressed={(i == *chosen).to_string()}
                onclick={chosen.setter().to_callback().reform(move |_| i)}>
                { *name }
            </button>
        }
    };
    html! {
        <div class="export">
            <div class="controls" role="group" aria-label="Format">{ for FORMATS.iter().enumerate().map(button) }</div>
            <p class="muted">{ remark }</p>
            { body }
        </div>
    }
}

fn frame(code: &Code, view: View) -> String {
    let link =
        browser::page_address() + &View { is_compact: true, tab: Default::default(), ..view }.link(&code.label());
    let source = link.replace('&', "&amp;").replace('"', "&quot;");
    format!("<iframe src=\"{source}\" title=\"ringcodes\" width=\"100%\" height=\"620\"></iframe>\n")
}
