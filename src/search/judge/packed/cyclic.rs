//! The binary cyclic codes of one odd length below 64, each with its distance and its light words up to shifts.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::binary::{Allowance, Flow, Generator, Punctured, Stop, positions};
use crate::code::Space;
use crate::search::meter::{MILLISECOND, Meter, Time};
use crate::sorting::CompactSort;

/// The most orbits in one list, and in all that are remembered.
const LONGEST_LIST: usize = 2_000_000;
const MOST_ORBITS_KEPT: usize = 6_000_000;
/// A list that takes no longer than this is made whatever the allowance, as many codes share it.
const ALWAYS_WORTH_LISTING: Time = MILLISECOND;
/// The modelled time to form a word and see whether it stands for its orbit.
const TIME_PER_WORD: Time = 4;
/// Stands for the distance of the zero code. It is above all others, and small enough to multiply.
pub const NO_DISTANCE: u32 = 1000;

/// A set of factors of xⁿ − 1, by one bit each.
pub type Factors = u32;

/// F₂[x]/⟨xⁿ − 1⟩ in machine words.
#[derive(Clone, Copy)]
pub struct Polynomials {
    pub n: u32,
    /// The word of n ones.
    pub all: u64,
}

/// A word over Z₄, as low + 2·high.
#[derive(Clone, Copy, Default)]
pub struct Planes {
    pub low: u64,
    pub high: u64,
}

impl Planes {
    fn plus(self, other: Self) -> Self {
        Self { low: self.low ^ other.low, high: self.high ^ other.high ^ (self.low & other.low) }
    }
}

impl Polynomials {
    #[inline]
    pub fn shifted(self, word: u64, places: u32) -> u64 {
        (word << places | word >> (self.n - places)) & self.all
    }

    /// Quickest if `sparse` has few bits.
    #[inline]
    pub fn product(self, word: u64, sparse: u64) -> u64 {
        positions(sparse).fold(0, |sum, places| sum ^ self.shifted(word, places))
    }
}

pub struct Cyclic {
    pub nonzeros: Factors,
    /// Their pivots are the first k positions.
    pub code: Punctured,
    /// The idempotent of the code over Z₄ that has the same nonzeros.
    idempotent: Planes,
    pub distance: u32,
}

impl Cyclic {
    /// For a codeword, an h such that word + 2h lies in the code over Z₄: the idempotent times the word.
    pub fn carry(&self, ring: Polynomials, word: u64) -> u64 {
        let Planes { low, high } = self.idempotent;
        let terms = positions(word).map(|i| Planes { low: ring.shifted(low, i), high: ring.shifted(high, i) });
        terms.fold(Planes::default(), Planes::plus).high
    }
}

/// One word of each orbit up to some weight, by rising weight.
struct Orbits {
    heaviest: u32,
    words: Rc<[u64]>,
}

pub struct Cyclics {
    pub ring: Polynomials,
    pub idempotents: Vec<Planes>,
    /// By their nonzeros.
    codes: Vec<Option<Rc<Cyclic>>>,
    orbits: FxHashMap<Factors, Orbits>,
}

impl Cyclics {
    pub fn new(space: &Space) -> Self {
        let idempotent = |j| {
            let coefficients = space.factorisation().idempotent(j);
            Planes { low: bit_plane(&coefficients, 0), high: bit_plane(&coefficients, 1) }
        };
        let (n, factors) = (space.n() as u32, space.factors().len());
        Self {
            ring: Polynomials { n, all: (1 << n) - 1 },
            idempotents: (0..factors).map(idempotent).collect(),
            codes: vec![None; 1 << factors],
            orbits: FxHashMap::default(),
        }
    }

    pub fn code(&mut self, nonzeros: Factors, meter: &mut Meter) -> &Rc<Cyclic> {
        let (ring, idempotents) = (self.ring, &self.idempotents);
        self.codes[nonzeros as usize].get_or_insert_with(|| {
            let members = positions(nonzeros.into()).map(|j| idempotents[j as usize]);
            let idempotent = members.fold(Planes::default(), Planes::plus);
            let mut code = Punctured::default();
            code.set((0..ring.n).map(|i| Generator { word: ring.shifted(idempotent.low, i), pivot: 0 }), ring.all);
            let distance = distance(ring, &code, meter);
            Rc::new(Cyclic { nonzeros, code, idempotent, distance })
        })
    }

