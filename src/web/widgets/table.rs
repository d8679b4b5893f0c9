//! Tables, and boxes that scroll.

use yew::prelude::*;

/// What may be wider or taller than its room. It takes focus, so that the keyboard can scroll it.
pub fn scrolling(label: &str, content: Html) -> Html {
    html! { <div class="scrolling" role="group" tabindex="0" aria-label={label.to_owned()}>{ content }</div> }
}

pub fn table<Row: IntoIterator<Item = Html>>(
    label: &str,
    class: &'static str,
    headings: impl IntoIterator<Item = Html>,
    rows: impl IntoIterator<Item = Row>,
) -> Html {
    let row = |cells: Row| html! { <tr>{ for cells.into_iter().map(|cell| html! { <td>{ cell }</td> }) }</tr> };
    let headings = headings.into_iter().map(|heading| html! { <th scope="col">{ heading }</th> });
    scrolling(
        label,
        html! {
            <table {class}>
                <thead><tr>{ for headings }</tr></thead>
                <tbody>{ for rows.into_iter().map(row) }</tbody>
            </table>
        },
    )
}
