//! Counting each orbit once, though a pass may meet it in several windows and shifts.

use super::OverAnyRing;
use crate::linear::Word;

/// The size of the word's orbit under the shifts and scalars, if this meeting is the one that counts: in the first
/// window that lists any word of the orbit, and by the least word that it lists.
pub fn orbit_if_first(method: &OverAnyRing, window: usize, word: &[u32]) -> Option<u64> {
    let (zq, entries, coverage) = (method.entries.zq, &method.entries, &method.coverage);
    let scaled = |scalar: u32, word: &[u32]| -> Word { word.iter().map(|&entry| zq.mul(scalar, entry)).collect() };
    // The scalars that can turn this nonzero entry into one that may lead.
    let scalars = |entry: u32| if entries.has_all_scalars() { [zq.inverse(entry); 2] } else { [1, zq.q() - 1] };

    let (mut shifted, mut stabiliser) = (word.to_vec(), 0);
    for _ in 0..coverage.order {
        for (index, &limit) in method.limits.iter().enumerate().take(window + 1) {
            let pattern = || coverage.windows[index].pivots.iter().map(|&pivot| shifted[pivot]);
            if pattern().map(|entry| entries.weight_of(entry)).sum::<u128>() > limit {
                continue;
            }
            if index < window {
                return None;
            }
            if method.offset.is_some() {
                // A coset has neither shifts nor scalars.
                return Some(1);
            }
            let lead = pattern().find(|&entry| entry != 0)?;
            let leading = scalars(lead).into_iter().filter(|&scalar| entries.may_lead(zq.mul(scalar, lead)));
            match leading.map(|scalar| scaled(scalar, &shifted)).min()?.as_slice().cmp(word) {
                std::cmp::Ordering::Less => return None,
                std::cmp::Ordering::Equal => stabiliser += 1,
                std::cmp::Ordering::Greater => {}
            }
        }
        shifted = coverage.shift.as_ref().map_or(Vec::new(), |shift| shift.apply(zq, &shifted));
    }
    // `stabiliser` shifts take the word to a scalar multiple of itself, so the orbit has order/stabiliser classes of
    // multiples.
    let is_own_negative = word.iter().all(|&entry| entry == zq.neg(entry));
    let multiples = if entries.has_all_scalars() { zq.p() - 1 } else { 2 - u32::from(is_own_negative) };
    Some((coverage.order as u64).checked_div(stabiliser)? * u64::from(multiples))
}
