//! Searching a space, on the calling thread.

use std::ops::RangeInclusive;

use super::LinearCode;
use crate::code::{Kind, Space};
use crate::error::Error;
use crate::linear::Weight;
use crate::notation::read_any_label;
use crate::search::{self, Policy, Query, Runner, Sample};

/// Which codes of a [`Space`] to look for. At first it is all of them, with their Lee distances.
///
/// ```
/// use ringcodes::{Parameters, Search, Space};
///
/// let search = Search::new(&Space::new(Parameters::new(2, 2, 15)?)).self_dual();
/// assert_eq!(search.clone().min_distance(10).codes()?.count(), 16);
///
/// let best = search.best_while(|| true)?;
/// assert!(best.iter().all(|found| found.is_proven_best));
/// assert_eq!(best.iter().filter_map(|found| Some(*found.distance.as_ref()?.start())).max(), Some(10));
/// # Ok::<(), ringcodes::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Search {
    space: Space,
    query: Query,
}

/// A code that a search has found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Found {
    /// The code, extended if the search says so.
    pub code: LinearCode,
    /// Proven bounds on its distance; `None` for the zero code.
    pub distance: Option<RangeInclusive<u128>>,
    /// Whether it is proven that no code of its type, among those searched for, has a greater distance. Only
    /// [`Search::best_while`] tries to prove that.
    pub is_proven_best: bool,
}

impl Search {
    /// A search of the whole space.
    pub fn new(space: &Space) -> Self {
        Self { space: space.clone(), query: Query { ring: space.ring(), ..Query::new(space.parameters(), Kind::All) } }
    }

    fn with(mut self, change: impl FnOnce(&mut Query)) -> Self {
        change(&mut self.query);
        self
    }

    /// Only self-dual codes. It replaces [`Self::self_orthogonal`] and [`Self::lcd`], as they do each other.
    pub fn self_dual(self) -> Self {
        self.with(|query| query.kind = Kind::SelfDual)
    }

    /// Only codes that lie in their duals.
    pub fn self_orthogonal(self) -> Self {
        self.with(|query| query.kind = Kind::SelfOrthogonal)
    }

    /// Only codes that meet their duals in zero alone.
    pub fn lcd(self) -> Self {
        self.with(|query| query.kind = Kind::Lcd)
    }

    /// Only codes with p to one of these powers words.
    pub fn size_exponents(self, exponents: RangeInclusive<usize>) -> Self {
        let [low, high] = [exponents.start(), exponents.end()].map(|&end| u32::try_from(end).unwrap_or(u32::MAX));
        self.with(|query| query.size_exponents = low..=high)
    }

    /// Only codes with these numbers of rows of the s valuations.
    pub fn code_type(self, rows: &[usize]) -> Self {
        self.with(|query| query.code_type = Some(rows.to_vec()))
    }

    /// Weighs each code with a check symbol. Duality is still that of the code without it.
    pub fn extended(self) -> Self {
        self.with(|query| query.extend = true)
    }

    /// The weight of the distances.
    pub fn weight(self, weight: Weight) -> Self {
        self.with(|query| query.weight = weight)
    }

    /// Only codes of at least this distance. A code whose bounds leave the question open is kept.
    pub fn min_distance(self, distance: u64) -> Self {
        self.with(|query| query.least_distance = distance)
    }

    /// The modelled time after which a code's distance is left as bounds, in place of 2 seconds.
    pub fn seconds_per_code(self, seconds: f64) -> Self {
        self.with(|query| query.milliseconds_per_code = (seconds * 1000.0) as u64)
    }

    /// Draws this many codes at random. Without it a search is never a sample, however large the space.
    pub fn sample(self, count: u64, seed: u64) -> Self {
        self.with(|query| query.sample = Some(Sample { count, seed }))
    }

    /// Every code that passes the filters. They are found as they are asked for.
    pub fn codes(&self) -> Result<impl Iterator<Item = Found> + use<>, Error> {
        let (mut search, mut runner, space) = (self.start(false)?, Runner::default(), self.space.clone());
        let batches = std::iter::from_fn(move || search.step_here(&mut runner).then(|| search.take_rows()));
        Ok(batches.flatten().map(move |row| Found::new(&space, &row)))
    }

    /// The code of the greatest distance of each type, by rising size.
    ///
    /// `goes_on` is asked between short pieces of work. Once it says no, the best codes so far are returned.
    pub fn best_while(&self, mut goes_on: impl FnMut() -> bool) -> Result<Vec<Found>, Error> {
        let (mut search, mut runner) = (self.start(true)?, Runner::default());
        while goes_on() && search.step_here(&mut runner) {}
        Ok(search.best().iter().map(|row| Found::new(&self.space, row)).collect())
    }

    fn start(&self, only_best: bool) -> Result<search::Search, Error> {
        let s = self.space.parameters().s() as usize;
        if self.query.code_type.as_ref().is_some_and(|rows| rows.len() != s) {
            return Err(Error::new(format!("A type has one number for each of the {s} valuations.")));
        }
        let query = Query { only_best, ..self.query.clone() }.planned(Policy { largest_walk: None, ..Policy::PROGRAM });
        search::Search::new(query, 1)
    }
}

impl Found {
    fn new(space: &Space, row: &search::Found) -> Self {
        Self {
            code: LinearCode(read_any_label(&row.label, Some(space)).expect("a search writes sound labels")),
            distance: row.minimum.map(|(lower, upper)| lower..=upper),
            is_proven_best: row.rank.as_ref().is_some_and(|rank| rank.proven),
        }
    }
}
