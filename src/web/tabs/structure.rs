//! What the code is made of: its codes over F_p, its hull and its images.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use super::words::gray_map;
use crate::code::{Alphabet, AnyCode};
use crate::linear::Weight;
use crate::notation::text::{self, grouped};
use crate::report::{Parts, Term, TorsionCode};
use crate::web::engine::{ask, use_job};
use crate::web::result::CodeProps;
use crate::web::result::in_words::{size, span};
use crate::web::widgets::{CodeLink, Pager, alert, math, prose, table};

/// How long a worker spends on distances and the enumerator unasked, and when asked to go on.
const QUICK_SECONDS: f64 = 0.5;
const PATIENT_SECONDS: f64 = 15.0;
/// An enumerator of more terms is a table.
const MOST_TERMS: usize = 40;
const ROWS_AT_ONCE: usize = 200;

#[component]
pub fn Structure(CodeProps { code, .. }: &CodeProps) -> Html {
    let patient_with = use_state(|| None::<Rc<AnyCode>>);
    let is_patient = patient_with.as_ref() == Some(code);
    let quick = use_job(Some(ask::parts(code, QUICK_SECONDS)));
    let patient = use_job(is_patient.then(|| ask::parts(code, PATIENT_SECONDS)));
    let parts = match patient.as_deref().or(quick.as_deref()) {
        Some(Ok(parts)) => parts,
        Some(Err(failure)) => return alert(failure),
        None => return html! { <p class="muted late">{ "Taking the code apart…" }</p> },
    };
    let go_on = match (is_patient, &patient) {
        (false, _) => {
            let code = Rc::clone(code);
            let onclick = move |_| patient_with.set(Some(Rc::clone(&code)));
            html! { <p><button {onclick}>{ "Work longer" }</button></p> }
        }
        (true, None) => html! { <p class="muted">{ "Working…" }</p> },
        (true, Some(_)) => Html::default(),
    };
    let (zq, q) = (code.zq(), code.zq().q());
    html! {
        <div class="sections parts">
            { torsion_codes(code, &parts.torsion_codes, &go_on) }
            { hull(code, parts) }
            { binary_image(code, parts) }
            if q == 4 {
                { enumerator(code, parts.symmetrised_enumerator.as_deref(), &go_on) }
            } else if zq.s() > 1 {
                { carlet_image(code) }
            }
        </div>
    }
}

fn part(title: &str, explanation: &str, content: Html) -> Html {
    html! {
        <div class="side-by-side">
            <div><h2>{ prose(title) }</h2><p class="muted">{ prose(explanation) }</p></div>
            <div>{ content }</div>
        </div>
    }
}

fn linked(label: Option<&String>, content: Html) -> Html {
    match label {
        Some(label) => html! { <CodeLink label={label.clone()}>{ content }</CodeLink> },
        None => content,
    }
}

fn torsion_codes(code: &AnyCode, all: &[TorsionCode], go_on: &Html) -> Html {
    let p = code.zq().p();
    let row = |(i, one): (usize, &TorsionCode)| {
        let name = match (i, all.len()) {
            (0, _) => "Residue code".into(),
            (_, 2) => "Torsion code".into(),
            _ => format!("Torsion code {i}"),
        };
        let distance = match &one.minimum {
            Some(bounds) if bounds.lower == bounds.upper => format!("{}, exactly", grouped(bounds.lower)),
            Some(bounds) => format!("{}, proven bounds", span(bounds.lower, bounds.upper)),
            None if one.dimension == 0 => "none".into(),
            None => "not sought at this length".into(),
        };
        [
            linked(one.label.as_ref(), name.into()),
            grouped(one.length).into(),
            grouped(one.dimension).into(),
            distance.into(),
        ]
    };
    let headings = ["Code", "Length", "Dimension", "Hamming distance"].map(Html::from);
    let is_open = all.iter().flat_map(|one| &one.minimum).any(|bounds| bounds.lower < bounds.upper);
    let explanation = match code.zq().s() {
        1 => format!("Over the field $F_{p}$, a code is its own residue code."),
        _ => format!(
            "Linear codes over $F_{p}$, one inside the next: the words modulo {p}, and what the multiples of {} leave \
             when divided by it. Their dimensions add up to {}.",
            if code.zq().s() == 2 { p.to_string() } else { format!("${p}^i$") },
            code.size_exponent()
        ),
    };
    let content = html! {
        <>
            { table("Residue and torsion codes", "torsion", headings, all.iter().enumerate().map(row)) }
            { is_open.then(|| go_on.clone()) }
        </>
    };
    part("[[residue|Residue]] and [[torsion]] codes", &explanation, content)
}

