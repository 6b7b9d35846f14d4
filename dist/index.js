/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 409:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ installation)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(24);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** Found from the running bundle, which is dist/index.js or one folder further down. */
function installation() {
    const here = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(process.argv[1] ?? ''));
    const dist = node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(here, 'driver.jar')) ? here : node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(here);
    const bundle = (name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dist, name, 'index.js');
    return {
        driverJar: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dist, 'driver.jar'),
        action: bundle('action'),
        cli: bundle('cli'),
        folderOf: host => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dist, host),
        cacheClient: bundle('cache'),
        tar: bundle('tar'),
        version: () => JSON.parse(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dist, 'package.json'), 'utf8')).version,
    };
}


/***/ }),

/***/ 498:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ GitHubCache)
});

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = require("node:child_process");
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(24);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/base/collections.ts
/** The value under a key, made and stored on first use. */
function remember(map, key, make) {
    const known = map.get(key);
    if (known !== undefined || map.has(key))
        return known;
    const made = make(key);
    map.set(key, made);
    return made;
}
function lazy(make) {
    let made;
    return () => (made ??= { value: make() }).value;
}
function firstOf(items, find) {
    for (const item of items) {
        const found = find(item);
        if (found !== undefined)
            return found;
    }
    return undefined;
}
/** The starting points and everything that they lead to, nearest first. */
function closure(start, next) {
    const reached = new Set(start);
    for (const item of reached)
        for (const following of next(item))
            reached.add(following);
    return reached;
}
function sortedUnique(items) {
    return [...new Set(items)].sort();
}
function totalsByKey(amounts) {
    const totals = new Map();
    for (const [key, amount] of amounts)
        totals.set(key, (totals.get(key) ?? 0) + amount);
    return [...totals];
}
function byText(textOf) {
    return (a, b) => (textOf(a) < textOf(b) ? -1 : Number(textOf(a) > textOf(b)));
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = require("node:crypto");
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = require("node:os");
var external_node_os_default = /*#__PURE__*/__nccwpck_require__.n(external_node_os_namespaceObject);
;// CONCATENATED MODULE: ./src/base/digest.ts

const digest_DIGEST_LENGTH = 22;
/** 60 bits, for a digest that is compared only with the earlier one of the same thing. */
const SHORT_DIGEST = 10;
/** 132 bits of SHA-256, safe in file names and cache keys. */
function digest(content) {
    return hash('sha256', content, 'base64url').slice(0, digest_DIGEST_LENGTH);
}
function digestOfJson(value) {
    return digest(JSON.stringify(value));
}
/** For names that people see, and for file systems that ignore case. */
function digest_shortId(value, length) {
    return hash('sha256', JSON.stringify(value), 'hex').slice(0, length);
}

;// CONCATENATED MODULE: ./src/base/errors.ts
/** Exit codes, as javac has them. */
const EXIT = { ok: 0, compileErrors: 1, usage: 2, system: 3 };
/** Those by which a job, a user or a terminal ends a process. */
const ENDING_SIGNALS = (/* unused pure expression or super */ null && (['SIGINT', 'SIGTERM', 'SIGHUP']));
/** A problem that the user can mend. The message names the cause and the remedy. */
class UserError extends Error {
    exitCode;
    constructor(message, exitCode = EXIT.usage) {
        super(message);
        this.exitCode = exitCode;
    }
}
function messageOf(error) {
    return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}
function errors_codeOf(error) {
    return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}
function isDiskFull(error) {
    return ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(errors_codeOf(error) ?? '');
}
/** Words any failure for the user, with the exit code that it deserves. */
function asUserError(error) {
    if (error instanceof UserError)
        return error;
    const code = errors_codeOf(error) ?? '';
    if (isDiskFull(error)) {
        return new UserError(`The disk is full (${messageOf(error)}). Free some space and run again.`, EXIT.system);
    }
    if (/^E[A-Z]+$/.test(code)) {
        return new UserError(`${messageOf(error)}. Check that path and its permissions, and run again.`, EXIT.system);
    }
    const detail = error instanceof Error ? (error.stack ?? error.message) : messageOf(error);
    return new UserError(`This is a fault in update-package; please report it.\n${detail}`, EXIT.system);
}

;// CONCATENATED MODULE: ./src/base/files.ts






const STATE_FOLDER = '.update-package';
const IN_USE = process.platform === 'win32' ? ['EBUSY', 'EPERM', 'EACCES', 'ENOTEMPTY'] : ['EBUSY'];
const TRIES_WHILE_IN_USE = 20;
const PAUSE_WHILE_IN_USE_MS = 25;
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG']);
function unlessAbsent(read) {
    try {
        return read();
    }
    catch (error) {
        if (ABSENT.has(errors_codeOf(error) ?? ''))
            return undefined;
        throw error;
    }
}
function readIfPresent(file) {
    return unlessAbsent(() => fs.readFileSync(file));
}
function statIfPresent(file) {
    return unlessAbsent(() => fs.statSync(file, { throwIfNoEntry: false }));
}
function namesIn(folder) {
    return statIfPresent(folder)?.isDirectory() ? fs.readdirSync(folder).map(asJavaSpellsIt).sort() : [];
}
/** With links resolved as far as the path exists. */
function realPath(target) {
    const parent = external_node_path_default().dirname(target);
    return (unlessAbsent(() => external_node_fs_default().realpathSync.native(target)) ??
        (parent === target ? target : external_node_path_default().join(realPath(parent), external_node_path_default().basename(target))));
}
function withSlashes(file) {
    return path.sep === '/' ? file : file.replaceAll(path.sep, '/');
}
function relativePath(from, to) {
    return withSlashes(path.relative(from, path.resolve(from, to)));
}
/** Also true of the folder itself. Both paths are absolute and normalised. */
function isInside(folder, target) {
    return target === folder || target.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}
/** On Windows, a virus scanner or a JVM that is ending holds a file for a moment. */
function onceReleased(change) {
    for (let triesLeft = TRIES_WHILE_IN_USE;; triesLeft--) {
        try {
            change();
            return;
        }
        catch (error) {
            if (triesLeft === 0 || !IN_USE.includes(codeOf(error) ?? ''))
                throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_WHILE_IN_USE_MS);
        }
    }
}
function remove(target) {
    onceReleased(() => fs.rmSync(target, { recursive: true, force: true }));
}
function removeIfEmpty(folder) {
    if (statIfPresent(folder)?.isDirectory() && fs.readdirSync(folder).length === 0)
        fs.rmdirSync(folder);
}
/** For what does no harm if it stays. On Windows, a file stays for as long as a daemon has it open. */
function removeIfPossible(target) {
    try {
        remove(target);
    }
    catch {
        // It stays.
    }
}
/** A reader sees the old content or the new, whenever this process dies. */
function replaceFile(file, content) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    const temporary = `${file}.${process.pid}.tmp`;
    try {
        fs.writeFileSync(temporary, content);
        onceReleased(() => fs.renameSync(temporary, file));
    }
    catch (error) {
        remove(temporary);
        throw error;
    }
}
/** Also from another file system. */
function moveFile(from, to) {
    try {
        onceReleased(() => fs.renameSync(from, to));
    }
    catch (error) {
        if (codeOf(error) !== 'EXDEV')
            throw error;
        replaceFile(to, fs.readFileSync(from));
    }
}
/** Whether a path can stand in a command without quotes. */
function isPlain(file) {
    return /^[\w/\\:.~@+-]+$/.test(file);
}
/**
 * A new private folder, with a plain path if any temporary folder has one. A build tool's script may split a variable at
 * spaces, and so does the cache client with its tar command.
 */
