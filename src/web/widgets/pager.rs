//! Showing a long list a part at a time.

use std::ops::Range;

use yew::prelude::*;

use super::step_button;
use crate::notation::text::grouped;

#[derive(PartialEq, Properties)]
pub struct PagerProps {
    pub total: usize,
    pub size: usize,
    /// A change of it goes back to the first page.
    #[prop_or_default]
    pub order: usize,
    /// Draws the rows in a range.
    pub draw: Callback<Range<usize>, Html>,
}

#[component]
pub fn Pager(&PagerProps { total, size, order, ref draw }: &PagerProps) -> Html {
    let wanted = use_state_eq(|| 0);
    use_effect_with((order, wanted.setter()), |(_, wanted)| wanted.set(0));
    let last = total.saturating_sub(1) / size;
    let page = last.min(*wanted);
    let rows = page * size..total.min((page + 1) * size);
    let button = |name: &'static str, to: usize| {
        step_button(name, to != page, wanted.setter().to_callback().reform(move |_| to))
    };
    html! {
        <>
            { draw.emit(rows.clone()) }
            if last > 0 {
                <p class="controls pager">
                    { button("First", 0) }{ button("Previous", page.saturating_sub(1)) }
                    { button("Next", last.min(page + 1)) }{ button("Last", last) }
                    <span>
                        { format!("{} to {} of {}", grouped(rows.start + 1), grouped(rows.end), grouped(total)) }
                    </span>
                </p>
            }
        </>
    }
}
