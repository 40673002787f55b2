# Changes to the system, outside the checkout and the tools directory: asking permission, and installing packages.

OS_RELEASE_FILE=/etc/os-release

is_debian() {
  grep -qs '^ID=debian' "$OS_RELEASE_FILE"
}

is_macos() {
  [ "$(uname)" = Darwin ]
}

# Prints "sudo ", or nothing for root, who may not have sudo.
sudo_prefix() {
  if [ "$(id -u)" != 0 ]; then printf 'sudo '; fi
}

as_root() {
  if [ "$(id -u)" = 0 ]; then
    "$@"
  else
    sudo "$@"
  fi
}

# Tests for a controlling terminal, as sudo does, so that `scripts/test | tee log` still asks.
has_terminal() {
  (: </dev/tty) 2>/dev/null
}

# ask_permission PURPOSE COMMAND_LINE...
# Shows the command lines on the terminal, and succeeds if the user agrees to run them. Succeeds without asking if
# there is no terminal, or if CHAOS_GAME_ASSUME_YES is 1.
ask_permission() {
  local purpose=$1
  shift
  if [ "${CHAOS_GAME_ASSUME_YES:-}" = 1 ] || ! has_terminal; then return 0; fi

  {
    printf '\nTo %s, this script will run:\n' "$purpose"
    printf '    %s\n' "$@"
    printf 'CHAOS_GAME_ASSUME_YES=1 agrees in advance. Continue? [y/N] '
  } >/dev/tty

  local answer
  read -r answer </dev/tty || return 1
  case $answer in
    [Yy] | [Yy][Ee][Ss]) return 0 ;;
    *) return 1 ;;
  esac
}

# require_permission PURPOSE COMMAND_LINE...
# Like ask_permission, but if the user declines, ends the script with instructions.
require_permission() {
  if ask_permission "$@"; then return; fi

  local purpose=$1
  shift
  die "cannot continue. To $purpose by hand, run this, and then try again:$(printf '\n    %s' "$@")"
}

# apt_install PACKAGE...
apt_install() {
  if ! has_command apt-get; then
    die "please install these Debian packages, or their equivalents, and try again: $*"
  fi

  local update=(apt-get update -qq)
  local install=(env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@")
  require_permission "install $*" "$(sudo_prefix)${update[*]}" "$(sudo_prefix)${install[*]}"

  as_root "${update[@]}"
  with_progress "installing Debian packages: $*" as_root "${install[@]}" >/dev/null
}

# brew_install FORMULA
brew_install() {
  local formula=$1
  if ! has_command brew; then
    die "please install $formula, and try again. With Homebrew (https://brew.sh): brew install $formula"
  fi

  require_permission "install $formula" "brew install $formula"
  with_progress "installing $formula with Homebrew" brew install "$formula"
}

# install_package DEBIAN_PACKAGE HOMEBREW_FORMULA
install_package() {
  if is_macos; then
    brew_install "$2"
  else
    apt_install "$1"
  fi
}
