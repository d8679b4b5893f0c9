//! What to search for.

use std::ops::RangeInclusive;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::Found;
use crate::code::{Code, Family, Kind, Parameters, Space};
use crate::error::{Error, excerpt};
use crate::notation::text::without_scripts;
use crate::weights::Weight;

/// It is stored in progress files, so a new field needs a default.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Query {
    /// p, s and n.
    pub parameters: [u64; 3],
    pub kind: Kind,
    pub size_exponents: RangeInclusive<u32>,
    /// With s entries.
    pub code_type: Option<Vec<usize>>,
    pub weight: Weight,
    /// 0 for no filter. A code whose bounds leave the question open is kept.
    pub least_distance: u64,
    pub one_per_class: bool,
    /// `None` to walk the whole family.
    pub sample: Option<Sample>,
    /// Counted from 1, and the number of shards.
    pub shard: (u64, u64),
    /// The modelled time after which a code's distance is left as bounds.
    pub milliseconds_per_code: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sample {
    pub count: u64,
    pub seed: u64,
}

impl Query {
    /// Every code of one kind, with its Lee distance.
    pub fn new(parameters: Parameters, kind: Kind) -> Self {
        Self {
            parameters: parameters.numbers(),
            kind,
            size_exponents: 0..=u32::MAX,
            code_type: None,
            weight: Weight::Lee,
            least_distance: 0,
            one_per_class: false,
            sample: None,
            shard: (1, 1),
            milliseconds_per_code: 2000,
        }
    }

    /// The candidates: the codes of this kind, and as far as possible only those of the right size.
    pub fn family(&self, space: &Space) -> Family {
        let exponent = |rows: &Vec<usize>| {
            let terms = rows.iter().rev().zip(1..).map(|(&count, order)| count.saturating_mul(order));
            u32::try_from(terms.fold(0, usize::saturating_add)).unwrap_or(u32::MAX)
        };
        let sizes = self.code_type.as_ref().map(exponent).map_or(self.size_exponents.clone(), |size| size..=size);
        Family::with_sizes(space, self.kind, sizes)
    }

    /// The number of positions, for a family of this many codes; `None` if it is too large to walk.
    pub fn positions(&self, codes: &BigUint) -> Option<u64> {
        let all = u64::try_from(codes).ok();
        self.sample.map_or(all, |sample| Some(sample.count.min(all.unwrap_or(u64::MAX))))
    }

    /// How many codes a row stands for.
    pub fn codes_in(&self, row: &Found) -> u64 {
        if self.one_per_class && self.sample.is_none() { row.class_size as u64 } else { 1 }
    }

    /// The filters that need no weights.
    pub(super) fn admits(&self, code: &Code) -> bool {
        self.size_exponents.contains(&(code.size_exponent() as u32))
            && self.code_type.as_ref().is_none_or(|wanted| *wanted == code.code_type())
    }
}

/// Size exponents: `30`, `20-40`, `20-` or `-40`.
pub fn parse_sizes(text: &str) -> Result<RangeInclusive<u32>, Error> {
    let plain = text.replace("..", "-").replace(['–', '−'], "-");
    let (low, high) = plain.split_once('-').unwrap_or((&plain, &plain));
    let end = |text: &str, open: u32| if text.trim().is_empty() { Some(open) } else { text.trim().parse().ok() };
    let range = end(low, 0).zip(end(high, u32::MAX)).map(|(low, high)| low..=high).filter(|range| !range.is_empty());
    range.ok_or_else(|| {
        Error::new(format!(
            "“{}” is not a size exponent or a rising range of them, such as 30 or 20-40.",
            excerpt(text)
        ))
    })
}

/// The numbers of rows by valuation, as `14,2`; or a product in any order, as `4^14 2^2`, `2^{2}4^{14}` or `4¹⁴2²`.
pub fn parse_type(parameters: Parameters, text: &str) -> Result<Vec<usize>, Error> {
    let (p, s, plain) = (parameters.p(), parameters.s(), without_scripts(text).replace(['{', '$'], ""));
    let mut rows = vec![None; s as usize];
    for (i, part) in plain.split([',', ' ', '[', ']', '}', '*', '·']).filter(|part| !part.is_empty()).enumerate() {
        let (valuation, count) = if plain.contains('^') {
            let (order, count) = part.split_once('^').unwrap_or((part, "1"));
            ((0..s).position(|i| order.parse() == Ok(p.pow(s - i))), count)
        } else {
            (Some(i), part)
        };
        let slot = valuation.and_then(|i| rows.get_mut(i)).filter(|slot| slot.is_none());
        let Some((slot, count)) = slot.zip(count.parse().ok()) else {
            return Err(Error::new(format!(
                "“{}” is not a type: give the numbers of rows of the {s} valuations, separated by commas, \
                 or a product of powers such as {}^3.",
                excerpt(text),
                parameters.q()
            )));
        };
        *slot = Some(count);
    }
    Ok(rows.into_iter().map(Option::unwrap_or_default).collect())
}
