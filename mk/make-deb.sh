#!/bin/sh
# make-deb.sh STAGE VERSION FOLDER: packs an installation under STAGE/usr into FOLDER.
set -eu
stage=$(cd "$1" && pwd)
version=$2
folder=$3

strip --strip-unneeded "$stage/usr/bin/lcdfont" "$stage"/usr/lib/*/liblcdfont.so."$version"
strip --strip-debug "$stage"/usr/lib/*/liblcdfont.a
gzip -9n "$stage/usr/share/man/man1/lcdfont.1"
mv "$stage/usr/share/doc/lcdfont/LICENSE" "$stage/usr/share/doc/lcdfont/copyright"

# dpkg-shlibdeps insists on a debian/control, though it needs nothing from it.
mkdir -p "$stage/debian" "$stage/DEBIAN"
: >"$stage/debian/control"
depends=$(cd "$stage" && dpkg-shlibdeps -O usr/bin/lcdfont | sed 's/^shlibs:Depends=//')
rm -r "$stage/debian"

cat >"$stage/DEBIAN/control" <<CONTROL
Package: lcdfont
Version: $version
Architecture: $(dpkg --print-architecture)
Maintainer: ${DEB_MAINTAINER:-The lcdfont authors <root@localhost>}
Installed-Size: $(du -sk "$stage/usr" | cut -f1)
Depends: $depends
Section: electronics
Priority: optional
Description: font and CGRAM toolchain for KS0066 and HD44780 character LCDs
 Turns art and UTF-8 text into C headers for character displays, checks texts
 against ROM masks, and reads and writes glyph tables and font sheets. Has the
 command, the library and its header.
CONTROL
echo "liblcdfont 0 lcdfont (>= $version)" >"$stage/DEBIAN/shlibs"
echo "activate-noawait ldconfig" >"$stage/DEBIAN/triggers"
chmod -R go+rX,go-w "$stage"
dpkg-deb --root-owner-group --build "$stage" "$folder"
