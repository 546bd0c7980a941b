#!/bin/sh
# The benchmark: tests/bench/run.sh [solvers] [runner] [scale] [growth], or all four. It prints the tables of docs/speed.md.
# PYTHON chooses the interpreter; the current OpenSeesPy needs 3.12, and an older one serves for 3.11.
set -eu
root=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=scripts/setup.sh
. "$root/scripts/setup.sh"
install_build_packages libcmocka-dev time python3 python3-venv
build_target spandb
build_target sqlite_floor

python=${PYTHON:-python3}
peer=${XDG_CACHE_HOME:-$HOME/.cache}/spandb/peer-$("$python" -c 'import sys; print(sys.implementation.cache_tag)')
packages="openseespy==3.8.0.0"
"$python" -c 'import sys; sys.exit(sys.version_info < (3, 12))' || packages="openseespy==3.7.1.2 openseespylinux==3.7.1.2"
# shellcheck disable=SC2086 # one word a package
if "$python" -m venv "$peer" && "$peer/bin/pip" install --quiet --disable-pip-version-check $packages >&2; then
    python=$peer/bin/python
fi
OPENBLAS_NUM_THREADS=1 exec "$python" -B "$root/tests/bench/bench.py" "$build" "$@"
