//! The labels of all other codes, which hold the leading rows of the canonical generator matrix.
//!
//! The groups are the kind, the ring, the shift, the pivots and the entries. All but the first are one number each.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::{Parts, RADIX, WRONG_CHECK, assemble, refusal};
use crate::algebra::Zq;
use crate::algebra::integers::{from_digits, to_digits};
use crate::code::{Alphabet, AnyCode, GrayMap, Layout, PairRing, Parameters, Relation, Run, Span, Word, check_length};
use crate::error::Error;
use crate::limits;

/// The kind of a bare matrix.
const MATRIX: &str = "m";
/// The kinds of blocks without and with a fixed symbol. The number of blocks follows, in decimal.
const BLOCKS: [char; 2] = ['x', 'y'];
const GROUPS: usize = 5;
/// The most bits in the digits of the entries. It is part of the format: it decides which codes have labels.
const MOST_BITS: usize = 100_000;

/// No group of a cyclic code starts so: its first digit is at most s, and a second digit follows.
pub fn is_kind(group: &str) -> bool {
    group == MATRIX || group.starts_with(BLOCKS)
}

pub fn write(span: &Span) -> Option<String> {
    let (Alphabet { zq, pairs }, layout) = (span.alphabet(), span.layout());
    let (leading, valuations) = (span.leading_rows(), span.pivot_valuations());
    if leading.iter().map(|(run, _)| count_digits(run, &valuations)).sum::<usize>() > most_digits(zq) {
        return None;
    }
    let (n, kind) = match layout.n {
        1 => (layout.blocks, MATRIX.to_owned()),
        n => (n, format!("{}{}", BLOCKS[usize::from(layout.has_fixed_symbol)], layout.blocks)),
    };
    let ring = pairs
        .map_or(Vec::new(), |PairRing { relation, gray }| [&[relation.a, relation.b], gray.0.as_flattened()].concat());
    let mut digits = Vec::new();
    for (run, row) in leading {
        for (&entry, &valuation) in row.iter().zip(&valuations) {
            digits.extend((run.valuation..valuation).map(|place| entry / zq.power_of_p(place) % zq.p()));
        }
    }
    let numbers = [
        from_digits(&ring, zq.q()),
        from_digits(&[layout.shift.0, layout.shift.1], zq.q()),
        write_pivots(span.alphabet(), layout, &valuations),
        from_digits(&digits, zq.p()),
    ];
    let groups = [kind].into_iter().chain(numbers.map(|number| number.to_str_radix(RADIX)));
    Some(assemble([zq.p().into(), zq.s().into(), n as u64], groups))
        .filter(|text| text.len() <= limits::LABEL_CHARACTERS)
}

/// Whether the dual is sure to have too many digits.
///
/// The whole matrices of a code and of its dual have equally many, and their blocks are equally long. A leading row
/// stands for at most n rows, each with as many digits as it has.
pub fn is_dual_too_large(span: &Span) -> bool {
    let valuations = span.pivot_valuations();
    let all: usize = span.leading_rows().iter().map(|(run, _)| run.count * count_digits(run, &valuations)).sum();
    all / span.layout().n > most_digits(span.alphabet().zq)
}

fn most_digits(zq: Zq) -> usize {
    MOST_BITS / ((zq.p() - 1).ilog2() as usize + 1)
}

/// How many digits in base p each row of the run has.
///
/// A row of valuation v is a multiple of p^v, and lies below p^w in a column whose pivot has the valuation w.
fn count_digits(run: &Run, valuations: &[u32]) -> usize {
    valuations.iter().map(|valuation| valuation.saturating_sub(run.valuation) as usize).sum()
}

/// For each track and each valuation, the number of pivots, as a digit in base 1 + the columns that are left.
fn write_pivots(alphabet: Alphabet, layout: Layout, valuations: &[u32]) -> BigUint {
    let (mut number, mut place) = (BigUint::ZERO, BigUint::from(1u32));
    for track in layout.tracks(alphabet.symbol_length()) {
        let mut left = track.len();
        for valuation in 0..alphabet.zq.s() {
            let count = track.iter().filter(|&&column| valuations[column] == valuation).count();
            number += &place * count;
            place *= left + 1;
            left -= count;
        }
    }
    number
}

