import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 468:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _launch_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(433);

const [sessionDir = '', ...words] = process.argv.slice(2);
process.exitCode = await (0,_launch_js__WEBPACK_IMPORTED_MODULE_0__/* .launch */ .q)(sessionDir, words);

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 433:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ launch)
/* harmony export */ });
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(78);
// What Maven's javac script hands over to. On Windows that is every call, so the usual path loads next to nothing.

const rarely = () => Promise.resolve(/* import() eager */).then(__nccwpck_require__.bind(__nccwpck_require__, 982));
async function launch(sessionDir, words) {
    if (words.length === 1 && /^--?version$/.test(words[0] ?? ''))
        return (await rarely()).printVersion();
    const session = new _session_js__WEBPACK_IMPORTED_MODULE_0__/* .Session */ .Nn(sessionDir);
    const socket = (await session.connect()) ?? (await (await rarely()).startServer(session));
    if (socket)
        (0,_session_js__WEBPACK_IMPORTED_MODULE_0__/* .send */ .tN)(socket, { kind: 'javac', pid: process.pid, cwd: process.cwd(), words, env: process.env });
    const reply = socket && (await (0,_session_js__WEBPACK_IMPORTED_MODULE_0__/* .receive */ .uZ)(socket));
    socket?.destroy();
    if (reply?.exitCode === undefined) {
        return (await rarely()).leaveToJavac(session, words, reply?.output ?? 'the compile server did not answer');
    }
    if (reply.output !== '')
        process.stderr.write(reply.output);
    return reply.exitCode;
}


/***/ }),

/***/ 982:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  leaveToJavac: () => (/* binding */ leaveToJavac),
  printVersion: () => (/* binding */ printVersion),
  startServer: () => (/* binding */ startServer)
});

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(24);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
;// CONCATENATED MODULE: ./src/base/errors.ts
/** Exit codes, as javac has them. */
const EXIT = { ok: 0, compileErrors: 1, usage: 2, system: 3 };
/** A problem that the user can mend. The message names the cause and the remedy. */
class errors_UserError extends Error {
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
/** Words any failure for the user, with the exit code that it deserves. */
function asUserError(error) {
    if (error instanceof errors_UserError)
        return error;
    const code = errors_codeOf(error) ?? '';
    if (['ENOSPC', 'EDQUOT', 'EFBIG'].includes(code)) {
        return new errors_UserError(`The disk is full (${messageOf(error)}). Free some space and run again.`, EXIT.system);
    }
    if (/^E[A-Z]+$/.test(code)) {
        return new errors_UserError(`${messageOf(error)}. Check that path and its permissions, and run again.`, EXIT.system);
    }
    const detail = error instanceof Error ? (error.stack ?? error.message) : messageOf(error);
    return new errors_UserError(`This is a fault in update-package; please report it.\n${detail}`, EXIT.system);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/base/installation.ts


/** Found from the running bundle, which is dist/index.js or one folder further down. */
function installation() {
    const here = external_node_path_default().dirname(external_node_fs_default().realpathSync(process.argv[1] ?? ''));
    const dist = external_node_fs_default().existsSync(external_node_path_default().join(here, 'driver.jar')) ? here : external_node_path_default().dirname(here);
    const bundle = (name) => external_node_path_default().join(dist, name, 'index.js');
    return {
        driverJar: external_node_path_default().join(dist, 'driver.jar'),
        cli: bundle('cli'),
        launcher: bundle('launcher'),
        cacheClient: bundle('cache'),
        version: () => JSON.parse(external_node_fs_default().readFileSync(external_node_path_default().join(dist, 'package.json'), 'utf8')).version,
    };
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: ./src/base/digest.ts


const LENGTH = 22;
/** 132 bits of SHA-256, safe in file names and cache keys. */
function digest(content) {
    return (0,external_node_crypto_namespaceObject.hash)('sha256', content, 'base64url').slice(0, LENGTH);
}
function digestOfJson(value) {
    return digest(JSON.stringify(value));
}
/** For names that people see, and for file systems that ignore case. */
function shortId(value, length) {
    return hash('sha256', JSON.stringify(value), 'hex').slice(0, length);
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
    return running.digest('base64url').slice(0, LENGTH);
}

;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: ./src/base/files.ts




const STATE_FOLDER = '.update-package';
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
    return unlessAbsent(() => external_node_fs_default().readFileSync(file));
}
function statIfPresent(file) {
    return unlessAbsent(() => external_node_fs_default().statSync(file, { throwIfNoEntry: false }));
}
function namesIn(folder) {
    return statIfPresent(folder)?.isDirectory() ? fs.readdirSync(folder).sort() : [];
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
function remove(target) {
    fs.rmSync(target, { recursive: true, force: true });
}
/** Without joining them first, which for megabytes takes longer than the writing. */
function writeParts(file, parts) {
    const descriptor = fs.openSync(file, 'w');
    try {
        const written = fs.writevSync(descriptor, parts);
        // A short write reports no error. Writing the rest does.
        if (written < sizeOf(parts))
            fs.writeFileSync(descriptor, Buffer.concat(parts).subarray(written));
    }
    finally {
        fs.closeSync(descriptor);
    }
}
function sizeOf(parts) {
    return parts.reduce((size, part) => size + part.length, 0);
}
/** A reader sees the old content or the new, whenever this process dies. */
function replaceFile(file, content) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    const temporary = `${file}.${process.pid}.tmp`;
    try {
        if (typeof content === 'string')
            fs.writeFileSync(temporary, content);
        else
            writeParts(temporary, content);
        fs.renameSync(temporary, file);
    }
    catch (error) {
        remove(temporary);
        throw error;
    }
}
/** Also from another file system. */
function moveFile(from, to) {
    try {
        fs.renameSync(from, to);
    }
    catch (error) {
        if (codeOf(error) !== 'EXDEV')
            throw error;
        replaceFile(to, [fs.readFileSync(from)]);
    }
}
/**
 * A new private folder whose path needs no quoting, and is short enough for a socket. Maven splits MAVEN_OPTS
 * at spaces, and so does the cache client with its tar command.
 */
function plainTemporaryFolder() {
    const candidates = [process.env.RUNNER_TEMP ?? '', os.tmpdir(), '/tmp'];
    const parent = candidates.find(folder => /^[\w/\\:.~-]{1,60}$/.test(folder) && fs.existsSync(folder));
    if (!parent)
        throw new UserError('No temporary folder has a short path without spaces. Set TMPDIR or TEMP to one.');
    return fs.mkdtempSync(path.join(fs.realpathSync(parent), 'update-package-'));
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
            const found = { name: folder.name + entry.name, realPath: prefix + entry.name };
            const kind = isLink ? statIfPresent(found.realPath) : entry;
            if (isLink && kind)
                found.realPath = realPath(found.realPath);
            if (kind?.isFile())
                yield found;
            else if (kind?.isDirectory() && isProjectFolder(entry.name) && enters(entry.name, found.realPath)) {
                (isLink ? links : folders).push({ name: `${found.name}/`, realPath: found.realPath });
            }
        }
    }
}
function isProjectFolder(name) {
    return name !== '.git' && name !== STATE_FOLDER;
}

