//! Slow, obvious definitions and sample codes, for tests to hold the fast paths to.

use std::collections::BTreeSet;

use super::{LinearCode, Word};
use crate::algebra::Zq;

/// The additive closure of `rows`.
pub fn span(zq: Zq, length: usize, rows: impl IntoIterator<Item = Word>) -> BTreeSet<Word> {
    let mut words = BTreeSet::from([vec![0; length]]);
    for row in rows {
        let mut coset: Vec<Word> = words.iter().cloned().collect();
        loop {
            coset.iter_mut().for_each(|word| zq.add_row(word, &row));
            if words.contains(&coset[0]) {
                break;
            }
            words.extend(coset.iter().cloned());
        }
    }
    words
}

/// Random words, about a third of them multiples of some power of p.
pub fn random_rows(zq: Zq, length: usize, count: usize, rng: &mut fastrand::Rng) -> Vec<Word> {
    let row = |_| {
        let scalar = if rng.u32(..3) == 0 { zq.power_of_p(rng.u32(..zq.s())) } else { 1 };
        (0..length).map(|_| zq.mul(scalar, rng.u32(..zq.q()))).collect()
    };
    (0..count).map(row).collect()
}

/// Visits each word of the code once.
pub fn for_each_word(code: &LinearCode, mut visit: impl FnMut(&[u32])) {
    fn descend(code: &LinearCode, depth: usize, word: &[u32], visit: &mut dyn FnMut(&[u32])) {
        let Some(row) = code.rows().get(depth) else { return visit(word) };
        let (zq, mut word) = (code.zq(), word.to_vec());
        for _ in 0..zq.q() / zq.power_of_p(row.valuation) {
            descend(code, depth + 1, &word, visit);
            zq.add_row(&mut word, &row.entries);
        }
    }
    descend(code, 0, &vec![0; code.length()], &mut visit);
}
