//! The vertical scale of a histogram.

use super::bars::{Bar, Series, Value, log10};
use super::frame::{Axis, Size, round_numbers, tick};
use crate::notation::text;

/// The axis reaches this many times as high as the tallest bar, which leaves room for its count.
const HEADROOM: f64 = 1.12;
/// The least room for a tick, in pixels.
const TICK_HEIGHT: usize = 52;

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

pub struct Scale {
    measure: Measure,
    is_logarithmic: bool,
    /// log₁₀ of the heights of the lowest and the tallest bar.
    least: f64,
    most: f64,
}

impl Scale {
    pub fn new(all: &[Series], is_logarithmic: bool) -> Self {
        let measure = match (all.len() > 1, all.iter().any(Series::is_estimate)) {
            (true, true) => Measure::Density,
            (true, false) if !is_logarithmic => Measure::Share,
            (false, true) => Measure::Share,
            _ => Measure::Words,
        };
        let (mut least, mut most) = (f64::MAX, f64::MIN);
        for series in all {
            for [_, value, high] in series.bars.iter().map(|bar| measure.logs(series, bar)) {
                for log in [value, high].into_iter().filter(|log| log.is_finite()) {
                    (least, most) = (least.min(log), most.max(log));
                }
            }
        }
        Self { measure, is_logarithmic, least, most }
    }

    /// A bar's low end, its value and its high end, in the units of the axis.
    pub fn heights(&self, series: &Series, bar: &Bar) -> [f64; 3] {
        let height = |log: f64| match self.is_logarithmic {
            true => log.max(self.least - 10.0),
            false => 10f64.powf(log - self.most.floor()),
        };
        self.measure.logs(series, bar).map(height)
    }

    pub fn axis(&self, size: Size) -> Axis {
        let Self { measure, is_logarithmic, least, most } = *self;
        let (most_ticks, exponent) = ((size.1 as usize / TICK_HEIGHT).max(5), most.floor());
        let title = match measure {
            Measure::Words => "Words",
            Measure::Share => "Share of words",
            Measure::Density => "Share per weight",
        };
        if is_logarithmic {
            // Room below the lowest bar, so that a single word shows.
            let span = (most - least).max(1.0);
            let range = least.floor().min(if measure == Measure::Words { 0.0 } else { f64::MAX }) - 0.06 * span
                ..least + HEADROOM * span;
            let power = |log: f64| match log.round() as i32 {
                0 => "1".into(),
                1 => "10".into(),
                log => text::with_scripts(&format!("10{}^{}", if log < 0 { "⁻" } else { "" }, log.abs())),
            };
            let whole = round_numbers(&range, most_ticks).filter(|log| (log - log.round()).abs() < 1e-6);
            let ticks = whole.filter(|&log| log > -0.5 || measure != Measure::Words).map(|log| (log, power(log)));
            return Axis { ticks: ticks.collect(), range, title: title.into() };
        }
        let range = 0.0..HEADROOM * 10f64.powf(most - exponent);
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
}
