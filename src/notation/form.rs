//! The rings in which generators of a code can be written.

use serde::{Deserialize, Serialize};

use super::{products, text};
use crate::algebra::{Zq, poly};
use crate::code::{Code, Element, Embedding, Parameters, Ring, Space};
use crate::error::Error;

/// A ring isomorphic to R[x]/⟨xⁿ − 1⟩.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Form {
    /// R[x]/⟨xⁿ − 1⟩ itself.
    Ring,
    /// For p = 2, Z_q[z]/⟨z²ⁿ − 1⟩ with z = (v − 1)x.
    Image,
    /// For q = 4, Γ[x]/⟨xⁿ − 1⟩, where Γ = Z₄ + uZ₄ with u² = 1 and v = u − 1 (Proposition 5.4).
    UCyclic,
    /// For q = 4, Γ[x]/⟨xⁿ − (1 + 2u)⟩, reached from the last by x → (1 + 2u)x.
    UConstacyclic,
}

impl Form {
    pub const ALL: [Self; 4] = [Self::Ring, Self::Image, Self::UCyclic, Self::UConstacyclic];

    /// Whether the form exists for these parameters, and if not, why.
    pub fn check(self, parameters: Parameters) -> Result<(), Error> {
        match self {
            Self::Image if parameters.p() != 2 => {
                Err(Error::new("The Gray image is a cyclic code of length 2n only for p = 2."))
            }
            Self::UCyclic | Self::UConstacyclic if parameters.q() != 4 => Err(Error::new(format!(
                "This u is that of Z4 + uZ4 with u^2 = 1, which needs p = 2 and s = 2. For Z{q} + uZ{q} with \
                     u^2 = 0, or any other square, use --ring 'u^2=0' with --generators.",
                q = parameters.q()
            ))),
            _ => Ok(()),
        }
    }

    /// As [`Self::check`]. Over Z_q itself there is only the one form.
    pub fn check_space(self, space: &Space) -> Result<(), Error> {
        if self != Self::Ring && space.ring() != Ring::Paper {
            return Err(Error::new("Over Z_q itself, give the polynomials with --generators."));
        }
        self.check(space.parameters())
    }

    /// The element of R[x]/⟨xⁿ − 1⟩ that a polynomial in this form stands for.
    pub(super) fn to_ring(self, parameters: Parameters, polynomial: &Element) -> Element {
        let (zq, n) = (parameters.zq(), parameters.n());
        match self {
            Self::Ring => polynomial.clone(),
            Self::Image => {
                let mut word = vec![0; 2 * n];
                polynomial.a.iter().enumerate().for_each(|(j, &c)| word[image_coordinate(n, j)] = c);
                Element::from_image(zq, &word)
            }
            // u = v + 1
            Self::UCyclic => Element { a: poly::add(zq, &polynomial.a, &polynomial.b), b: polynomial.b.clone() },
            Self::UConstacyclic => Self::UCyclic.to_ring(parameters, &substitute_constacyclic(zq, polynomial)),
        }
    }

    /// Generators of the code in this form: products of the factors, where the form has them and they are not too long.
    pub fn generators(self, code: &Code) -> Vec<String> {
        let parameters = code.parameters();
        let write = |element: &Element| self.write(parameters, element);
        match products::generators(code).filter(|_| matches!(self, Self::Ring | Self::UCyclic)) {
            Some(products) => products.iter().map(|product| product.write(code.space(), write)).collect(),
            None => code.generators().iter().map(write).collect(),
        }
    }

    /// One element of R[x]/⟨xⁿ − 1⟩ in this form.
    pub fn write(self, parameters: Parameters, element: &Element) -> String {
        let (zq, n) = (parameters.zq(), parameters.n());
        let over_u = || Element { a: poly::sub(zq, &element.a, &element.b), b: element.b.clone() };
        match self {
            Self::Ring => text::element_in(element, 'v'),
            Self::Image => {
                let word = Embedding::Gray.word(parameters, element);
                let coefficients: Vec<u32> = (0..2 * n).map(|j| word[image_coordinate(n, j)]).collect();
                text::polynomial_in(&coefficients, 'z', "")
            }
            Self::UCyclic => text::element_in(&over_u(), 'u'),
            Self::UConstacyclic => text::element_in(&substitute_constacyclic(zq, &over_u()), 'u'),
        }
    }
}

/// The entry of the Gray image that is the coefficient of z^j.
fn image_coordinate(n: usize, j: usize) -> usize {
    2 * (j % n) + j % 2
}

/// x → (1 + 2u)x over Γ. Since (1 + 2u)² = 1, it changes only the odd coefficients, and is its own inverse.
fn substitute_constacyclic(zq: Zq, polynomial: &Element) -> Element {
    let coefficient = |i: usize| match polynomial.coefficient(i) {
        (a, b) if i % 2 == 1 => (zq.add(a, zq.mul(2, b)), zq.add(b, zq.mul(2, a))),
        even => even,
    };
    let (a, b) = (0..polynomial.length()).map(coefficient).unzip();
    Element { a: poly::trimmed(a), b: poly::trimmed(b) }
}
