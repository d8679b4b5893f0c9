//! The expression that bracketed rows stand in, such as `Matrix(Z4, 2, 3, […])`. It must leave them as they are.

use super::brackets::follows_name;
use super::cells::{Body, is_numeric, line_of, too_long, too_many_rows};
use crate::error::{Error, counted, excerpt};
use crate::limits;
use crate::linear::Word;
use crate::notation::characters::closing;

/// Functions whose value has the rows that they are given, in lower case.
const CONSTRUCTORS: [&str; 8] =
    ["matrix", "mat", "array", "asarray", "vector", "linearcode", "generatormatcode", "leftmodulebygenerators"];

/// The numbers that a constructor is given before its rows.
pub enum Dimensions {
    Unknown,
    Length(usize),
    /// The number of rows in Sage, and of columns in Magma.
    Either(usize),
    Both {
        rows: usize,
        columns: usize,
    },
}

pub fn check(text: &str, body: &Body) -> Result<Dimensions, Error> {
    let (before, after) = (&text[..body.span.start], &text[body.span.end..]);
    let refuse = |at: usize, cause: &str| Err(Error::new(format!("At line {}, {cause}.", line_of(text, at))));
    let open = open_brackets(before);
    let bracket = |at: usize| char::from(text.as_bytes()[at]);

    if let Some(&at) = open.iter().find(|&&at| !name_before(text, at).is_empty() && !is_constructor(text, at)) {
        let name = excerpt(name_before(text, at));
        return refuse(
            at,
            &format!("the rows stand inside “{name}”, which is not worked out: give the rows of its result"),
        );
    }
    let (last, next) =
        (before.trim_end_matches([' ', '\t', '\n', ',']), after.trim_start_matches([' ', '\t', '\n', ',']));
    let first_line = |text: &'_ str| is_numeric(text.lines().next().unwrap_or_default());
    if next.starts_with(bracket(body.span.start))
        || first_line(next)
        || first_line(last.rsplit('\n').next().unwrap_or_default())
    {
        let at = if next.is_empty() { body.span.start } else { text.len() - next.len() };
        return refuse(at, "a row is cut short, or lacks a bracket, or holds more than numbers");
    }
    if last
        .strip_suffix(']')
        .is_some_and(|row| !row.rsplit('\n').next().unwrap_or_default().contains('[') || row.ends_with(')'))
    {
        return refuse(last.len(), "a row lacks its opening bracket, or holds more than numbers");
    }
    // A list must hold the rows and nothing else.
    if let Some(&at) = open.last().filter(|&&at| bracket(at) != '(')
        && !next.is_empty()
        && !((last.len() == at + 1 || last.ends_with('|'))
            && closing(bracket(at)).is_some_and(|close| next.starts_with(close)))
    {
        return refuse(at, "a bracket opens that is not closed after the rows, or holds something else beside them");
    }
    let mut rest = after;
    for &at in open.iter().rev() {
        check_no_operation(rest).or_else(|cause| refuse(text.len() - rest.len(), cause).map(drop))?;
        match closing(bracket(at)).and_then(|close| after_closing(rest, close)) {
            Some(following) => rest = following,
            None => return refuse(at, "a bracket opens that is never closed: the text is cut short"),
        }
    }
    check_no_operation(rest).or_else(|cause| refuse(text.len() - rest.len(), cause).map(drop))?;
    if rest.trim_start().starts_with([']', '}']) {
        return refuse(
            text.len() - rest.len(),
            "a bracket closes that was never opened: the start of the text is missing",
        );
    }
    let is_operand = |at: &usize| {
        text[..*at].trim_end_matches(|c: char| c.is_alphabetic()).trim_end_matches(' ').ends_with(['*', '+', '-'])
    };
    if let Some(&at) = open.iter().chain([&body.span.start]).find(|at| is_operand(at)) {
        return refuse(at, FORMULA);
    }
    dimensions(before, &open)
}

const FORMULA: &str = "the matrix is part of a formula, which is not worked out: give the rows of the result";

/// The bytes at which the brackets open that the text leaves open.
fn open_brackets(text: &str) -> Vec<usize> {
    let mut open: Vec<usize> = Vec::new();
    for (at, c) in text.char_indices() {
        if "([{".contains(c) || (c == '<' && follows_name(text, at)) {
            open.push(at);
        } else {
            open.pop_if(|start| closing(text.as_bytes()[*start].into()) == Some(c));
        }
    }
    open
}

