//! Generator matrices in standard form, and their parity checks.
//!
//! Over Z_q the reduced standard form does the work of the Howell form, without its redundant rows: it depends
//! on the span alone, and a word lies in the span exactly if the rows reduce it to zero.

use super::Word;
use super::panel::{PANEL_ROWS, standard_form_by_panels};
use crate::algebra::Zq;
use crate::sorting::CompactSort;

/// A row of a matrix in standard form (Lemma 2.2). Rows come by rising valuation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    /// Every entry is a multiple of p to this power.
    pub valuation: u32,
    /// The entry here is p^valuation; it is zero in every other row of this or a higher valuation.
    pub pivot: usize,
    pub entries: Word,
}

impl Row {
    /// Scales a word whose entry at `pivot` has this valuation, so that the entry becomes p^valuation.
    pub(super) fn normalised(zq: Zq, valuation: u32, pivot: usize, mut entries: Word) -> Self {
        let unit = entries[pivot] / zq.power_of_p(valuation);
        if unit != 1 {
            let inverse = zq.inverse(unit);
            entries.iter_mut().for_each(|entry| *entry = zq.mul(*entry, inverse));
        }
        Self { valuation, pivot, entries }
    }

    /// Subtracts the multiple of this row that brings the word's entry at the pivot below p^valuation.
    pub fn reduce(&self, zq: Zq, word: &mut [u32]) {
        if word[self.pivot] != 0 {
            zq.add_multiple(word, zq.neg(word[self.pivot] / self.entries[self.pivot]), &self.entries);
        }
    }
}

/// The reduced standard form of a span, with pivots as early in `columns` as they can be.
///
/// `columns` must hold an information set, as all the columns do. In the other rows, a pivot's
/// column holds only numbers below the pivot.
pub fn standard_form_on(zq: Zq, words: Vec<Word>, columns: &[usize]) -> Vec<Row> {
    let eliminate = if words.len() > 2 * PANEL_ROWS { standard_form_by_panels } else { standard_form_by_rows };
    eliminate(zq, words, columns)
}

pub(super) fn standard_form_by_rows(zq: Zq, mut rest: Vec<Word>, columns: &[usize]) -> Vec<Row> {
    let mut rows: Vec<Row> = Vec::new();
    for valuation in 0..zq.s() {
        // What is left is zero at the pivots so far, and a multiple of p^valuation everywhere.
        rest.retain(|word| word.iter().any(|&entry| entry != 0));
        let power = zq.power_of_p(valuation);
        for &pivot in columns {
            let has_least_valuation = |word: &Word| word[pivot] != 0 && zq.is_unit(word[pivot] / power);
            let Some(index) = rest.iter().position(has_least_valuation) else { continue };
            let row = Row::normalised(zq, valuation, pivot, rest.swap_remove(index));
            rest.iter_mut().chain(rows.iter_mut().map(|row| &mut row.entries)).for_each(|word| row.reduce(zq, word));
            rows.push(row);
        }
    }
    rows
}

/// A matrix in standard form for the dual of the span of `rows`.
///
/// Divide row i by p^(v_i), and write the matrix as (U | A), with U on the pivots. U is unitriangular, and (x | y)
/// is in the dual when entry i of Ux + Ay is a multiple of p^(s − v_i). So the dual is spanned by (−U⁻¹Ay | y)
/// for the unit vectors y, and by p^(s − v_i) times column i of U⁻¹.
pub fn parity_checks(zq: Zq, length: usize, rows: &[Row]) -> Vec<Row> {
    // The rows of (U⁻¹ | U⁻¹A), by back substitution.
    let mut solved: Vec<Word> = vec![Vec::new(); rows.len()];
    for (i, row) in rows.iter().enumerate().rev() {
        let power = zq.power_of_p(row.valuation);
        let mut divided = row.entries.clone();
        if power != 1 {
            divided.iter_mut().for_each(|entry| *entry /= power);
        }
        let later = i + 1..rows.len();
        rows[later.clone()].iter().for_each(|other| divided[other.pivot] = 0);
        for j in later {
            zq.add_multiple(&mut divided, zq.neg(row.entries[rows[j].pivot] / power), &solved[j]);
        }
        solved[i] = divided;
    }

    let check = |pivot: usize, valuation: u32, scalar: u32| {
        let mut entries = vec![0; length];
        rows.iter().zip(&solved).for_each(|(row, solved)| entries[row.pivot] = zq.mul(scalar, solved[pivot]));
        entries[pivot] = zq.power_of_p(valuation);
        Row { valuation, pivot, entries }
    };
    let mut is_pivot = vec![false; length];
    rows.iter().for_each(|row| is_pivot[row.pivot] = true);
    let free = (0..length).filter(|&column| !is_pivot[column]).map(|column| check(column, 0, zq.q() - 1));
    let torsion = rows.iter().filter(|row| row.valuation > 0).map(|row| {
        let valuation = zq.s() - row.valuation;
        check(row.pivot, valuation, zq.power_of_p(valuation))
    });
    let mut checks: Vec<Row> = free.chain(torsion).collect();
    checks.compact_sort_by_key(|row| (row.valuation, row.pivot));
    checks
}
