//! `distance`, `decode` and `merge`, and the checkpoints and shards of `distance` and `show`.

use std::path::Path;
use std::process::{Command, Output};
use std::time::Duration;

use serde_json::{Value, json as value};

use crate::endings::{signal, start};
use crate::{PROGRAM, command, json, json_lines, run, succeeded, with_input};

/// Self-dual, with 240 words of weight 10.
const SMALL: &str = "p2s2n15-10-02w2-02wa-00-20-xym";
/// Its distance is 26.
const LONG: &str = "p2s2n63-00-01-02w18-02w0-20-10-20-00-02w6-01-20-02w1o-00-msz";
/// Its distribution takes some tenths of a second.
const WIDE: &str = "-p 3 -s 2 -n 10 --ideals 0;1;1;0";
const OCTACODE: &str = "p2s2n7-ze-020-su5";

fn refusal(output: Output) -> String {
    assert_eq!((output.status.code(), &output.stdout[..]), (Some(2), &[][..]));
    String::from_utf8(output.stderr).unwrap()
}

fn bounds(report: &Value) -> (u64, u64) {
    (report["minimum"]["lower"].as_u64().unwrap(), report["minimum"]["upper"].as_u64().unwrap())
}

#[test]
fn distances_match_the_reference() {
    for workload in json_lines(include_str!("../reference/distances.jsonl")) {
        let (mut program, mut input) =
            (command(&format!("distance --json -p {} -s {}", workload["p"], workload["s"])), String::new());
        for (flag, given) in workload["given"].as_object().unwrap() {
            program.arg(if flag == "n" { "-n".into() } else { format!("--{flag}") });
            match given {
                Value::Array(_) => (_, input) = (program.arg("-"), given.to_string()),
                Value::Bool(_) => {}
                _ => _ = program.arg(given.as_str().map_or(given.to_string(), String::from)),
            }
        }
        let report: Value = serde_json::from_str(&succeeded(with_input(program, input.as_bytes()))).unwrap();
        let (distance, q) = (workload["distance"].as_u64().unwrap(), 1 << workload["s"].as_u64().unwrap());
        assert_eq!(bounds(&report), (distance, distance), "{}", workload["name"]);
        let witness = report["minimum"]["witness"].as_array().unwrap().iter().map(|entry| entry.as_u64().unwrap());
        assert_eq!(witness.map(|entry| entry.min(q - entry)).sum::<u64>(), distance);
    }
}

#[test]
fn counts_stop_at_the_weight_asked_for_and_the_zero_code_has_no_distance() {
    let report = json(&format!("distance {SMALL} --count-to 13 --json"));
    assert_eq!(report["counts"], value!([[10, "240"], [12, "2275"]]));
    assert_eq!(
        (&report["label"], &report["weight"], &report["counts_complete_to"]),
        (&value!(SMALL), &value!("lee"), &value!(13))
    );
    assert_eq!(
        json(&format!("distance {OCTACODE} --count-to 99 --json"))["counts"],
        value!([[6, "112"], [8, "30"], [10, "112"], [16, "1"]])
    );
    let zero = json("distance -p 3 -s 2 -n 2 --ideals 0;0 --count-to 4 --json");
    assert_eq!((&zero["minimum"], &zero["counts"]), (&Value::Null, &value!([])));
    let (lower, upper) = bounds(&json(&format!("distance {LONG} --time-limit 0 --json")));
    assert!(lower < 26 && 26 <= upper);
}

#[test]
fn decoding_corrects_two_errors_in_the_octacode_and_names_a_word_of_the_wrong_length() {
    let witness = &json(&format!("distance {OCTACODE} --json"))["minimum"]["witness"];
    let mut received: Vec<u64> = witness.as_array().unwrap().iter().map(|entry| entry.as_u64().unwrap()).collect();
    (received[0], received[5]) = ((received[0] + 1) % 4, (received[5] + 3) % 4);
    let decoded = json(&format!("decode {OCTACODE} --json --word|{received:?}"));
    assert_eq!((&decoded["codeword"], &decoded["distance"], &decoded["nearest"]), (witness, &value!(2), &value!(true)));
    assert!(refusal(command(&format!("decode {OCTACODE} --word|0 1 3")).output().unwrap()).contains('8'));
}

/// The JSON of four shards, as GNU parallel collects it.
fn shards(arguments: &str) -> String {
    let mut parallel = Command::new("parallel");
    parallel.args(["--will-cite", "--keep-order", "--quote", PROGRAM]).args(arguments.split_whitespace());
    parallel.args("--json --threads 1 --shard {}/4 ::: 1 2 3 4".split(' '));
    succeeded(with_input(parallel, b""))
}

fn merge(parts: &str) -> Output {
    with_input(command("merge - --json"), parts.as_bytes())
}

