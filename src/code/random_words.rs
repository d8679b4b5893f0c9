//! Uniformly random codewords, without a generator matrix.

use super::{Code, Element, Parameters};
use crate::algebra::poly;

/// A source of independent, uniformly random words of one code.
pub struct RandomWords {
    parameters: Parameters,
    generators: [Element; 2],
}

impl RandomWords {
    pub fn new(code: &Code) -> Self {
        Self { parameters: code.parameters(), generators: code.module_generators() }
    }

    /// A linear map onto the code takes uniform multipliers to uniform words.
    pub fn draw(&self, rng: &mut fastrand::Rng) -> Element {
        let (zq, n) = (self.parameters.zq(), self.parameters.n());
        self.generators.iter().filter(|generator| !generator.is_zero()).fold(Element::default(), |sum, generator| {
            let multiplier: Vec<u32> = (0..n).map(|_| rng.u32(..zq.q())).collect();
            sum.add(zq, &generator.map(|part| poly::mul_cyclic(zq, &multiplier, part, n)))
        })
    }
}
