//! CSV. Every cell is made by the product and starts with a letter, a digit or `[`, so none acts as a formula.

use crate::algebra::integers::big_power;
use crate::analysis::Summary;
use crate::code::{AnyCode, Row, Word, carlet_image};
use crate::error::Error;

/// A spreadsheet keeps this many digits of a number.
const SPREADSHEET_DIGITS: usize = 15;
/// The most entries in the list of all words.
const MOST_LISTED_ENTRIES: u32 = 1 << 24;

/// Cells that hold a semicolon are quoted too, since LibreOffice also splits at those.
///
/// The `csv` crate would add 16 kB to the page, most of it for parsing floats.
pub fn csv<R: IntoIterator<Item = String>>(records: impl IntoIterator<Item = R>) -> String {
    let mut text = String::new();
    for record in records {
        for (column, cell) in record.into_iter().enumerate() {
            push_cell(&mut text, column, &cell);
        }
        text.push('\n');
    }
    text
}

fn push_cell(text: &mut String, column: usize, cell: &str) {
    if column > 0 {
        text.push(',');
    }
    if cell.contains([',', ';', '"', '\r', '\n']) {
        *text += &format!("\"{}\"", cell.replace('"', "\"\""));
    } else {
        *text += cell;
    }
}

/// What to tell the user, if a spreadsheet would round a whole number in this CSV.
pub fn spreadsheet_warning(csv: &str) -> Option<&'static str> {
    let is_rounded = |cell: &str| {
        cell.trim_end_matches('0').len() > SPREADSHEET_DIGITS && cell.bytes().all(|byte| byte.is_ascii_digit())
    };
    csv.split([',', '\n']).any(is_rounded).then_some(
        "Some of these numbers have more than 15 digits, and a spreadsheet will round them. \
         Import their column as text to keep them exact.",
    )
}

/// The headings differ, so that an estimate cannot pass for counts.
pub fn weights(summary: &Summary) -> String {
    if let Some(estimate) = &summary.estimate {
        let heading = ["weight_from", "weight_to", "estimated_share", "share_low", "share_high"].map(String::from);
        let bins = estimate.bins.iter().map(|bin| {
            [bin.from.to_string(), bin.to.to_string(), bin.share.to_string(), bin.low.to_string(), bin.high.to_string()]
        });
        return csv([heading].into_iter().chain(bins));
    }
    let counts = summary.distribution.as_deref().map_or(&[][..], |distribution| distribution.counts());
    csv([["weight", "count"].map(String::from)]
        .into_iter()
        .chain(counts.iter().map(|(weight, count)| [weight.to_string(), count.to_string()])))
}

/// A matrix without rows gets one of zeros, which keeps its length.
pub fn matrix(rows: &[Row], length: usize) -> String {
    let zero = rows.is_empty().then(|| vec![0; length]);
    numbers(rows.iter().map(|row| &row.entries).chain(&zero))
}

/// One word to a line.
pub fn gray_image(code: &AnyCode) -> Result<String, Error> {
    let zq = code.zq();
    let length = code.length() as u64 * u64::from(zq.q() / zq.p());
    let too_large = || {
        Error::new(format!(
            "The image over F{p} is too large to list: it has {p}^{} words of length {length}, and the limit is \
             {MOST_LISTED_ENTRIES} entries. The scripts for GAP, Sage and Magma define the Gray map.",
            code.size_exponent(),
            p = zq.p(),
        ))
    };
    if big_power(zq.p(), code.size_exponent()) * length > MOST_LISTED_ENTRIES.into() {
        return Err(too_large());
    }
    let mut words = vec![vec![0; code.length()]];
    for row in code.linear().rows() {
        let before = words.len();
        for i in before..before * (zq.q() / zq.power_of_p(row.valuation)) as usize {
            words.push(words[i - before].clone());
            zq.add_row(&mut words[i], &row.entries);
        }
    }
    let images: Option<Vec<Word>> = words.iter().map(|word| carlet_image(zq, word)).collect();
    Ok(numbers(&images.ok_or_else(too_large)?))
}

fn numbers<'a>(words: impl IntoIterator<Item = &'a Word>) -> String {
    csv(words.into_iter().map(|word| word.iter().map(u32::to_string)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_cells_with_separators_or_quotes_are_quoted() {
        let records = [["a", "", "[1, 2]"], ["2; v", "a \"b\"", "c\nd"]].map(|record| record.map(String::from));
        assert_eq!(csv(records), "a,,\"[1, 2]\"\n\"2; v\",\"a \"\"b\"\"\",\"c\nd\"\n");
    }
}
