//! The symmetrised enumerator, the MacWilliams transform and estimates.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::*;
use crate::algebra::Zq;
use crate::code::brute_force::space;
use crate::linear::brute_force::random_rows;

#[test]
fn the_symmetrised_enumerator_matches_listing_every_word() {
    let mut trials = Trials::default();
    let spaces = [3, 5, 7, 15].map(|n| space(2, 2, n));
    let codes = spaces.iter().flat_map(|space| random_codes(space, 1).take(25)).map(|code| code.linear());
    for code in codes.flat_map(|code| [code.extended(), code]).filter(|code| bits(code) < 15.0) {
        let mut listed: BTreeMap<(usize, usize), BigUint> = BTreeMap::new();
        let count = |word: &[u32], is_kind: fn(u32) -> bool| word.iter().filter(|&&r| is_kind(r)).count();
        for_each_word(&code, |word| {
            *listed.entry((count(word, |r| r % 2 == 1), count(word, |r| r == 2))).or_default() += 1u32
        });
        let terms = code.symmetrised_enumerator(1.0).unwrap();
        assert!(terms.into_iter().map(|term| ((term.units, term.twos), term.count)).eq(listed));

        let metric = Metric::symmetrised(&code);
        let mut methods = quick_methods(&code, metric, 0.005);
        let results: Vec<Counts> = methods.iter_mut().map(|method| run_scattered(&code, &mut **method).0).collect();
        assert!(results.iter().all(|counts| *counts == results[0]), "{code:?}");
        methods.iter().for_each(|method| *trials.0.entry(method.plan().method).or_default() += 1);
    }
    // It has no MacWilliams identity in one variable, and so no quotient of the dual.
    assert_eq!(trials.0.len(), MAKERS.len() - 1, "{trials:?}");
}

#[test]
fn the_mac_williams_transform_matches_listing_the_dual() {
    let (mut rng, mut transformed) = (fastrand::Rng::with_seed(2), 0);
    for (p, s, length) in [(2, 1, 10), (2, 2, 6), (2, 3, 4), (3, 1, 6), (3, 2, 4), (5, 1, 4)] {
        let zq = Zq::new(p, s);
        for (weight, symbol_length) in Weight::ALL.into_iter().flat_map(|weight| [(weight, 1), (weight, 2)]) {
            let rows = random_rows(zq, length, length / 2, &mut rng);
            let code = LinearCode::from_rows(zq, length, rows).with_symbol_length(symbol_length);
            if let Some(dual) = code.dual_distribution(weight, &code.distribution(weight, 1.0).unwrap()) {
                assert_eq!(dual.counts(), every_word(&code.dual(), weight));
                transformed += 1;
            }
        }
    }
    // Both Hamming weights always, all weights for q ≤ 3, Lee and homogeneous for q = 4, and homogeneous over F₅.
    assert_eq!(transformed, 2 * (6 * 2 + 2 * 3 + 2 + 1));
}

#[test]
fn the_mac_williams_transform_refuses_counts_that_no_code_has() {
    let space = crate::weights::HammingSpace { length: 3, alphabet: 2 };
    for counts in [[(0, 1u32), (4, 1)], [(0, 1), (1, 2)], [(0, 1), (3, 3)]] {
        assert!(space.transform(&counts.map(|(weight, count)| (weight, count.into()))).is_empty());
    }
}

#[test]
fn intervals_cover_the_true_shares_and_bins_sit_on_weights_that_occur() {
    let (mut bins, mut missed) = (0, 0);
    for (p, s, n, ring) in [
        (2, 2, 15, Ring::Paper),
        (2, 2, 63, Ring::Zq),
        (2, 4, 3, Ring::Paper),
        (3, 2, 8, Ring::Paper),
        (5, 2, 4, Ring::Zq),
    ] {
        let codes =
            random_codes(&space(p, s, n).with_ring(ring), 4).take(18).map(|code| code.linear()).collect::<Vec<_>>();
        for (seed, (code, weight)) in (0..).zip(codes.into_iter().zip(Weight::ALL.into_iter().cycle())) {
            let code = [bare(&code), code.extended(), code][seed as usize % 3].clone();
            let Ok(distribution) = code.distribution(weight, 0.02) else { continue };
            let (counts, estimate) = (distribution.counts(), code.estimate(weight, 4000, seed));
            let total = counts.iter().map(|(_, count)| count).sum::<BigUint>().to_f64().unwrap();
            let step = counts.iter().fold(0, |step, (weight, _)| num_integer::gcd(step, *weight)).max(1);
            for bin in estimate.bins {
                let inside = counts.iter().filter(|(weight, _)| (bin.from..=bin.to).contains(weight));
                let share = inside.map(|(_, count)| count).sum::<BigUint>().to_f64().unwrap() / total;
                assert!(bin.high - bin.low < 0.1 && bin.from % step == 0 && bin.to % step == 0);
                (bins, missed) = (bins + 1, missed + usize::from(!(bin.low..=bin.high).contains(&share)));
            }
        }
    }
    assert!(bins > 500 && missed * 20 <= bins, "{missed} of {bins}");
}
