//! Counting, numbering and sampling the codes of one kind, without listing any w.
//!
//! The factors fall into independent blocks: single factors, or reciprocal pairs. A code's number is read as
//! one choice after another, each weighed by the number of ways to finish.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};

use super::patterns::{Pattern, pair_patterns, single_patterns};
use super::{Code, Ideal, Shape, Space};
use crate::algebra::integers::{big_power, random_below, to_digits};

/// Counting by size is done where it takes about this many multiplications or fewer.
const MOST_STEPS_BY_SIZE: u64 = 400_000;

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

/// Patterns by their length (all 0 if sizes are not counted), then by their free digits in halves of the degree.
type Patterns = BTreeMap<(usize, usize), Vec<Pattern>>;

struct Block {
    factor: usize,
    /// An index into `Family::patterns`.
    patterns: usize,
    /// How many choices one pattern gives, by its number of halves.
    choices: [BigUint; 5],
    /// How many choices add each amount to the size exponent.
    counts: BTreeMap<usize, BigUint>,
    /// The ways to choose the blocks before this one, by the size exponent of all from this one on.
    ways: Vec<BigUint>,
}

/// The codes of one kind in a space, numbered from 0.
pub struct Family {
    space: Space,
    patterns: Vec<Patterns>,
    blocks: Vec<Block>,
    count: BigUint,
}

impl Family {
    pub fn new(space: &Space, kind: Kind) -> Self {
        Self::with_sizes(space, kind, 0..=u32::MAX)
    }

    /// Only the codes with these size exponents; but all, in a space too large to count by size.
    pub fn with_sizes(space: &Space, kind: Kind, sizes: RangeInclusive<u32>) -> Self {
        let (s, factors) = (space.zq().s(), space.factors());
        let whole = 2 * s * space.n() as u32;
        let top = whole.min(*sizes.end());
        let steps = factors.len() as u64 * u64::from(top) * u64::from(2 * s + 1);
        let by_size = (*sizes.start() > 0 || top < whole) && steps <= MOST_STEPS_BY_SIZE;
        let grouped = |list: Vec<Pattern>| {
            let mut groups = Patterns::new();
            for pattern in list {
                let length = if by_size { pattern.length(s) as usize } else { 0 };
                groups.entry((length, pattern.halves())).or_default().push(pattern);
            }
            groups
        };

        let mut ways: Vec<BigUint> =
            if by_size { (0..=top).map(|size| sizes.contains(&size).into()).collect() } else { vec![1u32.into()] };
        let (mut patterns, mut blocks) = (Vec::new(), Vec::new());
        for (j, factor) in factors.iter().enumerate() {
            if kind == Kind::All || j == factor.reciprocal {
                patterns.push(grouped(single_patterns(space, j, kind)));
            } else if j > factor.reciprocal {
                continue;
            } else if factors[j - 1].reciprocal == j - 1 {
                // All pairs share the patterns made for the first.
                patterns.push(grouped(pair_patterns(s, kind)));
            }
            let choices: [BigUint; 5] =
                std::array::from_fn(|halves| big_power(space.zq().p(), halves * factor.degree() / 2));
            let mut counts = BTreeMap::<usize, BigUint>::new();
            for (&(length, halves), group) in &patterns[patterns.len() - 1] {
                *counts.entry(length * factor.degree()).or_default() += &choices[halves] * group.len();
            }
            let from =
                |size: usize| counts.iter().filter_map(|(added, count)| Some(ways.get(size + added)? * count)).sum();
            let next = (0..ways.len()).map(from).collect();
            let ways = std::mem::replace(&mut ways, next);
            blocks.push(Block { factor: j, patterns: patterns.len() - 1, choices, counts, ways });
        }
        Self { space: space.clone(), patterns, blocks, count: ways.swap_remove(0) }
    }

    pub fn count(&self) -> BigUint {
        self.count.clone()
    }

    /// The code with this number, which must be below the count. The last block changes fastest.
    pub fn code(&self, number: impl Into<BigUint>) -> Code {
        let mut ideals = vec![Ideal::from(Shape::principal(0)); self.space.factors().len()];
        let (mut rest, mut size) = (number.into(), 0);
        for block in self.blocks.iter().rev() {
            for (&added, count) in &block.counts {
                // Only the last amount needs no test, and without sizes it is the only one.
                if block.counts.last_key_value().is_some_and(|(&last, _)| added < last) {
                    let codes = block.ways.get(size + added).map_or(BigUint::ZERO, |ways| ways * count);
                    if rest >= codes {
                        rest -= codes;
                        continue;
                    }
                }
                let choice;
                ((rest, choice), size) = (rest.div_rem(count), size + added);
                self.place(block, added, choice, &mut ideals);
                break;
            }
        }
        Code::new(&self.space, ideals)
    }

    /// A uniformly random code.
    pub fn sample(&self, rng: &mut fastrand::Rng) -> Code {
        self.code(random_below(&self.count, rng))
    }

    /// Makes one of the block's choices that add this much to the size exponent.
    fn place(&self, block: &Block, added: usize, mut choice: BigUint, ideals: &mut [Ideal]) {
        let length = added / self.space.factors()[block.factor].degree();
        for (&(_, halves), group) in self.patterns[block.patterns].range((length, 0)..(length + 1, 0)) {
            let (index, free) = choice.div_rem(&block.choices[halves]);
            if let Some(pattern) = index.to_usize().and_then(|index| group.get(index)) {
                return pattern.place(&self.space, block.factor, to_digits(&free, self.space.zq().p()), ideals);
            }
            choice -= &block.choices[halves] * group.len();
        }
    }
}
