//! The inner loops. Each architecture's vector code is in its own file, and has a scalar twin.

/// A loop that is unrolled even in the page's build, which is optimised for size.
macro_rules! unrolled {
    (for $i:ident in [$($value:literal),+] $body:block) => {
        $({
            let $i: usize = $value;
            $body
        })+
    };
}
pub(crate) use unrolled;

pub mod bits;
#[cfg_attr(target_feature = "simd128", allow(dead_code, reason = "on wasm the twins serve only the tests"))]
mod scalar;
#[cfg(target_feature = "simd128")]
mod wasm;
#[cfg(target_arch = "x86_64")]
mod x86;

#[cfg(not(any(target_arch = "x86_64", target_feature = "simd128")))]
pub use scalar::{eliminate, sum_rows, with_popcount};
#[cfg(target_arch = "x86_64")]
pub use x86::{eliminate, sum_rows, with_popcount};
#[cfg(target_feature = "simd128")]
pub use {
    scalar::with_popcount,
    wasm::{eliminate, sum_rows},
};

/// The length of `sums` in [`sum_rows`] is a multiple of this.
pub const ROW_ALIGNMENT: usize = 8;

/// How many independent eliminations [`eliminate`] does side by side.
pub const BATCH: usize = 8;

/// One 64-bit word from each of the eliminations.
pub type Batch = [u64; BATCH];

#[cfg(test)]
mod tests {
    #[cfg(target_arch = "wasm32")]
    use wasm_bindgen_test::wasm_bindgen_test as test;

    use super::*;

    type SumRows = fn(&[u64], &[usize], &mut [u64]);
    type Eliminate = fn(&mut [Batch], &Batch);

    /// The kernels as dispatched, and every variant that this processor can run.
    fn variants() -> Vec<(SumRows, Eliminate)> {
        let dispatched: (SumRows, Eliminate) = (sum_rows, eliminate);
        #[cfg(target_arch = "x86_64")]
        return [dispatched].into_iter().chain(x86::variants()).collect();
        #[cfg(not(target_arch = "x86_64"))]
        vec![dispatched]
    }

    #[test]
    fn sum_rows_matches_its_scalar_twin() {
        let mut rng = fastrand::Rng::with_seed(1);
        for (kernel, _) in variants() {
            for length in (1..12).map(|i| i * ROW_ALIGNMENT) {
                let entries: Vec<u64> = (0..20 * length).map(|_| rng.u64(..1 << 57)).collect();
                let offsets: Vec<usize> = (0..rng.usize(..40)).map(|_| rng.usize(..20) * length).collect();
                let (mut fast, mut slow) = (vec![1; length], vec![2; length]);
                kernel(&entries, &offsets, &mut fast);
                scalar::sum_rows(&entries, &offsets, &mut slow);
                assert_eq!(fast, slow);
            }
        }
    }

    #[test]
    fn eliminate_matches_its_scalar_twin() {
        let mut rng = fastrand::Rng::with_seed(2);
        for (_, kernel) in variants() {
            for count in 0..40 {
                let masks: Batch =
                    std::array::from_fn(|lane| (0..lane / 2).fold(rng.u64(..), |mask, _| mask & rng.u64(..)));
                let mut fast: Vec<Batch> = (0..count).map(|_| std::array::from_fn(|_| rng.u64(..))).collect();
                let mut slow = fast.clone();
                kernel(&mut fast, &masks);
                scalar::eliminate(&mut slow, &masks);
                assert_eq!(fast, slow);
            }
        }
    }

    #[test]
    fn counting_a_span_matches_listing_it() {
        let mut rng = fastrand::Rng::with_seed(3);
        for dimension in 0..11 {
            let basis: Vec<[u64; 2]> = (0..=dimension).map(|_| [rng.u64(..), rng.u64(..) & !(1 << 62)]).collect();
            let (mut fast, mut slow) = (vec![0; 256], vec![0; 256]);
            with_popcount(|| bits::count_span(basis[0], &basis[1..], &mut fast));
            for subset in 0..1 << dimension {
                let word = (0..dimension)
                    .filter(|i| subset >> i & 1 == 1)
                    .fold(basis[0], |word, i| bits::xor(word, basis[i + 1]));
                let negative = (word[1] >> 63) as usize;
                slow[2 * (bits::ones(word) - negative) + negative] += 1;
            }
            assert_eq!(fast, slow);
        }
    }
}
