#!/usr/bin/env node
/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 3156:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cx: () => (/* binding */ closure),
/* harmony export */   Ku: () => (/* binding */ firstOf),
/* harmony export */   RZ: () => (/* binding */ lazy),
/* harmony export */   Z$: () => (/* binding */ sortedUnique),
/* harmony export */   kY: () => (/* binding */ remember),
/* harmony export */   z4: () => (/* binding */ byText)
/* harmony export */ });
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
function byText(textOf) {
    return (a, b) => (textOf(a) < textOf(b) ? -1 : Number(textOf(a) > textOf(b)));
}


/***/ }),

/***/ 2857:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   On: () => (/* binding */ DIGEST_LENGTH),
/* harmony export */   Qs: () => (/* binding */ digestOfJson),
/* harmony export */   br: () => (/* binding */ digest),
/* harmony export */   m_: () => (/* binding */ shortId)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const DIGEST_LENGTH = 22;
/** 132 bits of SHA-256, safe in file names and cache keys. */
function digest(content) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', content, 'base64url').slice(0, DIGEST_LENGTH);
}
function digestOfJson(value) {
    return digest(JSON.stringify(value));
}
/** For names that people see, and for file systems that ignore case. */
function shortId(value, length) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', JSON.stringify(value), 'hex').slice(0, length);
}


/***/ }),

/***/ 4758:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   Yl: () => (/* binding */ asUserError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   dc: () => (/* binding */ EXIT),
/* harmony export */   yo: () => (/* binding */ UserError)
/* harmony export */ });
/** Exit codes, as javac has them. */
const EXIT = { ok: 0, compileErrors: 1, usage: 2, system: 3 };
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
function codeOf(error) {
    return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}
/** Words any failure for the user, with the exit code that it deserves. */
function asUserError(error) {
    if (error instanceof UserError)
        return error;
    const code = codeOf(error) ?? '';
    if (['ENOSPC', 'EDQUOT', 'EFBIG'].includes(code)) {
        return new UserError(`The disk is full (${messageOf(error)}). Free some space and run again.`, EXIT.system);
    }
    if (/^E[A-Z]+$/.test(code)) {
        return new UserError(`${messageOf(error)}. Check that path and its permissions, and run again.`, EXIT.system);
    }
    const detail = error instanceof Error ? (error.stack ?? error.message) : messageOf(error);
    return new UserError(`This is a fault in update-package; please report it.\n${detail}`, EXIT.system);
}


/***/ }),

/***/ 6774:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $W: () => (/* binding */ onceReleased),
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   L7: () => (/* binding */ linkOrCopy),
/* harmony export */   Mk: () => (/* binding */ digestOfFile),
/* harmony export */   Nn: () => (/* binding */ statIfPresent),
/* harmony export */   P2: () => (/* binding */ STATE_FOLDER),
/* harmony export */   QY: () => (/* binding */ unlessAbsent),
/* harmony export */   TF: () => (/* binding */ remove),
/* harmony export */   Y0: () => (/* binding */ writeParts),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   Zu: () => (/* binding */ readIfPresent),
/* harmony export */   e1: () => (/* binding */ plainTemporaryFolder),
/* harmony export */   fR: () => (/* binding */ replaceFile),
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   mV: () => (/* binding */ moveFile),
/* harmony export */   mz: () => (/* binding */ filesUnder),
/* harmony export */   sq: () => (/* binding */ withSlashes),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2857);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4758);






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
        if (ABSENT.has((0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) ?? ''))
            return undefined;
        throw error;
    }
}
function readIfPresent(file) {
    return unlessAbsent(() => node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(file));
}
function statIfPresent(file) {
    return unlessAbsent(() => node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(file, { throwIfNoEntry: false }));
}
function namesIn(folder) {
    return statIfPresent(folder)?.isDirectory() ? node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(folder).sort() : [];
}
/** With links resolved as far as the path exists. */
function realPath(target) {
    const parent = node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(target);
    return (unlessAbsent(() => node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync.native(target)) ??
        (parent === target ? target : node_path__WEBPACK_IMPORTED_MODULE_3___default().join(realPath(parent), node_path__WEBPACK_IMPORTED_MODULE_3___default().basename(target))));
}
function withSlashes(file) {
    return (node_path__WEBPACK_IMPORTED_MODULE_3___default().sep) === '/' ? file : file.replaceAll((node_path__WEBPACK_IMPORTED_MODULE_3___default().sep), '/');
}
function relativePath(from, to) {
    return withSlashes(node_path__WEBPACK_IMPORTED_MODULE_3___default().relative(from, node_path__WEBPACK_IMPORTED_MODULE_3___default().resolve(from, to)));
}
/** Also true of the folder itself. Both paths are absolute and normalised. */
function isInside(folder, target) {
    return target === folder || target.startsWith(folder.endsWith((node_path__WEBPACK_IMPORTED_MODULE_3___default().sep)) ? folder : folder + (node_path__WEBPACK_IMPORTED_MODULE_3___default().sep));
}
/** On Windows, a virus scanner or a JVM that is ending holds a file for a moment. */
function onceReleased(change) {
    for (let triesLeft = TRIES_WHILE_IN_USE;; triesLeft--) {
        try {
            change();
            return;
        }
        catch (error) {
            if (triesLeft === 0 || !IN_USE.includes((0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) ?? ''))
                throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_WHILE_IN_USE_MS);
        }
    }
}
function remove(target) {
    onceReleased(() => node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(target, { recursive: true, force: true }));
}
/** Without joining them first, which for megabytes takes longer than the writing. */
function writeParts(file, parts) {
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_1___default().openSync(file, 'w');
    try {
        const written = node_fs__WEBPACK_IMPORTED_MODULE_1___default().writevSync(descriptor, parts);
        // A short write reports no error. Writing the rest does.
        if (written < sizeOf(parts))
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(descriptor, Buffer.concat(parts).subarray(written));
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().closeSync(descriptor);
    }
}
function sizeOf(parts) {
    return parts.reduce((size, part) => size + part.length, 0);
}
/** A reader sees the old content or the new, whenever this process dies. */
function replaceFile(file, content) {
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(file), { recursive: true });
    const temporary = `${file}.${process.pid}.tmp`;
    try {
        if (typeof content === 'string')
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(temporary, content);
        else
            writeParts(temporary, content);
        onceReleased(() => node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(temporary, file));
    }
    catch (error) {
        remove(temporary);
        throw error;
    }
}
/** Also from another file system. */
function moveFile(from, to) {
    try {
        onceReleased(() => node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(from, to));
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) !== 'EXDEV')
            throw error;
        replaceFile(to, [node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(from)]);
    }
}
/**
 * A new private folder whose path needs no quoting. Maven splits MAVEN_OPTS at spaces, and so does the cache
 * client with its tar command.
 */
function plainTemporaryFolder() {
    const candidates = [process.env.RUNNER_TEMP ?? '', node_os__WEBPACK_IMPORTED_MODULE_2___default().tmpdir(), '/tmp'];
    const parent = candidates.find(folder => /^[\w/\\:.~-]+$/.test(folder) && node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(folder));
    if (!parent)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo('No temporary folder has a path without spaces. Set TMPDIR or TEMP to one.');
    return node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync(parent), 'update-package-'));
}
function linkOrCopy(from, to) {
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(to), { recursive: true });
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().linkSync(from, to);
    }
    catch {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().cpSync(from, to, { preserveTimestamps: true });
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
        const prefix = folder.realPath.endsWith((node_path__WEBPACK_IMPORTED_MODULE_3___default().sep)) ? folder.realPath : folder.realPath + (node_path__WEBPACK_IMPORTED_MODULE_3___default().sep);
        for (const entry of node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(folder.realPath, { withFileTypes: true })) {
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
let chunk;
function digestOfFile(file) {
    chunk ??= Buffer.allocUnsafe(256 * 1024);
    const running = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_1___default().openSync(file, 'r');
    try {
        for (let size; (size = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readSync(descriptor, chunk)) > 0;)
            running.update(chunk.subarray(0, size));
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().closeSync(descriptor);
    }
    return running.digest('base64url').slice(0, _digest_js__WEBPACK_IMPORTED_MODULE_4__/* .DIGEST_LENGTH */ .On);
}


/***/ }),

/***/ 409:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ installation)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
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
        extensionJar: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dist, 'maven-extension.jar'),
        cacheClient: bundle('cache'),
        tar: bundle('tar'),
        version: () => JSON.parse(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dist, 'package.json'), 'utf8')).version,
    };
}


/***/ }),

/***/ 8369:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS),
/* harmony export */   g: () => (/* binding */ tooLarge)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);

const MIB = 1024 * 1024;
/** Far above real use. They turn a wrong path or a hostile file into a quick, clear refusal. */
const LIMITS = {
    sources: 200_000,
    sourceBytes: 64 * MIB,
    jarEntryBytes: 64 * MIB,
    stateBytes: 1536 * MIB,
};
function tooLarge(what, bytes, limit, remedy) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${what} is ${Math.ceil(bytes / MIB)} MiB, over the limit of ${limit / MIB} MiB. ${remedy}`);
}


/***/ }),

/***/ 2017:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ dotted),
/* harmony export */   LX: () => (/* binding */ qualified),
/* harmony export */   RI: () => (/* binding */ simpleNameOf),
/* harmony export */   _5: () => (/* binding */ isIdentifier),
/* harmony export */   _B: () => (/* binding */ classInFile),
/* harmony export */   wB: () => (/* binding */ isInOrBelow),
/* harmony export */   wg: () => (/* binding */ packageOf)
/* harmony export */ });
// Classes and packages are spelled as in class files: a/b/Outer$Inner in the package a/b.
function packageOf(name) {
    return name.slice(0, Math.max(0, name.lastIndexOf('/')));
}
function simpleNameOf(name) {
    return name.slice(name.lastIndexOf('/') + 1);
}
function qualified(packageName, simpleName) {
    return packageName === '' ? simpleName : `${packageName}/${simpleName}`;
}
function dotted(name) {
    return name.replaceAll('/', '.');
}
function isInOrBelow(packageName, candidate) {
    return candidate === packageName || candidate.startsWith(`${packageName}/`);
}
function isIdentifier(word) {
    return /^[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}]*$/u.test(word);
}
/** The class that a file below a class path root holds, if it is a class file. */
function classInFile(file) {
    return file.endsWith('.class') ? file.slice(0, -'.class'.length) : undefined;
}


/***/ }),

/***/ 766:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   YA: () => (/* binding */ seconds),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   kd: () => (/* binding */ classifier)
/* harmony export */ });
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
/** Keeps a name on one line, and keeps it from steering a terminal. */
function printable(text) {
    return text.replace(/\p{Cc}/gu, character => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}
/** Gives a function that names the first of these patterns to match a whole text. */
function classifier(patterns) {
    const matchers = Object.entries(patterns).map(([kind, pattern]) => [kind, new RegExp(`^(${pattern})$`)]);
    return text => matchers.find(([, pattern]) => pattern.test(text))?.[0];
}


/***/ }),

/***/ 3430:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  BB: () => (/* binding */ CONSTRUCTOR),
  b_: () => (/* binding */ FIELD),
  k3: () => (/* binding */ MEMBER_TYPE),
  Mx: () => (/* binding */ METHOD),
  zy: () => (/* binding */ has),
  ok: () => (/* binding */ isAnonymous),
  B5: () => (/* binding */ isAuxiliary),
  CE: () => (/* binding */ isBridge),
  dK: () => (/* binding */ isHidden),
  gN: () => (/* binding */ mayCollide),
  YD: () => (/* binding */ nestingOf),
  n8: () => (/* binding */ readApi),
  XT: () => (/* binding */ typesIn),
  K7: () => (/* binding */ unreadableApi)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/digest.ts
var digest = __nccwpck_require__(2857);
// EXTERNAL MODULE: ./src/base/names.ts
var names = __nccwpck_require__(2017);
// EXTERNAL MODULE: ./src/classfile/parse.ts + 1 modules
var parse = __nccwpck_require__(4301);
// EXTERNAL MODULE: ./src/classfile/reader.ts
var reader = __nccwpck_require__(6547);
;// CONCATENATED MODULE: ./src/classfile/signature.ts

/** Reads a descriptor, or the generic signature of a class, method or field. */
function scanSignature(text) {
    const types = [];
    let at = 0;
    function upTo(stops) {
        const start = at;
        while (at < text.length && !stops.includes(text.charAt(at)))
            at++;
        if (at >= text.length)
            throw new reader/* MalformedClassError */.q(`bad signature ${text}`);
        return text.slice(start, at);
    }
    function classType() {
        for (let name = upTo('<.;');; name += `$${upTo('<.;')}`) {
            types.push(name);
            if (text[at] === '<') {
                for (at++; text[at] !== '>';)
                    anyType();
                at++;
            }
            if (text[at++] !== '.')
                return;
        }
    }
    function anyType() {
        while ('[+-^'.includes(text[at] ?? '?'))
            at++;
        const tag = text[at++];
        if (tag === undefined)
            throw new reader/* MalformedClassError */.q(`bad signature ${text}`);
        if (tag === 'L')
            classType();
        if (tag === 'T') {
            upTo(';');
            at++;
        }
        return tag;
    }
    if (text.startsWith('<')) {
        for (at++; text[at] !== '>';) {
            upTo(':');
            while (text[at] === ':')
                if (text[++at] !== ':')
                    anyType();
        }
        at++;
    }
    const parameters = [];
    if (text[at] === '(') {
        for (at++; text[at] !== ')';)
            parameters.push(anyType());
        at++;
    }
    while (at < text.length)
        anyType();
    return { types, parameterCount: parameters.length, takesTypeVariable: parameters.includes('T') };
}

;// CONCATENATED MODULE: ./src/classfile/api.ts





/** A member's key is its name after one of these, since Java keeps the three namespaces apart. */
const FIELD = ':';
const METHOD = '(';
const MEMBER_TYPE = '.';
const CONSTRUCTOR = `${METHOD}<init>`;
function unreadableApi(name, contentDigest) {
    return { name, file: undefined, digest: () => contentDigest, supertypes: [], headerTypes: [], members: new Map() };
}
function readApi(name, bytes, isSound = false) {
    const file = (0,parse/* parseClassFile */.i1)(bytes, isSound);
    if (file?.name !== name || file.hasUnknownParts)
        return unreadableApi(name, (0,digest/* digest */.br)(bytes));
    const supertypes = file.superclass === undefined ? file.interfaces : [file.superclass, ...file.interfaces];
    const outer = nestingOf(file)?.outer;
    const headerTypes = [...supertypes, ...file.permitted, ...(outer ? [outer] : []), ...typesIn(file.signature)];
    const members = (0,collections/* lazy */.RZ)(() => membersOf(file));
    return {
        name,
        file,
        digest: (0,collections/* lazy */.RZ)(() => (0,digest/* digest */.br)(bytes)),
        supertypes,
        headerTypes,
        get members() {
            return members();
        },
    };
}
function nestingOf(file) {
    return file.nested.find(nested => nested.name === file.name);
}
/** Local, anonymous and synthetic classes, which no other file can use. */
function isHidden(file) {
    const nesting = nestingOf(file);
    return has(file, parse/* ACC */.sc.synthetic) || (nesting !== undefined && nesting.outer === undefined);
}
function isAnonymous(file) {
    const nesting = nestingOf(file);
    return nesting !== undefined && nesting.simpleName === undefined;
}
/** A top-level class in a source file of another name. */
function isAuxiliary(file, sourceName = file.sourceFile) {
    return sourceName !== undefined && !nestingOf(file) && sourceName !== `${(0,names/* simpleNameOf */.RI)(file.name)}.java`;
}
function has(declaration, flag) {
    return declaration !== undefined && (declaration.flags & flag) !== 0;
}
function isBridge(method) {
    return has(method, parse/* ACC */.sc.synthetic) && has(method, parse/* ACC */.sc.bridge);
}
/** javac cannot use a member whose signature is malformed, so it leads nowhere. */
function typesIn(signature) {
    try {
        return signature === '' ? [] : scanSignature(signature).types;
    }
    catch {
        return [];
    }
}
/** Whether two of these could get the same parameter types once a subclass fills in type arguments. */
function mayCollide({ members }) {
    if (members.length < 2)
        return false;
    try {
        const shapes = members
            .filter(method => !has(method, parse/* ACC */.sc.private))
            .map(method => scanSignature(method.signature || method.descriptor));
        return shapes.some(a => a.takesTypeVariable && shapes.some(b => b !== a && b.parameterCount === a.parameterCount));
    }
    catch {
        return true;
    }
}
class DeclaredOverloads {
    members = [];
    found;
    get types() {
        return (this.found ??= [
            ...new Set(this.members.flatMap(member => [
                ...typesIn(member.descriptor),
                ...typesIn(member.signature),
                ...member.exceptions,
            ])),
        ]);
    }
}
function membersOf(file) {
    const declared = new Map();
    const add = (key, member) => {
        (0,collections/* remember */.kY)(declared, key, () => new DeclaredOverloads()).members.push(member);
    };
    for (const field of file.fields)
        if (!has(field, parse/* ACC */.sc.synthetic))
            add(FIELD + field.name, field);
    for (const method of file.methods) {
        if (method.name !== '<clinit>' && (!has(method, parse/* ACC */.sc.synthetic) || isBridge(method))) {
            add(METHOD + method.name, method);
        }
    }
    const members = declared;
    for (const { name, outer, simpleName } of file.nested) {
        if (outer === file.name && simpleName)
            members.set(MEMBER_TYPE + simpleName, { members: [], types: [name] });
    }
    return members;
}


/***/ }),

/***/ 4476:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bo: () => (/* binding */ COPIED),
/* harmony export */   C4: () => (/* binding */ facetsOf),
/* harmony export */   C8: () => (/* binding */ annotationTypesOf),
/* harmony export */   K_: () => (/* binding */ FACET),
/* harmony export */   MT: () => (/* binding */ keepsMethodOrder)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3156);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3430);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4301);



/** The parts of a class that can change apart from one another, beside one for each member key. */
const FACET = {
    header: '',
    abstractMethods: '#abstract',
    methodOrder: '#order',
    enumConstants: '#enum',
    recordComponents: '#record',
    annotations: '#annotations',
    annotationTypes: '#annotation-types',
    auxiliary: '#auxiliary',
    /** All that an annotation processor can see. */
    whole: '#whole',
    /** These two come from the source, not from the class file. */
    constructorParameters: '#constructor-parameters',
    methodParameters: '#method-parameters',
};
/** Before a method's key: what only its subtypes notice, in their bridges and anonymous constructors. */
const COPIED = '=';
const ACC_SUPER = 0x20;
/** Synchronized, native and strictfp; volatile and transient. */
const UNSEEN_METHOD_FLAGS = 0x20 | 0x100 | 0x800;
const UNSEEN_FIELD_FLAGS = 0x40 | 0x80;
/** Two versions of a class differ in a facet exactly when its texts differ. An empty facet is left out. */
function facetsOf(api, includesWhole = true) {
    const { file } = api;
    if (!file)
        return new Map([[FACET.header, api.digest()]]);
    const facets = new Map();
    const add = (facet, parts) => {
        if (parts.length > 0)
            facets.set(facet, parts.join('\n'));
    };
    add(FACET.header, [header(file)]);
    for (const [key, { members, types }] of api.members) {
        if (key.startsWith(_api_js__WEBPACK_IMPORTED_MODULE_0__/* .MEMBER_TYPE */ .k3))
            add(key, [JSON.stringify(file.nested.find(nested => nested.name === types[0]))]);
        else
            add(key, members
                .filter(member => !(0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .isBridge */ .CE)(member))
                .map(asUsed)
                .sort());
        if (key === _api_js__WEBPACK_IMPORTED_MODULE_0__/* .CONSTRUCTOR */ .BB && (0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .has */ .zy)(file, _parse_js__WEBPACK_IMPORTED_MODULE_1__/* .ACC */ .sc.abstract))
            add(key, [facets.get(key) ?? '', 'abstract']);
        if (key.startsWith(_api_js__WEBPACK_IMPORTED_MODULE_0__/* .METHOD */ .Mx))
            add(COPIED + key, members.flatMap(asCopied).sort());
    }
    const abstractMethods = file.methods.filter(method => (0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .has */ .zy)(method, _parse_js__WEBPACK_IMPORTED_MODULE_1__/* .ACC */ .sc.abstract));
    add(FACET.abstractMethods, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedUnique */ .Z$)(abstractMethods.map(method => method.name + method.descriptor)));
    add(FACET.enumConstants, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedUnique */ .Z$)(file.fields.filter(field => (0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .has */ .zy)(field, _parse_js__WEBPACK_IMPORTED_MODULE_1__/* .ACC */ .sc.enum)).map(field => field.name)));
    add(FACET.methodOrder, overridableMethods(file));
    add(FACET.recordComponents, file.components?.map(component => component.name + asUsed(component)) ?? []);
    add(FACET.annotations, texts(file.annotations));
    add(FACET.annotationTypes, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedUnique */ .Z$)(annotationTypesOf(file)));
    add(FACET.auxiliary, (0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .isAuxiliary */ .B5)(file) ? ['auxiliary'] : []);
    const declared = includesWhole ? [...file.fields, ...file.methods] : [];
    add(FACET.whole, declared.filter(member => !(0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .has */ .zy)(member, _parse_js__WEBPACK_IMPORTED_MODULE_1__/* .ACC */ .sc.synthetic) && member.name !== '<clinit>').map(asProcessed));
    return facets;
}
function overridableMethods({ methods }) {
    const overridable = methods.filter(method => !(0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .has */ .zy)(method, _parse_js__WEBPACK_IMPORTED_MODULE_1__/* .ACC */ .sc.private | _parse_js__WEBPACK_IMPORTED_MODULE_1__/* .ACC */ .sc.static | _parse_js__WEBPACK_IMPORTED_MODULE_1__/* .ACC */ .sc.synthetic) && method.name !== '<init>');
    return overridable.map(method => method.name + method.descriptor);
}
/** Whether the methods that both versions have stand in the same order. */
function keepsMethodOrder(before, after) {
    const [old, current] = [new Set(overridableMethods(before)), new Set(overridableMethods(after))];
    return ([...old].filter(method => current.has(method)).join() === [...current].filter(method => old.has(method)).join());
}
function annotationTypesOf(file) {
    return [file, ...file.fields, ...file.methods].flatMap(({ annotations }) => annotations.flatMap(({ types }) => types));
}
/** That a class is abstract matters to those who construct it, and if it is sealed, to a switch that must cover it. */
function header(file) {
    const unseen = ACC_SUPER | (file.permitted.length > 0 || (0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .has */ .zy)(file, _parse_js__WEBPACK_IMPORTED_MODULE_1__/* .ACC */ .sc.interface) ? 0 : _parse_js__WEBPACK_IMPORTED_MODULE_1__/* .ACC */ .sc.abstract);
    const nesting = (0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .nestingOf */ .YD)(file);
    return JSON.stringify([
        file.version,
        file.flags & ~unseen,
        // Every class file that mentions a member class copies these.
        nesting && [nesting.outer, nesting.simpleName, nesting.flags],
        file.superclass,
        file.interfaces,
        file.signature,
        file.permitted,
        file.deprecated,
        texts(file.annotations.filter(steersJavac)),
    ]);
}
function asUsed(member) {
    const unseen = member.descriptor.startsWith('(') ? UNSEEN_METHOD_FLAGS : UNSEEN_FIELD_FLAGS;
    return [
        member.flags & ~unseen,
        member.descriptor,
        member.signature,
        member.constant,
        member.exceptions.join(),
        member.deprecated,
        member.defaultValue !== '',
        texts(member.annotations.filter(steersJavac)).join(),
    ].join(' ');
}
function asCopied(method) {
    const isBare = method.annotations.length === 0 && method.parameters === '' && !method.hasAnnotatedCode;
    // Nothing overrides a static method, or bridges it.
    if ((0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .has */ .zy)(method, _parse_js__WEBPACK_IMPORTED_MODULE_1__/* .ACC */ .sc.static) || (isBare && !(0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .isBridge */ .CE)(method)))
        return [];
    return [[method.descriptor, method.parameters, method.hasAnnotatedCode, ...texts(method.annotations)].join(' ')];
}
function asProcessed(member) {
    const { name, flags, parameters, debugParameters, defaultValue, annotations } = member;
    return [name, flags, asUsed(member), parameters, debugParameters, defaultValue, ...texts(annotations)].join(' ');
}
/** Deprecated, SafeVarargs, Target, Retention, Repeatable and the like. javac gives no other a meaning. */
function steersJavac({ type }) {
    return /^(java\/lang|jdk|sun)\//.test(type);
}
function texts(annotations) {
    return annotations.map(annotation => annotation.text);
}


/***/ }),

/***/ 4301:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  sc: () => (/* binding */ ACC),
  bx: () => (/* binding */ hasKnownFormat),
  i1: () => (/* binding */ parseClassFile)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/classfile/reader.ts
var classfile_reader = __nccwpck_require__(6547);
;// CONCATENATED MODULE: ./src/classfile/annotations.ts

function classIn(descriptor) {
    return descriptor.replace(/^\[*L|;$/g, '');
}
function readElementValue(reader, types) {
    const tag = String.fromCharCode(reader.u1());
    if (tag === '[')
        return `[${reader.list(() => readElementValue(reader, types)).join()}]`;
    if (tag === '@') {
        const nested = readAnnotation(reader);
        types.push(...nested.types);
        return nested.text;
    }
    if (tag !== 'e' && tag !== 'c')
        return tag + reader.constant();
    const descriptor = reader.text();
    if (descriptor.endsWith(';'))
        types.push(classIn(descriptor));
    return tag === 'e' ? descriptor + reader.text() : descriptor;
}
function readAnnotation(reader, place = '') {
    const type = classIn(reader.text());
    const types = [type];
    const values = reader.list(() => `${reader.text()}=${readElementValue(reader, types)}`);
    return { type, types, text: `${place}@${type}(${values.join()})` };
}
function readTypeAnnotation(reader, place) {
    const start = reader.position;
    const target = reader.u1();
    if ([0x00, 0x01, 0x16].includes(target))
        reader.position += 1;
    else if ([0x10, 0x11, 0x12, 0x17].includes(target))
        reader.position += 2;
    else if (![0x13, 0x14, 0x15].includes(target))
        throw new classfile_reader/* MalformedClassError */.q(`type annotation target ${target}`);
    const pathLength = reader.u1();
    reader.position += 2 * pathLength;
    return readAnnotation(reader, place + reader.bytes.toString('hex', start, reader.position));
}
const ATTRIBUTES = new Map(['V', 'Inv'].flatMap(visibility => ['', 'Parameter', 'Type'].map(form => [`Runtime${visibility}isible${form}Annotations`, { visibility, form }])));
/** The annotations in an attribute of a declaration, or undefined for any other attribute. */
function readAnnotationAttribute(reader, attribute) {
    const kind = ATTRIBUTES.get(attribute);
    if (!kind)
        return undefined;
    const { visibility, form } = kind;
    if (form === 'Type')
        return reader.list(() => readTypeAnnotation(reader, visibility));
    if (form === '')
        return reader.list(() => readAnnotation(reader, visibility));
    let parameter = 0;
    return reader
        .list(() => {
        const place = `${visibility}p${parameter++}`;
        return reader.list(() => readAnnotation(reader, place));
    }, reader.u1())
        .flat();
}

;// CONCATENATED MODULE: ./src/classfile/parse.ts



const ACC = {
    public: 0x1,
    private: 0x2,
    static: 0x8,
    bridge: 0x40,
    interface: 0x200,
    abstract: 0x400,
    synthetic: 0x1000,
    annotation: 0x2000,
    enum: 0x4000,
};
/** JDK 27's. In a later format, an attribute that is not read here may matter to javac. */
const NEWEST_KNOWN_MAJOR = 71;
const IRRELEVANT = new Set(['BootstrapMethods', 'NestHost', 'NestMembers', 'SourceDebugExtension']);
const INVOKESPECIAL = 0xb7;
/** Whether the bytes claim a format that is read in full here. */
function hasKnownFormat(bytes) {
    return bytes.length > 8 && bytes.readUInt16BE(6) <= NEWEST_KNOWN_MAJOR;
}
/**
 * Undefined when the bytes are not a class file that can be read. A class that javac has just written, or that
 * the state's checksum covers, is sound: its members are read only if they are wanted, as most never are.
 */
function parseClassFile(bytes, isSound = false) {
    try {
        return new ClassParser(new classfile_reader/* ClassReader */.S(bytes)).parse(isSound && hasKnownFormat(bytes));
    }
    catch (error) {
        // A RangeError is a read past the end, or nesting without end.
        if (error instanceof classfile_reader/* MalformedClassError */.q || error.name === 'RangeError')
            return undefined;
        throw error;
    }
}
class ClassParser {
    reader;
    hasUnknownParts = false;
    constructor(reader) {
        this.reader = reader;
    }
    parse(isLazy) {
        const { reader } = this;
        const flags = reader.u2();
        const name = reader.className();
        const superclass = reader.optionalClassName();
        const interfaces = reader.list(() => reader.className());
        const [fields, methods] = [this.members(isLazy), this.members(isLazy)];
        const file = {
            version: reader.version,
            flags,
            name,
            superclass,
            interfaces,
            get fields() {
                return fields();
            },
            get methods() {
                return methods();
            },
            signature: '',
            deprecated: false,
            annotations: [],
            nested: [],
            permitted: [],
            components: undefined,
            sourceFile: undefined,
            hasUnknownParts: false,
        };
        reader.attributes(attribute => {
            if (attribute === 'InnerClasses')
                file.nested = reader.list(() => this.nestedClass());
            else if (attribute === 'PermittedSubclasses')
                file.permitted = reader.list(() => reader.className());
            else if (attribute === 'Record')
                file.components = reader.list(() => this.member(0));
            else if (attribute === 'SourceFile')
                file.sourceFile = reader.text();
            else if (attribute !== 'EnclosingMethod')
                this.commonAttribute(attribute, file);
        });
        if (reader.position !== reader.bytes.length)
            throw new classfile_reader/* MalformedClassError */.q('bytes after the end');
        file.hasUnknownParts = this.hasUnknownParts;
        return file;
    }
    members(isLazy) {
        const { reader } = this;
        const start = reader.position;
        const read = (0,collections/* lazy */.RZ)(() => {
            reader.position = start;
            return reader.list(() => this.member(reader.u2()));
        });
        if (isLazy)
            reader.skipMembers();
        else
            read();
        return read;
    }
    nestedClass() {
        const { reader } = this;
        const name = reader.className();
        return { name, outer: reader.optionalClassName(), simpleName: reader.optionalText(), flags: reader.u2() };
    }
    member(flags) {
        const { reader } = this;
        const member = {
            flags,
            name: reader.text(),
            descriptor: reader.text(),
            signature: '',
            deprecated: false,
            annotations: [],
            constant: '',
            exceptions: [],
            defaultValue: '',
            parameters: '',
            hasVariableNames: false,
            debugParameters: '',
            hasAnnotatedCode: false,
            endsInSuperCall: false,
        };
        reader.attributes(attribute => {
            if (attribute === 'Code')
                this.code(member);
            else if (attribute === 'ConstantValue')
                member.constant = reader.constant();
            else if (attribute === 'Exceptions')
                member.exceptions = reader.list(() => reader.className());
            else if (attribute === 'AnnotationDefault')
                member.defaultValue = readElementValue(reader, []);
            else if (attribute === 'MethodParameters') {
                member.parameters = reader.list(() => `${reader.optionalText() ?? ''}/${reader.u2()}`, reader.u1()).join();
            }
            else
                this.commonAttribute(attribute, member);
        });
        return member;
    }
    code(member) {
        const { reader } = this;
        reader.position += 4;
        const length = reader.u4();
        reader.position += length;
        member.endsInSuperCall = length >= 4 && reader.bytes[reader.position - 4] === INVOKESPECIAL;
        const handlers = reader.u2();
        reader.position += 8 * handlers;
        reader.attributes(attribute => {
            if (attribute.endsWith('TypeAnnotations'))
                member.hasAnnotatedCode = true;
            if (attribute !== 'LocalVariableTable')
                return;
            member.hasVariableNames = true;
            for (let variables = reader.u2(); variables > 0; variables--) {
                const next = reader.position + 10;
                const isParameter = reader.u2() === 0;
                reader.position += 2;
                if (isParameter)
                    member.debugParameters += ` ${reader.text()}`;
                reader.position = next;
            }
        });
    }
    commonAttribute(attribute, declaration) {
        if (attribute === 'Signature')
            declaration.signature = this.reader.text();
        else if (attribute === 'Deprecated')
            declaration.deprecated = true;
        else if (attribute === 'Synthetic')
            declaration.flags |= ACC.synthetic;
        else {
            const annotations = readAnnotationAttribute(this.reader, attribute);
            if (annotations)
                declaration.annotations.push(...annotations);
            else if (this.reader.major > NEWEST_KNOWN_MAJOR && !IRRELEVANT.has(attribute))
                this.hasUnknownParts = true;
        }
    }
}


/***/ }),

/***/ 6547:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ ClassReader),
/* harmony export */   q: () => (/* binding */ MalformedClassError)
/* harmony export */ });
class MalformedClassError extends Error {
}
const UTF8 = 1;
const LONG = 5;
const DOUBLE = 6;
const CLASS = 7;
const STRING = 8;
const MODULE = 19;
/** Bytes that follow each tag of the constant pool, except UTF8's. */
const CONSTANT_SIZES = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];
/** A cursor over a class file that resolves references to its constant pool. */
class ClassReader {
    bytes;
    version;
    major;
    position = 0;
    offsets = [0];
    texts = [];
    constructor(bytes) {
        this.bytes = bytes;
        if (this.u4() !== 0xcafebabe)
            throw new MalformedClassError('not a class file');
        const minor = this.u2();
        this.major = this.u2();
        this.version = `${this.major}.${minor}`;
        for (const size = this.u2(); this.offsets.length < size;) {
            this.offsets.push(this.position);
            const tag = this.u1();
            const length = tag === UTF8 ? this.u2() : CONSTANT_SIZES[tag];
            if (!length && tag !== UTF8)
                throw new MalformedClassError(`unknown constant tag ${tag}`);
            this.position += length ?? 0;
            if (tag === LONG || tag === DOUBLE)
                this.offsets.push(0);
        }
    }
    u1() {
        const byte = this.bytes[this.position++];
        if (byte === undefined)
            throw new MalformedClassError('cut short');
        return byte;
    }
    u2() {
        return (this.u1() << 8) | this.u1();
    }
    u4() {
        return this.u2() * 0x10000 + this.u2();
    }
    list(readOne, size = this.u2()) {
        const items = [];
        while (items.length < size)
            items.push(readOne());
        return items;
    }
    /** Calls back at the start of each attribute's content, however much of it the callback reads. */
    attributes(visit) {
        for (let left = this.u2(); left > 0; left--) {
            const name = this.text();
            const end = this.u4() + this.position;
            if (end > this.bytes.length)
                throw new MalformedClassError('cut short');
            visit(name, end);
            this.position = end;
        }
    }
    skipMembers() {
        for (let members = this.u2(); members > 0; members--) {
            this.position += 6;
            for (let attributes = this.u2(); attributes > 0; attributes--) {
                this.position += 2;
                const length = this.u4();
                this.position += length;
            }
        }
    }
    text(index = this.u2()) {
        return (this.texts[index] ??= this.decode(this.offsetOf(index, UTF8)));
    }
    optionalText() {
        const index = this.u2();
        return index === 0 ? undefined : this.text(index);
    }
    className(index = this.u2()) {
        return this.text(this.bytes.readUInt16BE(this.offsetOf(index, CLASS)));
    }
    moduleName() {
        return this.text(this.bytes.readUInt16BE(this.offsetOf(this.u2(), MODULE)));
    }
    optionalClassName() {
        const index = this.u2();
        return index === 0 ? undefined : this.className(index);
    }
    /** Numbers are given as their bits, which tells zero from minus zero. */
    constant() {
        const index = this.u2();
        const start = this.offsets[index] ?? 0;
        const tag = start === 0 ? 0 : (this.bytes[start] ?? 0);
        if (tag === UTF8)
            return JSON.stringify(this.text(index));
        if (tag === STRING)
            return JSON.stringify(this.text(this.bytes.readUInt16BE(start + 1)));
        if (tag < 3 || tag > DOUBLE)
            throw new MalformedClassError(`constant ${index} is no value`);
        return this.bytes.toString('hex', start, start + 1 + (CONSTANT_SIZES[tag] ?? 0));
    }
    offsetOf(index, tag) {
        const start = this.offsets[index];
        if (!start || this.bytes[start] !== tag)
            throw new MalformedClassError(`constant ${index} has the wrong kind`);
        return start + 1;
    }
    /** Modified UTF-8: Node's decoder would turn different surrogates into the same replacement. */
    decode(at) {
        const raw = this.bytes.toString('latin1', at + 2, at + 2 + this.bytes.readUInt16BE(at));
        if (!/[\x80-\xff]/.test(raw))
            return raw;
        return raw.replace(/[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/g, sequence => {
            let code = sequence.charCodeAt(0) & (sequence.length === 2 ? 0x1f : 0x0f);
            for (let i = 1; i < sequence.length; i++)
                code = (code << 6) | (sequence.charCodeAt(i) & 0x3f);
            return String.fromCharCode(code);
        });
    }
}


/***/ }),

/***/ 486:
/***/ ((module, __webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__nccwpck_require__.r(__webpack_exports__);
/* harmony import */ var _main_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5814);

// A reader such as head may leave early, which is no fault of the compile.
process.stdout.on('error', () => undefined);
// Once all is written, this spares Node from taking its heap apart.
process.once('beforeExit', () => process.exit());
process.exitCode = await (0,_main_js__WEBPACK_IMPORTED_MODULE_0__/* .main */ .i)(process.argv.slice(2));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 5814:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  i: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __nccwpck_require__(1421);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/base/installation.ts
var installation = __nccwpck_require__(409);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __nccwpck_require__(766);
// EXTERNAL MODULE: ./src/javac/diagnostics.ts
var javac_diagnostics = __nccwpck_require__(9257);
// EXTERNAL MODULE: ./src/javac/jdk.ts
var jdk = __nccwpck_require__(8938);
// EXTERNAL MODULE: ./src/maven/session.ts
var session = __nccwpck_require__(7099);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __nccwpck_require__(8369);
// EXTERNAL MODULE: ./src/state/format.ts + 1 modules
var format = __nccwpck_require__(6372);
// EXTERNAL MODULE: ./src/state/store.ts + 1 modules
var store = __nccwpck_require__(8318);
;// CONCATENATED MODULE: ./src/state/read-ahead.ts





function identityOf({ dev, ino, size, ctimeMs }) {
    return [dev, ino, size, ctimeMs].join();
}
/** Reads the state on another thread, while this one hashes the sources. */
function readAhead(stateDir) {
    const file = external_node_path_default().join(stateDir, store/* STATE_FILE */.bv);
    try {
        const before = external_node_fs_default().statSync(file);
        if (!before.isFile() || before.size > limits/* LIMITS */.b.stateBytes)
            return undefined;
        const bytes = Buffer.allocUnsafe(before.size);
        const descriptor = external_node_fs_default().openSync(file, 'r');
        const isWhole = new Promise(resolve => external_node_fs_default().read(descriptor, bytes, (error, size) => {
            external_node_fs_default().closeSync(descriptor);
            resolve(!error && size === bytes.length);
        }));
        return async (peek) => {
            // Another run may have replaced it before this one got the lock.
            const now = (await isWhole) && external_node_fs_default().statSync(file, { throwIfNoEntry: false });
            if (!now || identityOf(now) !== identityOf(before))
                return undefined;
            peek(bytes);
            return (0,format/* decodeState */.UJ)(bytes);
        };
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/update/inputs/inputs.ts + 13 modules
var inputs_inputs = __nccwpck_require__(2786);
// EXTERNAL MODULE: ./src/update/report/report.ts + 4 modules
var report_report = __nccwpck_require__(5223);
// EXTERNAL MODULE: ./src/update/update.ts + 35 modules
var update = __nccwpck_require__(4430);
// EXTERNAL MODULE: ./src/javac/option-table.ts
var option_table = __nccwpck_require__(8885);
// EXTERNAL MODULE: ./src/javac/options.ts
var javac_options = __nccwpck_require__(8819);
// EXTERNAL MODULE: ./src/javac/search-path.ts
var search_path = __nccwpck_require__(9625);
// EXTERNAL MODULE: ./src/staleness/package-scope.ts
var package_scope = __nccwpck_require__(8983);
;// CONCATENATED MODULE: ./src/cli/arguments.ts






const WITH_VALUE = ['-updatepackage', '--state-dir', '--jar', '--report'];
const SWITCHES = ['--dry-run', '--explain', '--verify', '--help', '--version'];
/** Undefined unless Maven is named, with nothing but our own options before it. */
function parseMavenCommand(words, cwd) {
    let at = 0;
    for (let word; (word = words[at])?.startsWith('--');)
        at += WITH_VALUE.some(name => name === word) ? 2 : 1;
    const [maven = '', ...rest] = words.slice(at);
    if (!/^mvnw?(\.cmd)?$/.test(external_node_path_default().basename(maven)))
        return undefined;
    const { stateDir, report, switches, jar, options } = parseCommandLine(words.slice(0, at), {}, cwd);
    const unfit = jar === undefined ? (options.list[0]?.name ?? (switches.has('--dry-run') && '--dry-run')) : '--jar';
    if (unfit)
        throw new errors/* UserError */.yo(`${unfit} does not work with Maven. See --help for the options that do.`);
    return switches.has('--help') || switches.has('--version')
        ? undefined
        : { maven, words: rest, stateDir, report, switches };
}
function parseCommandLine(given, env, cwd) {
    const words = (0,search_path/* asLaunched */.ny)(given, env, cwd);
    const values = [];
    const switches = new Set();
    const forJavac = [];
    for (let at = 0; at < words.length; at++) {
        const word = words[at] ?? '';
        const option = WITH_VALUE.find(name => word === name || word.startsWith(`${name}=`));
        const switched = SWITCHES.find(name => word === name);
        if (option) {
            const value = word === option ? words[++at] : word.slice(option.length + 1);
            if (!value)
                throw new errors/* UserError */.yo(`${option} needs a value after it.`);
            values.push([option, value]);
        }
        else if (switched)
            switches.add(switched);
        else
            forJavac.push(...words.slice(at, ((0,option_table/* optionWithValue */.tA)(word) ? ++at : at) + 1));
    }
    const last = (name) => values.findLast(([option]) => option === name)?.[1];
    const packages = values.flatMap(([option, value]) => (option === '-updatepackage' ? value.split(',') : []));
    const { options, files } = (0,javac_options/* parseJavacArguments */.rY)(forJavac);
    const own = { stateDir: last('--state-dir'), jar: last('--jar'), report: last('--report'), switches };
    if (files.length > 0) {
        if (packages.length > 0)
            throw new errors/* UserError */.yo('Both files and -updatepackage are given. Name the one or the other.');
        return { ...own, options, selection: { kind: 'files', files } };
    }
    const roots = (0,search_path/* splitPath */.Uf)(options.value('-sourcepath'));
    return {
        ...own,
        options: options.without('-sourcepath'),
        selection: { kind: 'roots', roots: roots.length > 0 ? roots : ['.'], packages: packages.map(package_scope/* parsePackagePattern */.SP) },
    };
}

;// CONCATENATED MODULE: ./src/cli/help.ts
const HELP = `Compiles only the stale Java sources, with the verdict and bytes of a clean javac.

Usage:
  update-package -d classes -sourcepath src                    everything under src
  update-package -d classes -sourcepath src -updatepackage a.b one package
  update-package -d classes -cp lib.jar A.java @more.txt       in javac's place
  update-package mvn -B verify                                 under Maven (or ./mvnw)

Options:
  -d DIR              The output folder. Required.
  -sourcepath ROOTS   Source roots; the default is the current folder. With files
                      named, it means what it means to javac.
  -updatepackage PKG  Bring this package up to date, with what it uses. Repeatable.
                      'a.b.**' includes subpackages.
  --state-dir DIR     Where the state is kept. Default: under .update-package/
  --jar FILE          Also write a reproducible jar, touched only when it changes.
  --dry-run           List what is known to be stale, and why. Compile nothing.
  --explain           Give the cause for every file, however long the list.
  --verify            Also run a clean javac and compare. Exit with 3 if they differ.
  --report FILE       Write a JSON report, also when the compile fails.
  --help, --version

Before mvn, --state-dir, --explain, --verify and --report work.
Any other option, -J flags included, goes to javac; -help lists them.
The JDK is the one in JAVA_HOME, else the one on PATH.

Exit codes: 0 success, 1 compile errors, 2 bad usage, 3 system trouble.
`;

;// CONCATENATED MODULE: ./src/cli/progress.ts
const QUIET_MS = 700;
const REDRAW_MS = 100;
const BAR_WIDTH = 20;
/** One line that redraws itself, on a terminal only, and only once a compile has taken a while. */
class ProgressLine {
    terminal;
    started = performance.now();
    timer;
    latest;
    isShown = false;
    constructor(terminal) {
        this.terminal = terminal;
    }
    update(progress) {
        if (!this.terminal.isTTY)
            return;
        this.latest = progress;
        this.timer ??= setInterval(() => this.draw(), REDRAW_MS).unref();
    }
    clear() {
        clearInterval(this.timer);
        if (this.isShown)
            this.terminal.write('\r\x1b[K');
    }
    draw() {
        const elapsed = performance.now() - this.started;
        if (!this.latest || elapsed < QUIET_MS)
            return;
        const { round, done, total } = this.latest;
        const bar = '#'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '-');
        const line = `Compiling [${bar}] ${done}/${total}${round > 1 ? `, round ${round}` : ''}, ${Math.floor(elapsed / 1000)} s`;
        this.terminal.write(`\r${line.slice(0, (this.terminal.columns || 80) - 1)}\x1b[K`);
        this.isShown = true;
    }
}

;// CONCATENATED MODULE: ./src/cli/main.ts

















/** Resolves to the exit code. */
async function main(words) {
    try {
        return await dispatch(words);
    }
    catch (error) {
        const { message, exitCode } = (0,errors/* asUserError */.Yl)(error);
        say(`error: ${message}`);
        return exitCode;
    }
}
function say(text) {
    process.stderr.write(`update-package: ${text.split('\n').map(base_text/* printable */.g$).join('\n')}\n`);
}
async function dispatch(words) {
    const cwd = process.cwd();
    const [first = '', ...rest] = words;
    // What only Maven needs is evaluated only for Maven.
    if (first === session/* SERVE_FLAG */.To) {
        const { serve } = await Promise.resolve(/* import() eager */).then(__nccwpck_require__.bind(__nccwpck_require__, 8637));
        return serve(new session/* Session */.Nn(rest[0] ?? '')).then(() => errors/* EXIT */.dc.ok);
    }
    const maven = parseMavenCommand(words, cwd);
    if (maven)
        return (await Promise.resolve(/* import() eager */).then(__nccwpck_require__.bind(__nccwpck_require__, 822))).runMaven(maven, say);
    const command = parseCommandLine(words, process.env, cwd);
    if (command.switches.has('--help') || words.length === 0 || (words.length === 1 && words[0] === '-h')) {
        process.stdout.write(HELP);
        return words.length === 0 ? errors/* EXIT */.dc.usage : errors/* EXIT */.dc.ok;
    }
    if (command.switches.has('--version')) {
        process.stdout.write(`update-package ${(0,installation/* installation */.p)().version()}\n`);
        return errors/* EXIT */.dc.ok;
    }
    const outputDir = command.options.value('-d');
    if (outputDir !== undefined)
        return compile(command, outputDir, cwd);
    // Build tools ask -version before they compile.
    if (command.options.list.some(({ role }) => role === 'query')) {
        return (0,external_node_child_process_.spawnSync)((0,jdk/* findJdk */.T7)(process.env, cwd).javac, words, { stdio: 'inherit' }).status ?? errors/* EXIT */.dc.system;
    }
    throw new errors/* UserError */.yo('No output folder is named. Add -d DIR, or see --help.');
}
async function compile(command, outputDir, cwd) {
    const { options, selection, switches, jar, report } = command;
    const progress = new ProgressLine(process.stderr);
    const stateDir = external_node_path_default().resolve(cwd, command.stateDir ?? (0,store/* defaultStateDir */.yD)(cwd, outputDir));
    const headStart = readAhead(stateDir);
    let outcome;
    try {
        const inputs = (0,inputs_inputs/* inspect */.Nn)({
            cwd,
            env: process.env,
            options,
            selection,
            jar,
            stateDir,
            driverJar: (0,installation/* installation */.p)().driverJar,
            verify: switches.has('--verify'),
            dryRun: switches.has('--dry-run'),
            onProgress: latest => progress.update(latest),
            onWait: () => say('waiting for another run that uses the same state'),
        });
        outcome = await (0,update/* update */.y)(inputs, { state: headStart });
    }
    finally {
        progress.clear();
    }
    print(outcome, switches.has('--explain'));
    if (report !== undefined)
        (0,files/* replaceFile */.fR)(external_node_path_default().resolve(cwd, report), `${JSON.stringify(outcome.report, null, 2)}\n`);
    return outcome.exitCode;
}
function print({ printed, diagnostics, mostWarnings, report, exitCode }, everyFile) {
    if (printed !== '')
        process.stdout.write(printed);
    if (diagnostics.length > 0)
        process.stderr.write((0,javac_diagnostics/* renderDiagnostics */.DO)(diagnostics, mostWarnings));
    for (const notice of report.notices)
        say(`warning: ${notice}`);
    if (exitCode !== errors/* EXIT */.dc.usage)
        process.stdout.write(`${(0,report_report/* describe */.q0)(report, everyFile).join('\n')}\n`);
    if (report.differences?.length)
        say(`error: ${(0,report_report/* describeDifferences */.g7)(report.differences)}`);
}


/***/ }),

/***/ 822:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  runMaven: () => (/* binding */ runMaven)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __nccwpck_require__(1421);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/state/store.ts + 1 modules
var store = __nccwpck_require__(8318);
// EXTERNAL MODULE: ./src/maven/executions.ts
var executions = __nccwpck_require__(6172);
// EXTERNAL MODULE: ./src/maven/log.ts
var maven_log = __nccwpck_require__(1781);
// EXTERNAL MODULE: ./src/maven/session.ts
var maven_session = __nccwpck_require__(7099);
// EXTERNAL MODULE: ./src/maven/timing.ts
var timing = __nccwpck_require__(7009);
;// CONCATENATED MODULE: ./src/maven/build.ts








const NEVER_CALLED = 'Maven never called update-package. Either no mvn command compiled anything (Maven skips a module whose target/ ' +
    'looks current), or the extension was not loaded: the command ran in a container or under mvnd, set its own ' +
    'maven.ext.class.path, or replaced MAVEN_OPTS for a Maven before 3.9.';
function prepareBuild(settings) {
    (0,store/* makeStateDir */.HM)(settings.stateDir);
    const session = maven_session/* Session */.Nn.create(settings);
    (0,maven_log/* writeReport */.u5)(session, settings);
    return session;
}
/** Drops unused state, keeps the timing, and tells what the build did. */
function finishBuild(session, { root, stateDir }) {
    const log = (0,maven_log/* readLog */.x6)(session, root);
    const { compiles } = log;
    const problems = compiles.length + log.problems.length > 0 ? [...log.problems] : [NEVER_CALLED];
    let hasNewState = compiles.some(compile => compile.hasNewState);
    try {
        const used = compiles.map(({ execution }) => execution);
        if (used.length > 0 && (0,executions/* dropUnusedExecutions */.ZE)(stateDir, root, used) > 0)
            hasNewState = true;
        (0,timing/* recordTiming */.oo)(stateDir, log);
        for (const name of (0,files/* namesIn */.wX)(stateDir))
            if (name.endsWith('.tmp'))
                (0,files/* remove */.TF)(external_node_path_default().join(stateDir, name));
        (0,files/* remove */.TF)(session.dir);
    }
    catch (error) {
        problems.push(`Could not tidy up: ${(0,errors/* asUserError */.Yl)(error).message}`);
    }
    return { ...log, problems, hasNewState };
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
var external_node_os_default = /*#__PURE__*/__nccwpck_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/javac/search-path.ts
var search_path = __nccwpck_require__(9625);
// EXTERNAL MODULE: ./src/maven/config.ts
var config = __nccwpck_require__(5753);
;// CONCATENATED MODULE: ./src/maven/extension-path.ts
// Maven takes one value for maven.ext.class.path, so ours must hold the user's too.






const PROPERTY = 'maven.ext.class.path';
const DEFINITION = /^(?:-D|--define=)?maven\.ext\.class\.path=(.*)$/s;
const IN_PROPERTIES_FILE = /^[ \t]*maven\.ext\.class\.path[ \t]*[=:][ \t]*(.*?)\s*$/gm;
const VARIABLE = /\$\{([^}]*)\}|\$(MAVEN_PROJECTBASEDIR)/g;
function extensionArgument(theirs, ourJar) {
    return `-D${PROPERTY}=${[...theirs, ourJar].join((external_node_path_default()).delimiter)}`;
}
/** The entries that plain Maven would load. */
function usersExtensions(root, env, words = []) {
    const inWords = (text = '') => definitionsIn(splitWords(text));
    const inProperties = (...names) => definitionsInFiles(names, root, env);
    // From the weakest to the strongest.
    const given = [
        ...inProperties('maven-system.properties'),
        ...inWords((0,config/* mavenConfig */.Oh)(root, 'jvm.config')),
        ...inWords(env.MAVEN_OPTS),
        ...inProperties('maven-user.properties', 'maven.properties'),
        ...inWords((0,config/* mavenConfig */.Oh)(root, 'maven.config')),
        ...inWords(env.MAVEN_ARGS),
        ...definitionsIn(words),
    ];
    return (0,search_path/* splitPath */.Uf)(expanded(given.at(-1) ?? '', root, env)).filter(entry => !isOurs(entry));
}
function definitionsIn(words) {
    return words.flatMap(word => DEFINITION.exec(word)?.[1] ?? []);
}
/** Maven 4 reads these, first the user's and then the project's. */
function definitionsInFiles(names, root, env) {
    return [external_node_path_default().join(homeOf(env), '.m2'), external_node_path_default().join((0,config/* projectBase */.zO)(root), '.mvn')]
        .flatMap(folder => names.map(name => (0,config/* settingsIn */.RV)(external_node_path_default().join(folder, name))))
        .flatMap(text => [...text.matchAll(IN_PROPERTIES_FILE)].map(([, value = '']) => value.replace(/\\(.)/g, '$1')));
}
/** Maven 4's script hands its arguments to the shell, which would fail on a variable of Maven's. */
function expanded(value, root, env) {
    const base = (0,config/* projectBase */.zO)(root);
    const known = new Map([
        ...Object.entries(env).map(([name, text]) => [`env.${name}`, text]),
        ['session.rootDirectory', base],
        ['maven.multiModuleProjectDirectory', base],
        ['MAVEN_PROJECTBASEDIR', base],
        ['session.topDirectory', root],
        ['user.home', homeOf(env)],
    ]);
    return value.replace(VARIABLE, (whole, inBraces, bare) => {
        const text = known.get(inBraces ?? bare);
        if (text !== undefined)
            return text;
        throw new errors/* UserError */.yo(`Your ${PROPERTY} has ${whole}, whose value only Maven knows. Write the path out.`);
    });
}
function homeOf(env) {
    return env.HOME ?? external_node_os_default().homedir();
}
function isOurs(entry) {
    return external_node_path_default().basename(entry) === maven_session/* EXTENSION_JAR */.gt;
}
function splitWords(text) {
    return (text.match(/("[^"]*"|\S)+/g) ?? []).map(word => word.replaceAll('"', ''));
}

// EXTERNAL MODULE: ./src/maven/jvm-flags.ts
var jvm_flags = __nccwpck_require__(6230);
// EXTERNAL MODULE: ./src/update/report/report.ts + 4 modules
var report_report = __nccwpck_require__(5223);
;// CONCATENATED MODULE: ./src/cli/maven.ts









/** Runs Maven with the extension. Resolves to Maven's exit code, unless a verification found a difference. */
async function runMaven(command, say) {
    const { maven, words, switches } = command;
    const root = process.cwd();
    const stateDir = external_node_path_default().resolve(root, command.stateDir ?? (0,executions/* mavenStateDir */.Id)(root));
    const settings = { root, stateDir, verify: switches.has('--verify') };
    const { env } = process;
    let session;
    let extension;
    try {
        const theirs = usersExtensions(root, env, words);
        session = prepareBuild(settings);
        extension = extensionArgument(theirs, session.extensionJar);
    }
    catch (error) {
        say(`warning: Maven compiles by itself, because of this: ${(0,errors/* asUserError */.Yl)(error).message}`);
        return run(maven, words);
    }
    // The terminal interrupts Maven too. Outliving it lets us tidy up.
    process.on('SIGINT', () => undefined);
    const options = [...(0,jvm_flags/* suitedToLastBuild */.kX)((0,jvm_flags/* flagsForMaven */.qn)(root, env), stateDir), env.MAVEN_OPTS ?? ''].join(' ').trim();
    const exit = run(maven, [...words, extension], { ...env, ...(options !== '' && { MAVEN_OPTS: options }) });
    await exit.catch(() => undefined);
    const { report, problems, compiles } = finishBuild(session, settings);
    const exitCode = await exit;
    for (const problem of [...problems, ...report.notices])
        say(`warning: ${problem}`);
    if (compiles.length > 0)
        process.stdout.write(`${(0,report_report/* describe */.q0)(report, switches.has('--explain')).join('\n')}\n`);
    if (command.report !== undefined)
        (0,files/* replaceFile */.fR)(external_node_path_default().resolve(command.report), `${JSON.stringify(report, null, 2)}\n`);
    return report.status === 'different' ? errors/* EXIT */.dc.system : exitCode;
}
function run(maven, words, env = process.env) {
    // On Windows Maven is a batch file, which only cmd can start.
    const [command, ...rest] = process.platform === 'win32' ? ['cmd.exe', '/d', '/c', maven, ...words] : [maven, ...words];
    return new Promise((resolve, reject) => {
        const fail = (error) => reject(new errors/* UserError */.yo(`${maven} could not be started (${error.message}). Install Maven, or name ./mvnw.`, errors/* EXIT */.dc.system));
        (0,external_node_child_process_.spawn)(command, rest, { stdio: 'inherit', env })
            .on('error', fail)
            .on('exit', code => resolve(code ?? errors/* EXIT */.dc.system));
    });
}


/***/ }),

/***/ 9400:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  L8: () => (/* binding */ OTHER_DECLARATIONS),
  OS: () => (/* binding */ declarationDigests),
  C2: () => (/* binding */ memberDigests)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/digest.ts
var digest = __nccwpck_require__(2857);
// EXTERNAL MODULE: ./src/java-text/tokens.ts
var java_text_tokens = __nccwpck_require__(8760);
;// CONCATENATED MODULE: ./src/java-text/heads.ts

function headOf(piece) {
    const code = piece.filter(token => !(0,java_text_tokens/* isComment */.Cn)(token));
    const [tokens, namesInAnnotations] = [[], []];
    let at = 0;
    const takeName = () => {
        const start = at++;
        while (code[at] === '.' && (0,java_text_tokens/* isWord */.Jg)(code[at + 1]))
            at += 2;
        namesInAnnotations.push(code.slice(start, at).join(''));
    };
    while (at < code.length) {
        const token = code[at++];
        if (token !== '@' || code[at] === 'interface') {
            tokens.push(token);
            continue;
        }
        takeName();
        for (let depth = 0; at < code.length && (depth > 0 || code[at] === '(');) {
            const namesElement = code[at + 1] === '=' && code[at + 2] !== '=';
            if ((0,java_text_tokens/* isWord */.Jg)(code[at]) && !namesElement)
                takeName();
            else
                depth += Number(code[at] === '(') - Number(code[at++] === ')');
        }
    }
    return { tokens, namesInAnnotations };
}
/** For a method, or a constructor with a modifier. */
function methodIn({ tokens }) {
    const lead = tokens.slice(0, Math.max(0, tokens.indexOf('(')));
    const [before = '', name] = lead.slice(-2);
    const isOther = lead.some(token => token === '=' || java_text_tokens/* TYPE_KEYWORDS */.Uu.has(token));
    return !isOther && (0,java_text_tokens/* isWord */.Jg)(name) && ((0,java_text_tokens/* isWord */.Jg)(before) || before === '>' || before === ']')
        ? { before, name }
        : undefined;
}
/** A constructor without a modifier, or an enum constant with arguments. */
function isBareCall({ tokens }) {
    return (0,java_text_tokens/* isWord */.Jg)(tokens[0]) && tokens[1] === '(';
}
/** For a declaration of fields: their names, and perhaps other words. */
function fieldNamesIn({ tokens }) {
    const lead = tokens.slice(0, tokens.indexOf('='));
    const isEnumConstant = !(0,java_text_tokens/* isWord */.Jg)(tokens[0]) || tokens[1] === ',' || tokens[1] === ';';
    const isOther = isHeader(tokens) || lead.some(token => token === '(' || java_text_tokens/* TYPE_KEYWORDS */.Uu.has(token));
    if (tokens.at(-1) !== ';' || isEnumConstant || isOther)
        return undefined;
    const declarators = tokens.slice(lead.lastIndexOf('>') + 1);
    return declarators.filter((token, at) => (0,java_text_tokens/* isWord */.Jg)(token) && /^[=,;[]$/.test(declarators[at + 1] ?? ''));
}
/** An import, or a package without annotations. */
function isHeader(piece) {
    return /^(import|package)$/.test(piece.find(token => !(0,java_text_tokens/* isComment */.Cn)(token)) ?? '');
}
/** A module, or an annotation type, whose members show wherever it is used. */
function showsAllItHolds({ tokens }) {
    return tokens.includes('@') || tokens[Number(tokens[0] === 'open')] === 'module';
}

;// CONCATENATED MODULE: ./src/java-text/declarations.ts




/** In the digests of members: all that is no method. */
const OTHER_DECLARATIONS = '';
const SHORT_DIGEST = 10;
/** The source without its method bodies and layout, as the tokens of each import, class head and member. */
function piecesOf(source) {
    const pieces = [[]];
    /** What the member being read has shown so far. */
    let member = { isType: false, hasValue: false };
    let parentheses = 0;
    let valueBraces = 0;
    let bodyBraces = 0;
    let previous = '';
    for (const token of (0,java_text_tokens/* tokenize */.qw)(source)) {
        if (bodyBraces > 0) {
            bodyBraces += Number(token === '{') - Number(token === '}');
            continue;
        }
        pieces.at(-1)?.push(token);
        if ((0,java_text_tokens/* isComment */.Cn)(token))
            continue;
        parentheses += Number(token === '(') - Number(token === ')');
        if (parentheses === 0) {
            const opensValue = member.hasValue || previous === 'default';
            if (token === '{' && opensValue)
                valueBraces++;
            else if (token === '}' && valueBraces > 0)
                valueBraces--;
            else if (token === '=')
                member.hasValue = true;
            else if (previous !== '.' && (java_text_tokens/* TYPE_KEYWORDS */.Uu.has(token) || token === 'module'))
                member.isType = true;
            else if (valueBraces === 0 && '{};'.includes(token)) {
                if (token === '{' && !member.isType)
                    bodyBraces = 1;
                member = { isType: false, hasValue: false };
                pieces.push([]);
            }
        }
        previous = token;
    }
    return pieces;
}
/** The one name that an import brings, if this is such a one. */
function importedBy(piece) {
    const name = piece.at(-2);
    return piece[0] === 'import' && piece[1] !== 'module' && (0,java_text_tokens/* isWord */.Jg)(name) ? name : undefined;
}
/** A class that only bodies use may be imported or not. */
function joined(pieces) {
    const named = new Set();
    for (const piece of pieces)
        if (importedBy(piece) === undefined)
            for (const token of piece)
                named.add(token);
    // javac may fail on a static import from a class that is yet to be generated.
    const matters = (piece) => piece[1] === 'static' || named.has(importedBy(piece) ?? piece[0] ?? '');
    return pieces
        .filter(matters)
        .map(piece => piece.join(' '))
        .join(' ');
}
function declarationDigests(source) {
    const pieces = piecesOf(source);
    return { declarations: (0,digest/* digest */.br)(joined(pieces)), skeleton: (0,digest/* digest */.br)(joined(withoutMembers(pieces))) };
}
/** The names in their annotations stay, since javac may fail on a constant that is yet to be generated. */
function withoutMembers(pieces) {
    const heads = pieces.map(headOf);
    if (heads.some(showsAllItHolds))
        return pieces;
    const fields = heads.map(fieldNamesIn);
    const hasEnum = heads.some(({ tokens }) => tokens.includes('enum'));
    const isMethod = heads.map(head => methodIn(head) !== undefined || (!hasEnum && isBareCall(head)));
    const without = (isLeftOut) => {
        const names = (0,collections/* sortedUnique */.Z$)(heads.flatMap((head, at) => (isLeftOut(at) ? head.namesInAnnotations : [])));
        return [...pieces.filter((_, at) => !isLeftOut(at)), ...names.map(name => ['@', ...name.split('.')])];
    };
    const rest = without(at => isMethod[at] || fields[at] !== undefined);
    // A method cannot change what another declaration means, but a field can, as a constant or by hiding one.
    const fieldNames = new Set(fields.flat());
    const namesField = rest.some(piece => !isHeader(piece) && piece.some(token => fieldNames.has(token)));
    return namesField ? without(at => isMethod[at] === true) : rest;
}
/** For the methods of each name, a digest of their heads and of the imports that those use. Comments do not count. */
function memberDigests(source) {
    const pieces = piecesOf(source).map(piece => piece.filter(token => !(0,java_text_tokens/* isComment */.Cn)(token)));
    const imports = new Map();
    for (const piece of pieces)
        if (importedBy(piece))
            (0,collections/* remember */.kY)(imports, importedBy(piece), () => []).push(piece.join(''));
    const heads = new Map();
    for (const piece of pieces.filter(tokens => importedBy(tokens) === undefined)) {
        const text = piece.flatMap(token => [token, ...(imports.get(token) ?? [])]).join(' ');
        (0,collections/* remember */.kY)(heads, methodNameIn(piece) ?? OTHER_DECLARATIONS, () => []).push(text);
    }
    return Object.fromEntries([...heads].map(([name, texts]) => [name, (0,digest/* digest */.br)(texts.join()).slice(0, SHORT_DIGEST)]));
}
/** Undefined for what could be a constructor. */
function methodNameIn(piece) {
    const { before = '', name = '' } = methodIn(headOf(piece)) ?? {};
    return /^[a-z]/.test(name) && !/^(public|protected|private)$/.test(before) ? name : undefined;
}


/***/ }),

/***/ 2448:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ scanNames)
/* harmony export */ });
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8760);

function scanNames(source) {
    const tokens = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .tokenize */ .qw)(source).filter(token => !(0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .isComment */ .Cn)(token));
    const names = new Set();
    const topLevelNames = [];
    let packageName = '';
    let moduleName;
    let importsModules = false;
    let depth = 0;
    for (let at = 0; at < tokens.length; at++) {
        const token = tokens[at];
        if (token === '{' || token === '(')
            depth++;
        if (token === '}' || token === ')')
            depth--;
        if (!(0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .isWord */ .Jg)(token))
            continue;
        const before = tokens[at - 1] ?? '';
        const isAfterKeyword = depth === 0 && tokens[at - 2] !== '.';
        const isImported = tokens[at - 2] === 'import';
        let name = token;
        for (let next; tokens[at + 1] === '.' && ((next = tokens[at + 2]) === '*' || (0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .isWord */ .Jg)(next)); at += 2) {
            name += `/${next}`;
        }
        names.add(name);
        if (!isAfterKeyword)
            continue;
        if (before === 'package')
            packageName = name;
        else if (before === 'module' && isImported)
            importsModules = true;
        else if (before === 'module')
            moduleName ??= name.replaceAll('/', '.');
        else if (_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .TYPE_KEYWORDS */ .Uu.has(before))
            topLevelNames.push(token);
    }
    return { packageName, moduleName, topLevelNames, names, importsModules };
}


/***/ }),

/***/ 8760:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cn: () => (/* binding */ isComment),
/* harmony export */   H2: () => (/* binding */ wordsInDocComments),
/* harmony export */   Jg: () => (/* binding */ isWord),
/* harmony export */   Uu: () => (/* binding */ TYPE_KEYWORDS),
/* harmony export */   qw: () => (/* binding */ tokenize)
/* harmony export */ });
const TOKEN = /\/\/[^\r\n]*|\/\*[\s\S]*?(?:\*\/|$)|"""(?:[^\\"]+|\\[\s\S]|"(?!""))*(?:""")?|"(?:[^"\\\r\n]+|\\.)*"?|'(?:[^'\\\r\n]|\\.)*'?|[\w$\u0080-\uffff]+|\S/g;
/** Words, literals, comments and single signs, with Unicode escapes resolved. Any text gives some tokens. */
function tokenize(source) {
    const text = source.replace(/\\\\|\\u+([0-9a-fA-F]{4})/g, (escape, code) => code === undefined ? escape : String.fromCharCode(parseInt(code, 16)));
    return text.match(TOKEN) ?? [];
}
function isComment(token) {
    return token.startsWith('//') || token.startsWith('/*');
}
function isWord(token) {
    return token !== undefined && /^[A-Za-z_$\u0080-\uffff]/.test(token);
}
/** Every word that a doc comment could use to refer to a declaration. */
function wordsInDocComments(source) {
    const references = tokenize(source).flatMap(token => {
        if (token.startsWith('///'))
            return [token]; // In Markdown, any bracketed word is one.
        return token.startsWith('/**')
            ? (token.match(/\{@[^}]*|@(see|throws|exception|uses|provides|serialField)[^@{]*/g) ?? [])
            : [];
    });
    return new Set(references.join(' ').match(/[\w$\u0080-\uffff]+/g));
}
const TYPE_KEYWORDS = new Set(['class', 'interface', 'enum', 'record']);


/***/ }),

/***/ 9263:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   XD: () => (/* binding */ expandArgumentFiles),
/* harmony export */   Z9: () => (/* binding */ joinArguments),
/* harmony export */   vj: () => (/* binding */ splitArguments)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4758);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6774);



const ESCAPES = { n: '\n', r: '\r', t: '\t', f: '\f' };
/** Splits text as javac splits an argument file. */
function splitArguments(text) {
    const words = [];
    let word;
    let quote = '';
    for (let at = 0; at < text.length; at++) {
        const character = text.charAt(at);
        const endsLine = character === '\n' || character === '\r';
        if (endsLine || (quote === '' && ' \t\f'.includes(character))) {
            if (word !== undefined)
                words.push(word);
            word = undefined;
            quote = '';
        }
        else if (character === '#' && word === undefined) {
            while (at + 1 < text.length && !'\r\n'.includes(text.charAt(at + 1)))
                at++;
        }
        else if ((character === '"' || character === "'") && (quote === '' || quote === character)) {
            quote = quote === '' ? character : '';
            word ??= '';
        }
        else if (character === '\\' && quote !== '') {
            const escaped = text.charAt(++at);
            if (escaped === '\n' || escaped === '\r')
                while (/[ \t\f\r\n]/.test(text.charAt(at + 1)))
                    at++;
            else
                word = (word ?? '') + (ESCAPES[escaped] ?? escaped);
        }
        else {
            word = (word ?? '') + character;
        }
    }
    return word === undefined ? words : [...words, word];
}
function joinArguments(words) {
    const quoted = (word) => word.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r');
    return words.map(word => `"${quoted(word)}"\n`).join('');
}
function expandArgumentFiles(words, cwd, decode) {
    return words.flatMap(word => {
        if (!word.startsWith('@') || word.length === 1)
            return [word];
        if (word.startsWith('@@'))
            return [word.slice(1)];
        const content = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readIfPresent */ .Zu)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(cwd, word.slice(1)));
        if (!content)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The argument file ${word.slice(1)} does not exist. Check its path.`);
        return splitArguments(decode(content));
    });
}


/***/ }),

/***/ 6996:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hm: () => (/* binding */ draftIn),
/* harmony export */   sd: () => (/* binding */ prepareClassData)
/* harmony export */ });
/* unused harmony exports ARCHIVE_SUFFIX, archiveFolder, archivesIn */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2857);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6774);
/* harmony import */ var _jvm_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7682);






const ARCHIVE_SUFFIX = '.jsa';
/** The JVM checks the jar's path, size and time against the archive, so all three must survive a new checkout. */
const JAR_TIME = new Date('2020-01-01T00:00:00Z');
const FIRST_JDK_WITH_DYNAMIC_ARCHIVES = 13;
/** A new name, of the kind that is cleared away after a kill. */
function draftIn(archiveDir) {
    return node_path__WEBPACK_IMPORTED_MODULE_2___default().join(archiveDir, `archive.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(2 ** 40)}.tmp`);
}
/** From the JVM's working directory. Undefined where no archive is to be used. */
function archiveFolder(settings) {
    const { jdk, cwd, archiveDir } = settings;
    if (archiveDir === undefined || jdk.feature < FIRST_JDK_WITH_DYNAMIC_ARCHIVES)
        return undefined;
    const folder = node_path__WEBPACK_IMPORTED_MODULE_2___default().relative(cwd, archiveDir);
    const hasBase = ['lib', 'bin'].some(parent => node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(jdk.home, parent, 'server/classes.jsa')));
    const isInTheWay = /share|archive|aot|agent|module/i.test((0,_jvm_js__WEBPACK_IMPORTED_MODULE_5__/* .usersJvmFlags */ .$)(settings));
    return hasBase && !isInTheWay && !folder.includes((node_path__WEBPACK_IMPORTED_MODULE_2___default().delimiter)) ? folder : undefined;
}
function prepareClassData(settings) {
    const { jdk, driverJar, archiveDir } = settings;
    const folder = archiveFolder(settings);
    if (archiveDir === undefined || folder === undefined)
        return { driverJar, flags: [] };
    const jar = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(driverJar);
    const copy = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(archiveDir, 'driver.jar');
    if (!(0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readIfPresent */ .Zu)(copy)?.equals(jar))
        (0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .replaceFile */ .fR)(copy, [jar]);
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().utimesSync(copy, JAR_TIME, JAR_TIME);
    const common = { driverJar: node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, 'driver.jar'), flags: ['-Xshare:auto', '-Xlog:cds*=off'] };
    // A damaged archive could crash the JVM, so its name carries its digest.
    const prefix = `javac-${(0,_base_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .shortId */ .m_)([jdk.digest, (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(jar), folder], 12)}-`;
    const nameFor = (file) => prefix + (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .shortId */ .m_)((0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOfFile */ .Mk)(file), 20) + ARCHIVE_SUFFIX;
    const kept = archivesIn(archiveDir).find(name => name.startsWith(prefix) && name === nameFor(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(archiveDir, name)));
    if (kept)
        return { ...common, flags: [...common.flags, `-XX:SharedArchiveFile=${node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, kept)}`] };
    const draft = draftIn(archiveDir);
    return {
        ...common,
        flags: [...common.flags, `-XX:ArchiveClassesAtExit=${draft}`],
        finish: exitedWell => {
            try {
                if (exitedWell) {
                    for (const name of archivesIn(archiveDir))
                        (0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(archiveDir, name));
                    node_fs__WEBPACK_IMPORTED_MODULE_1___default().chmodSync(draft, 0o644);
                    node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(draft, node_path__WEBPACK_IMPORTED_MODULE_2___default().join(archiveDir, nameFor(draft)));
                }
                (0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(draft);
            }
            catch {
                // Without an archive the next run is only slower.
            }
        },
    };
}
function archivesIn(folder) {
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .namesIn */ .wX)(folder).filter(name => name.endsWith(ARCHIVE_SUFFIX));
}


/***/ }),

/***/ 966:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ startJvm)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6774);
/* harmony import */ var _jvm_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7682);
/* harmony import */ var _archive_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6996);
/* harmony import */ var _training_sample_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3589);
// Writing a class-data archive stops a JVM for a second, at the very end. A long compile leaves part of a core
// free, so a second JVM makes the archive meanwhile, from a sample.






/** A compile of less would be over before the training run. */
const FEWEST_BYTES_FOR_TRAINING = 1_000_000;
/** They decide which parts of javac are loaded, and suit any source. */
const SHAPING_OPTIONS = /^(--release|-source|-target|-encoding|-parameters|-g|-g:.*|-Xlint.*|-Xdoclint.*)$/;
/** With these the archive holds a checker's classes too. */
const CHECKER_OPTIONS = /^(-processorpath$|-Xplugin:|-XD|--should-stop)/;
/** Starts a JVM from the archive if there is one, and otherwise sees to it that there will be one. */
function startJvm(settings, expected) {
    const { archiveDir, driverJar, sourceBytes } = settings;
    const classData = (0,_archive_js__WEBPACK_IMPORTED_MODULE_4__/* .prepareClassData */ .sd)(settings);
    if (!classData.finish || archiveDir === undefined || sourceBytes < FEWEST_BYTES_FOR_TRAINING) {
        return new _jvm_js__WEBPACK_IMPORTED_MODULE_3__/* .Jvm */ .y(settings, classData);
    }
    const trainer = new _jvm_js__WEBPACK_IMPORTED_MODULE_3__/* .Jvm */ .y({ ...settings, sourceBytes: 0 }, classData);
    trainer.giveWay();
    // Without an archive the next run is only slower.
    const trained = train(trainer, (0,_archive_js__WEBPACK_IMPORTED_MODULE_4__/* .draftIn */ .Hm)(archiveDir), driverJar, expected).catch(() => undefined);
    return new _jvm_js__WEBPACK_IMPORTED_MODULE_3__/* .Jvm */ .y(settings, { driverJar, flags: [] }, async (hasSucceeded) => {
        if (!hasSucceeded)
            trainer.kill();
        await trained;
    });
}
async function train(jvm, dir, driverJar, expected) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, 'Sample.java');
    const isShaping = (name) => SHAPING_OPTIONS.test(name) || (expected.hasChecker && CHECKER_OPTIONS.test(name));
    const shaping = expected.options.map(option => (isShaping(option.name) ? [option] : []));
    const processing = expected.hasProcessors ? ['-processor', 'updatepackage.OptionClaimer'] : [];
    const request = {
        result: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, 'result.json'),
        option: [...shaping.words(), ...processing, '-cp', driverJar, '-d', dir],
        source: [file],
        record: true,
        lookups: true,
        'old-classes': dir,
    };
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(dir);
        for (const sample of [_training_sample_js__WEBPACK_IMPORTED_MODULE_5__/* .TRAINING_SAMPLE */ .q, _training_sample_js__WEBPACK_IMPORTED_MODULE_5__/* .FAILING_TRAINING_SAMPLE */ .T]) {
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, sample);
            await jvm.compile(request, () => undefined);
        }
    }
    finally {
        await jvm.stop();
        (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .remove */ .TF)(dir);
    }
}


/***/ }),

/***/ 3589:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ FAILING_TRAINING_SAMPLE),
/* harmony export */   q: () => (/* binding */ TRAINING_SAMPLE)
/* harmony export */ });
/** Uses as much of Java 8 as ordinary code does, so that javac loads the parts of itself that most compiles need. */
const TRAINING_SAMPLE = `package sample;

import static java.util.Objects.requireNonNull;

import java.io.*;
import java.lang.annotation.*;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.*;
import java.util.stream.Collectors;

/** A {@link Comparable} sample. */
public abstract class Sample<T extends Comparable<? super T> & Serializable> extends AbstractList<T>
    implements Comparable<Sample<T>>, AutoCloseable {
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.TYPE_USE, ElementType.METHOD, ElementType.PARAMETER})
  @interface Mark { String value() default ""; Class<?>[] types() default {}; int rank() default 1; }

  enum Shade { LIGHT, DARK { @Override int depth() { return 2; } }; int depth() { return 1; } }

  @FunctionalInterface
  interface Step<A, B> { B take(A from) throws IOException; default Step<A, B> self() { return this; } }

  class Inner { private long count = LIMIT; Object outer() { return Sample.this.items; } }

  static final int LIMIT = 1 << 4 | 3;
  static final String NAME = "sample" + LIMIT + 'x' + 1.5 + 2f + 3L + !true;
  private static final Map<String, int[][]> TABLES = new HashMap<>();
  private final List<@Mark("item") T> items = new ArrayList<>();
  private volatile Long total = 0L;

  static { TABLES.put(NAME, new int[][] {{1}, new int[2]}); }

  @SafeVarargs
  Sample(T... first) { this(Arrays.asList(first)); }

  Sample(Collection<? extends T> first) { super(); items.addAll(requireNonNull(first, "first")); }

  @Override public int compareTo(Sample<T> other) { return size() - other.size(); }

  @Override public abstract void close() throws IOException;

  @Deprecated @SuppressWarnings({"unchecked", "rawtypes"})
  static <K, V extends Number> Map<K, V> old(Object any) { return any instanceof Map ? (Map<K, V>) any : new TreeMap(); }

  @Mark(types = {String.class, int[].class}, rank = LIMIT)
  <R> Map<Boolean, List<R>> flow(@Mark Function<? super T, ? extends R> change, Predicate<R> test) {
    Supplier<List<T>> fresh = ArrayList::new;
    Runnable later = () -> { for (T item : fresh.get()) items.remove(item); };
    items.sort(Comparator.<T>naturalOrder().thenComparing(item -> item.toString()));
    Callable<String> call = new Callable<String>() { public String call() { later.run(); return NAME + total; } };
    List raw = Collections.singletonList(call);
    raw.add(new Date(1, 2, 3));
    return items.stream().filter(Objects::nonNull).<R>map(change::apply).collect(Collectors.partitioningBy(test));
  }

  synchronized String walk(Shade shade, String word, byte[] bytes) throws IOException {
    class Local { char first() { return word.charAt(0); } }
    int sum = 0;
    outer:
    for (int i = 0; i < bytes.length && sum >= -LIMIT; i++) {
      for (byte b : bytes) if (b == 0) continue outer; else sum += b % 2 * (int) 1.5;
      do { sum >>>= 1; } while (sum > LIMIT || ~sum == 0);
    }
    while (total++ < new Inner().count) assert sum != 0 : word;
    switch (shade) { case LIGHT: sum--; break; default: sum = new Local().first(); }
    switch (word) { case "a": case NAME: return word; default: }
    try (Sample<T> self = this; InputStream in = new ByteArrayInputStream(bytes.clone())) {
      synchronized (items) { return String.format("%d %s", in.read(), sum > 0 ? self : shade); }
    } catch (IllegalStateException | NullPointerException e) {
      throw new IOException(e.getMessage() + sum, e);
    } finally {
      total = null;
    }
  }
}
`;
const FAILING_TRAINING_SAMPLE = TRAINING_SAMPLE.replace('sum--', 'word.missing(absent); word.charAt(shade)');


/***/ }),

/***/ 6065:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  r: () => (/* binding */ decodeForJavac),
  X: () => (/* binding */ encodeForJavac)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __nccwpck_require__(1421);
;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = require("node:buffer");
;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = require("node:util");
;// CONCATENATED MODULE: ./src/javac/charset.ts
// javac reads argument files in its JVM's default encoding, which only that JVM knows.



function decoderOf({ jdk, env, jvmFlags }) {
    const words = [...jvmFlags, '-XshowSettings:properties'].map(flag => `-J${flag}`);
    const answer = (0,external_node_child_process_.spawnSync)(jdk.javac, [...words, '-version'], { env, encoding: 'latin1' });
    const name = /^ +file\.encoding = (\S+)/m.exec(answer.error ? '' : answer.stderr)?.[1] ?? '';
    try {
        // In ASCII, no such text could be meant, and we run javac with UTF-8.
        return new external_node_util_namespaceObject.TextDecoder(/ascii|^ansi_|^646/i.test(name) ? 'utf-8' : name.replace(/^MS(125\d)/i, 'cp$1'));
    }
    catch {
        return new external_node_util_namespaceObject.TextDecoder();
    }
}
function decodeForJavac(bytes, setUp) {
    // As a stream, since some releases of Node otherwise take windows-1252 for Latin-1.
    return (0,external_node_buffer_namespaceObject.isAscii)(bytes) ? bytes.toString() : decoderOf(setUp()).decode(bytes, { stream: true });
}
/** Undefined if the encoding lacks one of the characters. */
function encodeForJavac(text, setUp) {
    const utf8 = Buffer.from(text);
    const encoding = (0,external_node_buffer_namespaceObject.isAscii)(utf8) ? 'utf-8' : decoderOf(setUp).encoding;
    if (encoding === 'utf-8')
        return utf8;
    // Node can only decode. A platform's encoding has one or two bytes for a character.
    const codes = new Map();
    for (let code = 0xffff; code >= 0; code = code === 0x8000 ? 0xff : code - 1) {
        const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
        codes.set(new external_node_util_namespaceObject.TextDecoder(encoding).decode(Uint8Array.from(bytes), { stream: true }), bytes);
    }
    const encoded = Array.from(text, character => codes.get(character));
    return encoded.every(bytes => bytes !== undefined) ? Buffer.from(encoded.flat()) : undefined;
}


/***/ }),

/***/ 9257:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DO: () => (/* binding */ renderDiagnostics),
/* harmony export */   hV: () => (/* binding */ splitMessages),
/* harmony export */   m6: () => (/* binding */ parseMessages),
/* harmony export */   tQ: () => (/* binding */ cappedWarnings)
/* harmony export */ });
/* unused harmony exports renderDiagnostic, withoutLabel */
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_url__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(766);


const SEVERITY_OF_KIND = {
    ERROR: 'error',
    WARNING: 'warning',
    MANDATORY_WARNING: 'warning',
};
/** javac speaks English, German, Japanese and Chinese. */
const SEVERITIES = [
    ['error', 'error|Fehler|エラー|错误'],
    ['warning', 'warning|Warnung|警告'],
    ['note', 'Note|Hinweis|注意|ノート|注'],
];
const LABEL = `(?:${SEVERITIES.map(([, words]) => words).join('|')})[:：]`;
const PLACED = new RegExp(`^(.+?\\.java):(\\d+): (${LABEL}.*)$`, 's');
const UNPLACED = SEVERITIES.map(([severity, words]) => [severity, new RegExp(`^(.*\\.class\\)?: )?(${words})[:：]`)]);
const TALLY = /^(\d+ (errors?|warnings?|Fehler|Warnung(en)?|个错误|个警告)|(エラー|警告)\d+個)$/;
const MESSAGE_START = new RegExp(`^(?=(?:\\S.*\\.(?:java:\\d+|class\\)?): )?${LABEL}|\\d+ (?:error|warning)s?$)`, 'm');
/** Without the closing tallies, which are made again once replayed warnings are added. */
function parseMessages(messages) {
    return messages.flatMap(message => (typeof message === 'string' ? parsePrinted(message) : fromTool(message)));
}
function parsePrinted(printed) {
    const message = printed.replaceAll('\r\n', '\n').replace(/\n$/, '');
    if (message === '' || TALLY.test(message))
        return [];
    const [, file, line, text = message] = PLACED.exec(message) ?? [];
    const severity = UNPLACED.find(([, pattern]) => pattern.test(text))?.[0] ?? 'other';
    return [file === undefined ? { severity, text } : { severity, place: { file, line: Number(line) }, text }];
}
function fromTool({ text, line, uri, ...tool }) {
    const place = uri?.startsWith('file:') && { place: { file: (0,node_url__WEBPACK_IMPORTED_MODULE_0__.fileURLToPath)(uri), line } };
    return { severity: SEVERITY_OF_KIND[tool.kind] ?? 'note', text, tool, ...place };
}
/** For the output of a javac process, where nothing marks the end of a message. */
function splitMessages(output) {
    return output.replaceAll('\r\n', '\n').split(MESSAGE_START);
}
function renderDiagnostic({ place, text }) {
    return place ? `${place.file}:${place.line}: ${text}` : text;
}
function withoutLabel(text) {
    return text.replace(new RegExp(`^${LABEL} ?`), '');
}
/** Without the warnings beyond javac's cap. */
function cappedWarnings(diagnostics, mostWarnings) {
    let warnings = 0;
    return diagnostics.filter(({ severity, tool }) => severity !== 'warning' || tool?.isOfFileManager === true || ++warnings <= mostWarnings);
}
/** As javac prints them, with its tallies and its cap on warnings. */
function renderDiagnostics(diagnostics, mostWarnings) {
    const total = (wanted) => diagnostics.filter(({ severity }) => severity === wanted).length;
    const [errors, warnings] = [total('error'), total('warning')];
    const shown = Math.min(warnings, mostWarnings);
    const lines = cappedWarnings(diagnostics, mostWarnings).map(renderDiagnostic);
    if (errors > 0)
        lines.push((0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(errors, 'error'));
    if (shown > 0)
        lines.push((0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(shown, 'warning'));
    if (shown < warnings) {
        lines.push(`only showing the first ${shown} warnings, of ${warnings} total; use -Xmaxwarns to see more`);
    }
    return lines.map(line => `${line}\n`).join('');
}


/***/ }),

/***/ 8938:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T7: () => (/* binding */ findJdk),
/* harmony export */   aY: () => (/* binding */ findOnPath),
/* harmony export */   mo: () => (/* binding */ featureOf)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2857);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4758);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6774);





const REMEDY = 'Install a JDK and point JAVA_HOME at it; in a workflow, run actions/setup-java before this step.';
function tool(folder, name) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, process.platform === 'win32' ? `${name}.exe` : name);
}
function exists(file) {
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statIfPresent */ .Nn)(file)?.isFile() ?? false;
}
/** The JDK that was named, else the one in JAVA_HOME, else the one on PATH. Starts no JVM where it has a release file. */
function findJdk(env, cwd, named) {
    const home = named ?? (env.JAVA_HOME?.trim() || undefined);
    if (home === undefined)
        return describe(javacOnPath(env), env);
    const bin = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, home, 'bin');
    if (exists(tool(bin, 'javac')))
        return describe(tool(bin, 'javac'), env);
    const fault = exists(tool(bin, 'java')) ? 'is a JRE: it has bin/java but no bin/javac' : 'has no bin/javac';
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${named ? 'java-home' : 'JAVA_HOME'} is ${home}, which ${fault}. ${REMEDY}`, _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .EXIT */ .dc.system);
}
function findOnPath(name, env) {
    const folders = (env.PATH ?? env.Path ?? '').split((node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter)).filter(folder => folder !== '');
    return folders.map(folder => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(tool(folder, name))).find(exists);
}
function javacOnPath(env) {
    const javac = findOnPath('javac', env);
    if (javac)
        return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .realPath */ .Ye)(javac);
    const found = findOnPath('java', env) ? 'only a JRE, with no javac' : 'no javac';
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`No JDK was found: JAVA_HOME is not set, and PATH has ${found}. ${REMEDY}`, _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .EXIT */ .dc.system);
}
function describe(javac, env) {
    const home = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(javac));
    const release = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readIfPresent */ .Zu)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(home, 'release'))?.toString() ?? '';
    const version = /^JAVA_VERSION="?([^"\r\n]+)/m.exec(release)?.[1];
    return version === undefined ? askJavac(javac, env) : jdk(home, javac, version, release);
}
/** Behind a version manager's shim or the macOS stub, only javac knows which JDK it is. */
function askJavac(javac, env) {
    const answer = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(javac, ['-J-XshowSettings:properties', '-version'], { env, encoding: 'utf8' });
    const text = answer.error ? answer.error.message : answer.stdout + answer.stderr;
    const property = (name) => new RegExp(`^ +${name} = (.*?)\r?$`, 'm').exec(text)?.[1];
    const version = property('java.version') ?? /^javac (\S+)/m.exec(text)?.[1];
    if (answer.status !== 0 || version === undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${javac} does not run: ${text.trim().split('\n')[0] ?? ''}. ${REMEDY}`, _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .EXIT */ .dc.system);
    }
    const home = property('java.home')?.replace(/[\\/]jre$/, '') ?? node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(javac));
    return jdk(home, javac, version, [version, property('java.vendor'), property('java.runtime.version')].join());
}
function jdk(home, javac, version, identity) {
    const java = tool(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(home, 'bin'), 'java');
    return { home, javac, java, version, feature: featureOf(version), digest: (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)(identity) };
}
function featureOf(version) {
    return parseInt(version.replace(/^1\.(?=\d)/, ''));
}


/***/ }),

/***/ 7682:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ usersJvmFlags),
/* harmony export */   y: () => (/* binding */ Jvm)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4758);
/* harmony import */ var _protocol_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2865);
/* harmony import */ var _tuning_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3356);






const EVENT_MARK = '\u0001update-package ';
function usersJvmFlags({ userFlags, env }) {
    return [...userFlags, env.JAVA_TOOL_OPTIONS, env._JAVA_OPTIONS].join(' ');
}
/** A JVM that runs the driver. It takes several requests, also at once. */
class Jvm {
    classData;
    onStop;
    child;
    waiting = new Map();
    exited;
    nextId = 0;
    hasSucceeded = false;
    noise = '';
    death;
    constructor(settings, classData, onStop) {
        this.classData = classData;
        this.onStop = onStop;
        const { jdk, cwd, env, userFlags } = settings;
        const tuning = (0,_tuning_js__WEBPACK_IMPORTED_MODULE_5__/* .tuningFlags */ .lF)(settings.sourceBytes, usersJvmFlags(settings));
        const tools = jdk.feature < 9 ? [node_path__WEBPACK_IMPORTED_MODULE_2___default().join(jdk.home, 'lib', 'tools.jar')] : [];
        const classPath = [this.classData.driverJar, ...tools].join((node_path__WEBPACK_IMPORTED_MODULE_2___default().delimiter));
        const flags = [...tuning, ...this.classData.flags, ...userFlags, '-cp', classPath, 'updatepackage.Driver'];
        // The first is meant for the java launcher only, and the second is already among the arguments.
        const childEnv = { ...env, JDK_JAVA_OPTIONS: undefined, JDK_JAVAC_OPTIONS: undefined };
        this.child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(jdk.java, flags, { cwd, env: childEnv, windowsHide: true });
        this.exited = new Promise(resolve => {
            this.child.on('error', error => this.died((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)));
            this.child.on('close', (code, signal) => {
                this.died(this.noise.trim().split('\n')[0] || `it ended with ${String(signal ?? code)}`);
                resolve(code === 0);
            });
        });
        this.child.stdin.on('error', () => undefined); // Its death is reported above.
        this.child.stderr.on('data', (text) => (this.noise += text.toString().replace(/^Picked up .*\n/gm, '')));
        let partial = '';
        this.child.stdout.setEncoding('utf8').on('data', (text) => {
            const lines = (partial + text).split('\n');
            partial = lines.pop() ?? '';
            for (const line of lines)
                this.heard(line);
        });
    }
    get isAlive() {
        return this.death === undefined;
    }
    async compile(request, progress) {
        const id = this.nextId++;
        const failure = this.death ??
            (await new Promise(settle => {
                this.waiting.set(id, { progress, settle });
                this.child.stdin.write((0,_protocol_js__WEBPACK_IMPORTED_MODULE_4__/* .encodeFields */ .KP)({ id, ...request }));
            }));
        this.waiting.delete(id);
        if (failure !== undefined)
            throw new _protocol_js__WEBPACK_IMPORTED_MODULE_4__/* .DriverError */ .xX(failure);
        const result = (0,_protocol_js__WEBPACK_IMPORTED_MODULE_4__/* .readResult */ .Uv)(request);
        this.hasSucceeded ||= result.exitCode === 0;
        const printed = this.noise + result.printed;
        this.noise = '';
        return { ...result, printed };
    }
    /** Leaves the processors to other work, where there is any. */
    giveWay() {
        try {
            if (this.child.pid !== undefined)
                node_os__WEBPACK_IMPORTED_MODULE_1___default().setPriority(this.child.pid, (node_os__WEBPACK_IMPORTED_MODULE_1___default().constants).priority.PRIORITY_BELOW_NORMAL);
        }
        catch {
            // It has ended, or already runs at a lower priority.
        }
    }
    kill() {
        this.child.kill('SIGKILL');
    }
    /** Waits only if an archive is still to be written. */
    async stop() {
        this.child.stdin.end();
        if (this.classData.finish) {
            // A compile that failed early has loaded too little of javac to be worth archiving.
            if (!this.hasSucceeded)
                this.kill();
            this.classData.finish((await this.exited) && this.hasSucceeded);
            return;
        }
        for (const stream of [this.child.stdout, this.child.stderr])
            stream.destroy();
        this.child.unref();
        await this.onStop?.(this.hasSucceeded);
    }
    heard(line) {
        const mark = line.indexOf(EVENT_MARK);
        this.noise += mark < 0 ? `${line}\n` : line.slice(0, mark);
        if (mark < 0)
            return;
        const [id, event, ...detail] = line.slice(mark + EVENT_MARK.length).split(' ');
        const waiting = this.waiting.get(Number(id));
        if (event === 'progress')
            waiting?.progress(Number(detail[0]));
        else
            waiting?.settle(event === 'done' ? undefined : detail.join(' '));
    }
    died(cause) {
        this.death ??= cause;
        for (const { settle } of this.waiting.values())
            settle(this.death);
    }
}


/***/ }),

/***/ 8885:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Sn: () => (/* binding */ JOINED_PATH),
/* harmony export */   Ug: () => (/* binding */ roleOfFlag),
/* harmony export */   tA: () => (/* binding */ optionWithValue)
/* harmony export */ });
/** Each line is one option with its other spellings. */
const WITH_VALUE = {
    setting: [
        '--release',
        '-source --source',
        '-target --target',
        '-encoding',
        '-processor',
        '-profile',
        '--add-modules',
        '--add-exports',
        '--add-opens',
        '--add-reads',
        '--limit-modules',
        '--module-version',
        '--default-module-for-created-files',
        '--doclint-format',
    ],
    path: [
        '-cp -classpath --class-path',
        '-sourcepath --source-path',
        '-processorpath --processor-path',
        '--processor-module-path',
        '--module-path -p',
        '--patch-module',
        '--upgrade-module-path',
        '--system',
        '-bootclasspath --boot-class-path',
        '-extdirs',
        '-endorseddirs',
        '--module-source-path',
    ],
    destination: ['-d', '-s', '-h'],
    display: ['-Xmaxerrs', '-Xmaxwarns'],
    opaque: ['--module -m', '--multi-release'],
    query: ['-Xstdout'],
};
const WITHOUT_VALUE = [
    [/^(-g(:.*)?|-O|-nowarn|-deprecation|-parameters|--enable-preview|-Werror(:.*)?|-Xlint(:.*)?)$/, 'setting'],
    [/^(-Xdoclint([:/].*)?|-Xdiags:.*|-Xpkginfo:.*|-implicit:.*|-Xprefer:newer|-proc:(none|full))$/, 'setting'],
    [/^(-XDstringConcat(=.*)?|-XDignore\.symbol\.file(=.*)?|-XDcompilePolicy=.*|-XDuseUnsharedTable(=.*)?)$/, 'setting'],
    [/^((-XD|--)should-?[sS]top[.:=]?(Policy)?[iI]fError=.*|-XDaddTypeAnnotationsToSymbol(=.*)?)$/, 'setting'],
    [/^-XDenableSunApiLintControl$/, 'setting'],
    [/^(-A|-Xplugin:)/, 'private'],
    [/^-verbose$/, 'display'],
    [/^(-version|-fullversion|--full-version|-help|-\?|-X|--help-extra|--help-lint|-Xprint)$/, 'query'],
];
/** Paths that are written without a space before them. */
const JOINED_PATH = /^(-Xbootclasspath(?:\/[ap])?:|-Djava\.(?:ext|endorsed)\.dirs=)(.*)$/s;
const BY_SPELLING = new Map(Object.entries(WITH_VALUE).flatMap(([role, lines]) => lines.flatMap(line => {
    const spellings = line.split(' ');
    return spellings.map(spelling => [spelling, { name: spellings[0] ?? '', role: role }]);
})));
function optionWithValue(spelling) {
    return BY_SPELLING.get(spelling);
}
function roleOfFlag(flag) {
    return WITHOUT_VALUE.find(([pattern]) => pattern.test(flag))?.[1] ?? 'opaque';
}


/***/ }),

/***/ 8819:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   rY: () => (/* binding */ parseJavacArguments)
/* harmony export */ });
/* unused harmony export Options */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);
/* harmony import */ var _jdk_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8938);
/* harmony import */ var _option_table_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8885);



/** javac's options, in the order given. */
class Options {
    list;
    jvmFlags;
    constructor(list, 
    /** What followed each -J. */
    jvmFlags) {
        this.list = list;
        this.jvmFlags = jvmFlags;
    }
    /** The last one counts, as it does for javac. */
    value(name) {
        return this.list.findLast(option => option.name === name)?.value;
    }
    values(name) {
        return this.list.flatMap(option => (option.name === name && option.value !== undefined ? [option.value] : []));
    }
    has(pattern) {
        return this.list.some(option => pattern.test(option.name));
    }
    without(...names) {
        return this.map(option => (names.includes(option.name) ? [] : [option]));
    }
    plus(name, value) {
        return new Options([...this.list, { role: 'opaque', ...(0,_option_table_js__WEBPACK_IMPORTED_MODULE_2__/* .optionWithValue */ .tA)(name), name, value }], this.jvmFlags);
    }
    /** In place of any earlier value. */
    with(name, value) {
        return this.without(name).plus(name, value);
    }
    map(change) {
        return new Options(this.list.flatMap(change), this.jvmFlags);
    }
    words() {
        return this.list.flatMap(({ name, value }) => {
            if (value === undefined)
                return [name];
            return _option_table_js__WEBPACK_IMPORTED_MODULE_2__/* .JOINED_PATH */ .Sn.test(name) ? [name + value] : [name, value];
        });
    }
    /** Whether a lint that is off by default may be on. */
    mayLint(key) {
        const keys = this.list.flatMap(({ name }) => {
            if (name === '-Xlint')
                return ['all'];
            return name.startsWith('-Xlint:') ? name.slice('-Xlint:'.length).split(',') : [];
        });
        return keys.includes(key) || (keys.includes('all') && !keys.includes(`-${key}`));
    }
    /** The release that the classes are for. */
    release(jdk) {
        return (0,_jdk_js__WEBPACK_IMPORTED_MODULE_1__/* .featureOf */ .mo)(this.value('--release') ?? this.value('-target') ?? jdk.version);
    }
    sourceLevel(jdk) {
        return (0,_jdk_js__WEBPACK_IMPORTED_MODULE_1__/* .featureOf */ .mo)(this.value('--release') ?? this.value('-source') ?? jdk.version);
    }
}
/** Argument files are already expanded. javac itself judges whatever is not recognised here. */
function parseJavacArguments(words) {
    const list = [];
    const jvmFlags = [];
    const files = [];
    for (let at = 0; at < words.length; at++) {
        const word = words[at] ?? '';
        const [, spelling = word, inlineValue] = /^(--[\w-]+)=(.*)$/s.exec(word) ?? [];
        const kind = (0,_option_table_js__WEBPACK_IMPORTED_MODULE_2__/* .optionWithValue */ .tA)(spelling);
        const joined = _option_table_js__WEBPACK_IMPORTED_MODULE_2__/* .JOINED_PATH */ .Sn.exec(word);
        if (kind) {
            const value = inlineValue ?? words[++at];
            if (value === undefined)
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${word} needs a value after it.`);
            list.push({ ...kind, value });
        }
        else if (joined)
            list.push({ name: joined[1] ?? '', value: joined[2] ?? '', role: 'path' });
        else if (word.startsWith('-J'))
            jvmFlags.push(word.slice(2));
        else if (word.endsWith('.java') && !word.startsWith('-'))
            files.push(word);
        else if (word !== '')
            list.push({ name: word, role: (0,_option_table_js__WEBPACK_IMPORTED_MODULE_2__/* .roleOfFlag */ .Ug)(word) });
    }
    return { options: new Options(list, jvmFlags), files };
}
/** An option as it may be logged and stored: without any value that could be a secret. */
function labelOf({ name, value, role }) {
    if (role === 'setting')
        return value === undefined ? name : `${name} ${value}`;
    return name.startsWith('-') ? (/^[^=\s]*/.exec(name)?.[0] ?? '') : 'an argument that is no option';
}


/***/ }),

/***/ 2865:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KP: () => (/* binding */ encodeFields),
/* harmony export */   Uv: () => (/* binding */ readResult),
/* harmony export */   xX: () => (/* binding */ DriverError)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
// The other end is driver/updatepackage/Compilation.java.

/** The driver could not do the job, which says nothing about the sources. */
class DriverError extends Error {
}
/** As Request.java reads it. */
function encodeFields(fields) {
    const lines = Object.entries(fields).flatMap(([key, value]) => (value === false ? [] : [value].flat()).map(item => `${key} ${encodeURIComponent(item)}\n`));
    return `${lines.join('')}\n`;
}
function readResult({ result }) {
    return JSON.parse(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(result, 'latin1'));
}


/***/ }),

/***/ 9625:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JL: () => (/* binding */ mapPaths),
/* harmony export */   Uf: () => (/* binding */ splitPath),
/* harmony export */   de: () => (/* binding */ classPathOf),
/* harmony export */   iz: () => (/* binding */ parsePatch),
/* harmony export */   ny: () => (/* binding */ asLaunched)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6774);
/* harmony import */ var _argfile_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9263);
/* harmony import */ var _charset_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6065);
/* harmony import */ var _jdk_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8938);
/* harmony import */ var _option_table_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(8885);







function splitPath(searchPath) {
    return searchPath?.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter)).filter(entry => entry !== '') ?? [];
}
/** An empty entry of a class path is the working directory. */
function classPathOf(options) {
    return (options.value('-cp') ?? '.').split((node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter)).map(entry => entry || '.');
}
/** In the order that the folder lists them, which is the order that javac's launcher gives. */
function expandWildcards(classPath, cwd) {
    const entries = classPath.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter)).flatMap(entry => {
        const folder = entry.slice(0, -1);
        const isWildcard = entry.endsWith('*') && (folder === '' || folder.endsWith('/') || folder.endsWith((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)));
        if (!isWildcard || !(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statIfPresent */ .Nn)(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, folder))?.isDirectory())
            return [entry];
        const jars = [];
        const listing = node_fs__WEBPACK_IMPORTED_MODULE_0___default().opendirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, folder));
        for (let file; (file = listing.readSync());)
            if (/\.(jar|JAR)$/.test(file.name))
                jars.push(folder + file.name);
        listing.closeSync();
        return jars.length > 0 ? jars : [entry];
    });
    return entries.join((node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter));
}
/**
 * A command line as javac proper receives it. Its launcher expands `dir/*` on the command line and in
 * CLASSPATH, but not in argument files.
 */
function asLaunched(words, env, cwd, javaHome) {
    const jvmFlags = words.flatMap(word => (word.startsWith('-J') ? [word.slice(2)] : []));
    const decode = (bytes) => (0,_charset_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeForJavac */ .r)(bytes, () => ({ jdk: (0,_jdk_js__WEBPACK_IMPORTED_MODULE_5__/* .findJdk */ .T7)(env, cwd, javaHome), env, jvmFlags }));
    const expanded = words.map((word, at) => {
        if ((0,_option_table_js__WEBPACK_IMPORTED_MODULE_6__/* .optionWithValue */ .tA)(words[at - 1] ?? '')?.name === '-cp')
            return expandWildcards(word, cwd);
        return word.replace(/(?<=^--class-path=).*/s, value => expandWildcards(value, cwd));
    });
    return [
        ...(env.CLASSPATH ? ['-cp', expandWildcards(env.CLASSPATH, cwd)] : []),
        ...(0,_argfile_js__WEBPACK_IMPORTED_MODULE_3__/* .expandArgumentFiles */ .XD)([...(0,_argfile_js__WEBPACK_IMPORTED_MODULE_3__/* .splitArguments */ .vj)(env.JDK_JAVAC_OPTIONS ?? ''), ...expanded], cwd, decode),
    ];
}
function parsePatch(value) {
    const equals = value.indexOf('=');
    return { module: value.slice(0, Math.max(0, equals)), entries: splitPath(value.slice(equals + 1)) };
}
/** Changes each entry of every search path. */
function mapPaths(options, change) {
    return options.map(option => {
        const { name, value, role } = option;
        if (role !== 'path' || !value || name === '--module-source-path' || value === 'none')
            return [option];
        const start = name === '--patch-module' ? value.indexOf('=') + 1 : 0;
        const entries = name === '-cp' ? value.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter)).map(entry => entry || '.') : splitPath(value.slice(start));
        return [{ ...option, value: value.slice(0, start) + entries.map(change).join((node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter)) }];
    });
}


/***/ }),

/***/ 3356:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f8: () => (/* binding */ shortJobBytes),
/* harmony export */   gs: () => (/* binding */ NO_OPTIMISING),
/* harmony export */   lF: () => (/* binding */ tuningFlags),
/* harmony export */   pH: () => (/* binding */ QUICK_COMPILER_ONLY),
/* harmony export */   s9: () => (/* binding */ hugePageFlags),
/* harmony export */   vW: () => (/* binding */ LESS_INLINING)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
// The JVM flags that make javac quickest. The figures are from two cores, with JDK 17.


/** Within a container's limits. */
function thisMachine() {
    const memoryBytes = Math.min(node_os__WEBPACK_IMPORTED_MODULE_1___default().totalmem(), process.constrainedMemory() || Infinity);
    return { cores: node_os__WEBPACK_IMPORTED_MODULE_1___default().availableParallelism(), memoryBytes };
}
/** With two cores. On JDK 25 the two ways are level at 7 MB. */
const SHORT_JOB_BYTES = 10_000_000;
/** The optimising compiler and the parallel collector keep no more than these busy beside javac's one thread. */
const MOST_USEFUL_CORES = 4;
/** With less, the serial collector's smaller footprint counts for more, as in the JVM's own choice. */
const AMPLE_MEMORY_BYTES = 2 * 2 ** 30;
/** Below this much source, the optimising compiler costs more than it gains. Spare cores bear that cost. */
function shortJobBytes(cores = node_os__WEBPACK_IMPORTED_MODULE_1___default().availableParallelism()) {
    return (SHORT_JOB_BYTES * 2) / Math.min(cores, MOST_USEFUL_CORES);
}
const NO_OPTIMISING = '-XX:TieredStopAtLevel=1';
/** Without the second, the JVM would shrink its code cache to a fifth. */
const QUICK_COMPILER_ONLY = [NO_OPTIMISING, '-XX:ReservedCodeCacheSize=240m'];
const FOR_SHORT_JOBS = {
    compiler: [...QUICK_COMPILER_ONLY, '-XX:CompileThresholdScaling=0.3'],
    collector: ['-XX:+UseSerialGC'],
};
/**
 * javac has thousands of warm methods and no hot loop, so compiling many soon beats compiling a few well: 21 s in
 * place of 24 s for 20,000 files.
 */
const LESS_INLINING = ['-XX:MaxInlineLevel=4', '-XX:FreqInlineSize=60', '-XX:InlineSmallCode=600'];
const FOR_LONG_JOBS = {
    compiler: LESS_INLINING,
    // A larger young generation spends more time on touching new memory than it saves.
    collector: ['-XX:+UseParallelGC', '-XX:InitialRAMPercentage=8', '-XX:MaxNewSize=128m', '-XX:MetaspaceSize=128m'],
};
/** What survives one collection is mostly a tree or a symbol, and stays to the end. It cuts pauses by a third. */
const TENURE_AT_ONCE = ['-XX:InitialTenuringThreshold=0', '-XX:MaxTenuringThreshold=0'];
const SHAPES_COLLECTOR = /-XX:\+Use\w+GC|-Xmn|NewSize|Tenur/;
/** On a virtual machine, first touching the heap page by page is a tenth of a short compile. */
function hugePageFlags() {
    try {
        const modes = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync('/sys/kernel/mm/transparent_hugepage/enabled', 'latin1');
        return modes.includes('[madvise]') ? ['-XX:+UseTransparentHugePages'] : [];
    }
    catch {
        return [];
    }
}
function tuningFlags(sourceBytes, usersFlags, machine = thisMachine()) {
    const isLong = sourceBytes >= shortJobBytes(machine.cores);
    const { compiler } = isLong ? FOR_LONG_JOBS : FOR_SHORT_JOBS;
    const hasRoom = machine.cores > 1 && machine.memoryBytes >= AMPLE_MEMORY_BYTES;
    const { collector } = isLong && hasRoom ? FOR_LONG_JOBS : FOR_SHORT_JOBS;
    return [
        '-XX:+IgnoreUnrecognizedVMOptions',
        '-XX:-UsePerfData',
        ...compiler,
        ...hugePageFlags(),
        ...(SHAPES_COLLECTOR.test(usersFlags) ? [] : [...collector, ...TENURE_AT_ONCE]),
    ];
}


/***/ }),

/***/ 1396:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T_: () => (/* binding */ ofSeveralFiles),
/* harmony export */   XO: () => (/* binding */ asIfUnasked),
/* harmony export */   fb: () => (/* binding */ notesOnUnshown),
/* harmony export */   mM: () => (/* binding */ WORDING_KEYS)
/* harmony export */ });
/* harmony import */ var _diagnostics_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9257);

/** By the word in their keys: the lint's name, and the codes of its warnings. */
const FINDINGS = {
    deprecated: { lint: 'deprecation', codes: /\.deprecated(\.module)?$/ },
    removal: { lint: 'removal', codes: /\.for\.removal/ },
    unchecked: { lint: 'unchecked', codes: /unchecked|prob\.found\.req/ },
};
const FORMS = ['filename', 'plural', 'filename.additional', 'plural.additional'];
/** What the command line prints before a note. */
const LABEL = 'note.note';
/** The warning on implicitly compiled files, where processing was asked for and where it was not. */
const IMPLICIT = ['warn.proc.use.implicit', 'warn.proc.use.proc.or.implicit'];
const WORDING_KEYS = [
    LABEL,
    ...Object.keys(FINDINGS).flatMap(key => FORMS.map(form => `note.${key}.${form}`)),
    'note.preview.filename',
    'note.preview.plural',
    ...IMPLICIT,
];
/** Turns "A.java uses …" into "Some input files use …". */
function ofSeveralFiles(text, wordings) {
    const label = text.startsWith(wordings[LABEL] ?? '') ? (wordings[LABEL] ?? '') : '';
    for (const key of [...Object.keys(FINDINGS), 'preview']) {
        const [single, plural] = [wordings[`note.${key}.filename`], wordings[`note.${key}.plural`]];
        const pattern = single?.replace(/[.*+?^$()|[\]\\]/g, '\\$&').replace(/\{\d\}/g, '(.*)');
        const match = pattern && new RegExp(`^${pattern}$`).exec(text.slice(label.length));
        // Only the note on previews has a second argument.
        if (match && plural)
            return label + plural.replace('{0}', match[2] ?? '');
    }
    return text;
}
/** The driver names the processors to javac, which takes that for the user's wish, and so gives other advice. */
function asIfUnasked(diagnostic, wordings = {}) {
    const [given, wanted] = IMPLICIT.map(key => wordings[key]?.split('\n').at(-1));
    return given && wanted && !diagnostic.place
        ? { ...diagnostic, text: diagnostic.text.replace(given, wanted) }
        : diagnostic;
}
/** What javac says of such warnings when they lie beyond its cap. */
function notesOnUnshown(all, mostWarnings, wordings) {
    const shown = new Set((0,_diagnostics_js__WEBPACK_IMPORTED_MODULE_0__/* .cappedWarnings */ .tQ)(all, mostWarnings));
    return Object.entries(FINDINGS).flatMap(([key, finding]) => {
        const found = all.filter(diagnostic => isWarningOf(finding, diagnostic));
        const unshown = found.filter(warning => !shown.has(warning));
        const { place, tool } = unshown[0] ?? {};
        if (!place)
            return [];
        const isThere = (warning) => warning.place?.file === place.file;
        const hasShownSome = found.some(warning => shown.has(warning) && isThere(warning));
        const form = unshown.every(isThere) ? `filename${hasShownSome ? '.additional' : ''}` : 'plural.additional';
        const text = wordings[`note.${key}.${form}`]?.replace('{0}', () => place.file);
        if (text === undefined)
            return [];
        if (!tool)
            return [{ severity: 'note', text: (wordings[LABEL] ?? '') + text }];
        const ofNote = { ...tool, kind: 'NOTE', code: `compiler.note.${key}.${form}`, column: 0 };
        return [{ severity: 'note', text, place: { file: place.file, line: 0 }, tool: ofNote }];
    });
}
function isWarningOf({ lint, codes }, { severity, tool, text }) {
    if (severity !== 'warning')
        return false;
    return tool
        ? tool.kind === 'MANDATORY_WARNING' && codes.test(tool.code)
        : /^[^[\n]*\[(\w+)\]/.exec(text)?.[1] === lint;
}


/***/ }),

/***/ 5753:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Oh: () => (/* binding */ mavenConfig),
/* harmony export */   RV: () => (/* binding */ settingsIn),
/* harmony export */   zO: () => (/* binding */ projectBase)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6774);



/** The nearest folder with a .mvn, which Maven calls the project's base or root directory. */
function projectBase(root) {
    const above = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .closure */ .Cx)([root], folder => [node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(folder)]);
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .firstOf */ .Ku)(above, folder => ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statIfPresent */ .Nn)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, '.mvn')) ? folder : undefined)) ?? root;
}
/** A file in the nearest .mvn folder, without its comments. */
function mavenConfig(root, name) {
    return settingsIn(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(projectBase(root), '.mvn', name));
}
function settingsIn(file) {
    return ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readIfPresent */ .Zu)(file)?.toString() ?? '').replace(/^\s*#.*/gm, '');
}


/***/ }),

/***/ 8637:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  serve: () => (/* binding */ serve)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __nccwpck_require__(766);
// EXTERNAL MODULE: ./src/javac/diagnostics.ts
var javac_diagnostics = __nccwpck_require__(9257);
// EXTERNAL MODULE: ./src/update/report/report.ts + 4 modules
var report_report = __nccwpck_require__(5223);
// EXTERNAL MODULE: ./src/update/request.ts
var request = __nccwpck_require__(6140);
// EXTERNAL MODULE: ./src/maven/executions.ts
var executions = __nccwpck_require__(6172);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/installation.ts
var installation = __nccwpck_require__(409);
// EXTERNAL MODULE: ./src/javac/jvm.ts
var javac_jvm = __nccwpck_require__(7682);
// EXTERNAL MODULE: ./src/processors/extensions.ts
var extensions = __nccwpck_require__(2035);
// EXTERNAL MODULE: ./src/state/store.ts + 1 modules
var store = __nccwpck_require__(8318);
// EXTERNAL MODULE: ./src/update/inputs/inputs.ts + 13 modules
var inputs_inputs = __nccwpck_require__(2786);
// EXTERNAL MODULE: ./src/update/update.ts + 35 modules
var update = __nccwpck_require__(4430);
// EXTERNAL MODULE: ./src/base/digest.ts
var digest = __nccwpck_require__(2857);
// EXTERNAL MODULE: ./src/staleness/project.ts
var project = __nccwpck_require__(7759);
;// CONCATENATED MODULE: ./src/maven/earlier-state.ts
// Up to format 3, Maven was made to fork every compile, and a state belonged to an output folder.








/** Gives an execution that has no state the one that such a release left for it. Returns whether there was one. */
function adoptEarlierState({ root, stateDir }, inputs, { way }) {
    const { request, options, sources, jdk, env } = inputs;
    if (external_node_fs_default().existsSync(external_node_path_default().join(request.stateDir, store/* STATE_FILE */.bv)))
        return false;
    const traits = [sources.some(({ file }) => (0,project/* isNamed */.ev)(file, 'module-info')), options.has(/^-proc:only$/)];
    const earlierDir = (0,executions/* executionDir */.kl)(stateDir, (0,digest/* shortId */.m_)([(0,files/* relativePath */.iZ)(root, options.value('-d') ?? ''), traits], 16));
    const stored = new store/* StateStore */.fy(earlierDir).read();
    if (!stored?.state || stored.isOutdated || !sources.some(({ file }) => stored.state.sources.has(file)))
        return false;
    const asForked = (0,inputs_inputs/* setupOf */.Nf)(jdk, options.without('-XDuseUnsharedTable=true'), env);
    const toolchain = (0,inputs_inputs/* setupChange */.oC)(stored.state.toolchain, asForked) ? stored.state.toolchain : inputs.setup;
    const state = way === 'tool-api' ? withoutPrintedWarnings(stored.state) : stored.state;
    new store/* StateStore */.fy(request.stateDir).write({ ...state, toolchain });
    (0,files/* remove */.TF)(earlierDir);
    return true;
}
/** Printed warnings lack columns, so their sources are compiled again. For those with no source, any one will do. */
function withoutPrintedWarnings(state) {
    const sources = [...state.sources].map(([file, record], index) => {
        const mustCompile = record.warnings.length > 0 || (index === 0 && state.warnings.length > 0);
        return [file, mustCompile ? { ...record, digest: '', warnings: [] } : record];
    });
    return { ...state, warnings: [], sources: new Map(sources) };
}

// EXTERNAL MODULE: ./src/javac/cds/training-run.ts
var training_run = __nccwpck_require__(966);
;// CONCATENATED MODULE: ./src/maven/forked-jvms.ts


/**
 * Sooner than elsewhere. Sharing a JVM pays for what we record, so there is no need to bet that javac has no hot code:
 * large generic visitors take it twice as long without the optimising compiler.
 */
const LONG_JOB_BYTES = 1_000_000;
/** The JVMs that stand in for the javac processes of a build. Modules share one where they cannot tell. */
class ForkedJvms {
    settings;
    shared = new Map();
    constructor(settings) {
        this.settings = settings;
    }
    share(wanted, expected, bytesToCome) {
        const { root, stateDir } = this.settings;
        const key = JSON.stringify([wanted.jdk.home, wanted.userFlags, wanted.env.LC_ALL]);
        const known = this.shared.get(key);
        if (known?.isAlive)
            return known;
        const bytes = Math.max(wanted.sourceBytes, bytesToCome());
        const sourceBytes = bytes < LONG_JOB_BYTES ? bytes : Infinity;
        const jvm = (0,training_run/* startJvm */.g)({ ...wanted, cwd: root, archiveDir: stateDir, sourceBytes }, expected);
        this.shared.set(key, jvm);
        return jvm;
    }
    async stop() {
        await Promise.all([...this.shared.values()].map(jvm => jvm.stop()));
    }
}
/** Stops counting where more would change nothing. */
function sourceBytesOfReactor({ reactorRoots }) {
    let bytes = 0;
    for (const root of reactorRoots) {
        for (const { name, realPath } of (0,files/* filesUnder */.mz)(root ?? ''))
            if (name.endsWith('.java'))
                bytes += (0,files/* statIfPresent */.Nn)(realPath)?.size ?? 0;
        if (bytes >= LONG_JOB_BYTES)
            break;
    }
    return bytes;
}

// EXTERNAL MODULE: ./src/javac/argfile.ts
var argfile = __nccwpck_require__(9263);
// EXTERNAL MODULE: ./src/javac/jdk.ts
var jdk = __nccwpck_require__(8938);
// EXTERNAL MODULE: ./src/javac/options.ts
var javac_options = __nccwpck_require__(8819);
// EXTERNAL MODULE: ./src/javac/search-path.ts
var search_path = __nccwpck_require__(9625);
;// CONCATENATED MODULE: ./src/maven/invocation.ts








/** Those flags of Maven's JVM that decide what javac, or a plugin of it, can do. */
const SEEN_BY_COMPILER = /^(--add-(exports|opens)|-Dfile\.encoding)=/;
/** They say where things are on this machine, or how Maven is to run. */
const MAVENS_OWN_PROPERTY = /^-D(maven\.|classworlds\.|library\.j|session\.|style\.color|org\.slf4j\.|aether\.|https?\.|java\.io\.tmpdir)/;
function invocationOf(call, jvm, env) {
    const { javac } = call;
    if (!javac)
        throw new request/* HandBack */.X(`its compilerId is ${call.compilerId}`);
    if (javac.sources.length === 0)
        throw new request/* HandBack */.X('there is no source');
    if (javac.fork) {
        const javaHome = homeOf(javac.fork.executable, call.moduleDir, env);
        const given = argumentsOf(wordsOfFork(javac.fork, env), call.moduleDir);
        return { ...given, way: 'fork', javaHome, cwd: call.moduleDir, traits: [], properties: [] };
    }
    const flags = jvm.flags.filter(flag => SEEN_BY_COMPILER.test(flag)).map(flag => `-J${flag}`);
    const properties = [...jvm.flags, ...Object.entries(call.properties).map(([name, value]) => `-D${name}=${value}`)];
    return {
        ...argumentsOf([...flags, ...wordsInMavensJvm(javac, env)], jvm.cwd),
        way: javac.avoidsToolApi ? 'entry-point' : 'tool-api',
        javaHome: jvm.home.replace(/[\\/]jre$/, ''),
        cwd: jvm.cwd,
        traits: [...(javac.avoidsToolApi ? [] : ["compiling in Maven's own JVM"]), `messages in language ${jvm.language}`],
        systemProperties: call.systemProperties,
        properties: properties.filter(flag => flag.startsWith('-D') && !MAVENS_OWN_PROPERTY.test(flag)),
    };
}
function wordsInMavensJvm({ words, sources, avoidsToolApi }, env) {
    // Maven's compiler has its own way with these, which is mostly to refuse them.
    const odd = words.find(word => /^(-J|@)/.test(word) || (!avoidsToolApi && /^[^-].*\.java$/.test(word)));
    if (odd !== undefined)
        throw new request/* HandBack */.X(`of the compiler argument ${odd}`);
    return avoidsToolApi ? [...(0,argfile/* splitArguments */.vj)(env.JDK_JAVAC_OPTIONS ?? ''), ...words] : [...words, ...sources];
}
function wordsOfFork({ argumentFile, maxmem, meminitial, customArguments }, env) {
    return [
        ...(0,argfile/* splitArguments */.vj)(env.JDK_JAVAC_OPTIONS ?? ''),
        ...(0,argfile/* splitArguments */.vj)(argumentFile),
        ...(maxmem ? [`-J-Xmx${maxmem}`] : []),
        ...(meminitial ? [`-J-Xms${meminitial}`] : []),
        ...customArguments.flatMap(word => (word?.startsWith('-J') ? [word] : [])),
    ];
}
function argumentsOf(words, cwd) {
    const { options, files } = (0,javac_options/* parseJavacArguments */.rY)(words);
    const absolute = (file) => external_node_path_default().resolve(cwd, file);
    const spelledOut = (0,search_path/* mapPaths */.JL)(options.with('-cp', (0,search_path/* classPathOf */.de)(options).join((external_node_path_default()).delimiter)), absolute);
    return {
        options: spelledOut.map(option => [
            option.role === 'destination' ? { ...option, value: absolute(option.value ?? '') } : option,
        ]),
        files: files.map(absolute),
    };
}
/** Anything but a JDK's own javac, such as a script around it, may do more than compile. */
function homeOf(executable, cwd, env) {
    const named = external_node_path_default().basename(executable) === executable ? (0,jdk/* findOnPath */.aY)(executable, env) : external_node_path_default().resolve(cwd, executable);
    const javac = (0,files/* realPath */.Ye)([named ?? '', `${named ?? ''}.exe`].find(file => (0,files/* statIfPresent */.Nn)(file)?.isFile()) ?? cwd);
    const isJavac = /[\\/]bin[\\/]javac(\.exe)?$/.test(javac) && !external_node_fs_default().readFileSync(javac, 'latin1').startsWith('#!');
    if (!isJavac)
        throw new request/* HandBack */.X(`its executable ${executable} is not the javac of a JDK`);
    return external_node_path_default().dirname(external_node_path_default().dirname(javac));
}

// EXTERNAL MODULE: ./src/update/verify.ts
var verify = __nccwpck_require__(3928);
;// CONCATENATED MODULE: ./src/maven/verify.ts




/**
 * Call it before our compile. The function that it returns undoes that compile, lets Maven's own compiler fill the
 * real folders, and adds the differences to the report.
 */
function prepareVerification({ folders, request }, letMavenCompile) {
    const read = () => new Map(Object.values(folders)
        .flatMap(folder => [...(0,files/* filesUnder */.mz)(folder)])
        .map(({ realPath }) => [realPath, external_node_fs_default().readFileSync(realPath)]));
    const before = read();
    return async (report) => {
        const started = performance.now();
        const ours = read();
        restore(before, ours);
        const [wePassed, mavenPassed] = [report.status === 'ok', await letMavenCompile()];
        const nameOf = (file) => (0,files/* relativePath */.iZ)(request.cwd, file);
        const differences = wePassed && mavenPassed ? (0,verify/* differencesBetween */.F0)(ours, read(), nameOf) : (0,verify/* verdictDifference */.NC)(!wePassed, !mavenPassed);
        if (differences.length > 0)
            new store/* StateStore */.fy(request.stateDir).distrust();
        return {
            ...report,
            differences,
            status: differences.length > 0 ? 'different' : report.status,
            times: { ...report.times, verify: Math.round(performance.now() - started) },
        };
    };
}
function restore(wanted, present) {
    for (const [file, bytes] of present) {
        const earlier = wanted.get(file);
        if (!earlier)
            external_node_fs_default().rmSync(file);
        else if (!earlier.equals(bytes))
            external_node_fs_default().writeFileSync(file, earlier);
    }
}

;// CONCATENATED MODULE: ./src/maven/incremental.ts















/** Brings the output folder of one call up to date. */
async function compileIncrementally(call, whole, build) {
    const { settings, link, jvm } = build;
    const invocation = invocationOf(call, jvm, process.env);
    const isPart = isRemainder(call, invocation, (0,executions/* executionDir */.kl)(settings.stateDir, whole.id));
    const execution = isPart ? (0,executions/* remainderOf */.fr)(whole) : whole;
    // As Maven's compiler does, since the folder is on the class path.
    external_node_fs_default().mkdirSync(call.outputDir, { recursive: true });
    let privateJvm;
    const driverFor = (wanted, expected) => {
        if (invocation.way === 'tool-api')
            return link.driver(call);
        const language = invocation.way === 'entry-point' ? [`-Duser.language=${jvm.language}`] : [];
        const userFlags = [...wanted.userFlags, ...language];
        if (!(0,extensions/* runsForeignCode */.q)(inputs.extensions)) {
            // What makes one module compile in full mostly does the same to the others.
            const isFull = wanted.sourceBytes === inputs.sources.reduce((sum, { size }) => sum + size, 0);
            return build.forks.share({ ...wanted, userFlags }, expected, () => (isFull ? sourceBytesOfReactor(call) : 0));
        }
        // Processors and plugins may look at their folder, or keep things in static fields.
        const own = { ...wanted, cwd: invocation.cwd, userFlags: [...userFlags, ...invocation.properties] };
        return (privateJvm = new javac_jvm/* Jvm */.y(own, { driverJar: own.driverJar, flags: [] }));
    };
    const inputs = (0,inputs_inputs/* inspect */.Nn)({
        cwd: call.moduleDir,
        env: process.env,
        javaHome: invocation.javaHome,
        options: invocation.options,
        selection: { kind: 'files', files: invocation.files },
        stateDir: (0,executions/* executionDir */.kl)(settings.stateDir, execution.id),
        driverJar: (0,installation/* installation */.p)().driverJar,
        buildTool: invocation,
        driver: (wanted, expected) => inOrder(invocation.files, driverFor(wanted, expected)),
    });
    const hasAdopted = adoptEarlierState(settings, inputs, invocation);
    const compare = settings.verify ? prepareVerification(inputs, () => link.letMavenCompile(call, [])) : undefined;
    const outcome = await (0,update/* update */.y)(inputs).finally(() => privateJvm?.stop());
    return {
        execution,
        outcome: { ...outcome, hasNewState: outcome.hasNewState || hasAdopted },
        hasToolMessages: invocation.way === 'tool-api',
        isFailureFinal: outcome.exitCode === errors/* EXIT */.dc.compileErrors && call.failOnError && !mayMissRealFolder(inputs),
        verify: compare && (() => compare(outcome.report)),
    };
}
/** We mostly compile into a stand-in for the output folder, which a module that has classes there could tell. */
function mayMissRealFolder({ isModular, folders }) {
    return isModular && holdsClasses(folders.classes);
}
/** The order of the sources decides that of the messages, and in rare cases bytes. */
function inOrder(files, driver) {
    return {
        compile: (request, progress) => {
            const wanted = new Set(request.source);
            const listed = files.filter(file => wanted.delete(file));
            return driver.compile({ ...request, source: [...listed, ...wanted] }, progress);
        },
    };
}
/** Whether Maven has left out some of the execution's sources only because their classes are there. */
function isRemainder(call, { files }, stateDir) {
    if (call.useIncrementalCompilation || !holdsClasses(call.outputDir))
        return false;
    const listed = new Set(files);
    return [...(new store/* StateStore */.fy(stateDir).read()?.state?.sources ?? [])].some(([file, { outputs }]) => {
        const source = external_node_path_default().resolve(call.moduleDir, file);
        const isCompiled = outputs.some(output => external_node_fs_default().existsSync(external_node_path_default().join(call.outputDir, output.path)));
        return !listed.has(source) && isCompiled && external_node_fs_default().existsSync(source);
    });
}
function holdsClasses(folder) {
    for (const { name } of (0,files/* filesUnder */.mz)(folder))
        if (name.endsWith('.class'))
            return true;
    return false;
}

// EXTERNAL MODULE: ./src/maven/log.ts
var log = __nccwpck_require__(1781);
;// CONCATENATED MODULE: ./src/maven/answer.ts









/** Answers one of Maven's calls. Whatever goes wrong on our side, Maven's own compiler does the job. */
async function compileForMaven(call, build) {
    const execution = (0,executions/* executionOf */.eo)(build.settings.root, call);
    try {
        return await answer(call, build, await compileIncrementally(call, execution, build));
    }
    catch (error) {
        const cause = error instanceof request/* HandBack */.X ? error.message : `of this: ${(0,errors/* asUserError */.Yl)(error).message}`;
        const byMaven = await leaveToMaven(call, execution, build, cause);
        return { ...byMaven, report: { ...byMaven.report, notices: [byMaven.report.fullCompile?.text ?? ''] } };
    }
}
async function answer(call, build, ours) {
    const { link } = build;
    const { execution, outcome, verify } = ours;
    const { report, exitCode, diagnostics, mostWarnings, printed, hasNewState } = outcome;
    if (verify) {
        const verified = await verify();
        const say = [(0,log/* logLineOf */.QW)(verified)];
        if (verified.status === 'different') {
            const text = `update-package: ${(0,report_report/* describeDifferences */.g7)(verified.differences ?? [])}`;
            link.finishWithMessages(call, say, errors/* EXIT */.dc.system, [{ severity: 'error', text }]);
        }
        else
            link.keepMavensResult(call, say);
        return { execution, report: verified, hasNewState: hasNewState || verified.status === 'different' };
    }
    if (exitCode !== errors/* EXIT */.dc.ok && !ours.isFailureFinal) {
        return leaveToMaven(call, execution, build, 'the compile failed, and only its own can confirm that');
    }
    const say = [(0,log/* logLineOf */.QW)(report)];
    if (ours.hasToolMessages)
        link.finishWithMessages(call, say, exitCode, (0,javac_diagnostics/* cappedWarnings */.tQ)(diagnostics, mostWarnings));
    else
        link.finishWithOutput(call, say, exitCode, printed + (0,javac_diagnostics/* renderDiagnostics */.DO)(diagnostics, mostWarnings));
    return { execution, report, hasNewState };
}
async function leaveToMaven(call, execution, build, cause) {
    const started = performance.now();
    const reason = (0,report_report/* worded */.MH)({ kind: 'maven', cause: (0,base_text/* printable */.g$)(cause.replace(/\s*\n\s*/g, ' ')) });
    const hasPassed = await build.link.letMavenCompile(call, [reason.text]);
    build.link.keepMavensResult(call, []);
    const sources = call.javac?.sources ?? [];
    const report = {
        ...report_report/* BLANK_REPORT */.uQ,
        status: hasPassed ? 'ok' : 'failed',
        sources: sources.length,
        compiled: sources.map(file => ({ file: (0,files/* relativePath */.iZ)(call.moduleDir, file), reason })),
        rounds: 1,
        fullCompile: reason,
        times: { compile: Math.round(performance.now() - started) },
    };
    return { execution, report, hasNewState: false };
}

// EXTERNAL MODULE: ./src/maven/jvm-flags.ts
var jvm_flags = __nccwpck_require__(6230);
;// CONCATENATED MODULE: external "node:readline"
const external_node_readline_namespaceObject = require("node:readline");
var external_node_readline_default = /*#__PURE__*/__nccwpck_require__.n(external_node_readline_namespaceObject);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __nccwpck_require__(3136);
// EXTERNAL MODULE: ./src/javac/protocol.ts
var protocol = __nccwpck_require__(2865);
;// CONCATENATED MODULE: ./src/maven/link.ts




/** The engine's end of the pipes to the extension. */
class MavenLink {
    waiting = new Map();
    orders = 0;
    /** Resolves when Maven has ended. */
    listen(onHello, onCall) {
        const lines = external_node_readline_default().createInterface({ input: process.stdin }).on('line', line => {
            const message = JSON.parse(line);
            if (message.kind === 'hello')
                onHello(message.jvm);
            else if (message.kind === 'compile')
                onCall(message);
            else if (!message.event.startsWith('progress'))
                this.waiting.get(message.id)?.(message.event);
        });
        return new Promise(resolve => lines.on('close', resolve));
    }
    /** javac in Maven's own JVM. With a call, it starts from the thread that waits for that call. */
    driver(call) {
        const charset = call?.javac?.charset ?? false;
        return {
            compile: async (request) => {
                const event = await this.ask({ ...request, kind: 'javac', call: call?.call ?? false, charset });
                if (event !== 'done')
                    throw new protocol/* DriverError */.xX(event.replace(/^failed /, ''));
                return (0,protocol/* readResult */.Uv)(request);
            },
        };
    }
    /** Has Maven's own compiler run, into the real folders. Resolves to its verdict. */
    async letMavenCompile({ call }, say) {
        return (await this.ask({ kind: 'maven', call, say })) === 'passed';
    }
    /** Ends a call with the result of Maven's own compiler. */
    keepMavensResult({ call }, say) {
        this.send({ kind: 'keep', call, say });
    }
    /** Ends a call with what a javac process would have printed, for Maven to parse. */
    finishWithOutput({ call }, say, exitCode, output) {
        this.send({ kind: 'result', call, say, 'exit-code': exitCode, output });
    }
    /** Ends a call with what javax.tools would have reported. */
    finishWithMessages(ended, say, exitCode, diagnostics) {
        const { call, moduleDir } = ended;
        const uriPath = (file) => decodeURIComponent((0,external_node_url_.pathToFileURL)(external_node_path_default().resolve(moduleDir, file)).pathname);
        this.send({
            kind: 'result',
            call,
            say,
            'exit-code': exitCode,
            level: diagnostics.map(({ tool, severity }) => tool?.kind ?? severity.toUpperCase()),
            file: diagnostics.map(({ place }) => (place ? uriPath(place.file) : '')),
            line: diagnostics.map(({ place }) => place?.line ?? 0),
            column: diagnostics.map(({ tool }) => tool?.column ?? 0),
            text: diagnostics.map(({ text }) => text),
        });
    }
    ask(fields) {
        const id = String(++this.orders);
        return new Promise(resolve => {
            this.waiting.set(id, resolve);
            this.send({ ...fields, id });
        });
    }
    send(fields) {
        process.stdout.write((0,protocol/* encodeFields */.KP)(fields));
    }
}

// EXTERNAL MODULE: ./src/javac/cds/training-sample.ts
var training_sample = __nccwpck_require__(3589);
;// CONCATENATED MODULE: ./src/maven/warm-up.ts




/** A sample compile, which loads javac's classes while Maven reads the POMs. */
async function warmUp(link, scratchDir) {
    const dir = external_node_fs_default().mkdtempSync(external_node_path_default().join(scratchDir, 'warm-up-'));
    const file = external_node_path_default().join(dir, 'Sample.java');
    external_node_fs_default().writeFileSync(file, training_sample/* TRAINING_SAMPLE */.q);
    const option = ['-proc:none', '-g', '-XDuseUnsharedTable', '-cp', dir, '-d', dir];
    const request = { result: external_node_path_default().join(dir, 'result.json'), option, source: [file], record: true, lookups: true };
    await link.driver().compile(request, () => undefined);
    (0,files/* remove */.TF)(dir);
}

;// CONCATENATED MODULE: ./src/maven/engine.ts






/** The extension's child process, which lives as long as one run of Maven. */
async function serve(session) {
    const settings = session.settings();
    const link = new MavenLink();
    const forks = new ForkedJvms(settings);
    const record = (compile) => (0,log/* recordCompile */.H3)(session, compile);
    let build;
    let hadJitFlags = false;
    await link.listen(jvm => {
        build = { settings, link, forks, jvm };
        hadJitFlags = (0,jvm_flags/* hasJitFlags */.P$)(jvm.flags);
        // Without it, the first compile is only slower.
        if ((0,jvm_flags/* hasSpareCore */.nB)(jvm.flags))
            warmUp(link, session.dir).catch(() => undefined);
    }, 
    // The call is answered by then, and a log that cannot be written must not stop the next.
    call => void compileForMaven(call, build)
        .then(record)
        .catch(() => undefined));
    await forks.stop();
    (0,log/* writeReport */.u5)(session, settings);
    (0,log/* recordRun */.vj)(session, { ms: Math.round(performance.now()), hadJitFlags });
}


/***/ }),

/***/ 6172:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Id: () => (/* binding */ mavenStateDir),
/* harmony export */   ZE: () => (/* binding */ dropUnusedExecutions),
/* harmony export */   eo: () => (/* binding */ executionOf),
/* harmony export */   fr: () => (/* binding */ remainderOf),
/* harmony export */   kl: () => (/* binding */ executionDir)
/* harmony export */ });
/* unused harmony exports REGISTER_FILE, isExecutionId, storedExecutions */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2857);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6774);




const REGISTER_FILE = 'units.json';
const EXECUTION_ID = /^[0-9a-f]{16}$/;
/** Builds with -pl, or that fail early, leave out modules that the next one wants again. */
const MOST_BUILDS_UNUSED = 5;
function mavenStateDir(root) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, _base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .STATE_FOLDER */ .P2, 'maven');
}
function isExecutionId(name) {
    return EXECUTION_ID.test(name);
}
function executionDir(stateDir, id) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(stateDir, id);
}
function storedExecutions(stateDir) {
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .namesIn */ .wX)(stateDir).filter(isExecutionId);
}
function executionOf(root, { moduleDir, goal, execution, outputDir }) {
    const [module, output] = [(0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(root, moduleDir), (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(root, outputDir)];
    // A lifecycle that a plugin forks can run the same execution into another folder.
    return { id: (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .shortId */ .m_)([module, goal, execution, output], 16), module, output, title: `${goal} (${execution})` };
}
/** For the calls in which Maven names only some of an execution's sources, so that the state of all of them survives. */
function remainderOf(execution) {
    return { ...execution, id: (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .shortId */ .m_)([execution.id, 'remainder'], 16) };
}
/** A function of its own, or ncc would take the path for an asset. */
const hasPom = (folder) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'pom.xml'));
/** Removes the state of modules that are gone, or that several builds in a row have not compiled. Returns how many. */
function dropUnusedExecutions(stateDir, root, used) {
    const before = readRegister(stateDir);
    const register = {};
    const ids = storedExecutions(stateDir);
    for (const id of ids) {
        const execution = used.find(candidate => candidate.id === id);
        const { module, buildsUnused = 0 } = before[id] ?? {};
        const isThere = typeof module === 'string' && hasPom(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(root, module));
        if (execution)
            register[id] = { module: execution.module, buildsUnused: 0 };
        else if (isThere && buildsUnused + 1 < MOST_BUILDS_UNUSED)
            register[id] = { module, buildsUnused: buildsUnused + 1 };
        else
            (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .remove */ .TF)(executionDir(stateDir, id));
    }
    (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .replaceFile */ .fR)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(stateDir, REGISTER_FILE), JSON.stringify(register));
    return ids.length - Object.keys(register).length;
}
function readRegister(stateDir) {
    try {
        return { ...JSON.parse((0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfPresent */ .Zu)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(stateDir, REGISTER_FILE))?.toString() ?? '{}') };
    }
    catch {
        return {};
    }
}


/***/ }),

/***/ 6230:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P$: () => (/* binding */ hasJitFlags),
/* harmony export */   kX: () => (/* binding */ suitedToLastBuild),
/* harmony export */   nB: () => (/* binding */ hasSpareCore),
/* harmony export */   qn: () => (/* binding */ flagsForMaven)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6774);
/* harmony import */ var _javac_jdk_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8938);
/* harmony import */ var _javac_tuning_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3356);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(5753);
/* harmony import */ var _timing_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(7009);
// Flags for Maven's own JVM. They change only its speed, and pay for what a first build costs us.








/** Maven and its JIT keep this many busy. */
const CORES_OF_MAVEN = 2;
/** Methods are compiled sooner too. The JDK may yet change, so every one must know these. */
const FOR_SHORT_BUILDS = [
    ..._javac_tuning_js__WEBPACK_IMPORTED_MODULE_5__/* .QUICK_COMPILER_ONLY */ .pH,
    '-XX:Tier0InvokeNotifyFreqLog=5',
    '-XX:Tier3InvocationThreshold=60',
    '-XX:Tier3MinInvocationThreshold=30',
    '-XX:Tier3CompileThreshold=600',
];
/** Eight times the JVM's own thresholds for optimising a method, which still lets hot code through. */
const FOR_LONG_BUILDS = [
    ..._javac_tuning_js__WEBPACK_IMPORTED_MODULE_5__/* .LESS_INLINING */ .vW,
    '-XX:Tier4InvocationThreshold=40000',
    '-XX:Tier4MinInvocationThreshold=4800',
    '-XX:Tier4CompileThreshold=120000',
];
const FOR_JIT = [FOR_SHORT_BUILDS, FOR_LONG_BUILDS];
/** What a byte of source costs to compile, in bytes of Java. The last are the grammars of parser generators. */
const WEIGHTS = [
    [/\.java$/, 1],
    [/\.(kt|scala|groovy)$/, 8],
    [/\.(jjt?|g4?|j?flex|cup)$/, 100],
];
const NO_SOURCES = /^(target|node_modules)$/;
const MOST_FILES_TO_WEIGH = 20_000;
const SHAPES_SPEED = /Tier|Compil|Inlin|JVMCI|-Xint|(Huge|Large)Pages/;
const MOST_MS_TO_ASK = 5000;
/** Without the optimising compiler, Maven needs one core less. */
function hasSpareCore(flags, cores = node_os__WEBPACK_IMPORTED_MODULE_2___default().availableParallelism()) {
    return cores > CORES_OF_MAVEN - Number(flags.includes(_javac_tuning_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_OPTIMISING */ .gs));
}
function hasJitFlags(flags) {
    return FOR_JIT.some(ours => ours.every(flag => flags.includes(flag)));
}
/** None where the user has tuned the JVM, or where it does not take them in silence. */
function flagsForMaven(root, env, cores) {
    const given = [env.MAVEN_OPTS, env.JAVA_TOOL_OPTIONS, env.JDK_JAVA_OPTIONS, env._JAVA_OPTIONS];
    if (SHAPES_SPEED.test([(0,_config_js__WEBPACK_IMPORTED_MODULE_6__/* .mavenConfig */ .Oh)(root, 'jvm.config'), ...given].join(' ')))
        return [];
    const flags = [
        ...(0,_javac_tuning_js__WEBPACK_IMPORTED_MODULE_5__/* .hugePageFlags */ .s9)(),
        ...(hasSpareCore([], cores) ? [] : isShort(root) ? FOR_SHORT_BUILDS : FOR_LONG_BUILDS),
    ];
    return flags.length > 0 && isTakenInSilence(flags, root, env) ? flags : [];
}
/** Leaves the JIT alone where the last build mostly did other things than compile. */
function suitedToLastBuild(flags, stateDir) {
    return (0,_timing_js__WEBPACK_IMPORTED_MODULE_7__/* .isMostlyElsewhere */ .VP)(stateDir) ? flags.filter(flag => !FOR_JIT.flat().includes(flag)) : flags;
}
function isShort(root) {
    let [files, bytes] = [0, 0];
    try {
        for (const { name, realPath } of (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesUnder */ .mz)(root, folder => !NO_SOURCES.test(folder))) {
            const weight = WEIGHTS.find(([pattern]) => pattern.test(name))?.[1];
            if (weight)
                bytes += weight * node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(realPath).size;
            if (++files > MOST_FILES_TO_WEIGH || bytes >= (0,_javac_tuning_js__WEBPACK_IMPORTED_MODULE_5__/* .shortJobBytes */ .f8)(CORES_OF_MAVEN))
                return false;
        }
        return true;
    }
    catch {
        return false; // A folder that cannot be read may hold anything.
    }
}
function isTakenInSilence(flags, root, env) {
    try {
        // Without the user's own flags, which could start an agent.
        const options = { env: { SystemRoot: env.SystemRoot }, timeout: MOST_MS_TO_ASK, encoding: 'utf8' };
        const { status, stdout, stderr } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)((0,_javac_jdk_js__WEBPACK_IMPORTED_MODULE_4__/* .findJdk */ .T7)(env, root).java, [...flags, '-version'], options);
        return status === 0 && !/warning/i.test(stdout + stderr);
    }
    catch {
        return false; // Maven says what is wrong with the JDK.
    }
}


/***/ }),

/***/ 1781:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H3: () => (/* binding */ recordCompile),
/* harmony export */   QW: () => (/* binding */ logLineOf),
/* harmony export */   rv: () => (/* binding */ latestReports),
/* harmony export */   u5: () => (/* binding */ writeReport),
/* harmony export */   vj: () => (/* binding */ recordRun),
/* harmony export */   x6: () => (/* binding */ readLog)
/* harmony export */ });
/* unused harmony export reportFile */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6774);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(766);
/* harmony import */ var _update_report_report_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5223);






function reportFile(stateDir) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(stateDir, 'report.json');
}
function writeReport(session, { root, stateDir }) {
    (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .replaceFile */ .fR)(reportFile(stateDir), `${JSON.stringify(readLog(session, root).report)}\n`);
}
function recordCompile(session, compile) {
    append(session, { ...compile, report: withPathsFromRoot(compile) });
}
function recordRun(session, run) {
    append(session, run);
}
function append({ logFile }, entry) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().appendFileSync(logFile, `${JSON.stringify(entry)}\n`);
}
/** For Maven's own log. */
function logLineOf(report) {
    const { fullCompile, differences } = report;
    const cause = fullCompile ? `. Full compile: ${fullCompile.text}` : '';
    const processing = (0,_update_report_report_js__WEBPACK_IMPORTED_MODULE_3__/* .describeProcessors */ .vF)(report).map(line => `. ${line}`);
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .printable */ .g$)((0,_update_report_report_js__WEBPACK_IMPORTED_MODULE_3__/* .headline */ .Pl)(report) + cause + processing.join('') + (differences?.length === 0 ? '. Verified' : ''));
}
function withPathsFromRoot({ execution, report }) {
    const fromRoot = (file) => node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(execution.module, file);
    const compiled = report.compiled.map(({ file, reason }) => ({
        file: fromRoot(file),
        reason: 'source' in reason && reason.source !== undefined ? { ...reason, source: fromRoot(reason.source) } : reason,
    }));
    return { ...report, compiled };
}
function readLog(session, root) {
    const lines = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readIfPresent */ .Zu)(session.logFile)?.toString().split('\n').slice(0, -1) ?? [];
    const entries = lines.flatMap(parseEntry);
    const compiles = entries.filter(entry => 'execution' in entry);
    const problems = entries.flatMap(entry => 'problem' in entry ? [`${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(root, entry.cwd) || '.'}: ${entry.problem}`] : []);
    return { compiles, problems, runs: entries.filter(entry => 'ms' in entry), report: combine(compiles) };
}
/** A full disk may have cut a line short. */
function parseEntry(line) {
    try {
        return [JSON.parse(line)];
    }
    catch {
        return [];
    }
}
/** One for each execution, since a job may compile it several times. */
function latestReports(compiles) {
    return [...new Map(compiles.map(({ execution, report }) => [execution.id, report])).values()];
}
function combine(compiles) {
    const reports = compiles.map(({ report }) => report);
    const latest = latestReports(compiles);
    const sum = (times) => {
        const total = {};
        for (const [phase, time] of times.flatMap(phases => Object.entries(phases)))
            total[phase] = (total[phase] ?? 0) + time;
        return total;
    };
    const compiled = reports.flatMap(report => report.compiled);
    const [first] = reports;
    const worst = reports.find(({ status }) => status === 'different') ?? latest.find(({ status }) => status !== 'ok');
    const isAllFull = reports.every(({ fullCompile }) => fullCompile?.text === first?.fullCompile?.text);
    return {
        status: worst?.status ?? 'ok',
        dryRun: false,
        read: latest.reduce((total, { read }) => total + read, 0),
        processors: (0,_update_report_report_js__WEBPACK_IMPORTED_MODULE_3__/* .totalsOf */ .vA)(reports.flatMap(({ processors }) => processors)),
        processorsCause: null,
        sources: latest.reduce((total, { sources }) => total + sources, 0),
        compiled: [...new Map(compiled.map(entry => [entry.file, entry])).values()],
        removed: reports.flatMap(({ removed }) => removed),
        rounds: Math.max(0, ...reports.map(({ rounds }) => rounds)),
        fullCompile: (isAllFull && first?.fullCompile) || null,
        changedPackages: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .sortedUnique */ .Z$)(reports.flatMap(({ changedPackages }) => changedPackages)),
        differences: reports.some(({ differences }) => differences)
            ? reports.flatMap(({ differences }) => differences ?? [])
            : null,
        notices: [...new Set(reports.flatMap(({ notices }) => notices))],
        times: sum(reports.map(({ times }) => times)),
        lastFullCompileTimes: sum(latest.map(({ lastFullCompileTimes }) => lastFullCompileTimes)),
    };
}


/***/ }),

/***/ 7099:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Nn: () => (/* binding */ Session),
/* harmony export */   To: () => (/* binding */ SERVE_FLAG),
/* harmony export */   gt: () => (/* binding */ EXTENSION_JAR)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6774);
/* harmony import */ var _base_installation_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(409);
/* harmony import */ var _javac_protocol_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2865);





/** Makes the command line run the engine for the extension. It is not for users. */
const SERVE_FLAG = '--serve-maven';
const EXTENSION_JAR = 'update-package.jar';
/** The private folder through which the extension, its engine and the last step of one job find each other. */
class Session {
    dir;
    constructor(dir) {
        this.dir = dir;
    }
    static create(settings) {
        const session = new Session((0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .plainTemporaryFolder */ .e1)());
        const { extensionJar, driverJar, cli } = (0,_base_installation_js__WEBPACK_IMPORTED_MODULE_3__/* .installation */ .p)();
        const command = [process.execPath, cli, SERVE_FLAG, session.dir];
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(session.settingsFile, JSON.stringify(settings));
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(session.dir, 'extension.settings'), (0,_javac_protocol_js__WEBPACK_IMPORTED_MODULE_4__/* .encodeFields */ .KP)({ command, driver: driverJar }));
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(extensionJar, session.extensionJar);
        return session;
    }
    /** The extension looks for its settings beside itself. */
    get extensionJar() {
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.dir, EXTENSION_JAR);
    }
    /** One line of JSON for each compile. */
    get logFile() {
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.dir, 'compiles.jsonl');
    }
    get settingsFile() {
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.dir, 'settings.json');
    }
    settings() {
        return JSON.parse(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(this.settingsFile, 'utf8'));
    }
}


/***/ }),

/***/ 7009:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   VP: () => (/* binding */ isMostlyElsewhere),
/* harmony export */   oo: () => (/* binding */ recordTiming)
/* harmony export */ });
/* unused harmony export TIMING_FILE */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6774);
/* harmony import */ var _update_report_report_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5223);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1781);
// Where the last build spent its time, which tells whether flags that suit javac suit the whole build.




const TIMING_FILE = 'timing.json';
/** Maven's own start, which gains from the flags as javac does. */
const START_MS = 5000;
/** What the flags may cost hot code. JavaCC takes over twice as long without the optimising compiler. */
const MOST_SLOWDOWN = 3;
function recordTiming(stateDir, { compiles, runs }) {
    if (compiles.length === 0 || runs.length === 0)
        return;
    const sum = (times) => times.reduce((total, time) => total + time, 0);
    const elsewhere = sum(runs.map(({ ms }) => ms)) - sum(compiles.map(({ report }) => (0,_update_report_report_js__WEBPACK_IMPORTED_MODULE_2__/* .totalTime */ .cJ)(report.times)));
    const timing = {
        elsewhereMs: Math.max(0, elsewhere) * (runs.every(({ hadJitFlags }) => hadJitFlags) ? 1 : MOST_SLOWDOWN),
        fullCompileMs: sum((0,_log_js__WEBPACK_IMPORTED_MODULE_3__/* .latestReports */ .rv)(compiles).map(_update_report_report_js__WEBPACK_IMPORTED_MODULE_2__/* .fullCompileTime */ .kr)),
    };
    (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceFile */ .fR)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(stateDir, TIMING_FILE), JSON.stringify(timing));
}
/** Then the flags could cost other plugins more than a warm build saves. False when nothing is known. */
function isMostlyElsewhere(stateDir) {
    try {
        const text = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readIfPresent */ .Zu)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(stateDir, TIMING_FILE))?.toString() ?? '{}';
        const { elsewhereMs = 0, fullCompileMs = 0 } = JSON.parse(text);
        return elsewhereMs > fullCompileMs + START_MS;
    }
    catch {
        return false; // The next build writes it anew.
    }
}


/***/ }),

/***/ 2035:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ findExtensions),
/* harmony export */   q: () => (/* binding */ runsForeignCode)
/* harmony export */ });
/* harmony import */ var _known_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2974);

const PROCESSOR_SERVICE = 'META-INF/services/javax.annotation.processing.Processor';
const PLUGIN_SERVICE = 'META-INF/services/com.sun.source.util.Plugin';
/** From this JDK on, javac runs processors from the class path only when an option asks for processing. */
const FIRST_JDK_THAT_MUST_BE_ASKED = 23;
const FIRST_JDK_THAT_SAYS_SO = 21;
function findExtensions(options, jdk, entries) {
    const isOnClassPath = !options.has(/^(--processor-module-path|-processorpath)$/);
    const isAsked = !isOnClassPath || options.has(/^(-processor$|-proc:(full|only)$|-A)/);
    const isOff = options.list.findLast(option => option.name.startsWith('-proc:'))?.name === '-proc:none';
    const runs = !isOff && (isAsked || jdk.feature < FIRST_JDK_THAT_MUST_BE_ASKED);
    const processors = runs ? (options.value('-processor')?.split(',') ?? linesOf(PROCESSOR_SERVICE, entries)) : [];
    const named = options.list.flatMap(({ name }) => (name.startsWith('-Xplugin:') ? [name] : []));
    // Only on a path of its own can a checker's code be told from the libraries.
    const unknown = named.filter(option => isOnClassPath || !(0,_known_js__WEBPACK_IMPORTED_MODULE_0__/* .isFileByFileChecker */ .n8)(option));
    return {
        processors,
        hasGenerators: processors.some(name => !(0,_known_js__WEBPACK_IMPORTED_MODULE_0__/* .isLombok */ .J2)(name)),
        hasLombok: processors.some(_known_js__WEBPACK_IMPORTED_MODULE_0__/* .isLombok */ .J2),
        hasChecker: named.length > unknown.length,
        plugins: [
            ...unknown.map(option => /:\s*(\S*)/.exec(option)?.[1] ?? ''),
            ...linesOf(PLUGIN_SERVICE, entries).filter(name => name !== _known_js__WEBPACK_IMPORTED_MODULE_0__/* .ERROR_PRONE_CLASS */ .LC),
        ],
        isOnClassPath,
        isAsked,
        areAnnounced: !isAsked && jdk.feature >= FIRST_JDK_THAT_SAYS_SO && !options.has(/^-Xlint:(.*,)?(-options|none)\b/),
    };
}
function runsForeignCode({ processors, hasChecker, plugins }) {
    return hasChecker || processors.length + plugins.length > 0;
}
function linesOf(file, entries) {
    const lines = entries.flatMap(entry => entry
        .read(file)
        ?.toString()
        .split(/[\r\n]/) ?? []);
    return [...new Set(lines.map(line => line.replace(/#.*/, '').trim()))].filter(line => line !== '');
}


/***/ }),

/***/ 2974:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ LOMBOK_READS_TYPES),
/* harmony export */   EI: () => (/* binding */ LOMBOK_CLASSES),
/* harmony export */   J2: () => (/* binding */ isLombok),
/* harmony export */   LC: () => (/* binding */ ERROR_PRONE_CLASS),
/* harmony export */   n8: () => (/* binding */ isFileByFileChecker),
/* harmony export */   oE: () => (/* binding */ LOMBOK_PACKAGE)
/* harmony export */ });
// The only libraries that are known by name, because watching cannot show what they do. Each has tests in
// __tests__/processors against the real library.
/**
 * Lombok hides in a class loader of its own. It rewrites each source by itself and writes no file, so it runs in
 * every round, on that round's sources alone.
 */
const LOMBOK_CLASSES = /^lombok\./;
const LOMBOK_PACKAGE = 'lombok/launch';
/** These make it copy from other types. */
const LOMBOK_READS_TYPES = /lombok\/(experimental\/)?(Delegate|ExtensionMethod)\b/;
function isLombok(processorName) {
    return LOMBOK_CLASSES.test(processorName);
}
/** Error Prone, with NullAway and its other checks, judges one file at a time. It starts only when it is named. */
const ERROR_PRONE_CLASS = 'com.google.errorprone.ErrorProneJavacPlugin';
/** Not when it is told to write patches, or NullAway its findings, for all files together. */
function isFileByFileChecker(pluginOption) {
    return /^-Xplugin:\s*ErrorProne(\s|$)/.test(pluginOption) && !/-XepPatch|SerializeFixMetadata/.test(pluginOption);
}


/***/ }),

/***/ 5755:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bg: () => (/* binding */ staysUnseen),
/* harmony export */   I_: () => (/* binding */ hasNewDeclarations),
/* harmony export */   MP: () => (/* binding */ seemsUnseen)
/* harmony export */ });
/* harmony import */ var _classfile_api_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3430);
/* harmony import */ var _classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4476);
/* harmony import */ var _staleness_changes_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(379);
/* harmony import */ var _staleness_stale_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2742);
// When a change of fields and methods leaves all that the processors saw as it was, so that they need not run.




/** Judged from the text and the old record. `staysUnseen` must confirm it once the source is compiled. */
function seemsUnseen(file, project, reads) {
    const { skeleton } = project.readers.digestsOf(file);
    return project.records.get(file)?.skeleton === skeleton && hidesMembers(file, project, reads);
}
/** It holds an unedited source too, since a constant may by now come from a library that the processors never read. */
function staysUnseen(file, before, after, reads) {
    const changes = (0,_staleness_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .changesBetween */ .iv)(before, after, [file]);
    if (changesFieldOfOthers(file, changes, after))
        return false;
    if (!hasNewDeclarations(file, before, after))
        return true;
    // javac chooses the processors by these, and tells them.
    const [old, current] = [before, after].map(({ records }) => records.get(file)?.annotations?.join());
    return old === current && hidesMembers(file, after, reads) && !changesClasses(changes);
}
function hasNewDeclarations(file, before, after) {
    const [old, current] = [before, after].map(({ records }) => records.get(file));
    return old?.digest !== current?.digest && old?.declarations !== before.declarationsOf(file);
}
function hidesMembers(file, project, { members }) {
    const { annotations, warnings = [] } = project.records.get(file) ?? {};
    // A reader may copy them to another class.
    if (!members || !annotations || project.hasReaders())
        return false;
    return !(annotations.some(name => members.annotations.includes(name)) ||
        // javac repeats a warning about a signature for each round of processing.
        new Set(warnings.map(({ text, place }) => `${place?.line} ${text}`)).size < warnings.length ||
        members.classes.some(name => project.hierarchyOf(name).some(type => project.sourceOf(type) === file)) ||
        // javac first meets the declarations without that class. They may mean something else then, or fail.
        project.declaresWithGenerated());
}
/** As when Lombok makes a builder of a method. */
function changesClasses({ classes }) {
    return [...classes.values()].some(({ verb, facets }) => verb !== 'changed' || facets.has(_classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .FACET */ .K_.header) || facets.has(_classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .FACET */ .K_.annotations));
}
/** Another source's constant or annotation may then have a new value. */
function changesFieldOfOthers(file, { classes }, project) {
    const ofFields = [...classes].flatMap(([name, change]) => {
        const facets = new Map([...change.facets].filter(([key]) => key.startsWith(_classfile_api_js__WEBPACK_IMPORTED_MODULE_0__/* .FIELD */ .b_)));
        return facets.size > 0 ? [[name, { ...change, facets }]] : [];
    });
    const others = [...project.records.keys()].filter(other => other !== file);
    return (0,_staleness_stale_js__WEBPACK_IMPORTED_MODULE_3__/* .findStale */ .T)(project, { ..._staleness_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_CHANGES */ .eo, classes: new Map(ofFields) }, others).size > 0;
}


/***/ }),

/***/ 379:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Im: () => (/* binding */ isEmpty),
/* harmony export */   bi: () => (/* binding */ changesOfFailure),
/* harmony export */   d9: () => (/* binding */ differingFacets),
/* harmony export */   eo: () => (/* binding */ NO_CHANGES),
/* harmony export */   iv: () => (/* binding */ changesBetween)
/* harmony export */ });
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2017);
/* harmony import */ var _classfile_api_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3430);
/* harmony import */ var _classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4476);
/* harmony import */ var _classfile_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4301);
/* harmony import */ var _state_model_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1756);
/* harmony import */ var _checker_view_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(215);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7759);







const NO_CHANGES = {
    classes: new Map(),
    packages: new Set(),
    declarations: new Set(),
    isClassPath: false,
};
function isEmpty({ classes, packages, declarations, isClassPath }) {
    return classes.size + packages.size + declarations.size === 0 && !isClassPath;
}
function differingFacets(before, after, analysis) {
    const facets = new Map();
    for (const [facet, text] of after) {
        if (before.get(facet) !== text)
            facets.set(facet, before.has(facet) ? 'changed' : 'added');
    }
    for (const facet of before.keys())
        if (!after.has(facet))
            facets.set(facet, 'removed');
    if (analysis.auxiliaryLint && facets.has(_classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .FACET */ .K_.auxiliary))
        facets.set(_classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .FACET */ .K_.header, 'changed');
    return facets;
}
function visibleClasses(project, files) {
    const classes = files.flatMap(source => (0,_project_js__WEBPACK_IMPORTED_MODULE_5__/* .classesOf */ .OX)(project.records.get(source)).map(api => ({ api, source })));
    return new Map(classes.filter(({ api }) => !api.file || !(0,_classfile_api_js__WEBPACK_IMPORTED_MODULE_0__/* .isHidden */ .dK)(api.file)).map(found => [found.api.name, found]));
}
/** What recompiling or deleting these sources changed for the others. */
function changesBetween(before, after, files) {
    const { analysis } = after;
    const differing = files.filter(file => !isSame(before.records.get(file), after.records.get(file)));
    const [old, current] = [visibleClasses(before, differing), visibleClasses(after, differing)];
    const classes = new Map();
    for (const [name, { source }] of old) {
        if (!current.has(name))
            classes.set(name, { verb: 'removed', facets: new Map(), source });
    }
    for (const [name, { api, source }] of current) {
        const was = old.get(name);
        if (!was) {
            classes.set(name, { verb: 'added', facets: new Map(), source });
            continue;
        }
        const facets = differingFacets((0,_classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .facetsOf */ .C4)(was.api), (0,_classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .facetsOf */ .C4)(api), analysis);
        if (was.api.file && api.file && (0,_classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .keepsMethodOrder */ .MT)(was.api.file, api.file))
            facets.delete(_classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .FACET */ .K_.methodOrder);
        for (const facet of sourceOnlyFacets(before.records.get(was.source), after.records.get(source))) {
            facets.set(facet, 'changed');
        }
        const hasMoved = analysis.auxiliaryLint && (0,_base_names_js__WEBPACK_IMPORTED_MODULE_6__/* .simpleNameOf */ .RI)(was.source) !== (0,_base_names_js__WEBPACK_IMPORTED_MODULE_6__/* .simpleNameOf */ .RI)(source);
        if (hasMoved || after.isCompact(source, name))
            facets.set(_classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .FACET */ .K_.header, 'changed');
        if (facets.size > 0)
            classes.set(name, { verb: 'changed', facets, source });
    }
    const mayMovePackages = [...classes.values()].some(({ verb }) => verb !== 'changed') ||
        differing.some(file => packageOfRecord(before, file) !== packageOfRecord(after, file));
    const packages = mayMovePackages ? changedPackages(before, after) : new Set();
    const versions = differing.map(file => [file, before.records.get(file), after.records.get(file)]);
    // Those of the user's sources were known before the first round.
    const declarations = versions.flatMap(([file, old, current]) => (0,_state_model_js__WEBPACK_IMPORTED_MODULE_3__/* .isGenerated */ .UK)(file) && after.hasReaders() && old?.declarations !== current?.declarations ? [file] : []);
    const changes = { ...NO_CHANGES, classes, packages, declarations: new Set(declarations) };
    return analysis.hasChecker ? (0,_checker_view_js__WEBPACK_IMPORTED_MODULE_4__/* .withSourceChanges */ .RU)(changes, versions) : changes;
}
function isSame(a, b) {
    if (!a || !b || a.digest !== b.digest || a.isGone !== b.isGone || sourceOnlyFacets(a, b).length > 0)
        return false;
    const [old, current] = [new Map((0,_project_js__WEBPACK_IMPORTED_MODULE_5__/* .classOutputsOf */ .KL)(a)), (0,_project_js__WEBPACK_IMPORTED_MODULE_5__/* .classOutputsOf */ .KL)(b)];
    return old.size === current.length && current.every(([name, { bytes }]) => old.get(name)?.bytes.equals(bytes));
}
function sourceOnlyFacets(before, after) {
    return [
        ...(before?.parameters[0] === after?.parameters[0] ? [] : [_classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .FACET */ .K_.constructorParameters]),
        ...(before?.parameters[1] === after?.parameters[1] ? [] : [_classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .FACET */ .K_.methodParameters]),
    ];
}
function packageOfRecord(project, file) {
    const record = project.records.get(file);
    return record?.isGone ? undefined : record?.packageName;
}
function changedPackages(before, after) {
    const [old, current] = [before.packages(), after.packages()];
    return new Set([...old.keys(), ...current.keys()].filter(name => old.get(name) !== current.get(name)));
}
/** The same for a failed compile, from the declarations that the driver compared. */
function changesOfFailure(before, files, outline) {
    const classes = new Map();
    const old = visibleClasses(before, files);
    for (const [name, { api, source }] of old) {
        // The outline does not enter method bodies, where a local class may have member classes.
        const isDeclared = Object.hasOwn(outline, name) || (api.file !== undefined && /\$\d/.test(name));
        if (!isDeclared)
            classes.set(name, { verb: 'removed', facets: new Map(), source });
    }
    for (const [name, keys] of Object.entries(outline)) {
        const was = old.get(name);
        const file = was?.api.file;
        const implied = [
            ...((0,_classfile_api_js__WEBPACK_IMPORTED_MODULE_0__/* .has */ .zy)(file, _classfile_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .ACC */ .sc.abstract) && keys.some(key => key.startsWith(_classfile_api_js__WEBPACK_IMPORTED_MODULE_0__/* .METHOD */ .Mx)) ? [_classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .FACET */ .K_.abstractMethods] : []),
            ...((0,_classfile_api_js__WEBPACK_IMPORTED_MODULE_0__/* .has */ .zy)(file, _classfile_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .ACC */ .sc.enum) && keys.some(key => key.startsWith(_classfile_api_js__WEBPACK_IMPORTED_MODULE_0__/* .FIELD */ .b_)) ? [_classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .FACET */ .K_.enumConstants] : []),
        ];
        const facets = new Map([...keys, ...implied].map(key => [key, 'changed']));
        if (facets.size > 0)
            classes.set(name, { verb: was ? 'changed' : 'added', facets, source: was?.source });
    }
    return { ...NO_CHANGES, classes };
}


/***/ }),

/***/ 215:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RU: () => (/* binding */ withSourceChanges),
/* harmony export */   iL: () => (/* binding */ packageInfoOf),
/* harmony export */   oZ: () => (/* binding */ asCheckersSee)
/* harmony export */ });
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2017);
/* harmony import */ var _classfile_api_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3430);
/* harmony import */ var _classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4476);
/* harmony import */ var _classfile_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4301);
/* harmony import */ var _java_text_declarations_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9400);
/* harmony import */ var _lookups_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(289);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7759);
// A checker such as Error Prone asks more of a class than javac does: its annotations, even those that only the source
// has, its fields, and whether it has methods such as equals. Of the other methods it reads those that a file uses.







const ASKED_OF_ANY_CLASS = /^\((<init>|equals|hashCode|toString|clone|finalize|compareTo|close|iterator|build)$/;
/** These change along with a method. */
const OF_METHODS = [
    _classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .FACET */ .K_.abstractMethods,
    _classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .FACET */ .K_.methodOrder,
    _classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .FACET */ .K_.annotationTypes,
    _classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .FACET */ .K_.whole,
    _classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .FACET */ .K_.methodParameters,
];
function isOfOneMethod(facet) {
    const key = facet.replace(_classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .COPIED */ .Bo, '');
    return OF_METHODS.includes(facet) || (key.startsWith(_classfile_api_js__WEBPACK_IMPORTED_MODULE_0__/* .METHOD */ .Mx) && !ASKED_OF_ANY_CLASS.test(key));
}
function packageInfoOf(packageName) {
    return (0,_base_names_js__WEBPACK_IMPORTED_MODULE_6__/* .qualified */ .LX)(packageName, 'package-info');
}
function withFacets(known, facets, source) {
    const more = facets.map((facet) => [facet, 'changed']);
    return { verb: 'changed', source, ...known, facets: new Map([...more, ...(known?.facets ?? [])]) };
}
/** Adds what only the texts of these sources show. */
function withSourceChanges(changes, sources) {
    const classes = new Map(changes.classes);
    for (const [file, before, after] of sources) {
        const [old, current] = [before, after].map(version => new Map(Object.entries(version?.members ?? {})));
        const names = [...(old?.keys() ?? []), ...(current?.keys() ?? [])].filter(name => old?.get(name) !== current?.get(name));
        const facets = names.map(name => (name === _java_text_declarations_js__WEBPACK_IMPORTED_MODULE_3__/* .OTHER_DECLARATIONS */ .L8 ? _classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .FACET */ .K_.header : _classfile_api_js__WEBPACK_IMPORTED_MODULE_0__/* .METHOD */ .Mx + name));
        const changed = (0,_project_js__WEBPACK_IMPORTED_MODULE_5__/* .isNamed */ .ev)(file, 'package-info')
            ? [before, after].flatMap(version => (version ? [packageInfoOf(version.packageName)] : []))
            : (0,_project_js__WEBPACK_IMPORTED_MODULE_5__/* .classOutputsOf */ .KL)(before).map(([name]) => name);
        for (const name of facets.length > 0 ? changed : [])
            classes.set(name, withFacets(classes.get(name), facets, file));
    }
    return { ...changes, classes };
}
/** Makes each change that any user may notice one of the class's header, which every walk over that class meets. */
function asCheckersSee(changes, project) {
    const classes = new Map(changes.classes);
    const isAnnotation = (name) => (0,_classfile_api_js__WEBPACK_IMPORTED_MODULE_0__/* .has */ .zy)(project.find(name)?.file, _classfile_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .ACC */ .sc.annotation);
    for (const [name, change] of changes.classes) {
        // Of a library's class it is not known which method's annotations changed.
        const isNarrow = change.source !== undefined && !isAnnotation(name) && [...change.facets.keys()].every(isOfOneMethod);
        if (!isNarrow)
            classes.set(name, withFacets(change, [_classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .FACET */ .K_.header], change.source));
    }
    // What an annotation means can hang on its own annotations.
    const annotations = new Set([...classes.keys()].filter(isAnnotation));
    for (const [file, record] of annotations.size > 0 ? project.records : []) {
        if (!(0,_lookups_js__WEBPACK_IMPORTED_MODULE_4__/* .lookupsOf */ .r3)(record).declared.some(name => annotations.has(name)))
            continue;
        for (const [name] of (0,_project_js__WEBPACK_IMPORTED_MODULE_5__/* .classOutputsOf */ .KL)(record))
            classes.set(name, withFacets(classes.get(name), [_classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .FACET */ .K_.header], file));
    }
    return { ...changes, classes };
}


/***/ }),

/***/ 9061:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ copiedParameters)
/* harmony export */ });
/* harmony import */ var _classfile_api_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3430);
/* harmony import */ var _classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4476);
/* harmony import */ var _classfile_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4301);



function copiedParameters({ file }, project) {
    const superclass = file?.superclass;
    if (!file || superclass === undefined || project.find(superclass) === undefined)
        return [];
    const copyFrom = (type, copy) => {
        const isConstructor = copy.name === '<init>';
        const declared = project.find(type)?.members.get(_classfile_api_js__WEBPACK_IMPORTED_MODULE_0__/* .METHOD */ .Mx + copy.name)?.members ?? [];
        const originals = isConstructor ? declared.filter(({ descriptor }) => descriptor !== '()V') : declared;
        const showsNames = /[^\d/,]/.test(copy.parameters) || (isConstructor && copy.hasVariableNames);
        const isAnnotated = originals.some(original => original.annotations.length > 0 || (!isConstructor && original.hasAnnotatedCode));
        if (originals.length === 0 || !(showsNames || isAnnotated || copy.parameters !== ''))
            return [];
        const hasFinal = project.records.get(project.sourceOf(type) ?? '')?.parameters[isConstructor ? 0 : 1].includes('!') ?? false;
        const facet = isConstructor ? _classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .FACET */ .K_.constructorParameters : _classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .FACET */ .K_.methodParameters;
        return [{ type, facet, needsSource: showsNames || isAnnotated || hasFinal }];
    };
    return file.methods.flatMap(method => {
        if (method.name === '<init>')
            return (0,_classfile_api_js__WEBPACK_IMPORTED_MODULE_0__/* .isAnonymous */ .ok)(file) ? copyFrom(superclass, method) : [];
        if (!(0,_classfile_api_js__WEBPACK_IMPORTED_MODULE_0__/* .isBridge */ .CE)(method) || !method.endsInSuperCall)
            return [];
        const superclasses = project.hierarchyOf(superclass).filter(type => !(0,_classfile_api_js__WEBPACK_IMPORTED_MODULE_0__/* .has */ .zy)(project.find(type)?.file, _classfile_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .ACC */ .sc.interface));
        return superclasses.flatMap(type => copyFrom(type, method));
    });
}


/***/ }),

/***/ 289:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Az: () => (/* binding */ mayHideDeprecation),
/* harmony export */   MA: () => (/* binding */ classOfField),
/* harmony export */   pc: () => (/* binding */ hasLine),
/* harmony export */   r3: () => (/* binding */ lookupsOf),
/* harmony export */   sm: () => (/* binding */ METHOD_WITH_FUNCTION)
/* harmony export */ });
/** Before a method's name: it is called with a lambda or a method reference. */
const METHOD_WITH_FUNCTION = '^';
const LISTS = {
    t: 'headers',
    f: 'functions',
    a: 'everything',
    e: 'enums',
    p: 'packages',
    d: 'declared',
    b: 'spelledBinary',
    x: 'staticImports',
};
function isList(word) {
    return word.length === 1 && Object.hasOwn(LISTS, word);
}
/** Parsed on each call: keeping every source's would cost more memory than parsing costs time. */
function lookupsOf(record) {
    const lookups = {
        headers: [],
        members: [],
        searches: [],
        functions: [],
        everything: [],
        enums: [],
        packages: [],
        subtypes: [],
        constants: new Map(),
        qualifiers: new Map(),
        declared: [],
        spelledBinary: [],
        staticImports: [],
        boundedWildcards: new Map(),
        plainlyBoundedWildcards: new Map(),
    };
    for (const line of record.lookups.toString().split('\n')) {
        const words = line.split(' ');
        const [tag = '', first = ''] = words;
        if (tag === 'm') {
            const keys = [];
            for (const word of words.slice(2)) {
                if (isList(word))
                    lookups[LISTS[word]].push(first);
                else
                    keys.push(word);
            }
            if (keys.length > 0)
                lookups.members.push({ type: first, keys });
        }
        else if (tag === 'k')
            lookups.constants.set(first, words.slice(2));
        else if (tag === 'q')
            lookups.qualifiers.set(first, words.slice(2));
        else if (tag === 'v')
            lookups.boundedWildcards.set(first, words.slice(2));
        else if (tag === 'u')
            lookups.plainlyBoundedWildcards.set(first, words.slice(2));
        else if (tag === 's') {
            lookups.searches.push({
                packages: first.split(',').map(name => (name === '/' ? '' : name)),
                names: words.slice(2),
            });
        }
        else if (tag === 'i') {
            lookups.subtypes.push({
                name: first,
                isPublic: words[2] === '+',
                supertypes: words[3] ?? '',
                methods: words.slice(4),
            });
        }
        else if (isList(tag))
            lookups[LISTS[tag]].push(...words.slice(1));
    }
    return lookups;
}
/** Quicker than parsing them all. */
function hasLine({ lookups }, tag) {
    return lookups.includes(`\n${tag} `) || lookups[0] === tag.charCodeAt(0);
}
function classOfField(field) {
    return field.slice(0, field.lastIndexOf('.'));
}
/**
 * `w class…`: it uses something deprecated from another source of the same javac run, at a point so early that
 * javac may have missed the deprecation. Compiled against that class's file, it has no such line.
 */
function mayHideDeprecation(record) {
    return hasLine(record, 'w');
}


/***/ }),

/***/ 8983:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ sourcesUsedBy),
/* harmony export */   SP: () => (/* binding */ parsePackagePattern),
/* harmony export */   cK: () => (/* binding */ matches),
/* harmony export */   m5: () => (/* binding */ requireKnownPackages)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4758);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2017);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7759);





/** Takes a.b, a/b, a.b.* and a.b.**, the last with subpackages. */
function parsePackagePattern(text) {
    const segments = text
        .trim()
        .split(/[./\\]/)
        .filter(segment => segment !== '');
    const last = segments.at(-1);
    if (last === '*' || last === '**')
        segments.pop();
    if (last === undefined || !segments.every(_base_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isIdentifier */ ._5)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`"${text}" is not a package name. Write com.acme.core, or com.acme.** to include subpackages.`);
    }
    return { name: segments.join('/'), includesSubpackages: last === '**' };
}
function matches({ name, includesSubpackages }, packageName) {
    return includesSubpackages ? name === '' || (0,_base_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isInOrBelow */ .wB)(name, packageName) : name === packageName;
}
function requireKnownPackages(patterns, known) {
    const unknown = patterns.find(pattern => !known.some(name => matches(pattern, name)));
    if (!unknown)
        return;
    const remoteness = (name) => (name.endsWith(`/${unknown.name}`) ? 0 : (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(name, unknown.name));
    const nearest = known.filter(name => name !== '').sort((a, b) => remoteness(a) - remoteness(b));
    const remedy = nearest.length > 0 ? `The nearest are ${nearest.slice(0, 3).map(_base_names_js__WEBPACK_IMPORTED_MODULE_3__/* .dotted */ .Bs).join(', ')}.` : 'Check the source roots.';
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The package ${(0,_base_names_js__WEBPACK_IMPORTED_MODULE_3__/* .dotted */ .Bs)(unknown.name)} has no source and no earlier output. ${remedy}`);
}
/**
 * The named sources and all that they may use, directly or not. It goes by spelling, because a source that
 * was never compiled has no lookups: a class is used only by code that writes its name, and its package's.
 */
function sourcesUsedBy(named, declared, namesOf, mayGenerate) {
    const byClass = new Map();
    const byPackage = new Map();
    for (const [file, { packageName, classes }] of declared) {
        if (classes.length > 0)
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(byPackage, packageName, () => []).push(file);
        for (const name of classes)
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(byClass, name, () => []).push(file);
    }
    const descriptors = [...declared.keys()].filter(file => (0,_project_js__WEBPACK_IMPORTED_MODULE_2__/* .isNamed */ .ev)(file, 'module-info'));
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .closure */ .Cx)([...named, ...descriptors], file => {
        const { packageName, names, importsModules } = namesOf(file);
        const imported = [...names].filter(name => name.endsWith('/*')).map(name => name.slice(0, -2));
        const inScope = importsModules ? [...byPackage.keys()] : [packageName, ...imported];
        const used = [...names].flatMap(name => {
            const prefixes = name.split('/').map((_, index, segments) => segments.slice(0, index + 1).join('/'));
            const candidates = [...prefixes.slice(1), ...inScope.map(scope => (0,_base_names_js__WEBPACK_IMPORTED_MODULE_3__/* .qualified */ .LX)(scope, prefixes[0] ?? ''))];
            const found = candidates.flatMap(candidate => byClass.get(candidate) ?? []);
            // An unknown class in a known package may be one that a processor has yet to generate there.
            const isUnknown = mayGenerate && found.length === 0 && prefixes.length > 1;
            return isUnknown ? prefixes.slice(-2, -1).flatMap(prefix => byPackage.get(prefix) ?? []) : found;
        });
        // A package must not be empty to be imported or exported.
        const required = (0,_project_js__WEBPACK_IMPORTED_MODULE_2__/* .isNamed */ .ev)(file, 'module-info') ? [...names] : imported;
        const witnesses = required
            .filter(name => !used.some(other => declared.get(other)?.packageName === name))
            .flatMap(name => byPackage.get(name)?.slice(0, 1) ?? []);
        const generators = mayGenerate ? [packageName, ...imported].flatMap(name => byPackage.get(name) ?? []) : [];
        return [...used, ...witnesses, ...generators];
    });
}


/***/ }),

/***/ 7759:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JU: () => (/* binding */ classNameOf),
/* harmony export */   KL: () => (/* binding */ classOutputsOf),
/* harmony export */   MM: () => (/* binding */ Project),
/* harmony export */   OX: () => (/* binding */ classesOf),
/* harmony export */   aX: () => (/* binding */ generatedSourceOf),
/* harmony export */   ev: () => (/* binding */ isNamed)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(3156);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2017);
/* harmony import */ var _classfile_api_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3430);
/* harmony import */ var _classfile_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4301);
/* harmony import */ var _java_text_declarations_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9400);
/* harmony import */ var _java_text_names_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2448);
/* harmony import */ var _state_model_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1756);
/* harmony import */ var _lookups_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(289);








const apis = new WeakMap();
function classNameOf(output) {
    return output.root === 'classes' ? (0,_base_names_js__WEBPACK_IMPORTED_MODULE_6__/* .classInFile */ ._B)(output.path) : undefined;
}
function apiOf(name, output) {
    const api = apis.get(output) ?? (0,_classfile_api_js__WEBPACK_IMPORTED_MODULE_0__/* .readApi */ .n8)(name, output.bytes, true);
    apis.set(output, api);
    return api;
}
/** Without package-info and module-info, which no source can name. */
function classOutputsOf(record) {
    const classes = [];
    for (const output of !record || record.isGone ? [] : record.outputs) {
        const name = classNameOf(output);
        if (name !== undefined && !name.endsWith('-info'))
            classes.push([name, output]);
    }
    return classes;
}
function classesOf(record) {
    return classOutputsOf(record).map(([name, output]) => apiOf(name, output));
}
/** The source itself, in a generated source's record. */
function generatedSourceOf(record) {
    return record?.outputs.find(output => output.path.endsWith('.java'));
}
function isNamed(file, name) {
    return file === `${name}.java` || file.endsWith(`/${name}.java`);
}
/** The compiled sources at one moment, in front of the class path. */
class Project {
    records;
    readers;
    analysis;
    hierarchies = new Map();
    declaredNames = new Map();
    owners = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .lazy */ .RZ)(() => {
        const owners = new Map();
        for (const [file, record] of this.records) {
            for (const [name, output] of classOutputsOf(record))
                owners.set(name, { file, output });
        }
        return owners;
    });
    /** For each package that has any trace: whether it has a class, or only sources in or below it. */
    packages = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .lazy */ .RZ)(() => {
        const packages = new Map();
        const declared = [...this.records.values()].flatMap(record => (record.isGone ? [] : [record.packageName]));
        for (const name of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .closure */ .Cx)(declared, inner => [(0,_base_names_js__WEBPACK_IMPORTED_MODULE_6__/* .packageOf */ .wg)(inner)]))
            packages.set(name, 'sources');
        for (const name of this.owners().keys())
            packages.set((0,_base_names_js__WEBPACK_IMPORTED_MODULE_6__/* .packageOf */ .wg)(name), 'classes');
        return packages;
    });
    packageInfos = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .lazy */ .RZ)(() => {
        const infos = new Map();
        for (const [file, { packageName, isGone }] of this.records) {
            if (!isGone && isNamed(file, 'package-info'))
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remember */ .kY)(infos, packageName, () => []).push(file);
        }
        return infos;
    });
    /** The keys of the sources that the processors generated when they last ran. */
    generated = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .lazy */ .RZ)(() => new Set([...this.records].flatMap(([key, { isGone }]) => (0,_state_model_js__WEBPACK_IMPORTED_MODULE_4__/* .isGenerated */ .UK)(key) && key !== _state_model_js__WEBPACK_IMPORTED_MODULE_4__/* .PROCESSOR_FILES */ .JZ && !isGone ? [key] : [])));
    hasReaders = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .lazy */ .RZ)(() => [...this.records.values()].some(record => record.isReader));
    /** Whether one of the user's sources names a generated class outside its method bodies. */
    declaresWithGenerated = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .lazy */ .RZ)(() => {
        const made = new Set([...this.owners()].flatMap(([name, { file }]) => ((0,_state_model_js__WEBPACK_IMPORTED_MODULE_4__/* .isGenerated */ .UK)(file) ? [name] : [])));
        const names = ([file, record]) => !(0,_state_model_js__WEBPACK_IMPORTED_MODULE_4__/* .isGenerated */ .UK)(file) && (0,_lookups_js__WEBPACK_IMPORTED_MODULE_5__/* .lookupsOf */ .r3)(record).declared.some(name => made.has(name));
        return made.size > 0 && [...this.records].some(names);
    });
    constructor(records, readers, analysis) {
        this.records = records;
        this.readers = readers;
        this.analysis = analysis;
    }
    /** With these records replaced, or removed where undefined. */
    with(changed) {
        const records = new Map(this.records);
        for (const [file, record] of changed) {
            if (record)
                records.set(file, record);
            else
                records.delete(file);
        }
        return new Project(records, this.readers, this.analysis);
    }
    /** Whether some source depends on more of a class than javac does. */
    readsWholeClasses() {
        return this.analysis.hasChecker || this.hasReaders();
    }
    textOf(file) {
        return (0,_state_model_js__WEBPACK_IMPORTED_MODULE_4__/* .isGenerated */ .UK)(file)
            ? (generatedSourceOf(this.records.get(file))?.bytes.toString() ?? '')
            : this.readers.textOf(file);
    }
    declarationsOf(file) {
        return ((0,_state_model_js__WEBPACK_IMPORTED_MODULE_4__/* .isGenerated */ .UK)(file) ? (0,_java_text_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .declarationDigests */ .OS)(this.textOf(file)) : this.readers.digestsOf(file)).declarations;
    }
    sourceOf(className) {
        return this.owners().get(className)?.file;
    }
    /** Undefined for a class of the JDK too, since that cannot change. */
    find(name) {
        if (name.startsWith('java/'))
            return undefined;
        const own = this.owners().get(name);
        return own ? apiOf(name, own.output) : this.readers.findOnClassPath(name);
    }
    isUnreadable(name) {
        const own = this.owners().get(name);
        if (own && (0,_classfile_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .hasKnownFormat */ .bx)(own.output.bytes))
            return false;
        const api = this.find(name);
        return api !== undefined && !api.file;
    }
    /** Whether a class comes from a compact source file, and so cannot be named. */
    isCompact(file, className) {
        if (!this.analysis.hasCompactSources || className.includes('/') || !`/${file}`.endsWith(`/${className}.java`))
            return false;
        const declared = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remember */ .kY)(this.declaredNames, file, () => (0,_java_text_names_js__WEBPACK_IMPORTED_MODULE_3__/* .scanNames */ .C)(this.textOf(file)).topLevelNames);
        return !declared.includes(className);
    }
    /** A class and all its supertypes, but for those in java.*. */
    hierarchyOf(name) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remember */ .kY)(this.hierarchies, name, () => [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .closure */ .Cx)([name], type => this.find(type)?.supertypes ?? [])].filter(type => !type.startsWith('java/')));
    }
}


/***/ }),

/***/ 7869:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ reachedFrom),
/* harmony export */   w: () => (/* binding */ isSourceNode)
/* harmony export */ });
/* harmony import */ var _classfile_facets_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4476);
/* harmony import */ var _lookups_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(289);


// A reader can walk from its source to any type that a declaration mentions, and on from there.
// The nodes of that graph are the project's sources, and classes on the class path.
function isSourceNode(node) {
    return node.endsWith('.java');
}
function reachedFrom(node, project) {
    const toNode = (name) => project.sourceOf(name) ?? name;
    if (isSourceNode(node)) {
        const record = project.records.get(node);
        if (!record)
            return [];
        return [...(0,_lookups_js__WEBPACK_IMPORTED_MODULE_1__/* .lookupsOf */ .r3)(record).declared.map(toNode), ...(project.packageInfos().get(record.packageName) ?? [])];
    }
    const api = project.find(node);
    if (!api?.file)
        return [];
    const inMembers = [...api.members.values()].flatMap(overloads => overloads.types);
    return [...api.headerTypes, ...inMembers, ...(0,_classfile_facets_js__WEBPACK_IMPORTED_MODULE_0__/* .annotationTypesOf */ .C8)(api.file)].map(toNode);
}


/***/ }),

/***/ 8287:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ explain)
/* harmony export */ });
/* unused harmony export subjectOf */
function explain(reason) {
    switch (reason.kind) {
        case 'added':
            return 'new file';
        case 'edited':
            return 'edited';
        case 'api-changed': {
            const change = { added: 'is new', changed: 'changed', removed: 'is gone' }[reason.change];
            return `uses ${subjectOf(reason)}, which ${change}`;
        }
        case 'package-changed':
            return `imports ${reason.package}.*, which gained its first class or lost its last`;
        case 'class-path':
            return 'may use anything on the class path, which changed';
        case 'deprecation':
            return 'uses something deprecated where javac may not have noticed, which matters with -Werror';
        case 'precaution':
            return 'it may turn out to be needed, and this round is too large to repeat';
        case 'processed':
            return 'an annotation processor may have changed it';
        case 'processor-input':
            return `what is generated from it may depend on ${reason.source}, which changed`;
        case 'compiled-with':
            return `compiled with ${reason.source}, ${TIES[reason.tie]}`;
        case 'deferred':
            return `${reason.cause} (found in a run for other packages)`;
        case 'first-build':
            return 'there is no earlier state';
        case 'unusable-state':
            return `the earlier state ${reason.fault}`;
        case 'jdk':
            return reason.from === reason.to
                ? `the JDK is another build of ${reason.to}`
                : `the JDK changed from ${reason.from} to ${reason.to}`;
        case 'options':
            return `the options changed (${describeOptions(reason.added, reason.removed)})`;
        case 'surroundings':
            return `${reason.what} changed`;
        case 'module':
            return 'the module declaration changed';
        case 'mostly-stale':
            return 'the whole project is stale';
        case 'too-many-rounds':
            return 'a change kept spreading';
        case 'unclear-failure':
            return 'the verdict of a partial compile might differ from that of a full one';
        case 'maven':
            return `Maven compiles by itself, because ${reason.cause}`;
        default:
            return explainObstacle(reason);
    }
}
function subjectOf({ class: name, member }) {
    if (member === undefined)
        return name;
    return member === '<init>' ? `the constructors of ${name}` : `${name}.${member}`;
}
const TIES = {
    'same-output': 'which yields a file of the same name',
    'constant-cycle': 'because their constants refer to each other',
    wildcard: 'which uses a wildcard whose bound javac knows only from the source',
    parameters: 'which copies parameters that only its source shows',
    'source-only': 'which javac treats differently without its source',
    'lambda-bridge': 'whose lambda would otherwise get a bridge that it does not need',
    'processor-reads': 'from which Lombok or a native header can read it',
    'inheritance-cycle': 'because they may inherit from each other',
};
function explainObstacle({ kind, name, detail }) {
    switch (kind) {
        case 'processor':
            return `the annotation processor ${name} ${detail ?? 'cannot be watched'}`;
        case 'plugin':
            return `the javac plugin ${name} may read any source`;
        case 'option':
            return `the effect of ${name} on a partial compile is not known`;
        case 'implicit-source':
            return `javac found ${name} on a search path; name every source, or only -sourcepath, to compile less`;
        case 'jdk-package':
            return `${name} is in a package of the JDK, whose own classes would win in a partial compile`;
        case 'plain-javac':
            return `plain javac is used, because ${name}`;
    }
}
function describeOptions(added, removed) {
    const parts = [
        ...added.map(label => (removed.includes(label) ? `another value for ${label}` : `added ${label}`)),
        ...removed.filter(label => !added.includes(label)).map(label => `removed ${label}`),
    ];
    return parts.join(', ') || 'their order';
}


/***/ }),

/***/ 2742:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  E: () => (/* binding */ classPathLookupsOf),
  T: () => (/* binding */ findStale)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/names.ts
var base_names = __nccwpck_require__(2017);
// EXTERNAL MODULE: ./src/classfile/facets.ts
var classfile_facets = __nccwpck_require__(4476);
// EXTERNAL MODULE: ./src/java-text/tokens.ts
var tokens = __nccwpck_require__(8760);
// EXTERNAL MODULE: ./src/classfile/api.ts + 1 modules
var classfile_api = __nccwpck_require__(3430);
// EXTERNAL MODULE: ./src/classfile/parse.ts + 1 modules
var parse = __nccwpck_require__(4301);
// EXTERNAL MODULE: ./src/staleness/checker-view.ts
var checker_view = __nccwpck_require__(215);
;// CONCATENATED MODULE: ./src/staleness/graph-search.ts
/** Finds something in a graph with cycles, and remembers the nodes from which nothing can be found. */
class GraphSearch {
    inspect;
    next;
    barren = new Set();
    fruitful = new Map();
    constructor(inspect, next) {
        this.inspect = inspect;
        this.next = next;
    }
    from(start) {
        if (this.barren.has(start))
            return undefined;
        const reached = new Set([start]);
        for (const node of reached) {
            const found = this.fruitful.get(node) ?? this.inspect(node);
            if (found !== undefined) {
                this.fruitful.set(start, found);
                return found;
            }
            for (const following of this.next(node))
                if (!this.barren.has(following))
                    reached.add(following);
        }
        for (const node of reached)
            this.barren.add(node);
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/staleness/lookups.ts
var staleness_lookups = __nccwpck_require__(289);
;// CONCATENATED MODULE: ./src/staleness/answers.ts








const MEMBER_KEY = /^[:(.]/;
/**
 * Tells whether the answer to a lookup has changed, and why. Each answer is a walk over class files, and
 * it is unchanged if the walk meets no changed facet. So the old answers need not be stored.
 */
class Answers {
    project;
    changes;
    isExhaustive;
    /** Whether walks must go on to the headers of the types that they meet. */
    followsHeaders;
    changedKeys = new Set();
    hasChangedFunctions;
    memberAnswers = new Map();
    headers = new GraphSearch(name => this.facet(name, classfile_facets/* FACET */.K_.header) ?? this.packageAnnotations((0,base_names/* packageOf */.wg)(name)), name => this.project.find(name)?.headerTypes ?? []);
    /** A lambda's body may return a lambda, so the types in the method's signature are functions too. */
    functions = new GraphSearch(name => this.header(name) ??
        this.inHierarchy(name, type => this.facet(type, classfile_facets/* FACET */.K_.abstractMethods)) ??
        this.abstractMethods(name), name => this.functionKeys(name)
        .flatMap(key => this.typesOf(name, key))
        .concat(this.typeArguments(name)));
    everythings = new GraphSearch(name => this.header(name) ?? this.inHierarchy(name, type => this.anyMember(type)), name => this.containersOf(name));
    /** With no changes and isExhaustive, every walk goes to its end, and so touches every class that matters. */
    constructor(project, changes, isExhaustive) {
        this.project = project;
        this.changes = changes;
        this.isExhaustive = isExhaustive;
        for (const { facets } of changes.classes.values())
            for (const facet of facets.keys())
                this.changedKeys.add(facet);
        this.hasChangedFunctions = [...changes.classes].some(([name, { facets }]) => [...facets.keys()].some(key => key.startsWith(classfile_api/* METHOD */.Mx)) && (0,classfile_api/* has */.zy)(project.find(name)?.file, parse/* ACC */.sc.interface));
        this.followsHeaders =
            isExhaustive ||
                this.changedKeys.has(classfile_facets/* FACET */.K_.header) ||
                [...changes.classes.values()].some(({ verb }) => verb !== 'changed');
    }
    facet(name, facet) {
        const change = this.changes.classes.get(name);
        const verb = change?.verb === 'changed' ? change.facets.get(facet) : change?.verb;
        if (change && verb)
            this.changes.onMet?.(change);
        if (!change || !verb || this.changes.onMet)
            return this.unreadable(name);
        const key = change.verb === 'changed' ? this.keyBehind(name, facet) : undefined;
        return {
            kind: 'api-changed',
            class: (0,base_names/* dotted */.Bs)(name),
            ...(key === undefined ? {} : { member: key.slice(1) }),
            change: change.verb === 'changed' ? (change.facets.get(key ?? '') ?? 'changed') : verb,
            ...(change.source === undefined ? {} : { source: change.source }),
        };
    }
    anyFacet(name) {
        const [facet = classfile_facets/* FACET */.K_.header] = this.changes.classes.get(name)?.facets.keys() ?? [];
        return this.facet(name, facet);
    }
    /** Only a checker reads them. */
    packageAnnotations(packageName) {
        return this.project.analysis.hasChecker ? this.facet((0,checker_view/* packageInfoOf */.iL)(packageName), classfile_facets/* FACET */.K_.header) : undefined;
    }
    header(name) {
        return this.followsHeaders ? this.headers.from(name) : undefined;
    }
    anyHeader(names) {
        return this.followsHeaders ? (0,collections/* firstOf */.Ku)(names, name => this.headers.from(name)) : undefined;
    }
    member(type, lookup) {
        const passesFunction = lookup.startsWith(staleness_lookups/* METHOD_WITH_FUNCTION */.sm);
        const key = passesFunction ? classfile_api/* METHOD */.Mx + lookup.slice(1) : lookup;
        if (!this.followsHeaders && !this.changedKeys.has(key) && !(passesFunction && this.hasChangedFunctions)) {
            return undefined;
        }
        return (0,collections/* remember */.kY)((0,collections/* remember */.kY)(this.memberAnswers, type, () => new Map()), lookup, () => this.declarations(type, key) ??
            // An overload that lost may win once one of its parameters becomes a fitting functional interface.
            (passesFunction
                ? (0,collections/* firstOf */.Ku)([...this.typesOf(type, key), ...this.typeArguments(type)], name => this.function(name))
                : undefined));
    }
    function(name) {
        return this.followsHeaders || this.hasChangedFunctions ? this.functions.from(name) : undefined;
    }
    everything(name) {
        return this.everythings.from(name);
    }
    declarations(type, key) {
        return (this.header(type) ??
            (0,collections/* firstOf */.Ku)(this.declarersOf(type, key), name => this.facet(name, key)) ??
            this.anyHeader(this.typesOf(type, key)));
    }
    declarersOf(type, key) {
        return key === classfile_api/* CONSTRUCTOR */.BB ? [type] : this.project.hierarchyOf(type);
    }
    typesOf(type, key) {
        return this.declarersOf(type, key).flatMap(name => this.project.find(name)?.members.get(key)?.types ?? []);
    }
    /** What a class passes to its supertypes' type variables, and the bounds of its own. */
    typeArguments(type) {
        return this.project.hierarchyOf(type).flatMap(name => (0,classfile_api/* typesIn */.XT)(this.project.find(name)?.file?.signature ?? ''));
    }
    inHierarchy(type, find) {
        return (0,collections/* firstOf */.Ku)(this.project.hierarchyOf(type), find);
    }
    /** The methods that decide whether an interface is functional. A default may implement one of the JDK's. */
    functionKeys(type) {
        if (!(0,classfile_api/* has */.zy)(this.project.find(type)?.file, parse/* ACC */.sc.interface))
            return [];
        const methods = this.project.hierarchyOf(type).flatMap(name => this.project.find(name)?.file?.methods ?? []);
        return [...new Set(methods.filter(method => (0,classfile_api/* has */.zy)(method, parse/* ACC */.sc.abstract)).map(method => classfile_api/* METHOD */.Mx + method.name))];
    }
    abstractMethods(type) {
        if (!(0,classfile_api/* has */.zy)(this.project.find(type)?.file, parse/* ACC */.sc.interface))
            return undefined;
        const extendsPlatform = (name) => this.project.find(name)?.file?.interfaces.some(above => !this.project.find(above)) ?? false;
        return ((0,collections/* firstOf */.Ku)(this.functionKeys(type), key => this.declarations(type, key)) ??
            (this.project.hierarchyOf(type).some(extendsPlatform)
                ? this.inHierarchy(type, name => this.changedKeyOf(name, key => key.startsWith(classfile_api/* METHOD */.Mx)))
                : undefined));
    }
    anyMember(name) {
        const members = this.project.find(name)?.members.values() ?? [];
        return (this.changedKeyOf(name, key => MEMBER_KEY.test(key) || key === classfile_facets/* FACET */.K_.recordComponents) ??
            (0,collections/* firstOf */.Ku)(members, ({ types }) => this.anyHeader(types)));
    }
    changedKeyOf(name, matters) {
        const key = [...(this.changes.classes.get(name)?.facets.keys() ?? [])].find(matters);
        return key === undefined ? undefined : this.facet(name, key);
    }
    /** Repeated annotations go into a container that the source never names. */
    containersOf(name) {
        const annotations = this.project.find(name)?.file?.annotations ?? [];
        return annotations.find(({ type }) => type === 'java/lang/annotation/Repeatable')?.types ?? [];
    }
    /** Nothing is known of such a class, so whatever changed may have changed what it means. */
    unreadable(name) {
        // Asked even in an exhaustive walk, which is how classPathLookupsOf learns of it.
        if (!this.project.isUnreadable(name) || this.isExhaustive)
            return undefined;
        return { kind: 'api-changed', class: (0,base_names/* dotted */.Bs)(name), change: 'changed' };
    }
    /** The member to name for a changed facet. */
    keyBehind(name, facet) {
        const key = facet.replace(/^=/, '');
        if (MEMBER_KEY.test(key))
            return key;
        if (facet === classfile_facets/* FACET */.K_.constructorParameters)
            return classfile_api/* CONSTRUCTOR */.BB;
        const flag = { [classfile_facets/* FACET */.K_.abstractMethods]: parse/* ACC */.sc.abstract, [classfile_facets/* FACET */.K_.enumConstants]: parse/* ACC */.sc.enum }[facet];
        if (flag === undefined)
            return undefined;
        const changed = [...(this.changes.classes.get(name)?.facets.keys() ?? [])].filter(other => MEMBER_KEY.test(other));
        const members = this.project.find(name)?.members;
        return changed.find(other => members?.get(other)?.members.some(member => (0,classfile_api/* has */.zy)(member, flag))) ?? changed[0];
    }
}

// EXTERNAL MODULE: ./src/staleness/changes.ts
var staleness_changes = __nccwpck_require__(379);
// EXTERNAL MODULE: ./src/staleness/copied-parameters.ts
var copied_parameters = __nccwpck_require__(9061);
;// CONCATENATED MODULE: ./src/staleness/inheritance.ts





const OBJECT_METHODS = new Set('clone equals finalize getClass hashCode notify notifyAll toString wait'.split(' '));
const COPIED_FACETS = [classfile_facets/* COPIED */.Bo + classfile_api/* CONSTRUCTOR */.BB, classfile_facets/* FACET */.K_.constructorParameters, classfile_facets/* FACET */.K_.methodParameters, classfile_facets/* FACET */.K_.methodOrder];
/**
 * What a class needs from its supertypes beyond the members that it uses. A method that only one supertype
 * has, that is not abstract and that the class does not declare, cannot affect it.
 */
class Inheritance {
    project;
    answers;
    known = new Map();
    constructor(project, answers) {
        this.project = project;
        this.answers = answers;
    }
    changeFor(subtype) {
        const { change, methods } = this.supertypesOf(subtype);
        const declares = (name) => subtype.methods.includes(name) || subtype.methods.includes('*');
        // No constructor is called for an intersection, yet javac checks more if its class is abstract.
        const [first = ''] = subtype.name === '-' ? subtype.supertypes.split(',') : [];
        return (change ??
            (first === '' ? undefined : this.answers.facet(first, classfile_api/* CONSTRUCTOR */.BB)) ??
            methods.find(method => method.affectsAll || (method.affectsPublic && subtype.isPublic) || declares(method.name))
                ?.change);
    }
    /** Whether a supertype has changed in a way that only changeForClass can judge. */
    mayHaveCopied(subtype) {
        return this.supertypesOf(subtype).hasCopiedChange;
    }
    /** For what a compiled class copied, or was checked for, that its lookups do not show. */
    changeForClass(api) {
        const { answers } = this;
        const superclass = api.file && (0,classfile_api/* isAnonymous */.ok)(api.file) ? api.file.superclass : undefined;
        return ((superclass === undefined ? undefined : answers.facet(superclass, classfile_facets/* COPIED */.Bo + classfile_api/* CONSTRUCTOR */.BB)) ??
            (0,collections/* firstOf */.Ku)((0,copied_parameters/* copiedParameters */.p)(api, this.project), ({ type, facet }) => answers.facet(type, facet)) ??
            this.reorderedBridges(api) ??
            (this.project.analysis.overloadsLint ? this.ambiguousOverloads(api) : undefined));
    }
    supertypesOf(subtype) {
        return (0,collections/* remember */.kY)(this.known, subtype.supertypes, names => this.examine(names.split(',')));
    }
    examine(direct) {
        const { project, answers } = this;
        const types = [...new Set(direct.flatMap(name => project.hierarchyOf(name)))];
        const change = (0,collections/* firstOf */.Ku)(types, name => answers.header(name) ??
            answers.facet(name, classfile_facets/* FACET */.K_.abstractMethods) ??
            (project.analysis.hasChecker ? answers.anyFacet(name) : undefined) ??
            (project.analysis.serialLint ? answers.facet(name, classfile_api/* CONSTRUCTOR */.BB) : undefined));
        const hasCopiedChange = types.some(name => COPIED_FACETS.some(facet => answers.facet(name, facet)));
        if (change)
            return { change, methods: [], hasCopiedChange };
        const changedKeysOf = (name) => [...(answers.changes.classes.get(name)?.facets.keys() ?? [])].map(facet => facet.replace(classfile_facets/* COPIED */.Bo, ''));
        const declaredKeysOf = (name) => answers.followsHeaders ? [...(project.find(name)?.members.keys() ?? [])] : [];
        const keys = new Set(types.flatMap(name => [...changedKeysOf(name), ...declaredKeysOf(name)]));
        const methodKeys = [...keys].filter(key => key.startsWith(classfile_api/* METHOD */.Mx) && key !== classfile_api/* CONSTRUCTOR */.BB);
        return { change, hasCopiedChange, methods: methodKeys.flatMap(key => this.examineMethod(types, key) ?? []) };
    }
    examineMethod(types, key) {
        const { project, answers } = this;
        const changeIn = (name) => answers.facet(name, key) ?? answers.facet(name, classfile_facets/* COPIED */.Bo + key);
        const declarers = types.filter(name => project.find(name)?.members.has(key) || changeIn(name));
        const overloads = declarers.flatMap(name => project.find(name)?.members.get(key) ?? []);
        const change = (0,collections/* firstOf */.Ku)(declarers, changeIn) ?? (0,collections/* firstOf */.Ku)(overloads, group => answers.anyHeader(group.types));
        if (!change)
            return undefined;
        const name = key.slice(1);
        return {
            name,
            change,
            affectsAll: declarers.length > 1 ||
                OBJECT_METHODS.has(name) ||
                // The methods of a supertype from javax.* and the like are not known here.
                types.some(type => !project.find(type)) ||
                overloads.some(group => (0,classfile_api/* mayCollide */.gN)(group) || group.members.some(method => (0,classfile_api/* has */.zy)(method, parse/* ACC */.sc.abstract))),
            affectsPublic: declarers.some(type => !isDeclaredPublic(project.find(type))),
        };
    }
    /** Bridges are written in the order of the methods that they override. */
    reorderedBridges({ name, file }) {
        if (!file || file.methods.filter(classfile_api/* isBridge */.CE).length < 2)
            return undefined;
        return (0,collections/* firstOf */.Ku)(this.project.hierarchyOf(name), type => this.answers.facet(type, classfile_facets/* FACET */.K_.methodOrder));
    }
    /** That lint compares the functional interfaces that a class's overloads take. */
    ambiguousOverloads(api) {
        const classes = this.project.hierarchyOf(api.name).flatMap(name => this.project.find(name) ?? []);
        return (0,collections/* firstOf */.Ku)(new Set(classes.flatMap(type => [...type.members.keys()])), key => {
            const groups = classes.flatMap(type => key === classfile_api/* CONSTRUCTOR */.BB && type !== api ? [] : (type.members.get(key) ?? []));
            const isOwnAffair = api.members.has(key) || groups.length > 1;
            const descriptors = new Set(groups.flatMap(group => group.members.map(method => method.descriptor)));
            if (!key.startsWith(classfile_api/* METHOD */.Mx) || !isOwnAffair || descriptors.size < 2)
                return undefined;
            return (0,collections/* firstOf */.Ku)(new Set(groups.flatMap(group => group.types)), type => this.answers.function(type));
        });
    }
}
/** A protected nested class is public in its class file's own flags. */
function isDeclaredPublic(api) {
    const flags = api?.file?.nested.find(nested => nested.name === api.name)?.flags ?? api?.file?.flags ?? 0;
    return (flags & (parse/* ACC */.sc.public | parse/* ACC */.sc.interface)) !== 0;
}

// EXTERNAL MODULE: ./src/staleness/project.ts
var staleness_project = __nccwpck_require__(7759);
// EXTERNAL MODULE: ./src/staleness/reader-reach.ts
var reader_reach = __nccwpck_require__(7869);
;// CONCATENATED MODULE: ./src/staleness/stale.ts












/** The sources among these candidates whose lookups have a new answer. */
function findStale(project, changes, candidates) {
    const stale = new Map();
    if ((0,staleness_changes/* isEmpty */.Im)(changes))
        return stale;
    const judge = new Judge(project, project.analysis.hasChecker ? (0,checker_view/* asCheckersSee */.oZ)(changes, project) : changes, false);
    for (const file of candidates) {
        const reason = judge.whyStale(file);
        if (reason)
            stale.set(file, reason);
    }
    return stale;
}
/** The names on the class path that these sources depend on, whether or not there is such a class. */
function classPathLookupsOf(project, files) {
    const asked = new Set();
    if (files.length === 0)
        return asked;
    const findOnClassPath = (name) => {
        asked.add(name);
        return project.readers.findOnClassPath(name);
    };
    const watched = new staleness_project/* Project */.MM(project.records, { ...project.readers, findOnClassPath }, project.analysis);
    const judge = new Judge(watched, staleness_changes/* NO_CHANGES */.eo, true);
    for (const file of files)
        judge.whyStale(file);
    return asked;
}
class Judge {
    project;
    changes;
    /** Whether there are walks over classes to make. */
    hasAnswers;
    answers;
    inheritance;
    reach;
    /** Added and removed classes, and those with a new header, by their simple name. */
    bySimpleName = new Map();
    renumbered = new Map();
    constructor(project, changes, isExhaustive) {
        this.project = project;
        this.changes = changes;
        this.hasAnswers = isExhaustive || changes.classes.size > 0;
        this.answers = new Answers(project, changes, isExhaustive);
        this.inheritance = new Inheritance(project, this.answers);
        this.reach = new GraphSearch(node => this.changeInReach(node), node => (0,reader_reach/* reachedFrom */.T)(node, project));
        for (const [name, { verb, facets }] of changes.classes) {
            if (verb !== 'changed' || facets.has(classfile_facets/* FACET */.K_.header))
                this.bySimpleName.set((0,base_names/* simpleNameOf */.RI)(name), name);
            if (verb === 'changed' || changes.isClassPath)
                continue;
            // An anonymous or local class takes the first number that no declared class has taken.
            for (const { index } of name.matchAll(/\$\d/g))
                this.renumbered.set(project.sourceOf(name.slice(0, index)) ?? '', name);
        }
    }
    whyStale(file) {
        const record = this.project.records.get(file);
        if (!record || record.isGone)
            return undefined;
        const lookups = (0,staleness_lookups/* lookupsOf */.r3)(record);
        const rival = this.renumbered.get(file);
        return ((this.hasAnswers ? (this.changedAnswer(lookups) ?? this.changedInClasses(record, lookups)) : undefined) ??
            this.changedPackage(lookups) ??
            (rival === undefined ? undefined : this.answers.facet(rival, classfile_facets/* FACET */.K_.header)) ??
            this.answers.packageAnnotations(record.packageName) ??
            (record.isReader && this.reach.from(file)) ??
            this.changedDocReference(file));
    }
    changedAnswer(lookups) {
        const { answers } = this;
        return (answers.anyHeader(lookups.headers) ??
            (0,collections/* firstOf */.Ku)(lookups.members, ({ type, keys }) => (0,collections/* firstOf */.Ku)(keys, key => answers.member(type, key))) ??
            (0,collections/* firstOf */.Ku)(lookups.searches, search => this.changedSearch(search)) ??
            (0,collections/* firstOf */.Ku)(lookups.functions, name => answers.function(name)) ??
            (0,collections/* firstOf */.Ku)(lookups.everything, name => answers.everything(name)) ??
            (0,collections/* firstOf */.Ku)(lookups.enums, name => answers.facet(name, classfile_facets/* FACET */.K_.enumConstants)) ??
            (0,collections/* firstOf */.Ku)(lookups.subtypes, subtype => this.inheritance.changeFor(subtype)));
    }
    changedSearch({ packages, names }) {
        if (!this.answers.followsHeaders)
            return undefined;
        return (0,collections/* firstOf */.Ku)(packages, packageName => (0,collections/* firstOf */.Ku)(names, name => {
            const candidate = packageName === '*' ? this.bySimpleName.get(name) : (0,base_names/* qualified */.LX)(packageName, name);
            return candidate === undefined ? undefined : this.answers.facet(candidate, classfile_facets/* FACET */.K_.header);
        }));
    }
    changedPackage({ packages, searches }) {
        // An import's package must be watched even if no name was looked for in it.
        for (const name of packages)
            this.project.find((0,checker_view/* packageInfoOf */.iL)(name));
        const changed = packages.find(name => this.changes.packages.has(name));
        if (changed !== undefined)
            return { kind: 'package-changed', package: (0,base_names/* dotted */.Bs)(changed) };
        const importsModule = searches.some(search => search.packages.includes('*'));
        return importsModule && this.changes.isClassPath ? { kind: 'class-path' } : undefined;
    }
    changedInClasses(record, lookups) {
        if (!this.project.analysis.overloadsLint &&
            !lookups.subtypes.some(subtype => this.inheritance.mayHaveCopied(subtype)))
            return undefined;
        return (0,collections/* firstOf */.Ku)((0,staleness_project/* classesOf */.OX)(record), api => this.inheritance.changeForClass(api));
    }
    changeInReach(node) {
        const { changes, project } = this;
        if (!(0,reader_reach/* isSourceNode */.w)(node))
            return this.answers.anyFacet(node);
        const record = project.records.get(node);
        const isChanged = changes.declarations.has(node) || (0,staleness_project/* classOutputsOf */.KL)(record).some(([name]) => changes.classes.has(name));
        // One that is new or deleted is no node of the graph.
        const packageInfo = [...changes.declarations].find(file => (0,staleness_project/* isNamed */.ev)(file, 'package-info') && file.slice(0, file.lastIndexOf('/')) === node.slice(0, node.lastIndexOf('/')));
        const source = isChanged ? node : packageInfo;
        return source === undefined ? undefined : { kind: 'processor-input', source };
    }
    /** Doclint resolves the references in comments. They are matched by spelling, which can only match too much. */
    changedDocReference(file) {
        const { changes, answers } = this;
        if (!this.project.analysis.hasDoclint || (0,staleness_changes/* isEmpty */.Im)(changes))
            return undefined;
        if (changes.isClassPath)
            return { kind: 'class-path' };
        const words = (0,tokens/* wordsInDocComments */.H2)(this.project.textOf(file));
        const isSpelled = (name) => words.has((0,base_names/* simpleNameOf */.RI)(name)) || words.has(name.replace(/.*[/$]/, ''));
        const changedPackage = [...changes.packages].find(isSpelled);
        if (changedPackage !== undefined)
            return { kind: 'package-changed', package: (0,base_names/* dotted */.Bs)(changedPackage) };
        return (0,collections/* firstOf */.Ku)(changes.classes, ([name, { verb, facets }]) => {
            if (verb !== 'changed')
                return isSpelled(name) ? answers.facet(name, classfile_facets/* FACET */.K_.header) : undefined;
            const facet = [...facets.keys()].find(key => key === classfile_facets/* FACET */.K_.header ||
                (key.endsWith('<init>') ? isSpelled(name) : /^[:(.]/.test(key) && words.has(key.slice(1))));
            return facet === undefined ? undefined : answers.facet(name, facet);
        });
    }
}


/***/ }),

/***/ 6372:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  UJ: () => (/* binding */ decodeState),
  Md: () => (/* binding */ encodeState),
  Gk: () => (/* binding */ seemsToLack)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: ./src/base/digest.ts
var digest = __nccwpck_require__(2857);
;// CONCATENATED MODULE: ./src/state/earlier-formats.ts
// Before format 5, a processor's declaration was believed, and what it generated was kept with an annotated source.

const WITHOUT_PROCESSORS = (0,digest/* digestOfJson */.Qs)([[], [], []]);
const CLOSING_NOTE = /-Xlint:|\.java|Some input files/;
/** With one of these, javac's lookups were not kept. */
function hadProcessorObstacle({ obstacle }) {
    return ['processor', 'plugin', 'merged-resource'].includes(obstacle?.kind ?? '');
}
/** The sources that a processor touched are compiled once more, since what came of them may be wrong. */
function fromBeforeWatching(earlier) {
    const state = { ...earlier };
    delete state.processing;
    const { processors, ...surroundings } = state.surroundings;
    const hadProcessors = processors !== WITHOUT_PROCESSORS;
    const sources = new Map([...state.sources].map(([file, { origin, ...record }]) => {
        const isTouched = origin !== undefined || (hadProcessors && record.lookups.includes('lombok/'));
        return [file, isTouched ? { ...record, digest: '' } : record];
    }));
    if (!hadProcessors)
        return { ...state, sources };
    const asEarly = (warning) => warning.severity === 'note' && CLOSING_NOTE.test(warning.text) ? warning : { ...warning, isEarly: true };
    return { ...state, sources, surroundings, warnings: state.warnings.map(asEarly) };
}

// EXTERNAL MODULE: ./src/state/shape.ts
var shape = __nccwpck_require__(7604);
;// CONCATENATED MODULE: ./src/state/format.ts



// The magic, the version (4 bytes), a SHA-256 of all that follows, the index's length (4 bytes), the index
// as JSON, each source's lookups, then each source's outputs. Like stays with like, which compresses best.
const MAGIC = 'UPKG';
/** All versions have the same layout. Before 4, the only messages are warnings. */
const FORMAT_VERSION = 5;
const FIRST_VERSION_THAT_WATCHES = 5;
/** The earlier ones lack a kind of lookup, so their classes may be wrong. */
const FIRST_TRUSTED_VERSION = 3;
const CHECKSUM_AT = 8;
const CHECKED_FROM = 40;
const INDEX_AT = 44;
/** Well below the longest string. */
const MOST_GUESSED = 1 << 27;
/** The file's bytes, in parts. */
function encodeState(state) {
    const records = [...state.sources.values()];
    const index = {
        ...state,
        sources: [...state.sources].map(([file, record]) => [
            file,
            {
                ...record,
                outputs: record.outputs.map(({ root, path, bytes }) => [root, path, bytes.length]),
                lookups: record.lookups.length,
            },
        ]),
    };
    const json = Buffer.from(JSON.stringify(index));
    const head = Buffer.alloc(INDEX_AT);
    head.write(MAGIC, 0);
    head.writeUInt32BE(FORMAT_VERSION, MAGIC.length);
    head.writeUInt32BE(json.length, CHECKED_FROM);
    const body = joinAdjacent([
        json,
        ...records.map(record => record.lookups),
        ...records.flatMap(record => record.outputs.map(output => output.bytes)),
    ]);
    checksumOf([head.subarray(CHECKED_FROM), ...body]).copy(head, CHECKSUM_AT);
    return [head, ...body];
}
/** Most parts are neighbours in the state that was read, and so can be hashed and written in one piece. */
function joinAdjacent(parts) {
    const runs = [];
    for (const { buffer: memory, byteOffset: start, length } of parts) {
        const last = runs.at(-1);
        if (last?.memory === memory && last.end === start)
            last.end += length;
        else
            runs.push({ memory, start, end: start + length });
    }
    return runs.map(({ memory, start, end }) => Buffer.from(memory, start, end - start));
}
/** Accepts any bytes. */
function decodeState(bytes) {
    if (bytes.length < INDEX_AT || bytes.toString('latin1', 0, MAGIC.length) !== MAGIC)
        return { fault: 'is damaged' };
    const version = bytes.readUInt32BE(MAGIC.length);
    if (version < 1 || version > FORMAT_VERSION)
        return { fault: `has format ${version}, which this release does not know` };
    if (!checksumOf([bytes.subarray(CHECKED_FROM)]).equals(bytes.subarray(CHECKSUM_AT, CHECKED_FROM)))
        return { fault: 'is damaged' };
    let lookupsAt = INDEX_AT + bytes.readUInt32BE(CHECKED_FROM);
    const index = parseIndex(bytes.toString('utf8', INDEX_AT, lookupsAt));
    if (!index)
        return { fault: 'is not valid' };
    let outputsAt = index.sources.reduce((at, [, source]) => at + source.lookups, lookupsAt);
    const sources = new Map();
    for (const [file, source] of index.sources) {
        sources.set(file, {
            ...source,
            lookups: bytes.subarray(lookupsAt, (lookupsAt += source.lookups)),
            outputs: source.outputs.map(([root, path, size]) => ({
                root,
                path,
                bytes: bytes.subarray(outputsAt, (outputsAt += size)),
            })),
        });
    }
    if (outputsAt !== bytes.length)
        return { fault: 'is not valid' };
    const state = { ...index, sources };
    if (version >= FIRST_VERSION_THAT_WATCHES)
        return { state };
    return {
        state: fromBeforeWatching(state),
        isOutdated: version < FIRST_TRUSTED_VERSION || hadProcessorObstacle(state),
    };
}
/** A guess from any bytes, in a fraction of the time that decoding takes: is one of these sources new or edited? */
function seemsToLack(bytes, sources) {
    if (bytes.length < INDEX_AT)
        return false;
    const index = bytes.toString('latin1', INDEX_AT, INDEX_AT + Math.min(bytes.readUInt32BE(CHECKED_FROM), MOST_GUESSED));
    let at = 0;
    return sources.some(({ digest }) => {
        // The two orders are mostly the same.
        const next = index.indexOf(digest, at);
        at = next < 0 ? index.indexOf(digest) : next;
        return at < 0;
    });
}
function checksumOf(parts) {
    return parts.reduce((hash, part) => hash.update(part), (0,external_node_crypto_.createHash)('sha256')).digest();
}
function parseIndex(json) {
    try {
        const index = JSON.parse(json);
        return (0,shape/* isIndex */.nw)(index) ? index : undefined;
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 8565:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ES: () => (/* binding */ storedWarning),
/* harmony export */   WL: () => (/* binding */ withEarlierRanks),
/* harmony export */   bg: () => (/* binding */ replayWarnings)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6774);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1756);



/** Stands for the working directory, so that the state can move. */
const HERE = '\0';
function storedWarning({ severity, place, text, tool }, rank, cwd) {
    return {
        rank,
        text: node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(cwd) === cwd ? text : text.replaceAll(cwd + (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep), HERE),
        ...(severity !== 'warning' && { severity }),
        ...(place && { place: { file: (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(cwd, place.file), line: place.line } }),
        ...(tool && { tool }),
    };
}
/** After a partial compile, a source's messages keep the places that it had. */
function withEarlierRanks(record, earlier) {
    const rankAt = (index) => (earlier?.warnings[index] ?? earlier?.warnings.at(-1))?.rank;
    return { ...record, warnings: record.warnings.map((warning, index) => ({ ...warning, rank: rankAt(index) })) };
}
/** The messages that a clean compile would show, whichever run first saw them. */
function replayWarnings(general, records, sources, cwd) {
    let last = -1;
    const ofSources = [...sources.keys(), ...[...records.keys()].filter(_model_js__WEBPACK_IMPORTED_MODULE_2__/* .isGenerated */ .UK)]
        .flatMap(file => (records.get(file)?.isGone ? [] : (records.get(file)?.warnings ?? [])))
        .map(warning => ({ ...warning, rank: (last = warning.rank ?? last) }))
        .sort((a, b) => a.rank - b.rank);
    const notes = general.filter(({ severity, isEarly }) => severity === 'note' && !isEarly);
    const all = [...general.filter(message => !notes.includes(message)), ...ofSources, ...notes];
    return all.map(({ severity = 'warning', place, text, tool }) => ({
        severity,
        text: text.replaceAll(HERE, () => cwd + (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)),
        ...(place && { place: { file: sources.get(place.file)?.argument ?? place.file, line: place.line } }),
        ...(tool && { tool }),
    }));
}


/***/ }),

/***/ 1756:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FQ: () => (/* binding */ generatedKey),
/* harmony export */   JZ: () => (/* binding */ PROCESSOR_FILES),
/* harmony export */   O$: () => (/* binding */ GLOBAL_INPUTS),
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   UK: () => (/* binding */ isGenerated),
/* harmony export */   Yz: () => (/* binding */ outputsOf),
/* harmony export */   b9: () => (/* binding */ FOUND_WRONG),
/* harmony export */   oI: () => (/* binding */ OUTPUT_ROOTS)
/* harmony export */ });
/** The folders that javac writes to: -d, -s and -h. */
const OUTPUT_ROOTS = ['classes', 'generated', 'headers'];
function keyOf({ root, path }) {
    return `${root}/${path}`;
}
/** The key of the record that holds what processors wrote besides sources. */
const PROCESSOR_FILES = '(generated)';
/** The key of a generated source's record, among whose outputs is the source itself. */
function generatedKey({ path }) {
    return `${PROCESSOR_FILES}/${path}`;
}
function isGenerated(key) {
    return key === PROCESSOR_FILES || key.startsWith(`${PROCESSOR_FILES}/`);
}
function outputsOf(records) {
    return [...(records?.values() ?? [])].flatMap(record => record.outputs);
}
/** Digests of the things outside the sources that any source may depend on. */
const GLOBAL_INPUTS = ['layout', 'processors', 'lombok', 'libraries', 'paths'];
const FOUND_WRONG = { kind: 'plain-javac', name: 'a verification found a difference' };


/***/ }),

/***/ 1035:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   PO: () => (/* binding */ OutputWriter),
/* harmony export */   W7: () => (/* binding */ fileOf),
/* harmony export */   jq: () => (/* binding */ dateAsJavacWould)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4758);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6774);





const MS_BEFORE_CLASSES = 10;
function fileOf(place, folders) {
    const root = folders[place.root];
    return root === undefined
        ? undefined
        : root + (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep) + ((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep) === '/' ? place.path : node_path__WEBPACK_IMPORTED_MODULE_1___default().normalize(place.path));
}
/**
 * javac writes every class anew, and after the generated sources. Maven goes by that to tell what is stale, and so
 * does a later javac that finds both a source and its class.
 */
function dateAsJavacWould(outputs, folders) {
    const now = Date.now();
    for (const place of outputs) {
        const time = new Date(place.path.endsWith('.class') ? now : now - MS_BEFORE_CLASSES);
        const file = fileOf(place, folders);
        if (file !== undefined)
            (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessAbsent */ .QY)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().utimesSync(file, time, time));
    }
}
/** Brings files in the output folders in line, touching none that is right already. */
class OutputWriter {
    folders;
    isSource;
    isConfined = new Map();
    wasEmpty = new Map();
    isNew = new Map();
    constructor(folders, isSource) {
        this.folders = folders;
        this.isSource = isSource;
    }
    /** Removes first, for a name that only changed its case. */
    apply(outputs, obsolete) {
        const removals = obsolete.flatMap(place => this.locate(place) ?? []);
        const writes = outputs.map(output => ({ file: this.locate(output), bytes: output.bytes }));
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(this.folders.classes, { recursive: true });
        for (const file of removals)
            this.remove(file);
        for (const { file, bytes } of writes)
            if (file !== undefined)
                this.write(file, bytes);
    }
    locate(place) {
        const file = fileOf(place, this.folders);
        if (file === undefined || this.isSource(file))
            return undefined;
        const root = this.folders[place.root] ?? '';
        // As after a checkout: then it holds no link either.
        if ((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(this.wasEmpty, root, () => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .namesIn */ .wX)(root).length === 0))
            return file;
        const folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file);
        if ((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(this.isConfined, folder, () => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(root, (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(folder))))
            return file;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${folder} is a link that leads out of the output folder. Remove the link.`, _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.system);
    }
    write(file, bytes) {
        const folder = file.slice(0, file.lastIndexOf((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)));
        if (!(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(this.isNew, folder, () => node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(folder, { recursive: true }) !== undefined)) {
            const entry = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file, { throwIfNoEntry: false });
            if (entry?.size === bytes.length && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfPresent */ .Zu)(file)?.equals(bytes))
                return;
            // Writing in place would follow a link.
            if (entry)
                (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .onceReleased */ .$W)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().unlinkSync(file));
        }
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, bytes);
    }
    remove(file) {
        if ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessAbsent */ .QY)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file))?.isDirectory() !== false)
            return;
        (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .onceReleased */ .$W)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().unlinkSync(file));
        const roots = Object.values(this.folders);
        for (let folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file); !roots.includes(folder); folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder)) {
            try {
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmdirSync(folder);
            }
            catch {
                return; // It holds other files.
            }
        }
    }
}


/***/ }),

/***/ 7604:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   iW: () => (/* binding */ isJournal),
/* harmony export */   nw: () => (/* binding */ isIndex)
/* harmony export */ });
/* unused harmony export isConfinedPath */
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1756);

const text = value => typeof value === 'string';
const flag = value => typeof value === 'boolean';
const amount = value => typeof value === 'number' && value >= 0;
const size = value => Number.isSafeInteger(value) && amount(value);
const isObject = (value) => typeof value === 'object' && value !== null;
function optional(check) {
    return value => value === undefined || check(value);
}
function listOf(check) {
    return value => Array.isArray(value) && value.every(check);
}
function tuple(...checks) {
    return value => Array.isArray(value) && checks.every((check, index) => check(value[index]));
}
function recordOf(check) {
    return value => isObject(value) && Object.values(value).every(check);
}
function object(fields) {
    const entries = Object.entries(fields);
    return value => isObject(value) && entries.every(([name, check]) => check(value[name]));
}
const ESCAPING_SEGMENT = /(^|\/)(\.{1,2}|\.git)?(\/|$)|\0/i;
/** Stays below whatever folder it is joined to. */
const isConfinedPath = value => typeof value === 'string' && !ESCAPING_SEGMENT.test(value) && !(process.platform === 'win32' && /[\\:]/.test(value));
const mark = optional(value => value === true);
const root = value => _model_js__WEBPACK_IMPORTED_MODULE_0__/* .OUTPUT_ROOTS */ .oI.some(name => name === value);
const warnings = listOf(object({
    text,
    severity: optional(text),
    rank: optional(size),
    isEarly: mark,
    place: optional(object({ file: text, line: size })),
    tool: optional(object({ kind: text, code: text, column: size })),
}));
const isJournal = listOf(object({ root, path: isConfinedPath }));
const source = object({
    digest: text,
    packageName: text,
    outputs: listOf(tuple(root, isConfinedPath, size)),
    lookups: size,
    warnings,
    parameters: tuple(text, text),
    isReader: mark,
    members: optional(recordOf(text)),
    treeDigest: optional(text),
    declarations: optional(text),
    skeleton: optional(text),
    annotations: optional(listOf(text)),
    pending: optional(text),
    isGone: mark,
});
const READS = 'ran loaded resources properties variables files bodies classes packages merged'.split(' ');
const isIndex = object({
    toolchain: object({
        jdk: object({ version: text, digest: text }),
        options: listOf(object({ label: text, digest: text })),
    }),
    surroundings: object(Object.fromEntries(_model_js__WEBPACK_IMPORTED_MODULE_0__/* .GLOBAL_INPUTS */ .O$.map(name => [name, optional(text)]))),
    snapshot: object({
        quickDigest: text,
        packages: listOf(tuple(text, text)),
        classes: listOf(tuple(text, object({ digest: text, facets: recordOf(text) }))),
    }),
    processorRun: optional(object({
        ...Object.fromEntries(READS.map(name => [name, listOf(text)])),
        members: optional(object({ classes: listOf(text), annotations: listOf(text) })),
        usesInternals: flag,
        unbounded: optional(text),
        digests: recordOf(text),
    })),
    obstacle: optional(object({ kind: text, name: text, detail: optional(text) })),
    warnings,
    wordings: optional(recordOf(text)),
    fullCompileTimes: recordOf(amount),
    sources: listOf(tuple(text, source)),
});


/***/ }),

/***/ 8318:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  bv: () => (/* binding */ STATE_FILE),
  fy: () => (/* binding */ StateStore),
  yD: () => (/* binding */ defaultStateDir),
  HM: () => (/* binding */ makeStateDir)
});

// UNUSED EXPORTS: readStateFile

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/digest.ts
var digest = __nccwpck_require__(2857);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __nccwpck_require__(8369);
// EXTERNAL MODULE: ./src/state/format.ts + 1 modules
var format = __nccwpck_require__(6372);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
var external_node_os_default = /*#__PURE__*/__nccwpck_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(8500);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
;// CONCATENATED MODULE: ./src/state/lock.ts






const RETRY_MS = 40;
/** A holder whose process cannot be looked at shows that it lives by touching the file. */
const HEARTBEAT_MS = 5_000;
const SILENCE_MS = 60_000;
/** A new lock file is empty for an instant, and for good if its maker is killed in that instant. */
const EMPTY_MS = 2_000;
/** Tells a process from a later one with its number, where the system says when each began. */
function startOf(pid) {
    try {
        process.kill(pid, 0);
        if (process.platform !== 'linux')
            return 'unknown';
        const fields = external_node_fs_default().readFileSync(`/proc/${pid}/stat`, 'latin1').split(') ').at(-1)?.split(' ') ?? [];
        return fields[0] === 'Z' ? undefined : fields[19];
    }
    catch (error) {
        return (0,errors/* codeOf */.$N)(error) === 'EPERM' ? 'unknown' : undefined;
    }
}
function isAbandoned(file, holder, host) {
    const age = Date.now() - ((0,files/* statIfPresent */.Nn)(file)?.mtimeMs ?? Date.now());
    const [, holderHost, pid, start] = /^(\w+) ([1-9]\d*) (\w+)$/.exec(holder) ?? [];
    if (pid === undefined)
        return Math.abs(age) > EMPTY_MS;
    const now = holderHost === host ? startOf(Number(pid)) : 'unknown';
    return now === 'unknown' || start === 'unknown' ? now === undefined || age > SILENCE_MS : now !== start;
}
/** Waits for any other live run, and takes over from a dead one. Resolves to the function that unlocks. */
async function lock(file, onWait) {
    const host = (0,digest/* shortId */.m_)(external_node_os_default().hostname(), 8);
    const me = `${host} ${process.pid} ${startOf(process.pid) ?? 'unknown'}`;
    for (let hasWaited = false; !tryCreate(file, me);) {
        const holder = (0,files/* readIfPresent */.Zu)(file)?.toString();
        if (holder !== undefined && isAbandoned(file, holder, host)) {
            await removeAbandoned(file, host);
            continue;
        }
        if (!hasWaited)
            onWait?.();
        hasWaited = true;
        await (0,promises_.setTimeout)(RETRY_MS);
    }
    const touch = () => external_node_fs_default().utimes(file, new Date(), new Date(), () => undefined);
    const heartbeat = setInterval(touch, HEARTBEAT_MS).unref();
    return () => {
        clearInterval(heartbeat);
        (0,files/* remove */.TF)(file);
    };
}
function tryCreate(file, content) {
    try {
        external_node_fs_default().writeFileSync(file, content, { flag: 'wx' });
        return true;
    }
    catch (error) {
        // Windows says the second of a file that is being deleted.
        if ((0,errors/* codeOf */.$N)(error) === 'EEXIST' || ((0,errors/* codeOf */.$N)(error) === 'EPERM' && external_node_fs_default().existsSync(file)))
            return false;
        (0,files/* remove */.TF)(file);
        throw error;
    }
}
/** One run at a time may judge and remove, or a slow one would remove the lock that a fast one has just made. */
async function removeAbandoned(file, host) {
    const unlock = await lock(`${file}.takeover`);
    try {
        const holder = (0,files/* readIfPresent */.Zu)(file)?.toString();
        if (holder !== undefined && isAbandoned(file, holder, host))
            (0,files/* remove */.TF)(file);
    }
    finally {
        unlock();
    }
}

// EXTERNAL MODULE: ./src/state/model.ts
var model = __nccwpck_require__(1756);
// EXTERNAL MODULE: ./src/state/shape.ts
var shape = __nccwpck_require__(7604);
;// CONCATENATED MODULE: ./src/state/store.ts









const STATE_FILE = 'state.bin';
const JOURNAL_FILE = 'journal.json';
const SCRATCH = 'scratch.tmp';
function defaultStateDir(cwd, outputDir) {
    const name = (0,files/* relativePath */.iZ)(cwd, outputDir);
    const readable = name.replace(/[^\w]+/g, '-').replace(/^-|-$/g, '');
    return external_node_path_default().join(cwd, files/* STATE_FOLDER */.P2, `${readable.slice(-24) || 'here'}-${(0,digest/* shortId */.m_)(name, 8)}`);
}
/** Makes a folder for our own files. Below .update-package, git is told to ignore it. */
function makeStateDir(folder) {
    external_node_fs_default().mkdirSync(folder, { recursive: true });
    const segments = folder.split((external_node_path_default()).sep);
    const ours = segments.lastIndexOf(files/* STATE_FOLDER */.P2);
    const ignore = [...segments.slice(0, ours + 1), '.gitignore'].join((external_node_path_default()).sep);
    if (ours >= 0 && !(0,files/* statIfPresent */.Nn)(ignore)?.size)
        external_node_fs_default().writeFileSync(ignore, '*\n');
}
/** Undefined when there is no such file. */
function readStateFile(file) {
    if (((0,files/* statIfPresent */.Nn)(file)?.size ?? 0) > limits/* LIMITS */.b.stateBytes)
        return { fault: 'is over the size limit' };
    const bytes = (0,files/* readIfPresent */.Zu)(file);
    return bytes && (0,format/* decodeState */.UJ)(bytes);
}
function tidyAway(leftover) {
    try {
        (0,files/* remove */.TF)(leftover);
    }
    catch {
        // It is still in use, and a later run tries again.
    }
}
/** The files in one state folder. */
class StateStore {
    dir;
    scratchDir;
    constructor(dir) {
        this.dir = dir;
    }
    /** Runs the work while no other run can, after clearing what a killed run left. */
    async exclusively(work, onWait) {
        makeStateDir(this.dir);
        const unlock = await lock(external_node_path_default().join(this.dir, 'lock'), onWait);
        try {
            const leftovers = (0,files/* namesIn */.wX)(this.dir).filter(name => /^(scratch|state\.bin|journal\.json|archive)\.(\d+\.)?tmp$/.test(name));
            for (const name of leftovers)
                tidyAway(external_node_path_default().join(this.dir, name));
            return await work();
        }
        finally {
            if (this.scratchDir !== undefined)
                tidyAway(this.scratchDir);
            this.scratchDir = undefined;
            unlock();
        }
    }
    /** A new empty folder, which lasts as long as the lock. */
    scratch() {
        // It goes on class paths, where the separator cannot be quoted.
        this.scratchDir ??= this.dir.includes((external_node_path_default()).delimiter) ? (0,files/* plainTemporaryFolder */.e1)() : external_node_path_default().join(this.dir, SCRATCH);
        external_node_fs_default().mkdirSync(this.scratchDir, { recursive: true });
        return external_node_fs_default().mkdtempSync(this.scratchDir + (external_node_path_default()).sep);
    }
    read() {
        return readStateFile(external_node_path_default().join(this.dir, STATE_FILE));
    }
    write(state) {
        const parts = (0,format/* encodeState */.Md)(state);
        if ((0,files/* sizeOf */.$d)(parts) > limits/* LIMITS */.b.stateBytes) {
            throw (0,limits/* tooLarge */.g)('The state', (0,files/* sizeOf */.$d)(parts), limits/* LIMITS */.b.stateBytes, 'Split the build by package or by module.');
        }
        (0,files/* replaceFile */.fR)(external_node_path_default().join(this.dir, STATE_FILE), parts);
    }
    /** Puts another state file in this one's place, and remembers which outputs the old one had. */
    replaceWith(file) {
        this.addToJournal((0,model/* outputsOf */.Yz)(this.read()?.state?.sources));
        (0,files/* moveFile */.mV)(file, external_node_path_default().join(this.dir, STATE_FILE));
    }
    /** Makes the next run a full compile. A state that says so can be saved over a cached one, which no state cannot. */
    distrust() {
        const state = this.read()?.state;
        if (!state)
            return;
        const sources = new Map([...state.sources].map(([file, record]) => [file, { ...record, digest: '' }]));
        this.write({ ...state, sources, obstacle: model/* FOUND_WRONG */.b9 });
    }
    /** Outputs that we may have written, that the state no longer lists, and that are not yet known to be removed. */
    readJournal() {
        try {
            const places = JSON.parse((0,files/* readIfPresent */.Zu)(external_node_path_default().join(this.dir, JOURNAL_FILE))?.toString() ?? '[]');
            return (0,shape/* isJournal */.iW)(places) ? places : [];
        }
        catch {
            return [];
        }
    }
    addToJournal(places) {
        if (places.length === 0)
            return;
        const all = [...this.readJournal(), ...places].map(place => ({ root: place.root, path: place.path }));
        (0,files/* replaceFile */.fR)(external_node_path_default().join(this.dir, JOURNAL_FILE), JSON.stringify(all));
    }
    clearJournal() {
        (0,files/* remove */.TF)(external_node_path_default().join(this.dir, JOURNAL_FILE));
    }
}


/***/ }),

/***/ 2786:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  v_: () => (/* reexport */ EMPTY_SNAPSHOT),
  sR: () => (/* reexport */ changesSince),
  as: () => (/* reexport */ digestsOfReads),
  xL: () => (/* reexport */ globalInputsChange),
  Wt: () => (/* reexport */ globalInputsOf),
  Nn: () => (/* binding */ inspect),
  Oz: () => (/* reexport */ isCurrent),
  ws: () => (/* reexport */ locateFiles),
  o$: () => (/* reexport */ readSource),
  oC: () => (/* reexport */ setupChange),
  Nf: () => (/* reexport */ setupOf),
  W9: () => (/* reexport */ takeSnapshot),
  b6: () => (/* reexport */ textOf),
  yx: () => (/* reexport */ whyProcessorsMustRun),
  sQ: () => (/* binding */ withOwnFiles),
  To: () => (/* reexport */ workAheadUntil)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/digest.ts
var digest = __nccwpck_require__(2857);
// EXTERNAL MODULE: ./src/base/names.ts
var names = __nccwpck_require__(2017);
// EXTERNAL MODULE: ./src/classfile/api.ts + 1 modules
var api = __nccwpck_require__(3430);
// EXTERNAL MODULE: ./src/javac/search-path.ts
var search_path = __nccwpck_require__(9625);
;// CONCATENATED MODULE: ./src/classpath/class-cache.ts
// The modules of a build mostly use the same classes, and under Maven one process serves them all.



/** A jar is opened anew when it changes. */
const inJars = new WeakMap();
/** By path. A folder's file can change at any time, so it is read again. */
const inFolders = new Map();
function classIn(entry, name) {
    return entry.kind === 'jar' ? classInJar(entry, name) : classInFolder(entry, name);
}
function classInJar(jar, name) {
    const known = (0,collections/* remember */.kY)(inJars, jar, () => new Map());
    const bytes = known.has(name) ? undefined : jar.read(`${name}.class`);
    if (bytes)
        known.set(name, (0,api/* readApi */.n8)(name, bytes));
    return known.get(name);
}
function classInFolder(folder, name) {
    const bytes = folder.read(`${name}.class`);
    if (!bytes)
        return undefined;
    const key = `${folder.path}\0${name}`;
    if (inFolders.get(key)?.digest() !== (0,digest/* digest */.br)(bytes))
        inFolders.set(key, (0,api/* readApi */.n8)(name, bytes));
    return inFolders.get(key);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __nccwpck_require__(3136);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __nccwpck_require__(8522);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __nccwpck_require__(8369);
// EXTERNAL MODULE: ./src/zip/format.ts
var format = __nccwpck_require__(4632);
;// CONCATENATED MODULE: ./src/zip/reader.ts








class DamagedZipError extends Error {
}
const END_SIZE = 22;
const LONGEST_COMMENT = 0xffff;
const RECORD_SIZE = 46;
const IN_ZIP64 = 0xffffffff;
const SLASH = 0x2f;
/**
 * Reads single entries through the central directory. It is synchronous and indexes each folder only on
 * demand, which the zip libraries do not offer and a class path of hundreds of jars needs.
 */
class ZipReader {
    file;
    size;
    directory;
    /** Bytes before the archive proper, such as a launch script. */
    prefix;
    recordsByFolder;
    recordsByName = new Map();
    constructor(file, size = external_node_fs_default().statSync(file).size) {
        this.file = file;
        this.size = size;
        const { end, length, offset } = damageChecked(() => this.locateDirectory());
        this.directory = this.bytesAt(end - length, length);
        this.prefix = end - length - offset;
        for (let at = 0; at < length; at = this.nextRecord(at)) {
            if (at + RECORD_SIZE > length || this.directory.readUInt32LE(at) !== format/* SIGNATURE */.J2.record) {
                throw new DamagedZipError('bad central directory');
            }
        }
    }
    /** Those that directly hold an entry. */
    folders() {
        return this.byFolder().keys();
    }
    namesIn(folder) {
        return this.recordsIn(folder).keys();
    }
    /** Each entry's name, size and checksum, which unlike the file's bytes leave out when it was packed. */
    tableOfContents() {
        const { directory } = this;
        const lines = new Map();
        for (let at = 0; at < directory.length; at = this.nextRecord(at)) {
            const name = this.nameAt(at);
            lines.set(name, `${name} ${directory.readUInt32LE(at + 24)} ${directory.readUInt32LE(at + 16)}`);
        }
        return [...lines.values()].sort().join('\n');
    }
    /** Changes with the table of contents, and with the dates. It takes a fraction of the time. */
    directoryDigest() {
        return (0,digest/* digest */.br)(this.directory);
    }
    read(name) {
        const record = this.recordsByFolder ? this.recordsIn((0,names/* packageOf */.wg)(name)).get(name) : this.search(name);
        return record === undefined ? undefined : damageChecked(() => this.content(name, record));
    }
    recordsIn(folder) {
        const records = this.byFolder().get(folder) ?? [];
        return (0,collections/* remember */.kY)(this.recordsByName, folder, () => new Map(records.map(at => [this.nameAt(at), at])));
    }
    /** Neighbours mostly share their folder, so comparing bytes saves decoding nearly all names. */
    byFolder() {
        if (this.recordsByFolder)
            return this.recordsByFolder;
        const { directory } = this;
        const folders = new Map();
        let last = { start: 0, length: -1, records: [] };
        for (let at = 0; at < directory.length; at = this.nextRecord(at)) {
            const start = at + RECORD_SIZE;
            let length = Math.max(0, directory.readUInt16LE(at + 28) - 1);
            while (length > 0 && directory[start + length] !== SLASH)
                length--;
            if (length !== last.length || !isRepeated(directory, last.start, start, length))
                last = {
                    start,
                    length,
                    records: (0,collections/* remember */.kY)(folders, directory.toString('utf8', start, start + length), () => []),
                };
            last.records.push(at);
        }
        return (this.recordsByFolder = folders);
    }
    search(name) {
        const length = Buffer.byteLength(name);
        let found;
        if (!this.directory.includes(name))
            return undefined;
        for (let at = 0; at < this.directory.length; at = this.nextRecord(at)) {
            if (this.directory.readUInt16LE(at + 28) === length && this.nameAt(at) === name)
                found = at;
        }
        return found;
    }
    nameAt(record) {
        const start = record + RECORD_SIZE;
        return this.directory.toString('utf8', start, start + this.directory.readUInt16LE(record + 28));
    }
    nextRecord(at) {
        const { directory } = this;
        const variable = directory.readUInt16LE(at + 28) + directory.readUInt16LE(at + 30);
        return at + RECORD_SIZE + variable + directory.readUInt16LE(at + 32);
    }
    locateDirectory() {
        for (const window of [END_SIZE + 76, END_SIZE + 76 + LONGEST_COMMENT]) {
            const start = Math.max(0, this.size - window);
            const tail = this.bytesAt(start, this.size - start);
            for (let at = tail.length - END_SIZE; at >= (start === 0 ? 0 : 76); at--) {
                if (tail.readUInt32LE(at) !== format/* SIGNATURE */.J2.end)
                    continue;
                if (at + END_SIZE + tail.readUInt16LE(at + 20) > tail.length)
                    continue;
                if (at >= 76 && tail.readUInt32LE(at - 20) === format/* SIGNATURE */.J2.locator64) {
                    const end = at - 76;
                    if (tail.readUInt32LE(end) !== format/* SIGNATURE */.J2.end64)
                        throw new DamagedZipError('bad zip64 end record');
                    return { end: start + end, length: u64(tail, end + 40), offset: u64(tail, end + 48) };
                }
                return { end: start + at, length: tail.readUInt32LE(at + 12), offset: tail.readUInt32LE(at + 16) };
            }
        }
        throw new DamagedZipError('no end record');
    }
    content(name, record) {
        const [size = 0, packedSize = 0, offset = 0] = this.sizesAndOffset(record);
        if (Math.max(size, packedSize) > limits/* LIMITS */.b.jarEntryBytes) {
            const remedy = 'Take that jar off the class path, or repair it.';
            throw (0,limits/* tooLarge */.g)(`${name} in ${this.file}`, Math.max(size, packedSize), limits/* LIMITS */.b.jarEntryBytes, remedy);
        }
        const header = this.bytesAt(this.prefix + offset, 30);
        if (header.readUInt32LE(0) !== format/* SIGNATURE */.J2.entry)
            throw new DamagedZipError('bad entry header');
        const packed = this.bytesAt(this.prefix + offset + 30 + header.readUInt16LE(26) + header.readUInt16LE(28), packedSize);
        const method = this.directory.readUInt16LE(record + 10);
        if (method === format/* STORED */.SD)
            return packed;
        if (method !== format/* DEFLATED */.aE)
            throw new DamagedZipError(`compression method ${method}`);
        return (0,external_node_zlib_.inflateRawSync)(packed, { maxOutputLength: Math.max(size, 1), chunkSize: size + external_node_zlib_.constants.Z_MIN_CHUNK });
    }
    sizesAndOffset(record) {
        const { directory } = this;
        const values = [24, 20, 42].map(field => directory.readUInt32LE(record + field));
        if (!values.includes(IN_ZIP64))
            return values;
        let extra = record + RECORD_SIZE + directory.readUInt16LE(record + 28);
        while (directory.readUInt16LE(extra) !== 1)
            extra += 4 + directory.readUInt16LE(extra + 2);
        let next = extra - 4;
        return values.map(value => (value === IN_ZIP64 ? u64(directory, (next += 8)) : value));
    }
    bytesAt(position, length) {
        if (position < 0 || position + length > this.size)
            throw new DamagedZipError('points outside the file');
        const bytes = Buffer.allocUnsafe(length);
        const descriptor = external_node_fs_default().openSync(this.file, 'r');
        try {
            if (external_node_fs_default().readSync(descriptor, bytes, 0, length, position) < length)
                throw new DamagedZipError('cut short');
        }
        finally {
            external_node_fs_default().closeSync(descriptor);
        }
        return bytes;
    }
}
function isRepeated(bytes, first, second, length) {
    for (let at = length - 1; at >= 0; at--)
        if (bytes[first + at] !== bytes[second + at])
            return false;
    return true;
}
function u64(bytes, at) {
    return Number(bytes.readBigUInt64LE(at));
}
function damageChecked(read) {
    try {
        return read();
    }
    catch (error) {
        const { name, code = '' } = error;
        throw name === 'RangeError' || code.startsWith('Z_') ? new DamagedZipError((0,errors/* messageOf */.bD)(error)) : error;
    }
}

;// CONCATENATED MODULE: ./src/classpath/entries.ts








/** Where Maven puts a module's jar, and what it calls one that is installed again and again. */
const REPACKED_JAR = /[\\/]target[\\/]|-SNAPSHOT/;
const NO_FILES = new Map();
class Jar {
    path;
    zip;
    context;
    kind = 'jar';
    digest = (0,collections/* lazy */.RZ)(() => this.context.isUnderBuildTool ? (0,digest/* digest */.br)(this.zip.tableOfContents()) : (0,base_files/* digestOfFile */.Mk)(this.path));
    manifest = (0,collections/* lazy */.RZ)(() => parseManifest(this.readStored('META-INF/MANIFEST.MF')));
    stamp = (0,collections/* lazy */.RZ)(() => {
        if (!this.context.isUnderBuildTool)
            return this.digest();
        return REPACKED_JAR.test(this.path) ? undefined : this.zip.directoryDigest();
    });
    layers = (0,collections/* lazy */.RZ)(() => this.findLayers());
    listings = new Map();
    constructor(path, zip, context) {
        this.path = path;
        this.zip = zip;
        this.context = context;
    }
    read(file) {
        // Every run asks every jar for a few of these, which must not cost an index.
        if (file.startsWith('META-INF/'))
            return this.readStored(file);
        const stored = this.filesIn((0,names/* packageOf */.wg)(file)).get((0,names/* simpleNameOf */.RI)(file));
        return stored === undefined ? undefined : this.readStored(stored);
    }
    list(folder) {
        return [...this.filesIn(folder).keys()];
    }
    packages() {
        return [...this.layers().keys()].filter(folder => this.list(folder).some(file => file.endsWith('.class')));
    }
    /** A damaged entry reads as bytes that no parser accepts, and that change when the jar does. */
    readStored(name) {
        try {
            return this.zip.read(name);
        }
        catch (error) {
            if (error instanceof DamagedZipError)
                return Buffer.from(this.digest());
            throw error;
        }
    }
    /** From the simple name that javac sees to the name that is stored. */
    filesIn(folder) {
        const layers = this.layers().get(folder);
        if (!layers)
            return NO_FILES;
        return (0,collections/* remember */.kY)(this.listings, folder, () => {
            const stored = layers.flatMap(layer => [...this.zip.namesIn(layer)]).filter(name => !/^\/|\/$/.test(name));
            return new Map(stored.map(name => [(0,names/* simpleNameOf */.RI)(name), name]));
        });
    }
    /** From a folder that javac sees to the stored ones that make it up, of which the last wins. */
    findLayers() {
        const layers = new Map();
        const versioned = [];
        for (const stored of this.zip.folders()) {
            const match = /^META-INF\/versions\/(\d+)(?:\/(.+))?$/.exec(stored);
            if (match)
                versioned.push({ version: Number(match[1]), folder: match[2] ?? '', stored });
            else
                layers.set(stored, [stored]);
        }
        if (this.manifest().get('multi-release')?.trim().toLowerCase() === 'true') {
            for (const { version, folder, stored } of versioned.sort((a, b) => a.version - b.version)) {
                if (version <= this.context.release)
                    (0,collections/* remember */.kY)(layers, folder, () => []).push(stored);
            }
        }
        return layers;
    }
}
function parseManifest(bytes) {
    const text = bytes?.toString('latin1').replace(/\r\n?/g, '\n').replaceAll('\n ', '') ?? '';
    const main = Buffer.from(text.split('\n\n')[0] ?? '', 'latin1').toString();
    return new Map([...main.matchAll(/^([\w-]+): (.*)$/gm)].map(([, key = '', value = '']) => [key.toLowerCase(), value]));
}
class Folder {
    path;
    context;
    kind = 'folder';
    listings = new Map();
    constructor(path, context) {
        this.path = path;
        this.context = context;
    }
    digest() {
        const files = this.files().sort((0,collections/* byText */.z4)(file => file.name));
        return (0,digest/* digestOfJson */.Qs)(files.map(file => [file.name, (0,base_files/* digestOfFile */.Mk)(file.realPath)]));
    }
    stamp() {
        return undefined;
    }
    read(file) {
        const isListed = this.names((0,names/* packageOf */.wg)(file)).includes((0,names/* simpleNameOf */.RI)(file));
        const target = external_node_path_default().join(this.path, file);
        return isListed && !this.context.isOwn(target) ? (0,base_files/* readIfPresent */.Zu)(target) : undefined;
    }
    list(folder) {
        const prefix = external_node_path_default().join(this.path, folder, (external_node_path_default()).sep);
        return this.names(folder).filter(name => !this.context.isOwn(prefix + name));
    }
    packages() {
        const classes = this.files().filter(file => file.name.endsWith('.class'));
        return [...new Set(classes.map(file => (0,names/* packageOf */.wg)(file.name)))];
    }
    names(folder) {
        return (0,collections/* remember */.kY)(this.listings, folder, () => (0,base_files/* namesIn */.wX)(external_node_path_default().join(this.path, folder)));
    }
    /** In the working directory, which is the default class path, only what javac could load counts. */
    files() {
        const holdsProject = (0,base_files/* isInside */.FK)(this.path, (0,base_files/* realPath */.Ye)(this.context.cwd));
        const skipped = ['node_modules', ...(this.context.isUnderBuildTool ? ['src', 'target'] : [])];
        const found = (0,base_files/* filesUnder */.mz)(this.path, name => !holdsProject || ((0,names/* isIdentifier */._5)(name) && !skipped.includes(name)));
        return [...found].filter(file => !this.context.isOwn(file.realPath) && (!holdsProject || isInItsPackage(file)));
    }
}
/** A class or a source that spells the name of the folder it is in. */
function isInItsPackage({ name, realPath }) {
    if (!/\.(class|java)$/.test(name))
        return false;
    const folder = (0,names/* packageOf */.wg)(name);
    return external_node_fs_default().readFileSync(realPath).includes(name.endsWith('.java') ? (0,names/* dotted */.Bs)(folder) : folder);
}
function emptyEntry(kind, file) {
    const digestOf = () => (kind === 'missing' ? kind : (0,base_files/* digestOfFile */.Mk)(file));
    return {
        kind,
        path: file,
        digest: digestOf,
        stamp: digestOf,
        read: () => undefined,
        list: () => [],
        packages: () => [],
    };
}
/** For a process that serves many compiles. The change time, which nothing can set back, tells when a jar is new. */
const openJars = new Map();
function openEntry(entry, context) {
    const file = external_node_path_default().resolve(context.cwd, entry);
    const first = context.opened.get(file);
    if (first)
        return first;
    const stats = (0,base_files/* statIfPresent */.Nn)(file);
    if (stats?.isDirectory())
        return new Folder((0,base_files/* realPath */.Ye)(file), context);
    if (!stats?.isFile())
        return emptyEntry('missing', file);
    const { release, isUnderBuildTool } = context;
    const identity = [stats.ino, stats.size, stats.ctimeMs, stats.mtimeMs, release, isUnderBuildTool].join();
    const known = openJars.get(file);
    const opened = known?.identity === identity ? known.entry : openJar(file, stats, { release, isUnderBuildTool });
    openJars.set(file, { identity, entry: opened });
    context.opened.set(file, opened);
    return opened;
}
function openJar(file, stats, context) {
    try {
        return new Jar(file, new ZipReader(file, stats.size), context);
    }
    catch (error) {
        if (error instanceof DamagedZipError)
            return emptyEntry('unreadable', file);
        throw error;
    }
}
/** Each entry once, and after a jar the entries that its manifest's Class-Path names. */
function openSearchPath(entries, context) {
    const opened = new Map();
    const add = (name) => {
        const entry = openEntry(name, context);
        if (opened.has(entry.path))
            return;
        opened.set(entry.path, entry);
        if (entry instanceof Jar)
            referencesOf(entry).forEach(add);
    };
    entries.forEach(add);
    return [...opened.values()];
}
function referencesOf(jar) {
    const references = jar.manifest().get('class-path')?.match(/\S+/g) ?? [];
    return references.flatMap(reference => {
        try {
            return [(0,external_node_url_.fileURLToPath)(new URL(reference, (0,external_node_url_.pathToFileURL)(jar.path)))];
        }
        catch {
            return []; // javac also passes over what is not a file URL.
        }
    });
}
/** Each element is a module, or a folder of modules. */
function openModulePath(entries, context) {
    return entries.flatMap(name => {
        const entry = openEntry(name, context);
        if (entry.kind !== 'folder' || entry.read('module-info.class'))
            return [entry];
        const isModule = (child) => /\.(jar|jmod)$/.test(child) || external_node_fs_default().existsSync(external_node_path_default().join(entry.path, (0,names/* qualified */.LX)(child, 'module-info.class')));
        return entry
            .list('')
            .filter(isModule)
            .map(child => openEntry(external_node_path_default().join(entry.path, child), context));
    });
}

;// CONCATENATED MODULE: ./src/classpath/class-path.ts









const PLATFORM_PATHS = /^(-bootclasspath|-extdirs|-endorseddirs|--upgrade-module-path|--system|-Xbootclasspath|-Djava)/;
/** Everything outside the project that javac can load a class from, apart from the JDK. */
class ClassPath {
    options;
    context;
    parsed;
    /** Where javac looks for processors and plugins. */
    processorPath;
    modules;
    withClasses;
    withSources;
    all;
    classes = new Map();
    holders = new Map();
    constructor(options, context, 
    /** By entry and name, so that a view with other own files need not read them again. */
    parsed = new Map()) {
        this.options = options;
        this.context = context;
        this.parsed = parsed;
        const patched = options.values('--patch-module').flatMap(value => (0,search_path/* parsePatch */.iz)(value).entries);
        const patches = openSearchPath(patched, context);
        const sourcePath = options.value('-sourcepath');
        const classPath = openSearchPath((0,search_path/* classPathOf */.de)(options), context);
        const [processorModules, processorPath] = [
            options.value('--processor-module-path'),
            options.value('-processorpath'),
        ];
        if (processorModules !== undefined)
            this.processorPath = openModulePath((0,search_path/* splitPath */.Uf)(processorModules), context);
        else
            this.processorPath = processorPath === undefined ? classPath : openSearchPath((0,search_path/* splitPath */.Uf)(processorPath), context);
        this.modules = openModulePath((0,search_path/* splitPath */.Uf)(options.value('--module-path')), context);
        this.withClasses = unique([...patches, ...this.modules, ...classPath]);
        this.withSources = unique([
            ...patches,
            ...(sourcePath === undefined ? classPath : openSearchPath((0,search_path/* splitPath */.Uf)(sourcePath), context)),
        ]);
        this.all = unique([...this.withClasses, ...this.withSources]);
    }
    /** The same paths without these files. */
    without(isOwn) {
        return new ClassPath(this.options, { ...this.context, isOwn }, this.parsed);
    }
    /** Whether this jar or folder is on any of the paths. */
    has(file) {
        return [...this.all, ...this.processorPath].some(entry => (0,base_files/* realPath */.Ye)(entry.path) === (0,base_files/* realPath */.Ye)(file));
    }
    find(name) {
        const known = this.classes.get(name);
        if (known)
            return known;
        const api = this.load(name);
        if (api)
            this.classes.set(name, api);
        return api;
    }
    load(name) {
        const inPackage = this.filesIn((0,names/* packageOf */.wg)(name));
        if (inPackage.size === 0)
            return undefined;
        const holdersOf = (suffix) => (inPackage.get((0,names/* simpleNameOf */.RI)(name) + suffix) ?? []).slice(0, this.modules.length > 0 ? undefined : 1);
        const [[first, ...others], ofSources] = [holdersOf('.class'), holdersOf('.java')];
        if (first && others.length + ofSources.length === 0) {
            const key = `${first.path}/${name}`;
            const api = this.parsed.get(key) ?? classIn(first, name);
            if (api)
                this.parsed.set(key, api);
            return api;
        }
        // Between a source and a class, or between modules, javac chooses by rules that are not followed here.
        const rivals = ['.class', '.java'].flatMap(suffix => holdersOf(suffix).flatMap(entry => entry.read(name + suffix) ?? []));
        return rivals.length === 0 ? undefined : (0,api/* unreadableApi */.K7)(name, (0,digest/* digestOfJson */.Qs)(rivals.map(digest/* digest */.br)));
    }
    classesIn(packageName) {
        const files = [...this.filesIn(packageName).keys()];
        return files.map(file => (0,names/* qualified */.LX)(packageName, classOf(file)));
    }
    filesIn(packageName) {
        return (0,collections/* remember */.kY)(this.holders, packageName, () => {
            const holders = new Map();
            for (const entry of this.all) {
                for (const file of this.loadableIn(entry, packageName))
                    (0,collections/* remember */.kY)(holders, file, () => []).push(entry);
            }
            return holders;
        });
    }
    loadableIn(entry, packageName) {
        const files = entry.list(packageName);
        if (files.length === 0)
            return [];
        const [hasClasses, hasSources] = [this.withClasses, this.withSources].map(entries => entries.some(other => other.path === entry.path));
        // A hyphen marks package-info and module-info, which no source can name.
        return files.filter(file => (!file.includes('-') || (file === 'package-info.class' && this.context.showsPackageInfos)) &&
            (file.endsWith('.class')
                ? hasClasses
                : file.endsWith('.java') && hasSources && !this.losesToItsClass(entry, (0,names/* qualified */.LX)(packageName, file))));
    }
    /** Of a source and its class, javac takes the newer. An earlier execution of Maven's leaves such pairs. */
    losesToItsClass(entry, source) {
        const classFile = source.replace(/java$/, 'class');
        const holder = this.withClasses.find(other => other.list((0,names/* packageOf */.wg)(source)).includes((0,names/* simpleNameOf */.RI)(classFile)));
        const timeOf = (folder, file) => Math.floor((folder && (0,base_files/* statIfPresent */.Nn)(external_node_path_default().join(folder.path, file))?.mtimeMs) ?? NaN);
        return timeOf(holder, classFile) > timeOf(entry, source);
    }
    /** The module declarations that javac would find, and that are none of the sources. */
    foreignDescriptors() {
        const { options, context } = this;
        const inOutput = context.isUnderBuildTool ? openEntry(options.value('-d') ?? '', context) : undefined;
        const sourcePath = openSearchPath((0,search_path/* splitPath */.Uf)(options.value('-sourcepath')), context);
        return [inOutput?.read('module-info.class'), ...sourcePath.map(entry => entry.read('module-info.java'))].flatMap(bytes => bytes ?? []);
    }
    /** A quick look at these packages, which indexes no library and walks no folder. */
    survey(packages) {
        const fresh = this.all.filter(entry => entry.stamp() === undefined);
        const listings = new Map(fresh.map(entry => [
            entry,
            packages.flatMap(name => this.loadableIn(entry, name).map(file => (0,names/* qualified */.LX)(name, file))).sort(),
        ]));
        const parts = this.all.map(entry => listings.get(entry) ?? entry.stamp() ?? '');
        return {
            layout: (0,digest/* digestOfJson */.Qs)(parts.filter(part => part.length > 0)),
            freshClasses: new Set([...listings.values()].flat().map(classOf)),
            digestOfClasses: names => {
                const isNamed = (file) => names.has(classOf(file));
                return (0,digest/* digestOfJson */.Qs)([...listings].flatMap(([entry, files]) => digestsIn(entry, files.filter(isNamed))));
            },
            digestOfResources: names => (0,digest/* digestOfJson */.Qs)(this.all.map(entry => listings.has(entry) && digestsIn(entry, names))),
        };
    }
    /** Of every byte on every path, for a compile that may read any of it. */
    wholeDigest() {
        const moduleSources = this.options.values('--module-source-path').flatMap(value => (0,search_path/* splitPath */.Uf)(value));
        const roots = moduleSources.map(entry => entry.replace(/^[\w.]+=|[*{].*$/g, '') || '.');
        return (0,digest/* digestOfJson */.Qs)([...this.all, ...roots.map(root => openEntry(root, this.context))].map(entry => entry.digest()));
    }
    /** The same without the working directory, which is on the class path by default and holds much else. */
    librariesDigest() {
        const here = (0,base_files/* realPath */.Ye)(this.context.cwd);
        return (0,digest/* digestOfJson */.Qs)(this.all.filter(entry => entry.path !== here).map(entry => entry.digest()));
    }
    /** Of which libraries there are, however their classes change. */
    packagesDigest() {
        return (0,digest/* digestOfJson */.Qs)((0,collections/* sortedUnique */.Z$)(this.withClasses.flatMap(entry => (entry.kind === 'jar' ? entry.packages() : []))));
    }
    /** Of what affects every source: module descriptors, the platform's classes, and entries that javac complains of. */
    layoutDigest() {
        const platform = this.options.list
            .filter(option => PLATFORM_PATHS.test(option.name))
            .flatMap(option => (0,search_path/* splitPath */.Uf)(option.value).map(entry => this.platformDigest(option.name, entry)));
        const warnsOfMissing = this.options.mayLint('path');
        const faulty = this.all.filter(({ kind }) => kind === 'unreadable' || (kind === 'missing' && warnsOfMissing));
        const modules = [
            ...this.modules.map(describeModule),
            ...(this.context.release > 8 ? this.foreignDescriptors().map(digest/* digest */.br) : []),
        ];
        return (0,digest/* digestOfJson */.Qs)([modules, platform, faulty.map(entry => external_node_path_default().basename(entry.path))]);
    }
    platformDigest(option, entry) {
        return openEntry(option === '--system' ? external_node_path_default().join(entry, 'release') : entry, this.context).digest();
    }
    resourceDigest(name) {
        return (0,digest/* digestOfJson */.Qs)(this.all.flatMap(entry => entry.read(name) ?? []).map(digest/* digest */.br));
    }
}
/** For a class file or a source. */
function classOf(file) {
    return file.slice(0, file.lastIndexOf('.'));
}
function digestsIn(entry, files) {
    return files.flatMap(file => {
        const bytes = entry.read(file);
        return bytes ? [[file, (0,digest/* digest */.br)(bytes)]] : [];
    });
}
function describeModule(entry) {
    const descriptor = entry.read('module-info.class');
    if (descriptor)
        return (0,digest/* digest */.br)(descriptor);
    if (!(entry instanceof Jar) || entry.path.endsWith('.jmod'))
        return entry.digest();
    return [external_node_path_default().basename(entry.path), entry.manifest().get('automatic-module-name'), (0,collections/* sortedUnique */.Z$)(entry.packages())];
}
function unique(entries) {
    return [...new Map(entries.map(entry => [entry.path, entry])).values()];
}

// EXTERNAL MODULE: ./src/javac/jdk.ts
var javac_jdk = __nccwpck_require__(8938);
;// CONCATENATED MODULE: ./src/javac/locale.ts
/** The part of the locale that decides how a JVM reads file names and, before JDK 18, sources. */
function charsetOf(env) {
    if (process.platform === 'win32')
        return 'system';
    const locale = env.LC_ALL || env.LC_CTYPE || env.LANG || 'C';
    if (locale === 'C' || locale === 'POSIX')
        return 'ascii';
    return (/\.([^@]+)/.exec(locale)?.[1] ?? locale).toLowerCase().replaceAll('-', '');
}
/** With no locale, as in most containers, a JVM on Linux cannot open a path that has an accent. */
function withUsableLocale(env, paths) {
    const isNeeded = process.platform === 'linux' && charsetOf(env) === 'ascii' && paths.some(text => /[^ -~]/.test(text));
    return isNeeded ? { ...env, LC_ALL: 'C.UTF-8' } : env;
}

// EXTERNAL MODULE: ./src/processors/extensions.ts
var extensions = __nccwpck_require__(2035);
// EXTERNAL MODULE: ./src/staleness/project.ts
var project = __nccwpck_require__(7759);
// EXTERNAL MODULE: ./src/state/outputs.ts
var outputs = __nccwpck_require__(1035);
;// CONCATENATED MODULE: ./src/update/inputs/own-files.ts



/** The project's sources, and the files that we wrote. Neither may pass for part of the class path. Paths are real. */
class OwnFiles {
    folders;
    sources;
    outputs;
    sourceFiles = (0,collections/* lazy */.RZ)(() => new Set(this.sources.map(source => source.realPath)));
    outputFiles = (0,collections/* lazy */.RZ)(() => new Set(this.outputs.map(place => (0,outputs/* fileOf */.W7)(place, this.folders))));
    constructor(folders, sources, outputs = []) {
        this.folders = folders;
        this.sources = sources;
        this.outputs = outputs;
    }
    /** With these as outputs too. */
    plus(outputs, sources = this.sources) {
        return new OwnFiles(this.folders, sources, [...this.outputs, ...outputs]);
    }
    has = (file) => this.isSource(file) || this.isOutput(file);
    isSource(file) {
        return this.sourceFiles().has(file);
    }
    isOutput(file) {
        return Object.values(this.folders).some(root => (0,base_files/* isInside */.FK)(root, file)) && this.outputFiles().has(file);
    }
}

// EXTERNAL MODULE: ./src/javac/argfile.ts
var argfile = __nccwpck_require__(9263);
// EXTERNAL MODULE: ./src/javac/options.ts
var javac_options = __nccwpck_require__(8819);
;// CONCATENATED MODULE: ./src/update/inputs/setup.ts





/** Memory, the collector and the network do not change what javac writes. */
const HARMLESS_JVM_FLAG = /^-(Xm[xsn]|Xss|XX:|Xshare|Xlog|verbose|D(https?\.|socks|javax\.net\.|java\.io\.tmpdir))/;
const FIRST_JDK_WITH_UTF8_DEFAULT = 18;
function setupOf(jdk, options, env, traits = []) {
    const entry = (label, ...hidden) => ({
        label,
        digest: (0,digest/* digestOfJson */.Qs)([label, ...hidden]),
    });
    const given = options.list.flatMap(option => {
        const { name, value = '', role } = option;
        if (role === 'display' || name === '-cp' || name === '-d')
            return [];
        // A path counts by what is on it, so that the project can move.
        if (role === 'path' || role === 'destination')
            return [entry(name, name === '--patch-module' && (0,search_path/* parsePatch */.iz)(value).module)];
        return [entry((0,javac_options/* labelOf */.Wy)(option), name, value)];
    });
    const jvmFlags = [...(0,argfile/* splitArguments */.vj)(`${env.JAVA_TOOL_OPTIONS ?? ''} ${env._JAVA_OPTIONS ?? ''}`), ...options.jvmFlags]
        .filter(flag => !HARMLESS_JVM_FLAG.test(flag))
        .map(flag => entry(`-J${/^-[^=:\s]*/.exec(flag)?.[0] ?? ''}`, flag));
    const readsByLocale = jdk.feature < FIRST_JDK_WITH_UTF8_DEFAULT && options.value('-encoding') === undefined;
    const encoding = readsByLocale ? [`the locale's encoding ${charsetOf(env)}`] : [];
    return {
        jdk: { version: jdk.version, digest: jdk.digest },
        options: [...given, ...jvmFlags, ...[...encoding, ...traits].map(label => entry(label))],
    };
}
function setupChange(before, now) {
    if (before.jdk.digest !== now.jdk.digest)
        return { kind: 'jdk', from: before.jdk.version, to: now.jdk.version };
    const [old, current] = [before, now].map(({ options }) => options.map(option => option.digest).join());
    if (old === current)
        return undefined;
    const onlyIn = (a, b) => a.options.filter(option => !b.options.some(other => other.digest === option.digest)).map(option => option.label);
    return { kind: 'options', added: onlyIn(now, before), removed: onlyIn(before, now) };
}

;// CONCATENATED MODULE: ./src/update/inputs/sources.ts







/** Sorted, and each once, however many links lead to it. */
function scanSources({ selection, cwd, stateDir }) {
    const notices = selection.kind === 'roots' ? missingRoots(selection.roots, cwd) : [];
    const located = selection.kind === 'files' ? locateFiles(selection.files, cwd) : locateUnder(selection.roots, cwd, stateDir);
    const byRealPath = new Map();
    for (const source of located) {
        // A public class must be in a file of its own name, so a link with another name gives way.
        const known = byRealPath.get(source.realPath);
        if (!known || external_node_path_default().basename(known.file) !== external_node_path_default().basename(known.realPath))
            byRealPath.set(source.realPath, source);
        if (byRealPath.size > limits/* LIMITS */.b.sources) {
            throw new errors/* UserError */.yo(`There are over ${limits/* LIMITS */.b.sources} sources, which is the limit. Name narrower source roots.`);
        }
    }
    return { sources: [...byRealPath.values()].sort((0,collections/* byText */.z4)(source => source.file)).map(readSource), notices };
}
function missingRoots(roots, cwd) {
    const missing = roots.filter(root => !(0,base_files/* statIfPresent */.Nn)(external_node_path_default().resolve(cwd, root))?.isDirectory());
    if (missing.length === 0)
        return [];
    const problem = `The source root ${missing.join(', ')} is not a folder. Check the path, and that the sources are checked out.`;
    if (missing.length === roots.length)
        throw new errors/* UserError */.yo(problem);
    return [problem];
}
function* locateUnder(roots, cwd, stateDir) {
    const realStateDir = (0,base_files/* realPath */.Ye)(stateDir);
    for (const root of roots) {
        const [filePrefix, argumentPrefix] = [asPrefix((0,base_files/* relativePath */.iZ)(cwd, root)), asPrefix(external_node_path_default().normalize(root))];
        for (const found of (0,base_files/* filesUnder */.mz)(external_node_path_default().resolve(cwd, root), (_, folder) => folder !== realStateDir)) {
            if (!found.name.endsWith('.java'))
                continue;
            const file = filePrefix.startsWith('..') ? (0,base_files/* relativePath */.iZ)(cwd, filePrefix + found.name) : filePrefix + found.name;
            yield { file, argument: asArgument(argumentPrefix + found.name), realPath: found.realPath };
        }
    }
}
function asPrefix(folder) {
    const prefix = (0,base_files/* withSlashes */.sq)(folder);
    if (['', '.', './'].includes(prefix))
        return '';
    return prefix.endsWith('/') ? prefix : `${prefix}/`;
}
function locateFiles(files, cwd) {
    const realFolders = new Map();
    return files.map(given => {
        const absolute = external_node_path_default().resolve(cwd, given);
        const entry = (0,base_files/* unlessAbsent */.QY)(() => external_node_fs_default().lstatSync(absolute));
        if (!(entry?.isSymbolicLink() ? (0,base_files/* statIfPresent */.Nn)(absolute) : entry)?.isFile()) {
            throw new errors/* UserError */.yo(`file not found: ${given}. Check the path, which starts from ${cwd}.`);
        }
        const folder = (0,collections/* remember */.kY)(realFolders, external_node_path_default().dirname(absolute), base_files/* realPath */.Ye);
        const real = entry?.isSymbolicLink() ? (0,base_files/* realPath */.Ye)(absolute) : external_node_path_default().join(folder, external_node_path_default().basename(absolute));
        return { file: (0,base_files/* relativePath */.iZ)(cwd, absolute), argument: asArgument(given), realPath: real };
    });
}
/** javac would take the first for an option and the second for an argument file. */
function asArgument(file) {
    return /^[-@]/.test(file) ? `./${file}` : file;
}
let buffer = Buffer.alloc(0);
function readSource({ file, argument, realPath }) {
    const descriptor = external_node_fs_default().openSync(realPath, 'r');
    try {
        // One read into a shared buffer is enough for nearly every file, and spares a stat and an allocation.
        if (buffer.length === 0)
            buffer = Buffer.allocUnsafe(2 << 20);
        let size = 0;
        for (let read; size < buffer.length && (read = external_node_fs_default().readSync(descriptor, buffer, size, buffer.length - size, size)) > 0;) {
            size += read;
        }
        if (size < buffer.length)
            return { file, argument, realPath, size, digest: (0,digest/* digest */.br)(buffer.subarray(0, size)) };
        size = external_node_fs_default().fstatSync(descriptor).size;
        if (size > limits/* LIMITS */.b.sourceBytes)
            throw (0,limits/* tooLarge */.g)(file, size, limits/* LIMITS */.b.sourceBytes, 'Split it, or move it out of the sources.');
        return { file, argument, realPath, size, digest: (0,digest/* digest */.br)(external_node_fs_default().readFileSync(descriptor)) };
    }
    finally {
        external_node_fs_default().closeSync(descriptor);
    }
}
/** For finding names. Text that is not UTF-8 is read byte by byte, so that no edit can hide in the decoding. */
function textOf(source) {
    const bytes = external_node_fs_default().readFileSync(source.realPath);
    const text = bytes.toString();
    return text.includes('\ufffd') ? bytes.toString('latin1') : text;
}

// EXTERNAL MODULE: ./src/processors/known.ts
var known = __nccwpck_require__(2974);
;// CONCATENATED MODULE: ./src/processors/digests.ts





/** On the class path, only the entries that the processors loaded something from are theirs. */
function processorCodeDigest(extensions, classPath, loaded) {
    const entries = classPath.processorPath;
    const supplies = (entry) => loaded.some(name => name.endsWith('/') ? entry.list(name.slice(0, -1)).some(file => file.endsWith('.class')) : entry.read(name));
    const code = extensions.isOnClassPath ? entries.filter(supplies) : entries;
    return (0,digest/* digestOfJson */.Qs)([extensions.processors, code.map(entry => entry.digest())]);
}
/** Of what takes part in compiling every source: Lombok, plugins, and whether there is a processor at all. */
function compilerCodeDigest(extensions, classPath) {
    const { processors, hasLombok, hasGenerators, hasChecker, plugins, isOnClassPath } = extensions;
    const isTheirs = (entry) => !isOnClassPath || entry.list(known/* LOMBOK_PACKAGE */.oE).length > 0;
    const code = hasLombok || hasChecker || plugins.length > 0 ? classPath.processorPath.filter(isTheirs) : [];
    return (0,digest/* digestOfJson */.Qs)([
        processors.length > 0 ? [hasLombok, hasGenerators] : [],
        plugins,
        code.map(entry => entry.digest()),
    ]);
}
/** Lombok reads a lombok.config in each folder above a source, and the files that those import. */
function lombokConfigDigest(sources, cwd) {
    const folders = (0,collections/* closure */.Cx)(new Set(sources.map(source => external_node_path_default().dirname(source))), folder => [external_node_path_default().dirname(folder)]);
    const contents = new Map();
    const configs = [...folders].map(folder => external_node_path_default().join(folder, 'lombok.config'));
    (0,collections/* closure */.Cx)(configs, file => {
        const content = (0,base_files/* readIfPresent */.Zu)(file);
        if (!content)
            return [];
        contents.set((0,base_files/* relativePath */.iZ)(cwd, file), (0,digest/* digest */.br)(content));
        const imports = [...content.toString().matchAll(/^\s*import\s+([^!\r\n]+)/gm)];
        return imports.map(([, target = '']) => external_node_path_default().resolve(external_node_path_default().dirname(file), target.trim()));
    });
    return (0,digest/* digestOfJson */.Qs)((0,collections/* sortedUnique */.Z$)(contents.keys()).map(file => [file, contents.get(file)]));
}

;// CONCATENATED MODULE: ./src/update/inputs/global-inputs.ts


const FORCE_FULL_COMPILE = {
    layout: 'a module, the boot class path, or an unusable path entry',
    processors: 'the use of annotation processors, or the code of Lombok or a plugin,',
    lombok: 'lombok.config',
};
function globalInputsOf({ classPath, extensions, sources, request }, hasObstacle) {
    const files = extensions.hasLombok ? sources.map(source => external_node_path_default().resolve(request.cwd, source.file)) : [];
    return {
        layout: classPath.layoutDigest(),
        processors: compilerCodeDigest(extensions, classPath),
        lombok: lombokConfigDigest(files, request.cwd),
        ...(hasObstacle && { paths: classPath.wholeDigest() }),
    };
}
function globalInputsChange(before, now, run) {
    // Of a state from before format 5, it is only known that it had processors or a path for them.
    const mayBeSame = run.processors.length > 0 || !run.isOnClassPath;
    const known = mayBeSame ? { processors: now.processors, ...before } : before;
    const names = Object.keys(FORCE_FULL_COMPILE);
    const changed = names.find(name => known[name] !== now[name]);
    return changed && { kind: 'surroundings', what: FORCE_FULL_COMPILE[changed] };
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
var external_node_os_default = /*#__PURE__*/__nccwpck_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(8500);
// EXTERNAL MODULE: ./src/classfile/facets.ts
var classfile_facets = __nccwpck_require__(4476);
// EXTERNAL MODULE: ./src/processors/unseen-members.ts
var unseen_members = __nccwpck_require__(5755);
;// CONCATENATED MODULE: ./src/update/inputs/processor-inputs.ts
// What annotation processors saw when they last ran, and whether it is still the same.









/** The cheapest first. Each name completes "because … changed", and is stored. */
const INPUTS = {
    'the sources': (seen, reads) => [...seen.sources.keys()].map(file => [file, versionSeen(file, seen, reads)]),
    'a system property that they read': ({ inputs }, { properties }) => properties.map(name => property(name, inputs)),
    'an environment variable that they read': ({ inputs }, { variables }) => variables.map(name => inputs.env[name]),
    'a file that they read': ({ inputs }, { files }) => files.map(file => contentOf(file, inputs)),
    'their code': ({ inputs }, { loaded }) => processorCodeDigest(inputs.extensions, inputs.classPath, loaded),
};
/** These can differ only if `glanceAtSearchPaths` does, which is quicker to tell. */
const ON_SEARCH_PATHS = {
    'a resource that they read': ({ inputs }, { resources }) => resources.map(name => inputs.classPath.resourceDigest(name)),
    'a class that they could see': ({ inputs }, { classes }) => apisOf(classes, inputs),
    'a package that they could list': ({ inputs: { classPath } }, { packages }) => packages.flatMap(name => {
        const classes = classPath.classesIn(name).filter(inPackage => !/\$\d/.test(inPackage));
        return classes.length > 0 ? [classes.sort(), classPath.resourceDigest(packageInfoOf(name))] : [];
    }),
};
const SEARCH_PATHS = 'paths';
/** `earlier` is the stored run, if the processors did not run again. */
function digestsOfReads(seen, reads, earlier) {
    const glance = glanceAtSearchPaths(seen, reads);
    const known = earlier?.digests[SEARCH_PATHS] === glance ? earlier.digests : undefined;
    const all = Object.entries({ ...INPUTS, ...(known ? {} : ON_SEARCH_PATHS) });
    const digests = all.map(([name, digester]) => [name, (0,digest/* digestOfJson */.Qs)(digester(seen, reads))]);
    return { ...known, ...Object.fromEntries(digests), [SEARCH_PATHS]: glance };
}
/** It stays the same through a body edit in another module, and through a new resource that they did not read. */
function glanceAtSearchPaths({ inputs }, { classes, packages, resources }) {
    const survey = inputs.classPath.survey((0,collections/* sortedUnique */.Z$)([...packages, ...classes.map(names/* packageOf */.wg)]));
    const fresh = classes.filter(name => survey.freshClasses.has(name));
    const files = [...resources, ...packages.map(packageInfoOf)];
    return (0,digest/* digestOfJson */.Qs)([survey.layout, apisOf(fresh, inputs), survey.digestOfResources(files)]);
}
function apisOf(classes, { classPath }) {
    return classes.map(name => classPath.find(name)).map(api => api && wholeFacetsOf(api));
}
const wholeFacets = new WeakMap();
function wholeFacetsOf(api) {
    return (0,collections/* remember */.kY)(wholeFacets, api, () => [...(0,classfile_facets/* facetsOf */.C4)(api)]);
}
function packageInfoOf(packageName) {
    return (0,names/* qualified */.LX)(packageName, 'package-info.class');
}
/** Completes "because". Undefined if they would do just what they did last time. */
function whyProcessorsMustRun(seen, run) {
    if (!run)
        return 'what they read has not been watched';
    if (run.unbounded !== undefined)
        return run.unbounded;
    const changedAmong = (digesters) => Object.entries(digesters).find(([name, digester]) => (0,digest/* digestOfJson */.Qs)(digester(seen, run)) !== run.digests[name])?.[0];
    const changed = changedAmong(INPUTS) ??
        (glanceAtSearchPaths(seen, run) === run.digests[SEARCH_PATHS] ? undefined : changedAmong(ON_SEARCH_PATHS));
    return changed === 'the sources' ? changeOfSources(seen, run) : changed && `${changed} changed`;
}
function readsBodies(file, { usesInternals, bodies }) {
    return usesInternals || bodies.includes(file);
}
function versionSeen(file, { sources, project }, reads) {
    const [current, record] = [sources.get(file)?.digest, project.records.get(file)];
    if (readsBodies(file, reads))
        return current;
    const looksSame = record?.digest === current || (0,unseen_members/* seemsUnseen */.MP)(file, project, reads);
    return (looksSame ? record?.declarations : undefined) ?? project.declarationsOf(file);
}
function changeOfSources(seen, reads) {
    for (const file of seen.sources.keys()) {
        const record = seen.project.records.get(file);
        if (!record)
            return `${file} is new`;
        const before = readsBodies(file, reads) ? record.digest : record.declarations;
        if (before === versionSeen(file, seen, reads))
            continue;
        return readsBodies(file, reads)
            ? `they may read all of ${file}, which changed`
            : `a declaration in ${file} changed`;
    }
    return 'the set of sources changed';
}
/** Outside a build tool's JVM, a property comes from a flag, or from the machine. */
function property(name, { request, options, env }) {
    if (request.buildTool?.systemProperties)
        return request.buildTool.systemProperties[name];
    const flags = [...options.jvmFlags, env.JAVA_TOOL_OPTIONS, env._JAVA_OPTIONS].filter(flag => flag?.includes(name));
    const machine = [external_node_os_default().release(), external_node_os_default().arch(), env.USER, env.HOME, env.TZ, env.LANG, env.LC_ALL];
    return [flags, name === 'user.dir' ? request.cwd : /^(user|os)\.|encoding/.test(name) && machine];
}
/** As a clean build finds it, without what we wrote. */
function contentOf(name, { request, own, folders }) {
    const file = external_node_path_default().resolve(request.cwd, name);
    const stats = (0,base_files/* statIfPresent */.Nn)(file);
    if (stats?.isFile())
        return own.isOutput(file) ? undefined : (0,base_files/* digestOfFile */.Mk)(file);
    return stats && !Object.values(folders).some(folder => (0,base_files/* isInside */.FK)(folder, file)) ? 'folder' : undefined;
}

// EXTERNAL MODULE: ./src/staleness/changes.ts
var changes = __nccwpck_require__(379);
;// CONCATENATED MODULE: ./src/update/inputs/snapshot.ts





/** 60 bits. Each digest here is compared only with the earlier one of the same thing. */
const SHORT_DIGEST = 10;
const EMPTY_SNAPSHOT = { quickDigest: '', packages: [], classes: [] };
/** The modules of a build share their libraries' classes. */
const taken = { whole: new WeakMap(), plain: new WeakMap() };
function snapshotOf(api, includesWhole) {
    return (0,collections/* remember */.kY)(includesWhole ? taken.whole : taken.plain, api, () => digestsOf(api, includesWhole));
}
function digestsOf(api, includesWhole) {
    const facets = {};
    for (const [facet, text] of (0,classfile_facets/* facetsOf */.C4)(api, includesWhole))
        facets[facet] = (0,digest/* digest */.br)(text).slice(0, SHORT_DIGEST);
    return { digest: api.digest().slice(0, SHORT_DIGEST), facets };
}
function isSnapshotOf(api, snapshot) {
    return snapshot?.digest === api.digest().slice(0, SHORT_DIGEST);
}
function listingOf(names) {
    return names.length === 0 ? '' : (0,digest/* digest */.br)(names.toSorted().join());
}
function surveyOf({ packages }, classPath) {
    return classPath.survey(packages.map(([name]) => name));
}
function quickDigestOf(content, classPath) {
    const survey = surveyOf(content, classPath);
    return survey.layout + survey.digestOfClasses(new Set(content.classes.map(([name]) => name)));
}
/** The part of a snapshot that may no longer hold. After an edit in another module, the libraries' part does. */
function inDoubt(snapshot, classPath) {
    const { layout, freshClasses } = surveyOf(snapshot, classPath);
    if (!snapshot.quickDigest.startsWith(layout))
        return snapshot;
    const mayBeUnreadable = ({ facets }) => Object.keys(facets).length === 1;
    const classes = snapshot.classes.filter(([name, known]) => freshClasses.has(name) || mayBeUnreadable(known));
    return { packages: [], classes };
}
function isCurrent(snapshot, classPath) {
    return snapshot.quickDigest === quickDigestOf(snapshot, classPath);
}
function changesSince(snapshot, classPath, project) {
    const classes = new Map();
    const known = new Map(snapshot.classes);
    const doubted = inDoubt(snapshot, classPath);
    for (const [name, before] of doubted.classes) {
        const api = classPath.find(name);
        if (project.sourceOf(name) !== undefined)
            continue;
        // What an unreadable class leads to is not known, so any of that may have changed.
        if (api && !api.file)
            classes.set(name, { verb: 'changed', facets: new Map([[classfile_facets/* FACET */.K_.header, 'changed']]) });
        if (api && (!api.file || isSnapshotOf(api, before)))
            continue;
        const after = api ? snapshotOf(api, project.readsWholeClasses() || classfile_facets/* FACET */.K_.whole in before.facets).facets : {};
        const facets = (0,changes/* differingFacets */.d9)(new Map(Object.entries(before.facets)), new Map(Object.entries(after)), project.analysis);
        // javac warns when it loads a class whose annotations' classes are missing.
        if (project.analysis.warningsAreErrors && facets.has(classfile_facets/* FACET */.K_.annotationTypes))
            facets.set(classfile_facets/* FACET */.K_.header, 'changed');
        if (facets.size > 0)
            classes.set(name, { verb: api ? 'changed' : 'removed', facets });
    }
    const packages = new Set();
    for (const [packageName, listing] of doubted.packages) {
        const names = classPath.classesIn(packageName);
        if (listing === listingOf(names))
            continue;
        if (listing === '' || names.length === 0)
            packages.add(packageName);
        // Every class that a lookup reached is in the snapshot. So any other that one reaches now is new.
        for (const name of names) {
            if (!known.has(name) && project.sourceOf(name) === undefined)
                classes.set(name, { verb: 'added', facets: new Map() });
        }
    }
    return { ...changes/* NO_CHANGES */.eo, classes, packages, isClassPath: true };
}
/**
 * What still holds of the earlier snapshot, and the answers to this run's lookups. Only readers and checkers need
 * the facet for the whole class. Where it is missing for one, any change of the class's bytes counts as a change of it.
 */
function takeSnapshot(earlier, isEarlierCurrent, lookups, classPath, includesWhole) {
    const doubted = isEarlierCurrent ? EMPTY_SNAPSHOT : inDoubt(earlier, classPath);
    const classes = new Map(earlier.classes);
    for (const name of new Set([...doubted.classes.map(([name]) => name), ...lookups])) {
        const api = classPath.find(name);
        if (!api)
            classes.delete(name);
        else if (!isSnapshotOf(api, classes.get(name)))
            classes.set(name, snapshotOf(api, includesWhole));
    }
    const packages = new Map(earlier.packages);
    for (const name of new Set([...doubted.packages.map(([name]) => name), ...[...lookups].map(names/* packageOf */.wg)]))
        packages.set(name, listingOf(classPath.classesIn(name)));
    const content = { packages: [...packages], classes: [...classes] };
    return { ...content, quickDigest: quickDigestOf(content, classPath) };
}

;// CONCATENATED MODULE: ./src/update/inputs/work-ahead.ts
// Work that would follow a full compile, done while javac is busy on another core. It only fills caches.




const IMPORTED_CLASS = /^import (?:static )?((?:[a-z]\w*\.)+[A-Z]\w*)/gm;
async function workAheadUntil(compiled, inputs, sources, project) {
    let isWaiting = external_node_os_default().availableParallelism() > 1;
    const stop = () => (isWaiting = false);
    compiled.then(stop, stop);
    const steps = stepsAhead(inputs, sources, project);
    try {
        do
            await (0,promises_.setImmediate)();
        while (isWaiting && !steps.next().done);
    }
    catch {
        // Whatever is wrong shows when the work is done for real.
    }
}
function* stepsAhead({ classPath }, sources, project) {
    const { hasGenerators, hasChecker } = project.analysis;
    if (hasGenerators)
        for (const { file } of sources)
            yield project.declarationsOf(file);
    // javac may be writing to the folders.
    const jars = classPath.without(() => true);
    yield jars.survey([]);
    const names = new Set();
    for (const { file } of sources) {
        for (const [, name = ''] of project.textOf(file).matchAll(IMPORTED_CLASS))
            names.add(name.replaceAll('.', '/'));
        yield;
    }
    for (const name of names) {
        const api = jars.find(name);
        if (!api)
            continue;
        for (const type of api.headerTypes)
            names.add(type);
        yield [snapshotOf(api, hasChecker), hasGenerators && wholeFacetsOf(api)];
    }
}

;// CONCATENATED MODULE: ./src/update/inputs/inputs.ts


















function inspect(request) {
    const started = performance.now();
    const { cwd } = request;
    const folders = outputFoldersOf(request);
    const jdk = (0,javac_jdk/* findJdk */.T7)(request.env, cwd, request.javaHome);
    const { sources, notices } = scanSources(request);
    const own = new OwnFiles(folders, sources);
    // Spelled out, because a javac inside the driver's JVM would default to the driver's class path.
    const options = request.options.with('-cp', (0,search_path/* classPathOf */.de)(request.options).join((external_node_path_default()).delimiter));
    const paths = options.list.flatMap(({ role, value }) => role === 'path' || role === 'destination' ? (value ?? []) : []);
    const files = sources.map(({ file }) => file);
    const env = withUsableLocale(request.env, [cwd, request.stateDir, request.driverJar, ...paths, ...files]);
    const context = {
        cwd,
        release: options.release(jdk),
        isUnderBuildTool: !!request.buildTool,
        isOwn: own.has,
        showsPackageInfos: options.has(/^-Xplugin:/),
        opened: new Map(),
    };
    const classPath = new ClassPath(options, context);
    return {
        request,
        jdk,
        env,
        options,
        setup: setupOf(jdk, options, env, request.buildTool?.traits),
        folders,
        readsOutputFolder: (0,search_path/* splitPath */.Uf)(request.options.value('-cp')).some(entry => (0,base_files/* realPath */.Ye)(external_node_path_default().resolve(cwd, entry)) === folders.classes),
        sources,
        own,
        classPath,
        isModular: options.sourceLevel(jdk) > 8 &&
            (classPath.foreignDescriptors().length > 0 || sources.some(({ file }) => (0,project/* isNamed */.ev)(file, 'module-info'))),
        extensions: (0,extensions/* findExtensions */.Q)(options, jdk, classPath.processorPath),
        notices,
        scanMs: performance.now() - started,
    };
}
/**
 * The same inputs, once it is known which files on the search paths are the project's own. A build tool removes its
 * old outputs itself, so what is in its folders is an input, even in the place and with the bytes of an output.
 */
function withOwnFiles(inputs, outputs, sources) {
    const own = inputs.own.plus(inputs.request.buildTool ? [] : outputs, sources);
    return { ...inputs, own, classPath: inputs.classPath.without(own.has) };
}
function outputFoldersOf({ options, cwd }) {
    const [classes, generated, headers] = ['-d', '-s', '-h'].map(option => {
        const folder = options.value(option);
        if (folder === undefined)
            return undefined;
        if ((0,base_files/* statIfPresent */.Nn)(external_node_path_default().resolve(cwd, folder))?.isDirectory() === false) {
            throw new errors/* UserError */.yo(`The output folder ${folder} is a file. Name a folder, or a path that does not exist yet.`);
        }
        return (0,base_files/* realPath */.Ye)(external_node_path_default().resolve(cwd, folder));
    });
    if (classes === undefined)
        throw new errors/* UserError */.yo('No output folder is named. Add -d DIR.');
    return { classes, ...(generated && { generated }), ...(headers && { headers }) };
}


/***/ }),

/***/ 4325:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  C: () => (/* binding */ makePlan),
  E: () => (/* reexport */ outputsInScope)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/java-text/declarations.ts + 1 modules
var declarations = __nccwpck_require__(9400);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/state/model.ts
var model = __nccwpck_require__(1756);
// EXTERNAL MODULE: ./src/state/outputs.ts
var state_outputs = __nccwpck_require__(1035);
;// CONCATENATED MODULE: ./src/processors/merged-resources.ts



/**
 * Maven copies resources into the output folder before it compiles, and a processor such as AutoService
 * adds to one that it finds there. Such a file is an input, so it is taken out of the state as an output.
 */
function withoutMergedResources(state, folders, isUnderBuildTool) {
    const { processorRun: run, sources } = state;
    const record = sources.get(model/* PROCESSOR_FILES */.JZ);
    if (!run || !record)
        return state;
    const isMerged = (output) => (output.root === 'classes' && run.merged.includes(output.path)) ||
        (isUnderBuildTool && (0,files/* statIfPresent */.Nn)((0,state_outputs/* fileOf */.W7)(output, folders) ?? '') !== undefined);
    const merged = record.outputs.filter(isMerged);
    if (!merged[0])
        return state;
    const outputs = record.outputs.filter(output => !merged.includes(output));
    return {
        ...state,
        sources: new Map([...sources, [model/* PROCESSOR_FILES */.JZ, { ...record, outputs }]]),
        processorRun: { ...run, unbounded: `one of them rewrites ${merged[0].path}` },
    };
}

// EXTERNAL MODULE: ./src/staleness/changes.ts
var staleness_changes = __nccwpck_require__(379);
// EXTERNAL MODULE: ./src/staleness/checker-view.ts
var checker_view = __nccwpck_require__(215);
// EXTERNAL MODULE: ./src/staleness/project.ts
var staleness_project = __nccwpck_require__(7759);
// EXTERNAL MODULE: ./src/staleness/stale.ts + 3 modules
var staleness_stale = __nccwpck_require__(2742);
// EXTERNAL MODULE: ./src/update/inputs/inputs.ts + 13 modules
var inputs_inputs = __nccwpck_require__(2786);
;// CONCATENATED MODULE: ./src/update/plan/analysis-options.ts
const FIRST_JDK_WITH_COMPACT_SOURCES = 21;
const FIRST_LEVEL_WITH_MODULE_IMPORTS = 23;
const LINTS_OF_EXPORTED_CLASSES = ['exports', 'missing-explicit-ctor', 'this-escape'];
function analysisOptionsOf(options, jdk, extensions) {
    const hasDoclint = options.has(/^-Xdoclint(?!:none$|\/)/);
    return {
        auxiliaryLint: options.mayLint('auxiliaryclass'),
        overloadsLint: options.mayLint('overloads'),
        serialLint: options.mayLint('serial'),
        warningsAreErrors: options.has(/^-Werror/),
        hasGenerators: extensions.hasGenerators,
        hasLombok: extensions.hasLombok,
        hasChecker: extensions.hasChecker,
        hasObservablePackages: options.sourceLevel(jdk) <= 8,
        hasDoclint,
        hasCompactSources: jdk.feature >= FIRST_JDK_WITH_COMPACT_SOURCES,
        dependsOnOwnExports: LINTS_OF_EXPORTED_CLASSES.some(lint => options.mayLint(lint)) ||
            hasDoclint ||
            extensions.hasChecker ||
            options.sourceLevel(jdk) >= FIRST_LEVEL_WITH_MODULE_IMPORTS,
    };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/base/names.ts
var names = __nccwpck_require__(2017);
// EXTERNAL MODULE: ./src/java-text/names.ts
var java_text_names = __nccwpck_require__(2448);
// EXTERNAL MODULE: ./src/staleness/package-scope.ts
var package_scope = __nccwpck_require__(8983);
;// CONCATENATED MODULE: ./src/update/plan/scope.ts












function selectSources(inputs, state, journal) {
    const records = state?.sources ?? new Map();
    const { kept, disowned } = unlistedSources(inputs, state);
    const isOurs = generatedTest(inputs, records, journal);
    const all = [...inputs.sources.filter(source => !isOurs(source)), ...kept];
    const sources = new Map(all.sort((0,collections/* byText */.z4)(source => source.file)).map(source => [source.file, source]));
    const { selection } = inputs.request;
    const notices = sources.size === 0 ? [noSources(selection, records)] : [];
    if (selection.kind === 'files' || selection.packages.length === 0)
        return { sources, active: sources, disowned, covers: () => true, notices };
    const scanned = new Map();
    const namesOf = (file) => (0,collections/* remember */.kY)(scanned, file, () => (0,java_text_names/* scanNames */.C)((0,inputs_inputs/* textOf */.b6)(sources.get(file))));
    const declared = new Map(all.map(source => [source.file, declaredBy(source, records.get(source.file), namesOf)]));
    const roots = selection.roots.map(root => (0,files/* relativePath */.iZ)(inputs.request.cwd, root));
    // By its folder too, so that a source whose package line is broken is not passed over.
    const packagesOf = (file, { packageName }) => [
        packageName,
        ...roots.flatMap(root => root === '' || file.startsWith(`${root}/`) ? [external_node_path_default().posix.relative(root, (0,names/* packageOf */.wg)(file))] : []),
    ];
    const covers = (file, found) => packagesOf(file, found).some(name => selection.packages.some(pattern => (0,package_scope/* matches */.cK)(pattern, name)));
    const known = new Set([...declared, ...records].flatMap(([file, found]) => packagesOf(file, found)));
    (0,package_scope/* requireKnownPackages */.m5)(selection.packages, [...known]);
    const named = [...declared].flatMap(([file, found]) => (covers(file, found) ? [file] : []));
    const mayGenerate = inputs.extensions.hasGenerators;
    const used = (0,package_scope/* sourcesUsedBy */.J)(named, declared, namesOf, mayGenerate);
    return { sources, active: new Map([...sources].filter(([file]) => used.has(file))), disowned, covers, notices };
}
/** What a run for this scope puts in the output folders. */
function outputsInScope(records, { active }) {
    return [...records].flatMap(([key, { outputs, isGone }]) => active.has(key) || ((0,model/* isGenerated */.UK)(key) && !isGone) ? outputs : []);
}
function declaredBy(source, record, namesOf) {
    const compiled = (0,staleness_project/* classOutputsOf */.KL)(record).map(([name]) => name);
    if (record?.digest === source.digest && compiled.length > 0 && record.lookups.length > 0) {
        return { packageName: record.packageName, classes: compiled };
    }
    const { packageName, topLevelNames } = namesOf(source.file);
    const byFileName = source.file.endsWith('-info.java') ? [] : [external_node_path_default().basename(source.file, '.java')];
    const classes = [...topLevelNames, ...byFileName].map(name => (0,names/* qualified */.LX)(packageName, name));
    return { packageName, classes: [...new Set(classes)] };
}
/** Generated sources can lie below a source root, or be handed back to us by Ant. */
function generatedTest(inputs, records, journal) {
    const { folders, extensions, request } = inputs;
    const isJava = (place) => place.path.endsWith('.java');
    const outputs = [...records.values()].flatMap(record => record.outputs.filter(isJava));
    const stored = new Map(outputs.map(output => [(0,state_outputs/* fileOf */.W7)(output, folders), output.bytes]));
    const left = new Set(journal.filter(isJava).map(place => (0,state_outputs/* fileOf */.W7)(place, folders)));
    const destination = folders.generated ?? folders.classes;
    const roots = request.selection.kind === 'roots' ? request.selection.roots : [];
    const isSetApart = extensions.processors.length > 0 &&
        roots.length > 0 &&
        roots.every(root => !(0,files/* isInside */.FK)(destination, (0,files/* realPath */.Ye)(external_node_path_default().resolve(request.cwd, root))));
    return ({ realPath: file }) => (isSetApart && (0,files/* isInside */.FK)(destination, file)) ||
        left.has(file) ||
        (stored.has(file) && (0,files/* readIfPresent */.Zu)(file)?.equals(stored.get(file)) === true);
}
/**
 * Ant and per-file make rules name only the sources that they think stale, and expect the other classes
 * to stay on the class path. With the same options, those sources remain part of the project while they and
 * their classes exist. Otherwise their classes are left as another compile's.
 */
function unlistedSources(inputs, state) {
    const { request, readsOutputFolder, sources, folders, setup } = inputs;
    if (!state || request.selection.kind !== 'files')
        return { kept: [], disowned: [] };
    const listed = new Set(sources.map(source => source.file));
    const unlisted = [...state.sources.keys()].filter(file => !listed.has(file) && !(0,model/* isGenerated */.UK)(file));
    const isPresent = (file) => external_node_fs_default().existsSync(external_node_path_default().resolve(request.cwd, file)) &&
        (state.sources.get(file)?.outputs ?? []).some(output => external_node_fs_default().existsSync((0,state_outputs/* fileOf */.W7)(output, folders) ?? ''));
    const present = readsOutputFolder ? unlisted.filter(isPresent) : [];
    return (0,inputs_inputs/* setupChange */.oC)(state.toolchain, setup)
        ? { kept: [], disowned: present }
        : { kept: (0,inputs_inputs/* locateFiles */.ws)(present, request.cwd).map(inputs_inputs/* readSource */.o$), disowned: [] };
}
function noSources(selection, records) {
    const where = selection.kind === 'roots' ? ` under ${selection.roots.join(', ')}` : '';
    const problem = `There is no .java file${where}. Check the source roots, and that the sources are checked out.`;
    if (records.size === 0)
        throw new errors/* UserError */.yo(problem);
    return problem;
}

;// CONCATENATED MODULE: ./src/update/plan/plan.ts












function makePlan(found, stored, journal) {
    const { options, jdk, extensions, folders, request, readsOutputFolder } = found;
    const mayMerge = stored?.state && readsOutputFolder && extensions.hasGenerators;
    const state = mayMerge
        ? withoutMergedResources(stored.state, folders, request.buildTool !== undefined)
        : stored?.state;
    // A build tool's list of sources is final.
    const scope = request.buildTool ? selectSources(found, undefined, []) : selectSources(found, state, journal);
    const previous = state && withoutRecords(state, scope.disowned);
    const inputs = (0,inputs_inputs/* withOwnFiles */.sQ)(found, [...journal, ...(0,model/* outputsOf */.Yz)(previous?.sources)], [...scope.sources.values()]);
    const project = new staleness_project/* Project */.MM(state?.sources ?? new Map(), readersOf(inputs, scope), analysisOptionsOf(options, jdk, extensions));
    const plan = {
        inputs,
        scope,
        previous,
        project,
        full: undefined,
        stale: staleByContent(scope, project),
        deleted: deletedSources(scope, project),
        isClassPathCurrent: false,
        toProcess: undefined,
    };
    if (!stored)
        return { ...plan, stale: new Map(), full: { kind: 'first-build' } };
    if (!stored.state)
        return { ...plan, stale: new Map(), full: { kind: 'unusable-state', fault: stored.fault } };
    if (stored.isOutdated)
        return { ...plan, full: { kind: 'unusable-state', fault: 'lacks facts that this release needs' } };
    return withChangesOutside(plan, state ?? stored.state);
}
function readersOf({ classPath }, { sources }) {
    const text = (file) => (sources.has(file) ? (0,inputs_inputs/* textOf */.b6)(sources.get(file)) : '');
    const digests = new Map();
    return {
        findOnClassPath: name => classPath.find(name),
        textOf: text,
        digestsOf: file => (0,collections/* remember */.kY)(digests, file, () => (0,declarations/* declarationDigests */.OS)(text(file))),
    };
}
function withoutRecords(state, files) {
    if (files.length === 0)
        return state;
    const sources = new Map(state.sources);
    for (const file of files)
        sources.delete(file);
    return { ...state, sources };
}
/** Adds what follows from the JDK, the options and the class path. */
function withChangesOutside(plan, state) {
    const { inputs, scope, project, deleted } = plan;
    const stale = new Map(plan.stale);
    const changedFiles = [...[...stale.keys()].filter(file => scope.active.has(file)), ...deleted.keys()];
    const full = fullCause(plan, state, changedFiles);
    if (full)
        return { ...plan, full };
    const seen = { inputs, sources: scope.active, project };
    const toProcess = inputs.extensions.hasGenerators ? (0,inputs_inputs/* whyProcessorsMustRun */.yx)(seen, state.processorRun) : undefined;
    if (state.obstacle)
        return toProcess ? { ...plan, full: state.obstacle } : { ...plan, isClassPathCurrent: true };
    const isClassPathCurrent = (0,inputs_inputs/* isCurrent */.Oz)(state.snapshot, inputs.classPath);
    const { libraries } = state.surroundings;
    const hasOtherLibraries = !isClassPathCurrent && libraries !== undefined && libraries !== inputs.classPath.packagesDigest();
    if (hasOtherLibraries && project.analysis.warningsAreErrors) {
        return { ...plan, full: { kind: 'surroundings', what: 'with -Werror, the set of libraries' } };
    }
    const changes = {
        ...(isClassPathCurrent ? staleness_changes/* NO_CHANGES */.eo : (0,inputs_inputs/* changesSince */.sR)(state.snapshot, inputs.classPath, project)),
        declarations: changedDeclarations(changedFiles, plan),
    };
    const unchanged = [...scope.sources.keys(), ...project.generated()].filter(file => !stale.has(file));
    for (const [file, reason] of (0,staleness_stale/* findStale */.T)(project, withEditsForCheckers(changes, changedFiles, plan), unchanged))
        stale.set(file, reason);
    return { ...plan, stale, isClassPathCurrent, toProcess };
}
function staleByContent({ sources }, { records }) {
    const stale = new Map();
    for (const [file, source] of sources) {
        const record = records.get(file);
        if (!record || record.isGone)
            stale.set(file, { kind: 'added' });
        else if (record.digest !== source.digest)
            stale.set(file, { kind: 'edited' });
        else if (record.pending !== undefined)
            stale.set(file, { kind: 'deferred', cause: record.pending });
    }
    return stale;
}
function deletedSources({ sources, covers }, { records }) {
    const deleted = new Map();
    for (const [file, record] of records) {
        if (sources.has(file) || (0,model/* isGenerated */.UK)(file))
            continue;
        if (covers(file, record))
            deleted.set(file, undefined);
        else if (!record.isGone)
            deleted.set(file, { ...record, isGone: true });
    }
    return deleted;
}
function fullCause(plan, state, changedFiles) {
    const { inputs, stale, deleted } = plan;
    const ofSetup = (0,inputs_inputs/* setupChange */.oC)(state.toolchain, inputs.setup);
    if (ofSetup)
        return ofSetup;
    const { obstacle } = state;
    const globals = (0,inputs_inputs/* globalInputsOf */.Wt)(inputs, obstacle !== undefined);
    const ofGlobals = (0,inputs_inputs/* globalInputsChange */.xL)(state.surroundings, globals, inputs.extensions);
    if (ofGlobals)
        return ofGlobals;
    if (obstacle) {
        const hasChanged = changedFiles.length > 0 || globals.paths !== state.surroundings.paths;
        return hasChanged ? obstacle : undefined;
    }
    const cameOrWent = (file) => deleted.has(file) || stale.get(file)?.kind === 'added';
    return changedFiles.some(file => (0,staleness_project/* isNamed */.ev)(file, 'module-info') && cameOrWent(file)) ? { kind: 'module' } : undefined;
}
function changedDeclarations(changedFiles, { scope, project }) {
    const hasChanged = (file) => !scope.sources.has(file) || project.records.get(file)?.declarations !== project.declarationsOf(file);
    return new Set(changedFiles.length > 0 && project.hasReaders() ? changedFiles.filter(hasChanged) : []);
}
/** Each round costs a checker's start, so the users of an edited declaration are found before the first. */
function withEditsForCheckers(changes, changedFiles, { project }) {
    if (!project.analysis.hasChecker)
        return changes;
    const edited = changedFiles.flatMap(file => {
        const record = project.records.get(file);
        return record ? [[file, record, { ...record, members: (0,declarations/* memberDigests */.C2)(project.textOf(file)) }]] : [];
    });
    return (0,checker_view/* withSourceChanges */.RU)(changes, edited);
}


/***/ }),

/***/ 5223:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  uQ: () => (/* reexport */ BLANK_REPORT),
  zD: () => (/* reexport */ Clock),
  q0: () => (/* reexport */ describe),
  g7: () => (/* reexport */ describeDifferences),
  vF: () => (/* reexport */ describeProcessors),
  kr: () => (/* reexport */ fullCompileTime),
  Pl: () => (/* reexport */ headline),
  HN: () => (/* binding */ reportDryRun),
  xV: () => (/* binding */ reportFailure),
  gY: () => (/* binding */ reportSuccess),
  cJ: () => (/* reexport */ totalTime),
  vA: () => (/* reexport */ totalsOf),
  MH: () => (/* reexport */ worded)
});

// UNUSED EXPORTS: editsFirst

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/javac/wordings.ts
var wordings = __nccwpck_require__(1396);
// EXTERNAL MODULE: ./src/state/messages.ts
var messages = __nccwpck_require__(8565);
// EXTERNAL MODULE: ./src/state/model.ts
var model = __nccwpck_require__(1756);
;// CONCATENATED MODULE: ./src/update/report/format.ts
const BLANK_REPORT = {
    status: 'ok',
    dryRun: false,
    sources: 0,
    compiled: [],
    read: 0,
    processors: [],
    processorsCause: null,
    removed: [],
    rounds: 0,
    fullCompile: null,
    changedPackages: [],
    differences: null,
    notices: [],
    times: {},
    lastFullCompileTimes: {},
};
/** Each processor once, with all its time. */
function totalsOf(times) {
    const totals = new Map();
    for (const { name, milliseconds } of times)
        totals.set(name, (totals.get(name) ?? 0) + milliseconds);
    return [...totals].map(([name, milliseconds]) => ({ name, milliseconds }));
}

;// CONCATENATED MODULE: ./src/update/report/hints.ts
/** The cure, for errors whose message does not name it. */
function hintsFor(diagnostics) {
    const shows = (pattern) => diagnostics.some(({ text }) => pattern.test(text.split('\n')[0] ?? ''));
    const hints = [
        [
            shows(/unmappable character/),
            "A source is not in the encoding that javac expects. Pass the sources' own, as in -encoding UTF-8 or -encoding windows-1252.",
        ],
        [
            shows(/illegal character: '(\\ufeff|\\u00bb)'/),
            'A source starts with a byte-order mark, which javac does not accept. Save it as UTF-8 without one.',
        ],
    ];
    return hints.flatMap(([applies, hint]) => (applies ? [hint] : []));
}

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __nccwpck_require__(766);
// EXTERNAL MODULE: ./src/processors/known.ts
var known = __nccwpck_require__(2974);
// EXTERNAL MODULE: ./src/staleness/reasons.ts
var reasons = __nccwpck_require__(8287);
;// CONCATENATED MODULE: ./src/update/report/wording.ts



function worded(reason) {
    return { ...reason, text: (0,reasons/* explain */.W)(reason) };
}
function totalTime(times) {
    return Object.values(times).reduce((sum, time) => sum + time, 0);
}
function fullCompileTime({ fullCompile, times, lastFullCompileTimes }) {
    return totalTime(fullCompile ? times : lastFullCompileTimes);
}
function headline({ status, dryRun, sources, compiled, rounds, times }) {
    const share = `${compiled.length} of ${(0,base_text/* count */.U9)(sources, 'source')}`;
    if (dryRun)
        return `${share} known to be stale`;
    const time = (0,base_text/* seconds */.YA)(totalTime(times));
    if (status === 'failed')
        return `Compilation failed after ${share} (${time})`;
    if (compiled.length === 0)
        return `Up to date: compiled ${share} (${time})`;
    return `Compiled ${share}${rounds > 1 ? ` in ${rounds} rounds` : ''} (${time})`;
}
/** So that a shortened list still shows where the changes began. */
function editsFirst(compiled) {
    const rank = ({ reason }) => reason.kind === 'edited' || reason.kind === 'added' ? 0 : 1;
    return compiled.toSorted((a, b) => rank(a) - rank(b));
}
const MOST_FILES_SHOWN = 10;
const MOST_PROCESSORS_SHOWN = 4;
/** For a log. Unless every file is asked for, long lists are shortened. */
function describe(report, everyFile) {
    const { compiled, fullCompile, removed, differences, dryRun } = report;
    const most = everyFile ? Infinity : MOST_FILES_SHOWN;
    const listed = editsFirst(compiled).filter(({ reason }) => everyFile || reason.text !== fullCompile?.text);
    const lines = [
        ...(fullCompile ? [`Full compile: ${fullCompile.text}`] : []),
        ...listed.slice(0, most).map(({ file, reason }) => `  ${file}: ${reason.text}`),
        ...(listed.length > most ? [`  and ${listed.length - most} more`] : []),
        ...(removed.length > 0 ? [`${dryRun ? 'To remove' : 'Removed'}: ${(0,base_text/* listSome */.XT)(removed, most)}`] : []),
        ...describeProcessors(report),
        headline(report),
        ...(differences?.length === 0 ? ['Verified: a clean javac gives the same result'] : []),
    ];
    return lines.map(base_text/* printable */.g$);
}
/** At most one line. */
function describeProcessors({ processors, processorsCause, read, dryRun }) {
    const totals = new Map();
    for (const { name, milliseconds } of processors) {
        // The classes behind which Lombok hides mean nothing to its users.
        const shown = (0,known/* isLombok */.J2)(name) ? 'Lombok' : name;
        totals.set(shown, (totals.get(shown) ?? 0) + milliseconds);
    }
    const slowestFirst = [...totals].sort(([, a], [, b]) => b - a);
    const times = slowestFirst.map(([name, milliseconds]) => `${name.replace(/.*\./, '')} (${(0,base_text/* seconds */.YA)(milliseconds)})`);
    const ran = times.length > 0
        ? `Processors ran: ${(0,base_text/* listSome */.XT)(times, MOST_PROCESSORS_SHOWN)}`
        : 'Processors were offered every source';
    const cause = processorsCause === null ? '' : `, because ${processorsCause}`;
    const parts = [
        ...(dryRun && cause !== '' ? [`Processors must run${cause}`] : []),
        ...(!dryRun && (times.length > 0 || cause !== '') ? [ran + cause] : []),
        ...(read > 0 ? [`${(0,base_text/* count */.U9)(read, 'more source')} only read`] : []),
    ];
    return parts.length > 0 ? [parts.join('; ')] : [];
}
function describeDifferences(differences) {
    return (`A clean javac gives another result, which was kept: ${(0,base_text/* listSome */.XT)(differences, 20)}. ` +
        "Unless javac's own bytes depend on file order here (see docs/correctness.md), please report this.");
}

;// CONCATENATED MODULE: ./src/update/report/clock.ts
/** Measures the phases of a run, one after the other. */
class Clock {
    times;
    last = performance.now();
    constructor(scanMs) {
        this.times = { scan: Math.round(scanMs) };
    }
    lap(phase) {
        const now = performance.now();
        this.times[phase] = (this.times[phase] ?? 0) + Math.round(now - this.last);
        this.last = now;
    }
}

;// CONCATENATED MODULE: ./src/update/report/report.ts











function reportSuccess(plan, ended, state, written, clock) {
    const { inputs, scope, previous } = plan;
    const fresh = ended.results.flatMap(result => result.diagnostics);
    const diagnostics = ended.full
        ? fresh
        : [
            ...(0,messages/* replayWarnings */.bg)(state.warnings, state.sources, scope.active, inputs.request.cwd),
            ...fresh.filter(({ severity }) => severity === 'other'),
        ];
    const notices = [...ended.results.flatMap(result => result.notices ?? []), ...written.notices];
    const printed = ended.results.map(result => result.printed).join('');
    const outcome = outcomeOf(plan, { ...reportOf(plan, ended, clock), ...written }, notices);
    const notes = (0,wordings/* notesOnUnshown */.fb)(diagnostics, outcome.mostWarnings, state.wordings ?? {});
    return { ...outcome, diagnostics: [...diagnostics, ...notes], printed, hasNewState: state !== previous };
}
function reportFailure(plan, ended, failure, clock) {
    const said = new Set([...failure.records.keys(), ...failure.faulty]);
    const untouched = new Map([...ended.project.records].filter(([file]) => !said.has(file)));
    const isReplayed = failure.reached === 'analyse' && !ended.full;
    const earlier = isReplayed ? (0,messages/* replayWarnings */.bg)([], untouched, plan.scope.active, plan.inputs.request.cwd) : [];
    const report = { ...reportOf(plan, ended, clock), status: 'failed' };
    const outcome = outcomeOf(plan, report, hintsFor(failure.diagnostics), failure.exitCode);
    return { ...outcome, diagnostics: [...earlier, ...failure.diagnostics], printed: failure.printed };
}
function reportDryRun(plan, clock) {
    const { scope, project, stale, full, deleted } = plan;
    const compiled = new Map();
    for (const file of scope.active.keys()) {
        const reason = stale.get(file) ?? full;
        if (reason)
            compiled.set(file, reason);
    }
    const outputs = [...deleted].flatMap(([file, remains]) => remains ? [] : (project.records.get(file)?.outputs ?? []));
    clock.lap('analyse');
    const report = reportOf(plan, { compiled, rounds: 0, full, differences: null, results: [] }, clock);
    return outcomeOf(plan, { ...report, dryRun: true, removed: (0,collections/* sortedUnique */.Z$)(outputs.map(({ path }) => path)) }, []);
}
function reportOf({ scope, previous, toProcess }, ended, clock) {
    const { compiled, rounds, full, differences, failure } = ended;
    const results = [...ended.results, ...(failure ? [failure] : [])];
    const read = new Set(results.flatMap(({ unchanged }) => [...unchanged.keys()]));
    return {
        ...BLANK_REPORT,
        sources: scope.active.size,
        read: [...read].filter(file => !(0,model/* isGenerated */.UK)(file) && !compiled.has(file)).length,
        processors: totalsOf(results.flatMap(({ processors }) => processors)),
        processorsCause: (!full && (toProcess ?? ended.lateCause)) || null,
        compiled: [...compiled]
            .filter(([file]) => !(0,model/* isGenerated */.UK)(file))
            .map(([file, reason]) => ({ file, reason: worded(reason) }))
            .sort((0,collections/* byText */.z4)(({ file }) => file)),
        rounds,
        fullCompile: full ? worded(full) : null,
        differences,
        times: clock.times,
        lastFullCompileTimes: previous?.fullCompileTimes ?? {},
    };
}
function outcomeOf(plan, report, more, exitCode = errors/* EXIT */.dc.ok) {
    const status = report.differences?.length ? 'different' : report.status;
    const cap = Number(plan.inputs.options.value('-Xmaxwarns') ?? 100);
    return {
        exitCode: status === 'different' ? errors/* EXIT */.dc.system : Math.min(exitCode, errors/* EXIT */.dc.system),
        report: { ...report, status, notices: [...plan.inputs.notices, ...plan.scope.notices, ...more] },
        diagnostics: [],
        mostWarnings: cap > 0 ? cap : Infinity,
        printed: '',
        hasNewState: false,
    };
}


/***/ }),

/***/ 6140:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ HandBack)
/* harmony export */ });
/** Only the build tool's own compiler will do. The message completes "because". */
class HandBack extends Error {
}


/***/ }),

/***/ 4430:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  y: () => (/* binding */ update)
});

// EXTERNAL MODULE: ./src/state/format.ts + 1 modules
var format = __nccwpck_require__(6372);
// EXTERNAL MODULE: ./src/state/store.ts + 1 modules
var state_store = __nccwpck_require__(8318);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/base/names.ts
var base_names = __nccwpck_require__(2017);
// EXTERNAL MODULE: ./src/staleness/project.ts
var staleness_project = __nccwpck_require__(7759);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
;// CONCATENATED MODULE: ./src/state/draft.ts



/**
 * A scratch folder that is laid out as the output folder. Moving its subfolders there is quicker than writing
 * their files again. It is only a head start, so no trouble is thrown.
 */
class Draft {
    dir;
    outputs;
    constructor(dir, outputs) {
        this.dir = dir;
        this.outputs = outputs;
    }
    static write(outputs, scratch) {
        try {
            const dir = scratch();
            const classes = outputs.filter(output => output.root === 'classes');
            for (const folder of new Set(classes.map(output => (0,base_names/* packageOf */.wg)(output.path))))
                external_node_fs_default().mkdirSync(external_node_path_default().join(dir, folder), { recursive: true });
            for (const output of classes)
                external_node_fs_default().writeFileSync(`${dir}/${output.path}`, output.bytes);
            return new Draft(dir, classes);
        }
        catch {
            return undefined;
        }
    }
    /** Replaces nothing and follows no link. Returns the outputs that are now in the folder. */
    moveInto(folder) {
        const moved = new Set();
        const moveContents = (parent) => {
            for (const entry of external_node_fs_default().readdirSync(external_node_path_default().join(this.dir, parent), { withFileTypes: true })) {
                const name = (0,base_names/* qualified */.LX)(parent, entry.name);
                const existing = external_node_fs_default().lstatSync(external_node_path_default().join(folder, name), { throwIfNoEntry: false });
                if (!existing) {
                    external_node_fs_default().renameSync(external_node_path_default().join(this.dir, name), external_node_path_default().join(folder, name));
                    moved.add(name);
                }
                else if (existing.isDirectory() && entry.isDirectory())
                    moveContents(name);
            }
        };
        try {
            external_node_fs_default().mkdirSync(folder, { recursive: true });
            moveContents('');
        }
        catch {
            // It may be on another file system.
        }
        const isMoved = (name) => name !== '' && (moved.has(name) || isMoved((0,base_names/* packageOf */.wg)(name)));
        return new Set(this.outputs.filter(output => output.root === 'classes' && isMoved(output.path)));
    }
}

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __nccwpck_require__(8522);
// EXTERNAL MODULE: ./src/zip/format.ts
var zip_format = __nccwpck_require__(4632);
;// CONCATENATED MODULE: ./src/zip/writer.ts


const HEADER_BYTES = 30;
const RECORD_BYTES = 46;
const UTF8_NAMES = 0x800;
const MOST_WITHOUT_ZIP64 = 0xffff;
/** The same entries in the same order give the same bytes. */
function writeZip(entries, style) {
    return Buffer.concat(zipParts(entries, style));
}
/** With one buffer for all headers and one for the directory, since this lies between an edit and javac's start. */
function zipParts(entries, { compress, year }) {
    const nameBytes = Buffer.byteLength(entries.map(({ path }) => path).join(''));
    const headers = Buffer.alloc(entries.length * HEADER_BYTES + nameBytes);
    const directory = Buffer.alloc(entries.length * RECORD_BYTES + nameBytes);
    const headerView = new DataView(headers.buffer, headers.byteOffset);
    const recordView = new DataView(directory.buffer, directory.byteOffset);
    const date = ((year - 1980) << 9) | (2 << 5) | 1;
    const parts = [];
    let header = 0;
    let record = 0;
    let offset = 0;
    for (const { path, bytes } of entries) {
        const packed = compress ? (0,external_node_zlib_.deflateRawSync)(bytes) : bytes;
        const checksum = (0,external_node_zlib_.crc32)(bytes);
        const nameLength = headers.write(path, header + HEADER_BYTES);
        directory.write(path, record + RECORD_BYTES);
        const writeCommonFields = (view, at) => {
            view.setUint16(at, 20, true);
            view.setUint16(at + 2, UTF8_NAMES, true);
            view.setUint16(at + 4, compress ? zip_format/* DEFLATED */.aE : zip_format/* STORED */.SD, true);
            view.setUint16(at + 8, date, true);
            view.setUint32(at + 10, checksum, true);
            view.setUint32(at + 14, packed.length, true);
            view.setUint32(at + 18, bytes.length, true);
            view.setUint16(at + 22, nameLength, true);
        };
        headerView.setUint32(header, zip_format/* SIGNATURE */.J2.entry, true);
        writeCommonFields(headerView, header + 4);
        recordView.setUint32(record, zip_format/* SIGNATURE */.J2.record, true);
        recordView.setUint16(record + 4, 20, true);
        writeCommonFields(recordView, record + 6);
        recordView.setUint32(record + 42, offset, true);
        parts.push(headers.subarray(header, (header += HEADER_BYTES + nameLength)), packed);
        record += RECORD_BYTES + nameLength;
        offset += HEADER_BYTES + nameLength + packed.length;
    }
    const ending = entries.length < MOST_WITHOUT_ZIP64 ? [] : [zip64End(entries.length, record, offset)];
    return [...parts, directory, ...ending, end(entries.length, record, offset)];
}
function end(entries, directorySize, offset) {
    const record = Buffer.alloc(22);
    record.writeUInt32LE(zip_format/* SIGNATURE */.J2.end, 0);
    for (const field of [8, 10])
        record.writeUInt16LE(Math.min(entries, MOST_WITHOUT_ZIP64), field);
    record.writeUInt32LE(directorySize, 12);
    record.writeUInt32LE(offset, 16);
    return record;
}
function zip64End(entries, directorySize, offset) {
    const record = Buffer.alloc(56 + 20);
    record.writeUInt32LE(zip_format/* SIGNATURE */.J2.end64, 0);
    record.writeBigUInt64LE(44n, 4);
    for (const field of [12, 14])
        record.writeUInt16LE(45, field);
    for (const field of [24, 32])
        record.writeBigUInt64LE(BigInt(entries), field);
    record.writeBigUInt64LE(BigInt(directorySize), 40);
    record.writeBigUInt64LE(BigInt(offset), 48);
    record.writeUInt32LE(zip_format/* SIGNATURE */.J2.locator64, 56);
    record.writeBigUInt64LE(BigInt(offset + directorySize), 64);
    record.writeUInt32LE(1, 72);
    return record;
}

;// CONCATENATED MODULE: ./src/state/jar.ts



const MANIFEST = 'META-INF/MANIFEST.MF';
/** The classes and generated resources, sorted and with one fixed date. An equal jar is left untouched. */
function updateJar(file, outputs) {
    const files = outputs.filter(output => output.root === 'classes' && !output.path.endsWith('.java'));
    const manifest = files.find(output => output.path === MANIFEST) ?? {
        path: MANIFEST,
        bytes: Buffer.from('Manifest-Version: 1.0\r\n\r\n'),
    };
    // Class-path scanners find a package only by its folder's entry.
    const folders = new Set(files.flatMap(({ path }) => [...path.matchAll(/\//g)].map(slash => path.slice(0, slash.index + 1))));
    const rest = [
        ...[...folders].map(path => ({ path, bytes: Buffer.alloc(0) })),
        ...files.filter(output => output !== manifest),
    ].sort((0,collections/* byText */.z4)(entry => entry.path));
    const jar = writeZip([manifest, ...rest], { compress: true, year: 1980 });
    if (!(0,base_files/* readIfPresent */.Zu)(file)?.equals(jar))
        (0,base_files/* replaceFile */.fR)(file, [jar]);
}

// EXTERNAL MODULE: ./src/state/model.ts
var model = __nccwpck_require__(1756);
// EXTERNAL MODULE: ./src/state/outputs.ts
var outputs = __nccwpck_require__(1035);
// EXTERNAL MODULE: ./src/update/plan/plan.ts + 3 modules
var plan_plan = __nccwpck_require__(4325);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __nccwpck_require__(766);
// EXTERNAL MODULE: ./src/classfile/parse.ts + 1 modules
var parse = __nccwpck_require__(4301);
;// CONCATENATED MODULE: ./src/update/commit/untracked-classes.ts






/**
 * Traces the class files that no record lists by their SourceFile attribute. Returns those that an
 * up-to-date source no longer yields, and warns of those whose Java source is gone.
 */
function findUntrackedClasses(request, folders, scope, records, own) {
    const enters = (name, folder) => (0,base_names/* isIdentifier */._5)(name) && name !== 'node_modules' && (0,base_files/* isInside */.FK)(folders.classes, folder);
    const traced = [...(0,base_files/* filesUnder */.mz)(folders.classes, enters)].flatMap(({ name, realPath }) => {
        // Build tools write a package-info.class for a source that yields none.
        if (!name.endsWith('.class') || name.endsWith('-info.class') || own.isOutput(realPath))
            return [];
        const file = (0,parse/* parseClassFile */.i1)(external_node_fs_default().readFileSync(realPath));
        const isOfThisFolder = file !== undefined && `${file.name}.class` === name;
        return isOfThisFolder && file.sourceFile?.endsWith('.java')
            ? [{ name, source: (0,base_names/* qualified */.LX)((0,base_names/* packageOf */.wg)(name), file.sourceFile) }]
            : [];
    });
    if (traced.length === 0)
        return { leftovers: [], notices: [] };
    const inPackage = new Map();
    const roots = new Set();
    for (const file of scope.sources.keys()) {
        const name = (0,base_names/* qualified */.LX)(records.get(file)?.packageName ?? '', (0,base_names/* simpleNameOf */.RI)(file));
        inPackage.set(name, file);
        if (file.endsWith(name) && records.has(file))
            roots.add(file.slice(0, -name.length));
    }
    if (request.selection.kind === 'roots')
        for (const root of request.selection.roots)
            roots.add(root);
    const exists = (source) => inPackage.has(source) || [...roots].some(root => external_node_fs_default().existsSync(external_node_path_default().resolve(request.cwd, root, source)));
    const orphans = traced.filter(({ source }) => !exists(source)).map(({ name }) => name);
    const notice = `The output folder has ${(0,base_text/* count */.U9)(orphans.length, 'class file')} whose source is gone: ${(0,base_text/* listSome */.XT)(orphans.sort(), 10)}. ` +
        'Another compile wrote them, so they are left alone. Delete them if nothing needs them.';
    const leftovers = traced.filter(({ source }) => scope.active.has(inPackage.get(source) ?? ''));
    return {
        leftovers: leftovers.map(({ name }) => ({ root: 'classes', path: name })),
        notices: orphans.length > 0 ? [notice] : [],
    };
}

// EXTERNAL MODULE: ./src/staleness/stale.ts + 3 modules
var stale = __nccwpck_require__(2742);
// EXTERNAL MODULE: ./src/update/inputs/inputs.ts + 13 modules
var inputs_inputs = __nccwpck_require__(2786);
// EXTERNAL MODULE: ./src/javac/wordings.ts
var javac_wordings = __nccwpck_require__(1396);
;// CONCATENATED MODULE: ./src/update/commit/general-messages.ts



const ADVICE = /-Xlint:(deprecation|removal|unchecked|preview)\b/;
function generalMessagesAfter(previous, records, rounds) {
    const deleted = [...previous.sources.keys()].filter(file => !records.has(file));
    const early = (rounds.findLast(round => round.reads) ?? previous).warnings.filter(({ isEarly }) => isEarly);
    const isNew = (message) => !early.some(({ text }) => text === message.text);
    let { warnings, notes, closing } = sorted(previous.warnings);
    closing = notAbout(deleted, closing);
    for (const round of rounds) {
        const found = sorted(round.warnings);
        warnings = [...warnings, ...found.warnings.filter(warning => !isAboutTheBatch(warning))];
        if (found.notes.length > 0)
            notes = found.notes;
        closing = notAbout([...round.records.keys()], closing);
        for (const [lint, pair] of found.closing)
            closing.set(lint, joined(closing.get(lint), pair, round.wordings));
    }
    return [
        ...early,
        ...new Map(warnings.filter(isNew).map(warning => [warning.text, warning])).values(),
        ...notes.filter(isNew),
        ...[...closing.values()].flatMap(({ finding, advice }) => [finding, advice]),
    ];
}
function sorted(all) {
    const messages = all.filter(({ isEarly }) => !isEarly);
    const notes = [];
    const closing = new Map();
    for (const note of messages.filter(({ severity }) => severity === 'note')) {
        const lint = ADVICE.exec(note.text)?.[1];
        const finding = lint === undefined ? undefined : notes.pop();
        if (lint !== undefined && finding)
            closing.set(lint, { finding, advice: note });
        else
            notes.push(note);
    }
    return { warnings: messages.filter(({ severity }) => severity !== 'note'), notes, closing };
}
/** One that lists the batch's unclaimed annotations, or that is about our jar of old classes. */
function isAboutTheBatch({ text, tool }) {
    const isOfProcessing = tool ? tool.code.endsWith('.without.processors') : text.includes('[processing]');
    return isOfProcessing || text.includes('up-to-date.jar');
}
/** A finding about several files names none, so only a full compile ends it. */
function notAbout(files, closing) {
    const isAbout = ({ finding }) => files.some(file => (0,base_files/* withSlashes */.sq)(finding.text).includes(file.replace(`${model/* PROCESSOR_FILES */.JZ}/`, '')));
    return new Map([...closing].filter(([, pair]) => !isAbout(pair)));
}
function joined(earlier, later, wordings = {}) {
    if (!earlier)
        return later;
    const ofSeveral = [earlier, later].find(({ finding }) => !finding.text.includes('.java'));
    if (ofSeveral)
        return ofSeveral;
    const first = earlier.finding.text < later.finding.text ? earlier : later;
    return { ...first, finding: { ...first.finding, text: (0,javac_wordings/* ofSeveralFiles */.T_)(first.finding.text, wordings) } };
}

// EXTERNAL MODULE: ./src/classfile/facets.ts
var classfile_facets = __nccwpck_require__(4476);
;// CONCATENATED MODULE: ./src/update/commit/library-warnings.ts
// javac warns once, and at no source, when it reads a class whose annotations name a class that is missing.



/** Enough to make a walk worth starting, and few enough to stop soon. */
const FILES_AT_ONCE = 32;
function isOfClassFile({ severity, tool, text }) {
    if (severity === 'note')
        return false;
    return tool
        ? /unknown\.enum|annotation\.method|big\.major/.test(tool.code)
        : /\.class\b|unknown enum|\[classfile\]/.test(text);
}
/** Keeps such a warning only while some source still leads to a class that gives cause for it. */
function withoutOutlivedWarnings(warnings, fresh, project) {
    const doubted = new Set(warnings.filter(old => isOfClassFile(old) && !fresh.some(({ text }) => text === old.text)));
    const files = doubted.size > 0 ? [...project.records.keys()] : [];
    for (let at = 0; at < files.length && doubted.size > 0; at += FILES_AT_ONCE) {
        for (const name of (0,stale/* classPathLookupsOf */.E)(project, files.slice(at, at + FILES_AT_ONCE))) {
            const file = project.find(name)?.file;
            const missing = file
                ? (0,classfile_facets/* annotationTypesOf */.C8)(file).filter(type => !type.startsWith('java/') && !project.find(type))
                : [];
            const signs = file
                ? [`${name}.class`, ...missing.flatMap(type => [(0,base_names/* dotted */.Bs)(type), (0,base_names/* dotted */.Bs)(type).replaceAll('$', '.')])]
                : [];
            for (const warning of doubted) {
                if (signs.some(sign => warning.text.includes(sign) || warning.place?.file.endsWith(sign)))
                    doubted.delete(warning);
            }
        }
    }
    return warnings.filter(warning => !doubted.has(warning));
}

;// CONCATENATED MODULE: ./src/update/commit/next-state.ts






/** The state that follows a successful run. It is the previous one itself if nothing changed. */
function nextState(plan, settled) {
    const { scope, previous } = plan;
    const { project, results, full, reads } = settled;
    if (previous && project === plan.project && plan.isClassPathCurrent)
        return previous;
    const written = results.flatMap(result => (0,model/* outputsOf */.Yz)(result.records));
    const inputs = (0,inputs_inputs/* withOwnFiles */.sQ)(plan.inputs, written);
    const carried = full ? undefined : previous;
    const obstacle = full ? results[0]?.obstacle : previous?.obstacle;
    // What was seen for the sources that were not compiled still holds.
    const kept = scope.active === scope.sources ? carried : previous;
    const lookups = (0,stale/* classPathLookupsOf */.E)(project, obstacle ? [] : withNewLookups(plan, settled));
    const earlier = kept?.snapshot ?? inputs_inputs/* EMPTY_SNAPSHOT */.v_;
    const libraries = project.analysis.warningsAreErrors &&
        ((plan.isClassPathCurrent ? previous?.surroundings.libraries : undefined) ?? inputs.classPath.packagesDigest());
    const fresh = results.flatMap(result => result.warnings);
    const sources = new Map([...project.records].map(([file, record]) => [file, unlessEditedMeanwhile(file, record, scope, settled)]));
    const isSteady = [...sources].every(([file, record]) => record === project.records.get(file));
    const seen = { inputs, sources: scope.active, project };
    const keptRun = reads === previous?.processorRun ? previous?.processorRun : undefined;
    const hasWarnings = [...sources.values()].some(({ warnings }) => warnings.length > 0);
    const wordings = hasWarnings && (results.find(result => result.wordings) ?? carried)?.wordings;
    return {
        toolchain: inputs.setup,
        surroundings: { ...(0,inputs_inputs/* globalInputsOf */.Wt)(inputs, obstacle !== undefined), ...(libraries && { libraries }) },
        snapshot: obstacle
            ? inputs_inputs/* EMPTY_SNAPSHOT */.v_
            : (0,inputs_inputs/* takeSnapshot */.W9)(earlier, plan.isClassPathCurrent, lookups, inputs.classPath, project.readsWholeClasses()),
        ...(reads && isSteady && { processorRun: { ...reads, digests: (0,inputs_inputs/* digestsOfReads */.as)(seen, reads, keptRun) } }),
        ...(obstacle && { obstacle }),
        warnings: carried
            ? withoutOutlivedWarnings(generalMessagesAfter(carried, project.records, results), fresh, project)
            : fresh,
        ...(wordings && { wordings }),
        fullCompileTimes: previous?.fullCompileTimes ?? {},
        sources,
    };
}
/** After a mere body edit, a source mostly asks what it asked before, and the snapshot has the answers. */
function withNewLookups(plan, { project, compiled, full, hasSpread }) {
    const files = [...compiled.keys()];
    if (full || hasSpread || !plan.isClassPathCurrent)
        return files;
    return files.filter(file => {
        const [before, after] = [plan.project, project].map(({ records }) => records.get(file));
        const isKnown = before && after && before.digest !== '' && before.pending === undefined && !after.isReader;
        return !(isKnown && before.lookups.equals(after.lookups));
    });
}
/** If a source changed while javac ran, nobody knows which version its classes are from. */
function unlessEditedMeanwhile(file, record, { active }, { compiled }) {
    const source = compiled.has(file) ? active.get(file) : undefined;
    return source && (0,base_files/* unlessAbsent */.QY)(() => (0,inputs_inputs/* readSource */.o$)(source))?.digest !== source.digest
        ? { ...record, digest: '' }
        : record;
}

;// CONCATENATED MODULE: ./src/update/commit/commit.ts












/**
 * Stores the state, and makes the output folders a copy of it. The journal comes first, so that after a
 * kill at any point the next run knows every file that is ours.
 */
function commit({ inputs, scope, previous }, state, store, draft) {
    const { folders, own, request } = inputs;
    const before = new Map(state === previous ? [] : (0,model/* outputsOf */.Yz)(previous?.sources).map(output => [(0,model/* keyOf */.TN)(output), output]));
    const journal = store.readJournal();
    const all = (0,model/* outputsOf */.Yz)(state.sources);
    const kept = new Set(before.size + journal.length === 0 ? [] : all.map(model/* keyOf */.TN));
    const dropped = [...before.values()].filter(output => !kept.has((0,model/* keyOf */.TN)(output)));
    if (state !== previous) {
        store.addToJournal(dropped);
        store.write(state);
    }
    // Under a build tool, a file of the same name may be an earlier compile's.
    const { leftovers, notices } = request.buildTool
        ? { leftovers: [], notices: [] }
        : findUntrackedClasses(request, folders, scope, state.sources, state === previous ? own : own.plus(all));
    const obsolete = request.buildTool
        ? []
        : [...dropped, ...journal.filter(place => !kept.has((0,model/* keyOf */.TN)(place))), ...leftovers];
    const current = (0,plan_plan/* outputsInScope */.E)(state.sources, scope);
    // Where a file system ignores case, an obsolete file's folder must go before its successor comes.
    const written = obsolete.length === 0 || (0,base_files/* namesIn */.wX)(folders.classes).length === 0 ? draft?.moveInto(folders.classes) : undefined;
    const missing = written ? current.filter(output => !written.has(output)) : current;
    const unwanted = dropped.filter(output => written?.has(output));
    new outputs/* OutputWriter */.PO(folders, file => own.isSource(file)).apply(missing, [...obsolete, ...unwanted]);
    if (request.buildTool)
        (0,outputs/* dateAsJavacWould */.jq)(current, folders);
    if (dropped.length + journal.length > 0)
        store.clearJournal();
    if (request.jar !== undefined)
        updateJar(external_node_path_default().resolve(request.cwd, request.jar), current);
    const rewritten = state === previous ? [] : all.filter(output => !before.get((0,model/* keyOf */.TN)(output))?.bytes.equals(output.bytes));
    const changedClasses = [...rewritten, ...dropped].flatMap(output => (0,staleness_project/* classNameOf */.JU)(output) ?? []);
    // Under a build tool, another step may have put such a file there.
    const gone = [...dropped, ...leftovers].filter(place => !request.buildTool || !(0,base_files/* statIfPresent */.Nn)((0,outputs/* fileOf */.W7)(place, folders) ?? ''));
    return {
        notices,
        removed: (0,collections/* sortedUnique */.Z$)(gone.map(place => place.path)),
        changedPackages: (0,collections/* sortedUnique */.Z$)(changedClasses.map(name => (0,base_names/* dotted */.Bs)((0,base_names/* packageOf */.wg)(name)))),
    };
}
/** A fresh checkout has no classes. Those that will probably stay are written while javac works on another core. */
function draftOfUnchanged({ inputs, scope, project, stale, full }, store) {
    if (full || stale.size === 0 || (0,base_files/* namesIn */.wX)(inputs.folders.classes).length > 0)
        return undefined;
    const unchanged = new Map([...project.records].filter(([file]) => !stale.has(file)));
    return Draft.write((0,plan_plan/* outputsInScope */.E)(unchanged, scope), () => store.scratch());
}
function draftOfFullCompile({ full, results: [result] }) {
    return full && result && new Draft(result.classesDir, (0,model/* outputsOf */.Yz)(result.records));
}

;// CONCATENATED MODULE: ./src/base/diagnostic.ts
/** The file that a message has a line of. */
function fileAtFault({ place }) {
    return place && place.line > 0 ? place.file : undefined;
}

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/javac/diagnostics.ts
var javac_diagnostics = __nccwpck_require__(9257);
// EXTERNAL MODULE: ./src/javac/argfile.ts
var argfile = __nccwpck_require__(9263);
// EXTERNAL MODULE: ./src/javac/charset.ts + 2 modules
var charset = __nccwpck_require__(6065);
;// CONCATENATED MODULE: ./src/javac/plain.ts




/** A javac process of its own, with nothing of ours in it. */
async function runPlainJavac(run) {
    // Few runs need it, and loading it would cost every one.
    const { getExecOutput } = await Promise.resolve(/* import() eager */).then(__nccwpck_require__.bind(__nccwpck_require__, 7428));
    const argumentFile = external_node_path_default().join(run.scratchDir, 'arguments');
    const encoded = (0,charset/* encodeForJavac */.X)((0,argfile/* joinArguments */.Z9)(run.words), run);
    if (encoded)
        external_node_fs_default().writeFileSync(argumentFile, encoded);
    const words = encoded ? [`@${argumentFile}`] : run.words.map(word => word.replace(/^@/, '@@'));
    const variables = Object.entries(run.env).filter(([name, value]) => name !== 'JDK_JAVAC_OPTIONS' && value !== undefined);
    const { exitCode, stdout, stderr } = await getExecOutput(`"${run.jdk.javac.replaceAll('"', '\\"')}"`, [...run.jvmFlags.map(flag => `-J${flag}`), ...words], {
        cwd: run.cwd,
        env: Object.fromEntries(variables),
        silent: true,
        ignoreReturnCode: true,
    });
    return { exitCode, output: (stdout + stderr).replace(/^Picked up .*\n/gm, '') };
}

// EXTERNAL MODULE: ./src/javac/protocol.ts
var protocol = __nccwpck_require__(2865);
// EXTERNAL MODULE: ./src/update/request.ts
var request = __nccwpck_require__(6140);
// EXTERNAL MODULE: ./src/javac/options.ts
var javac_options = __nccwpck_require__(8819);
;// CONCATENATED MODULE: ./src/update/compile/obstacles.ts

/** What rules out a partial compile, as far as that shows before javac runs. */
function obstacleIn(options, extensions) {
    const [plugin] = extensions.plugins;
    if (plugin !== undefined)
        return { kind: 'plugin', name: plugin };
    const opaque = options.list.find(({ name, role }) => role === 'opaque' || role === 'query' || /^--(module-source|processor-module)-path$/.test(name));
    return opaque && { kind: 'option', name: (0,javac_options/* labelOf */.Wy)(opaque) };
}
/** The Checker Framework is one. Nothing tells what it makes of one file from what it has seen in the others. */
function listenerAmong(processors) {
    const name = processors.find(({ addsListener }) => addsListener)?.name;
    return name === undefined
        ? undefined
        : { kind: 'processor', name, detail: 'follows javac through every method body' };
}

// EXTERNAL MODULE: ./src/java-text/names.ts
var names = __nccwpck_require__(2448);
// EXTERNAL MODULE: ./src/javac/search-path.ts
var search_path = __nccwpck_require__(9625);
;// CONCATENATED MODULE: ./src/update/compile/old-classes.ts







/** Where javac finds both a source and its class it takes the newer, and that must be the class. */
const FAR_FUTURE = 2099;
const DESCRIPTOR = 'module-info.class';
/** Gives the options with which javac sees the visible classes, and a class path of all the old classes. */
function showOldClasses({ visible, replaced, descriptor }, scratch, sources, cwd, isModular) {
    const upToDate = classesOf(visible);
    const jar = writeJar(scratch, 'up-to-date.jar', upToDate);
    const { options } = scratch;
    const module = descriptor ? (0,names/* scanNames */.C)((0,inputs_inputs/* textOf */.b6)(descriptor)).moduleName : patchedModule(options, sources, cwd);
    // Without the module's name for a patch, the output folder is the way into it.
    const planted = isModular && module === undefined ? upToDate : upToDate.filter(output => output.path === DESCRIPTOR);
    for (const output of planted)
        scratch.plant(output.path, output.bytes, new Date(FAR_FUTURE, 0));
    const classPath = [jar, options.value('-cp')].join((external_node_path_default()).delimiter);
    return {
        options: module === undefined ? options.with('-cp', classPath) : withPatch(options, module, jar),
        fullClassPath: writeJar(scratch, 'replaced.jar', classesOf(replaced)) + (external_node_path_default()).delimiter + classPath,
    };
}
function classesOf(records) {
    return records.flatMap(record => record.outputs.filter(output => (0,staleness_project/* classNameOf */.JU)(output) !== undefined));
}
function writeJar(scratch, name, classes) {
    const entries = classes.filter(output => output.path !== DESCRIPTOR);
    (0,base_files/* writeParts */.Y0)(external_node_path_default().join(scratch.dir, name), zipParts(entries, { compress: false, year: FAR_FUTURE }));
    return external_node_path_default().join(scratch.dir, name);
}
function patchedModule(options, sources, cwd) {
    const holdsSources = (entry) => {
        const folder = (0,base_files/* realPath */.Ye)(external_node_path_default().resolve(cwd, entry));
        return sources.some(source => (0,base_files/* isInside */.FK)(folder, source.realPath));
    };
    const patches = options.values('--patch-module').map(search_path/* parsePatch */.iz);
    return patches.find(({ entries }) => entries.some(holdsSources))?.module;
}
/** javac takes only one patch for each module. */
function withPatch(options, module, jar) {
    const given = options.values('--patch-module').find(value => (0,search_path/* parsePatch */.iz)(value).module === module);
    const others = options.map(option => (option.name === '--patch-module' && option.value === given ? [] : [option]));
    return others.plus('--patch-module', `${module}=${[jar, ...(0,search_path/* parsePatch */.iz)(given ?? '').entries].join((external_node_path_default()).delimiter)}`);
}

// EXTERNAL MODULE: ./src/base/digest.ts
var digest = __nccwpck_require__(2857);
// EXTERNAL MODULE: ./src/processors/known.ts
var known = __nccwpck_require__(2974);
// EXTERNAL MODULE: ./src/state/messages.ts
var messages = __nccwpck_require__(8565);
;// CONCATENATED MODULE: ./src/update/compile/ownership.ts










/** A class file on the class path loses to the JDK's class of the same name, where a source wins. */
const JDK_PACKAGE = /^java\//;
const JDK_8_PACKAGE = /^(javax?|jdk|sun|com\/sun|netscape|org\/(w3c|xml|ietf|omg))\//;
/** Gives each output, lookup and warning of a javac run to one of its sources. Without a recording, the first gets all. */
function assignOwners(inputs, scratch, sources, run) {
    const { request, folders, options, jdk } = inputs;
    const { cwd } = request;
    const given = new Map(sources.map(source => [external_node_path_default().resolve(cwd, source.argument), source]));
    const keyOfFile = (file) => {
        const source = given.get(external_node_path_default().resolve(cwd, file));
        const place = !source && run.recording && scratch.writtenAt(external_node_path_default().resolve(cwd, file));
        return place ? (0,model/* generatedKey */.FQ)(place) : source?.file;
    };
    const first = sources[0]?.file ?? '';
    const parts = new Map();
    const partsOf = (key) => (0,collections/* remember */.kY)(parts, key, () => ({ units: [], outputs: [], warnings: [] }));
    for (const { file } of sources)
        partsOf(file);
    if (run.hasRunGenerators)
        partsOf(model/* PROCESSOR_FILES */.JZ);
    // Lombok starts a new round with a source that exists only in memory.
    const units = (run.recording?.units ?? []).filter(unit => keyOfFile(unit.file) !== undefined || external_node_fs_default().existsSync(external_node_path_default().resolve(cwd, unit.file)));
    const owners = new Map();
    for (const unit of units) {
        const key = keyOfFile(unit.file) ?? first;
        partsOf(key).units.push(unit);
        for (const output of outputKeysOf(unit, folders.headers !== undefined))
            owners.set(output, key);
    }
    for (const output of run.exitCode === 0 ? scratch.collect() : []) {
        const rest = run.hasRunGenerators ? model/* PROCESSOR_FILES */.JZ : first;
        const owner = parts.has((0,model/* generatedKey */.FQ)(output)) ? (0,model/* generatedKey */.FQ)(output) : (owners.get((0,model/* keyOf */.TN)(output)) ?? rest);
        partsOf(owner).outputs.push(output);
    }
    const warnings = [];
    for (const [rank, diagnostic] of run.diagnostics.entries()) {
        if (run.exitCode === 0 ? diagnostic.severity === 'other' : diagnostic.severity !== 'warning')
            continue;
        const file = fileAtFault(diagnostic);
        const owner = file && (keyOfFile(file) ?? first);
        const warning = (0,messages/* storedWarning */.ES)(scratch.withRealPathsIn(diagnostic), rank, cwd);
        (owner ? partsOf(owner).warnings : warnings).push(rank < run.earlyCount ? { ...warning, isEarly: true } : warning);
    }
    const digests = new Map(sources.map(source => [source.file, source.digest]));
    const [records, unchanged] = [new Map(), new Map()];
    for (const [key, found] of parts) {
        if (found.units[0]?.isSkipped)
            unchanged.set(key, { warnings: found.warnings.filter(({ isEarly }) => isEarly) });
        else
            records.set(key, recordOf(found, digests.get(key), unit => keyOfFile(unit.file) === key));
    }
    const implicit = units.find(unit => keyOfFile(unit.file) === undefined);
    const obstacle = implicit
        ? { kind: 'implicit-source', name: (0,base_files/* relativePath */.iZ)(cwd, scratch.withRealPaths(implicit.file)) }
        : classInJdkPackage(units, options.sourceLevel(jdk));
    return { records, unchanged, warnings, obstacle, keyOf: keyOfFile };
}
function recordOf(parts, given, isOwn) {
    const { units, outputs, warnings } = parts;
    const lookups = units.map(unit => unit.lookups).join('');
    const { packageName = '', treeDigest = '', annotations } = units.find(isOwn) ?? {};
    const isReader = outputs.some(output => output.root === 'headers') || known/* LOMBOK_READS_TYPES */.$r.test(lookups);
    return {
        digest: given ?? (0,digest/* digest */.br)(outputs.find(output => output.path.endsWith('.java'))?.bytes ?? ''),
        packageName,
        outputs,
        lookups: Buffer.from(lookups),
        warnings,
        parameters: [units.map(unit => unit.parameters[0]).join(), units.map(unit => unit.parameters[1]).join()],
        ...(isReader && { isReader }),
        ...(treeDigest !== '' && { treeDigest }),
        ...(annotations && { annotations }),
    };
}
function outputKeysOf({ classes }, hasHeaders) {
    return classes.flatMap(name => [
        `classes/${(0,base_names/* simpleNameOf */.RI)(name) === 'module-info' ? 'module-info' : name}.class`,
        ...(hasHeaders ? [`headers/${name.replace(/[/$]/g, '_')}.h`] : []),
    ]);
}
function classInJdkPackage(units, sourceLevel) {
    const pattern = sourceLevel <= 8 ? JDK_8_PACKAGE : JDK_PACKAGE;
    const [name] = units.find(unit => pattern.test(unit.classes[0] ?? ''))?.classes ?? [];
    return name === undefined ? undefined : { kind: 'jdk-package', name: (0,base_names/* dotted */.Bs)(name) };
}

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __nccwpck_require__(3136);
;// CONCATENATED MODULE: ./src/processors/member-calls.ts
// The calls by which a processor can get at a class's fields and methods. Without one, it sees only the rest.


/** Any other method of Elements, even one of a later JDK, may look at the members of the classes that it is given. */
const WITHOUT_MEMBERS = [
    'get(All)?(Type|Package|Module)Elements?',
    'get(Name|BinaryName|PackageOf|ModuleOf|Origin|DocComment|ConstantExpression)',
    'getAllAnnotationMirrors|getElementValuesWithDefaults|isDeprecated',
].join('|');
/** Each is matched against owner.name, as class files spell them. */
const KINDS = {
    classes: [
        'javax/lang/model/element/\\w+.get(EnclosedElements|RecordComponents|Accessor)',
        `javax/lang/model/util/Elements.(?!(${WITHOUT_MEMBERS})\\b)\\w+`,
    ].join('|'),
    annotations: 'javax/annotation/processing/RoundEnvironment.getElementsAnnotatedWith\\w*',
    // Attribution leads anywhere, and the others have the JDK make calls, which are not watched.
    anywhere: [
        'com/sun/source/util/((Doc)?Trees|JavacTask).(?!(instance|getTree|getPath)\\b)\\w+',
        'javax/lang/model/util/ElementScanner\\w+.<init>',
        'java/lang/invoke/MethodHandles.Lookup.(findVirtual|unreflect|bind)',
        'java/beans/(Expression|Statement|EventHandler).(<init>|create)|javax/script/\\w+.eval',
    ].join('|'),
};
const MEMBER_CALLS = Object.values(KINDS);
const kindOf = (0,base_text/* classifier */.kd)(KINDS);
function isMemberCall(call) {
    return kindOf(call) !== undefined;
}
function membersSeenBy({ calls }, jdk) {
    const asked = { classes: [], annotations: [] };
    for (const [call = '', ...words] of calls) {
        // There, a package exists once a signature has named a class below it.
        if (jdk.feature === 8 && call.endsWith('.getPackageElement'))
            return undefined;
        const kind = kindOf(call);
        if (kind === undefined)
            continue;
        if (kind === 'anywhere' || words.includes('unknown:'))
            return undefined;
        const names = words.flatMap(word => /^class:(.+)/.exec(word)?.[1] ?? []);
        if (kind === 'annotations' && names.length === 0)
            return undefined;
        asked[kind].push(...names);
    }
    return { classes: (0,collections/* sortedUnique */.Z$)(asked.classes), annotations: (0,collections/* sortedUnique */.Z$)(asked.annotations) };
}

;// CONCATENATED MODULE: ./src/processors/calls.ts
// The calls by which a processor can learn more than the declarations. The driver reports those that were made.






/** Each is matched against owner.name, as class files spell them. */
const calls_KINDS = {
    property: 'java/lang/(System.getProperty|Boolean.getBoolean|Integer.getInteger|Long.getLong)',
    variable: 'java/lang/System.getenv',
    resource: 'javax/annotation/processing/Filer.getResource',
    lookup: 'javax/lang/model/util/Elements.get(All)?(Type|Package)Elements?',
    tree: 'com/sun/source/util/(Doc)?Trees.\\w+',
    loader: '[*]|java/\\w+/(Secure|URL)?ClassLoader.(<init>|newInstance)',
    anything: [
        'java/lang/(System.getProperties|ProcessBuilder.start\\w*|Runtime.exec)',
        'java/io/File.list\\w*|java/nio/file/Files.(list|walk\\w*|find|newDirectoryStream)',
        'javax/tools/ToolProvider.\\w+|javax/lang/model/element/ModuleElement.getEnclosedElements',
    ].join('|'),
};
/** The others name files. These patterns go on into the descriptor. */
const ON_FILES = [
    'java/io/File.(exists|is(File|Directory)|length|can\\w+|lastModified|mkdirs?|delete\\w*|createNewFile|renameTo)\\(',
    'java/(io/(File(In|Out)putStream|File(Reader|Writer)|RandomAccessFile|Print\\w+)|util/(Formatter|\\w+/(Zip|Jar)File)).<init>\\(Ljava/lang/String;',
    '(?!java/io/File[.]|java/nio/file/Paths?[.])[^(]*\\([^)]*Ljava/(io/File|nio/file/Path);',
    'java/net/URL.(openStream|openConnection|getContent)\\(',
    'javax/tools/(Java)?FileObject.(openInputStream|openReader|getCharContent|getLastModified|delete)\\(',
    '(javax|org)/xml/[\\w/]*(.parse|(Input|Stream)Source.<init>)\\(Ljava/lang/String;',
];
/** The driver looks through these, at what they reach. */
const REFLECTIVE = 'java/lang/reflect/(Method.invoke|Constructor.newInstance|Field.[gs]et(Int|Long|Boolean)?)\\(';
const WRITES = /[wW]rite|Output|Print|Format|RandomAccess|Channel|[.](create|delete|mkdir|copy|move|rename|set)/;
const BY_NAME = [...Object.values(calls_KINDS), ...MEMBER_CALLS];
const WATCHED_CALLS = [...BY_NAME.map(calls => `(${calls})\\(`), ...ON_FILES, REFLECTIVE].join('|');
/** After one of these, code runs that is not watched. */
const BLINDING_CALLS = calls_KINDS.loader;
const calls_kindOf = (0,base_text/* classifier */.kd)(calls_KINDS);
function touchedBy({ calls, cwd }) {
    const touched = {
        properties: [],
        variables: [],
        resources: [],
        packages: [],
        trees: [],
        filesRead: [],
        filesWritten: [],
        jars: [],
        unbounded: [],
    };
    for (const [call = '', ...words] of calls) {
        const kind = calls_kindOf(call);
        if (kind === undefined && isMemberCall(call))
            continue;
        const texts = words.flatMap(word => /^text:(.*)/s.exec(word)?.[1] ?? []);
        const [name] = texts;
        const isUnknown = words.includes('unknown:') || (kind === 'variable' && name === undefined);
        if (isUnknown || kind === 'loader' || kind === 'anything')
            touched.unbounded.push(describeCall(call));
        else if (kind === 'property')
            touched.properties.push(name ?? '');
        else if (kind === 'variable')
            touched.variables.push(name ?? '');
        else if (kind === 'resource')
            touched.resources.push(resourceName(texts));
        else if (kind === 'lookup')
            touched.packages.push(...prefixesOf(name ?? ''));
        else if (kind === 'tree')
            touched.trees.push(...filesIn(words));
        else {
            const first = words[0]?.startsWith('text:') && /[.](<init>|parse)$/.test(call) ? texts.slice(0, 1) : [];
            const named = first.flatMap(text => (/^\w{2,}:/.test(text) ? filesIn([text]) : [external_node_path_default().resolve(cwd, text)]));
            touched[WRITES.test(call) ? 'filesWritten' : 'filesRead'].push(...named, ...filesIn(words));
            touched.jars.push(...filesIn(words.flatMap(word => /^jar:(.*?)!\//.exec(word)?.[1] ?? [])));
        }
    }
    return Object.fromEntries(Object.entries(touched).map(([name, items]) => [name, (0,collections/* sortedUnique */.Z$)(items)]));
}
function describeCall(call) {
    return call === '*' ? 'code that cannot be watched' : (0,base_names/* dotted */.Bs)(call.replace(/.*\//, '')).replace('.<init>', '');
}
/** From the Filer's arguments: a package, perhaps after a module, and a name. */
function resourceName([where = '', name = '']) {
    return (0,base_names/* qualified */.LX)(where.replace(/.*\//, '').replaceAll('.', '/'), name);
}
/** Any of them may be the package, since the rest may name nested classes. */
function prefixesOf(name) {
    const segments = name.split('.');
    return ['', ...segments.map((_, at) => segments.slice(0, at + 1).join('/'))];
}
function filesIn(words) {
    return words.flatMap(word => {
        try {
            return [external_node_path_default().resolve((0,external_node_url_.fileURLToPath)(word))];
        }
        catch {
            return []; // It is no file.
        }
    });
}

;// CONCATENATED MODULE: ./src/update/compile/processing.ts
// How processors take part in one run of javac, and what is made of the driver's account of them.







/**
 * For a run that has all the sources, or else one in which only Lombok takes part, if `ran` shows that it is called.
 * Some processor must, since javac reads class files differently when there is one.
 */
function processorFields({ extensions, classPath }, ran) {
    const { processors, hasGenerators, areAnnounced } = extensions;
    if (processors.length === 0)
        return {};
    const leavesOut = hasGenerators && ran !== undefined;
    return {
        processor: leavesOut ? ran.filter(known/* isLombok */.J2) : processors,
        claims: leavesOut,
        watches: hasGenerators && !leavesOut,
        'processor-path': classPath.processorPath.map(entry => entry.path),
        'watched-calls': WATCHED_CALLS,
        'blinding-calls': BLINDING_CALLS,
        'trusted-classes': known/* LOMBOK_CLASSES */.EI.source,
        note: areAnnounced && !leavesOut && 'implicit.annotation.processing',
    };
}
function readsOf(inputs, scratch, seen, owned) {
    const { request, folders, classPath, extensions } = inputs;
    const { cwd } = request;
    const touched = touchedBy(seen);
    const members = membersSeenBy(seen, inputs.jdk);
    const real = (file) => external_node_path_default().resolve(cwd, scratch.withRealPaths(file));
    const isOutput = (file) => Object.values(folders).some(folder => (0,base_files/* isInside */.FK)(folder, file));
    const written = touched.filesWritten.map(real);
    const elsewhere = written.find(file => !isOutput(file));
    // What is read from a jar on a search path shows as a resource, or as their code.
    const files = [...touched.filesRead.map(real), ...written, ...touched.jars.filter(jar => !classPath.has(jar))];
    // Whether a file outside the project moves with it is not known.
    const namesOf = (file) => (0,base_files/* isInside */.FK)(cwd, file) || (0,base_files/* isInside */.FK)(seen.cwd, file) ? [(0,base_files/* relativePath */.iZ)(cwd, file)] : [(0,base_files/* relativePath */.iZ)(cwd, file), file];
    const made = (0,model/* outputsOf */.Yz)(owned.records).filter(output => isMadeByProcessor(output, owned));
    const withEarlyMessages = [...owned.records, ...owned.unchanged].filter(([, { warnings }]) => warnings.some(warning => warning.isEarly));
    const merged = scratch.mergedResources(made);
    const unbounded = [
        ...touched.unbounded.map(call => `one of them uses ${call}`),
        ...merged.map(name => `one of them rewrites ${name}`),
        ...(elsewhere === undefined ? [] : [`one of them writes ${(0,base_files/* relativePath */.iZ)(cwd, elsewhere)}`]),
        ...(made.some(({ bytes }) => bytes.includes(cwd + (external_node_path_default()).sep)) ? ["they write down the project's path"] : []),
    ][0];
    return {
        ran: seen.processors.flatMap(({ name, hasRun }) => (hasRun ? [name] : [])),
        loaded: extensions.isOnClassPath ? seen.loaded : [],
        resources: touched.resources,
        properties: touched.properties,
        variables: touched.variables,
        files: (0,collections/* sortedUnique */.Z$)(files.flatMap(namesOf)),
        // A message moves with its line, and quotes it.
        bodies: (0,collections/* sortedUnique */.Z$)([
            ...touched.trees.flatMap(file => owned.keyOf(file) ?? []),
            ...withEarlyMessages.map(([file]) => file),
        ]),
        classes: seen.classes,
        packages: (0,collections/* sortedUnique */.Z$)([...seen.packages, ...touched.packages]),
        ...(members && { members }),
        usesInternals: seen.usesInternals,
        merged,
        ...(unbounded !== undefined && { unbounded }),
    };
}
function isMadeByProcessor(output, { records }) {
    return !output.path.endsWith('.class') || records.get(model/* PROCESSOR_FILES */.JZ)?.outputs.includes(output) === true;
}

;// CONCATENATED MODULE: ./src/update/compile/real-output.ts





/** A build tool minds its output folders itself, so processors can be shown the real ones. */
function canUseRealOutput({ request, folders }) {
    const all = Object.values(folders);
    const isApart = all.every((folder, at) => !all.some((other, otherAt) => otherAt !== at && (0,base_files/* isInside */.FK)(folder, other)));
    return request.buildTool !== undefined && isApart && !all.some(folder => (0,base_files/* isInside */.FK)(folder, request.cwd));
}
/** The real output folders, lent to one run of javac. */
class RealOutput {
    folders;
    before = new Map();
    constructor(folders) {
        this.folders = folders;
        for (const folder of Object.values(folders))
            external_node_fs_default().mkdirSync(folder, { recursive: true });
        for (const { realPath: file } of this.files())
            this.before.set(file, { time: external_node_fs_default().statSync(file).mtimeMs, bytes: external_node_fs_default().readFileSync(file) });
    }
    /** Moves what was written to these folders, and puts back what was there. Returns that, but for classes. */
    takeBack(scratchFolder) {
        const changed = [...this.before].filter(([file, { time }]) => (0,base_files/* statIfPresent */.Nn)(file)?.mtimeMs !== time);
        const changedFiles = new Set(changed.map(([file]) => file));
        const written = this.files().filter(({ realPath: file }) => changedFiles.has(file) || !this.before.has(file));
        // The state can hold neither.
        const removed = [...changedFiles].find(file => !external_node_fs_default().existsSync(file));
        const linked = written.find(({ folder, name, realPath: file }) => external_node_path_default().join(folder, name) !== file);
        for (const { root, name, realPath: file } of (removed ?? linked) ? [] : written) {
            const target = external_node_path_default().join(scratchFolder(root), name);
            external_node_fs_default().mkdirSync(external_node_path_default().dirname(target), { recursive: true });
            // Should the engine be killed here, Maven's compiler must still find an earlier step's files.
            if (changedFiles.has(file))
                external_node_fs_default().copyFileSync(file, target);
            else
                (0,base_files/* moveFile */.mV)(file, target);
        }
        for (const [file, { time, bytes }] of changed) {
            external_node_fs_default().mkdirSync(external_node_path_default().dirname(file), { recursive: true });
            external_node_fs_default().writeFileSync(file, bytes);
            external_node_fs_default().utimesSync(file, time / 1000, time / 1000);
        }
        const nameOf = (file) => (0,base_files/* relativePath */.iZ)(this.folders.classes, file);
        if (removed)
            throw new request/* HandBack */.X(`a processor removes ${nameOf(removed)}`);
        if (linked)
            throw new request/* HandBack */.X(`${linked.name} is written through a link`);
        return [...changedFiles].filter(file => !file.endsWith('.class')).map(nameOf);
    }
    files() {
        return model/* OUTPUT_ROOTS */.oI.flatMap(root => {
            const folder = this.folders[root];
            return folder === undefined ? [] : [...(0,base_files/* filesUnder */.mz)(folder)].map(file => ({ ...file, root, folder }));
        });
    }
}

;// CONCATENATED MODULE: ./src/update/compile/scratch-output.ts








const DESTINATION_OPTIONS = { classes: '-d', generated: '-s', headers: '-h' };
/** The empty folders that one javac run writes to, so that the real ones change only after a success. */
class ScratchOutput {
    inputs;
    dir;
    /** The user's options, with these folders for the real ones. */
    options;
    seeds = new Map();
    /** Each stand-in folder, with the path that messages should show for it. */
    standIns = new Map();
    lent;
    rewritten = [];
    constructor(inputs, dir, 
    /** javac writes to the real folders, and `settle` moves its files here. */
    lendsRealFolders = false) {
        this.inputs = inputs;
        this.dir = dir;
        this.options = inputs.options;
        if (lendsRealFolders) {
            this.lent = new RealOutput(inputs.folders);
            return;
        }
        let options = (0,search_path/* mapPaths */.JL)(inputs.options, entry => this.withoutOwnOutputs(entry));
        for (const root of model/* OUTPUT_ROOTS */.oI) {
            const real = inputs.folders[root];
            if (real === undefined)
                continue;
            external_node_fs_default().mkdirSync(this.folder(root));
            this.standIns.set(this.folder(root), this.shownPath(root, real));
            options = options.with(DESTINATION_OPTIONS[root], this.folder(root));
        }
        this.options = options;
        if (inputs.readsOutputFolder && inputs.extensions.hasGenerators)
            this.seedResources();
        if (inputs.request.buildTool && inputs.isModular)
            this.seedClasses();
    }
    folder(root) {
        return external_node_path_default().join(this.dir, root);
    }
    /** Call it when javac has ended, however it did. */
    settle() {
        this.rewritten = this.lent?.takeBack(root => this.folder(root)) ?? [];
    }
    /** Where a processor would write this file, as javac spells it. */
    pathFor({ root, path: name }) {
        return external_node_path_default().join(this.options.value(DESTINATION_OPTIONS[root]) ?? '', name);
    }
    /** Writes a generated source for javac to compile again, and returns its path. */
    put(source) {
        const file = this.pathFor(source);
        external_node_fs_default().mkdirSync(external_node_path_default().dirname(file), { recursive: true });
        external_node_fs_default().writeFileSync(file, source.bytes);
        return file;
    }
    /** The place of a file that was written in this run, from its path as javac has it. */
    writtenAt(file) {
        const real = this.lent ? (0,base_files/* realPath */.Ye)(file) : file;
        return (0,collections/* firstOf */.Ku)(model/* OUTPUT_ROOTS */.oI, root => {
            const folder = this.lent ? this.inputs.folders[root] : this.folder(root);
            const name = folder !== undefined && (0,base_files/* isInside */.FK)(folder, real) ? (0,base_files/* relativePath */.iZ)(folder, real) : undefined;
            return name !== undefined && external_node_fs_default().existsSync(external_node_path_default().join(this.folder(root), name)) ? { root, path: name } : undefined;
        });
    }
    /** All that javac and its processors wrote. */
    collect() {
        return model/* OUTPUT_ROOTS */.oI.flatMap(root => [...(0,base_files/* filesUnder */.mz)(this.folder(root))]
            .map(file => ({ root, path: file.name, bytes: external_node_fs_default().readFileSync(file.realPath) }))
            .filter(output => !this.isUntouchedSeed(output)));
    }
    /** Puts a file where javac looks for it among the classes. It is no output unless javac rewrites it. */
    plant(name, bytes, time = new Date()) {
        const file = external_node_path_default().join(this.folder('classes'), name);
        external_node_fs_default().mkdirSync(external_node_path_default().dirname(file), { recursive: true });
        external_node_fs_default().writeFileSync(file, bytes);
        external_node_fs_default().utimesSync(file, time, time);
        this.seeds.set(name, { bytes, time: external_node_fs_default().statSync(file).mtimeMs });
    }
    /** The resources that were in the output folder, and that a processor rewrote or removed. */
    mergedResources(made) {
        const seeded = made.filter(({ root, path: name }) => root === 'classes' && this.seeds.has(name));
        return [...this.rewritten, ...seeded.map(output => output.path)];
    }
    isUntouchedSeed({ root, path: name, bytes }) {
        const seed = root === 'classes' ? this.seeds.get(name) : undefined;
        return seed?.bytes.equals(bytes) === true && external_node_fs_default().statSync(external_node_path_default().join(this.folder(root), name)).mtimeMs === seed.time;
    }
    shownPath(root, real) {
        const { request, options } = this.inputs;
        const given = request.buildTool && options.value(DESTINATION_OPTIONS[root]);
        return given ?? ((0,base_files/* relativePath */.iZ)(request.cwd, real) || '.');
    }
    withRealPathsIn(diagnostic) {
        const { place, text } = diagnostic;
        const shownPlace = place && { place: { ...place, file: this.withRealPaths(place.file) } };
        return { ...diagnostic, text: this.withRealPaths(text), ...shownPlace };
    }
    withRealPaths(text) {
        return [...this.standIns].reduce((changed, [standIn, real]) => changed.replaceAll(standIn, () => real), text);
    }
    /** An output folder on a search path must not show javac our old files. It gets a copy without them. */
    withoutOwnOutputs(entry) {
        const { request, folders, own } = this.inputs;
        const real = (0,base_files/* realPath */.Ye)(external_node_path_default().resolve(request.cwd, entry));
        if (!Object.values(folders).includes(real))
            return entry;
        const files = [...(0,base_files/* filesUnder */.mz)(real, name => name === 'META-INF' || ((0,base_names/* isIdentifier */._5)(name) && name !== 'node_modules'))];
        const foreign = files.filter(file => !own.isOutput(file.realPath));
        if (foreign.length === files.length)
            return entry;
        const copy = external_node_path_default().join(this.dir, `path-${this.standIns.size}`);
        this.standIns.set(copy, entry);
        external_node_fs_default().mkdirSync(copy);
        for (const file of foreign) {
            if (!own.isSource(file.realPath))
                (0,base_files/* linkOrCopy */.L7)(file.realPath, external_node_path_default().join(copy, file.name));
        }
        return copy;
    }
    /** A build tool puts resources in the output folder before the compile, and processors expect them there. */
    seedResources() {
        const { folders, own, request } = this.inputs;
        if (folders.classes === (0,base_files/* realPath */.Ye)(request.cwd))
            return;
        for (const { name, realPath: file } of (0,base_files/* filesUnder */.mz)(folders.classes)) {
            if (!/\.(class|java)$/.test(name) && !own.isOutput(file))
                this.plant(name, external_node_fs_default().readFileSync(file));
        }
    }
    /** The classes that are in the output folder already belong to the module that is compiled into it. */
    seedClasses() {
        for (const { name, realPath: file } of (0,base_files/* filesUnder */.mz)(this.inputs.folders.classes)) {
            if (name.endsWith('.class'))
                this.plant(name, external_node_fs_default().readFileSync(file), external_node_fs_default().statSync(file).mtime);
        }
    }
}

// EXTERNAL MODULE: ./src/javac/cds/archive.ts
var archive = __nccwpck_require__(6996);
// EXTERNAL MODULE: ./src/javac/cds/training-run.ts
var training_run = __nccwpck_require__(966);
// EXTERNAL MODULE: ./src/javac/jvm.ts
var jvm = __nccwpck_require__(7682);
// EXTERNAL MODULE: ./src/javac/tuning.ts
var tuning = __nccwpck_require__(3356);
;// CONCATENATED MODULE: ./src/update/compile/jvm-supply.ts




/** A class-data archive saves 0.3 s a run. In a smaller project, writing it takes longer than the whole compile. */
const FEWEST_SOURCES_FOR_ARCHIVE = 50;
/** Error Prone makes a compile about this many times as long. */
const WORK_WITH_CHECKER = 4;
function settingsFor({ jdk, env, options, request, sources }, sourceBytes) {
    return {
        jdk,
        env,
        cwd: request.cwd,
        userFlags: options.jvmFlags,
        driverJar: request.driverJar,
        archiveDir: sources.length >= FEWEST_SOURCES_FOR_ARCHIVE ? request.stateDir : undefined,
        sourceBytes,
    };
}
function usesClassData(inputs) {
    return archiveFolder(settingsFor(inputs, 0)) !== undefined;
}
/** The one JVM of a run. It is tuned for the first batch that it gets. */
class JvmSupply {
    inputs;
    early;
    hasBet = false;
    own;
    inUse;
    stopping;
    constructor(inputs) {
        this.inputs = inputs;
    }
    /** Bets on a small batch, so that the JVM boots while the state is decoded and the plan is made. */
    startEarly() {
        const { driver, selection } = this.inputs.request;
        // With named packages, an edit may well be none of this run's business.
        if (this.hasBet || driver || (selection.kind === 'roots' && selection.packages.length > 0))
            return;
        this.hasBet = true;
        const settings = settingsFor(this.inputs, 0);
        const classData = (0,archive/* prepareClassData */.sd)(settings);
        // How an archive is best made depends on the batch.
        if (!classData.finish)
            this.early = new jvm/* Jvm */.y(settings, classData);
    }
    forBatch(sources) {
        return (this.inUse ??= this.start(sources));
    }
    /** Ends the JVM, unless it is the caller's. May be called again. */
    async close() {
        this.dropEarly();
        await (this.stopping ??= this.own?.stop());
    }
    start(sources) {
        const { early, inputs } = this;
        const bytes = sources.reduce((sum, source) => sum + source.size, 0);
        const settings = settingsFor(this.inputs, inputs.extensions.hasChecker ? bytes * WORK_WITH_CHECKER : bytes);
        if (early && settings.sourceBytes < (0,tuning/* shortJobBytes */.f8)()) {
            this.early = undefined;
            return (this.own = early);
        }
        this.dropEarly();
        const { processors, hasChecker, plugins } = inputs.extensions;
        const expected = {
            options: inputs.options,
            hasProcessors: processors.length > 0,
            hasChecker: hasChecker && plugins.length === 0,
        };
        return inputs.request.driver?.(settings, expected) ?? (this.own = (0,training_run/* startJvm */.g)(settings, expected));
    }
    dropEarly() {
        this.early?.kill();
        this.early = undefined;
    }
}

;// CONCATENATED MODULE: ./src/update/compile/compile.ts
















/** The cap on warnings is applied when they are shown, so that the state has them all. */
const ALL_WARNINGS = ['-Xmaxwarns', '1000000'];
function splitIfText(message) {
    return typeof message === 'string' ? (0,javac_diagnostics/* splitMessages */.hV)(message) : [message];
}
function callOf(option, sources, scratch) {
    return { result: external_node_path_default().join(scratch.dir, 'result.json'), option, source: sources.map(source => source.argument) };
}
function knownFields(upToDate, sources, scratch, isPartial) {
    const given = new Map(sources.map(source => [source.file, source.argument]));
    const listed = new Set(given.values());
    const known = [...upToDate].flatMap(([key, record]) => {
        const { digest, treeDigest = '' } = record;
        const generated = given.has(key) ? undefined : (0,staleness_project/* generatedSourceOf */.aX)(record);
        if (!generated)
            return [[given.get(key), treeDigest]];
        // What was generated may now be a source like any other.
        const file = scratch.pathFor(generated);
        return listed.has(file) ? [] : [[file, (isPartial ? '' : digest) + treeDigest]];
    });
    return { known: known.map(([file = '']) => file), 'known-as': known.map(([, stamp = '']) => stamp) };
}
/** Runs javac on batches of sources, all in one JVM. */
class Compiler {
    inputs;
    jvms;
    newFolder;
    obstacle;
    constructor(inputs, jvms, newFolder) {
        this.inputs = inputs;
        this.jvms = jvms;
        this.newFolder = newFolder;
        this.obstacle = obstacleIn(inputs.options, inputs.extensions);
    }
    /** Resolves to an obstacle when a partial compile turns out to be impossible. */
    async compile(batch) {
        let trouble;
        try {
            const result = await this.withDriver(batch);
            if (typeof result !== 'string')
                return result;
            trouble = result;
        }
        catch (error) {
            if (!(error instanceof protocol/* DriverError */.xX))
                throw error;
            trouble = `the compiler driver could not run (${error.message})`;
        }
        const obstacle = { kind: 'plain-javac', name: trouble };
        if (this.inputs.request.buildTool)
            throw new request/* HandBack */.X(trouble);
        if (batch.partial ?? batch.upToDate)
            return obstacle;
        const result = await this.plain(batch.sources, obstacle);
        return { ...result, notices: [`Fell back to plain javac on every source, because ${trouble}.`] };
    }
    /** A fresh javac process on these sources and nothing else. */
    async plain(sources, obstacle) {
        const { jdk, env, options, request } = this.inputs;
        const scratch = new ScratchOutput(this.inputs, this.newFolder());
        const words = [...scratch.options.words(), ...ALL_WARNINGS, ...sources.map(source => source.argument)];
        const run = { jdk, env, cwd: request.cwd, jvmFlags: options.jvmFlags, words, scratchDir: scratch.dir };
        const { exitCode, output } = await runPlainJavac(run);
        const result = { exitCode, messages: (0,javac_diagnostics/* splitMessages */.hV)(output), printed: '' };
        return this.resultOf(result, scratch, sources, obstacle);
    }
    /** Resolves to a text when the result cannot be trusted. */
    async withDriver(batch) {
        const { inputs, obstacle } = this;
        const { sources, partial, upToDate } = batch;
        // First, so that it boots while the old classes are written.
        const jvm = this.jvms.forBatch(sources.filter(({ file }) => !upToDate?.has(file)));
        const isLent = inputs.extensions.hasGenerators && !partial && canUseRealOutput(inputs);
        const scratch = new ScratchOutput(inputs, this.newFolder(), isLent);
        const shown = partial && showOldClasses(partial, scratch, sources, inputs.request.cwd, inputs.isModular);
        const options = shown?.options ?? scratch.options;
        // From a processor module path, javac loads plugins in a way that cannot find ours.
        const canRecord = options.value('--processor-module-path') === undefined;
        // A plugin may share its classes with a processor, so the two stay in javac's own class loader.
        const processors = canRecord && obstacle?.kind !== 'plugin' ? processorFields(inputs, partial?.ran) : {};
        const words = [...(processors.processor ? options.without('-processor') : options).words(), ...ALL_WARNINGS];
        const call = callOf(words, sources, scratch);
        const request = {
            ...call,
            ...processors,
            ...(upToDate && knownFields(upToDate, sources, scratch, partial !== undefined)),
            source: [...call.source, ...(partial?.generated ?? []).map(source => scratch.put(source))],
            record: canRecord,
            lookups: !obstacle,
            wording: javac_wordings/* WORDING_KEYS */.mM,
            'java-8': options.sourceLevel(inputs.jdk) <= 8,
            'old-classes': shown?.fullClassPath ?? false,
        };
        const run = await jvm.compile(request, batch.onProgress).finally(() => scratch.settle());
        const { exitCode, recording } = run;
        if (exitCode > errors/* EXIT */.dc.usage)
            return `javac ended with code ${exitCode} in the compiler driver`;
        if (recording?.hasProvokedMessages)
            return 'reading the dependencies changed what javac reports';
        if (!recording && canRecord && exitCode !== errors/* EXIT */.dc.usage)
            return 'javac did not load the recorder';
        if (exitCode === errors/* EXIT */.dc.ok && !obstacle && (recording?.trouble ?? recording?.units.some(unit => !unit.isScanned))) {
            return `the dependencies could not be read from this javac${recording.trouble ? ` (${recording.trouble})` : ''}`;
        }
        // With -verbose, lines that javac does not flush come before a diagnostic.
        const messages = options.has(/^-verbose$/) ? run.messages.flatMap(splitIfText) : run.messages;
        return this.resultOf({ ...run, messages }, scratch, sources, obstacle, processors.watches);
    }
    resultOf(run, scratch, sources, known, isWatched = false) {
        const { inputs } = this;
        const { exitCode, recording, processing } = run;
        const said = (0,javac_diagnostics/* parseMessages */.m6)(run.messages);
        const diagnostics = inputs.extensions.isAsked ? said : said.map(message => (0,javac_wordings/* asIfUnasked */.XO)(message, run.wordings));
        const early = run.messages.slice(0, inputs.extensions.hasGenerators ? (recording?.messagesOfProcessing ?? 0) : 0);
        const ran = { diagnostics, earlyCount: (0,javac_diagnostics/* parseMessages */.m6)(early).length, hasRunGenerators: isWatched };
        const owned = assignOwners(inputs, scratch, sources, { ...run, ...ran });
        const processors = processing?.processors ?? [];
        return {
            ...owned,
            obstacle: known ?? owned.obstacle ?? listenerAmong(processors),
            exitCode,
            diagnostics: diagnostics.map(diagnostic => scratch.withRealPathsIn(diagnostic)),
            faulty: diagnostics.flatMap(diagnostic => owned.keyOf(fileAtFault(diagnostic) ?? '') ?? []),
            printed: run.printed,
            wordings: run.wordings,
            reached: recording?.reached,
            classesDir: scratch.folder('classes'),
            outlineChanges: run.outlineChanges,
            processors: processors.filter(({ hasRun }) => hasRun),
            ...(isWatched && processing && exitCode === errors/* EXIT */.dc.ok && { reads: readsOf(inputs, scratch, processing, owned) }),
        };
    }
}

// EXTERNAL MODULE: ./src/update/report/report.ts + 4 modules
var report = __nccwpck_require__(5223);
// EXTERNAL MODULE: ./src/staleness/reasons.ts
var reasons = __nccwpck_require__(8287);
;// CONCATENATED MODULE: ./src/update/rounds/out-of-scope.ts


/** A class that moved into the scope no longer belongs to its old source. */
function withoutMovedClasses(project, compiled, { active }) {
    const outside = [...project.records].filter(([file, { isGone }]) => ((0,model/* isGenerated */.UK)(file) ? isGone : !active.has(file)));
    if (outside.length === 0)
        return project;
    const taken = new Set((0,model/* outputsOf */.Yz)(compiled).map(model/* keyOf */.TN));
    return project.with(outside.flatMap(([file, record]) => {
        const outputs = record.outputs.filter(output => !taken.has((0,model/* keyOf */.TN)(output)));
        return outputs.length < record.outputs.length ? [[file, { ...record, outputs, digest: '' }]] : [];
    }));
}
/** Notes why each of these is stale, for the run that wants it. */
function withDeferred(project, stale) {
    const deferred = [...stale].flatMap(([file, reason]) => {
        const record = project.records.get(file);
        if (!record || record.isGone || record.pending !== undefined || record.digest === '')
            return [];
        // Even if the edit is undone, the file has missed this run's changes.
        return [[file, reason.kind === 'edited' ? { ...record, digest: '' } : { ...record, pending: (0,reasons/* explain */.W)(reason) }]];
    });
    return deferred.length === 0 ? project : project.with(deferred);
}

// EXTERNAL MODULE: ./src/java-text/declarations.ts + 1 modules
var declarations = __nccwpck_require__(9400);
// EXTERNAL MODULE: ./src/staleness/changes.ts
var staleness_changes = __nccwpck_require__(379);
// EXTERNAL MODULE: ./src/staleness/lookups.ts
var staleness_lookups = __nccwpck_require__(289);
;// CONCATENATED MODULE: ./src/update/rounds/generated.ts
// What a run of the processors means for the records that it did not compile.



/** For a result of all the sources in scope. What was not generated again goes, unless another scope may want it. */
function withoutLostOutputs({ records }, result, scope) {
    const isWhole = scope.active === scope.sources;
    return [...records].flatMap(([key, record]) => {
        const now = result?.records.get(key);
        if (key === model/* PROCESSOR_FILES */.JZ && !isWhole) {
            const rewritten = new Set(now?.outputs.map(model/* keyOf */.TN));
            const kept = record.outputs.filter(output => !rewritten.has((0,model/* keyOf */.TN)(output)));
            return [[key, { ...record, outputs: [...kept, ...(now?.outputs ?? [])] }]];
        }
        if (!(0,model/* isGenerated */.UK)(key) || now || result?.unchanged.has(key))
            return [];
        return [[key, isWhole || scope.covers(key, record) ? undefined : { ...record, isGone: true }]];
    });
}
/** The sources that were only read get the processors' latest messages. */
function withLatestMessages(project, { unchanged }) {
    return [...unchanged].flatMap(([key, { warnings }]) => {
        const record = project.records.get(key);
        if (!record)
            return [];
        const late = record.warnings.filter(({ isEarly }) => !isEarly);
        const declarations = (0,model/* isGenerated */.UK)(key) || !project.analysis.hasGenerators
            ? {}
            : { declarations: record.declarations ?? project.declarationsOf(key) };
        return [[key, { ...record, warnings: [...warnings, ...late], ...declarations }]];
    });
}
/** Without the processors, a source that they had something to say of keeps those messages. It is unedited. */
function withEarlierMessages(record, earlier) {
    const early = earlier?.digest === record.digest ? earlier.warnings.filter(({ isEarly }) => isEarly) : [];
    const late = record.warnings.filter(({ isEarly }) => !isEarly);
    return early.length > 0 ? { ...record, warnings: [...early, ...late] } : record;
}
/** Whether javac can see a class file that a processor wrote depends on how it was written. */
function namesWrittenClass(files, project) {
    if ((0,staleness_project/* classOutputsOf */.KL)(project.records.get(model/* PROCESSOR_FILES */.JZ)).length === 0)
        return false;
    return files.some(file => {
        const record = project.records.get(file);
        return record && (0,staleness_lookups/* lookupsOf */.r3)(record).headers.some(name => project.sourceOf(name) === model/* PROCESSOR_FILES */.JZ);
    });
}

;// CONCATENATED MODULE: ./src/update/rounds/round-sizes.ts


/** Below this much source, the recorded time is mostly that of starting javac, and says nothing of the work. */
const LARGE_PROJECT_BYTES = 200_000;
/** How much longer than a full compile the rounds may take: this share of its time, or a time too short to matter. */
const EXCESS_SHARE = 0.25;
const NEGLIGIBLE_MS = 1000;
/** A JVM gets quicker as it works: a second compile of everything takes 0.6 of the first one's time. */
const WARMING_EXPONENT = 0.7;
/** Weighs rounds against a full compile, so that a warm run does not take much longer than a cold one. */
class RoundSizes {
    sources;
    project;
    fullMs;
    isLarge = (0,collections/* lazy */.RZ)(() => this.total(this.sources.keys(), file => this.text(file)) > LARGE_PROJECT_BYTES);
    allCode = (0,collections/* lazy */.RZ)(() => this.total(this.sources.keys(), file => this.code(file)));
    constructor(sources, project, 
    /** javac's time in the last full compile. */
    fullMs) {
        this.sources = sources;
        this.project = project;
        this.fullMs = fullMs;
    }
    /** Of the work of a full compile. */
    shareOf(files) {
        return this.isLarge() ? this.total(files, file => this.code(file)) / this.allCode() : 0;
    }
    /** Whether there is time to compile everything after this share of the work, should it turn out to be lost. */
    canAffordToLose(share) {
        const excessMs = this.fullMs * ((share + 1) ** WARMING_EXPONENT - 1);
        return excessMs <= Math.max(EXCESS_SHARE * this.fullMs, NEGLIGIBLE_MS);
    }
    text(file) {
        return this.sources.get(file)?.size ?? 0;
    }
    /** Class files tell javac's work better than text does, much of which is comments. */
    code(file) {
        const outputs = this.project.records.get(file)?.outputs;
        return outputs ? (0,base_files/* sizeOf */.$d)(outputs.map(output => output.bytes)) : this.text(file);
    }
    total(files, measure) {
        let sum = 0;
        for (const file of files)
            sum += measure(file);
        return sum;
    }
}

;// CONCATENATED MODULE: ./src/update/rounds/progress.ts








function progressAtStart({ scope, project, stale, deleted, toProcess, previous }) {
    const sizes = new RoundSizes(scope.active, project, previous?.fullCompileTimes.compile ?? 0);
    const descriptor = [...scope.active.keys()].find(file => (0,staleness_project/* isNamed */.ev)(file, 'module-info'));
    const rules = { scope, sizes, start: project, descriptor };
    const untouched = { rounds: 0, work: 0, results: [], hasSpread: false, hasRecheckedDeprecations: false };
    const reads = previous?.processorRun;
    return {
        rules,
        project,
        stale,
        deleted,
        compiled: new Map(),
        toRead: new Set(),
        madeBesideAll: new Set(),
        toProcess,
        reads,
        ...untouched,
    };
}
/** The sources that this run answers for, generated ones included. */
function filesInScope({ rules, project }) {
    return [...rules.scope.active.keys(), ...project.generated()];
}
function isInScope({ rules, project }, file) {
    return rules.scope.active.has(file) || project.generated().has(file);
}
/** A source keeps the first reason that it was given. */
function withStale(progress, found) {
    const { stale, rules, project } = progress;
    const isSource = (file) => rules.scope.sources.has(file) || project.generated().has(file);
    const fresh = [...found].filter(([file]) => !stale.has(file) && isSource(file));
    return fresh.length === 0 ? progress : { ...progress, stale: new Map([...progress.stale, ...fresh]) };
}
/** Counts a round that is about to compile these files. */
function withRound(progress, files, full) {
    const compiled = new Map(progress.compiled);
    for (const file of files) {
        const reason = compiled.get(file) ?? progress.stale.get(file) ?? full;
        if (reason)
            compiled.set(file, reason);
    }
    const work = progress.work + progress.rules.sizes.shareOf(files);
    return { ...progress, compiled, rounds: progress.rounds + 1, work };
}
/** Takes in the records of a round that succeeded, and drops those of the deleted sources. */
function withRecords(progress, result) {
    const records = result?.records ?? new Map();
    const project = withDeclarations(progress.project.with([...progress.deleted, ...records]), records);
    return {
        ...progress,
        project: withoutMovedClasses(project, records, progress.rules.scope),
        stale: new Map([...progress.stale].filter(([file]) => !records.has(file))),
        deleted: new Map(),
        results: result ? [...progress.results, result] : progress.results,
    };
}
/** The same for a round in which javac read all the sources, and so the processors made all that they make. */
function withRecordsOfAll(before, result) {
    const lost = withoutLostOutputs(before.project, result, before.rules.scope);
    const progress = withRecords(before, result);
    const project = progress.project.with([...lost, ...(result ? withLatestMessages(progress.project, result) : [])]);
    const processed = [...(result?.records.keys() ?? [])].map(file => [file, { kind: 'processed' }]);
    return {
        ...progress,
        project,
        stale: new Map([...progress.stale].filter(([file]) => !(0,model/* isGenerated */.UK)(file))),
        compiled: new Map([...processed, ...progress.compiled]),
        madeBesideAll: new Set([...progress.madeBesideAll, ...(result?.records.keys() ?? [])]),
        toProcess: undefined,
        reads: result?.reads,
    };
}
/** Marks the sources that these files, compiled since `before`, have made stale. */
function withDependents(before, after, files) {
    const { scope } = after.rules;
    const changes = (0,staleness_changes/* changesBetween */.iv)(before.project, after.project, [...files, ...before.deleted.keys()]);
    const justCompiled = new Set(files);
    const candidates = [...scope.sources.keys(), ...after.project.generated()].filter(file => !after.stale.has(file) && !justCompiled.has(file));
    const spread = { ...after, hasSpread: after.hasSpread || !(0,staleness_changes/* isEmpty */.Im)(changes) };
    return withStale(spread, (0,stale/* findStale */.T)(after.project, changes, candidates));
}
function withDeclarations(project, records) {
    const { hasGenerators, hasChecker } = project.analysis;
    if (!hasGenerators && !project.readsWholeClasses())
        return project;
    const digestsOf = (file) => ({
        ...(project.hasReaders() && { declarations: project.declarationsOf(file) }),
        ...(hasGenerators && !(0,model/* isGenerated */.UK)(file) && project.readers.digestsOf(file)),
        ...(hasChecker && { members: (0,declarations/* memberDigests */.C2)(project.textOf(file)) }),
    });
    return project.with([...records].map(([file, record]) => [file, { ...record, ...digestsOf(file) }]));
}

// EXTERNAL MODULE: ./src/classfile/api.ts + 1 modules
var classfile_api = __nccwpck_require__(3430);
// EXTERNAL MODULE: ./src/staleness/copied-parameters.ts
var copied_parameters = __nccwpck_require__(9061);
// EXTERNAL MODULE: ./src/staleness/reader-reach.ts
var reader_reach = __nccwpck_require__(7869);
;// CONCATENATED MODULE: ./src/staleness/companions/bridges.ts
// Where a bridge method makes javac treat a class file differently from its source.



function ownClass(name, project) {
    return project.sourceOf(name) === undefined ? undefined : project.find(name)?.file;
}
/** Read from a class file, such a record's pattern may call an accessor's bridge in place of the accessor. */
function hasBridgedAccessor(name, project) {
    const { components, methods } = ownClass(name, project) ?? {};
    const bridges = components
        ? (methods?.filter(method => (0,classfile_api/* isBridge */.CE)(method) && method.descriptor.startsWith('()')) ?? [])
        : [];
    return bridges.some(bridge => components?.some(component => component.name === bridge.name));
}
/**
 * For a lambda's interface: each one above it that has a bridge, with those that lead there. javac foresees the
 * bridge of a source that it has not yet lowered only if all of these are sources too. Otherwise the lambda gets one.
 */
function pathsToBridges(target, project) {
    const ownHierarchy = (name) => [
        ...(0,collections/* closure */.Cx)([name], type => ownClass(type, project)?.interfaces ?? []),
    ];
    const hierarchy = ownHierarchy(target);
    return hierarchy.slice(1).flatMap(bridged => {
        const file = ownClass(bridged, project);
        if (!(0,classfile_api/* has */.zy)(file, parse/* ACC */.sc.interface) || !file?.methods.some(classfile_api/* isBridge */.CE))
            return [];
        return [{ bridged, through: hierarchy.filter(type => ownHierarchy(type).includes(bridged)) }];
    });
}

;// CONCATENATED MODULE: ./src/staleness/companions/wildcards.ts
// A ? or ? super takes on its type parameter's bound when javac reads it from a source. From a class file it does
// not on JDK 17, and not always on 25. That can decide a subtype check, and so an overload or the verdict.






const HEADER_KEY = '#';
/** javac must attribute a source of the first kind, and need only read one of the second. */
const wildcards_KINDS = { v: 'boundedWildcards', u: 'plainlyBoundedWildcards' };
/** Who needs the source of a declaration with such a wildcard: just those that a change of it would make stale. */
class BoundedWildcards {
    project;
    tag;
    independent = new Set();
    declarations = (0,collections/* lazy */.RZ)(() => {
        const classes = new Map();
        for (const [source, record] of this.project.records) {
            for (const [name, keys] of !record.isGone && (0,staleness_lookups/* hasLine */.pc)(record, this.tag)
                ? (0,staleness_lookups/* lookupsOf */.r3)(record)[wildcards_KINDS[this.tag]]
                : []) {
                const facets = new Map(keys.map(key => [key === HEADER_KEY ? classfile_facets/* FACET */.K_.header : key, 'changed']));
                classes.set(name, { verb: 'changed', facets, source });
            }
        }
        return classes;
    });
    constructor(project, tag) {
        this.project = project;
        this.tag = tag;
    }
    sources() {
        return [...this.declarations().values()].map(({ source }) => source);
    }
    /** For each source of the batch that needs more than the given ones, at least one of those. Both may only grow. */
    neededBy(batch, given) {
        const classes = new Map([...this.declarations()].filter(([, { source }]) => !given.has(source)));
        const needs = new Map();
        if (classes.size === 0)
            return needs;
        const all = [...classes.values()].map(({ source }) => source);
        const candidates = [...batch].filter(file => !this.independent.has(file));
        const reasons = (0,stale/* findStale */.T)(this.project, { ...staleness_changes/* NO_CHANGES */.eo, classes }, candidates);
        const met = this.tag === 'u' ? this.allMetBy(reasons.keys(), classes) : new Set();
        const inherited = (0,collections/* lazy */.RZ)(() => this.inheritedBy(batch, classes));
        for (const file of candidates) {
            const reason = reasons.get(file);
            const named = all.filter(source => met.has(source) || (reason && 'source' in reason && reason.source === source));
            const needed = reason ? (named.length > 0 ? named : all) : this.usedAmong(file, inherited());
            if (needed.length > 0)
                needs.set(file, needed);
            else
                this.independent.add(file);
        }
        return needs;
    }
    /** A walk ends at its first find, and one file can need dozens. No message tells for whom a source is read. */
    allMetBy(files, classes) {
        const met = new Set();
        (0,stale/* findStale */.T)(this.project, { ...staleness_changes/* NO_CHANGES */.eo, classes, onMet: ({ source }) => met.add(source) }, files);
        return met;
    }
    /** A failed round leaves no classes, so no walk leads through them to what they inherit. */
    inheritedBy(batch, classes) {
        const { project } = this;
        const failed = [...batch]
            .flatMap(file => project.records.get(file) ?? [])
            .filter(({ outputs }) => outputs.length === 0);
        const supertypes = failed.flatMap(record => (0,staleness_lookups/* lookupsOf */.r3)(record).subtypes.flatMap(subtype => subtype.supertypes.split(',')));
        return [...new Set(supertypes.flatMap(name => project.hierarchyOf(name)))].flatMap(name => classes.get(name) ?? []);
    }
    usedAmong(file, inherited) {
        const record = this.project.records.get(file);
        if (!record || inherited.length === 0)
            return [];
        const { members, subtypes } = (0,staleness_lookups/* lookupsOf */.r3)(record);
        const keys = [
            ...members.flatMap(({ keys }) => keys.map(key => key.replace(staleness_lookups/* METHOD_WITH_FUNCTION */.sm, classfile_api/* METHOD */.Mx))),
            ...subtypes.flatMap(({ methods }) => methods.map(name => classfile_api/* METHOD */.Mx + name)),
        ];
        return inherited.flatMap(({ facets, source = '' }) => keys.some(key => key !== classfile_api/* CONSTRUCTOR */.BB && facets.has(key)) ? [source] : []);
    }
}

;// CONCATENATED MODULE: ./src/staleness/companions/companions.ts









/**
 * The further sources that javac must compile with these, because their class files will not do. Those whose
 * declarations are enough are added to `toRead` instead.
 */
function companionsOf(files, project, toRead) {
    const batch = new Set(files);
    const companions = new Map();
    const ties = new Ties(project);
    const add = (bonds) => {
        for (const { source, tie, others, isReadingEnough } of bonds) {
            for (const other of others) {
                if (other === undefined || batch.has(other))
                    continue;
                if (isReadingEnough)
                    toRead.add(other);
                else {
                    batch.add(other);
                    companions.set(other, { kind: 'compiled-with', source, tie });
                }
            }
        }
    };
    let examined = 0;
    for (const source of batch) {
        add(ties.of(source));
        if (++examined < batch.size)
            continue;
        for (let known = -1; known !== toRead.size;) {
            known = toRead.size;
            add(ties.ofBatch(batch, toRead));
        }
    }
    return companions;
}
/** The ties of a batch that lead out of it, and out of what was read with it. */
function unaccompanied(files, project, read) {
    const batch = new Set(files);
    const ties = new Ties(project);
    const bonds = [...files.flatMap(file => ties.of(file)), ...ties.ofBatch(batch, read)];
    return bonds.filter(({ others }) => others.some(other => other !== undefined && !batch.has(other)));
}
/** The nodes that lie on a cycle through this one. */
function cycleThrough(start, next) {
    const reached = (0,collections/* closure */.Cx)(next(start), next);
    return reached.has(start) ? [...reached].filter(node => (0,collections/* closure */.Cx)([node], next).has(start)) : [];
}
class Ties {
    project;
    walked = new Set();
    edges = new Map();
    paths = new Map();
    toAttribute = (0,collections/* lazy */.RZ)(() => new BoundedWildcards(this.project, 'v'));
    toRead = (0,collections/* lazy */.RZ)(() => new BoundedWildcards(this.project, 'u'));
    /** Each holds only while javac has the bridged source. */
    ofLambdas = [];
    constructor(project) {
        this.project = project;
    }
    of(source) {
        const record = this.project.records.get(source);
        if (!record || record.isGone)
            return [];
        const lookups = (0,staleness_lookups/* lookupsOf */.r3)(record);
        this.noteLambdas(source, lookups);
        return this.ofRecord(source, record, lookups).map(([tie, others]) => ({ source, tie, others }));
    }
    /** Those that depend on what else is in the batch, once each of its sources has been asked about. */
    ofBatch(batch, read) {
        const given = new Set([...batch, ...read]);
        const bondsOf = (needs, isReadingEnough) => [...needs].map(([source, others]) => ({ source, tie: 'wildcard', others, isReadingEnough }));
        return [
            ...this.ofLambdas.filter(({ bridged }) => given.has(bridged ?? '')),
            ...bondsOf(this.toAttribute().neededBy(batch, batch), false),
            ...bondsOf(this.toRead().neededBy(batch, given), true),
        ];
    }
    ofRecord(file, record, lookups) {
        const { project } = this;
        const copied = (0,staleness_project/* classesOf */.OX)(record)
            .flatMap(api => (0,copied_parameters/* copiedParameters */.p)(api, project))
            .filter(copy => copy.needsSource);
        return [
            ['same-output', (0,staleness_project/* isNamed */.ev)(file, 'package-info') ? (project.packageInfos().get(record.packageName) ?? []) : []],
            ['constant-cycle', [...lookups.constants.keys()].flatMap(constant => this.constantCycle(constant))],
            ['inheritance-cycle', [...lookups.qualifiers.keys()].flatMap(subtype => this.inheritanceCycle(subtype))],
            ['parameters', copied.map(({ type }) => project.sourceOf(type))],
            ['source-only', [...this.misleadingClasses(lookups), ...this.packagesWithoutClasses(lookups)]],
            ['processor-reads', record.isReader ? this.readableFrom(file) : []],
        ];
    }
    noteLambdas(source, { functions }) {
        const { project } = this;
        for (const target of functions) {
            for (const { bridged, through } of (0,collections/* remember */.kY)(this.paths, target, () => pathsToBridges(target, project))) {
                const others = through.map(name => project.sourceOf(name));
                this.ofLambdas.push({ source, tie: 'lambda-bridge', others, bridged: project.sourceOf(bridged) });
            }
        }
    }
    /** Fields that are computed from each other are no constants, yet against old classes they look it. */
    constantCycle(constant) {
        const inputsOf = (field) => this.edgesOf((0,staleness_lookups/* classOfField */.MA)(field))?.constants.get(field) ?? [];
        return cycleThrough(constant, inputsOf).map(field => this.project.sourceOf((0,staleness_lookups/* classOfField */.MA)(field)));
    }
    /** javac sees such a cycle only if it has the source of every class that takes part through a qualifier. */
    inheritanceCycle(subtype) {
        const above = (name) => {
            const api = this.project.find(name);
            const outer = api?.file && (0,classfile_api/* nestingOf */.YD)(api.file)?.outer;
            return [
                ...(api?.supertypes ?? []),
                ...(outer ? [outer] : []),
                ...(this.edgesOf(name)?.qualifiers.get(name) ?? []),
            ];
        };
        return cycleThrough(subtype, above).map(name => this.project.sourceOf(name));
    }
    edgesOf(className) {
        return (0,collections/* remember */.kY)(this.edges, this.project.sourceOf(className) ?? '', file => {
            const record = this.project.records.get(file);
            if (!record)
                return undefined;
            const { constants, qualifiers } = (0,staleness_lookups/* lookupsOf */.r3)(record);
            return { constants, qualifiers };
        });
    }
    /** javac accepts these uses of a class file, and rejects, warns of or compiles otherwise the same uses of its source. */
    misleadingClasses(lookups) {
        const { project } = this;
        const isMisleading = (name) => {
            const source = project.sourceOf(name);
            if (source === undefined)
                return false;
            const file = project.analysis.auxiliaryLint ? project.find(name)?.file : undefined;
            return (file !== undefined && (0,classfile_api/* isAuxiliary */.B5)(file, (0,base_names/* simpleNameOf */.RI)(source))) || project.isCompact(source, name);
        };
        // Static imports are resolved before Lombok has added its members.
        const usesLombok = (name) => project.analysis.hasLombok &&
            project.records.get(project.sourceOf(name) ?? '')?.lookups.includes('lombok/') === true;
        const names = [
            ...lookups.spelledBinary,
            ...lookups.headers.filter(isMisleading),
            ...lookups.everything.filter(name => hasBridgedAccessor(name, project)),
            ...lookups.staticImports.filter(usesLombok),
        ];
        return names.map(name => project.sourceOf(name));
    }
    packagesWithoutClasses({ packages }) {
        const { project } = this;
        if (!project.analysis.hasObservablePackages)
            return [];
        return packages
            .filter(name => project.packages().get(name) === 'sources')
            .map(name => [...project.records].find(([, record]) => !record.isGone && (0,base_names/* isInOrBelow */.wB)(name, record.packageName))?.[0]);
    }
    /** What an earlier reader reached has been reported already. */
    readableFrom(reader) {
        const isNew = (node) => !this.walked.has(node);
        const reached = [...(0,collections/* closure */.Cx)([reader], node => (0,reader_reach/* reachedFrom */.T)(node, this.project).filter(isNew))];
        for (const node of reached)
            this.walked.add(node);
        return reached.filter(reader_reach/* isSourceNode */.w);
    }
}

;// CONCATENATED MODULE: ./src/staleness/companions/precautions.ts



/** The few sources that a large round takes along unasked, because finding out later would mean repeating it. */
function precautionsFor(files, project) {
    const reason = { kind: 'precaution' };
    const taken = [...computedFrom(files, project), ...new BoundedWildcards(project, 'v').sources()];
    return new Map(taken.map(file => [file, reason]));
}
/** These sources, and those with a constant that is computed from one of theirs, directly or not. */
function computedFrom(files, project) {
    const dependents = new Map();
    for (const [file, record] of project.records) {
        for (const input of (0,staleness_lookups/* hasLine */.pc)(record, 'k') ? [...(0,staleness_lookups/* lookupsOf */.r3)(record).constants.values()].flat() : [])
            (0,collections/* remember */.kY)(dependents, project.sourceOf((0,staleness_lookups/* classOfField */.MA)(input)), () => []).push(file);
    }
    return (0,collections/* closure */.Cx)(files, source => dependents.get(source) ?? []);
}

// EXTERNAL MODULE: ./src/classfile/reader.ts
var classfile_reader = __nccwpck_require__(6547);
;// CONCATENATED MODULE: ./src/classfile/module.ts


/** The flags, the two class names and the count of interfaces, of which a descriptor has none. */
const module_HEADER_BYTES = 8;
/** Whether two module descriptors differ only in what they export, open, use or provide. */
function differOnlyInOffers(one, other) {
    const core = withoutOffers(one);
    return core !== undefined && core === withoutOffers(other);
}
function withoutOffers(bytes) {
    const file = (0,parse/* parseClassFile */.i1)(bytes);
    if (!file || file.hasUnknownParts)
        return undefined;
    const parts = [file.deprecated, file.annotations];
    const reader = new classfile_reader/* ClassReader */.S(bytes);
    reader.position += module_HEADER_BYTES;
    reader.skipMembers();
    reader.skipMembers();
    const nameFlagsAndVersion = () => [reader.moduleName(), reader.u2(), reader.optionalText()];
    reader.attributes(attribute => {
        if (attribute === 'Module')
            parts.push(nameFlagsAndVersion(), reader.list(nameFlagsAndVersion));
    });
    return JSON.stringify(parts);
}

// EXTERNAL MODULE: ./src/processors/unseen-members.ts
var unseen_members = __nccwpck_require__(5755);
;// CONCATENATED MODULE: ./src/staleness/analysis-options.ts
function runsProcessors({ hasGenerators, hasLombok }) {
    return hasGenerators || hasLombok;
}

;// CONCATENATED MODULE: ./src/staleness/companions/nesting.ts
// A class file lists the member classes that it mentions. When javac reads there that one is inner, it gives that
// class an enclosing instance, whatever its source in the same run now says. Anything may then come out wrong.
// JDK 17 also moves a top-level class into the listed outer one.




/** Undefined unless the class is a member with an enclosing instance. */
function outerOfInner(file) {
    const nesting = file && (0,classfile_api/* nestingOf */.YD)(file);
    return nesting && (nesting.flags & parse/* ACC */.sc.static) === 0 ? nesting.outer : undefined;
}
/** The candidates whose old classes list a member class of the replaced sources in a way that may mislead javac. */
function withOutdatedNesting(project, replaced, mayHaveLeft, candidates) {
    const former = new Map();
    for (const source of replaced) {
        for (const { name, file } of (0,staleness_project/* classesOf */.OX)(project.records.get(source))) {
            if (file && (0,classfile_api/* nestingOf */.YD)(file)?.outer !== undefined && mayHaveLeft(file))
                former.set(name, { kind: 'api-changed', class: (0,base_names/* dotted */.Bs)(name), change: 'changed', source });
        }
    }
    const listedIn = (bytes) => (0,parse/* parseClassFile */.i1)(bytes, true)?.nested.map(({ name }) => name) ?? [...former.keys()];
    const outdated = new Map();
    for (const candidate of former.size > 0 ? candidates : []) {
        const classes = project.records.get(candidate)?.outputs.filter(output => (0,staleness_project/* classNameOf */.JU)(output) !== undefined) ?? [];
        const reason = former.get(classes.flatMap(({ bytes }) => listedIn(bytes)).find(name => former.has(name)) ?? '');
        if (reason)
            outdated.set(candidate, reason);
    }
    return outdated;
}

;// CONCATENATED MODULE: ./src/update/rounds/failures.ts

/**
 * From source, javac misses a deprecation when it meets the use first: in an import, an annotation or a constant
 * that an annotation needs. From a class file it never does.
 */
function isDeprecation({ text, tool }) {
    return tool ? tool.code.includes('.has.been.deprecated') : /^\S+ \[(deprecation|removal)\]/.test(text);
}
/** Whether the messages of a failed partial compile could come from the old classes being class files. */
function mayComeFromClassFiles(diagnostics, warningsAreErrors) {
    const failing = diagnostics.filter(({ severity, text, tool }) => !tool?.isOfFileManager &&
        ((severity === 'error' && !isWerrorVerdict(text)) || (severity === 'warning' && warningsAreErrors)));
    // A message that is at no line of a source may be about the old classes themselves.
    return failing.some(diagnostic => fileAtFault(diagnostic) === undefined) || failing.every(isDeprecation);
}
function isWerrorVerdict(text) {
    return !text.includes('\n') && text.includes('-Werror');
}

;// CONCATENATED MODULE: ./src/update/rounds/retry.ts
// Why the result of a partial compile, good or bad, might differ with more sources.
















/** Without such a companion, only the bytes or the verdict of the tied source itself can be wrong. */
const LOCAL_TIES = ['parameters', 'source-only', 'lambda-bridge', 'wildcard'];
/** Undefined when the result stands. */
function retryAfter(round) {
    const { files, result } = round;
    const { project, deleted, rules } = round.before;
    const { descriptor } = rules;
    const isOk = result.exitCode === errors/* EXIT */.dc.ok;
    const isPlain = !mayComeFromClassFiles(result.diagnostics, project.analysis.warningsAreErrors);
    if (result.exitCode === errors/* EXIT */.dc.usage || (!isOk && result.reached === 'parse' && isPlain))
        return undefined;
    const next = project.with([...deleted, ...result.records]);
    const cause = result.obstacle ?? (isOk ? changeOfAll(project, next, rules) : undefined);
    if (cause)
        return { kind: 'all', cause };
    const toProcess = whyProcessorsMustFollow(round, next);
    if (toProcess !== undefined)
        return { kind: 'processors', cause: toProcess };
    const others = filesInScope(round.before).filter(file => !result.records.has(file));
    const replaced = [...files, ...deleted.keys()];
    const outdated = withOutdatedNesting(project, replaced, leavingTest(round, next), others);
    if (outdated.size > 0)
        return { kind: 'companions', more: outdated };
    const lacking = lackingCompanions(round, next);
    if (lacking || isOk)
        return lacking;
    const isSeenWhole = result.reached === 'analyse' || !runsProcessors(next.analysis);
    // The outline does not show what a new module declaration changes.
    const [before, after] = [project, result].map(({ records }) => records.get(descriptor ?? '')?.digest);
    if (!result.outlineChanges || !isSeenWhole || !isPlain || (after !== undefined && after !== before))
        return { kind: 'all', cause: { kind: 'unclear-failure' } };
    const more = (0,stale/* findStale */.T)(project, (0,staleness_changes/* changesOfFailure */.bi)(project, replaced, result.outlineChanges), others);
    return more.size > 0 ? { kind: 'stale-classes', more } : undefined;
}
function whyProcessorsMustFollow({ files, result, before }, next) {
    const { project, reads } = before;
    const isOk = result.exitCode === errors/* EXIT */.dc.ok;
    if (isOk && namesWrittenClass(files, next))
        return 'a source uses a class that they write';
    const haveRun = before.results.some(earlier => earlier.reads);
    if (!reads || haveRun || !project.analysis.hasGenerators)
        return undefined;
    const shown = files
        .filter(file => !(0,model/* isGenerated */.UK)(file))
        .find(file => (isOk ? !(0,unseen_members/* staysUnseen */.Bg)(file, project, next, reads) : (0,unseen_members/* hasNewDeclarations */.I_)(file, project, next)));
    return shown && `a declaration in ${shown} changed`;
}
/** Changes that concern every source, or the run as a whole. */
function changeOfAll(previous, next, { descriptor }) {
    const [before, after] = [previous, next].map(({ records }) => records.get(descriptor ?? '')?.outputs[0]?.bytes);
    if (!before || !after || before.equals(after))
        return undefined;
    return next.analysis.dependsOnOwnExports || !differOnlyInOffers(before, after) ? { kind: 'module' } : undefined;
}
/** After a round that read all the sources: those whose old classes no longer fit beside the new ones. */
function misfitsAfter(round, next) {
    const { files, result, before } = round;
    const others = filesInScope(before).filter(file => !result.records.has(file) && next.records.has(file));
    const replaced = [...files, ...before.deleted.keys()];
    const rivals = rivalsOf(round).filter(([file]) => next.records.has(file));
    return new Map([...rivals, ...withOutdatedNesting(before.project, replaced, leavingTest(round, next), others)]);
}
/** Tells whether an old member class may now be top-level, or an inner one static or another class's. */
function leavingTest({ files, result }, next) {
    // From the text, because what javac made of such a class cannot be trusted to show it.
    const topLevel = (0,collections/* lazy */.RZ)(() => new Set(files.flatMap(file => dollarClassesIn(next.textOf(file)))));
    const changedKeys = (0,collections/* lazy */.RZ)(() => new Map(Object.entries(result.outlineChanges ?? {})));
    return member => {
        const outer = outerOfInner(member);
        if (topLevel().has(member.name))
            return true;
        if (outer === undefined)
            return false;
        if (result.exitCode !== errors/* EXIT */.dc.ok)
            return changedKeys().get(member.name)?.includes(classfile_facets/* FACET */.K_.header) ?? false;
        return next.sourceOf(member.name) !== undefined && outerOfInner(next.find(member.name)?.file) !== outer;
    };
}
function lackingCompanions(round, next) {
    const rivals = rivalsOf(round);
    const wanted = new Set(round.read);
    const more = new Map([...rivals, ...companionsOf(round.files, next, wanted)]);
    const toRead = [...wanted].filter(file => !round.read.has(file) && isInScope(round.before, file));
    const isOk = round.result.exitCode === errors/* EXIT */.dc.ok;
    // Those outside the named packages are left to the run that wants them.
    if (toRead.length === 0 && ![...more.keys()].some(file => isInScope(round.before, file)))
        return isOk && more.size > 0 ? { kind: 'companions', more, tied: [] } : undefined;
    if (!isOk || rivals.length > 0 || runsProcessors(next.analysis))
        return { kind: 'companions', more, toRead };
    const bonds = unaccompanied(round.files, next, round.read);
    const isLocal = bonds.every(({ tie }) => LOCAL_TIES.includes(tie));
    return { kind: 'companions', more, toRead, ...(isLocal && { tied: bonds.map(({ source }) => source) }) };
}
/** The classes that a source declares at the top level with a name that could be a member's. */
function dollarClassesIn(text) {
    if (!/\$|\\u/.test(text))
        return [];
    const { packageName, topLevelNames } = (0,names/* scanNames */.C)(text);
    return topLevelNames.flatMap(name => (name.includes('$') ? [(0,base_names/* qualified */.LX)(packageName, name)] : []));
}
/** Two sources that yield one file are an error, or get other names, only when javac sees both. */
function rivalsOf({ result: { records, outlineChanges = {} }, before: { project, deleted }, }) {
    const claims = new Map([...records].flatMap(([file, { outputs }]) => outputs.map(output => [(0,model/* keyOf */.TN)(output), file])));
    const [first = ''] = records.keys();
    for (const name of Object.keys(outlineChanges))
        claims.set(`classes/${name}.class`, first);
    return [...project.records].flatMap(([file, { outputs }]) => {
        if (records.has(file) || deleted.has(file))
            return [];
        const source = outputs.map(output => claims.get((0,model/* keyOf */.TN)(output))).find(claimant => claimant !== undefined);
        return source === undefined ? [] : [[file, { kind: 'compiled-with', source, tie: 'same-output' }]];
    });
}

;// CONCATENATED MODULE: ./src/update/rounds/steps.ts
// What to do next, as a function of where the run stands and of what javac last said. Nothing here runs javac.








const MOST_ROUNDS = 12;
/** With these causes we chose a full compile, and nothing outside the named packages need follow. */
const OWN_CHOICES = ['mostly-stale', 'too-many-rounds', 'unclear-failure'];
function firstStep(plan) {
    return plan.full ? compileAll(progressAtStart(plan), plan.full) : nextStep(progressAtStart(plan));
}
function afterCompile({ progress, files, read }, result) {
    const round = { files, read, result, before: progress };
    const retry = retryAfter(round);
    if (retry)
        return again(round, retry);
    return result.exitCode === errors/* EXIT */.dc.ok ? nextStep(accepted(round)) : { kind: 'failed', progress, failure: result };
}
/** No old class took part, so no source was lacking, and the errors are real. */
function afterReadAll({ progress }, result) {
    if (result.obstacle)
        return compileAll(progress, result.obstacle);
    if (result.exitCode !== errors/* EXIT */.dc.ok)
        return { kind: 'failed', progress, failure: result };
    const after = withRecordsOfAll(progress, withRanksOf(progress, result));
    const full = changeOfAll(progress.project, after.project, progress.rules);
    if (full)
        return compileAll(progress, full);
    const files = replacedBy(result, progress, after);
    const misfits = misfitsAfter({ files, result, before: progress }, after.project);
    return nextStep(withStale(withDependents(progress, after, files), misfits));
}
function replacedBy({ records }, before, after) {
    return [...records.keys(), ...[...before.project.generated()].filter(key => !after.project.generated().has(key))];
}
/** Without a result, there was no source to compile. */
function afterCompileAll({ progress, full }, result) {
    if (result && result.exitCode !== errors/* EXIT */.dc.ok)
        return { kind: 'failed', progress, full, failure: result };
    const { sources, active } = progress.rules.scope;
    const after = withRecordsOfAll({ ...progress, results: [] }, result);
    const outside = [...sources.keys()].filter(file => !active.has(file));
    const isSelective = OWN_CHOICES.includes(full.kind) && outside.length > 0;
    const forced = outside.map(file => [file, full]);
    const marked = isSelective && result
        ? withDependents(progress, after, replacedBy(result, progress, after))
        : withStale(after, forced);
    return { kind: 'done', progress: marked, full };
}
function compileAll(progress, full) {
    const files = [...progress.rules.scope.active.keys()];
    const step = { kind: 'compile-all', progress: withRound(progress, files, full), full };
    return files.length > 0 ? step : afterCompileAll({ ...step, progress }, undefined);
}
function nextStep(progress) {
    if (staleInScope(progress).length > 0 || progress.toProcess !== undefined)
        return compileStale(progress);
    if (progress.deleted.size === 0)
        return recheckDeprecations(progress) ?? { kind: 'done', progress };
    const after = withDependents(progress, withRecords(progress, undefined), []);
    const full = changeOfAll(progress.project, after.project, progress.rules);
    return full ? compileAll(after, full) : nextStep(after);
}
function compileStale(before) {
    if (before.rounds >= MOST_ROUNDS)
        return compileAll(before, { kind: 'too-many-rounds' });
    if (before.rules.scope.active.size === 0)
        return compileAll(before, { kind: 'mostly-stale' });
    if (needsAllSources(before))
        return readAll(before);
    const { progress, read } = withCompanions(before);
    const files = staleInScope(progress);
    const counted = withRound(progress, files);
    // Old classes can mislead javac, and then the round is lost. Sources cannot.
    if (before.rules.sizes.canAffordToLose(counted.work))
        return { kind: 'compile', progress: counted, files, read };
    const precautions = [...precautionsFor(files, progress.project)].filter(([file]) => isInScope(progress, file));
    const careful = withStale(progress, precautions);
    const isAllStale = filesInScope(careful).every(file => careful.stale.has(file));
    return isAllStale ? compileAll(careful, { kind: 'mostly-stale' }) : readAll(careful);
}
function readAll(progress) {
    const files = staleInScope(progress);
    return { kind: 'read-all', progress: { ...withRound(progress, files), work: 0 }, files };
}
/** A checker sees less in a class file than in its source, and a processor that rewrites trees must do so each time. */
function needsAllSources(progress) {
    const { toProcess, reads, project } = progress;
    const isNeeded = toProcess !== undefined || project.analysis.hasChecker || reads?.usesInternals === true;
    return isNeeded || namesWrittenClass(staleInScope(progress), project);
}
function withCompanions(before) {
    const wanted = new Set(before.toRead);
    const progress = withStale(before, companionsOf(staleInScope(before), before.project, wanted));
    return { progress, read: new Set([...wanted].filter(file => isInScope(before, file) && !progress.stale.has(file))) };
}
function again(round, retry) {
    const progress = round.before;
    if (retry.kind === 'all') {
        // Reading all settles that too, and keeps what an earlier such round has made.
        const isWorthKeeping = retry.cause.kind === 'unclear-failure' && progress.madeBesideAll.size > 0;
        return isWorthKeeping ? readAll(progress) : compileAll(progress, retry.cause);
    }
    if (retry.kind === 'processors')
        return nextStep({ ...progress, toProcess: retry.cause, lateCause: retry.cause });
    const toRead = new Set([...progress.toRead, ...(retry.kind === 'companions' ? (retry.toRead ?? []) : [])]);
    const widened = { ...withStale(progress, retry.more), toRead };
    if (retry.kind === 'stale-classes' || !retry.tied)
        return nextStep(widened);
    const tied = new Set(retry.tied);
    const toRepeat = [...progress.compiled].filter(([file]) => tied.has(file));
    return nextStep(withStale(accepted({ ...round, before: widened }), toRepeat));
}
function accepted({ files, read, result, before }) {
    const ranked = withRanksOf(before, result);
    const records = new Map([...ranked.records].map(([file, record]) => [file, withEarlierMessages(record, before.project.records.get(file))]));
    const after = withDependents(before, withRecords(before, { ...result, records }), files);
    // A source that was read and is now stale showed the round what no class file ever held.
    const isMisled = [...read].some(file => after.stale.has(file));
    const repeated = isMisled ? [...before.compiled].filter(([file]) => files.includes(file)) : [];
    return withStale(after, repeated);
}
function withRanksOf({ project }, result) {
    const records = [...result.records].map(([file, record]) => [file, (0,messages/* withEarlierRanks */.WL)(record, project.records.get(file))]);
    return { ...result, records: new Map(records) };
}
/**
 * Whether javac misses such a deprecation depends on all the other sources, so under -Werror any change could
 * fail a clean build. Against class files the warning is either suppressed, for good, or leads to a full compile.
 */
function recheckDeprecations(progress) {
    const { start } = progress.rules;
    if (!start.analysis.warningsAreErrors || progress.project === start)
        return undefined;
    const suspects = [...progress.project.records].flatMap(([file, record]) => isInScope(progress, file) && !progress.madeBesideAll.has(file) && (0,staleness_lookups/* mayHideDeprecation */.Az)(record)
        ? [[file, { kind: 'deprecation' }]]
        : []);
    if (suspects.length === 0)
        return undefined;
    const marked = withStale({ ...progress, hasRecheckedDeprecations: true }, suspects);
    return progress.hasRecheckedDeprecations ? compileAll(marked, { kind: 'unclear-failure' }) : nextStep(marked);
}
function staleInScope(progress) {
    return filesInScope(progress).filter(file => progress.stale.has(file));
}

;// CONCATENATED MODULE: ./src/update/rounds/rounds.ts






/** Compiles what is stale, finds what that made stale, and goes on until nothing is. */
async function runRounds(plan, compiler, onProgress) {
    const { active } = plan.scope;
    const compile = (step) => {
        const { progress } = step;
        const total = 'files' in step ? Math.max(1, step.files.length) : active.size;
        const read = step.kind === 'compile' ? [...step.read] : [];
        const given = new Set(step.kind === 'compile' ? [...step.files, ...read] : active.keys());
        const batch = {
            sources: [...active.values()].filter(({ file }) => given.has(file)),
            onProgress: done => onProgress?.({ round: progress.rounds, done: Math.min(done, total), total }),
            ...(step.kind === 'compile' && { partial: partOf(step), upToDate: recordsOf(read, progress) }),
            ...(step.kind === 'read-all' && { upToDate: recordsOf(upToDateIn(progress), progress) }),
        };
        batch.onProgress(0);
        const result = compiler.compile(batch);
        if (step.kind === 'compile-all')
            void (0,inputs_inputs/* workAheadUntil */.To)(result, plan.inputs, batch.sources, progress.project);
        return result;
    };
    let step = firstStep(plan);
    while (step.kind !== 'done' && step.kind !== 'failed') {
        const result = await compile(step);
        if ('kind' in result)
            step = compileAll(step.progress, result);
        else if (step.kind === 'read-all')
            step = afterReadAll(step, result);
        else
            step = step.kind === 'compile' ? afterCompile(step, result) : afterCompileAll(step, result);
    }
    const { progress, full } = step;
    // After a success, what is still stale is outside the named packages.
    const project = withDeferred(progress.project, progress.stale);
    return { ...progress, project, full, failure: step.kind === 'failed' ? step.failure : undefined };
}
function recordsOf(files, { project }) {
    return new Map(files.flatMap(file => (project.records.has(file) ? [[file, project.records.get(file)]] : [])));
}
function upToDateIn(progress) {
    return filesInScope(progress).filter(file => !progress.stale.has(file));
}
function partOf({ files, read, progress }) {
    const { project, deleted, reads, rules } = progress;
    return {
        visible: [...recordsOf([...upToDateIn(progress), model/* PROCESSOR_FILES */.JZ], progress).values()],
        replaced: [...recordsOf([...files, ...deleted.keys()], progress).values()],
        descriptor: rules.scope.active.get(rules.descriptor ?? ''),
        generated: [...files, ...read]
            .filter(model/* isGenerated */.UK)
            .flatMap(key => (0,staleness_project/* generatedSourceOf */.aX)(project.records.get(key)) ?? []),
        ran: reads?.ran ?? [],
    };
}

// EXTERNAL MODULE: ./src/update/verify.ts
var verify = __nccwpck_require__(3928);
;// CONCATENATED MODULE: ./src/update/update.ts
// One run: inputs → plan → rounds → commit → report.








/** Brings the output folder up to date. */
async function update(inputs, prefetch = {}) {
    const { stateDir, dryRun, onWait } = inputs.request;
    const store = new state_store/* StateStore */.fy(stateDir);
    if (dryRun) {
        const clock = new report/* Clock */.zD(inputs.scanMs);
        return (0,report/* reportDryRun */.HN)((0,plan_plan/* makePlan */.C)(inputs, store.read(), store.readJournal()), clock);
    }
    return store.exclusively(async () => {
        const clock = new report/* Clock */.zD(inputs.scanMs);
        const jvms = new JvmSupply(inputs);
        try {
            const justRead = await prefetch.state?.(bytes => {
                if ((0,format/* seemsToLack */.Gk)(bytes, inputs.sources))
                    jvms.startEarly();
            });
            const plan = (0,plan_plan/* makePlan */.C)(inputs, justRead ?? store.read(), store.readJournal());
            clock.lap('analyse');
            if (mayCompile(plan))
                await prefetch.beforeJvm?.();
            if (!plan.full && plan.stale.size > 0)
                jvms.startEarly();
            return await carryOut(plan, jvms, store, clock);
        }
        finally {
            await jvms.close();
        }
    }, onWait);
}
function mayCompile({ full, stale, deleted, toProcess }) {
    return full !== undefined || stale.size + deleted.size > 0 || toProcess !== undefined;
}
async function carryOut(plan, jvms, store, clock) {
    const { inputs } = plan;
    const compiler = new Compiler(inputs, jvms, () => store.scratch());
    const rounds = runRounds(plan, compiler, inputs.request.onProgress);
    const unchanged = draftOfUnchanged(plan, store);
    const settled = await rounds;
    const closing = jvms.close(); // The JVM may write its archive while the outputs are written.
    clock.lap('compile');
    const ended = inputs.request.verify ? await (0,verify/* verify */.MX)(plan.scope, settled, compiler) : { ...settled, differences: null };
    if (ended.differences)
        clock.lap('verify');
    if (ended.failure) {
        // Otherwise it would pass again.
        const hasNewState = Boolean(ended.differences?.length) && plan.previous !== undefined;
        if (hasNewState)
            store.distrust();
        return { ...(0,report/* reportFailure */.xV)(plan, ended, ended.failure, clock), hasNewState };
    }
    const next = nextState(plan, ended);
    clock.lap('analyse');
    const state = ended.full ? { ...next, fullCompileTimes: { ...clock.times } } : next;
    const written = commit(plan, state, store, draftOfFullCompile(ended) ?? unchanged);
    await closing;
    clock.lap('write');
    return (0,report/* reportSuccess */.gY)(plan, ended, state, written, clock);
}


/***/ }),

/***/ 3928:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F0: () => (/* binding */ differencesBetween),
/* harmony export */   MX: () => (/* binding */ verify),
/* harmony export */   NC: () => (/* binding */ verdictDifference)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);
/* harmony import */ var _state_model_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1756);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4325);



async function verify(scope, ours, compiler) {
    const sources = [...scope.active.values()];
    if (sources.length === 0)
        return { ...ours, differences: [] };
    const clean = await compiler.plain(sources, _state_model_js__WEBPACK_IMPORTED_MODULE_1__/* .FOUND_WRONG */ .b9);
    const hasFailed = clean.exitCode !== _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.ok;
    const bytesIn = (records) => new Map((0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .outputsInScope */ .E)(records, scope).map(output => [(0,_state_model_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(output), output.bytes]));
    const differences = hasFailed || ours.failure
        ? verdictDifference(ours.failure !== undefined, hasFailed)
        : differencesBetween(bytesIn(ours.project.records), bytesIn(clean.records), key => key.replace(/^\w+\//, ''));
    if (differences.length === 0)
        return { ...ours, differences };
    const deleted = [...ours.project.records].filter(([file, record]) => (0,_state_model_js__WEBPACK_IMPORTED_MODULE_1__/* .isGenerated */ .UK)(file) || (!scope.sources.has(file) && scope.covers(file, record)));
    return {
        differences,
        project: ours.project.with([...deleted.map(([file]) => [file, undefined]), ...clean.records]),
        compiled: new Map(sources.map(({ file }) => [file, ours.compiled.get(file) ?? _state_model_js__WEBPACK_IMPORTED_MODULE_1__/* .FOUND_WRONG */ .b9])),
        rounds: ours.rounds + 1,
        full: _state_model_js__WEBPACK_IMPORTED_MODULE_1__/* .FOUND_WRONG */ .b9,
        hasSpread: true,
        results: [clean],
        reads: undefined,
        ...(hasFailed && { failure: clean }),
    };
}
function verdictDifference(weFailed, cleanFailed) {
    const [theirs, mine] = cleanFailed ? ['fails', 'passed'] : ['passes', 'failed'];
    return weFailed === cleanFailed ? [] : [`a clean javac ${theirs}, and update-package ${mine}`];
}
function differencesBetween(ours, clean, nameOf) {
    const differences = [...new Set([...ours.keys(), ...clean.keys()])].flatMap(key => {
        const [mine, theirs] = [ours.get(key), clean.get(key)];
        if (!mine || !theirs)
            return [`${nameOf(key)} was ${mine ? 'left over' : 'missing'}`];
        return mine.equals(theirs) ? [] : [`${nameOf(key)} had other bytes`];
    });
    return differences.sort();
}


/***/ }),

/***/ 4632:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J2: () => (/* binding */ SIGNATURE),
/* harmony export */   SD: () => (/* binding */ STORED),
/* harmony export */   aE: () => (/* binding */ DEFLATED)
/* harmony export */ });
const STORED = 0;
const DEFLATED = 8;
const SIGNATURE = {
    entry: 0x04034b50,
    record: 0x02014b50,
    end: 0x06054b50,
    end64: 0x06064b50,
    locator64: 0x07064b50,
};


/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = require("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = require("node:crypto");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = require("node:fs");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = require("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = require("node:path");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = require("node:timers/promises");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = require("node:url");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = require("node:zlib");

/***/ }),

/***/ 7428:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  getExecOutput: () => (/* binding */ getExecOutput)
});

// UNUSED EXPORTS: exec

;// CONCATENATED MODULE: external "string_decoder"
const external_string_decoder_namespaceObject = require("string_decoder");
;// CONCATENATED MODULE: external "os"
const external_os_namespaceObject = require("os");
;// CONCATENATED MODULE: external "events"
const external_events_namespaceObject = require("events");
;// CONCATENATED MODULE: external "child_process"
const external_child_process_namespaceObject = require("child_process");
;// CONCATENATED MODULE: external "path"
const external_path_namespaceObject = require("path");
;// CONCATENATED MODULE: external "assert"
const external_assert_namespaceObject = require("assert");
;// CONCATENATED MODULE: external "fs"
const external_fs_namespaceObject = require("fs");
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io-util.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_namespaceObject.promises;
// export const {open} = 'fs'
const IS_WINDOWS = process.platform === 'win32';
/**
 * Custom implementation of readlink to ensure Windows junctions
 * maintain trailing backslash for backward compatibility with Node.js < 24
 *
 * In Node.js 20, Windows junctions (directory symlinks) always returned paths
 * with trailing backslashes. Node.js 24 removed this behavior, which breaks
 * code that relied on this format for path operations.
 *
 * This implementation restores the Node 20 behavior by adding a trailing
 * backslash to all junction results on Windows.
 */
function readlink(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        const result = yield fs.promises.readlink(fsPath);
        // On Windows, restore Node 20 behavior: add trailing backslash to all results
        // since junctions on Windows are always directory links
        if (IS_WINDOWS && !result.endsWith('\\')) {
            return `${result}\\`;
        }
        return result;
    });
}
// See https://github.com/nodejs/node/blob/d0153aee367422d0858105abec186da4dff0a0c5/deps/uv/include/uv/win.h#L691
const UV_FS_O_EXLOCK = 0x10000000;
const READONLY = external_fs_namespaceObject.constants.O_RDONLY;
function exists(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        try {
            yield stat(fsPath);
        }
        catch (err) {
            if (err.code === 'ENOENT') {
                return false;
            }
            throw err;
        }
        return true;
    });
}
function isDirectory(fsPath_1) {
    return __awaiter(this, arguments, void 0, function* (fsPath, useStat = false) {
        const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
        return stats.isDirectory();
    });
}
/**
 * On OSX/Linux, true if path starts with '/'. On Windows, true for paths like:
 * \, \hello, \\hello\share, C:, and C:\hello (and corresponding alternate separator cases).
 */
function isRooted(p) {
    p = normalizeSeparators(p);
    if (!p) {
        throw new Error('isRooted() parameter "p" cannot be empty');
    }
    if (IS_WINDOWS) {
        return (p.startsWith('\\') || /^[A-Z]:/i.test(p) // e.g. \ or \hello or \\hello
        ); // e.g. C: or C:\hello
    }
    return p.startsWith('/');
}
/**
 * Best effort attempt to determine whether a file exists and is executable.
 * @param filePath    file path to check
 * @param extensions  additional file extensions to try
 * @return if file exists and is executable, returns the file path. otherwise empty string.
 */
function tryGetExecutablePath(filePath, extensions) {
    return __awaiter(this, void 0, void 0, function* () {
        let stats = undefined;
        try {
            // test file exists
            stats = yield stat(filePath);
        }
        catch (err) {
            if (err.code !== 'ENOENT') {
                // eslint-disable-next-line no-console
                console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
            }
        }
        if (stats && stats.isFile()) {
            if (IS_WINDOWS) {
                // on Windows, test for valid extension
                const upperExt = external_path_namespaceObject.extname(filePath).toUpperCase();
                if (extensions.some(validExt => validExt.toUpperCase() === upperExt)) {
                    return filePath;
                }
            }
            else {
                if (isUnixExecutable(stats)) {
                    return filePath;
                }
            }
        }
        // try each extension
        const originalFilePath = filePath;
        for (const extension of extensions) {
            filePath = originalFilePath + extension;
            stats = undefined;
            try {
                stats = yield stat(filePath);
            }
            catch (err) {
                if (err.code !== 'ENOENT') {
                    // eslint-disable-next-line no-console
                    console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
                }
            }
            if (stats && stats.isFile()) {
                if (IS_WINDOWS) {
                    // preserve the case of the actual file (since an extension was appended)
                    try {
                        const directory = external_path_namespaceObject.dirname(filePath);
                        const upperName = external_path_namespaceObject.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_namespaceObject.join(directory, actualName);
                                break;
                            }
                        }
                    }
                    catch (err) {
                        // eslint-disable-next-line no-console
                        console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
                    }
                    return filePath;
                }
                else {
                    if (isUnixExecutable(stats)) {
                        return filePath;
                    }
                }
            }
        }
        return '';
    });
}
function normalizeSeparators(p) {
    p = p || '';
    if (IS_WINDOWS) {
        // convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // remove redundant slashes
        return p.replace(/\\\\+/g, '\\');
    }
    // remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
// on Mac/Linux, test the execute bit
//     R   W  X  R  W X R W X
//   256 128 64 32 16 8 4 2 1
function isUnixExecutable(stats) {
    return ((stats.mode & 1) > 0 ||
        ((stats.mode & 8) > 0 &&
            process.getgid !== undefined &&
            stats.gid === process.getgid()) ||
        ((stats.mode & 64) > 0 &&
            process.getuid !== undefined &&
            stats.uid === process.getuid()));
}
// Get the path of cmd.exe in windows
function getCmdPath() {
    var _a;
    return (_a = process.env['COMSPEC']) !== null && _a !== void 0 ? _a : `cmd.exe`;
}
//# sourceMappingURL=io-util.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io.js
var io_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



/**
 * Copies a file or folder.
 * Based off of shelljs - https://github.com/shelljs/shelljs/blob/9237f66c52e5daa40458f94f9565e18e8132f5a6/src/cp.js
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See CopyOptions.
 */
function cp(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        const { force, recursive, copySourceDirectory } = readCopyOptions(options);
        const destStat = (yield ioUtil.exists(dest)) ? yield ioUtil.stat(dest) : null;
        // Dest is an existing file, but not forcing
        if (destStat && destStat.isFile() && !force) {
            return;
        }
        // If dest is an existing directory, should copy inside.
        const newDest = destStat && destStat.isDirectory() && copySourceDirectory
            ? path.join(dest, path.basename(source))
            : dest;
        if (!(yield ioUtil.exists(source))) {
            throw new Error(`no such file or directory: ${source}`);
        }
        const sourceStat = yield ioUtil.stat(source);
        if (sourceStat.isDirectory()) {
            if (!recursive) {
                throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
            }
            else {
                yield cpDirRecursive(source, newDest, 0, force);
            }
        }
        else {
            if (path.relative(source, newDest) === '') {
                // a file cannot be copied to itself
                throw new Error(`'${newDest}' and '${source}' are the same file`);
            }
            yield io_copyFile(source, newDest, force);
        }
    });
}
/**
 * Moves a path.
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See MoveOptions.
 */
function mv(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        if (yield ioUtil.exists(dest)) {
            let destExists = true;
            if (yield ioUtil.isDirectory(dest)) {
                // If dest is directory copy src into dest
                dest = path.join(dest, path.basename(source));
                destExists = yield ioUtil.exists(dest);
            }
            if (destExists) {
                if (options.force == null || options.force) {
                    yield rmRF(dest);
                }
                else {
                    throw new Error('Destination already exists');
                }
            }
        }
        yield mkdirP(path.dirname(dest));
        yield ioUtil.rename(source, dest);
    });
}
/**
 * Remove a path recursively with force
 *
 * @param inputPath path to remove
 */
function rmRF(inputPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (ioUtil.IS_WINDOWS) {
            // Check for invalid characters
            // https://docs.microsoft.com/en-us/windows/win32/fileio/naming-a-file
            if (/[*"<>|]/.test(inputPath)) {
                throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
            }
        }
        try {
            // note if path does not exist, error is silent
            yield ioUtil.rm(inputPath, {
                force: true,
                maxRetries: 3,
                recursive: true,
                retryDelay: 300
            });
        }
        catch (err) {
            throw new Error(`File was unable to be removed ${err}`);
        }
    });
}
/**
 * Make a directory.  Creates the full path with folders in between
 * Will throw if it fails
 *
 * @param   fsPath        path to create
 * @returns Promise<void>
 */
function mkdirP(fsPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        ok(fsPath, 'a path argument must be provided');
        yield ioUtil.mkdir(fsPath, { recursive: true });
    });
}
/**
 * Returns path of a tool had the tool actually been invoked.  Resolves via paths.
 * If you check and the tool does not exist, it will throw.
 *
 * @param     tool              name of the tool
 * @param     check             whether to check if tool exists
 * @returns   Promise<string>   path to tool
 */
function which(tool, check) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (IS_WINDOWS) {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
                }
                else {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
                }
            }
            return result;
        }
        const matches = yield findInPath(tool);
        if (matches && matches.length > 0) {
            return matches[0];
        }
        return '';
    });
}
/**
 * Returns a list of all occurrences of the given tool on the system path.
 *
 * @returns   Promise<string[]>  the paths of the tool
 */
function findInPath(tool) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (IS_WINDOWS && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(external_path_namespaceObject.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (isRooted(tool)) {
            const filePath = yield tryGetExecutablePath(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(external_path_namespaceObject.sep)) {
            return [];
        }
        // build the list of directories
        //
        // Note, technically "where" checks the current directory on Windows. From a toolkit perspective,
        // it feels like we should not do this. Checking the current directory seems like more of a use
        // case of a shell, and the which() function exposed by the toolkit should strive for consistency
        // across platforms.
        const directories = [];
        if (process.env.PATH) {
            for (const p of process.env.PATH.split(external_path_namespaceObject.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_namespaceObject.join(directory, tool), extensions);
            if (filePath) {
                matches.push(filePath);
            }
        }
        return matches;
    });
}
function readCopyOptions(options) {
    const force = options.force == null ? true : options.force;
    const recursive = Boolean(options.recursive);
    const copySourceDirectory = options.copySourceDirectory == null
        ? true
        : Boolean(options.copySourceDirectory);
    return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        // Ensure there is not a run away recursive copy
        if (currentDepth >= 255)
            return;
        currentDepth++;
        yield mkdirP(destDir);
        const files = yield ioUtil.readdir(sourceDir);
        for (const fileName of files) {
            const srcFile = `${sourceDir}/${fileName}`;
            const destFile = `${destDir}/${fileName}`;
            const srcFileStat = yield ioUtil.lstat(srcFile);
            if (srcFileStat.isDirectory()) {
                // Recurse
                yield cpDirRecursive(srcFile, destFile, currentDepth, force);
            }
            else {
                yield io_copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function io_copyFile(srcFile, destFile, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        if ((yield ioUtil.lstat(srcFile)).isSymbolicLink()) {
            // unlink/re-link it
            try {
                yield ioUtil.lstat(destFile);
                yield ioUtil.unlink(destFile);
            }
            catch (e) {
                // Try to override file permission
                if (e.code === 'EPERM') {
                    yield ioUtil.chmod(destFile, '0666');
                    yield ioUtil.unlink(destFile);
                }
                // other errors = it doesn't exist, no work to do
            }
            // Copy over symlink
            const symlinkFull = yield ioUtil.readlink(srcFile);
            yield ioUtil.symlink(symlinkFull, destFile, ioUtil.IS_WINDOWS ? 'junction' : null);
        }
        else if (!(yield ioUtil.exists(destFile)) || force) {
            yield ioUtil.copyFile(srcFile, destFile);
        }
    });
}
//# sourceMappingURL=io.js.map
;// CONCATENATED MODULE: external "timers"
const external_timers_namespaceObject = require("timers");
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/toolrunner.js
var toolrunner_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};







/* eslint-disable @typescript-eslint/unbound-method */
const toolrunner_IS_WINDOWS = process.platform === 'win32';
/*
 * Class for running command line tools. Handles quoting and arg parsing in a platform agnostic way.
 */
class ToolRunner extends external_events_namespaceObject.EventEmitter {
    constructor(toolPath, args, options) {
        super();
        if (!toolPath) {
            throw new Error("Parameter 'toolPath' cannot be null or empty.");
        }
        this.toolPath = toolPath;
        this.args = args || [];
        this.options = options || {};
    }
    _debug(message) {
        if (this.options.listeners && this.options.listeners.debug) {
            this.options.listeners.debug(message);
        }
    }
    _getCommandString(options, noPrefix) {
        const toolPath = this._getSpawnFileName();
        const args = this._getSpawnArgs(options);
        let cmd = noPrefix ? '' : '[command]'; // omit prefix when piped to a second tool
        if (toolrunner_IS_WINDOWS) {
            // Windows + cmd file
            if (this._isCmdFile()) {
                cmd += toolPath;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows + verbatim
            else if (options.windowsVerbatimArguments) {
                cmd += `"${toolPath}"`;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows (regular)
            else {
                cmd += this._windowsQuoteCmdArg(toolPath);
                for (const a of args) {
                    cmd += ` ${this._windowsQuoteCmdArg(a)}`;
                }
            }
        }
        else {
            // OSX/Linux - this can likely be improved with some form of quoting.
            // creating processes on Unix is fundamentally different than Windows.
            // on Unix, execvp() takes an arg array.
            cmd += toolPath;
            for (const a of args) {
                cmd += ` ${a}`;
            }
        }
        return cmd;
    }
    _processLineBuffer(data, strBuffer, onLine) {
        try {
            let s = strBuffer + data.toString();
            let n = s.indexOf(external_os_namespaceObject.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_namespaceObject.EOL.length);
                n = s.indexOf(external_os_namespaceObject.EOL);
            }
            return s;
        }
        catch (err) {
            // streaming lines to console is best effort.  Don't fail a build.
            this._debug(`error processing line. Failed with error ${err}`);
            return '';
        }
    }
    _getSpawnFileName() {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                return process.env['COMSPEC'] || 'cmd.exe';
            }
        }
        return this.toolPath;
    }
    _getSpawnArgs(options) {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
                for (const a of this.args) {
                    argline += ' ';
                    argline += options.windowsVerbatimArguments
                        ? a
                        : this._windowsQuoteCmdArg(a);
                }
                argline += '"';
                return [argline];
            }
        }
        return this.args;
    }
    _endsWith(str, end) {
        return str.endsWith(end);
    }
    _isCmdFile() {
        const upperToolPath = this.toolPath.toUpperCase();
        return (this._endsWith(upperToolPath, '.CMD') ||
            this._endsWith(upperToolPath, '.BAT'));
    }
    _windowsQuoteCmdArg(arg) {
        // for .exe, apply the normal quoting rules that libuv applies
        if (!this._isCmdFile()) {
            return this._uvQuoteCmdArg(arg);
        }
        // otherwise apply quoting rules specific to the cmd.exe command line parser.
        // the libuv rules are generic and are not designed specifically for cmd.exe
        // command line parser.
        //
        // for a detailed description of the cmd.exe command line parser, refer to
        // http://stackoverflow.com/questions/4094699/how-does-the-windows-command-interpreter-cmd-exe-parse-scripts/7970912#7970912
        // need quotes for empty arg
        if (!arg) {
            return '""';
        }
        // determine whether the arg needs to be quoted
        const cmdSpecialChars = [
            ' ',
            '\t',
            '&',
            '(',
            ')',
            '[',
            ']',
            '{',
            '}',
            '^',
            '=',
            ';',
            '!',
            "'",
            '+',
            ',',
            '`',
            '~',
            '|',
            '<',
            '>',
            '"'
        ];
        let needsQuotes = false;
        for (const char of arg) {
            if (cmdSpecialChars.some(x => x === char)) {
                needsQuotes = true;
                break;
            }
        }
        // short-circuit if quotes not needed
        if (!needsQuotes) {
            return arg;
        }
        // the following quoting rules are very similar to the rules that by libuv applies.
        //
        // 1) wrap the string in quotes
        //
        // 2) double-up quotes - i.e. " => ""
        //
        //    this is different from the libuv quoting rules. libuv replaces " with \", which unfortunately
        //    doesn't work well with a cmd.exe command line.
        //
        //    note, replacing " with "" also works well if the arg is passed to a downstream .NET console app.
        //    for example, the command line:
        //          foo.exe "myarg:""my val"""
        //    is parsed by a .NET console app into an arg array:
        //          [ "myarg:\"my val\"" ]
        //    which is the same end result when applying libuv quoting rules. although the actual
        //    command line from libuv quoting rules would look like:
        //          foo.exe "myarg:\"my val\""
        //
        // 3) double-up slashes that precede a quote,
        //    e.g.  hello \world    => "hello \world"
        //          hello\"world    => "hello\\""world"
        //          hello\\"world   => "hello\\\\""world"
        //          hello world\    => "hello world\\"
        //
        //    technically this is not required for a cmd.exe command line, or the batch argument parser.
        //    the reasons for including this as a .cmd quoting rule are:
        //
        //    a) this is optimized for the scenario where the argument is passed from the .cmd file to an
        //       external program. many programs (e.g. .NET console apps) rely on the slash-doubling rule.
        //
        //    b) it's what we've been doing previously (by deferring to node default behavior) and we
        //       haven't heard any complaints about that aspect.
        //
        // note, a weakness of the quoting rules chosen here, is that % is not escaped. in fact, % cannot be
        // escaped when used on the command line directly - even though within a .cmd file % can be escaped
        // by using %%.
        //
        // the saving grace is, on the command line, %var% is left as-is if var is not defined. this contrasts
        // the line parsing rules within a .cmd file, where if var is not defined it is replaced with nothing.
        //
        // one option that was explored was replacing % with ^% - i.e. %var% => ^%var^%. this hack would
        // often work, since it is unlikely that var^ would exist, and the ^ character is removed when the
        // variable is used. the problem, however, is that ^ is not removed when %* is used to pass the args
        // to an external program.
        //
        // an unexplored potential solution for the % escaping problem, is to create a wrapper .cmd file.
        // % can be escaped within a .cmd file.
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\'; // double the slash
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '"'; // double the quote
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _uvQuoteCmdArg(arg) {
        // Tool runner wraps child_process.spawn() and needs to apply the same quoting as
        // Node in certain cases where the undocumented spawn option windowsVerbatimArguments
        // is used.
        //
        // Since this function is a port of quote_cmd_arg from Node 4.x (technically, lib UV,
        // see https://github.com/nodejs/node/blob/v4.x/deps/uv/src/win/process.c for details),
        // pasting copyright notice from Node within this function:
        //
        //      Copyright Joyent, Inc. and other Node contributors. All rights reserved.
        //
        //      Permission is hereby granted, free of charge, to any person obtaining a copy
        //      of this software and associated documentation files (the "Software"), to
        //      deal in the Software without restriction, including without limitation the
        //      rights to use, copy, modify, merge, publish, distribute, sublicense, and/or
        //      sell copies of the Software, and to permit persons to whom the Software is
        //      furnished to do so, subject to the following conditions:
        //
        //      The above copyright notice and this permission notice shall be included in
        //      all copies or substantial portions of the Software.
        //
        //      THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
        //      IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
        //      FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
        //      AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
        //      LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING
        //      FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS
        //      IN THE SOFTWARE.
        if (!arg) {
            // Need double quotation for empty argument
            return '""';
        }
        if (!arg.includes(' ') && !arg.includes('\t') && !arg.includes('"')) {
            // No quotation needed
            return arg;
        }
        if (!arg.includes('"') && !arg.includes('\\')) {
            // No embedded double quotes or backslashes, so I can just wrap
            // quote marks around the whole thing.
            return `"${arg}"`;
        }
        // Expected input/output:
        //   input : hello"world
        //   output: "hello\"world"
        //   input : hello""world
        //   output: "hello\"\"world"
        //   input : hello\world
        //   output: hello\world
        //   input : hello\\world
        //   output: hello\\world
        //   input : hello\"world
        //   output: "hello\\\"world"
        //   input : hello\\"world
        //   output: "hello\\\\\"world"
        //   input : hello world\
        //   output: "hello world\\" - note the comment in libuv actually reads "hello world\"
        //                             but it appears the comment is wrong, it should be "hello world\\"
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\';
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '\\';
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _cloneExecOptions(options) {
        options = options || {};
        const result = {
            cwd: options.cwd || process.cwd(),
            env: options.env || process.env,
            silent: options.silent || false,
            windowsVerbatimArguments: options.windowsVerbatimArguments || false,
            failOnStdErr: options.failOnStdErr || false,
            ignoreReturnCode: options.ignoreReturnCode || false,
            delay: options.delay || 10000
        };
        result.outStream = options.outStream || process.stdout;
        result.errStream = options.errStream || process.stderr;
        return result;
    }
    _getSpawnOptions(options, toolPath) {
        options = options || {};
        const result = {};
        result.cwd = options.cwd;
        result.env = options.env;
        result['windowsVerbatimArguments'] =
            options.windowsVerbatimArguments || this._isCmdFile();
        if (options.windowsVerbatimArguments) {
            result.argv0 = `"${toolPath}"`;
        }
        return result;
    }
    /**
     * Exec a tool.
     * Output will be streamed to the live console.
     * Returns promise with return code
     *
     * @param     tool     path to tool to exec
     * @param     options  optional exec options.  See ExecOptions
     * @returns   number
     */
    exec() {
        return toolrunner_awaiter(this, void 0, void 0, function* () {
            // root the tool path if it is unrooted and contains relative pathing
            if (!isRooted(this.toolPath) &&
                (this.toolPath.includes('/') ||
                    (toolrunner_IS_WINDOWS && this.toolPath.includes('\\')))) {
                // prefer options.cwd if it is specified, however options.cwd may also need to be rooted
                this.toolPath = external_path_namespaceObject.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
            }
            // if the tool is only a file name, then resolve it from the PATH
            // otherwise verify it exists (add extension on Windows if necessary)
            this.toolPath = yield which(this.toolPath, true);
            return new Promise((resolve, reject) => toolrunner_awaiter(this, void 0, void 0, function* () {
                this._debug(`exec tool: ${this.toolPath}`);
                this._debug('arguments:');
                for (const arg of this.args) {
                    this._debug(`   ${arg}`);
                }
                const optionsNonNull = this._cloneExecOptions(this.options);
                if (!optionsNonNull.silent && optionsNonNull.outStream) {
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_namespaceObject.EOL);
                }
                const state = new ExecState(optionsNonNull, this.toolPath);
                state.on('debug', (message) => {
                    this._debug(message);
                });
                if (this.options.cwd && !(yield exists(this.options.cwd))) {
                    return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
                }
                const fileName = this._getSpawnFileName();
                const cp = external_child_process_namespaceObject.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
                let stdbuffer = '';
                if (cp.stdout) {
                    cp.stdout.on('data', (data) => {
                        if (this.options.listeners && this.options.listeners.stdout) {
                            this.options.listeners.stdout(data);
                        }
                        if (!optionsNonNull.silent && optionsNonNull.outStream) {
                            optionsNonNull.outStream.write(data);
                        }
                        stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.stdline) {
                                this.options.listeners.stdline(line);
                            }
                        });
                    });
                }
                let errbuffer = '';
                if (cp.stderr) {
                    cp.stderr.on('data', (data) => {
                        state.processStderr = true;
                        if (this.options.listeners && this.options.listeners.stderr) {
                            this.options.listeners.stderr(data);
                        }
                        if (!optionsNonNull.silent &&
                            optionsNonNull.errStream &&
                            optionsNonNull.outStream) {
                            const s = optionsNonNull.failOnStdErr
                                ? optionsNonNull.errStream
                                : optionsNonNull.outStream;
                            s.write(data);
                        }
                        errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.errline) {
                                this.options.listeners.errline(line);
                            }
                        });
                    });
                }
                cp.on('error', (err) => {
                    state.processError = err.message;
                    state.processExited = true;
                    state.processClosed = true;
                    state.CheckComplete();
                });
                cp.on('exit', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                cp.on('close', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    state.processClosed = true;
                    this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                state.on('done', (error, exitCode) => {
                    if (stdbuffer.length > 0) {
                        this.emit('stdline', stdbuffer);
                    }
                    if (errbuffer.length > 0) {
                        this.emit('errline', errbuffer);
                    }
                    cp.removeAllListeners();
                    if (error) {
                        reject(error);
                    }
                    else {
                        resolve(exitCode);
                    }
                });
                if (this.options.input) {
                    if (!cp.stdin) {
                        throw new Error('child process missing stdin');
                    }
                    cp.stdin.end(this.options.input);
                }
            }));
        });
    }
}
/**
 * Convert an arg string to an array of args. Handles escaping
 *
 * @param    argString   string of arguments
 * @returns  string[]    array of arguments
 */
function argStringToArray(argString) {
    const args = [];
    let inQuotes = false;
    let escaped = false;
    let arg = '';
    function append(c) {
        // we only escape double quotes.
        if (escaped && c !== '"') {
            arg += '\\';
        }
        arg += c;
        escaped = false;
    }
    for (let i = 0; i < argString.length; i++) {
        const c = argString.charAt(i);
        if (c === '"') {
            if (!escaped) {
                inQuotes = !inQuotes;
            }
            else {
                append(c);
            }
            continue;
        }
        if (c === '\\' && escaped) {
            append(c);
            continue;
        }
        if (c === '\\' && inQuotes) {
            escaped = true;
            continue;
        }
        if (c === ' ' && !inQuotes) {
            if (arg.length > 0) {
                args.push(arg);
                arg = '';
            }
            continue;
        }
        append(c);
    }
    if (arg.length > 0) {
        args.push(arg.trim());
    }
    return args;
}
class ExecState extends external_events_namespaceObject.EventEmitter {
    constructor(options, toolPath) {
        super();
        this.processClosed = false; // tracks whether the process has exited and stdio is closed
        this.processError = '';
        this.processExitCode = 0;
        this.processExited = false; // tracks whether the process has exited
        this.processStderr = false; // tracks whether stderr was written to
        this.delay = 10000; // 10 seconds
        this.done = false;
        this.timeout = null;
        if (!toolPath) {
            throw new Error('toolPath must not be empty');
        }
        this.options = options;
        this.toolPath = toolPath;
        if (options.delay) {
            this.delay = options.delay;
        }
    }
    CheckComplete() {
        if (this.done) {
            return;
        }
        if (this.processClosed) {
            this._setResult();
        }
        else if (this.processExited) {
            this.timeout = (0,external_timers_namespaceObject.setTimeout)(ExecState.HandleTimeout, this.delay, this);
        }
    }
    _debug(message) {
        this.emit('debug', message);
    }
    _setResult() {
        // determine whether there is an error
        let error;
        if (this.processExited) {
            if (this.processError) {
                error = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
            }
            else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) {
                error = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
            }
            else if (this.processStderr && this.options.failOnStdErr) {
                error = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
            }
        }
        // clear the timeout
        if (this.timeout) {
            clearTimeout(this.timeout);
            this.timeout = null;
        }
        this.done = true;
        this.emit('done', error, this.processExitCode);
    }
    static HandleTimeout(state) {
        if (state.done) {
            return;
        }
        if (!state.processClosed && state.processExited) {
            const message = `The STDIO streams did not close within ${state.delay / 1000} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
            state._debug(message);
        }
        state._setResult();
    }
}
//# sourceMappingURL=toolrunner.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/exec.js
var exec_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


/**
 * Exec a command.
 * Output will be streamed to the live console.
 * Returns promise with return code
 *
 * @param     commandLine        command to execute (can include additional args). Must be correctly escaped.
 * @param     args               optional arguments for tool. Escaping is handled by the lib.
 * @param     options            optional exec options.  See ExecOptions
 * @returns   Promise<number>    exit code
 */
function exec(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        const commandArgs = argStringToArray(commandLine);
        if (commandArgs.length === 0) {
            throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
        }
        // Path to tool to execute should be first arg
        const toolPath = commandArgs[0];
        args = commandArgs.slice(1).concat(args || []);
        const runner = new ToolRunner(toolPath, args, options);
        return runner.exec();
    });
}
/**
 * Exec a command and get the output.
 * Output will be streamed to the live console.
 * Returns promise with the exit code and collected stdout and stderr
 *
 * @param     commandLine           command to execute (can include additional args). Must be correctly escaped.
 * @param     args                  optional arguments for tool. Escaping is handled by the lib.
 * @param     options               optional exec options.  See ExecOptions
 * @returns   Promise<ExecOutput>   exit code, stdout, and stderr
 */
function getExecOutput(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        var _a, _b;
        let stdout = '';
        let stderr = '';
        //Using string decoder covers the case where a mult-byte character is split
        const stdoutDecoder = new external_string_decoder_namespaceObject.StringDecoder('utf8');
        const stderrDecoder = new external_string_decoder_namespaceObject.StringDecoder('utf8');
        const originalStdoutListener = (_a = options === null || options === void 0 ? void 0 : options.listeners) === null || _a === void 0 ? void 0 : _a.stdout;
        const originalStdErrListener = (_b = options === null || options === void 0 ? void 0 : options.listeners) === null || _b === void 0 ? void 0 : _b.stderr;
        const stdErrListener = (data) => {
            stderr += stderrDecoder.write(data);
            if (originalStdErrListener) {
                originalStdErrListener(data);
            }
        };
        const stdOutListener = (data) => {
            stdout += stdoutDecoder.write(data);
            if (originalStdoutListener) {
                originalStdoutListener(data);
            }
        };
        const listeners = Object.assign(Object.assign({}, options === null || options === void 0 ? void 0 : options.listeners), { stdout: stdOutListener, stderr: stdErrListener });
        const exitCode = yield exec(commandLine, args, Object.assign(Object.assign({}, options), { listeners }));
        //flush any remaining characters
        stdout += stdoutDecoder.end();
        stderr += stderrDecoder.end();
        return {
            exitCode,
            stdout,
            stderr
        };
    });
}
//# sourceMappingURL=exec.js.map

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
/******/ 	var __webpack_exports__ = __nccwpck_require__(486);
/******/ 	module.exports = __webpack_exports__;
/******/ 	
/******/ })()
;