//! Z_q, polynomials over it, Galois rings and the factorisation of xⁿ − 1. Knows nothing of codes.

pub mod cyclotomic;
mod factoring;
mod galois;
pub mod integers;
pub mod poly;
mod zq;

pub use factoring::{Factor, Factorisation};
pub use galois::GaloisRing;
pub use poly::Poly;
pub use zq::Zq;
