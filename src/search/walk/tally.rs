//! What a walk has found so far: how many codes match, and the best of each type.

use serde::{Deserialize, Serialize};

use crate::search::upper_bounds::Ceilings;
use crate::search::{Found, Query, Rank};

/// Codes of one type whose distance is open, with an upper bound above the best that is certain.
#[derive(Clone, Serialize, Deserialize)]
pub struct Rivals {
    code_type: Vec<usize>,
    upper: u128,
    count: u64,
}

#[derive(Clone)]
pub struct Tally {
    pub matches: u64,
    /// The codes whose bounds leave open whether they match.
    pub undecided: u64,
    /// For each type, the first code with the greatest proven distance. By rising size.
    pub best: Vec<Found>,
    /// Only in a search for the best codes.
    pub rivals: Vec<Rivals>,
    /// Progress files of format 1 kept none.
    pub has_all_rivals: bool,
}

impl Tally {
    pub fn add(&mut self, query: &Query, row: &Found) {
        *(if row.is_undecided(query) { &mut self.undecided } else { &mut self.matches }) += query.codes_in(row);
        let beaten = match self.best.binary_search_by(|best| best.place().cmp(&row.place())) {
            Ok(i) if row.minimum > self.best[i].minimum => std::mem::replace(&mut self.best[i], row.clone()),
            Ok(_) if query.only_best => row.clone(),
            Ok(_) => return,
            Err(i) => return self.best.insert(i, row.clone()),
        };
        if query.only_best && beaten.lower() < beaten.upper() {
            let (upper, code_type) = (beaten.upper(), beaten.code_type);
            match self.rivals.iter_mut().find(|rivals| (rivals.upper, &rivals.code_type) == (upper, &code_type)) {
                Some(rivals) => rivals.count += 1,
                None => self.rivals.push(Rivals { code_type, upper, count: 1 }),
            }
        }
    }

    /// How many codes that are not listed may beat the best of their type.
    pub fn rival_count(&self) -> u64 {
        let best = |rivals: &Rivals| self.best.iter().find(|row| row.code_type == rivals.code_type).map(Found::lower);
        self.rivals.iter().filter(|rivals| best(rivals) < Some(rivals.upper)).map(|rivals| rivals.count).sum()
    }

    /// The best rows. Unless they are those of the whole family, only the classical bounds prove anything.
    pub fn ranked(&self, mut ceilings: Ceilings, is_whole_family: bool) -> Vec<Found> {
        let ranked = |row: &Found| {
            let rivals = self.rivals.iter().filter(|rivals| rivals.code_type == row.code_type);
            let seen = rivals.map(|rivals| rivals.upper).fold(row.upper(), u128::max);
            let at_most = ceilings.of_type(&row.code_type);
            let at_most = if is_whole_family && self.has_all_rivals { at_most.min(seen) } else { at_most };
            let rank = Rank { proven: at_most == row.lower(), at_most, codes: None, part: None };
            Found { rank: Some(rank), ..row.clone() }
        };
        self.best.iter().map(ranked).collect()
    }
}
