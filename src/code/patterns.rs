//! The choices at one factor or reciprocal pair, as a short list of patterns with free digits in F_p.

use std::iter::once;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::lattice::{Constant, Inclusion};
use super::{Ideal, Ring, Shape, Space, self_dual_shapes, self_dual_w};

/// Which codes of a space.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    #[default]
    All,
    SelfDual,
    SelfOrthogonal,
    Lcd,
}

/// Factors whose ideals are chosen together, and freely of all others: one factor, or a reciprocal pair.
#[derive(Clone)]
pub struct Block {
    /// The first of a pair.
    pub factor: usize,
    pub degree: usize,
    /// All pairs share one list.
    pub patterns: Arc<[Pattern]>,
}

impl Block {
    /// The blocks of the codes of one kind, in factor order.
    pub fn all(space: &Space, kind: Kind) -> Vec<Self> {
        let mut of_pairs: Option<Arc<[Pattern]>> = None;
        let mut blocks = Vec::new();
        for (j, factor) in space.factors().iter().enumerate() {
            let patterns = if kind == Kind::All || j == factor.reciprocal {
                single_patterns(space, j, kind).into()
            } else if j < factor.reciprocal {
                of_pairs.get_or_insert_with(|| pair_patterns(space, kind).into()).clone()
            } else {
                continue;
            };
            blocks.push(Self { factor: j, degree: factor.degree(), patterns });
        }
        blocks
    }

    /// The factors, each with the shape that `pattern` gives it.
    #[inline(always)]
    pub fn shapes(&self, space: &Space, pattern: Pattern) -> impl Iterator<Item = (usize, Shape)> + use<> {
        let (own, at_reciprocal) = pattern.both_shapes(space.zq().s());
        let reciprocal = at_reciprocal.map(|shape| (space.factors()[self.factor].reciprocal, shape));
        once((self.factor, own)).chain(reciprocal)
    }

    pub fn free_digits(&self, pattern: Pattern) -> usize {
        pattern.halves() * self.degree / 2
    }
}

/// The shapes at one block, and how their w's follow from the free digits.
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

    /// The shape at the block's factor, then for a pair that at its reciprocal.
    #[inline(always)]
    fn both_shapes(self, s: u32) -> (Shape, Option<Shape>) {
        match self {
            Self::Single(shape) | Self::SelfDual(shape) => (shape, None),
            Self::Pair { inner, outer, .. } => (inner, Some(outer.annihilator(s))),
        }
    }

    pub fn shapes(self, s: u32) -> impl Iterator<Item = Shape> {
        let (own, at_reciprocal) = self.both_shapes(s);
        once(own).chain(at_reciprocal)
    }

    /// What it adds to the code's size exponent, in units of the factor's degree.
    pub fn length(self, space: &Space) -> usize {
        self.shapes(space.zq().s()).map(|shape| space.shape_length(shape) as usize).sum()
    }

    /// What it adds to the code's type, in units of the factor's degree.
    pub fn rows(self, space: &Space) -> Vec<usize> {
        let mut rows = vec![0; space.zq().s() as usize + 1];
        for Shape { k, t, .. } in self.shapes(space.zq().s()) {
            rows[k as usize] += 1;
            rows[(k + t) as usize] += usize::from(space.ring() == Ring::Paper);
        }
        rows.pop();
        rows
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

impl Shape {
    /// The intersection of all ideals of this shape.
    ///
    /// p times p^k(c + v) depends on c mod p^(t−1) alone, which is 0 or −p whatever w is.
    pub fn intersection(self, p: u32) -> Ideal {
        if !self.has_w() {
            return self.into();
        }
        let shape = Self { k: self.k + 1, t: self.t - 1, shifted: self.shifted && self.t > 3 };
        Ideal::new(shape, if self.shifted && self.t == 3 { vec![p - 1] } else { Vec::new() })
    }
}

fn single_patterns(space: &Space, j: usize, kind: Kind) -> Vec<Pattern> {
    let (s, shapes) = (space.zq().s(), space.shapes());
    let self_dual = || {
        let of_ring = self_dual_shapes(&space.factors()[j]).into_iter().filter(|shape| shapes.contains(shape));
        of_ring.map(Pattern::SelfDual)
    };
    match kind {
        Kind::All => shapes.iter().copied().map(Pattern::Single).collect(),
        Kind::SelfDual => self_dual().collect(),
        Kind::SelfOrthogonal => {
            let smaller = |shape: &Shape| shape.length(s) < s && shape.annihilator(s).inclusion(*shape).is_some();
            self_dual().chain(shapes.iter().copied().filter(smaller).map(Pattern::Single)).collect()
        }
        // K + vK has one minimal ideal, so two ideals meet in zero only if one of them is zero.
        Kind::Lcd => [0, s].map(|k| Pattern::Single(Shape::principal(k))).into(),
    }
}

fn pair_patterns(space: &Space, kind: Kind) -> Vec<Pattern> {
    let (s, shapes) = (space.zq().s(), space.shapes());
    if kind == Kind::Lcd {
        return [0, s]
            .map(|k| Pattern::Pair { inner: Shape::principal(k), outer: Shape::principal(s - k), rule: None })
            .into();
    }
    let included = |inner: Shape, outer: Shape| {
        outer.inclusion(inner).map(|rule| Pattern::Pair { inner, outer, rule: Some(rule) })
    };
    if kind == Kind::SelfDual {
        return shapes.iter().filter_map(|&shape| included(shape, shape)).collect();
    }
    shapes.iter().flat_map(|&inner| shapes.iter().filter_map(move |&outer| included(inner, outer))).collect()
}
