//! The chart of a weight distribution, with the dual's over it.

use std::ops::RangeInclusive;

use plotters::prelude::Color;
use plotters::style::text_anchor::HPos;

use super::bars::{Bar, Series, Value, log10};
use super::frame::{ACCENT, Axis, Frame, GRID, INK, MUTED, PAPER, Size, draw, round_numbers, tick};
use crate::notation::text;
use crate::weights::Summary;

/// Weights are joined into wider bars where each would get fewer pixels than this.
const LEAST_PITCH: u32 = 3;
const AXES_WIDTH: u32 = 80;

pub struct Histogram {
    pub svg: String,
    /// Each of the code's bars, with its left and right edges in pixels.
    pub bars: Vec<(Bar, [i32; 2])>,
    pub dual_bars: Vec<Bar>,
    /// The top and bottom of the area inside the axes.
    pub rows: [i32; 2],
}

/// What the height of a bar measures.
#[derive(Clone, Copy, PartialEq)]
enum Measure {
    Words,
    /// So that codes of different sizes can be compared.
    Share,
    /// So that bars of different widths can be.
    Density,
}

impl Measure {
    /// log₁₀ of a bar's low end, its value and its high end.
    fn logs(self, series: &Series, bar: &Bar) -> [f64; 3] {
        let logs = match &bar.value {
            Value::Count(count) if self == Self::Words => [log10(count); 3],
            Value::Count(count) => [log10(count) - series.log_size.unwrap_or(0.0); 3],
            Value::Estimated(bin) => [bin.low, bin.share, bin.high].map(f64::log10),
        };
        logs.map(|log| if self == Self::Density { log - (series.pitch as f64).log10() } else { log })
    }
}

impl Histogram {
    /// `greatest` is the weight of the heaviest possible word. `None` while there is nothing to draw.
    pub fn new(
        own: &Summary,
        dual: Option<&Summary>,
        greatest: u128,
        is_logarithmic: bool,
        size: Size,
    ) -> Option<Self> {
        let mut all = vec![Series::new(own)?];
        all.extend(dual.and_then(Series::new));
        let most_bars = u128::from((size.0.saturating_sub(AXES_WIDTH) / LEAST_PITCH).max(20));
        let shown = fit(&mut all, greatest, most_bars, is_logarithmic);
        let measure = match (all.len() > 1, all.iter().any(|series| series.log_size.is_none())) {
            (true, true) => Measure::Density,
            (true, false) if !is_logarithmic => Measure::Share,
            (false, true) => Measure::Share,
            _ => Measure::Words,
        };

        let logs = all
            .iter()
            .flat_map(|series| series.bars.iter().flat_map(|bar| measure.logs(series, bar).into_iter().skip(1)));
        let (least, most) =
            logs.filter(|log| log.is_finite()).fold((f64::MAX, f64::MIN), |(a, b), log| (a.min(log), b.max(log)));
        let exponent = most.floor();
        let height = |log: f64| if is_logarithmic { log.max(least - 10.0) } else { 10f64.powf(log - exponent) };
        let y = vertical_axis(measure, is_logarithmic, least, most, size);
        let margin = all.iter().map(|series| series.pitch).max()? as f64;
        let mut title = format!("{} weight", own.weight.name());
        if all[0].bars.iter().any(|bar| bar.from != bar.to) {
            title += &match all[0].pitch {
                pitch @ ..1_000_000 => format!(", in bars {} wide", text::grouped(pitch)),
                _ => ", in ranges".into(),
            };
        }
        let x = Axis::of_integers(*shown.start() as f64 - margin..*shown.end() as f64 + margin, title, size.0);

        let (svg, (edges, rows)) = draw(size, &x, &y, |frame| {
            let place = |series: &Series, bar: &Bar| {
                let (centre, half) = (f64::midpoint(bar.from as f64, bar.to as f64), 0.42 * series.pitch as f64);
                let edges = [centre - half, centre + half].map(|x| frame.at(x, 0.0).0);
                (edges, measure.logs(series, bar).map(|log| frame.at(centre, height(log)).1))
            };
            let own = all[0].bars.iter().map(|bar| paint_bar(frame, bar, place(&all[0], bar)));
            let edges: Vec<[i32; 2]> = own.collect();
            for dual in &all[1..] {
                let widths = dual.bars.iter().map(|bar| place(dual, bar).0).map(|[left, right]| right - left);
                let radius = (widths.min().unwrap_or(0) / 2).clamp(2, 4);
                dual.bars.iter().for_each(|bar| paint_ring(frame, bar, radius, place(dual, bar)));
            }
            paint_legend(frame, &all);
            (edges, [frame.top_left.1, frame.bottom_right.1])
        });
        let dual_bars = all.split_off(1).pop().map(|dual| dual.bars).unwrap_or_default();
        Some(Self { svg, bars: all.pop()?.bars.into_iter().zip(edges).collect(), dual_bars, rows })
    }
}

