# Programs that only the tests run, other than browsers.

# librsvg checks the SVG export. It shares no code with browsers, and is stricter than they are.
need_librsvg() {
  if has_command rsvg-convert; then return; fi
  install_package librsvg2-bin librsvg
}

# tests/command_line.rs reads a process's CPU time with ps, which minimal Linux images lack.
need_ps() {
  if has_command ps; then return; fi
  apt_install procps
}

# Python gives tests/scripts a pseudo-terminal. Node has none, and script(1) differs between Linux and macOS.
need_python() {
  if has_command python3; then return; fi
  install_package python3 python
}

# tests/scripts checks that Trunk builds the same site as scripts/build. Trunk's default features are TLS and an update
# check, which the tests do not use.
need_trunk() {
  need_cargo_program trunk trunk 0.21.14 --locked --no-default-features
}
