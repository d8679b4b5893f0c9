//! Uniformly random codewords, without a generator matrix.

use super::{Code, Element, Parameters};
use crate::algebra::poly;

/// A source of independent, uniformly random words of one code.
#[derive(Debug)]
pub struct RandomWords {
    parameters: Parameters,
    generators: [Element; 2],
}

impl RandomWords {
    pub fn new(code: &Code) -> Self {
        Self { parameters: code.parameters(), generators: code.module_generators() }
    }

    /// The modelled time of [`Self::draw`]: a few products of long integers, which hold the coefficients side by side.
    pub fn draw_ns(parameters: Parameters) -> f64 {
        const WORD_NS: u64 = 1000;
        const BIT_NS: u64 = 12;
        let n = parameters.n() as u64;
        let bits = n * u64::from(parameters.q().ilog2() + 4);
        (WORD_NS + bits * (BIT_NS + n.isqrt())) as f64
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
