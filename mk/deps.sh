#!/bin/sh
# What lcdfont needs from the system.
#   check          name the build's missing packages in one line, and fail if there are any
#   cflags, libs   the compiler's and the linker's flags for the libraries
#   install        install what building and testing need
#   install-tools  the same, and the tools for linting, fuzzing, timing and packaging
#   install-for    the tools of one job: sources, windows, wasm, musl; node and ports for testing
set -eu

pkg_config=${PKG_CONFIG:-pkg-config}
modules="libpng libutf8proc fribidi"
build_packages="gcc make libc6-dev pkg-config libpng-dev libstb-dev libutf8proc-dev libfribidi-dev"
test_packages="bats libcmocka-dev python3 python3-pil python3-yaml g++ clang gcc-avr avr-libc sdcc
    libsimavr-dev libelf-dev cmake arduino-core-avr arduino-builder xfonts-base xfonts-utils pcf2bdf librsvg2-bin
    rustc cargo gettext netpbm  groff-base  ninja-build gcc-arm-none-eabi gcc-xtensa-lx106"
tool_packages="clang-format clang-tidy libclang-rt-dev shellcheck flake8 mypy hyperfine time dpkg-dev git"

cflags() {
    # As system headers, so that our warnings do not apply to them.
    # shellcheck disable=SC2086
    {
        $pkg_config --cflags $modules
        $pkg_config --cflags stb || echo -I/usr/include/stb
    } 2>/dev/null | sed 's/^-I/-isystem /; s/ -I/ -isystem /g'
}

check() {
    missing=
    # shellcheck disable=SC2086
    if ! command -v ${CC:-cc} >/dev/null; then
        missing=" gcc"
    elif ! command -v "$pkg_config" >/dev/null; then
        missing=" pkg-config"
    else
        for pair in libpng:libpng-dev libutf8proc:libutf8proc-dev fribidi:libfribidi-dev; do
            $pkg_config --exists "${pair%:*}" || missing="$missing ${pair#*:}"
        done
        # shellcheck disable=SC2046
        echo '#include <stb_image.h>' | ${CC:-cc} ${CPPFLAGS:-} $(cflags) -E - >/dev/null 2>&1 ||
            missing="$missing libstb-dev"
    fi
    [ -z "$missing" ] && return
    echo "lcdfont needs$missing: run 'make deps', or see README.md for other systems" >&2
    exit 1
}

install() {
    if ! command -v apt-get >/dev/null; then
        echo "make deps needs apt-get; README.md has the package names for other systems" >&2
        exit 1
    fi
    missing=
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing="$missing $package"
    done
    [ -z "$missing" ] && return
    as_root=
    [ "$(id -u)" = 0 ] || as_root=sudo
    # make -j may run several of these at once, and apt takes one at a time.
    flock "$0" $as_root apt-get update
    # shellcheck disable=SC2086
    flock "$0" $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $missing
}

# Another system's user brings the tools, and so may anyone with a Node.js of their own.
install_for() {
    command -v apt-get >/dev/null || return 0
    case $1 in
    sources) install dpkg-dev ;;
    windows) install gcc-mingw-w64-x86-64-win32 ;;
    musl) install musl-tools ;;
    ports) install wine wine64 chromium firefox-esr fonts-dejavu-core ;;
    wasm) command -v emcc >/dev/null || install emscripten ;;
    node) command -v npm >/dev/null || install npm ;;
    esac
}

# shellcheck disable=SC2086
case ${1:-} in
install-for) install_for "$2" ;;
check) check ;;
cflags) cflags ;;
libs) echo "$($pkg_config --libs $modules) -lm$([ "$(uname)" != Darwin ] || echo ' -liconv')" ;;
install) install $build_packages $test_packages ;;
install-tools) install $build_packages $test_packages $tool_packages ;;
*)
    echo "usage: $0 check|cflags|libs|install|install-tools|install-for JOB" >&2
    exit 2
    ;;
esac
