#!/bin/sh
# try-release.sh FOLDER: checks the sums of what make release made, and runs each program from there.
# .ci/run also installs the package and builds the tarball; make test-ports drives the page.
set -eu
release=$(cd "$1" && pwd)
scratch=$(mktemp -d)
export WINEPREFIX="$scratch/wine" WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml='
trap 'wineserver -k 2>/dev/null || true; wineserver -w; rm -rf "$scratch"' EXIT
mkdir "$WINEPREFIX"

cd "$release"
sha256sum --quiet --check SHA256SUMS
for file in *; do
    [ "$file" = SHA256SUMS ] || grep -qF "  $file" SHA256SUMS
done
for file in LICENSES-linux.txt LICENSES-windows.txt lcdfont-*.html; do
    grep -q 'GNU LESSER GENERAL PUBLIC' "$file"
done

cd "$scratch"
for tarball in "$release"/*.tar.gz; do
    tar -xf "$tarball"
done
ls fribidi/COPYING lcdfont-*/Makefile lcdfont-*/LICENSE >/dev/null
dpkg-deb -x "$release"/*.deb deb
echo '{}' >package.json
npm install --offline --no-audit --no-fund --silent "$release"/*.tgz
ls deb/usr/share/doc/lcdfont/copyright node_modules/lcdfont/LICENSES.txt >/dev/null

encodes() {
    "$@" encode -t '21°C' | grep -x '32 31 DF 43'
}
encodes deb/usr/bin/lcdfont
encodes "$release"/lcdfont-*-linux-*
encodes node_modules/.bin/lcdfont
LC_ALL=C.UTF-8 encodes wine "$release"/*.exe
