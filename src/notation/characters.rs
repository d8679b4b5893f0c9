//! What the bytes of a file and the characters of typeset text stand for.

use crate::error::Error;

/// The text of a file in UTF-8, UTF-16 or UTF-32, or else in a code page that extends ASCII.
pub fn decode(bytes: Vec<u8>) -> Result<String, Error> {
    let utf16 = |unit: fn([u8; 2]) -> u16| -> String {
        let units = bytes.as_chunks().0.iter().copied().map(unit);
        char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
    };
    let utf32 = |unit: fn([u8; 4]) -> u32| -> String {
        let units = bytes.as_chunks().0.iter().copied().map(unit);
        units.map(|unit| char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
    };
    // Without a byte-order mark, the zero bytes of a first character in ASCII tell the same.
    Ok(match bytes[..] {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            return Err(Error::new("This is a workbook or an archive, not text: save the sheet as CSV."));
        }
        [0x1f, 0x8b, ..] => return Err(Error::new("This file is compressed with gzip: unpack it first.")),
        [0xff, 0xfe, 0, 0, ..] | [1..=0x7f, 0, 0, 0, ..] => utf32(u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=0x7f, ..] => utf32(u32::from_be_bytes),
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8(bytes).unwrap_or_else(|error| error.as_bytes().iter().map(from_code_page).collect()),
    })
}

/// Only what the Windows code pages agree on is taken. Any other byte becomes a character that no formula has.
fn from_code_page(byte: &u8) -> char {
    match byte {
        0..0x80 | 0xa0 | 0xb7 => char::from(*byte),
        0x96 | 0x97 => '-',
        _ => char::REPLACEMENT_CHARACTER,
    }
}

/// The ASCII character that a typographic one stands for.
pub fn plain(c: char) -> char {
    let shifted = |first: char, to: u8| char::from(to + (u32::from(c) - u32::from(first)) as u8);
    match c {
        ' '..='~' | '\t' => c,
        '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' | '⏎' => '\n',
        '\u{feff}' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2063}' | '“' | '”' => ' ',
        // The mark with which DOS ends a file.
        '\u{1a}' => ' ',
        '！'..='～' => shifted('！', b'!'),
        // Mathematical italics, as copied from typeset formulas.
        '𝐴'..='𝑍' => shifted('𝐴', b'A'),
        '𝑎'..='𝑧' => shifted('𝑎', b'a'),
        'ℤ' => 'Z',
        '−' | '‐'..='―' | '﹣' => '-',
        '·' | '×' | '⋅' | '∙' | '∗' | '•' => '*',
        'ˆ' | '∧' => '^',
        '⟨' | '\u{2329}' | '\u{3008}' | '‹' | '《' => '<',
        '⟩' | '\u{232a}' | '\u{3009}' | '›' | '》' => '>',
        '【' => '[',
        '】' => ']',
        '、' => ',',
        '\u{37e}' => ';',
        '∣' | '│' => '|',
        '⨁' => '⊕',
        '≔' => '=',
        _ if c.is_whitespace() => ' ',
        _ => c,
    }
}

/// What a superscript character says.
pub fn from_superscript(c: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿ".chars().zip("0123456789+-()n".chars()).find(|&(raised, _)| raised == c).map(|(_, plain)| plain)
}

/// The digit that a subscript character says.
pub fn from_subscript(c: char) -> Option<char> {
    char::from_digit(u32::from(c).checked_sub(u32::from('₀'))?, 10)
}

/// The bracket that closes this one.
pub fn closing(open: char) -> Option<char> {
    "([{<".find(open).and_then(|i| ")]}>".chars().nth(i))
}

/// Up to this modulus every element is one digit, so entries need no spaces between them.
pub const GREATEST_ONE_DIGIT_MODULUS: u32 = 10;
