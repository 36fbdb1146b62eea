#!/bin/sh
# Installs the npm packages that lint and test the page, unless those of the lock file are there.
set -eu

cd testbench/page
if ! cmp -s package-lock.json node_modules/installed-lock.json; then
    npm ci --ignore-scripts --no-audit --no-fund
    cp package-lock.json node_modules/installed-lock.json
fi
