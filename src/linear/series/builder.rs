//! Putting a series together from the bottom up, leaving out what the section does not see.

use std::collections::BTreeMap;

use super::echelon::Echelon;
use super::{Layer, Section, Series};
use crate::algebra::Zq;
use crate::linear::{Automorphism, Word};

pub struct SeriesBuilder<'a> {
    series: Series,
    section: &'a Section,
    /// For each root, the span of the layers so far, as [`Self::project`] sees it.
    components: BTreeMap<u64, Echelon>,
    /// Whether a layer was left out for being a nonzero combination of others.
    has_relations: bool,
}

impl<'a> SeriesBuilder<'a> {
    pub fn new(zq: Zq, shift: Automorphism, order: u64, section: &'a Section) -> Self {
        let series = Series { zq, shift, order, layers: Vec::new() };
        Self { series, section, components: BTreeMap::new(), has_relations: false }
    }

    /// Takes the next layer of a series of the whole code, whose valuation is among the section's.
    ///
    /// Returns its place, if it is a layer of the section too.
    pub fn offer(&mut self, layer: Layer) -> Option<usize> {
        if let Section::Digits(_) = self.section {
            self.series.layers.push(layer);
            return Some(self.series.layers.len() - 1);
        }
        if self.is_new(layer.root, &layer.generator) {
            return Some(self.push(layer));
        }
        self.has_relations |= self.project(&layer.generator).iter().any(|&entry| entry != 0);
        None
    }

    pub fn finish(mut self) -> Series {
        // A relation lets other layers carry into the flipped ones.
        if self.has_relations || self.series.zq.p() != 2 {
            self.series.layers.iter_mut().for_each(|layer| layer.flips.clear());
        }
        self.series
    }

    /// The layers so far span p to this power elements.
    pub(super) fn size_exponent(&self) -> usize {
        self.series.layers.iter().map(Layer::degree).sum()
    }

    /// Whether a word of the component lies outside the layers that were pushed.
    pub(super) fn is_new(&mut self, root: u64, word: &[u32]) -> bool {
        let projected = self.project(word);
        !self.components.entry(root).or_default().contains(self.series.zq, projected)
    }

    /// The generator must be new, and p times it must not be. Returns the layer's place.
    pub(super) fn push(&mut self, layer: Layer) -> usize {
        for row in self.series.rows(&layer) {
            let projected = self.project(&row);
            self.components.entry(layer.root).or_default().insert(self.series.zq, projected);
        }
        self.series.layers.push(layer);
        self.series.layers.len() - 1
    }

    /// A linear map whose kernel is what the section is taken modulo.
    fn project(&self, word: &[u32]) -> Word {
        let zq = self.series.zq;
        match self.section {
            Section::Digits(valuations) => {
                let scalar = zq.power_of_p(zq.s() - valuations.end);
                word.iter().map(|&entry| zq.mul(scalar, entry)).collect()
            }
            Section::Modulo(symbols) => {
                let checks = symbols.checks();
                let syndrome = |symbol| checks.iter().map(move |check| zq.dot(&check.entries, symbol));
                word.chunks(symbols.length()).flat_map(syndrome).collect()
            }
        }
    }
}
