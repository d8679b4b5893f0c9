//! Any text is refused, or holds the one label of the code that it opens.
#![no_main]

use ringcodes::LinearCode;

/// The text with the right check characters after its last `-`, so that the decoder behind the check is reached.
fn with_right_check(text: &str) -> Option<String> {
    let body = &text[..=text.rfind('-')?];
    let sum = body.bytes().fold(0, |sum, byte| (sum * 128 + u32::from(byte)) % 46_649);
    Some(
        body.chars()
            .chain([36 * 36, 36, 1].into_iter().filter_map(|place| char::from_digit(sum / place % 36, 36)))
            .collect(),
    )
}

/// A long code takes seconds to build, and shows nothing that a short one does not.
const LONGEST_WITH_DUAL: usize = 200;

libfuzzer_sys::fuzz_target!(|text: &str| {
    for text in [text.to_owned()].into_iter().chain(with_right_check(text)) {
        match LinearCode::from_label(&text) {
            Ok(code) => {
                assert!(text.contains(&code.label().unwrap()));
                if let Some(label) = (code.length() <= LONGEST_WITH_DUAL).then(|| code.dual().label()).flatten() {
                    assert_eq!(LinearCode::from_label(&label).unwrap().dual(), code);
                }
            }
            Err(error) => assert!(error.to_string().len() < 1000 && !error.to_string().contains(char::is_control)),
        }
    }
});
