//! Codes whose kind supplies their series.

use super::*;
use crate::algebra::Zq;
use crate::code::brute_force::space;
use crate::linear::brute_force::random_rows;

#[test]
fn every_method_matches_weighing_every_word() {
    let mut trials = Trials::default();
    #[rustfmt::skip]
    let spaces = [
        (2, 1, 9), (2, 2, 1), (2, 2, 5), (2, 2, 7), (2, 2, 15), (2, 2, 35), (2, 2, 93), (2, 3, 3), (2, 3, 7),
        (2, 5, 3), (2, 31, 3), (3, 1, 8), (3, 2, 2), (3, 2, 8), (3, 3, 2), (3, 2, 40),
        (5, 2, 2), (5, 1, 12), (7, 2, 3), (13, 1, 6), (251, 1, 2), (1031, 1, 2),
    ];
    for (p, s, n) in spaces {
        let codes = random_codes(&space(p, s, n), 1).take(3000).map(|code| code.linear()).collect::<Vec<_>>();
        for code in codes.iter().filter(|code| code.size_exponent() > 0 && bits(code) < 17.5).take(10) {
            trials.check_by_every_word(code);
        }
    }
    trials.assert_all_were_tried(20);
}

/// Each code, its extension and their duals are weighed by what their kind knows, by their shift, and as bare matrices.
#[test]
fn what_is_known_of_a_code_does_not_change_its_weights() {
    let mut trials = Trials::default();
    #[rustfmt::skip]
    let spaces = [
        (2, 1, 21), (2, 2, 7), (2, 2, 15), (2, 2, 21), (2, 2, 31), (2, 2, 63), (2, 2, 127), (2, 3, 7), (2, 3, 35),
        (3, 2, 8), (3, 1, 13), (5, 2, 4), (7, 1, 8),
    ];
    for (p, s, n) in spaces {
        let mut weights = Weight::ALL.into_iter().cycle();
        for space in [Ring::Paper, Ring::Zq].map(|ring| space(p, s, n).with_ring(ring)) {
            let cases = random_codes(&space, 2).take(300).map(|code| code.linear()).zip(weights.by_ref());
            let is_apt = |(code, weight): &(LinearCode, Weight)| {
                bits(code) > 16.0 && !quick_methods(code, Metric::new(code, *weight), 0.002).is_empty()
            };
            for (code, weight) in cases.filter(is_apt).take(5) {
                for code in [code.extended().dual(), code.extended(), code.dual(), code] {
                    let Ok(expected) = code.distribution(weight, 0.005) else { continue };
                    for same in [bare(&code), bare(&code).with_shift(code.shift().cloned()), code] {
                        trials.check(&same, weight, 0.01, &expected.counts().to_vec());
                    }
                }
            }
        }
    }
    trials.assert_all_were_tried(10);
}

fn lee_counts_by(name: &str, ideals: &str, n: u64) -> Counts {
    let code = Code::from_ideals(&space(2, 2, n), ideals).unwrap().linear();
    let mut methods = MAKERS.iter().filter_map(|make| make(&code, Metric::new(&code, Weight::Lee), 1e3));
    run_scattered(&code, &mut *methods.find(|method| method.plan().method == name).expect(name)).0
}

#[test]
fn the_quotient_of_the_dual_matches_residue_cosets_on_a_long_code() {
    let by = |name| lee_counts_by(name, "0; v+2x; 2v; 2,v; 2; 2,v", 35);
    assert_eq!(by("quotient of the dual"), by("residue cosets of the dual"));
}

#[test]
fn sliced_residue_sums_match_orbits() {
    // The torsion code is so large that each word's sum is cut into slices.
    let by = |name| lee_counts_by(name, "0; 1; 0; 2v; 2v; 2v; 0; 0; 2v; 0; 0; 0; 0", 63);
    assert_eq!(by("orbits"), by("residue cosets"));
}

#[test]
fn batches_on_the_dual_side_match_every_word() {
    // Over F₆₁ the compositions have too many digits for a key, and the dual has many batches of orbits.
    let zq = Zq::new(61, 1);
    let code = LinearCode::from_rows(zq, 5, random_rows(zq, 5, 2, &mut fastrand::Rng::with_seed(1)));
    let metric = Metric::new(&code, Weight::Lee);
    let mut methods = MAKERS.iter().filter_map(|make| make(&code, metric, 1e3));
    let mut dual_side = methods.find(|method| method.plan().method == "dual side").unwrap();
    assert_eq!(run_scattered(&code, &mut *dual_side).0, every_word(&code, Weight::Lee));
}

#[test]
fn known_bounds_and_socles_match_the_distribution() {
    let mut tight = 0;
    for (p, s, n) in [(2, 1, 21), (2, 2, 15), (2, 3, 7), (3, 2, 8), (5, 2, 4), (7, 1, 8)] {
        for space in [Ring::Paper, Ring::Zq].map(|ring| space(p, s, n).with_ring(ring)) {
            for (code, weight) in random_codes(&space, 3).take(20).zip(Weight::ALL.into_iter().cycle()) {
                for code in [code.linear().extended(), code.linear().dual(), code.linear()] {
                    let distance = |code: &LinearCode| code.distribution(weight, 0.002).ok()?.minimum();
                    let Some(own) = distance(&code) else { continue };
                    assert!(code.known_lower_bound(weight) <= own, "{weight:?} on {code:?}");
                    tight += usize::from(code.known_lower_bound(weight) == own);
                    if let Some(socle) = code.symbol_socle().filter(|_| weight == Weight::Hamming) {
                        assert_eq!(distance(&socle), Some(own));
                    }
                }
            }
        }
    }
    assert!(tight > 100, "{tight}");
}
