//! What line breaks, tabs, spaces, ⊕ and LaTeX's `&` mean: a separator, nothing, or too doubtful to guess.

use super::context::{Context, Purpose};
use super::token::{CLOSING, OPENING, Placed, Token};
use crate::error::Error;
use crate::notation::characters::plain;

/// The tokens with no tab or ⊕, and with only those line breaks, spaces and `&` that separate.
pub fn resolve(text: &str, tokens: Vec<Placed>, context: &Context, purpose: Purpose) -> Result<Vec<Placed>, Error> {
    let is_space: Vec<bool> = text.chars().map(|c| plain(c).is_whitespace()).chain([true]).collect();
    let tokens = match purpose {
        Purpose::Coordinates => separate_coordinates(&is_space, tokens, context),
        Purpose::Generators => separate_entries(&is_space, &tokens, context),
        Purpose::Ideals | Purpose::Setting => tokens,
    };
    let tokens = join_broken_lines(resolve_columns(text, resolve_sums(text, tokens, purpose)?, purpose)?);
    check_breaks(text, &tokens, purpose)?;
    Ok(tokens)
}

/// Whether a space between these tokens could end an entry: `2 v`, `2 -1`, but not `2 - 1`.
fn is_gap(is_space: &[bool], last: &Placed, next: &Placed) -> bool {
    let starts_entry = next.starts_term() || (next.is_sign("-") && !is_space[next.at + 1]);
    starts_entry && last.ends_term() && last.at < next.at && is_space[next.at - 1]
}

/// In a word with no x and no commas, spaces set the entries apart: `0 v+2 -1`.
fn separate_coordinates(is_space: &[bool], tokens: Vec<Placed>, context: &Context) -> Vec<Placed> {
    if tokens.iter().any(|placed| placed.has_variable(&context.variables) || placed.is_sign(",")) {
        return tokens;
    }
    let mut kept: Vec<Placed> = Vec::new();
    for next in tokens.into_iter().filter(|placed| !placed.is_sign("\t\n")) {
        if kept.last().is_some_and(|last| is_gap(is_space, last, &next)) {
            kept.push(Placed::sign(',', next.at));
        }
        kept.push(next);
    }
    kept
}

/// Among generators, marks the spaces in a row of constants such as `1 1 v`. `2 v` and `v -2` stay formulas.
fn separate_entries(is_space: &[bool], tokens: &[Placed], context: &Context) -> Vec<Placed> {
    let mut kept = Vec::new();
    for formula in tokens.split_inclusive(|placed| placed.is_sign(",;\n|&")) {
        let terms: Vec<&Placed> = formula.iter().filter(|placed| !placed.is_sign("\t")).collect();
        let is_entry_gap = |i: usize| {
            i > 0
                && is_gap(is_space, terms[i - 1], terms[i])
                && !terms[i - 1].is_sign(CLOSING)
                && !terms[i].is_sign(OPENING)
        };
        let gaps: Vec<usize> = (0..terms.len()).filter(|&i| is_entry_gap(i)).collect();
        let has_letter = terms.iter().any(|placed| matches!(placed.token, Token::Letter(_)));
        let is_formula = terms.iter().any(|t| t.has_variable(&context.variables) || t.token == Token::Letter('p'));
        let is_row = match gaps[..] {
            [] => false,
            [only] => terms[only].is_number() || !has_letter,
            _ => true,
        };
        if is_formula || !is_row {
            kept.extend_from_slice(formula);
            continue;
        }
        for (i, &placed) in terms.iter().enumerate() {
            kept.extend(is_entry_gap(i).then(|| Placed::sign(' ', placed.at)));
            kept.push(placed.clone());
        }
    }
    kept
}

/// ⊕ stands between the ideals at two factors. Among generators, a sum of ideals has the generators of both.
fn resolve_sums(text: &str, mut tokens: Vec<Placed>, purpose: Purpose) -> Result<Vec<Placed>, Error> {
    for i in 0..tokens.len() {
        let follows = |signs| tokens[..i].iter().rev().find(|t| !t.is_sign("\n\t")).is_some_and(|t| t.is_sign(signs));
        let separator = match (&tokens[i].token, purpose) {
            (Token::Sign('⊕'), Purpose::Ideals) => ';',
            (Token::Sign('⊕'), Purpose::Generators) if follows(CLOSING) => ',',
            (Token::Sign('+'), Purpose::Generators) if follows(">") => ',',
            (Token::Sign('⊕'), _) => {
                let message = "“⊕” could add two terms or two ideals: write “+”, or put each ideal in ⟨ ⟩.";
                return Err(Error::new(message).at(text, tokens[i].at));
            }
            _ => continue,
        };
        tokens[i].token = Token::Sign(separator);
    }
    Ok(tokens)
}

