//! What the program says about a search, beside its rows.

use super::plan::Plan;
use crate::notation::text;
use crate::search::{Query, Search, Status};

/// Before it starts.
pub fn on_scope(plan: &Plan, search: &Search) -> Option<String> {
    let (query, Status { candidates, sample, .. }) = (search.query(), search.status());
    let codes = text::abridged(&candidates);
    let Some((sample, count)) = query.sample.zip(sample) else {
        let is_long_walk = !query.only_best && plan.policy.is_too_large(&candidates);
        return is_long_walk.then(|| format!("This goes through {codes} codes, skipping those that cannot match."));
    };
    let sifts = match (query.code_type.is_some() && !query.by_type, query.only_best) {
        (true, _) => " It is drawn whatever the type; --draw COUNT draws from the type, where that can be counted.",
        (false, true) => " Its best codes need not be the best of all.",
        (false, false) => "",
    };
    Some(format!(
        "This is a sample of {} out of {codes} codes, with seed {}.{sifts}",
        text::grouped(count),
        sample.seed
    ))
}

/// The line above the table of the best codes.
pub fn count(query: &Query, status: &Status) -> String {
    if query.is_branch_and_bound() {
        let types = counted(status.types as u64, "type", "types");
        return format!(
            "{} {}, of {types}.",
            text::abridged(&status.candidates),
            if status.candidates == 1u32.into() { "code" } else { "codes" }
        );
    }
    let scope = if query.sample.is_some() { " in the sample" } else { "" };
    format!("{}{scope}.", counted(status.matches, "code matches", "codes match"))
}

/// What the rows leave open, or why there are none.
pub fn on_results(search: &Search) -> Vec<String> {
    let (query, status) = (search.query(), search.status());
    let undecided = (status.undecided > 0).then(|| {
        let question = if query.only_best { "would be the best of its type" } else { "matches" };
        format!(
            "{} undecided: the bounds leave open whether each {question}. Raise --time-per-code.",
            counted(status.undecided, "code is", "codes are")
        )
    });
    let unproven = (query.is_branch_and_bound() && status.proven_types < status.types).then(|| {
        let (open, all) = (text::grouped(status.types - status.proven_types), text::grouped(status.types));
        let unseen = (status.types as u64).saturating_sub(search.best().len() as u64);
        let unseen = if unseen > 0 && query.least_distance == 0 {
            format!(", and {} have no row yet", text::grouped(unseen))
        } else {
            String::new()
        };
        format!("For {open} of {all} types the best distance is not proven{unseen}.")
    });
    let is_part = search.best().iter().any(|row| row.rank.as_ref().is_some_and(|rank| rank.part.is_some()));
    let part =
        is_part.then(|| "This shard has a part of each of its types: join the shards with --merge for a proof.".into());
    [search.why_empty(), undecided, unproven, part].into_iter().flatten().collect()
}

fn counted(count: u64, one: &str, many: &str) -> String {
    format!("{} {}", text::grouped(count), if count == 1 { one } else { many })
}
