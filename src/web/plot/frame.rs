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
pub const PALE: RGBColor = RGBColor(0xbc, 0xd0, 0xea);
pub const TINT: RGBColor = RGBColor(0xee, 0xf4, 0xfc);
pub const INK: RGBColor = RGBColor(0x1c, 0x20, 0x26);
pub const MUTED: RGBColor = RGBColor(0x59, 0x61, 0x6b);
pub const GRID: RGBColor = RGBColor(0xdd, 0xe1, 0xe6);
pub const PAPER: RGBColor = RGBColor(0xff, 0xff, 0xff);

/// The middle of the first line of text above the axes, and the step to the next, in pixels.
pub const FIRST_LINE: i32 = 9;
pub const LINE: i32 = 17;
const BOTTOM: i32 = 44;
const RIGHT: i32 = 14;
/// At least the width of a character of a tick, in pixels.
const CHARACTER: i32 = 8;

/// Width and height in pixels.
pub type Size = (u32, u32);

/// At least the width of a number or a short label, in pixels.
pub fn text_width(text: &str) -> i32 {
    CHARACTER * text.chars().count() as i32
}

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
    /// The pixels across that it takes, with its ticks and titles.
    pub columns: Range<i32>,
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
        // Naming the family in text would add Unicode's tables of cases to the page.
        let font = FontDesc::new(FontFamily::SansSerif, 17.5, FontStyle::Normal);
        let style = font.color(&colour).pos(Pos::new(side, VPos::Center));
        self.done(self.root.draw_text(text, &style, at));
    }

    /// Centred on a point, but moved aside to stay within the frame's columns.
    pub fn label(&self, text: &str, (x, y): (i32, i32), colour: RGBColor) {
        let half = text_width(text) / 2;
        self.text(text, (x.min(self.columns.end - half).max(self.columns.start + half), y), HPos::Center, colour);
    }

    /// The grid, the ticks and the titles.
    pub fn axes(&self, x: &Axis, y: &Axis) {
        let ((left, _), (right, bottom)) = (self.top_left, self.bottom_right);
        for (value, text) in &y.ticks {
            let height = self.at(x.range.start, *value).1;
            self.line((left, height), (right, height), GRID);
            self.text(text, (left - 7, height), HPos::Right, MUTED);
        }
        for (value, text) in &x.ticks {
            let place = self.at(*value, y.range.start).0;
            self.line((place, bottom), (place, bottom + 4), MUTED);
            self.label(text, (place, bottom + 15), MUTED);
        }
        self.line((left, bottom), (right, bottom), MUTED);
        self.text(&y.title, (self.columns.start, FIRST_LINE), HPos::Left, INK);
        self.label(&x.title, (i32::midpoint(left, right), bottom + 35), INK);
    }

    /// Drawing into a string cannot fail.
    fn done<E>(&self, _: Result<(), E>) {}
}

/// A picture that holds one frame, or several side by side.
pub struct Picture<'a> {
    root: DrawingArea<SVGBackend<'a>, Shift>,
    size: Size,
}

impl<'a> Picture<'a> {
    pub fn new(svg: &'a mut String, size: Size) -> Self {
        let root = SVGBackend::with_string(svg, size).into_drawing_area();
        let _ = root.fill(&PAPER);
        Self { root, size }
    }

    /// A frame in these columns of pixels, with room above it for so many lines of text.
    pub fn frame(&self, columns: Range<i32>, lines: i32, x: &Axis, y: &Axis) -> Frame<'a> {
        // The least width keeps the axis still from one code to the next.
        let widest = y.ticks.iter().map(|(_, text)| text_width(text).max(5 * CHARACTER)).max().unwrap_or(0);
        let (left, right) = (columns.start + 13 + widest, columns.end - RIGHT);
        let (top, bottom) = (2 + lines * LINE, self.size.1 as i32 - BOTTOM);
        Frame {
            root: self.root.clone(),
            coordinates: Cartesian2d::new(x.range.clone(), y.range.clone(), (left..right, bottom..top)),
            columns,
            top_left: (left, top),
            bottom_right: (right, bottom),
        }
    }
}

/// The SVG text of a chart with one frame, and what `paint` returned.
pub fn draw<T>(size: Size, x: &Axis, y: &Axis, paint: impl FnOnce(&Frame) -> T) -> (String, T) {
    let mut svg = String::new();
    let frame = Picture::new(&mut svg, size).frame(0..size.0 as i32, 2, x, y);
    frame.axes(x, y);
    let painted = paint(&frame);
    drop(frame);
    (svg, painted)
}
