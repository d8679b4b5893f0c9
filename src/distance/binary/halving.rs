//! The light words of a binary code, by way of two codes of half its length if it has an involution.
//!
//! Let a power of the shift swap the places in pairs, and write a word as (a + b, b), with one entry of each pair on
//! either side. The a's form the *outer* code, and the b's with a = 0 the *inner* code. The word weighs
//! |a| + 2·(the ones of b outside a). So list the light a's, and for each the b's that are light once a is erased.
//!
//! Over Z₄ + vZ₄ the involution is multiplication by v − 1. The outer and inner codes of the residue and torsion codes
//! are then the four cyclic codes of length n that the chain R ⊃ ⟨2, v⟩ ⊃ ⟨2⟩ ⊃ ⟨2v⟩ gives.

use std::ops::Range;

use super::bits::{Bits, and, first_place, from_places, ones, xor};
use super::lister::{Lister, MOST_WINDOWS, Visit};
use super::punctured::{Puncturable, Search, each_hidden_sum};
use super::quotient::Quotient;
use super::shifts::Shifts;
use super::systematic::Systematic;
use crate::distance::combinations::rough_binomial;
use crate::distance::kernels::WORDS_PER_NS;
use crate::distance::method::{list_parts, random_order};
use crate::distance::run::{Flow, Run};
use crate::linear::Automorphism;

/// Codes of at most this dimension are listed whole in less time than halving them takes.
const SMALL_DIMENSION: usize = 6;

pub struct BinaryCode<const W: usize> {
    length: usize,
    rows: Vec<Bits<W>>,
    offset: Option<Bits<W>>,
    whole: Lister<W>,
    halves: Option<Halves<W>>,
    /// If the pass that was prepared last goes by halves: its reach, and the units of the inner and outer codes.
    by_halves: Option<(usize, [u64; 2])>,
}

/// All vectors keep the places of the whole code, and weights count the first place of each pair.
struct Halves<const W: usize> {
    /// Its words are the (b, b).
    inner: Lister<W>,
    punctured_inner: Puncturable<W>,
    /// Its words are the a's.
    outer: Lister<W>,
    /// From the whole code onto the outer one.
    to_a: Quotient<W, Bits<W>>,
}

impl<const W: usize> BinaryCode<W> {
    /// The code with this basis, or its coset through `offset`, which `shift` must map onto itself.
    pub fn new(length: usize, rows: Vec<Bits<W>>, offset: Option<Bits<W>>, shift: Option<&Automorphism>) -> Self {
        let shifts = shift.map_or_else(|| Shifts::trivial(0..length), |shift| Shifts::new(shift.cycles()));
        let halves = (rows.len() > SMALL_DIMENSION).then(|| Halves::new(length, &rows, &shifts)).flatten();
        let whole = Lister::new(&rows, offset, shifts, MOST_WINDOWS);
        Self { length, rows, offset, whole, halves, by_halves: None }
    }

    pub fn divisor(&self) -> usize {
        self.whole.divisor
    }

    /// The expected sum of `cost(weight)` over the light orbits.
    pub fn sum_over_light_orbits(&self, reach: usize, cost: impl Fn(usize) -> f64) -> f64 {
        // The inner code may have far more light words than a random code of the whole dimension.
        let inner = |halves: &Halves<W>| halves.inner.sum_over_light_orbits(reach / 2, |weight| cost(2 * weight));
        self.halves.as_ref().map_or(0.0, inner) + self.whole.sum_over_light_orbits(reach, &cost)
    }

    fn rounded(&self, reach: usize) -> usize {
        reach.min(self.length) / self.divisor() * self.divisor()
    }

    fn cost_by_halves_ns(&self, reach: usize) -> f64 {
        self.halves.as_ref().map_or(f64::INFINITY, |halves| halves.cost_ns(self.rounded(reach)))
    }

    pub fn cost_ns(&self, reach: usize) -> f64 {
        self.whole.cost_ns(reach).min(self.cost_by_halves_ns(reach))
    }

    /// Gets ready for a pass, and returns the number of its units; `None` if there are too many to number.
    pub fn prepare(&mut self, reach: usize) -> Option<u64> {
        let reach = self.rounded(reach);
        let is_halved = self.halves.is_some() && self.cost_by_halves_ns(reach) < self.whole.cost_ns(reach);
        self.by_halves = None;
        let Some(halves) = self.halves.as_mut().filter(|_| is_halved) else { return self.whole.prepare(reach) };
        let units = [halves.inner.prepare(reach / 2)?, halves.outer.prepare(reach)?];
        self.by_halves = Some((reach, units));
        units[0].checked_add(units[1])
    }

