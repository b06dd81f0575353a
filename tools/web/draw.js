// Draw: the board of dots, the list of drawings, and the ways to start one.

/** @type {(command: string, drawings: Drawing[]) => Job} */
function drawingJob(command, drawings) {
    const files = new Map(drawings.map(({ name, cells, columns }) => [`${name}.pbm`, imageOf(cells, columns)]));
    return { words: [command, "-m", work.mask, ...cellOption(), "--scale", "1", "--gap", "0", ...files.keys()], files };
}

/** @type {(index: number) => {cell: number[], x: number, y: number, across: number, down: number}} */
function dotAt(index) {
    const { cells, columns } = chosen();
    const [across, down] = [index % (5 * columns), Math.floor(index / (5 * columns))];
    return { cell: cells[Math.floor(down / cellRows()) * columns + Math.floor(across / 5)], x: across % 5, y: down % cellRows(), across, down };
}

function buildBoard() {
    const { columns, rows } = chosen();
    const board = byId("dots");
    board.style.gridTemplateColumns = `repeat(${5 * columns}, auto)`;
    board.style.setProperty("--dot", `${Math.max(2.1 - 0.3 * Math.max(columns, 2 * rows - 1), 0.8)}rem`);
    board.replaceChildren(...Array.from({ length: 5 * columns * rows * cellRows() }, (_, i) => {
        const { x, y, across, down } = dotAt(i);
        const className = `${x === 0 && across > 0 ? "after-cell" : ""} ${y === 0 && down > 0 ? "under-cell" : ""}`;
        return make("button", { className, value: `${i}`, tabIndex: i === 0 ? 0 : -1, ariaLabel: `Row ${down + 1}, column ${across + 1}` });
    }));
}

function renderDrawing() {
    const drawing = chosen();
    const board = byId("dots");
    const shape = `${drawing.columns} ${drawing.rows} ${work.cell}`;
    if (board.dataset.shape !== shape) buildBoard();
    board.dataset.shape = shape;
    [...board.children].forEach((dot, i) => {
        const { cell, x, y } = dotAt(i);
        dot.ariaPressed = `${isLit(cell[y], x)}`;
    });
    byId("name").value = drawing.name;
    byId("columns").value = `${drawing.columns}`;
    byId("rows").value = `${drawing.rows}`;
    const hadFocus = byId("drawings").contains(document.activeElement);
    const tiles = work.drawings.map(({ name, cells, columns, marks }, i) => {
        const button = tile(cells.slice(0, columns).map((cell) => cell.slice(0, cellRows())), `${name} ${marks[0]}`, () => change(() => (work.chosen = i), false));
        return Object.assign(button, { ariaPressed: `${i === work.chosen}` });
    });
    byId("drawings").replaceChildren(...tiles);
    if (hadFocus) tiles[work.chosen].focus();

    const { words, files } = drawingJob("png2screen", [drawing]);
    const planned = lcdfont([...words, "-f", "json"], files);
    const reason = /error: ([^;\n]*)/.exec(planned.diagnostics)?.[1] ?? "";
    byId("needs").textContent = planned.ok ? `It needs ${slotCount(fullestBank(JSON.parse(planned.text).screens).length)}.` : reason;
}

/** @type {(index: number, lit: boolean, isStep: boolean) => void} */
function setDot(index, lit, isStep) {
    const { cell, x, y } = dotAt(index);
    if (isLit(cell[y], x) !== lit) change(() => (cell[y] ^= 16 >> x), isStep);
}

function startBoard() {
    const board = byId("dots");
    /** @type {(target: EventTarget | null) => HTMLButtonElement | null} */
    const dotOf = (target) => (target instanceof HTMLButtonElement && target.parentElement === board ? target : null);
    /** @type {boolean | null} what the stroke under way makes of a dot */
    let ink = null;
    board.onpointerdown = (event) => {
        const dot = dotOf(event.target);
        ink = dot && dot.ariaPressed !== "true";
        if (dot) setDot(Number(dot.value), Boolean(ink), true);
    };
    board.onpointermove = (event) => {
        const dot = dotOf(document.elementFromPoint(event.clientX, event.clientY));
        if (dot && ink !== null && event.buttons) setDot(Number(dot.value), ink, false);
    };
    for (const end of ["pointerup", "pointercancel"]) addEventListener(end, () => (ink = null));
    // A click with no pointer is the keyboard's, or a screen reader's.
    board.onclick = (event) => {
        const dot = dotOf(event.target);
        if (dot && event.detail === 0) setDot(Number(dot.value), dot.ariaPressed !== "true", true);
    };
    board.onkeydown = (event) => {
        const width = 5 * chosen().columns;
        const step = new Map([["ArrowLeft", -1], ["ArrowRight", 1], ["ArrowUp", -width], ["ArrowDown", width]]).get(event.key);
        if (!step) return;
        event.preventDefault();
        dotOf(board.children[Number(dotOf(event.target)?.value) + step])?.focus();
    };
    board.addEventListener("focusin", (event) => {
        for (const dot of board.querySelectorAll("button")) dot.tabIndex = dot === event.target ? 0 : -1;
    });
}

function resize() {
    const drawing = chosen();
    const [columns, rows] = ["columns", "rows"].map((id) => Math.min(Math.max(Math.round(Number(byId(id).value)) || 1, 1), Number(byId(id).max)));
    const sources = Array.from({ length: columns * rows }, (_, i) => (i % columns < drawing.columns ? Math.floor(i / columns) * drawing.columns + (i % columns) : -1));
    const cells = sources.map((i) => drawing.cells[i] ?? new Array(TALL).fill(0));
    change(() => Object.assign(drawing, { columns, rows, cells, marks: sources.map((i) => drawing.marks[i] ?? "") }));
}

