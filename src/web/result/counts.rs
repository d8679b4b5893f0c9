//! The chart as a table.

use std::ops::Range;

use num_bigint::BigUint;
use yew::prelude::*;

use super::chart::Subject;
use super::in_words::span;
use crate::analysis::Summary;
use crate::notation::text::grouped;
use crate::sorting::sorted_distinct;
use crate::web::plot::Mark;
use crate::web::widgets::{Pager, table};
use crate::weights::{Bin, Estimate};

const ROWS_AT_ONCE: usize = 200;

/// The nonzero exact counts that are known, and the weight up to which they are complete.
fn known(summary: &Summary) -> (&[(u128, BigUint)], u128) {
    match (&summary.distribution, &summary.first_terms) {
        (Some(distribution), _) => (distribution.counts(), u128::MAX),
        (None, Some(first)) => (&first.counts, first.complete_to),
        (None, None) => (&[], summary.minimum.as_ref().map_or(0, |bounds| bounds.lower.saturating_sub(1))),
    }
}

/// The number of words of this weight, if it is known exactly.
pub fn count_at(summary: &Summary, weight: u128) -> Option<BigUint> {
    let (counts, complete_to) = known(summary);
    match counts.binary_search_by_key(&weight, |(weight, _)| *weight) {
        Ok(i) => Some(counts[i].1.clone()),
        Err(_) => (weight <= complete_to).then(|| u8::from(weight == 0).into()),
    }
}

pub fn counts(subject: &Subject) -> Html {
    let Some(own) = &subject.own else { return Html::default() };
    html! { <div class="tables">{ exact(subject) }{ own.summary.estimate.as_ref().map(estimated) }</div> }
}

/// A column for the code, and one for each code that is drawn over it.
fn exact(subject: &Subject) -> Html {
    let all = Vec::from_iter(subject.own.iter().chain(subject.others.iter().map(|(_, other)| other)).cloned());
    let weights = all.iter().flat_map(|one| known(&one.summary).0).map(|(weight, _)| *weight);
    let weights = sorted_distinct(weights);
    if weights.is_empty() {
        return Html::default();
    }
    let heading = |(mark, _): &(Mark, _)| if *mark == Mark::Dual { "Dual" } else { "Pinned" };
    let headings = Vec::from_iter(["Weight", "Words, exactly"].into_iter().chain(subject.others.iter().map(heading)));
    let class = if all[0].summary.distribution.is_some() { "numbers counts" } else { "numbers first-terms" };
    let total = weights.len();
    let draw = move |rows: Range<usize>| {
        let row = |&weight: &u128| {
            let counts = all.iter().map(|one| count_at(&one.summary, weight).map_or_else(|| "unknown".into(), grouped));
            Vec::from_iter([grouped(weight)].into_iter().chain(counts).map(Html::from))
        };
        table("Exact counts", class, headings.iter().map(|&heading| heading.into()), weights[rows].iter().map(row))
    };
    html! { <div><Pager {total} size={ROWS_AT_ONCE} {draw} /></div> }
}

fn estimated(estimate: &Estimate) -> Html {
    let row =
        |bin: &Bin| [span(bin.from, bin.to), format!("{:.4}%", 100.0 * bin.share), bin.interval()].map(Html::from);
    let headings = ["Weights", "Estimated share", "95% interval"].map(Html::from);
    table("Estimated shares", "numbers", headings, estimate.bins.iter().map(row))
}
