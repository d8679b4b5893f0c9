//! The classical upper bounds on a distance, as a job: counting the balls of a long code would hold up the page.

use serde::{Deserialize, Serialize};

use super::job::{Job, Message};
use crate::algebra::Zq;
use crate::code::AnyCode;
use crate::linear::Weight;
use crate::search::upper_bounds;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct UpperBounds {
    p: u32,
    s: u32,
    length: usize,
    symbol_length: usize,
    size_exponent: usize,
    weight: Weight,
}

impl UpperBounds {
    /// For all codes of the same length and size as this one.
    pub fn like(code: &AnyCode, weight: Weight) -> Self {
        let (zq, length, symbol_length) = (code.zq(), code.length(), code.symbol_length());
        Self { p: zq.p(), s: zq.s(), length, symbol_length, size_exponent: code.size_exponent(), weight }
    }

    pub(super) fn run(self) -> <Self as Job>::Reply {
        let zq = Zq::new(self.p, self.s);
        let bounds = upper_bounds(zq, self.length, self.symbol_length, self.weight, self.size_exponent);
        bounds.into_iter().map(|bound| (bound.name.into(), bound.distance)).collect()
    }
}

impl Job for UpperBounds {
    /// Each bound's name and value, least first.
    type Reply = Vec<(String, u128)>;

    fn message(self) -> Message {
        Message::UpperBounds(self)
    }
}
