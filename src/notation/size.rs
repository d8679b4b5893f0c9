//! Sizes of codes, as a filter gives them: by the exponent of p, or as tables print them.

use std::ops::RangeInclusive;

use super::characters::plain;
use super::text::without_scripts;
use crate::error::{Error, excerpt};

/// The exponents of p in `24`, `20-40`, `2^24`, `2²⁴`, `4^12`, `4^11 2^2` or `2^20-2^40`. An end may be left open.
pub fn read_size(p: u32, text: &str) -> Result<RangeInclusive<usize>, Error> {
    let tidy: String = without_scripts(text).chars().map(plain).filter(|c| !"${}".contains(*c)).collect();
    let tidy = tidy.replace("**", "^").replace("..", "-").replace(" to ", "-").replace("words", "");
    let end = |text: &str, open: usize| if text.trim().is_empty() { Some(open) } else { exponent(p, text) };
    let (low, high) = tidy.split_once('-').unwrap_or((&tidy, &tidy));
    match (end(low, 0), end(high, usize::MAX)) {
        (Some(low), Some(high)) if low <= high => Ok(low..=high),
        _ => Err(Error::new(format!(
            "“{}” is not a size: write an exponent of {p} such as 24, a power such as {p}^24, \
             or a range such as 20-40.",
            excerpt(text)
        ))),
    }
}

fn exponent(p: u32, text: &str) -> Option<usize> {
    if !text.contains('^') {
        return text.trim().parse().ok();
    }
    let of_power = |power: &str| {
        let (base, exponent) = power.split_once('^')?;
        let base: u32 = if base == "p" { p } else { base.parse().ok()? };
        let logarithm = base.checked_ilog(p).filter(|&logarithm| p.pow(logarithm) == base)?;
        exponent.parse::<usize>().ok()?.checked_mul(logarithm as usize)
    };
    let powers = text.replace(" ^", "^").replace("^ ", "^");
    powers
        .split([' ', '*'])
        .filter(|power| !power.is_empty())
        .try_fold(0usize, |sum, power| sum.checked_add(of_power(power)?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_size_reads_as_tables_print_it() {
        for text in ["24", " 2^24 ", "2²⁴", "4^12", "$2^{24}$", "2**24", "p^24", "4¹¹2²", "2^24 words", "24-24"] {
            assert_eq!(read_size(2, text), Ok(24..=24), "{text}");
        }
        for text in ["20-40", "2^20 – 2^40", "2²⁰-2⁴⁰", "20..40", "20 to 40"] {
            assert_eq!(read_size(2, text), Ok(20..=40), "{text}");
        }
        assert_eq!((read_size(3, "9^2-"), read_size(3, "-5")), (Ok(4..=usize::MAX), Ok(0..=5)));
        for text in ["3^24", "40-20", "2^", "0^1", "2^99999999999999999999999", "many"] {
            assert!(read_size(2, text).unwrap_err().message().contains("not a size"), "{text}");
        }
    }
}
