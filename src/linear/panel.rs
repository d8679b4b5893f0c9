//! Row operations many at a time, for matrices that do not fit the cache.

use super::{LinearCode, Row, Word};
use crate::algebra::Zq;

/// The most rows in a panel.
pub const PANEL_ROWS: usize = 64;
/// How many rows are added in one pass.
const UNROLLED: usize = 4;

/// A few rows, ready to have their combinations added to many words.
pub struct Panel<'a> {
    zq: Zq,
    rows: Vec<&'a [u32]>,
    /// The rows in 16 bits, if a combination can be summed there before it is reduced.
    narrow: Option<Vec<Vec<u16>>>,
}

impl<'a> Panel<'a> {
    pub fn new(zq: Zq, rows: impl IntoIterator<Item = &'a Word>) -> Self {
        let rows: Vec<&[u32]> = rows.into_iter().map(Vec::as_slice).collect();
        let largest_sum = u128::from(zq.q() - 1).pow(2) * rows.len() as u128;
        // Wrapping does no harm if q divides 2¹⁶.
        let fits = largest_sum <= u16::MAX.into() || (1u32 << u16::BITS).is_multiple_of(zq.q());
        let narrow = fits.then(|| rows.iter().map(|row| row.iter().map(|&entry| entry as u16).collect()).collect());
        Self { zq, rows, narrow }
    }

    /// `target += Σ scalarᵢ·rowᵢ`
    pub fn add_combination(&self, target: &mut [u32], scalars: &[u32]) {
        let used: Vec<usize> = (0..self.rows.len()).filter(|&i| scalars[i] != 0).collect();
        let mut left = &used[..];
        if let Some(narrow) = self.narrow.as_ref().filter(|_| used.len() >= UNROLLED) {
            let (groups, ungrouped) = used.as_chunks::<UNROLLED>();
            let mut sums = vec![0u16; target.len()];
            left = ungrouped;
            for group in groups {
                let [a, b, c, d] = group.map(|i| scalars[i] as u16);
                let [first, second, third, fourth] = group.map(|i| &narrow[i][..target.len()]);
                for (j, sum) in sums.iter_mut().enumerate() {
                    let front = a.wrapping_mul(first[j]).wrapping_add(b.wrapping_mul(second[j]));
                    let back = c.wrapping_mul(third[j]).wrapping_add(d.wrapping_mul(fourth[j]));
                    *sum = sum.wrapping_add(front).wrapping_add(back);
                }
            }
            let (q, pairs) = (self.zq.q(), target.iter_mut().zip(sums));
            match self.zq.p() {
                2 => pairs.for_each(|(entry, sum)| *entry = entry.wrapping_add(sum.into()) & (q - 1)),
                _ => pairs.for_each(|(entry, sum)| *entry = (*entry + u32::from(sum)) % q),
            }
        }
        left.iter().for_each(|&i| self.zq.add_multiple(target, scalars[i], self.rows[i]));
    }
}

/// What `standard_form_on` gives, but the other rows are reduced only once a panel of pivot rows has gathered.
///
/// The waiting rows are zero at each other's pivots. So a word's own entries at those pivots tell which multiples it
/// will lose, and any one entry of the reduced word costs a short sum.
pub fn standard_form_by_panels(zq: Zq, mut rest: Vec<Word>, columns: &[usize]) -> Vec<Row> {
    let mut rows: Vec<Row> = Vec::new();
    for valuation in 0..zq.s() {
        rest.retain(|word| word.iter().any(|&entry| entry != 0));
        let power = zq.power_of_p(valuation);
        for columns in columns.chunks(PANEL_ROWS) {
            let mut waiting: Vec<Row> = Vec::new();
            for &pivot in columns {
                let factors: Vec<(usize, u32)> = (waiting.iter().filter(|row| row.entries[pivot] != 0))
                    .map(|row| (row.pivot, row.entries[pivot] / power))
                    .collect();
                let has_least_valuation = |word: &Word| {
                    let lost = factors.iter().map(|&(column, factor)| zq.mul(word[column], factor));
                    let entry = lost.fold(word[pivot], |entry, lost| zq.sub(entry, lost));
                    entry != 0 && zq.is_unit(entry / power)
                };
                let Some(index) = rest.iter().position(has_least_valuation) else { continue };
                let mut entries = rest.swap_remove(index);
                waiting.iter().for_each(|row| row.reduce(zq, &mut entries));
                let row = Row::normalised(zq, valuation, pivot, entries);
                waiting.iter_mut().for_each(|other| row.reduce(zq, &mut other.entries));
                waiting.push(row);
            }
            reduce_all(zq, &waiting, rest.iter_mut().chain(rows.iter_mut().map(|row| &mut row.entries)));
            rows.append(&mut waiting);
        }
    }
    rows
}

/// [`Row::reduce`] for each word and each of a panel's rows, which must be zero at each other's pivots.
fn reduce_all<'a>(zq: Zq, rows: &[Row], words: impl Iterator<Item = &'a mut Word>) {
    let Some(power) = rows.first().map(|row| row.entries[row.pivot]) else { return };
    let panel = Panel::new(zq, rows.iter().map(|row| &row.entries));
    for word in words {
        let scalars: Vec<u32> = rows.iter().map(|row| zq.neg(word[row.pivot] / power)).collect();
        panel.add_combination(word, &scalars);
    }
}

impl LinearCode {
    /// The index of the first word that is not in the code.
    pub fn first_outside(&self, mut words: impl Iterator<Item = Word>) -> Option<usize> {
        // If any word is outside, most often one of the first few is.
        if let Some(index) = words.by_ref().take(PANEL_ROWS).position(|word| !self.contains(&word)) {
            return Some(index);
        }
        let mut rest = Some(Vec::from_iter(words)).filter(|rest| !rest.is_empty())?;
        let levels = self.rows().chunk_by(|left, right| left.valuation == right.valuation);
        levels.flat_map(|level| level.chunks(PANEL_ROWS)).for_each(|rows| reduce_all(self.zq(), rows, rest.iter_mut()));
        rest.iter().position(|word| word.iter().any(|&entry| entry != 0)).map(|index| PANEL_ROWS + index)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::linear::brute_force::random_rows;
    use crate::linear::standard_form::standard_form_by_rows;

    #[test]
    fn panels_give_the_same_standard_form_and_members_as_single_rows() {
        let mut rng = fastrand::Rng::with_seed(1);
        for (p, s) in [(2, 1), (2, 2), (2, 16), (2, 17), (3, 3), (31, 1), (37, 1), (65521, 2)] {
            let (zq, length) = (Zq::new(p, s), 2 * PANEL_ROWS + 9);
            let mut rows = random_rows(zq, length, rng.usize(PANEL_ROWS..length), &mut rng);
            // Repeated columns have no pivots.
            rows.iter_mut().for_each(|row| (5..length).step_by(7).for_each(|j| row[j] = row[j - 3]));
            let mut columns = Vec::from_iter(0..length);
            rng.shuffle(&mut columns[PANEL_ROWS..]);
            let standard = standard_form_by_panels(zq, rows.clone(), &columns);
            assert_eq!(standard, standard_form_by_rows(zq, rows.clone(), &columns));

            let code = LinearCode::from_standard_form(zq, length, standard);
            assert_eq!(code.first_outside(rows.iter().cloned()), None);
            let outside = (0..length).map(|j| (j == 5).into()).collect();
            assert_eq!(code.first_outside(rows.iter().cloned().chain([outside])), Some(rows.len()));
        }
    }
}
