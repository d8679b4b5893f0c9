//! One row of a search's results.

use std::cmp::Reverse;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::Query;
use super::best::Part;
use crate::code::Code;
use crate::notation::text;

/// It is stored in progress files, so a new field needs a default.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Found {
    pub label: String,
    pub ideals: Vec<String>,
    pub size_exponent: usize,
    pub code_type: Vec<usize>,
    /// The lower and upper bounds on the distance; `None` for the zero code.
    pub minimum: Option<(u128, u128)>,
    /// How many codes the multipliers make of this one.
    pub class_size: usize,
    /// Only in a search for the best codes.
    #[serde(default)]
    pub rank: Option<Rank>,
}

/// How a code stands among all of its type in the family searched.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rank {
    /// Whether none of them has a greater distance.
    pub proven: bool,
    /// None of them has a greater distance than this.
    pub at_most: u128,
    /// How many they are, if they were counted.
    pub codes: Option<BigUint>,
    pub part: Option<PartialRank>,
}

/// What a shard knows of its own part of a type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PartialRank {
    pub part: Part,
    pub at_most: u128,
}

impl Found {
    pub(super) fn new(query: &Query, code: &Code, minimum: Option<(u128, u128)>) -> Self {
        let multipliers = code.space().multipliers();
        let fixes = |a: usize| a == 1 || code.multiplied_ideals(a).eq(code.ideals().iter().cloned());
        let fixing = multipliers.iter().filter(|&&a| fixes(a));
        Self::of_class(query, code, minimum, multipliers.len() / fixing.count())
    }

    pub(super) fn of_class(query: &Query, code: &Code, minimum: Option<(u128, u128)>, class_size: usize) -> Self {
        Self {
            label: if query.extend { code.extended_label() } else { code.label() },
            ideals: text::ideals(code),
            size_exponent: code.size_exponent(),
            code_type: code.code_type(),
            minimum,
            class_size,
            rank: None,
        }
    }

    /// The zero code counts as 0.
    pub fn lower(&self) -> u128 {
        self.minimum.map_or(0, |(lower, _)| lower)
    }

    pub fn upper(&self) -> u128 {
        self.minimum.map_or(0, |(_, upper)| upper)
    }

    /// Takes in further bounds on the same distance.
    pub fn narrow(&mut self, other: Option<(u128, u128)>) {
        self.minimum = self.minimum.zip(other).map(|(own, other)| (own.0.max(other.0), own.1.min(other.1)));
    }

    /// Whether its bounds leave open if it passes the query's filter on the distance.
    pub fn is_undecided(&self, query: &Query) -> bool {
        self.lower() < query.least_distance.into()
    }

    /// `10`, or `8 to 12` while it is not settled.
    pub fn distance(&self) -> String {
        match self.minimum {
            None => "none".into(),
            Some((lower, upper)) if lower == upper => upper.to_string(),
            Some((lower, upper)) => format!("{lower} to {upper}"),
        }
    }

    /// Tables list types by rising size, and within a size those with more free rows first.
    pub(super) fn place(&self) -> (usize, Reverse<&[usize]>) {
        (self.size_exponent, Reverse(&self.code_type))
    }
}

impl Query {
    /// How many codes a row of a listing stands for.
    pub fn codes_in(&self, row: &Found) -> u64 {
        if self.one_per_class && self.sample.is_none() { row.class_size as u64 } else { 1 }
    }
}
