//! Passes, proofs and decoding against weighing every word, and against exact distributions where that is too slow.

use std::collections::BTreeMap;

use num_bigint::BigUint;

use super::method::{Listing, Method};
use super::pass::summed;
use super::planner::Reduction;
use super::run::{Run, Stop};
use super::*;
use crate::algebra::Zq;
use crate::code::brute_force::{random_codes, space};
use crate::linear::brute_force::{for_each_word, random_rows};
use crate::linear::{Automorphism, LinearCode, Weight, Word};

type Counts = Vec<(u128, BigUint)>;

fn bits(code: &LinearCode) -> f64 {
    code.size_exponent() as f64 * f64::from(code.zq().p()).log2()
}

/// The weights of the nonzero words, or of the words of a coset.
fn every_word(code: &LinearCode, weight: Weight, offset: Option<&[u32]>) -> Counts {
    let mut counts: BTreeMap<u128, u64> = BTreeMap::new();
    for_each_word(code, |word| {
        let mut word = word.to_vec();
        code.zq().add_row(&mut word, offset.unwrap_or(&[]));
        *counts.entry(code.weigh(weight, &word)).or_default() += 1;
    });
    counts.into_iter().skip(usize::from(offset.is_none())).map(|(weight, count)| (weight, count.into())).collect()
}

fn up_to(counts: &Counts, reach: u128) -> Counts {
    counts.iter().filter(|(weight, _)| *weight <= reach).cloned().collect()
}

/// The span of the shifts of random words, in blocks of length n that wrap round with the factor `unit`.
fn quasi_twisted(zq: Zq, n: usize, blocks: usize, unit: u32, rng: &mut fastrand::Rng) -> LinearCode {
    let shift = Automorphism {
        targets: (0..n * blocks).map(|i| i / n * n + (i + 1) % n).collect(),
        units: (0..n * blocks).map(|i| if i % n == n - 1 { unit } else { 1 }).collect(),
    };
    let shifts = |word: Word| std::iter::successors(Some(word), |word| Some(shift.apply(zq, word))).take(n);
    let rows = random_rows(zq, n * blocks, rng.usize(1..=2), rng).into_iter().flat_map(shifts).collect();
    LinearCode::from_rows(zq, n * blocks, rows).with_shift(Some(shift))
}

/// Codes of every kind with at most 2^`most_bits` words.
fn small_codes(most_bits: f64, rng: &mut fastrand::Rng) -> Vec<LinearCode> {
    let mut codes = Vec::new();
    for (p, s) in [(2, 1), (2, 2), (2, 2), (2, 3), (2, 8), (3, 1), (3, 2), (5, 2), (7, 1), (131, 1)] {
        let zq = Zq::new(p, s);
        let most_rows = (most_bits / f64::from(zq.q()).log2()) as usize + 1;
        for length in [1, 2, 7, 12, 18, 24, 63, 64, 65, 129] {
            let code = LinearCode::from_rows(zq, length, random_rows(zq, length, rng.usize(1..=most_rows), rng));
            codes.push(code.with_symbol_length(2 - length % 2));
        }
        for (n, blocks) in [(4, 1), (6, 2), (3, 5), (5, 3), (8, 2), (10, 4)] {
            let unit = [1, zq.q() - 1, if zq.is_unit(3) { 3 % zq.q() } else { 2 }][rng.usize(..3)];
            codes.push(quasi_twisted(zq, n, blocks, unit, rng));
        }
    }
    for (p, s, n) in [(2, 1, 15), (2, 2, 7), (2, 2, 9), (2, 2, 15), (2, 2, 35), (2, 3, 7), (3, 2, 4), (5, 1, 6)] {
        let cyclic = random_codes(&space(p, s, n), 1).map(|code| code.linear()).take(300).collect::<Vec<_>>();
        for code in cyclic.into_iter().filter(|code| bits(code) <= most_bits).take(7) {
            codes.extend([code.extended(), code]);
        }
    }
    codes.retain(|code| code.size_exponent() > 0 && bits(code) <= most_bits);
    codes
}

/// A whole counting pass, in three ranges of tasks that stop after random times.
fn count_in_bits_and_pieces(method: &mut dyn Listing, reach: u128, rng: &mut fastrand::Rng) -> Counts {
    let (units, mut counts) = (method.prepare(reach).unwrap(), Vec::new());
    let longest_task = (method.cost_ns(reach) as u64 / 8).max(3000);
    for (mut start, end) in [(units / 2, units), (0, units / 7), (units / 7, units / 2)] {
        let mut path = Vec::new();
        while start < end {
            let mut run = Run::new(rng.u64(..longest_task), u128::MAX, 0).resuming(path, true);
            path = method.list(start..end, &mut run).err().map_or(vec![end], |Stop(path)| path);
            start = path.pop().unwrap();
            counts.extend(run.counts());
        }
    }
    summed(counts.into_iter())
}

