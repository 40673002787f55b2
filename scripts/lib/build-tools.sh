# Finds or installs what the build needs besides Rust: npm packages, wasm-bindgen and crates.

# The wasm-bindgen program must have exactly the version of the wasm-bindgen library.
WASM_BINDGEN_VERSION=$(sed -n '/^name = "wasm-bindgen"$/{n;s/^version = "\(.*\)"/\1/p;}' Cargo.lock)

need_node_packages() {
  if ! has_command npm; then die "Node.js 20.19 or later is needed, with npm"; fi

  local installed_lock=node_modules/.installed-lock
  if cmp -s package-lock.json "$installed_lock"; then return; fi

  # The flags override settings inherited from the user's shell, or from an npm that is installing this package.
  with_progress "installing npm packages into node_modules/" \
    npm ci --no-audit --no-fund --include=dev --include=optional --no-global --no-dry-run --prefix . --ignore-scripts
  cp package-lock.json "$installed_lock"
}

# has_version PROGRAM VERSION
has_version() {
  local program=$1
  local version=$2
  has_command "$program" && [[ "$("$program" --version 2>/dev/null)" == *" $version" ]]
}

# need_cargo_program PROGRAM CRATE VERSION [FLAG_FOR_CARGO_INSTALL...]
# Uses PROGRAM if it has that version. Otherwise downloads it with cargo-binstall, or failing that compiles it.
need_cargo_program() {
  local program=$1
  local crate=$2
  local version=$3
  shift 3
  if has_version "$program" "$version"; then return; fi

  if has_command cargo-binstall; then
    with_progress "downloading $program $version into $TOOLS_DIR" with_timeout 120 \
      cargo-binstall --no-confirm --force --disable-strategies compile --root "$TOOLS_DIR" "$crate@$version" || true
    hash -r
    if has_version "$program" "$version"; then return; fi
  fi

  # Without optimization these tools compile in a third of the time, and still run in about a second.
  with_progress "compiling $program $version into $TOOLS_DIR (a few minutes, once)" \
    env CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo install --quiet --force --root "$TOOLS_DIR" "$crate" --version "$version" "$@"
  hash -r
}

# No --locked here: wasm-bindgen's lock file names a version that some registry mirrors lack.
need_wasm_bindgen() {
  need_cargo_program wasm-bindgen wasm-bindgen-cli "$WASM_BINDGEN_VERSION" --bin wasm-bindgen
}

# Installs wasm-bindgen too, so that the dependencies of the two programs are compiled only once.
need_wasm_test_runner() {
  need_cargo_program wasm-bindgen-test-runner wasm-bindgen-cli "$WASM_BINDGEN_VERSION" \
    --bin wasm-bindgen --bin wasm-bindgen-test-runner
}

need_build_tools() {
  need_rust
  need_node_packages
  need_wasm_bindgen
  with_progress "fetching crates" cargo fetch --quiet --locked
}
