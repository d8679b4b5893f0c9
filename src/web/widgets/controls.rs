//! Plain form controls.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

/// The text of the input or text area that an event came from.
pub fn typed_text(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

/// A button that can run out of steps. A disabled one would drop the keyboard's focus.
pub fn step_button(name: &'static str, is_usable: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button aria-disabled={(!is_usable).to_string()} onclick={is_usable.then_some(onclick)}>{ name }</button> }
}

pub fn checkbox(label: &'static str, checked: bool, on_change: Callback<bool>) -> Html {
    let onchange = on_change.reform(|event: Event| event.target_unchecked_into::<HtmlInputElement>().checked());
    html! { <label class="check"><input type="checkbox" {checked} {onchange} />{ label }</label> }
}

#[derive(PartialEq, Properties)]
struct SelectProps {
    label: &'static str,
    names: Vec<AttrValue>,
    chosen: usize,
    on_change: Callback<usize>,
}

#[component]
fn Select(SelectProps { label, names, chosen, on_change }: &SelectProps) -> Html {
    // Once the user has chosen, a browser no longer follows the options' attributes.
    let node = use_node_ref();
    use_effect_with((node.clone(), *chosen, names.len()), |(node, chosen, _)| {
        node.cast::<HtmlSelectElement>().inspect(|select| select.set_selected_index(*chosen as i32));
    });
    let index = |event: Event| event.target_unchecked_into::<HtmlSelectElement>().selected_index() as usize;
    html! {
        <select ref={node} aria-label={*label} onchange={on_change.reform(index)}>
            { for names.iter().map(|name| html! { <option>{ name }</option> }) }
        </select>
    }
}

pub fn select<T: Copy + PartialEq + 'static>(
    label: &'static str,
    options: impl IntoIterator<Item = (T, impl Into<AttrValue>)>,
    chosen: T,
    on_change: Callback<T>,
) -> Html {
    let (values, names): (Vec<T>, Vec<AttrValue>) =
        options.into_iter().map(|(value, name)| (value, name.into())).unzip();
    let chosen = values.iter().position(|&value| value == chosen).unwrap_or(0);
    html! { <Select {label} {names} {chosen} on_change={on_change.reform(move |i: usize| values[i])} /> }
}
