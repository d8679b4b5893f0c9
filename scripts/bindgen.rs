//! `ringcodes-bindgen page|tests MODULE FOLDER` writes a module and its JavaScript bindings to a folder.
//!
//! It does what Trunk and the test runner ask of wasm-bindgen's own programs, which take twice as long to compile.

use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

const USAGE: &str = "usage: ringcodes-bindgen page|tests MODULE FOLDER";

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [purpose, module, folder] = &arguments[..] else { return Err(USAGE.into()) };
    let mut bindgen = Bindgen::new();
    match purpose.to_str() {
        Some("page") => bindgen.no_modules(true)?.omit_default_module_path(false),
        // Their `main` would run the native tests. Only bindings for debugging show all of the exports.
        Some("tests") => bindgen.nodejs(true)?.emit_start(false).debug(true).out_name("tests"),
        _ => return Err(USAGE.into()),
    };
    Ok(bindgen.input_path(module).generate(folder)?)
}
