//! How it is built: the construction step by step, with the current code's own numbers.

mod cyclic;
mod rows;
mod step;

use std::rc::Rc;

use yew::prelude::*;

use crate::code::AnyCode;

#[derive(PartialEq, Properties)]
pub struct BuiltProps {
    pub code: Rc<AnyCode>,
    pub in_hand: Option<usize>,
}

#[component]
pub fn Built(&BuiltProps { ref code, in_hand }: &BuiltProps) -> Html {
    match (code.cyclic(), code.extension_of()) {
        (Some(cyclic), _) => cyclic::construction(cyclic, in_hand, None),
        (_, Some(cyclic)) => cyclic::construction(cyclic, in_hand, Some(code)),
        _ => rows::construction(code),
    }
}
