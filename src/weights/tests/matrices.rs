//! Codes that are given by rows, with or without a shift.

use super::*;
use crate::algebra::Zq;
use crate::code::samples;
use crate::linear::brute_force::random_rows;
use crate::linear::{Automorphism, Word};

const RINGS: [(u32, u32); 9] = [(2, 1), (2, 2), (2, 2), (2, 2), (2, 3), (3, 1), (3, 2), (5, 1), (5, 2)];

/// Random rows whose span has at most about 2¹² words.
fn small_code(zq: Zq, length: usize, rng: &mut fastrand::Rng) -> LinearCode {
    let rows = rng.usize(..=(12.0 / f64::from(zq.q()).log2()) as usize);
    let symbol_length = if length.is_multiple_of(2) { rng.usize(1..=2) } else { 1 };
    LinearCode::from_rows(zq, length, random_rows(zq, length, rows, rng)).with_symbol_length(symbol_length)
}

/// The lengths lie about the edges of machine words.
#[test]
fn every_method_matches_weighing_every_word() {
    let (mut trials, mut rng) = (Trials::default(), fastrand::Rng::with_seed(1));
    for length in [1, 2, 5, 6, 7, 8, 63, 64, 65, 127, 128, 129] {
        for (p, s) in RINGS.repeat(2) {
            trials.check_by_every_word(&small_code(Zq::new(p, s), length, &mut rng));
        }
    }
    trials.assert_all_were_tried(20);
}

/// Quasi-twisted codes, codes over rings of pairs, extensions and duals, each with the shift that its kind gives it.
#[test]
fn every_method_matches_weighing_every_word_of_every_kind_of_code() {
    let mut trials = Trials::default();
    for (seed, (p, s)) in (0..).zip(RINGS) {
        let codes = samples::random_codes(Zq::new(p, s), 20, seed).take(400);
        for code in codes.filter(|code| (8.0..16.5).contains(&bits(code.linear()))).take(12) {
            trials.check_by_every_word(code.linear());
        }
    }
    trials.assert_all_were_tried(10);
}

/// A long code that suits the other methods has too many words to list, but its dual has not.
#[test]
fn on_high_rates_every_method_matches_the_transform_of_every_dual_word() {
    let mut rng = fastrand::Rng::with_seed(2);
    for length in [63, 64, 65, 129] {
        let mut trials = Trials::default();
        for (i, (p, s)) in RINGS.repeat(2).into_iter().enumerate() {
            let zq = Zq::new(p, s);
            let dual = small_code(zq, length, &mut rng);
            // The dual of multiples of p holds all multiples of p^(s−1), and so has a quotient.
            let times_p = |word: &Word| word.iter().map(|&entry| zq.mul(entry, zq.power_of_p(1))).collect();
            let multiples = LinearCode::from_rows(zq, length, dual.words().iter().map(times_p).collect());
            let dual = if i % 2 == 0 { dual } else { multiples };
            for weight in Weight::ALL {
                let Some(space) = dual.mac_williams_space(weight) else { continue };
                trials.check(&dual.dual(), weight, 0.02, &space.transform(&every_word(&dual, weight)));
            }
        }
        assert!(["dual side", "residue cosets of the dual"].iter().all(|&name| trials.0[name] > 3), "{trials:?}");
    }
}

/// The residue method on the code itself needs a large torsion code to take its sums over the dual of that.
#[test]
fn quotients_and_residue_cosets_match_on_codes_with_large_torsion_codes() {
    let (zq, mut rng) = (Zq::new(2, 2), fastrand::Rng::with_seed(3));
    for length in [63, 64, 65, 129] {
        let mut trials = Trials::default();
        for missing in [0, 0, 3, 9] {
            let mut rows = random_rows(zq, length, 6, &mut rng);
            rows.extend((0..length + 20).map(|_| (0..length).map(|_| 2 * rng.u32(..2)).collect()));
            rows.truncate(if missing == 0 { rows.len() } else { length - missing });
            let code = LinearCode::from_rows(zq, length, rows);
            let dual_counts = code.dual().distribution(Weight::Lee, 1.0).unwrap();
            let expected = code.dual().dual_distribution(Weight::Lee, &dual_counts).unwrap();
            trials.check(&code, Weight::Lee, 0.05, &expected.counts().to_vec());
        }
        assert!(trials.0["residue cosets"] == 4 && trials.0["whole-coordinate quotient"] >= 2, "{trials:?}");
    }
}

/// The span of a word's images under a shift of blocks, in which the entry that wraps round is multiplied by `unit`.
fn twisted_code(zq: Zq, n: usize, unit: u32, word: Word) -> LinearCode {
    let length = word.len();
    let shift = Automorphism {
        targets: (0..length).map(|i| i / n * n + (i + 1) % n).collect(),
        units: (0..length).map(|i| if i % n == n - 1 { unit } else { 1 }).collect(),
    };
    let rows = std::iter::successors(Some(word), |word| Some(shift.apply(zq, word))).take(n).collect();
    LinearCode::from_rows(zq, length, rows).with_shift(Some(shift))
}

#[test]
fn a_twisted_shift_shortens_the_walk_and_keeps_the_counts() {
    let (mut trials, mut rng) = (Trials::default(), fastrand::Rng::with_seed(4));
    let mut shortened = 0;
    for (p, s, n) in [
        (2, 1, 21),
        (2, 1, 22),
        (2, 2, 9),
        (2, 2, 10),
        (2, 2, 8),
        (2, 3, 6),
        (3, 1, 12),
        (3, 2, 6),
        (5, 1, 8),
        (7, 1, 7),
    ] {
        let zq = Zq::new(p, s);
        for (blocks, unit) in [
            (1, 1),
            (2, 1),
            (3, zq.q() - 1),
            (2, zq.q() - 1),
            (2, zq.reduce((1 + p).into())),
            (2, p - 1),
            (2, p / 2 + p % 2),
        ] {
            let code = twisted_code(zq, n, unit, (0..blocks * n).map(|_| rng.u32(..zq.q())).collect());
            for weight in [Weight::Lee, Weight::Homogeneous] {
                for code in [code.dual(), code.extended(), code.clone()] {
                    let Ok(expected) = bare(&code).distribution(weight, 0.02) else { continue };
                    trials.check(&code, weight, 0.01, &expected.counts().to_vec());
                }
                let walk =
                    |code: &LinearCode| MAKERS[0](code, Metric::new(code, weight), 1.0).unwrap().plan().seconds();
                shortened += usize::from(2.0 * walk(&code) < walk(&bare(&code)));
            }
        }
    }
    assert!(shortened > 30, "{shortened}");
    trials.assert_all_were_tried(2);
}
