// bench_page.js INDEX.HTML: how soon the page is usable, and how soon a keystroke is on the glass.
const { launch, visit } = require("./browser.js");

const median = (times) => times.sort((a, b) => a - b)[times.length >> 1];

async function typeOnce(letter) {
    const [text, glass] = ["text", "glass"].map((id) => document.getElementById(id));
    const start = performance.now();
    text.value = `① Grüße, 21°C\nПривет ${letter}\nThe third row\nand the fourth`;
    text.dispatchEvent(new Event("input"));
    await glass.decode();
    await new Promise(requestAnimationFrame);
    return performance.now() - start;
}

launch().then(async (browser) => {
    const [openings, keystrokes] = [[], []];
    for (let run = 0; run < 7; run++) {
        const page = await browser.newPage();
        await visit(page);
        openings.push(await page.evaluate(() => performance.now()));
        await page.selectOption("#display", "20x4");
        for (const letter of "abcdefghij") keystrokes.push(await page.evaluate(typeOnce, letter));
        await page.close();
    }
    await browser.close();
    console.log(`usable after ${median(openings).toFixed(0)} ms (bar 1000); a keystroke takes ${median(keystrokes).toFixed(0)} ms (bar 50)`);
    process.exitCode = Number(median(openings) > 1000 || median(keystrokes) > 50);
});
