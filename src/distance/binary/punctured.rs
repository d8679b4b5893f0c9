//! The light words of a coset of one binary code, with some places erased: erasure and error decoding at once.
//!
//! The code is reduced once. Erasing a pivot leaves its row without one, so only those few rows need eliminating
//! again. Each either finds a new pivot or is *hidden*: it lies within the erased places, and adds no weight.

use super::bits::{Bits, and, and_not, clear_with, first_place, for_each_place, ones, xor};
use super::few_sums::{SUM_NS, Sets, light_sums, quickest};
use super::lister::Lister;
use super::shifts::Shifts;
use super::systematic::{Systematic, elimination_ns};
use crate::distance::combinations::rough_ball;
use crate::distance::run::{Flow, Obstacle, Run};

/// For up to this long, sums of rows are tried one by one, which needs no tables.
const FEW_SUMS_NS: f64 = 30_000.0;
/// Making a window takes as long as comparing this many sums in a table.
const SUMS_PER_WINDOW: f64 = 150_000.0;
const MOST_WINDOWS: usize = 64;
const BASE_NS: usize = 60;

/// How far to look.
#[derive(Clone, Copy)]
pub struct Search {
    /// The greatest weight wanted.
    pub radius: usize,
    /// The most rows to add. Less than the radius gives only some of the words.
    pub depth: usize,
}

impl Search {
    pub fn complete(radius: usize) -> Self {
        Self { radius, depth: usize::MAX }
    }
}

/// Gets a word, its weight outside the erased places, and a basis of the hidden words, which may be added to it.
pub type Visit<'a, const W: usize> = dyn FnMut(Bits<W>, usize, &[Bits<W>], &mut Run) -> Flow + 'a;

pub struct Puncturable<const W: usize> {
    /// The places that count towards a weight, unless they are erased.
    places: Bits<W>,
    length: usize,
    dimension: usize,
    pivots: Bits<W>,
    by_pivot: Vec<Bits<W>>,
    // The rest is kept from call to call only to spare allocations.
    repivoted: Vec<(usize, Bits<W>)>,
    hidden: Vec<Bits<W>>,
    rows: Vec<Bits<W>>,
    found: Vec<Bits<W>>,
}

impl<const W: usize> Puncturable<W> {
    /// `basis` must have all its pivots among `places`, which lie below `end`.
    pub fn new(basis: &Systematic<W>, places: Bits<W>, end: usize) -> Self {
        Self {
            places,
            length: ones(places),
            dimension: basis.rows.len(),
            pivots: basis.pivots,
            by_pivot: basis.by_pivot(end),
            repivoted: Vec::new(),
            hidden: Vec::new(),
            rows: Vec::new(),
            found: Vec::new(),
        }
    }

    pub fn dimension(&self) -> usize {
        self.dimension
    }

    pub fn basis(&self) -> Vec<Bits<W>> {
        let mut rows = Vec::new();
        for_each_place(self.pivots, |pivot| rows.push(self.by_pivot[pivot]));
        rows
    }

    /// The modelled time of a complete search with this many places erased.
    pub fn cost_ns(&self, erased: usize, radius: usize) -> f64 {
        Self::modelled_ns(self.length, self.dimension, erased, radius)
    }

    /// The same for any code of this length and dimension.
    pub fn modelled_ns(length: usize, dimension: usize, erased: usize, radius: usize) -> f64 {
        let repivoting_ns = repivoting_ns(length, dimension, erased * dimension.min(length) / length.max(1), radius);
        let (length, dimension) = (length - erased, dimension.min(length - erased).max(1));
        let (sums_ns, windows) = (quickest(length, dimension, radius).1, (length / dimension).clamp(1, radius + 1));
        let by_tables = || {
            let setup_ns = (elimination_ns(dimension, length) + 4 * dimension * length) as f64;
            windows as f64 * (setup_ns + rough_ball(dimension, radius / windows) / 5.0)
        };
        repivoting_ns as f64 + if sums_ns <= FEW_SUMS_NS { sums_ns } else { by_tables() }
    }

