#!/bin/sh
# Fails on an include in lib/ that points the wrong way, on a folder that has no place in the order,
# and on a header that is not C11's or a library's anywhere but in the platform files.
# docs/architecture.md explains them.
set -eu
cd "${1:-.}"
grep -rnE '^ *# *include' lib tools --include='*.[ch]' | awk -F: '
function order(parent, list,    stage, folders, s, n) {
    is_divided[parent] = 1
    for (s = split(list, stage, " "); s > 0; s--)
        for (n = split(stage[s], folders, ","); n > 0; n--)
            rank[parent folders[n] "/"] = s
}
function has_place(file,    from, depth, folder) {
    split(file, from, "/")
    while (folder in is_divided)
        folder = folder from[++depth] "/"
    return folder in rank
}
# Follows two paths down from lib/, and compares their folders where they part.
function fault_between(file, header,    from, to, depth, mine, theirs) {
    split(file, from, "/")
    split(header, to, "/")
    while (mine == theirs && mine in is_divided) {
        mine = mine from[++depth] "/"
        theirs = theirs to[depth] "/"
    }
    if (mine == theirs || (theirs in rank && rank[theirs] < rank[mine]))
        return ""
    return substr(mine, 1, length(mine) - 1) " may not include \"" header "\""
}
BEGIN {
    order("", "core font,image read,scan text plan write api")
    order("read/", "lexers art fonts texts")
    order("plan/", "screens pictures,texts canvas,masks")
    order("write/", "pictures firmware fonts,reports")
    portable = "^<(errno|inttypes|limits|math|setjmp|signal|std[a-z]*|string|fribidi|png|stb_image|utf8proc)[.]h>$"
}
{
    match($3, /["<][^">]*[">]/)
    header = substr($3, RSTART, RLENGTH)
    fault = ""
    if (header ~ /^</) {
        if (header !~ portable && $1 !~ "^lib/core/platform/")
            fault = "only lib/core/platform may include " header
    } else if ($1 ~ "^lib/" && !has_place(substr($1, 5))) {
        fault = "this folder has no place in the order"
    } else if ($1 ~ "^lib/" && header != "\"lcdfont.h\"") {
        fault = fault_between(substr($1, 5), substr(header, 2, length(header) - 2))
    }
    if (fault != "") {
        print $1 ":" $2 ": error: " fault
        failed = 1
    }
}
END { exit failed }' >&2
