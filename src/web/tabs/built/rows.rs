//! The construction of a code from a matrix or from generators.

use yew::prelude::*;

use super::step::step;
use crate::code::AnyCode;
use crate::web::widgets::{math, power, prose, ring_formula, table};

pub fn construction(code: &AnyCode, verdict: &str) -> Html {
    let (zq, length, exponent) = (code.zq(), code.length(), code.size_exponent());
    let (p, s, q) = (zq.p(), zq.s() as usize, zq.q());
    let image = match code.pairs() {
        Some(pairs) => format!(
            "Each symbol of ${}$ is written as two entries, its [[gray|Gray image]]. ",
            ring_formula(zq, Some(pairs))
        ),
        None => String::new(),
    };
    let (own, mut checks) = (code.code_type(), code.code_type());
    // Each row with pivot p^i gives a check with pivot p^(s − i), and each column without a pivot one with pivot 1.
    checks[1..].reverse();
    checks[0] = length - own.iter().sum::<usize>();
    let by_pivot = |label: &str, rows: &[usize]| {
        let line = |(i, &count): (usize, &usize)| {
            [math(&power(p, i)), count.into(), math(&power(p, s - i)), math(&power(p, count * (s - i)))]
        };
        let headings = ["Pivot", "Rows", "Multiples of each", "Sums"].map(prose);
        table(label, "steps", headings, rows.iter().enumerate().filter(|&(i, &count)| i == 0 || count > 0).map(line))
    };
    let steps = [
        step(
            "The standard form",
            None,
            &format!(
                "{image}The code is all the sums of multiples of its rows, which have {length} entries in $Z_{q}$. \
                 Elimination gives each row a pivot, a power of {p}, with zeros below it. Each word is then one such \
                 sum in exactly one way, so the last column multiplies to the [[size]], ${}$.",
                power(p, exponent)
            ),
            by_pivot("Rows by pivot", &own),
        ),
        step(
            "The checks",
            None,
            &format!(
                "The words over $Z_{q}$ whose dot product with every row is zero have a standard form too, the \
                 [[parity|parity-check matrix]]. There are ${}$ of them, since the two sizes multiply to the number \
                 of all words.",
                power(p, s * length - exponent)
            ),
            by_pivot("Checks by pivot", &checks),
        ),
        step("Is it self-dual?", None, verdict, Html::default()),
    ];
    html! { <ol class="construction">{ for steps }</ol> }
}
