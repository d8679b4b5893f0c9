//! The classical upper bounds on the distance of a linear code, from its length and size, in exact arithmetic.

use num_bigint::BigUint;
use num_traits::One;
use rustc_hash::FxHashMap;

use super::Query;
use super::query::size_of_type;
use crate::algebra::Zq;
use crate::algebra::integers::big_power;
use crate::code::Space;
use crate::linear::Weight;
use crate::sorting::CompactSort;

/// Balls are counted where that takes at most about this many steps, and in Hamming spaces up to this length.
const MOST_STEPS_FOR_BALLS: u128 = 2_000_000;
const LONGEST_FOR_BALLS: u128 = 10_000;
/// Plotkin's bound is sharpest on a code that is shortened to a few symbols' worth of words.
const MOST_SYMBOLS_LEFT: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UpperBound {
    pub name: &'static str,
    pub distance: u128,
}

/// The bounds that apply to a code of p^`size_exponent` words in Z_q^`length`, least first; none for the zero code.
/// `symbol_length` entries make one symbol of the Hamming weight.
pub fn upper_bounds(
    zq: Zq,
    length: usize,
    symbol_length: usize,
    weight: Weight,
    size_exponent: usize,
) -> Vec<UpperBound> {
    Ambient::new(zq, length, symbol_length, weight).bounds(size_exponent)
}

/// Words of `length` symbols, from an alphabet of p^`digits`.
#[derive(Clone, Copy)]
struct Words {
    length: u128,
    digits: usize,
}

/// All the words that a code is taken from, with their weight.
struct Ambient {
    zq: Zq,
    weight: Weight,
    /// The weight is a sum over these symbols.
    symbols: Words,
    /// The Hamming space into which a Gray map carries the weight, if there is one.
    image: Option<Words>,
    packings: Vec<Packing>,
}

/// A space in which the balls around a code's words must find room.
struct Packing {
    size_exponent: usize,
    /// Their sizes, by radius.
    balls: Vec<BigUint>,
    /// How many places were deleted to get there.
    punctured: u128,
}

impl Ambient {
    fn new(zq: Zq, length: usize, symbol_length: usize, weight: Weight) -> Self {
        let (p, q, entries) = (zq.p(), zq.q(), length as u128);
        let span = if weight == Weight::Hamming { symbol_length } else { 1 };
        let symbols = Words { length: (length / span) as u128, digits: zq.s() as usize * span };
        // Carlet's Gray map takes an entry to q/p symbols of F_p, and the homogeneous weight to the Hamming weight.
        let carlet = Words { length: entries * u128::from(q / p), digits: 1 };
        let image = match weight {
            Weight::Hamming | Weight::ImageHamming => Some(symbols),
            Weight::Homogeneous => Some(carlet),
            Weight::Lee => (q <= 4).then_some(carlet),
            Weight::Euclidean => (q <= 3).then_some(carlet),
        };
        let packings = match image {
            Some(words) if words.length * words.digits as u128 <= LONGEST_FOR_BALLS => {
                [0, 1].map(|punctured| hamming_packing(p, words, punctured)).into()
            }
            None if weight == Weight::Lee && (entries * u128::from(q)).pow(2) / 4 <= MOST_STEPS_FOR_BALLS => {
                vec![lee_packing(zq, length)]
            }
            _ => Vec::new(),
        };
        Self { zq, weight, symbols, image, packings }
    }

    fn bounds(&self, size_exponent: usize) -> Vec<UpperBound> {
        if size_exponent == 0 {
            return Vec::new();
        }
        let all = [
            ("Singleton", Some(self.singleton(size_exponent))),
            ("Plotkin", self.plotkin(size_exponent)),
            ("sphere packing", self.sphere_packing(size_exponent)),
        ];
        let mut bounds: Vec<_> =
            all.into_iter().filter_map(|(name, distance)| Some(UpperBound { name, distance: distance? })).collect();
        bounds.compact_sort_by_key(|bound| bound.distance);
        bounds
    }

    /// Two codewords agree on any symbols that can take fewer values than the code has words.
    fn singleton(&self, size_exponent: usize) -> u128 {
        let differing = |words: Words| (words.length + 1).saturating_sub(size_exponent.div_ceil(words.digits) as u128);
        let by_symbols = differing(self.symbols) * u128::from(heaviest_entry(self.zq, self.weight, 0));
        self.image.map_or(by_symbols, differing).min(by_symbols)
    }

    /// The distance is at most the mean weight of the nonzero words, in the code and in each shortened code. At
    /// each place the symbols run evenly through a subgroup.
    fn plotkin(&self, size_exponent: usize) -> Option<u128> {
        let (Words { length, digits }, means) = (self.symbols, self.subgroup_means());
        let bound = |shortened: usize| {
            let words = big_power(self.zq.p(), size_exponent - shortened * digits);
            let places = length.saturating_sub(shortened as u128);
            let by_subgroup = means.iter().map(|(sum, order)| &words * places * sum / ((&words - 1u32) * order));
            u128::try_from(by_subgroup.max()?).ok()
        };
        (0..size_exponent.div_ceil(digits)).rev().take(MOST_SYMBOLS_LEFT).filter_map(bound).min()
    }

