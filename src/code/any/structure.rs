//! Torsion codes, and the Type of a self-dual code.

use serde::{Deserialize, Serialize};

use super::AnyCode;
use crate::code::{Alphabet, GrayMap, Word};

/// For p = 2, a self-dual code is of Type II if 2q divides every Euclidean weight, and otherwise of Type I.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum SelfDualType {
    I,
    II,
}

impl SelfDualType {
    pub fn name(self) -> &'static str {
        match self {
            Self::I => "Type I",
            Self::II => "Type II",
        }
    }
}

impl AnyCode {
    /// For each i < s, the dimension of [`Self::torsion_code`].
    pub fn torsion_dimensions(&self) -> Vec<usize> {
        let rows = self.code_type();
        (0..rows.len()).map(|i| rows[..=i].iter().sum()).collect()
    }

    /// The code over F_p of the r with p^i·r in the Z_q-code, modulo p^(i+1). For i = 0 it is the residue code.
    pub fn torsion_code(&self, i: u32) -> Self {
        let alphabet = Alphabet { zq: self.zq().residue_field(), pairs: None };
        Self::spanned_by(alphabet, self.length(), self.linear().torsion_code(i).words())
    }

    /// `None` unless p = 2 and the Z_q-code is self-dual.
    pub fn self_dual_type(&self) -> Option<SelfDualType> {
        // Under another Gray map, the image of a self-dual code over R need not be self-dual.
        let is_other_map =
            self.is_dual_over_ring() && self.pairs().is_some_and(|pairs| pairs.gray != GrayMap::STANDARD);
        if self.zq().p() != 2 || !self.is_self_dual() || (is_other_map && !self.is_image_self_orthogonal()) {
            return None;
        }
        // The Euclidean weight is c·c modulo 2q, which is additive on a self-orthogonal code. Since 2q divides
        // 2⁶⁴, wrapping does no harm.
        let modulus = 2 * u64::from(self.zq().q());
        let norm = |word: &Word| word.iter().fold(0u64, |sum, &entry| sum.wrapping_add(u64::from(entry).pow(2)));
        let is_even = self.words_up_to_shifts().iter().all(|word| norm(word).is_multiple_of(modulus));
        Some(if is_even { SelfDualType::II } else { SelfDualType::I })
    }

    fn is_image_self_orthogonal(&self) -> bool {
        self.linear().dual().first_outside(self.linear().words().into_iter()).is_none()
    }

    /// Words that span the code together with their images under permutations that keep it.
    fn words_up_to_shifts(&self) -> Vec<Word> {
        let (Some(code), alphabet) = (self.base(), self.alphabet()) else { return self.linear().words() };
        let words =
            code.module_generators().map(|generator| alphabet.image_of_polynomial(&generator, code.space().n()));
        words.map(|word| if self.cyclic().is_some() { word } else { alphabet.with_check_symbol(&word) }).into()
    }
}
