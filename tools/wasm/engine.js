// Runs the lcdfont command, compiled to WebAssembly, on the files of a host. The build joins this
// file to Emscripten's loader, and to either command.js or the web page's script.

/**
 * What lib/core/platform_wasm.c asks of the system. A function that fails throws an error with a
 * `code` such as "ENOENT". Descriptors 1 and 2 are standard output and standard error.
 * @typedef {object} Host
 * @property {(typed: string) => string} path with slashes between its folders
 * @property {(pattern: string) => string} expand the matching paths, a line each
 * @property {(path: string) => boolean} exists
 * @property {(path: string) => number} openInput "-" is standard input
 * @property {(descriptor: number, into: Uint8Array) => number} read
 * @property {(descriptor: number) => number} size 0 if it has none
 * @property {(path: string) => string} target the plain file that an output replaces, or ""
 * @property {(path: string) => number} openDirect "" is standard output
 * @property {(path: string, replaced: string) => number} create
 * @property {(descriptor: number, bytes: Uint8Array) => void} write
 * @property {(descriptor: number) => void} close
 * @property {(from: string, to: string) => void} rename
 * @property {(path: string) => void} remove
 * @property {(output: string, input: string) => boolean} overwrites
 * @property {(a: string, b: string) => boolean} sameEntry
 * @property {() => boolean} isTerminal
 * @property {() => number} process
 */

/** @typedef {(words: string[], host: Host) => number} Engine gives the exit status */

/**
 * @typedef {object} WasmModule
 * @property {Uint8Array} HEAPU8
 * @property {Uint32Array} HEAPU32
 * @property {(size: number) => number} _malloc
 * @property {(address: number) => void} _free
 * @property {(count: number, words: number) => number} _lcdfont_main
 */

/**
 * @param {Uint8Array} wasmBinary
 * @returns {Promise<Engine>}
 */
async function startEngine(wasmBinary) {
    const errors = ["EIO", "ENOENT", "EACCES", "EISDIR", "ENOTDIR", "ENOSPC", "EPIPE"];
    /** @type {Record<string, Function>} */
    let current = {};

    /** @param {number} address */
    const textAt = (address) => new TextDecoder().decode(wasm.HEAPU8.subarray(address, wasm.HEAPU8.indexOf(0, address)));

    /** @type {(...numbers: number[]) => number} */
    const askHost = (name, descriptor, first, second, buffer, size) => {
        const bytes = wasm.HEAPU8.subarray(buffer, buffer + size);
        try {
            const given = descriptor < 0 ? [textAt(first), textAt(second)] : [descriptor, bytes];
            const answer = current[textAt(name)](...given);
            if (typeof answer !== "string") return Number(answer ?? 0);
            const text = new TextEncoder().encode(answer);
            bytes.set(text);
            return text.length;
        } catch (error) {
            return -1 - Math.max(errors.indexOf(Object(error).code), 0);
        }
    };

    /** @type {WasmModule} */
    // @ts-expect-error The loader declares it.
    const wasm = await createModule({ wasmBinary, askHost });

    return (words, host) => {
        const texts = ["lcdfont", ...words].map((word) => new TextEncoder().encode(word + "\0"));
        const pointers = 4 * (texts.length + 1);
        const start = wasm._malloc(texts.reduce((sum, text) => sum + text.length, pointers));
        let next = start + pointers;
        texts.forEach((text, i) => {
            wasm.HEAPU32[start / 4 + i] = next;
            wasm.HEAPU8.set(text, next);
            next += text.length;
        });
        current = { ...host };
        const status = wasm._lcdfont_main(texts.length, start);
        wasm._free(start);
        return status;
    };
}
