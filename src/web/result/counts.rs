//! The chart as a table.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use crate::notation::text::grouped;
use crate::web::engine::Weights;
use crate::web::widgets::{Pager, table};
use crate::weights::Bin;

const ROWS_AT_ONCE: usize = 200;

pub fn span(from: u128, to: u128) -> String {
    if from == to { grouped(from) } else { format!("{} to {}", grouped(from), grouped(to)) }
}

pub fn counts(weights: &Rc<Weights>) -> Html {
    if let Some(distribution) = weights.summary.distribution.clone() {
        let total = distribution.counts().len();
        let draw = move |rows: Range<usize>| {
            let rows = distribution.counts()[rows]
                .iter()
                .map(|(weight, count)| [grouped(weight), grouped(count)].map(Html::from));
            table("Exact counts", "numbers counts", ["Weight", "Words, exactly"].map(Html::from), rows)
        };
        return html! { <Pager {total} size={ROWS_AT_ONCE} {draw} /> };
    }
    let row =
        |bin: &Bin| [span(bin.from, bin.to), format!("{:.4}%", 100.0 * bin.share), bin.interval()].map(Html::from);
    let rows = weights.summary.estimate.iter().flat_map(|estimate| &estimate.bins).map(row);
    table("Estimated shares", "numbers", ["Weights", "Estimated share", "95% interval"].map(Html::from), rows)
}
