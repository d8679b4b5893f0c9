//! Linear codes against their definitions, on spaces small enough to list.

use std::collections::BTreeSet;

use super::brute_force::{random_rows, span};
use super::*;
use crate::algebra::Zq;

#[test]
fn spans_duals_hulls_and_torsion_codes_match_their_definitions() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (p, s, length) in [(2, 1, 7), (2, 2, 5), (2, 3, 4), (2, 5, 2), (3, 2, 3), (5, 1, 4), (3, 3, 1)] {
        let zq = Zq::new(p, s);
        let everything = span(zq, length, LinearCode::from_rows(zq, length, Vec::new()).dual().words());
        assert_eq!(everything.len(), zq.q().pow(length as u32) as usize);
        let select = |keep: &dyn Fn(&Word) -> bool| -> BTreeSet<Word> {
            everything.iter().filter(|word| keep(word)).cloned().collect()
        };
        for _ in 0..25 {
            let given = random_rows(zq, length, rng.usize(..=length), &mut rng);
            let (code, own) = (LinearCode::from_rows(zq, length, given.clone()), span(zq, length, given.clone()));
            let dual = select(&|word| given.iter().all(|row| zq.dot(word, row) == 0));
            assert_eq!(own.len(), p.pow(code.size_exponent() as u32) as usize);
            assert_eq!(select(&|word| code.contains(word)), own);
            assert_eq!(select(&|word| code.dual().contains(word)), dual);
            assert_eq!(span(zq, length, code.hull().words()), &own & &dual);

            let respanned = LinearCode::from_rows(zq, length, own.iter().rev().cloned().collect());
            assert_eq!(respanned.rows(), code.rows());
            let dual_by_rows = LinearCode::from_standard_form(zq, length, code.checks().to_vec());
            assert_eq!(dual_by_rows.dual().canonical_rows(), code.rows());

            for i in 0..s {
                let multiples = own.iter().filter(|word| word.iter().all(|entry| entry % p.pow(i) == 0));
                let digits: BTreeSet<Word> =
                    multiples.map(|word| word.iter().map(|entry| entry / p.pow(i) % p).collect()).collect();
                assert_eq!(span(zq.residue_field(), length, code.torsion_code(i).words()), digits);
            }
        }
    }
}
