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
    diff "$PROGRAMS/$1.txt" printed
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
    ln -s "$BUILD/liblcdfont.so.$(lcdfont --version | cut -d' ' -f2)" liblcdfont.so.0
    LINKED=(liblcdfont.so.0)
    for headers in "$ROOT/lib/include" "$PROGRAMS"; do
        LD_LIBRARY_PATH=. prints library "${AS_C[@]}" -I"$headers"
        LD_LIBRARY_PATH=. prints library "${AS_CPP[@]}" -I"$headers"
    done
}
