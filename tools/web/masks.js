// Find your mask: the probe, how each mask shows it, and the chosen mask's table.

/** @typedef {{name: string, script: string, evidence: string, "evidence-detail": string, "other-names": string[]}} Mask */

/** @type {(code: number) => string} */
const hex = (code) => code.toString(16).toUpperCase().padStart(2, "0");

/** @type {(mask: string, code: number) => Glyph | undefined} */
const glyphAt = (mask, code) => builtIn(mask).find((glyph) => glyph.code === code);

/** @type {(mask: string, code: number) => number[]} */
const rowsAt = (mask, code) => glyphAt(mask, code)?.rows.slice(0, 8) ?? new Array(8).fill(0);

/** @param {Mask[]} masks */
function offerCandidates(masks) {
    const probe = lcdfont(["identify", "-f", "hex"]).text.trim().split(" ");
    const sketch = lcdfont(["encode", "-f", "arduino", "-t", probe.map((code) => `\\x{${code}}`).join("")]).text;
    byId("probe").textContent = /lcd\.print.*/.exec(lcdfont(["identify"]).text)?.[0] ?? "";
    byId("copy-probe").onclick = () => copy(sketch, "the sketch");
    byId("candidates").replaceChildren(...masks.map(({ name }) =>
        tile(probe.map((code) => rowsAt(name, parseInt(code, 16))), name, () => change(() => (work.mask = name)))));
}

/** @param {Mask[]} masks */
function renderFinder(masks) {
    const finder = byId("finder");
    if (!finder.hasAttribute("open") || finder.dataset.mask === work.mask) return;
    if (!finder.dataset.mask) offerCandidates(masks);
    finder.dataset.mask = work.mask;
    const mask = masks.find(({ name }) => work.mask.startsWith(name)) ??
        masks.find((each) => each["other-names"].some((name) => work.mask.startsWith(name.toLowerCase()))) ?? masks[0];
    for (const button of byId("candidates").children) button.ariaPressed = `${button.textContent === mask.name}`;
    byId("table-title").textContent = `The table of ${work.mask}. Click a glyph to type it.`;
    byId("evidence").textContent = `Evidence: ${mask.evidence}. ${mask["evidence-detail"]}`;
    byId("table").replaceChildren(...Array.from({ length: 256 }, (_, code) => {
        const glyph = glyphAt(work.mask, code);
        const spelled = glyph?.characters[0] ?? `\\x{${hex(code)}}`;
        const button = tile([rowsAt(work.mask, code)], hex(code), () => change(() => (work.text += spelled)));
        return Object.assign(button, { title: spelled, ariaLabel: `Code ${hex(code)}: ${spelled}`, disabled: !glyph });
    }));
}
