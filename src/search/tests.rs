use std::collections::BTreeSet;

use super::*;
use crate::code::brute_force::{all_codes, space};
use crate::code::{Code, Kind, Space};
use crate::weights::Weight;

/// Runs the batches out of order, three at a time.
fn run(space: &Space, query: &Query) -> Vec<Found> {
    let positions = query.positions(&query.family(space).count()).unwrap();
    let (mut schedule, mut searcher, mut rows) =
        (Schedule::new(query.clone(), 0..positions, 1), Searcher::default(), Vec::new());
    while !schedule.left().is_empty() {
        let batches: Vec<Batch> = std::iter::from_fn(|| schedule.next_batch()).take(3).collect();
        batches.into_iter().rev().for_each(|batch| rows.extend(schedule.absorb(searcher.run(batch), 0.01)));
    }
    rows
}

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
        let mut found: Vec<_> = run(&space, &query).into_iter().map(|row| (row.label, row.minimum)).collect();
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
    for row in run(&space, &query) {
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
    let rows = [1, 2].map(|i| run(&space, &Query { shard: (i, 2), ..sample.clone() })).concat();
    assert_eq!(rows.len(), run(&space, &walk).len());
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
        let shards = [1, 2, 3].map(|i| run(&space, &Query { shard: (i, 3), ..whole.clone() }));
        let all = labels(&run(&space, &whole));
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
    assert_eq!(run(&space, &query(1)), run(&space, &query(1)));
    assert_ne!(labels(&run(&space, &query(1))), labels(&run(&space, &query(2))));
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
        ["30", "20-40", "20..", "-40"].map(|text| parse_sizes(text).unwrap()),
        [30..=30, 20..=40, 20..=u32::MAX, 0..=40]
    );
    assert!(parse_sizes("40-20").is_err());
}
