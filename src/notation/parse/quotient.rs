//! The ring S[x]/⟨xⁿ − L⟩ in which a text is evaluated, where S is Z_q or Z_q[u]/⟨u² − au − b⟩.

use crate::algebra::{Zq, poly};
use crate::code::{Element, GrayMap, PairRing, Relation, Symbol};

pub const ONE: Symbol = (1, 0);

#[derive(Clone, Copy)]
pub struct Quotient {
    pub zq: Zq,
    pub n: usize,
    /// Over Z_q itself no element has a u, so any relation serves.
    pub relation: Relation,
    /// L, a unit.
    pub shift: Symbol,
}

impl Quotient {
    /// Z_q[x]/⟨xⁿ − 1⟩
    pub fn cyclic(zq: Zq, n: usize) -> Self {
        Self { zq, n, relation: Relation { a: 0, b: 0 }, shift: ONE }
    }

    /// The product of polynomials: with u·(c + du) = e + fu, (a + bu)(c + du) is ac + be + (ad + bf)u.
    fn unreduced_product(self, left: &Element, right: &Element) -> Element {
        let zq = self.zq;
        let times_u = Element {
            a: poly::scale(zq, self.relation.b, &right.b),
            b: poly::add_multiple(zq, &right.a, self.relation.a, &right.b),
        };
        right.map(|part| poly::mul(zq, &left.a, part)).add(zq, &times_u.map(|part| poly::mul(zq, &left.b, part)))
    }

    /// Replaces xⁿ by L until the degree is below n.
    pub fn reduce(self, mut element: Element) -> Element {
        while element.length() > self.n {
            let low = element.map(|part| poly::trimmed(part[..self.n.min(part.len())].to_vec()));
            let high = element.map(|part| part[self.n.min(part.len())..].to_vec());
            element = low.add(self.zq, &self.unreduced_product(&Element::constant(self.shift.0, self.shift.1), &high));
        }
        element
    }

    pub fn mul(self, left: &Element, right: &Element) -> Element {
        self.reduce(self.unreduced_product(left, right))
    }

    pub fn mul_scalars(self, left: Symbol, right: Symbol) -> Symbol {
        PairRing { relation: self.relation, gray: GrayMap::STANDARD }.mul(self.zq, left, right)
    }

    /// The other root of the relation is a − u. An element times its conjugate lies in Z_q, and is a unit there if
    /// the element is one.
    pub fn inverse(self, scalar: Symbol) -> Option<Symbol> {
        let zq = self.zq;
        let conjugate = (zq.add(scalar.0, zq.mul(self.relation.a, scalar.1)), zq.neg(scalar.1));
        let (norm, _) = self.mul_scalars(scalar, conjugate);
        zq.is_unit(norm).then(|| self.mul_scalars(conjugate, (zq.inverse(norm), 0)))
    }
}
