//! Visiting one word from each orbit of a code, in pieces, and counting the words by a score.
//!
//! `strata` splits the code so that each part has known representatives, `transversal` makes those words, and
//! `walker` steps through them with an `odometer`, scores them by a `table` and feeds a `counter`.

mod counter;
mod odometer;
mod pieces;
mod score;
mod strata;
mod table;
mod transversal;
mod walker;

pub use odometer::Odometer;
pub use pieces::Pieces;
pub use score::Score;
pub use transversal::{Orbits, Transversal};
pub use walker::Walker;
