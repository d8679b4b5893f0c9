//! How good a distance is: the best code of the same size and length, and what no code can beat.

use std::cell::Cell;
use std::rc::Rc;

use gloo_timers::future::TimeoutFuture;
use yew::prelude::*;

use super::run::{Phase, run_until, start};
use super::{best_codes_like, starts_unasked};
use crate::code::AnyCode;
use crate::linear::Weight;
use crate::notation::text::grouped;
use crate::search::{Found, Query, atlas};
use crate::web::engine::{UpperBounds, Weights, use_job, use_task};
use crate::web::widgets::CodeLink;

/// The code's own weights go first, and a code that is only passed through costs nothing.
const DELAY_MS: u32 = 300;
const QUICK_SEARCH_MS: u32 = 1500;
/// On a slow or busy machine it goes on until this many tasks have had their turn, which settles a small space.
const LEAST_TASKS: u32 = 24;
const POPUP: &str = "upper-bounds";

/// The best code that is known of one size.
#[derive(Clone)]
struct Rival {
    label: String,
    /// Proven, if perhaps not its whole distance.
    distance: u128,
    is_distance_exact: bool,
    is_proven_best: bool,
}

#[derive(PartialEq, Properties)]
pub struct StandingProps {
    pub code: Rc<AnyCode>,
    pub weight: Weight,
    pub weights: Option<Rc<Weights>>,
}

#[component]
pub fn Standing(&StandingProps { ref code, weight, ref weights }: &StandingProps) -> Html {
    let size = code.size_exponent();
    let limits = use_job(Some(UpperBounds::like(code, weight)));
    let in_atlas = code.cyclic().map(|code| (code.space().parameters(), code.ring()));
    let in_atlas = use_memo((in_atlas, weight, size), |&(space, weight, size)| {
        let (parameters, ring) = space?;
        let atlas::Entry { label, distance, proven } = atlas::best_of_size(parameters, ring, weight, size)?;
        Some(Rival { label, distance, is_distance_exact: true, is_proven_best: proven })
    });
    let query = best_codes_like(code, weight)
        .filter(|query| in_atlas.is_none() && size > 0 && starts_unasked(query))
        .map(|query| Query { size_exponents: size as u32..=size as u32, ..query });
    let searched = use_task(query, |query, publish| search_quickly(query.clone(), publish));

    let Some(own) = weights.as_ref().and_then(|weights| weights.summary.minimum.as_ref()) else {
        return html! { <div class="standing" /> };
    };
    let kind = if code.extension_of().is_some() { "extended cyclic" } else { "cyclic" };
    let comparison = Option::as_ref(&in_atlas).or(searched.as_deref()).map(|rival| compare(own.lower, rival, kind));
    let limits = limits.as_deref().and_then(|limits| limits.as_deref().ok()).unwrap_or_default();
    html! {
        <div class="standing">
            if let Some((_, least)) = limits.first() {
                { "At this size: " }
                { comparison.unwrap_or_default() }
                <button class="term" data-popup={POPUP} aria-expanded="false">
                    { format!("upper bound {}", grouped(least)) }
                </button>
                { "." }
                <div id={POPUP} class="popup" hidden=true>
                    <p>{ format!(
                        "Upper bounds on the {} distance of any linear code of this size and length, cyclic or not. \
                         They need not be reached.",
                        weight.adjective()
                    ) }</p>
                    <dl>
                        for (name, distance) in limits {
                            <dt>{ name }</dt><dd>{ grouped(distance) }</dd>
                        }
                    </dl>
                </div>
            }
        </div>
    }
}

fn compare(own_lower_bound: u128, rival: &Rival, kind: &str) -> Html {
    let is_matched = own_lower_bound >= rival.distance;
    let at_least = if rival.is_distance_exact { "" } else { "at least " };
    let found = if rival.is_proven_best { "" } else { " found" };
    if is_matched {
        return format!("no better {kind} code{found}, ").into();
    }
    let words = format!("best {kind} distance{found} {at_least}{}", grouped(rival.distance));
    html! { <><CodeLink label={rival.label.clone()}>{ words }</CodeLink>{ ", " }</> }
}

async fn search_quickly(query: Option<Query>, publish: Callback<Rival>) {
    let Some(query) = query else { return };
    TimeoutFuture::new(DELAY_MS).await;
    let Ok(mut search) = start(query) else { return };
    let tasks = Cell::new(0);
    let stop = async {
        TimeoutFuture::new(QUICK_SEARCH_MS).await;
        while tasks.get() < LEAST_TASKS {
            TimeoutFuture::new(DELAY_MS).await;
        }
        Phase::Paused
    };
    let is_done = run_until(&mut search, stop, |_| tasks.set(tasks.get() + 1)).await == Phase::Done;
    let rows = search.best();
    if let Some(Found { label, minimum: Some((lower, upper)), .. }) = rows.iter().max_by_key(|row| row.minimum).cloned()
    {
        // The rows are one for each type, but only a finished search is sure to have met every type.
        let is_unbeaten = |row: &Found| row.rank.as_ref().is_some_and(|rank| rank.at_most <= lower);
        let is_proven_best = is_done && rows.iter().all(is_unbeaten);
        publish.emit(Rival { label, distance: lower, is_distance_exact: lower == upper, is_proven_best });
    }
}
