#!/usr/bin/env node
/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 546:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const cp = __nccwpck_require__(5317);
const parse = __nccwpck_require__(7877);
const enoent = __nccwpck_require__(6469);

function spawn(command, args, options) {
    // Parse the arguments
    const parsed = parse(command, args, options);

    // Spawn the child process
    const spawned = cp.spawn(parsed.command, parsed.args, parsed.options);

    // Hook into child process "exit" event to emit an error if the command
    // does not exists, see: https://github.com/IndigoUnited/node-cross-spawn/issues/16
    enoent.hookChildProcess(spawned, parsed);

    return spawned;
}

function spawnSync(command, args, options) {
    // Parse the arguments
    const parsed = parse(command, args, options);

    // Spawn the child process
    const result = cp.spawnSync(parsed.command, parsed.args, parsed.options);

    // Analyze if the command does not exist, see: https://github.com/IndigoUnited/node-cross-spawn/issues/16
    result.error = result.error || enoent.verifyENOENTSync(result.status, parsed);

    return result;
}

module.exports = spawn;
module.exports.spawn = spawn;
module.exports.sync = spawnSync;

module.exports._parse = parse;
module.exports._enoent = enoent;


/***/ }),

/***/ 6469:
/***/ ((module) => {

"use strict";


const isWin = process.platform === 'win32';

function notFoundError(original, syscall) {
    return Object.assign(new Error(`${syscall} ${original.command} ENOENT`), {
        code: 'ENOENT',
        errno: 'ENOENT',
        syscall: `${syscall} ${original.command}`,
        path: original.command,
        spawnargs: original.args,
    });
}

function hookChildProcess(cp, parsed) {
    if (!isWin) {
        return;
    }

    const originalEmit = cp.emit;

    cp.emit = function (name, arg1) {
        // If emitting "exit" event and exit code is 1, we need to check if
        // the command exists and emit an "error" instead
        // See https://github.com/IndigoUnited/node-cross-spawn/issues/16
        if (name === 'exit') {
            const err = verifyENOENT(arg1, parsed);

            if (err) {
                return originalEmit.call(cp, 'error', err);
            }
        }

        return originalEmit.apply(cp, arguments); // eslint-disable-line prefer-rest-params
    };
}

function verifyENOENT(status, parsed) {
    if (isWin && status === 1 && !parsed.file) {
        return notFoundError(parsed.original, 'spawn');
    }

    return null;
}

function verifyENOENTSync(status, parsed) {
    if (isWin && status === 1 && !parsed.file) {
        return notFoundError(parsed.original, 'spawnSync');
    }

    return null;
}

module.exports = {
    hookChildProcess,
    verifyENOENT,
    verifyENOENTSync,
    notFoundError,
};


/***/ }),

/***/ 7877:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const path = __nccwpck_require__(6928);
const resolveCommand = __nccwpck_require__(4866);
const escape = __nccwpck_require__(2164);
const readShebang = __nccwpck_require__(599);

const isWin = process.platform === 'win32';
const isExecutableRegExp = /\.(?:com|exe)$/i;
const isBatchFileRegExp = /\.(?:bat|cmd)$/i;
// Windows strips trailing dots and spaces from file names, so `cmd.exe` runs `foo.bat ` as `foo.bat`
// Other trailing whitespace, such as tabs, is treated the same way to be safe
// See CVE-2024-36138 for the equivalent Node.js vulnerability
const trailingDotsAndSpacesRegExp = /[.\s]+$/;

function detectShebang(parsed) {
    parsed.file = resolveCommand(parsed);

    const shebang = parsed.file && readShebang(parsed.file);

    if (shebang) {
        parsed.args.unshift(parsed.file);
        parsed.command = shebang;

        return resolveCommand(parsed);
    }

    return parsed.file;
}

function isBatchFile(parsed, commandFile) {
    if (commandFile) {
        return isBatchFileRegExp.test(commandFile.replace(trailingDotsAndSpacesRegExp, ''));
    }

    // The command couldn't be resolved, but cmd.exe might still find a batch file after stripping
    // trailing dots and spaces, e.g.: `foo ` might run `foo.bat`
    const command = parsed.command.replace(trailingDotsAndSpacesRegExp, '');
    const file = command !== parsed.command ? resolveCommand(Object.assign({}, parsed, { command })) : null;

    return isBatchFileRegExp.test(file || command);
}

function parseNonShell(parsed) {
    if (!isWin) {
        return parsed;
    }

    // Windows file names can't contain double quotes, and cmd.exe ignores them in command names, so remove them
    // Otherwise a quoted command, e.g. `"foo.bat"`, wouldn't be found and could be run as a batch file without
    // being detected as one
    parsed.command = parsed.command.replace(/"/g, '');

    // Detect & add support for shebangs
    const commandFile = detectShebang(parsed);

    // We don't need a shell if the command filename is an executable
    const needsShell = !isExecutableRegExp.test(commandFile);

    // If a shell is required, use cmd.exe and take care of escaping everything correctly
    // Note that `forceShell` is an hidden option used only in tests
    if (parsed.options.forceShell || needsShell) {
        // Normalize posix paths into OS compatible paths (e.g.: foo/bar -> foo\bar)
        // This is necessary otherwise it will always fail with ENOENT in those cases
        parsed.command = path.normalize(parsed.command);

        // Escape command & arguments
        // Batch files need a different escaping strategy, see `lib/util/escape.js` for more information
        if (isBatchFile(parsed, commandFile)) {
            // Run the batch file by its resolved path, if it was found, otherwise as written
            // When a batch file is run through a quoted name found in PATH, e.g. `"gradle"`, cmd.exe sets `%~dp0` to
            // the current directory instead of the batch file's directory, which breaks batch files that use it to
            // find their own files, such as Gradle's
            parsed.command = escape.batchCommand(commandFile ? path.normalize(commandFile) : parsed.command);
            parsed.args = parsed.args.map((arg) => escape.batchArgument(arg));
        } else {
            parsed.command = escape.command(parsed.command);
            parsed.args = parsed.args.map((arg) => escape.argument(arg));
        }

        const shellCommand = [parsed.command].concat(parsed.args).join(' ');

        // Enable command extensions with /e:on, needed by the %cd:~,% trick, as they might be disabled in the registry
        // Disable delayed expansion with /v:off, otherwise !VAR! would be expanded if enabled in the registry
        parsed.args = ['/d', '/e:on', '/v:off', '/s', '/c', `"${shellCommand}"`];
        parsed.command = process.env.comspec || 'cmd.exe';
        parsed.options.windowsVerbatimArguments = true; // Tell node's spawn that the arguments are already escaped
    }

    return parsed;
}

function parse(command, args, options) {
    // Normalize arguments, similar to nodejs
    if (args && !Array.isArray(args)) {
        options = args;
        args = null;
    }

    args = args ? args.slice(0) : []; // Clone array to avoid changing the original
    options = Object.assign({}, options); // Clone object to avoid changing the original

    // Build our parsed object
    const parsed = {
        command,
        args,
        options,
        file: undefined,
        original: {
            command,
            args,
        },
    };

    // Delegate further parsing to shell or non-shell
    return options.shell ? parsed : parseNonShell(parsed);
}

module.exports = parse;


/***/ }),

/***/ 2164:
/***/ ((module) => {

"use strict";


// See http://www.robvanderwoude.com/escapechars.php
// Note that % is not included because escaping it with ^ doesn't prevent %VAR% expansion if
// a variable named `VAR^` exists, see `escapePercent()` below
const metaCharsRegExp = /([()\][!^"`<>&|;, *?])/g;

// cmd.exe treats CR and LF as command separators and there's no way to escape them
// Allowing them would enable command injection, so we reject them instead
const lineBreakRegExp = /[\r\n]/;

function assertNoLineBreaks(arg) {
    if (lineBreakRegExp.test(arg)) {
        throw new TypeError('The command and its arguments cannot contain line breaks when executed through cmd.exe');
    }
}

// %VAR% is expanded even inside double quotes or when escaped with ^, so we replace % with %%cd:~,%
// The latter is an empty substring of the %cd% dynamic variable, which interrupts the expansion
// This must be done after escaping meta chars, as the replacement must not be escaped itself
function escapePercent(arg) {
    return arg.replace(/%/g, '%%cd:~,%');
}

// Quotes an argument so that it's parsed back verbatim by programs following the Microsoft C runtime rules,
// where backslashes are only special when they precede a double quote
// Algorithm below is based on https://qntm.org/cmd, but implemented with a loop instead of regular expressions,
// which runs in linear time and correctly handles any number of backslashes
function quoteArgument(arg, escapedQuote) {
    let quoted = '"';
    let backslashes = 0;

    for (const char of arg) {
        if (char === '\\') {
            backslashes += 1;
            continue;
        }

        if (char === '"') {
            // Sequence of backslashes followed by a double quote:
            // double up all the backslashes and escape the double quote
            quoted += '\\'.repeat(backslashes * 2) + escapedQuote;
        } else {
            // All other backslashes occur literally
            quoted += '\\'.repeat(backslashes) + char;
        }

        backslashes = 0;
    }

    // Sequence of backslashes followed by the end of the string (which will become a double quote):
    // double up all the backslashes
    return `${quoted}${'\\'.repeat(backslashes * 2)}"`;
}

function escapeCommand(arg) {
    assertNoLineBreaks(arg);

    // Quote the command, so that cmd.exe treats it as a single name
    // Otherwise cmd.exe would end the name at the first space, tab, `,`, `;` or `=`, even if escaped with ^,
    // and run whatever it finds with that name, e.g. a batch file, with the rest as extra arguments
    // Command names can't contain double quotes, see `parse.js`, and meta chars are literal inside quotes
    return `"${escapePercent(arg)}"`;
}

function escapeArgument(arg) {
    // Convert to string
    arg = `${arg}`;

    assertNoLineBreaks(arg);

    // Quote the whole thing, escaping double quotes with a backslash
    arg = quoteArgument(arg, '\\"');

    // Escape meta chars and neutralize %VAR% expansion
    arg = escapePercent(arg.replace(metaCharsRegExp, '^$1'));

    return arg;
}

// Batch files (.bat and .cmd) usually proxy their arguments with %* or read them with "%~1",
// which makes cmd.exe parse them a second time, after ^ escapes have already been consumed
// Instead of escaping meta chars with ^, we rely on double quotes, which keep meta chars literal in both parses
// This is the same approach taken by Rust after BatBadBut (CVE-2024-24576)

function escapeBatchCommand(arg) {
    assertNoLineBreaks(arg);

    // Command names can't contain double quotes, so we just need to quote it
    return `"${escapePercent(arg)}"`;
}

function escapeBatchArgument(arg) {
    // Convert to string
    arg = `${arg}`;

    assertNoLineBreaks(arg);

    // Quote the whole thing, escaping double quotes by doubling them, which keeps cmd.exe's quoting balanced
    return escapePercent(quoteArgument(arg, '""'));
}

module.exports.command = escapeCommand;
module.exports.argument = escapeArgument;
module.exports.batchCommand = escapeBatchCommand;
module.exports.batchArgument = escapeBatchArgument;


/***/ }),

/***/ 599:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const fs = __nccwpck_require__(9896);
const shebangCommand = __nccwpck_require__(9152);

function readShebang(command) {
    // Read the first 150 bytes from the file
    const size = 150;
    const buffer = Buffer.alloc(size);

    let fd;

    try {
        fd = fs.openSync(command, 'r');
        fs.readSync(fd, buffer, 0, size, 0);
    } catch (e) { /* Empty */ } finally {
        // Always close the file descriptor, even if reading failed
        if (fd !== undefined) {
            try {
                fs.closeSync(fd);
            } catch (e) { /* Empty */ }
        }
    }

    // Attempt to extract shebang (null is returned if not a shebang)
    return shebangCommand(buffer.toString());
}

module.exports = readShebang;


/***/ }),

/***/ 4866:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const path = __nccwpck_require__(6928);
const which = __nccwpck_require__(6848);
const getPathKey = __nccwpck_require__(6689);

// Returns the child's PATHEXT, which cmd.exe will use to find the command
function getPathExt(env) {
    const key = Object.keys(env).find((name) => name.toUpperCase() === 'PATHEXT');

    return key ? env[key] : undefined;
}

function resolveCommandAttempt(parsed, withoutPathExt) {
    const env = parsed.options.env || process.env;
    const cwd = process.cwd();
    const hasCustomCwd = parsed.options.cwd != null;
    // Worker threads do not have process.chdir()
    const shouldSwitchCwd = hasCustomCwd && process.chdir !== undefined && !process.chdir.disabled;

    // If a custom `cwd` was specified, we need to change the process cwd
    // because `which` will do stat calls but does not support a custom cwd
    if (shouldSwitchCwd) {
        try {
            process.chdir(parsed.options.cwd);
        } catch (err) {
            /* Empty */
        }
    }

    let resolved;

    try {
        resolved = which.sync(parsed.command, {
            path: env[getPathKey({ env })],
            pathExt: withoutPathExt ? path.delimiter : getPathExt(env),
        });
    } catch (e) {
        /* Empty */
    } finally {
        if (shouldSwitchCwd) {
            process.chdir(cwd);
        }
    }

    // If we successfully resolved, ensure that an absolute path is returned
    // Note that when a custom `cwd` was used, we need to resolve to an absolute path based on it
    if (resolved) {
        resolved = path.resolve(hasCustomCwd ? parsed.options.cwd : '', resolved);
    }

    return resolved;
}

function resolveCommand(parsed) {
    return resolveCommandAttempt(parsed) || resolveCommandAttempt(parsed, true);
}

module.exports = resolveCommand;


/***/ }),

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

"use strict";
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

/***/ 7978:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

var Buffer = (__nccwpck_require__(2803).Buffer)

// Multibyte codec. In this scheme, a character is represented by 1 or more bytes.
// Our codec supports UTF-16 surrogates, extensions for GB18030 and unicode sequences.
// To save memory and loading time, we read table files only when requested.

exports._dbcs = DBCSCodec

var UNASSIGNED = -1
var GB18030_CODE = -2
var SEQ_START = -10
var NODE_START = -1000
var UNASSIGNED_NODE = new Array(0x100)
var DEF_CHAR = -1

for (var i = 0; i < 0x100; i++) { UNASSIGNED_NODE[i] = UNASSIGNED }

// Class DBCSCodec reads and initializes mapping tables.
function DBCSCodec (codecOptions, iconv) {
  this.encodingName = codecOptions.encodingName
  if (!codecOptions) { throw new Error("DBCS codec is called without the data.") }
  if (!codecOptions.table) { throw new Error("Encoding '" + this.encodingName + "' has no data.") }

  // Load tables.
  var mappingTable = codecOptions.table()

  // Decode tables: MBCS -> Unicode.

  // decodeTables is a trie, encoded as an array of arrays of integers. Internal arrays are trie nodes and all have len = 256.
  // Trie root is decodeTables[0].
  // Values: >=  0 -> unicode character code. can be > 0xFFFF
  //         == UNASSIGNED -> unknown/unassigned sequence.
  //         == GB18030_CODE -> this is the end of a GB18030 4-byte sequence.
  //         <= NODE_START -> index of the next node in our trie to process next byte.
  //         <= SEQ_START  -> index of the start of a character code sequence, in decodeTableSeq.
  this.decodeTables = []
  this.decodeTables[0] = UNASSIGNED_NODE.slice(0) // Create root node.

  // Sometimes a MBCS char corresponds to a sequence of unicode chars. We store them as arrays of integers here.
  this.decodeTableSeq = []

  // Actual mapping tables consist of chunks. Use them to fill up decode tables.
  for (var i = 0; i < mappingTable.length; i++) { this._addDecodeChunk(mappingTable[i]) }

  // Load & create GB18030 tables when needed.
  if (typeof codecOptions.gb18030 === "function") {
    this.gb18030 = codecOptions.gb18030() // Load GB18030 ranges.

    // Add GB18030 common decode nodes.
    var commonThirdByteNodeIdx = this.decodeTables.length
    this.decodeTables.push(UNASSIGNED_NODE.slice(0))

    var commonFourthByteNodeIdx = this.decodeTables.length
    this.decodeTables.push(UNASSIGNED_NODE.slice(0))

    // Fill out the tree
    var firstByteNode = this.decodeTables[0]
    for (var i = 0x81; i <= 0xFE; i++) {
      var secondByteNode = this.decodeTables[NODE_START - firstByteNode[i]]
      for (var j = 0x30; j <= 0x39; j++) {
        if (secondByteNode[j] === UNASSIGNED) {
          secondByteNode[j] = NODE_START - commonThirdByteNodeIdx
        } else if (secondByteNode[j] > NODE_START) {
          throw new Error("gb18030 decode tables conflict at byte 2")
        }

        var thirdByteNode = this.decodeTables[NODE_START - secondByteNode[j]]
        for (var k = 0x81; k <= 0xFE; k++) {
          if (thirdByteNode[k] === UNASSIGNED) {
            thirdByteNode[k] = NODE_START - commonFourthByteNodeIdx
          } else if (thirdByteNode[k] === NODE_START - commonFourthByteNodeIdx) {
            continue
          } else if (thirdByteNode[k] > NODE_START) {
            throw new Error("gb18030 decode tables conflict at byte 3")
          }

          var fourthByteNode = this.decodeTables[NODE_START - thirdByteNode[k]]
          for (var l = 0x30; l <= 0x39; l++) {
            if (fourthByteNode[l] === UNASSIGNED) { fourthByteNode[l] = GB18030_CODE }
          }
        }
      }
    }
  }

  this.defaultCharUnicode = iconv.defaultCharUnicode

  // Encode tables: Unicode -> DBCS.

  // `encodeTable` is array mapping from unicode char to encoded char. All its values are integers for performance.
  // Because it can be sparse, it is represented as array of buckets by 256 chars each. Bucket can be null.
  // Values: >=  0 -> it is a normal char. Write the value (if <=256 then 1 byte, if <=65536 then 2 bytes, etc.).
  //         == UNASSIGNED -> no conversion found. Output a default char.
  //         <= SEQ_START  -> it's an index in encodeTableSeq, see below. The character starts a sequence.
  this.encodeTable = []

  // `encodeTableSeq` is used when a sequence of unicode characters is encoded as a single code. We use a tree of
  // objects where keys correspond to characters in sequence and leafs are the encoded dbcs values. A special DEF_CHAR key
  // means end of sequence (needed when one sequence is a strict subsequence of another).
  // Objects are kept separately from encodeTable to increase performance.
  this.encodeTableSeq = []

  // Some chars can be decoded, but need not be encoded.
  var skipEncodeChars = {}
  if (codecOptions.encodeSkipVals) {
    for (var i = 0; i < codecOptions.encodeSkipVals.length; i++) {
      var val = codecOptions.encodeSkipVals[i]
      if (typeof val === "number") { skipEncodeChars[val] = true } else {
        for (var j = val.from; j <= val.to; j++) { skipEncodeChars[j] = true }
      }
    }
  }

  // Use decode trie to recursively fill out encode tables.
  this._fillEncodeTable(0, 0, skipEncodeChars)

  // Add more encoding pairs when needed.
  if (codecOptions.encodeAdd) {
    for (var uChar in codecOptions.encodeAdd) {
      if (Object.prototype.hasOwnProperty.call(codecOptions.encodeAdd, uChar)) { this._setEncodeChar(uChar.charCodeAt(0), codecOptions.encodeAdd[uChar]) }
    }
  }

  this.defCharSB = this.encodeTable[0][iconv.defaultCharSingleByte.charCodeAt(0)]
  if (this.defCharSB === UNASSIGNED) this.defCharSB = this.encodeTable[0]["?"]
  if (this.defCharSB === UNASSIGNED) this.defCharSB = "?".charCodeAt(0)
}

DBCSCodec.prototype.encoder = DBCSEncoder
DBCSCodec.prototype.decoder = DBCSDecoder

// Decoder helpers
DBCSCodec.prototype._getDecodeTrieNode = function (addr) {
  var bytes = []
  for (; addr > 0; addr >>>= 8) { bytes.push(addr & 0xFF) }
  if (bytes.length == 0) { bytes.push(0) }

  var node = this.decodeTables[0]
  for (var i = bytes.length - 1; i > 0; i--) { // Traverse nodes deeper into the trie.
    var val = node[bytes[i]]

    if (val == UNASSIGNED) { // Create new node.
      node[bytes[i]] = NODE_START - this.decodeTables.length
      this.decodeTables.push(node = UNASSIGNED_NODE.slice(0))
    } else if (val <= NODE_START) { // Existing node.
      node = this.decodeTables[NODE_START - val]
    } else { throw new Error("Overwrite byte in " + this.encodingName + ", addr: " + addr.toString(16)) }
  }
  return node
}

DBCSCodec.prototype._addDecodeChunk = function (chunk) {
  // First element of chunk is the hex mbcs code where we start.
  var curAddr = parseInt(chunk[0], 16)

  // Choose the decoding node where we'll write our chars.
  var writeTable = this._getDecodeTrieNode(curAddr)
  curAddr = curAddr & 0xFF

  // Write all other elements of the chunk to the table.
  for (var k = 1; k < chunk.length; k++) {
    var part = chunk[k]
    if (typeof part === "string") { // String, write as-is.
      for (var l = 0; l < part.length;) {
        var code = part.charCodeAt(l++)
        if (code >= 0xD800 && code < 0xDC00) { // Decode surrogate
          var codeTrail = part.charCodeAt(l++)
          if (codeTrail >= 0xDC00 && codeTrail < 0xE000) { writeTable[curAddr++] = 0x10000 + (code - 0xD800) * 0x400 + (codeTrail - 0xDC00) } else { throw new Error("Incorrect surrogate pair in " + this.encodingName + " at chunk " + chunk[0]) }
        } else if (code > 0x0FF0 && code <= 0x0FFF) { // Character sequence (our own encoding used)
          var len = 0xFFF - code + 2
          var seq = []
          for (var m = 0; m < len; m++) { seq.push(part.charCodeAt(l++)) } // Simple variation: don't support surrogates or subsequences in seq.

          writeTable[curAddr++] = SEQ_START - this.decodeTableSeq.length
          this.decodeTableSeq.push(seq)
        } else { writeTable[curAddr++] = code } // Basic char
      }
    } else if (typeof part === "number") { // Integer, meaning increasing sequence starting with prev character.
      var charCode = writeTable[curAddr - 1] + 1
      for (var l = 0; l < part; l++) { writeTable[curAddr++] = charCode++ }
    } else { throw new Error("Incorrect type '" + typeof part + "' given in " + this.encodingName + " at chunk " + chunk[0]) }
  }
  if (curAddr > 0xFF) { throw new Error("Incorrect chunk in " + this.encodingName + " at addr " + chunk[0] + ": too long" + curAddr) }
}

// Encoder helpers
DBCSCodec.prototype._getEncodeBucket = function (uCode) {
  var high = uCode >> 8 // This could be > 0xFF because of astral characters.
  if (this.encodeTable[high] === undefined) {
    this.encodeTable[high] = UNASSIGNED_NODE.slice(0)
  } // Create bucket on demand.
  return this.encodeTable[high]
}

DBCSCodec.prototype._setEncodeChar = function (uCode, dbcsCode) {
  var bucket = this._getEncodeBucket(uCode)
  var low = uCode & 0xFF
  if (bucket[low] <= SEQ_START) { this.encodeTableSeq[SEQ_START - bucket[low]][DEF_CHAR] = dbcsCode } // There's already a sequence, set a single-char subsequence of it.
  else if (bucket[low] == UNASSIGNED) { bucket[low] = dbcsCode }
}

DBCSCodec.prototype._setEncodeSequence = function (seq, dbcsCode) {
  // Get the root of character tree according to first character of the sequence.
  var uCode = seq[0]
  var bucket = this._getEncodeBucket(uCode)
  var low = uCode & 0xFF

  var node
  if (bucket[low] <= SEQ_START) {
    // There's already a sequence with  - use it.
    node = this.encodeTableSeq[SEQ_START - bucket[low]]
  } else {
    // There was no sequence object - allocate a new one.
    node = {}
    if (bucket[low] !== UNASSIGNED) node[DEF_CHAR] = bucket[low] // If a char was set before - make it a single-char subsequence.
    bucket[low] = SEQ_START - this.encodeTableSeq.length
    this.encodeTableSeq.push(node)
  }

  // Traverse the character tree, allocating new nodes as needed.
  for (var j = 1; j < seq.length - 1; j++) {
    var oldVal = node[uCode]
    if (typeof oldVal === "object") { node = oldVal } else {
      node = node[uCode] = {}
      if (oldVal !== undefined) { node[DEF_CHAR] = oldVal }
    }
  }

  // Set the leaf to given dbcsCode.
  uCode = seq[seq.length - 1]
  node[uCode] = dbcsCode
}

DBCSCodec.prototype._fillEncodeTable = function (nodeIdx, prefix, skipEncodeChars) {
  var node = this.decodeTables[nodeIdx]
  var hasValues = false
  var subNodeEmpty = {}
  for (var i = 0; i < 0x100; i++) {
    var uCode = node[i]
    var mbCode = prefix + i
    if (skipEncodeChars[mbCode]) { continue }

    if (uCode >= 0) {
      this._setEncodeChar(uCode, mbCode)
      hasValues = true
    } else if (uCode <= NODE_START) {
      var subNodeIdx = NODE_START - uCode
      if (!subNodeEmpty[subNodeIdx]) {  // Skip empty subtrees (they are too large in gb18030).
        var newPrefix = (mbCode << 8) >>> 0  // NOTE: '>>> 0' keeps 32-bit num positive.
        if (this._fillEncodeTable(subNodeIdx, newPrefix, skipEncodeChars)) { hasValues = true } else { subNodeEmpty[subNodeIdx] = true }
      }
    } else if (uCode <= SEQ_START) {
      this._setEncodeSequence(this.decodeTableSeq[SEQ_START - uCode], mbCode)
      hasValues = true
    }
  }
  return hasValues
}

// == Encoder ==================================================================

function DBCSEncoder (options, codec) {
  // Encoder state
  this.leadSurrogate = -1
  this.seqObj = undefined

  // Static data
  this.encodeTable = codec.encodeTable
  this.encodeTableSeq = codec.encodeTableSeq
  this.defaultCharSingleByte = codec.defCharSB
  this.gb18030 = codec.gb18030
}

DBCSEncoder.prototype.write = function (str) {
  var newBuf = Buffer.alloc(str.length * (this.gb18030 ? 4 : 3))
  var leadSurrogate = this.leadSurrogate
  var seqObj = this.seqObj
  var nextChar = -1
  var i = 0; var j = 0

  while (true) {
    // 0. Get next character.
    if (nextChar === -1) {
      if (i == str.length) break
      var uCode = str.charCodeAt(i++)
    } else {
      var uCode = nextChar
      nextChar = -1
    }

    // 1. Handle surrogates.
    if (uCode >= 0xD800 && uCode < 0xE000) { // Char is one of surrogates.
      if (uCode < 0xDC00) { // We've got lead surrogate.
        if (leadSurrogate === -1) {
          leadSurrogate = uCode
          continue
        } else {
          leadSurrogate = uCode
          // Double lead surrogate found.
          uCode = UNASSIGNED
        }
      } else { // We've got trail surrogate.
        if (leadSurrogate !== -1) {
          uCode = 0x10000 + (leadSurrogate - 0xD800) * 0x400 + (uCode - 0xDC00)
          leadSurrogate = -1
        } else {
          // Incomplete surrogate pair - only trail surrogate found.
          uCode = UNASSIGNED
        }
      }
    } else if (leadSurrogate !== -1) {
      // Incomplete surrogate pair - only lead surrogate found.
      nextChar = uCode; uCode = UNASSIGNED // Write an error, then current char.
      leadSurrogate = -1
    }

    // 2. Convert uCode character.
    var dbcsCode = UNASSIGNED
    if (seqObj !== undefined && uCode != UNASSIGNED) { // We are in the middle of the sequence
      var resCode = seqObj[uCode]
      if (typeof resCode === "object") { // Sequence continues.
        seqObj = resCode
        continue
      } else if (typeof resCode === "number") { // Sequence finished. Write it.
        dbcsCode = resCode
      } else if (resCode == undefined) { // Current character is not part of the sequence.
        // Try default character for this sequence
        resCode = seqObj[DEF_CHAR]
        if (resCode !== undefined) {
          dbcsCode = resCode // Found. Write it.
          nextChar = uCode // Current character will be written too in the next iteration.
        } else {
          // TODO: What if we have no default? (resCode == undefined)
          // Then, we should write first char of the sequence as-is and try the rest recursively.
          // Didn't do it for now because no encoding has this situation yet.
          // Currently, just skip the sequence and write current char.
        }
      }
      seqObj = undefined
    } else if (uCode >= 0) {  // Regular character
      var subtable = this.encodeTable[uCode >> 8]
      if (subtable !== undefined) { dbcsCode = subtable[uCode & 0xFF] }

      if (dbcsCode <= SEQ_START) { // Sequence start
        seqObj = this.encodeTableSeq[SEQ_START - dbcsCode]
        continue
      }

      if (dbcsCode == UNASSIGNED && this.gb18030) {
        // Use GB18030 algorithm to find character(s) to write.
        var idx = findIdx(this.gb18030.uChars, uCode)
        if (idx != -1) {
          var dbcsCode = this.gb18030.gbChars[idx] + (uCode - this.gb18030.uChars[idx])
          newBuf[j++] = 0x81 + Math.floor(dbcsCode / 12600); dbcsCode = dbcsCode % 12600
          newBuf[j++] = 0x30 + Math.floor(dbcsCode / 1260); dbcsCode = dbcsCode % 1260
          newBuf[j++] = 0x81 + Math.floor(dbcsCode / 10); dbcsCode = dbcsCode % 10
          newBuf[j++] = 0x30 + dbcsCode
          continue
        }
      }
    }

    // 3. Write dbcsCode character.
    if (dbcsCode === UNASSIGNED) { dbcsCode = this.defaultCharSingleByte }

    if (dbcsCode < 0x100) {
      newBuf[j++] = dbcsCode
    } else if (dbcsCode < 0x10000) {
      newBuf[j++] = dbcsCode >> 8   // high byte
      newBuf[j++] = dbcsCode & 0xFF // low byte
    } else if (dbcsCode < 0x1000000) {
      newBuf[j++] = dbcsCode >> 16
      newBuf[j++] = (dbcsCode >> 8) & 0xFF
      newBuf[j++] = dbcsCode & 0xFF
    } else {
      newBuf[j++] = dbcsCode >>> 24
      newBuf[j++] = (dbcsCode >>> 16) & 0xFF
      newBuf[j++] = (dbcsCode >>> 8) & 0xFF
      newBuf[j++] = dbcsCode & 0xFF
    }
  }

  this.seqObj = seqObj
  this.leadSurrogate = leadSurrogate
  return newBuf.slice(0, j)
}

DBCSEncoder.prototype.end = function () {
  if (this.leadSurrogate === -1 && this.seqObj === undefined) { return } // All clean. Most often case.

  var newBuf = Buffer.alloc(10); var j = 0

  if (this.seqObj) { // We're in the sequence.
    var dbcsCode = this.seqObj[DEF_CHAR]
    if (dbcsCode !== undefined) { // Write beginning of the sequence.
      if (dbcsCode < 0x100) {
        newBuf[j++] = dbcsCode
      } else {
        newBuf[j++] = dbcsCode >> 8   // high byte
        newBuf[j++] = dbcsCode & 0xFF // low byte
      }
    } else {
      // See todo above.
    }
    this.seqObj = undefined
  }

  if (this.leadSurrogate !== -1) {
    // Incomplete surrogate pair - only lead surrogate found.
    newBuf[j++] = this.defaultCharSingleByte
    this.leadSurrogate = -1
  }

  return newBuf.slice(0, j)
}

// Export for testing
DBCSEncoder.prototype.findIdx = findIdx

// == Decoder ==================================================================

function DBCSDecoder (options, codec) {
  // Decoder state
  this.nodeIdx = 0
  this.prevBytes = []

  // Static data
  this.decodeTables = codec.decodeTables
  this.decodeTableSeq = codec.decodeTableSeq
  this.defaultCharUnicode = codec.defaultCharUnicode
  this.gb18030 = codec.gb18030
}

DBCSDecoder.prototype.write = function (buf) {
  var newBuf = Buffer.alloc(buf.length * 2)
  var nodeIdx = this.nodeIdx
  var prevBytes = this.prevBytes; var prevOffset = this.prevBytes.length
  var seqStart = -this.prevBytes.length // idx of the start of current parsed sequence.
  var uCode

  for (var i = 0, j = 0; i < buf.length; i++) {
    var curByte = (i >= 0) ? buf[i] : prevBytes[i + prevOffset]

    // Lookup in current trie node.
    var uCode = this.decodeTables[nodeIdx][curByte]

    if (uCode >= 0) {
      // Normal character, just use it.
    } else if (uCode === UNASSIGNED) { // Unknown char.
      // TODO: Callback with seq.
      uCode = this.defaultCharUnicode.charCodeAt(0)
      i = seqStart // Skip one byte ('i' will be incremented by the for loop) and try to parse again.
    } else if (uCode === GB18030_CODE) {
      if (i >= 3) {
        var ptr = (buf[i - 3] - 0x81) * 12600 + (buf[i - 2] - 0x30) * 1260 + (buf[i - 1] - 0x81) * 10 + (curByte - 0x30)
      } else {
        var ptr = (prevBytes[i - 3 + prevOffset] - 0x81) * 12600 +
                          (((i - 2 >= 0) ? buf[i - 2] : prevBytes[i - 2 + prevOffset]) - 0x30) * 1260 +
                          (((i - 1 >= 0) ? buf[i - 1] : prevBytes[i - 1 + prevOffset]) - 0x81) * 10 +
                          (curByte - 0x30)
      }
      var idx = findIdx(this.gb18030.gbChars, ptr)
      uCode = this.gb18030.uChars[idx] + ptr - this.gb18030.gbChars[idx]
    } else if (uCode <= NODE_START) { // Go to next trie node.
      nodeIdx = NODE_START - uCode
      continue
    } else if (uCode <= SEQ_START) { // Output a sequence of chars.
      var seq = this.decodeTableSeq[SEQ_START - uCode]
      for (var k = 0; k < seq.length - 1; k++) {
        uCode = seq[k]
        newBuf[j++] = uCode & 0xFF
        newBuf[j++] = uCode >> 8
      }
      uCode = seq[seq.length - 1]
    } else { throw new Error("iconv-lite internal error: invalid decoding table value " + uCode + " at " + nodeIdx + "/" + curByte) }

    // Write the character to buffer, handling higher planes using surrogate pair.
    if (uCode >= 0x10000) {
      uCode -= 0x10000
      var uCodeLead = 0xD800 | (uCode >> 10)
      newBuf[j++] = uCodeLead & 0xFF
      newBuf[j++] = uCodeLead >> 8

      uCode = 0xDC00 | (uCode & 0x3FF)
    }
    newBuf[j++] = uCode & 0xFF
    newBuf[j++] = uCode >> 8

    // Reset trie node.
    nodeIdx = 0; seqStart = i + 1
  }

  this.nodeIdx = nodeIdx
  this.prevBytes = (seqStart >= 0)
    ? Array.prototype.slice.call(buf, seqStart)
    : prevBytes.slice(seqStart + prevOffset).concat(Array.prototype.slice.call(buf))

  return newBuf.slice(0, j).toString("ucs2")
}

DBCSDecoder.prototype.end = function () {
  var ret = ""

  // Try to parse all remaining chars.
  while (this.prevBytes.length > 0) {
    // Skip 1 character in the buffer.
    ret += this.defaultCharUnicode
    var bytesArr = this.prevBytes.slice(1)

    // Parse remaining as usual.
    this.prevBytes = []
    this.nodeIdx = 0
    if (bytesArr.length > 0) { ret += this.write(bytesArr) }
  }

  this.prevBytes = []
  this.nodeIdx = 0
  return ret
}

// Binary search for GB18030. Returns largest i such that table[i] <= val.
function findIdx (table, val) {
  if (table[0] > val) { return -1 }

  var l = 0; var r = table.length
  while (l < r - 1) { // always table[l] <= val < table[r]
    var mid = l + ((r - l + 1) >> 1)
    if (table[mid] <= val) { l = mid } else { r = mid }
  }
  return l
}


/***/ }),

/***/ 1802:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


// Description of supported double byte encodings and aliases.
// Tables are not require()-d until they are needed to speed up library load.
// require()-s are direct to support Browserify.

module.exports = {

  // == Japanese/ShiftJIS ====================================================
  // All japanese encodings are based on JIS X set of standards:
  // JIS X 0201 - Single-byte encoding of ASCII + ¥ + Kana chars at 0xA1-0xDF.
  // JIS X 0208 - Main set of 6879 characters, placed in 94x94 plane, to be encoded by 2 bytes.
  //              Has several variations in 1978, 1983, 1990 and 1997.
  // JIS X 0212 - Supplementary plane of 6067 chars in 94x94 plane. 1990. Effectively dead.
  // JIS X 0213 - Extension and modern replacement of 0208 and 0212. Total chars: 11233.
  //              2 planes, first is superset of 0208, second - revised 0212.
  //              Introduced in 2000, revised 2004. Some characters are in Unicode Plane 2 (0x2xxxx)

  // Byte encodings are:
  //  * Shift_JIS: Compatible with 0201, uses not defined chars in top half as lead bytes for double-byte
  //               encoding of 0208. Lead byte ranges: 0x81-0x9F, 0xE0-0xEF; Trail byte ranges: 0x40-0x7E, 0x80-0x9E, 0x9F-0xFC.
  //               Windows CP932 is a superset of Shift_JIS. Some companies added more chars, notably KDDI.
  //  * EUC-JP:    Up to 3 bytes per character. Used mostly on *nixes.
  //               0x00-0x7F       - lower part of 0201
  //               0x8E, 0xA1-0xDF - upper part of 0201
  //               (0xA1-0xFE)x2   - 0208 plane (94x94).
  //               0x8F, (0xA1-0xFE)x2 - 0212 plane (94x94).
  //  * JIS X 208: 7-bit, direct encoding of 0208. Byte ranges: 0x21-0x7E (94 values). Uncommon.
  //               Used as-is in ISO2022 family.
  //  * ISO2022-JP: Stateful encoding, with escape sequences to switch between ASCII,
  //                0201-1976 Roman, 0208-1978, 0208-1983.
  //  * ISO2022-JP-1: Adds esc seq for 0212-1990.
  //  * ISO2022-JP-2: Adds esc seq for GB2313-1980, KSX1001-1992, ISO8859-1, ISO8859-7.
  //  * ISO2022-JP-3: Adds esc seq for 0201-1976 Kana set, 0213-2000 Planes 1, 2.
  //  * ISO2022-JP-2004: Adds 0213-2004 Plane 1.
  //
  // After JIS X 0213 appeared, Shift_JIS-2004, EUC-JISX0213 and ISO2022-JP-2004 followed, with just changing the planes.
  //
  // Overall, it seems that it's a mess :( http://www8.plala.or.jp/tkubota1/unicode-symbols-map2.html

  shiftjis: {
    type: "_dbcs",
    table: function () { return __nccwpck_require__(679) },
    encodeAdd: { "\u00a5": 0x5C, "\u203E": 0x7E },
    encodeSkipVals: [{ from: 0xED40, to: 0xF940 }]
  },
  csshiftjis: "shiftjis",
  mskanji: "shiftjis",
  sjis: "shiftjis",
  windows31j: "shiftjis",
  ms31j: "shiftjis",
  xsjis: "shiftjis",
  windows932: "shiftjis",
  ms932: "shiftjis",
  932: "shiftjis",
  cp932: "shiftjis",

  eucjp: {
    type: "_dbcs",
    table: function () { return __nccwpck_require__(6406) },
    encodeAdd: { "\u00a5": 0x5C, "\u203E": 0x7E }
  },

  // TODO: KDDI extension to Shift_JIS
  // TODO: IBM CCSID 942 = CP932, but F0-F9 custom chars and other char changes.
  // TODO: IBM CCSID 943 = Shift_JIS = CP932 with original Shift_JIS lower 128 chars.

  // == Chinese/GBK ==========================================================
  // http://en.wikipedia.org/wiki/GBK
  // We mostly implement W3C recommendation: https://www.w3.org/TR/encoding/#gbk-encoder

  // Oldest GB2312 (1981, ~7600 chars) is a subset of CP936
  gb2312: "cp936",
  gb231280: "cp936",
  gb23121980: "cp936",
  csgb2312: "cp936",
  csiso58gb231280: "cp936",
  euccn: "cp936",

  // Microsoft's CP936 is a subset and approximation of GBK.
  windows936: "cp936",
  ms936: "cp936",
  936: "cp936",
  cp936: {
    type: "_dbcs",
    table: function () { return __nccwpck_require__(4488) }
  },

  // GBK (~22000 chars) is an extension of CP936 that added user-mapped chars and some other.
  gbk: {
    type: "_dbcs",
    table: function () { return (__nccwpck_require__(4488).concat)(__nccwpck_require__(5914)) }
  },
  xgbk: "gbk",
  isoir58: "gbk",

  // GB18030 is an algorithmic extension of GBK.
  // Main source: https://www.w3.org/TR/encoding/#gbk-encoder
  // http://icu-project.org/docs/papers/gb18030.html
  // http://source.icu-project.org/repos/icu/data/trunk/charset/data/xml/gb-18030-2000.xml
  // http://www.khngai.com/chinese/charmap/tblgbk.php?page=0
  gb18030: {
    type: "_dbcs",
    table: function () { return (__nccwpck_require__(4488).concat)(__nccwpck_require__(5914)) },
    gb18030: function () { return __nccwpck_require__(9129) },
    encodeSkipVals: [0x80],
    encodeAdd: { "€": 0xA2E3 }
  },

  chinese: "gb18030",

  // == Korean ===============================================================
  // EUC-KR, KS_C_5601 and KS X 1001 are exactly the same.
  windows949: "cp949",
  ms949: "cp949",
  949: "cp949",
  cp949: {
    type: "_dbcs",
    table: function () { return __nccwpck_require__(1166) }
  },

  cseuckr: "cp949",
  csksc56011987: "cp949",
  euckr: "cp949",
  isoir149: "cp949",
  korean: "cp949",
  ksc56011987: "cp949",
  ksc56011989: "cp949",
  ksc5601: "cp949",

  // == Big5/Taiwan/Hong Kong ================================================
  // There are lots of tables for Big5 and cp950. Please see the following links for history:
  // http://moztw.org/docs/big5/  http://www.haible.de/bruno/charsets/conversion-tables/Big5.html
  // Variations, in roughly number of defined chars:
  //  * Windows CP 950: Microsoft variant of Big5. Canonical: http://www.unicode.org/Public/MAPPINGS/VENDORS/MICSFT/WINDOWS/CP950.TXT
  //  * Windows CP 951: Microsoft variant of Big5-HKSCS-2001. Seems to be never public. http://me.abelcheung.org/articles/research/what-is-cp951/
  //  * Big5-2003 (Taiwan standard) almost superset of cp950.
  //  * Unicode-at-on (UAO) / Mozilla 1.8. Falling out of use on the Web. Not supported by other browsers.
  //  * Big5-HKSCS (-2001, -2004, -2008). Hong Kong standard.
  //    many unicode code points moved from PUA to Supplementary plane (U+2XXXX) over the years.
  //    Plus, it has 4 combining sequences.
  //    Seems that Mozilla refused to support it for 10 yrs. https://bugzilla.mozilla.org/show_bug.cgi?id=162431 https://bugzilla.mozilla.org/show_bug.cgi?id=310299
  //    because big5-hkscs is the only encoding to include astral characters in non-algorithmic way.
  //    Implementations are not consistent within browsers; sometimes labeled as just big5.
  //    MS Internet Explorer switches from big5 to big5-hkscs when a patch applied.
  //    Great discussion & recap of what's going on https://bugzilla.mozilla.org/show_bug.cgi?id=912470#c31
  //    In the encoder, it might make sense to support encoding old PUA mappings to Big5 bytes seq-s.
  //    Official spec: http://www.ogcio.gov.hk/en/business/tech_promotion/ccli/terms/doc/2003cmp_2008.txt
  //                   http://www.ogcio.gov.hk/tc/business/tech_promotion/ccli/terms/doc/hkscs-2008-big5-iso.txt
  //
  // Current understanding of how to deal with Big5(-HKSCS) is in the Encoding Standard, http://encoding.spec.whatwg.org/#big5-encoder
  // Unicode mapping (http://www.unicode.org/Public/MAPPINGS/OBSOLETE/EASTASIA/OTHER/BIG5.TXT) is said to be wrong.

  windows950: "cp950",
  ms950: "cp950",
  950: "cp950",
  cp950: {
    type: "_dbcs",
    table: function () { return __nccwpck_require__(2324) }
  },

  // Big5 has many variations and is an extension of cp950. We use Encoding Standard's as a consensus.
  big5: "big5hkscs",
  big5hkscs: {
    type: "_dbcs",
    table: function () { return (__nccwpck_require__(2324).concat)(__nccwpck_require__(3267)) },
    encodeSkipVals: [
      // Although Encoding Standard says we should avoid encoding to HKSCS area (See Step 1 of
      // https://encoding.spec.whatwg.org/#index-big5-pointer), we still do it to increase compatibility with ICU.
      // But if a single unicode point can be encoded both as HKSCS and regular Big5, we prefer the latter.
      0x8e69, 0x8e6f, 0x8e7e, 0x8eab, 0x8eb4, 0x8ecd, 0x8ed0, 0x8f57, 0x8f69, 0x8f6e, 0x8fcb, 0x8ffe,
      0x906d, 0x907a, 0x90c4, 0x90dc, 0x90f1, 0x91bf, 0x92af, 0x92b0, 0x92b1, 0x92b2, 0x92d1, 0x9447, 0x94ca,
      0x95d9, 0x96fc, 0x9975, 0x9b76, 0x9b78, 0x9b7b, 0x9bc6, 0x9bde, 0x9bec, 0x9bf6, 0x9c42, 0x9c53, 0x9c62,
      0x9c68, 0x9c6b, 0x9c77, 0x9cbc, 0x9cbd, 0x9cd0, 0x9d57, 0x9d5a, 0x9dc4, 0x9def, 0x9dfb, 0x9ea9, 0x9eef,
      0x9efd, 0x9f60, 0x9fcb, 0xa077, 0xa0dc, 0xa0df, 0x8fcc, 0x92c8, 0x9644, 0x96ed,

      // Step 2 of https://encoding.spec.whatwg.org/#index-big5-pointer: Use last pointer for U+2550, U+255E, U+2561, U+256A, U+5341, or U+5345
      0xa2a4, 0xa2a5, 0xa2a7, 0xa2a6, 0xa2cc, 0xa2ce
    ]
  },

  cnbig5: "big5hkscs",
  csbig5: "big5hkscs",
  xxbig5: "big5hkscs"
}


/***/ }),

/***/ 7585:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";


var mergeModules = __nccwpck_require__(5336)

// Update this array if you add/rename/remove files in this directory.
// We support Browserify by skipping automatic module discovery and requiring modules directly.
var modules = [
  __nccwpck_require__(2356),
  __nccwpck_require__(2021),
  __nccwpck_require__(8771),
  __nccwpck_require__(8231),
  __nccwpck_require__(2473),
  __nccwpck_require__(7083),
  __nccwpck_require__(9487),
  __nccwpck_require__(7978),
  __nccwpck_require__(1802)
]

// Put all encoding/alias/codec definitions to single object and export it.
for (var i = 0; i < modules.length; i++) {
  var module = modules[i]
  mergeModules(exports, module)
}


/***/ }),

/***/ 2356:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";

var Buffer = (__nccwpck_require__(2803).Buffer)

// Export Node.js internal encodings.

module.exports = {
  // Encodings
  utf8: { type: "_internal", bomAware: true },
  cesu8: { type: "_internal", bomAware: true },
  unicode11utf8: "utf8",

  ucs2: { type: "_internal", bomAware: true },
  utf16le: "ucs2",

  binary: { type: "_internal" },
  base64: { type: "_internal" },
  hex: { type: "_internal" },

  // Codec.
  _internal: InternalCodec
}

// ------------------------------------------------------------------------------

function InternalCodec (codecOptions, iconv) {
  this.enc = codecOptions.encodingName
  this.bomAware = codecOptions.bomAware

  if (this.enc === "base64") { this.encoder = InternalEncoderBase64 } else if (this.enc === "utf8") { this.encoder = InternalEncoderUtf8 } else if (this.enc === "cesu8") {
    this.enc = "utf8" // Use utf8 for decoding.
    this.encoder = InternalEncoderCesu8

    // Add decoder for versions of Node not supporting CESU-8
    if (Buffer.from("eda0bdedb2a9", "hex").toString() !== "💩") {
      this.decoder = InternalDecoderCesu8
      this.defaultCharUnicode = iconv.defaultCharUnicode
    }
  }
}

InternalCodec.prototype.encoder = InternalEncoder
InternalCodec.prototype.decoder = InternalDecoder

// ------------------------------------------------------------------------------

// We use node.js internal decoder. Its signature is the same as ours.
var StringDecoder = (__nccwpck_require__(3193).StringDecoder)

function InternalDecoder (options, codec) {
  this.decoder = new StringDecoder(codec.enc)
}

InternalDecoder.prototype.write = function (buf) {
  if (!Buffer.isBuffer(buf)) {
    buf = Buffer.from(buf)
  }

  return this.decoder.write(buf)
}

InternalDecoder.prototype.end = function () {
  return this.decoder.end()
}

// ------------------------------------------------------------------------------
// Encoder is mostly trivial

function InternalEncoder (options, codec) {
  this.enc = codec.enc
}

InternalEncoder.prototype.write = function (str) {
  return Buffer.from(str, this.enc)
}

InternalEncoder.prototype.end = function () {
}

// ------------------------------------------------------------------------------
// Except base64 encoder, which must keep its state.

function InternalEncoderBase64 (options, codec) {
  this.prevStr = ""
}

InternalEncoderBase64.prototype.write = function (str) {
  str = this.prevStr + str
  var completeQuads = str.length - (str.length % 4)
  this.prevStr = str.slice(completeQuads)
  str = str.slice(0, completeQuads)

  return Buffer.from(str, "base64")
}

InternalEncoderBase64.prototype.end = function () {
  return Buffer.from(this.prevStr, "base64")
}

// ------------------------------------------------------------------------------
// CESU-8 encoder is also special.

function InternalEncoderCesu8 (options, codec) {
}

InternalEncoderCesu8.prototype.write = function (str) {
  var buf = Buffer.alloc(str.length * 3); var bufIdx = 0
  for (var i = 0; i < str.length; i++) {
    var charCode = str.charCodeAt(i)
    // Naive implementation, but it works because CESU-8 is especially easy
    // to convert from UTF-16 (which all JS strings are encoded in).
    if (charCode < 0x80) { buf[bufIdx++] = charCode } else if (charCode < 0x800) {
      buf[bufIdx++] = 0xC0 + (charCode >>> 6)
      buf[bufIdx++] = 0x80 + (charCode & 0x3f)
    } else { // charCode will always be < 0x10000 in javascript.
      buf[bufIdx++] = 0xE0 + (charCode >>> 12)
      buf[bufIdx++] = 0x80 + ((charCode >>> 6) & 0x3f)
      buf[bufIdx++] = 0x80 + (charCode & 0x3f)
    }
  }
  return buf.slice(0, bufIdx)
}

InternalEncoderCesu8.prototype.end = function () {
}

// ------------------------------------------------------------------------------
// CESU-8 decoder is not implemented in Node v4.0+

function InternalDecoderCesu8 (options, codec) {
  this.acc = 0
  this.contBytes = 0
  this.accBytes = 0
  this.defaultCharUnicode = codec.defaultCharUnicode
}

InternalDecoderCesu8.prototype.write = function (buf) {
  var acc = this.acc; var contBytes = this.contBytes; var accBytes = this.accBytes
  var res = ""
  for (var i = 0; i < buf.length; i++) {
    var curByte = buf[i]
    if ((curByte & 0xC0) !== 0x80) { // Leading byte
      if (contBytes > 0) { // Previous code is invalid
        res += this.defaultCharUnicode
        contBytes = 0
      }

      if (curByte < 0x80) { // Single-byte code
        res += String.fromCharCode(curByte)
      } else if (curByte < 0xE0) { // Two-byte code
        acc = curByte & 0x1F
        contBytes = 1; accBytes = 1
      } else if (curByte < 0xF0) { // Three-byte code
        acc = curByte & 0x0F
        contBytes = 2; accBytes = 1
      } else { // Four or more are not supported for CESU-8.
        res += this.defaultCharUnicode
      }
    } else { // Continuation byte
      if (contBytes > 0) { // We're waiting for it.
        acc = (acc << 6) | (curByte & 0x3f)
        contBytes--; accBytes++
        if (contBytes === 0) {
          // Check for overlong encoding, but support Modified UTF-8 (encoding NULL as C0 80)
          if (accBytes === 2 && acc < 0x80 && acc > 0) {
            res += this.defaultCharUnicode
          } else if (accBytes === 3 && acc < 0x800) {
            res += this.defaultCharUnicode
          } else {
            // Actually add character.
            res += String.fromCharCode(acc)
          }
        }
      } else { // Unexpected continuation byte
        res += this.defaultCharUnicode
      }
    }
  }
  this.acc = acc; this.contBytes = contBytes; this.accBytes = accBytes
  return res
}

InternalDecoderCesu8.prototype.end = function () {
  var res = 0
  if (this.contBytes > 0) { res += this.defaultCharUnicode }
  return res
}

// ------------------------------------------------------------------------------
// check the chunk boundaries for surrogate pair

function InternalEncoderUtf8 (options, codec) {
  this.highSurrogate = ""
}

InternalEncoderUtf8.prototype.write = function (str) {
  if (this.highSurrogate) {
    str = this.highSurrogate + str
    this.highSurrogate = ""
  }

  if (str.length > 0) {
    var charCode = str.charCodeAt(str.length - 1)
    if (charCode >= 0xd800 && charCode < 0xdc00) {
      this.highSurrogate = str[str.length - 1]
      str = str.slice(0, str.length - 1)
    }
  }

  return Buffer.from(str, this.enc)
}

InternalEncoderUtf8.prototype.end = function () {
  if (this.highSurrogate) {
    var str = this.highSurrogate
    this.highSurrogate = ""
    return Buffer.from(str, this.enc)
  }
}


/***/ }),

/***/ 2473:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

var Buffer = (__nccwpck_require__(2803).Buffer)

// Single-byte codec. Needs a 'chars' string parameter that contains 256 or 128 chars that
// correspond to encoded bytes (if 128 - then lower half is ASCII).

exports._sbcs = SBCSCodec
function SBCSCodec (codecOptions, iconv) {
  if (!codecOptions) {
    throw new Error("SBCS codec is called without the data.")
  }

  // Prepare char buffer for decoding.
  if (!codecOptions.chars || (codecOptions.chars.length !== 128 && codecOptions.chars.length !== 256)) {
    throw new Error("Encoding '" + codecOptions.type + "' has incorrect 'chars' (must be of len 128 or 256)")
  }

  if (codecOptions.chars.length === 128) {
    var asciiString = ""
    for (var i = 0; i < 128; i++) {
      asciiString += String.fromCharCode(i)
    }
    codecOptions.chars = asciiString + codecOptions.chars
  }

  this.decodeBuf = Buffer.from(codecOptions.chars, "ucs2")

  // Encoding buffer.
  var encodeBuf = Buffer.alloc(65536, iconv.defaultCharSingleByte.charCodeAt(0))

  for (var i = 0; i < codecOptions.chars.length; i++) {
    encodeBuf[codecOptions.chars.charCodeAt(i)] = i
  }

  this.encodeBuf = encodeBuf
}

SBCSCodec.prototype.encoder = SBCSEncoder
SBCSCodec.prototype.decoder = SBCSDecoder

function SBCSEncoder (options, codec) {
  this.encodeBuf = codec.encodeBuf
}

SBCSEncoder.prototype.write = function (str) {
  var buf = Buffer.alloc(str.length)
  for (var i = 0; i < str.length; i++) {
    buf[i] = this.encodeBuf[str.charCodeAt(i)]
  }

  return buf
}

SBCSEncoder.prototype.end = function () {
}

function SBCSDecoder (options, codec) {
  this.decodeBuf = codec.decodeBuf
}

SBCSDecoder.prototype.write = function (buf) {
  // Strings are immutable in JS -> we use ucs2 buffer to speed up computations.
  var decodeBuf = this.decodeBuf
  var newBuf = Buffer.alloc(buf.length * 2)
  var idx1 = 0; var idx2 = 0
  for (var i = 0; i < buf.length; i++) {
    idx1 = buf[i] * 2; idx2 = i * 2
    newBuf[idx2] = decodeBuf[idx1]
    newBuf[idx2 + 1] = decodeBuf[idx1 + 1]
  }
  return newBuf.toString("ucs2")
}

SBCSDecoder.prototype.end = function () {
}


/***/ }),

/***/ 9487:
/***/ ((module) => {

"use strict";


// Generated data for sbcs codec. Don't edit manually. Regenerate using generation/gen-sbcs.js script.
module.exports = {
  "437": "cp437",
  "737": "cp737",
  "775": "cp775",
  "850": "cp850",
  "852": "cp852",
  "855": "cp855",
  "856": "cp856",
  "857": "cp857",
  "858": "cp858",
  "860": "cp860",
  "861": "cp861",
  "862": "cp862",
  "863": "cp863",
  "864": "cp864",
  "865": "cp865",
  "866": "cp866",
  "869": "cp869",
  "874": "windows874",
  "922": "cp922",
  "1046": "cp1046",
  "1124": "cp1124",
  "1125": "cp1125",
  "1129": "cp1129",
  "1133": "cp1133",
  "1161": "cp1161",
  "1162": "cp1162",
  "1163": "cp1163",
  "1250": "windows1250",
  "1251": "windows1251",
  "1252": "windows1252",
  "1253": "windows1253",
  "1254": "windows1254",
  "1255": "windows1255",
  "1256": "windows1256",
  "1257": "windows1257",
  "1258": "windows1258",
  "28591": "iso88591",
  "28592": "iso88592",
  "28593": "iso88593",
  "28594": "iso88594",
  "28595": "iso88595",
  "28596": "iso88596",
  "28597": "iso88597",
  "28598": "iso88598",
  "28599": "iso88599",
  "28600": "iso885910",
  "28601": "iso885911",
  "28603": "iso885913",
  "28604": "iso885914",
  "28605": "iso885915",
  "28606": "iso885916",
  "windows874": {
    "type": "_sbcs",
    "chars": "€����…�����������‘’“”•–—�������� กขฃคฅฆงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรฤลฦวศษสหฬอฮฯะัาำิีึืฺุู����฿เแโใไๅๆ็่้๊๋์ํ๎๏๐๑๒๓๔๕๖๗๘๙๚๛����"
  },
  "win874": "windows874",
  "cp874": "windows874",
  "windows1250": {
    "type": "_sbcs",
    "chars": "€�‚�„…†‡�‰Š‹ŚŤŽŹ�‘’“”•–—�™š›śťžź ˇ˘Ł¤Ą¦§¨©Ş«¬­®Ż°±˛ł´µ¶·¸ąş»Ľ˝ľżŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢßŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙"
  },
  "win1250": "windows1250",
  "cp1250": "windows1250",
  "windows1251": {
    "type": "_sbcs",
    "chars": "ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—�™љ›њќћџ ЎўЈ¤Ґ¦§Ё©Є«¬­®Ї°±Ііґµ¶·ё№є»јЅѕїАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя"
  },
  "win1251": "windows1251",
  "cp1251": "windows1251",
  "windows1252": {
    "type": "_sbcs",
    "chars": "€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ ¡¢£¤¥¦§¨©ª«¬­®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ"
  },
  "win1252": "windows1252",
  "cp1252": "windows1252",
  "windows1253": {
    "type": "_sbcs",
    "chars": "€�‚ƒ„…†‡�‰�‹�����‘’“”•–—�™�›���� ΅Ά£¤¥¦§¨©�«¬­®―°±²³΄µ¶·ΈΉΊ»Ό½ΎΏΐΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡ�ΣΤΥΦΧΨΩΪΫάέήίΰαβγδεζηθικλμνξοπρςστυφχψωϊϋόύώ�"
  },
  "win1253": "windows1253",
  "cp1253": "windows1253",
  "windows1254": {
    "type": "_sbcs",
    "chars": "€�‚ƒ„…†‡ˆ‰Š‹Œ����‘’“”•–—˜™š›œ��Ÿ ¡¢£¤¥¦§¨©ª«¬­®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏĞÑÒÓÔÕÖ×ØÙÚÛÜİŞßàáâãäåæçèéêëìíîïğñòóôõö÷øùúûüışÿ"
  },
  "win1254": "windows1254",
  "cp1254": "windows1254",
  "windows1255": {
    "type": "_sbcs",
    "chars": "€�‚ƒ„…†‡ˆ‰�‹�����‘’“”•–—˜™�›���� ¡¢£₪¥¦§¨©×«¬­®¯°±²³´µ¶·¸¹÷»¼½¾¿ְֱֲֳִֵֶַָֹֺֻּֽ־ֿ׀ׁׂ׃װױײ׳״�������אבגדהוזחטיךכלםמןנסעףפץצקרשת��‎‏�"
  },
  "win1255": "windows1255",
  "cp1255": "windows1255",
  "windows1256": {
    "type": "_sbcs",
    "chars": "€پ‚ƒ„…†‡ˆ‰ٹ‹Œچژڈگ‘’“”•–—ک™ڑ›œ‌‍ں ،¢£¤¥¦§¨©ھ«¬­®¯°±²³´µ¶·¸¹؛»¼½¾؟ہءآأؤإئابةتثجحخدذرزسشصض×طظعغـفقكàلâمنهوçèéêëىيîïًٌٍَôُِ÷ّùْûü‎‏ے"
  },
  "win1256": "windows1256",
  "cp1256": "windows1256",
  "windows1257": {
    "type": "_sbcs",
    "chars": "€�‚�„…†‡�‰�‹�¨ˇ¸�‘’“”•–—�™�›�¯˛� �¢£¤�¦§Ø©Ŗ«¬­®Æ°±²³´µ¶·ø¹ŗ»¼½¾æĄĮĀĆÄÅĘĒČÉŹĖĢĶĪĻŠŃŅÓŌÕÖ×ŲŁŚŪÜŻŽßąįāćäåęēčéźėģķīļšńņóōõö÷ųłśūüżž˙"
  },
  "win1257": "windows1257",
  "cp1257": "windows1257",
  "windows1258": {
    "type": "_sbcs",
    "chars": "€�‚ƒ„…†‡ˆ‰�‹Œ����‘’“”•–—˜™�›œ��Ÿ ¡¢£¤¥¦§¨©ª«¬­®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂĂÄÅÆÇÈÉÊË̀ÍÎÏĐÑ̉ÓÔƠÖ×ØÙÚÛÜỮßàáâăäåæçèéêë́íîïđṇ̃óôơö÷øùúûüư₫ÿ"
  },
  "win1258": "windows1258",
  "cp1258": "windows1258",
  "iso88591": {
    "type": "_sbcs",
    "chars": " ¡¢£¤¥¦§¨©ª«¬­®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ"
  },
  "cp28591": "iso88591",
  "iso88592": {
    "type": "_sbcs",
    "chars": " Ą˘Ł¤ĽŚ§¨ŠŞŤŹ­ŽŻ°ą˛ł´ľśˇ¸šşťź˝žżŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢßŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙"
  },
  "cp28592": "iso88592",
  "iso88593": {
    "type": "_sbcs",
    "chars": " Ħ˘£¤�Ĥ§¨İŞĞĴ­�Ż°ħ²³´µĥ·¸ışğĵ½�żÀÁÂ�ÄĊĈÇÈÉÊËÌÍÎÏ�ÑÒÓÔĠÖ×ĜÙÚÛÜŬŜßàáâ�äċĉçèéêëìíîï�ñòóôġö÷ĝùúûüŭŝ˙"
  },
  "cp28593": "iso88593",
  "iso88594": {
    "type": "_sbcs",
    "chars": " ĄĸŖ¤ĨĻ§¨ŠĒĢŦ­Ž¯°ą˛ŗ´ĩļˇ¸šēģŧŊžŋĀÁÂÃÄÅÆĮČÉĘËĖÍÎĪĐŅŌĶÔÕÖ×ØŲÚÛÜŨŪßāáâãäåæįčéęëėíîīđņōķôõö÷øųúûüũū˙"
  },
  "cp28594": "iso88594",
  "iso88595": {
    "type": "_sbcs",
    "chars": " ЁЂЃЄЅІЇЈЉЊЋЌ­ЎЏАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя№ёђѓєѕіїјљњћќ§ўџ"
  },
  "cp28595": "iso88595",
  "iso88596": {
    "type": "_sbcs",
    "chars": " ���¤�������،­�������������؛���؟�ءآأؤإئابةتثجحخدذرزسشصضطظعغ�����ـفقكلمنهوىيًٌٍَُِّْ�������������"
  },
  "cp28596": "iso88596",
  "iso88597": {
    "type": "_sbcs",
    "chars": " ‘’£€₯¦§¨©ͺ«¬­�―°±²³΄΅Ά·ΈΉΊ»Ό½ΎΏΐΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡ�ΣΤΥΦΧΨΩΪΫάέήίΰαβγδεζηθικλμνξοπρςστυφχψωϊϋόύώ�"
  },
  "cp28597": "iso88597",
  "iso88598": {
    "type": "_sbcs",
    "chars": " �¢£¤¥¦§¨©×«¬­®¯°±²³´µ¶·¸¹÷»¼½¾��������������������������������‗אבגדהוזחטיךכלםמןנסעףפץצקרשת��‎‏�"
  },
  "cp28598": "iso88598",
  "iso88599": {
    "type": "_sbcs",
    "chars": " ¡¢£¤¥¦§¨©ª«¬­®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏĞÑÒÓÔÕÖ×ØÙÚÛÜİŞßàáâãäåæçèéêëìíîïğñòóôõö÷øùúûüışÿ"
  },
  "cp28599": "iso88599",
  "iso885910": {
    "type": "_sbcs",
    "chars": " ĄĒĢĪĨĶ§ĻĐŠŦŽ­ŪŊ°ąēģīĩķ·ļđšŧž―ūŋĀÁÂÃÄÅÆĮČÉĘËĖÍÎÏÐŅŌÓÔÕÖŨØŲÚÛÜÝÞßāáâãäåæįčéęëėíîïðņōóôõöũøųúûüýþĸ"
  },
  "cp28600": "iso885910",
  "iso885911": {
    "type": "_sbcs",
    "chars": " กขฃคฅฆงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรฤลฦวศษสหฬอฮฯะัาำิีึืฺุู����฿เแโใไๅๆ็่้๊๋์ํ๎๏๐๑๒๓๔๕๖๗๘๙๚๛����"
  },
  "cp28601": "iso885911",
  "iso885913": {
    "type": "_sbcs",
    "chars": " ”¢£¤„¦§Ø©Ŗ«¬­®Æ°±²³“µ¶·ø¹ŗ»¼½¾æĄĮĀĆÄÅĘĒČÉŹĖĢĶĪĻŠŃŅÓŌÕÖ×ŲŁŚŪÜŻŽßąįāćäåęēčéźėģķīļšńņóōõö÷ųłśūüżž’"
  },
  "cp28603": "iso885913",
  "iso885914": {
    "type": "_sbcs",
    "chars": " Ḃḃ£ĊċḊ§Ẁ©ẂḋỲ­®ŸḞḟĠġṀṁ¶ṖẁṗẃṠỳẄẅṡÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏŴÑÒÓÔÕÖṪØÙÚÛÜÝŶßàáâãäåæçèéêëìíîïŵñòóôõöṫøùúûüýŷÿ"
  },
  "cp28604": "iso885914",
  "iso885915": {
    "type": "_sbcs",
    "chars": " ¡¢£€¥Š§š©ª«¬­®¯°±²³Žµ¶·ž¹º»ŒœŸ¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ"
  },
  "cp28605": "iso885915",
  "iso885916": {
    "type": "_sbcs",
    "chars": " ĄąŁ€„Š§š©Ș«Ź­źŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ"
  },
  "cp28606": "iso885916",
  "cp437": {
    "type": "_sbcs",
    "chars": "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ "
  },
  "ibm437": "cp437",
  "csibm437": "cp437",
  "cp737": {
    "type": "_sbcs",
    "chars": "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαβγδεζηθικλμνξοπρσςτυφχψ░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀ωάέήϊίόύϋώΆΈΉΊΌΎΏ±≥≤ΪΫ÷≈°∙·√ⁿ²■ "
  },
  "ibm737": "cp737",
  "csibm737": "cp737",
  "cp775": {
    "type": "_sbcs",
    "chars": "ĆüéāäģåćłēŖŗīŹÄÅÉæÆōöĢ¢ŚśÖÜø£Ø×¤ĀĪóŻżź”¦©®¬½¼Ł«»░▒▓│┤ĄČĘĖ╣║╗╝ĮŠ┐└┴┬├─┼ŲŪ╚╔╩╦╠═╬Žąčęėįšųūž┘┌█▄▌▐▀ÓßŌŃõÕµńĶķĻļņĒŅ’­±“¾¶§÷„°∙·¹³²■ "
  },
  "ibm775": "cp775",
  "csibm775": "cp775",
  "cp850": {
    "type": "_sbcs",
    "chars": "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´­±‗¾¶§÷¸°¨·¹³²■ "
  },
  "ibm850": "cp850",
  "csibm850": "cp850",
  "cp852": {
    "type": "_sbcs",
    "chars": "ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´­˝˛ˇ˘§÷¸°¨˙űŘř■ "
  },
  "ibm852": "cp852",
  "csibm852": "cp852",
  "cp855": {
    "type": "_sbcs",
    "chars": "ђЂѓЃёЁєЄѕЅіІїЇјЈљЉњЊћЋќЌўЎџЏюЮъЪаАбБцЦдДеЕфФгГ«»░▒▓│┤хХиИ╣║╗╝йЙ┐└┴┬├─┼кК╚╔╩╦╠═╬¤лЛмМнНоОп┘┌█▄Пя▀ЯрРсСтТуУжЖвВьЬ№­ыЫзЗшШэЭщЩчЧ§■ "
  },
  "ibm855": "cp855",
  "csibm855": "cp855",
  "cp856": {
    "type": "_sbcs",
    "chars": "אבגדהוזחטיךכלםמןנסעףפץצקרשת�£�×����������®¬½¼�«»░▒▓│┤���©╣║╗╝¢¥┐└┴┬├─┼��╚╔╩╦╠═╬¤���������┘┌█▄¦�▀������µ�������¯´­±‗¾¶§÷¸°¨·¹³²■ "
  },
  "ibm856": "cp856",
  "csibm856": "cp856",
  "cp857": {
    "type": "_sbcs",
    "chars": "ÇüéâäàåçêëèïîıÄÅÉæÆôöòûùİÖÜø£ØŞşáíóúñÑĞğ¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ºªÊËÈ�ÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµ�×ÚÛÙìÿ¯´­±�¾¶§÷¸°¨·¹³²■ "
  },
  "ibm857": "cp857",
  "csibm857": "cp857",
  "cp858": {
    "type": "_sbcs",
    "chars": "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈ€ÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´­±‗¾¶§÷¸°¨·¹³²■ "
  },
  "ibm858": "cp858",
  "csibm858": "cp858",
  "cp860": {
    "type": "_sbcs",
    "chars": "ÇüéâãàÁçêÊèÍÔìÃÂÉÀÈôõòÚùÌÕÜ¢£Ù₧ÓáíóúñÑªº¿Ò¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ "
  },
  "ibm860": "cp860",
  "csibm860": "cp860",
  "cp861": {
    "type": "_sbcs",
    "chars": "ÇüéâäàåçêëèÐðÞÄÅÉæÆôöþûÝýÖÜø£Ø₧ƒáíóúÁÍÓÚ¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ "
  },
  "ibm861": "cp861",
  "csibm861": "cp861",
  "cp862": {
    "type": "_sbcs",
    "chars": "אבגדהוזחטיךכלםמןנסעףפץצקרשת¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ "
  },
  "ibm862": "cp862",
  "csibm862": "cp862",
  "cp863": {
    "type": "_sbcs",
    "chars": "ÇüéâÂà¶çêëèïî‗À§ÉÈÊôËÏûù¤ÔÜ¢£ÙÛƒ¦´óú¨¸³¯Î⌐¬½¼¾«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ "
  },
  "ibm863": "cp863",
  "csibm863": "cp863",
  "cp864": {
    "type": "_sbcs",
    "chars": "\u0000\u0001\u0002\u0003\u0004\u0005\u0006\u0007\b\t\n\u000b\f\r\u000e\u000f\u0010\u0011\u0012\u0013\u0014\u0015\u0016\u0017\u0018\u0019\u001a\u001b\u001c\u001d\u001e\u001f !\"#$٪&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~°·∙√▒─│┼┤┬├┴┐┌└┘β∞φ±½¼≈«»ﻷﻸ��ﻻﻼ� ­ﺂ£¤ﺄ��ﺎﺏﺕﺙ،ﺝﺡﺥ٠١٢٣٤٥٦٧٨٩ﻑ؛ﺱﺵﺹ؟¢ﺀﺁﺃﺅﻊﺋﺍﺑﺓﺗﺛﺟﺣﺧﺩﺫﺭﺯﺳﺷﺻﺿﻁﻅﻋﻏ¦¬÷×ﻉـﻓﻗﻛﻟﻣﻧﻫﻭﻯﻳﺽﻌﻎﻍﻡﹽّﻥﻩﻬﻰﻲﻐﻕﻵﻶﻝﻙﻱ■�"
  },
  "ibm864": "cp864",
  "csibm864": "cp864",
  "cp865": {
    "type": "_sbcs",
    "chars": "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø₧ƒáíóúñÑªº¿⌐¬½¼¡«¤░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ "
  },
  "ibm865": "cp865",
  "csibm865": "cp865",
  "cp866": {
    "type": "_sbcs",
    "chars": "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмноп░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀рстуфхцчшщъыьэюяЁёЄєЇїЎў°∙·√№¤■ "
  },
  "ibm866": "cp866",
  "csibm866": "cp866",
  "cp869": {
    "type": "_sbcs",
    "chars": "������Ά�·¬¦‘’Έ―ΉΊΪΌ��ΎΫ©Ώ²³ά£έήίϊΐόύΑΒΓΔΕΖΗ½ΘΙ«»░▒▓│┤ΚΛΜΝ╣║╗╝ΞΟ┐└┴┬├─┼ΠΡ╚╔╩╦╠═╬ΣΤΥΦΧΨΩαβγ┘┌█▄δε▀ζηθικλμνξοπρσςτ΄­±υφχ§ψ΅°¨ωϋΰώ■ "
  },
  "ibm869": "cp869",
  "csibm869": "cp869",
  "cp922": {
    "type": "_sbcs",
    "chars": " ¡¢£¤¥¦§¨©ª«¬­®‾°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏŠÑÒÓÔÕÖ×ØÙÚÛÜÝŽßàáâãäåæçèéêëìíîïšñòóôõö÷øùúûüýžÿ"
  },
  "ibm922": "cp922",
  "csibm922": "cp922",
  "cp1046": {
    "type": "_sbcs",
    "chars": "ﺈ×÷ﹱ■│─┐┌└┘ﹹﹻﹽﹿﹷﺊﻰﻳﻲﻎﻏﻐﻶﻸﻺﻼ ¤ﺋﺑﺗﺛﺟﺣ،­ﺧﺳ٠١٢٣٤٥٦٧٨٩ﺷ؛ﺻﺿﻊ؟ﻋءآأؤإئابةتثجحخدذرزسشصضطﻇعغﻌﺂﺄﺎﻓـفقكلمنهوىيًٌٍَُِّْﻗﻛﻟﻵﻷﻹﻻﻣﻧﻬﻩ�"
  },
  "ibm1046": "cp1046",
  "csibm1046": "cp1046",
  "cp1124": {
    "type": "_sbcs",
    "chars": " ЁЂҐЄЅІЇЈЉЊЋЌ­ЎЏАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя№ёђґєѕіїјљњћќ§ўџ"
  },
  "ibm1124": "cp1124",
  "csibm1124": "cp1124",
  "cp1125": {
    "type": "_sbcs",
    "chars": "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмноп░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀рстуфхцчшщъыьэюяЁёҐґЄєІіЇї·√№¤■ "
  },
  "ibm1125": "cp1125",
  "csibm1125": "cp1125",
  "cp1129": {
    "type": "_sbcs",
    "chars": " ¡¢£¤¥¦§œ©ª«¬­®¯°±²³Ÿµ¶·Œ¹º»¼½¾¿ÀÁÂĂÄÅÆÇÈÉÊË̀ÍÎÏĐÑ̉ÓÔƠÖ×ØÙÚÛÜỮßàáâăäåæçèéêë́íîïđṇ̃óôơö÷øùúûüư₫ÿ"
  },
  "ibm1129": "cp1129",
  "csibm1129": "cp1129",
  "cp1133": {
    "type": "_sbcs",
    "chars": " ກຂຄງຈສຊຍດຕຖທນບປຜຝພຟມຢຣລວຫອຮ���ຯະາຳິີຶືຸູຼັົຽ���ເແໂໃໄ່້໊໋໌ໍໆ�ໜໝ₭����������������໐໑໒໓໔໕໖໗໘໙��¢¬¦�"
  },
  "ibm1133": "cp1133",
  "csibm1133": "cp1133",
  "cp1161": {
    "type": "_sbcs",
    "chars": "��������������������������������่กขฃคฅฆงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรฤลฦวศษสหฬอฮฯะัาำิีึืฺุู้๊๋€฿เแโใไๅๆ็่้๊๋์ํ๎๏๐๑๒๓๔๕๖๗๘๙๚๛¢¬¦ "
  },
  "ibm1161": "cp1161",
  "csibm1161": "cp1161",
  "cp1162": {
    "type": "_sbcs",
    "chars": "€…‘’“”•–— กขฃคฅฆงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรฤลฦวศษสหฬอฮฯะัาำิีึืฺุู����฿เแโใไๅๆ็่้๊๋์ํ๎๏๐๑๒๓๔๕๖๗๘๙๚๛����"
  },
  "ibm1162": "cp1162",
  "csibm1162": "cp1162",
  "cp1163": {
    "type": "_sbcs",
    "chars": " ¡¢£€¥¦§œ©ª«¬­®¯°±²³Ÿµ¶·Œ¹º»¼½¾¿ÀÁÂĂÄÅÆÇÈÉÊË̀ÍÎÏĐÑ̉ÓÔƠÖ×ØÙÚÛÜỮßàáâăäåæçèéêë́íîïđṇ̃óôơö÷øùúûüư₫ÿ"
  },
  "ibm1163": "cp1163",
  "csibm1163": "cp1163",
  "maccroatian": {
    "type": "_sbcs",
    "chars": "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®Š™´¨≠ŽØ∞±≤≥∆µ∂∑∏š∫ªºΩžø¿¡¬√ƒ≈Ć«Č… ÀÃÕŒœĐ—“”‘’÷◊�©⁄¤‹›Æ»–·‚„‰ÂćÁčÈÍÎÏÌÓÔđÒÚÛÙıˆ˜¯πË˚¸Êæˇ"
  },
  "maccyrillic": {
    "type": "_sbcs",
    "chars": "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ†°¢£§•¶І®©™Ђђ≠Ѓѓ∞±≤≥іµ∂ЈЄєЇїЉљЊњјЅ¬√ƒ≈∆«»… ЋћЌќѕ–—“”‘’÷„ЎўЏџ№Ёёяабвгдежзийклмнопрстуфхцчшщъыьэю¤"
  },
  "macgreek": {
    "type": "_sbcs",
    "chars": "Ä¹²É³ÖÜ΅àâä΄¨çéèêë£™îï•½‰ôö¦­ùûü†ΓΔΘΛΞΠß®©ΣΪ§≠°·Α±≤≥¥ΒΕΖΗΙΚΜΦΫΨΩάΝ¬ΟΡ≈Τ«»… ΥΧΆΈœ–―“”‘’÷ΉΊΌΎέήίόΏύαβψδεφγηιξκλμνοπώρστθωςχυζϊϋΐΰ�"
  },
  "maciceland": {
    "type": "_sbcs",
    "chars": "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûüÝ°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø¿¡¬√ƒ≈∆«»… ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄¤ÐðÞþý·‚„‰ÂÊÁËÈÍÎÏÌÓÔ�ÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ"
  },
  "macroman": {
    "type": "_sbcs",
    "chars": "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø¿¡¬√ƒ≈∆«»… ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄¤‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ�ÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ"
  },
  "macromania": {
    "type": "_sbcs",
    "chars": "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ĂŞ∞±≤≥¥µ∂∑∏π∫ªºΩăş¿¡¬√ƒ≈∆«»… ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄¤‹›Ţţ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ�ÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ"
  },
  "macthai": {
    "type": "_sbcs",
    "chars": "«»…“”�•‘’� กขฃคฅฆงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรฤลฦวศษสหฬอฮฯะัาำิีึืฺุู﻿​–—฿เแโใไๅๆ็่้๊๋์ํ™๏๐๑๒๓๔๕๖๗๘๙®©����"
  },
  "macturkish": {
    "type": "_sbcs",
    "chars": "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø¿¡¬√ƒ≈∆«»… ÀÃÕŒœ–—“”‘’÷◊ÿŸĞğİıŞş‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ�ÒÚÛÙ�ˆ˜¯˘˙˚¸˝˛ˇ"
  },
  "macukraine": {
    "type": "_sbcs",
    "chars": "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ†°Ґ£§•¶І®©™Ђђ≠Ѓѓ∞±≤≥іµґЈЄєЇїЉљЊњјЅ¬√ƒ≈∆«»… ЋћЌќѕ–—“”‘’÷„ЎўЏџ№Ёёяабвгдежзийклмнопрстуфхцчшщъыьэю¤"
  },
  "koi8r": {
    "type": "_sbcs",
    "chars": "─│┌┐└┘├┤┬┴┼▀▄█▌▐░▒▓⌠■∙√≈≤≥ ⌡°²·÷═║╒ё╓╔╕╖╗╘╙╚╛╜╝╞╟╠╡Ё╢╣╤╥╦╧╨╩╪╫╬©юабцдефгхийклмнопярстужвьызшэщчъЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧЪ"
  },
  "koi8u": {
    "type": "_sbcs",
    "chars": "─│┌┐└┘├┤┬┴┼▀▄█▌▐░▒▓⌠■∙√≈≤≥ ⌡°²·÷═║╒ёє╔ії╗╘╙╚╛ґ╝╞╟╠╡ЁЄ╣ІЇ╦╧╨╩╪Ґ╬©юабцдефгхийклмнопярстужвьызшэщчъЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧЪ"
  },
  "koi8ru": {
    "type": "_sbcs",
    "chars": "─│┌┐└┘├┤┬┴┼▀▄█▌▐░▒▓⌠■∙√≈≤≥ ⌡°²·÷═║╒ёє╔ії╗╘╙╚╛ґў╞╟╠╡ЁЄ╣ІЇ╦╧╨╩╪ҐЎ©юабцдефгхийклмнопярстужвьызшэщчъЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧЪ"
  },
  "koi8t": {
    "type": "_sbcs",
    "chars": "қғ‚Ғ„…†‡�‰ҳ‹ҲҷҶ�Қ‘’“”•–—�™�›�����ӯӮё¤ӣ¦§���«¬­®�°±²Ё�Ӣ¶·�№�»���©юабцдефгхийклмнопярстужвьызшэщчъЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧЪ"
  },
  "armscii8": {
    "type": "_sbcs",
    "chars": " �և։)(»«—.՝,-֊…՜՛՞ԱաԲբԳգԴդԵեԶզԷէԸըԹթԺժԻիԼլԽխԾծԿկՀհՁձՂղՃճՄմՅյՆնՇշՈոՉչՊպՋջՌռՍսՎվՏտՐրՑցՒւՓփՔքՕօՖֆ՚�"
  },
  "rk1048": {
    "type": "_sbcs",
    "chars": "ЂЃ‚ѓ„…†‡€‰Љ‹ЊҚҺЏђ‘’“”•–—�™љ›њқһџ ҰұӘ¤Ө¦§Ё©Ғ«¬­®Ү°±Ііөµ¶·ё№ғ»әҢңүАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя"
  },
  "tcvn": {
    "type": "_sbcs",
    "chars": "\u0000ÚỤ\u0003ỪỬỮ\u0007\b\t\n\u000b\f\r\u000e\u000f\u0010ỨỰỲỶỸÝỴ\u0018\u0019\u001a\u001b\u001c\u001d\u001e\u001f !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~ÀẢÃÁẠẶẬÈẺẼÉẸỆÌỈĨÍỊÒỎÕÓỌỘỜỞỠỚỢÙỦŨ ĂÂÊÔƠƯĐăâêôơưđẶ̀̀̉̃́àảãáạẲằẳẵắẴẮẦẨẪẤỀặầẩẫấậèỂẻẽéẹềểễếệìỉỄẾỒĩíịòỔỏõóọồổỗốộờởỡớợùỖủũúụừửữứựỳỷỹýỵỐ"
  },
  "georgianacademy": {
    "type": "_sbcs",
    "chars": "‚ƒ„…†‡ˆ‰Š‹Œ‘’“”•–—˜™š›œŸ ¡¢£¤¥¦§¨©ª«¬­®¯°±²³´µ¶·¸¹º»¼½¾¿აბგდევზთიკლმნოპჟრსტუფქღყშჩცძწჭხჯჰჱჲჳჴჵჶçèéêëìíîïðñòóôõö÷øùúûüýþÿ"
  },
  "georgianps": {
    "type": "_sbcs",
    "chars": "‚ƒ„…†‡ˆ‰Š‹Œ‘’“”•–—˜™š›œŸ ¡¢£¤¥¦§¨©ª«¬­®¯°±²³´µ¶·¸¹º»¼½¾¿აბგდევზჱთიკლმნჲოპჟრსტჳუფქღყშჩცძწჭხჴჯჰჵæçèéêëìíîïðñòóôõö÷øùúûüýþÿ"
  },
  "pt154": {
    "type": "_sbcs",
    "chars": "ҖҒӮғ„…ҶҮҲүҠӢҢҚҺҸҗ‘’“”•–—ҳҷҡӣңқһҹ ЎўЈӨҘҰ§Ё©Ә«¬ӯ®Ҝ°ұІіҙө¶·ё№ә»јҪҫҝАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя"
  },
  "viscii": {
    "type": "_sbcs",
    "chars": "\u0000\u0001Ẳ\u0003\u0004ẴẪ\u0007\b\t\n\u000b\f\r\u000e\u000f\u0010\u0011\u0012\u0013Ỷ\u0015\u0016\u0017\u0018Ỹ\u001a\u001b\u001c\u001dỴ\u001f !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~ẠẮẰẶẤẦẨẬẼẸẾỀỂỄỆỐỒỔỖỘỢỚỜỞỊỎỌỈỦŨỤỲÕắằặấầẩậẽẹếềểễệốồổỗỠƠộờởịỰỨỪỬơớƯÀÁÂÃẢĂẳẵÈÉÊẺÌÍĨỳĐứÒÓÔạỷừửÙÚỹỵÝỡưàáâãảăữẫèéêẻìíĩỉđựòóôõỏọụùúũủýợỮ"
  },
  "iso646cn": {
    "type": "_sbcs",
    "chars": "\u0000\u0001\u0002\u0003\u0004\u0005\u0006\u0007\b\t\n\u000b\f\r\u000e\u000f\u0010\u0011\u0012\u0013\u0014\u0015\u0016\u0017\u0018\u0019\u001a\u001b\u001c\u001d\u001e\u001f !\"#¥%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}‾��������������������������������������������������������������������������������������������������������������������������������"
  },
  "iso646jp": {
    "type": "_sbcs",
    "chars": "\u0000\u0001\u0002\u0003\u0004\u0005\u0006\u0007\b\t\n\u000b\f\r\u000e\u000f\u0010\u0011\u0012\u0013\u0014\u0015\u0016\u0017\u0018\u0019\u001a\u001b\u001c\u001d\u001e\u001f !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[¥]^_`abcdefghijklmnopqrstuvwxyz{|}‾��������������������������������������������������������������������������������������������������������������������������������"
  },
  "hproman8": {
    "type": "_sbcs",
    "chars": " ÀÂÈÊËÎÏ´ˋˆ¨˜ÙÛ₤¯Ýý°ÇçÑñ¡¿¤£¥§ƒ¢âêôûáéóúàèòùäëöüÅîØÆåíøæÄìÖÜÉïßÔÁÃãÐðÍÌÓÒÕõŠšÚŸÿÞþ·µ¶¾—¼½ªº«■»±�"
  },
  "macintosh": {
    "type": "_sbcs",
    "chars": "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø¿¡¬√ƒ≈∆«»… ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄¤‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ�ÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ"
  },
  "ascii": {
    "type": "_sbcs",
    "chars": "��������������������������������������������������������������������������������������������������������������������������������"
  },
  "tis620": {
    "type": "_sbcs",
    "chars": "���������������������������������กขฃคฅฆงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรฤลฦวศษสหฬอฮฯะัาำิีึืฺุู����฿เแโใไๅๆ็่้๊๋์ํ๎๏๐๑๒๓๔๕๖๗๘๙๚๛����"
  }
}

/***/ }),

/***/ 7083:
/***/ ((module) => {

"use strict";


// Manually added data to be used by sbcs codec in addition to generated one.

module.exports = {
  // Not supported by iconv, not sure why.
  10029: "maccenteuro",
  maccenteuro: {
    type: "_sbcs",
    chars: "ÄĀāÉĄÖÜáąČäčĆćéŹźĎíďĒēĖóėôöõúĚěü†°Ę£§•¶ß®©™ę¨≠ģĮįĪ≤≥īĶ∂∑łĻļĽľĹĺŅņŃ¬√ńŇ∆«»… ňŐÕőŌ–—“”‘’÷◊ōŔŕŘ‹›řŖŗŠ‚„šŚśÁŤťÍŽžŪÓÔūŮÚůŰűŲųÝýķŻŁżĢˇ"
  },

  808: "cp808",
  ibm808: "cp808",
  cp808: {
    type: "_sbcs",
    chars: "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмноп░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀рстуфхцчшщъыьэюяЁёЄєЇїЎў°∙·√№€■ "
  },

  mik: {
    type: "_sbcs",
    chars: "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя└┴┬├─┼╣║╚╔╩╦╠═╬┐░▒▓│┤№§╗╝┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ "
  },

  cp720: {
    type: "_sbcs",
    chars: "\x80\x81éâ\x84à\x86çêëèïî\x8d\x8e\x8f\x90\u0651\u0652ô¤ـûùءآأؤ£إئابةتثجحخدذرزسشص«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀ضطظعغفµقكلمنهوىي≡\u064b\u064c\u064d\u064e\u064f\u0650≈°∙·√ⁿ²■\u00a0"
  },

  // Aliases of generated encodings.
  ascii8bit: "ascii",
  usascii: "ascii",
  ansix34: "ascii",
  ansix341968: "ascii",
  ansix341986: "ascii",
  csascii: "ascii",
  cp367: "ascii",
  ibm367: "ascii",
  isoir6: "ascii",
  iso646us: "ascii",
  iso646irv: "ascii",
  us: "ascii",

  latin1: "iso88591",
  latin2: "iso88592",
  latin3: "iso88593",
  latin4: "iso88594",
  latin5: "iso88599",
  latin6: "iso885910",
  latin7: "iso885913",
  latin8: "iso885914",
  latin9: "iso885915",
  latin10: "iso885916",

  csisolatin1: "iso88591",
  csisolatin2: "iso88592",
  csisolatin3: "iso88593",
  csisolatin4: "iso88594",
  csisolatincyrillic: "iso88595",
  csisolatinarabic: "iso88596",
  csisolatingreek: "iso88597",
  csisolatinhebrew: "iso88598",
  csisolatin5: "iso88599",
  csisolatin6: "iso885910",

  l1: "iso88591",
  l2: "iso88592",
  l3: "iso88593",
  l4: "iso88594",
  l5: "iso88599",
  l6: "iso885910",
  l7: "iso885913",
  l8: "iso885914",
  l9: "iso885915",
  l10: "iso885916",

  isoir14: "iso646jp",
  isoir57: "iso646cn",
  isoir100: "iso88591",
  isoir101: "iso88592",
  isoir109: "iso88593",
  isoir110: "iso88594",
  isoir144: "iso88595",
  isoir127: "iso88596",
  isoir126: "iso88597",
  isoir138: "iso88598",
  isoir148: "iso88599",
  isoir157: "iso885910",
  isoir166: "tis620",
  isoir179: "iso885913",
  isoir199: "iso885914",
  isoir203: "iso885915",
  isoir226: "iso885916",

  cp819: "iso88591",
  ibm819: "iso88591",

  cyrillic: "iso88595",

  arabic: "iso88596",
  arabic8: "iso88596",
  ecma114: "iso88596",
  asmo708: "iso88596",

  greek: "iso88597",
  greek8: "iso88597",
  ecma118: "iso88597",
  elot928: "iso88597",

  hebrew: "iso88598",
  hebrew8: "iso88598",
  iso88598i: "iso88598",
  iso88598e: "iso88598",

  turkish: "iso88599",
  turkish8: "iso88599",

  thai: "iso885911",
  thai8: "iso885911",

  celtic: "iso885914",
  celtic8: "iso885914",
  isoceltic: "iso885914",

  tis6200: "tis620",
  tis62025291: "tis620",
  tis62025330: "tis620",

  10000: "macroman",
  10006: "macgreek",
  10007: "maccyrillic",
  10079: "maciceland",
  10081: "macturkish",

  cspc8codepage437: "cp437",
  cspc775baltic: "cp775",
  cspc850multilingual: "cp850",
  cspcp852: "cp852",
  cspc862latinhebrew: "cp862",
  cpgr: "cp869",

  msee: "cp1250",
  mscyrl: "cp1251",
  msansi: "cp1252",
  msgreek: "cp1253",
  msturk: "cp1254",
  mshebr: "cp1255",
  msarab: "cp1256",
  winbaltrim: "cp1257",

  cp20866: "koi8r",
  20866: "koi8r",
  ibm878: "koi8r",
  cskoi8r: "koi8r",

  cp21866: "koi8u",
  21866: "koi8u",
  ibm1168: "koi8u",

  strk10482002: "rk1048",

  tcvn5712: "tcvn",
  tcvn57121: "tcvn",

  gb198880: "iso646cn",
  cn: "iso646cn",

  csiso14jisc6220ro: "iso646jp",
  jisc62201969ro: "iso646jp",
  jp: "iso646jp",

  cshproman8: "hproman8",
  r8: "hproman8",
  roman8: "hproman8",
  xroman8: "hproman8",
  ibm1051: "hproman8",

  mac: "macintosh",
  csmacintosh: "macintosh"
}


/***/ }),

/***/ 8771:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

var Buffer = (__nccwpck_require__(2803).Buffer)

// Note: UTF16-LE (or UCS2) codec is Node.js native. See encodings/internal.js

// == UTF16-BE codec. ==========================================================

exports.utf16be = Utf16BECodec
function Utf16BECodec () {
}

Utf16BECodec.prototype.encoder = Utf16BEEncoder
Utf16BECodec.prototype.decoder = Utf16BEDecoder
Utf16BECodec.prototype.bomAware = true

// -- Encoding

function Utf16BEEncoder () {
}

Utf16BEEncoder.prototype.write = function (str) {
  var buf = Buffer.from(str, "ucs2")
  for (var i = 0; i < buf.length; i += 2) {
    var tmp = buf[i]; buf[i] = buf[i + 1]; buf[i + 1] = tmp
  }
  return buf
}

Utf16BEEncoder.prototype.end = function () {
}

// -- Decoding

function Utf16BEDecoder () {
  this.overflowByte = -1
}

Utf16BEDecoder.prototype.write = function (buf) {
  if (buf.length == 0) { return "" }

  var buf2 = Buffer.alloc(buf.length + 1)
  var i = 0; var j = 0

  if (this.overflowByte !== -1) {
    buf2[0] = buf[0]
    buf2[1] = this.overflowByte
    i = 1; j = 2
  }

  for (; i < buf.length - 1; i += 2, j += 2) {
    buf2[j] = buf[i + 1]
    buf2[j + 1] = buf[i]
  }

  this.overflowByte = (i == buf.length - 1) ? buf[buf.length - 1] : -1

  return buf2.slice(0, j).toString("ucs2")
}

Utf16BEDecoder.prototype.end = function () {
  this.overflowByte = -1
}

// == UTF-16 codec =============================================================
// Decoder chooses automatically from UTF-16LE and UTF-16BE using BOM and space-based heuristic.
// Defaults to UTF-16LE, as it's prevalent and default in Node.
// http://en.wikipedia.org/wiki/UTF-16 and http://encoding.spec.whatwg.org/#utf-16le
// Decoder default can be changed: iconv.decode(buf, 'utf16', {defaultEncoding: 'utf-16be'});

// Encoder uses UTF-16LE and prepends BOM (which can be overridden with addBOM: false).

exports.utf16 = Utf16Codec
function Utf16Codec (codecOptions, iconv) {
  this.iconv = iconv
}

Utf16Codec.prototype.encoder = Utf16Encoder
Utf16Codec.prototype.decoder = Utf16Decoder

// -- Encoding (pass-through)

function Utf16Encoder (options, codec) {
  options = options || {}
  if (options.addBOM === undefined) { options.addBOM = true }
  this.encoder = codec.iconv.getEncoder("utf-16le", options)
}

Utf16Encoder.prototype.write = function (str) {
  return this.encoder.write(str)
}

Utf16Encoder.prototype.end = function () {
  return this.encoder.end()
}

// -- Decoding

function Utf16Decoder (options, codec) {
  this.decoder = null
  this.initialBufs = []
  this.initialBufsLen = 0

  this.options = options || {}
  this.iconv = codec.iconv
}

Utf16Decoder.prototype.write = function (buf) {
  if (!this.decoder) {
    // Codec is not chosen yet. Accumulate initial bytes.
    this.initialBufs.push(buf)
    this.initialBufsLen += buf.length

    if (this.initialBufsLen < 16) // We need more bytes to use space heuristic (see below)
    { return "" }

    // We have enough bytes -> detect endianness.
    var encoding = detectEncoding(this.initialBufs, this.options.defaultEncoding)
    this.decoder = this.iconv.getDecoder(encoding, this.options)

    var resStr = ""
    for (var i = 0; i < this.initialBufs.length; i++) { resStr += this.decoder.write(this.initialBufs[i]) }

    this.initialBufs.length = this.initialBufsLen = 0
    return resStr
  }

  return this.decoder.write(buf)
}

Utf16Decoder.prototype.end = function () {
  if (!this.decoder) {
    var encoding = detectEncoding(this.initialBufs, this.options.defaultEncoding)
    this.decoder = this.iconv.getDecoder(encoding, this.options)

    var resStr = ""
    for (var i = 0; i < this.initialBufs.length; i++) { resStr += this.decoder.write(this.initialBufs[i]) }

    var trail = this.decoder.end()
    if (trail) { resStr += trail }

    this.initialBufs.length = this.initialBufsLen = 0
    return resStr
  }
  return this.decoder.end()
}

function detectEncoding (bufs, defaultEncoding) {
  var b = []
  var charsProcessed = 0
  // Number of ASCII chars when decoded as LE or BE.
  var asciiCharsLE = 0
  var asciiCharsBE = 0

  outerLoop:
  for (var i = 0; i < bufs.length; i++) {
    var buf = bufs[i]
    for (var j = 0; j < buf.length; j++) {
      b.push(buf[j])
      if (b.length === 2) {
        if (charsProcessed === 0) {
          // Check BOM first.
          if (b[0] === 0xFF && b[1] === 0xFE) return "utf-16le"
          if (b[0] === 0xFE && b[1] === 0xFF) return "utf-16be"
        }

        if (b[0] === 0 && b[1] !== 0) asciiCharsBE++
        if (b[0] !== 0 && b[1] === 0) asciiCharsLE++

        b.length = 0
        charsProcessed++

        if (charsProcessed >= 100) {
          break outerLoop
        }
      }
    }
  }

  // Make decisions.
  // Most of the time, the content has ASCII chars (U+00**), but the opposite (U+**00) is uncommon.
  // So, we count ASCII as if it was LE or BE, and decide from that.
  if (asciiCharsBE > asciiCharsLE) return "utf-16be"
  if (asciiCharsBE < asciiCharsLE) return "utf-16le"

  // Couldn't decide (likely all zeros or not enough data).
  return defaultEncoding || "utf-16le"
}


/***/ }),

/***/ 2021:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";


var Buffer = (__nccwpck_require__(2803).Buffer)

// == UTF32-LE/BE codec. ==========================================================

exports._utf32 = Utf32Codec

function Utf32Codec (codecOptions, iconv) {
  this.iconv = iconv
  this.bomAware = true
  this.isLE = codecOptions.isLE
}

exports.utf32le = { type: "_utf32", isLE: true }
exports.utf32be = { type: "_utf32", isLE: false }

// Aliases
exports.ucs4le = "utf32le"
exports.ucs4be = "utf32be"

Utf32Codec.prototype.encoder = Utf32Encoder
Utf32Codec.prototype.decoder = Utf32Decoder

// -- Encoding

function Utf32Encoder (options, codec) {
  this.isLE = codec.isLE
  this.highSurrogate = 0
}

Utf32Encoder.prototype.write = function (str) {
  var src = Buffer.from(str, "ucs2")
  // src.length * 2 covers this chunk's code units (4 bytes each); the extra 4 bytes leave room for a
  // high surrogate held over from a previous chunk, which is flushed ahead of this chunk's units.
  var dst = Buffer.alloc(src.length * 2 + 4)
  var write32 = this.isLE ? dst.writeUInt32LE : dst.writeUInt32BE
  var offset = 0

  for (var i = 0; i < src.length; i += 2) {
    var code = src.readUInt16LE(i)
    var isHighSurrogate = (code >= 0xD800 && code < 0xDC00)
    var isLowSurrogate = (code >= 0xDC00 && code < 0xE000)

    if (this.highSurrogate) {
      if (isHighSurrogate || !isLowSurrogate) {
        // There shouldn't be two high surrogates in a row, nor a high surrogate which isn't followed by a low
        // surrogate. If this happens, keep the pending high surrogate as a stand-alone semi-invalid character
        // (technically wrong, but expected by some applications, like Windows file names).
        write32.call(dst, this.highSurrogate, offset)
        offset += 4
      } else {
        // Create 32-bit value from high and low surrogates;
        var codepoint = (((this.highSurrogate - 0xD800) << 10) | (code - 0xDC00)) + 0x10000

        write32.call(dst, codepoint, offset)
        offset += 4
        this.highSurrogate = 0

        continue
      }
    }

    if (isHighSurrogate) { this.highSurrogate = code } else {
      // Even if the current character is a low surrogate, with no previous high surrogate, we'll
      // encode it as a semi-invalid stand-alone character for the same reasons expressed above for
      // unpaired high surrogates.
      write32.call(dst, code, offset)
      offset += 4
      this.highSurrogate = 0
    }
  }

  if (offset < dst.length) { dst = dst.slice(0, offset) }

  return dst
}

Utf32Encoder.prototype.end = function () {
  // Treat any leftover high surrogate as a semi-valid independent character.
  if (!this.highSurrogate) { return }

  var buf = Buffer.alloc(4)

  if (this.isLE) { buf.writeUInt32LE(this.highSurrogate, 0) } else { buf.writeUInt32BE(this.highSurrogate, 0) }

  this.highSurrogate = 0

  return buf
}

// -- Decoding

function Utf32Decoder (options, codec) {
  this.isLE = codec.isLE
  this.badChar = codec.iconv.defaultCharUnicode.charCodeAt(0)
  this.overflow = []
}

Utf32Decoder.prototype.write = function (src) {
  if (src.length === 0) { return "" }

  var i = 0
  var codepoint = 0
  var dst = Buffer.alloc(src.length + 4)
  var offset = 0
  var isLE = this.isLE
  var overflow = this.overflow
  var badChar = this.badChar

  if (overflow.length > 0) {
    for (; i < src.length && overflow.length < 4; i++) { overflow.push(src[i]) }

    if (overflow.length === 4) {
      // NOTE: codepoint is a signed int32 and can be negative.
      // NOTE: We copied this block from below to help V8 optimize it (it works with array, not buffer).
      if (isLE) {
        codepoint = overflow[0] | (overflow[1] << 8) | (overflow[2] << 16) | (overflow[3] << 24)
      } else {
        codepoint = overflow[3] | (overflow[2] << 8) | (overflow[1] << 16) | (overflow[0] << 24)
      }
      overflow.length = 0

      offset = _writeCodepoint(dst, offset, codepoint, badChar)
    }
  }

  // Main loop. Should be as optimized as possible.
  for (; i < src.length - 3; i += 4) {
    // NOTE: codepoint is a signed int32 and can be negative.
    if (isLE) {
      codepoint = src[i] | (src[i + 1] << 8) | (src[i + 2] << 16) | (src[i + 3] << 24)
    } else {
      codepoint = src[i + 3] | (src[i + 2] << 8) | (src[i + 1] << 16) | (src[i] << 24)
    }
    offset = _writeCodepoint(dst, offset, codepoint, badChar)
  }

  // Keep overflowing bytes.
  for (; i < src.length; i++) {
    overflow.push(src[i])
  }

  return dst.slice(0, offset).toString("ucs2")
}

function _writeCodepoint (dst, offset, codepoint, badChar) {
  // NOTE: codepoint is signed int32 and can be negative. We keep it that way to help V8 with optimizations.
  if (codepoint < 0 || codepoint > 0x10FFFF) {
    // Not a valid Unicode codepoint
    codepoint = badChar
  }

  // Ephemeral Planes: Write high surrogate.
  if (codepoint >= 0x10000) {
    codepoint -= 0x10000

    var high = 0xD800 | (codepoint >> 10)
    dst[offset++] = high & 0xff
    dst[offset++] = high >> 8

    // Low surrogate is written below.
    var codepoint = 0xDC00 | (codepoint & 0x3FF)
  }

  // Write BMP char or low surrogate.
  dst[offset++] = codepoint & 0xff
  dst[offset++] = codepoint >> 8

  return offset
};

Utf32Decoder.prototype.end = function () {
  if (this.overflow.length === 0) { return }

  // A leftover, incomplete 4-byte code unit at the end of the input is ill-formed. Substitute a
  // single U+FFFD (Unicode Standard conformance clause C10) instead of silently dropping the bytes.
  this.overflow.length = 0
  return String.fromCharCode(this.badChar)
}

// == UTF-32 Auto codec =============================================================
// Decoder chooses automatically from UTF-32LE and UTF-32BE using BOM and space-based heuristic.
// Defaults to UTF-32LE. http://en.wikipedia.org/wiki/UTF-32
// Encoder/decoder default can be changed: iconv.decode(buf, 'utf32', {defaultEncoding: 'utf-32be'});

// Encoder prepends BOM (which can be overridden with (addBOM: false}).

exports.utf32 = Utf32AutoCodec
exports.ucs4 = "utf32"

function Utf32AutoCodec (options, iconv) {
  this.iconv = iconv
}

Utf32AutoCodec.prototype.encoder = Utf32AutoEncoder
Utf32AutoCodec.prototype.decoder = Utf32AutoDecoder

// -- Encoding

function Utf32AutoEncoder (options, codec) {
  options = options || {}

  if (options.addBOM === undefined) {
    options.addBOM = true
  }

  this.encoder = codec.iconv.getEncoder(options.defaultEncoding || "utf-32le", options)
}

Utf32AutoEncoder.prototype.write = function (str) {
  return this.encoder.write(str)
}

Utf32AutoEncoder.prototype.end = function () {
  return this.encoder.end()
}

// -- Decoding

function Utf32AutoDecoder (options, codec) {
  this.decoder = null
  this.initialBufs = []
  this.initialBufsLen = 0
  this.options = options || {}
  this.iconv = codec.iconv
}

Utf32AutoDecoder.prototype.write = function (buf) {
  if (!this.decoder) {
    // Codec is not chosen yet. Accumulate initial bytes.
    this.initialBufs.push(buf)
    this.initialBufsLen += buf.length

    if (this.initialBufsLen < 32) // We need more bytes to use space heuristic (see below)
    { return "" }

    // We have enough bytes -> detect endianness.
    var encoding = detectEncoding(this.initialBufs, this.options.defaultEncoding)
    this.decoder = this.iconv.getDecoder(encoding, this.options)

    var resStr = ""
    for (var i = 0; i < this.initialBufs.length; i++) { resStr += this.decoder.write(this.initialBufs[i]) }

    this.initialBufs.length = this.initialBufsLen = 0
    return resStr
  }

  return this.decoder.write(buf)
}

Utf32AutoDecoder.prototype.end = function () {
  if (!this.decoder) {
    var encoding = detectEncoding(this.initialBufs, this.options.defaultEncoding)
    this.decoder = this.iconv.getDecoder(encoding, this.options)

    var resStr = ""
    for (var i = 0; i < this.initialBufs.length; i++) { resStr += this.decoder.write(this.initialBufs[i]) }

    var trail = this.decoder.end()
    if (trail) { resStr += trail }

    this.initialBufs.length = this.initialBufsLen = 0
    return resStr
  }

  return this.decoder.end()
}

function detectEncoding (bufs, defaultEncoding) {
  var b = []
  var charsProcessed = 0
  var invalidLE = 0; var invalidBE = 0   // Number of invalid chars when decoded as LE or BE.
  var bmpCharsLE = 0; var bmpCharsBE = 0 // Number of BMP chars when decoded as LE or BE.

  outerLoop:
  for (var i = 0; i < bufs.length; i++) {
    var buf = bufs[i]
    for (var j = 0; j < buf.length; j++) {
      b.push(buf[j])
      if (b.length === 4) {
        if (charsProcessed === 0) {
          // Check BOM first.
          if (b[0] === 0xFF && b[1] === 0xFE && b[2] === 0 && b[3] === 0) {
            return "utf-32le"
          }
          if (b[0] === 0 && b[1] === 0 && b[2] === 0xFE && b[3] === 0xFF) {
            return "utf-32be"
          }
        }

        if (b[0] !== 0 || b[1] > 0x10) invalidBE++
        if (b[3] !== 0 || b[2] > 0x10) invalidLE++

        if (b[0] === 0 && b[1] === 0 && (b[2] !== 0 || b[3] !== 0)) bmpCharsBE++
        if ((b[0] !== 0 || b[1] !== 0) && b[2] === 0 && b[3] === 0) bmpCharsLE++

        b.length = 0
        charsProcessed++

        if (charsProcessed >= 100) {
          break outerLoop
        }
      }
    }
  }

  // Make decisions.
  if (bmpCharsBE - invalidBE > bmpCharsLE - invalidLE) return "utf-32be"
  if (bmpCharsBE - invalidBE < bmpCharsLE - invalidLE) return "utf-32le"

  // Couldn't decide (likely all zeros or not enough data).
  return defaultEncoding || "utf-32le"
}


/***/ }),

/***/ 8231:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";

var Buffer = (__nccwpck_require__(2803).Buffer)

// UTF-7 codec, according to https://tools.ietf.org/html/rfc2152
// See also below a UTF-7-IMAP codec, according to http://tools.ietf.org/html/rfc3501#section-5.1.3

exports.utf7 = Utf7Codec
exports.unicode11utf7 = "utf7" // Alias UNICODE-1-1-UTF-7
function Utf7Codec (codecOptions, iconv) {
  this.iconv = iconv
};

Utf7Codec.prototype.encoder = Utf7Encoder
Utf7Codec.prototype.decoder = Utf7Decoder
Utf7Codec.prototype.bomAware = true

// -- Encoding

// Why scape ()?./?
// eslint-disable-next-line no-useless-escape
var nonDirectChars = /[^A-Za-z0-9'\(\),-\.\/:\? \n\r\t]+/g

function Utf7Encoder (options, codec) {
  this.iconv = codec.iconv
}

Utf7Encoder.prototype.write = function (str) {
  // Naive implementation.
  // Non-direct chars are encoded as "+<base64>-"; single "+" char is encoded as "+-".
  return Buffer.from(str.replace(nonDirectChars, function (chunk) {
    return "+" + (chunk === "+"
      ? ""
      : this.iconv.encode(chunk, "utf16-be").toString("base64").replace(/=+$/, "")) +
            "-"
  }.bind(this)))
}

Utf7Encoder.prototype.end = function () {
}

// -- Decoding

function Utf7Decoder (options, codec) {
  this.iconv = codec.iconv
  this.inBase64 = false
  this.base64Accum = ""
}

// Why scape /?
// eslint-disable-next-line no-useless-escape
var base64Regex = /[A-Za-z0-9\/+]/
var base64Chars = []
for (var i = 0; i < 256; i++) { base64Chars[i] = base64Regex.test(String.fromCharCode(i)) }

var plusChar = "+".charCodeAt(0)
var minusChar = "-".charCodeAt(0)
var andChar = "&".charCodeAt(0)

Utf7Decoder.prototype.write = function (buf) {
  var res = ""; var lastI = 0
  var inBase64 = this.inBase64
  var base64Accum = this.base64Accum

  // The decoder is more involved as we must handle chunks in stream.

  for (var i = 0; i < buf.length; i++) {
    if (!inBase64) { // We're in direct mode.
      // Write direct chars until '+'
      if (buf[i] == plusChar) {
        res += this.iconv.decode(buf.slice(lastI, i), "ascii") // Write direct chars.
        lastI = i + 1
        inBase64 = true
      }
    } else { // We decode base64.
      if (!base64Chars[buf[i]]) { // Base64 ended.
        if (i == lastI && buf[i] == minusChar) { // "+-" -> "+"
          res += "+"
        } else {
          var b64str = base64Accum + this.iconv.decode(buf.slice(lastI, i), "ascii")
          res += this.iconv.decode(Buffer.from(b64str, "base64"), "utf16-be")
        }

        if (buf[i] != minusChar) // Minus is absorbed after base64.
        { i-- }

        lastI = i + 1
        inBase64 = false
        base64Accum = ""
      }
    }
  }

  if (!inBase64) {
    res += this.iconv.decode(buf.slice(lastI), "ascii") // Write direct chars.
  } else {
    var b64str = base64Accum + this.iconv.decode(buf.slice(lastI), "ascii")

    var canBeDecoded = b64str.length - (b64str.length % 8) // Minimal chunk: 2 quads -> 2x3 bytes -> 3 chars.
    base64Accum = b64str.slice(canBeDecoded) // The rest will be decoded in future.
    b64str = b64str.slice(0, canBeDecoded)

    res += this.iconv.decode(Buffer.from(b64str, "base64"), "utf16-be")
  }

  this.inBase64 = inBase64
  this.base64Accum = base64Accum

  return res
}

Utf7Decoder.prototype.end = function () {
  var res = ""
  if (this.inBase64 && this.base64Accum.length > 0) { res = this.iconv.decode(Buffer.from(this.base64Accum, "base64"), "utf16-be") }

  this.inBase64 = false
  this.base64Accum = ""
  return res
}

// UTF-7-IMAP codec.
// RFC3501 Sec. 5.1.3 Modified UTF-7 (http://tools.ietf.org/html/rfc3501#section-5.1.3)
// Differences:
//  * Base64 part is started by "&" instead of "+"
//  * Direct characters are 0x20-0x7E, except "&" (0x26)
//  * In Base64, "," is used instead of "/"
//  * Base64 must not be used to represent direct characters.
//  * No implicit shift back from Base64 (should always end with '-')
//  * String must end in non-shifted position.
//  * "-&" while in base64 is not allowed.

exports.utf7imap = Utf7IMAPCodec
function Utf7IMAPCodec (codecOptions, iconv) {
  this.iconv = iconv
};

Utf7IMAPCodec.prototype.encoder = Utf7IMAPEncoder
Utf7IMAPCodec.prototype.decoder = Utf7IMAPDecoder
Utf7IMAPCodec.prototype.bomAware = true

// -- Encoding

function Utf7IMAPEncoder (options, codec) {
  this.iconv = codec.iconv
  this.inBase64 = false
  this.base64Accum = Buffer.alloc(6)
  this.base64AccumIdx = 0
}

Utf7IMAPEncoder.prototype.write = function (str) {
  var inBase64 = this.inBase64
  var base64Accum = this.base64Accum
  var base64AccumIdx = this.base64AccumIdx
  var buf = Buffer.alloc(str.length * 5 + 10); var bufIdx = 0

  for (var i = 0; i < str.length; i++) {
    var uChar = str.charCodeAt(i)
    if (uChar >= 0x20 && uChar <= 0x7E) { // Direct character or '&'.
      if (inBase64) {
        if (base64AccumIdx > 0) {
          bufIdx += buf.write(base64Accum.slice(0, base64AccumIdx).toString("base64").replace(/\//g, ",").replace(/=+$/, ""), bufIdx)
          base64AccumIdx = 0
        }

        buf[bufIdx++] = minusChar // Write '-', then go to direct mode.
        inBase64 = false
      }

      if (!inBase64) {
        buf[bufIdx++] = uChar // Write direct character

        if (uChar === andChar)  // Ampersand -> '&-'
        { buf[bufIdx++] = minusChar }
      }
    } else { // Non-direct character
      if (!inBase64) {
        buf[bufIdx++] = andChar // Write '&', then go to base64 mode.
        inBase64 = true
      }
      if (inBase64) {
        base64Accum[base64AccumIdx++] = uChar >> 8
        base64Accum[base64AccumIdx++] = uChar & 0xFF

        if (base64AccumIdx == base64Accum.length) {
          bufIdx += buf.write(base64Accum.toString("base64").replace(/\//g, ","), bufIdx)
          base64AccumIdx = 0
        }
      }
    }
  }

  this.inBase64 = inBase64
  this.base64AccumIdx = base64AccumIdx

  return buf.slice(0, bufIdx)
}

Utf7IMAPEncoder.prototype.end = function () {
  var buf = Buffer.alloc(10); var bufIdx = 0
  if (this.inBase64) {
    if (this.base64AccumIdx > 0) {
      bufIdx += buf.write(this.base64Accum.slice(0, this.base64AccumIdx).toString("base64").replace(/\//g, ",").replace(/=+$/, ""), bufIdx)
      this.base64AccumIdx = 0
    }

    buf[bufIdx++] = minusChar // Write '-', then go to direct mode.
    this.inBase64 = false
  }

  return buf.slice(0, bufIdx)
}

// -- Decoding

function Utf7IMAPDecoder (options, codec) {
  this.iconv = codec.iconv
  this.inBase64 = false
  this.base64Accum = ""
}

var base64IMAPChars = base64Chars.slice()
base64IMAPChars[",".charCodeAt(0)] = true

Utf7IMAPDecoder.prototype.write = function (buf) {
  var res = ""; var lastI = 0
  var inBase64 = this.inBase64
  var base64Accum = this.base64Accum

  // The decoder is more involved as we must handle chunks in stream.
  // It is forgiving, closer to standard UTF-7 (for example, '-' is optional at the end).

  for (var i = 0; i < buf.length; i++) {
    if (!inBase64) { // We're in direct mode.
      // Write direct chars until '&'
      if (buf[i] == andChar) {
        res += this.iconv.decode(buf.slice(lastI, i), "ascii") // Write direct chars.
        lastI = i + 1
        inBase64 = true
      }
    } else { // We decode base64.
      if (!base64IMAPChars[buf[i]]) { // Base64 ended.
        if (i == lastI && buf[i] == minusChar) { // "&-" -> "&"
          res += "&"
        } else {
          var b64str = base64Accum + this.iconv.decode(buf.slice(lastI, i), "ascii").replace(/,/g, "/")
          res += this.iconv.decode(Buffer.from(b64str, "base64"), "utf16-be")
        }

        if (buf[i] != minusChar) // Minus may be absorbed after base64.
        { i-- }

        lastI = i + 1
        inBase64 = false
        base64Accum = ""
      }
    }
  }

  if (!inBase64) {
    res += this.iconv.decode(buf.slice(lastI), "ascii") // Write direct chars.
  } else {
    var b64str = base64Accum + this.iconv.decode(buf.slice(lastI), "ascii").replace(/,/g, "/")

    var canBeDecoded = b64str.length - (b64str.length % 8) // Minimal chunk: 2 quads -> 2x3 bytes -> 3 chars.
    base64Accum = b64str.slice(canBeDecoded) // The rest will be decoded in future.
    b64str = b64str.slice(0, canBeDecoded)

    res += this.iconv.decode(Buffer.from(b64str, "base64"), "utf16-be")
  }

  this.inBase64 = inBase64
  this.base64Accum = base64Accum

  return res
}

Utf7IMAPDecoder.prototype.end = function () {
  var res = ""
  if (this.inBase64 && this.base64Accum.length > 0) { res = this.iconv.decode(Buffer.from(this.base64Accum, "base64"), "utf16-be") }

  this.inBase64 = false
  this.base64Accum = ""
  return res
}


/***/ }),

/***/ 4250:
/***/ ((__unused_webpack_module, exports) => {

"use strict";


var BOMChar = "\uFEFF"

exports.PrependBOM = PrependBOMWrapper
function PrependBOMWrapper (encoder, options) {
  this.encoder = encoder
  this.addBOM = true
}

PrependBOMWrapper.prototype.write = function (str) {
  if (this.addBOM) {
    str = BOMChar + str
    this.addBOM = false
  }

  return this.encoder.write(str)
}

PrependBOMWrapper.prototype.end = function () {
  return this.encoder.end()
}

// ------------------------------------------------------------------------------

exports.StripBOM = StripBOMWrapper
function StripBOMWrapper (decoder, options) {
  this.decoder = decoder
  this.pass = false
  this.options = options || {}
}

StripBOMWrapper.prototype.write = function (buf) {
  var res = this.decoder.write(buf)
  if (this.pass || !res) { return res }

  if (res[0] === BOMChar) {
    res = res.slice(1)
    if (typeof this.options.stripBOM === "function") { this.options.stripBOM() }
  }

  this.pass = true
  return res
}

StripBOMWrapper.prototype.end = function () {
  return this.decoder.end()
}


/***/ }),

/***/ 5336:
/***/ ((module) => {

"use strict";


var hasOwn = typeof Object.hasOwn === "undefined" ? Function.call.bind(Object.prototype.hasOwnProperty) : Object.hasOwn

function mergeModules (target, module) {
  for (var key in module) {
    if (hasOwn(module, key)) {
      target[key] = module[key]
    }
  }
}

module.exports = mergeModules


/***/ }),

/***/ 1748:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


var Buffer = (__nccwpck_require__(2803).Buffer)

var bomHandling = __nccwpck_require__(4250)
var mergeModules = __nccwpck_require__(5336)

// All codecs and aliases are kept here, keyed by encoding name/alias.
// They are lazy loaded in `iconv.getCodec` from `encodings/index.js`.
// Cannot initialize with { __proto__: null } because Boolean({ __proto__: null }) === true
module.exports.encodings = null

// Characters emitted in case of error.
module.exports.defaultCharUnicode = "�"
module.exports.defaultCharSingleByte = "?"

// Public API.
module.exports.encode = function encode (str, encoding, options) {
  str = "" + (str || "") // Ensure string.

  var encoder = module.exports.getEncoder(encoding, options)

  var res = encoder.write(str)
  var trail = encoder.end()

  return (trail && trail.length > 0) ? Buffer.concat([res, trail]) : res
}

module.exports.decode = function decode (buf, encoding, options) {
  if (typeof buf === "string") {
    if (!module.exports.skipDecodeWarning) {
      console.error("Iconv-lite warning: decode()-ing strings is deprecated. Refer to https://github.com/ashtuchkin/iconv-lite/wiki/Use-Buffers-when-decoding")
      module.exports.skipDecodeWarning = true
    }

    buf = Buffer.from("" + (buf || ""), "binary") // Ensure buffer.
  }

  var decoder = module.exports.getDecoder(encoding, options)

  var res = decoder.write(buf)
  var trail = decoder.end()

  return trail ? (res + trail) : res
}

module.exports.encodingExists = function encodingExists (enc) {
  try {
    module.exports.getCodec(enc)
    return true
  } catch (e) {
    return false
  }
}

// Legacy aliases to convert functions
module.exports.toEncoding = module.exports.encode
module.exports.fromEncoding = module.exports.decode

// Search for a codec in iconv.encodings. Cache codec data in iconv._codecDataCache.
module.exports._codecDataCache = { __proto__: null }

module.exports.getCodec = function getCodec (encoding) {
  if (!module.exports.encodings) {
    var raw = __nccwpck_require__(7585)
    // TODO: In future versions when old nodejs support is removed can use object.assign
    module.exports.encodings = { __proto__: null } // Initialize as empty object.
    mergeModules(module.exports.encodings, raw)
  }

  // Canonicalize encoding name: strip all non-alphanumeric chars and appended year.
  var enc = module.exports._canonicalizeEncoding(encoding)

  // Traverse iconv.encodings to find actual codec.
  var codecOptions = {}
  while (true) {
    var codec = module.exports._codecDataCache[enc]

    if (codec) { return codec }

    var codecDef = module.exports.encodings[enc]

    switch (typeof codecDef) {
      case "string": // Direct alias to other encoding.
        enc = codecDef
        break

      case "object": // Alias with options. Can be layered.
        for (var key in codecDef) { codecOptions[key] = codecDef[key] }

        if (!codecOptions.encodingName) { codecOptions.encodingName = enc }

        enc = codecDef.type
        break

      case "function": // Codec itself.
        if (!codecOptions.encodingName) { codecOptions.encodingName = enc }

        // The codec function must load all tables and return object with .encoder and .decoder methods.
        // It'll be called only once (for each different options object).
        //
        codec = new codecDef(codecOptions, module.exports)

        module.exports._codecDataCache[codecOptions.encodingName] = codec // Save it to be reused later.
        return codec

      default:
        throw new Error("Encoding not recognized: '" + encoding + "' (searched as: '" + enc + "')")
    }
  }
}

module.exports._canonicalizeEncoding = function (encoding) {
  // Canonicalize encoding name: strip all non-alphanumeric chars and appended year.
  return ("" + encoding).toLowerCase().replace(/:\d{4}$|[^0-9a-z]/g, "")
}

module.exports.getEncoder = function getEncoder (encoding, options) {
  var codec = module.exports.getCodec(encoding)
  var encoder = new codec.encoder(options, codec)

  if (codec.bomAware && options && options.addBOM) { encoder = new bomHandling.PrependBOM(encoder, options) }

  return encoder
}

module.exports.getDecoder = function getDecoder (encoding, options) {
  var codec = module.exports.getCodec(encoding)
  var decoder = new codec.decoder(options, codec)

  if (codec.bomAware && !(options && options.stripBOM === false)) { decoder = new bomHandling.StripBOM(decoder, options) }

  return decoder
}

// Streaming API
// NOTE: Streaming API naturally depends on 'stream' module from Node.js. Unfortunately in browser environments this module can add
// up to 100Kb to the output bundle. To avoid unnecessary code bloat, we don't enable Streaming API in browser by default.
// If you would like to enable it explicitly, please add the following code to your app:
// > iconv.enableStreamingAPI(require('stream'));
module.exports.enableStreamingAPI = function enableStreamingAPI (streamModule) {
  if (module.exports.supportsStreams) { return }

  // Dependency-inject stream module to create IconvLite stream classes.
  var streams = __nccwpck_require__(2281)(streamModule)

  // Not public API yet, but expose the stream classes.
  module.exports.IconvLiteEncoderStream = streams.IconvLiteEncoderStream
  module.exports.IconvLiteDecoderStream = streams.IconvLiteDecoderStream

  // Streaming API.
  module.exports.encodeStream = function encodeStream (encoding, options) {
    return new module.exports.IconvLiteEncoderStream(module.exports.getEncoder(encoding, options), options)
  }

  module.exports.decodeStream = function decodeStream (encoding, options) {
    return new module.exports.IconvLiteDecoderStream(module.exports.getDecoder(encoding, options), options)
  }

  module.exports.supportsStreams = true
}

// Enable Streaming API automatically if 'stream' module is available and non-empty (the majority of environments).
var streamModule
try {
  streamModule = __nccwpck_require__(2203)
} catch (e) {}

if (streamModule && streamModule.Transform) {
  module.exports.enableStreamingAPI(streamModule)
} else {
  // In rare cases where 'stream' module is not available by default, throw a helpful exception.
  module.exports.encodeStream = module.exports.decodeStream = function () {
    throw new Error("iconv-lite Streaming API is not enabled. Use iconv.enableStreamingAPI(require('stream')); to enable it.")
  }
}

// Some environments, such as browsers, may not load JavaScript files as UTF-8
// eslint-disable-next-line no-constant-condition
if (false) {}


/***/ }),

/***/ 2281:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


var Buffer = (__nccwpck_require__(2803).Buffer)

// NOTE: Due to 'stream' module being pretty large (~100Kb, significant in browser environments),
// we opt to dependency-inject it instead of creating a hard dependency.
module.exports = function (streamModule) {
  var Transform = streamModule.Transform

  // == Encoder stream =======================================================

  function IconvLiteEncoderStream (conv, options) {
    this.conv = conv
    options = options || {}
    options.decodeStrings = false // We accept only strings, so we don't need to decode them.
    Transform.call(this, options)
  }

  IconvLiteEncoderStream.prototype = Object.create(Transform.prototype, {
    constructor: { value: IconvLiteEncoderStream }
  })

  IconvLiteEncoderStream.prototype._transform = function (chunk, encoding, done) {
    if (typeof chunk !== "string") {
      return done(new Error("Iconv encoding stream needs strings as its input."))
    }

    try {
      var res = this.conv.write(chunk)
      if (res && res.length) this.push(res)
      done()
    } catch (e) {
      done(e)
    }
  }

  IconvLiteEncoderStream.prototype._flush = function (done) {
    try {
      var res = this.conv.end()
      if (res && res.length) this.push(res)
      done()
    } catch (e) {
      done(e)
    }
  }

  IconvLiteEncoderStream.prototype.collect = function (cb) {
    var chunks = []
    this.on("error", cb)
    this.on("data", function (chunk) { chunks.push(chunk) })
    this.on("end", function () {
      cb(null, Buffer.concat(chunks))
    })
    return this
  }

  // == Decoder stream =======================================================

  function IconvLiteDecoderStream (conv, options) {
    this.conv = conv
    options = options || {}
    options.encoding = this.encoding = "utf8" // We output strings.
    Transform.call(this, options)
  }

  IconvLiteDecoderStream.prototype = Object.create(Transform.prototype, {
    constructor: { value: IconvLiteDecoderStream }
  })

  IconvLiteDecoderStream.prototype._transform = function (chunk, encoding, done) {
    if (!Buffer.isBuffer(chunk) && !(chunk instanceof Uint8Array)) { return done(new Error("Iconv decoding stream needs buffers as its input.")) }
    try {
      var res = this.conv.write(chunk)
      if (res && res.length) this.push(res, this.encoding)
      done()
    } catch (e) {
      done(e)
    }
  }

  IconvLiteDecoderStream.prototype._flush = function (done) {
    try {
      var res = this.conv.end()
      if (res && res.length) this.push(res, this.encoding)
      done()
    } catch (e) {
      done(e)
    }
  }

  IconvLiteDecoderStream.prototype.collect = function (cb) {
    var res = ""
    this.on("error", cb)
    this.on("data", function (chunk) { res += chunk })
    this.on("end", function () {
      cb(null, res)
    })
    return this
  }

  return {
    IconvLiteEncoderStream: IconvLiteEncoderStream,
    IconvLiteDecoderStream: IconvLiteDecoderStream
  }
}


/***/ }),

/***/ 2940:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

var fs = __nccwpck_require__(9896)
var core
if (process.platform === 'win32' || global.TESTING_WINDOWS) {
  core = __nccwpck_require__(9225)
} else {
  core = __nccwpck_require__(1025)
}

module.exports = isexe
isexe.sync = sync

function isexe (path, options, cb) {
  if (typeof options === 'function') {
    cb = options
    options = {}
  }

  if (!cb) {
    if (typeof Promise !== 'function') {
      throw new TypeError('callback not provided')
    }

    return new Promise(function (resolve, reject) {
      isexe(path, options || {}, function (er, is) {
        if (er) {
          reject(er)
        } else {
          resolve(is)
        }
      })
    })
  }

  core(path, options || {}, function (er, is) {
    // ignore EACCES because that just means we aren't allowed to run it
    if (er) {
      if (er.code === 'EACCES' || options && options.ignoreErrors) {
        er = null
        is = false
      }
    }
    cb(er, is)
  })
}

function sync (path, options) {
  // my kingdom for a filtered catch
  try {
    return core.sync(path, options || {})
  } catch (er) {
    if (options && options.ignoreErrors || er.code === 'EACCES') {
      return false
    } else {
      throw er
    }
  }
}


/***/ }),

/***/ 1025:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

module.exports = isexe
isexe.sync = sync

var fs = __nccwpck_require__(9896)

function isexe (path, options, cb) {
  fs.stat(path, function (er, stat) {
    cb(er, er ? false : checkStat(stat, options))
  })
}

function sync (path, options) {
  return checkStat(fs.statSync(path), options)
}

function checkStat (stat, options) {
  return stat.isFile() && checkMode(stat, options)
}

function checkMode (stat, options) {
  var mod = stat.mode
  var uid = stat.uid
  var gid = stat.gid

  var myUid = options.uid !== undefined ?
    options.uid : process.getuid && process.getuid()
  var myGid = options.gid !== undefined ?
    options.gid : process.getgid && process.getgid()

  var u = parseInt('100', 8)
  var g = parseInt('010', 8)
  var o = parseInt('001', 8)
  var ug = u | g

  var ret = (mod & o) ||
    (mod & g) && gid === myGid ||
    (mod & u) && uid === myUid ||
    (mod & ug) && myUid === 0

  return ret
}


/***/ }),

/***/ 9225:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

module.exports = isexe
isexe.sync = sync

var fs = __nccwpck_require__(9896)

function checkPathExt (path, options) {
  var pathext = options.pathExt !== undefined ?
    options.pathExt : process.env.PATHEXT

  if (!pathext) {
    return true
  }

  pathext = pathext.split(';')
  if (pathext.indexOf('') !== -1) {
    return true
  }
  for (var i = 0; i < pathext.length; i++) {
    var p = pathext[i].toLowerCase()
    if (p && path.substr(-p.length).toLowerCase() === p) {
      return true
    }
  }
  return false
}

function checkStat (stat, path, options) {
  if (!stat.isSymbolicLink() && !stat.isFile()) {
    return false
  }
  return checkPathExt(path, options)
}

function isexe (path, options, cb) {
  fs.stat(path, function (er, stat) {
    cb(er, er ? false : checkStat(stat, path, options))
  })
}

function sync (path, options) {
  return checkStat(fs.statSync(path), path, options)
}


/***/ }),

/***/ 6689:
/***/ ((module) => {

"use strict";


const pathKey = (options = {}) => {
	const environment = options.env || process.env;
	const platform = options.platform || process.platform;

	if (platform !== 'win32') {
		return 'PATH';
	}

	return Object.keys(environment).reverse().find(key => key.toUpperCase() === 'PATH') || 'Path';
};

module.exports = pathKey;
// TODO: Remove this for the next major release
module.exports["default"] = pathKey;


/***/ }),

/***/ 2803:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";
/* eslint-disable node/no-deprecated-api */



var buffer = __nccwpck_require__(181)
var Buffer = buffer.Buffer

var safer = {}

var key

for (key in buffer) {
  if (!buffer.hasOwnProperty(key)) continue
  if (key === 'SlowBuffer' || key === 'Buffer') continue
  safer[key] = buffer[key]
}

var Safer = safer.Buffer = {}
for (key in Buffer) {
  if (!Buffer.hasOwnProperty(key)) continue
  if (key === 'allocUnsafe' || key === 'allocUnsafeSlow') continue
  Safer[key] = Buffer[key]
}

safer.Buffer.prototype = Buffer.prototype

if (!Safer.from || Safer.from === Uint8Array.from) {
  Safer.from = function (value, encodingOrOffset, length) {
    if (typeof value === 'number') {
      throw new TypeError('The "value" argument must not be of type number. Received type ' + typeof value)
    }
    if (value && typeof value.length === 'undefined') {
      throw new TypeError('The first argument must be one of type string, Buffer, ArrayBuffer, Array, or Array-like Object. Received type ' + typeof value)
    }
    return Buffer(value, encodingOrOffset, length)
  }
}

if (!Safer.alloc) {
  Safer.alloc = function (size, fill, encoding) {
    if (typeof size !== 'number') {
      throw new TypeError('The "size" argument must be of type number. Received type ' + typeof size)
    }
    if (size < 0 || size >= 2 * (1 << 30)) {
      throw new RangeError('The value "' + size + '" is invalid for option "size"')
    }
    var buf = Buffer(size)
    if (!fill || fill.length === 0) {
      buf.fill(0)
    } else if (typeof encoding === 'string') {
      buf.fill(fill, encoding)
    } else {
      buf.fill(fill)
    }
    return buf
  }
}

if (!safer.kStringMaxLength) {
  try {
    safer.kStringMaxLength = process.binding('buffer').kStringMaxLength
  } catch (e) {
    // we can't determine kStringMaxLength in environments where process.binding
    // is unsupported, so let's not set it
  }
}

if (!safer.constants) {
  safer.constants = {
    MAX_LENGTH: safer.kMaxLength
  }
  if (safer.kStringMaxLength) {
    safer.constants.MAX_STRING_LENGTH = safer.kStringMaxLength
  }
}

module.exports = safer


/***/ }),

/***/ 9152:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";

const shebangRegex = __nccwpck_require__(7334);

module.exports = (string = '') => {
	const match = string.match(shebangRegex);

	if (!match) {
		return null;
	}

	const [path, argument] = match[0].replace(/#! ?/, '').split(' ');
	const binary = path.split('/').pop();

	if (binary === 'env') {
		return argument;
	}

	return argument ? `${binary} ${argument}` : binary;
};


/***/ }),

/***/ 7334:
/***/ ((module) => {

"use strict";

module.exports = /^#!(.*)/;


/***/ }),

/***/ 6848:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

const isWindows = process.platform === 'win32' ||
    process.env.OSTYPE === 'cygwin' ||
    process.env.OSTYPE === 'msys'

const path = __nccwpck_require__(6928)
const COLON = isWindows ? ';' : ':'
const isexe = __nccwpck_require__(2940)

const getNotFoundError = (cmd) =>
  Object.assign(new Error(`not found: ${cmd}`), { code: 'ENOENT' })

const getPathInfo = (cmd, opt) => {
  const colon = opt.colon || COLON

  // If it has a slash, then we don't bother searching the pathenv.
  // just check the file itself, and that's it.
  const pathEnv = cmd.match(/\//) || isWindows && cmd.match(/\\/) ? ['']
    : (
      [
        // windows always checks the cwd first
        ...(isWindows ? [process.cwd()] : []),
        ...(opt.path || process.env.PATH ||
          /* istanbul ignore next: very unusual */ '').split(colon),
      ]
    )
  const pathExtExe = isWindows
    ? opt.pathExt || process.env.PATHEXT || '.EXE;.CMD;.BAT;.COM'
    : ''
  const pathExt = isWindows ? pathExtExe.split(colon) : ['']

  if (isWindows) {
    if (cmd.indexOf('.') !== -1 && pathExt[0] !== '')
      pathExt.unshift('')
  }

  return {
    pathEnv,
    pathExt,
    pathExtExe,
  }
}

const which = (cmd, opt, cb) => {
  if (typeof opt === 'function') {
    cb = opt
    opt = {}
  }
  if (!opt)
    opt = {}

  const { pathEnv, pathExt, pathExtExe } = getPathInfo(cmd, opt)
  const found = []

  const step = i => new Promise((resolve, reject) => {
    if (i === pathEnv.length)
      return opt.all && found.length ? resolve(found)
        : reject(getNotFoundError(cmd))

    const ppRaw = pathEnv[i]
    const pathPart = /^".*"$/.test(ppRaw) ? ppRaw.slice(1, -1) : ppRaw

    const pCmd = path.join(pathPart, cmd)
    const p = !pathPart && /^\.[\\\/]/.test(cmd) ? cmd.slice(0, 2) + pCmd
      : pCmd

    resolve(subStep(p, i, 0))
  })

  const subStep = (p, i, ii) => new Promise((resolve, reject) => {
    if (ii === pathExt.length)
      return resolve(step(i + 1))
    const ext = pathExt[ii]
    isexe(p + ext, { pathExt: pathExtExe }, (er, is) => {
      if (!er && is) {
        if (opt.all)
          found.push(p + ext)
        else
          return resolve(p + ext)
      }
      return resolve(subStep(p, i, ii + 1))
    })
  })

  return cb ? step(0).then(res => cb(null, res), cb) : step(0)
}

const whichSync = (cmd, opt) => {
  opt = opt || {}

  const { pathEnv, pathExt, pathExtExe } = getPathInfo(cmd, opt)
  const found = []

  for (let i = 0; i < pathEnv.length; i ++) {
    const ppRaw = pathEnv[i]
    const pathPart = /^".*"$/.test(ppRaw) ? ppRaw.slice(1, -1) : ppRaw

    const pCmd = path.join(pathPart, cmd)
    const p = !pathPart && /^\.[\\\/]/.test(cmd) ? cmd.slice(0, 2) + pCmd
      : pCmd

    for (let j = 0; j < pathExt.length; j ++) {
      const cur = p + pathExt[j]
      try {
        const is = isexe.sync(cur, { pathExt: pathExtExe })
        if (is) {
          if (opt.all)
            found.push(cur)
          else
            return cur
        }
      } catch (ex) {}
    }
  }

  if (opt.all && found.length)
    return found

  if (opt.nothrow)
    return null

  throw getNotFoundError(cmd)
}

module.exports = which
which.sync = whichSync


/***/ }),

/***/ 3156:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cx: () => (/* binding */ closure),
/* harmony export */   Ku: () => (/* binding */ firstOf),
/* harmony export */   RZ: () => (/* binding */ lazy),
/* harmony export */   Z$: () => (/* binding */ sortedUnique),
/* harmony export */   kY: () => (/* binding */ remember),
/* harmony export */   w0: () => (/* binding */ totalsByKey),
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
function totalsByKey(amounts) {
    const totals = new Map();
    for (const [key, amount] of amounts)
        totals.set(key, (totals.get(key) ?? 0) + amount);
    return [...totals];
}
function byText(textOf) {
    return (a, b) => (textOf(a) < textOf(b) ? -1 : Number(textOf(a) > textOf(b)));
}


/***/ }),

/***/ 5014:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ye: () => (/* binding */ classified),
/* harmony export */   m7: () => (/* binding */ fileAtFault),
/* harmony export */   oQ: () => (/* binding */ ownMessage)
/* harmony export */ });
/** The first that matches counts. */
const LINTS_BY_CODE = Object.entries({
    removal: /\.for\.removal|\.note\.removal\./,
    deprecation: /\.has\.been\.deprecated|\.note\.deprecated\./,
    unchecked: /unchecked|\.warn\.prob\.found\.req/,
    preview: /preview/,
    classfile: /unknown\.enum|annotation\.method|big\.major/,
    processing: /\.without\.processors$/,
});
const ADVICE = /-Xlint:(deprecation|removal|unchecked|preview)\b/;
const OF_CLASS_FILE = /\.class\b|unknown enum/;
/** Gives the messages of one compile their lints and codes. Nothing else reads those from a message's words. */
function classified(messages) {
    return messages.map((message, at) => {
        const code = message.code || codeOfClosingNote(message, messages[at + 1]);
        const lint = code ? LINTS_BY_CODE.find(([, codes]) => codes.test(code))?.[0] : lintInText(message);
        return { ...message, code, lint: lint ?? '' };
    });
}
/** javac ends with pairs of a finding and its advice. */
function codeOfClosingNote(message, next) {
    const [own, following] = [message, next].map(note => note?.severity === 'note' ? ADVICE.exec(note.text)?.[1]?.replace('deprecation', 'deprecated') : undefined);
    if (own)
        return `compiler.note.${own}.recompile`;
    if (!following || message.severity !== 'note')
        return '';
    return `compiler.note.${following}.${message.text.includes('.java') ? 'filename' : 'plural'}`;
}
function lintInText(message) {
    if (message.severity === 'note')
        return undefined;
    const isOfClassFile = fileAtFault(message) === undefined && OF_CLASS_FILE.test(message.text);
    return isOfClassFile ? 'classfile' : /^[^\s[]+ ?\[([a-z-]+)\]/.exec(message.text)?.[1];
}
/** A message of ours among javac's. */
function ownMessage(severity, text) {
    return {
        severity,
        place: undefined,
        text,
        code: '',
        lint: '',
        isLabelled: false,
        isMandatory: false,
        isOfFileManager: false,
    };
}
/** The file that a message has a line of. */
function fileAtFault({ place }) {
    return place && place.line > 0 ? place.file : undefined;
}


/***/ }),

/***/ 2857:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   On: () => (/* binding */ DIGEST_LENGTH),
/* harmony export */   Qs: () => (/* binding */ digestOfJson),
/* harmony export */   br: () => (/* binding */ digest),
/* harmony export */   m_: () => (/* binding */ shortId),
/* harmony export */   wU: () => (/* binding */ SHORT_DIGEST)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const DIGEST_LENGTH = 22;
/** 60 bits, for a digest that is compared only with the earlier one of the same thing. */
const SHORT_DIGEST = 10;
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

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   Yl: () => (/* binding */ asUserError),
/* harmony export */   b$: () => (/* binding */ isDiskFull),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   dc: () => (/* binding */ EXIT),
/* harmony export */   gR: () => (/* binding */ ENDING_SIGNALS),
/* harmony export */   yo: () => (/* binding */ UserError)
/* harmony export */ });
/** Exit codes, as javac has them. */
const EXIT = { ok: 0, compileErrors: 1, usage: 2, system: 3 };
/** Those by which a job, a user or a terminal ends a process. */
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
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
function isDiskFull(error) {
    return ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(codeOf(error) ?? '');
}
/** Words any failure for the user, with the exit code that it deserves. */
function asUserError(error) {
    if (error instanceof UserError)
        return error;
    const code = codeOf(error) ?? '';
    if (isDiskFull(error)) {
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

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $W: () => (/* binding */ onceReleased),
/* harmony export */   $i: () => (/* binding */ isPlain),
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   L7: () => (/* binding */ linkOrCopy),
/* harmony export */   Mk: () => (/* binding */ digestOfFile),
/* harmony export */   Nn: () => (/* binding */ statIfPresent),
/* harmony export */   P2: () => (/* binding */ STATE_FOLDER),
/* harmony export */   QY: () => (/* binding */ unlessAbsent),
/* harmony export */   TF: () => (/* binding */ remove),
/* harmony export */   V3: () => (/* binding */ removeIfEmpty),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   Zu: () => (/* binding */ readIfPresent),
/* harmony export */   e1: () => (/* binding */ plainTemporaryFolder),
/* harmony export */   fR: () => (/* binding */ replaceFile),
/* harmony export */   hW: () => (/* binding */ removeIfPossible),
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
    return statIfPresent(folder)?.isDirectory() ? node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(folder).map(asJavaSpellsIt).sort() : [];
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
function removeIfEmpty(folder) {
    if (statIfPresent(folder)?.isDirectory() && node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(folder).length === 0)
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmdirSync(folder);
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
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(file), { recursive: true });
    const temporary = `${file}.${process.pid}.tmp`;
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(temporary, content);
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
        replaceFile(to, node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(from));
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
    const candidates = [process.env.RUNNER_TEMP, node_os__WEBPACK_IMPORTED_MODULE_2___default().tmpdir(), process.platform !== 'win32' && '/tmp'];
    const parents = candidates.flatMap(folder => (folder && node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(folder) ? [realPath(folder)] : []));
    const parent = parents.find(isPlain) ?? parents[0];
    if (!parent)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`The temporary folder ${node_os__WEBPACK_IMPORTED_MODULE_2___default().tmpdir()} does not exist. Set TMPDIR or TEMP to one.`);
    return node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(parent, 'update-package-'));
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

"use strict";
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
        folderOf: host => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dist, host),
        cacheClient: bundle('cache'),
        tar: bundle('tar'),
        version: () => JSON.parse(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dist, 'package.json'), 'utf8')).version,
    };
}


/***/ }),

/***/ 8369:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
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

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ dotted),
/* harmony export */   LX: () => (/* binding */ qualified),
/* harmony export */   RI: () => (/* binding */ simpleNameOf),
/* harmony export */   _5: () => (/* binding */ isIdentifier),
/* harmony export */   _B: () => (/* binding */ classInFile),
/* harmony export */   mw: () => (/* binding */ JDK_PACKAGES),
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
/** Matches the start of a name in any package that the JDK may have. */
const JDK_PACKAGES = /^(javax?|jdk|sun|com\/sun|netscape|org\/(w3c|xml|ietf|omg))\//;


/***/ }),

/***/ 766:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dq: () => (/* binding */ jsonFrom),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   YA: () => (/* binding */ seconds),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   kd: () => (/* binding */ classifier),
/* harmony export */   yK: () => (/* binding */ changedName)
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


/***/ }),

/***/ 5092:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ah: () => (/* binding */ readElementValue),
/* harmony export */   Q9: () => (/* binding */ readAnnotationAttribute),
/* harmony export */   ub: () => (/* binding */ enumConstantsIn)
/* harmony export */ });
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6547);

function enumConstantsIn({ text }) {
    return [...text.matchAll(/[=,[]L([^;]+);([^,\])]+)/g)].map(([, type = '', name = '']) => ({ type, name }));
}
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
        throw new _reader_js__WEBPACK_IMPORTED_MODULE_0__/* .MalformedClassError */ .q(`type annotation target ${target}`);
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


/***/ }),

/***/ 3430:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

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
// EXTERNAL MODULE: ./src/classfile/parse.ts
var parse = __nccwpck_require__(3001);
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
function readApi(name, bytes) {
    const file = (0,parse/* parseClassFile */.i1)(bytes);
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
function typesOf(member) {
    return [...typesIn(member.descriptor), ...typesIn(member.signature), ...member.exceptions];
}
function membersOf(file) {
    const declared = new Map();
    for (const field of file.fields)
        if (!has(field, parse/* ACC */.sc.synthetic))
            (0,collections/* remember */.kY)(declared, FIELD + field.name, () => []).push(field);
    for (const method of file.methods) {
        if (method.name !== '<clinit>' && (!has(method, parse/* ACC */.sc.synthetic) || isBridge(method)))
            (0,collections/* remember */.kY)(declared, METHOD + method.name, () => []).push(method);
    }
    const members = new Map();
    for (const [key, group] of declared)
        members.set(key, { members: group, types: [...new Set(group.flatMap(typesOf))] });
    for (const { name, outer, simpleName } of file.nested) {
        if (outer === file.name && simpleName)
            members.set(MEMBER_TYPE + simpleName, { members: [], types: [name] });
    }
    return members;
}


/***/ }),

/***/ 4476:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bo: () => (/* binding */ COPIED),
/* harmony export */   C4: () => (/* binding */ facetsOf),
/* harmony export */   C8: () => (/* binding */ annotationTypesOf),
/* harmony export */   JQ: () => (/* binding */ apartFromMethods),
/* harmony export */   K_: () => (/* binding */ FACET),
/* harmony export */   MT: () => (/* binding */ keepsMethodOrder)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3156);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3430);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3001);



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
    /** These come from the source, not from the class file. */
    constructorParameters: '#constructor-parameters',
    methodParameters: '#method-parameters',
    /** Which of its members are written out, and which a rewriter adds. */
    addedMembers: '#added-members',
};
/** Before a method's key: what only its subtypes notice, in their bridges and anonymous constructors. */
const COPIED = '=';
/** Every class has it but a value class (JEP 401). It is inverted, so that the stored digests of the others hold. */
const ACC_IDENTITY = 0x20;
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
/**
 * All that a processor can see of a class without asking for its members. Fields show as constants, an annotation's
 * methods show wherever it is used, and javac may warn of a method's annotations when it reads the class.
 */
function apartFromMethods({ file, digest }) {
    if (!file)
        return digest();
    const methods = file.methods.filter(({ annotations }) => (0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .has */ .zy)(file, _parse_js__WEBPACK_IMPORTED_MODULE_1__/* .ACC */ .sc.annotation) || annotations.length > 0);
    const classes = file.nested.filter(({ outer }) => outer === file.name);
    return [header(file), file.flags, texts(file.annotations), classes, [...file.fields, ...methods].map(asProcessed)];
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
    const unseen = file.permitted.length > 0 || (0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .has */ .zy)(file, _parse_js__WEBPACK_IMPORTED_MODULE_1__/* .ACC */ .sc.interface) ? 0 : _parse_js__WEBPACK_IMPORTED_MODULE_1__/* .ACC */ .sc.abstract;
    const nesting = (0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .nestingOf */ .YD)(file);
    return JSON.stringify([
        file.version,
        (file.flags & ~unseen) ^ ((0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .has */ .zy)(file, _parse_js__WEBPACK_IMPORTED_MODULE_1__/* .ACC */ .sc.interface) ? 0 : ACC_IDENTITY),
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

/***/ 704:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ meaningOf)
/* harmony export */ });
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2857);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3001);


/** One that cannot be read in full means its bytes. */
function meaningOf(descriptor) {
    const [modules, resolution] = [[], []];
    const file = (0,_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseClassFile */ .i1)(descriptor, (attribute, reader) => {
        if (attribute === 'Module')
            modules.push(readModule(reader));
        if (attribute === 'ModuleResolution')
            resolution.push(reader.u2());
    });
    if (!file || file.hasUnknownParts || !modules[0])
        return { name: 'a module', core: (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .br)(descriptor), offers: '', exports: [] };
    const { requires, ...rest } = modules[0];
    return { ...rest, core: (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOfJson */ .Qs)([[file.version, file.deprecated, file.annotations, ...resolution], requires]) };
}
function readModule(reader) {
    const versioned = () => ({
        name: reader.moduleName(),
        flags: reader.u2(),
        version: reader.optionalText(),
    });
    const own = versioned();
    const requires = [own, ...reader.list(versioned)].map(({ name, flags }) => [name, flags]);
    const packages = () => reader.list(() => [reader.packageName(), reader.u2(), reader.list(() => reader.moduleName())]);
    const classes = () => reader.list(() => reader.className());
    const exports = packages();
    const offers = [exports, packages(), classes(), reader.list(() => [reader.className(), classes()])];
    return { name: own.name, version: own.version, requires, offers: (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOfJson */ .Qs)(offers), exports };
}


/***/ }),

/***/ 3001:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   bx: () => (/* binding */ hasKnownFormat),
/* harmony export */   i1: () => (/* binding */ parseClassFile),
/* harmony export */   sc: () => (/* binding */ ACC)
/* harmony export */ });
/* harmony import */ var _annotations_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5092);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6547);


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
/** Undefined when the bytes are not a class file that can be read. The visitor may read the class's other attributes. */
function parseClassFile(bytes, visitOther) {
    try {
        return new ClassParser(new _reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ClassReader */ .Sw(bytes)).parse(visitOther);
    }
    catch (error) {
        if ((0,_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .isMalformed */ .ON)(error))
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
    parse(visitOther) {
        const { reader } = this;
        const file = {
            version: reader.version,
            flags: reader.u2(),
            name: reader.className(),
            superclass: reader.optionalClassName(),
            interfaces: reader.list(() => reader.className()),
            fields: reader.list(() => this.member(reader.u2())),
            methods: reader.list(() => this.member(reader.u2())),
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
            visitOther?.(attribute, reader);
        });
        if (reader.position !== reader.bytes.length)
            throw new _reader_js__WEBPACK_IMPORTED_MODULE_1__/* .MalformedClassError */ .q('bytes after the end');
        file.hasUnknownParts = this.hasUnknownParts;
        return file;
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
                member.defaultValue = (0,_annotations_js__WEBPACK_IMPORTED_MODULE_0__/* .readElementValue */ .Ah)(reader, []);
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
            const annotations = (0,_annotations_js__WEBPACK_IMPORTED_MODULE_0__/* .readAnnotationAttribute */ .Q9)(this.reader, attribute);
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

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ON: () => (/* binding */ isMalformed),
/* harmony export */   Sw: () => (/* binding */ ClassReader),
/* harmony export */   q: () => (/* binding */ MalformedClassError)
/* harmony export */ });
class MalformedClassError extends Error {
}
/** A RangeError is a read past the end, or nesting without end. */
function isMalformed(error) {
    return error instanceof MalformedClassError || error.name === 'RangeError';
}
const UTF8 = 1;
const LONG = 5;
const DOUBLE = 6;
const CLASS = 7;
const STRING = 8;
const MODULE = 19;
const PACKAGE = 20;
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
            visit(name);
            this.position = end;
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
    packageName() {
        return this.text(this.bytes.readUInt16BE(this.offsetOf(this.u2(), PACKAGE)));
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

/***/ 3772:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  runBuildTool: () => (/* binding */ runBuildTool)
});

;// CONCATENATED MODULE: external "node:events"
const external_node_events_namespaceObject = require("node:events");
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
var external_node_os_default = /*#__PURE__*/__nccwpck_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/cross-spawn/index.js
var cross_spawn = __nccwpck_require__(546);
var cross_spawn_default = /*#__PURE__*/__nccwpck_require__.n(cross_spawn);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/state/store.ts + 1 modules
var store = __nccwpck_require__(8318);
// EXTERNAL MODULE: ./src/hosts/earlier-states.ts
var earlier_states = __nccwpck_require__(1666);
// EXTERNAL MODULE: ./src/hosts/executions.ts
var executions = __nccwpck_require__(1508);
// EXTERNAL MODULE: ./src/hosts/journal.ts
var journal = __nccwpck_require__(5144);
// EXTERNAL MODULE: ./src/hosts/session.ts
var hosts_session = __nccwpck_require__(7347);
;// CONCATENATED MODULE: ./src/hosts/build.ts
// The start and the end of a session, for the Action and the command line alike.







function prepareBuild(host, settings) {
    (0,store/* makeStateDir */.HM)(settings.stateDir);
    (0,earlier_states/* migrateStateDir */.A)(settings.stateDir);
    const session = hosts_session/* Session */.Nn.create({ ...settings, host: host.name }, host.title);
    (0,journal/* writeReport */.u5)(session);
    return session;
}
function neverCalled({ title, whyNeverCalled }) {
    return `${title} never called update-package. ${whyNeverCalled}`;
}
/** Drops unused state and the session's folder, and tells what the builds did. */
function finishBuild(session) {
    const { root, stateDir, wantsStatesSince } = session.settings;
    const log = (0,journal/* readJournal */.a0)(session);
    const problems = [...log.problems];
    let hasNewState = log.compiles.some(compile => compile.hasNewState);
    try {
        (0,files/* removeIfPossible */.hW)(session.dir);
        const used = log.compiles.map(({ execution, report }) => ({ execution, hasPassed: report.status === 'ok' }));
        // Unless the register is saved, the next such job would run these again.
        const isFresh = wantsStatesSince === undefined ? undefined : new Set((0,executions/* passedSince */.Pd)(stateDir, wantsStatesSince));
        hasNewState ||= used.some(({ execution, hasPassed }) => hasPassed && isFresh?.has(execution.title) === false);
        if (used.length > 0 && (0,executions/* registerExecutions */.zM)(stateDir, root, used) > 0)
            hasNewState = true;
    }
    catch (error) {
        problems.push(`Could not tidy up: ${(0,errors/* asUserError */.Yl)(error).message}`);
    }
    return { ...log, problems, hasNewState };
}

// EXTERNAL MODULE: ./src/hosts/running-builds.ts
var running_builds = __nccwpck_require__(7496);
// EXTERNAL MODULE: ./src/javac/watchers.ts + 1 modules
var watchers = __nccwpck_require__(4899);
// EXTERNAL MODULE: ./src/update/report/report.ts + 4 modules
var report_report = __nccwpck_require__(5223);
;// CONCATENATED MODULE: ./src/cli/build-tool.ts
// The command line in front of a build tool.












const SIGNALS = [...errors/* ENDING_SIGNALS */.gR, 'SIGBREAK'];
/** As shells report the end by a signal. */
const SIGNALLED = 128;
/** Resolves to the tool's exit code, unless a verification found a difference. */
async function runBuildTool(command, say) {
    const { host, switches } = command;
    if ((0,watchers/* isTurnedOff */.W)(process.env))
        return run(command, command.words, process.env);
    const root = (0,files/* realPath */.Ye)(process.cwd());
    const stateDir = external_node_path_default().resolve(root, command.stateDir ?? (0,executions/* stateDirInProject */.n0)(root, host.name));
    let session;
    let exit;
    try {
        session = prepareBuild(host, { root, stateDir, verify: switches.has('--verify') });
        const { words, env } = host.hookCommand(session, process.env, command.words);
        exit = run(command, words, env);
    }
    catch (error) {
        if (session)
            (0,files/* removeIfPossible */.hW)(session.dir);
        say(`warning: ${host.title} compiles by itself, because of this: ${(0,errors/* asUserError */.Yl)(error).message}`);
        return run(command, command.words, process.env);
    }
    await exit.catch(() => undefined);
    await (0,running_builds/* enginesEnded */.kB)(session);
    const { report, problems, compiles, wasLoaded } = finishBuild(session);
    const exitCode = await exit;
    // A tool that failed or was killed may not have come that far.
    const absence = wasLoaded || exitCode !== errors/* EXIT */.dc.ok ? [] : [neverCalled(host)];
    for (const problem of [...absence, ...problems, ...report.notices])
        say(`warning: ${problem}`);
    const hasClosingLine = compiles.length > 0 || (wasLoaded && exitCode === errors/* EXIT */.dc.ok && problems.length === 0);
    if (hasClosingLine)
        process.stdout.write(`${(0,report_report/* describe */.q0)(report, switches.has('--explain')).join('\n')}\n`);
    if (command.report !== undefined)
        (0,files/* replaceFile */.fR)(external_node_path_default().resolve(command.report), (0,journal/* publishedReport */.V5)(report, host.name));
    return report.status === 'different' ? errors/* EXIT */.dc.system : exitCode;
}
/** On Windows the tool is a batch file, for which cross-spawn escapes the words. */
async function run({ program, host }, words, env) {
    const child = cross_spawn_default()(program, [...words], { stdio: 'inherit', env });
    // Outliving the tool lets us tidy up. Windows itself signals every process of the console. All that we could do there
    // is to end cmd.exe, which would cut the tool's JVM loose.
    for (const signal of SIGNALS)
        process.on(signal, () => process.platform !== 'win32' && child.kill(signal));
    try {
        const [code, signal] = (await (0,external_node_events_namespaceObject.once)(child, 'exit'));
        return code ?? SIGNALLED + (external_node_os_default()).constants.signals[signal];
    }
    catch (error) {
        const remedy = `Install ${host.title}, or name the project's wrapper.`;
        throw new errors/* UserError */.yo(`${program} could not be started (${(0,errors/* messageOf */.bD)(error)}). ${remedy}`, errors/* EXIT */.dc.system);
    }
}


/***/ }),

/***/ 486:
/***/ ((module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__nccwpck_require__.r(__webpack_exports__);
/* harmony import */ var _main_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6473);

// A reader such as head may leave early, which is no fault of the compile.
process.stdout.on('error', () => undefined);
// Once all is written, this spares Node from taking its heap apart.
process.once('beforeExit', () => process.exit());
process.exitCode = await (0,_main_js__WEBPACK_IMPORTED_MODULE_0__/* .main */ .i)(process.argv.slice(2));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 6473:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  i: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __nccwpck_require__(1421);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
var external_node_os_default = /*#__PURE__*/__nccwpck_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/base/installation.ts
var installation = __nccwpck_require__(409);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __nccwpck_require__(766);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/hosts/session.ts
var hosts_session = __nccwpck_require__(7347);
;// CONCATENATED MODULE: ./src/hosts/gradle/init-folder.ts
// Our files in init.d of a Gradle user home, which the jobs of a self-hosted machine share. Gradle's configuration cache
// goes by their names, so all jobs use the same files. Each job leaves a claim beside them, and the last takes them away.




/** It finds its jar beside itself. */
const INIT_SCRIPT = 'update-package.init.gradle';
const CLAIM_PREFIX = 'update-package.job-';
/** Names the outermost folder that was not there before us. */
const MADE = 'update-package.made';
/** GitHub ends any job after five days, so an older claim is that of a job that was killed. */
const LONGEST_JOB_MS = 5 * 24 * 3600 * 1000;
class InitFolder {
    shipped;
    dir;
    /** `shipped` is the folder that has our files. */
    constructor(userHome, shipped) {
        this.shipped = shipped;
        this.dir = external_node_path_default().join(userHome, 'init.d');
    }
    /** Hooks the builds of this user home until the job lets go. */
    claim(job) {
        this.write(CLAIM_PREFIX + job, '');
        try {
            this.install();
        }
        catch (error) {
            this.letGo(job);
            throw error;
        }
    }
    letGo(job) {
        (0,base_files/* remove */.TF)(this.file(CLAIM_PREFIX + job));
        // Another job may come or go meanwhile. It changes its claim before it does anything else, so a second look tells.
        for (let isInstalled = true; this.isClaimed() !== isInstalled; isInstalled = !isInstalled) {
            if (isInstalled)
                this.uninstall();
            else
                this.install();
        }
    }
    file(name) {
        return external_node_path_default().join(this.dir, name);
    }
    write(name, content) {
        const made = external_node_fs_default().mkdirSync(this.dir, { recursive: true });
        if (made !== undefined)
            (0,base_files/* replaceFile */.fR)(this.file(MADE), external_node_path_default().relative(external_node_path_default().toNamespacedPath(this.dir), external_node_path_default().toNamespacedPath(made)));
        (0,base_files/* replaceFile */.fR)(this.file(name), content);
    }
    /** Drops the claims that are too old. */
    isClaimed() {
        const claims = (0,base_files/* namesIn */.wX)(this.dir).flatMap(name => (name.startsWith(CLAIM_PREFIX) ? [this.file(name)] : []));
        const dead = claims.filter(claim => Date.now() - ((0,base_files/* statIfPresent */.Nn)(claim)?.mtimeMs ?? 0) > LONGEST_JOB_MS);
        dead.forEach(base_files/* remove */.TF);
        return claims.length > dead.length;
    }
    install() {
        for (const name of [hosts_session/* HOST_JAR */.fB, INIT_SCRIPT]) {
            const content = external_node_fs_default().readFileSync(external_node_path_default().join(this.shipped, name));
            // On Windows, a file that another job's daemon has open cannot be replaced.
            if (!(0,base_files/* readIfPresent */.Zu)(this.file(name))?.equals(content))
                this.write(name, content);
        }
    }
    uninstall() {
        const made = (0,base_files/* readIfPresent */.Zu)(this.file(MADE))?.toString();
        for (const name of [INIT_SCRIPT, hosts_session/* HOST_JAR */.fB, MADE])
            (0,base_files/* remove */.TF)(this.file(name));
        if (made === undefined)
            return;
        try {
            const outermost = external_node_path_default().resolve(this.dir, made);
            for (let folder = this.dir; (0,base_files/* isInside */.FK)(outermost, folder); folder = external_node_path_default().dirname(folder))
                external_node_fs_default().rmdirSync(folder);
        }
        catch {
            // Gradle or another job has put something there.
        }
    }
}

// EXTERNAL MODULE: ./src/javac/argfile.ts
var argfile = __nccwpck_require__(9263);
// EXTERNAL MODULE: ./src/javac/search-path.ts
var search_path = __nccwpck_require__(9625);
// EXTERNAL MODULE: ./src/update/request.ts
var request = __nccwpck_require__(6140);
// EXTERNAL MODULE: ./src/javac/jdk.ts
var jdk = __nccwpck_require__(8938);
// EXTERNAL MODULE: ./src/javac/options.ts
var javac_options = __nccwpck_require__(8819);
;// CONCATENATED MODULE: ./src/hosts/javac-call.ts
// What every host needs to turn its tool's description of a compile into an invocation.







/** Those flags of a tool's JVM that decide what javac, or a plugin of it, can do. */
const SEEN_BY_COMPILER = /^(--add-(exports|opens)|-Dfile\.encoding)=|^-(Xss|XX:ThreadStackSize)/;
function javacFlagsOf({ flags }) {
    return flags.filter(flag => SEEN_BY_COMPILER.test(flag)).map(flag => `-J${flag}`);
}
function jdkHomeOf(javaHome) {
    return javaHome.replace(/[\\/]jre$/, '');
}
/** A tool's compiler has its own way with these, which is mostly to refuse them. */
function refuseOddWords(words, odd) {
    const word = words.find(candidate => odd.test(candidate));
    if (word !== undefined)
        throw new request/* HandBack */.X(`of the compiler argument ${word}`);
}
/** With every path made absolute from javac's working directory. */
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
function homeOfJavac(executable, cwd, env) {
    const named = external_node_path_default().basename(executable) === executable ? (0,jdk/* findOnPath */.aY)(executable, env) : external_node_path_default().resolve(cwd, executable);
    const javac = (0,base_files/* realPath */.Ye)([named ?? '', `${named ?? ''}.exe`].find(file => (0,base_files/* statIfPresent */.Nn)(file)?.isFile()) ?? cwd);
    const isJavac = /[\\/]bin[\\/]javac(\.exe)?$/.test(javac) && !external_node_fs_default().readFileSync(javac, 'latin1').startsWith('#!');
    if (!isJavac)
        throw new request/* HandBack */.X(`its executable ${executable} is not the javac of a JDK`);
    return external_node_path_default().dirname(external_node_path_default().dirname(javac));
}

;// CONCATENATED MODULE: ./src/hosts/gradle/invocation.ts








/** Gradle's class for each kind of processor. */
const WRAPPERS = {
    ISOLATING: 'IsolatingProcessor',
    AGGREGATING: 'AggregatingProcessor',
    DYNAMIC: 'DynamicProcessor',
};
/** Gradle runs javac through javax.tools, in the daemon or in a worker, or else as a process. */
function invocationOf(call, jvm, env) {
    const { version, compiler, words, sources = [], moduleDir, worker, command } = call;
    // The build itself may have put the output folder there too, for the classes of another compiler.
    if (call.hasAnalysis && (0,search_path/* splitPath */.Uf)(words[words.indexOf('-classpath') + 1]).includes(call.outputDir))
        throw new request/* HandBack */.X('it is compiling only some sources, on top of its own earlier classes');
    if (sources.length === 0)
        throw new request/* HandBack */.X('there is no source');
    refuseOddWords(words, /^(@|[^-].*\.java$)/);
    if (command) {
        const all = [...(0,argfile/* splitArguments */.vj)(env.JDK_JAVAC_OPTIONS ?? ''), ...command.words, ...words, ...sources];
        const javaHome = homeOfJavac(command.executable, moduleDir, env);
        return { ...argumentsOf(all, moduleDir), javaHome, traits: [], fork: { cwd: moduleDir } };
    }
    if (!worker && compiler !== 'JdkJavaCompiler')
        throw new request/* HandBack */.X(`its compiler ${compiler} is not known`);
    const flags = worker ? worker.flags.map(flag => `-J${flag}`) : javacFlagsOf(jvm);
    const given = argumentsOf([...flags, ...words, ...sources], worker?.cwd ?? jvm.cwd);
    // Its wrappers around processors can show in their output.
    const traits = call.processors.length > 0 ? ['tool-api', `gradle ${version}`] : ['tool-api'];
    const processors = call.processors.map(({ name }) => name);
    const toolApi = toolApiOf(call, given.options);
    if (worker) {
        const javaHome = jdkHomeOf(external_node_path_default().dirname(external_node_path_default().dirname((0,base_files/* realPath */.Ye)(worker.java))));
        return { ...given, javaHome, traits, processors, toolApi, fork: { cwd: worker.cwd, isReused: true } };
    }
    return {
        ...given,
        javaHome: jdkHomeOf(jvm.home),
        traits: [...traits, `language ${jvm.language}`, `charset ${call.defaultCharset}`],
        systemProperties: call.systemProperties,
        processors,
        toolApi,
    };
}
function toolApiOf({ charset, processors, worker }, options) {
    const ourJar = external_node_path_default().join((0,installation/* installation */.p)().folderOf('gradle'), hosts_session/* HOST_JAR */.fB);
    return {
        'tool-api': true,
        charset: charset ?? false,
        prints: true,
        'early-elements': true,
        harness: 'updatepackage.gradle.GradleHarness',
        'harness-path': worker ? [ourJar, ...worker.classPath] : [],
        declared: processors.map(({ name }) => name),
        wrapper: processors.map(({ type }) => WRAPPERS[type] ?? 'NonIncrementalProcessor'),
        'declared-path': (0,search_path/* splitPath */.Uf)(options.value('-processorpath')),
    };
}

;// CONCATENATED MODULE: ./src/hosts/gradle/user-home.ts



/** setup-gradle exports it to all later steps. */
const AFTER_SETUP_GRADLE = 'GRADLE_BUILD_ACTION_SETUP_COMPLETED';
/** Java takes the account's own folder for the home, which in a container job is not HOME. */
function userHomeIn(env) {
    return external_node_path_default().resolve(env.GRADLE_USER_HOME || external_node_path_default().join(external_node_os_default().userInfo().homedir, '.gradle'));
}
/** Says what it cost that our step came too early, going by the environment at the job's end. */
function faultOfOrder({ dir, isNewDefault }, env) {
    if (env.GRADLE_USER_HOME && external_node_path_default().relative((0,base_files/* realPath */.Ye)(dir), (0,base_files/* realPath */.Ye)(env.GRADLE_USER_HOME)) !== '') {
        return (`A later step moved the Gradle user home from ${dir} to ${env.GRADLE_USER_HOME}, ` +
            'so Gradle compiled by itself from then on. Put update-package after that step.');
    }
    const driveOf = (folder) => /^[A-Z]:/.exec(folder.toUpperCase())?.[0];
    if (isNewDefault && env[AFTER_SETUP_GRADLE] && driveOf(dir) !== driveOf(env.GITHUB_WORKSPACE ?? dir)) {
        return (`update-package made ${dir}, which keeps setup-gradle from moving the Gradle user home to the faster drive ` +
            'of the workspace. Put update-package after setup-gradle.');
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/hosts/gradle/gradle.ts







/** The init script finds the session through it. */
const SESSION_VARIABLE = 'UPDATE_PACKAGE_SESSION';
function initFolderOf({ dir }) {
    return new InitFolder(dir, (0,installation/* installation */.p)().folderOf('gradle'));
}
const GRADLE = {
    name: 'gradle',
    title: 'Gradle',
    command: /^gradlew?(\.bat)?$/,
    buildFiles: ['build.gradle', 'build.gradle.kts', 'settings.gradle', 'settings.gradle.kts'],
    whyNeverCalled: 'Either no Gradle command came to a Java task, or our init script was not used: the command ran in a container, ' +
        'with --rerun-tasks, or with another Gradle user home than the step saw.',
    tool: {
        // Gradle goes by content.
        datesAllOutputs: false,
        repackedJars: /[\\/]build[\\/]|-SNAPSHOT/,
        buildFolders: ['src', 'build'],
        encodingExample: 'options.encoding = "UTF-8"',
    },
    hookJob(session, env) {
        const dir = userHomeIn(env);
        const home = { dir, isNewDefault: !env.GRADLE_USER_HOME && !external_node_fs_default().existsSync(dir) };
        const trace = { home, job: (0,external_node_crypto_.randomUUID)() };
        initFolderOf(home).claim(trace.job);
        return { variables: { [SESSION_VARIABLE]: session.dir }, trace };
    },
    unhookJob(trace, env) {
        const { home, job } = trace;
        initFolderOf(home).letGo(job);
        return faultOfOrder(home, env);
    },
    hookCommand: (session, env, words) => ({
        words: ['--init-script', external_node_path_default().join((0,installation/* installation */.p)().folderOf('gradle'), INIT_SCRIPT), ...words],
        env: { ...env, [SESSION_VARIABLE]: session.dir },
    }),
    nameOf: ({ task }) => ({ key: [task], title: task }),
    invocationOf: invocationOf,
};

// EXTERNAL MODULE: ./src/javac/protocol.ts
var protocol = __nccwpck_require__(2865);
;// CONCATENATED MODULE: ./src/hosts/maven/plain-name.ts


/** On most disks, Windows gives a folder such as "Zoë Smith" a second name, ZOSMIT~1. Only cmd can tell it to Node. */
function plainNameOf(folder) {
    if ((0,base_files/* isPlain */.$i)(folder) || process.platform !== 'win32')
        return folder;
    const answer = (0,external_node_child_process_.spawnSync)('for %I in (.) do @echo %~fsI', { shell: true, cwd: folder, encoding: 'latin1' });
    const short = answer.status === 0 ? answer.stdout.trim() : '';
    return (0,base_files/* isPlain */.$i)(short) ? short : folder;
}

;// CONCATENATED MODULE: ./src/hosts/maven/hook.ts
// How Maven is told to load our core extension.









const PROPERTY = 'maven.ext.class.path';
/** Maven's script splits its variables at spaces, Maven 4's evaluates them, and workflows paste them into scripts. */
const PLAIN_TO_SHELLS = /^[\w/:.~@%+-]*$/;
const NO_PROJECTS = /^(target|node_modules)$/;
/** With slashes, since a shell takes a backslash for an escape. Java accepts both on Windows. */
function pathValue(entries, system) {
    return entries.map(entry => entry.replaceAll(system.sep, '/')).join(system.delimiter);
}
/**
 * Every Maven reads MAVEN_OPTS. From 3.9 on, MAVEN_ARGS outlasts a step that sets its own MAVEN_OPTS. The user's entries
 * are left out if a shell would misread them, as it does the semicolon between two on Windows.
 */
function jobVariables(theirs, ourJar, env, system = (external_node_path_default())) {
    const both = pathValue([...theirs, ourJar], system);
    const value = PLAIN_TO_SHELLS.test(both) ? both : pathValue([ourJar], system);
    const { MAVEN_OPTS = '', MAVEN_ARGS = '' } = env;
    const flag = `-D${PROPERTY}=`;
    // Develocity's setup-maven writes into the first definition that it finds, and can break it. The JVM takes the last.
    const flags = MAVEN_OPTS.includes(flag) ? [flag + value] : [flag + value, flag + value];
    return {
        value,
        variables: {
            MAVEN_OPTS: [MAVEN_OPTS, ...flags].join(' ').trimStart(),
            // PowerShell would split -Da.b=c at the dot.
            MAVEN_ARGS: `${MAVEN_ARGS} -D ${PROPERTY}=${value}`.trimStart(),
        },
    };
}
/**
 * Maven takes one path, so ours must hold the entries that it would load if started in this folder with these words.
 * Whatever is not known here, UsersExtensions.java loads when Maven starts.
 */
function usersExtensions({ hostJar }, cwd, env, words = []) {
    const flags = ['-XX:TieredStopAtLevel=1', '-XX:-UsePerfData', '-cp', hostJar, 'updatepackage.maven.ExtensionPath'];
    // An agent in one of these is meant for the build's own JVMs.
    const plain = { ...env, JAVA_TOOL_OPTIONS: undefined, JDK_JAVA_OPTIONS: undefined, _JAVA_OPTIONS: undefined };
    const input = (0,protocol/* encodeFields */.KP)({ word: words });
    const answer = (0,base_text/* jsonFrom */.Dq)(() => (0,external_node_child_process_.spawnSync)((0,jdk/* findJdk */.T7)(env, cwd).java, flags, { cwd, env: plain, input }).stdout.toString());
    return answer?.entries ?? [];
}
/** The user's entries, if they are the same for every project that a later step may build. */
function certainExtensions(session, env) {
    const { root } = session.settings;
    const theirs = usersExtensions(session, root, env);
    const files = theirs.length > 0 ? [...(0,base_files/* filesUnder */.mz)(root, name => !NO_PROJECTS.test(name))] : [];
    const projects = new Set(files.flatMap(({ name }) => /^(.+)\/\.mvn\//.exec(name)?.[1] ?? []));
    const agrees = (project) => usersExtensions(session, external_node_path_default().join(root, project), env).join() === theirs.join();
    return [...projects].every(agrees) ? theirs : [];
}
/** The jar keeps its own name, by which we tell it from the user's. */
function ourJar({ dir }) {
    return external_node_path_default().join(plainNameOf(dir), hosts_session/* HOST_JAR */.fB);
}
function hookJob(session, env) {
    const jar = ourJar(session);
    if (!(0,base_files/* isPlain */.$i)(jar)) {
        throw new errors/* UserError */.yo(`MAVEN_OPTS cannot hold the path ${jar}. Set TMPDIR or TEMP to a folder with a plainer one.`);
    }
    const { value, variables } = jobVariables(certainExtensions(session, env), jar, env);
    session.tellLink({ 'extension-path': value });
    return { variables, trace: external_node_path_default().basename(external_node_path_default().dirname(jar)) };
}
/** The variables end with the job, so there is nothing to take away. */
const unhookJob = (trace, { MAVEN_OPTS = '', MAVEN_ARGS = '' }) => (MAVEN_OPTS + MAVEN_ARGS).includes(String(trace))
    ? undefined
    : 'A later step replaced MAVEN_OPTS and MAVEN_ARGS, so Maven compiled by itself from then on. Append to them instead.';
const hookCommand = (session, env, words) => {
    const value = pathValue([...usersExtensions(session, session.settings.root, env, words), ourJar(session)], (external_node_path_default()));
    session.tellLink({ 'extension-path': value, word: words });
    return { words: [...words, `-D${PROPERTY}=${value}`], env };
};

;// CONCATENATED MODULE: ./src/hosts/maven/invocation.ts



/** They say where things are on this machine, or how Maven is to run. */
const MAVENS_OWN_PROPERTY = /^-D(maven\.|classworlds\.|library\.j|session\.|style\.color|org\.slf4j\.|aether\.|https?\.|java\.io\.tmpdir)/;
/** Maven runs javac as a process, through javax.tools in its own JVM, or through the command line's entry point there. */
function invocation_invocationOf(call, jvm, env) {
    const { javac, sources = [], moduleDir, systemProperties } = call;
    // It changes its folder and its variables under a running JVM, in ways that no case of ours covers.
    if (jvm.flags.some(flag => flag.startsWith('-Dmvnd.id=')))
        throw new request/* HandBack */.X("it runs in mvnd's daemon");
    if (!javac)
        throw new request/* HandBack */.X(`its compilerId is ${call.compilerId}`);
    if (sources.length === 0)
        throw new request/* HandBack */.X('there is no source');
    const mayListOnlyStale = !call.useIncrementalCompilation;
    if (javac.fork) {
        const javaHome = homeOfJavac(javac.fork.executable, moduleDir, env);
        const given = argumentsOf(wordsOfFork(javac.fork, env), moduleDir);
        return { ...given, javaHome, mayListOnlyStale, traits: [], fork: { cwd: moduleDir } };
    }
    const inMavensJvm = { javaHome: jdkHomeOf(jvm.home), mayListOnlyStale, systemProperties };
    const language = `language ${jvm.language}`;
    if (!javac.avoidsToolApi) {
        refuseOddWords(javac.words, /^(-J|@|[^-].*\.java$)/);
        return {
            ...inMavensJvm,
            ...argumentsOf([...javacFlagsOf(jvm), ...javac.words, ...sources], jvm.cwd),
            traits: ['in-maven', language],
            toolApi: { 'tool-api': true, charset: javac.charset ?? false },
        };
    }
    refuseOddWords(javac.words, /^(-J|@)/);
    const given = [...jvm.flags, ...Object.entries(call.properties).map(([name, value]) => `-D${name}=${value}`)];
    const properties = given.filter(flag => flag.startsWith('-D') && !MAVENS_OWN_PROPERTY.test(flag));
    return {
        ...inMavensJvm,
        ...argumentsOf([...javacFlagsOf(jvm), ...(0,argfile/* splitArguments */.vj)(env.JDK_JAVAC_OPTIONS ?? ''), ...javac.words], jvm.cwd),
        traits: [language],
        fork: { cwd: jvm.cwd, flags: [`-Duser.language=${jvm.language}`], properties },
    };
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

;// CONCATENATED MODULE: ./src/hosts/maven/maven.ts


const MAVEN = {
    name: 'maven',
    title: 'Maven',
    command: /^mvnw?(\.cmd)?$/,
    buildFiles: ['pom.xml'],
    whyNeverCalled: 'Either no mvn command ran, or the extension was not loaded: the command ran in a container or under mvnd, set its ' +
        'own maven.ext.class.path, or replaced MAVEN_OPTS for a Maven that does not read MAVEN_ARGS.',
    tool: {
        // Maven goes by the times to tell what is stale.
        datesAllOutputs: true,
        // Where Maven puts a module's jar, and what it calls one that is installed again and again.
        repackedJars: /[\\/]target[\\/]|-SNAPSHOT/,
        buildFolders: ['src', 'target'],
        encodingExample: '<project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>',
    },
    hookJob: hookJob,
    unhookJob: unhookJob,
    hookCommand: hookCommand,
    nameOf: ({ goal, execution }) => ({ key: [goal, execution], title: `${goal} (${execution})` }),
    invocationOf: invocation_invocationOf,
};

;// CONCATENATED MODULE: ./src/hosts/all.ts


/** The only place that names them. */
const HOSTS = [MAVEN, GRADLE];
function hostNamed(name) {
    const host = HOSTS.find(candidate => candidate.name === name);
    if (!host)
        throw new Error(`There is no host ${name}.`);
    return host;
}

// EXTERNAL MODULE: ./src/javac/diagnostics.ts
var javac_diagnostics = __nccwpck_require__(9257);
// EXTERNAL MODULE: ./src/state/store.ts + 1 modules
var store = __nccwpck_require__(8318);
// EXTERNAL MODULE: ./src/update/inputs/inputs.ts + 16 modules
var inputs_inputs = __nccwpck_require__(381);
// EXTERNAL MODULE: ./src/update/report/report.ts + 4 modules
var report_report = __nccwpck_require__(5223);
// EXTERNAL MODULE: ./src/update/update.ts + 40 modules
var update = __nccwpck_require__(15);
// EXTERNAL MODULE: ./src/javac/option-table.ts
var option_table = __nccwpck_require__(8885);
// EXTERNAL MODULE: ./src/staleness/package-scope.ts
var package_scope = __nccwpck_require__(8983);
;// CONCATENATED MODULE: ./src/cli/arguments.ts







const WITH_VALUE = ['-updatepackage', '--state-dir', '--jar', '--report'];
const SWITCHES = ['--dry-run', '--explain', '--verify', '--help', '--version'];
/** Undefined unless a build tool is named, with nothing but our own options before it. */
function parseToolCommand(words, cwd) {
    let at = 0;
    for (let word; (word = words[at])?.startsWith('--');)
        at += WITH_VALUE.some(name => name === word) ? 2 : 1;
    const [program = '', ...rest] = words.slice(at);
    const host = HOSTS.find(({ command }) => command.test(external_node_path_default().basename(program)));
    if (!host)
        return undefined;
    const { stateDir, report, switches, jar, options } = parseCommandLine(words.slice(0, at), {}, cwd);
    const unfit = jar === undefined ? (options.list[0]?.name ?? (switches.has('--dry-run') && '--dry-run')) : '--jar';
    if (unfit)
        throw new errors/* UserError */.yo(`${unfit} does not work with ${host.title}. See --help for the options that do.`);
    return switches.has('--help') || switches.has('--version')
        ? undefined
        : { host, program, words: rest, stateDir, report, switches };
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
  update-package ./gradlew build                               under Gradle (or gradle)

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

Before a build tool, --state-dir, --explain, --verify and --report work.
With UPDATE_PACKAGE=off in the environment, everything is compiled without us.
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
    // What only a build tool needs is evaluated only for one.
    if (first === hosts_session/* SERVE_FLAG */.To) {
        const { serve } = await Promise.resolve(/* import() eager */).then(__nccwpck_require__.bind(__nccwpck_require__, 4533));
        const session = new hosts_session/* Session */.Nn(rest[0] ?? '');
        await serve(hostNamed(session.settings.host), session, rest[1]);
        return errors/* EXIT */.dc.ok;
    }
    const tool = parseToolCommand(words, cwd);
    if (tool)
        return (await Promise.resolve(/* import() eager */).then(__nccwpck_require__.bind(__nccwpck_require__, 3772))).runBuildTool(tool, say);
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
            keepsClassData: true,
            dryRun: switches.has('--dry-run'),
            onProgress: latest => progress.update(latest),
            onWait: () => say('waiting for another run that uses the same state'),
        });
        outcome = await (0,update/* update */.y)(inputs);
    }
    finally {
        progress.clear();
    }
    print(outcome, switches.has('--explain'));
    if (report !== undefined)
        (0,base_files/* replaceFile */.fR)(external_node_path_default().resolve(cwd, report), `${JSON.stringify(outcome.report, null, 2)}\n`);
    return outcome.exitCode;
}
function print({ printed, diagnostics, mostWarnings, report, exitCode }, everyFile) {
    if (printed !== '')
        process.stdout.write(printed);
    if (diagnostics.length > 0)
        process.stderr.write((0,javac_diagnostics/* renderDiagnostics */.DO)(diagnostics, mostWarnings).replaceAll('\n', external_node_os_.EOL));
    for (const notice of report.notices)
        say(`warning: ${notice}`);
    if (exitCode !== errors/* EXIT */.dc.usage)
        process.stdout.write(`${(0,report_report/* describe */.q0)(report, everyFile).join('\n')}\n`);
    if (report.differences?.length)
        say(`error: ${(0,report_report/* describeDifferences */.g7)(report.differences)}`);
}


/***/ }),

/***/ 1666:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ migrateStateDir),
/* harmony export */   D: () => (/* binding */ adoptForkedState)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2857);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6774);
/* harmony import */ var _javac_jdk_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8938);
/* harmony import */ var _state_store_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8318);
/* harmony import */ var _update_inputs_inputs_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(381);
/* harmony import */ var _executions_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(1508);
// Moves the states that earlier releases kept in other places.








/** The names under which the register was kept as text. */
const TEXT_REGISTERS = ['units.json', 'register'];
const NO_LONGER_USED = /^(timing\.json|report\.json|driver\.jar|javac-.*\.jsa)$/;
function migrateStateDir(stateDir) {
    for (const name of (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .namesIn */ .wX)(stateDir).filter(found => TEXT_REGISTERS.includes(found))) {
        (0,_executions_js__WEBPACK_IMPORTED_MODULE_7__/* .writeRegister */ .X1)(stateDir, node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(stateDir, name)));
        for (const old of (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .namesIn */ .wX)(stateDir))
            if (old === name || NO_LONGER_USED.test(old))
                (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .remove */ .TF)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(stateDir, old));
    }
    keepLatestVariants(stateDir);
}
/** An execution had a state for each of several sets of options. The one that was used last takes its place. */
function keepLatestVariants(stateDir) {
    const register = (0,_executions_js__WEBPACK_IMPORTED_MODULE_7__/* .readRegister */ .Qz)(stateDir);
    const lastUsedOf = (id) => register[id]?.lastUsed ?? 0;
    for (const id of (0,_executions_js__WEBPACK_IMPORTED_MODULE_7__/* .storedExecutions */ .fV)(stateDir).sort((a, b) => lastUsedOf(a) - lastUsedOf(b))) {
        const { variantOf, ...entry } = (register[id] ?? {});
        if (variantOf === undefined || !(0,_executions_js__WEBPACK_IMPORTED_MODULE_7__/* .isExecutionId */ .MV)(variantOf))
            continue;
        if (lastUsedOf(id) > lastUsedOf(variantOf)) {
            (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .remove */ .TF)((0,_executions_js__WEBPACK_IMPORTED_MODULE_7__/* .executionDir */ .kl)(stateDir, variantOf));
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync((0,_executions_js__WEBPACK_IMPORTED_MODULE_7__/* .executionDir */ .kl)(stateDir, id), (0,_executions_js__WEBPACK_IMPORTED_MODULE_7__/* .executionDir */ .kl)(stateDir, variantOf));
            register[variantOf] = entry;
            (0,_executions_js__WEBPACK_IMPORTED_MODULE_7__/* .writeRegister */ .X1)(stateDir, JSON.stringify(register));
        }
        (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .remove */ .TF)((0,_executions_js__WEBPACK_IMPORTED_MODULE_7__/* .executionDir */ .kl)(stateDir, id));
    }
}
/**
 * Up to format 3, Maven was made to fork every compile, and a state belonged to an output folder. This gives it to an
 * execution that has none, and returns whether there was one.
 */
function adoptForkedState(settings, dir, invocation) {
    const { options, files, javaHome, traits, toolApi } = invocation;
    const { env } = process;
    if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, _state_store_js__WEBPACK_IMPORTED_MODULE_5__/* .STATE_FILE */ .bv)))
        return false;
    const kind = [files.some(file => node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file) === 'module-info.java'), options.has(/^-proc:only$/)];
    const earlierId = (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .shortId */ .m_)([(0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(settings.root, options.value('-d') ?? ''), kind], 16);
    const earlierDir = (0,_executions_js__WEBPACK_IMPORTED_MODULE_7__/* .executionDir */ .kl)(settings.stateDir, earlierId);
    const stored = new _state_store_js__WEBPACK_IMPORTED_MODULE_5__/* .StateStore */ .fy(earlierDir).read();
    if (!stored?.state || stored.isOutdated)
        return false;
    const isAmongFiles = (source) => files.some(file => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .withSlashes */ .sq)(file).endsWith(`/${source}`));
    if (![...stored.state.sources.keys()].some(isAmongFiles))
        return false;
    const javac = { jdk: (0,_javac_jdk_js__WEBPACK_IMPORTED_MODULE_4__/* .findJdk */ .T7)(env, settings.root, javaHome), options, env, cwd: settings.root };
    const asForked = (0,_update_inputs_inputs_js__WEBPACK_IMPORTED_MODULE_6__/* .setupOf */ .Nf)({ ...javac, options: options.without('-XDuseUnsharedTable=true') });
    const toolchain = (0,_update_inputs_inputs_js__WEBPACK_IMPORTED_MODULE_6__/* .setupChange */ .oC)(stored.state.toolchain, asForked) ? stored.state.toolchain : (0,_update_inputs_inputs_js__WEBPACK_IMPORTED_MODULE_6__/* .setupOf */ .Nf)(javac, traits);
    const state = toolApi ? withoutPrintedWarnings(stored.state) : stored.state;
    new _state_store_js__WEBPACK_IMPORTED_MODULE_5__/* .StateStore */ .fy(dir).write({ ...state, toolchain });
    (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .remove */ .TF)(earlierDir);
    return true;
}
/** Printed warnings lack columns, so their sources are compiled again. For those with no source, any one will do. */
function withoutPrintedWarnings(state) {
    const sources = [...state.sources].map(([file, record], index) => {
        const mustCompile = record.warnings.length > 0 || (index === 0 && state.warnings.length > 0);
        return [file, mustCompile ? { ...record, digest: undefined, warnings: [] } : record];
    });
    return { ...state, warnings: [], sources: new Map(sources) };
}


/***/ }),

/***/ 4533:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  serve: () => (/* binding */ serve)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/diagnostic.ts
var diagnostic = __nccwpck_require__(5014);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __nccwpck_require__(766);
// EXTERNAL MODULE: ./src/javac/watchers.ts + 1 modules
var watchers = __nccwpck_require__(4899);
// EXTERNAL MODULE: ./src/state/folder-note.ts
var folder_note = __nccwpck_require__(3178);
// EXTERNAL MODULE: ./src/update/report/report.ts + 4 modules
var report_report = __nccwpck_require__(5223);
// EXTERNAL MODULE: ./src/update/request.ts
var request = __nccwpck_require__(6140);
// EXTERNAL MODULE: ./src/hosts/executions.ts
var executions = __nccwpck_require__(1508);
// EXTERNAL MODULE: ./src/base/installation.ts
var installation = __nccwpck_require__(409);
// EXTERNAL MODULE: ./src/processors/add-ons.ts
var add_ons = __nccwpck_require__(7745);
// EXTERNAL MODULE: ./src/state/store.ts + 1 modules
var store = __nccwpck_require__(8318);
// EXTERNAL MODULE: ./src/update/inputs/inputs.ts + 16 modules
var inputs_inputs = __nccwpck_require__(381);
// EXTERNAL MODULE: ./src/update/update.ts + 40 modules
var update = __nccwpck_require__(15);
// EXTERNAL MODULE: ./src/hosts/earlier-states.ts
var earlier_states = __nccwpck_require__(1666);
;// CONCATENATED MODULE: ./src/hosts/incremental.ts
// One call as an ordinary update.












/** Brings the output folder of one call up to date. */
async function compileIncrementally(call, invocation, whole, { host, session, link, forks }) {
    const { javaHome, options, files, traits, systemProperties, fork } = invocation;
    const dirOf = ({ id }) => (0,executions/* executionDir */.kl)(session.settings.stateDir, id);
    const hasAdopted = (0,earlier_states/* adoptForkedState */.D)(session.settings, dirOf(whole), invocation);
    // As the tool's compiler does, since the folder may be on the class path.
    external_node_fs_default().mkdirSync(call.outputDir, { recursive: true });
    let own;
    const driver = (wanted) => {
        if (!fork)
            return link.driver(call);
        const settings = { ...wanted, cwd: fork.cwd, userFlags: [...wanted.userFlags, ...(fork.flags ?? [])] };
        const isFull = wanted.sourceBytes >= inputs.sources.reduce((sum, { size }) => sum + size, 0);
        if (fork.isReused)
            return forks.share(settings, isFull);
        if (!(0,add_ons/* runsForeignCode */.qy)(inputs.javac.addOns))
            return forks.share({ ...settings, cwd: session.settings.root }, isFull);
        // Processors and plugins may look at their folder, or keep things in static fields.
        return (own = forks.start({ ...settings, userFlags: [...settings.userFlags, ...(fork.properties ?? [])] }));
    };
    const inputs = (0,inputs_inputs/* inspect */.Nn)({
        cwd: call.moduleDir,
        env: process.env,
        javaHome,
        options,
        selection: { kind: 'files', files },
        stateDir: dirOf(whole),
        driverJar: (0,installation/* installation */.p)().driverJar,
        tool: host.tool,
        verify: session.settings.verify,
        traits,
        systemProperties,
        driver: wanted => asInvoked(invocation, driver(wanted)),
    });
    if (invocation.processors)
        requireSameProcessors(invocation.processors, inputs.javac);
    const stored = new store/* StateStore */.fy(dirOf(whole)).read();
    const isOfRemainder = invocation.mayListOnlyStale === true && isRemainder(call, files, stored?.state);
    const execution = isOfRemainder ? (0,executions/* remainderOf */.fr)(whole) : whole;
    const request = { ...inputs.request, stateDir: dirOf(execution) };
    const outcome = await (0,update/* update */.y)({ ...inputs, request }, isOfRemainder ? undefined : stored).finally(() => own?.stop());
    // We mostly compile into a stand-in for the output folder, which a module that has classes there could tell.
    const mayMissRealFolder = () => inputs.javac.isModular && holdsClasses(call.outputDir);
    return {
        execution,
        outcome: { ...outcome, hasNewState: outcome.hasNewState || hasAdopted },
        isFailureFinal: outcome.exitCode === errors/* EXIT */.dc.compileErrors && call.failOnError && !mayMissRealFolder(),
    };
}
/** The driver can put the tool's wrappers only around the processors that it loads itself. */
function requireSameProcessors(theirs, { addOns, options }) {
    if (theirs.join() !== addOns.processors.join())
        throw new request/* HandBack */.X('it finds other annotation processors than javac');
    if (options.has(/^--processor-module-path$/))
        throw new request/* HandBack */.X('of --processor-module-path');
}
/** The order of the sources decides that of the messages, and in rare cases bytes. */
function asInvoked({ files, toolApi }, driver) {
    return {
        compile: (request, progress) => {
            const wanted = new Set(request.source);
            const listed = files.filter(file => wanted.delete(file));
            return driver.compile({ ...request, ...toolApi, source: [...listed, ...wanted] }, progress);
        },
    };
}
/** Whether the tool has left out some of the execution's sources only because their classes are there. */
function isRemainder(call, files, state) {
    if (!state || !holdsClasses(call.outputDir))
        return false;
    const listed = new Set(files);
    return [...state.sources].some(([file, { outputs }]) => {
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

// EXTERNAL MODULE: ./src/hosts/journal.ts
var journal = __nccwpck_require__(5144);
// EXTERNAL MODULE: ./src/update/verify.ts
var verify = __nccwpck_require__(3928);
;// CONCATENATED MODULE: ./src/hosts/verify.ts




/** Undoes our compile, lets the tool's own compiler fill the real folders, and adds the differences to the report. */
async function verified(report, { before, moduleDir, stateDir }, letToolCompile) {
    const started = performance.now();
    const read = () => folder_note/* FolderNote */.V.take(before.listing.roots, () => true).bytes();
    const ours = read();
    before.putBack();
    const [wePassed, toolPassed] = [report.status !== 'failed', await letToolCompile()];
    const nameOf = (file) => (0,files/* relativePath */.iZ)(moduleDir, file);
    const differences = wePassed && toolPassed
        ? [...(0,verify/* differencesBetween */.F0)(ours, read(), nameOf), ...(report.differences ?? [])]
        : (0,verify/* verdictDifference */.NC)(!wePassed, !toolPassed);
    if (differences.length > 0)
        new store/* StateStore */.fy(stateDir).distrust();
    return {
        ...report,
        differences,
        status: differences.length > 0 ? 'different' : wePassed ? 'ok' : 'failed',
        times: { ...report.times, verify: Math.round(performance.now() - started) },
    };
}

;// CONCATENATED MODULE: ./src/hosts/answer.ts
// What becomes of one call: our result, a verification, or a hand-back to the tool's own compiler.














/** Whatever goes wrong on our side, the tool's own compiler does the job. */
async function answerCall(call, build) {
    const { host, session, link, jvm } = build;
    const { root, stateDir, verify } = session.settings;
    const whole = (0,executions/* executionOf */.eo)(root, call, host.nameOf(call));
    let before;
    try {
        const invocation = host.invocationOf(call, jvm, process.env);
        const watched = (0,watchers/* whyWatched */.L)(process.env, invocation.options);
        if (watched)
            throw new request/* HandBack */.X(watched);
        const folders = ['-d', '-s', '-h'].flatMap(option => invocation.options.value(option) ?? []);
        before = folder_note/* FolderNote */.V.take(folders, () => verify);
        external_node_fs_default().writeFileSync(external_node_path_default().join(session.notesDir, call.call), JSON.stringify(before.listing));
        const { execution, outcome, isFailureFinal } = await compileIncrementally(call, invocation, whole, build);
        const isOfToolApi = invocation.toolApi !== undefined;
        if (verify) {
            const place = { before, moduleDir: call.moduleDir, stateDir: (0,executions/* executionDir */.kl)(stateDir, execution.id) };
            const report = await verified(outcome.report, place, () => link.letToolCompile(call, []));
            const isDifferent = report.status === 'different';
            if (isDifferent) {
                const text = `update-package: ${(0,report_report/* describeDifferences */.g7)(report.differences ?? [])}`;
                const failure = { exitCode: errors/* EXIT */.dc.system, diagnostics: [(0,diagnostic/* ownMessage */.oQ)('error', text)], printed: '' };
                link.finish(call, [(0,journal/* logLineOf */.QW)(report)], { ...outcome, ...failure, isOfToolApi: true });
            }
            else
                link.keepToolsResult(call, [(0,journal/* logLineOf */.QW)(report)]);
            return { execution, report, hasNewState: outcome.hasNewState || isDifferent };
        }
        if (outcome.exitCode !== errors/* EXIT */.dc.ok && !isFailureFinal)
            return await handBack(call, execution, build, 'the compile failed, and only its own can confirm that');
        link.finish(call, [(0,journal/* logLineOf */.QW)(outcome.report)], { ...outcome, isOfToolApi });
        return { execution, report: outcome.report, hasNewState: outcome.hasNewState };
    }
    catch (error) {
        if (link.hasEnded)
            throw error;
        before?.putBack();
        const cause = error instanceof request/* HandBack */.X ? error.message : `of this: ${(0,errors/* asUserError */.Yl)(error).message}`;
        const compile = await handBack(call, whole, build, cause);
        return { ...compile, report: { ...compile.report, notices: [compile.report.fullCompile?.text ?? ''] } };
    }
}
async function handBack(call, execution, { host, link }, why) {
    const started = performance.now();
    const cause = (0,base_text/* printable */.g$)(why.replace(/\s*\n\s*/g, ' '));
    const reason = (0,report_report/* worded */.MH)({ kind: 'handed-back', tool: host.title, cause });
    const hasPassed = await link.letToolCompile(call, [reason.text]);
    link.keepToolsResult(call, []);
    const { sources = [] } = call;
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
function putBackAfterKill({ notesDir }, call) {
    const note = (0,files/* readIfPresent */.Zu)(external_node_path_default().join(notesDir, call))?.toString();
    if (note)
        new folder_note/* FolderNote */.V(JSON.parse(note)).putBack();
}

// EXTERNAL MODULE: ./src/javac/jvm.ts + 3 modules
var javac_jvm = __nccwpck_require__(2681);
;// CONCATENATED MODULE: ./src/hosts/forked-jvms.ts

/** The JVMs that stand in for the javac processes and workers of a build. */
class ForkedJvms {
    shared = new Map();
    unshared = [];
    /** What makes one module compile in full mostly does the same to the others, which makes a long job. */
    share(wanted, isFull) {
        const key = JSON.stringify([wanted.jdk.home, wanted.cwd, wanted.userFlags, wanted.env.LC_ALL]);
        const known = this.shared.get(key);
        if (known?.isAlive)
            return known;
        const jvm = new javac_jvm/* Jvm */.y({ ...wanted, sourceBytes: isFull ? Infinity : wanted.sourceBytes });
        this.shared.set(key, jvm);
        return jvm;
    }
    /** For one compile, whose end should stop it. */
    start(settings) {
        const jvm = new javac_jvm/* Jvm */.y(settings);
        this.unshared.push(jvm);
        return jvm;
    }
    /** Also ends the compiles that a killed build leaves. */
    async stop() {
        for (const jvm of this.unshared)
            jvm.kill();
        await Promise.all([...this.shared.values()].map(jvm => jvm.stop()));
    }
}

// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __nccwpck_require__(481);
var external_node_readline_default = /*#__PURE__*/__nccwpck_require__.n(external_node_readline_);
// EXTERNAL MODULE: ./src/javac/diagnostics.ts
var diagnostics = __nccwpck_require__(9257);
// EXTERNAL MODULE: ./src/javac/protocol.ts
var protocol = __nccwpck_require__(2865);
// EXTERNAL MODULE: ./src/hosts/session.ts
var session = __nccwpck_require__(7347);
;// CONCATENATED MODULE: ./src/hosts/link.ts






const HEARTBEAT_MS = (session/* MOST_SILENT_SECONDS */.E3 * 1000) / 60;
/** The engine's end of the pipes to a build tool's JVM. The other end is Engine.java. */
class Link {
    hasEnded = false;
    /** Each hears undefined if the build ends first. */
    waiting = new Map();
    orders = 0;
    /** Resolves when the build has ended, however it did. */
    async listen({ onHello, onCall, isWanted }) {
        const lines = external_node_readline_default().createInterface({ input: process.stdin });
        for (const signal of errors/* ENDING_SIGNALS */.gR)
            process.once(signal, () => lines.close());
        const heartbeat = setInterval(() => this.send({ kind: 'alive' }), HEARTBEAT_MS);
        try {
            for await (const line of lines) {
                const message = JSON.parse(line);
                if (message.kind === 'hello')
                    onHello(message.jvm);
                else if (message.kind === 'compile')
                    onCall(message);
                else if (message.kind === 'offer')
                    this.send({ kind: 'wanted', call: message.call, wanted: isWanted(message.title) });
                else
                    this.waiting.get(message.id)?.(message.event);
            }
        }
        finally {
            clearInterval(heartbeat);
            process.stdin.destroy();
            this.hasEnded = true;
            for (const hear of this.waiting.values())
                hear(undefined);
        }
    }
    /** javac in the tool's own JVM. It starts from the thread that waits for the call. */
    driver({ call }) {
        return {
            compile: async (request) => {
                const event = await this.ask({ ...request, kind: 'javac', call });
                if (event !== 'done')
                    throw new protocol/* DriverError */.xX(event.replace(/^failed /, ''));
                return (0,protocol/* readResult */.Uv)(request);
            },
        };
    }
    /** Has the tool's own compiler run, into the real folders. Resolves to its verdict. */
    async letToolCompile({ call }, say) {
        return (await this.ask({ kind: 'own', call, say })) === 'passed';
    }
    /** Ends a call with the result of the tool's own compiler. */
    keepToolsResult({ call }, say) {
        this.send({ kind: 'keep', call, say });
    }
    /** Ends a call with our result. The messages go as javac would print them, and also one by one. */
    finish({ call, moduleDir }, say, result) {
        const absolute = (diagnostic) => {
            const { place } = diagnostic;
            return place ? { ...diagnostic, place: { ...place, file: external_node_path_default().resolve(moduleDir, place.file) } } : diagnostic;
        };
        const all = result.diagnostics.map(absolute);
        const shown = (0,diagnostics/* cappedWarnings */.tQ)(all, result.mostWarnings);
        this.send({
            kind: 'result',
            call,
            say,
            'exit-code': result.exitCode,
            'tool-api': result.isOfToolApi,
            printed: result.printed,
            output: (0,diagnostics/* renderDiagnostics */.DO)(all, result.mostWarnings),
            level: shown.map(({ isMandatory, severity }) => (isMandatory ? 'MANDATORY_WARNING' : severity.toUpperCase())),
            code: shown.map(({ code }) => code || 'unknown'),
            file: shown.map(({ place }) => place?.file ?? ''),
            line: shown.map(({ place }) => place?.line ?? 0),
            column: shown.map(({ place }) => place?.column ?? 0),
            text: shown.map(({ text }) => text),
            label: shown.map(({ text }) => (0,diagnostics/* labelFreeLine */.Fs)(text)),
            rendered: shown.map(diagnostics/* renderDiagnostic */.IW),
        });
    }
    async ask(fields) {
        const id = String(++this.orders);
        const event = await new Promise(resolve => {
            if (this.hasEnded)
                resolve(undefined);
            this.waiting.set(id, resolve);
            this.send({ ...fields, id });
        });
        this.waiting.delete(id);
        if (event === undefined)
            throw new Error('The build has ended.');
        return event;
    }
    send(fields) {
        if (!this.hasEnded)
            process.stdout.write((0,protocol/* encodeFields */.KP)(fields));
    }
}

// EXTERNAL MODULE: ./src/hosts/running-builds.ts
var running_builds = __nccwpck_require__(7496);
;// CONCATENATED MODULE: ./src/hosts/engine.ts
// The process that a build tool's JVM starts, and that lives as long as one build.








/** With a call, the engine that had it is gone, and this one only takes back what it wrote. */
async function serve(host, session, abandonedCall) {
    if (abandonedCall !== undefined) {
        putBackAfterKill(session, abandonedCall);
        return;
    }
    const link = new Link();
    const forks = new ForkedJvms();
    const answers = [];
    let build;
    const answer = async (call) => {
        if (build)
            (0,journal/* recordCompile */.H3)(session, await answerCall(call, build), call.sources ?? []);
        else {
            await link.letToolCompile(call, []);
            link.keepToolsResult(call, []);
        }
    };
    // A call may be left without its answer, and only the engine's end frees the tool from waiting.
    const giveUp = () => {
        if (!link.hasEnded)
            process.exit(errors/* EXIT */.dc.system);
    };
    const fresh = (0,collections/* lazy */.RZ)(() => {
        const { stateDir, wantsStatesSince = 0 } = session.settings;
        const ofThisJob = (0,journal/* readJournal */.a0)(session).compiles.map(({ execution }) => execution.title);
        return new Set([...(0,executions/* passedSince */.Pd)(stateDir, wantsStatesSince), ...ofThisJob]);
    });
    try {
        await link.listen({
            onHello: jvm => {
                if ((0,running_builds/* isInsideAnotherBuild */.EH)(session, jvm))
                    return;
                (0,running_builds/* markAsRunning */.lR)(session);
                build = { host, session, link, forks, jvm };
            },
            onCall: call => answers.push(answer(call).catch(giveUp)),
            isWanted: title => build !== undefined && !fresh().has(title),
        });
    }
    finally {
        await forks.stop();
        await Promise.all(answers);
        if (build)
            (0,journal/* writeReport */.u5)(session);
    }
}


/***/ }),

/***/ 1508:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   MV: () => (/* binding */ isExecutionId),
/* harmony export */   Pd: () => (/* binding */ passedSince),
/* harmony export */   Qz: () => (/* binding */ readRegister),
/* harmony export */   X1: () => (/* binding */ writeRegister),
/* harmony export */   eo: () => (/* binding */ executionOf),
/* harmony export */   fV: () => (/* binding */ storedExecutions),
/* harmony export */   fr: () => (/* binding */ remainderOf),
/* harmony export */   kl: () => (/* binding */ executionDir),
/* harmony export */   n0: () => (/* binding */ stateDirInProject),
/* harmony export */   zM: () => (/* binding */ registerExecutions)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(3156);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2857);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6774);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(766);
/* harmony import */ var _state_store_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8318);
// Each compile of a build has a state of its own. This is where they are kept, and for how long.








/** Compressed JSON. A licence or format check that walks the project would object to any text. */
const REGISTER_FILE = 'register.bin';
const EXECUTION_ID = /^[0-9a-f]{16}$/;
/** Builds of some modules only, or that fail early, leave out states that a later one wants again. */
const MOST_MS_UNUSED = 14 * 24 * 3600 * 1000;
/** For all the states that a job did not use. */
const MOST_BYTES_UNUSED = 500e6;
function stateDirInProject(root, host) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, _base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .STATE_FOLDER */ .P2, host);
}
function writeRegister(stateDir, json) {
    (0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .replaceFile */ .fR)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(stateDir, REGISTER_FILE), (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.gzipSync)(json));
}
function readRegister(stateDir) {
    return { ...(0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .jsonFrom */ .Dq)(() => (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.gunzipSync)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(stateDir, REGISTER_FILE))).toString()) };
}
function isExecutionId(name) {
    return EXECUTION_ID.test(name);
}
function executionDir(stateDir, id) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(stateDir, id);
}
function storedExecutions(stateDir) {
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .namesIn */ .wX)(stateDir).filter(isExecutionId);
}
/** The root is a real path. The tool may have reached the module through a link or not. */
function executionOf(root, { moduleDir, outputDir }, { key, title }) {
    const realModuleDir = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .realPath */ .Ye)(moduleDir);
    const module = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .relativePath */ .iZ)(root, realModuleDir);
    const output = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .relativePath */ .iZ)(root, node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(realModuleDir, node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(moduleDir, outputDir)));
    // One execution can run again into another folder.
    return { id: (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .shortId */ .m_)([module, ...key, output], 16), module, output, title };
}
/** For the calls in which a tool names only some of an execution's sources, so that the state of all of them survives. */
function remainderOf(execution) {
    return { ...execution, id: (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .shortId */ .m_)([execution.id, 'remainder'], 16) };
}
/** The titles of the executions that have passed since then, also those that were handed back. */
function passedSince(stateDir, time) {
    return Object.values(readRegister(stateDir)).flatMap(entry => ((entry?.lastUsed ?? 0) >= time && entry?.title) || []);
}
/** Notes these, and removes the states of modules that are gone, and of the unused ones the old and the excess. Returns how many. */
function registerExecutions(stateDir, root, used, now = Date.now()) {
    const before = readRegister(stateDir);
    const register = {};
    for (const { execution: { id, module, title }, hasPassed, } of used)
        register[id] = { module, title: hasPassed ? title : undefined, lastUsed: now };
    const lastUsedOf = (id) => before[id]?.lastUsed ?? now;
    const stored = storedExecutions(stateDir);
    const unused = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .sortedUnique */ .Z$)([...stored, ...Object.keys(before).filter(isExecutionId)]).filter(id => !register[id]);
    let unusedBytes = 0;
    for (const id of unused.sort((a, b) => lastUsedOf(b) - lastUsedOf(a))) {
        const { module, title } = before[id] ?? {};
        const isThere = typeof module === 'string' && node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(root, module));
        const isWanted = isThere && now - lastUsedOf(id) < MOST_MS_UNUSED;
        if (isWanted)
            unusedBytes += (0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statIfPresent */ .Nn)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(executionDir(stateDir, id), _state_store_js__WEBPACK_IMPORTED_MODULE_5__/* .STATE_FILE */ .bv))?.size ?? 0;
        if (isWanted && unusedBytes < MOST_BYTES_UNUSED)
            register[id] = { module, title, lastUsed: lastUsedOf(id) };
        else
            (0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(executionDir(stateDir, id));
    }
    writeRegister(stateDir, JSON.stringify(register));
    return stored.filter(id => !register[id]).length;
}


/***/ }),

/***/ 5144:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H3: () => (/* binding */ recordCompile),
/* harmony export */   QW: () => (/* binding */ logLineOf),
/* harmony export */   V5: () => (/* binding */ publishedReport),
/* harmony export */   a0: () => (/* binding */ readJournal),
/* harmony export */   u5: () => (/* binding */ writeReport)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6774);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(766);
/* harmony import */ var _update_report_report_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5223);
// What the builds of a session did, as their engines note it.






/** Reports have the host's name as the kind of a hand-back. */
function publishedReport(report, host) {
    return `${JSON.stringify(report, (key, value) => (key === 'kind' && value === 'handed-back' ? host : value), 2)}\n`;
}
function writeReport(session) {
    (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .replaceFile */ .fR)(session.reportFile, publishedReport(readJournal(session).report, session.settings.host));
}
function recordCompile({ journalFile }, compile, sources) {
    const entry = { ...compile, report: withPathsFromRoot(compile), sources };
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().appendFileSync(journalFile, `${JSON.stringify(entry)}\n`);
}
/** For the tool's own log. */
function logLineOf(report) {
    const { fullCompile, differences } = report;
    const cause = fullCompile ? `. Full compile: ${fullCompile.text}` : '';
    const processing = [...(0,_update_report_report_js__WEBPACK_IMPORTED_MODULE_3__/* .describeProcessors */ .vF)(report), ...(0,_update_report_report_js__WEBPACK_IMPORTED_MODULE_3__/* .describeRead */ .gD)(report)].map(line => `. ${line}`);
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .printable */ .g$)((0,_update_report_report_js__WEBPACK_IMPORTED_MODULE_3__/* .headline */ .Pl)(report) + cause + processing.join('') + (differences?.length === 0 ? '. Verified' : ''));
}
function withPathsFromRoot({ execution, report }) {
    const fromRoot = (file) => node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(execution.module, file);
    const compiled = report.compiled.map(({ file, reason }) => ({
        file: fromRoot(file),
        reason: 'source' in reason && reason.source !== undefined ? { ...reason, source: fromRoot(reason.source) } : reason,
    }));
    const errors = report.errors.map(error => error.replace(/^.+?\.java(?=:\d+: )/, fromRoot));
    return { ...report, compiled, errors };
}
function readJournal(session) {
    const lines = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readIfPresent */ .Zu)(session.journalFile)?.toString().split('\n').slice(0, -1) ?? [];
    // A full disk may have cut a line short.
    const entries = lines.flatMap(line => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .jsonFrom */ .Dq)(() => line) ?? []);
    const compiles = entries.filter(entry => 'execution' in entry);
    const problems = entries.flatMap(entry => 'problem' in entry ? [`${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(session.settings.root, (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(entry.cwd)) || '.'}: ${entry.problem}`] : []);
    return { compiles, problems, wasLoaded: entries.length > 0, report: combine(compiles) };
}
/** A job may come to one execution several times. Each source then counts once, with the last reason. */
function byExecution(compiles) {
    const merged = new Map();
    for (const compile of compiles) {
        const { module, title, output } = compile.execution;
        const key = JSON.stringify([module, title, output]);
        const [earlier, later] = [merged.get(key)?.report ?? _update_report_report_js__WEBPACK_IMPORTED_MODULE_3__/* .BLANK_REPORT */ .uQ, compile.report];
        const compiled = eachOnce([...earlier.compiled, ...later.compiled]);
        const report = {
            ...later,
            compiled,
            sources: Math.max(earlier.sources, later.sources, compiled.length),
            fullCompile: later.fullCompile ?? earlier.fullCompile,
            times: sum([earlier.times, later.times]),
        };
        merged.set(key, { ...compile, report });
    }
    return [...merged.values()];
}
function eachOnce(compiled) {
    return [...new Map(compiled.map(entry => [entry.file, entry])).values()];
}
function rowOf({ execution: { module, title, output }, report }) {
    const { status, sources, compiled, fullCompile, times } = report;
    const milliseconds = (0,_update_report_report_js__WEBPACK_IMPORTED_MODULE_3__/* .totalTime */ .cJ)(times);
    return {
        module,
        execution: title,
        output,
        status,
        sources,
        compiled: compiled.length,
        causes: compiled,
        fullCompile,
        milliseconds,
    };
}
function sum(times) {
    return Object.fromEntries((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .totalsByKey */ .w0)(times.flatMap(phases => Object.entries(phases))));
}
function combine(compiles) {
    const reports = compiles.map(({ report }) => report);
    const executions = byExecution(compiles);
    const latest = executions.map(({ report }) => report);
    const [first] = reports;
    const compiled = eachOnce(reports.flatMap(report => report.compiled));
    const worst = reports.find(({ status }) => status === 'different') ?? latest.find(({ status }) => status !== 'ok');
    const isAllFull = reports.every(({ fullCompile }) => fullCompile?.text === first?.fullCompile?.text);
    return {
        status: worst?.status ?? 'ok',
        dryRun: false,
        read: latest.reduce((total, { read }) => total + read, 0),
        processors: (0,_update_report_report_js__WEBPACK_IMPORTED_MODULE_3__/* .totalsOf */ .vA)(reports.flatMap(({ processors }) => processors)),
        processorsCause: null,
        sources: new Set(compiles.flatMap(({ sources }) => sources)).size,
        compiled,
        removed: reports.flatMap(({ removed }) => removed),
        rounds: Math.max(0, ...reports.map(({ rounds }) => rounds)),
        fullCompile: (isAllFull && first?.fullCompile) || null,
        changedPackages: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .sortedUnique */ .Z$)(reports.flatMap(({ changedPackages }) => changedPackages)),
        differences: reports.some(({ differences }) => differences)
            ? reports.flatMap(({ differences }) => differences ?? [])
            : null,
        errors: latest.flatMap(({ errors }) => errors),
        notices: [...new Set(reports.flatMap(({ notices }) => notices))],
        times: sum(reports.map(({ times }) => times)),
        lastFullCompileTimes: sum(latest.map(({ lastFullCompileTimes }) => lastFullCompileTimes)),
        executions: executions.map(rowOf),
    };
}


/***/ }),

/***/ 7496:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EH: () => (/* binding */ isInsideAnotherBuild),
/* harmony export */   kB: () => (/* binding */ enginesEnded),
/* harmony export */   lR: () => (/* binding */ markAsRunning)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6774);
// A build that another one starts, such as a test's, inherits the session. It is none of the job's own.




const MOST_MS_TO_END = 5000;
const RETRY_MS = 20;
function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch {
        return false;
    }
}
/** The process ids of the JVMs whose engines are running. */
function runningJvms({ buildsDir }) {
    const builds = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .namesIn */ .wX)(buildsDir).map(name => name.split('-').map(Number));
    return builds.flatMap(([engine = NaN, jvm = NaN]) => (isRunning(engine) ? [jvm] : []));
}
/** Where it is not known who started a build, any that starts while another runs is taken for that one's. */
function isInsideAnotherBuild(session, { ancestors }) {
    return runningJvms(session).some(jvm => jvm !== process.ppid && (ancestors?.includes(jvm) ?? true));
}
/** Until this engine's process ends. */
function markAsRunning({ buildsDir }) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(buildsDir, `${process.pid}-${process.ppid}`);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, '');
    process.on('exit', () => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .remove */ .TF)(file));
}
/** An engine outlives a build tool that was killed, for as long as it takes to tidy up. */
async function enginesEnded(session) {
    const deadline = Date.now() + MOST_MS_TO_END;
    while (runningJvms(session).length > 0 && Date.now() < deadline)
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(RETRY_MS);
}


/***/ }),

/***/ 7347:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E3: () => (/* binding */ MOST_SILENT_SECONDS),
/* harmony export */   Nn: () => (/* binding */ Session),
/* harmony export */   To: () => (/* binding */ SERVE_FLAG),
/* harmony export */   fB: () => (/* binding */ HOST_JAR)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6774);
/* harmony import */ var _base_installation_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(409);
/* harmony import */ var _javac_protocol_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2865);





/** Makes the command line run the engine for a build tool. It is not for users. */
const SERVE_FLAG = '--serve';
const HOST_JAR = 'update-package.jar';
/** After this long without a sign of life, the build tool gives up on the engine. */
const MOST_SILENT_SECONDS = 60;
/** The private folder through which the builds of one job, their engines and the job's last step find each other. */
class Session {
    dir;
    settings;
    constructor(dir) {
        this.dir = dir;
        this.settings = JSON.parse(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, 'settings'), 'utf8'));
    }
    static create(settings, title) {
        const dir = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .plainTemporaryFolder */ .e1)();
        const { folderOf, driverJar, cli } = (0,_base_installation_js__WEBPACK_IMPORTED_MODULE_3__/* .installation */ .p)();
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, 'settings'), JSON.stringify(settings));
        const session = new Session(dir);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folderOf(settings.host), HOST_JAR), session.hostJar);
        for (const folder of [session.notesDir, session.buildsDir])
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(folder);
        session.tellLink({
            tool: title,
            command: [process.execPath, cli, SERVE_FLAG, dir],
            driver: [driverJar, session.hostJar],
            'silence-seconds': MOST_SILENT_SECONDS,
            'wants-states': settings.wantsStatesSince !== undefined,
        });
        return session;
    }
    /** Adds to the settings that SessionFolder.java reads. */
    tellLink(fields) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.dir, 'link.settings');
        const earlier = node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(file) ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8').slice(0, -1) : '';
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, earlier + (0,_javac_protocol_js__WEBPACK_IMPORTED_MODULE_4__/* .encodeFields */ .KP)(fields));
    }
    get hostJar() {
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.dir, HOST_JAR);
    }
    /** One line of JSON for each compile. */
    get journalFile() {
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.dir, 'journal');
    }
    get reportFile() {
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.dir, 'report.json');
    }
    /** For each call, what its output folders held. */
    get notesDir() {
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.dir, 'notes');
    }
    /** A file for each engine that is running. */
    get buildsDir() {
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.dir, 'builds');
    }
}


/***/ }),

/***/ 9400:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  O: () => (/* binding */ declarationDigests)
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
    const isOther = lead.some((token, at) => token === '=' || (0,java_text_tokens/* startsType */.is)(token, tokens[at + 1]));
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
    const isOther = isHeader(tokens) || lead.some((token, at) => token === '(' || (0,java_text_tokens/* startsType */.is)(token, tokens[at + 1]));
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




/** The source without its method bodies and layout, as the tokens of each import, class head and member. */
function piecesOf(source) {
    const pieces = [[]];
    /** What the member being read has shown so far. */
    let member = { isType: false, hasValue: false };
    let parentheses = 0;
    let valueBraces = 0;
    let bodyBraces = 0;
    let [earlier, previous] = ['', ''];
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
            else if (earlier !== '.' && ((0,java_text_tokens/* startsType */.is)(previous, token) || (previous === 'module' && (0,java_text_tokens/* isWord */.Jg)(token))))
                member.isType = true;
            else if (valueBraces === 0 && '{};'.includes(token)) {
                if (token === '{' && !member.isType)
                    bodyBraces = 1;
                member = { isType: false, hasValue: false };
                pieces.push([]);
            }
        }
        [earlier, previous] = [previous, token];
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
    return { declarations: (0,digest/* digest */.br)(joined(pieces)), typeDeclarations: (0,digest/* digest */.br)(joined(withoutMembers(pieces))) };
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


/***/ }),

/***/ 2448:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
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

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cn: () => (/* binding */ isComment),
/* harmony export */   H2: () => (/* binding */ wordsInDocComments),
/* harmony export */   Jg: () => (/* binding */ isWord),
/* harmony export */   Uu: () => (/* binding */ TYPE_KEYWORDS),
/* harmony export */   is: () => (/* binding */ startsType),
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
/** Only before a name, since a method or a field may be called `record`. */
function startsType(token, next) {
    return TYPE_KEYWORDS.has(token) && isWord(next);
}


/***/ }),

/***/ 9263:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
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

/***/ 6065:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  r4: () => (/* binding */ decodeForJavac),
  xv: () => (/* binding */ decodePrinted),
  XK: () => (/* binding */ encodeForJavac)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __nccwpck_require__(1421);
;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = require("node:buffer");
;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = require("node:util");
;// CONCATENATED MODULE: ./src/javac/charset.ts
// javac reads argument files and prints messages in encodings that only its JVM knows.



function decoderOf({ jdk, env, jvmFlags }, property = 'file.encoding') {
    const words = [...jvmFlags, '-XshowSettings:properties'].map(flag => `-J${flag}`);
    const answer = (0,external_node_child_process_.spawnSync)(jdk.javac, [...words, '-version'], { env, encoding: 'latin1' });
    const name = new RegExp(`^ +${property} = (\\S+)`, 'm').exec(answer.error ? '' : answer.stderr)?.[1] ?? '';
    try {
        // In ASCII, no such text could be meant, and we run javac with UTF-8.
        return new external_node_util_namespaceObject.TextDecoder(/ascii|^ansi_|^646/i.test(name) ? 'utf-8' : name.replace(/^MS(125\d)/i, 'cp$1'));
    }
    catch {
        return new external_node_util_namespaceObject.TextDecoder();
    }
}
function decodeForJavac(bytes, setUp, property) {
    // As a stream, since some releases of Node otherwise take windows-1252 for Latin-1.
    return (0,external_node_buffer_namespaceObject.isAscii)(bytes) ? bytes.toString() : decoderOf(setUp(), property).decode(bytes, { stream: true });
}
function decodePrinted(bytes, setUp) {
    return decodeForJavac(bytes, () => setUp, setUp.jdk.feature < 19 ? 'file.encoding' : 'stderr.encoding');
}
/** Undefined if the encoding lacks one of the characters. */
async function encodeForJavac(text, setUp) {
    const utf8 = Buffer.from(text);
    if ((0,external_node_buffer_namespaceObject.isAscii)(utf8))
        return utf8;
    // Node can only decode. Few runs need the library, and loading it would cost every one.
    const { default: iconv } = await Promise.resolve(/* import() eager */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 1748, 23));
    const { encoding } = decoderOf(setUp);
    const encoded = iconv.encode(text, encoding);
    return iconv.decode(encoded, encoding) === text ? encoded : undefined;
}


/***/ }),

/***/ 9257:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DO: () => (/* binding */ renderDiagnostics),
/* harmony export */   Fs: () => (/* binding */ labelFreeLine),
/* harmony export */   IW: () => (/* binding */ renderDiagnostic),
/* harmony export */   hV: () => (/* binding */ splitMessages),
/* harmony export */   m6: () => (/* binding */ parseMessages),
/* harmony export */   tQ: () => (/* binding */ cappedWarnings)
/* harmony export */ });
/* unused harmony export withoutLabel */
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_url__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5014);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(766);



const SEVERITY_OF_KIND = {
    ERROR: 'error',
    WARNING: 'warning',
    MANDATORY_WARNING: 'warning',
    NOTE: 'note',
    OTHER: 'note',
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
    const parsed = messages.flatMap(({ kind, uri, line, column, ...message }) => {
        const place = uri.startsWith('file:') ? { file: (0,node_url__WEBPACK_IMPORTED_MODULE_0__.fileURLToPath)(uri), line, column } : undefined;
        const found = message.isLabelled ? parsePrinted(message.text, column) : { severity: 'note', place };
        const isMandatory = kind === 'MANDATORY_WARNING';
        return found ? [{ ...message, ...found, severity: SEVERITY_OF_KIND[kind] ?? found.severity, isMandatory }] : [];
    });
    return (0,_base_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .classified */ .Ye)(parsed);
}
function parsePrinted(printed, column) {
    const message = printed.replaceAll('\r\n', '\n').replace(/\n$/, '');
    if (message === '' || TALLY.test(message))
        return undefined;
    const [, file, line, text = message] = PLACED.exec(message) ?? [];
    const severity = UNPLACED.find(([, pattern]) => pattern.test(text))?.[0] ?? 'other';
    return { severity, place: file === undefined ? undefined : { file, line: Number(line), column }, text };
}
/** For the output of a javac process, where nothing marks the end of a message. */
function splitMessages(output) {
    const unknown = { kind: '', code: '', uri: '', line: 0, column: 0, isLabelled: true, isOfFileManager: false };
    return output
        .replaceAll('\r\n', '\n')
        .split(MESSAGE_START)
        .map(text => ({ ...unknown, text }));
}
function renderDiagnostic({ place, text }) {
    return place ? `${place.file}:${place.line}: ${text}` : text;
}
function withoutLabel(text) {
    return text.replace(new RegExp(`^${LABEL} ?`), '');
}
/** The first line of a message, without "warning:" or the name of its lint. */
function labelFreeLine(text) {
    return withoutLabel(text).replace(/^\[[a-z-]+\] |\n.*/gs, '');
}
/** Without the warnings beyond javac's cap. */
function cappedWarnings(diagnostics, mostWarnings) {
    let warnings = 0;
    return diagnostics.filter(({ severity, isOfFileManager }) => severity !== 'warning' || isOfFileManager || ++warnings <= mostWarnings);
}
/** As javac prints them, with its tallies and its cap on warnings. */
function renderDiagnostics(diagnostics, mostWarnings) {
    const total = (wanted) => diagnostics.filter(({ severity }) => severity === wanted).length;
    const [errors, warnings] = [total('error'), total('warning')];
    const shown = Math.min(warnings, mostWarnings);
    const lines = cappedWarnings(diagnostics, mostWarnings).map(renderDiagnostic);
    if (errors > 0)
        lines.push((0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(errors, 'error'));
    if (shown > 0)
        lines.push((0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(shown, 'warning'));
    if (shown < warnings) {
        lines.push(`only showing the first ${shown} warnings, of ${warnings} total; use -Xmaxwarns to see more`);
    }
    return lines.map(line => `${line}\n`).join('');
}


/***/ }),

/***/ 8938:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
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

/***/ 2681:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  y: () => (/* binding */ Jvm),
  Q: () => (/* binding */ withoutPickedUp)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __nccwpck_require__(1421);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __nccwpck_require__(481);
var external_node_readline_default = /*#__PURE__*/__nccwpck_require__.n(external_node_readline_);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/base/digest.ts
var digest = __nccwpck_require__(2857);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(6774);
;// CONCATENATED MODULE: ./src/javac/jvm-settings.ts
function usersJvmFlags({ userFlags, env }) {
    return [...userFlags, env.JAVA_TOOL_OPTIONS, env._JAVA_OPTIONS].join(' ');
}

;// CONCATENATED MODULE: ./src/javac/class-data.ts






const ARCHIVE_SUFFIX = '.jsa';
/** The JVM checks the jar's path, size and time against the archive, so all three must survive a new checkout. */
const JAR_TIME = new Date('2020-01-01T00:00:00Z');
const FIRST_JDK_WITH_DYNAMIC_ARCHIVES = 13;
/** From the JVM's working directory. Undefined where no archive is to be used. */
function archiveFolder(settings) {
    const { jdk, cwd, archiveDir } = settings;
    if (archiveDir === undefined || jdk.feature < FIRST_JDK_WITH_DYNAMIC_ARCHIVES)
        return undefined;
    const folder = external_node_path_default().relative(cwd, archiveDir);
    const hasBase = ['lib', 'bin'].some(parent => external_node_fs_default().existsSync(external_node_path_default().join(jdk.home, parent, 'server/classes.jsa')));
    const isInTheWay = /share|archive|aot|agent|module/i.test(usersJvmFlags(settings));
    return hasBase && !isInTheWay && !folder.includes((external_node_path_default()).delimiter) ? folder : undefined;
}
function prepareClassData(settings) {
    const { jdk, driverJar, archiveDir } = settings;
    const folder = archiveFolder(settings);
    if (archiveDir === undefined || folder === undefined)
        return { driverJar, flags: [] };
    const jar = external_node_fs_default().readFileSync(driverJar);
    const copy = external_node_path_default().join(archiveDir, 'driver.jar');
    if (!(0,files/* readIfPresent */.Zu)(copy)?.equals(jar))
        (0,files/* replaceFile */.fR)(copy, jar);
    external_node_fs_default().utimesSync(copy, JAR_TIME, JAR_TIME);
    const common = { driverJar: external_node_path_default().join(folder, 'driver.jar'), flags: ['-Xshare:auto', '-Xlog:cds*=off'] };
    // A damaged archive could crash the JVM, so its name carries its digest.
    const prefix = `javac-${(0,digest/* shortId */.m_)([jdk.digest, (0,digest/* digest */.br)(jar), folder], 12)}-`;
    const nameFor = (file) => prefix + (0,digest/* shortId */.m_)((0,files/* digestOfFile */.Mk)(file), 20) + ARCHIVE_SUFFIX;
    const kept = archivesIn(archiveDir).find(name => name.startsWith(prefix) && name === nameFor(external_node_path_default().join(archiveDir, name)));
    if (kept)
        return { ...common, flags: [...common.flags, `-XX:SharedArchiveFile=${external_node_path_default().join(folder, kept)}`] };
    // Such a name is cleared away after a kill.
    const draft = external_node_path_default().join(archiveDir, `archive.${(0,external_node_crypto_.randomInt)(2 ** 40)}.tmp`);
    return {
        ...common,
        flags: [...common.flags, `-XX:ArchiveClassesAtExit=${draft}`],
        finish: exitedWell => {
            try {
                if (exitedWell) {
                    for (const name of archivesIn(archiveDir))
                        (0,files/* remove */.TF)(external_node_path_default().join(archiveDir, name));
                    external_node_fs_default().chmodSync(draft, 0o644);
                    external_node_fs_default().renameSync(draft, external_node_path_default().join(archiveDir, nameFor(draft)));
                }
                (0,files/* remove */.TF)(draft);
            }
            catch {
                // Without an archive the next run is only slower.
            }
        },
    };
}
function archivesIn(folder) {
    return (0,files/* namesIn */.wX)(folder).filter(name => name.endsWith(ARCHIVE_SUFFIX));
}

// EXTERNAL MODULE: ./src/javac/protocol.ts
var protocol = __nccwpck_require__(2865);
;// CONCATENATED MODULE: ./src/javac/tuning.ts
// The flags that make javac quickest in a JVM of ours. docs/performance.md has what the two profiles save.
/** Below this much source, the optimising compiler costs more than it gains. On JDK 25 the two are level at 7 MB. */
const LONG_JOB_BYTES = 10_000_000;
const FOR_SHORT_JOBS = {
    // Without the second, the JVM would shrink its code cache to a fifth.
    compiler: ['-XX:TieredStopAtLevel=1', '-XX:ReservedCodeCacheSize=240m', '-XX:CompileThresholdScaling=0.3'],
    collector: ['-XX:+UseSerialGC'],
};
const FOR_LONG_JOBS = {
    // javac has thousands of warm methods and no hot loop, so compiling many soon beats compiling a few well.
    compiler: ['-XX:MaxInlineLevel=4', '-XX:FreqInlineSize=60', '-XX:InlineSmallCode=600'],
    // A larger young generation spends more time on touching new memory than it saves.
    collector: ['-XX:+UseParallelGC', '-XX:InitialRAMPercentage=8', '-XX:MaxNewSize=128m', '-XX:MetaspaceSize=128m'],
};
/** What survives one collection is mostly a tree or a symbol, and stays to the end. It cuts pauses by a third. */
const TENURE_AT_ONCE = ['-XX:InitialTenuringThreshold=0', '-XX:MaxTenuringThreshold=0'];
const SHAPES_COLLECTOR = /-XX:\+Use\w+GC|-Xmn|NewSize|Tenur/;
function tuningFlags(sourceBytes, usersFlags) {
    const { compiler, collector } = sourceBytes >= LONG_JOB_BYTES ? FOR_LONG_JOBS : FOR_SHORT_JOBS;
    return [
        '-XX:+IgnoreUnrecognizedVMOptions',
        '-XX:-UsePerfData',
        ...compiler,
        ...(SHAPES_COLLECTOR.test(usersFlags) ? [] : [...collector, ...TENURE_AT_ONCE]),
    ];
}

;// CONCATENATED MODULE: ./src/javac/jvm.ts








const EVENT_MARK = '\u0001update-package ';
/** A JVM says when it takes flags from a variable such as JAVA_TOOL_OPTIONS. */
function withoutPickedUp(output) {
    return output.replace(/^Picked up .*\r?\n/gm, '');
}
/** A JVM that runs the driver. It takes several requests, also at once. */
class Jvm {
    classData;
    child;
    waiting = new Map();
    exited;
    nextId = 0;
    hasSucceeded = false;
    noise = '';
    death;
    constructor(settings) {
        this.classData = prepareClassData(settings);
        const { jdk, cwd, env, userFlags } = settings;
        const tuning = tuningFlags(settings.sourceBytes, usersJvmFlags(settings));
        const tools = jdk.feature < 9 ? [external_node_path_default().join(jdk.home, 'lib', 'tools.jar')] : [];
        const classPath = [this.classData.driverJar, ...tools].join((external_node_path_default()).delimiter);
        const flags = [...tuning, ...this.classData.flags, ...userFlags, '-cp', classPath, 'updatepackage.javac.Driver'];
        // The first is meant for the java launcher only, and the second is already among the arguments.
        const childEnv = { ...env, JDK_JAVA_OPTIONS: undefined, JDK_JAVAC_OPTIONS: undefined };
        this.child = (0,external_node_child_process_.spawn)(jdk.java, flags, { cwd, env: childEnv, windowsHide: true });
        this.exited = new Promise(resolve => {
            this.child.on('error', error => this.died((0,errors/* messageOf */.bD)(error)));
            this.child.on('close', (code, signal) => {
                this.died(this.noise.trim().split('\n')[0] || `it ended with ${String(signal ?? code)}`);
                resolve(code === 0);
            });
        });
        this.child.stdin.on('error', () => undefined); // Its death is reported above.
        external_node_readline_default().createInterface({ input: this.child.stderr })
            .on('line', line => (this.noise += withoutPickedUp(`${line}\n`)));
        external_node_readline_default().createInterface({ input: this.child.stdout }).on('line', line => this.heard(line));
    }
    get isAlive() {
        return this.death === undefined;
    }
    async compile(request, progress) {
        const id = this.nextId++;
        const failure = this.death ??
            (await new Promise(settle => {
                this.waiting.set(id, { progress, settle });
                this.child.stdin.write((0,protocol/* encodeFields */.KP)({ id, ...request }));
            }));
        this.waiting.delete(id);
        if (failure !== undefined)
            throw new protocol/* DriverError */.xX(failure);
        const result = (0,protocol/* readResult */.Uv)(request);
        this.hasSucceeded ||= result.exitCode === 0;
        const printed = this.noise + result.printed;
        this.noise = '';
        return { ...result, printed };
    }
    kill() {
        this.child.kill('SIGKILL');
    }
    /** Waits only if an archive is still to be written. */
    async stop() {
        this.child.stdin.end();
        this.died('it was stopped');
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

"use strict";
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

"use strict";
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
    /** javac's cap on the warnings to show. */
    mostWarnings() {
        const cap = Number(this.value('-Xmaxwarns') ?? 100);
        return cap > 0 ? cap : Infinity;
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
    return name.startsWith('-') ? (/^[^=\s]*/.exec(name)?.[0] ?? '') : 'argument';
}


/***/ }),

/***/ 2865:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KP: () => (/* binding */ encodeFields),
/* harmony export */   Uv: () => (/* binding */ readResult),
/* harmony export */   xX: () => (/* binding */ DriverError)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
// The other end is java/driver/updatepackage/javac/Compilation.java.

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

"use strict";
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
    const decode = (bytes) => (0,_charset_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeForJavac */ .r4)(bytes, () => ({ jdk: (0,_jdk_js__WEBPACK_IMPORTED_MODULE_5__/* .findJdk */ .T7)(env, cwd, javaHome), env, jvmFlags }));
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

/***/ 4899:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  W: () => (/* binding */ isTurnedOff),
  L: () => (/* binding */ whyWatched)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
;// CONCATENATED MODULE: ./src/base/processes.ts
// Only Linux tells cheaply which programs run.



/** The names are of the program, and of the script that it runs. */
function describe(pid) {
    try {
        const [, name = '', ...parent] = /\((.*)\) \S (\d+)/s.exec(external_node_fs_default().readFileSync(`/proc/${pid}/stat`, 'latin1')) ?? [];
        const words = external_node_fs_default().readFileSync(`/proc/${pid}/cmdline`, 'latin1').split('\0', 2);
        const isScript = /^(\w*sh|python[\d.]*)$/.test(external_node_path_default().basename(words[0] ?? ''));
        return { names: [name, external_node_path_default().basename(words[isScript ? 1 : 0] ?? '')], parent };
    }
    catch {
        return { names: [], parent: [] }; // It has ended, or cannot be seen.
    }
}
/** Those that this process descends from. */
const ancestorNames = (0,collections/* lazy */.RZ)(() => [...(0,collections/* closure */.Cx)([String(process.ppid)], pid => describe(pid).parent)].flatMap(pid => describe(pid).names));
/** Undefined where they are not known. */
const runningNames = (0,collections/* lazy */.RZ)(() => process.platform === 'linux'
    ? external_node_fs_default().readdirSync('/proc').flatMap(pid => (/^\d+$/.test(pid) ? describe(pid).names : []))
    : undefined);

// EXTERNAL MODULE: ./src/javac/jdk.ts
var jdk = __nccwpck_require__(8938);
;// CONCATENATED MODULE: ./src/javac/watchers.ts
// Tools that learn of the sources by watching javac. Shown only the stale ones, they would miss the rest and not say so.


const WATCHERS = {
    CodeQL: env => env.CODEQL_EXTRACTOR_JAVA_TRAP_DIR,
    Coverity: env => env.COVERITY_OUTPUT,
    Fortify: env => isAtWork(['sourceanalyzer'], env),
    Infer: env => env.INFER_CWD ?? ancestorNames().includes('infer'),
    Klocwork: env => isAtWork(['kwinject', 'kwant', 'kwmaven', 'kwgradle', 'kwgradlew', 'kwwrap'], env),
    Kythe: env => env.KYTHE_OUTPUT_DIRECTORY ?? env.KYTHE_OUTPUT_FILE,
    SemanticDB: (_, options) => options.has(/^-Xplugin:\s*semanticdb/),
};
/** A daemon does not descend from the program that it builds for, and not every system tells what runs. */
function isAtWork(programs, env) {
    const isAmong = (names) => names?.some(name => programs.includes(name)) ?? true;
    return isAmong(ancestorNames()) || (programs.some(name => (0,jdk/* findOnPath */.aY)(name, env)) && isAmong(runningNames()));
}
/** Why javac must compile every source with nothing of ours in between, if it must. It completes "because". */
function whyWatched(env, options) {
    const [name] = Object.entries(WATCHERS).find(([, isWatching]) => isWatching(env, options)) ?? [];
    return name && `${name} is watching javac, and must see every source`;
}
/** Link.java reads the same variable. */
function isTurnedOff(env) {
    return env.UPDATE_PACKAGE?.trim().toLowerCase() === 'off';
}


/***/ }),

/***/ 1396:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T_: () => (/* binding */ ofSeveralFiles),
/* harmony export */   XO: () => (/* binding */ asIfUnasked),
/* harmony export */   fb: () => (/* binding */ notesOnUnshown),
/* harmony export */   mM: () => (/* binding */ WORDING_KEYS)
/* harmony export */ });
/* harmony import */ var _base_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5014);
/* harmony import */ var _diagnostics_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9257);
// Messages that a clean javac gives and ours cannot, made from its own texts so that they are in its language. Most are
// the closing notes on deprecated, unchecked and preview code, which sum up all the sources.


/** The lints, by the word in their keys. */
const FINDINGS = { deprecated: 'deprecation', removal: 'removal', unchecked: 'unchecked', preview: 'preview' };
const FIRST_JDK_THAT_ALWAYS_ADVISES = 26;
const FORMS = ['filename', 'plural', 'filename.additional', 'plural.additional', 'recompile'];
/** What the command line prints before a note. */
const LABEL = 'note.note';
/** The warning on implicitly compiled files, where processing was asked for and where it was not. */
const IMPLICIT = ['warn.proc.use.implicit', 'warn.proc.use.proc.or.implicit'];
const WORDING_KEYS = [
    LABEL,
    ...Object.keys(FINDINGS).flatMap(key => FORMS.map(form => `note.${key}.${form}`)),
    ...IMPLICIT,
];
/** Turns "A.java uses …" into "Some input files use …". */
function ofSeveralFiles(text, wordings) {
    const label = text.startsWith(wordings[LABEL] ?? '') ? (wordings[LABEL] ?? '') : '';
    for (const key of Object.keys(FINDINGS)) {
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
function notesOnUnshown(all, mostWarnings, wordings, jdk) {
    const shown = new Set((0,_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .cappedWarnings */ .tQ)(all, mostWarnings));
    return Object.entries(FINDINGS).flatMap(([key, lint]) => {
        const found = all.filter(message => message.severity === 'warning' && message.lint === lint);
        const unshown = found.filter(warning => !shown.has(warning));
        const { place, isLabelled } = unshown[0] ?? {};
        if (!place)
            return [];
        const isThere = (warning) => warning.place?.file === place.file;
        const hasShownSome = found.some(warning => shown.has(warning) && isThere(warning));
        const form = unshown.every(isThere) ? `filename${hasShownSome ? '.additional' : ''}` : 'plural.additional';
        const isAdvised = jdk.feature >= FIRST_JDK_THAT_ALWAYS_ADVISES && unshown.length === found.length;
        // A JDK has only its own previews.
        const fillers = form.startsWith('filename') ? [place.file, jdk.feature] : [jdk.feature];
        return [form, ...(isAdvised ? ['recompile'] : [])].flatMap((name) => {
            const text = wordings[`note.${key}.${name}`]?.replace(/\{(\d)\}/g, (_, at) => String(fillers[Number(at)]));
            if (text === undefined)
                return [];
            const note = { ...(0,_base_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .ownMessage */ .oQ)('note', text), code: `compiler.note.${key}.${name}`, lint };
            if (isLabelled)
                return [{ ...note, text: (wordings[LABEL] ?? '') + text, isLabelled }];
            return [{ ...note, place: { file: place.file, line: 0, column: 0 } }];
        });
    });
}


/***/ }),

/***/ 7745:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $l: () => (/* binding */ findAddOns),
/* harmony export */   XX: () => (/* binding */ mayLookAtOutput),
/* harmony export */   nD: () => (/* binding */ runsPlugins),
/* harmony export */   qy: () => (/* binding */ runsForeignCode)
/* harmony export */ });
/* harmony import */ var _known_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2974);

const PROCESSOR_SERVICE = 'META-INF/services/javax.annotation.processing.Processor';
const PLUGIN_SERVICE = 'META-INF/services/com.sun.source.util.Plugin';
/** From this JDK on, javac runs processors from the class path only when an option asks for processing. */
const FIRST_JDK_THAT_MUST_BE_ASKED = 23;
const FIRST_JDK_THAT_SAYS_SO = 21;
function findAddOns(options, jdk, entries) {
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
        hasGenerators: processors.some(name => !(0,_known_js__WEBPACK_IMPORTED_MODULE_0__/* .isRewriter */ .Xg)(name)),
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
function runsPlugins({ hasChecker, plugins }) {
    return hasChecker || plugins.length > 0;
}
/** A rewriter does not. */
function mayLookAtOutput(addOns) {
    return runsPlugins(addOns) || addOns.hasGenerators;
}
function runsForeignCode(addOns) {
    return runsPlugins(addOns) || addOns.processors.length > 0;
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

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CT: () => (/* binding */ CACHE_CLASS),
/* harmony export */   HD: () => (/* binding */ shownName),
/* harmony export */   LC: () => (/* binding */ ERROR_PRONE_CLASS),
/* harmony export */   Qz: () => (/* binding */ CHECK_CLASS),
/* harmony export */   X8: () => (/* binding */ CHECKER_CLASSES),
/* harmony export */   Xg: () => (/* binding */ isRewriter),
/* harmony export */   ZB: () => (/* binding */ REWRITER),
/* harmony export */   n8: () => (/* binding */ isFileByFileChecker),
/* harmony export */   sI: () => (/* binding */ isValueType)
/* harmony export */ });
// The only libraries that are known by name, because watching cannot show what they do. Each has tests in
// __tests__/processors against the real library.
/**
 * A rewriter changes each source by itself and writes no file, so it runs in every round, on that round's sources
 * alone. Lombok is the only one, and hides in a class loader of its own.
 */
const REWRITER = {
    name: 'Lombok',
    classes: /^lombok\./,
    /** Only its jar has this package. */
    homePackage: 'lombok/launch',
    settingsFile: 'lombok.config',
    /** In the lookups of a source that it adds to, and of one for which it copies from other types. */
    inUse: /lombok\//,
    copies: /lombok\/(experimental\/)?(Delegate|ExtensionMethod)\b/,
};
function isRewriter(processorName) {
    return REWRITER.classes.test(processorName);
}
/** The classes behind which a rewriter hides mean nothing to its users. */
function shownName({ name }) {
    return isRewriter(name) ? REWRITER.name : name.replace(/.*\./, '');
}
/** Error Prone, with NullAway and its other checks, judges one file at a time. It starts only when it is named. */
const ERROR_PRONE_CLASS = 'com.google.errorprone.ErrorProneJavacPlugin';
/** Not when it is told to write patches, or NullAway its findings, for all files together. */
function isFileByFileChecker(pluginOption) {
    return /^-Xplugin:\s*ErrorProne(\s|$)/.test(pluginOption) && !/-XepPatch|SerializeFixMetadata/.test(pluginOption);
}
/** Its own classes, NullAway's and those of their libraries. Nothing that they keep changes the next file's findings. */
const CHECKER_CLASSES = /^(com\.google\.(errorprone|common|protobuf|googlejavaformat|auto)|com\.uber\.nullaway|com\.github\.(benmanes|difflib)|org\.(checkerframework|pcollections|jspecify)|autovalue|blogspot)\./;
const CHECK_CLASS = 'com.google.errorprone.bugpatterns.BugChecker';
/** What it asks javac is asked once, for all files. */
const CACHE_CLASS = 'com/google/errorprone/VisitorState$Cache';
const VALUE_TYPE = new RegExp([
    '^(\\w+|java\\.lang\\.(String|Class|Integer|Long|Boolean|Character)|java\\.util\\.(Optional|regex\\.Pattern))$',
    '^com\\.google\\.common\\.(collect\\.Immutable\\w+|base\\.(Splitter|Joiner|CharMatcher))$',
    '^com\\.google\\.errorprone\\.(ErrorProneFlags|suppliers\\.Supplier|(matchers|predicates)\\.[\\w.$]+)$',
    '^com\\.sun\\.(source\\.tree\\.|tools\\.javac\\.(code\\.(Type|Symbol)|util\\.Name))',
].join('|'));
/** Whether a final field of this type, as Java spells it, is one of the usual constants of a check. */
function isValueType(type) {
    return !type.includes('[') && (type.match(/[\w.$]+/g) ?? ['?']).every(name => VALUE_TYPE.test(name));
}


/***/ }),

/***/ 5755:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bg: () => (/* binding */ staysUnseen),
/* harmony export */   Hx: () => (/* binding */ withSeenMembers),
/* harmony export */   I_: () => (/* binding */ hasNewDeclarations),
/* harmony export */   MP: () => (/* binding */ seemsUnseen),
/* harmony export */   i6: () => (/* binding */ membersSightOf)
/* harmony export */ });
/* harmony import */ var _classfile_api_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3430);
/* harmony import */ var _classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4476);
/* harmony import */ var _staleness_changes_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(379);
/* harmony import */ var _staleness_stale_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2742);
/* harmony import */ var _state_model_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1756);
// When a change of fields and methods leaves all that the processors saw as it was, so that they need not run.





/** Judged from the text and the old record. `staysUnseen` must confirm it once the source is compiled. */
function seemsUnseen(file, project, reads) {
    const { typeDeclarations } = project.surroundings.digestsOf(file);
    return membersSightOf(file, project)?.typeDeclarations === typeDeclarations && hidesMembers(file, project, reads);
}
function membersSightOf(file, { records }) {
    const sight = records.get(file)?.sight;
    return sight?.kind === 'members' ? sight : undefined;
}
/** It holds an unedited source too, since a constant may by now come from a library that the processors never read. */
function staysUnseen(file, before, after, reads) {
    const changes = (0,_staleness_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .changesBetween */ .iv)(before, after, [file]);
    if (changesFieldOfOthers(file, changes, after))
        return false;
    if (!hasNewDeclarations(file, before, after))
        return true;
    // javac chooses the processors by these, and tells them.
    const [old, current] = [before, after].map(project => membersSightOf(file, project)?.annotations.join());
    return old === current && hidesMembers(file, after, reads) && !changesClasses(changes);
}
function hasNewDeclarations(file, before, after) {
    const [old, current] = [before, after].map(({ records }) => records.get(file));
    return old?.digest !== current?.digest && (0,_state_model_js__WEBPACK_IMPORTED_MODULE_4__/* .declarationsIn */ .Rl)(old) !== before.declarationsOf(file);
}
/** The classes whose members the processors may have asked about. Undefined if that may be any. */
function withSeenMembers(project, { view, usesInternals }) {
    // A native header or a @Delegate may copy them to another class.
    if (view.kind !== 'some-members' || usesInternals || project.hasCopiers())
        return undefined;
    const classes = view.classes.flatMap(name => project.hierarchyOf(name));
    // The supertypes of such a class are not known.
    return classes.some(name => project.isUnreadable(name)) ? undefined : new Set(classes);
}
function hidesMembers(file, project, reads) {
    const { view } = reads;
    const { annotations } = membersSightOf(file, project) ?? {};
    const warnings = project.records.get(file)?.warnings ?? [];
    if (view.kind !== 'some-members' || !annotations)
        return false;
    const isAskedAbout = () => {
        const classes = withSeenMembers(project, reads);
        return !classes || [...classes].some(type => project.sourceOf(type) === file);
    };
    return !(annotations.some(name => view.annotations.includes(name)) ||
        // javac repeats a warning about a signature for each round of processing.
        new Set(warnings.map(({ text, place }) => `${place?.line} ${text}`)).size < warnings.length ||
        isAskedAbout() ||
        // javac first meets the declarations without that class. They may mean something else then, or fail.
        project.declaresWithGenerated());
}
/** As when a rewriter makes a builder of a method. */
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

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Im: () => (/* binding */ isEmpty),
/* harmony export */   bi: () => (/* binding */ changesOfFailure),
/* harmony export */   d9: () => (/* binding */ differingFacets),
/* harmony export */   eo: () => (/* binding */ NO_CHANGES),
/* harmony export */   iv: () => (/* binding */ changesBetween)
/* harmony export */ });
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2017);
/* harmony import */ var _classfile_api_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3430);
/* harmony import */ var _classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4476);
/* harmony import */ var _classfile_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3001);
/* harmony import */ var _state_model_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1756);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7759);






const NO_CHANGES = {
    classes: new Map(),
    packages: new Set(),
    declarations: new Set(),
};
function isEmpty({ classes, packages, declarations, onClassPath }) {
    return classes.size + packages.size + declarations.size === 0 && onClassPath === undefined;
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
    const classes = files.flatMap(source => (0,_project_js__WEBPACK_IMPORTED_MODULE_4__/* .classesOf */ .OX)(project.records.get(source)).map(api => ({ api, source })));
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
        const record = after.records.get(source);
        const isRedeclared = (0,_state_model_js__WEBPACK_IMPORTED_MODULE_3__/* .declarationsIn */ .Rl)(before.records.get(was.source)) !== (0,_state_model_js__WEBPACK_IMPORTED_MODULE_3__/* .declarationsIn */ .Rl)(record);
        if (isRedeclared && record?.isRewritten)
            facets.set(_classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .FACET */ .K_.addedMembers, 'changed');
        const hasMoved = analysis.auxiliaryLint && (0,_base_names_js__WEBPACK_IMPORTED_MODULE_5__/* .simpleNameOf */ .RI)(was.source) !== (0,_base_names_js__WEBPACK_IMPORTED_MODULE_5__/* .simpleNameOf */ .RI)(source);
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
    const declarations = versions.flatMap(([file, old, current]) => (0,_state_model_js__WEBPACK_IMPORTED_MODULE_3__/* .isGenerated */ .UK)(file) && after.hasCopiers() && (0,_state_model_js__WEBPACK_IMPORTED_MODULE_3__/* .declarationsIn */ .Rl)(old) !== (0,_state_model_js__WEBPACK_IMPORTED_MODULE_3__/* .declarationsIn */ .Rl)(current) ? [file] : []);
    for (const [source, old, current] of versions)
        addCheckedChanges(classes, source, old, current);
    return { ...NO_CHANGES, classes, packages, declarations: new Set(declarations) };
}
/** Those that only a checker notices. */
function addCheckedChanges(classes, source, before, after) {
    const [old = {}, current = {}] = [before, after].map(record => ((0,_state_model_js__WEBPACK_IMPORTED_MODULE_3__/* .isGone */ .ST)(record) ? undefined : record?.checked));
    for (const name of Object.keys({ ...old, ...current })) {
        const facets = Object.keys({ ...old[name], ...current[name] })
            .filter(facet => old[name]?.[facet] !== current[name]?.[facet])
            .map((facet) => [facet, 'changed']);
        const known = classes.get(name);
        if (facets.length > 0)
            classes.set(name, { verb: 'changed', source, ...known, facets: new Map([...facets, ...(known?.facets ?? [])]) });
    }
}
function isSame(a, b) {
    if (!a || !b || a.digest !== b.digest || (0,_state_model_js__WEBPACK_IMPORTED_MODULE_3__/* .isGone */ .ST)(a) !== (0,_state_model_js__WEBPACK_IMPORTED_MODULE_3__/* .isGone */ .ST)(b) || sourceOnlyFacets(a, b).length > 0)
        return false;
    if (JSON.stringify(a.checked) !== JSON.stringify(b.checked))
        return false;
    const [old, current] = [new Map((0,_project_js__WEBPACK_IMPORTED_MODULE_4__/* .classOutputsOf */ .KL)(a)), (0,_project_js__WEBPACK_IMPORTED_MODULE_4__/* .classOutputsOf */ .KL)(b)];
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
    return (0,_state_model_js__WEBPACK_IMPORTED_MODULE_3__/* .isGone */ .ST)(record) ? undefined : record?.packageName;
}
function changedPackages(before, after) {
    const [old, current] = [before.packages(), after.packages()];
    return new Set([...old.keys(), ...current.keys()].filter(name => old.get(name) !== current.get(name)));
}
/** The same for a failed compile, from the declarations that the driver compared. */
function changesOfFailure(before, files, declared) {
    const classes = new Map();
    const old = visibleClasses(before, files);
    for (const [name, { api, source }] of old) {
        // The driver does not enter method bodies, where a local class may have member classes.
        const isDeclared = Object.hasOwn(declared, name) || (api.file !== undefined && /\$\d/.test(name));
        if (!isDeclared)
            classes.set(name, { verb: 'removed', facets: new Map(), source });
    }
    for (const [name, keys] of Object.entries(declared)) {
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

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   hr: () => (/* binding */ tiedByTrees),
/* harmony export */   iL: () => (/* binding */ packageInfoOf),
/* harmony export */   oZ: () => (/* binding */ asCheckersSee)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3156);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2017);
/* harmony import */ var _classfile_api_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3430);
/* harmony import */ var _classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4476);
/* harmony import */ var _classfile_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3001);
/* harmony import */ var _state_model_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1756);
/* harmony import */ var _lookups_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(289);
// A checker such as Error Prone sees more of a declaration than javac needs, and more than a class file holds. Which
// declarations it looked at for a source is in that source's lookups.







function packageInfoOf(packageName) {
    return (0,_base_names_js__WEBPACK_IMPORTED_MODULE_5__/* .qualified */ .LX)(packageName, 'package-info');
}
/** Makes each change that cannot be told apart one of the class's header, which every walk over that class meets. */
function asCheckersSee(changes, project) {
    const classes = new Map(changes.classes);
    for (const [name, change] of changes.classes) {
        // Of a class without a source it is not known which member's annotations changed. An annotation's elements and
        // their defaults show wherever it is used.
        const isNarrow = (change.source ?? _state_model_js__WEBPACK_IMPORTED_MODULE_3__/* .PROCESSOR_FILES */ .JZ) !== _state_model_js__WEBPACK_IMPORTED_MODULE_3__/* .PROCESSOR_FILES */ .JZ && !(0,_classfile_api_js__WEBPACK_IMPORTED_MODULE_0__/* .has */ .zy)(project.find(name)?.file, _classfile_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .ACC */ .sc.annotation);
        if (!isNarrow)
            classes.set(name, { ...change, facets: new Map([[_classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__/* .FACET */ .K_.header, 'changed'], ...change.facets]) });
    }
    return { ...changes, classes };
}
/**
 * The sources to compile along with these, because a check of one reads the other's tree. The tree must have been
 * attributed, and whatever changes it can change the check.
 */
function tiedByTrees(files, project) {
    const ties = new Map();
    for (const [reader, record] of project.records) {
        const names = (0,_lookups_js__WEBPACK_IMPORTED_MODULE_4__/* .hasLine */ .pc)(record, 'r') ? (0,_lookups_js__WEBPACK_IMPORTED_MODULE_4__/* .lookupsOf */ .r3)(record).trees : [];
        const read = names.includes('*') ? project.records.keys() : names.flatMap(name => project.sourceOf(name) ?? []);
        for (const source of read) {
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(ties, reader, () => []).push(source);
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(ties, source, () => []).push(reader);
        }
    }
    const [given, tied] = [new Set(files), new Map()];
    (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .closure */ .Cx)(files, source => {
        const others = (ties.get(source) ?? []).filter(other => !given.has(other) && !tied.has(other));
        for (const other of others)
            tied.set(other, { kind: 'compiled-with', source, tie: 'checked-together' });
        return others;
    });
    return tied;
}


/***/ }),

/***/ 9061:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ copiedParameters)
/* harmony export */ });
/* harmony import */ var _classfile_api_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3430);
/* harmony import */ var _classfile_facets_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4476);
/* harmony import */ var _classfile_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3001);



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

/***/ 3280:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ reachedFrom),
/* harmony export */   w: () => (/* binding */ isSourceNode)
/* harmony export */ });
/* harmony import */ var _classfile_facets_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4476);
/* harmony import */ var _lookups_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(289);


// A copier, whose native header or whose @Delegate copies from other classes, can walk from its source to any type that a declaration mentions, and on from there.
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

/***/ 289:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   MA: () => (/* binding */ classOfField),
/* harmony export */   dO: () => (/* binding */ unitedLookups),
/* harmony export */   pc: () => (/* binding */ hasLine),
/* harmony export */   r3: () => (/* binding */ lookupsOf),
/* harmony export */   sm: () => (/* binding */ METHOD_WITH_FUNCTION)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3156);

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
    w: 'deprecatedEarly',
    c: 'inspected',
    n: 'inAnnotations',
    r: 'trees',
    l: 'listed',
    z: 'unbounded',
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
        deprecatedEarly: [],
        inspected: [],
        inAnnotations: [],
        trees: [],
        listed: [],
        unbounded: [],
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
/** Of texts that have only `m` lines and lists. */
function unitedLookups(texts) {
    const lines = new Map();
    for (const words of texts.flatMap(text => text.match(/.+/g) ?? []).map(line => line.split(' '))) {
        const known = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .remember */ .kY)(lines, words.splice(0, words[0] === 'm' ? 2 : 1).join(' '), () => new Set());
        for (const word of words)
            known.add(word);
    }
    return [...lines].map(([head, words]) => `${head} ${[...words].join(' ')}\n`).join('');
}


/***/ }),

/***/ 8983:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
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

"use strict";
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
/* harmony import */ var _classfile_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3001);
/* harmony import */ var _java_text_declarations_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9400);
/* harmony import */ var _java_text_names_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2448);
/* harmony import */ var _state_model_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1756);
/* harmony import */ var _lookups_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(289);








const apis = new WeakMap();
function classNameOf(output) {
    return output.root === 'classes' ? (0,_base_names_js__WEBPACK_IMPORTED_MODULE_6__/* .classInFile */ ._B)(output.path) : undefined;
}
function apiOf(name, output) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remember */ .kY)(apis, output, () => (0,_classfile_api_js__WEBPACK_IMPORTED_MODULE_0__/* .readApi */ .n8)(name, output.bytes));
}
/** Without package-info and module-info, which no source can name. */
function classOutputsOf(record) {
    const classes = [];
    for (const output of !record || (0,_state_model_js__WEBPACK_IMPORTED_MODULE_4__/* .isGone */ .ST)(record) ? [] : record.outputs) {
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
    surroundings;
    analysis;
    hierarchies = new Map();
    declaredNames = new Map();
    listings = new Map();
    inAnnotations = new Map();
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
        const declared = [...this.records.values()].flatMap(record => ((0,_state_model_js__WEBPACK_IMPORTED_MODULE_4__/* .isGone */ .ST)(record) ? [] : [record.packageName]));
        for (const name of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .closure */ .Cx)(declared, inner => [(0,_base_names_js__WEBPACK_IMPORTED_MODULE_6__/* .packageOf */ .wg)(inner)]))
            packages.set(name, 'sources');
        for (const name of this.owners().keys())
            packages.set((0,_base_names_js__WEBPACK_IMPORTED_MODULE_6__/* .packageOf */ .wg)(name), 'classes');
        return packages;
    });
    packageInfos = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .lazy */ .RZ)(() => {
        const infos = new Map();
        for (const [file, record] of this.records) {
            if (!(0,_state_model_js__WEBPACK_IMPORTED_MODULE_4__/* .isGone */ .ST)(record) && isNamed(file, 'package-info'))
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remember */ .kY)(infos, record.packageName, () => []).push(file);
        }
        return infos;
    });
    /** The keys of the sources that the processors generated when they last ran. */
    generated = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .lazy */ .RZ)(() => new Set([...this.records].flatMap(([key, record]) => (0,_state_model_js__WEBPACK_IMPORTED_MODULE_4__/* .isGenerated */ .UK)(key) && key !== _state_model_js__WEBPACK_IMPORTED_MODULE_4__/* .PROCESSOR_FILES */ .JZ && !(0,_state_model_js__WEBPACK_IMPORTED_MODULE_4__/* .isGone */ .ST)(record) ? [key] : [])));
    hasCopiers = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .lazy */ .RZ)(() => [...this.records.values()].some(record => record.isCopier));
    /** Whether one of the user's sources names a generated class outside its method bodies. */
    declaresWithGenerated = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .lazy */ .RZ)(() => {
        const made = new Set([...this.owners()].flatMap(([name, { file }]) => ((0,_state_model_js__WEBPACK_IMPORTED_MODULE_4__/* .isGenerated */ .UK)(file) ? [name] : [])));
        const names = ([file, record]) => !(0,_state_model_js__WEBPACK_IMPORTED_MODULE_4__/* .isGenerated */ .UK)(file) && (0,_lookups_js__WEBPACK_IMPORTED_MODULE_5__/* .lookupsOf */ .r3)(record).declared.some(name => made.has(name));
        return made.size > 0 && [...this.records].some(names);
    });
    constructor(records, surroundings, analysis) {
        this.records = records;
        this.surroundings = surroundings;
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
        return new Project(records, this.surroundings, this.analysis);
    }
    /** The keys of the records that came, went, or were compiled again. */
    differingFrom({ records }) {
        const files = new Set([...records.keys(), ...this.records.keys()]);
        return [...files].filter(file => records.get(file)?.lookups !== this.records.get(file)?.lookups);
    }
    /** Whether some source depends on more of a class than javac does. */
    readsWholeClasses() {
        return this.analysis.hasChecker || this.hasCopiers();
    }
    textOf(file) {
        return (0,_state_model_js__WEBPACK_IMPORTED_MODULE_4__/* .isGenerated */ .UK)(file)
            ? (generatedSourceOf(this.records.get(file))?.bytes.toString() ?? '')
            : this.surroundings.textOf(file);
    }
    declarationsOf(file) {
        return ((0,_state_model_js__WEBPACK_IMPORTED_MODULE_4__/* .isGenerated */ .UK)(file) ? (0,_java_text_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .declarationDigests */ .O)(this.textOf(file)) : this.surroundings.digestsOf(file)).declarations;
    }
    /** Anywhere in the declarations of the source of this class or package-info. */
    namedInAnnotationsOf(className) {
        const files = className.endsWith('package-info')
            ? this.packageInfos().get((0,_base_names_js__WEBPACK_IMPORTED_MODULE_6__/* .packageOf */ .wg)(className))
            : [this.sourceOf(className) ?? ''];
        return (files ?? []).flatMap(file => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remember */ .kY)(this.inAnnotations, file, () => {
            const record = this.records.get(file);
            return record ? (0,_lookups_js__WEBPACK_IMPORTED_MODULE_5__/* .lookupsOf */ .r3)(record).inAnnotations : [];
        }));
    }
    classesIn(packageName) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remember */ .kY)(this.listings, packageName, () => [
            ...[...this.owners().keys()].filter(name => (0,_base_names_js__WEBPACK_IMPORTED_MODULE_6__/* .packageOf */ .wg)(name) === packageName),
            ...this.surroundings.listOnClassPath(packageName),
        ]);
    }
    sourceOf(className) {
        return this.owners().get(className)?.file;
    }
    /** Undefined for a class of the JDK too, since that cannot change. */
    find(name) {
        if (name.startsWith('java/'))
            return undefined;
        const own = this.owners().get(name);
        return own ? apiOf(name, own.output) : this.surroundings.findOnClassPath(name);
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

/***/ 8287:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ explain)
/* harmony export */ });
function explain(reason) {
    switch (reason.kind) {
        case 'added':
            return 'new file';
        case 'edited':
            return 'edited';
        case 'api-changed':
            return `uses ${describeChange(reason)}`;
        case 'check-input':
            return `a check${reason.call ? ` that calls ${reason.call}` : ''} may look at ${describeChange(reason)}`;
        case 'package-changed':
            return `imports ${reason.package}.*, which gained its first class or lost its last`;
        case 'class-path':
            return `may use anything on the class path, where ${reason.entry} changed`;
        case 'module-version':
            return `it holds the versions of its module and of those that it requires, and ${reason.what} changed`;
        case 'deprecation':
            return `uses something deprecated of ${reason.class}, where javac's warning depends on the other sources`;
        case 'note':
            return `it may be among the files in javac's note on -Xlint:${reason.lint}`;
        case 'precaution': {
            const need = reason.source ? `computes a constant from ${reason.source}` : 'declares a bounded wildcard';
            return `it ${need}, and this round is too large to repeat if that turns out to matter`;
        }
        case 'processed':
            return `${reason.processors.join(' or ') || 'an annotation processor'} may have changed it`;
        case 'processor-input':
            return `what is generated from it may depend on ${reason.source}, which changed`;
        case 'compiled-with':
            return `compiled with ${reason.source}, ${COMPANION_CAUSES[reason.tie]}`;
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
        case 'plugin-input':
            return `javac's plugins must see every source, because ${reason.cause}`;
        case 'messages':
            return `only all the sources show which messages javac gives, because ${reason.cause}`;
        case 'mostly-stale':
            return `the whole project is stale${reason.first ? `, starting with ${reason.first}` : ''}`;
        case 'too-many-rounds':
            return `a change kept spreading, and had reached ${reason.file}`;
        case 'unclear-failure':
            return `a partial compile of ${reason.file} failed in a way that only all the sources can confirm`;
        case 'handed-back':
            return `${reason.tool} compiles by itself, because ${reason.cause}`;
        default:
            return explainObstacle(reason) + (reason.trigger === undefined ? '' : `, and ${reason.trigger}`);
    }
}
function describeChange({ class: name, member, change }) {
    const subject = member === '<init>' ? `the constructors of ${name}` : name + (member === undefined ? '' : `.${member}`);
    return `${subject}, which ${{ added: 'is new', changed: 'changed', removed: 'is gone' }[change]}`;
}
const COMPANION_CAUSES = {
    'same-output': 'which yields a file of the same name',
    'constant-cycle': 'because their constants refer to each other',
    wildcard: 'which uses a wildcard whose bound javac knows only from the source',
    parameters: 'which copies parameters that only its source shows',
    'source-only': 'which javac treats differently without its source',
    'lambda-bridge': 'whose lambda would otherwise get a bridge that it does not need',
    'processor-reads': 'from which Lombok or a native header can read it',
    'inheritance-cycle': 'because they may inherit from each other',
    'checked-together': 'because a check of the one reads the other',
};
function explainObstacle({ kind, name, detail }) {
    switch (kind) {
        case 'processor':
            return `the annotation processor ${name} ${detail ?? 'cannot be watched'}`;
        case 'plugin':
            return `the javac plugin ${name} ${detail ?? 'may read any source'}`;
        case 'option':
            return detail ? `${name} ${detail}` : `the effect of ${name} on a partial compile is not known`;
        case 'implicit-source':
            return `javac found ${name} on a search path by itself`;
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

"use strict";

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
// EXTERNAL MODULE: ./src/state/model.ts
var model = __nccwpck_require__(1756);
// EXTERNAL MODULE: ./src/classfile/api.ts + 1 modules
var classfile_api = __nccwpck_require__(3430);
// EXTERNAL MODULE: ./src/classfile/parse.ts
var parse = __nccwpck_require__(3001);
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
    headers = new GraphSearch(name => this.facet(name, classfile_facets/* FACET */.K_.header) ?? this.packageAnnotations((0,base_names/* packageOf */.wg)(name)), name => [...(this.project.find(name)?.headerTypes ?? []), ...this.namedInAnnotationsOf(name)]);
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
    /** All that a checker can see of the members that a class declares or inherits. */
    whole(name) {
        return this.everything(name) ?? this.inHierarchy(name, type => this.anyFacet(type));
    }
    /** A checker can follow an annotation to its type, and to the classes in its values. */
    namedInAnnotationsOf(name) {
        const { project } = this;
        if (!project.analysis.hasChecker)
            return [];
        return [name, (0,checker_view/* packageInfoOf */.iL)((0,base_names/* packageOf */.wg)(name))].flatMap(type => {
            const file = project.sourceOf(type) === undefined ? project.find(type)?.file : undefined;
            return file ? (0,classfile_facets/* annotationTypesOf */.C8)(file) : project.namedInAnnotationsOf(type);
        });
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
// EXTERNAL MODULE: ./src/staleness/copier-reach.ts
var copier_reach = __nccwpck_require__(3280);
;// CONCATENATED MODULE: ./src/staleness/stale.ts













const LISTING = 'PackageElement.getEnclosedElements';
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
        return project.surroundings.findOnClassPath(name);
    };
    const watched = new staleness_project/* Project */.MM(project.records, { ...project.surroundings, findOnClassPath }, project.analysis);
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
    changeForAll = (0,collections/* lazy */.RZ)(() => {
        const lookups = (0,staleness_lookups/* lookupsOf */.r3)({ lookups: Buffer.from(this.project.surroundings.sharedLookups) });
        const reason = this.changedLookup(lookups);
        return reason?.kind === 'api-changed' ? { ...reason, kind: 'check-input' } : reason;
    });
    constructor(project, changes, isExhaustive) {
        this.project = project;
        this.changes = changes;
        this.hasAnswers = isExhaustive || changes.classes.size > 0;
        this.answers = new Answers(project, changes, isExhaustive);
        this.inheritance = new Inheritance(project, this.answers);
        this.reach = new GraphSearch(node => this.changeInReach(node), node => (0,copier_reach/* reachedFrom */.T)(node, project));
        for (const [name, { verb, facets }] of changes.classes) {
            if (verb !== 'changed' || facets.has(classfile_facets/* FACET */.K_.header))
                this.bySimpleName.set((0,base_names/* simpleNameOf */.RI)(name), name);
            if (verb === 'changed' || changes.onClassPath)
                continue;
            // An anonymous or local class takes the first number that no declared class has taken.
            for (const { index } of name.matchAll(/\$\d/g))
                this.renumbered.set(project.sourceOf(name.slice(0, index)) ?? '', name);
        }
    }
    whyStale(file) {
        const record = this.project.records.get(file);
        if (!record || (0,model/* isGone */.ST)(record))
            return undefined;
        const lookups = (0,staleness_lookups/* lookupsOf */.r3)(record);
        const rival = this.renumbered.get(file);
        return (this.changedLookup(lookups) ??
            (this.hasAnswers ? this.changedInClasses(record, lookups) : undefined) ??
            this.changeForAll() ??
            (rival === undefined ? undefined : this.answers.facet(rival, classfile_facets/* FACET */.K_.header)) ??
            this.answers.packageAnnotations(record.packageName) ??
            (record.isCopier ? this.reach.from(file) : undefined) ??
            this.changedDocReference(file));
    }
    changedLookup(lookups) {
        return ((this.hasAnswers ? this.changedAnswer(lookups) : undefined) ??
            this.changedPackage(lookups) ??
            (0,collections/* firstOf */.Ku)(lookups.unbounded, call => this.anyChange(call)) ??
            (0,collections/* firstOf */.Ku)(lookups.listed, name => this.changedListing(name === '/' ? '' : name)));
    }
    anyChange(call) {
        const change = (0,collections/* firstOf */.Ku)(this.changes.classes.keys(), name => this.answers.anyFacet(name));
        return change ? { ...change, kind: 'check-input', call } : this.changeOnClassPath();
    }
    changedListing(packageName) {
        const { project, changes, answers } = this;
        if (!answers.followsHeaders)
            return undefined;
        // So that the package is watched even while it has no class.
        project.find((0,checker_view/* packageInfoOf */.iL)(packageName));
        const changed = [...changes.classes.keys()].filter(name => (0,base_names/* packageOf */.wg)(name) === packageName);
        const change = answers.anyHeader([...changed, ...project.classesIn(packageName)]);
        return change && { ...change, kind: 'check-input', call: LISTING };
    }
    changeOnClassPath() {
        const entry = this.changes.onClassPath;
        return entry === undefined ? undefined : { kind: 'class-path', entry };
    }
    changedAnswer(lookups) {
        const { answers } = this;
        return (answers.anyHeader(lookups.headers) ??
            (0,collections/* firstOf */.Ku)(lookups.members, ({ type, keys }) => (0,collections/* firstOf */.Ku)(keys, key => answers.member(type, key))) ??
            (0,collections/* firstOf */.Ku)(lookups.searches, search => this.changedSearch(search)) ??
            (0,collections/* firstOf */.Ku)(lookups.functions, name => answers.function(name)) ??
            (0,collections/* firstOf */.Ku)(lookups.everything, name => answers.everything(name)) ??
            (0,collections/* firstOf */.Ku)(lookups.inspected, name => answers.whole(name)) ??
            (0,collections/* firstOf */.Ku)(lookups.enums, name => answers.facet(name, classfile_facets/* FACET */.K_.enumConstants)) ??
            (0,collections/* firstOf */.Ku)(lookups.staticImports, name => this.changedByRewriter(name)) ??
            (0,collections/* firstOf */.Ku)(lookups.subtypes, subtype => this.inheritance.changeFor(subtype)));
    }
    /** A static import finds a member that is written out, and not the same one from a rewriter. */
    changedByRewriter(imported) {
        return (0,collections/* firstOf */.Ku)(this.project.hierarchyOf(imported), name => this.answers.facet(name, classfile_facets/* FACET */.K_.addedMembers));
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
        return importsModule ? this.changeOnClassPath() : undefined;
    }
    changedInClasses(record, lookups) {
        if (!this.project.analysis.overloadsLint &&
            !lookups.subtypes.some(subtype => this.inheritance.mayHaveCopied(subtype)))
            return undefined;
        return (0,collections/* firstOf */.Ku)((0,staleness_project/* classesOf */.OX)(record), api => this.inheritance.changeForClass(api));
    }
    changeInReach(node) {
        const { changes, project } = this;
        if (!(0,copier_reach/* isSourceNode */.w)(node))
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
        if (changes.onClassPath)
            return this.changeOnClassPath();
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

/***/ 3178:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ FolderNote)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6774);



function listingOf(roots) {
    const folders = [];
    const enters = (name, folder) => name !== 'node_modules' && folders.push(folder) > 0;
    const files = roots.flatMap(root => [...(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .filesUnder */ .mz)(root, enters)].map(file => file.realPath));
    return { roots, folders, files };
}
/** What some folders held at one moment, so that they can be put back as they were. */
class FolderNote {
    listing;
    contents;
    known;
    constructor(listing, contents = new Map()) {
        this.listing = listing;
        this.contents = contents;
        this.known = new Set([...listing.folders, ...listing.files]);
    }
    /** A file whose content is not kept, and that is overwritten or removed meanwhile, stays so. */
    static take(roots, keepsContent) {
        const listing = listingOf(roots.map(_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye));
        const read = (file) => ({ time: node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).mtimeMs, bytes: node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file) });
        return new FolderNote(listing, new Map(listing.files.filter(keepsContent).map(file => [file, read(file)])));
    }
    /** The files and folders that have come since. */
    added() {
        const { roots, folders, files } = listingOf(this.listing.roots);
        const isNew = (found) => !this.known.has(found);
        return { roots, folders: folders.filter(isNew), files: files.filter(isNew) };
    }
    bytes() {
        return new Map([...this.contents].map(([file, { bytes }]) => [file, bytes]));
    }
    /** The files that have been written to or removed since. */
    touched() {
        return [...this.contents].flatMap(([file, { time }]) => ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statIfPresent */ .Nn)(file)?.mtimeMs === time ? [] : [file]));
    }
    /** Takes out the new files, or those of them that are ours, and restores the others. */
    putBack(isOurs = () => true) {
        const { roots, folders, files } = this.added();
        // What lies behind a link may be someone else's.
        const isHere = (found) => roots.some(root => root !== found && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(root, found));
        for (const file of files.filter(isHere).filter(isOurs))
            (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .remove */ .TF)(file);
        for (const folder of folders.filter(isHere).sort().reverse())
            (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .removeIfEmpty */ .V3)(folder);
        for (const file of this.touched()) {
            const { time, bytes } = this.contents.get(file);
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), { recursive: true });
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, bytes);
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().utimesSync(file, time / 1000, time / 1000);
        }
    }
}


/***/ }),

/***/ 6372:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  U: () => (/* binding */ decodeState),
  M: () => (/* binding */ encodeState)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __nccwpck_require__(766);
// EXTERNAL MODULE: ./src/base/diagnostic.ts
var diagnostic = __nccwpck_require__(5014);
// EXTERNAL MODULE: ./src/base/digest.ts
var digest = __nccwpck_require__(2857);
;// CONCATENATED MODULE: ./src/state/earlier-formats.ts
// Turns the index of formats 1 to 6 into today's.


/** The earlier ones lack a kind of lookup, so their classes may be wrong. */
const FIRST_TRUSTED_VERSION = 3;
const WITHOUT_ADD_ONS = (0,digest/* digestOfJson */.Qs)([[], [], []]);
/** The sentences that stood for traits. */
const TRAITS = [
    [/^compiling through javax\.tools$/, 'tool-api'],
    [/^compiling in Maven's own JVM$/, 'in-maven'],
    [/^messages in language(?= )/, 'language'],
    [/^the default charset(?= )/, 'charset'],
    [/^the locale's encoding(?= )/, 'locale'],
];
/** An outdated state tells which outputs are ours, and serves no partial compile. The result is still to be checked. */
function migrate(stored, version) {
    try {
        const index = stored;
        const { processors = WITHOUT_ADD_ONS, addOns = '', ...surroundings } = index.surroundings;
        // Less was recorded of processors and plugins, and sources that javac found by itself had records.
        const isOutdated = version < FIRST_TRUSTED_VERSION ||
            processors !== WITHOUT_ADD_ONS ||
            addOns !== '' ||
            index.sources.some(([, { isImplicit }]) => isImplicit);
        const migrated = {
            ...index,
            toolchain: { ...index.toolchain, options: index.toolchain.options.map(optionOf) },
            surroundings: { ...surroundings, addOns: '' },
            warnings: warningsOf(index.warnings),
            sources: index.sources.map(([file, source]) => [file, sourceOf(source)]),
            processorRun: undefined,
            sealed: undefined,
        };
        return { index: migrated, isOutdated };
    }
    catch {
        return { index: undefined, isOutdated: true }; // It has another shape.
    }
}
function optionOf(option) {
    const label = TRAITS.reduce((text, [sentence, id]) => text.replace(sentence, id), option.label);
    return label === option.label ? option : { label, digest: (0,digest/* digestOfJson */.Qs)([label]) };
}
function sourceOf({ warnings, declarations, pending, isReader, isGone, ...rest }) {
    const unlessGone = pending === undefined ? { kind: 'settled' } : { kind: 'deferred', cause: pending };
    return {
        ...rest,
        warnings: warningsOf(warnings),
        standing: isGone ? { kind: 'gone' } : unlessGone,
        sight: declarations === undefined ? { kind: 'none' } : { kind: 'declarations', declarations },
        checked: {},
        isRewritten: false,
        isCopier: isReader === true,
    };
}
function warningsOf(warnings) {
    return (0,diagnostic/* classified */.Ye)(warnings.map(({ severity = 'warning', place, tool, ...rest }) => ({
        ...rest,
        severity,
        place: place && { ...place, column: tool?.column ?? 0 },
        code: tool?.code ?? '',
        isLabelled: !tool || tool.isPrinted === true,
        isMandatory: tool?.kind === 'MANDATORY_WARNING',
        isOfFileManager: tool?.isOfFileManager === true,
    })));
}

// EXTERNAL MODULE: ./src/state/model.ts
var model = __nccwpck_require__(1756);
// EXTERNAL MODULE: ./src/state/shape.ts
var shape = __nccwpck_require__(7604);
;// CONCATENATED MODULE: ./src/state/format.ts





// The magic, the version (4 bytes), a SHA-256 of all that follows, the index's length (4 bytes), the index
// as JSON, each source's lookups, then each source's outputs. Like stays with like, which compresses best.
const MAGIC = 'UPKG';
/** All versions have the same layout, and differ in their index. */
const FORMAT_VERSION = 7;
const CHECKSUM_AT = 8;
const CHECKED_FROM = 40;
const INDEX_AT = 44;
function encodeState(state) {
    const records = [...state.sources.values()];
    const index = {
        ...state,
        sources: [...state.sources].map(([file, record]) => [
            file,
            {
                ...record,
                digest: record.digest ?? '',
                outputs: record.outputs.map(({ root, path, bytes }) => [root, path, bytes.length]),
                lookups: record.lookups.length,
            },
        ]),
    };
    const json = Buffer.from(JSON.stringify(index));
    const outputs = (0,model/* outputsOf */.Yz)(state.sources).map(output => output.bytes);
    const bytes = Buffer.concat([Buffer.alloc(INDEX_AT), json, ...records.map(record => record.lookups), ...outputs]);
    bytes.write(MAGIC, 0);
    bytes.writeUInt32BE(FORMAT_VERSION, MAGIC.length);
    bytes.writeUInt32BE(json.length, CHECKED_FROM);
    checksumOf(bytes).copy(bytes, CHECKSUM_AT);
    return bytes;
}
/** Accepts any bytes. */
function decodeState(bytes) {
    if (bytes.length < INDEX_AT || bytes.toString('latin1', 0, MAGIC.length) !== MAGIC)
        return { fault: 'is damaged' };
    const version = bytes.readUInt32BE(MAGIC.length);
    if (version < 1 || version > FORMAT_VERSION)
        return { fault: `has format ${version}, which this release does not know` };
    if (!checksumOf(bytes).equals(bytes.subarray(CHECKSUM_AT, CHECKED_FROM)))
        return { fault: 'is damaged' };
    let lookupsAt = INDEX_AT + bytes.readUInt32BE(CHECKED_FROM);
    const stored = (0,base_text/* jsonFrom */.Dq)(() => bytes.toString('utf8', INDEX_AT, lookupsAt));
    const migrated = version === FORMAT_VERSION ? { index: stored, isOutdated: false } : migrate(stored, version);
    const index = migrated.index;
    if (!(0,shape/* isIndex */.nw)(index))
        return { fault: 'is not valid' };
    let outputsAt = index.sources.reduce((at, [, source]) => at + source.lookups, lookupsAt);
    const sources = new Map();
    for (const [file, source] of index.sources) {
        sources.set(file, {
            ...source,
            digest: source.digest || undefined,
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
    return { state: { ...index, sources }, isOutdated: migrated.isOutdated };
}
function checksumOf(file) {
    return (0,external_node_crypto_.hash)('sha256', file.subarray(CHECKED_FROM), 'buffer');
}


/***/ }),

/***/ 8565:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ES: () => (/* binding */ storedWarning),
/* harmony export */   KF: () => (/* binding */ counterpartsOf),
/* harmony export */   WL: () => (/* binding */ withEarlierRanks),
/* harmony export */   bg: () => (/* binding */ replayWarnings),
/* harmony export */   nm: () => (/* binding */ withoutProjectPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6774);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1756);



/** Stands for the working directory, so that the state can move. */
const HERE = '\0';
function withoutProjectPath(text, cwd) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(cwd) === cwd ? text : text.replaceAll(cwd + (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep), HERE);
}
function storedWarning({ place, text, ...rest }, rank, cwd) {
    return {
        ...rest,
        rank,
        text: withoutProjectPath(text, cwd),
        place: place && { ...place, file: (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(cwd, place.file) },
    };
}
/** For each message, an earlier one with the same words. Error Prone's order within a source differs from run to run. */
function counterpartsOf(messages, earlier) {
    const headline = ({ text }) => text.split('\n', 1)[0];
    const free = new Set(earlier);
    return messages.map(message => [...free].find(other => headline(other) === headline(message) && free.delete(other)));
}
/** After a partial compile, a source's messages share the places that they had. A new one follows the one before it. */
function withEarlierRanks(record, earlier) {
    const counterparts = counterpartsOf(record.warnings, earlier?.warnings ?? []);
    const places = counterparts.flatMap(old => (old && !old.isEarly ? (old.rank ?? []) : [])).sort((a, b) => a - b);
    let rank = earlier?.warnings[0]?.rank;
    const warnings = record.warnings.map((warning, at) => 
    // The processors give all of theirs again.
    warning.isEarly ? warning : { ...warning, rank: (rank = (counterparts[at] && places.shift()) ?? rank) });
    return { ...record, warnings };
}
/** The messages that a clean compile would show, whichever run first saw them. */
function replayWarnings(general, records, sources, cwd) {
    let last = -1;
    const ofSources = [...sources.keys(), ...[...records.keys()].filter(_model_js__WEBPACK_IMPORTED_MODULE_2__/* .isGenerated */ .UK)]
        .flatMap(file => ((0,_model_js__WEBPACK_IMPORTED_MODULE_2__/* .isGone */ .ST)(records.get(file)) ? [] : (records.get(file)?.warnings ?? [])))
        .map(warning => ({ ...warning, rank: (last = warning.rank ?? last) }));
    const notes = general.filter(({ severity, isEarly }) => severity === 'note' && !isEarly);
    const ranked = [...general.filter(message => !notes.includes(message)), ...ofSources];
    const all = [...ranked.sort((a, b) => (a.rank ?? -1) - (b.rank ?? -1)), ...notes];
    // On Windows, javac prints a path with backslashes however it was given.
    const shown = (file) => (sources.get(file)?.argument ?? file).replaceAll('/', (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep));
    return all.map(({ place, text, ...rest }) => ({
        ...rest,
        text: text.replaceAll(HERE, () => cwd + (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)),
        place: place && { ...place, file: shown(place.file) },
    }));
}


/***/ }),

/***/ 1756:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FQ: () => (/* binding */ generatedKey),
/* harmony export */   JZ: () => (/* binding */ PROCESSOR_FILES),
/* harmony export */   O$: () => (/* binding */ GLOBAL_INPUTS),
/* harmony export */   Rl: () => (/* binding */ declarationsIn),
/* harmony export */   ST: () => (/* binding */ isGone),
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   UK: () => (/* binding */ isGenerated),
/* harmony export */   Yz: () => (/* binding */ outputsOf),
/* harmony export */   b9: () => (/* binding */ FOUND_WRONG),
/* harmony export */   dV: () => (/* binding */ BLANK_RECORD),
/* harmony export */   eb: () => (/* binding */ ALL_VARIABLES),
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
/** Of a source that nothing is known of, and that must be compiled. */
const BLANK_RECORD = {
    digest: undefined,
    standing: { kind: 'settled' },
    packageName: '',
    outputs: [],
    lookups: Buffer.of(),
    warnings: [],
    parameters: ['', ''],
    sight: { kind: 'none' },
    checked: {},
    isRewritten: false,
    isCopier: false,
};
function isGone(record) {
    return record?.standing.kind === 'gone';
}
function declarationsIn(record) {
    return !record || record.sight.kind === 'none' ? undefined : record.sight.declarations;
}
function outputsOf(records) {
    return [...(records?.values() ?? [])].flatMap(record => record.outputs);
}
/** Digests of the things outside the sources that any source may depend on. */
const GLOBAL_INPUTS = [
    'layout',
    // These three are the parts of the layout, and are kept where there are modules. Each module has a line in the second.
    'platform',
    'modules',
    'moduleVersions',
    // A line for each piece of foreign code that takes part in compiling every source, and for its settings.
    'addOns',
    'fileNames',
    'libraries',
    'stack',
    // Never compared to decide anything. They have a line for each library and each part of the platform, so that a reason can name the one that changed.
    'entries',
    'platformEntries',
    // With an obstacle, one of these two is kept: all that is on the search paths, or only the classes and sources. The
    // second is also kept where a check may have looked at any class.
    'paths',
    'code',
];
/** Among the variables that were read, it stands for any. */
const ALL_VARIABLES = '*';
const FOUND_WRONG = { kind: 'plain-javac', name: 'a verification found a difference' };


/***/ }),

/***/ 1035:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   PO: () => (/* binding */ OutputWriter),
/* harmony export */   W7: () => (/* binding */ fileOf),
/* harmony export */   jq: () => (/* binding */ dateAsJavacWould),
/* harmony export */   zA: () => (/* binding */ isInOutput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4758);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6774);





const MS_BEFORE_CLASSES = 10;
function isInOutput(file, folders) {
    return Object.values(folders).some(folder => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(folder, file));
}
function fileOf(place, folders) {
    const root = folders[place.root];
    return root === undefined
        ? undefined
        : root + (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep) + ((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep) === '/' ? place.path : node_path__WEBPACK_IMPORTED_MODULE_1___default().normalize(place.path));
}
/**
 * javac writes every class anew, and after the generated sources. A build tool may go by that to tell what is stale, and so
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

/***/ 9030:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ unseal),
/* harmony export */   o: () => (/* binding */ seal)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3156);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2857);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8369);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6372);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1756);
// Forks can read a cache entry. So whatever may hold a value that processors or plugins were given is stored encrypted,
// with those values as the key. A run that has them opens it. For any other run it is out of date anyway.







const CIPHER = 'aes-256-gcm';
const [NONCE_BYTES, TAG_BYTES] = [12, 16];
const SECRET_KINDS = { option: 'the option', variable: 'the environment variable', property: 'the system property' };
function seal(state, { ofRecord, ofProcessors, ofPlugins }) {
    const parts = new Map();
    const add = (secrets, more) => {
        const box = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(parts, [...secrets.keys()].join(), () => ({
            secrets,
            part: { warnings: [], sources: new Map() },
        }));
        return (box.part = { ...box.part, ...more, warnings: [...box.part.warnings, ...(more.warnings ?? [])] });
    };
    const sources = new Map(state.sources);
    for (const [key, record] of state.sources) {
        const secrets = ofRecord(key, record);
        if (secrets.size === 0)
            continue;
        add(secrets, {}).sources.set(key, record);
        sources.set(key, withoutContent(record));
    }
    let { processorRun, pluginRun, warnings } = state;
    if (ofProcessors.size > 0) {
        add(ofProcessors, { processorRun, warnings: warnings.filter(({ isEarly }) => isEarly) });
        warnings = warnings.filter(({ isEarly }) => !isEarly);
        processorRun &&= {
            ...processorRun,
            files: [],
            resources: [],
            loaded: [],
            classes: [],
            packages: [],
            unbounded: '',
        };
    }
    if (ofPlugins.size > 0) {
        add(ofPlugins, { pluginRun, warnings });
        warnings = [];
        pluginRun &&= { ...pluginRun, files: [], lookups: '', unbounded: '' };
    }
    const sealed = [...parts.values()].map(({ secrets, part }) => encrypt({ ...frameOf(state), ...part }, secrets));
    return sealed.length === 0 ? state : { ...state, sources, processorRun, pluginRun, warnings, sealed };
}
/** What stays sealed is compiled again. */
function unseal({ sealed, ...stored }, valueOf) {
    let state = stored;
    let changed;
    for (const box of sealed ?? []) {
        const secrets = new Map(Object.keys(box.secrets).map(name => [name, valueOf(name) ?? '']));
        const other = [...secrets].find(([name, value]) => box.secrets[name] !== markOf(value))?.[0];
        const part = other === undefined ? decrypt(box, secrets) : undefined;
        changed ??= other?.replace(/^\w+/, kind => SECRET_KINDS[kind]);
        if (!part)
            continue;
        state = {
            ...state,
            sources: new Map([...state.sources, ...part.sources]),
            processorRun: part.processorRun ?? state.processorRun,
            pluginRun: part.pluginRun ?? state.pluginRun,
            warnings: [...state.warnings, ...part.warnings],
        };
    }
    const unbounded = `${changed ?? 'a value that they were given'} changed`;
    const { processorRun, pluginRun } = state;
    return {
        ...state,
        processorRun: processorRun?.unbounded === '' ? { ...processorRun, unbounded } : processorRun,
        pluginRun: pluginRun?.unbounded === '' ? { ...pluginRun, unbounded } : pluginRun,
    };
}
/** The names of its outputs stay, since they may have to be removed. */
function withoutContent({ packageName, outputs, standing }) {
    return {
        ..._model_js__WEBPACK_IMPORTED_MODULE_5__/* .BLANK_RECORD */ .dV,
        packageName,
        standing,
        outputs: outputs.map(output => ({ ...output, bytes: Buffer.of() })),
    };
}
/** A part is stored as a state of its own. */
function frameOf({ toolchain }) {
    return { toolchain, surroundings: {}, snapshot: { packages: [], classes: [] }, fullCompileTimes: {} };
}
function markOf(value) {
    return (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOfJson */ .Qs)(['mark', value]).slice(0, _base_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .SHORT_DIGEST */ .wU);
}
function keyOf(secrets) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', JSON.stringify(['key', ...secrets]), 'buffer');
}
function encrypt(part, secrets) {
    const [key, plain] = [keyOf(secrets), (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.deflateRawSync)((0,_format_js__WEBPACK_IMPORTED_MODULE_4__/* .encodeState */ .M)(part), { level: node_zlib__WEBPACK_IMPORTED_MODULE_1__.constants.Z_BEST_SPEED })];
    // From the content, so that the same state gives the same bytes, and so the same cache key.
    const nonce = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', Buffer.concat([key, plain]), 'buffer').subarray(0, NONCE_BYTES);
    const cipher = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createCipheriv)(CIPHER, key, nonce);
    const body = Buffer.concat([cipher.update(plain), cipher.final()]);
    return {
        secrets: Object.fromEntries([...secrets].map(([name, value]) => [name, markOf(value)])),
        content: Buffer.concat([nonce, cipher.getAuthTag(), body]).toString('base64'),
    };
}
function decrypt({ content }, secrets) {
    try {
        const bytes = Buffer.from(content, 'base64');
        const cipher = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createDecipheriv)(CIPHER, keyOf(secrets), bytes.subarray(0, NONCE_BYTES), {
            authTagLength: TAG_BYTES,
        });
        cipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
        const plain = Buffer.concat([cipher.update(bytes.subarray(NONCE_BYTES + TAG_BYTES)), cipher.final()]);
        return (0,_format_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeState */ .U)((0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.inflateRawSync)(plain, { maxOutputLength: _base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.stateBytes })).state;
    }
    catch {
        return undefined; // It is damaged.
    }
}


/***/ }),

/***/ 7604:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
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
function oneOf(variants) {
    const checks = new Map(Object.entries(variants).map(([kind, fields]) => [kind, object(fields)]));
    return value => isObject(value) && checks.get(String(value.kind))?.(value) === true;
}
const ESCAPING_SEGMENT = /(^|\/)(\.{1,2}|\.git)?(\/|$)|\0/i;
/** Stays below whatever folder it is joined to. */
const isConfinedPath = value => typeof value === 'string' && !ESCAPING_SEGMENT.test(value) && !(process.platform === 'win32' && /[\\:]/.test(value));
const mark = optional(value => value === true);
const root = value => _model_js__WEBPACK_IMPORTED_MODULE_0__/* .OUTPUT_ROOTS */ .oI.some(name => name === value);
const warnings = listOf(object({
    text,
    ...{ severity: text, code: text, lint: text, isLabelled: flag, isMandatory: flag, isOfFileManager: flag },
    rank: optional(size),
    isEarly: mark,
    witnesses: optional(listOf(text)),
    place: optional(object({ file: text, line: size, column: size })),
}));
const isJournal = listOf(object({ root, path: isConfinedPath }));
const source = object({
    digest: text,
    packageName: text,
    outputs: listOf(tuple(root, isConfinedPath, size)),
    lookups: size,
    warnings,
    parameters: tuple(text, text),
    standing: oneOf({ settled: {}, deferred: { cause: text }, gone: {} }),
    sight: oneOf({
        none: {},
        declarations: { declarations: text },
        members: { declarations: text, typeDeclarations: text, annotations: listOf(text) },
        tree: { declarations: text, tree: text },
    }),
    checked: recordOf(recordOf(text)),
    isRewritten: flag,
    isCopier: flag,
});
const listsOfText = (names) => Object.fromEntries(names.split(' ').map(name => [name, listOf(text)]));
const outsideRun = { ...listsOfText('properties variables files'), unbounded: optional(text), digests: recordOf(text) };
const isIndex = object({
    toolchain: object({
        jdk: object({ version: text, digest: text }),
        options: listOf(object({ label: text, digest: text })),
    }),
    surroundings: object(Object.fromEntries(_model_js__WEBPACK_IMPORTED_MODULE_0__/* .GLOBAL_INPUTS */ .O$.map(name => [name, optional(text)]))),
    snapshot: object({
        quickDigest: optional(text),
        packages: listOf(tuple(text, text)),
        classes: listOf(tuple(text, object({ digest: text, facets: recordOf(text) }))),
    }),
    processorRun: optional(object({
        ...outsideRun,
        ...listsOfText('ran loaded resources bodies classes packages merged'),
        view: oneOf({ nothing: {}, 'some-members': listsOfText('classes annotations'), 'all-members': {} }),
        usesInternals: flag,
    })),
    pluginRun: optional(object({ ...outsideRun, lookups: text })),
    sealed: optional(listOf(object({ secrets: recordOf(text), content: text }))),
    isOrderUnsure: mark,
    obstacle: optional(object({ kind: text, name: text, detail: optional(text) })),
    warnings,
    wordings: optional(recordOf(text)),
    fullCompileTimes: recordOf(amount),
    sources: listOf(tuple(text, source)),
});


/***/ }),

/***/ 8318:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  pg: () => (/* binding */ PassingStore),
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
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __nccwpck_require__(8369);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __nccwpck_require__(766);
// EXTERNAL MODULE: ./src/state/format.ts + 1 modules
var format = __nccwpck_require__(6372);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
var external_node_os_default = /*#__PURE__*/__nccwpck_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(8500);
;// CONCATENATED MODULE: ./src/state/lock.ts






const RETRY_MS = 40;
/** A holder whose process cannot be looked at shows that it lives by touching the file. */
const HEARTBEAT_MS = 5_000;
const SILENCE_MS = 60_000;
/** A new lock file is empty for an instant, and for good if its maker is killed in that instant. */
const EMPTY_MS = 2_000;
/** For one holder. It may be stuck, and a full compile seldom takes longer. */
const MOST_WAIT_MS = 60_000;
class LockTimeout extends Error {
    constructor() {
        super(`another run has held it for ${MOST_WAIT_MS / 1000} s`);
    }
}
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
/** Waits for any other live run, for a time, and takes over from a dead one. Resolves to the function that unlocks. */
async function lock(file, onWait) {
    const host = (0,digest/* shortId */.m_)(external_node_os_default().hostname(), 8);
    const me = `${host} ${process.pid} ${startOf(process.pid) ?? 'unknown'}`;
    let wait;
    while (!tryCreate(file, me)) {
        const holder = (0,files/* readIfPresent */.Zu)(file)?.toString();
        if (holder !== undefined && isAbandoned(file, holder, host)) {
            await removeAbandoned(file, host);
            continue;
        }
        if (!wait)
            onWait?.();
        if (!wait || wait.holder !== holder)
            wait = { holder, since: Date.now() };
        if (Date.now() - wait.since > MOST_WAIT_MS)
            throw new LockTimeout();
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
const ROOM_BYTES = 16 * 1024;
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
    return bytes && (0,format/* decodeState */.U)(bytes);
}
/** The files in one state folder. */
class StateStore {
    dir;
    hasScratchApart;
    scratchDir;
    constructor(dir, 
    /** A build tool's other steps may walk the project meanwhile, and would meet the scratch files. */
    hasScratchApart = false) {
        this.dir = dir;
        this.hasScratchApart = hasScratchApart;
    }
    /** Runs the work while no other run can, after clearing what a killed run left. */
    async exclusively(work, onWait) {
        makeStateDir(this.dir);
        const unlock = await lock(external_node_path_default().join(this.dir, 'lock'), onWait);
        try {
            const leftovers = (0,files/* namesIn */.wX)(this.dir).filter(name => /^(scratch|state\.bin|journal\.json|archive)\.(\d+\.)?tmp$/.test(name));
            for (const name of leftovers)
                (0,files/* removeIfPossible */.hW)(external_node_path_default().join(this.dir, name));
            return await work();
        }
        finally {
            if (this.scratchDir !== undefined)
                (0,files/* removeIfPossible */.hW)(this.scratchDir);
            this.scratchDir = undefined;
            unlock();
        }
    }
    /** Says why, if this error shows that the folder cannot be used. */
    troubleIn(error) {
        const file = error?.path;
        const isHere = typeof file === 'string' &&
            ((0,files/* isInside */.FK)(this.dir, file) || (0,files/* isInside */.FK)(file, this.dir) || file.split((external_node_path_default()).sep).includes(files/* STATE_FOLDER */.P2));
        // A write does not tell which file it was to.
        return isHere || (0,errors/* isDiskFull */.b$)(error) || error instanceof LockTimeout ? (0,errors/* messageOf */.bD)(error) : undefined;
    }
    /** A new empty folder, which lasts as long as the lock. */
    scratch() {
        // It goes on class paths, where the separator cannot be quoted.
        this.scratchDir ??=
            this.hasScratchApart || this.dir.includes((external_node_path_default()).delimiter) ? (0,files/* plainTemporaryFolder */.e1)() : external_node_path_default().join(this.dir, SCRATCH);
        external_node_fs_default().mkdirSync(this.scratchDir, { recursive: true });
        return external_node_fs_default().mkdtempSync(this.scratchDir + (external_node_path_default()).sep);
    }
    /** Throws if the disk is full. javac reports that as if the sources were at fault. */
    requireRoom() {
        if (this.scratchDir !== undefined)
            external_node_fs_default().writeFileSync(external_node_path_default().join(this.scratchDir, 'room'), Buffer.alloc(ROOM_BYTES));
    }
    read() {
        return readStateFile(external_node_path_default().join(this.dir, STATE_FILE));
    }
    write(state) {
        const bytes = (0,format/* encodeState */.M)(state);
        if (bytes.length > limits/* LIMITS */.b.stateBytes)
            throw (0,limits/* tooLarge */.g)('The state', bytes.length, limits/* LIMITS */.b.stateBytes, 'Split the build by package or by module.');
        (0,files/* replaceFile */.fR)(external_node_path_default().join(this.dir, STATE_FILE), bytes);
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
        const sources = new Map([...state.sources].map(([file, record]) => [file, { ...record, digest: undefined }]));
        this.write({ ...state, sources, sealed: undefined, obstacle: model/* FOUND_WRONG */.b9 });
    }
    /** Outputs that we may have written, that the state no longer lists, and that are not yet known to be removed. */
    readJournal() {
        const places = (0,base_text/* jsonFrom */.Dq)(() => external_node_fs_default().readFileSync(external_node_path_default().join(this.dir, JOURNAL_FILE), 'utf8'));
        return (0,shape/* isJournal */.iW)(places) ? places : [];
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
/** For a run that keeps no state. Its folder only holds the scratch files. */
class PassingStore extends StateStore {
    journal;
    state;
    constructor(dir, journal) {
        super(dir);
        this.journal = journal;
    }
    write(state) {
        this.state = state;
    }
    readJournal() {
        return this.journal;
    }
    addToJournal() {
        // No later run reads it.
    }
}


/***/ }),

/***/ 381:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  v_: () => (/* reexport */ EMPTY_SNAPSHOT),
  e$: () => (/* reexport */ MODULE_VERSION),
  q2: () => (/* reexport */ OUTSIDE_INPUTS),
  le: () => (/* reexport */ PROCESSOR_OPTION),
  bm: () => (/* reexport */ changeAmong),
  cO: () => (/* reexport */ changedOption),
  sR: () => (/* reexport */ changesSince),
  nw: () => (/* reexport */ outside_inputs_digestsOf),
  as: () => (/* reexport */ digestsOfReads),
  Xl: () => (/* reexport */ exposureOf),
  xL: () => (/* reexport */ globalInputsChange),
  Wt: () => (/* reexport */ globalInputsOf),
  lf: () => (/* reexport */ havePathsChanged),
  Nn: () => (/* binding */ inspect),
  Oz: () => (/* reexport */ isCurrent),
  ws: () => (/* reexport */ locateFiles),
  pR: () => (/* reexport */ pathsUnder),
  o$: () => (/* reexport */ readSource),
  oC: () => (/* reexport */ setupChange),
  km: () => (/* reexport */ setupChangeOfAll),
  Nf: () => (/* reexport */ setupOf),
  W9: () => (/* reexport */ takeSnapshot),
  b6: () => (/* reexport */ textOf),
  vQ: () => (/* reexport */ valueOfSecret),
  yx: () => (/* reexport */ whyProcessorsMustRun),
  sQ: () => (/* binding */ withOwnFiles)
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
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __nccwpck_require__(766);
// EXTERNAL MODULE: ./src/classfile/api.ts + 1 modules
var api = __nccwpck_require__(3430);
// EXTERNAL MODULE: ./src/javac/search-path.ts
var search_path = __nccwpck_require__(9625);
;// CONCATENATED MODULE: ./src/classpath/class-cache.ts
// The modules of a build mostly use the same classes, and under a build tool one process serves them all.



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
/**
 * Reads single entries through the central directory. It is synchronous and makes its index only on
 * demand, which the zip libraries do not offer and a class path of hundreds of jars needs.
 */
class ZipReader {
    file;
    size;
    directory;
    /** Bytes before the archive proper, such as a launch script. */
    prefix;
    /** By folder, where the record of each name starts. */
    index;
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
        return this.byFolder().get(folder)?.keys() ?? [];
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
        const record = this.index ? this.index.get((0,names/* packageOf */.wg)(name))?.get(name) : this.search(name);
        return record === undefined ? undefined : damageChecked(() => this.content(name, record));
    }
    byFolder() {
        if (this.index)
            return this.index;
        const folders = new Map();
        for (let at = 0; at < this.directory.length; at = this.nextRecord(at)) {
            const name = this.nameAt(at);
            (0,collections/* remember */.kY)(folders, (0,names/* packageOf */.wg)(name), () => new Map()).set(name, at);
        }
        return (this.index = folders);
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








const NO_FILES = new Map();
class Jar {
    path;
    zip;
    context;
    kind = 'jar';
    digest = (0,collections/* lazy */.RZ)(() => this.context.repackedJars ? (0,digest/* digest */.br)(this.zip.tableOfContents()) : (0,base_files/* digestOfFile */.Mk)(this.path));
    manifest = (0,collections/* lazy */.RZ)(() => parseManifest(this.readStored('META-INF/MANIFEST.MF')));
    stamp = (0,collections/* lazy */.RZ)(() => {
        const { repackedJars } = this.context;
        if (!repackedJars)
            return this.digest();
        return repackedJars.test(this.path) ? undefined : this.zip.directoryDigest();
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
    files() {
        return [...this.layers().keys()].flatMap(folder => this.list(folder).map(file => (0,names/* qualified */.LX)(folder, file)));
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
        const files = this.found().sort((0,collections/* byText */.z4)(file => file.name));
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
    files() {
        return this.found().map(file => file.name);
    }
    packages() {
        return [...new Set(this.files().flatMap(file => (file.endsWith('.class') ? [(0,names/* packageOf */.wg)(file)] : [])))];
    }
    names(folder) {
        return (0,collections/* remember */.kY)(this.listings, folder, () => (0,base_files/* namesIn */.wX)(external_node_path_default().join(this.path, folder)));
    }
    /** In the working directory, which is the default class path, only what javac could load counts. */
    found() {
        const holdsProject = (0,base_files/* isInside */.FK)(this.path, (0,base_files/* realPath */.Ye)(this.context.cwd));
        const skipped = ['node_modules', ...(this.context.buildFolders ?? [])];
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
        files: () => [],
        packages: () => [],
    };
}
/** The change time, which nothing can set back, tells when a file is new. */
function identityOf({ ino, size, ctimeMs, mtimeMs }) {
    return [ino, size, ctimeMs, mtimeMs].join();
}
/** For a process that serves many compiles. */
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
    const { release, repackedJars } = context;
    const identity = [identityOf(stats), release, repackedJars].join();
    const known = openJars.get(file);
    const opened = known?.identity === identity ? known.entry : openJar(file, stats, { release, repackedJars });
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

// EXTERNAL MODULE: ./src/classfile/module.ts
var classfile_module = __nccwpck_require__(704);
;// CONCATENATED MODULE: ./src/classpath/modules.ts






/** In a jar's file name, as the JDK finds it. */
const FROM_VERSION_ON = /(-\d+(\..*)?)?\.jar$/;
function moduleOfDescriptor(bytes) {
    return { exactly: (0,digest/* digest */.br)(bytes), meaning: (0,classfile_module/* meaningOf */.P)(bytes) };
}
function moduleAt(entry) {
    const descriptor = entry.read('module-info.class');
    if (descriptor)
        return moduleOfDescriptor(descriptor);
    const file = external_node_path_default().basename(entry.path);
    if (!(entry instanceof Jar) || file.endsWith('.jmod')) {
        const content = entry.digest();
        return { exactly: content, meaning: { name: file, core: content, offers: '', exports: [] } };
    }
    const [declared, packages] = [entry.manifest().get('automatic-module-name'), (0,collections/* sortedUnique */.Z$)(entry.packages())];
    const name = declared ?? file.replace(FROM_VERSION_ON, '');
    return {
        exactly: [file, declared, packages],
        meaning: {
            name,
            core: 'automatic',
            offers: (0,digest/* digestOfJson */.Qs)(packages),
            exports: packages.map(name => [name]),
            version: file,
        },
    };
}
/** The module declarations that javac would find, and that are none of the sources. */
function foreignDescriptorsOf(options, context) {
    const inOutput = context.inputFolder ? openEntry(context.inputFolder, context) : undefined;
    const sourcePath = openSearchPath((0,search_path/* splitPath */.Uf)(options.value('-sourcepath')), context);
    return [inOutput?.read('module-info.class'), ...sourcePath.map(entry => entry.read('module-info.java'))].flatMap(bytes => bytes ?? []);
}

;// CONCATENATED MODULE: ./src/classpath/platform.ts
// The options that put other classes in place of the JDK's, or of javac's own. No lookup follows those.






const PLATFORM_PATHS = /^(-bootclasspath|-extdirs|-endorseddirs|--upgrade-module-path|-Xbootclasspath|-Djava)/;
const PATH_IN_JVM_FLAG = /^(?:-Xbootclasspath(?:\/[ap])?:|--upgrade-module-path=|--patch-module=[\w.]+=)(.*)|^-javaagent:([^=]*)/;
/** javac reads an image's classes through the code that comes with it. */
const IMAGE_FILES = ['release', 'lib/modules', 'lib/jrt-fs.jar'];
/** An image is large, and all the compiles of a build name the same. */
const imageDigests = new Map();
function platformDigests(options, context) {
    const paths = options.list.flatMap(({ name, value }) => (PLATFORM_PATHS.test(name) ? (0,search_path/* splitPath */.Uf)(value) : []));
    const patches = options.values('--patch-module').map(search_path/* parsePatch */.iz);
    const ofJvm = (context.jvmFlags ?? []).flatMap(flag => (0,search_path/* splitPath */.Uf)(PATH_IN_JVM_FLAG.exec(flag)?.slice(1).join('')));
    const entries = [
        ...paths,
        ...patches.flatMap(patch => (patch.module.startsWith('java.') ? patch.entries : [])),
        ...ofJvm,
    ];
    const image = options.value('--system');
    return [
        ...entries.map(entry => ({ path: entry, content: codeUnder(entry, context) })),
        ...(image === undefined
            ? []
            : IMAGE_FILES.map(name => ({ path: image, content: digestInImage(external_node_path_default().resolve(context.cwd, image, name)) }))),
    ];
}
function digestInImage(file) {
    const stats = (0,base_files/* statIfPresent */.Nn)(file);
    return stats?.isFile() ? (0,collections/* remember */.kY)(imageDigests, file + identityOf(stats), () => (0,base_files/* digestOfFile */.Mk)(file)) : 'missing';
}
/** Of a jar, or of a folder that may hold jars and modules. Around the project, only what javac could load counts. */
function codeUnder(entry, context) {
    const opened = openEntry(entry, context);
    if (opened.kind !== 'folder' || !(0,base_files/* isInside */.FK)(opened.path, (0,base_files/* realPath */.Ye)(context.cwd)))
        return opened.digest();
    const files = [...(0,base_files/* filesUnder */.mz)(opened.path, name => name !== 'node_modules')].filter(file => /\.(class|java|jar|zip|jmod)$/i.test(file.name) && !context.isOwn(file.realPath));
    return (0,digest/* digestOfJson */.Qs)(files.sort((0,collections/* byText */.z4)(file => file.name)).map(file => [file.name, (0,base_files/* digestOfFile */.Mk)(file.realPath)]));
}

;// CONCATENATED MODULE: ./src/classpath/class-path.ts












const MOST_ENTRIES_NAMED = 3;
/** Everything outside the project that javac can load a class from, apart from the JDK. */
class ClassPath {
    options;
    context;
    parsed;
    /** Where javac looks for processors and plugins. */
    processorPath;
    modules;
    /** The paths of the modules and of their patches. */
    ofModules;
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
        // The classes that are in the output folder belong to the module that is compiled into it.
        const module = context.inputFolder && context.isModular ? [openEntry(context.inputFolder, context)] : [];
        this.ofModules = new Set([...module, ...patches, ...this.modules].map(entry => entry.path));
        this.withClasses = unique([...module, ...patches, ...this.modules, ...classPath]);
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
        const holdersOf = (suffix) => {
            const holders = inPackage.get((0,names/* simpleNameOf */.RI)(name) + suffix) ?? [];
            const mayBeOfModule = this.modules.length > 0 && holders.some(entry => this.ofModules.has(entry.path));
            return mayBeOfModule ? holders : holders.slice(0, 1);
        };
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
    /** Of a source and its class, javac takes the newer. An earlier compile of the same build leaves such pairs. */
    losesToItsClass(entry, source) {
        const classFile = source.replace(/java$/, 'class');
        const holder = this.withClasses.find(other => other.list((0,names/* packageOf */.wg)(source)).includes((0,names/* simpleNameOf */.RI)(classFile)));
        const timeOf = (folder, file) => Math.floor((folder && (0,base_files/* statIfPresent */.Nn)(external_node_path_default().join(folder.path, file))?.mtimeMs) ?? NaN);
        return timeOf(holder, classFile) > timeOf(entry, source);
    }
    /** A quick look at these packages, which indexes no library and walks no folder. */
    summarize(packages) {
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
        // An option that we do not know may name a path.
        const named = this.options.list.flatMap(({ name, role }) => role === 'opaque' ? (0,search_path/* splitPath */.Uf)(name.replace(/^-[^=:]*[=:]?/, '')) : []);
        const present = named.filter(entry => (0,base_files/* statIfPresent */.Nn)(external_node_path_default().resolve(this.context.cwd, entry)));
        return (0,digest/* digestOfJson */.Qs)([
            ...this.all.map(entry => entry.digest()),
            ...[...roots, ...present].map(root => codeUnder(root, this.context)),
        ]);
    }
    /** Of every class and source on every path. Of a library, the rest counts too. */
    codeDigest() {
        const codeIn = (entry) => entry.files().filter(file => /\.(class|java)$/.test(file));
        return (0,digest/* digestOfJson */.Qs)(this.all.map(entry => entry.stamp() ?? digestsIn(entry, codeIn(entry).sort())));
    }
    /** Of every byte again, but without the working directory, which is on the class path by default and holds much else. */
    librariesDigest() {
        const here = (0,base_files/* realPath */.Ye)(this.context.cwd);
        return (0,digest/* digestOfJson */.Qs)(this.all.filter(entry => entry.path !== here).map(entry => entry.digest()));
    }
    /** A line of a digest and a name for each library. */
    listing() {
        const lines = this.all.flatMap(entry => {
            const stamp = entry.kind === 'missing' ? undefined : entry.stamp();
            return stamp === undefined ? [] : [`${(0,digest/* shortId */.m_)(stamp, digest/* SHORT_DIGEST */.wU)} ${external_node_path_default().basename(entry.path)}`];
        });
        return lines.join('\n');
    }
    /** The library that differs from an earlier listing, or else the entries that each build makes afresh. */
    culpritSince(listing = this.listing()) {
        const library = (0,base_text/* changedName */.yK)(listing, this.listing());
        if (library !== undefined)
            return library;
        const fresh = this.all
            .filter(entry => entry.stamp() === undefined)
            .map(entry => (0,base_files/* relativePath */.iZ)(this.context.cwd, entry.path) || '.');
        return fresh.length > 0 ? `something in ${(0,base_text/* listSome */.XT)(fresh, MOST_ENTRIES_NAMED)}` : 'the order of the entries';
    }
    /** Of which libraries there are, however their classes change. */
    packagesDigest() {
        return (0,digest/* digestOfJson */.Qs)((0,collections/* sortedUnique */.Z$)(this.withClasses.flatMap(entry => (entry.kind === 'jar' ? entry.packages() : []))));
    }
    layout() {
        const platform = platformDigests(this.options, this.context);
        const warnsOfMissing = this.options.mayLint('path');
        const faulty = this.all.filter(({ kind }) => kind === 'unreadable' || (kind === 'missing' && warnsOfMissing));
        const foreign = this.context.release > 8 ? foreignDescriptorsOf(this.options, this.context) : [];
        const modules = [...this.modules.map(moduleAt), ...foreign.map(moduleOfDescriptor)];
        const rest = [platform.map(({ content }) => content), faulty.map(entry => external_node_path_default().basename(entry.path))];
        return {
            modules: modules.map(({ meaning }) => meaning),
            platform: (0,digest/* digestOfJson */.Qs)(rest),
            platformEntries: [...platform, ...faulty.map(entry => ({ content: entry.kind, path: entry.path }))]
                .map(entry => `${entry.content} ${external_node_path_default().basename(entry.path)}`)
                .join('\n'),
            exactly: (0,digest/* digestOfJson */.Qs)([modules.map(({ exactly }) => exactly), ...rest]),
        };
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
function unique(entries) {
    return [...new Map(entries.map(entry => [entry.path, entry])).values()];
}

// EXTERNAL MODULE: ./src/javac/jdk.ts
var javac_jdk = __nccwpck_require__(8938);
;// CONCATENATED MODULE: ./src/javac/locale.ts
function localeOf(env) {
    return env.LC_ALL || env.LC_CTYPE || env.LANG || 'C';
}
/** The part of the locale that decides how a JVM reads file names and, before JDK 18, sources. */
function charsetOf(env) {
    if (process.platform === 'win32')
        return 'system';
    const locale = localeOf(env);
    if (locale === 'C' || locale === 'POSIX')
        return 'ascii';
    return (/\.([^@]+)/.exec(locale)?.[1] ?? locale).toLowerCase().replaceAll('-', '');
}
/** With no locale, as in most containers, a JVM on Linux cannot open a path that has an accent. */
function withUsableLocale(env, paths) {
    const isNeeded = process.platform === 'linux' && charsetOf(env) === 'ascii' && paths.some(text => /[^ -~]/.test(text));
    return isNeeded ? { ...env, LC_ALL: 'C.UTF-8' } : env;
}

// EXTERNAL MODULE: ./src/processors/add-ons.ts
var add_ons = __nccwpck_require__(7745);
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
    hasSourceIn(folder) {
        return this.sources.some(source => (0,base_files/* isInside */.FK)(folder, source.realPath));
    }
    isOutput(file) {
        return (0,outputs/* isInOutput */.zA)(file, this.folders) && this.outputFiles().has(file);
    }
}

// EXTERNAL MODULE: ./src/javac/argfile.ts
var argfile = __nccwpck_require__(9263);
// EXTERNAL MODULE: ./src/javac/options.ts
var javac_options = __nccwpck_require__(8819);
// EXTERNAL MODULE: ./src/state/messages.ts
var messages = __nccwpck_require__(8565);
;// CONCATENATED MODULE: ./src/update/inputs/setup.ts






/** Memory, the collector and the network do not change what javac writes. The stack is among the global inputs. */
const HARMLESS_JVM_FLAG = /^-(Xm[xsn]|Xss|XX:|Xshare|Xlog|verbose|D(https?\.|socks|javax\.net\.|java\.io\.tmpdir))/;
const FIRST_JDK_WITH_UTF8_DEFAULT = 18;
/** These match only what javac surely accepts, since a run that compiles nothing would miss its refusal. */
const MODULE_VERSION = /^--module-version \d[\w.]*([-+][\w.]+)*$/;
const PROCESSOR_OPTION = /^-A[a-zA-Z_]\w*(\.[a-zA-Z_]\w*)*$/;
/** By the first word of a label that is no option. */
const LABELS = {
    'tool-api': 'compiling through javax.tools',
    'in-maven': "compiling in Maven's own JVM",
    language: 'messages in language',
    charset: 'the default charset',
    locale: "the locale's encoding",
    gradle: 'Gradle',
    argument: 'an argument that is no option',
};
function setupOf({ jdk, options, env, cwd }, traits = []) {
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
        // What a processor or a plugin makes of the project's path shows in what it reads and writes.
        return [entry((0,javac_options/* labelOf */.Wy)(option), role === 'private' ? (0,messages/* withoutProjectPath */.nm)(name, cwd) : name, value)];
    });
    const jvmFlags = jvmFlagsOf(options, env)
        .filter(flag => !HARMLESS_JVM_FLAG.test(flag))
        .map(flag => entry(`-J${/^-[^=:\s]*/.exec(flag)?.[0] ?? ''}`, flag));
    const readsByLocale = jdk.feature < FIRST_JDK_WITH_UTF8_DEFAULT && options.value('-encoding') === undefined;
    const encoding = readsByLocale ? [`locale ${charsetOf(env)}`] : [];
    return {
        jdk: { version: jdk.version, digest: jdk.digest },
        options: [...given, ...jvmFlags, ...[...encoding, ...traits].map(label => entry(label))],
    };
}
function jvmFlagsOf(options, env) {
    return [...(0,argfile/* splitArguments */.vj)(`${env.JAVA_TOOL_OPTIONS ?? ''} ${env._JAVA_OPTIONS ?? ''}`), ...options.jvmFlags];
}
/** They decide how deeply code may be nested. */
function stackFlagsOf(options, env) {
    return jvmFlagsOf(options, env).filter(flag => /^-(Xss|XX:ThreadStackSize)/.test(flag));
}
function setupChange(before, now) {
    if (before.jdk.digest !== now.jdk.digest)
        return { kind: 'jdk', from: before.jdk.version, to: now.jdk.version };
    if (!haveOptionsChanged(before, now))
        return undefined;
    return { kind: 'options', added: onlyIn(now, before).map(inWords), removed: onlyIn(before, now).map(inWords) };
}
/** One that is new, gone or has another value. Completes "changed". */
function changedOption(before, now, which) {
    if (!haveOptionsChanged(before, now, which))
        return undefined;
    const changed = [...onlyIn(now, before), ...onlyIn(before, now)].find(label => which.test(label));
    return changed === undefined ? 'the order of their options' : `the option ${changed}`;
}
function inWords(label) {
    return label.replace(/^\w\S*/, id => LABELS[id] ?? id);
}
function onlyIn(a, b) {
    return a.options
        .filter(option => !b.options.some(other => other.digest === option.digest))
        .map(option => option.label);
}
/** Among those whose label matches. */
function haveOptionsChanged(before, now, which = /^/) {
    const [old, current] = [before, now].map(({ options }) => options.flatMap(({ label, digest }) => (which.test(label) ? [digest] : [])).join());
    return old !== current;
}
/** A change that concerns every source. The processors' options and the module's version reach fewer. */
function setupChangeOfAll({ toolchain, obstacle }, now, { hasChecker, hasGenerators }) {
    if (obstacle)
        return setupChange(toolchain, now);
    const ofAll = ({ jdk, options }) => ({
        jdk,
        options: options.flatMap(option => {
            const { label } = option;
            if (MODULE_VERSION.test(label))
                return [{ label: '--module-version', digest: '--module-version' }];
            if (!PROCESSOR_OPTION.test(label) || hasChecker)
                return [option];
            // Without processors to run again, the names still decide whether javac warns of them.
            return hasGenerators ? [] : [{ label, digest: label }];
        }),
    });
    return setupChange(ofAll(toolchain), ofAll(now));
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
function readSource({ file, argument, realPath }) {
    const { size } = external_node_fs_default().statSync(realPath);
    if (size > limits/* LIMITS */.b.sourceBytes)
        throw (0,limits/* tooLarge */.g)(file, size, limits/* LIMITS */.b.sourceBytes, 'Split it, or move it out of the sources.');
    return { file, argument, realPath, size, digest: (0,digest/* digest */.br)(external_node_fs_default().readFileSync(realPath)) };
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






const LINE_KINDS = {
    code: 'the code in ',
    use: 'the use of ',
    processing: 'the use of annotation processors',
    settings: '',
};
/**
 * On the class path, only the entries that the processors loaded something from are theirs. A folder there is mostly
 * the project's own classes, so only the packages and resources that they loaded count.
 */
function processorCode(addOns, classPath, loaded) {
    const entries = classPath.processorPath;
    const classesIn = (entry, folder) => entry
        .list(folder.slice(0, -1))
        .flatMap(file => (file.endsWith('.class') ? [folder.replace(/^\/$/, '') + file] : []));
    const loadedFrom = (entry) => loaded.flatMap(name => (name.endsWith('/') ? classesIn(entry, name).sort() : entry.read(name) ? [name] : []));
    const codeIn = (entry) => {
        const files = loadedFrom(entry);
        if (files.length === 0)
            return [];
        if (entry.kind !== 'folder')
            return [lineOf(entry)];
        return [lineOf(entry, (0,digest/* digestOfJson */.Qs)(files.map(file => [file, (0,digest/* digest */.br)(entry.read(file) ?? '')])))];
    };
    const code = addOns.isOnClassPath ? entries.flatMap(codeIn) : entries.map(entry => lineOf(entry));
    return [...code, ...addOns.processors.map(lineOfUse)].join('\n');
}
/** Code is stored as lines of a digest and of a kind and a name, for the log. Only the digests are compared. */
function lineOf(entry, content = entry.digest()) {
    return `${content} code ${external_node_path_default().basename(entry.path)}`;
}
function lineOfUse(name) {
    return `${(0,digest/* digest */.br)(name)} use ${name}`;
}
/** The first line that came or went, in words that complete "changed". */
function changedCode(before, now) {
    const [old = [], current = []] = [before, now].map(text => text.split('\n').map(line => line.split(/ (.*)/)));
    if (old.map(([content]) => content).join() === current.map(([content]) => content).join())
        return undefined;
    const isIn = (lines, content) => lines.some(([other]) => other === content);
    const [, words] = [...current, ...old].find(([content, text]) => text && isIn(old, content) !== isIn(current, content)) ?? [];
    return words?.replace(/^\w+ ?/, kind => LINE_KINDS[kind.trim()] ?? kind) ?? 'the order of the processor path';
}
/** Of what takes part in compiling every source: a rewriter, plugins, and whether there is a processor at all. */
function compilerCode(addOns, classPath, sources, cwd) {
    const { processors, hasGenerators, plugins, isOnClassPath } = addOns;
    const hasRewriter = processors.some(known/* isRewriter */.Xg);
    const isTheirs = (entry) => !isOnClassPath || entry.list(known/* REWRITER */.ZB.homePackage).length > 0;
    const code = hasRewriter || (0,add_ons/* runsPlugins */.nD)(addOns) ? classPath.processorPath.filter(isTheirs) : [];
    return [
        ...(hasRewriter
            ? [lineOfUse(known/* REWRITER */.ZB.name), `${settingsOfRewriter(sources, cwd)} settings ${known/* REWRITER */.ZB.settingsFile}`]
            : []),
        ...(hasGenerators ? [`${(0,digest/* digest */.br)('processing')} processing`] : []),
        ...plugins.map(lineOfUse),
        ...code.map(entry => lineOf(entry)),
    ].join('\n');
}
/** It reads a file in each folder above a source, and the files that those import. */
function settingsOfRewriter(sources, cwd) {
    const folders = (0,collections/* closure */.Cx)([...sources].map(source => external_node_path_default().resolve(cwd, source, '..')), folder => [external_node_path_default().dirname(folder)]);
    const contents = new Map();
    const configs = [...folders].map(folder => external_node_path_default().join(folder, known/* REWRITER */.ZB.settingsFile));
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

// EXTERNAL MODULE: ./src/state/model.ts
var model = __nccwpck_require__(1756);
;// CONCATENATED MODULE: ./src/update/inputs/global-inputs.ts









const FORCE_FULL_COMPILE = {
    stack: "the size of the JVM's stack",
    fileNames: 'the locale, which decides whether javac can use a file name outside ASCII,',
};
/** No foreign code is their cause, so nothing reads a resource unseen. */
const OBSTACLES_OF_JAVAC_ALONE = ['jdk-package', 'implicit-source'];
/** For these sources, and for a state that has what they compile to and what they use. */
function globalInputsOf({ addOns, cwd, env, options, systemProperties }, classPath, sources, state) {
    const names = [
        ...(0,model/* outputsOf */.Yz)(state.sources).map(output => output.path),
        ...state.snapshot.classes.map(([name]) => name),
    ];
    const layout = classPath.layout();
    return {
        ...digestsOf(layout, (0,add_ons/* runsForeignCode */.qy)(addOns) || state.obstacle ? undefined : packagesThatMatter(layout, state)),
        entries: classPath.listing(),
        platformEntries: layout.platformEntries,
        addOns: compilerCode(addOns, classPath, sources, cwd),
        stack: stackFlagsOf(options, env).join(),
        ...(/[^ -~]/.test(names.join()) && { fileNames: systemProperties?.['sun.jnu.encoding'] ?? localeOf(env) }),
    };
}
/**
 * Whether another module exports a package matters only if the project has or uses that package, or if two modules may
 * clash over it. Undefined if a source imports a whole module.
 */
function packagesThatMatter({ modules }, state) {
    const records = modules.length === 0 ? [] : [...state.sources.values()];
    if (records.some(({ lookups }) => /^s \S*\*/m.test(lookups.toString())))
        return undefined;
    const used = new Set([
        ...records.map(({ packageName }) => packageName),
        ...state.snapshot.packages.map(([name]) => name),
    ]);
    const exporters = new Map((0,collections/* totalsByKey */.w0)(modules.flatMap(({ exports }) => exports.map(([name]) => [name, 1]))));
    return name => used.has(name) || exporters.get(name) !== 1 || names/* JDK_PACKAGES */.mw.test(`${name}/`);
}
function digestsOf({ exactly, platform, modules }, matters) {
    const offersOf = ({ offers, exports }) => matters ? exports.filter(([name]) => matters(name)) : offers;
    if (modules.length === 0)
        return { layout: exactly };
    return {
        layout: exactly,
        platform,
        modules: modules.map(module => `${(0,digest/* shortId */.m_)([module.core, offersOf(module)], 20)} ${module.name}`).join('\n'),
        moduleVersions: (0,digest/* digestOfJson */.Qs)(modules.map(({ version }) => version)),
    };
}
/** With an obstacle there are no lookups, so anything on the search paths may matter. */
function pathsUnder(obstacle, classPath) {
    return OBSTACLES_OF_JAVAC_ALONE.includes(obstacle.kind)
        ? { code: classPath.codeDigest() }
        : { paths: classPath.wholeDigest() };
}
function havePathsChanged({ paths, code }, classPath) {
    return code === undefined ? paths !== classPath.wholeDigest() : code !== classPath.codeDigest();
}
/** Completes "changed". Modules may differ in their versions, and in whether they are jars or folders. */
function changeOfLayout(before, now) {
    if (before.layout === now.layout)
        return undefined;
    const entry = (0,base_text/* changedName */.yK)(before.platformEntries ?? '', now.platformEntries ?? '') ?? 'the order of the entries';
    const ofPlatform = `among the platform's classes and the path entries that javac cannot use, ${entry}`;
    if (before.modules === undefined || now.modules === undefined) {
        const [, name] = / (.*)/.exec(before.modules ?? now.modules ?? '') ?? [];
        return name === undefined ? ofPlatform : `the use of the module ${name}`;
    }
    if (before.platform !== now.platform)
        return ofPlatform;
    if (before.modules === now.modules)
        return undefined;
    const name = (0,base_text/* changedName */.yK)(before.modules, now.modules);
    return name === undefined ? 'the order of the modules' : `on the module path, ${name}`;
}
function globalInputsChange(before, now) {
    // Formats before 6 lack it.
    const known = { stack: now.stack, ...before };
    const names = Object.keys(FORCE_FULL_COMPILE);
    const changed = names.find(name => known[name] !== now[name]);
    const what = changeOfLayout(before, now) ??
        changedCode(known.addOns ?? '', now.addOns ?? '') ??
        (changed && FORCE_FULL_COMPILE[changed]);
    return what === undefined ? undefined : { kind: 'surroundings', what };
}

// EXTERNAL MODULE: ./src/classfile/facets.ts
var classfile_facets = __nccwpck_require__(4476);
// EXTERNAL MODULE: ./src/processors/unseen-members.ts
var unseen_members = __nccwpck_require__(5755);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
var external_node_os_default = /*#__PURE__*/__nccwpck_require__.n(external_node_os_);
;// CONCATENATED MODULE: ./src/update/inputs/outside-inputs.ts
// What processors and plugins read besides the program, and whether it is still the same.






const OUTSIDE_INPUTS = {
    properties: {
        names: reads => reads.properties,
        valueOf: (name, { javac }) => property(name, javac),
        subject: name => `the system property ${name}`,
    },
    variables: {
        names: reads => reads.variables,
        valueOf: (name, { javac }) => javac.env[name],
        subject: name => `the environment variable ${name}`,
    },
    files: {
        names: reads => reads.files,
        valueOf: (name, { destination }) => contentOf(name, destination),
        subject: name => `the file ${name}`,
    },
};
function shortDigest(value) {
    return (0,digest/* digestOfJson */.Qs)([value]).slice(0, digest/* SHORT_DIGEST */.wU);
}
/** For each kind, a short digest for each name, one after the other. */
function outside_inputs_digestsOf(inputs, seen, reads) {
    const ofKind = ({ names, valueOf }) => names(reads, seen)
        .map(name => shortDigest(valueOf(name, seen, reads)))
        .join('');
    return Object.fromEntries(Object.entries(inputs).map(([kind, input]) => [kind, ofKind(input)]));
}
/** The first thing that is no longer as it was. Completes "because". */
function changeAmong(inputs, seen, run) {
    return (0,collections/* firstOf */.Ku)(Object.entries(inputs), ([kind, { names, valueOf, subject }]) => {
        const changed = names(run, seen).find((name, at) => !run.digests[kind]?.startsWith(shortDigest(valueOf(name, seen, run)), at * digest/* SHORT_DIGEST */.wU));
        return changed === undefined ? undefined : `${subject(changed)} changed`;
    });
}
/** Outside a build tool's JVM, a property comes from a flag, or from the machine. */
function property(name, { cwd, options, env, systemProperties }) {
    if (systemProperties)
        return systemProperties[name];
    const flags = [...options.jvmFlags, env.JAVA_TOOL_OPTIONS, env._JAVA_OPTIONS].filter(flag => flag?.includes(name));
    const machine = [external_node_os_default().release(), external_node_os_default().arch(), env.USER, env.HOME, env.TZ, env.LANG, env.LC_ALL];
    return [flags, name === 'user.dir' ? cwd : /^(user|os)\.|encoding/.test(name) && machine];
}
/** As a clean build finds it, without what we wrote. */
function contentOf(name, { cwd, own, folders }) {
    const file = external_node_path_default().resolve(cwd, name);
    const stats = (0,base_files/* statIfPresent */.Nn)(file);
    if (stats?.isFile())
        return own.isOutput(file) ? undefined : (0,base_files/* digestOfFile */.Mk)(file);
    return stats && !(0,outputs/* isInOutput */.zA)(file, folders) ? 'folder' : undefined;
}

;// CONCATENATED MODULE: ./src/update/inputs/processor-inputs.ts
// What annotation processors saw when they last ran, and whether it is still the same.








function onPaths({ classPath, project }, reads) {
    return { classPath, showingMethods: (0,unseen_members/* withSeenMembers */.Hx)(project, reads) };
}
/** These can differ only if `quickDigestOfPaths` does, which is quicker to tell. */
const ON_SEARCH_PATHS = {
    resources: {
        names: reads => reads.resources,
        valueOf: (name, { classPath }) => classPath.resourceDigest(name),
        subject: name => `the resource ${name}`,
    },
    classes: {
        names: reads => reads.classes,
        valueOf: (name, { classPath, showingMethods }) => {
            const api = classPath.find(name);
            return api && showingMethods?.has(name) === false ? (0,classfile_facets/* apartFromMethods */.JQ)(api) : apisOf([name], classPath);
        },
        subject: name => `the class ${(0,names/* dotted */.Bs)(name)}, which they could see,`,
    },
    packages: {
        names: reads => reads.packages,
        valueOf: (name, { classPath }) => {
            const classes = classPath.classesIn(name).filter(inPackage => !/\$\d/.test(inPackage));
            return classes.length > 0 && [classes.sort(), classPath.resourceDigest(packageInfoOf(name))];
        },
        subject: name => `the package ${(0,names/* dotted */.Bs)(name) || 'without a name'}, which they could list,`,
    },
};
/** `earlier` is the stored run, if the processors did not run again. */
function digestsOfReads(seen, reads, earlier) {
    // They will run again whatever these say.
    if (reads.unbounded !== undefined)
        return {};
    const paths = quickDigestOfPaths(seen, reads);
    return {
        ...(earlier?.digests.paths === paths ? earlier.digests : outside_inputs_digestsOf(ON_SEARCH_PATHS, onPaths(seen, reads), reads)),
        ...outside_inputs_digestsOf(OUTSIDE_INPUTS, seen, reads),
        sources: digestOfSources(seen, reads),
        code: processorCode(seen.javac.addOns, seen.classPath, reads.loaded),
        paths,
    };
}
function digestOfSources(seen, reads) {
    if (reads.view.kind === 'nothing')
        return '';
    return (0,digest/* digestOfJson */.Qs)([...seen.sources.keys()].map(file => [file, versionSeen(file, seen, reads)]));
}
/** It stays the same through a body edit in another module, and through a new resource that they did not read. */
function quickDigestOfPaths({ classPath }, { classes, packages, resources }) {
    const summary = classPath.summarize((0,collections/* sortedUnique */.Z$)([...packages, ...classes.map(names/* packageOf */.wg)]));
    const fresh = classes.filter(name => summary.freshClasses.has(name));
    const files = [...resources, ...packages.map(packageInfoOf)];
    return (0,digest/* digestOfJson */.Qs)([summary.layout, apisOf(fresh, classPath), summary.digestOfResources(files)]);
}
function apisOf(classes, classPath) {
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
    const { sources, code = '', paths } = run.digests;
    if (digestOfSources(seen, run) !== sources)
        return changeOfSources(seen, run);
    return (changeAmong(OUTSIDE_INPUTS, seen, run) ??
        changedCode(code, processorCode(seen.javac.addOns, seen.classPath, run.loaded))?.concat(' changed') ??
        (quickDigestOfPaths(seen, run) === paths ? undefined : changeAmong(ON_SEARCH_PATHS, onPaths(seen, run), run)));
}
function readsBodies(file, { usesInternals, bodies }) {
    return usesInternals || bodies.includes(file);
}
function versionSeen(file, { sources, project }, reads) {
    const [current, record] = [sources.get(file)?.digest, project.records.get(file)];
    if (readsBodies(file, reads))
        return current;
    const looksSame = record?.digest === current || (0,unseen_members/* seemsUnseen */.MP)(file, project, reads);
    return (looksSame ? (0,model/* declarationsIn */.Rl)(record) : undefined) ?? project.declarationsOf(file);
}
function changeOfSources(seen, reads) {
    for (const file of seen.sources.keys()) {
        const record = seen.project.records.get(file);
        if (!record)
            return `${file} is new`;
        const before = readsBodies(file, reads) ? record.digest : (0,model/* declarationsIn */.Rl)(record);
        if (before === versionSeen(file, seen, reads))
            continue;
        return readsBodies(file, reads)
            ? `they may read all of ${file}, which changed`
            : `a declaration in ${file} changed`;
    }
    const gone = [...seen.project.records.keys()].find(file => !seen.sources.has(file) && !(0,model/* isGenerated */.UK)(file));
    return gone === undefined ? 'the set of sources changed' : `${gone} is gone`;
}

;// CONCATENATED MODULE: ./src/update/inputs/secrets.ts
// The values that processors and plugins are given, any of which may be a secret, and where in a state each may be.





const JDK_PROPERTY = /^(java|jdk|sun|os|user|file|line|path|native|stdout|stderr)\./;
/** A shorter value would be found in many a class by chance. The second is for variables that may not have been read. */
const [SHORTEST_SOUGHT, SHORTEST_GUESSED] = [4, 8];
/** Those of -A, and the words after a plugin's name. */
function optionValuesOf({ options, cwd }, kind) {
    return options.list.flatMap(({ name: option }) => {
        const [, name = '', value] = (kind.test(option) && /^([^=\s]*)[=\s](.+)$/s.exec(option)) || [];
        return value === undefined ? [] : [[`option ${name}`, (0,messages/* withoutProjectPath */.nm)(value, cwd)]];
    });
}
function valueOfSecret(id, javac) {
    const [kind, name = ''] = id.split(/ (.*)/s);
    if (kind === 'variable')
        return javac.env[name];
    if (kind === 'option')
        return new Map(optionValuesOf(javac, /^-(A|Xplugin:)/)).get(id);
    if (javac.systemProperties)
        return javac.systemProperties[name];
    const flag = `-D${name}=`;
    return jvmFlagsOf(javac.options, javac.env)
        .findLast(word => word.startsWith(flag))
        ?.slice(flag.length);
}
function withValues(names, javac) {
    const valued = names.map(name => [name, valueOfSecret(name, javac) ?? '']);
    return new Map(valued.filter(([, value]) => value !== ''));
}
function namesIn(reads) {
    const properties = reads?.properties.filter(name => !JDK_PROPERTY.test(name)) ?? [];
    return [
        ...(reads?.variables ?? []).map(name => `variable ${name}`),
        ...properties.map(name => `property ${name}`),
    ];
}
/** `textOf` gives the text of a source. What stands in one is no secret. */
function exposureOf(javac, state, textOf) {
    const { addOns, env } = javac;
    const { processorRun, pluginRun, obstacle } = state;
    const given = (kind) => optionValuesOf(javac, kind).map(([name]) => name);
    const unseen = (reads) => reads?.variables.includes(model/* ALL_VARIABLES */.eb) === false ? [] : Object.keys(env).map(name => `variable ${name}`);
    const knownToProcessors = addOns.hasGenerators ? [...given(/^-A/), ...namesIn(processorRun)] : [];
    const knownToPlugins = (0,add_ons/* runsPlugins */.nD)(addOns) ? [...given(/^-(A|Xplugin:)/), ...namesIn(pluginRun)] : [];
    const ofProcessors = withValues(addOns.hasGenerators ? [...knownToProcessors, ...unseen(processorRun)] : [], javac);
    const ofPlugins = new Map([
        ...withValues((0,add_ons/* runsPlugins */.nD)(addOns) ? [...knownToPlugins, ...unseen(pluginRun)] : [], javac),
        // A processor that listens to javac can have its say at any time.
        ...(obstacle ? ofProcessors : []),
    ]);
    const known = new Set([...knownToProcessors, ...knownToPlugins]);
    const sought = [...new Map([...ofProcessors, ...ofPlugins])].flatMap(([name, value]) => {
        const words = name.startsWith('option -Xplugin:')
            ? value.split(/\s+/).map(word => word.replace(/^[^=]*=/, ''))
            : [value];
        const shortest = known.has(name) ? SHORTEST_SOUGHT : SHORTEST_GUESSED;
        return words.flatMap(word => (word.length >= shortest ? [{ name, value, word }] : []));
    });
    const holds = ({ outputs }, word) => outputs.some(({ bytes }) => bytes.includes(word));
    const publicWords = new Map();
    const isPublic = (word) => (0,collections/* remember */.kY)(publicWords, word, () => Boolean((0,collections/* firstOf */.Ku)(state.sources, ([file, record]) => (!(0,model/* isGenerated */.UK)(file) && holds(record, word) && textOf(file).includes(word)) || undefined)));
    // Whatever form a processor gives to what it fetched itself, it is in what it generated.
    const ofGenerated = withValues(namesIn(processorRun), javac);
    return {
        ofProcessors,
        ofPlugins,
        ofRecord: (key, record) => new Map([
            ...(record.warnings.some(({ isEarly }) => isEarly) ? ofProcessors : []),
            ...(record.warnings.some(({ isEarly }) => !isEarly) ? ofPlugins : []),
            ...((0,model/* isGenerated */.UK)(key) ? ofGenerated : []),
            ...sought.flatMap(({ name, value, word }) => holds(record, word) && !isPublic(word) ? [[name, value]] : []),
        ]),
    };
}

// EXTERNAL MODULE: ./src/classfile/parse.ts
var parse = __nccwpck_require__(3001);
// EXTERNAL MODULE: ./src/staleness/changes.ts
var changes = __nccwpck_require__(379);
;// CONCATENATED MODULE: ./src/update/inputs/snapshot.ts







/** How the released formats list a package without classes. */
const NO_CLASSES = '';
const EMPTY_SNAPSHOT = { packages: [], classes: [] };
/** The modules of a build share their libraries' classes. */
const taken = { whole: new WeakMap(), plain: new WeakMap() };
function snapshotOf(api, includesWhole) {
    return (0,collections/* remember */.kY)(includesWhole ? taken.whole : taken.plain, api, () => snapshot_digestsOf(api, includesWhole));
}
function snapshot_digestsOf(api, includesWhole) {
    const facets = {};
    for (const [facet, text] of (0,classfile_facets/* facetsOf */.C4)(api, includesWhole))
        facets[facet] = (0,digest/* digest */.br)(text).slice(0, digest/* SHORT_DIGEST */.wU);
    return { digest: api.digest().slice(0, digest/* SHORT_DIGEST */.wU), facets };
}
function isSnapshotOf(api, snapshot) {
    return snapshot?.digest === api.digest().slice(0, digest/* SHORT_DIGEST */.wU);
}
function listingOf(names) {
    return names.length === 0 ? NO_CLASSES : (0,digest/* digest */.br)(names.toSorted().join());
}
function summaryOf({ packages }, classPath) {
    return classPath.summarize(packages.map(([name]) => name));
}
function quickDigestOf(content, classPath) {
    const summary = summaryOf(content, classPath);
    return summary.layout + summary.digestOfClasses(new Set(content.classes.map(([name]) => name)));
}
/** The part of a snapshot that may no longer hold. After an edit in another module, the libraries' part does. */
function inDoubt(snapshot, classPath) {
    const { layout, freshClasses } = summaryOf(snapshot, classPath);
    if (!snapshot.quickDigest?.startsWith(layout))
        return snapshot;
    const mayBeUnreadable = ({ facets }) => Object.keys(facets).length === 1;
    const classes = snapshot.classes.filter(([name, known]) => freshClasses.has(name) || mayBeUnreadable(known));
    return { packages: [], classes };
}
function isCurrent(snapshot, classPath) {
    return snapshot.quickDigest === quickDigestOf(snapshot, classPath);
}
function typesInAnnotationsOf(api) {
    return api?.file ? (0,classfile_facets/* annotationTypesOf */.C8)(api.file).filter(type => !type.startsWith('java/')) : [];
}
/** javac may warn when it reads such a class, so its users must be compiled to show that. */
function lacksAnnotationType(api, project) {
    return project.analysis.warningsAreErrors || typesInAnnotationsOf(api).some(type => !project.find(type));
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
        if (api && facets.has(classfile_facets/* FACET */.K_.annotationTypes) && lacksAnnotationType(api, project))
            facets.set(classfile_facets/* FACET */.K_.header, 'changed');
        if (facets.size > 0)
            classes.set(name, { verb: api ? 'changed' : 'removed', facets });
    }
    const mayBeMissed = new Set([...classes.keys()].filter(name => classes.get(name)?.verb === 'removed' || (0,api/* has */.zy)(classPath.find(name)?.file, parse/* ACC */.sc.enum)));
    for (const [name] of mayBeMissed.size > 0 ? snapshot.classes : []) {
        if (!typesInAnnotationsOf(classPath.find(name)).some(type => mayBeMissed.has(type)))
            continue;
        classes.set(name, { verb: 'changed', facets: new Map([[classfile_facets/* FACET */.K_.header, 'changed']]) });
    }
    const packages = new Set();
    for (const [packageName, listing] of doubted.packages) {
        const names = classPath.classesIn(packageName);
        if (listing === listingOf(names))
            continue;
        if (listing === NO_CLASSES || names.length === 0)
            packages.add(packageName);
        // Every class that a lookup reached is in the snapshot. So any other that one reaches now is new.
        for (const name of names) {
            if (!known.has(name) && project.sourceOf(name) === undefined)
                classes.set(name, { verb: 'added', facets: new Map() });
        }
    }
    return { ...changes/* NO_CHANGES */.eo, classes, packages };
}
/**
 * What still holds of the earlier snapshot, and the answers to this run's lookups. Only copiers and checkers need
 * the facet for the whole class. Where it is missing for one, any change of the class's bytes counts as a change of it.
 */
function takeSnapshot(earlier, isEarlierCurrent, asked, classPath, includesWhole) {
    const doubted = isEarlierCurrent ? EMPTY_SNAPSHOT : inDoubt(earlier, classPath);
    const classes = new Map(earlier.classes);
    const lookups = (0,collections/* closure */.Cx)(asked, name => typesInAnnotationsOf(classPath.find(name)));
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

;// CONCATENATED MODULE: ./src/update/inputs/inputs.ts




















function inspect(request) {
    const started = performance.now();
    const { cwd, systemProperties, tool } = request;
    const folders = outputFoldersOf(request);
    const [kept, inputFolder] = tool ? [{}, folders.classes] : [folders, undefined];
    const jdk = (0,javac_jdk/* findJdk */.T7)(request.env, cwd, request.javaHome);
    const { sources, notices } = scanSources(request);
    const own = new OwnFiles(kept, sources);
    // Spelled out, because a javac inside the driver's JVM would default to the driver's class path.
    const options = request.options.with('-cp', (0,search_path/* classPathOf */.de)(request.options).join((external_node_path_default()).delimiter));
    const paths = options.list.flatMap(({ role, value }) => role === 'path' || role === 'destination' ? (value ?? []) : []);
    const files = sources.map(({ file }) => file);
    const env = withUsableLocale(request.env, [cwd, request.stateDir, request.driverJar, ...paths, ...files]);
    const context = {
        cwd,
        release: options.release(jdk),
        repackedJars: tool?.repackedJars,
        buildFolders: tool?.buildFolders,
        inputFolder,
        isOwn: own.has,
        showsPackageInfos: options.has(/^-Xplugin:/),
        opened: new Map(),
    };
    const isModular = options.sourceLevel(jdk) > 8 &&
        (foreignDescriptorsOf(options, context).length > 0 || files.some(file => (0,project/* isNamed */.ev)(file, 'module-info')));
    const classPath = new ClassPath(options, { ...context, isModular, jvmFlags: jvmFlagsOf(options, env) });
    const addOns = (0,add_ons/* findAddOns */.$l)(options, jdk, classPath.processorPath);
    const readsOutputFolder = (0,search_path/* splitPath */.Uf)(request.options.value('-cp')).some(entry => (0,base_files/* realPath */.Ye)(external_node_path_default().resolve(cwd, entry)) === folders.classes);
    const javac = { jdk, env, cwd, options, addOns, isModular, systemProperties };
    return {
        request,
        javac,
        destination: { cwd, folders, kept, inputFolder, own, stateDir: request.stateDir, readsOutputFolder, tool },
        setup: setupOf(javac, request.traits),
        sources,
        classPath,
        notices,
        scanMs: performance.now() - started,
    };
}
/** The same two, once it is known which files on the search paths are the project's own. */
function withOwnFiles(destination, classPath, outputs, sources) {
    const own = destination.own.plus(outputs, sources);
    return { destination: { ...destination, own }, classPath: classPath.without(own.has) };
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

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  C: () => (/* binding */ makePlan),
  E: () => (/* reexport */ outputsInScope)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/java-text/declarations.ts + 1 modules
var declarations = __nccwpck_require__(9400);
// EXTERNAL MODULE: ./src/processors/add-ons.ts
var add_ons = __nccwpck_require__(7745);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/state/model.ts
var model = __nccwpck_require__(1756);
// EXTERNAL MODULE: ./src/state/outputs.ts
var state_outputs = __nccwpck_require__(1035);
;// CONCATENATED MODULE: ./src/processors/merged-resources.ts



/**
 * A build tool may copy resources into the output folder before it compiles, and a processor such as AutoService
 * adds to one that it finds there. Such a file is an input, so it is taken out of the state as an output.
 */
function withoutMergedResources(state, folders, areFoldersInputs) {
    const { processorRun: run, sources } = state;
    const record = sources.get(model/* PROCESSOR_FILES */.JZ);
    if (!run || !record)
        return state;
    const isMerged = (output) => (output.root === 'classes' && run.merged.includes(output.path)) ||
        (areFoldersInputs && (0,files/* statIfPresent */.Nn)((0,state_outputs/* fileOf */.W7)(output, folders) ?? '') !== undefined);
    const merged = record.outputs.filter(isMerged);
    if (!merged[0])
        return state;
    const outputs = record.outputs.filter(output => !merged.includes(output));
    return {
        ...state,
        sources: new Map([...sources, [model/* PROCESSOR_FILES */.JZ, { ...record, outputs }]]),
        processorRun: { ...run, unbounded: run.unbounded ?? `they write ${merged[0].path}, which is there already` },
    };
}

// EXTERNAL MODULE: ./src/staleness/changes.ts
var staleness_changes = __nccwpck_require__(379);
// EXTERNAL MODULE: ./src/staleness/project.ts
var staleness_project = __nccwpck_require__(7759);
// EXTERNAL MODULE: ./src/staleness/stale.ts + 3 modules
var staleness_stale = __nccwpck_require__(2742);
// EXTERNAL MODULE: ./src/state/sealing.ts
var sealing = __nccwpck_require__(9030);
// EXTERNAL MODULE: ./src/update/inputs/inputs.ts + 16 modules
var inputs_inputs = __nccwpck_require__(381);
;// CONCATENATED MODULE: ./src/update/plan/analysis-options.ts
const FIRST_JDK_WITH_COMPACT_SOURCES = 21;
const FIRST_LEVEL_WITH_MODULE_IMPORTS = 23;
const LINTS_OF_EXPORTED_CLASSES = ['exports', 'missing-explicit-ctor', 'this-escape'];
function analysisOptionsOf(options, jdk, addOns) {
    const hasDoclint = options.has(/^-Xdoclint(?!:none$|\/)/);
    return {
        auxiliaryLint: options.mayLint('auxiliaryclass'),
        overloadsLint: options.mayLint('overloads'),
        serialLint: options.mayLint('serial'),
        warningsAreErrors: options.has(/^-Werror/),
        hasProcessors: addOns.processors.length > 0,
        hasGenerators: addOns.hasGenerators,
        hasChecker: addOns.hasChecker,
        hasObservablePackages: options.sourceLevel(jdk) <= 8,
        hasDoclint,
        hasCompactSources: jdk.feature >= FIRST_JDK_WITH_COMPACT_SOURCES,
        dependsOnOwnExports: LINTS_OF_EXPORTED_CLASSES.some(lint => options.mayLint(lint)) ||
            hasDoclint ||
            addOns.hasChecker ||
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












function selectSources(found, destination, state, journal) {
    const { selection, addOns } = found;
    const records = state?.sources ?? new Map();
    const { kept, disowned } = unlistedSources(found, destination, state);
    const isOurs = generatedTest(found, destination, records, journal);
    const all = [...found.sources.filter(source => !isOurs(source)), ...kept];
    const sources = new Map(all.sort((0,collections/* byText */.z4)(source => source.file)).map(source => [source.file, source]));
    const notices = sources.size === 0 ? [noSources(selection, records)] : [];
    if (selection.kind === 'files' || selection.packages.length === 0)
        return { sources, active: sources, disowned, covers: () => true, notices };
    const scanned = new Map();
    const namesOf = (file) => (0,collections/* remember */.kY)(scanned, file, () => (0,java_text_names/* scanNames */.C)((0,inputs_inputs/* textOf */.b6)(sources.get(file))));
    const declared = new Map(all.map(source => [source.file, declaredBy(source, records.get(source.file), namesOf)]));
    const roots = selection.roots.map(root => (0,files/* relativePath */.iZ)(destination.cwd, root));
    // By its folder too, so that a source whose package line is broken is not passed over.
    const packagesOf = (file, { packageName }) => [
        packageName,
        ...roots.flatMap(root => root === '' || file.startsWith(`${root}/`) ? [external_node_path_default().posix.relative(root, (0,names/* packageOf */.wg)(file))] : []),
    ];
    const covers = (file, found) => packagesOf(file, found).some(name => selection.packages.some(pattern => (0,package_scope/* matches */.cK)(pattern, name)));
    const known = new Set([...declared, ...records].flatMap(([file, found]) => packagesOf(file, found)));
    (0,package_scope/* requireKnownPackages */.m5)(selection.packages, [...known]);
    const named = [...declared].flatMap(([file, found]) => (covers(file, found) ? [file] : []));
    const mayGenerate = addOns.hasGenerators;
    const used = (0,package_scope/* sourcesUsedBy */.J)(named, declared, namesOf, mayGenerate);
    return {
        sources,
        active: new Map([...sources].filter(([file]) => used.has(file))),
        disowned,
        covers,
        notices,
    };
}
/** What a run for this scope puts in the output folders. */
function outputsInScope(records, { active }) {
    return [...records].flatMap(([key, record]) => active.has(key) || ((0,model/* isGenerated */.UK)(key) && !(0,model/* isGone */.ST)(record)) ? record.outputs : []);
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
function generatedTest({ selection, addOns }, { folders, kept, cwd }, records, journal) {
    const isJava = (place) => place.path.endsWith('.java');
    const outputs = [...records.values()].flatMap(record => record.outputs.filter(isJava));
    const stored = new Map(outputs.map(output => [(0,state_outputs/* fileOf */.W7)(output, kept), output.bytes]));
    const left = new Set(journal.filter(isJava).map(place => (0,state_outputs/* fileOf */.W7)(place, kept)));
    const generated = folders.generated ?? folders.classes;
    const roots = selection.kind === 'roots' ? selection.roots : [];
    const isSetApart = addOns.processors.length > 0 &&
        roots.length > 0 &&
        roots.every(root => !(0,files/* isInside */.FK)(generated, (0,files/* realPath */.Ye)(external_node_path_default().resolve(cwd, root))));
    return ({ realPath: file }) => (isSetApart && (0,files/* isInside */.FK)(generated, file)) ||
        left.has(file) ||
        (stored.has(file) && (0,files/* readIfPresent */.Zu)(file)?.equals(stored.get(file)) === true);
}
/**
 * Ant and per-file make rules name only the sources that they think stale, and expect the other classes
 * to stay on the class path. With the same options, those sources remain part of the project while they and
 * their classes exist. Otherwise their classes are left as another compile's.
 */
function unlistedSources({ selection, sources, setup }, { readsOutputFolder, kept, cwd }, state) {
    if (!state || selection.kind !== 'files')
        return { kept: [], disowned: [] };
    const listed = new Set(sources.map(source => source.file));
    const unlisted = [...state.sources.keys()].filter(file => !listed.has(file) && !(0,model/* isGenerated */.UK)(file));
    const isPresent = (file) => external_node_fs_default().existsSync(external_node_path_default().resolve(cwd, file)) &&
        (state.sources.get(file)?.outputs ?? []).some(output => external_node_fs_default().existsSync((0,state_outputs/* fileOf */.W7)(output, kept) ?? ''));
    const present = readsOutputFolder ? unlisted.filter(isPresent) : [];
    return (0,inputs_inputs/* setupChange */.oC)(state.toolchain, setup)
        ? { kept: [], disowned: present }
        : { kept: (0,inputs_inputs/* locateFiles */.ws)(present, cwd).map(inputs_inputs/* readSource */.o$), disowned: [] };
}
function noSources(selection, records) {
    const where = selection.kind === 'roots' ? ` under ${selection.roots.join(', ')}` : '';
    const problem = `There is no .java file${where}. Check the source roots, and that the sources are checked out.`;
    if (records.size === 0)
        throw new errors/* UserError */.yo(problem);
    return problem;
}

;// CONCATENATED MODULE: ./src/update/plan/plan.ts













function makePlan(inputs, stored, journal) {
    const { javac, setup, sources } = inputs;
    const { options, jdk, addOns } = javac;
    const { folders, readsOutputFolder, inputFolder } = inputs.destination;
    const opened = stored?.state && (0,sealing/* unseal */.D)(stored.state, name => (0,inputs_inputs/* valueOfSecret */.vQ)(name, javac));
    const state = opened && withoutMergedResources(opened, folders, readsOutputFolder && inputFolder !== undefined);
    const found = { selection: inputs.request.selection, sources, setup, addOns };
    const scope = selectSources(found, inputs.destination, state, journal);
    const previous = state && withoutRecords(state, scope.disowned);
    const outputs = [...journal, ...(0,model/* outputsOf */.Yz)(previous?.sources)];
    const { destination, classPath } = (0,inputs_inputs/* withOwnFiles */.sQ)(inputs.destination, inputs.classPath, outputs, [
        ...scope.sources.values(),
    ]);
    const project = new staleness_project/* Project */.MM(state?.sources ?? new Map(), surroundingsOf(classPath, scope, state?.pluginRun?.lookups ?? ''), analysisOptionsOf(options, jdk, addOns));
    const plan = {
        javac,
        setup,
        destination,
        classPath,
        notices: [...inputs.notices, ...scope.notices],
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
function surroundingsOf(classPath, { sources }, sharedLookups) {
    const text = (file) => (sources.has(file) ? (0,inputs_inputs/* textOf */.b6)(sources.get(file)) : '');
    const digests = new Map();
    return {
        findOnClassPath: name => classPath.find(name),
        listOnClassPath: name => classPath.classesIn(name),
        textOf: text,
        digestsOf: file => (0,collections/* remember */.kY)(digests, file, () => (0,declarations/* declarationDigests */.O)(text(file))),
        sharedLookups,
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
    const { javac, setup, classPath, scope, project, deleted } = plan;
    const stale = new Map(plan.stale);
    const changedFiles = [...[...stale.keys()].filter(file => scope.active.has(file)), ...deleted.keys()];
    const ofSetup = (0,inputs_inputs/* setupChangeOfAll */.km)(state, setup, javac.addOns);
    if (ofSetup)
        return { ...plan, full: ofSetup };
    const globals = (0,inputs_inputs/* globalInputsOf */.Wt)(javac, classPath, scope.sources.keys(), state);
    const ofGlobals = (0,inputs_inputs/* globalInputsChange */.xL)(state.surroundings, globals);
    if (ofGlobals)
        return { ...plan, full: ofGlobals };
    const ofPlugins = state.obstacle?.kind === 'plain-javac' ? undefined : whyPluginsMustRun(plan, state);
    if (ofPlugins !== undefined)
        return { ...plan, full: { kind: 'plugin-input', cause: ofPlugins } };
    if (state.obstacle)
        return withObstacle(plan, state, state.obstacle, changedFiles);
    const cameOrWent = (file) => deleted.has(file) || stale.get(file)?.kind === 'added';
    if (changedFiles.some(file => (0,staleness_project/* isNamed */.ev)(file, 'module-info') && cameOrWent(file)))
        return { ...plan, full: { kind: 'module' } };
    const versioned = (0,inputs_inputs/* changedOption */.cO)(state.toolchain, setup, inputs_inputs/* MODULE_VERSION */.e$) ??
        (state.surroundings.layout !== globals.layout && state.surroundings.moduleVersions !== globals.moduleVersions
            ? classPath.culpritSince(state.surroundings.entries)
            : undefined);
    for (const file of scope.sources.keys())
        if (versioned && (0,staleness_project/* isNamed */.ev)(file, 'module-info') && !stale.has(file))
            stale.set(file, { kind: 'module-version', what: versioned });
    const { libraries, code, entries } = state.surroundings;
    const isClassPathCurrent = (0,inputs_inputs/* isCurrent */.Oz)(state.snapshot, classPath) && (code === undefined || code === classPath.codeDigest());
    const hasOtherLibraries = !isClassPathCurrent && libraries !== undefined && libraries !== classPath.packagesDigest();
    if (hasOtherLibraries && project.analysis.warningsAreErrors) {
        return {
            ...plan,
            full: {
                kind: 'surroundings',
                what: `with -Werror, the packages on the class path, where ${classPath.culpritSince(entries)}`,
            },
        };
    }
    const changes = {
        ...(isClassPathCurrent
            ? staleness_changes/* NO_CHANGES */.eo
            : { ...(0,inputs_inputs/* changesSince */.sR)(state.snapshot, classPath, project), onClassPath: classPath.culpritSince(entries) }),
        declarations: changedDeclarations(changedFiles, plan),
    };
    const unchanged = [...scope.sources.keys(), ...project.generated()].filter(file => !stale.has(file));
    for (const [file, reason] of (0,staleness_stale/* findStale */.T)(project, changes, unchanged))
        stale.set(file, reason);
    return { ...plan, stale, isClassPathCurrent, toProcess: whyToProcess(plan, state) };
}
/** Any change that javac could notice means a full compile. */
function withObstacle(plan, state, obstacle, [changedFile]) {
    const { javac } = plan;
    const trigger = (javac.options.list.some(({ role }) => role === 'query') ? 'it has something to print' : undefined) ??
        (changedFile && `${changedFile} changed`) ??
        ((0,inputs_inputs/* havePathsChanged */.lf)(state.surroundings, plan.classPath)
            ? `on a search path, ${plan.classPath.culpritSince(state.surroundings.entries)} changed`
            : undefined) ??
        whyToProcess(plan, state)?.replace(/^/, 'the processors must run, since ');
    if (trigger === undefined)
        return { ...plan, isClassPathCurrent: true };
    return { ...plan, full: obstacle.kind === 'plain-javac' ? obstacle : { ...obstacle, trigger } };
}
/** Completes "because". */
function whyPluginsMustRun({ javac, destination }, { pluginRun }) {
    if (!(0,add_ons/* runsPlugins */.nD)(javac.addOns))
        return undefined;
    if (!pluginRun)
        return 'what they read could not be watched';
    return pluginRun.unbounded ?? (0,inputs_inputs/* changeAmong */.bm)(inputs_inputs/* OUTSIDE_INPUTS */.q2, { javac, destination }, pluginRun);
}
function whyToProcess({ javac, setup, destination, classPath, scope, project }, state) {
    if (!javac.addOns.hasGenerators)
        return undefined;
    const option = (0,inputs_inputs/* changedOption */.cO)(state.toolchain, setup, inputs_inputs/* PROCESSOR_OPTION */.le);
    if (option !== undefined)
        return `${option} changed`;
    return (0,inputs_inputs/* whyProcessorsMustRun */.yx)({ javac, destination, classPath, sources: scope.active, project }, state.processorRun);
}
function staleByContent({ sources }, { records }) {
    const stale = new Map();
    for (const [file, source] of sources) {
        const record = records.get(file);
        if (!record || (0,model/* isGone */.ST)(record))
            stale.set(file, { kind: 'added' });
        else if (record.digest !== source.digest)
            stale.set(file, { kind: 'edited' });
        else if (record.standing.kind === 'deferred')
            stale.set(file, record.standing);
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
        else if (!(0,model/* isGone */.ST)(record))
            deleted.set(file, { ...record, standing: { kind: 'gone' } });
    }
    return deleted;
}
function changedDeclarations(changedFiles, { scope, project }) {
    const hasChanged = (file) => !scope.sources.has(file) || (0,model/* declarationsIn */.Rl)(project.records.get(file)) !== project.declarationsOf(file);
    return new Set(changedFiles.length > 0 && project.hasCopiers() ? changedFiles.filter(hasChanged) : []);
}


/***/ }),

/***/ 5223:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  uQ: () => (/* reexport */ BLANK_REPORT),
  zD: () => (/* reexport */ Clock),
  q0: () => (/* reexport */ describe),
  g7: () => (/* reexport */ describeDifferences),
  vF: () => (/* reexport */ describeProcessors),
  gD: () => (/* reexport */ describeRead),
  Pl: () => (/* reexport */ headline),
  HN: () => (/* binding */ reportDryRun),
  xV: () => (/* binding */ reportFailure),
  gY: () => (/* binding */ reportSuccess),
  cJ: () => (/* reexport */ totalTime),
  vA: () => (/* reexport */ totalsOf),
  MH: () => (/* reexport */ worded)
});

// UNUSED EXPORTS: causesOf, describeFailure, describeRepeats

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/javac/diagnostics.ts
var diagnostics = __nccwpck_require__(9257);
// EXTERNAL MODULE: ./src/javac/wordings.ts
var javac_wordings = __nccwpck_require__(1396);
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
    errors: [],
    notices: [],
    times: {},
    lastFullCompileTimes: {},
};
/** Each processor once, with all its time. */
function totalsOf(times) {
    const totals = (0,collections/* totalsByKey */.w0)(times.map(({ name, milliseconds }) => [name, milliseconds]));
    return totals.map(([name, milliseconds]) => ({ name, milliseconds }));
}

;// CONCATENATED MODULE: ./src/update/report/hints.ts
/** The cure, for errors whose message does not name it. */
function hintsFor(diagnostics, tool) {
    const encodingExample = tool?.encodingExample ?? '-encoding UTF-8 or -encoding windows-1252';
    const shows = (pattern) => diagnostics.some(({ text }) => pattern.test(text.split('\n')[0] ?? ''));
    const hints = [
        [
            shows(/unmappable character/),
            `A source is not in the encoding that javac expects. Pass the sources' own, as in ${encodingExample}.`,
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
/** The sources that were not compiled were up to date, so nothing was left undone. */
function describeFailure({ sources, compiled }) {
    return `Compilation failed, with ${compiled.length} of ${(0,base_text/* count */.U9)(sources, 'source')} to compile`;
}
function headline(report) {
    const { status, dryRun, sources, compiled, rounds, times } = report;
    const share = `${compiled.length} of ${(0,base_text/* count */.U9)(sources, 'source')}`;
    if (dryRun)
        return `${share} known to be stale`;
    const time = (0,base_text/* seconds */.YA)(totalTime(times));
    if (status === 'failed')
        return `${describeFailure(report)} (${time})`;
    if (compiled.length === 0)
        return `Up to date: compiled ${share} (${time})`;
    return `Compiled ${share}${rounds > 1 ? ` in ${rounds} rounds` : ''} (${time})`;
}
/** So that a shortened list still shows where the changes began. */
function editsFirst(compiled) {
    const rank = ({ reason }) => reason.kind === 'edited' || reason.kind === 'added' ? 0 : 1;
    return compiled.toSorted((a, b) => rank(a) - rank(b));
}
/** A source that several executions compiled stands once for each, with the output folder. */
function causesOf({ compiled, executions = [] }) {
    const all = executions.flatMap(({ causes, output }) => causes.map(entry => ({ ...entry, output })));
    if (all.length <= compiled.length)
        return editsFirst(compiled);
    const times = new Map((0,collections/* totalsByKey */.w0)(all.map(({ file }) => [file, 1])));
    return editsFirst(all.map(({ file, reason, output }) => ({ file: times.get(file) === 1 ? file : `${file} (to ${output})`, reason })));
}
/** Why the executions' counts add up to more than the build's. */
function describeRepeats({ compiled, executions = [] }) {
    const total = executions.reduce((sum, row) => sum + row.compiled, 0);
    return total > compiled.length
        ? [`Some sources go to several output folders, so ${total} compiles count as ${compiled.length}`]
        : [];
}
function describeRead({ read }) {
    return read > 0 ? [`${(0,base_text/* count */.U9)(read, 'more source')} only read`] : [];
}
const MOST_FILES_SHOWN = 10;
const MOST_PROCESSORS_SHOWN = 4;
const MOST_EXECUTIONS_SHOWN = 3;
/** The output folders of each cause, unless one cause holds for all. */
function fullCompilesByCause({ fullCompile, executions = [] }) {
    if (fullCompile)
        return new Map([[fullCompile.text, []]]);
    const causes = new Map();
    for (const row of executions)
        if (row.fullCompile)
            (0,collections/* remember */.kY)(causes, row.fullCompile.text, () => []).push(row.output);
    return causes;
}
/** For a log. Unless every file is asked for, long lists are shortened. */
function describe(report, everyFile) {
    const { removed, differences, dryRun } = report;
    const most = everyFile ? Infinity : MOST_FILES_SHOWN;
    const causes = fullCompilesByCause(report);
    const listed = causesOf(report).filter(({ reason }) => everyFile || !causes.has(reason.text));
    const where = (names) => names.length > 0 ? ` of ${(0,base_text/* listSome */.XT)(names, everyFile ? Infinity : MOST_EXECUTIONS_SHOWN)}` : '';
    const lines = [
        ...[...causes].map(([cause, names]) => `Full compile${where(names)}: ${cause}`),
        ...listed.slice(0, most).map(({ file, reason }) => `  ${file}: ${reason.text}`),
        ...(listed.length > most ? [`  and ${listed.length - most} more`] : []),
        ...(removed.length > 0 ? [`${dryRun ? 'To remove' : 'Removed'}: ${(0,base_text/* listSome */.XT)(removed, most)}`] : []),
        ...describeProcessors(report),
        ...describeRead(report),
        ...describeRepeats(report),
        headline(report),
        ...(differences?.length === 0 ? ['Verified: a clean javac gives the same result'] : []),
    ];
    return lines.map(base_text/* printable */.g$);
}
/** At most one line. */
function describeProcessors({ processors, processorsCause, dryRun }) {
    const totals = (0,collections/* totalsByKey */.w0)(processors.map(processor => [(0,known/* shownName */.HD)(processor), processor.milliseconds]));
    const slowestFirst = totals.sort(([, a], [, b]) => b - a);
    const times = slowestFirst.map(([name, milliseconds]) => `${name} (${(0,base_text/* seconds */.YA)(milliseconds)})`);
    const ran = times.length > 0
        ? `Processors ran: ${(0,base_text/* listSome */.XT)(times, MOST_PROCESSORS_SHOWN)}`
        : 'Processors were offered every source';
    const cause = processorsCause === null ? '' : `, because ${processorsCause}`;
    if (dryRun)
        return cause === '' ? [] : [`Processors must run${cause}`];
    return times.length > 0 || cause !== '' ? [ran + cause] : [];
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













const MOST_ERRORS_REPORTED = 10;
function reportSuccess(plan, ended, state, written, clock) {
    const { javac, scope, previous } = plan;
    const fresh = ended.results.flatMap(result => result.diagnostics);
    const diagnostics = ended.full
        ? fresh
        : [
            ...(0,messages/* replayWarnings */.bg)(state.warnings, state.sources, scope.active, javac.cwd),
            ...fresh.filter(({ severity }) => severity === 'other'),
        ];
    const notices = [...ended.results.flatMap(result => result.notices ?? []), ...written.notices];
    const printed = ended.results.map(result => result.printed).join('');
    const outcome = outcomeOf(plan, { ...reportOf(plan, ended, clock), ...written }, notices);
    return {
        ...outcome,
        diagnostics: withNotesOnUnshown(plan, diagnostics, state.wordings),
        printed,
        hasNewState: state !== previous,
    };
}
function reportFailure(plan, ended, failure, clock) {
    const errors = failure.diagnostics
        .filter(({ severity }) => severity === 'error')
        .slice(0, MOST_ERRORS_REPORTED)
        .map(({ place, text }) => (0,diagnostics/* renderDiagnostic */.IW)({ text, place: place && { ...place, file: (0,files/* relativePath */.iZ)(plan.javac.cwd, place.file) } }));
    const report = { ...reportOf(plan, ended, clock), status: 'failed', errors };
    const outcome = outcomeOf(plan, report, hintsFor(failure.diagnostics, plan.destination.tool), failure.exitCode);
    return {
        ...outcome,
        diagnostics: withNotesOnUnshown(plan, failure.diagnostics, failure.wordings),
        printed: failure.printed,
    };
}
function withNotesOnUnshown({ javac }, diagnostics, wordings = {}) {
    return [...diagnostics, ...(0,javac_wordings/* notesOnUnshown */.fb)(diagnostics, javac.options.mostWarnings(), wordings, javac.jdk)];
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
    const listed = [...compiled].filter(([file]) => !(0,model/* isGenerated */.UK)(file));
    const read = new Set(results.flatMap(({ unchanged }) => [...unchanged.keys()]));
    return {
        ...BLANK_REPORT,
        sources: Math.max(scope.active.size, listed.length),
        read: [...read].filter(file => !(0,model/* isGenerated */.UK)(file) && !compiled.has(file)).length,
        processors: totalsOf(results.flatMap(({ processors }) => processors)),
        processorsCause: (!full && (toProcess ?? ended.lateCause)) || null,
        compiled: listed.map(([file, reason]) => ({ file, reason: worded(reason) })).sort((0,collections/* byText */.z4)(({ file }) => file)),
        rounds,
        fullCompile: full ? worded(full) : null,
        differences,
        times: clock.times,
        lastFullCompileTimes: previous?.fullCompileTimes ?? {},
    };
}
function outcomeOf(plan, report, more, exitCode = errors/* EXIT */.dc.ok) {
    const status = report.differences?.length ? 'different' : report.status;
    return {
        exitCode: status === 'different' ? errors/* EXIT */.dc.system : Math.min(exitCode, errors/* EXIT */.dc.system),
        report: { ...report, status, notices: [...plan.notices, ...more] },
        diagnostics: [],
        mostWarnings: plan.javac.options.mostWarnings(),
        printed: '',
        hasNewState: false,
    };
}


/***/ }),

/***/ 6140:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ HandBack)
/* harmony export */ });
/** Only the caller's own compiler will do. The message completes "because". */
class HandBack extends Error {
}


/***/ }),

/***/ 15:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  y: () => (/* binding */ update)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __nccwpck_require__(4758);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/javac/watchers.ts + 1 modules
var watchers = __nccwpck_require__(4899);
// EXTERNAL MODULE: ./src/state/model.ts
var model = __nccwpck_require__(1756);
// EXTERNAL MODULE: ./src/state/store.ts + 1 modules
var state_store = __nccwpck_require__(8318);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(3156);
// EXTERNAL MODULE: ./src/base/names.ts
var base_names = __nccwpck_require__(2017);
// EXTERNAL MODULE: ./src/staleness/project.ts
var staleness_project = __nccwpck_require__(7759);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __nccwpck_require__(8522);
// EXTERNAL MODULE: ./src/zip/format.ts
var format = __nccwpck_require__(4632);
;// CONCATENATED MODULE: ./src/zip/writer.ts


const HEADER_BYTES = 30;
const RECORD_BYTES = 46;
const UTF8_NAMES = 0x800;
const MOST_WITHOUT_ZIP64 = 0xffff;
/** The same entries in the same order give the same bytes. */
function writeZip(entries, { compress, year }) {
    const [parts, records] = [[], []];
    let offset = 0;
    for (const { path, bytes } of entries) {
        const [name, packed] = [Buffer.from(path), compress ? (0,external_node_zlib_.deflateRawSync)(bytes) : bytes];
        const header = Buffer.alloc(HEADER_BYTES);
        header.writeUInt32LE(format/* SIGNATURE */.J2.entry, 0);
        header.writeUInt16LE(20, 4);
        header.writeUInt16LE(UTF8_NAMES, 6);
        header.writeUInt16LE(compress ? format/* DEFLATED */.aE : format/* STORED */.SD, 8);
        header.writeUInt16LE(((year - 1980) << 9) | (2 << 5) | 1, 12);
        header.writeUInt32LE((0,external_node_zlib_.crc32)(bytes), 14);
        header.writeUInt32LE(packed.length, 18);
        header.writeUInt32LE(bytes.length, 22);
        header.writeUInt16LE(name.length, 26);
        parts.push(header, name, packed);
        const record = Buffer.alloc(RECORD_BYTES);
        record.writeUInt32LE(format/* SIGNATURE */.J2.record, 0);
        record.writeUInt16LE(20, 4);
        header.copy(record, 6, 4);
        record.writeUInt32LE(offset, 42);
        records.push(record, name);
        offset += HEADER_BYTES + name.length + packed.length;
    }
    const directory = Buffer.concat(records);
    const ending = entries.length < MOST_WITHOUT_ZIP64 ? [] : [zip64End(entries.length, directory.length, offset)];
    return Buffer.concat([...parts, directory, ...ending, end(entries.length, directory.length, offset)]);
}
function end(entries, directorySize, offset) {
    const record = Buffer.alloc(22);
    record.writeUInt32LE(format/* SIGNATURE */.J2.end, 0);
    for (const field of [8, 10])
        record.writeUInt16LE(Math.min(entries, MOST_WITHOUT_ZIP64), field);
    record.writeUInt32LE(directorySize, 12);
    record.writeUInt32LE(offset, 16);
    return record;
}
function zip64End(entries, directorySize, offset) {
    const record = Buffer.alloc(56 + 20);
    record.writeUInt32LE(format/* SIGNATURE */.J2.end64, 0);
    record.writeBigUInt64LE(44n, 4);
    for (const field of [12, 14])
        record.writeUInt16LE(45, field);
    for (const field of [24, 32])
        record.writeBigUInt64LE(BigInt(entries), field);
    record.writeBigUInt64LE(BigInt(directorySize), 40);
    record.writeBigUInt64LE(BigInt(offset), 48);
    record.writeUInt32LE(format/* SIGNATURE */.J2.locator64, 56);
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
        (0,base_files/* replaceFile */.fR)(file, jar);
}

// EXTERNAL MODULE: ./src/state/outputs.ts
var outputs = __nccwpck_require__(1035);
// EXTERNAL MODULE: ./src/state/sealing.ts
var sealing = __nccwpck_require__(9030);
// EXTERNAL MODULE: ./src/update/inputs/inputs.ts + 16 modules
var inputs = __nccwpck_require__(381);
// EXTERNAL MODULE: ./src/update/plan/plan.ts + 3 modules
var plan_plan = __nccwpck_require__(4325);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __nccwpck_require__(766);
// EXTERNAL MODULE: ./src/classfile/parse.ts
var parse = __nccwpck_require__(3001);
;// CONCATENATED MODULE: ./src/update/commit/untracked-classes.ts






/**
 * Traces the class files that no record lists by their SourceFile attribute. Returns those that an
 * up-to-date source no longer yields, and warns of those whose Java source is gone.
 */
function findUntrackedClasses({ cwd, kept: { classes }, own }, selection, scope, records) {
    if (classes === undefined)
        return { leftovers: [], notices: [] };
    const enters = (name, folder) => (0,base_names/* isIdentifier */._5)(name) && name !== 'node_modules' && (0,base_files/* isInside */.FK)(classes, folder);
    const traced = [...(0,base_files/* filesUnder */.mz)(classes, enters)].flatMap(({ name, realPath }) => {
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
    if (selection.kind === 'roots')
        for (const root of selection.roots)
            roots.add(root);
    const exists = (source) => inPackage.has(source) || [...roots].some(root => external_node_fs_default().existsSync(external_node_path_default().resolve(cwd, root, source)));
    const orphans = traced.filter(({ source }) => !exists(source)).map(({ name }) => name);
    const notice = `The output folder has ${(0,base_text/* count */.U9)(orphans.length, 'class file')} whose source is gone: ${(0,base_text/* listSome */.XT)(orphans.sort(), 10)}. ` +
        'Another compile wrote them, so they are left alone. Delete them if nothing needs them.';
    const leftovers = traced.filter(({ source }) => scope.active.has(inPackage.get(source) ?? ''));
    return {
        leftovers: leftovers.map(({ name }) => ({ root: 'classes', path: name })),
        notices: orphans.length > 0 ? [notice] : [],
    };
}

// EXTERNAL MODULE: ./src/staleness/lookups.ts
var staleness_lookups = __nccwpck_require__(289);
// EXTERNAL MODULE: ./src/staleness/stale.ts + 3 modules
var stale = __nccwpck_require__(2742);
;// CONCATENATED MODULE: ./src/update/commit/next-state.ts







/** The state that follows a successful run. It is the previous one itself if nothing changed. */
function nextState(plan, settled) {
    const { javac, scope, previous } = plan;
    const { project, results, full, reads } = settled;
    if (previous && project === plan.project && plan.isClassPathCurrent)
        return previous;
    const written = results.flatMap(result => (0,model/* outputsOf */.Yz)(result.records));
    const { destination, classPath } = (0,inputs/* withOwnFiles */.sQ)(plan.destination, plan.classPath, written);
    const carried = full ? undefined : previous;
    const obstacle = full ? results[0]?.obstacle : previous?.obstacle;
    // What was seen for the sources that were not compiled still holds.
    const kept = scope.active === scope.sources ? carried : previous;
    const ofPlugins = unitedReads([
        ...(kept?.pluginRun ? [kept.pluginRun] : []),
        ...results.flatMap(({ pluginReads }) => pluginReads ?? []),
    ]);
    const sharedLookups = ofPlugins?.lookups ?? '';
    const asking = sharedLookups === project.surroundings.sharedLookups ? withNewLookups(plan, settled) : [...settled.compiled.keys()];
    const withShared = new staleness_project/* Project */.MM(project.records, { ...project.surroundings, sharedLookups }, project.analysis);
    const lookups = (0,stale/* classPathLookupsOf */.E)(withShared, obstacle ? [] : asking);
    const mayHaveSeenAll = [{ lookups: Buffer.from(sharedLookups) }, ...project.records.values()].some(record => project.analysis.hasChecker && (0,staleness_lookups/* hasLine */.pc)(record, 'z'));
    const earlier = kept?.snapshot ?? inputs/* EMPTY_SNAPSHOT */.v_;
    const libraries = project.analysis.warningsAreErrors &&
        ((plan.isClassPathCurrent ? previous?.surroundings.libraries : undefined) ?? classPath.packagesDigest());
    const { warnings = [], isOrderUnsure } = settled.messages ?? previous ?? {};
    const sources = new Map([...project.records].map(([file, record]) => [file, unlessEditedMeanwhile(file, record, plan, settled)]));
    const isSteady = [...sources].every(([file, record]) => record === project.records.get(file));
    const seen = { javac, destination, classPath, sources: scope.active, project };
    const keptRun = reads === previous?.processorRun ? previous?.processorRun : undefined;
    const hasWarnings = [...sources.values()].some(({ warnings }) => warnings.length > 0);
    const wordings = hasWarnings && (results.find(result => result.wordings) ?? carried)?.wordings;
    const snapshot = obstacle
        ? inputs/* EMPTY_SNAPSHOT */.v_
        : (0,inputs/* takeSnapshot */.W9)(earlier, plan.isClassPathCurrent, lookups, classPath, project.readsWholeClasses());
    const globals = (0,inputs/* globalInputsOf */.Wt)(javac, classPath, scope.sources.keys(), {
        sources,
        snapshot,
        ...(obstacle && { obstacle }),
    });
    return {
        toolchain: plan.setup,
        surroundings: {
            ...globals,
            ...(libraries && { libraries }),
            ...(obstacle ? (0,inputs/* pathsUnder */.pR)(obstacle, classPath) : mayHaveSeenAll && { code: classPath.codeDigest() }),
        },
        snapshot,
        ...(reads && isSteady && { processorRun: { ...reads, digests: (0,inputs/* digestsOfReads */.as)(seen, reads, keptRun) } }),
        ...(ofPlugins && { pluginRun: { ...ofPlugins, digests: (0,inputs/* digestsOf */.nw)(inputs/* OUTSIDE_INPUTS */.q2, seen, ofPlugins) } }),
        ...(obstacle && { obstacle }),
        warnings,
        ...(isOrderUnsure && { isOrderUnsure }),
        ...(wordings && { wordings }),
        fullCompileTimes: previous?.fullCompileTimes ?? {},
        sources,
    };
}
/** A plugin may have read something for a source that was not compiled again. */
function unitedReads(all) {
    if (all.length === 0)
        return undefined;
    const unbounded = all.findLast(reads => reads.unbounded)?.unbounded;
    return {
        properties: (0,collections/* sortedUnique */.Z$)(all.flatMap(({ properties }) => properties)),
        variables: (0,collections/* sortedUnique */.Z$)(all.flatMap(({ variables }) => variables)),
        files: (0,collections/* sortedUnique */.Z$)(all.flatMap(({ files }) => files)),
        lookups: (0,staleness_lookups/* unitedLookups */.dO)(all.map(({ lookups }) => lookups)),
        ...(unbounded !== undefined && { unbounded }),
    };
}
/** After a mere body edit, a source mostly asks what it asked before, and the snapshot has the answers. */
function withNewLookups(plan, { project, compiled, full, hasSpread }) {
    const files = [...compiled.keys()];
    if (full || hasSpread || !plan.isClassPathCurrent)
        return files;
    return files.filter(file => {
        const [before, after] = [plan.project, project].map(({ records }) => records.get(file));
        const isKnown = after && before?.digest !== undefined && before.standing.kind === 'settled' && !after.isCopier;
        return !(isKnown && before.lookups.equals(after.lookups));
    });
}
/** If a source changed while javac ran, nobody knows which version its classes are from. */
function unlessEditedMeanwhile(file, record, { scope, stale }, { compiled }) {
    const source = compiled.has(file) || stale.has(file) ? scope.active.get(file) : undefined;
    return source && (0,base_files/* unlessAbsent */.QY)(() => (0,inputs/* readSource */.o$)(source))?.digest !== source.digest
        ? { ...record, digest: undefined }
        : record;
}

;// CONCATENATED MODULE: ./src/update/commit/commit.ts













/**
 * Stores the state, and makes the output folders a copy of it. The journal comes first, so that after a
 * kill at any point the next run knows every file that is ours.
 */
function commit({ javac, destination, scope, project, previous }, state, store, { selection, jar }) {
    const { cwd, folders, own, tool } = destination;
    const before = new Map(state === previous ? [] : (0,model/* outputsOf */.Yz)(previous?.sources).map(output => [(0,model/* keyOf */.TN)(output), output]));
    const journal = store.readJournal();
    const all = (0,model/* outputsOf */.Yz)(state.sources);
    const listed = new Set(before.size + journal.length === 0 ? [] : all.map(model/* keyOf */.TN));
    const dropped = [...before.values()].filter(output => !listed.has((0,model/* keyOf */.TN)(output)));
    if (state !== previous) {
        store.addToJournal(dropped);
        store.write((0,sealing/* seal */.o)(state, (0,inputs/* exposureOf */.Xl)(javac, state, project.surroundings.textOf)));
    }
    const { leftovers, notices } = findUntrackedClasses({ ...destination, own: state === previous ? own : own.plus(all) }, selection, scope, state.sources);
    // In a build tool's folders, a file of the same name may be an earlier compile's.
    const isKept = ({ root }) => root in destination.kept;
    const obsolete = [...dropped, ...journal.filter(place => !listed.has((0,model/* keyOf */.TN)(place))), ...leftovers].filter(isKept);
    const current = (0,plan_plan/* outputsInScope */.E)(state.sources, scope);
    new outputs/* OutputWriter */.PO(folders, file => own.isSource(file)).apply(current, obsolete);
    if (tool?.datesAllOutputs)
        (0,outputs/* dateAsJavacWould */.jq)(current, folders);
    if (dropped.length + journal.length > 0)
        store.clearJournal();
    if (jar !== undefined)
        updateJar(external_node_path_default().resolve(cwd, jar), current);
    const rewritten = state === previous ? [] : all.filter(output => !before.get((0,model/* keyOf */.TN)(output))?.bytes.equals(output.bytes));
    const changedClasses = [...rewritten, ...dropped].flatMap(output => (0,staleness_project/* classNameOf */.JU)(output) ?? []);
    // Or another step may have put such a file there.
    const gone = [...dropped, ...leftovers].filter(place => isKept(place) || !(0,base_files/* statIfPresent */.Nn)((0,outputs/* fileOf */.W7)(place, folders) ?? ''));
    return {
        notices,
        removed: (0,collections/* sortedUnique */.Z$)(gone.map(place => place.path)),
        changedPackages: (0,collections/* sortedUnique */.Z$)(changedClasses.map(name => (0,base_names/* dotted */.Bs)((0,base_names/* packageOf */.wg)(name)))),
    };
}

// EXTERNAL MODULE: ./src/javac/wordings.ts
var javac_wordings = __nccwpck_require__(1396);
// EXTERNAL MODULE: ./src/javac/diagnostics.ts
var javac_diagnostics = __nccwpck_require__(9257);
// EXTERNAL MODULE: ./src/javac/argfile.ts
var argfile = __nccwpck_require__(9263);
// EXTERNAL MODULE: ./src/javac/charset.ts + 2 modules
var charset = __nccwpck_require__(6065);
// EXTERNAL MODULE: ./src/javac/jvm.ts + 3 modules
var jvm = __nccwpck_require__(2681);
;// CONCATENATED MODULE: ./src/javac/plain.ts





/** A javac process of its own, with nothing of ours in it. */
async function runPlainJavac(run) {
    // Few runs need it, and loading it would cost every one.
    const { exec } = await Promise.resolve(/* import() eager */).then(__nccwpck_require__.bind(__nccwpck_require__, 4949));
    const argumentFile = external_node_path_default().join(run.scratchDir, 'arguments');
    const encoded = await (0,charset/* encodeForJavac */.XK)((0,argfile/* joinArguments */.Z9)(run.words), run);
    if (encoded)
        external_node_fs_default().writeFileSync(argumentFile, encoded);
    const words = encoded ? [`@${argumentFile}`] : run.words.map(word => word.replace(/^@/, '@@'));
    const variables = Object.entries(run.env).filter(([name, value]) => name !== 'JDK_JAVAC_OPTIONS' && value !== undefined);
    const [stdout, stderr] = [[], []];
    const exitCode = await exec(`"${run.jdk.javac.replaceAll('"', '\\"')}"`, [...run.jvmFlags.map(flag => `-J${flag}`), ...words], {
        cwd: run.cwd,
        env: Object.fromEntries(variables),
        silent: true,
        ignoreReturnCode: true,
        listeners: { stdout: bytes => stdout.push(bytes), stderr: bytes => stderr.push(bytes) },
    });
    return { exitCode, output: (0,jvm/* withoutPickedUp */.Q)((0,charset/* decodePrinted */.xv)(Buffer.concat([...stdout, ...stderr]), run)) };
}

// EXTERNAL MODULE: ./src/javac/protocol.ts
var protocol = __nccwpck_require__(2865);
// EXTERNAL MODULE: ./src/processors/add-ons.ts
var add_ons = __nccwpck_require__(7745);
// EXTERNAL MODULE: ./src/update/request.ts
var request = __nccwpck_require__(6140);
// EXTERNAL MODULE: ./src/javac/options.ts
var javac_options = __nccwpck_require__(8819);
;// CONCATENATED MODULE: ./src/update/compile/obstacles.ts

/** What rules out a partial compile, as far as that shows before javac runs. */
function obstacleIn({ options, addOns }) {
    const [plugin] = addOns.plugins;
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
    const module = descriptor ? (0,names/* scanNames */.C)((0,inputs/* textOf */.b6)(descriptor)).moduleName : patchedModule(options, sources, cwd);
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
    external_node_fs_default().writeFileSync(external_node_path_default().join(scratch.dir, name), writeZip(entries, { compress: false, year: FAR_FUTURE }));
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

// EXTERNAL MODULE: ./src/base/diagnostic.ts
var base_diagnostic = __nccwpck_require__(5014);
// EXTERNAL MODULE: ./src/base/digest.ts
var digest = __nccwpck_require__(2857);
// EXTERNAL MODULE: ./src/state/messages.ts
var messages = __nccwpck_require__(8565);
// EXTERNAL MODULE: ./src/processors/known.ts
var known = __nccwpck_require__(2974);
;// CONCATENATED MODULE: ./src/update/compile/sight.ts



/** For the records of one run of javac, each with the unit that javac read for it. The project is as it was before. */
function withSights(compiled, before, { processors }) {
    const hasRewriter = processors.some(known/* isRewriter */.Xg);
    const uses = ({ lookups }, mark) => hasRewriter && mark.test(lookups.toString());
    const copies = (record) => record.outputs.some(({ root }) => root === 'headers') || uses(record, known/* REWRITER */.ZB.copies);
    const project = before.with([...compiled].map(([key, { record }]) => [key, { ...record, isCopier: copies(record) }]));
    return new Map([...compiled].map(([key, { record, unit }]) => {
        const isRewritten = uses(record, known/* REWRITER */.ZB.inUse);
        const seen = {
            sight: sightOf(key, unit, project, isRewritten),
            checked: unit?.declarations ?? {},
            isRewritten,
            isCopier: project.records.get(key)?.isCopier === true,
        };
        return [key, { ...record, ...seen }];
    }));
}
function sightOf(key, unit, project, isRewritten) {
    if (unit?.treeDigest)
        return { kind: 'tree', declarations: project.declarationsOf(key), tree: unit.treeDigest };
    const isProcessed = project.analysis.hasGenerators && !(0,model/* isGenerated */.UK)(key);
    if (isProcessed && unit?.annotations)
        return { kind: 'members', ...project.surroundings.digestsOf(key), annotations: unit.annotations };
    return isProcessed || isRewritten || project.readsWholeClasses()
        ? { kind: 'declarations', declarations: project.declarationsOf(key) }
        : { kind: 'none' };
}

;// CONCATENATED MODULE: ./src/update/compile/ownership.ts











/** A class file on the class path loses to the JDK's class of the same name, where a source wins. */
const JAVA_PACKAGES = /^java\//;
/** Gives each output, lookup and warning of a javac run to one of its sources. Without a recording, the first gets all. */
function assignOwners({ cwd, options, jdk, addOns }, scratch, { sources, project }, run) {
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
    // A rewriter starts a new round with a source that exists only in memory.
    const units = (run.recording?.units ?? []).filter(unit => keyOfFile(unit.file) !== undefined || external_node_fs_default().existsSync(external_node_path_default().resolve(cwd, unit.file)));
    const owners = new Map();
    for (const unit of units) {
        const key = keyOfFile(unit.file) ?? first;
        partsOf(key).units.push(unit);
        for (const output of outputKeysOf(unit, scratch.folders.headers !== undefined))
            owners.set(output, key);
    }
    for (const output of run.exitCode === 0 ? scratch.collect(owners.keys()) : []) {
        const rest = run.hasRunGenerators ? model/* PROCESSOR_FILES */.JZ : first;
        const owner = parts.has((0,model/* generatedKey */.FQ)(output)) ? (0,model/* generatedKey */.FQ)(output) : (owners.get((0,model/* keyOf */.TN)(output)) ?? rest);
        partsOf(owner).outputs.push(output);
    }
    const warnings = [];
    for (const [rank, diagnostic] of run.diagnostics.entries()) {
        if (diagnostic.severity === 'other' || (run.exitCode !== 0 && diagnostic.severity === 'error'))
            continue;
        const file = (0,base_diagnostic/* fileAtFault */.m7)(diagnostic);
        const owner = file && (keyOfFile(file) ?? first);
        const warning = (0,messages/* storedWarning */.ES)(scratch.withRealPathsIn(diagnostic), rank, cwd);
        (owner ? partsOf(owner).warnings : warnings).push(rank < run.earlyCount ? { ...warning, isEarly: true } : warning);
    }
    const byFile = new Map(sources.map(source => [source.file, source]));
    const compiled = new Map();
    const unchanged = new Map();
    for (const [key, found] of parts) {
        const unit = found.units.find(({ file }) => keyOfFile(file) === key);
        if (found.units[0]?.isSkipped)
            unchanged.set(key, { warnings: found.warnings.filter(({ isEarly }) => isEarly) });
        else
            compiled.set(key, { record: recordOf(found, byFile.get(key), unit), unit });
    }
    const records = withSights(compiled, project, addOns);
    const implicit = units.find(unit => keyOfFile(unit.file) === undefined);
    const obstacle = implicit
        ? { kind: 'implicit-source', name: (0,base_files/* relativePath */.iZ)(cwd, scratch.withRealPaths(implicit.file)) }
        : classInJdkPackage(units, options.sourceLevel(jdk));
    const notesOnSeveral = (run.recording?.notesOnSeveral ?? []).map(note => ({
        word: note.word,
        first: keyOfFile(note.first) ?? first,
        second: keyOfFile(note.second ?? '') ?? null,
    }));
    return { records, unchanged, warnings, notesOnSeveral, obstacle, keyOf: keyOfFile };
}
function recordOf({ units, outputs, warnings }, source, own) {
    return {
        ...model/* BLANK_RECORD */.dV,
        digest: source?.digest ?? (0,digest/* digest */.br)(outputs.find(output => output.path.endsWith('.java'))?.bytes ?? ''),
        packageName: own?.packageName ?? '',
        outputs,
        lookups: Buffer.from(units.map(unit => unit.lookups).join('')),
        warnings,
        parameters: [units.map(unit => unit.parameters[0]).join(), units.map(unit => unit.parameters[1]).join()],
    };
}
function outputKeysOf({ classes }, hasHeaders) {
    return classes.flatMap(name => [
        `classes/${(0,base_names/* simpleNameOf */.RI)(name) === 'module-info' ? 'module-info' : name}.class`,
        ...(hasHeaders ? [`headers/${headerOf(name)}`] : []),
    ]);
}
function headerOf(className) {
    return `${className.replace(/[/$]/g, '_')}.h`;
}
function classInJdkPackage(units, sourceLevel) {
    const pattern = sourceLevel <= 8 ? base_names/* JDK_PACKAGES */.mw : JAVA_PACKAGES;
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
        'java/beans/(Expression|Statement|EventHandler).(<init>|create)',
    ].join('|'),
};
const MEMBER_CALLS = Object.values(KINDS);
const kindOf = (0,base_text/* classifier */.kd)(KINDS);
function isMemberCall(call) {
    return kindOf(call) !== undefined;
}
function membersSeenBy({ calls }, jdk) {
    const asked = { classes: [], annotations: [] };
    for (const [, call = '', ...words] of calls) {
        // There, a package exists once a signature has named a class below it.
        if (jdk.feature === 8 && call.endsWith('.getPackageElement'))
            return { kind: 'all-members' };
        const kind = kindOf(call);
        if (kind === undefined)
            continue;
        if (kind === 'anywhere' || words.includes('unknown:'))
            return { kind: 'all-members' };
        const names = words.flatMap(word => /^class:(.+)/.exec(word)?.[1] ?? []);
        if (kind === 'annotations' && names.length === 0)
            return { kind: 'all-members' };
        asked[kind].push(...names);
    }
    return { kind: 'some-members', classes: (0,collections/* sortedUnique */.Z$)(asked.classes), annotations: (0,collections/* sortedUnique */.Z$)(asked.annotations) };
}

;// CONCATENATED MODULE: ./src/processors/calls.ts
// The calls by which a processor or a plugin can learn more than javac tells it. The driver reports those that were made.






/** Each is matched against owner.name, as class files spell them. */
const calls_KINDS = {
    property: 'java/lang/(System.getProperty|Boolean.getBoolean|Integer.getInteger|Long.getLong)',
    variable: 'java/lang/System.getenv',
    resource: 'javax/annotation/processing/Filer.getResource',
    lookup: 'javax/lang/model/util/Elements.get(All)?(Type|Package)Elements?',
    tree: 'com/sun/source/util/(Doc)?Trees.\\w+',
    // After one of these, code runs that is not watched.
    loader: [
        '[*]|java/\\w+/(Secure|URL)?ClassLoader.(<init>|newInstance)|java/lang/(System|Runtime).load(Library)?',
        '(java/lang/invoke/MethodHandles.Lookup|(sun|jdk/internal)/misc/Unsafe).define\\w+|java/lang/ModuleLayer.define\\w+',
    ].join('|'),
    anything: [
        // Programs, and the state of the machine.
        'java/lang/(System.getProperties|ProcessBuilder.(start\\w*|environment)|Runtime.exec|ProcessHandle.\\w+)',
        'java/lang/(management/ManagementFactory|module/ModuleFinder|foreign/Linker).\\w+|java/util/prefs/Preferences.\\w+',
        '(javax/tools|java/util/spi)/ToolProvider.\\w+|javax/script/\\w+.eval|jdk/jshell/JShell.\\w+',
        // Listings.
        'java/io/File.list\\w*|java/nio/file/(Files.(list|walk\\w*|find|newDirectoryStream)|FileSystems.newFileSystem)',
        'javax/lang/model/element/ModuleElement.getEnclosedElements',
        '(javax/tools|com/sun/tools/javac/file)/\\w*FileManager.(list|get\\w*ForInput)',
        // Connections.
        'java/net/((Server|Datagram|Multicast)?Socket.<init>|InetAddress.get(ByName|AllByName|LocalHost)|NetworkInterface.\\w+)',
        'java/net/http/\\w+.(send|build)\\w*|java/nio/channels/(\\w*(Socket|Datagram)Channel.open|spi/SelectorProvider.open\\w+)',
        'javax/net/[\\w/]+.create\\w*Socket|java/sql/Driver(Manager)?.\\w*[cC]onnect\\w*|javax/sql/\\w+.get\\w*Connection',
        'javax/naming/[\\w/]*Initial\\w+.(<init>|doLookup)|(java/rmi|javax/management/remote)/[\\w/]+.(lookup|connect|getRegistry)',
        'java/util/logging/(File|Socket)Handler.<init>',
        // The JDK's parsers open whatever a document refers to.
        '(javax/xml|org/xml|org/w3c/dom/ls)/[\\w/]+.(parse\\w*|createXML\\w+Reader|newSchema|newTemplates|unmarshal)',
        '(javax|org)/xml/[\\w/]+/(Input|Stream|SAX)Source.<init>',
    ].join('|'),
};
/** The others name files. These patterns go on into the descriptor. */
const ON_FILES = [
    'java/io/File.(exists|is(File|Directory)|length|can\\w+|lastModified|mkdirs?|delete\\w*|createNewFile|renameTo)\\(',
    'java/(io/(File(In|Out)putStream|File(Reader|Writer)|RandomAccessFile|Print\\w+)|util/(Formatter|\\w+/(Zip|Jar)File)).<init>\\(Ljava/lang/String;',
    'javax/xml/transform/stream/StreamResult.<init>\\(Ljava/lang/String;',
    '(?!java/io/File[.]|java/nio/file/Paths?[.])[^(]*\\([^)]*Ljava/(io/File|nio/file/Path);',
    'java/net/URL.(openStream|openConnection|getContent)\\(',
    'javax/tools/(Java)?FileObject.(open\\w+|getCharContent|getLastModified|delete)\\(',
];
/** The driver looks through these, at what they reach. */
const REFLECTIVE = [
    'java/lang/reflect/(Method.invoke|Constructor.newInstance|Field.[gs]et(Int|Long|Boolean)?)\\(',
    'java/lang/invoke/MethodHandles.Lookup.(find(Static|Special|Constructor)|unreflect(Special|Constructor))\\(',
];
const WRITES = /[wW]rite|Output|Print|Format|RandomAccess|Channel|Result|[.](create|delete|mkdir|copy|move|rename|set)/;
const READS_ENVIRONMENT = /System.getenv|ProcessBuilder|Runtime.exec|^[*]$/;
const THROUGH_FILER = /FileObject[.]open(OutputStream|Writer)/;
const BY_NAME = [...Object.values(calls_KINDS), ...MEMBER_CALLS];
const WATCHED_CALLS = [...BY_NAME.map(calls => `(${calls})\\(`), ...ON_FILES, ...REFLECTIVE].join('|');
const BLINDING_CALLS = calls_KINDS.loader;
/** What javac tells a plugin is either a checker's question, or leads to a full compile whenever anything changes. */
const CALLS_OF_PLUGINS = `(?!(${[calls_KINDS.lookup, calls_KINDS.tree, 'javax/lang/model/.*'].join('|')})$).*`;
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
        filesFilled: [],
        jars: [],
        unbounded: [],
    };
    const writers = new Map();
    for (const [caller = '', call = '', ...words] of calls) {
        const kind = calls_kindOf(call);
        if (kind === undefined && isMemberCall(call))
            continue;
        const texts = words.flatMap(word => /^text:(.*)/s.exec(word)?.[1] ?? []);
        const [name] = texts;
        const isRemote = call.startsWith('java/net/URL.') && !/^((jar:)?file:(?!\/\/[^/])|jrt:)/.test(words[0] ?? '');
        const isUnknown = isRemote || words.includes('unknown:') || (kind === 'variable' && name === undefined);
        if (isUnknown || kind === 'loader' || kind === 'anything')
            touched.unbounded.push(describeCall(caller, call));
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
            const first = words[0]?.startsWith('text:') && call.endsWith('.<init>') ? texts.slice(0, 1) : [];
            const named = first.flatMap(text => (/^\w{2,}:/.test(text) ? filesIn([text]) : [external_node_path_default().resolve(cwd, text)]));
            const files = [...named, ...filesIn(words)];
            const list = THROUGH_FILER.test(call) ? 'filesFilled' : WRITES.test(call) ? 'filesWritten' : 'filesRead';
            touched[list].push(...files);
            for (const file of list === 'filesRead' ? [] : files)
                writers.set(file, caller);
            touched.jars.push(...filesIn(words.flatMap(word => /^jar:(.*?)!\//.exec(word)?.[1] ?? [])));
        }
    }
    const lists = Object.entries(touched).map(([name, items]) => [name, (0,collections/* sortedUnique */.Z$)(items)]);
    const readsAllVariables = calls.some(([, call = '', word]) => READS_ENVIRONMENT.test(call) && !word?.startsWith('text:'));
    return { ...Object.fromEntries(lists), readsAllVariables, writerOf: file => writers.get(file) };
}
function describeCall(caller, call) {
    if (call === '*')
        return `${caller} cannot be watched`;
    return `${caller} uses ${(0,base_names/* dotted */.Bs)(call.replace(/.*\//, '')).replace('.<init>', '')}`;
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

;// CONCATENATED MODULE: ./src/processors/questions.ts

const JAVAC = 'com/sun/tools/javac';
const SYMBOL = `${JAVAC}/code/Symbol[$\\w]*`;
const ELEMENTS = `(javax/lang/model/util/|${JAVAC}/model/Javac)Elements`;
const TREES = `(com/sun/source/util/(Doc)?|${JAVAC}/api/Javac)Trees`;
/** A check could keep its findings in these, for a later source. */
const KEEPS = `${JAVAC}/util/Context.put|(com/sun/source/util/JavacTask|${JAVAC}/api/\\w+).(add|set)\\w*|java/lang/System.setProperty`;
/** Each is matched against owner.name, as class files spell them. The first that matches counts. */
const QUESTIONS = {
    // The members of a class or a package. With a name or a member among the arguments, those of that name.
    'asks-members': [
        `${JAVAC}/code/Scope([$](?!\\w*ImportScope)\\w+)?.(?!<init>)\\w+`,
        `(javax/lang/model/element/\\w+|${SYMBOL}).get(EnclosedElements|RecordComponents?|Accessor|AnnotationTypeMetadata)`,
        `${SYMBOL}.((binary)?([iI]mplement\\w+|[oO]verrides)|isMemberOf)`,
        `${JAVAC}/code/Types.(implementation|interfaceCandidates|firstUnimplemented\\w+|overridesObjectMethod|recordVars)`,
        `${ELEMENTS}.(getAllMembers|overrides|hides|printElements|recordComponentFor|getEnumConstantBody)`,
        `${JAVAC}/(model/JavacTypes.getOverriddenMethods|comp/Resolve.resolveInternal\\w+)`,
    ],
    'asks-function': [
        `(${JAVAC}/code/Types|${ELEMENTS}).(findDescriptor\\w+|isFunctionalInterface|functionalInterface\\w+)`,
    ],
    // A class or a package, by its full name.
    'asks-name': [
        `${JAVAC}/code/(Symtab.(get|enter|lookup)(Class|Package)(e?sForName)?|Symtab.packageExists|ClassFinder.loadClass)`,
        `${ELEMENTS}.get(All)?(Type|Package)Elements?|${JAVAC}/main/JavaCompiler.resolve\\w+`,
    ],
    // A name that javac resolves as if it stood in the source, as for @GuardedBy or a link in a comment.
    'asks-spelling': [`${JAVAC}/comp/(Resolve.findIdent|Attr.attribIdent)|${TREES}.getElement`],
    // The text of another source.
    'asks-tree': [
        `${TREES}.(getTree|getPath|getDocComment\\w*)|${ELEMENTS}.get(Tree\\w*|DocComment\\w*)|${JAVAC}/comp/Enter.get\\w*Env`,
        'javax/tools/(Java)?FileObject.(openInputStream|openReader|getCharContent)',
    ],
    // Whatever else reaches into javac, or has the JDK make calls that are not watched.
    'asks-anything': [
        `${JAVAC}/(comp|jvm|main)/(?!CompileStates|AttrContext|Env)[$\\w]+.(?!(instance|getMethodEnv|completionError|errorCount|allModules|getDefaultModule)\\b)\\w+`,
        `${JAVAC}/code/(Scope[$]StarImportScope.\\w+|Symtab.(getAll|list)\\w+|Symbol[$]ModuleSymbol.get(Directives|EnclosedElements))`,
        `com/sun/source/(tree/Scope.getLocalElements|util/JavacTask.(?!instance|get|add|set)\\w+)|${JAVAC}/api/JavacScope.getLocalElements`,
        'javax/lang/model/(util/ElementScanner\\w+.<init>|element/ModuleElement.getDirectives)',
    ],
};
const ALL_QUESTIONS = Object.values(QUESTIONS).flat();
/** With the descriptor's start, as the other watched calls have it. */
const WATCHED_CALLS_OF_CHECKERS = `(${[...ALL_QUESTIONS, KEEPS].join('|')})\\(`;
const CHECKER_FIELDS = {
    ...Object.fromEntries(Object.entries(QUESTIONS).map(([kind, calls]) => [kind, calls.join('|')])),
    'answered-calls': `${TREES}.getElement`,
    'cache-class': known/* CACHE_CLASS */.CT,
    'check-class': known/* CHECK_CLASS */.Qz,
    'known-classes': known/* CHECKER_CLASSES */.X8.source,
};
/** A class, and how it could carry something from one source to the next. Then no source can be checked alone. */
function memoryAmong({ fields, calls }) {
    const field = fields.find(({ isFinal, type }) => !isFinal || !(0,known/* isValueType */.sI)(type));
    if (field)
        return { name: field.name.replace(/\.[^.]*$/, ''), how: `its field ${field.name.replace(/.*\./, '')}` };
    const keeps = new RegExp(`^(${KEEPS})$`);
    const [name, call] = calls.find(([caller = '', made = '']) => keeps.test(made) && !known/* CHECKER_CLASSES */.X8.test(caller)) ?? [];
    return name && call ? { name, how: call.replace(/.*\//, '') } : undefined;
}

// EXTERNAL MODULE: ./src/processors/unseen-members.ts
var unseen_members = __nccwpck_require__(5755);
;// CONCATENATED MODULE: ./src/processors/idle.ts



/** Such a message of javac's own is given again only when the processors are offered every source. */
function dependsOnSources({ isEarly, place, lint }) {
    return isEarly === true && (place !== undefined || lint === 'classfile');
}
/** Even one that is never called can ask javac for a class, or write a file, when it is set up. */
function wereIdle(seen, touched) {
    return (seen.processors.every(({ hasRun }) => !hasRun) &&
        !seen.usesInternals &&
        !seen.calls.some(([, call = '']) => isMemberCall(call)) &&
        touched.packages.length + touched.trees.length + touched.filesFilled.length === 0);
}
/** The first of these sources, compiled without the processors, that may have something for them. */
function mayWake(files, before, after) {
    const offered = new Set([...before.records.keys()].flatMap(file => (0,unseen_members/* membersSightOf */.i6)(file, before)?.annotations ?? []));
    return files.find(file => 
    // The annotations of a package or a module are not noted.
    file.endsWith('-info.java') ||
        !(0,unseen_members/* membersSightOf */.i6)(file, after)?.annotations.every(name => offered.has(name)) ||
        after.records.get(file)?.warnings.some(dependsOnSources));
}

;// CONCATENATED MODULE: ./src/update/compile/processing.ts
// How processors take part in one run of javac, and what is made of the driver's account of them.










/**
 * For a run that has all the sources, or else one in which only a rewriter takes part, if `ran` shows that it is called.
 * Some processor must, since javac reads class files differently when there is one.
 */
function processorFields(addOns, classPath, ran) {
    const { processors, hasGenerators, areAnnounced } = addOns;
    if (processors.length === 0)
        return {};
    const leavesOut = hasGenerators && ran !== undefined;
    return {
        processor: leavesOut ? ran.filter(known/* isRewriter */.Xg) : processors,
        claims: leavesOut,
        watches: hasGenerators && !leavesOut,
        'processor-path': classPath.processorPath.map(entry => entry.path),
        'watched-calls': WATCHED_CALLS,
        'blinding-calls': BLINDING_CALLS,
        'trusted-classes': known/* REWRITER */.ZB.classes.source,
        note: areAnnounced && !leavesOut && 'implicit.annotation.processing',
    };
}
/** The same for processors and plugins. Their JVM may have another working directory than the project's. */
function outsideReadsOf({ cwd }, classPath, scratch, touched, jvmCwd) {
    const real = (file) => external_node_path_default().resolve(cwd, scratch.withRealPaths(file));
    const elsewhere = touched.filesWritten.filter(file => !(0,outputs/* isInOutput */.zA)((0,base_files/* realPath */.Ye)(real(file)), scratch.folders));
    // What is read from a jar on a search path shows as a resource, or as their code.
    const files = [
        ...[...touched.filesRead, ...touched.filesWritten].map(real),
        ...touched.jars.filter(jar => !classPath.has(jar)),
    ];
    // Whether a file outside the project moves with it is not known.
    const namesOf = (file) => (0,base_files/* isInside */.FK)(cwd, file) || (0,base_files/* isInside */.FK)(jvmCwd, file) ? [(0,base_files/* relativePath */.iZ)(cwd, file)] : [(0,base_files/* relativePath */.iZ)(cwd, file), file];
    const [unbounded] = [
        ...elsewhere.map(file => `${touched.writerOf(file) ?? 'one of them'} writes ${(0,base_files/* relativePath */.iZ)(cwd, real(file))}`),
        ...touched.unbounded,
    ];
    const { properties, variables, readsAllVariables } = touched;
    return {
        properties,
        variables: readsAllVariables ? [...variables, model/* ALL_VARIABLES */.eb] : variables,
        files: (0,collections/* sortedUnique */.Z$)(files.flatMap(namesOf)),
        ...(unbounded !== undefined && { unbounded }),
    };
}
function readsOf(javac, classPath, scratch, seen, owned, hasAllSources) {
    const { cwd, jdk, addOns, options } = javac;
    const touched = touchedBy(seen);
    const made = (0,model/* outputsOf */.Yz)(owned.records).filter(output => seen.usesInternals || isMadeByProcessor(output, owned));
    const withEarlyMessages = [...owned.records, ...owned.unchanged].filter(([, { warnings }]) => warnings.some(warning => warning.isEarly));
    const isIdle = hasAllSources &&
        wereIdle(seen, touched) &&
        withEarlyMessages.length === 0 &&
        !owned.warnings.some(dependsOnSources) &&
        // That lint lists the annotations that nobody wanted.
        !options.mayLint('processing');
    const merged = scratch.rewritten;
    const [unbounded] = [
        ...merged.map(name => `${touched.writerOf(external_node_path_default().join(scratch.folders.classes, name)) ?? 'one of them'} rewrites ${name}`),
        ...withProjectPath(made, cwd),
    ];
    return {
        ...(unbounded !== undefined && { unbounded }),
        ...outsideReadsOf(javac, classPath, scratch, touched, seen.cwd),
        ran: seen.processors.flatMap(({ name, hasRun }) => (hasRun ? [name] : [])),
        loaded: addOns.isOnClassPath ? seen.loaded : [],
        resources: touched.resources,
        // A message moves with its line, and quotes it.
        bodies: (0,collections/* sortedUnique */.Z$)([
            ...touched.trees.flatMap(file => owned.keyOf(file) ?? []),
            ...withEarlyMessages.map(([file]) => file),
        ]),
        classes: isIdle ? [] : seen.classes,
        packages: isIdle ? [] : (0,collections/* sortedUnique */.Z$)([...seen.packages, ...touched.packages]),
        view: isIdle ? { kind: 'nothing' } : membersSeenBy(seen, jdk),
        usesInternals: seen.usesInternals,
        merged,
    };
}
/** A clause for each output that would be another in another checkout. */
function withProjectPath(outputs, cwd) {
    return outputs.flatMap(({ path: name, bytes }) => bytes.includes(cwd + (external_node_path_default()).sep) ? [`${name} holds the project's path`] : []);
}
/** As far as the driver knows, and but for classes. */
function filesWrittenIn({ recording, processing, plugins }, folders) {
    const heard = [processing, plugins].flatMap(seen => (seen ? [touchedBy(seen)] : []));
    const classes = recording?.units.flatMap(unit => unit.classes) ?? [];
    return [
        ...heard.flatMap(({ filesWritten, filesFilled }) => [...filesWritten, ...filesFilled]),
        ...classes.flatMap(name => (0,outputs/* fileOf */.W7)({ root: 'headers', path: headerOf(name) }, folders) ?? []),
    ];
}
function isMadeByProcessor(output, { records }) {
    return !output.path.endsWith('.class') || records.get(model/* PROCESSOR_FILES */.JZ)?.outputs.includes(output) === true;
}

;// CONCATENATED MODULE: ./src/update/compile/plugins.ts
// How plugins take part in one run of javac, and what is made of the driver's account of them.









function pluginFields(addOns, wantsLookups) {
    if (!(0,add_ons/* runsPlugins */.nD)(addOns))
        return {};
    const hasQuestions = addOns.hasChecker && wantsLookups;
    return {
        'plugin-calls': CALLS_OF_PLUGINS,
        'watched-calls': hasQuestions ? `${WATCHED_CALLS}|${WATCHED_CALLS_OF_CHECKERS}` : WATCHED_CALLS,
        'trusted-classes': known/* REWRITER */.ZB.classes.source,
        ...(hasQuestions && CHECKER_FIELDS),
    };
}
function pluginReadsOf(javac, classPath, scratch, seen, { outputs, lookups }) {
    const reads = outsideReadsOf(javac, classPath, scratch, touchedBy(seen), seen.cwd);
    // A checker changes no output.
    const [unbounded] = withProjectPath(javac.addOns.plugins.length > 0 ? outputs : [], javac.cwd);
    return { ...(unbounded !== undefined && { unbounded }), ...reads, lookups };
}
/** What keeps a checker from judging one source at a time. */
function obstacleAmongChecks(seen, sharedLookups, { folders }) {
    const memory = memoryAmong(seen);
    if (memory)
        return { kind: 'plugin', name: memory.name, detail: `can remember one source for the next, by ${memory.how}` };
    const { filesWritten, filesFilled, writerOf } = touchedBy(seen);
    const [written] = [...filesFilled, ...filesWritten.filter(file => (0,outputs/* isInOutput */.zA)(file, folders))];
    if (written !== undefined)
        return { kind: 'plugin', name: writerOf(written) ?? 'ErrorProne', detail: `writes ${external_node_path_default().basename(written)}` };
    return (0,staleness_lookups/* hasLine */.pc)({ lookups: Buffer.from(sharedLookups) }, 'r')
        ? { kind: 'plugin', name: 'ErrorProne', detail: 'has a check that reads one source for all the others' }
        : undefined;
}

// EXTERNAL MODULE: ./src/state/folder-note.ts
var folder_note = __nccwpck_require__(3178);
;// CONCATENATED MODULE: ./src/state/hidden-files.ts
// A clean compile starts from empty output folders. So while javac writes to the real ones, what they held is moved aside.




/** A move within one disk keeps a file's times, and a run that is killed leaves it where the next one looks. */
function placesFor(folder) {
    return {
        beside: external_node_path_default().join(external_node_path_default().dirname(folder), base_files/* STATE_FOLDER */.P2, `hidden-${external_node_path_default().basename(folder)}`),
        inside: external_node_path_default().join(folder, base_files/* STATE_FOLDER */.P2, 'hidden'),
    };
}
function move(from, to) {
    external_node_fs_default().mkdirSync(external_node_path_default().dirname(to), { recursive: true });
    (0,base_files/* onceReleased */.$W)(() => external_node_fs_default().renameSync(from, to));
}
/** The names are of files or folders, from this one. Beside it they are out of a processor's sight, if they can be put there. */
function hide(folder, names, mayLeave) {
    const { beside, inside } = placesFor(folder);
    try {
        for (const name of names)
            move(external_node_path_default().join(folder, name), external_node_path_default().join(mayLeave ? beside : inside, name));
    }
    catch (error) {
        if (!mayLeave || (0,errors/* codeOf */.$N)(error) === undefined)
            throw error;
        unhide(folder);
        hide(folder, names, false);
    }
}
function unhide(folder) {
    for (const place of Object.values(placesFor(folder)).filter(found => external_node_fs_default().existsSync(found))) {
        moveBack(place, folder);
        (0,base_files/* remove */.TF)(place);
        (0,base_files/* removeIfEmpty */.V3)(external_node_path_default().dirname(place));
    }
}
/** A file that has been put in the place of a hidden one is the newer. */
function moveBack(from, to) {
    for (const name of (0,base_files/* namesIn */.wX)(from)) {
        const [hidden, original] = [external_node_path_default().join(from, name), external_node_path_default().join(to, name)];
        const present = external_node_fs_default().lstatSync(original, { throwIfNoEntry: false });
        if (!present)
            move(hidden, original);
        else if (present.isDirectory())
            moveBack(hidden, original);
    }
}

;// CONCATENATED MODULE: ./src/update/compile/real-output.ts










const ROOT_BY_SUFFIX = {
    '.class': 'classes',
    '.java': 'generated',
    '.h': 'headers',
};
/** Where the folders nest or coincide, a file belongs to the one that javac writes its kind to, or else to the innermost. */
function placeOf(file, folders) {
    const depthOf = (root) => folders[root]?.length ?? 0;
    const roots = [
        ROOT_BY_SUFFIX[external_node_path_default().extname(file)] ?? [],
        model/* OUTPUT_ROOTS */.oI.toSorted((a, b) => depthOf(b) - depthOf(a)),
    ].flat();
    return (0,collections/* firstOf */.Ku)(roots, root => {
        const folder = folders[root];
        return folder !== undefined && (0,base_files/* isInside */.FK)(folder, file) ? { root, path: (0,base_files/* relativePath */.iZ)(folder, file) } : undefined;
    });
}
function outermostOf(folders) {
    const all = (0,collections/* sortedUnique */.Z$)(Object.values(folders));
    return all.filter(folder => !all.some(other => other !== folder && (0,base_files/* isInside */.FK)(other, folder)));
}
/** For a run that was killed while javac had the real folders. */
function recoverOutput({ kept }) {
    outermostOf(kept).forEach(unhide);
}
/** The real output folders, lent to one run of javac, since processors and plugins may look at their paths. */
class RealOutput {
    destination;
    roots;
    /** Of the folders that we keep: the outermost, and those that were not there. */
    kept;
    created;
    /** Those that hold the project too. There, a new file may be anyone's. */
    shared;
    before;
    constructor(options, destination) {
        this.destination = destination;
        const { cwd, folders, kept, own, stateDir } = destination;
        this.roots = outermostOf(folders);
        this.kept = outermostOf(kept);
        this.shared = this.roots.filter(root => [cwd, stateDir].some(folder => (0,base_files/* isInside */.FK)(root, (0,base_files/* realPath */.Ye)(folder))) ||
            (this.kept.includes(root) && own.hasSourceIn(root)));
        this.created = Object.values(kept).filter(folder => external_node_fs_default().mkdirSync(folder, { recursive: true }) !== undefined);
        try {
            this.hideContents(namedPathsOf(options, cwd));
            this.before = folder_note/* FolderNote */.V.take(this.roots, file => !this.isShared(file) || /\.class$|META-INF/.test(file));
        }
        catch (error) {
            this.restore();
            throw error;
        }
    }
    /**
     * Moves what was written to these folders, and puts back what was there. Returns the resources that were rewritten.
     * The files are those that javac and its processors are known to write.
     */
    takeBack(scratchFolder, known) {
        const { folders, tool, stateDir } = this.destination;
        const isOurs = (file) => !this.isShared(file) || (!(0,base_files/* isInside */.FK)((0,base_files/* realPath */.Ye)(stateDir), file) && (file.endsWith('.class') || known.has(file)));
        const nameOf = (file) => (0,base_files/* relativePath */.iZ)(folders.classes, file);
        try {
            const touched = this.before.touched();
            for (const file of [...this.before.added().files.filter(isOurs), ...touched]) {
                const place = external_node_fs_default().existsSync(file) ? placeOf(file, folders) : undefined;
                // The state can hold neither a removal nor a link.
                if (!place && tool)
                    throw new request/* HandBack */.X(`${nameOf(file)} is removed, or written through a link`);
                if (!place)
                    continue;
                const target = external_node_path_default().join(scratchFolder(place.root), place.path);
                external_node_fs_default().mkdirSync(external_node_path_default().dirname(target), { recursive: true });
                // Should the engine be killed here, the caller's compiler must still find an earlier step's files.
                if (touched.includes(file))
                    external_node_fs_default().copyFileSync(file, target);
                else
                    (0,base_files/* moveFile */.mV)(file, target);
            }
            return touched.filter(file => !file.endsWith('.class')).map(nameOf);
        }
        finally {
            this.before.putBack(isOurs);
            this.restore();
        }
    }
    isShared(file) {
        return this.shared.some(root => (0,base_files/* isInside */.FK)(root, file));
    }
    /** Where javac may read from a folder, only what we wrote is hidden. */
    hideContents(inputs) {
        const { own, folders } = this.destination;
        for (const signal of this.kept.length > 0 ? errors/* ENDING_SIGNALS */.gR : [])
            process.once(signal, this.onSignal);
        for (const root of this.kept) {
            const isShared = this.shared.includes(root);
            const names = isShared || inputs.some(input => (0,base_files/* isInside */.FK)(root, input))
                ? [...(0,base_files/* filesUnder */.mz)(root, name => name !== 'node_modules')].flatMap(file => own.isOutput(file.realPath) ? [external_node_path_default().relative(root, file.realPath)] : [])
                : (0,base_files/* namesIn */.wX)(root).filter(name => name !== base_files/* STATE_FOLDER */.P2 && name !== '.git');
            hide(root, names, !isShared);
        }
        for (const folder of Object.values(folders))
            external_node_fs_default().mkdirSync(folder, { recursive: true });
    }
    restore() {
        for (const signal of errors/* ENDING_SIGNALS */.gR)
            process.off(signal, this.onSignal);
        this.kept.forEach(unhide);
        this.created.toSorted().reverse().forEach(base_files/* removeIfEmpty */.V3);
    }
    onSignal = (signal) => {
        this.before.putBack(file => !this.isShared(file));
        this.restore();
        process.kill(process.pid, signal);
    };
}
/** The entries of the search paths, and whatever may be a path in the options of processors and plugins. */
function namedPathsOf(options, cwd) {
    const named = options.list.flatMap(({ name, role }) => (role === 'private' ? name.split(/[=,;\s]/).slice(1) : []));
    (0,search_path/* mapPaths */.JL)(options, entry => String(named.push(entry)));
    return named.flatMap(word => [word, ...word.split((external_node_path_default()).delimiter)]).map(word => (0,base_files/* realPath */.Ye)(external_node_path_default().resolve(cwd, word)));
}

;// CONCATENATED MODULE: ./src/update/compile/spelling.ts

/** Where the disk ignores case, Acme/B.class is found as acme/B.class if that folder was there first. */
function spelledAsAsked(found, askedKeys) {
    const missing = new Set(askedKeys);
    const unasked = new Set(found.filter(output => !missing.delete((0,model/* keyOf */.TN)(output))));
    const spellings = new Map([...missing].map(key => [key.toLowerCase(), key]));
    return found.map(output => {
        const key = unasked.has(output) ? spellings.get((0,model/* keyOf */.TN)(output).toLowerCase()) : undefined;
        return key === undefined ? output : { ...output, path: key.slice(output.root.length + 1) };
    });
}

;// CONCATENATED MODULE: ./src/update/compile/scratch-output.ts








const DESTINATION_OPTIONS = { classes: '-d', generated: '-s', headers: '-h' };
/** The empty folders that one javac run writes to, so that the real ones change only after a success. */
class ScratchOutput {
    destination;
    dir;
    /** The user's options, with these folders for the real ones. */
    options;
    folders;
    seeds = new Map();
    /** Each stand-in folder, with the path that messages should show for it. */
    standIns = new Map();
    lent;
    /** The resources that were in the output folder, and that a processor rewrote or removed. */
    rewritten = [];
    constructor({ options: given, isModular }, destination, dir, 
    /** javac writes to the real folders, and `settle` moves its files here. */
    lendsRealFolders = false) {
        this.destination = destination;
        this.dir = dir;
        this.options = given;
        this.folders = destination.folders;
        if (lendsRealFolders) {
            this.lent = new RealOutput(given, destination);
            return;
        }
        let options = (0,search_path/* mapPaths */.JL)(given, entry => this.withoutOwnOutputs(entry));
        for (const root of model/* OUTPUT_ROOTS */.oI) {
            const real = destination.folders[root];
            if (real === undefined)
                continue;
            external_node_fs_default().mkdirSync(this.folder(root));
            this.standIns.set(this.folder(root), this.shownPath(given.value(DESTINATION_OPTIONS[root]), real));
            options = options.with(DESTINATION_OPTIONS[root], this.folder(root));
        }
        this.options = options;
        if (destination.inputFolder && isModular)
            this.seedClasses(destination.inputFolder);
    }
    folder(root) {
        return external_node_path_default().join(this.dir, root);
    }
    /** Call it when javac has ended, however it did, with the files that it is known to have written besides classes. */
    settle(known) {
        const files = new Set(known.map(file => (0,base_files/* realPath */.Ye)(external_node_path_default().resolve(this.destination.cwd, file))));
        this.rewritten = this.lent?.takeBack(root => this.folder(root), files) ?? [];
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
        const standIns = {
            classes: this.folder('classes'),
            generated: this.folder('generated'),
            headers: this.folder('headers'),
        };
        const place = this.lent ? placeOf((0,base_files/* realPath */.Ye)(file), this.folders) : placeOf(file, standIns);
        return place && external_node_fs_default().existsSync(external_node_path_default().join(this.folder(place.root), place.path)) ? place : undefined;
    }
    /** All that javac and its processors wrote. The keys are those of the outputs that javac is known to have made. */
    collect(keys) {
        const found = model/* OUTPUT_ROOTS */.oI.flatMap(root => [...(0,base_files/* filesUnder */.mz)(this.folder(root))]
            .map(file => ({ root, path: file.name, bytes: external_node_fs_default().readFileSync(file.realPath) }))
            .filter(output => !this.isUntouchedSeed(output)));
        return spelledAsAsked(found, keys);
    }
    /** Puts a file where javac looks for it among the classes. It is no output unless javac rewrites it. */
    plant(name, bytes, time = new Date()) {
        const file = external_node_path_default().join(this.folder('classes'), name);
        external_node_fs_default().mkdirSync(external_node_path_default().dirname(file), { recursive: true });
        external_node_fs_default().writeFileSync(file, bytes);
        external_node_fs_default().utimesSync(file, time, time);
        this.seeds.set(name, { bytes, time: external_node_fs_default().statSync(file).mtimeMs });
    }
    isUntouchedSeed({ root, path: name, bytes }) {
        const seed = root === 'classes' ? this.seeds.get(name) : undefined;
        return seed?.bytes.equals(bytes) === true && external_node_fs_default().statSync(external_node_path_default().join(this.folder(root), name)).mtimeMs === seed.time;
    }
    shownPath(given, real) {
        const { cwd, tool } = this.destination;
        return (tool && given) ?? ((0,base_files/* relativePath */.iZ)(cwd, real) || '.');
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
        const { cwd, folders, own } = this.destination;
        const real = (0,base_files/* realPath */.Ye)(external_node_path_default().resolve(cwd, entry));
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
    /** The classes that are in the output folder already belong to the module that is compiled into it. */
    seedClasses(folder) {
        for (const { name, realPath: file } of (0,base_files/* filesUnder */.mz)(folder)) {
            if (name.endsWith('.class'))
                this.plant(name, external_node_fs_default().readFileSync(file), external_node_fs_default().statSync(file).mtime);
        }
    }
}

;// CONCATENATED MODULE: ./src/update/compile/jvm-supply.ts

/** A class-data archive saves 0.3 s a run. In a smaller project, writing it takes longer than the whole compile. */
const FEWEST_SOURCES_FOR_ARCHIVE = 50;
/** Error Prone makes a compile about this many times as long. */
const WORK_WITH_CHECKER = 4;
/** The one JVM of a run. It is tuned for the first batch that it gets. */
class JvmSupply {
    javac;
    request;
    settings;
    own;
    inUse;
    stopping;
    constructor(javac, request, sourceCount) {
        this.javac = javac;
        this.request = request;
        const { jdk, env, cwd, options } = javac;
        const { stateDir, driverJar } = request;
        const archiveDir = sourceCount >= FEWEST_SOURCES_FOR_ARCHIVE && request.keepsClassData ? stateDir : undefined;
        this.settings = { jdk, env, cwd, userFlags: options.jvmFlags, driverJar, archiveDir, sourceBytes: 0 };
    }
    forBatch(sources) {
        return (this.inUse ??= this.start(sources));
    }
    /** Ends the JVM, unless it is the caller's. May be called again. */
    async close() {
        await (this.stopping ??= this.own?.stop());
    }
    start(sources) {
        const bytes = sources.reduce((sum, source) => sum + source.size, 0);
        const settings = { ...this.settings, sourceBytes: bytes * (this.javac.addOns.hasChecker ? WORK_WITH_CHECKER : 1) };
        return this.request.driver?.(settings) ?? (this.own = new jvm/* Jvm */.y(settings));
    }
}

;// CONCATENATED MODULE: ./src/update/compile/compile.ts



















/** The cap on warnings is applied when they are shown, so that the state has them all. */
const ALL_WARNINGS = ['-Xmaxwarns', '1000000'];
function knownFields(upToDate, sources, scratch, isPartial) {
    const given = new Map(sources.map(source => [source.file, source.argument]));
    const listed = new Set(given.values());
    const known = [...upToDate].flatMap(([key, record]) => {
        const { digest = '', sight } = record;
        const treeDigest = sight.kind === 'tree' ? sight.tree : '';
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
    plan;
    jvms;
    newFolder;
    whyPlain;
    obstacle;
    constructor(plan, jvms, newFolder, 
    /** Why a full compile is to be a plain javac process, if it is. */
    whyPlain) {
        this.plan = plan;
        this.jvms = jvms;
        this.newFolder = newFolder;
        this.whyPlain = whyPlain;
        this.obstacle = obstacleIn(plan.javac);
    }
    /** Resolves to an obstacle when a partial compile turns out to be impossible. */
    async compile(batch) {
        if (this.whyPlain)
            return this.plain(batch, this.whyPlain);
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
        if (this.plan.destination.tool)
            throw new request/* HandBack */.X(trouble);
        if (batch.partial ?? batch.upToDate)
            return obstacle;
        const result = await this.plain(batch, obstacle);
        return { ...result, notices: [`Fell back to plain javac on every source, because ${trouble}.`] };
    }
    /** A fresh javac process on these sources and nothing else. It may write the outputs that are expected. */
    async plain(batch, obstacle, expected = (0,model/* outputsOf */.Yz)(this.plan.previous?.sources)) {
        const { javac, destination } = this.plan;
        const { jdk, env, cwd, options } = javac;
        const scratch = new ScratchOutput(javac, destination, this.newFolder(), (0,add_ons/* mayLookAtOutput */.XX)(javac.addOns));
        const words = [...scratch.options.words(), ...ALL_WARNINGS, ...batch.sources.map(source => source.argument)];
        const run = { jdk, env, cwd, jvmFlags: options.jvmFlags, words, scratchDir: scratch.dir };
        const { exitCode, output } = await runPlainJavac(run).finally(() => scratch.settle(expected.flatMap(place => (0,outputs/* fileOf */.W7)(place, destination.folders) ?? [])));
        const messages = (0,javac_diagnostics/* splitMessages */.hV)(output);
        // javac may crash on a program that it has refused already.
        const isRefused = exitCode > errors/* EXIT */.dc.usage && (0,javac_diagnostics/* parseMessages */.m6)(messages).some(({ severity, place }) => severity === 'error' && place);
        const result = { exitCode: isRefused ? errors/* EXIT */.dc.compileErrors : exitCode, messages, printed: '' };
        return this.resultOf(result, scratch, batch, obstacle);
    }
    /** Resolves to a text when the result cannot be trusted. */
    async withDriver(batch) {
        const { obstacle } = this;
        const { javac, destination, classPath } = this.plan;
        const { sources, partial, upToDate } = batch;
        // First, so that it boots while the old classes are written.
        const jvm = this.jvms.forBatch(sources.filter(({ file }) => !upToDate?.has(file)));
        const isLent = (0,add_ons/* mayLookAtOutput */.XX)(javac.addOns) && !partial;
        const scratch = new ScratchOutput(javac, destination, this.newFolder(), isLent);
        const shown = partial && showOldClasses(partial, scratch, sources, javac.cwd, javac.isModular);
        const options = shown?.options ?? scratch.options;
        // From a processor module path, javac loads plugins in a way that cannot find ours.
        const canRecord = options.value('--processor-module-path') === undefined;
        const processors = canRecord ? processorFields(javac.addOns, classPath, partial?.ran) : {};
        const words = [...(processors.processor ? options.without('-processor') : options).words(), ...ALL_WARNINGS];
        const generated = (partial?.generated ?? []).map(source => scratch.put(source));
        const request = {
            result: external_node_path_default().join(scratch.dir, 'result.json'),
            option: words,
            ...processors,
            ...(canRecord && pluginFields(javac.addOns, !obstacle)),
            ...(upToDate && knownFields(upToDate, sources, scratch, partial !== undefined)),
            source: [...sources.map(source => source.argument), ...generated],
            record: canRecord,
            lookups: !obstacle,
            wording: javac_wordings/* WORDING_KEYS */.mM,
            'java-8': options.sourceLevel(javac.jdk) <= 8,
            'old-classes': shown?.fullClassPath ?? false,
        };
        let run;
        try {
            run = await jvm.compile(request, batch.onProgress);
        }
        finally {
            scratch.settle(run && isLent ? filesWrittenIn(run, destination.folders) : []);
        }
        const { exitCode, recording } = run;
        if (exitCode > errors/* EXIT */.dc.usage)
            return `javac ended with code ${exitCode} in the compiler driver${run.crash ? ` (${run.crash})` : ''}`;
        if (recording?.hasProvokedMessages)
            return 'reading the dependencies changed what javac reports';
        if (!recording && canRecord && exitCode !== errors/* EXIT */.dc.usage)
            return 'javac did not load the recorder';
        if (exitCode === errors/* EXIT */.dc.ok && !obstacle && (recording?.trouble ?? recording?.units.some(unit => !unit.isScanned))) {
            return `the dependencies could not be read from this javac${recording.trouble ? ` (${recording.trouble})` : ''}`;
        }
        // With -verbose, lines that javac does not flush come before a diagnostic.
        const isMixed = (message) => options.has(/^-verbose$/) && message.kind === '';
        const messages = run.messages.flatMap(message => (isMixed(message) ? (0,javac_diagnostics/* splitMessages */.hV)(message.text) : [message]));
        return this.resultOf({ ...run, messages }, scratch, batch, obstacle, processors.watches);
    }
    resultOf(run, scratch, batch, known, isWatched = false) {
        const { javac, classPath, scope } = this.plan;
        const { exitCode, recording, processing, plugins } = run;
        const said = (0,javac_diagnostics/* parseMessages */.m6)(run.messages);
        const diagnostics = javac.addOns.isAsked ? said : said.map(message => (0,javac_wordings/* asIfUnasked */.XO)(message, run.wordings));
        const early = run.messages.slice(0, javac.addOns.hasGenerators ? (recording?.messagesOfProcessing ?? 0) : 0);
        const ran = { diagnostics, earlyCount: (0,javac_diagnostics/* parseMessages */.m6)(early).length, hasRunGenerators: isWatched };
        const owned = assignOwners(javac, scratch, batch, { ...run, ...ran });
        const processors = processing?.processors ?? [];
        const lookups = recording?.sharedLookups ?? '';
        const ofChecks = plugins && !known ? obstacleAmongChecks(plugins, lookups, scratch) : undefined;
        const made = { outputs: (0,model/* outputsOf */.Yz)(owned.records), lookups };
        return {
            ...owned,
            ...(plugins && { pluginReads: pluginReadsOf(javac, classPath, scratch, plugins, made) }),
            obstacle: known ?? listenerAmong(processors) ?? ofChecks ?? owned.obstacle,
            exitCode,
            diagnostics: diagnostics.map(diagnostic => scratch.withRealPathsIn(diagnostic)),
            printed: run.printed,
            wordings: run.wordings,
            reached: recording?.reached,
            declaredChanges: run.declaredChanges,
            processors: processors.filter(({ hasRun }) => hasRun),
            ...(isWatched &&
                processing &&
                exitCode === errors/* EXIT */.dc.ok && {
                reads: readsOf(javac, classPath, scratch, processing, owned, scope.active === scope.sources),
            }),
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
    const outside = [...project.records].filter(([file, record]) => (0,model/* isGenerated */.UK)(file) ? (0,model/* isGone */.ST)(record) : !active.has(file) && !compiled.has(file));
    if (outside.length === 0)
        return project;
    const taken = new Set((0,model/* outputsOf */.Yz)(compiled).map(model/* keyOf */.TN));
    return project.with(outside.flatMap(([file, record]) => {
        const outputs = record.outputs.filter(output => !taken.has((0,model/* keyOf */.TN)(output)));
        return outputs.length < record.outputs.length ? [[file, { ...record, outputs, digest: undefined }]] : [];
    }));
}
/** Notes why each of these is stale, for the run that wants it. */
function withDeferred(project, stale) {
    const deferred = [...stale].flatMap(([file, reason]) => {
        const record = project.records.get(file);
        if (record?.standing.kind !== 'settled' || record.digest === undefined)
            return [];
        // Even if the edit is undone, the file has missed this run's changes.
        return [
            [
                file,
                reason.kind === 'edited'
                    ? { ...record, digest: undefined }
                    : { ...record, standing: { kind: 'deferred', cause: (0,reasons/* explain */.W)(reason) } },
            ],
        ];
    });
    return deferred.length === 0 ? project : project.with(deferred);
}

// EXTERNAL MODULE: ./src/staleness/changes.ts
var staleness_changes = __nccwpck_require__(379);
;// CONCATENATED MODULE: ./src/update/rounds/generated.ts
// What a run of the processors means for the records that it did not compile.



/** For a result of all the sources in scope. What was not generated again goes, unless another scope may want it. */
function withoutLostOutputs({ records }, result, scope) {
    const isWhole = scope.active === scope.sources;
    return [...records].flatMap(([key, record]) => {
        const now = result?.records.get(key);
        if (key === model/* PROCESSOR_FILES */.JZ && !isWhole) {
            const rewritten = new Set(now?.outputs.map(model/* keyOf */.TN));
            const kept = record.outputs.filter(output => record.digest !== undefined && !rewritten.has((0,model/* keyOf */.TN)(output)));
            return [[key, { ...record, outputs: [...kept, ...(now?.outputs ?? [])] }]];
        }
        if (!(0,model/* isGenerated */.UK)(key) || now || result?.unchanged.has(key))
            return [];
        return [[key, isWhole || scope.covers(key, record) ? undefined : { ...record, standing: { kind: 'gone' } }]];
    });
}
/** The sources that were only read get the processors' latest messages. */
function withLatestMessages(project, { unchanged }) {
    return [...unchanged].flatMap(([key, { warnings }]) => {
        const record = project.records.get(key);
        if (!record)
            return [];
        const late = record.warnings.filter(({ isEarly }) => !isEarly);
        return [[key, { ...record, warnings: [...warnings, ...late] }]];
    });
}
/** Without the processors, a source that they had something to say of keeps those messages. It is unedited. */
function withEarlierMessages(record, earlier) {
    const early = earlier && earlier.digest === record.digest ? earlier.warnings.filter(({ isEarly }) => isEarly) : [];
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
        return this.project.records.get(file)?.outputs.reduce((sum, { bytes }) => sum + bytes.length, 0) ?? this.text(file);
    }
    total(files, measure) {
        return [...files].reduce((sum, file) => sum + measure(file), 0);
    }
}

;// CONCATENATED MODULE: ./src/update/rounds/progress.ts









function progressAtStart({ javac, scope, project, stale, deleted, toProcess, previous, isClassPathCurrent, }) {
    const sizes = new RoundSizes(scope.active, project, previous?.fullCompileTimes.compile ?? 0);
    const descriptor = [...scope.active.keys()].find(file => (0,staleness_project/* isNamed */.ev)(file, 'module-info'));
    const rules = {
        scope,
        sizes,
        start: project,
        descriptor,
        previous,
        isClassPathCurrent,
        mostWarnings: javac.options.mostWarnings(),
    };
    const untouched = { rounds: 0, work: 0, results: [], hasSpread: false };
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
    const project = progress.project.with([...progress.deleted, ...records]);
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
    const reason = { kind: 'processed', processors: (0,collections/* sortedUnique */.Z$)(result?.processors.map(known/* shownName */.HD) ?? []) };
    const processed = [...(result?.records.keys() ?? [])].map(file => [file, reason]);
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

// EXTERNAL MODULE: ./src/staleness/checker-view.ts
var checker_view = __nccwpck_require__(215);
// EXTERNAL MODULE: ./src/classfile/api.ts + 1 modules
var classfile_api = __nccwpck_require__(3430);
// EXTERNAL MODULE: ./src/staleness/copied-parameters.ts
var copied_parameters = __nccwpck_require__(9061);
// EXTERNAL MODULE: ./src/staleness/copier-reach.ts
var copier_reach = __nccwpck_require__(3280);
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

// EXTERNAL MODULE: ./src/classfile/facets.ts
var classfile_facets = __nccwpck_require__(4476);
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
            for (const [name, keys] of !(0,model/* isGone */.ST)(record) && (0,staleness_lookups/* hasLine */.pc)(record, this.tag)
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
    const rules = new CompanionRules(project);
    const add = (needs) => {
        for (const { source, cause, others, isReadingEnough } of needs) {
            for (const other of others) {
                if (other === undefined || batch.has(other))
                    continue;
                if (isReadingEnough)
                    toRead.add(other);
                else {
                    batch.add(other);
                    companions.set(other, { kind: 'compiled-with', source, tie: cause });
                }
            }
        }
    };
    let examined = 0;
    for (const source of batch) {
        add(rules.of(source));
        if (++examined < batch.size)
            continue;
        for (let known = -1; known !== toRead.size;) {
            known = toRead.size;
            add(rules.ofBatch(batch, toRead));
        }
    }
    return companions;
}
/** The needs of a batch that lead out of it, and out of what was read with it. */
function unaccompanied(files, project, read) {
    const batch = new Set(files);
    const rules = new CompanionRules(project);
    const needs = [...files.flatMap(file => rules.of(file)), ...rules.ofBatch(batch, read)];
    return needs.filter(({ others }) => others.some(other => other !== undefined && !batch.has(other)));
}
/** The nodes that lie on a cycle through this one. */
function cycleThrough(start, next) {
    const reached = (0,collections/* closure */.Cx)(next(start), next);
    return reached.has(start) ? [...reached].filter(node => (0,collections/* closure */.Cx)([node], next).has(start)) : [];
}
class CompanionRules {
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
        if (!record || (0,model/* isGone */.ST)(record))
            return [];
        const lookups = (0,staleness_lookups/* lookupsOf */.r3)(record);
        this.noteLambdas(source, lookups);
        return this.ofRecord(source, record, lookups).map(([cause, others]) => ({ source, cause, others }));
    }
    /** Those that depend on what else is in the batch, once each of its sources has been asked about. */
    ofBatch(batch, read) {
        const given = new Set([...batch, ...read]);
        const needsOf = (needed, isReadingEnough) => [...needed].map(([source, others]) => ({ source, cause: 'wildcard', others, isReadingEnough }));
        return [
            ...this.ofLambdas.filter(({ bridged }) => given.has(bridged ?? '')),
            ...needsOf(this.toAttribute().neededBy(batch, batch), false),
            ...needsOf(this.toRead().neededBy(batch, given), true),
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
            ['processor-reads', record.isCopier ? this.readableFrom(file) : []],
        ];
    }
    noteLambdas(source, { functions }) {
        const { project } = this;
        for (const target of functions) {
            for (const { bridged, through } of (0,collections/* remember */.kY)(this.paths, target, () => pathsToBridges(target, project))) {
                const others = through.map(name => project.sourceOf(name));
                this.ofLambdas.push({ source, cause: 'lambda-bridge', others, bridged: project.sourceOf(bridged) });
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
        const names = [
            ...lookups.spelledBinary,
            ...lookups.headers.filter(isMisleading),
            ...lookups.everything.filter(name => hasBridgedAccessor(name, project)),
            // Static imports are resolved before a rewriter has added its members.
            ...lookups.staticImports
                .flatMap(name => project.hierarchyOf(name))
                .filter(name => project.records.get(project.sourceOf(name) ?? '')?.isRewritten),
        ];
        return names.map(name => project.sourceOf(name));
    }
    packagesWithoutClasses({ packages }) {
        const { project } = this;
        if (!project.analysis.hasObservablePackages)
            return [];
        return packages
            .filter(name => project.packages().get(name) === 'sources')
            .map(name => [...project.records].find(([, record]) => !(0,model/* isGone */.ST)(record) && (0,base_names/* isInOrBelow */.wB)(name, record.packageName))?.[0]);
    }
    /** What an earlier copier reached has been reported already. */
    readableFrom(copier) {
        const isNew = (node) => !this.walked.has(node);
        const reached = [...(0,collections/* closure */.Cx)([copier], node => (0,copier_reach/* reachedFrom */.T)(node, this.project).filter(isNew))];
        for (const node of reached)
            this.walked.add(node);
        return reached.filter(copier_reach/* isSourceNode */.w);
    }
}

;// CONCATENATED MODULE: ./src/staleness/companions/precautions.ts



/** The few sources that a large round takes along unasked, because finding out later would mean repeating it. */
function precautionsFor(files, project) {
    const taken = new Map();
    for (const file of new BoundedWildcards(project, 'v').sources())
        taken.set(file, { kind: 'precaution' });
    for (const [file, source] of computedFrom(files, project))
        taken.set(file, { kind: 'precaution', source });
    return taken;
}
/** The sources with a constant that is computed from one of theirs, directly or not, each with a source that it uses. */
function computedFrom(files, project) {
    const dependents = new Map();
    for (const [file, record] of project.records) {
        for (const input of (0,staleness_lookups/* hasLine */.pc)(record, 'k') ? [...(0,staleness_lookups/* lookupsOf */.r3)(record).constants.values()].flat() : [])
            (0,collections/* remember */.kY)(dependents, project.sourceOf((0,staleness_lookups/* classOfField */.MA)(input)), () => []).push(file);
    }
    const usersOf = (source) => dependents.get(source) ?? [];
    return [...(0,collections/* closure */.Cx)(files, usersOf)].flatMap(source => usersOf(source).flatMap(file => (file === source ? [] : [[file, source]])));
}

;// CONCATENATED MODULE: ./src/update/messages/closing-notes.ts
// javac ends with a pair of notes for each lint that is off: which files use something unchecked or deprecated, and how
// to see where. It names one file, or says "some". Then the state keeps witnesses, among which two give cause.






/** The pairs by their lint, and the other messages. */
function splitClosingNotes(messages) {
    const [pairs, others] = [new Map(), []];
    for (const message of messages) {
        const isAdvice = !message.isEarly && message.code.endsWith('.recompile') && message.lint !== '';
        const finding = isAdvice && others.at(-1)?.severity === 'note' ? others.pop() : undefined;
        if (finding)
            pairs.set(message.lint, { finding, advice: message });
        else
            others.push(message);
    }
    return { pairs, others };
}
/** The messages of a round that belong to no source. */
function withWitnesses(round, project) {
    const { pairs } = splitClosingNotes(round.warnings);
    const witnessed = new Map();
    for (const { word, first, second } of round.notesOnSeveral) {
        const others = candidatesFor(second, round, project).filter(file => file !== first);
        witnessed.set(pairs.get(word === 'deprecated' ? 'deprecation' : word)?.finding, [first, ...others]);
    }
    return round.warnings.map(message => witnessed.has(message) ? { ...message, witnesses: witnessed.get(message) } : message);
}
/** While javac works on one source, it also analyses the supertypes. Before any, it checks imports and annotations. */
function candidatesFor(source, { records }, project) {
    if (source === null)
        return [...project.records].flatMap(([file, record]) => ((0,staleness_lookups/* hasLine */.pc)(record, 'w') ? [file] : []));
    const above = (0,staleness_project/* classOutputsOf */.KL)(records.get(source)).flatMap(([name]) => project.hierarchyOf(name));
    return [...new Set([source, ...above.flatMap(name => project.sourceOf(name) ?? [])])];
}
/** What is known of the sources that give cause for one pair of notes. */
class Finding {
    causes = [];
    /** Present if there may be causes besides those that are known. */
    onSeveral;
    /** These were deleted or compiled again. */
    forget(files) {
        this.causes = this.causes.filter(({ sources }) => !sources.some(file => files.has(file)));
    }
    add(pair, files) {
        const { witnesses } = pair.finding;
        const isOfSeveral = pair.finding.code.includes('.plural');
        const first = isOfSeveral ? (witnesses?.slice(0, 1) ?? []) : subjectOf(pair.finding, files);
        const second = witnesses?.slice(1) ?? [];
        this.forget(new Set([...first, ...second]));
        this.causes.push({ sources: first, pair });
        if (isOfSeveral && witnesses?.length !== 1)
            this.causes.push({ sources: second });
        if (isOfSeveral)
            this.onSeveral ??= pair;
    }
    /** Present if it is no longer known whether several sources give cause. Those that did are then worth compiling. */
    formerWitnesses() {
        return this.causes.length < 2 ? this.onSeveral?.finding.witnesses : undefined;
    }
    notes(wordings) {
        const inOrder = this.causes.toSorted((0,collections/* byText */.z4)(({ sources }) => sources[0] ?? ''));
        const first = inOrder.find(({ pair }) => pair);
        if (!first?.pair || this.causes.length < 2)
            return notesOf(this.onSeveral ?? first?.pair);
        const { finding, advice } = first.pair;
        const [second] = inOrder.filter(cause => cause !== first).sort((a, b) => a.sources.length - b.sources.length);
        const witnesses = first.sources[0] && second?.sources[0] ? [...first.sources, ...second.sources] : undefined;
        const code = finding.code.replace('.filename', '.plural');
        return [{ ...finding, text: (0,javac_wordings/* ofSeveralFiles */.T_)(finding.text, wordings), code, witnesses }, advice];
    }
}
function notesOf(pair) {
    return pair ? [pair.finding, pair.advice] : [];
}
/** The source that a finding names, in whatever language. One path can be the tail of another, so the longest that fits. */
function subjectOf({ text }, files) {
    const pathOf = (file) => file.replace(`${model/* PROCESSOR_FILES */.JZ}/`, '');
    const named = files.filter(file => (0,base_files/* withSlashes */.sq)(text).includes(pathOf(file)));
    return named.sort((a, b) => pathOf(b).length - pathOf(a).length).slice(0, 1);
}

// EXTERNAL MODULE: ./src/classfile/annotations.ts
var classfile_annotations = __nccwpck_require__(5092);
;// CONCATENATED MODULE: ./src/update/messages/library-warnings.ts
// javac warns once, and at no source, when it reads a class whose annotations name a class, or an enum's constant, that is missing.





/** Enough to make a walk worth starting, and few enough to stop soon. */
const FILES_AT_ONCE = 32;
/** The words by which a warning about this class's annotations shows. A class of the JDK cannot be looked into. */
function signsOf(file, project) {
    const types = (0,classfile_facets/* annotationTypesOf */.C8)(file).filter(type => !type.startsWith('java/') && !project.find(type));
    const constants = [file, ...file.fields, ...file.methods]
        .flatMap(({ annotations }) => annotations.flatMap(classfile_annotations/* enumConstantsIn */.ub))
        .filter(({ type, name }) => !project.find(type)?.file?.fields.some(field => field.name === name));
    return [
        `${file.name}.class`,
        ...types.flatMap(type => [(0,base_names/* dotted */.Bs)(type), (0,base_names/* dotted */.Bs)(type).replaceAll('$', '.')]),
        ...constants.map(({ type, name }) => `${(0,base_names/* simpleNameOf */.RI)(type).replace(/.*\$/, '')}.${name}`),
    ];
}
/** Those of the warnings that a class gives cause for, to which one of these sources leads. */
function causedFrom(files, project, warnings) {
    const open = new Set(warnings);
    for (let at = 0; at < files.length && open.size > 0; at += FILES_AT_ONCE) {
        for (const name of (0,stale/* classPathLookupsOf */.E)(project, files.slice(at, at + FILES_AT_ONCE))) {
            const file = project.find(name)?.file;
            const signs = file ? signsOf(file, project) : [];
            for (const warning of open) {
                if (signs.some(sign => warning.text.includes(sign) || warning.place?.file.endsWith(sign)))
                    open.delete(warning);
            }
        }
    }
    return warnings.filter(warning => !open.has(warning));
}
/**
 * Such a warning ends when no source leads to its class. javac reads fewer classes than the sources lead to, so it is in
 * doubt when a source that led there names less than it did.
 */
function judgeLibraryWarnings(warnings, fresh, before, after) {
    const unconfirmed = warnings.filter(old => old.lint === 'classfile' && !fresh.some(({ text }) => text === old.text));
    const caused = causedFrom([...after.records.keys()], after, unconfirmed);
    const namesLess = (file) => {
        const [old = [], current = []] = [before, after].map(({ records }) => {
            const record = records.get(file);
            return record && (0,staleness_lookups/* lookupsOf */.r3)(record).headers;
        });
        return old.some(name => !current.includes(name));
    };
    return {
        kept: warnings.filter(warning => !unconfirmed.includes(warning) || caused.includes(warning)),
        doubted: causedFrom(caused.length > 0 ? after.differingFrom(before).filter(namesLess) : [], before, caused)[0],
    };
}

;// CONCATENATED MODULE: ./src/update/messages/order.ts
// javac shows only its first warnings, so their order is a part of the result. It takes the sources as they are given,
// and a class's supertypes before the class.


function mayHaveNewOrder(before, after) {
    const warnedAbove = (file, project) => {
        const above = (0,staleness_project/* classOutputsOf */.KL)(project.records.get(file)).flatMap(([name]) => project.hierarchyOf(name));
        const sources = new Set(above.flatMap(name => project.sourceOf(name) ?? []));
        return [...sources].filter(source => source !== file && after.records.get(source)?.warnings.length).join();
    };
    if (![...after.records.values()].some(({ warnings }) => warnings.length > 0))
        return false;
    return after.differingFrom(before).some(file => {
        const [old = [], current = []] = [before, after].map(({ records }) => records.get(file)?.warnings);
        return (0,messages/* counterpartsOf */.KF)(current, old).includes(undefined) || warnedAbove(file, before) !== warnedAbove(file, after);
    });
}

;// CONCATENATED MODULE: ./src/update/messages/deprecations.ts
// From source, javac misses a deprecation when it meets the use first: in an import, an annotation or a constant that an
// annotation needs. From a class file it never does. So only a round with all the sources shows what it says of such a use.


/** The sources with such a use, if these changes may decide what javac says of it. */
function suspectsOfDeprecation(before, after) {
    const suspects = [...after.records].flatMap(([file, record]) => {
        const used = (0,staleness_lookups/* hasLine */.pc)(record, 'w') && (0,staleness_lookups/* lookupsOf */.r3)(record).deprecatedEarly.find(name => after.sourceOf(name));
        return used ? [[file, { kind: 'deprecation', class: (0,base_names/* dotted */.Bs)(used) }]] : [];
    });
    if (suspects.length === 0)
        return [];
    const namedOutsideBodies = (file, { records }) => {
        const record = records.get(file);
        return record && (0,staleness_lookups/* lookupsOf */.r3)(record).declared.join();
    };
    // What declarations name decides the order in which javac meets the classes.
    const mayReorder = (file) => after.analysis.warningsAreErrors || namedOutsideBodies(file, before) !== namedOutsideBodies(file, after);
    const changed = after.differingFrom(before);
    return changed.some(mayReorder) ? suspects : suspects.filter(([file]) => changed.includes(file));
}

;// CONCATENATED MODULE: ./src/update/messages/messages.ts
// A partial compile gives only some of a clean one's messages. They are merged with the stored ones, and where the two
// do not show what a clean compile would say, there is a doubt.





function messagesOfFullCompile(result, project) {
    return { warnings: result ? withWitnesses(result, project) : [] };
}
function messagesAfter(run, mostWarnings) {
    const { previous, start, project, results } = run;
    const { merged, findings } = mergedMessages(run);
    const fresh = results.flatMap(({ warnings }) => warnings);
    const { kept, doubted } = judgeLibraryWarnings(merged, fresh, start, project);
    const wordings = results.find(result => result.wordings)?.wordings ?? {};
    const warnings = [...kept, ...[...findings.values()].flatMap(finding => finding.notes(wordings))];
    const isOrderUnsure = previous.isOrderUnsure === true ||
        merged.some(warning => warning.severity === 'warning' && !previous.warnings.some(({ text }) => text === warning.text)) ||
        mayHaveNewOrder(start, project);
    const all = [...warnings, ...[...project.records.values()].flatMap(record => record.warnings)];
    const isCutShort = isOrderUnsure && all.filter(({ severity }) => severity === 'warning').length > mostWarnings;
    const doubt = [
        ...(isCutShort ? [{ cause: `their order decides which ${mostWarnings} warnings are shown` }] : []),
        ...(doubted
            ? [{ cause: `a warning about a library may have lost its cause (${doubted.text.split('\n')[0]})` }]
            : []),
        ...[...findings].flatMap(([lint, finding]) => doubtAbout(lint, finding) ?? []),
    ][0];
    return { warnings, doubt, ...(isOrderUnsure && { isOrderUnsure }) };
}
function doubtAbout(lint, finding) {
    const witnesses = finding.formerWitnesses()?.map(file => [file, { kind: 'note', lint }]);
    return (witnesses && {
        cause: `the note on -Xlint:${lint} may no longer be about several files`,
        witnesses: new Map(witnesses),
    });
}
/** Whether a clean compile that fails could have a message that this partial one lacks. */
function hidesMessages(run, failure) {
    const { merged, findings } = mergedMessages(run);
    const ofOthers = [...run.project.records].flatMap(([file, record]) => failure.records.has(file) ? [] : record.warnings);
    const said = [failure, ...failure.records.values(), ...failure.unchanged.values()].flatMap(({ warnings }) => warnings);
    const shown = new Set(said.map(({ text }) => text));
    const notes = [...findings.values()].flatMap(finding => finding.notes({}));
    return (ofOthers.some(({ isEarly }) => !isEarly || failure.unchanged.size === 0) ||
        [...merged, ...notes].some(({ text }) => !shown.has(text)));
}
/** Those that belong to no source, with the closing notes apart. */
function mergedMessages({ previous, project, results }) {
    const files = [...previous.sources.keys(), ...project.records.keys()];
    const findings = new Map();
    const early = (results.findLast(round => round.reads) ?? previous).warnings.filter(({ isEarly }) => isEarly);
    const take = (messages) => {
        const { pairs, others } = splitClosingNotes(messages);
        for (const [lint, pair] of pairs)
            (0,collections/* remember */.kY)(findings, lint, () => new Finding()).add(pair, files);
        return others.filter(({ isEarly, text }) => !isEarly && !early.some(other => other.text === text));
    };
    const forget = (gone) => {
        for (const finding of findings.values())
            finding.forget(new Set(gone));
    };
    const isNote = ({ severity }) => severity === 'note';
    let late = take(previous.warnings);
    forget(files.filter(file => !project.records.has(file)));
    for (const round of results) {
        forget([...round.records.keys()]);
        const found = take(withWitnesses(round, project));
        // Several class files can each give the same text, and a round meets only some of them.
        const known = new Set(late.map(({ text }) => text));
        const added = found.filter(message => isNote(message) || !(known.has(message.text) || isAboutTheBatch(message)));
        late = [...late.filter(message => !isNote(message) || !found.some(isNote)), ...added];
    }
    return { merged: [...early, ...late], findings };
}
/** One that lists the batch's unclaimed annotations, or that is about our jar of old classes. */
function isAboutTheBatch({ text, lint }) {
    return lint === 'processing' || text.includes('up-to-date.jar');
}

// EXTERNAL MODULE: ./src/classfile/module.ts
var classfile_module = __nccwpck_require__(704);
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
    const listedIn = (bytes) => (0,parse/* parseClassFile */.i1)(bytes)?.nested.map(({ name }) => name) ?? [...former.keys()];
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
function isDeprecation({ lint }) {
    return lint === 'deprecation' || lint === 'removal';
}
/** Whether the messages of a failed partial compile could come from the old classes being class files. */
function mayComeFromClassFiles(diagnostics, warningsAreErrors) {
    const failing = diagnostics.filter(({ severity, text, isOfFileManager }) => !isOfFileManager &&
        ((severity === 'error' && !isWerrorVerdict(text)) || (severity === 'warning' && warningsAreErrors)));
    // A message that is at no line of a source may be about the old classes themselves.
    return failing.some(diagnostic => (0,base_diagnostic/* fileAtFault */.m7)(diagnostic) === undefined) || failing.every(isDeprecation);
}
function isWerrorVerdict(text) {
    return !text.includes('\n') && text.includes('-Werror');
}

;// CONCATENATED MODULE: ./src/update/rounds/retry.ts
// Why the result of a partial compile, good or bad, might differ with more sources.

















/** Without such a companion, only the bytes or the verdict of the source that needs it can be wrong. */
const LOCAL_CAUSES = ['parameters', 'source-only', 'lambda-bridge', 'wildcard'];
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
    const isSeenWhole = result.reached === 'analyse' || !next.analysis.hasProcessors;
    // The driver's comparison does not show what a new module declaration changes.
    const [before, after] = [project, result].map(({ records }) => records.get(descriptor ?? '')?.digest);
    if (!result.declaredChanges || !isSeenWhole || !isPlain || (after !== undefined && after !== before))
        return { kind: 'all', cause: unclearFailure(round) };
    const more = (0,stale/* findStale */.T)(project, (0,staleness_changes/* changesOfFailure */.bi)(project, replaced, result.declaredChanges), others);
    return more.size > 0 ? { kind: 'stale-classes', more } : undefined;
}
function unclearFailure({ files, result }) {
    const faulty = result.diagnostics.find(({ severity }) => severity === 'error')?.place?.file ?? '';
    return { kind: 'unclear-failure', file: files.find(file => (0,base_files/* withSlashes */.sq)(faulty).endsWith(file)) ?? files[0] ?? '' };
}
function whyProcessorsMustFollow({ files, result, before }, next) {
    const { project, reads } = before;
    const isOk = result.exitCode === errors/* EXIT */.dc.ok;
    const user = isOk ? files.find(file => namesWrittenClass([file], next)) : undefined;
    if (user !== undefined)
        return `${user} uses a class that they write`;
    const haveRun = before.results.some(earlier => earlier.reads);
    if (!reads || haveRun || !project.analysis.hasGenerators)
        return undefined;
    if (reads.view.kind === 'nothing') {
        const waker = isOk && !result.warnings.some(dependsOnSources) ? mayWake(files, project, next) : files[0];
        return waker && `${waker} may have an annotation for them`;
    }
    const shown = files
        .filter(file => !(0,model/* isGenerated */.UK)(file))
        .find(file => (isOk ? !(0,unseen_members/* staysUnseen */.Bg)(file, project, next, reads) : (0,unseen_members/* hasNewDeclarations */.I_)(file, project, next)));
    return shown && `a declaration in ${shown} changed`;
}
/** Changes that concern every source, or the run as a whole. */
function changeOfAll(previous, next, { descriptor }) {
    const [old, now] = [previous, next].map(({ records }) => records.get(descriptor ?? ''));
    // A check may look at its annotations, or at anything else in it.
    if (next.analysis.hasChecker && old?.digest !== now?.digest)
        return { kind: 'module' };
    const [before, after] = [old, now].map(record => record?.outputs[0]?.bytes);
    if (!before || !after || before.equals(after))
        return undefined;
    const [was, is] = [(0,classfile_module/* meaningOf */.P)(before), (0,classfile_module/* meaningOf */.P)(after)];
    const matters = was.core !== is.core || (was.offers !== is.offers && next.analysis.dependsOnOwnExports);
    return matters ? { kind: 'module' } : undefined;
}
/** After a round that read all the sources has failed: the sources that it only read, and that may have something to say of an edit. */
function usersOfRedeclared({ files, result, before }) {
    const { project, deleted } = before;
    const redeclared = [...files, ...deleted.keys()].filter(file => {
        const record = (0,model/* isGenerated */.UK)(file) ? undefined : project.records.get(file);
        const known = (0,model/* declarationsIn */.Rl)(record);
        if (known !== undefined)
            return known !== project.declarationsOf(file);
        return record !== undefined && record.digest !== result.records.get(file)?.digest;
    });
    const changes = (0,staleness_changes/* changesOfFailure */.bi)(project, redeclared, {});
    const facets = new Map([[classfile_facets/* FACET */.K_.header, 'changed']]);
    const classes = new Map([...changes.classes].map(([name, { source }]) => [name, { verb: 'changed', source, facets }]));
    return (0,stale/* findStale */.T)(project, { ...changes, classes }, result.unchanged.keys());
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
    const changedKeys = (0,collections/* lazy */.RZ)(() => new Map(Object.entries(result.declaredChanges ?? {})));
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
        return isOk && more.size > 0 ? { kind: 'companions', more, needy: [] } : undefined;
    if (!isOk || rivals.length > 0 || next.analysis.hasProcessors)
        return { kind: 'companions', more, toRead };
    const needs = unaccompanied(round.files, next, round.read);
    const isLocal = needs.every(({ cause }) => LOCAL_CAUSES.includes(cause));
    return { kind: 'companions', more, toRead, ...(isLocal && { needy: needs.map(({ source }) => source) }) };
}
/** The classes that a source declares at the top level with a name that could be a member's. */
function dollarClassesIn(text) {
    if (!/\$|\\u/.test(text))
        return [];
    const { packageName, topLevelNames } = (0,names/* scanNames */.C)(text);
    return topLevelNames.flatMap(name => (name.includes('$') ? [(0,base_names/* qualified */.LX)(packageName, name)] : []));
}
/** Two sources that yield one file are an error, or get other names, only when javac sees both. */
function rivalsOf({ result: { records, declaredChanges = {} }, before: { project, deleted }, }) {
    const claims = new Map([...records].flatMap(([file, { outputs }]) => outputs.map(output => [(0,model/* keyOf */.TN)(output), file])));
    const [first = ''] = records.keys();
    for (const name of Object.keys(declaredChanges))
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
const OWN_CHOICES = ['mostly-stale', 'too-many-rounds', 'unclear-failure', 'messages'];
const FAILED_WITH_MESSAGES = { kind: 'messages', cause: 'the compile failed, and others had some before' };
function firstStep(plan) {
    const progress = progressAtStart(plan);
    return plan.full ? compileAll(progress, plan.full) : nextStep(withTies(progress, [...plan.deleted.keys()]));
}
function afterCompile({ progress, files, read }, result) {
    const round = { files, read, result, before: progress };
    const retry = retryAfter(round);
    if (retry)
        return again(round, retry);
    if (result.exitCode === errors/* EXIT */.dc.ok)
        return nextStep(accepted(round));
    if (!lacksMessages(progress, result))
        return { kind: 'failed', progress, failure: result };
    // Until javac analyses, reading the sources is all that it does.
    return result.reached === 'analyse' ? compileAll(progress, FAILED_WITH_MESSAGES) : readAll(progress);
}
function lacksMessages(progress, failure) {
    const run = runOf(progress);
    return (run !== undefined &&
        failure.exitCode === errors/* EXIT */.dc.compileErrors &&
        answersForAll(progress) &&
        hidesMessages(run, failure));
}
/** No old class took part, so no source was lacking, and the errors are real. */
function afterReadAll({ progress, files: given }, result) {
    if (result.obstacle)
        return compileAll(progress, result.obstacle);
    const tied = withTies(progress, given, progress.project.with(result.records));
    if (tied !== progress)
        return nextStep(tied);
    if (result.exitCode !== errors/* EXIT */.dc.ok) {
        if (result.reached !== 'analyse' || result.unchanged.size === 0)
            return { kind: 'failed', progress, failure: result };
        if (lacksMessages(progress, result))
            return compileAll(progress, FAILED_WITH_MESSAGES);
        const wider = withStale(progress, usersOfRedeclared({ files: given, result, before: progress }));
        return wider === progress ? { kind: 'failed', progress, failure: result } : readAll(wider);
    }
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
    return { kind: 'done', progress: marked, full, messages: messagesOfFullCompile(result, after.project) };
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
        return recheckDeprecations(progress) ?? recheckMessages(progress);
    const after = withDependents(progress, withRecords(progress, undefined), []);
    const full = changeOfAll(progress.project, after.project, progress.rules);
    return full ? compileAll(after, full) : nextStep(after);
}
function compileStale(before) {
    if (before.rounds >= MOST_ROUNDS)
        return compileAll(before, { kind: 'too-many-rounds', file: staleInScope(before)[0] ?? '' });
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
    if (!filesInScope(careful).every(file => careful.stale.has(file)))
        return readAll(careful);
    const [first] = careful.compiled.size > 0 ? careful.compiled : careful.stale;
    return compileAll(careful, { kind: 'mostly-stale', ...(first && { first: `${first[0]} (${(0,reasons/* explain */.W)(first[1])})` }) });
}
function withTies(progress, files, project = progress.project) {
    return project.analysis.hasChecker
        ? withStale(progress, [...(0,checker_view/* tiedByTrees */.hr)(files, project)].filter(([file]) => isInScope(progress, file)))
        : progress;
}
function readAll(before) {
    const progress = withTies(before, staleInScope(before));
    const files = staleInScope(progress);
    return { kind: 'read-all', progress: { ...withRound(progress, files), work: 0 }, files };
}
/** A checker sees less in a class file than in its source, and a processor that rewrites trees must do so each time. */
function needsAllSources(progress) {
    const { toProcess, reads, project, wantsAll } = progress;
    const isNeeded = wantsAll === true || toProcess !== undefined || project.analysis.hasChecker || reads?.usesInternals === true;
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
    if (retry.kind === 'stale-classes' || !retry.needy)
        return nextStep(widened);
    const needy = new Set(retry.needy);
    const toRepeat = [...progress.compiled].filter(([file]) => needy.has(file));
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
function recheckDeprecations(progress) {
    const { rules, project, madeBesideAll } = progress;
    const suspects = project === rules.start ? [] : suspectsOfDeprecation(rules.start, project);
    const unchecked = suspects.filter(([file]) => isInScope(progress, file) && !madeBesideAll.has(file));
    return unchecked.length > 0 ? nextStep(withStale({ ...progress, wantsAll: true }, unchecked)) : undefined;
}
function recheckMessages(progress) {
    const run = runOf(progress);
    if (!run || (run.project === run.start && !run.previous.isOrderUnsure && progress.rules.isClassPathCurrent))
        return { kind: 'done', progress };
    const messages = messagesAfter(run, progress.rules.mostWarnings);
    if (!messages.doubt || !answersForAll(progress))
        return { kind: 'done', progress, messages };
    const { cause, witnesses = [] } = messages.doubt;
    const marked = withStale(progress, [...witnesses].filter(([file]) => !progress.compiled.has(file)));
    return marked === progress ? compileAll(progress, { kind: 'messages', cause }) : nextStep(marked);
}
function runOf({ rules: { previous, start }, project, results }) {
    return previous && { previous, start, project, results };
}
/** A run for some packages has no clean compile to be held against. */
function answersForAll({ rules: { scope } }) {
    return scope.active === scope.sources;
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
            project: progress.project,
            onProgress: done => onProgress?.({ round: progress.rounds, done: Math.min(done, total), total }),
            ...(step.kind === 'compile' && { partial: partOf(step), upToDate: recordsOf(read, progress) }),
            ...(step.kind === 'read-all' && { upToDate: recordsOf(upToDateIn(progress), progress) }),
        };
        batch.onProgress(0);
        return compiler.compile(batch);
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
    return {
        ...progress,
        project,
        full,
        ...(step.kind === 'failed' ? { failure: step.failure } : { messages: step.messages }),
    };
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














/** Brings the output folder up to date. The state is given if the caller has just read it. */
async function update(inputs, stored) {
    const { request, javac } = inputs;
    const store = new state_store/* StateStore */.fy(request.stateDir, request.tool !== undefined);
    if (request.dryRun) {
        const clock = new report/* Clock */.zD(inputs.scanMs);
        return (0,report/* reportDryRun */.HN)((0,plan_plan/* makePlan */.C)(inputs, store.read(), store.readJournal()), clock);
    }
    const whyPlain = request.whyOff ?? ((0,watchers/* isTurnedOff */.W)(javac.env) ? 'UPDATE_PACKAGE is off' : (0,watchers/* whyWatched */.L)(javac.env, javac.options));
    if (whyPlain)
        return updateWithoutState(inputs, store, whyPlain, { kind: 'plain-javac', name: whyPlain });
    try {
        return await store.exclusively(async () => {
            const clock = new report/* Clock */.zD(inputs.scanMs);
            recoverOutput(inputs.destination);
            const plan = (0,plan_plan/* makePlan */.C)(inputs, stored ?? store.read(), store.readJournal());
            clock.lap('analyse');
            return carryOut(plan, request, store, clock);
        }, request.onWait);
    }
    catch (error) {
        const trouble = store.troubleIn(error);
        if (trouble === undefined)
            throw error;
        const problem = `the state folder cannot be used (${trouble})`;
        const outcome = await updateWithoutState(inputs, store, problem, {
            kind: 'unusable-state',
            fault: 'cannot be written',
        });
        const notice = `Everything was compiled, because ${problem}. Make ${store.dir} writable, with room on its disk, or name another with --state-dir.`;
        return { ...outcome, report: { ...outcome.report, notices: [notice, ...outcome.report.notices] } };
    }
}
/** A full compile that leaves the state as it is. That state still tells which of the old outputs are ours. */
async function updateWithoutState(inputs, real, why, full) {
    if (inputs.request.tool)
        throw new request/* HandBack */.X(why);
    const ifPossible = (work) => {
        try {
            return work();
        }
        catch (error) {
            if (real.troubleIn(error) === undefined)
                throw error;
            return undefined;
        }
    };
    recoverOutput(inputs.destination);
    const stored = ifPossible(() => real.read());
    const plan = { ...(0,plan_plan/* makePlan */.C)(inputs, stored, real.readJournal()), full };
    const compileIn = async (folder) => {
        const store = new state_store/* PassingStore */.pg(folder, real.readJournal());
        try {
            const whyPlain = full.kind === 'plain-javac' ? full : undefined;
            const outcome = await carryOut(plan, { ...inputs.request, stateDir: undefined }, store, new report/* Clock */.zD(inputs.scanMs), whyPlain);
            if (plan.previous)
                ifPossible(() => real.addToJournal((0,model/* outputsOf */.Yz)(store.state?.sources)));
            return { ...outcome, hasNewState: false };
        }
        finally {
            (0,base_files/* remove */.TF)(folder);
        }
    };
    try {
        return await compileIn((0,base_files/* plainTemporaryFolder */.e1)());
    }
    catch (error) {
        if (!(0,errors/* isDiskFull */.b$)(error))
            throw error;
        // Plain javac needs room on no other disk than this one.
        const beside = external_node_path_default().join(inputs.destination.folders.classes, base_files/* STATE_FOLDER */.P2);
        external_node_fs_default().mkdirSync(beside, { recursive: true });
        return await compileIn(external_node_fs_default().mkdtempSync(beside + (external_node_path_default()).sep)).finally(() => (0,base_files/* removeIfEmpty */.V3)(beside));
    }
}
async function carryOut(plan, request, store, clock, whyPlain) {
    const jvms = new JvmSupply(plan.javac, request, plan.scope.sources.size);
    try {
        const compiler = new Compiler(plan, jvms, () => store.scratch(), whyPlain);
        const settled = await runRounds(plan, compiler, request.onProgress);
        if (settled.failure)
            store.requireRoom();
        const closing = jvms.close(); // The JVM may write its archive while the outputs are written.
        clock.lap('compile');
        const check = request.tool ? verify/* verifyWarnings */.bR : verify/* verify */.MX;
        const ended = request.verify ? await check(plan.scope, settled, compiler) : { ...settled, differences: null };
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
        const written = commit(plan, state, store, request);
        await closing;
        clock.lap('write');
        return (0,report/* reportSuccess */.gY)(plan, ended, state, written, clock);
    }
    finally {
        await jvms.close();
    }
}


/***/ }),

/***/ 3928:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F0: () => (/* binding */ differencesBetween),
/* harmony export */   MX: () => (/* binding */ verify),
/* harmony export */   NC: () => (/* binding */ verdictDifference),
/* harmony export */   bR: () => (/* binding */ verifyWarnings)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);
/* harmony import */ var _state_model_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1756);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4325);




async function verify(scope, ours, compiler) {
    const sources = [...scope.active.values()];
    if (sources.length === 0)
        return { ...ours, differences: [] };
    const clean = await compiler.plain({ sources, project: ours.project }, _state_model_js__WEBPACK_IMPORTED_MODULE_1__/* .FOUND_WRONG */ .b9, (0,_state_model_js__WEBPACK_IMPORTED_MODULE_1__/* .outputsOf */ .Yz)(ours.project.records));
    const hasFailed = clean.exitCode !== _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.ok;
    const bytesIn = (records) => new Map((0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .outputsInScope */ .E)(records, scope).map(output => [(0,_state_model_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(output), output.bytes]));
    const differences = hasFailed || ours.failure
        ? verdictDifference(ours.failure !== undefined, hasFailed)
        : differencesBetween(bytesIn(ours.project.records), bytesIn(clean.records), key => key.replace(/^\w+\//, '')).concat(warningDifferences(scope, ours, clean));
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
        messages: { warnings: clean.warnings },
        ...(hasFailed && { failure: clean }),
    };
}
/** A build tool's own compiler confirms the files and the verdict. It does not tell us its warnings, so a clean run must. */
async function verifyWarnings(scope, ours, compiler) {
    const sources = [...scope.active.values()];
    if (ours.full ?? ours.failure)
        return { ...ours, differences: [] };
    const clean = await compiler.compile({ sources, project: ours.project, onProgress: () => undefined });
    const hasPassed = !('kind' in clean) && clean.exitCode === _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .dc.ok;
    return { ...ours, differences: hasPassed ? warningDifferences(scope, ours, clean) : [] };
}
/** Of those that have a position, in any order and however often they come. */
function warningDifferences({ active }, ours, clean) {
    const placedIn = (records) => new Map([...records]
        .flatMap(record => ((0,_state_model_js__WEBPACK_IMPORTED_MODULE_1__/* .isGone */ .ST)(record) ? [] : record.warnings))
        .flatMap(({ severity, place, text }) => {
        const where = `${place?.file ?? ''}:${place?.line ?? 0}`;
        return severity === 'warning' && place?.line ? [[`${where} ${text}`, where]] : [];
    }));
    const shown = [...ours.project.records].flatMap(([file, record]) => active.has(file) || (0,_state_model_js__WEBPACK_IMPORTED_MODULE_1__/* .isGenerated */ .UK)(file) ? [record] : []);
    const [mine, theirs] = [placedIn(shown), placedIn(clean.records.values())];
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .sortedUnique */ .Z$)([
        ...[...mine].flatMap(([key, where]) => (theirs.has(key) ? [] : [`a warning at ${where} was left over`])),
        ...[...theirs].flatMap(([key, where]) => (mine.has(key) ? [] : [`a warning at ${where} was missing`])),
    ]);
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

"use strict";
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

/***/ 181:
/***/ ((module) => {

"use strict";
module.exports = require("buffer");

/***/ }),

/***/ 5317:
/***/ ((module) => {

"use strict";
module.exports = require("child_process");

/***/ }),

/***/ 9896:
/***/ ((module) => {

"use strict";
module.exports = require("fs");

/***/ }),

/***/ 1421:
/***/ ((module) => {

"use strict";
module.exports = require("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

"use strict";
module.exports = require("node:crypto");

/***/ }),

/***/ 3024:
/***/ ((module) => {

"use strict";
module.exports = require("node:fs");

/***/ }),

/***/ 8161:
/***/ ((module) => {

"use strict";
module.exports = require("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

"use strict";
module.exports = require("node:path");

/***/ }),

/***/ 481:
/***/ ((module) => {

"use strict";
module.exports = require("node:readline");

/***/ }),

/***/ 8500:
/***/ ((module) => {

"use strict";
module.exports = require("node:timers/promises");

/***/ }),

/***/ 3136:
/***/ ((module) => {

"use strict";
module.exports = require("node:url");

/***/ }),

/***/ 8522:
/***/ ((module) => {

"use strict";
module.exports = require("node:zlib");

/***/ }),

/***/ 6928:
/***/ ((module) => {

"use strict";
module.exports = require("path");

/***/ }),

/***/ 2203:
/***/ ((module) => {

"use strict";
module.exports = require("stream");

/***/ }),

/***/ 3193:
/***/ ((module) => {

"use strict";
module.exports = require("string_decoder");

/***/ }),

/***/ 4949:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  exec: () => (/* binding */ exec)
});

// UNUSED EXPORTS: getExecOutput

// EXTERNAL MODULE: external "string_decoder"
var external_string_decoder_ = __nccwpck_require__(3193);
;// CONCATENATED MODULE: external "os"
const external_os_namespaceObject = require("os");
;// CONCATENATED MODULE: external "events"
const external_events_namespaceObject = require("events");
// EXTERNAL MODULE: external "child_process"
var external_child_process_ = __nccwpck_require__(5317);
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(6928);
;// CONCATENATED MODULE: external "assert"
const external_assert_namespaceObject = require("assert");
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(9896);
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


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_.promises;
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
const READONLY = external_fs_.constants.O_RDONLY;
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
                const upperExt = external_path_.extname(filePath).toUpperCase();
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
                        const directory = external_path_.dirname(filePath);
                        const upperName = external_path_.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_.join(directory, actualName);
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
            for (const extension of process.env['PATHEXT'].split(external_path_.delimiter)) {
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
        if (tool.includes(external_path_.sep)) {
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
            for (const p of process.env.PATH.split(external_path_.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_.join(directory, tool), extensions);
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
                this.toolPath = external_path_.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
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
                const cp = external_child_process_.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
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
        const stdoutDecoder = new StringDecoder('utf8');
        const stderrDecoder = new StringDecoder('utf8');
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

/***/ }),

/***/ 3267:
/***/ ((module) => {

"use strict";
module.exports = /*#__PURE__*/JSON.parse('[["8740","䏰䰲䘃䖦䕸𧉧䵷䖳𧲱䳢𧳅㮕䜶䝄䱇䱀𤊿𣘗𧍒𦺋𧃒䱗𪍑䝏䗚䲅𧱬䴇䪤䚡𦬣爥𥩔𡩣𣸆𣽡晍囻"],["8767","綕夝𨮹㷴霴𧯯寛𡵞媤㘥𩺰嫑宷峼杮薓𩥅瑡璝㡵𡵓𣚞𦀡㻬"],["87a1","𥣞㫵竼龗𤅡𨤍𣇪𠪊𣉞䌊蒄龖鐯䤰蘓墖靊鈘秐稲晠権袝瑌篅枂稬剏遆㓦珄𥶹瓆鿇垳䤯呌䄱𣚎堘穲𧭥讏䚮𦺈䆁𥶙箮𢒼鿈𢓁𢓉𢓌鿉蔄𣖻䂴鿊䓡𪷿拁灮鿋"],["8840","㇀",4,"𠄌㇅𠃑𠃍㇆㇇𠃋𡿨㇈𠃊㇉㇊㇋㇌𠄎㇍㇎ĀÁǍÀĒÉĚÈŌÓǑÒ࿿Ê̄Ế࿿Ê̌ỀÊāáǎàɑēéěèīíǐìōóǒòūúǔùǖǘǚ"],["88a1","ǜü࿿ê̄ế࿿ê̌ềêɡ⏚⏛"],["8940","𪎩𡅅"],["8943","攊"],["8946","丽滝鵎釟"],["894c","𧜵撑会伨侨兖兴农凤务动医华发变团声处备夲头学实実岚庆总斉柾栄桥济炼电纤纬纺织经统缆缷艺苏药视设询车轧轮"],["89a1","琑糼緍楆竉刧"],["89ab","醌碸酞肼"],["89b0","贋胶𠧧"],["89b5","肟黇䳍鷉鸌䰾𩷶𧀎鸊𪄳㗁"],["89c1","溚舾甙"],["89c5","䤑马骏龙禇𨑬𡷊𠗐𢫦两亁亀亇亿仫伷㑌侽㹈倃傈㑽㒓㒥円夅凛凼刅争剹劐匧㗇厩㕑厰㕓参吣㕭㕲㚁咓咣咴咹哐哯唘唣唨㖘唿㖥㖿嗗㗅"],["8a40","𧶄唥"],["8a43","𠱂𠴕𥄫喐𢳆㧬𠍁蹆𤶸𩓥䁓𨂾睺𢰸㨴䟕𨅝𦧲𤷪擝𠵼𠾴𠳕𡃴撍蹾𠺖𠰋𠽤𢲩𨉖𤓓"],["8a64","𠵆𩩍𨃩䟴𤺧𢳂骲㩧𩗴㿭㔆𥋇𩟔𧣈𢵄鵮頕"],["8a76","䏙𦂥撴哣𢵌𢯊𡁷㧻𡁯"],["8aa1","𦛚𦜖𧦠擪𥁒𠱃蹨𢆡𨭌𠜱"],["8aac","䠋𠆩㿺塳𢶍"],["8ab2","𤗈𠓼𦂗𠽌𠶖啹䂻䎺"],["8abb","䪴𢩦𡂝膪飵𠶜捹㧾𢝵跀嚡摼㹃"],["8ac9","𪘁𠸉𢫏𢳉"],["8ace","𡃈𣧂㦒㨆𨊛㕸𥹉𢃇噒𠼱𢲲𩜠㒼氽𤸻"],["8adf","𧕴𢺋𢈈𪙛𨳍𠹺𠰴𦠜羓𡃏𢠃𢤹㗻𥇣𠺌𠾍𠺪㾓𠼰𠵇𡅏𠹌"],["8af6","𠺫𠮩𠵈𡃀𡄽㿹𢚖搲𠾭"],["8b40","𣏴𧘹𢯎𠵾𠵿𢱑𢱕㨘𠺘𡃇𠼮𪘲𦭐𨳒𨶙𨳊閪哌苄喹"],["8b55","𩻃鰦骶𧝞𢷮煀腭胬尜𦕲脴㞗卟𨂽醶𠻺𠸏𠹷𠻻㗝𤷫㘉𠳖嚯𢞵𡃉𠸐𠹸𡁸𡅈𨈇𡑕𠹹𤹐𢶤婔𡀝𡀞𡃵𡃶垜𠸑"],["8ba1","𧚔𨋍𠾵𠹻𥅾㜃𠾶𡆀𥋘𪊽𤧚𡠺𤅷𨉼墙剨㘚𥜽箲孨䠀䬬鼧䧧鰟鮍𥭴𣄽嗻㗲嚉丨夂𡯁屮靑𠂆乛亻㔾尣彑忄㣺扌攵歺氵氺灬爫丬犭𤣩罒礻糹罓𦉪㓁"],["8bde","𦍋耂肀𦘒𦥑卝衤见𧢲讠贝钅镸长门𨸏韦页风飞饣𩠐鱼鸟黄歯龜丷𠂇阝户钢"],["8c40","倻淾𩱳龦㷉袏𤅎灷峵䬠𥇍㕙𥴰愢𨨲辧釶熑朙玺𣊁𪄇㲋𡦀䬐磤琂冮𨜏䀉橣𪊺䈣蘏𠩯稪𩥇𨫪靕灍匤𢁾鏴盙𨧣龧矝亣俰傼丯众龨吴綋墒壐𡶶庒庙忂𢜒斋"],["8ca1","𣏹椙橃𣱣泿"],["8ca7","爀𤔅玌㻛𤨓嬕璹讃𥲤𥚕窓篬糃繬苸薗龩袐龪躹龫迏蕟駠鈡龬𨶹𡐿䁱䊢娚"],["8cc9","顨杫䉶圽"],["8cce","藖𤥻芿𧄍䲁𦵴嵻𦬕𦾾龭龮宖龯曧繛湗秊㶈䓃𣉖𢞖䎚䔶"],["8ce6","峕𣬚諹屸㴒𣕑嵸龲煗䕘𤃬𡸣䱷㥸㑊𠆤𦱁諌侴𠈹妿腬顖𩣺弻"],["8d40","𠮟"],["8d42","𢇁𨥭䄂䚻𩁹㼇龳𪆵䃸㟖䛷𦱆䅼𨚲𧏿䕭㣔𥒚䕡䔛䶉䱻䵶䗪㿈𤬏㙡䓞䒽䇭崾嵈嵖㷼㠏嶤嶹㠠㠸幂庽弥徃㤈㤔㤿㥍惗愽峥㦉憷憹懏㦸戬抐拥挘㧸嚱"],["8da1","㨃揢揻搇摚㩋擀崕嘡龟㪗斆㪽旿晓㫲暒㬢朖㭂枤栀㭘桊梄㭲㭱㭻椉楃牜楤榟榅㮼槖㯝橥橴橱檂㯬檙㯲檫檵櫔櫶殁毁毪汵沪㳋洂洆洦涁㳯涤涱渕渘温溆𨧀溻滢滚齿滨滩漤漴㵆𣽁澁澾㵪㵵熷岙㶊瀬㶑灐灔灯灿炉𠌥䏁㗱𠻘"],["8e40","𣻗垾𦻓焾𥟠㙎榢𨯩孴穉𥣡𩓙穥穽𥦬窻窰竂竃燑𦒍䇊竚竝竪䇯咲𥰁笋筕笩𥌎𥳾箢筯莜𥮴𦱿篐萡箒箸𥴠㶭𥱥蒒篺簆簵𥳁籄粃𤢂粦晽𤕸糉糇糦籴糳糵糎"],["8ea1","繧䔝𦹄絝𦻖璍綉綫焵綳緒𤁗𦀩緤㴓緵𡟹緥𨍭縝𦄡𦅚繮纒䌫鑬縧罀罁罇礶𦋐駡羗𦍑羣𡙡𠁨䕜𣝦䔃𨌺翺𦒉者耈耝耨耯𪂇𦳃耻耼聡𢜔䦉𦘦𣷣𦛨朥肧𨩈脇脚墰𢛶汿𦒘𤾸擧𡒊舘𡡞橓𤩥𤪕䑺舩𠬍𦩒𣵾俹𡓽蓢荢𦬊𤦧𣔰𡝳𣷸芪椛芳䇛"],["8f40","蕋苐茚𠸖𡞴㛁𣅽𣕚艻苢茘𣺋𦶣𦬅𦮗𣗎㶿茝嗬莅䔋𦶥莬菁菓㑾𦻔橗蕚㒖𦹂𢻯葘𥯤葱㷓䓤檧葊𣲵祘蒨𦮖𦹷𦹃蓞萏莑䒠蒓蓤𥲑䉀𥳀䕃蔴嫲𦺙䔧蕳䔖枿蘖"],["8fa1","𨘥𨘻藁𧂈蘂𡖂𧃍䕫䕪蘨㙈𡢢号𧎚虾蝱𪃸蟮𢰧螱蟚蠏噡虬桖䘏衅衆𧗠𣶹𧗤衞袜䙛袴袵揁装睷𧜏覇覊覦覩覧覼𨨥觧𧤤𧪽誜瞓釾誐𧩙竩𧬺𣾏䜓𧬸煼謌謟𥐰𥕥謿譌譍誩𤩺讐讛誯𡛟䘕衏貛𧵔𧶏貫㜥𧵓賖𧶘𧶽贒贃𡤐賛灜贑𤳉㻐起"],["9040","趩𨀂𡀔𤦊㭼𨆼𧄌竧躭躶軃鋔輙輭𨍥𨐒辥錃𪊟𠩐辳䤪𨧞𨔽𣶻廸𣉢迹𪀔𨚼𨔁𢌥㦀𦻗逷𨔼𧪾遡𨕬𨘋邨𨜓郄𨛦邮都酧㫰醩釄粬𨤳𡺉鈎沟鉁鉢𥖹銹𨫆𣲛𨬌𥗛"],["90a1","𠴱錬鍫𨫡𨯫炏嫃𨫢𨫥䥥鉄𨯬𨰹𨯿鍳鑛躼閅閦鐦閠濶䊹𢙺𨛘𡉼𣸮䧟氜陻隖䅬隣𦻕懚隶磵𨫠隽双䦡𦲸𠉴𦐐𩂯𩃥𤫑𡤕𣌊霱虂霶䨏䔽䖅𤫩灵孁霛靜𩇕靗孊𩇫靟鐥僐𣂷𣂼鞉鞟鞱鞾韀韒韠𥑬韮琜𩐳響韵𩐝𧥺䫑頴頳顋顦㬎𧅵㵑𠘰𤅜"],["9140","𥜆飊颷飈飇䫿𦴧𡛓喰飡飦飬鍸餹𤨩䭲𩡗𩤅駵騌騻騐驘𥜥㛄𩂱𩯕髠髢𩬅髴䰎鬔鬭𨘀倴鬴𦦨㣃𣁽魐魀𩴾婅𡡣鮎𤉋鰂鯿鰌𩹨鷔𩾷𪆒𪆫𪃡𪄣𪇟鵾鶃𪄴鸎梈"],["91a1","鷄𢅛𪆓𪈠𡤻𪈳鴹𪂹𪊴麐麕麞麢䴴麪麯𤍤黁㭠㧥㴝伲㞾𨰫鼂鼈䮖鐤𦶢鼗鼖鼹嚟嚊齅馸𩂋韲葿齢齩竜龎爖䮾𤥵𤦻煷𤧸𤍈𤩑玞𨯚𡣺禟𨥾𨸶鍩鏳𨩄鋬鎁鏋𨥬𤒹爗㻫睲穃烐𤑳𤏸煾𡟯炣𡢾𣖙㻇𡢅𥐯𡟸㜢𡛻𡠹㛡𡝴𡣑𥽋㜣𡛀坛𤨥𡏾𡊨"],["9240","𡏆𡒶蔃𣚦蔃葕𤦔𧅥𣸱𥕜𣻻𧁒䓴𣛮𩦝𦼦柹㜳㰕㷧塬𡤢栐䁗𣜿𤃡𤂋𤄏𦰡哋嚞𦚱嚒𠿟𠮨𠸍鏆𨬓鎜仸儫㠙𤐶亼𠑥𠍿佋侊𥙑婨𠆫𠏋㦙𠌊𠐔㐵伩𠋀𨺳𠉵諚𠈌亘"],["92a1","働儍侢伃𤨎𣺊佂倮偬傁俌俥偘僼兙兛兝兞湶𣖕𣸹𣺿浲𡢄𣺉冨凃𠗠䓝𠒣𠒒𠒑赺𨪜𠜎剙劤𠡳勡鍮䙺熌𤎌𠰠𤦬𡃤槑𠸝瑹㻞璙琔瑖玘䮎𤪼𤂍叐㖄爏𤃉喴𠍅响𠯆圝鉝雴鍦埝垍坿㘾壋媙𨩆𡛺𡝯𡜐娬妸銏婾嫏娒𥥆𡧳𡡡𤊕㛵洅瑃娡𥺃"],["9340","媁𨯗𠐓鏠璌𡌃焅䥲鐈𨧻鎽㞠尞岞幞幈𡦖𡥼𣫮廍孏𡤃𡤄㜁𡢠㛝𡛾㛓脪𨩇𡶺𣑲𨦨弌弎𡤧𡞫婫𡜻孄蘔𧗽衠恾𢡠𢘫忛㺸𢖯𢖾𩂈𦽳懀𠀾𠁆𢘛憙憘恵𢲛𢴇𤛔𩅍"],["93a1","摱𤙥𢭪㨩𢬢𣑐𩣪𢹸挷𪑛撶挱揑𤧣𢵧护𢲡搻敫楲㯴𣂎𣊭𤦉𣊫唍𣋠𡣙𩐿曎𣊉𣆳㫠䆐𥖄𨬢𥖏𡛼𥕛𥐥磮𣄃𡠪𣈴㑤𣈏𣆂𤋉暎𦴤晫䮓昰𧡰𡷫晣𣋒𣋡昞𥡲㣑𣠺𣞼㮙𣞢𣏾瓐㮖枏𤘪梶栞㯄檾㡣𣟕𤒇樳橒櫉欅𡤒攑梘橌㯗橺歗𣿀𣲚鎠鋲𨯪𨫋"],["9440","銉𨀞𨧜鑧涥漋𤧬浧𣽿㶏渄𤀼娽渊塇洤硂焻𤌚𤉶烱牐犇犔𤞏𤜥兹𤪤𠗫瑺𣻸𣙟𤩊𤤗𥿡㼆㺱𤫟𨰣𣼵悧㻳瓌琼鎇琷䒟𦷪䕑疃㽣𤳙𤴆㽘畕癳𪗆㬙瑨𨫌𤦫𤦎㫻"],["94a1","㷍𤩎㻿𤧅𤣳釺圲鍂𨫣𡡤僟𥈡𥇧睸𣈲眎眏睻𤚗𣞁㩞𤣰琸璛㺿𤪺𤫇䃈𤪖𦆮錇𥖁砞碍碈磒珐祙𧝁𥛣䄎禛蒖禥樭𣻺稺秴䅮𡛦䄲鈵秱𠵌𤦌𠊙𣶺𡝮㖗啫㕰㚪𠇔𠰍竢婙𢛵𥪯𥪜娍𠉛磰娪𥯆竾䇹籝籭䈑𥮳𥺼𥺦糍𤧹𡞰粎籼粮檲緜縇緓罎𦉡"],["9540","𦅜𧭈綗𥺂䉪𦭵𠤖柖𠁎𣗏埄𦐒𦏸𤥢翝笧𠠬𥫩𥵃笌𥸎駦虅驣樜𣐿㧢𤧷𦖭騟𦖠蒀𧄧𦳑䓪脷䐂胆脉腂𦞴飃𦩂艢艥𦩑葓𦶧蘐𧈛媆䅿𡡀嬫𡢡嫤𡣘蚠蜨𣶏蠭𧐢娂"],["95a1","衮佅袇袿裦襥襍𥚃襔𧞅𧞄𨯵𨯙𨮜𨧹㺭蒣䛵䛏㟲訽訜𩑈彍鈫𤊄旔焩烄𡡅鵭貟賩𧷜妚矃姰䍮㛔踪躧𤰉輰轊䋴汘澻𢌡䢛潹溋𡟚鯩㚵𤤯邻邗啱䤆醻鐄𨩋䁢𨫼鐧𨰝𨰻蓥訫閙閧閗閖𨴴瑅㻂𤣿𤩂𤏪㻧𣈥随𨻧𨹦𨹥㻌𤧭𤩸𣿮琒瑫㻼靁𩂰"],["9640","桇䨝𩂓𥟟靝鍨𨦉𨰦𨬯𦎾銺嬑譩䤼珹𤈛鞛靱餸𠼦巁𨯅𤪲頟𩓚鋶𩗗釥䓀𨭐𤩧𨭤飜𨩅㼀鈪䤥萔餻饍𧬆㷽馛䭯馪驜𨭥𥣈檏騡嫾騯𩣱䮐𩥈馼䮽䮗鍽塲𡌂堢𤦸"],["96a1","𡓨硄𢜟𣶸棅㵽鑘㤧慐𢞁𢥫愇鱏鱓鱻鰵鰐魿鯏𩸭鮟𪇵𪃾鴡䲮𤄄鸘䲰鴌𪆴𪃭𪃳𩤯鶥蒽𦸒𦿟𦮂藼䔳𦶤𦺄𦷰萠藮𦸀𣟗𦁤秢𣖜𣙀䤭𤧞㵢鏛銾鍈𠊿碹鉷鑍俤㑀遤𥕝砽硔碶硋𡝗𣇉𤥁㚚佲濚濙瀞瀞吔𤆵垻壳垊鴖埗焴㒯𤆬燫𦱀𤾗嬨𡞵𨩉"],["9740","愌嫎娋䊼𤒈㜬䭻𨧼鎻鎸𡣖𠼝葲𦳀𡐓𤋺𢰦𤏁妔𣶷𦝁綨𦅛𦂤𤦹𤦋𨧺鋥珢㻩璴𨭣𡢟㻡𤪳櫘珳珻㻖𤨾𤪔𡟙𤩦𠎧𡐤𤧥瑈𤤖炥𤥶銄珦鍟𠓾錱𨫎𨨖鎆𨯧𥗕䤵𨪂煫"],["97a1","𤥃𠳿嚤𠘚𠯫𠲸唂秄𡟺緾𡛂𤩐𡡒䔮鐁㜊𨫀𤦭妰𡢿𡢃𧒄媡㛢𣵛㚰鉟婹𨪁𡡢鍴㳍𠪴䪖㦊僴㵩㵌𡎜煵䋻𨈘渏𩃤䓫浗𧹏灧沯㳖𣿭𣸭渂漌㵯𠏵畑㚼㓈䚀㻚䡱姄鉮䤾轁𨰜𦯀堒埈㛖𡑒烾𤍢𤩱𢿣𡊰𢎽梹楧𡎘𣓥𧯴𣛟𨪃𣟖𣏺𤲟樚𣚭𦲷萾䓟䓎"],["9840","𦴦𦵑𦲂𦿞漗𧄉茽𡜺菭𦲀𧁓𡟛妉媂𡞳婡婱𡤅𤇼㜭姯𡜼㛇熎鎐暚𤊥婮娫𤊓樫𣻹𧜶𤑛𤋊焝𤉙𨧡侰𦴨峂𤓎𧹍𤎽樌𤉖𡌄炦焳𤏩㶥泟勇𤩏繥姫崯㷳彜𤩝𡟟綤萦"],["98a1","咅𣫺𣌀𠈔坾𠣕𠘙㿥𡾞𪊶瀃𩅛嵰玏糓𨩙𩐠俈翧狍猐𧫴猸猹𥛶獁獈㺩𧬘遬燵𤣲珡臶㻊県㻑沢国琙琞琟㻢㻰㻴㻺瓓㼎㽓畂畭畲疍㽼痈痜㿀癍㿗癴㿜発𤽜熈嘣覀塩䀝睃䀹条䁅㗛瞘䁪䁯属瞾矋売砘点砜䂨砹硇硑硦葈𥔵礳栃礲䄃"],["9940","䄉禑禙辻稆込䅧窑䆲窼艹䇄竏竛䇏両筢筬筻簒簛䉠䉺类粜䊌粸䊔糭输烀𠳏総緔緐緽羮羴犟䎗耠耥笹耮耱联㷌垴炠肷胩䏭脌猪脎脒畠脔䐁㬹腖腙腚"],["99a1","䐓堺腼膄䐥膓䐭膥埯臁臤艔䒏芦艶苊苘苿䒰荗险榊萅烵葤惣蒈䔄蒾蓡蓸蔐蔸蕒䔻蕯蕰藠䕷虲蚒蚲蛯际螋䘆䘗袮裿褤襇覑𧥧訩訸誔誴豑賔賲贜䞘塟跃䟭仮踺嗘坔蹱嗵躰䠷軎転軤軭軲辷迁迊迌逳駄䢭飠鈓䤞鈨鉘鉫銱銮銿"],["9a40","鋣鋫鋳鋴鋽鍃鎄鎭䥅䥑麿鐗匁鐝鐭鐾䥪鑔鑹锭関䦧间阳䧥枠䨤靀䨵鞲韂噔䫤惨颹䬙飱塄餎餙冴餜餷饂饝饢䭰駅䮝騼鬏窃魩鮁鯝鯱鯴䱭鰠㝯𡯂鵉鰺"],["9aa1","黾噐鶓鶽鷀鷼银辶鹻麬麱麽黆铜黢黱黸竈齄𠂔𠊷𠎠椚铃妬𠓗塀铁㞹𠗕𠘕𠙶𡚺块煳𠫂𠫍𠮿呪吆𠯋咞𠯻𠰻𠱓𠱥𠱼惧𠲍噺𠲵𠳝𠳭𠵯𠶲𠷈楕鰯螥𠸄𠸎𠻗𠾐𠼭𠹳尠𠾼帋𡁜𡁏𡁶朞𡁻𡂈𡂖㙇𡂿𡃓𡄯𡄻卤蒭𡋣𡍵𡌶讁𡕷𡘙𡟃𡟇乸炻𡠭𡥪"],["9b40","𡨭𡩅𡰪𡱰𡲬𡻈拃𡻕𡼕熘桕𢁅槩㛈𢉼𢏗𢏺𢜪𢡱𢥏苽𢥧𢦓𢫕覥𢫨辠𢬎鞸𢬿顇骽𢱌"],["9b62","𢲈𢲷𥯨𢴈𢴒𢶷𢶕𢹂𢽴𢿌𣀳𣁦𣌟𣏞徱晈暿𧩹𣕧𣗳爁𤦺矗𣘚𣜖纇𠍆墵朎"],["9ba1","椘𣪧𧙗𥿢𣸑𣺹𧗾𢂚䣐䪸𤄙𨪚𤋮𤌍𤀻𤌴𤎖𤩅𠗊凒𠘑妟𡺨㮾𣳿𤐄𤓖垈𤙴㦛𤜯𨗨𩧉㝢𢇃譞𨭎駖𤠒𤣻𤨕爉𤫀𠱸奥𤺥𤾆𠝹軚𥀬劏圿煱𥊙𥐙𣽊𤪧喼𥑆𥑮𦭒釔㑳𥔿𧘲𥕞䜘𥕢𥕦𥟇𤤿𥡝偦㓻𣏌惞𥤃䝼𨥈𥪮𥮉𥰆𡶐垡煑澶𦄂𧰒遖𦆲𤾚譢𦐂𦑊"],["9c40","嵛𦯷輶𦒄𡤜諪𤧶𦒈𣿯𦔒䯀𦖿𦚵𢜛鑥𥟡憕娧晉侻嚹𤔡𦛼乪𤤴陖涏𦲽㘘襷𦞙𦡮𦐑𦡞營𦣇筂𩃀𠨑𦤦鄄𦤹穅鷰𦧺騦𦨭㙟𦑩𠀡禃𦨴𦭛崬𣔙菏𦮝䛐𦲤画补𦶮墶"],["9ca1","㜜𢖍𧁋𧇍㱔𧊀𧊅銁𢅺𧊋錰𧋦𤧐氹钟𧑐𠻸蠧裵𢤦𨑳𡞱溸𤨪𡠠㦤㚹尐秣䔿暶𩲭𩢤襃𧟌𧡘囖䃟𡘊㦡𣜯𨃨𡏅熭荦𧧝𩆨婧䲷𧂯𨦫𧧽𧨊𧬋𧵦𤅺筃祾𨀉澵𪋟樃𨌘厢𦸇鎿栶靝𨅯𨀣𦦵𡏭𣈯𨁈嶅𨰰𨂃圕頣𨥉嶫𤦈斾槕叒𤪥𣾁㰑朶𨂐𨃴𨄮𡾡𨅏"],["9d40","𨆉𨆯𨈚𨌆𨌯𨎊㗊𨑨𨚪䣺揦𨥖砈鉕𨦸䏲𨧧䏟𨧨𨭆𨯔姸𨰉輋𨿅𩃬筑𩄐𩄼㷷𩅞𤫊运犏嚋𩓧𩗩𩖰𩖸𩜲𩣑𩥉𩥪𩧃𩨨𩬎𩵚𩶛纟𩻸𩼣䲤镇𪊓熢𪋿䶑递𪗋䶜𠲜达嗁"],["9da1","辺𢒰边𤪓䔉繿潖檱仪㓤𨬬𧢝㜺躀𡟵𨀤𨭬𨮙𧨾𦚯㷫𧙕𣲷𥘵𥥖亚𥺁𦉘嚿𠹭踎孭𣺈𤲞揞拐𡟶𡡻攰嘭𥱊吚𥌑㷆𩶘䱽嘢嘞罉𥻘奵𣵀蝰东𠿪𠵉𣚺脗鵞贘瘻鱅癎瞹鍅吲腈苷嘥脲萘肽嗪祢噃吖𠺝㗎嘅嗱曱𨋢㘭甴嗰喺咗啲𠱁𠲖廐𥅈𠹶𢱢"],["9e40","𠺢麫絚嗞𡁵抝靭咔賍燶酶揼掹揾啩𢭃鱲𢺳冚㓟𠶧冧呍唞唓癦踭𦢊疱肶蠄螆裇膶萜𡃁䓬猄𤜆宐茋𦢓噻𢛴𧴯𤆣𧵳𦻐𧊶酰𡇙鈈𣳼𪚩𠺬𠻹牦𡲢䝎𤿂𧿹𠿫䃺"],["9ea1","鱝攟𢶠䣳𤟠𩵼𠿬𠸊恢𧖣𠿭"],["9ead","𦁈𡆇熣纎鵐业丄㕷嬍沲卧㚬㧜卽㚥𤘘墚𤭮舭呋垪𥪕𠥹"],["9ec5","㩒𢑥獴𩺬䴉鯭𣳾𩼰䱛𤾩𩖞𩿞葜𣶶𧊲𦞳𣜠挮紥𣻷𣸬㨪逈勌㹴㙺䗩𠒎癀嫰𠺶硺𧼮墧䂿噼鮋嵴癔𪐴麅䳡痹㟻愙𣃚𤏲"],["9ef5","噝𡊩垧𤥣𩸆刴𧂮㖭汊鵼"],["9f40","籖鬹埞𡝬屓擓𩓐𦌵𧅤蚭𠴨𦴢𤫢𠵱"],["9f4f","凾𡼏嶎霃𡷑麁遌笟鬂峑箣扨挵髿篏鬪籾鬮籂粆鰕篼鬉鼗鰛𤤾齚啳寃俽麘俲剠㸆勑坧偖妷帒韈鶫轜呩鞴饀鞺匬愰"],["9fa1","椬叚鰊鴂䰻陁榀傦畆𡝭駚剳"],["9fae","酙隁酜"],["9fb2","酑𨺗捿𦴣櫊嘑醎畺抅𠏼獏籰𥰡𣳽"],["9fc1","𤤙盖鮝个𠳔莾衂"],["9fc9","届槀僭坺刟巵从氱𠇲伹咜哚劚趂㗾弌㗳"],["9fdb","歒酼龥鮗頮颴骺麨麄煺笔"],["9fe7","毺蠘罸"],["9feb","嘠𪙊蹷齓"],["9ff0","跔蹏鸜踁抂𨍽踨蹵竓𤩷稾磘泪詧瘇"],["a040","𨩚鼦泎蟖痃𪊲硓咢贌狢獱謭猂瓱賫𤪻蘯徺袠䒷"],["a055","𡠻𦸅"],["a058","詾𢔛"],["a05b","惽癧髗鵄鍮鮏蟵"],["a063","蠏賷猬霡鮰㗖犲䰇籑饊𦅙慙䰄麖慽"],["a073","坟慯抦戹拎㩜懢厪𣏵捤栂㗒"],["a0a1","嵗𨯂迚𨸹"],["a0a6","僙𡵆礆匲阸𠼻䁥"],["a0ae","矾"],["a0b0","糂𥼚糚稭聦聣絍甅瓲覔舚朌聢𧒆聛瓰脃眤覉𦟌畓𦻑螩蟎臈螌詉貭譃眫瓸蓚㘵榲趦"],["a0d4","覩瑨涹蟁𤀑瓧㷛煶悤憜㳑煢恷"],["a0e2","罱𨬭牐惩䭾删㰘𣳇𥻗𧙖𥔱𡥄𡋾𩤃𦷜𧂭峁𦆭𨨏𣙷𠃮𦡆𤼎䕢嬟𦍌齐麦𦉫"],["a3c0","␀",31,"␡"],["c6a1","①",9,"⑴",9,"ⅰ",9,"丶丿亅亠冂冖冫勹匸卩厶夊宀巛⼳广廴彐彡攴无疒癶辵隶¨ˆヽヾゝゞ〃仝々〆〇ー［］✽ぁ",23],["c740","す",58,"ァアィイ"],["c7a1","ゥ",81,"А",5,"ЁЖ",4],["c840","Л",26,"ёж",25,"⇧↸↹㇏𠃌乚𠂊刂䒑"],["c8a1","龰冈龱𧘇"],["c8cd","￢￤＇＂㈱№℡゛゜⺀⺄⺆⺇⺈⺊⺌⺍⺕⺜⺝⺥⺧⺪⺬⺮⺶⺼⺾⻆⻊⻌⻍⻏⻖⻗⻞⻣"],["c8f5","ʃɐɛɔɵœøŋʊɪ"],["f9fe","￭"],["fa40","𠕇鋛𠗟𣿅蕌䊵珯况㙉𤥂𨧤鍄𡧛苮𣳈砼杄拟𤤳𨦪𠊠𦮳𡌅侫𢓭倈𦴩𧪄𣘀𤪱𢔓倩𠍾徤𠎀𠍇滛𠐟偽儁㑺儎顬㝃萖𤦤𠒇兠𣎴兪𠯿𢃼𠋥𢔰𠖎𣈳𡦃宂蝽𠖳𣲙冲冸"],["faa1","鴴凉减凑㳜凓𤪦决凢卂凭菍椾𣜭彻刋刦刼劵剗劔効勅簕蕂勠蘍𦬓包𨫞啉滙𣾀𠥔𣿬匳卄𠯢泋𡜦栛珕恊㺪㣌𡛨燝䒢卭却𨚫卾卿𡖖𡘓矦厓𨪛厠厫厮玧𥝲㽙玜叁叅汉义埾叙㪫𠮏叠𣿫𢶣叶𠱷吓灹唫晗浛呭𦭓𠵴啝咏咤䞦𡜍𠻝㶴𠵍"],["fb40","𨦼𢚘啇䳭启琗喆喩嘅𡣗𤀺䕒𤐵暳𡂴嘷曍𣊊暤暭噍噏磱囱鞇叾圀囯园𨭦㘣𡉏坆𤆥汮炋坂㚱𦱾埦𡐖堃𡑔𤍣堦𤯵塜墪㕡壠壜𡈼壻寿坃𪅐𤉸鏓㖡够梦㛃湙"],["fba1","𡘾娤啓𡚒蔅姉𠵎𦲁𦴪𡟜姙𡟻𡞲𦶦浱𡠨𡛕姹𦹅媫婣㛦𤦩婷㜈媖瑥嫓𦾡𢕔㶅𡤑㜲𡚸広勐孶斈孼𧨎䀄䡝𠈄寕慠𡨴𥧌𠖥寳宝䴐尅𡭄尓珎尔𡲥𦬨屉䣝岅峩峯嶋𡷹𡸷崐崘嵆𡺤岺巗苼㠭𤤁𢁉𢅳芇㠶㯂帮檊幵幺𤒼𠳓厦亷廐厨𡝱帉廴𨒂"],["fc40","廹廻㢠廼栾鐛弍𠇁弢㫞䢮𡌺强𦢈𢏐彘𢑱彣鞽𦹮彲鍀𨨶徧嶶㵟𥉐𡽪𧃸𢙨釖𠊞𨨩怱暅𡡷㥣㷇㘹垐𢞴祱㹀悞悤悳𤦂𤦏𧩓璤僡媠慤萤慂慈𦻒憁凴𠙖憇宪𣾷"],["fca1","𢡟懓𨮝𩥝懐㤲𢦀𢣁怣慜攞掋𠄘担𡝰拕𢸍捬𤧟㨗搸揸𡎎𡟼撐澊𢸶頔𤂌𥜝擡擥鑻㩦携㩗敍漖𤨨𤨣斅敭敟𣁾斵𤥀䬷旑䃘𡠩无旣忟𣐀昘𣇷𣇸晄𣆤𣆥晋𠹵晧𥇦晳晴𡸽𣈱𨗴𣇈𥌓矅𢣷馤朂𤎜𤨡㬫槺𣟂杞杧杢𤇍𩃭柗䓩栢湐鈼栁𣏦𦶠桝"],["fd40","𣑯槡樋𨫟楳棃𣗍椁椀㴲㨁𣘼㮀枬楡𨩊䋼椶榘㮡𠏉荣傐槹𣙙𢄪橅𣜃檝㯳枱櫈𩆜㰍欝𠤣惞欵歴𢟍溵𣫛𠎵𡥘㝀吡𣭚毡𣻼毜氷𢒋𤣱𦭑汚舦汹𣶼䓅𣶽𤆤𤤌𤤀"],["fda1","𣳉㛥㳫𠴲鮃𣇹𢒑羏样𦴥𦶡𦷫涖浜湼漄𤥿𤂅𦹲蔳𦽴凇沜渝萮𨬡港𣸯瑓𣾂秌湏媑𣁋濸㜍澝𣸰滺𡒗𤀽䕕鏰潄潜㵎潴𩅰㴻澟𤅄濓𤂑𤅕𤀹𣿰𣾴𤄿凟𤅖𤅗𤅀𦇝灋灾炧炁烌烕烖烟䄄㷨熴熖𤉷焫煅媈煊煮岜𤍥煏鍢𤋁焬𤑚𤨧𤨢熺𨯨炽爎"],["fe40","鑂爕夑鑃爤鍁𥘅爮牀𤥴梽牕牗㹕𣁄栍漽犂猪猫𤠣𨠫䣭𨠄猨献珏玪𠰺𦨮珉瑉𤇢𡛧𤨤昣㛅𤦷𤦍𤧻珷琕椃𤨦琹𠗃㻗瑜𢢭瑠𨺲瑇珤瑶莹瑬㜰瑴鏱樬璂䥓𤪌"],["fea1","𤅟𤩹𨮏孆𨰃𡢞瓈𡦈甎瓩甞𨻙𡩋寗𨺬鎅畍畊畧畮𤾂㼄𤴓疎瑝疞疴瘂瘬癑癏癯癶𦏵皐臯㟸𦤑𦤎皡皥皷盌𦾟葢𥂝𥅽𡸜眞眦着撯𥈠睘𣊬瞯𨥤𨥨𡛁矴砉𡍶𤨒棊碯磇磓隥礮𥗠磗礴碱𧘌辸袄𨬫𦂃𢘜禆褀椂禀𥡗禝𧬹礼禩渪𧄦㺨秆𩄍秔"]]');

/***/ }),

/***/ 4488:
/***/ ((module) => {

"use strict";
module.exports = /*#__PURE__*/JSON.parse('[["0","\\u0000",127,"€"],["8140","丂丄丅丆丏丒丗丟丠両丣並丩丮丯丱丳丵丷丼乀乁乂乄乆乊乑乕乗乚乛乢乣乤乥乧乨乪",5,"乲乴",9,"乿",6,"亇亊"],["8180","亐亖亗亙亜亝亞亣亪亯亰亱亴亶亷亸亹亼亽亾仈仌仏仐仒仚仛仜仠仢仦仧仩仭仮仯仱仴仸仹仺仼仾伀伂",6,"伋伌伒",4,"伜伝伡伣伨伩伬伭伮伱伳伵伷伹伻伾",4,"佄佅佇",5,"佒佔佖佡佢佦佨佪佫佭佮佱佲併佷佸佹佺佽侀侁侂侅來侇侊侌侎侐侒侓侕侖侘侙侚侜侞侟価侢"],["8240","侤侫侭侰",4,"侶",8,"俀俁係俆俇俈俉俋俌俍俒",4,"俙俛俠俢俤俥俧俫俬俰俲俴俵俶俷俹俻俼俽俿",11],["8280","個倎倐們倓倕倖倗倛倝倞倠倢倣値倧倫倯",10,"倻倽倿偀偁偂偄偅偆偉偊偋偍偐",4,"偖偗偘偙偛偝",7,"偦",5,"偭",8,"偸偹偺偼偽傁傂傃傄傆傇傉傊傋傌傎",20,"傤傦傪傫傭",4,"傳",6,"傼"],["8340","傽",17,"僐",5,"僗僘僙僛",10,"僨僩僪僫僯僰僱僲僴僶",4,"僼",9,"儈"],["8380","儉儊儌",5,"儓",13,"儢",28,"兂兇兊兌兎兏児兒兓兗兘兙兛兝",4,"兣兤兦內兩兪兯兲兺兾兿冃冄円冇冊冋冎冏冐冑冓冔冘冚冝冞冟冡冣冦",4,"冭冮冴冸冹冺冾冿凁凂凃凅凈凊凍凎凐凒",5],["8440","凘凙凚凜凞凟凢凣凥",5,"凬凮凱凲凴凷凾刄刅刉刋刌刏刐刓刔刕刜刞刟刡刢刣別刦刧刪刬刯刱刲刴刵刼刾剄",5,"剋剎剏剒剓剕剗剘"],["8480","剙剚剛剝剟剠剢剣剤剦剨剫剬剭剮剰剱剳",9,"剾劀劃",4,"劉",6,"劑劒劔",6,"劜劤劥劦劧劮劯劰労",9,"勀勁勂勄勅勆勈勊勌勍勎勏勑勓勔動勗務",5,"勠勡勢勣勥",10,"勱",7,"勻勼勽匁匂匃匄匇匉匊匋匌匎"],["8540","匑匒匓匔匘匛匜匞匟匢匤匥匧匨匩匫匬匭匯",9,"匼匽區卂卄卆卋卌卍卐協単卙卛卝卥卨卪卬卭卲卶卹卻卼卽卾厀厁厃厇厈厊厎厏"],["8580","厐",4,"厖厗厙厛厜厞厠厡厤厧厪厫厬厭厯",6,"厷厸厹厺厼厽厾叀參",4,"収叏叐叒叓叕叚叜叝叞叡叢叧叴叺叾叿吀吂吅吇吋吔吘吙吚吜吢吤吥吪吰吳吶吷吺吽吿呁呂呄呅呇呉呌呍呎呏呑呚呝",4,"呣呥呧呩",7,"呴呹呺呾呿咁咃咅咇咈咉咊咍咑咓咗咘咜咞咟咠咡"],["8640","咢咥咮咰咲咵咶咷咹咺咼咾哃哅哊哋哖哘哛哠",4,"哫哬哯哰哱哴",5,"哻哾唀唂唃唄唅唈唊",4,"唒唓唕",5,"唜唝唞唟唡唥唦"],["8680","唨唩唫唭唲唴唵唶唸唹唺唻唽啀啂啅啇啈啋",4,"啑啒啓啔啗",4,"啝啞啟啠啢啣啨啩啫啯",5,"啹啺啽啿喅喆喌喍喎喐喒喓喕喖喗喚喛喞喠",6,"喨",8,"喲喴営喸喺喼喿",4,"嗆嗇嗈嗊嗋嗎嗏嗐嗕嗗",4,"嗞嗠嗢嗧嗩嗭嗮嗰嗱嗴嗶嗸",4,"嗿嘂嘃嘄嘅"],["8740","嘆嘇嘊嘋嘍嘐",7,"嘙嘚嘜嘝嘠嘡嘢嘥嘦嘨嘩嘪嘫嘮嘯嘰嘳嘵嘷嘸嘺嘼嘽嘾噀",11,"噏",4,"噕噖噚噛噝",4],["8780","噣噥噦噧噭噮噯噰噲噳噴噵噷噸噹噺噽",7,"嚇",6,"嚐嚑嚒嚔",14,"嚤",10,"嚰",6,"嚸嚹嚺嚻嚽",12,"囋",8,"囕囖囘囙囜団囥",5,"囬囮囯囲図囶囷囸囻囼圀圁圂圅圇國",6],["8840","園",9,"圝圞圠圡圢圤圥圦圧圫圱圲圴",4,"圼圽圿坁坃坄坅坆坈坉坋坒",4,"坘坙坢坣坥坧坬坮坰坱坲坴坵坸坹坺坽坾坿垀"],["8880","垁垇垈垉垊垍",4,"垔",6,"垜垝垞垟垥垨垪垬垯垰垱垳垵垶垷垹",8,"埄",6,"埌埍埐埑埓埖埗埛埜埞埡埢埣埥",7,"埮埰埱埲埳埵埶執埻埼埾埿堁堃堄堅堈堉堊堌堎堏堐堒堓堔堖堗堘堚堛堜堝堟堢堣堥",4,"堫",4,"報堲堳場堶",7],["8940","堾",5,"塅",6,"塎塏塐塒塓塕塖塗塙",4,"塟",5,"塦",4,"塭",16,"塿墂墄墆墇墈墊墋墌"],["8980","墍",4,"墔",4,"墛墜墝墠",7,"墪",17,"墽墾墿壀壂壃壄壆",10,"壒壓壔壖",13,"壥",5,"壭壯壱売壴壵壷壸壺",7,"夃夅夆夈",4,"夎夐夑夒夓夗夘夛夝夞夠夡夢夣夦夨夬夰夲夳夵夶夻"],["8a40","夽夾夿奀奃奅奆奊奌奍奐奒奓奙奛",4,"奡奣奤奦",12,"奵奷奺奻奼奾奿妀妅妉妋妌妎妏妐妑妔妕妘妚妛妜妝妟妠妡妢妦"],["8a80","妧妬妭妰妱妳",5,"妺妼妽妿",6,"姇姈姉姌姍姎姏姕姖姙姛姞",4,"姤姦姧姩姪姫姭",11,"姺姼姽姾娀娂娊娋娍娎娏娐娒娔娕娖娗娙娚娛娝娞娡娢娤娦娧娨娪",6,"娳娵娷",4,"娽娾娿婁",4,"婇婈婋",9,"婖婗婘婙婛",5],["8b40","婡婣婤婥婦婨婩婫",8,"婸婹婻婼婽婾媀",17,"媓",6,"媜",13,"媫媬"],["8b80","媭",4,"媴媶媷媹",4,"媿嫀嫃",5,"嫊嫋嫍",4,"嫓嫕嫗嫙嫚嫛嫝嫞嫟嫢嫤嫥嫧嫨嫪嫬",4,"嫲",22,"嬊",11,"嬘",25,"嬳嬵嬶嬸",7,"孁",6],["8c40","孈",7,"孒孖孞孠孡孧孨孫孭孮孯孲孴孶孷學孹孻孼孾孿宂宆宊宍宎宐宑宒宔宖実宧宨宩宬宭宮宯宱宲宷宺宻宼寀寁寃寈寉寊寋寍寎寏"],["8c80","寑寔",8,"寠寢寣實寧審",4,"寯寱",6,"寽対尀専尃尅將專尋尌對導尐尒尓尗尙尛尞尟尠尡尣尦尨尩尪尫尭尮尯尰尲尳尵尶尷屃屄屆屇屌屍屒屓屔屖屗屘屚屛屜屝屟屢層屧",6,"屰屲",6,"屻屼屽屾岀岃",4,"岉岊岋岎岏岒岓岕岝",4,"岤",4],["8d40","岪岮岯岰岲岴岶岹岺岻岼岾峀峂峃峅",5,"峌",5,"峓",5,"峚",6,"峢峣峧峩峫峬峮峯峱",9,"峼",4],["8d80","崁崄崅崈",5,"崏",4,"崕崗崘崙崚崜崝崟",4,"崥崨崪崫崬崯",4,"崵",7,"崿",7,"嵈嵉嵍",10,"嵙嵚嵜嵞",10,"嵪嵭嵮嵰嵱嵲嵳嵵",12,"嶃",21,"嶚嶛嶜嶞嶟嶠"],["8e40","嶡",21,"嶸",12,"巆",6,"巎",12,"巜巟巠巣巤巪巬巭"],["8e80","巰巵巶巸",4,"巿帀帄帇帉帊帋帍帎帒帓帗帞",7,"帨",4,"帯帰帲",4,"帹帺帾帿幀幁幃幆",5,"幍",6,"幖",4,"幜幝幟幠幣",14,"幵幷幹幾庁庂広庅庈庉庌庍庎庒庘庛庝庡庢庣庤庨",4,"庮",4,"庴庺庻庼庽庿",6],["8f40","廆廇廈廋",5,"廔廕廗廘廙廚廜",11,"廩廫",8,"廵廸廹廻廼廽弅弆弇弉弌弍弎弐弒弔弖弙弚弜弝弞弡弢弣弤"],["8f80","弨弫弬弮弰弲",6,"弻弽弾弿彁",14,"彑彔彙彚彛彜彞彟彠彣彥彧彨彫彮彯彲彴彵彶彸彺彽彾彿徃徆徍徎徏徑従徔徖徚徛徝從徟徠徢",5,"復徫徬徯",5,"徶徸徹徺徻徾",4,"忇忈忊忋忎忓忔忕忚忛応忞忟忢忣忥忦忨忩忬忯忰忲忳忴忶忷忹忺忼怇"],["9040","怈怉怋怌怐怑怓怗怘怚怞怟怢怣怤怬怭怮怰",4,"怶",4,"怽怾恀恄",6,"恌恎恏恑恓恔恖恗恘恛恜恞恟恠恡恥恦恮恱恲恴恵恷恾悀"],["9080","悁悂悅悆悇悈悊悋悎悏悐悑悓悕悗悘悙悜悞悡悢悤悥悧悩悪悮悰悳悵悶悷悹悺悽",7,"惇惈惉惌",4,"惒惓惔惖惗惙惛惞惡",4,"惪惱惲惵惷惸惻",4,"愂愃愄愅愇愊愋愌愐",4,"愖愗愘愙愛愜愝愞愡愢愥愨愩愪愬",18,"慀",6],["9140","慇慉態慍慏慐慒慓慔慖",6,"慞慟慠慡慣慤慥慦慩",6,"慱慲慳慴慶慸",18,"憌憍憏",4,"憕"],["9180","憖",6,"憞",8,"憪憫憭",9,"憸",5,"憿懀懁懃",4,"應懌",4,"懓懕",16,"懧",13,"懶",8,"戀",5,"戇戉戓戔戙戜戝戞戠戣戦戧戨戩戫戭戯戰戱戲戵戶戸",4,"扂扄扅扆扊"],["9240","扏扐払扖扗扙扚扜",6,"扤扥扨扱扲扴扵扷扸扺扻扽抁抂抃抅抆抇抈抋",5,"抔抙抜抝択抣抦抧抩抪抭抮抯抰抲抳抴抶抷抸抺抾拀拁"],["9280","拃拋拏拑拕拝拞拠拡拤拪拫拰拲拵拸拹拺拻挀挃挄挅挆挊挋挌挍挏挐挒挓挔挕挗挘挙挜挦挧挩挬挭挮挰挱挳",5,"挻挼挾挿捀捁捄捇捈捊捑捒捓捔捖",7,"捠捤捥捦捨捪捫捬捯捰捲捳捴捵捸捹捼捽捾捿掁掃掄掅掆掋掍掑掓掔掕掗掙",6,"採掤掦掫掯掱掲掵掶掹掻掽掿揀"],["9340","揁揂揃揅揇揈揊揋揌揑揓揔揕揗",6,"揟揢揤",4,"揫揬揮揯揰揱揳揵揷揹揺揻揼揾搃搄搆",4,"損搎搑搒搕",5,"搝搟搢搣搤"],["9380","搥搧搨搩搫搮",5,"搵",4,"搻搼搾摀摂摃摉摋",6,"摓摕摖摗摙",4,"摟",7,"摨摪摫摬摮",9,"摻",6,"撃撆撈",8,"撓撔撗撘撚撛撜撝撟",4,"撥撦撧撨撪撫撯撱撲撳撴撶撹撻撽撾撿擁擃擄擆",6,"擏擑擓擔擕擖擙據"],["9440","擛擜擝擟擠擡擣擥擧",24,"攁",7,"攊",7,"攓",4,"攙",8],["9480","攢攣攤攦",4,"攬攭攰攱攲攳攷攺攼攽敀",4,"敆敇敊敋敍敎敐敒敓敔敗敘敚敜敟敠敡敤敥敧敨敩敪敭敮敯敱敳敵敶數",14,"斈斉斊斍斎斏斒斔斕斖斘斚斝斞斠斢斣斦斨斪斬斮斱",7,"斺斻斾斿旀旂旇旈旉旊旍旐旑旓旔旕旘",7,"旡旣旤旪旫"],["9540","旲旳旴旵旸旹旻",4,"昁昄昅昇昈昉昋昍昐昑昒昖昗昘昚昛昜昞昡昢昣昤昦昩昪昫昬昮昰昲昳昷",4,"昽昿晀時晄",6,"晍晎晐晑晘"],["9580","晙晛晜晝晞晠晢晣晥晧晩",4,"晱晲晳晵晸晹晻晼晽晿暀暁暃暅暆暈暉暊暋暍暎暏暐暒暓暔暕暘",4,"暞",8,"暩",4,"暯",4,"暵暶暷暸暺暻暼暽暿",25,"曚曞",7,"曧曨曪",5,"曱曵曶書曺曻曽朁朂會"],["9640","朄朅朆朇朌朎朏朑朒朓朖朘朙朚朜朞朠",5,"朧朩朮朰朲朳朶朷朸朹朻朼朾朿杁杄杅杇杊杋杍杒杔杕杗",4,"杝杢杣杤杦杧杫杬杮東杴杶"],["9680","杸杹杺杻杽枀枂枃枅枆枈枊枌枍枎枏枑枒枓枔枖枙枛枟枠枡枤枦枩枬枮枱枲枴枹",7,"柂柅",9,"柕柖柗柛柟柡柣柤柦柧柨柪柫柭柮柲柵",7,"柾栁栂栃栄栆栍栐栒栔栕栘",4,"栞栟栠栢",6,"栫",6,"栴栵栶栺栻栿桇桋桍桏桒桖",5],["9740","桜桝桞桟桪桬",7,"桵桸",8,"梂梄梇",7,"梐梑梒梔梕梖梘",9,"梣梤梥梩梪梫梬梮梱梲梴梶梷梸"],["9780","梹",6,"棁棃",5,"棊棌棎棏棐棑棓棔棖棗棙棛",4,"棡棢棤",9,"棯棲棳棴棶棷棸棻棽棾棿椀椂椃椄椆",4,"椌椏椑椓",11,"椡椢椣椥",7,"椮椯椱椲椳椵椶椷椸椺椻椼椾楀楁楃",16,"楕楖楘楙楛楜楟"],["9840","楡楢楤楥楧楨楩楪楬業楯楰楲",4,"楺楻楽楾楿榁榃榅榊榋榌榎",5,"榖榗榙榚榝",9,"榩榪榬榮榯榰榲榳榵榶榸榹榺榼榽"],["9880","榾榿槀槂",7,"構槍槏槑槒槓槕",5,"槜槝槞槡",11,"槮槯槰槱槳",9,"槾樀",9,"樋",11,"標",5,"樠樢",5,"権樫樬樭樮樰樲樳樴樶",6,"樿",4,"橅橆橈",7,"橑",6,"橚"],["9940","橜",4,"橢橣橤橦",10,"橲",6,"橺橻橽橾橿檁檂檃檅",8,"檏檒",4,"檘",7,"檡",5],["9980","檧檨檪檭",114,"欥欦欨",6],["9a40","欯欰欱欳欴欵欶欸欻欼欽欿歀歁歂歄歅歈歊歋歍",11,"歚",7,"歨歩歫",13,"歺歽歾歿殀殅殈"],["9a80","殌殎殏殐殑殔殕殗殘殙殜",4,"殢",7,"殫",7,"殶殸",6,"毀毃毄毆",4,"毌毎毐毑毘毚毜",4,"毢",7,"毬毭毮毰毱毲毴毶毷毸毺毻毼毾",6,"氈",4,"氎氒気氜氝氞氠氣氥氫氬氭氱氳氶氷氹氺氻氼氾氿汃汄汅汈汋",4,"汑汒汓汖汘"],["9b40","汙汚汢汣汥汦汧汫",4,"汱汳汵汷汸決汻汼汿沀沄沇沊沋沍沎沑沒沕沖沗沘沚沜沝沞沠沢沨沬沯沰沴沵沶沷沺泀況泂泃泆泇泈泋泍泎泏泑泒泘"],["9b80","泙泚泜泝泟泤泦泧泩泬泭泲泴泹泿洀洂洃洅洆洈洉洊洍洏洐洑洓洔洕洖洘洜洝洟",5,"洦洨洩洬洭洯洰洴洶洷洸洺洿浀浂浄浉浌浐浕浖浗浘浛浝浟浡浢浤浥浧浨浫浬浭浰浱浲浳浵浶浹浺浻浽",4,"涃涄涆涇涊涋涍涏涐涒涖",4,"涜涢涥涬涭涰涱涳涴涶涷涹",5,"淁淂淃淈淉淊"],["9c40","淍淎淏淐淒淓淔淕淗淚淛淜淟淢淣淥淧淨淩淪淭淯淰淲淴淵淶淸淺淽",7,"渆渇済渉渋渏渒渓渕渘渙減渜渞渟渢渦渧渨渪測渮渰渱渳渵"],["9c80","渶渷渹渻",7,"湅",7,"湏湐湑湒湕湗湙湚湜湝湞湠",10,"湬湭湯",14,"満溁溂溄溇溈溊",4,"溑",6,"溙溚溛溝溞溠溡溣溤溦溨溩溫溬溭溮溰溳溵溸溹溼溾溿滀滃滄滅滆滈滉滊滌滍滎滐滒滖滘滙滛滜滝滣滧滪",5],["9d40","滰滱滲滳滵滶滷滸滺",7,"漃漄漅漇漈漊",4,"漐漑漒漖",9,"漡漢漣漥漦漧漨漬漮漰漲漴漵漷",6,"漿潀潁潂"],["9d80","潃潄潅潈潉潊潌潎",9,"潙潚潛潝潟潠潡潣潤潥潧",5,"潯潰潱潳潵潶潷潹潻潽",6,"澅澆澇澊澋澏",12,"澝澞澟澠澢",4,"澨",10,"澴澵澷澸澺",5,"濁濃",5,"濊",6,"濓",10,"濟濢濣濤濥"],["9e40","濦",7,"濰",32,"瀒",7,"瀜",6,"瀤",6],["9e80","瀫",9,"瀶瀷瀸瀺",17,"灍灎灐",13,"灟",11,"灮灱灲灳灴灷灹灺灻災炁炂炃炄炆炇炈炋炌炍炏炐炑炓炗炘炚炛炞",12,"炰炲炴炵炶為炾炿烄烅烆烇烉烋",12,"烚"],["9f40","烜烝烞烠烡烢烣烥烪烮烰",6,"烸烺烻烼烾",10,"焋",4,"焑焒焔焗焛",10,"焧",7,"焲焳焴"],["9f80","焵焷",13,"煆煇煈煉煋煍煏",12,"煝煟",4,"煥煩",4,"煯煰煱煴煵煶煷煹煻煼煾",5,"熅",4,"熋熌熍熎熐熑熒熓熕熖熗熚",4,"熡",6,"熩熪熫熭",5,"熴熶熷熸熺",8,"燄",9,"燏",4],["a040","燖",9,"燡燢燣燤燦燨",5,"燯",9,"燺",11,"爇",19],["a080","爛爜爞",9,"爩爫爭爮爯爲爳爴爺爼爾牀",6,"牉牊牋牎牏牐牑牓牔牕牗牘牚牜牞牠牣牤牥牨牪牫牬牭牰牱牳牴牶牷牸牻牼牽犂犃犅",4,"犌犎犐犑犓",11,"犠",11,"犮犱犲犳犵犺",6,"狅狆狇狉狊狋狌狏狑狓狔狕狖狘狚狛"],["a1a1","　、。·ˉˇ¨〃々—～‖…‘’“”〔〕〈",7,"〖〗【】±×÷∶∧∨∑∏∪∩∈∷√⊥∥∠⌒⊙∫∮≡≌≈∽∝≠≮≯≤≥∞∵∴♂♀°′″℃＄¤￠￡‰§№☆★○●◎◇◆□■△▲※→←↑↓〓"],["a2a1","ⅰ",9],["a2b1","⒈",19,"⑴",19,"①",9],["a2e5","㈠",9],["a2f1","Ⅰ",11],["a3a1","！＂＃￥％",88,"￣"],["a4a1","ぁ",82],["a5a1","ァ",85],["a6a1","Α",16,"Σ",6],["a6c1","α",16,"σ",6],["a6e0","︵︶︹︺︿﹀︽︾﹁﹂﹃﹄"],["a6ee","︻︼︷︸︱"],["a6f4","︳︴"],["a7a1","А",5,"ЁЖ",25],["a7d1","а",5,"ёж",25],["a840","ˊˋ˙–―‥‵℅℉↖↗↘↙∕∟∣≒≦≧⊿═",35,"▁",6],["a880","█",7,"▓▔▕▼▽◢◣◤◥☉⊕〒〝〞"],["a8a1","āáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜüêɑ"],["a8bd","ńň"],["a8c0","ɡ"],["a8c5","ㄅ",36],["a940","〡",8,"㊣㎎㎏㎜㎝㎞㎡㏄㏎㏑㏒㏕︰￢￤"],["a959","℡㈱"],["a95c","‐"],["a960","ー゛゜ヽヾ〆ゝゞ﹉",9,"﹔﹕﹖﹗﹙",8],["a980","﹢",4,"﹨﹩﹪﹫"],["a996","〇"],["a9a4","─",75],["aa40","狜狝狟狢",5,"狪狫狵狶狹狽狾狿猀猂猄",5,"猋猌猍猏猐猑猒猔猘猙猚猟猠猣猤猦猧猨猭猯猰猲猳猵猶猺猻猼猽獀",8],["aa80","獉獊獋獌獎獏獑獓獔獕獖獘",7,"獡",10,"獮獰獱"],["ab40","獲",11,"獿",4,"玅玆玈玊玌玍玏玐玒玓玔玕玗玘玙玚玜玝玞玠玡玣",5,"玪玬玭玱玴玵玶玸玹玼玽玾玿珁珃",4],["ab80","珋珌珎珒",6,"珚珛珜珝珟珡珢珣珤珦珨珪珫珬珮珯珰珱珳",4],["ac40","珸",10,"琄琇琈琋琌琍琎琑",8,"琜",5,"琣琤琧琩琫琭琯琱琲琷",4,"琽琾琿瑀瑂",11],["ac80","瑎",6,"瑖瑘瑝瑠",12,"瑮瑯瑱",4,"瑸瑹瑺"],["ad40","瑻瑼瑽瑿璂璄璅璆璈璉璊璌璍璏璑",10,"璝璟",7,"璪",15,"璻",12],["ad80","瓈",9,"瓓",8,"瓝瓟瓡瓥瓧",6,"瓰瓱瓲"],["ae40","瓳瓵瓸",6,"甀甁甂甃甅",7,"甎甐甒甔甕甖甗甛甝甞甠",4,"甦甧甪甮甴甶甹甼甽甿畁畂畃畄畆畇畉畊畍畐畑畒畓畕畖畗畘"],["ae80","畝",7,"畧畨畩畫",6,"畳畵當畷畺",4,"疀疁疂疄疅疇"],["af40","疈疉疊疌疍疎疐疓疕疘疛疜疞疢疦",4,"疭疶疷疺疻疿痀痁痆痋痌痎痏痐痑痓痗痙痚痜痝痟痠痡痥痩痬痭痮痯痲痳痵痶痷痸痺痻痽痾瘂瘄瘆瘇"],["af80","瘈瘉瘋瘍瘎瘏瘑瘒瘓瘔瘖瘚瘜瘝瘞瘡瘣瘧瘨瘬瘮瘯瘱瘲瘶瘷瘹瘺瘻瘽癁療癄"],["b040","癅",6,"癎",5,"癕癗",4,"癝癟癠癡癢癤",6,"癬癭癮癰",7,"癹発發癿皀皁皃皅皉皊皌皍皏皐皒皔皕皗皘皚皛"],["b080","皜",7,"皥",8,"皯皰皳皵",9,"盀盁盃啊阿埃挨哎唉哀皑癌蔼矮艾碍爱隘鞍氨安俺按暗岸胺案肮昂盎凹敖熬翱袄傲奥懊澳芭捌扒叭吧笆八疤巴拔跋靶把耙坝霸罢爸白柏百摆佰败拜稗斑班搬扳般颁板版扮拌伴瓣半办绊邦帮梆榜膀绑棒磅蚌镑傍谤苞胞包褒剥"],["b140","盄盇盉盋盌盓盕盙盚盜盝盞盠",4,"盦",7,"盰盳盵盶盷盺盻盽盿眀眂眃眅眆眊県眎",10,"眛眜眝眞眡眣眤眥眧眪眫"],["b180","眬眮眰",4,"眹眻眽眾眿睂睄睅睆睈",7,"睒",7,"睜薄雹保堡饱宝抱报暴豹鲍爆杯碑悲卑北辈背贝钡倍狈备惫焙被奔苯本笨崩绷甭泵蹦迸逼鼻比鄙笔彼碧蓖蔽毕毙毖币庇痹闭敝弊必辟壁臂避陛鞭边编贬扁便变卞辨辩辫遍标彪膘表鳖憋别瘪彬斌濒滨宾摈兵冰柄丙秉饼炳"],["b240","睝睞睟睠睤睧睩睪睭",11,"睺睻睼瞁瞂瞃瞆",5,"瞏瞐瞓",11,"瞡瞣瞤瞦瞨瞫瞭瞮瞯瞱瞲瞴瞶",4],["b280","瞼瞾矀",12,"矎",8,"矘矙矚矝",4,"矤病并玻菠播拨钵波博勃搏铂箔伯帛舶脖膊渤泊驳捕卜哺补埠不布步簿部怖擦猜裁材才财睬踩采彩菜蔡餐参蚕残惭惨灿苍舱仓沧藏操糙槽曹草厕策侧册测层蹭插叉茬茶查碴搽察岔差诧拆柴豺搀掺蝉馋谗缠铲产阐颤昌猖"],["b340","矦矨矪矯矰矱矲矴矵矷矹矺矻矼砃",5,"砊砋砎砏砐砓砕砙砛砞砠砡砢砤砨砪砫砮砯砱砲砳砵砶砽砿硁硂硃硄硆硈硉硊硋硍硏硑硓硔硘硙硚"],["b380","硛硜硞",11,"硯",7,"硸硹硺硻硽",6,"场尝常长偿肠厂敞畅唱倡超抄钞朝嘲潮巢吵炒车扯撤掣彻澈郴臣辰尘晨忱沉陈趁衬撑称城橙成呈乘程惩澄诚承逞骋秤吃痴持匙池迟弛驰耻齿侈尺赤翅斥炽充冲虫崇宠抽酬畴踌稠愁筹仇绸瞅丑臭初出橱厨躇锄雏滁除楚"],["b440","碄碅碆碈碊碋碏碐碒碔碕碖碙碝碞碠碢碤碦碨",7,"碵碶碷碸確碻碼碽碿磀磂磃磄磆磇磈磌磍磎磏磑磒磓磖磗磘磚",9],["b480","磤磥磦磧磩磪磫磭",4,"磳磵磶磸磹磻",5,"礂礃礄礆",6,"础储矗搐触处揣川穿椽传船喘串疮窗幢床闯创吹炊捶锤垂春椿醇唇淳纯蠢戳绰疵茨磁雌辞慈瓷词此刺赐次聪葱囱匆从丛凑粗醋簇促蹿篡窜摧崔催脆瘁粹淬翠村存寸磋撮搓措挫错搭达答瘩打大呆歹傣戴带殆代贷袋待逮"],["b540","礍",5,"礔",9,"礟",4,"礥",14,"礵",4,"礽礿祂祃祄祅祇祊",8,"祔祕祘祙祡祣"],["b580","祤祦祩祪祫祬祮祰",6,"祹祻",4,"禂禃禆禇禈禉禋禌禍禎禐禑禒怠耽担丹单郸掸胆旦氮但惮淡诞弹蛋当挡党荡档刀捣蹈倒岛祷导到稻悼道盗德得的蹬灯登等瞪凳邓堤低滴迪敌笛狄涤翟嫡抵底地蒂第帝弟递缔颠掂滇碘点典靛垫电佃甸店惦奠淀殿碉叼雕凋刁掉吊钓调跌爹碟蝶迭谍叠"],["b640","禓",6,"禛",11,"禨",10,"禴",4,"禼禿秂秄秅秇秈秊秌秎秏秐秓秔秖秗秙",5,"秠秡秢秥秨秪"],["b680","秬秮秱",6,"秹秺秼秾秿稁稄稅稇稈稉稊稌稏",4,"稕稖稘稙稛稜丁盯叮钉顶鼎锭定订丢东冬董懂动栋侗恫冻洞兜抖斗陡豆逗痘都督毒犊独读堵睹赌杜镀肚度渡妒端短锻段断缎堆兑队对墩吨蹲敦顿囤钝盾遁掇哆多夺垛躲朵跺舵剁惰堕蛾峨鹅俄额讹娥恶厄扼遏鄂饿恩而儿耳尔饵洱二"],["b740","稝稟稡稢稤",14,"稴稵稶稸稺稾穀",5,"穇",9,"穒",4,"穘",16],["b780","穩",6,"穱穲穳穵穻穼穽穾窂窅窇窉窊窋窌窎窏窐窓窔窙窚窛窞窡窢贰发罚筏伐乏阀法珐藩帆番翻樊矾钒繁凡烦反返范贩犯饭泛坊芳方肪房防妨仿访纺放菲非啡飞肥匪诽吠肺废沸费芬酚吩氛分纷坟焚汾粉奋份忿愤粪丰封枫蜂峰锋风疯烽逢冯缝讽奉凤佛否夫敷肤孵扶拂辐幅氟符伏俘服"],["b840","窣窤窧窩窪窫窮",4,"窴",10,"竀",10,"竌",9,"竗竘竚竛竜竝竡竢竤竧",5,"竮竰竱竲竳"],["b880","竴",4,"竻竼竾笀笁笂笅笇笉笌笍笎笐笒笓笖笗笘笚笜笝笟笡笢笣笧笩笭浮涪福袱弗甫抚辅俯釜斧脯腑府腐赴副覆赋复傅付阜父腹负富讣附妇缚咐噶嘎该改概钙盖溉干甘杆柑竿肝赶感秆敢赣冈刚钢缸肛纲岗港杠篙皋高膏羔糕搞镐稿告哥歌搁戈鸽胳疙割革葛格蛤阁隔铬个各给根跟耕更庚羹"],["b940","笯笰笲笴笵笶笷笹笻笽笿",5,"筆筈筊筍筎筓筕筗筙筜筞筟筡筣",10,"筯筰筳筴筶筸筺筼筽筿箁箂箃箄箆",6,"箎箏"],["b980","箑箒箓箖箘箙箚箛箞箟箠箣箤箥箮箯箰箲箳箵箶箷箹",7,"篂篃範埂耿梗工攻功恭龚供躬公宫弓巩汞拱贡共钩勾沟苟狗垢构购够辜菇咕箍估沽孤姑鼓古蛊骨谷股故顾固雇刮瓜剐寡挂褂乖拐怪棺关官冠观管馆罐惯灌贯光广逛瑰规圭硅归龟闺轨鬼诡癸桂柜跪贵刽辊滚棍锅郭国果裹过哈"],["ba40","篅篈築篊篋篍篎篏篐篒篔",4,"篛篜篞篟篠篢篣篤篧篨篩篫篬篭篯篰篲",4,"篸篹篺篻篽篿",7,"簈簉簊簍簎簐",5,"簗簘簙"],["ba80","簚",4,"簠",5,"簨簩簫",12,"簹",5,"籂骸孩海氦亥害骇酣憨邯韩含涵寒函喊罕翰撼捍旱憾悍焊汗汉夯杭航壕嚎豪毫郝好耗号浩呵喝荷菏核禾和何合盒貉阂河涸赫褐鹤贺嘿黑痕很狠恨哼亨横衡恒轰哄烘虹鸿洪宏弘红喉侯猴吼厚候后呼乎忽瑚壶葫胡蝴狐糊湖"],["bb40","籃",9,"籎",36,"籵",5,"籾",9],["bb80","粈粊",6,"粓粔粖粙粚粛粠粡粣粦粧粨粩粫粬粭粯粰粴",4,"粺粻弧虎唬护互沪户花哗华猾滑画划化话槐徊怀淮坏欢环桓还缓换患唤痪豢焕涣宦幻荒慌黄磺蝗簧皇凰惶煌晃幌恍谎灰挥辉徽恢蛔回毁悔慧卉惠晦贿秽会烩汇讳诲绘荤昏婚魂浑混豁活伙火获或惑霍货祸击圾基机畸稽积箕"],["bc40","粿糀糂糃糄糆糉糋糎",6,"糘糚糛糝糞糡",6,"糩",5,"糰",7,"糹糺糼",13,"紋",5],["bc80","紑",14,"紡紣紤紥紦紨紩紪紬紭紮細",6,"肌饥迹激讥鸡姬绩缉吉极棘辑籍集及急疾汲即嫉级挤几脊己蓟技冀季伎祭剂悸济寄寂计记既忌际妓继纪嘉枷夹佳家加荚颊贾甲钾假稼价架驾嫁歼监坚尖笺间煎兼肩艰奸缄茧检柬碱硷拣捡简俭剪减荐槛鉴践贱见键箭件"],["bd40","紷",54,"絯",7],["bd80","絸",32,"健舰剑饯渐溅涧建僵姜将浆江疆蒋桨奖讲匠酱降蕉椒礁焦胶交郊浇骄娇嚼搅铰矫侥脚狡角饺缴绞剿教酵轿较叫窖揭接皆秸街阶截劫节桔杰捷睫竭洁结解姐戒藉芥界借介疥诫届巾筋斤金今津襟紧锦仅谨进靳晋禁近烬浸"],["be40","継",12,"綧",6,"綯",42],["be80","線",32,"尽劲荆兢茎睛晶鲸京惊精粳经井警景颈静境敬镜径痉靖竟竞净炯窘揪究纠玖韭久灸九酒厩救旧臼舅咎就疚鞠拘狙疽居驹菊局咀矩举沮聚拒据巨具距踞锯俱句惧炬剧捐鹃娟倦眷卷绢撅攫抉掘倔爵觉决诀绝均菌钧军君峻"],["bf40","緻",62],["bf80","縺縼",4,"繂",4,"繈",21,"俊竣浚郡骏喀咖卡咯开揩楷凯慨刊堪勘坎砍看康慷糠扛抗亢炕考拷烤靠坷苛柯棵磕颗科壳咳可渴克刻客课肯啃垦恳坑吭空恐孔控抠口扣寇枯哭窟苦酷库裤夸垮挎跨胯块筷侩快宽款匡筐狂框矿眶旷况亏盔岿窥葵奎魁傀"],["c040","繞",35,"纃",23,"纜纝纞"],["c080","纮纴纻纼绖绤绬绹缊缐缞缷缹缻",6,"罃罆",9,"罒罓馈愧溃坤昆捆困括扩廓阔垃拉喇蜡腊辣啦莱来赖蓝婪栏拦篮阑兰澜谰揽览懒缆烂滥琅榔狼廊郎朗浪捞劳牢老佬姥酪烙涝勒乐雷镭蕾磊累儡垒擂肋类泪棱楞冷厘梨犁黎篱狸离漓理李里鲤礼莉荔吏栗丽厉励砾历利傈例俐"],["c140","罖罙罛罜罝罞罠罣",4,"罫罬罭罯罰罳罵罶罷罸罺罻罼罽罿羀羂",7,"羋羍羏",4,"羕",4,"羛羜羠羢羣羥羦羨",6,"羱"],["c180","羳",4,"羺羻羾翀翂翃翄翆翇翈翉翋翍翏",4,"翖翗翙",5,"翢翣痢立粒沥隶力璃哩俩联莲连镰廉怜涟帘敛脸链恋炼练粮凉梁粱良两辆量晾亮谅撩聊僚疗燎寥辽潦了撂镣廖料列裂烈劣猎琳林磷霖临邻鳞淋凛赁吝拎玲菱零龄铃伶羚凌灵陵岭领另令溜琉榴硫馏留刘瘤流柳六龙聋咙笼窿"],["c240","翤翧翨翪翫翬翭翯翲翴",6,"翽翾翿耂耇耈耉耊耎耏耑耓耚耛耝耞耟耡耣耤耫",5,"耲耴耹耺耼耾聀聁聄聅聇聈聉聎聏聐聑聓聕聖聗"],["c280","聙聛",13,"聫",5,"聲",11,"隆垄拢陇楼娄搂篓漏陋芦卢颅庐炉掳卤虏鲁麓碌露路赂鹿潞禄录陆戮驴吕铝侣旅履屡缕虑氯律率滤绿峦挛孪滦卵乱掠略抡轮伦仑沦纶论萝螺罗逻锣箩骡裸落洛骆络妈麻玛码蚂马骂嘛吗埋买麦卖迈脉瞒馒蛮满蔓曼慢漫"],["c340","聾肁肂肅肈肊肍",5,"肔肕肗肙肞肣肦肧肨肬肰肳肵肶肸肹肻胅胇",4,"胏",6,"胘胟胠胢胣胦胮胵胷胹胻胾胿脀脁脃脄脅脇脈脋"],["c380","脌脕脗脙脛脜脝脟",12,"脭脮脰脳脴脵脷脹",4,"脿谩芒茫盲氓忙莽猫茅锚毛矛铆卯茂冒帽貌贸么玫枚梅酶霉煤没眉媒镁每美昧寐妹媚门闷们萌蒙檬盟锰猛梦孟眯醚靡糜迷谜弥米秘觅泌蜜密幂棉眠绵冕免勉娩缅面苗描瞄藐秒渺庙妙蔑灭民抿皿敏悯闽明螟鸣铭名命谬摸"],["c440","腀",5,"腇腉腍腎腏腒腖腗腘腛",4,"腡腢腣腤腦腨腪腫腬腯腲腳腵腶腷腸膁膃",4,"膉膋膌膍膎膐膒",5,"膙膚膞",4,"膤膥"],["c480","膧膩膫",7,"膴",5,"膼膽膾膿臄臅臇臈臉臋臍",6,"摹蘑模膜磨摩魔抹末莫墨默沫漠寞陌谋牟某拇牡亩姆母墓暮幕募慕木目睦牧穆拿哪呐钠那娜纳氖乃奶耐奈南男难囊挠脑恼闹淖呢馁内嫩能妮霓倪泥尼拟你匿腻逆溺蔫拈年碾撵捻念娘酿鸟尿捏聂孽啮镊镍涅您柠狞凝宁"],["c540","臔",14,"臤臥臦臨臩臫臮",4,"臵",5,"臽臿舃與",4,"舎舏舑舓舕",5,"舝舠舤舥舦舧舩舮舲舺舼舽舿"],["c580","艀艁艂艃艅艆艈艊艌艍艎艐",7,"艙艛艜艝艞艠",7,"艩拧泞牛扭钮纽脓浓农弄奴努怒女暖虐疟挪懦糯诺哦欧鸥殴藕呕偶沤啪趴爬帕怕琶拍排牌徘湃派攀潘盘磐盼畔判叛乓庞旁耪胖抛咆刨炮袍跑泡呸胚培裴赔陪配佩沛喷盆砰抨烹澎彭蓬棚硼篷膨朋鹏捧碰坯砒霹批披劈琵毗"],["c640","艪艫艬艭艱艵艶艷艸艻艼芀芁芃芅芆芇芉芌芐芓芔芕芖芚芛芞芠芢芣芧芲芵芶芺芻芼芿苀苂苃苅苆苉苐苖苙苚苝苢苧苨苩苪苬苭苮苰苲苳苵苶苸"],["c680","苺苼",4,"茊茋茍茐茒茓茖茘茙茝",9,"茩茪茮茰茲茷茻茽啤脾疲皮匹痞僻屁譬篇偏片骗飘漂瓢票撇瞥拼频贫品聘乒坪苹萍平凭瓶评屏坡泼颇婆破魄迫粕剖扑铺仆莆葡菩蒲埔朴圃普浦谱曝瀑期欺栖戚妻七凄漆柒沏其棋奇歧畦崎脐齐旗祈祁骑起岂乞企启契砌器气迄弃汽泣讫掐"],["c740","茾茿荁荂荄荅荈荊",4,"荓荕",4,"荝荢荰",6,"荹荺荾",6,"莇莈莊莋莌莍莏莐莑莔莕莖莗莙莚莝莟莡",6,"莬莭莮"],["c780","莯莵莻莾莿菂菃菄菆菈菉菋菍菎菐菑菒菓菕菗菙菚菛菞菢菣菤菦菧菨菫菬菭恰洽牵扦钎铅千迁签仟谦乾黔钱钳前潜遣浅谴堑嵌欠歉枪呛腔羌墙蔷强抢橇锹敲悄桥瞧乔侨巧鞘撬翘峭俏窍切茄且怯窃钦侵亲秦琴勤芹擒禽寝沁青轻氢倾卿清擎晴氰情顷请庆琼穷秋丘邱球求囚酋泅趋区蛆曲躯屈驱渠"],["c840","菮華菳",4,"菺菻菼菾菿萀萂萅萇萈萉萊萐萒",5,"萙萚萛萞",5,"萩",7,"萲",5,"萹萺萻萾",7,"葇葈葉"],["c880","葊",6,"葒",4,"葘葝葞葟葠葢葤",4,"葪葮葯葰葲葴葷葹葻葼取娶龋趣去圈颧权醛泉全痊拳犬券劝缺炔瘸却鹊榷确雀裙群然燃冉染瓤壤攘嚷让饶扰绕惹热壬仁人忍韧任认刃妊纫扔仍日戎茸蓉荣融熔溶容绒冗揉柔肉茹蠕儒孺如辱乳汝入褥软阮蕊瑞锐闰润若弱撒洒萨腮鳃塞赛三叁"],["c940","葽",4,"蒃蒄蒅蒆蒊蒍蒏",7,"蒘蒚蒛蒝蒞蒟蒠蒢",12,"蒰蒱蒳蒵蒶蒷蒻蒼蒾蓀蓂蓃蓅蓆蓇蓈蓋蓌蓎蓏蓒蓔蓕蓗"],["c980","蓘",4,"蓞蓡蓢蓤蓧",4,"蓭蓮蓯蓱",10,"蓽蓾蔀蔁蔂伞散桑嗓丧搔骚扫嫂瑟色涩森僧莎砂杀刹沙纱傻啥煞筛晒珊苫杉山删煽衫闪陕擅赡膳善汕扇缮墒伤商赏晌上尚裳梢捎稍烧芍勺韶少哨邵绍奢赊蛇舌舍赦摄射慑涉社设砷申呻伸身深娠绅神沈审婶甚肾慎渗声生甥牲升绳"],["ca40","蔃",8,"蔍蔎蔏蔐蔒蔔蔕蔖蔘蔙蔛蔜蔝蔞蔠蔢",8,"蔭",9,"蔾",4,"蕄蕅蕆蕇蕋",10],["ca80","蕗蕘蕚蕛蕜蕝蕟",4,"蕥蕦蕧蕩",8,"蕳蕵蕶蕷蕸蕼蕽蕿薀薁省盛剩胜圣师失狮施湿诗尸虱十石拾时什食蚀实识史矢使屎驶始式示士世柿事拭誓逝势是嗜噬适仕侍释饰氏市恃室视试收手首守寿授售受瘦兽蔬枢梳殊抒输叔舒淑疏书赎孰熟薯暑曙署蜀黍鼠属术述树束戍竖墅庶数漱"],["cb40","薂薃薆薈",6,"薐",10,"薝",6,"薥薦薧薩薫薬薭薱",5,"薸薺",6,"藂",6,"藊",4,"藑藒"],["cb80","藔藖",5,"藝",6,"藥藦藧藨藪",14,"恕刷耍摔衰甩帅栓拴霜双爽谁水睡税吮瞬顺舜说硕朔烁斯撕嘶思私司丝死肆寺嗣四伺似饲巳松耸怂颂送宋讼诵搜艘擞嗽苏酥俗素速粟僳塑溯宿诉肃酸蒜算虽隋随绥髓碎岁穗遂隧祟孙损笋蓑梭唆缩琐索锁所塌他它她塔"],["cc40","藹藺藼藽藾蘀",4,"蘆",10,"蘒蘓蘔蘕蘗",15,"蘨蘪",13,"蘹蘺蘻蘽蘾蘿虀"],["cc80","虁",11,"虒虓處",4,"虛虜虝號虠虡虣",7,"獭挞蹋踏胎苔抬台泰酞太态汰坍摊贪瘫滩坛檀痰潭谭谈坦毯袒碳探叹炭汤塘搪堂棠膛唐糖倘躺淌趟烫掏涛滔绦萄桃逃淘陶讨套特藤腾疼誊梯剔踢锑提题蹄啼体替嚏惕涕剃屉天添填田甜恬舔腆挑条迢眺跳贴铁帖厅听烃"],["cd40","虭虯虰虲",6,"蚃",6,"蚎",4,"蚔蚖",5,"蚞",4,"蚥蚦蚫蚭蚮蚲蚳蚷蚸蚹蚻",4,"蛁蛂蛃蛅蛈蛌蛍蛒蛓蛕蛖蛗蛚蛜"],["cd80","蛝蛠蛡蛢蛣蛥蛦蛧蛨蛪蛫蛬蛯蛵蛶蛷蛺蛻蛼蛽蛿蜁蜄蜅蜆蜋蜌蜎蜏蜐蜑蜔蜖汀廷停亭庭挺艇通桐酮瞳同铜彤童桶捅筒统痛偷投头透凸秃突图徒途涂屠土吐兔湍团推颓腿蜕褪退吞屯臀拖托脱鸵陀驮驼椭妥拓唾挖哇蛙洼娃瓦袜歪外豌弯湾玩顽丸烷完碗挽晚皖惋宛婉万腕汪王亡枉网往旺望忘妄威"],["ce40","蜙蜛蜝蜟蜠蜤蜦蜧蜨蜪蜫蜬蜭蜯蜰蜲蜳蜵蜶蜸蜹蜺蜼蜽蝀",6,"蝊蝋蝍蝏蝐蝑蝒蝔蝕蝖蝘蝚",5,"蝡蝢蝦",7,"蝯蝱蝲蝳蝵"],["ce80","蝷蝸蝹蝺蝿螀螁螄螆螇螉螊螌螎",4,"螔螕螖螘",6,"螠",4,"巍微危韦违桅围唯惟为潍维苇萎委伟伪尾纬未蔚味畏胃喂魏位渭谓尉慰卫瘟温蚊文闻纹吻稳紊问嗡翁瓮挝蜗涡窝我斡卧握沃巫呜钨乌污诬屋无芜梧吾吴毋武五捂午舞伍侮坞戊雾晤物勿务悟误昔熙析西硒矽晰嘻吸锡牺"],["cf40","螥螦螧螩螪螮螰螱螲螴螶螷螸螹螻螼螾螿蟁",4,"蟇蟈蟉蟌",4,"蟔",6,"蟜蟝蟞蟟蟡蟢蟣蟤蟦蟧蟨蟩蟫蟬蟭蟯",9],["cf80","蟺蟻蟼蟽蟿蠀蠁蠂蠄",5,"蠋",7,"蠔蠗蠘蠙蠚蠜",4,"蠣稀息希悉膝夕惜熄烯溪汐犀檄袭席习媳喜铣洗系隙戏细瞎虾匣霞辖暇峡侠狭下厦夏吓掀锨先仙鲜纤咸贤衔舷闲涎弦嫌显险现献县腺馅羡宪陷限线相厢镶香箱襄湘乡翔祥详想响享项巷橡像向象萧硝霄削哮嚣销消宵淆晓"],["d040","蠤",13,"蠳",5,"蠺蠻蠽蠾蠿衁衂衃衆",5,"衎",5,"衕衖衘衚",6,"衦衧衪衭衯衱衳衴衵衶衸衹衺"],["d080","衻衼袀袃袆袇袉袊袌袎袏袐袑袓袔袕袗",4,"袝",4,"袣袥",5,"小孝校肖啸笑效楔些歇蝎鞋协挟携邪斜胁谐写械卸蟹懈泄泻谢屑薪芯锌欣辛新忻心信衅星腥猩惺兴刑型形邢行醒幸杏性姓兄凶胸匈汹雄熊休修羞朽嗅锈秀袖绣墟戌需虚嘘须徐许蓄酗叙旭序畜恤絮婿绪续轩喧宣悬旋玄"],["d140","袬袮袯袰袲",4,"袸袹袺袻袽袾袿裀裃裄裇裈裊裋裌裍裏裐裑裓裖裗裚",4,"裠裡裦裧裩",6,"裲裵裶裷裺裻製裿褀褁褃",5],["d180","褉褋",4,"褑褔",4,"褜",4,"褢褣褤褦褧褨褩褬褭褮褯褱褲褳褵褷选癣眩绚靴薛学穴雪血勋熏循旬询寻驯巡殉汛训讯逊迅压押鸦鸭呀丫芽牙蚜崖衙涯雅哑亚讶焉咽阉烟淹盐严研蜒岩延言颜阎炎沿奄掩眼衍演艳堰燕厌砚雁唁彦焰宴谚验殃央鸯秧杨扬佯疡羊洋阳氧仰痒养样漾邀腰妖瑶"],["d240","褸",8,"襂襃襅",24,"襠",5,"襧",19,"襼"],["d280","襽襾覀覂覄覅覇",26,"摇尧遥窑谣姚咬舀药要耀椰噎耶爷野冶也页掖业叶曳腋夜液一壹医揖铱依伊衣颐夷遗移仪胰疑沂宜姨彝椅蚁倚已乙矣以艺抑易邑屹亿役臆逸肄疫亦裔意毅忆义益溢诣议谊译异翼翌绎茵荫因殷音阴姻吟银淫寅饮尹引隐"],["d340","覢",30,"觃觍觓觔觕觗觘觙觛觝觟觠觡觢觤觧觨觩觪觬觭觮觰觱觲觴",6],["d380","觻",4,"訁",5,"計",21,"印英樱婴鹰应缨莹萤营荧蝇迎赢盈影颖硬映哟拥佣臃痈庸雍踊蛹咏泳涌永恿勇用幽优悠忧尤由邮铀犹油游酉有友右佑釉诱又幼迂淤于盂榆虞愚舆余俞逾鱼愉渝渔隅予娱雨与屿禹宇语羽玉域芋郁吁遇喻峪御愈欲狱育誉"],["d440","訞",31,"訿",8,"詉",21],["d480","詟",25,"詺",6,"浴寓裕预豫驭鸳渊冤元垣袁原援辕园员圆猿源缘远苑愿怨院曰约越跃钥岳粤月悦阅耘云郧匀陨允运蕴酝晕韵孕匝砸杂栽哉灾宰载再在咱攒暂赞赃脏葬遭糟凿藻枣早澡蚤躁噪造皂灶燥责择则泽贼怎增憎曾赠扎喳渣札轧"],["d540","誁",7,"誋",7,"誔",46],["d580","諃",32,"铡闸眨栅榨咋乍炸诈摘斋宅窄债寨瞻毡詹粘沾盏斩辗崭展蘸栈占战站湛绽樟章彰漳张掌涨杖丈帐账仗胀瘴障招昭找沼赵照罩兆肇召遮折哲蛰辙者锗蔗这浙珍斟真甄砧臻贞针侦枕疹诊震振镇阵蒸挣睁征狰争怔整拯正政"],["d640","諤",34,"謈",27],["d680","謤謥謧",30,"帧症郑证芝枝支吱蜘知肢脂汁之织职直植殖执值侄址指止趾只旨纸志挚掷至致置帜峙制智秩稚质炙痔滞治窒中盅忠钟衷终种肿重仲众舟周州洲诌粥轴肘帚咒皱宙昼骤珠株蛛朱猪诸诛逐竹烛煮拄瞩嘱主著柱助蛀贮铸筑"],["d740","譆",31,"譧",4,"譭",25],["d780","讇",24,"讬讱讻诇诐诪谉谞住注祝驻抓爪拽专砖转撰赚篆桩庄装妆撞壮状椎锥追赘坠缀谆准捉拙卓桌琢茁酌啄着灼浊兹咨资姿滋淄孜紫仔籽滓子自渍字鬃棕踪宗综总纵邹走奏揍租足卒族祖诅阻组钻纂嘴醉最罪尊遵昨左佐柞做作坐座"],["d840","谸",8,"豂豃豄豅豈豊豋豍",7,"豖豗豘豙豛",5,"豣",6,"豬",6,"豴豵豶豷豻",6,"貃貄貆貇"],["d880","貈貋貍",6,"貕貖貗貙",20,"亍丌兀丐廿卅丕亘丞鬲孬噩丨禺丿匕乇夭爻卮氐囟胤馗毓睾鼗丶亟鼐乜乩亓芈孛啬嘏仄厍厝厣厥厮靥赝匚叵匦匮匾赜卦卣刂刈刎刭刳刿剀剌剞剡剜蒯剽劂劁劐劓冂罔亻仃仉仂仨仡仫仞伛仳伢佤仵伥伧伉伫佞佧攸佚佝"],["d940","貮",62],["d980","賭",32,"佟佗伲伽佶佴侑侉侃侏佾佻侪佼侬侔俦俨俪俅俚俣俜俑俟俸倩偌俳倬倏倮倭俾倜倌倥倨偾偃偕偈偎偬偻傥傧傩傺僖儆僭僬僦僮儇儋仝氽佘佥俎龠汆籴兮巽黉馘冁夔勹匍訇匐凫夙兕亠兖亳衮袤亵脔裒禀嬴蠃羸冫冱冽冼"],["da40","贎",14,"贠赑赒赗赟赥赨赩赪赬赮赯赱赲赸",8,"趂趃趆趇趈趉趌",4,"趒趓趕",9,"趠趡"],["da80","趢趤",12,"趲趶趷趹趻趽跀跁跂跅跇跈跉跊跍跐跒跓跔凇冖冢冥讠讦讧讪讴讵讷诂诃诋诏诎诒诓诔诖诘诙诜诟诠诤诨诩诮诰诳诶诹诼诿谀谂谄谇谌谏谑谒谔谕谖谙谛谘谝谟谠谡谥谧谪谫谮谯谲谳谵谶卩卺阝阢阡阱阪阽阼陂陉陔陟陧陬陲陴隈隍隗隰邗邛邝邙邬邡邴邳邶邺"],["db40","跕跘跙跜跠跡跢跥跦跧跩跭跮跰跱跲跴跶跼跾",6,"踆踇踈踋踍踎踐踑踒踓踕",7,"踠踡踤",4,"踫踭踰踲踳踴踶踷踸踻踼踾"],["db80","踿蹃蹅蹆蹌",4,"蹓",5,"蹚",11,"蹧蹨蹪蹫蹮蹱邸邰郏郅邾郐郄郇郓郦郢郜郗郛郫郯郾鄄鄢鄞鄣鄱鄯鄹酃酆刍奂劢劬劭劾哿勐勖勰叟燮矍廴凵凼鬯厶弁畚巯坌垩垡塾墼壅壑圩圬圪圳圹圮圯坜圻坂坩垅坫垆坼坻坨坭坶坳垭垤垌垲埏垧垴垓垠埕埘埚埙埒垸埴埯埸埤埝"],["dc40","蹳蹵蹷",4,"蹽蹾躀躂躃躄躆躈",6,"躑躒躓躕",6,"躝躟",11,"躭躮躰躱躳",6,"躻",7],["dc80","軃",10,"軏",21,"堋堍埽埭堀堞堙塄堠塥塬墁墉墚墀馨鼙懿艹艽艿芏芊芨芄芎芑芗芙芫芸芾芰苈苊苣芘芷芮苋苌苁芩芴芡芪芟苄苎芤苡茉苷苤茏茇苜苴苒苘茌苻苓茑茚茆茔茕苠苕茜荑荛荜茈莒茼茴茱莛荞茯荏荇荃荟荀茗荠茭茺茳荦荥"],["dd40","軥",62],["dd80","輤",32,"荨茛荩荬荪荭荮莰荸莳莴莠莪莓莜莅荼莶莩荽莸荻莘莞莨莺莼菁萁菥菘堇萘萋菝菽菖萜萸萑萆菔菟萏萃菸菹菪菅菀萦菰菡葜葑葚葙葳蒇蒈葺蒉葸萼葆葩葶蒌蒎萱葭蓁蓍蓐蓦蒽蓓蓊蒿蒺蓠蒡蒹蒴蒗蓥蓣蔌甍蔸蓰蔹蔟蔺"],["de40","轅",32,"轪辀辌辒辝辠辡辢辤辥辦辧辪辬辭辮辯農辳辴辵辷辸辺辻込辿迀迃迆"],["de80","迉",4,"迏迒迖迗迚迠迡迣迧迬迯迱迲迴迵迶迺迻迼迾迿逇逈逌逎逓逕逘蕖蔻蓿蓼蕙蕈蕨蕤蕞蕺瞢蕃蕲蕻薤薨薇薏蕹薮薜薅薹薷薰藓藁藜藿蘧蘅蘩蘖蘼廾弈夼奁耷奕奚奘匏尢尥尬尴扌扪抟抻拊拚拗拮挢拶挹捋捃掭揶捱捺掎掴捭掬掊捩掮掼揲揸揠揿揄揞揎摒揆掾摅摁搋搛搠搌搦搡摞撄摭撖"],["df40","這逜連逤逥逧",5,"逰",4,"逷逹逺逽逿遀遃遅遆遈",4,"過達違遖遙遚遜",5,"遤遦遧適遪遫遬遯",4,"遶",6,"遾邁"],["df80","還邅邆邇邉邊邌",4,"邒邔邖邘邚邜邞邟邠邤邥邧邨邩邫邭邲邷邼邽邿郀摺撷撸撙撺擀擐擗擤擢攉攥攮弋忒甙弑卟叱叽叩叨叻吒吖吆呋呒呓呔呖呃吡呗呙吣吲咂咔呷呱呤咚咛咄呶呦咝哐咭哂咴哒咧咦哓哔呲咣哕咻咿哌哙哚哜咩咪咤哝哏哞唛哧唠哽唔哳唢唣唏唑唧唪啧喏喵啉啭啁啕唿啐唼"],["e040","郂郃郆郈郉郋郌郍郒郔郕郖郘郙郚郞郟郠郣郤郥郩郪郬郮郰郱郲郳郵郶郷郹郺郻郼郿鄀鄁鄃鄅",19,"鄚鄛鄜"],["e080","鄝鄟鄠鄡鄤",10,"鄰鄲",6,"鄺",8,"酄唷啖啵啶啷唳唰啜喋嗒喃喱喹喈喁喟啾嗖喑啻嗟喽喾喔喙嗪嗷嗉嘟嗑嗫嗬嗔嗦嗝嗄嗯嗥嗲嗳嗌嗍嗨嗵嗤辔嘞嘈嘌嘁嘤嘣嗾嘀嘧嘭噘嘹噗嘬噍噢噙噜噌噔嚆噤噱噫噻噼嚅嚓嚯囔囗囝囡囵囫囹囿圄圊圉圜帏帙帔帑帱帻帼"],["e140","酅酇酈酑酓酔酕酖酘酙酛酜酟酠酦酧酨酫酭酳酺酻酼醀",4,"醆醈醊醎醏醓",6,"醜",5,"醤",5,"醫醬醰醱醲醳醶醷醸醹醻"],["e180","醼",10,"釈釋釐釒",9,"針",8,"帷幄幔幛幞幡岌屺岍岐岖岈岘岙岑岚岜岵岢岽岬岫岱岣峁岷峄峒峤峋峥崂崃崧崦崮崤崞崆崛嵘崾崴崽嵬嵛嵯嵝嵫嵋嵊嵩嵴嶂嶙嶝豳嶷巅彳彷徂徇徉後徕徙徜徨徭徵徼衢彡犭犰犴犷犸狃狁狎狍狒狨狯狩狲狴狷猁狳猃狺"],["e240","釦",62],["e280","鈥",32,"狻猗猓猡猊猞猝猕猢猹猥猬猸猱獐獍獗獠獬獯獾舛夥飧夤夂饣饧",5,"饴饷饽馀馄馇馊馍馐馑馓馔馕庀庑庋庖庥庠庹庵庾庳赓廒廑廛廨廪膺忄忉忖忏怃忮怄忡忤忾怅怆忪忭忸怙怵怦怛怏怍怩怫怊怿怡恸恹恻恺恂"],["e340","鉆",45,"鉵",16],["e380","銆",7,"銏",24,"恪恽悖悚悭悝悃悒悌悛惬悻悱惝惘惆惚悴愠愦愕愣惴愀愎愫慊慵憬憔憧憷懔懵忝隳闩闫闱闳闵闶闼闾阃阄阆阈阊阋阌阍阏阒阕阖阗阙阚丬爿戕氵汔汜汊沣沅沐沔沌汨汩汴汶沆沩泐泔沭泷泸泱泗沲泠泖泺泫泮沱泓泯泾"],["e440","銨",5,"銯",24,"鋉",31],["e480","鋩",32,"洹洧洌浃浈洇洄洙洎洫浍洮洵洚浏浒浔洳涑浯涞涠浞涓涔浜浠浼浣渚淇淅淞渎涿淠渑淦淝淙渖涫渌涮渫湮湎湫溲湟溆湓湔渲渥湄滟溱溘滠漭滢溥溧溽溻溷滗溴滏溏滂溟潢潆潇漤漕滹漯漶潋潴漪漉漩澉澍澌潸潲潼潺濑"],["e540","錊",51,"錿",10],["e580","鍊",31,"鍫濉澧澹澶濂濡濮濞濠濯瀚瀣瀛瀹瀵灏灞宀宄宕宓宥宸甯骞搴寤寮褰寰蹇謇辶迓迕迥迮迤迩迦迳迨逅逄逋逦逑逍逖逡逵逶逭逯遄遑遒遐遨遘遢遛暹遴遽邂邈邃邋彐彗彖彘尻咫屐屙孱屣屦羼弪弩弭艴弼鬻屮妁妃妍妩妪妣"],["e640","鍬",34,"鎐",27],["e680","鎬",29,"鏋鏌鏍妗姊妫妞妤姒妲妯姗妾娅娆姝娈姣姘姹娌娉娲娴娑娣娓婀婧婊婕娼婢婵胬媪媛婷婺媾嫫媲嫒嫔媸嫠嫣嫱嫖嫦嫘嫜嬉嬗嬖嬲嬷孀尕尜孚孥孳孑孓孢驵驷驸驺驿驽骀骁骅骈骊骐骒骓骖骘骛骜骝骟骠骢骣骥骧纟纡纣纥纨纩"],["e740","鏎",7,"鏗",54],["e780","鐎",32,"纭纰纾绀绁绂绉绋绌绐绔绗绛绠绡绨绫绮绯绱绲缍绶绺绻绾缁缂缃缇缈缋缌缏缑缒缗缙缜缛缟缡",6,"缪缫缬缭缯",4,"缵幺畿巛甾邕玎玑玮玢玟珏珂珑玷玳珀珉珈珥珙顼琊珩珧珞玺珲琏琪瑛琦琥琨琰琮琬"],["e840","鐯",14,"鐿",43,"鑬鑭鑮鑯"],["e880","鑰",20,"钑钖钘铇铏铓铔铚铦铻锜锠琛琚瑁瑜瑗瑕瑙瑷瑭瑾璜璎璀璁璇璋璞璨璩璐璧瓒璺韪韫韬杌杓杞杈杩枥枇杪杳枘枧杵枨枞枭枋杷杼柰栉柘栊柩枰栌柙枵柚枳柝栀柃枸柢栎柁柽栲栳桠桡桎桢桄桤梃栝桕桦桁桧桀栾桊桉栩梵梏桴桷梓桫棂楮棼椟椠棹"],["e940","锧锳锽镃镈镋镕镚镠镮镴镵長",7,"門",42],["e980","閫",32,"椤棰椋椁楗棣椐楱椹楠楂楝榄楫榀榘楸椴槌榇榈槎榉楦楣楹榛榧榻榫榭槔榱槁槊槟榕槠榍槿樯槭樗樘橥槲橄樾檠橐橛樵檎橹樽樨橘橼檑檐檩檗檫猷獒殁殂殇殄殒殓殍殚殛殡殪轫轭轱轲轳轵轶轸轷轹轺轼轾辁辂辄辇辋"],["ea40","闌",27,"闬闿阇阓阘阛阞阠阣",6,"阫阬阭阯阰阷阸阹阺阾陁陃陊陎陏陑陒陓陖陗"],["ea80","陘陙陚陜陝陞陠陣陥陦陫陭",4,"陳陸",12,"隇隉隊辍辎辏辘辚軎戋戗戛戟戢戡戥戤戬臧瓯瓴瓿甏甑甓攴旮旯旰昊昙杲昃昕昀炅曷昝昴昱昶昵耆晟晔晁晏晖晡晗晷暄暌暧暝暾曛曜曦曩贲贳贶贻贽赀赅赆赈赉赇赍赕赙觇觊觋觌觎觏觐觑牮犟牝牦牯牾牿犄犋犍犏犒挈挲掰"],["eb40","隌階隑隒隓隕隖隚際隝",9,"隨",7,"隱隲隴隵隷隸隺隻隿雂雃雈雊雋雐雑雓雔雖",9,"雡",6,"雫"],["eb80","雬雭雮雰雱雲雴雵雸雺電雼雽雿霂霃霅霊霋霌霐霑霒霔霕霗",4,"霝霟霠搿擘耄毪毳毽毵毹氅氇氆氍氕氘氙氚氡氩氤氪氲攵敕敫牍牒牖爰虢刖肟肜肓肼朊肽肱肫肭肴肷胧胨胩胪胛胂胄胙胍胗朐胝胫胱胴胭脍脎胲胼朕脒豚脶脞脬脘脲腈腌腓腴腙腚腱腠腩腼腽腭腧塍媵膈膂膑滕膣膪臌朦臊膻"],["ec40","霡",8,"霫霬霮霯霱霳",4,"霺霻霼霽霿",18,"靔靕靗靘靚靜靝靟靣靤靦靧靨靪",7],["ec80","靲靵靷",4,"靽",7,"鞆",4,"鞌鞎鞏鞐鞓鞕鞖鞗鞙",4,"臁膦欤欷欹歃歆歙飑飒飓飕飙飚殳彀毂觳斐齑斓於旆旄旃旌旎旒旖炀炜炖炝炻烀炷炫炱烨烊焐焓焖焯焱煳煜煨煅煲煊煸煺熘熳熵熨熠燠燔燧燹爝爨灬焘煦熹戾戽扃扈扉礻祀祆祉祛祜祓祚祢祗祠祯祧祺禅禊禚禧禳忑忐"],["ed40","鞞鞟鞡鞢鞤",6,"鞬鞮鞰鞱鞳鞵",46],["ed80","韤韥韨韮",4,"韴韷",23,"怼恝恚恧恁恙恣悫愆愍慝憩憝懋懑戆肀聿沓泶淼矶矸砀砉砗砘砑斫砭砜砝砹砺砻砟砼砥砬砣砩硎硭硖硗砦硐硇硌硪碛碓碚碇碜碡碣碲碹碥磔磙磉磬磲礅磴礓礤礞礴龛黹黻黼盱眄眍盹眇眈眚眢眙眭眦眵眸睐睑睇睃睚睨"],["ee40","頏",62],["ee80","顎",32,"睢睥睿瞍睽瞀瞌瞑瞟瞠瞰瞵瞽町畀畎畋畈畛畲畹疃罘罡罟詈罨罴罱罹羁罾盍盥蠲钅钆钇钋钊钌钍钏钐钔钗钕钚钛钜钣钤钫钪钭钬钯钰钲钴钶",4,"钼钽钿铄铈",6,"铐铑铒铕铖铗铙铘铛铞铟铠铢铤铥铧铨铪"],["ef40","顯",5,"颋颎颒颕颙颣風",37,"飏飐飔飖飗飛飜飝飠",4],["ef80","飥飦飩",30,"铩铫铮铯铳铴铵铷铹铼铽铿锃锂锆锇锉锊锍锎锏锒",4,"锘锛锝锞锟锢锪锫锩锬锱锲锴锶锷锸锼锾锿镂锵镄镅镆镉镌镎镏镒镓镔镖镗镘镙镛镞镟镝镡镢镤",8,"镯镱镲镳锺矧矬雉秕秭秣秫稆嵇稃稂稞稔"],["f040","餈",4,"餎餏餑",28,"餯",26],["f080","饊",9,"饖",12,"饤饦饳饸饹饻饾馂馃馉稹稷穑黏馥穰皈皎皓皙皤瓞瓠甬鸠鸢鸨",4,"鸲鸱鸶鸸鸷鸹鸺鸾鹁鹂鹄鹆鹇鹈鹉鹋鹌鹎鹑鹕鹗鹚鹛鹜鹞鹣鹦",6,"鹱鹭鹳疒疔疖疠疝疬疣疳疴疸痄疱疰痃痂痖痍痣痨痦痤痫痧瘃痱痼痿瘐瘀瘅瘌瘗瘊瘥瘘瘕瘙"],["f140","馌馎馚",10,"馦馧馩",47],["f180","駙",32,"瘛瘼瘢瘠癀瘭瘰瘿瘵癃瘾瘳癍癞癔癜癖癫癯翊竦穸穹窀窆窈窕窦窠窬窨窭窳衤衩衲衽衿袂袢裆袷袼裉裢裎裣裥裱褚裼裨裾裰褡褙褓褛褊褴褫褶襁襦襻疋胥皲皴矜耒耔耖耜耠耢耥耦耧耩耨耱耋耵聃聆聍聒聩聱覃顸颀颃"],["f240","駺",62],["f280","騹",32,"颉颌颍颏颔颚颛颞颟颡颢颥颦虍虔虬虮虿虺虼虻蚨蚍蚋蚬蚝蚧蚣蚪蚓蚩蚶蛄蚵蛎蚰蚺蚱蚯蛉蛏蚴蛩蛱蛲蛭蛳蛐蜓蛞蛴蛟蛘蛑蜃蜇蛸蜈蜊蜍蜉蜣蜻蜞蜥蜮蜚蜾蝈蜴蜱蜩蜷蜿螂蜢蝽蝾蝻蝠蝰蝌蝮螋蝓蝣蝼蝤蝙蝥螓螯螨蟒"],["f340","驚",17,"驲骃骉骍骎骔骕骙骦骩",6,"骲骳骴骵骹骻骽骾骿髃髄髆",4,"髍髎髏髐髒體髕髖髗髙髚髛髜"],["f380","髝髞髠髢髣髤髥髧髨髩髪髬髮髰",8,"髺髼",6,"鬄鬅鬆蟆螈螅螭螗螃螫蟥螬螵螳蟋蟓螽蟑蟀蟊蟛蟪蟠蟮蠖蠓蟾蠊蠛蠡蠹蠼缶罂罄罅舐竺竽笈笃笄笕笊笫笏筇笸笪笙笮笱笠笥笤笳笾笞筘筚筅筵筌筝筠筮筻筢筲筱箐箦箧箸箬箝箨箅箪箜箢箫箴篑篁篌篝篚篥篦篪簌篾篼簏簖簋"],["f440","鬇鬉",5,"鬐鬑鬒鬔",10,"鬠鬡鬢鬤",10,"鬰鬱鬳",7,"鬽鬾鬿魀魆魊魋魌魎魐魒魓魕",5],["f480","魛",32,"簟簪簦簸籁籀臾舁舂舄臬衄舡舢舣舭舯舨舫舸舻舳舴舾艄艉艋艏艚艟艨衾袅袈裘裟襞羝羟羧羯羰羲籼敉粑粝粜粞粢粲粼粽糁糇糌糍糈糅糗糨艮暨羿翎翕翥翡翦翩翮翳糸絷綦綮繇纛麸麴赳趄趔趑趱赧赭豇豉酊酐酎酏酤"],["f540","魼",62],["f580","鮻",32,"酢酡酰酩酯酽酾酲酴酹醌醅醐醍醑醢醣醪醭醮醯醵醴醺豕鹾趸跫踅蹙蹩趵趿趼趺跄跖跗跚跞跎跏跛跆跬跷跸跣跹跻跤踉跽踔踝踟踬踮踣踯踺蹀踹踵踽踱蹉蹁蹂蹑蹒蹊蹰蹶蹼蹯蹴躅躏躔躐躜躞豸貂貊貅貘貔斛觖觞觚觜"],["f640","鯜",62],["f680","鰛",32,"觥觫觯訾謦靓雩雳雯霆霁霈霏霎霪霭霰霾龀龃龅",5,"龌黾鼋鼍隹隼隽雎雒瞿雠銎銮鋈錾鍪鏊鎏鐾鑫鱿鲂鲅鲆鲇鲈稣鲋鲎鲐鲑鲒鲔鲕鲚鲛鲞",5,"鲥",4,"鲫鲭鲮鲰",7,"鲺鲻鲼鲽鳄鳅鳆鳇鳊鳋"],["f740","鰼",62],["f780","鱻鱽鱾鲀鲃鲄鲉鲊鲌鲏鲓鲖鲗鲘鲙鲝鲪鲬鲯鲹鲾",4,"鳈鳉鳑鳒鳚鳛鳠鳡鳌",4,"鳓鳔鳕鳗鳘鳙鳜鳝鳟鳢靼鞅鞑鞒鞔鞯鞫鞣鞲鞴骱骰骷鹘骶骺骼髁髀髅髂髋髌髑魅魃魇魉魈魍魑飨餍餮饕饔髟髡髦髯髫髻髭髹鬈鬏鬓鬟鬣麽麾縻麂麇麈麋麒鏖麝麟黛黜黝黠黟黢黩黧黥黪黯鼢鼬鼯鼹鼷鼽鼾齄"],["f840","鳣",62],["f880","鴢",32],["f940","鵃",62],["f980","鶂",32],["fa40","鶣",62],["fa80","鷢",32],["fb40","鸃",27,"鸤鸧鸮鸰鸴鸻鸼鹀鹍鹐鹒鹓鹔鹖鹙鹝鹟鹠鹡鹢鹥鹮鹯鹲鹴",9,"麀"],["fb80","麁麃麄麅麆麉麊麌",5,"麔",8,"麞麠",5,"麧麨麩麪"],["fc40","麫",8,"麵麶麷麹麺麼麿",4,"黅黆黇黈黊黋黌黐黒黓黕黖黗黙黚點黡黣黤黦黨黫黬黭黮黰",8,"黺黽黿",6],["fc80","鼆",4,"鼌鼏鼑鼒鼔鼕鼖鼘鼚",5,"鼡鼣",8,"鼭鼮鼰鼱"],["fd40","鼲",4,"鼸鼺鼼鼿",4,"齅",10,"齒",38],["fd80","齹",5,"龁龂龍",11,"龜龝龞龡",4,"郎凉秊裏隣"],["fe40","兀嗀﨎﨏﨑﨓﨔礼﨟蘒﨡﨣﨤﨧﨨﨩"]]');

/***/ }),

/***/ 1166:
/***/ ((module) => {

"use strict";
module.exports = /*#__PURE__*/JSON.parse('[["0","\\u0000",127],["8141","갂갃갅갆갋",4,"갘갞갟갡갢갣갥",6,"갮갲갳갴"],["8161","갵갶갷갺갻갽갾갿걁",9,"걌걎",5,"걕"],["8181","걖걗걙걚걛걝",18,"걲걳걵걶걹걻",4,"겂겇겈겍겎겏겑겒겓겕",6,"겞겢",5,"겫겭겮겱",6,"겺겾겿곀곂곃곅곆곇곉곊곋곍",7,"곖곘",7,"곢곣곥곦곩곫곭곮곲곴곷",4,"곾곿괁괂괃괅괇",4,"괎괐괒괓"],["8241","괔괕괖괗괙괚괛괝괞괟괡",7,"괪괫괮",5],["8261","괶괷괹괺괻괽",6,"굆굈굊",5,"굑굒굓굕굖굗"],["8281","굙",7,"굢굤",7,"굮굯굱굲굷굸굹굺굾궀궃",4,"궊궋궍궎궏궑",10,"궞",5,"궥",17,"궸",7,"귂귃귅귆귇귉",6,"귒귔",7,"귝귞귟귡귢귣귥",18],["8341","귺귻귽귾긂",5,"긊긌긎",5,"긕",7],["8361","긝",18,"긲긳긵긶긹긻긼"],["8381","긽긾긿깂깄깇깈깉깋깏깑깒깓깕깗",4,"깞깢깣깤깦깧깪깫깭깮깯깱",6,"깺깾",5,"꺆",5,"꺍",46,"꺿껁껂껃껅",6,"껎껒",5,"껚껛껝",8],["8441","껦껧껩껪껬껮",5,"껵껶껷껹껺껻껽",8],["8461","꼆꼉꼊꼋꼌꼎꼏꼑",18],["8481","꼤",7,"꼮꼯꼱꼳꼵",6,"꼾꽀꽄꽅꽆꽇꽊",5,"꽑",10,"꽞",5,"꽦",18,"꽺",5,"꾁꾂꾃꾅꾆꾇꾉",6,"꾒꾓꾔꾖",5,"꾝",26,"꾺꾻꾽꾾"],["8541","꾿꿁",5,"꿊꿌꿏",4,"꿕",6,"꿝",4],["8561","꿢",5,"꿪",5,"꿲꿳꿵꿶꿷꿹",6,"뀂뀃"],["8581","뀅",6,"뀍뀎뀏뀑뀒뀓뀕",6,"뀞",9,"뀩",26,"끆끇끉끋끍끏끐끑끒끖끘끚끛끜끞",29,"끾끿낁낂낃낅",6,"낎낐낒",5,"낛낝낞낣낤"],["8641","낥낦낧낪낰낲낶낷낹낺낻낽",6,"냆냊",5,"냒"],["8661","냓냕냖냗냙",6,"냡냢냣냤냦",10],["8681","냱",22,"넊넍넎넏넑넔넕넖넗넚넞",4,"넦넧넩넪넫넭",6,"넶넺",5,"녂녃녅녆녇녉",6,"녒녓녖녗녙녚녛녝녞녟녡",22,"녺녻녽녾녿놁놃",4,"놊놌놎놏놐놑놕놖놗놙놚놛놝"],["8741","놞",9,"놩",15],["8761","놹",18,"뇍뇎뇏뇑뇒뇓뇕"],["8781","뇖",5,"뇞뇠",7,"뇪뇫뇭뇮뇯뇱",7,"뇺뇼뇾",5,"눆눇눉눊눍",6,"눖눘눚",5,"눡",18,"눵",6,"눽",26,"뉙뉚뉛뉝뉞뉟뉡",6,"뉪",4],["8841","뉯",4,"뉶",5,"뉽",6,"늆늇늈늊",4],["8861","늏늒늓늕늖늗늛",4,"늢늤늧늨늩늫늭늮늯늱늲늳늵늶늷"],["8881","늸",15,"닊닋닍닎닏닑닓",4,"닚닜닞닟닠닡닣닧닩닪닰닱닲닶닼닽닾댂댃댅댆댇댉",6,"댒댖",5,"댝",54,"덗덙덚덝덠덡덢덣"],["8941","덦덨덪덬덭덯덲덳덵덶덷덹",6,"뎂뎆",5,"뎍"],["8961","뎎뎏뎑뎒뎓뎕",10,"뎢",5,"뎩뎪뎫뎭"],["8981","뎮",21,"돆돇돉돊돍돏돑돒돓돖돘돚돜돞돟돡돢돣돥돦돧돩",18,"돽",18,"됑",6,"됙됚됛됝됞됟됡",6,"됪됬",7,"됵",15],["8a41","둅",10,"둒둓둕둖둗둙",6,"둢둤둦"],["8a61","둧",4,"둭",18,"뒁뒂"],["8a81","뒃",4,"뒉",19,"뒞",5,"뒥뒦뒧뒩뒪뒫뒭",7,"뒶뒸뒺",5,"듁듂듃듅듆듇듉",6,"듑듒듓듔듖",5,"듞듟듡듢듥듧",4,"듮듰듲",5,"듹",26,"딖딗딙딚딝"],["8b41","딞",5,"딦딫",4,"딲딳딵딶딷딹",6,"땂땆"],["8b61","땇땈땉땊땎땏땑땒땓땕",6,"땞땢",8],["8b81","땫",52,"떢떣떥떦떧떩떬떭떮떯떲떶",4,"떾떿뗁뗂뗃뗅",6,"뗎뗒",5,"뗙",18,"뗭",18],["8c41","똀",15,"똒똓똕똖똗똙",4],["8c61","똞",6,"똦",5,"똭",6,"똵",5],["8c81","똻",12,"뙉",26,"뙥뙦뙧뙩",50,"뚞뚟뚡뚢뚣뚥",5,"뚭뚮뚯뚰뚲",16],["8d41","뛃",16,"뛕",8],["8d61","뛞",17,"뛱뛲뛳뛵뛶뛷뛹뛺"],["8d81","뛻",4,"뜂뜃뜄뜆",33,"뜪뜫뜭뜮뜱",6,"뜺뜼",7,"띅띆띇띉띊띋띍",6,"띖",9,"띡띢띣띥띦띧띩",6,"띲띴띶",5,"띾띿랁랂랃랅",6,"랎랓랔랕랚랛랝랞"],["8e41","랟랡",6,"랪랮",5,"랶랷랹",8],["8e61","럂",4,"럈럊",19],["8e81","럞",13,"럮럯럱럲럳럵",6,"럾렂",4,"렊렋렍렎렏렑",6,"렚렜렞",5,"렦렧렩렪렫렭",6,"렶렺",5,"롁롂롃롅",11,"롒롔",7,"롞롟롡롢롣롥",6,"롮롰롲",5,"롹롺롻롽",7],["8f41","뢅",7,"뢎",17],["8f61","뢠",7,"뢩",6,"뢱뢲뢳뢵뢶뢷뢹",4],["8f81","뢾뢿룂룄룆",5,"룍룎룏룑룒룓룕",7,"룞룠룢",5,"룪룫룭룮룯룱",6,"룺룼룾",5,"뤅",18,"뤙",6,"뤡",26,"뤾뤿륁륂륃륅",6,"륍륎륐륒",5],["9041","륚륛륝륞륟륡",6,"륪륬륮",5,"륶륷륹륺륻륽"],["9061","륾",5,"릆릈릋릌릏",15],["9081","릟",12,"릮릯릱릲릳릵",6,"릾맀맂",5,"맊맋맍맓",4,"맚맜맟맠맢맦맧맩맪맫맭",6,"맶맻",4,"먂",5,"먉",11,"먖",33,"먺먻먽먾먿멁멃멄멅멆"],["9141","멇멊멌멏멐멑멒멖멗멙멚멛멝",6,"멦멪",5],["9161","멲멳멵멶멷멹",9,"몆몈몉몊몋몍",5],["9181","몓",20,"몪몭몮몯몱몳",4,"몺몼몾",5,"뫅뫆뫇뫉",14,"뫚",33,"뫽뫾뫿묁묂묃묅",7,"묎묐묒",5,"묙묚묛묝묞묟묡",6],["9241","묨묪묬",7,"묷묹묺묿",4,"뭆뭈뭊뭋뭌뭎뭑뭒"],["9261","뭓뭕뭖뭗뭙",7,"뭢뭤",7,"뭭",4],["9281","뭲",21,"뮉뮊뮋뮍뮎뮏뮑",18,"뮥뮦뮧뮩뮪뮫뮭",6,"뮵뮶뮸",7,"믁믂믃믅믆믇믉",6,"믑믒믔",35,"믺믻믽믾밁"],["9341","밃",4,"밊밎밐밒밓밙밚밠밡밢밣밦밨밪밫밬밮밯밲밳밵"],["9361","밶밷밹",6,"뱂뱆뱇뱈뱊뱋뱎뱏뱑",8],["9381","뱚뱛뱜뱞",37,"벆벇벉벊벍벏",4,"벖벘벛",4,"벢벣벥벦벩",6,"벲벶",5,"벾벿볁볂볃볅",7,"볎볒볓볔볖볗볙볚볛볝",22,"볷볹볺볻볽"],["9441","볾",5,"봆봈봊",5,"봑봒봓봕",8],["9461","봞",5,"봥",6,"봭",12],["9481","봺",5,"뵁",6,"뵊뵋뵍뵎뵏뵑",6,"뵚",9,"뵥뵦뵧뵩",22,"붂붃붅붆붋",4,"붒붔붖붗붘붛붝",6,"붥",10,"붱",6,"붹",24],["9541","뷒뷓뷖뷗뷙뷚뷛뷝",11,"뷪",5,"뷱"],["9561","뷲뷳뷵뷶뷷뷹",6,"븁븂븄븆",5,"븎븏븑븒븓"],["9581","븕",6,"븞븠",35,"빆빇빉빊빋빍빏",4,"빖빘빜빝빞빟빢빣빥빦빧빩빫",4,"빲빶",4,"빾빿뺁뺂뺃뺅",6,"뺎뺒",5,"뺚",13,"뺩",14],["9641","뺸",23,"뻒뻓"],["9661","뻕뻖뻙",6,"뻡뻢뻦",5,"뻭",8],["9681","뻶",10,"뼂",5,"뼊",13,"뼚뼞",33,"뽂뽃뽅뽆뽇뽉",6,"뽒뽓뽔뽖",44],["9741","뾃",16,"뾕",8],["9761","뾞",17,"뾱",7],["9781","뾹",11,"뿆",5,"뿎뿏뿑뿒뿓뿕",6,"뿝뿞뿠뿢",89,"쀽쀾쀿"],["9841","쁀",16,"쁒",5,"쁙쁚쁛"],["9861","쁝쁞쁟쁡",6,"쁪",15],["9881","쁺",21,"삒삓삕삖삗삙",6,"삢삤삦",5,"삮삱삲삷",4,"삾샂샃샄샆샇샊샋샍샎샏샑",6,"샚샞",5,"샦샧샩샪샫샭",6,"샶샸샺",5,"섁섂섃섅섆섇섉",6,"섑섒섓섔섖",5,"섡섢섥섨섩섪섫섮"],["9941","섲섳섴섵섷섺섻섽섾섿셁",6,"셊셎",5,"셖셗"],["9961","셙셚셛셝",6,"셦셪",5,"셱셲셳셵셶셷셹셺셻"],["9981","셼",8,"솆",5,"솏솑솒솓솕솗",4,"솞솠솢솣솤솦솧솪솫솭솮솯솱",11,"솾",5,"쇅쇆쇇쇉쇊쇋쇍",6,"쇕쇖쇙",6,"쇡쇢쇣쇥쇦쇧쇩",6,"쇲쇴",7,"쇾쇿숁숂숃숅",6,"숎숐숒",5,"숚숛숝숞숡숢숣"],["9a41","숤숥숦숧숪숬숮숰숳숵",16],["9a61","쉆쉇쉉",6,"쉒쉓쉕쉖쉗쉙",6,"쉡쉢쉣쉤쉦"],["9a81","쉧",4,"쉮쉯쉱쉲쉳쉵",6,"쉾슀슂",5,"슊",5,"슑",6,"슙슚슜슞",5,"슦슧슩슪슫슮",5,"슶슸슺",33,"싞싟싡싢싥",5,"싮싰싲싳싴싵싷싺싽싾싿쌁",6,"쌊쌋쌎쌏"],["9b41","쌐쌑쌒쌖쌗쌙쌚쌛쌝",6,"쌦쌧쌪",8],["9b61","쌳",17,"썆",7],["9b81","썎",25,"썪썫썭썮썯썱썳",4,"썺썻썾",5,"쎅쎆쎇쎉쎊쎋쎍",50,"쏁",22,"쏚"],["9c41","쏛쏝쏞쏡쏣",4,"쏪쏫쏬쏮",5,"쏶쏷쏹",5],["9c61","쏿",8,"쐉",6,"쐑",9],["9c81","쐛",8,"쐥",6,"쐭쐮쐯쐱쐲쐳쐵",6,"쐾",9,"쑉",26,"쑦쑧쑩쑪쑫쑭",6,"쑶쑷쑸쑺",5,"쒁",18,"쒕",6,"쒝",12],["9d41","쒪",13,"쒹쒺쒻쒽",8],["9d61","쓆",25],["9d81","쓠",8,"쓪",5,"쓲쓳쓵쓶쓷쓹쓻쓼쓽쓾씂",9,"씍씎씏씑씒씓씕",6,"씝",10,"씪씫씭씮씯씱",6,"씺씼씾",5,"앆앇앋앏앐앑앒앖앚앛앜앟앢앣앥앦앧앩",6,"앲앶",5,"앾앿얁얂얃얅얆얈얉얊얋얎얐얒얓얔"],["9e41","얖얙얚얛얝얞얟얡",7,"얪",9,"얶"],["9e61","얷얺얿",4,"엋엍엏엒엓엕엖엗엙",6,"엢엤엦엧"],["9e81","엨엩엪엫엯엱엲엳엵엸엹엺엻옂옃옄옉옊옋옍옎옏옑",6,"옚옝",6,"옦옧옩옪옫옯옱옲옶옸옺옼옽옾옿왂왃왅왆왇왉",6,"왒왖",5,"왞왟왡",10,"왭왮왰왲",5,"왺왻왽왾왿욁",6,"욊욌욎",5,"욖욗욙욚욛욝",6,"욦"],["9f41","욨욪",5,"욲욳욵욶욷욻",4,"웂웄웆",5,"웎"],["9f61","웏웑웒웓웕",6,"웞웟웢",5,"웪웫웭웮웯웱웲"],["9f81","웳",4,"웺웻웼웾",5,"윆윇윉윊윋윍",6,"윖윘윚",5,"윢윣윥윦윧윩",6,"윲윴윶윸윹윺윻윾윿읁읂읃읅",4,"읋읎읐읙읚읛읝읞읟읡",6,"읩읪읬",7,"읶읷읹읺읻읿잀잁잂잆잋잌잍잏잒잓잕잙잛",4,"잢잧",4,"잮잯잱잲잳잵잶잷"],["a041","잸잹잺잻잾쟂",5,"쟊쟋쟍쟏쟑",6,"쟙쟚쟛쟜"],["a061","쟞",5,"쟥쟦쟧쟩쟪쟫쟭",13],["a081","쟻",4,"젂젃젅젆젇젉젋",4,"젒젔젗",4,"젞젟젡젢젣젥",6,"젮젰젲",5,"젹젺젻젽젾젿졁",6,"졊졋졎",5,"졕",26,"졲졳졵졶졷졹졻",4,"좂좄좈좉좊좎",5,"좕",7,"좞좠좢좣좤"],["a141","좥좦좧좩",18,"좾좿죀죁"],["a161","죂죃죅죆죇죉죊죋죍",6,"죖죘죚",5,"죢죣죥"],["a181","죦",14,"죶",5,"죾죿줁줂줃줇",4,"줎　、。·‥…¨〃­―∥＼∼‘’“”〔〕〈",9,"±×÷≠≤≥∞∴°′″℃Å￠￡￥♂♀∠⊥⌒∂∇≡≒§※☆★○●◎◇◆□■△▲▽▼→←↑↓↔〓≪≫√∽∝∵∫∬∈∋⊆⊇⊂⊃∪∩∧∨￢"],["a241","줐줒",5,"줙",18],["a261","줭",6,"줵",18],["a281","쥈",7,"쥒쥓쥕쥖쥗쥙",6,"쥢쥤",7,"쥭쥮쥯⇒⇔∀∃´～ˇ˘˝˚˙¸˛¡¿ː∮∑∏¤℉‰◁◀▷▶♤♠♡♥♧♣⊙◈▣◐◑▒▤▥▨▧▦▩♨☏☎☜☞¶†‡↕↗↙↖↘♭♩♪♬㉿㈜№㏇™㏂㏘℡€®"],["a341","쥱쥲쥳쥵",6,"쥽",10,"즊즋즍즎즏"],["a361","즑",6,"즚즜즞",16],["a381","즯",16,"짂짃짅짆짉짋",4,"짒짔짗짘짛！",58,"￦］",32,"￣"],["a441","짞짟짡짣짥짦짨짩짪짫짮짲",5,"짺짻짽짾짿쨁쨂쨃쨄"],["a461","쨅쨆쨇쨊쨎",5,"쨕쨖쨗쨙",12],["a481","쨦쨧쨨쨪",28,"ㄱ",93],["a541","쩇",4,"쩎쩏쩑쩒쩓쩕",6,"쩞쩢",5,"쩩쩪"],["a561","쩫",17,"쩾",5,"쪅쪆"],["a581","쪇",16,"쪙",14,"ⅰ",9],["a5b0","Ⅰ",9],["a5c1","Α",16,"Σ",6],["a5e1","α",16,"σ",6],["a641","쪨",19,"쪾쪿쫁쫂쫃쫅"],["a661","쫆",5,"쫎쫐쫒쫔쫕쫖쫗쫚",5,"쫡",6],["a681","쫨쫩쫪쫫쫭",6,"쫵",18,"쬉쬊─│┌┐┘└├┬┤┴┼━┃┏┓┛┗┣┳┫┻╋┠┯┨┷┿┝┰┥┸╂┒┑┚┙┖┕┎┍┞┟┡┢┦┧┩┪┭┮┱┲┵┶┹┺┽┾╀╁╃",7],["a741","쬋",4,"쬑쬒쬓쬕쬖쬗쬙",6,"쬢",7],["a761","쬪",22,"쭂쭃쭄"],["a781","쭅쭆쭇쭊쭋쭍쭎쭏쭑",6,"쭚쭛쭜쭞",5,"쭥",7,"㎕㎖㎗ℓ㎘㏄㎣㎤㎥㎦㎙",9,"㏊㎍㎎㎏㏏㎈㎉㏈㎧㎨㎰",9,"㎀",4,"㎺",5,"㎐",4,"Ω㏀㏁㎊㎋㎌㏖㏅㎭㎮㎯㏛㎩㎪㎫㎬㏝㏐㏓㏃㏉㏜㏆"],["a841","쭭",10,"쭺",14],["a861","쮉",18,"쮝",6],["a881","쮤",19,"쮹",11,"ÆÐªĦ"],["a8a6","Ĳ"],["a8a8","ĿŁØŒºÞŦŊ"],["a8b1","㉠",27,"ⓐ",25,"①",14,"½⅓⅔¼¾⅛⅜⅝⅞"],["a941","쯅",14,"쯕",10],["a961","쯠쯡쯢쯣쯥쯦쯨쯪",18],["a981","쯽",14,"찎찏찑찒찓찕",6,"찞찟찠찣찤æđðħıĳĸŀłøœßþŧŋŉ㈀",27,"⒜",25,"⑴",14,"¹²³⁴ⁿ₁₂₃₄"],["aa41","찥찦찪찫찭찯찱",6,"찺찿",4,"챆챇챉챊챋챍챎"],["aa61","챏",4,"챖챚",5,"챡챢챣챥챧챩",6,"챱챲"],["aa81","챳챴챶",29,"ぁ",82],["ab41","첔첕첖첗첚첛첝첞첟첡",6,"첪첮",5,"첶첷첹"],["ab61","첺첻첽",6,"쳆쳈쳊",5,"쳑쳒쳓쳕",5],["ab81","쳛",8,"쳥",6,"쳭쳮쳯쳱",12,"ァ",85],["ac41","쳾쳿촀촂",5,"촊촋촍촎촏촑",6,"촚촜촞촟촠"],["ac61","촡촢촣촥촦촧촩촪촫촭",11,"촺",4],["ac81","촿",28,"쵝쵞쵟А",5,"ЁЖ",25],["acd1","а",5,"ёж",25],["ad41","쵡쵢쵣쵥",6,"쵮쵰쵲",5,"쵹",7],["ad61","춁",6,"춉",10,"춖춗춙춚춛춝춞춟"],["ad81","춠춡춢춣춦춨춪",5,"춱",18,"췅"],["ae41","췆",5,"췍췎췏췑",16],["ae61","췢",5,"췩췪췫췭췮췯췱",6,"췺췼췾",4],["ae81","츃츅츆츇츉츊츋츍",6,"츕츖츗츘츚",5,"츢츣츥츦츧츩츪츫"],["af41","츬츭츮츯츲츴츶",19],["af61","칊",13,"칚칛칝칞칢",5,"칪칬"],["af81","칮",5,"칶칷칹칺칻칽",6,"캆캈캊",5,"캒캓캕캖캗캙"],["b041","캚",5,"캢캦",5,"캮",12],["b061","캻",5,"컂",19],["b081","컖",13,"컦컧컩컪컭",6,"컶컺",5,"가각간갇갈갉갊감",7,"같",4,"갠갤갬갭갯갰갱갸갹갼걀걋걍걔걘걜거걱건걷걸걺검겁것겄겅겆겉겊겋게겐겔겜겝겟겠겡겨격겪견겯결겸겹겻겼경곁계곈곌곕곗고곡곤곧골곪곬곯곰곱곳공곶과곽관괄괆"],["b141","켂켃켅켆켇켉",6,"켒켔켖",5,"켝켞켟켡켢켣"],["b161","켥",6,"켮켲",5,"켹",11],["b181","콅",14,"콖콗콙콚콛콝",6,"콦콨콪콫콬괌괍괏광괘괜괠괩괬괭괴괵괸괼굄굅굇굉교굔굘굡굣구국군굳굴굵굶굻굼굽굿궁궂궈궉권궐궜궝궤궷귀귁귄귈귐귑귓규균귤그극근귿글긁금급긋긍긔기긱긴긷길긺김깁깃깅깆깊까깍깎깐깔깖깜깝깟깠깡깥깨깩깬깰깸"],["b241","콭콮콯콲콳콵콶콷콹",6,"쾁쾂쾃쾄쾆",5,"쾍"],["b261","쾎",18,"쾢",5,"쾩"],["b281","쾪",5,"쾱",18,"쿅",6,"깹깻깼깽꺄꺅꺌꺼꺽꺾껀껄껌껍껏껐껑께껙껜껨껫껭껴껸껼꼇꼈꼍꼐꼬꼭꼰꼲꼴꼼꼽꼿꽁꽂꽃꽈꽉꽐꽜꽝꽤꽥꽹꾀꾄꾈꾐꾑꾕꾜꾸꾹꾼꿀꿇꿈꿉꿋꿍꿎꿔꿜꿨꿩꿰꿱꿴꿸뀀뀁뀄뀌뀐뀔뀜뀝뀨끄끅끈끊끌끎끓끔끕끗끙"],["b341","쿌",19,"쿢쿣쿥쿦쿧쿩"],["b361","쿪",5,"쿲쿴쿶",5,"쿽쿾쿿퀁퀂퀃퀅",5],["b381","퀋",5,"퀒",5,"퀙",19,"끝끼끽낀낄낌낍낏낑나낙낚난낟날낡낢남납낫",4,"낱낳내낵낸낼냄냅냇냈냉냐냑냔냘냠냥너넉넋넌널넒넓넘넙넛넜넝넣네넥넨넬넴넵넷넸넹녀녁년녈념녑녔녕녘녜녠노녹논놀놂놈놉놋농높놓놔놘놜놨뇌뇐뇔뇜뇝"],["b441","퀮",5,"퀶퀷퀹퀺퀻퀽",6,"큆큈큊",5],["b461","큑큒큓큕큖큗큙",6,"큡",10,"큮큯"],["b481","큱큲큳큵",6,"큾큿킀킂",18,"뇟뇨뇩뇬뇰뇹뇻뇽누눅눈눋눌눔눕눗눙눠눴눼뉘뉜뉠뉨뉩뉴뉵뉼늄늅늉느늑는늘늙늚늠늡늣능늦늪늬늰늴니닉닌닐닒님닙닛닝닢다닥닦단닫",4,"닳담답닷",4,"닿대댁댄댈댐댑댓댔댕댜더덕덖던덛덜덞덟덤덥"],["b541","킕",14,"킦킧킩킪킫킭",5],["b561","킳킶킸킺",5,"탂탃탅탆탇탊",5,"탒탖",4],["b581","탛탞탟탡탢탣탥",6,"탮탲",5,"탹",11,"덧덩덫덮데덱덴델뎀뎁뎃뎄뎅뎌뎐뎔뎠뎡뎨뎬도독돈돋돌돎돐돔돕돗동돛돝돠돤돨돼됐되된될됨됩됫됴두둑둔둘둠둡둣둥둬뒀뒈뒝뒤뒨뒬뒵뒷뒹듀듄듈듐듕드득든듣들듦듬듭듯등듸디딕딘딛딜딤딥딧딨딩딪따딱딴딸"],["b641","턅",7,"턎",17],["b661","턠",15,"턲턳턵턶턷턹턻턼턽턾"],["b681","턿텂텆",5,"텎텏텑텒텓텕",6,"텞텠텢",5,"텩텪텫텭땀땁땃땄땅땋때땍땐땔땜땝땟땠땡떠떡떤떨떪떫떰떱떳떴떵떻떼떽뗀뗄뗌뗍뗏뗐뗑뗘뗬또똑똔똘똥똬똴뙈뙤뙨뚜뚝뚠뚤뚫뚬뚱뛔뛰뛴뛸뜀뜁뜅뜨뜩뜬뜯뜰뜸뜹뜻띄띈띌띔띕띠띤띨띰띱띳띵라락란랄람랍랏랐랑랒랖랗"],["b741","텮",13,"텽",6,"톅톆톇톉톊"],["b761","톋",20,"톢톣톥톦톧"],["b781","톩",6,"톲톴톶톷톸톹톻톽톾톿퇁",14,"래랙랜랠램랩랫랬랭랴략랸럇량러럭런럴럼럽럿렀렁렇레렉렌렐렘렙렛렝려력련렬렴렵렷렸령례롄롑롓로록론롤롬롭롯롱롸롼뢍뢨뢰뢴뢸룀룁룃룅료룐룔룝룟룡루룩룬룰룸룹룻룽뤄뤘뤠뤼뤽륀륄륌륏륑류륙륜률륨륩"],["b841","퇐",7,"퇙",17],["b861","퇫",8,"퇵퇶퇷퇹",13],["b881","툈툊",5,"툑",24,"륫륭르륵른를름릅릇릉릊릍릎리릭린릴림립릿링마막만많",4,"맘맙맛망맞맡맣매맥맨맬맴맵맷맸맹맺먀먁먈먕머먹먼멀멂멈멉멋멍멎멓메멕멘멜멤멥멧멨멩며멱면멸몃몄명몇몌모목몫몬몰몲몸몹못몽뫄뫈뫘뫙뫼"],["b941","툪툫툮툯툱툲툳툵",6,"툾퉀퉂",5,"퉉퉊퉋퉌"],["b961","퉍",14,"퉝",6,"퉥퉦퉧퉨"],["b981","퉩",22,"튂튃튅튆튇튉튊튋튌묀묄묍묏묑묘묜묠묩묫무묵묶문묻물묽묾뭄뭅뭇뭉뭍뭏뭐뭔뭘뭡뭣뭬뮈뮌뮐뮤뮨뮬뮴뮷므믄믈믐믓미믹민믿밀밂밈밉밋밌밍및밑바",4,"받",4,"밤밥밧방밭배백밴밸뱀뱁뱃뱄뱅뱉뱌뱍뱐뱝버벅번벋벌벎범법벗"],["ba41","튍튎튏튒튓튔튖",5,"튝튞튟튡튢튣튥",6,"튭"],["ba61","튮튯튰튲",5,"튺튻튽튾틁틃",4,"틊틌",5],["ba81","틒틓틕틖틗틙틚틛틝",6,"틦",9,"틲틳틵틶틷틹틺벙벚베벡벤벧벨벰벱벳벴벵벼벽변별볍볏볐병볕볘볜보복볶본볼봄봅봇봉봐봔봤봬뵀뵈뵉뵌뵐뵘뵙뵤뵨부북분붇불붉붊붐붑붓붕붙붚붜붤붰붸뷔뷕뷘뷜뷩뷰뷴뷸븀븃븅브븍븐블븜븝븟비빅빈빌빎빔빕빗빙빚빛빠빡빤"],["bb41","틻",4,"팂팄팆",5,"팏팑팒팓팕팗",4,"팞팢팣"],["bb61","팤팦팧팪팫팭팮팯팱",6,"팺팾",5,"퍆퍇퍈퍉"],["bb81","퍊",31,"빨빪빰빱빳빴빵빻빼빽뺀뺄뺌뺍뺏뺐뺑뺘뺙뺨뻐뻑뻔뻗뻘뻠뻣뻤뻥뻬뼁뼈뼉뼘뼙뼛뼜뼝뽀뽁뽄뽈뽐뽑뽕뾔뾰뿅뿌뿍뿐뿔뿜뿟뿡쀼쁑쁘쁜쁠쁨쁩삐삑삔삘삠삡삣삥사삭삯산삳살삵삶삼삽삿샀상샅새색샌샐샘샙샛샜생샤"],["bc41","퍪",17,"퍾퍿펁펂펃펅펆펇"],["bc61","펈펉펊펋펎펒",5,"펚펛펝펞펟펡",6,"펪펬펮"],["bc81","펯",4,"펵펶펷펹펺펻펽",6,"폆폇폊",5,"폑",5,"샥샨샬샴샵샷샹섀섄섈섐섕서",4,"섣설섦섧섬섭섯섰성섶세섹센셀셈셉셋셌셍셔셕션셜셤셥셧셨셩셰셴셸솅소속솎손솔솖솜솝솟송솥솨솩솬솰솽쇄쇈쇌쇔쇗쇘쇠쇤쇨쇰쇱쇳쇼쇽숀숄숌숍숏숑수숙순숟술숨숩숫숭"],["bd41","폗폙",7,"폢폤",7,"폮폯폱폲폳폵폶폷"],["bd61","폸폹폺폻폾퐀퐂",5,"퐉",13],["bd81","퐗",5,"퐞",25,"숯숱숲숴쉈쉐쉑쉔쉘쉠쉥쉬쉭쉰쉴쉼쉽쉿슁슈슉슐슘슛슝스슥슨슬슭슴습슷승시식신싣실싫심십싯싱싶싸싹싻싼쌀쌈쌉쌌쌍쌓쌔쌕쌘쌜쌤쌥쌨쌩썅써썩썬썰썲썸썹썼썽쎄쎈쎌쏀쏘쏙쏜쏟쏠쏢쏨쏩쏭쏴쏵쏸쐈쐐쐤쐬쐰"],["be41","퐸",7,"푁푂푃푅",14],["be61","푔",7,"푝푞푟푡푢푣푥",7,"푮푰푱푲"],["be81","푳",4,"푺푻푽푾풁풃",4,"풊풌풎",5,"풕",8,"쐴쐼쐽쑈쑤쑥쑨쑬쑴쑵쑹쒀쒔쒜쒸쒼쓩쓰쓱쓴쓸쓺쓿씀씁씌씐씔씜씨씩씬씰씸씹씻씽아악안앉않알앍앎앓암압앗았앙앝앞애액앤앨앰앱앳앴앵야약얀얄얇얌얍얏양얕얗얘얜얠얩어억언얹얻얼얽얾엄",6,"엌엎"],["bf41","풞",10,"풪",14],["bf61","풹",18,"퓍퓎퓏퓑퓒퓓퓕"],["bf81","퓖",5,"퓝퓞퓠",7,"퓩퓪퓫퓭퓮퓯퓱",6,"퓹퓺퓼에엑엔엘엠엡엣엥여역엮연열엶엷염",5,"옅옆옇예옌옐옘옙옛옜오옥온올옭옮옰옳옴옵옷옹옻와왁완왈왐왑왓왔왕왜왝왠왬왯왱외왹왼욀욈욉욋욍요욕욘욜욤욥욧용우욱운울욹욺움웁웃웅워웍원월웜웝웠웡웨"],["c041","퓾",5,"픅픆픇픉픊픋픍",6,"픖픘",5],["c061","픞",25],["c081","픸픹픺픻픾픿핁핂핃핅",6,"핎핐핒",5,"핚핛핝핞핟핡핢핣웩웬웰웸웹웽위윅윈윌윔윕윗윙유육윤율윰윱윳융윷으윽은을읊음읍읏응",7,"읜읠읨읫이익인일읽읾잃임입잇있잉잊잎자작잔잖잗잘잚잠잡잣잤장잦재잭잰잴잼잽잿쟀쟁쟈쟉쟌쟎쟐쟘쟝쟤쟨쟬저적전절젊"],["c141","핤핦핧핪핬핮",5,"핶핷핹핺핻핽",6,"햆햊햋"],["c161","햌햍햎햏햑",19,"햦햧"],["c181","햨",31,"점접젓정젖제젝젠젤젬젭젯젱져젼졀졈졉졌졍졔조족존졸졺좀좁좃종좆좇좋좌좍좔좝좟좡좨좼좽죄죈죌죔죕죗죙죠죡죤죵주죽준줄줅줆줌줍줏중줘줬줴쥐쥑쥔쥘쥠쥡쥣쥬쥰쥴쥼즈즉즌즐즘즙즛증지직진짇질짊짐집짓"],["c241","헊헋헍헎헏헑헓",4,"헚헜헞",5,"헦헧헩헪헫헭헮"],["c261","헯",4,"헶헸헺",5,"혂혃혅혆혇혉",6,"혒"],["c281","혖",5,"혝혞혟혡혢혣혥",7,"혮",9,"혺혻징짖짙짚짜짝짠짢짤짧짬짭짯짰짱째짹짼쨀쨈쨉쨋쨌쨍쨔쨘쨩쩌쩍쩐쩔쩜쩝쩟쩠쩡쩨쩽쪄쪘쪼쪽쫀쫄쫌쫍쫏쫑쫓쫘쫙쫠쫬쫴쬈쬐쬔쬘쬠쬡쭁쭈쭉쭌쭐쭘쭙쭝쭤쭸쭹쮜쮸쯔쯤쯧쯩찌찍찐찔찜찝찡찢찧차착찬찮찰참찹찻"],["c341","혽혾혿홁홂홃홄홆홇홊홌홎홏홐홒홓홖홗홙홚홛홝",4],["c361","홢",4,"홨홪",5,"홲홳홵",11],["c381","횁횂횄횆",5,"횎횏횑횒횓횕",7,"횞횠횢",5,"횩횪찼창찾채책챈챌챔챕챗챘챙챠챤챦챨챰챵처척천철첨첩첫첬청체첵첸첼쳄쳅쳇쳉쳐쳔쳤쳬쳰촁초촉촌촐촘촙촛총촤촨촬촹최쵠쵤쵬쵭쵯쵱쵸춈추축춘출춤춥춧충춰췄췌췐취췬췰췸췹췻췽츄츈츌츔츙츠측츤츨츰츱츳층"],["c441","횫횭횮횯횱",7,"횺횼",7,"훆훇훉훊훋"],["c461","훍훎훏훐훒훓훕훖훘훚",5,"훡훢훣훥훦훧훩",4],["c481","훮훯훱훲훳훴훶",5,"훾훿휁휂휃휅",11,"휒휓휔치칙친칟칠칡침칩칫칭카칵칸칼캄캅캇캉캐캑캔캘캠캡캣캤캥캬캭컁커컥컨컫컬컴컵컷컸컹케켁켄켈켐켑켓켕켜켠켤켬켭켯켰켱켸코콕콘콜콤콥콧콩콰콱콴콸쾀쾅쾌쾡쾨쾰쿄쿠쿡쿤쿨쿰쿱쿳쿵쿼퀀퀄퀑퀘퀭퀴퀵퀸퀼"],["c541","휕휖휗휚휛휝휞휟휡",6,"휪휬휮",5,"휶휷휹"],["c561","휺휻휽",6,"흅흆흈흊",5,"흒흓흕흚",4],["c581","흟흢흤흦흧흨흪흫흭흮흯흱흲흳흵",6,"흾흿힀힂",5,"힊힋큄큅큇큉큐큔큘큠크큭큰클큼큽킁키킥킨킬킴킵킷킹타탁탄탈탉탐탑탓탔탕태택탠탤탬탭탯탰탱탸턍터턱턴털턺텀텁텃텄텅테텍텐텔템텝텟텡텨텬텼톄톈토톡톤톨톰톱톳통톺톼퇀퇘퇴퇸툇툉툐투툭툰툴툼툽툿퉁퉈퉜"],["c641","힍힎힏힑",6,"힚힜힞",5],["c6a1","퉤튀튁튄튈튐튑튕튜튠튤튬튱트특튼튿틀틂틈틉틋틔틘틜틤틥티틱틴틸팀팁팃팅파팍팎판팔팖팜팝팟팠팡팥패팩팬팰팸팹팻팼팽퍄퍅퍼퍽펀펄펌펍펏펐펑페펙펜펠펨펩펫펭펴편펼폄폅폈평폐폘폡폣포폭폰폴폼폽폿퐁"],["c7a1","퐈퐝푀푄표푠푤푭푯푸푹푼푿풀풂품풉풋풍풔풩퓌퓐퓔퓜퓟퓨퓬퓰퓸퓻퓽프픈플픔픕픗피픽핀필핌핍핏핑하학한할핥함합핫항해핵핸핼햄햅햇했행햐향허헉헌헐헒험헙헛헝헤헥헨헬헴헵헷헹혀혁현혈혐협혓혔형혜혠"],["c8a1","혤혭호혹혼홀홅홈홉홋홍홑화확환활홧황홰홱홴횃횅회획횐횔횝횟횡효횬횰횹횻후훅훈훌훑훔훗훙훠훤훨훰훵훼훽휀휄휑휘휙휜휠휨휩휫휭휴휵휸휼흄흇흉흐흑흔흖흗흘흙흠흡흣흥흩희흰흴흼흽힁히힉힌힐힘힙힛힝"],["caa1","伽佳假價加可呵哥嘉嫁家暇架枷柯歌珂痂稼苛茄街袈訶賈跏軻迦駕刻却各恪慤殼珏脚覺角閣侃刊墾奸姦干幹懇揀杆柬桿澗癎看磵稈竿簡肝艮艱諫間乫喝曷渴碣竭葛褐蝎鞨勘坎堪嵌感憾戡敢柑橄減甘疳監瞰紺邯鑑鑒龕"],["cba1","匣岬甲胛鉀閘剛堈姜岡崗康强彊慷江畺疆糠絳綱羌腔舡薑襁講鋼降鱇介价個凱塏愷愾慨改槪漑疥皆盖箇芥蓋豈鎧開喀客坑更粳羹醵倨去居巨拒据據擧渠炬祛距踞車遽鉅鋸乾件健巾建愆楗腱虔蹇鍵騫乞傑杰桀儉劍劒檢"],["cca1","瞼鈐黔劫怯迲偈憩揭擊格檄激膈覡隔堅牽犬甄絹繭肩見譴遣鵑抉決潔結缺訣兼慊箝謙鉗鎌京俓倞傾儆勁勍卿坰境庚徑慶憬擎敬景暻更梗涇炅烱璟璥瓊痙硬磬竟競絅經耕耿脛莖警輕逕鏡頃頸驚鯨係啓堺契季屆悸戒桂械"],["cda1","棨溪界癸磎稽系繫繼計誡谿階鷄古叩告呱固姑孤尻庫拷攷故敲暠枯槁沽痼皐睾稿羔考股膏苦苽菰藁蠱袴誥賈辜錮雇顧高鼓哭斛曲梏穀谷鵠困坤崑昆梱棍滾琨袞鯤汨滑骨供公共功孔工恐恭拱控攻珙空蚣貢鞏串寡戈果瓜"],["cea1","科菓誇課跨過鍋顆廓槨藿郭串冠官寬慣棺款灌琯瓘管罐菅觀貫關館刮恝括适侊光匡壙廣曠洸炚狂珖筐胱鑛卦掛罫乖傀塊壞怪愧拐槐魁宏紘肱轟交僑咬喬嬌嶠巧攪敎校橋狡皎矯絞翹膠蕎蛟較轎郊餃驕鮫丘久九仇俱具勾"],["cfa1","區口句咎嘔坵垢寇嶇廐懼拘救枸柩構歐毆毬求溝灸狗玖球瞿矩究絿耉臼舅舊苟衢謳購軀逑邱鉤銶駒驅鳩鷗龜國局菊鞠鞫麴君窘群裙軍郡堀屈掘窟宮弓穹窮芎躬倦券勸卷圈拳捲權淃眷厥獗蕨蹶闕机櫃潰詭軌饋句晷歸貴"],["d0a1","鬼龜叫圭奎揆槻珪硅窺竅糾葵規赳逵閨勻均畇筠菌鈞龜橘克剋劇戟棘極隙僅劤勤懃斤根槿瑾筋芹菫覲謹近饉契今妗擒昑檎琴禁禽芩衾衿襟金錦伋及急扱汲級給亘兢矜肯企伎其冀嗜器圻基埼夔奇妓寄岐崎己幾忌技旗旣"],["d1a1","朞期杞棋棄機欺氣汽沂淇玘琦琪璂璣畸畿碁磯祁祇祈祺箕紀綺羈耆耭肌記譏豈起錡錤飢饑騎騏驥麒緊佶吉拮桔金喫儺喇奈娜懦懶拏拿癩",5,"那樂",4,"諾酪駱亂卵暖欄煖爛蘭難鸞捏捺南嵐枏楠湳濫男藍襤拉"],["d2a1","納臘蠟衲囊娘廊",4,"乃來內奈柰耐冷女年撚秊念恬拈捻寧寗努勞奴弩怒擄櫓爐瑙盧",5,"駑魯",10,"濃籠聾膿農惱牢磊腦賂雷尿壘",7,"嫩訥杻紐勒",5,"能菱陵尼泥匿溺多茶"],["d3a1","丹亶但單團壇彖斷旦檀段湍短端簞緞蛋袒鄲鍛撻澾獺疸達啖坍憺擔曇淡湛潭澹痰聃膽蕁覃談譚錟沓畓答踏遝唐堂塘幢戇撞棠當糖螳黨代垈坮大對岱帶待戴擡玳臺袋貸隊黛宅德悳倒刀到圖堵塗導屠島嶋度徒悼挑掉搗桃"],["d4a1","棹櫂淘渡滔濤燾盜睹禱稻萄覩賭跳蹈逃途道都鍍陶韜毒瀆牘犢獨督禿篤纛讀墩惇敦旽暾沌焞燉豚頓乭突仝冬凍動同憧東桐棟洞潼疼瞳童胴董銅兜斗杜枓痘竇荳讀豆逗頭屯臀芚遁遯鈍得嶝橙燈登等藤謄鄧騰喇懶拏癩羅"],["d5a1","蘿螺裸邏樂洛烙珞絡落諾酪駱丹亂卵欄欒瀾爛蘭鸞剌辣嵐擥攬欖濫籃纜藍襤覽拉臘蠟廊朗浪狼琅瑯螂郞來崍徠萊冷掠略亮倆兩凉梁樑粮粱糧良諒輛量侶儷勵呂廬慮戾旅櫚濾礪藜蠣閭驢驪麗黎力曆歷瀝礫轢靂憐戀攣漣"],["d6a1","煉璉練聯蓮輦連鍊冽列劣洌烈裂廉斂殮濂簾獵令伶囹寧岺嶺怜玲笭羚翎聆逞鈴零靈領齡例澧禮醴隷勞怒撈擄櫓潞瀘爐盧老蘆虜路輅露魯鷺鹵碌祿綠菉錄鹿麓論壟弄朧瀧瓏籠聾儡瀨牢磊賂賚賴雷了僚寮廖料燎療瞭聊蓼"],["d7a1","遼鬧龍壘婁屢樓淚漏瘻累縷蔞褸鏤陋劉旒柳榴流溜瀏琉瑠留瘤硫謬類六戮陸侖倫崙淪綸輪律慄栗率隆勒肋凜凌楞稜綾菱陵俚利厘吏唎履悧李梨浬犁狸理璃異痢籬罹羸莉裏裡里釐離鯉吝潾燐璘藺躪隣鱗麟林淋琳臨霖砬"],["d8a1","立笠粒摩瑪痲碼磨馬魔麻寞幕漠膜莫邈万卍娩巒彎慢挽晩曼滿漫灣瞞萬蔓蠻輓饅鰻唜抹末沫茉襪靺亡妄忘忙望網罔芒茫莽輞邙埋妹媒寐昧枚梅每煤罵買賣邁魅脈貊陌驀麥孟氓猛盲盟萌冪覓免冕勉棉沔眄眠綿緬面麵滅"],["d9a1","蔑冥名命明暝椧溟皿瞑茗蓂螟酩銘鳴袂侮冒募姆帽慕摸摹暮某模母毛牟牡瑁眸矛耗芼茅謀謨貌木沐牧目睦穆鶩歿沒夢朦蒙卯墓妙廟描昴杳渺猫竗苗錨務巫憮懋戊拇撫无楙武毋無珷畝繆舞茂蕪誣貿霧鵡墨默們刎吻問文"],["daa1","汶紊紋聞蚊門雯勿沕物味媚尾嵋彌微未梶楣渼湄眉米美薇謎迷靡黴岷悶愍憫敏旻旼民泯玟珉緡閔密蜜謐剝博拍搏撲朴樸泊珀璞箔粕縛膊舶薄迫雹駁伴半反叛拌搬攀斑槃泮潘班畔瘢盤盼磐磻礬絆般蟠返頒飯勃拔撥渤潑"],["dba1","發跋醱鉢髮魃倣傍坊妨尨幇彷房放方旁昉枋榜滂磅紡肪膀舫芳蒡蚌訪謗邦防龐倍俳北培徘拜排杯湃焙盃背胚裴裵褙賠輩配陪伯佰帛柏栢白百魄幡樊煩燔番磻繁蕃藩飜伐筏罰閥凡帆梵氾汎泛犯範范法琺僻劈壁擘檗璧癖"],["dca1","碧蘗闢霹便卞弁變辨辯邊別瞥鱉鼈丙倂兵屛幷昞昺柄棅炳甁病秉竝輧餠騈保堡報寶普步洑湺潽珤甫菩補褓譜輔伏僕匐卜宓復服福腹茯蔔複覆輹輻馥鰒本乶俸奉封峯峰捧棒烽熢琫縫蓬蜂逢鋒鳳不付俯傅剖副否咐埠夫婦"],["dda1","孚孵富府復扶敷斧浮溥父符簿缶腐腑膚艀芙莩訃負賦賻赴趺部釜阜附駙鳧北分吩噴墳奔奮忿憤扮昐汾焚盆粉糞紛芬賁雰不佛弗彿拂崩朋棚硼繃鵬丕備匕匪卑妃婢庇悲憊扉批斐枇榧比毖毗毘沸泌琵痺砒碑秕秘粃緋翡肥"],["dea1","脾臂菲蜚裨誹譬費鄙非飛鼻嚬嬪彬斌檳殯浜濱瀕牝玭貧賓頻憑氷聘騁乍事些仕伺似使俟僿史司唆嗣四士奢娑寫寺射巳師徙思捨斜斯柶査梭死沙泗渣瀉獅砂社祀祠私篩紗絲肆舍莎蓑蛇裟詐詞謝賜赦辭邪飼駟麝削數朔索"],["dfa1","傘刪山散汕珊産疝算蒜酸霰乷撒殺煞薩三參杉森渗芟蔘衫揷澁鈒颯上傷像償商喪嘗孀尙峠常床庠廂想桑橡湘爽牀狀相祥箱翔裳觴詳象賞霜塞璽賽嗇塞穡索色牲生甥省笙墅壻嶼序庶徐恕抒捿敍暑曙書栖棲犀瑞筮絮緖署"],["e0a1","胥舒薯西誓逝鋤黍鼠夕奭席惜昔晳析汐淅潟石碩蓆釋錫仙僊先善嬋宣扇敾旋渲煽琁瑄璇璿癬禪線繕羨腺膳船蘚蟬詵跣選銑鐥饍鮮卨屑楔泄洩渫舌薛褻設說雪齧剡暹殲纖蟾贍閃陝攝涉燮葉城姓宬性惺成星晟猩珹盛省筬"],["e1a1","聖聲腥誠醒世勢歲洗稅笹細說貰召嘯塑宵小少巢所掃搔昭梳沼消溯瀟炤燒甦疏疎瘙笑篠簫素紹蔬蕭蘇訴逍遡邵銷韶騷俗屬束涑粟續謖贖速孫巽損蓀遜飡率宋悚松淞訟誦送頌刷殺灑碎鎖衰釗修受嗽囚垂壽嫂守岫峀帥愁"],["e2a1","戍手授搜收數樹殊水洙漱燧狩獸琇璲瘦睡秀穗竪粹綏綬繡羞脩茱蒐蓚藪袖誰讐輸遂邃酬銖銹隋隧隨雖需須首髓鬚叔塾夙孰宿淑潚熟琡璹肅菽巡徇循恂旬栒楯橓殉洵淳珣盾瞬筍純脣舜荀蓴蕣詢諄醇錞順馴戌術述鉥崇崧"],["e3a1","嵩瑟膝蝨濕拾習褶襲丞乘僧勝升承昇繩蠅陞侍匙嘶始媤尸屎屍市弑恃施是時枾柴猜矢示翅蒔蓍視試詩諡豕豺埴寔式息拭植殖湜熄篒蝕識軾食飾伸侁信呻娠宸愼新晨燼申神紳腎臣莘薪藎蜃訊身辛辰迅失室實悉審尋心沁"],["e4a1","沈深瀋甚芯諶什十拾雙氏亞俄兒啞娥峨我牙芽莪蛾衙訝阿雅餓鴉鵝堊岳嶽幄惡愕握樂渥鄂鍔顎鰐齷安岸按晏案眼雁鞍顔鮟斡謁軋閼唵岩巖庵暗癌菴闇壓押狎鴨仰央怏昻殃秧鴦厓哀埃崖愛曖涯碍艾隘靄厄扼掖液縊腋額"],["e5a1","櫻罌鶯鸚也倻冶夜惹揶椰爺耶若野弱掠略約若葯蒻藥躍亮佯兩凉壤孃恙揚攘敭暘梁楊樣洋瀁煬痒瘍禳穰糧羊良襄諒讓釀陽量養圄御於漁瘀禦語馭魚齬億憶抑檍臆偃堰彦焉言諺孼蘖俺儼嚴奄掩淹嶪業円予余勵呂女如廬"],["e6a1","旅歟汝濾璵礖礪與艅茹輿轝閭餘驪麗黎亦力域役易曆歷疫繹譯轢逆驛嚥堧姸娟宴年延憐戀捐挻撚椽沇沿涎涓淵演漣烟然煙煉燃燕璉硏硯秊筵緣練縯聯衍軟輦蓮連鉛鍊鳶列劣咽悅涅烈熱裂說閱厭廉念捻染殮炎焰琰艶苒"],["e7a1","簾閻髥鹽曄獵燁葉令囹塋寧嶺嶸影怜映暎楹榮永泳渶潁濚瀛瀯煐營獰玲瑛瑩瓔盈穎纓羚聆英詠迎鈴鍈零霙靈領乂倪例刈叡曳汭濊猊睿穢芮藝蘂禮裔詣譽豫醴銳隸霓預五伍俉傲午吾吳嗚塢墺奧娛寤悟惡懊敖旿晤梧汚澳"],["e8a1","烏熬獒筽蜈誤鰲鼇屋沃獄玉鈺溫瑥瘟穩縕蘊兀壅擁瓮甕癰翁邕雍饔渦瓦窩窪臥蛙蝸訛婉完宛梡椀浣玩琓琬碗緩翫脘腕莞豌阮頑曰往旺枉汪王倭娃歪矮外嵬巍猥畏了僚僥凹堯夭妖姚寥寮尿嶢拗搖撓擾料曜樂橈燎燿瑤療"],["e9a1","窈窯繇繞耀腰蓼蟯要謠遙遼邀饒慾欲浴縟褥辱俑傭冗勇埇墉容庸慂榕涌湧溶熔瑢用甬聳茸蓉踊鎔鏞龍于佑偶優又友右宇寓尤愚憂旴牛玗瑀盂祐禑禹紆羽芋藕虞迂遇郵釪隅雨雩勖彧旭昱栯煜稶郁頊云暈橒殞澐熉耘芸蕓"],["eaa1","運隕雲韻蔚鬱亐熊雄元原員圓園垣媛嫄寃怨愿援沅洹湲源爰猿瑗苑袁轅遠阮院願鴛月越鉞位偉僞危圍委威尉慰暐渭爲瑋緯胃萎葦蔿蝟衛褘謂違韋魏乳侑儒兪劉唯喩孺宥幼幽庾悠惟愈愉揄攸有杻柔柚柳楡楢油洧流游溜"],["eba1","濡猶猷琉瑜由留癒硫紐維臾萸裕誘諛諭踰蹂遊逾遺酉釉鍮類六堉戮毓肉育陸倫允奫尹崙淪潤玧胤贇輪鈗閏律慄栗率聿戎瀜絨融隆垠恩慇殷誾銀隱乙吟淫蔭陰音飮揖泣邑凝應膺鷹依倚儀宜意懿擬椅毅疑矣義艤薏蟻衣誼"],["eca1","議醫二以伊利吏夷姨履已弛彛怡易李梨泥爾珥理異痍痢移罹而耳肄苡荑裏裡貽貳邇里離飴餌匿溺瀷益翊翌翼謚人仁刃印吝咽因姻寅引忍湮燐璘絪茵藺蚓認隣靭靷鱗麟一佚佾壹日溢逸鎰馹任壬妊姙恁林淋稔臨荏賃入卄"],["eda1","立笠粒仍剩孕芿仔刺咨姉姿子字孜恣慈滋炙煮玆瓷疵磁紫者自茨蔗藉諮資雌作勺嚼斫昨灼炸爵綽芍酌雀鵲孱棧殘潺盞岑暫潛箴簪蠶雜丈仗匠場墻壯奬將帳庄張掌暲杖樟檣欌漿牆狀獐璋章粧腸臟臧莊葬蔣薔藏裝贓醬長"],["eea1","障再哉在宰才材栽梓渽滓災縡裁財載齋齎爭箏諍錚佇低儲咀姐底抵杵楮樗沮渚狙猪疽箸紵苧菹著藷詛貯躇這邸雎齟勣吊嫡寂摘敵滴狄炙的積笛籍績翟荻謫賊赤跡蹟迪迹適鏑佃佺傳全典前剪塡塼奠專展廛悛戰栓殿氈澱"],["efa1","煎琠田甸畑癲筌箋箭篆纏詮輾轉鈿銓錢鐫電顚顫餞切截折浙癤竊節絶占岾店漸点粘霑鮎點接摺蝶丁井亭停偵呈姃定幀庭廷征情挺政整旌晶晸柾楨檉正汀淀淨渟湞瀞炡玎珽町睛碇禎程穽精綎艇訂諪貞鄭酊釘鉦鋌錠霆靖"],["f0a1","靜頂鼎制劑啼堤帝弟悌提梯濟祭第臍薺製諸蹄醍除際霽題齊俎兆凋助嘲弔彫措操早晁曺曹朝條棗槽漕潮照燥爪璪眺祖祚租稠窕粗糟組繰肇藻蚤詔調趙躁造遭釣阻雕鳥族簇足鏃存尊卒拙猝倧宗從悰慫棕淙琮種終綜縱腫"],["f1a1","踪踵鍾鐘佐坐左座挫罪主住侏做姝胄呪周嗾奏宙州廚晝朱柱株注洲湊澍炷珠疇籌紂紬綢舟蛛註誅走躊輳週酎酒鑄駐竹粥俊儁准埈寯峻晙樽浚準濬焌畯竣蠢逡遵雋駿茁中仲衆重卽櫛楫汁葺增憎曾拯烝甑症繒蒸證贈之只"],["f2a1","咫地址志持指摯支旨智枝枳止池沚漬知砥祉祗紙肢脂至芝芷蜘誌識贄趾遲直稙稷織職唇嗔塵振搢晉晋桭榛殄津溱珍瑨璡畛疹盡眞瞋秦縉縝臻蔯袗診賑軫辰進鎭陣陳震侄叱姪嫉帙桎瓆疾秩窒膣蛭質跌迭斟朕什執潗緝輯"],["f3a1","鏶集徵懲澄且侘借叉嗟嵯差次此磋箚茶蹉車遮捉搾着窄錯鑿齪撰澯燦璨瓚竄簒纂粲纘讚贊鑽餐饌刹察擦札紮僭參塹慘慙懺斬站讒讖倉倡創唱娼廠彰愴敞昌昶暢槍滄漲猖瘡窓脹艙菖蒼債埰寀寨彩採砦綵菜蔡采釵冊柵策"],["f4a1","責凄妻悽處倜刺剔尺慽戚拓擲斥滌瘠脊蹠陟隻仟千喘天川擅泉淺玔穿舛薦賤踐遷釧闡阡韆凸哲喆徹撤澈綴輟轍鐵僉尖沾添甛瞻簽籤詹諂堞妾帖捷牒疊睫諜貼輒廳晴淸聽菁請靑鯖切剃替涕滯締諦逮遞體初剿哨憔抄招梢"],["f5a1","椒楚樵炒焦硝礁礎秒稍肖艸苕草蕉貂超酢醋醮促囑燭矗蜀觸寸忖村邨叢塚寵悤憁摠總聰蔥銃撮催崔最墜抽推椎楸樞湫皺秋芻萩諏趨追鄒酋醜錐錘鎚雛騶鰍丑畜祝竺筑築縮蓄蹙蹴軸逐春椿瑃出朮黜充忠沖蟲衝衷悴膵萃"],["f6a1","贅取吹嘴娶就炊翠聚脆臭趣醉驟鷲側仄厠惻測層侈値嗤峙幟恥梔治淄熾痔痴癡稚穉緇緻置致蚩輜雉馳齒則勅飭親七柒漆侵寢枕沈浸琛砧針鍼蟄秤稱快他咤唾墮妥惰打拖朶楕舵陀馱駝倬卓啄坼度托拓擢晫柝濁濯琢琸託"],["f7a1","鐸呑嘆坦彈憚歎灘炭綻誕奪脫探眈耽貪塔搭榻宕帑湯糖蕩兌台太怠態殆汰泰笞胎苔跆邰颱宅擇澤撑攄兎吐土討慟桶洞痛筒統通堆槌腿褪退頹偸套妬投透鬪慝特闖坡婆巴把播擺杷波派爬琶破罷芭跛頗判坂板版瓣販辦鈑"],["f8a1","阪八叭捌佩唄悖敗沛浿牌狽稗覇貝彭澎烹膨愎便偏扁片篇編翩遍鞭騙貶坪平枰萍評吠嬖幣廢弊斃肺蔽閉陛佈包匍匏咆哺圃布怖抛抱捕暴泡浦疱砲胞脯苞葡蒲袍褒逋鋪飽鮑幅暴曝瀑爆輻俵剽彪慓杓標漂瓢票表豹飇飄驃"],["f9a1","品稟楓諷豊風馮彼披疲皮被避陂匹弼必泌珌畢疋筆苾馝乏逼下何厦夏廈昰河瑕荷蝦賀遐霞鰕壑學虐謔鶴寒恨悍旱汗漢澣瀚罕翰閑閒限韓割轄函含咸啣喊檻涵緘艦銜陷鹹合哈盒蛤閤闔陜亢伉姮嫦巷恒抗杭桁沆港缸肛航"],["faa1","行降項亥偕咳垓奚孩害懈楷海瀣蟹解該諧邂駭骸劾核倖幸杏荇行享向嚮珦鄕響餉饗香噓墟虛許憲櫶獻軒歇險驗奕爀赫革俔峴弦懸晛泫炫玄玹現眩睍絃絢縣舷衒見賢鉉顯孑穴血頁嫌俠協夾峽挾浹狹脅脇莢鋏頰亨兄刑型"],["fba1","形泂滎瀅灐炯熒珩瑩荊螢衡逈邢鎣馨兮彗惠慧暳蕙蹊醯鞋乎互呼壕壺好岵弧戶扈昊晧毫浩淏湖滸澔濠濩灝狐琥瑚瓠皓祜糊縞胡芦葫蒿虎號蝴護豪鎬頀顥惑或酷婚昏混渾琿魂忽惚笏哄弘汞泓洪烘紅虹訌鴻化和嬅樺火畵"],["fca1","禍禾花華話譁貨靴廓擴攫確碻穫丸喚奐宦幻患換歡晥桓渙煥環紈還驩鰥活滑猾豁闊凰幌徨恍惶愰慌晃晄榥況湟滉潢煌璜皇篁簧荒蝗遑隍黃匯回廻徊恢悔懷晦會檜淮澮灰獪繪膾茴蛔誨賄劃獲宖橫鐄哮嚆孝效斅曉梟涍淆"],["fda1","爻肴酵驍侯候厚后吼喉嗅帿後朽煦珝逅勛勳塤壎焄熏燻薰訓暈薨喧暄煊萱卉喙毁彙徽揮暉煇諱輝麾休携烋畦虧恤譎鷸兇凶匈洶胸黑昕欣炘痕吃屹紇訖欠欽歆吸恰洽翕興僖凞喜噫囍姬嬉希憙憘戱晞曦熙熹熺犧禧稀羲詰"]]');

/***/ }),

/***/ 2324:
/***/ ((module) => {

"use strict";
module.exports = /*#__PURE__*/JSON.parse('[["0","\\u0000",127],["a140","　，、。．‧；：？！︰…‥﹐﹑﹒·﹔﹕﹖﹗｜–︱—︳╴︴﹏（）︵︶｛｝︷︸〔〕︹︺【】︻︼《》︽︾〈〉︿﹀「」﹁﹂『』﹃﹄﹙﹚"],["a1a1","﹛﹜﹝﹞‘’“”〝〞‵′＃＆＊※§〃○●△▲◎☆★◇◆□■▽▼㊣℅¯￣＿ˍ﹉﹊﹍﹎﹋﹌﹟﹠﹡＋－×÷±√＜＞＝≦≧≠∞≒≡﹢",4,"～∩∪⊥∠∟⊿㏒㏑∫∮∵∴♀♂⊕⊙↑↓←→↖↗↙↘∥∣／"],["a240","＼∕﹨＄￥〒￠￡％＠℃℉﹩﹪﹫㏕㎜㎝㎞㏎㎡㎎㎏㏄°兙兛兞兝兡兣嗧瓩糎▁",7,"▏▎▍▌▋▊▉┼┴┬┤├▔─│▕┌┐└┘╭"],["a2a1","╮╰╯═╞╪╡◢◣◥◤╱╲╳０",9,"Ⅰ",9,"〡",8,"十卄卅Ａ",25,"ａ",21],["a340","ｗｘｙｚΑ",16,"Σ",6,"α",16,"σ",6,"ㄅ",10],["a3a1","ㄐ",25,"˙ˉˊˇˋ"],["a3e1","€"],["a440","一乙丁七乃九了二人儿入八几刀刁力匕十卜又三下丈上丫丸凡久么也乞于亡兀刃勺千叉口土士夕大女子孑孓寸小尢尸山川工己已巳巾干廾弋弓才"],["a4a1","丑丐不中丰丹之尹予云井互五亢仁什仃仆仇仍今介仄元允內六兮公冗凶分切刈勻勾勿化匹午升卅卞厄友及反壬天夫太夭孔少尤尺屯巴幻廿弔引心戈戶手扎支文斗斤方日曰月木欠止歹毋比毛氏水火爪父爻片牙牛犬王丙"],["a540","世丕且丘主乍乏乎以付仔仕他仗代令仙仞充兄冉冊冬凹出凸刊加功包匆北匝仟半卉卡占卯卮去可古右召叮叩叨叼司叵叫另只史叱台句叭叻四囚外"],["a5a1","央失奴奶孕它尼巨巧左市布平幼弁弘弗必戊打扔扒扑斥旦朮本未末札正母民氐永汁汀氾犯玄玉瓜瓦甘生用甩田由甲申疋白皮皿目矛矢石示禾穴立丞丟乒乓乩亙交亦亥仿伉伙伊伕伍伐休伏仲件任仰仳份企伋光兇兆先全"],["a640","共再冰列刑划刎刖劣匈匡匠印危吉吏同吊吐吁吋各向名合吃后吆吒因回囝圳地在圭圬圯圩夙多夷夸妄奸妃好她如妁字存宇守宅安寺尖屹州帆并年"],["a6a1","式弛忙忖戎戌戍成扣扛托收早旨旬旭曲曳有朽朴朱朵次此死氖汝汗汙江池汐汕污汛汍汎灰牟牝百竹米糸缶羊羽老考而耒耳聿肉肋肌臣自至臼舌舛舟艮色艾虫血行衣西阡串亨位住佇佗佞伴佛何估佐佑伽伺伸佃佔似但佣"],["a740","作你伯低伶余佝佈佚兌克免兵冶冷別判利刪刨劫助努劬匣即卵吝吭吞吾否呎吧呆呃吳呈呂君吩告吹吻吸吮吵吶吠吼呀吱含吟听囪困囤囫坊坑址坍"],["a7a1","均坎圾坐坏圻壯夾妝妒妨妞妣妙妖妍妤妓妊妥孝孜孚孛完宋宏尬局屁尿尾岐岑岔岌巫希序庇床廷弄弟彤形彷役忘忌志忍忱快忸忪戒我抄抗抖技扶抉扭把扼找批扳抒扯折扮投抓抑抆改攻攸旱更束李杏材村杜杖杞杉杆杠"],["a840","杓杗步每求汞沙沁沈沉沅沛汪決沐汰沌汨沖沒汽沃汲汾汴沆汶沍沔沘沂灶灼災灸牢牡牠狄狂玖甬甫男甸皂盯矣私秀禿究系罕肖肓肝肘肛肚育良芒"],["a8a1","芋芍見角言谷豆豕貝赤走足身車辛辰迂迆迅迄巡邑邢邪邦那酉釆里防阮阱阪阬並乖乳事些亞享京佯依侍佳使佬供例來侃佰併侈佩佻侖佾侏侑佺兔兒兕兩具其典冽函刻券刷刺到刮制剁劾劻卒協卓卑卦卷卸卹取叔受味呵"],["a940","咖呸咕咀呻呷咄咒咆呼咐呱呶和咚呢周咋命咎固垃坷坪坩坡坦坤坼夜奉奇奈奄奔妾妻委妹妮姑姆姐姍始姓姊妯妳姒姅孟孤季宗定官宜宙宛尚屈居"],["a9a1","屆岷岡岸岩岫岱岳帘帚帖帕帛帑幸庚店府底庖延弦弧弩往征彿彼忝忠忽念忿怏怔怯怵怖怪怕怡性怩怫怛或戕房戾所承拉拌拄抿拂抹拒招披拓拔拋拈抨抽押拐拙拇拍抵拚抱拘拖拗拆抬拎放斧於旺昔易昌昆昂明昀昏昕昊"],["aa40","昇服朋杭枋枕東果杳杷枇枝林杯杰板枉松析杵枚枓杼杪杲欣武歧歿氓氛泣注泳沱泌泥河沽沾沼波沫法泓沸泄油況沮泗泅泱沿治泡泛泊沬泯泜泖泠"],["aaa1","炕炎炒炊炙爬爭爸版牧物狀狎狙狗狐玩玨玟玫玥甽疝疙疚的盂盲直知矽社祀祁秉秈空穹竺糾罔羌羋者肺肥肢肱股肫肩肴肪肯臥臾舍芳芝芙芭芽芟芹花芬芥芯芸芣芰芾芷虎虱初表軋迎返近邵邸邱邶采金長門阜陀阿阻附"],["ab40","陂隹雨青非亟亭亮信侵侯便俠俑俏保促侶俘俟俊俗侮俐俄係俚俎俞侷兗冒冑冠剎剃削前剌剋則勇勉勃勁匍南卻厚叛咬哀咨哎哉咸咦咳哇哂咽咪品"],["aba1","哄哈咯咫咱咻咩咧咿囿垂型垠垣垢城垮垓奕契奏奎奐姜姘姿姣姨娃姥姪姚姦威姻孩宣宦室客宥封屎屏屍屋峙峒巷帝帥帟幽庠度建弈弭彥很待徊律徇後徉怒思怠急怎怨恍恰恨恢恆恃恬恫恪恤扁拜挖按拼拭持拮拽指拱拷"],["ac40","拯括拾拴挑挂政故斫施既春昭映昧是星昨昱昤曷柿染柱柔某柬架枯柵柩柯柄柑枴柚查枸柏柞柳枰柙柢柝柒歪殃殆段毒毗氟泉洋洲洪流津洌洱洞洗"],["aca1","活洽派洶洛泵洹洧洸洩洮洵洎洫炫為炳炬炯炭炸炮炤爰牲牯牴狩狠狡玷珊玻玲珍珀玳甚甭畏界畎畋疫疤疥疢疣癸皆皇皈盈盆盃盅省盹相眉看盾盼眇矜砂研砌砍祆祉祈祇禹禺科秒秋穿突竿竽籽紂紅紀紉紇約紆缸美羿耄"],["ad40","耐耍耑耶胖胥胚胃胄背胡胛胎胞胤胝致舢苧范茅苣苛苦茄若茂茉苒苗英茁苜苔苑苞苓苟苯茆虐虹虻虺衍衫要觔計訂訃貞負赴赳趴軍軌述迦迢迪迥"],["ada1","迭迫迤迨郊郎郁郃酋酊重閂限陋陌降面革韋韭音頁風飛食首香乘亳倌倍倣俯倦倥俸倩倖倆值借倚倒們俺倀倔倨俱倡個候倘俳修倭倪俾倫倉兼冤冥冢凍凌准凋剖剜剔剛剝匪卿原厝叟哨唐唁唷哼哥哲唆哺唔哩哭員唉哮哪"],["ae40","哦唧唇哽唏圃圄埂埔埋埃堉夏套奘奚娑娘娜娟娛娓姬娠娣娩娥娌娉孫屘宰害家宴宮宵容宸射屑展屐峭峽峻峪峨峰島崁峴差席師庫庭座弱徒徑徐恙"],["aea1","恣恥恐恕恭恩息悄悟悚悍悔悌悅悖扇拳挈拿捎挾振捕捂捆捏捉挺捐挽挪挫挨捍捌效敉料旁旅時晉晏晃晒晌晅晁書朔朕朗校核案框桓根桂桔栩梳栗桌桑栽柴桐桀格桃株桅栓栘桁殊殉殷氣氧氨氦氤泰浪涕消涇浦浸海浙涓"],["af40","浬涉浮浚浴浩涌涊浹涅浥涔烊烘烤烙烈烏爹特狼狹狽狸狷玆班琉珮珠珪珞畔畝畜畚留疾病症疲疳疽疼疹痂疸皋皰益盍盎眩真眠眨矩砰砧砸砝破砷"],["afa1","砥砭砠砟砲祕祐祠祟祖神祝祗祚秤秣秧租秦秩秘窄窈站笆笑粉紡紗紋紊素索純紐紕級紜納紙紛缺罟羔翅翁耆耘耕耙耗耽耿胱脂胰脅胭胴脆胸胳脈能脊胼胯臭臬舀舐航舫舨般芻茫荒荔荊茸荐草茵茴荏茲茹茶茗荀茱茨荃"],["b040","虔蚊蚪蚓蚤蚩蚌蚣蚜衰衷袁袂衽衹記訐討訌訕訊託訓訖訏訑豈豺豹財貢起躬軒軔軏辱送逆迷退迺迴逃追逅迸邕郡郝郢酒配酌釘針釗釜釙閃院陣陡"],["b0a1","陛陝除陘陞隻飢馬骨高鬥鬲鬼乾偺偽停假偃偌做偉健偶偎偕偵側偷偏倏偯偭兜冕凰剪副勒務勘動匐匏匙匿區匾參曼商啪啦啄啞啡啃啊唱啖問啕唯啤唸售啜唬啣唳啁啗圈國圉域堅堊堆埠埤基堂堵執培夠奢娶婁婉婦婪婀"],["b140","娼婢婚婆婊孰寇寅寄寂宿密尉專將屠屜屝崇崆崎崛崖崢崑崩崔崙崤崧崗巢常帶帳帷康庸庶庵庾張強彗彬彩彫得徙從徘御徠徜恿患悉悠您惋悴惦悽"],["b1a1","情悻悵惜悼惘惕惆惟悸惚惇戚戛扈掠控捲掖探接捷捧掘措捱掩掉掃掛捫推掄授掙採掬排掏掀捻捩捨捺敝敖救教敗啟敏敘敕敔斜斛斬族旋旌旎晝晚晤晨晦晞曹勗望梁梯梢梓梵桿桶梱梧梗械梃棄梭梆梅梔條梨梟梡梂欲殺"],["b240","毫毬氫涎涼淳淙液淡淌淤添淺清淇淋涯淑涮淞淹涸混淵淅淒渚涵淚淫淘淪深淮淨淆淄涪淬涿淦烹焉焊烽烯爽牽犁猜猛猖猓猙率琅琊球理現琍瓠瓶"],["b2a1","瓷甜產略畦畢異疏痔痕疵痊痍皎盔盒盛眷眾眼眶眸眺硫硃硎祥票祭移窒窕笠笨笛第符笙笞笮粒粗粕絆絃統紮紹紼絀細紳組累終紲紱缽羞羚翌翎習耜聊聆脯脖脣脫脩脰脤舂舵舷舶船莎莞莘荸莢莖莽莫莒莊莓莉莠荷荻荼"],["b340","莆莧處彪蛇蛀蚶蛄蚵蛆蛋蚱蚯蛉術袞袈被袒袖袍袋覓規訪訝訣訥許設訟訛訢豉豚販責貫貨貪貧赧赦趾趺軛軟這逍通逗連速逝逐逕逞造透逢逖逛途"],["b3a1","部郭都酗野釵釦釣釧釭釩閉陪陵陳陸陰陴陶陷陬雀雪雩章竟頂頃魚鳥鹵鹿麥麻傢傍傅備傑傀傖傘傚最凱割剴創剩勞勝勛博厥啻喀喧啼喊喝喘喂喜喪喔喇喋喃喳單喟唾喲喚喻喬喱啾喉喫喙圍堯堪場堤堰報堡堝堠壹壺奠"],["b440","婷媚婿媒媛媧孳孱寒富寓寐尊尋就嵌嵐崴嵇巽幅帽幀幃幾廊廁廂廄弼彭復循徨惑惡悲悶惠愜愣惺愕惰惻惴慨惱愎惶愉愀愒戟扉掣掌描揀揩揉揆揍"],["b4a1","插揣提握揖揭揮捶援揪換摒揚揹敞敦敢散斑斐斯普晰晴晶景暑智晾晷曾替期朝棺棕棠棘棗椅棟棵森棧棹棒棲棣棋棍植椒椎棉棚楮棻款欺欽殘殖殼毯氮氯氬港游湔渡渲湧湊渠渥渣減湛湘渤湖湮渭渦湯渴湍渺測湃渝渾滋"],["b540","溉渙湎湣湄湲湩湟焙焚焦焰無然煮焜牌犄犀猶猥猴猩琺琪琳琢琥琵琶琴琯琛琦琨甥甦畫番痢痛痣痙痘痞痠登發皖皓皴盜睏短硝硬硯稍稈程稅稀窘"],["b5a1","窗窖童竣等策筆筐筒答筍筋筏筑粟粥絞結絨絕紫絮絲絡給絢絰絳善翔翕耋聒肅腕腔腋腑腎脹腆脾腌腓腴舒舜菩萃菸萍菠菅萋菁華菱菴著萊菰萌菌菽菲菊萸萎萄菜萇菔菟虛蛟蛙蛭蛔蛛蛤蛐蛞街裁裂袱覃視註詠評詞証詁"],["b640","詔詛詐詆訴診訶詖象貂貯貼貳貽賁費賀貴買貶貿貸越超趁跎距跋跚跑跌跛跆軻軸軼辜逮逵週逸進逶鄂郵鄉郾酣酥量鈔鈕鈣鈉鈞鈍鈐鈇鈑閔閏開閑"],["b6a1","間閒閎隊階隋陽隅隆隍陲隄雁雅雄集雇雯雲韌項順須飧飪飯飩飲飭馮馭黃黍黑亂傭債傲傳僅傾催傷傻傯僇剿剷剽募勦勤勢勣匯嗟嗨嗓嗦嗎嗜嗇嗑嗣嗤嗯嗚嗡嗅嗆嗥嗉園圓塞塑塘塗塚塔填塌塭塊塢塒塋奧嫁嫉嫌媾媽媼"],["b740","媳嫂媲嵩嵯幌幹廉廈弒彙徬微愚意慈感想愛惹愁愈慎慌慄慍愾愴愧愍愆愷戡戢搓搾搞搪搭搽搬搏搜搔損搶搖搗搆敬斟新暗暉暇暈暖暄暘暍會榔業"],["b7a1","楚楷楠楔極椰概楊楨楫楞楓楹榆楝楣楛歇歲毀殿毓毽溢溯滓溶滂源溝滇滅溥溘溼溺溫滑準溜滄滔溪溧溴煎煙煩煤煉照煜煬煦煌煥煞煆煨煖爺牒猷獅猿猾瑯瑚瑕瑟瑞瑁琿瑙瑛瑜當畸瘀痰瘁痲痱痺痿痴痳盞盟睛睫睦睞督"],["b840","睹睪睬睜睥睨睢矮碎碰碗碘碌碉硼碑碓硿祺祿禁萬禽稜稚稠稔稟稞窟窠筷節筠筮筧粱粳粵經絹綑綁綏絛置罩罪署義羨群聖聘肆肄腱腰腸腥腮腳腫"],["b8a1","腹腺腦舅艇蒂葷落萱葵葦葫葉葬葛萼萵葡董葩葭葆虞虜號蛹蜓蜈蜇蜀蛾蛻蜂蜃蜆蜊衙裟裔裙補裘裝裡裊裕裒覜解詫該詳試詩詰誇詼詣誠話誅詭詢詮詬詹詻訾詨豢貊貉賊資賈賄貲賃賂賅跡跟跨路跳跺跪跤跦躲較載軾輊"],["b940","辟農運遊道遂達逼違遐遇遏過遍遑逾遁鄒鄗酬酪酩釉鈷鉗鈸鈽鉀鈾鉛鉋鉤鉑鈴鉉鉍鉅鈹鈿鉚閘隘隔隕雍雋雉雊雷電雹零靖靴靶預頑頓頊頒頌飼飴"],["b9a1","飽飾馳馱馴髡鳩麂鼎鼓鼠僧僮僥僖僭僚僕像僑僱僎僩兢凳劃劂匱厭嗾嘀嘛嘗嗽嘔嘆嘉嘍嘎嗷嘖嘟嘈嘐嗶團圖塵塾境墓墊塹墅塽壽夥夢夤奪奩嫡嫦嫩嫗嫖嫘嫣孵寞寧寡寥實寨寢寤察對屢嶄嶇幛幣幕幗幔廓廖弊彆彰徹慇"],["ba40","愿態慷慢慣慟慚慘慵截撇摘摔撤摸摟摺摑摧搴摭摻敲斡旗旖暢暨暝榜榨榕槁榮槓構榛榷榻榫榴槐槍榭槌榦槃榣歉歌氳漳演滾漓滴漩漾漠漬漏漂漢"],["baa1","滿滯漆漱漸漲漣漕漫漯澈漪滬漁滲滌滷熔熙煽熊熄熒爾犒犖獄獐瑤瑣瑪瑰瑭甄疑瘧瘍瘋瘉瘓盡監瞄睽睿睡磁碟碧碳碩碣禎福禍種稱窪窩竭端管箕箋筵算箝箔箏箸箇箄粹粽精綻綰綜綽綾綠緊綴網綱綺綢綿綵綸維緒緇綬"],["bb40","罰翠翡翟聞聚肇腐膀膏膈膊腿膂臧臺與舔舞艋蓉蒿蓆蓄蒙蒞蒲蒜蓋蒸蓀蓓蒐蒼蓑蓊蜿蜜蜻蜢蜥蜴蜘蝕蜷蜩裳褂裴裹裸製裨褚裯誦誌語誣認誡誓誤"],["bba1","說誥誨誘誑誚誧豪貍貌賓賑賒赫趙趕跼輔輒輕輓辣遠遘遜遣遙遞遢遝遛鄙鄘鄞酵酸酷酴鉸銀銅銘銖鉻銓銜銨鉼銑閡閨閩閣閥閤隙障際雌雒需靼鞅韶頗領颯颱餃餅餌餉駁骯骰髦魁魂鳴鳶鳳麼鼻齊億儀僻僵價儂儈儉儅凜"],["bc40","劇劈劉劍劊勰厲嘮嘻嘹嘲嘿嘴嘩噓噎噗噴嘶嘯嘰墀墟增墳墜墮墩墦奭嬉嫻嬋嫵嬌嬈寮寬審寫層履嶝嶔幢幟幡廢廚廟廝廣廠彈影德徵慶慧慮慝慕憂"],["bca1","慼慰慫慾憧憐憫憎憬憚憤憔憮戮摩摯摹撞撲撈撐撰撥撓撕撩撒撮播撫撚撬撙撢撳敵敷數暮暫暴暱樣樟槨樁樞標槽模樓樊槳樂樅槭樑歐歎殤毅毆漿潼澄潑潦潔澆潭潛潸潮澎潺潰潤澗潘滕潯潠潟熟熬熱熨牖犛獎獗瑩璋璃"],["bd40","瑾璀畿瘠瘩瘟瘤瘦瘡瘢皚皺盤瞎瞇瞌瞑瞋磋磅確磊碾磕碼磐稿稼穀稽稷稻窯窮箭箱範箴篆篇篁箠篌糊締練緯緻緘緬緝編緣線緞緩綞緙緲緹罵罷羯"],["bda1","翩耦膛膜膝膠膚膘蔗蔽蔚蓮蔬蔭蔓蔑蔣蔡蔔蓬蔥蓿蔆螂蝴蝶蝠蝦蝸蝨蝙蝗蝌蝓衛衝褐複褒褓褕褊誼諒談諄誕請諸課諉諂調誰論諍誶誹諛豌豎豬賠賞賦賤賬賭賢賣賜質賡赭趟趣踫踐踝踢踏踩踟踡踞躺輝輛輟輩輦輪輜輞"],["be40","輥適遮遨遭遷鄰鄭鄧鄱醇醉醋醃鋅銻銷鋪銬鋤鋁銳銼鋒鋇鋰銲閭閱霄霆震霉靠鞍鞋鞏頡頫頜颳養餓餒餘駝駐駟駛駑駕駒駙骷髮髯鬧魅魄魷魯鴆鴉"],["bea1","鴃麩麾黎墨齒儒儘儔儐儕冀冪凝劑劓勳噙噫噹噩噤噸噪器噥噱噯噬噢噶壁墾壇壅奮嬝嬴學寰導彊憲憑憩憊懍憶憾懊懈戰擅擁擋撻撼據擄擇擂操撿擒擔撾整曆曉暹曄曇暸樽樸樺橙橫橘樹橄橢橡橋橇樵機橈歙歷氅濂澱澡"],["bf40","濃澤濁澧澳激澹澶澦澠澴熾燉燐燒燈燕熹燎燙燜燃燄獨璜璣璘璟璞瓢甌甍瘴瘸瘺盧盥瞠瞞瞟瞥磨磚磬磧禦積穎穆穌穋窺篙簑築篤篛篡篩篦糕糖縊"],["bfa1","縑縈縛縣縞縝縉縐罹羲翰翱翮耨膳膩膨臻興艘艙蕊蕙蕈蕨蕩蕃蕉蕭蕪蕞螃螟螞螢融衡褪褲褥褫褡親覦諦諺諫諱謀諜諧諮諾謁謂諷諭諳諶諼豫豭貓賴蹄踱踴蹂踹踵輻輯輸輳辨辦遵遴選遲遼遺鄴醒錠錶鋸錳錯錢鋼錫錄錚"],["c040","錐錦錡錕錮錙閻隧隨險雕霎霑霖霍霓霏靛靜靦鞘頰頸頻頷頭頹頤餐館餞餛餡餚駭駢駱骸骼髻髭鬨鮑鴕鴣鴦鴨鴒鴛默黔龍龜優償儡儲勵嚎嚀嚐嚅嚇"],["c0a1","嚏壕壓壑壎嬰嬪嬤孺尷屨嶼嶺嶽嶸幫彌徽應懂懇懦懋戲戴擎擊擘擠擰擦擬擱擢擭斂斃曙曖檀檔檄檢檜櫛檣橾檗檐檠歜殮毚氈濘濱濟濠濛濤濫濯澀濬濡濩濕濮濰燧營燮燦燥燭燬燴燠爵牆獰獲璩環璦璨癆療癌盪瞳瞪瞰瞬"],["c140","瞧瞭矯磷磺磴磯礁禧禪穗窿簇簍篾篷簌篠糠糜糞糢糟糙糝縮績繆縷縲繃縫總縱繅繁縴縹繈縵縿縯罄翳翼聱聲聰聯聳臆臃膺臂臀膿膽臉膾臨舉艱薪"],["c1a1","薄蕾薜薑薔薯薛薇薨薊虧蟀蟑螳蟒蟆螫螻螺蟈蟋褻褶襄褸褽覬謎謗謙講謊謠謝謄謐豁谿豳賺賽購賸賻趨蹉蹋蹈蹊轄輾轂轅輿避遽還邁邂邀鄹醣醞醜鍍鎂錨鍵鍊鍥鍋錘鍾鍬鍛鍰鍚鍔闊闋闌闈闆隱隸雖霜霞鞠韓顆颶餵騁"],["c240","駿鮮鮫鮪鮭鴻鴿麋黏點黜黝黛鼾齋叢嚕嚮壙壘嬸彝懣戳擴擲擾攆擺擻擷斷曜朦檳檬櫃檻檸櫂檮檯歟歸殯瀉瀋濾瀆濺瀑瀏燻燼燾燸獷獵璧璿甕癖癘"],["c2a1","癒瞽瞿瞻瞼礎禮穡穢穠竄竅簫簧簪簞簣簡糧織繕繞繚繡繒繙罈翹翻職聶臍臏舊藏薩藍藐藉薰薺薹薦蟯蟬蟲蟠覆覲觴謨謹謬謫豐贅蹙蹣蹦蹤蹟蹕軀轉轍邇邃邈醫醬釐鎔鎊鎖鎢鎳鎮鎬鎰鎘鎚鎗闔闖闐闕離雜雙雛雞霤鞣鞦"],["c340","鞭韹額顏題顎顓颺餾餿餽餮馥騎髁鬃鬆魏魎魍鯊鯉鯽鯈鯀鵑鵝鵠黠鼕鼬儳嚥壞壟壢寵龐廬懲懷懶懵攀攏曠曝櫥櫝櫚櫓瀛瀟瀨瀚瀝瀕瀘爆爍牘犢獸"],["c3a1","獺璽瓊瓣疇疆癟癡矇礙禱穫穩簾簿簸簽簷籀繫繭繹繩繪羅繳羶羹羸臘藩藝藪藕藤藥藷蟻蠅蠍蟹蟾襠襟襖襞譁譜識證譚譎譏譆譙贈贊蹼蹲躇蹶蹬蹺蹴轔轎辭邊邋醱醮鏡鏑鏟鏃鏈鏜鏝鏖鏢鏍鏘鏤鏗鏨關隴難霪霧靡韜韻類"],["c440","願顛颼饅饉騖騙鬍鯨鯧鯖鯛鶉鵡鵲鵪鵬麒麗麓麴勸嚨嚷嚶嚴嚼壤孀孃孽寶巉懸懺攘攔攙曦朧櫬瀾瀰瀲爐獻瓏癢癥礦礪礬礫竇競籌籃籍糯糰辮繽繼"],["c4a1","纂罌耀臚艦藻藹蘑藺蘆蘋蘇蘊蠔蠕襤覺觸議譬警譯譟譫贏贍躉躁躅躂醴釋鐘鐃鏽闡霰飄饒饑馨騫騰騷騵鰓鰍鹹麵黨鼯齟齣齡儷儸囁囀囂夔屬巍懼懾攝攜斕曩櫻欄櫺殲灌爛犧瓖瓔癩矓籐纏續羼蘗蘭蘚蠣蠢蠡蠟襪襬覽譴"],["c540","護譽贓躊躍躋轟辯醺鐮鐳鐵鐺鐸鐲鐫闢霸霹露響顧顥饗驅驃驀騾髏魔魑鰭鰥鶯鶴鷂鶸麝黯鼙齜齦齧儼儻囈囊囉孿巔巒彎懿攤權歡灑灘玀瓤疊癮癬"],["c5a1","禳籠籟聾聽臟襲襯觼讀贖贗躑躓轡酈鑄鑑鑒霽霾韃韁顫饕驕驍髒鬚鱉鰱鰾鰻鷓鷗鼴齬齪龔囌巖戀攣攫攪曬欐瓚竊籤籣籥纓纖纔臢蘸蘿蠱變邐邏鑣鑠鑤靨顯饜驚驛驗髓體髑鱔鱗鱖鷥麟黴囑壩攬灞癱癲矗罐羈蠶蠹衢讓讒"],["c640","讖艷贛釀鑪靂靈靄韆顰驟鬢魘鱟鷹鷺鹼鹽鼇齷齲廳欖灣籬籮蠻觀躡釁鑲鑰顱饞髖鬣黌灤矚讚鑷韉驢驥纜讜躪釅鑽鑾鑼鱷鱸黷豔鑿鸚爨驪鬱鸛鸞籲"],["c940","乂乜凵匚厂万丌乇亍囗兀屮彳丏冇与丮亓仂仉仈冘勼卬厹圠夃夬尐巿旡殳毌气爿丱丼仨仜仩仡仝仚刌匜卌圢圣夗夯宁宄尒尻屴屳帄庀庂忉戉扐氕"],["c9a1","氶汃氿氻犮犰玊禸肊阞伎优伬仵伔仱伀价伈伝伂伅伢伓伄仴伒冱刓刉刐劦匢匟卍厊吇囡囟圮圪圴夼妀奼妅奻奾奷奿孖尕尥屼屺屻屾巟幵庄异弚彴忕忔忏扜扞扤扡扦扢扙扠扚扥旯旮朾朹朸朻机朿朼朳氘汆汒汜汏汊汔汋"],["ca40","汌灱牞犴犵玎甪癿穵网艸艼芀艽艿虍襾邙邗邘邛邔阢阤阠阣佖伻佢佉体佤伾佧佒佟佁佘伭伳伿佡冏冹刜刞刡劭劮匉卣卲厎厏吰吷吪呔呅吙吜吥吘"],["caa1","吽呏呁吨吤呇囮囧囥坁坅坌坉坋坒夆奀妦妘妠妗妎妢妐妏妧妡宎宒尨尪岍岏岈岋岉岒岊岆岓岕巠帊帎庋庉庌庈庍弅弝彸彶忒忑忐忭忨忮忳忡忤忣忺忯忷忻怀忴戺抃抌抎抏抔抇扱扻扺扰抁抈扷扽扲扴攷旰旴旳旲旵杅杇"],["cb40","杙杕杌杈杝杍杚杋毐氙氚汸汧汫沄沋沏汱汯汩沚汭沇沕沜汦汳汥汻沎灴灺牣犿犽狃狆狁犺狅玕玗玓玔玒町甹疔疕皁礽耴肕肙肐肒肜芐芏芅芎芑芓"],["cba1","芊芃芄豸迉辿邟邡邥邞邧邠阰阨阯阭丳侘佼侅佽侀侇佶佴侉侄佷佌侗佪侚佹侁佸侐侜侔侞侒侂侕佫佮冞冼冾刵刲刳剆刱劼匊匋匼厒厔咇呿咁咑咂咈呫呺呾呥呬呴呦咍呯呡呠咘呣呧呤囷囹坯坲坭坫坱坰坶垀坵坻坳坴坢"],["cc40","坨坽夌奅妵妺姏姎妲姌姁妶妼姃姖妱妽姀姈妴姇孢孥宓宕屄屇岮岤岠岵岯岨岬岟岣岭岢岪岧岝岥岶岰岦帗帔帙弨弢弣弤彔徂彾彽忞忥怭怦怙怲怋"],["cca1","怴怊怗怳怚怞怬怢怍怐怮怓怑怌怉怜戔戽抭抴拑抾抪抶拊抮抳抯抻抩抰抸攽斨斻昉旼昄昒昈旻昃昋昍昅旽昑昐曶朊枅杬枎枒杶杻枘枆构杴枍枌杺枟枑枙枃杽极杸杹枔欥殀歾毞氝沓泬泫泮泙沶泔沭泧沷泐泂沺泃泆泭泲"],["cd40","泒泝沴沊沝沀泞泀洰泍泇沰泹泏泩泑炔炘炅炓炆炄炑炖炂炚炃牪狖狋狘狉狜狒狔狚狌狑玤玡玭玦玢玠玬玝瓝瓨甿畀甾疌疘皯盳盱盰盵矸矼矹矻矺"],["cda1","矷祂礿秅穸穻竻籵糽耵肏肮肣肸肵肭舠芠苀芫芚芘芛芵芧芮芼芞芺芴芨芡芩苂芤苃芶芢虰虯虭虮豖迒迋迓迍迖迕迗邲邴邯邳邰阹阽阼阺陃俍俅俓侲俉俋俁俔俜俙侻侳俛俇俖侺俀侹俬剄剉勀勂匽卼厗厖厙厘咺咡咭咥哏"],["ce40","哃茍咷咮哖咶哅哆咠呰咼咢咾呲哞咰垵垞垟垤垌垗垝垛垔垘垏垙垥垚垕壴复奓姡姞姮娀姱姝姺姽姼姶姤姲姷姛姩姳姵姠姾姴姭宨屌峐峘峌峗峋峛"],["cea1","峞峚峉峇峊峖峓峔峏峈峆峎峟峸巹帡帢帣帠帤庰庤庢庛庣庥弇弮彖徆怷怹恔恲恞恅恓恇恉恛恌恀恂恟怤恄恘恦恮扂扃拏挍挋拵挎挃拫拹挏挌拸拶挀挓挔拺挕拻拰敁敃斪斿昶昡昲昵昜昦昢昳昫昺昝昴昹昮朏朐柁柲柈枺"],["cf40","柜枻柸柘柀枷柅柫柤柟枵柍枳柷柶柮柣柂枹柎柧柰枲柼柆柭柌枮柦柛柺柉柊柃柪柋欨殂殄殶毖毘毠氠氡洨洴洭洟洼洿洒洊泚洳洄洙洺洚洑洀洝浂"],["cfa1","洁洘洷洃洏浀洇洠洬洈洢洉洐炷炟炾炱炰炡炴炵炩牁牉牊牬牰牳牮狊狤狨狫狟狪狦狣玅珌珂珈珅玹玶玵玴珫玿珇玾珃珆玸珋瓬瓮甮畇畈疧疪癹盄眈眃眄眅眊盷盻盺矧矨砆砑砒砅砐砏砎砉砃砓祊祌祋祅祄秕种秏秖秎窀"],["d040","穾竑笀笁籺籸籹籿粀粁紃紈紁罘羑羍羾耇耎耏耔耷胘胇胠胑胈胂胐胅胣胙胜胊胕胉胏胗胦胍臿舡芔苙苾苹茇苨茀苕茺苫苖苴苬苡苲苵茌苻苶苰苪"],["d0a1","苤苠苺苳苭虷虴虼虳衁衎衧衪衩觓訄訇赲迣迡迮迠郱邽邿郕郅邾郇郋郈釔釓陔陏陑陓陊陎倞倅倇倓倢倰倛俵俴倳倷倬俶俷倗倜倠倧倵倯倱倎党冔冓凊凄凅凈凎剡剚剒剞剟剕剢勍匎厞唦哢唗唒哧哳哤唚哿唄唈哫唑唅哱"],["d140","唊哻哷哸哠唎唃唋圁圂埌堲埕埒垺埆垽垼垸垶垿埇埐垹埁夎奊娙娖娭娮娕娏娗娊娞娳孬宧宭宬尃屖屔峬峿峮峱峷崀峹帩帨庨庮庪庬弳弰彧恝恚恧"],["d1a1","恁悢悈悀悒悁悝悃悕悛悗悇悜悎戙扆拲挐捖挬捄捅挶捃揤挹捋捊挼挩捁挴捘捔捙挭捇挳捚捑挸捗捀捈敊敆旆旃旄旂晊晟晇晑朒朓栟栚桉栲栳栻桋桏栖栱栜栵栫栭栯桎桄栴栝栒栔栦栨栮桍栺栥栠欬欯欭欱欴歭肂殈毦毤"],["d240","毨毣毢毧氥浺浣浤浶洍浡涒浘浢浭浯涑涍淯浿涆浞浧浠涗浰浼浟涂涘洯浨涋浾涀涄洖涃浻浽浵涐烜烓烑烝烋缹烢烗烒烞烠烔烍烅烆烇烚烎烡牂牸"],["d2a1","牷牶猀狺狴狾狶狳狻猁珓珙珥珖玼珧珣珩珜珒珛珔珝珚珗珘珨瓞瓟瓴瓵甡畛畟疰痁疻痄痀疿疶疺皊盉眝眛眐眓眒眣眑眕眙眚眢眧砣砬砢砵砯砨砮砫砡砩砳砪砱祔祛祏祜祓祒祑秫秬秠秮秭秪秜秞秝窆窉窅窋窌窊窇竘笐"],["d340","笄笓笅笏笈笊笎笉笒粄粑粊粌粈粍粅紞紝紑紎紘紖紓紟紒紏紌罜罡罞罠罝罛羖羒翃翂翀耖耾耹胺胲胹胵脁胻脀舁舯舥茳茭荄茙荑茥荖茿荁茦茜茢"],["d3a1","荂荎茛茪茈茼荍茖茤茠茷茯茩荇荅荌荓茞茬荋茧荈虓虒蚢蚨蚖蚍蚑蚞蚇蚗蚆蚋蚚蚅蚥蚙蚡蚧蚕蚘蚎蚝蚐蚔衃衄衭衵衶衲袀衱衿衯袃衾衴衼訒豇豗豻貤貣赶赸趵趷趶軑軓迾迵适迿迻逄迼迶郖郠郙郚郣郟郥郘郛郗郜郤酐"],["d440","酎酏釕釢釚陜陟隼飣髟鬯乿偰偪偡偞偠偓偋偝偲偈偍偁偛偊偢倕偅偟偩偫偣偤偆偀偮偳偗偑凐剫剭剬剮勖勓匭厜啵啶唼啍啐唴唪啑啢唶唵唰啒啅"],["d4a1","唌唲啥啎唹啈唭唻啀啋圊圇埻堔埢埶埜埴堀埭埽堈埸堋埳埏堇埮埣埲埥埬埡堎埼堐埧堁堌埱埩埰堍堄奜婠婘婕婧婞娸娵婭婐婟婥婬婓婤婗婃婝婒婄婛婈媎娾婍娹婌婰婩婇婑婖婂婜孲孮寁寀屙崞崋崝崚崠崌崨崍崦崥崏"],["d540","崰崒崣崟崮帾帴庱庴庹庲庳弶弸徛徖徟悊悐悆悾悰悺惓惔惏惤惙惝惈悱惛悷惊悿惃惍惀挲捥掊掂捽掽掞掭掝掗掫掎捯掇掐据掯捵掜捭掮捼掤挻掟"],["d5a1","捸掅掁掑掍捰敓旍晥晡晛晙晜晢朘桹梇梐梜桭桮梮梫楖桯梣梬梩桵桴梲梏桷梒桼桫桲梪梀桱桾梛梖梋梠梉梤桸桻梑梌梊桽欶欳欷欸殑殏殍殎殌氪淀涫涴涳湴涬淩淢涷淶淔渀淈淠淟淖涾淥淜淝淛淴淊涽淭淰涺淕淂淏淉"],["d640","淐淲淓淽淗淍淣涻烺焍烷焗烴焌烰焄烳焐烼烿焆焓焀烸烶焋焂焎牾牻牼牿猝猗猇猑猘猊猈狿猏猞玈珶珸珵琄琁珽琇琀珺珼珿琌琋珴琈畤畣痎痒痏"],["d6a1","痋痌痑痐皏皉盓眹眯眭眱眲眴眳眽眥眻眵硈硒硉硍硊硌砦硅硐祤祧祩祪祣祫祡离秺秸秶秷窏窔窐笵筇笴笥笰笢笤笳笘笪笝笱笫笭笯笲笸笚笣粔粘粖粣紵紽紸紶紺絅紬紩絁絇紾紿絊紻紨罣羕羜羝羛翊翋翍翐翑翇翏翉耟"],["d740","耞耛聇聃聈脘脥脙脛脭脟脬脞脡脕脧脝脢舑舸舳舺舴舲艴莐莣莨莍荺荳莤荴莏莁莕莙荵莔莩荽莃莌莝莛莪莋荾莥莯莈莗莰荿莦莇莮荶莚虙虖蚿蚷"],["d7a1","蛂蛁蛅蚺蚰蛈蚹蚳蚸蛌蚴蚻蚼蛃蚽蚾衒袉袕袨袢袪袚袑袡袟袘袧袙袛袗袤袬袌袓袎覂觖觙觕訰訧訬訞谹谻豜豝豽貥赽赻赹趼跂趹趿跁軘軞軝軜軗軠軡逤逋逑逜逌逡郯郪郰郴郲郳郔郫郬郩酖酘酚酓酕釬釴釱釳釸釤釹釪"],["d840","釫釷釨釮镺閆閈陼陭陫陱陯隿靪頄飥馗傛傕傔傞傋傣傃傌傎傝偨傜傒傂傇兟凔匒匑厤厧喑喨喥喭啷噅喢喓喈喏喵喁喣喒喤啽喌喦啿喕喡喎圌堩堷"],["d8a1","堙堞堧堣堨埵塈堥堜堛堳堿堶堮堹堸堭堬堻奡媯媔媟婺媢媞婸媦婼媥媬媕媮娷媄媊媗媃媋媩婻婽媌媜媏媓媝寪寍寋寔寑寊寎尌尰崷嵃嵫嵁嵋崿崵嵑嵎嵕崳崺嵒崽崱嵙嵂崹嵉崸崼崲崶嵀嵅幄幁彘徦徥徫惉悹惌惢惎惄愔"],["d940","惲愊愖愅惵愓惸惼惾惁愃愘愝愐惿愄愋扊掔掱掰揎揥揨揯揃撝揳揊揠揶揕揲揵摡揟掾揝揜揄揘揓揂揇揌揋揈揰揗揙攲敧敪敤敜敨敥斌斝斞斮旐旒"],["d9a1","晼晬晻暀晱晹晪晲朁椌棓椄棜椪棬棪棱椏棖棷棫棤棶椓椐棳棡椇棌椈楰梴椑棯棆椔棸棐棽棼棨椋椊椗棎棈棝棞棦棴棑椆棔棩椕椥棇欹欻欿欼殔殗殙殕殽毰毲毳氰淼湆湇渟湉溈渼渽湅湢渫渿湁湝湳渜渳湋湀湑渻渃渮湞"],["da40","湨湜湡渱渨湠湱湫渹渢渰湓湥渧湸湤湷湕湹湒湦渵渶湚焠焞焯烻焮焱焣焥焢焲焟焨焺焛牋牚犈犉犆犅犋猒猋猰猢猱猳猧猲猭猦猣猵猌琮琬琰琫琖"],["daa1","琚琡琭琱琤琣琝琩琠琲瓻甯畯畬痧痚痡痦痝痟痤痗皕皒盚睆睇睄睍睅睊睎睋睌矞矬硠硤硥硜硭硱硪确硰硩硨硞硢祴祳祲祰稂稊稃稌稄窙竦竤筊笻筄筈筌筎筀筘筅粢粞粨粡絘絯絣絓絖絧絪絏絭絜絫絒絔絩絑絟絎缾缿罥"],["db40","罦羢羠羡翗聑聏聐胾胔腃腊腒腏腇脽腍脺臦臮臷臸臹舄舼舽舿艵茻菏菹萣菀菨萒菧菤菼菶萐菆菈菫菣莿萁菝菥菘菿菡菋菎菖菵菉萉萏菞萑萆菂菳"],["dba1","菕菺菇菑菪萓菃菬菮菄菻菗菢萛菛菾蛘蛢蛦蛓蛣蛚蛪蛝蛫蛜蛬蛩蛗蛨蛑衈衖衕袺裗袹袸裀袾袶袼袷袽袲褁裉覕覘覗觝觚觛詎詍訹詙詀詗詘詄詅詒詈詑詊詌詏豟貁貀貺貾貰貹貵趄趀趉跘跓跍跇跖跜跏跕跙跈跗跅軯軷軺"],["dc40","軹軦軮軥軵軧軨軶軫軱軬軴軩逭逴逯鄆鄬鄄郿郼鄈郹郻鄁鄀鄇鄅鄃酡酤酟酢酠鈁鈊鈥鈃鈚鈦鈏鈌鈀鈒釿釽鈆鈄鈧鈂鈜鈤鈙鈗鈅鈖镻閍閌閐隇陾隈"],["dca1","隉隃隀雂雈雃雱雰靬靰靮頇颩飫鳦黹亃亄亶傽傿僆傮僄僊傴僈僂傰僁傺傱僋僉傶傸凗剺剸剻剼嗃嗛嗌嗐嗋嗊嗝嗀嗔嗄嗩喿嗒喍嗏嗕嗢嗖嗈嗲嗍嗙嗂圔塓塨塤塏塍塉塯塕塎塝塙塥塛堽塣塱壼嫇嫄嫋媺媸媱媵媰媿嫈媻嫆"],["dd40","媷嫀嫊媴媶嫍媹媐寖寘寙尟尳嵱嵣嵊嵥嵲嵬嵞嵨嵧嵢巰幏幎幊幍幋廅廌廆廋廇彀徯徭惷慉慊愫慅愶愲愮慆愯慏愩慀戠酨戣戥戤揅揱揫搐搒搉搠搤"],["dda1","搳摃搟搕搘搹搷搢搣搌搦搰搨摁搵搯搊搚摀搥搧搋揧搛搮搡搎敯斒旓暆暌暕暐暋暊暙暔晸朠楦楟椸楎楢楱椿楅楪椹楂楗楙楺楈楉椵楬椳椽楥棰楸椴楩楀楯楄楶楘楁楴楌椻楋椷楜楏楑椲楒椯楻椼歆歅歃歂歈歁殛嗀毻毼"],["de40","毹毷毸溛滖滈溏滀溟溓溔溠溱溹滆滒溽滁溞滉溷溰滍溦滏溲溾滃滜滘溙溒溎溍溤溡溿溳滐滊溗溮溣煇煔煒煣煠煁煝煢煲煸煪煡煂煘煃煋煰煟煐煓"],["dea1","煄煍煚牏犍犌犑犐犎猼獂猻猺獀獊獉瑄瑊瑋瑒瑑瑗瑀瑏瑐瑎瑂瑆瑍瑔瓡瓿瓾瓽甝畹畷榃痯瘏瘃痷痾痼痹痸瘐痻痶痭痵痽皙皵盝睕睟睠睒睖睚睩睧睔睙睭矠碇碚碔碏碄碕碅碆碡碃硹碙碀碖硻祼禂祽祹稑稘稙稒稗稕稢稓"],["df40","稛稐窣窢窞竫筦筤筭筴筩筲筥筳筱筰筡筸筶筣粲粴粯綈綆綀綍絿綅絺綎絻綃絼綌綔綄絽綒罭罫罧罨罬羦羥羧翛翜耡腤腠腷腜腩腛腢腲朡腞腶腧腯"],["dfa1","腄腡舝艉艄艀艂艅蓱萿葖葶葹蒏蒍葥葑葀蒆葧萰葍葽葚葙葴葳葝蔇葞萷萺萴葺葃葸萲葅萩菙葋萯葂萭葟葰萹葎葌葒葯蓅蒎萻葇萶萳葨葾葄萫葠葔葮葐蜋蜄蛷蜌蛺蛖蛵蝍蛸蜎蜉蜁蛶蜍蜅裖裋裍裎裞裛裚裌裐覅覛觟觥觤"],["e040","觡觠觢觜触詶誆詿詡訿詷誂誄詵誃誁詴詺谼豋豊豥豤豦貆貄貅賌赨赩趑趌趎趏趍趓趔趐趒跰跠跬跱跮跐跩跣跢跧跲跫跴輆軿輁輀輅輇輈輂輋遒逿"],["e0a1","遄遉逽鄐鄍鄏鄑鄖鄔鄋鄎酮酯鉈鉒鈰鈺鉦鈳鉥鉞銃鈮鉊鉆鉭鉬鉏鉠鉧鉯鈶鉡鉰鈱鉔鉣鉐鉲鉎鉓鉌鉖鈲閟閜閞閛隒隓隑隗雎雺雽雸雵靳靷靸靲頏頍頎颬飶飹馯馲馰馵骭骫魛鳪鳭鳧麀黽僦僔僗僨僳僛僪僝僤僓僬僰僯僣僠"],["e140","凘劀劁勩勫匰厬嘧嘕嘌嘒嗼嘏嘜嘁嘓嘂嗺嘝嘄嗿嗹墉塼墐墘墆墁塿塴墋塺墇墑墎塶墂墈塻墔墏壾奫嫜嫮嫥嫕嫪嫚嫭嫫嫳嫢嫠嫛嫬嫞嫝嫙嫨嫟孷寠"],["e1a1","寣屣嶂嶀嵽嶆嵺嶁嵷嶊嶉嶈嵾嵼嶍嵹嵿幘幙幓廘廑廗廎廜廕廙廒廔彄彃彯徶愬愨慁慞慱慳慒慓慲慬憀慴慔慺慛慥愻慪慡慖戩戧戫搫摍摛摝摴摶摲摳摽摵摦撦摎撂摞摜摋摓摠摐摿搿摬摫摙摥摷敳斠暡暠暟朅朄朢榱榶槉"],["e240","榠槎榖榰榬榼榑榙榎榧榍榩榾榯榿槄榽榤槔榹槊榚槏榳榓榪榡榞槙榗榐槂榵榥槆歊歍歋殞殟殠毃毄毾滎滵滱漃漥滸漷滻漮漉潎漙漚漧漘漻漒滭漊"],["e2a1","漶潳滹滮漭潀漰漼漵滫漇漎潃漅滽滶漹漜滼漺漟漍漞漈漡熇熐熉熀熅熂熏煻熆熁熗牄牓犗犕犓獃獍獑獌瑢瑳瑱瑵瑲瑧瑮甀甂甃畽疐瘖瘈瘌瘕瘑瘊瘔皸瞁睼瞅瞂睮瞀睯睾瞃碲碪碴碭碨硾碫碞碥碠碬碢碤禘禊禋禖禕禔禓"],["e340","禗禈禒禐稫穊稰稯稨稦窨窫窬竮箈箜箊箑箐箖箍箌箛箎箅箘劄箙箤箂粻粿粼粺綧綷緂綣綪緁緀緅綝緎緄緆緋緌綯綹綖綼綟綦綮綩綡緉罳翢翣翥翞"],["e3a1","耤聝聜膉膆膃膇膍膌膋舕蒗蒤蒡蒟蒺蓎蓂蒬蒮蒫蒹蒴蓁蓍蒪蒚蒱蓐蒝蒧蒻蒢蒔蓇蓌蒛蒩蒯蒨蓖蒘蒶蓏蒠蓗蓔蓒蓛蒰蒑虡蜳蜣蜨蝫蝀蜮蜞蜡蜙蜛蝃蜬蝁蜾蝆蜠蜲蜪蜭蜼蜒蜺蜱蜵蝂蜦蜧蜸蜤蜚蜰蜑裷裧裱裲裺裾裮裼裶裻"],["e440","裰裬裫覝覡覟覞觩觫觨誫誙誋誒誏誖谽豨豩賕賏賗趖踉踂跿踍跽踊踃踇踆踅跾踀踄輐輑輎輍鄣鄜鄠鄢鄟鄝鄚鄤鄡鄛酺酲酹酳銥銤鉶銛鉺銠銔銪銍"],["e4a1","銦銚銫鉹銗鉿銣鋮銎銂銕銢鉽銈銡銊銆銌銙銧鉾銇銩銝銋鈭隞隡雿靘靽靺靾鞃鞀鞂靻鞄鞁靿韎韍頖颭颮餂餀餇馝馜駃馹馻馺駂馽駇骱髣髧鬾鬿魠魡魟鳱鳲鳵麧僿儃儰僸儆儇僶僾儋儌僽儊劋劌勱勯噈噂噌嘵噁噊噉噆噘"],["e540","噚噀嘳嘽嘬嘾嘸嘪嘺圚墫墝墱墠墣墯墬墥墡壿嫿嫴嫽嫷嫶嬃嫸嬂嫹嬁嬇嬅嬏屧嶙嶗嶟嶒嶢嶓嶕嶠嶜嶡嶚嶞幩幝幠幜緳廛廞廡彉徲憋憃慹憱憰憢憉"],["e5a1","憛憓憯憭憟憒憪憡憍慦憳戭摮摰撖撠撅撗撜撏撋撊撌撣撟摨撱撘敶敺敹敻斲斳暵暰暩暲暷暪暯樀樆樗槥槸樕槱槤樠槿槬槢樛樝槾樧槲槮樔槷槧橀樈槦槻樍槼槫樉樄樘樥樏槶樦樇槴樖歑殥殣殢殦氁氀毿氂潁漦潾澇濆澒"],["e640","澍澉澌潢潏澅潚澖潶潬澂潕潲潒潐潗澔澓潝漀潡潫潽潧澐潓澋潩潿澕潣潷潪潻熲熯熛熰熠熚熩熵熝熥熞熤熡熪熜熧熳犘犚獘獒獞獟獠獝獛獡獚獙"],["e6a1","獢璇璉璊璆璁瑽璅璈瑼瑹甈甇畾瘥瘞瘙瘝瘜瘣瘚瘨瘛皜皝皞皛瞍瞏瞉瞈磍碻磏磌磑磎磔磈磃磄磉禚禡禠禜禢禛歶稹窲窴窳箷篋箾箬篎箯箹篊箵糅糈糌糋緷緛緪緧緗緡縃緺緦緶緱緰緮緟罶羬羰羭翭翫翪翬翦翨聤聧膣膟"],["e740","膞膕膢膙膗舖艏艓艒艐艎艑蔤蔻蔏蔀蔩蔎蔉蔍蔟蔊蔧蔜蓻蔫蓺蔈蔌蓴蔪蓲蔕蓷蓫蓳蓼蔒蓪蓩蔖蓾蔨蔝蔮蔂蓽蔞蓶蔱蔦蓧蓨蓰蓯蓹蔘蔠蔰蔋蔙蔯虢"],["e7a1","蝖蝣蝤蝷蟡蝳蝘蝔蝛蝒蝡蝚蝑蝞蝭蝪蝐蝎蝟蝝蝯蝬蝺蝮蝜蝥蝏蝻蝵蝢蝧蝩衚褅褌褔褋褗褘褙褆褖褑褎褉覢覤覣觭觰觬諏諆誸諓諑諔諕誻諗誾諀諅諘諃誺誽諙谾豍貏賥賟賙賨賚賝賧趠趜趡趛踠踣踥踤踮踕踛踖踑踙踦踧"],["e840","踔踒踘踓踜踗踚輬輤輘輚輠輣輖輗遳遰遯遧遫鄯鄫鄩鄪鄲鄦鄮醅醆醊醁醂醄醀鋐鋃鋄鋀鋙銶鋏鋱鋟鋘鋩鋗鋝鋌鋯鋂鋨鋊鋈鋎鋦鋍鋕鋉鋠鋞鋧鋑鋓"],["e8a1","銵鋡鋆銴镼閬閫閮閰隤隢雓霅霈霂靚鞊鞎鞈韐韏頞頝頦頩頨頠頛頧颲餈飺餑餔餖餗餕駜駍駏駓駔駎駉駖駘駋駗駌骳髬髫髳髲髱魆魃魧魴魱魦魶魵魰魨魤魬鳼鳺鳽鳿鳷鴇鴀鳹鳻鴈鴅鴄麃黓鼏鼐儜儓儗儚儑凞匴叡噰噠噮"],["e940","噳噦噣噭噲噞噷圜圛壈墽壉墿墺壂墼壆嬗嬙嬛嬡嬔嬓嬐嬖嬨嬚嬠嬞寯嶬嶱嶩嶧嶵嶰嶮嶪嶨嶲嶭嶯嶴幧幨幦幯廩廧廦廨廥彋徼憝憨憖懅憴懆懁懌憺"],["e9a1","憿憸憌擗擖擐擏擉撽撉擃擛擳擙攳敿敼斢曈暾曀曊曋曏暽暻暺曌朣樴橦橉橧樲橨樾橝橭橶橛橑樨橚樻樿橁橪橤橐橏橔橯橩橠樼橞橖橕橍橎橆歕歔歖殧殪殫毈毇氄氃氆澭濋澣濇澼濎濈潞濄澽澞濊澨瀄澥澮澺澬澪濏澿澸"],["ea40","澢濉澫濍澯澲澰燅燂熿熸燖燀燁燋燔燊燇燏熽燘熼燆燚燛犝犞獩獦獧獬獥獫獪瑿璚璠璔璒璕璡甋疀瘯瘭瘱瘽瘳瘼瘵瘲瘰皻盦瞚瞝瞡瞜瞛瞢瞣瞕瞙"],["eaa1","瞗磝磩磥磪磞磣磛磡磢磭磟磠禤穄穈穇窶窸窵窱窷篞篣篧篝篕篥篚篨篹篔篪篢篜篫篘篟糒糔糗糐糑縒縡縗縌縟縠縓縎縜縕縚縢縋縏縖縍縔縥縤罃罻罼罺羱翯耪耩聬膱膦膮膹膵膫膰膬膴膲膷膧臲艕艖艗蕖蕅蕫蕍蕓蕡蕘"],["eb40","蕀蕆蕤蕁蕢蕄蕑蕇蕣蔾蕛蕱蕎蕮蕵蕕蕧蕠薌蕦蕝蕔蕥蕬虣虥虤螛螏螗螓螒螈螁螖螘蝹螇螣螅螐螑螝螄螔螜螚螉褞褦褰褭褮褧褱褢褩褣褯褬褟觱諠"],["eba1","諢諲諴諵諝謔諤諟諰諈諞諡諨諿諯諻貑貒貐賵賮賱賰賳赬赮趥趧踳踾踸蹀蹅踶踼踽蹁踰踿躽輶輮輵輲輹輷輴遶遹遻邆郺鄳鄵鄶醓醐醑醍醏錧錞錈錟錆錏鍺錸錼錛錣錒錁鍆錭錎錍鋋錝鋺錥錓鋹鋷錴錂錤鋿錩錹錵錪錔錌"],["ec40","錋鋾錉錀鋻錖閼闍閾閹閺閶閿閵閽隩雔霋霒霐鞙鞗鞔韰韸頵頯頲餤餟餧餩馞駮駬駥駤駰駣駪駩駧骹骿骴骻髶髺髹髷鬳鮀鮅鮇魼魾魻鮂鮓鮒鮐魺鮕"],["eca1","魽鮈鴥鴗鴠鴞鴔鴩鴝鴘鴢鴐鴙鴟麈麆麇麮麭黕黖黺鼒鼽儦儥儢儤儠儩勴嚓嚌嚍嚆嚄嚃噾嚂噿嚁壖壔壏壒嬭嬥嬲嬣嬬嬧嬦嬯嬮孻寱寲嶷幬幪徾徻懃憵憼懧懠懥懤懨懞擯擩擣擫擤擨斁斀斶旚曒檍檖檁檥檉檟檛檡檞檇檓檎"],["ed40","檕檃檨檤檑橿檦檚檅檌檒歛殭氉濌澩濴濔濣濜濭濧濦濞濲濝濢濨燡燱燨燲燤燰燢獳獮獯璗璲璫璐璪璭璱璥璯甐甑甒甏疄癃癈癉癇皤盩瞵瞫瞲瞷瞶"],["eda1","瞴瞱瞨矰磳磽礂磻磼磲礅磹磾礄禫禨穜穛穖穘穔穚窾竀竁簅簏篲簀篿篻簎篴簋篳簂簉簃簁篸篽簆篰篱簐簊糨縭縼繂縳顈縸縪繉繀繇縩繌縰縻縶繄縺罅罿罾罽翴翲耬膻臄臌臊臅臇膼臩艛艚艜薃薀薏薧薕薠薋薣蕻薤薚薞"],["ee40","蕷蕼薉薡蕺蕸蕗薎薖薆薍薙薝薁薢薂薈薅蕹蕶薘薐薟虨螾螪螭蟅螰螬螹螵螼螮蟉蟃蟂蟌螷螯蟄蟊螴螶螿螸螽蟞螲褵褳褼褾襁襒褷襂覭覯覮觲觳謞"],["eea1","謘謖謑謅謋謢謏謒謕謇謍謈謆謜謓謚豏豰豲豱豯貕貔賹赯蹎蹍蹓蹐蹌蹇轃轀邅遾鄸醚醢醛醙醟醡醝醠鎡鎃鎯鍤鍖鍇鍼鍘鍜鍶鍉鍐鍑鍠鍭鎏鍌鍪鍹鍗鍕鍒鍏鍱鍷鍻鍡鍞鍣鍧鎀鍎鍙闇闀闉闃闅閷隮隰隬霠霟霘霝霙鞚鞡鞜"],["ef40","鞞鞝韕韔韱顁顄顊顉顅顃餥餫餬餪餳餲餯餭餱餰馘馣馡騂駺駴駷駹駸駶駻駽駾駼騃骾髾髽鬁髼魈鮚鮨鮞鮛鮦鮡鮥鮤鮆鮢鮠鮯鴳鵁鵧鴶鴮鴯鴱鴸鴰"],["efa1","鵅鵂鵃鴾鴷鵀鴽翵鴭麊麉麍麰黈黚黻黿鼤鼣鼢齔龠儱儭儮嚘嚜嚗嚚嚝嚙奰嬼屩屪巀幭幮懘懟懭懮懱懪懰懫懖懩擿攄擽擸攁攃擼斔旛曚曛曘櫅檹檽櫡櫆檺檶檷櫇檴檭歞毉氋瀇瀌瀍瀁瀅瀔瀎濿瀀濻瀦濼濷瀊爁燿燹爃燽獶"],["f040","璸瓀璵瓁璾璶璻瓂甔甓癜癤癙癐癓癗癚皦皽盬矂瞺磿礌礓礔礉礐礒礑禭禬穟簜簩簙簠簟簭簝簦簨簢簥簰繜繐繖繣繘繢繟繑繠繗繓羵羳翷翸聵臑臒"],["f0a1","臐艟艞薴藆藀藃藂薳薵薽藇藄薿藋藎藈藅薱薶藒蘤薸薷薾虩蟧蟦蟢蟛蟫蟪蟥蟟蟳蟤蟔蟜蟓蟭蟘蟣螤蟗蟙蠁蟴蟨蟝襓襋襏襌襆襐襑襉謪謧謣謳謰謵譇謯謼謾謱謥謷謦謶謮謤謻謽謺豂豵貙貘貗賾贄贂贀蹜蹢蹠蹗蹖蹞蹥蹧"],["f140","蹛蹚蹡蹝蹩蹔轆轇轈轋鄨鄺鄻鄾醨醥醧醯醪鎵鎌鎒鎷鎛鎝鎉鎧鎎鎪鎞鎦鎕鎈鎙鎟鎍鎱鎑鎲鎤鎨鎴鎣鎥闒闓闑隳雗雚巂雟雘雝霣霢霥鞬鞮鞨鞫鞤鞪"],["f1a1","鞢鞥韗韙韖韘韺顐顑顒颸饁餼餺騏騋騉騍騄騑騊騅騇騆髀髜鬈鬄鬅鬩鬵魊魌魋鯇鯆鯃鮿鯁鮵鮸鯓鮶鯄鮹鮽鵜鵓鵏鵊鵛鵋鵙鵖鵌鵗鵒鵔鵟鵘鵚麎麌黟鼁鼀鼖鼥鼫鼪鼩鼨齌齕儴儵劖勷厴嚫嚭嚦嚧嚪嚬壚壝壛夒嬽嬾嬿巃幰"],["f240","徿懻攇攐攍攉攌攎斄旞旝曞櫧櫠櫌櫑櫙櫋櫟櫜櫐櫫櫏櫍櫞歠殰氌瀙瀧瀠瀖瀫瀡瀢瀣瀩瀗瀤瀜瀪爌爊爇爂爅犥犦犤犣犡瓋瓅璷瓃甖癠矉矊矄矱礝礛"],["f2a1","礡礜礗礞禰穧穨簳簼簹簬簻糬糪繶繵繸繰繷繯繺繲繴繨罋罊羃羆羷翽翾聸臗臕艤艡艣藫藱藭藙藡藨藚藗藬藲藸藘藟藣藜藑藰藦藯藞藢蠀蟺蠃蟶蟷蠉蠌蠋蠆蟼蠈蟿蠊蠂襢襚襛襗襡襜襘襝襙覈覷覶觶譐譈譊譀譓譖譔譋譕"],["f340","譑譂譒譗豃豷豶貚贆贇贉趬趪趭趫蹭蹸蹳蹪蹯蹻軂轒轑轏轐轓辴酀鄿醰醭鏞鏇鏏鏂鏚鏐鏹鏬鏌鏙鎩鏦鏊鏔鏮鏣鏕鏄鏎鏀鏒鏧镽闚闛雡霩霫霬霨霦"],["f3a1","鞳鞷鞶韝韞韟顜顙顝顗颿颽颻颾饈饇饃馦馧騚騕騥騝騤騛騢騠騧騣騞騜騔髂鬋鬊鬎鬌鬷鯪鯫鯠鯞鯤鯦鯢鯰鯔鯗鯬鯜鯙鯥鯕鯡鯚鵷鶁鶊鶄鶈鵱鶀鵸鶆鶋鶌鵽鵫鵴鵵鵰鵩鶅鵳鵻鶂鵯鵹鵿鶇鵨麔麑黀黼鼭齀齁齍齖齗齘匷嚲"],["f440","嚵嚳壣孅巆巇廮廯忀忁懹攗攖攕攓旟曨曣曤櫳櫰櫪櫨櫹櫱櫮櫯瀼瀵瀯瀷瀴瀱灂瀸瀿瀺瀹灀瀻瀳灁爓爔犨獽獼璺皫皪皾盭矌矎矏矍矲礥礣礧礨礤礩"],["f4a1","禲穮穬穭竷籉籈籊籇籅糮繻繾纁纀羺翿聹臛臙舋艨艩蘢藿蘁藾蘛蘀藶蘄蘉蘅蘌藽蠙蠐蠑蠗蠓蠖襣襦覹觷譠譪譝譨譣譥譧譭趮躆躈躄轙轖轗轕轘轚邍酃酁醷醵醲醳鐋鐓鏻鐠鐏鐔鏾鐕鐐鐨鐙鐍鏵鐀鏷鐇鐎鐖鐒鏺鐉鏸鐊鏿"],["f540","鏼鐌鏶鐑鐆闞闠闟霮霯鞹鞻韽韾顠顢顣顟飁飂饐饎饙饌饋饓騲騴騱騬騪騶騩騮騸騭髇髊髆鬐鬒鬑鰋鰈鯷鰅鰒鯸鱀鰇鰎鰆鰗鰔鰉鶟鶙鶤鶝鶒鶘鶐鶛"],["f5a1","鶠鶔鶜鶪鶗鶡鶚鶢鶨鶞鶣鶿鶩鶖鶦鶧麙麛麚黥黤黧黦鼰鼮齛齠齞齝齙龑儺儹劘劗囃嚽嚾孈孇巋巏廱懽攛欂櫼欃櫸欀灃灄灊灈灉灅灆爝爚爙獾甗癪矐礭礱礯籔籓糲纊纇纈纋纆纍罍羻耰臝蘘蘪蘦蘟蘣蘜蘙蘧蘮蘡蘠蘩蘞蘥"],["f640","蠩蠝蠛蠠蠤蠜蠫衊襭襩襮襫觺譹譸譅譺譻贐贔趯躎躌轞轛轝酆酄酅醹鐿鐻鐶鐩鐽鐼鐰鐹鐪鐷鐬鑀鐱闥闤闣霵霺鞿韡顤飉飆飀饘饖騹騽驆驄驂驁騺"],["f6a1","騿髍鬕鬗鬘鬖鬺魒鰫鰝鰜鰬鰣鰨鰩鰤鰡鶷鶶鶼鷁鷇鷊鷏鶾鷅鷃鶻鶵鷎鶹鶺鶬鷈鶱鶭鷌鶳鷍鶲鹺麜黫黮黭鼛鼘鼚鼱齎齥齤龒亹囆囅囋奱孋孌巕巑廲攡攠攦攢欋欈欉氍灕灖灗灒爞爟犩獿瓘瓕瓙瓗癭皭礵禴穰穱籗籜籙籛籚"],["f740","糴糱纑罏羇臞艫蘴蘵蘳蘬蘲蘶蠬蠨蠦蠪蠥襱覿覾觻譾讄讂讆讅譿贕躕躔躚躒躐躖躗轠轢酇鑌鑐鑊鑋鑏鑇鑅鑈鑉鑆霿韣顪顩飋饔饛驎驓驔驌驏驈驊"],["f7a1","驉驒驐髐鬙鬫鬻魖魕鱆鱈鰿鱄鰹鰳鱁鰼鰷鰴鰲鰽鰶鷛鷒鷞鷚鷋鷐鷜鷑鷟鷩鷙鷘鷖鷵鷕鷝麶黰鼵鼳鼲齂齫龕龢儽劙壨壧奲孍巘蠯彏戁戃戄攩攥斖曫欑欒欏毊灛灚爢玂玁玃癰矔籧籦纕艬蘺虀蘹蘼蘱蘻蘾蠰蠲蠮蠳襶襴襳觾"],["f840","讌讎讋讈豅贙躘轤轣醼鑢鑕鑝鑗鑞韄韅頀驖驙鬞鬟鬠鱒鱘鱐鱊鱍鱋鱕鱙鱌鱎鷻鷷鷯鷣鷫鷸鷤鷶鷡鷮鷦鷲鷰鷢鷬鷴鷳鷨鷭黂黐黲黳鼆鼜鼸鼷鼶齃齏"],["f8a1","齱齰齮齯囓囍孎屭攭曭曮欓灟灡灝灠爣瓛瓥矕礸禷禶籪纗羉艭虃蠸蠷蠵衋讔讕躞躟躠躝醾醽釂鑫鑨鑩雥靆靃靇韇韥驞髕魙鱣鱧鱦鱢鱞鱠鸂鷾鸇鸃鸆鸅鸀鸁鸉鷿鷽鸄麠鼞齆齴齵齶囔攮斸欘欙欗欚灢爦犪矘矙礹籩籫糶纚"],["f940","纘纛纙臠臡虆虇虈襹襺襼襻觿讘讙躥躤躣鑮鑭鑯鑱鑳靉顲饟鱨鱮鱭鸋鸍鸐鸏鸒鸑麡黵鼉齇齸齻齺齹圞灦籯蠼趲躦釃鑴鑸鑶鑵驠鱴鱳鱱鱵鸔鸓黶鼊"],["f9a1","龤灨灥糷虪蠾蠽蠿讞貜躩軉靋顳顴飌饡馫驤驦驧鬤鸕鸗齈戇欞爧虌躨钂钀钁驩驨鬮鸙爩虋讟钃鱹麷癵驫鱺鸝灩灪麤齾齉龘碁銹裏墻恒粧嫺╔╦╗╠╬╣╚╩╝╒╤╕╞╪╡╘╧╛╓╥╖╟╫╢╙╨╜║═╭╮╰╯▓"]]');

/***/ }),

/***/ 6406:
/***/ ((module) => {

"use strict";
module.exports = /*#__PURE__*/JSON.parse('[["0","\\u0000",127],["8ea1","｡",62],["a1a1","　、。，．・：；？！゛゜´｀¨＾￣＿ヽヾゝゞ〃仝々〆〇ー―‐／＼～∥｜…‥‘’“”（）〔〕［］｛｝〈",9,"＋－±×÷＝≠＜＞≦≧∞∴♂♀°′″℃￥＄￠￡％＃＆＊＠§☆★○●◎◇"],["a2a1","◆□■△▲▽▼※〒→←↑↓〓"],["a2ba","∈∋⊆⊇⊂⊃∪∩"],["a2ca","∧∨￢⇒⇔∀∃"],["a2dc","∠⊥⌒∂∇≡≒≪≫√∽∝∵∫∬"],["a2f2","Å‰♯♭♪†‡¶"],["a2fe","◯"],["a3b0","０",9],["a3c1","Ａ",25],["a3e1","ａ",25],["a4a1","ぁ",82],["a5a1","ァ",85],["a6a1","Α",16,"Σ",6],["a6c1","α",16,"σ",6],["a7a1","А",5,"ЁЖ",25],["a7d1","а",5,"ёж",25],["a8a1","─│┌┐┘└├┬┤┴┼━┃┏┓┛┗┣┳┫┻╋┠┯┨┷┿┝┰┥┸╂"],["ada1","①",19,"Ⅰ",9],["adc0","㍉㌔㌢㍍㌘㌧㌃㌶㍑㍗㌍㌦㌣㌫㍊㌻㎜㎝㎞㎎㎏㏄㎡"],["addf","㍻〝〟№㏍℡㊤",4,"㈱㈲㈹㍾㍽㍼≒≡∫∮∑√⊥∠∟⊿∵∩∪"],["b0a1","亜唖娃阿哀愛挨姶逢葵茜穐悪握渥旭葦芦鯵梓圧斡扱宛姐虻飴絢綾鮎或粟袷安庵按暗案闇鞍杏以伊位依偉囲夷委威尉惟意慰易椅為畏異移維緯胃萎衣謂違遺医井亥域育郁磯一壱溢逸稲茨芋鰯允印咽員因姻引飲淫胤蔭"],["b1a1","院陰隠韻吋右宇烏羽迂雨卯鵜窺丑碓臼渦嘘唄欝蔚鰻姥厩浦瓜閏噂云運雲荏餌叡営嬰影映曳栄永泳洩瑛盈穎頴英衛詠鋭液疫益駅悦謁越閲榎厭円園堰奄宴延怨掩援沿演炎焔煙燕猿縁艶苑薗遠鉛鴛塩於汚甥凹央奥往応"],["b2a1","押旺横欧殴王翁襖鴬鴎黄岡沖荻億屋憶臆桶牡乙俺卸恩温穏音下化仮何伽価佳加可嘉夏嫁家寡科暇果架歌河火珂禍禾稼箇花苛茄荷華菓蝦課嘩貨迦過霞蚊俄峨我牙画臥芽蛾賀雅餓駕介会解回塊壊廻快怪悔恢懐戒拐改"],["b3a1","魁晦械海灰界皆絵芥蟹開階貝凱劾外咳害崖慨概涯碍蓋街該鎧骸浬馨蛙垣柿蛎鈎劃嚇各廓拡撹格核殻獲確穫覚角赫較郭閣隔革学岳楽額顎掛笠樫橿梶鰍潟割喝恰括活渇滑葛褐轄且鰹叶椛樺鞄株兜竃蒲釜鎌噛鴨栢茅萱"],["b4a1","粥刈苅瓦乾侃冠寒刊勘勧巻喚堪姦完官寛干幹患感慣憾換敢柑桓棺款歓汗漢澗潅環甘監看竿管簡緩缶翰肝艦莞観諌貫還鑑間閑関陥韓館舘丸含岸巌玩癌眼岩翫贋雁頑顔願企伎危喜器基奇嬉寄岐希幾忌揮机旗既期棋棄"],["b5a1","機帰毅気汽畿祈季稀紀徽規記貴起軌輝飢騎鬼亀偽儀妓宜戯技擬欺犠疑祇義蟻誼議掬菊鞠吉吃喫桔橘詰砧杵黍却客脚虐逆丘久仇休及吸宮弓急救朽求汲泣灸球究窮笈級糾給旧牛去居巨拒拠挙渠虚許距鋸漁禦魚亨享京"],["b6a1","供侠僑兇競共凶協匡卿叫喬境峡強彊怯恐恭挟教橋況狂狭矯胸脅興蕎郷鏡響饗驚仰凝尭暁業局曲極玉桐粁僅勤均巾錦斤欣欽琴禁禽筋緊芹菌衿襟謹近金吟銀九倶句区狗玖矩苦躯駆駈駒具愚虞喰空偶寓遇隅串櫛釧屑屈"],["b7a1","掘窟沓靴轡窪熊隈粂栗繰桑鍬勲君薫訓群軍郡卦袈祁係傾刑兄啓圭珪型契形径恵慶慧憩掲携敬景桂渓畦稽系経継繋罫茎荊蛍計詣警軽頚鶏芸迎鯨劇戟撃激隙桁傑欠決潔穴結血訣月件倹倦健兼券剣喧圏堅嫌建憲懸拳捲"],["b8a1","検権牽犬献研硯絹県肩見謙賢軒遣鍵険顕験鹸元原厳幻弦減源玄現絃舷言諺限乎個古呼固姑孤己庫弧戸故枯湖狐糊袴股胡菰虎誇跨鈷雇顧鼓五互伍午呉吾娯後御悟梧檎瑚碁語誤護醐乞鯉交佼侯候倖光公功効勾厚口向"],["b9a1","后喉坑垢好孔孝宏工巧巷幸広庚康弘恒慌抗拘控攻昂晃更杭校梗構江洪浩港溝甲皇硬稿糠紅紘絞綱耕考肯肱腔膏航荒行衡講貢購郊酵鉱砿鋼閤降項香高鴻剛劫号合壕拷濠豪轟麹克刻告国穀酷鵠黒獄漉腰甑忽惚骨狛込"],["baa1","此頃今困坤墾婚恨懇昏昆根梱混痕紺艮魂些佐叉唆嵯左差査沙瑳砂詐鎖裟坐座挫債催再最哉塞妻宰彩才採栽歳済災采犀砕砦祭斎細菜裁載際剤在材罪財冴坂阪堺榊肴咲崎埼碕鷺作削咋搾昨朔柵窄策索錯桜鮭笹匙冊刷"],["bba1","察拶撮擦札殺薩雑皐鯖捌錆鮫皿晒三傘参山惨撒散桟燦珊産算纂蚕讃賛酸餐斬暫残仕仔伺使刺司史嗣四士始姉姿子屍市師志思指支孜斯施旨枝止死氏獅祉私糸紙紫肢脂至視詞詩試誌諮資賜雌飼歯事似侍児字寺慈持時"],["bca1","次滋治爾璽痔磁示而耳自蒔辞汐鹿式識鴫竺軸宍雫七叱執失嫉室悉湿漆疾質実蔀篠偲柴芝屡蕊縞舎写射捨赦斜煮社紗者謝車遮蛇邪借勺尺杓灼爵酌釈錫若寂弱惹主取守手朱殊狩珠種腫趣酒首儒受呪寿授樹綬需囚収周"],["bda1","宗就州修愁拾洲秀秋終繍習臭舟蒐衆襲讐蹴輯週酋酬集醜什住充十従戎柔汁渋獣縦重銃叔夙宿淑祝縮粛塾熟出術述俊峻春瞬竣舜駿准循旬楯殉淳準潤盾純巡遵醇順処初所暑曙渚庶緒署書薯藷諸助叙女序徐恕鋤除傷償"],["bea1","勝匠升召哨商唱嘗奨妾娼宵将小少尚庄床廠彰承抄招掌捷昇昌昭晶松梢樟樵沼消渉湘焼焦照症省硝礁祥称章笑粧紹肖菖蒋蕉衝裳訟証詔詳象賞醤鉦鍾鐘障鞘上丈丞乗冗剰城場壌嬢常情擾条杖浄状畳穣蒸譲醸錠嘱埴飾"],["bfa1","拭植殖燭織職色触食蝕辱尻伸信侵唇娠寝審心慎振新晋森榛浸深申疹真神秦紳臣芯薪親診身辛進針震人仁刃塵壬尋甚尽腎訊迅陣靭笥諏須酢図厨逗吹垂帥推水炊睡粋翠衰遂酔錐錘随瑞髄崇嵩数枢趨雛据杉椙菅頗雀裾"],["c0a1","澄摺寸世瀬畝是凄制勢姓征性成政整星晴棲栖正清牲生盛精聖声製西誠誓請逝醒青静斉税脆隻席惜戚斥昔析石積籍績脊責赤跡蹟碩切拙接摂折設窃節説雪絶舌蝉仙先千占宣専尖川戦扇撰栓栴泉浅洗染潜煎煽旋穿箭線"],["c1a1","繊羨腺舛船薦詮賎践選遷銭銑閃鮮前善漸然全禅繕膳糎噌塑岨措曾曽楚狙疏疎礎祖租粗素組蘇訴阻遡鼠僧創双叢倉喪壮奏爽宋層匝惣想捜掃挿掻操早曹巣槍槽漕燥争痩相窓糟総綜聡草荘葬蒼藻装走送遭鎗霜騒像増憎"],["c2a1","臓蔵贈造促側則即息捉束測足速俗属賊族続卒袖其揃存孫尊損村遜他多太汰詑唾堕妥惰打柁舵楕陀駄騨体堆対耐岱帯待怠態戴替泰滞胎腿苔袋貸退逮隊黛鯛代台大第醍題鷹滝瀧卓啄宅托択拓沢濯琢託鐸濁諾茸凧蛸只"],["c3a1","叩但達辰奪脱巽竪辿棚谷狸鱈樽誰丹単嘆坦担探旦歎淡湛炭短端箪綻耽胆蛋誕鍛団壇弾断暖檀段男談値知地弛恥智池痴稚置致蜘遅馳築畜竹筑蓄逐秩窒茶嫡着中仲宙忠抽昼柱注虫衷註酎鋳駐樗瀦猪苧著貯丁兆凋喋寵"],["c4a1","帖帳庁弔張彫徴懲挑暢朝潮牒町眺聴脹腸蝶調諜超跳銚長頂鳥勅捗直朕沈珍賃鎮陳津墜椎槌追鎚痛通塚栂掴槻佃漬柘辻蔦綴鍔椿潰坪壷嬬紬爪吊釣鶴亭低停偵剃貞呈堤定帝底庭廷弟悌抵挺提梯汀碇禎程締艇訂諦蹄逓"],["c5a1","邸鄭釘鼎泥摘擢敵滴的笛適鏑溺哲徹撤轍迭鉄典填天展店添纏甜貼転顛点伝殿澱田電兎吐堵塗妬屠徒斗杜渡登菟賭途都鍍砥砺努度土奴怒倒党冬凍刀唐塔塘套宕島嶋悼投搭東桃梼棟盗淘湯涛灯燈当痘祷等答筒糖統到"],["c6a1","董蕩藤討謄豆踏逃透鐙陶頭騰闘働動同堂導憧撞洞瞳童胴萄道銅峠鴇匿得徳涜特督禿篤毒独読栃橡凸突椴届鳶苫寅酉瀞噸屯惇敦沌豚遁頓呑曇鈍奈那内乍凪薙謎灘捺鍋楢馴縄畷南楠軟難汝二尼弐迩匂賑肉虹廿日乳入"],["c7a1","如尿韮任妊忍認濡禰祢寧葱猫熱年念捻撚燃粘乃廼之埜嚢悩濃納能脳膿農覗蚤巴把播覇杷波派琶破婆罵芭馬俳廃拝排敗杯盃牌背肺輩配倍培媒梅楳煤狽買売賠陪這蝿秤矧萩伯剥博拍柏泊白箔粕舶薄迫曝漠爆縛莫駁麦"],["c8a1","函箱硲箸肇筈櫨幡肌畑畠八鉢溌発醗髪伐罰抜筏閥鳩噺塙蛤隼伴判半反叛帆搬斑板氾汎版犯班畔繁般藩販範釆煩頒飯挽晩番盤磐蕃蛮匪卑否妃庇彼悲扉批披斐比泌疲皮碑秘緋罷肥被誹費避非飛樋簸備尾微枇毘琵眉美"],["c9a1","鼻柊稗匹疋髭彦膝菱肘弼必畢筆逼桧姫媛紐百謬俵彪標氷漂瓢票表評豹廟描病秒苗錨鋲蒜蛭鰭品彬斌浜瀕貧賓頻敏瓶不付埠夫婦富冨布府怖扶敷斧普浮父符腐膚芙譜負賦赴阜附侮撫武舞葡蕪部封楓風葺蕗伏副復幅服"],["caa1","福腹複覆淵弗払沸仏物鮒分吻噴墳憤扮焚奮粉糞紛雰文聞丙併兵塀幣平弊柄並蔽閉陛米頁僻壁癖碧別瞥蔑箆偏変片篇編辺返遍便勉娩弁鞭保舗鋪圃捕歩甫補輔穂募墓慕戊暮母簿菩倣俸包呆報奉宝峰峯崩庖抱捧放方朋"],["cba1","法泡烹砲縫胞芳萌蓬蜂褒訪豊邦鋒飽鳳鵬乏亡傍剖坊妨帽忘忙房暴望某棒冒紡肪膨謀貌貿鉾防吠頬北僕卜墨撲朴牧睦穆釦勃没殆堀幌奔本翻凡盆摩磨魔麻埋妹昧枚毎哩槙幕膜枕鮪柾鱒桝亦俣又抹末沫迄侭繭麿万慢満"],["cca1","漫蔓味未魅巳箕岬密蜜湊蓑稔脈妙粍民眠務夢無牟矛霧鵡椋婿娘冥名命明盟迷銘鳴姪牝滅免棉綿緬面麺摸模茂妄孟毛猛盲網耗蒙儲木黙目杢勿餅尤戻籾貰問悶紋門匁也冶夜爺耶野弥矢厄役約薬訳躍靖柳薮鑓愉愈油癒"],["cda1","諭輸唯佑優勇友宥幽悠憂揖有柚湧涌猶猷由祐裕誘遊邑郵雄融夕予余与誉輿預傭幼妖容庸揚揺擁曜楊様洋溶熔用窯羊耀葉蓉要謡踊遥陽養慾抑欲沃浴翌翼淀羅螺裸来莱頼雷洛絡落酪乱卵嵐欄濫藍蘭覧利吏履李梨理璃"],["cea1","痢裏裡里離陸律率立葎掠略劉流溜琉留硫粒隆竜龍侶慮旅虜了亮僚両凌寮料梁涼猟療瞭稜糧良諒遼量陵領力緑倫厘林淋燐琳臨輪隣鱗麟瑠塁涙累類令伶例冷励嶺怜玲礼苓鈴隷零霊麗齢暦歴列劣烈裂廉恋憐漣煉簾練聯"],["cfa1","蓮連錬呂魯櫓炉賂路露労婁廊弄朗楼榔浪漏牢狼篭老聾蝋郎六麓禄肋録論倭和話歪賄脇惑枠鷲亙亘鰐詫藁蕨椀湾碗腕"],["d0a1","弌丐丕个丱丶丼丿乂乖乘亂亅豫亊舒弍于亞亟亠亢亰亳亶从仍仄仆仂仗仞仭仟价伉佚估佛佝佗佇佶侈侏侘佻佩佰侑佯來侖儘俔俟俎俘俛俑俚俐俤俥倚倨倔倪倥倅伜俶倡倩倬俾俯們倆偃假會偕偐偈做偖偬偸傀傚傅傴傲"],["d1a1","僉僊傳僂僖僞僥僭僣僮價僵儉儁儂儖儕儔儚儡儺儷儼儻儿兀兒兌兔兢竸兩兪兮冀冂囘册冉冏冑冓冕冖冤冦冢冩冪冫决冱冲冰况冽凅凉凛几處凩凭凰凵凾刄刋刔刎刧刪刮刳刹剏剄剋剌剞剔剪剴剩剳剿剽劍劔劒剱劈劑辨"],["d2a1","辧劬劭劼劵勁勍勗勞勣勦飭勠勳勵勸勹匆匈甸匍匐匏匕匚匣匯匱匳匸區卆卅丗卉卍凖卞卩卮夘卻卷厂厖厠厦厥厮厰厶參簒雙叟曼燮叮叨叭叺吁吽呀听吭吼吮吶吩吝呎咏呵咎呟呱呷呰咒呻咀呶咄咐咆哇咢咸咥咬哄哈咨"],["d3a1","咫哂咤咾咼哘哥哦唏唔哽哮哭哺哢唹啀啣啌售啜啅啖啗唸唳啝喙喀咯喊喟啻啾喘喞單啼喃喩喇喨嗚嗅嗟嗄嗜嗤嗔嘔嗷嘖嗾嗽嘛嗹噎噐營嘴嘶嘲嘸噫噤嘯噬噪嚆嚀嚊嚠嚔嚏嚥嚮嚶嚴囂嚼囁囃囀囈囎囑囓囗囮囹圀囿圄圉"],["d4a1","圈國圍圓團圖嗇圜圦圷圸坎圻址坏坩埀垈坡坿垉垓垠垳垤垪垰埃埆埔埒埓堊埖埣堋堙堝塲堡塢塋塰毀塒堽塹墅墹墟墫墺壞墻墸墮壅壓壑壗壙壘壥壜壤壟壯壺壹壻壼壽夂夊夐夛梦夥夬夭夲夸夾竒奕奐奎奚奘奢奠奧奬奩"],["d5a1","奸妁妝佞侫妣妲姆姨姜妍姙姚娥娟娑娜娉娚婀婬婉娵娶婢婪媚媼媾嫋嫂媽嫣嫗嫦嫩嫖嫺嫻嬌嬋嬖嬲嫐嬪嬶嬾孃孅孀孑孕孚孛孥孩孰孳孵學斈孺宀它宦宸寃寇寉寔寐寤實寢寞寥寫寰寶寳尅將專對尓尠尢尨尸尹屁屆屎屓"],["d6a1","屐屏孱屬屮乢屶屹岌岑岔妛岫岻岶岼岷峅岾峇峙峩峽峺峭嶌峪崋崕崗嵜崟崛崑崔崢崚崙崘嵌嵒嵎嵋嵬嵳嵶嶇嶄嶂嶢嶝嶬嶮嶽嶐嶷嶼巉巍巓巒巖巛巫已巵帋帚帙帑帛帶帷幄幃幀幎幗幔幟幢幤幇幵并幺麼广庠廁廂廈廐廏"],["d7a1","廖廣廝廚廛廢廡廨廩廬廱廳廰廴廸廾弃弉彝彜弋弑弖弩弭弸彁彈彌彎弯彑彖彗彙彡彭彳彷徃徂彿徊很徑徇從徙徘徠徨徭徼忖忻忤忸忱忝悳忿怡恠怙怐怩怎怱怛怕怫怦怏怺恚恁恪恷恟恊恆恍恣恃恤恂恬恫恙悁悍惧悃悚"],["d8a1","悄悛悖悗悒悧悋惡悸惠惓悴忰悽惆悵惘慍愕愆惶惷愀惴惺愃愡惻惱愍愎慇愾愨愧慊愿愼愬愴愽慂慄慳慷慘慙慚慫慴慯慥慱慟慝慓慵憙憖憇憬憔憚憊憑憫憮懌懊應懷懈懃懆憺懋罹懍懦懣懶懺懴懿懽懼懾戀戈戉戍戌戔戛"],["d9a1","戞戡截戮戰戲戳扁扎扞扣扛扠扨扼抂抉找抒抓抖拔抃抔拗拑抻拏拿拆擔拈拜拌拊拂拇抛拉挌拮拱挧挂挈拯拵捐挾捍搜捏掖掎掀掫捶掣掏掉掟掵捫捩掾揩揀揆揣揉插揶揄搖搴搆搓搦搶攝搗搨搏摧摯摶摎攪撕撓撥撩撈撼"],["daa1","據擒擅擇撻擘擂擱擧舉擠擡抬擣擯攬擶擴擲擺攀擽攘攜攅攤攣攫攴攵攷收攸畋效敖敕敍敘敞敝敲數斂斃變斛斟斫斷旃旆旁旄旌旒旛旙无旡旱杲昊昃旻杳昵昶昴昜晏晄晉晁晞晝晤晧晨晟晢晰暃暈暎暉暄暘暝曁暹曉暾暼"],["dba1","曄暸曖曚曠昿曦曩曰曵曷朏朖朞朦朧霸朮朿朶杁朸朷杆杞杠杙杣杤枉杰枩杼杪枌枋枦枡枅枷柯枴柬枳柩枸柤柞柝柢柮枹柎柆柧檜栞框栩桀桍栲桎梳栫桙档桷桿梟梏梭梔條梛梃檮梹桴梵梠梺椏梍桾椁棊椈棘椢椦棡椌棍"],["dca1","棔棧棕椶椒椄棗棣椥棹棠棯椨椪椚椣椡棆楹楷楜楸楫楔楾楮椹楴椽楙椰楡楞楝榁楪榲榮槐榿槁槓榾槎寨槊槝榻槃榧樮榑榠榜榕榴槞槨樂樛槿權槹槲槧樅榱樞槭樔槫樊樒櫁樣樓橄樌橲樶橸橇橢橙橦橈樸樢檐檍檠檄檢檣"],["dda1","檗蘗檻櫃櫂檸檳檬櫞櫑櫟檪櫚櫪櫻欅蘖櫺欒欖鬱欟欸欷盜欹飮歇歃歉歐歙歔歛歟歡歸歹歿殀殄殃殍殘殕殞殤殪殫殯殲殱殳殷殼毆毋毓毟毬毫毳毯麾氈氓气氛氤氣汞汕汢汪沂沍沚沁沛汾汨汳沒沐泄泱泓沽泗泅泝沮沱沾"],["dea1","沺泛泯泙泪洟衍洶洫洽洸洙洵洳洒洌浣涓浤浚浹浙涎涕濤涅淹渕渊涵淇淦涸淆淬淞淌淨淒淅淺淙淤淕淪淮渭湮渮渙湲湟渾渣湫渫湶湍渟湃渺湎渤滿渝游溂溪溘滉溷滓溽溯滄溲滔滕溏溥滂溟潁漑灌滬滸滾漿滲漱滯漲滌"],["dfa1","漾漓滷澆潺潸澁澀潯潛濳潭澂潼潘澎澑濂潦澳澣澡澤澹濆澪濟濕濬濔濘濱濮濛瀉瀋濺瀑瀁瀏濾瀛瀚潴瀝瀘瀟瀰瀾瀲灑灣炙炒炯烱炬炸炳炮烟烋烝烙焉烽焜焙煥煕熈煦煢煌煖煬熏燻熄熕熨熬燗熹熾燒燉燔燎燠燬燧燵燼"],["e0a1","燹燿爍爐爛爨爭爬爰爲爻爼爿牀牆牋牘牴牾犂犁犇犒犖犢犧犹犲狃狆狄狎狒狢狠狡狹狷倏猗猊猜猖猝猴猯猩猥猾獎獏默獗獪獨獰獸獵獻獺珈玳珎玻珀珥珮珞璢琅瑯琥珸琲琺瑕琿瑟瑙瑁瑜瑩瑰瑣瑪瑶瑾璋璞璧瓊瓏瓔珱"],["e1a1","瓠瓣瓧瓩瓮瓲瓰瓱瓸瓷甄甃甅甌甎甍甕甓甞甦甬甼畄畍畊畉畛畆畚畩畤畧畫畭畸當疆疇畴疊疉疂疔疚疝疥疣痂疳痃疵疽疸疼疱痍痊痒痙痣痞痾痿痼瘁痰痺痲痳瘋瘍瘉瘟瘧瘠瘡瘢瘤瘴瘰瘻癇癈癆癜癘癡癢癨癩癪癧癬癰"],["e2a1","癲癶癸發皀皃皈皋皎皖皓皙皚皰皴皸皹皺盂盍盖盒盞盡盥盧盪蘯盻眈眇眄眩眤眞眥眦眛眷眸睇睚睨睫睛睥睿睾睹瞎瞋瞑瞠瞞瞰瞶瞹瞿瞼瞽瞻矇矍矗矚矜矣矮矼砌砒礦砠礪硅碎硴碆硼碚碌碣碵碪碯磑磆磋磔碾碼磅磊磬"],["e3a1","磧磚磽磴礇礒礑礙礬礫祀祠祗祟祚祕祓祺祿禊禝禧齋禪禮禳禹禺秉秕秧秬秡秣稈稍稘稙稠稟禀稱稻稾稷穃穗穉穡穢穩龝穰穹穽窈窗窕窘窖窩竈窰窶竅竄窿邃竇竊竍竏竕竓站竚竝竡竢竦竭竰笂笏笊笆笳笘笙笞笵笨笶筐"],["e4a1","筺笄筍笋筌筅筵筥筴筧筰筱筬筮箝箘箟箍箜箚箋箒箏筝箙篋篁篌篏箴篆篝篩簑簔篦篥籠簀簇簓篳篷簗簍篶簣簧簪簟簷簫簽籌籃籔籏籀籐籘籟籤籖籥籬籵粃粐粤粭粢粫粡粨粳粲粱粮粹粽糀糅糂糘糒糜糢鬻糯糲糴糶糺紆"],["e5a1","紂紜紕紊絅絋紮紲紿紵絆絳絖絎絲絨絮絏絣經綉絛綏絽綛綺綮綣綵緇綽綫總綢綯緜綸綟綰緘緝緤緞緻緲緡縅縊縣縡縒縱縟縉縋縢繆繦縻縵縹繃縷縲縺繧繝繖繞繙繚繹繪繩繼繻纃緕繽辮繿纈纉續纒纐纓纔纖纎纛纜缸缺"],["e6a1","罅罌罍罎罐网罕罔罘罟罠罨罩罧罸羂羆羃羈羇羌羔羞羝羚羣羯羲羹羮羶羸譱翅翆翊翕翔翡翦翩翳翹飜耆耄耋耒耘耙耜耡耨耿耻聊聆聒聘聚聟聢聨聳聲聰聶聹聽聿肄肆肅肛肓肚肭冐肬胛胥胙胝胄胚胖脉胯胱脛脩脣脯腋"],["e7a1","隋腆脾腓腑胼腱腮腥腦腴膃膈膊膀膂膠膕膤膣腟膓膩膰膵膾膸膽臀臂膺臉臍臑臙臘臈臚臟臠臧臺臻臾舁舂舅與舊舍舐舖舩舫舸舳艀艙艘艝艚艟艤艢艨艪艫舮艱艷艸艾芍芒芫芟芻芬苡苣苟苒苴苳苺莓范苻苹苞茆苜茉苙"],["e8a1","茵茴茖茲茱荀茹荐荅茯茫茗茘莅莚莪莟莢莖茣莎莇莊荼莵荳荵莠莉莨菴萓菫菎菽萃菘萋菁菷萇菠菲萍萢萠莽萸蔆菻葭萪萼蕚蒄葷葫蒭葮蒂葩葆萬葯葹萵蓊葢蒹蒿蒟蓙蓍蒻蓚蓐蓁蓆蓖蒡蔡蓿蓴蔗蔘蔬蔟蔕蔔蓼蕀蕣蕘蕈"],["e9a1","蕁蘂蕋蕕薀薤薈薑薊薨蕭薔薛藪薇薜蕷蕾薐藉薺藏薹藐藕藝藥藜藹蘊蘓蘋藾藺蘆蘢蘚蘰蘿虍乕虔號虧虱蚓蚣蚩蚪蚋蚌蚶蚯蛄蛆蚰蛉蠣蚫蛔蛞蛩蛬蛟蛛蛯蜒蜆蜈蜀蜃蛻蜑蜉蜍蛹蜊蜴蜿蜷蜻蜥蜩蜚蝠蝟蝸蝌蝎蝴蝗蝨蝮蝙"],["eaa1","蝓蝣蝪蠅螢螟螂螯蟋螽蟀蟐雖螫蟄螳蟇蟆螻蟯蟲蟠蠏蠍蟾蟶蟷蠎蟒蠑蠖蠕蠢蠡蠱蠶蠹蠧蠻衄衂衒衙衞衢衫袁衾袞衵衽袵衲袂袗袒袮袙袢袍袤袰袿袱裃裄裔裘裙裝裹褂裼裴裨裲褄褌褊褓襃褞褥褪褫襁襄褻褶褸襌褝襠襞"],["eba1","襦襤襭襪襯襴襷襾覃覈覊覓覘覡覩覦覬覯覲覺覽覿觀觚觜觝觧觴觸訃訖訐訌訛訝訥訶詁詛詒詆詈詼詭詬詢誅誂誄誨誡誑誥誦誚誣諄諍諂諚諫諳諧諤諱謔諠諢諷諞諛謌謇謚諡謖謐謗謠謳鞫謦謫謾謨譁譌譏譎證譖譛譚譫"],["eca1","譟譬譯譴譽讀讌讎讒讓讖讙讚谺豁谿豈豌豎豐豕豢豬豸豺貂貉貅貊貍貎貔豼貘戝貭貪貽貲貳貮貶賈賁賤賣賚賽賺賻贄贅贊贇贏贍贐齎贓賍贔贖赧赭赱赳趁趙跂趾趺跏跚跖跌跛跋跪跫跟跣跼踈踉跿踝踞踐踟蹂踵踰踴蹊"],["eda1","蹇蹉蹌蹐蹈蹙蹤蹠踪蹣蹕蹶蹲蹼躁躇躅躄躋躊躓躑躔躙躪躡躬躰軆躱躾軅軈軋軛軣軼軻軫軾輊輅輕輒輙輓輜輟輛輌輦輳輻輹轅轂輾轌轉轆轎轗轜轢轣轤辜辟辣辭辯辷迚迥迢迪迯邇迴逅迹迺逑逕逡逍逞逖逋逧逶逵逹迸"],["eea1","遏遐遑遒逎遉逾遖遘遞遨遯遶隨遲邂遽邁邀邊邉邏邨邯邱邵郢郤扈郛鄂鄒鄙鄲鄰酊酖酘酣酥酩酳酲醋醉醂醢醫醯醪醵醴醺釀釁釉釋釐釖釟釡釛釼釵釶鈞釿鈔鈬鈕鈑鉞鉗鉅鉉鉤鉈銕鈿鉋鉐銜銖銓銛鉚鋏銹銷鋩錏鋺鍄錮"],["efa1","錙錢錚錣錺錵錻鍜鍠鍼鍮鍖鎰鎬鎭鎔鎹鏖鏗鏨鏥鏘鏃鏝鏐鏈鏤鐚鐔鐓鐃鐇鐐鐶鐫鐵鐡鐺鑁鑒鑄鑛鑠鑢鑞鑪鈩鑰鑵鑷鑽鑚鑼鑾钁鑿閂閇閊閔閖閘閙閠閨閧閭閼閻閹閾闊濶闃闍闌闕闔闖關闡闥闢阡阨阮阯陂陌陏陋陷陜陞"],["f0a1","陝陟陦陲陬隍隘隕隗險隧隱隲隰隴隶隸隹雎雋雉雍襍雜霍雕雹霄霆霈霓霎霑霏霖霙霤霪霰霹霽霾靄靆靈靂靉靜靠靤靦靨勒靫靱靹鞅靼鞁靺鞆鞋鞏鞐鞜鞨鞦鞣鞳鞴韃韆韈韋韜韭齏韲竟韶韵頏頌頸頤頡頷頽顆顏顋顫顯顰"],["f1a1","顱顴顳颪颯颱颶飄飃飆飩飫餃餉餒餔餘餡餝餞餤餠餬餮餽餾饂饉饅饐饋饑饒饌饕馗馘馥馭馮馼駟駛駝駘駑駭駮駱駲駻駸騁騏騅駢騙騫騷驅驂驀驃騾驕驍驛驗驟驢驥驤驩驫驪骭骰骼髀髏髑髓體髞髟髢髣髦髯髫髮髴髱髷"],["f2a1","髻鬆鬘鬚鬟鬢鬣鬥鬧鬨鬩鬪鬮鬯鬲魄魃魏魍魎魑魘魴鮓鮃鮑鮖鮗鮟鮠鮨鮴鯀鯊鮹鯆鯏鯑鯒鯣鯢鯤鯔鯡鰺鯲鯱鯰鰕鰔鰉鰓鰌鰆鰈鰒鰊鰄鰮鰛鰥鰤鰡鰰鱇鰲鱆鰾鱚鱠鱧鱶鱸鳧鳬鳰鴉鴈鳫鴃鴆鴪鴦鶯鴣鴟鵄鴕鴒鵁鴿鴾鵆鵈"],["f3a1","鵝鵞鵤鵑鵐鵙鵲鶉鶇鶫鵯鵺鶚鶤鶩鶲鷄鷁鶻鶸鶺鷆鷏鷂鷙鷓鷸鷦鷭鷯鷽鸚鸛鸞鹵鹹鹽麁麈麋麌麒麕麑麝麥麩麸麪麭靡黌黎黏黐黔黜點黝黠黥黨黯黴黶黷黹黻黼黽鼇鼈皷鼕鼡鼬鼾齊齒齔齣齟齠齡齦齧齬齪齷齲齶龕龜龠"],["f4a1","堯槇遙瑤凜熙"],["f9a1","纊褜鍈銈蓜俉炻昱棈鋹曻彅丨仡仼伀伃伹佖侒侊侚侔俍偀倢俿倞偆偰偂傔僴僘兊兤冝冾凬刕劜劦勀勛匀匇匤卲厓厲叝﨎咜咊咩哿喆坙坥垬埈埇﨏塚增墲夋奓奛奝奣妤妺孖寀甯寘寬尞岦岺峵崧嵓﨑嵂嵭嶸嶹巐弡弴彧德"],["faa1","忞恝悅悊惞惕愠惲愑愷愰憘戓抦揵摠撝擎敎昀昕昻昉昮昞昤晥晗晙晴晳暙暠暲暿曺朎朗杦枻桒柀栁桄棏﨓楨﨔榘槢樰橫橆橳橾櫢櫤毖氿汜沆汯泚洄涇浯涖涬淏淸淲淼渹湜渧渼溿澈澵濵瀅瀇瀨炅炫焏焄煜煆煇凞燁燾犱"],["fba1","犾猤猪獷玽珉珖珣珒琇珵琦琪琩琮瑢璉璟甁畯皂皜皞皛皦益睆劯砡硎硤硺礰礼神祥禔福禛竑竧靖竫箞精絈絜綷綠緖繒罇羡羽茁荢荿菇菶葈蒴蕓蕙蕫﨟薰蘒﨡蠇裵訒訷詹誧誾諟諸諶譓譿賰賴贒赶﨣軏﨤逸遧郞都鄕鄧釚"],["fca1","釗釞釭釮釤釥鈆鈐鈊鈺鉀鈼鉎鉙鉑鈹鉧銧鉷鉸鋧鋗鋙鋐﨧鋕鋠鋓錥錡鋻﨨錞鋿錝錂鍰鍗鎤鏆鏞鏸鐱鑅鑈閒隆﨩隝隯霳霻靃靍靏靑靕顗顥飯飼餧館馞驎髙髜魵魲鮏鮱鮻鰀鵰鵫鶴鸙黑"],["fcf1","ⅰ",9,"￢￤＇＂"],["8fa2af","˘ˇ¸˙˝¯˛˚～΄΅"],["8fa2c2","¡¦¿"],["8fa2eb","ºª©®™¤№"],["8fa6e1","ΆΈΉΊΪ"],["8fa6e7","Ό"],["8fa6e9","ΎΫ"],["8fa6ec","Ώ"],["8fa6f1","άέήίϊΐόςύϋΰώ"],["8fa7c2","Ђ",10,"ЎЏ"],["8fa7f2","ђ",10,"ўџ"],["8fa9a1","ÆĐ"],["8fa9a4","Ħ"],["8fa9a6","Ĳ"],["8fa9a8","ŁĿ"],["8fa9ab","ŊØŒ"],["8fa9af","ŦÞ"],["8fa9c1","æđðħıĳĸłŀŉŋøœßŧþ"],["8faaa1","ÁÀÄÂĂǍĀĄÅÃĆĈČÇĊĎÉÈËÊĚĖĒĘ"],["8faaba","ĜĞĢĠĤÍÌÏÎǏİĪĮĨĴĶĹĽĻŃŇŅÑÓÒÖÔǑŐŌÕŔŘŖŚŜŠŞŤŢÚÙÜÛŬǓŰŪŲŮŨǗǛǙǕŴÝŸŶŹŽŻ"],["8faba1","áàäâăǎāąåãćĉčçċďéèëêěėēęǵĝğ"],["8fabbd","ġĥíìïîǐ"],["8fabc5","īįĩĵķĺľļńňņñóòöôǒőōõŕřŗśŝšşťţúùüûŭǔűūųůũǘǜǚǖŵýÿŷźžż"],["8fb0a1","丂丄丅丌丒丟丣两丨丫丮丯丰丵乀乁乄乇乑乚乜乣乨乩乴乵乹乿亍亖亗亝亯亹仃仐仚仛仠仡仢仨仯仱仳仵份仾仿伀伂伃伈伋伌伒伕伖众伙伮伱你伳伵伷伹伻伾佀佂佈佉佋佌佒佔佖佘佟佣佪佬佮佱佷佸佹佺佽佾侁侂侄"],["8fb1a1","侅侉侊侌侎侐侒侓侔侗侙侚侞侟侲侷侹侻侼侽侾俀俁俅俆俈俉俋俌俍俏俒俜俠俢俰俲俼俽俿倀倁倄倇倊倌倎倐倓倗倘倛倜倝倞倢倧倮倰倲倳倵偀偁偂偅偆偊偌偎偑偒偓偗偙偟偠偢偣偦偧偪偭偰偱倻傁傃傄傆傊傎傏傐"],["8fb2a1","傒傓傔傖傛傜傞",4,"傪傯傰傹傺傽僀僃僄僇僌僎僐僓僔僘僜僝僟僢僤僦僨僩僯僱僶僺僾儃儆儇儈儋儌儍儎僲儐儗儙儛儜儝儞儣儧儨儬儭儯儱儳儴儵儸儹兂兊兏兓兕兗兘兟兤兦兾冃冄冋冎冘冝冡冣冭冸冺冼冾冿凂"],["8fb3a1","凈减凑凒凓凕凘凞凢凥凮凲凳凴凷刁刂刅划刓刕刖刘刢刨刱刲刵刼剅剉剕剗剘剚剜剟剠剡剦剮剷剸剹劀劂劅劊劌劓劕劖劗劘劚劜劤劥劦劧劯劰劶劷劸劺劻劽勀勄勆勈勌勏勑勔勖勛勜勡勥勨勩勪勬勰勱勴勶勷匀匃匊匋"],["8fb4a1","匌匑匓匘匛匜匞匟匥匧匨匩匫匬匭匰匲匵匼匽匾卂卌卋卙卛卡卣卥卬卭卲卹卾厃厇厈厎厓厔厙厝厡厤厪厫厯厲厴厵厷厸厺厽叀叅叏叒叓叕叚叝叞叠另叧叵吂吓吚吡吧吨吪启吱吴吵呃呄呇呍呏呞呢呤呦呧呩呫呭呮呴呿"],["8fb5a1","咁咃咅咈咉咍咑咕咖咜咟咡咦咧咩咪咭咮咱咷咹咺咻咿哆哊响哎哠哪哬哯哶哼哾哿唀唁唅唈唉唌唍唎唕唪唫唲唵唶唻唼唽啁啇啉啊啍啐啑啘啚啛啞啠啡啤啦啿喁喂喆喈喎喏喑喒喓喔喗喣喤喭喲喿嗁嗃嗆嗉嗋嗌嗎嗑嗒"],["8fb6a1","嗓嗗嗘嗛嗞嗢嗩嗶嗿嘅嘈嘊嘍",5,"嘙嘬嘰嘳嘵嘷嘹嘻嘼嘽嘿噀噁噃噄噆噉噋噍噏噔噞噠噡噢噣噦噩噭噯噱噲噵嚄嚅嚈嚋嚌嚕嚙嚚嚝嚞嚟嚦嚧嚨嚩嚫嚬嚭嚱嚳嚷嚾囅囉囊囋囏囐囌囍囙囜囝囟囡囤",4,"囱囫园"],["8fb7a1","囶囷圁圂圇圊圌圑圕圚圛圝圠圢圣圤圥圩圪圬圮圯圳圴圽圾圿坅坆坌坍坒坢坥坧坨坫坭",4,"坳坴坵坷坹坺坻坼坾垁垃垌垔垗垙垚垜垝垞垟垡垕垧垨垩垬垸垽埇埈埌埏埕埝埞埤埦埧埩埭埰埵埶埸埽埾埿堃堄堈堉埡"],["8fb8a1","堌堍堛堞堟堠堦堧堭堲堹堿塉塌塍塏塐塕塟塡塤塧塨塸塼塿墀墁墇墈墉墊墌墍墏墐墔墖墝墠墡墢墦墩墱墲壄墼壂壈壍壎壐壒壔壖壚壝壡壢壩壳夅夆夋夌夒夓夔虁夝夡夣夤夨夯夰夳夵夶夿奃奆奒奓奙奛奝奞奟奡奣奫奭"],["8fb9a1","奯奲奵奶她奻奼妋妌妎妒妕妗妟妤妧妭妮妯妰妳妷妺妼姁姃姄姈姊姍姒姝姞姟姣姤姧姮姯姱姲姴姷娀娄娌娍娎娒娓娞娣娤娧娨娪娭娰婄婅婇婈婌婐婕婞婣婥婧婭婷婺婻婾媋媐媓媖媙媜媞媟媠媢媧媬媱媲媳媵媸媺媻媿"],["8fbaa1","嫄嫆嫈嫏嫚嫜嫠嫥嫪嫮嫵嫶嫽嬀嬁嬈嬗嬴嬙嬛嬝嬡嬥嬭嬸孁孋孌孒孖孞孨孮孯孼孽孾孿宁宄宆宊宎宐宑宓宔宖宨宩宬宭宯宱宲宷宺宼寀寁寍寏寖",4,"寠寯寱寴寽尌尗尞尟尣尦尩尫尬尮尰尲尵尶屙屚屜屢屣屧屨屩"],["8fbba1","屭屰屴屵屺屻屼屽岇岈岊岏岒岝岟岠岢岣岦岪岲岴岵岺峉峋峒峝峗峮峱峲峴崁崆崍崒崫崣崤崦崧崱崴崹崽崿嵂嵃嵆嵈嵕嵑嵙嵊嵟嵠嵡嵢嵤嵪嵭嵰嵹嵺嵾嵿嶁嶃嶈嶊嶒嶓嶔嶕嶙嶛嶟嶠嶧嶫嶰嶴嶸嶹巃巇巋巐巎巘巙巠巤"],["8fbca1","巩巸巹帀帇帍帒帔帕帘帟帠帮帨帲帵帾幋幐幉幑幖幘幛幜幞幨幪",4,"幰庀庋庎庢庤庥庨庪庬庱庳庽庾庿廆廌廋廎廑廒廔廕廜廞廥廫异弆弇弈弎弙弜弝弡弢弣弤弨弫弬弮弰弴弶弻弽弿彀彄彅彇彍彐彔彘彛彠彣彤彧"],["8fbda1","彯彲彴彵彸彺彽彾徉徍徏徖徜徝徢徧徫徤徬徯徰徱徸忄忇忈忉忋忐",4,"忞忡忢忨忩忪忬忭忮忯忲忳忶忺忼怇怊怍怓怔怗怘怚怟怤怭怳怵恀恇恈恉恌恑恔恖恗恝恡恧恱恾恿悂悆悈悊悎悑悓悕悘悝悞悢悤悥您悰悱悷"],["8fbea1","悻悾惂惄惈惉惊惋惎惏惔惕惙惛惝惞惢惥惲惵惸惼惽愂愇愊愌愐",4,"愖愗愙愜愞愢愪愫愰愱愵愶愷愹慁慅慆慉慞慠慬慲慸慻慼慿憀憁憃憄憋憍憒憓憗憘憜憝憟憠憥憨憪憭憸憹憼懀懁懂懎懏懕懜懝懞懟懡懢懧懩懥"],["8fbfa1","懬懭懯戁戃戄戇戓戕戜戠戢戣戧戩戫戹戽扂扃扄扆扌扐扑扒扔扖扚扜扤扭扯扳扺扽抍抎抏抐抦抨抳抶抷抺抾抿拄拎拕拖拚拪拲拴拼拽挃挄挊挋挍挐挓挖挘挩挪挭挵挶挹挼捁捂捃捄捆捊捋捎捒捓捔捘捛捥捦捬捭捱捴捵"],["8fc0a1","捸捼捽捿掂掄掇掊掐掔掕掙掚掞掤掦掭掮掯掽揁揅揈揎揑揓揔揕揜揠揥揪揬揲揳揵揸揹搉搊搐搒搔搘搞搠搢搤搥搩搪搯搰搵搽搿摋摏摑摒摓摔摚摛摜摝摟摠摡摣摭摳摴摻摽撅撇撏撐撑撘撙撛撝撟撡撣撦撨撬撳撽撾撿"],["8fc1a1","擄擉擊擋擌擎擐擑擕擗擤擥擩擪擭擰擵擷擻擿攁攄攈攉攊攏攓攔攖攙攛攞攟攢攦攩攮攱攺攼攽敃敇敉敐敒敔敟敠敧敫敺敽斁斅斊斒斕斘斝斠斣斦斮斲斳斴斿旂旈旉旎旐旔旖旘旟旰旲旴旵旹旾旿昀昄昈昉昍昑昒昕昖昝"],["8fc2a1","昞昡昢昣昤昦昩昪昫昬昮昰昱昳昹昷晀晅晆晊晌晑晎晗晘晙晛晜晠晡曻晪晫晬晾晳晵晿晷晸晹晻暀晼暋暌暍暐暒暙暚暛暜暟暠暤暭暱暲暵暻暿曀曂曃曈曌曎曏曔曛曟曨曫曬曮曺朅朇朎朓朙朜朠朢朳朾杅杇杈杌杔杕杝"],["8fc3a1","杦杬杮杴杶杻极构枎枏枑枓枖枘枙枛枰枱枲枵枻枼枽柹柀柂柃柅柈柉柒柗柙柜柡柦柰柲柶柷桒栔栙栝栟栨栧栬栭栯栰栱栳栻栿桄桅桊桌桕桗桘桛桫桮",4,"桵桹桺桻桼梂梄梆梈梖梘梚梜梡梣梥梩梪梮梲梻棅棈棌棏"],["8fc4a1","棐棑棓棖棙棜棝棥棨棪棫棬棭棰棱棵棶棻棼棽椆椉椊椐椑椓椖椗椱椳椵椸椻楂楅楉楎楗楛楣楤楥楦楨楩楬楰楱楲楺楻楿榀榍榒榖榘榡榥榦榨榫榭榯榷榸榺榼槅槈槑槖槗槢槥槮槯槱槳槵槾樀樁樃樏樑樕樚樝樠樤樨樰樲"],["8fc5a1","樴樷樻樾樿橅橆橉橊橎橐橑橒橕橖橛橤橧橪橱橳橾檁檃檆檇檉檋檑檛檝檞檟檥檫檯檰檱檴檽檾檿櫆櫉櫈櫌櫐櫔櫕櫖櫜櫝櫤櫧櫬櫰櫱櫲櫼櫽欂欃欆欇欉欏欐欑欗欛欞欤欨欫欬欯欵欶欻欿歆歊歍歒歖歘歝歠歧歫歮歰歵歽"],["8fc6a1","歾殂殅殗殛殟殠殢殣殨殩殬殭殮殰殸殹殽殾毃毄毉毌毖毚毡毣毦毧毮毱毷毹毿氂氄氅氉氍氎氐氒氙氟氦氧氨氬氮氳氵氶氺氻氿汊汋汍汏汒汔汙汛汜汫汭汯汴汶汸汹汻沅沆沇沉沔沕沗沘沜沟沰沲沴泂泆泍泏泐泑泒泔泖"],["8fc7a1","泚泜泠泧泩泫泬泮泲泴洄洇洊洎洏洑洓洚洦洧洨汧洮洯洱洹洼洿浗浞浟浡浥浧浯浰浼涂涇涑涒涔涖涗涘涪涬涴涷涹涽涿淄淈淊淎淏淖淛淝淟淠淢淥淩淯淰淴淶淼渀渄渞渢渧渲渶渹渻渼湄湅湈湉湋湏湑湒湓湔湗湜湝湞"],["8fc8a1","湢湣湨湳湻湽溍溓溙溠溧溭溮溱溳溻溿滀滁滃滇滈滊滍滎滏滫滭滮滹滻滽漄漈漊漌漍漖漘漚漛漦漩漪漯漰漳漶漻漼漭潏潑潒潓潗潙潚潝潞潡潢潨潬潽潾澃澇澈澋澌澍澐澒澓澔澖澚澟澠澥澦澧澨澮澯澰澵澶澼濅濇濈濊"],["8fc9a1","濚濞濨濩濰濵濹濼濽瀀瀅瀆瀇瀍瀗瀠瀣瀯瀴瀷瀹瀼灃灄灈灉灊灋灔灕灝灞灎灤灥灬灮灵灶灾炁炅炆炔",4,"炛炤炫炰炱炴炷烊烑烓烔烕烖烘烜烤烺焃",4,"焋焌焏焞焠焫焭焯焰焱焸煁煅煆煇煊煋煐煒煗煚煜煞煠"],["8fcaa1","煨煹熀熅熇熌熒熚熛熠熢熯熰熲熳熺熿燀燁燄燋燌燓燖燙燚燜燸燾爀爇爈爉爓爗爚爝爟爤爫爯爴爸爹牁牂牃牅牎牏牐牓牕牖牚牜牞牠牣牨牫牮牯牱牷牸牻牼牿犄犉犍犎犓犛犨犭犮犱犴犾狁狇狉狌狕狖狘狟狥狳狴狺狻"],["8fcba1","狾猂猄猅猇猋猍猒猓猘猙猞猢猤猧猨猬猱猲猵猺猻猽獃獍獐獒獖獘獝獞獟獠獦獧獩獫獬獮獯獱獷獹獼玀玁玃玅玆玎玐玓玕玗玘玜玞玟玠玢玥玦玪玫玭玵玷玹玼玽玿珅珆珉珋珌珏珒珓珖珙珝珡珣珦珧珩珴珵珷珹珺珻珽"],["8fcca1","珿琀琁琄琇琊琑琚琛琤琦琨",9,"琹瑀瑃瑄瑆瑇瑋瑍瑑瑒瑗瑝瑢瑦瑧瑨瑫瑭瑮瑱瑲璀璁璅璆璇璉璏璐璑璒璘璙璚璜璟璠璡璣璦璨璩璪璫璮璯璱璲璵璹璻璿瓈瓉瓌瓐瓓瓘瓚瓛瓞瓟瓤瓨瓪瓫瓯瓴瓺瓻瓼瓿甆"],["8fcda1","甒甖甗甠甡甤甧甩甪甯甶甹甽甾甿畀畃畇畈畎畐畒畗畞畟畡畯畱畹",5,"疁疅疐疒疓疕疙疜疢疤疴疺疿痀痁痄痆痌痎痏痗痜痟痠痡痤痧痬痮痯痱痹瘀瘂瘃瘄瘇瘈瘊瘌瘏瘒瘓瘕瘖瘙瘛瘜瘝瘞瘣瘥瘦瘩瘭瘲瘳瘵瘸瘹"],["8fcea1","瘺瘼癊癀癁癃癄癅癉癋癕癙癟癤癥癭癮癯癱癴皁皅皌皍皕皛皜皝皟皠皢",6,"皪皭皽盁盅盉盋盌盎盔盙盠盦盨盬盰盱盶盹盼眀眆眊眎眒眔眕眗眙眚眜眢眨眭眮眯眴眵眶眹眽眾睂睅睆睊睍睎睏睒睖睗睜睞睟睠睢"],["8fcfa1","睤睧睪睬睰睲睳睴睺睽瞀瞄瞌瞍瞔瞕瞖瞚瞟瞢瞧瞪瞮瞯瞱瞵瞾矃矉矑矒矕矙矞矟矠矤矦矪矬矰矱矴矸矻砅砆砉砍砎砑砝砡砢砣砭砮砰砵砷硃硄硇硈硌硎硒硜硞硠硡硣硤硨硪确硺硾碊碏碔碘碡碝碞碟碤碨碬碭碰碱碲碳"],["8fd0a1","碻碽碿磇磈磉磌磎磒磓磕磖磤磛磟磠磡磦磪磲磳礀磶磷磺磻磿礆礌礐礚礜礞礟礠礥礧礩礭礱礴礵礻礽礿祄祅祆祊祋祏祑祔祘祛祜祧祩祫祲祹祻祼祾禋禌禑禓禔禕禖禘禛禜禡禨禩禫禯禱禴禸离秂秄秇秈秊秏秔秖秚秝秞"],["8fd1a1","秠秢秥秪秫秭秱秸秼稂稃稇稉稊稌稑稕稛稞稡稧稫稭稯稰稴稵稸稹稺穄穅穇穈穌穕穖穙穜穝穟穠穥穧穪穭穵穸穾窀窂窅窆窊窋窐窑窔窞窠窣窬窳窵窹窻窼竆竉竌竎竑竛竨竩竫竬竱竴竻竽竾笇笔笟笣笧笩笪笫笭笮笯笰"],["8fd2a1","笱笴笽笿筀筁筇筎筕筠筤筦筩筪筭筯筲筳筷箄箉箎箐箑箖箛箞箠箥箬箯箰箲箵箶箺箻箼箽篂篅篈篊篔篖篗篙篚篛篨篪篲篴篵篸篹篺篼篾簁簂簃簄簆簉簋簌簎簏簙簛簠簥簦簨簬簱簳簴簶簹簺籆籊籕籑籒籓籙",5],["8fd3a1","籡籣籧籩籭籮籰籲籹籼籽粆粇粏粔粞粠粦粰粶粷粺粻粼粿糄糇糈糉糍糏糓糔糕糗糙糚糝糦糩糫糵紃紇紈紉紏紑紒紓紖紝紞紣紦紪紭紱紼紽紾絀絁絇絈絍絑絓絗絙絚絜絝絥絧絪絰絸絺絻絿綁綂綃綅綆綈綋綌綍綑綖綗綝"],["8fd4a1","綞綦綧綪綳綶綷綹緂",4,"緌緍緎緗緙縀緢緥緦緪緫緭緱緵緶緹緺縈縐縑縕縗縜縝縠縧縨縬縭縯縳縶縿繄繅繇繎繐繒繘繟繡繢繥繫繮繯繳繸繾纁纆纇纊纍纑纕纘纚纝纞缼缻缽缾缿罃罄罇罏罒罓罛罜罝罡罣罤罥罦罭"],["8fd5a1","罱罽罾罿羀羋羍羏羐羑羖羗羜羡羢羦羪羭羴羼羿翀翃翈翎翏翛翟翣翥翨翬翮翯翲翺翽翾翿耇耈耊耍耎耏耑耓耔耖耝耞耟耠耤耦耬耮耰耴耵耷耹耺耼耾聀聄聠聤聦聭聱聵肁肈肎肜肞肦肧肫肸肹胈胍胏胒胔胕胗胘胠胭胮"],["8fd6a1","胰胲胳胶胹胺胾脃脋脖脗脘脜脞脠脤脧脬脰脵脺脼腅腇腊腌腒腗腠腡腧腨腩腭腯腷膁膐膄膅膆膋膎膖膘膛膞膢膮膲膴膻臋臃臅臊臎臏臕臗臛臝臞臡臤臫臬臰臱臲臵臶臸臹臽臿舀舃舏舓舔舙舚舝舡舢舨舲舴舺艃艄艅艆"],["8fd7a1","艋艎艏艑艖艜艠艣艧艭艴艻艽艿芀芁芃芄芇芉芊芎芑芔芖芘芚芛芠芡芣芤芧芨芩芪芮芰芲芴芷芺芼芾芿苆苐苕苚苠苢苤苨苪苭苯苶苷苽苾茀茁茇茈茊茋荔茛茝茞茟茡茢茬茭茮茰茳茷茺茼茽荂荃荄荇荍荎荑荕荖荗荰荸"],["8fd8a1","荽荿莀莂莄莆莍莒莔莕莘莙莛莜莝莦莧莩莬莾莿菀菇菉菏菐菑菔菝荓菨菪菶菸菹菼萁萆萊萏萑萕萙莭萯萹葅葇葈葊葍葏葑葒葖葘葙葚葜葠葤葥葧葪葰葳葴葶葸葼葽蒁蒅蒒蒓蒕蒞蒦蒨蒩蒪蒯蒱蒴蒺蒽蒾蓀蓂蓇蓈蓌蓏蓓"],["8fd9a1","蓜蓧蓪蓯蓰蓱蓲蓷蔲蓺蓻蓽蔂蔃蔇蔌蔎蔐蔜蔞蔢蔣蔤蔥蔧蔪蔫蔯蔳蔴蔶蔿蕆蕏",4,"蕖蕙蕜",6,"蕤蕫蕯蕹蕺蕻蕽蕿薁薅薆薉薋薌薏薓薘薝薟薠薢薥薧薴薶薷薸薼薽薾薿藂藇藊藋藎薭藘藚藟藠藦藨藭藳藶藼"],["8fdaa1","藿蘀蘄蘅蘍蘎蘐蘑蘒蘘蘙蘛蘞蘡蘧蘩蘶蘸蘺蘼蘽虀虂虆虒虓虖虗虘虙虝虠",4,"虩虬虯虵虶虷虺蚍蚑蚖蚘蚚蚜蚡蚦蚧蚨蚭蚱蚳蚴蚵蚷蚸蚹蚿蛀蛁蛃蛅蛑蛒蛕蛗蛚蛜蛠蛣蛥蛧蚈蛺蛼蛽蜄蜅蜇蜋蜎蜏蜐蜓蜔蜙蜞蜟蜡蜣"],["8fdba1","蜨蜮蜯蜱蜲蜹蜺蜼蜽蜾蝀蝃蝅蝍蝘蝝蝡蝤蝥蝯蝱蝲蝻螃",6,"螋螌螐螓螕螗螘螙螞螠螣螧螬螭螮螱螵螾螿蟁蟈蟉蟊蟎蟕蟖蟙蟚蟜蟟蟢蟣蟤蟪蟫蟭蟱蟳蟸蟺蟿蠁蠃蠆蠉蠊蠋蠐蠙蠒蠓蠔蠘蠚蠛蠜蠞蠟蠨蠭蠮蠰蠲蠵"],["8fdca1","蠺蠼衁衃衅衈衉衊衋衎衑衕衖衘衚衜衟衠衤衩衱衹衻袀袘袚袛袜袟袠袨袪袺袽袾裀裊",4,"裑裒裓裛裞裧裯裰裱裵裷褁褆褍褎褏褕褖褘褙褚褜褠褦褧褨褰褱褲褵褹褺褾襀襂襅襆襉襏襒襗襚襛襜襡襢襣襫襮襰襳襵襺"],["8fdda1","襻襼襽覉覍覐覔覕覛覜覟覠覥覰覴覵覶覷覼觔",4,"觥觩觫觭觱觳觶觹觽觿訄訅訇訏訑訒訔訕訞訠訢訤訦訫訬訯訵訷訽訾詀詃詅詇詉詍詎詓詖詗詘詜詝詡詥詧詵詶詷詹詺詻詾詿誀誃誆誋誏誐誒誖誗誙誟誧誩誮誯誳"],["8fdea1","誶誷誻誾諃諆諈諉諊諑諓諔諕諗諝諟諬諰諴諵諶諼諿謅謆謋謑謜謞謟謊謭謰謷謼譂",4,"譈譒譓譔譙譍譞譣譭譶譸譹譼譾讁讄讅讋讍讏讔讕讜讞讟谸谹谽谾豅豇豉豋豏豑豓豔豗豘豛豝豙豣豤豦豨豩豭豳豵豶豻豾貆"],["8fdfa1","貇貋貐貒貓貙貛貜貤貹貺賅賆賉賋賏賖賕賙賝賡賨賬賯賰賲賵賷賸賾賿贁贃贉贒贗贛赥赩赬赮赿趂趄趈趍趐趑趕趞趟趠趦趫趬趯趲趵趷趹趻跀跅跆跇跈跊跎跑跔跕跗跙跤跥跧跬跰趼跱跲跴跽踁踄踅踆踋踑踔踖踠踡踢"],["8fe0a1","踣踦踧踱踳踶踷踸踹踽蹀蹁蹋蹍蹎蹏蹔蹛蹜蹝蹞蹡蹢蹩蹬蹭蹯蹰蹱蹹蹺蹻躂躃躉躐躒躕躚躛躝躞躢躧躩躭躮躳躵躺躻軀軁軃軄軇軏軑軔軜軨軮軰軱軷軹軺軭輀輂輇輈輏輐輖輗輘輞輠輡輣輥輧輨輬輭輮輴輵輶輷輺轀轁"],["8fe1a1","轃轇轏轑",4,"轘轝轞轥辝辠辡辤辥辦辵辶辸达迀迁迆迊迋迍运迒迓迕迠迣迤迨迮迱迵迶迻迾适逄逈逌逘逛逨逩逯逪逬逭逳逴逷逿遃遄遌遛遝遢遦遧遬遰遴遹邅邈邋邌邎邐邕邗邘邙邛邠邡邢邥邰邲邳邴邶邽郌邾郃"],["8fe2a1","郄郅郇郈郕郗郘郙郜郝郟郥郒郶郫郯郰郴郾郿鄀鄄鄅鄆鄈鄍鄐鄔鄖鄗鄘鄚鄜鄞鄠鄥鄢鄣鄧鄩鄮鄯鄱鄴鄶鄷鄹鄺鄼鄽酃酇酈酏酓酗酙酚酛酡酤酧酭酴酹酺酻醁醃醅醆醊醎醑醓醔醕醘醞醡醦醨醬醭醮醰醱醲醳醶醻醼醽醿"],["8fe3a1","釂釃釅釓釔釗釙釚釞釤釥釩釪釬",5,"釷釹釻釽鈀鈁鈄鈅鈆鈇鈉鈊鈌鈐鈒鈓鈖鈘鈜鈝鈣鈤鈥鈦鈨鈮鈯鈰鈳鈵鈶鈸鈹鈺鈼鈾鉀鉂鉃鉆鉇鉊鉍鉎鉏鉑鉘鉙鉜鉝鉠鉡鉥鉧鉨鉩鉮鉯鉰鉵",4,"鉻鉼鉽鉿銈銉銊銍銎銒銗"],["8fe4a1","銙銟銠銤銥銧銨銫銯銲銶銸銺銻銼銽銿",4,"鋅鋆鋇鋈鋋鋌鋍鋎鋐鋓鋕鋗鋘鋙鋜鋝鋟鋠鋡鋣鋥鋧鋨鋬鋮鋰鋹鋻鋿錀錂錈錍錑錔錕錜錝錞錟錡錤錥錧錩錪錳錴錶錷鍇鍈鍉鍐鍑鍒鍕鍗鍘鍚鍞鍤鍥鍧鍩鍪鍭鍯鍰鍱鍳鍴鍶"],["8fe5a1","鍺鍽鍿鎀鎁鎂鎈鎊鎋鎍鎏鎒鎕鎘鎛鎞鎡鎣鎤鎦鎨鎫鎴鎵鎶鎺鎩鏁鏄鏅鏆鏇鏉",4,"鏓鏙鏜鏞鏟鏢鏦鏧鏹鏷鏸鏺鏻鏽鐁鐂鐄鐈鐉鐍鐎鐏鐕鐖鐗鐟鐮鐯鐱鐲鐳鐴鐻鐿鐽鑃鑅鑈鑊鑌鑕鑙鑜鑟鑡鑣鑨鑫鑭鑮鑯鑱鑲钄钃镸镹"],["8fe6a1","镾閄閈閌閍閎閝閞閟閡閦閩閫閬閴閶閺閽閿闆闈闉闋闐闑闒闓闙闚闝闞闟闠闤闦阝阞阢阤阥阦阬阱阳阷阸阹阺阼阽陁陒陔陖陗陘陡陮陴陻陼陾陿隁隂隃隄隉隑隖隚隝隟隤隥隦隩隮隯隳隺雊雒嶲雘雚雝雞雟雩雯雱雺霂"],["8fe7a1","霃霅霉霚霛霝霡霢霣霨霱霳靁靃靊靎靏靕靗靘靚靛靣靧靪靮靳靶靷靸靻靽靿鞀鞉鞕鞖鞗鞙鞚鞞鞟鞢鞬鞮鞱鞲鞵鞶鞸鞹鞺鞼鞾鞿韁韄韅韇韉韊韌韍韎韐韑韔韗韘韙韝韞韠韛韡韤韯韱韴韷韸韺頇頊頙頍頎頔頖頜頞頠頣頦"],["8fe8a1","頫頮頯頰頲頳頵頥頾顄顇顊顑顒顓顖顗顙顚顢顣顥顦顪顬颫颭颮颰颴颷颸颺颻颿飂飅飈飌飡飣飥飦飧飪飳飶餂餇餈餑餕餖餗餚餛餜餟餢餦餧餫餱",4,"餹餺餻餼饀饁饆饇饈饍饎饔饘饙饛饜饞饟饠馛馝馟馦馰馱馲馵"],["8fe9a1","馹馺馽馿駃駉駓駔駙駚駜駞駧駪駫駬駰駴駵駹駽駾騂騃騄騋騌騐騑騖騞騠騢騣騤騧騭騮騳騵騶騸驇驁驄驊驋驌驎驑驔驖驝骪骬骮骯骲骴骵骶骹骻骾骿髁髃髆髈髎髐髒髕髖髗髛髜髠髤髥髧髩髬髲髳髵髹髺髽髿",4],["8feaa1","鬄鬅鬈鬉鬋鬌鬍鬎鬐鬒鬖鬙鬛鬜鬠鬦鬫鬭鬳鬴鬵鬷鬹鬺鬽魈魋魌魕魖魗魛魞魡魣魥魦魨魪",4,"魳魵魷魸魹魿鮀鮄鮅鮆鮇鮉鮊鮋鮍鮏鮐鮔鮚鮝鮞鮦鮧鮩鮬鮰鮱鮲鮷鮸鮻鮼鮾鮿鯁鯇鯈鯎鯐鯗鯘鯝鯟鯥鯧鯪鯫鯯鯳鯷鯸"],["8feba1","鯹鯺鯽鯿鰀鰂鰋鰏鰑鰖鰘鰙鰚鰜鰞鰢鰣鰦",4,"鰱鰵鰶鰷鰽鱁鱃鱄鱅鱉鱊鱎鱏鱐鱓鱔鱖鱘鱛鱝鱞鱟鱣鱩鱪鱜鱫鱨鱮鱰鱲鱵鱷鱻鳦鳲鳷鳹鴋鴂鴑鴗鴘鴜鴝鴞鴯鴰鴲鴳鴴鴺鴼鵅鴽鵂鵃鵇鵊鵓鵔鵟鵣鵢鵥鵩鵪鵫鵰鵶鵷鵻"],["8feca1","鵼鵾鶃鶄鶆鶊鶍鶎鶒鶓鶕鶖鶗鶘鶡鶪鶬鶮鶱鶵鶹鶼鶿鷃鷇鷉鷊鷔鷕鷖鷗鷚鷞鷟鷠鷥鷧鷩鷫鷮鷰鷳鷴鷾鸊鸂鸇鸎鸐鸑鸒鸕鸖鸙鸜鸝鹺鹻鹼麀麂麃麄麅麇麎麏麖麘麛麞麤麨麬麮麯麰麳麴麵黆黈黋黕黟黤黧黬黭黮黰黱黲黵"],["8feda1","黸黿鼂鼃鼉鼏鼐鼑鼒鼔鼖鼗鼙鼚鼛鼟鼢鼦鼪鼫鼯鼱鼲鼴鼷鼹鼺鼼鼽鼿齁齃",4,"齓齕齖齗齘齚齝齞齨齩齭",4,"齳齵齺齽龏龐龑龒龔龖龗龞龡龢龣龥"]]');

/***/ }),

/***/ 9129:
/***/ ((module) => {

"use strict";
module.exports = /*#__PURE__*/JSON.parse('{"uChars":[128,165,169,178,184,216,226,235,238,244,248,251,253,258,276,284,300,325,329,334,364,463,465,467,469,471,473,475,477,506,594,610,712,716,730,930,938,962,970,1026,1104,1106,8209,8215,8218,8222,8231,8241,8244,8246,8252,8365,8452,8454,8458,8471,8482,8556,8570,8596,8602,8713,8720,8722,8726,8731,8737,8740,8742,8748,8751,8760,8766,8777,8781,8787,8802,8808,8816,8854,8858,8870,8896,8979,9322,9372,9548,9588,9616,9622,9634,9652,9662,9672,9676,9680,9702,9735,9738,9793,9795,11906,11909,11913,11917,11928,11944,11947,11951,11956,11960,11964,11979,12284,12292,12312,12319,12330,12351,12436,12447,12535,12543,12586,12842,12850,12964,13200,13215,13218,13253,13263,13267,13270,13384,13428,13727,13839,13851,14617,14703,14801,14816,14964,15183,15471,15585,16471,16736,17208,17325,17330,17374,17623,17997,18018,18212,18218,18301,18318,18760,18811,18814,18820,18823,18844,18848,18872,19576,19620,19738,19887,40870,59244,59336,59367,59413,59417,59423,59431,59437,59443,59452,59460,59478,59493,63789,63866,63894,63976,63986,64016,64018,64021,64025,64034,64037,64042,65074,65093,65107,65112,65127,65132,65375,65510,65536],"gbChars":[0,36,38,45,50,81,89,95,96,100,103,104,105,109,126,133,148,172,175,179,208,306,307,308,309,310,311,312,313,341,428,443,544,545,558,741,742,749,750,805,819,820,7922,7924,7925,7927,7934,7943,7944,7945,7950,8062,8148,8149,8152,8164,8174,8236,8240,8262,8264,8374,8380,8381,8384,8388,8390,8392,8393,8394,8396,8401,8406,8416,8419,8424,8437,8439,8445,8482,8485,8496,8521,8603,8936,8946,9046,9050,9063,9066,9076,9092,9100,9108,9111,9113,9131,9162,9164,9218,9219,11329,11331,11334,11336,11346,11361,11363,11366,11370,11372,11375,11389,11682,11686,11687,11692,11694,11714,11716,11723,11725,11730,11736,11982,11989,12102,12336,12348,12350,12384,12393,12395,12397,12510,12553,12851,12962,12973,13738,13823,13919,13933,14080,14298,14585,14698,15583,15847,16318,16434,16438,16481,16729,17102,17122,17315,17320,17402,17418,17859,17909,17911,17915,17916,17936,17939,17961,18664,18703,18814,18962,19043,33469,33470,33471,33484,33485,33490,33497,33501,33505,33513,33520,33536,33550,37845,37921,37948,38029,38038,38064,38065,38066,38069,38075,38076,38078,39108,39109,39113,39114,39115,39116,39265,39394,189000]}');

/***/ }),

/***/ 5914:
/***/ ((module) => {

"use strict";
module.exports = /*#__PURE__*/JSON.parse('[["a140","",62],["a180","",32],["a240","",62],["a280","",32],["a2ab","",5],["a2e3","€"],["a2ef",""],["a2fd",""],["a340","",62],["a380","",31,"　"],["a440","",62],["a480","",32],["a4f4","",10],["a540","",62],["a580","",32],["a5f7","",7],["a640","",62],["a680","",32],["a6b9","",7],["a6d9","",6],["a6ec",""],["a6f3",""],["a6f6","",8],["a740","",62],["a780","",32],["a7c2","",14],["a7f2","",12],["a896","",10],["a8bc","ḿ"],["a8bf","ǹ"],["a8c1",""],["a8ea","",20],["a958",""],["a95b",""],["a95d",""],["a989","〾⿰",11],["a997","",12],["a9f0","",14],["aaa1","",93],["aba1","",93],["aca1","",93],["ada1","",93],["aea1","",93],["afa1","",93],["d7fa","",4],["f8a1","",93],["f9a1","",93],["faa1","",93],["fba1","",93],["fca1","",93],["fda1","",93],["fe50","⺁⺄㑳㑇⺈⺋㖞㘚㘎⺌⺗㥮㤘㧏㧟㩳㧐㭎㱮㳠⺧⺪䁖䅟⺮䌷⺳⺶⺷䎱䎬⺻䏝䓖䙡䙌"],["fe80","䜣䜩䝼䞍⻊䥇䥺䥽䦂䦃䦅䦆䦟䦛䦷䦶䲣䲟䲠䲡䱷䲢䴓",6,"䶮",93],["8135f437",""]]');

/***/ }),

/***/ 679:
/***/ ((module) => {

"use strict";
module.exports = /*#__PURE__*/JSON.parse('[["0","\\u0000",128],["a1","｡",62],["8140","　、。，．・：；？！゛゜´｀¨＾￣＿ヽヾゝゞ〃仝々〆〇ー―‐／＼～∥｜…‥‘’“”（）〔〕［］｛｝〈",9,"＋－±×"],["8180","÷＝≠＜＞≦≧∞∴♂♀°′″℃￥＄￠￡％＃＆＊＠§☆★○●◎◇◆□■△▲▽▼※〒→←↑↓〓"],["81b8","∈∋⊆⊇⊂⊃∪∩"],["81c8","∧∨￢⇒⇔∀∃"],["81da","∠⊥⌒∂∇≡≒≪≫√∽∝∵∫∬"],["81f0","Å‰♯♭♪†‡¶"],["81fc","◯"],["824f","０",9],["8260","Ａ",25],["8281","ａ",25],["829f","ぁ",82],["8340","ァ",62],["8380","ム",22],["839f","Α",16,"Σ",6],["83bf","α",16,"σ",6],["8440","А",5,"ЁЖ",25],["8470","а",5,"ёж",7],["8480","о",17],["849f","─│┌┐┘└├┬┤┴┼━┃┏┓┛┗┣┳┫┻╋┠┯┨┷┿┝┰┥┸╂"],["8740","①",19,"Ⅰ",9],["875f","㍉㌔㌢㍍㌘㌧㌃㌶㍑㍗㌍㌦㌣㌫㍊㌻㎜㎝㎞㎎㎏㏄㎡"],["877e","㍻"],["8780","〝〟№㏍℡㊤",4,"㈱㈲㈹㍾㍽㍼≒≡∫∮∑√⊥∠∟⊿∵∩∪"],["889f","亜唖娃阿哀愛挨姶逢葵茜穐悪握渥旭葦芦鯵梓圧斡扱宛姐虻飴絢綾鮎或粟袷安庵按暗案闇鞍杏以伊位依偉囲夷委威尉惟意慰易椅為畏異移維緯胃萎衣謂違遺医井亥域育郁磯一壱溢逸稲茨芋鰯允印咽員因姻引飲淫胤蔭"],["8940","院陰隠韻吋右宇烏羽迂雨卯鵜窺丑碓臼渦嘘唄欝蔚鰻姥厩浦瓜閏噂云運雲荏餌叡営嬰影映曳栄永泳洩瑛盈穎頴英衛詠鋭液疫益駅悦謁越閲榎厭円"],["8980","園堰奄宴延怨掩援沿演炎焔煙燕猿縁艶苑薗遠鉛鴛塩於汚甥凹央奥往応押旺横欧殴王翁襖鴬鴎黄岡沖荻億屋憶臆桶牡乙俺卸恩温穏音下化仮何伽価佳加可嘉夏嫁家寡科暇果架歌河火珂禍禾稼箇花苛茄荷華菓蝦課嘩貨迦過霞蚊俄峨我牙画臥芽蛾賀雅餓駕介会解回塊壊廻快怪悔恢懐戒拐改"],["8a40","魁晦械海灰界皆絵芥蟹開階貝凱劾外咳害崖慨概涯碍蓋街該鎧骸浬馨蛙垣柿蛎鈎劃嚇各廓拡撹格核殻獲確穫覚角赫較郭閣隔革学岳楽額顎掛笠樫"],["8a80","橿梶鰍潟割喝恰括活渇滑葛褐轄且鰹叶椛樺鞄株兜竃蒲釜鎌噛鴨栢茅萱粥刈苅瓦乾侃冠寒刊勘勧巻喚堪姦完官寛干幹患感慣憾換敢柑桓棺款歓汗漢澗潅環甘監看竿管簡緩缶翰肝艦莞観諌貫還鑑間閑関陥韓館舘丸含岸巌玩癌眼岩翫贋雁頑顔願企伎危喜器基奇嬉寄岐希幾忌揮机旗既期棋棄"],["8b40","機帰毅気汽畿祈季稀紀徽規記貴起軌輝飢騎鬼亀偽儀妓宜戯技擬欺犠疑祇義蟻誼議掬菊鞠吉吃喫桔橘詰砧杵黍却客脚虐逆丘久仇休及吸宮弓急救"],["8b80","朽求汲泣灸球究窮笈級糾給旧牛去居巨拒拠挙渠虚許距鋸漁禦魚亨享京供侠僑兇競共凶協匡卿叫喬境峡強彊怯恐恭挟教橋況狂狭矯胸脅興蕎郷鏡響饗驚仰凝尭暁業局曲極玉桐粁僅勤均巾錦斤欣欽琴禁禽筋緊芹菌衿襟謹近金吟銀九倶句区狗玖矩苦躯駆駈駒具愚虞喰空偶寓遇隅串櫛釧屑屈"],["8c40","掘窟沓靴轡窪熊隈粂栗繰桑鍬勲君薫訓群軍郡卦袈祁係傾刑兄啓圭珪型契形径恵慶慧憩掲携敬景桂渓畦稽系経継繋罫茎荊蛍計詣警軽頚鶏芸迎鯨"],["8c80","劇戟撃激隙桁傑欠決潔穴結血訣月件倹倦健兼券剣喧圏堅嫌建憲懸拳捲検権牽犬献研硯絹県肩見謙賢軒遣鍵険顕験鹸元原厳幻弦減源玄現絃舷言諺限乎個古呼固姑孤己庫弧戸故枯湖狐糊袴股胡菰虎誇跨鈷雇顧鼓五互伍午呉吾娯後御悟梧檎瑚碁語誤護醐乞鯉交佼侯候倖光公功効勾厚口向"],["8d40","后喉坑垢好孔孝宏工巧巷幸広庚康弘恒慌抗拘控攻昂晃更杭校梗構江洪浩港溝甲皇硬稿糠紅紘絞綱耕考肯肱腔膏航荒行衡講貢購郊酵鉱砿鋼閤降"],["8d80","項香高鴻剛劫号合壕拷濠豪轟麹克刻告国穀酷鵠黒獄漉腰甑忽惚骨狛込此頃今困坤墾婚恨懇昏昆根梱混痕紺艮魂些佐叉唆嵯左差査沙瑳砂詐鎖裟坐座挫債催再最哉塞妻宰彩才採栽歳済災采犀砕砦祭斎細菜裁載際剤在材罪財冴坂阪堺榊肴咲崎埼碕鷺作削咋搾昨朔柵窄策索錯桜鮭笹匙冊刷"],["8e40","察拶撮擦札殺薩雑皐鯖捌錆鮫皿晒三傘参山惨撒散桟燦珊産算纂蚕讃賛酸餐斬暫残仕仔伺使刺司史嗣四士始姉姿子屍市師志思指支孜斯施旨枝止"],["8e80","死氏獅祉私糸紙紫肢脂至視詞詩試誌諮資賜雌飼歯事似侍児字寺慈持時次滋治爾璽痔磁示而耳自蒔辞汐鹿式識鴫竺軸宍雫七叱執失嫉室悉湿漆疾質実蔀篠偲柴芝屡蕊縞舎写射捨赦斜煮社紗者謝車遮蛇邪借勺尺杓灼爵酌釈錫若寂弱惹主取守手朱殊狩珠種腫趣酒首儒受呪寿授樹綬需囚収周"],["8f40","宗就州修愁拾洲秀秋終繍習臭舟蒐衆襲讐蹴輯週酋酬集醜什住充十従戎柔汁渋獣縦重銃叔夙宿淑祝縮粛塾熟出術述俊峻春瞬竣舜駿准循旬楯殉淳"],["8f80","準潤盾純巡遵醇順処初所暑曙渚庶緒署書薯藷諸助叙女序徐恕鋤除傷償勝匠升召哨商唱嘗奨妾娼宵将小少尚庄床廠彰承抄招掌捷昇昌昭晶松梢樟樵沼消渉湘焼焦照症省硝礁祥称章笑粧紹肖菖蒋蕉衝裳訟証詔詳象賞醤鉦鍾鐘障鞘上丈丞乗冗剰城場壌嬢常情擾条杖浄状畳穣蒸譲醸錠嘱埴飾"],["9040","拭植殖燭織職色触食蝕辱尻伸信侵唇娠寝審心慎振新晋森榛浸深申疹真神秦紳臣芯薪親診身辛進針震人仁刃塵壬尋甚尽腎訊迅陣靭笥諏須酢図厨"],["9080","逗吹垂帥推水炊睡粋翠衰遂酔錐錘随瑞髄崇嵩数枢趨雛据杉椙菅頗雀裾澄摺寸世瀬畝是凄制勢姓征性成政整星晴棲栖正清牲生盛精聖声製西誠誓請逝醒青静斉税脆隻席惜戚斥昔析石積籍績脊責赤跡蹟碩切拙接摂折設窃節説雪絶舌蝉仙先千占宣専尖川戦扇撰栓栴泉浅洗染潜煎煽旋穿箭線"],["9140","繊羨腺舛船薦詮賎践選遷銭銑閃鮮前善漸然全禅繕膳糎噌塑岨措曾曽楚狙疏疎礎祖租粗素組蘇訴阻遡鼠僧創双叢倉喪壮奏爽宋層匝惣想捜掃挿掻"],["9180","操早曹巣槍槽漕燥争痩相窓糟総綜聡草荘葬蒼藻装走送遭鎗霜騒像増憎臓蔵贈造促側則即息捉束測足速俗属賊族続卒袖其揃存孫尊損村遜他多太汰詑唾堕妥惰打柁舵楕陀駄騨体堆対耐岱帯待怠態戴替泰滞胎腿苔袋貸退逮隊黛鯛代台大第醍題鷹滝瀧卓啄宅托択拓沢濯琢託鐸濁諾茸凧蛸只"],["9240","叩但達辰奪脱巽竪辿棚谷狸鱈樽誰丹単嘆坦担探旦歎淡湛炭短端箪綻耽胆蛋誕鍛団壇弾断暖檀段男談値知地弛恥智池痴稚置致蜘遅馳築畜竹筑蓄"],["9280","逐秩窒茶嫡着中仲宙忠抽昼柱注虫衷註酎鋳駐樗瀦猪苧著貯丁兆凋喋寵帖帳庁弔張彫徴懲挑暢朝潮牒町眺聴脹腸蝶調諜超跳銚長頂鳥勅捗直朕沈珍賃鎮陳津墜椎槌追鎚痛通塚栂掴槻佃漬柘辻蔦綴鍔椿潰坪壷嬬紬爪吊釣鶴亭低停偵剃貞呈堤定帝底庭廷弟悌抵挺提梯汀碇禎程締艇訂諦蹄逓"],["9340","邸鄭釘鼎泥摘擢敵滴的笛適鏑溺哲徹撤轍迭鉄典填天展店添纏甜貼転顛点伝殿澱田電兎吐堵塗妬屠徒斗杜渡登菟賭途都鍍砥砺努度土奴怒倒党冬"],["9380","凍刀唐塔塘套宕島嶋悼投搭東桃梼棟盗淘湯涛灯燈当痘祷等答筒糖統到董蕩藤討謄豆踏逃透鐙陶頭騰闘働動同堂導憧撞洞瞳童胴萄道銅峠鴇匿得徳涜特督禿篤毒独読栃橡凸突椴届鳶苫寅酉瀞噸屯惇敦沌豚遁頓呑曇鈍奈那内乍凪薙謎灘捺鍋楢馴縄畷南楠軟難汝二尼弐迩匂賑肉虹廿日乳入"],["9440","如尿韮任妊忍認濡禰祢寧葱猫熱年念捻撚燃粘乃廼之埜嚢悩濃納能脳膿農覗蚤巴把播覇杷波派琶破婆罵芭馬俳廃拝排敗杯盃牌背肺輩配倍培媒梅"],["9480","楳煤狽買売賠陪這蝿秤矧萩伯剥博拍柏泊白箔粕舶薄迫曝漠爆縛莫駁麦函箱硲箸肇筈櫨幡肌畑畠八鉢溌発醗髪伐罰抜筏閥鳩噺塙蛤隼伴判半反叛帆搬斑板氾汎版犯班畔繁般藩販範釆煩頒飯挽晩番盤磐蕃蛮匪卑否妃庇彼悲扉批披斐比泌疲皮碑秘緋罷肥被誹費避非飛樋簸備尾微枇毘琵眉美"],["9540","鼻柊稗匹疋髭彦膝菱肘弼必畢筆逼桧姫媛紐百謬俵彪標氷漂瓢票表評豹廟描病秒苗錨鋲蒜蛭鰭品彬斌浜瀕貧賓頻敏瓶不付埠夫婦富冨布府怖扶敷"],["9580","斧普浮父符腐膚芙譜負賦赴阜附侮撫武舞葡蕪部封楓風葺蕗伏副復幅服福腹複覆淵弗払沸仏物鮒分吻噴墳憤扮焚奮粉糞紛雰文聞丙併兵塀幣平弊柄並蔽閉陛米頁僻壁癖碧別瞥蔑箆偏変片篇編辺返遍便勉娩弁鞭保舗鋪圃捕歩甫補輔穂募墓慕戊暮母簿菩倣俸包呆報奉宝峰峯崩庖抱捧放方朋"],["9640","法泡烹砲縫胞芳萌蓬蜂褒訪豊邦鋒飽鳳鵬乏亡傍剖坊妨帽忘忙房暴望某棒冒紡肪膨謀貌貿鉾防吠頬北僕卜墨撲朴牧睦穆釦勃没殆堀幌奔本翻凡盆"],["9680","摩磨魔麻埋妹昧枚毎哩槙幕膜枕鮪柾鱒桝亦俣又抹末沫迄侭繭麿万慢満漫蔓味未魅巳箕岬密蜜湊蓑稔脈妙粍民眠務夢無牟矛霧鵡椋婿娘冥名命明盟迷銘鳴姪牝滅免棉綿緬面麺摸模茂妄孟毛猛盲網耗蒙儲木黙目杢勿餅尤戻籾貰問悶紋門匁也冶夜爺耶野弥矢厄役約薬訳躍靖柳薮鑓愉愈油癒"],["9740","諭輸唯佑優勇友宥幽悠憂揖有柚湧涌猶猷由祐裕誘遊邑郵雄融夕予余与誉輿預傭幼妖容庸揚揺擁曜楊様洋溶熔用窯羊耀葉蓉要謡踊遥陽養慾抑欲"],["9780","沃浴翌翼淀羅螺裸来莱頼雷洛絡落酪乱卵嵐欄濫藍蘭覧利吏履李梨理璃痢裏裡里離陸律率立葎掠略劉流溜琉留硫粒隆竜龍侶慮旅虜了亮僚両凌寮料梁涼猟療瞭稜糧良諒遼量陵領力緑倫厘林淋燐琳臨輪隣鱗麟瑠塁涙累類令伶例冷励嶺怜玲礼苓鈴隷零霊麗齢暦歴列劣烈裂廉恋憐漣煉簾練聯"],["9840","蓮連錬呂魯櫓炉賂路露労婁廊弄朗楼榔浪漏牢狼篭老聾蝋郎六麓禄肋録論倭和話歪賄脇惑枠鷲亙亘鰐詫藁蕨椀湾碗腕"],["989f","弌丐丕个丱丶丼丿乂乖乘亂亅豫亊舒弍于亞亟亠亢亰亳亶从仍仄仆仂仗仞仭仟价伉佚估佛佝佗佇佶侈侏侘佻佩佰侑佯來侖儘俔俟俎俘俛俑俚俐俤俥倚倨倔倪倥倅伜俶倡倩倬俾俯們倆偃假會偕偐偈做偖偬偸傀傚傅傴傲"],["9940","僉僊傳僂僖僞僥僭僣僮價僵儉儁儂儖儕儔儚儡儺儷儼儻儿兀兒兌兔兢竸兩兪兮冀冂囘册冉冏冑冓冕冖冤冦冢冩冪冫决冱冲冰况冽凅凉凛几處凩凭"],["9980","凰凵凾刄刋刔刎刧刪刮刳刹剏剄剋剌剞剔剪剴剩剳剿剽劍劔劒剱劈劑辨辧劬劭劼劵勁勍勗勞勣勦飭勠勳勵勸勹匆匈甸匍匐匏匕匚匣匯匱匳匸區卆卅丗卉卍凖卞卩卮夘卻卷厂厖厠厦厥厮厰厶參簒雙叟曼燮叮叨叭叺吁吽呀听吭吼吮吶吩吝呎咏呵咎呟呱呷呰咒呻咀呶咄咐咆哇咢咸咥咬哄哈咨"],["9a40","咫哂咤咾咼哘哥哦唏唔哽哮哭哺哢唹啀啣啌售啜啅啖啗唸唳啝喙喀咯喊喟啻啾喘喞單啼喃喩喇喨嗚嗅嗟嗄嗜嗤嗔嘔嗷嘖嗾嗽嘛嗹噎噐營嘴嘶嘲嘸"],["9a80","噫噤嘯噬噪嚆嚀嚊嚠嚔嚏嚥嚮嚶嚴囂嚼囁囃囀囈囎囑囓囗囮囹圀囿圄圉圈國圍圓團圖嗇圜圦圷圸坎圻址坏坩埀垈坡坿垉垓垠垳垤垪垰埃埆埔埒埓堊埖埣堋堙堝塲堡塢塋塰毀塒堽塹墅墹墟墫墺壞墻墸墮壅壓壑壗壙壘壥壜壤壟壯壺壹壻壼壽夂夊夐夛梦夥夬夭夲夸夾竒奕奐奎奚奘奢奠奧奬奩"],["9b40","奸妁妝佞侫妣妲姆姨姜妍姙姚娥娟娑娜娉娚婀婬婉娵娶婢婪媚媼媾嫋嫂媽嫣嫗嫦嫩嫖嫺嫻嬌嬋嬖嬲嫐嬪嬶嬾孃孅孀孑孕孚孛孥孩孰孳孵學斈孺宀"],["9b80","它宦宸寃寇寉寔寐寤實寢寞寥寫寰寶寳尅將專對尓尠尢尨尸尹屁屆屎屓屐屏孱屬屮乢屶屹岌岑岔妛岫岻岶岼岷峅岾峇峙峩峽峺峭嶌峪崋崕崗嵜崟崛崑崔崢崚崙崘嵌嵒嵎嵋嵬嵳嵶嶇嶄嶂嶢嶝嶬嶮嶽嶐嶷嶼巉巍巓巒巖巛巫已巵帋帚帙帑帛帶帷幄幃幀幎幗幔幟幢幤幇幵并幺麼广庠廁廂廈廐廏"],["9c40","廖廣廝廚廛廢廡廨廩廬廱廳廰廴廸廾弃弉彝彜弋弑弖弩弭弸彁彈彌彎弯彑彖彗彙彡彭彳彷徃徂彿徊很徑徇從徙徘徠徨徭徼忖忻忤忸忱忝悳忿怡恠"],["9c80","怙怐怩怎怱怛怕怫怦怏怺恚恁恪恷恟恊恆恍恣恃恤恂恬恫恙悁悍惧悃悚悄悛悖悗悒悧悋惡悸惠惓悴忰悽惆悵惘慍愕愆惶惷愀惴惺愃愡惻惱愍愎慇愾愨愧慊愿愼愬愴愽慂慄慳慷慘慙慚慫慴慯慥慱慟慝慓慵憙憖憇憬憔憚憊憑憫憮懌懊應懷懈懃懆憺懋罹懍懦懣懶懺懴懿懽懼懾戀戈戉戍戌戔戛"],["9d40","戞戡截戮戰戲戳扁扎扞扣扛扠扨扼抂抉找抒抓抖拔抃抔拗拑抻拏拿拆擔拈拜拌拊拂拇抛拉挌拮拱挧挂挈拯拵捐挾捍搜捏掖掎掀掫捶掣掏掉掟掵捫"],["9d80","捩掾揩揀揆揣揉插揶揄搖搴搆搓搦搶攝搗搨搏摧摯摶摎攪撕撓撥撩撈撼據擒擅擇撻擘擂擱擧舉擠擡抬擣擯攬擶擴擲擺攀擽攘攜攅攤攣攫攴攵攷收攸畋效敖敕敍敘敞敝敲數斂斃變斛斟斫斷旃旆旁旄旌旒旛旙无旡旱杲昊昃旻杳昵昶昴昜晏晄晉晁晞晝晤晧晨晟晢晰暃暈暎暉暄暘暝曁暹曉暾暼"],["9e40","曄暸曖曚曠昿曦曩曰曵曷朏朖朞朦朧霸朮朿朶杁朸朷杆杞杠杙杣杤枉杰枩杼杪枌枋枦枡枅枷柯枴柬枳柩枸柤柞柝柢柮枹柎柆柧檜栞框栩桀桍栲桎"],["9e80","梳栫桙档桷桿梟梏梭梔條梛梃檮梹桴梵梠梺椏梍桾椁棊椈棘椢椦棡椌棍棔棧棕椶椒椄棗棣椥棹棠棯椨椪椚椣椡棆楹楷楜楸楫楔楾楮椹楴椽楙椰楡楞楝榁楪榲榮槐榿槁槓榾槎寨槊槝榻槃榧樮榑榠榜榕榴槞槨樂樛槿權槹槲槧樅榱樞槭樔槫樊樒櫁樣樓橄樌橲樶橸橇橢橙橦橈樸樢檐檍檠檄檢檣"],["9f40","檗蘗檻櫃櫂檸檳檬櫞櫑櫟檪櫚櫪櫻欅蘖櫺欒欖鬱欟欸欷盜欹飮歇歃歉歐歙歔歛歟歡歸歹歿殀殄殃殍殘殕殞殤殪殫殯殲殱殳殷殼毆毋毓毟毬毫毳毯"],["9f80","麾氈氓气氛氤氣汞汕汢汪沂沍沚沁沛汾汨汳沒沐泄泱泓沽泗泅泝沮沱沾沺泛泯泙泪洟衍洶洫洽洸洙洵洳洒洌浣涓浤浚浹浙涎涕濤涅淹渕渊涵淇淦涸淆淬淞淌淨淒淅淺淙淤淕淪淮渭湮渮渙湲湟渾渣湫渫湶湍渟湃渺湎渤滿渝游溂溪溘滉溷滓溽溯滄溲滔滕溏溥滂溟潁漑灌滬滸滾漿滲漱滯漲滌"],["e040","漾漓滷澆潺潸澁澀潯潛濳潭澂潼潘澎澑濂潦澳澣澡澤澹濆澪濟濕濬濔濘濱濮濛瀉瀋濺瀑瀁瀏濾瀛瀚潴瀝瀘瀟瀰瀾瀲灑灣炙炒炯烱炬炸炳炮烟烋烝"],["e080","烙焉烽焜焙煥煕熈煦煢煌煖煬熏燻熄熕熨熬燗熹熾燒燉燔燎燠燬燧燵燼燹燿爍爐爛爨爭爬爰爲爻爼爿牀牆牋牘牴牾犂犁犇犒犖犢犧犹犲狃狆狄狎狒狢狠狡狹狷倏猗猊猜猖猝猴猯猩猥猾獎獏默獗獪獨獰獸獵獻獺珈玳珎玻珀珥珮珞璢琅瑯琥珸琲琺瑕琿瑟瑙瑁瑜瑩瑰瑣瑪瑶瑾璋璞璧瓊瓏瓔珱"],["e140","瓠瓣瓧瓩瓮瓲瓰瓱瓸瓷甄甃甅甌甎甍甕甓甞甦甬甼畄畍畊畉畛畆畚畩畤畧畫畭畸當疆疇畴疊疉疂疔疚疝疥疣痂疳痃疵疽疸疼疱痍痊痒痙痣痞痾痿"],["e180","痼瘁痰痺痲痳瘋瘍瘉瘟瘧瘠瘡瘢瘤瘴瘰瘻癇癈癆癜癘癡癢癨癩癪癧癬癰癲癶癸發皀皃皈皋皎皖皓皙皚皰皴皸皹皺盂盍盖盒盞盡盥盧盪蘯盻眈眇眄眩眤眞眥眦眛眷眸睇睚睨睫睛睥睿睾睹瞎瞋瞑瞠瞞瞰瞶瞹瞿瞼瞽瞻矇矍矗矚矜矣矮矼砌砒礦砠礪硅碎硴碆硼碚碌碣碵碪碯磑磆磋磔碾碼磅磊磬"],["e240","磧磚磽磴礇礒礑礙礬礫祀祠祗祟祚祕祓祺祿禊禝禧齋禪禮禳禹禺秉秕秧秬秡秣稈稍稘稙稠稟禀稱稻稾稷穃穗穉穡穢穩龝穰穹穽窈窗窕窘窖窩竈窰"],["e280","窶竅竄窿邃竇竊竍竏竕竓站竚竝竡竢竦竭竰笂笏笊笆笳笘笙笞笵笨笶筐筺笄筍笋筌筅筵筥筴筧筰筱筬筮箝箘箟箍箜箚箋箒箏筝箙篋篁篌篏箴篆篝篩簑簔篦篥籠簀簇簓篳篷簗簍篶簣簧簪簟簷簫簽籌籃籔籏籀籐籘籟籤籖籥籬籵粃粐粤粭粢粫粡粨粳粲粱粮粹粽糀糅糂糘糒糜糢鬻糯糲糴糶糺紆"],["e340","紂紜紕紊絅絋紮紲紿紵絆絳絖絎絲絨絮絏絣經綉絛綏絽綛綺綮綣綵緇綽綫總綢綯緜綸綟綰緘緝緤緞緻緲緡縅縊縣縡縒縱縟縉縋縢繆繦縻縵縹繃縷"],["e380","縲縺繧繝繖繞繙繚繹繪繩繼繻纃緕繽辮繿纈纉續纒纐纓纔纖纎纛纜缸缺罅罌罍罎罐网罕罔罘罟罠罨罩罧罸羂羆羃羈羇羌羔羞羝羚羣羯羲羹羮羶羸譱翅翆翊翕翔翡翦翩翳翹飜耆耄耋耒耘耙耜耡耨耿耻聊聆聒聘聚聟聢聨聳聲聰聶聹聽聿肄肆肅肛肓肚肭冐肬胛胥胙胝胄胚胖脉胯胱脛脩脣脯腋"],["e440","隋腆脾腓腑胼腱腮腥腦腴膃膈膊膀膂膠膕膤膣腟膓膩膰膵膾膸膽臀臂膺臉臍臑臙臘臈臚臟臠臧臺臻臾舁舂舅與舊舍舐舖舩舫舸舳艀艙艘艝艚艟艤"],["e480","艢艨艪艫舮艱艷艸艾芍芒芫芟芻芬苡苣苟苒苴苳苺莓范苻苹苞茆苜茉苙茵茴茖茲茱荀茹荐荅茯茫茗茘莅莚莪莟莢莖茣莎莇莊荼莵荳荵莠莉莨菴萓菫菎菽萃菘萋菁菷萇菠菲萍萢萠莽萸蔆菻葭萪萼蕚蒄葷葫蒭葮蒂葩葆萬葯葹萵蓊葢蒹蒿蒟蓙蓍蒻蓚蓐蓁蓆蓖蒡蔡蓿蓴蔗蔘蔬蔟蔕蔔蓼蕀蕣蕘蕈"],["e540","蕁蘂蕋蕕薀薤薈薑薊薨蕭薔薛藪薇薜蕷蕾薐藉薺藏薹藐藕藝藥藜藹蘊蘓蘋藾藺蘆蘢蘚蘰蘿虍乕虔號虧虱蚓蚣蚩蚪蚋蚌蚶蚯蛄蛆蚰蛉蠣蚫蛔蛞蛩蛬"],["e580","蛟蛛蛯蜒蜆蜈蜀蜃蛻蜑蜉蜍蛹蜊蜴蜿蜷蜻蜥蜩蜚蝠蝟蝸蝌蝎蝴蝗蝨蝮蝙蝓蝣蝪蠅螢螟螂螯蟋螽蟀蟐雖螫蟄螳蟇蟆螻蟯蟲蟠蠏蠍蟾蟶蟷蠎蟒蠑蠖蠕蠢蠡蠱蠶蠹蠧蠻衄衂衒衙衞衢衫袁衾袞衵衽袵衲袂袗袒袮袙袢袍袤袰袿袱裃裄裔裘裙裝裹褂裼裴裨裲褄褌褊褓襃褞褥褪褫襁襄褻褶褸襌褝襠襞"],["e640","襦襤襭襪襯襴襷襾覃覈覊覓覘覡覩覦覬覯覲覺覽覿觀觚觜觝觧觴觸訃訖訐訌訛訝訥訶詁詛詒詆詈詼詭詬詢誅誂誄誨誡誑誥誦誚誣諄諍諂諚諫諳諧"],["e680","諤諱謔諠諢諷諞諛謌謇謚諡謖謐謗謠謳鞫謦謫謾謨譁譌譏譎證譖譛譚譫譟譬譯譴譽讀讌讎讒讓讖讙讚谺豁谿豈豌豎豐豕豢豬豸豺貂貉貅貊貍貎貔豼貘戝貭貪貽貲貳貮貶賈賁賤賣賚賽賺賻贄贅贊贇贏贍贐齎贓賍贔贖赧赭赱赳趁趙跂趾趺跏跚跖跌跛跋跪跫跟跣跼踈踉跿踝踞踐踟蹂踵踰踴蹊"],["e740","蹇蹉蹌蹐蹈蹙蹤蹠踪蹣蹕蹶蹲蹼躁躇躅躄躋躊躓躑躔躙躪躡躬躰軆躱躾軅軈軋軛軣軼軻軫軾輊輅輕輒輙輓輜輟輛輌輦輳輻輹轅轂輾轌轉轆轎轗轜"],["e780","轢轣轤辜辟辣辭辯辷迚迥迢迪迯邇迴逅迹迺逑逕逡逍逞逖逋逧逶逵逹迸遏遐遑遒逎遉逾遖遘遞遨遯遶隨遲邂遽邁邀邊邉邏邨邯邱邵郢郤扈郛鄂鄒鄙鄲鄰酊酖酘酣酥酩酳酲醋醉醂醢醫醯醪醵醴醺釀釁釉釋釐釖釟釡釛釼釵釶鈞釿鈔鈬鈕鈑鉞鉗鉅鉉鉤鉈銕鈿鉋鉐銜銖銓銛鉚鋏銹銷鋩錏鋺鍄錮"],["e840","錙錢錚錣錺錵錻鍜鍠鍼鍮鍖鎰鎬鎭鎔鎹鏖鏗鏨鏥鏘鏃鏝鏐鏈鏤鐚鐔鐓鐃鐇鐐鐶鐫鐵鐡鐺鑁鑒鑄鑛鑠鑢鑞鑪鈩鑰鑵鑷鑽鑚鑼鑾钁鑿閂閇閊閔閖閘閙"],["e880","閠閨閧閭閼閻閹閾闊濶闃闍闌闕闔闖關闡闥闢阡阨阮阯陂陌陏陋陷陜陞陝陟陦陲陬隍隘隕隗險隧隱隲隰隴隶隸隹雎雋雉雍襍雜霍雕雹霄霆霈霓霎霑霏霖霙霤霪霰霹霽霾靄靆靈靂靉靜靠靤靦靨勒靫靱靹鞅靼鞁靺鞆鞋鞏鞐鞜鞨鞦鞣鞳鞴韃韆韈韋韜韭齏韲竟韶韵頏頌頸頤頡頷頽顆顏顋顫顯顰"],["e940","顱顴顳颪颯颱颶飄飃飆飩飫餃餉餒餔餘餡餝餞餤餠餬餮餽餾饂饉饅饐饋饑饒饌饕馗馘馥馭馮馼駟駛駝駘駑駭駮駱駲駻駸騁騏騅駢騙騫騷驅驂驀驃"],["e980","騾驕驍驛驗驟驢驥驤驩驫驪骭骰骼髀髏髑髓體髞髟髢髣髦髯髫髮髴髱髷髻鬆鬘鬚鬟鬢鬣鬥鬧鬨鬩鬪鬮鬯鬲魄魃魏魍魎魑魘魴鮓鮃鮑鮖鮗鮟鮠鮨鮴鯀鯊鮹鯆鯏鯑鯒鯣鯢鯤鯔鯡鰺鯲鯱鯰鰕鰔鰉鰓鰌鰆鰈鰒鰊鰄鰮鰛鰥鰤鰡鰰鱇鰲鱆鰾鱚鱠鱧鱶鱸鳧鳬鳰鴉鴈鳫鴃鴆鴪鴦鶯鴣鴟鵄鴕鴒鵁鴿鴾鵆鵈"],["ea40","鵝鵞鵤鵑鵐鵙鵲鶉鶇鶫鵯鵺鶚鶤鶩鶲鷄鷁鶻鶸鶺鷆鷏鷂鷙鷓鷸鷦鷭鷯鷽鸚鸛鸞鹵鹹鹽麁麈麋麌麒麕麑麝麥麩麸麪麭靡黌黎黏黐黔黜點黝黠黥黨黯"],["ea80","黴黶黷黹黻黼黽鼇鼈皷鼕鼡鼬鼾齊齒齔齣齟齠齡齦齧齬齪齷齲齶龕龜龠堯槇遙瑤凜熙"],["ed40","纊褜鍈銈蓜俉炻昱棈鋹曻彅丨仡仼伀伃伹佖侒侊侚侔俍偀倢俿倞偆偰偂傔僴僘兊兤冝冾凬刕劜劦勀勛匀匇匤卲厓厲叝﨎咜咊咩哿喆坙坥垬埈埇﨏"],["ed80","塚增墲夋奓奛奝奣妤妺孖寀甯寘寬尞岦岺峵崧嵓﨑嵂嵭嶸嶹巐弡弴彧德忞恝悅悊惞惕愠惲愑愷愰憘戓抦揵摠撝擎敎昀昕昻昉昮昞昤晥晗晙晴晳暙暠暲暿曺朎朗杦枻桒柀栁桄棏﨓楨﨔榘槢樰橫橆橳橾櫢櫤毖氿汜沆汯泚洄涇浯涖涬淏淸淲淼渹湜渧渼溿澈澵濵瀅瀇瀨炅炫焏焄煜煆煇凞燁燾犱"],["ee40","犾猤猪獷玽珉珖珣珒琇珵琦琪琩琮瑢璉璟甁畯皂皜皞皛皦益睆劯砡硎硤硺礰礼神祥禔福禛竑竧靖竫箞精絈絜綷綠緖繒罇羡羽茁荢荿菇菶葈蒴蕓蕙"],["ee80","蕫﨟薰蘒﨡蠇裵訒訷詹誧誾諟諸諶譓譿賰賴贒赶﨣軏﨤逸遧郞都鄕鄧釚釗釞釭釮釤釥鈆鈐鈊鈺鉀鈼鉎鉙鉑鈹鉧銧鉷鉸鋧鋗鋙鋐﨧鋕鋠鋓錥錡鋻﨨錞鋿錝錂鍰鍗鎤鏆鏞鏸鐱鑅鑈閒隆﨩隝隯霳霻靃靍靏靑靕顗顥飯飼餧館馞驎髙髜魵魲鮏鮱鮻鰀鵰鵫鶴鸙黑"],["eeef","ⅰ",9,"￢￤＇＂"],["f040","",62],["f080","",124],["f140","",62],["f180","",124],["f240","",62],["f280","",124],["f340","",62],["f380","",124],["f440","",62],["f480","",124],["f540","",62],["f580","",124],["f640","",62],["f680","",124],["f740","",62],["f780","",124],["f840","",62],["f880","",124],["f940",""],["fa40","ⅰ",9,"Ⅰ",9,"￢￤＇＂㈱№℡∵纊褜鍈銈蓜俉炻昱棈鋹曻彅丨仡仼伀伃伹佖侒侊侚侔俍偀倢俿倞偆偰偂傔僴僘兊"],["fa80","兤冝冾凬刕劜劦勀勛匀匇匤卲厓厲叝﨎咜咊咩哿喆坙坥垬埈埇﨏塚增墲夋奓奛奝奣妤妺孖寀甯寘寬尞岦岺峵崧嵓﨑嵂嵭嶸嶹巐弡弴彧德忞恝悅悊惞惕愠惲愑愷愰憘戓抦揵摠撝擎敎昀昕昻昉昮昞昤晥晗晙晴晳暙暠暲暿曺朎朗杦枻桒柀栁桄棏﨓楨﨔榘槢樰橫橆橳橾櫢櫤毖氿汜沆汯泚洄涇浯"],["fb40","涖涬淏淸淲淼渹湜渧渼溿澈澵濵瀅瀇瀨炅炫焏焄煜煆煇凞燁燾犱犾猤猪獷玽珉珖珣珒琇珵琦琪琩琮瑢璉璟甁畯皂皜皞皛皦益睆劯砡硎硤硺礰礼神"],["fb80","祥禔福禛竑竧靖竫箞精絈絜綷綠緖繒罇羡羽茁荢荿菇菶葈蒴蕓蕙蕫﨟薰蘒﨡蠇裵訒訷詹誧誾諟諸諶譓譿賰賴贒赶﨣軏﨤逸遧郞都鄕鄧釚釗釞釭釮釤釥鈆鈐鈊鈺鉀鈼鉎鉙鉑鈹鉧銧鉷鉸鋧鋗鋙鋐﨧鋕鋠鋓錥錡鋻﨨錞鋿錝錂鍰鍗鎤鏆鏞鏸鐱鑅鑈閒隆﨩隝隯霳霻靃靍靏靑靕顗顥飯飼餧館馞驎髙"],["fc40","髜魵魲鮏鮱鮻鰀鵰鵫鶴鸙黑"]]');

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
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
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