//! The state of the search for the best code of one type.

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

use super::catalogue::{Catalogue, Profile, Type};
use crate::search::Found;
use crate::search::meter::Time;
use crate::search::tree::{Digits, Tree};

/// One of the sets into which a type's profiles are cut, where there are more shards than types.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Part {
    /// Counted from 1.
    pub number: u64,
    pub of: u64,
}

impl Part {
    /// Rows carry it. It must change with the order of the patterns, the choice of representatives, or the hash that
    /// deals profiles to parts, since parts that were cut in different ways do not cover a type.
    pub const NUMBERING: u64 = 1;
}

/// The best code so far.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Leader {
    pub row: Found,
    pub profile: Profile,
    /// Its digits on each level of the profile's tree.
    pub leaf: Vec<Digits>,
    /// The greatest effort that was spent on its distance.
    pub effort: u32,
}

/// A profile whose tree is not yet walked to its end.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Branch {
    pub profile: Profile,
    /// None of its codes has a greater distance.
    pub bound: u128,
    /// The node to go on from.
    pub node: Vec<Digits>,
    /// Each step up allows four times as much work.
    pub effort: u32,
}

/// Codes that may beat the leader, and whose distance took too long.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Undecided {
    pub upper: u128,
    pub count: u64,
    /// The first of them, which gives the type a row if its leader turns out not to pass the filter.
    #[serde(default)]
    pub example: Option<Found>,
}

/// It is stored in progress files. So a change to the order of the patterns, of a tree's levels or of their digits,
/// or to the choice of representatives, needs a new format number.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Contest {
    pub code_type: Type,
    pub part: Part,
    /// The classical bound on the distance of all codes of the type.
    pub ceiling: u128,
    pub leader: Option<Leader>,
    /// The next partial profile to look at; `None` after the last.
    pub frontier: Option<Profile>,
    pub postponed: VecDeque<Branch>,
    pub undecided: Vec<Undecided>,
    /// The time spent on walking through the profiles, and on climbing from the leader.
    pub proving: Time,
    pub climbing: Time,
    pub climbs: u64,
    /// How many tasks have worked on it.
    pub turns: u32,
}

impl Contest {
    pub fn new(code_type: Type, part: Part, ceiling: u128) -> Self {
        Self {
            code_type,
            part,
            ceiling,
            leader: None,
            frontier: Some(Profile::new()),
            postponed: VecDeque::new(),
            undecided: Vec::new(),
            proving: 0,
            climbing: 0,
            climbs: 0,
            turns: 0,
        }
    }

    pub fn is_over(&self) -> bool {
        self.frontier.is_none() && self.postponed.is_empty()
    }

    /// The distance that a code must reach to be of interest, when the filter asks for `least`.
    pub fn wanted(&self, least: u64) -> u128 {
        self.leader.as_ref().map_or(0, |leader| leader.row.lower() + 1).max(least.into())
    }

    /// No code of this part has a greater distance.
    ///
    /// Every proof rests on this: each code of the part, the leader too, either falls short of what is wanted, or is
    /// equivalent to one that is past the frontier, in a postponed branch or undecided. What is wanted never falls.
    pub fn at_most(&self, least: u64) -> u128 {
        let open =
            self.postponed.iter().map(|branch| branch.bound).chain(self.undecided.iter().map(|codes| codes.upper));
        let unseen = if self.frontier.is_some() { u128::MAX } else { 0 };
        open.fold(unseen, u128::max).max(self.wanted(least).saturating_sub(1)).min(self.ceiling)
    }

    /// The code that stands for the type.
    pub fn row(&self) -> Option<&Found> {
        let rivals = self.undecided.iter().filter_map(|codes| codes.example.as_ref());
        self.leader.as_ref().map(|leader| &leader.row).or_else(|| rivals.max_by_key(|row| row.minimum))
    }

    pub fn add_undecided(&mut self, upper: u128, example: impl FnOnce() -> Found) {
        match self.undecided.iter_mut().find(|codes| codes.upper == upper) {
            Some(codes) => codes.count += 1,
            None => self.undecided.push(Undecided { upper, count: 1, example: Some(example()) }),
        }
    }

    /// Drops all that can no longer reach the wanted distance.
    pub fn prune(&mut self, least: u64) {
        let wanted = self.wanted(least);
        self.postponed.retain(|branch| branch.bound.min(self.ceiling) >= wanted);
        self.undecided.retain(|codes| codes.upper.min(self.ceiling) >= wanted);
        self.frontier.take_if(|_| self.ceiling < wanted);
    }

    /// Whether what was read from a file fits the family, so that going on with it is safe.
    pub fn fits(&self, catalogue: &Catalogue) -> bool {
        let is_node = |profile: &Profile, node: &[Digits]| {
            profile.len() == catalogue.blocks.len() && catalogue.leads_to(profile, &self.code_type) && {
                let levels = Tree::new(&catalogue.space, &catalogue.blocks, profile).levels;
                node.len() <= levels.len()
                    && node.iter().zip(&levels).all(|(digits, level)| digits.len() == level.digit_count)
                    && node.iter().flatten().all(|&digit| digit < catalogue.space.zq().p())
            }
        };
        self.frontier.iter().all(|partial| catalogue.leads_to(partial, &self.code_type))
            && self.leader.iter().all(|leader| is_node(&leader.profile, &leader.leaf))
            && self.postponed.iter().all(|branch| is_node(&branch.profile, &branch.node))
    }
}
