//! Labels: one name for each code, for good. `docs/labels-and-limits.md` specifies them.
//!
//! `p2s2n15-10-02w2-02wa-00-20-…` is the header, one group for each factor, and three check characters.

use std::fmt::Write;

use num_bigint::BigUint;

use crate::algebra::integers::{from_digits, to_digits};
use crate::code::{Code, Ideal, Parameters, Shape, Space};
use crate::error::{Error, excerpt};
use crate::limits;

const RADIX: u32 = 36;

impl Code {
    /// The code's permanent name: letters, digits and `-`, starting with p, s and n.
    pub fn label(&self) -> String {
        let [p, s, n] = self.parameters().numbers();
        let mut label = format!("p{p}s{s}n{n}-");
        for ideal in self.ideals() {
            let Shape { k, t, shifted } = ideal.shape();
            label.extend([k, t].into_iter().filter_map(|digit| char::from_digit(digit, RADIX)));
            if ideal.shape().has_w() {
                let _ = write!(
                    label,
                    "{}{}",
                    if shifted { 'm' } else { 'w' },
                    from_digits(ideal.w(), p as u32).to_str_radix(RADIX)
                );
            }
            label.push('-');
        }
        label.extend(check(&label));
        label
    }

    /// The code that a label, or a whole permalink, names. A label that is cut short or altered is refused.
    pub fn from_label(label: &str) -> Result<Self, Error> {
        read_label(label, None)
    }
}

/// The label in a link or a bare label, and the view settings that follow it.
pub fn split_link(link: &str) -> (&str, &str) {
    let fragment = link.rsplit('#').next().unwrap_or(link).trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    fragment.split_once(['?', '&']).unwrap_or((fragment, ""))
}

/// As [`Code::from_label`], without factoring again if the code lies in `known`.
pub fn read_label(link: &str, known: Option<&Space>) -> Result<Code, Error> {
    let label = split_link(link).0;
    if label.len() > limits::LABEL_CHARACTERS {
        return Err(Error::new(format!(
            "This is too long to be a label: none has more than {} characters.",
            limits::LABEL_CHARACTERS
        )));
    }
    let mut groups = label.split('-');
    let header = groups.next().and_then(|header| {
        let (p, rest) = header.strip_prefix('p')?.split_once('s')?;
        let (s, n) = rest.split_once('n')?;
        [p, s, n].iter().all(|number| number.parse::<u64>().is_ok()).then_some((p, s, n))
    });
    let Some((p, s, n)) = header else {
        return Err(Error::new(format!(
            "“{}” is not a label, or is cut short: a label starts with p, s and n, as in p2s2n15-….",
            excerpt(label)
        )));
    };
    let parameters = Parameters::parse(p, s, n).map_err(|error| error.within("The label is damaged or cut short."))?;
    let damaged = |cause: String| Error::new(format!("The label is {cause}.")).with_nearest(parameters.numbers());

    let space = Space::reusing(parameters, known);
    let (groups, factors): (Vec<&str>, usize) = (groups.collect(), space.factors().len());
    if groups.len() <= factors || (groups.len() == factors + 1 && groups[factors].len() < 3) {
        return Err(damaged(format!(
            "cut short: it needs a group for each of the {factors} factors, then three check characters"
        )));
    }
    let ideal = |(j, group): (usize, &&str)| {
        read_group(group, &space, j)
            .ok_or_else(|| damaged(format!("damaged: “{}” names no ideal at the factor f{j}", excerpt(group))))
    };
    let code = Code::new(&space, groups[..factors].iter().enumerate().map(ideal).collect::<Result<_, _>>()?);
    if code.label() == label {
        Ok(code)
    } else {
        Err(damaged("damaged: its check characters do not match the rest".into()))
    }
}

fn read_group(group: &str, space: &Space, j: usize) -> Option<Ideal> {
    let mut characters = group.chars();
    let (k, t) = (characters.next()?.to_digit(RADIX)?, characters.next()?.to_digit(RADIX)?);
    let branch = characters.next();
    let shape = Some(Shape { k, t, shifted: branch == Some('m') }).filter(|shape| shape.exists(space.zq().s()))?;
    let degree = space.factors()[j].degree();
    let w = match branch {
        None if !shape.has_w() => Vec::new(),
        // A digit of w takes at most seven characters; the test spares long arithmetic on nonsense.
        Some('w' | 'm') if shape.has_w() && characters.as_str().len() <= 7 * degree => {
            to_digits(&BigUint::parse_bytes(characters.as_str().as_bytes(), RADIX)?, space.zq().p())
        }
        _ => return None,
    };
    (w.len() <= degree).then(|| Ideal::new(shape, w))
}

/// The text as a number in base 128, modulo the largest prime below 36³. That catches any one wrong
/// character and any swap of neighbours.
fn check(text: &str) -> impl Iterator<Item = char> + use<> {
    let sum = text.bytes().fold(0, |sum, byte| (sum * 128 + u32::from(byte)) % 46_649);
    [RADIX * RADIX, RADIX, 1].into_iter().filter_map(move |place| char::from_digit(sum / place % RADIX, RADIX))
}
