//! Counting, numbering and sampling the codes of one kind, without listing any w.
//!
//! A code is one choice at each [`Block`]. A filter on size or type ties the blocks together, but only through
//! the *amount* that each choice adds to the size exponent or the type. Let count_b(x) be the number of choices
//! at block b that add x, and ways_b(y) the number of ways to choose the blocks before b so that the filter is
//! met, when b and all after it add y. Then ways₀(y) is 1 if y meets the filter and 0 if not,
//!
//! ```text
//! ways_(b+1)(y) = Σ_x count_b(x) · ways_b(y + x),
//! ```
//!
//! and the family has ways_end(0) codes. The numbering reads the same sum backwards, from the last block: its
//! terms cut the numbers into ranges, one for each x; within the range, the remainder by count_b(x) is the choice
//! at b, and the quotient numbers the blocks before it. Progress files and samples rest on this numbering.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::Arc;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive};
use rustc_hash::FxHashMap;

use super::{Block, Code, Ideal, Kind, Pattern, Shape, Space};
use crate::algebra::integers::{big_power, random_below, to_digits};

/// Counting by size is done where it takes about this many multiplications or fewer.
const MOST_STEPS_BY_SIZE: u64 = 400_000;
/// Counting by type gives up once it holds this many partial types.
const MOST_PARTIAL_TYPES: usize = 500_000;

/// A type, a size exponent as one entry, or no entry where there is no filter.
type Amount = Vec<usize>;

/// A block's patterns by their amount in units of the degree, then by their free digits in halves of it.
type Groups = BTreeMap<Amount, BTreeMap<usize, Vec<Pattern>>>;

/// One block, as a place in a code's number.
struct Place {
    block: Block,
    groups: Arc<Groups>,
    /// How many choices one pattern gives, by its number of halves.
    choices: [BigUint; 5],
    /// count_b, in the order of `groups`.
    counts: Vec<BigUint>,
    /// ways_b, where it is not zero.
    ways: FxHashMap<Amount, BigUint>,
}

/// What a code's number says about one block.
struct Choice<'a> {
    place: &'a Place,
    /// The patterns that add the same amount as this choice, and how many choices they give.
    group: &'a BTreeMap<usize, Vec<Pattern>>,
    count: &'a BigUint,
    /// Which of those choices it is.
    index: BigUint,
    /// How many numbers of the amount's range are left, this one included, before the division by `count`.
    left: BigUint,
}

/// A run of consecutive numbers whose codes all contain one subcode.
pub struct Span {
    /// The first number past the run.
    pub end: BigUint,
    pub subcode: Code,
}

/// The codes of one kind in a space, numbered from 0.
pub struct Family {
    space: Space,
    places: Vec<Place>,
    /// The amount of nothing.
    zero: Amount,
    count: BigUint,
}

impl Family {
    pub fn new(space: &Space, kind: Kind) -> Self {
        Self::counted(space, kind, vec![Vec::new()], |_| Vec::new(), usize::MAX).expect("it has no limit")
    }

    /// Only the codes with these size exponents; but all, in a space too large to count by size.
    pub fn with_sizes(space: &Space, kind: Kind, sizes: RangeInclusive<u32>) -> Self {
        let whole = space.size_exponent() as u32;
        let top = whole.min(*sizes.end());
        let steps = space.factors().len() as u64 * u64::from(top) * u64::from(2 * space.zq().s() + 1);
        if (*sizes.start() == 0 && top == whole) || steps > MOST_STEPS_BY_SIZE {
            return Self::new(space, kind);
        }
        let wanted = (*sizes.start()..=top).map(|size| vec![size as usize]).collect();
        Self::counted(space, kind, wanted, |pattern| vec![pattern.length(space)], usize::MAX).expect("it has no limit")
    }

    /// Only the codes of one type, which has s entries. `None` in a space too large to count by type.
    pub fn of_type(space: &Space, kind: Kind, code_type: &[usize]) -> Option<Self> {
        Self::counted(space, kind, vec![code_type.to_vec()], |pattern| pattern.rows(space), MOST_PARTIAL_TYPES)
    }

    /// The codes whose amounts add up to one of `wanted`; `None` if the tables outgrow `room`.
    fn counted(
        space: &Space,
        kind: Kind,
        wanted: Vec<Amount>,
        amount_of: impl Fn(Pattern) -> Amount,
        mut room: usize,
    ) -> Option<Self> {
        let zero = vec![0; wanted.first().map_or(0, Vec::len)];
        let mut ways: FxHashMap<Amount, BigUint> = wanted.into_iter().map(|amount| (amount, BigUint::one())).collect();
        let mut places: Vec<Place> = Vec::new();
        for block in Block::all(space, kind) {
            let groups = match places.last() {
                Some(last) if Arc::ptr_eq(&last.block.patterns, &block.patterns) => last.groups.clone(),
                _ => Arc::new(grouped(&block.patterns, &amount_of)),
            };
            let choices: [BigUint; 5] =
                std::array::from_fn(|halves| big_power(space.zq().p(), halves * block.degree / 2));
            let counts: Vec<BigUint> = groups
                .values()
                .map(|group| group.iter().map(|(&halves, patterns)| &choices[halves] * patterns.len()).sum())
                .collect();
            let mut next = FxHashMap::<Amount, BigUint>::default();
            for (total, ways) in &ways {
                for (unit, count) in groups.keys().zip(&counts) {
                    let rest = total.iter().zip(unit).map(|(total, unit)| total.checked_sub(unit * block.degree));
                    if let Some(rest) = rest.collect() {
                        *next.entry(rest).or_default() += ways * count;
                    }
                }
                if next.len() > room {
                    return None;
                }
            }
            room -= next.len();
            places.push(Place { block, groups, choices, counts, ways: std::mem::replace(&mut ways, next) });
        }
        Some(Self { space: space.clone(), places, count: ways.remove(&zero).unwrap_or_default(), zero })
    }

