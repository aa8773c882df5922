#!/usr/bin/env bash
# Runs one of the live page's npm scripts, after installing its libraries if need be. Maven calls this.
#
#   tools/page.sh build FOLDER
#   tools/page.sh check
set -euo pipefail

root=$(CDPATH='' cd -P "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck source=tools/build.sh
source "$root/tools/build.sh"

require_node
cd "$root/viewer/page"
export npm_config_update_notifier=false

stamp=node_modules/.installed-lock
if ! cmp -s package-lock.json "$stamp"; then
  npm ci --include=dev --no-audit --no-fund --loglevel=error
  cp package-lock.json "$stamp"
fi
exec npm run --silent "$1" -- "${@:2}"
