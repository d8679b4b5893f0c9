//! Listing codes: filters, classes, samples and shards.

use std::collections::{BTreeMap, BTreeSet};

use super::{KINDS, finished, list, small_queries};
use crate::code::brute_force::{all_codes, space};
use crate::code::{Code, Family, Kind, Ring};
use crate::linear::Weight;
use crate::search::{Found, Policy, Query, Sample, parse_sizes, parse_type};

fn labels(rows: &[Found]) -> Vec<String> {
    let mut labels: Vec<String> = rows.iter().map(|row| row.label.clone()).collect();
    labels.sort();
    labels
}

#[test]
fn a_walk_lists_each_matching_code_once_with_its_own_distance() {
    for (p, s, n, weight) in [(2, 2, 7, Weight::Lee), (3, 2, 4, Weight::Euclidean), (2, 3, 5, Weight::Hamming)] {
        let space = space(p, s, n);
        let query =
            Query { weight, least_distance: 3, size_exponents: 2..=14, ..Query::new(space.parameters(), Kind::All) };
        let mut expected: Vec<_> = all_codes(&space, Kind::All)
            .iter()
            .filter(|code| (2..=14).contains(&code.size_exponent()))
            .map(|code| (code.label(), code.weight_distribution(weight, 10.0).unwrap()[1].0))
            .filter(|&(_, distance)| distance >= 3)
            .map(|(label, distance)| (label, Some((distance, distance))))
            .collect();
        let mut found: Vec<_> = list(&query).into_iter().map(|row| (row.label, row.minimum)).collect();
        expected.sort();
        found.sort();
        assert!(found.len() > 10);
        assert_eq!(found, expected);
    }
}

#[test]
fn one_code_of_each_class_accounts_for_all() {
    let space = space(2, 2, 15);
    let query = Query { one_per_class: true, ..Query::new(space.parameters(), Kind::SelfDual) };
    let mut all = BTreeSet::new();
    for row in list(&query) {
        let code = Code::from_label(&row.label).unwrap();
        let class: BTreeSet<String> = space.multipliers().iter().map(|&a| code.multiplied(a).label()).collect();
        assert!(class.len() == row.class_size && all.is_disjoint(&class));
        all.extend(class);
    }
    assert_eq!(all.len(), 315);
}

#[test]
fn a_sample_of_classes_has_each_that_was_drawn_once() {
    let space = space(2, 2, 15);
    let walk = Query { one_per_class: true, ..Query::new(space.parameters(), Kind::SelfDual) };
    let sample = Query { sample: Some(Sample { count: 315, seed: 1 }), ..walk.clone() };
    let rows = [1, 2].map(|i| list(&Query { shard: (i, 2), ..sample.clone() })).concat();
    assert_eq!(rows.len(), list(&walk).len());
    assert_eq!(rows.iter().map(|row| row.class_size).sum::<usize>(), 315);
}

#[test]
fn the_candidates_of_given_sizes_are_those_of_the_whole_family() {
    for (p, s, n) in [(2, 2, 7), (3, 2, 4), (2, 4, 3), (2, 3, 7)] {
        let space = space(p, s, n);
        for kind in [Kind::All, Kind::SelfDual, Kind::SelfOrthogonal, Kind::Lcd] {
            let all = all_codes(&space, kind);
            for sizes in [0..=0, 8..=8, 5..=14, 20..=u32::MAX, 500..=600] {
                let fitting = all.iter().filter(|code| sizes.contains(&(code.size_exponent() as u32)));
                let expected: BTreeSet<String> = fitting.map(Code::label).collect();
                let family = Query { size_exponents: sizes, ..Query::new(space.parameters(), kind) }.family(&space);
                assert_eq!(family.count(), expected.len().into());
                assert_eq!((0..expected.len()).map(|i| family.code(i).label()).collect::<BTreeSet<_>>(), expected);
            }
        }
    }
}

#[test]
fn shards_are_even_and_join_into_the_whole() {
    let space = space(2, 2, 9);
    for sample in [None, Some(Sample { count: 1500, seed: 7 })] {
        let whole = Query { sample, ..Query::new(space.parameters(), Kind::All) };
        let shards = [1, 2, 3].map(|i| list(&Query { shard: (i, 3), ..whole.clone() }));
        let all = labels(&list(&whole));
        assert_eq!(labels(&shards.concat()), all);
        assert_eq!(all.iter().collect::<BTreeSet<_>>().len(), sample.map_or(4347, |sample| sample.count as usize));
        assert!(shards.iter().all(|shard| shard.len() * 4 > all.len()));
    }
}

