//! Every method against weighing every word, and against each other where that is too slow.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::methods::{MAKERS, Method, Plan};
use super::minimum::{Hunt, Matrix};
use super::tally::Tally;
use super::task::{Found, Work};
use super::*;
use crate::code::brute_force::{random_codes, space};
use crate::code::{Code, Element, RandomWords};

type Counts = Vec<(u128, BigUint)>;

/// The definitions, written out apart from `Weight`'s own.
fn weigh(code: &Code, weight: Weight, word: &[u32]) -> u128 {
    let (p, s, q) = (u128::from(code.parameters().p()), code.parameters().s(), u128::from(code.parameters().q()));
    let entries = word.iter().map(|&r| u128::from(r));
    match weight {
        Weight::Lee => entries.map(|r| r.min(q - r)).sum(),
        Weight::Euclidean => entries.map(|r| r.min(q - r).pow(2)).sum(),
        Weight::Hamming => word.chunks(2).map(|pair| u128::from(pair != [0, 0])).sum(),
        Weight::ImageHamming => entries.filter(|&r| r != 0).count() as u128,
        Weight::Homogeneous => entries
            .filter(|&r| r != 0)
            .map(|r| if r % p.pow(s - 1) == 0 { p.pow(s - 1) } else { (p - 1) * p.pow(s - 2) })
            .sum(),
    }
}

/// Plain enumeration over the generator matrix.
fn every_word(code: &Code, weight: Weight) -> Counts {
    fn visit(code: &Code, rows: &[crate::code::Row], word: &[u32], count: &mut dyn FnMut(&[u32])) {
        let Some((row, rest)) = rows.split_first() else { return count(word) };
        let (zq, mut word) = (code.space().zq(), word.to_vec());
        for _ in 0..zq.q() / zq.power_of_p(row.valuation) {
            visit(code, rest, &word, count);
            zq.add_row(&mut word, &row.entries);
        }
    }
    let mut counts: BTreeMap<u128, u64> = BTreeMap::new();
    visit(code, &code.generator_matrix(), &vec![0; 2 * code.space().n()], &mut |word| {
        *counts.entry(weigh(code, weight, word)).or_default() += 1
    });
    counts.into_iter().map(|(weight, count)| (weight, count.into())).collect()
}

fn bits(code: &Code) -> f64 {
    code.size_exponent() as f64 * f64::from(code.parameters().p()).log2()
}

/// Runs the pieces in uneven stretches, last first, as workers might.
fn run_scattered(code: &Code, method: &mut dyn Method) -> (Counts, Tally) {
    let (pieces, mut tally) = (method.plan().pieces, Tally::default());
    for range in [pieces / 2..pieces, 0..pieces / 7, pieces / 7..pieces / 2] {
        tally.merge(&method.run(range));
    }
    let distribution = Distribution::checked(code, method.finish(&tally));
    (
        distribution
            .unwrap_or_else(|| panic!("{} fails its checks on {}", method.plan().method, code.label()))
            .counts()
            .to_vec(),
        tally,
    )
}

fn quick_methods(code: &Code, weight: Weight, seconds: f64) -> Vec<Box<dyn Method>> {
    MAKERS
        .iter()
        .filter_map(|make| make(code, weight, seconds))
        .filter(|method| method.plan().seconds() < seconds)
        .collect()
}

fn assert_is_witness(code: &Code, weight: Weight, word: &[u32], expected: u128) {
    assert_eq!(code.rejecting_factor(&Element::from_image(code.space().zq(), word)), None);
    assert_eq!((word.len(), weigh(code, weight, word)), (2 * code.space().n(), expected));
}

#[test]
fn every_method_matches_weighing_every_word() {
    let mut used: BTreeMap<String, usize> = BTreeMap::new();
    #[rustfmt::skip]
    let spaces = [
        (2, 1, 9), (2, 2, 1), (2, 2, 5), (2, 2, 7), (2, 2, 15), (2, 2, 35), (2, 2, 93), (2, 3, 3), (2, 3, 7),
        (2, 5, 3), (2, 31, 3), (3, 1, 8), (3, 2, 2), (3, 2, 8), (3, 3, 2), (3, 2, 40),
        (5, 2, 2), (5, 1, 12), (7, 2, 3), (13, 1, 6), (251, 1, 2), (1031, 1, 2),
    ];
    for (p, s, n) in spaces {
        let space = space(p, s, n);
        for code in
            random_codes(&space, 1).take(3000).filter(|code| code.size_exponent() > 0 && bits(code) < 18.5).take(14)
        {
            for weight in Weight::ALL {
                let expected = every_word(&code, weight);
                for mut method in quick_methods(&code, weight, 0.02) {
                    let (counts, tally) = run_scattered(&code, &mut *method);
                    assert!(counts == expected, "{} on {}, {weight:?}", method.plan().method, code.label());
                    method.lightest_word(&tally).inspect(|word| assert_is_witness(&code, weight, word, expected[1].0));
                    *used.entry(method.plan().method).or_default() += 1;
                }
            }
        }
    }
    assert!(used.len() == MAKERS.len() && used.values().all(|&times| times > 20), "{used:?}");
}

