//! The light words of a coset, when so few sums of rows need trying that tables would not repay their making.
//!
//! A word with at most r ones has at most r on one information set. Of m disjoint ones, it has on some set no more
//! than that set's *depth*, if the depths add up to r + 1 − m.

use super::bits::{Bits, and, and_not, for_each_place, ones, xor};
use super::systematic::{Systematic, elimination_ns};
use crate::distance::combinations::rough_ball;
use crate::weights::kernels::with_popcount;

pub const SUM_NS: f64 = 1.5;
/// Finding and using one more information set takes as long as this many eliminations.
const ELIMINATIONS_PER_SET: f64 = 2.0;

/// The number of disjoint information sets that is modelled as the quickest, and that time.
pub fn quickest(length: usize, dimension: usize, radius: usize) -> (usize, f64) {
    let set_ns = ELIMINATIONS_PER_SET * elimination_ns(dimension, length) as f64;
    let mut best = (1, rough_ball(dimension, radius) * SUM_NS);
    for sets in 2..=(length / dimension.max(1)).min(radius + 1) {
        let setup_ns = (sets - 1) as f64 * set_ns;
        if setup_ns >= best.1 {
            break;
        }
        let sums: f64 = (0..sets).map(|set| rough_ball(dimension, depth(radius, sets, set))).sum();
        best = std::cmp::min_by(best, (sets, setup_ns + sums * SUM_NS), |a, b| a.1.total_cmp(&b.1));
    }
    best
}

/// A word that is missed has at least depth + 1 ones on each set. These add up to r + 1, as evenly as they can.
fn depth(radius: usize, sets: usize, set: usize) -> usize {
    (radius - set) / sets
}

/// Information sets, with the most rows to add on each.
pub struct Sets<const W: usize>(Vec<(Systematic<W>, usize)>);

impl<const W: usize> Sets<W> {
    /// `rows` are independent on the `counted` places, and `count` is at most `radius` + 1.
    pub fn new(rows: &[Bits<W>], counted: Bits<W>, radius: usize, count: usize) -> Self {
        let (mut used, mut columns) = ([0; W], Vec::with_capacity(ones(counted)));
        let next = |set: usize| {
            columns.clear();
            for_each_place(and_not(counted, used), |place| columns.push(place));
            for_each_place(used, |place| columns.push(place));
            let basis = Systematic::on(rows.to_vec(), columns.iter().copied());
            // Where the unused places fall short, the set shares some, and a word may have ones on all of those too.
            let shared = ones(and(basis.pivots, used));
            used = xor(used, and_not(basis.pivots, used));
            (basis, radius.min(depth(radius, count, set) + shared))
        };
        Self((0..count).map(next).collect())
    }

    /// The modelled time of making them and of [`Self::collect`].
    pub fn cost_ns(&self, length: usize) -> f64 {
        let one_ns = |(basis, depth): &(Systematic<W>, usize)| {
            elimination_ns(basis.rows.len(), length) as f64 + rough_ball(basis.rows.len(), *depth) * SUM_NS
        };
        self.0.iter().map(one_ns).sum()
    }

    /// Collects the words of the coset through `offset` that have at most `radius` ones on `counted`, each once.
    pub fn collect(&self, offset: Bits<W>, counted: Bits<W>, radius: usize, found: &mut Vec<Bits<W>>) {
        let mut on_this_set = Vec::new();
        for (set, (basis, depth)) in self.0.iter().enumerate() {
            let rows = Vec::from_iter(basis.rows.iter().map(|&(_, row)| row));
            light_sums(basis.reduced(offset), &rows, *depth, counted, radius, &mut on_this_set);
            let is_new =
                |&word: &Bits<W>| self.0[..set].iter().all(|(other, depth)| ones(and(word, other.pivots)) > *depth);
            found.extend(on_this_set.drain(..).filter(is_new));
        }
    }
}

/// Collects `word` plus at most `depth` of the rows, where that has at most `radius` ones on `counted`.
pub fn light_sums<const W: usize>(
    word: Bits<W>,
    rows: &[Bits<W>],
    depth: usize,
    counted: Bits<W>,
    radius: usize,
    found: &mut Vec<Bits<W>>,
) {
    with_popcount(
        #[inline(always)]
        || {
            if ones(and(word, counted)) <= radius {
                found.push(word);
            }
            for (i, &row) in rows.iter().enumerate().filter(|_| depth > 0) {
                let sum = xor(word, row);
                if depth > 2 {
                    light_sums(sum, &rows[..i], depth - 1, counted, radius, found);
                    continue;
                }
                if ones(and(sum, counted)) <= radius {
                    found.push(sum);
                }
                for &other in if depth == 2 { &rows[..i] } else { &[] } {
                    if ones(and(xor(sum, other), counted)) <= radius {
                        found.push(xor(sum, other));
                    }
                }
            }
        },
    );
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_number_of_sets_finds_each_light_word_once() {
        let mut rng = fastrand::Rng::with_seed(1);
        for case in 0..300 {
            // Short codes and sparse rows leave the later sets short of unused places.
            let (counted, sparse) = ([(1 << rng.u32(4..30)) - 1], [rng.u64(..), u64::MAX][case % 2]);
            let rows = (0..rng.usize(..9)).map(|i| [rng.u64(..) & (sparse | 1 << i)]).collect();
            let rows = Vec::from_iter(Systematic::on(rows, 0..ones(counted)).rows.iter().map(|&(_, row)| row));
            let (offset, radius) = ([rng.u64(..)], rng.usize(..12));
            let mut expected = vec![offset];
            rows.iter().for_each(|&row| expected.extend(expected.clone().into_iter().map(|word| xor(word, row))));
            expected.retain(|&word| ones(and(word, counted)) <= radius);
            let mut found = Vec::new();
            Sets::new(&rows, counted, radius, rng.usize(1..=radius + 1)).collect(offset, counted, radius, &mut found);
            expected.sort_unstable();
            found.sort_unstable();
            assert_eq!(found, expected, "case {case}");
        }
    }
}
