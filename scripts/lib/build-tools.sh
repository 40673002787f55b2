# The npm packages and wasm-bindgen.

# The program must be of the very version of the library.
BINDGEN_VERSION=$(sed -n '/^name = "wasm-bindgen"$/{n;s/^version = "\(.*\)"/\1/p;}' Cargo.lock)

need_node_packages() {
  has npm || die "Node.js 20.19 or later is needed, with npm"
  if cmp -s package-lock.json node_modules/.installed-lock; then return; fi
  # The flags undo what a shell, or an npm that is installing this package, may have set.
  with_progress "installing npm packages into node_modules/" \
    npm ci --no-audit --no-fund --include=dev --include=optional --no-global --no-dry-run --prefix . --ignore-scripts
  cp package-lock.json node_modules/.installed-lock
}

has_version() { has "$1" && [[ "$("$1" --version 2>/dev/null)" == *" $2" ]]; }

# need_program PROGRAM CRATE VERSION [flags for cargo install]
need_program() {
  local program=$1 crate=$2 version=$3
  shift 3
  if has_version "$program" "$version"; then return; fi
  if has cargo-binstall; then
    with_progress "downloading $program $version into $TOOLS" within 120 \
      cargo-binstall --no-confirm --force --disable-strategies compile --root "$TOOLS" "$crate@$version" || true
    hash -r
    if has_version "$program" "$version"; then return; fi
  fi
  # Unoptimized, these compile in a third of the time, and still do their work in a second or so.
  with_progress "compiling $program $version into $TOOLS (a few minutes, once)" \
    env CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo install --quiet --force --root "$TOOLS" "$crate" --version "$version" "$@"
  hash -r
}

# Not --locked: wasm-bindgen's lock file names a version that some registry mirrors lack.
need_wasm_bindgen() { need_program wasm-bindgen wasm-bindgen-cli "$BINDGEN_VERSION" --bin wasm-bindgen; }

# It brings wasm-bindgen along, so that what the two have in common is compiled once.
need_wasm_test_runner() {
  need_program wasm-bindgen-test-runner wasm-bindgen-cli "$BINDGEN_VERSION" --bin wasm-bindgen --bin wasm-bindgen-test-runner
}

need_build_tools() {
  need_rust
  need_node_packages
  need_wasm_bindgen
  with_progress "fetching crates" cargo fetch --quiet --locked
}
