//! Export: the code as text for other programs, and the frame for a course page.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::analysis::Status;
use crate::code::AnyCode;
use crate::export::{Format, spreadsheet_warning};
use crate::web::browser;
use crate::web::engine::{self, ask, use_job, with_weights};
use crate::web::result::CodeProps;
use crate::web::state::{Actions, View, use_actions};
use crate::web::widgets::{CopyButton, alert, download, file_stem, scrolling, step_button, term};

/// A longer text is cut in the preview.
const PREVIEW_BYTES: usize = 20_000;
/// The matrix of a longer code takes megabytes, so what holds it is made only to be downloaded.
const LONGEST_PREVIEWED: usize = 512;

struct Choice {
    /// `None` is the frame.
    format: Option<Format>,
    name: &'static str,
    remark: &'static str,
}

const fn choice(format: Format, name: &'static str, remark: &'static str) -> Choice {
    Choice { format: Some(format), name, remark }
}

const CHOICES: [Choice; 10] = [
    choice(Format::Gap, "GAP", "Builds the code from its generator matrix and checks its size."),
    choice(Format::Sage, "Sage", "Builds the code from its generator matrix and checks its size."),
    choice(Format::Magma, "Magma", "Follows Magma's handbook. We have not been able to run it."),
    choice(Format::Latex, "LaTeX", "The code, its weight enumerator and a table row."),
    choice(Format::Csv, "CSV", "The weight distribution, or the estimate under headings that say so."),
    choice(Format::Json, "JSON", "What the program prints for this code."),
    choice(Format::GeneratorMatrix, "Matrix", "The generator matrix as CSV. It can be pasted back."),
    choice(Format::GrayImage, "Gray image", "Every word of a small code, under Carlet's Gray map, as CSV."),
    choice(Format::Citation, "Citation", "BibTeX entries for the code, by its permanent label, and for the paper."),
    Choice { format: None, name: "Embed", remark: "The compact view, for a course page." },
];

fn file_name(code: &AnyCode, format: Format) -> String {
    file_stem(code) + format.extension()
}

#[derive(PartialEq, Properties)]
pub struct DownloadProps {
    pub code: Rc<AnyCode>,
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
        let running = engine::run(ask::export(&code, format));
        set_busy.set(true);
        spawn_local(async move {
            match running.await.and_then(|(written, _)| written.map_err(|error| error.to_string())) {
                Ok(text) => download(&actions, &file, &text),
                Err(failure) => actions.complain(failure),
            }
            set_busy.set(false);
        });
    };
    step_button(if *is_busy { "Writing…" } else { name }, !*is_busy, onclick.into())
}

#[component]
pub fn ExportTab(CodeProps { code, weights, view }: &CodeProps) -> Html {
    let (actions, chosen) = (use_actions(), use_state(|| 0));
    let Choice { format, remark, .. } = CHOICES[*chosen];
    // The rest are short and need no algebra.
    let for_worker = format.filter(|format| !matches!(format, Format::Latex | Format::Csv | Format::Citation));
    let too_large = for_worker.filter(|&format| format != Format::Json && code.length() > LONGEST_PREVIEWED);
    let written = use_job(for_worker.filter(|_| too_large.is_none()).map(|format| ask::export(code, format)));

    let summary = weights.as_ref().filter(|weights| weights.status != Status::Working).map(|weights| &weights.summary);
    let text = match (format, written.as_deref()) {
        (None, _) => Some(frame(code, *view)),
        (_, Some(Err(failure))) => Some(Err(failure.clone())),
        (_, Some(Ok(Err(error)))) => Some(Err(error.to_string())),
        (Some(Format::Json), Some(Ok(Ok(algebra)))) => summary.map(|summary| Ok(with_weights(algebra, summary))),
        (_, Some(Ok(Ok(text)))) => Some(Ok(text.clone())),
        (Some(format), None) if for_worker.is_some() || (format.needs_weights() && summary.is_none()) => None,
        (Some(format), None) => {
            Some(format.write(code, summary, Some(&browser::page_address())).map_err(|error| error.to_string()))
        }
    };
    let lacks_weights = weights.as_ref().and_then(|weights| weights.failure.as_ref());
    let body = match (text, too_large, lacks_weights) {
        (Some(Ok(text)), ..) => preview(&actions, code, format, text.into()),
        (Some(Err(failure)), ..) => alert(&failure),
        (None, Some(format), _) => html! {
            <div class="controls">
                <DownloadButton {code} {format} name="Download" />
                <span>{ "It is too large to show." }</span>
            </div>
        },
        (None, None, Some(_)) if format.is_some_and(Format::needs_weights) => {
            html! { <p class="muted">{ "It needs the weights, which could not be computed." }</p> }
        }
        (None, None, _) => html! { <p class="muted">{ "Working…" }</p> },
    };
    let button = |(i, choice): (usize, &Choice)| {
        html! {
            <button aria-pressed={(i == *chosen).to_string()}
                onclick={chosen.setter().to_callback().reform(move |_| i)}>
                { choice.name }
            </button>
        }
    };
    html! {
        <div class="export">
            if let Some(label) = code.label() {
                <p class="label">{ term("label", "Label") }{ " " }<code>{ label }</code></p>
            }
            <div class="controls" role="group" aria-label="Format">{ for CHOICES.iter().enumerate().map(button) }</div>
            <p class="muted">{ remark }</p>
            { body }
        </div>
    }
}

fn preview(actions: &Actions, code: &AnyCode, format: Option<Format>, text: AttrValue) -> Html {
    let start = text[..text.floor_char_boundary(PREVIEW_BYTES)].to_owned();
    let ellipsis = (start.len() < text.len()).then_some("…");
    let warning = (format == Some(Format::Csv)).then(|| spreadsheet_warning(&text)).flatten();
    let save = format.map(|format| {
        let (actions, file, text) = (actions.clone(), file_name(code, format), text.clone());
        html! { <button onclick={move |_| download(&actions, &file, &text)}>{ "Download" }</button> }
    });
    html! {
        <>
            <div class="controls"><CopyButton name="Copy" text={&text} />{ save.unwrap_or_default() }</div>
            if let Some(warning) = warning {
                <p role="note">{ warning }</p>
            }
            { scrolling("The exported text", html! { <pre>{ start }{ ellipsis }</pre> }) }
        </>
    }
}

fn frame(code: &AnyCode, view: View) -> Result<String, String> {
    let label = code.label().ok_or("This matrix is too large for a label, so no frame can hold it.")?;
    let link = browser::page_address() + &View { is_compact: true, tab: Default::default(), ..view }.link(&label);
    let source = link.replace('&', "&amp;").replace('"', "&quot;");
    Ok(format!("<iframe src=\"{source}\" title=\"ringcodes\" width=\"100%\" height=\"620\"></iframe>\n"))
}
