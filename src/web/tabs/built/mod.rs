//! The construction step by step, with the current code's own numbers.

mod cyclic;
mod rows;
mod step;

use std::rc::Rc;

use yew::prelude::*;

use crate::code::AnyCode;
use crate::web::widgets::{power, use_self_duality};

#[derive(PartialEq, Properties)]
pub struct BuiltProps {
    pub code: Rc<AnyCode>,
    pub in_hand: Option<usize>,
}

#[component]
pub fn Built(&BuiltProps { ref code, in_hand }: &BuiltProps) -> Html {
    let verdict = verdict(code, use_self_duality(code));
    match code.base() {
        Some(cyclic) => cyclic::construction(cyclic, in_hand, code.extension_of().map(|_| &*verdict)),
        None => rows::construction(code, &verdict),
    }
}

/// Whether a code is self-dual, by its size and its inner products.
fn verdict(code: &AnyCode, is_self_dual: Option<bool>) -> String {
    let [own, dual] = [code.size_exponent(), code.dual_size_exponent()].map(|exponent| power(code.zq().p(), exponent));
    match is_self_dual {
        Some(true) => "Yes. Any two of its words are orthogonal, and it is as large as its [[dual]].".into(),
        Some(false) if own == dual => "No. It is as large as its [[dual]], but not orthogonal to itself.".into(),
        Some(false) => format!("No. Its size is ${own}$, and that of its [[dual]] is ${dual}$."),
        None => "It is as large as its [[dual]]. The inner products of its rows are not in yet.".into(),
    }
}
