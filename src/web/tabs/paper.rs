//! The paper: its tables of self-dual codes of length 15, beside what the reader's browser computes.

use yew::prelude::*;

use crate::paper::{Audit, Finding};
use crate::web::engine::{AuditPaper, use_job};
use crate::web::widgets::{CodeLink, alert, ideals_math, prose, table, word_text};

#[component]
pub fn Paper() -> Html {
    let audit = use_job(Some(AuditPaper));
    html! {
        <div class="paper">
            <p>
                { "This page is built on Yuan Cao and Yonglin Cao's " }
                <cite>
                    { prose("Complete classification for simple root cyclic codes over local rings \
                             $Z_{p^s}[v]/⟨v^2-pv⟩$") }
                </cite>
                { ". Its classification, its duals and its counts are right. The minimum weights in its closing \
                   example differ from the ones that we compute. We compared the preprint only: the journal \
                   version (doi:10.1007/s12095-019-00403-4) may differ." }
            </p>
            { match audit.as_deref() {
                Some(Ok(audit)) => findings(audit),
                Some(Err(failure)) => alert(failure),
                None => html! { <p class="muted">{ "Checking every self-dual code of length 15…" }</p> },
            } }
        </div>
    }
}

fn findings(audit: &Audit) -> Html {
    let verdict = |(holds, finding): (bool, String)| {
        html! {
            <li class={if holds { "holds" } else { "fails" }}>
                <strong>{ if holds { "Agrees." } else { "Differs." } }</strong>
                { " " }
                { finding }
            </li>
        }
    };
    let counts = audit.counts_by_distance();
    let headings = ["Minimum Lee weight".into()].into_iter().chain(counts[0].1.keys().map(Html::from));
    let rows =
        counts.iter().map(|(heading, counts)| [heading.into()].into_iter().chain(counts.values().map(Html::from)));
    html! {
        <>
            <h2>{ "What your browser has just computed" }</h2>
            <ul class="verdicts">{ for audit.verdicts().into_iter().map(verdict) }</ul>
            { table("Codes by distance", "numbers by-distance", headings, rows) }
            <p>{ prose(
                "One difference can be checked by hand. A code with no zero ideal holds the word $(2v, 0, …, 0)$, \
                 whose [[lee|Lee weight]] is 4, and the first row of the first table is such a code."
            ) }</p>
            <p>{ prose(
                "The paper's argument that the [[binary|binary images]] are linear and self-dual needs the map \
                 from $Z_4$ to pairs of bits to keep orthogonality. It does not: $(1, 1)$ and $(1, 3)$ are \
                 orthogonal over $Z_4$, but their images 0101 and 0110 are not. What remains true is that the \
                 images are [[formal|formally self-dual]]."
            ) }</p>
            { for [12, 10].map(|claimed| paper_table(audit, claimed)) }
        </>
    }
}

fn paper_table(audit: &Audit, claimed: u128) -> Html {
    let row = |(row, finding): (u32, &Finding)| {
        let differs = finding.distance != claimed;
        [
            row.into(),
            html! { <CodeLink label={finding.label.clone()}>{ ideals_math(&finding.ideals) }</CodeLink> },
            claimed.into(),
            if differs {
                html! { <strong>{ finding.distance }</strong> }
            } else {
                finding.distance.into()
            },
            if differs {
                html! { <code>{ word_text(&finding.witness, 4) }</code> }
            } else {
                "agrees".into()
            },
        ]
    };
    let headings = ["Row", "Ideals", "Claimed", "Computed", "[[witness|Witness]] in the Gray image"].map(prose);
    let title = format!("The {} codes listed with minimum Lee weight {claimed}", audit.table(claimed).count());
    html! { <><h2>{ &title }</h2>{ table(&title, "claims", headings, (1..).zip(audit.table(claimed)).map(row)) }</> }
}
