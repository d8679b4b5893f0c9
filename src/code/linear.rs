//! A cyclic code as a linear code over Z_q, with what is known of it.

use super::Code;
use crate::linear::{Automorphism, LinearCode};

impl Code {
    /// The Gray image.
    pub(crate) fn linear(&self) -> LinearCode {
        let (zq, length) = (self.space().zq(), 2 * self.space().n());
        // For p = 2 the unit u = v − 1 swaps the entries of each pair, and ux has order 2n.
        let swap = usize::from(zq.p() == 2);
        let shift = Automorphism::permutation((0..length).map(|i| ((i + 2) % length) ^ swap).collect());
        LinearCode::from_standard_form(zq, length, self.generator_matrix())
            .with_symbol_length(2)
            .with_shift(Some(shift))
    }
}
