//! The independently computed answers in `tests/reference`.

use serde_json::{Value, json};

use crate::{json, json_lines, label, run};

fn cases(name: &str) -> Vec<Value> {
    json_lines(
        &std::fs::read_to_string(format!("{}/tests/reference/{name}.jsonl", env!("CARGO_MANIFEST_DIR"))).unwrap(),
    )
}

fn space(case: &Value) -> String {
    format!("-p {} -s {} -n {}", case["p"], case["s"], case["n"])
}

fn joined(ideals: &Value) -> String {
    ideals.as_array().unwrap().iter().map(|ideal| ideal.as_str().unwrap()).collect::<Vec<_>>().join("; ")
}

fn check_code(case: &Value, space: &str) {
    for weight in ["lee", "hamming"].into_iter().filter(|weight| case.get(weight).is_some()) {
        // With the default limit, the result would depend on how busy the machine is.
        let options = format!("--json --time-limit 100000 --weight {weight}");
        let report = json(&format!("show {space} {options} --ideals|{}", joined(&case["ideals"])));
        let (name, minimum) = (&report["label"], &report["weights"]["minimum"]);
        for field in ["size_exponent", "type", "self_dual", "self_orthogonal", "lcd"] {
            assert!(case.get(field).is_none_or(|expected| *expected == report[field]), "{field} of {name}");
        }
        assert_eq!(report["binary_image_linear"], case["binary_image_linear"], "{name}");
        if let Some(dual) = case.get("dual_ideals") {
            assert_eq!(report["dual"]["label"], label(space, &joined(dual)));
        }
        assert_eq!(report["weights"]["distribution"], case[weight], "{weight} weights of {name}");
        let distance = &case[weight][1][0];
        assert_eq!([&minimum["lower"], &minimum["upper"]], [distance; 2], "{weight} distance of {name}");

        let q = report["p"].as_u64().unwrap().pow(report["s"].as_u64().unwrap() as u32);
        let witness: Vec<u64> = serde_json::from_value(minimum["witness"].clone()).unwrap_or_default();
        let witness_weight: u64 = match weight {
            "lee" => witness.iter().map(|&r| r.min(q - r)).sum(),
            _ => witness.chunks(2).map(|pair| u64::from(pair != [0, 0])).sum(),
        };
        assert_eq!(witness_weight, distance.as_u64().unwrap_or(0), "witness of {name}");
    }
}

#[test]
fn every_space_has_the_reference_factors_and_counts() {
    for case in cases("spaces") {
        let mut report = json(&format!("factors {} --json", space(&case)));
        if case["factors"][0].get("idempotent").is_none() {
            for factor in report["factors"].as_array_mut().unwrap() {
                factor.as_object_mut().unwrap().remove("idempotent");
            }
        }
        assert_eq!(report, case);
    }
}

#[test]
fn every_code_has_the_reference_algebra_and_weights() {
    cases("codes").iter().for_each(|case| check_code(case, &space(case)));
}

#[test]
fn every_workload_has_the_reference_weights() {
    cases("workloads").iter().for_each(|case| check_code(case, &space(case)));
}

#[test]
fn the_315_self_dual_codes_have_the_reference_weights_and_the_search_finds_them() {
    let space = "-p 2 -s 2 -n 15";
    let (cases, found) = (cases("self-dual-15"), json_lines(&run(&format!("search {space} --self-dual --json"))));
    assert_eq!((cases.len(), found.len()), (315, 315));
    for case in &cases {
        check_code(case, space);
        let label = label(space, &joined(&case["ideals"]));
        let row = found.iter().find(|row| row["label"] == label).unwrap();
        assert_eq!(row["minimum"], json!({"lower": case["minimum_lee"], "upper": case["minimum_lee"]}));
    }
}

#[test]
fn the_audit_of_the_paper_has_the_reference_rows_and_distances() {
    let audit = run("paper");
    let rows: Vec<Vec<&str>> = audit.lines().map(|line| line.split_whitespace().collect()).collect();
    let tables: Vec<&Vec<&str>> = rows.iter().filter(|row| row.get(2).is_some_and(|word| word.len() == 30)).collect();
    assert_eq!(tables.len(), 162);
    for case in cases("self-dual-15").iter().filter(|case| !case["paper"].is_null()) {
        let offset = if case["paper"]["minimum_lee"] == 12 { 0 } else { 70 };
        let row = tables[offset + case["paper"]["row"].as_u64().unwrap() as usize - 1];
        assert_eq!(row[1], case["minimum_lee"].to_string());
        assert_eq!(label("-p 2 -s 2 -n 15", &row[3..].concat()), label("-p 2 -s 2 -n 15", &joined(&case["ideals"])));
    }
    for counts in ["1 284 6 8 16 0", "0 54 4 6 6 0", "0 80 0 2 10 0", "287 of the 315", "images: 0 of the 162"] {
        assert!(rows.iter().any(|row| row.join(" ").contains(counts)), "{counts}");
    }
}