#[test]
fn shards_under_gnu_parallel_merge_into_the_whole() {
    let arguments = format!("distance {LONG} --count-to 26");
    let (parts, whole) = (shards(&arguments), json(&format!("{arguments} --json")));
    // No part may pass for the whole.
    assert!(json_lines(&parts).iter().all(|part| bounds(part).0 < 26 && part["counts"] == value!([])));
    let merged = &json_lines(&succeeded(merge(&parts)))[0];
    assert_eq!((bounds(merged), &merged["counts"]), ((26, 26), &whole["counts"]));
    assert_eq!(whole["counts"][0][0], 26);

    let merged = &json_lines(&succeeded(merge(&shards(&format!("show {WIDE}")))))[0];
    let whole = json(&format!("show {WIDE} --json"));
    assert_eq!(merged["weights"]["distribution"], whole["weights"]["distribution"]);
    assert_eq!((&merged["label"], bounds(&merged["weights"])), (&whole["label"], bounds(&whole["weights"])));
}

#[test]
fn a_wrong_or_incomplete_set_of_parts_is_refused() {
    let part = |arguments: &str| run(&format!("{arguments} --json"));
    let [first, second] = [1, 2].map(|index| part(&format!("distance {SMALL} --shard {index}/2")));
    assert_eq!(bounds(&json_lines(&succeeded(merge(&(second.clone() + &first))))[0]), (10, 10));
    let stopped = |index| part(&format!("distance {LONG} --shard {index}/2 --time-limit 0"));
    for (parts, cause) in [
        (first.clone(), "these are missing: 2."),
        (first.clone() + &second + &first, "part 1 of 2 a second time"),
        (first.clone() + &part(&format!("distance {OCTACODE} --shard 2/2")), "another code"),
        (first.clone() + &part(&format!("distance {SMALL} --shard 2/3")), "another number of shards"),
        (first.clone() + &part(&format!("distance {SMALL} --shard 2/2 --weight euclidean")), "another weight"),
        (first.clone() + &part(&format!("show {SMALL} --shard 2/2")), "another command"),
        (first.clone() + &second.replace(r#"\"cleared\":1"#, r#"\"cleared\":2"#), "damaged"),
        (first.clone() + &part(&format!("distance {SMALL}")), "is not a checkpoint"),
        (stopped(1) + &stopped(2), "Part 1 of 2 is not finished"),
        (String::new(), "is empty"),
    ] {
        let message = refusal(merge(&parts));
        assert!(message.contains(cause), "{message}");
    }
    let so_far = with_input(command("merge - --json --unfinished"), (stopped(1) + &stopped(2)).as_bytes());
    assert!(bounds(&json_lines(&succeeded(so_far))[0]).0 < 26);
    assert!(refusal(command(&format!("distance {SMALL} --shard 1/2")).output().unwrap()).contains("would be lost"));
}

fn saved(path: &Path) -> Value {
    std::fs::read(path).map_or(Value::Null, |bytes| serde_json::from_slice(&bytes).unwrap())
}

#[test]
fn a_killed_run_keeps_its_work() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("work");
    // It has no end, so only the periodic saves can keep anything.
    let arguments = format!("distance {LONG} --count-to 60 --json --checkpoint {}", path.display());
    let mut child = start(command(&arguments));
    let counted = || saved(&path)["kept"]["light-words"]["first_terms"]["complete_to"].as_u64().unwrap_or(0);
    for _ in (0..3000).take_while(|_| counted() < 26) {
        std::thread::sleep(Duration::from_millis(20));
    }
    signal(&child, "KILL");
    child.wait().unwrap();
    let resumed = json(&format!("{arguments} --time-limit 0"));
    assert_eq!(bounds(&resumed), (26, 26));
    assert_eq!(resumed["counts"][0], json(&format!("distance {LONG} --count-to 26 --json"))["counts"][0]);
    let other = command(&format!("distance {SMALL} --checkpoint {}", path.display())).output().unwrap();
    assert!(refusal(other).contains("another code") && counted() >= 26);
}

#[test]
fn a_distribution_counted_in_many_short_runs_is_the_whole() {
    let folder = tempfile::tempdir().unwrap();
    let arguments = format!("show {WIDE} --json --threads 1 --checkpoint {}", folder.path().join("work").display());
    let first = json(&format!("{arguments} --time-limit 0"));
    assert_eq!(first["weights"]["exact"], false);
    run(&format!("{arguments} --time-limit 0.05"));
    assert_eq!(
        json(&arguments)["weights"]["distribution"],
        json(&format!("show {WIDE} --json"))["weights"]["distribution"]
    );
}

/// Each was saved in the middle of its work. A line of `commands.txt` is a file, its command, and `=` the result.
#[test]
fn frozen_checkpoints_go_on_to_the_right_result() {
    let (frozen, folder) = (Path::new("tests/frozen/checkpoints"), tempfile::tempdir().unwrap());
    let commands = std::fs::read_to_string(frozen.join("commands.txt")).unwrap();
    assert!(commands.lines().count() >= 4);
    for line in commands.lines() {
        let ((name, arguments), expected) =
            line.split_once(" = ").map(|(run, result)| (run.split_once(' ').unwrap(), result)).unwrap();
        let copy = folder.path().join(name);
        std::fs::copy(frozen.join(name), &copy).unwrap();
        let flag = if arguments == "merge" { "" } else { "--checkpoint" };
        let report = json(&format!("{arguments} --json {flag} {}", copy.display()));
        let counts = report.get("counts").unwrap_or(&report["weights"]["distribution"]);
        assert_eq!(counts.to_string(), expected, "{name}");
    }
}