/// Between two terms, `&` ends a cell of a table. So does a tab, in a row of ideals that has no other separator.
fn resolve_columns(text: &str, mut tokens: Vec<Placed>, purpose: Purpose) -> Result<Vec<Placed>, Error> {
    tokens.dedup_by(|a, b| a.is_sign("\t") && b.is_sign("\t"));
    let seen = || tokens.iter().filter(|placed| !placed.is_sign("\t"));
    let is_one_row = !seen().zip(seen().skip(1)).any(|(placed, next)| placed.is_sign(";&\n") && next.starts_term());
    let mut kept: Vec<Placed> = Vec::new();
    for (i, placed) in tokens.iter().enumerate() {
        let last = kept.last().filter(|last| last.ends_term());
        let next = tokens[i + 1..].iter().find(|next| !next.is_sign("\t"));
        let separator = Placed::sign(';', placed.at);
        match placed.token {
            Token::Sign('&') if last.is_some() && next.is_some_and(|next| next.starts_term() || next.is_sign("-")) => {
                kept.push(if purpose == Purpose::Generators { placed.clone() } else { separator });
            }
            Token::Sign('\t') if last.is_some() && next.is_some_and(Placed::starts_term) => match purpose {
                Purpose::Ideals => kept.extend(is_one_row.then_some(separator)),
                _ => {
                    let message = "This tab could stand in a product or between two columns: write “*” or “,”.";
                    return Err(Error::new(message).at(text, placed.at));
                }
            },
            Token::Sign('&' | '\t') => {}
            // A word may be printed in blocks.
            Token::Sign('|') if purpose == Purpose::Coordinates => kept.push(Placed::sign(',', placed.at)),
            // The page lists ideals side by side.
            Token::Sign('<') if purpose == Purpose::Ideals && last.is_some_and(|last| last.is_sign(">")) => {
                kept.extend([separator, placed.clone()]);
            }
            _ => kept.push(placed.clone()),
        }
    }
    Ok(kept)
}

/// Drops the line breaks that fall inside a formula, as in the wrapped output of other programs.
fn join_broken_lines(tokens: Vec<Placed>) -> Vec<Placed> {
    let mut kept: Vec<Placed> = Vec::new();
    let mut is_blank_line = true;
    for placed in tokens {
        // A spreadsheet saves an empty row as its commas.
        is_blank_line = placed.is_sign("\n") || (is_blank_line && placed.is_sign(","));
        if is_blank_line && placed.is_sign(",") && kept.last().is_none_or(|last| last.is_sign(",")) {
            continue;
        }
        if placed.is_sign("+*^,;|)]}>") {
            kept.pop_if(|last| last.is_sign("\n"));
        }
        if !placed.is_sign("\n") || kept.last().is_some_and(Placed::ends_term) {
            kept.push(placed);
        }
    }
    kept
}

/// Refuses a line break that could as well be a wrapped formula as a separator.
fn check_breaks(text: &str, tokens: &[Placed], purpose: Purpose) -> Result<(), Error> {
    let mut open: Vec<&Placed> = Vec::new();
    for (placed, next) in tokens.iter().zip(tokens.iter().skip(1)) {
        if placed.is_sign(OPENING) {
            open.push(placed);
        } else if placed.is_sign(CLOSING) {
            open.pop();
        }
        // A line too many among ideals is caught by counting them.
        let is_counted = purpose == Purpose::Ideals && open.is_empty();
        let is_doubtful = next.is_sign("-") || open.last().is_some_and(|bracket| bracket.is_sign("({"));
        if placed.is_sign("\n") && is_doubtful && !is_counted {
            let message = "This line could go on from the last or start a generator: \
                           end the last with a comma, or join them.";
            return Err(Error::new(message).at(text, next.at));
        }
    }
    Ok(())
}
