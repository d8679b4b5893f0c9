//! Choosing an ideal at each factor.

mod factor;
mod lattice;
mod layout;
mod w_editor;

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use super::widgets::{Pager, math, prose, x_to_the};
use crate::code::Code;
use factor::FactorRow;

/// Thousands of rows would take the browser seconds to lay out.
const ROWS_AT_ONCE: usize = 120;

#[derive(PartialEq, Properties)]
pub struct PickerProps {
    pub code: Rc<Code>,
    pub in_hand: Option<usize>,
    pub keeps_self_dual: bool,
}

#[component]
pub fn Picker(&PickerProps { ref code, in_hand, keeps_self_dual }: &PickerProps) -> Html {
    let factors = code.ideals().len();
    let product = match factors {
        ..=6 => (0..factors).map(|j| format!("f_{j}")).collect::<Vec<_>>().join("\u{2009}"),
        _ => format!("f_0\u{2009}f_1 ⋯ f_{}", factors - 1),
    };
    let draw = {
        let code = Rc::clone(code);
        move |rows: Range<usize>| {
            // Only the open row gets the whole code, so that a change redraws no other.
            let row = |j: usize| {
                let (space, ideal) = (code.space().clone(), code.ideals()[j].clone());
                let open = (in_hand == Some(j)).then(|| Rc::clone(&code));
                html! { <FactorRow key={j} {space} {j} {ideal} {open} {keeps_self_dual} /> }
            };
            html! { <ol class="factors">{ for rows.map(row) }</ol> }
        }
    };
    html! {
        <section class="panel picker" aria-label="Ideals">
            <div class="heading">
                <h2>{ math(&format!("{}-1 = {product}", x_to_the(code.space().n()))) }</h2>
                <p>{ prose("one [[ideal]] for each [[factor]]") }</p>
            </div>
            <Pager key={format!("{:?}", code.parameters().numbers())} total={factors} size={ROWS_AT_ONCE} {draw} />
        </section>
    }
}
