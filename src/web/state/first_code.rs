//! The code that the page opens on, and the one that each other space does.

use crate::code::{AnyCode, Code, Family, Kind, Ring, Shape, Space};

/// A self-dual code of length 15 with distance 10.
pub const FIRST_LABEL: &str = "p2s2n15-10-02w2-02wa-00-20-xym";

pub fn first_code(space: &Space) -> Code {
    match space.ring() {
        Ring::Paper => self_dual_code(space),
        Ring::Zq => half_rate_code(space),
    }
}

/// The factor whose lattice is open at first: the one after x − 1, if there is one.
pub fn first_in_hand(code: &AnyCode) -> usize {
    usize::from(code.space().is_none_or(|space| space.factors().len() > 1))
}

/// Always the same. A zero ideal, where one fits, keeps out the light word (p^(s−1)v, 0, …, 0).
fn self_dual_code(space: &Space) -> Code {
    let code = Family::new(space, Kind::SelfDual).sample(&mut fastrand::Rng::with_seed(2));
    let last = space.factors().len() - 1;
    if space.factors()[last].reciprocal == last {
        return code;
    }
    code.with_ideal(last, Shape::principal(space.zq().s()).into()).made_self_dual(last)
}

/// The whole ring at x − 1 and at one factor of each reciprocal pair, and about half of it at the other factors.
/// At lengths 7 and 23 these are the Hamming and the Golay code, or their lifts.
fn half_rate_code(space: &Space) -> Code {
    let s = space.zq().s();
    let valuation = |j: usize, reciprocal: usize| match j {
        0 => 0,
        _ if j < reciprocal => s,
        _ if j > reciprocal => 0,
        _ => s.div_ceil(2),
    };
    let factors = space.factors().iter().enumerate();
    Code::new(space, factors.map(|(j, factor)| Shape::principal(valuation(j, factor.reciprocal)).into()).collect())
}
