//! The exact first terms, in a frame of their own beside an estimate. As shares of the code they would not show.

use super::bars::{Bar, log10};
use super::frame::{Axis, Picture, Size, text_width};
use super::marks::{self, Place};
use crate::analysis::Summary;
use crate::notation::text::grouped;

/// The least room for a bar and its count, in pixels.
const LEAST_PITCH: i32 = 36;
/// What a frame without ticks takes for its margins, in pixels.
const MARGINS: i32 = 24;

pub struct Lightest {
    /// In pixels.
    pub width: i32,
    bars: Vec<Bar>,
    /// log₁₀ of each count.
    logs: Vec<f64>,
}

impl Lightest {
    /// As many terms as fit with their counts into a third of the picture. `None` if there is none.
    pub fn new(summary: &Summary, size: Size) -> Option<Self> {
        let (counts, width) = (&summary.first_terms.as_ref()?.counts, size.0 as i32 / 3);
        let mut pitch = LEAST_PITCH;
        let mut fitting = 0;
        for (_, count) in counts {
            pitch = pitch.max(text_width(&grouped(count)) + 4);
            if fitting > 0 && (fitting + 1) * pitch > width - MARGINS {
                break;
            }
            fitting += 1;
        }
        let counts = &counts[..fitting as usize];
        let logs = counts.iter().map(|(_, count)| log10(count)).collect();
        (fitting > 0).then(|| Self { width, bars: counts.iter().map(Bar::exact).collect(), logs })
    }

    /// The bars stand evenly, each over its weight, and rise with the logarithm of the count.
    pub fn paint(self, picture: &Picture, lines: i32, summary: &Summary) -> Vec<(Bar, [i32; 2])> {
        let ticks = self.bars.iter().enumerate().map(|(i, bar)| (i as f64, grouped(bar.from))).collect();
        let x = Axis { range: -0.5..self.bars.len() as f64 - 0.5, title: "Least weights".into(), ticks };
        let tallest = self.logs.iter().fold(1.0, |tallest: f64, &log| tallest.max(log));
        let y = Axis { range: 0.0..1.5 * tallest, title: "Exact counts".into(), ticks: Vec::new() };
        let frame = picture.frame(0..self.width, lines, &x, &y);
        frame.axes(&x, &y);
        let mut painted = Vec::new();
        for (i, (bar, log)) in self.bars.into_iter().zip(self.logs).enumerate() {
            let place = Place::new(&frame, i as f64, 0.6, [log; 3]);
            if summary.minimum.as_ref().is_some_and(|bounds| bounds.upper == bar.from) {
                marks::paint_pointer(&frame, &format!("distance {}", grouped(bar.from)), &place);
            }
            let edges = marks::paint_bar(&frame, &bar, &place, true);
            painted.push((bar, edges));
        }
        painted
    }
}
