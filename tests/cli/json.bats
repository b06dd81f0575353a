#!/usr/bin/env bats
# Translations in JSON.
# shellcheck disable=SC2016 # The dollars are JSON's.
load ../support/setup
load ../support/tables

CASES=$ROOT/tests/cases

@test "JSON: nested names, escapes, a language a file, and the first where one lacks a text" {
    lines_of '{"main": {"title": "Out", "alarm": "Oil"}, "days": ["Mo", "a\"\nb"], "@days": {"description": "b"}}' >en.json
    run -0 --separate-stderr macros en.json "$CASES/de.json"
    contains "$output" 'LANGUAGE_EN 0|LANGUAGE_DE 1|MAIN_TITLE "Out"' 'MAIN_TITLE "Au\342en"|MAIN_ALARM "\010l pr\365fen"|DAYS_0 "Mo"|DAYS_1 "a\"\nb"'
    contains "$stderr" "de.json lacks this message"
    "$PYTHON" -c 'import json; print(json.dumps({"a": "🔔°"}))' >pair.json
    same "$(lcdfont encode --cgram pair.json)" "$(lcdfont encode --cgram -t '🔔°')"
    run -1 lcdfont check --cgram "$CASES/escaped.json"
    contains "$output" "escaped.json:1:11: error: '温'" "escaped.json:1:17: error: '度'"
}

