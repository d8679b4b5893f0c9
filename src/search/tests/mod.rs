mod atlas;
mod best;
mod bounds;
mod walk;

use super::{Found, Query, Runner, Search, Task};
use crate::analysis::Scheduler;
use crate::code::Kind;

const KINDS: [Kind; 4] = [Kind::All, Kind::SelfDual, Kind::SelfOrthogonal, Kind::Lcd];

/// Runs up to three tasks, and takes their outcomes in the other order.
fn step(search: &mut Search, runner: &mut Runner) {
    let tasks: Vec<Task> = std::iter::from_fn(|| search.next_task()).take(3).collect();
    assert!(!tasks.is_empty());
    tasks.into_iter().rev().for_each(|task| search.absorb(runner.run(task), 0.01));
}

fn finished(query: Query) -> Search {
    let (mut search, mut runner) = (Search::new(query, 1).unwrap(), Runner::default());
    while !search.is_finished() {
        step(&mut search, &mut runner);
    }
    search
}

fn list(query: &Query) -> Vec<Found> {
    finished(query.clone()).take_rows()
}

/// Every kind of code in spaces that are quick to walk, over several rings and weights.
fn small_queries() -> impl Iterator<Item = Query> {
    let texts = [
        "p2s2n1",
        "p2s2n7",
        "p2s2n9",
        "p2s2n7.extend",
        "p2s2n5.weight-euclidean",
        "p2s2n7.weight-hamming",
        "p2s2n5.weight-image-hamming",
        "p2s1n15",
        "p2s3n3",
        "p2s3n5.weight-homogeneous",
        "p2s4n3",
        "p2s5n1",
        "p3s2n4",
        "p3s3n2.weight-euclidean",
        "p5s2n2",
        "p2s2n15.zq",
        "p2s2n21.zq.extend",
        "p2s3n7.zq.extend.weight-hamming",
        "p3s2n8.zq",
    ];
    texts.into_iter().flat_map(|text| KINDS.map(|kind| Query { kind, ..Query::from_text(text).unwrap() }))
}
