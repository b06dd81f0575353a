#!/bin/sh
# headers.sh DISPLAY [--source]: makes a header of every kind in this folder, for the tests' firmware.
set -eu
here=$(dirname "$0")
art=$here/../../examples
display=$1
apart=${2:-}

generate() {
    name=$1
    shift
    lcdfont "$@" -o "$name.h" ${apart:+--source "$name.c"}
}

generate icons png2cgram "$art"/icons/art/*.png
generate panel header --cgram --display "$display" "$here/de.cat" "$here/pl.cat"
generate lcdtext header --runtime --script russian,german --display "$display"
generate digits png2screen "$art"/bigdigits/art/*.png
generate ball png2screen "$art/bigdigits/art/ball.gif" 2>/dev/null
