//! Codes of every kind through `LinearCode` and `Search`, against their lists of words.

use std::collections::{BTreeMap, BTreeSet};

use ringcodes::{Ambient, BigUint, Code, LinearCode, NoDistribution, Parameters, Ring, Search, Space, Weight};

use crate::space;

fn span(q: u32, rows: &[Vec<u32>]) -> BTreeSet<Vec<u32>> {
    rows.iter().fold(BTreeSet::from([vec![0; rows[0].len()]]), |words, row| {
        let multiples = |word: &Vec<u32>| -> Vec<Vec<u32>> {
            (0..q).map(|c| word.iter().zip(row).map(|(a, b)| (a + c * b) % q).collect()).collect()
        };
        words.iter().flat_map(multiples).collect()
    })
}

fn lee_distance(q: u32, left: &[u32], right: &[u32]) -> u128 {
    left.iter().zip(right).map(|(a, b)| u128::from(a.abs_diff(*b).min(q - a.abs_diff(*b)))).sum()
}

#[test]
fn a_code_from_rows_agrees_with_the_list_of_its_words() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (p, s) in [(2u32, 1), (2, 2), (2, 3), (3, 2), (5, 1)].repeat(6) {
        let (q, length) = (p.pow(s), rng.usize(1..9));
        let mut word = || -> Vec<u32> { (0..length).map(|_| rng.u32(..q)).collect() };
        let (rows, received, zero) = ([word(), word(), word()], word(), vec![0; length]);
        let (code, words) = (LinearCode::from_rows(p.into(), s.into(), rows.clone()).unwrap(), span(q, &rows));

        assert_eq!(words.len(), p.pow(code.size_exponent() as u32) as usize);
        assert_eq!(span(q, &[code.generator_matrix(), vec![zero.clone()]].concat()), words);
        assert_eq!(LinearCode::from_label(&code.label().unwrap()).as_ref(), Ok(&code));
        for word in [&received, &rows[0]] {
            let passes = |check: &Vec<u32>| check.iter().zip(word).map(|(a, b)| a * b).sum::<u32>() % q == 0;
            assert_eq!(code.contains(word), Ok(words.contains(word)));
            assert_eq!(code.parity_check_matrix().iter().all(passes), words.contains(word));
        }

        let mut counts: BTreeMap<u128, BigUint> = BTreeMap::new();
        words.iter().for_each(|word| *counts.entry(lee_distance(q, word, &zero)).or_default() += 1u32);
        let distance = code.minimum_distance(Weight::Lee, 10.0).unwrap();
        assert_eq!(distance.as_ref().map(|d| (d.lower, d.upper)), counts.keys().nth(1).map(|&d| (d, d)));
        assert!(distance.is_none_or(|d| words.contains(&d.witness) && lee_distance(q, &d.witness, &zero) == d.upper));
        assert_eq!(code.weight_distribution(Weight::Lee, 10.0), Ok(counts.into_iter().collect()));

        let decoding = code.decode(Weight::Lee, &received, 10.0).unwrap();
        assert_eq!(Some(decoding.distance), words.iter().map(|word| lee_distance(q, word, &received)).min());
        assert_eq!(decoding.distance, lee_distance(q, &decoding.codeword, &received));
        assert!(decoding.is_nearest && words.contains(&decoding.codeword));
    }
}

#[test]
fn coefficients_rows_and_text_give_the_same_codes() {
    let negacyclic = LinearCode::from_coefficients(2, 2, 2, -1, [[vec![1, 1], vec![2]]]).unwrap();
    assert_eq!(LinearCode::from_rows(2, 2, [[1, 1, 2, 0], [-1, 1, 0, 2]]).as_ref(), Ok(&negacyclic));
    assert_eq!(LinearCode::from_matrix_text(2, 2, "[1 1 2 0]\n[3 1 0 2]").as_ref(), Ok(&negacyclic));
    assert_eq!(Ambient::new(2, 2, 2).ring("Zq").shift("-1").generated_by("x+1 | 2"), Ok(negacyclic));

    let code = Code::from_coefficients(&space(2, 2, 3), [(vec![0, 2, 0, 2], vec![-1, 1])]).unwrap();
    assert_eq!(Code::from_generators(&space(2, 2, 3), "2x+2 + v(x-1)").as_ref(), Ok(&code));
    assert_eq!(Ambient::new(2, 2, 3).generated_by("2x+2 + v(x-1)").unwrap().cyclic(), Some(&code));
    assert_eq!(LinearCode::from(code.dual()), LinearCode::from(code).dual());
}