fn name_before(text: &str, at: usize) -> &str {
    &text[text[..at].trim_end_matches(|c: char| c.is_alphanumeric() || c == '_').len()..at]
}

fn is_constructor(text: &str, at: usize) -> bool {
    CONSTRUCTORS.iter().any(|name| name.eq_ignore_ascii_case(name_before(text, at)))
}

/// What follows the bracket that closes the present one.
fn after_closing(text: &str, close: char) -> Option<&str> {
    let mut depth = 0;
    let end = text.find(|c| {
        let is_end = c == close && depth == 0;
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        is_end
    })?;
    Some(&text[end + 1..])
}

/// Only a product with the ring's 1 may follow, as GAP and PARI/GP write it.
fn check_no_operation(after: &str) -> Result<(), &'static str> {
    const LOOKED_AT: usize = 40;
    let after: String = after.trim_start_matches(' ').chars().take(LOOKED_AT).filter(|&c| c != ' ').collect();
    let is_one = ["*One(", "*Mod(1,", "*ZmodnZObj(1,", "*Z(2)"].iter().any(|one| after.starts_with(one))
        || after
            .strip_prefix("*Z(")
            .and_then(|rest| rest.split_once(')'))
            .is_some_and(|(_, power)| power.starts_with("^0"));
    let is_method = after.strip_prefix('.').is_some_and(|name| name.starts_with(char::is_alphabetic));
    if !is_one && (is_method || after.starts_with(['*', '^', '\'', '~', '+', '-', '/'])) {
        Err(FORMULA)
    } else {
        Ok(())
    }
}

fn dimensions(before: &str, open: &[usize]) -> Result<Dimensions, Error> {
    // Magma's `KMatrixSpace(K, 2, 3) ! […]` has them in the call before.
    let space = before.trim_end_matches([' ', '\n', '[']).strip_suffix('!').map(str::trim_end);
    let (name, arguments) = match (space, open.iter().rfind(|&&at| is_constructor(before, at))) {
        (Some(space), _) => {
            let call = space.strip_suffix(')').and_then(|call| Some((call, *open_brackets(call).last()?)));
            let (call, at) =
                call.ok_or_else(|| Error::new("The space before “!” has only a name: give the rows alone."))?;
            (name_before(call, at), &call[at + 1..])
        }
        (None, Some(&at)) => (name_before(before, at), &before[at + 1..]),
        (None, None) => return Ok(Dimensions::Unknown),
    };
    let numbers: Vec<usize> = arguments.split([',', '|']).filter_map(|argument| argument.trim().parse().ok()).collect();
    Ok(match numbers[..] {
        [length] if !name.to_ascii_lowercase().contains("matrix") => Dimensions::Length(length),
        [number] => Dimensions::Either(number),
        [.., rows, columns] => Dimensions::Both { rows, columns },
        [] => Dimensions::Unknown,
    })
}

impl Dimensions {
    /// The rows, after cutting up one flat list, if they agree with the dimensions.
    pub fn arrange(&self, mut rows: Vec<Word>) -> Result<Vec<Word>, Error> {
        let flat = if let [list] = &rows[..] { list.len() } else { 0 };
        let columns = match *self {
            Self::Both { rows, columns } if flat > 0 && rows.checked_mul(columns) == Some(flat) => Some(columns),
            Self::Either(side) if flat > 0 && side.checked_mul(side) == Some(flat) => Some(side),
            _ => None,
        };
        if let Some(columns) = columns {
            rows = rows[0].chunks(columns).map(<[u32]>::to_vec).collect();
        }
        let (count, length) = (rows.len(), rows[0].len());
        let found = format!("the text has {} of length {length}", counted(count, "row"));
        Err(Error::new(match *self {
            _ if count > limits::MATRIX_ROWS => return Err(too_many_rows()),
            _ if length > limits::MATRIX_LENGTH => format!("Row 1 {}.", too_long()),
            Self::Length(stated) if stated != length => format!("The stated length is {stated}, but {found}."),
            Self::Both { rows, columns } if (rows, columns) != (count, length) => {
                format!("The stated dimensions are {rows} × {columns}, but {found}.")
            }
            Self::Either(side) if count == 1 && side != 1 && side != length => {
                format!("{side} could be the number of rows, as in Sage, or of columns, as in Magma: give both.")
            }
            Self::Either(side) if side != count && side != length => {
                format!("A stated dimension is {side}, but {found}.")
            }
            _ => return Ok(rows),
        }))
    }
}
