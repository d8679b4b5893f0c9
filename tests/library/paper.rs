//! The tables of Cao and Cao's Theorem 3.5, and their example of length 15.

use std::collections::BTreeSet;

use ringcodes::{Code, Weight};

use crate::space;

/// An ideal, its size as a power of p^m, and its annihilator.
type Row = (String, u64, String);

fn table(s: u64) -> Vec<Row> {
    let rows: &[(&str, u64, &str)] = match s {
        2 => &[("pw+v", 2, "p(-1-w)+v"), ("pv", 1, "p,v"), ("p,v", 3, "pv")],
        3 => &[
            ("p^2w+v", 3, "-p-p^2w+v"),
            ("-p+p^2w+v", 3, "-p^2w+v"),
            ("p^2v", 1, "p,v"),
            ("p^2w+pv", 2, "p^2,p(-1-w)+v"),
            ("p,v", 5, "p^2v"),
            ("p^2,pw+v", 4, "p^2(-1-w)+pv"),
            ("p^2,pv", 3, "p^2,pv"),
        ],
        4 => &[
            ("p^3w+v", 4, "-p-p^3w+v"),
            ("-p+p^3w+v", 4, "-p^3w+v"),
            ("p^3v", 1, "p,v"),
            ("p^3w+p^2v", 2, "p^2,p(-1-w)+v"),
            ("p^3w+pv", 3, "p^3,-p-p^2w+v"),
            ("-p^2+p^3w+pv", 3, "p^3,-p^2w+v"),
            ("p,v", 7, "p^3v"),
            ("p^2,pw+v", 6, "p^3(-1-w)+p^2v"),
            ("p^3,p^2w+v", 5, "-p^2-p^3w+pv"),
            ("p^3,-p+p^2w+v", 5, "-p^3w+pv"),
            ("p^2,pv", 5, "p^3,p^2v"),
            ("p^3,p^2v", 3, "p^2,pv"),
            ("p^3,p^2w+pv", 4, "p^3,p^2(-1-w)+pv"),
        ],
        _ => return list(s),
    };
    let principal = (0..=s).map(|k| (format!("p^{k}"), 2 * (s - k), format!("p^(s-{k})")));
    rows.iter().map(|&(ideal, size, annihilator)| (ideal.into(), size, annihilator.into())).chain(principal).collect()
}

/// Cases (i) to (xv), for s ≥ 5.
fn list(s: u64) -> Vec<Row> {
    let mut rows = Vec::new();
    for (k, t) in (0..=s).flat_map(|k| (0..=s).map(move |t| (k, t))) {
        let (once, by_k, by_t) = (k + t == 0, t == 0 && k >= 1, k == 0 && (3..s).contains(&t));
        let by_both = k >= 1 && t >= 3 && k + t < s;
        let length = (2 * s).saturating_sub(2 * k + t);
        let cases = [
            (once, "p^(s-1)w+v", s, "-p-p^(s-1)w+v"),
            (once, "-p+p^(s-1)w+v", s, "-p^(s-1)w+v"),
            (once, "p^(s-1)v", 1, "p,v"),
            (once, "p^(s-1)w+p^(s-2)v", 2, "p^2,p(-1-w)+v"),
            (by_k && k <= s - 3, "p^(s-1)w+p^(k)v", s - k, "p^(s-k),-p-p^(s-k-1)w+v"),
            (by_k && k <= s - 3, "-p^(k+1)+p^(s-1)w+p^(k)v", s - k, "p^(s-k),-p^(s-k-1)w+v"),
            (t == 0, "p^(k)", length, "p^(s-k)"),
            (once, "p,v", 2 * s - 1, "p^(s-1)v"),
            (once, "p^2,pw+v", 2 * s - 2, "p^(s-1)(-1-w)+p^(s-2)v"),
            (by_t, "p^(t),p^(t-1)w+v", length, "-p^(s-t+1)-p^(s-1)w+p^(s-t)v"),
            (by_t, "p^(t),-p+p^(t-1)w+v", length, "-p^(s-1)w+p^(s-t)v"),
            (by_k && k <= s - 2, "p^(k+1),p^(k)v", length.saturating_sub(1), "p^(s-k),p^(s-k-1)v"),
            (
                by_k && k <= s - 3,
                "p^(k+2),p^(k+1)w+p^(k)v",
                length.saturating_sub(2),
                "p^(s-k),p^(s-k-1)(-1-w)+p^(s-k-2)v",
            ),
            (by_both, "p^(k+t),p^(k+t-1)w+p^(k)v", length, "p^(s-k),-p^(s-k-t+1)-p^(s-k-1)w+p^(s-k-t)v"),
            (by_both, "p^(k+t),-p^(k+1)+p^(k+t-1)w+p^(k)v", length, "p^(s-k),-p^(s-k-1)w+p^(s-k-t)v"),
        ];
        let fill = |text: &str| text.replace('k', &k.to_string()).replace('t', &t.to_string());
        rows.extend(cases.iter().filter(|case| case.0).map(|case| (fill(case.1), case.2, fill(case.3))));
    }
    rows
}

