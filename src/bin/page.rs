//! The WebAssembly module. The page and its workers run the same one, and `www/boot.js` calls into it.

use wasm_bindgen::prelude::wasm_bindgen;

#[cfg(all(target_arch = "wasm32", not(target_feature = "simd128")))]
compile_error!(
    "RUSTFLAGS has replaced the flags of .cargo/config.toml, so the page would lose SIMD. Unset it, \
     or use scripts/build."
);

/// Draws the page, and returns the function behind the calls of `window.ringcodes`.
#[wasm_bindgen]
pub fn start_page(start_worker: js_sys::Function) -> js_sys::Function {
    ringcodes::start_page(start_worker)
}

/// In a worker: one job in, its reply out.
#[wasm_bindgen]
pub fn run_job(job: &[u8]) -> Vec<u8> {
    ringcodes::run_job(job)
}

fn main() {}
