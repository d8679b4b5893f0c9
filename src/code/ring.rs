//! The two rings whose cyclic codes are classified here.

use serde::{Deserialize, Serialize};

/// The ring that a [`Space`](super::Space) of cyclic codes is over.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Ring {
    /// R = Z_q + vZ_q with v² = pv.
    #[default]
    Paper,
    /// Z_q itself.
    Zq,
}

impl Ring {
    /// How many entries of Z_q stand for one element.
    pub(crate) fn symbol_length(self) -> usize {
        match self {
            Self::Paper => 2,
            Self::Zq => 1,
        }
    }
}
