#!/usr/bin/env bats
load ../support/setup

install_into() {
    skip_under_sanitizers "programs would have to be built with them too"
    make -s -C "$ROOT" BUILD="$BUILD" install "$@"
}

@test "an installation serves the examples, away from the checkout" {
    install_into PREFIX="$PWD/prefix"
    "$ROOT/mk/try-installed.sh" "$PWD/prefix"
}

@test "uninstall removes all that install put under DESTDIR" {
    install_into DESTDIR="$PWD/a stage" PREFIX=/usr
    contains "$(cat 'a stage/usr/lib/pkgconfig/lcdfont.pc')" "libdir=/usr/lib"
    make -s -C "$ROOT" uninstall DESTDIR="$PWD/a stage" PREFIX=/usr
    same "$(find 'a stage' ! -type d)" ""
}

@test "the shared library has a soname, and exports the header's functions and no more" {
    install_into PREFIX="$PWD"
    contains "$(objdump -p lib/liblcdfont.so | grep SONAME)" liblcdfont.so.0
    same "$(nm -D --defined-only lib/liblcdfont.so | cut -d' ' -f3 | sort)" \
        "$(grep -o 'lcdfont_[a-z_]*(' include/lcdfont.h | tr -d '(' | sort)"
    g++ -std=c++11 "${STRICT[@]}" -fsyntax-only -x c++ include/lcdfont.h
}

@test "an ignored status is a warning for those who ask, and only for them" {
    lines_of '#include <lcdfont.h>' 'void use(void) { CAST lcdfont_encoder_add_mask(0, 0); }' >use.c
    for compiler in {gcc,clang}\ {-std=c99,'-x c++ -std=c++11'}; do
        read -ra compile <<<"$compiler -I$ROOT/lib/include ${STRICT[*]} -c use.c"
        "${compile[@]}" -DCAST=
        "${compile[@]}" -DCAST='(void)' -DLCDFONT_WARN_IGNORED_STATUS
        run -1 "${compile[@]}" -DCAST= -DLCDFONT_WARN_IGNORED_STATUS
        contains "$output" unused-result
    done
}

@test "our own build warns of a private function's ignored status" {
    lines_of '#include "core/file.h"' 'void use(void);' 'void use(void) { lf_file_open(0, 0, 0); }' >use.c
    run -2 make -s -C "$ROOT" BUILD="$PWD" WERROR=-Werror "$PWD/obj/$PWD/use.o"
    contains "$output" unused-result
}

@test "the library neither prints nor exits, and has no mutable globals" {
    skip_under_sanitizers "they add their own"
    run -1 grep -wE 'exit|abort|stdout|stderr|printf|puts' < <(nm -u "$BUILD/liblcdfont.a")
    # Tables of pointers are written once, as they are relocated; stb_image's are a thread's own.
    same "$(objdump -t "$BUILD/liblcdfont.a" | grep -E ' O \.(data|bss)' | grep -v -e '\.data\.rel\.ro' -e stbi)" ""
}

@test "the manual page is sound, and completion knows each command's own options" {
    run -0 groff -k -man -Tutf8 -ww -z "$BUILD/lcdfont.1"
    same "$output" ""
    completed() {
        bash -c 'source "$1"; COMP_WORDS=("${@:2}"); COMP_CWORD=$(($# - 2)); _lcdfont; echo "${COMPREPLY[*]}"' - "$BUILD/lcdfont.bash" lcdfont "$@"
    }
    same "$(completed png)" "png2cgram png2screen"
    same "$(completed png2screen --fi)" --fit
    same "$(completed png2cgram --fi)" ""
    same "$(completed sheet -f s)" svg
}

@test "plain make names a missing package in one line" {
    run -2 make -s -C "$ROOT" BUILD="$PWD/build" PKG_CONFIG=false
    contains "${lines[0]}" "lcdfont needs libpng-dev" "make deps"
}

@test "lint refuses an include that points the wrong way, or outside C11" {
    cp -r "$ROOT/lib" "$ROOT/tools" .
    "$ROOT/mk/check-includes.sh"
    echo '#include "plan/screens/bank.h"' >>lib/text/ladder.c
    echo '#include "scan/scan.h"' >>lib/read/texts/po.c
    echo '#include "read/texts/message.h"' >>lib/read/fonts/yaff.c
    echo '#include "write/fonts/sheet.h"' >>lib/write/reports/depfile.c
    echo '#include "core/span.h"' >lib/read/stray.c
    echo '#include <unistd.h>' >>tools/main.c
    run -1 "$ROOT/mk/check-includes.sh"
    contains "$output" 'text may not include "plan/screens/bank.h"' 'read may not include "scan/scan.h"' 'may include <unistd.h>' \
        'read/fonts may not include "read/texts/' 'write/reports may not include "write/fonts/' 'stray.c:1: error: this folder has no place'
}

