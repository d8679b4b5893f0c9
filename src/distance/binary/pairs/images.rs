//! What each level sees of a word of pairs (x, y) over Z₄. Pair i has the places 2i and 2i + 1.

use crate::distance::binary::bits::{Bits, and, and_not, xor};
use crate::distance::binary::lift::Planes;

const FIRST_PLACES: u64 = 0x5555_5555_5555_5555;

/// The first bit of each pair, where it stands.
#[inline(always)]
pub fn firsts<const W: usize>(bits: Bits<W>) -> Bits<W> {
    and(bits, [FIRST_PLACES; W])
}

/// Bits at first places, moved to the second places.
#[inline(always)]
pub fn to_seconds<const W: usize>(firsts: Bits<W>) -> Bits<W> {
    firsts.map(|word| word << 1)
}

/// Bits at first places, copied to the second places.
#[inline(always)]
pub fn to_both<const W: usize>(firsts: Bits<W>) -> Bits<W> {
    xor(firsts, to_seconds(firsts))
}

/// The sum of each pair's two bits, at its first place.
#[inline(always)]
fn sums<const W: usize>(bits: Bits<W>) -> Bits<W> {
    firsts(bits.map(|word| word ^ word >> 1))
}

/// x + y modulo 2, at the first places.
#[inline(always)]
pub fn parity<const W: usize>(word: &Planes<W>) -> Bits<W> {
    sums(word.low)
}

/// x, (x − y)/2 and (x + y)/2 modulo 2, at the first places. They do not add up at a mixed pair, so there a search
/// only keeps those of its first word, plus those of the words with no mixed pair that it has added.
#[inline(always)]
pub fn projections<const W: usize>(word: &Planes<W>) -> [Bits<W>; 3] {
    let (odd, difference) = (firsts(word.low), sums(word.high));
    [odd, difference, xor(odd, difference)]
}

/// One projection at the first places, and at the second its complement: projection 0, or for that one projection 1.
#[inline(always)]
pub fn with_complement<const W: usize>(word: &Planes<W>, projection: usize) -> Bits<W> {
    let projections = projections(word);
    xor(projections[projection], to_seconds(projections[usize::from(projection == 0)]))
}

/// The places that weigh 1 each whether or not (2, 2) is added to their pair: the odd entries, and both entries of
/// (2, 0) and of (0, 2).
#[inline(always)]
pub fn settled<const W: usize>(word: &Planes<W>) -> Bits<W> {
    xor(word.low, to_both(and_not(and_not(sums(word.high), word.low), parity(word))))
}
