//! The other kinds of code: their reference answers, their frozen labels, and their exports read back.

use num_bigint::BigUint;
use num_traits::ToPrimitive;
use serde_json::{Value, json};

use crate::{command, json, json_lines, run, succeeded, with_input};

/// The lines of a file under `tests`.
fn cases(path: &str) -> Vec<Value> {
    json_lines(&std::fs::read_to_string(format!("{}/tests/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap())
}

/// Runs the program on a case's code, whose `given` holds the flags by name.
fn run_on(case: &Value, arguments: &str) -> String {
    let (mut program, mut input) = (command(&format!("{arguments} -p {} -s {}", case["p"], case["s"])), String::new());
    for (flag, value) in case["given"].as_object().unwrap() {
        let value = value.as_str().map_or_else(|| value.to_string(), String::from);
        match flag.as_str() {
            "matrix" => {
                input = value;
                program.args(["--matrix", "-"])
            }
            "n" => program.args(["-n", &value]),
            "extend" => program.arg("--extend"),
            _ => program.arg(format!("--{flag}={value}")),
        };
    }
    succeeded(with_input(program, input.as_bytes()))
}

fn show(case: &Value, weight: &str) -> Value {
    serde_json::from_str(&run_on(case, &format!("show --json --time-limit 100000 --weight {weight}"))).unwrap()
}

/// The case of the rows in a text, over the ring Z_q of another case or report.
fn rows_over(other: &Value, matrix: impl Into<Value>) -> Value {
    json!({"p": other["p"], "s": other["s"], "given": {"matrix": matrix.into()}})
}

#[test]
fn every_linear_code_has_the_reference_algebra_and_weights() {
    for case in cases("reference/linear.jsonl") {
        for (weight, field) in [("lee", "lee"), ("image-hamming", "image_hamming")] {
            let report = show(&case, weight);
            let (name, minimum) = (&report["label"], &report["weights"]["minimum"]);
            for field in ["length", "size_exponent", "type", "hull_size_exponent", "binary_rank", "binary_kernel"] {
                assert!(case.get(field).is_none_or(|expected| *expected == report[field]), "{field} of {name}");
            }
            assert_eq!(report["weights"]["distribution"], case[field], "{weight} weights of {name}");
            assert_eq!([&minimum["lower"], &minimum["upper"]], [&case[field][1][0]; 2], "{weight} distance of {name}");
        }
    }
}

#[test]
fn each_frozen_label_names_its_code_and_reopens_the_same_report() {
    let frozen = cases("frozen/labels-of-kinds.jsonl");
    assert!(frozen.len() >= 30);
    for case in frozen {
        let report = show(&case, "none");
        assert_eq!(report["label"], case["label"]);
        assert_eq!(json(&format!("show {} --json --weight none", case["label"].as_str().unwrap())), report);
    }
}

/// A number, from which digits are taken, least first.
struct Digits(BigUint);

impl Digits {
    fn take(&mut self, base: u64) -> u64 {
        let digit = (&self.0 % base).to_u64().unwrap();
        self.0 /= base;
        digit
    }
}

/// The leading rows in a label of blocks or of a matrix. It follows `docs/labels-and-limits.md` step by step, and
/// shares nothing with the product.
fn leading_rows(label: &str, p: u64, s: u32) -> Vec<Vec<u64>> {
    let groups: Vec<&str> = label.split('-').collect();
    let n: usize = groups[0].split_once('n').unwrap().1.parse().unwrap();
    let [mut pivots, mut entries] = [4, 5].map(|i| Digits(BigUint::parse_bytes(groups[i].as_bytes(), 36).unwrap()));
    let sides = if groups[2] == "0" { 1 } else { 2 };
    let mut blocks = if groups[1] == "m" { vec![1; n] } else { vec![n; groups[1][1..].parse().unwrap()] };
    blocks.extend(groups[1].starts_with('y').then_some(1));

    let (mut valuations, mut leading) = (Vec::new(), Vec::new());
    for size in blocks {
        let start = valuations.len();
        valuations.resize(start + sides * size, s);
        for side in 0..sides {
            let mut counted = 0;
            for v in 0..s {
                let count = pivots.take((1 + size - counted) as u64) as usize;
                (counted..counted + count).for_each(|i| valuations[start + sides * i + side] = v);
                counted += count;
                leading.extend((count > 0).then(|| (v, start + sides * (counted - 1) + side)));
            }
        }
    }
    let row = |(v, pivot): (u32, usize)| {
        let mut row: Vec<u64> = valuations.iter().map(|&w| (v..w).map(|i| entries.take(p) * p.pow(i)).sum()).collect();
        row[pivot] = p.pow(v);
        row
    };
    leading.into_iter().map(row).collect()
}

#[test]
fn the_documented_recipe_finds_rows_of_the_generator_matrix_in_each_frozen_label() {
    let mut found = 0;
    for case in cases("frozen/labels-of-kinds.jsonl") {
        let label = case["label"].as_str().unwrap();
        if label.split('-').nth(1).unwrap().starts_with(['m', 'x', 'y']) {
            let matrix = run_on(&case, "export --format generator-matrix");
            for row in leading_rows(label, case["p"].as_u64().unwrap(), case["s"].as_u64().unwrap() as u32) {
                let row = row.iter().map(u64::to_string).collect::<Vec<_>>().join(",");
                assert!(matrix.lines().any(|line| line == row), "{row} in {label}");
                found += 1;
            }
        }
    }
    assert!(found > 40, "{found}");
}

#[test]
fn exported_matrices_and_scripts_read_back_as_the_same_code_over_zq() {
    for case in cases("frozen/labels-of-kinds.jsonl") {
        let exported = |format| show(&rows_over(&case, run_on(&case, &format!("export --format {format}"))), "none");
        let (own, image) = (show(&case, "none"), exported("generator-matrix"));
        assert_eq!([&image["length"], &image["type"]], [&own["length"], &own["type"]], "{case}");
        assert!(own["ring"] != "Zq" || image["label"] == own["label"], "{case}");
        assert_eq!(exported("parity-check-matrix")["label"], image["dual"]["label"], "{case}");
        for format in ["gap", "sage", "magma"] {
            assert_eq!(exported(format)["label"], image["label"], "{format} of {case}");
        }
    }
}

#[test]
fn a_matrix_too_large_for_a_label_reads_back_with_a_null_one() {
    let code = json!({"p": 2, "s": 2, "given": {"n": 255, "generators": "(x^85-1)(x^51-1)(v+2x)"}});
    let (own, rows) = (show(&code, "none"), rows_over(&code, run_on(&code, "export --format generator-matrix")));
    let report = show(&rows, "none");
    assert_eq!([&report["label"], &report["generators"]], [&Value::Null; 2]);
    for field in ["type", "hull_size_exponent", "binary_rank", "binary_kernel"] {
        assert_eq!(report[field], own[field], "{field}");
    }
}

#[test]
fn each_small_paper_code_weighs_the_same_as_its_exported_matrix() {
    let bits = |case: &Value| case["p"].as_f64().unwrap().log2() * case["size_exponent"].as_f64().unwrap();
    let is_small = |case: &Value| bits(case) <= 20.0 && case.get("lee").is_some();
    let small: Vec<Value> = cases("reference/codes.jsonl").into_iter().filter(is_small).collect();
    assert!(small.len() > 40, "{}", small.len());
    for case in small {
        let ideals: Vec<&str> =
            case["ideals"].as_array().unwrap().iter().map(|ideal| ideal.as_str().unwrap()).collect();
        let code = json!({"p": case["p"], "s": case["s"], "given": {"n": case["n"], "ideals": ideals.join(";")}});
        let report = show(&rows_over(&case, run_on(&code, "export --format generator-matrix")), "lee");
        assert_eq!([&report["type"], &report["weights"]["distribution"]], [&case["type"], &case["lee"]], "{code}");
        assert_eq!(report["binary_image_linear"], case["binary_image_linear"], "{code}");
    }
}

#[test]
fn the_codes_of_every_course_have_their_known_parameters() {
    // The label, and then the length, size exponent and Lee distance.
    for (label, known) in [
        ("p2s1n7-z-010-rm5", [7, 4, 3]),
        ("p2s1n23-ze-010-qp1", [24, 12, 8]),
        ("p2s2n7-ze-020-su5", [8, 8, 6]),
        ("p2s2n23-ze-020-b6v", [24, 24, 12]),
        ("p2s2n31-ze-0022222-e0r", [32, 12, 28]),
        ("p2s2n31-ze-0000200-1va", [32, 52, 6]),
    ] {
        let report = json(&format!("show {label} --json --time-limit 100000"));
        assert_eq!([&report["length"], &report["size_exponent"], &report["weights"]["minimum"]["lower"]], known);
    }
    assert_eq!(json("show p2s2n31-ze-0022222-e0r --json --weight none")["dual"]["label"], "p2s2n31-ze-0000200-1va");
}

#[test]
fn the_octacode_is_made_of_extended_hamming_codes() {
    let report = json("show -p 2 -s 2 -n 7 --ring Zq --generators x^3+2x^2+x+3 --extend --json --parts");
    assert_eq!(report["weights"]["distribution"], json!([[0, "1"], [6, "112"], [8, "30"], [10, "112"], [16, "1"]]));
    assert_eq!([&report["binary_rank"], &report["binary_kernel"]], [11, 5]);
    assert_eq!(report["self_dual_type"], "II");
    let hamming =
        json!({"label": "p2s1n7-ze-010-lh6", "length": 8, "dimension": 4, "minimum": {"lower": 4, "upper": 4}});
    assert_eq!(report["parts"]["torsion_codes"], json!([hamming, hamming]));

    let text = run("show p2s2n7-ze-020-su5");
    for fact in ["[8, 4, 4] over F2", "yes, Type II", "rank 11 and kernel 5", "14 a^4 c^4", "112 a^3 b^4 c", "16 b^8"] {
        assert!(text.contains(fact), "{fact} in {text}");
    }
    let image = run("export p2s2n7-ze-020-su5 --format gray-image");
    assert_eq!(
        (image.lines().count(), image.lines().filter(|word| word.matches('1').count() == 6).count()),
        (256, 112)
    );
}

#[test]
fn the_text_says_what_is_counted_and_why_a_code_is_not_self_dual() {
    for (arguments, facts) in [
        ("-n 1 --image-generators x+1 --weight hamming", &["each a pair of entries", "image-hamming"][..]),
        ("-n 3 --generators v", &["u^2 = 1", "over Z4 + vZ4"]),
        ("-n 3 --ring u^2=0 --generators u", &["with u^2 = 0", "over Z4, of the Gray images"]),
        ("-n 7 --ring Zq --ideals 1;0;1", &["At the factor f0", "inner product", "its distance    6 (Lee, exact)"]),
        ("-n 7 --ring Zq --ideals 0;0;1", &["It has 2^6 words, and its dual 2^8"]),
    ] {
        let text = run(&format!("show -p 2 -s 2 {arguments}"));
        facts.iter().for_each(|fact| assert!(text.contains(fact), "{fact} in {text}"));
    }
}

#[test]
fn csv_warns_of_counts_that_a_spreadsheet_rounds_and_needs_a_weight() {
    let export = |arguments: &str| command(&format!("export -p 2 -s 2 --format csv {arguments}")).output().unwrap();
    assert!(export("-n 7 --generators 1").stderr.is_empty());
    let long = export("-n 15 --generators 1");
    assert!(String::from_utf8_lossy(&long.stderr).contains("15 digits"));
    assert!(succeeded(long).contains("\n30,118264581564861424\n"));
    let refused = export("-n 7 --generators 1 --weight none");
    assert_eq!((refused.status.code(), refused.stdout.len()), (Some(2), 0));
    assert!(run("search -p 2 -s 2 -n 3 --self-dual --csv").contains(",\"2; 2\","));
}

#[test]
fn a_citation_has_an_author_a_year_and_a_label_that_tex_can_break() {
    let entries = run("export p2s2n7-ze-020-su5 --format citation");
    assert_eq!(["@misc{", "author ", "year "].map(|part| entries.matches(part).count()), [2; 3]);
    assert!(entries.contains("Cao, Yuan") && entries.contains(r"-\allowbreak "));
    assert!(entries.replace(r"\allowbreak ", "").contains(r"\texttt{p2s2n7-ze-020-su5}"));
}