/// The runs, and the valuation at each column.
fn read_pivots(alphabet: Alphabet, layout: Layout, mut number: BigUint) -> (Vec<Run>, Vec<u32>) {
    let s = alphabet.zq.s();
    let (mut runs, mut valuations) = (Vec::new(), vec![s; layout.symbols() * alphabet.symbol_length()]);
    for track in layout.tracks(alphabet.symbol_length()) {
        let mut left = &track[..];
        for valuation in 0..s {
            let digit;
            (number, digit) = number.div_rem(&(left.len() + 1).into());
            let pivots;
            (pivots, left) = left.split_at(digit.to_usize().unwrap_or(0));
            pivots.iter().for_each(|&column| valuations[column] = valuation);
            runs.extend(pivots.last().map(|&last| Run { valuation, last, count: pivots.len() }));
        }
    }
    (runs, valuations)
}

pub fn read(parts: &Parts) -> Result<AnyCode, Error> {
    let zq = Parameters::parse_ring(parts.p, parts.s).map_err(|error| error.within("The label is damaged."))?;
    if parts.is_cut_short(GROUPS) {
        return Err(refusal("cut short: it needs five groups after the header, then three check characters"));
    }
    // Building the code can be long work, so a damaged label is refused first.
    if !parts.has_right_check() {
        return Err(refusal(WRONG_CHECK));
    }
    let code = decode(zq, parts).filter(|code| code.label().as_deref() == Some(parts.label));
    code.ok_or_else(|| refusal("damaged: it is not the label of any code"))
}

/// Some code, which has this label if any has.
fn decode(zq: Zq, parts: &Parts) -> Option<AnyCode> {
    let &[kind, ring, shift, pivots, entries, _] = &parts.groups[..] else { return None };
    let number = |group: &str| BigUint::parse_bytes(group.as_bytes(), RADIX);
    let pairs = (ring != "0")
        .then_some(digits_of(&number(ring)?, zq.q())?)
        .map(|[a, b, g0, g1, g2, g3]| PairRing { relation: Relation { a, b }, gray: GrayMap([[g0, g1], [g2, g3]]) });
    let (alphabet, shift) = (Alphabet { zq, pairs }, digits_of::<2>(&number(shift)?, zq.q())?.into());
    if pairs.is_some_and(|pairs| !pairs.gray.is_invertible(zq)) || !alphabet.is_unit(shift) {
        return None;
    }
    let size = |text: &str| text.parse().ok().filter(|&size| check_length(size).is_ok());
    let layout = match (kind, size(parts.n)?) {
        (MATRIX, n) => Layout::bare(n),
        (_, n) => Layout { n, blocks: size(&kind[1..])?, has_fixed_symbol: kind.starts_with(BLOCKS[1]), shift },
    };
    let length = layout.symbols() * alphabet.symbol_length();
    check_length(length).ok()?;

    let (runs, valuations) = read_pivots(alphabet, layout, number(pivots)?);
    let count =
        Some(runs.iter().map(|run| count_digits(run, &valuations)).sum()).filter(|&count| count <= most_digits(zq))?;
    let mut digits = Some(to_digits(&number(entries)?, zq.p())).filter(|digits| digits.len() <= count)?.into_iter();
    let leading = runs.into_iter().map(|run| {
        let entry = |&valuation: &u32| -> u32 {
            (run.valuation..valuation).map(|place| digits.next().unwrap_or(0) * zq.power_of_p(place)).sum()
        };
        let mut row: Word = valuations.iter().map(entry).collect();
        row[run.last] = zq.power_of_p(run.valuation);
        (run, row)
    });
    AnyCode::spanned_if_linear(alphabet, length, Span::rows_from_leading(alphabet, layout, leading.collect()))
}

/// Exactly N digits, least first.
fn digits_of<const N: usize>(number: &BigUint, base: u32) -> Option<[u32; N]> {
    let digits = (*number < BigUint::from(base).pow(N as u32)).then(|| to_digits(number, base))?;
    Some(std::array::from_fn(|i| digits.get(i).copied().unwrap_or(0)))
}
