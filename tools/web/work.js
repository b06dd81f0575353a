// The user's work: what it is, how it is kept and shared, and undoing.

/**
 * @typedef {object} Drawing
 * @property {string} name
 * @property {number} columns
 * @property {number} rows
 * @property {number[][]} cells in reading order, each with all 11 rows, so that 5x8 hides and loses none
 * @property {string[]} marks the character that stands for each cell in the text, or ""
 */

/**
 * @typedef {object} KeptFile
 * @property {string} name
 * @property {string} base64 its bytes, since only the engine knows their encoding
 * @property {boolean} isArt a catalogue names it; else it is a catalogue
 */

const SWITCHES = /** @type {const} */ (["cgram", "capitals", "approx"]);
const SETTINGS = /** @type {const} */ (["mask", "display", "cell", "colour"]);
const [TALL, MOST_COLUMNS, MOST_ROWS, MOST_DRAWINGS, MOST_FILES, MOST_UNDOS] = [11, 20, 4, 64, 64, 200];
/** The work is copied for each step of undoing, and must fit the browser's store and a link. */
const MOST_FILE_BYTES = 500000;
const [STORED, STORED_EARLIER] = ["lcdfont-work", "lcdfont-earlier-work"];

let work = {
    version: 1,
    text: "① Grüße, 21°C\nПривет!",
    mask: "ks0066-f00",
    display: "16x2",
    /** @type {string | undefined} the user's choice, while the cell 5x11 forces another */
    displayAside: undefined,
    cell: "5x8",
    colour: "green",
    cgram: true,
    capitals: false,
    approx: false,
    chosen: 0,
    /** @type {Drawing[]} */
    drawings: [],
    /** @type {KeptFile[]} */
    files: [],
};
/** @type {string[][]} */
const [undos, redos] = [[], []];

const cellRows = () => (work.cell === "5x8" ? 8 : TALL);
const chosen = () => work.drawings[work.chosen];
/** @type {(files: KeptFile[]) => number} Throws if one is not base64. */
const sizeOf = (files) => files.reduce((sum, { base64 }) => sum + atob(base64).length, 0);

/** @type {(wanted: string, own?: Drawing) => string} */
function freeName(wanted, own) {
    const base = wanted.replace(/[^A-Za-z0-9]+/g, "_").replace(/^_|_$/g, "").slice(0, 20) || "glyph";
    let name = base;
    for (let n = 2; work.drawings.some((other) => other !== own && other.name.toLowerCase() === name.toLowerCase()); n++) name = `${base}_${n}`;
    return name;
}

/** @type {(name: string, glyphs: number[][], columns?: number) => void} */
function addDrawing(name, glyphs, columns = glyphs.length) {
    const cells = glyphs.map((rows) => Array.from({ length: TALL }, (_, y) => rows[y] ?? 0));
    work.chosen = work.drawings.push({ name: freeName(name), columns, rows: cells.length / columns, cells, marks: cells.map(() => "") }) - 1;
}

/**
 * Anything may come in a link, so all of it is checked. Throws if it is not work.
 * @type {(json: string) => typeof work}
 */
function parseWork(json) {
    /** @type {typeof work} */
    const given = JSON.parse(json);
    given.files ??= []; // Release 0.2 saved none.
    /** @type {(value: number, least: number, most: number) => boolean} */
    const within = (value, least, most) => Number.isInteger(value) && value >= least && value <= most;
    /** @type {(drawing: Drawing) => boolean} */
    const isDrawing = ({ name, columns, rows, cells, marks }) =>
        typeof name === "string" && /^\w{1,32}$/.test(name) && within(columns, 1, MOST_COLUMNS) && within(rows, 1, MOST_ROWS) &&
        cells.length === columns * rows && cells.every((cell) => cell.length === TALL && cell.every((row) => within(row, 0, 31))) &&
        marks.length === cells.length && marks.every((mark) => mark === "" || MARKS.includes(mark));
    /** @type {(file: KeptFile) => boolean} */
    const isFile = ({ name, base64, isArt }) =>
        typeof name === "string" && /^[^\0/]{1,255}$/.test(name) && typeof isArt === "boolean" && typeof base64 === "string";
    /** @type {(name: string, value: string) => boolean} */
    const isOffered = (name, value) => [...byId(name).querySelectorAll("option")].some((option) => option.value === value);
    const isSound =
        given.version === 1 && typeof given.text === "string" && given.text.length <= 2 * byId("text").maxLength &&
        SETTINGS.every((name) => isOffered(name, given[name])) && isOffered("display", given.displayAside ?? given.display) &&
        SWITCHES.every((name) => typeof given[name] === "boolean") &&
        within(given.files.length, 0, MOST_FILES) && given.files.every(isFile) && sizeOf(given.files) <= MOST_FILE_BYTES &&
        within(given.drawings.length, 1, MOST_DRAWINGS) && given.drawings.every(isDrawing) &&
        new Set(given.drawings.map(({ name }) => name)).size === given.drawings.length && within(given.chosen, 0, given.drawings.length - 1);
    if (!isSound) throw new Error("not lcdfont's work");
    return given;
}

