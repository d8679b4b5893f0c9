//! Labels that are cut short, altered, forged or too long.

use super::*;
use crate::algebra::Zq;
use crate::code::samples::{random_codes, rings};

fn labels(each: usize) -> impl Iterator<Item = String> {
    rings().flat_map(move |zq| random_codes(zq, 10, 1).take(each)).map(|code| code.label().unwrap())
}

#[test]
fn a_label_that_is_cut_short_or_altered_is_refused() {
    for label in labels(12) {
        assert!(label.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-') && !label.ends_with('-'));
        for i in 0..label.len() {
            assert!(AnyCode::from_label(&label[..i]).is_err(), "{label} cut to {i}");
            let other = if &label[i..=i] == "1" { "2" } else { "1" };
            assert!(AnyCode::from_label(&[&label[..i], other, &label[i + 1..]].concat()).is_err(), "{label} at {i}");
        }
    }
}

#[test]
fn a_forged_label_with_the_right_check_is_refused_or_is_its_codes_own() {
    let (mut rng, mut counts) = (fastrand::Rng::with_seed(2), [0, 0]);
    for label in labels(30).flat_map(|label| vec![label; 8]) {
        let mut body = label[..label.len() - CHECK_CHARACTERS].to_owned();
        let i = rng.usize(label.find('-').unwrap()..body.len() - 1);
        body.replace_range(i..i + rng.usize(..2), rng.choice(["", "0", "1", "3", "z", "-", "x", "é"]).unwrap());
        let forged = body.clone() + &String::from_iter(check(&body));
        let code = AnyCode::from_label(&forged);
        counts[usize::from(code.is_ok())] += 1;
        assert!(code.is_err() || code.unwrap().label().as_ref() == Some(&forged), "{forged}");
    }
    assert!(counts.iter().all(|&count| count > 100), "{counts:?}");
}

#[test]
fn sizes_past_the_limits_are_refused_before_any_work() {
    let whole = "z".repeat(3000);
    for body in [
        "p2s2n4097-m-0-1-0-0-".to_owned(),
        "p2s2n4096-x4096-0-1-0-0-".to_owned(),
        "p2s2n0-x1-0-1-0-0-".to_owned(),
        "p2s2n2-x0-0-1-0-0-".to_owned(),
        format!("p2s2n4096-m-0-1-{whole}-0-"),
        format!("p2s2n4-m-{whole}-{whole}-{whole}-{whole}-"),
    ] {
        assert!(AnyCode::from_label(&(body.clone() + &String::from_iter(check(&body)))).is_err());
    }
}

#[test]
fn a_free_matrix_of_rate_one_half_over_z4_has_a_label_up_to_length_446() {
    let mut rng = fastrand::Rng::with_seed(3);
    for (rank, has_label) in [(223, true), (224, false)] {
        let row = |i| (0..2 * rank).map(|j| if j < rank { (i == j).into() } else { rng.u32(..4) }).collect();
        let code = AnyCode::from_rows(Zq::new(2, 2), 2 * rank, (0..rank).map(row).collect()).unwrap();
        assert_eq!([code.label(), code.dual_label(), code.dual().label()].map(|label| label.is_some()), [has_label; 3]);
        assert_eq!(code.label().map(|label| AnyCode::from_label(&label).unwrap()), has_label.then_some(code));
    }
}