#[test]
fn a_sample_depends_on_its_seed_alone() {
    let space = space(2, 2, 127);
    let query = |seed| Query {
        sample: Some(Sample { count: 3, seed }),
        milliseconds_per_code: 1,
        ..Query::new(space.parameters(), Kind::All)
    };
    assert_eq!(list(&query(1)), list(&query(1)));
    assert_ne!(labels(&list(&query(1))), labels(&list(&query(2))));
}

#[test]
fn filters_read_as_people_write_them() {
    let parameters = space(2, 2, 15).parameters();
    for text in ["14,2", "4^14 2^2", "2^2 4^14", "[14, 2]", "2^{2}4^{14}", "4¹⁴2²"] {
        assert_eq!(parse_type(parameters, text), Ok(vec![14, 2]));
    }
    assert_eq!(parse_type(parameters, "4^6 2"), Ok(vec![6, 1]));
    assert!(parse_type(parameters, "4^6 4^2").is_err());
    assert!(parse_type(parameters, "1,2,3").is_err() && parse_type(parameters, "8^1").is_err());
    assert_eq!(
        ["30", "20-40", "20..", "-40", "2^24", ""].map(|text| parse_sizes(parameters, text).unwrap()),
        [30..=30, 20..=40, 20..=u32::MAX, 0..=40, 24..=24, 0..=u32::MAX]
    );
    assert!(parse_sizes(parameters, "40-20").is_err());
}

#[test]
fn the_candidates_of_a_type_are_those_of_the_whole_family() {
    for (p, s, n, ring) in
        [(2, 2, 7, Ring::Paper), (2, 4, 3, Ring::Paper), (3, 2, 4, Ring::Paper), (2, 3, 15, Ring::Zq)]
    {
        let space = space(p, s, n).with_ring(ring);
        for kind in KINDS {
            let mut by_type = BTreeMap::<Vec<usize>, BTreeSet<String>>::new();
            for code in all_codes(&space, kind) {
                by_type.entry(code.code_type()).or_default().insert(code.label());
            }
            for (code_type, expected) in by_type {
                let family = Family::of_type(&space, kind, &code_type).unwrap();
                assert_eq!(family.count(), expected.len().into());
                assert_eq!((0..expected.len()).map(|i| family.code(i).label()).collect::<BTreeSet<_>>(), expected);
            }
        }
    }
}

#[test]
fn the_families_over_zq_are_the_codes_with_their_flags() {
    for (p, s, n) in [(2, 2, 15), (2, 3, 7), (3, 2, 8), (2, 1, 21), (2, 4, 7)] {
        let space = space(p, s, n).with_ring(Ring::Zq);
        let all = all_codes(&space, Kind::All);
        assert_eq!(all.len(), (s as usize + 1).pow(space.factors().len() as u32));
        let flags = [|_: &Code| true, Code::is_self_dual, Code::is_self_orthogonal, Code::is_lcd];
        for (kind, flag) in KINDS.into_iter().zip(flags) {
            let expected: BTreeSet<String> = all.iter().filter(|code| flag(code)).map(Code::label).collect();
            let listed: Vec<String> = all_codes(&space, kind).iter().map(Code::label).collect();
            assert_eq!((listed.len(), listed.into_iter().collect()), (expected.len(), expected));
        }
    }
}

#[test]
fn each_span_is_a_run_of_codes_that_contain_its_subcode() {
    for (p, s, n, sizes) in [(2, 2, 7, 0..=u32::MAX), (2, 2, 7, 9..=12), (2, 4, 3, 5..=14), (3, 3, 2, 0..=7)] {
        let space = space(p, s, n);
        for kind in KINDS {
            let family = Family::with_sizes(&space, kind, sizes.clone());
            let codes: Vec<Code> = (0..usize::try_from(family.count()).unwrap()).map(|i| family.code(i)).collect();
            for number in (0..codes.len()).step_by(3) {
                for span in family.spans(&number.into()) {
                    let run = &codes[number..usize::try_from(span.end).unwrap()];
                    let contains = |code: &Code| {
                        code.ideals()
                            .iter()
                            .zip(span.subcode.ideals())
                            .all(|(own, inner)| own.contains(space.zq(), inner))
                    };
                    assert!(!run.is_empty() && run.iter().all(contains));
                }
            }
        }
    }
}

