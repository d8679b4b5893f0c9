//! How the weights are known, and the controls of work that is under way.

use yew::prelude::*;

use crate::analysis::Status;
use crate::code::AnyCode;
use crate::linear::Weight;
use crate::notation::text;
use crate::web::engine::{Command, Weights};
use crate::web::state::View;
use crate::web::widgets::{alert, prose};

/// The chart itself says that it is exact, so the method is named only beside the table.
pub fn status(code: &AnyCode, view: View, weights: Option<&Weights>, try_again: &Callback<()>) -> Html {
    let weight = view.weight;
    let name = format!("[[{}|{} weights]]", weight.key(), weight.name());
    let remark = if weight == Weight::Lee && code.zq().q() > 4 && code.symbol_length() == 2 {
        " (our extension past $Z_4$)"
    } else {
        ""
    };
    let name = match weight {
        _ if code.symbol_length() == 1 => name,
        Weight::Hamming => format!("{name} over $R$"),
        Weight::ImageHamming => "[[image-hamming|Hamming weights]] of the [[gray|Gray image]]".into(),
        _ => format!("{name}{remark} of the [[gray|Gray image]]"),
    };
    let sentence = match weights.map(|weights| (&weights.summary, weights.status)) {
        Some((summary, Status::Exact)) if view.shows_table => {
            format!("{name}: [[distribution|exact]], by [[method|{}]].", summary.method)
        }
        Some((summary, Status::Estimate)) => {
            let samples = text::grouped(summary.estimate.as_ref().map_or(0, |estimate| estimate.samples));
            let bounds = summary.minimum.as_ref().filter(|bounds| !bounds.is_exact());
            let reasons = bounds.map(|bounds| {
                format!(" Lower bound by [[bounds|{}]], upper by a [[witness]].", bounds.proof.description())
            });
            let first = summary.first_terms.as_ref().filter(|first| !first.counts.is_empty());
            let counted =
                first.map(|first| format!(" [[first-terms|Exact]] up to weight {}.", text::grouped(first.complete_to)));
            format!("{name}: an [[estimate]] from {samples} random words.{}", counted.or(reasons).unwrap_or_default())
        }
        _ if remark.is_empty() && !view.shows_table => String::new(),
        _ => format!("{name}."),
    };
    html! { <><p>{ prose(&sentence) }</p>{ weights.map(|weights| activity("The", weights, try_again)) }</> }
}

/// `whose` starts a sentence about exact counts.
pub fn activity(whose: &str, weights: &Weights, try_again: &Callback<()>) -> Html {
    if let Some(failure) = &weights.failure {
        let message = format!("{failure} Your code is kept, and all but its weights is shown.");
        return html! {
            <div class="controls">
                { alert(&message) }
                <button onclick={try_again.reform(drop)}>{ "Try again" }</button>
            </div>
        };
    }
    let button = |name: &'static str, command| {
        html! {
            <button onclick={weights.command.reform(move |_| command)}>{ name }</button>
        }
    };
    let is_open = weights.summary.minimum.as_ref().is_some_and(|bounds| !bounds.is_exact());
    let bounds = (is_open && weights.progress.is_none()).then(|| match weights.is_busy {
        true => html! { <span class="muted">{ "Tightening the bounds…" }</span> },
        false => button("Tighten the bounds", Command::Refine),
    });
    let (sentence, control) = match (weights.status, weights.progress, weights.summary.exact_seconds) {
        (Status::Working, ..) => return Html::default(),
        (Status::Exact, ..) if !is_open => return Html::default(),
        (Status::Exact, ..) => ("The distance is exact, but no word of that weight is found yet.".into(), None),
        (_, Some((_, seconds)), _) => (
            format!("{whose} exact counts: {} left.", text::duration(seconds)),
            Some(button("Cancel", Command::StopExactRun)),
        ),
        (_, None, Some(seconds)) => (
            format!("{whose} exact counts would take {}.", text::duration(seconds)),
            Some(button("Compute exactly", Command::StartExactRun)),
        ),
        (_, None, None) => (format!("{whose} whole distribution is out of reach."), None),
    };
    html! {
        <div class="controls">
            if let Some((fraction, _)) = weights.progress {
                <progress value={fraction.to_string()} aria-label="Exact run" />
            }
            <span>{ sentence }</span>
            { control.unwrap_or_default() }
            { bounds.unwrap_or_default() }
        </div>
    }
}
