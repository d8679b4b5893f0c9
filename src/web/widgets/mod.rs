//! Small parts that several panels use.

mod controls;
mod entry;
mod glossary;
mod math;
mod pager;
mod popup;
mod self_duality;
mod sharing;
mod size;
mod table;

pub use controls::{checkbox, select, step_button, typed_text};
pub use entry::{Entry, alert, error_alert};
pub use glossary::{Glossary, prose, term};
pub use math::{
    brief, ideal_math, ideals_math, math, number, power, ring_formula, ring_name, tight_math, type_math, word_text,
    x_to_the,
};
pub use pager::Pager;
pub use popup::serve_popups;
pub use self_duality::use_self_duality;
pub use sharing::{CodeLink, CopyButton, download, file_stem};
pub use size::use_size;
pub use table::{scrolling, table};