function plainTemporaryFolder() {
    const candidates = [process.env.RUNNER_TEMP, external_node_os_default().tmpdir(), process.platform !== 'win32' && '/tmp'];
    const parents = candidates.flatMap(folder => (folder && external_node_fs_default().existsSync(folder) ? [realPath(folder)] : []));
    const parent = parents.find(isPlain) ?? parents[0];
    if (!parent)
        throw new UserError(`The temporary folder ${external_node_os_default().tmpdir()} does not exist. Set TMPDIR or TEMP to one.`);
    return external_node_fs_default().mkdtempSync(external_node_path_default().join(parent, 'update-package-'));
}
function linkOrCopy(from, to) {
    fs.mkdirSync(path.dirname(to), { recursive: true });
    try {
        fs.linkSync(from, to);
    }
    catch {
        fs.cpSync(from, to, { preserveTimestamps: true });
    }
}
/** Follows symbolic links after the plain entries, and enters each real folder once, so loops end. */
function* filesUnder(root, enters = () => true) {
    if (!statIfPresent(root)?.isDirectory())
        return;
    const visited = new Set();
    const folders = [{ name: '', realPath: realPath(root) }];
    const links = [];
    for (let folder; (folder = folders.pop() ?? links.shift());) {
        if (visited.has(folder.realPath))
            continue;
        visited.add(folder.realPath);
        const prefix = folder.realPath.endsWith(path.sep) ? folder.realPath : folder.realPath + path.sep;
        for (const entry of fs.readdirSync(folder.realPath, { withFileTypes: true })) {
            const isLink = entry.isSymbolicLink();
            const name = asJavaSpellsIt(entry.name);
            const found = { name: folder.name + name, realPath: prefix + name };
            const kind = isLink ? statIfPresent(found.realPath) : entry;
            if (isLink && kind)
                found.realPath = realPath(found.realPath);
            if (kind?.isFile())
                yield found;
            else if (kind?.isDirectory() && isProjectFolder(name) && enters(name, found.realPath)) {
                (isLink ? links : folders).push({ name: `${found.name}/`, realPath: found.realPath });
            }
        }
    }
}
/** A Mac's disk may return é as an e and an accent, and opens the file by either name. A class's name has the é. */
function asJavaSpellsIt(name) {
    return process.platform === 'darwin' ? name.normalize() : name;
}
function isProjectFolder(name) {
    return name !== '.git' && name !== STATE_FOLDER;
}
let chunk;
function digestOfFile(file) {
    chunk ??= Buffer.allocUnsafe(256 * 1024);
    const running = createHash('sha256');
    const descriptor = fs.openSync(file, 'r');
    try {
        for (let size; (size = fs.readSync(descriptor, chunk)) > 0;)
            running.update(chunk.subarray(0, size));
    }
    finally {
        fs.closeSync(descriptor);
    }
    return running.digest('base64url').slice(0, DIGEST_LENGTH);
}

