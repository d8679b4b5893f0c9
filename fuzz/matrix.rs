//! Any text is refused with a short message, or read as a code whose own matrix reads back. The first byte picks q.
#![no_main]

use ringcodes::LinearCode;

const RINGS: [(u64, u64); 5] = [(2, 1), (2, 2), (3, 2), (2, 4), (65521, 2)];

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&first, text)) = data.split_first() else { return };
    let (p, s) = RINGS[usize::from(first) % RINGS.len()];
    match LinearCode::from_matrix_text(p, s, &String::from_utf8_lossy(text)) {
        Ok(code) => {
            let rows = [code.generator_matrix(), vec![vec![0; code.length()]]].concat();
            assert_eq!(LinearCode::from_matrix_text(p, s, &format!("{rows:?}")).as_ref(), Ok(&code));
            assert!(code.label().is_none_or(|label| LinearCode::from_label(&label) == Ok(code)));
        }
        Err(error) => assert!(error.to_string().len() < 1000 && !error.to_string().contains(char::is_control)),
    }
});
