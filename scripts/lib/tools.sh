# Sourced by every script. Moves to the top of the checkout, sets up the environment, and defines the need_* functions.
#
# A need_* function makes one tool available. It uses an installed copy if there is one, and otherwise installs it:
# by the tool's usual download, or failing that from a package registry.
#
# All the shell code must run on macOS, which has bash 3.2 and BSD utilities.
set -euo pipefail
unset CDPATH
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

# Outside the checkout, so that a new clone reuses the tools.
TOOLS_DIR=${CHAOS_GAME_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/chaos-game}
mkdir -p "$TOOLS_DIR/bin"
export PATH="$TOOLS_DIR/bin:$PWD/node_modules/.bin:$PATH"

. scripts/lib/shell.sh
. scripts/lib/system.sh
. scripts/lib/rust.sh
. scripts/lib/build-tools.sh
. scripts/lib/browsers.sh
. scripts/lib/test-tools.sh

# Either variable would replace the flags in .cargo/config.toml, which enable simd128. A user's own flags are meant for
# the host's processor, and not for wasm.
if [ -n "${RUSTFLAGS:-}${CARGO_ENCODED_RUSTFLAGS:-}" ]; then
  log "leaving out this shell's RUSTFLAGS"
fi
unset RUSTFLAGS CARGO_ENCODED_RUSTFLAGS
