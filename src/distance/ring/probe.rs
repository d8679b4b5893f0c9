//! Light words from random information sets (Lee and Brickell): rows, and sums of two rows, after elimination.

use crate::algebra::{Zq, poly};
use crate::distance::method::random_order;
use crate::distance::run::{Flow, Run};
use crate::linear::{LinearCode, Row, Weight, Word};
use crate::sorting::CompactSort;

/// The modelled time to add and weigh one entry.
const ENTRY_NS: usize = 1;
/// Even the shortest probe takes this many rows.
const FEWEST_ROWS: usize = 12;
/// Up to this q, rows are only added and subtracted.
const SMALL_RING: u32 = 16;

/// Tries the words of the code, or of its coset through `offset`, until the run's time is spent.
pub fn probe(
    code: &LinearCode,
    weight: Weight,
    offset: Option<&[u32]>,
    rng: &mut fastrand::Rng,
    run: &mut Run,
) -> Flow {
    let (zq, length, all) = (code.zq(), code.length(), code.rows());
    if all.is_empty() {
        run.spend(run.left_ns() as usize);
        return Ok(());
    }
    // As many rows as the time allows. They span a shortened code, which is zero at the other unit pivots.
    let redundancy = length - all.partition_point(|row| row.valuation == 0);
    let round_ns = |rows: usize| 2 * rows * rows * ((rows + redundancy).min(length) + 16) * ENTRY_NS;
    let fits = |&rows: &usize| rows <= FEWEST_ROWS || round_ns(rows) as u64 <= run.left_ns();
    let count = (1..=all.len()).take_while(fits).last().unwrap_or(1);
    let mut chosen: Vec<&Row> = random_order(all.len(), rng)[..count].iter().map(|&i| &all[i]).collect();
    chosen.compact_sort_by_key(|row| row.valuation);

    // Only the symbols at which some row is nonzero need to be carried along.
    let span = weight.span();
    let is_used = |&place: &usize| {
        let symbol = place / span * span..place / span * span + span;
        offset.is_some() || chosen.iter().any(|row| row.entries[symbol.clone()].iter().any(|&entry| entry != 0))
    };
    let support: Vec<usize> = (0..length).filter(is_used).collect();
    let offer = |entries: &[u32], run: &mut Run| match weight.of_word(zq, entries) {
        0 if offset.is_none() => Ok(()),
        weight => run.offer_one(weight, || {
            let mut word = vec![0; length];
            support.iter().zip(entries).for_each(|(&place, &entry)| word[place] = entry);
            word
        }),
    };

    // Light words are often multiples of a power of p, so probes take turns among the torsion subcodes.
    let floor = if offset.is_some() || rng.bool() { 0 } else { rng.u32(chosen[0].valuation..zq.s()) };
    let scaled = |row: &&Row| {
        let scalar = zq.power_of_p(floor.saturating_sub(row.valuation));
        support.iter().map(|&place| zq.mul(scalar, row.entries[place])).collect()
    };
    // The offset goes last, where it is reduced like the rows but never becomes a pivot.
    let mut rows: Vec<Word> = chosen.iter().map(scaled).chain(offset.map(<[u32]>::to_vec)).collect();
    let (mut single, mut double) = (Vec::new(), Vec::new());
    loop {
        (0..count).for_each(|i| pivot_at_random(zq, &mut rows, i, rng));
        let base = rows.get(count).cloned().unwrap_or_else(|| vec![0; support.len()]);
        // Over a large ring, rows must be taken many times before their other entries come out small.
        let largest = if zq.q() > SMALL_RING && rng.bool() { 1 << rng.u32(..zq.q().ilog2()) } else { 1 };
        let mut signs = || [rng.u32(1..=largest), zq.neg(rng.u32(1..=largest))];
        offer(&base, run)?;
        for (i, row) in rows[..count].iter().enumerate() {
            for &sign in &signs()[..1 + usize::from(offset.is_some())] {
                single.clone_from(&base);
                zq.add_multiple(&mut single, sign, row);
                offer(&single, run)?;
                for (other, sign) in rows[..i].iter().flat_map(|other| signs().map(|sign| (other, sign))) {
                    double.clone_from(&single);
                    zq.add_multiple(&mut double, sign, other);
                    offer(&double, run)?;
                }
            }
        }
        run.spend(round_ns(count));
        if run.is_spent() {
            return Ok(());
        }
    }
}

/// Makes a random entry of least valuation in row `i` a power of p, and reduces its column by it.
fn pivot_at_random(zq: Zq, rows: &mut [Word], i: usize, rng: &mut fastrand::Rng) {
    let mut row = std::mem::take(&mut rows[i]);
    let valuation = poly::valuation(zq, &row);
    let columns: Vec<usize> = (0..row.len()).filter(|&j| row[j] != 0 && zq.valuation(row[j]) == valuation).collect();
    if !columns.is_empty() {
        let (column, stride) = (columns[rng.u32(..columns.len() as u32) as usize], zq.power_of_p(valuation));
        row = poly::padded(poly::scale(zq, zq.inverse(row[column] / stride), &row), row.len());
        for other in rows.iter_mut().filter(|other| !other.is_empty()) {
            let scalar = zq.neg(other[column] / stride);
            zq.add_multiple(other, scalar, &row);
        }
    }
    rows[i] = row;
}