/// Chooses the weights to show, and fits the series to them. All are shown if they fit, so that the axis keeps still.
fn fit(all: &mut [Series], greatest: u128, most_bars: u128, is_logarithmic: bool) -> RangeInclusive<u128> {
    let range = |series: &Series| match series.log_size {
        Some(_) if is_logarithmic || greatest / series.pitch <= most_bars || series.bars.len() < 20 => 0..=greatest,
        _ => series.bulk(),
    };
    let shown = all.iter().map(range).reduce(|a, b| *a.start().min(b.start())..=*a.end().max(b.end())).unwrap_or(0..=0);
    let exact = || all.iter().filter(|series| series.log_size.is_some());
    let needed = (shown.end() - shown.start()) / most_bars;
    let step = exact().fold(1, |step, series| num_integer::lcm(step, series.pitch));
    // A few bars are drawn one by one, however thin.
    let joins = exact().any(|series| series.pitch < needed && series.bars.len() >= 20);
    for series in all {
        let is_joined = joins && series.log_size.is_some() && step <= greatest / 8;
        let pitch = if is_joined { step } else { series.pitch };
        series.fit(&shown, if joins { needed.max(1).next_multiple_of(pitch) } else { pitch });
    }
    shown
}

fn vertical_axis(measure: Measure, is_logarithmic: bool, least: f64, most: f64, size: Size) -> Axis {
    let (most_ticks, exponent) = (size.1 as usize / 42, most.floor());
    let title = match measure {
        Measure::Words => "Words",
        Measure::Share => "Share of words",
        Measure::Density => "Share per unit of weight",
    };
    if is_logarithmic {
        // Room below the lowest bar, so that a single word shows.
        let span = (most - least).max(1.0);
        let range = least.floor().min(if measure == Measure::Words { 0.0 } else { f64::MAX }) - 0.06 * span
            ..least + 1.04 * span;
        let power = |log: f64| match log.round() as i32 {
            0 => "1".into(),
            1 => "10".into(),
            log => text::with_scripts(&format!("10{}^{}", if log < 0 { "⁻" } else { "" }, log.abs())),
        };
        let whole = round_numbers(&range, most_ticks).filter(|log| (log - log.round()).abs() < 1e-6);
        let ticks = whole.filter(|&log| log > -0.5 || measure != Measure::Words).map(|log| (log, power(log)));
        return Axis { ticks: ticks.collect(), range, title: title.into() };
    }
    let range = 0.0..1.06 * 10f64.powf(most - exponent);
    let label = |mantissa: f64| match measure {
        Measure::Words => {
            (exponent > 0.0 || (mantissa - mantissa.round()).abs() < 1e-6).then(|| tick(mantissa, exponent as i32))
        }
        _ if mantissa == 0.0 => Some("0".into()),
        _ if exponent < -5.0 => Some(text::with_scripts(&format!("{mantissa:.1}×10⁻^{}", -exponent))),
        _ => Some(format!("{}%", (mantissa * 10f64.powf(exponent + 10.0)).round() / 1e8)),
    };
    let ticks = round_numbers(&range, most_ticks).filter_map(|mantissa| Some((mantissa, label(mantissa)?)));
    Axis { ticks: ticks.collect(), range, title: title.into() }
}

/// Solid for a count. Pale, with a whisker for its interval, for an estimate.
fn paint_bar(frame: &Frame, bar: &Bar, ([left, right], [low, top, high]): ([i32; 2], [i32; 3])) -> [i32; 2] {
    let (right, bottom) = (right.max(left + 1), frame.bottom_right.1);
    // A bar is never so wide as to look like a range of weights.
    let middle = i32::midpoint(left, right);
    let [left, right] =
        if bar.from == bar.to { [left.max(middle - 24), right.min(middle + 24)] } else { [left, right] };
    match bar.value {
        Value::Count(_) => frame.rectangle([(left, top.min(bottom - 2)), (right, bottom)], ACCENT.filled()),
        Value::Estimated(_) => {
            frame.rectangle([(left, top), (right, bottom)], GRID.filled());
            paint_whisker(frame, middle, low, high);
        }
    }
    [left, right]
}

fn paint_ring(frame: &Frame, bar: &Bar, radius: i32, ([left, right], [low, top, high]): ([i32; 2], [i32; 3])) {
    let middle = i32::midpoint(left, right);
    if matches!(bar.value, Value::Estimated(_)) {
        paint_whisker(frame, middle, low, high);
    }
    frame.circle((middle, top), radius, PAPER.filled());
    frame.circle((middle, top), radius, INK.stroke_width(if radius > 2 { 2 } else { 1 }));
}

fn paint_whisker(frame: &Frame, x: i32, low: i32, high: i32) {
    frame.line((x, low), (x, high), INK);
    [low, high].into_iter().for_each(|y| frame.line((x - 2, y), (x + 2, y), INK));
}

/// It is part of the picture, so that a saved estimate cannot pass for counts.
fn paint_legend(frame: &Frame, all: &[Series]) {
    let is_estimate = |i: usize| all.get(i).is_some_and(|series| series.log_size.is_none());
    let (own, colour) = if is_estimate(0) { ("ESTIMATE", INK) } else { ("exact", MUTED) };
    frame.text(own, (frame.bottom_right.0, 9), HPos::Right, colour);
    let remarks = [
        (is_estimate(0) || is_estimate(1)).then_some("95% intervals"),
        all.get(1).map(|_| if is_estimate(1) { "○ dual: ESTIMATE" } else { "○ dual" }),
    ];
    let remarks: Vec<&str> = remarks.into_iter().flatten().collect();
    frame.text(&remarks.join(", "), (frame.bottom_right.0, 26), HPos::Right, MUTED);
}
