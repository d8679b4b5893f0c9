//! The MacWilliams transform at work: one count of the dual, as a sum over the code's own counts.

use std::ops::Range;
use std::rc::Rc;

use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use yew::prelude::*;

use crate::code::AnyCode;
use crate::notation::text;
use crate::web::widgets::{Pager, math, number, prose, step_button, table};
use crate::weights::Distribution;

const ROWS_AT_ONCE: usize = 24;

#[derive(PartialEq, Properties)]
pub struct MacWilliamsProps {
    /// Over Z₂ or Z₄.
    pub code: Rc<AnyCode>,
    /// Of Lee weights.
    pub distribution: Rc<Distribution>,
}

/// The terms of |C|·B_j = Σ A_i·K_j(i).
struct Sum {
    /// K_j(i), for each weight i of the distribution.
    factors: Vec<BigInt>,
    total: BigInt,
}

impl Sum {
    fn new(distribution: &Distribution, bits: usize, j: usize) -> Self {
        let all = krawtchouk(bits, j);
        let factors = Vec::from_iter(distribution.counts().iter().map(|&(i, _)| all[i as usize].clone()));
        let terms = distribution.counts().iter().zip(&factors);
        Self { total: terms.map(|((_, count), factor)| BigInt::from(count.clone()) * factor).sum(), factors }
    }
}

/// K_j(0), …, K_j(n), where K_j(i) is the coefficient of yʲ in (1 − y)ⁱ(1 + y)ⁿ⁻ⁱ.
///
/// K_j(0) is n choose j, and (n − i)·K_j(i + 1) = (n − 2j)·K_j(i) − i·K_j(i − 1).
fn krawtchouk(n: usize, j: usize) -> Vec<BigInt> {
    let mut values = vec![(0..j).fold(BigInt::from(1), |binomial, k| binomial * (n - k) / (k + 1))];
    for i in 0..n {
        let before = &values[i.saturating_sub(1)] * i;
        values.push((&values[i] * (n as i64 - 2 * j as i64) - before) / (n - i));
    }
    values
}

fn signed(value: &BigInt) -> Html {
    let sign = if value.is_negative() { "−" } else { "" };
    let abridged = text::abridged(value.magnitude());
    match abridged.strip_prefix("about ") {
        Some(rounded) => html! { <>{ "about " }{ sign }{ math(rounded) }</> },
        None => format!("{sign}{abridged}").into(),
    }
}

#[component]
pub fn MacWilliams(MacWilliamsProps { code, distribution }: &MacWilliamsProps) -> Html {
    /// How far the first view looks for a weight that the dual has. Long codes have no time for more.
    const MOST_TERMS_TRIED: usize = 100_000;
    let (bits, exponent) = (code.length() * code.zq().s() as usize, code.size_exponent());
    let lightest = use_memo((Rc::clone(code), Rc::clone(distribution)), |(_, distribution)| {
        let mut tried = 1..=bits.min(MOST_TERMS_TRIED / bits);
        tried.find(|&j| !Sum::new(distribution, bits, j).total.is_zero()).unwrap_or(1)
    });
    let chosen = use_state(|| None::<(Rc<AnyCode>, usize)>);
    let j = chosen.as_ref().filter(|(of, _)| of == code).map_or(*lightest, |&(_, j)| j);
    let sum = use_memo((Rc::clone(distribution), bits, j), |(distribution, bits, j)| Sum::new(distribution, *bits, *j));
    let step = |name, to: Option<usize>| {
        let (chosen, code) = (chosen.setter(), Rc::clone(code));
        step_button(name, to.is_some(), Callback::from(move |_| chosen.set(to.map(|j| (Rc::clone(&code), j)))))
    };
    let count = (&sum.total >> exponent).into_parts().1;
    let draw = {
        let (distribution, sum) = (Rc::clone(distribution), Rc::clone(&sum));
        move |rows: Range<usize>| {
            let row = |row: usize| {
                let ((i, count), factor) = (&distribution.counts()[row], &sum.factors[row]);
                let product = BigInt::from(count.clone()) * factor;
                [text::grouped(i).into(), number(count), signed(factor), signed(&product)]
            };
            let headings = ["Weight $i$", "Words $A_i$", &format!("$K_{j}(i)$"), "Product"].map(prose);
            table("The terms of the sum", "numbers", headings, rows.map(row))
        }
    };
    html! {
        <div class="side-by-side mac-williams">
            <div>
                <p>
                    { prose(&format!(
                        "The dual's weights follow from the code's own, without a look at the dual. It has \
                         $B_j = (A_0K_j(0)+A_1K_j(1)+⋯)/2^{exponent}$ words of Lee weight $j$, where $K_j(i)$ is the \
                         coefficient of $y^j$ in $(1-y)^i(1+y)^{{{bits}-i}}$."
                    )) }
                </p>
                <div class="controls">
                    { step("Lighter", j.checked_sub(1)) }
                    { step("Heavier", (j < bits).then_some(j + 1)) }
                    { math(&format!("j = {j}")) }
                </div>
                <p class="outcome-of-sum" aria-live="polite">
                    { "The products add up to " }{ signed(&sum.total) }
                    { prose(&format!(". Divided by $2^{exponent}$, that gives the dual ")) }
                    <strong>{ number(&count) }{ if count.bits() == 1 { " word" } else { " words" } }</strong>
                    { format!(" of weight {j}.") }
                </p>
            </div>
            <div><Pager total={distribution.counts().len()} size={ROWS_AT_ONCE} {draw} /></div>
        </div>
    }
}
