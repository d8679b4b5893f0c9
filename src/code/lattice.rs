//! Which ideals of one shape lie in which of another, without listing any w.

use super::Shape;

/// The condition on the two w's under which an inner ideal lies in an outer one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Inclusion {
    Always,
    /// The inner w is this constant.
    InnerW(Constant),
    /// The outer w is this constant.
    OuterW(Constant),
    EqualW,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constant {
    Zero,
    MinusOne,
}

impl Shape {
    /// When an ideal of this shape contains one of shape `inner`; `None` if never.
    pub fn inclusion(self, inner: Self) -> Option<Inclusion> {
        if inner.k < self.k || inner.k + inner.t < self.k + self.t {
            return None;
        }
        // The two c's must agree in this many p-adic digits, and w is digit t − 1 of its c.
        let digits = (self.k + self.t).saturating_sub(inner.k);
        if digits <= 1 {
            return Some(Inclusion::Always);
        }
        let same_branch = self.shifted == inner.shifted;
        let constant = |short: Self, long: Self| match short.t {
            2 if long.shifted => Some(Constant::MinusOne),
            _ => same_branch.then_some(Constant::Zero),
        };
        match (digits == inner.t, digits == self.t) {
            (true, true) => same_branch.then_some(Inclusion::EqualW),
            (true, false) => constant(inner, self).map(Inclusion::InnerW),
            (false, true) => constant(self, inner).map(Inclusion::OuterW),
            (false, false) => same_branch.then_some(Inclusion::Always),
        }
    }

    /// Whether some ideal of this shape is directly above one of shape `inner` in the Hasse diagram.
    pub fn covers(self, inner: Self) -> bool {
        2 * inner.k + inner.t == 2 * self.k + self.t + 1 && self.inclusion(inner).is_some()
    }
}