    /// One nonzero word of each orbit of weight at most `heaviest`, by rising weight.
    ///
    /// The n windows of k consecutive places cover each place k times, so one holds at most heaviest·k/n of the
    /// word's bits. Of the shifts, we keep the least among those that are lightest on the first window.
    pub fn light_orbits(
        &mut self,
        cyclic: &Cyclic,
        heaviest: u32,
        allowance: &mut Allowance,
    ) -> Result<impl Iterator<Item = u64> + use<>, Stop> {
        let (ring, k, heaviest) = (self.ring, cyclic.code.generators.len() as u32, heaviest.min(self.ring.n));
        let depth = if heaviest < cyclic.distance { 0 } else { heaviest * k / ring.n };
        let cost = TIME_PER_WORD.saturating_mul(subsets(k, depth));
        if cost > allowance.time.max(ALWAYS_WORTH_LISTING) {
            return Err(Stop::OutOfTime);
        }
        if self.orbits.get(&cyclic.nonzeros).is_none_or(|known| known.heaviest < heaviest) {
            allowance.meter.remembered += cost;
            let rank = |word: u64| ((word & ((1 << k) - 1)).count_ones(), word);
            let mut words = Vec::new();
            every_light_word(&cyclic.code, heaviest, depth, |word| {
                if (1..ring.n).all(|places| rank(ring.shifted(word, places)) >= rank(word)) {
                    words.push(word);
                }
                if words.len() > LONGEST_LIST { Err(Stop::OutOfTime) } else { Ok(()) }
            })?;
            words.compact_sort_by_key(|&word| (word.count_ones(), word));
            if words.len() > 1000 && self.orbits.values().map(|kept| kept.words.len()).sum::<usize>() > MOST_ORBITS_KEPT
            {
                self.orbits.clear();
            }
            self.orbits.insert(cyclic.nonzeros, Orbits { heaviest, words: words.into() });
        }
        let words = self.orbits[&cyclic.nonzeros].words.clone();
        Ok((0..words.partition_point(|word| word.count_ones() <= heaviest)).map(move |i| words[i]))
    }
}

/// Bit `plane` of each coefficient, as one word.
pub fn bit_plane(coefficients: &[u32], plane: u32) -> u64 {
    coefficients.iter().rev().fold(0, |word, c| word << 1 | u64::from(c >> plane & 1))
}

/// A word not met among the sums of `depth` generators has more bits than that in every window, and so at least
/// (depth + 1)·n/k in all.
fn distance(ring: Polynomials, code: &Punctured, meter: &mut Meter) -> u32 {
    let k = code.generators.len() as u32;
    let step = if code.generators.iter().all(|generator| generator.word.count_ones() % 2 == 0) { 2 } else { 1 };
    let (mut least, mut depth) = (NO_DISTANCE, 0);
    while depth < k && ((depth + 1) * ring.n).div_ceil(k).next_multiple_of(step) < least {
        depth += 1;
        meter.remembered += TIME_PER_WORD * subsets(k, depth);
        let _ = every_light_word(code, least - 1, depth, |word| {
            least = least.min(word.count_ones());
            Ok(())
        });
    }
    least
}

/// The nonzero words of weight at most `radius` that are sums of at most `depth` generators.
fn every_light_word(code: &Punctured, radius: u32, depth: u32, mut visit: impl FnMut(u64) -> Flow) -> Flow {
    let mut unmetered = Meter::default();
    let mut allowance = Allowance::new(&mut unmetered, Time::MAX);
    code.for_each_light(0, radius, depth, &mut allowance, &mut |word, _| if word == 0 { Ok(()) } else { visit(word) })
}

/// How many subsets of k < 64 things have at most `most` members.
fn subsets(k: u32, most: u32) -> u64 {
    let binomials = (1..=most.min(k)).scan(1u128, |binomial, i| {
        *binomial = *binomial * u128::from(k + 1 - i) / u128::from(i);
        Some(*binomial as u64)
    });
    1 + binomials.sum::<u64>()
}
