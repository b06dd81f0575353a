// Opens the page from the disk in the system's Chromium.
const { chromium } = require("playwright-core");

exports.launch = () => chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });

exports.visit = async (page, ending = "") => {
    await page.goto(`file://${process.argv[2]}${ending}`);
    await page.waitForSelector("body[data-ready]");
};
