# shellcheck shell=sh
# Installing packages and building, for the scripts that source this. They set `root` to the checkout first.
: "${root:?}"

build_packages="gcc make libc6-dev cmake pkg-config sqlite3 libsqlite3-dev libopenblas-dev liblapacke-dev zlib1g-dev
    nettle-dev libnlopt-dev libfftw3-dev"
build=${SPANDB_BUILD:-$root/build}
cores=$(getconf _NPROCESSORS_ONLN)

# install_packages PACKAGE...: installs those that are missing. Without apt, it names them all and goes on.
install_packages() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "This is not a Debian system. Install its equivalents of: $*" >&2
        return 0
    fi
    missing=
    for package in "$@"; do
        case $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) in
        installed*) ;;
        *) missing="$missing $package" ;;
        esac
    done
    [ -n "$missing" ] || return 0
    echo "Installing:$missing" >&2
    as_root="env"
    if [ "$(id -u)" -ne 0 ]; then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo here. As root, run: apt-get install$missing" >&2
            return 1
        fi
        as_root="sudo env"
    fi
    # One broken package source need not stop the others.
    $as_root apt-get update -qq >&2 || true
    # shellcheck disable=SC2086 # one word a package
    $as_root DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >&2
}

# install_build_packages [PACKAGE]...: what the build needs, and these.
install_build_packages() {
    # shellcheck disable=SC2086 # one word a package
    install_packages $build_packages "$@"
}

# build_target TARGET [CMAKE_OPTION]...: prints the compiler's words only when it fails.
build_target() {
    target=$1
    shift
    echo "Building in $build" >&2
    mkdir -p "$build"
    if ! { cmake -S "$root" -B "$build" "$@" && cmake --build "$build" --parallel "$cores" --target "$target"; } \
        >"$build/build.log" 2>&1; then
        tail -n 60 "$build/build.log" >&2
        return 1
    fi
}
