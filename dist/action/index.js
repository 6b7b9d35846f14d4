/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 916:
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

/***/ 6:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const pico = __nccwpck_require__(16);
const utils = __nccwpck_require__(59);

function picomatch(glob, options, returnState = false) {
  // default to os.platform()
  if (options && (options.windows === null || options.windows === undefined)) {
    // don't mutate the original options object
    options = { ...options, windows: utils.isWindows() };
  }

  return pico(glob, options, returnState);
}

Object.assign(picomatch, pico);
module.exports = picomatch;


/***/ }),

/***/ 595:
/***/ ((module) => {

"use strict";


const WIN_SLASH = '\\\\/';
const WIN_NO_SLASH = `[^${WIN_SLASH}]`;

const DEFAULT_MAX_EXTGLOB_RECURSION = 0;

/**
 * Posix glob regex
 */

const DOT_LITERAL = '\\.';
const PLUS_LITERAL = '\\+';
const QMARK_LITERAL = '\\?';
const SLASH_LITERAL = '\\/';
const ONE_CHAR = '(?=.)';
const QMARK = '[^/]';
const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
const NO_DOT = `(?!${DOT_LITERAL})`;
const NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
const NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
const NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
const QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
const STAR = `${QMARK}*?`;
const SEP = '/';

const POSIX_CHARS = {
  DOT_LITERAL,
  PLUS_LITERAL,
  QMARK_LITERAL,
  SLASH_LITERAL,
  ONE_CHAR,
  QMARK,
  END_ANCHOR,
  DOTS_SLASH,
  NO_DOT,
  NO_DOTS,
  NO_DOT_SLASH,
  NO_DOTS_SLASH,
  QMARK_NO_DOT,
  STAR,
  START_ANCHOR,
  SEP
};

/**
 * Windows glob regex
 */

const WINDOWS_CHARS = {
  ...POSIX_CHARS,

  SLASH_LITERAL: `[${WIN_SLASH}]`,
  QMARK: WIN_NO_SLASH,
  STAR: `${WIN_NO_SLASH}*?`,
  DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
  NO_DOT: `(?!${DOT_LITERAL})`,
  NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
  NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
  START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
  END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
  SEP: '\\'
};

/**
 * POSIX Bracket Regex
 */

const POSIX_REGEX_SOURCE = {
  __proto__: null,
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7F',
  blank: ' \\t',
  cntrl: '\\x00-\\x1F\\x7F',
  digit: '0-9',
  graph: '\\x21-\\x7E',
  lower: 'a-z',
  print: '\\x20-\\x7E ',
  punct: '\\-!"#$%&\'()\\*+,./:;<=>?@[\\]^_`{|}~',
  space: ' \\t\\r\\n\\v\\f',
  upper: 'A-Z',
  word: 'A-Za-z0-9_',
  xdigit: 'A-Fa-f0-9'
};

module.exports = {
  DEFAULT_MAX_EXTGLOB_RECURSION,
  MAX_LENGTH: 1024 * 64,
  POSIX_REGEX_SOURCE,

  // regular expressions
  REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
  REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
  REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
  REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
  REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
  REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,

  // Replace globs with equivalent patterns to reduce parsing time.
  REPLACEMENTS: {
    __proto__: null,
    '***': '*',
    '**/**': '**',
    '**/**/**': '**'
  },

  // Digits
  CHAR_0: 48, /* 0 */
  CHAR_9: 57, /* 9 */

  // Alphabet chars.
  CHAR_UPPERCASE_A: 65, /* A */
  CHAR_LOWERCASE_A: 97, /* a */
  CHAR_UPPERCASE_Z: 90, /* Z */
  CHAR_LOWERCASE_Z: 122, /* z */

  CHAR_LEFT_PARENTHESES: 40, /* ( */
  CHAR_RIGHT_PARENTHESES: 41, /* ) */

  CHAR_ASTERISK: 42, /* * */

  // Non-alphabetic chars.
  CHAR_AMPERSAND: 38, /* & */
  CHAR_AT: 64, /* @ */
  CHAR_BACKWARD_SLASH: 92, /* \ */
  CHAR_CARRIAGE_RETURN: 13, /* \r */
  CHAR_CIRCUMFLEX_ACCENT: 94, /* ^ */
  CHAR_COLON: 58, /* : */
  CHAR_COMMA: 44, /* , */
  CHAR_DOT: 46, /* . */
  CHAR_DOUBLE_QUOTE: 34, /* " */
  CHAR_EQUAL: 61, /* = */
  CHAR_EXCLAMATION_MARK: 33, /* ! */
  CHAR_FORM_FEED: 12, /* \f */
  CHAR_FORWARD_SLASH: 47, /* / */
  CHAR_GRAVE_ACCENT: 96, /* ` */
  CHAR_HASH: 35, /* # */
  CHAR_HYPHEN_MINUS: 45, /* - */
  CHAR_LEFT_ANGLE_BRACKET: 60, /* < */
  CHAR_LEFT_CURLY_BRACE: 123, /* { */
  CHAR_LEFT_SQUARE_BRACKET: 91, /* [ */
  CHAR_LINE_FEED: 10, /* \n */
  CHAR_NO_BREAK_SPACE: 160, /* \u00A0 */
  CHAR_PERCENT: 37, /* % */
  CHAR_PLUS: 43, /* + */
  CHAR_QUESTION_MARK: 63, /* ? */
  CHAR_RIGHT_ANGLE_BRACKET: 62, /* > */
  CHAR_RIGHT_CURLY_BRACE: 125, /* } */
  CHAR_RIGHT_SQUARE_BRACKET: 93, /* ] */
  CHAR_SEMICOLON: 59, /* ; */
  CHAR_SINGLE_QUOTE: 39, /* ' */
  CHAR_SPACE: 32, /*   */
  CHAR_TAB: 9, /* \t */
  CHAR_UNDERSCORE: 95, /* _ */
  CHAR_VERTICAL_LINE: 124, /* | */
  CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279, /* \uFEFF */

  /**
   * Create EXTGLOB_CHARS
   */

  extglobChars(chars) {
    return {
      '!': { type: 'negate', open: '(?:(?!(?:', close: `))${chars.STAR})` },
      '?': { type: 'qmark', open: '(?:', close: ')?' },
      '+': { type: 'plus', open: '(?:', close: ')+' },
      '*': { type: 'star', open: '(?:', close: ')*' },
      '@': { type: 'at', open: '(?:', close: ')' }
    };
  },

  /**
   * Create GLOB_CHARS
   */

  globChars(win32) {
    return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
  }
};


/***/ }),

/***/ 265:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const constants = __nccwpck_require__(595);
const utils = __nccwpck_require__(59);

/**
 * Constants
 */

const {
  MAX_LENGTH,
  POSIX_REGEX_SOURCE,
  REGEX_NON_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_BACKREF,
  REPLACEMENTS
} = constants;

/**
 * Helpers
 */

const expandRange = (args, options) => {
  if (typeof options.expandRange === 'function') {
    return options.expandRange(...args, options);
  }

  args.sort();
  const value = `[${args.join('-')}]`;

  try {
    /* eslint-disable-next-line no-new */
    new RegExp(value);
  } catch (ex) {
    return args.map(v => utils.escapeRegex(v)).join('..');
  }

  return value;
};

/**
 * Create the message for a syntax error
 */

const syntaxError = (type, char) => {
  return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
};

const splitTopLevel = input => {
  const parts = [];
  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let value = '';
  let escaped = false;

  for (const ch of input) {
    if (escaped === true) {
      value += ch;
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      value += ch;
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      value += ch;
      continue;
    }

    if (quote === 0) {
      if (ch === '[') {
        bracket++;
      } else if (ch === ']' && bracket > 0) {
        bracket--;
      } else if (bracket === 0) {
        if (ch === '(') {
          paren++;
        } else if (ch === ')' && paren > 0) {
          paren--;
        } else if (ch === '|' && paren === 0) {
          parts.push(value);
          value = '';
          continue;
        }
      }
    }

    value += ch;
  }

  parts.push(value);
  return parts;
};

const isPlainBranch = branch => {
  let escaped = false;

  for (const ch of branch) {
    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (/[?*+@!()[\]{}]/.test(ch)) {
      return false;
    }
  }

  return true;
};

const normalizeSimpleBranch = branch => {
  let value = branch.trim();
  let changed = true;

  while (changed === true) {
    changed = false;

    if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
      value = value.slice(2, -1);
      changed = true;
    }
  }

  if (!isPlainBranch(value)) {
    return;
  }

  return value.replace(/\\(.)/g, '$1');
};

const hasRepeatedCharPrefixOverlap = branches => {
  const values = branches.map(normalizeSimpleBranch).filter(Boolean);

  for (let i = 0; i < values.length; i++) {
    for (let j = i + 1; j < values.length; j++) {
      const a = values[i];
      const b = values[j];
      const char = a[0];

      if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
        continue;
      }

      if (a === b || a.startsWith(b) || b.startsWith(a)) {
        return true;
      }
    }
  }

  return false;
};

const parseRepeatedExtglob = (pattern, requireEnd = true) => {
  if ((pattern[0] !== '+' && pattern[0] !== '*') || pattern[1] !== '(') {
    return;
  }

  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let escaped = false;

  for (let i = 1; i < pattern.length; i++) {
    const ch = pattern[i];

    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      continue;
    }

    if (quote === 1) {
      continue;
    }

    if (ch === '[') {
      bracket++;
      continue;
    }

    if (ch === ']' && bracket > 0) {
      bracket--;
      continue;
    }

    if (bracket > 0) {
      continue;
    }

    if (ch === '(') {
      paren++;
      continue;
    }

    if (ch === ')') {
      paren--;

      if (paren === 0) {
        if (requireEnd === true && i !== pattern.length - 1) {
          return;
        }

        return {
          type: pattern[0],
          body: pattern.slice(2, i),
          end: i
        };
      }
    }
  }
};

const buildCharClassStar = chars => {
  const source = chars.length === 1
    ? utils.escapeRegex(chars[0])
    : `[${chars.map(ch => utils.escapeRegex(ch)).join('')}]`;

  return `${source}*`;
};

const getStarExtglobSequenceChars = pattern => {
  let index = 0;
  const chars = [];

  while (index < pattern.length) {
    const match = parseRepeatedExtglob(pattern.slice(index), false);

    if (!match || match.type !== '*') {
      return;
    }

    const branches = splitTopLevel(match.body).map(branch => branch.trim());
    if (branches.length !== 1) {
      return;
    }

    const branch = normalizeSimpleBranch(branches[0]);
    if (!branch || branch.length !== 1) {
      return;
    }

    chars.push(branch);
    index += match.end + 1;
  }

  if (chars.length < 1) {
    return;
  }

  return chars;
};

const repeatedExtglobRecursion = pattern => {
  let depth = 0;
  let value = pattern.trim();
  let match = parseRepeatedExtglob(value);

  while (match) {
    depth++;
    value = match.body.trim();
    match = parseRepeatedExtglob(value);
  }

  return depth;
};

const analyzeRepeatedExtglob = (body, options) => {
  if (options.maxExtglobRecursion === false) {
    return { risky: false };
  }

  const max =
    typeof options.maxExtglobRecursion === 'number'
      ? options.maxExtglobRecursion
      : constants.DEFAULT_MAX_EXTGLOB_RECURSION;

  const branches = splitTopLevel(body).map(branch => branch.trim());

  if (branches.length > 1) {
    if (
      branches.some(branch => branch === '') ||
      branches.some(branch => /^[*?]+$/.test(branch)) ||
      hasRepeatedCharPrefixOverlap(branches)
    ) {
      return { risky: true };
    }
  }

  // A repeated extglob is "risky" (prone to catastrophic backtracking) when a
  // branch is itself a `*(...)` sequence, since that nests an unbounded quantifier
  // inside the outer `+(...)`/`*(...)`. When *every* branch reduces to single
  // characters we can emit one flat, ReDoS-safe character class that preserves the
  // meaning of ALL branches (e.g. `+(*(a)|*(b))` -> `[ab]*`), rather than dropping
  // every branch but the first.
  const safeChars = [];
  let sawStarSequence = false;
  let combinable = true;

  for (const branch of branches) {
    const chars = getStarExtglobSequenceChars(branch);
    if (chars) {
      sawStarSequence = true;
      safeChars.push(...chars);
      continue;
    }

    const literal = normalizeSimpleBranch(branch);
    if (literal && literal.length === 1) {
      safeChars.push(literal);
      continue;
    }

    combinable = false;

    if (repeatedExtglobRecursion(branch) > max) {
      return { risky: true };
    }
  }

  if (sawStarSequence) {
    return combinable
      ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) }
      : { risky: true };
  }

  return { risky: false };
};

/**
 * Parse the given input string.
 * @param {String} input
 * @param {Object} options
 * @return {Object}
 */

const parse = (input, options) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected a string');
  }

  input = REPLACEMENTS[input] || input;

  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;

  let len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  const bos = { type: 'bos', value: '', output: opts.prepend || '' };
  const tokens = [bos];

  const capture = opts.capture ? '' : '?:';

  // create constants based on platform, for windows or posix
  const PLATFORM_CHARS = constants.globChars(opts.windows);
  const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);

  const {
    DOT_LITERAL,
    PLUS_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOT_SLASH,
    NO_DOTS_SLASH,
    QMARK,
    QMARK_NO_DOT,
    STAR,
    START_ANCHOR
  } = PLATFORM_CHARS;

  const globstar = opts => {
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const nodot = opts.dot ? '' : NO_DOT;
  const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
  let star = opts.bash === true ? globstar(opts) : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  // minimatch options support
  if (typeof opts.noext === 'boolean') {
    opts.noextglob = opts.noext;
  }

  const state = {
    input,
    index: -1,
    start: 0,
    dot: opts.dot === true,
    consumed: '',
    output: '',
    prefix: '',
    backtrack: false,
    negated: false,
    brackets: 0,
    braces: 0,
    parens: 0,
    quotes: 0,
    globstar: false,
    tokens
  };

  input = utils.removePrefix(input, state);
  len = input.length;

  const extglobs = [];
  const braces = [];
  const stack = [];
  let prev = bos;
  let value;

  /**
   * Tokenizing helpers
   */

  const eos = () => state.index === len - 1;
  const peek = state.peek = (n = 1) => input[state.index + n];
  const advance = state.advance = () => input[++state.index] || '';
  const remaining = () => input.slice(state.index + 1);
  const consume = (value = '', num = 0) => {
    state.consumed += value;
    state.index += num;
  };

  const append = token => {
    state.output += token.output != null ? token.output : token.value;
    consume(token.value);
  };

  const negate = () => {
    let count = 1;

    while (peek() === '!' && (peek(2) !== '(' || peek(3) === '?')) {
      advance();
      state.start++;
      count++;
    }

    if (count % 2 === 0) {
      return false;
    }

    state.negated = true;
    state.start++;
    return true;
  };

  const increment = type => {
    state[type]++;
    stack.push(type);
  };

  const decrement = type => {
    state[type]--;
    stack.pop();
  };

  /**
   * Push tokens onto the tokens array. This helper speeds up
   * tokenizing by 1) helping us avoid backtracking as much as possible,
   * and 2) helping us avoid creating extra tokens when consecutive
   * characters are plain text. This improves performance and simplifies
   * lookbehinds.
   */

  const push = tok => {
    if (prev.type === 'globstar') {
      const isBrace = state.braces > 0 && (tok.type === 'comma' || tok.type === 'brace');
      const isExtglob = tok.extglob === true || (extglobs.length && (tok.type === 'pipe' || tok.type === 'paren'));

      if (tok.type !== 'slash' && tok.type !== 'paren' && !isBrace && !isExtglob) {
        state.output = state.output.slice(0, -prev.output.length);
        prev.type = 'star';
        prev.value = '*';
        prev.output = star;
        state.output += prev.output;
      }
    }

    if (extglobs.length && tok.type !== 'paren') {
      extglobs[extglobs.length - 1].inner += tok.value;
    }

    if (tok.value || tok.output) append(tok);
    if (prev && prev.type === 'text' && tok.type === 'text') {
      prev.output = (prev.output || prev.value) + tok.value;
      prev.value += tok.value;
      return;
    }

    tok.prev = prev;
    tokens.push(tok);
    prev = tok;
  };

  const extglobOpen = (type, value) => {
    const token = { ...EXTGLOB_CHARS[value], conditions: 1, inner: '' };

    token.prev = prev;
    token.parens = state.parens;
    token.output = state.output;
    token.startIndex = state.index;
    token.tokensIndex = tokens.length;
    const output = (opts.capture ? '(' : '') + token.open;

    increment('parens');
    push({ type, value, output: state.output ? '' : ONE_CHAR });
    push({ type: 'paren', extglob: true, value: advance(), output });
    extglobs.push(token);
  };

  const extglobClose = token => {
    const literal = input.slice(token.startIndex, state.index + 1);
    const body = input.slice(token.startIndex + 2, state.index);
    const analysis = analyzeRepeatedExtglob(body, opts);

    if ((token.type === 'plus' || token.type === 'star') && analysis.risky) {
      const safeOutput = analysis.safeOutput
        ? (token.output ? '' : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput)
        : undefined;
      const open = tokens[token.tokensIndex];

      open.type = 'text';
      open.value = literal;
      open.output = safeOutput || utils.escapeRegex(literal);

      for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
        tokens[i].value = '';
        tokens[i].output = '';
        delete tokens[i].suffix;
      }

      state.output = token.output + open.output;
      state.backtrack = true;

      push({ type: 'paren', extglob: true, value, output: '' });
      decrement('parens');
      return;
    }

    let output = token.close + (opts.capture ? ')' : '');
    let rest;

    if (token.type === 'negate') {
      let extglobStar = star;

      if (token.inner && token.inner.length > 1 && token.inner.includes('/')) {
        extglobStar = globstar(opts);
      }

      if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
        output = token.close = `)$))${extglobStar}`;
      }

      if (token.inner.includes('*') && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
        // Any non-magical string (`.ts`) or even nested expression (`.{ts,tsx}`) can follow after the closing parenthesis.
        // In this case, we need to parse the string and use it in the output of the original pattern.
        // Suitable patterns: `/!(*.d).ts`, `/!(*.d).{ts,tsx}`, `**/!(*-dbg).@(js)`.
        //
        // Disabling the `fastpaths` option due to a problem with parsing strings as `.ts` in the pattern like `**/!(*.d).ts`.
        const expression = parse(rest, { ...options, fastpaths: false }).output;

        output = token.close = `)${expression})${extglobStar})`;
      }

      if (token.prev.type === 'bos') {
        state.negatedExtglob = true;
      }
    }

    push({ type: 'paren', extglob: true, value, output });
    decrement('parens');
  };

  /**
   * Fast paths
   */

  if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
    let backslashes = false;

    let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
      if (first === '\\') {
        backslashes = true;
        return m;
      }

      if (first === '?') {
        if (esc) {
          return esc + first + (rest ? QMARK.repeat(rest.length) : '');
        }
        if (index === 0) {
          return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : '');
        }
        return QMARK.repeat(chars.length);
      }

      if (first === '.') {
        return DOT_LITERAL.repeat(chars.length);
      }

      if (first === '*') {
        if (esc) {
          return esc + first + (rest ? star : '');
        }
        return star;
      }
      return esc ? m : `\\${m}`;
    });

    if (backslashes === true) {
      if (opts.unescape === true) {
        output = output.replace(/\\/g, '');
      } else {
        output = output.replace(/\\+/g, m => {
          return m.length % 2 === 0 ? '\\\\' : (m ? '\\' : '');
        });
      }
    }

    if (output === input && opts.contains === true) {
      state.output = input;
      return state;
    }

    state.output = utils.wrapOutput(output, state, options);
    return state;
  }

  /**
   * Tokenize input until we reach end-of-string
   */

  while (!eos()) {
    value = advance();

    if (value === '\u0000') {
      continue;
    }

    /**
     * Escaped characters
     */

    if (value === '\\') {
      const next = peek();

      if (next === '/' && opts.bash !== true) {
        continue;
      }

      if (next === '.' || next === ';') {
        continue;
      }

      if (!next) {
        value += '\\';
        push({ type: 'text', value });
        continue;
      }

      // collapse slashes to reduce potential for exploits
      const match = /^\\+/.exec(remaining());
      let slashes = 0;

      if (match && match[0].length > 2) {
        slashes = match[0].length;
        state.index += slashes;
        if (slashes % 2 !== 0) {
          value += '\\';
        }
      }

      if (opts.unescape === true) {
        value = advance();
      } else {
        value += advance();
      }

      if (state.brackets === 0) {
        push({ type: 'text', value });
        continue;
      }
    }

    /**
     * If we're inside a regex character class, continue
     * until we reach the closing bracket.
     */

    if (state.brackets > 0 && (value !== ']' || prev.value === '[' || prev.value === '[^')) {
      if (opts.posix !== false && value === ':') {
        const inner = prev.value.slice(1);
        if (inner.includes('[')) {
          prev.posix = true;

          if (inner.includes(':')) {
            const idx = prev.value.lastIndexOf('[');
            const pre = prev.value.slice(0, idx);
            const rest = prev.value.slice(idx + 2);
            const posix = POSIX_REGEX_SOURCE[rest];
            if (posix) {
              prev.value = pre + posix;
              state.backtrack = true;
              advance();

              if (!bos.output && tokens.indexOf(prev) === 1) {
                bos.output = ONE_CHAR;
              }
              continue;
            }
          }
        }
      }

      if ((value === '[' && peek() !== ':') || (value === '-' && peek() === ']')) {
        value = `\\${value}`;
      }

      if (value === ']' && (prev.value === '[' || prev.value === '[^')) {
        value = `\\${value}`;
      }

      if (opts.posix === true && value === '!' && prev.value === '[') {
        value = '^';
      }

      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * If we're inside a quoted string, continue
     * until we reach the closing double quote.
     */

    if (state.quotes === 1 && value !== '"') {
      value = utils.escapeRegex(value);
      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * Double quotes
     */

    if (value === '"') {
      state.quotes = state.quotes === 1 ? 0 : 1;
      if (opts.keepQuotes === true) {
        push({ type: 'text', value });
      }
      continue;
    }

    /**
     * Parentheses
     */

    if (value === '(') {
      increment('parens');
      push({ type: 'paren', value });
      continue;
    }

    if (value === ')') {
      if (state.parens === 0 && opts.strictBrackets === true) {
        throw new SyntaxError(syntaxError('opening', '('));
      }

      const extglob = extglobs[extglobs.length - 1];
      if (extglob && state.parens === extglob.parens + 1) {
        extglobClose(extglobs.pop());
        continue;
      }

      push({ type: 'paren', value, output: state.parens ? ')' : '\\)' });
      decrement('parens');
      continue;
    }

    /**
     * Square brackets
     */

    if (value === '[') {
      if (opts.nobracket === true || !remaining().includes(']')) {
        if (opts.nobracket !== true && opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('closing', ']'));
        }

        value = `\\${value}`;
      } else {
        increment('brackets');
      }

      push({ type: 'bracket', value });
      continue;
    }

    if (value === ']') {
      if (opts.nobracket === true || (prev && prev.type === 'bracket' && prev.value.length === 1)) {
        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      if (state.brackets === 0) {
        if (opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('opening', '['));
        }

        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      decrement('brackets');

      const prevValue = prev.value.slice(1);
      if (prev.posix !== true && prevValue[0] === '^' && !prevValue.includes('/')) {
        value = `/${value}`;
      }

      prev.value += value;
      append({ value });

      // when literal brackets are explicitly disabled
      // assume we should match with a regex character class
      if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
        continue;
      }

      const escaped = utils.escapeRegex(prev.value);
      state.output = state.output.slice(0, -prev.value.length);

      // when literal brackets are explicitly enabled
      // assume we should escape the brackets to match literal characters
      if (opts.literalBrackets === true) {
        state.output += escaped;
        prev.value = escaped;
        continue;
      }

      // when the user specifies nothing, try to match both
      prev.value = `(${capture}${escaped}|${prev.value})`;
      state.output += prev.value;
      continue;
    }

    /**
     * Braces
     */

    if (value === '{' && opts.nobrace !== true) {
      increment('braces');

      const open = {
        type: 'brace',
        value,
        output: '(',
        outputIndex: state.output.length,
        tokensIndex: state.tokens.length
      };

      braces.push(open);
      push(open);
      continue;
    }

    if (value === '}') {
      const brace = braces[braces.length - 1];

      if (opts.nobrace === true || !brace) {
        push({ type: 'text', value, output: value });
        continue;
      }

      let output = ')';

      if (brace.dots === true) {
        const arr = tokens.slice();
        const range = [];

        for (let i = arr.length - 1; i >= 0; i--) {
          tokens.pop();
          if (arr[i].type === 'brace') {
            break;
          }
          if (arr[i].type !== 'dots') {
            range.unshift(arr[i].value);
          }
        }

        output = expandRange(range, opts);
        state.backtrack = true;
      }

      if (brace.comma !== true && brace.dots !== true) {
        const out = state.output.slice(0, brace.outputIndex);
        const toks = state.tokens.slice(brace.tokensIndex);
        brace.value = brace.output = '\\{';
        value = output = '\\}';
        state.output = out;
        for (const t of toks) {
          state.output += (t.output || t.value);
        }
      }

      push({ type: 'brace', value, output });
      decrement('braces');
      braces.pop();
      continue;
    }

    /**
     * Pipes
     */

    if (value === '|') {
      if (extglobs.length > 0) {
        extglobs[extglobs.length - 1].conditions++;
      }
      push({ type: 'text', value });
      continue;
    }

    /**
     * Commas
     */

    if (value === ',') {
      let output = value;

      const brace = braces[braces.length - 1];
      if (brace && stack[stack.length - 1] === 'braces') {
        brace.comma = true;
        output = '|';
      }

      push({ type: 'comma', value, output });
      continue;
    }

    /**
     * Slashes
     */

    if (value === '/') {
      // if the beginning of the glob is "./", advance the start
      // to the current index, and don't add the "./" characters
      // to the state. This greatly simplifies lookbehinds when
      // checking for BOS characters like "!" and "." (not "./")
      if (prev.type === 'dot' && state.index === state.start + 1) {
        state.start = state.index + 1;
        state.consumed = '';
        state.output = '';
        tokens.pop();
        prev = bos; // reset "prev" to the first token
        continue;
      }

      push({ type: 'slash', value, output: SLASH_LITERAL });
      continue;
    }

    /**
     * Dots
     */

    if (value === '.') {
      if (state.braces > 0 && prev.type === 'dot') {
        if (prev.value === '.') prev.output = DOT_LITERAL;
        const brace = braces[braces.length - 1];
        prev.type = 'dots';
        prev.output += value;
        prev.value += value;
        brace.dots = true;
        continue;
      }

      if ((state.braces + state.parens) === 0 && prev.type !== 'bos' && prev.type !== 'slash') {
        push({ type: 'text', value, output: DOT_LITERAL });
        continue;
      }

      push({ type: 'dot', value, output: DOT_LITERAL });
      continue;
    }

    /**
     * Question marks
     */

    if (value === '?') {
      const isGroup = prev && prev.value === '(';
      if (!isGroup && opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('qmark', value);
        continue;
      }

      if (prev && prev.type === 'paren') {
        const next = peek();
        let output = value;

        if ((prev.value === '(' && !/[!=<:]/.test(next)) || (next === '<' && !/<([!=]|\w+>)/.test(remaining()))) {
          output = `\\${value}`;
        }

        push({ type: 'text', value, output });
        continue;
      }

      if (opts.dot !== true && (prev.type === 'slash' || prev.type === 'bos')) {
        push({ type: 'qmark', value, output: QMARK_NO_DOT });
        continue;
      }

      push({ type: 'qmark', value, output: QMARK });
      continue;
    }

    /**
     * Exclamation
     */

    if (value === '!') {
      if (opts.noextglob !== true && peek() === '(') {
        if (peek(2) !== '?' || !/[!=<:]/.test(peek(3))) {
          extglobOpen('negate', value);
          continue;
        }
      }

      if (opts.nonegate !== true && state.index === 0) {
        negate();
        continue;
      }
    }

    /**
     * Plus
     */

    if (value === '+') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('plus', value);
        continue;
      }

      if ((prev && prev.value === '(') || opts.regex === false) {
        push({ type: 'plus', value, output: PLUS_LITERAL });
        continue;
      }

      if ((prev && (prev.type === 'bracket' || prev.type === 'paren' || prev.type === 'brace')) || state.parens > 0) {
        push({ type: 'plus', value });
        continue;
      }

      push({ type: 'plus', value: PLUS_LITERAL });
      continue;
    }

    /**
     * Plain text
     */

    if (value === '@') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        push({ type: 'at', extglob: true, value, output: '' });
        continue;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Plain text
     */

    if (value !== '*') {
      if (value === '$' || value === '^') {
        value = `\\${value}`;
      }

      const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
      if (match) {
        value += match[0];
        state.index += match[0].length;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Stars
     */

    if (prev && (prev.type === 'globstar' || prev.star === true)) {
      prev.type = 'star';
      prev.star = true;
      prev.value += value;
      prev.output = star;
      state.backtrack = true;
      state.globstar = true;
      consume(value);
      continue;
    }

    let rest = remaining();
    if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
      extglobOpen('star', value);
      continue;
    }

    if (prev.type === 'star') {
      if (opts.noglobstar === true) {
        consume(value);
        continue;
      }

      const prior = prev.prev;
      const before = prior.prev;
      const isStart = prior.type === 'slash' || prior.type === 'bos';
      const afterStar = before && (before.type === 'star' || before.type === 'globstar');

      if (opts.bash === true && (!isStart || (rest[0] && rest[0] !== '/'))) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      const isBrace = state.braces > 0 && (prior.type === 'comma' || prior.type === 'brace');
      const isExtglob = extglobs.length && (prior.type === 'pipe' || prior.type === 'paren');
      if (!isStart && prior.type !== 'paren' && !isBrace && !isExtglob) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      // strip consecutive `/**/`
      while (rest.slice(0, 3) === '/**') {
        const after = input[state.index + 4];
        if (after && after !== '/') {
          break;
        }
        rest = rest.slice(3);
        consume('/**', 3);
      }

      // A globstar followed only by balanced closing parens is at the logical end of patterns like
      // `test(/utils/**)` and `test?(/utils/**)`. Treat it as EOS so the trailing `/**` can match its
      // parent path, except in negated extglobs where that would change the exclusion semantics.
      const isEnd = eos() || (
        state.parens > 0
        && rest === ')'.repeat(state.parens)
        && !extglobs.some(extglob => extglob.type === 'negate')
      );

      if (prior.type === 'bos' && eos()) {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = globstar(opts);
        state.output = prev.output;
        state.globstar = true;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && !afterStar && isEnd) {
        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = globstar(opts) + (opts.strictSlashes ? ')' : '|$)');
        prev.value += value;
        state.globstar = true;
        state.output += prior.output + prev.output;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && rest[0] === '/') {
        const end = rest[1] !== void 0 ? '|$' : '';

        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
        prev.value += value;

        state.output += prior.output + prev.output;
        state.globstar = true;

        consume(value + advance());

        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      if (prior.type === 'bos' && rest[0] === '/') {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
        state.output = prev.output;
        state.globstar = true;
        consume(value + advance());
        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      // remove single star from output
      state.output = state.output.slice(0, -prev.output.length);

      // reset previous token to globstar
      prev.type = 'globstar';
      prev.output = globstar(opts);
      prev.value += value;

      // reset output with globstar
      state.output += prev.output;
      state.globstar = true;
      consume(value);
      continue;
    }

    const token = { type: 'star', value, output: star };

    if (opts.bash === true) {
      token.output = '.*?';
      if (prev.type === 'bos' || prev.type === 'slash') {
        token.output = nodot + token.output;
      }
      push(token);
      continue;
    }

    if (prev && (prev.type === 'bracket' || prev.type === 'paren') && opts.regex === true) {
      token.output = value;
      push(token);
      continue;
    }

    if (state.index === state.start || prev.type === 'slash' || prev.type === 'dot') {
      if (prev.type === 'dot') {
        state.output += NO_DOT_SLASH;
        prev.output += NO_DOT_SLASH;

      } else if (opts.dot === true) {
        state.output += NO_DOTS_SLASH;
        prev.output += NO_DOTS_SLASH;

      } else {
        state.output += nodot;
        prev.output += nodot;
      }

      if (peek() !== '*') {
        state.output += ONE_CHAR;
        prev.output += ONE_CHAR;
      }
    }

    push(token);
  }

  while (state.brackets > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ']'));
    state.output = utils.escapeLast(state.output, '[');
    decrement('brackets');
  }

  while (state.parens > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ')'));
    state.output = utils.escapeLast(state.output, '(');
    decrement('parens');
  }

  while (state.braces > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', '}'));
    state.output = utils.escapeLast(state.output, '{');
    decrement('braces');
  }

  if (opts.strictSlashes !== true && (prev.type === 'star' || prev.type === 'bracket')) {
    push({ type: 'maybe_slash', value: '', output: `${SLASH_LITERAL}?` });
  }

  // rebuild the output if we had to backtrack at any point
  if (state.backtrack === true) {
    state.output = '';

    for (const token of state.tokens) {
      state.output += token.output != null ? token.output : token.value;

      if (token.suffix) {
        state.output += token.suffix;
      }
    }
  }

  return state;
};

/**
 * Fast paths for creating regular expressions for common glob patterns.
 * This can significantly speed up processing and has very little downside
 * impact when none of the fast paths match.
 */

parse.fastpaths = (input, options) => {
  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
  const len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  input = REPLACEMENTS[input] || input;

  // create constants based on platform, for windows or posix
  const {
    DOT_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOTS,
    NO_DOTS_SLASH,
    STAR,
    START_ANCHOR
  } = constants.globChars(opts.windows);

  const nodot = opts.dot ? NO_DOTS : NO_DOT;
  const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
  const capture = opts.capture ? '' : '?:';
  const state = { negated: false, prefix: '' };
  let star = opts.bash === true ? '.*?' : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  const globstar = opts => {
    if (opts.noglobstar === true) return star;
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const create = str => {
    switch (str) {
      case '*':
        return `${nodot}${ONE_CHAR}${star}`;

      case '.*':
        return `${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*.*':
        return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*/*':
        return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;

      case '**':
        return nodot + globstar(opts);

      case '**/*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;

      case '**/*.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '**/.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;

      default: {
        const match = /^(.*?)\.(\w+)$/.exec(str);
        if (!match) return;

        const source = create(match[1]);
        if (!source) return;

        return source + DOT_LITERAL + match[2];
      }
    }
  };

  const output = utils.removePrefix(input, state);
  let source = create(output);

  if (source && opts.strictSlashes !== true) {
    source += `${SLASH_LITERAL}?`;
  }

  return source;
};

module.exports = parse;


/***/ }),

/***/ 16:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const scan = __nccwpck_require__(781);
const parse = __nccwpck_require__(265);
const utils = __nccwpck_require__(59);
const constants = __nccwpck_require__(595);
const isObject = val => val && typeof val === 'object' && !Array.isArray(val);

/**
 * Creates a matcher function from one or more glob patterns. The
 * returned function takes a string to match as its first argument,
 * and returns true if the string is a match. The returned matcher
 * function also takes a boolean as the second argument that, when true,
 * returns an object with additional information.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch(glob[, options]);
 *
 * const isMatch = picomatch('*.!(*a)');
 * console.log(isMatch('a.a')); //=> false
 * console.log(isMatch('a.b')); //=> true
 *
 * // For environments without `node.js`, `picomatch/posix` provides you a dependency-free matcher, without automatic OS detection.
 * const picomatch = require('picomatch/posix');
 * // the same API, defaulting to posix paths
 * const isMatch = picomatch('a/*');
 * console.log(isMatch('a\\b')); //=> false
 * console.log(isMatch('a/b')); //=> true
 *
 * // you can still configure the matcher function to accept windows paths
 * const isMatch = picomatch('a/*', { options: windows });
 * console.log(isMatch('a\\b')); //=> true
 * console.log(isMatch('a/b')); //=> true
 * ```
 * @name picomatch
 * @param {String|Array} `globs` One or more glob patterns.
 * @param {Object=} `options`
 * @return {Function=} Returns a matcher function.
 * @api public
 */

const picomatch = (glob, options, returnState = false) => {
  if (Array.isArray(glob)) {
    const fns = glob.map(input => picomatch(input, options, returnState));
    const arrayMatcher = str => {
      for (const isMatch of fns) {
        const state = isMatch(str);
        if (state) return state;
      }
      return false;
    };
    return arrayMatcher;
  }

  const isState = isObject(glob) && glob.tokens && glob.input;

  if (glob === '' || (typeof glob !== 'string' && !isState)) {
    throw new TypeError('Expected pattern to be a non-empty string');
  }

  const opts = options || {};
  const posix = opts.windows;
  const regex = isState
    ? picomatch.compileRe(glob, options)
    : picomatch.makeRe(glob, options, false, true);

  const state = regex.state;
  delete regex.state;

  let isIgnored = () => false;
  if (opts.ignore) {
    const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
    isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
  }

  const matcher = (input, returnObject = false) => {
    const { isMatch, match, output } = picomatch.test(input, regex, options, { glob, posix });
    const result = { glob, state, regex, posix, input, output, match, isMatch };

    if (typeof opts.onResult === 'function') {
      opts.onResult(result);
    }

    if (isMatch === false) {
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (isIgnored(input)) {
      if (typeof opts.onIgnore === 'function') {
        opts.onIgnore(result);
      }
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (typeof opts.onMatch === 'function') {
      opts.onMatch(result);
    }
    return returnObject ? result : true;
  };

  if (returnState) {
    matcher.state = state;
  }

  return matcher;
};

/**
 * Test `input` with the given `regex`. This is used by the main
 * `picomatch()` function to test the input string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.test(input, regex[, options]);
 *
 * console.log(picomatch.test('foo/bar', /^(?:([^/]*?)\/([^/]*?))$/));
 * // { isMatch: true, match: [ 'foo/', 'foo', 'bar' ], output: 'foo/bar' }
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp} `regex`
 * @return {Object} Returns an object with matching info.
 * @api public
 */

picomatch.test = (input, regex, options, { glob, posix } = {}) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected input to be a string');
  }

  if (input === '') {
    return { isMatch: false, output: '' };
  }

  const opts = options || {};
  const format = opts.format || (posix ? utils.toPosixSlashes : null);
  let match = input === glob;
  let output = (match && format) ? format(input) : input;

  if (match === false) {
    output = format ? format(input) : input;
    match = output === glob;
  }

  if (match === false || opts.capture === true) {
    if (opts.matchBase === true || opts.basename === true) {
      match = picomatch.matchBase(input, regex, options, posix);
    } else {
      match = regex.exec(output);
    }
  }

  return { isMatch: Boolean(match), match, output };
};

/**
 * Match the basename of a filepath.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.matchBase(input, glob[, options]);
 * console.log(picomatch.matchBase('foo/bar.js', '*.js'); // true
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp|String} `glob` Glob pattern or regex created by [.makeRe](#makeRe).
 * @return {Boolean}
 * @api public
 */

picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
  const regex = glob instanceof RegExp ? glob : picomatch.makeRe(glob, options);
  return regex.test(utils.basename(input, { windows: posix }));
};

/**
 * Returns true if **any** of the given glob `patterns` match the specified `string`.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.isMatch(string, patterns[, options]);
 *
 * console.log(picomatch.isMatch('a.a', ['b.*', '*.a'])); //=> true
 * console.log(picomatch.isMatch('a.a', 'b.*')); //=> false
 * ```
 * @param {String|Array} str The string to test.
 * @param {String|Array} patterns One or more glob patterns to use for matching.
 * @param {Object} [options] See available [options](#options).
 * @return {Boolean} Returns true if any patterns match `str`
 * @api public
 */

picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);

/**
 * Parse a glob pattern to create the source string for a regular
 * expression.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const result = picomatch.parse(pattern[, options]);
 * ```
 * @param {String} `pattern`
 * @param {Object} `options`
 * @return {Object} Returns an object with useful properties and output to be used as a regex source string.
 * @api public
 */

picomatch.parse = (pattern, options) => {
  if (Array.isArray(pattern)) return pattern.map(p => picomatch.parse(p, options));
  return parse(pattern, { ...options, fastpaths: false });
};

/**
 * Scan a glob pattern to separate the pattern into segments.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.scan(input[, options]);
 *
 * const result = picomatch.scan('!./foo/*.js');
 * console.log(result);
 * { prefix: '!./',
 *   input: '!./foo/*.js',
 *   start: 3,
 *   base: 'foo',
 *   glob: '*.js',
 *   isBrace: false,
 *   isBracket: false,
 *   isGlob: true,
 *   isExtglob: false,
 *   isGlobstar: false,
 *   negated: true }
 * ```
 * @param {String} `input` Glob pattern to scan.
 * @param {Object} `options`
 * @return {Object} Returns an object with
 * @api public
 */

picomatch.scan = (input, options) => scan(input, options);

/**
 * Compile a regular expression from the `state` object returned by the
 * [parse()](#parse) method.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const state = picomatch.parse('*.js');
 * // picomatch.compileRe(state[, options]);
 *
 * console.log(picomatch.compileRe(state));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {Object} `state`
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Intended for implementors, this argument allows you to return the raw output from the parser.
 * @param {Boolean} `returnState` Adds the state to a `state` property on the returned regex. Useful for implementors and debugging.
 * @return {RegExp}
 * @api public
 */

picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
  if (returnOutput === true) {
    return state.output;
  }

  const opts = options || {};
  const prepend = opts.contains ? '' : '^';
  const append = opts.contains ? '' : '$';

  let source = `${prepend}(?:${state.output})${append}`;
  if (state && state.negated === true) {
    source = `^(?!${source}).*$`;
  }

  const regex = picomatch.toRegex(source, options);
  if (returnState === true) {
    regex.state = state;
  }

  return regex;
};

/**
 * Create a regular expression from a parsed glob pattern.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.makeRe(state[, options]);
 *
 * const result = picomatch.makeRe('*.js');
 * console.log(result);
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `state` The object returned from the `.parse` method.
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Implementors may use this argument to return the compiled output, instead of a regular expression. This is not exposed on the options to prevent end-users from mutating the result.
 * @param {Boolean} `returnState` Implementors may use this argument to return the state from the parsed glob with the returned regular expression.
 * @return {RegExp} Returns a regex created from the given pattern.
 * @api public
 */

picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
  if (!input || typeof input !== 'string') {
    throw new TypeError('Expected a non-empty string');
  }

  let parsed = { negated: false, fastpaths: true };

  if (options.fastpaths !== false && (input[0] === '.' || input[0] === '*')) {
    parsed.output = parse.fastpaths(input, options);
  }

  if (!parsed.output) {
    parsed = parse(input, options);
  }

  return picomatch.compileRe(parsed, options, returnOutput, returnState);
};

/**
 * Create a regular expression from the given regex source string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.toRegex(source[, options]);
 *
 * const { output } = picomatch.parse('*.js');
 * console.log(picomatch.toRegex(output));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `source` Regular expression source string.
 * @param {Object} `options`
 * @return {RegExp}
 * @api public
 */

picomatch.toRegex = (source, options) => {
  try {
    const opts = options || {};
    return new RegExp(source, opts.flags || (opts.nocase ? 'i' : ''));
  } catch (err) {
    if (options && options.debug === true) throw err;
    return /$^/;
  }
};

/**
 * Picomatch constants.
 * @return {Object}
 */

picomatch.constants = constants;

/**
 * Expose "picomatch"
 */

module.exports = picomatch;


/***/ }),

/***/ 781:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

"use strict";


const utils = __nccwpck_require__(59);
const {
  CHAR_ASTERISK,             /* * */
  CHAR_AT,                   /* @ */
  CHAR_BACKWARD_SLASH,       /* \ */
  CHAR_COMMA,                /* , */
  CHAR_DOT,                  /* . */
  CHAR_EXCLAMATION_MARK,     /* ! */
  CHAR_FORWARD_SLASH,        /* / */
  CHAR_LEFT_CURLY_BRACE,     /* { */
  CHAR_LEFT_PARENTHESES,     /* ( */
  CHAR_LEFT_SQUARE_BRACKET,  /* [ */
  CHAR_PLUS,                 /* + */
  CHAR_QUESTION_MARK,        /* ? */
  CHAR_RIGHT_CURLY_BRACE,    /* } */
  CHAR_RIGHT_PARENTHESES,    /* ) */
  CHAR_RIGHT_SQUARE_BRACKET  /* ] */
} = __nccwpck_require__(595);

const isPathSeparator = code => {
  return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
};

const depth = token => {
  if (token.isPrefix !== true) {
    token.depth = token.isGlobstar ? Infinity : 1;
  }
};

/**
 * Quickly scans a glob pattern and returns an object with a handful of
 * useful properties, like `isGlob`, `path` (the leading non-glob, if it exists),
 * `glob` (the actual pattern), `negated` (true if the path starts with `!` but not
 * with `!(`) and `negatedExtglob` (true if the path starts with `!(`).
 *
 * ```js
 * const pm = require('picomatch');
 * console.log(pm.scan('foo/bar/*.js'));
 * { isGlob: true, input: 'foo/bar/*.js', base: 'foo/bar', glob: '*.js' }
 * ```
 * @param {String} `str`
 * @param {Object} `options`
 * @return {Object} Returns an object with tokens and regex source string.
 * @api public
 */

const scan = (input, options) => {
  const opts = options || {};

  const length = input.length - 1;
  const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
  const slashes = [];
  const tokens = [];
  const parts = [];

  let str = input;
  let index = -1;
  let start = 0;
  let lastIndex = 0;
  let isBrace = false;
  let isBracket = false;
  let isGlob = false;
  let isExtglob = false;
  let isGlobstar = false;
  let braceEscaped = false;
  let backslashes = false;
  let negated = false;
  let negatedExtglob = false;
  let finished = false;
  let braces = 0;
  let prev;
  let code;
  let token = { value: '', depth: 0, isGlob: false };

  const eos = () => index >= length;
  const peek = () => str.charCodeAt(index + 1);
  const advance = () => {
    prev = code;
    return str.charCodeAt(++index);
  };

  while (index < length) {
    code = advance();
    let next;

    if (code === CHAR_BACKWARD_SLASH) {
      backslashes = token.backslashes = true;
      code = advance();

      if (code === CHAR_LEFT_CURLY_BRACE) {
        braceEscaped = true;
      }
      continue;
    }

    if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
      braces++;

      while (eos() !== true && (code = advance())) {
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          continue;
        }

        if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (braceEscaped !== true && code === CHAR_COMMA) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (code === CHAR_RIGHT_CURLY_BRACE) {
          braces--;

          if (braces === 0) {
            braceEscaped = false;
            isBrace = token.isBrace = true;
            finished = true;
            break;
          }
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (code === CHAR_FORWARD_SLASH) {
      slashes.push(index);
      tokens.push(token);
      token = { value: '', depth: 0, isGlob: false };

      if (finished === true) continue;
      if (prev === CHAR_DOT && index === (start + 1)) {
        start += 2;
        continue;
      }

      lastIndex = index + 1;
      continue;
    }

    if (opts.noext !== true) {
      const isExtglobChar = code === CHAR_PLUS
        || code === CHAR_AT
        || code === CHAR_ASTERISK
        || code === CHAR_QUESTION_MARK
        || code === CHAR_EXCLAMATION_MARK;

      if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
        isGlob = token.isGlob = true;
        isExtglob = token.isExtglob = true;
        finished = true;
        if (code === CHAR_EXCLAMATION_MARK && index === start) {
          negatedExtglob = true;
        }

        if (scanToEnd === true) {
          let parens = 0;

          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }

            if (code === CHAR_LEFT_PARENTHESES) {
              parens++;
              continue;
            }

            if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
              finished = true;
              break;
            }
          }
          continue;
        }
        break;
      }
    }

    if (code === CHAR_ASTERISK) {
      if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_QUESTION_MARK) {
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_LEFT_SQUARE_BRACKET) {
      while (eos() !== true && (next = advance())) {
        if (next === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (next === CHAR_RIGHT_SQUARE_BRACKET) {
          isBracket = token.isBracket = true;
          isGlob = token.isGlob = true;
          finished = true;
          break;
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
      negated = token.negated = true;
      start++;
      continue;
    }

    if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
      isGlob = token.isGlob = true;

      if (scanToEnd === true) {
        let parens = 1;

        while (eos() !== true && (code = advance())) {
          if (code === CHAR_BACKWARD_SLASH) {
            backslashes = token.backslashes = true;
            advance();
            continue;
          }

          if (code === CHAR_LEFT_PARENTHESES) {
            parens++;
            continue;
          }

          if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
            finished = true;
            break;
          }
        }
        continue;
      }
      break;
    }

    if (isGlob === true) {
      finished = true;

      if (scanToEnd === true) {
        continue;
      }

      break;
    }
  }

  if (opts.noext === true) {
    isExtglob = false;
    isGlob = false;
  }

  let base = str;
  let prefix = '';
  let glob = '';

  if (start > 0) {
    prefix = str.slice(0, start);
    str = str.slice(start);
    lastIndex -= start;
  }

  if (base && isGlob === true && lastIndex > 0) {
    base = str.slice(0, lastIndex);
    glob = str.slice(lastIndex);
  } else if (isGlob === true) {
    base = '';
    glob = str;
  } else {
    base = str;
  }

  if (base && base !== '' && base !== '/' && base !== str) {
    if (isPathSeparator(base.charCodeAt(base.length - 1))) {
      base = base.slice(0, -1);
    }
  }

  if (opts.unescape === true) {
    if (glob) glob = utils.removeBackslashes(glob);

    if (base && backslashes === true) {
      base = utils.removeBackslashes(base);
    }
  }

  const state = {
    prefix,
    input,
    start,
    base,
    glob,
    isBrace,
    isBracket,
    isGlob,
    isExtglob,
    isGlobstar,
    negated,
    negatedExtglob
  };

  if (opts.tokens === true) {
    state.maxDepth = 0;
    if (!isPathSeparator(code)) {
      tokens.push(token);
    }
    state.tokens = tokens;
  }

  if (opts.parts === true || opts.tokens === true) {
    let prevIndex;

    for (let idx = 0; idx < slashes.length; idx++) {
      const n = prevIndex !== undefined ? prevIndex + 1 : start;
      const i = slashes[idx];
      const value = input.slice(n, i);
      if (opts.tokens) {
        if (idx === 0 && start !== 0) {
          tokens[idx].isPrefix = true;
          tokens[idx].value = prefix;
        } else {
          tokens[idx].value = value;
        }
        depth(tokens[idx]);
        state.maxDepth += tokens[idx].depth;
      }
      if (i >= start) {
        parts.push(value);
        prevIndex = i;
      }
    }

    const n = prevIndex !== undefined ? prevIndex + 1 : start;
    const value = input.slice(n);
    parts.push(value);

    if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
      tokens[tokens.length - 1].value = value;
      depth(tokens[tokens.length - 1]);
      state.maxDepth += tokens[tokens.length - 1].depth;
    }

    state.slashes = slashes;
    state.parts = parts;
  }

  return state;
};

module.exports = scan;


/***/ }),

/***/ 59:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";
/*global navigator*/


const {
  REGEX_BACKSLASH,
  REGEX_REMOVE_BACKSLASH,
  REGEX_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_GLOBAL
} = __nccwpck_require__(595);

exports.isObject = val => val !== null && typeof val === 'object' && !Array.isArray(val);
exports.hasRegexChars = str => REGEX_SPECIAL_CHARS.test(str);
exports.isRegexChar = str => str.length === 1 && exports.hasRegexChars(str);
exports.escapeRegex = str => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, '\\$1');
exports.toPosixSlashes = str => str.replace(REGEX_BACKSLASH, '/');

exports.isWindows = () => {
  if (typeof navigator !== 'undefined' && navigator.platform) {
    const platform = navigator.platform.toLowerCase();
    return platform === 'win32' || platform === 'windows';
  }

  if (typeof process !== 'undefined' && process.platform) {
    return process.platform === 'win32';
  }

  return false;
};

exports.removeBackslashes = str => {
  return str.replace(REGEX_REMOVE_BACKSLASH, match => {
    return match === '\\' ? '' : match;
  });
};

exports.escapeLast = (input, char, lastIdx) => {
  const idx = input.lastIndexOf(char, lastIdx);
  if (idx === -1) return input;
  if (input[idx - 1] === '\\') return exports.escapeLast(input, char, idx - 1);
  return `${input.slice(0, idx)}\\${input.slice(idx)}`;
};

exports.removePrefix = (input, state = {}) => {
  let output = input;
  if (output.startsWith('./')) {
    output = output.slice(2);
    state.prefix = './';
  }
  return output;
};

exports.wrapOutput = (input, state = {}, options = {}) => {
  const prepend = options.contains ? '' : '^';
  const append = options.contains ? '' : '$';

  let output = `${prepend}(?:${input})${append}`;
  if (state.negated === true) {
    output = `(?:^(?!${output}).*$)`;
  }
  return output;
};

exports.basename = (path, { windows } = {}) => {
  const segs = path.split(windows ? /[\\/]/ : '/');
  const last = segs[segs.length - 1];

  if (last === '') {
    return segs[segs.length - 2];
  }

  return last;
};


/***/ }),

/***/ 770:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/* unused reexport */ __nccwpck_require__(218);


/***/ }),

/***/ 218:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";
var __webpack_unused_export__;


var net = __nccwpck_require__(278);
var tls = __nccwpck_require__(756);
var http = __nccwpck_require__(611);
var https = __nccwpck_require__(692);
var events = __nccwpck_require__(434);
var assert = __nccwpck_require__(613);
var util = __nccwpck_require__(23);


__webpack_unused_export__ = httpOverHttp;
__webpack_unused_export__ = httpsOverHttp;
__webpack_unused_export__ = httpOverHttps;
__webpack_unused_export__ = httpsOverHttps;


function httpOverHttp(options) {
  var agent = new TunnelingAgent(options);
  agent.request = http.request;
  return agent;
}

function httpsOverHttp(options) {
  var agent = new TunnelingAgent(options);
  agent.request = http.request;
  agent.createSocket = createSecureSocket;
  agent.defaultPort = 443;
  return agent;
}

function httpOverHttps(options) {
  var agent = new TunnelingAgent(options);
  agent.request = https.request;
  return agent;
}

function httpsOverHttps(options) {
  var agent = new TunnelingAgent(options);
  agent.request = https.request;
  agent.createSocket = createSecureSocket;
  agent.defaultPort = 443;
  return agent;
}


function TunnelingAgent(options) {
  var self = this;
  self.options = options || {};
  self.proxyOptions = self.options.proxy || {};
  self.maxSockets = self.options.maxSockets || http.Agent.defaultMaxSockets;
  self.requests = [];
  self.sockets = [];

  self.on('free', function onFree(socket, host, port, localAddress) {
    var options = toOptions(host, port, localAddress);
    for (var i = 0, len = self.requests.length; i < len; ++i) {
      var pending = self.requests[i];
      if (pending.host === options.host && pending.port === options.port) {
        // Detect the request to connect same origin server,
        // reuse the connection.
        self.requests.splice(i, 1);
        pending.request.onSocket(socket);
        return;
      }
    }
    socket.destroy();
    self.removeSocket(socket);
  });
}
util.inherits(TunnelingAgent, events.EventEmitter);

TunnelingAgent.prototype.addRequest = function addRequest(req, host, port, localAddress) {
  var self = this;
  var options = mergeOptions({request: req}, self.options, toOptions(host, port, localAddress));

  if (self.sockets.length >= this.maxSockets) {
    // We are over limit so we'll add it to the queue.
    self.requests.push(options);
    return;
  }

  // If we are under maxSockets create a new one.
  self.createSocket(options, function(socket) {
    socket.on('free', onFree);
    socket.on('close', onCloseOrRemove);
    socket.on('agentRemove', onCloseOrRemove);
    req.onSocket(socket);

    function onFree() {
      self.emit('free', socket, options);
    }

    function onCloseOrRemove(err) {
      self.removeSocket(socket);
      socket.removeListener('free', onFree);
      socket.removeListener('close', onCloseOrRemove);
      socket.removeListener('agentRemove', onCloseOrRemove);
    }
  });
};

TunnelingAgent.prototype.createSocket = function createSocket(options, cb) {
  var self = this;
  var placeholder = {};
  self.sockets.push(placeholder);

  var connectOptions = mergeOptions({}, self.proxyOptions, {
    method: 'CONNECT',
    path: options.host + ':' + options.port,
    agent: false,
    headers: {
      host: options.host + ':' + options.port
    }
  });
  if (options.localAddress) {
    connectOptions.localAddress = options.localAddress;
  }
  if (connectOptions.proxyAuth) {
    connectOptions.headers = connectOptions.headers || {};
    connectOptions.headers['Proxy-Authorization'] = 'Basic ' +
        new Buffer(connectOptions.proxyAuth).toString('base64');
  }

  debug('making CONNECT request');
  var connectReq = self.request(connectOptions);
  connectReq.useChunkedEncodingByDefault = false; // for v0.6
  connectReq.once('response', onResponse); // for v0.6
  connectReq.once('upgrade', onUpgrade);   // for v0.6
  connectReq.once('connect', onConnect);   // for v0.7 or later
  connectReq.once('error', onError);
  connectReq.end();

  function onResponse(res) {
    // Very hacky. This is necessary to avoid http-parser leaks.
    res.upgrade = true;
  }

  function onUpgrade(res, socket, head) {
    // Hacky.
    process.nextTick(function() {
      onConnect(res, socket, head);
    });
  }

  function onConnect(res, socket, head) {
    connectReq.removeAllListeners();
    socket.removeAllListeners();

    if (res.statusCode !== 200) {
      debug('tunneling socket could not be established, statusCode=%d',
        res.statusCode);
      socket.destroy();
      var error = new Error('tunneling socket could not be established, ' +
        'statusCode=' + res.statusCode);
      error.code = 'ECONNRESET';
      options.request.emit('error', error);
      self.removeSocket(placeholder);
      return;
    }
    if (head.length > 0) {
      debug('got illegal response body from proxy');
      socket.destroy();
      var error = new Error('got illegal response body from proxy');
      error.code = 'ECONNRESET';
      options.request.emit('error', error);
      self.removeSocket(placeholder);
      return;
    }
    debug('tunneling connection has established');
    self.sockets[self.sockets.indexOf(placeholder)] = socket;
    return cb(socket);
  }

  function onError(cause) {
    connectReq.removeAllListeners();

    debug('tunneling socket could not be established, cause=%s\n',
          cause.message, cause.stack);
    var error = new Error('tunneling socket could not be established, ' +
                          'cause=' + cause.message);
    error.code = 'ECONNRESET';
    options.request.emit('error', error);
    self.removeSocket(placeholder);
  }
};

TunnelingAgent.prototype.removeSocket = function removeSocket(socket) {
  var pos = this.sockets.indexOf(socket)
  if (pos === -1) {
    return;
  }
  this.sockets.splice(pos, 1);

  var pending = this.requests.shift();
  if (pending) {
    // If we have pending requests and a socket gets closed a new one
    // needs to be created to take over in the pool for the one that closed.
    this.createSocket(pending, function(socket) {
      pending.request.onSocket(socket);
    });
  }
};

function createSecureSocket(options, cb) {
  var self = this;
  TunnelingAgent.prototype.createSocket.call(self, options, function(socket) {
    var hostHeader = options.request.getHeader('host');
    var tlsOptions = mergeOptions({}, self.options, {
      socket: socket,
      servername: hostHeader ? hostHeader.replace(/:.*$/, '') : options.host
    });

    // 0 is dummy port for v0.6
    var secureSocket = tls.connect(0, tlsOptions);
    self.sockets[self.sockets.indexOf(socket)] = secureSocket;
    cb(secureSocket);
  });
}


function toOptions(host, port, localAddress) {
  if (typeof host === 'string') { // since v0.10
    return {
      host: host,
      port: port,
      localAddress: localAddress
    };
  }
  return host; // for v0.11 or later
}

function mergeOptions(target) {
  for (var i = 1, len = arguments.length; i < len; ++i) {
    var overrides = arguments[i];
    if (typeof overrides === 'object') {
      var keys = Object.keys(overrides);
      for (var j = 0, keyLen = keys.length; j < keyLen; ++j) {
        var k = keys[j];
        if (overrides[k] !== undefined) {
          target[k] = overrides[k];
        }
      }
    }
  }
  return target;
}


var debug;
if (process.env.NODE_DEBUG && /\btunnel\b/.test(process.env.NODE_DEBUG)) {
  debug = function() {
    var args = Array.prototype.slice.call(arguments);
    if (typeof args[0] === 'string') {
      args[0] = 'TUNNEL: ' + args[0];
    } else {
      args.unshift('TUNNEL:');
    }
    console.error.apply(console, args);
  }
} else {
  debug = function() {};
}
__webpack_unused_export__ = debug; // for test


/***/ }),

/***/ 613:
/***/ ((module) => {

"use strict";
module.exports = require("assert");

/***/ }),

/***/ 434:
/***/ ((module) => {

"use strict";
module.exports = require("events");

/***/ }),

/***/ 896:
/***/ ((module) => {

"use strict";
module.exports = require("fs");

/***/ }),

/***/ 611:
/***/ ((module) => {

"use strict";
module.exports = require("http");

/***/ }),

/***/ 692:
/***/ ((module) => {

"use strict";
module.exports = require("https");

/***/ }),

/***/ 278:
/***/ ((module) => {

"use strict";
module.exports = require("net");

/***/ }),

/***/ 857:
/***/ ((module) => {

"use strict";
module.exports = require("os");

/***/ }),

/***/ 928:
/***/ ((module) => {

"use strict";
module.exports = require("path");

/***/ }),

/***/ 756:
/***/ ((module) => {

"use strict";
module.exports = require("tls");

/***/ }),

/***/ 23:
/***/ ((module) => {

"use strict";
module.exports = require("util");

/***/ }),

/***/ 529:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  getExecOutput: () => (/* binding */ getExecOutput)
});

// UNUSED EXPORTS: exec

;// CONCATENATED MODULE: external "string_decoder"
const external_string_decoder_namespaceObject = require("string_decoder");
// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
// EXTERNAL MODULE: external "events"
var external_events_ = __nccwpck_require__(434);
;// CONCATENATED MODULE: external "child_process"
const external_child_process_namespaceObject = require("child_process");
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(928);
// EXTERNAL MODULE: external "assert"
var external_assert_ = __nccwpck_require__(613);
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(896);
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
class ToolRunner extends external_events_.EventEmitter {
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
            let n = s.indexOf(external_os_.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_.EOL.length);
                n = s.indexOf(external_os_.EOL);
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
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_.EOL);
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
class ExecState extends external_events_.EventEmitter {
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
var __webpack_exports__ = {};
// This entry need to be wrapped in an IIFE because it need to be in strict mode.
(() => {
"use strict";
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = require("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/utils.js
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function utils_toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/command.js


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function command_issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_.EOL);
}
function command_issue(name, message = '') {
    command_issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map
;// CONCATENATED MODULE: external "crypto"
const external_crypto_namespaceObject = require("crypto");
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(896);
var external_fs_namespaceObject = /*#__PURE__*/__nccwpck_require__.t(external_fs_, 2);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/file-command.js
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function file_command_issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!external_fs_.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    external_fs_.appendFileSync(filePath, `${toCommandValue(message)}${external_os_.EOL}`, {
        encoding: 'utf8'
    });
}
function prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_namespaceObject.randomUUID()}`;
    const convertedValue = toCommandValue(value);
    // These should realistically never happen, but just in case someone finds a
    // way to exploit uuid generation let's not allow keys or values that contain
    // the delimiter.
    if (key.includes(delimiter)) {
        throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
    }
    if (convertedValue.includes(delimiter)) {
        throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
    }
    return `${key}<<${delimiter}${external_os_.EOL}${convertedValue}${external_os_.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(928);
// EXTERNAL MODULE: external "http"
var external_http_ = __nccwpck_require__(611);
// EXTERNAL MODULE: external "https"
var external_https_ = __nccwpck_require__(692);
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/proxy.js
function getProxyUrl(reqUrl) {
    const usingSsl = reqUrl.protocol === 'https:';
    if (checkBypass(reqUrl)) {
        return undefined;
    }
    const proxyVar = (() => {
        if (usingSsl) {
            return process.env['https_proxy'] || process.env['HTTPS_PROXY'];
        }
        else {
            return process.env['http_proxy'] || process.env['HTTP_PROXY'];
        }
    })();
    if (proxyVar) {
        try {
            return new DecodedURL(proxyVar);
        }
        catch (_a) {
            if (!proxyVar.startsWith('http://') && !proxyVar.startsWith('https://'))
                return new DecodedURL(`http://${proxyVar}`);
        }
    }
    else {
        return undefined;
    }
}
function checkBypass(reqUrl) {
    if (!reqUrl.hostname) {
        return false;
    }
    const reqHost = reqUrl.hostname;
    if (isLoopbackAddress(reqHost)) {
        return true;
    }
    const noProxy = process.env['no_proxy'] || process.env['NO_PROXY'] || '';
    if (!noProxy) {
        return false;
    }
    // Determine the request port
    let reqPort;
    if (reqUrl.port) {
        reqPort = Number(reqUrl.port);
    }
    else if (reqUrl.protocol === 'http:') {
        reqPort = 80;
    }
    else if (reqUrl.protocol === 'https:') {
        reqPort = 443;
    }
    // Format the request hostname and hostname with port
    const upperReqHosts = [reqUrl.hostname.toUpperCase()];
    if (typeof reqPort === 'number') {
        upperReqHosts.push(`${upperReqHosts[0]}:${reqPort}`);
    }
    // Compare request host against noproxy
    for (const upperNoProxyItem of noProxy
        .split(',')
        .map(x => x.trim().toUpperCase())
        .filter(x => x)) {
        if (upperNoProxyItem === '*' ||
            upperReqHosts.some(x => x === upperNoProxyItem ||
                x.endsWith(`.${upperNoProxyItem}`) ||
                (upperNoProxyItem.startsWith('.') &&
                    x.endsWith(`${upperNoProxyItem}`)))) {
            return true;
        }
    }
    return false;
}
function isLoopbackAddress(host) {
    const hostLower = host.toLowerCase();
    return (hostLower === 'localhost' ||
        hostLower.startsWith('127.') ||
        hostLower.startsWith('[::1]') ||
        hostLower.startsWith('[0:0:0:0:0:0:0:1]'));
}
class DecodedURL extends URL {
    constructor(url, base) {
        super(url, base);
        this._decodedUsername = decodeURIComponent(super.username);
        this._decodedPassword = decodeURIComponent(super.password);
    }
    get username() {
        return this._decodedUsername;
    }
    get password() {
        return this._decodedPassword;
    }
}
//# sourceMappingURL=proxy.js.map
// EXTERNAL MODULE: ./node_modules/tunnel/index.js
var node_modules_tunnel = __nccwpck_require__(770);
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/index.js
/* eslint-disable @typescript-eslint/no-explicit-any */
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};





var HttpCodes;
(function (HttpCodes) {
    HttpCodes[HttpCodes["OK"] = 200] = "OK";
    HttpCodes[HttpCodes["MultipleChoices"] = 300] = "MultipleChoices";
    HttpCodes[HttpCodes["MovedPermanently"] = 301] = "MovedPermanently";
    HttpCodes[HttpCodes["ResourceMoved"] = 302] = "ResourceMoved";
    HttpCodes[HttpCodes["SeeOther"] = 303] = "SeeOther";
    HttpCodes[HttpCodes["NotModified"] = 304] = "NotModified";
    HttpCodes[HttpCodes["UseProxy"] = 305] = "UseProxy";
    HttpCodes[HttpCodes["SwitchProxy"] = 306] = "SwitchProxy";
    HttpCodes[HttpCodes["TemporaryRedirect"] = 307] = "TemporaryRedirect";
    HttpCodes[HttpCodes["PermanentRedirect"] = 308] = "PermanentRedirect";
    HttpCodes[HttpCodes["BadRequest"] = 400] = "BadRequest";
    HttpCodes[HttpCodes["Unauthorized"] = 401] = "Unauthorized";
    HttpCodes[HttpCodes["PaymentRequired"] = 402] = "PaymentRequired";
    HttpCodes[HttpCodes["Forbidden"] = 403] = "Forbidden";
    HttpCodes[HttpCodes["NotFound"] = 404] = "NotFound";
    HttpCodes[HttpCodes["MethodNotAllowed"] = 405] = "MethodNotAllowed";
    HttpCodes[HttpCodes["NotAcceptable"] = 406] = "NotAcceptable";
    HttpCodes[HttpCodes["ProxyAuthenticationRequired"] = 407] = "ProxyAuthenticationRequired";
    HttpCodes[HttpCodes["RequestTimeout"] = 408] = "RequestTimeout";
    HttpCodes[HttpCodes["Conflict"] = 409] = "Conflict";
    HttpCodes[HttpCodes["Gone"] = 410] = "Gone";
    HttpCodes[HttpCodes["TooManyRequests"] = 429] = "TooManyRequests";
    HttpCodes[HttpCodes["InternalServerError"] = 500] = "InternalServerError";
    HttpCodes[HttpCodes["NotImplemented"] = 501] = "NotImplemented";
    HttpCodes[HttpCodes["BadGateway"] = 502] = "BadGateway";
    HttpCodes[HttpCodes["ServiceUnavailable"] = 503] = "ServiceUnavailable";
    HttpCodes[HttpCodes["GatewayTimeout"] = 504] = "GatewayTimeout";
})(HttpCodes || (HttpCodes = {}));
var Headers;
(function (Headers) {
    Headers["Accept"] = "accept";
    Headers["ContentType"] = "content-type";
})(Headers || (Headers = {}));
var MediaTypes;
(function (MediaTypes) {
    MediaTypes["ApplicationJson"] = "application/json";
})(MediaTypes || (MediaTypes = {}));
/**
 * Returns the proxy URL, depending upon the supplied url and proxy environment variables.
 * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
 */
function lib_getProxyUrl(serverUrl) {
    const proxyUrl = pm.getProxyUrl(new URL(serverUrl));
    return proxyUrl ? proxyUrl.href : '';
}
const HttpRedirectCodes = [
    HttpCodes.MovedPermanently,
    HttpCodes.ResourceMoved,
    HttpCodes.SeeOther,
    HttpCodes.TemporaryRedirect,
    HttpCodes.PermanentRedirect
];
const HttpResponseRetryCodes = [
    HttpCodes.BadGateway,
    HttpCodes.ServiceUnavailable,
    HttpCodes.GatewayTimeout
];
const RetryableHttpVerbs = (/* unused pure expression or super */ null && (['OPTIONS', 'GET', 'DELETE', 'HEAD']));
const ExponentialBackoffCeiling = 10;
const ExponentialBackoffTimeSlice = 5;
class HttpClientError extends Error {
    constructor(message, statusCode) {
        super(message);
        this.name = 'HttpClientError';
        this.statusCode = statusCode;
        Object.setPrototypeOf(this, HttpClientError.prototype);
    }
}
class HttpClientResponse {
    constructor(message) {
        this.message = message;
    }
    readBody() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                let output = Buffer.alloc(0);
                this.message.on('data', (chunk) => {
                    output = Buffer.concat([output, chunk]);
                });
                this.message.on('end', () => {
                    resolve(output.toString());
                });
            }));
        });
    }
    readBodyBuffer() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                const chunks = [];
                this.message.on('data', (chunk) => {
                    chunks.push(chunk);
                });
                this.message.on('end', () => {
                    resolve(Buffer.concat(chunks));
                });
            }));
        });
    }
}
function isHttps(requestUrl) {
    const parsedUrl = new URL(requestUrl);
    return parsedUrl.protocol === 'https:';
}
class lib_HttpClient {
    constructor(userAgent, handlers, requestOptions) {
        this._ignoreSslError = false;
        this._allowRedirects = true;
        this._allowRedirectDowngrade = false;
        this._maxRedirects = 50;
        this._allowRetries = false;
        this._maxRetries = 1;
        this._keepAlive = false;
        this._disposed = false;
        this.userAgent = this._getUserAgentWithOrchestrationId(userAgent);
        this.handlers = handlers || [];
        this.requestOptions = requestOptions;
        if (requestOptions) {
            if (requestOptions.ignoreSslError != null) {
                this._ignoreSslError = requestOptions.ignoreSslError;
            }
            this._socketTimeout = requestOptions.socketTimeout;
            if (requestOptions.allowRedirects != null) {
                this._allowRedirects = requestOptions.allowRedirects;
            }
            if (requestOptions.allowRedirectDowngrade != null) {
                this._allowRedirectDowngrade = requestOptions.allowRedirectDowngrade;
            }
            if (requestOptions.maxRedirects != null) {
                this._maxRedirects = Math.max(requestOptions.maxRedirects, 0);
            }
            if (requestOptions.keepAlive != null) {
                this._keepAlive = requestOptions.keepAlive;
            }
            if (requestOptions.allowRetries != null) {
                this._allowRetries = requestOptions.allowRetries;
            }
            if (requestOptions.maxRetries != null) {
                this._maxRetries = requestOptions.maxRetries;
            }
        }
    }
    options(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('OPTIONS', requestUrl, null, additionalHeaders || {});
        });
    }
    get(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('GET', requestUrl, null, additionalHeaders || {});
        });
    }
    del(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('DELETE', requestUrl, null, additionalHeaders || {});
        });
    }
    post(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('POST', requestUrl, data, additionalHeaders || {});
        });
    }
    patch(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PATCH', requestUrl, data, additionalHeaders || {});
        });
    }
    put(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PUT', requestUrl, data, additionalHeaders || {});
        });
    }
    head(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('HEAD', requestUrl, null, additionalHeaders || {});
        });
    }
    sendStream(verb, requestUrl, stream, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request(verb, requestUrl, stream, additionalHeaders);
        });
    }
    /**
     * Gets a typed object from an endpoint
     * Be aware that not found returns a null.  Other errors (4xx, 5xx) reject the promise
     */
    getJson(requestUrl_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, additionalHeaders = {}) {
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            const res = yield this.get(requestUrl, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    postJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.post(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    putJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.put(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    patchJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.patch(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    /**
     * Makes a raw http request.
     * All other methods such as get, post, patch, and request ultimately call this.
     * Prefer get, del, post and patch
     */
    request(verb, requestUrl, data, headers) {
        return __awaiter(this, void 0, void 0, function* () {
            if (this._disposed) {
                throw new Error('Client has already been disposed.');
            }
            const parsedUrl = new URL(requestUrl);
            let info = this._prepareRequest(verb, parsedUrl, headers);
            // Only perform retries on reads since writes may not be idempotent.
            const maxTries = this._allowRetries && RetryableHttpVerbs.includes(verb)
                ? this._maxRetries + 1
                : 1;
            let numTries = 0;
            let response;
            do {
                response = yield this.requestRaw(info, data);
                // Check if it's an authentication challenge
                if (response &&
                    response.message &&
                    response.message.statusCode === HttpCodes.Unauthorized) {
                    let authenticationHandler;
                    for (const handler of this.handlers) {
                        if (handler.canHandleAuthentication(response)) {
                            authenticationHandler = handler;
                            break;
                        }
                    }
                    if (authenticationHandler) {
                        return authenticationHandler.handleAuthentication(this, info, data);
                    }
                    else {
                        // We have received an unauthorized response but have no handlers to handle it.
                        // Let the response return to the caller.
                        return response;
                    }
                }
                let redirectsRemaining = this._maxRedirects;
                while (response.message.statusCode &&
                    HttpRedirectCodes.includes(response.message.statusCode) &&
                    this._allowRedirects &&
                    redirectsRemaining > 0) {
                    const redirectUrl = response.message.headers['location'];
                    if (!redirectUrl) {
                        // if there's no location to redirect to, we won't
                        break;
                    }
                    const parsedRedirectUrl = new URL(redirectUrl);
                    if (parsedUrl.protocol === 'https:' &&
                        parsedUrl.protocol !== parsedRedirectUrl.protocol &&
                        !this._allowRedirectDowngrade) {
                        throw new Error('Redirect from HTTPS to HTTP protocol. This downgrade is not allowed for security reasons. If you want to allow this behavior, set the allowRedirectDowngrade option to true.');
                    }
                    // we need to finish reading the response before reassigning response
                    // which will leak the open socket.
                    yield response.readBody();
                    // strip authorization header if redirected to a different hostname
                    if (parsedRedirectUrl.hostname !== parsedUrl.hostname) {
                        for (const header in headers) {
                            // header names are case insensitive
                            if (header.toLowerCase() === 'authorization') {
                                delete headers[header];
                            }
                        }
                    }
                    // let's make the request with the new redirectUrl
                    info = this._prepareRequest(verb, parsedRedirectUrl, headers);
                    response = yield this.requestRaw(info, data);
                    redirectsRemaining--;
                }
                if (!response.message.statusCode ||
                    !HttpResponseRetryCodes.includes(response.message.statusCode)) {
                    // If not a retry code, return immediately instead of retrying
                    return response;
                }
                numTries += 1;
                if (numTries < maxTries) {
                    yield response.readBody();
                    yield this._performExponentialBackoff(numTries);
                }
            } while (numTries < maxTries);
            return response;
        });
    }
    /**
     * Needs to be called if keepAlive is set to true in request options.
     */
    dispose() {
        if (this._agent) {
            this._agent.destroy();
        }
        this._disposed = true;
    }
    /**
     * Raw request.
     * @param info
     * @param data
     */
    requestRaw(info, data) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => {
                function callbackForResult(err, res) {
                    if (err) {
                        reject(err);
                    }
                    else if (!res) {
                        // If `err` is not passed, then `res` must be passed.
                        reject(new Error('Unknown error'));
                    }
                    else {
                        resolve(res);
                    }
                }
                this.requestRawWithCallback(info, data, callbackForResult);
            });
        });
    }
    /**
     * Raw request with callback.
     * @param info
     * @param data
     * @param onResult
     */
    requestRawWithCallback(info, data, onResult) {
        if (typeof data === 'string') {
            if (!info.options.headers) {
                info.options.headers = {};
            }
            info.options.headers['Content-Length'] = Buffer.byteLength(data, 'utf8');
        }
        let callbackCalled = false;
        function handleResult(err, res) {
            if (!callbackCalled) {
                callbackCalled = true;
                onResult(err, res);
            }
        }
        const req = info.httpModule.request(info.options, (msg) => {
            const res = new HttpClientResponse(msg);
            handleResult(undefined, res);
        });
        let socket;
        req.on('socket', sock => {
            socket = sock;
        });
        // If we ever get disconnected, we want the socket to timeout eventually
        req.setTimeout(this._socketTimeout || 3 * 60000, () => {
            if (socket) {
                socket.end();
            }
            handleResult(new Error(`Request timeout: ${info.options.path}`));
        });
        req.on('error', function (err) {
            // err has statusCode property
            // res should have headers
            handleResult(err);
        });
        if (data && typeof data === 'string') {
            req.write(data, 'utf8');
        }
        if (data && typeof data !== 'string') {
            data.on('close', function () {
                req.end();
            });
            data.pipe(req);
        }
        else {
            req.end();
        }
    }
    /**
     * Gets an http agent. This function is useful when you need an http agent that handles
     * routing through a proxy server - depending upon the url and proxy environment variables.
     * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
     */
    getAgent(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        return this._getAgent(parsedUrl);
    }
    getAgentDispatcher(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        const proxyUrl = pm.getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (!useProxy) {
            return;
        }
        return this._getProxyAgentDispatcher(parsedUrl, proxyUrl);
    }
    _prepareRequest(method, requestUrl, headers) {
        const info = {};
        info.parsedUrl = requestUrl;
        const usingSsl = info.parsedUrl.protocol === 'https:';
        info.httpModule = usingSsl ? https : http;
        const defaultPort = usingSsl ? 443 : 80;
        info.options = {};
        info.options.host = info.parsedUrl.hostname;
        info.options.port = info.parsedUrl.port
            ? parseInt(info.parsedUrl.port)
            : defaultPort;
        info.options.path =
            (info.parsedUrl.pathname || '') + (info.parsedUrl.search || '');
        info.options.method = method;
        info.options.headers = this._mergeHeaders(headers);
        if (this.userAgent != null) {
            info.options.headers['user-agent'] = this.userAgent;
        }
        info.options.agent = this._getAgent(info.parsedUrl);
        // gives handlers an opportunity to participate
        if (this.handlers) {
            for (const handler of this.handlers) {
                handler.prepareRequest(info.options);
            }
        }
        return info;
    }
    _mergeHeaders(headers) {
        if (this.requestOptions && this.requestOptions.headers) {
            return Object.assign({}, lowercaseKeys(this.requestOptions.headers), lowercaseKeys(headers || {}));
        }
        return lowercaseKeys(headers || {});
    }
    /**
     * Gets an existing header value or returns a default.
     * Handles converting number header values to strings since HTTP headers must be strings.
     * Note: This returns string | string[] since some headers can have multiple values.
     * For headers that must always be a single string (like Content-Type), use the
     * specialized _getExistingOrDefaultContentTypeHeader method instead.
     */
    _getExistingOrDefaultHeader(additionalHeaders, header, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[header];
            if (headerValue) {
                clientHeader =
                    typeof headerValue === 'number' ? headerValue.toString() : headerValue;
            }
        }
        const additionalValue = additionalHeaders[header];
        if (additionalValue !== undefined) {
            return typeof additionalValue === 'number'
                ? additionalValue.toString()
                : additionalValue;
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    /**
     * Specialized version of _getExistingOrDefaultHeader for Content-Type header.
     * Always returns a single string (not an array) since Content-Type should be a single value.
     * Converts arrays to comma-separated strings and numbers to strings to ensure type safety.
     * This was split from _getExistingOrDefaultHeader to provide stricter typing for callers
     * that assign the result to places expecting a string (e.g., additionalHeaders[Headers.ContentType]).
     */
    _getExistingOrDefaultContentTypeHeader(additionalHeaders, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[Headers.ContentType];
            if (headerValue) {
                if (typeof headerValue === 'number') {
                    clientHeader = String(headerValue);
                }
                else if (Array.isArray(headerValue)) {
                    clientHeader = headerValue.join(', ');
                }
                else {
                    clientHeader = headerValue;
                }
            }
        }
        const additionalValue = additionalHeaders[Headers.ContentType];
        // Return the first non-undefined value, converting numbers or arrays to strings if necessary
        if (additionalValue !== undefined) {
            if (typeof additionalValue === 'number') {
                return String(additionalValue);
            }
            else if (Array.isArray(additionalValue)) {
                return additionalValue.join(', ');
            }
            else {
                return additionalValue;
            }
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    _getAgent(parsedUrl) {
        let agent;
        const proxyUrl = pm.getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (this._keepAlive && useProxy) {
            agent = this._proxyAgent;
        }
        if (!useProxy) {
            agent = this._agent;
        }
        // if agent is already assigned use that agent.
        if (agent) {
            return agent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        let maxSockets = 100;
        if (this.requestOptions) {
            maxSockets = this.requestOptions.maxSockets || http.globalAgent.maxSockets;
        }
        // This is `useProxy` again, but we need to check `proxyURl` directly for TypeScripts's flow analysis.
        if (proxyUrl && proxyUrl.hostname) {
            const agentOptions = {
                maxSockets,
                keepAlive: this._keepAlive,
                proxy: Object.assign(Object.assign({}, ((proxyUrl.username || proxyUrl.password) && {
                    proxyAuth: `${proxyUrl.username}:${proxyUrl.password}`
                })), { host: proxyUrl.hostname, port: proxyUrl.port })
            };
            let tunnelAgent;
            const overHttps = proxyUrl.protocol === 'https:';
            if (usingSsl) {
                tunnelAgent = overHttps ? tunnel.httpsOverHttps : tunnel.httpsOverHttp;
            }
            else {
                tunnelAgent = overHttps ? tunnel.httpOverHttps : tunnel.httpOverHttp;
            }
            agent = tunnelAgent(agentOptions);
            this._proxyAgent = agent;
        }
        // if tunneling agent isn't assigned create a new agent
        if (!agent) {
            const options = { keepAlive: this._keepAlive, maxSockets };
            agent = usingSsl ? new https.Agent(options) : new http.Agent(options);
            this._agent = agent;
        }
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            agent.options = Object.assign(agent.options || {}, {
                rejectUnauthorized: false
            });
        }
        return agent;
    }
    _getProxyAgentDispatcher(parsedUrl, proxyUrl) {
        let proxyAgent;
        if (this._keepAlive) {
            proxyAgent = this._proxyAgentDispatcher;
        }
        // if agent is already assigned use that agent.
        if (proxyAgent) {
            return proxyAgent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        proxyAgent = new ProxyAgent(Object.assign({ uri: proxyUrl.href, pipelining: !this._keepAlive ? 0 : 1 }, ((proxyUrl.username || proxyUrl.password) && {
            token: `Basic ${Buffer.from(`${proxyUrl.username}:${proxyUrl.password}`).toString('base64')}`
        })));
        this._proxyAgentDispatcher = proxyAgent;
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            proxyAgent.options = Object.assign(proxyAgent.options.requestTls || {}, {
                rejectUnauthorized: false
            });
        }
        return proxyAgent;
    }
    _getUserAgentWithOrchestrationId(userAgent) {
        const baseUserAgent = userAgent || 'actions/http-client';
        const orchId = process.env['ACTIONS_ORCHESTRATION_ID'];
        if (orchId) {
            // Sanitize the orchestration ID to ensure it contains only valid characters
            // Valid characters: 0-9, a-z, _, -, .
            const sanitizedId = orchId.replace(/[^a-z0-9_.-]/gi, '_');
            return `${baseUserAgent} actions_orchestration_id/${sanitizedId}`;
        }
        return baseUserAgent;
    }
    _performExponentialBackoff(retryNumber) {
        return __awaiter(this, void 0, void 0, function* () {
            retryNumber = Math.min(ExponentialBackoffCeiling, retryNumber);
            const ms = ExponentialBackoffTimeSlice * Math.pow(2, retryNumber);
            return new Promise(resolve => setTimeout(() => resolve(), ms));
        });
    }
    _processResponse(res, options) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => __awaiter(this, void 0, void 0, function* () {
                const statusCode = res.message.statusCode || 0;
                const response = {
                    statusCode,
                    result: null,
                    headers: {}
                };
                // not found leads to null obj returned
                if (statusCode === HttpCodes.NotFound) {
                    resolve(response);
                }
                // get the result from the body
                function dateTimeDeserializer(key, value) {
                    if (typeof value === 'string') {
                        const a = new Date(value);
                        if (!isNaN(a.valueOf())) {
                            return a;
                        }
                    }
                    return value;
                }
                let obj;
                let contents;
                try {
                    contents = yield res.readBody();
                    if (contents && contents.length > 0) {
                        if (options && options.deserializeDates) {
                            obj = JSON.parse(contents, dateTimeDeserializer);
                        }
                        else {
                            obj = JSON.parse(contents);
                        }
                        response.result = obj;
                    }
                    response.headers = res.message.headers;
                }
                catch (err) {
                    // Invalid resource (contents not json);  leaving result obj null
                }
                // note that 3xx redirects are handled by the http layer.
                if (statusCode > 299) {
                    let msg;
                    // if exception/error in body, attempt to get better error
                    if (obj && obj.message) {
                        msg = obj.message;
                    }
                    else if (contents && contents.length > 0) {
                        // it may be the case that the exception is in the body message as string
                        msg = contents;
                    }
                    else {
                        msg = `Failed request: (${statusCode})`;
                    }
                    const err = new HttpClientError(msg, statusCode);
                    err.result = response.result;
                    reject(err);
                }
                else {
                    resolve(response);
                }
            }));
        });
    }
}
const lowercaseKeys = (obj) => Object.keys(obj).reduce((c, k) => ((c[k.toLowerCase()] = obj[k]), c), {});
//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/auth.js
var auth_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};
class BasicCredentialHandler {
    constructor(username, password) {
        this.username = username;
        this.password = password;
    }
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`${this.username}:${this.password}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return auth_awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class auth_BearerCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Bearer ${this.token}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return auth_awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class PersonalAccessTokenCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`PAT:${this.token}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return auth_awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
//# sourceMappingURL=auth.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/oidc-utils.js
var oidc_utils_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



class oidc_utils_OidcClient {
    static createHttpClient(allowRetry = true, maxRetry = 10) {
        const requestOptions = {
            allowRetries: allowRetry,
            maxRetries: maxRetry
        };
        return new HttpClient('actions/oidc-client', [new BearerCredentialHandler(oidc_utils_OidcClient.getRequestToken())], requestOptions);
    }
    static getRequestToken() {
        const token = process.env['ACTIONS_ID_TOKEN_REQUEST_TOKEN'];
        if (!token) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_TOKEN env variable');
        }
        return token;
    }
    static getIDTokenUrl() {
        const runtimeUrl = process.env['ACTIONS_ID_TOKEN_REQUEST_URL'];
        if (!runtimeUrl) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_URL env variable');
        }
        return runtimeUrl;
    }
    static getCall(id_token_url) {
        return oidc_utils_awaiter(this, void 0, void 0, function* () {
            var _a;
            const httpclient = oidc_utils_OidcClient.createHttpClient();
            const res = yield httpclient
                .getJson(id_token_url)
                .catch(error => {
                throw new Error(`Failed to get ID Token. \n 
        Error Code : ${error.statusCode}\n 
        Error Message: ${error.message}`);
            });
            const id_token = (_a = res.result) === null || _a === void 0 ? void 0 : _a.value;
            if (!id_token) {
                throw new Error('Response json body do not have ID Token field');
            }
            return id_token;
        });
    }
    static getIDToken(audience) {
        return oidc_utils_awaiter(this, void 0, void 0, function* () {
            try {
                // New ID Token is requested from action service
                let id_token_url = oidc_utils_OidcClient.getIDTokenUrl();
                if (audience) {
                    const encodedAudience = encodeURIComponent(audience);
                    id_token_url = `${id_token_url}&audience=${encodedAudience}`;
                }
                debug(`ID token url is ${id_token_url}`);
                const id_token = yield oidc_utils_OidcClient.getCall(id_token_url);
                setSecret(id_token);
                return id_token;
            }
            catch (error) {
                throw new Error(`Error message: ${error.message}`);
            }
        });
    }
}
//# sourceMappingURL=oidc-utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/summary.js
var summary_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { access, appendFile, writeFile } = external_fs_.promises;
const SUMMARY_ENV_VAR = 'GITHUB_STEP_SUMMARY';
const SUMMARY_DOCS_URL = 'https://docs.github.com/actions/using-workflows/workflow-commands-for-github-actions#adding-a-job-summary';
class Summary {
    constructor() {
        this._buffer = '';
    }
    /**
     * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
     * Also checks r/w permissions.
     *
     * @returns step summary file path
     */
    filePath() {
        return summary_awaiter(this, void 0, void 0, function* () {
            if (this._filePath) {
                return this._filePath;
            }
            const pathFromEnv = process.env[SUMMARY_ENV_VAR];
            if (!pathFromEnv) {
                throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
            }
            try {
                yield access(pathFromEnv, external_fs_.constants.R_OK | external_fs_.constants.W_OK);
            }
            catch (_a) {
                throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
            }
            this._filePath = pathFromEnv;
            return this._filePath;
        });
    }
    /**
     * Wraps content in an HTML tag, adding any HTML attributes
     *
     * @param {string} tag HTML tag to wrap
     * @param {string | null} content content within the tag
     * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
     *
     * @returns {string} content wrapped in HTML element
     */
    wrap(tag, content, attrs = {}) {
        const htmlAttrs = Object.entries(attrs)
            .map(([key, value]) => ` ${key}="${value}"`)
            .join('');
        if (!content) {
            return `<${tag}${htmlAttrs}>`;
        }
        return `<${tag}${htmlAttrs}>${content}</${tag}>`;
    }
    /**
     * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
     *
     * @param {SummaryWriteOptions} [options] (optional) options for write operation
     *
     * @returns {Promise<Summary>} summary instance
     */
    write(options) {
        return summary_awaiter(this, void 0, void 0, function* () {
            const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
            const filePath = yield this.filePath();
            const writeFunc = overwrite ? writeFile : appendFile;
            yield writeFunc(filePath, this._buffer, { encoding: 'utf8' });
            return this.emptyBuffer();
        });
    }
    /**
     * Clears the summary buffer and wipes the summary file
     *
     * @returns {Summary} summary instance
     */
    clear() {
        return summary_awaiter(this, void 0, void 0, function* () {
            return this.emptyBuffer().write({ overwrite: true });
        });
    }
    /**
     * Returns the current summary buffer as a string
     *
     * @returns {string} string of summary buffer
     */
    stringify() {
        return this._buffer;
    }
    /**
     * If the summary buffer is empty
     *
     * @returns {boolen} true if the buffer is empty
     */
    isEmptyBuffer() {
        return this._buffer.length === 0;
    }
    /**
     * Resets the summary buffer without writing to summary file
     *
     * @returns {Summary} summary instance
     */
    emptyBuffer() {
        this._buffer = '';
        return this;
    }
    /**
     * Adds raw text to the summary buffer
     *
     * @param {string} text content to add
     * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
     *
     * @returns {Summary} summary instance
     */
    addRaw(text, addEOL = false) {
        this._buffer += text;
        return addEOL ? this.addEOL() : this;
    }
    /**
     * Adds the operating system-specific end-of-line marker to the buffer
     *
     * @returns {Summary} summary instance
     */
    addEOL() {
        return this.addRaw(external_os_.EOL);
    }
    /**
     * Adds an HTML codeblock to the summary buffer
     *
     * @param {string} code content to render within fenced code block
     * @param {string} lang (optional) language to syntax highlight code
     *
     * @returns {Summary} summary instance
     */
    addCodeBlock(code, lang) {
        const attrs = Object.assign({}, (lang && { lang }));
        const element = this.wrap('pre', this.wrap('code', code), attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML list to the summary buffer
     *
     * @param {string[]} items list of items to render
     * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
     *
     * @returns {Summary} summary instance
     */
    addList(items, ordered = false) {
        const tag = ordered ? 'ol' : 'ul';
        const listItems = items.map(item => this.wrap('li', item)).join('');
        const element = this.wrap(tag, listItems);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML table to the summary buffer
     *
     * @param {SummaryTableCell[]} rows table rows
     *
     * @returns {Summary} summary instance
     */
    addTable(rows) {
        const tableBody = rows
            .map(row => {
            const cells = row
                .map(cell => {
                if (typeof cell === 'string') {
                    return this.wrap('td', cell);
                }
                const { header, data, colspan, rowspan } = cell;
                const tag = header ? 'th' : 'td';
                const attrs = Object.assign(Object.assign({}, (colspan && { colspan })), (rowspan && { rowspan }));
                return this.wrap(tag, data, attrs);
            })
                .join('');
            return this.wrap('tr', cells);
        })
            .join('');
        const element = this.wrap('table', tableBody);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds a collapsable HTML details element to the summary buffer
     *
     * @param {string} label text for the closed state
     * @param {string} content collapsable content
     *
     * @returns {Summary} summary instance
     */
    addDetails(label, content) {
        const element = this.wrap('details', this.wrap('summary', label) + content);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML image tag to the summary buffer
     *
     * @param {string} src path to the image you to embed
     * @param {string} alt text description of the image
     * @param {SummaryImageOptions} options (optional) addition image attributes
     *
     * @returns {Summary} summary instance
     */
    addImage(src, alt, options) {
        const { width, height } = options || {};
        const attrs = Object.assign(Object.assign({}, (width && { width })), (height && { height }));
        const element = this.wrap('img', null, Object.assign({ src, alt }, attrs));
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML section heading element
     *
     * @param {string} text heading text
     * @param {number | string} [level=1] (optional) the heading level, default: 1
     *
     * @returns {Summary} summary instance
     */
    addHeading(text, level) {
        const tag = `h${level}`;
        const allowedTag = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].includes(tag)
            ? tag
            : 'h1';
        const element = this.wrap(allowedTag, text);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML thematic break (<hr>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addSeparator() {
        const element = this.wrap('hr', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML line break (<br>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addBreak() {
        const element = this.wrap('br', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML blockquote to the summary buffer
     *
     * @param {string} text quote text
     * @param {string} cite (optional) citation url
     *
     * @returns {Summary} summary instance
     */
    addQuote(text, cite) {
        const attrs = Object.assign({}, (cite && { cite }));
        const element = this.wrap('blockquote', text, attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML anchor tag to the summary buffer
     *
     * @param {string} text link text/content
     * @param {string} href hyperlink
     *
     * @returns {Summary} summary instance
     */
    addLink(text, href) {
        const element = this.wrap('a', text, { href });
        return this.addRaw(element).addEOL();
    }
}
const _summary = new Summary();
/**
 * @deprecated use `core.summary`
 */
const markdownSummary = (/* unused pure expression or super */ null && (_summary));
const summary = _summary;
//# sourceMappingURL=summary.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/path-utils.js

/**
 * toPosixPath converts the given path to the posix form. On Windows, \\ will be
 * replaced with /.
 *
 * @param pth. Path to transform.
 * @return string Posix path.
 */
function toPosixPath(pth) {
    return pth.replace(/[\\]/g, '/');
}
/**
 * toWin32Path converts the given path to the win32 form. On Linux, / will be
 * replaced with \\.
 *
 * @param pth. Path to transform.
 * @return string Win32 path.
 */
function toWin32Path(pth) {
    return pth.replace(/[/]/g, '\\');
}
/**
 * toPlatformPath converts the given path to a platform-specific path. It does
 * this by replacing instances of / and \ with the platform-specific path
 * separator.
 *
 * @param pth The path to platformize.
 * @return string The platform-specific path.
 */
function toPlatformPath(pth) {
    return pth.replace(/[/\\]/g, path.sep);
}
//# sourceMappingURL=path-utils.js.map
// EXTERNAL MODULE: ./node_modules/@actions/exec/lib/exec.js + 6 modules
var lib_exec = __nccwpck_require__(529);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/platform.js
var platform_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const getWindowsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout: version } = yield exec.getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Version"', undefined, {
        silent: true
    });
    const { stdout: name } = yield exec.getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Caption"', undefined, {
        silent: true
    });
    return {
        name: name.trim(),
        version: version.trim()
    };
});
const getMacOsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    var _a, _b, _c, _d;
    const { stdout } = yield exec.getExecOutput('sw_vers', undefined, {
        silent: true
    });
    const version = (_b = (_a = stdout.match(/ProductVersion:\s*(.+)/)) === null || _a === void 0 ? void 0 : _a[1]) !== null && _b !== void 0 ? _b : '';
    const name = (_d = (_c = stdout.match(/ProductName:\s*(.+)/)) === null || _c === void 0 ? void 0 : _c[1]) !== null && _d !== void 0 ? _d : '';
    return {
        name,
        version
    };
});
const getLinuxInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout } = yield exec.getExecOutput('lsb_release', ['-i', '-r', '-s'], {
        silent: true
    });
    const [name, version] = stdout.trim().split('\n');
    return {
        name,
        version
    };
});
const platform = external_os_.platform();
const arch = external_os_.arch();
const isWindows = platform === 'win32';
const isMacOS = platform === 'darwin';
const isLinux = platform === 'linux';
function getDetails() {
    return platform_awaiter(this, void 0, void 0, function* () {
        return Object.assign(Object.assign({}, (yield (isWindows
            ? getWindowsInfo()
            : isMacOS
                ? getMacOsInfo()
                : getLinuxInfo()))), { platform,
            arch,
            isWindows,
            isMacOS,
            isLinux });
    });
}
//# sourceMappingURL=platform.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/core.js
var core_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};






/**
 * The code to exit an action
 */
var ExitCode;
(function (ExitCode) {
    /**
     * A code indicating that the action was successful
     */
    ExitCode[ExitCode["Success"] = 0] = "Success";
    /**
     * A code indicating that the action was a failure
     */
    ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
//-----------------------------------------------------------------------
// Variables
//-----------------------------------------------------------------------
/**
 * Sets env variable for this action and future actions in the job
 * @param name the name of the variable to set
 * @param val the value of the variable. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function exportVariable(name, val) {
    const convertedVal = toCommandValue(val);
    process.env[name] = convertedVal;
    const filePath = process.env['GITHUB_ENV'] || '';
    if (filePath) {
        return file_command_issueFileCommand('ENV', prepareKeyValueMessage(name, val));
    }
    command_issueCommand('set-env', { name }, convertedVal);
}
/**
 * Registers a secret which will get masked from logs
 *
 * @param secret - Value of the secret to be masked
 * @remarks
 * This function instructs the Actions runner to mask the specified value in any
 * logs produced during the workflow run. Once registered, the secret value will
 * be replaced with asterisks (***) whenever it appears in console output, logs,
 * or error messages.
 *
 * This is useful for protecting sensitive information such as:
 * - API keys
 * - Access tokens
 * - Authentication credentials
 * - URL parameters containing signatures (SAS tokens)
 *
 * Note that masking only affects future logs; any previous appearances of the
 * secret in logs before calling this function will remain unmasked.
 *
 * @example
 * ```typescript
 * // Register an API token as a secret
 * const apiToken = "abc123xyz456";
 * setSecret(apiToken);
 *
 * // Now any logs containing this value will show *** instead
 * console.log(`Using token: ${apiToken}`); // Outputs: "Using token: ***"
 * ```
 */
function core_setSecret(secret) {
    issueCommand('add-mask', {}, secret);
}
/**
 * Prepends inputPath to the PATH (for this action and future actions)
 * @param inputPath
 */
function addPath(inputPath) {
    const filePath = process.env['GITHUB_PATH'] || '';
    if (filePath) {
        issueFileCommand('PATH', inputPath);
    }
    else {
        issueCommand('add-path', {}, inputPath);
    }
    process.env['PATH'] = `${inputPath}${path.delimiter}${process.env['PATH']}`;
}
/**
 * Gets the value of an input.
 * Unless trimWhitespace is set to false in InputOptions, the value is also trimmed.
 * Returns an empty string if the value is not defined.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string
 */
function getInput(name, options) {
    const val = process.env[`INPUT_${name.replace(/ /g, '_').toUpperCase()}`] || '';
    if (options && options.required && !val) {
        throw new Error(`Input required and not supplied: ${name}`);
    }
    if (options && options.trimWhitespace === false) {
        return val;
    }
    return val.trim();
}
/**
 * Gets the values of an multiline input.  Each value is also trimmed.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string[]
 *
 */
function getMultilineInput(name, options) {
    const inputs = getInput(name, options)
        .split('\n')
        .filter(x => x !== '');
    if (options && options.trimWhitespace === false) {
        return inputs;
    }
    return inputs.map(input => input.trim());
}
/**
 * Gets the input value of the boolean type in the YAML 1.2 "core schema" specification.
 * Support boolean input list: `true | True | TRUE | false | False | FALSE` .
 * The return value is also in boolean type.
 * ref: https://yaml.org/spec/1.2/spec.html#id2804923
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   boolean
 */
function getBooleanInput(name, options) {
    const trueValue = ['true', 'True', 'TRUE'];
    const falseValue = ['false', 'False', 'FALSE'];
    const val = getInput(name, options);
    if (trueValue.includes(val))
        return true;
    if (falseValue.includes(val))
        return false;
    throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${name}\n` +
        `Support boolean input list: \`true | True | TRUE | false | False | FALSE\``);
}
/**
 * Sets the value of an output.
 *
 * @param     name     name of the output to set
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function setOutput(name, value) {
    const filePath = process.env['GITHUB_OUTPUT'] || '';
    if (filePath) {
        return file_command_issueFileCommand('OUTPUT', prepareKeyValueMessage(name, value));
    }
    process.stdout.write(external_os_.EOL);
    command_issueCommand('set-output', { name }, toCommandValue(value));
}
/**
 * Enables or disables the echoing of commands into stdout for the rest of the step.
 * Echoing is disabled by default if ACTIONS_STEP_DEBUG is not set.
 *
 */
function setCommandEcho(enabled) {
    issue('echo', enabled ? 'on' : 'off');
}
//-----------------------------------------------------------------------
// Results
//-----------------------------------------------------------------------
/**
 * Sets the action status to failed.
 * When the action exits it will be with an exit code of 1
 * @param message add error issue message
 */
function setFailed(message) {
    process.exitCode = ExitCode.Failure;
    error(message);
}
//-----------------------------------------------------------------------
// Logging Commands
//-----------------------------------------------------------------------
/**
 * Gets whether Actions Step Debug is on or not
 */
function isDebug() {
    return process.env['RUNNER_DEBUG'] === '1';
}
/**
 * Writes debug message to user log
 * @param message debug message
 */
function core_debug(message) {
    issueCommand('debug', {}, message);
}
/**
 * Adds an error issue
 * @param message error issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function error(message, properties = {}) {
    command_issueCommand('error', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    command_issueCommand('warning', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a notice issue
 * @param message notice issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function notice(message, properties = {}) {
    issueCommand('notice', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Writes info to log with console.log.
 * @param message info message
 */
function info(message) {
    process.stdout.write(message + os.EOL);
}
/**
 * Begin an output group.
 *
 * Output until the next `groupEnd` will be foldable in this group
 *
 * @param name The name of the output group
 */
function startGroup(name) {
    issue('group', name);
}
/**
 * End an output group.
 */
function endGroup() {
    issue('endgroup');
}
/**
 * Wrap an asynchronous function call in a group.
 *
 * Returns the same type as the function itself.
 *
 * @param name The name of the group
 * @param fn The function to wrap in the group
 */
function group(name, fn) {
    return core_awaiter(this, void 0, void 0, function* () {
        startGroup(name);
        let result;
        try {
            result = yield fn();
        }
        finally {
            endGroup();
        }
        return result;
    });
}
//-----------------------------------------------------------------------
// Wrapper action state
//-----------------------------------------------------------------------
/**
 * Saves state for current action, the state can only be retrieved by this action's post job execution.
 *
 * @param     name     name of the state to store
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function saveState(name, value) {
    const filePath = process.env['GITHUB_STATE'] || '';
    if (filePath) {
        return file_command_issueFileCommand('STATE', prepareKeyValueMessage(name, value));
    }
    command_issueCommand('save-state', { name }, toCommandValue(value));
}
/**
 * Gets the value of an state set by this action's main execution.
 *
 * @param     name     name of the state to get
 * @returns   string
 */
function getState(name) {
    return process.env[`STATE_${name}`] || '';
}
function getIDToken(aud) {
    return core_awaiter(this, void 0, void 0, function* () {
        return yield OidcClient.getIDToken(aud);
    });
}
/**
 * Summary exports
 */

/**
 * @deprecated use core.summary
 */

/**
 * Path exports
 */

/**
 * Platform utilities exports
 */

//# sourceMappingURL=core.js.map
;// CONCATENATED MODULE: ./src/base/errors.ts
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

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = require("node:crypto");
;// CONCATENATED MODULE: ./src/base/digest.ts

const DIGEST_LENGTH = 22;
/** 132 bits of SHA-256, safe in file names and cache keys. */
function digest(content) {
    return (0,external_node_crypto_namespaceObject.hash)('sha256', content, 'base64url').slice(0, DIGEST_LENGTH);
}
function digestOfJson(value) {
    return digest(JSON.stringify(value));
}
/** For names that people see, and for file systems that ignore case. */
function digest_shortId(value, length) {
    return (0,external_node_crypto_namespaceObject.hash)('sha256', JSON.stringify(value), 'hex').slice(0, length);
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = require("node:fs");
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_namespaceObject);
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = require("node:os");
var external_node_os_default = /*#__PURE__*/__nccwpck_require__.n(external_node_os_namespaceObject);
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
        if (ABSENT.has(codeOf(error) ?? ''))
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
    return statIfPresent(folder)?.isDirectory() ? external_node_fs_default().readdirSync(folder).sort() : [];
}
/** With links resolved as far as the path exists. */
function realPath(target) {
    const parent = external_node_path_default().dirname(target);
    return (unlessAbsent(() => external_node_fs_default().realpathSync.native(target)) ??
        (parent === target ? target : external_node_path_default().join(realPath(parent), external_node_path_default().basename(target))));
}
function withSlashes(file) {
    return (external_node_path_default()).sep === '/' ? file : file.replaceAll((external_node_path_default()).sep, '/');
}
function files_relativePath(from, to) {
    return withSlashes(external_node_path_default().relative(from, external_node_path_default().resolve(from, to)));
}
/** Also true of the folder itself. Both paths are absolute and normalised. */
function isInside(folder, target) {
    return target === folder || target.startsWith(folder.endsWith((external_node_path_default()).sep) ? folder : folder + (external_node_path_default()).sep);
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
    onceReleased(() => external_node_fs_default().rmSync(target, { recursive: true, force: true }));
}
/** Without joining them first, which for megabytes takes longer than the writing. */
function writeParts(file, parts) {
    const descriptor = external_node_fs_default().openSync(file, 'w');
    try {
        const written = external_node_fs_default().writevSync(descriptor, parts);
        // A short write reports no error. Writing the rest does.
        if (written < sizeOf(parts))
            external_node_fs_default().writeFileSync(descriptor, Buffer.concat(parts).subarray(written));
    }
    finally {
        external_node_fs_default().closeSync(descriptor);
    }
}
function sizeOf(parts) {
    return parts.reduce((size, part) => size + part.length, 0);
}
/** A reader sees the old content or the new, whenever this process dies. */
function replaceFile(file, content) {
    external_node_fs_default().mkdirSync(external_node_path_default().dirname(file), { recursive: true });
    const temporary = `${file}.${process.pid}.tmp`;
    try {
        if (typeof content === 'string')
            external_node_fs_default().writeFileSync(temporary, content);
        else
            writeParts(temporary, content);
        onceReleased(() => external_node_fs_default().renameSync(temporary, file));
    }
    catch (error) {
        remove(temporary);
        throw error;
    }
}
/** Also from another file system. */
function moveFile(from, to) {
    try {
        onceReleased(() => external_node_fs_default().renameSync(from, to));
    }
    catch (error) {
        if (codeOf(error) !== 'EXDEV')
            throw error;
        replaceFile(to, [external_node_fs_default().readFileSync(from)]);
    }
}
/**
 * A new private folder whose path needs no quoting. Maven splits MAVEN_OPTS at spaces, and so does the cache
 * client with its tar command.
 */
function plainTemporaryFolder() {
    const candidates = [process.env.RUNNER_TEMP ?? '', external_node_os_default().tmpdir(), '/tmp'];
    const parent = candidates.find(folder => /^[\w/\\:.~-]+$/.test(folder) && external_node_fs_default().existsSync(folder));
    if (!parent)
        throw new UserError('No temporary folder has a path without spaces. Set TMPDIR or TEMP to one.');
    return external_node_fs_default().mkdtempSync(external_node_path_default().join(external_node_fs_default().realpathSync(parent), 'update-package-'));
}
function linkOrCopy(from, to) {
    external_node_fs_default().mkdirSync(external_node_path_default().dirname(to), { recursive: true });
    try {
        external_node_fs_default().linkSync(from, to);
    }
    catch {
        external_node_fs_default().cpSync(from, to, { preserveTimestamps: true });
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
        const prefix = folder.realPath.endsWith((external_node_path_default()).sep) ? folder.realPath : folder.realPath + (external_node_path_default()).sep;
        for (const entry of external_node_fs_default().readdirSync(folder.realPath, { withFileTypes: true })) {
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
    const running = (0,external_node_crypto_namespaceObject.createHash)('sha256');
    const descriptor = external_node_fs_default().openSync(file, 'r');
    try {
        for (let size; (size = external_node_fs_default().readSync(descriptor, chunk)) > 0;)
            running.update(chunk.subarray(0, size));
    }
    finally {
        external_node_fs_default().closeSync(descriptor);
    }
    return running.digest('base64url').slice(0, DIGEST_LENGTH);
}

;// CONCATENATED MODULE: ./src/base/installation.ts


/** Found from the running bundle, which is dist/index.js or one folder further down. */
function installation() {
    const here = external_node_path_default().dirname(external_node_fs_default().realpathSync(process.argv[1] ?? ''));
    const dist = external_node_fs_default().existsSync(external_node_path_default().join(here, 'driver.jar')) ? here : external_node_path_default().dirname(here);
    const bundle = (name) => external_node_path_default().join(dist, name, 'index.js');
    return {
        driverJar: external_node_path_default().join(dist, 'driver.jar'),
        action: bundle('action'),
        cli: bundle('cli'),
        extensionJar: external_node_path_default().join(dist, 'maven-extension.jar'),
        cacheClient: bundle('cache'),
        tar: bundle('tar'),
        version: () => JSON.parse(external_node_fs_default().readFileSync(external_node_path_default().join(dist, 'package.json'), 'utf8')).version,
    };
}

;// CONCATENATED MODULE: ./src/cache/cache.ts




/** The rest is kept for the save. */
const RESTORE_SHARE = 2 / 3;
/** For starting and stopping the client, so that the total stays within the limit. */
const MARGIN_SHARE = 1 / 30;
const NO_SERVICE = 'there is no cache service here, so only local state is used';
/** One step's use of the Actions cache. No trouble with it is thrown. */
class Cache {
    service;
    settings;
    waitedMs;
    transfers = 0;
    busySince = 0;
    constructor(service, settings, 
    /** Spent by an earlier step of this job. */
    waitedMs = 0) {
        this.service = service;
        this.settings = settings;
        this.waitedMs = waitedMs;
    }
    /** Two can run at once. They unpack into one folder, so each must adopt only its own kind of file. */
    async restore(keys, adopt, onFound) {
        const { isAvailable, mode } = this.service;
        if (!isAvailable)
            return { kind: 'skipped', why: NO_SERVICE };
        if (mode === 'none' || mode === 'write-only')
            return { kind: 'skipped', why: `the job's cache-mode is ${mode}` };
        try {
            const entry = this.service.entryFolder();
            const { key, trouble } = await this.within(RESTORE_SHARE, ms => this.service.restore(keys.lookUps, ms, onFound));
            if (key === undefined)
                return trouble === undefined ? { kind: 'miss' } : { kind: 'failed', why: trouble };
            const isFile = (file) => external_node_fs_default().lstatSync(file).isFile();
            const names = external_node_fs_default().lstatSync(entry, { throwIfNoEntry: false })?.isDirectory() ? namesIn(entry) : [];
            const fault = await adopt(new Map(names.map(name => [name, external_node_path_default().join(entry, name)]).filter(([, file]) => isFile(file))));
            return fault === undefined
                ? { kind: 'restored', key, isExact: keys.isExact?.(key) ?? true }
                : { kind: 'failed', why: `the entry ${key} ${fault}` };
        }
        catch (error) {
            return { kind: 'failed', why: messageOf(error) };
        }
    }
    /** Files are by their name in the entry. */
    async save(key, files) {
        const { isAvailable, mode } = this.service;
        if (!isAvailable)
            return { kind: 'skipped', why: 'there is no cache service here' };
        if (this.settings.isReadOnly)
            return { kind: 'skipped', why: 'cache-read-only is set' };
        if (mode === 'none' || mode === 'read')
            return { kind: 'skipped', why: `the job's cache-mode is ${mode}` };
        try {
            const entry = this.service.entryFolder();
            remove(entry);
            for (const [name, file] of files())
                linkOrCopy(file, external_node_path_default().join(entry, name));
            const transfer = await this.within(1 - MARGIN_SHARE, ms => this.service.save(key, ms));
            const { key: saved, trouble = 'the cache service did not accept it' } = transfer;
            return saved === undefined ? { kind: 'failed', why: trouble } : { kind: 'saved', key };
        }
        catch (error) {
            return { kind: 'failed', why: messageOf(error) };
        }
    }
    /** Gives a transfer what is left of this share of the time. Time in which two overlap counts once. */
    async within(share, transfer) {
        const now = performance.now();
        if (this.transfers++ === 0)
            this.busySince = now;
        try {
            return await transfer(Math.max(0, this.settings.timeoutMs * share - this.waitedMs - (now - this.busySince)));
        }
        finally {
            if (--this.transfers === 0)
                this.waitedMs += performance.now() - this.busySince;
        }
    }
}

;// CONCATENATED MODULE: ./src/cache/keys.ts


const ID_LENGTH = 8;
const CONTENT_ID_LENGTH = 20;
const LONGEST_PREFIX = 200;
/** An entry can be neither replaced nor deleted, so a repair needs a key of its own. */
function copyWord(isRepair) {
    return isRepair ? `r${(0,external_node_crypto_namespaceObject.randomBytes)(4).toString('hex')}` : '0';
}
function startOf(prefix) {
    return `${prefix.replace(/[^\w.-]+/g, '_').slice(0, LONGEST_PREFIX)}-${process.platform}-`;
}
/** Of the entry that holds the JVM's class-data archive, which all of a step's builds with one setup share. */
class ArchiveKeys {
    lookUps;
    start;
    constructor({ prefix, step, setup }, driver) {
        this.start = `${startOf(prefix)}jvm-${digest_shortId([prefix, step, setup, driver], CONTENT_ID_LENGTH)}-`;
        this.lookUps = [[this.start]];
    }
    keyAfter(restore) {
        return this.start + copyWord(restore.kind === 'restored' || restore.kind === 'failed');
    }
}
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
        const ofStep = `${startOf(prefix)}${digest_shortId([prefix, step], ID_LENGTH)}-`;
        this.ofSetup = `${ofStep}${digest_shortId(setup, ID_LENGTH)}-`;
        const ofMatrix = `${this.ofSetup}${digest_shortId(matrix, ID_LENGTH)}-`;
        const ofLeg = `${ofMatrix}${digest_shortId(job, ID_LENGTH)}-`;
        this.content = `${digest_shortId(content, CONTENT_ID_LENGTH)}-`;
        this.exact = ofLeg + this.content;
        // No entry has any of these as its whole key, so among the matches the newest always wins.
        this.lookUps = [[this.exact, ofLeg], [ofMatrix], [this.ofSetup], [ofStep]];
    }
    isExact(key) {
        return key.startsWith(this.ofSetup) && key.includes(`-${this.content}`);
    }
    /** The key of this build, given what was restored and whether the state has changed since. */
    keyAfter(restore, hasNewState) {
        const isOwn = restore.kind === 'restored' && restore.key.startsWith(this.exact);
        if (isOwn && !hasNewState)
            return restore.key;
        return this.exact + copyWord(isOwn || restore.kind === 'failed');
    }
}

;// CONCATENATED MODULE: ./src/cache/outcomes.ts
function describeRestore(restore) {
    switch (restore.kind) {
        case 'restored':
            return `Cache restored from ${restore.isExact ? 'the entry for exactly these inputs' : 'the nearest entry'}: ${restore.key}`;
        case 'miss':
            return 'Cache not restored: this branch, its base and the default branch have no entry for this step yet';
        default:
            return `Cache not restored: ${restore.why}`;
    }
}
function describeSave(save) {
    return save.kind === 'saved' ? `Cache saved as ${save.key}` : `Cache not saved: ${save.why}`;
}

;// CONCATENATED MODULE: external "node:url"
const external_node_url_namespaceObject = require("node:url");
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
/** Keeps a name on one line, and keeps it from steering a terminal. */
function text_printable(text) {
    return text.replace(/\p{Cc}/gu, character => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}
/** Gives a function that names the first of these patterns to match a whole text. */
function classifier(patterns) {
    const matchers = Object.entries(patterns).map(([kind, pattern]) => [kind, new RegExp(`^(${pattern})$`)]);
    return text => matchers.find(([, pattern]) => pattern.test(text))?.[0];
}

;// CONCATENATED MODULE: ./src/javac/diagnostics.ts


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
    const place = uri?.startsWith('file:') && { place: { file: (0,external_node_url_namespaceObject.fileURLToPath)(uri), line } };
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
        lines.push(count(errors, 'error'));
    if (shown > 0)
        lines.push(count(shown, 'warning'));
    if (shown < warnings) {
        lines.push(`only showing the first ${shown} warnings, of ${warnings} total; use -Xmaxwarns to see more`);
    }
    return lines.map(line => `${line}\n`).join('');
}

;// CONCATENATED MODULE: ./src/base/limits.ts

const MIB = 1024 * 1024;
/** Far above real use. They turn a wrong path or a hostile file into a quick, clear refusal. */
const LIMITS = {
    sources: 200_000,
    sourceBytes: 64 * MIB,
    jarEntryBytes: 64 * MIB,
    stateBytes: 1536 * MIB,
};
function tooLarge(what, bytes, limit, remedy) {
    return new UserError(`${what} is ${Math.ceil(bytes / MIB)} MiB, over the limit of ${limit / MIB} MiB. ${remedy}`);
}

;// CONCATENATED MODULE: ./src/state/earlier-formats.ts
// Before format 5, a processor's declaration was believed, and what it generated was kept with an annotated source.

const WITHOUT_PROCESSORS = digestOfJson([[], [], []]);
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

;// CONCATENATED MODULE: ./src/state/model.ts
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

;// CONCATENATED MODULE: ./src/state/shape.ts

const shape_text = value => typeof value === 'string';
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
const root = value => OUTPUT_ROOTS.some(name => name === value);
const warnings = listOf(object({
    text: shape_text,
    severity: optional(shape_text),
    rank: optional(size),
    isEarly: mark,
    place: optional(object({ file: shape_text, line: size })),
    tool: optional(object({ kind: shape_text, code: shape_text, column: size })),
}));
const isJournal = listOf(object({ root, path: isConfinedPath }));
const source = object({
    digest: shape_text,
    packageName: shape_text,
    outputs: listOf(tuple(root, isConfinedPath, size)),
    lookups: size,
    warnings,
    parameters: tuple(shape_text, shape_text),
    isReader: mark,
    members: optional(recordOf(shape_text)),
    treeDigest: optional(shape_text),
    declarations: optional(shape_text),
    skeleton: optional(shape_text),
    annotations: optional(listOf(shape_text)),
    pending: optional(shape_text),
    isGone: mark,
});
const READS = 'ran loaded resources properties variables files bodies classes packages merged'.split(' ');
const isIndex = object({
    toolchain: object({
        jdk: object({ version: shape_text, digest: shape_text }),
        options: listOf(object({ label: shape_text, digest: shape_text })),
    }),
    surroundings: object(Object.fromEntries(GLOBAL_INPUTS.map(name => [name, optional(shape_text)]))),
    snapshot: object({
        quickDigest: shape_text,
        packages: listOf(tuple(shape_text, shape_text)),
        classes: listOf(tuple(shape_text, object({ digest: shape_text, facets: recordOf(shape_text) }))),
    }),
    processorRun: optional(object({
        ...Object.fromEntries(READS.map(name => [name, listOf(shape_text)])),
        members: optional(object({ classes: listOf(shape_text), annotations: listOf(shape_text) })),
        usesInternals: flag,
        unbounded: optional(shape_text),
        digests: recordOf(shape_text),
    })),
    obstacle: optional(object({ kind: shape_text, name: shape_text, detail: optional(shape_text) })),
    warnings,
    wordings: optional(recordOf(shape_text)),
    fullCompileTimes: recordOf(amount),
    sources: listOf(tuple(shape_text, source)),
});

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
    return parts.reduce((hash, part) => hash.update(part), (0,external_node_crypto_namespaceObject.createHash)('sha256')).digest();
}
function parseIndex(json) {
    try {
        const index = JSON.parse(json);
        return isIndex(index) ? index : undefined;
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = require("node:timers/promises");
;// CONCATENATED MODULE: ./src/state/lock.ts






const RETRY_MS = 40;
/** A holder whose process cannot be looked at shows that it lives by touching the file. */
const HEARTBEAT_MS = 5_000;
const SILENCE_MS = 60_000;
/** A new lock file is empty for an instant, and for good if its maker is killed in that instant. */
const EMPTY_MS = 2_000;
/** Tells a process from a later one with its number, where the system says when each began. */
function lock_startOf(pid) {
    try {
        process.kill(pid, 0);
        if (process.platform !== 'linux')
            return 'unknown';
        const fields = external_node_fs_default().readFileSync(`/proc/${pid}/stat`, 'latin1').split(') ').at(-1)?.split(' ') ?? [];
        return fields[0] === 'Z' ? undefined : fields[19];
    }
    catch (error) {
        return codeOf(error) === 'EPERM' ? 'unknown' : undefined;
    }
}
function isAbandoned(file, holder, host) {
    const age = Date.now() - (statIfPresent(file)?.mtimeMs ?? Date.now());
    const [, holderHost, pid, start] = /^(\w+) ([1-9]\d*) (\w+)$/.exec(holder) ?? [];
    if (pid === undefined)
        return Math.abs(age) > EMPTY_MS;
    const now = holderHost === host ? lock_startOf(Number(pid)) : 'unknown';
    return now === 'unknown' || start === 'unknown' ? now === undefined || age > SILENCE_MS : now !== start;
}
/** Waits for any other live run, and takes over from a dead one. Resolves to the function that unlocks. */
async function lock(file, onWait) {
    const host = digest_shortId(external_node_os_default().hostname(), 8);
    const me = `${host} ${process.pid} ${lock_startOf(process.pid) ?? 'unknown'}`;
    for (let hasWaited = false; !tryCreate(file, me);) {
        const holder = readIfPresent(file)?.toString();
        if (holder !== undefined && isAbandoned(file, holder, host)) {
            await removeAbandoned(file, host);
            continue;
        }
        if (!hasWaited)
            onWait?.();
        hasWaited = true;
        await (0,promises_namespaceObject.setTimeout)(RETRY_MS);
    }
    const touch = () => external_node_fs_default().utimes(file, new Date(), new Date(), () => undefined);
    const heartbeat = setInterval(touch, HEARTBEAT_MS).unref();
    return () => {
        clearInterval(heartbeat);
        remove(file);
    };
}
function tryCreate(file, content) {
    try {
        external_node_fs_default().writeFileSync(file, content, { flag: 'wx' });
        return true;
    }
    catch (error) {
        // Windows says the second of a file that is being deleted.
        if (codeOf(error) === 'EEXIST' || (codeOf(error) === 'EPERM' && external_node_fs_default().existsSync(file)))
            return false;
        remove(file);
        throw error;
    }
}
/** One run at a time may judge and remove, or a slow one would remove the lock that a fast one has just made. */
async function removeAbandoned(file, host) {
    const unlock = await lock(`${file}.takeover`);
    try {
        const holder = readIfPresent(file)?.toString();
        if (holder !== undefined && isAbandoned(file, holder, host))
            remove(file);
    }
    finally {
        unlock();
    }
}

;// CONCATENATED MODULE: ./src/state/store.ts









const STATE_FILE = 'state.bin';
const JOURNAL_FILE = 'journal.json';
const SCRATCH = 'scratch.tmp';
function defaultStateDir(cwd, outputDir) {
    const name = files_relativePath(cwd, outputDir);
    const readable = name.replace(/[^\w]+/g, '-').replace(/^-|-$/g, '');
    return external_node_path_default().join(cwd, STATE_FOLDER, `${readable.slice(-24) || 'here'}-${digest_shortId(name, 8)}`);
}
/** Makes a folder for our own files. Below .update-package, git is told to ignore it. */
function makeStateDir(folder) {
    external_node_fs_default().mkdirSync(folder, { recursive: true });
    const segments = folder.split((external_node_path_default()).sep);
    const ours = segments.lastIndexOf(STATE_FOLDER);
    const ignore = [...segments.slice(0, ours + 1), '.gitignore'].join((external_node_path_default()).sep);
    if (ours >= 0 && !statIfPresent(ignore)?.size)
        external_node_fs_default().writeFileSync(ignore, '*\n');
}
/** Undefined when there is no such file. */
function readStateFile(file) {
    if ((statIfPresent(file)?.size ?? 0) > LIMITS.stateBytes)
        return { fault: 'is over the size limit' };
    const bytes = readIfPresent(file);
    return bytes && decodeState(bytes);
}
function tidyAway(leftover) {
    try {
        remove(leftover);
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
            const leftovers = namesIn(this.dir).filter(name => /^(scratch|state\.bin|journal\.json|archive)\.(\d+\.)?tmp$/.test(name));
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
        this.scratchDir ??= this.dir.includes((external_node_path_default()).delimiter) ? plainTemporaryFolder() : external_node_path_default().join(this.dir, SCRATCH);
        external_node_fs_default().mkdirSync(this.scratchDir, { recursive: true });
        return external_node_fs_default().mkdtempSync(this.scratchDir + (external_node_path_default()).sep);
    }
    read() {
        return readStateFile(external_node_path_default().join(this.dir, STATE_FILE));
    }
    write(state) {
        const parts = encodeState(state);
        if (sizeOf(parts) > LIMITS.stateBytes) {
            throw tooLarge('The state', sizeOf(parts), LIMITS.stateBytes, 'Split the build by package or by module.');
        }
        replaceFile(external_node_path_default().join(this.dir, STATE_FILE), parts);
    }
    /** Puts another state file in this one's place, and remembers which outputs the old one had. */
    replaceWith(file) {
        this.addToJournal(outputsOf(this.read()?.state?.sources));
        moveFile(file, external_node_path_default().join(this.dir, STATE_FILE));
    }
    /** Makes the next run a full compile. A state that says so can be saved over a cached one, which no state cannot. */
    distrust() {
        const state = this.read()?.state;
        if (!state)
            return;
        const sources = new Map([...state.sources].map(([file, record]) => [file, { ...record, digest: '' }]));
        this.write({ ...state, sources, obstacle: FOUND_WRONG });
    }
    /** Outputs that we may have written, that the state no longer lists, and that are not yet known to be removed. */
    readJournal() {
        try {
            const places = JSON.parse(readIfPresent(external_node_path_default().join(this.dir, JOURNAL_FILE))?.toString() ?? '[]');
            return isJournal(places) ? places : [];
        }
        catch {
            return [];
        }
    }
    addToJournal(places) {
        if (places.length === 0)
            return;
        const all = [...this.readJournal(), ...places].map(place => ({ root: place.root, path: place.path }));
        replaceFile(external_node_path_default().join(this.dir, JOURNAL_FILE), JSON.stringify(all));
    }
    clearJournal() {
        remove(external_node_path_default().join(this.dir, JOURNAL_FILE));
    }
}

;// CONCATENATED MODULE: ./src/base/diagnostic.ts
/** The file that a message has a line of. */
function fileAtFault({ place }) {
    return place && place.line > 0 ? place.file : undefined;
}

;// CONCATENATED MODULE: ./src/javac/wordings.ts

/** By the word in their keys: the lint's name, and the codes of its warnings. */
const FINDINGS = {
    deprecated: { lint: 'deprecation', codes: /\.deprecated(\.module)?$/ },
    removal: { lint: 'removal', codes: /\.for\.removal/ },
    unchecked: { lint: 'unchecked', codes: /unchecked|prob\.found\.req/ },
};
const FORMS = ['filename', 'plural', 'filename.additional', 'plural.additional'];
/** What the command line prints before a note. */
const wordings_LABEL = 'note.note';
/** The warning on implicitly compiled files, where processing was asked for and where it was not. */
const IMPLICIT = ['warn.proc.use.implicit', 'warn.proc.use.proc.or.implicit'];
const WORDING_KEYS = [
    wordings_LABEL,
    ...Object.keys(FINDINGS).flatMap(key => FORMS.map(form => `note.${key}.${form}`)),
    'note.preview.filename',
    'note.preview.plural',
    ...IMPLICIT,
];
/** Turns "A.java uses …" into "Some input files use …". */
function ofSeveralFiles(text, wordings) {
    const label = text.startsWith(wordings[wordings_LABEL] ?? '') ? (wordings[wordings_LABEL] ?? '') : '';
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
    const shown = new Set(cappedWarnings(all, mostWarnings));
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
            return [{ severity: 'note', text: (wordings[wordings_LABEL] ?? '') + text }];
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

;// CONCATENATED MODULE: ./src/javac/argfile.ts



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
        const content = readIfPresent(external_node_path_default().resolve(cwd, word.slice(1)));
        if (!content)
            throw new UserError(`The argument file ${word.slice(1)} does not exist. Check its path.`);
        return splitArguments(decode(content));
    });
}

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = require("node:child_process");
;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = require("node:buffer");
;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = require("node:util");
;// CONCATENATED MODULE: ./src/javac/charset.ts
// javac reads argument files in its JVM's default encoding, which only that JVM knows.



function decoderOf({ jdk, env, jvmFlags }) {
    const words = [...jvmFlags, '-XshowSettings:properties'].map(flag => `-J${flag}`);
    const answer = (0,external_node_child_process_namespaceObject.spawnSync)(jdk.javac, [...words, '-version'], { env, encoding: 'latin1' });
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

;// CONCATENATED MODULE: ./src/javac/plain.ts




/** A javac process of its own, with nothing of ours in it. */
async function runPlainJavac(run) {
    // Few runs need it, and loading it would cost every one.
    const { getExecOutput } = await Promise.resolve(/* import() eager */).then(__nccwpck_require__.bind(__nccwpck_require__, 529));
    const argumentFile = external_node_path_default().join(run.scratchDir, 'arguments');
    const encoded = encodeForJavac(joinArguments(run.words), run);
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

;// CONCATENATED MODULE: ./src/javac/protocol.ts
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
    return JSON.parse(external_node_fs_default().readFileSync(result, 'latin1'));
}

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
function byText(textOf) {
    return (a, b) => (textOf(a) < textOf(b) ? -1 : Number(textOf(a) > textOf(b)));
}

;// CONCATENATED MODULE: ./src/base/names.ts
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

;// CONCATENATED MODULE: ./src/classfile/reader.ts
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
        throw new MalformedClassError(`type annotation target ${target}`);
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
        return new ClassParser(new ClassReader(bytes)).parse(isSound && hasKnownFormat(bytes));
    }
    catch (error) {
        // A RangeError is a read past the end, or nesting without end.
        if (error instanceof MalformedClassError || error.name === 'RangeError')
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
            throw new MalformedClassError('bytes after the end');
        file.hasUnknownParts = this.hasUnknownParts;
        return file;
    }
    members(isLazy) {
        const { reader } = this;
        const start = reader.position;
        const read = lazy(() => {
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
            throw new MalformedClassError(`bad signature ${text}`);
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
            throw new MalformedClassError(`bad signature ${text}`);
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
    const file = parseClassFile(bytes, isSound);
    if (file?.name !== name || file.hasUnknownParts)
        return unreadableApi(name, digest(bytes));
    const supertypes = file.superclass === undefined ? file.interfaces : [file.superclass, ...file.interfaces];
    const outer = nestingOf(file)?.outer;
    const headerTypes = [...supertypes, ...file.permitted, ...(outer ? [outer] : []), ...typesIn(file.signature)];
    const members = lazy(() => membersOf(file));
    return {
        name,
        file,
        digest: lazy(() => digest(bytes)),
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
    return has(file, ACC.synthetic) || (nesting !== undefined && nesting.outer === undefined);
}
function isAnonymous(file) {
    const nesting = nestingOf(file);
    return nesting !== undefined && nesting.simpleName === undefined;
}
/** A top-level class in a source file of another name. */
function isAuxiliary(file, sourceName = file.sourceFile) {
    return sourceName !== undefined && !nestingOf(file) && sourceName !== `${simpleNameOf(file.name)}.java`;
}
function has(declaration, flag) {
    return declaration !== undefined && (declaration.flags & flag) !== 0;
}
function isBridge(method) {
    return has(method, ACC.synthetic) && has(method, ACC.bridge);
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
            .filter(method => !has(method, ACC.private))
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
        remember(declared, key, () => new DeclaredOverloads()).members.push(member);
    };
    for (const field of file.fields)
        if (!has(field, ACC.synthetic))
            add(FIELD + field.name, field);
    for (const method of file.methods) {
        if (method.name !== '<clinit>' && (!has(method, ACC.synthetic) || isBridge(method))) {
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

;// CONCATENATED MODULE: ./src/java-text/tokens.ts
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

;// CONCATENATED MODULE: ./src/java-text/heads.ts

function headOf(piece) {
    const code = piece.filter(token => !isComment(token));
    const [tokens, namesInAnnotations] = [[], []];
    let at = 0;
    const takeName = () => {
        const start = at++;
        while (code[at] === '.' && isWord(code[at + 1]))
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
            if (isWord(code[at]) && !namesElement)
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
    const isOther = lead.some(token => token === '=' || TYPE_KEYWORDS.has(token));
    return !isOther && isWord(name) && (isWord(before) || before === '>' || before === ']')
        ? { before, name }
        : undefined;
}
/** A constructor without a modifier, or an enum constant with arguments. */
function isBareCall({ tokens }) {
    return isWord(tokens[0]) && tokens[1] === '(';
}
/** For a declaration of fields: their names, and perhaps other words. */
function fieldNamesIn({ tokens }) {
    const lead = tokens.slice(0, tokens.indexOf('='));
    const isEnumConstant = !isWord(tokens[0]) || tokens[1] === ',' || tokens[1] === ';';
    const isOther = isHeader(tokens) || lead.some(token => token === '(' || TYPE_KEYWORDS.has(token));
    if (tokens.at(-1) !== ';' || isEnumConstant || isOther)
        return undefined;
    const declarators = tokens.slice(lead.lastIndexOf('>') + 1);
    return declarators.filter((token, at) => isWord(token) && /^[=,;[]$/.test(declarators[at + 1] ?? ''));
}
/** An import, or a package without annotations. */
function isHeader(piece) {
    return /^(import|package)$/.test(piece.find(token => !isComment(token)) ?? '');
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
    for (const token of tokenize(source)) {
        if (bodyBraces > 0) {
            bodyBraces += Number(token === '{') - Number(token === '}');
            continue;
        }
        pieces.at(-1)?.push(token);
        if (isComment(token))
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
            else if (previous !== '.' && (TYPE_KEYWORDS.has(token) || token === 'module'))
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
    return piece[0] === 'import' && piece[1] !== 'module' && isWord(name) ? name : undefined;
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
    return { declarations: digest(joined(pieces)), skeleton: digest(joined(withoutMembers(pieces))) };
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
        const names = sortedUnique(heads.flatMap((head, at) => (isLeftOut(at) ? head.namesInAnnotations : [])));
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
    const pieces = piecesOf(source).map(piece => piece.filter(token => !isComment(token)));
    const imports = new Map();
    for (const piece of pieces)
        if (importedBy(piece))
            remember(imports, importedBy(piece), () => []).push(piece.join(''));
    const heads = new Map();
    for (const piece of pieces.filter(tokens => importedBy(tokens) === undefined)) {
        const text = piece.flatMap(token => [token, ...(imports.get(token) ?? [])]).join(' ');
        remember(heads, methodNameIn(piece) ?? OTHER_DECLARATIONS, () => []).push(text);
    }
    return Object.fromEntries([...heads].map(([name, texts]) => [name, digest(texts.join()).slice(0, SHORT_DIGEST)]));
}
/** Undefined for what could be a constructor. */
function methodNameIn(piece) {
    const { before = '', name = '' } = methodIn(headOf(piece)) ?? {};
    return /^[a-z]/.test(name) && !/^(public|protected|private)$/.test(before) ? name : undefined;
}

;// CONCATENATED MODULE: ./src/java-text/names.ts

function scanNames(source) {
    const tokens = tokenize(source).filter(token => !isComment(token));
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
        if (!isWord(token))
            continue;
        const before = tokens[at - 1] ?? '';
        const isAfterKeyword = depth === 0 && tokens[at - 2] !== '.';
        const isImported = tokens[at - 2] === 'import';
        let name = token;
        for (let next; tokens[at + 1] === '.' && ((next = tokens[at + 2]) === '*' || isWord(next)); at += 2) {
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
        else if (TYPE_KEYWORDS.has(before))
            topLevelNames.push(token);
    }
    return { packageName, moduleName, topLevelNames, names, importsModules };
}

;// CONCATENATED MODULE: ./src/staleness/lookups.ts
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

;// CONCATENATED MODULE: ./src/staleness/project.ts








const apis = new WeakMap();
function classNameOf(output) {
    return output.root === 'classes' ? classInFile(output.path) : undefined;
}
function apiOf(name, output) {
    const api = apis.get(output) ?? readApi(name, output.bytes, true);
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
    owners = lazy(() => {
        const owners = new Map();
        for (const [file, record] of this.records) {
            for (const [name, output] of classOutputsOf(record))
                owners.set(name, { file, output });
        }
        return owners;
    });
    /** For each package that has any trace: whether it has a class, or only sources in or below it. */
    packages = lazy(() => {
        const packages = new Map();
        const declared = [...this.records.values()].flatMap(record => (record.isGone ? [] : [record.packageName]));
        for (const name of closure(declared, inner => [packageOf(inner)]))
            packages.set(name, 'sources');
        for (const name of this.owners().keys())
            packages.set(packageOf(name), 'classes');
        return packages;
    });
    packageInfos = lazy(() => {
        const infos = new Map();
        for (const [file, { packageName, isGone }] of this.records) {
            if (!isGone && isNamed(file, 'package-info'))
                remember(infos, packageName, () => []).push(file);
        }
        return infos;
    });
    /** The keys of the sources that the processors generated when they last ran. */
    generated = lazy(() => new Set([...this.records].flatMap(([key, { isGone }]) => isGenerated(key) && key !== PROCESSOR_FILES && !isGone ? [key] : [])));
    hasReaders = lazy(() => [...this.records.values()].some(record => record.isReader));
    /** Whether one of the user's sources names a generated class outside its method bodies. */
    declaresWithGenerated = lazy(() => {
        const made = new Set([...this.owners()].flatMap(([name, { file }]) => (isGenerated(file) ? [name] : [])));
        const names = ([file, record]) => !isGenerated(file) && lookupsOf(record).declared.some(name => made.has(name));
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
        return isGenerated(file)
            ? (generatedSourceOf(this.records.get(file))?.bytes.toString() ?? '')
            : this.readers.textOf(file);
    }
    declarationsOf(file) {
        return (isGenerated(file) ? declarationDigests(this.textOf(file)) : this.readers.digestsOf(file)).declarations;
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
        if (own && hasKnownFormat(own.output.bytes))
            return false;
        const api = this.find(name);
        return api !== undefined && !api.file;
    }
    /** Whether a class comes from a compact source file, and so cannot be named. */
    isCompact(file, className) {
        if (!this.analysis.hasCompactSources || className.includes('/') || !`/${file}`.endsWith(`/${className}.java`))
            return false;
        const declared = remember(this.declaredNames, file, () => scanNames(this.textOf(file)).topLevelNames);
        return !declared.includes(className);
    }
    /** A class and all its supertypes, but for those in java.*. */
    hierarchyOf(name) {
        return remember(this.hierarchies, name, () => [...closure([name], type => this.find(type)?.supertypes ?? [])].filter(type => !type.startsWith('java/')));
    }
}

;// CONCATENATED MODULE: ./src/update/request.ts
/** Only the build tool's own compiler will do. The message completes "because". */
class HandBack extends Error {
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
    throw new UserError(`${named ? 'java-home' : 'JAVA_HOME'} is ${home}, which ${fault}. ${REMEDY}`, EXIT.system);
}
function findOnPath(name, env) {
    const folders = (env.PATH ?? env.Path ?? '').split((external_node_path_default()).delimiter).filter(folder => folder !== '');
    return folders.map(folder => external_node_path_default().resolve(tool(folder, name))).find(exists);
}
function javacOnPath(env) {
    const javac = findOnPath('javac', env);
    if (javac)
        return realPath(javac);
    const found = findOnPath('java', env) ? 'only a JRE, with no javac' : 'no javac';
    throw new UserError(`No JDK was found: JAVA_HOME is not set, and PATH has ${found}. ${REMEDY}`, EXIT.system);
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
        throw new UserError(`${javac} does not run: ${text.trim().split('\n')[0] ?? ''}. ${REMEDY}`, EXIT.system);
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

;// CONCATENATED MODULE: ./src/javac/option-table.ts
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

;// CONCATENATED MODULE: ./src/javac/options.ts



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
        return new Options([...this.list, { role: 'opaque', ...optionWithValue(name), name, value }], this.jvmFlags);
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
            return JOINED_PATH.test(name) ? [name + value] : [name, value];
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
        return featureOf(this.value('--release') ?? this.value('-target') ?? jdk.version);
    }
    sourceLevel(jdk) {
        return featureOf(this.value('--release') ?? this.value('-source') ?? jdk.version);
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
        const kind = optionWithValue(spelling);
        const joined = JOINED_PATH.exec(word);
        if (kind) {
            const value = inlineValue ?? words[++at];
            if (value === undefined)
                throw new UserError(`${word} needs a value after it.`);
            list.push({ ...kind, value });
        }
        else if (joined)
            list.push({ name: joined[1] ?? '', value: joined[2] ?? '', role: 'path' });
        else if (word.startsWith('-J'))
            jvmFlags.push(word.slice(2));
        else if (word.endsWith('.java') && !word.startsWith('-'))
            files.push(word);
        else if (word !== '')
            list.push({ name: word, role: roleOfFlag(word) });
    }
    return { options: new Options(list, jvmFlags), files };
}
/** An option as it may be logged and stored: without any value that could be a secret. */
function labelOf({ name, value, role }) {
    if (role === 'setting')
        return value === undefined ? name : `${name} ${value}`;
    return name.startsWith('-') ? (/^[^=\s]*/.exec(name)?.[0] ?? '') : 'an argument that is no option';
}

;// CONCATENATED MODULE: ./src/update/compile/obstacles.ts

/** What rules out a partial compile, as far as that shows before javac runs. */
function obstacleIn(options, extensions) {
    const [plugin] = extensions.plugins;
    if (plugin !== undefined)
        return { kind: 'plugin', name: plugin };
    const opaque = options.list.find(({ name, role }) => role === 'opaque' || role === 'query' || /^--(module-source|processor-module)-path$/.test(name));
    return opaque && { kind: 'option', name: labelOf(opaque) };
}
/** The Checker Framework is one. Nothing tells what it makes of one file from what it has seen in the others. */
function listenerAmong(processors) {
    const name = processors.find(({ addsListener }) => addsListener)?.name;
    return name === undefined
        ? undefined
        : { kind: 'processor', name, detail: 'follows javac through every method body' };
}

;// CONCATENATED MODULE: ./src/javac/search-path.ts







function splitPath(searchPath) {
    return searchPath?.split((external_node_path_default()).delimiter).filter(entry => entry !== '') ?? [];
}
/** An empty entry of a class path is the working directory. */
function classPathOf(options) {
    return (options.value('-cp') ?? '.').split((external_node_path_default()).delimiter).map(entry => entry || '.');
}
/** In the order that the folder lists them, which is the order that javac's launcher gives. */
function expandWildcards(classPath, cwd) {
    const entries = classPath.split((external_node_path_default()).delimiter).flatMap(entry => {
        const folder = entry.slice(0, -1);
        const isWildcard = entry.endsWith('*') && (folder === '' || folder.endsWith('/') || folder.endsWith((external_node_path_default()).sep));
        if (!isWildcard || !statIfPresent(external_node_path_default().resolve(cwd, folder))?.isDirectory())
            return [entry];
        const jars = [];
        const listing = external_node_fs_default().opendirSync(external_node_path_default().resolve(cwd, folder));
        for (let file; (file = listing.readSync());)
            if (/\.(jar|JAR)$/.test(file.name))
                jars.push(folder + file.name);
        listing.closeSync();
        return jars.length > 0 ? jars : [entry];
    });
    return entries.join((external_node_path_default()).delimiter);
}
/**
 * A command line as javac proper receives it. Its launcher expands `dir/*` on the command line and in
 * CLASSPATH, but not in argument files.
 */
function asLaunched(words, env, cwd, javaHome) {
    const jvmFlags = words.flatMap(word => (word.startsWith('-J') ? [word.slice(2)] : []));
    const decode = (bytes) => decodeForJavac(bytes, () => ({ jdk: findJdk(env, cwd, javaHome), env, jvmFlags }));
    const expanded = words.map((word, at) => {
        if (optionWithValue(words[at - 1] ?? '')?.name === '-cp')
            return expandWildcards(word, cwd);
        return word.replace(/(?<=^--class-path=).*/s, value => expandWildcards(value, cwd));
    });
    return [
        ...(env.CLASSPATH ? ['-cp', expandWildcards(env.CLASSPATH, cwd)] : []),
        ...expandArgumentFiles([...splitArguments(env.JDK_JAVAC_OPTIONS ?? ''), ...expanded], cwd, decode),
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
        const entries = name === '-cp' ? value.split((external_node_path_default()).delimiter).map(entry => entry || '.') : splitPath(value.slice(start));
        return [{ ...option, value: value.slice(0, start) + entries.map(change).join((external_node_path_default()).delimiter) }];
    });
}

;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = require("node:zlib");
;// CONCATENATED MODULE: ./src/zip/format.ts
const STORED = 0;
const DEFLATED = 8;
const SIGNATURE = {
    entry: 0x04034b50,
    record: 0x02014b50,
    end: 0x06054b50,
    end64: 0x06064b50,
    locator64: 0x07064b50,
};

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
        const packed = compress ? (0,external_node_zlib_namespaceObject.deflateRawSync)(bytes) : bytes;
        const checksum = (0,external_node_zlib_namespaceObject.crc32)(bytes);
        const nameLength = headers.write(path, header + HEADER_BYTES);
        directory.write(path, record + RECORD_BYTES);
        const writeCommonFields = (view, at) => {
            view.setUint16(at, 20, true);
            view.setUint16(at + 2, UTF8_NAMES, true);
            view.setUint16(at + 4, compress ? DEFLATED : STORED, true);
            view.setUint16(at + 8, date, true);
            view.setUint32(at + 10, checksum, true);
            view.setUint32(at + 14, packed.length, true);
            view.setUint32(at + 18, bytes.length, true);
            view.setUint16(at + 22, nameLength, true);
        };
        headerView.setUint32(header, SIGNATURE.entry, true);
        writeCommonFields(headerView, header + 4);
        recordView.setUint32(record, SIGNATURE.record, true);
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
    record.writeUInt32LE(SIGNATURE.end, 0);
    for (const field of [8, 10])
        record.writeUInt16LE(Math.min(entries, MOST_WITHOUT_ZIP64), field);
    record.writeUInt32LE(directorySize, 12);
    record.writeUInt32LE(offset, 16);
    return record;
}
function zip64End(entries, directorySize, offset) {
    const record = Buffer.alloc(56 + 20);
    record.writeUInt32LE(SIGNATURE.end64, 0);
    record.writeBigUInt64LE(44n, 4);
    for (const field of [12, 14])
        record.writeUInt16LE(45, field);
    for (const field of [24, 32])
        record.writeBigUInt64LE(BigInt(entries), field);
    record.writeBigUInt64LE(BigInt(directorySize), 40);
    record.writeBigUInt64LE(BigInt(offset), 48);
    record.writeUInt32LE(SIGNATURE.locator64, 56);
    record.writeBigUInt64LE(BigInt(offset + directorySize), 64);
    record.writeUInt32LE(1, 72);
    return record;
}

;// CONCATENATED MODULE: ./src/classpath/class-cache.ts
// The modules of a build mostly use the same classes, and under Maven one process serves them all.



/** A jar is opened anew when it changes. */
const inJars = new WeakMap();
/** By path. A folder's file can change at any time, so it is read again. */
const inFolders = new Map();
function class_cache_classIn(entry, name) {
    return entry.kind === 'jar' ? classInJar(entry, name) : classInFolder(entry, name);
}
function classInJar(jar, name) {
    const known = remember(inJars, jar, () => new Map());
    const bytes = known.has(name) ? undefined : jar.read(`${name}.class`);
    if (bytes)
        known.set(name, readApi(name, bytes));
    return known.get(name);
}
function classInFolder(folder, name) {
    const bytes = folder.read(`${name}.class`);
    if (!bytes)
        return undefined;
    const key = `${folder.path}\0${name}`;
    if (inFolders.get(key)?.digest() !== digest(bytes))
        inFolders.set(key, readApi(name, bytes));
    return inFolders.get(key);
}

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
            if (at + RECORD_SIZE > length || this.directory.readUInt32LE(at) !== SIGNATURE.record) {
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
        return digest(this.directory);
    }
    read(name) {
        const record = this.recordsByFolder ? this.recordsIn(packageOf(name)).get(name) : this.search(name);
        return record === undefined ? undefined : damageChecked(() => this.content(name, record));
    }
    recordsIn(folder) {
        const records = this.byFolder().get(folder) ?? [];
        return remember(this.recordsByName, folder, () => new Map(records.map(at => [this.nameAt(at), at])));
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
                    records: remember(folders, directory.toString('utf8', start, start + length), () => []),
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
                if (tail.readUInt32LE(at) !== SIGNATURE.end)
                    continue;
                if (at + END_SIZE + tail.readUInt16LE(at + 20) > tail.length)
                    continue;
                if (at >= 76 && tail.readUInt32LE(at - 20) === SIGNATURE.locator64) {
                    const end = at - 76;
                    if (tail.readUInt32LE(end) !== SIGNATURE.end64)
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
        if (Math.max(size, packedSize) > LIMITS.jarEntryBytes) {
            const remedy = 'Take that jar off the class path, or repair it.';
            throw tooLarge(`${name} in ${this.file}`, Math.max(size, packedSize), LIMITS.jarEntryBytes, remedy);
        }
        const header = this.bytesAt(this.prefix + offset, 30);
        if (header.readUInt32LE(0) !== SIGNATURE.entry)
            throw new DamagedZipError('bad entry header');
        const packed = this.bytesAt(this.prefix + offset + 30 + header.readUInt16LE(26) + header.readUInt16LE(28), packedSize);
        const method = this.directory.readUInt16LE(record + 10);
        if (method === STORED)
            return packed;
        if (method !== DEFLATED)
            throw new DamagedZipError(`compression method ${method}`);
        return (0,external_node_zlib_namespaceObject.inflateRawSync)(packed, { maxOutputLength: Math.max(size, 1), chunkSize: size + external_node_zlib_namespaceObject.constants.Z_MIN_CHUNK });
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
        throw name === 'RangeError' || code.startsWith('Z_') ? new DamagedZipError(messageOf(error)) : error;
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
    digest = lazy(() => this.context.isUnderBuildTool ? digest(this.zip.tableOfContents()) : digestOfFile(this.path));
    manifest = lazy(() => parseManifest(this.readStored('META-INF/MANIFEST.MF')));
    stamp = lazy(() => {
        if (!this.context.isUnderBuildTool)
            return this.digest();
        return REPACKED_JAR.test(this.path) ? undefined : this.zip.directoryDigest();
    });
    layers = lazy(() => this.findLayers());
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
        const stored = this.filesIn(packageOf(file)).get(simpleNameOf(file));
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
        return remember(this.listings, folder, () => {
            const stored = layers.flatMap(layer => [...this.zip.namesIn(layer)]).filter(name => !/^\/|\/$/.test(name));
            return new Map(stored.map(name => [simpleNameOf(name), name]));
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
                    remember(layers, folder, () => []).push(stored);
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
        const files = this.files().sort(byText(file => file.name));
        return digestOfJson(files.map(file => [file.name, digestOfFile(file.realPath)]));
    }
    stamp() {
        return undefined;
    }
    read(file) {
        const isListed = this.names(packageOf(file)).includes(simpleNameOf(file));
        const target = external_node_path_default().join(this.path, file);
        return isListed && !this.context.isOwn(target) ? readIfPresent(target) : undefined;
    }
    list(folder) {
        const prefix = external_node_path_default().join(this.path, folder, (external_node_path_default()).sep);
        return this.names(folder).filter(name => !this.context.isOwn(prefix + name));
    }
    packages() {
        const classes = this.files().filter(file => file.name.endsWith('.class'));
        return [...new Set(classes.map(file => packageOf(file.name)))];
    }
    names(folder) {
        return remember(this.listings, folder, () => namesIn(external_node_path_default().join(this.path, folder)));
    }
    /** In the working directory, which is the default class path, only what javac could load counts. */
    files() {
        const holdsProject = isInside(this.path, realPath(this.context.cwd));
        const skipped = ['node_modules', ...(this.context.isUnderBuildTool ? ['src', 'target'] : [])];
        const found = filesUnder(this.path, name => !holdsProject || (isIdentifier(name) && !skipped.includes(name)));
        return [...found].filter(file => !this.context.isOwn(file.realPath) && (!holdsProject || isInItsPackage(file)));
    }
}
/** A class or a source that spells the name of the folder it is in. */
function isInItsPackage({ name, realPath }) {
    if (!/\.(class|java)$/.test(name))
        return false;
    const folder = packageOf(name);
    return external_node_fs_default().readFileSync(realPath).includes(name.endsWith('.java') ? dotted(folder) : folder);
}
function emptyEntry(kind, file) {
    const digestOf = () => (kind === 'missing' ? kind : digestOfFile(file));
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
    const stats = statIfPresent(file);
    if (stats?.isDirectory())
        return new Folder(realPath(file), context);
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
            return [(0,external_node_url_namespaceObject.fileURLToPath)(new URL(reference, (0,external_node_url_namespaceObject.pathToFileURL)(jar.path)))];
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
        const isModule = (child) => /\.(jar|jmod)$/.test(child) || external_node_fs_default().existsSync(external_node_path_default().join(entry.path, qualified(child, 'module-info.class')));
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
        const patched = options.values('--patch-module').flatMap(value => parsePatch(value).entries);
        const patches = openSearchPath(patched, context);
        const sourcePath = options.value('-sourcepath');
        const classPath = openSearchPath(classPathOf(options), context);
        const [processorModules, processorPath] = [
            options.value('--processor-module-path'),
            options.value('-processorpath'),
        ];
        if (processorModules !== undefined)
            this.processorPath = openModulePath(splitPath(processorModules), context);
        else
            this.processorPath = processorPath === undefined ? classPath : openSearchPath(splitPath(processorPath), context);
        this.modules = openModulePath(splitPath(options.value('--module-path')), context);
        this.withClasses = unique([...patches, ...this.modules, ...classPath]);
        this.withSources = unique([
            ...patches,
            ...(sourcePath === undefined ? classPath : openSearchPath(splitPath(sourcePath), context)),
        ]);
        this.all = unique([...this.withClasses, ...this.withSources]);
    }
    /** The same paths without these files. */
    without(isOwn) {
        return new ClassPath(this.options, { ...this.context, isOwn }, this.parsed);
    }
    /** Whether this jar or folder is on any of the paths. */
    has(file) {
        return [...this.all, ...this.processorPath].some(entry => realPath(entry.path) === realPath(file));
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
        const inPackage = this.filesIn(packageOf(name));
        if (inPackage.size === 0)
            return undefined;
        const holdersOf = (suffix) => (inPackage.get(simpleNameOf(name) + suffix) ?? []).slice(0, this.modules.length > 0 ? undefined : 1);
        const [[first, ...others], ofSources] = [holdersOf('.class'), holdersOf('.java')];
        if (first && others.length + ofSources.length === 0) {
            const key = `${first.path}/${name}`;
            const api = this.parsed.get(key) ?? class_cache_classIn(first, name);
            if (api)
                this.parsed.set(key, api);
            return api;
        }
        // Between a source and a class, or between modules, javac chooses by rules that are not followed here.
        const rivals = ['.class', '.java'].flatMap(suffix => holdersOf(suffix).flatMap(entry => entry.read(name + suffix) ?? []));
        return rivals.length === 0 ? undefined : unreadableApi(name, digestOfJson(rivals.map(digest)));
    }
    classesIn(packageName) {
        const files = [...this.filesIn(packageName).keys()];
        return files.map(file => qualified(packageName, classOf(file)));
    }
    filesIn(packageName) {
        return remember(this.holders, packageName, () => {
            const holders = new Map();
            for (const entry of this.all) {
                for (const file of this.loadableIn(entry, packageName))
                    remember(holders, file, () => []).push(entry);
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
                : file.endsWith('.java') && hasSources && !this.losesToItsClass(entry, qualified(packageName, file))));
    }
    /** Of a source and its class, javac takes the newer. An earlier execution of Maven's leaves such pairs. */
    losesToItsClass(entry, source) {
        const classFile = source.replace(/java$/, 'class');
        const holder = this.withClasses.find(other => other.list(packageOf(source)).includes(simpleNameOf(classFile)));
        const timeOf = (folder, file) => Math.floor((folder && statIfPresent(external_node_path_default().join(folder.path, file))?.mtimeMs) ?? NaN);
        return timeOf(holder, classFile) > timeOf(entry, source);
    }
    /** The module declarations that javac would find, and that are none of the sources. */
    foreignDescriptors() {
        const { options, context } = this;
        const inOutput = context.isUnderBuildTool ? openEntry(options.value('-d') ?? '', context) : undefined;
        const sourcePath = openSearchPath(splitPath(options.value('-sourcepath')), context);
        return [inOutput?.read('module-info.class'), ...sourcePath.map(entry => entry.read('module-info.java'))].flatMap(bytes => bytes ?? []);
    }
    /** A quick look at these packages, which indexes no library and walks no folder. */
    survey(packages) {
        const fresh = this.all.filter(entry => entry.stamp() === undefined);
        const listings = new Map(fresh.map(entry => [
            entry,
            packages.flatMap(name => this.loadableIn(entry, name).map(file => qualified(name, file))).sort(),
        ]));
        const parts = this.all.map(entry => listings.get(entry) ?? entry.stamp() ?? '');
        return {
            layout: digestOfJson(parts.filter(part => part.length > 0)),
            freshClasses: new Set([...listings.values()].flat().map(classOf)),
            digestOfClasses: names => {
                const isNamed = (file) => names.has(classOf(file));
                return digestOfJson([...listings].flatMap(([entry, files]) => digestsIn(entry, files.filter(isNamed))));
            },
            digestOfResources: names => digestOfJson(this.all.map(entry => listings.has(entry) && digestsIn(entry, names))),
        };
    }
    /** Of every byte on every path, for a compile that may read any of it. */
    wholeDigest() {
        const moduleSources = this.options.values('--module-source-path').flatMap(value => splitPath(value));
        const roots = moduleSources.map(entry => entry.replace(/^[\w.]+=|[*{].*$/g, '') || '.');
        return digestOfJson([...this.all, ...roots.map(root => openEntry(root, this.context))].map(entry => entry.digest()));
    }
    /** The same without the working directory, which is on the class path by default and holds much else. */
    librariesDigest() {
        const here = realPath(this.context.cwd);
        return digestOfJson(this.all.filter(entry => entry.path !== here).map(entry => entry.digest()));
    }
    /** Of which libraries there are, however their classes change. */
    packagesDigest() {
        return digestOfJson(sortedUnique(this.withClasses.flatMap(entry => (entry.kind === 'jar' ? entry.packages() : []))));
    }
    /** Of what affects every source: module descriptors, the platform's classes, and entries that javac complains of. */
    layoutDigest() {
        const platform = this.options.list
            .filter(option => PLATFORM_PATHS.test(option.name))
            .flatMap(option => splitPath(option.value).map(entry => this.platformDigest(option.name, entry)));
        const warnsOfMissing = this.options.mayLint('path');
        const faulty = this.all.filter(({ kind }) => kind === 'unreadable' || (kind === 'missing' && warnsOfMissing));
        const modules = [
            ...this.modules.map(describeModule),
            ...(this.context.release > 8 ? this.foreignDescriptors().map(digest) : []),
        ];
        return digestOfJson([modules, platform, faulty.map(entry => external_node_path_default().basename(entry.path))]);
    }
    platformDigest(option, entry) {
        return openEntry(option === '--system' ? external_node_path_default().join(entry, 'release') : entry, this.context).digest();
    }
    resourceDigest(name) {
        return digestOfJson(this.all.flatMap(entry => entry.read(name) ?? []).map(digest));
    }
}
/** For a class file or a source. */
function classOf(file) {
    return file.slice(0, file.lastIndexOf('.'));
}
function digestsIn(entry, files) {
    return files.flatMap(file => {
        const bytes = entry.read(file);
        return bytes ? [[file, digest(bytes)]] : [];
    });
}
function describeModule(entry) {
    const descriptor = entry.read('module-info.class');
    if (descriptor)
        return digest(descriptor);
    if (!(entry instanceof Jar) || entry.path.endsWith('.jmod'))
        return entry.digest();
    return [external_node_path_default().basename(entry.path), entry.manifest().get('automatic-module-name'), sortedUnique(entry.packages())];
}
function unique(entries) {
    return [...new Map(entries.map(entry => [entry.path, entry])).values()];
}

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

;// CONCATENATED MODULE: ./src/processors/known.ts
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

;// CONCATENATED MODULE: ./src/processors/extensions.ts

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
    const unknown = named.filter(option => isOnClassPath || !isFileByFileChecker(option));
    return {
        processors,
        hasGenerators: processors.some(name => !isLombok(name)),
        hasLombok: processors.some(isLombok),
        hasChecker: named.length > unknown.length,
        plugins: [
            ...unknown.map(option => /:\s*(\S*)/.exec(option)?.[1] ?? ''),
            ...linesOf(PLUGIN_SERVICE, entries).filter(name => name !== ERROR_PRONE_CLASS),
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

;// CONCATENATED MODULE: ./src/state/outputs.ts





const MS_BEFORE_CLASSES = 10;
function fileOf(place, folders) {
    const root = folders[place.root];
    return root === undefined
        ? undefined
        : root + (external_node_path_default()).sep + ((external_node_path_default()).sep === '/' ? place.path : external_node_path_default().normalize(place.path));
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
            unlessAbsent(() => external_node_fs_default().utimesSync(file, time, time));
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
        external_node_fs_default().mkdirSync(this.folders.classes, { recursive: true });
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
        if (remember(this.wasEmpty, root, () => namesIn(root).length === 0))
            return file;
        const folder = external_node_path_default().dirname(file);
        if (remember(this.isConfined, folder, () => isInside(root, realPath(folder))))
            return file;
        throw new UserError(`${folder} is a link that leads out of the output folder. Remove the link.`, EXIT.system);
    }
    write(file, bytes) {
        const folder = file.slice(0, file.lastIndexOf((external_node_path_default()).sep));
        if (!remember(this.isNew, folder, () => external_node_fs_default().mkdirSync(folder, { recursive: true }) !== undefined)) {
            const entry = external_node_fs_default().lstatSync(file, { throwIfNoEntry: false });
            if (entry?.size === bytes.length && readIfPresent(file)?.equals(bytes))
                return;
            // Writing in place would follow a link.
            if (entry)
                onceReleased(() => external_node_fs_default().unlinkSync(file));
        }
        external_node_fs_default().writeFileSync(file, bytes);
    }
    remove(file) {
        if (unlessAbsent(() => external_node_fs_default().lstatSync(file))?.isDirectory() !== false)
            return;
        onceReleased(() => external_node_fs_default().unlinkSync(file));
        const roots = Object.values(this.folders);
        for (let folder = external_node_path_default().dirname(file); !roots.includes(folder); folder = external_node_path_default().dirname(folder)) {
            try {
                external_node_fs_default().rmdirSync(folder);
            }
            catch {
                return; // It holds other files.
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/update/inputs/own-files.ts



/** The project's sources, and the files that we wrote. Neither may pass for part of the class path. Paths are real. */
class OwnFiles {
    folders;
    sources;
    outputs;
    sourceFiles = lazy(() => new Set(this.sources.map(source => source.realPath)));
    outputFiles = lazy(() => new Set(this.outputs.map(place => fileOf(place, this.folders))));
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
        return Object.values(this.folders).some(root => isInside(root, file)) && this.outputFiles().has(file);
    }
}

;// CONCATENATED MODULE: ./src/update/inputs/setup.ts





/** Memory, the collector and the network do not change what javac writes. */
const HARMLESS_JVM_FLAG = /^-(Xm[xsn]|Xss|XX:|Xshare|Xlog|verbose|D(https?\.|socks|javax\.net\.|java\.io\.tmpdir))/;
const FIRST_JDK_WITH_UTF8_DEFAULT = 18;
function setupOf(jdk, options, env, traits = []) {
    const entry = (label, ...hidden) => ({
        label,
        digest: digestOfJson([label, ...hidden]),
    });
    const given = options.list.flatMap(option => {
        const { name, value = '', role } = option;
        if (role === 'display' || name === '-cp' || name === '-d')
            return [];
        // A path counts by what is on it, so that the project can move.
        if (role === 'path' || role === 'destination')
            return [entry(name, name === '--patch-module' && parsePatch(value).module)];
        return [entry(labelOf(option), name, value)];
    });
    const jvmFlags = [...splitArguments(`${env.JAVA_TOOL_OPTIONS ?? ''} ${env._JAVA_OPTIONS ?? ''}`), ...options.jvmFlags]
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
        if (byRealPath.size > LIMITS.sources) {
            throw new UserError(`There are over ${LIMITS.sources} sources, which is the limit. Name narrower source roots.`);
        }
    }
    return { sources: [...byRealPath.values()].sort(byText(source => source.file)).map(readSource), notices };
}
function missingRoots(roots, cwd) {
    const missing = roots.filter(root => !statIfPresent(external_node_path_default().resolve(cwd, root))?.isDirectory());
    if (missing.length === 0)
        return [];
    const problem = `The source root ${missing.join(', ')} is not a folder. Check the path, and that the sources are checked out.`;
    if (missing.length === roots.length)
        throw new UserError(problem);
    return [problem];
}
function* locateUnder(roots, cwd, stateDir) {
    const realStateDir = realPath(stateDir);
    for (const root of roots) {
        const [filePrefix, argumentPrefix] = [asPrefix(files_relativePath(cwd, root)), asPrefix(external_node_path_default().normalize(root))];
        for (const found of filesUnder(external_node_path_default().resolve(cwd, root), (_, folder) => folder !== realStateDir)) {
            if (!found.name.endsWith('.java'))
                continue;
            const file = filePrefix.startsWith('..') ? files_relativePath(cwd, filePrefix + found.name) : filePrefix + found.name;
            yield { file, argument: asArgument(argumentPrefix + found.name), realPath: found.realPath };
        }
    }
}
function asPrefix(folder) {
    const prefix = withSlashes(folder);
    if (['', '.', './'].includes(prefix))
        return '';
    return prefix.endsWith('/') ? prefix : `${prefix}/`;
}
function locateFiles(files, cwd) {
    const realFolders = new Map();
    return files.map(given => {
        const absolute = external_node_path_default().resolve(cwd, given);
        const entry = unlessAbsent(() => external_node_fs_default().lstatSync(absolute));
        if (!(entry?.isSymbolicLink() ? statIfPresent(absolute) : entry)?.isFile()) {
            throw new UserError(`file not found: ${given}. Check the path, which starts from ${cwd}.`);
        }
        const folder = remember(realFolders, external_node_path_default().dirname(absolute), realPath);
        const real = entry?.isSymbolicLink() ? realPath(absolute) : external_node_path_default().join(folder, external_node_path_default().basename(absolute));
        return { file: files_relativePath(cwd, absolute), argument: asArgument(given), realPath: real };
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
            return { file, argument, realPath, size, digest: digest(buffer.subarray(0, size)) };
        size = external_node_fs_default().fstatSync(descriptor).size;
        if (size > LIMITS.sourceBytes)
            throw tooLarge(file, size, LIMITS.sourceBytes, 'Split it, or move it out of the sources.');
        return { file, argument, realPath, size, digest: digest(external_node_fs_default().readFileSync(descriptor)) };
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

;// CONCATENATED MODULE: ./src/processors/digests.ts





/** On the class path, only the entries that the processors loaded something from are theirs. */
function processorCodeDigest(extensions, classPath, loaded) {
    const entries = classPath.processorPath;
    const supplies = (entry) => loaded.some(name => name.endsWith('/') ? entry.list(name.slice(0, -1)).some(file => file.endsWith('.class')) : entry.read(name));
    const code = extensions.isOnClassPath ? entries.filter(supplies) : entries;
    return digestOfJson([extensions.processors, code.map(entry => entry.digest())]);
}
/** Of what takes part in compiling every source: Lombok, plugins, and whether there is a processor at all. */
function compilerCodeDigest(extensions, classPath) {
    const { processors, hasLombok, hasGenerators, hasChecker, plugins, isOnClassPath } = extensions;
    const isTheirs = (entry) => !isOnClassPath || entry.list(LOMBOK_PACKAGE).length > 0;
    const code = hasLombok || hasChecker || plugins.length > 0 ? classPath.processorPath.filter(isTheirs) : [];
    return digestOfJson([
        processors.length > 0 ? [hasLombok, hasGenerators] : [],
        plugins,
        code.map(entry => entry.digest()),
    ]);
}
/** Lombok reads a lombok.config in each folder above a source, and the files that those import. */
function lombokConfigDigest(sources, cwd) {
    const folders = closure(new Set(sources.map(source => external_node_path_default().dirname(source))), folder => [external_node_path_default().dirname(folder)]);
    const contents = new Map();
    const configs = [...folders].map(folder => external_node_path_default().join(folder, 'lombok.config'));
    closure(configs, file => {
        const content = readIfPresent(file);
        if (!content)
            return [];
        contents.set(files_relativePath(cwd, file), digest(content));
        const imports = [...content.toString().matchAll(/^\s*import\s+([^!\r\n]+)/gm)];
        return imports.map(([, target = '']) => external_node_path_default().resolve(external_node_path_default().dirname(file), target.trim()));
    });
    return digestOfJson(sortedUnique(contents.keys()).map(file => [file, contents.get(file)]));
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

;// CONCATENATED MODULE: ./src/classfile/facets.ts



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
        if (key.startsWith(MEMBER_TYPE))
            add(key, [JSON.stringify(file.nested.find(nested => nested.name === types[0]))]);
        else
            add(key, members
                .filter(member => !isBridge(member))
                .map(asUsed)
                .sort());
        if (key === CONSTRUCTOR && has(file, ACC.abstract))
            add(key, [facets.get(key) ?? '', 'abstract']);
        if (key.startsWith(METHOD))
            add(COPIED + key, members.flatMap(asCopied).sort());
    }
    const abstractMethods = file.methods.filter(method => has(method, ACC.abstract));
    add(FACET.abstractMethods, sortedUnique(abstractMethods.map(method => method.name + method.descriptor)));
    add(FACET.enumConstants, sortedUnique(file.fields.filter(field => has(field, ACC.enum)).map(field => field.name)));
    add(FACET.methodOrder, overridableMethods(file));
    add(FACET.recordComponents, file.components?.map(component => component.name + asUsed(component)) ?? []);
    add(FACET.annotations, texts(file.annotations));
    add(FACET.annotationTypes, sortedUnique(annotationTypesOf(file)));
    add(FACET.auxiliary, isAuxiliary(file) ? ['auxiliary'] : []);
    const declared = includesWhole ? [...file.fields, ...file.methods] : [];
    add(FACET.whole, declared.filter(member => !has(member, ACC.synthetic) && member.name !== '<clinit>').map(asProcessed));
    return facets;
}
function overridableMethods({ methods }) {
    const overridable = methods.filter(method => !has(method, ACC.private | ACC.static | ACC.synthetic) && method.name !== '<init>');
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
    const unseen = ACC_SUPER | (file.permitted.length > 0 || has(file, ACC.interface) ? 0 : ACC.abstract);
    const nesting = nestingOf(file);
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
    if (has(method, ACC.static) || (isBare && !isBridge(method)))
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

;// CONCATENATED MODULE: ./src/staleness/checker-view.ts
// A checker such as Error Prone asks more of a class than javac does: its annotations, even those that only the source
// has, its fields, and whether it has methods such as equals. Of the other methods it reads those that a file uses.







const ASKED_OF_ANY_CLASS = /^\((<init>|equals|hashCode|toString|clone|finalize|compareTo|close|iterator|build)$/;
/** These change along with a method. */
const OF_METHODS = [
    FACET.abstractMethods,
    FACET.methodOrder,
    FACET.annotationTypes,
    FACET.whole,
    FACET.methodParameters,
];
function isOfOneMethod(facet) {
    const key = facet.replace(COPIED, '');
    return OF_METHODS.includes(facet) || (key.startsWith(METHOD) && !ASKED_OF_ANY_CLASS.test(key));
}
function packageInfoOf(packageName) {
    return qualified(packageName, 'package-info');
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
        const facets = names.map(name => (name === OTHER_DECLARATIONS ? FACET.header : METHOD + name));
        const changed = isNamed(file, 'package-info')
            ? [before, after].flatMap(version => (version ? [packageInfoOf(version.packageName)] : []))
            : classOutputsOf(before).map(([name]) => name);
        for (const name of facets.length > 0 ? changed : [])
            classes.set(name, withFacets(classes.get(name), facets, file));
    }
    return { ...changes, classes };
}
/** Makes each change that any user may notice one of the class's header, which every walk over that class meets. */
function asCheckersSee(changes, project) {
    const classes = new Map(changes.classes);
    const isAnnotation = (name) => has(project.find(name)?.file, ACC.annotation);
    for (const [name, change] of changes.classes) {
        // Of a library's class it is not known which method's annotations changed.
        const isNarrow = change.source !== undefined && !isAnnotation(name) && [...change.facets.keys()].every(isOfOneMethod);
        if (!isNarrow)
            classes.set(name, withFacets(change, [FACET.header], change.source));
    }
    // What an annotation means can hang on its own annotations.
    const annotations = new Set([...classes.keys()].filter(isAnnotation));
    for (const [file, record] of annotations.size > 0 ? project.records : []) {
        if (!lookupsOf(record).declared.some(name => annotations.has(name)))
            continue;
        for (const [name] of classOutputsOf(record))
            classes.set(name, withFacets(classes.get(name), [FACET.header], file));
    }
    return { ...changes, classes };
}

;// CONCATENATED MODULE: ./src/staleness/changes.ts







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
    if (analysis.auxiliaryLint && facets.has(FACET.auxiliary))
        facets.set(FACET.header, 'changed');
    return facets;
}
function visibleClasses(project, files) {
    const classes = files.flatMap(source => classesOf(project.records.get(source)).map(api => ({ api, source })));
    return new Map(classes.filter(({ api }) => !api.file || !isHidden(api.file)).map(found => [found.api.name, found]));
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
        const facets = differingFacets(facetsOf(was.api), facetsOf(api), analysis);
        if (was.api.file && api.file && keepsMethodOrder(was.api.file, api.file))
            facets.delete(FACET.methodOrder);
        for (const facet of sourceOnlyFacets(before.records.get(was.source), after.records.get(source))) {
            facets.set(facet, 'changed');
        }
        const hasMoved = analysis.auxiliaryLint && simpleNameOf(was.source) !== simpleNameOf(source);
        if (hasMoved || after.isCompact(source, name))
            facets.set(FACET.header, 'changed');
        if (facets.size > 0)
            classes.set(name, { verb: 'changed', facets, source });
    }
    const mayMovePackages = [...classes.values()].some(({ verb }) => verb !== 'changed') ||
        differing.some(file => packageOfRecord(before, file) !== packageOfRecord(after, file));
    const packages = mayMovePackages ? changedPackages(before, after) : new Set();
    const versions = differing.map(file => [file, before.records.get(file), after.records.get(file)]);
    // Those of the user's sources were known before the first round.
    const declarations = versions.flatMap(([file, old, current]) => isGenerated(file) && after.hasReaders() && old?.declarations !== current?.declarations ? [file] : []);
    const changes = { ...NO_CHANGES, classes, packages, declarations: new Set(declarations) };
    return analysis.hasChecker ? withSourceChanges(changes, versions) : changes;
}
function isSame(a, b) {
    if (!a || !b || a.digest !== b.digest || a.isGone !== b.isGone || sourceOnlyFacets(a, b).length > 0)
        return false;
    const [old, current] = [new Map(classOutputsOf(a)), classOutputsOf(b)];
    return old.size === current.length && current.every(([name, { bytes }]) => old.get(name)?.bytes.equals(bytes));
}
function sourceOnlyFacets(before, after) {
    return [
        ...(before?.parameters[0] === after?.parameters[0] ? [] : [FACET.constructorParameters]),
        ...(before?.parameters[1] === after?.parameters[1] ? [] : [FACET.methodParameters]),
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
            ...(has(file, ACC.abstract) && keys.some(key => key.startsWith(METHOD)) ? [FACET.abstractMethods] : []),
            ...(has(file, ACC.enum) && keys.some(key => key.startsWith(FIELD)) ? [FACET.enumConstants] : []),
        ];
        const facets = new Map([...keys, ...implied].map(key => [key, 'changed']));
        if (facets.size > 0)
            classes.set(name, { verb: was ? 'changed' : 'added', facets, source: was?.source });
    }
    return { ...NO_CHANGES, classes };
}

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
    headers = new GraphSearch(name => this.facet(name, FACET.header) ?? this.packageAnnotations(packageOf(name)), name => this.project.find(name)?.headerTypes ?? []);
    /** A lambda's body may return a lambda, so the types in the method's signature are functions too. */
    functions = new GraphSearch(name => this.header(name) ??
        this.inHierarchy(name, type => this.facet(type, FACET.abstractMethods)) ??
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
        this.hasChangedFunctions = [...changes.classes].some(([name, { facets }]) => [...facets.keys()].some(key => key.startsWith(METHOD)) && has(project.find(name)?.file, ACC.interface));
        this.followsHeaders =
            isExhaustive ||
                this.changedKeys.has(FACET.header) ||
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
            class: dotted(name),
            ...(key === undefined ? {} : { member: key.slice(1) }),
            change: change.verb === 'changed' ? (change.facets.get(key ?? '') ?? 'changed') : verb,
            ...(change.source === undefined ? {} : { source: change.source }),
        };
    }
    anyFacet(name) {
        const [facet = FACET.header] = this.changes.classes.get(name)?.facets.keys() ?? [];
        return this.facet(name, facet);
    }
    /** Only a checker reads them. */
    packageAnnotations(packageName) {
        return this.project.analysis.hasChecker ? this.facet(packageInfoOf(packageName), FACET.header) : undefined;
    }
    header(name) {
        return this.followsHeaders ? this.headers.from(name) : undefined;
    }
    anyHeader(names) {
        return this.followsHeaders ? firstOf(names, name => this.headers.from(name)) : undefined;
    }
    member(type, lookup) {
        const passesFunction = lookup.startsWith(METHOD_WITH_FUNCTION);
        const key = passesFunction ? METHOD + lookup.slice(1) : lookup;
        if (!this.followsHeaders && !this.changedKeys.has(key) && !(passesFunction && this.hasChangedFunctions)) {
            return undefined;
        }
        return remember(remember(this.memberAnswers, type, () => new Map()), lookup, () => this.declarations(type, key) ??
            // An overload that lost may win once one of its parameters becomes a fitting functional interface.
            (passesFunction
                ? firstOf([...this.typesOf(type, key), ...this.typeArguments(type)], name => this.function(name))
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
            firstOf(this.declarersOf(type, key), name => this.facet(name, key)) ??
            this.anyHeader(this.typesOf(type, key)));
    }
    declarersOf(type, key) {
        return key === CONSTRUCTOR ? [type] : this.project.hierarchyOf(type);
    }
    typesOf(type, key) {
        return this.declarersOf(type, key).flatMap(name => this.project.find(name)?.members.get(key)?.types ?? []);
    }
    /** What a class passes to its supertypes' type variables, and the bounds of its own. */
    typeArguments(type) {
        return this.project.hierarchyOf(type).flatMap(name => typesIn(this.project.find(name)?.file?.signature ?? ''));
    }
    inHierarchy(type, find) {
        return firstOf(this.project.hierarchyOf(type), find);
    }
    /** The methods that decide whether an interface is functional. A default may implement one of the JDK's. */
    functionKeys(type) {
        if (!has(this.project.find(type)?.file, ACC.interface))
            return [];
        const methods = this.project.hierarchyOf(type).flatMap(name => this.project.find(name)?.file?.methods ?? []);
        return [...new Set(methods.filter(method => has(method, ACC.abstract)).map(method => METHOD + method.name))];
    }
    abstractMethods(type) {
        if (!has(this.project.find(type)?.file, ACC.interface))
            return undefined;
        const extendsPlatform = (name) => this.project.find(name)?.file?.interfaces.some(above => !this.project.find(above)) ?? false;
        return (firstOf(this.functionKeys(type), key => this.declarations(type, key)) ??
            (this.project.hierarchyOf(type).some(extendsPlatform)
                ? this.inHierarchy(type, name => this.changedKeyOf(name, key => key.startsWith(METHOD)))
                : undefined));
    }
    anyMember(name) {
        const members = this.project.find(name)?.members.values() ?? [];
        return (this.changedKeyOf(name, key => MEMBER_KEY.test(key) || key === FACET.recordComponents) ??
            firstOf(members, ({ types }) => this.anyHeader(types)));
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
        return { kind: 'api-changed', class: dotted(name), change: 'changed' };
    }
    /** The member to name for a changed facet. */
    keyBehind(name, facet) {
        const key = facet.replace(/^=/, '');
        if (MEMBER_KEY.test(key))
            return key;
        if (facet === FACET.constructorParameters)
            return CONSTRUCTOR;
        const flag = { [FACET.abstractMethods]: ACC.abstract, [FACET.enumConstants]: ACC.enum }[facet];
        if (flag === undefined)
            return undefined;
        const changed = [...(this.changes.classes.get(name)?.facets.keys() ?? [])].filter(other => MEMBER_KEY.test(other));
        const members = this.project.find(name)?.members;
        return changed.find(other => members?.get(other)?.members.some(member => has(member, flag))) ?? changed[0];
    }
}

;// CONCATENATED MODULE: ./src/staleness/copied-parameters.ts



function copiedParameters({ file }, project) {
    const superclass = file?.superclass;
    if (!file || superclass === undefined || project.find(superclass) === undefined)
        return [];
    const copyFrom = (type, copy) => {
        const isConstructor = copy.name === '<init>';
        const declared = project.find(type)?.members.get(METHOD + copy.name)?.members ?? [];
        const originals = isConstructor ? declared.filter(({ descriptor }) => descriptor !== '()V') : declared;
        const showsNames = /[^\d/,]/.test(copy.parameters) || (isConstructor && copy.hasVariableNames);
        const isAnnotated = originals.some(original => original.annotations.length > 0 || (!isConstructor && original.hasAnnotatedCode));
        if (originals.length === 0 || !(showsNames || isAnnotated || copy.parameters !== ''))
            return [];
        const hasFinal = project.records.get(project.sourceOf(type) ?? '')?.parameters[isConstructor ? 0 : 1].includes('!') ?? false;
        const facet = isConstructor ? FACET.constructorParameters : FACET.methodParameters;
        return [{ type, facet, needsSource: showsNames || isAnnotated || hasFinal }];
    };
    return file.methods.flatMap(method => {
        if (method.name === '<init>')
            return isAnonymous(file) ? copyFrom(superclass, method) : [];
        if (!isBridge(method) || !method.endsInSuperCall)
            return [];
        const superclasses = project.hierarchyOf(superclass).filter(type => !has(project.find(type)?.file, ACC.interface));
        return superclasses.flatMap(type => copyFrom(type, method));
    });
}

;// CONCATENATED MODULE: ./src/staleness/inheritance.ts





const OBJECT_METHODS = new Set('clone equals finalize getClass hashCode notify notifyAll toString wait'.split(' '));
const COPIED_FACETS = [COPIED + CONSTRUCTOR, FACET.constructorParameters, FACET.methodParameters, FACET.methodOrder];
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
            (first === '' ? undefined : this.answers.facet(first, CONSTRUCTOR)) ??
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
        const superclass = api.file && isAnonymous(api.file) ? api.file.superclass : undefined;
        return ((superclass === undefined ? undefined : answers.facet(superclass, COPIED + CONSTRUCTOR)) ??
            firstOf(copiedParameters(api, this.project), ({ type, facet }) => answers.facet(type, facet)) ??
            this.reorderedBridges(api) ??
            (this.project.analysis.overloadsLint ? this.ambiguousOverloads(api) : undefined));
    }
    supertypesOf(subtype) {
        return remember(this.known, subtype.supertypes, names => this.examine(names.split(',')));
    }
    examine(direct) {
        const { project, answers } = this;
        const types = [...new Set(direct.flatMap(name => project.hierarchyOf(name)))];
        const change = firstOf(types, name => answers.header(name) ??
            answers.facet(name, FACET.abstractMethods) ??
            (project.analysis.hasChecker ? answers.anyFacet(name) : undefined) ??
            (project.analysis.serialLint ? answers.facet(name, CONSTRUCTOR) : undefined));
        const hasCopiedChange = types.some(name => COPIED_FACETS.some(facet => answers.facet(name, facet)));
        if (change)
            return { change, methods: [], hasCopiedChange };
        const changedKeysOf = (name) => [...(answers.changes.classes.get(name)?.facets.keys() ?? [])].map(facet => facet.replace(COPIED, ''));
        const declaredKeysOf = (name) => answers.followsHeaders ? [...(project.find(name)?.members.keys() ?? [])] : [];
        const keys = new Set(types.flatMap(name => [...changedKeysOf(name), ...declaredKeysOf(name)]));
        const methodKeys = [...keys].filter(key => key.startsWith(METHOD) && key !== CONSTRUCTOR);
        return { change, hasCopiedChange, methods: methodKeys.flatMap(key => this.examineMethod(types, key) ?? []) };
    }
    examineMethod(types, key) {
        const { project, answers } = this;
        const changeIn = (name) => answers.facet(name, key) ?? answers.facet(name, COPIED + key);
        const declarers = types.filter(name => project.find(name)?.members.has(key) || changeIn(name));
        const overloads = declarers.flatMap(name => project.find(name)?.members.get(key) ?? []);
        const change = firstOf(declarers, changeIn) ?? firstOf(overloads, group => answers.anyHeader(group.types));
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
                overloads.some(group => mayCollide(group) || group.members.some(method => has(method, ACC.abstract))),
            affectsPublic: declarers.some(type => !isDeclaredPublic(project.find(type))),
        };
    }
    /** Bridges are written in the order of the methods that they override. */
    reorderedBridges({ name, file }) {
        if (!file || file.methods.filter(isBridge).length < 2)
            return undefined;
        return firstOf(this.project.hierarchyOf(name), type => this.answers.facet(type, FACET.methodOrder));
    }
    /** That lint compares the functional interfaces that a class's overloads take. */
    ambiguousOverloads(api) {
        const classes = this.project.hierarchyOf(api.name).flatMap(name => this.project.find(name) ?? []);
        return firstOf(new Set(classes.flatMap(type => [...type.members.keys()])), key => {
            const groups = classes.flatMap(type => key === CONSTRUCTOR && type !== api ? [] : (type.members.get(key) ?? []));
            const isOwnAffair = api.members.has(key) || groups.length > 1;
            const descriptors = new Set(groups.flatMap(group => group.members.map(method => method.descriptor)));
            if (!key.startsWith(METHOD) || !isOwnAffair || descriptors.size < 2)
                return undefined;
            return firstOf(new Set(groups.flatMap(group => group.types)), type => this.answers.function(type));
        });
    }
}
/** A protected nested class is public in its class file's own flags. */
function isDeclaredPublic(api) {
    const flags = api?.file?.nested.find(nested => nested.name === api.name)?.flags ?? api?.file?.flags ?? 0;
    return (flags & (ACC.public | ACC.interface)) !== 0;
}

;// CONCATENATED MODULE: ./src/staleness/reader-reach.ts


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
        return [...lookupsOf(record).declared.map(toNode), ...(project.packageInfos().get(record.packageName) ?? [])];
    }
    const api = project.find(node);
    if (!api?.file)
        return [];
    const inMembers = [...api.members.values()].flatMap(overloads => overloads.types);
    return [...api.headerTypes, ...inMembers, ...annotationTypesOf(api.file)].map(toNode);
}

;// CONCATENATED MODULE: ./src/staleness/stale.ts












/** The sources among these candidates whose lookups have a new answer. */
function findStale(project, changes, candidates) {
    const stale = new Map();
    if (isEmpty(changes))
        return stale;
    const judge = new Judge(project, project.analysis.hasChecker ? asCheckersSee(changes, project) : changes, false);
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
    const watched = new Project(project.records, { ...project.readers, findOnClassPath }, project.analysis);
    const judge = new Judge(watched, NO_CHANGES, true);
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
        this.reach = new GraphSearch(node => this.changeInReach(node), node => reachedFrom(node, project));
        for (const [name, { verb, facets }] of changes.classes) {
            if (verb !== 'changed' || facets.has(FACET.header))
                this.bySimpleName.set(simpleNameOf(name), name);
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
        const lookups = lookupsOf(record);
        const rival = this.renumbered.get(file);
        return ((this.hasAnswers ? (this.changedAnswer(lookups) ?? this.changedInClasses(record, lookups)) : undefined) ??
            this.changedPackage(lookups) ??
            (rival === undefined ? undefined : this.answers.facet(rival, FACET.header)) ??
            this.answers.packageAnnotations(record.packageName) ??
            (record.isReader && this.reach.from(file)) ??
            this.changedDocReference(file));
    }
    changedAnswer(lookups) {
        const { answers } = this;
        return (answers.anyHeader(lookups.headers) ??
            firstOf(lookups.members, ({ type, keys }) => firstOf(keys, key => answers.member(type, key))) ??
            firstOf(lookups.searches, search => this.changedSearch(search)) ??
            firstOf(lookups.functions, name => answers.function(name)) ??
            firstOf(lookups.everything, name => answers.everything(name)) ??
            firstOf(lookups.enums, name => answers.facet(name, FACET.enumConstants)) ??
            firstOf(lookups.subtypes, subtype => this.inheritance.changeFor(subtype)));
    }
    changedSearch({ packages, names }) {
        if (!this.answers.followsHeaders)
            return undefined;
        return firstOf(packages, packageName => firstOf(names, name => {
            const candidate = packageName === '*' ? this.bySimpleName.get(name) : qualified(packageName, name);
            return candidate === undefined ? undefined : this.answers.facet(candidate, FACET.header);
        }));
    }
    changedPackage({ packages, searches }) {
        // An import's package must be watched even if no name was looked for in it.
        for (const name of packages)
            this.project.find(packageInfoOf(name));
        const changed = packages.find(name => this.changes.packages.has(name));
        if (changed !== undefined)
            return { kind: 'package-changed', package: dotted(changed) };
        const importsModule = searches.some(search => search.packages.includes('*'));
        return importsModule && this.changes.isClassPath ? { kind: 'class-path' } : undefined;
    }
    changedInClasses(record, lookups) {
        if (!this.project.analysis.overloadsLint &&
            !lookups.subtypes.some(subtype => this.inheritance.mayHaveCopied(subtype)))
            return undefined;
        return firstOf(classesOf(record), api => this.inheritance.changeForClass(api));
    }
    changeInReach(node) {
        const { changes, project } = this;
        if (!isSourceNode(node))
            return this.answers.anyFacet(node);
        const record = project.records.get(node);
        const isChanged = changes.declarations.has(node) || classOutputsOf(record).some(([name]) => changes.classes.has(name));
        // One that is new or deleted is no node of the graph.
        const packageInfo = [...changes.declarations].find(file => isNamed(file, 'package-info') && file.slice(0, file.lastIndexOf('/')) === node.slice(0, node.lastIndexOf('/')));
        const source = isChanged ? node : packageInfo;
        return source === undefined ? undefined : { kind: 'processor-input', source };
    }
    /** Doclint resolves the references in comments. They are matched by spelling, which can only match too much. */
    changedDocReference(file) {
        const { changes, answers } = this;
        if (!this.project.analysis.hasDoclint || isEmpty(changes))
            return undefined;
        if (changes.isClassPath)
            return { kind: 'class-path' };
        const words = wordsInDocComments(this.project.textOf(file));
        const isSpelled = (name) => words.has(simpleNameOf(name)) || words.has(name.replace(/.*[/$]/, ''));
        const changedPackage = [...changes.packages].find(isSpelled);
        if (changedPackage !== undefined)
            return { kind: 'package-changed', package: dotted(changedPackage) };
        return firstOf(changes.classes, ([name, { verb, facets }]) => {
            if (verb !== 'changed')
                return isSpelled(name) ? answers.facet(name, FACET.header) : undefined;
            const facet = [...facets.keys()].find(key => key === FACET.header ||
                (key.endsWith('<init>') ? isSpelled(name) : /^[:(.]/.test(key) && words.has(key.slice(1))));
            return facet === undefined ? undefined : answers.facet(name, facet);
        });
    }
}

;// CONCATENATED MODULE: ./src/processors/unseen-members.ts
// When a change of fields and methods leaves all that the processors saw as it was, so that they need not run.




/** Judged from the text and the old record. `staysUnseen` must confirm it once the source is compiled. */
function seemsUnseen(file, project, reads) {
    const { skeleton } = project.readers.digestsOf(file);
    return project.records.get(file)?.skeleton === skeleton && hidesMembers(file, project, reads);
}
/** It holds an unedited source too, since a constant may by now come from a library that the processors never read. */
function staysUnseen(file, before, after, reads) {
    const changes = changesBetween(before, after, [file]);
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
    return [...classes.values()].some(({ verb, facets }) => verb !== 'changed' || facets.has(FACET.header) || facets.has(FACET.annotations));
}
/** Another source's constant or annotation may then have a new value. */
function changesFieldOfOthers(file, { classes }, project) {
    const ofFields = [...classes].flatMap(([name, change]) => {
        const facets = new Map([...change.facets].filter(([key]) => key.startsWith(FIELD)));
        return facets.size > 0 ? [[name, { ...change, facets }]] : [];
    });
    const others = [...project.records.keys()].filter(other => other !== file);
    return findStale(project, { ...NO_CHANGES, classes: new Map(ofFields) }, others).size > 0;
}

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
        return classes.length > 0 ? [classes.sort(), classPath.resourceDigest(processor_inputs_packageInfoOf(name))] : [];
    }),
};
const SEARCH_PATHS = 'paths';
/** `earlier` is the stored run, if the processors did not run again. */
function digestsOfReads(seen, reads, earlier) {
    const glance = glanceAtSearchPaths(seen, reads);
    const known = earlier?.digests[SEARCH_PATHS] === glance ? earlier.digests : undefined;
    const all = Object.entries({ ...INPUTS, ...(known ? {} : ON_SEARCH_PATHS) });
    const digests = all.map(([name, digester]) => [name, digestOfJson(digester(seen, reads))]);
    return { ...known, ...Object.fromEntries(digests), [SEARCH_PATHS]: glance };
}
/** It stays the same through a body edit in another module, and through a new resource that they did not read. */
function glanceAtSearchPaths({ inputs }, { classes, packages, resources }) {
    const survey = inputs.classPath.survey(sortedUnique([...packages, ...classes.map(packageOf)]));
    const fresh = classes.filter(name => survey.freshClasses.has(name));
    const files = [...resources, ...packages.map(processor_inputs_packageInfoOf)];
    return digestOfJson([survey.layout, apisOf(fresh, inputs), survey.digestOfResources(files)]);
}
function apisOf(classes, { classPath }) {
    return classes.map(name => classPath.find(name)).map(api => api && wholeFacetsOf(api));
}
const wholeFacets = new WeakMap();
function wholeFacetsOf(api) {
    return remember(wholeFacets, api, () => [...facetsOf(api)]);
}
function processor_inputs_packageInfoOf(packageName) {
    return qualified(packageName, 'package-info.class');
}
/** Completes "because". Undefined if they would do just what they did last time. */
function whyProcessorsMustRun(seen, run) {
    if (!run)
        return 'what they read has not been watched';
    if (run.unbounded !== undefined)
        return run.unbounded;
    const changedAmong = (digesters) => Object.entries(digesters).find(([name, digester]) => digestOfJson(digester(seen, run)) !== run.digests[name])?.[0];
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
    const looksSame = record?.digest === current || seemsUnseen(file, project, reads);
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
    const stats = statIfPresent(file);
    if (stats?.isFile())
        return own.isOutput(file) ? undefined : digestOfFile(file);
    return stats && !Object.values(folders).some(folder => isInside(folder, file)) ? 'folder' : undefined;
}

;// CONCATENATED MODULE: ./src/update/inputs/snapshot.ts





/** 60 bits. Each digest here is compared only with the earlier one of the same thing. */
const snapshot_SHORT_DIGEST = 10;
const EMPTY_SNAPSHOT = { quickDigest: '', packages: [], classes: [] };
/** The modules of a build share their libraries' classes. */
const taken = { whole: new WeakMap(), plain: new WeakMap() };
function snapshotOf(api, includesWhole) {
    return remember(includesWhole ? taken.whole : taken.plain, api, () => digestsOf(api, includesWhole));
}
function digestsOf(api, includesWhole) {
    const facets = {};
    for (const [facet, text] of facetsOf(api, includesWhole))
        facets[facet] = digest(text).slice(0, snapshot_SHORT_DIGEST);
    return { digest: api.digest().slice(0, snapshot_SHORT_DIGEST), facets };
}
function isSnapshotOf(api, snapshot) {
    return snapshot?.digest === api.digest().slice(0, snapshot_SHORT_DIGEST);
}
function listingOf(names) {
    return names.length === 0 ? '' : digest(names.toSorted().join());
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
            classes.set(name, { verb: 'changed', facets: new Map([[FACET.header, 'changed']]) });
        if (api && (!api.file || isSnapshotOf(api, before)))
            continue;
        const after = api ? snapshotOf(api, project.readsWholeClasses() || FACET.whole in before.facets).facets : {};
        const facets = differingFacets(new Map(Object.entries(before.facets)), new Map(Object.entries(after)), project.analysis);
        // javac warns when it loads a class whose annotations' classes are missing.
        if (project.analysis.warningsAreErrors && facets.has(FACET.annotationTypes))
            facets.set(FACET.header, 'changed');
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
    return { ...NO_CHANGES, classes, packages, isClassPath: true };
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
    for (const name of new Set([...doubted.packages.map(([name]) => name), ...[...lookups].map(packageOf)]))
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
            await (0,promises_namespaceObject.setImmediate)();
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
    const jdk = findJdk(request.env, cwd, request.javaHome);
    const { sources, notices } = scanSources(request);
    const own = new OwnFiles(folders, sources);
    // Spelled out, because a javac inside the driver's JVM would default to the driver's class path.
    const options = request.options.with('-cp', classPathOf(request.options).join((external_node_path_default()).delimiter));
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
        readsOutputFolder: splitPath(request.options.value('-cp')).some(entry => realPath(external_node_path_default().resolve(cwd, entry)) === folders.classes),
        sources,
        own,
        classPath,
        isModular: options.sourceLevel(jdk) > 8 &&
            (classPath.foreignDescriptors().length > 0 || sources.some(({ file }) => isNamed(file, 'module-info'))),
        extensions: findExtensions(options, jdk, classPath.processorPath),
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
        if (statIfPresent(external_node_path_default().resolve(cwd, folder))?.isDirectory() === false) {
            throw new UserError(`The output folder ${folder} is a file. Name a folder, or a path that does not exist yet.`);
        }
        return realPath(external_node_path_default().resolve(cwd, folder));
    });
    if (classes === undefined)
        throw new UserError('No output folder is named. Add -d DIR.');
    return { classes, ...(generated && { generated }), ...(headers && { headers }) };
}

;// CONCATENATED MODULE: ./src/update/compile/old-classes.ts







/** Where javac finds both a source and its class it takes the newer, and that must be the class. */
const FAR_FUTURE = 2099;
const DESCRIPTOR = 'module-info.class';
/** Gives the options with which javac sees the visible classes, and a class path of all the old classes. */
function showOldClasses({ visible, replaced, descriptor }, scratch, sources, cwd, isModular) {
    const upToDate = old_classes_classesOf(visible);
    const jar = writeJar(scratch, 'up-to-date.jar', upToDate);
    const { options } = scratch;
    const module = descriptor ? scanNames(textOf(descriptor)).moduleName : patchedModule(options, sources, cwd);
    // Without the module's name for a patch, the output folder is the way into it.
    const planted = isModular && module === undefined ? upToDate : upToDate.filter(output => output.path === DESCRIPTOR);
    for (const output of planted)
        scratch.plant(output.path, output.bytes, new Date(FAR_FUTURE, 0));
    const classPath = [jar, options.value('-cp')].join((external_node_path_default()).delimiter);
    return {
        options: module === undefined ? options.with('-cp', classPath) : withPatch(options, module, jar),
        fullClassPath: writeJar(scratch, 'replaced.jar', old_classes_classesOf(replaced)) + (external_node_path_default()).delimiter + classPath,
    };
}
function old_classes_classesOf(records) {
    return records.flatMap(record => record.outputs.filter(output => classNameOf(output) !== undefined));
}
function writeJar(scratch, name, classes) {
    const entries = classes.filter(output => output.path !== DESCRIPTOR);
    writeParts(external_node_path_default().join(scratch.dir, name), zipParts(entries, { compress: false, year: FAR_FUTURE }));
    return external_node_path_default().join(scratch.dir, name);
}
function patchedModule(options, sources, cwd) {
    const holdsSources = (entry) => {
        const folder = realPath(external_node_path_default().resolve(cwd, entry));
        return sources.some(source => isInside(folder, source.realPath));
    };
    const patches = options.values('--patch-module').map(parsePatch);
    return patches.find(({ entries }) => entries.some(holdsSources))?.module;
}
/** javac takes only one patch for each module. */
function withPatch(options, module, jar) {
    const given = options.values('--patch-module').find(value => parsePatch(value).module === module);
    const others = options.map(option => (option.name === '--patch-module' && option.value === given ? [] : [option]));
    return others.plus('--patch-module', `${module}=${[jar, ...parsePatch(given ?? '').entries].join((external_node_path_default()).delimiter)}`);
}

;// CONCATENATED MODULE: ./src/state/messages.ts



/** Stands for the working directory, so that the state can move. */
const HERE = '\0';
function storedWarning({ severity, place, text, tool }, rank, cwd) {
    return {
        rank,
        text: external_node_path_default().dirname(cwd) === cwd ? text : text.replaceAll(cwd + (external_node_path_default()).sep, HERE),
        ...(severity !== 'warning' && { severity }),
        ...(place && { place: { file: files_relativePath(cwd, place.file), line: place.line } }),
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
    const ofSources = [...sources.keys(), ...[...records.keys()].filter(isGenerated)]
        .flatMap(file => (records.get(file)?.isGone ? [] : (records.get(file)?.warnings ?? [])))
        .map(warning => ({ ...warning, rank: (last = warning.rank ?? last) }))
        .sort((a, b) => a.rank - b.rank);
    const notes = general.filter(({ severity, isEarly }) => severity === 'note' && !isEarly);
    const all = [...general.filter(message => !notes.includes(message)), ...ofSources, ...notes];
    return all.map(({ severity = 'warning', place, text, tool }) => ({
        severity,
        text: text.replaceAll(HERE, () => cwd + (external_node_path_default()).sep),
        ...(place && { place: { file: sources.get(place.file)?.argument ?? place.file, line: place.line } }),
        ...(tool && { tool }),
    }));
}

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
        return place ? generatedKey(place) : source?.file;
    };
    const first = sources[0]?.file ?? '';
    const parts = new Map();
    const partsOf = (key) => remember(parts, key, () => ({ units: [], outputs: [], warnings: [] }));
    for (const { file } of sources)
        partsOf(file);
    if (run.hasRunGenerators)
        partsOf(PROCESSOR_FILES);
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
        const rest = run.hasRunGenerators ? PROCESSOR_FILES : first;
        const owner = parts.has(generatedKey(output)) ? generatedKey(output) : (owners.get(keyOf(output)) ?? rest);
        partsOf(owner).outputs.push(output);
    }
    const warnings = [];
    for (const [rank, diagnostic] of run.diagnostics.entries()) {
        if (run.exitCode === 0 ? diagnostic.severity === 'other' : diagnostic.severity !== 'warning')
            continue;
        const file = fileAtFault(diagnostic);
        const owner = file && (keyOfFile(file) ?? first);
        const warning = storedWarning(scratch.withRealPathsIn(diagnostic), rank, cwd);
        (owner ? partsOf(owner).warnings : warnings).push(rank < run.earlyCount ? { ...warning, isEarly: true } : warning);
    }
    const digests = new Map(sources.map(source => [source.file, source.digest]));
    const [records, unchanged] = [new Map(), new Map()];
    for (const [key, found] of parts) {
        if (found.units[0]?.isSkipped)
            unchanged.set(key, { warnings: found.warnings.filter(({ isEarly }) => isEarly) });
        else
            records.set(key, ownership_recordOf(found, digests.get(key), unit => keyOfFile(unit.file) === key));
    }
    const implicit = units.find(unit => keyOfFile(unit.file) === undefined);
    const obstacle = implicit
        ? { kind: 'implicit-source', name: files_relativePath(cwd, scratch.withRealPaths(implicit.file)) }
        : classInJdkPackage(units, options.sourceLevel(jdk));
    return { records, unchanged, warnings, obstacle, keyOf: keyOfFile };
}
function ownership_recordOf(parts, given, isOwn) {
    const { units, outputs, warnings } = parts;
    const lookups = units.map(unit => unit.lookups).join('');
    const { packageName = '', treeDigest = '', annotations } = units.find(isOwn) ?? {};
    const isReader = outputs.some(output => output.root === 'headers') || LOMBOK_READS_TYPES.test(lookups);
    return {
        digest: given ?? digest(outputs.find(output => output.path.endsWith('.java'))?.bytes ?? ''),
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
        `classes/${simpleNameOf(name) === 'module-info' ? 'module-info' : name}.class`,
        ...(hasHeaders ? [`headers/${name.replace(/[/$]/g, '_')}.h`] : []),
    ]);
}
function classInJdkPackage(units, sourceLevel) {
    const pattern = sourceLevel <= 8 ? JDK_8_PACKAGE : JDK_PACKAGE;
    const [name] = units.find(unit => pattern.test(unit.classes[0] ?? ''))?.classes ?? [];
    return name === undefined ? undefined : { kind: 'jdk-package', name: dotted(name) };
}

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
const kindOf = classifier(KINDS);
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
    return { classes: sortedUnique(asked.classes), annotations: sortedUnique(asked.annotations) };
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
const calls_kindOf = classifier(calls_KINDS);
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
    return Object.fromEntries(Object.entries(touched).map(([name, items]) => [name, sortedUnique(items)]));
}
function describeCall(call) {
    return call === '*' ? 'code that cannot be watched' : dotted(call.replace(/.*\//, '')).replace('.<init>', '');
}
/** From the Filer's arguments: a package, perhaps after a module, and a name. */
function resourceName([where = '', name = '']) {
    return qualified(where.replace(/.*\//, '').replaceAll('.', '/'), name);
}
/** Any of them may be the package, since the rest may name nested classes. */
function prefixesOf(name) {
    const segments = name.split('.');
    return ['', ...segments.map((_, at) => segments.slice(0, at + 1).join('/'))];
}
function filesIn(words) {
    return words.flatMap(word => {
        try {
            return [external_node_path_default().resolve((0,external_node_url_namespaceObject.fileURLToPath)(word))];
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
        processor: leavesOut ? ran.filter(isLombok) : processors,
        claims: leavesOut,
        watches: hasGenerators && !leavesOut,
        'processor-path': classPath.processorPath.map(entry => entry.path),
        'watched-calls': WATCHED_CALLS,
        'blinding-calls': BLINDING_CALLS,
        'trusted-classes': LOMBOK_CLASSES.source,
        note: areAnnounced && !leavesOut && 'implicit.annotation.processing',
    };
}
function readsOf(inputs, scratch, seen, owned) {
    const { request, folders, classPath, extensions } = inputs;
    const { cwd } = request;
    const touched = touchedBy(seen);
    const members = membersSeenBy(seen, inputs.jdk);
    const real = (file) => external_node_path_default().resolve(cwd, scratch.withRealPaths(file));
    const isOutput = (file) => Object.values(folders).some(folder => isInside(folder, file));
    const written = touched.filesWritten.map(real);
    const elsewhere = written.find(file => !isOutput(file));
    // What is read from a jar on a search path shows as a resource, or as their code.
    const files = [...touched.filesRead.map(real), ...written, ...touched.jars.filter(jar => !classPath.has(jar))];
    // Whether a file outside the project moves with it is not known.
    const namesOf = (file) => isInside(cwd, file) || isInside(seen.cwd, file) ? [files_relativePath(cwd, file)] : [files_relativePath(cwd, file), file];
    const made = outputsOf(owned.records).filter(output => isMadeByProcessor(output, owned));
    const withEarlyMessages = [...owned.records, ...owned.unchanged].filter(([, { warnings }]) => warnings.some(warning => warning.isEarly));
    const merged = scratch.mergedResources(made);
    const unbounded = [
        ...touched.unbounded.map(call => `one of them uses ${call}`),
        ...merged.map(name => `one of them rewrites ${name}`),
        ...(elsewhere === undefined ? [] : [`one of them writes ${files_relativePath(cwd, elsewhere)}`]),
        ...(made.some(({ bytes }) => bytes.includes(cwd + (external_node_path_default()).sep)) ? ["they write down the project's path"] : []),
    ][0];
    return {
        ran: seen.processors.flatMap(({ name, hasRun }) => (hasRun ? [name] : [])),
        loaded: extensions.isOnClassPath ? seen.loaded : [],
        resources: touched.resources,
        properties: touched.properties,
        variables: touched.variables,
        files: sortedUnique(files.flatMap(namesOf)),
        // A message moves with its line, and quotes it.
        bodies: sortedUnique([
            ...touched.trees.flatMap(file => owned.keyOf(file) ?? []),
            ...withEarlyMessages.map(([file]) => file),
        ]),
        classes: seen.classes,
        packages: sortedUnique([...seen.packages, ...touched.packages]),
        ...(members && { members }),
        usesInternals: seen.usesInternals,
        merged,
        ...(unbounded !== undefined && { unbounded }),
    };
}
function isMadeByProcessor(output, { records }) {
    return !output.path.endsWith('.class') || records.get(PROCESSOR_FILES)?.outputs.includes(output) === true;
}

;// CONCATENATED MODULE: ./src/update/compile/real-output.ts





/** A build tool minds its output folders itself, so processors can be shown the real ones. */
function canUseRealOutput({ request, folders }) {
    const all = Object.values(folders);
    const isApart = all.every((folder, at) => !all.some((other, otherAt) => otherAt !== at && isInside(folder, other)));
    return request.buildTool !== undefined && isApart && !all.some(folder => isInside(folder, request.cwd));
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
        const changed = [...this.before].filter(([file, { time }]) => statIfPresent(file)?.mtimeMs !== time);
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
                moveFile(file, target);
        }
        for (const [file, { time, bytes }] of changed) {
            external_node_fs_default().mkdirSync(external_node_path_default().dirname(file), { recursive: true });
            external_node_fs_default().writeFileSync(file, bytes);
            external_node_fs_default().utimesSync(file, time / 1000, time / 1000);
        }
        const nameOf = (file) => files_relativePath(this.folders.classes, file);
        if (removed)
            throw new HandBack(`a processor removes ${nameOf(removed)}`);
        if (linked)
            throw new HandBack(`${linked.name} is written through a link`);
        return [...changedFiles].filter(file => !file.endsWith('.class')).map(nameOf);
    }
    files() {
        return OUTPUT_ROOTS.flatMap(root => {
            const folder = this.folders[root];
            return folder === undefined ? [] : [...filesUnder(folder)].map(file => ({ ...file, root, folder }));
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
        let options = mapPaths(inputs.options, entry => this.withoutOwnOutputs(entry));
        for (const root of OUTPUT_ROOTS) {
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
        const real = this.lent ? realPath(file) : file;
        return firstOf(OUTPUT_ROOTS, root => {
            const folder = this.lent ? this.inputs.folders[root] : this.folder(root);
            const name = folder !== undefined && isInside(folder, real) ? files_relativePath(folder, real) : undefined;
            return name !== undefined && external_node_fs_default().existsSync(external_node_path_default().join(this.folder(root), name)) ? { root, path: name } : undefined;
        });
    }
    /** All that javac and its processors wrote. */
    collect() {
        return OUTPUT_ROOTS.flatMap(root => [...filesUnder(this.folder(root))]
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
        return given ?? (files_relativePath(request.cwd, real) || '.');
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
        const real = realPath(external_node_path_default().resolve(request.cwd, entry));
        if (!Object.values(folders).includes(real))
            return entry;
        const files = [...filesUnder(real, name => name === 'META-INF' || (isIdentifier(name) && name !== 'node_modules'))];
        const foreign = files.filter(file => !own.isOutput(file.realPath));
        if (foreign.length === files.length)
            return entry;
        const copy = external_node_path_default().join(this.dir, `path-${this.standIns.size}`);
        this.standIns.set(copy, entry);
        external_node_fs_default().mkdirSync(copy);
        for (const file of foreign) {
            if (!own.isSource(file.realPath))
                linkOrCopy(file.realPath, external_node_path_default().join(copy, file.name));
        }
        return copy;
    }
    /** A build tool puts resources in the output folder before the compile, and processors expect them there. */
    seedResources() {
        const { folders, own, request } = this.inputs;
        if (folders.classes === realPath(request.cwd))
            return;
        for (const { name, realPath: file } of filesUnder(folders.classes)) {
            if (!/\.(class|java)$/.test(name) && !own.isOutput(file))
                this.plant(name, external_node_fs_default().readFileSync(file));
        }
    }
    /** The classes that are in the output folder already belong to the module that is compiled into it. */
    seedClasses() {
        for (const { name, realPath: file } of filesUnder(this.inputs.folders.classes)) {
            if (name.endsWith('.class'))
                this.plant(name, external_node_fs_default().readFileSync(file), external_node_fs_default().statSync(file).mtime);
        }
    }
}

;// CONCATENATED MODULE: ./src/javac/tuning.ts
// The JVM flags that make javac quickest. The figures are from two cores, with JDK 17.


/** Within a container's limits. */
function thisMachine() {
    const memoryBytes = Math.min(external_node_os_default().totalmem(), process.constrainedMemory() || Infinity);
    return { cores: external_node_os_default().availableParallelism(), memoryBytes };
}
/** With two cores. On JDK 25 the two ways are level at 7 MB. */
const SHORT_JOB_BYTES = 10_000_000;
/** The optimising compiler and the parallel collector keep no more than these busy beside javac's one thread. */
const MOST_USEFUL_CORES = 4;
/** With less, the serial collector's smaller footprint counts for more, as in the JVM's own choice. */
const AMPLE_MEMORY_BYTES = 2 * 2 ** 30;
/** Below this much source, the optimising compiler costs more than it gains. Spare cores bear that cost. */
function shortJobBytes(cores = external_node_os_default().availableParallelism()) {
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
        const modes = external_node_fs_default().readFileSync('/sys/kernel/mm/transparent_hugepage/enabled', 'latin1');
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

;// CONCATENATED MODULE: ./src/javac/jvm.ts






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
        const tuning = tuningFlags(settings.sourceBytes, usersJvmFlags(settings));
        const tools = jdk.feature < 9 ? [external_node_path_default().join(jdk.home, 'lib', 'tools.jar')] : [];
        const classPath = [this.classData.driverJar, ...tools].join((external_node_path_default()).delimiter);
        const flags = [...tuning, ...this.classData.flags, ...userFlags, '-cp', classPath, 'updatepackage.Driver'];
        // The first is meant for the java launcher only, and the second is already among the arguments.
        const childEnv = { ...env, JDK_JAVA_OPTIONS: undefined, JDK_JAVAC_OPTIONS: undefined };
        this.child = (0,external_node_child_process_namespaceObject.spawn)(jdk.java, flags, { cwd, env: childEnv, windowsHide: true });
        this.exited = new Promise(resolve => {
            this.child.on('error', error => this.died(messageOf(error)));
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
                this.child.stdin.write(encodeFields({ id, ...request }));
            }));
        this.waiting.delete(id);
        if (failure !== undefined)
            throw new DriverError(failure);
        const result = readResult(request);
        this.hasSucceeded ||= result.exitCode === 0;
        const printed = this.noise + result.printed;
        this.noise = '';
        return { ...result, printed };
    }
    /** Leaves the processors to other work, where there is any. */
    giveWay() {
        try {
            if (this.child.pid !== undefined)
                external_node_os_default().setPriority(this.child.pid, (external_node_os_default()).constants.priority.PRIORITY_BELOW_NORMAL);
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

;// CONCATENATED MODULE: ./src/javac/cds/archive.ts






const ARCHIVE_SUFFIX = '.jsa';
/** The JVM checks the jar's path, size and time against the archive, so all three must survive a new checkout. */
const JAR_TIME = new Date('2020-01-01T00:00:00Z');
const FIRST_JDK_WITH_DYNAMIC_ARCHIVES = 13;
/** A new name, of the kind that is cleared away after a kill. */
function draftIn(archiveDir) {
    return external_node_path_default().join(archiveDir, `archive.${(0,external_node_crypto_namespaceObject.randomInt)(2 ** 40)}.tmp`);
}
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
    if (!readIfPresent(copy)?.equals(jar))
        replaceFile(copy, [jar]);
    external_node_fs_default().utimesSync(copy, JAR_TIME, JAR_TIME);
    const common = { driverJar: external_node_path_default().join(folder, 'driver.jar'), flags: ['-Xshare:auto', '-Xlog:cds*=off'] };
    // A damaged archive could crash the JVM, so its name carries its digest.
    const prefix = `javac-${digest_shortId([jdk.digest, digest(jar), folder], 12)}-`;
    const nameFor = (file) => prefix + digest_shortId(digestOfFile(file), 20) + ARCHIVE_SUFFIX;
    const kept = archivesIn(archiveDir).find(name => name.startsWith(prefix) && name === nameFor(external_node_path_default().join(archiveDir, name)));
    if (kept)
        return { ...common, flags: [...common.flags, `-XX:SharedArchiveFile=${external_node_path_default().join(folder, kept)}`] };
    const draft = draftIn(archiveDir);
    return {
        ...common,
        flags: [...common.flags, `-XX:ArchiveClassesAtExit=${draft}`],
        finish: exitedWell => {
            try {
                if (exitedWell) {
                    for (const name of archivesIn(archiveDir))
                        remove(external_node_path_default().join(archiveDir, name));
                    external_node_fs_default().chmodSync(draft, 0o644);
                    external_node_fs_default().renameSync(draft, external_node_path_default().join(archiveDir, nameFor(draft)));
                }
                remove(draft);
            }
            catch {
                // Without an archive the next run is only slower.
            }
        },
    };
}
function archivesIn(folder) {
    return namesIn(folder).filter(name => name.endsWith(ARCHIVE_SUFFIX));
}

;// CONCATENATED MODULE: ./src/javac/cds/training-sample.ts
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

;// CONCATENATED MODULE: ./src/javac/cds/training-run.ts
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
    const classData = prepareClassData(settings);
    if (!classData.finish || archiveDir === undefined || sourceBytes < FEWEST_BYTES_FOR_TRAINING) {
        return new Jvm(settings, classData);
    }
    const trainer = new Jvm({ ...settings, sourceBytes: 0 }, classData);
    trainer.giveWay();
    // Without an archive the next run is only slower.
    const trained = train(trainer, draftIn(archiveDir), driverJar, expected).catch(() => undefined);
    return new Jvm(settings, { driverJar, flags: [] }, async (hasSucceeded) => {
        if (!hasSucceeded)
            trainer.kill();
        await trained;
    });
}
async function train(jvm, dir, driverJar, expected) {
    const file = external_node_path_default().join(dir, 'Sample.java');
    const isShaping = (name) => SHAPING_OPTIONS.test(name) || (expected.hasChecker && CHECKER_OPTIONS.test(name));
    const shaping = expected.options.map(option => (isShaping(option.name) ? [option] : []));
    const processing = expected.hasProcessors ? ['-processor', 'updatepackage.OptionClaimer'] : [];
    const request = {
        result: external_node_path_default().join(dir, 'result.json'),
        option: [...shaping.words(), ...processing, '-cp', driverJar, '-d', dir],
        source: [file],
        record: true,
        lookups: true,
        'old-classes': dir,
    };
    try {
        external_node_fs_default().mkdirSync(dir);
        for (const sample of [TRAINING_SAMPLE, FAILING_TRAINING_SAMPLE]) {
            external_node_fs_default().writeFileSync(file, sample);
            await jvm.compile(request, () => undefined);
        }
    }
    finally {
        await jvm.stop();
        remove(dir);
    }
}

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
        const classData = prepareClassData(settings);
        // How an archive is best made depends on the batch.
        if (!classData.finish)
            this.early = new Jvm(settings, classData);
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
        if (early && settings.sourceBytes < shortJobBytes()) {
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
        return inputs.request.driver?.(settings, expected) ?? (this.own = startJvm(settings, expected));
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
    return typeof message === 'string' ? splitMessages(message) : [message];
}
function callOf(option, sources, scratch) {
    return { result: external_node_path_default().join(scratch.dir, 'result.json'), option, source: sources.map(source => source.argument) };
}
function knownFields(upToDate, sources, scratch, isPartial) {
    const given = new Map(sources.map(source => [source.file, source.argument]));
    const listed = new Set(given.values());
    const known = [...upToDate].flatMap(([key, record]) => {
        const { digest, treeDigest = '' } = record;
        const generated = given.has(key) ? undefined : generatedSourceOf(record);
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
            if (!(error instanceof DriverError))
                throw error;
            trouble = `the compiler driver could not run (${error.message})`;
        }
        const obstacle = { kind: 'plain-javac', name: trouble };
        if (this.inputs.request.buildTool)
            throw new HandBack(trouble);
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
        const result = { exitCode, messages: splitMessages(output), printed: '' };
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
            wording: WORDING_KEYS,
            'java-8': options.sourceLevel(inputs.jdk) <= 8,
            'old-classes': shown?.fullClassPath ?? false,
        };
        const run = await jvm.compile(request, batch.onProgress).finally(() => scratch.settle());
        const { exitCode, recording } = run;
        if (exitCode > EXIT.usage)
            return `javac ended with code ${exitCode} in the compiler driver`;
        if (recording?.hasProvokedMessages)
            return 'reading the dependencies changed what javac reports';
        if (!recording && canRecord && exitCode !== EXIT.usage)
            return 'javac did not load the recorder';
        if (exitCode === EXIT.ok && !obstacle && (recording?.trouble ?? recording?.units.some(unit => !unit.isScanned))) {
            return `the dependencies could not be read from this javac${recording.trouble ? ` (${recording.trouble})` : ''}`;
        }
        // With -verbose, lines that javac does not flush come before a diagnostic.
        const messages = options.has(/^-verbose$/) ? run.messages.flatMap(splitIfText) : run.messages;
        return this.resultOf({ ...run, messages }, scratch, sources, obstacle, processors.watches);
    }
    resultOf(run, scratch, sources, known, isWatched = false) {
        const { inputs } = this;
        const { exitCode, recording, processing } = run;
        const said = parseMessages(run.messages);
        const diagnostics = inputs.extensions.isAsked ? said : said.map(message => asIfUnasked(message, run.wordings));
        const early = run.messages.slice(0, inputs.extensions.hasGenerators ? (recording?.messagesOfProcessing ?? 0) : 0);
        const ran = { diagnostics, earlyCount: parseMessages(early).length, hasRunGenerators: isWatched };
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
            ...(isWatched && processing && exitCode === EXIT.ok && { reads: readsOf(inputs, scratch, processing, owned) }),
        };
    }
}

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

;// CONCATENATED MODULE: ./src/staleness/reasons.ts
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

;// CONCATENATED MODULE: ./src/update/report/wording.ts



function worded(reason) {
    return { ...reason, text: explain(reason) };
}
function totalTime(times) {
    return Object.values(times).reduce((sum, time) => sum + time, 0);
}
function fullCompileTime({ fullCompile, times, lastFullCompileTimes }) {
    return totalTime(fullCompile ? times : lastFullCompileTimes);
}
function wording_headline({ status, dryRun, sources, compiled, rounds, times }) {
    const share = `${compiled.length} of ${count(sources, 'source')}`;
    if (dryRun)
        return `${share} known to be stale`;
    const time = seconds(totalTime(times));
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
function wording_describe(report, everyFile) {
    const { compiled, fullCompile, removed, differences, dryRun } = report;
    const most = everyFile ? Infinity : MOST_FILES_SHOWN;
    const listed = editsFirst(compiled).filter(({ reason }) => everyFile || reason.text !== fullCompile?.text);
    const lines = [
        ...(fullCompile ? [`Full compile: ${fullCompile.text}`] : []),
        ...listed.slice(0, most).map(({ file, reason }) => `  ${file}: ${reason.text}`),
        ...(listed.length > most ? [`  and ${listed.length - most} more`] : []),
        ...(removed.length > 0 ? [`${dryRun ? 'To remove' : 'Removed'}: ${listSome(removed, most)}`] : []),
        ...wording_describeProcessors(report),
        wording_headline(report),
        ...(differences?.length === 0 ? ['Verified: a clean javac gives the same result'] : []),
    ];
    return lines.map(text_printable);
}
/** At most one line. */
function wording_describeProcessors({ processors, processorsCause, read, dryRun }) {
    const totals = new Map();
    for (const { name, milliseconds } of processors) {
        // The classes behind which Lombok hides mean nothing to its users.
        const shown = isLombok(name) ? 'Lombok' : name;
        totals.set(shown, (totals.get(shown) ?? 0) + milliseconds);
    }
    const slowestFirst = [...totals].sort(([, a], [, b]) => b - a);
    const times = slowestFirst.map(([name, milliseconds]) => `${name.replace(/.*\./, '')} (${seconds(milliseconds)})`);
    const ran = times.length > 0
        ? `Processors ran: ${listSome(times, MOST_PROCESSORS_SHOWN)}`
        : 'Processors were offered every source';
    const cause = processorsCause === null ? '' : `, because ${processorsCause}`;
    const parts = [
        ...(dryRun && cause !== '' ? [`Processors must run${cause}`] : []),
        ...(!dryRun && (times.length > 0 || cause !== '') ? [ran + cause] : []),
        ...(read > 0 ? [`${count(read, 'more source')} only read`] : []),
    ];
    return parts.length > 0 ? [parts.join('; ')] : [];
}
function describeDifferences(differences) {
    return (`A clean javac gives another result, which was kept: ${listSome(differences, 20)}. ` +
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
            ...replayWarnings(state.warnings, state.sources, scope.active, inputs.request.cwd),
            ...fresh.filter(({ severity }) => severity === 'other'),
        ];
    const notices = [...ended.results.flatMap(result => result.notices ?? []), ...written.notices];
    const printed = ended.results.map(result => result.printed).join('');
    const outcome = outcomeOf(plan, { ...reportOf(plan, ended, clock), ...written }, notices);
    const notes = notesOnUnshown(diagnostics, outcome.mostWarnings, state.wordings ?? {});
    return { ...outcome, diagnostics: [...diagnostics, ...notes], printed, hasNewState: state !== previous };
}
function reportFailure(plan, ended, failure, clock) {
    const said = new Set([...failure.records.keys(), ...failure.faulty]);
    const untouched = new Map([...ended.project.records].filter(([file]) => !said.has(file)));
    const isReplayed = failure.reached === 'analyse' && !ended.full;
    const earlier = isReplayed ? replayWarnings([], untouched, plan.scope.active, plan.inputs.request.cwd) : [];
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
    return outcomeOf(plan, { ...report, dryRun: true, removed: sortedUnique(outputs.map(({ path }) => path)) }, []);
}
function reportOf({ scope, previous, toProcess }, ended, clock) {
    const { compiled, rounds, full, differences, failure } = ended;
    const results = [...ended.results, ...(failure ? [failure] : [])];
    const read = new Set(results.flatMap(({ unchanged }) => [...unchanged.keys()]));
    return {
        ...BLANK_REPORT,
        sources: scope.active.size,
        read: [...read].filter(file => !isGenerated(file) && !compiled.has(file)).length,
        processors: totalsOf(results.flatMap(({ processors }) => processors)),
        processorsCause: (!full && (toProcess ?? ended.lateCause)) || null,
        compiled: [...compiled]
            .filter(([file]) => !isGenerated(file))
            .map(([file, reason]) => ({ file, reason: worded(reason) }))
            .sort(byText(({ file }) => file)),
        rounds,
        fullCompile: full ? worded(full) : null,
        differences,
        times: clock.times,
        lastFullCompileTimes: previous?.fullCompileTimes ?? {},
    };
}
function outcomeOf(plan, report, more, exitCode = EXIT.ok) {
    const status = report.differences?.length ? 'different' : report.status;
    const cap = Number(plan.inputs.options.value('-Xmaxwarns') ?? 100);
    return {
        exitCode: status === 'different' ? EXIT.system : Math.min(exitCode, EXIT.system),
        report: { ...report, status, notices: [...plan.inputs.notices, ...plan.scope.notices, ...more] },
        diagnostics: [],
        mostWarnings: cap > 0 ? cap : Infinity,
        printed: '',
        hasNewState: false,
    };
}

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
            for (const folder of new Set(classes.map(output => packageOf(output.path))))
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
                const name = qualified(parent, entry.name);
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
        const isMoved = (name) => name !== '' && (moved.has(name) || isMoved(packageOf(name)));
        return new Set(this.outputs.filter(output => output.root === 'classes' && isMoved(output.path)));
    }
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
    ].sort(byText(entry => entry.path));
    const jar = writeZip([manifest, ...rest], { compress: true, year: 1980 });
    if (!readIfPresent(file)?.equals(jar))
        replaceFile(file, [jar]);
}

;// CONCATENATED MODULE: ./src/processors/merged-resources.ts



/**
 * Maven copies resources into the output folder before it compiles, and a processor such as AutoService
 * adds to one that it finds there. Such a file is an input, so it is taken out of the state as an output.
 */
function withoutMergedResources(state, folders, isUnderBuildTool) {
    const { processorRun: run, sources } = state;
    const record = sources.get(PROCESSOR_FILES);
    if (!run || !record)
        return state;
    const isMerged = (output) => (output.root === 'classes' && run.merged.includes(output.path)) ||
        (isUnderBuildTool && statIfPresent(fileOf(output, folders) ?? '') !== undefined);
    const merged = record.outputs.filter(isMerged);
    if (!merged[0])
        return state;
    const outputs = record.outputs.filter(output => !merged.includes(output));
    return {
        ...state,
        sources: new Map([...sources, [PROCESSOR_FILES, { ...record, outputs }]]),
        processorRun: { ...run, unbounded: `one of them rewrites ${merged[0].path}` },
    };
}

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

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(916);
;// CONCATENATED MODULE: ./src/staleness/package-scope.ts





/** Takes a.b, a/b, a.b.* and a.b.**, the last with subpackages. */
function parsePackagePattern(text) {
    const segments = text
        .trim()
        .split(/[./\\]/)
        .filter(segment => segment !== '');
    const last = segments.at(-1);
    if (last === '*' || last === '**')
        segments.pop();
    if (last === undefined || !segments.every(isIdentifier)) {
        throw new UserError(`"${text}" is not a package name. Write com.acme.core, or com.acme.** to include subpackages.`);
    }
    return { name: segments.join('/'), includesSubpackages: last === '**' };
}
function matches({ name, includesSubpackages }, packageName) {
    return includesSubpackages ? name === '' || isInOrBelow(name, packageName) : name === packageName;
}
function requireKnownPackages(patterns, known) {
    const unknown = patterns.find(pattern => !known.some(name => matches(pattern, name)));
    if (!unknown)
        return;
    const remoteness = (name) => (name.endsWith(`/${unknown.name}`) ? 0 : (0,mod/* distance */.Io)(name, unknown.name));
    const nearest = known.filter(name => name !== '').sort((a, b) => remoteness(a) - remoteness(b));
    const remedy = nearest.length > 0 ? `The nearest are ${nearest.slice(0, 3).map(dotted).join(', ')}.` : 'Check the source roots.';
    throw new UserError(`The package ${dotted(unknown.name)} has no source and no earlier output. ${remedy}`);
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
            remember(byPackage, packageName, () => []).push(file);
        for (const name of classes)
            remember(byClass, name, () => []).push(file);
    }
    const descriptors = [...declared.keys()].filter(file => isNamed(file, 'module-info'));
    return closure([...named, ...descriptors], file => {
        const { packageName, names, importsModules } = namesOf(file);
        const imported = [...names].filter(name => name.endsWith('/*')).map(name => name.slice(0, -2));
        const inScope = importsModules ? [...byPackage.keys()] : [packageName, ...imported];
        const used = [...names].flatMap(name => {
            const prefixes = name.split('/').map((_, index, segments) => segments.slice(0, index + 1).join('/'));
            const candidates = [...prefixes.slice(1), ...inScope.map(scope => qualified(scope, prefixes[0] ?? ''))];
            const found = candidates.flatMap(candidate => byClass.get(candidate) ?? []);
            // An unknown class in a known package may be one that a processor has yet to generate there.
            const isUnknown = mayGenerate && found.length === 0 && prefixes.length > 1;
            return isUnknown ? prefixes.slice(-2, -1).flatMap(prefix => byPackage.get(prefix) ?? []) : found;
        });
        // A package must not be empty to be imported or exported.
        const required = isNamed(file, 'module-info') ? [...names] : imported;
        const witnesses = required
            .filter(name => !used.some(other => declared.get(other)?.packageName === name))
            .flatMap(name => byPackage.get(name)?.slice(0, 1) ?? []);
        const generators = mayGenerate ? [packageName, ...imported].flatMap(name => byPackage.get(name) ?? []) : [];
        return [...used, ...witnesses, ...generators];
    });
}

;// CONCATENATED MODULE: ./src/update/plan/scope.ts












function selectSources(inputs, state, journal) {
    const records = state?.sources ?? new Map();
    const { kept, disowned } = unlistedSources(inputs, state);
    const isOurs = generatedTest(inputs, records, journal);
    const all = [...inputs.sources.filter(source => !isOurs(source)), ...kept];
    const sources = new Map(all.sort(byText(source => source.file)).map(source => [source.file, source]));
    const { selection } = inputs.request;
    const notices = sources.size === 0 ? [noSources(selection, records)] : [];
    if (selection.kind === 'files' || selection.packages.length === 0)
        return { sources, active: sources, disowned, covers: () => true, notices };
    const scanned = new Map();
    const namesOf = (file) => remember(scanned, file, () => scanNames(textOf(sources.get(file))));
    const declared = new Map(all.map(source => [source.file, declaredBy(source, records.get(source.file), namesOf)]));
    const roots = selection.roots.map(root => files_relativePath(inputs.request.cwd, root));
    // By its folder too, so that a source whose package line is broken is not passed over.
    const packagesOf = (file, { packageName }) => [
        packageName,
        ...roots.flatMap(root => root === '' || file.startsWith(`${root}/`) ? [external_node_path_default().posix.relative(root, packageOf(file))] : []),
    ];
    const covers = (file, found) => packagesOf(file, found).some(name => selection.packages.some(pattern => matches(pattern, name)));
    const known = new Set([...declared, ...records].flatMap(([file, found]) => packagesOf(file, found)));
    requireKnownPackages(selection.packages, [...known]);
    const named = [...declared].flatMap(([file, found]) => (covers(file, found) ? [file] : []));
    const mayGenerate = inputs.extensions.hasGenerators;
    const used = sourcesUsedBy(named, declared, namesOf, mayGenerate);
    return { sources, active: new Map([...sources].filter(([file]) => used.has(file))), disowned, covers, notices };
}
/** What a run for this scope puts in the output folders. */
function outputsInScope(records, { active }) {
    return [...records].flatMap(([key, { outputs, isGone }]) => active.has(key) || (isGenerated(key) && !isGone) ? outputs : []);
}
function declaredBy(source, record, namesOf) {
    const compiled = classOutputsOf(record).map(([name]) => name);
    if (record?.digest === source.digest && compiled.length > 0 && record.lookups.length > 0) {
        return { packageName: record.packageName, classes: compiled };
    }
    const { packageName, topLevelNames } = namesOf(source.file);
    const byFileName = source.file.endsWith('-info.java') ? [] : [external_node_path_default().basename(source.file, '.java')];
    const classes = [...topLevelNames, ...byFileName].map(name => qualified(packageName, name));
    return { packageName, classes: [...new Set(classes)] };
}
/** Generated sources can lie below a source root, or be handed back to us by Ant. */
function generatedTest(inputs, records, journal) {
    const { folders, extensions, request } = inputs;
    const isJava = (place) => place.path.endsWith('.java');
    const outputs = [...records.values()].flatMap(record => record.outputs.filter(isJava));
    const stored = new Map(outputs.map(output => [fileOf(output, folders), output.bytes]));
    const left = new Set(journal.filter(isJava).map(place => fileOf(place, folders)));
    const destination = folders.generated ?? folders.classes;
    const roots = request.selection.kind === 'roots' ? request.selection.roots : [];
    const isSetApart = extensions.processors.length > 0 &&
        roots.length > 0 &&
        roots.every(root => !isInside(destination, realPath(external_node_path_default().resolve(request.cwd, root))));
    return ({ realPath: file }) => (isSetApart && isInside(destination, file)) ||
        left.has(file) ||
        (stored.has(file) && readIfPresent(file)?.equals(stored.get(file)) === true);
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
    const unlisted = [...state.sources.keys()].filter(file => !listed.has(file) && !isGenerated(file));
    const isPresent = (file) => external_node_fs_default().existsSync(external_node_path_default().resolve(request.cwd, file)) &&
        (state.sources.get(file)?.outputs ?? []).some(output => external_node_fs_default().existsSync(fileOf(output, folders) ?? ''));
    const present = readsOutputFolder ? unlisted.filter(isPresent) : [];
    return setupChange(state.toolchain, setup)
        ? { kept: [], disowned: present }
        : { kept: locateFiles(present, request.cwd).map(readSource), disowned: [] };
}
function noSources(selection, records) {
    const where = selection.kind === 'roots' ? ` under ${selection.roots.join(', ')}` : '';
    const problem = `There is no .java file${where}. Check the source roots, and that the sources are checked out.`;
    if (records.size === 0)
        throw new UserError(problem);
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
    const inputs = withOwnFiles(found, [...journal, ...outputsOf(previous?.sources)], [...scope.sources.values()]);
    const project = new Project(state?.sources ?? new Map(), readersOf(inputs, scope), analysisOptionsOf(options, jdk, extensions));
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
    const text = (file) => (sources.has(file) ? textOf(sources.get(file)) : '');
    const digests = new Map();
    return {
        findOnClassPath: name => classPath.find(name),
        textOf: text,
        digestsOf: file => remember(digests, file, () => declarationDigests(text(file))),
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
    const toProcess = inputs.extensions.hasGenerators ? whyProcessorsMustRun(seen, state.processorRun) : undefined;
    if (state.obstacle)
        return toProcess ? { ...plan, full: state.obstacle } : { ...plan, isClassPathCurrent: true };
    const isClassPathCurrent = isCurrent(state.snapshot, inputs.classPath);
    const { libraries } = state.surroundings;
    const hasOtherLibraries = !isClassPathCurrent && libraries !== undefined && libraries !== inputs.classPath.packagesDigest();
    if (hasOtherLibraries && project.analysis.warningsAreErrors) {
        return { ...plan, full: { kind: 'surroundings', what: 'with -Werror, the set of libraries' } };
    }
    const changes = {
        ...(isClassPathCurrent ? NO_CHANGES : changesSince(state.snapshot, inputs.classPath, project)),
        declarations: changedDeclarations(changedFiles, plan),
    };
    const unchanged = [...scope.sources.keys(), ...project.generated()].filter(file => !stale.has(file));
    for (const [file, reason] of findStale(project, withEditsForCheckers(changes, changedFiles, plan), unchanged))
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
        if (sources.has(file) || isGenerated(file))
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
    const ofSetup = setupChange(state.toolchain, inputs.setup);
    if (ofSetup)
        return ofSetup;
    const { obstacle } = state;
    const globals = globalInputsOf(inputs, obstacle !== undefined);
    const ofGlobals = globalInputsChange(state.surroundings, globals, inputs.extensions);
    if (ofGlobals)
        return ofGlobals;
    if (obstacle) {
        const hasChanged = changedFiles.length > 0 || globals.paths !== state.surroundings.paths;
        return hasChanged ? obstacle : undefined;
    }
    const cameOrWent = (file) => deleted.has(file) || stale.get(file)?.kind === 'added';
    return changedFiles.some(file => isNamed(file, 'module-info') && cameOrWent(file)) ? { kind: 'module' } : undefined;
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
        return record ? [[file, record, { ...record, members: memberDigests(project.textOf(file)) }]] : [];
    });
    return withSourceChanges(changes, edited);
}

;// CONCATENATED MODULE: ./src/update/commit/untracked-classes.ts






/**
 * Traces the class files that no record lists by their SourceFile attribute. Returns those that an
 * up-to-date source no longer yields, and warns of those whose Java source is gone.
 */
function findUntrackedClasses(request, folders, scope, records, own) {
    const enters = (name, folder) => isIdentifier(name) && name !== 'node_modules' && isInside(folders.classes, folder);
    const traced = [...filesUnder(folders.classes, enters)].flatMap(({ name, realPath }) => {
        // Build tools write a package-info.class for a source that yields none.
        if (!name.endsWith('.class') || name.endsWith('-info.class') || own.isOutput(realPath))
            return [];
        const file = parseClassFile(external_node_fs_default().readFileSync(realPath));
        const isOfThisFolder = file !== undefined && `${file.name}.class` === name;
        return isOfThisFolder && file.sourceFile?.endsWith('.java')
            ? [{ name, source: qualified(packageOf(name), file.sourceFile) }]
            : [];
    });
    if (traced.length === 0)
        return { leftovers: [], notices: [] };
    const inPackage = new Map();
    const roots = new Set();
    for (const file of scope.sources.keys()) {
        const name = qualified(records.get(file)?.packageName ?? '', simpleNameOf(file));
        inPackage.set(name, file);
        if (file.endsWith(name) && records.has(file))
            roots.add(file.slice(0, -name.length));
    }
    if (request.selection.kind === 'roots')
        for (const root of request.selection.roots)
            roots.add(root);
    const exists = (source) => inPackage.has(source) || [...roots].some(root => external_node_fs_default().existsSync(external_node_path_default().resolve(request.cwd, root, source)));
    const orphans = traced.filter(({ source }) => !exists(source)).map(({ name }) => name);
    const notice = `The output folder has ${count(orphans.length, 'class file')} whose source is gone: ${listSome(orphans.sort(), 10)}. ` +
        'Another compile wrote them, so they are left alone. Delete them if nothing needs them.';
    const leftovers = traced.filter(({ source }) => scope.active.has(inPackage.get(source) ?? ''));
    return {
        leftovers: leftovers.map(({ name }) => ({ root: 'classes', path: name })),
        notices: orphans.length > 0 ? [notice] : [],
    };
}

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
            closing.set(lint, general_messages_joined(closing.get(lint), pair, round.wordings));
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
    const isAbout = ({ finding }) => files.some(file => withSlashes(finding.text).includes(file.replace(`${PROCESSOR_FILES}/`, '')));
    return new Map([...closing].filter(([, pair]) => !isAbout(pair)));
}
function general_messages_joined(earlier, later, wordings = {}) {
    if (!earlier)
        return later;
    const ofSeveral = [earlier, later].find(({ finding }) => !finding.text.includes('.java'));
    if (ofSeveral)
        return ofSeveral;
    const first = earlier.finding.text < later.finding.text ? earlier : later;
    return { ...first, finding: { ...first.finding, text: ofSeveralFiles(first.finding.text, wordings) } };
}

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
        for (const name of classPathLookupsOf(project, files.slice(at, at + FILES_AT_ONCE))) {
            const file = project.find(name)?.file;
            const missing = file
                ? annotationTypesOf(file).filter(type => !type.startsWith('java/') && !project.find(type))
                : [];
            const signs = file
                ? [`${name}.class`, ...missing.flatMap(type => [dotted(type), dotted(type).replaceAll('$', '.')])]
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
    const written = results.flatMap(result => outputsOf(result.records));
    const inputs = withOwnFiles(plan.inputs, written);
    const carried = full ? undefined : previous;
    const obstacle = full ? results[0]?.obstacle : previous?.obstacle;
    // What was seen for the sources that were not compiled still holds.
    const kept = scope.active === scope.sources ? carried : previous;
    const lookups = classPathLookupsOf(project, obstacle ? [] : withNewLookups(plan, settled));
    const earlier = kept?.snapshot ?? EMPTY_SNAPSHOT;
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
        surroundings: { ...globalInputsOf(inputs, obstacle !== undefined), ...(libraries && { libraries }) },
        snapshot: obstacle
            ? EMPTY_SNAPSHOT
            : takeSnapshot(earlier, plan.isClassPathCurrent, lookups, inputs.classPath, project.readsWholeClasses()),
        ...(reads && isSteady && { processorRun: { ...reads, digests: digestsOfReads(seen, reads, keptRun) } }),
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
    return source && unlessAbsent(() => readSource(source))?.digest !== source.digest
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
    const before = new Map(state === previous ? [] : outputsOf(previous?.sources).map(output => [keyOf(output), output]));
    const journal = store.readJournal();
    const all = outputsOf(state.sources);
    const kept = new Set(before.size + journal.length === 0 ? [] : all.map(keyOf));
    const dropped = [...before.values()].filter(output => !kept.has(keyOf(output)));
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
        : [...dropped, ...journal.filter(place => !kept.has(keyOf(place))), ...leftovers];
    const current = outputsInScope(state.sources, scope);
    // Where a file system ignores case, an obsolete file's folder must go before its successor comes.
    const written = obsolete.length === 0 || namesIn(folders.classes).length === 0 ? draft?.moveInto(folders.classes) : undefined;
    const missing = written ? current.filter(output => !written.has(output)) : current;
    const unwanted = dropped.filter(output => written?.has(output));
    new OutputWriter(folders, file => own.isSource(file)).apply(missing, [...obsolete, ...unwanted]);
    if (request.buildTool)
        dateAsJavacWould(current, folders);
    if (dropped.length + journal.length > 0)
        store.clearJournal();
    if (request.jar !== undefined)
        updateJar(external_node_path_default().resolve(request.cwd, request.jar), current);
    const rewritten = state === previous ? [] : all.filter(output => !before.get(keyOf(output))?.bytes.equals(output.bytes));
    const changedClasses = [...rewritten, ...dropped].flatMap(output => classNameOf(output) ?? []);
    // Under a build tool, another step may have put such a file there.
    const gone = [...dropped, ...leftovers].filter(place => !request.buildTool || !statIfPresent(fileOf(place, folders) ?? ''));
    return {
        notices,
        removed: sortedUnique(gone.map(place => place.path)),
        changedPackages: sortedUnique(changedClasses.map(name => dotted(packageOf(name)))),
    };
}
/** A fresh checkout has no classes. Those that will probably stay are written while javac works on another core. */
function draftOfUnchanged({ inputs, scope, project, stale, full }, store) {
    if (full || stale.size === 0 || namesIn(inputs.folders.classes).length > 0)
        return undefined;
    const unchanged = new Map([...project.records].filter(([file]) => !stale.has(file)));
    return Draft.write(outputsInScope(unchanged, scope), () => store.scratch());
}
function draftOfFullCompile({ full, results: [result] }) {
    return full && result && new Draft(result.classesDir, outputsOf(result.records));
}

;// CONCATENATED MODULE: ./src/update/rounds/out-of-scope.ts


/** A class that moved into the scope no longer belongs to its old source. */
function withoutMovedClasses(project, compiled, { active }) {
    const outside = [...project.records].filter(([file, { isGone }]) => (isGenerated(file) ? isGone : !active.has(file)));
    if (outside.length === 0)
        return project;
    const taken = new Set(outputsOf(compiled).map(keyOf));
    return project.with(outside.flatMap(([file, record]) => {
        const outputs = record.outputs.filter(output => !taken.has(keyOf(output)));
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
        return [[file, reason.kind === 'edited' ? { ...record, digest: '' } : { ...record, pending: explain(reason) }]];
    });
    return deferred.length === 0 ? project : project.with(deferred);
}

;// CONCATENATED MODULE: ./src/update/rounds/generated.ts
// What a run of the processors means for the records that it did not compile.



/** For a result of all the sources in scope. What was not generated again goes, unless another scope may want it. */
function withoutLostOutputs({ records }, result, scope) {
    const isWhole = scope.active === scope.sources;
    return [...records].flatMap(([key, record]) => {
        const now = result?.records.get(key);
        if (key === PROCESSOR_FILES && !isWhole) {
            const rewritten = new Set(now?.outputs.map(keyOf));
            const kept = record.outputs.filter(output => !rewritten.has(keyOf(output)));
            return [[key, { ...record, outputs: [...kept, ...(now?.outputs ?? [])] }]];
        }
        if (!isGenerated(key) || now || result?.unchanged.has(key))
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
        const declarations = isGenerated(key) || !project.analysis.hasGenerators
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
    if (classOutputsOf(project.records.get(PROCESSOR_FILES)).length === 0)
        return false;
    return files.some(file => {
        const record = project.records.get(file);
        return record && lookupsOf(record).headers.some(name => project.sourceOf(name) === PROCESSOR_FILES);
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
    isLarge = lazy(() => this.total(this.sources.keys(), file => this.text(file)) > LARGE_PROJECT_BYTES);
    allCode = lazy(() => this.total(this.sources.keys(), file => this.code(file)));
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
        return outputs ? sizeOf(outputs.map(output => output.bytes)) : this.text(file);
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
    const descriptor = [...scope.active.keys()].find(file => isNamed(file, 'module-info'));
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
        stale: new Map([...progress.stale].filter(([file]) => !isGenerated(file))),
        compiled: new Map([...processed, ...progress.compiled]),
        madeBesideAll: new Set([...progress.madeBesideAll, ...(result?.records.keys() ?? [])]),
        toProcess: undefined,
        reads: result?.reads,
    };
}
/** Marks the sources that these files, compiled since `before`, have made stale. */
function withDependents(before, after, files) {
    const { scope } = after.rules;
    const changes = changesBetween(before.project, after.project, [...files, ...before.deleted.keys()]);
    const justCompiled = new Set(files);
    const candidates = [...scope.sources.keys(), ...after.project.generated()].filter(file => !after.stale.has(file) && !justCompiled.has(file));
    const spread = { ...after, hasSpread: after.hasSpread || !isEmpty(changes) };
    return withStale(spread, findStale(after.project, changes, candidates));
}
function withDeclarations(project, records) {
    const { hasGenerators, hasChecker } = project.analysis;
    if (!hasGenerators && !project.readsWholeClasses())
        return project;
    const digestsOf = (file) => ({
        ...(project.hasReaders() && { declarations: project.declarationsOf(file) }),
        ...(hasGenerators && !isGenerated(file) && project.readers.digestsOf(file)),
        ...(hasChecker && { members: memberDigests(project.textOf(file)) }),
    });
    return project.with([...records].map(([file, record]) => [file, { ...record, ...digestsOf(file) }]));
}

;// CONCATENATED MODULE: ./src/staleness/companions/bridges.ts
// Where a bridge method makes javac treat a class file differently from its source.



function ownClass(name, project) {
    return project.sourceOf(name) === undefined ? undefined : project.find(name)?.file;
}
/** Read from a class file, such a record's pattern may call an accessor's bridge in place of the accessor. */
function hasBridgedAccessor(name, project) {
    const { components, methods } = ownClass(name, project) ?? {};
    const bridges = components
        ? (methods?.filter(method => isBridge(method) && method.descriptor.startsWith('()')) ?? [])
        : [];
    return bridges.some(bridge => components?.some(component => component.name === bridge.name));
}
/**
 * For a lambda's interface: each one above it that has a bridge, with those that lead there. javac foresees the
 * bridge of a source that it has not yet lowered only if all of these are sources too. Otherwise the lambda gets one.
 */
function pathsToBridges(target, project) {
    const ownHierarchy = (name) => [
        ...closure([name], type => ownClass(type, project)?.interfaces ?? []),
    ];
    const hierarchy = ownHierarchy(target);
    return hierarchy.slice(1).flatMap(bridged => {
        const file = ownClass(bridged, project);
        if (!has(file, ACC.interface) || !file?.methods.some(isBridge))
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
    declarations = lazy(() => {
        const classes = new Map();
        for (const [source, record] of this.project.records) {
            for (const [name, keys] of !record.isGone && hasLine(record, this.tag)
                ? lookupsOf(record)[wildcards_KINDS[this.tag]]
                : []) {
                const facets = new Map(keys.map(key => [key === HEADER_KEY ? FACET.header : key, 'changed']));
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
        const reasons = findStale(this.project, { ...NO_CHANGES, classes }, candidates);
        const met = this.tag === 'u' ? this.allMetBy(reasons.keys(), classes) : new Set();
        const inherited = lazy(() => this.inheritedBy(batch, classes));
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
        findStale(this.project, { ...NO_CHANGES, classes, onMet: ({ source }) => met.add(source) }, files);
        return met;
    }
    /** A failed round leaves no classes, so no walk leads through them to what they inherit. */
    inheritedBy(batch, classes) {
        const { project } = this;
        const failed = [...batch]
            .flatMap(file => project.records.get(file) ?? [])
            .filter(({ outputs }) => outputs.length === 0);
        const supertypes = failed.flatMap(record => lookupsOf(record).subtypes.flatMap(subtype => subtype.supertypes.split(',')));
        return [...new Set(supertypes.flatMap(name => project.hierarchyOf(name)))].flatMap(name => classes.get(name) ?? []);
    }
    usedAmong(file, inherited) {
        const record = this.project.records.get(file);
        if (!record || inherited.length === 0)
            return [];
        const { members, subtypes } = lookupsOf(record);
        const keys = [
            ...members.flatMap(({ keys }) => keys.map(key => key.replace(METHOD_WITH_FUNCTION, METHOD))),
            ...subtypes.flatMap(({ methods }) => methods.map(name => METHOD + name)),
        ];
        return inherited.flatMap(({ facets, source = '' }) => keys.some(key => key !== CONSTRUCTOR && facets.has(key)) ? [source] : []);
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
    const reached = closure(next(start), next);
    return reached.has(start) ? [...reached].filter(node => closure([node], next).has(start)) : [];
}
class Ties {
    project;
    walked = new Set();
    edges = new Map();
    paths = new Map();
    toAttribute = lazy(() => new BoundedWildcards(this.project, 'v'));
    toRead = lazy(() => new BoundedWildcards(this.project, 'u'));
    /** Each holds only while javac has the bridged source. */
    ofLambdas = [];
    constructor(project) {
        this.project = project;
    }
    of(source) {
        const record = this.project.records.get(source);
        if (!record || record.isGone)
            return [];
        const lookups = lookupsOf(record);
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
        const copied = classesOf(record)
            .flatMap(api => copiedParameters(api, project))
            .filter(copy => copy.needsSource);
        return [
            ['same-output', isNamed(file, 'package-info') ? (project.packageInfos().get(record.packageName) ?? []) : []],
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
            for (const { bridged, through } of remember(this.paths, target, () => pathsToBridges(target, project))) {
                const others = through.map(name => project.sourceOf(name));
                this.ofLambdas.push({ source, tie: 'lambda-bridge', others, bridged: project.sourceOf(bridged) });
            }
        }
    }
    /** Fields that are computed from each other are no constants, yet against old classes they look it. */
    constantCycle(constant) {
        const inputsOf = (field) => this.edgesOf(classOfField(field))?.constants.get(field) ?? [];
        return cycleThrough(constant, inputsOf).map(field => this.project.sourceOf(classOfField(field)));
    }
    /** javac sees such a cycle only if it has the source of every class that takes part through a qualifier. */
    inheritanceCycle(subtype) {
        const above = (name) => {
            const api = this.project.find(name);
            const outer = api?.file && nestingOf(api.file)?.outer;
            return [
                ...(api?.supertypes ?? []),
                ...(outer ? [outer] : []),
                ...(this.edgesOf(name)?.qualifiers.get(name) ?? []),
            ];
        };
        return cycleThrough(subtype, above).map(name => this.project.sourceOf(name));
    }
    edgesOf(className) {
        return remember(this.edges, this.project.sourceOf(className) ?? '', file => {
            const record = this.project.records.get(file);
            if (!record)
                return undefined;
            const { constants, qualifiers } = lookupsOf(record);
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
            return (file !== undefined && isAuxiliary(file, simpleNameOf(source))) || project.isCompact(source, name);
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
            .map(name => [...project.records].find(([, record]) => !record.isGone && isInOrBelow(name, record.packageName))?.[0]);
    }
    /** What an earlier reader reached has been reported already. */
    readableFrom(reader) {
        const isNew = (node) => !this.walked.has(node);
        const reached = [...closure([reader], node => reachedFrom(node, this.project).filter(isNew))];
        for (const node of reached)
            this.walked.add(node);
        return reached.filter(isSourceNode);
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
        for (const input of hasLine(record, 'k') ? [...lookupsOf(record).constants.values()].flat() : [])
            remember(dependents, project.sourceOf(classOfField(input)), () => []).push(file);
    }
    return closure(files, source => dependents.get(source) ?? []);
}

;// CONCATENATED MODULE: ./src/classfile/module.ts


/** The flags, the two class names and the count of interfaces, of which a descriptor has none. */
const module_HEADER_BYTES = 8;
/** Whether two module descriptors differ only in what they export, open, use or provide. */
function differOnlyInOffers(one, other) {
    const core = withoutOffers(one);
    return core !== undefined && core === withoutOffers(other);
}
function withoutOffers(bytes) {
    const file = parseClassFile(bytes);
    if (!file || file.hasUnknownParts)
        return undefined;
    const parts = [file.deprecated, file.annotations];
    const reader = new ClassReader(bytes);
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
    const nesting = file && nestingOf(file);
    return nesting && (nesting.flags & ACC.static) === 0 ? nesting.outer : undefined;
}
/** The candidates whose old classes list a member class of the replaced sources in a way that may mislead javac. */
function withOutdatedNesting(project, replaced, mayHaveLeft, candidates) {
    const former = new Map();
    for (const source of replaced) {
        for (const { name, file } of classesOf(project.records.get(source))) {
            if (file && nestingOf(file)?.outer !== undefined && mayHaveLeft(file))
                former.set(name, { kind: 'api-changed', class: dotted(name), change: 'changed', source });
        }
    }
    const listedIn = (bytes) => parseClassFile(bytes, true)?.nested.map(({ name }) => name) ?? [...former.keys()];
    const outdated = new Map();
    for (const candidate of former.size > 0 ? candidates : []) {
        const classes = project.records.get(candidate)?.outputs.filter(output => classNameOf(output) !== undefined) ?? [];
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
    const isOk = result.exitCode === EXIT.ok;
    const isPlain = !mayComeFromClassFiles(result.diagnostics, project.analysis.warningsAreErrors);
    if (result.exitCode === EXIT.usage || (!isOk && result.reached === 'parse' && isPlain))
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
    const more = findStale(project, changesOfFailure(project, replaced, result.outlineChanges), others);
    return more.size > 0 ? { kind: 'stale-classes', more } : undefined;
}
function whyProcessorsMustFollow({ files, result, before }, next) {
    const { project, reads } = before;
    const isOk = result.exitCode === EXIT.ok;
    if (isOk && namesWrittenClass(files, next))
        return 'a source uses a class that they write';
    const haveRun = before.results.some(earlier => earlier.reads);
    if (!reads || haveRun || !project.analysis.hasGenerators)
        return undefined;
    const shown = files
        .filter(file => !isGenerated(file))
        .find(file => (isOk ? !staysUnseen(file, project, next, reads) : hasNewDeclarations(file, project, next)));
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
    const topLevel = lazy(() => new Set(files.flatMap(file => dollarClassesIn(next.textOf(file)))));
    const changedKeys = lazy(() => new Map(Object.entries(result.outlineChanges ?? {})));
    return member => {
        const outer = outerOfInner(member);
        if (topLevel().has(member.name))
            return true;
        if (outer === undefined)
            return false;
        if (result.exitCode !== EXIT.ok)
            return changedKeys().get(member.name)?.includes(FACET.header) ?? false;
        return next.sourceOf(member.name) !== undefined && outerOfInner(next.find(member.name)?.file) !== outer;
    };
}
function lackingCompanions(round, next) {
    const rivals = rivalsOf(round);
    const wanted = new Set(round.read);
    const more = new Map([...rivals, ...companionsOf(round.files, next, wanted)]);
    const toRead = [...wanted].filter(file => !round.read.has(file) && isInScope(round.before, file));
    const isOk = round.result.exitCode === EXIT.ok;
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
    const { packageName, topLevelNames } = scanNames(text);
    return topLevelNames.flatMap(name => (name.includes('$') ? [qualified(packageName, name)] : []));
}
/** Two sources that yield one file are an error, or get other names, only when javac sees both. */
function rivalsOf({ result: { records, outlineChanges = {} }, before: { project, deleted }, }) {
    const claims = new Map([...records].flatMap(([file, { outputs }]) => outputs.map(output => [keyOf(output), file])));
    const [first = ''] = records.keys();
    for (const name of Object.keys(outlineChanges))
        claims.set(`classes/${name}.class`, first);
    return [...project.records].flatMap(([file, { outputs }]) => {
        if (records.has(file) || deleted.has(file))
            return [];
        const source = outputs.map(output => claims.get(keyOf(output))).find(claimant => claimant !== undefined);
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
    return result.exitCode === EXIT.ok ? nextStep(accepted(round)) : { kind: 'failed', progress, failure: result };
}
/** No old class took part, so no source was lacking, and the errors are real. */
function afterReadAll({ progress }, result) {
    if (result.obstacle)
        return compileAll(progress, result.obstacle);
    if (result.exitCode !== EXIT.ok)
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
    if (result && result.exitCode !== EXIT.ok)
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
    const records = [...result.records].map(([file, record]) => [file, withEarlierRanks(record, project.records.get(file))]);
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
    const suspects = [...progress.project.records].flatMap(([file, record]) => isInScope(progress, file) && !progress.madeBesideAll.has(file) && mayHideDeprecation(record)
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
            void workAheadUntil(result, plan.inputs, batch.sources, progress.project);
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
        visible: [...recordsOf([...upToDateIn(progress), PROCESSOR_FILES], progress).values()],
        replaced: [...recordsOf([...files, ...deleted.keys()], progress).values()],
        descriptor: rules.scope.active.get(rules.descriptor ?? ''),
        generated: [...files, ...read]
            .filter(isGenerated)
            .flatMap(key => generatedSourceOf(project.records.get(key)) ?? []),
        ran: reads?.ran ?? [],
    };
}

;// CONCATENATED MODULE: ./src/update/verify.ts



async function verify(scope, ours, compiler) {
    const sources = [...scope.active.values()];
    if (sources.length === 0)
        return { ...ours, differences: [] };
    const clean = await compiler.plain(sources, FOUND_WRONG);
    const hasFailed = clean.exitCode !== EXIT.ok;
    const bytesIn = (records) => new Map(outputsInScope(records, scope).map(output => [keyOf(output), output.bytes]));
    const differences = hasFailed || ours.failure
        ? verdictDifference(ours.failure !== undefined, hasFailed)
        : differencesBetween(bytesIn(ours.project.records), bytesIn(clean.records), key => key.replace(/^\w+\//, ''));
    if (differences.length === 0)
        return { ...ours, differences };
    const deleted = [...ours.project.records].filter(([file, record]) => isGenerated(file) || (!scope.sources.has(file) && scope.covers(file, record)));
    return {
        differences,
        project: ours.project.with([...deleted.map(([file]) => [file, undefined]), ...clean.records]),
        compiled: new Map(sources.map(({ file }) => [file, ours.compiled.get(file) ?? FOUND_WRONG])),
        rounds: ours.rounds + 1,
        full: FOUND_WRONG,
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

;// CONCATENATED MODULE: ./src/update/update.ts
// One run: inputs → plan → rounds → commit → report.








/** Brings the output folder up to date. */
async function update(inputs, prefetch = {}) {
    const { stateDir, dryRun, onWait } = inputs.request;
    const store = new StateStore(stateDir);
    if (dryRun) {
        const clock = new Clock(inputs.scanMs);
        return reportDryRun(makePlan(inputs, store.read(), store.readJournal()), clock);
    }
    return store.exclusively(async () => {
        const clock = new Clock(inputs.scanMs);
        const jvms = new JvmSupply(inputs);
        try {
            const justRead = await prefetch.state?.(bytes => {
                if (seemsToLack(bytes, inputs.sources))
                    jvms.startEarly();
            });
            const plan = makePlan(inputs, justRead ?? store.read(), store.readJournal());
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
    const ended = inputs.request.verify ? await verify(plan.scope, settled, compiler) : { ...settled, differences: null };
    if (ended.differences)
        clock.lap('verify');
    if (ended.failure) {
        // Otherwise it would pass again.
        const hasNewState = Boolean(ended.differences?.length) && plan.previous !== undefined;
        if (hasNewState)
            store.distrust();
        return { ...reportFailure(plan, ended, ended.failure, clock), hasNewState };
    }
    const next = nextState(plan, ended);
    clock.lap('analyse');
    const state = ended.full ? { ...next, fullCompileTimes: { ...clock.times } } : next;
    const written = commit(plan, state, store, draftOfFullCompile(ended) ?? unchanged);
    await closing;
    clock.lap('write');
    return reportSuccess(plan, ended, state, written, clock);
}

;// CONCATENATED MODULE: ./src/maven/executions.ts




const REGISTER_FILE = 'units.json';
const EXECUTION_ID = /^[0-9a-f]{16}$/;
/** Builds with -pl, or that fail early, leave out modules that the next one wants again. */
const MOST_BUILDS_UNUSED = 5;
function mavenStateDir(root) {
    return external_node_path_default().join(root, STATE_FOLDER, 'maven');
}
function isExecutionId(name) {
    return EXECUTION_ID.test(name);
}
function executionDir(stateDir, id) {
    return external_node_path_default().join(stateDir, id);
}
function storedExecutions(stateDir) {
    return namesIn(stateDir).filter(isExecutionId);
}
function executionOf(root, { moduleDir, goal, execution, outputDir }) {
    const [module, output] = [relativePath(root, moduleDir), relativePath(root, outputDir)];
    // A lifecycle that a plugin forks can run the same execution into another folder.
    return { id: shortId([module, goal, execution, output], 16), module, output, title: `${goal} (${execution})` };
}
/** For the calls in which Maven names only some of an execution's sources, so that the state of all of them survives. */
function remainderOf(execution) {
    return { ...execution, id: shortId([execution.id, 'remainder'], 16) };
}
/** A function of its own, or ncc would take the path for an asset. */
const hasPom = (folder) => external_node_fs_default().existsSync(external_node_path_default().join(folder, 'pom.xml'));
/** Removes the state of modules that are gone, or that several builds in a row have not compiled. Returns how many. */
function dropUnusedExecutions(stateDir, root, used) {
    const before = readRegister(stateDir);
    const register = {};
    const ids = storedExecutions(stateDir);
    for (const id of ids) {
        const execution = used.find(candidate => candidate.id === id);
        const { module, buildsUnused = 0 } = before[id] ?? {};
        const isThere = typeof module === 'string' && hasPom(external_node_path_default().resolve(root, module));
        if (execution)
            register[id] = { module: execution.module, buildsUnused: 0 };
        else if (isThere && buildsUnused + 1 < MOST_BUILDS_UNUSED)
            register[id] = { module, buildsUnused: buildsUnused + 1 };
        else
            remove(executionDir(stateDir, id));
    }
    replaceFile(external_node_path_default().join(stateDir, REGISTER_FILE), JSON.stringify(register));
    return ids.length - Object.keys(register).length;
}
function readRegister(stateDir) {
    try {
        return { ...JSON.parse(readIfPresent(external_node_path_default().join(stateDir, REGISTER_FILE))?.toString() ?? '{}') };
    }
    catch {
        return {};
    }
}

;// CONCATENATED MODULE: ./src/maven/log.ts






function reportFile(stateDir) {
    return external_node_path_default().join(stateDir, 'report.json');
}
function writeReport(session, { root, stateDir }) {
    replaceFile(reportFile(stateDir), `${JSON.stringify(readLog(session, root).report)}\n`);
}
function recordCompile(session, compile) {
    append(session, { ...compile, report: withPathsFromRoot(compile) });
}
function recordRun(session, run) {
    append(session, run);
}
function append({ logFile }, entry) {
    fs.appendFileSync(logFile, `${JSON.stringify(entry)}\n`);
}
/** For Maven's own log. */
function logLineOf(report) {
    const { fullCompile, differences } = report;
    const cause = fullCompile ? `. Full compile: ${fullCompile.text}` : '';
    const processing = describeProcessors(report).map(line => `. ${line}`);
    return printable(headline(report) + cause + processing.join('') + (differences?.length === 0 ? '. Verified' : ''));
}
function withPathsFromRoot({ execution, report }) {
    const fromRoot = (file) => path.posix.join(execution.module, file);
    const compiled = report.compiled.map(({ file, reason }) => ({
        file: fromRoot(file),
        reason: 'source' in reason && reason.source !== undefined ? { ...reason, source: fromRoot(reason.source) } : reason,
    }));
    return { ...report, compiled };
}
function readLog(session, root) {
    const lines = readIfPresent(session.logFile)?.toString().split('\n').slice(0, -1) ?? [];
    const entries = lines.flatMap(parseEntry);
    const compiles = entries.filter(entry => 'execution' in entry);
    const problems = entries.flatMap(entry => 'problem' in entry ? [`${files_relativePath(root, entry.cwd) || '.'}: ${entry.problem}`] : []);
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
        processors: totalsOf(reports.flatMap(({ processors }) => processors)),
        processorsCause: null,
        sources: latest.reduce((total, { sources }) => total + sources, 0),
        compiled: [...new Map(compiled.map(entry => [entry.file, entry])).values()],
        removed: reports.flatMap(({ removed }) => removed),
        rounds: Math.max(0, ...reports.map(({ rounds }) => rounds)),
        fullCompile: (isAllFull && first?.fullCompile) || null,
        changedPackages: sortedUnique(reports.flatMap(({ changedPackages }) => changedPackages)),
        differences: reports.some(({ differences }) => differences)
            ? reports.flatMap(({ differences }) => differences ?? [])
            : null,
        notices: [...new Set(reports.flatMap(({ notices }) => notices))],
        times: sum(reports.map(({ times }) => times)),
        lastFullCompileTimes: sum(latest.map(({ lastFullCompileTimes }) => lastFullCompileTimes)),
    };
}

;// CONCATENATED MODULE: ./src/maven/timing.ts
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
    const elsewhere = sum(runs.map(({ ms }) => ms)) - sum(compiles.map(({ report }) => totalTime(report.times)));
    const timing = {
        elsewhereMs: Math.max(0, elsewhere) * (runs.every(({ hadJitFlags }) => hadJitFlags) ? 1 : MOST_SLOWDOWN),
        fullCompileMs: sum(latestReports(compiles).map(fullCompileTime)),
    };
    replaceFile(external_node_path_default().join(stateDir, TIMING_FILE), JSON.stringify(timing));
}
/** Then the flags could cost other plugins more than a warm build saves. False when nothing is known. */
function isMostlyElsewhere(stateDir) {
    try {
        const text = readIfPresent(external_node_path_default().join(stateDir, TIMING_FILE))?.toString() ?? '{}';
        const { elsewhereMs = 0, fullCompileMs = 0 } = JSON.parse(text);
        return elsewhereMs > fullCompileMs + START_MS;
    }
    catch {
        return false; // The next build writes it anew.
    }
}

;// CONCATENATED MODULE: ./src/action/cache-entry.ts
// What a cache entry holds, and how it gets into and out of a state folder.







const OF_WHOLE_BUILD = [REGISTER_FILE, TIMING_FILE];
function archiveFiles(stateDir) {
    return archivesIn(stateDir).map(name => [name, external_node_path_default().join(stateDir, name)]);
}
/** Returns their names. */
function adoptArchives(files, stateDir) {
    const restored = [...files].filter(([name]) => name.endsWith(ARCHIVE_SUFFIX));
    makeStateDir(stateDir);
    if (restored.length > 0)
        for (const [, file] of archiveFiles(stateDir))
            remove(file);
    for (const [name, file] of restored)
        moveFile(file, external_node_path_default().join(stateDir, name));
    return restored.map(([name]) => name);
}
function filesOfStep(stateDir) {
    return new Map([[STATE_FILE, external_node_path_default().join(stateDir, STATE_FILE)]]);
}
async function adoptForStep(files, stateDir) {
    const decoded = readStateFile(files.get(STATE_FILE) ?? '') ?? { fault: 'holds no state' };
    if (!decoded.state)
        return decoded;
    const store = new StateStore(stateDir);
    await store.exclusively(() => store.replaceWith(files.get(STATE_FILE) ?? ''));
    return decoded;
}
function statesOfMaven(stateDir) {
    const states = storedExecutions(stateDir).map((id) => [
        id,
        external_node_path_default().join(executionDir(stateDir, id), STATE_FILE),
    ]);
    return states.filter(([, file]) => external_node_fs_default().existsSync(file));
}
function filesOfMaven(stateDir) {
    const ofBuild = OF_WHOLE_BUILD.map((name) => [name, external_node_path_default().join(stateDir, name)]);
    return new Map([
        ...ofBuild.filter(([, file]) => external_node_fs_default().existsSync(file)),
        ...statesOfMaven(stateDir),
        ...archiveFiles(stateDir),
    ]);
}
/** Each module's state is checked when it is used, and a damaged one costs only that module. */
function adoptForMaven(files, stateDir) {
    if (!files.has(REGISTER_FILE))
        return 'holds no state';
    makeStateDir(stateDir);
    for (const [name, file] of files)
        if (OF_WHOLE_BUILD.includes(name))
            moveFile(file, external_node_path_default().join(stateDir, name));
    for (const [id, file] of [...files].filter(([name]) => isExecutionId(name))) {
        external_node_fs_default().mkdirSync(executionDir(stateDir, id), { recursive: true });
        moveFile(file, external_node_path_default().join(executionDir(stateDir, id), STATE_FILE));
    }
    adoptArchives(files, stateDir);
    return undefined;
}

;// CONCATENATED MODULE: ./src/action/archive-entry.ts




/**
 * The JVM's class-data archive is larger than most states and seldom changes, so it is an entry of its own. Without
 * it a compile is only slower, so its trouble is not told.
 */
class ArchiveEntry {
    cache;
    parts;
    request;
    keys = lazy(() => new ArchiveKeys(this.parts, digestOfFile(this.request.driverJar)));
    restoring;
    restoredNames = [];
    constructor(cache, parts, request) {
        this.cache = cache;
        this.parts = parts;
        this.request = request;
    }
    /** Once, however often it is asked for. */
    restore() {
        return (this.restoring ??= this.cache.restore(this.keys(), files => {
            this.restoredNames = adoptArchives(files, this.request.stateDir);
            return undefined;
        }));
    }
    /** A save packs the folder that a restore unpacks into, so it must wait for this. */
    async idle() {
        await this.restoring;
    }
    /** Only an archive that the cache was found to lack. */
    async save() {
        const restore = await this.restoring;
        const made = archiveFiles(this.request.stateDir).filter(([name]) => !this.restoredNames.includes(name));
        if (restore && made.length > 0)
            await this.cache.save(this.keys().keyAfter(restore), () => new Map(made));
    }
}

;// CONCATENATED MODULE: external "url"
const external_url_namespaceObject = require("url");
;// CONCATENATED MODULE: external "module"
const external_module_namespaceObject = require("module");
;// CONCATENATED MODULE: ./node_modules/fdir/dist/index.mjs




//#region rolldown:runtime
var __require = /* @__PURE__ */ (0,external_module_namespaceObject.createRequire)(require("url").pathToFileURL(__filename).href);

//#endregion
//#region src/utils.ts
function cleanPath(path) {
	let normalized = (0,external_path_.normalize)(path);
	if (normalized.length > 1 && normalized[normalized.length - 1] === external_path_.sep) normalized = normalized.substring(0, normalized.length - 1);
	return normalized;
}
const SLASHES_REGEX = /[\\/]/g;
function convertSlashes(path, separator) {
	return path.replace(SLASHES_REGEX, separator);
}
const WINDOWS_ROOT_DIR_REGEX = /^[a-z]:[\\/]$/i;
function isRootDirectory(path) {
	return path === "/" || WINDOWS_ROOT_DIR_REGEX.test(path);
}
function normalizePath(path, options) {
	const { resolvePaths, normalizePath: normalizePath$1, pathSeparator } = options;
	const pathNeedsCleaning = process.platform === "win32" && path.includes("/") || path.startsWith(".");
	if (resolvePaths) path = (0,external_path_.resolve)(path);
	if (normalizePath$1 || pathNeedsCleaning) path = cleanPath(path);
	if (path === ".") return "";
	const needsSeperator = path[path.length - 1] !== pathSeparator;
	return convertSlashes(needsSeperator ? path + pathSeparator : path, pathSeparator);
}

//#endregion
//#region src/api/functions/join-path.ts
function joinPathWithBasePath(filename, directoryPath) {
	return directoryPath + filename;
}
function joinPathWithRelativePath(root, options) {
	return function(filename, directoryPath) {
		const sameRoot = directoryPath.startsWith(root);
		if (sameRoot) return directoryPath.slice(root.length) + filename;
		else return convertSlashes((0,external_path_.relative)(root, directoryPath), options.pathSeparator) + options.pathSeparator + filename;
	};
}
function joinPath(filename) {
	return filename;
}
function joinDirectoryPath(filename, directoryPath, separator) {
	return directoryPath + filename + separator;
}
function build$7(root, options) {
	const { relativePaths, includeBasePath } = options;
	return relativePaths && root ? joinPathWithRelativePath(root, options) : includeBasePath ? joinPathWithBasePath : joinPath;
}

//#endregion
//#region src/api/functions/push-directory.ts
function pushDirectoryWithRelativePath(root) {
	return function(directoryPath, paths) {
		paths.push(directoryPath.substring(root.length) || ".");
	};
}
function pushDirectoryFilterWithRelativePath(root) {
	return function(directoryPath, paths, filters) {
		const relativePath = directoryPath.substring(root.length) || ".";
		if (filters.every((filter) => filter(relativePath, true))) paths.push(relativePath);
	};
}
const pushDirectory = (directoryPath, paths) => {
	paths.push(directoryPath || ".");
};
const pushDirectoryFilter = (directoryPath, paths, filters) => {
	const path = directoryPath || ".";
	if (filters.every((filter) => filter(path, true))) paths.push(path);
};
const empty$2 = () => {};
function build$6(root, options) {
	const { includeDirs, filters, relativePaths } = options;
	if (!includeDirs) return empty$2;
	if (relativePaths) return filters && filters.length ? pushDirectoryFilterWithRelativePath(root) : pushDirectoryWithRelativePath(root);
	return filters && filters.length ? pushDirectoryFilter : pushDirectory;
}

//#endregion
//#region src/api/functions/push-file.ts
const pushFileFilterAndCount = (filename, _paths, counts, filters) => {
	if (filters.every((filter) => filter(filename, false))) counts.files++;
};
const pushFileFilter = (filename, paths, _counts, filters) => {
	if (filters.every((filter) => filter(filename, false))) paths.push(filename);
};
const pushFileCount = (_filename, _paths, counts, _filters) => {
	counts.files++;
};
const pushFile = (filename, paths) => {
	paths.push(filename);
};
const empty$1 = () => {};
function build$5(options) {
	const { excludeFiles, filters, onlyCounts } = options;
	if (excludeFiles) return empty$1;
	if (filters && filters.length) return onlyCounts ? pushFileFilterAndCount : pushFileFilter;
	else if (onlyCounts) return pushFileCount;
	else return pushFile;
}

//#endregion
//#region src/api/functions/get-array.ts
const getArray = (paths) => {
	return paths;
};
const getArrayGroup = () => {
	return [""].slice(0, 0);
};
function build$4(options) {
	return options.group ? getArrayGroup : getArray;
}

//#endregion
//#region src/api/functions/group-files.ts
const groupFiles = (groups, directory, files) => {
	groups.push({
		directory,
		files,
		dir: directory
	});
};
const empty = () => {};
function build$3(options) {
	return options.group ? groupFiles : empty;
}

//#endregion
//#region src/api/functions/resolve-symlink.ts
const resolveSymlinksAsync = function(path, state, callback$1) {
	const { queue, fs, options: { suppressErrors } } = state;
	queue.enqueue();
	fs.realpath(path, (error, resolvedPath) => {
		if (error) return queue.dequeue(suppressErrors ? null : error, state);
		fs.stat(resolvedPath, (error$1, stat) => {
			if (error$1) return queue.dequeue(suppressErrors ? null : error$1, state);
			if (stat.isDirectory() && isRecursive(path, resolvedPath, state)) return queue.dequeue(null, state);
			callback$1(stat, resolvedPath);
			queue.dequeue(null, state);
		});
	});
};
const resolveSymlinks = function(path, state, callback$1) {
	const { queue, fs, options: { suppressErrors } } = state;
	queue.enqueue();
	try {
		const resolvedPath = fs.realpathSync(path);
		const stat = fs.statSync(resolvedPath);
		if (stat.isDirectory() && isRecursive(path, resolvedPath, state)) return;
		callback$1(stat, resolvedPath);
	} catch (e) {
		if (!suppressErrors) throw e;
	}
};
function build$2(options, isSynchronous) {
	if (!options.resolveSymlinks || options.excludeSymlinks) return null;
	return isSynchronous ? resolveSymlinks : resolveSymlinksAsync;
}
function isRecursive(path, resolved, state) {
	if (state.options.useRealPaths) return isRecursiveUsingRealPaths(resolved, state);
	let parent = (0,external_path_.dirname)(path);
	let depth = 1;
	while (parent !== state.root && depth < 2) {
		const resolvedPath = state.symlinks.get(parent);
		const isSameRoot = !!resolvedPath && (resolvedPath === resolved || resolvedPath.startsWith(resolved) || resolved.startsWith(resolvedPath));
		if (isSameRoot) depth++;
		else parent = (0,external_path_.dirname)(parent);
	}
	state.symlinks.set(path, resolved);
	return depth > 1;
}
function isRecursiveUsingRealPaths(resolved, state) {
	return state.visited.includes(resolved + state.options.pathSeparator);
}

//#endregion
//#region src/api/functions/invoke-callback.ts
const onlyCountsSync = (state) => {
	return state.counts;
};
const groupsSync = (state) => {
	return state.groups;
};
const defaultSync = (state) => {
	return state.paths;
};
const limitFilesSync = (state) => {
	return state.paths.slice(0, state.options.maxFiles);
};
const onlyCountsAsync = (state, error, callback$1) => {
	report(error, callback$1, state.counts, state.options.suppressErrors);
	return null;
};
const defaultAsync = (state, error, callback$1) => {
	report(error, callback$1, state.paths, state.options.suppressErrors);
	return null;
};
const limitFilesAsync = (state, error, callback$1) => {
	report(error, callback$1, state.paths.slice(0, state.options.maxFiles), state.options.suppressErrors);
	return null;
};
const groupsAsync = (state, error, callback$1) => {
	report(error, callback$1, state.groups, state.options.suppressErrors);
	return null;
};
function report(error, callback$1, output, suppressErrors) {
	if (error && !suppressErrors) callback$1(error, output);
	else callback$1(null, output);
}
function build$1(options, isSynchronous) {
	const { onlyCounts, group, maxFiles } = options;
	if (onlyCounts) return isSynchronous ? onlyCountsSync : onlyCountsAsync;
	else if (group) return isSynchronous ? groupsSync : groupsAsync;
	else if (maxFiles) return isSynchronous ? limitFilesSync : limitFilesAsync;
	else return isSynchronous ? defaultSync : defaultAsync;
}

//#endregion
//#region src/api/functions/walk-directory.ts
const readdirOpts = { withFileTypes: true };
const walkAsync = (state, crawlPath, directoryPath, currentDepth, callback$1) => {
	state.queue.enqueue();
	if (currentDepth < 0) return state.queue.dequeue(null, state);
	const { fs } = state;
	state.visited.push(crawlPath);
	state.counts.directories++;
	fs.readdir(crawlPath || ".", readdirOpts, (error, entries = []) => {
		callback$1(entries, directoryPath, currentDepth);
		state.queue.dequeue(state.options.suppressErrors ? null : error, state);
	});
};
const walkSync = (state, crawlPath, directoryPath, currentDepth, callback$1) => {
	const { fs } = state;
	if (currentDepth < 0) return;
	state.visited.push(crawlPath);
	state.counts.directories++;
	let entries = [];
	try {
		entries = fs.readdirSync(crawlPath || ".", readdirOpts);
	} catch (e) {
		if (!state.options.suppressErrors) throw e;
	}
	callback$1(entries, directoryPath, currentDepth);
};
function build(isSynchronous) {
	return isSynchronous ? walkSync : walkAsync;
}

//#endregion
//#region src/api/queue.ts
/**
* This is a custom stateless queue to track concurrent async fs calls.
* It increments a counter whenever a call is queued and decrements it
* as soon as it completes. When the counter hits 0, it calls onQueueEmpty.
*/
var Queue = class {
	count = 0;
	constructor(onQueueEmpty) {
		this.onQueueEmpty = onQueueEmpty;
	}
	enqueue() {
		this.count++;
		return this.count;
	}
	dequeue(error, output) {
		if (this.onQueueEmpty && (--this.count <= 0 || error)) {
			this.onQueueEmpty(error, output);
			if (error) {
				output.controller.abort();
				this.onQueueEmpty = void 0;
			}
		}
	}
};

//#endregion
//#region src/api/counter.ts
var Counter = class {
	_files = 0;
	_directories = 0;
	set files(num) {
		this._files = num;
	}
	get files() {
		return this._files;
	}
	set directories(num) {
		this._directories = num;
	}
	get directories() {
		return this._directories;
	}
	/**
	* @deprecated use `directories` instead
	*/
	/* c8 ignore next 3 */
	get dirs() {
		return this._directories;
	}
};

//#endregion
//#region src/api/aborter.ts
/**
* AbortController is not supported on Node 14 so we use this until we can drop
* support for Node 14.
*/
var Aborter = class {
	aborted = false;
	abort() {
		this.aborted = true;
	}
};

//#endregion
//#region src/api/walker.ts
var Walker = class {
	root;
	isSynchronous;
	state;
	joinPath;
	pushDirectory;
	pushFile;
	getArray;
	groupFiles;
	resolveSymlink;
	walkDirectory;
	callbackInvoker;
	constructor(root, options, callback$1) {
		this.isSynchronous = !callback$1;
		this.callbackInvoker = build$1(options, this.isSynchronous);
		this.root = normalizePath(root, options);
		this.state = {
			root: isRootDirectory(this.root) ? this.root : this.root.slice(0, -1),
			paths: [""].slice(0, 0),
			groups: [],
			counts: new Counter(),
			options,
			queue: new Queue((error, state) => this.callbackInvoker(state, error, callback$1)),
			symlinks: /* @__PURE__ */ new Map(),
			visited: [""].slice(0, 0),
			controller: new Aborter(),
			fs: options.fs || external_fs_namespaceObject
		};
		this.joinPath = build$7(this.root, options);
		this.pushDirectory = build$6(this.root, options);
		this.pushFile = build$5(options);
		this.getArray = build$4(options);
		this.groupFiles = build$3(options);
		this.resolveSymlink = build$2(options, this.isSynchronous);
		this.walkDirectory = build(this.isSynchronous);
	}
	start() {
		this.pushDirectory(this.root, this.state.paths, this.state.options.filters);
		this.walkDirectory(this.state, this.root, this.root, this.state.options.maxDepth, this.walk);
		return this.isSynchronous ? this.callbackInvoker(this.state, null) : null;
	}
	walk = (entries, directoryPath, depth) => {
		const { paths, options: { filters, resolveSymlinks: resolveSymlinks$1, excludeSymlinks, exclude, maxFiles, signal, useRealPaths, pathSeparator }, controller } = this.state;
		if (controller.aborted || signal && signal.aborted || maxFiles && paths.length > maxFiles) return;
		const files = this.getArray(this.state.paths);
		for (let i = 0; i < entries.length; ++i) {
			const entry = entries[i];
			if (entry.isFile() || entry.isSymbolicLink() && !resolveSymlinks$1 && !excludeSymlinks) {
				const filename = this.joinPath(entry.name, directoryPath);
				this.pushFile(filename, files, this.state.counts, filters);
			} else if (entry.isDirectory()) {
				let path = joinDirectoryPath(entry.name, directoryPath, this.state.options.pathSeparator);
				if (exclude && exclude(entry.name, path)) continue;
				this.pushDirectory(path, paths, filters);
				this.walkDirectory(this.state, path, path, depth - 1, this.walk);
			} else if (this.resolveSymlink && entry.isSymbolicLink()) {
				let path = joinPathWithBasePath(entry.name, directoryPath);
				this.resolveSymlink(path, this.state, (stat, resolvedPath) => {
					if (stat.isDirectory()) {
						resolvedPath = normalizePath(resolvedPath, this.state.options);
						if (exclude && exclude(entry.name, useRealPaths ? resolvedPath : path + pathSeparator)) return;
						this.walkDirectory(this.state, resolvedPath, useRealPaths ? resolvedPath : path + pathSeparator, depth - 1, this.walk);
					} else {
						resolvedPath = useRealPaths ? resolvedPath : path;
						const filename = (0,external_path_.basename)(resolvedPath);
						const directoryPath$1 = normalizePath((0,external_path_.dirname)(resolvedPath), this.state.options);
						resolvedPath = this.joinPath(filename, directoryPath$1);
						this.pushFile(resolvedPath, files, this.state.counts, filters);
					}
				});
			}
		}
		this.groupFiles(this.state.groups, directoryPath, files);
	};
};

//#endregion
//#region src/api/async.ts
function promise(root, options) {
	return new Promise((resolve$1, reject) => {
		callback(root, options, (err, output) => {
			if (err) return reject(err);
			resolve$1(output);
		});
	});
}
function callback(root, options, callback$1) {
	let walker = new Walker(root, options, callback$1);
	walker.start();
}

//#endregion
//#region src/api/sync.ts
function sync(root, options) {
	const walker = new Walker(root, options);
	return walker.start();
}

//#endregion
//#region src/builder/api-builder.ts
var APIBuilder = class {
	constructor(root, options) {
		this.root = root;
		this.options = options;
	}
	withPromise() {
		return promise(this.root, this.options);
	}
	withCallback(cb) {
		callback(this.root, this.options, cb);
	}
	sync() {
		return sync(this.root, this.options);
	}
};

//#endregion
//#region src/builder/index.ts
let dist_pm = null;
/* c8 ignore next 6 */
try {
	__require.resolve("picomatch");
	dist_pm = __require("picomatch");
} catch {}
var Builder = class {
	globCache = {};
	options = {
		maxDepth: Infinity,
		suppressErrors: true,
		pathSeparator: external_path_.sep,
		filters: []
	};
	globFunction;
	constructor(options) {
		this.options = {
			...this.options,
			...options
		};
		this.globFunction = this.options.globFunction;
	}
	group() {
		this.options.group = true;
		return this;
	}
	withPathSeparator(separator) {
		this.options.pathSeparator = separator;
		return this;
	}
	withBasePath() {
		this.options.includeBasePath = true;
		return this;
	}
	withRelativePaths() {
		this.options.relativePaths = true;
		return this;
	}
	withDirs() {
		this.options.includeDirs = true;
		return this;
	}
	withMaxDepth(depth) {
		this.options.maxDepth = depth;
		return this;
	}
	withMaxFiles(limit) {
		this.options.maxFiles = limit;
		return this;
	}
	withFullPaths() {
		this.options.resolvePaths = true;
		this.options.includeBasePath = true;
		return this;
	}
	withErrors() {
		this.options.suppressErrors = false;
		return this;
	}
	withSymlinks({ resolvePaths = true } = {}) {
		this.options.resolveSymlinks = true;
		this.options.useRealPaths = resolvePaths;
		return this.withFullPaths();
	}
	withAbortSignal(signal) {
		this.options.signal = signal;
		return this;
	}
	normalize() {
		this.options.normalizePath = true;
		return this;
	}
	filter(predicate) {
		this.options.filters.push(predicate);
		return this;
	}
	onlyDirs() {
		this.options.excludeFiles = true;
		this.options.includeDirs = true;
		return this;
	}
	exclude(predicate) {
		this.options.exclude = predicate;
		return this;
	}
	onlyCounts() {
		this.options.onlyCounts = true;
		return this;
	}
	crawl(root) {
		return new APIBuilder(root || ".", this.options);
	}
	withGlobFunction(fn) {
		this.globFunction = fn;
		return this;
	}
	/**
	* @deprecated Pass options using the constructor instead:
	* ```ts
	* new fdir(options).crawl("/path/to/root");
	* ```
	* This method will be removed in v7.0
	*/
	/* c8 ignore next 4 */
	crawlWithOptions(root, options) {
		this.options = {
			...this.options,
			...options
		};
		return new APIBuilder(root || ".", this.options);
	}
	glob(...patterns) {
		if (this.globFunction) return this.globWithOptions(patterns);
		return this.globWithOptions(patterns, ...[{ dot: true }]);
	}
	globWithOptions(patterns, ...options) {
		const globFn = this.globFunction || dist_pm;
		/* c8 ignore next 5 */
		if (!globFn) throw new Error("Please specify a glob function to use glob matching.");
		var isMatch = this.globCache[patterns.join("\0")];
		if (!isMatch) {
			isMatch = globFn(patterns, ...options);
			this.globCache[patterns.join("\0")] = isMatch;
		}
		this.options.filters.push((path) => isMatch(path));
		return this;
	}
};

//#endregion

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __nccwpck_require__(6);
;// CONCATENATED MODULE: ./node_modules/tinyglobby/dist/index.mjs





//#region src/utils.ts
const isReadonlyArray = Array.isArray;
const BACKSLASHES = /\\/g;
const DRIVE_RELATIVE_PATH = /^[A-Za-z]:$/;
const isWin = process.platform === "win32";
const ONLY_PARENT_DIRECTORIES = /^(\/?\.\.)+$/;
function getPartialMatcher(patterns, options = {}) {
	const patternsCount = patterns.length;
	const patternsParts = Array(patternsCount);
	const matchers = Array(patternsCount);
	let i, j;
	for (i = 0; i < patternsCount; i++) {
		const parts = splitPattern(patterns[i]);
		patternsParts[i] = parts;
		const partsCount = parts.length;
		const partMatchers = Array(partsCount);
		for (j = 0; j < partsCount; j++) partMatchers[j] = picomatch(parts[j], options);
		matchers[i] = partMatchers;
	}
	return (input) => {
		const inputParts = input.split("/");
		if (inputParts[0] === ".." && ONLY_PARENT_DIRECTORIES.test(input)) return true;
		for (i = 0; i < patternsCount; i++) {
			const patternParts = patternsParts[i];
			const matcher = matchers[i];
			const inputPatternCount = inputParts.length;
			const minParts = Math.min(inputPatternCount, patternParts.length);
			j = 0;
			while (j < minParts) {
				const part = patternParts[j];
				if (part.includes("/")) return true;
				if (!matcher[j](inputParts[j])) break;
				if (!options.noglobstar && part === "**") return true;
				j++;
			}
			if (j === inputPatternCount) return true;
		}
		return false;
	};
}
/* node:coverage ignore next 2 */
const WIN32_ROOT_DIR = /^[A-Z]:\/$/i;
const isRoot = isWin ? (p) => WIN32_ROOT_DIR.test(p) : (p) => p === "/";
function buildFormat(cwd, root, absolute) {
	if (cwd === root || root.startsWith(`${cwd}/`)) {
		if (absolute) {
			const start = cwd.length + +!isRoot(cwd);
			return (p, isDir) => p.slice(start, isDir ? -1 : void 0) || ".";
		}
		const prefix = root.slice(cwd.length + 1);
		if (prefix) return (p, isDir) => {
			if (p === ".") return prefix;
			const result = `${prefix}/${p}`;
			return isDir ? result.slice(0, -1) : result;
		};
		return (p, isDir) => isDir && p !== "." ? p.slice(0, -1) : p;
	}
	if (absolute) return (p) => external_path_.posix.relative(cwd, p) || ".";
	return (p) => external_path_.posix.relative(cwd, `${root}/${p}`) || ".";
}
function buildRelative(cwd, root) {
	if (root.startsWith(`${cwd}/`)) {
		const prefix = root.slice(cwd.length + 1);
		return (p) => `${prefix}/${p}`;
	}
	return (p) => {
		const result = external_path_.posix.relative(cwd, `${root}/${p}`);
		return p[p.length - 1] === "/" && result !== "" ? `${result}/` : result || ".";
	};
}
function ensureNonDriveRelativePath(path) {
	return path.replace(DRIVE_RELATIVE_PATH, (match) => `${match}/`);
}
const splitPatternOptions = { parts: true };
function splitPattern(path) {
	var _result$parts;
	const result = picomatch.scan(path, splitPatternOptions);
	return ((_result$parts = result.parts) === null || _result$parts === void 0 ? void 0 : _result$parts.length) ? result.parts : [path];
}
const ESCAPED_WIN32_BACKSLASHES = /\\(?![()[\]{}!+@])/g;
function convertPosixPathToPattern(path) {
	return escapePosixPath(path);
}
function convertWin32PathToPattern(path) {
	return escapeWin32Path(path).replace(ESCAPED_WIN32_BACKSLASHES, "/");
}
/**
* Converts a path to a pattern depending on the platform.
* Identical to {@link escapePath} on POSIX systems.
* @see {@link https://superchupu.dev/tinyglobby/documentation#convertPathToPattern}
*/
/* node:coverage ignore next 3 */
const convertPathToPattern = (/* unused pure expression or super */ null && (isWin ? convertWin32PathToPattern : convertPosixPathToPattern));
const POSIX_UNESCAPED_GLOB_SYMBOLS = /(?<!\\)([()[\]{}*?|]|^!|[!+@](?=\()|\\(?![()[\]{}!*+?@|]))/g;
const WIN32_UNESCAPED_GLOB_SYMBOLS = /(?<!\\)([()[\]{}]|^!|[!+@](?=\())/g;
const escapePosixPath = (path) => path.replace(POSIX_UNESCAPED_GLOB_SYMBOLS, "\\$&");
const escapeWin32Path = (path) => path.replace(WIN32_UNESCAPED_GLOB_SYMBOLS, "\\$&");
/**
* Escapes a path's special characters depending on the platform.
* @see {@link https://superchupu.dev/tinyglobby/documentation#escapePath}
*/
/* node:coverage ignore next */
const escapePath = isWin ? escapeWin32Path : escapePosixPath;
/**
* Checks if a pattern has dynamic parts.
*
* Has a few minor differences with [`fast-glob`](https://github.com/mrmlnc/fast-glob) for better accuracy:
*
* - Doesn't necessarily return `false` on patterns that include `\`.
* - Returns `true` if the pattern includes parentheses, regardless of them representing one single pattern or not.
* - Returns `true` for unfinished glob extensions i.e. `(h`, `+(h`.
* - Returns `true` for unfinished brace expansions as long as they include `,` or `..`.
*
* @see {@link https://superchupu.dev/tinyglobby/documentation#isDynamicPattern}
*/
function isDynamicPattern(pattern, options) {
	if ((options === null || options === void 0 ? void 0 : options.caseSensitiveMatch) === false) return true;
	const scan = picomatch.scan(pattern);
	return scan.isGlob || scan.negated;
}
function log(...tasks) {
	console.log(`[tinyglobby ${(/* @__PURE__ */ new Date()).toLocaleTimeString("es")}]`, ...tasks);
}
function ensureStringArray(value) {
	return typeof value === "string" ? [value] : value !== null && value !== void 0 ? value : [];
}
//#endregion
//#region src/patterns.ts
const PARENT_DIRECTORY = /^(\/?\.\.)+/;
const ESCAPING_BACKSLASHES = /\\(?=[()[\]{}!*+?@|])/g;
function normalizePattern(pattern, opts, props, isIgnore) {
	var _PARENT_DIRECTORY$exe;
	const cwd = opts.cwd;
	let result = pattern;
	if (pattern[pattern.length - 1] === "/") result = pattern.slice(0, -1);
	if (result[result.length - 1] !== "*" && opts.expandDirectories) result += "/**";
	const escapedCwd = escapePath(cwd);
	result = (0,external_path_.isAbsolute)(result.replace(ESCAPING_BACKSLASHES, "")) ? external_path_.posix.relative(escapedCwd, result) : external_path_.posix.normalize(result);
	const parentDir = (_PARENT_DIRECTORY$exe = PARENT_DIRECTORY.exec(result)) === null || _PARENT_DIRECTORY$exe === void 0 ? void 0 : _PARENT_DIRECTORY$exe[0];
	const parts = splitPattern(result);
	if (parentDir) {
		const n = (parentDir.length + 1) / 3;
		let i = 0;
		const cwdParts = escapedCwd.split("/");
		while (i < n && parts[i + n] === cwdParts[cwdParts.length + i - n]) {
			result = result.slice(0, (n - i - 1) * 3) + result.slice((n - i) * 3 + parts[i + n].length + 1) || ".";
			i++;
		}
		const potentialRoot = external_path_.posix.join(cwd, parentDir.slice(i * 3));
		if (potentialRoot[0] !== "." && props.root.length > potentialRoot.length) {
			props.root = ensureNonDriveRelativePath(potentialRoot);
			props.depthOffset = -n + i;
		}
	}
	if (!isIgnore && props.depthOffset >= 0) {
		var _props$commonPath;
		(_props$commonPath = props.commonPath) !== null && _props$commonPath !== void 0 || (props.commonPath = parts);
		const newCommonPath = [];
		const length = Math.min(props.commonPath.length, parts.length);
		for (let i = 0; i < length; i++) {
			const part = parts[i];
			if (part === "**" && !parts[i + 1]) {
				newCommonPath.pop();
				break;
			}
			if (i === parts.length - 1 || part !== props.commonPath[i] || isDynamicPattern(part)) break;
			newCommonPath.push(part);
		}
		props.depthOffset = newCommonPath.length;
		props.commonPath = newCommonPath;
		props.root = ensureNonDriveRelativePath(newCommonPath.length > 0 ? external_path_.posix.join(cwd, ...newCommonPath) : cwd);
	}
	return result;
}
function processPatterns(options, patterns, props) {
	const matchPatterns = [];
	const ignorePatterns = [];
	for (const pattern of options.ignore) {
		if (!pattern) continue;
		if (pattern[0] !== "!" || pattern[1] === "(") ignorePatterns.push(normalizePattern(pattern, options, props, true));
	}
	for (const pattern of patterns) {
		if (!pattern) continue;
		if (pattern[0] !== "!" || pattern[1] === "(") matchPatterns.push(normalizePattern(pattern, options, props, false));
		else if (pattern[1] !== "!" || pattern[2] === "(") ignorePatterns.push(normalizePattern(pattern.slice(1), options, props, true));
	}
	return {
		match: matchPatterns,
		ignore: ignorePatterns
	};
}
//#endregion
//#region src/crawler.ts
function buildCrawler(options, patterns) {
	const cwd = options.cwd;
	const props = {
		root: cwd,
		depthOffset: 0
	};
	const processed = processPatterns(options, patterns, props);
	if (options.debug) log("internal processing patterns:", processed);
	const { absolute, caseSensitiveMatch, debug, dot, followSymbolicLinks, onlyDirectories } = options;
	const root = props.root.replace(BACKSLASHES, "");
	const matchOptions = {
		dot,
		nobrace: options.braceExpansion === false,
		nocase: !caseSensitiveMatch,
		noextglob: options.extglob === false,
		noglobstar: options.globstar === false,
		posix: true
	};
	const matcher = picomatch(processed.match, matchOptions);
	const ignore = picomatch(processed.ignore, matchOptions);
	const partialMatcher = getPartialMatcher(processed.match, matchOptions);
	const format = buildFormat(cwd, root, absolute);
	const excludeFormatter = absolute ? format : buildFormat(cwd, root, true);
	const excludePredicate = (_, p) => {
		const relativePath = excludeFormatter(p, true);
		return relativePath !== "." && !partialMatcher(relativePath) || ignore(relativePath);
	};
	let maxDepth;
	if (options.deep !== void 0) maxDepth = Math.round(options.deep - props.depthOffset);
	const crawler = new Builder({
		filters: [debug ? (p, isDirectory) => {
			const path = format(p, isDirectory);
			const matches = matcher(path) && !ignore(path);
			if (matches) log(`matched ${path}`);
			return matches;
		} : (p, isDirectory) => {
			const path = format(p, isDirectory);
			return matcher(path) && !ignore(path);
		}],
		exclude: debug ? (_, p) => {
			const skipped = excludePredicate(_, p);
			log(`${skipped ? "skipped" : "crawling"} ${p}`);
			return skipped;
		} : excludePredicate,
		fs: options.fs,
		pathSeparator: "/",
		relativePaths: !absolute,
		resolvePaths: absolute,
		includeBasePath: absolute,
		resolveSymlinks: followSymbolicLinks,
		excludeSymlinks: !followSymbolicLinks,
		excludeFiles: onlyDirectories,
		includeDirs: onlyDirectories || !options.onlyFiles,
		maxDepth,
		signal: options.signal
	}).crawl(root);
	if (options.debug) log("internal properties:", {
		...props,
		root
	});
	return [crawler, cwd !== root && !absolute && buildRelative(cwd, root)];
}
//#endregion
//#region src/index.ts
function formatPaths(paths, mapper) {
	if (mapper) for (let i = paths.length - 1; i >= 0; i--) paths[i] = mapper(paths[i]);
	return paths;
}
const defaultOptions = {
	caseSensitiveMatch: true,
	debug: !!process.env.TINYGLOBBY_DEBUG,
	expandDirectories: true,
	followSymbolicLinks: true,
	onlyFiles: true
};
function getOptions(options) {
	const opts = Object.assign({}, options);
	for (const key in defaultOptions) if (opts[key] === void 0) Object.assign(opts, { [key]: defaultOptions[key] });
	opts.cwd = (opts.cwd instanceof URL ? (0,external_url_namespaceObject.fileURLToPath)(opts.cwd) : (0,external_path_.resolve)(opts.cwd || process.cwd())).replace(BACKSLASHES, "/");
	opts.ignore = ensureStringArray(opts.ignore);
	opts.fs && (opts.fs = {
		readdir: opts.fs.readdir || external_fs_.readdir,
		readdirSync: opts.fs.readdirSync || external_fs_.readdirSync,
		realpath: opts.fs.realpath || external_fs_.realpath,
		realpathSync: opts.fs.realpathSync || external_fs_.realpathSync,
		stat: opts.fs.stat || external_fs_.stat,
		statSync: opts.fs.statSync || external_fs_.statSync
	});
	if (opts.debug) log("globbing with options:", opts);
	return opts;
}
function getCrawler(globInput, inputOptions = {}) {
	var _ref;
	if (globInput && (inputOptions === null || inputOptions === void 0 ? void 0 : inputOptions.patterns)) throw new Error("Cannot pass patterns as both an argument and an option");
	const isModern = isReadonlyArray(globInput) || typeof globInput === "string";
	const patterns = ensureStringArray((_ref = isModern ? globInput : globInput.patterns) !== null && _ref !== void 0 ? _ref : "**/*");
	const options = getOptions(isModern ? inputOptions : globInput);
	return patterns.length > 0 ? buildCrawler(options, patterns) : [];
}
async function glob(globInput, options) {
	const [crawler, relative] = getCrawler(globInput, options);
	return crawler ? formatPaths(await crawler.withPromise(), relative) : [];
}
function globSync(globInput, options) {
	const [crawler, relative] = getCrawler(globInput, options);
	return crawler ? formatPaths(crawler.sync(), relative) : [];
}
//#endregion


;// CONCATENATED MODULE: ./src/action/globs.ts





/** A path that exists is taken as it is, so brackets in a folder's name need no escaping. */
function expandPaths(entries, input, cwd, warn) {
    const exists = (file) => external_node_fs_default().existsSync(external_node_path_default().resolve(cwd, file));
    return entries.flatMap(given => {
        const entry = given.replace(/^~(?=[/\\])/, () => homeWith(given.slice(1)));
        if (exists(entry))
            return [entry];
        const segments = withSlashes(entry).split('/');
        const literal = segments.findLastIndex((_, count) => exists(segments.slice(0, count).join('/')));
        const base = segments.slice(0, literal).join('/');
        const pattern = segments.slice(literal).join('/');
        const isGlob = isDynamicPattern(pattern);
        const found = isGlob
            ? globSync(pattern, { cwd: external_node_path_default().resolve(cwd, base), onlyFiles: false, expandDirectories: false })
            : [];
        // As for javac, a last * means the jars of a folder.
        const wanted = segments.at(-1) === '*' ? found.filter(file => /\.jar$/i.test(file)) : found;
        if (wanted.length === 0) {
            const problem = isGlob ? `the glob ${given} matches nothing` : `${given} does not exist`;
            warn(`In ${input}, ${problem}. Check it against the working directory, and fetch dependencies before this step.`);
        }
        return isGlob ? wanted.sort().map(file => external_node_path_default().join(base, file)) : [entry];
    });
}
/** In a container job, HOME is not the account's own folder, which is where Java and so Maven keep their files. */
function homeWith(below) {
    const homes = [external_node_os_default().homedir()];
    try {
        homes.push(external_node_os_default().userInfo().homedir);
    }
    catch {
        // The account has no entry.
    }
    const segments = withSlashes(below).split('/');
    const depthIn = (home) => segments.findLastIndex((_, at) => external_node_fs_default().existsSync(external_node_path_default().join(home, ...segments.slice(0, at + 1))));
    return homes.reduce((best, home) => (depthIn(home) > depthIn(best) ? home : best));
}

;// CONCATENATED MODULE: ./src/action/settings.ts









const DEFAULT_TIMEOUT_SECONDS = 45;
const LONGEST_TIMEOUT_SECONDS = 86_400;
/** An empty value means the default, though the runner would not supply it. */
function settings_text(name) {
    return getInput(name) || undefined;
}
function lines(name) {
    return (settings_text(name) ?? '').split(/[\r\n]/).flatMap(line => line.trim() || []);
}
/** One workflow serves every system, so its paths may be written as on Windows. */
function portable(given) {
    return given.replaceAll('\\', (external_node_path_default()).sep);
}
function pathIn(name) {
    const given = settings_text(name);
    return given === undefined ? undefined : portable(given);
}
function pathsIn(name, cwd) {
    return lines(name).flatMap(line => statIfPresent(external_node_path_default().resolve(cwd, line)) ? [line] : splitPath(portable(line).replaceAll(';', (external_node_path_default()).delimiter)));
}
function settings_flag(name) {
    const value = settings_text(name) ?? 'false';
    if (/^(true|yes|on|1|false|no|off|0)$/i.test(value))
        return /^(true|yes|on|1)$/i.test(value);
    throw new UserError(`The input ${name} is "${value}". Write true or false.`);
}
function readSettings() {
    const workspace = external_node_path_default().resolve(process.env.GITHUB_WORKSPACE || '.');
    const cwd = external_node_path_default().resolve(workspace, pathIn('working-directory') ?? '.');
    if (!statIfPresent(cwd)?.isDirectory()) {
        throw new UserError(`The working-directory ${cwd} is not a folder. Check the path, and run actions/checkout first.`);
    }
    const timeout = Number(settings_text('cache-timeout') ?? DEFAULT_TIMEOUT_SECONDS);
    if (!(timeout > 0 && timeout <= LONGEST_TIMEOUT_SECONDS)) {
        throw new UserError(`The input cache-timeout is "${getInput('cache-timeout')}". Write a number of seconds, such as 45.`);
    }
    return {
        workspace,
        cwd,
        usesMaven: usesMaven(),
        verify: settings_flag('verify'),
        keyPrefix: settings_text('cache-key-prefix') ?? 'update-package',
        leg: { matrix: getInput('matrix-values'), job: [process.env.GITHUB_WORKFLOW, process.env.GITHUB_JOB] },
        cache: { isReadOnly: settings_flag('cache-read-only'), timeoutMs: timeout * 1000 },
    };
}
function usesMaven() {
    const tool = settings_text('build-tool')?.toLowerCase() ?? 'none';
    if (tool === 'none' || tool === 'maven')
        return tool === 'maven';
    throw new UserError(tool === 'gradle'
        ? 'build-tool: gradle is not supported. Gradle has its own incremental compiler and cache; use gradle/actions/setup-gradle.'
        : `build-tool: ${tool} is not supported. Write maven, or leave it out to compile directly.`);
}
/** Those that were given although Maven decides them. */
function inputsThatMavenOverrides() {
    const defaults = { 'output-dir': 'build/classes' };
    const names = 'source-path output-dir packages classpath processor-path release javac-args java-home jar'.split(' ');
    return names.filter(name => (settings_text(name) ?? defaults[name]) !== defaults[name]);
}
function isMavenProjectWithoutInputs(workspace) {
    const pom = external_node_path_default().resolve(workspace, pathIn('working-directory') ?? '.', 'pom.xml');
    return (settings_text('build-tool') === undefined && inputsThatMavenOverrides().length === 0 && statIfPresent(pom) !== undefined);
}
function readCompileSettings(cwd, warn) {
    const given = pathsIn('source-path', cwd);
    const defaultRoot = statIfPresent(external_node_path_default().join(cwd, 'src/main/java'))?.isDirectory() ? 'src/main/java' : 'src';
    const outputDir = pathIn('output-dir') ?? 'build/classes';
    return {
        roots: given.length > 0 ? given : [defaultRoot],
        packages: (getInput('packages').match(/[^\s,]+/g) ?? []).map(parsePackagePattern),
        outputDir,
        options: readOptions(cwd, warn).with('-d', outputDir),
        javaHome: pathIn('java-home'),
        jar: pathIn('jar'),
    };
}
function readOptions(cwd, warn) {
    const classPath = lines('classpath');
    const env = classPath.length > 0 ? { ...process.env, CLASSPATH: undefined } : process.env;
    const parsed = parseJavacArguments(asLaunched(splitArguments(getInput('javac-args')), env, cwd, pathIn('java-home')));
    let { options } = parsed;
    if (parsed.files.length > 0)
        throw new UserError(`javac-args names the source ${parsed.files.join(' ')}. Name its root in source-path instead.`);
    if (options.value('-d') !== undefined)
        throw new UserError('javac-args has -d. Use the input output-dir instead.');
    for (const [input, option] of [
        ['classpath', '-cp'],
        ['processor-path', '-processorpath'],
    ]) {
        const entries = expandPaths(pathsIn(input, cwd), input, cwd, warn);
        const more = options.value(option);
        if (entries.length > 0)
            options = options.with(option, [...entries, ...(more ? [more] : [])].join((external_node_path_default()).delimiter));
    }
    const release = settings_text('release');
    if (release === undefined)
        return options;
    const number = /^(?:1\.(?=[5-9]$))?(\d+)(?:\.0)?$/.exec(release)?.[1];
    if (number === undefined)
        throw new UserError(`The input release is "${release}". Write a Java version, such as 8, 17 or 21.`);
    return options.with('--release', number);
}

;// CONCATENATED MODULE: ./src/action/graph.ts



const MOST_CAUSES = 6;
const MOST_USERS = 4;
const LONGEST_LABEL = 40;
/** Mermaid reads #code; as a character and nothing more. */
function label(text) {
    const short = text.length > LONGEST_LABEL ? `…${text.slice(1 - LONGEST_LABEL)}` : text;
    return `"${text_printable(short).replace(/[^A-Za-z0-9 .]/gu, character => `#${character.codePointAt(0) ?? 32};`)}"`;
}
/** How API changes spread from file to file, as a Mermaid block. Empty when none did. */
function spreadGraph({ compiled }) {
    const users = new Map();
    for (const { file, reason } of compiled) {
        if (reason.kind !== 'api-changed')
            continue;
        const member = reason.member === '<init>' ? 'constructor' : reason.member;
        remember(users, reason.source ?? reason.class, () => []).push({ file, member });
    }
    if (users.size === 0)
        return '';
    const ids = new Map();
    const node = (name) => `${remember(ids, name, () => `n${ids.size}`)}[${label(simpleNameOf(name))}]`;
    const causes = [...users].sort(([, a], [, b]) => b.length - a.length).slice(0, MOST_CAUSES);
    const edges = causes.flatMap(([cause, found], index) => {
        // Those that pass the change on are the ones worth drawing.
        const shown = found.toSorted((a, b) => Number(users.has(b.file)) - Number(users.has(a.file))).slice(0, MOST_USERS);
        const rest = found.length - shown.length;
        return [
            ...shown.map(({ file, member }) => `${node(cause)} -->${member === undefined ? '' : `|${label(member)}|`} ${node(file)}`),
            ...(rest > 0 ? [`${node(cause)} -.-> more${index}([${label(`${rest} more`)}])`] : []),
        ];
    });
    return ['```mermaid', 'flowchart LR', ...edges.map(edge => `  ${edge}`), '```'].join('\n');
}

;// CONCATENATED MODULE: ./src/action/summary.ts




const MOST_ROWS_OPEN = 15;
const MOST_ROWS = 200;
const LONGEST_CELL = 300;
const MOST_NOTES = 20;
/** Every line of the summary is an HTML block, where Markdown is not read. Signs are escaped all the same. */
function summary_escape(text) {
    const short = text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text;
    return text_printable(short).replace(/[&<>"'`*_[\]|\\~#@!$]/g, character => `&#${character.charCodeAt(0)};`);
}
function code(text) {
    return `<code>${summary_escape(text)}</code>`;
}
function table(head, rows) {
    const row = (cells, tag) => `<tr>${cells.map(cell => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
    return `<table>${row(head, 'th')}${rows.map(cells => row(cells, 'td')).join('')}</table>`;
}
/** Long lists fold, and very long ones are cut. */
function longTable(head, rows, noun) {
    if (rows.length === 0)
        return '';
    const rest = rows.slice(MOST_ROWS_OPEN, MOST_ROWS);
    const cut = rows.length > MOST_ROWS ? `<p>The JSON report lists the other ${rows.length - MOST_ROWS}.</p>` : '';
    const more = `<details><summary>${count(rows.length - MOST_ROWS_OPEN, `more ${noun}`)}</summary>${table(head, rest)}${cut}</details>`;
    return table(head, rows.slice(0, MOST_ROWS_OPEN)) + (rest.length > 0 ? more : '');
}
function heading({ status, compiled, sources }) {
    const share = `${compiled.length} of ${count(sources, 'source')}`;
    if (status === 'failed')
        return `❌ Compilation failed after ${share}`;
    return status === 'different' ? `❌ A clean javac disagrees; compiled ${share}` : `✅ Compiled ${share}`;
}
function timesTable({ report, cacheTimes }) {
    const { times, lastFullCompileTimes: full } = report;
    const now = { restore: cacheTimes.restore, ...times, save: cacheTimes.save };
    const row = (name, phases) => [
        name,
        ...Object.keys(now).map(phase => (phases[phase] === undefined ? '' : seconds(phases[phase]))),
        `<b>${seconds(totalTime(phases))}</b>`,
    ];
    const rows = [row('This run', now), ...(Object.keys(full).length > 0 ? [row('Last full compile', full)] : [])];
    return table(['', ...Object.keys(now), 'total'], rows);
}
function compilesTable(compiles, causeGivenAbove) {
    const hasProcessors = compiles.some(({ report }) => wording_describeProcessors(report).length > 0);
    const rows = compiles.map(({ execution, report }) => {
        const { compiled, sources, times, fullCompile } = report;
        const lastFull = fullCompileTime(report);
        return [
            code(execution.module || '.'),
            summary_escape(execution.title),
            code(execution.output),
            `${compiled.length} of ${sources}`,
            seconds(totalTime(times)),
            lastFull > 0 ? seconds(lastFull) : '',
            fullCompile && fullCompile.text !== causeGivenAbove ? summary_escape(fullCompile.text) : '',
            ...(hasProcessors ? [summary_escape(wording_describeProcessors(report).join())] : []),
        ];
    });
    const head = [
        'Module',
        'Execution',
        'Output folder',
        'Compiled',
        'Time',
        'Last full compile',
        'Full compile because',
        ...(hasProcessors ? ['Processors'] : []),
    ];
    return longTable(head, rows, 'compile');
}
function renderSummary(summaryParts) {
    const { title, report, compiles = [] } = summaryParts;
    const { compiled, fullCompile, removed, differences } = report;
    const partCauses = new Set(compiles.map(compile => compile.report.fullCompile?.text));
    const listed = editsFirst(compiled).filter(({ reason }) => reason.text !== fullCompile?.text && !partCauses.has(reason.text));
    const notes = [
        ...summaryParts.notes,
        ...(compiles.length > 0 ? [] : wording_describeProcessors(report)),
        ...report.notices,
        ...(removed.length > 0 ? [`Removed ${count(removed.length, 'file')} that no source yields any more`] : []),
        ...(differences
            ? [differences.length > 0 ? describeDifferences(differences) : 'Verified: a clean javac gives the same result']
            : []),
    ];
    const blocks = [
        `<h3>${heading(report)} <sub>${code(title)}</sub></h3>`,
        fullCompile ? `<p><b>Full compile:</b> ${summary_escape(fullCompile.text)}.</p>` : '',
        compilesTable(compiles, fullCompile?.text),
        longTable(['File', 'Cause'], listed.map(({ file, reason }) => [code(file), summary_escape(reason.text)]), 'file'),
        spreadGraph(report),
        timesTable(summaryParts),
        `<ul>${notes
            .slice(0, MOST_NOTES)
            .map(note => `<li>${summary_escape(note)}</li>`)
            .join('')}</ul>`,
    ];
    return `${blocks.filter(block => block !== '').join('\n\n')}\n`;
}
/** Not every runner has summaries, and a build does not fail for lack of one. */
async function writeSummary(parts) {
    await summary
        .addRaw(renderSummary(parts), true)
        .write()
        .catch(() => undefined);
}

;// CONCATENATED MODULE: ./src/action/compile-step.ts



















/** Restores, compiles and saves. */
async function compileStep(settings, service, log) {
    const { cwd, workspace, verify } = settings;
    const { roots, packages, outputDir, options, javaHome, jar } = readCompileSettings(cwd, text => log.warn(text));
    const step = {
        cwd: files_relativePath(workspace, cwd),
        roots: roots.map(root => files_relativePath(cwd, root)),
        outputDir: files_relativePath(cwd, outputDir),
        packages: packages.map(pattern => JSON.stringify(pattern)).sort(),
    };
    // Steps that share an output folder must not take each other's classes for leftovers.
    const stateDir = `${defaultStateDir(cwd, outputDir)}-${digest_shortId(step, 8)}`;
    const selection = { kind: 'roots', roots, packages };
    const inputs = inspect({
        cwd,
        env: process.env,
        javaHome,
        options,
        selection,
        stateDir,
        jar,
        verify,
        driverJar: installation().driverJar,
    });
    if (inputs.sources.length === 0) {
        throw new UserError(`There is no .java file under ${roots.join(', ')}. Set source-path, and run actions/checkout first.`);
    }
    await restoreCompileSave(inputs, keyPartsOf(inputs, step, settings), new Cache(service, settings.cache), log);
}
function keyPartsOf(inputs, step, { keyPrefix, leg }) {
    const { setup, sources, classPath, extensions } = inputs;
    const processors = extensions.isOnClassPath ? [] : classPath.processorPath.map(entry => entry.digest());
    const content = [sources.map(({ file, digest }) => [file, digest]), classPath.librariesDigest(), processors];
    return { prefix: keyPrefix, step, setup, ...leg, content };
}
async function restoreCompileSave(inputs, parts, cache, log) {
    const { cwd, stateDir, options } = inputs.request;
    const outputDir = external_node_path_default().resolve(cwd, options.value('-d') ?? '');
    const keys = new CacheKeys(parts);
    const archive = usesClassData(inputs) ? new ArchiveEntry(cache, parts, inputs.request) : undefined;
    let restored;
    const adopt = async (files) => {
        const decoded = await adoptForStep(files, stateDir);
        restored = decoded.state && decoded;
        return decoded.state ? undefined : decoded.fault;
    };
    // An entry for other inputs nearly always means a compile, so the two downloads can overlap.
    const restore = await cache.restore(keys, adopt, found => {
        if (!keys.isExact(found))
            void archive?.restore();
    });
    log.print([describeRestore(restore)]);
    const outcome = await update(inputs, {
        state: () => Promise.resolve(restored),
        beforeJvm: async () => {
            // A service in trouble is not asked for more.
            await (restore.kind === 'failed' ? archive?.idle() : archive?.restore());
        },
    });
    const { report, hasNewState } = outcome;
    show(outcome, cwd, log);
    const key = keys.keyAfter(restore, hasNewState);
    const reportFile = external_node_path_default().join(stateDir, 'report.json');
    replaceFile(reportFile, `${JSON.stringify(report, null, 2)}\n`);
    const outputs = {
        'cache-hit': restore.kind === 'restored' && restore.isExact && !hasNewState && report.status === 'ok',
        'cache-key': key,
        'cache-matched-key': restore.kind === 'restored' ? restore.key : '',
        'source-count': report.sources,
        'compiled-count': report.compiled.length,
        'changed-packages': report.changedPackages,
        'output-dir': outputDir,
        report: reportFile,
    };
    for (const [name, value] of Object.entries(outputs))
        setOutput(name, value);
    await archive?.idle();
    const [restoreMs, saveStarted] = [cache.waitedMs, performance.now()];
    let save = { kind: 'skipped', why: 'nothing changed' };
    if (outcome.exitCode !== EXIT.ok && !hasNewState)
        save = { kind: 'skipped', why: 'the compile failed' };
    else if (hasNewState || restore.kind !== 'restored')
        save = await cache.save(key, () => filesOfStep(stateDir));
    if (save.kind === 'saved')
        await archive?.save();
    log.print([describeSave(save)]);
    await writeSummary({
        title: files_relativePath(cwd, outputDir),
        report,
        notes: [describeRestore(restore), describeSave(save)],
        cacheTimes: { restore: restoreMs, save: performance.now() - saveStarted },
    });
}
function show({ printed, diagnostics, mostWarnings, report, exitCode }, cwd, log) {
    log.printFromJavac(printed + renderDiagnostics(diagnostics, mostWarnings));
    log.print(wording_describe(report, false));
    if (report.differences?.length)
        log.fail(describeDifferences(report.differences));
    log.annotateAll('error', diagnostics, cwd);
    for (const notice of report.notices)
        log.warn(notice);
    log.annotateAll('warning', diagnostics, cwd);
    if (exitCode === EXIT.ok)
        return;
    // An error annotation of our own would take the place of one of javac's.
    if (report.differences?.length || diagnostics.some(({ severity }) => severity === 'error'))
        process.exitCode = 1;
    else
        log.fail(`javac ended with code ${exitCode}. Its output is in the log.`);
}

;// CONCATENATED MODULE: ./src/action/log.ts






/** Of each level, the runner keeps this many of a step's annotations. */
const MOST_ANNOTATIONS = 10;
const LONGEST_ANNOTATION = 4000;
/** The step's log. Nothing that goes through it can act as a workflow command. */
class Log {
    workspace;
    used = { error: 0, warning: 0 };
    constructor(workspace) {
        this.workspace = workspace;
    }
    print(lines) {
        if (lines.length === 0)
            return;
        const token = (0,external_node_crypto_namespaceObject.randomUUID)();
        process.stdout.write([`::stop-commands::${token}`, ...lines, `::${token}::`, ''].join(external_node_os_namespaceObject.EOL));
    }
    /** The prefix keeps setup-java's problem matcher, which stop-commands does not stop, from doubling annotations. */
    printFromJavac(text) {
        this.print(text === ''
            ? []
            : text
                .trimEnd()
                .split(/\r\n?|\n/)
                .map(line => `javac: ${line}`));
    }
    warn(text) {
        if (!this.annotate('warning', text))
            this.print([text]);
    }
    fail(text) {
        this.annotate('error', text);
        process.exitCode = 1;
    }
    /** Relative files are below cwd. */
    annotateAll(level, diagnostics, cwd) {
        for (const { place, text } of diagnostics.filter(({ severity }) => severity === level)) {
            const file = place && external_node_path_default().resolve(cwd, place.file);
            const isOurs = place && file && isInside(this.workspace, file);
            const where = isOurs ? { file: files_relativePath(this.workspace, file), startLine: place.line } : {};
            this.annotate(level, withoutLabel(text), where);
        }
    }
    annotate(level, text, place = {}) {
        if (this.used[level]++ >= MOST_ANNOTATIONS)
            return false;
        (level === 'error' ? error : warning)(text.slice(0, LONGEST_ANNOTATION), place);
        return true;
    }
}

;// CONCATENATED MODULE: ./src/maven/session.ts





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
        const session = new Session(plainTemporaryFolder());
        const { extensionJar, driverJar, cli } = installation();
        const command = [process.execPath, cli, SERVE_FLAG, session.dir];
        external_node_fs_default().writeFileSync(session.settingsFile, JSON.stringify(settings));
        external_node_fs_default().writeFileSync(external_node_path_default().join(session.dir, 'extension.settings'), encodeFields({ command, driver: driverJar }));
        external_node_fs_default().copyFileSync(extensionJar, session.extensionJar);
        return session;
    }
    /** The extension looks for its settings beside itself. */
    get extensionJar() {
        return external_node_path_default().join(this.dir, EXTENSION_JAR);
    }
    /** One line of JSON for each compile. */
    get logFile() {
        return external_node_path_default().join(this.dir, 'compiles.jsonl');
    }
    get settingsFile() {
        return external_node_path_default().join(this.dir, 'settings.json');
    }
    settings() {
        return JSON.parse(external_node_fs_default().readFileSync(this.settingsFile, 'utf8'));
    }
}

;// CONCATENATED MODULE: ./src/maven/build.ts








const NEVER_CALLED = 'Maven never called update-package. Either no mvn command compiled anything (Maven skips a module whose target/ ' +
    'looks current), or the extension was not loaded: the command ran in a container or under mvnd, set its own ' +
    'maven.ext.class.path, or replaced MAVEN_OPTS for a Maven before 3.9.';
function prepareBuild(settings) {
    makeStateDir(settings.stateDir);
    const session = Session.create(settings);
    writeReport(session, settings);
    return session;
}
/** Drops unused state, keeps the timing, and tells what the build did. */
function finishBuild(session, { root, stateDir }) {
    const log = readLog(session, root);
    const { compiles } = log;
    const problems = compiles.length + log.problems.length > 0 ? [...log.problems] : [NEVER_CALLED];
    let hasNewState = compiles.some(compile => compile.hasNewState);
    try {
        const used = compiles.map(({ execution }) => execution);
        if (used.length > 0 && dropUnusedExecutions(stateDir, root, used) > 0)
            hasNewState = true;
        recordTiming(stateDir, log);
        for (const name of namesIn(stateDir))
            if (name.endsWith('.tmp'))
                remove(external_node_path_default().join(stateDir, name));
        remove(session.dir);
    }
    catch (error) {
        problems.push(`Could not tidy up: ${asUserError(error).message}`);
    }
    return { ...log, problems, hasNewState };
}

;// CONCATENATED MODULE: ./src/maven/config.ts



/** The nearest folder with a .mvn, which Maven calls the project's base or root directory. */
function projectBase(root) {
    const above = closure([root], folder => [external_node_path_default().dirname(folder)]);
    return firstOf(above, folder => (statIfPresent(external_node_path_default().join(folder, '.mvn')) ? folder : undefined)) ?? root;
}
/** A file in the nearest .mvn folder, without its comments. */
function mavenConfig(root, name) {
    return settingsIn(external_node_path_default().join(projectBase(root), '.mvn', name));
}
function settingsIn(file) {
    return (readIfPresent(file)?.toString() ?? '').replace(/^\s*#.*/gm, '');
}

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
        ...inWords(mavenConfig(root, 'jvm.config')),
        ...inWords(env.MAVEN_OPTS),
        ...inProperties('maven-user.properties', 'maven.properties'),
        ...inWords(mavenConfig(root, 'maven.config')),
        ...inWords(env.MAVEN_ARGS),
        ...definitionsIn(words),
    ];
    return splitPath(expanded(given.at(-1) ?? '', root, env)).filter(entry => !isOurs(entry));
}
function definitionsIn(words) {
    return words.flatMap(word => DEFINITION.exec(word)?.[1] ?? []);
}
/** Maven 4 reads these, first the user's and then the project's. */
function definitionsInFiles(names, root, env) {
    return [external_node_path_default().join(homeOf(env), '.m2'), external_node_path_default().join(projectBase(root), '.mvn')]
        .flatMap(folder => names.map(name => settingsIn(external_node_path_default().join(folder, name))))
        .flatMap(text => [...text.matchAll(IN_PROPERTIES_FILE)].map(([, value = '']) => value.replace(/\\(.)/g, '$1')));
}
/** Maven 4's script hands its arguments to the shell, which would fail on a variable of Maven's. */
function expanded(value, root, env) {
    const base = projectBase(root);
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
        throw new UserError(`Your ${PROPERTY} has ${whole}, whose value only Maven knows. Write the path out.`);
    });
}
function homeOf(env) {
    return env.HOME ?? external_node_os_default().homedir();
}
function isOurs(entry) {
    return external_node_path_default().basename(entry) === EXTENSION_JAR;
}
function splitWords(text) {
    return (text.match(/("[^"]*"|\S)+/g) ?? []).map(word => word.replaceAll('"', ''));
}

;// CONCATENATED MODULE: ./src/maven/jvm-flags.ts
// Flags for Maven's own JVM. They change only its speed, and pay for what a first build costs us.








/** Maven and its JIT keep this many busy. */
const CORES_OF_MAVEN = 2;
/** Methods are compiled sooner too. The JDK may yet change, so every one must know these. */
const FOR_SHORT_BUILDS = [
    ...QUICK_COMPILER_ONLY,
    '-XX:Tier0InvokeNotifyFreqLog=5',
    '-XX:Tier3InvocationThreshold=60',
    '-XX:Tier3MinInvocationThreshold=30',
    '-XX:Tier3CompileThreshold=600',
];
/** Eight times the JVM's own thresholds for optimising a method, which still lets hot code through. */
const FOR_LONG_BUILDS = [
    ...LESS_INLINING,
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
function hasSpareCore(flags, cores = external_node_os_default().availableParallelism()) {
    return cores > CORES_OF_MAVEN - Number(flags.includes(NO_OPTIMISING));
}
function hasJitFlags(flags) {
    return FOR_JIT.some(ours => ours.every(flag => flags.includes(flag)));
}
/** None where the user has tuned the JVM, or where it does not take them in silence. */
function flagsForMaven(root, env, cores) {
    const given = [env.MAVEN_OPTS, env.JAVA_TOOL_OPTIONS, env.JDK_JAVA_OPTIONS, env._JAVA_OPTIONS];
    if (SHAPES_SPEED.test([mavenConfig(root, 'jvm.config'), ...given].join(' ')))
        return [];
    const flags = [
        ...hugePageFlags(),
        ...(hasSpareCore([], cores) ? [] : isShort(root) ? FOR_SHORT_BUILDS : FOR_LONG_BUILDS),
    ];
    return flags.length > 0 && isTakenInSilence(flags, root, env) ? flags : [];
}
/** Leaves the JIT alone where the last build mostly did other things than compile. */
function suitedToLastBuild(flags, stateDir) {
    return isMostlyElsewhere(stateDir) ? flags.filter(flag => !FOR_JIT.flat().includes(flag)) : flags;
}
function isShort(root) {
    let [files, bytes] = [0, 0];
    try {
        for (const { name, realPath } of filesUnder(root, folder => !NO_SOURCES.test(folder))) {
            const weight = WEIGHTS.find(([pattern]) => pattern.test(name))?.[1];
            if (weight)
                bytes += weight * external_node_fs_default().statSync(realPath).size;
            if (++files > MOST_FILES_TO_WEIGH || bytes >= shortJobBytes(CORES_OF_MAVEN))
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
        const { status, stdout, stderr } = (0,external_node_child_process_namespaceObject.spawnSync)(findJdk(env, root).java, [...flags, '-version'], options);
        return status === 0 && !/warning/i.test(stdout + stderr);
    }
    catch {
        return false; // Maven says what is wrong with the JDK.
    }
}

;// CONCATENATED MODULE: ./src/action/maven-matcher.ts



const maven_matcher_PLACED = String.raw `(.+?\.java):\[(\d+),(\d+)\] (.+)`;
const GROUPS = { file: 1, line: 2, column: 3, message: 4 };
const MATCHERS = [
    // With the owner's name that setup-java uses, this takes the place of its matcher.
    { owner: 'maven-javac', severity: 'warning', pattern: [{ regexp: String.raw `^\[WARNING\] ${maven_matcher_PLACED}$`, ...GROUPS }] },
    // Maven repeats the errors when it ends, so only its first list counts. Further lines of an error have no level.
    {
        owner: 'maven-javac-errors',
        severity: 'error',
        pattern: [
            { regexp: String.raw `^\[ERROR\] COMPILATION ERROR` },
            { regexp: String.raw `^\[INFO\] -+$` },
            { regexp: String.raw `^(?:\[ERROR\] ${maven_matcher_PLACED}|(?!\[INFO\]).*)$`, ...GROUPS, loop: true },
        ],
    },
];
/** Has the runner annotate each compiler message in Maven's log, once. */
function annotateMavensLog(folder) {
    const file = external_node_path_default().join(folder, 'matchers.json');
    external_node_fs_default().writeFileSync(file, JSON.stringify({ problemMatcher: MATCHERS }));
    process.stdout.write(`::add-matcher::${file}${external_node_os_namespaceObject.EOL}`);
}

;// CONCATENATED MODULE: ./src/action/maven-steps.ts


















const HANDOVER_STATE = 'maven';
/** Maven's script splits its variables at spaces, and Maven 4's evaluates them. */
const SPECIAL_TO_SHELL = /[\s$`'&|;<>()]/;
/** Restores the state, and points the job's later mvn commands at update-package. */
async function beforeMaven(given, service, log) {
    const { cwd, workspace, verify, keyPrefix, leg, cache: cacheSettings } = given;
    const ignored = inputsThatMavenOverrides();
    if (ignored.length > 0)
        log.warn(`With build-tool: maven, the POM and JAVA_HOME decide, so these inputs are ignored: ${ignored.join(', ')}.`);
    const jdk = findJdk(process.env, cwd);
    setOutput('cache-hit', false);
    const theirs = usersExtensions(cwd, process.env);
    const odd = SPECIAL_TO_SHELL.exec(theirs.join(''))?.[0];
    if (odd)
        throw new UserError(`Your maven.ext.class.path has "${odd}" in it, which MAVEN_OPTS cannot carry.`);
    const stateDir = mavenStateDir(cwd);
    // What Maven will compile is not known yet.
    const step = ['maven', files_relativePath(workspace, cwd)];
    const keyParts = { prefix: keyPrefix, step, setup: jdk.digest, ...leg, content: null };
    // While the cache client loads.
    const flags = flagsForMaven(cwd, process.env);
    const cache = new Cache(service, cacheSettings);
    const keys = new CacheKeys(keyParts);
    const restore = await cache.restore(keys, files => adoptForMaven(files, stateDir));
    const settings = { root: cwd, stateDir, verify };
    const session = prepareBuild(settings);
    const argument = extensionArgument(theirs, session.extensionJar);
    // Every Maven reads the first. From 3.9 on, the second outlasts a step that sets its own MAVEN_OPTS.
    const { MAVEN_OPTS = '', MAVEN_ARGS = '' } = process.env;
    exportVariable('MAVEN_OPTS', [...suitedToLastBuild(flags, stateDir), MAVEN_OPTS, argument].filter(Boolean).join(' '));
    exportVariable('MAVEN_ARGS', `${MAVEN_ARGS} ${argument}`.trimStart());
    annotateMavensLog(session.dir);
    const handover = {
        sessionDir: session.dir,
        session: settings,
        cache: cacheSettings,
        keyParts,
        restore,
        waitedMs: cache.waitedMs,
    };
    saveState(HANDOVER_STATE, handover);
    setOutput('cache-matched-key', restore.kind === 'restored' ? restore.key : '');
    setOutput('report', reportFile(stateDir));
    log.print([describeRestore(restore), "This job's mvn commands now compile through update-package."]);
}
/** Saves whatever compiled, however the job ended, and writes one summary. */
async function afterMaven(handover, service, log) {
    const { session, restore, waitedMs } = handover;
    const { stateDir } = session;
    const { compiles, problems, report, hasNewState } = finishBuild(new Session(handover.sessionDir), session);
    if (compiles.length > 0)
        log.print(wording_describe(report, false));
    for (const problem of [...problems, ...report.notices])
        log.warn(problem);
    const started = performance.now();
    let save = { kind: 'skipped', why: 'nothing changed' };
    if (hasNewState || (restore.kind !== 'restored' && compiles.some(compile => compile.report.status === 'ok'))) {
        const content = statesOfMaven(stateDir).map(([id, file]) => [id, digestOfFile(file)]);
        const cache = new Cache(service, handover.cache, waitedMs);
        const key = new CacheKeys({ ...handover.keyParts, content }).keyAfter(restore, true);
        save = await cache.save(key, () => filesOfMaven(stateDir));
    }
    log.print([describeSave(save)]);
    await writeSummary({
        title: 'Maven',
        report,
        notes: [...problems, describeRestore(restore), describeSave(save)],
        cacheTimes: { restore: waitedMs, save: performance.now() - started },
        compiles,
    });
}

;// CONCATENATED MODULE: ./src/action/main.ts







const TRY_MAVEN = 'There is a pom.xml here, and this step knows nothing of its dependencies or options. ' +
    'Give the step "build-tool: maven", and run mvn in a later step.';
/** The step, or its post step when the step left a handover. */
async function run(service) {
    const workspace = external_node_path_default().resolve(process.env.GITHUB_WORKSPACE || '.');
    const log = new Log(workspace);
    const handover = getState(HANDOVER_STATE);
    if (handover !== '') {
        // The build is over by the post step, and its verdict stands.
        await afterMaven(JSON.parse(handover), service, log).catch((error) => log.warn(asUserError(error).message));
        return;
    }
    try {
        const settings = readSettings();
        if (settings.usesMaven) {
            await beforeMaven(settings, service, log).catch((error) => log.warn(`Maven compiles by itself, because of this: ${asUserError(error).message}`));
        }
        else
            await compileStep(settings, service, log);
    }
    catch (error) {
        log.fail(asUserError(error).message);
    }
    if (process.exitCode && isMavenProjectWithoutInputs(workspace))
        log.warn(TRY_MAVEN);
}

})();

module.exports = __webpack_exports__;
/******/ })()
;