@test "CMake finds it for a project that asks for an earlier release, and not for a later one" {
    install_into PREFIX="$PWD/prefix"
    asks_for() {
        lines_of 'cmake_minimum_required(VERSION 3.20)' 'project(app C)' "find_package(lcdfont $1 REQUIRED)" >CMakeLists.txt
        cmake -S . -B out -DCMAKE_PREFIX_PATH="$PWD/prefix"
    }
    for version in 0.1 0.1.0 0.2 "$VERSION EXACT"; do
        asks_for "$version"
    done
    run -1 asks_for 99
    contains "$output" "version: $VERSION"
}

@test "CMake makes a header and its source for a parent's target, and when cross-compiling" {
    install_into PREFIX="$PWD/prefix"
    mkdir -p project/texts
    echo 'A = one' >project/texts/m.cat
    echo 'lcdfont_add_header(app m.h COMMAND header SOURCES m.cat OUTPUT_SOURCE gen/m.c)' >project/texts/CMakeLists.txt
    printf '#include "m.h"\n#include <stdio.h>\nint main(void) { puts(m_text(0, 0)); }\n' >project/main.c
    lines_of 'cmake_minimum_required(VERSION 3.20)' 'project(app C)' 'set(CMAKE_FIND_ROOT_PATH /nowhere)' 'set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)' \
        "$(grep -h '^find_package.*NO_CMAKE_FIND_ROOT_PATH' "$ROOT/docs/firmware.md")" 'add_executable(app main.c)' 'add_subdirectory(texts)' >project/CMakeLists.txt
    for generator in "Unix Makefiles" Ninja; do
        rm -rf out
        cmake -S project -B out -G "$generator" -DCMAKE_PREFIX_PATH="$PWD/prefix"
        for word in one two; do
            sleep 1 # for file systems that keep whole seconds
            echo "A = $word" >project/texts/m.cat
            cmake --build out -j2
            same "$(out/app)" $word
        done
    done
}

# boards_project LINE...: the targets a, b and c, which each print the code that their ui.h has for a degree sign.
boards_project() {
    mkdir -p project/texts
    [ -e project/m.cat ] || echo 'A = °' >project/m.cat
    printf '#include "ui.h"\n#include <stdio.h>\nint main(void) { printf("%%02X ", (unsigned char)*ui_text(0, 0)); }\n' >project/main.c
    # The build folder comes first among the includes, so a ui.h there would hide a target's own.
    lines_of 'cmake_minimum_required(VERSION 3.20)' 'project(app C)' 'find_package(lcdfont REQUIRED)' 'set(CMAKE_INCLUDE_CURRENT_DIR ON)' \
        'add_executable('{a,b,c}' main.c)' "$@" >project/CMakeLists.txt
}

# boards_show GENERATOR CODES
boards_show() {
    cmake -S project -B out -G "$1" -DCMAKE_PREFIX_PATH="$PWD/prefix"
    cmake --build out
    same "$(out/a && out/b && out/c)" "$2 "
}

@test "CMake gives targets in one folder each their own header of one name" {
    install_into PREFIX="$PWD/prefix"
    ui='ui.h COMMAND header SOURCES m.cat OUTPUT_SOURCE gen/ui.c OPTIONS --mask'
    for generator in "Unix Makefiles" Ninja; do
        rm -rf out project
        # Calls that are alike share one header, in the build folder itself.
        boards_project "lcdfont_add_header("{a,b,c}" $ui F00)"
        boards_show "$generator" "DF DF DF"
        [ -e out/ui.h ]
        sleep 1 # for file systems that keep whole seconds
        boards_project "lcdfont_add_header(a $ui F00)" "lcdfont_add_header(b $ui A02)" "lcdfont_add_header(c $ui F00)" \
            'lcdfont_add_header(b other.h COMMAND header SOURCES m.cat)'
        boards_show "$generator" "DF B0 DF"
        same "$(cd out && find . -name '*.h' | sort | xargs)" "./a.lcdfont/ui.h ./b.lcdfont/ui.h ./c.lcdfont/ui.h ./other.h"
        sleep 1
        echo 'A = ä' >project/m.cat
        boards_show "$generator" "E1 E4 E1"
    done
}

@test "CMake gives a parent's targets each their own header of one name" {
    install_into PREFIX="$PWD/prefix"
    boards_project 'add_subdirectory(texts)'
    ui='ui.h COMMAND header SOURCES ../m.cat OUTPUT_SOURCE ui.c OPTIONS --mask'
    lines_of "lcdfont_add_header("{a,b}" $ui F00)" "lcdfont_add_header(c $ui A02)" >project/texts/CMakeLists.txt
    for generator in "Unix Makefiles" Ninja; do
        rm -rf out
        boards_show "$generator" "DF DF B0"
        [ ! -e out/texts/ui.h ]
    done
}