#[test]
fn every_failure_has_a_reason() {
    let code = LinearCode::from_rows(2, 2, [[1, 0, 3]]).unwrap();
    let over_z4 = Space::over(Parameters::new(2, 2, 3).unwrap(), Ring::Zq);
    for (error, cause) in [
        (LinearCode::from_rows(4, 1, [[1]]).err(), "not prime"),
        (LinearCode::from_rows(2, 2, [[0; 3]; 0]).err(), "no row"),
        (LinearCode::from_rows(2, 2, [[0; 0]]).err(), "at least 1"),
        (LinearCode::from_rows(2, 2, [vec![1, 0], vec![1]]).err(), "Row 2"),
        (LinearCode::from_coefficients(2, 2, 4, 2, [[[1]]]).err(), "unit"),
        (LinearCode::from_coefficients(2, 2, 0, 1, [[[1]]]).err(), "n must"),
        (Code::from_coefficients(&over_z4, [([1], [1])]).err(), "no term in v"),
        (code.contains(&[1, 0]).err(), "length 3"),
        (code.decode(Weight::Lee, &[1; 4], 1.0).err(), "length 3"),
        (Search::new(&over_z4).code_type(&[1]).codes().err(), "2 valuations"),
    ] {
        assert!(error.as_ref().is_some_and(|error| error.to_string().contains(cause)), "{cause}: {error:?}");
    }

    let mut rng = fastrand::Rng::with_seed(2);
    let mut random = |rows: usize| {
        let rows: Vec<Vec<u32>> = (0..rows).map(|_| (0..2 * rows).map(|_| rng.u32(..8)).collect()).collect();
        LinearCode::from_rows(2, 3, rows).unwrap()
    };
    let refusal = random(11).weight_distribution(Weight::Lee, 1e-6);
    assert!(matches!(refusal, Err(NoDistribution::TooSlow { expected_seconds, .. }) if expected_seconds > 1e-6));
    let large = random(60);
    assert_eq!(large.weight_distribution(Weight::Lee, 1e9), Err(NoDistribution::OutOfReach));
    let distance = large.minimum_distance(Weight::Lee, 0.0).unwrap().unwrap();
    assert!(distance.lower < distance.upper && large.contains(&distance.witness) == Ok(true));

    // An entry of Z8 weighs 2 on average.
    let bins = large.estimate_weights(Weight::Lee, 1000, 1).bins;
    let mean: f64 = bins.iter().map(|bin| bin.share * (bin.weights.start() + bin.weights.end()) as f64 / 2.0).sum();
    assert!((mean - 240.0).abs() < 3.0 && bins.iter().all(|bin| bin.interval.contains(&bin.share)));
}

#[test]
fn a_search_lists_what_its_filters_admit_and_the_best_of_them() {
    let search = Search::new(&Space::over(Parameters::new(2, 2, 7).unwrap(), Ring::Zq)).extended();
    let all: Vec<_> = search.codes().unwrap().collect();
    let distance = |code: &LinearCode| code.minimum_distance(Weight::Lee, 10.0).unwrap().map(|d| d.lower..=d.upper);
    assert_eq!(all.len(), 27);
    assert!(all.iter().all(|found| found.code.length() == 8 && found.distance == distance(&found.code)));

    let least = |found: &ringcodes::Found| found.distance.as_ref().map_or(0, |bounds| *bounds.start());
    let wanted = all.iter().filter(|found| least(found) >= 6 && found.code.size_exponent() >= 7).count();
    assert_eq!(search.clone().min_distance(6).size_exponents(7..=14).codes().unwrap().count(), wanted);
    assert_eq!(search.clone().sample(5, 1).codes().unwrap().count(), 5);

    let best = search.best_while(|| true).unwrap();
    for found in &all {
        let leader = best.iter().find(|leader| leader.code.code_type() == found.code.code_type()).unwrap();
        assert!(leader.is_proven_best && least(leader) >= least(found));
    }
    assert!(search.best_while(|| false).unwrap().is_empty());
    assert_eq!(Search::new(&space(2, 2, 31)).seconds_per_code(0.0).codes().unwrap().take(3).count(), 3);
}
