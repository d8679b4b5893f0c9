//! How a cyclic code meets its dual, factor by factor.

use super::{Code, Element, Ideal, Shape, Word};
use crate::algebra::{GaloisRing, poly};

impl Ideal {
    /// The annihilator of the sum of the annihilators.
    fn intersection(&self, ring: &GaloisRing, other: &Self) -> Self {
        let zq = ring.zq();
        if self.contains(zq, other) {
            other.clone()
        } else if other.contains(zq, self) {
            self.clone()
        } else {
            let generators = [self, other].map(|ideal| ideal.annihilator(zq).generators(zq));
            Self::generated_by(ring, generators.as_flattened()).annihilator(zq)
        }
    }
}

impl Code {
    /// C ∩ C^⊥
    pub(crate) fn hull(&self) -> Self {
        self.intersection(&self.dual())
    }

    /// The cyclic code whose extension is the hull of this one's.
    ///
    /// Only the component at x − 1 has nonzero check symbols. Its words are (c, …, c, −nc), and two of them have the
    /// inner product n(n + 1)cd, where n is a unit.
    pub(super) fn hull_of_extension(&self) -> Self {
        let (zq, n) = (self.space().zq(), self.space().n());
        let scaled = self.ideals()[0].generators(zq).map(|generator| generator.scale(zq, zq.reduce(n as u64 + 1)));
        let orthogonal = Ideal::generated_by(&self.space().factors()[0].ring, &scaled).annihilator(zq);
        self.intersection(&self.dual().with_ideal(0, orthogonal))
    }

    fn intersection(&self, other: &Self) -> Self {
        let triples = self.space().factors().iter().zip(self.ideals()).zip(other.ideals());
        Self::new(self.space(), triples.map(|((factor, own), other)| own.intersection(&factor.ring, other)).collect())
    }

    /// A factor at which the dual has another ideal, and two words that are not orthogonal, if the code has any.
    pub(super) fn obstacle_to_self_duality(&self) -> Option<(usize, Option<[Word; 2]>)> {
        let (dual, zq) = (self.dual(), self.space().zq());
        let pairs = || dual.ideals().iter().zip(self.ideals());
        match pairs().position(|(outer, inner)| !outer.contains(zq, inner)) {
            Some(j) => Some((j, self.non_orthogonal_words(j))),
            None => pairs().position(|(outer, inner)| outer != inner).map(|j| (j, None)),
        }
    }

    /// A word of the component at factor j, and one of the component at its reciprocal.
    ///
    /// The coefficient of x^i in g(x)·h(1/x) is the inner product of g and x^i·h.
    fn non_orthogonal_words(&self, j: usize) -> Option<[Word; 2]> {
        let (space, n) = (self.space(), self.space().n());
        let zero = Self::new(space, vec![Shape::principal(space.zq().s()).into(); self.ideals().len()]);
        let [left, right] = [j, space.factors()[j].reciprocal]
            .map(|j| zero.with_ideal(j, self.ideals()[j].clone()).module_generators());
        left.iter().flat_map(|g| right.iter().map(move |h| (g, h))).find_map(|(g, h)| {
            let products = g.mul(self.parameters(), &h.map(|part| poly::substitute(part, n - 1, n)));
            let i = (0..n).find(|&i| products.coefficient(i) != (0, 0))?;
            let shifted = h.mul(self.parameters(), &Element::monomial(1, 0, i));
            Some([g, &shifted].map(|word| space.alphabet().image_of_polynomial(word, n)))
        })
    }
}