    /// Visits the words of `offset` + the code within the search's radius, one from each coset of the hidden words.
    pub fn light_words(
        &mut self,
        offset: Bits<W>,
        erased: Bits<W>,
        search: Search,
        run: &mut Run,
        visit: &mut Visit<W>,
    ) -> Flow {
        let (counted, depth) = (and_not(self.places, erased), search.depth.min(search.radius));
        let offset = self.repivot(offset, counted);
        run.spend(repivoting_ns(self.length, self.dimension, self.repivoted.len() + self.hidden.len(), depth));
        if depth == 0 {
            let weight = ones(and(offset, counted));
            return if weight <= search.radius { visit(offset, weight, &self.hidden, run) } else { Ok(()) };
        }
        self.reduce_rows(counted);
        self.found.clear();
        if !self.find_by_few_sums(offset, counted, Search { depth, ..search }, run) {
            return self.by_tables(offset, counted, search.radius, run, visit);
        }
        run.each(0..self.found.len() as u64, |run, index| {
            let word = self.found[index as usize];
            visit(word, ones(and(word, counted)), &self.hidden, run)
        })
    }

    /// Sets `rows` to those with these pivots. In the page a `push` would be a call for each.
    #[inline(always)]
    fn take_rows(&mut self, pivots: Bits<W>) {
        self.rows.resize(ones(pivots), [0; W]);
        let (rows, by_pivot, mut count) = (&mut self.rows[..], &self.by_pivot[..], 0);
        for_each_place(
            pivots,
            #[inline(always)]
            |pivot| {
                rows[count] = by_pivot[pivot];
                count += 1;
            },
        );
    }

    /// Sorts the rows whose pivots are erased into `repivoted` and `hidden`, and clears the offset on every pivot.
    #[inline]
    fn repivot(&mut self, mut offset: Bits<W>, counted: Bits<W>) -> Bits<W> {
        for_each_place(and(offset, self.pivots), |pivot| offset = xor(offset, self.by_pivot[pivot]));
        self.take_rows(and_not(self.pivots, counted));
        self.repivoted.clear();
        self.hidden.clear();
        let mut rest = &mut self.rows[..];
        while let Some((&mut row, later)) = rest.split_first_mut() {
            if let Some(pivot) = first_place(and(row, counted)) {
                later.iter_mut().for_each(|other| clear_with(other, pivot, &row));
                clear_with(&mut offset, pivot, &row);
                self.repivoted.push((pivot, row));
            } else {
                self.hidden.push(row);
            }
            rest = later;
        }
        offset
    }

    /// Sets `rows` to a basis of the punctured code in which each row has one 1 on the old and new pivots.
    fn reduce_rows(&mut self, counted: Bits<W>) {
        self.take_rows(and(self.pivots, counted));
        for (pivot, row) in &self.repivoted {
            self.rows.iter_mut().for_each(|other| clear_with(other, *pivot, row));
            self.rows.push(*row);
        }
    }

    /// Fills `found`, unless that needs too many sums.
    fn find_by_few_sums(&mut self, offset: Bits<W>, counted: Bits<W>, search: Search, run: &mut Run) -> bool {
        let (Search { radius, mut depth }, length, dimension) = (search, ones(counted), self.rows.len());
        let is_complete = depth == radius;
        if is_complete {
            let (count, cost_ns) = quickest(length, dimension, radius);
            if cost_ns > FEW_SUMS_NS {
                return false;
            }
            if count > 1 {
                let sets = Sets::new(&self.rows, counted, radius, count);
                let cost_ns = sets.cost_ns(length);
                run.spend(cost_ns.min(FEW_SUMS_NS) as usize);
                let is_quick = cost_ns <= 2.0 * FEW_SUMS_NS;
                if is_quick {
                    sets.collect(offset, counted, radius, &mut self.found);
                }
                return is_quick;
            }
        } else if rough_ball(dimension, depth) * SUM_NS > FEW_SUMS_NS {
            // This is a probe, which can do with fewer.
            depth = 1;
        }
        run.spend((rough_ball(dimension, depth) * SUM_NS) as usize);
        light_sums(offset, &self.rows, depth, counted, radius, &mut self.found);
        true
    }

