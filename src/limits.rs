//! Every limit on input. `docs/labels-and-limits.md` lists them for users.

/// q = p^s is below 2 to this power.
pub const MODULUS_BITS: u32 = 32;

/// The greatest length n.
pub const LENGTH: usize = 2047;

/// The most characters in typed or pasted text: room for every generator that the product prints.
pub const TEXT_CHARACTERS: usize = 200_000;

/// The deepest nesting of brackets.
pub const NESTING: usize = 64;

/// The most digits in one number.
pub const NUMBER_DIGITS: usize = 1000;

/// The arithmetic that one text may ask for, in operations on coefficients.
pub const TEXT_ARITHMETIC: u64 = 600_000_000;

/// The most characters in a label. No code's label is longer.
pub const LABEL_CHARACTERS: usize = 20_000;

/// The most entries in a word of any code, and so the most columns of a matrix: room for the longest code, extended.
pub const MATRIX_LENGTH: usize = 4096;

/// The most rows in a matrix that is read, zero and dependent ones included.
pub const MATRIX_ROWS: usize = 8192;

/// The most bytes in the text of a matrix: room for the largest that the product exports.
pub const MATRIX_BYTES: usize = 128_000_000;
