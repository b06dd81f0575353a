// page.js INDEX.HTML: uses the page as people would. It leaves two sketches, their command lines and
// their inputs in the current folder.
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { after, test } = require("node:test");
const { download, launch, tap, visit } = require("./browser.js");

const browser = launch();
after(async () => (await browser).close());

const BELL = "04 0E 0E 0E 1F 00 04 00";
const FLAG = "1F 11 1D 10 10 10 18 01";

function onPage(name, use, options = {}) {
    test(name, async () => {
        const context = await (await browser).newContext({ offline: true, permissions: ["clipboard-read", "clipboard-write"], ...options });
        const page = await context.newPage();
        const trouble = [];
        page.setDefaultTimeout(10000);
        page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || trouble.push(request.url()));
        page.on("pageerror", (error) => trouble.push(error.message));
        page.on("console", (message) => trouble.push(message.text()));
        await visit(page);
        await use(page);
        assert.deepEqual(trouble, []);
        await context.close();
    });
}

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const dot = (page, row, column) => page.getByLabel(`Row ${row}, column ${column}`, { exact: true });
const textOf = (page) => page.getByRole("textbox", { name: "Text", exact: true });

async function glyphs(page) {
    await page.selectOption("#subject", "glyphs");
    await page.selectOption("#format", "hex");
    return (await page.textContent("#output")).trim().split("\n");
}

async function save(page, name) {
    await download(page, () => press(page, name));
}

async function assertPicture(page, imageId, expected) {
    const same = await page.evaluate(async ([id, png]) => {
        const images = [document.getElementById(id), Object.assign(new Image(), { src: `data:image/png;base64,${png}` })];
        const pixels = await Promise.all(images.map(async (image) => {
            await image.decode();
            const pen = new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext("2d");
            pen.drawImage(image, 0, 0);
            return pen.getImageData(0, 0, image.naturalWidth, image.naturalHeight).data.join();
        }));
        return pixels[0] === pixels[1];
    }, [imageId, expected.toString("base64")]);
    assert.ok(same);
}

onPage("drawing by mouse and keyboard, with undo", async (page) => {
    await press(page, "Clear");
    await dot(page, 1, 1).hover();
    await page.mouse.down();
    for (const column of [2, 3]) await dot(page, 1, column).hover();
    await page.mouse.up();
    await dot(page, 1, 1).focus();
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Space");
    assert.deepEqual(await glyphs(page), ["1C 10 00 00 00 00 00 00"]);
    assert.equal(await page.textContent("#needs"), "It needs 1 CGRAM slot.");
    await press(page, "Undo");
    await press(page, "Undo");
    assert.deepEqual(await glyphs(page), ["00 00 00 00 00 00 00 00"]);
    await press(page, "Redo");
    await page.selectOption("#cell", "5x11");
    await page.fill("#columns", "2");
    await page.keyboard.press("Tab");
    await dot(page, 11, 10).click();
    assert.deepEqual(await glyphs(page), [`1C${" 00".repeat(10)}`, `${"00 ".repeat(10)}01`]);
});

onPage("on a phone: touch, nothing off the side, and a name for every control", async (page) => {
    await press(page, "Clear");
    await tap(dot(page, 8, 5));
    assert.deepEqual(await glyphs(page), ["00 00 00 00 00 00 00 01"]);
    for (const summary of await page.locator("summary").all()) await summary.click();
    await page.waitForSelector("#table button");
    // Firefox's scroll bar takes some of the width.
    assert.deepEqual(await page.evaluate(() => [innerWidth, document.documentElement.scrollWidth - document.documentElement.clientWidth]), [360, 0]);
    const unnamed = await page.$$eval("button, input, select, textarea", (all) =>
        all.filter((control) => !control.labels.length && !control.ariaLabel && !control.textContent.trim()).map((control) => control.outerHTML));
    assert.deepEqual(unnamed, []);
}, { viewport: { width: 360, height: 740 }, hasTouch: true, colorScheme: "dark" });

