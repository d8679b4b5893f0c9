//! Distance against size, for a search.

use std::collections::BTreeSet;

use plotters::prelude::Color;

use super::frame::{ACCENT, Axis, Frame, MUTED, Size, draw};
use crate::weights::Weight;

/// A size exponent, with the lower and upper bounds on a distance.
pub type Point = (usize, u128, u128);

/// A dot for an exact distance, and a line from bound to bound for one that is not settled.
pub fn scatter(points: &BTreeSet<Point>, p: u32, weight: Weight, size: Size) -> String {
    let [first, last] = [points.first(), points.last()].map(|point| point.map_or(0, |point| point.0) as f64);
    let highest = points.iter().map(|&(.., upper)| upper).max().unwrap_or(1) as f64;
    let x = Axis::of_integers(first - 1.0..last + 1.0, format!("Size, as a power of {p}"), size.0);
    let y = Axis::of_integers(0.0..1.08 * highest, format!("{} distance", weight.name()), 3 * size.1 / 2);
    let paint = |frame: &Frame| {
        let pixels = |&(exponent, lower, upper): &Point| {
            ([lower, upper].map(|distance| frame.at(exponent as f64, distance as f64)), lower == upper)
        };
        for ([low, high], is_exact) in points.iter().map(pixels).collect::<BTreeSet<_>>() {
            if is_exact { frame.circle(low, 3, ACCENT.filled()) } else { frame.line(low, (high.0, high.1 - 1), MUTED) }
        }
    };
    draw(size, &x, &y, paint).0
}