/// The method that the planner takes, and the one for any ring.
fn methods(code: &LinearCode, weight: Weight, offset: Option<&[u32]>) -> Vec<Box<dyn Method>> {
    let weight = code.effective_weight(weight);
    binary::method(code, weight, offset).into_iter().chain([ring::method(code, weight, offset)]).collect()
}

#[test]
fn a_pass_counts_what_weighing_every_word_does_in_codes_and_cosets() {
    let mut rng = fastrand::Rng::with_seed(1);
    let codes = small_codes(11.0, &mut rng);
    assert!(codes.len() > 120, "{}", codes.len());
    for (case, code) in codes.iter().enumerate() {
        let word = random_rows(code.zq(), code.length(), 1, &mut rng).remove(0);
        for weight in Weight::ALL {
            let offset = (rng.u32(..3) == 0).then_some(&word[..]);
            let expected = every_word(code, weight, offset);
            for mut method in methods(code, weight, offset) {
                assert!(expected.iter().all(|(weight, _)| weight % method.step() == 0), "case {case}, {weight:?}");
                for reach in [expected[0].0, expected[rng.usize(..expected.len())].0] {
                    let counts = count_in_bits_and_pieces(&mut *method, reach, &mut rng);
                    assert_eq!(
                        counts,
                        up_to(&expected, reach),
                        "case {case}, {weight:?}, {offset:?}, {:?}",
                        method.proof()
                    );
                }
            }
        }
    }
}

/// The span of the shifts of random words of pairs over Z₄, where a pair may be swapped and negated as it moves.
fn shifted_pairs(n: usize, blocks: usize, rng: &mut fastrand::Rng) -> LinearCode {
    let (zq, length, swap, signs) = (Zq::new(2, 2), 2 * n * blocks, rng.usize(..2), [(); 2].map(|()| rng.u32(..2)));
    let shift = Automorphism {
        targets: (0..length).map(|i| (i / (2 * n) * 2 * n + (i + 2) % (2 * n)) ^ swap).collect(),
        units: (0..length).map(|i| if i / 2 % n == 0 { 1 + 2 * signs[i % 2] } else { 1 }).collect(),
    };
    let mut word = random_rows(zq, length, 1, rng).remove(0);
    if rng.bool() {
        word.chunks_mut(2).for_each(|pair| pair[1] = (pair[1] & 2) | (pair[0] & 1));
    }
    let rows = std::iter::successors(Some(word), |word| Some(shift.apply(zq, word))).take(4 * n).collect();
    LinearCode::from_rows(zq, length, rows).with_symbol_length(2).with_shift(Some(shift))
}

#[test]
fn listing_by_pairs_counts_what_weighing_every_word_does_in_codes_and_cosets() {
    let mut rng = fastrand::Rng::with_seed(6);
    let mut codes = small_codes(13.0, &mut rng);
    codes.extend((0..120).map(|case| shifted_pairs(2 + case % 5, 1 + case % 3, &mut rng)));
    codes.retain(|code| code.zq().q() == 4 && code.symbol_length() == 2 && (1..=14).contains(&code.size_exponent()));
    assert!(codes.len() > 80, "{}", codes.len());
    for (case, code) in codes.iter().enumerate() {
        let word = random_rows(code.zq(), code.length(), 1, &mut rng).remove(0);
        for offset in [None, Some(&word[..])] {
            let expected = every_word(code, Weight::Lee, offset);
            let mut listing = binary::by_pairs(code, Weight::Lee, offset).unwrap()();
            for reach in [expected[0].0, rng.u128(..=expected[expected.len() - 1].0), 1000] {
                let counts = count_in_bits_and_pieces(&mut *listing, reach, &mut rng);
                assert_eq!(counts, up_to(&expected, reach), "case {case}, {offset:?}, {reach}");
            }
        }
    }
}

