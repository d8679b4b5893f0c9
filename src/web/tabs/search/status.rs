//! A search in words: what it covers, how far it has come, and what it has found.

use yew::prelude::*;

use super::run::{Command, Moment, Phase};
use crate::code::{Kind, Ring};
use crate::notation::text::{self, grouped};
use crate::search::{Query, Status};
use crate::web::widgets::{alert, math, number};

/// The value of `data-search`.
pub fn key(phase: &Phase) -> &'static str {
    match phase {
        Phase::Running { .. } => "running",
        Phase::Done => "done",
        Phase::Paused => "paused",
        Phase::Cancelled => "cancelled",
        Phase::Failed(_) => "failed",
    }
}

/// `1 code`, `1,024 codes`.
pub fn counted(count: u64, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

pub fn status(moment: &Moment) -> Html {
    let Moment { query, phase, status, .. } = moment;
    let is_running = matches!(phase, Phase::Running { .. });
    let state = match phase {
        // The hardest types are settled last, so the pace of a search for the best only falls.
        Phase::Running { seconds_left: Some(seconds) } if query.only_best => {
            format!("Searching, {} or more left.", text::duration(*seconds))
        }
        Phase::Running { seconds_left: Some(seconds) } => format!("Searching, {} left.", text::duration(*seconds)),
        Phase::Running { .. } => "Searching.".into(),
        Phase::Done => "Done.".into(),
        Phase::Paused => "Paused, so this is a part only.".into(),
        Phase::Cancelled => "Cancelled, so this is a part only.".into(),
        Phase::Failed(_) => "Stopped, so this is a part only.".into(),
    };
    let subcodes = if query.is_branch_and_bound() { ", counting subcodes" } else { "" };
    let examined = format!(" {} examined{subcodes}.", counted(status.examined, "code"));
    let (name, command) = if is_running { ("Cancel", Command::Cancel) } else { ("Go on", Command::GoOn) };
    html! {
        <>
            <div class="outcome">
                <p role="status" aria-busy={is_running.to_string()}>
                    <strong>{ state }{ " " }{ outcome(moment) }</strong>
                    <span class="muted">{ scope(query, status) }{ examined }</span>
                </p>
                if *phase != Phase::Done {
                    <div class="controls">
                        <progress value={status.fraction.to_string()} aria-label="Search" />
                        <button onclick={moment.command.reform(move |_| command)}>{ name }</button>
                    </div>
                }
            </div>
            if let Phase::Failed(failure) = phase {
                { alert(failure) }
            }
        </>
    }
}

fn outcome(Moment { query, phase, status, why_empty, findings, .. }: &Moment) -> Html {
    let (&Status { matches, undecided, .. }, rows) = (status, &findings.borrow().rows);
    let within = if status.sample.is_some() { " in the sample" } else { "" };
    let found = match if query.only_best { rows.len() as u64 } else { matches } {
        0 if why_empty.is_some() => "Nothing was found.".into(),
        0 if *phase != Phase::Done => "No code so far.".into(),
        0 if undecided > 0 => format!("No code{within} is known to match."),
        0 => format!("No code{within} matches."),
        count if query.only_best => {
            let proven = rows.iter().filter(|row| row.rank.as_ref().is_some_and(|rank| rank.proven)).count();
            let proven = if proven == rows.len() { "all".into() } else { grouped(proven) };
            format!("The best codes of {}{within}, {proven} proven best.", counted(count, "type"))
        }
        1 => format!("1 code{within} matches."),
        count => format!("{} codes{within} match.", grouped(count)),
    };
    html! {
        <>
            { found }
            if undecided > 0 {
                { format!(" The bounds leave {} undecided.", counted(undecided, "code")) }
            }
            if let Some(reason) = why_empty {
                { " " }{ with_powers(reason) }
            }
        </>
    }
}

/// A sentence with its powers, such as `2^42`, typeset.
fn with_powers(sentence: &str) -> Html {
    sentence.split_inclusive(' ').map(|word| if word.contains('^') { math(word) } else { word.into() }).collect()
}

fn scope(query: &Query, status: &Status) -> Html {
    let ([p, s, n], extended) = (query.parameters, if query.extend { "extended " } else { "" });
    let kind = match query.kind {
        Kind::All => "",
        Kind::SelfDual => "self-dual ",
        Kind::SelfOrthogonal => "self-orthogonal ",
        Kind::Lcd => "LCD ",
    };
    let q = p.saturating_pow(s as u32);
    let ring = if query.ring == Ring::Zq { format!("Z_{q}") } else { format!("Z_{q}+vZ_{q}") };
    html! {
        <>
            if let Some((size, sample)) = status.sample.zip(query.sample) {
                { format!("A sample of {}, with seed {}, out of ", grouped(size), sample.seed) }
            } else {
                { "Out of " }
            }
            { number(&status.candidates) }{ format!(" {kind}{extended}cyclic codes over ") }{ math(&ring) }
            { format!(" with n = {n}, by {} distance.", query.weight.adjective()) }
        </>
    }
}