    fn by_tables(&self, offset: Bits<W>, counted: Bits<W>, radius: usize, run: &mut Run, visit: &mut Visit<W>) -> Flow {
        let mut places = Vec::new();
        for_each_place(counted, |place| places.push(place));
        // Each window costs an elimination, so there are no more than would repay theirs.
        let repaid = rough_ball(self.rows.len(), radius) / SUMS_PER_WINDOW;
        let most_windows = (repaid as usize).clamp(1, (2 * radius).min(MOST_WINDOWS));
        let mut lister = Lister::new(&self.rows, Some(offset), Shifts::trivial(places.into_iter()), most_windows);
        run.spend(lister.setup_ns());
        let Some(units) = lister.prepare(radius) else { return run.give_up(Obstacle::Hopeless) };
        if run.is_resuming() {
            run.allow_for_repeating(lister.setup_ns() + lister.largest_table_ns());
        }
        // A path also holds the number of units, since a stored one means nothing under another schedule.
        if run.start_of_loop(units) != units {
            return run.give_up(Obstacle::Renumbered);
        }
        let start = run.start_of_loop(0);
        let mut visit = |word, _, run: &mut Run| visit(word, ones(and(word, counted)), &self.hidden, run);
        lister.list(start..units, run, &mut visit).map_err(|stop| stop.within(units))
    }
}

/// Visits `word` plus each sum of the hidden words in two lists, unless the sums are too many to number.
#[inline]
pub fn each_hidden_sum<const W: usize>(
    word: Bits<W>,
    [first, second]: [&[Bits<W>]; 2],
    run: &mut Run,
    mut visit: impl FnMut(Bits<W>, &mut Run) -> Flow,
) -> Flow {
    let Some(choices) = 1u64.checked_shl((first.len() + second.len()) as u32) else {
        return run.give_up(Obstacle::Hopeless);
    };
    run.each(0..choices, |run, choice| {
        let mut sum = word;
        for_each_place([choice], |i| sum = xor(sum, if i < first.len() { first[i] } else { second[i - first.len()] }));
        visit(sum, run)
    })
}

/// The modelled time to find new pivots for `lost` rows, and to clear them in the others if any are to be added.
fn repivoting_ns(length: usize, dimension: usize, lost: usize, depth: usize) -> usize {
    BASE_NS + lost * (lost + if depth > 0 { dimension } else { 0 }) * (1 + length / 128)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::distance::run::Stop;

    #[test]
    fn short_tasks_do_not_spend_their_time_on_making_the_same_tables_again() {
        let mut rng = fastrand::Rng::with_seed(1);
        let basis = Systematic::on((0..44).map(|_| [rng.u64(..)]).collect(), 0..64);
        let (mut code, offset) = (Puncturable::new(&basis, [u64::MAX], 64), [rng.u64(..)]);
        let mut words_and_time = |budget_ns: u64| {
            let (mut words, mut spent_ns, mut path) = (0, 0, Some(Vec::new()));
            while let Some(resume) = path {
                let mut run = Run::new(budget_ns, u128::MAX, 0).resuming(resume, false);
                let flow = code.light_words(offset, [0], Search::complete(7), &mut run, &mut |_, _, _, _| {
                    words += 1;
                    Ok(())
                });
                (path, spent_ns) = (flow.err().map(|Stop(path)| path), spent_ns + run.spent_ns);
            }
            (words, spent_ns)
        };
        let ((words, at_once_ns), (same_words, in_pieces_ns)) = (words_and_time(u64::MAX), words_and_time(1000));
        assert!(words > 100 && words == same_words, "{words}, {same_words}");
        assert!(in_pieces_ns < 2 * at_once_ns, "{in_pieces_ns} against {at_once_ns}");
    }
}
