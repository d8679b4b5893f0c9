//! Skipping the runs of a walk whose codes all contain a subcode with too light a word.

use std::ops::Range;

use crate::code::{Code, Family};
use crate::search::Query;
use crate::search::judge::Judge;
use crate::search::meter::{MICROSECOND, MILLISECOND, Time};

/// A light word is found soon or not at all, so a subcode gets less time than a code.
const TIME_PER_SUBCODE: Time = 20 * MILLISECOND;
const TIME_PER_SPAN: Time = MICROSECOND;

#[derive(Default)]
pub struct Pruner {
    /// The subcodes of the latest runs that showed no light word, from the longest run on.
    cleared: Vec<Code>,
    /// Positions that lie in just those runs.
    clear: Range<u128>,
}

impl Pruner {
    /// The end of the longest run around a position that can be skipped, if any can.
    pub fn skip(&mut self, family: &Family, query: &Query, position: u128, judge: &mut Judge) -> Option<u128> {
        if self.clear.contains(&position) {
            return None;
        }
        let (wanted, time) = (query.least_distance.into(), query.time_per_code().min(TIME_PER_SUBCODE));
        let mut end = position;
        for (depth, span) in family.spans(&position.into()).into_iter().enumerate() {
            judge.meter.spent += TIME_PER_SPAN;
            end = span.end.try_into().unwrap_or(u128::MAX);
            if self.cleared.get(depth) == Some(&span.subcode) {
                continue;
            }
            self.cleared.truncate(depth);
            let is_new = self.cleared.last() != Some(&span.subcode);
            if is_new && judge.measure(&span.subcode, wanted..=wanted, time).is_some_and(|bounds| bounds.upper < wanted)
            {
                return Some(end);
            }
            self.cleared.push(span.subcode);
        }
        self.clear = position..end;
        None
    }
}
