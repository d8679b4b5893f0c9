//! The exports in real GAP, and comparisons with GUAVA and PARI/GP.
//!
//! Sage and TeX are large, so their tests run only with `--ignored`.

use std::process::Command;

use serde_json::Value;

use crate::{json, label, run, succeeded, with_input};

/// The zero code and the whole space among them.
const CODES: [(&str, &str, &str); 7] = [
    ("-p 2 -s 2 -n 7", "0; 0; 0", "1"),
    ("-p 2 -s 2 -n 7", "1; 1; 1", "268435456"),
    ("-p 2 -s 1 -n 1", "v", "2"),
    ("-p 2 -s 2 -n 15", "2; v+2x; v+2x^3+2x; 1; 0", "1073741824"),
    ("-p 3 -s 2 -n 4", "v+3; 3v; 3, v", "19683"),
    ("-p 2 -s 5 -n 3", "16, 2v+12; v+16x", "32768"),
    ("-p 65521 -s 2 -n 2", "0; 65521v", "65521"),
];

/// Labels of the other kinds, with their sizes.
const OTHER_KINDS: [(&str, &str); 6] = [
    ("p2s2n7-ze-020-su5", "256"),
    ("p2s2n3-e-10-02w1-pix", "64"),
    ("p2s2n7-x3-0-1-6xa-32qhtt6wz-toy", "1048576"),
    ("p2s2n4-x1-uo-9-w-szs-v8j", "256"),
    ("p2s1n7-m-0-1-f-2y6-jrb", "16"),
    ("p3s3n5-m-0-1-1c-83586-7bs", "243"),
];

fn peer(program: &str, arguments: &str, script: &str) -> String {
    let mut command = Command::new(program);
    command.args(arguments.split_whitespace());
    succeeded(with_input(command, script.as_bytes()))
}

fn gap(script: &str) -> String {
    peer("gap", "-q -b -A --quitonbreak", script)
}

fn scripts(format: &str) -> (String, String) {
    let cyclic = CODES.map(|(space, ideals, size)| (label(space, ideals), size));
    let all = cyclic.into_iter().chain(OTHER_KINDS.map(|(label, size)| (label.to_owned(), size)));
    all.map(|(label, size)| (run(&format!("export {label} --format {format}")), format!("size {size}\n"))).unzip()
}

#[test]
fn gap_builds_each_exported_code_and_finds_its_size() {
    let (scripts, sizes) = scripts("gap");
    assert_eq!(gap(&scripts), sizes);
}

#[test]
fn carlets_map_in_gap_gives_the_listed_image() {
    for label in ["p2s2n4-m-0-1-5-1a-xvq", "p2s4n6-m-0-1-1ms-24226x-hpo", "p3s3n5-m-0-1-1c-83586-7bs"] {
        let script = run(&format!("export {label} --format gap"))
            + "Print(Set(Tuples([0..Size(R) - 1], Length(G)), m -> Carlet((m * G) mod Size(R))));";
        let image: Vec<Vec<u32>> = serde_json::from_str(gap(&script).split_once('\n').unwrap().1).unwrap();
        let listed = run(&format!("export {label} --format gray-image"));
        let mut listed: Vec<Vec<u32>> =
            listed.lines().map(|word| word.split(',').map(|entry| entry.parse().unwrap()).collect()).collect();
        listed.sort();
        assert_eq!(listed, image, "{label}");
    }
}

#[test]
fn guava_finds_the_same_weights_in_a_linear_binary_image() {
    let report = json("show -p 2 -s 2 -n 9 --json --ideals|2; v+2x; 2");
    assert_eq!(report["binary_image_linear"], true);
    let script = run(&format!("export {} --format gap", report["label"].as_str().unwrap()))
        + "LoadPackage(\"guava\", false);; Print(WeightDistribution(GeneratorMatCode(B, GF(2))));";
    let counts: Vec<u64> = serde_json::from_str(gap(&script).split_once('\n').unwrap().1).unwrap();
    let nonzero = counts.iter().enumerate().filter(|&(_, &count)| count > 0);
    let expected: Vec<Value> = nonzero.map(|(weight, count)| serde_json::json!([weight, count.to_string()])).collect();
    assert_eq!(report["weights"]["distribution"], Value::from(expected));
}

#[test]
fn pari_lifts_the_same_factors() {
    for (p, s, n) in [(2, 2, 15), (2, 31, 255), (3, 5, 80), (5, 2, 124), (65521, 2, 91), (2, 3, 2047)] {
        let script =
            format!("f = x^{n} - 1; print([Vecrev(g) | g <- polhensellift(f, lift(factormod(f, {p})[,1]), {p}, {s})])");
        let lifted: Vec<Vec<i64>> = serde_json::from_str(&peer("gp", "-q -f -s 200000000", &script)).unwrap();
        let reduce = |factor: &Vec<i64>| factor.iter().map(|c| c.rem_euclid(i64::pow(p, s))).collect();
        let mut expected: Vec<Vec<i64>> = lifted.iter().map(reduce).collect();
        let report = json(&format!("factors -p {p} -s {s} -n {n} --json"));
        let coefficients = |factor: &Value| serde_json::from_value(factor["coefficients"].clone()).unwrap();
        let mut factors: Vec<Vec<i64>> = report["factors"].as_array().unwrap().iter().map(coefficients).collect();
        expected.sort();
        factors.sort();
        assert_eq!(factors, expected);
    }
}

#[test]
fn the_magma_script_keeps_to_the_documented_calls() {
    let script = run("export -p 2 -s 2 -n 1 --ideals v --format magma");
    let body: String = script.lines().filter(|line| !line.starts_with("//")).collect();
    assert_eq!(body, "C := LinearCode<Integers(4), 2 |  [1,1]>;assert #C eq 2^2;LeeWeightDistribution(C);");
    assert!(!run("export -p 3 -s 2 -n 1 --ideals v --format magma").contains("LeeWeightDistribution"));
}

#[test]
#[ignore = "needs Sage"]
fn sage_builds_each_exported_code_and_finds_its_size() {
    let ((scripts, sizes), folder) = (scripts("sage"), tempfile::tempdir().unwrap());
    let path = folder.path().join("codes.sage");
    std::fs::write(&path, scripts).unwrap();
    assert_eq!(peer("sage", path.to_str().unwrap(), ""), sizes);
}

#[test]
#[ignore = "needs pdflatex"]
fn pdflatex_sets_each_exported_code() {
    let folder = tempfile::tempdir().unwrap();
    let document = format!(
        "\\documentclass{{article}}\\usepackage{{amssymb}}\\begin{{document}}\n{}\\end{{document}}",
        scripts("latex").0
    );
    std::fs::write(folder.path().join("codes.tex"), document).unwrap();
    let log = peer("pdflatex", &format!("-halt-on-error -output-directory {} codes.tex", folder.path().display()), "");
    assert!(log.contains("Output written"), "{log}");
}
