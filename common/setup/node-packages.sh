#!/bin/sh
# Usage, from the repository's root: node-packages.sh
# Installs the pinned JavaScript tools under build/node, unless they are there already.
set -eu

pins=experiments/playground
cmp -s $pins/package-lock.json build/node/installed.json && exit 0
# Debian's npm conflicts with a Node.js from elsewhere, which brings its own.
command -v npm >/dev/null || "$(dirname "$0")/install-packages.sh" node
echo "Installing JavaScript packages under build/node"
mkdir -p build/node
cp $pins/package.json $pins/package-lock.json build/node
(cd build/node && npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error)
cp $pins/package-lock.json build/node/installed.json
