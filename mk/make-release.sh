#!/bin/sh
# make-release.sh BUILD VERSION SOURCES: gathers what has been built into BUILD/release.
set -eu
build=$1
version=$2
sources=$3
name=lcdfont-$version
new=$build/release.new

# The tarball is of the last commit, and the programs are of the files as they are.
git diff --quiet HEAD || echo "warning: the source tarball lacks your uncommitted changes, which the programs have" >&2

rm -rf "$build/release" "$new"
mkdir "$new"
cp "$build/lcdfont_${version}_$(dpkg --print-architecture).deb" "$build/$name.tar.gz" "$build/$name.tgz" LICENSE "$new"
cp "$build/web/index.html" "$new/$name.html"
# The package, the tarballs and the page hold their licences. A lone program has them beside it.
cp "$build/musl/lcdfont" "$new/$name-linux-$(uname -m)"
cp "$build/musl/LICENSES.txt" "$new/LICENSES-linux.txt"
cp "$build/windows/lcdfont.exe" "$new/$name-windows-x86_64.exe"
cp "$build/windows/LICENSES.txt" "$new/LICENSES-windows.txt"
# FriBidi's LGPL asks that its source is offered with the programs that hold it.
tar -czhf "$new/$name-fribidi-source.tar.gz" --owner=0 --group=0 -C "$sources" fribidi

sums=$(cd "$new" && sha256sum -- *)
echo "$sums" >"$new/SHA256SUMS"
mv "$new" "$build/release"
ls "$build/release"