/** @type {(drawings: {name: string, glyphs: number[][], columns: number}[]) => boolean} */
function addDrawings(drawings) {
    if (work.drawings.length + drawings.length > MOST_DRAWINGS) {
        tell(`The page holds ${MOST_DRAWINGS} drawings; delete some, or bring fewer.`);
    } else if (drawings.some(({ glyphs, columns }) => columns > MOST_COLUMNS || glyphs.length > columns * MOST_ROWS)) {
        tell(`The board has up to ${MOST_COLUMNS} by ${MOST_ROWS} cells; crop the image.`);
    } else {
        change(() => drawings.forEach(({ name, glyphs, columns }) => addDrawing(name, glyphs, columns)));
        return true;
    }
    return false;
}

/**
 * As one picture if the engine takes it for an image, else as a drawing for each glyph.
 * @type {(name: string, bytes: Uint8Array, reword: (diagnostics: string) => string) => void}
 */
function bring(name, bytes, reword) {
    const files = new Map([[name, bytes]]);
    const image = lcdfont(["png2cgram", "-f", "json", ...cellOption(), "--", name], files);
    const result = image.diagnostics.includes("not an image") ? lcdfont(["convert", "--", name], files) : image;
    if (!result.ok) return tell(`${reword(result.diagnostics)}Your work is as it was.`);
    const stem = name.replace(/^\.\/|\.\w*$/g, "");
    const found = result === image
        ? [{ ...JSON.parse(image.text).images[0], name: stem }]
        : glyphsIn(result.text).map((glyph) => ({ name: glyph.name || stem, glyphs: [glyph.rows], columns: 1 }));
    const hidden = found.some(({ glyphs }) => glyphs[0].slice(cellRows()).some(Boolean)) ? "Choose the cell 5x11 to see all their rows." : "";
    if (addDrawings(found)) tell(`Read ${found.length} drawing${found.length === 1 ? "" : "s"}.\n${reword(result.diagnostics)}${hidden}`);
}

/** @type {(file: File | undefined) => Promise<void>} */
async function bringFile(file) {
    if (!file) return;
    try {
        bring(`./${file.name}`, new Uint8Array(await file.arrayBuffer()), (diagnostics) => diagnostics);
    } catch {
        tell(`${file.name} could not be read. Your work is as it was.`);
    }
}

/**
 * The engine speaks of a file and of options, and the box has neither.
 * @type {(diagnostics: string) => string}
 */
const aboutPasted = (diagnostics) => diagnostics
    .replace(/^.*error: .*(found no glyphs|is no font|--from).*$/gm, "No glyph was found in the box. Paste a number from 0 to 31 for each row, such as 4, 14, 14, 14, 31, 0, 4, 0.")
    .replace(/^\.\/glyph(?::(\d+))?(?::\d+)?: \w+: /gm, (_, line) => (line ? `Line ${line}: ` : "In the box: "));

function bringPasted() {
    const text = byId("pasted").value;
    // People paste the rows alone as often as the whole declaration.
    const rows = text.trim().replace(/^[{[(]|[}\])];?$/g, "");
    bring("./glyph", utf8(/[=:[]/.test(rows.replace(/\/\/.*|\/\*[^]*?\*\//g, "")) ? text : `byte glyph[] = {${rows}\n};`), aboutPasted);
}

function renderStock() {
    const wanted = byId("stock-filter").value;
    const glyphs = builtIn(byId("stock-font").value).filter(({ characters }) => !wanted || characters.some((character) => wanted.includes(character)));
    // The extra font's icons are at its end, and are what people come for.
    if (byId("stock-font").value === "extra") glyphs.reverse();
    byId("stock").replaceChildren(...glyphs.map(({ characters, code, rows }) =>
        tile([rows.slice(0, cellRows())], (characters[0] ?? hex(code)).trim() || "space", () => addDrawings([{ name: characters[0] ?? "", glyphs: [rows], columns: 1 }]))));
}

/** @param {Mask[]} masks */
function startDrawing(masks) {
    /** @type {(edit: (row: number) => number) => void} */
    const changeRows = (edit) => change(() => (chosen().cells = chosen().cells.map((cell) => cell.map((row, y) => (y < cellRows() ? edit(row) : row)))));
    startBoard();
    byId("add").onclick = () => addDrawings([{ name: "", glyphs: [[]], columns: 1 }]);
    byId("invert").onclick = () => changeRows((row) => row ^ 31);
    byId("clear").onclick = () => changeRows(() => 0);
    byId("delete").onclick = () => change(() => {
        work.drawings.splice(work.chosen, 1);
        work.chosen = Math.max(work.chosen - 1, 0);
        if (work.drawings.length === 0) addDrawing("", [[]]);
    });
    byId("name").onchange = () => change(() => (chosen().name = freeName(byId("name").value, chosen())));
    byId("columns").onchange = byId("rows").onchange = resize;

    offer("stock-font", [["extra", "Icons and extra letters"], ...masks.map(({ name }) => [name])]);
    byId("stock").closest("details")?.addEventListener("toggle", renderStock);
    byId("stock-font").onchange = byId("stock-filter").oninput = renderStock;
    byId("read").onclick = bringPasted;
    byId("file").onchange = () => bringFile(byId("file").files?.[0]).then(() => (byId("file").value = ""));
    addEventListener("dragover", (event) => event.preventDefault());
    addEventListener("drop", (event) => {
        if (event.dataTransfer?.files.length) event.preventDefault();
        bringFile(event.dataTransfer?.files[0]);
    });
}
