//! A lower bound from the torsion codes, which needs no matrix.

use crate::code::{Code, Shape};
use crate::linear::Weight;
use crate::sorting::sorted_distinct;

/// A word of valuation i is p^i(a + vb) with a and b, mod p, in cyclic codes over F_p. If a is not zero, at
/// least its weight of entries have valuation i; if it is, twice the weight of b have.
pub fn lower_bound(code: &Code, weight: Weight) -> u128 {
    let zq = code.space().zq();
    if weight == Weight::Hamming {
        return bch(code, |shape| shape.k < zq.s()).unwrap_or(0);
    }
    let valuations =
        sorted_distinct(code.shapes().flat_map(|(shape, _)| [shape.k, shape.k + shape.t]).filter(|&i| i < zq.s()));
    // Between these valuations the cyclic codes stay the same and the entries only get heavier.
    let at = |i: u32| {
        let entries =
            [bch(code, |shape| shape.k + shape.t <= i), bch(code, |shape| shape.k <= i).map(|bound| 2 * bound)];
        Some(entries.into_iter().flatten().min()? * u128::from(weight.of_entry(zq, zq.power_of_p(i))))
    };
    valuations.into_iter().filter_map(at).min().unwrap_or(0)
}

/// One more than the longest progression of zeros of the cyclic code with these nonzeros; `None` if it is zero.
fn bch(code: &Code, is_nonzero: impl Fn(Shape) -> bool) -> Option<u128> {
    let (space, n) = (code.space(), code.space().n());
    let nonzero: Vec<bool> =
        (0..n).map(|i| is_nonzero(code.ideals()[space.factorisation().factor_of_root(i)].shape())).collect();
    let start = nonzero.iter().position(|&is| is)?;
    // Steps in one coset, or in reciprocal cosets, give progressions of the same lengths.
    let factors = space.factors().iter().enumerate().filter(|&(j, factor)| j <= factor.reciprocal);
    let steps = factors.map(|(_, factor)| factor.coset[0]).filter(|&step| num_integer::gcd(step, n) == 1);
    let longest = |step: usize| {
        let (mut i, mut run, mut longest) = (start, 0, 0);
        for _ in 0..n {
            i = if i + step < n { i + step } else { i + step - n };
            run = if nonzero[i] { 0 } else { run + 1 };
            longest = longest.max(run);
        }
        longest
    };
    steps.map(longest).max().map(|zeros| zeros + 1)
}
