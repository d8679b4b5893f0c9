//! A cyclic code as a linear code over Z_q, with what is known of it.

use super::{Code, Ring};
use crate::linear::{Automorphism, LinearCode};

impl Code {
    /// The Gray image, or over Z_q the code itself.
    pub(crate) fn linear(&self) -> LinearCode {
        let (zq, length) = (self.space().zq(), self.space().length());
        let step = self.ring().symbol_length();
        // For p = 2 the unit u = v − 1 swaps the entries of each pair, and ux has order 2n.
        let swap = usize::from(zq.p() == 2 && self.ring() == Ring::Paper);
        let shift = Automorphism::permutation((0..length).map(|i| ((i + step) % length) ^ swap).collect());
        LinearCode::from_standard_form(zq, length, self.generator_matrix())
            .with_symbol_length(step)
            .with_shift(Some(shift))
    }
}
