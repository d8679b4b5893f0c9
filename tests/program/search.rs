//! Searches: shards, samples, filters, and files from earlier releases.

use std::process::Command;

use crate::{PROGRAM, command, json_lines, run, succeeded, with_input};

fn sorted(text: &str) -> Vec<&str> {
    let mut lines: Vec<&str> = text.lines().collect();
    lines.sort_unstable();
    lines
}

#[test]
fn shards_under_gnu_parallel_join_into_exactly_the_whole() {
    let (search, home) = ("search -p 2 -s 2 -n 9 --min-lee 3 --json", tempfile::tempdir().unwrap());
    let mut parallel = Command::new("parallel");
    parallel.env("PARALLEL_HOME", home.path()).arg("-q").arg(PROGRAM).args(search.split(' '));
    parallel.args("--threads 1 --shard {}/5 ::: 1 2 3 4 5".split(' '));
    let (joined, whole) = (succeeded(with_input(parallel, b"")), run(search));
    assert!(whole.lines().count() > 1000 && sorted(&joined) == sorted(&whole));
}

#[test]
fn a_space_too_large_to_walk_is_sampled_and_says_so() {
    let output = command("search -p 2 -s 2 -n 63 --self-dual --min-lee 999 --seed 5 --json").output().unwrap();
    assert!(String::from_utf8(output.stderr).unwrap().contains("sample of 1,000 out of"));
    let rows = json_lines(&run("search -p 3 -s 2 -n 8 --sample 7 --seed 5 --json"));
    assert!(rows.len() == 7 && rows.iter().all(|row| row["sample_seed"] == 5));
}

#[test]
fn the_best_of_each_type_is_the_best_of_the_whole_list() {
    let (all, best) = ("search -p 2 -s 2 -n 7 --json", "search -p 2 -s 2 -n 7 --json --best");
    let (all, best) = (json_lines(&run(all)), json_lines(&run(best)));
    assert_eq!(all.len(), 1183);
    for row in &all {
        let same: Vec<_> = best.iter().filter(|best| best["type"] == row["type"]).collect();
        assert!(same.len() == 1 && same[0]["minimum"]["lower"].as_u64() >= row["minimum"]["lower"].as_u64());
    }
}

/// `tests/frozen/searches` must never change: it stands for users' interrupted runs.
#[test]
fn interrupted_searches_of_format_1_go_on_to_the_same_whole() {
    let frozen = format!("{}/tests/frozen/searches", env!("CARGO_MANIFEST_DIR"));
    for (name, search) in [
        ("walk.csv", "search -p 2 -s 3 -n 7 --self-orthogonal --min-lee 12 --classes --shard 2/3 --csv"),
        ("sample.txt", "search -p 3 -s 2 -n 8 --sample 60 --seed 9"),
    ] {
        let folder = tempfile::tempdir().unwrap();
        for file in [name.to_owned(), format!("{name}.progress")] {
            std::fs::copy(format!("{frozen}/{file}"), folder.path().join(&file)).unwrap();
        }
        let path = folder.path().join(name);
        let before = std::fs::read_to_string(&path).unwrap();
        run(&format!("{search} --output|{}", path.display()));
        let after = std::fs::read_to_string(&path).unwrap();
        assert!(before.lines().count() > 3 && after.len() > before.len());
        assert_eq!(after, run(search));
    }
}

#[test]
fn a_search_with_no_match_still_has_its_csv_heading() {
    for options in ["--min-lee 99", "--min-lee 99 --best", "--size 500"] {
        let output = run(&format!("search -p 2 -s 2 -n 7 --csv {options}"));
        assert!(output.starts_with("label,") && output.lines().count() == 1, "{options}");
    }
}

#[test]
fn the_small_codes_of_a_huge_space_are_walked_and_not_sampled() {
    // ⟨2v⟩ at one of the six factors of degree 5.
    assert_eq!(run("search -p 2 -s 2 -n 31 --size 5 --json").lines().count(), 6);
}