    pub fn count(&self) -> BigUint {
        self.count.clone()
    }

    /// The code with this number, which must be below the count. The last block changes fastest.
    pub fn code(&self, number: impl Into<BigUint>) -> Code {
        let mut ideals = self.zero_ideals();
        for choice in self.choices(number.into()) {
            let (pattern, digits) = choice.pattern();
            pattern.place(&self.space, choice.place.block.factor, to_digits(&digits, self.space.zq().p()), &mut ideals);
        }
        Code::new(&self.space, ideals)
    }

    /// A uniformly random code.
    pub fn sample(&self, rng: &mut fastrand::Rng) -> Code {
        self.code(random_below(&self.count, rng))
    }

    /// The runs around a number, from the longest to that in which only the last block's digits change.
    ///
    /// From its most significant end, a number fixes the amounts from the last block to the first, and then the
    /// pattern and the digits of each block from the first to the last. Each of these steps shortens the run.
    pub fn spans(&self, number: &BigUint) -> Vec<Span> {
        let (space, p, mut ideals) = (&self.space, self.space.zq().p(), self.zero_ideals());
        let mut spans = Vec::new();
        let mut push =
            |end: BigUint, ideals: &[Ideal]| spans.push(Span { end, subcode: Code::new(space, ideals.into()) });
        // One choice at the block in hand is `stride` consecutive numbers, of which the first is `start`.
        let (mut stride, mut start, mut runs) = (BigUint::one(), number.clone(), Vec::new());
        for choice in self.choices(number.clone()) {
            if choice.place.groups.len() > 1 {
                choice.place_common_part(space, &mut ideals);
                push(&start + &stride * &choice.left, &ideals);
            }
            let (next_start, next_stride) = (&start - &stride * &choice.index, &stride * choice.count);
            runs.push((choice, std::mem::replace(&mut start, next_start), std::mem::replace(&mut stride, next_stride)));
        }
        for (later_blocks, (choice, start, stride)) in runs.into_iter().enumerate().rev() {
            let ((pattern, digits), Place { block, choices, .. }) = (choice.pattern(), choice.place);
            block.shapes(space, pattern).for_each(|(j, shape)| ideals[j] = shape.intersection(p));
            push(&start + &stride * (&choices[pattern.halves()] - &digits), &ideals);
            if pattern.halves() > 0 && later_blocks > 0 {
                pattern.place(space, block.factor, to_digits(&digits, p), &mut ideals);
                push(start + stride, &ideals);
            }
        }
        spans
    }

    fn zero_ideals(&self) -> Vec<Ideal> {
        vec![Shape::principal(self.space.zq().s()).into(); self.space.factors().len()]
    }

    /// Reads a number, from the last block to the first.
    fn choices(&self, mut rest: BigUint) -> impl Iterator<Item = Choice<'_>> {
        let (mut total, mut with_this) = (self.zero.clone(), Amount::new());
        self.places.iter().rev().filter_map(move |place| {
            for ((unit, group), count) in place.groups.iter().zip(&place.counts) {
                with_this.clear();
                with_this.extend(total.iter().zip(unit).map(|(total, unit)| total + unit * place.block.degree));
                let Some(range) = place.ways.get(&with_this).map(|ways| ways * count) else { continue };
                if rest >= range {
                    rest -= range;
                    continue;
                }
                let (left, index);
                (left, (rest, index)) = (range - &rest, rest.div_rem(count));
                total.clone_from(&with_this);
                return Some(Choice { place, group, count, index, left });
            }
            None
        })
    }
}

fn grouped(patterns: &[Pattern], amount_of: impl Fn(Pattern) -> Amount) -> Groups {
    let mut groups = Groups::new();
    for &pattern in patterns {
        groups.entry(amount_of(pattern)).or_default().entry(pattern.halves()).or_default().push(pattern);
    }
    groups
}

impl Choice<'_> {
    /// The pattern, and its free digits as one number.
    fn pattern(&self) -> (Pattern, BigUint) {
        let mut rest = self.index.clone();
        for (&halves, patterns) in self.group {
            let (index, digits) = rest.div_rem(&self.place.choices[halves]);
            if let Some(&pattern) = index.to_usize().and_then(|index| patterns.get(index)) {
                return (pattern, digits);
            }
            rest -= &self.place.choices[halves] * patterns.len();
        }
        unreachable!("the index is below the count of the group")
    }

    /// Sets the block's ideals to ones that every choice with this amount contains.
    ///
    /// As p divides c, the ideal (k, t) contains p^j for j ≥ k + t, and p^j·v for j ≥ max(k, k + t − 1).
    fn place_common_part(&self, space: &Space, ideals: &mut [Ideal]) {
        let mut common = BTreeMap::<usize, (u32, u32)>::new();
        for &pattern in self.group.values().flatten() {
            for (j, Shape { k, t, .. }) in self.place.block.shapes(space, pattern) {
                let (power_at_v, power) = common.entry(j).or_default();
                (*power_at_v, *power) = ((k + t.saturating_sub(1)).max(*power_at_v), (k + t).max(*power));
            }
        }
        for (j, (k, power)) in common {
            ideals[j] = Shape { k, t: power - k, shifted: false }.into();
        }
    }
}