    pub fn list(&mut self, units: Range<u64>, run: &mut Run, visit: &mut Visit<W>) -> Flow {
        let Some((halves, (reach, sizes))) = self.halves.as_mut().zip(self.by_halves) else {
            return self.whole.list(units, run, visit);
        };
        self.whole.release_large_tables();
        list_parts(sizes.into_iter(), units, run, |part, units, run| {
            if part == 0 {
                halves.outer.release_large_tables();
                return halves.inner.list(units, run, visit);
            }
            halves.inner.release_large_tables();
            halves.list_with_nonzero_a(reach, units, run, visit)
        })
    }

    pub fn release_large_tables(&mut self) {
        self.whole.release_large_tables();
        if let Some(halves) = &mut self.halves {
            halves.inner.release_large_tables();
            halves.outer.release_large_tables();
        }
    }

    /// Visits the light words that are sums of a few rows on one random information set (Lee and Brickell).
    pub fn probe(&self, reach: usize, rng: &mut fastrand::Rng, run: &mut Run, visit: &mut Visit<W>) -> Flow {
        /// As many rows as keep the sums to this many times the work of the elimination.
        const SUMS_PER_ELIMINATION: f64 = 8.0;
        let (dimension, columns) = (self.rows.len(), random_order(self.length, rng));
        let setup_ns = (dimension * (dimension + self.length.min(512)) * 4) as f64;
        let allowed_ns = (SUMS_PER_ELIMINATION * setup_ns).min(run.left_ns() as f64);
        let is_affordable = |&rows: &usize| rough_binomial(dimension, rows) / WORDS_PER_NS as f64 <= allowed_ns;
        let most_rows = (2..=dimension.min(5)).take_while(is_affordable).last().unwrap_or(1);
        let mut lister = Lister::on_one_window(&self.rows, self.offset, &columns, most_rows + 1, reach);
        // The elimination is paid for afterwards: on a long code it would leave no time to use it.
        let flow = lister.list(0..u64::MAX, run, visit);
        run.spend(lister.setup_ns());
        flow
    }
}

impl<const W: usize> Halves<W> {
    /// `None` unless half a turn of the shift moves every place.
    fn new(length: usize, rows: &[Bits<W>], shifts: &Shifts) -> Option<Self> {
        let half_turn = shifts.order / 2;
        if !shifts.order.is_multiple_of(2) || shifts.cycles.iter().any(|cycle| half_turn.is_multiple_of(cycle.len())) {
            return None;
        }
        // Half a turn is then half-way round each cycle, so the first halves hold one place of each pair, and on
        // words that are the same on both sides the shift goes round those halves.
        let on_pairs = || Shifts::new(shifts.cycles.iter().map(|cycle| cycle[..cycle.len() / 2].to_vec()).collect());
        let firsts: Vec<usize> = on_pairs().places().collect();
        let first_places = from_places(firsts.iter().copied());
        let a_of = |&word: &Bits<W>| and(xor(word, shifts.apply(word, half_turn)), first_places);
        let (to_a, inner) = Quotient::new(rows, &a_of);
        Some(Self {
            inner: Lister::new(&inner, None, on_pairs(), MOST_WINDOWS),
            punctured_inner: Puncturable::new(&Systematic::on(inner, firsts), first_places, length),
            outer: Lister::new(&to_a.rows, None, on_pairs(), MOST_WINDOWS),
            to_a,
        })
    }

    fn cost_ns(&self, reach: usize) -> f64 {
        let one_a_ns = |weight: usize| self.punctured_inner.cost_ns(weight, (reach - weight) / 2);
        self.inner.cost_ns(reach / 2) + self.outer.cost_ns(reach) + self.outer.sum_over_light_orbits(reach, one_a_ns)
    }

    fn list_with_nonzero_a(&mut self, reach: usize, units: Range<u64>, run: &mut Run, visit: &mut Visit<W>) -> Flow {
        let Self { outer, punctured_inner, to_a, .. } = self;
        let mut basis = Vec::new();
        outer.list(units, run, &mut |a, orbit, run| {
            let over_a = to_a.changed([0; W], a);
            let search = Search::complete((reach - ones(a)) / 2);
            punctured_inner.light_words(over_a, a, search, run, &mut |word, _, hidden, run| {
                // The involution adds the hidden word (a, a). So of each two words that it swaps, one is a sum of
                // `word` and the hidden words that are zero at a's first place.
                basis.clear();
                basis.extend_from_slice(hidden);
                let reduced = Systematic::on(std::mem::take(&mut basis), first_place(a));
                basis = reduced.rest;
                each_hidden_sum(word, [&basis, &[]], run, |sum, run| visit(sum, 2 * orbit, run))
            })
        })
    }
}
