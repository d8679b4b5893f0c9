//! One factor: its polynomial and its ideal, and when it is in hand, its lattice.

use std::rc::Rc;

use yew::prelude::*;

use super::lattice::Lattice;
use super::w_editor::w_editor;
use crate::code::{Code, Ideal, Space};
use crate::error::Error;
use crate::notation::{read_ideal, text};
use crate::web::browser;
use crate::web::state::{Action, Actions, use_actions};
use crate::web::widgets::{Entry, brief, math};

#[derive(PartialEq, Properties)]
pub struct FactorRowProps {
    pub space: Space,
    pub j: usize,
    pub ideal: Ideal,
    /// The code, if this factor is in hand.
    pub open: Option<Rc<Code>>,
    pub keeps_self_dual: bool,
}

/// Applies a typed ideal, unless it would break the promise to keep the code self-dual.
pub fn chooser(
    actions: &Actions,
    &FactorRowProps { ref space, j, keeps_self_dual, .. }: &FactorRowProps,
    read: impl Fn(&Space, &str) -> Result<Ideal, Error> + 'static,
) -> Callback<String, Result<(), Error>> {
    let (actions, space) = (actions.clone(), space.clone());
    Callback::from(move |text: String| {
        let ideal = read(&space, &text)?;
        if keeps_self_dual && space.factors()[j].reciprocal == j && space.dual_ideal(j, &ideal) != ideal {
            return Err(Error::new(
                "This factor is self-reciprocal, and that ideal is not its own dual. \
                 Choose a marked one, or turn off “keep self-dual”.",
            ));
        }
        actions.send(Action::Choose(j, ideal));
        Ok(())
    })
}

#[component]
pub fn FactorRow(props: &FactorRowProps) -> Html {
    let (actions, &FactorRowProps { ref space, j, ref ideal, ref open, keeps_self_dual }) = (use_actions(), props);
    let (factor, is_open) = (&space.factors()[j], open.is_some());
    let (row, was_open) = (use_node_ref(), use_mut_ref(|| is_open));
    use_effect_with((row.clone(), is_open), move |&(ref row, is_open)| {
        if !was_open.replace(is_open) && is_open {
            row.cast().inspect(browser::reveal);
        }
    });
    let (label, value) = (format!("Ideal at f{j}"), text::with_scripts(&text::ideal(space.zq(), ideal)));
    let room = if factor.reciprocal == j || j < 10 { 26 } else { 21 };
    html! {
        <li class={classes!("factor", is_open.then_some("open"))} ref={row}>
            <button class="polynomial" aria-expanded={is_open.to_string()}
                onclick={actions.on(move |_| Action::TakeInHand((!is_open).then_some(j)))}>
                { math(&format!("f_{j} = {}", brief(&text::polynomial(factor.polynomial()), room))) }
                if factor.reciprocal != j {
                    <span class="partner" title="the reciprocal factor">
                        { math(&format!("⇄ f_{}", factor.reciprocal)) }
                    </span>
                }
            </button>
            <Entry {label} class="angled" {value}
                apply={chooser(&actions, props, move |space, text| read_ideal(space, j, text))} />
            if let Some(code) = open {
                <div class="in-hand">
                    <Lattice {code} {j} {keeps_self_dual} />
                    { w_editor(&actions, props) }
                </div>
            }
        </li>
    }
}