// EXTERNAL MODULE: ./src/base/installation.ts
var installation = __nccwpck_require__(409);
;// CONCATENATED MODULE: ./src/cache/keys.ts


const ID_LENGTH = 8;
const CONTENT_ID_LENGTH = 20;
const LONGEST_PREFIX = 200;
class CacheKeys {
    /**
     * The keys of each look-up, nearest first: this leg, these matrix values, this setup, this step at all. GitHub tries
     * all the keys of a look-up on one branch before the next, so in a single one a far entry would hide a near one.
     * The last gives nothing to reuse, but lets the full compile name the JDK or option that changed.
     */
    lookUps;
    exact;
    ofSetup;
    content;
    constructor({ prefix, step, setup, matrix, job, content }) {
        const start = prefix.replace(/[^\w.-]+/g, '_').slice(0, LONGEST_PREFIX);
        const ofStep = `${start}-${process.platform}-${shortId([prefix, step], ID_LENGTH)}-`;
        this.ofSetup = `${ofStep}${shortId(setup, ID_LENGTH)}-`;
        const ofMatrix = `${this.ofSetup}${shortId(matrix, ID_LENGTH)}-`;
        const ofLeg = `${ofMatrix}${shortId(job, ID_LENGTH)}-`;
        this.content = `${shortId(content, CONTENT_ID_LENGTH)}-`;
        this.exact = ofLeg + this.content;
        // No entry has any of these as its whole key, so among the matches the newest always wins.
        this.lookUps = [[this.exact, ofLeg], [ofMatrix], [this.ofSetup], [ofStep]];
    }
    isOfSetup(key) {
        return key.startsWith(this.ofSetup);
    }
    isExact(key) {
        return this.isOfSetup(key) && key.includes(`-${this.content}`);
    }
    /** The key of this build, given what was restored and whether the state has changed since. */
    keyAfter(restore, hasNewState) {
        const isOwn = restore.kind === 'restored' && restore.key.startsWith(this.exact);
        if (isOwn && !hasNewState)
            return restore.key;
        // An entry can be neither replaced nor deleted, so a repair needs a key of its own.
        return this.exact + (isOwn || restore.kind === 'failed' ? `r${randomBytes(4).toString('hex')}` : '0');
    }
}

;// CONCATENATED MODULE: ./src/cache/github/client/messages.ts
/** The one path that is ever cached, below a folder that stands in for the workspace. */
const ENTRY_FOLDER = 'update-package-entry';

;// CONCATENATED MODULE: ./src/cache/github/system-tar.ts





