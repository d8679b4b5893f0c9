//! From typed, pasted or LaTeX text to tokens.

use crate::error::{Error, excerpt};
use crate::limits;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token {
    Number(String),
    /// In lower case.
    Letter(char),
    /// One of `+ - * ^ , ; ( ) [ ] { } < > &`, a tab or a line break.
    Sign(char),
}

/// Each token with the index of its first character.
pub fn tokens(text: &str) -> Result<Vec<(Token, usize)>, Error> {
    if text.chars().nth(limits::TEXT_CHARACTERS).is_some() {
        return Err(Error::new(format!("The text is too long: the limit is {} characters.", limits::TEXT_CHARACTERS)));
    }
    let characters: Vec<char> = text.chars().map(plain).collect();
    let mut tokens = Vec::new();
    let mut at = 0;
    while let Some(&c) = characters.get(at) {
        let rest = &characters[at..];
        let run = |start: usize, test: fn(&char) -> bool| -> String {
            rest[start..].iter().take_while(|c| test(c)).collect()
        };
        let fail = |message: String| Err(Error::new(message).at(text, at));
        let (found, length) = match (c, rest.get(1)) {
            ('0'..='9', _) => {
                let digits = run(0, char::is_ascii_digit);
                (vec![Token::Number(digits.clone())], digits.len())
            }
            // Magma's name for an unnamed variable.
            ('$', Some('.')) if rest.get(2) == Some(&'1') => (vec![Token::Letter('x')], 3),
            (' ' | '$' | '~' | '"', _) => (vec![], 1),
            ('*', Some('*')) => (vec![Token::Sign('^')], 2),
            ('&' | '\t', _) => (vec![Token::Sign(c)], 1),
            // A sentence's full stop.
            ('.', _) if rest[1..].iter().all(|c| " \t\n$\\)]".contains(*c)) => (vec![], 1),
            // Sage's name for a variable in a quotient ring.
            ('x' | 'v' | 'u' | 'z', _) if rest[1..].starts_with(&['b', 'a', 'r']) => (vec![Token::Letter(c)], 4),
            // Sage's `Ideal (…)` and Magma's `ideal<R | …>`.
            ('i' | 'I', _) if rest[1..].starts_with(&['d', 'e', 'a', 'l']) => (vec![], 5),
            ('<', _) if let Some(length) = ring_name(rest) => (vec![Token::Sign('<')], length),
            ('\\', Some('\\')) => (vec![Token::Sign('\n')], 2),
            ('\\', Some(&brace @ ('{' | '}'))) => (vec![Token::Sign(brace)], 2),
            ('\\', Some(',' | ';' | ':' | '!' | ' ' | '(' | ')' | '[' | ']' | '\n')) => (vec![], 2),
            ('\\', _) => {
                let name = run(1, char::is_ascii_alphabetic);
                let Some(sign) = command(&name.to_ascii_lowercase()) else {
                    return fail(format!("The command “\\{}” is not known here.", excerpt(&name)));
                };
                (sign.map(Token::Sign).into_iter().collect(), name.len() + 1)
            }
            ('+' | '-' | '*' | '^' | ',' | ';' | '(' | ')' | '[' | ']' | '{' | '}' | '<' | '>' | '\n', _) => {
                (vec![Token::Sign(c)], 1)
            }
            _ if c.is_ascii_alphabetic() => (vec![Token::Letter(c.to_ascii_lowercase())], 1),
            _ if lowered(c).is_some() => {
                let exponent: String = rest.iter().map_while(|&c| lowered(c)).collect();
                let inner = self::tokens(&exponent)?.into_iter().map(|(token, _)| token);
                (
                    [Token::Sign('^'), Token::Sign('(')].into_iter().chain(inner).chain([Token::Sign(')')]).collect(),
                    exponent.len(),
                )
            }
            ('/', _) => return fail("There is no division here: write 1/x as x^-1.".into()),
            ('.', _) => return fail("Numbers must be whole, and a product is written with “*”.".into()),
            _ if c.is_control() => {
                return fail(format!("The control character U+{:04X} is not part of any formula.", u32::from(c)));
            }
            _ => return fail(format!("“{c}” is not part of any formula.")),
        };
        tokens.extend(found.into_iter().map(|token| (token, at)));
        at += length;
    }
    Ok(tokens)
}

/// The length of `<NAME |`, if the text starts so.
fn ring_name(text: &[char]) -> Option<usize> {
    let end = 1 + text[1..].iter().position(|&c| !c.is_ascii_alphanumeric() && c != ' ' && c != '_')?;
    (text[end] == '|').then_some(end + 1)
}

/// The sign that a LaTeX command stands for, `Some(None)` if it is only layout, and `None` if it is unknown.
fn command(name: &str) -> Option<Option<char>> {
    match name {
        "langle" | "lt" => Some(Some('<')),
        "rangle" | "gt" => Some(Some('>')),
        "cdot" | "times" | "ast" => Some(Some('*')),
        "lbrace" => Some(Some('{')),
        "rbrace" => Some(Some('}')),
        "left" | "right" | "big" | "bigl" | "bigr" | "bigg" | "biggl" | "biggr" | "quad" | "qquad" | "mathrm"
        | "mathit" | "displaystyle" | "textstyle" | "allowbreak" => Some(None),
        _ => None,
    }
}

/// The ASCII character that a typographic one stands for.
fn plain(c: char) -> char {
    let shifted = |first: char, to: u8| char::from(to + (u32::from(c) - u32::from(first)) as u8);
    match c {
        '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' | '⏎' => '\n',
        '\u{feff}' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2063}' | '“' | '”' => ' ',
        '！'..='～' => shifted('！', b'!'),
        // Mathematical italics, as copied from typeset formulas.
        '𝐴'..='𝑍' => shifted('𝐴', b'a'),
        '𝑎'..='𝑧' => shifted('𝑎', b'a'),
        '−' | '‐'..='―' | '﹣' => '-',
        '·' | '×' | '⋅' | '∙' | '∗' | '•' => '*',
        'ˆ' | '∧' => '^',
        '⟨' | '\u{2329}' | '\u{3008}' | '‹' | '《' => '<',
        '⟩' | '\u{232a}' | '\u{3009}' | '›' | '》' => '>',
        '【' => '[',
        '】' => ']',
        '、' => ',',
        '\u{37e}' => ';',
        _ if c.is_whitespace() && c != '\t' => ' ',
        _ => c,
    }
}

/// What a superscript character says.
fn lowered(c: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿ".chars().zip("0123456789+-()n".chars()).find(|&(raised, _)| raised == c).map(|(_, plain)| plain)
}