#[test]
fn a_pruned_walk_lists_what_the_plain_walk_lists() {
    for query in small_queries().step_by(2) {
        let query = Query { one_per_class: true, ..query };
        let all = list(&query);
        let distances: BTreeSet<u128> = all.iter().map(Found::lower).collect();
        let Some(&least) = distances.iter().nth(distances.len() / 2) else { continue };
        let expected: Vec<Found> = all.into_iter().filter(|row| row.lower() >= least).collect();
        assert_eq!(list(&Query { least_distance: least as u64, ..query.clone() }), expected, "{}", query.to_text());
    }
}

#[test]
fn a_filter_shapes_the_walk_of_a_huge_space() {
    let query = |n| Query::new(space(2, 2, n).parameters(), Kind::All);
    let rows = list(&Query { code_type: Some(vec![1, 61]), ..query(31) }.planned(Policy::PROGRAM));
    assert!(rows.iter().any(|row| row.ideals == ["2, v", "2", "2", "2", "2", "2", "2"]));
    assert!(rows.iter().all(|row| row.code_type == [1, 61]));

    // Only ⟨2v⟩ at x − 1 has the weight 4n. The second space has more than 2¹²⁸ codes.
    for n in [63, 127] {
        let mut search = finished(Query { least_distance: 4 * n, ..query(n) }.planned(Policy::PROGRAM));
        assert_eq!((search.take_rows().len(), search.status().sample), (1, None));
    }
}

#[test]
fn undecided_codes_are_counted_apart() {
    let query = Query { least_distance: 12, ..Query::new(space(2, 2, 15).parameters(), Kind::SelfDual) };
    let mut hasty = finished(Query { milliseconds_per_code: 0, ..query.clone() });
    let status = hasty.status();
    assert!(status.matches == 0 && status.undecided > 0 && hasty.why_empty().is_none());
    assert_eq!(hasty.take_rows().len() as u64, status.undecided);
    assert_eq!(finished(query).why_empty().unwrap(), "No self-dual code here has Lee distance 12 or more.");
}

#[test]
fn an_empty_search_says_why() {
    for (text, reason) in [
        ("p2s2n21.self-dual.size-20-40", "Self-dual codes here all have 2^42 words."),
        ("p2s2n21.self-dual.best.type-3-4", "Self-dual codes here all have 2^42 words."),
        ("p2s3n7.zq.self-dual.best", "This space has no self-dual code."),
        ("p2s2n7.size-28-up.min-2", "By the classical bounds, no code of 2^28 words or more passes distance 1."),
        ("p2s2n7.size-29-up", "No code here has more than 2^28 words."),
        ("p2s2n7.size-5-5.type-3-0", "A code of that type has 2^6 words, which is not the size asked for."),
        (
            "p2s2n23.best.size-5-10",
            "No code here has that size: rows come in sets as large as the factors' degrees (1, 11).",
        ),
        ("p2s2n7.best.type-7-0.min-7", "No code of that type here has Lee distance 7 or more."),
    ] {
        let query = Query::from_text(text).unwrap().planned(Policy::PROGRAM);
        assert_eq!(finished(query).why_empty().as_deref(), Some(reason));
    }
}

/// Links hold these, so they must keep their meaning.
#[test]
fn a_query_is_read_back_from_its_text() {
    let query = Query::new(space(3, 2, 8).parameters(), Kind::SelfOrthogonal);
    let (sample, code_type) = (Some(Sample { count: 20, seed: 7 }), Some(vec![3, 0]));
    for (text, query) in [
        ("p3s2n8.self-orthogonal", query.clone()),
        (
            "p3s2n8.zq.extend.best",
            Query { ring: Ring::Zq, extend: true, only_best: true, kind: Kind::All, ..query.clone() },
        ),
        ("p3s2n8.lcd.size-4-up", Query { size_exponents: 4..=u32::MAX, kind: Kind::Lcd, ..query.clone() }),
        (
            "p3s2n8.self-orthogonal.classes.size-0-9.type-3-0.weight-image-hamming.min-5.sample-20-7",
            Query {
                one_per_class: true,
                size_exponents: 0..=9,
                code_type,
                weight: Weight::ImageHamming,
                least_distance: 5,
                sample,
                ..query
            },
        ),
    ] {
        assert_eq!((query.to_text(), Query::from_text(text)), (text.into(), Ok(query)));
    }
    for text in ["", "p2s2", "p4s2n7", "p2s2n7.", "p2s2n7.type-1", "p2s2n7.min-x", "p2s2n7.size-3", "p2s2n7.bes"] {
        assert!(Query::from_text(text).is_err(), "{text}");
    }
}
