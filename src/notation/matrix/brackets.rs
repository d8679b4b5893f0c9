//! Rows in brackets: `[1 0 3]` line after line, nested lists, or one bracket round all as in `[1 0; 0 1]`.

use std::ops::Range;

use super::cells::{Body, WrittenRow, is_blank, is_numeric, line_of, too_many_rows};
use crate::error::Error;
use crate::limits;
use crate::notation::characters::closing;

/// A pair of brackets with none inside, as the bytes from the first to past the second.
type Group = Range<usize>;

/// `None` if no brackets hold numbers, but for those of a heading.
pub fn find(text: &str, is_own_export: bool) -> Result<Option<Body<'_>>, Error> {
    let groups = innermost_groups(text, is_own_export)?;
    let inside = |group: &Group| &text[group.start + 1..group.end - 1];
    let are_neighbours = |first: &Group, second: &Group| {
        let ends_heading = is_in_prose(text, first) && inside(first).contains(',') && !inside(second).contains(',');
        text.as_bytes()[first.start] == text.as_bytes()[second.start]
            && is_blank(&text[first.end..second.start])
            && !ends_heading
    };
    let chains: Vec<&[Group]> =
        groups.chunk_by(are_neighbours).filter(|chain| chain.iter().any(|group| is_numeric(inside(group)))).collect();
    // The `(8, 256, 6)` of a heading, or the `(2)` of a title.
    let is_heading = |(i, chain): &(usize, &&[Group])| {
        let [group] = chain else { return false };
        let is_above_rows = text[group.start..].starts_with('(')
            && chains.get(i + 1).is_some_and(|next| text[next[0].start..].starts_with('['));
        let mut numbers = inside(group).split(',');
        numbers.by_ref().take(3).all(|number| !number.trim().contains([' ', '\t', '\n', ';']))
            && numbers.next().is_none()
            && (is_in_prose(text, group) || is_above_rows)
    };
    let mut matrices = chains.iter().enumerate().filter(|chain| !is_heading(chain)).map(|(_, chain)| *chain);
    let Some(chain) = matrices.next() else { return Ok(None) };
    if let Some(second) = matrices.next().filter(|_| !is_own_export) {
        return Err(Error::new(format!(
            "The rows that start at line {} are set apart from those at line {}. They could be a second matrix or \
             more rows: give one matrix, with nothing but commas between its rows.",
            line_of(text, second[0].start),
            line_of(text, chain[0].start),
        )));
    }
    let span = chain[0].start..chain[chain.len() - 1].end;
    if let [group] = chain
        && let Some(separators) = row_separators(text, group)?
    {
        return Ok(Some(Body { span, ..Body::split(text, group.start + 1..group.end - 1, separators)? }));
    }
    if let Some(i) = chain.iter().position(|group| is_blank(inside(group))) {
        return Err(Error::new(format!("Row {} (line {}) is empty.", i + 1, line_of(text, chain[i].start))));
    }
    let row = |group: &Group| WrittenRow { text: inside(group).trim_ascii().into(), at: group.start };
    Body::new(span, chain.iter().map(row)).map(Some)
}

/// Whether the bracket at this byte belongs to the name before it: `Integers(4)`, `G[1]`, `Z_{4}`.
pub fn follows_name(text: &str, at: usize) -> bool {
    text[..at].ends_with(|c: char| c.is_alphanumeric() || c == '_' || c == '^')
}

fn innermost_groups(text: &str, is_own_export: bool) -> Result<Vec<Group>, Error> {
    let (mut groups, mut open) = (Vec::new(), None);
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b'(' | b'[' | b'{' => open = (!follows_name(text, at)).then_some(at),
            b')' | b']' | b'}' => {
                let start = open.take().filter(|&start| closing(text.as_bytes()[start].into()) == Some(byte.into()));
                groups.extend(start.map(|start| start..at + 1));
            }
            _ => continue,
        }
        if groups.len() > 2 * limits::MATRIX_ROWS {
            return if is_own_export { Ok(groups) } else { Err(too_many_rows()) };
        }
    }
    Ok(groups)
}

/// Whether a word stands beside the group on its line.
fn is_in_prose(text: &str, group: &Group) -> bool {
    let after = text[group.end..].trim_start_matches(|c: char| " $)_{}-".contains(c) || c.is_ascii_digit());
    after.starts_with(char::is_alphabetic)
        || text[..group.start].trim_end_matches([' ', '$']).ends_with(char::is_alphanumeric)
}

/// What ends a row inside the one bracket that holds all the numbers; `None` if they are one row.
fn row_separators(text: &str, group: &Group) -> Result<Option<&'static [char]>, Error> {
    /// Programs wrap their output near 80 characters.
    const SHORTEST_WRAPPED_LINE: usize = 50;
    let inside = &text[group.start + 1..group.end - 1];
    if inside.contains(';') {
        return Ok(Some(if inside.lines().any(|line| line.trim_end().ends_with(',')) { &[';'] } else { &[';', '\n'] }));
    }
    let mut lines = inside.lines().filter(|line| !is_blank(line));
    let (Some(first), Some(last)) = (lines.next(), lines.next_back()) else { return Ok(None) };
    let count = |line: &str| line.split([' ', '\t', ',', '|']).filter(|cell| !cell.is_empty()).count();
    let before = text[..group.start].trim_end();
    // In an outer list, after dimensions or under Magma's heading, one bracket is one row however it is broken.
    let is_row = before.ends_with(['[', '{', '|', '!'])
        || before
            .strip_suffix(',')
            .is_some_and(|arguments| arguments.trim_end().ends_with(|c: char| c.is_ascii_digit()))
        || before.ends_with("Generator matrix:");
    if is_row || (first.len() >= SHORTEST_WRAPPED_LINE && count(first) != count(last) && last.starts_with("  ")) {
        return Ok(None);
    }
    // MATLAB's way. A wrapped row never starts with a line break, and a list breaks after a comma.
    let starts_below = inside.trim_start_matches([' ', '\t']).starts_with('\n');
    if (starts_below || first.contains(',')) && !first.trim_end().ends_with(',') {
        return Ok(Some(&['\n']));
    }
    Err(Error::new(format!(
        "The bracket at line {} could hold one row that is wrapped, or a row on each line. Put each row in brackets \
         of its own inside an outer pair, or end each with “;”.",
        line_of(text, group.start)
    )))
}
