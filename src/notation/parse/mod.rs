//! Reading ideals, generators and words as people type and paste them. One lexer and one parser serve all.
//!
//! A text becomes tokens (`lexer`), loses its names and layout (`definitions`, `layout`, `digits`), and is evaluated
//! in a `Quotient` to a `tree` of lists (`parser`). `ideals`, `generators`, `word` and `settings` each read that tree.

mod arithmetic;
mod context;
mod cursor;
mod definitions;
mod digits;
mod exponent;
mod generators;
mod ideals;
mod layout;
mod lexer;
mod parser;
mod quotient;
mod settings;
#[cfg(test)]
mod tests;
mod token;
mod tree;
mod word;

use super::Form;
use crate::code::{Code, Element, Space};
use crate::error::Error;
pub use context::{Context, Order};
pub use generators::{GeneratorList, generator_list};
pub use ideals::{read_ideal, read_ideals, read_w};
pub use lexer::name_is_not_read;
pub use quotient::Quotient;
pub use settings::{read_gray_map, read_relation, read_shift};
pub use word::{read_entries, read_word_of};

impl Code {
    /// The code with these ideals: one for each factor, in factor order, separated by `;` or one to a line.
    /// Each is any list of generators in x and v.
    pub fn from_ideals(space: &Space, text: &str) -> Result<Self, Error> {
        read_ideals(space, text)
    }

    /// The code that these polynomials in x and v generate in R\[x\]/⟨xⁿ − 1⟩.
    ///
    /// ```
    /// use ringcodes::{Code, Parameters, Space};
    ///
    /// let space = Space::new(Parameters::new(2, 2, 7)?);
    /// let code = Code::from_generators(&space, "x^3 + 2x^2 + x − 1")?;
    /// assert_eq!(code, Code::from_ideals(&space, "1; 0; 1")?);
    /// # Ok::<(), ringcodes::Error>(())
    /// ```
    pub fn from_generators(space: &Space, text: &str) -> Result<Self, Error> {
        read_generators(space, Form::Ring, text)
    }
}

pub(super) fn read_generators(space: &Space, form: Form, text: &str) -> Result<Code, Error> {
    form.check_space(space)?;
    cyclic_code(space, form, &generator_list(&Context::of_form(space, form), text)?)
}

/// The code that polynomials in this form generate.
pub fn cyclic_code(space: &Space, form: Form, list: &GeneratorList) -> Result<Code, Error> {
    let in_ring = |generator: &Vec<Element>| match &generator[..] {
        [polynomial] => Ok(form.to_ring(space.parameters(), polynomial)),
        _ => Err(Error::new("Blocks with “|” make a quasi-cyclic code, which only --generators reads.")),
    };
    Ok(Code::generated_by(space, &list.generators.iter().map(in_ring).collect::<Result<Vec<_>, _>>()?))
}
