//! Visiting one word from each orbit of a code, in pieces, and counting the words by a score.

mod counter;
mod cover;
mod layers;
mod pieces;
mod score;
mod strata;
mod table;
mod walker;
mod wheels;

pub use cover::Cover;
pub use layers::{Layer, layers};
pub use pieces::Pieces;
pub use score::Score;
pub use strata::Symmetry;
pub use walker::Walker;
pub use wheels::Wheels;
