//! From typed, pasted or LaTeX text to tokens.

use super::token::{CLOSING, OPENING, Placed, Token};
use crate::error::{Error, excerpt};
use crate::limits;
use crate::notation::characters::{from_subscript, from_superscript, plain};

/// What is found at one place, and how many characters it takes.
type Found = (Vec<Token>, usize);

/// No name is looked at past this many characters, so that reading takes linear time.
const LONGEST_NAME: usize = 40;

pub fn tokens(text: &str) -> Result<Vec<Placed>, Error> {
    if text.chars().nth(limits::TEXT_CHARACTERS).is_some() {
        return Err(Error::new(format!("The text is too long: the limit is {} characters.", limits::TEXT_CHARACTERS)));
    }
    let characters: Vec<char> = text.chars().map(plain).collect();
    let (mut tokens, mut ideals): (Vec<Placed>, Vec<usize>) = Default::default();
    let mut at = 0;
    while at < characters.len() {
        let rest = &characters[at..];
        let starts_item = tokens.last().is_none_or(|last| last.is_sign(",;\n\t&⊕([<"));
        let (found, length) = match rest {
            _ if starts_item && let Some(found) = definition(rest) => found,
            _ if tokens.last().is_none_or(|last| last.is_sign("\n"))
                && let Some(length) = remark(rest) =>
            {
                (vec![], length)
            }
            // Sage's `Ideal (…)` and Magma's `ideal<R | …>`.
            ['i' | 'I', 'd', 'e', 'a', 'l', ..] => {
                ideals.push(tokens.len());
                (vec![], 5)
            }
            ['<', ..] if let Some(length) = ring_name(rest, ideals.last() == Some(&tokens.len())) => {
                (vec![Token::Sign('<')], length)
            }
            _ => next(rest).map_err(|message| Error::new(message).at(text, at))?,
        };
        tokens.extend(found.into_iter().map(|token| Placed { token, at }));
        at += length;
    }
    mark_ideals(&mut tokens, &ideals);
    Ok(tokens)
}

fn run(text: &[char], test: fn(&char) -> bool) -> String {
    text.iter().take_while(|c| test(c)).collect()
}

/// The length of the line, if it is a comment or the fence of a block in Markdown.
fn remark(text: &[char]) -> Option<usize> {
    let line = || run(text, |&c| c != '\n');
    let is_remark = match text {
        ['#', ' ', ..] | ['/', '/', ..] => true,
        ['`', '`', '`', ..] => line()[3..].trim().chars().all(|c| c.is_ascii_alphabetic()),
        _ => false,
    };
    is_remark.then(|| line().chars().count())
}

fn next(rest: &[char]) -> Result<Found, String> {
    let sign = |sign: char, length: usize| (vec![Token::Sign(sign)], length);
    Ok(match *rest {
        ['0'..='9', ..] => {
            let digits = run(rest, char::is_ascii_digit);
            // A spreadsheet's `2.0`.
            let after = &rest[digits.len()..];
            let has_point = after.starts_with(&['.', '0']) && !after.get(2).is_some_and(char::is_ascii_digit);
            (vec![Token::Number(digits.clone())], digits.len() + if has_point { 2 } else { 0 })
        }
        // Magma's name for an unnamed variable.
        ['$', '.', '1', ..] => (vec![Token::Letter('x')], 3),
        [' ' | '$' | '~' | '"', ..] => (vec![], 1),
        ['*', '*', ..] => sign('^', 2),
        // GAP's way to end a statement quietly.
        [';', ';', ref after @ ..] if after.first().is_none_or(|&c| c == '\n') => sign(';', 2),
        // A sentence's full stop.
        ['.', ref after @ ..] if after.iter().all(|c| " \t\n$\\)]".contains(*c)) => (vec![], 1),
        // Sage's name for a variable in a quotient ring.
        [letter @ 't'..='z', 'b', 'a', 'r', ..] => (vec![Token::Letter(letter)], 4),
        ['\\', '\\', ..] => sign('\n', 2),
        ['\\', brace @ ('{' | '}'), ..] => sign(brace, 2),
        ['\\', ',' | ';' | ':' | '!' | ' ' | '(' | ')' | '[' | ']' | '\n', ..] => (vec![], 2),
        ['\\', ref after @ ..] => {
            let name = run(after, char::is_ascii_alphabetic);
            let unknown = || format!("The command “\\{}” is not known here.", excerpt(&name));
            let sign = command(&name.to_ascii_lowercase()).ok_or_else(unknown)?;
            (sign.map(Token::Sign).into_iter().collect(), name.len() + 1)
        }
        [c, ..] if "+-*^,;|&⊕()[]{}<>\t\n".contains(c) => sign(c, 1),
        [c, ..] if c.is_ascii_alphabetic() => letter(rest)?,
        [c, ..] if from_superscript(c).is_some() => {
            let exponent: Vec<char> = rest.iter().map_while(|&c| from_superscript(c)).collect();
            let (mut found, mut length) = (vec![Token::Sign('^'), Token::Sign('(')], 0);
            while length < exponent.len() {
                let (inner, taken) = next(&exponent[length..])?;
                found.extend(inner);
                length += taken;
            }
            found.push(Token::Sign(')'));
            (found, length)
        }
        ['/', ..] => return Err("There is no division here: write 1/x as x^-1.".into()),
        ['.', ..] => return Err("Numbers must be whole, and a product is written with “*”.".into()),
        ['=', ..] | [':', '=', ..] => {
            return Err("Only a name such as g(x) can stand before “=”: keep one side of the equation.".into());
        }
        [char::REPLACEMENT_CHARACTER, ..] => {
            return Err("This character cannot be decoded: save the text as UTF-8.".into());
        }
        [c, ..] if c.is_control() => {
            return Err(format!("The control character U+{:04X} is not part of any formula.", u32::from(c)));
        }
        [c, ..] => return Err(format!("“{c}” is not part of any formula.")),
        [] => (vec![], 0),
    })
}

