//! A search's findings: the plot beside the table, the CSV, and refining one row.

use std::rc::Rc;

use yew::prelude::*;

use super::findings::MOST_ROWS;
use super::plot::Plot;
use super::rows::{Refining, Rows};
use super::run::Moment;
use crate::code::AnyCode;
use crate::export::spreadsheet_warning;
use crate::notation::text::grouped;
use crate::web::engine::{Command, use_distance};
use crate::web::state::use_actions;
use crate::web::widgets::{alert, download};

#[derive(PartialEq, Properties)]
pub struct ResultsProps {
    pub moment: Rc<Moment>,
}

#[component]
pub fn Results(ResultsProps { moment }: &ResultsProps) -> Html {
    let (actions, query) = (use_actions(), &moment.query);
    let (opened, warning) = (use_state_eq(|| None::<String>), use_state_eq(|| None));
    let (refining, failure) = use_refining(moment);
    let piles = use_memo((Rc::clone(moment), refining.bounds), |(moment, _)| moment.findings.borrow().piles(query));
    let save = {
        let (moment, warning) = (Rc::clone(moment), warning.setter());
        move |_| {
            let ([p, s, n], csv) = (moment.query.parameters, moment.findings.borrow().csv(&moment.query));
            warning.set(spreadsheet_warning(&csv));
            download(&actions, &format!("p{p}s{s}n{n}-search.csv"), &csv);
        }
    };
    let (on_open, opened) = (opened.setter().to_callback().reform(Some), Option::clone(&opened));
    let is_cut = moment.findings.borrow().is_cut;
    html! {
        <div class="findings">
            <Plot {piles} query={query.clone()} opened={opened.clone()} on_open={&on_open} />
            <div class="listing">
                <Rows moment={Rc::clone(moment)} {opened} {on_open} {refining} />
                if let Some(failure) = failure {
                    { alert(&failure) }
                }
                <p class="controls">
                    <button onclick={save}>{ "Download CSV" }</button>
                    if is_cut {
                        <span class="muted">{ format!(
                            "The table and the CSV keep the first {} rows. The plot covers all.",
                            grouped(MOST_ROWS)
                        ) }</span>
                    }
                    <span class="muted" role="status">{ *warning }</span>
                </p>
            </div>
        </div>
    }
}

/// Works on the distance of one row at a time, and tells the findings. It also gives the workers' failure, if any.
#[hook]
fn use_refining(moment: &Rc<Moment>) -> (Refining, Option<String>) {
    let (chosen, attempt) = (use_state(|| None::<String>), use_state(|| 0));
    let code = use_memo(Option::clone(&chosen), |label| AnyCode::from_label(label.as_ref()?).ok().map(Rc::new));
    let weights = use_distance(Option::clone(&code), moment.query.weight, *attempt);
    let bounds = weights.as_ref().and_then(|weights| weights.summary.minimum.as_ref());
    let bounds = bounds.map(|bounds| (bounds.lower, bounds.upper));
    if let Some((label, bounds)) = chosen.as_ref().zip(bounds) {
        moment.findings.borrow_mut().refine(label, bounds);
    }
    let failure = weights.as_ref().and_then(|weights| weights.failure.clone());
    let busy_with = Option::clone(&chosen).filter(|_| weights.as_ref().is_none_or(|weights| weights.is_busy));
    let toggle =
        Callback::from(move |label: String| match weights.as_deref().filter(|_| chosen.as_ref() == Some(&label)) {
            Some(weights) if weights.failure.is_some() => attempt.set(*attempt + 1),
            Some(weights) if weights.is_busy => chosen.set(None),
            Some(weights) => weights.command.emit(Command::Refine),
            None => chosen.set(Some(label).filter(|label| chosen.as_ref() != Some(label))),
        });
    (Refining { busy_with, bounds, toggle }, failure)
}
