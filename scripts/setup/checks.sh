# shellcheck shell=bash
# What the tests and the benchmark need besides the build: browsers, peers and npm packages.

# shellcheck source=scripts/setup/wasm.sh
. "$(dirname "${BASH_SOURCE[0]}")/wasm.sh"

# The layout is tested in a narrow font and in a wide one.
need_fonts() {
  have dpkg || return 0
  dpkg -s fonts-dejavu-core fonts-liberation >/dev/null 2>&1 || apt_install fonts-dejavu-core fonts-liberation
}

need_chromium() {
  [ -n "${CHROMIUM:-}" ] || have chromium-browser || have google-chrome || need_commands chromium:chromium
}

need_firefox() {
  [ -n "${FIREFOX:-}" ] || have firefox || need_commands firefox-esr:firefox-esr
}

need_rust_linters() {
  { cargo fmt --version && cargo clippy --version; } >/dev/null 2>&1 || rustup component add rustfmt clippy
}

need_guava() {
  need_commands gap:gap-core
  gap -q -b -A -c 'QuitGap(TestPackageAvailability("guava") <> fail);' </dev/null >/dev/null || apt_install gap-guava
}

need_npm_packages() {
  need_commands node:nodejs npm:npm
  [ node_modules/.package-lock.json -nt package-lock.json ] || npm ci --no-audit --no-fund --loglevel=error >&2
}
