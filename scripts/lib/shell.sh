# General shell helpers: messages, finding commands, timeouts and progress reports.

log() {
  printf '==> %s\n' "$*" >&2
}

die() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

has_command() {
  command -v "$1" >/dev/null 2>&1
}

# first_command CANDIDATE...
# Prints the path of the first candidate that exists, or nothing.
first_command() {
  local candidate
  for candidate in "$@"; do
    if command -v "$candidate"; then return; fi
  done
}

# with_timeout SECONDS COMMAND...
# Uses Perl because macOS has no timeout(1). The alarm survives the exec, and its signal ends the command.
with_timeout() {
  perl -e 'alarm shift; exec @ARGV or exit 127' "$@"
}

# with_progress DESCRIPTION COMMAND...
# Runs a command that prints little, and reports the elapsed time at intervals. Returns the command's exit status.
with_progress() {
  local description=$1
  shift
  log "$description"

  # The reporter also stops by itself if this shell is killed.
  perl -e '
    my ($interval, $description) = @ARGV;
    my $parent = getppid;
    my $elapsed = 0;
    while (sleep $interval and getppid == $parent) {
      $elapsed += $interval;
      printf STDERR "    %s: %d:%02d so far\n", $description, $elapsed / 60, $elapsed % 60;
    }' "${PROGRESS_SECONDS:-20}" "$description" &
  local reporter_pid=$!

  local status=0
  "$@" || status=$?

  kill "$reporter_pid"
  wait "$reporter_pid" 2>/dev/null || true
  return "$status"
}