#[test]
fn the_methods_agree_on_large_and_long_codes() {
    let mut long: BTreeMap<String, usize> = BTreeMap::new();
    for (p, s, n) in [
        (2, 2, 15),
        (2, 2, 21),
        (2, 2, 33),
        (2, 2, 63),
        (2, 2, 127),
        (2, 2, 255),
        (2, 3, 7),
        (2, 3, 35),
        (3, 2, 8),
        (5, 2, 4),
        (7, 1, 8),
    ] {
        let space = space(p, s, n);
        let codes = random_codes(&space, 2).take(1500).filter(|code| bits(code) > 18.0);
        let cases =
            codes.zip(Weight::ALL.into_iter().cycle()).map(|(code, weight)| (quick_methods(&code, weight, 0.04), code));
        for (mut methods, code) in cases.filter(|(methods, _)| methods.len() > 1).take(25) {
            let results: Vec<Counts> = methods.iter_mut().map(|method| run_scattered(&code, &mut **method).0).collect();
            assert!(results.iter().all(|counts| *counts == results[0]), "{}", code.label());
            methods.iter().filter(|_| n > 32).for_each(|method| *long.entry(method.plan().method).or_default() += 1);
        }
    }
    // Few long codes suit the quotient of the dual, so it has a test of its own.
    assert_eq!(long.keys().filter(|&method| method != "quotient of the dual").count(), MAKERS.len() - 1, "{long:?}");
}

fn lee_counts_by(name: &str, code: &Code) -> Counts {
    let mut methods = MAKERS.iter().filter_map(|make| make(code, Weight::Lee, 1e3));
    run_scattered(code, &mut *methods.find(|method| method.plan().method == name).expect(name)).0
}

#[test]
fn the_quotient_of_the_dual_matches_residue_cosets_on_a_long_code() {
    let code = Code::from_ideals(&space(2, 2, 35), "0; v+2x; 2v; 2,v; 2; 2,v").unwrap();
    assert_eq!(lee_counts_by("quotient of the dual", &code), lee_counts_by("residue cosets of the dual", &code));
}

#[test]
fn sliced_residue_sums_match_orbits() {
    // The torsion code is so large that each word's sum is cut into slices.
    let code = Code::from_ideals(&space(2, 2, 63), "0; 1; 0; 2v; 2v; 2v; 0; 0; 2v; 0; 0; 0; 0").unwrap();
    assert_eq!(lee_counts_by("orbits", &code), lee_counts_by("residue cosets", &code));
}

#[test]
fn bounds_always_enclose_the_distance_and_meet_at_it() {
    let mut met = 0;
    for (p, s, n) in [
        (2, 1, 21),
        (2, 2, 15),
        (2, 2, 21),
        (2, 3, 7),
        (2, 6, 3),
        (3, 2, 8),
        (3, 3, 4),
        (5, 2, 4),
        (7, 1, 8),
        (31, 2, 2),
    ] {
        let space = space(p, s, n);
        for (code, weight) in random_codes(&space, 3).take(80).zip(Weight::ALL.into_iter().cycle()) {
            let Some(&(distance, _)) = code.weight_distribution(weight, 0.01).as_ref().and_then(|counts| counts.get(1))
            else {
                continue;
            };
            let matrix = Matrix::new(&code, weight);
            let (mut bounds, mut hunt) = (Bounds::first(&code, weight, &matrix).unwrap(), Hunt::new());
            for _ in 0..5 {
                assert!(
                    bounds.lower <= distance && distance <= bounds.upper,
                    "{} {weight:?}: {bounds:?}",
                    code.label()
                );
                assert_is_witness(&code, weight, &bounds.witness, bounds.upper);
                hunt.advance(&matrix, &mut bounds, 1);
            }
            met += usize::from(bounds.is_exact());
            let searched = minimum_distance(&code, weight, 0, 1.0).0.unwrap();
            assert_eq!((searched.lower, searched.upper), (distance, distance), "{} {weight:?}", code.label());
        }
    }
    assert!(met > 500, "{met}");
}

#[test]
fn intervals_cover_the_true_shares() {
    let (mut bins, mut missed) = (0, 0);
    for (p, s, n) in [(2, 2, 15), (2, 2, 63), (2, 4, 3), (3, 2, 8), (5, 2, 4)] {
        let space = space(p, s, n);
        for (seed, (code, weight)) in (0..).zip(random_codes(&space, 4).take(16).zip(Weight::ALL.into_iter().cycle())) {
            let Some(counts) = code.weight_distribution(weight, 0.02) else { continue };
            let estimate = Estimate::new(&estimate::sample(&code, weight, &RandomWords::new(&code), seed)).unwrap();
            for bin in estimate.bins {
                let inside: BigUint = counts
                    .iter()
                    .filter(|(weight, _)| (bin.from..=bin.to).contains(weight))
                    .map(|(_, count)| count)
                    .sum();
                let share =
                    inside.to_f64().unwrap() / counts.iter().map(|(_, count)| count).sum::<BigUint>().to_f64().unwrap();
                assert!(bin.high - bin.low < 0.1);
                (bins, missed) = (bins + 1, missed + usize::from(!(bin.low..=bin.high).contains(&share)));
            }
        }
    }
    assert!(bins > 500 && missed * 20 <= bins, "{missed} of {bins}");
}

