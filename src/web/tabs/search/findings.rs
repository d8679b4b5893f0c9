//! The rows that a search has given, and what refining has learnt of them since.

use std::borrow::Cow;
use std::collections::BTreeMap;

use crate::search::{Found, Query, Search};
use crate::web::plot::Point;

/// Rows past this are counted and plotted but not kept.
pub const MOST_ROWS: usize = 100_000;

/// What stands behind one point of the plot.
#[derive(Clone, PartialEq)]
pub struct Pile {
    /// Codes, or in a search for the best, types.
    pub count: u64,
    /// The first of them.
    pub label: String,
}

pub type Piles = BTreeMap<Point, Pile>;

#[derive(Default)]
pub struct Findings {
    /// As the search gave them. They are sorted by these bounds, so a row stays in its place while it is refined.
    pub rows: Vec<Found>,
    /// Whether there were more than [`MOST_ROWS`].
    pub is_cut: bool,
    cut_off: Piles,
    /// Tighter bounds on the distance, by label.
    refined: BTreeMap<String, (u128, u128)>,
}

impl Findings {
    pub fn take_from(&mut self, search: &mut Search) {
        if search.query().only_best {
            self.rows = search.best();
        }
        for row in search.take_rows() {
            self.is_cut = self.rows.len() == MOST_ROWS;
            if self.is_cut { pile_up(&mut self.cut_off, search.query(), &row) } else { self.rows.push(row) }
        }
    }

    /// Takes in bounds on the distance of the code with this label.
    pub fn refine(&mut self, label: &str, bounds: (u128, u128)) {
        let known = self.refined.entry(label.into()).or_insert(bounds);
        *known = (known.0.max(bounds.0), known.1.min(bounds.1));
    }

    /// The row with all that is known of its distance.
    pub fn up_to_date<'a>(&self, row: &'a Found) -> Cow<'a, Found> {
        let mut row = Cow::Borrowed(row);
        if let Some(&refined) = self.refined.get(&row.label) {
            row.to_mut().narrow(Some(refined));
        }
        row
    }

    pub fn piles(&self, query: &Query) -> Piles {
        let mut piles = self.cut_off.clone();
        self.rows.iter().for_each(|row| pile_up(&mut piles, query, &self.up_to_date(row)));
        piles
    }

    pub fn csv(&self, query: &Query) -> String {
        let rows: Vec<_> = self.rows.iter().map(|row| self.up_to_date(row)).collect();
        Found::csv_heading(query) + &Found::csv_lines(rows.iter().map(|row| &**row))
    }
}

fn pile_up(piles: &mut Piles, query: &Query, row: &Found) {
    if let Some((lower, upper)) = row.minimum {
        let point = Point { size_exponent: row.size_exponent, lower, upper };
        let pile = piles.entry(point).or_insert_with(|| Pile { count: 0, label: row.label.clone() });
        pile.count += if query.only_best { 1 } else { query.codes_in(row) };
    }
}
