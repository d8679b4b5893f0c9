//! Prints T in seconds: the time of plain enumeration of 2³⁰ Z₄-words of length 30, on one thread.
#![allow(unsafe_code, reason = "calling code for an instruction that was detected at run time")]

use std::hint::black_box;
use std::time::Instant;

/// The low and the high bits of a word.
type Planes = (u32, u32);

/// A 4-ary Gray code adds one row a word.
#[inline(always)]
fn enumerate(rows: &[Planes; 16]) -> [u64; 128] {
    let (mut counts, mut low, mut high) = ([0; 128], 0u32, 0u32);
    for step in 1..(1u32 << 30) + 1 {
        counts[(high.count_ones() + (high ^ low).count_ones()) as usize] += 1;
        let row = rows[step.trailing_zeros() as usize / 2];
        (low, high) = (low ^ row.0, high ^ row.1 ^ (low & row.0));
    }
    counts
}

fn with_hardware_popcount(rows: &[Planes; 16]) -> [u64; 128] {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("popcnt") {
        #[target_feature(enable = "popcnt,bmi1")]
        fn enabled(rows: &[Planes; 16]) -> [u64; 128] {
            enumerate(rows)
        }
        assert!(is_x86_feature_detected!("bmi1"));
        // SAFETY: both are present.
        return unsafe { enabled(rows) };
    }
    enumerate(rows)
}

fn main() {
    // Any 15 bits without a pattern will do: these are from Marsaglia's xorshift.
    let mut state = 0x9e37_79b9_u32;
    let mut bits = || {
        state ^= state << 13;
        state ^= state >> 17;
        state ^= state << 5;
        state >> 17
    };
    let rows = std::array::from_fn(|i| (1 << i | bits() << 15, bits() << 15));
    let start = Instant::now();
    let counts = black_box(with_hardware_popcount(black_box(&rows)));
    let seconds = start.elapsed().as_secs_f64();
    assert_eq!((counts[0], counts.iter().sum()), (1, 1u64 << 30));
    println!("{seconds}");
}
