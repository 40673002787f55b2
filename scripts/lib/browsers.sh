# The three browsers of the tests and the benchmarks.

is_debian() { grep -qs '^ID=debian' "${OS_RELEASE:-/etc/os-release}"; }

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

# A downloaded browser brings no system libraries. Playwright can install them where there is apt, and macOS needs none.
need_browser_libraries() {
  local receipt="$TOOLS/libraries-$1-$(playwright --version | tr -dc 0-9.)"
  if [ -e "$receipt" ] || [ "$(uname)" = Darwin ]; then return; fi
  if has apt-get; then
    with_progress "installing the system libraries of: $*" playwright install-deps "$@"
    touch "$receipt"
  else
    say "there is no apt here: if a browser does not start, install the libraries that it names"
  fi
}

# Firefox and WebKit, for the tests that compare the three engines.
need_other_browsers() {
  local missing=()
  FIREFOX=${FIREFOX:-$(first_present firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox)}
  if is_debian; then
    [ -n "$FIREFOX" ] || missing+=(firefox-esr)
    has WebKitWebDriver || missing+=(webkit2gtk-driver)
    has xvfb-run && has xauth || missing+=(xvfb xauth)
    [ ${#missing[@]} = 0 ] || apt_install "${missing[@]}"
    export FIREFOX=${FIREFOX:-$(command -v firefox-esr)} WEBKIT_DRIVER=${WEBKIT_DRIVER:-$(command -v WebKitWebDriver)}
  else
    need_browser_libraries firefox webkit
    with_progress "downloading Playwright's Firefox and WebKit, if they are missing" \
      within 900 playwright install firefox webkit
    unset FIREFOX
  fi
}

need_browser() {
  if find_browser; then return; fi
  if is_debian; then
    apt_install chromium chromium-driver fonts-dejavu-core
  else
    need_browser_libraries chromium
    for part in chrome chromedriver; do
      with_progress "downloading $part for testing into $TOOLS" within 600 npx --yes @puppeteer/browsers install "$part@stable" --path "$TOOLS"
    done
  fi
  find_browser || die "no browser found: set CHROMIUM and CHROMEDRIVER to the two programs"
}

# A reader of SVG that is no browser, and is stricter than they are.
need_librsvg() {
  has rsvg-convert || apt_install librsvg2-bin
}