onPage("an image, an array and a ROM glyph become drawings, and a bad file loses nothing", async (page) => {
    await press(page, "Delete");
    await page.getByText("Start from an image").click();
    await page.setInputFiles("#file", "flag.png");
    await page.getByText("Read 1 drawing.").waitFor();
    for (const array of ["0x04, 0x0E, 0x0E, 0x0E,\n0x1F, 0, 4, 0", "bell = bytearray([4, 14, 14, 14, 31, 0, 4, 0])"]) {
        await page.fill("#pasted", array);
        await press(page, "Read the array");
    }
    await page.setInputFiles("#file", { name: "<img src=x>.png", mimeType: "image/png", buffer: fs.readFileSync("flag.png").subarray(0, 60) });
    await page.getByText("<img src=x>.png: error: the image is truncated").waitFor();
    await press(page, "Dismiss");
    await page.getByText("Start from a ROM glyph").click();
    await page.selectOption("#stock-font", "ks0066-f00");
    await page.locator("#stock").getByRole("button", { name: "T", exact: true }).click();
    assert.deepEqual((await glyphs(page)).slice(1), [FLAG, BELL, BELL, BELL, "1F 04 04 04 04 04 04 00"]);
});

onPage("the glass is the command's, and a diagnostic has its way out", async (page) => {
    await page.uncheck("#cgram");
    await textOf(page).fill("<b>Öl</b>");
    assert.match(await page.textContent("#text-problems"), /Line 1, column 4: 'Ö'/);
    await page.locator("#text-problems").getByRole("button", { name: "Turn on --cgram" }).click();
    assert.equal(await page.textContent("#slots"), "1 CGRAM slot in use");
    const expected = execFileSync("lcdfont", ["preview", "--cgram", "--display", "16x2", "-t", "<b>Öl</b>", "-f", "png"]);
    await assertPicture(page, "glass", expected);
    assert.equal(await page.locator("b").count(), 0);
});

