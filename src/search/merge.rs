//! Joining the JSON rows of several searches for the best codes: shards, or runs of different lengths.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use serde_json::Value;

use super::best::{Catalogue, Part};
use super::{Found, PartialRank, Query, Rank};
use crate::code::Space;
use crate::error::{Error, excerpt};
use crate::notation::read_any_label;

pub struct Merger {
    query: Query,
    space: Space,
    /// By type.
    rows: BTreeMap<Vec<usize>, Vec<Found>>,
}

impl Merger {
    /// For the rows of one planned query, whatever its shard.
    pub fn new(query: &Query) -> Result<Self, Error> {
        Ok(Self { query: query.clone(), space: query.space()?, rows: BTreeMap::new() })
    }

    pub fn add(&mut self, line: &str) -> Result<(), Error> {
        let unreadable = || Error::new("This is not a whole row of search --best --json.");
        let json: Value = serde_json::from_str(line).map_err(|_| unreadable())?;
        let (search, own) = (json["search"].as_str().ok_or_else(unreadable)?, self.query.to_text());
        if search != own {
            return Err(Error::new(format!(
                "It is from the search {}, and the options ask for {own}.",
                excerpt(search)
            )));
        }
        if !json["part"].is_null() && json["part"]["numbering"] != Part::NUMBERING {
            return Err(Error::new("It is from a release that cuts types into other parts."));
        }
        let code = read_any_label(json["label"].as_str().ok_or_else(unreadable)?, Some(&self.space))?;
        let code = code.base().filter(|code| *code.space() == self.space).ok_or_else(unreadable)?;
        let minimum = number(&json["minimum"]["lower"]).zip(number(&json["minimum"]["upper"]));
        let rank = rank(&json).filter(|_| minimum.is_some() == (code.size_exponent() > 0)).ok_or_else(unreadable)?;
        let row = Found { rank: Some(rank), ..Found::new(&self.query, code, minimum) };
        self.rows.entry(row.code_type.clone()).or_default().push(row);
        Ok(())
    }

    /// How many types of the family have no row.
    pub fn missing_types(&self) -> Option<usize> {
        let catalogue = Catalogue::new(&self.space, &self.query)?;
        Some(catalogue.types(&self.query).iter().filter(|(code_type, _)| !self.rows.contains_key(*code_type)).count())
    }

    /// The best row of each type, with the tightest bound that the rows prove together.
    pub fn rows(&self) -> Result<Vec<Found>, Error> {
        let mut merged = Vec::new();
        for rows in self.rows.values() {
            let Some(mut best) = rows.iter().rev().max_by_key(|row| row.minimum).cloned() else { continue };
            let ranks = || rows.iter().filter_map(|row| row.rank.as_ref());
            let by_parts = bound_by_parts(ranks().filter_map(|rank| rank.part));
            let at_most = ranks().map(|rank| rank.at_most).chain(by_parts).min().unwrap_or(u128::MAX);
            let label = best.label.clone();
            rows.iter().filter(|row| row.label == label).for_each(|row| best.narrow(row.minimum));
            best.narrow(Some((0, at_most)));
            if best.lower() > best.upper() {
                return Err(Error::new(format!("The rows contradict each other on the type of {label}.")));
            }
            let codes = ranks().find_map(|rank| rank.codes.clone());
            best.rank = Some(Rank { proven: at_most == best.lower(), at_most, codes, part: None });
            merged.push(best);
        }
        merged.sort_by(|a, b| a.place().cmp(&b.place()));
        Ok(merged)
    }
}

/// The least bound on a type from any way of cutting it into parts of which all are there.
fn bound_by_parts(ranks: impl Iterator<Item = PartialRank>) -> Option<u128> {
    let mut cuts = BTreeMap::<u64, BTreeMap<u64, u128>>::new();
    for PartialRank { part, at_most } in ranks {
        let bound = cuts.entry(part.of).or_default().entry(part.number).or_insert(at_most);
        *bound = at_most.min(*bound);
    }
    let whole = cuts.into_iter().filter(|(of, parts)| parts.keys().copied().eq(1..=*of));
    whole.filter_map(|(_, parts)| parts.into_values().max()).min()
}

fn rank(json: &Value) -> Option<Rank> {
    let part = match &json["part"] {
        Value::Null => None,
        part => Some(PartialRank {
            part: Part { number: part["number"].as_u64()?, of: part["of"].as_u64().filter(|&of| of > 0)? },
            at_most: number(&part["best_at_most"])?,
        }),
    };
    let codes = json["codes_of_type"].as_str().and_then(|digits| digits.parse::<BigUint>().ok());
    Some(Rank { proven: json["proven"].as_bool()?, at_most: number(&json["best_at_most"])?, codes, part })
}

/// A weight, which is written as a string if it is large.
fn number(value: &Value) -> Option<u128> {
    value.as_u64().map(u128::from).or_else(|| value.as_str()?.parse().ok())
}
