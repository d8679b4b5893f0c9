//! The best code of each size that the atlas knows. `scripts/atlas` writes the table.

use crate::code::{Parameters, Ring};
use crate::linear::Weight;

/// A line has a label, its size exponent, its Lee distance, and `unproven` if a better code may exist.
const TABLE: &str = include_str!("atlas.txt");

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub label: String,
    /// Exact.
    pub distance: u128,
    /// Whether no cyclic code of this size and length has a greater distance.
    pub proven: bool,
}

/// The best cyclic code with p^`size_exponent` words, if the atlas has the space.
pub fn best_of_size(parameters: Parameters, ring: Ring, weight: Weight, size_exponent: usize) -> Option<Entry> {
    let is_lee = weight == Weight::Lee || (weight == Weight::Homogeneous && parameters.q() == 4);
    let ([p, s, n], size) = (parameters.numbers(), size_exponent.to_string());
    let header = format!("p{p}s{s}n{n}-");
    TABLE.lines().filter(|_| is_lee).find_map(|line| {
        let is_over_zq = line.strip_prefix(&header)?.starts_with("z-");
        let mut cells = line.split(' ');
        let (label, own_size, distance) = (cells.next()?, cells.next()?, cells.next()?.parse().ok()?);
        let entry = || Entry { label: label.into(), distance, proven: cells.next().is_none() };
        (is_over_zq == (ring == Ring::Zq) && own_size == size).then(entry)
    })
}
