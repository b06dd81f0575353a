// Runs a script on MicroPython's WebAssembly port, with the modules of the current folder.
const fs = require("node:fs");

import(require.resolve("@micropython/micropython-webassembly-pyscript/micropython.mjs")).then(async ({ loadMicroPython }) => {
    const python = await loadMicroPython({ stdout: console.log });
    for (const name of fs.readdirSync(".").filter((file) => file.endsWith(".py"))) python.FS.writeFile(name, fs.readFileSync(name));
    python.runPython(fs.readFileSync(process.argv[2], "utf8"));
});
