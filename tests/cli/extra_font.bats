#!/usr/bin/env bats
# The drawings for what masks lack.
load ../support/setup

@test "every promised character can be shown on F00 in both cell modes" {
    "$PYTHON" - >characters <<'PY'
ranges = [(0x20, 0x7E), (0xA0, 0x17F), (0x218, 0x21B), (0x400, 0x45F), (0x490, 0x491), (0x386, 0x386), (0x388, 0x38A),
          (0x38C, 0x38C), (0x38E, 0x3A1), (0x3A3, 0x3CE), (0x5D0, 0x5EA), (0x2190, 0x2199), (0x2580, 0x2593),
          (0x1EA0, 0x1EF9), (0x1A0, 0x1A1), (0x1AF, 0x1B0)]
for character in [chr(p) for first, last in ranges for p in range(first, last + 1)] + list("€℃Ω‰≤≥≠≈√∞🔋🔔🔒❤♥✓✔🔃⏬ẞ年月日時分秒火水木金土☁☔⛅"):
    print(character)
PY
    for cell in 5x8 5x11; do
        run -0 --separate-stderr lcdfont check --cgram --cell $cell characters
        same "$stderr" ""
        same "${lines[0]}" "characters: $(wc -l <characters) messages, 0 failed"
    done
}

@test "no two letters of one alphabet look the same beside F00's" {
    lcdfont convert F00 -o rom.bin 2>/dev/null
    "$PYTHON" - <<'PY'
import json, string, subprocess
latin = {"Czech": "áčďéěíňóřšťúůýž", "Slovak": "áäčďéíĺľňóôŕšťúýž", "Polish": "ąćęłńóśźż", "German": "äöüß",
         "Romanian": "ăâîșț", "Hungarian": "áéíóöőúüű", "French": "àâæçéèêëîïôœùûüÿ", "Spanish": "áéíñóúü",
         "Portuguese": "áàâãçéêíóôõú", "Italian": "àèéìíòóùú", "Nordic": "åäæéöø", "Icelandic": "áðéíóúýþæö",
         "Turkish": "çğıİöşüâîû", "Croatian": "čćđšž", "Lithuanian": "ąčęėįšųūž", "Latvian": "āčēģīķļņšūž",
         "Azeri": "çəğıİöşü", "Vietnamese": "àáâãèéêìíòóôõùúýăđĩũơư" + "".join(map(chr, range(0x1EA1, 0x1EFA, 2))),
         "Estonian": "äõöüšž", "Maltese": "ċġħż", "Esperanto": "ĉĝĥĵŝŭ", "Welsh": "âêîôûŵŷ"}
alphabets = {name: string.ascii_lowercase + extra for name, extra in latin.items()}
alphabets.update(Russian="абвгдеёжзийклмнопрстуфхцчшщъыьэюя", Ukrainian="абвгґдеєжзиіїйклмнопрстуфхцчшщьюя",
                 Belarusian="абвгдеёжзійклмнопрстуўфхцчшыьэюя", Bulgarian="абвгдежзиѝйклмнопрстуфхцчшщъьюя",
                 Serbian="абвгдђежзијклљмнњопрстћуфхцчџш", Greek="αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐΰ",
                 Hebrew="אבגדהוזחטיךכלםמןנסעףפץצקרשת")
for name, extra in dict(Kazakh="әғқңөұүһі", Tatar="әөүҗңһ", Bashkir="ғҙҡңөҫүһә", Uzbek="ўқғҳ", Chuvash="ӑӗҫӳ", Yakut="ҕҥөһү").items():
    alphabets[name] = alphabets["Russian"] + extra
rom = open("rom.bin", "rb").read()
for height in 8, 11:
    for name, alphabet in alphabets.items():
        letters = sorted({c for letter in alphabet for c in (letter, letter.upper()) if len(c) == 1} | set(string.digits))
        screens = json.loads(subprocess.check_output(["lcdfont", "encode", "--cgram", "-f", "json", f"--cell=5x{height}"],
                                                     input="\n".join(letters).encode()))
        seen = {}
        for letter, screen in zip(letters, screens, strict=True):
            [[code]] = screen["rows"]
            dots = tuple(screen["cgram"][0]["rows"] if code < 16 else rom[16 * code : 16 * code + height])
            assert seen.setdefault(dots, letter) == letter, f"{name}: {letter} looks like {seen[dots]} in 5x{height}"
PY
}

@test "bars grow step by step and fill the cell in both modes" {
    contains "$(lcdfont encode --cgram -t '▁▂▃▄▅▆▇█')" "0: 00 00 00 00 00 00 00 1F" "6: 00 1F 1F 1F 1F 1F 1F 1F" "06 FF"
    contains "$(lcdfont encode --cgram --cell 5x11 -t '▏')" "10 10 10 10 10 10 10 10 10 10 10"
}

@test "extra is a FONT to show, convert and sheet" {
    contains "$(lcdfont show extra)" 🔔 ệ
    contains "$(lcdfont show extra Ҫ)" .###.
    lcdfont convert extra -o extra.yaff
    lcdfont diff extra.yaff "$ROOT/fonts/extra-5x8.yaff"
    run -1 lcdfont diff --cell 5x11 extra extra.yaff
    lcdfont sheet extra -o sheet.png
    lcdfont scan sheet.png -o signs.yaff
    contains "$(lcdfont convert signs.yaff -f hex)" "$(lcdfont encode --cgram -t 🔔 | sed -n 's/cgram 0: //p')"
}

@test "every script has drawings for all its characters" {
    for script in $(lcdfont header --runtime --script none 2>&1 | sed 's/.*choose from //; s/, or give.*//; s/,//g'); do
        lcdfont header --runtime --script "$script" -o rt.h
    done
    grep -q "or else" rt.h
}
