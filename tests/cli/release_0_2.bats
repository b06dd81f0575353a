#!/usr/bin/env bats
# What was written by release 0.2, or against it, keeps working. See tests/release/README.md.
load ../support/setup

RELEASE=$ROOT/tests/release/0.2
PROGRAMS=$RELEASE/programs
AS_C=(gcc -std=c99 -x c)
AS_CPP=(g++ -std=c++11 -x c++)

# generate FILE [--source]: runs the commands at the top of a program.
generate() {
    local words
    ln -sfn "$RELEASE/inputs" inputs
    while read -ra words; do
        [[ -z ${2:-} || ${words[*]} == *zephyr* ]] || words+=(--source "${words[-1]%.h}_tables.c")
        "${words[@]}"
    done < <(grep -oE 'lcdfont .* -o [a-z]+\.[a-z]+' "$PROGRAMS/$1")
}

# prints PROGRAM COMPILER...: it compiles with no warning, and prints what it did on the release.
prints() {
    echo "$*"
    "${@:2}" "${STRICT[@]}" -I. -I"$PROGRAMS" "$PROGRAMS/$1.c" -x none "${LINKED[@]}" -o program
    ./program >printed
    # Both codes show slot 0. An object gets 00, since some take 08 for a backspace.
    local slot_0=''
    [[ $* != *BY_OBJECT* ]] || slot_0='/ddram/s/ 08\b/ 00/g'
    diff <(sed "$slot_0" "$PROGRAMS/$1.txt") <(sed "$slot_0" printed)
}

# prints_each_way PROGRAM FLAG...: through each of WAYS, as C where it can be, and as C++.
prints_each_way() {
    local way
    for way in ${WAYS:-FUNCTIONS DRIVER OBJECT}; do
        [ "$way" = OBJECT ] || prints "$1" "${AS_C[@]}" -D"BY_$way" "${@:2}"
        prints "$1" "${AS_CPP[@]}" -D"BY_$way" "${@:2}"
    done
}

# works_as_released PROGRAM FLAG...: with whole headers, and then with their tables in C files.
works_as_released() {
    local LINKED=()
    generate "$1.c"
    prints_each_way "$@"
    generate "$1.c" --source
    "${AS_C[@]}" "${STRICT[@]}" "${@:2}" -c ./*_tables.c
    LINKED=(./*_tables.o)
    prints_each_way "$@"
}

# holds FILE GLYPHS OPTION...: a file that the release wrote has just these glyphs.
holds() {
    same "$1: $(lcdfont convert "$RELEASE/written/$1" "${@:3}" -f hex)" "$1: $2"
}

@test "0.2: commands print what they did, and exit as they did" {
    cd "$RELEASE"
    diff outputs.txt <(bash "$ROOT/tests/support/transcript.bash" outputs.txt)
}

@test "0.2: glyphs that it wrote are read back, from every format" {
    written=$RELEASE/written
    for file in icons.{h,hex,bin,json,py,rs,yaml,charlcd,png,txt,ino} icons-zephyr.h; do
        holds "$file" "$(cat "$written/icons.hex")"
    done
    for file in tall.{h,hex,json,py,rs,png,txt}; do
        holds "$file" "$(cat "$written/tall.hex")" --cell 5x11
    done
    for file in screen.{hex,json,py,rs,yaml,charlcd}; do
        holds "$file" "$(sed -n 's/^cgram .: //p' "$written/screen.hex")"
    done
    holds glyphs.cgram "$BELL"$'\n'"$FLAG"
}

@test "0.2: fonts that it wrote open whole, a variant with its properties" {
    cd "$RELEASE/written"
    for file in {own,variant}.{yaff,bdf} variants.yaff; do
        lcdfont convert "$file" | cmp - "${file%.*}.yaff"
    done
    for file in {own,variant}.h; do
        diff <(lcdfont convert "$file" | sed '0,/^$/d') <(sed '0,/^$/d' "${file%.*}.yaff")
    done
    for file in variant.{hex,bin,png} variant8.bin; do
        lcdfont convert "$file" -f bin | cmp - variant.bin
    done
}

@test "0.2: Python modules" {
    generate messages.py
    cp "$PROGRAMS/messages.py" .
    "$PYTHON" -W error messages.py >printed
    diff "$PROGRAMS/messages.py.txt" printed
}

@test "0.2: Rust constants" {
    generate messages.rs
    cp "$PROGRAMS/messages.rs" .
    rustc --edition 2021 -D warnings messages.rs
    ./messages >printed
    diff "$PROGRAMS/messages.rs.txt" printed
}

@test "0.2: icons, in flash, in RAM and for Zephyr" {
    works_as_released icons
}

@test "0.2: fonts as C arrays" {
    generate fonts.c
    prints fonts "${AS_C[@]}"
    prints fonts "${AS_CPP[@]}"
}

@test "0.2: messages" {
    works_as_released messages
}

@test "0.2: pictures and animations" {
    works_as_released pictures
}

@test "0.2: the runtime" {
    works_as_released runtime
}

@test "0.2: the printer" {
    WAYS=OBJECT works_as_released printer
}

@test "0.2: every kind of header on a 40x4" {
    works_as_released wide
}

@test "0.2: every kind of header on a 16x1" {
    works_as_released row
}

@test "0.2: every kind of header with 5x11 cells, which a driver cannot load" {
    WAYS=FUNCTIONS works_as_released tall
    for way in DRIVER OBJECT; do
        run -1 "${AS_CPP[@]}" -DBY_$way -I. -fsyntax-only "$PROGRAMS/tall.c"
        contains "$output" 5x11
    done
}

@test "0.2: the macros that a user may define" {
    # With relocations, tables of pointers could not share a section with the rest.
    works_as_released overrides -include "$PROGRAMS/overrides.h" -fno-pie -no-pie
}

@test "0.2: a driver and a printf of the user's, on small processors" {
    generate small.c
    cp "$PROGRAMS/small.c" .
    compiles_everywhere small.c
}

@test "0.2: headers that the release wrote go before fresh ones" {
    works_as_released mixed -DKEPT_FIRST
}

@test "0.2: headers that the release wrote go after fresh ones" {
    works_as_released mixed
}

@test "0.2: a program on the library, from its source and as it was compiled" {
    skip_under_sanitizers "the program would have to be built with them too"
    ln -s "$BUILD/liblcdfont.so.$VERSION" liblcdfont.so.0
    LINKED=(liblcdfont.so.0)
    for headers in "$ROOT/lib/include" "$PROGRAMS"; do
        LD_LIBRARY_PATH=. prints library "${AS_C[@]}" -I"$headers"
        LD_LIBRARY_PATH=. prints library "${AS_CPP[@]}" -I"$headers"
    done
}
