# shellcheck shell=bash
# A Rust that builds for WebAssembly, and the tools that go with it. Run them through `with_wasm`.

# shellcheck source=scripts/setup/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/common.sh"

wasm_target=wasm32-unknown-unknown
# shellcheck disable=SC2034 # The flags of the page, for the scripts that source this.
page=(--locked --target "$wasm_target" --no-default-features --features web)
trunk_version=0.21.14
bindgen_version=$(sed -n '/^name = "wasm-bindgen"/{n;s/[^0-9.]//gp;}' Cargo.lock)
bindgen=$cache/tools/bindgen-$bindgen_version-$(cksum <scripts/bindgen.rs | cut -d ' ' -f 1)
wasm_path=$cache/tools/bin:$PATH

# RUSTFLAGS would replace the flags of .cargo/config.toml, and SIMD with them, whereas those given here are added.
# The module is published, so it must not name the builder's home folder.
with_wasm() (
  unset RUSTFLAGS CARGO_ENCODED_RUSTFLAGS
  sources=${CARGO_HOME:-$HOME/.cargo}/registry/src
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=--remap-path-prefix=$sources=crates
  PATH=$wasm_path "$@"
)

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

# It gives way to the page's own build, whose last stretch leaves a core idle.
need_bindgen() {
  [ ! -x "$bindgen" ] || return 0
  step "compiling wasm-bindgen's library, once" \
    nice cargo build --quiet --locked --profile tool --package ringcodes-bindgen
  mkdir -p "$cache/tools"
  cp target/tool/ringcodes-bindgen "$bindgen.new"
  mv "$bindgen.new" "$bindgen"
}

# Unoptimised builds of the tools take less than half the time, and are quick enough. A tool's locked dependencies
# can be too old for the machine's C compiler, so the newest are tried after them.
cargo_install() {
  local install=(env CARGO_PROFILE_DEV_DEBUG=0 cargo install --quiet --debug --force --root "$cache/tools")
  install+=(--target-dir "target/install-$1")
  step "building $1 into $cache/tools, once" "${install[@]}" --locked "$@" ||
    step "building $1 again, with its newest dependencies" "${install[@]}" "$@"
  rm -rf "target/install-$1"
}

has_version() { [ "$(with_wasm "$1" --version 2>/dev/null)" = "$1 $2" ]; }

# Trunk runs wasm-bindgen's own program.
need_wasm_bindgen_cli() {
  has_version wasm-bindgen "$bindgen_version" ||
    cargo_install wasm-bindgen-cli --version "$bindgen_version" --no-default-features --bin wasm-bindgen
}

need_trunk() {
  with_wasm have trunk || cargo_install trunk --version $trunk_version --no-default-features
}
