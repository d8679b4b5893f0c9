//! A code's dual, and why the two differ.

use std::rc::Rc;

use yew::prelude::*;

use super::in_words::size;
use super::spelling::{Spelling, table_of_words};
use crate::code::{AnyCode, NotSelfDual};
use crate::notation::text;
use crate::web::engine::{Duality, ask, use_job};
use crate::web::widgets::{alert, ideal_math, prose, ring_name};

/// Up to this length, linear algebra takes less time than a frame.
const QUICK_LENGTH: usize = 96;

#[derive(PartialEq)]
pub struct KnownDual {
    pub code: Rc<AnyCode>,
    pub duality: Duality,
}

/// At once for a cyclic or a short code, and otherwise when a worker has found it.
#[hook]
pub fn use_dual(code: Option<&Rc<AnyCode>>) -> Option<Rc<KnownDual>> {
    let is_quick = |code: &AnyCode| code.cyclic().is_some() || code.length() <= QUICK_LENGTH;
    let answer = use_job(code.filter(|code| !is_quick(code)).map(ask::duality));
    let found = use_memo((code.cloned(), answer.is_some()), |(code, _)| {
        let code = code.as_ref()?;
        let (dual, duality) = if is_quick(code) {
            (code.dual(), Duality::of(code))
        } else {
            let (recipe, duality) = answer.as_deref()?.as_ref().ok()?;
            (recipe.build(code.space()), *duality)
        };
        Some(Rc::new(KnownDual { code: Rc::new(dual), duality }))
    });
    Option::clone(&found)
}

#[derive(PartialEq, Properties)]
pub struct ReasonProps {
    pub code: Rc<AnyCode>,
}

/// A chip that answers a click with the reason.
#[component]
pub fn WhyNotSelfDual(ReasonProps { code }: &ReasonProps) -> Html {
    let is_asked = use_state_eq(|| false);
    let onclick = is_asked.setter().to_callback().reform(|_| true);
    html! {
        <>
            <button class="term" data-popup="why-not-self-dual" aria-expanded="false" {onclick}>
                { "not self-dual: " }<span class="why">{ "why?" }</span>
            </button>
            <div id="why-not-self-dual" class="popup" role="note" hidden=true>
                if *is_asked {
                    <NotSelfDualReason {code} />
                }
            </div>
        </>
    }
}

#[component]
pub fn NotSelfDualReason(ReasonProps { code }: &ReasonProps) -> Html {
    let content = match use_job(Some(ask::why_not_self_dual(code))).as_deref() {
        Some(Ok(Some(reason))) => explain(code, reason),
        Some(Ok(None)) => html! { <p>{ "This code is self-dual." }</p> },
        Some(Err(failure)) => alert(failure),
        None => html! { <p class="muted late">{ "Looking for the reason…" }</p> },
    };
    html! { <div class="reason">{ content }</div> }
}

fn explain(code: &AnyCode, reason: &NotSelfDual) -> Html {
    let (alphabet, p) = (code.alphabet(), code.zq().p());
    let at_factor = reason.factor.zip(code.cyclic()).map(|(j, code)| {
        let [own, dual] = [code, &code.dual()].map(|code| ideal_math(alphabet.zq, &code.ideals()[j]));
        format!("At the factor $f_{j}$ the code has the ideal ${own}$, and its dual has ${dual}$. ")
    });
    let at_factor = at_factor.unwrap_or_default();
    let Some([first, second]) = &reason.words else {
        let [own, dual] = [code.size_exponent(), code.dual_size_exponent()].map(|exponent| size(p, exponent));
        let sizes = format!("All its words are orthogonal, but it is too small: it has {own}, and its dual {dual}.");
        return html! { <p>{ prose(&(at_factor + &sizes)) }</p> };
    };
    let spelling = if code.is_dual_over_ring() { Spelling::Ring } else { Spelling::Entries };
    let row = |name: &str, word| spelling.row(name.into(), alphabet, word);
    let (fault, rows) = if first == second {
        ("This codeword is not orthogonal to itself", row("Word", first))
    } else {
        ("These two codewords are not orthogonal", html! { <>{ row("First", first) }{ row("Second", second) }</> })
    };
    let (ring, product) = (inner_product_ring(code), text::symbol(alphabet, reason.product));
    html! {
        <>
            <p>{ prose(&format!("{at_factor}{fault}: the inner product over ${ring}$ is ${product}$, not 0.")) }</p>
            { table_of_words("Words that are not orthogonal", rows) }
        </>
    }
}

/// `R` or `Z_4`, as text for mathematics.
pub fn inner_product_ring(code: &AnyCode) -> String {
    if code.is_dual_over_ring() { ring_name(code) } else { format!("Z_{}", code.zq().q()) }
}
