//! A cyclic code: one ideal for each factor (Theorem 3.3).

use super::{Element, Ideal, Parameters, Ring, Shape, Space};

/// A cyclic code of length n over R = Z_q + vZ_q, or over Z_q itself.
///
/// ```
/// use ringcodes::{Code, Parameters, Space};
///
/// let space = Space::new(Parameters::new(2, 2, 15)?);
/// let code = Code::from_ideals(&space, "2; v+2x; v+2x^3+2x; 1; 0")?;
/// assert_eq!((code.size_exponent(), code.code_type()), (30, vec![14, 2]));
/// assert_eq!(code.dual(), code);
/// assert_eq!(Code::from_label(&code.label())?, code);
/// # Ok::<(), ringcodes::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Code {
    space: Space,
    ideals: Vec<Ideal>,
}

impl Code {
    /// `ideals` must hold one ideal for each factor, in factor order.
    pub(crate) fn new(space: &Space, ideals: Vec<Ideal>) -> Self {
        debug_assert_eq!(ideals.len(), space.factors().len());
        Self { space: space.clone(), ideals }
    }

    /// The ideal of R[x]/⟨xⁿ − 1⟩ that these polynomials generate. Over Z_q they must have no v.
    pub(crate) fn generated_by(space: &Space, generators: &[Element]) -> Self {
        let ideals = space.factors().iter().map(|factor| {
            let components: Vec<Element> = generators.iter().map(|g| g.reduce(&factor.ring)).collect();
            Ideal::generated_by(&factor.ring, &components)
        });
        Self::new(space, ideals.collect())
    }

    /// The space that the code belongs to.
    pub fn space(&self) -> &Space {
        &self.space
    }

    pub(crate) fn parameters(&self) -> Parameters {
        self.space.parameters()
    }

    pub(crate) fn ring(&self) -> Ring {
        self.space.ring()
    }

    pub(crate) fn ideals(&self) -> &[Ideal] {
        &self.ideals
    }

    pub(crate) fn with_ideal(&self, j: usize, ideal: Ideal) -> Self {
        let mut code = self.clone();
        code.ideals[j] = ideal;
        code
    }

    /// The code has p to this power words.
    pub fn size_exponent(&self) -> usize {
        self.shapes().map(|(shape, degree)| self.space.shape_length(shape) as usize * degree).sum()
    }

    /// For each i < s, how many rows of valuation i the Gray image's generator matrix has.
    pub fn code_type(&self) -> Vec<usize> {
        let mut rows = vec![0; self.space.zq().s() as usize + 1];
        for (Shape { k, t, .. }, degree) in self.shapes() {
            rows[k as usize] += degree;
            if self.ring() == Ring::Paper {
                rows[(k + t) as usize] += degree;
            }
        }
        rows.pop();
        rows
    }

    /// The dual under the inner product over R (Theorem 4.2).
    pub fn dual(&self) -> Self {
        self.annihilator().multiplied(self.space.n() - 1)
    }

    /// Whether the code equals its dual.
    pub fn is_self_dual(&self) -> bool {
        2 * self.size_exponent() == self.space.size_exponent() && self.dual() == *self
    }

    /// Whether the code lies in its dual.
    pub fn is_self_orthogonal(&self) -> bool {
        self.dual().ideals.iter().zip(&self.ideals).all(|(outer, inner)| outer.contains(self.space.zq(), inner))
    }

    /// Whether the code meets its dual in zero alone.
    pub fn is_lcd(&self) -> bool {
        let trivial = [0, self.space.zq().s()].map(Shape::principal);
        let mut pairs = self.space.factors().iter().zip(&self.ideals);
        pairs.all(|(factor, ideal)| trivial.contains(&ideal.shape()) && *ideal == self.ideals[factor.reciprocal])
    }

    pub(crate) fn annihilator(&self) -> Self {
        Self::new(&self.space, self.ideals.iter().map(|ideal| ideal.annihilator(self.space.zq())).collect())
    }

    /// The image under x → x^multiplier, which permutes the coordinates.
    pub(crate) fn multiplied(&self, multiplier: usize) -> Self {
        Self::new(&self.space, self.multiplied_ideals(multiplier).collect())
    }

    pub(crate) fn multiplied_ideals(&self, multiplier: usize) -> impl Iterator<Item = Ideal> {
        self.space.factors().iter().map(move |factor| {
            let source = self.space.factorisation().factor_of_root(factor.coset[0] * multiplier);
            self.ideals[source].substitute(multiplier, self.space.n(), &factor.field)
        })
    }

    /// Σ e_j·p^k(c + v) and Σ e_j·p^(k+t), which generate the code even as a Z_q[x]-module. Over Z_q the first is 0.
    pub(crate) fn module_generators(&self) -> [Element; 2] {
        let parts: Vec<[Element; 2]> = self.ideals.iter().map(|ideal| ideal.generators(self.space.zq())).collect();
        let all = self.space.factorisation();
        let sum = |i: usize| Element {
            a: all.combine(parts.iter().map(|part| part[i].a.clone())),
            b: all.combine(parts.iter().map(|part| part[i].b.clone())),
        };
        [if self.ring() == Ring::Paper { sum(0) } else { Element::default() }, sum(1)]
    }

    /// One or two polynomials that generate the code as an ideal; the zero code has the generator 0.
    pub(crate) fn generators(&self) -> Vec<Element> {
        let s = self.space.zq().s();
        let [first, second] = self.module_generators();
        let principal = self.shapes().all(|(shape, _)| shape.t == 0 || shape.k + shape.t == s);
        // Where t = 0 the sum is p^k times the unit 1 + v, and where k + t = s the second is zero.
        match (principal, self.shapes().all(|(shape, _)| shape.t == 0)) {
            (_, true) => vec![second],
            (true, false) => vec![first.add(self.space.zq(), &second)],
            (false, false) => vec![first, second],
        }
    }

    /// The first factor at which the word's component is outside the code's ideal; `None` for a codeword.
    pub(crate) fn rejecting_factor(&self, word: &Element) -> Option<usize> {
        if self.ring() == Ring::Zq && !word.b.is_empty() {
            return Some(0);
        }
        let mut pairs = self.space.factors().iter().zip(&self.ideals);
        pairs.position(|(factor, ideal)| !ideal.contains_element(&factor.ring, &word.reduce(&factor.ring)))
    }

    /// Each ideal's shape, with its factor's degree.
    pub(crate) fn shapes(&self) -> impl Iterator<Item = (Shape, usize)> {
        self.ideals.iter().zip(self.space.factors()).map(|(ideal, factor)| (ideal.shape(), factor.degree()))
    }
}
