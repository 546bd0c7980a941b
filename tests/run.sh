#!/bin/sh
# Installs what is missing, builds, and runs the tests. Arguments go to CMake.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=scripts/setup.sh
. "$root/scripts/setup.sh"
install_build_packages libcmocka-dev
build_target all -DSPANDB_TESTS=ON "$@"
cd "$build"
ctest --parallel "$cores" --output-on-failure --no-tests=error
