//! What a histogram draws inside its frame: bars, other codes' marks, the distance and the legend.

use plotters::prelude::Color;
use plotters::style::text_anchor::HPos;

use super::bars::{Bar, Series, Value};
use super::frame::{ACCENT, Axis, FIRST_LINE, Frame, INK, LINE, MUTED, PALE, PAPER, TINT, text_width};
use crate::distance::Bounds;
use crate::notation::text::grouped;

/// A bar of one weight is never so wide as to look like a range of weights. In pixels, as are the rest.
const WIDEST_BAR: i32 = 48;
/// The least height of a bar whose count is not zero.
const LOWEST_BAR: i32 = 3;
const DASH: i32 = 4;
/// Points to a distance that is off the axis.
const ARROW: &str = "← ";

/// Where a bar stands, in pixels. For an exact count `low`, `top` and `high` are the same.
pub struct Place {
    left: i32,
    right: i32,
    low: i32,
    top: i32,
    high: i32,
}

impl Place {
    /// From the units of the axes.
    pub fn new(frame: &Frame, centre: f64, width: f64, heights: [f64; 3]) -> Self {
        let [left, right] = [centre - width / 2.0, centre + width / 2.0].map(|x| frame.at(x, 0.0).0);
        let [low, top, high] = heights.map(|y| frame.at(centre, y).1);
        Self { left, right: right.max(left + 1), low, top, high }
    }

    pub fn middle(&self) -> i32 {
        i32::midpoint(self.left, self.right)
    }
}

/// Solid for a count. Pale, with a whisker for its interval, for an estimate. Returns its left and right edges.
pub fn paint_bar(frame: &Frame, bar: &Bar, place: &Place, with_count: bool) -> [i32; 2] {
    let (middle, bottom) = (place.middle(), frame.bottom_right.1);
    let reach = if bar.from == bar.to { WIDEST_BAR / 2 } else { middle };
    let [left, right] = [place.left.max(middle - reach), place.right.min(middle + reach)];
    if let Value::Estimated(_) = bar.value {
        frame.rectangle([(left, place.top), (right, bottom)], PALE.filled());
        paint_whisker(frame, place);
        return [left, right];
    }
    let top = place.top.min(bottom - LOWEST_BAR);
    frame.rectangle([(left, top), (right, bottom)], ACCENT.filled());
    if with_count {
        frame.label(&bar.count_text(), (middle, top - LINE / 2), INK);
    }
    [left, right]
}

fn paint_whisker(frame: &Frame, place: &Place) {
    let (x, cap) = (place.middle(), ((place.right - place.left) / 2).clamp(1, 2));
    frame.line((x, place.low), (x, place.high), INK);
    for y in [place.low, place.high] {
        frame.line((x - cap, y), (x + cap, y), INK);
    }
}

/// A code that is drawn over the one in hand.
#[derive(Clone, Copy, PartialEq)]
pub enum Mark {
    Dual,
    Pinned,
}

impl Mark {
    /// As in “the dual”.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Dual => "dual",
            Self::Pinned => "pinned code",
        }
    }

    /// Rings for the dual, and squares for the pinned code.
    pub fn paint(self, frame: &Frame, bars: &[Bar], places: &[Place]) {
        let radius = (places.iter().map(|place| place.right - place.left).min().unwrap_or(0) / 2).clamp(2, 5);
        for (bar, place) in bars.iter().zip(places) {
            if let Value::Estimated(_) = bar.value {
                paint_whisker(frame, place);
            }
            let (x, y) = (place.middle(), place.top);
            for style in [PAPER.filled(), INK.stroke_width(if radius > 2 { 2 } else { 1 })] {
                match self {
                    Self::Dual => frame.circle((x, y), radius, style),
                    Self::Pinned => frame.rectangle([(x - radius, y - radius), (x + radius, y + radius)], style),
                }
            }
        }
    }
}

pub fn legend(marks: &[Mark], all: &[Series]) -> String {
    let entry = |(mark, series): (&Mark, &Series)| {
        let name = if *mark == Mark::Dual { "○ dual" } else { "□ pinned" };
        format!("{name}: {}", if series.is_estimate() { "ESTIMATE" } else { "exact" })
    };
    Vec::from_iter(marks.iter().zip(all).map(entry)).join(", ")
}

/// It is part of the picture, so that a saved estimate cannot pass for counts.
pub fn paint_status(frame: &Frame, is_estimate: bool, legend: &str) {
    const IN_FULL: &str = "ESTIMATE, 95% intervals";
    let (right, has_room) = (frame.bottom_right.0, frame.columns.len() as i32 > 2 * text_width(IN_FULL));
    let (status, colour) = match (is_estimate, has_room) {
        (true, true) => (IN_FULL, INK),
        (true, false) => ("ESTIMATE", INK),
        (false, _) => ("exact", MUTED),
    };
    frame.text(status, (right, FIRST_LINE), HPos::Right, colour);
    frame.text(legend, (right, FIRST_LINE + LINE), HPos::Right, MUTED);
}

/// Shades the weights between zero and the proven bound, which no word has.
pub fn paint_gap(frame: &Frame, lower: u128) {
    let [left, right] = [0.0, lower as f64].map(|x| frame.at(x, 0.0).0);
    if left < right {
        frame.rectangle([(left, frame.top_left.1), (right, frame.bottom_right.1)], TINT.filled());
    }
}

/// A dashed line at each bound, under their values. `counted` is the distance's own bar, if that carries its count.
pub fn paint_distance(frame: &Frame, x: &Axis, bounds: &Bounds, counted: Option<&Place>) {
    let mut ends = vec![bounds.lower, bounds.upper];
    ends.dedup();
    let in_full = format!("distance {}", Vec::from_iter(ends.iter().map(grouped)).join(" to "));
    let fits = |text: &String| text_width(ARROW) + text_width(text) <= frame.columns.end - frame.top_left.0;
    let text = [in_full, format!("distance ≥ {}", grouped(bounds.lower))].into_iter().find(fits);
    let text = text.unwrap_or_else(|| "distance".into());
    if let Some(place) = counted {
        return paint_pointer(frame, &text, place);
    }
    let shown = ends.iter().map(|&end| end as f64).filter(|end| x.range.contains(end));
    let columns: Vec<i32> = shown.map(|end| frame.at(end, 0.0).0).collect();
    columns.iter().for_each(|&column| paint_dashes(frame, column, frame.bottom_right.1));
    let (left, height) = (frame.top_left.0, frame.top_left.1 - LINE / 2);
    match columns[..] {
        [first, last] => frame.label(&text, (i32::midpoint(first, last), height), ACCENT),
        [only] if x.range.contains(&(bounds.lower as f64)) => frame.label(&text, (only, height), ACCENT),
        _ => frame.text(&format!("{ARROW}{text}"), (left, height), HPos::Left, ACCENT),
    }
}

/// Text above the frame, with a dashed line down to the count on a bar.
pub fn paint_pointer(frame: &Frame, text: &str, place: &Place) {
    paint_dashes(frame, place.middle(), place.top.min(frame.bottom_right.1 - LOWEST_BAR) - LINE);
    frame.label(text, (place.middle(), frame.top_left.1 - LINE / 2), ACCENT);
}

fn paint_dashes(frame: &Frame, column: i32, foot: i32) {
    for y in (frame.top_left.1..foot).step_by(2 * DASH as usize) {
        frame.line((column, y), (column, foot.min(y + DASH)), ACCENT);
    }
}
