//! Cyclotomic cosets, and the minimal polynomials of the n-th roots of unity over F_p.
//!
//! Only one factor is found by splitting: that of a primitive root ζ. Every other is the minimal
//! polynomial of a power of ζ, which also tells which coset belongs to which factor.

use num_bigint::BigUint;

use super::{GaloisRing, Poly, Zq, integers, poly};

/// The orbits {i, ip, ip², …} modulo n, each starting at its least member.
pub fn cosets(p: u32, n: usize) -> Vec<Vec<usize>> {
    let step = p as usize % n;
    let mut seen = vec![false; n];
    let mut orbit = |start: usize| -> Vec<usize> {
        std::iter::successors(Some(start), |i| Some(i * step % n))
            .take_while(|&i| !std::mem::replace(&mut seen[i], true))
            .collect()
    };
    (0..n).map(&mut orbit).filter(|coset| !coset.is_empty()).collect()
}

/// For each coset, the minimal polynomial of ζ^i for i in it.
pub(super) fn minimal_polynomials(field: Zq, n: usize, cosets: &[Vec<usize>]) -> Vec<Poly> {
    let f = primitive_factor(field, n, cosets);
    let m = f.len() - 1;
    // The constant term of ζ^i. Every i-th entry of it satisfies the recurrence of ζ^i alone.
    let mut constants = poly::padded(vec![1], m);
    for i in m..n {
        constants.push(field.neg(field.dot(&f[..m], &constants[i - m..])));
    }
    let minimal = |coset: &Vec<usize>| {
        let sequence: Vec<u32> = (0..2 * coset.len()).map(|j| constants[coset[0] * j % n]).collect();
        berlekamp_massey(field, &sequence)
    };
    cosets.iter().map(minimal).collect()
}

/// One irreducible factor of the n-th cyclotomic polynomial, by Cantor–Zassenhaus splitting.
fn primitive_factor(field: Zq, n: usize, cosets: &[Vec<usize>]) -> Poly {
    let degree = cosets.iter().map(Vec::len).max().unwrap_or(1);
    let mut f = cyclotomic_polynomial(field, n);
    let mut rng = fastrand::Rng::with_seed(0);
    while f.len() - 1 > degree {
        let splitter = random_splitter(field, n, cosets, &f, &mut rng);
        let g = poly::extended_gcd(field, &splitter, &f).0;
        if 1 < g.len() && g.len() < f.len() {
            f = if 2 * g.len() <= f.len() + 1 { g } else { poly::div_rem(field, &f, &g).0 };
        }
    }
    f
}

/// Φ_n, from Φ_{kr}(x) = Φ_k(x^r)/Φ_k(x) for a new prime r, and Φ_k(x^r) for an old one.
fn cyclotomic_polynomial(field: Zq, n: usize) -> Poly {
    let stretch = |f: &[u32], r: usize| poly::substitute(f, r, f.len() * r);
    let mut f = poly::x_to_the_n_minus_one(field, 1);
    let mut rest = n;
    for r in integers::prime_factors(n as u64) {
        f = poly::div_rem(field, &stretch(&f, r as usize), &f).0;
        rest /= r as usize;
    }
    stretch(&f, rest)
}

/// A polynomial that each irreducible factor of `f` divides with probability near one half.
///
/// Polynomials that are constant on cosets take values in F_p at every root of unity, so for odd p
/// their (p − 1)/2-th power is ±1 or 0 there.
fn random_splitter(field: Zq, n: usize, cosets: &[Vec<usize>], f: &[u32], rng: &mut fastrand::Rng) -> Poly {
    let on_cosets = |value: &mut dyn FnMut(usize) -> u32| {
        let mut a = vec![0; n];
        for coset in cosets {
            let value = value(coset[0]);
            coset.iter().for_each(|&i| a[i] = value);
        }
        a
    };
    let base = on_cosets(&mut |_| rng.u32(..field.p()));
    let half = (field.p() / 2).into();
    let power = if cosets.len() * n < f.len() * f.len() {
        // With few cosets, one coefficient for each is less work than a product modulo f.
        integers::power(poly::padded(vec![1], n), &base, integers::bits(&BigUint::from(half)), |a, b| {
            let reversed: Vec<u32> = b.iter().chain(b).rev().copied().collect();
            on_cosets(&mut |i| field.dot(a, &reversed[n - 1 - i..]))
        })
    } else {
        let ring = GaloisRing::new(field, f.to_vec());
        ring.pow(&ring.reduce(&base), half)
    };
    poly::sub(field, &power, &[1])
}

/// The monic characteristic polynomial of the shortest recurrence that generates `sequence`.
fn berlekamp_massey(field: Zq, sequence: &[u32]) -> Poly {
    let reversed: Vec<u32> = sequence.iter().rev().copied().collect();
    let (mut current, mut previous) = (vec![1], vec![1]);
    let (mut length, mut gap, mut inverse) = (0, 1, 1);
    for i in 0..sequence.len() {
        let discrepancy = field.dot(&current, &reversed[sequence.len() - 1 - i..]);
        if discrepancy != 0 {
            let mut next = poly::padded(current.clone(), current.len().max(previous.len() + gap));
            field.add_multiple(&mut next[gap..], field.neg(field.mul(discrepancy, inverse)), &previous);
            if 2 * length <= i {
                (length, gap, inverse, previous) = (i + 1 - length, 0, field.inverse(discrepancy), current);
            }
            current = next;
        }
        gap += 1;
    }
    poly::padded(current, length + 1).into_iter().rev().collect()
}
