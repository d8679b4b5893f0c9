//! A method with a second way of listing, which a pass takes if it is modelled as the quicker.

use std::cell::LazyCell;
use std::ops::Range;

use super::Proof;
use super::method::{Listing, Method};
use super::run::{Flow, Run};

/// A pass that is shorter than this would not repay setting up the second way.
const SHORT_PASS_NS: f64 = 300_000.0;

pub type MakeListing = Box<dyn FnOnce() -> Box<dyn Listing>>;

pub struct Cheaper {
    first: Box<dyn Method>,
    second: LazyCell<Box<dyn Listing>, MakeListing>,
    /// The reach of the pass that was prepared last, and whether it takes the second way.
    pass: Option<(u128, bool)>,
}

impl Cheaper {
    pub fn new(first: Box<dyn Method>, second: MakeListing) -> Self {
        Self { first, second: LazyCell::new(second), pass: None }
    }

    /// The modelled time of the quicker way, and whether that is the second.
    fn quicker(&self, reach: u128) -> (f64, bool) {
        let first_ns = self.first.cost_ns(reach);
        let second_ns = if first_ns < SHORT_PASS_NS { f64::INFINITY } else { self.second.cost_ns(reach) };
        (first_ns.min(second_ns), second_ns < first_ns)
    }

    fn chosen(&mut self) -> &mut dyn Listing {
        if let Some((_, true)) = self.pass { &mut **self.second } else { &mut *self.first }
    }
}

impl Listing for Cheaper {
    fn cost_ns(&self, reach: u128) -> f64 {
        self.quicker(reach).0
    }

    fn prepare(&mut self, reach: u128) -> Option<u64> {
        if self.pass.is_none_or(|(other, _)| other != reach) {
            let (_, is_second) = self.quicker(reach);
            if self.pass.is_some_and(|(_, was_second)| was_second != is_second) {
                self.release_tables();
            }
            self.pass = Some((reach, is_second));
        }
        self.chosen().prepare(reach)
    }

    fn list(&mut self, units: Range<u64>, run: &mut Run) -> Flow {
        self.chosen().list(units, run)
    }

    fn release_tables(&mut self) {
        self.chosen().release_tables();
    }
}

impl Method for Cheaper {
    fn proof(&self) -> Proof {
        self.first.proof()
    }

    fn step(&self) -> u128 {
        self.first.step()
    }

    fn probe(&mut self, seed: u64, run: &mut Run) -> Flow {
        self.first.probe(seed, run)
    }
}
