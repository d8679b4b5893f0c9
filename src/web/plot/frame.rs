//! Axes, ticks and titles.
//!
//! plotters' own mesh measures text with inline styles, which the page's Content-Security-Policy forbids.

use std::ops::Range;

use plotters::coord::Shift;
use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use crate::notation::text;

pub const ACCENT: RGBColor = RGBColor(0x1f, 0x5f, 0xae);
pub const INK: RGBColor = RGBColor(0x1c, 0x20, 0x26);
pub const MUTED: RGBColor = RGBColor(0x59, 0x61, 0x6b);
pub const GRID: RGBColor = RGBColor(0xdd, 0xe1, 0xe6);
pub const PAPER: RGBColor = RGBColor(0xff, 0xff, 0xff);

const TOP: i32 = 36;
const BOTTOM: i32 = 44;
const RIGHT: i32 = 14;
/// At least the width of a character of a tick, in pixels.
const CHARACTER: i32 = 8;

/// Width and height in pixels.
pub type Size = (u32, u32);

pub struct Axis {
    pub range: Range<f64>,
    pub title: String,
    pub ticks: Vec<(f64, String)>,
}

/// Up to `most` round numbers in a range.
pub fn round_numbers(range: &Range<f64>, most: usize) -> impl Iterator<Item = f64> + use<> {
    RangedCoordf64::from(range.clone()).key_points(most).into_iter()
}

/// A round number in full, or as `2.5×10⁸`.
pub fn tick(mantissa: f64, exponent: i32) -> String {
    let value = mantissa * 10f64.powi(exponent);
    if mantissa == 0.0 || value.abs() < 1e6 {
        return text::grouped(if mantissa == 0.0 { 0 } else { value.round() as i64 });
    }
    let shift = mantissa.log10().floor();
    let digits = (mantissa / 10f64.powf(shift) * 1e5).round() / 1e5;
    text::with_scripts(&format!("{digits}×10^{}", exponent + shift as i32))
}

impl Axis {
    /// An axis of whole numbers that has this many pixels of room for its ticks.
    pub fn of_integers(range: Range<f64>, title: String, room: u32) -> Self {
        let most = room as usize / if range.end < 1e4 { 64 } else { 120 };
        let whole = round_numbers(&range, most.max(2)).filter(|&x| x >= 0.0 && (x - x.round()).abs() < 1e-6);
        Self { ticks: whole.map(|x| (x, tick(x, 0))).collect(), range, title }
    }
}

pub struct Frame<'a> {
    root: DrawingArea<SVGBackend<'a>, Shift>,
    coordinates: Cartesian2d<RangedCoordf64, RangedCoordf64>,
    /// The corners of the area inside the axes.
    pub top_left: (i32, i32),
    pub bottom_right: (i32, i32),
}

impl Frame<'_> {
    pub fn at(&self, x: f64, y: f64) -> (i32, i32) {
        let (x, y) = self.coordinates.translate(&(x, y));
        (x.clamp(self.top_left.0, self.bottom_right.0), y.clamp(self.top_left.1, self.bottom_right.1))
    }

    pub fn line(&self, from: (i32, i32), to: (i32, i32), colour: RGBColor) {
        self.done(self.root.draw(&PathElement::new([from, to], colour)));
    }

    pub fn rectangle(&self, corners: [(i32, i32); 2], style: ShapeStyle) {
        self.done(self.root.draw(&Rectangle::new(corners, style)));
    }

    pub fn circle(&self, centre: (i32, i32), radius: i32, style: ShapeStyle) {
        self.done(self.root.draw(&Circle::new(centre, radius, style)));
    }

    pub fn text(&self, text: &str, at: (i32, i32), side: HPos, colour: RGBColor) {
        let style = ("sans-serif", 17.5).into_font().color(&colour).pos(Pos::new(side, VPos::Center));
        self.done(self.root.draw_text(text, &style, at));
    }

    /// Drawing into a string cannot fail.
    fn done<E>(&self, _: Result<(), E>) {}
}

/// The SVG text of a chart, and what `paint` returned.
pub fn draw<T>(size: Size, x: &Axis, y: &Axis, paint: impl FnOnce(&Frame) -> T) -> (String, T) {
    let widest = y.ticks.iter().map(|(_, text)| text.chars().count()).max().unwrap_or(0).max(5);
    let (left, right, bottom) = (10 + CHARACTER * widest as i32, size.0 as i32 - RIGHT, size.1 as i32 - BOTTOM);
    let mut svg = String::new();
    let frame = Frame {
        root: SVGBackend::with_string(&mut svg, size).into_drawing_area(),
        coordinates: Cartesian2d::new(x.range.clone(), y.range.clone(), (left..right, bottom..TOP)),
        top_left: (left, TOP),
        bottom_right: (right, bottom),
    };
    frame.done(frame.root.fill(&PAPER));
    for (value, text) in &y.ticks {
        let height = frame.at(x.range.start, *value).1;
        frame.line((left, height), (right, height), GRID);
        frame.text(text, (left - 7, height), HPos::Right, MUTED);
    }
    for (value, text) in &x.ticks {
        let place = frame.at(*value, y.range.start).0;
        frame.line((place, bottom), (place, bottom + 4), MUTED);
        let half = CHARACTER * text.chars().count() as i32 / 2;
        frame.text(text, (place.min(size.0 as i32 - half), bottom + 15), HPos::Center, MUTED);
    }
    frame.text(&y.title, (0, 9), HPos::Left, INK);
    frame.text(&x.title, (i32::midpoint(left, right), bottom + 35), HPos::Center, INK);
    let painted = paint(&frame);
    frame.line((left, bottom), (right, bottom), MUTED);
    drop(frame);
    (svg, painted)
}