const IS_WINDOWS = process.platform === 'win32';
const NAMES = process.platform === 'darwin' ? ['gtar', 'tar'] : [IS_WINDOWS ? 'tar.cmd' : 'tar'];
/** On Windows, the client takes a tar from PATH only if it says "GNU tar". */
const SCRIPT = IS_WINDOWS
    ? '@if "%~1"=="--version" (echo In place of GNU tar& exit /b 0)\r\n@"%UPDATE_PACKAGE_NODE%" "%UPDATE_PACKAGE_TAR%" %*\r\n'
    : '#!/bin/sh\nexec "$UPDATE_PACKAGE_NODE" "$UPDATE_PACKAGE_TAR" "$@"\n';
/**
 * Only GNU's can be told to keep an archive's members in one folder, and only where a slash is the one separator. The
 * client puts no quotes around the paths that it gives it.
 */
function isSystemTarFit(workspace) {
    if (IS_WINDOWS || !isPlain(workspace))
        return false;
    const versions = NAMES.map(name => (0,external_node_child_process_namespaceObject.spawnSync)(name, ['--version'], { encoding: 'utf8' }));
    return versions.find(({ error }) => !error)?.stdout.includes('GNU tar') ?? false;
}
/** The client looks for tar on PATH. Unless the system's will do, these variables put ours first. */
function variablesForTar(workspace) {
    if (isSystemTarFit(workspace))
        return {};
    const folder = external_node_fs_default().mkdtempSync(external_node_path_default().join(workspace, '..', 'bin-'));
    for (const name of NAMES)
        external_node_fs_default().writeFileSync(external_node_path_default().join(folder, name), SCRIPT, { mode: 0o755 });
    return {
        UPDATE_PACKAGE_NODE: process.execPath,
        UPDATE_PACKAGE_TAR: (0,installation/* installation */.p)().tar,
        PATH: folder + (external_node_path_default()).delimiter + (process.env.PATH ?? ''),
        // The client runs in the workspace, so the archive's path is then plain wherever that is.
        RUNNER_TEMP: '.',
    };
}

