//! The best code of each size that the atlas knows. `scripts/atlas` writes the table.

use crate::code::{Parameters, Ring};
use crate::linear::Weight;
use crate::notation::with_check;

/// Each space has a line with the start of its labels, then one for each size exponent from 1: the groups of a label,
/// the Lee distance, and `unproven` if a better code may exist. It is empty where the atlas has no code.
///
/// Sizes and check characters are left out because they compress badly, and the page carries this table.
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
    let [p, s, n] = parameters.numbers();
    let start = format!("p{p}s{s}n{n}-{}", if ring == Ring::Zq { "z-" } else { "" });
    let from_space = TABLE.lines().filter(|_| is_lee).skip_while(|&line| line != start);
    let line = from_space.skip(1).take_while(|line| !line.ends_with('-')).nth(size_exponent.checked_sub(1)?)?;
    let mut cells = line.split(' ');
    let (groups, distance) = (cells.next()?, cells.next()?.parse().ok()?);
    Some(Entry { label: with_check(format!("{start}{groups}-")), distance, proven: cells.next().is_none() })
}
