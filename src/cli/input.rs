//! From arguments to a space or a code.

use std::io::Read;

use clap::Args;

use crate::code::{Code, Parameters, Space};
use crate::error::Error;
use crate::limits;
use crate::notation::{Form, read_generators};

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
}

#[derive(Args)]
pub struct CodeArguments {
    /// A label, or a whole permalink
    #[arg(group = "code", conflicts_with_all = ["p", "s", "n"])]
    pub label: Option<String>,
    #[command(flatten)]
    pub space: SpaceArguments,
    /// One ideal for each factor, separated by ';'. Here and below, '-' reads standard input
    #[arg(long, group = "code", allow_hyphen_values = true)]
    pub ideals: Option<String>,
    /// Polynomials in x and v that generate the code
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
}

impl SpaceArguments {
    pub fn read(&self) -> Result<Space, Error> {
        let (Some(p), Some(s), Some(n)) = (&self.p, &self.s, &self.n) else {
            let missing =
                [("-p", &self.p), ("-s", &self.s), ("-n", &self.n)].into_iter().filter(|(_, value)| value.is_none());
            let missing: Vec<&str> = missing.map(|(flag, _)| flag).collect();
            return Err(Error::new(format!("Missing {}: give all three, as in -p 2 -s 2 -n 15.", missing.join(", "))));
        };
        Parameters::parse(p, s, n).map(Space::new)
    }
}

impl CodeArguments {
    pub fn read(&self) -> Result<Code, Error> {
        let lists = [&self.generators, &self.image_generators, &self.u_generators, &self.constacyclic_generators];
        let generators = Form::ALL.into_iter().zip(lists).find_map(|(form, list)| Some((form, list.as_ref()?)));
        match (&self.label, &self.ideals, generators) {
            (Some(label), ..) => Code::from_label(&text(label)?),
            (_, Some(ideals), _) => Code::from_ideals(&self.space.read()?, &text(ideals)?),
            (.., Some((form, list))) => read_generators(&self.space.read()?, form, &text(list)?),
            _ => {
                self.space.p.as_ref().map(|_| self.space.read()).transpose()?;
                Err(Error::new("No code was given: name a label, or give -p, -s and -n with --ideals or --generators."))
            }
        }
    }
}

/// The argument itself, or standard input for `-`: UTF-8, or UTF-16 with its byte-order mark.
fn text(argument: &str) -> Result<String, Error> {
    if argument != "-" {
        return Ok(argument.into());
    }
    // Enough that the parser sees a text past its limit, and no more.
    let most = 4 * (limits::TEXT_CHARACTERS as u64 + 2);
    let mut bytes = Vec::new();
    std::io::stdin()
        .take(most)
        .read_to_end(&mut bytes)
        .map_err(|cause| Error::new(format!("Standard input cannot be read: {cause}.")))?;
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<u16>>())
    };
    Ok(match bytes[..] {
        [0xff, 0xfe, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8_lossy(&bytes).into_owned(),
    })
}
