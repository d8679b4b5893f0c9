//! What every way of listing light words offers.

use std::ops::Range;

use super::Proof;
use super::run::{Flow, Run};

/// Lists the light words of one code, without its zero word, or of one coset.
pub trait Listing {
    /// The modelled time of a pass. It only chooses between passes, so it may be rough.
    fn cost_ns(&self, reach: u128) -> f64;

    /// Gets ready for a pass, and returns the number of its units of work; `None` if there are too many to number.
    fn prepare(&mut self, reach: u128) -> Option<u64>;

    /// Does some units of the pass that was prepared last. Together, all the units offer each word once.
    fn list(&mut self, units: Range<u64>, run: &mut Run) -> Flow;

    /// Frees the large tables that it keeps for later passes.
    fn release_tables(&mut self) {}
}

/// A listing, with all else that a proof needs.
pub trait Method: Listing {
    fn proof(&self) -> Proof;

    /// Divides every weight.
    fn step(&self) -> u128;

    /// Looks for words lighter than the run's record, until its time is spent.
    ///
    /// A seed, unlike a generator, gives this call a type of its own, which keeps it out of the page's first download.
    fn probe(&mut self, seed: u64, run: &mut Run) -> Flow;
}

/// Runs a range of units that are numbered through several parts, one part after another.
///
/// `list` gets a part's index and a range in the part's own numbering.
pub fn list_parts(
    sizes: impl Iterator<Item = u64>,
    units: Range<u64>,
    run: &mut Run,
    mut list: impl FnMut(usize, Range<u64>, &mut Run) -> Flow,
) -> Flow {
    let mut first = 0;
    for (part, size) in sizes.enumerate() {
        let (start, end) = (units.start.max(first), units.end.min(first + size));
        if start < end {
            if start > units.start && run.is_spent() {
                return Err(super::run::Stop::before(start));
            }
            list(part, start - first..end - first, run).map_err(|stop| stop.numbered_from(first))?;
        }
        first += size;
    }
    Ok(())
}

/// The places below `length` in a random order. Unlike `shuffle`, it does not depend on the width of `usize`.
pub fn random_order(length: usize, rng: &mut fastrand::Rng) -> Vec<usize> {
    let mut order = Vec::from_iter(0..length);
    (1..length).for_each(|i| order.swap(i, rng.u32(..=i as u32) as usize));
    order
}
