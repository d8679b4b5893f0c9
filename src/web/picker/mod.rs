//! Choosing an ideal at each factor.

mod factor;
mod lattice;
mod layout;
mod w_editor;

use std::rc::Rc;

use yew::prelude::*;

use super::widgets::{math, prose, x_to_the};
use crate::code::{Code, Ideal};
use factor::FactorRow;

#[derive(PartialEq, Properties)]
pub struct PickerProps {
    pub code: Rc<Code>,
    pub in_hand: Option<usize>,
    pub keeps_self_dual: bool,
}

#[component]
pub fn Picker(&PickerProps { ref code, in_hand, keeps_self_dual }: &PickerProps) -> Html {
    let (space, factors) = (code.space(), code.ideals().len());
    let product: String = match factors {
        ..=6 => (0..factors).map(|j| format!("f_{j}")).collect(),
        _ => format!("f_0f_1⋯f_{}", factors - 1),
    };
    // Only the open row gets the whole code, so that a change redraws no other.
    let row = |(j, ideal): (usize, &Ideal)| {
        let open = (in_hand == Some(j)).then(|| Rc::clone(code));
        html! { <FactorRow space={space.clone()} {j} ideal={ideal.clone()} {open} {keeps_self_dual} /> }
    };
    html! {
        <section class="panel picker" aria-label="Ideals">
            <div class="heading">
                <h2>{ math(&format!("{}-1 = {product}", x_to_the(space.n()))) }</h2>
                <p>{ prose("one [[ideal]] for each [[factor]]") }</p>
            </div>
            <ol class="factors" key={format!("{:?}", code.parameters().numbers())}>
                { for code.ideals().iter().enumerate().map(row) }
            </ol>
        </section>
    }
}
