//! Readers for the values that several commands take.

use crate::linear::Weight;

pub fn weight(text: &str) -> Result<Weight, String> {
    Weight::from_key(text)
        .ok_or_else(|| "the weights are lee, hamming, image-hamming, euclidean and homogeneous".into())
}

pub fn weight_or_none(text: &str) -> Result<Option<Weight>, String> {
    if text.eq_ignore_ascii_case("none") { Ok(None) } else { weight(text).map(Some) }
}

pub fn seconds(text: &str) -> Result<f64, String> {
    text.parse()
        .ok()
        .filter(|seconds| (0.0..=1e9).contains(seconds))
        .ok_or_else(|| "give a number of seconds from 0 to 1000000000".into())
}

pub fn shard(text: &str) -> Result<(u64, u64), String> {
    let numbers = text.split_once('/').and_then(|(i, n)| i.trim().parse().ok().zip(n.trim().parse().ok()));
    numbers.filter(|&(i, n)| 1 <= i && i <= n).ok_or_else(|| "write I/N with I from 1 to N, such as 2/8".into())
}
