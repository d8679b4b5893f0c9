//! How far a search has come, and why it has found nothing.

use num_bigint::BigUint;
use num_traits::Zero;

use super::driver::Method;
use super::query::size_of_type;
use super::upper_bounds::Ceilings;
use super::{Query, Search};
use crate::algebra::Factor;
use crate::code::{Family, Kind};
use crate::notation::text;
use crate::sorting::sorted_distinct;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Status {
    /// The codes of the family, as far as the filters on size and type shape it.
    pub candidates: BigUint,
    /// How many of them are drawn, if it is a sample.
    pub sample: Option<u128>,
    /// How many codes and subcodes were tested. One subcode can rule out many codes.
    pub examined: u64,
    /// The codes that are known to pass the filters; in branch and bound, the types that have one.
    pub matches: u64,
    /// The codes whose bounds leave open whether they pass the filter, or whether they beat the best of their type.
    pub undecided: u64,
    /// In branch and bound, all types and those whose best distance is proven. In a walk, the types met.
    pub types: usize,
    pub proven_types: usize,
    /// Of the positions, or in branch and bound of the types.
    pub fraction: f64,
}

impl Search {
    pub fn status(&self) -> Status {
        let (least, examined) = (self.query.least_distance, self.examined);
        let common = Status { candidates: self.candidates.clone(), examined, ..Status::default() };
        let share = |done: f64, all: f64| if done < all { done / all } else { 1.0 };
        match &self.method {
            Method::Walk { schedule, tally, .. } => Status {
                sample: self.query.sample.map(|_| schedule.left().end),
                matches: tally.matches,
                undecided: if self.query.only_best {
                    tally.undecided.max(tally.rival_count())
                } else {
                    tally.undecided
                },
                types: tally.best.len(),
                fraction: share(schedule.left().start as f64, schedule.left().end as f64),
                ..common
            },
            Method::BranchAndBound(contests) => {
                let all = contests.contests();
                let leaders = all.iter().filter_map(|contest| contest.leader.as_ref());
                Status {
                    matches: leaders.filter(|leader| !leader.row.is_undecided(&self.query)).count() as u64,
                    undecided: all.iter().flat_map(|contest| &contest.undecided).map(|codes| codes.count).sum(),
                    types: all.len(),
                    proven_types: all.iter().filter(|contest| contest.at_most(least) < contest.wanted(least)).count(),
                    fraction: share(all.iter().filter(|contest| contest.is_over()).count() as f64, all.len() as f64),
                    ..common
                }
            }
        }
    }

    /// One sentence, if the search is finished and has no row.
    pub fn why_empty(&self) -> Option<String> {
        let (query, status) = (&self.query, self.status());
        if !self.is_finished() || status.matches > 0 || status.undecided > 0 {
            return None;
        }
        let code = match query.kind {
            Kind::All => "code",
            Kind::SelfDual => "self-dual code",
            Kind::SelfOrthogonal => "self-orthogonal code",
            Kind::Lcd => "LCD code",
        };
        self.why_no_candidate(code).or_else(|| {
            let scope = match (status.sample, query.shard) {
                (Some(count), _) => format!("in this sample of {}", text::grouped(count)),
                (None, (_, 1)) => "here".into(),
                (None, _) => "in this shard".into(),
            };
            let size_or_type = query.code_type.as_ref().map_or("size", |_| "type");
            let is_filtered = query.code_type.is_some() || query.size_exponents != (0..=u32::MAX);
            let distance = format!("{} distance {} or more", query.weight.adjective(), query.least_distance);
            Some(match (is_filtered, query.least_distance > 0) {
                (true, true) => format!("No {code} of that {size_or_type} {scope} has {distance}."),
                (false, true) => format!("No {code} {scope} has {distance}."),
                (true, false) => format!("No {code} {scope} has that {size_or_type}."),
                (false, false) => format!("There is no {code} {scope}."),
            })
        })
    }

    /// What is wrong with the filters on kind, size and type, if no code passes them.
    fn why_no_candidate(&self, code: &str) -> Option<String> {
        let (Query { kind, size_exponents: sizes, code_type, .. }, space) = (&self.query, &self.space);
        let (p, whole) = (space.zq().p(), space.size_exponent() as u32);
        if Family::new(space, *kind).count().is_zero() {
            return Some(format!("This space has no {code}."));
        }
        let asked = code_type.as_deref().map(size_of_type).map_or(sizes.clone(), |size| size..=size);
        let smallest = if *kind == Kind::SelfDual { whole / 2 } else { *asked.start() }.max(1);
        let ceiling = (smallest <= whole).then(|| Ceilings::new(space, &self.query).of_size(smallest));
        if let Some(ceiling) = ceiling.filter(|&ceiling| ceiling < self.query.least_distance.into()) {
            return Some(format!(
                "By the classical bounds, no code of {p}^{smallest} words or more passes distance {ceiling}."
            ));
        }
        if code_type.is_some() && !sizes.contains(asked.start()) {
            return Some(format!(
                "A code of that type has {p}^{} words, which is not the size asked for.",
                asked.start()
            ));
        }
        if *kind == Kind::SelfDual && !asked.contains(&(whole / 2)) {
            return Some(format!("Self-dual codes here all have {p}^{} words.", whole / 2));
        }
        let largest = if *kind == Kind::SelfOrthogonal { whole / 2 } else { whole };
        if *asked.start() > largest {
            return Some(format!("No {code} here has more than {p}^{largest} words."));
        }
        let is_impossible = match code_type {
            Some(rows) => Family::of_type(space, *kind, rows)?.count().is_zero(),
            None => Family::with_sizes(space, *kind, asked).count().is_zero(),
        };
        is_impossible.then(|| {
            let what = code_type.as_ref().map_or("size", |_| "type");
            let degrees = sorted_distinct(space.factors().iter().map(Factor::degree));
            let degrees = degrees.iter().map(usize::to_string).collect::<Vec<_>>().join(", ");
            format!("No {code} here has that {what}: rows come in sets as large as the factors' degrees ({degrees}).")
        })
    }
}
