# shellcheck shell=bash
# What every script needs: the project's root, a cache for tools, and installing system packages.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# shellcheck disable=SC2034 # For the scripts that source this.
cache=${RINGCODES_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/ringcodes}
cd "$root" || exit 1
# The scripts and the browser tests look for what is built there.
export CARGO_TARGET_DIR=$root/target

say() { printf 'ringcodes: %s\n' "$*" >&2; }
fail() { say "$*"; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

# `step WHAT COMMAND...` says what is happening, and says so again every half minute until the command ends.
step() {
  local what=$1
  shift
  say "$what"
  # The pipe closes when this script is done with it, however that comes about, and the reminders end with it.
  { "$@" 9>&-; } 9> >(
    SECONDS=0
    while read -r -t 30 || [ $? -gt 128 ]; do say "still $what ($SECONDS s)"; done
  )
}

# Runs two functions at once, and fails if either does. Unlike background jobs, a pipeline's parts heed Ctrl-C.
together() {
  { "$1" >&8 | "$2"; } 8>&1
}

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

apt_install() {
  have apt-get || fail "please install these, then run this again: $*"
  if [ -z "${apt_is_updated:-}" ]; then
    as_root apt-get update -qq >&2
    apt_is_updated=yes
  fi
  step "installing with apt-get: $*" \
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
