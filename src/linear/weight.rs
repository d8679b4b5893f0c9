//! The weights of words.

use serde::{Deserialize, Serialize};

use crate::algebra::Zq;

/// A way to weigh a word. All but Hamming add up over the entries r of the Z_q-code, such as a Gray image.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Weight {
    /// min(r, q − r)
    #[default]
    Lee,
    /// The number of nonzero coordinates over the code's own ring.
    Hamming,
    /// min(r, q − r)²
    Euclidean,
    /// p^(s−1) for a nonzero multiple of p^(s−1), and (p − 1)p^(s−2) for any other nonzero r.
    Homogeneous,
    /// The number of nonzero entries of the Z_q-code.
    ImageHamming,
}

impl Weight {
    pub(crate) const ALL: [Self; 5] =
        [Self::Lee, Self::Hamming, Self::Euclidean, Self::Homogeneous, Self::ImageHamming];

    /// The name in flags, links and JSON.
    pub(crate) fn key(self) -> &'static str {
        match self {
            Self::Lee => "lee",
            Self::Hamming => "hamming",
            Self::Euclidean => "euclidean",
            Self::Homogeneous => "homogeneous",
            Self::ImageHamming => "image-hamming",
        }
    }

    pub(crate) fn from_key(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|weight| weight.key().eq_ignore_ascii_case(key))
    }

    /// The name at the start of a sentence.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Lee => "Lee",
            Self::Hamming => "Hamming",
            Self::Euclidean => "Euclidean",
            Self::Homogeneous => "Homogeneous",
            Self::ImageHamming => "Image Hamming",
        }
    }

    /// The name within a sentence.
    pub(crate) fn adjective(self) -> &'static str {
        match self {
            Self::Homogeneous => self.key(),
            Self::ImageHamming => "image Hamming",
            _ => self.name(),
        }
    }

    /// How many entries of the image are weighed together as one symbol.
    pub(crate) fn span(self) -> usize {
        if self == Self::Hamming { 2 } else { 1 }
    }

    /// The weight of one entry on its own.
    #[inline(always)]
    pub(crate) fn of_entry(self, zq: Zq, r: u32) -> u64 {
        let lee = u64::from(r.min(zq.q() - r));
        match self {
            Self::Lee => lee,
            Self::Hamming | Self::ImageHamming => (r != 0).into(),
            Self::Euclidean => lee * lee,
            Self::Homogeneous => {
                let socle = zq.q() / zq.p();
                let weight = if r.is_multiple_of(socle) { socle } else { socle - socle / zq.p() };
                u64::from(weight) * u64::from(r != 0)
            }
        }
    }

    /// The sum of [`Self::of_entry`]. Euclidean weights can pass 2⁶⁴.
    #[inline]
    pub(crate) fn of_entries(self, zq: Zq, entries: &[u32]) -> u128 {
        let sum = |weight: Self| entries.iter().map(|&r| weight.of_entry(zq, r)).sum::<u64>().into();
        match self {
            // Sums of 32-bit lanes vectorise best, and q < 2¹⁹ keeps them from overflowing.
            Self::Lee if zq.q() < 1 << 19 => entries.iter().map(|&r| r.min(zq.q() - r)).sum::<u32>().into(),
            Self::Lee => sum(Self::Lee),
            Self::Hamming | Self::ImageHamming => sum(Self::Hamming),
            Self::Euclidean => entries.iter().map(|&r| u128::from(self.of_entry(zq, r))).sum(),
            Self::Homogeneous => sum(Self::Homogeneous),
        }
    }

    /// The weight of a word of the Gray image.
    pub(crate) fn of_word(self, zq: Zq, word: &[u32]) -> u128 {
        match self {
            Self::Hamming => word.chunks(2).filter(|pair| pair.iter().any(|&r| r != 0)).count() as u128,
            _ => self.of_entries(zq, word),
        }
    }

    /// A number that divides the weight of every word whose entries are multiples of p^valuation.
    pub(crate) fn step(self, zq: Zq, valuation: u32) -> u64 {
        let least = self.of_entry(zq, zq.power_of_p(valuation));
        match self {
            Self::Homogeneous => num_integer::gcd(least, (zq.q() / zq.p()).into()),
            _ => least.max(1),
        }
    }

    /// The order of a group of Teichmüller scalars that keep the weight.
    pub(crate) fn scalars(self, zq: Zq) -> u64 {
        match self {
            Self::Hamming | Self::ImageHamming | Self::Homogeneous => (zq.p() - 1).into(),
            Self::Lee | Self::Euclidean => (zq.p() - 1).min(2).into(),
        }
    }
}
