//! What the letters of a text stand for, and what will be done with its values.

use serde::{Deserialize, Serialize};

use super::quotient::Quotient;
use crate::algebra::Factorisation;
use crate::code::{Relation, Ring, Space};
use crate::notation::Form;

/// The order in which a string of digits, or a list of numbers, gives the coefficients of a polynomial.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Order {
    /// From the constant up.
    Ascending,
    Descending,
}

/// What will be done with the values, which decides what separates them and what each may cost.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// Each is reduced modulo one factor.
    Ideals,
    /// Each is reduced modulo every factor.
    Generators,
    /// The entries of a word.
    Coordinates,
    /// The values of a setting, such as the Gray map.
    Setting,
}

#[derive(Clone)]
pub struct Context<'a> {
    pub ring: Quotient,
    /// Letters that may stand for the variable, the usual one first. A text must keep to one.
    pub variables: Vec<char>,
    /// The letter u of the ring's elements a + bu.
    pub letter: Option<char>,
    /// What f₀, f₁, … stand for, where the modulus has them.
    pub factors: Option<&'a Factorisation>,
    /// What n stands for in an exponent.
    pub n: usize,
    pub order: Option<Order>,
}

impl<'a> Context<'a> {
    /// Polynomials in x with no other letter.
    pub fn plain(ring: Quotient) -> Self {
        Self { ring, variables: vec!['x'], letter: None, factors: None, n: ring.n, order: None }
    }

    /// The space's own ring, modulo xⁿ − 1.
    pub fn of_space(space: &'a Space) -> Self {
        let relation = Relation { a: space.zq().power_of_p(1), b: 0 };
        Self {
            letter: (space.ring() == Ring::Paper).then_some('v'),
            factors: Some(space.factorisation()),
            ..Self::plain(Quotient { relation, ..Quotient::cyclic(space.zq(), space.n()) })
        }
    }

    /// The ring in which generators of this form are written.
    pub fn of_form(space: &'a Space, form: Form) -> Self {
        let own = Self::of_space(space).with_other_variables();
        let over_u = |shift| Quotient { relation: Relation { a: 0, b: 1 }, shift, ..own.ring };
        match form {
            // Generators of length 2n are printed in z, and must not pass for generators over R.
            Form::Ring if own.letter.is_some() => Self { variables: vec!['x', 'y', 't'], ..own },
            Form::Ring => own,
            Form::Image => Self { ring: Quotient::cyclic(space.zq(), 2 * space.n()), letter: None, ..own },
            Form::UCyclic => Self { ring: over_u((1, 0)), letter: Some('u'), ..own },
            Form::UConstacyclic => Self { ring: over_u((1, 2)), letter: Some('u'), factors: None, ..own },
        }
    }

    /// Allows the names that other programs' users give to x.
    pub fn with_other_variables(self) -> Self {
        Self { variables: "xyzt".chars().filter(|&c| Some(c) != self.letter).collect(), ..self }
    }

    /// The letters that may be typed, for messages.
    pub fn letters(&self) -> String {
        let letters: Vec<String> =
            self.variables.first().into_iter().chain(&self.letter).map(char::to_string).collect();
        if letters.is_empty() { "numbers and p".into() } else { format!("{} and p", letters.join(", ")) }
    }
}
