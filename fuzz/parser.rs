//! Any text is refused with a short message, or read as a code that has a label. The first byte picks the space.
#![no_main]

use std::sync::LazyLock;

use ringcodes::{Code, Parameters, Space};

static SPACES: LazyLock<[Space; 6]> = LazyLock::new(|| {
    let all = [(2, 2, 1), (2, 2, 3), (2, 1, 7), (3, 3, 4), (2, 31, 5), (65521, 2, 2)];
    all.map(|(p, s, n)| Space::new(Parameters::new(p, s, n).unwrap()))
});

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&first, text)) = data.split_first() else { return };
    let (space, text) = (&SPACES[usize::from(first) % SPACES.len()], String::from_utf8_lossy(text));
    for result in [Code::from_ideals(space, &text), Code::from_generators(space, &text)] {
        match result {
            Ok(code) => assert_eq!(Code::from_label(&code.label()), Ok(code)),
            Err(error) => assert!(error.to_string().len() < 1000 && !error.to_string().contains(char::is_control)),
        }
    }
});