#[test]
fn theorem_3_5_lists_every_ideal_once_with_its_size_and_annihilator() {
    // The second factor is x² + x + 1 or x² + 1: it is self-reciprocal, so the dual shows the annihilator at 1/x.
    for (p, n, before) in [(2, 3, 1), (3, 4, 2), (5, 3, 1)] {
        for s in 2..=8 {
            let space = space(p, s, n);
            let code = |others: &str, ideal: &str, w: &str| {
                Code::from_ideals(&space, &(others.repeat(before) + &ideal.replace('w', w))).unwrap()
            };
            let (mut rows, mut labels) = (0, BTreeSet::new());
            for (ideal, size, annihilator) in table(s) {
                for digits in 0..if ideal.contains('w') { p * p } else { 1 } {
                    let w = |x: &str| format!("({}+{}{x})", digits % p, digits / p);
                    let own = code("0;", &ideal, &w("x"));
                    assert_eq!(own.size_exponent() as u64, 2 * size, "{ideal}, s = {s}");
                    assert_eq!(own.dual(), code("1;", &annihilator, &w("x^-1")), "{ideal}, s = {s}");
                    labels.insert(own.label());
                    rows += 1;
                }
            }
            assert_eq!([rows, labels.len() as u64], [(s - 1).pow(2) * p * p + 2 * s + 1; 2]);
        }
    }
}

#[test]
fn length_15_has_the_papers_factors_idempotents_and_counts() {
    let space = space(2, 2, 15);
    let factors: [&[u32]; 5] = [&[3, 1], &[1, 1, 1], &[1, 1, 1, 1, 1], &[1, 3, 2, 0, 1], &[1, 0, 2, 3, 1]];
    assert!(space.factor_polynomials().eq(factors));
    assert_eq!([space.code_count(), space.self_dual_code_count()], [583_443u32.into(), 315u32.into()]);
    let idempotents: [[u32; 15]; 5] = [
        [3; 15],
        [2, 1, 1, 2, 1, 1, 2, 1, 1, 2, 1, 1, 2, 1, 1],
        [0, 1, 1, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1, 1, 1],
        [0, 3, 3, 1, 3, 2, 1, 0, 3, 1, 2, 0, 1, 0, 0],
        [0, 0, 0, 1, 0, 2, 1, 3, 0, 1, 2, 3, 1, 3, 3],
    ];
    for (j, idempotent) in idempotents.iter().enumerate() {
        let e = (0..15).map(|i| format!("{}x^{i}", idempotent[i])).collect::<Vec<_>>().join("+");
        // e − 1 vanishes at factor j, and e at every other.
        let ideals: Vec<String> = (0..5).map(|i| format!("{e}-{}", u32::from(i == j))).collect();
        assert_eq!(Code::from_ideals(&space, &ideals.join(";")).unwrap().size_exponent(), 0);
    }
}

#[test]
fn a_code_with_no_zero_ideal_holds_a_word_of_lee_weight_4() {
    let code = Code::from_ideals(&space(2, 2, 15), "2; v+2x; 2; 2,v; 2v").unwrap();
    assert_eq!(code.weight_distribution(Weight::Lee, 10.0).unwrap()[1], (4, 15u32.into()));
}
