//! The library, through its public functions alone.
#![cfg(not(target_arch = "wasm32"))]

mod api;
mod labels;
mod paper;
mod properties;

use ringcodes::{Parameters, Space};

fn space(p: u64, s: u64, n: u64) -> Space {
    Space::new(Parameters::new(p, s, n).unwrap())
}
