# Sourced by every script: finds the tools, and installs the ones that are missing.
# Each need_* uses what is there, then the usual download, then a package registry.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

TRUNK_VERSION=0.21.14
WASM=wasm32-unknown-unknown
# Outside the checkout, so that a clean clone reuses them.
TOOLS=${CHAOS_GAME_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/chaos-game}
mkdir -p "$TOOLS/bin"
export PATH="$TOOLS/bin:$PWD/node_modules/.bin:$PATH"

say() { printf '==> %s\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null 2>&1; }

# macOS has no timeout(1).
within() { perl -e 'alarm shift; exec @ARGV or exit 127' "$@"; }

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

apt_install() {
  has apt-get || die "please install these, or their like, and run this again: $*"
  say "installing Debian packages: $*"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

wasm_std_dir() { echo "$("$1" --print sysroot)/lib/rustlib/$WASM/lib"; }
has_wasm_std() { has "$1" && ls "$(wasm_std_dir "$1")"/libstd-*.rlib >/dev/null 2>&1; }

# Puts Debian's Rust first on PATH without bringing the rest of /usr/bin along.
use_debian_rust() {
  mkdir -p "$TOOLS/debian-rust"
  for tool in cargo cargo-clippy cargo-fmt clippy-driver rustc rustdoc rustfmt; do
    ln -sf "/usr/bin/$tool" "$TOOLS/debian-rust/$tool"
  done
  export PATH="$TOOLS/debian-rust:$PATH"
  hash -r
}

# For machines that reach package registries only: Debian ships the standard library's source, but no current wasm build.
build_wasm_std() {
  # rust-web-llvm has the name rust-lld, a link to the linker that is installed next.
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web rust-web-llvm
  local llvm crate destination
  llvm=$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  apt_install "lld-$llvm"
  use_debian_rust
  destination=$(wasm_std_dir rustc)
  say "building Rust's standard library for $WASM into $destination (about a minute)"
  crate=$(mktemp -d)
  cargo init --quiet --lib --vcs none --name empty "$crate"
  # Link-time optimization needs the bitcode.
  (cd "$crate" && RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes CARGO_TARGET_DIR=target \
    cargo build --quiet --release --target $WASM -Zbuild-std=std,panic_abort,test)
  rm "$crate/target/$WASM/release/deps/"libempty-*
  as_root mkdir -p "$destination"
  as_root cp "$crate/target/$WASM/release/deps/"*.{rlib,rmeta} "$destination"
  rm -r "$crate"
}

need_rust() {
  if has_wasm_std rustc; then return; fi
  if has_wasm_std /usr/bin/rustc; then use_debian_rust; return; fi
  if has rustup; then
    say "installing the $WASM target with rustup"
    if within 180 rustup target add $WASM; then return; fi
  fi
  has apt-get || die "Rust with the $WASM target is needed: install rustup, then run: rustup target add $WASM"
  build_wasm_std
}

need_rust_linters() {
  if cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1; then return; fi
  say "installing rustfmt and clippy with rustup"
  within 180 rustup component add rustfmt clippy
}

need_node_packages() {
  has npm || die "Node.js 20.19 or later is needed, with npm"
  if cmp -s package-lock.json node_modules/.installed-lock; then return; fi
  say "installing npm packages into node_modules/"
  npm ci --no-audit --no-fund
  cp package-lock.json node_modules/.installed-lock
}

cargo_install() {
  say "installing $1 $3 into $TOOLS (several minutes, once)"
  cargo install --quiet --force --root "$TOOLS" "$@"
  hash -r
}

need_wasm_bindgen() {
  local version
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/^version = "\(.*\)"/\1/p;}' Cargo.lock)
  if has wasm-bindgen-test-runner && [ "$(wasm-bindgen --version)" = "wasm-bindgen $version" ]; then return; fi
  # Not --locked: its lock file names a version that some registry mirrors lack.
  cargo_install wasm-bindgen-cli --version "$version"
}

need_trunk() {
  has trunk || cargo_install trunk --version $TRUNK_VERSION --locked
}

need_build_tools() {
  need_rust
  need_node_packages
  need_wasm_bindgen
  need_trunk
  cargo fetch --quiet --locked
}

first_present() {
  for candidate in "$@"; do
    if command -v "$candidate"; then return; fi
  done
}

find_browser() {
  CHROMIUM=${CHROMIUM:-$(first_present chromium chromium-browser google-chrome \
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome' '/Applications/Chromium.app/Contents/MacOS/Chromium')}
  CHROMEDRIVER=${CHROMEDRIVER:-$(first_present chromedriver)}
  if [ -z "$CHROMIUM" ] || [ -z "$CHROMEDRIVER" ]; then
    # The two must be of one version, so a downloaded pair is used whole or not at all.
    local driver
    driver=$(find "$TOOLS/chromedriver" -type f -name chromedriver 2>/dev/null | head -n 1 || true)
    [ -n "$driver" ] || return 1
    CHROMEDRIVER=$driver
    CHROMIUM=$(find "$TOOLS/chrome" -type f \( -name chrome -o -name 'Google Chrome for Testing' \) | head -n 1)
  fi
  export CHROMIUM CHROMEDRIVER
}

# Firefox and WebKit, for the tests that compare the three engines.
need_other_browsers() {
  local missing=()
  FIREFOX=${FIREFOX:-$(first_present firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox)}
  if grep -qs '^ID=debian' /etc/os-release; then
    [ -n "$FIREFOX" ] || missing+=(firefox-esr)
    has WebKitWebDriver || missing+=(webkit2gtk-driver)
    has xvfb-run && has xauth || missing+=(xvfb xauth)
    [ ${#missing[@]} = 0 ] || apt_install "${missing[@]}"
    export FIREFOX=${FIREFOX:-$(command -v firefox-esr)} WEBKIT_DRIVER=${WEBKIT_DRIVER:-$(command -v WebKitWebDriver)}
  else
    say "downloading Playwright's Firefox and WebKit, if they are missing"
    within 900 playwright install firefox webkit
    unset FIREFOX
  fi
}

need_browser() {
  if find_browser; then return; fi
  if grep -qs '^ID=debian' /etc/os-release; then
    apt_install chromium chromium-driver fonts-dejavu-core
  else
    say "downloading Chrome for Testing and its driver into $TOOLS"
    for part in chrome chromedriver; do
      within 600 npx --yes @puppeteer/browsers install "$part@stable" --path "$TOOLS"
    done
  fi
  find_browser || die "no browser found: set CHROMIUM and CHROMEDRIVER to the two programs"
}
