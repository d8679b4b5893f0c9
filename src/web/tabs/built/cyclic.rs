//! The construction of a cyclic code, over the paper's ring or over Z_q, and of its extension.

use num_bigint::BigUint;
use yew::prelude::*;

use super::step::step;
use crate::algebra::integers::big_power;
use crate::code::{Code, Ring};
use crate::notation::text;
use crate::sorting::sorted_distinct;
use crate::web::widgets::{brief, ideal_math, math, number, power, prose, table, x_to_the};

const MOST_FACTORS: usize = 8;

/// If the code is shown with a check symbol, `extended` says whether it is then self-dual.
pub fn construction(code: &Code, in_hand: Option<usize>, extended: Option<&str>) -> Html {
    let (space, dual) = (code.space(), code.dual());
    let (zq, factors, ideals) = (space.zq(), space.factors(), code.ideals());
    let (p, s, q, n, power_of_x) = (zq.p(), zq.s(), zq.q(), space.n(), x_to_the(space.n()));
    let failing = (0..factors.len()).find(|&j| ideals[j] != dual.ideals()[j]);
    let singled_out = in_hand.into_iter().chain(failing).flat_map(|j| [j, factors[j].reciprocal]);
    let shown = sorted_distinct((0..factors.len().min(MOST_FACTORS)).chain(singled_out));

    let by_factor = |label: &str, headings: &[&str], cells: &dyn Fn(usize) -> Vec<Html>| {
        let headings = ["$j$"].iter().chain(headings).map(|heading| prose(heading));
        table(label, "steps", headings, shown.iter().map(|&j| [j.into()].into_iter().chain(cells(j))))
    };
    let polynomial = |a: &[u32]| math(&brief(&text::polynomial(a), 90));
    let ideal = |ideal| math(&ideal_math(zq, ideal));
    let is_papers = space.ring() == Ring::Paper;
    let cited = |place| is_papers.then_some(place);
    let (ring, component, choices) = match space.ring() {
        Ring::Paper => ("R".into(), "K_j+vK_j", "$(s-1)^2p^m+2s+1$ choices at a factor of degree $m$"),
        Ring::Zq => (format!("Z_{q}"), "K_j", "$s+1$ choices $⟨p^k⟩$ at each factor"),
    };
    let ideal_count = |j: usize| match space.ring() {
        Ring::Paper => big_power(p, factors[j].degree()) * (s - 1).pow(2) + BigUint::from(2 * s + 1),
        Ring::Zq => BigUint::from(s + 1),
    };
    let steps = [
        step(
            "Cyclotomic cosets",
            cited("Section 3"),
            &format!(
                "A [[cyclic|cyclic code]] of length {n} is an ideal of ${ring}[x]/⟨{power_of_x}-1⟩$, so we start by \
                 factoring ${power_of_x}-1$. Multiplying by {p} sorts the exponents modulo {n} into \
                 [[coset|cosets]], and each coset gives one irreducible factor modulo {p}."
            ),
            by_factor("Cosets", &["Coset", "Degree $m_j$", &format!("Factor modulo {p}")], &|j| {
                vec![
                    coset(&factors[j].coset).into(),
                    factors[j].degree().into(),
                    polynomial(factors[j].field.modulus()),
                ]
            }),
        ),
        step(
            "The lift",
            cited("Section 3, before Lemma 3.2"),
            &format!(
                "Each has one [[lift|Hensel lift]] $f_j$ that divides ${power_of_x}-1$ over $Z_{q}$, and \
                 $K_j = Z_{q}[x]/⟨f_j⟩$ is a [[galois|Galois ring]]."
            ),
            by_factor("Lifted factors", &["$f_j$", "Size of $K_j$", "[[reciprocal|Reciprocal]]"], &|j| {
                let partner = if factors[j].reciprocal == j {
                    "itself".into()
                } else {
                    math(&format!("f_{}", factors[j].reciprocal))
                };
                vec![polynomial(factors[j].polynomial()), math(&power(p, s as usize * factors[j].degree())), partner]
            }),
        ),
        step(
            "The idempotents",
            cited("Lemma 3.2, Theorem 3.1"),
            &format!(
                "The [[idempotent|idempotents]] $e_j$ add up to 1 and multiply to 0 in pairs. They split the whole \
                 ring into the rings ${component}$, which do not interact."
            ),
            by_factor("Idempotents", &["$e_j$"], &|j| vec![polynomial(&space.factorisation().idempotent(j))]),
        ),
        step(
            "The sum of components",
            cited("Theorems 3.3 and 3.5, Corollary 3.6"),
            &format!(
                "The code is the direct sum of the $e_jC_j$, for one [[ideal]] $C_j$ of each ${component}$. The sizes \
                 multiply to ${}$. There are {choices}, and those multiply to the number of codes.",
                power(p, code.size_exponent())
            ),
            by_factor("Components", &["$C_j$", "Size", "Choices"], &|j| {
                let exponent = factors[j].degree() * space.shape_length(ideals[j].shape()) as usize;
                vec![ideal(&ideals[j]), math(&power(p, exponent)), number(&ideal_count(j))]
            }),
        ),
        step(
            "The dual",
            cited("Theorem 4.2, Lemma 4.3"),
            "An inner product is a coefficient of one word times the other read backwards. So the [[dual]] takes each \
             [[annihilator]], applies $x → 1/x$, and puts the result at the reciprocal factor.",
            by_factor("Annihilators", &["$C_j$", "Annihilator", "With $x → 1/x$", "Goes to"], &|j| {
                let (partner, annihilator) = (factors[j].reciprocal, math(&ideal_math(zq, &ideals[j].annihilator(zq))));
                vec![ideal(&ideals[j]), annihilator, ideal(&dual.ideals()[partner]), math(&format!("f_{partner}"))]
            }),
        ),
        step(
            if extended.is_some() { "Is the cyclic code self-dual?" } else { "Is it self-dual?" },
            cited("Theorem 4.4"),
            &verdict(code, &dual, failing),
            by_factor("The code beside its dual", &["The code has", "The dual has", "Equal?"], &|j| {
                let answer = if ideals[j] == dual.ideals()[j] {
                    "yes".into()
                } else {
                    html! { <strong>{ "no" }</strong> }
                };
                vec![ideal(&ideals[j]), ideal(&dual.ideals()[j]), answer]
            }),
        ),
    ];
    html! {
        <>
            if shown.len() < factors.len() {
                <p class="muted">
                    { format!("The tables show {} of the {} factors: ", shown.len(), factors.len()) }
                    { "open any other above to add it." }
                </p>
            }
            <ol class="construction">{ for steps }{ extended.map(|verdict| extension(n, verdict)) }</ol>
        </>
    }
}

