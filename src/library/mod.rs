//! The public face of the core. Its types wrap or copy the core's own, which so stay free to change.

mod construction;
mod linear_code;
mod search;
mod weighing;

pub use construction::Ambient;
pub use linear_code::LinearCode;
pub use search::{Found, Search};
pub use weighing::{Bin, Decoding, Distance, Estimate, NoDistribution};
