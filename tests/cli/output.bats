#!/usr/bin/env bats
# An output is replaced whole or not at all.
load ../support/setup

old_output_is_whole() {
    same "$(cat out.hex)" old
    same "$(find . -name '.lcdfont-*')" ""
}

@test "a failed run leaves the old output" {
    echo old >out.hex
    draw a.png "$FLAG"
    refuses 2 missing.png png2cgram a.png missing.png -o out.hex
    old_output_is_whole
}

@test "a write that fails half way leaves the old output" {
    echo old >out.hex
    run -2 bash -c 'ulimit -f 1; lcdfont convert F00 -o out.hex'
    contains "$output" "out.hex: error: cannot write it"
    old_output_is_whole
}

@test "a full disk, a closed pipe and a missing folder each end with a message" {
    refuses 2 "No space left" masks -o /dev/full
    refuses 2 "No such file" masks -o nowhere/list.txt
    run -2 "$PYTHON" -c "
import os, subprocess, sys
reader, writer = os.pipe(); os.close(reader)
sys.exit(subprocess.call(['lcdfont', 'masks'], stdout=writer))"
    contains "$output" "Broken pipe"
}

@test "an unwritable folder leaves the old output" {
    echo old >out.hex
    chmod 555 .
    # Root may write anywhere, unless it gives that right up.
    as_user=()
    [ "$(id -u)" != 0 ] || as_user=(setpriv --bounding-set -dac_override)
    run -2 "${as_user[@]}" lcdfont convert F00 -o out.hex
    chmod 755 .
    contains "$output" "Permission denied"
    old_output_is_whole
}

@test "an output that is also an input is refused, under any name" {
    draw a.png "$FLAG"
    cp a.png copy
    ln -s a.png link.png
    refuses 2 "also an input" png2cgram a.png -o link.png
    refuses 2 "also an input" png2cgram a.png -o a.h --depfile a.png
    refuses 2 "two outputs" png2cgram a.png -o a.h --depfile ./a.h
    cmp a.png copy
}

@test "links, pipes and devices work as outputs, and a file keeps its mode" {
    draw a.png "$FLAG"
    mkdir folder
    ln -s real.hex folder/link.hex
    lcdfont png2cgram a.png -o folder/link.hex
    chmod 640 folder/real.hex
    lcdfont png2cgram a.png -o folder/link.hex
    [ -L folder/link.hex ]
    same "$(cat folder/real.hex) $(stat -c %a folder/real.hex)" "$FLAG 640"
    mkfifo pipe
    lcdfont png2cgram a.png -f hex -o pipe &
    same "$(cat pipe)" "$FLAG"
    { echo first && lcdfont png2cgram a.png -f hex -o /dev/stdout; } >both
    same "$(cat both)" "$(lines_of first "$FLAG")"
}

@test "make understands the depfile, whatever the names" {
    # shellcheck disable=SC2016
    name='a b#c$d%e:f.png'
    draw "$name" "$FLAG"
    touch -d '1 minute ago' "$name"
    lcdfont png2cgram "$name" -o out.h --depfile out.d
    printf 'out.h:\n\t@echo remade\ninclude out.d\n' >Makefile
    make -q
    touch -d '1 minute' "$name"
    same "$(make -s)" remade
    rm "$name"
    same "$(make -s)" remade
}

@test "binary output does not go to a terminal" {
    run -2 "$PYTHON" -c "
import pty, subprocess, sys
sys.exit(subprocess.call(['lcdfont', 'convert', 'F00', '-f', 'bin8'], stdout=pty.openpty()[1]))"
    contains "$output" "not for a terminal"
}
