"""Compares lcdfont with gettext itself, on catalogues made from a seed.

    gettext_trials.py formats COUNT   header accepts just what msgfmt -c does
    gettext_trials.py plurals         the header's call gives gettext's message for 0 to 200

The deliberate differences are listed in docs/formats.md, and none is generated here."""
import gettext
import random
import subprocess
import sys

RULES = {
    "ja": "nplurals=1; plural=0;",
    "de": "nplurals=2; plural=(n != 1);",
    "fr": "nplurals=2; plural=n>1",
    "lv": "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2);",
    "pl": "nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);",
    "ru": "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);",
    "ar": "nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5;",
    "xx": "nplurals=3; plural=(!(n / 10 * 2 - n / 10)) + (n > 99) * 2;",
}
VALID = "d i u x 3d -4s .2s s c f lf .1f g ld lu hd hhd lld zu p *d <PRIu8> <PRIx8> <PRId32> 02<PRIu32> %".split()


def run(*command):
    return subprocess.run(command, capture_output=True, text=True)


def write(language, body):
    with open(f"{language}.po", "w") as file:
        file.write(f'msgid ""\nmsgstr "Language: {language}\\nContent-Type: text/plain; charset=UTF-8\\n'
                   f'Plural-Forms: {RULES[language]}\\n"\n\n{body}')


def forms_of(language):
    return int(RULES[language][len("nplurals=")])


def spell(directives):
    return "a " + " ".join("%" + each for each in directives) + " ."


def vary(rng, directives):
    directives = list(directives)
    for _ in range(rng.choice([0, 0, 1, 1, 2])):
        at = rng.randrange(len(directives) + 1)
        directives[at:at + rng.randrange(2)] = rng.choice([[], [rng.choice(VALID + ["y", "<PRIu7>"])]])
    if rng.random() < 0.3:
        plain = [each for each in directives if each != "%" and "*" not in each]
        directives = [f"{i + 1}${each}" if rng.random() < 0.9 else each for i, each in enumerate(plain)]
        rng.shuffle(directives)
    return spell(directives)


def formats(count):
    rng = random.Random(12)
    verdicts = set()
    for _ in range(count):
        language = rng.choice(list(RULES)[1:])
        original = rng.choices(VALID, k=rng.randint(1, 3))
        body = f'#, c-format\nmsgid "{spell(original)}"\n'
        if rng.random() < 0.5:
            body += f'msgstr "{vary(rng, original)}"\n'
        else:
            body += f'msgid_plural "{spell(original)}"\n'
            for form in range(forms_of(language) - (rng.random() < 0.1)):
                body += f'msgstr[{form}] "{vary(rng, original) if rng.random() < 0.4 else spell(original)}"\n'
        write(language, body)
        theirs = run("msgfmt", "-c", "-o", "out.mo", f"{language}.po")
        for command in "header", "check":
            ours = run("lcdfont", command, f"{language}.po")
            assert (theirs.returncode == 0) == (ours.returncode == 0), (language, body, theirs.stderr, ours.stderr)
        verdicts.add(theirs.returncode)
    assert verdicts == {0, 1}


def plurals():
    expected = ""
    program = '#include "m.h"\n#include <stdio.h>\nint main(void) {\n'
    for language in RULES:
        write(language, "".join(
            f'#, c-format\nmsgid "%d {noun}"\nmsgid_plural "%d {noun}s"\n' + "".join(
                f'msgstr[{form}] "%d {noun} {language}{form}"\n' for form in range(forms_of(language)))
            for noun in ("file", "day")))
        assert run("msgfmt", "-c", "-o", "out.mo", f"{language}.po").returncode == 0
        with open("out.mo", "rb") as file:
            translations = gettext.GNUTranslations(file)
        for noun in "file", "day":
            expected += "".join(translations.ngettext(f"%d {noun}", "", n) + "\n" for n in range(201))
            program += (f"for (int n = 0; n <= 200; n++) puts(m_text(M_LANGUAGE_{language.upper()}, "
                        f"M_D_{noun.upper()}_0_ID + M_PLURAL_{language.upper()}(n)));\n")
    with open("main.c", "w") as file:
        file.write(program + "}\n")
    subprocess.run(["lcdfont", "header", *(f"{language}.po" for language in RULES), "-o", "m.h"], check=True)
    subprocess.run(["gcc", "main.c", "-o", "main"], check=True)
    assert run("./main").stdout == expected


if sys.argv[1] == "formats":
    formats(int(sys.argv[2]))
else:
    plurals()
