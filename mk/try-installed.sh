#!/bin/sh
# try-installed.sh PREFIX: builds and runs copies of the examples against an installation.
set -eu
prefix=$1
examples=$(cd "$(dirname "$0")/../examples" && pwd)
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cp -r "$examples/icons" "$examples/host" "$examples/cmake" "$folder"
cd "$folder"
unset MAKEFLAGS
export PATH="$prefix/bin:$PATH" PKG_CONFIG_PATH="$prefix/lib/pkgconfig" LD_LIBRARY_PATH="$prefix/lib"
[ "$(command -v lcdfont)" = "$prefix/bin/lcdfont" ]

make -s -C icons clean demo
icons/demo | grep 'command 40, data 04 0E 0E 0E 1F 00 04 00'

make -s -C host clean all
host/order sheet.png
lcdfont scan sheet.png -f hex | sed -n 129p | grep '^06 09 1C 08 1C 09 06 00'
host/codes F00 'Öl 21°C' | grep 'row 0: 08 6C 20 32 31 DF 43'
# shellcheck disable=SC2046
cc host/codes.c $(pkg-config --cflags lcdfont) $(pkg-config --static --libs lcdfont | sed 's/-llcdfont/-l:liblcdfont.a/') -o static
./static a02 '21°C' | grep 'row 0: 32 31 B0 43'

cmake -S cmake -B out -DCMAKE_PREFIX_PATH="$prefix" >/dev/null
cmake --build out >/dev/null
out/panel | grep 'data 54 F5 72 20 EF'
sleep 1 # for file systems that keep whole seconds
sed -i 's/Tür/Tor/' cmake/de.po
cmake --build out >/dev/null
out/panel | grep 'data 54 6F 72 20 EF'
