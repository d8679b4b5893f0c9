//! Reading the filters on size and type as people write them.

use std::ops::RangeInclusive;

use crate::code::Parameters;
use crate::error::{Error, excerpt};
use crate::notation::read_size;
use crate::notation::text::without_scripts;

/// Size exponents: `30`, `20-40`, `20-` or `-40`, each also as a power such as `2^24`.
pub fn parse_sizes(parameters: Parameters, text: &str) -> Result<RangeInclusive<u32>, Error> {
    let exponent = |size: usize| u32::try_from(size).unwrap_or(u32::MAX);
    read_size(parameters.p(), text).map(|sizes| exponent(*sizes.start())..=exponent(*sizes.end()))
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
