//! Polynomials over Z_q.

use num_bigint::BigUint;

use super::Zq;

/// Coefficients from the constant up, with no trailing zero.
pub type Poly = Vec<u32>;

pub fn trimmed(mut a: Vec<u32>) -> Poly {
    a.truncate(a.iter().rposition(|&c| c != 0).map_or(0, |last| last + 1));
    a
}

/// The coefficients of `a`, filled up with zeros to `length`.
pub fn padded(mut a: Poly, length: usize) -> Vec<u32> {
    a.resize(length, 0);
    a
}

pub fn monomial(coefficient: u32, degree: usize) -> Poly {
    let mut a = vec![0; degree + 1];
    a[degree] = coefficient;
    trimmed(a)
}

pub fn x_to_the_n_minus_one(zq: Zq, n: usize) -> Poly {
    sub(zq, &monomial(1, n), &[1])
}

/// The image in `zq` of a polynomial with any coefficients.
pub fn reduce(zq: Zq, a: &[u32]) -> Poly {
    trimmed(a.iter().map(|&c| zq.reduce(c.into())).collect())
}

/// `a + scalar · b`
pub fn add_multiple(zq: Zq, a: &[u32], scalar: u32, b: &[u32]) -> Poly {
    let mut sum = padded(a.to_vec(), a.len().max(b.len()));
    zq.add_multiple(&mut sum, scalar, b);
    trimmed(sum)
}

pub fn add(zq: Zq, a: &[u32], b: &[u32]) -> Poly {
    add_multiple(zq, a, 1, b)
}

pub fn sub(zq: Zq, a: &[u32], b: &[u32]) -> Poly {
    add_multiple(zq, a, zq.q() - 1, b)
}

pub fn scale(zq: Zq, scalar: u32, a: &[u32]) -> Poly {
    add_multiple(zq, &[], scalar, a)
}

/// The least valuation of a coefficient; s for zero.
pub fn valuation(zq: Zq, a: &[u32]) -> u32 {
    a.iter().map(|&c| zq.valuation(c)).min().unwrap_or(zq.s())
}

pub fn terms(a: &[u32]) -> usize {
    a.iter().filter(|&&c| c != 0).count()
}

/// Up to this many terms, a product is quickest row by row.
pub const FEW_TERMS: usize = 24;

pub fn mul(zq: Zq, a: &[u32], b: &[u32]) -> Poly {
    let (sparse, dense) = if terms(a) <= terms(b) { (a, b) } else { (b, a) };
    if terms(sparse) <= FEW_TERMS { mul_by_rows(zq, sparse, dense) } else { mul_by_kronecker(zq, a, b) }
}

fn mul_by_rows(zq: Zq, a: &[u32], b: &[u32]) -> Poly {
    let mut product = vec![0; a.len() + b.len()];
    for (i, &c) in a.iter().enumerate().filter(|&(_, &c)| c != 0) {
        zq.add_multiple(&mut product[i..], c, b);
    }
    trimmed(product)
}

/// Kronecker substitution: evaluate at a power of two so large that no coefficients overlap.
fn mul_by_kronecker(zq: Zq, a: &[u32], b: &[u32]) -> Poly {
    let largest = u128::from(zq.q() - 1).pow(2) * a.len().min(b.len()) as u128;
    let width = largest.ilog2() as usize / 8 + 1;
    let pack = |a: &[u32]| {
        // A coefficient fits its width, so what it writes past that is zero, and the next may overwrite it.
        let mut bytes = vec![0; a.len() * width + size_of::<u32>()];
        for (i, c) in a.iter().enumerate() {
            bytes[i * width..i * width + size_of::<u32>()].copy_from_slice(&c.to_le_bytes());
        }
        BigUint::from_bytes_le(&bytes)
    };
    let unpack = |bytes: &[u8]| {
        let wide = bytes.iter().rev().fold(0, |sum, &byte| sum << 8 | u128::from(byte));
        let high = if width > 8 { zq.reduce((wide >> 32) as u64).into() } else { (wide >> 32) as u64 };
        zq.reduce(high << 32 | u64::from(wide as u32))
    };
    trimmed((pack(a) * pack(b)).to_bytes_le().chunks(width).map(unpack).collect())
}

