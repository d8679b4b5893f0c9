//! From a distribution or an estimate to bars that fit a chart.
//!
//! Counts pass 10³⁰⁸, so heights are logarithms. Each bar keeps its exact count for the readout.

use std::ops::RangeInclusive;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::analysis::Summary;
use crate::notation::text::grouped;
use crate::weights::Bin;

#[derive(Clone, PartialEq)]
pub enum Value {
    Count(BigUint),
    Estimated(Bin),
}

#[derive(Clone, PartialEq)]
pub struct Bar {
    /// The first weight that the bar stands for.
    pub from: u128,
    /// The last one that can occur.
    pub to: u128,
    pub value: Value,
}

impl Bar {
    pub fn exact((weight, count): &(u128, BigUint)) -> Self {
        Self { from: *weight, to: *weight, value: Value::Count(count.clone()) }
    }

    /// Empty for an estimate.
    pub fn count_text(&self) -> String {
        if let Value::Count(count) = &self.value { grouped(count) } else { String::new() }
    }
}

/// The weights of one code.
pub struct Series {
    pub bars: Vec<Bar>,
    /// From one bar to the next possible one.
    pub pitch: u128,
    /// log₁₀ of the number of words; `None` for an estimate.
    pub log_size: Option<f64>,
}

pub fn log10(count: &BigUint) -> f64 {
    let shift = count.bits().saturating_sub(64);
    (count >> shift).to_f64().unwrap_or(0.0).log10() + shift as f64 * std::f64::consts::LOG10_2
}

impl Series {
    /// `None` while there is nothing to draw.
    pub fn new(summary: &Summary) -> Option<Self> {
        if let Some(distribution) = &summary.distribution {
            let counts = distribution.counts();
            return Some(Self {
                bars: counts.iter().map(Bar::exact).collect(),
                pitch: counts.iter().fold(0, |step, (weight, _)| num_integer::gcd(step, *weight)).max(1),
                log_size: Some(log10(&counts.iter().map(|(_, count)| count).sum())),
            });
        }
        let estimate = summary.estimate.as_ref()?;
        let bins = &estimate.bins;
        let bar = |bin: &Bin| Bar { from: bin.from, to: bin.to, value: Value::Estimated(bin.clone()) };
        Some(Self {
            bars: bins.iter().map(bar).collect(),
            pitch: bins.first().map(|bin| bin.to - bin.from + estimate.step)?,
            log_size: None,
        })
    }

    pub fn is_estimate(&self) -> bool {
        self.log_size.is_none()
    }

    /// The weights whose bars would show on a linear scale. All of an estimate does.
    pub fn bulk(&self) -> RangeInclusive<u128> {
        let height = |bar: &Bar| if let Value::Count(count) = &bar.value { count.bits() } else { 0 };
        let tallest = self.bars.iter().map(height).max().unwrap_or(0);
        let mut visible = self.bars.iter().filter(|bar| height(bar) + 16 > tallest);
        let first = visible.next().map_or(0..=0, |bar| bar.from..=bar.to);
        *first.start()..=visible.next_back().map_or(*first.end(), |bar| bar.to)
    }

    /// Keeps the bars in `shown`, and joins exact ones into bars of `pitch`, a multiple of their own.
    pub fn fit(&mut self, shown: &RangeInclusive<u128>, pitch: u128) {
        let (start, end) = (shown.start() / pitch * pitch, (shown.end() / pitch + 1) * pitch);
        self.bars.retain(|bar| bar.to >= start && bar.from < end);
        if self.is_estimate() || pitch == self.pitch {
            return;
        }
        let join = |bars: &[Bar]| {
            let counts =
                bars.iter().filter_map(|bar| if let Value::Count(count) = &bar.value { Some(count) } else { None });
            let from = bars[0].from / pitch * pitch;
            Bar { from, to: from + pitch - self.pitch, value: Value::Count(counts.sum()) }
        };
        self.bars = self.bars.chunk_by(|a, b| a.from / pitch == b.from / pitch).map(join).collect();
        self.pitch = pitch;
    }
}