onPage("the page offers the Arabic mask and the SSD1311's", async (page) => {
    await page.getByText("Find your mask").click();
    for (const name of ["ks0073", "ssd1311-b", "ssd1311-c", "aip31066-w1"]) {
        await press(page, name);
        assert.equal(await page.inputValue("#mask"), name);
    }
    await textOf(page).fill("مرحبا");
    await page.selectOption("#format", "hex");
    assert.equal(await page.textContent("#output"), "D7 ED C1 EA BD\n");
    await page.selectOption("#mask", "ssd1311-a-240");
    assert.match(await page.textContent("#evidence"), /SSD1311's ROM A is identical/);
});

onPage("clicking the probe's picture chooses the mask", async (page) => {
    await page.getByText("Find your mask").click();
    await press(page, "us2066-a");
    assert.equal(await page.inputValue("#mask"), "us2066-a");
    await textOf(page).fill("");
    await page.getByLabel("Code A2: $").click();
    await page.selectOption("#format", "hex");
    assert.equal(await page.textContent("#output"), "A2\n");
});

onPage("work survives a reload, a link, and a bad link", async (page) => {
    await textOf(page).fill("shared </script> ①");
    await press(page, "Copy a link to this work");
    const link = new URL(await page.evaluate(() => navigator.clipboard.readText())).hash;
    await textOf(page).fill("mine");
    const wrongMask = Buffer.from(Buffer.from(link.slice(1), "base64").toString().replace("ks0066-f00", "--help")).toString("base64");
    for (const bad of [link.slice(0, 90), "#%", `#${wrongMask}`]) {
        await page.goto("about:blank");
        await visit(page, bad);
        assert.match(await page.textContent("#notice-text"), /damaged/);
        assert.equal(await textOf(page).inputValue(), "mine");
    }
    await page.goto("about:blank");
    await visit(page, link);
    assert.equal(await textOf(page).inputValue(), "shared </script> ①");
    await page.reload();
    await press(page, "Bring my earlier work back");
    assert.equal(await textOf(page).inputValue(), "mine");
});

const released = require("../release/0.2/written/page.json");

/** The page shows all that the release's did for the same work. */
async function assertShows(page, { cgram, capitals, approx, glyphs: drawn, codes, ...fields }) {
    for (const [id, value] of Object.entries(fields)) assert.equal(await page.inputValue(`#${id}`), value);
    for (const [id, value] of Object.entries({ cgram, capitals, approx })) assert.equal(await page.isChecked(`#${id}`), value);
    assert.deepEqual(await glyphs(page), drawn);
    await page.selectOption("#subject", "text");
    await page.selectOption("#format", "hex");
    assert.deepEqual((await page.textContent("#output")).trim().split("\n"), codes);
}

async function reopenWith(page, storage) {
    await page.evaluate((items) => {
        localStorage.clear();
        Object.assign(localStorage, items);
    }, storage);
    await page.goto("about:blank");
    await visit(page);
}

onPage("work that release 0.2 saved opens, and so does what it put aside", async (page) => {
    await reopenWith(page, released.storage);
    await assertShows(page, released.shown.own);
    await reopenWith(page, released.storageAfterLink);
    await assertShows(page, released.shown.linked);
    await press(page, "Bring my earlier work back");
    await assertShows(page, released.shown.own);
});

onPage("a link from release 0.2 opens, whatever was chosen in it", async (page) => {
    await page.goto("about:blank");
    await visit(page, released.link);
    await assertShows(page, released.shown.linked);
    await page.selectOption("#cell", "5x8");
    assert.equal(await page.inputValue("#display"), "20x4");
    // Work with a choice that is no longer offered would be refused.
    for (const [id, values] of Object.entries(released.offered)) {
        const offered = await page.$$eval(`#${id} option`, (options) => options.map((option) => option.value));
        assert.deepEqual(values.filter((value) => !offered.includes(value)), []);
    }
});

onPage("a second tab takes up newer work, and does not save it back", async (page) => {
    const other = await page.context().newPage();
    await visit(other);
    await page.evaluate(() => addEventListener("storage", () => (document.body.dataset.saves = `${document.body.dataset.saves ?? ""}.`)));
    await press(page, "Clear");
    await dot(page, 1, 1).click();
    await dot(other, 1, 1).and(other.locator("[aria-pressed=true]")).waitFor();
    await other.selectOption("#colour", "blue");
    await page.waitForSelector("html[data-colour=blue]");
    assert.equal(await page.getAttribute("body", "data-saves"), ".");
    await page.reload();
    await page.waitForSelector("body[data-ready]");
    assert.deepEqual(await glyphs(page), ["10 00 00 00 00 00 00 00"]);
});

onPage("the display that was chosen comes back with the cell 5x8", async (page) => {
    await page.selectOption("#display", "20x4");
    await page.selectOption("#cell", "5x11");
    assert.equal(await page.inputValue("#display"), "20x1");
    await page.reload();
    await page.waitForSelector("body[data-ready]");
    await page.selectOption("#cell", "5x8");
    assert.equal(await page.inputValue("#display"), "20x4");
    await page.selectOption("#cell", "5x11");
    await page.selectOption("#display", "16x1");
    await page.selectOption("#cell", "5x8");
    assert.equal(await page.inputValue("#display"), "16x1");
});

onPage("pasted text with no glyph is refused in the page's terms", async (page) => {
    await page.getByText("Start from an image").click();
    for (const text of ["", "hello", "x = 5", "byte g[] = {99, 1, 1, 1, 1, 1, 1, 1};"]) {
        await page.fill("#pasted", text);
        await press(page, "Read the array");
        assert.match(await page.textContent("#notice-text"), /No glyph was found in the box/);
        assert.doesNotMatch(await page.textContent("#notice-text"), /\.\/glyph|--from/);
        await press(page, "Dismiss");
    }
});

const file = (name, text, encoding) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text, encoding) });
const po = (language, text) => `msgid ""\nmsgstr "Language: ${language}\\nContent-Type: text/plain; charset=ISO-8859-1\\n"\n\nmsgid "Oil"\nmsgstr "${text}"\n`;