;// CONCATENATED MODULE: ./src/base/text.ts
function count(amount, noun, plural = `${noun}s`) {
    return `${amount} ${amount === 1 ? noun : plural}`;
}
function seconds(milliseconds) {
    return `${(milliseconds / 1000).toFixed(milliseconds < 9995 ? 2 : 1)} s`;
}
function listSome(items, most) {
    const rest = items.length - most;
    return items.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
/** Keeps a name on one line, and keeps it from steering a terminal or from reading as a command to a job's runner. */
function printable(text) {
    const escaped = (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
    return text.replace(/\p{Cc}|(?<=##)\[|(?<=^\s*:):/gu, escaped);
}
/** Of two listings with a digest and a name on each line, the name on the first line that came or went. */
function changedName(before, now) {
    const [old, current] = [before.split('\n'), now.split('\n')];
    const line = [...current, ...old].find(text => text !== '' && old.includes(text) !== current.includes(text));
    return line?.replace(/^\S+ /, '');
}
/** Undefined if the text cannot be read, or is damaged or cut short. */
function jsonFrom(read) {
    try {
        return JSON.parse(read());
    }
    catch {
        return undefined;
    }
}
/** Gives a function that names the first of these patterns to match a whole text. */
function classifier(patterns) {
    const matchers = Object.entries(patterns).map(([kind, pattern]) => [kind, new RegExp(`^(${pattern})$`)]);
    return text => matchers.find(([, pattern]) => pattern.test(text))?.[0];
}

;// CONCATENATED MODULE: ./src/cache/github/trouble.ts

/** The client returns the same for a miss, an outage and a bad archive. Only its log tells them apart. */
const SYMPTOMS = [
    [/cache write denied/i, "this job's token may only read the cache, as for a fork"],
    [/cache read denied/i, "this job's token may not read the cache"],
    [/\(429\)|rate limit|too many requests/i, 'the cache service is limiting requests (HTTP 429)'],
    [/\(5\d\d\)|responded with 5\d\d/i, 'the cache service has an internal error (HTTP 5xx)'],
    [/\(40[13]\)|ACTIONS_RUNTIME_TOKEN/, "the cache service did not accept this job's token"],
    [/ECONNREFUSED|ENOTFOUND|EAI_AGAIN|Unable to make request/, 'the cache service could not be reached'],
    [/Failed to restore.*tar/i, "the entry's archive is damaged"],
    [/Failed to restore.*(incomplete|aborted|premature|ECONNRESET|hang up)/i, 'the download was cut off'],
    [
        /already exists|\(409\)|Response was not ok|another job may be/i,
        'another job is saving the same entry, or has saved it',
    ],
];
function complaintsIn(log) {
    const complaint = /^::(warning|error)|Failed to (restore|save|reserve)|^Attempt \d+ of|Unable to reserve/;
    return log.split('\n').filter(line => complaint.test(line));
}
/** Undefined when nothing went wrong. */
function troubleIn({ complaints, hasTimedOut }, timeoutMs) {
    const symptom = SYMPTOMS.find(([pattern]) => complaints.some(line => pattern.test(line)))?.[1];
    if (hasTimedOut) {
        return `${symptom ?? 'the cache service did not finish answering'}; gave up after ${seconds(timeoutMs)} (see cache-timeout)`;
    }
    // Signed addresses are secrets for as long as they last.
    return (symptom ??
        complaints
            .at(-1)
            ?.replace(/^::\w+::/, '')
            .replace(/https?:\S+/g, 'the service')
            .slice(0, 200));
}

;// CONCATENATED MODULE: ./src/cache/github/github-cache.ts










/** The process that runs the cache client, and the folder that it takes for the workspace. */
class GitHubCache {
    isAvailable = Boolean(process.env.ACTIONS_RESULTS_URL || process.env.ACTIONS_CACHE_URL);
    mode = process.env.ACTIONS_CACHE_MODE?.trim().toLowerCase() ?? '';
    child;
    folder;
    variables = lazy(() => variablesForTar(this.workspace()));
    /** Lets the client load while this process does, and while it hashes the sources. */
    warmUp() {
        try {
            if (this.isAvailable)
                this.started();
        }
        catch {
            // It fails again, and is reported, when it is needed.
        }
    }
    /** Where an entry is packed and unpacked. A cut archive never touches the state. */
    entryFolder() {
        return external_node_path_default().join(this.workspace(), ENTRY_FOLDER);
    }
    close() {
        this.stop();
        try {
            if (this.folder !== undefined)
                external_node_fs_default().rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
        }
        catch {
            // The runner empties its temporary folder after the job.
        }
    }
    async restore(lookUps, timeoutMs) {
        const attempt = await this.carryOut({ kind: 'restore', lookUps }, timeoutMs);
        return attempt.key === undefined ? { trouble: troubleIn(attempt, timeoutMs) } : { key: attempt.key };
    }
    async save(key, timeoutMs) {
        const attempt = await this.carryOut({ kind: 'save', key }, timeoutMs);
        // On Enterprise Server a failed upload still returns an id, beside a warning.
        const isSaved = attempt.key !== undefined && !attempt.complaints.some(line => /^::(warning|error)/.test(line));
        return isSaved ? { key } : { trouble: troubleIn(attempt, timeoutMs) };
    }
    carryOut(order, timeoutMs) {
        const [child, variables] = [this.started(), this.variables()];
        return new Promise(resolve => {
            const complaints = [];
            const finish = (key, hasTimedOut = false) => {
                clearTimeout(deadline);
                child.off('message', hear).off('close', died);
                resolve({ key, hasTimedOut, complaints });
            };
            const hear = (message) => {
                if (message.kind === 'complaint')
                    complaints.push(message.text.trimEnd());
                else
                    finish(message.key);
            };
            const died = () => {
                complaints.push('::warning::the cache client stopped unexpectedly');
                finish(undefined);
            };
            const deadline = setTimeout(() => {
                this.stop();
                finish(undefined, true);
            }, timeoutMs);
            child.on('message', hear).on('close', died);
            child.send({ ...order, variables }, () => undefined);
        });
    }
    /** With the tar that it may be running. */
    stop() {
        const { child } = this;
        this.child = undefined;
        if (child?.pid === undefined || !child.connected)
            return;
        child.disconnect();
        child.unref();
        try {
            process.kill(process.platform === 'win32' ? child.pid : -child.pid, 'SIGKILL');
        }
        catch {
            // It has ended already.
        }
    }
    /** One level down, so that even a link to its parent stays inside what is removed. */
    workspace() {
        this.folder ??= plainTemporaryFolder();
        const workspace = external_node_path_default().join(this.folder, 'workspace');
        external_node_fs_default().mkdirSync(workspace, { recursive: true });
        return workspace;
    }
    started() {
        if (this.child?.connected)
            return this.child;
        // So an entry does not depend on where the real workspace is.
        const workspace = this.workspace();
        const env = { ...process.env, GITHUB_WORKSPACE: workspace, RUNNER_TEMP: workspace };
        this.child = (0,external_node_child_process_namespaceObject.fork)((0,installation/* installation */.p)().cacheClient, {
            cwd: workspace,
            env,
            stdio: 'ignore',
            detached: process.platform !== 'win32',
        });
        return this.child.on('error', () => undefined); // A close follows.
    }
}


/***/ }),

/***/ 407:
/***/ ((module, __webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__nccwpck_require__.r(__webpack_exports__);
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(995);
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_module__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_installation_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(409);
/* harmony import */ var _cache_github_github_cache_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(498);



// Once all is written, this spares Node from taking its heap apart.
process.once('beforeExit', () => process.exit());
// Loading the cache client takes longest, so it starts before the rest of the Action, a bundle of its own, is read.
const client = new _cache_github_github_cache_js__WEBPACK_IMPORTED_MODULE_2__/* .GitHubCache */ .Y();
client.warmUp();
try {
    const { action } = (0,_base_installation_js__WEBPACK_IMPORTED_MODULE_1__/* .installation */ .p)();
    await (0,node_module__WEBPACK_IMPORTED_MODULE_0__.createRequire)(action)(action).run(client);
}
finally {
    client.close();
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 24:
/***/ ((module) => {

module.exports = require("node:fs");

/***/ }),

/***/ 995:
/***/ ((module) => {

module.exports = require("node:module");

/***/ }),

/***/ 760:
/***/ ((module) => {

module.exports = require("node:path");

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/async module */
/******/ 	(() => {
/******/ 		var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 		var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 		var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 		var resolveQueue = (queue) => {
/******/ 			if(queue && queue.d < 1) {
/******/ 				queue.d = 1;
/******/ 				queue.forEach((fn) => (fn.r--));
/******/ 				queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 			}
/******/ 		}
/******/ 		var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 			if(dep !== null && typeof dep === "object") {
/******/ 				if(dep[webpackQueues]) return dep;
/******/ 				if(dep.then) {
/******/ 					var queue = [];
/******/ 					queue.d = 0;
/******/ 					dep.then((r) => {
/******/ 						obj[webpackExports] = r;
/******/ 						resolveQueue(queue);
/******/ 					}, (e) => {
/******/ 						obj[webpackError] = e;
/******/ 						resolveQueue(queue);
/******/ 					});
/******/ 					var obj = {};
/******/ 					obj[webpackQueues] = (fn) => (fn(queue));
/******/ 					return obj;
/******/ 				}
/******/ 			}
/******/ 			var ret = {};
/******/ 			ret[webpackQueues] = x => {};
/******/ 			ret[webpackExports] = dep;
/******/ 			return ret;
/******/ 		}));
/******/ 		__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 			var queue;
/******/ 			hasAwait && ((queue = []).d = -1);
/******/ 			var depQueues = new Set();
/******/ 			var exports = module.exports;
/******/ 			var currentDeps;
/******/ 			var outerResolve;
/******/ 			var reject;
/******/ 			var promise = new Promise((resolve, rej) => {
/******/ 				reject = rej;
/******/ 				outerResolve = resolve;
/******/ 			});
/******/ 			promise[webpackExports] = exports;
/******/ 			promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 			module.exports = promise;
/******/ 			body((deps) => {
/******/ 				currentDeps = wrapDeps(deps);
/******/ 				var fn;
/******/ 				var getResult = () => (currentDeps.map((d) => {
/******/ 					if(d[webpackError]) throw d[webpackError];
/******/ 					return d[webpackExports];
/******/ 				}))
/******/ 				var promise = new Promise((resolve) => {
/******/ 					fn = () => (resolve(getResult));
/******/ 					fn.r = 0;
/******/ 					var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 					currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 				});
/******/ 				return fn.r ? promise : getResult();
/******/ 			}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 			queue && queue.d < 0 && (queue.d = 0);
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/compat get default export */
/******/ 	(() => {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = (module) => {
/******/ 			var getter = module && module.__esModule ?
/******/ 				() => (module['default']) :
/******/ 				() => (module);
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/************************************************************************/
/******/ 	
/******/ 	// startup
/******/ 	// Load entry module and return exports
/******/ 	// This entry module used 'module' so it can't be inlined
/******/ 	var __webpack_exports__ = __nccwpck_require__(407);
/******/ 	module.exports = __webpack_exports__;
/******/ 	
/******/ })()
;