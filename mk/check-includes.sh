#!/bin/sh
# Fails on an include in lib/ that points the wrong way, and on a header that is not C11's or a
# library's anywhere but in the platform files. docs/architecture.md explains both.
set -eu
cd "${1:-.}"
grep -rnE '^ *# *include' lib tools --include='*.[ch]' --exclude-dir=firmware | awk -F: '
BEGIN {
    stages = split("core font,image read,scan text plan write api", stage, " ")
    for (s = 1; s <= stages; s++)
        for (n = split(stage[s], folders, ","); n > 0; n--)
            rank[folders[n]] = s
    portable = "^<(errno|inttypes|limits|math|setjmp|signal|std[a-z]*|string|fribidi|png|stb_image|utf8proc)[.]h>$"
}
{
    split($1, path, "/")
    match($3, /["<][^">]*[">]/)
    header = substr($3, RSTART, RLENGTH)
    folder = substr(header, 2, index(header, "/") - 2)
    fault = ""
    if (header ~ /^</) {
        if (header !~ portable && $1 !~ "^lib/core/platform_")
            fault = "only lib/core/platform_*.c may include " header
    } else if (path[1] == "lib" && header != "\"lcdfont.h\"" && folder != path[2]) {
        if (!(folder in rank) || !(path[2] in rank) || rank[folder] >= rank[path[2]])
            fault = path[2] " may not include " header
    }
    if (fault != "") {
        print $1 ":" $2 ": error: " fault
        failed = 1
    }
}
END { exit failed }' >&2
