//! Branch and bound, against the plain walk.

use std::collections::BTreeMap;

use super::{finished, list, small_queries, step};
use crate::analysis::Scheduler;
use crate::search::{Found, Merger, Policy, Progress, Query, Runner, Sample, Search};

fn best_of(query: Query) -> Query {
    Query { only_best: true, ..query }.planned(Policy::PROGRAM)
}

fn query(text: &str) -> Query {
    best_of(Query::from_text(text).unwrap())
}

fn distances(rows: &[Found]) -> BTreeMap<Vec<usize>, u128> {
    let mut greatest = BTreeMap::new();
    for row in rows {
        let distance = greatest.entry(row.code_type.clone()).or_default();
        *distance = row.lower().max(*distance);
    }
    greatest
}

fn is_proven(row: &Found) -> bool {
    row.rank.as_ref().unwrap().proven
}

#[test]
fn the_best_codes_are_those_of_the_plain_walk() {
    for query in small_queries() {
        let (all, name) = (list(&query), query.to_text());
        let search = finished(best_of(query.clone()));
        let best = search.best();
        assert_eq!(distances(&best), distances(&all), "{name}");
        for row in &best {
            let of_type = all.iter().filter(|other| other.code_type == row.code_type);
            assert_eq!(row.rank.as_ref().unwrap().codes, Some(of_type.count().into()), "{name}");
            assert!(is_proven(row) && all.contains(&Found { rank: None, ..row.clone() }), "{name}: {row:?}");
        }
        assert_eq!((search.status().proven_types, search.status().undecided), (best.len(), 0));
    }
}

#[test]
fn filters_keep_just_the_best_codes_that_pass_them() {
    let all = finished(query("p2s2n15")).best();
    for filters in ["size-20-24", "type-14-2", "min-16", "size-28-up.min-10"] {
        let query = query(&format!("p2s2n15.{filters}"));
        let passes = |row: &&Found| query.admits(&row.code_type) && !row.is_undecided(&query);
        let (expected, rows) = (all.iter().filter(passes).cloned().collect::<Vec<_>>(), finished(query.clone()).best());
        assert!(!rows.is_empty() && rows.iter().all(is_proven));
        assert_eq!(distances(&rows), distances(&expected));
    }
}

#[test]
fn stopping_and_going_on_from_a_file_changes_no_row() {
    for query in ["p2s2n31.size-50-51", "p2s2n31.self-dual", "p3s2n8.size-9-9"].map(query) {
        let (mut search, mut runner, mut steps) = (Search::new(query.clone(), 2).unwrap(), Runner::default(), 0);
        while !search.is_finished() {
            drop(search.next_task());
            steps += 1;
            if steps % 4 == 0 {
                let progress: Progress =
                    serde_json::from_slice(&serde_json::to_vec(&search.progress()).unwrap()).unwrap();
                (search, runner) = (Search::resume(query.clone(), progress, 1).unwrap(), Runner::default());
            } else {
                search.recall();
            }
            step(&mut search, &mut runner);
        }
        assert_eq!(search.best(), finished(query).best());
    }
}

#[test]
fn a_search_cut_short_claims_only_what_is_true() {
    for (text, milliseconds_per_code) in [("p2s2n31.size-44-46", 2000), ("p2s2n15", 0), ("p2s3n5", 0)] {
        let truth = distances(&finished(query(text)).best());
        let mut search = Search::new(Query { milliseconds_per_code, ..query(text) }, 1).unwrap();
        let (mut runner, mut has_met_open_rows) = (Runner::default(), false);
        while !search.is_finished() {
            step(&mut search, &mut runner);
            for row in search.best() {
                let (best, at_most) = (truth[&row.code_type], row.rank.as_ref().unwrap().at_most);
                assert!(row.lower() <= best && best <= at_most && is_proven(&row) == (row.lower() == at_most));
                has_met_open_rows |= !is_proven(&row);
            }
        }
        assert!(has_met_open_rows, "{text}");
    }
}

#[test]
fn undecided_rivals_are_counted() {
    let hasty = Query { milliseconds_per_code: 0, ..query("p2s2n15.self-dual") };
    let sampled = Query { sample: Some(Sample { count: 300, seed: 0 }), ..hasty.clone() };
    for search in [finished(hasty), finished(sampled)] {
        assert!(search.status().undecided > 0 && !search.best().iter().all(is_proven));
    }
}

#[test]
fn weighing_every_code_proves_the_best_only_where_no_rival_is_open() {
    let (walk, truth) = (query("p2s2n9").planned_as_released(Policy::PROGRAM), finished(query("p2s2n9")).best());
    let rows = finished(walk.clone()).best();
    assert!(rows.iter().all(is_proven) && distances(&rows) == distances(&truth));
    for part in [Query { milliseconds_per_code: 0, ..walk.clone() }, Query { shard: (1, 2), ..walk }] {
        let rows = finished(part).best();
        assert!(!rows.iter().all(is_proven));
        assert!(rows.iter().all(|row| row.rank.as_ref().unwrap().at_most >= distances(&truth)[&row.code_type]));
    }
}

#[test]
fn merged_shards_prove_what_the_whole_search_proves() {
    for (text, shards) in [("p2s2n9", 3), ("p2s2n15.type-8-8", 4), ("p2s2n15.self-dual", 40)] {
        let whole = query(text);
        let merged = |shards_kept: u64| {
            let mut merger = Merger::new(&whole).unwrap();
            for shard in 1..=shards_kept {
                let query = Query { shard: (shard, shards), ..whole.clone() };
                finished(query.clone()).best().iter().for_each(|row| merger.add(&row.json_line(&query)).unwrap());
            }
            (merger.rows().unwrap(), merger.missing_types().unwrap())
        };
        let (rows, missing) = merged(shards);
        assert!(missing == 0 && rows.iter().all(is_proven), "{text}");
        assert_eq!(distances(&rows), distances(&finished(whole.clone()).best()));
        let (rows, missing) = merged(1);
        assert!(missing > 0 || !rows.iter().all(is_proven), "{text}");
        assert!(Merger::new(&query("p2s2n15.lcd")).unwrap().add(&rows[0].json_line(&whole)).is_err());
    }
}

#[test]
fn progress_that_does_not_fit_is_refused() {
    let saved = |text| serde_json::to_string(&Search::new(query(text), 1).unwrap().progress()).unwrap();
    for damaged in [saved("p2s2n9"), saved("p2s2n7").replacen(r#""frontier":[]"#, r#""frontier":[9]"#, 1)] {
        assert!(Search::resume(query("p2s2n7"), serde_json::from_str(&damaged).unwrap(), 1).is_err());
    }
}
