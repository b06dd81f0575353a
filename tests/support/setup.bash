# Loaded by every .bats file. Each test starts in an empty folder of its own.
# shellcheck disable=SC2034,SC2154 # The tests use these variables; bats sets status and output.
bats_require_minimum_version 1.5.0

ROOT=$(cd "$BATS_TEST_DIRNAME/../.." && pwd)
BUILD=${LCDFONT_BUILD:-$ROOT/build}
PATH=$BUILD:$PATH
PYTHON=${PYTHON:-python3}
# A build folder may still hold the files of an earlier version.
VERSION=$(sed -n 's/^#define LCDFONT_VERSION "\(.*\)"/\1/p' "$ROOT/lib/include/lcdfont.h")
STRICT=(-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror)
export LC_ALL=C.UTF-8 PYTHONPATH=$ROOT/tests/support PYTHONDONTWRITEBYTECODE=1
unset MAKEFLAGS MAKELEVEL MFLAGS

BELL='04 0E 0E 0E 1F 00 04 00'
FLAG='1F 11 1D 10 10 10 18 01'

setup() {
    cd "$BATS_TEST_TMPDIR" || return
}

draw() {
    "$PYTHON" "$ROOT/tests/support/pictures.py" "$@"
}

lines_of() {
    printf '%s\n' "$@"
}

same() {
    [ "$1" = "$2" ] && return
    printf 'got:\n%s\nexpected:\n%s\n' "$1" "$2"
    return 1
}

contains() {
    local text=$1 part
    shift
    for part in "$@"; do
        [[ $text == *"$part"* ]] && continue
        printf 'missing: %s\nin:\n%s\n' "$part" "$text"
        return 1
    done
}

# gives EXPECTED ARGUMENT...: lcdfont prints just that, and says nothing on the side.
gives() {
    run -0 --separate-stderr lcdfont "${@:2}"
    same "$output" "$1" && same "$stderr" ""
}

# refuses STATUS PART ARGUMENT...: lcdfont exits so, says that, and prints no result.
refuses() {
    run "-$1" --separate-stderr lcdfont "${@:3}"
    contains "$stderr" "$2" && same "$output" ""
}

bytes_of() {
    od -An -v -tx1 "$@" | tr a-f A-F | xargs
}

# The file compiles with no warning as C99 and as C++11, for the host and for small targets.
compiles_everywhere() {
    local compiler
    for compiler in gcc clang "avr-gcc -mmcu=atmega328p"; do
        $compiler -std=c99 "${STRICT[@]}" -Os -c "$1" -o compiled.o || return
        $compiler -x c++ -std=c++11 "${STRICT[@]}" -Os -c "$1" -o compiled.o || return
    done
    for compiler in "arm-none-eabi-gcc -mcpu=cortex-m0 -ffreestanding" "xtensa-lx106-elf-gcc -ffreestanding"; do
        $compiler -std=c99 "${STRICT[@]}" -O2 -c "$1" -o compiled.o || return
        $compiler -x c++ -std=c++11 "${STRICT[@]}" -Og -c "$1" -o compiled.o || return
    done
    for compiler in -mstm8 "-mmcs51 --model-large" "-mmcs51 --stack-auto"; do
        # shellcheck disable=SC2086
        sdcc --std-c99 --Werror $compiler -c "$1" -o compiled.rel || return
    done
}

needs_posix_files() {
    [ ! -e "$BUILD/lcdfont.exe" ] || skip "Windows has no such file names, and no /dev/fd"
}

skip_under_sanitizers() {
    [ -z "${SANITIZED:-}" ] || skip "$1"
}

# The glasses of a preview or of the controller model, without their captions.
glasses() {
    grep -E '^(┌|│|└)'
}

# on_host SOURCE [FLAG...]: builds ./host from a source and the controller model.
on_host() {
    gcc -std=c11 -D_XOPEN_SOURCE=700 "${STRICT[@]}" -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all \
        -I. -I"$ROOT/tests/support" "$@" "$ROOT/tests/support/controller.c" -o host
}

# simulate FIRMWARE COLUMNS ROWS PICTURES [PROCESSOR MHZ]: the glasses that it shows on a module with rom.bin.
simulate() {
    # simavr frees nothing.
    ASAN_OPTIONS=detect_leaks=0 "$BUILD/tests/simulate" "$1" rom.bin "${@:2:3}" "${5:-atmega328p}" "${6:-1}" | glasses
}

write_rom() {
    lcdfont convert "$1" -o rom.bin 2>/dev/null
}
