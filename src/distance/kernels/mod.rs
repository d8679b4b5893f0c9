//! The inner loop of every pass: which entries of a table lie near a pattern, in Hamming distance.

mod scalar;
#[cfg(target_arch = "x86_64")]
mod x86;

use std::ops::Range;

#[cfg(not(target_arch = "x86_64"))]
use scalar::scan;
#[cfg(target_arch = "x86_64")]
use x86::scan;

/// The most planes in a table.
pub const MOST_PLANES: usize = 8;
/// The kernels may read this many entries past the end of a range.
const OVERRUN: usize = 32;
/// The modelled time to compare one 64-bit word is one nanosecond in this many.
pub const WORDS_PER_NS: usize = 10;

/// Binary vectors of some 64-bit words each. Plane i holds word i of every vector, so that they load side by side.
pub struct Planes {
    /// From one plane to the next in `words`.
    stride: usize,
    words: Vec<u64>,
}

impl Planes {
    pub fn zeros(planes: usize, entries: usize) -> Self {
        Self { stride: entries + OVERRUN, words: vec![0; planes * (entries + OVERRUN)] }
    }

    pub fn plane(&self, index: usize) -> &[u64] {
        &self.words[index * self.stride..][..self.stride - OVERRUN]
    }

    pub fn plane_mut(&mut self, index: usize) -> &mut [u64] {
        &mut self.words[index * self.stride..][..self.stride - OVERRUN]
    }

    /// Sets `hits` to the entries in `range` whose first words differ from `pattern` in at most `radius` bits.
    #[inline]
    pub fn find_near(&self, range: Range<usize>, pattern: &[u64], radius: usize, hits: &mut Vec<u32>) {
        hits.clear();
        if pattern.is_empty() {
            return hits.extend(range.start as u32..range.end as u32);
        }
        scan(self, range.clone(), pattern, radius.min(64 * MOST_PLANES) as u64, hits);
        while hits.pop_if(|&mut hit| hit as usize >= range.end).is_some() {}
    }
}

#[cfg(test)]
mod tests {
    #[cfg(target_arch = "wasm32")]
    use wasm_bindgen_test::wasm_bindgen_test as test;

    use super::*;

    pub type Scan = fn(&Planes, Range<usize>, &[u64], u64, &mut Vec<u32>);

    #[test]
    fn every_scan_matches_counting_the_bits_of_each_entry() {
        let variants: Vec<Scan> = vec![scan, scalar::scan];
        #[cfg(target_arch = "x86_64")]
        let variants = [variants, x86::variants()].concat();
        let mut rng = fastrand::Rng::with_seed(1);
        for case in 0..400 {
            let (planes, entries) = (1 + case % MOST_PLANES, rng.usize(1..150));
            let mut table = Planes::zeros(planes, entries);
            (0..planes).for_each(|i| table.plane_mut(i).fill_with(|| rng.u64(..)));
            let pattern: Vec<u64> = (0..rng.usize(1..=planes)).map(|_| rng.u64(..)).collect();
            let (start, radius) = (rng.usize(..entries), 32 * pattern.len() - rng.usize(..12));
            let range = start..rng.usize(start..=entries);
            let distance = |entry: usize| -> u32 {
                pattern.iter().enumerate().map(|(i, word)| (word ^ table.plane(i)[entry]).count_ones()).sum()
            };
            let expected: Vec<u32> =
                range.clone().filter(|&i| distance(i) <= radius as u32).map(|i| i as u32).collect();
            let mut hits = vec![7];
            table.find_near(range.clone(), &pattern, radius, &mut hits);
            assert_eq!(hits, expected);
            for variant in &variants {
                hits.clear();
                variant(&table, range.clone(), &pattern, radius as u64, &mut hits);
                hits.retain(|&hit| (hit as usize) < range.end);
                assert_eq!(hits, expected);
            }
        }
    }
}
