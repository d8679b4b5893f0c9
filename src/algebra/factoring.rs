//! The basic irreducible factors of xⁿ − 1 over Z_q, in the frozen order, and their idempotents.

use super::{GaloisRing, Poly, Zq, cyclotomic, poly};
use crate::sorting::CompactSort;

/// One monic basic irreducible factor f of xⁿ − 1.
#[derive(Debug)]
pub struct Factor {
    /// K = Z_q[x]/⟨f⟩.
    pub ring: GaloisRing,
    /// K/pK.
    pub field: GaloisRing,
    /// The i for which ζ^i is a root. ζ is a root of the first factor whose roots have order n.
    pub coset: Vec<usize>,
    /// The index of the factor whose roots are the inverses.
    pub reciprocal: usize,
}

impl Factor {
    pub fn polynomial(&self) -> &[u32] {
        self.ring.modulus()
    }

    pub fn degree(&self) -> usize {
        self.ring.degree()
    }
}

/// Z_q[x]/⟨xⁿ − 1⟩ as a product of Galois rings (Lemma 3.2).
#[derive(Debug)]
pub struct Factorisation {
    zq: Zq,
    factors: Vec<Factor>,
    /// For each i < n, the factor with the root ζ^i.
    factor_of_root: Vec<usize>,
}

impl Factorisation {
    /// `n` must be positive and prime to p.
    pub fn new(zq: Zq, n: usize) -> Self {
        let field = zq.residue_field();
        let cosets = cyclotomic::cosets(zq.p(), n);
        let residues = cyclotomic::minimal_polynomials(field, n, &cosets);
        let coset_of = index_of_members(&cosets, n);
        let order = frozen_order(&residues, |j| coset_of[(n - cosets[j][0]) % n]);

        // Splitting found some primitive root; name the roots by one that the order fixes.
        let primitive = order.iter().map(|&j| cosets[j][0]).find(|&i| num_integer::gcd(i, n) == 1).unwrap_or(0);
        let mut renamed = vec![Vec::new(); cosets.len()];
        for coset in &cosets {
            renamed[coset_of[coset[0] * primitive % n]].clone_from(coset);
        }
        let cosets: Vec<Vec<usize>> = order.iter().map(|&j| std::mem::take(&mut renamed[j])).collect();
        let factor_of_root = index_of_members(&cosets, n);
        let factor = |(&j, coset): (&usize, Vec<usize>)| Factor {
            ring: hensel_lift(zq, n, &residues[j]),
            field: GaloisRing::new(field, residues[j].clone()),
            reciprocal: factor_of_root[(n - coset[0]) % n],
            coset,
        };
        Self { zq, factors: order.iter().zip(cosets).map(factor).collect(), factor_of_root }
    }

    pub fn factors(&self) -> &[Factor] {
        &self.factors
    }

    /// The index of the factor with the root ζ^exponent.
    pub fn factor_of_root(&self, exponent: usize) -> usize {
        self.factor_of_root[exponent % self.n()]
    }

    /// (xⁿ − 1)/f_j
    pub fn cofactor(&self, j: usize) -> Poly {
        poly::div_rem(self.zq, &poly::x_to_the_n_minus_one(self.zq, self.n()), self.factors[j].polynomial()).0
    }

    pub fn idempotent(&self, j: usize) -> Poly {
        self.embed(j, &[1])
    }

    /// Σ e_j·a_j, the polynomial that is the j-th item modulo the j-th factor.
    pub fn combine(&self, components: impl Iterator<Item = Poly>) -> Poly {
        let mut sum = vec![0; self.n()];
        for (j, component) in components.enumerate().filter(|(_, component)| !component.is_empty()) {
            self.zq.add_row(&mut sum, &self.embed(j, &component));
        }
        poly::trimmed(sum)
    }

    fn embed(&self, j: usize, component: &[u32]) -> Poly {
        let ring = &self.factors[j].ring;
        poly::mul(self.zq, &ring.mul(component, &cofactor_inverse(ring, self.n())), &self.cofactor(j))
    }

