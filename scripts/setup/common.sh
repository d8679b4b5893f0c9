# shellcheck shell=bash
# What every script needs: the project's root, a cache for tools, and installing system packages.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# shellcheck disable=SC2034 # For the scripts that source this.
cache=${RINGCODES_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/ringcodes}
cd "$root" || exit 1

say() { printf 'ringcodes: %s\n' "$*" >&2; }
fail() { say "$*"; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

apt_install() {
  have apt-get || fail "please install these, then run this again: $*"
  say "installing with apt-get: $*"
  if [ -z "${apt_is_updated:-}" ]; then
    as_root apt-get update -qq >&2
    apt_is_updated=yes
  fi
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

# Each argument is COMMAND:PACKAGE. Installs the packages whose commands are missing.
need_commands() {
  local pair missing=()
  for pair in "$@"; do
    have "${pair%%:*}" || missing+=("${pair#*:}")
  done
  [ ${#missing[@]} = 0 ] || apt_install "${missing[@]}"
}

need_rust() {
  have cargo || fail "Rust is missing. Install it with rustup, then run this again."
  need_commands cc:build-essential
}
