// Starts the engine, and joins the parts of the page.

/** @type {Mask[]} */
let masks = [];

function render() {
    renderText();
    renderDrawing();
    renderCatalogue();
    renderOutput();
    renderFinder(masks);
    byId("undo").disabled = undos.length === 0;
    byId("redo").disabled = redos.length === 0;
}

function startKeeping() {
    byId("undo").onclick = () => travel(undos, redos);
    byId("redo").onclick = () => travel(redos, undos);
    byId("share").onclick = () => copy(link(), "the link");
    const endOffer = () => {
        if (!byId("restore").hidden) store(STORED_EARLIER, "");
        byId("notice").hidden = true;
    };
    byId("dismiss").onclick = endOffer;
    byId("restore").onclick = () => {
        change(() => loadStored(STORED_EARLIER));
        endOffer();
    };
    addEventListener("hashchange", openLink);
    addEventListener("storage", (event) => event.key === STORED && takeUpStored());
    // A page that Back returns to has missed those events.
    addEventListener("pageshow", (event) => event.persisted && takeUpStored());
    addEventListener("keydown", (event) => {
        const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : "";
        // A field of text has its own undo.
        if ((key !== "z" && key !== "y") || document.activeElement?.matches("textarea, input")) return;
        event.preventDefault();
        byId(key === "y" || event.shiftKey ? "redo" : "undo").click();
    });
}

async function start() {
    const packed = new Blob([fromBase64(byId("engine").textContent ?? "").slice()]);
    const unpacked = new Response(packed.stream().pipeThrough(new DecompressionStream("gzip")));
    engine = await startEngine(new Uint8Array(await unpacked.arrayBuffer()));
    masks = JSON.parse(lcdfont(["masks", "-f", "json"]).text);
    startText(masks);
    startDrawing(masks);
    startCatalogue();
    startKeeping();
    addDrawing("bell", [JSON.parse(lcdfont(["encode", "--cgram", "-f", "json", "-t", "🔔"]).text)[0].cgram[0].rows]);
    chosen().marks = [MARKS[0]];
    loadStored(STORED);
    startOutput();
    byId("finder").addEventListener("toggle", () => renderFinder(masks));
    render();
    offerEarlierWork();
    openLink();
    document.body.dataset.ready = "true";
}

start().catch((error) => tell(`The engine did not start (${error}). The page needs a browser of 2023 or later.`));
