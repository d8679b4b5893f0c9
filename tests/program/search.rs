//! Searches: the best codes, shards, samples, filters, and going on from files, those of earlier releases too.

use std::collections::BTreeMap;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::Value;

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

/// The distance of each nonzero type, all of which must be proven.
fn proven_distances(rows: &str) -> BTreeMap<String, Value> {
    let rows = json_lines(rows).into_iter().inspect(|row| assert_eq!(row["proven"], true, "{row}"));
    rows.filter(|row| !row["minimum"].is_null())
        .map(|row| (row["type"].to_string(), row["minimum"]["lower"].clone()))
        .collect()
}

fn stderr(arguments: &str) -> String {
    String::from_utf8(command(arguments).output().unwrap().stderr).unwrap()
}

#[test]
fn the_best_distances_are_those_of_the_reference() {
    for n in [21, 23] {
        let path = format!("{}/tests/reference/best-{n}.jsonl", env!("CARGO_MANIFEST_DIR"));
        let reference = json_lines(&std::fs::read_to_string(path).unwrap());
        let expected = reference.iter().map(|row| (row["type"].to_string(), row["distance"].clone())).collect();
        assert_eq!(proven_distances(&run(&format!("search -p 2 -s 2 -n {n} --best --json"))), expected);
    }
}

#[test]
fn merged_shards_are_the_whole_and_other_rows_are_refused() {
    let folder = tempfile::tempdir().unwrap();
    let (search, part) =
        ("search -p 2 -s 2 -n 21 --type 18,6 --best --json", |i| folder.path().join(format!("{i}.jsonl")));
    (1..=3).for_each(|i| drop(run(&format!("{search} --shard {i}/3 --output|{}", part(i).display()))));
    let files = [1, 2, 3].map(|i| part(i).display().to_string()).join("|");
    assert_eq!(proven_distances(&run(&format!("{search} --merge|{files}"))), proven_distances(&run(search)));
    assert!(stderr(&format!("{search} --lcd --merge|{files}")).contains("the options ask for p2s2n21.lcd.best"));
}

#[test]
fn a_time_limit_gives_the_best_so_far_and_the_same_command_goes_on() {
    let folder = tempfile::tempdir().unwrap();
    let (search, path) = ("search -p 2 -s 2 -n 31 --size 40-60 --best", folder.path().join("best.txt"));
    assert!(stderr(&format!("{search} --time-limit 0 --output|{}", path.display())).contains("not proven"));
    while stderr(&format!("{search} --time-limit 0.3 --output|{}", path.display())).contains("to go on") {}
    assert_eq!(std::fs::read_to_string(&path).unwrap(), run(search));
}

/// Neither search ends in a lifetime, and no signal asks them to save.
#[test]
fn a_running_search_saves_its_progress_by_itself() {
    let examined = |path: &Path| {
        let record: Value = serde_json::from_slice(&std::fs::read(path).ok()?).unwrap();
        record["progress"]["examined"].as_u64().filter(|&count| count > 0)
    };
    for search in ["search -p 2 -s 2 -n 63 --size 60 --min-lee 60", "search -p 2 -s 2 -n 63 --size 60 --best"] {
        let (folder, start) = (tempfile::tempdir().unwrap(), Instant::now());
        let arguments = format!("{search} --exhaustive --threads 1 --output|{}", folder.path().join("out").display());
        let mut child = command(&arguments).stderr(Stdio::null()).spawn().unwrap();
        let record = folder.path().join("out.progress");
        while examined(&record).is_none() && start.elapsed() < Duration::from_secs(60) {
            std::thread::sleep(Duration::from_millis(20));
        }
        let was_running = child.try_wait().unwrap().is_none();
        child.kill().unwrap();
        child.wait().unwrap();
        assert!(was_running && examined(&record).is_some(), "{search}");
    }
}

/// `tests/frozen/searches` must never change: it stands for users' interrupted runs.
#[test]
fn interrupted_searches_go_on_to_the_same_whole() {
    let frozen = format!("{}/tests/frozen/searches", env!("CARGO_MANIFEST_DIR"));
    // Format 1 did not quote every cell that has a semicolon.
    let unquoted = |text: &str| text.replace('"', "");
    for (name, search) in [
        ("walk.csv", "search -p 2 -s 3 -n 7 --self-orthogonal --min-lee 12 --classes --shard 2/3 --csv"),
        ("sample.txt", "search -p 3 -s 2 -n 8 --sample 60 --seed 9"),
        ("type.txt", "search -p 2 -s 2 -n 21 --type 12,3 --min-lee 16 --classes"),
    ] {
        let (before, after) = go_on(&frozen, name, search);
        assert!(before.lines().count() > 3 && after.len() > before.len());
        assert_eq!(unquoted(&after), unquoted(&run(search)));
    }
    let search = "search -p 2 -s 2 -n 31 --size 50 --best --json";
    assert_eq!(proven_distances(&go_on(&frozen, "best.jsonl", search).1), proven_distances(&run(search)));
}

/// A copy of a frozen output, before and after the search has gone on from it.
fn go_on(frozen: &str, name: &str, search: &str) -> (String, String) {
    let folder = tempfile::tempdir().unwrap();
    for file in [name.to_owned(), format!("{name}.progress")] {
        std::fs::copy(format!("{frozen}/{file}"), folder.path().join(&file)).unwrap();
    }
    let path = folder.path().join(name);
    let before = std::fs::read_to_string(&path).unwrap();
    run(&format!("{search} --output|{}", path.display()));
    (before, std::fs::read_to_string(&path).unwrap())
}

/// Release 0.1 wrote both files. It walked the codes of the type's size, and passed over those of other types.
#[test]
fn a_released_walk_by_type_goes_on_in_its_own_order() {
    let frozen = format!("{}/tests/frozen/searches", env!("CARGO_MANIFEST_DIR"));
    let search = "search -p 2 -s 2 -n 15 --type 4,4 --json";
    let (before, after) = go_on(&frozen, "sifted.jsonl", search);
    assert!(after.starts_with(&before) && after.len() > before.len() && !before.is_empty());
    assert_eq!(sorted(&after), sorted(&run(search)));
    assert_eq!(after, run(&format!("{search} --from 0")));
}

#[test]
fn a_type_shapes_a_draw_and_sifts_a_sample() {
    let search = "search -p 2 -s 2 -n 31 --type 1,61 --json";
    assert!(run(search).contains(r#""ideals":["2, v","2","2","2","2","2","2"]"#));
    let search = "search -p 2 -s 2 -n 31 --type 6,50 --json";
    assert_eq!(run(&format!("{search} --draw 5")).lines().count(), 5);
    assert!(stderr(&format!("{search} --sample 5")).contains("--draw"));
}

#[test]
fn undecided_codes_do_not_count_as_matches() {
    let search = "search -p 2 -s 2 -n 15 --self-dual --min-lee 12 --time-per-code 0";
    assert!(run(search).contains("\n0 codes match.") && stderr(search).contains("codes are undecided"));
    assert!(json_lines(&run(&format!("{search} --json"))).iter().all(|row| row["undecided"] == true));
}

#[test]
fn a_spreadsheet_cannot_split_the_ideals() {
    let rows = run("search -p 2 -s 2 -n 3 --csv");
    assert!(rows.lines().skip(1).all(|row| row.split_once(',').unwrap().1.starts_with('"')));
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
