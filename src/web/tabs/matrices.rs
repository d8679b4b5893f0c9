//! The code's generators in each ring, and its matrices over Z_q.

use std::rc::Rc;

use yew::prelude::*;

use super::export::DownloadButton;
use crate::code::{AnyCode, Code, Ring};
use crate::export::Format;
use crate::linear::{LinearCode, Row};
use crate::notation::{Form, text};
use crate::web::widgets::{CopyButton, brief, math, prose, ring_name, scrolling, term, x_to_the};

/// A matrix with more columns is offered as a download alone.
const MOST_COLUMNS: usize = 70;

/// Where generators in this form live.
pub fn form_description(form: Form, code: &Code) -> String {
    let (q, n) = (code.parameters().q(), code.space().n());
    match form {
        Form::Ring if code.ring() == Ring::Zq => format!("Over $Z_{q}$, modulo ${}-1$.", x_to_the(n)),
        Form::Ring => format!("Over $R$, modulo ${}-1$.", x_to_the(n)),
        Form::Image => format!(
            "As a cyclic code of length {} over $Z_{q}$, with $z = (v-1)x$. It is the [[gray|Gray image]] with its \
             entries reordered.",
            2 * n
        ),
        Form::UCyclic => {
            "As a cyclic code over $Z_4+uZ_4$, with $u^2 = 1$ and $v = u-1$ (Proposition 5.4). The weights on this \
             page stay those of the Gray map $a+bv → (a+b, b)$."
                .into()
        }
        Form::UConstacyclic => {
            "As a $(1+2u)$-[[constacyclic]] code over $Z_4+uZ_4$, by $x → (1+2u)x$. The weights on this page are \
             those of the cyclic code that it comes from."
                .into()
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct MatricesProps {
    pub code: Rc<AnyCode>,
}

#[component]
pub fn Matrices(MatricesProps { code }: &MatricesProps) -> Html {
    let columns = code.length();
    let matrix = |key: &str, title: &str, format: Format, by_valuation: Vec<usize>, rows: fn(&LinearCode) -> &[Row]| {
        let count: usize = by_valuation.into_iter().sum();
        html! {
            <div class="matrix">
                <div class="controls">
                    <span>{ term(key, title) }{ format!(", {count} × {columns}") }</span>
                    <DownloadButton {code} {format} name="Download CSV" />
                </div>
                if count == 0 {
                    <p class="muted">{ "It has no rows." }</p>
                } else if columns > MOST_COLUMNS {
                    <p class="muted">{ "It is too large to draw." }</p>
                } else {
                    { scrolling(title, grid(rows(code.linear()), code.zq().q())) }
                }
            </div>
        }
    };
    let modulus = text::modulus(code).replace(' ', "");
    let whose = if code.symbol_length() == 2 { "Of the [[gray|Gray image]], in" } else { "In" };
    html! {
        <>
            if let Some(all) = code.base().is_none().then(|| text::generators(code)).flatten() {
                <section>
                    <h2>{ "Generators" }</h2>
                    { listed(&format!("Over ${}$, modulo ${modulus}$.", ring_name(code)), &all) }
                </section>
            } else if let Some(base) = code.base() {
                <section>
                    <h2>{ "Generators" }{ code.extension_of().map(|_| " of the code that it extends") }</h2>
                    { generators(base) }
                </section>
            }
            <section>
                <h2>{ "Matrices" }</h2>
                <p class="muted">
                    { prose(whose) }{ " standard form. The columns keep their order, and the pivots are marked." }
                </p>
                <div class="columns">
                    { matrix("generator", "Generator matrix", Format::GeneratorMatrix, code.code_type(),
                        LinearCode::rows) }
                    { matrix("parity", "Parity-check matrix", Format::ParityCheckMatrix, code.dual_type(),
                        LinearCode::checks) }
                </div>
            </section>
        </>
    }
}

/// In each ring that the code can be read in.
fn generators(code: &Code) -> Html {
    let forms = Form::ALL.into_iter().filter(|form| form.check_space(code.space()).is_ok());
    forms.map(|form| listed(&form_description(form, code), &form.generators(code))).collect()
}

/// Long generators are cut short on the page, and copied whole.
fn listed(description: &str, all: &[String]) -> Html {
    const MOST: usize = 6;
    let blocks = |generator: &String| Vec::from_iter(generator.split(" | ").map(|block| brief(block, 240))).join(" | ");
    let shown = Vec::from_iter(all.iter().take(MOST).map(blocks).chain(all.get(MOST).map(|_| "…".into())));
    html! {
        <div class="generators">
            <p class="muted">{ prose(description) }</p>
            <p>{ math(&format!("⟨{}⟩", shown.join(", "))) }</p>
            <CopyButton name="Copy" text={all.join(", ")} />
        </div>
    }
}

fn grid(rows: &[Row], q: u32) -> Html {
    let width = (q - 1).ilog10() as usize + 1;
    let cells = |entries: &[u32]| entries.iter().map(|entry| format!("{entry:>width$} ")).collect::<String>();
    let row = |Row { pivot, entries, .. }: &Row| {
        let marked = entries[*pivot].to_string();
        let before = cells(&entries[..*pivot]) + &" ".repeat(width - marked.len());
        html! { <>{ before }<b>{ marked }</b>{ " " }{ cells(&entries[pivot + 1..]) }{ "\n" }</> }
    };
    html! { <pre>{ for rows.iter().map(row) }</pre> }
}