/// A letter, a factor or an idempotent. A run of letters that no product would have is a name.
fn letter(rest: &[char]) -> Result<Found, String> {
    let start = &rest[..rest.len().min(LONGEST_NAME)];
    let letters = run(start, char::is_ascii_alphabetic).to_ascii_lowercase().replace("bar", "");
    if letters.len() >= 3 && letters.chars().filter(|&c| !"xyztuvwpfns".contains(c)).count() >= 2 {
        return Err(name_is_not_read(&run(start, char::is_ascii_alphanumeric)));
    }
    let letter = rest[0].to_ascii_lowercase();
    let (token, length) = match (letter, subscript(&rest[1..])) {
        ('f', Some((j, length))) => (Token::Factor(j), 1 + length),
        // `2e5` is how a spreadsheet writes a large number.
        ('e', Some((j, length))) if !rest[1].is_ascii_digit() => (Token::Idempotent(j), 1 + length),
        _ => return Ok((vec![Token::Letter(letter)], 1)),
    };
    Ok((vec![token], length + argument(&rest[length..])))
}

pub fn name_is_not_read(name: &str) -> String {
    format!(
        "“{}” is a name, and names of codes or functions are not read. Give the code by its generator polynomials \
         (--generators), its ideals (--ideals), its generator matrix (--matrix) or its label.",
        excerpt(name)
    )
}

/// The number in `3`, `_3`, `_{3}` or `₃`, with its length.
fn subscript(text: &[char]) -> Option<(usize, usize)> {
    let (digits, marks) = match text {
        ['_', '{', inner @ ..] => {
            let digits = run(inner, char::is_ascii_digit);
            (inner.get(digits.len()) == Some(&'}')).then_some((digits, 3))?
        }
        ['_', after @ ..] => (run(after, char::is_ascii_digit), 1),
        ['0'..='9', ..] => (run(text, char::is_ascii_digit), 0),
        _ => (text.iter().map_while(|&c| from_subscript(c)).collect(), 0),
    };
    Some((digits.parse().ok()?, digits.len() + marks))
}

/// The length of the `(x)` with which the text starts, or 0.
fn argument(text: &[char]) -> usize {
    if matches!(text, ['(', letter, ')', ..] if "xyzt".contains(letter.to_ascii_lowercase())) { 3 } else { 0 }
}

/// `g(x) =`, `g2 :=` or `{C}_1 =`, if the text starts so.
fn definition(text: &[char]) -> Option<Found> {
    let text = &text[..text.len().min(LONGEST_NAME)];
    let mut length = usize::from(text[0] == '{');
    let stem = Some(run(&text[length..], char::is_ascii_alphabetic)).filter(|stem| !stem.is_empty())?;
    length += stem.len();
    length += usize::from(text[0] == '{' && text.get(length) == Some(&'}'));
    let index = subscript(&text[length..]);
    length += index.map_or(0, |(_, taken)| taken);
    length += argument(&text[length..]);
    length += run(&text[length..], |&c| c == ' ' || c == '&').len();
    length += usize::from(text.get(length) == Some(&':'));
    let token = Token::Definition { stem, index: index.map(|(index, _)| index) };
    (text.get(length) == Some(&'=')).then(|| (vec![token], length + 1))
}

/// The length of `<NAME |`, if the text starts so. Without `ideal` before it, `<x |` opens a generator in blocks.
fn ring_name(text: &[char], follows_ideal: bool) -> Option<usize> {
    let name = run(&text[1..], |&c| c.is_ascii_alphanumeric() || c == ' ' || c == '_');
    let is_name = follows_ideal || name.trim_start().starts_with(|c| matches!(c, 'A'..='E' | 'G'..='S'));
    (is_name && text.get(name.len() + 1) == Some(&'|')).then_some(name.len() + 2)
}

/// Turns the round brackets that open at these tokens into angle brackets, so that they cannot be taken for a word.
fn mark_ideals(tokens: &mut [Placed], starts: &[usize]) {
    let mut open = Vec::new();
    for i in 0..tokens.len() {
        if tokens[i].is_sign(OPENING) {
            open.push(i);
        } else if tokens[i].is_sign(CLOSING)
            && let Some(start) = open.pop()
            && starts.binary_search(&start).is_ok()
            && tokens[start].is_sign("(")
            && tokens[i].is_sign(")")
        {
            (tokens[start].token, tokens[i].token) = (Token::Sign('<'), Token::Sign('>'));
        }
    }
}

/// The sign that a LaTeX command stands for, `Some(None)` if it is only layout, and `None` if it is unknown.
fn command(name: &str) -> Option<Option<char>> {
    match name {
        "langle" | "lt" => Some(Some('<')),
        "rangle" | "gt" => Some(Some('>')),
        "cdot" | "times" | "ast" => Some(Some('*')),
        "lbrace" => Some(Some('{')),
        "rbrace" => Some(Some('}')),
        "oplus" | "bigoplus" => Some(Some('⊕')),
        "mid" | "vert" => Some(Some('|')),
        "left" | "right" | "big" | "bigl" | "bigr" | "bigg" | "biggl" | "biggr" | "quad" | "qquad" | "mathrm"
        | "mathit" | "mathcal" | "displaystyle" | "textstyle" | "allowbreak" | "hline" => Some(None),
        _ => None,
    }
}