/// No distribution is within reach here, so the two listings check each other.
#[test]
fn listing_by_pairs_and_by_residue_words_agree_on_long_codes() {
    let (mut rng, mut words) = (fastrand::Rng::with_seed(7), BigUint::ZERO);
    for n in [21, 31, 45, 63, 73, 129] {
        let space = space(2, 2, n);
        for case in 0..8 {
            let ideal = |_| ["0", "0", "0", "v+2x", "v+2x^2+2", "v+2x^3+2x", "1", "2,v", "2v"][rng.usize(..9)];
            let ideals = space.factor_polynomials().map(ideal).collect::<Vec<_>>().join(";");
            let code = crate::code::Code::from_ideals(&space, &ideals).unwrap().linear();
            let code = if case % 4 == 3 { code.extended() } else { code };
            let mut by_residues = binary::method(&code, Weight::Lee, None).unwrap();
            let mut by_pairs = binary::by_pairs(&code, Weight::Lee, None).unwrap()();
            let is_quick = |&reach: &u128| by_residues.cost_ns(reach).max(by_pairs.cost_ns(reach)) < 5e6;
            let reach = (0..4 * u128::from(n)).step_by(2).take_while(is_quick).last().unwrap() - u128::from(case == 2);
            let counts = count_in_bits_and_pieces(&mut *by_pairs, reach, &mut rng);
            assert_eq!(counts, count_in_bits_and_pieces(&mut *by_residues, reach, &mut rng), "{n}: {ideals}");
            words += counts.iter().map(|(_, count)| count).sum::<BigUint>();
        }
    }
    assert!(words > BigUint::from(1_000_000u32), "{words}");
}

/// Large enough for halving, several windows, keyed tables, and tables in the punctured codes.
#[test]
fn a_pass_counts_what_the_exact_distribution_has() {
    let (mut rng, mut codes) = (fastrand::Rng::with_seed(2), Vec::new());
    for (p, s, length, rows) in [
        (2, 1, 64, 48),
        (2, 1, 90, 72),
        (2, 1, 65, 22),
        (2, 1, 300, 18),
        (2, 1, 600, 14),
        (2, 2, 30, 18),
        (2, 2, 63, 12),
        (2, 2, 40, 33),
        (2, 3, 16, 8),
        (3, 2, 14, 7),
        (3, 1, 30, 19),
        (2, 3, 44, 38),
        (3, 2, 40, 35),
        (5, 1, 44, 37),
    ] {
        let zq = Zq::new(p, s);
        codes.extend((0..2).map(|_| LinearCode::from_rows(zq, length, random_rows(zq, length, rows, &mut rng))));
    }
    for (s, n, blocks) in [(1, 20, 3), (1, 22, 6), (2, 12, 2), (2, 14, 3), (3, 8, 2)] {
        codes.push(quasi_twisted(Zq::new(2, s), n, blocks, (1 << s) - 1, &mut rng));
    }
    for (p, s, n) in [(2, 1, 31), (2, 2, 15), (2, 2, 17), (2, 2, 21), (2, 2, 35), (2, 2, 73), (2, 3, 7), (3, 2, 8)] {
        let cyclic = random_codes(&space(p, s, n), 2).map(|code| code.linear()).take(60).collect::<Vec<_>>();
        let cyclic = cyclic.into_iter().filter(|code| bits(code) > 17.0).take(10);
        codes.extend(cyclic.enumerate().map(|(i, code)| if i % 4 == 3 { code.extended() } else { code }));
    }
    let mut passes = 0;
    for (case, code) in codes.iter().enumerate() {
        let weight = [Weight::Lee, Weight::ALL[case % 5]][case % 2];
        let Ok(distribution) = code.distribution(weight, 0.02) else { continue };
        let reduction = Reduction::keeping_all_words(code, weight);
        let expected: Counts =
            distribution.counts()[1..].iter().map(|(w, n)| (w / reduction.scale, n.clone())).collect();
        let mut method = reduction.method(None);
        let mut words = BigUint::ZERO;
        let few_words = expected.iter().take_while(|(_, count)| {
            words += count;
            words < BigUint::from(if code.zq().q() <= 4 && weight != Weight::Hamming { 400_000u32 } else { 20_000 })
        });
        if let Some(reach) = few_words.map(|&(weight, _)| weight).filter(|&reach| method.cost_ns(reach) < 1e7).last() {
            let counts = count_in_bits_and_pieces(&mut *method, reach, &mut rng);
            assert_eq!(counts, up_to(&expected, reach), "case {case}, {weight:?}");
            passes += 1;
        }
    }
    assert!(passes > 60, "{passes}");
}

/// Drives a prover as three workers would. Now and then all is lost but the record, as in a kill.
fn prove(code: &LinearCode, weight: Weight, goal: Goal, rng: &mut fastrand::Rng) -> Prover {
    let (mut prover, mut out) = (Prover::new(goal), Vec::new());
    let mut workers = [(); 2].map(|()| Worker::new(code, weight));
    while !prover.is_finished() {
        prover.shorten_tasks(rng.u64(..300_000));
        out.extend(std::iter::from_fn(|| prover.next_task()).take(3 - out.len()));
        let task = out.swap_remove(rng.usize(..out.len()));
        prover.absorb(workers[rng.usize(..2)].run(task));
        assert_eq!(prover.fault(), None);
        if rng.u32(..12) == 0 {
            let stored = serde_json::to_string(prover.record().unwrap()).unwrap();
            (prover, out) = (Prover::resuming(goal, serde_json::from_str(&stored).unwrap()), Vec::new());
        }
    }
    prover
}

