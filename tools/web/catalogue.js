// Translate: a catalogue's files, and its messages on the glass.

/** @type {(file: KeptFile) => string} Else the command would take it for an option. */
const pathOf = ({ name }) => (name.startsWith("-") ? `./${name}` : name);

const hasCatalogue = () => work.files.some(({ isArt }) => !isArt);

/** @type {(command: string) => Job} */
function catalogueJob(command) {
    const switches = SWITCHES.filter((name) => work[name] && name !== "cgram").map((name) => `--${name}`);
    return {
        words: [command, "--canvas", "-m", work.mask, "--display", work.display, ...cellOption(), ...switches, ...work.files.filter(({ isArt }) => !isArt).map(pathOf)],
        files: new Map(work.files.map((file) => [file.isArt ? file.name : pathOf(file), fromBase64(file.base64)])),
    };
}

/** @type {(list: FileList | null | undefined, isArt: boolean) => Promise<void>} */
async function bringCatalogue(list, isArt) {
    const given = [...(list ?? [])];
    const kept = work.files.filter(({ name }) => !given.some((file) => file.name === name));
    const size = given.reduce((sum, file) => sum + file.size, sizeOf(kept));
    if (given.length === 0) return;
    if (size > MOST_FILE_BYTES || given.length + kept.length > MOST_FILES) {
        return tell(`The page holds ${MOST_FILES} files of ${MOST_FILE_BYTES / 1000} kB in all; for more, use the command. Your work is as it was.`);
    }
    if (new Set(given.map(({ name }) => name)).size < given.length) return tell("Two of these files have one name; name each after its language.");
    try {
        const brought = await Promise.all(given.map(async (file) => ({ name: file.name, isArt, base64: toBase64(new Uint8Array(await file.arrayBuffer())) })));
        const replaced = brought.filter(({ name }) => work.files.some((old) => old.name === name));
        // A new version keeps its place, since the first language is the one that a canvas begins in.
        const updated = work.files.map((old) => replaced.find(({ name }) => name === old.name) ?? old);
        change(() => (work.files = [...updated, ...brought.filter((file) => !replaced.includes(file))]));
        if (replaced.length > 0) tell(`Replaced ${replaced.map(({ name }) => name).join(", ")}. Undo brings the earlier back.`);
        chooseSubject("catalogue");
    } catch {
        tell("A file could not be read. Your work is as it was.");
    }
}

/** What the messages were last drawn from. A large catalogue is too slow to draw at each stroke. */
let drawnFrom = "";

function renderCatalogue() {
    const from = JSON.stringify([work.files, SETTINGS.map((name) => work[name]), SWITCHES.map((name) => work[name])]);
    if (from === drawnFrom) return;
    drawnFrom = from;
    const remove = (/** @type {string} */ name) => change(() => (work.files = work.files.filter((file) => file.name !== name)));
    byId("kept-files").replaceChildren(...work.files.map(({ name }) => make("button", { onclick: () => remove(name) }, `Remove ${name}`)));
    const { words, files } = catalogueJob("preview");
    const picture = hasCatalogue() ? lcdfont([...words, "-f", "png", "--glass", work.colour], files) : undefined;
    if (picture?.ok) showPng(byId("messages"), picture.bytes);
    byId("messages-stage").hidden = byId("messages-legend").hidden = !picture?.ok;
    showProblems("catalogue-problems", picture?.diagnostics ?? "", true);
}

function startCatalogue() {
    for (const id of ["catalogue-files", "art-files"]) {
        byId(id).onchange = () => bringCatalogue(byId(id).files, id === "art-files").then(() => (byId(id).value = ""));
    }
    byId("translate").ondrop = (event) => {
        event.preventDefault();
        event.stopPropagation();
        bringCatalogue(event.dataTransfer?.files, false);
    };
}
