//! The chart of a weight distribution, with other codes' over it.

use std::ops::RangeInclusive;

use super::bars::{Bar, Series};
use super::frame::{Axis, Frame, Picture, Size, text_width};
use super::lightest::Lightest;
use super::marks::{self, Mark, Place};
use super::scale::Scale;
use crate::analysis::Summary;
use crate::notation::text;

/// Weights are joined into wider bars where each would get fewer pixels than this.
const LEAST_PITCH: u32 = 3;
const AXES_WIDTH: u32 = 80;
/// Up to so many bars are drawn one by one however thin, and carry their weights and counts where those fit.
const FEW_BARS: usize = 19;
/// The part of its pitch that a bar fills.
const FILL: f64 = 0.84;

pub struct Histogram {
    pub svg: String,
    /// Each of the code's bars, with its left and right edges in pixels.
    pub bars: Vec<(Bar, [i32; 2])>,
    /// The bars of each code that is drawn over it.
    pub overlays: Vec<(Mark, Vec<Bar>)>,
    /// The top and bottom of the area inside the axes.
    pub rows: [i32; 2],
}

impl Histogram {
    /// `greatest` is the weight of the heaviest possible word. `None` while there is nothing to draw.
    pub fn new(
        own: &Summary,
        others: &[(Mark, &Summary)],
        greatest: u128,
        is_logarithmic: bool,
        size: Size,
    ) -> Option<Self> {
        let (mut all, mut overlaid) = (vec![Series::new(own)?], Vec::new());
        for (mark, series) in others.iter().filter_map(|&(mark, other)| Some((mark, Series::new(other)?))) {
            overlaid.push(mark);
            all.push(series);
        }
        let lightest = Lightest::new(own, size);
        let columns = lightest.as_ref().map_or(0, |lightest| lightest.width)..size.0 as i32;
        let width = columns.len() as u32;
        let most_bars = u128::from((width.saturating_sub(AXES_WIDTH) / LEAST_PITCH).max(20));
        let shown = fit(&mut all, greatest, most_bars, is_logarithmic);
        let margin = all.iter().map(|series| series.pitch).max()? as f64;
        let range = *shown.start() as f64 - margin..*shown.end() as f64 + margin;
        let scale = Scale::new(&all, is_logarithmic);
        let (mut x, mut y) = (Axis::of_integers(range, title(own, &all[0], width), width), scale.axis(size));

        // Above the axes stand the titles, then the legend if there is one, then the distance.
        let legend = marks::legend(&overlaid, &all[1..]);
        let lines = if legend.is_empty() { 2 } else { 3 };
        let mut svg = String::new();
        let picture = Picture::new(&mut svg, size);
        let frame = picture.frame(columns, lines, &x, &y);
        let places = |series: &Series| Vec::from_iter(series.bars.iter().map(|bar| place(&frame, &scale, series, bar)));
        let own_places = places(&all[0]);
        let has_counts = overlaid.is_empty() && labels_fit(&all[0], &own_places, Bar::count_text);
        if has_counts && !is_logarithmic {
            // The grid would say nothing more, and would run through the counts.
            y.ticks.clear();
        }
        if labels_fit(&all[0], &own_places, |bar| text::grouped(bar.from)) {
            x.ticks = all[0].bars.iter().map(|bar| (bar.from as f64, text::grouped(bar.from))).collect();
        }

        let minimum = own.minimum.as_ref().filter(|_| lightest.is_none());
        minimum.inspect(|bounds| marks::paint_gap(&frame, bounds.lower));
        frame.axes(&x, &y);
        if let Some(bounds) = minimum {
            let first = all[0].bars.iter().position(|bar| bar.from == bounds.lower).filter(|_| has_counts);
            marks::paint_distance(&frame, &x, bounds, first.map(|i| &own_places[i]));
        }
        let mut bars = lightest.map(|lightest| lightest.paint(&picture, lines, own)).unwrap_or_default();
        for (bar, place) in all[0].bars.iter().zip(&own_places) {
            bars.push((bar.clone(), marks::paint_bar(&frame, bar, place, has_counts)));
        }
        for (mark, series) in overlaid.iter().zip(&all[1..]) {
            mark.paint(&frame, &series.bars, &places(series));
        }
        marks::paint_status(&frame, all[0].is_estimate(), &legend);
        let rows = [frame.top_left.1, frame.bottom_right.1];
        drop((frame, picture));
        let overlays = overlaid.into_iter().zip(all.into_iter().skip(1).map(|series| series.bars)).collect();
        Some(Self { svg, bars, overlays, rows })
    }
}

fn title(own: &Summary, series: &Series, width: u32) -> String {
    let title = format!("{} weight", own.weight.name());
    if series.bars.iter().all(|bar| bar.from == bar.to) {
        return title;
    }
    let full = format!("{title}, in bars {} wide", text::grouped(series.pitch));
    if series.pitch < 1_000_000 && text_width(&full) < width as i32 { full } else { title + ", in ranges" }
}

fn place(frame: &Frame, scale: &Scale, series: &Series, bar: &Bar) -> Place {
    let centre = f64::midpoint(bar.from as f64, bar.to as f64);
    Place::new(frame, centre, FILL * series.pitch as f64, scale.heights(series, bar))
}

/// Whether the series is a few exact counts of single weights, with room for this text on every bar.
fn labels_fit(series: &Series, places: &[Place], label: fn(&Bar) -> String) -> bool {
    const SPACE: i32 = 4;
    let is_small = !series.is_estimate() && series.bars.len() <= FEW_BARS;
    let are_apart = |(bars, places): (&[Bar], &[Place])| {
        let needed = (text_width(&label(&bars[0])) + text_width(&label(&bars[1]))) / 2 + SPACE;
        places[1].middle() - places[0].middle() >= needed
    };
    is_small
        && series.bars.iter().all(|bar| bar.from == bar.to)
        && series.bars.windows(2).zip(places.windows(2)).all(are_apart)
}

/// Chooses the weights to show, and fits the series to them. All are shown if they fit, so that the axis keeps still.
fn fit(all: &mut [Series], greatest: u128, most_bars: u128, is_logarithmic: bool) -> RangeInclusive<u128> {
    let range = |series: &Series| match series.log_size {
        Some(_) if is_logarithmic || greatest / series.pitch <= most_bars || series.bars.len() <= FEW_BARS => {
            0..=greatest
        }
        _ => series.bulk(),
    };
    let shown = all.iter().map(range).reduce(|a, b| *a.start().min(b.start())..=*a.end().max(b.end())).unwrap_or(0..=0);
    let exact = || all.iter().filter(|series| !series.is_estimate());
    let needed = (shown.end() - shown.start()) / most_bars;
    let step = exact().fold(1, |step, series| num_integer::lcm(step, series.pitch));
    let joins = exact().any(|series| series.pitch < needed && series.bars.len() > FEW_BARS);
    for series in all {
        let is_joined = joins && !series.is_estimate() && step <= greatest / 8;
        let pitch = if is_joined { step } else { series.pitch };
        series.fit(&shown, if joins { needed.max(1).next_multiple_of(pitch) } else { pitch });
    }
    shown
}
