//! `ringcodes-bindgen MODULE FOLDER` writes the page's module and its JavaScript bindings to a folder.
//!
//! It does what Trunk asks of the `wasm-bindgen` program, whose test runner makes it much slower to compile.

use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [module, folder] = &arguments[..] else { return Err("usage: ringcodes-bindgen MODULE FOLDER".into()) };
    Bindgen::new().input_path(module).no_modules(true)?.omit_default_module_path(false).generate(folder)?;
    Ok(())
}
