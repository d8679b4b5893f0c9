//! The rings in which generators of a code can be written.

use serde::{Deserialize, Serialize};

use super::text;
use crate::algebra::poly;
use crate::code::{Code, Element, Embedding, Parameters};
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
            Self::UCyclic | Self::UConstacyclic if parameters.q() != 4 => {
                Err(Error::new("The ring Z4 + uZ4 needs p = 2 and s = 2."))
            }
            _ => Ok(()),
        }
    }

    /// The letters that may be typed, for messages.
    pub(super) fn letters(self) -> &'static str {
        match self {
            Self::Ring => "x, v and p",
            Self::Image => "x (or z) and p",
            Self::UCyclic | Self::UConstacyclic => "x, u and p",
        }
    }

    /// What a letter stands for in R[x]/⟨xⁿ − 1⟩.
    pub(super) fn letter(self, parameters: Parameters, letter: char) -> Option<Element> {
        let zq = parameters.zq();
        let x_times = |a, b| Element::monomial(a, b, 1 % parameters.n());
        Some(match (letter, self) {
            ('p', _) => Element::constant(zq.power_of_p(1), 0),
            ('v', Self::Ring) => Element::constant(0, 1),
            ('u', Self::UCyclic | Self::UConstacyclic) => Element::constant(1, 1),
            ('x', Self::Ring | Self::UCyclic) => x_times(1, 0),
            ('x' | 'z', Self::Image) => x_times(zq.neg(1), 1),
            // 1 + 2u = 3 + 2v is its own inverse, so the map back is the same substitution.
            ('x', Self::UConstacyclic) => x_times(3, 2),
            _ => return None,
        })
    }

    /// Generators of the code in this form.
    pub fn generators(self, code: &Code) -> Vec<String> {
        code.generators().iter().map(|generator| self.write(code.parameters(), generator)).collect()
    }

    /// One element of R[x]/⟨xⁿ − 1⟩ in this form.
    pub fn write(self, parameters: Parameters, element: &Element) -> String {
        let (zq, n) = (parameters.zq(), parameters.n());
        match self {
            Self::Ring => text::element_in(element, 'v'),
            Self::Image => {
                let word = Embedding::Gray.word(parameters, element);
                let coefficients: Vec<u32> = (0..2 * n).map(|j| word[2 * (j % n) + j % 2]).collect();
                text::polynomial_in(&coefficients, 'z', "")
            }
            Self::UCyclic | Self::UConstacyclic => {
                let coefficient = |i: usize| {
                    let (a, b) = element.coefficient(i);
                    let (a, twice) = (zq.sub(a, b), if self == Self::UConstacyclic && i % 2 == 1 { 2 } else { 0 });
                    (zq.add(a, zq.mul(twice, b)), zq.add(b, zq.mul(twice, a)))
                };
                let (a, b) = (0..n).map(coefficient).unzip();
                text::element_in(&Element { a: poly::trimmed(a), b: poly::trimmed(b) }, 'u')
            }
        }
    }
}
