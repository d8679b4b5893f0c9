//! Rows with no brackets: one to a line, as spreadsheets save them, or with semicolons between them.

use std::ops::Range;

use super::cells::{Body, is_numeric, line_of, no_rows};
use crate::algebra::Zq;
use crate::error::Error;
use crate::notation::characters::GREATEST_ONE_DIGIT_MODULUS;

pub fn find(zq: Zq, text: &str) -> Result<Body<'_>, Error> {
    let width = text.lines().find(|line| is_numeric(line)).map(|line| words(line).count());
    let span = span_of_rows(text, width).ok_or_else(no_rows)?;
    let body = &text[span.clone()];
    let has_several_numbers = |piece: &str| words(piece).nth(1).is_some();
    let inner_semicolons = || body.lines().filter(|line| line.trim_end_matches([' ', ';']).contains(';'));
    let semicolons_end_rows = if body.split([';', '\n']).any(has_several_numbers) {
        if inner_semicolons().filter(|line| line.contains(',')).nth(1).is_some() {
            return Err(Error::new(format!(
                "From line {} on, the commas could be decimal commas, or separate entries: keep to one separator.",
                line_of(text, span.start)
            )));
        }
        true
    } else {
        // `103; 022`
        zq.q() <= GREATEST_ONE_DIGIT_MODULUS
            && !body.contains('\n')
            && words(body).all(|word| word.len() > 1 && word.bytes().all(|byte| byte.is_ascii_digit()))
    };
    Body::split(text, span, if semicolons_end_rows { &[';', '\n'] } else { &['\n'] })
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split([' ', '\t', ',', ';', '|']).filter(|word| !word.is_empty())
}

/// From the first line that is meant as a row to the last.
fn span_of_rows(text: &str, width: Option<usize>) -> Option<Range<usize>> {
    let (mut span, mut at): (Option<Range<usize>>, usize) = (None, 0);
    for line in text.split('\n') {
        if is_numeric(line) || is_faulty_row(line, width) {
            span = Some(span.map_or(at, |span| span.start)..at + line.len());
        }
        at += line.len() + 1;
    }
    span
}

/// Whether a line with letters is a row with a fault in it, which must be refused, rather than a heading.
fn is_faulty_row(line: &str, width: Option<usize>) -> bool {
    const SHORTEST_WORD: usize = 4;
    let count = |test: fn(&char) -> bool| line.chars().filter(test).count();
    let numbers = words(line)
        .filter(|word| word.trim_start_matches(['-', '"', '\'']).starts_with(|c: char| c.is_ascii_digit()))
        .count();
    let cells = words(line).count();
    let has_word = line.split(|c: char| !c.is_alphabetic()).any(|word| word.chars().count() >= SHORTEST_WORD);
    // `G = 1 0 3`, `Total,1,0,3` or `1,none,3`, but not `(8, 256, 6) code`.
    let is_row_but_for_a_word = numbers >= 2
        && numbers + 1 + usize::from(line.contains('=')) >= cells
        && width.is_none_or(|width| numbers + 1 >= width)
        && !line.contains(['(', '[']);
    // `1 w w` or `10O3`, but not `Table 1` or `n = 8`.
    let is_row_with_letters = numbers > 0
        && !has_word
        && !line.contains('=')
        && (Some(cells) == width || count(char::is_ascii_digit) > count(|c| c.is_alphabetic()));
    is_row_but_for_a_word || is_row_with_letters
}
