//! From cells to elements of Z_q.

use super::cells::{Body, Cells, line_of, too_long};
use crate::algebra::Zq;
use crate::error::{Error, excerpt};
use crate::limits;
use crate::linear::Word;
use crate::notation::characters::GREATEST_ONE_DIGIT_MODULUS;

/// The rows, which all have one length, and remarks on them.
pub fn read(zq: Zq, text: &str, body: &Body) -> Result<(Vec<Word>, Vec<String>), Error> {
    let refusal = |i: usize, cause: String| {
        let row = &body.rows[i];
        let first = row.at + row.text.len() - row.text.trim_ascii_start().len();
        Error::new(format!("Row {} (line {}) {cause}.", i + 1, line_of(text, first.min(text.len()))))
    };
    let cells = |i: usize| body.rows[i].cells().map_err(|cause| refusal(i, cause));
    let first = cells(0)?;
    let mut survey = Survey::default();
    for i in 0..body.rows.len() {
        survey.add(zq, &first, &cells(i)?);
    }
    let are_digits = survey.are_digits(zq, body.rows.len())?;

    let (mut rows, mut reduced) = (Vec::<Word>::new(), Reduced::default());
    for i in 0..body.rows.len() {
        let Cells { cells, indent, .. } = cells(i)?;
        let row = if are_digits { digits(zq, &cells) } else { numbers(zq, &cells, |j| reduced.add(i, j, cells[j])) };
        let row = row.map_err(|cause| refusal(i, cause))?;
        let length = rows.first().map_or(row.len(), Vec::len);
        if indent != first.indent {
            return Err(refusal(
                if indent > first.indent { i } else { 0 },
                "starts with an empty cell: write 0 for a zero".into(),
            ));
        } else if row.len() != length {
            let advice =
                if i == 1 && length <= 3 { ". If the first line gives the dimensions, leave it out" } else { "" };
            let noun = if row.len() == 1 { "entry" } else { "entries" };
            return Err(refusal(i, format!("has {} {noun}, but row 1 has {length}{advice}", row.len())));
        } else if length > limits::MATRIX_LENGTH && body.rows.len() > 1 {
            return Err(refusal(0, too_long()));
        }
        rows.push(row);
    }
    let remarks = reduced.remark(zq, &rows)?.into_iter().collect();
    Ok((rows, remarks))
}

/// What the cells look like, which tells `10 3` from `103`.
#[derive(Default)]
struct Survey {
    has_other_than_digits: bool,
    has_digit_past_q: bool,
    has_leading_zero: bool,
    has_row_of_several_cells: bool,
    has_separator: bool,
    has_one_digit_cell: bool,
    /// Whether some row's cells differ in width from those of the first.
    is_uneven: bool,
    widest: String,
}

impl Survey {
    fn add(&mut self, zq: Zq, first: &Cells, row: &Cells) {
        self.has_row_of_several_cells |= row.cells.len() > 1;
        self.has_separator |= !row.is_spaced;
        self.is_uneven |= !row.cells.iter().map(|cell| cell.len()).eq(first.cells.iter().map(|cell| cell.len()));
        for cell in &row.cells {
            self.has_other_than_digits |= !cell.bytes().all(|byte| byte.is_ascii_digit());
            self.has_digit_past_q |= cell.bytes().any(|byte| u32::from(byte.wrapping_sub(b'0')) >= zq.q());
            self.has_leading_zero |= cell.len() > 1 && cell.starts_with('0');
            self.has_one_digit_cell |= cell.len() == 1;
            if cell.len() > self.widest.len() {
                self.widest = (*cell).into();
            }
        }
    }

    /// Whether each digit is an entry.
    fn are_digits(&self, zq: Zq, rows: usize) -> Result<bool, Error> {
        let (q, width, example) = (zq.q(), self.widest.len(), excerpt(&self.widest));
        if width < 2 || self.has_other_than_digits {
            return Ok(false);
        }
        if q > GREATEST_ONE_DIGIT_MODULUS {
            let is_past_q = self.widest.parse::<u64>().map_or(true, |number| number >= q.into());
            if !self.has_row_of_several_cells && (is_past_q || self.has_leading_zero) {
                return Err(Error::new(format!(
                    "“{example}” could be one entry or several: an element of Z{q} may have two digits. Put spaces \
                     between the entries."
                )));
            }
            return Ok(false);
        }
        // `1000 3121` over several lines is a matrix in blocks.
        let is_in_blocks = width > 2 && rows > 1 && !self.is_uneven && !self.has_separator;
        if !self.has_row_of_several_cells || is_in_blocks {
            return Ok(true);
        }
        if self.has_leading_zero || (!self.has_digit_past_q && (width > 2 || !self.has_one_digit_cell)) {
            return Err(Error::new(format!(
                "“{example}” could be one entry, or {width} entries of one digit. Put a space between all entries, or \
                 write each row as one string of digits on a line of its own."
            )));
        }
        Ok(false)
    }
}

