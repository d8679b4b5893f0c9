//! Distance against size, for a search.

use plotters::prelude::Color;

use super::frame::{ACCENT, Axis, Frame, MUTED, PAPER, Size, draw};
use crate::linear::Weight;

/// Radii in pixels, of a dot for one code and of the dot for the most.
const RADII: (f64, f64) = (2.5, 8.0);
/// How near to a dot's centre the pointer must be, in pixels.
const REACH: i32 = 18;
const PALE: f64 = 0.35;

/// A size, with the bounds on a distance.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Point {
    pub size_exponent: usize,
    pub lower: u128,
    pub upper: u128,
}

impl Point {
    pub fn is_exact(&self) -> bool {
        self.lower == self.upper
    }
}

/// Where a point is drawn: at its lower bound.
#[derive(Clone, Copy)]
pub struct Dot {
    pub centre: (i32, i32),
    pub radius: i32,
}

pub struct Scatter {
    pub svg: String,
    dots: Vec<(Point, Dot)>,
}

impl Scatter {
    /// A dot for an exact distance, and a ring with a line up to the upper bound for one that is not settled.
    /// The points rise. Each comes with its count, and its radius grows with the logarithm of that.
    pub fn new(counts: &[(Point, u64)], p: u32, weight: Weight, size: Size) -> Self {
        let [first, last] =
            [counts.first(), counts.last()].map(|end| end.map_or(0, |(point, _)| point.size_exponent) as f64);
        let highest = counts.iter().map(|(point, _)| point.upper).max().unwrap_or(1) as f64;
        let x = Axis::of_integers(first - 1.0..last + 1.0, format!("Size, as a power of {p}"), size.0);
        let y = Axis::of_integers(0.0..1.08 * highest, format!("{} distance", weight.name()), 3 * size.1 / 2);
        let best_of_size = |size| counts[counts.partition_point(|(point, _)| point.size_exponent <= size) - 1].0.lower;
        let most = counts.iter().map(|&(_, count)| count).max().unwrap_or(1).max(2) as f64;

        let paint = |frame: &Frame| {
            // Dots of neighbouring sizes may touch, but should not hide each other.
            let column = f64::from(frame.bottom_right.0 - frame.top_left.0) / (last - first + 2.0);
            let greatest = (0.6 * column).clamp(RADII.0 + 1.0, RADII.1);
            let place = |&(point, count): &(Point, u64)| {
                let radius = RADII.0 + (greatest - RADII.0) * (count as f64).log(most);
                let [centre, top] =
                    [point.lower, point.upper].map(|bound| frame.at(point.size_exponent as f64, bound as f64));
                let dot = Dot { centre, radius: radius.round() as i32 };
                let strength = if best_of_size(point.size_exponent) == point.lower { 1.0 } else { PALE };
                if point.is_exact() {
                    frame.circle(centre, dot.radius, ACCENT.mix(strength).filled());
                } else {
                    frame.line(centre, top, MUTED);
                    frame.circle(centre, dot.radius, PAPER.filled());
                    frame.circle(centre, dot.radius, MUTED.stroke_width(1));
                }
                (point, dot)
            };
            counts.iter().map(place).collect()
        };
        let (svg, dots) = draw(size, &x, &y, paint);
        Self { svg, dots }
    }

    pub fn dot(&self, point: Point) -> Option<Dot> {
        self.dots.iter().find(|(own, _)| *own == point).map(|&(_, dot)| dot)
    }

    /// The point whose dot is nearest to a pixel, if any is within reach.
    pub fn near(&self, (x, y): (i32, i32)) -> Option<Point> {
        let squared_gap = |dot: &Dot| (dot.centre.0 - x).pow(2) + (dot.centre.1 - y).pow(2);
        let (point, dot) = self.dots.iter().min_by_key(|(_, dot)| squared_gap(dot))?;
        (squared_gap(dot) <= REACH * REACH).then_some(*point)
    }
}
