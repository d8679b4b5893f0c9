//! A weight as it acts on the words of one code.

use crate::algebra::Zq;
use crate::linear::{LinearCode, Weight};

#[derive(Clone, Copy, Debug)]
pub struct Metric {
    pub zq: Zq,
    length: usize,
    greatest: u128,
    /// Of weights that agree on this code, always the same one, so that each has the methods of all.
    weight: Weight,
    /// For q = 4, what the entry 2 weighs instead. The entries ±1 then weigh 1.
    two: Option<u64>,
}

/// Words of this many symbols from an alphabet of this size, under the Hamming weight.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HammingSpace {
    pub length: usize,
    pub alphabet: u64,
}

impl Metric {
    pub fn new(code: &LinearCode, weight: Weight) -> Self {
        let zq = code.zq();
        let weight = match code.effective_weight(weight) {
            Weight::Lee | Weight::Euclidean if zq.q() <= 3 => Weight::ImageHamming,
            Weight::Homogeneous if zq.s() == 1 => Weight::ImageHamming,
            Weight::Homogeneous if zq.q() == 4 => Weight::Lee,
            other => other,
        };
        Self { zq, length: code.length(), greatest: code.greatest_weight(weight), weight, two: None }
    }

    /// For q = 4. A word with a entries ±1 and b entries 2 weighs a + (length + 1)·b, which tells both.
    pub fn symmetrised(code: &LinearCode) -> Self {
        Self { two: Some(code.length() as u64 + 1), ..Self::new(code, Weight::Lee) }
    }

    /// How many entries are weighed together as one symbol.
    pub fn span(self) -> usize {
        self.weight.span()
    }

    pub fn of_entry(self, r: u32) -> u64 {
        self.two.filter(|_| r == 2).unwrap_or_else(|| self.weight.of_entry(self.zq, r))
    }

    /// The weight of some whole symbols.
    #[inline]
    pub fn of_word(self, word: &[u32]) -> u128 {
        match self.two {
            None => self.weight.of_word(self.zq, word),
            Some(_) => word.iter().map(|&r| u128::from(self.of_entry(r))).sum(),
        }
    }

    /// The greatest weight of any word of the code's length.
    pub fn greatest(self) -> u128 {
        self.two.map_or(self.greatest, |two| u128::from(two) * self.length as u128)
    }

    /// A number that divides the weight of every word whose entries are multiples of p^valuation.
    pub fn step(self, valuation: u32) -> u64 {
        self.two.map_or(self.weight.step(self.zq, valuation), |two| if valuation == 1 { two } else { 1 })
    }

    /// The order of a group of Teichmüller scalars that keep the weight.
    pub fn scalars(self) -> u64 {
        self.weight.scalars(self.zq)
    }

    /// Whether an entry keeps its weight under every unit, and not only under ±1.
    pub fn allows_any_units(self) -> bool {
        !matches!(self.weight, Weight::Lee | Weight::Euclidean)
    }

    pub fn is_homogeneous(self) -> bool {
        self.weight == Weight::Homogeneous
    }

    /// The space whose MacWilliams identity this weight obeys, if there is one.
    pub fn hamming_space(self) -> Option<HammingSpace> {
        let (q, span) = (u64::from(self.zq.q()), self.span());
        match self.weight {
            Weight::Hamming | Weight::ImageHamming => {
                Some(HammingSpace { length: self.length / span, alphabet: q.pow(span as u32) })
            }
            Weight::Lee if q == 4 && self.two.is_none() => Some(HammingSpace { length: 2 * self.length, alphabet: 2 }),
            _ => None,
        }
    }
}
