//! The choices at one factor or reciprocal pair, as a short list of patterns with free digits in F_p.

use super::lattice::{Constant, Inclusion};
use super::{Ideal, Kind, Shape, Space, self_dual_shapes, self_dual_w};

#[derive(Clone, Copy)]
pub enum Pattern {
    /// One factor, any w.
    Single(Shape),
    /// One self-reciprocal factor, a self-dual w.
    SelfDual(Shape),
    /// A pair: the first factor's ideal is `inner`, and the dual code has `outer` there.
    Pair { inner: Shape, outer: Shape, rule: Option<Inclusion> },
}

impl Pattern {
    /// The number of free digits, in halves of the factor's degree.
    pub fn halves(self) -> usize {
        match self {
            Self::Single(shape) => 2 * usize::from(shape.has_w()),
            Self::SelfDual(shape) => usize::from(shape.has_w()),
            Self::Pair { inner, outer, rule: None | Some(Inclusion::Always) } => {
                2 * (usize::from(inner.has_w()) + usize::from(outer.has_w()))
            }
            Self::Pair { .. } => 2,
        }
    }

    /// What it adds to the code's size exponent, in units of the factor's degree.
    pub fn length(self, s: u32) -> u32 {
        match self {
            Self::Single(shape) | Self::SelfDual(shape) => shape.length(s),
            Self::Pair { inner, outer, .. } => inner.length(s) + 2 * s - outer.length(s),
        }
    }

    /// Sets the ideals of the block at factor j.
    pub fn place(self, space: &Space, j: usize, mut digits: Vec<u32>, ideals: &mut [Ideal]) {
        let factor = &space.factors()[j];
        match self {
            Self::Single(shape) => ideals[j] = Ideal::new(shape, digits),
            Self::SelfDual(shape) => ideals[j] = Ideal::new(shape, self_dual_w(factor, space.n(), &digits)),
            Self::Pair { inner, outer, rule } => {
                let constant = |c| vec![if c == Constant::Zero { 0 } else { space.zq().p() - 1 }];
                let (inner_w, outer_w) = match rule {
                    Some(Inclusion::InnerW(c)) => (constant(c), digits),
                    Some(Inclusion::OuterW(c)) => (digits, constant(c)),
                    Some(Inclusion::EqualW) => (digits.clone(), digits),
                    None | Some(Inclusion::Always) => {
                        let rest = digits.split_off(digits.len().min(if inner.has_w() { factor.degree() } else { 0 }));
                        (digits, rest)
                    }
                };
                ideals[j] = Ideal::new(inner, inner_w);
                ideals[factor.reciprocal] = space.dual_ideal(j, &Ideal::new(outer, outer_w));
            }
        }
    }
}

pub fn single_patterns(space: &Space, j: usize, kind: Kind) -> Vec<Pattern> {
    let s = space.zq().s();
    let self_dual = || self_dual_shapes(&space.factors()[j]).into_iter().map(Pattern::SelfDual);
    match kind {
        Kind::All => Shape::all(s).into_iter().map(Pattern::Single).collect(),
        Kind::SelfDual => self_dual().collect(),
        Kind::SelfOrthogonal => {
            let smaller = |shape: &Shape| shape.length(s) < s && shape.annihilator(s).inclusion(*shape).is_some();
            self_dual().chain(Shape::all(s).into_iter().filter(smaller).map(Pattern::Single)).collect()
        }
        // K + vK has one minimal ideal, so two ideals meet in zero only if one of them is zero.
        Kind::Lcd => [0, s].map(|k| Pattern::Single(Shape::principal(k))).into(),
    }
}

pub fn pair_patterns(s: u32, kind: Kind) -> Vec<Pattern> {
    if kind == Kind::Lcd {
        return [0, s]
            .map(|k| Pattern::Pair { inner: Shape::principal(k), outer: Shape::principal(s - k), rule: None })
            .into();
    }
    let shapes = Shape::all(s);
    let included = |inner: Shape, outer: Shape| {
        outer.inclusion(inner).map(|rule| Pattern::Pair { inner, outer, rule: Some(rule) })
    };
    if kind == Kind::SelfDual {
        return shapes.iter().filter_map(|&shape| included(shape, shape)).collect();
    }
    shapes.iter().flat_map(|&inner| shapes.iter().filter_map(move |&outer| included(inner, outer))).collect()
}
