//! Pseudo-random permutations. Shards, samples and progress files rest on them, so they must never change.

/// A permutation of `0..=mask`, where `mask` is one less than a power of two.
pub fn scramble(number: u64, mask: u64, seed: u64) -> u64 {
    const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
    (1..=4).fold(number, |number, round| {
        let key = seed.wrapping_add(round).wrapping_mul(ODD);
        let mixed = number.wrapping_add(key ^ key >> 32).wrapping_mul(ODD) & mask;
        mixed ^ mixed >> mask.count_ones().div_ceil(2)
    })
}