    fn n(&self) -> usize {
        self.factor_of_root.len()
    }
}

fn index_of_members(cosets: &[Vec<usize>], n: usize) -> Vec<usize> {
    let mut index = vec![0; n];
    for (j, coset) in cosets.iter().enumerate() {
        coset.iter().for_each(|&i| index[i] = j);
    }
    index
}

/// x − 1; the other self-reciprocal factors; the smaller of each pair; their partners.
///
/// Labels rest on this order: it must never change.
fn frozen_order(residues: &[Poly], reciprocal: impl Fn(usize) -> usize) -> Vec<usize> {
    let keys: Vec<(usize, Poly)> = residues.iter().map(|f| (f.len(), f.iter().rev().copied().collect())).collect();
    let key = |j: usize| &keys[j];
    let mut ascending: Vec<usize> = (1..residues.len()).collect();
    ascending.compact_sort_by_key(|&j| key(j));
    let symmetric = ascending.iter().copied().filter(|&j| reciprocal(j) == j);
    let smaller: Vec<usize> = ascending.iter().copied().filter(|&j| key(j) < key(reciprocal(j))).collect();
    let partners = smaller.iter().map(|&j| reciprocal(j));
    [0].into_iter().chain(symmetric).chain(smaller.iter().copied()).chain(partners).collect()
}

/// The inverse of F = (xⁿ − 1)/f modulo f. Differentiating f·F gives n·xⁿ⁻¹ = f′F there, so it is x·f′/n.
fn cofactor_inverse(ring: &GaloisRing, n: usize) -> Poly {
    let zq = ring.zq();
    let scale = zq.inverse(zq.reduce(n as u64));
    let terms = ring.modulus().iter().enumerate().map(|(i, &c)| zq.mul(zq.mul(zq.reduce(i as u64), c), scale));
    ring.reduce(&terms.collect::<Vec<u32>>())
}

/// Newton's iteration on the factor: each step doubles the number of right p-adic digits.
fn hensel_lift(zq: Zq, n: usize, residue: &[u32]) -> GaloisRing {
    let mut ring = GaloisRing::new(zq, residue.to_vec());
    for _ in 0..zq.s().next_power_of_two().ilog2() {
        let error = ring.reduce(&poly::x_to_the_n_minus_one(zq, n));
        let correction = ring.mul(&error, &cofactor_inverse(&ring, n));
        ring = GaloisRing::new(zq, poly::add(zq, ring.modulus(), &correction));
    }
    ring
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn factors_multiply_out_and_vanish_on_their_cosets() {
        let small = [(2, 1), (2, 5), (3, 3), (5, 2), (13, 2), (65521, 2)]
            .into_iter()
            .flat_map(|(p, s)| (1..50).map(move |n| (p, s, n)));
        for (p, s, n) in small.chain([(2, 31, 2047), (2, 2, 2029), (4_294_967_291, 1, 190)]) {
            if n % p as usize == 0 {
                continue;
            }
            let zq = Zq::new(p, s);
            let all = Factorisation::new(zq, n);
            let product = all.factors().iter().fold(vec![1], |product, f| poly::mul(zq, &product, f.polynomial()));
            assert_eq!(product, poly::x_to_the_n_minus_one(zq, n));
            let primitive = &all.factors()[all.factor_of_root(1)].ring;
            for (j, factor) in all.factors().iter().enumerate() {
                assert_eq!(factor.degree(), factor.coset.len());
                let mut value = vec![0; n];
                for (i, &c) in factor.polynomial().iter().enumerate() {
                    zq.add_row(&mut value[i * factor.coset[0] % n..], &[c]);
                }
                assert!(primitive.reduce(&value).is_empty(), "factor {j} of {p}^{s}, {n}");
                let e = all.idempotent(j);
                assert_eq!(factor.ring.reduce(&e), [1]);
                assert!(poly::mul_cyclic(zq, &e, factor.polynomial(), n).is_empty());
            }
        }
    }
}
