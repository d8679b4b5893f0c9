//! The plot of a search, whose points can be read and opened.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::findings::Piles;
use super::status::counted;
use crate::search::Query;
use crate::web::plot::{Point, Scatter};
use crate::web::widgets::{CodeLink, math, power, use_size};

/// Pixels between a dot and the ring that marks it.
const RING_GAP: i32 = 3;

#[derive(PartialEq, Properties)]
pub struct PlotProps {
    pub piles: Rc<Piles>,
    pub query: Query,
    /// The label of the code that was last opened from the results.
    pub opened: Option<String>,
    pub on_open: Callback<String>,
}

#[component]
pub fn Plot(PlotProps { piles, query, opened, on_open }: &PlotProps) -> Html {
    let ((frame, size), reading, chosen) = (use_size(), use_node_ref(), use_state_eq(|| None::<Point>));
    let (p, weight) = (query.parameters[0] as u32, query.weight);
    let scatter = use_memo((Rc::clone(piles), size), |(piles, size)| {
        let counts = Vec::from_iter(piles.iter().map(|(&point, pile)| (point, pile.count)));
        size.map(|size| Scatter::new(&counts, p, weight, size))
    });
    let under = {
        let (frame, scatter) = (frame.clone(), Rc::clone(&scatter));
        move |event: &MouseEvent| {
            let corner = frame.cast::<Element>()?.get_bounding_client_rect();
            Option::as_ref(&scatter)?
                .near((event.client_x() - corner.left() as i32, event.client_y() - corner.top() as i32))
        }
    };
    // The reading holds the link, so that a point opens as any other link to a code does.
    let follow_link = {
        let reading = reading.clone();
        move || {
            let link = reading.cast::<Element>().and_then(|reading| reading.query_selector("a").ok()?);
            link.inspect(|link| link.unchecked_ref::<HtmlElement>().click());
        }
    };
    let onpointermove = {
        let (under, chosen) = (under.clone(), chosen.setter());
        move |event: PointerEvent| {
            if let Some(point) = under(&event).filter(|_| event.pointer_type() == "mouse") {
                chosen.set(Some(point));
            }
        }
    };
    // A mouse has chosen its point by the time that it clicks. A finger takes one tap to read and one to open.
    let onclick = {
        let (chosen, follow_link) = (chosen.clone(), follow_link.clone());
        move |event: MouseEvent| match under(&event) {
            point @ Some(_) if point == *chosen => follow_link(),
            point => chosen.set(point),
        }
    };
    let onkeydown = {
        let (piles, chosen) = (Rc::clone(piles), chosen.clone());
        move |event: KeyboardEvent| {
            let mut points = piles.keys().copied();
            let next = match &*event.key() {
                _ if event.alt_key() => return,
                "ArrowRight" | "ArrowUp" => points.find(|&point| Some(point) > *chosen),
                "ArrowLeft" | "ArrowDown" => points.rfind(|&point| chosen.is_none_or(|chosen| point < chosen)),
                "Enter" => return follow_link(),
                _ => return,
            };
            event.prevent_default();
            chosen.set(next.or(*chosen));
        }
    };

    let read = chosen.and_then(|point| Some((point, piles.get(&point)?)));
    let last_opened = piles.iter().find(|(_, pile)| Some(&pile.label) == opened.as_ref()).map(|(&point, _)| point);
    let picture = Option::as_ref(&scatter).map(|scatter| {
        let ring = |(point, class): (Option<Point>, &'static str)| {
            let dot = scatter.dot(point?)?;
            let [cx, cy, r] = [dot.centre.0, dot.centre.1, dot.radius + RING_GAP].map(|pixels| pixels.to_string());
            Some(html! { <circle {class} {cx} {cy} {r} /> })
        };
        let rings = [(last_opened, "opened"), (*chosen, "chosen")].into_iter().filter_map(ring);
        html! { <>{ Html::from_html_unchecked(scatter.svg.clone().into()) }<svg class="rings">{ for rings }</svg></> }
    });
    let text = read.map(|(point, pile)| {
        let distance = match point {
            Point { lower, upper, .. } if lower == upper => lower.to_string(),
            Point { lower, upper, .. } => format!("{lower} to {upper}"),
        };
        let count = if query.only_best {
            format!("the best of {}", counted(pile.count, "type"))
        } else {
            counted(pile.count, "code")
        };
        let label = pile.label.clone();
        html! {
            <span onclick={on_open.reform(move |_| label.clone())}>
                <CodeLink label={pile.label.clone()}>
                    { "Size " }{ math(&power(p, point.size_exponent)) }{ format!(", distance {distance}") }
                </CodeLink>
                { ": " }{ count }
            </span>
        }
    });
    let legend = format!(
        "A larger dot stands for more {}, and a pale one is beaten at its size.{}",
        if query.only_best { "types" } else { "codes" },
        if piles.keys().all(Point::is_exact) { "" } else { " A ring with a line gives proven bounds on a distance." }
    );
    html! {
        <div class="scatter">
            <div class="chart" ref={frame} role="img" tabindex="0" {onpointermove} {onclick} {onkeydown}
                aria-label="Distance against size. The arrow keys go from point to point, and Enter opens a code.">
                { picture.unwrap_or_default() }
            </div>
            <p class="point" ref={reading} aria-live="polite">
                { text.unwrap_or_else(|| html! { <span class="muted">{ "Choose a dot to read it and open its code." }</span> }) }
            </p>
            <p class="muted">{ legend }</p>
        </div>
    }
}