fn hull(code: &AnyCode, parts: &Parts) -> Html {
    let (hull, zq) = (&parts.hull, code.zq());
    let meaning = match hull.size_exponent {
        exponent if exponent == code.size_exponent() && exponent == code.dual_size_exponent() => {
            "It is the whole code, which is [[self-dual]]."
        }
        exponent if exponent == code.size_exponent() => "It is the whole code, which is [[self-orthogonal]].",
        0 => "It is zero alone, so the code is [[lcd|LCD]].",
        _ => "The code is neither [[self-orthogonal]] nor [[lcd|LCD]].",
    };
    let of_type = (hull.size_exponent > 0).then(|| format!(", of type ${}$", text::code_type(zq, &hull.code_type)));
    let kind = parts.self_dual_type.map(|kind| format!(" It is of [[type-ii|{}]].", kind.name()));
    let content = html! {
        <p class="hull">
            { linked(hull.label.as_ref(), prose(&size(zq.p(), hull.size_exponent))) }
            { prose(&format!("{}. {meaning}{}", of_type.unwrap_or_default(), kind.unwrap_or_default())) }
        </p>
    };
    part("The [[hull]]", "The words that the code shares with its dual.", content)
}

fn binary_image(code: &AnyCode, parts: &Parts) -> Html {
    let Some(image) = &parts.binary_image else { return Html::default() };
    let meaning = if image.rank == image.kernel { "It is linear." } else { "It is not linear in binary." };
    let facts = format!(
        "Length {}, {}, [[rank]] {}, [[rank|kernel]] of dimension {}. {meaning}",
        grouped(2 * code.length()),
        size(2, code.size_exponent()),
        grouped(image.rank),
        grouped(image.kernel)
    );
    let explanation = "The rank and the kernel measure how far it is from linear: they are equal when it is.";
    part("The [[binary|binary image]]", explanation, html! { <p class="image">{ prose(&facts) }</p> })
}

fn enumerator(code: &AnyCode, terms: Option<&[Term]>, go_on: &Html) -> Html {
    let length = code.length();
    let exponents = move |term: &Term| [length - term.units - term.twos, term.units, term.twos];
    let content = match terms {
        None => {
            html! { <><p class="muted">{ "It is not known: counting would take too long." }</p>{ go_on.clone() }</> }
        }
        Some(terms) if terms.len() <= MOST_TERMS => {
            let monomial = |term: &Term| {
                let powers =
                    ["a", "b", "c"].into_iter().zip(exponents(term)).map(|(letter, exponent)| match exponent {
                        0 => String::new(),
                        1 => letter.into(),
                        _ => format!("{letter}^{exponent}"),
                    });
                (term.count != "1").then(|| term.count.clone()).into_iter().chain(powers).collect::<String>()
            };
            html! { <p class="polynomial-text">{ math(&Vec::from_iter(terms.iter().map(monomial)).join("+")) }</p> }
        }
        Some(terms) => {
            let (total, terms) = (terms.len(), terms.to_vec());
            let draw = move |rows: Range<usize>| {
                let row = |term: &Term| {
                    exponents(term).map(grouped).into_iter().chain([grouped(&term.count)]).map(Html::from)
                };
                let headings = ["Entries 0", "Entries ±1", "Entries 2", "Words, exactly"].map(Html::from);
                table("The symmetrised enumerator", "numbers", headings, terms[rows].iter().map(row))
            };
            html! { <Pager {total} size={ROWS_AT_ONCE} {draw} /> }
        }
    };
    let explanation =
        "It counts the words exactly, by their numbers of entries 0 (the power of $a$), ±1 (of $b$) and 2 (of $c$).";
    part("The [[swe|symmetrised weight enumerator]]", explanation, html! { <div class="enumerator">{ content }</div> })
}

fn carlet_image(code: &AnyCode) -> Html {
    let zq = code.zq();
    let (p, digits) = (zq.p(), zq.q() / zq.p());
    let facts = format!(
        "The image has length {} over $F_{p}$ and {}. Its Hamming weights are the code's \
         [[homogeneous|homogeneous weights]].",
        grouped(code.length() as u64 * u64::from(digits)),
        size(p, code.size_exponent())
    );
    let content = html! {
        <>
            <p class="image">{ prose(&facts) }</p>
            { gray_map(Alphabet { zq, pairs: None }, Weight::Homogeneous) }
        </>
    };
    let explanation = format!("It writes each entry of $Z_{}$ as {} digits modulo {p}.", zq.q(), grouped(digits));
    part("[[carlet|Carlet's Gray map]]", &explanation, content)
}
