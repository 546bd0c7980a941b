#!/bin/sh
# Fuzzes the parsers with libFuzzer: tests/fuzz/run.sh [SECONDS [TARGET]...]
# With no time given, each target makes a short, seeded run. An input that fails is left in the build folder's fuzz/.
set -eu
root=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=scripts/setup.sh
. "$root/scripts/setup.sh"
install_build_packages clang libclang-rt-dev
length="-seed=1 -runs=20000"
if [ $# -gt 0 ]; then
    length="-max_total_time=$1"
    shift
fi
[ $# -gt 0 ] || set -- csv units values record blob

mkdir -p "$build/fuzz/objects"
cd "$build/fuzz/objects"
flags="-std=c11 -D_GNU_SOURCE -g -O1 -fno-sanitize-recover=all -fsanitize=fuzzer,address,undefined"
# shellcheck disable=SC2086 # one word a flag
printf '%s\0' "$root"/src/formats/*.c "$root"/src/base/arena.c "$root"/src/base/work.c "$root"/src/base/text.c \
    "$root/tests/fuzz/entry.c" | xargs -0 -n 4 -P "$cores" clang $flags -I"$root/src" -c
cd ..
for target in "$@"; do
    # shellcheck disable=SC2086
    clang $flags -I"$root/src" "$root/tests/fuzz/$target.c" objects/*.o -lz -lm -o "$target"
    mkdir -p "$target-corpus"
    # shellcheck disable=SC2086
    if ! "./$target" $length -max_len=2048 -timeout=20 -artifact_prefix="$target-" "$target-corpus" \
        "$root/tests/fuzz/seeds/$target" >"$target.log" 2>&1; then
        tail -n 40 "$target.log"
        exit 1
    fi
    echo "$target: $(tail -n 1 "$target.log")"
done