async function bring(page, id, files) {
    await page.setInputFiles(id, files);
    await page.waitForFunction((input) => !document.querySelector(input).value, id);
}

onPage("a catalogue is shown in each language, kept with the work, and gives a sketch", async (page) => {
    const texts = [file("de.po", po("de", "Öl <b>"), "latin1"), file("fr.po", po("fr", "Huile à"), "latin1"), file("all.cat", "BELL = {glyphs.h:bell}\n")];
    const art = file("glyphs.h", "byte bell[8] = {4, 14, 14, 14, 31, 0, 4, 0};");
    for (const { name, buffer } of [...texts, art]) fs.writeFileSync(name, buffer);
    const expected = execFileSync("lcdfont", ["preview", "--canvas", "--display", "16x2", "de.po", "fr.po", "all.cat", "-f", "png"]);
    await bring(page, "#catalogue-files", texts);
    assert.match(await page.textContent("#catalogue-problems"), /glyphs.h: cannot read it/);
    assert.ok(await page.isHidden("#messages"));
    await bring(page, "#art-files", [art]);
    await assertPicture(page, "messages", expected);

    await bring(page, "#catalogue-files", [file("big.csv", "x".repeat(500001))]);
    assert.match(await page.textContent("#notice-text"), /500 kB/);
    await press(page, "Remove fr.po");
    assert.doesNotMatch(await page.textContent("#output"), /UI_LANGUAGE_FR/);
    await press(page, "Undo");
    await press(page, "Copy a link to this work");
    const link = new URL(await page.evaluate(() => navigator.clipboard.readText())).hash;
    await page.goto("about:blank");
    await visit(page);
    await assertPicture(page, "messages", expected);
    await reopenWith(page, {});
    assert.ok(await page.isHidden("#messages"));
    await page.goto("about:blank");
    await visit(page, link);
    await assertPicture(page, "messages", expected);

    await page.selectOption("#subject", "catalogue");
    await save(page, "Download");
    fs.writeFileSync("canvas_command.txt", await page.textContent("#command"));
});

onPage("a table and JSON files are catalogues too", async (page) => {
    for (const files of [[file("t.csv", "\ufeffkey;en;cs\nA;Hot;Žár\n", "utf16le")], [file("en.json", '{"a": "Hot"}'), file("cs.json", '{"a": "Žár"}')]]) {
        await reopenWith(page, {});
        await bring(page, "#catalogue-files", files);
        assert.ok(await page.isVisible("#messages-stage"));
        assert.match(await page.textContent("#output"), /UI_LANGUAGE_EN 0\n#define UI_LANGUAGE_CS 1[^]*showMessage\(UI_A_ID\)/);
    }
});

onPage("every format has an output, and the sketch can be taken away", async (page) => {
    const values = (id) => page.$$eval(`${id} option`, (options) => options.map((option) => option.value));
    await textOf(page).fill("21°C");
    for (const subject of await values("#subject")) {
        await page.selectOption("#subject", subject);
        for (const format of await values("#format")) {
            await page.selectOption("#format", format);
            assert.equal(await page.isEnabled("#download"), subject !== "mask" || format !== "cgram", `${subject} as ${format}`);
        }
    }
    fs.writeFileSync("text.txt", "① it's \"Öl\" */\n$HOME 5% \\");
    await textOf(page).fill(fs.readFileSync("text.txt", "utf8"));
    await page.selectOption("#subject", "glyphs");
    assert.deepEqual((await values("#format")).slice(0, 2), ["bare", "c"]);
    await page.selectOption("#format", "bare");
    assert.match(await page.textContent("#output"), /--bare[^]*memcpy_P/);
    await page.selectOption("#subject", "text");
    await page.selectOption("#format", "arduino");
    await save(page, "Download");
    await save(page, "Download bell.pbm");
    fs.writeFileSync("command.txt", await page.textContent("#command"));
});
