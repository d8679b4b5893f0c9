//! Light words of a linear code: bounds on the distance, counts, and decoding.
