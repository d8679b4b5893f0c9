//! Whole-coordinate quotients: if the code contains Iⁿ for a group I of symbols, walk C/Iⁿ and give each
//! symbol the weight enumerator of its coset of I.
//!
//! The walk's symmetries keep I and the weight, so they keep each coset's enumerator.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::Method;
use super::classes::{self, Classifier};
use crate::algebra::Zq;
use crate::linear::series::Section;
use crate::linear::{LinearCode, Word};
use crate::weights::expansion::{Class, Expansion, class};
use crate::weights::metric::Metric;
use crate::weights::walk::Orbits;

/// Every symbol is listed once, to sort it into its class.
const LARGEST_ALPHABET: u64 = 1 << 16;

pub fn method(code: &LinearCode, metric: Metric, _seconds_to_beat: f64) -> Option<Box<dyn Method>> {
    let zq = code.zq();
    let (section, symbols) = by_pairs(code).or_else(|| by_entries(code, metric))?;
    let orbits = Orbits::new(code, &section, metric)?;
    let span = symbols.length();
    let (class_of, enumerators) = coset_classes(metric, &symbols);
    let classify = Rc::new(move |symbol: &[u32]| (class_of[number(zq, symbol)], 1));
    let classifier = Classifier { span, classes: enumerators.len(), total: (code.length() / span) as u32, classify };
    let expansion = Expansion::new(code, enumerators, metric.greatest(), 0)?;
    classes::method("whole-coordinate quotient", &orbits, classifier, expansion)
}

fn can_list(zq: Zq, span: usize) -> bool {
    u64::from(zq.q()).pow(span as u32) <= LARGEST_ALPHABET
}

/// C/Iⁿ and I, where I is a group of pairs that is not all the multiples of some p^k.
fn by_pairs(code: &LinearCode) -> Option<(Section, LinearCode)> {
    // Iⁿ alone has n rows.
    let has_room = 2 * code.code_type().iter().sum::<usize>() >= code.length();
    let symbols = (code.symbol_length() == 2 && has_room && can_list(code.zq(), 2)).then(|| code.common_symbols())?;
    // I is p^k times all pairs, or zero, just when no valuation has a single row. `by_entries` covers that.
    symbols.code_type().contains(&1).then(|| (Section::Modulo(symbols.clone()), symbols))
}

/// C/Iⁿ and I, where I is all the multiples of p^k: a code with a pivot in every column holds them for its greatest k.
fn by_entries(code: &LinearCode, metric: Metric) -> Option<(Section, LinearCode)> {
    let (zq, span, code_type) = (code.zq(), metric.span(), code.code_type());
    let is_usable = code_type.iter().sum::<usize>() == code.length() && can_list(zq, span);
    let k = code_type.iter().rposition(|&rows| rows > 0).filter(|_| is_usable)? as u32;
    let row = |i: usize| (0..span).map(|j| if i == j { zq.power_of_p(k) } else { 0 }).collect();
    Some((Section::Digits(0..k), LinearCode::from_rows(zq, span, (0..span).map(row).collect())))
}

fn number(zq: Zq, symbol: &[u32]) -> usize {
    symbol.iter().fold(0, |number, &entry| number * zq.q() as usize + entry as usize)
}

/// Each symbol's class, and each class's enumerator. Cosets with the same enumerator share a class.
fn coset_classes(metric: Metric, symbols: &LinearCode) -> (Vec<u32>, Vec<Class>) {
    let (zq, span) = (metric.zq, symbols.length());
    // A symbol of one entry is held as a pair that starts with zero, which has the same number and weight.
    let pair = |word: &Word| [if span == 2 { word[0] } else { 0 }, word[span - 1]];
    let add = |a: [u32; 2], b: [u32; 2]| [zq.add(a[0], b[0]), zq.add(a[1], b[1])];
    let mut members = vec![[0, 0]];
    for row in symbols.rows() {
        let (so_far, order) = (members.len(), (zq.q() / zq.power_of_p(row.valuation)) as usize);
        (0..so_far * (order - 1)).for_each(|i| members.push(add(members[i], pair(&row.entries))));
    }

    let mut class_of = vec![u32::MAX; (zq.q() as usize).pow(span as u32)];
    let (mut enumerators, mut index) = (Vec::new(), BTreeMap::new());
    for start in 0..class_of.len() as u32 {
        if class_of[start as usize] != u32::MAX {
            continue;
        }
        let coset = || members.iter().map(|&member| add(member, [start / zq.q(), start % zq.q()]));
        let mut counts: BTreeMap<u64, i128> = BTreeMap::new();
        coset().for_each(|symbol| *counts.entry(metric.of_word(&symbol) as u64).or_default() += 1);
        let class = *index.entry(counts).or_insert_with_key(|counts| {
            enumerators.push(class(counts.iter().map(|(&weight, &count)| (count, weight))));
            enumerators.len() as u32 - 1
        });
        coset().for_each(|symbol| class_of[number(zq, &symbol)] = class);
    }
    (class_of, enumerators)
}
