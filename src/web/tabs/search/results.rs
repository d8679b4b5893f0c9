//! A search's findings: the sortable table, the plot and the CSV.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use super::run::{Findings, MOST_ROWS, Moment};
use crate::notation::text::grouped;
use crate::search::Found;
use crate::web::plot::scatter;
use crate::web::state::use_actions;
use crate::web::widgets::{CodeLink, Pager, checkbox, download, ideals_math, math, power, table, type_math, use_size};

const ROWS_AT_ONCE: usize = 15;

#[derive(Clone, Copy, PartialEq)]
enum Column {
    Size,
    Type,
    Distance,
    Class,
}

impl Column {
    /// Greatest first, and equal ones by distance, then size, then as they were found.
    fn compare(self, a: &Found, b: &Found) -> std::cmp::Ordering {
        let first = match self {
            Self::Size => b.size_exponent.cmp(&a.size_exponent),
            Self::Type => b.code_type.cmp(&a.code_type),
            Self::Distance => b.minimum.cmp(&a.minimum),
            Self::Class => b.class_size.cmp(&a.class_size),
        };
        first.then_with(|| (b.minimum, b.size_exponent, a as *const Found).cmp(&(a.minimum, a.size_exponent, b as _)))
    }
}

fn listed(findings: &Findings, only_best: bool) -> &[Found] {
    if only_best { &findings.best } else { &findings.rows }
}

#[derive(PartialEq, Properties)]
pub struct ResultsProps {
    pub search: Rc<Moment>,
}

#[component]
pub fn Results(ResultsProps { search }: &ResultsProps) -> Html {
    let (actions, (frame, size)) = (use_actions(), use_size());
    let (sorting, best_switch) = (use_state(|| (Column::Distance, false)), use_state(|| false));
    let (findings, parameters, weight, only_best) =
        (search.findings.borrow(), search.order.parameters, search.order.query.weight, *best_switch);
    let order = 4 * sorting.0 as usize + 2 * usize::from(sorting.1) + usize::from(only_best);
    let draw = {
        let search = Rc::clone(search);
        move |range: Range<usize>| {
            let (findings, (column, is_rising)) = (search.findings.borrow(), *sorting);
            let mut rows: Vec<&Found> = listed(&findings, only_best).iter().collect();
            let compare = |a: &&Found, b: &&Found| if is_rising { column.compare(b, a) } else { column.compare(a, b) };
            // Only the rows on show are sorted in full.
            if range.end < rows.len() {
                rows.select_nth_unstable_by(range.end, compare);
            }
            rows.truncate(range.end);
            rows.sort_unstable_by(compare);
            let heading = |name: String, own: Column| {
                let arrow = (own == column).then_some(if is_rising { " ▲" } else { " ▼" });
                let onclick = sorting.setter().to_callback().reform(move |_| (own, own == column && !is_rising));
                html! { <button class="sort" title="Sort by this" {onclick}>{ name }{ arrow }</button> }
            };
            let headings = [
                "Ideals".into(),
                heading("Size".into(), Column::Size),
                heading("Type".into(), Column::Type),
                heading("Distance".into(), Column::Distance),
                heading("Class".into(), Column::Class),
            ];
            let row = |found: &&Found| {
                [
                    html! { <CodeLink label={found.label.clone()}>{ ideals_math(&found.ideals) }</CodeLink> },
                    math(&power(parameters.p(), found.size_exponent)),
                    type_math(parameters, &found.code_type),
                    found.distance().into(),
                    found.class_size.into(),
                ]
            };
            table("Codes found", "found", headings, rows.iter().skip(range.start).map(row))
        }
    };
    let save = {
        let search = Rc::clone(search);
        move |_| {
            let ([p, s, n], rows) =
                (parameters.numbers(), Found::csv_lines(listed(&search.findings.borrow(), only_best)));
            download(&actions, &format!("p{p}s{s}n{n}-search.csv"), &(Found::csv_heading(&search.order.query) + &rows));
        }
    };
    let plot =
        size.map(|size| Html::from_html_unchecked(scatter(&findings.points, parameters.p(), weight, size).into()));
    html! {
        <div class="findings">
            <div>
                <div class="controls">
                    { checkbox("only the best of each type", only_best, best_switch.setter().to_callback()) }
                    <button class="end" onclick={save}>{ "Download CSV" }</button>
                </div>
                if findings.is_cut && !only_best {
                    <p class="muted">{ format!(
                        "The table and the CSV keep the first {} rows. The plot and the best of each type cover all.",
                        grouped(MOST_ROWS)
                    ) }</p>
                }
                <Pager total={listed(&findings, only_best).len()} size={ROWS_AT_ONCE} {order} {draw} />
            </div>
            <div>
                <div class="chart" ref={frame} role="img"
                    aria-label="Distance against size, for the codes in the table">
                    { plot }
                </div>
                <p class="muted">
                    { "A dot is an exact distance. A line, or two numbers in the table, are proven bounds." }
                </p>
            </div>
        </div>
    }
}
