//! One numbered step of a construction.

use yew::prelude::*;

use crate::web::widgets::prose;

/// `source` is a place in the paper.
pub fn step(title: &str, source: Option<&str>, explanation: &str, table: Html) -> Html {
    html! {
        <li>
            <div>
                <h2>{ title }</h2>
                if let Some(source) = source {
                    <p class="muted">{ "Cao and Cao, " }{ source }</p>
                }
                <p>{ prose(explanation) }</p>
            </div>
            { table }
        </li>
    }
}
