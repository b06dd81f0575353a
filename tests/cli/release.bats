#!/usr/bin/env bats
# What was written by a release, or against one, keeps working. See tests/release/README.md.
load ../support/setup

RELEASE=$ROOT/tests/release

# prints_as_released PROGRAM FLAG...: it compiles with no warning, as C and as C++.
prints_as_released() {
    local source=$RELEASE/programs/$1.c command
    ln -s "$RELEASE/inputs" .
    grep -o 'lcdfont .* -o [a-z]*\.h' "$source" | while read -ra command; do
        "${command[@]}"
    done
    for language in "gcc -std=c99" "g++ -x c++ -std=c++11"; do
        $language "${STRICT[@]}" -I. "$source" -x none "${@:2}" -o program
        diff "${source%.c}.txt" <(./program)
    done
}

@test "the release's commands print what they did, and exit as they did" {
    cd "$RELEASE"
    diff outputs.txt <(bash "$ROOT/tests/support/transcript.bash" outputs.txt)
}

@test "fonts that the release wrote open whole" {
    cd "$RELEASE/written"
    for file in {mask,own,icons}.{yaff,bdf}; do
        lcdfont convert "$file" | cmp - "${file%.*}.yaff"
    done
    for file in {mask,own,icons}.h; do
        diff <(lcdfont convert "$file" | sed '0,/^$/d') <(sed '0,/^$/d' "${file%.*}.yaff")
    done
    for file in mask.{bin,png}; do
        lcdfont convert "$file" -f bin | cmp - mask.bin
    done
    lcdfont convert mask8.bin -f bin8 | cmp - mask8.bin
    lcdfont diff icons.bin icons.yaff
}

@test "sheets that the release wrote scan whole" {
    for sheet in "$RELEASE"/written/sheet*.png; do
        lcdfont scan "$sheet" -f bin | cmp - "$RELEASE/written/mask.bin"
    done
}

@test "a program on the release's icon and font headers" {
    prints_as_released icons
}

@test "a program on the release's message headers" {
    prints_as_released messages
}

@test "a program on the release's picture headers" {
    prints_as_released pictures
}

@test "a program on the release's runtime" {
    prints_as_released runtime
}

@test "a program on the release's library, from its source and as it was compiled" {
    skip_under_sanitizers "the program would have to be built with them too"
    ln -s "$BUILD/liblcdfont.so.$VERSION" liblcdfont.so.0
    for headers in "$ROOT/lib/include" "$RELEASE/programs"; do
        rm -f inputs
        LD_LIBRARY_PATH=. prints_as_released library -I"$headers" liblcdfont.so.0
    done
}
