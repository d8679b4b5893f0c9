//! What line breaks, tabs, spaces and LaTeX's `&` mean: a separator, nothing, or too doubtful to guess.

use super::lexer::Token;
use super::parser::Purpose;
use crate::error::Error;

type Placed = (Token, usize);

fn is_sign(token: &Placed, signs: &str) -> bool {
    matches!(token.0, Token::Sign(sign) if signs.contains(sign))
}

fn starts_term(token: &Placed) -> bool {
    !matches!(token.0, Token::Sign(_)) || is_sign(token, "([{<")
}

fn ends_term(token: &Placed) -> bool {
    !matches!(token.0, Token::Sign(_)) || is_sign(token, ")]}>")
}

/// The tokens with no tab or `&`, and with only those line breaks that separate.
pub fn resolve(text: &str, mut tokens: Vec<Placed>, purpose: Purpose) -> Result<Vec<Placed>, Error> {
    if purpose == Purpose::Coordinates {
        tokens = separate_entries(text, tokens);
    }
    let tokens = join_broken_lines(resolve_columns(text, tokens, purpose)?);
    check_breaks(text, &tokens, purpose)?;
    Ok(tokens)
}

/// In a word with no x and no commas, spaces set the entries apart: `0 v+2 -1`.
fn separate_entries(text: &str, tokens: Vec<Placed>) -> Vec<Placed> {
    if tokens.iter().any(|token| token.0 == Token::Letter('x') || is_sign(token, ",")) {
        return tokens;
    }
    let is_space: Vec<bool> = text.chars().map(char::is_whitespace).chain([true]).collect();
    let mut kept: Vec<Placed> = Vec::new();
    for token in tokens.into_iter().filter(|token| !is_sign(token, "\t\n")) {
        let starts_entry = starts_term(&token) || (is_sign(&token, "-") && !is_space[token.1 + 1]);
        if starts_entry && kept.last().is_some_and(|last| ends_term(last) && last.1 < token.1) && is_space[token.1 - 1]
        {
            kept.push((Token::Sign(','), token.1));
        }
        kept.push(token);
    }
    kept
}

/// Between two terms, `&` ends a cell of a table. So does a tab, in a row of ideals that has no other separator.
fn resolve_columns(text: &str, mut tokens: Vec<Placed>, purpose: Purpose) -> Result<Vec<Placed>, Error> {
    tokens.dedup_by(|a, b| is_sign(a, "\t") && is_sign(b, "\t"));
    let seen = || tokens.iter().filter(|token| !is_sign(token, "\t"));
    let is_one_row = !seen().zip(seen().skip(1)).any(|(token, next)| is_sign(token, ";&\n") && starts_term(next));
    let mut kept: Vec<Placed> = Vec::new();
    for (i, token) in tokens.iter().enumerate() {
        let (last, next) =
            (kept.last().filter(|last| ends_term(last)), tokens[i + 1..].iter().find(|next| !is_sign(next, "\t")));
        let separator = (Token::Sign(';'), token.1);
        match token.0 {
            Token::Sign('&') if last.is_some() && next.is_some_and(|next| starts_term(next) || is_sign(next, "-")) => {
                kept.push(separator);
            }
            Token::Sign('\t') if last.is_some() && next.is_some_and(starts_term) => match purpose {
                Purpose::Ideals => kept.extend(is_one_row.then_some(separator)),
                _ => {
                    let message = "This tab could stand in a product or between two entries: write “*” or “,”.";
                    return Err(Error::new(message).at(text, token.1));
                }
            },
            Token::Sign('&' | '\t') => {}
            // The page lists ideals side by side.
            Token::Sign('<') if purpose == Purpose::Ideals && last.is_some_and(|last| is_sign(last, ">")) => {
                kept.extend([separator, token.clone()]);
            }
            _ => kept.push(token.clone()),
        }
    }
    Ok(kept)
}

/// Drops the line breaks that fall inside a formula, as in the wrapped output of other programs.
fn join_broken_lines(tokens: Vec<Placed>) -> Vec<Placed> {
    let mut kept: Vec<Placed> = Vec::new();
    for token in tokens {
        if is_sign(&token, "+*^,;)]}>") {
            kept.pop_if(|last| is_sign(last, "\n"));
        }
        if !is_sign(&token, "\n") || kept.last().is_some_and(ends_term) {
            kept.push(token);
        }
    }
    kept
}

/// Refuses a line break that could as well be a wrapped formula as a separator.
fn check_breaks(text: &str, tokens: &[Placed], purpose: Purpose) -> Result<(), Error> {
    let mut open: Vec<&Placed> = Vec::new();
    for (token, next) in tokens.iter().zip(tokens.iter().skip(1)) {
        if is_sign(token, "([{<") {
            open.push(token);
        } else if is_sign(token, ")]}>") {
            open.pop();
        }
        // A line too many among ideals is caught by counting them.
        let is_counted = purpose == Purpose::Ideals && open.is_empty();
        let is_doubtful = is_sign(next, "-") || open.last().is_some_and(|bracket| is_sign(bracket, "({"));
        if is_sign(token, "\n") && is_doubtful && !is_counted {
            let message = "This line could go on from the last or start a generator: \
                           end the last with a comma, or join them.";
            return Err(Error::new(message).at(text, next.1));
        }
    }
    Ok(())
}
