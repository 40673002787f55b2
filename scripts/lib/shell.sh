# Small helpers, and the settings of a user's shell that would break the build.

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
  as_root apt-get update -qq
  with_progress "installing Debian packages: $*" \
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# Runs a quiet command, and says every so often that it is still going.
with_progress() {
  local what=$1 status=0 ticker
  shift
  say "$what"
  perl -e '$every = shift; $parent = getppid;
    for ($s = $every; sleep $every and getppid == $parent; $s += $every) {
      printf STDERR "    %s: %d:%02d so far\n", $ARGV[0], $s / 60, $s % 60 }' "${PROGRESS_SECONDS:-20}" "$what" &
  ticker=$!
  "$@" || status=$?
  kill $ticker
  wait $ticker 2>/dev/null || true
  return $status
}

# Either of these would replace .cargo/config.toml's flags, and simd128 with them. They are meant for this machine's
# processor, not for a browser's.
if [ -n "${RUSTFLAGS:-}${CARGO_ENCODED_RUSTFLAGS:-}" ]; then say "leaving out this shell's RUSTFLAGS"; fi
unset RUSTFLAGS CARGO_ENCODED_RUSTFLAGS
