//! What a walk adds up for each word.

use std::rc::Rc;

use crate::weights::metric::Metric;

/// A sum over the symbols of a word, where a symbol is one entry or one pair of entries. Zero scores 0.
#[derive(Clone)]
pub struct Score {
    /// Entries in a symbol: 1 or 2.
    pub span: usize,
    /// No word scores more.
    pub bound: u128,
    symbol: Rc<SymbolScore>,
}

type SymbolScore = dyn Fn(&[u32]) -> u64;

impl Score {
    pub fn new(span: usize, bound: u128, symbol: impl Fn(&[u32]) -> u64 + 'static) -> Self {
        Self { span, bound, symbol: Rc::new(symbol) }
    }

    /// The weight, in units of `step`.
    pub fn of_weight(metric: Metric, step: u64) -> Self {
        let bound = metric.greatest() / u128::from(step);
        match step {
            1 => Self::new(metric.span(), bound, move |symbol| metric.of_word(symbol) as u64),
            _ => Self::new(metric.span(), bound, move |symbol| metric.of_word(symbol) as u64 / step),
        }
    }

    pub fn of_word(&self, word: &[u32]) -> u128 {
        word.chunks_exact(self.span).map(|symbol| u128::from((self.symbol)(symbol))).sum()
    }
}
