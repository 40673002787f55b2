# Sourced by every script: finds the tools, and installs the ones that are missing.
# Each need_* uses what is there, then the usual download, then a package registry.
set -euo pipefail
unset CDPATH
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

# Outside the checkout, so that a clean clone reuses them.
TOOLS=${CHAOS_GAME_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/chaos-game}
mkdir -p "$TOOLS/bin"
export PATH="$TOOLS/bin:$PWD/node_modules/.bin:$PATH"

. scripts/lib/shell.sh
. scripts/lib/rust.sh
. scripts/lib/build-tools.sh
. scripts/lib/browsers.sh
