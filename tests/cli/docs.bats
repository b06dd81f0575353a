#!/usr/bin/env bats
load ../support/setup

@test "the commands in the docs print what the docs say" {
    ln -s "$ROOT"/{examples,mk,tests} .
    run -0 "$PYTHON" "$ROOT/tests/support/run_docs.py" "$ROOT/README.md" "$ROOT"/docs/*.md
    [ "$output" -gt 20 ]
}

@test "the docs' links lead somewhere" {
    for page in "$ROOT/README.md" "$ROOT"/docs/*.md; do
        while IFS='#' read -r file heading; do
            target=$(dirname "$page")/${file:-$(basename "$page")}
            ls "$target"
            [ -z "$heading" ] || grep -iE "^#+ ${heading//-/.}\??$" "$target"
        done < <(grep -o '](.[^)]*' "$page" | cut -c3-)
    done
}

@test "the docs' plain catalogue is one" {
    cp "$ROOT/examples/avr/thermometer.png" .
    # shellcheck disable=SC2016
    sed -n '/^```ini/,/^```$/{/```/!p}' "$ROOT/docs/formats.md" >menu.cat
    contains "$(lcdfont header --cgram --display 16x2 menu.cat)" MENU_LANGUAGE_DE MENU_ALARM_TEXT
}
