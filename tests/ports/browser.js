// Opens the page from the disk in the system's Chromium, or with PAGE_BROWSER=firefox in its Firefox.
const fs = require("node:fs");
const { setTimeout: sleep } = require("node:timers/promises");
const { chromium, firefox } = require("playwright-core");

const isFirefox = process.env.PAGE_BROWSER === "firefox";
const DOWNLOADS = `${process.cwd()}/downloads`;

// That channel speaks WebDriver BiDi, and so needs no patched Firefox.
exports.launch = () => isFirefox
    ? firefox.launch({ channel: "moz-firefox", executablePath: process.env.FIREFOX ?? "/usr/bin/firefox-esr", downloadsPath: DOWNLOADS })
    : chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });

exports.visit = async (page, ending = "") => {
    await page.goto(`file://${process.argv[2]}${ending}`);
    await page.waitForSelector("body[data-ready]");
};

// Over BiDi, Playwright's tap does nothing, so the finger is sent through its private session.
exports.tap = async (locator) => {
    if (!isFirefox) return locator.tap();
    await locator.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await locator.boundingBox();
    const session = locator.page()._connection.toImpl(locator.page()).delegate._session;
    const actions = [
        { type: "pointerMove", x: Math.round(x + width / 2), y: Math.round(y + height / 2) },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
    ];
    await session.send("input.performActions", {
        context: session.sessionId,
        actions: [{ type: "pointer", id: "finger", parameters: { pointerType: "touch" }, actions }],
    });
};

// Over BiDi, Playwright does not report a link's download, so the folder is watched.
async function takeFromDownloads() {
    for (let tries = 0; tries < 200; tries++) {
        const names = fs.readdirSync(DOWNLOADS);
        // Until it is whole, there is an empty file and a .part.
        if (names.length === 1 && !names[0].endsWith(".part") && fs.statSync(`${DOWNLOADS}/${names[0]}`, { throwIfNoEntry: false })?.size)
            return fs.renameSync(`${DOWNLOADS}/${names[0]}`, names[0]);
        await sleep(50);
    }
    throw new Error("nothing was downloaded");
}

/** Puts the file that `start` downloads in the current folder, under the name that the page gave it. */
exports.download = async (page, start) => {
    if (isFirefox) return start().then(takeFromDownloads);
    const [file] = await Promise.all([page.waitForEvent("download"), start()]);
    await file.saveAs(file.suggestedFilename());
};
