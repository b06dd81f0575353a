// Take it away: any output of the command, and the command line that makes it.

/** @type {Record<string, {label: string, job: () => Job, formats?: string[]}>} */
const SUBJECTS = {
    text: { label: "The text", job: () => textJob("encode") },
    catalogue: { label: "The catalogue", job: () => catalogueJob("header"), formats: ["arduino", "c"] },
    glyphs: { label: "All drawings", job: () => drawingJob("png2cgram", work.drawings) },
    picture: { label: "This, as a picture", job: () => drawingJob("png2screen", [chosen()]) },
    font: { label: "This, as a font", job: () => ({ ...drawingJob("convert", [chosen()]), words: ["convert", ...cellOption(), "--scale", "1", "--gap", "0", `${chosen().name}.pbm`] }) },
    mask: { label: "The mask", job: () => ({ words: ["convert", work.mask], files: new Map() }) },
};

/** @type {Record<string, string[]>} A label and a file's ending, where they are not the format's name. */
const FORMATS = {
    arduino: ["Arduino sketch", "ino"], bare: ["C arrays alone", "h"], c: ["C header, with loaders", "h"],
    python: ["Python", "py"], rust: ["Rust", "rs"],
    esphome: ["ESPHome", "yaml"], zephyr: ["Zephyr header", "h"], text: ["text", "txt"],
};

/** @type {(command: string) => string[]} */
function formatsOf(command) {
    const formats = /the default first: (.*)/.exec(lcdfont([command, "--help"]).text)?.[1].split(" ") ?? [];
    // "bare" is the page's name for -f c --bare.
    if (formats.includes("c")) formats.splice(formats.indexOf("c"), 0, "bare");
    return formats;
}

function offerFormats() {
    const subject = SUBJECTS[byId("subject").value];
    const formats = subject.formats ?? formatsOf(subject.job().words[0]);
    const wanted = byId("format").value || "arduino";
    offer("format", formats.map((format) => [format, FORMATS[format]?.[0] ?? format]));
    if (formats.includes(wanted)) byId("format").value = wanted;
}

/** What the output was last made from. A large catalogue is too slow to convert at each stroke. */
let takenFrom = "";

function renderOutput() {
    const [subject, format] = [byId("subject").value, byId("format").value];
    // A canvas's header takes its prefix from its name, and the sketch's is ui.
    const name = `${subject === "catalogue" ? "ui" : `lcd_${subject}`}.${FORMATS[format]?.[1] ?? format}`;
    const { words: start, files } = SUBJECTS[subject].job();
    const words = [...start, ...(format === "bare" ? ["-f", "c", "--bare"] : ["-f", format]), "-o", name];
    const from = JSON.stringify([words, subject === "catalogue" ? work.files : work]);
    if (from === takenFrom) return;
    takenFrom = from;
    const { ok, bytes, text, diagnostics } = lcdfont(words, files);
    const isText = !["png", "bin", "bin8", "cgram", "charlcd"].includes(format);
    const shown = format === "png" ? showPng(make("img", { alt: "The output" }), bytes) : isText ? text : Array.from(bytes, hex).join(" ");
    byId("output").replaceChildren(ok ? shown : "There is nothing to take until that is mended.");
    showProblems("take-problems", diagnostics, subject === "catalogue");
    byId("command").textContent = commandLine(words);
    byId("copy").disabled = !ok || !isText;
    byId("download").disabled = !ok;
    byId("copy").onclick = () => copy(text, name);
    byId("download").onclick = () => download(name, bytes);
    byId("copy-command").onclick = () => copy(commandLine(words), "the command");
    byId("inputs").replaceChildren(...[...files].map(([file, content]) => make("button", { onclick: () => download(file, content) }, `Download ${file}`)));
}

/** @param {string} subject */
function chooseSubject(subject) {
    byId("subject").value = subject;
    offerFormats();
    renderOutput();
}

function startOutput() {
    offer("subject", Object.entries(SUBJECTS).map(([value, { label }]) => [value, label]));
    offerFormats();
    byId("format").onchange = renderOutput;
    byId("subject").onchange = () => chooseSubject(byId("subject").value);
}
