#!/bin/sh
# licences.sh SOURCES: prints the licences of all that a self-contained build holds.
set -eu
title() {
    printf '\n======== %s ========\n\n' "$1"
}

cat <<'END'
This build of lcdfont holds the libraries below. FriBidi is under the LGPL, so you may replace it:
take lcdfont's source, put your own FriBidi in a folder as "fribidi", and build again with
"make SOURCES=that-folder" and the target windows, npm, web or musl. The libraries' sources are
Debian's source packages of the same names, which those targets fetch where the folder lacks one.
END
for name in zlib libpng utf8proc fribidi stb; do
    [ ! -f "$1/$name/debian/changelog" ] || sed -n '1s/) .*/)/p' "$1/$name/debian/changelog"
done
title lcdfont && cat LICENSE
title zlib && sed '/\*\//q' "$1/zlib/zlib.h"
title libpng && cat "$1/libpng/LICENSE"
title utf8proc && cat "$1/utf8proc/LICENSE.md"
title stb_image && sed -n '/^This software is available under 2 licenses/,$p' "$1/stb/stb_image.h"
title FriBidi && cat "$1/fribidi/COPYING"
