//! A subgroup of Z_q^length that grows by a factor p at a time, with a test for membership.

use std::collections::BTreeMap;

use crate::algebra::Zq;
use crate::linear::Word;

/// For each place, a member that starts there with as low a power of p as any does: the Howell form.
#[derive(Default)]
pub struct Echelon(BTreeMap<usize, Word>);

impl Echelon {
    /// Clears the word from the left as far as the members can. Returns where they cannot; `None` for a member.
    fn reduce(&self, zq: Zq, word: &mut [u32]) -> Option<usize> {
        for place in 0..word.len() {
            if word[place] != 0 {
                match self.0.get(&place).filter(|row| word[place].is_multiple_of(row[place])) {
                    Some(row) => zq.add_multiple(word, zq.neg(word[place] / row[place]), row),
                    None => return Some(place),
                }
            }
        }
        None
    }

    pub fn contains(&self, zq: Zq, mut word: Word) -> bool {
        self.reduce(zq, &mut word).is_none()
    }

    /// p times the word must be a member already. The row that it replaces then follows from it and the later rows.
    pub fn insert(&mut self, zq: Zq, mut word: Word) {
        if let Some(place) = self.reduce(zq, &mut word) {
            let inverse = zq.inverse(word[place] / zq.power_of_p(zq.valuation(word[place])));
            word.iter_mut().for_each(|entry| *entry = zq.mul(*entry, inverse));
            self.0.insert(place, word);
        }
    }
}