fn digits(zq: Zq, cells: &[&str]) -> Result<Word, String> {
    let digits = cells.iter().flat_map(|cell| cell.bytes()).map(|byte| u32::from(byte - b'0'));
    let row: Word = digits.take(limits::MATRIX_LENGTH + 1).collect();
    match row.iter().find(|&&digit| digit >= zq.q()) {
        _ if row.len() > limits::MATRIX_LENGTH => Err(too_long()),
        Some(digit) => Err(format!("has the digit {digit}, which is no element of Z{}", zq.q())),
        None => Ok(row),
    }
}

/// `on_reduced` is told the index of each entry that does not lie strictly between −q and q.
fn numbers(zq: Zq, cells: &[&str], mut on_reduced: impl FnMut(usize)) -> Result<Word, String> {
    if let [first, second, ..] = cells
        && first.ends_with('.')
        && !second.contains('.')
    {
        return Err(format!(
            "starts with “{}”, which could be its number or an entry: leave out the numbering",
            excerpt(first)
        ));
    }
    let entry = |(j, &cell): (usize, &&str)| {
        let size = cell.strip_prefix(['-', '+']).unwrap_or(cell);
        let refusal = || format!("has “{}” as entry {}, where a whole number should be", excerpt(cell), j + 1);
        let (element, is_reduced) =
            integer(zq, size).or_else(|| Some((decimal(zq, size)?, false))).ok_or_else(refusal)?;
        if is_reduced {
            on_reduced(j);
        }
        Ok(if cell.starts_with('-') { zq.neg(element) } else { element })
    };
    cells.iter().enumerate().map(entry).collect()
}

/// The number modulo q, and whether it is q or more.
fn integer(zq: Zq, digits: &str) -> Option<(u32, bool)> {
    let append = |(number, is_reduced): (u32, bool), byte: u8| {
        let longer = u64::from(number) * 10 + u64::from(char::from(byte).to_digit(10)?);
        Some(if longer < zq.q().into() { (longer as u32, is_reduced) } else { (zq.reduce(longer), true) })
    };
    digits.bytes().try_fold((0, false), append).filter(|_| (1..=limits::NUMBER_DIGITS).contains(&digits.len()))
}

/// `3.`, `3.0`, `3E+00` or NumPy's `3.000e+00`, if it is below q and no digit of it was rounded away.
fn decimal(zq: Zq, text: &str) -> Option<u32> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).map_or((text, Ok(0)), |(m, e)| (m, e.parse::<usize>()));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (moved, rest) = fraction.split_at_checked(exponent.ok()?)?;
    // In much of the world, 1.000 is a thousand.
    let could_be_thousands = mantissa == text && fraction.len() == 3 && zq.q() > 1000;
    let (element, is_reduced) = integer(zq, &[whole, moved].concat())?;
    (rest.bytes().all(|byte| byte == b'0') && !is_reduced && !could_be_thousands).then_some(element)
}

/// Where the entries are that had to be reduced modulo q.
#[derive(Default)]
struct Reduced {
    /// The first of them, and its row.
    example: Option<(String, usize)>,
    is_past_first_row: bool,
    is_past_first_column: bool,
}

impl Reduced {
    fn add(&mut self, row: usize, column: usize, cell: &str) {
        self.example.get_or_insert_with(|| (excerpt(cell), row));
        self.is_past_first_row |= row > 0;
        self.is_past_first_column |= column > 0;
    }

    /// A remark that entries were reduced. If those only number the columns or the rows, they are no entries.
    fn remark(&self, zq: Zq, rows: &[Word]) -> Result<Option<String>, Error> {
        let Some((example, row)) = &self.example else { return Ok(None) };
        let counts_up =
            |line: &[u32]| line.len() > 2 && line[0] <= 1 && line.windows(2).all(|pair| zq.add(pair[0], 1) == pair[1]);
        let numbering = |line: &str, numbered: &str| {
            Err(Error::new(format!(
                "The first {line} counts up past {}, so it could be entries or the numbers of the {numbered}s: \
                 leave it out, or reduce it modulo {}.",
                zq.q() - 1,
                zq.q()
            )))
        };
        if !self.is_past_first_row && rows.len() > 1 && counts_up(&rows[0]) {
            return numbering("row", "column");
        }
        if !self.is_past_first_column
            && rows[0].len() > 1
            && counts_up(&rows.iter().map(|row| row[0]).collect::<Word>())
        {
            return numbering("column", "row");
        }
        Ok(Some(format!(
            "Entries were taken modulo {}, such as {example} in row {}. Are p and s right?",
            zq.q(),
            row + 1
        )))
    }
}
