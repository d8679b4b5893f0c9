//! Ways of naming a code, and refusals.

use serde_json::{Value, json};

use crate::{command, json, label, run, succeeded, with_input};

const SPACE: &str = "-p 2 -s 2 -n 15";
const IDEALS: &str = "2; v+2x; v+2x^3+2x; 1; 0";

#[test]
fn the_report_for_people_has_the_headline_facts() {
    let text = run(&format!("show {SPACE} --ideals|{IDEALS}"));
    let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
    for fact in ["2^30 words, type 4^14 2^2", "Self-dual yes", "Distance 10 (Lee, exact)", " 10 240 12 "] {
        assert!(words.contains(fact), "{fact} in {text}");
    }
    let factors = run(&format!("factors {SPACE}"));
    assert!(factors.contains("583,443 cyclic codes over Z4 + vZ4") && factors.contains("315 of them self-dual"));
}

#[test]
fn a_label_a_permalink_generators_and_standard_input_name_the_same_code() {
    let report = json(&format!("show {SPACE} --json --ideals|{IDEALS}"));
    let name = report["label"].as_str().unwrap();
    let generators: Vec<String> = serde_json::from_value(report["generators"].clone()).unwrap();
    assert_eq!(json(&format!("show --json {name}")), report);
    assert_eq!(json(&format!("show --json --threads 1 https://example.org/a/?b#{name}?scale=log")), report);
    assert_eq!(json(&format!("show {SPACE} --json --generators|{}", generators.join(", "))), report);

    let lines = format!("\u{feff}{}\r\n", IDEALS.replace("; ", "\r\n"));
    for bytes in [lines.clone().into_bytes(), lines.encode_utf16().flat_map(u16::to_le_bytes).collect()] {
        let output = succeeded(with_input(command(&format!("show {SPACE} --json --ideals -")), &bytes));
        assert_eq!(serde_json::from_str::<Value>(&output).unwrap(), report);
    }
}

#[test]
fn a_cyclic_z4_code_as_magma_prints_it_is_read() {
    // 2(z² + 1) generates twice the binary code of length 6 with the check polynomial z⁴ + z² + 1.
    let report = json("show -p 2 -s 2 -n 3 --json --image-generators|[[0, 2*x^2 + 2]]");
    assert_eq!(report["weights"]["distribution"], json!([[0, "1"], [4, "6"], [8, "9"]]));
}

#[test]
fn the_report_for_people_says_what_was_read() {
    let text = run("show -p 2 -s 2 -n 7 --weight none --coefficients descending --generators|1213, 2f_0");
    let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
    for fact in ["2 generators over Z4 + vZ4", "x^3+2x^2+x+3 2x+2 with f0 = x+3", "add --ring Zq"] {
        assert!(words.contains(fact), "{fact} in {text}");
    }
}

#[test]
fn every_exported_matrix_reads_back_from_a_file_or_standard_input() {
    let file = tempfile::NamedTempFile::new().unwrap();
    for (ring, code) in [
        ("-p 2 -s 2", "-n 7 --generators 2x+2,v"),
        ("-p 2 -s 2", "-n 3 --generators 0"),
        ("-p 2 -s 2", "-n 7 --ring Zq --generators f1 --extend"),
        ("-p 3 -s 3", "-n 4 --ring u^2=0 --shift -1 --generators 3x+u"),
        ("-p 65521 -s 1", "-n 1 --ring Zq --generators 1"),
    ] {
        let export = |format: &str| run(&format!("export {ring} {code} --format {format}"));
        let again = format!("export {ring} --format generator-matrix --matrix");
        let original = json(&format!("show {ring} {code} --json --weight image-hamming"));
        std::fs::write(&file, export("generator-matrix")).unwrap();
        let image = json(&format!("show {ring} --json --weight image-hamming --matrix|{}", file.path().display()));
        assert_eq!(image["weights"]["distribution"], original["weights"]["distribution"], "{code}");

        let rows = run(&format!("{again}|{}", file.path().display()));
        for format in ["gap", "sage", "magma"] {
            assert_eq!(
                succeeded(with_input(command(&format!("{again} -")), export(format).as_bytes())),
                rows,
                "{code}"
            );
        }
    }
}