/** @type {(key: string, json: string) => void} */
function store(key, json) {
    try {
        localStorage.setItem(key, json);
    } catch {
        byId("share").textContent = "This browser keeps nothing: copy a link to this work";
    }
}

/** @type {(key: string) => string | null} */
function stored(key) {
    try {
        return localStorage.getItem(key);
    } catch {
        return null;
    }
}

/**
 * Every change goes through here. One that is part of a stroke or of typing adds no step to undo.
 * @type {(edit: () => unknown, isStep?: boolean) => void}
 */
function change(edit, isStep = true) {
    if (isStep) undos.push(JSON.stringify(work));
    undos.splice(0, undos.length - MOST_UNDOS);
    redos.length = 0;
    edit();
    store(STORED, JSON.stringify(work));
    render();
}

/** @type {(from: string[], to: string[]) => void} */
function travel(from, to) {
    const json = from.pop();
    if (!json) return;
    to.push(JSON.stringify(work));
    work = JSON.parse(json);
    store(STORED, json);
    render();
}

/** The work as it last came from another tab. */
let takenUp = "";

/** Else this tab's next change would overwrite another's. It stores nothing, so tabs do not echo. */
function takeUpStored() {
    const own = JSON.stringify(work);
    loadStored(STORED);
    if (JSON.stringify(work) === own) return;
    // A run of the other tab's changes is one step to undo.
    if (own !== takenUp) undos.push(own);
    takenUp = JSON.stringify(work);
    redos.length = 0;
    render();
}

const link = () => `${location.href.split("#")[0]}#${toBase64(utf8(JSON.stringify(work)))}`;

/** @type {(bytes: Uint8Array) => string} */
const toBase64 = (bytes) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

/** @type {(text: string) => Uint8Array} */
function fromBase64(text) {
    const binary = atob(text);
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
    return bytes;
}

/** @type {(json: string, other: typeof work) => boolean} */
function isSameWork(json, other) {
    try {
        return JSON.stringify(parseWork(json)) === JSON.stringify(other);
    } catch {
        return false;
    }
}

/** The work that a link replaces is put aside. */
function openLink() {
    const encoded = location.hash.slice(1);
    if (!encoded) return;
    history.replaceState(null, "", location.href.split("#")[0]);
    try {
        const shared = parseWork(new TextDecoder().decode(fromBase64(decodeURIComponent(encoded))));
        const earlier = stored(STORED);
        const replaces = earlier !== null && !isSameWork(earlier, shared);
        if (replaces && !stored(STORED_EARLIER)) store(STORED_EARLIER, earlier);
        change(() => (work = shared));
        offerEarlierWork();
    } catch {
        tell("This link is cut short or damaged; ask for it again. Your work is as it was.");
    }
}

/** The offer stands, through reloads too, until it is taken up or dismissed. */
function offerEarlierWork() {
    if (stored(STORED_EARLIER)) tell("This is the work from a link.", true);
}

/** @type {(key: string) => void} */
function loadStored(key) {
    const json = stored(key);
    try {
        if (json) work = parseWork(json);
    } catch {
        store(`${key}-unreadable`, json ?? "");
        tell("The work that this browser kept could not be read, and has been put aside.");
    }
}
