//! What each step of the methods costs, in nanoseconds on one core of a busy server.
//!
//! The costs rank methods, size the first tasks and give the first expected time; once work runs, its measured pace
//! takes over. `scripts/costs` compares the modelled with the measured time of every method, over many rings.
//! They also decide how a run is cut into pieces: see `census.rs` before changing one.

/// Weighing a word without a table: once, and for each entry.
pub const WORD_NS: f64 = 15.0;
pub const WORD_ENTRY_NS: f64 = 8.0;

/// Filling in one score of a table.
pub const TABLE_SCORE_NS: f64 = 3.6;
/// Scoring a block of words by a table: once, for each position, and for each machine word of each position's row.
pub const BLOCK_NS: f64 = 36.0;
pub const BLOCK_POSITION_NS: f64 = 2.9;
pub const BLOCK_ROW_WORD_NS: f64 = 0.17;

/// Counting a score: one that fits a byte, in an array, and in a hash table.
pub const COUNT_BYTE_NS: f64 = 0.6;
pub const COUNT_ARRAY_NS: f64 = 1.4;
pub const COUNT_HASHED_NS: f64 = 14.0;
/// Putting one key in a task's tally, and merging it into the whole.
pub const TALLY_KEY_NS: f64 = 200.0;

/// Starting on a stratum: once, and for each entry of its free rows.
pub const STRATUM_NS: f64 = 12_000.0;
pub const STRATUM_ENTRY_NS: f64 = 10.0;
/// Making an orbit's representative: once, and for each product of two coefficients.
pub const REPRESENTATIVE_NS: f64 = 700.0;
pub const REPRESENTATIVE_PRODUCT_NS: f64 = 2.4;

/// Finding the subcode that avoids a residue word, in a batch of short words: once, and for each row.
pub const SHORT_ELIMINATION_NS: f64 = 27.0;
pub const SHORT_ELIMINATION_ROW_NS: f64 = 1.8;
/// The same for a long word: once, and for each machine word of each pair of rows.
pub const LONG_ELIMINATION_NS: f64 = 55.0;
pub const LONG_ELIMINATION_PAIR_NS: f64 = 0.11;
/// One machine word of one term of a residue word's sum.
pub const COSET_TERM_NS: f64 = 0.9;

/// Sorting one symbol of a word into its class, where compositions are too many to number.
pub const CLASSIFY_SYMBOL_NS: f64 = 50.0;
/// Sorting one term of an expansion among the others.
pub const TERM_NS: f64 = 200.0;
/// A product in a prime field.
pub const MULTIPLY_NS: f64 = 2.5;
/// Adding one monomial to a class's value at a point, while the table of points fits the cache and once it does not.
pub const CLASS_MONOMIAL_NS: f64 = 7.0;
pub const CLASS_MONOMIAL_UNCACHED_NS: f64 = 14.0;
/// Finding a prime and its roots of unity.
pub const PRIME_NS: f64 = 25_000.0;
/// Bringing one monomial into a prime field.
pub const MONOMIAL_NS: f64 = 10.0;
/// Interpolating one value modulo one prime: once, and for each of the primes that it is joined with.
pub const INTERPOLATE_NS: f64 = 120.0;
pub const JOIN_PRIME_NS: f64 = 2.5;

/// One step of the MacWilliams transform on a big integer: once, and for each of its bits.
pub const BIG_STEP_NS: f64 = 80.0;
pub const BIG_STEP_BIT_NS: f64 = 0.125;
