//! From a request to a code of any kind. The program and the page both come through [`read_code`].

mod echo;
mod polynomials;
mod request;
#[cfg(test)]
mod tests;

use super::matrix::read_matrix;
use super::parse::{name_is_not_read, read_ideals};
use super::{Form, read_any_label};
use crate::code::{AnyCode, Parameters, Space};
use crate::error::Error;
pub use echo::Reading;
pub use request::{Request, Source};

/// The code, without factoring again if it lies in `known`.
pub fn read_code(request: &Request, known: Option<&Space>) -> Result<Reading, Error> {
    check_flags(request)?;
    let mut reading = match request.source {
        Source::Label => {
            refuse_name(&request.text)?;
            Reading { code: read_any_label(&request.text, known)?, echo: Vec::new(), hints: Vec::new() }
        }
        Source::Ideals => {
            let code = read_ideals(&request.space(known)?, &request.text)?;
            Reading { echo: echo::ideals(&code), code: code.into(), hints: Vec::new() }
        }
        Source::Generators(Form::Ring) if leaves_the_paper(request) => polynomials::over_any_ring(request, known)?,
        Source::Generators(form) => polynomials::in_form(request, form, known)?,
        Source::Matrix => span_of_rows(request)?,
    };
    if request.extend {
        reading.code = reading.code.extended()?;
        reading.echo.extend((request.source != Source::Label).then(|| "then extended by a check symbol".into()));
    }
    Ok(reading)
}

fn leaves_the_paper(request: &Request) -> bool {
    let has_blocks = request.text.contains(['|', '∣', '│', '｜'])
        || request.text.contains("\\mid")
        || request.text.contains("\\vert");
    request.ring.is_some() || request.shift.is_some() || request.gray.is_some() || has_blocks
}

/// Refuses a flag that the source would ignore.
fn check_flags(request: &Request) -> Result<(), Error> {
    let source = request.source;
    let flags = [
        ("--shift", request.shift.is_some() && source != Source::Generators(Form::Ring)),
        ("--gray", request.gray.is_some() && source != Source::Generators(Form::Ring)),
        ("--coefficients", request.coefficients.is_some() && !matches!(source, Source::Generators(_))),
        (
            "--ring",
            request.ring.is_some()
                && matches!(
                    source,
                    Source::Label | Source::Generators(Form::Image | Form::UCyclic | Form::UConstacyclic)
                ),
        ),
    ];
    match flags.into_iter().find(|&(_, is_misplaced)| is_misplaced) {
        Some((flag, _)) => Err(Error::new(format!("{flag} has no meaning here: it goes with --generators."))),
        None => Ok(()),
    }
}

/// Refuses a call such as `QRCodeZ4(17)`, given where a label or a matrix should be.
fn refuse_name(text: &str) -> Result<(), Error> {
    let Some((name, arguments)) = text.trim().split_once('(') else { return Ok(()) };
    let is_name = name.len() > 3 && name.chars().all(|c| c.is_ascii_alphanumeric() || "._".contains(c));
    if is_name && !arguments.contains(['[', '{', '(', '\n']) { Err(Error::new(name_is_not_read(name))) } else { Ok(()) }
}

fn span_of_rows(request: &Request) -> Result<Reading, Error> {
    let zq = request.zq()?;
    if request.ring.is_some() && request.named_ring(zq)?.is_some() {
        return Err(Error::new(
            "A matrix is read over Z_q itself: leave out --ring, and give the rows of the Gray image.",
        ));
    }
    refuse_name(&request.text)?;
    let matrix = read_matrix(zq, &request.text)?;
    let (echo, length) = (echo::matrix(zq, &matrix), matrix.rows[0].len());
    if let Some(n) = &request.n
        && let n = Parameters::parse_number("n", n)?
        && n != length as u64
    {
        return Err(Error::new(format!("n is {n}, but the rows have length {length}. A matrix needs only -p and -s.")));
    }
    let (code, mut hints) = (AnyCode::from_rows(zq, length, matrix.rows)?, matrix.remarks);
    let (p, exponent) = (zq.p(), code.size_exponent());
    if matrix.stated_bits.is_some_and(|bits| (bits - exponent as f64 * f64::from(p).log2()).abs() > 0.5) {
        hints
            .push(format!("The rows span {p}^{exponent} words, and the heading gives another size. Is a row missing?"));
    }
    Ok(Reading { code, echo, hints })
}
