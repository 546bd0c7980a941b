#!/bin/sh
# Writes docs/verification.md, or the file given, by solving every example that has a published figure.
set -eu
root=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=scripts/setup.sh
. "$root/scripts/setup.sh"
if [ -z "${SPANDB:-}" ]; then
    install_build_packages sqlite3
    build_target spandb
    SPANDB=$build/spandb
fi
PATH=$(dirname "$SPANDB"):$PATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

cat >"$scratch/page" <<'END'
# Verification

Every published figure that spandb is checked against, beside its own. `docs/verification/run.sh` solves the examples
and writes this page. The tests hold the same figures to their tolerances, and add closed-form problems, results from
OpenSees and structuralcodes, and properties such as equilibrium and symmetry.
END
for part in "$root"/docs/verification/[0-9]*.sh; do
    mkdir "$scratch/${part##*/}"
    echo >>"$scratch/page"
    if ! (cd "$scratch/${part##*/}" && sh -eu "$part") >>"$scratch/page" 2>"$scratch/errors"; then
        cat "$scratch/errors" >&2
        exit 1
    fi
done
cp "$scratch/page" "${1:-$root/docs/verification.md}"
