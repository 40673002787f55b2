# Finds or installs the three browsers of the tests and benchmarks: from apt on Debian, and as downloads elsewhere.

# Exports CHROMIUM and CHROMEDRIVER, the paths of the two programs. Fails if either is missing.
find_chromium() {
  CHROMIUM=${CHROMIUM:-$(first_command chromium chromium-browser google-chrome \
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome' \
    '/Applications/Chromium.app/Contents/MacOS/Chromium')}
  CHROMEDRIVER=${CHROMEDRIVER:-$(first_command chromedriver)}

  if [ -z "$CHROMIUM" ] || [ -z "$CHROMEDRIVER" ]; then
    # The two must have the same version, so a downloaded one is never paired with an installed one.
    local downloaded_driver
    downloaded_driver=$(find "$TOOLS_DIR/chromedriver" -type f -name chromedriver 2>/dev/null | head -n 1 || true)
    if [ -z "$downloaded_driver" ]; then return 1; fi
    CHROMEDRIVER=$downloaded_driver
    CHROMIUM=$(find "$TOOLS_DIR/chrome" -type f \( -name chrome -o -name 'Google Chrome for Testing' \) | head -n 1)
  fi
  export CHROMIUM CHROMEDRIVER
}

# need_browser_libraries BROWSER...
# On Linux a downloaded browser needs system libraries, which Playwright can install where there is apt. They may be
# present already, so the script continues if they cannot be installed.
need_browser_libraries() {
  if is_macos; then return; fi

  local playwright_version
  playwright_version=$(playwright --version | tr -dc 0-9.)
  local installed_marker=$TOOLS_DIR/libraries-$1-$playwright_version
  if [ -e "$installed_marker" ]; then return; fi

  if ! has_command apt-get; then
    log "there is no apt here: if a browser does not start, install the libraries that it names"
    return
  fi

  local install=(playwright install-deps "$@")
  if ! ask_permission "install the system libraries of $*" \
    "${install[*]}  # runs $(sudo_prefix)apt-get update and $(sudo_prefix)apt-get install"; then
    log "if a browser does not start, install its libraries by hand: npx ${install[*]}"
    return
  fi
  with_progress "installing the system libraries of: $*" "${install[@]}"
  touch "$installed_marker"
}

download_chromium() {
  need_browser_libraries chromium
  local program
  for program in chrome chromedriver; do
    with_progress "downloading $program for testing into $TOOLS_DIR" \
      with_timeout 600 npx --yes @puppeteer/browsers install "$program@stable" --path "$TOOLS_DIR"
  done
}

need_chromium() {
  if find_chromium; then return; fi

  if is_debian; then
    apt_install chromium chromium-driver fonts-dejavu-core
  else
    download_chromium
  fi

  if ! find_chromium; then die "no browser found: set CHROMIUM and CHROMEDRIVER to the two programs"; fi
}

# Exports FIREFOX and WEBKIT_DRIVER, which tell the tests to use those programs in place of Playwright's builds.
need_debian_firefox_and_webkit() {
  FIREFOX=${FIREFOX:-$(first_command firefox-esr firefox)}

  local missing=()
  if [ -z "$FIREFOX" ]; then missing+=(firefox-esr); fi
  if ! has_command WebKitWebDriver; then missing+=(webkit2gtk-driver); fi
  if ! has_command xvfb-run || ! has_command xauth; then missing+=(xvfb xauth); fi
  if [ ${#missing[@]} -gt 0 ]; then apt_install "${missing[@]}"; fi

  FIREFOX=${FIREFOX:-$(first_command firefox-esr)}
  WEBKIT_DRIVER=${WEBKIT_DRIVER:-$(first_command WebKitWebDriver)}
  export FIREFOX WEBKIT_DRIVER
}

need_playwright_firefox_and_webkit() {
  need_browser_libraries firefox webkit
  with_progress "downloading Playwright's Firefox and WebKit, if they are missing" \
    with_timeout 900 playwright install firefox webkit
  unset FIREFOX
}

need_firefox_and_webkit() {
  if is_debian; then
    need_debian_firefox_and_webkit
  else
    need_playwright_firefox_and_webkit
  fi
}
