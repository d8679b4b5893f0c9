//! How tasks name their code. A matrix may be megabytes long, so each runner is sent it once and then knows its number.

use std::sync::atomic::{AtomicU64, Ordering};

use serde::{Deserialize, Serialize};

use crate::code::{AnyCode, Recipe};
use crate::linear::Weight;

/// The code and the weight of one analysis.
#[derive(Clone)]
pub(super) struct Subject {
    /// No other analysis has it.
    pub number: u64,
    pub code: AnyCode,
    pub weight: Weight,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Reference {
    pub number: u64,
    pub weight: Weight,
    pub recipe: Option<Recipe>,
}

impl Subject {
    pub fn new(code: &AnyCode, weight: Weight) -> Self {
        static NEXT_NUMBER: AtomicU64 = AtomicU64::new(0);
        Self { number: NEXT_NUMBER.fetch_add(1, Ordering::Relaxed), code: code.clone(), weight }
    }

    /// A cyclic code's ideals are short enough to go with every task. Any other code goes only if it is asked for.
    pub fn reference(&self, is_asked_for: bool) -> Reference {
        let recipe = (is_asked_for || self.code.base().is_some()).then(|| self.code.recipe());
        Reference { number: self.number, weight: self.weight, recipe }
    }
}
