// Small helpers for the page's elements. Text only ever goes in as text.

/**
 * @template {HTMLElement} [T=HTMLInputElement]
 * @param {string} id
 */
const byId = (id) => /** @type {T} */ (document.getElementById(id));

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {(Node | string)[]} children
 */
function make(tag, properties, ...children) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
}

/**
 * @param {string} id
 * @param {string[][]} choices each a value, and perhaps a label
 */
function offer(id, choices) {
    byId(id).replaceChildren(...choices.map(([value, label]) => new Option(label ?? value, value)));
}

/** @param {number[][]} glyphs the rows of each */
function glyphPicture(glyphs) {
    const pictures = glyphs.map((rows) => {
        const [svg, path] = ["svg", "path"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
        const dots = rows.flatMap((row, y) => [0, 1, 2, 3, 4].filter((x) => isLit(row, x)).map((x) => `M${x} ${y}h.9v.9h-.9z`));
        svg.setAttribute("viewBox", `0 0 5 ${rows.length}`);
        path.setAttribute("d", dots.join(""));
        svg.append(path);
        return svg;
    });
    return make("span", { className: "glyphs", ariaHidden: "true" }, ...pictures);
}

/** @type {(row: number, x: number) => boolean} */
const isLit = (row, x) => (row & (16 >> x)) !== 0;

/** @type {(glyphs: number[][], label: string, onclick: () => void) => HTMLButtonElement} */
const tile = (glyphs, label, onclick) => make("button", { className: "tile", onclick }, glyphPicture(glyphs), label);

/** @param {string} text */
function tell(text, offersRestoring = false) {
    byId("notice").hidden = false;
    byId("notice-text").textContent = text;
    byId("restore").hidden = !offersRestoring;
    byId("dismiss").textContent = offersRestoring ? "Keep this instead" : "Dismiss";
}

/** @type {(text: string, what: string) => Promise<void>} */
async function copy(text, what) {
    try {
        await navigator.clipboard.writeText(text);
        tell(`Copied ${what}.`);
    } catch {
        tell(`This browser would not copy ${what}. Select it here:\n${text}`);
    }
}

/** @type {(name: string, bytes: Uint8Array) => void} */
function download(name, bytes) {
    const href = URL.createObjectURL(new Blob([bytes.slice()]));
    make("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** @type {(image: HTMLImageElement, png: Uint8Array) => HTMLImageElement} */
function showPng(image, png) {
    URL.revokeObjectURL(image.src);
    image.src = URL.createObjectURL(new Blob([png.slice()], { type: "image/png" }));
    return image;
}

/**
 * Lists the engine's diagnostics. A switch that one of them names becomes a button.
 * @type {(id: string, diagnostics: string, namesFiles?: boolean) => void}
 */
function showProblems(id, diagnostics, namesFiles = false) {
    const items = diagnostics.split("\n").filter(Boolean).slice(0, 40).map((line) => {
        const [, file, row, column, severity, text] = /^(.*?)(?::(\d+):(\d+))?: (error|warning|note): (.*)$/.exec(line) ?? ["", "", "", "", "note", line];
        const ways = SWITCHES.filter((name) => text.includes(`--${name}`) && !work[name]);
        const buttons = ways.map((name) => make("button", { onclick: () => change(() => (work[name] = true)) }, `Turn on --${name}`));
        return make("li", { className: severity }, namesFiles && file && file !== "lcdfont" ? `${file}: ` : "", row && severity !== "note" ? `Line ${row}, column ${column}: ` : "", text, ...buttons);
    });
    byId(id).replaceChildren(...items);
}
