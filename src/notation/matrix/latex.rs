//! Rows in LaTeX: `1 & 0 \\ 0 & 1`, with or without an environment.

use std::ops::Range;

use super::cells::{Body, WrittenRow, line_of};
use crate::error::{Error, excerpt};

/// Commands that change only the look of a row, and whether an argument in braces belongs to them.
const LAYOUT: [(&str, bool); 16] = [
    ("hline", false),
    ("hdashline", false),
    ("toprule", false),
    ("midrule", false),
    ("bottomrule", false),
    ("vline", false),
    ("vrule", false),
    ("quad", false),
    ("mathbf", false),
    ("textbf", false),
    ("mathrm", false),
    ("bf", false),
    ("cline", true),
    ("phantom", true),
    ("hphantom", true),
    ("hspace", true),
];

/// `None` if the text is not LaTeX.
pub fn find(text: &str) -> Result<Option<Body<'_>>, Error> {
    let Some(Region { inside, span }) = environment(text)?.or_else(|| bare_rows(text)) else { return Ok(None) };
    check_is_alone(text, &span)?;
    let body = &text[inside.clone()];
    let separator = ["\\\\", "\\cr"].into_iter().find(|separator| body.contains(separator)).unwrap_or("\n");
    let mut at = inside.start;
    let row = |piece: &str| {
        let row = WrittenRow { text: without_layout(piece).into(), at };
        at += piece.len() + separator.len();
        row
    };
    Body::new(span, body.split(separator).map(row)).map(Some)
}

struct Region {
    inside: Range<usize>,
    /// With `\begin` and `\end`.
    span: Range<usize>,
}

fn environment(text: &str) -> Result<Option<Region>, Error> {
    const BEGIN: &str = "\\begin{";
    let name = |(at, _): (usize, &str)| {
        let rest = &text[at + BEGIN.len()..];
        let name = &rest[..rest.find(|c: char| !c.is_ascii_alphabetic() && c != '*')?];
        let is_table = name.contains("matrix") || name == "array" || name == "tabular";
        (is_table && rest[name.len()..].starts_with('}')).then_some((at, name))
    };
    let mut environments = text.match_indices(BEGIN).filter_map(name);
    let Some((start, name)) = environments.next() else { return Ok(None) };
    if let Some((second, _)) = environments.next() {
        return Err(Error::new(format!("A second matrix starts at line {}: give one.", line_of(text, second))));
    }
    let mut rest = &text[start + BEGIN.len() + name.len() + 1..];
    rest = after_group(rest, '[', ']').unwrap_or(rest);
    if !name.contains("matrix") {
        rest = after_group(rest, '{', '}').unwrap_or(rest);
    }
    let (first, end) = (text.len() - rest.len(), format!("\\end{{{name}}}"));
    let cut_short = || Error::new(format!("The text is cut short: there is no {}.", excerpt(&end)));
    let last = first + rest.find(&end).ok_or_else(cut_short)?;
    Ok(Some(Region { inside: first..last, span: start..last + end.len() }))
}

/// From the first line to the last that has a number before `&` or `\\`.
fn bare_rows(text: &str) -> Option<Region> {
    let follows_number = |&(at, mark): &(usize, &str)| {
        (mark == "&" || text[at..].starts_with("\\\\"))
            && text[..at].trim_end_matches([' ', '\t', '$', '}']).ends_with(|c: char| c.is_ascii_digit())
    };
    let (first, _) = text.match_indices(['&', '\\']).find(follows_number)?;
    // The first and last rows must be read even if they are faulty, and the last needs no mark of its own.
    let first = text.find('&').map_or(first, |any| any.min(first));
    let last = text.rfind('&').max(text.rfind("\\\\").map(|at| text.len() - text[at + 2..].trim_start().len()))?;
    let inside =
        text[..first].rfind('\n').map_or(0, |i| i + 1)..text[last..].find('\n').map_or(text.len(), |i| last + i);
    Some(Region { span: inside.clone(), inside })
}

/// What follows the group in these brackets with which the text starts.
fn after_group(text: &str, open: char, close: char) -> Option<&str> {
    let (rest, mut depth) = (text.trim_start().strip_prefix(open)?, 1);
    let end = rest.find(|c| {
        depth += i32::from(c == open) - i32::from(c == close);
        depth == 0
    })?;
    Some(&rest[end + 1..])
}

fn without_layout(row: &str) -> String {
    // `\\[2pt]` adds space below the row before.
    let mut rest = after_group(row, '[', ']').filter(|_| row.starts_with('[')).unwrap_or(row);
    let mut kept = String::new();
    while let Some((before, after)) = rest.split_once('\\') {
        let (name, following) = after.split_at(after.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(after.len()));
        kept += before;
        rest = match LAYOUT.iter().find(|(command, _)| *command == name) {
            Some((_, true)) => match after_group(following, '{', '}') {
                Some(rest) => rest,
                None => return row.into(),
            },
            Some((_, false)) => following,
            None if after.starts_with([',', ';', ':', '!', ' ']) => &after[1..],
            None => {
                kept.push('\\');
                after
            }
        };
    }
    (kept + rest).replace(['$', '{', '}', '~'], " ")
}

/// Refuses a matrix that is part of a formula: a transpose, a multiple, or the A of (I | A).
fn check_is_alone(text: &str, span: &Range<usize>) -> Result<(), Error> {
    let bare = |line: &str| {
        ["\\left", "\\right", "\\[", "\\]", "\\(", "\\)"]
            .iter()
            .fold(line.to_owned(), |line, command| line.replace(command, "$"))
    };
    let before = text[..span.start].trim_end().rsplit('\n').next().unwrap_or_default();
    let after = text[span.end..].trim_start().lines().next().unwrap_or_default();
    let (before, after) = (bare(before), bare(after));
    let is_bracket = |c: char| "$([{}]) ".contains(c);
    let (before, after) = (before.trim_end_matches(is_bracket), after.trim_start_matches(is_bracket));
    let has_factor = before.rsplit(['=', '$']).next().is_some_and(|factor| factor.trim().parse::<i64>().is_ok());
    let signs = ["|", "&", "\\mid", "\\cdot", "\\times", "\\otimes", "+", "-", "^"];
    if has_factor || signs.iter().any(|sign| before.ends_with(sign) || after.starts_with(sign)) {
        return Err(Error::new(format!(
            "The matrix at line {} is part of a formula, which is not worked out: give all the rows of the result.",
            line_of(text, span.start)
        )));
    }
    Ok(())
}
