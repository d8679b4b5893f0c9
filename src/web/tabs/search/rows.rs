//! The sortable table of a search's rows.

use std::cmp::Ordering;
use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use super::run::Moment;
use crate::search::Found;
use crate::sorting::CompactSort;
use crate::web::widgets::{CodeLink, Pager, ideals_math, math, power, table, type_math};

const ROWS_AT_ONCE: usize = 12;

#[derive(Clone, Copy, PartialEq)]
enum Column {
    Size,
    Type,
    Distance,
    CodesInClass,
}

#[derive(Clone, Copy, PartialEq)]
struct Sorting {
    column: Column,
    is_rising: bool,
}

impl Sorting {
    /// Rows that are equal in the column go by falling distance, then by falling size, then as they were found.
    fn compare(self, (i, a): &(usize, &Found), (j, b): &(usize, &Found)) -> Ordering {
        let rising = match self.column {
            Column::Size => a.size_exponent.cmp(&b.size_exponent),
            Column::Type => a.code_type.cmp(&b.code_type),
            Column::Distance => a.minimum.cmp(&b.minimum),
            Column::CodesInClass => a.class_size.cmp(&b.class_size),
        };
        let first = if self.is_rising { rising } else { rising.reverse() };
        first.then_with(|| (b.minimum, b.size_exponent, i).cmp(&(a.minimum, a.size_exponent, j)))
    }

    /// The rows that come at these places. Only they and those before them are sorted in full.
    fn pick(self, rows: &[Found], places: Range<usize>) -> Vec<&Found> {
        let mut rows: Vec<(usize, &Found)> = rows.iter().enumerate().collect();
        if places.end < rows.len() {
            rows.select_nth_unstable_by(places.end, |a, b| self.compare(a, b));
        }
        rows.truncate(places.end);
        rows.compact_sort_by(|a, b| self.compare(a, b));
        rows.into_iter().skip(places.start).map(|(_, row)| row).collect()
    }
}

/// The work on one row's distance.
#[derive(Clone, PartialEq)]
pub struct Refining {
    /// The row's label, while the work goes on.
    pub busy_with: Option<String>,
    pub bounds: Option<(u128, u128)>,
    /// Starts or stops the work on the row with a label.
    pub toggle: Callback<String>,
}

#[derive(Clone, PartialEq, Properties)]
pub struct RowsProps {
    pub moment: Rc<Moment>,
    /// The label of the code that was last opened from here.
    pub opened: Option<String>,
    pub on_open: Callback<String>,
    pub refining: Refining,
}

#[component]
pub fn Rows(props: &RowsProps) -> Html {
    let only_best = props.moment.query.only_best;
    let sorting =
        use_state(|| Sorting { column: if only_best { Column::Size } else { Column::Distance }, is_rising: only_best });
    let (total, order) =
        (props.moment.findings.borrow().rows.len(), 2 * sorting.column as usize + usize::from(sorting.is_rising));
    let props = props.clone();
    let draw = move |places: Range<usize>| {
        let heading = |name: &str, column: Column| {
            let is_chosen = column == sorting.column;
            let arrow = is_chosen.then_some(if sorting.is_rising { "\u{a0}▲" } else { "\u{a0}▼" });
            let next = Sorting { column, is_rising: is_chosen && !sorting.is_rising };
            let onclick = sorting.setter().to_callback().reform(move |_| next);
            html! { <button class="sort" title="Sort by this" {onclick}>{ name }{ arrow }</button> }
        };
        let headings = [
            "Ideals".into(),
            heading("Size", Column::Size),
            heading("Type", Column::Type),
            heading("Distance", Column::Distance),
            if only_best { "Best of its type".into() } else { heading("Codes in class", Column::CodesInClass) },
        ];
        let findings = props.moment.findings.borrow();
        let rows = sorting.pick(&findings.rows, places);
        table("Codes found", "found", headings, rows.into_iter().map(|row| cells(&findings.up_to_date(row), &props)))
    };
    html! { <Pager {total} size={ROWS_AT_ONCE} {order} {draw} /> }
}

fn cells(row: &Found, RowsProps { moment, opened, on_open, refining }: &RowsProps) -> [Html; 5] {
    let parameters = moment.parameters;
    let send_label = |callback: &Callback<String>| {
        let label = row.label.clone();
        callback.reform(move |_: MouseEvent| label.clone())
    };
    let is_opened = opened.as_ref() == Some(&row.label);
    let is_busy = refining.busy_with.as_ref() == Some(&row.label);
    [
        html! {
            <span class={classes!(is_opened.then_some("opened"))} aria-current={is_opened.then_some("true")}
                onclick={send_label(on_open)}>
                <CodeLink label={row.label.clone()}>{ ideals_math(&row.ideals) }</CodeLink>
            </span>
        },
        math(&power(parameters.p(), row.size_exponent)),
        type_math(parameters, &row.code_type),
        html! {
            <>
                <span class="unbroken">{ row.distance() }</span>
                if row.minimum.is_some_and(|(lower, upper)| lower < upper) {
                    { " " }
                    <button class="link" onclick={send_label(&refining.toggle)}>
                        { if is_busy { "Stop refining" } else { "Refine" } }
                    </button>
                }
            </>
        },
        match &row.rank {
            Some(rank) if rank.proven => "proven".into(),
            Some(rank) => html! { <span class="muted">{ format!("best found; none beats {}", rank.at_most) }</span> },
            None => row.class_size.into(),
        },
    ]
}
