# Finds or installs Rust's wasm32 target and its linters.

WASM_TARGET=wasm32-unknown-unknown
DEBIAN_RUST_DIR=/usr/bin

# wasm_std_dir RUSTC
# Prints the directory in that compiler's sysroot where the wasm standard library belongs.
wasm_std_dir() {
  local rustc=$1
  echo "$("$rustc" --print sysroot)/lib/rustlib/$WASM_TARGET/lib"
}

# has_wasm_std RUSTC
has_wasm_std() {
  local rustc=$1
  has_command "$rustc" && ls "$(wasm_std_dir "$rustc")"/libstd-*.rlib >/dev/null 2>&1
}

# Puts Debian's Rust first on PATH. It goes through symbolic links, so that the rest of /usr/bin keeps its place.
use_debian_rust() {
  local link_dir=$TOOLS_DIR/debian-rust
  local tool
  mkdir -p "$link_dir"
  for tool in cargo cargo-clippy cargo-fmt clippy-driver rustc rustdoc rustfmt; do
    ln -sf "$DEBIAN_RUST_DIR/$tool" "$link_dir/$tool"
  done
  export PATH="$link_dir:$PATH"
  hash -r
}

install_debian_rust() {
  # rust-web-llvm provides rust-lld, which is only a link to the lld of the compiler's LLVM version.
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web rust-web-llvm
  local llvm_version
  llvm_version=$("$DEBIAN_RUST_DIR/rustc" -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  apt_install "lld-$llvm_version"
}

# Compiles the standard library for wasm, as the dependency of an empty crate, and copies it into the sysroot.
build_wasm_std() {
  local destination crate
  destination=$(wasm_std_dir rustc)
  crate=$(mktemp -d)
  local libraries=$crate/target/$WASM_TARGET/release/deps

  if ! ask_permission "add a wasm standard library, compiled from source, to Rust's sysroot" \
    "$(sudo_prefix)mkdir -p $destination" \
    "$(sudo_prefix)cp $libraries/*.{rlib,rmeta} $destination"; then
    rmdir "$crate"
    die_without_wasm_target
  fi

  cargo init --quiet --lib --vcs none --name empty "$crate"
  (
    cd "$crate"
    # RUSTC_BOOTSTRAP allows -Zbuild-std on a stable compiler. Link-time optimization needs the bitcode.
    export RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes CARGO_TARGET_DIR=target
    with_progress "building Rust's standard library into $destination" \
      cargo build --quiet --release --target "$WASM_TARGET" -Zbuild-std=std,panic_abort,test
  )
  rm "$libraries"/libempty-*

  as_root mkdir -p "$destination"
  as_root cp "$libraries"/*.{rlib,rmeta} "$destination"
  rm -r "$crate"
}

die_without_wasm_target() {
  die "Rust with the $WASM_TARGET target is needed: install rustup, then run: rustup target add $WASM_TARGET"
}

need_rust() {
  if has_wasm_std rustc; then return; fi

  if has_wasm_std "$DEBIAN_RUST_DIR/rustc"; then
    use_debian_rust
    return
  fi

  if has_command rustup; then
    local add_target=(rustup target add "$WASM_TARGET")
    require_permission "add the wasm target to Rust's sysroot" "${add_target[*]}"
    if with_progress "installing the $WASM_TARGET target with rustup" with_timeout 180 "${add_target[@]}"; then
      return
    fi
  fi

  # The last resort, for machines that can reach only package registries. Debian packages the source of the standard
  # library, but no current wasm build of it.
  if ! has_command apt-get; then die_without_wasm_target; fi
  install_debian_rust
  use_debian_rust
  build_wasm_std
}

need_rust_linters() {
  if cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1; then return; fi

  local add_linters=(rustup component add rustfmt clippy)
  require_permission "add rustfmt and clippy to Rust's sysroot" "${add_linters[*]}"
  with_progress "installing rustfmt and clippy with rustup" with_timeout 180 "${add_linters[@]}"
}
