// The lcdfont command on Node.js: the engine, with this machine's files as its host.
const fs = require("node:fs");
const paths = require("node:path");
const isWindows = process.platform === "win32";

/**
 * A pipe that another program has made non-blocking may not be ready.
 * @param {() => number} transfer
 */
function whenReady(transfer) {
    for (;;) {
        try {
            return transfer();
        } catch (error) {
            if (Object(error).code === "EOF") return 0;
            if (Object(error).code !== "EAGAIN") throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
        }
    }
}

/** @param {string} path */
const statusOf = (path) => fs.statSync(path, { bigint: true, throwIfNoEntry: false });

/** @param {string} typed */
const withSlashes = (typed) => (isWindows ? typed.replaceAll("\\", "/") : typed);

/** @param {string} pattern */
function expand(pattern) {
    if (!isWindows) return "";
    const folder = pattern.slice(0, pattern.lastIndexOf("/") + 1);
    const quoted = pattern.slice(folder.length).replace(/[$()+.[\]^{|}]/g, "\\$&");
    const wanted = new RegExp(`^${quoted.replaceAll("?", ".").replaceAll("*", ".*")}$`, "iu");
    const entries = fs.readdirSync(folder || ".", { withFileTypes: true });
    return entries.filter((entry) => !entry.isDirectory() && wanted.test(entry.name)).map((entry) => folder + entry.name).join("\n");
}

/** @param {string} path */
function target(path) {
    const status = statusOf(path);
    if (/^\/dev\/(fd\/|std)/.test(path) || (status && !status.isFile())) return "";
    if (status) fs.accessSync(path, fs.constants.W_OK);
    // Unlike realpath, this also follows a link to a file that does not exist yet.
    while (fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink())
        path = paths.resolve(paths.dirname(path), fs.readlinkSync(path));
    return withSlashes(path);
}

/** @type {Host} */
const machine = {
    path: withSlashes,
    expand,
    exists: (path) => fs.existsSync(path),
    openInput: (path) => (path === "-" ? 0 : fs.openSync(path, "r")),
    read: (descriptor, into) => whenReady(() => fs.readSync(descriptor, into)),
    size: (descriptor) => Math.min(fs.fstatSync(descriptor).size, 2 ** 31 - 1),
    target,
    openDirect: (path) => (path === "" || path === "/dev/stdout" ? 1 : fs.openSync(path, "a")),
    create: (path, replaced) => fs.openSync(path, "wx", Number(statusOf(replaced)?.mode ?? 0o666) & 0o777),
    write(descriptor, bytes) {
        // Node.js's own streams know how to write Unicode to a Windows console.
        if (isWindows && require("node:tty").isatty(descriptor))
            (descriptor === 2 ? process.stderr : process.stdout).write(Buffer.from(bytes));
        else for (let done = 0; done < bytes.length; ) done += whenReady(() => fs.writeSync(descriptor, bytes, done));
    },
    close(descriptor) {
        if (descriptor > 2) fs.closeSync(descriptor);
    },
    rename: fs.renameSync,
    remove: (path) => fs.unlinkSync(path),
    overwrites(output, input) {
        const [written, read] = [statusOf(output), input === "-" ? fs.fstatSync(0, { bigint: true }) : statusOf(input)];
        return Boolean(written?.isFile() && written.dev === read?.dev && written.ino === read.ino);
    },
    sameEntry: (a, b) => paths.relative(a, b) === "",
    isTerminal: () => require("node:tty").isatty(1),
    process: () => process.pid,
};

startEngine(fs.readFileSync(paths.join(__dirname, "module.wasm"))).then((engine) => {
    process.exitCode = engine(process.argv.slice(2), machine);
});
