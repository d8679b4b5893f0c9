# shellcheck shell=bash
# A Rust that builds for WebAssembly, Trunk and wasm-bindgen. Run them through `with_wasm`.

# shellcheck source=scripts/setup/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/common.sh"

wasm_target=wasm32-unknown-unknown
# shellcheck disable=SC2034 # The flags of the page, for the scripts that source this.
page=(--locked --target "$wasm_target" --no-default-features --features web)
trunk_version=0.21.14
wasm_path=$cache/tools/bin:$PATH

with_wasm() { PATH=$wasm_path "$@"; }

has_wasm_target() {
  compgen -G "$(with_wasm rustc --print target-libdir --target $wasm_target)/libstd-*.rlib" >/dev/null
}

need_wasm_target() {
  has_wasm_target && return
  # Once the fallback is in place, rustup is not asked again.
  if [ ! -d "$cache/debian-rust" ] && have rustup; then
    say "adding the target $wasm_target with rustup"
    rustup target add $wasm_target 2>/dev/null && return
    say "rustup could not fetch it, so Debian's packages will serve"
  fi
  "$root/scripts/setup/debian-wasm" "$cache/debian-rust"
  wasm_path=$cache/debian-rust:$wasm_path
}

# Unoptimised builds of the tools take less than half the time, and are quick enough.
cargo_install() {
  CARGO_PROFILE_DEV_DEBUG=0 cargo install --quiet --debug --force --root "$cache/tools" "$@"
}

has_version() { [ "$(with_wasm "$1" --version 2>/dev/null)" = "$1 $2" ]; }

need_wasm_bindgen() {
  local version
  version=$(sed -n '/^name = "wasm-bindgen"/{n;s/[^0-9.]//gp;}' Cargo.lock)
  has_version wasm-bindgen "$version" && return
  say "building wasm-bindgen $version into $cache/tools (a few minutes, once)"
  local what=(wasm-bindgen-cli --version "$version" --bin wasm-bindgen --bin wasm-bindgen-test-runner)
  cargo_install --locked "${what[@]}" 2>/dev/null || cargo_install "${what[@]}"
}

need_trunk() {
  has_version trunk $trunk_version && return
  say "building Trunk $trunk_version into $cache/tools (a few minutes, once)"
  cargo_install --locked --no-default-features trunk --version $trunk_version
}

# Any arguments are a command that needs only the target, to run while the tools are built.
need_wasm_tools() {
  need_rust
  need_commands node:nodejs
  # The downloads and single-threaded stretches of each install overlap with the others.
  need_trunk &
  local trunk=$!
  need_wasm_bindgen &
  local bindgen=$!
  need_wasm_target
  "$@"
  wait $trunk
  wait $bindgen
}
