//! Labels: one name for each code, for good. `docs/labels-and-limits.md` specifies them.
//!
//! A label is a header such as `p2s2n15`, the groups of its kind, and three check characters, joined by `-`.

mod cyclic;
mod span;
#[cfg(test)]
mod tests;

use crate::code::{AnyCode, Code, Construction, Space};
use crate::error::{Error, excerpt};
use crate::limits;

const RADIX: u32 = 36;
const CHECK_CHARACTERS: usize = 3;

impl Code {
    /// The code's permanent name: letters, digits and `-`, starting with p, s and n.
    pub fn label(&self) -> String {
        cyclic::write(self, false)
    }

    pub(crate) fn extended_label(&self) -> String {
        cyclic::write(self, true)
    }

    /// The cyclic code that a label, or a whole permalink, names. A label that is cut short or altered is refused.
    pub fn from_label(label: &str) -> Result<Self, Error> {
        let cyclic = AnyCode::from_label(label)?.cyclic().cloned();
        cyclic.ok_or_else(|| Error::new("The label names a code that lies in no space of cyclic codes."))
    }
}

impl AnyCode {
    /// The code's permanent name; `None` if its matrix is too large for one.
    pub fn label(&self) -> Option<String> {
        match self.construction() {
            Construction::Cyclic(code) => Some(code.label()),
            Construction::Extended(code) => Some(code.extended_label()),
            Construction::Span(code) => span::write(code),
        }
    }

    /// The dual's label. Where the dual is sure to have none, it is not computed.
    pub fn dual_label(&self) -> Option<String> {
        match self.construction() {
            Construction::Span(code) if span::is_dual_too_large(code) => None,
            _ => self.dual().label(),
        }
    }

    /// The code of any kind that a label, or a whole permalink, names.
    pub fn from_label(link: &str) -> Result<Self, Error> {
        read_any_label(link, None)
    }
}

/// The label in a link or a bare label, and the view settings that follow it.
pub fn split_link(link: &str) -> (&str, &str) {
    let fragment = link.rsplit('#').next().unwrap_or(link).trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    fragment.split_once(['?', '&']).unwrap_or((fragment, ""))
}

/// As [`AnyCode::from_label`], without factoring again if the code lies in `known`.
pub fn read_any_label(link: &str, known: Option<&Space>) -> Result<AnyCode, Error> {
    let parts = Parts::of(split_link(link).0)?;
    match parts.groups.first() {
        Some(kind) if span::is_kind(kind) => span::read(&parts),
        _ => cyclic::read(&parts, known),
    }
}

/// A label, split at each `-`.
struct Parts<'a> {
    label: &'a str,
    p: &'a str,
    s: &'a str,
    n: &'a str,
    /// All that follows the header, the check characters too.
    groups: Vec<&'a str>,
}

impl<'a> Parts<'a> {
    fn of(label: &'a str) -> Result<Self, Error> {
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
        Ok(Self { label, p, s, n, groups: groups.collect() })
    }

    /// Whether the label ends before this many groups and all the check characters.
    fn is_cut_short(&self, groups: usize) -> bool {
        match self.groups.get(groups..) {
            None | Some([]) => true,
            Some([check]) => check.len() < CHECK_CHARACTERS,
            Some(_) => false,
        }
    }

    fn has_right_check(&self) -> bool {
        self.label.rfind('-').is_some_and(|last| self.label[last + 1..].chars().eq(check(&self.label[..=last])))
    }
}

fn refusal(cause: &str) -> Error {
    Error::new(format!("The label is {cause}."))
}

const WRONG_CHECK: &str = "damaged: its check characters do not match the rest";

fn assemble([p, s, n]: [u64; 3], groups: impl IntoIterator<Item = String>) -> String {
    with_check(groups.into_iter().fold(format!("p{p}s{s}n{n}-"), |label, group| label + &group + "-"))
}

/// Completes a label that is written up to its last `-`.
pub fn with_check(mut label: String) -> String {
    label.extend(check(&label));
    label
}

/// The text as a number in base 128, modulo the largest prime below 36³. That catches any one wrong
/// character and any swap of neighbours.
fn check(text: &str) -> impl Iterator<Item = char> + use<> {
    let sum = text.bytes().fold(0, |sum, byte| (sum * 128 + u32::from(byte)) % 46_649);
    [RADIX * RADIX, RADIX, 1].into_iter().filter_map(move |place| char::from_digit(sum / place % RADIX, RADIX))
}
