//! Stable sorts that share their code, for all but the inner loops.
//!
//! The standard library compiles a sort afresh for each element type and comparison, at about 2 kB of the page's
//! download each. On WebAssembly these order the positions with one copy of it, and then move the elements.

use std::cmp::Ordering;

pub trait CompactSort<T> {
    fn compact_sort_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn compact_sort_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.compact_sort_by(|a, b| key(a).cmp(&key(b)));
    }

    fn compact_sort(&mut self)
    where
        T: Ord,
    {
        self.compact_sort_by(T::cmp);
    }
}

impl<T> CompactSort<T> for [T] {
    fn compact_sort_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        if cfg!(target_arch = "wasm32") {
            let partners = swaps_that_sort(self.len(), &|i, j| compare(&self[i], &self[j]));
            partners.into_iter().enumerate().for_each(|(i, partner)| self.swap(i, partner));
        } else {
            self.sort_by(compare);
        }
    }
}

/// Rising, and each once. Collecting into a `BTreeSet` would compile another sort.
pub fn sorted_distinct<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items = Vec::from_iter(items);
    items.compact_sort();
    items.dedup();
    items
}

/// For each position in turn, the one to swap it with.
#[inline(never)]
fn swaps_that_sort(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut sources = Vec::from_iter(0..length);
    sources.sort_by(|&i, &j| compare(i, j));
    for i in 0..length {
        // An element that stood before i has been swapped away since, perhaps several times.
        while sources[i] < i {
            sources[i] = sources[sources[i]];
        }
    }
    sources
}

#[cfg(test)]
mod tests {
    #[cfg(target_arch = "wasm32")]
    use wasm_bindgen_test::wasm_bindgen_test as test;

    use super::*;

    #[test]
    fn the_order_is_that_of_the_standard_stable_sort() {
        let mut rng = fastrand::Rng::with_seed(1);
        for length in 0..200 {
            let mut items: Vec<(u8, usize)> = (0..length).map(|i| (rng.u8(..20), i)).collect();
            let mut expected = items.clone();
            expected.sort_by_key(|&(key, _)| key);
            items.compact_sort_by_key(|&(key, _)| key);
            assert_eq!(items, expected);
        }
    }
}
