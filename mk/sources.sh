#!/bin/sh
# sources.sh FOLDER: puts the libraries' sources there, from Debian's source packages, for the builds
# that cannot use the system's. A library that is there already is left alone, so you may bring your
# own: zlib, libpng, utf8proc, fribidi and stb, each unpacked under that name.
set -eu
deps=$(cd "$(dirname "$0")" && pwd)/deps.sh
mkdir -p "$1"
cd "$1"
work=$PWD/.apt

# With lists of its own, so that it needs no root and leaves the system's apt as it is.
own_apt() {
    apt-get -qq -o Dir::Etc::SourceList="$work/chosen.list" -o Dir::Etc::SourceParts=/dev/null \
        -o Dir::State::Lists="$work/lists" -o Dir::Cache="$work" "$@"
}

list_sources() {
    [ -d "$work/lists" ] && return
    if ! command -v apt-get >/dev/null; then
        echo "without apt-get, unpack zlib, libpng, utf8proc, fribidi and stb in a folder, and give it as SOURCES=" >&2
        exit 1
    fi
    "$deps" install-for sources
    mkdir -p "$work/lists/partial"
    # shellcheck disable=SC2016 # The fields are apt's.
    apt-get indextargets --no-release-info --format 'deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)' 'Created-By: Packages'  |
        grep ' main$\| universe$' | sort -ur | tee "$work/all.list" >"$work/chosen.list"
    own_apt update || true
}

# The newest revision that is listed may not be served, so each archive is tried in turn.
fetch() {
    [ -d "$1" ] && return
    list_sources
    for archive in $(seq "$(wc -l <"$work/all.list")"); do
        sed -n "${archive}p" "$work/all.list" >"$work/chosen.list"
        rm -rf "$work/new" && mkdir "$work/new"
        if (cd "$work/new" && own_apt source --only-source "$2" >log 2>&1); then
            mv "$work"/new/*/ "$1"
            return
        fi
    done
    echo "cannot fetch the source of $2; unpack it as $PWD/$1" >&2
    exit 1
}

fetch zlib zlib
fetch libpng libpng1.6
fetch utf8proc utf8proc
fetch fribidi fribidi
fetch stb libstb
rm -rf "$work"
