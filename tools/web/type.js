// Type: the text, its options, and the glass.

/** Circled numbers and letters, which stand in the text for drawn cells. */
const MARKS = [[0x2460, 20], [0x24b6, 52], [0x3251, 15]].flatMap(([first, count]) => Array.from({ length: count }, (_, i) => String.fromCodePoint(first + i)));

/** @typedef {{words: string[], files: Files}} Job a command without its output, and the files that it reads */

/**
 * As a plain PBM image.
 * @type {(cells: number[][], columns: number) => Uint8Array}
 */
function imageOf(cells, columns) {
    const [width, height] = [5 * columns, (cellRows() * cells.length) / columns];
    const lines = Array.from({ length: height }, (_, y) =>
        cells.slice(Math.floor(y / cellRows()) * columns).slice(0, columns).map((cell) => cell[y % cellRows()].toString(2).padStart(5, "0")).join(""));
    return utf8(`P1\n${width} ${height}\n${lines.join("\n")}\n`);
}

const cellOption = () => (work.cell === "5x8" ? [] : ["--cell", work.cell]);

/** @type {(command: string) => Job} */
function textJob(command) {
    /** @type {Files} */
    const files = new Map();
    const words = [command, "-m", work.mask, "--display", work.display, ...cellOption(), ...SWITCHES.filter((name) => work[name]).map((name) => `--${name}`)];
    for (const { name, cells, marks } of work.drawings) {
        marks.forEach((mark, i) => {
            if (!mark || !work.text.includes(mark)) return;
            const file = cells.length > 1 ? `${name}-${i + 1}.pbm` : `${name}.pbm`;
            files.set(file, imageOf([cells[i]], 1));
            words.push("--glyph", `${mark}=${file}`);
        });
    }
    return { words: [...words, "-t", work.text.replaceAll("\0", "\uFFFD") || " "], files };
}

/** @type {(screens: {cgram: {rows: number[]}[]}[]) => number[][]} */
const fullestBank = (screens) => screens.map(({ cgram }) => cgram.map(({ rows }) => rows)).reduce((a, b) => (b.length > a.length ? b : a), []);

/** @type {(count: number) => string} */
const slotCount = (count) => `${count} CGRAM slot${count === 1 ? "" : "s"}`;

function renderText() {
    for (const name of SETTINGS) byId(name).value = work[name];
    for (const name of SWITCHES) byId(name).checked = work[name];
    if (byId("text").value !== work.text) byId("text").value = work.text;
    document.documentElement.dataset.colour = work.colour;

    const { words, files } = textJob("preview");
    const picture = lcdfont([...words, "-f", "png", "--glass", work.colour], files);
    const bank = picture.ok ? fullestBank(JSON.parse(lcdfont([...textJob("encode").words, "-f", "json"], files).text)) : [];
    /** @type {HTMLImageElement} */
    const glass = byId("glass");
    if (picture.ok) showPng(glass, picture.bytes).alt = `The display, showing: ${work.text}`;
    glass.classList.toggle("stale", !picture.ok);
    byId("slots").textContent = picture.ok ? `${slotCount(bank.length)} in use` : "This cannot be shown yet";
    byId("bank").replaceChildren(...bank.map((rows) => glyphPicture([rows])));
    showProblems("text-problems", picture.diagnostics);
}

function insertDrawing() {
    const drawing = chosen();
    const free = MARKS.filter((mark) => !work.text.includes(mark) && !work.drawings.some(({ marks }) => marks.includes(mark)));
    if (free.length < drawing.marks.filter((mark) => !mark).length) return tell("The text has no room for so many drawn cells; delete a drawing.");
    const at = byId("text").selectionStart ?? work.text.length;
    change(() => {
        drawing.marks = drawing.marks.map((mark) => mark || (free.shift() ?? ""));
        const spelled = drawing.marks.map((mark, i) => (i > 0 && i % drawing.columns === 0 ? "\n" : "") + mark).join("");
        work.text = work.text.slice(0, at) + spelled + work.text.slice(at);
    });
}

/** The controller has one line with the cell 5x11. */
function fitDisplayToCell() {
    if (work.cell === "5x8") [work.display, work.displayAside] = [work.displayAside ?? work.display, undefined];
    else if (!work.display.endsWith("x1")) [work.display, work.displayAside] = ["20x1", work.display];
}

/** @param {Mask[]} masks */
function startText(masks) {
    const variants = lcdfont(["masks"]).text.match(/(?<=^ {2})\S+-2\d\d(?= +(00-|none))/gm) ?? [];
    offer("mask", [...masks.map(({ name, script }) => [name, `${name}: ${script}`]), ...variants.map((name) => [name])]);
    offer("display", ["8x1", "16x1", "20x1", "8x2", "16x2", "20x2", "24x2", "40x2", "16x4", "20x4", "40x4"].map((size) => [size]));
    offer("cell", [["5x8"], ["5x11"]]);
    offer("colour", [["green"], ["blue"]]);
    for (const name of SETTINGS) {
        byId(name).onchange = () => change(() => {
            work[name] = byId(name).value;
            if (name === "display") work.displayAside = undefined;
            if (name === "cell") fitDisplayToCell();
        });
    }
    for (const name of SWITCHES) byId(name).onchange = () => change(() => (work[name] = byId(name).checked));
    let isTyping = false;
    byId("text").onblur = () => (isTyping = false);
    byId("text").oninput = () => {
        change(() => (work.text = byId("text").value), !isTyping);
        isTyping = true;
    };
    byId("insert").onclick = insertDrawing;
}
