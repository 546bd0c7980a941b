#!/bin/sh
# Checks that `cmake --install` and the Debian package each give a spandb that works by itself.
# With --clone it builds a fresh clone of the checkout's git URL, and deletes that clone before trying them.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=scripts/setup.sh
. "$root/scripts/setup.sh"
install_build_packages git dpkg-dev file man-db
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

if [ "${1-}" = --clone ]; then
    git clone --quiet "file://$root" "$scratch/clone"
    root=$scratch/clone
    build=$root/build
fi
build_target spandb
cmake --install "$build" --prefix "$scratch/installed" >/dev/null
(cd "$build" && cpack -B "$scratch/package" >/dev/null)
rm -rf "$scratch/clone"
dpkg-deb --field "$scratch"/package/spandb_*.deb Depends | grep -q libsqlite3
dpkg-deb --extract "$scratch"/package/spandb_*.deb "$scratch/unpacked"

for prefix in "$scratch/installed" "$scratch/unpacked/usr"; do
    mkdir "$prefix/work"
    cd "$prefix/work"
    spandb=$prefix/bin/spandb
    "$spandb" new bridge.db --example kikko
    "$spandb" sweep bridge.db kikko --name sag_study sag=1.5:4:0.05 prestress=150tf:350tf:10tf
    "$spandb" run bridge.db
    "$spandb" query bridge.db optimal-sag study=sag_study | grep -q 'sag (m)'
    "$spandb" report bridge.db sag_study -o sag_study.html
    man --warnings -l "$prefix/share/man/man1/spandb.1" 2>warnings | grep -q 'retry'
    test ! -s warnings
    # shellcheck disable=SC2016 # for the inner shell
    bash -c '. "$1" && COMP_WORDS=("$2" run bridge.db sa) COMP_CWORD=3 && _spandb "$2" sa bridge.db &&
        test "${COMPREPLY[*]}" = sag_study' - "$prefix/share/bash-completion/completions/spandb" "$spandb"
done
echo "The installed and the packaged spandb both work."
