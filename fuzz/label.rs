//! Any text is refused, or holds the one label of the code that it opens.
#![no_main]

use ringcodes::Code;

libfuzzer_sys::fuzz_target!(|text: &str| {
    match Code::from_label(text) {
        Ok(code) => {
            assert!(text.contains(&code.label()));
            assert_eq!(Code::from_label(&code.dual().label()).unwrap().dual(), code);
        }
        Err(error) => assert!(error.to_string().len() < 1000 && !error.to_string().contains(char::is_control)),
    }
});
