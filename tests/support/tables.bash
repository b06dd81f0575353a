# Helpers for the tests of tables and JSON.
# shellcheck shell=bash disable=SC2154

# macros ARGUMENT...: the texts and the languages of a header, in its order, on one line.
macros() {
    lcdfont header --cgram --name m "$@" | grep -E '^#define M_\w+ "|^#define M_LANGUAGE_\w+ [0-9]' |
        grep -v _COUNT | cut -c11- | paste -sd'|'
}

# reads_quietly FILE MACROS OPTION...: with no warning.
reads_quietly() {
    run -0 --separate-stderr macros "$1" "${@:3}"
    same "$output" "$2" && same "$(grep -v ': note: ' <<<"$stderr")" ""
}