#[test]
fn bad_input_gives_status_2_no_output_and_the_cause() {
    let cut = &label(SPACE, IDEALS)[..20];
    for (arguments, cause) in [
        ("factors -p 4 -s 2 -n 15", "not prime"),
        ("factors -p 2 -s 2 -n 6", "n = 3"),
        ("factors -p 2 -s 2 -n 8", "n = 7"),
        ("show -p 2 -s 2 QRCodeZ4(17)", "names of codes"),
        ("show -n 3 p2s2n3-00-20-hrt", "its own"),
        ("factors -p 2 -s 32 -n 7", "2^32"),
        ("factors -p 2 -s 2 -n 99999999999999999999999", "2047"),
        ("factors -p -2 -s 2 -n 7", "positive whole number"),
        ("factors -p 2 -n 7", "Missing -s"),
        ("show -p 2 -s 2 -n 7", "No code was given"),
        ("show -p 2 -s 2 -n 7 --ideals 1;1", "3 factors"),
        ("show -p 2 -s 2 -n 7 --ideals 1;y;1", "character 3"),
        ("show -p 3 -s 2 -n 7 --image-generators 1", "p = 2"),
        ("show -p 2 -s 2 -n 1 --ideals 1 --time-limit nan", "seconds"),
        ("show -p 2 -s 2 -n 1 --ideals 1 --threads 0", "--threads"),
        ("show -p 2 -s 2 -n 1 --ideals 1 --weight heavy", "hamming"),
        (&format!("show {cut}"), "cut short"),
        (&format!("export {cut} --format gap"), "cut short"),
        ("show -p 2 -s 2 -n 7 --generators [3,1,2,1]", "4 generators, or the coefficients"),
        ("show -p 2 -s 2 -n 7 --generators 3121", "--coefficients"),
        ("show -p 2 -s 2 -n 7 --generators 3121 --coefficients up", "ascending"),
        ("show -p 2 -s 2 -n 7 --generators QRCodeZ4(17)", "names of codes"),
        ("show -p 2 -s 2 -n 10 --image-generators x+1", "n = 5"),
        ("show -p 2 -s 1 -n 3 --u-generators u", "--ring 'u^2=0'"),
        ("show -p 2 -s 2 -n 3 --ideals 1;1 --shift=-1", "--generators"),
        ("show -p 2 -s 2 --matrix missing.csv", "“missing.csv” cannot be read"),
        ("show -p 2 -s 2 --matrix [[1,0,3]]", "standard input"),
        ("show -p 2 --matrix -", "Missing -s"),
        ("factors -p 2 -s 2 -n 7 --ring u^2=0", "only from --generators"),
        ("search -p 2 -s 2 -n 30", "n = 15"),
        ("search -p 2 -s 2 -n 7 --shard 0/2", "I from 1 to N"),
        ("search -p 2 -s 2 -n 255 --exhaustive", "--sample"),
        ("search -p 2 -s 2 -n 7 --type 1,2,3", "not a type"),
    ] {
        let output = command(arguments).output().unwrap();
        let message = String::from_utf8(output.stderr).unwrap();
        assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0), "{arguments}");
        assert!(message.contains(cause) && message.matches("error:").count() == 1, "{arguments}: {message}");
    }
}

/// The program, with 500 MB of address space.
fn capped(arguments: &str, input: &str) -> std::process::Output {
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", &format!("ulimit -v 500000; exec \"$0\" {arguments}"), crate::PROGRAM]);
    with_input(shell, input.as_bytes())
}

#[test]
fn the_widest_matrix_reads_back_and_what_is_past_the_limits_is_refused_under_a_cap_on_memory() {
    let rows = run("export -p 2 -s 2 -n 2047 --generators (x^23-1)(v+2) --extend --format generator-matrix");
    let export = "export -p 2 -s 2 --format generator-matrix --matrix -";
    let again = succeeded(capped(export, &rows));
    assert_eq!((again.lines().count(), again.lines().next().unwrap().split(',').count()), (2024, 4096));
    for (text, cause) in [
        ("1 ".repeat(10_000_000), "4096"),
        ("1\n".repeat(5_000_000), "8192"),
        ("[".repeat(10_000_000) + "1]", "too much text"),
        (" ".repeat(128_000_001), "128000000 bytes"),
    ] {
        let message = String::from_utf8(capped(export, &text).stderr).unwrap();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn the_corners_and_what_is_past_them_stay_under_a_cap_on_memory() {
    for space in ["-p 2 -s 31 -n 2047", "-p 2 -s 2 -n 2029", "-p 65521 -s 2 -n 2047", "-p 4294967291 -s 1 -n 2047"] {
        let show = format!("show {space} --json --weight none --generators -");
        let report: Value = serde_json::from_str(&succeeded(capped(&show, "(x+1)^99999999999"))).unwrap();
        assert!(report["size_exponent"].as_u64().unwrap() > 2000);
        for (text, cause) in [("x+".repeat(5_000_000), "too long"), ("(".repeat(100_000), "nest")] {
            assert!(String::from_utf8(capped(&show, &text).stderr).unwrap().contains(cause));
        }
    }
}

#[test]
fn past_the_time_limit_there_is_an_estimate_and_bounds_but_no_distribution() {
    let report = json("show -p 2 -s 2 -n 255 --json --time-limit 0.2 --generators|(x^85-1)(v+2x), 2x^3+2");
    let weights = &report["weights"];
    assert_eq!((&weights["exact"], weights.get("distribution")), (&json!(false), None));
    assert!(weights["estimate"]["samples"].as_u64().unwrap() > 0);
    assert!(weights["minimum"]["lower"].as_u64().unwrap() <= weights["minimum"]["upper"].as_u64().unwrap());
    assert_eq!(weights["minimum"]["witness"].as_array().unwrap().len(), 510);
}
