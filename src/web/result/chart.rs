//! The histogram on the page: its values on hover and focus, and saving it.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use web_sys::Element;
use yew::prelude::*;

use super::in_words::{counted, span};
use crate::analysis::Status;
use crate::code::AnyCode;
use crate::web::browser;
use crate::web::engine::Weights;
use crate::web::plot::{Bar, Histogram, Mark, Size, Value};
use crate::web::state::Actions;
use crate::web::widgets::{download, file_stem, use_size};

const SAVED_SIZE: Size = (900, 500);
/// A chart with more room than this is enlarged as a whole, so that its text reads on a projector.
const NATURAL_SIZE: Size = (680, 330);
const MOST_ZOOM: f64 = 1.6;

#[derive(Clone, PartialEq)]
pub struct Subject {
    pub code: Rc<AnyCode>,
    pub own: Option<Rc<Weights>>,
    /// What is drawn over the code's own.
    pub others: Vec<(Mark, Rc<Weights>)>,
    /// The weight of the heaviest word that any of them could have.
    pub greatest: u128,
    pub is_logarithmic: bool,
}

impl Subject {
    fn draw(&self, size: Size) -> Option<Histogram> {
        let others = Vec::from_iter(self.others.iter().map(|(mark, other)| (*mark, &other.summary)));
        Histogram::new(&self.own.as_ref()?.summary, &others, self.greatest, self.is_logarithmic, size)
    }
}

fn zoom((width, height): Size) -> f64 {
    let room = |side: u32, natural: u32| f64::from(side) / f64::from(natural);
    room(width, NATURAL_SIZE.0).min(room(height, NATURAL_SIZE.1)).clamp(1.0, MOST_ZOOM)
}

#[derive(PartialEq, Properties)]
pub struct ChartProps {
    pub subject: Subject,
}

#[component]
pub fn Chart(ChartProps { subject }: &ChartProps) -> Html {
    let (frame, size) = use_size();
    let zoom = size.map_or(1.0, zoom);
    let size = size.map(|(width, height)| ((f64::from(width) / zoom) as u32, (f64::from(height) / zoom) as u32));
    let drawn = use_memo((subject.clone(), size), |(subject, size)| subject.draw((*size)?));
    let pointed = use_state_eq(|| None::<usize>);
    let bars = drawn.iter().flat_map(|histogram| &histogram.bars);
    let middles: Vec<i32> = bars.map(|(_, [left, right])| i32::midpoint(*left, *right)).collect();
    let last = middles.len().saturating_sub(1);

    let point = pointed.setter().to_callback();
    let onpointermove = point.reform({
        let frame = frame.clone();
        move |event: PointerEvent| {
            let left = frame.cast::<Element>()?.get_bounding_client_rect().left();
            let x = ((f64::from(event.client_x()) - left) / zoom) as i32;
            (0..middles.len()).min_by_key(|&i| (middles[i] - x).abs())
        }
    });
    let (current, step) = (pointed.unwrap_or(0).min(last), point.clone());
    let onkeydown = move |event: KeyboardEvent| {
        step.emit(Some(match &*event.key() {
            _ if event.alt_key() => return,
            "ArrowLeft" | "ArrowDown" => current.saturating_sub(1),
            "ArrowRight" | "ArrowUp" => last.min(current + 1),
            "Home" => 0,
            "End" => last,
            _ => return,
        }));
        event.prevent_default();
    };
    // A finger leaves as soon as it lifts, and its reading should stay.
    let onpointerleave = point.reform({
        let kept = *pointed;
        move |event: PointerEvent| kept.filter(|_| event.pointer_type() != "mouse")
    });
    let histogram = drawn.as_ref().as_ref();
    let reading = histogram.and_then(|histogram| Some(reading(histogram, &histogram.bars.get(current)?.0)));
    let marker = histogram.zip(*pointed).and_then(|(histogram, _)| {
        let ([left, right], [top, bottom]) = (histogram.bars.get(current)?.1, histogram.rows);
        let (width, height) = size?;
        Some(html! {
            <svg class="marker" viewBox={format!("0 0 {width} {height}")}>
                <path d={format!("M{},{top}H{}V{bottom}H{}Z", left - 2, right + 2, left - 2)} />
            </svg>
        })
    });
    let is_working = histogram.is_none() && subject.own.as_ref().is_none_or(|own| own.is_busy);
    html! {
        <>
            <div class={classes!("chart", is_working.then_some("working"))} ref={frame} tabindex="0" role="slider"
                aria-label="Chart of the weights. The table holds the same values." aria-valuemin="0"
                aria-valuemax={last.to_string()} aria-valuenow={current.to_string()} aria-valuetext={reading.clone()}
                onpointerdown={onpointermove.clone()} {onpointermove} {onpointerleave} {onkeydown}
                onfocus={point.reform(move |_| Some(current))} onblur={point.reform(|_| None)}>
                { histogram.map(|histogram| Html::from_html_unchecked(histogram.svg.clone().into())) }
                { marker.unwrap_or_default() }
            </div>
            <div class="reading"><p>{ reading.filter(|_| pointed.is_some()) }</p></div>
        </>
    }
}

fn reading(histogram: &Histogram, bar: &Bar) -> String {
    let describe = |bar: &Bar| {
        let value = match &bar.value {
            Value::Count(count) => format!("exactly {}", counted(count, "word")),
            Value::Estimated(bin) => format!("an estimated {} of the words", bin.interval()),
        };
        format!("{}: {value}", span(bar.from, bar.to))
    };
    let mut reading = format!("Weight {}", describe(bar));
    for (mark, bars) in &histogram.overlays {
        if let Some(other) = bars.iter().find(|other| other.from <= bar.to && bar.from <= other.to) {
            reading += &format!(". The {} at {}", mark.noun(), describe(other));
        }
    }
    reading
}

pub fn save_menu(actions: &Actions, subject: &Subject) -> Html {
    let button = |is_png: bool| {
        let (actions, subject, name) = (actions.clone(), subject.clone(), if is_png { "PNG" } else { "SVG" });
        let disabled = subject.own.as_ref().is_none_or(|own| own.status == Status::Working);
        let onclick = move |_| {
            let Some(Histogram { svg, .. }) = subject.draw(SAVED_SIZE) else { return };
            let (actions, file) =
                (actions.clone(), format!("{}.{}", file_stem(&subject.code), name.to_ascii_lowercase()));
            if !is_png {
                return download(&actions, &file, &svg);
            }
            spawn_local(async move {
                if let Err(thrown) = browser::download_png(&file, &svg).await {
                    actions.complain(format!("{file} could not be saved: {}.", browser::describe(&thrown)));
                }
            });
        };
        html! { <button {onclick} {disabled}>{ "The chart as " }{ name }</button> }
    };
    html! {
        <span class="save end">
            <button class="opener" data-popup="save" aria-expanded="false">{ "Save" }</button>
            <span id="save" class="popup" hidden=true>{ button(false) }{ button(true) }</span>
        </span>
    }
}