#[test]
fn proofs_survive_kills_and_shards_add_up_to_the_whole() {
    let mut rng = fastrand::Rng::with_seed(3);
    for (case, code) in small_codes(13.0, &mut rng).iter().enumerate() {
        let weight = Weight::ALL[case % 5];
        let expected = every_word(code, weight, None);
        let count_to = expected[rng.usize(..expected.len().min(5))].0 + rng.u128(..2);
        let shards = [1, 3][case % 2];
        let shard = |index| prove(code, weight, Goal { count_to, shard: (index, shards), wanted: 0 }, &mut rng);
        let records: Vec<Record> = (1..=shards).map(shard).map(|prover| prover.record().unwrap().clone()).collect();
        let whole = Prover::resuming(Goal::default(), Record::merged(&records).unwrap());
        let (bounds, terms) = (whole.bounds().unwrap(), whole.first_terms().unwrap());
        assert_eq!((bounds.lower, bounds.upper), (expected[0].0, expected[0].0), "case {case}");
        assert!(code.contains(&bounds.witness) && code.weigh(weight, &bounds.witness) == bounds.upper);
        assert!(terms.complete_to >= count_to.min(expected[expected.len() - 1].0));
        assert_eq!(terms.counts, up_to(&expected, terms.complete_to), "case {case}");
    }
}

#[test]
fn decoding_finds_what_trying_every_word_does() {
    let mut rng = fastrand::Rng::with_seed(4);
    let zero_codes = [(2, 1), (2, 2), (3, 2)].map(|(p, s)| LinearCode::from_rows(Zq::new(p, s), 5, Vec::new()));
    for (case, code) in small_codes(11.0, &mut rng).iter().chain(&zero_codes).enumerate() {
        let (zq, weight, mut received) = (code.zq(), Weight::ALL[case % 5], code.random_word(&mut rng));
        for _ in 0..[0, 2, code.length()][case % 3] {
            received[rng.usize(..code.length())] = rng.u32(..zq.q());
        }
        let Decoding { codeword, distance, is_nearest } = decode(code, weight, &received, 10.0);
        assert!(is_nearest && code.contains(&codeword), "case {case}");
        assert_eq!(distance, every_word(code, weight, Some(&received))[0].0, "case {case}");
        zq.add_multiple(&mut received, zq.q() - 1, &codeword);
        assert_eq!(code.weigh(weight, &received), distance);
    }
}

#[test]
fn a_contradiction_is_a_fault_and_never_an_exact_distance() {
    let hamming = [[1, 1, 0, 1, 0, 0, 0], [0, 1, 1, 0, 1, 0, 0], [0, 0, 1, 1, 0, 1, 0], [0, 0, 0, 1, 1, 0, 1]];
    let code = LinearCode::from_rows(Zq::new(2, 1), 7, hamming.map(Vec::from).into());
    let tell: [fn(&mut Prover); 3] = [
        |prover| prover.learn_distance(4),
        |prover| prover.learn_distance(2),
        |prover| prover.learn_word(1, vec![1, 0, 0, 0, 0, 0, 0]),
    ];
    for tell in tell {
        let mut prover = Prover::new(Goal::default());
        prover.run_here(&mut Worker::new(&code, Weight::Lee), 1.0);
        assert_eq!(prover.bounds().map(|bounds| (bounds.lower, bounds.upper)), Some((3, 3)));
        tell(&mut prover);
        assert!(prover.fault().is_some() && prover.bounds().is_none() && !prover.is_settled());
    }
}

#[test]
fn a_short_time_gives_bounds_that_enclose_the_distance() {
    let code = crate::code::Code::from_label("p2s2n63-00-01-02w18-02w0-20-10-20-00-02w6-01-20-02w1o-00-msz").unwrap();
    let (bounds, seconds) = minimum_distance(&code.linear(), Weight::Lee, 0, 0.001);
    assert!(bounds.is_some_and(|bounds| bounds.lower < 26 && 26 <= bounds.upper) && seconds < 0.005);
}

#[test]
fn probes_find_light_words_over_a_large_ring() {
    // By Minkowski's theorem some word has no entry past q^(2/3) = 1625, where a row has entries near q/4.
    let zq = Zq::new(65521, 1);
    let code = LinearCode::from_rows(zq, 3, vec![vec![1, 17_389, 40_503]]);
    let mut run = Run::new(1_000_000, u128::MAX, 0);
    ring::method(&code, Weight::Lee, None).probe(5, &mut run).unwrap();
    assert!(run.record <= 3 * 1625 && code.contains(&run.lightest.unwrap()), "{}", run.record);
}