@test "broken JSON is refused with its place" {
    while IFS='|' read -r text cause; do
        echo "$text" >t.json
        refuses 2 "$cause" header t.json
    done <<'END'
{"a": "b" "c": "d"}|t.json:1:11: error: expected ',' or '}'
{"a": "\ud83d"}|t.json:1:8: error: JSON has no such escape
{"a": "b\u0000"}|t.json:1:9: error: a text cannot hold a NUL
{"a": {"en": "b", "de": "c", "en": "d"}}|has a text in en already
{a: "b"}|expected a name
{"a": "b"} x|has ended
{"a": "b", "a": "c"}|duplicate name
[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[|limit of 32
END
}

@test "a JSON file's folder can name its language" {
    mkdir en de
    echo '{"a": "Yes"}' >en/translation.json
    echo '{"a": "Ja"}' >de/translation.json
    same "$(macros en/translation.json de/translation.json)" 'LANGUAGE_EN 0|LANGUAGE_DE 1|A "Yes"|A "Ja"'
}

@test "a file's name can name its language, whatever else it holds" {
    while read -r file macro; do
        echo '{"languageCode": "XX"}' >"$file"
        reads_quietly "$file" "LANGUAGECODE \"XX\"|LANGUAGE_$macro 0"
    done <<'END'
translation_PL.json PL
app_pt_BR.arb PT_BR
de.messages.json DE
de_formal.json DE_FORMAL
my_texts.json MY_TEXTS
END
}

@test "each layout of several languages gives the same messages, and is named" {
    "$PYTHON" - <<'END'
import json
texts = {"pump": {"en": "Pump", "de": "Pumpe"}, "off": {"en": "Off", "de": "Aus"}}
by_language = {code: {key: texts[key][code] for key in texts} for code in ("en", "de")}
for name, value in {
    "JSON by language.1": by_language,
    "JSON by language.2": {"$schema": "x", **by_language},
    "JSON by language.3": {code: {key: {"message": text, "description": "x"} for key, text in by_language[code].items()} for code in by_language},
    "JSON by key.1": texts,
    "JSON by key.2": {key: {"comment": "x", "max": 5, **texts[key]} for key in texts},
    "rows of JSON.1": [{"id": key, **texts[key]} for key in texts],
    "rows of JSON.2": [{"id": n, **texts[key], "key": key} for n, key in enumerate(texts)],
    "rows of JSON.3": [{"name": key, "texts": texts[key]} for key in texts],
}.items():
    json.dump(value, open(name + ".json", "w"))
END
    for file in *.json; do
        reads_quietly "$file" 'LANGUAGE_EN 0|LANGUAGE_DE 1|PUMP "Pump"|OFF "Off"|PUMP "Pumpe"|OFF "Aus"'
        contains "$stderr" "note: read as ${file%%.*}"
    done
    sed -i s/5/4/ 'JSON by key.2.json'
    refuses 1 "pump is 5 cells long" header 'JSON by key.2.json'
}

@test "languages may fork at any depth, and what is in none is reported" {
    echo '{"v": "1.0", "main": {"days": {"en": ["Mo", "Tu"], "de": ["Mo"]}, "on": {"en": "On", "de": "An", "id": "Ya"}}}' >t.json
    run -0 --separate-stderr macros t.json
    contains "$output" 'LANGUAGE_ID 2|MAIN_DAYS_0 "Mo"|MAIN_DAYS_1 "Tu"|MAIN_ON "On"|MAIN_DAYS_0 "Mo"|MAIN_DAYS_1 "Tu"|MAIN_ON "An"'
    contains "$stderr" "t.json:1:8: warning: 'v' is in no language" "1 untranslated message in de"
    echo '{"id": {"on": "Ya"}, "en": {"on": "On"}}' >t.json
    reads_quietly t.json 'LANGUAGE_ID 0|LANGUAGE_EN 1|ON "Ya"|ON "On"'
    echo '{"on": {"step": "2", "ref": "x", "en": "On", "de": "An"}}' >t.json
    contains "$(macros t.json 2>&1)" 'ON "On"|ON "An"' "warning: the column 'ref' is left out"
}

@test "a group inside a message keeps its own name" {
    echo '[{"id": "A", "title": {"en": "T", "de": "U"}, "help": {"en": "H", "de": "I"}, "comment": {"de": "kurz"}}]' >t.json
    reads_quietly t.json 'LANGUAGE_EN 0|LANGUAGE_DE 1|A_TITLE "T"|A_HELP "H"|A_TITLE "U"|A_HELP "I"'
    echo '{"a": {"en": "A", "de": "B"}, "lang": {"en": {"en": "English", "de": "Englisch"}, "de": {"en": "German", "de": "Deutsch"}}}' >t.json
    reads_quietly t.json 'LANGUAGE_EN 0|LANGUAGE_DE 1|A "A"|LANG_EN "English"|LANG_DE "German"|A "B"|LANG_EN "Englisch"|LANG_DE "Deutsch"'
    echo '{"en": {"a": "A"}, "de": {"a": "B"}, "screen": {"title": "Oven"}, "description": "Mine"}' >t.json
    contains "$(macros t.json 2>&1)" "warning: 'screen' is in no language" "warning: 'description' is in no language"
}

@test "a translation needs no descriptions to match an original that has them" {
    echo '{"a": {"defaultMessage": "Yes", "description": "x"}, "b": {"defaultMessage": "No"}}' >en.json
    echo '{"a": {"defaultMessage": "Ja"}, "b": {"defaultMessage": "Nein"}}' >de.json
    reads_quietly en.json 'LANGUAGE_EN 0|LANGUAGE_DE 1|A "Yes"|B "No"|A "Ja"|B "Nein"' de.json
}

@test "keys that only look like languages are names" {
    while IFS='|' read -r text first; do
        echo "$text" >t.json
        run -0 --separate-stderr macros t.json
        contains "$output|$stderr" "$first" "LANGUAGE_T 0" "read as nested JSON"
        same "$(grep -c warning <<<"$stderr")" 0
    done <<'END'
{"hi": {"temp": "Hot"}, "lo": {"temp": "Cold"}}|HI_TEMP "Hot"
{"days": {"mo": "Mo", "di": "Di", "mi": "Mi", "do": "Do", "fr": "Fr", "sa": "Sa", "so": "So"}}|DAYS_FR "Fr"
{"language": {"en": "English", "de": "Deutsch"}}|LANGUAGE_DE "Deutsch"
{"pt": "Point", "menu": {"a": "A"}}|PT "Point"
{"units": {"hr": "h", "mi": "mile"}}|UNITS_MI "mile"
{"alarm": {"message": "Hot", "description": "Open it"}, "about": {"description": "Oven"}}|ALARM_DESCRIPTION "Open it"
{"alarm": {"message": "Oil"}}|ALARM_MESSAGE "Oil"
END
    same "$(macros --from nested-json "$CASES/bykey.json")" 'PUMP_EN "Pump"|PUMP_DE "Pumpe"|LANGUAGE_BYKEY 0'
}

@test "rows whose texts name no language are the file's, or a doubt" {
    echo '[{"key": "A", "value": "Ja"}, {"key": "B", "value": "Nein"}]' >de.json
    reads_quietly de.json 'A "Ja"|B "Nein"|LANGUAGE_DE 0'
    echo '[{"term": "A", "definition": "Ja", "context": ""}]' >de.json
    reads_quietly de.json 'A "Ja"|LANGUAGE_DE 0'
    echo '[{"id": "A", "source": "Yes", "target": "Ja"}]' >t.json
    contains "$(macros t.json 2>&1)" "t.json:1:10: warning: this looks like a row of translations"
    reads_quietly t.json 'LANGUAGE_EN 0|LANGUAGE_DE 1|A "Yes"|A "Ja"' --column source=en --column target=de
}

@test "only known metadata is dropped" {
    run -0 --separate-stderr macros "$CASES/_locales/de/messages.json"
    same "$output" 'PUMPOFF "Pumpe aus"|LEVEL "Stand $1"|LANGUAGE_DE 0'
    contains "$stderr" "read as WebExtension's JSON, without metadata such as 'description'" 'warning: $1 is another'
    echo '{"@@locale": "fr", "@@x-tool": "t", "a": "Oui", "@a": {"placeholders": {"n": {"type": "int"}}}}' >app.json
    reads_quietly app.json 'A "Oui"|LANGUAGE_FR 0'
    contains "$stderr" "read as ARB"
    echo '{"$schema": "s", "$5": "Five", "@ home": {"title": "Home"}, "@work": "Work"}' >en.json
    reads_quietly en.json '5 "Five"|HOME_TITLE "Home"|WORK "Work"|LANGUAGE_EN 0'
    run -1 lcdfont check "$CASES/keys.json"
    contains "$output" "3 messages, 2 failed"
}

@test "placeholders of other systems get a warning, in JSON and in tables" {
    for placeholder in '{0}' '{}' '{name}' '{n, number}' '{:.1f}' '{{ name }}' '${x}' '%{count}' '$USER$' '$t(ok)' \
        '%@' '%1$@' '%1' '%count%' '{user-name}' '%(n)d' '@:ok' '{ $n }'; do
        echo "{\"a\": \"Set $placeholder now\"}" >en.json
        lines_of id,en "A,\"Set $placeholder now\"" >t.csv
        for file in en.json t.csv; do
            contains "$(lcdfont check $file 2>&1)" "warning: $placeholder is another system's placeholder"
        done
    done
    same "$(lcdfont check "$CASES/icu.arb" 2>&1 | grep -c 'warning: ICU')" 2
    lines_of '["$5 or 5$", "%1$d %2d%% 100% a@b %lu%% %dmin%d %1.2f", "{ a b }", "\\x{DF}"]' >en.json
    same "$(lcdfont check en.json 2>&1 | grep -c warning)" 0
}