/// Drives an analysis as three workers would, each task taking a hundredth of a second.
fn drive(analysis: &mut Analysis) {
    let (mut runners, mut out): ([Runner; 3], Vec<Task>) = Default::default();
    for turn in 0.. {
        while out.len() < runners.len()
            && let Some(task) = analysis.next_task()
        {
            out.push(task);
        }
        if out.is_empty() {
            return assert!(!analysis.is_busy());
        }
        let task = out.swap_remove(turn % out.len());
        analysis.absorb(runners[turn % 3].run(task), 0.01);
    }
}

#[test]
fn an_analysis_offers_what_it_cannot_afford_and_finishes_it_when_asked() {
    let code = Code::from_ideals(&space(3, 2, 10), "0; 1; 1; 0").unwrap();
    let mut analysis =
        Analysis::new(&code, Weight::Lee, Budget { workers: 3, exact_seconds: 0.0, refine_seconds: 0.0 });
    analysis.set_exact_run(false);
    drive(&mut analysis);
    let first = analysis.summary();
    assert_eq!(analysis.status(), Status::Estimate);
    assert!(first.distribution.is_none() && first.estimate.is_some() && first.exact_seconds.is_some());

    analysis.set_exact_run(true);
    drive(&mut analysis);
    let last = analysis.summary();
    assert_eq!(Some(last.distribution.unwrap().counts().to_vec()), code.weight_distribution(Weight::Lee, 100.0));
    assert!(last.estimate.is_none());
    assert_is_witness(&code, Weight::Lee, &last.minimum.unwrap().witness, 4);
}

#[test]
fn a_code_out_of_reach_gets_an_estimate_and_bounds_that_tighten() {
    let space = space(2, 2, 127);
    let code = Code::from_ideals(&space, "2; 1; 0; v; 1; 1; 0; 1; 0; v+2x; 0; 1; v; 0; 0; 1; 0; 1; v").unwrap();
    let mut analysis =
        Analysis::new(&code, Weight::Lee, Budget { workers: 3, exact_seconds: 1.0, refine_seconds: 0.0 });
    drive(&mut analysis);
    let first = analysis.summary();
    analysis.refine_for(0.04);
    drive(&mut analysis);
    let last = analysis.summary();
    assert_eq!((analysis.status(), last.exact_seconds), (Status::Estimate, None));
    assert!(last.estimate.unwrap().samples > first.estimate.unwrap().samples);
    let (first, last) = (first.minimum.unwrap(), last.minimum.unwrap());
    assert!(first.lower <= last.lower && last.lower <= last.upper && last.upper <= first.upper);
    assert!(last.upper - last.lower < first.upper - first.lower);
    assert_is_witness(&code, Weight::Lee, &last.witness, last.upper);
}

#[test]
fn a_cold_start_or_a_stall_does_not_end_a_run_that_fits() {
    let ideals = "2; 1; v+2x^4+2x^2+2x; v+2x^4; 0; v+2x; v+2x^3+2x+2";
    let code = Code::from_ideals(&space(2, 2, 31), ideals).unwrap();
    let plan = Plan { method: "any".into(), pieces: 1 << 16, walk_seconds: 15.0, finish_seconds: 0.0 };
    for slow_task in [1, 2, 3, 20, 100] {
        // The run's tasks are not done: they report the modelled pace, and one of them two seconds more.
        let mut analysis = Analysis::new(&code, Weight::Lee, Budget::for_report(1, None));
        let (mut runner, mut tasks) = (Runner::default(), 0);
        loop {
            let task = analysis.next_task().unwrap_or_else(|| panic!("a stall in task {slow_task} ended the run"));
            match task.work {
                Work::Plan => analysis.absorb(Outcome(Found::Plan(Some(plan.clone()))), 0.0),
                Work::Run(range) => {
                    tasks += 1;
                    let pieces = range.end - range.start;
                    let seconds = plan.walk_seconds * pieces as f64 / plan.pieces as f64;
                    let stall = if tasks == slow_task { 2.0 } else { 0.0 };
                    analysis.absorb(Outcome(Found::Run { pieces, tally: Tally::default() }), seconds + stall);
                }
                Work::Finish(_) => break,
                _ => analysis.absorb(runner.run(task), 0.5),
            }
        }
        assert!(tasks > slow_task);
    }
}