fn extension(n: usize, verdict: &str) -> Html {
    let explanation = format!(
        "[[extension|Extending]] adds one symbol to each word, which makes it sum to zero. The length is now {}, and \
         the size is unchanged. Is this code self-dual? {verdict}",
        n + 1
    );
    step("The check symbol", None, &explanation, Html::default())
}

fn coset(members: &[usize]) -> String {
    const MOST: usize = 12;
    let shown = members.iter().take(MOST).map(usize::to_string).chain(members.get(MOST).map(|_| "…".into()));
    format!("{{{}}}", shown.collect::<Vec<_>>().join(", "))
}

fn verdict(code: &Code, dual: &Code, failing: Option<usize>) -> String {
    let Some(j) = failing else {
        return "Yes. The code and its dual have the same ideal at every factor, so it is [[self-dual]].".into();
    };
    let (zq, partner) = (code.space().zq(), code.space().factors()[j].reciprocal);
    let [own, other] = [code, dual].map(|code| ideal_math(zq, &code.ideals()[j]));
    let cause = match partner == j {
        true => "That factor is self-reciprocal, so its ideal would have to be its own dual.".into(),
        false => format!("The dual's ideal there comes from the code's at the reciprocal factor $f_{partner}$."),
    };
    format!("No. It fails first at $f_{j}$, where the code has ${own}$ and the dual has ${other}$. {cause}")
}