;// CONCATENATED MODULE: ./src/javac/jdk.ts





const REMEDY = 'Install a JDK and point JAVA_HOME at it; in a workflow, run actions/setup-java before this step.';
function tool(folder, name) {
    return external_node_path_default().join(folder, process.platform === 'win32' ? `${name}.exe` : name);
}
function exists(file) {
    return statIfPresent(file)?.isFile() ?? false;
}
/** The JDK that was named, else the one in JAVA_HOME, else the one on PATH. Starts no JVM where it has a release file. */
function findJdk(env, cwd, named) {
    const home = named ?? (env.JAVA_HOME?.trim() || undefined);
    if (home === undefined)
        return describe(javacOnPath(env), env);
    const bin = external_node_path_default().resolve(cwd, home, 'bin');
    if (exists(tool(bin, 'javac')))
        return describe(tool(bin, 'javac'), env);
    const fault = exists(tool(bin, 'java')) ? 'is a JRE: it has bin/java but no bin/javac' : 'has no bin/javac';
    throw new errors_UserError(`${named ? 'java-home' : 'JAVA_HOME'} is ${home}, which ${fault}. ${REMEDY}`, EXIT.system);
}
function javacOnPath(env) {
    const folders = (env.PATH ?? env.Path ?? '').split((external_node_path_default()).delimiter).filter(folder => folder !== '');
    const javac = folders.map(folder => tool(folder, 'javac')).find(exists);
    if (javac)
        return realPath(external_node_path_default().resolve(javac));
    const found = folders.some(folder => exists(tool(folder, 'java'))) ? 'only a JRE, with no javac' : 'no javac';
    throw new errors_UserError(`No JDK was found: JAVA_HOME is not set, and PATH has ${found}. ${REMEDY}`, EXIT.system);
}
function describe(javac, env) {
    const home = external_node_path_default().dirname(external_node_path_default().dirname(javac));
    const release = readIfPresent(external_node_path_default().join(home, 'release'))?.toString() ?? '';
    const version = /^JAVA_VERSION="?([^"\r\n]+)/m.exec(release)?.[1];
    return version === undefined ? askJavac(javac, env) : jdk(home, javac, version, release);
}
/** Behind a version manager's shim or the macOS stub, only javac knows which JDK it is. */
function askJavac(javac, env) {
    const answer = (0,external_node_child_process_namespaceObject.spawnSync)(javac, ['-J-XshowSettings:properties', '-version'], { env, encoding: 'utf8' });
    const text = answer.error ? answer.error.message : answer.stdout + answer.stderr;
    const property = (name) => new RegExp(`^ +${name} = (.*?)\r?$`, 'm').exec(text)?.[1];
    const version = property('java.version') ?? /^javac (\S+)/m.exec(text)?.[1];
    if (answer.status !== 0 || version === undefined) {
        throw new errors_UserError(`${javac} does not run: ${text.trim().split('\n')[0] ?? ''}. ${REMEDY}`, EXIT.system);
    }
    const home = property('java.home')?.replace(/[\\/]jre$/, '') ?? external_node_path_default().dirname(external_node_path_default().dirname(javac));
    return jdk(home, javac, version, [version, property('java.vendor'), property('java.runtime.version')].join());
}
function jdk(home, javac, version, identity) {
    const java = tool(external_node_path_default().join(home, 'bin'), 'java');
    return { home, javac, java, version, feature: featureOf(version), digest: digest(identity) };
}
function featureOf(version) {
    return parseInt(version.replace(/^1\.(?=\d)/, ''));
}

