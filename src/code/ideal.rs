//! The ideals of K + vK. The fifteen cases of Theorem 3.5 are the one formula ⟨p^k(c + v), p^(k+t)⟩.

use serde::{Deserialize, Serialize};

use super::Element;
use crate::algebra::{GaloisRing, Poly, Zq, poly};
use crate::sorting::CompactSort;

/// An ideal but for its w(x): one ideal if t ≤ 1, and a family of p^m otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Shape {
    /// 0 ≤ k ≤ s
    pub k: u32,
    /// 0 ≤ t ≤ s − k
    pub t: u32,
    /// Whether c is −p + p^(t−1)·w rather than p^(t−1)·w. Only for t ≥ 3.
    pub shifted: bool,
}

impl Shape {
    /// ⟨p^k⟩
    pub fn principal(k: u32) -> Self {
        Self { k, t: 0, shifted: false }
    }

    /// Every shape, largest ideals first.
    pub fn all(s: u32) -> Vec<Self> {
        let candidates =
            (0..=s).flat_map(|k| (0..=s - k).flat_map(move |t| [false, true].map(|shifted| Self { k, t, shifted })));
        let mut shapes: Vec<Self> = candidates.filter(|shape| shape.exists(s)).collect();
        shapes.compact_sort_by_key(|shape| (2 * shape.k + shape.t, *shape));
        shapes
    }

    pub fn exists(self, s: u32) -> bool {
        self.k + self.t <= s && (self.t >= 3 || !self.shifted)
    }

    pub fn has_w(self) -> bool {
        self.t >= 2
    }

    /// The composition length: the ideal has p^(m·length) elements.
    pub fn length(self, s: u32) -> u32 {
        2 * (s - self.k) - self.t
    }

    pub fn annihilator(self, s: u32) -> Self {
        Self { k: s - self.k - self.t, t: self.t, shifted: self.t >= 3 && !self.shifted }
    }
}

/// An ideal of K + vK in its one canonical form.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Ideal {
    shape: Shape,
    /// Over F_p, of degree below m; zero if the shape has no w.
    w: Poly,
}

impl From<Shape> for Ideal {
    /// The member with w = 0.
    fn from(shape: Shape) -> Self {
        Self { shape, w: Vec::new() }
    }
}

impl Ideal {
    /// `w` must be an element of the residue field. A shape that has no w ignores it.
    pub fn new(shape: Shape, w: Poly) -> Self {
        Self { shape, w: if shape.has_w() { poly::trimmed(w) } else { Vec::new() } }
    }

    /// The ideal that these elements of K + vK generate.
    pub fn generated_by(ring: &GaloisRing, generators: &[Element]) -> Self {
        let zq = ring.zq();
        let module: Vec<Element> = generators.iter().flat_map(|g| [g.clone(), g.times_v(zq)]).collect();
        let pivot = module.iter().map(|g| (poly::valuation(zq, &g.b), g)).min_by_key(|&(k, _)| k);
        let Some((k, pivot)) = pivot.filter(|&(k, _)| k < zq.s()) else {
            return Shape::principal(zq.s()).into();
        };
        let pivot = pivot.map(|part| part.iter().map(|c| c / zq.power_of_p(k)).collect());
        let c = if pivot.a.is_empty() { Vec::new() } else { ring.mul(&pivot.a, &ring.inverse(&pivot.b)) };
        let rest = module.iter().map(|g| poly::valuation(zq, &poly::sub(zq, &g.a, &ring.mul(&c, &g.b))));
        let t = rest.min().unwrap_or(zq.s()) - k;
        if t < 2 {
            return Shape { k, t, shifted: false }.into();
        }
        let p = zq.p();
        let shifted = t >= 3 && c.first().is_some_and(|constant| constant % (p * p) != 0);
        let c = if shifted { poly::add(zq, &c, &[p]) } else { c };
        Self::new(Shape { k, t, shifted }, c.iter().map(|c| c / p.pow(t - 1) % p).collect())
    }

    pub fn shape(&self) -> Shape {
        self.shape
    }

    pub fn w(&self) -> &[u32] {
        &self.w
    }

    /// c, with coefficients below p^t.
    pub fn c(&self, zq: Zq) -> Poly {
        let Shape { t, shifted, .. } = self.shape;
        if t < 2 {
            return Vec::new();
        }
        let digits = Zq::new(zq.p(), t);
        let c = poly::scale(digits, digits.power_of_p(t - 1), &self.w);
        if shifted { poly::sub(digits, &c, &[zq.p()]) } else { c }
    }

    /// p^k(c + v) and p^(k+t), which generate the ideal even as a K-module.
    pub fn generators(&self, zq: Zq) -> [Element; 2] {
        let Shape { k, t, .. } = self.shape;
        [Element { a: self.c(zq), b: vec![1] }.scale(zq, zq.power_of_p(k)), Element::constant(zq.power_of_p(k + t), 0)]
    }

    /// (s − k − t, t, −p − c)
    pub fn annihilator(&self, zq: Zq) -> Self {
        let constant: &[u32] = if self.shape.t == 2 { &[zq.p() - 1] } else { &[] };
        Self::new(self.shape.annihilator(zq.s()), poly::sub(zq.residue_field(), constant, &self.w))
    }

    /// The image under x → x^multiplier, as an ideal at the factor with this residue field.
    pub fn substitute(&self, multiplier: usize, n: usize, field: &GaloisRing) -> Self {
        if self.w.len() <= 1 {
            return self.clone();
        }
        Self::new(self.shape, field.reduce(&poly::substitute(&self.w, multiplier, n)))
    }

    pub fn contains(&self, zq: Zq, other: &Self) -> bool {
        let (outer, inner) = (self.shape, other.shape);
        inner.k >= outer.k
            && inner.k + inner.t >= outer.k + outer.t
            && inner.k + poly::valuation(zq, &poly::sub(zq, &self.c(zq), &other.c(zq))) >= outer.k + outer.t
    }

    pub fn contains_element(&self, ring: &GaloisRing, element: &Element) -> bool {
        let (zq, Shape { k, t, .. }) = (ring.zq(), self.shape);
        let rest = poly::sub(zq, &element.a, &ring.mul(&self.c(zq), &element.b));
        poly::valuation(zq, &element.b) >= k && poly::valuation(zq, &rest) >= k + t
    }
}
