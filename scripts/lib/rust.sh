# Rust, with its wasm32 target and its linters.

WASM=wasm32-unknown-unknown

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
  crate=$(mktemp -d)
  cargo init --quiet --lib --vcs none --name empty "$crate"
  # Link-time optimization needs the bitcode.
  (cd "$crate" && RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes CARGO_TARGET_DIR=target \
    with_progress "building Rust's standard library into $destination" \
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
    if with_progress "installing the $WASM target with rustup" within 180 rustup target add $WASM; then return; fi
  fi
  has apt-get || die "Rust with the $WASM target is needed: install rustup, then run: rustup target add $WASM"
  build_wasm_std
}

need_rust_linters() {
  if cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1; then return; fi
  with_progress "installing rustfmt and clippy with rustup" within 180 rustup component add rustfmt clippy
}
