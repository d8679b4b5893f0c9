//! The text without what no form of matrix gives a meaning: comments, quotes, rules, colours and typographic variants.

use crate::notation::characters::{from_subscript, from_superscript, plain};

pub struct Tidied {
    /// Its lines keep their numbers.
    pub text: String,
    pub comments: String,
    /// Whether it is a script from `ringcodes export`, whose first matrix is the code's.
    pub is_own_export: bool,
}

/// What spreadsheets put in a cell that failed. These start no comment, or the row would be lost.
const CELL_ERRORS: [&str; 8] = ["#N/A", "#REF", "#VALUE", "#DIV", "#NAME", "#NUM", "#NULL", "####,"];

pub fn tidy(text: &str) -> Tidied {
    let (mut kept, mut comments) = (String::with_capacity(text.len() + 1), String::new());
    let (mut line, mut previous) = (String::new(), ' ');
    let mut characters = text.chars().chain(['\n']);
    while let Some(c) = characters.next() {
        match plain(c) {
            // A terminal's colours, as in a saved session.
            '\u{1b}' if let Some(length) = colour_length(characters.clone()) => drop(characters.nth(length - 1)),
            '\n' if c == '\n' && previous == '\r' => {}
            '\n' => {
                keep_line(&line, &mut kept, &mut comments);
                line.clear();
            }
            c if c.is_ascii() => line.push(c),
            c => match (from_subscript(c), from_superscript(c)) {
                (Some(digit), _) => {
                    line.extend(from_subscript(previous).is_none().then_some('_').into_iter().chain([digit]))
                }
                (_, Some(sign)) => {
                    line.extend(from_superscript(previous).is_none().then_some('^').into_iter().chain([sign]))
                }
                _ => line.push(c),
            },
        }
        previous = c;
    }
    let is_own_export = comments.trim_start_matches(['#', '/', ' ']).starts_with("ringcodes");
    Tidied { text: kept, comments, is_own_export }
}

/// The length of the `[1;31m` with which the characters start.
fn colour_length(mut characters: impl Iterator<Item = char>) -> Option<usize> {
    characters.next().filter(|&c| c == '[')?;
    let (i, last) = characters.enumerate().find(|&(_, c)| !c.is_ascii_digit() && c != ';')?;
    (last == 'm').then_some(i + 2)
}

fn keep_line(line: &str, kept: &mut String, comments: &mut String) {
    let starts_comment = |&(i, _): &(usize, &str)| {
        let rest = &line[i..];
        (i == 0 || line[..i].ends_with([' ', '\t', ';']))
            && (rest.starts_with(['#', '%']) || rest.starts_with("//"))
            && !CELL_ERRORS.iter().any(|error| rest.starts_with(error))
    };
    let (line, comment) =
        line.split_at(line.match_indices(['#', '%', '/']).find(starts_comment).map_or(line.len(), |(i, _)| i));
    if !comment.is_empty() {
        comments.extend([comment, "\n"]);
    }
    // Sage's `[---+---]` and Markdown's `|---|---|`.
    if line.contains("--") && line.chars().all(|c| "-+|:[] ".contains(c)) {
        kept.push('\n');
    } else if let Some(start) = line.strip_suffix('\\').filter(|start| !start.ends_with('\\')) {
        // GAP and Magma break a long line with a backslash.
        kept.push_str(start);
    } else if has_quoted_comma(line) {
        kept.extend([line, "\n"]);
    } else {
        kept.extend(line.chars().map(|c| if c == '"' { ' ' } else { c }).chain(['\n']));
    }
}

/// Whether one cell among several is like `"1,234"`. Its quotes stay, so that it cannot pass for two cells.
fn has_quoted_comma(line: &str) -> bool {
    let has_digit = |piece: &&str| piece.contains(|c: char| c.is_ascii_digit());
    line.split('"').skip(1).step_by(2).any(|quoted| quoted.contains(',') && has_digit(&quoted))
        && line.split('"').filter(has_digit).count() > 1
}
