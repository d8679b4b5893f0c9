//! Names before polynomials, as in `g(x) = …`. They are dropped, unless that could change what the text means.

use super::context::Purpose;
use super::token::{Placed, Token};
use crate::error::{Error, excerpt};

/// Letters that name a number or an element of the ring, and never a generator.
const RESERVED: [&str; 14] = ["n", "N", "k", "d", "m", "p", "q", "s", "x", "y", "z", "u", "v", "w"];

struct Name<'a> {
    stem: &'a str,
    index: Option<usize>,
    at: usize,
}

/// The tokens without their names.
pub fn strip(text: &str, tokens: Vec<Placed>, purpose: Purpose) -> Result<Vec<Placed>, Error> {
    // In a list of ideals, `e_j⟨…⟩` only says which factor the ideal belongs to.
    let name = |i: usize| match &tokens[i].token {
        Token::Definition { stem, index } => Some(Name { stem, index: *index, at: tokens[i].at }),
        &Token::Idempotent(j) if purpose == Purpose::Ideals && tokens.get(i + 1)?.is_sign("<") => {
            Some(Name { stem: "e", index: Some(j), at: tokens[i].at })
        }
        _ => None,
    };
    let names: Vec<Name> = (0..tokens.len()).filter_map(name).collect();
    let refuse = |at: usize, message: String| Err(Error::new(message).at(text, at));

    let is_reserved = |name: &&Name| RESERVED.contains(&name.stem) || name.stem.eq_ignore_ascii_case("length");
    if let Some(name) = names.iter().find(is_reserved).filter(|_| purpose != Purpose::Coordinates) {
        return refuse(
            name.at,
            format!("“{}” names a number or a variable: give only the polynomials here.", name.stem),
        );
    }
    if names.iter().any(|name| name.stem.eq_ignore_ascii_case("f") && name.index.is_some())
        && let Some(factor) = tokens.iter().find(|placed| matches!(placed.token, Token::Factor(_)))
    {
        let message = "This could be the text's own polynomial of that name, or our factor of that number: \
                       write the polynomial out, or leave out the definitions.";
        return refuse(factor.at, message.into());
    }
    if purpose == Purpose::Ideals {
        let numbered: Vec<&Name> = names.iter().filter(|name| name.index.is_some()).collect();
        if let Some(pair) = numbered.windows(2).find(|pair| pair[0].index >= pair[1].index) {
            return refuse(pair[1].at, "The ideals are not numbered in order: list them in factor order.".into());
        }
    } else if let Some(pair) = names.windows(2).find(|pair| pair[0].stem != pair[1].stem) {
        // Books give f, g and h for the code ⟨fh, 2fg⟩, or g and h for a generator and a check polynomial.
        let (first, second) = (excerpt(pair[0].stem), excerpt(pair[1].stem));
        let message = format!(
            "“{first}” and “{second}” could both be generators, or be polynomials from which the generators are made: \
             list the generators alone."
        );
        return refuse(pair[1].at, message);
    }
    Ok((0..tokens.len()).filter(|&i| name(i).is_none()).map(|i| tokens[i].clone()).collect())
}
