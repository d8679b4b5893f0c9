//! Binary vectors as sets of places.

use crate::linear::Word;
pub use crate::weights::kernels::bits::{Bits, and, and_not, ones, plane, xor};

#[inline(always)]
pub fn has<const W: usize>(bits: &Bits<W>, place: usize) -> bool {
    bits[place / 64 % W] >> (place % 64) & 1 == 1
}

#[inline(always)]
pub fn set<const W: usize>(bits: &mut Bits<W>, place: usize) {
    bits[place / 64 % W] |= 1 << (place % 64);
}

pub fn from_places<const W: usize>(places: impl IntoIterator<Item = usize>) -> Bits<W> {
    let mut bits = [0; W];
    places.into_iter().for_each(|place| set(&mut bits, place));
    bits
}

/// Visits the places of the ones, rising.
#[inline(always)]
pub fn for_each_place<const W: usize>(bits: Bits<W>, mut visit: impl FnMut(usize)) {
    for (i, mut word) in bits.into_iter().enumerate() {
        while word != 0 {
            visit(64 * i + word.trailing_zeros() as usize);
            word &= word - 1;
        }
    }
}

#[inline(always)]
pub fn first_place<const W: usize>(bits: Bits<W>) -> Option<usize> {
    bits.iter().position(|&word| word != 0).map(|i| 64 * i + bits[i].trailing_zeros() as usize)
}

/// Adds `row` to `target` if that has a one at `place`. It does not branch, since the bit is unpredictable.
#[inline(always)]
pub fn clear_with<const W: usize>(target: &mut Bits<W>, place: usize, row: &Bits<W>) {
    if W > 8 && !has(target, place) {
        return;
    }
    *target = xor(*target, and(*row, [u64::from(has(target, place)).wrapping_neg(); W]));
}

/// The word with `entry` at each one.
pub fn entries<const W: usize>(length: usize, bits: Bits<W>, entry: u32) -> Word {
    (0..length).map(|place| entry * u32::from(has(&bits, place))).collect()
}
