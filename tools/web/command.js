// The lcdfont command, on files in memory. Every dot, code and line of code on the page is its output.

/** @typedef {Map<string, Uint8Array>} Files */
/** @typedef {{ok: boolean, bytes: Uint8Array, text: string, diagnostics: string}} Result */

/** @type {Engine} */
let engine;

/** @type {(text: string) => Uint8Array} */
const utf8 = (text) => new TextEncoder().encode(text);

/** @type {(words: string[], files?: Files) => Result} */
function lcdfont(words, files = new Map()) {
    /** @type {Uint8Array[]} what is left to read, by descriptor */
    const inputs = new Array(3);
    /** @type {Uint8Array[][]} */
    const written = [[], [], []];
    const refuse = () => {
        throw { code: "ENOENT" };
    };
    const status = engine(words, {
        path: (typed) => typed,
        expand: () => "",
        exists: (path) => files.has(path),
        openInput: (path) => inputs.push(files.get(path) ?? refuse()) - 1,
        read(descriptor, into) {
            const part = inputs[descriptor].subarray(0, into.length);
            into.set(part);
            inputs[descriptor] = inputs[descriptor].subarray(part.length);
            return part.length;
        },
        size: (descriptor) => inputs[descriptor].length,
        target: () => "",
        openDirect: () => 1,
        write: (descriptor, bytes) => void written[descriptor].push(bytes.slice()),
        close() {},
        create: refuse,
        rename: refuse,
        remove: refuse,
        overwrites: () => false,
        sameEntry: () => false,
        isTerminal: () => false,
        process: () => 0,
    });
    const [bytes, errors] = [written[1], written[2]].map((parts) => Uint8Array.from(parts.flatMap((part) => [...part])));
    const decoder = new TextDecoder();
    return { ok: status === 0, bytes, text: decoder.decode(bytes), diagnostics: decoder.decode(errors) };
}

/** @typedef {{code: number, characters: string[], name: string, rows: number[]}} Glyph code is NaN for none */

/**
 * The glyphs of the engine's own yaff, which it writes in one way only.
 * @type {(yaff: string) => Glyph[]}
 */
function glyphsIn(yaff) {
    /** @type {(label: string) => string} */
    const spelled = (label) => String.fromCodePoint(...label.split(",").map((point) => parseInt(point.trim().slice(2), 16)));
    const blocks = yaff.split("\n\n").filter((block) => /^ {4}[.@]{5}$/m.test(block));
    return blocks.map((block) => ({
        code: Number(/^(0x\w+):$/m.exec(block)?.[1]),
        characters: (block.match(/^u\+.*(?=:$)/gm) ?? []).map(spelled),
        name: /^"(.*)":$/m.exec(block)?.[1] ?? "",
        rows: (block.match(/(?<=^ {4})[.@]{5}$/gm) ?? []).map((row) => parseInt(row.replaceAll(".", "0").replaceAll("@", "1"), 2)),
    }));
}

/** @type {Map<string, Glyph[]>} */
const knownFonts = new Map();

/**
 * A mask, or "extra".
 * @type {(name: string) => Glyph[]}
 */
function builtIn(name) {
    const words = ["convert", name, ...(name === "extra" ? ["--cell", work.cell] : [])];
    const glyphs = knownFonts.get(words.join()) ?? glyphsIn(lcdfont(words).text);
    knownFonts.set(words.join(), glyphs);
    return glyphs;
}

/** @type {(words: string[]) => string} */
const commandLine = (words) =>
    ["lcdfont", ...words].map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(" ");
