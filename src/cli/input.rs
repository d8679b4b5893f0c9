//! From arguments to a space or a code.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::code::Space;
use crate::error::{Error, excerpt};
use crate::limits;
use crate::notation::{Form, Order, Reading, Request, Source, decode_text, read_code};

/// The numbers are taken as text, so that `Parameters` can name what is wrong with them.
#[derive(Args)]
pub struct SpaceArguments {
    /// A prime
    #[arg(short, allow_negative_numbers = true)]
    pub p: Option<String>,
    /// The exponent, with p^s < 2^32
    #[arg(short, allow_negative_numbers = true)]
    pub s: Option<String>,
    /// The length, at most 2047 and prime to p
    #[arg(short, allow_negative_numbers = true)]
    pub n: Option<String>,
    /// Zq for cyclic codes over Z_q itself. With --generators also a relation, such as 'u^2=0' or 'v^2=v', and any n
    /// [default: v^2=pv]
    #[arg(long)]
    pub ring: Option<String>,
}

#[derive(Args)]
pub struct CodeArguments {
    /// A label, or a whole permalink
    #[arg(group = "code")]
    pub label: Option<String>,
    #[command(flatten)]
    pub space: SpaceArguments,
    /// One ideal for each factor, separated by ';'. Here and below, '-' reads standard input
    #[arg(long, group = "code", allow_hyphen_values = true)]
    pub ideals: Option<String>,
    /// Polynomials in x and v that generate the code. With '|' between blocks, a quasi-cyclic code
    #[arg(long, group = "code", allow_hyphen_values = true)]
    pub generators: Option<String>,
    /// For p = 2: polynomials in x or z that generate a cyclic Z_q-code of length 2n
    #[arg(long, group = "code", allow_hyphen_values = true, value_name = "GENERATORS")]
    pub image_generators: Option<String>,
    /// For q = 4: polynomials in x and u that generate a cyclic code over Z4 + uZ4, u^2 = 1
    #[arg(long, group = "code", allow_hyphen_values = true, value_name = "GENERATORS")]
    pub u_generators: Option<String>,
    /// For q = 4: the same for a (1+2u)-constacyclic code
    #[arg(long, group = "code", allow_hyphen_values = true, value_name = "GENERATORS")]
    pub constacyclic_generators: Option<String>,
    /// A file with a generator matrix over Z_q. It needs only -p and -s
    #[arg(long, group = "code", value_name = "FILE")]
    pub matrix: Option<PathBuf>,
    /// Add one more entry, which makes each word sum to zero
    #[arg(long)]
    pub extend: bool,
    /// Take the generators modulo x^n - L, for a unit L and any n; -1 is negacyclic
    #[arg(long, value_name = "L", allow_hyphen_values = true)]
    pub shift: Option<String>,
    /// The image of a + bu under which a code from generators is weighed [default: 'a+b, b']
    #[arg(long, value_name = "MAP", allow_hyphen_values = true)]
    pub gray: Option<String>,
    /// Read a string of digits such as 3121 as a polynomial, with its coefficients in this order
    #[arg(long, value_name = "ORDER", value_parser = order(), ignore_case = true)]
    pub coefficients: Option<Order>,
}

fn order() -> impl TypedValueParser<Value = Order> {
    PossibleValuesParser::new(["ascending", "descending"])
        .map(|name| if name.eq_ignore_ascii_case("ascending") { Order::Ascending } else { Order::Descending })
}

impl SpaceArguments {
    pub fn read(&self) -> Result<Space, Error> {
        self.request().space(None)
    }

    fn request(&self) -> Request {
        let Self { p, s, n, ring } = self;
        Request { p: p.clone(), s: s.clone(), n: n.clone(), ring: ring.clone(), ..Request::default() }
    }
}

impl CodeArguments {
    /// The code, and what its text was taken to say.
    pub fn reading(&self) -> Result<Reading, Error> {
        let (source, text) = self.source()?;
        let (shift, gray) = (self.shift.clone(), self.gray.clone());
        let (coefficients, extend) = (self.coefficients, self.extend);
        let request = Request { source, text, shift, gray, coefficients, extend, ..self.space.request() };
        let reading = read_code(&request, None)?;
        if source == Source::Label && [request.p, request.s, request.n].iter().any(Option::is_some) {
            return Err(Error::new("A label brings its own p, s and n: leave out -p, -s and -n."));
        }
        Ok(reading)
    }

    fn source(&self) -> Result<(Source, String), Error> {
        let texts = [
            (Source::Label, &self.label),
            (Source::Ideals, &self.ideals),
            (Source::Generators(Form::Ring), &self.generators),
            (Source::Generators(Form::Image), &self.image_generators),
            (Source::Generators(Form::UCyclic), &self.u_generators),
            (Source::Generators(Form::UConstacyclic), &self.constacyclic_generators),
        ];
        match (texts.into_iter().find_map(|(source, text)| Some((source, text.as_deref()?))), &self.matrix) {
            // A character takes at most four bytes, so the parser sees that a longer text is past its limit.
            (Some((source, "-")), _) => Ok((source, read_file(Path::new("-"), 4 * (limits::TEXT_CHARACTERS + 1))?)),
            (Some((source, text)), _) => Ok((source, text.into())),
            (None, Some(path)) => Ok((Source::Matrix, read_file(path, limits::MATRIX_BYTES)?)),
            (None, None) => {
                self.space.n.as_ref().map(|_| self.space.read()).transpose()?;
                Err(Error::new(
                    "No code was given: name a label; or give -p, -s and -n with --ideals or --generators; \
                     or -p and -s with --matrix.",
                ))
            }
        }
    }
}

/// The text of a file, or of standard input for `-`.
fn read_file(path: &Path, most_bytes: usize) -> Result<String, Error> {
    let (is_standard_input, mut bytes) = (path == Path::new("-"), Vec::new());
    let mut read = |reader: &mut dyn Read| reader.take(most_bytes as u64 + 1).read_to_end(&mut bytes);
    let result = if is_standard_input {
        read(&mut std::io::stdin())
    } else {
        File::open(path).and_then(|mut file| read(&mut file))
    };
    let name = path.to_string_lossy();
    match result {
        Ok(length) if length > most_bytes => {
            Err(Error::new(format!("The text is too long: the limit is {most_bytes} bytes.")))
        }
        Ok(_) => decode_text(bytes),
        Err(cause) if is_standard_input => Err(Error::new(format!("Standard input cannot be read: {cause}."))),
        Err(_) if name.contains(['[', '\n', ';']) => Err(Error::new(
            "--matrix takes the name of a file, not the rows: give them on standard input, with --matrix -.",
        )),
        Err(cause) => {
            let name = path.file_name().map_or(name.clone(), |name| name.to_string_lossy());
            Err(Error::new(format!("The file “{}” cannot be read: {cause}.", excerpt(&name))))
        }
    }
}
