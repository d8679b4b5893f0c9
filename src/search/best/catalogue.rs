//! The types of a family, and the profiles of each type.

use std::cmp::Reverse;

use num_bigint::BigUint;
use num_traits::One;
use rustc_hash::FxHashMap;

use crate::algebra::integers::big_power;
use crate::code::{Block, Shape, Space};
use crate::search::Query;
use crate::search::query::size_of_type;
use crate::sorting::{CompactSort, sorted_distinct};

/// Limits on the tables of types: the numbers in them, of which a type has s, and the additions that fill them.
const MOST_NUMBERS: usize = 800_000;
const MOST_ADDITIONS: usize = 8_000_000;

pub type Type = Vec<usize>;

/// An index into the patterns of each block, or of the first few.
pub type Profile = Vec<usize>;

pub struct Catalogue {
    pub space: Space,
    pub blocks: Vec<Block>,
    /// What each pattern of each block adds to the type.
    added: Vec<Vec<Type>>,
    /// For each b, the types that the blocks from b on can add up to, with the number of ways.
    tails: Vec<FxHashMap<Type, BigUint>>,
    /// How the multipliers permute the factors, each permutation once.
    permutations: Vec<Vec<usize>>,
}

impl Catalogue {
    /// `None` if there are too many types to list.
    pub fn new(space: &Space, query: &Query) -> Option<Self> {
        let (blocks, s) = (Block::all(space, query.kind), space.zq().s() as usize);
        let may_fit = |partial: &Type| {
            let fits = |wanted: &Type| partial.iter().zip(wanted).all(|(rows, wanted)| rows <= wanted);
            size_of_type(partial) <= *query.size_exponents.end() && query.code_type.as_ref().is_none_or(fits)
        };
        let mut tail = FxHashMap::from_iter([(vec![0; s], BigUint::one())]);
        let (mut added, mut tails, mut entries, mut steps) = (Vec::new(), Vec::new(), 0, 0);
        for block in blocks.iter().rev() {
            steps = tail.len().saturating_mul(block.patterns.len()).saturating_add(steps);
            if steps > MOST_ADDITIONS / s {
                return None;
            }
            let (mut longer, mut adds) = (FxHashMap::<Type, BigUint>::default(), Vec::new());
            for &pattern in block.patterns.iter() {
                let rows: Type = pattern.rows(space).iter().map(|rows| rows * block.degree).collect();
                let choices = big_power(space.zq().p(), block.free_digits(pattern));
                for (partial, ways) in &tail {
                    let sum: Type = partial.iter().zip(&rows).map(|(a, b)| a + b).collect();
                    if may_fit(&sum) {
                        *longer.entry(sum).or_default() += ways * &choices;
                    }
                }
                if entries + longer.len() > MOST_NUMBERS / s {
                    return None;
                }
                adds.push(rows);
            }
            entries += longer.len();
            added.push(adds);
            tails.push(std::mem::replace(&mut tail, longer));
        }
        tails.push(tail);
        added.reverse();
        tails.reverse();
        Some(Self { space: space.clone(), blocks, added, tails, permutations: permutations(space) })
    }

    /// The types that pass the filters, by rising size, each with its number of codes.
    pub fn types(&self, query: &Query) -> Vec<(&Type, &BigUint)> {
        let mut types: Vec<_> = self.tails[0].iter().filter(|(code_type, _)| query.admits(code_type)).collect();
        types.compact_sort_by_key(|&(code_type, _)| (size_of_type(code_type), Reverse(code_type)));
        types
    }

    /// The patterns, from `first` on, with which a partial profile can go on to one of the type.
    fn continuations(&self, code_type: &[usize], partial: &[usize], first: usize) -> impl Iterator<Item = usize> {
        let (block, mut missing) = (partial.len(), code_type.to_vec());
        for (adds, &choice) in self.added.iter().zip(partial) {
            missing.iter_mut().zip(&adds[choice]).for_each(|(missing, rows)| *missing -= rows);
        }
        let mut rest = Type::with_capacity(missing.len());
        (first..self.added[block].len()).filter(move |&choice| {
            rest.clear();
            rest.extend(missing.iter().zip(&self.added[block][choice]).map_while(|(all, rows)| all.checked_sub(*rows)));
            rest.len() == missing.len() && self.tails[block + 1].contains_key(&rest)
        })
    }

    /// Moves to the next partial profile of the type, depth first, passing over those that go on from this one
    /// unless `enters`. `false` if there is none.
    pub fn advance(&self, code_type: &[usize], partial: &mut Profile, enters: bool) -> bool {
        let mut first = if enters { Some(0) } else { partial.pop().map(|last| last + 1) };
        while let Some(start) = first {
            let next = self.continuations(code_type, partial, start).next();
            if let Some(choice) = next {
                partial.push(choice);
                return true;
            }
            first = partial.pop().map(|last| last + 1);
        }
        false
    }

    pub fn random_profile(&self, code_type: &[usize], rng: &mut fastrand::Rng) -> Profile {
        let mut profile = Profile::new();
        while profile.len() < self.blocks.len() {
            let choices: Vec<usize> = self.continuations(code_type, &profile, 0).collect();
            profile.push(choices[rng.usize(..choices.len())]);
        }
        profile
    }

    pub fn has_type(&self, profile: &[usize], code_type: &[usize]) -> bool {
        let rows = |i: usize| self.added.iter().zip(profile).map(|(adds, &choice)| adds[choice][i]).sum::<usize>();
        code_type.iter().enumerate().all(|(i, &wanted)| rows(i) == wanted)
    }

    /// Whether a profile that was read from a file starts one of the type, or is one.
    pub fn leads_to(&self, partial: &[usize], code_type: &[usize]) -> bool {
        let continues = |b: usize| self.continuations(code_type, &partial[..b], partial[b]).next() == Some(partial[b]);
        partial.len() <= self.blocks.len() && (0..partial.len()).all(continues)
    }

    /// The shape at each factor, with the zero ideal where a partial profile has none.
    pub fn shapes(&self, partial: &[usize]) -> Vec<Shape> {
        let mut shapes = vec![Shape::principal(self.space.zq().s()); self.space.factors().len()];
        for (block, &choice) in self.blocks.iter().zip(partial) {
            block.shapes(&self.space, block.patterns[choice]).for_each(|(j, shape)| shapes[j] = shape);
        }
        shapes
    }

    /// Whether no multiplier makes a lesser list of these shapes. The least stands for the others.
    pub fn is_representative(&self, shapes: &[Shape]) -> bool {
        self.permutations.iter().all(|sources| sources.iter().map(|&j| &shapes[j]).ge(shapes))
    }
}

fn permutations(space: &Space) -> Vec<Vec<usize>> {
    let sources = |multiplier: usize| {
        space
            .factors()
            .iter()
            .map(|factor| space.factorisation().factor_of_root(factor.coset[0] * multiplier))
            .collect()
    };
    sorted_distinct(space.multipliers().into_iter().map(sources))
}
