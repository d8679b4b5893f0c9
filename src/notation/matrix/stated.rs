//! The modulus, length and size that the text around a matrix gives.

use super::brackets::follows_name;
use crate::algebra::Zq;
use crate::error::{Error, excerpt};

/// Names that the modulus follows, in lower case.
const RINGS: [&str; 11] = [
    "integers",
    "integerring",
    "integermodring",
    "residueclassring",
    "zmod",
    "zmodnz",
    "mod",
    "modulo",
    "modulus",
    "pmod",
    "bmod",
];
const FIELDS: [&str; 3] = ["gf", "finitefield", "galoisfield"];
const FONTS: [&str; 5] = ["mathbb", "mathbf", "mathrm", "Bbb", "text"];

struct Modulus {
    q: u64,
    is_field: bool,
}

#[derive(Default)]
pub struct Stated {
    moduli: Vec<Modulus>,
    lengths: Vec<u64>,
    /// The logarithm to base 2 of the number of words.
    pub bits: Option<f64>,
}

impl Stated {
    pub fn in_texts(texts: &[&str]) -> Self {
        let mut stated = Self::default();
        texts.iter().flat_map(|text| text.lines()).for_each(|line| stated.add_line(line));
        stated
    }

    /// The first modulus alone.
    pub fn first_modulus(texts: &[&str]) -> Self {
        const LONGEST_LINE: usize = 200;
        let mut lines = texts.iter().flat_map(|text| text.lines()).filter(|line| line.len() <= LONGEST_LINE);
        let modulus = lines.find_map(|line| Self::in_texts(&[line]).moduli.into_iter().next());
        Self { moduli: modulus.into_iter().collect(), ..Self::default() }
    }

    fn add_line(&mut self, line: &str) {
        // In `Z_4^8` the power is a length, and no part of the modulus.
        let is_module = !["(", "_{", "mod"].iter().any(|start| line.contains(start)) || line.contains("}^");
        let words: Vec<&str> = words(line).into_iter().filter(|&word| word != "^" || !is_module).collect();
        for i in 0..words.len() {
            let is_in = |names: &[&str], word: &str| names.iter().any(|name| name.eq_ignore_ascii_case(word));
            let modulus = |rest: &[&str], is_field| number(rest).map(|q| Modulus { q, is_field });
            match words[i..] {
                ["Mod" | "ZmodnZObj", "1", ref rest @ ..] | ["q", "=", ref rest @ ..] => {
                    self.moduli.extend(modulus(rest, false))
                }
                [ring, ref rest @ ..] if ring == "Z" || is_in(&RINGS, ring) => self.moduli.extend(modulus(rest, false)),
                [field, ref rest @ ..] if is_in(&FIELDS, field) => self.moduli.extend(modulus(rest, true)),
                ["over", "F", ref rest @ ..] | ["Field", "of", "size", ref rest @ ..] => {
                    self.moduli.extend(modulus(rest, true))
                }
                ["length" | "Length", ref rest @ ..] | ["n" | "N", "=", ref rest @ ..] => {
                    self.lengths.extend(number(rest))
                }
                [rows, "x" | "*" | "by" | "times", ref rest @ ..] if rows.parse::<u64>().is_ok() => {
                    // Not the `x1,x2,x3` of a table's head.
                    self.lengths.extend(number(rest).filter(|_| i == 0 || words[i - 1] != "x"));
                }
                _ => {}
            }
        }
        if line.to_ascii_lowercase().contains("code") || line.trim_start().starts_with('(') {
            self.add_parameters(line);
        }
    }

    /// `[7, 4, 3]`, `(8, 256, 6)` or `((8, 4^4 2^0))`.
    fn add_parameters(&mut self, line: &str) -> Option<()> {
        let at = line.find(['(', '[']).filter(|&at| !follows_name(line, at) && !line[..at].contains(['=', '<']))?;
        let mut fields = line[at..].trim_start_matches(['(', '[']).split([')', ']']).next()?.split(',');
        let (length, size) = (fields.next()?.trim().parse().ok()?, fields.next()?);
        self.lengths.push(length);
        let bits = |power: &str| {
            let (base, exponent) = power.split_once('^').unwrap_or((power, "1"));
            Some(rough_number(base)?.log2() * rough_number(exponent.trim_matches(['{', '}']))?)
        };
        // In square brackets a bare number is a dimension.
        if line[at..].starts_with('(') || size.contains('^') {
            self.bits = size.split_whitespace().map(bits).sum::<Option<f64>>().filter(|bits| bits.is_finite());
        }
        Some(())
    }

    pub fn check_modulus(&self, zq: Zq) -> Result<(), Error> {
        let (p, s, given) = (zq.p(), zq.s(), u64::from(zq.q()));
        let Some(&Modulus { q, is_field }) =
            self.moduli.iter().find(|stated| stated.q != given || (stated.is_field && s > 1))
        else {
            return Ok(());
        };
        let (ring, power) = (if is_field { format!("GF({q})") } else { format!("Z{q}") }, as_prime_power(q));
        let advice = match power {
            Some((p, s)) if s == 1 || !is_field => format!("For {ring}, take p = {p} and s = {s}."),
            _ => "Only the integers modulo a power of a prime are read.".into(),
        };
        Err(Error::new(format!(
            "The text says that the matrix is over {}, but p = {p} and s = {s} give Z{given}. {advice}",
            excerpt(&ring)
        )))
    }

    pub fn check_length(&self, length: usize) -> Result<(), Error> {
        match self.lengths.iter().find(|&&stated| stated != length as u64) {
            Some(stated) => {
                Err(Error::new(format!("The stated length is {stated}, but the rows have length {length}.")))
            }
            None => Ok(()),
        }
    }
}

/// The runs of letters, the runs of digits, and the signs `=`, `^` and `*`.
fn words(line: &str) -> Vec<&str> {
    let is_one_run =
        |a: &u8, b: &u8| a.is_ascii_alphabetic() && b.is_ascii_alphabetic() || a.is_ascii_digit() && b.is_ascii_digit();
    let runs =
        line.as_bytes().chunk_by(is_one_run).filter(|run| run[0].is_ascii_alphanumeric() || b"=^*".contains(&run[0]));
    runs.filter_map(|run| str::from_utf8(run).ok()).filter(|word| !FONTS.contains(word)).collect()
}

/// The `8`, `= 8` or `2^3` with which the words start.
fn number(words: &[&str]) -> Option<u64> {
    match words {
        ["=", number, ..] => number.parse().ok(),
        [base, "^", exponent, ..] if let (Ok(base), Ok(exponent)) = (base.parse::<u64>(), exponent.parse()) => {
            base.checked_pow(exponent)
        }
        [number, ..] => number.parse().ok(),
        [] => None,
    }
}

/// A whole number of any length. Parsing it as an `f64` would add 12 kB of tables to the page.
fn rough_number(digits: &str) -> Option<f64> {
    let value = digits.chars().try_fold(0.0, |value, c| Some(10.0 * value + f64::from(c.to_digit(10)?)));
    value.filter(|_| !digits.is_empty())
}

fn as_prime_power(q: u64) -> Option<(u64, u32)> {
    let q = u64::from(u32::try_from(q).ok().filter(|&q| q > 1)?);
    let p = (2..=q.isqrt()).find(|p| q % p == 0).unwrap_or(q);
    Some((p, q.ilog(p))).filter(|&(p, s)| p.pow(s) == q)
}
