//! Reading and writing mathematics: typed input, labels, plain text and LaTeX.

mod characters;
mod form;
mod label;
pub mod latex;
mod matrix;
mod parse;
mod products;
mod reading;
mod size;
pub mod text;

pub use characters::decode as decode_text;
pub use form::Form;
pub use label::{read_any_label, split_link, with_check};
pub use matrix::looks_like_matrix;
pub use parse::{Order, read_entries, read_ideal, read_w, read_word_of};
pub use reading::{Reading, Request, Source, read_code};
pub use size::read_size;
