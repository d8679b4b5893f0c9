//! Windows that cover the places evenly, and the bound that follows.
//!
//! Take each window in each of the `order` shifts, and let no symbol lie in more than `depth` of these. Then a word's
//! weights in all of them add up to at most depth × its whole weight. If a pass misses the word in every shift, it
//! weighs at least limit + 1 quanta in each, and so at least order·Σ(limit + 1)/depth quanta in all. Without a shift,
//! and with disjoint windows, that is Brouwer's bound.

use super::window::Window;
use crate::distance::method::random_order;
use crate::linear::{Automorphism, LinearCode, Row, Weight, standard_form_on};
use crate::sorting::CompactSort;

const MOST_WINDOWS: usize = 32;
/// Two information sets that could be disjoint are so only by luck, so several orders of the places are tried.
const ATTEMPTS: u64 = 10;
/// Windows that use this much of each symbol's depth are not worth improving.
const EVEN_ENOUGH: f64 = 0.93;
/// The most operations on entries to spend on windows.
const MOST_WORK: u64 = 3_000_000_000;
/// Codes with fewer words than 2 to this power are listed sooner than a better coverage is found.
const SMALL_CODE_BITS: f64 = 24.0;

pub struct Coverage {
    /// None at all if even one would take too long to make.
    pub windows: Vec<Window>,
    /// For each number of windows from 1 on, the depth of the first so many.
    depths: Vec<u128>,
    /// Keeps the code and the weight. Its `order`-th power is the identity.
    pub shift: Option<Automorphism>,
    pub order: usize,
}

impl Coverage {
    pub fn new(code: &LinearCode, weight: Weight, offset: Option<&[u32]>) -> Self {
        let (zq, length) = (code.zq(), code.length());
        let keeps_weight = |shift: &&Automorphism| {
            offset.is_none() && (shift.is_signed_permutation(zq) || !matches!(weight, Weight::Lee | Weight::Euclidean))
        };
        let with_order = |shift: &Automorphism| Some((shift.clone(), shift.order(zq, 4 * length)?));
        let (shift, order) = code.shift().filter(keeps_weight).and_then(with_order).unzip();
        let cycles =
            shift.as_ref().map_or_else(|| (0..length).map(|place| vec![place]).collect(), Automorphism::cycles);
        let search = Search { code, cycles: &cycles, order: order.unwrap_or(1), span: weight.span() };

        let (rank, free_rank) = (code.rows().len() as u64, code.code_type()[0] as u64);
        // A row changes the others only if it takes a new pivot, or if it has a positive valuation.
        let solving_work = rank * (rank - free_rank) * length as u64;
        let window_work = (rank * rank.min(length as u64 - free_rank) * length as u64).max(1);
        let affordable = MOST_WORK / (window_work + solving_work);
        let wanted = if shift.is_some() { cycles.len().min(4) } else { 2 * length / rank.max(1) as usize + 1 };
        let count = wanted.min(MOST_WINDOWS).min(affordable as usize);
        let mut best = search.greedy(count, None);
        if count == 0 && solving_work <= MOST_WORK {
            best.push(&search, code.rows().to_vec());
        }
        let is_small = code.size_exponent() as f64 * f64::from(zq.p()).log2() < SMALL_CODE_BITS;
        for seed in (0..if is_small || count < 2 { 0 } else { ATTEMPTS }).take(affordable as usize / count.max(1) / 16)
        {
            if best.evenness(&search) < EVEN_ENOUGH {
                let other = search.greedy(count, Some(seed));
                best = std::cmp::max_by(other, best, |a, b| a.evenness(&search).total_cmp(&b.evenness(&search)));
            }
        }
        let windows = best.forms.into_iter().map(|rows| Window::new(zq, length, rows, offset)).collect();
        Self { windows, depths: best.depths, shift, order: search.order }
    }

    /// Limits for at most `count` windows, as equal as can be, such that the bound passes `reach`.
    ///
    /// That needs Σ(limit + 1) > (reach/quantum)·depth/order. `total` is the least such sum, dealt out evenly, and a window
    /// that gets none of it is left out.
    pub fn limits(&self, count: usize, reach: u128, quantum: u128) -> Vec<u128> {
        let (total, count) = (reach / quantum * self.depths[count - 1] / self.order as u128 + 1, count as u128);
        (0..count).filter_map(|window| ((total + count - 1 - window) / count).checked_sub(1)).collect()
    }
}

struct Search<'a> {
    code: &'a LinearCode,
    cycles: &'a [Vec<usize>],
    order: usize,
    /// The places in a symbol.
    span: usize,
}

/// Some windows, as their standard forms.
struct Choice {
    forms: Vec<Vec<Row>>,
    depths: Vec<u128>,
    /// For each place, how many shifted windows hold it.
    covered: Vec<usize>,
}

impl Search<'_> {
    /// Each window takes its pivots where they leave the coverage lowest. The seed breaks ties.
    fn greedy(&self, count: usize, seed: Option<u64>) -> Choice {
        let length = self.code.length();
        let ties = seed.map_or_else(
            || Vec::from_iter(0..length),
            |seed| random_order(length, &mut fastrand::Rng::with_seed(seed)),
        );
        let mut choice = Choice { forms: Vec::new(), depths: Vec::new(), covered: vec![0; length] };
        while choice.forms.len() < count && choice.evenness(self) < EVEN_ENOUGH {
            let mut columns = Vec::new();
            for cycle in self.cycles {
                let coverage = |taken: usize| choice.covered[cycle[0]] + taken * (self.order / cycle.len());
                columns.extend((1..).zip(cycle).map(|(taken, &place)| (coverage(taken), ties[place], place)));
            }
            columns.compact_sort();
            let columns: Vec<usize> = columns.into_iter().map(|(.., place)| place).collect();
            choice.push(self, standard_form_on(self.code.zq(), self.code.words(), &columns));
        }
        choice
    }
}

impl Choice {
    fn push(&mut self, search: &Search, rows: Vec<Row>) {
        let mut is_pivot = vec![false; self.covered.len()];
        rows.iter().for_each(|row| is_pivot[row.pivot] = true);
        for cycle in search.cycles {
            let times = cycle.iter().filter(|&&place| is_pivot[place]).count() * (search.order / cycle.len());
            cycle.iter().for_each(|&place| self.covered[place] += times);
        }
        let depth = self.covered.chunks(search.span).map(|symbol| symbol.iter().sum::<usize>()).max();
        self.depths.push(depth.unwrap_or(0) as u128);
        self.forms.push(rows);
    }

    /// The mean coverage of a symbol as a share of the depth, for the best number of windows.
    fn evenness(&self, search: &Search) -> f64 {
        let per_window = (search.code.rows().len() * search.order * search.span) as f64 / search.code.length() as f64;
        let evenness = |(count, &depth): (u32, &u128)| f64::from(count) * per_window / depth.max(1) as f64;
        (1..).zip(&self.depths).map(evenness).fold(0.0, f64::max)
    }
}
