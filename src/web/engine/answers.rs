//! The answers that only the page asks for.

use serde::{Deserialize, Serialize};

use crate::analysis::Summary;
use crate::code::AnyCode;
use crate::distance::{Decoding, decode};
use crate::linear::{LinearCode, Weight, Word};
use crate::report::json_line;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Duality {
    pub is_self_dual: bool,
    pub is_self_orthogonal: bool,
    pub is_lcd: bool,
    /// `None` unless q = 4.
    pub is_linear_in_binary: Option<bool>,
}

impl Duality {
    pub fn of(code: &AnyCode) -> Self {
        Self {
            is_self_dual: code.is_self_dual(),
            is_self_orthogonal: code.is_self_orthogonal(),
            is_lcd: code.is_lcd(),
            is_linear_in_binary: code.binary_image_is_linear(),
        }
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Decoded {
    pub codeword: Word,
    pub distance: u128,
    pub is_nearest: bool,
    /// What the codeword encodes.
    pub message: Word,
}

impl Decoded {
    pub fn of(code: &LinearCode, received: &[u32], weight: Weight, seconds: f64) -> Self {
        let Decoding { codeword, distance, is_nearest } = decode(code, weight, received, seconds);
        Self { message: message_of(code, codeword.clone()), codeword, distance, is_nearest }
    }
}

/// The message times the generator matrix.
pub fn codeword_of(code: &LinearCode, message: &[u32]) -> Word {
    let mut word = vec![0; code.length()];
    code.rows().iter().zip(message).for_each(|(row, &digit)| code.zq().add_multiple(&mut word, digit, &row.entries));
    word
}

/// No later row has an entry at a row's pivot, so the digits can be read off one by one.
fn message_of(code: &LinearCode, mut rest: Word) -> Word {
    let digits = code.rows().iter().map(|row| {
        let digit = rest[row.pivot] / row.entries[row.pivot];
        row.reduce(code.zq(), &mut rest);
        digit
    });
    digits.collect()
}

/// Joins the two halves of a report in JSON: the algebra, which a worker wrote, and the weights, which the page holds.
pub fn with_weights(algebra: &str, weights: &Summary) -> String {
    algebra.replacen("\"weights\":null", &format!("\"weights\":{}", json_line(weights).trim_end()), 1)
}
