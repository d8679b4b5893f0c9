//! The public face of the core.
