//! Labels are for good. Lines may be added to `tests/frozen/labels.txt`, but none may ever change.

use num_bigint::BigUint;
use ringcodes::Code;

use crate::space;

fn frozen() -> impl Iterator<Item = (&'static str, [u64; 3], &'static str)> {
    include_str!("../frozen/labels.txt").lines().filter(|line| !line.starts_with('#')).map(|line| {
        let fields: Vec<&str> = line.splitn(5, ' ').collect();
        (fields[0], [1, 2, 3].map(|i| fields[i].parse().unwrap()), fields[4])
    })
}

#[test]
fn each_frozen_label_names_its_code() {
    assert!(frozen().count() >= 80);
    for (label, [p, s, n], ideals) in frozen() {
        let code = Code::from_ideals(&space(p, s, n), ideals).unwrap();
        assert_eq!(code.label(), label);
        assert_eq!(Code::from_label(label), Ok(code));
    }
}

/// A decoder that follows `docs/labels-and-limits.md` step by step, and shares nothing with the product's.
fn decode(label: &str, p: u64) -> String {
    let (body, check) = label.split_at(label.len() - 3);
    let sum = BigUint::from_radix_be(body.as_bytes(), 128).unwrap() % 46_649u32;
    assert_eq!(format!("{:0>3}", sum.to_str_radix(36)), check);
    let ideal = |group: &str| {
        let [k, t] = [0, 1].map(|i| u32::from_str_radix(&group[i..=i], 36).unwrap());
        let mut c = String::from(if group.get(2..3) == Some("m") { "-p" } else { "0" });
        let mut number = group.get(3..).map_or(BigUint::ZERO, |w| BigUint::parse_bytes(w.as_bytes(), 36).unwrap());
        let mut power = 0;
        while number != BigUint::ZERO {
            c += &format!("+p^{}*{}x^{power}", t - 1, &number % p);
            (number, power) = (number / p, power + 1);
        }
        format!("p^{k}({c}+v), p^{}", k + t)
    };
    body.split_terminator('-').skip(1).map(ideal).collect::<Vec<_>>().join(";")
}

#[test]
fn the_documented_recipe_decodes_each_frozen_label() {
    for (label, [p, s, n], _) in frozen() {
        assert!(label.starts_with(&format!("p{p}s{s}n{n}-")));
        assert_eq!(Code::from_ideals(&space(p, s, n), &decode(label, p)), Code::from_label(label));
    }
}
