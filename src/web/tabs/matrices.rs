//! The code's generators in each ring, and the matrices of its Gray image.

use std::rc::Rc;

use yew::prelude::*;

use super::export::DownloadButton;
use crate::code::{Code, Row};
use crate::export::Format;
use crate::notation::Form;
use crate::web::widgets::{CopyButton, brief, math, prose, scrolling, x_to_the};

/// A matrix with more columns is offered as a download alone.
const MOST_COLUMNS: usize = 70;

/// Where generators in this form live.
pub fn form_description(form: Form, code: &Code) -> String {
    let (q, n) = (code.parameters().q(), code.space().n());
    match form {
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
    pub code: Rc<Code>,
}

#[component]
pub fn Matrices(MatricesProps { code }: &MatricesProps) -> Html {
    let (elements, parameters) = (code.generators(), code.parameters());
    let generators = |form: Form| {
        let all: Vec<String> = elements.iter().map(|element| form.write(parameters, element)).collect();
        let shown: Vec<String> = all.iter().map(|generator| brief(generator, 240)).collect();
        html! {
            <div class="generators">
                <p class="muted">{ prose(&form_description(form, code)) }</p>
                <p>{ math(&format!("⟨{}⟩", shown.join(", "))) }</p>
                <CopyButton name="Copy" text={all.join(", ")} />
            </div>
        }
    };
    let columns = 2 * parameters.n();
    let matrix = |title: &str, format: Format, of: &Code, rows: fn(&Code) -> Vec<Row>| {
        let count: usize = of.code_type().iter().sum();
        html! {
            <div class="matrix">
                <div class="controls">
                    <span>{ prose(&format!("{title}, {count} × {columns}")) }</span>
                    <DownloadButton {code} {format} name="Download CSV" />
                </div>
                if count == 0 {
                    <p class="muted">{ "It has no rows." }</p>
                } else if columns > MOST_COLUMNS {
                    <p class="muted">{ "It is too large to draw." }</p>
                } else {
                    { scrolling(title.split(['|', ']']).nth(1).unwrap_or(title), grid(&rows(code), parameters.q())) }
                }
            </div>
        }
    };
    let dual = code.dual();
    html! {
        <>
            <h2>{ "Generators" }</h2>
            { for Form::ALL.into_iter().filter(|form| form.check(parameters).is_ok()).map(generators) }
            <h2>{ "Matrices" }</h2>
            <p class="muted">
                { prose("Of the [[gray|Gray image]], in standard form (Lemma 2.2). The columns keep their order, \
                         and the pivots are marked.") }
            </p>
            <div class="columns">
                { matrix("[[generator|Generator matrix]]", Format::GeneratorMatrix, code, Code::generator_matrix) }
                { matrix("[[parity|Parity-check matrix]]", Format::ParityCheckMatrix, &dual,
                    Code::parity_check_matrix) }
            </div>
        </>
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
