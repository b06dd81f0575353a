"""Writes formats.cat, with a message for each of many placeholders, and main.rs and main.c, which
print each with the same values: one through lcdfont's functions, and one through printf."""
import itertools

SIGNED = ["0", "7", "-42", "2147483647"]
UNSIGNED = ["0", "8", "48879"]
FLOATS = ["0.0", "-0.5", "2.5", "21.375", "0.00001234", "1234567.0"]
SHAPES = ["", "-6", "06", "+.0", "#9.3", "+#08"]

trials = [
    ("%" + shape + conversion, values)
    for conversions, values in (("d", SIGNED), ("uoxX", UNSIGNED), ("feEgG", FLOATS))
    for shape, conversion in itertools.product(SHAPES + ["#.0", "-+012.1"], conversions)
]
trials += [
    ("%s %5s %-5s %.2s", ['"", "a", "b", "cde"', '"abc", "abcdefg", "", "c"']),
    ("%c%3c%-3c", ["'a', '%', 'c'"]),
    ("%*d %.*f", ["4, 1, 1, 2.25", "-4, 1, -1, 2.25"]),
    ("%2$s %1$d %2$s", ['1, "a"']),
    ("%hhu %hd %lld %zu", ["255, -32768, -9223372036854775807, 0"]),
    ("100%%", [""]),
]
with open("formats.cat", "w") as catalogue, open("main.rs", "w") as rust, open("main.c", "w") as c:
    rust.write("mod formats;\nuse formats::filled::*;\nfn show(page: Result<Page<'_>, Error>) {\n")
    rust.write('println!("{}", std::str::from_utf8(page.unwrap().rows().next().unwrap()).unwrap()); }\nfn main() { let b = &mut [0; 80];\n')
    c.write("#include <stdio.h>\nint main(void) {\n")
    for n, (text, calls) in enumerate(trials):
        catalogue.write(f"M{n} = <{text}>\n")
        for values in calls:
            values = values and ", " + values
            rust.write(f"show(write_m{n}(b, 0, 0{values}));\n")
            c.write(f'printf("<{text}>\\n"{values});\n')
    rust.write("}\n")
    c.write("}\n")
