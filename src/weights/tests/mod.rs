//! Every method against weighing every word, and against each other where that is too slow.

mod costs;
mod cyclic_codes;
mod derived;
mod matrices;

use std::collections::BTreeMap;

use super::distribution::Counts;
use super::methods::{MAKERS, Method};
use super::metric::Metric;
use super::{Distribution, Tally};
use crate::code::{Code, Ring, Shape, Space, brute_force};
use crate::linear::brute_force::for_each_word;
use crate::linear::{LinearCode, Weight};

/// The definitions, written out apart from `Weight`'s own.
fn weigh(code: &LinearCode, weight: Weight, word: &[u32]) -> u128 {
    let (p, s, q) = (u64::from(code.zq().p()), code.zq().s(), u64::from(code.zq().q()));
    let entries = word.iter().map(|&r| u64::from(r)).filter(|&r| r != 0);
    let socle = p.pow(s - 1);
    match weight {
        Weight::Lee => entries.map(|r| u128::from(r.min(q - r))).sum(),
        Weight::Euclidean => entries.map(|r| u128::from(r.min(q - r).pow(2))).sum(),
        Weight::Hamming => word.chunks(code.symbol_length()).filter(|s| s.iter().any(|&r| r != 0)).count() as u128,
        Weight::ImageHamming => entries.count() as u128,
        Weight::Homogeneous => {
            entries.map(|r| u128::from(if r % socle == 0 { socle } else { socle / p * (p - 1) })).sum()
        }
    }
}

fn every_word(code: &LinearCode, weight: Weight) -> Counts {
    let mut counts: BTreeMap<u128, u64> = BTreeMap::new();
    for_each_word(code, |word| *counts.entry(weigh(code, weight, word)).or_default() += 1);
    counts.into_iter().map(|(weight, count)| (weight, count.into())).collect()
}

/// Random cyclic codes over either ring.
fn random_codes(space: &Space, seed: u64) -> impl Iterator<Item = Code> {
    brute_force::random_codes(space, seed).map(|code| match space.ring() {
        Ring::Paper => code,
        Ring::Zq => Code::new(space, code.shapes().map(|(shape, _)| Shape::principal(shape.k).into()).collect()),
    })
}

fn bits(code: &LinearCode) -> f64 {
    code.size_exponent() as f64 * f64::from(code.zq().p()).log2()
}

/// Runs the pieces in uneven stretches, last first, as workers might.
fn run_scattered(code: &LinearCode, method: &mut dyn Method) -> (Counts, Tally) {
    let (pieces, mut tally) = (method.plan().pieces, Tally::default());
    for range in [pieces / 2..pieces, 0..pieces / 7, pieces / 7..pieces / 2] {
        tally.merge(&method.run(range));
    }
    let distribution = Distribution::checked(code, method.finish(&tally));
    let distribution = distribution.unwrap_or_else(|| panic!("{} fails its checks on {code:?}", method.plan().method));
    (distribution.counts().to_vec(), tally)
}

fn quick_methods(code: &LinearCode, metric: Metric, seconds: f64) -> Vec<Box<dyn Method>> {
    let methods = MAKERS.iter().filter_map(|make| make(code, metric, seconds));
    methods.filter(|method| method.plan().seconds() < seconds).collect()
}

/// How often each method has been tried.
#[derive(Debug, Default)]
struct Trials(BTreeMap<String, usize>);

impl Trials {
    /// Holds every method that is modelled to be quick to the expected counts.
    fn check(&mut self, code: &LinearCode, weight: Weight, seconds: f64, expected: &Counts) {
        for mut method in quick_methods(code, Metric::new(code, weight), seconds) {
            let (counts, tally) = run_scattered(code, &mut *method);
            assert!(counts == *expected, "{}, {weight:?}, on {code:?}", method.plan().method);
            if let Some(word) = method.lightest_word(&tally) {
                assert!(word.len() == code.length() && code.contains(&word));
                assert_eq!(weigh(code, weight, &word), expected[1].0);
            }
            *self.0.entry(method.plan().method).or_default() += 1;
        }
    }

    fn check_by_every_word(&mut self, code: &LinearCode) {
        Weight::ALL.into_iter().for_each(|weight| self.check(code, weight, 0.01, &every_word(code, weight)));
    }

    fn assert_all_were_tried(&self, times: usize) {
        assert!(self.0.len() == MAKERS.len() && self.0.values().all(|&tried| tried >= times), "{self:?}");
    }
}

/// The same words, with nothing known of them.
fn bare(code: &LinearCode) -> LinearCode {
    LinearCode::from_rows(code.zq(), code.length(), code.words()).with_symbol_length(code.symbol_length())
}

impl LinearCode {
    /// The space whose MacWilliams identity this weight obeys: for the Lee weight over Z₄, that of the binary image.
    fn mac_williams_space(&self, weight: Weight) -> Option<super::HammingSpace> {
        Metric::new(self, weight).hamming_space()
    }

    /// The distribution of the dual over Z_q, from the code's own. `None` where the weight has no identity.
    fn dual_distribution(&self, weight: Weight, own: &Distribution) -> Option<Distribution> {
        Distribution::checked(&self.dual(), self.mac_williams_space(weight)?.transform(own.counts()))
    }
}