// EXTERNAL MODULE: ./src/maven/session.ts + 1 modules
var maven_session = __nccwpck_require__(78);
;// CONCATENATED MODULE: ./src/maven/launcher/rare.ts
// What the launcher does once in a build, if at all.







const START_TIMEOUT_MS = 20_000;
const POLL_MS = 10;
function withJdk(work) {
    try {
        return work(findJdk(process.env, process.cwd()));
    }
    catch (error) {
        const { message, exitCode } = asUserError(error);
        process.stderr.write(`error: update-package: ${message}\n`);
        return exitCode;
    }
}
function printVersion() {
    return withJdk(({ version }) => {
        process.stdout.write(`javac ${version}\n`);
        return EXIT.ok;
    });
}
/** Trouble of ours must not fail the build. */
function leaveToJavac(session, words, cause) {
    const entry = { cwd: process.cwd(), problem: `Plain javac was used: ${cause}` };
    external_node_fs_default().appendFile(session.logFile, `${JSON.stringify(entry)}\n`, () => undefined);
    return withJdk(({ javac }) => (0,external_node_child_process_namespaceObject.spawnSync)(javac, words, { stdio: 'inherit' }).status ?? EXIT.system);
}
async function startServer(session) {
    const options = { cwd: session.dir, detached: true, stdio: 'ignore', windowsHide: true };
    const server = (0,external_node_child_process_namespaceObject.spawn)(process.execPath, [installation().cli, maven_session/* SERVE_FLAG */.To, session.dir], options);
    server.on('error', () => undefined).unref();
    for (const started = performance.now(); performance.now() - started < START_TIMEOUT_MS;) {
        // It also ends at once when another launcher's server came first.
        const hasEnded = server.exitCode !== null || server.signalCode !== null;
        const socket = await session.connect();
        if (socket || hasEnded)
            return socket;
        await (0,promises_namespaceObject.setTimeout)(POLL_MS);
    }
    return undefined;
}


/***/ }),

/***/ 78:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  To: () => (/* binding */ SERVE_FLAG),
  Nn: () => (/* binding */ Session),
  uZ: () => (/* binding */ receive),
  tN: () => (/* binding */ send)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(24);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
;// CONCATENATED MODULE: external "node:net"
const external_node_net_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");
var external_node_net_default = /*#__PURE__*/__nccwpck_require__.n(external_node_net_namespaceObject);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/maven/session.ts



/** Makes the command line run the server. It is not for users. */
const SERVE_FLAG = '--serve-maven';
/** The private folder through which the launcher, the server and the last step of one job find each other. */
class Session {
    dir;
    constructor(dir) {
        this.dir = dir;
    }
    get settingsFile() {
        return external_node_path_default().join(this.dir, 'settings.json');
    }
    /** One line of JSON for each compile. */
    get logFile() {
        return external_node_path_default().join(this.dir, 'compiles.jsonl');
    }
    /** Only the folder's owner can reach a socket in it. A named pipe lets only its owner write. */
    get address() {
        return process.platform === 'win32' ? `\\\\.\\pipe\\${external_node_path_default().basename(this.dir)}` : external_node_path_default().join(this.dir, 'socket');
    }
    settings() {
        return JSON.parse(external_node_fs_default().readFileSync(this.settingsFile, 'utf8'));
    }
    /** Undefined when no server listens. */
    connect() {
        return new Promise(resolve => {
            const socket = external_node_net_default().connect(this.address, () => resolve(socket));
            socket.on('error', () => resolve(undefined));
        });
    }
}
/** Undefined when the other side goes away first. */
function receive(socket) {
    return new Promise(resolve => {
        let text = '';
        socket.setEncoding('utf8').on('data', (chunk) => {
            text += chunk;
            if (text.endsWith('\n'))
                resolve(JSON.parse(text));
        });
        socket.on('error', () => undefined).on('close', () => resolve(undefined));
    });
}
function send(socket, message) {
    socket.write(`${JSON.stringify(message)}\n`);
}


/***/ }),

/***/ 24:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(468);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
