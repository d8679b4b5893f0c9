//! Seeded codes of every kind, for tests.

use super::{AnyCode, Generators};
use crate::algebra::{Zq, poly};
use crate::code::{Alphabet, Element, GrayMap, PairRing, Relation, Symbol};
use crate::linear::brute_force::random_rows;

fn random_symbol(alphabet: Alphabet, rng: &mut fastrand::Rng) -> Symbol {
    let q = alphabet.zq.q();
    (rng.u32(..q), if alphabet.pairs.is_some() { rng.u32(..q) } else { 0 })
}

fn random_alphabet(zq: Zq, rng: &mut fastrand::Rng) -> Alphabet {
    let mut entry = || rng.u32(..zq.q());
    let relation = Relation { a: entry(), b: entry() };
    let mut maps = std::iter::repeat_with(|| GrayMap([[entry(), entry()], [entry(), entry()]]));
    let gray = maps.find(|map| map.is_invertible(zq)).unwrap();
    let paper = PairRing::paper(zq);
    let pairs = [None, None, Some(paper), Some(PairRing { gray, ..paper }), Some(PairRing { relation, gray })];
    Alphabet { zq, pairs: pairs[rng.usize(..pairs.len())] }
}

/// Generators of a code whose Z_q-code is at most this long.
pub fn random_generators(zq: Zq, longest: usize, rng: &mut fastrand::Rng) -> Generators {
    let alphabet = random_alphabet(zq, rng);
    let symbols = longest / alphabet.symbol_length();
    let n = rng.usize(1..=symbols);
    let blocks = rng.usize(1..=symbols / n);
    let unit = std::iter::repeat_with(|| random_symbol(alphabet, rng)).find(|&unit| alphabet.is_unit(unit)).unwrap();
    let shift = if rng.bool() { (1, 0) } else { unit };
    let word = |_| {
        let scalar = zq.power_of_p(rng.u32(..zq.s()));
        let block = |_| {
            let (a, b) = (0..n + 2).map(|_| random_symbol(alphabet, rng)).unzip();
            // Multiples of x − 1 seldom generate everything.
            Element { a, b }.map(|part| poly::mul(zq, part, &[zq.neg(scalar), scalar]))
        };
        (0..blocks).map(block).collect()
    };
    Generators { zq, n, pairs: alphabet.pairs, shift, words: (0..1 + n % 2).map(word).collect() }
}

/// Seeded codes of every kind, each at most one symbol longer than `longest`.
pub fn random_codes(zq: Zq, longest: usize, seed: u64) -> impl Iterator<Item = AnyCode> {
    let mut rng = fastrand::Rng::with_seed(seed);
    std::iter::repeat_with(move || {
        let length = rng.usize(1..=longest);
        let code = match rng.u8(..4) {
            0 => AnyCode::from_rows(zq, length, random_rows(zq, length, rng.usize(..=length), &mut rng)),
            _ => AnyCode::from_generators(&random_generators(zq, longest, &mut rng)),
        };
        let code = if rng.u8(..3) == 0 { code.unwrap().extended().unwrap() } else { code.unwrap() };
        if rng.bool() { code.dual() } else { code }
    })
}

pub fn rings() -> impl Iterator<Item = Zq> {
    [(2, 1), (2, 2), (2, 3), (3, 1), (3, 2), (5, 2), (2, 31), (4_294_967_291, 1)]
        .into_iter()
        .map(|(p, s)| Zq::new(p, s))
}
