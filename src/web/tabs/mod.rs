//! The tabs below the explorer.

mod built;
mod decode;
mod dual;
mod export;
mod matrices;
mod paper;
mod paste;
mod search;
mod structure;
mod words;

use std::rc::Rc;

use wasm_bindgen::JsCast;
use yew::prelude::*;

pub use search::Standing;

use super::browser;
use super::engine::Weights;
use super::state::{Action, Tab, View, use_actions};
use crate::code::AnyCode;

#[derive(PartialEq, Properties)]
pub struct TabsProps {
    pub code: Rc<AnyCode>,
    pub weights: Option<Rc<Weights>>,
    pub view: View,
    pub in_hand: Option<usize>,
    /// Each increase brings the tabs into view.
    pub times_opened: u32,
    /// Whether the boxes for p, s and n hold something other than the code's.
    pub is_space_refused: bool,
    /// Until then the first tab stays empty, unless it is asked for.
    pub is_first_view_drawn: bool,
}

#[component]
pub fn Tabs(props: &TabsProps) -> Html {
    let &TabsProps { ref code, ref weights, view, in_hand, times_opened, is_space_refused, is_first_view_drawn } =
        props;
    let (open, node) = (use_actions().on(Action::OpenTab), use_node_ref());
    use_effect_with((node.clone(), times_opened), |(node, times_opened)| {
        node.cast().filter(|_| *times_opened > 0).inspect(bring_into_view);
    });
    let opened = use_mut_ref(|| [false; Tab::ALL.len()]);
    opened.borrow_mut()[view.tab as usize] |= is_first_view_drawn || view.tab != Tab::Built || times_opened > 0;
    let onkeydown = {
        let open = open.clone();
        move |event: KeyboardEvent| {
            let step = match &*event.key() {
                "ArrowRight" if !event.alt_key() => 1,
                "ArrowLeft" if !event.alt_key() => Tab::ALL.len() - 1,
                _ => return,
            };
            let (tab, key, _) = Tab::ALL[(view.tab as usize + step) % Tab::ALL.len()];
            let button = gloo_utils::document().get_element_by_id(&format!("tab-{key}"));
            button.map(|button| button.unchecked_into::<web_sys::HtmlElement>().focus());
            open.emit(tab);
        }
    };
    let button = |(tab, key, title): (Tab, &str, &str)| {
        html! {
            <button role="tab" id={format!("tab-{key}")} aria-controls={format!("panel-{key}")}
                aria-selected={(tab == view.tab).to_string()} tabindex={if tab == view.tab { "0" } else { "-1" }}
                onclick={open.reform(move |_| tab)}>{ title }</button>
        }
    };
    let panel = |(tab, key, _): (Tab, &str, &str)| {
        let (is_shown, weights) = (tab == view.tab, weights.clone());
        // The tabs that hold typed text or results stay alive while hidden.
        let content = match tab {
            _ if !opened.borrow()[tab as usize] => Html::default(),
            Tab::Paste => html! { <paste::Paste {code} {is_space_refused} /> },
            Tab::Search => html! { <search::Search {code} weight={view.weight} {is_shown} /> },
            Tab::Paper => html! { <paper::Paper /> },
            _ if !is_shown => Html::default(),
            Tab::Built => html! { <built::Built {code} {in_hand} /> },
            Tab::Words => html! { <words::Words {code} {weights} {view} /> },
            Tab::Decode => html! {
                <>
                    <decode::Decode {code} weights={weights.clone()} {view} />
                    <decode::TypedWord {code} {weights} {view} />
                </>
            },
            Tab::Dual => html! { <dual::Dual {code} {weights} {view} /> },
            Tab::Structure => html! { <structure::Structure {code} {weights} {view} /> },
            Tab::Export => html! { <export::ExportTab {code} {weights} {view} /> },
        };
        html! {
            <section role="tabpanel" id={format!("panel-{key}")} aria-labelledby={format!("tab-{key}")}
                hidden={!is_shown}>
                { content }
            </section>
        }
    };
    html! {
        <div class="tabs" ref={node}>
            <div role="tablist" aria-label="More about this code" {onkeydown}>{ for Tab::ALL.map(button) }</div>
            { for Tab::ALL.map(panel) }
        </div>
    }
}

/// Scrolls to the tabs, unless they already start in the top quarter of the window.
fn bring_into_view(tabs: &web_sys::Element) {
    let quarter = f64::from(gloo_utils::document_element().client_height()) / 4.0;
    if !(0.0..quarter).contains(&tabs.get_bounding_client_rect().top()) {
        browser::scroll_to_top(tabs);
    }
}
