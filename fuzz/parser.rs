//! Any text is refused with a short message, or read as a code that has a label. The first byte picks the space.
#![no_main]

use std::sync::LazyLock;

use ringcodes::{Ambient, Code, LinearCode, Parameters, Space};

const NUMBERS: [(u64, u64, u64); 6] = [(2, 2, 1), (2, 2, 3), (2, 1, 7), (3, 3, 4), (2, 31, 5), (65521, 2, 2)];

static SPACES: LazyLock<[Space; 6]> =
    LazyLock::new(|| NUMBERS.map(|(p, s, n)| Space::new(Parameters::new(p, s, n).unwrap())));

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&first, text)) = data.split_first() else { return };
    let (i, text) = (usize::from(first) % NUMBERS.len(), String::from_utf8_lossy(text));
    let (space, (p, s, n)) = (&SPACES[i], NUMBERS[i]);
    let twisted = Ambient::new(p, s, n).ring("v^2 = v + 1").shift("-1");
    for result in [
        Code::from_ideals(space, &text).map(LinearCode::from),
        Code::from_generators(space, &text).map(LinearCode::from),
        twisted.generated_by(&text),
        twisted.clone().ring(&text).generated_by("x + 1"),
        twisted.clone().shift(&text).generated_by("x + v"),
        twisted.gray(&text).generated_by("x + v"),
    ] {
        match result {
            Ok(code) => assert!(code.label().is_none_or(|label| LinearCode::from_label(&label) == Ok(code))),
            Err(error) => assert!(error.to_string().len() < 1000 && !error.to_string().contains(char::is_control)),
        }
    }
});
