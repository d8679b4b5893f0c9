//! Counting, numbering and sampling the codes of one kind, without listing any w.
//!
//! The factors fall into independent blocks: single factors, or reciprocal pairs. A block's choices are a
//! short list of patterns, each with some free digits in F_p.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};

use super::lattice::{Constant, Inclusion};
use super::{Code, Ideal, Shape, Space, self_dual_shapes, self_dual_w};
use crate::algebra::integers::{big_power, random_below, to_digits};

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

#[derive(Clone, Copy)]
enum Pattern {
    /// One factor, any w.
    Single(Shape),
    /// One self-reciprocal factor, a self-dual w.
    SelfDual(Shape),
    /// A pair: the first factor's ideal is `inner`, and the dual code has `outer` there.
    Pair { inner: Shape, outer: Shape, rule: Option<Inclusion> },
}

impl Pattern {
    /// The number of free digits, in halves of the factor's degree.
    fn halves(self) -> usize {
        match self {
            Self::Single(shape) => 2 * usize::from(shape.has_w()),
            Self::SelfDual(shape) => usize::from(shape.has_w()),
            Self::Pair { inner, outer, rule: None | Some(Inclusion::Always) } => {
                2 * (usize::from(inner.has_w()) + usize::from(outer.has_w()))
            }
            Self::Pair { .. } => 2,
        }
    }
}

/// Patterns by their number of free digits, in halves of the degree.
type Patterns = [Vec<Pattern>; 5];

struct Block {
    factor: usize,
    /// An index into `Family::patterns`.
    patterns: usize,
    /// How many choices one pattern gives, by its number of halves.
    sizes: [BigUint; 5],
    count: BigUint,
}

/// The codes of one kind in a space, numbered from 0.
pub struct Family {
    space: Space,
    patterns: Vec<Patterns>,
    blocks: Vec<Block>,
}

impl Family {
    pub fn new(space: &Space, kind: Kind) -> Self {
        let mut family = Self { space: space.clone(), patterns: Vec::new(), blocks: Vec::new() };
        for (j, factor) in space.factors().iter().enumerate() {
            if kind == Kind::All || j == factor.reciprocal {
                family.patterns.push(grouped(single_patterns(space, j, kind)));
            } else if j > factor.reciprocal {
                continue;
            } else if space.factors()[j - 1].reciprocal == j - 1 {
                // All pairs share the patterns made for the first.
                family.patterns.push(grouped(pair_patterns(space.zq().s(), kind)));
            }
            let patterns = family.patterns.len() - 1;
            let sizes: [BigUint; 5] =
                std::array::from_fn(|halves| big_power(space.zq().p(), halves * factor.degree() / 2));
            let count = sizes.iter().zip(&family.patterns[patterns]).map(|(size, group)| size * group.len()).sum();
            family.blocks.push(Block { factor: j, patterns, sizes, count });
        }
        family
    }

    pub fn count(&self) -> BigUint {
        self.blocks.iter().map(|block| &block.count).product()
    }

    /// The code with this number, which must be below the count. The last block changes fastest.
    pub fn code(&self, number: u64) -> Code {
        let mut rest = BigUint::from(number);
        self.assemble(|count| {
            let choice;
            (rest, choice) = rest.div_rem(count);
            choice
        })
    }

    /// A uniformly random code.
    pub fn sample(&self, rng: &mut fastrand::Rng) -> Code {
        self.assemble(|count| random_below(count, rng))
    }

    fn assemble(&self, mut choose_below: impl FnMut(&BigUint) -> BigUint) -> Code {
        let mut ideals = vec![Ideal::from(Shape::principal(0)); self.space.factors().len()];
        for block in self.blocks.iter().rev() {
            let mut choice = choose_below(&block.count);
            for (size, group) in
                block.sizes.iter().zip(&self.patterns[block.patterns]).filter(|(_, group)| !group.is_empty())
            {
                let (index, free) = choice.div_rem(size);
                if let Some(&pattern) = index.to_usize().and_then(|index| group.get(index)) {
                    self.place(pattern, block.factor, to_digits(&free, self.space.zq().p()), &mut ideals);
                    break;
                }
                choice -= size * group.len();
            }
        }
        Code::new(&self.space, ideals)
    }

    fn place(&self, pattern: Pattern, j: usize, mut digits: Vec<u32>, ideals: &mut [Ideal]) {
        let factor = &self.space.factors()[j];
        match pattern {
            Pattern::Single(shape) => ideals[j] = Ideal::new(shape, digits),
            Pattern::SelfDual(shape) => ideals[j] = Ideal::new(shape, self_dual_w(factor, self.space.n(), &digits)),
            Pattern::Pair { inner, outer, rule } => {
                let constant = |c| vec![if c == Constant::Zero { 0 } else { self.space.zq().p() - 1 }];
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
                ideals[factor.reciprocal] = self.space.dual_ideal(j, &Ideal::new(outer, outer_w));
            }
        }
    }
}

fn grouped(patterns: Vec<Pattern>) -> Patterns {
    let mut groups = Patterns::default();
    patterns.into_iter().for_each(|pattern| groups[pattern.halves()].push(pattern));
    groups
}

fn single_patterns(space: &Space, j: usize, kind: Kind) -> Vec<Pattern> {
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

fn pair_patterns(s: u32, kind: Kind) -> Vec<Pattern> {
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