/// Quotient and remainder by a monic `f`.
pub fn div_rem(zq: Zq, a: &[u32], f: &[u32]) -> (Poly, Poly) {
    let m = f.len() - 1;
    debug_assert_eq!(f[m], 1);
    if a.len() <= m {
        return (Vec::new(), trimmed(a.to_vec()));
    }
    // Each coefficient is one dot product, so it is reduced once.
    let reversed: Vec<u32> = f.iter().rev().copied().collect();
    let mut quotient = vec![0; a.len() - m];
    for i in (0..quotient.len()).rev() {
        quotient[i] = zq.sub(a[i + m], zq.dot(&reversed[1..], &quotient[i + 1..]));
    }
    let remainder = (0..m).map(|i| zq.sub(a[i], zq.dot(&reversed[m - i..], &quotient))).collect();
    (trimmed(quotient), trimmed(remainder))
}

pub fn rem(zq: Zq, a: &[u32], f: &[u32]) -> Poly {
    div_rem(zq, a, f).1
}

/// `a` modulo xⁿ − 1.
pub fn fold(zq: Zq, mut a: Poly, n: usize) -> Poly {
    if a.len() > n {
        for chunk in a.split_off(n).chunks(n) {
            zq.add_row(&mut a, chunk);
        }
    }
    trimmed(a)
}

/// The product modulo xⁿ − 1.
pub fn mul_cyclic(zq: Zq, a: &[u32], b: &[u32], n: usize) -> Poly {
    fold(zq, mul(zq, a, b), n)
}

/// a(x^multiplier) modulo xⁿ − 1, for a multiplier prime to n and deg a < n.
pub fn substitute(a: &[u32], multiplier: usize, n: usize) -> Poly {
    let mut image = vec![0; n];
    for (i, &c) in a.iter().enumerate() {
        image[i * multiplier % n] = c;
    }
    trimmed(image)
}

/// Over a field: the monic gcd g of `a` and the monic `f`, and the h with a·h = g modulo f.
pub fn extended_gcd(field: Zq, a: &[u32], f: &[u32]) -> (Poly, Poly) {
    let (mut previous, mut current) = ((f.to_vec(), Vec::new()), (rem(field, a, f), vec![1]));
    while let Some(&leading) = current.0.last() {
        let inverse = field.inverse(leading);
        let monic = (scale(field, inverse, &current.0), scale(field, inverse, &current.1));
        // A quotient of degree d depends only on the d + 1 highest terms of the divisor.
        let low = (monic.0.len() - 1).saturating_sub(previous.0.len() - monic.0.len());
        let quotient = div_rem(field, &previous.0[low..], &monic.0[low..]).0;
        let step = |old: &[u32], new: &[u32]| sub(field, old, &mul(field, &quotient, new));
        current = (step(&previous.0, &monic.0), step(&previous.1, &monic.1));
        previous = monic;
    }
    previous
}

#[cfg(test)]
mod tests {
    use super::*;

    fn random(zq: Zq, length: usize, rng: &mut fastrand::Rng) -> Poly {
        trimmed((0..length).map(|_| rng.u32(..zq.q())).collect())
    }

    #[test]
    fn kronecker_matches_rows_and_division_undoes_it() {
        let mut rng = fastrand::Rng::with_seed(2);
        for (p, s) in [(2, 1), (2, 2), (2, 31), (3, 2), (251, 3), (4_294_967_291, 1)] {
            let zq = Zq::new(p, s);
            for _ in 0..30 {
                let [a, f] = [(); 2].map(|()| [random(zq, rng.usize(..90), &mut rng), vec![1]].concat());
                let r = random(zq, f.len() - 1, &mut rng);
                let product = mul_by_kronecker(zq, &a, &f);
                assert_eq!(product, mul_by_rows(zq, &a, &f));
                assert_eq!(div_rem(zq, &add(zq, &product, &r), &f), (a, r));
            }
        }
    }

    #[test]
    fn gcd_divides_both_and_satisfies_bezout() {
        let mut rng = fastrand::Rng::with_seed(3);
        for field in [Zq::new(2, 1), Zq::new(7, 1)] {
            for _ in 0..200 {
                let a = random(field, rng.usize(..30), &mut rng);
                let f = [random(field, rng.usize(..20), &mut rng), vec![0, 1]].concat();
                let (g, h) = extended_gcd(field, &a, &f);
                assert!(rem(field, &a, &g).is_empty() && rem(field, &f, &g).is_empty());
                assert_eq!(rem(field, &mul(field, &a, &h), &f), rem(field, &g, &f));
            }
        }
    }
}