    /// The mean weight on each nonzero subgroup of the symbols that could have the greatest, as a fraction.
    fn subgroup_means(&self) -> Vec<(BigUint, BigUint)> {
        let (p, q) = (u128::from(self.zq.p()), u128::from(self.zq.q()));
        let mean = |valuation: u32| {
            let (gap, order) = (p.pow(valuation), q / p.pow(valuation));
            let (sum, order) = match self.weight {
                Weight::Lee => (gap * (order * order / 4), order),
                Weight::Euclidean if order % 2 == 0 => (gap * gap * (order.pow(3) + 2 * order) / 12, order),
                Weight::Euclidean => (gap * gap * (order.pow(3) - order) / 12, order),
                Weight::Homogeneous => ((p - 1) * (q / p), p),
                Weight::Hamming | Weight::ImageHamming => {
                    let alphabet = p.pow(self.symbols.digits as u32);
                    (alphabet - 1, alphabet)
                }
            };
            (sum.into(), order.into())
        };
        (0..self.zq.s()).map(mean).collect()
    }

    /// A distance above 2r makes the balls of radius r disjoint, so it is at most twice the least r that does not fit.
    fn sphere_packing(&self, size_exponent: usize) -> Option<u128> {
        let bound = |packing: &Packing| {
            let room = packing.size_exponent.checked_sub(size_exponent).map(|spare| big_power(self.zq.p(), spare));
            let fitting = room.map_or(0, |room| packing.balls.partition_point(|ball| *ball <= room));
            (fitting < packing.balls.len()).then_some(2 * fitting as u128 + packing.punctured)
        };
        self.packings.iter().filter_map(bound).min()
    }
}

/// Balls in a Hamming space from which some places are deleted, each of which may cost the code 1 of its distance.
fn hamming_packing(p: u32, words: Words, punctured: u128) -> Packing {
    let (length, others) = ((words.length - punctured) as usize, big_power(p, words.digits) - 1u32);
    let (mut sphere, mut balls) = (BigUint::one(), vec![BigUint::one()]);
    for radius in 1..=length.div_ceil(2) {
        sphere = sphere * &others * (length + 1 - radius) / radius;
        balls.push(&balls[radius - 1] + &sphere);
    }
    Packing { size_exponent: length * words.digits, balls, punctured }
}

/// The spheres are the coefficients of the length-th power of one entry's weight enumerator.
fn lee_packing(zq: Zq, length: usize) -> Packing {
    let greatest_radius = (length * (zq.q() as usize / 2)).div_ceil(2);
    // Starting from all ones, and not from 1, sums the spheres up to balls.
    let mut balls = vec![BigUint::one(); greatest_radius + 1];
    for _ in 0..length {
        let weights = || (0..zq.q()).map(|entry| Weight::Lee.of_entry(zq, entry) as usize);
        let longer = |radius: usize| weights().filter_map(|weight| Some(&balls[radius.checked_sub(weight)?])).sum();
        balls = (0..=greatest_radius).map(longer).collect();
    }
    Packing { size_exponent: length * zq.s() as usize, balls, punctured: 0 }
}

/// The greatest weight of a multiple of p^valuation.
fn heaviest_entry(zq: Zq, weight: Weight, valuation: u32) -> u64 {
    let gap = zq.power_of_p(valuation);
    weight.of_entry(zq, zq.q() / gap / 2 * gap).max(weight.of_entry(zq, zq.q() / zq.p()))
}

/// The least upper bound for each size and each type of one search.
pub struct Ceilings {
    codes: Ambient,
    /// The words that p annihilates, which form a code over F_p with one dimension for each row.
    socles: Ambient,
    by_size: FxHashMap<u32, u128>,
    by_rows: FxHashMap<usize, u128>,
}

impl Ceilings {
    pub fn new(space: &Space, query: &Query) -> Self {
        let (zq, symbol_length) = (space.zq(), space.ring().symbol_length());
        let length = space.length() + if query.extend { symbol_length } else { 0 };
        let support = if query.weight == Weight::Hamming { Weight::Hamming } else { Weight::ImageHamming };
        Self {
            codes: Ambient::new(zq, length, symbol_length, query.weight),
            socles: Ambient::new(zq.residue_field(), length, symbol_length, support),
            by_size: FxHashMap::default(),
            by_rows: FxHashMap::default(),
        }
    }

    /// 0 for the zero code.
    pub fn of_size(&mut self, size_exponent: u32) -> u128 {
        *self.by_size.entry(size_exponent).or_insert_with(|| least(&self.codes, size_exponent as usize))
    }

    pub fn of_type(&mut self, code_type: &[usize]) -> u128 {
        let (rows, zq, weight) = (code_type.iter().sum(), self.codes.zq, self.codes.weight);
        let support = *self.by_rows.entry(rows).or_insert_with(|| least(&self.socles, rows));
        self.of_size(size_of_type(code_type)).min(support * u128::from(heaviest_entry(zq, weight, zq.s() - 1)))
    }
}

fn least(ambient: &Ambient, size_exponent: usize) -> u128 {
    ambient.bounds(size_exponent).first().map_or(0, |bound| bound.distance)
}
