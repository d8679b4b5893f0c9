//! The self-dual choices at a self-reciprocal factor (Theorem 4.4), and keeping a code self-dual.

use super::{Code, Ideal, Ring, Shape, Space};
use crate::algebra::{Factor, Poly, poly};

/// The shapes with a self-dual member at a self-reciprocal factor. The first has no w.
pub fn self_dual_shapes(factor: &Factor) -> Vec<Shape> {
    let zq = factor.ring.zq();
    let half = zq.s() / 2;
    let mut shapes = vec![Shape { k: half, t: zq.s() % 2, shifted: false }];
    if zq.s().is_multiple_of(2) && (zq.p() != 2 || factor.degree() > 1) {
        shapes.push(Shape { k: half - 1, t: 2, shifted: false });
    }
    shapes
}

/// The solution of w(x) + w(1/x) + 1 = 0 with these ⌊m/2⌋ free digits; missing digits are zero.
///
/// It is w₀ + τ·(d₀ + Σ dᵢ(x^i + x^−i)), for one fixed solution w₀ and one τ with τ(1/x) = −τ(x).
pub fn self_dual_w(factor: &Factor, n: usize, digits: &[u32]) -> Poly {
    let field = factor.field.zq();
    let mirror = poly::substitute(digits, n - 1, n);
    let symmetric = poly::sub(field, &poly::add(field, digits, &mirror), digits.get(..1).unwrap_or(&[]));
    poly::add(field, &factor.field.mul(&symmetric, &skew_unit(factor, n)), &base_solution(factor))
}

/// The inverse of [`self_dual_w`], padded to ⌊m/2⌋ digits. For a w that is no solution, the digits of some other.
pub fn self_dual_w_digits(factor: &Factor, n: usize, w: &[u32]) -> Vec<u32> {
    let (field, half) = (&factor.field, factor.degree() / 2);
    if half == 0 {
        return Vec::new();
    }
    let skew = poly::sub(field.zq(), w, &base_solution(factor));
    let symmetric = field.mul(&skew, &field.inverse(&skew_unit(factor, n)));
    // x^(m/2 − 1) times the symmetric part has degree below m, so it is its own remainder.
    let centred = field.mul(&symmetric, &poly::monomial(1, half - 1));
    poly::padded(centred.into_iter().skip(half - 1).collect(), half)
}

/// 1 for p = 2, and x − 1/x for odd p.
fn skew_unit(factor: &Factor, n: usize) -> Poly {
    match factor.field.zq() {
        field if field.p() == 2 => vec![1],
        field => factor.field.reduce(&poly::sub(field, &[0, 1], &poly::monomial(1, n - 1))),
    }
}

/// `w` itself if it is a self-dual choice, and otherwise one that is.
fn nearest_self_dual_w(factor: &Factor, n: usize, w: &[u32]) -> Poly {
    self_dual_w(factor, n, &self_dual_w_digits(factor, n, w))
}

/// −1/2 for odd p. For p = 2, f·x^(−m/2) = 0 reads w₀(x) + 1 + w₀(1/x) = 0, with w₀ from the upper half of f.
fn base_solution(factor: &Factor) -> Poly {
    match factor.field.zq().p() {
        2 => [&[0], &factor.field.modulus()[factor.degree() / 2 + 1..]].concat(),
        p => vec![p / 2],
    }
}

impl Space {
    /// What the dual has at the reciprocal of factor `j`, when the code has `ideal` at `j` (Theorem 4.2, Lemma 4.3).
    pub(crate) fn dual_ideal(&self, j: usize, ideal: &Ideal) -> Ideal {
        let reciprocal = &self.factors()[self.factors()[j].reciprocal];
        ideal.annihilator(self.zq()).substitute(self.n() - 1, self.n(), &reciprocal.field)
    }
}

impl Code {
    /// A self-dual code that keeps as many of these ideals as it can. Factor `lead` wins within its pair.
    ///
    /// Over Z_q with odd s no code is self-dual, and this one is as large as a self-orthogonal code can be.
    pub(crate) fn made_self_dual(&self, lead: usize) -> Self {
        let space = self.space();
        let mut ideals = self.ideals().to_vec();
        for (j, factor) in space.factors().iter().enumerate() {
            if factor.reciprocal == j && space.ring() == Ring::Zq {
                ideals[j] = Shape::principal(space.zq().s().div_ceil(2)).into();
            } else if factor.reciprocal == j {
                let shapes = self_dual_shapes(factor);
                ideals[j] = match shapes.get(1) {
                    Some(&family) if ideals[j].shape().has_w() => {
                        Ideal::new(family, nearest_self_dual_w(factor, space.n(), ideals[j].w()))
                    }
                    _ => shapes[0].into(),
                };
            } else if j == lead || (j < factor.reciprocal && factor.reciprocal != lead) {
                ideals[factor.reciprocal] = space.dual_ideal(j, &ideals[j]);
            }
        }
        Self::new(space, ideals)
    }
}
