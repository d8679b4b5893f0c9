//! One factor: its polynomial and its ideal, and when it is in hand, its lattice.

use yew::prelude::*;

use super::choice::Choice;
use super::lattice::Lattice;
use crate::code::Ideal;
use crate::notation::{read_ideal, text};
use crate::web::browser;
use crate::web::state::{Action, use_actions};
use crate::web::widgets::{Entry, brief, math};

/// About how many characters of a factor are shown.
const LONGEST_POLYNOMIAL: usize = 24;

#[derive(PartialEq, Properties)]
pub struct FactorRowProps {
    pub choice: Choice,
    /// If this factor is in hand, the ideal at its reciprocal. The others do without, so that no change redraws them.
    pub open: Option<Ideal>,
}

#[component]
pub fn FactorRow(FactorRowProps { choice, open }: &FactorRowProps) -> Html {
    let (actions, &Choice { ref space, j, ref ideal, .. }) = (use_actions(), choice);
    let (factor, is_open) = (&space.factors()[j], open.is_some());
    let (row, was_open) = (use_node_ref(), use_mut_ref(|| is_open));
    use_effect_with((row.clone(), is_open), move |&(ref row, is_open)| {
        if !was_open.replace(is_open) && is_open {
            row.cast().inspect(browser::reveal);
        }
    });
    let (label, value) = (format!("Ideal at f{j}"), text::with_scripts(&text::ideal(space.zq(), ideal)));
    html! {
        <li class={classes!("factor", is_open.then_some("open"))} ref={row}>
            <button class="polynomial" aria-expanded={is_open.to_string()}
                onclick={actions.on(move |_| Action::TakeInHand((!is_open).then_some(j)))}>
                { math(&format!("f_{j} = {}", brief(&text::polynomial(factor.polynomial()), LONGEST_POLYNOMIAL))) }
                if factor.reciprocal != j {
                    <span class="partner" title="the reciprocal factor">
                        { math(&format!("⇄ f_{}", factor.reciprocal)) }
                    </span>
                }
            </button>
            <Entry {label} class="angled" {value}
                apply={choice.on_typed(&actions, move |space, text| read_ideal(space, j, text))} />
            if let Some(at_reciprocal) = open {
                <Lattice choice={choice.clone()} at_reciprocal={at_reciprocal.clone()} />
            }
        </li>
    }
}
