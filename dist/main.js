/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 8660:
/***/ (function (module) {

var SipHash13 = (function () {
    "use strict";
    function _add(a, b) {
        var rl = a.l + b.l, a2 = {
            h: a.h + b.h + (rl / 2 >>> 31) >>> 0,
            l: rl >>> 0
        };
        a.h = a2.h;
        a.l = a2.l;
    }
    function _xor(a, b) {
        a.h ^= b.h;
        a.h >>>= 0;
        a.l ^= b.l;
        a.l >>>= 0;
    }
    function _rotl(a, n) {
        var a2 = {
            h: a.h << n | a.l >>> (32 - n),
            l: a.l << n | a.h >>> (32 - n)
        };
        a.h = a2.h;
        a.l = a2.l;
    }
    function _rotl32(a) {
        var al = a.l;
        a.l = a.h;
        a.h = al;
    }
    function _compress(v0, v1, v2, v3) {
        _add(v0, v1);
        _add(v2, v3);
        _rotl(v1, 13);
        _rotl(v3, 16);
        _xor(v1, v0);
        _xor(v3, v2);
        _rotl32(v0);
        _add(v2, v1);
        _add(v0, v3);
        _rotl(v1, 17);
        _rotl(v3, 21);
        _xor(v1, v2);
        _xor(v3, v0);
        _rotl32(v2);
    }
    function _get_int(a, offset) {
        return a[offset + 3] << 24 |
            a[offset + 2] << 16 |
            a[offset + 1] << 8 |
            a[offset];
    }
    function hash(key, m) {
        if (typeof m === "string") {
            m = string_to_u8(m);
        }
        var k0 = {
            h: key[1] >>> 0,
            l: key[0] >>> 0
        }, k1 = {
            h: key[3] >>> 0,
            l: key[2] >>> 0
        }, v0 = {
            h: k0.h,
            l: k0.l
        }, v2 = k0, v1 = {
            h: k1.h,
            l: k1.l
        }, v3 = k1, ml = m.length, ml7 = ml - 7, buf = new Uint8Array(new ArrayBuffer(8));
        _xor(v0, {
            h: 0x736f6d65,
            l: 0x70736575
        });
        _xor(v1, {
            h: 0x646f7261,
            l: 0x6e646f6d
        });
        _xor(v2, {
            h: 0x6c796765,
            l: 0x6e657261
        });
        _xor(v3, {
            h: 0x74656462,
            l: 0x79746573
        });
        var mp = 0;
        while (mp < ml7) {
            var mi = {
                h: _get_int(m, mp + 4),
                l: _get_int(m, mp)
            };
            _xor(v3, mi);
            _compress(v0, v1, v2, v3);
            _xor(v0, mi);
            mp += 8;
        }
        buf[7] = ml;
        var ic = 0;
        while (mp < ml) {
            buf[ic++] = m[mp++];
        }
        while (ic < 7) {
            buf[ic++] = 0;
        }
        var mil = {
            h: buf[7] << 24 | buf[6] << 16 | buf[5] << 8 | buf[4],
            l: buf[3] << 24 | buf[2] << 16 | buf[1] << 8 | buf[0]
        };
        _xor(v3, mil);
        _compress(v0, v1, v2, v3);
        _xor(v0, mil);
        _xor(v2, {
            h: 0,
            l: 0xff
        });
        _compress(v0, v1, v2, v3);
        _compress(v0, v1, v2, v3);
        _compress(v0, v1, v2, v3);
        var h = v0;
        _xor(h, v1);
        _xor(h, v2);
        _xor(h, v3);
        return h;
    }
    function hash_hex(key, m) {
        var r = hash(key, m);
        return ("0000000" + r.h.toString(16)).substr(-8) +
            ("0000000" + r.l.toString(16)).substr(-8);
    }
    function hash_uint(key, m) {
        var r = hash(key, m);
        return (r.h & 0x1fffff) * 0x100000000 + r.l;
    }
    function string_to_u8(str) {
        if (typeof TextEncoder === "function") {
            return new TextEncoder().encode(str);
        }
        str = unescape(encodeURIComponent(str));
        var bytes = new Uint8Array(str.length);
        for (var i = 0, j = str.length; i < j; i++) {
            bytes[i] = str.charCodeAt(i);
        }
        return bytes;
    }
    function string16_to_key(str) {
        var u8 = string_to_u8(str);
        if (u8.length !== 16) {
            throw Error("Key length must be 16 bytes");
        }
        var key = new Uint32Array(4);
        key[0] = _get_int(u8, 0);
        key[1] = _get_int(u8, 4);
        key[2] = _get_int(u8, 8);
        key[3] = _get_int(u8, 12);
        return key;
    }
    return {
        hash: hash,
        hash_hex: hash_hex,
        hash_uint: hash_uint,
        string16_to_key: string16_to_key,
        string_to_u8: string_to_u8
    };
})();
module.exports = SipHash13;


/***/ }),

/***/ 2613:
/***/ (function (module) {

"use strict";
module.exports = require("assert");

/***/ }),

/***/ 181:
/***/ (function (module) {

"use strict";
module.exports = require("buffer");

/***/ }),

/***/ 5317:
/***/ (function (module) {

"use strict";
module.exports = require("child_process");

/***/ }),

/***/ 6982:
/***/ (function (module) {

"use strict";
module.exports = require("crypto");

/***/ }),

/***/ 4434:
/***/ (function (module) {

"use strict";
module.exports = require("events");

/***/ }),

/***/ 9896:
/***/ (function (module) {

"use strict";
module.exports = require("fs");

/***/ }),

/***/ 8611:
/***/ (function (module) {

"use strict";
module.exports = require("http");

/***/ }),

/***/ 5692:
/***/ (function (module) {

"use strict";
module.exports = require("https");

/***/ }),

/***/ 3339:
/***/ (function (module) {

"use strict";
module.exports = require("module");

/***/ }),

/***/ 9278:
/***/ (function (module) {

"use strict";
module.exports = require("net");

/***/ }),

/***/ 4589:
/***/ (function (module) {

"use strict";
module.exports = require("node:assert");

/***/ }),

/***/ 6698:
/***/ (function (module) {

"use strict";
module.exports = require("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ (function (module) {

"use strict";
module.exports = require("node:buffer");

/***/ }),

/***/ 1421:
/***/ (function (module) {

"use strict";
module.exports = require("node:child_process");

/***/ }),

/***/ 7540:
/***/ (function (module) {

"use strict";
module.exports = require("node:console");

/***/ }),

/***/ 7598:
/***/ (function (module) {

"use strict";
module.exports = require("node:crypto");

/***/ }),

/***/ 3053:
/***/ (function (module) {

"use strict";
module.exports = require("node:diagnostics_channel");

/***/ }),

/***/ 610:
/***/ (function (module) {

"use strict";
module.exports = require("node:dns");

/***/ }),

/***/ 8474:
/***/ (function (module) {

"use strict";
module.exports = require("node:events");

/***/ }),

/***/ 3024:
/***/ (function (module) {

"use strict";
module.exports = require("node:fs");

/***/ }),

/***/ 7067:
/***/ (function (module) {

"use strict";
module.exports = require("node:http");

/***/ }),

/***/ 2467:
/***/ (function (module) {

"use strict";
module.exports = require("node:http2");

/***/ }),

/***/ 7030:
/***/ (function (module) {

"use strict";
module.exports = require("node:net");

/***/ }),

/***/ 8161:
/***/ (function (module) {

"use strict";
module.exports = require("node:os");

/***/ }),

/***/ 6760:
/***/ (function (module) {

"use strict";
module.exports = require("node:path");

/***/ }),

/***/ 643:
/***/ (function (module) {

"use strict";
module.exports = require("node:perf_hooks");

/***/ }),

/***/ 1708:
/***/ (function (module) {

"use strict";
module.exports = require("node:process");

/***/ }),

/***/ 1792:
/***/ (function (module) {

"use strict";
module.exports = require("node:querystring");

/***/ }),

/***/ 7075:
/***/ (function (module) {

"use strict";
module.exports = require("node:stream");

/***/ }),

/***/ 8500:
/***/ (function (module) {

"use strict";
module.exports = require("node:timers/promises");

/***/ }),

/***/ 1692:
/***/ (function (module) {

"use strict";
module.exports = require("node:tls");

/***/ }),

/***/ 3136:
/***/ (function (module) {

"use strict";
module.exports = require("node:url");

/***/ }),

/***/ 7975:
/***/ (function (module) {

"use strict";
module.exports = require("node:util");

/***/ }),

/***/ 3429:
/***/ (function (module) {

"use strict";
module.exports = require("node:util/types");

/***/ }),

/***/ 714:
/***/ (function (module) {

"use strict";
module.exports = require("node:vm");

/***/ }),

/***/ 5919:
/***/ (function (module) {

"use strict";
module.exports = require("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ (function (module) {

"use strict";
module.exports = require("node:zlib");

/***/ }),

/***/ 857:
/***/ (function (module) {

"use strict";
module.exports = require("os");

/***/ }),

/***/ 6928:
/***/ (function (module) {

"use strict";
module.exports = require("path");

/***/ }),

/***/ 932:
/***/ (function (module) {

"use strict";
module.exports = require("process");

/***/ }),

/***/ 3193:
/***/ (function (module) {

"use strict";
module.exports = require("string_decoder");

/***/ }),

/***/ 3557:
/***/ (function (module) {

"use strict";
module.exports = require("timers");

/***/ }),

/***/ 4756:
/***/ (function (module) {

"use strict";
module.exports = require("tls");

/***/ }),

/***/ 7016:
/***/ (function (module) {

"use strict";
module.exports = require("url");

/***/ }),

/***/ 9023:
/***/ (function (module) {

"use strict";
module.exports = require("util");

/***/ }),

/***/ 8479:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ separated),
/* harmony export */   x: () => (/* binding */ camelCase)
/* harmony export */ });
function camelCase(snakeCase) {
    return snakeCase.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
}
/** `camelCase` as `camel_case` or `camel-case`. */
function separated(camel, separator) {
    return camel.replace(/[A-Z]/g, (letter) => separator + letter.toLowerCase());
}


/***/ }),

/***/ 7586:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ZA: () => (/* binding */ suggest),
/* harmony export */   pA: () => (/* binding */ nearest),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5791);

function editDistance(a, b) {
    let row = Array.from({ length: b.length + 1 }, (_, index) => index);
    for (let i = 0; i < a.length; i++) {
        const next = [i + 1];
        for (let j = 0; j < b.length; j++) {
            next.push(Math.min((row[j] ?? 0) + Number(a[i] !== b[j]), (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
        }
        row = next;
    }
    return row[b.length] ?? 0;
}
/** The choice that `word` is most likely a misspelling of. */
function nearest(word, choices) {
    const fold = (text) => text.slice(0, 100).toLowerCase().replaceAll('_', '-');
    let best;
    let bestDistance = Math.min(3, Math.ceil(word.length / 3)) + 1;
    for (const choice of choices) {
        const distance = editDistance(fold(word), fold(choice));
        if (distance < bestDistance)
            [best, bestDistance] = [choice, distance];
    }
    return best;
}
/** The fix for a word that is not among the choices. */
function suggest(word, choices) {
    const guess = nearest(word, choices);
    return `${guess === undefined ? '' : `Did you mean '${guess}'? `}Use one of: ${choices.join(', ')}.`;
}
function oneOf(what, value, choices) {
    const found = choices.find((choice) => choice === value);
    if (found !== undefined)
        return found;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ZervError */ .a$(`Unknown ${what} ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(value)}. ${suggest(typeof value === 'string' ? value : '', choices)}`);
}


/***/ }),

/***/ 5791:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   G1: () => (/* binding */ position),
/* harmony export */   UP: () => (/* binding */ unseenCause),
/* harmony export */   a$: () => (/* binding */ ZervError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   hD: () => (/* binding */ quote)
/* harmony export */ });
/** A failure the user can mend. Its message names the value and the fix, and is shown without a stack trace. */
class ZervError extends Error {
    name = 'ZervError';
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** The `code` of a system error, such as ENOENT. */
function codeOf(error) {
    return typeof error === 'object' && error !== null && 'code' in error ? error.code : undefined;
}
const QUOTED_LENGTH = 200;
/** Escaped, since one character outside ASCII makes Node load the whole bundle as two-byte text. */
const ELLIPSIS = '\u2026';
/** A user's value as it goes into a message: on one line and of bounded length. */
function quote(value) {
    const text = isText(value) ? String(value) : value === undefined ? '' : JSON.stringify(value, bigIntAsText);
    return `'${printable(text.length > QUOTED_LENGTH ? text.slice(0, QUOTED_LENGTH) + ELLIPSIS : text)}'`;
}
function isText(value) {
    return typeof value === 'string' || typeof value === 'bigint';
}
function bigIntAsText(_key, value) {
    return typeof value === 'bigint' ? value.toString() : value;
}
/** Escapes control characters, so that text from users can neither start a log line nor drive a terminal. */
function printable(text) {
    // eslint-disable-next-line no-control-regex
    return text.replace(/[\x00-\x1f\x7f-\x9f\u2028\u2029]/g, (character) => character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
/** For a syntax error: a cause that cannot be seen in an editor. */
function unseenCause(text) {
    if (/\r(?!\n)/.test(text))
        return ' Its lines end in CR alone; save it with LF or CRLF.';
    const space = text.search(/[\xa0\u2000-\u200b\u202f\u3000]/);
    return space < 0 ? '' : ` There is a non-breaking or other special space at ${position(text, space)}; retype it.`;
}
/** "line 2, column 7" for an offset into the text. */
function position(text, offset) {
    const lines = text.slice(0, offset).split('\n');
    return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}


/***/ }),

/***/ 7419:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hy: () => (/* binding */ upwards),
/* harmony export */   Ut: () => (/* binding */ realDirectory),
/* harmony export */   lQ: () => (/* binding */ isFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5791);



function isFolder(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
}
function realDirectory(directory) {
    if (isFolder(directory))
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(directory);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ZervError */ .a$(`The directory ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(directory)} does not exist. Check the path.`);
}
/** The directory and every one above it. */
function upwards(directory) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(directory) === directory ? [directory] : [directory, ...upwards((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(directory))];
}


/***/ }),

/***/ 1476:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DI: () => (/* binding */ tooDeep),
/* harmony export */   I$: () => (/* binding */ refuseDeeper),
/* harmony export */   MO: () => (/* binding */ refuseLarger),
/* harmony export */   b1: () => (/* binding */ LIMITS)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5791);

/** Every limit on input, far above real use. docs/cli.md lists them. */
const LIMITS = {
    /** Characters of RON, YAML, JSON or TOML settings. */
    documentSize: 256 * 1024,
    nesting: 64,
    versionLength: 1024,
    templateSize: 64 * 1024,
    templateSteps: 200_000,
    templateOutput: 1024 * 1024,
    /** For what steps do not measure: a string that doubles, or a regular expression that backtracks. */
    cpuMilliseconds: 500,
    /** Bytes of a file to stamp; lock files get large. */
    fileSize: 64 * 1024 * 1024,
};
function refuseLarger(what, size, limit) {
    if (size > limit)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ZervError */ .a$(`${what} is too large: ${size} is past the limit of ${limit}. Shorten it.`);
}
function tooDeep(what) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ZervError */ .a$(`${what} is nested deeper than the limit of ${LIMITS.nesting} levels. Flatten it.`);
}
function refuseDeeper(what, value, depth = 0) {
    if (typeof value !== 'object' || value === null)
        return;
    if (depth >= LIMITS.nesting)
        throw tooDeep(what);
    for (const child of Object.values(value))
        refuseDeeper(what, child, depth + 1);
}


/***/ }),

/***/ 875:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   EC: () => (/* binding */ decodeUnicode),
/* harmony export */   Ge: () => (/* binding */ readTextIfPresent),
/* harmony export */   Mn: () => (/* binding */ lines),
/* harmony export */   Zu: () => (/* binding */ readIfPresent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5791);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1476);



const BOM = '\uFEFF';
/** Reads UTF-8 and UTF-16, with or without a byte-order mark. Other bytes are kept one for one, as Latin-1. */
function decode(what, bytes) {
    const start = bytes.toString('hex', 0, 4);
    if (/^(fffe0000|0000feff|..000000|000000..)/.test(start)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ZervError */ .a$(`${what} is saved as UTF-32. Save it as UTF-8.`);
    }
    const bigEndian = /^(feff|00..00)/.test(start);
    const wide = bigEndian || /^(fffe|..00..00)/.test(start);
    if (wide && bytes.length % 2)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ZervError */ .a$(`${what} is UTF-16 but cut short. Save it as UTF-8.`);
    const ordered = bigEndian ? Buffer.from(bytes).swap16() : bytes;
    const isUnicode = wide || Buffer.from(ordered.toString()).equals(ordered);
    const encoding = wide ? 'utf16le' : isUnicode ? 'utf8' : 'latin1';
    const whole = ordered.toString(encoding);
    const mark = whole.startsWith(BOM) ? BOM : '';
    const encode = (text) => {
        const encoded = Buffer.from(mark + text, encoding);
        return bigEndian ? encoded.swap16() : encoded;
    };
    return { text: whole.slice(mark.length), encode, isUnicode };
}
/** For settings, whose every character matters: a code page cannot be guessed. */
function decodeUnicode(what, bytes) {
    const { text, isUnicode } = decode(what, bytes);
    if (!isUnicode)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ZervError */ .a$(`${what} is neither UTF-8 nor UTF-16. Save it as UTF-8.`);
    return text;
}
/** The file's bytes, or undefined if there is no such file. */
function readIfPresent(path, limit) {
    try {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
        if (!stats)
            return undefined;
        if (!stats.isFile())
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ZervError */ .a$(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(path)} is not a file. Name a file.`);
        (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseLarger */ .MO)((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(path), stats.size, limit);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    }
    catch (error) {
        if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ZervError */ .a$)
            throw error;
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'ENOTDIR')
            return undefined;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ZervError */ .a$(`Cannot read ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(path)}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}. Check its permissions.`);
    }
}
function readTextIfPresent(path, limit) {
    const bytes = readIfPresent(path, limit);
    return bytes && decodeUnicode((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(path), bytes);
}
function lines(text) {
    return text.split(/\r?\n/).filter(Boolean);
}


/***/ }),

/***/ 3434:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ asList),
/* harmony export */   DW: () => (/* binding */ asTexts),
/* harmony export */   ZE: () => (/* binding */ asWholeNumber),
/* harmony export */   e1: () => (/* binding */ asText),
/* harmony export */   lq: () => (/* binding */ optional),
/* harmony export */   qY: () => (/* binding */ asRecord),
/* harmony export */   sw: () => (/* binding */ defined),
/* harmony export */   tB: () => (/* binding */ asBoolean),
/* harmony export */   u4: () => (/* binding */ isRecord)
/* harmony export */ });
/* harmony import */ var _choices_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7586);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5791);


function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function expected(what, kind, value) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ZervError */ .a$(value === undefined ? `${what} is missing. Give ${kind}.` : `${what} must be ${kind}, not ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(value)}.`);
}
function asRecord(what, value, keys) {
    if (!isRecord(value))
        throw expected(what, 'a map of names to values', value);
    if (keys)
        for (const key of Object.keys(value))
            (0,_choices_js__WEBPACK_IMPORTED_MODULE_1__/* .oneOf */ .yL)(`key in ${what}:`, key, keys);
    return value;
}
function asList(what, value) {
    if (!Array.isArray(value))
        throw expected(what, 'a list', value);
    return value;
}
function asText(what, value) {
    if (typeof value !== 'string')
        throw expected(what, 'text in quotes', value);
    return value;
}
function asTexts(what, value) {
    return asList(what, value).map((item) => asText(`Each entry of ${what}`, item));
}
function asBoolean(what, value) {
    if (typeof value !== 'boolean')
        throw expected(what, 'true or false', value);
    return value;
}
function asWholeNumber(what, value) {
    const digits = ['string', 'number', 'bigint'].includes(typeof value) ? String(value).trim() : '';
    if (!/^\d{1,100}$/.test(digits))
        throw expected(what, 'a whole number, 0 or more', value);
    return BigInt(digits);
}
/** Applies a check to a value that may be left out. */
function optional(check, what, value) {
    return value === undefined || value === null ? undefined : check(what, value);
}
/** Drops the undefined entries, so that spreading the result overrides only what was given. */
function defined(fields) {
    return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}


/***/ }),

/***/ 7641:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ checkVersion)
/* harmony export */ });
/* harmony import */ var _base_choices_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7586);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1476);
/* harmony import */ var _version_pep440_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7870);
/* harmony import */ var _version_semver_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4001);
/* harmony import */ var _version_styles_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9319);





const CHECK_FORMATS = ['semver', 'pep440'];
function checkVersion(text, options = {}) {
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseLarger */ .MO)('The version', text.length, _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.versionLength);
    const format = options.format === undefined ? undefined : (0,_base_choices_js__WEBPACK_IMPORTED_MODULE_4__/* .oneOf */ .yL)('format', options.format, CHECK_FORMATS);
    const semver = format === 'pep440' ? undefined : (0,_version_semver_js__WEBPACK_IMPORTED_MODULE_2__/* .parseSemver */ .kf)(text);
    const pep440 = format === 'semver' ? undefined : (0,_version_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePep440 */ .FB)(text);
    return {
        valid: options.style === undefined ? Boolean(semver ?? pep440) : (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_3__/* .conforms */ .GV)(text, options.style),
        semver: semver && (0,_version_semver_js__WEBPACK_IMPORTED_MODULE_2__/* .formatSemver */ .a1)(semver),
        pep440: pep440 && (0,_version_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPep440 */ .J4)(pep440),
    };
}


/***/ }),

/***/ 8595:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  q: () => (/* binding */ flowScheme),
  u: () => (/* binding */ manualScheme)
});

// EXTERNAL MODULE: ./.cache/compiled/base/choices.js
var choices = __nccwpck_require__(7586);
// EXTERNAL MODULE: ./.cache/compiled/base/errors.js
var errors = __nccwpck_require__(5791);
// EXTERNAL MODULE: ./.cache/compiled/base/values.js
var values = __nccwpck_require__(3434);
// EXTERNAL MODULE: ./.cache/compiled/version/branch-rules.js
var branch_rules = __nccwpck_require__(3523);
;// CONCATENATED MODULE: ./.cache/compiled/version/edits.js


const STEPS = {
    Epoch: 'epoch',
    Major: 'major',
    Minor: 'minor',
    Patch: 'patch',
    Core: 'core',
    PreReleaseLabel: 'preReleaseLabel',
    PreReleaseNum: 'preReleaseNum',
    Post: 'post',
    Dev: 'dev',
    ExtraCore: 'extraCore',
    Build: 'build',
};
const EDITABLE = {
    Epoch: 'Epoch',
    Major: 'Major',
    Minor: 'Minor',
    Patch: 'Patch',
    PreRelease: 'PreReleaseNum',
    Post: 'Post',
    Dev: 'Dev',
};
function edits_reset(vars, step) {
    switch (step) {
        case 'Epoch':
        case 'Major':
        case 'Minor':
        case 'Patch':
            return { ...vars, [STEPS[step]]: 0n };
        case 'Post':
        case 'Dev':
            return { ...vars, [STEPS[step]]: undefined };
        case 'PreReleaseLabel':
            return { ...vars, preRelease: undefined };
        case 'PreReleaseNum':
            return { ...vars, preRelease: vars.preRelease && { ...vars.preRelease, number: 0n } };
        default:
            return vars;
    }
}
function resetBelow(schema, vars, step) {
    return schema.precedence.slice(schema.precedence.indexOf(step) + 1).reduce(edits_reset, vars);
}
function editNumber({ schema, vars }, step, set, bump) {
    if (set === undefined && bump === undefined)
        return { schema, vars };
    const field = STEPS[step];
    const number = (set ?? (field === 'preReleaseNum' ? vars.preRelease?.number : vars[field]) ?? 0n) + (bump ?? 0n);
    const edited = field === 'preReleaseNum'
        ? { ...vars, preRelease: { label: vars.preRelease?.label ?? 'alpha', number } }
        : { ...vars, [field]: number };
    return { schema, vars: bump === undefined ? edited : resetBelow(schema, edited, step) };
}
function editLabel({ schema, vars }, set, bump) {
    if (bump) {
        return {
            schema,
            vars: { ...resetBelow(schema, vars, 'PreReleaseLabel'), preRelease: { label: bump, number: 0n } },
        };
    }
    return { schema, vars: set ? { ...vars, preRelease: { label: set, number: vars.preRelease?.number ?? 0n } } : vars };
}
/** The values of `INDEX[=VALUE]` arguments by position. */
function byIndex(flag, specs, length, fallback) {
    const values = new Map();
    for (const spec of specs) {
        const [, fromEnd, digits, value = fallback] = /^([~-]?)(\d+)(?:=(.*))?$/s.exec(spec) ?? [];
        const problem = (text) => new errors/* ZervError */.a$(`${flag} ${(0,errors/* quote */.hD)(spec)} ${text}.`);
        if (digits === undefined || value === undefined)
            throw problem('must be INDEX=VALUE, such as 0=5 or ~1=5');
        const index = fromEnd ? length - Number(digits) : Number(digits);
        if (index < 0 || index >= length) {
            throw problem(length ? `is out of range. Use 0 to ${length - 1}` : 'has nothing to change. Pick another schema');
        }
        if (/^-\d+$/.test(value))
            throw problem('is negative. Use 0 or more');
        if (values.has(index))
            throw problem(`names index ${index} a second time. Give it once`);
        values.set(index, value);
    }
    return values;
}
function editSection(version, section, edits) {
    const name = section === 'extraCore' ? 'extra-core' : section;
    const components = version.schema[section];
    const sets = byIndex(`--${name}`, edits.set[section] ?? [], components.length);
    const bumps = byIndex(`--bump-${name}`, edits.bump[section] ?? [], components.length, '1');
    return components.reduce((current, component, index) => {
        const [set, bump] = [sets.get(index), bumps.get(index)];
        if (set === undefined && bump === undefined)
            return current;
        const what = `The value for ${name} part ${index}`;
        const number = (text) => (text === undefined ? undefined : (0,values/* asWholeNumber */.ZE)(what, text));
        const replaced = (by) => ({
            ...current,
            schema: { ...current.schema, [section]: current.schema[section].with(index, by) },
        });
        if (component.kind === 'str')
            return replaced({ kind: 'str', value: bump ?? set ?? '' });
        if (component.kind === 'uint') {
            return replaced({ kind: 'uint', value: (number(set) ?? component.value) + (number(bump) ?? 0n) });
        }
        const step = component.kind === 'var' && EDITABLE[component.value];
        if (step)
            return editNumber(current, step, number(set), number(bump));
        throw new errors/* ZervError */.a$(`The ${name} part ${index}, ${(0,errors/* quote */.hD)(component.value)}, comes from the commit or --custom and cannot be set or bumped. Pick another index.`);
    }, version);
}
function applyEdits(version, edits) {
    const { schema, vars } = version.schema.precedence.reduce((current, step) => {
        if (step === 'PreReleaseLabel')
            return editLabel(current, edits.set.preReleaseLabel, edits.bump.preReleaseLabel);
        if (step === 'Core' || step === 'ExtraCore' || step === 'Build')
            return editSection(current, STEPS[step], edits);
        return editNumber(current, step, edits.set[STEPS[step]], edits.bump[STEPS[step]]);
    }, version);
    return { schema, vars: { ...vars, epoch: vars.epoch || undefined } };
}

// EXTERNAL MODULE: ./.cache/compiled/version/hash.js
var hash = __nccwpck_require__(9173);
;// CONCATENATED MODULE: ./.cache/compiled/version/flow.js


function stageOf(branch, settings) {
    const rule = (0,branch_rules/* matchRule */.mU)(settings.rules, branch);
    const hashed = () => BigInt(String((0,hash/* hashText */.q)(branch ?? '')).slice(0, settings.hashLength));
    return {
        pattern: rule?.pattern,
        label: settings.label ?? rule?.label ?? 'alpha',
        number: settings.number ?? rule?.number ?? hashed(),
        postMode: settings.postMode ?? rule?.postMode ?? 'commit',
    };
}
function flowEdits(vars, stage, overrides, now) {
    // The post number carries on from the tag's, although the bumps before it reset it.
    const set = { ...overrides, post: overrides.post ?? vars.post };
    if (!vars.dirty && !vars.distance)
        return { set, bump: {} };
    const byTag = stage.postMode === 'tag';
    // After a pre-release the work still leads to that release; after a final one, to the next patch.
    const unreleased = vars.preRelease !== undefined || vars.dev !== undefined;
    return {
        set,
        bump: {
            patch: unreleased ? undefined : 1n,
            preReleaseLabel: stage.label,
            preReleaseNum: stage.number,
            post: byTag ? 1n : vars.distance,
            dev: byTag || vars.dirty ? (vars.bumpedTimestamp ?? now) : undefined,
        },
    };
}

// EXTERNAL MODULE: ./.cache/compiled/version/model.js
var model = __nccwpck_require__(1856);
// EXTERNAL MODULE: ./.cache/compiled/version/presets.js
var presets = __nccwpck_require__(877);
// EXTERNAL MODULE: ./.cache/compiled/base/casing.js
var casing = __nccwpck_require__(8479);
// EXTERNAL MODULE: ./.cache/compiled/engine/output.js
var output = __nccwpck_require__(7324);
;// CONCATENATED MODULE: ./.cache/compiled/engine/changes.js






async function resolve(prefix, given, version) {
    const changes = {};
    for (const [key, value] of Object.entries(given)) {
        if (value === undefined || value === false)
            continue;
        const flag = prefix + (0,casing/* separated */.C)(key, '-');
        const render = (text) => (0,output/* renderTemplate */.X)(`The template of ${flag}`, text, version);
        if (typeof value === 'object') {
            changes[key] = await Promise.all(value.map(render));
            continue;
        }
        const text = await render(value === true ? '1' : String(value));
        if (text)
            changes[key] = key === 'preReleaseLabel' ? (0,choices/* oneOf */.yL)(flag, text, model/* LABELS */.kg) : (0,values/* asWholeNumber */.ZE)(flag, text);
    }
    return changes;
}
function readOverrides(options, version) {
    const { epoch, major, minor, patch, post } = options;
    return resolve('--', { epoch, major, minor, patch, post }, version);
}
async function readEdits(options, version) {
    const { dev, preReleaseLabel, preReleaseNum, core, extraCore, build } = options;
    if (preReleaseLabel !== undefined && options.bumpPreReleaseLabel !== undefined) {
        throw new errors/* ZervError */.a$('--pre-release-label conflicts with --bump-pre-release-label. Give only one of them.');
    }
    const bumps = {
        epoch: options.bumpEpoch,
        major: options.bumpMajor,
        minor: options.bumpMinor,
        patch: options.bumpPatch,
        preReleaseLabel: options.bumpPreReleaseLabel,
        preReleaseNum: options.bumpPreReleaseNum,
        post: options.bumpPost,
        dev: options.bumpDev,
        core: options.bumpCore,
        extraCore: options.bumpExtraCore,
        build: options.bumpBuild,
    };
    const sets = await resolve('--', { dev, preReleaseLabel, preReleaseNum, core, extraCore, build }, version);
    return {
        set: { ...(await readOverrides(options, version)), ...sets },
        bump: await resolve('--bump-', bumps, version),
    };
}

// EXTERNAL MODULE: ./.cache/compiled/engine/host.js
var host = __nccwpck_require__(9159);
;// CONCATENATED MODULE: ./.cache/compiled/engine/compute.js










async function readLayout({ schema, schemaRon }) {
    if (schema !== undefined && schemaRon !== undefined) {
        throw new errors/* ZervError */.a$('schema conflicts with schema-ron. Give only one of them.');
    }
    if (schemaRon !== undefined)
        return (await __nccwpck_require__.e(/* import() */ 986).then(__nccwpck_require__.bind(__nccwpck_require__, 4986))).schemaFromRon(schemaRon);
    return schema === undefined ? undefined : (0,choices/* oneOf */.yL)('schema', schema, presets/* PRESETS */.fG);
}
async function build(layout, vars, edits) {
    const start = { schema: typeof layout === 'string' ? (0,presets/* presetSchema */.Ze)(layout, vars) : layout, vars };
    const version = applyEdits(start, await edits(start));
    return typeof layout === 'string' ? (0,presets/* withTagExtras */.MF)(layout, version) : version;
}
async function readBranchRules(rules) {
    if (rules === undefined)
        return branch_rules/* DEFAULT_RULES */.ck;
    if (typeof rules !== 'string')
        return (0,branch_rules/* readRules */.Kc)(rules);
    // RON's rules are in parentheses, and only RON has // and /* comments; in YAML and JSON no rule starts that way.
    if (/^\s*(\[\s*)?(\w*\(|\/[/*]|#!\[)/.test(rules))
        return (await __nccwpck_require__.e(/* import() */ 986).then(__nccwpck_require__.bind(__nccwpck_require__, 4986))).rulesFromRon(rules);
    return (0,branch_rules/* readRules */.Kc)(await (await __nccwpck_require__.e(/* import() */ 795).then(__nccwpck_require__.bind(__nccwpck_require__, 3795))).parseYamlOrJson('The list of branch rules', rules));
}
async function readFlowSettings(options) {
    const hashLength = Number((0,values/* asWholeNumber */.ZE)('--hash-branch-len', options.hashBranchLen ?? 5));
    if (hashLength < 1 || hashLength > 10)
        throw new errors/* ZervError */.a$(`--hash-branch-len is ${hashLength}. Use 1 to 10.`);
    return {
        hashLength,
        rules: await readBranchRules(options.branchRules),
        label: options.preReleaseLabel && (0,choices/* oneOf */.yL)('pre-release label', options.preReleaseLabel, model/* LABELS */.kg),
        number: (0,values/* optional */.lq)(values/* asWholeNumber */.ZE, '--pre-release-num', options.preReleaseNum),
        postMode: options.postMode && (0,choices/* oneOf */.yL)('post mode', options.postMode, branch_rules/* POST_MODES */.KE),
    };
}
async function flowScheme(options) {
    const [layout, settings] = [await readLayout(options), await readFlowSettings(options)];
    return async ({ vars: before, schema, facts }) => {
        const stage = stageOf(before.bumpedBranch, settings);
        // Counted by tag, commits since the tag are like uncommitted work: they share a post number and differ in dev.
        const untagged = stage.postMode === 'tag' && Boolean(before.distance) && options.dirty !== false;
        const vars = untagged ? { ...before, dirty: true, bumpedTimestamp: before.bumpedTimestamp ?? (0,host/* now */.t)() } : before;
        const version = await build(layout ?? schema ?? 'standard', vars, async (start) => flowEdits(vars, stage, await readOverrides(options, start), (0,host/* now */.t)()));
        return { version, before, facts, stage };
    };
}
async function manualScheme(options) {
    const layout = await readLayout(options);
    return async ({ vars, schema, facts }) => {
        const version = await build(layout ?? schema ?? 'standard', vars, (start) => readEdits(options, start));
        return { version, before: vars, facts };
    };
}


/***/ }),

/***/ 3399:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ withConfig)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5791);
/* harmony import */ var _base_values_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3434);
/* harmony import */ var _vcs_git_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5028);





function findConfig(directory) {
    const root = (0,_vcs_git_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .findRepository */ .W1)(directory)?.root ?? directory;
    const [first, second] = ['zerv.toml', '.zerv.toml']
        .map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, name))
        .filter((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
    if (second)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ZervError */ .a$(`Both zerv.toml and .zerv.toml are in ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(root)}. Keep one of them.`);
    return first;
}
/** An option also displaces the file's settings that it could not be combined with. */
function overlay(below, above) {
    const kept = { ...below };
    if (above.schema !== undefined || above.schemaRon !== undefined)
        kept.schema = kept.schemaRon = undefined;
    if (above.outputTemplate !== undefined)
        kept.outputFormat = kept.outputPrefix = undefined;
    if (above.outputFormat !== undefined || above.outputPrefix !== undefined)
        kept.outputTemplate = undefined;
    return { ...(0,_base_values_js__WEBPACK_IMPORTED_MODULE_4__/* .defined */ .sw)(kept), ...(0,_base_values_js__WEBPACK_IMPORTED_MODULE_4__/* .defined */ .sw)(above) };
}
async function withConfig(table, options) {
    const path = options.configFile ?? findConfig(options.directory ?? '.');
    if (path === undefined)
        return options;
    const [common, own] = (await Promise.all(/* import() */[__nccwpck_require__.e(292), __nccwpck_require__.e(914)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4914))).readConfigFile(path, table);
    return overlay(overlay(common, own), options);
}


/***/ }),

/***/ 7054:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c5: () => (/* binding */ baseOverride),
/* harmony export */   kF: () => (/* binding */ readDraft),
/* harmony export */   lT: () => (/* binding */ draftFromFacts)
/* harmony export */ });
/* harmony import */ var _base_choices_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(7586);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(5791);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1476);
/* harmony import */ var _base_values_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(3434);
/* harmony import */ var _version_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1898);
/* harmony import */ var _version_tags_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(308);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6999);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9159);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(439);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4405);










function bigIntOf(value) {
    return value === undefined ? undefined : BigInt(value);
}
function reportUntagged({ passedOver }, { tagPrefix = '', strict }, { log }) {
    const problem = "There is no version tag in this commit's history";
    const fix = `Tag a release, such as ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(`${tagPrefix}v0.1.0`.replace(/vv(?=0\.1\.0$)/i, 'v'))}`;
    const near = passedOver().find(({ tag }) => (0,_version_tags_js__WEBPACK_IMPORTED_MODULE_2__/* .prefixIn */ .Is)(tag))?.tag;
    const hint = near ? ` To count tags such as ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(near)}, set tag-prefix to ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)((0,_version_tags_js__WEBPACK_IMPORTED_MODULE_2__/* .prefixIn */ .Is)(near))}.` : '';
    if (strict)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .ZervError */ .a$(`${problem}. ${fix}, or turn off strict.${hint}`);
    log.warn(`${problem}, so versions start from 0.0.0. ${fix}, to start elsewhere.${hint}`);
}
function draftFromFacts(facts, options, host) {
    const { base, commit } = facts;
    if (!base && options.tagVersion === undefined)
        reportUntagged(facts, options, host);
    const dirty = facts.dirtyFiles.length > 0;
    const vars = {
        ...(0,_version_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .numbersOf */ .cZ)(base?.version ?? (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parse */ .qg)('0.0.0')),
        distance: BigInt(facts.distance),
        dirty,
        bumpedBranch: facts.branch,
        bumpedCommitHash: commit && `g${commit}`,
        bumpedTimestamp: bigIntOf(facts.time),
        lastCommitHash: base?.commit ? `g${base.commit}` : undefined,
        lastTimestamp: bigIntOf(facts.baseTime),
        lastTagVersion: base?.text,
    };
    return { vars: override(vars, options, dirty), facts };
}
function readCustom(custom) {
    let value = custom;
    if (typeof custom === 'string') {
        (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseLarger */ .MO)('--custom', custom.length, _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.documentSize);
        try {
            value = JSON.parse(custom);
        }
        catch (error) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .ZervError */ .a$(`--custom ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(custom)} is not JSON: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)}. Write it as {"key": "value"}.`);
        }
    }
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseDeeper */ .I$)('--custom', value);
    return value;
}
function refuseConflicts({ clean, distance, dirty, bumpContext }) {
    const conflict = (a, b) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .ZervError */ .a$(`${a} conflicts with ${b}. Give only one of them.`);
    if (clean && distance !== undefined)
        throw conflict('--clean', '--distance');
    if (clean && dirty !== undefined)
        throw conflict('--clean', dirty ? '--dirty' : '--no-dirty');
    if (bumpContext === false && dirty)
        throw conflict('--no-bump-context', '--dirty');
}
/** The `tagVersion` option, which may carry the tag prefix. */
function baseOverride(options) {
    if (options.tagVersion === undefined)
        return undefined;
    const { prefix, format } = (0,_workspace_js__WEBPACK_IMPORTED_MODULE_5__/* .tagFilter */ .fB)(options);
    const given = options.tagVersion.trim();
    const text = given.startsWith(prefix) ? given.slice(prefix.length) : given;
    return { text, version: (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parse */ .qg)(text, format) };
}
function override(source, options, isTreeDirty) {
    refuseConflicts(options);
    const { bumpedBranch, bumpedCommitHash, dirty } = options;
    const distance = (0,_base_values_js__WEBPACK_IMPORTED_MODULE_7__/* .optional */ .lq)(_base_values_js__WEBPACK_IMPORTED_MODULE_7__/* .asWholeNumber */ .ZE, '--distance', options.distance);
    const bumpedTimestamp = (0,_base_values_js__WEBPACK_IMPORTED_MODULE_7__/* .optional */ .lq)(_base_values_js__WEBPACK_IMPORTED_MODULE_7__/* .asWholeNumber */ .ZE, '--bumped-timestamp', options.bumpedTimestamp);
    const custom = readCustom(options.custom);
    const base = baseOverride(options);
    const vars = {
        ...source,
        ...(0,_base_values_js__WEBPACK_IMPORTED_MODULE_7__/* .defined */ .sw)({ distance, dirty, bumpedBranch, bumpedCommitHash, bumpedTimestamp, custom }),
        ...(options.clean ? { distance: undefined, dirty: false } : {}),
        ...(base ? { ...(0,_version_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .numbersOf */ .cZ)(base.version), lastTagVersion: base.text } : {}),
    };
    if (options.bumpContext === false) {
        const none = { bumpedBranch: undefined, bumpedCommitHash: undefined, bumpedTimestamp: undefined };
        return { ...vars, ...none, distance: 0n, dirty: false };
    }
    // Uncommitted work is dated now. Piped input already has its date, and keeps it.
    return vars.dirty && (isTreeDirty || dirty) ? { ...vars, bumpedTimestamp: (0,_host_js__WEBPACK_IMPORTED_MODULE_4__/* .now */ .t)() } : vars;
}
async function readDraft(options, host, dirt) {
    const source = options.source && (0,_base_choices_js__WEBPACK_IMPORTED_MODULE_8__/* .oneOf */ .yL)('source', options.source, _options_js__WEBPACK_IMPORTED_MODULE_9__/* .SOURCES */ .H);
    if (source === 'none')
        return { vars: override({}, options, false) };
    const piped = source === 'git' ? undefined : (options.stdin ?? (await host.readStdin?.(source === 'stdin')));
    if (piped?.trim()) {
        const { schema, vars } = (await __nccwpck_require__.e(/* import() */ 986).then(__nccwpck_require__.bind(__nccwpck_require__, 4986))).versionFromRon(piped);
        return { schema, vars: override(vars, options, false) };
    }
    if (source === 'stdin')
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .ZervError */ .a$('Nothing was piped in for --source stdin. Pipe from --output-format zerv.');
    return draftFromFacts(await (0,_facts_js__WEBPACK_IMPORTED_MODULE_3__/* .gatherFacts */ .p)(options, host, dirt), options, host);
}


/***/ }),

/***/ 6999:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  p: () => (/* binding */ gatherFacts),
  M: () => (/* binding */ readFacts)
});

// EXTERNAL MODULE: ./.cache/compiled/base/errors.js
var errors = __nccwpck_require__(5791);
// EXTERNAL MODULE: ./.cache/compiled/vcs/git/archive.js
var git_archive = __nccwpck_require__(216);
// EXTERNAL MODULE: ./.cache/compiled/version/tags.js
var version_tags = __nccwpck_require__(308);
// EXTERNAL MODULE: ./.cache/compiled/vcs/git/graph.js
var graph = __nccwpck_require__(2682);
// EXTERNAL MODULE: ./.cache/compiled/version/parse.js
var parse = __nccwpck_require__(1898);
;// CONCATENATED MODULE: ./.cache/compiled/engine/passed-over.js



/** The tags that someone might have expected to be the base: those that are nearer, and those that are higher. */
function passedOver({ tags, history }, { tag: base, ahead, candidates, aliases }) {
    const reasons = new Map();
    for (const commit of [...ahead.map(({ id }) => id), ...(base ? [base.commit] : [])]) {
        for (const name of tags.namesOn(commit)) {
            const tag = (0,version_tags/* readTag */.zW)(name, commit, tags.filter);
            if (typeof tag === 'string')
                reasons.set(name, tag);
            else if (aliases.has(name))
                reasons.set(name, 'is a floating alias of a longer tag');
            else if (!candidates.some((other) => other.name === name))
                reasons.set(name, 'lies behind another version tag');
            else if (base && (0,version_tags/* compareTags */.bb)(tag, base) < 0)
                reasons.set(name, 'ranks below the base tag');
            else if (name !== base?.name)
                reasons.set(name, 'gives way to the tag that was pushed');
        }
    }
    const behind = (0,graph/* ancestry */.yy)(base ? [history.graph.get(base.commit)] : []);
    const isHigher = (version) => !base || (0,parse/* compareParsed */.dQ)(version, base.version) > 0;
    for (const { name, commit, version } of tags.from(base?.version ?? { release: [] })) {
        if (reasons.has(name) || !isHigher(version))
            continue;
        // The walk stopped as soon as the base was certain, so it may not have come across this tag.
        const elsewhere = `is not in this commit's history${base ? ', or lies behind the base tag' : ''}`;
        reasons.set(name, behind.has(history.graph.get(commit)) ? 'lies behind the base tag' : elsewhere);
    }
    return [...reasons].map(([tag, reason]) => ({ tag, reason }));
}

// EXTERNAL MODULE: ./.cache/compiled/engine/workspace.js + 5 modules
var workspace = __nccwpck_require__(4405);
;// CONCATENATED MODULE: ./.cache/compiled/engine/facts.js





async function readFacts({ checkout, target }, options) {
    const { commit, branch, pushedTag } = target;
    const known = { commit: commit.id, time: commit.time, branch, dirtyFiles: checkout.status.dirtyFiles };
    // With both the base and the distance given, missing history cannot change the answer.
    const overridden = options.tagVersion !== undefined && (options.distance !== undefined || options.clean);
    if (overridden && !checkout.hasAllTags)
        return { ...known, distance: 0, higher: [], passedOver: () => [] };
    const position = await checkout.locate(commit, { preferred: pushedTag });
    const base = position.tag;
    const distance = position.counted.length;
    return {
        ...known,
        base,
        baseTime: base && checkout.history.graph.get(base.commit).time,
        distance,
        higher: base && !distance ? await checkout.higherThan(base.version) : [],
        passedOver: () => passedOver(checkout, position),
    };
}
/** An archive knows only the tag that `git describe` picked, and those on its own commit. */
function archiveFacts(archive, options) {
    const { commit = archive.shortCommit, time, branch, tag } = archive;
    const versions = (names, on = '') => names.map((name) => (0,version_tags/* readTag */.zW)(name, on, (0,workspace/* tagFilter */.fB)(options))).filter((read) => typeof read !== 'string');
    const here = versions([...archive.tagsHere, ...(tag && !archive.distance ? [tag] : [])], commit);
    const base = (0,version_tags/* highestTag */.fV)(here.some((other) => !(0,version_tags/* isShort */.tQ)(other)) ? here.filter((other) => !(0,version_tags/* isShort */.tQ)(other)) : here);
    const described = base ?? versions(tag ? [tag] : [])[0];
    if (!described && options.tagVersion === undefined) {
        throw new errors/* ZervError */.a$(`${(0,errors/* quote */.hD)(archive.path)} names ${tag ? `the tag ${(0,errors/* quote */.hD)(tag)}, which is no version` : 'no tag'}, and an archive has no history to count. Archive a tagged history with a fitting match= in describe, or give --tag-version.`);
    }
    const dirtyFiles = archive.dirty ? [archive.path] : [];
    const distance = base ? 0 : archive.distance;
    return { commit, time, branch, dirtyFiles, base: described, distance, higher: [], passedOver: () => [] };
}
async function gatherFacts(options, host, dirt) {
    const archive = (0,git_archive/* findArchive */.Y)(options.directory ?? '.');
    if (archive)
        return archiveFacts(archive, options);
    return (0,workspace/* withWorkspace */.A2)(options, host, async (workspace) => {
        const facts = await readFacts(workspace, options);
        return dirt && facts.dirtyFiles.length ? { ...facts, dirtyFiles: await dirt(workspace) } : facts;
    });
}


/***/ }),

/***/ 9159:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ localHost),
/* harmony export */   t: () => (/* binding */ now)
/* harmony export */ });
/* harmony import */ var _base_values_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3434);
/* harmony import */ var _github_event_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6196);


/** The CLI and the library know the workflow's event too, so that they answer as the action does in the same job. */
function localHost(log) {
    return {
        log,
        event: process.env.GITHUB_ACTIONS === 'true' ? (0,_github_event_js__WEBPACK_IMPORTED_MODULE_0__/* .readEvent */ .j)(process.env) : undefined,
        refreshesTags: true,
    };
}
function now() {
    const fixed = process.env.SOURCE_DATE_EPOCH;
    return fixed ? (0,_base_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asWholeNumber */ .ZE)('SOURCE_DATE_EPOCH', fixed) : BigInt(Math.floor(Date.now() / 1000));
}


/***/ }),

/***/ 2561:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ infoOf),
/* harmony export */   q: () => (/* binding */ describe)
/* harmony export */ });
/* harmony import */ var _version_format_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4814);
/* harmony import */ var _version_order_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1585);
/* harmony import */ var _version_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1898);
/* harmony import */ var _version_tags_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(308);




function describe({ semver, pep440, pep440Public, docker }, provenance) {
    const { baseVersion, higher, ...facts } = provenance;
    const [major = '0', minor = '0', patch = '0'] = semver.split(/[.+-]/, 3);
    const base = (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .tryParse */ .x6)(baseVersion ?? '');
    const isTagged = base !== undefined && !facts.distance && !facts.dirty;
    const isRelease = isTagged && (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .isFinal */ .dR)(base) && (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .isFinal */ .dR)((0,_version_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parse */ .qg)(pep440Public));
    const lines = ['latest', major, `${major}.${minor}`];
    // Where a schema shows other numbers than the tag's, as CalVer does, the tags say nothing about its lines.
    const ownNumbers = isRelease && !(0,_version_order_js__WEBPACK_IMPORTED_MODULE_3__/* .compareNumbers */ .S$)([major, minor].map(BigInt), base.release.slice(0, 2));
    const floating = isRelease
        ? lines.filter((_, length) => (ownNumbers || !length) && (0,_version_tags_js__WEBPACK_IMPORTED_MODULE_2__/* .leadsLine */ .Qu)(base, length, higher))
        : [];
    return {
        semver,
        pep440,
        pep440Public,
        dockerTag: docker,
        dockerTags: [docker, ...floating.reverse()],
        vSemver: `v${semver}`,
        vMajor: `v${major}`,
        vMajorMinor: `v${major}.${minor}`,
        major: Number(major),
        minor: Number(minor),
        patch: Number(patch),
        isTagged,
        isRelease,
        ...facts,
    };
}
function infoOf({ version, before, facts }) {
    const { base, higher = [] } = facts ?? {};
    const isOwnTag = base !== undefined && base.text === before.lastTagVersion;
    return describe((0,_version_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatsOf */ .IO)(version), {
        baseTag: isOwnTag ? base.name : before.lastTagVersion,
        distance: Number(before.distance ?? 0),
        dirty: before.dirty ?? false,
        branch: before.bumpedBranch,
        sha: before.bumpedCommitHash?.replace(/^g/, ''),
        baseVersion: before.lastTagVersion,
        higher: base ? [base, ...higher] : [],
    });
}


/***/ }),

/***/ 439:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ OUTPUT_FORMATS),
/* harmony export */   H: () => (/* binding */ SOURCES)
/* harmony export */ });
/** The options of every front. Each has the meaning of the CLI flag of the same name. */
const SOURCES = ['git', 'stdin', 'none'];
const OUTPUT_FORMATS = ['semver', 'pep440', 'pep440-public', 'docker', 'json', 'zerv'];


/***/ }),

/***/ 7324:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ formatOutput),
/* harmony export */   X: () => (/* binding */ renderTemplate)
/* harmony export */ });
/* harmony import */ var _base_casing_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8479);
/* harmony import */ var _base_choices_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7586);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(5791);
/* harmony import */ var _version_format_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4814);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9159);
/* harmony import */ var _info_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2561);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(439);







/** As in zerv, the result is trimmed, and `none`, `null` and `nil` mean nothing. Plain text loads no engine. */
async function renderTemplate(what, template, version) {
    const rendered = /\{[{%#]/.test(template)
        ? (await __nccwpck_require__.e(/* import() */ 243).then(__nccwpck_require__.bind(__nccwpck_require__, 2243))).renderVersionTemplate(what, template, version, (0,_host_js__WEBPACK_IMPORTED_MODULE_1__/* .now */ .t)())
        : template;
    return rendered.trim().replace(/^(none|null|nil)$/i, '');
}
function toJson(computed) {
    const entries = Object.entries((0,_info_js__WEBPACK_IMPORTED_MODULE_2__/* .infoOf */ ._)(computed)).map(([key, value]) => [
        (0,_base_casing_js__WEBPACK_IMPORTED_MODULE_3__/* .separated */ .C)(key, '_'),
        value ?? null,
    ]);
    return JSON.stringify(Object.fromEntries(entries), undefined, 2);
}
async function formatOutput(computed, options) {
    const { version } = computed;
    const { outputTemplate, outputPrefix: prefix = '' } = options;
    const format = (0,_base_choices_js__WEBPACK_IMPORTED_MODULE_4__/* .oneOf */ .yL)('output format', options.outputFormat ?? 'semver', _options_js__WEBPACK_IMPORTED_MODULE_5__/* .OUTPUT_FORMATS */ .D);
    if (outputTemplate !== undefined) {
        if (format === 'semver' && !prefix)
            return renderTemplate('The template', outputTemplate, version);
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .ZervError */ .a$(`--output-template conflicts with ${prefix ? '--output-prefix' : '--output-format'}. Put it in the template, such as 'v{{ pep440 }}'.`);
    }
    if (format === 'json')
        return toJson(computed);
    if (format === 'zerv')
        return (await __nccwpck_require__.e(/* import() */ 482).then(__nccwpck_require__.bind(__nccwpck_require__, 2482))).toRon(version);
    if (format === 'docker')
        return prefix + (0,_version_format_js__WEBPACK_IMPORTED_MODULE_0__/* .toDocker */ .k5)(version, prefix.length);
    return prefix + (0,_version_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatsOf */ .IO)(version)[format === 'pep440-public' ? 'pep440Public' : format];
}


/***/ }),

/***/ 2668:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ runFlow),
/* harmony export */   mn: () => (/* binding */ runRender),
/* harmony export */   yh: () => (/* binding */ runVersion)
/* harmony export */ });
/* harmony import */ var _version_presets_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(877);
/* harmony import */ var _compute_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8595);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3399);
/* harmony import */ var _draft_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7054);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4405);





/** The engine's entry points. Those that read the config file also return the options as it has filled them in. */
async function runFlow(given, host, dirt) {
    const options = await (0,_config_js__WEBPACK_IMPORTED_MODULE_2__/* .withConfig */ .N)('flow', given);
    const scheme = await (0,_compute_js__WEBPACK_IMPORTED_MODULE_1__/* .flowScheme */ .q)(options);
    return [await scheme(await (0,_draft_js__WEBPACK_IMPORTED_MODULE_3__/* .readDraft */ .kF)(options, host, dirt)), options];
}
async function runVersion(given, host) {
    const options = await (0,_config_js__WEBPACK_IMPORTED_MODULE_2__/* .withConfig */ .N)('version', given);
    const scheme = await (0,_compute_js__WEBPACK_IMPORTED_MODULE_1__/* .manualScheme */ .u)(options);
    return [await scheme(await (0,_draft_js__WEBPACK_IMPORTED_MODULE_3__/* .readDraft */ .kF)(options, host)), options];
}
function runRender(text, options) {
    const version = (0,_version_presets_js__WEBPACK_IMPORTED_MODULE_0__/* .versionFromText */ .u4)(text, (0,_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .tagFilter */ .fB)(options).format);
    return { version, before: {} };
}


/***/ }),

/***/ 60:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ findTarget),
/* harmony export */   p: () => (/* binding */ isTrialMerge)
/* harmony export */ });
/** Whether the commit is the merge that GitHub makes to try out a pull request that is not merged yet. */
function isTrialMerge(id, { sha, ref, payload: { pull_request: pull } }) {
    if (!pull || pull.merged)
        return false;
    return id === pull.merge_commit_sha || (id === sha && ref.startsWith('refs/pull/'));
}
async function findTarget(checkout, event) {
    const { commit: id, branch } = checkout.status;
    const head = await checkout.commit(id);
    if (!event)
        return { commit: head, branch };
    const pull = event.payload.pull_request;
    const { sha: pullHead, ref: pullBranch } = pull?.head ?? {};
    const isEventCommit = id === event.sha;
    // Once merged, the event's commit is a real one on the base branch.
    if (pull && pullHead && !(pull.merged && isEventCommit)) {
        // GitHub makes the merge anew when the base moves, so the event may name an earlier one.
        const isRemade = !pull.merged && branch === undefined && head.parents?.[1]?.id === pullHead;
        if (isTrialMerge(id, event) || isRemade)
            return { commit: await checkout.commit(pullHead), branch: pullBranch };
        if (id === pullHead)
            return { commit: head, branch: branch ?? pullBranch };
    }
    const isPushedTag = event.tag !== undefined && checkout.tags.list.get(event.tag) === id;
    return {
        commit: head,
        branch: branch ?? (isEventCommit ? event.branch : undefined),
        pushedTag: isPushedTag ? event.tag : undefined,
    };
}


/***/ }),

/***/ 4405:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  VL: () => (/* binding */ ownershipOf),
  fB: () => (/* binding */ tagFilter),
  A2: () => (/* binding */ withWorkspace)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./.cache/compiled/base/choices.js
var choices = __nccwpck_require__(7586);
// EXTERNAL MODULE: ./.cache/compiled/base/folders.js
var folders = __nccwpck_require__(7419);
// EXTERNAL MODULE: ./.cache/compiled/version/parse.js
var parse = __nccwpck_require__(1898);
// EXTERNAL MODULE: ./.cache/compiled/version/tags.js
var tags = __nccwpck_require__(308);
// EXTERNAL MODULE: ./.cache/compiled/vcs/git/graph.js
var graph = __nccwpck_require__(2682);
;// CONCATENATED MODULE: ./.cache/compiled/vcs/git/base.js


class BaseFinder {
    graph;
    tags;
    query;
    /** Floating aliases met so far, with the tags that they stand for. */
    aliases = new Map();
    longer = new Map();
    constructor(graph, tags, query) {
        this.graph = graph;
        this.tags = tags;
        this.query = query;
    }
    /** Takes a short tag for a release until the graph shows otherwise; the caller settles those that it leaves. */
    find(head) {
        const nearest = new Map();
        (0,graph/* ancestry */.yy)([head], (commit) => {
            const tags = this.tags.on(commit.id).filter((tag) => this.counts(tag, commit));
            if (tags.length)
                nearest.set(commit, tags);
            return tags.length > 0;
        });
        const covered = (0,graph/* ancestry */.yy)([...nearest.keys()].flatMap((commit) => commit.parents ?? []));
        const candidates = [...nearest].flatMap(([commit, tags]) => (covered.has(commit) ? [] : tags));
        const pushed = nearest.get(head)?.find(({ name }) => name === this.query.preferred);
        const tag = pushed ?? (0,tags/* highestTag */.fV)(candidates);
        const ahead = (0,graph/* commitsAhead */.yp)(head, tag && this.graph.get(tag.commit));
        return ahead && { tag, candidates, ahead };
    }
    /** The tags that would make this short one an alias, should one of them be behind it. */
    longerThan(short) {
        let found = this.longer.get(short.name);
        if (!found) {
            found = this.tags.from(short.version).filter((other) => (0,tags/* canBeAliasOf */.Bs)(short, other));
            this.longer.set(short.name, found);
        }
        return found;
    }
    counts(tag, commit) {
        if (this.aliases.has(tag.name) || this.query.counts?.(tag) === false)
            return false;
        if (!(0,tags/* isShort */.tQ)(tag))
            return true;
        const beside = (0,tags/* highestTag */.fV)(this.tags.on(commit.id).filter((other) => (0,tags/* canBeAliasOf */.Bs)(tag, other)));
        const original = beside ?? this.longerBehind(tag, commit);
        if (original)
            this.aliases.set(tag.name, original);
        return !original;
    }
    longerBehind(short, commit) {
        const longer = this.longerThan(short);
        if (!longer.length)
            return undefined;
        const behind = new Set([...(0,graph/* ancestry */.yy)([commit])].map(({ id }) => id));
        return (0,tags/* highestTag */.fV)(longer.filter((other) => behind.has(other.commit)));
    }
}

// EXTERNAL MODULE: ./.cache/compiled/base/errors.js
var errors = __nccwpck_require__(5791);
// EXTERNAL MODULE: ./.cache/compiled/vcs/git/objects.js
var objects = __nccwpck_require__(1450);
// EXTERNAL MODULE: ./.cache/compiled/vcs/git/repository.js
var git_repository = __nccwpck_require__(5028);
;// CONCATENATED MODULE: ./.cache/compiled/vcs/git/walk.js

/** Most commits are this near to a tag. */
const FIRST_BATCH = 48;
/** One `git rev-list` that feeds the graph, newest commits first, and is read only as far as questions need. */
class Walk {
    graph;
    running;
    chunks;
    pending;
    rest = '';
    /** Tips that the repository does not have are passed over, and are not fetched by a partial clone either. */
    constructor(git, tips, graph) {
        this.graph = graph;
        const args = ['rev-list', '--timestamp', '--parents', '--ignore-missing', '--missing=allow-any'];
        this.running =
            tips.length === 1
                ? git.start([...args, ...tips, '--'])
                : git.start([...args, '--stdin'], { input: (0,objects/* asInput */.lv)(tips) });
        this.chunks = this.running.stdout[Symbol.asyncIterator]();
        // Node throws away the output of a process that ends before anyone listens.
        this.pending = this.next();
    }
    async until(isEnough) {
        // Asking costs as much as the graph is large, so a long walk asks ever more rarely.
        while (await this.growTo(Math.max(FIRST_BATCH, this.graph.size * 2)))
            if (isEnough())
                return;
        if (!isEnough())
            await this.running.done;
    }
    stop() {
        this.running.stop();
    }
    next() {
        // The stream breaks only if git could not start or was stopped, and `done` tells of that.
        return this.chunks.next().catch(() => ({ done: true, value: undefined }));
    }
    /** False if git's output ended first. */
    async growTo(size) {
        while (this.graph.size < size) {
            const end = this.rest.indexOf('\n');
            if (end >= 0) {
                const fields = this.rest.slice(0, end).split(' ');
                this.graph.add(fields[1] ?? '', Number(fields[0]), fields.slice(2));
                this.rest = this.rest.slice(end + 1);
                continue;
            }
            const { value } = await this.pending;
            if (!value)
                return false;
            this.pending = this.next();
            this.rest += value.toString('latin1');
        }
        return true;
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/vcs/git/history.js






/** Generations to fetch in each round. Most commits are near a tag, and the last number is git's for "all". */
const DEPTHS = [200, 5000, 0x7fff_ffff];
function shallowError() {
    return new errors/* ZervError */.a$('This clone is shallow, and the history it lacks could change the version. Add --fetch (in the action, fetch: true), or run: git fetch --unshallow --tags');
}
class History {
    local;
    fetching;
    graph = new graph/* Graph */.TS();
    isShallow;
    boundary;
    fromHead;
    boundaryRead;
    opening;
    opened;
    fetched = [];
    constructor(local, repository, fetching) {
        this.local = local;
        this.fetching = fetching;
        this.boundary = (0,git_repository/* shallowBoundary */.N0)(repository.commonDir);
        this.isShallow = this.boundary.length > 0;
        // Started now, so that git reads while the status and the tags are still on their way.
        this.fromHead = new Walk(local, ['HEAD'], this.graph);
    }
    /** Git in the checkout, able to read the fetched objects too. */
    get git() {
        const objects = this.fetched.map((directory) => (0,external_node_path_.join)(directory, 'objects')).join(external_node_path_.delimiter);
        return objects ? this.local.withEnvironment({ GIT_ALTERNATE_OBJECT_DIRECTORIES: objects }) : this.local;
    }
    remote() {
        this.opening ??= __nccwpck_require__.e(/* import() */ 946).then(__nccwpck_require__.bind(__nccwpck_require__, 7946)).then(async ({ Remote }) => (this.opened = await Remote.open(this.local, this.fetching?.credentials)));
        return this.opening;
    }
    /** Reads, and then fetches, history behind the tips until the question has an answer. */
    async settle(tips, question) {
        if (this.isShallow)
            await (this.boundaryRead ??= this.readBoundary(this.local, this.boundary));
        let answer;
        const isAnswered = () => (answer ??= question()) !== undefined;
        const missing = () => (0,graph/* unread */.gy)((0,graph/* ancestry */.yy)(tips)).map(({ id }) => id);
        if (!isAnswered() && tips.length === 1)
            await this.fromHead.until(isAnswered);
        if (!isAnswered())
            await this.walkOnce(this.local, missing(), isAnswered);
        for (const depth of this.fetching ? DEPTHS : []) {
            if (isAnswered())
                break;
            const wanted = missing();
            const { git, directory } = await (await this.remote()).fetch(wanted, depth, this.fetching?.trees ?? false);
            this.fetched.push(directory);
            await this.readBoundary(git, (0,git_repository/* shallowBoundary */.N0)(directory));
            await this.walkOnce(git, wanted, isAnswered);
        }
        if (isAnswered())
            return answer;
        if (!this.fetching)
            throw shallowError();
        throw new errors/* ZervError */.a$('The remote lacks history that this shallow clone needs; it may be shallow itself. Fetch from the full repository.');
    }
    /** Whether any of the `targets` is one of the `starts` or lies behind one. */
    reaches(starts, targets) {
        const [from, to] = [starts.map((id) => this.graph.get(id)), targets.map((id) => this.graph.get(id))];
        return this.settle([...from, ...to], () => (0,graph/* reaches */.O6)(from, to));
    }
    /** Git in a repository that has these tags of a commit with their dates, which a list of the remote's lacks. */
    async withTagObjects(commit, names) {
        if (!this.opened)
            return this.local;
        // As patterns, so that a tag that is only here does not fail the fetch.
        const refs = names.map((name) => `+refs/tags/${name}*:refs/tags/${name}*`);
        return (await this.opened.fetch([commit, ...refs], 1, false)).git;
    }
    close() {
        this.fromHead.stop();
        this.opened?.close();
    }
    async walkOnce(git, tips, isEnough) {
        const walk = new Walk(git, tips, this.graph);
        await walk.until(isEnough);
        walk.stop();
    }
    async readBoundary(git, ids) {
        for (const { id, time, parents } of await (0,objects/* readCommits */.Fe)(git, ids))
            this.graph.add(id, time, parents);
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: ./.cache/compiled/base/text.js
var base_text = __nccwpck_require__(875);
;// CONCATENATED MODULE: ./.cache/compiled/vcs/git/paths.js




/** The paths of one package in a monorepo, and the commits that touch them. */
/** A path is taken from the working directory if it starts with a dot or exists there, and else from the root. */
function toPathspec(path, root, directory) {
    if (path.startsWith(':'))
        return path;
    if (path.startsWith('!'))
        return `:(exclude)${toPathspec(path.slice(1), root, directory)}`;
    const [literal = ''] = path.split(/[*?[]/);
    const isLocal = /^\.\.?(\/|$)/.test(path) || (/^[^/]/.test(literal) && (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(directory, literal)));
    const isFull = (0,external_node_path_.isAbsolute)(path) && (0,external_node_path_.resolve)(path).startsWith(root + external_node_path_.sep);
    const fromRoot = (0,external_node_path_.relative)(root, isLocal || isFull ? (0,external_node_path_.resolve)(directory, path) : (0,external_node_path_.join)(root, path));
    if (fromRoot.split(external_node_path_.sep)[0] === '..' || (0,external_node_path_.isAbsolute)(fromRoot)) {
        throw new errors/* ZervError */.a$(`The include path ${(0,errors/* quote */.hD)(path)} is outside the repository. Give a path inside it.`);
    }
    return fromRoot.split(external_node_path_.sep).join('/') || '.';
}
/** A misspelt path would match no commit, and every commit would get the last release's version. */
async function refuseUnmatched(git, root, pathspecs) {
    const doubtful = pathspecs.filter((path) => !path.startsWith(':') && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, path)));
    const listed = await Promise.all(doubtful.map((path) => git.text(['ls-files', '--', path])));
    const unmatched = doubtful.find((_, index) => !listed[index]);
    if (unmatched !== undefined) {
        throw new errors/* ZervError */.a$(`The include path ${(0,errors/* quote */.hD)(unmatched)} matches no file in the repository. Correct or remove it.`);
    }
}
/** A merge counts only where the paths differ from every one of its parents, as in `git log -- paths`. */
async function touching(git, commits, pathspecs) {
    if (!commits.length)
        return [];
    const comparisons = commits.flatMap(({ id, parents = [] }) => parents.length ? parents.map((parent) => `${id} ${parent.id}\n`) : [`${id}\n`]);
    const args = ['diff-tree', '--stdin', '-r', '--root', '--no-patch', '--no-renames', '--ignore-submodules=none'];
    const differences = new Map();
    for (const id of (0,base_text/* lines */.Mn)(await git.text([...args, '--', ...pathspecs], { input: comparisons.join('') }))) {
        differences.set(id, (differences.get(id) ?? 0) + 1);
    }
    return commits.filter(({ id, parents = [] }) => (differences.get(id) ?? 0) >= Math.max(1, parents.length));
}

// EXTERNAL MODULE: ./.cache/compiled/vcs/git/process.js
var process = __nccwpck_require__(4655);
// EXTERNAL MODULE: ./.cache/compiled/vcs/git/status.js
var git_status = __nccwpck_require__(5934);
// EXTERNAL MODULE: ./.cache/compiled/vcs/git/tags.js
var git_tags = __nccwpck_require__(337);
;// CONCATENATED MODULE: ./.cache/compiled/vcs/git/checkout.js











class Checkout {
    status;
    tags;
    history;
    hasAllTags;
    options;
    constructor(status, tags, history, 
    /** False in a shallow clone that may not fetch: it has only the tags on the commits that it has. */
    hasAllTags, options) {
        this.status = status;
        this.tags = tags;
        this.history = history;
        this.hasAllTags = hasAllTags;
        this.options = options;
    }
    /** The usual case costs two or three git processes, side by side. */
    static async open(repository, options) {
        const { filter, fetch, credentials, pathspecs } = options;
        const git = process/* Git */.T.open(repository, options.ownership, options.log);
        const fetching = fetch === 'never' ? undefined : { credentials, trees: pathspecs.length > 0 };
        // The status takes longest, so it starts first, and the tags are listed while it runs.
        const reading = (0,git_status/* readStatus */.r)(git, repository, options);
        const history = new History(git, repository, fetching);
        const listRemote = async () => (await history.remote()).listTags();
        try {
            const results = await Promise.allSettled([
                reading,
                (0,git_tags/* listTags */.cB)(git, repository).then((list) => new git_tags/* TagIndex */.R4(list, filter)),
                refuseUnmatched(git, repository.root, pathspecs),
                fetching && history.isShallow ? listRemote() : undefined,
            ]);
            // In this order, so that the same fault always gets the same message.
            const [status, tags] = [checkout_valueOf(results[0]), checkout_valueOf(results[1]), checkout_valueOf(results[2])];
            const mayLackTags = () => {
                const { hasRemote, skipsTags } = (0,git_repository/* remoteHints */.$_)(repository);
                return hasRemote && (fetch === 'always' || skipsTags || !tags.hasVersionBesides(options.pushedTag));
            };
            const remoteTags = checkout_valueOf(results[3]) ?? (fetching && mayLackTags() ? await listRemote() : []);
            for (const [name, commit] of remoteTags)
                tags.add(name, commit);
            return new Checkout(status, tags, history, !history.isShallow || fetching !== undefined, options);
        }
        catch (error) {
            history.close();
            throw error;
        }
    }
    async commit(id) {
        const commit = this.history.graph.get(id);
        return this.history.settle([commit], () => commit.parents && commit);
    }
    async locate(head, query = {}) {
        const finder = new BaseFinder(this.history.graph, this.tags, query);
        let base;
        do
            base = await this.history.settle([head], () => finder.find(head));
        while (await this.hasHiddenAlias(base, finder));
        if (!base.tag)
            this.requireAllTags();
        const { pathspecs } = this.options;
        const counted = pathspecs.length ? await touching(this.history.git, base.ahead, pathspecs) : base.ahead;
        return { ...base, counted, aliases: finder.aliases };
    }
    /** The version tags that rank above this version, or all of them, wherever they are. */
    higherThan(version) {
        const isHigher = (other) => !version || (0,parse/* compareParsed */.dQ)(other.version, version) > 0;
        return this.onCommits(this.tags.from(version ?? { release: [] }).filter(isHigher));
    }
    requireAllTags() {
        if (!this.hasAllTags)
            throw shallowError();
    }
    /** Drops the tags that point at a file or a folder. */
    async onCommits(tags) {
        const doubtful = (0,graph/* unread */.gy)(tags.map(({ commit }) => this.history.graph.get(commit))).map(({ id }) => id);
        const others = await (0,objects/* findNonCommits */.xW)(this.history.git, doubtful);
        return tags.filter(({ commit }) => !others.has(commit));
    }
    close() {
        this.history.close();
    }
    /** Reads on until each short candidate is known to be a release, or one turns out to be an alias. */
    async hasHiddenAlias({ candidates }, finder) {
        for (const short of candidates.filter(tags/* isShort */.tQ)) {
            const longer = (await this.onCommits(finder.longerThan(short))).map(({ commit }) => commit);
            if (longer.length && (await this.history.reaches([short.commit], longer)))
                return true;
            if ((0,graph/* unread */.gy)((0,graph/* ancestry */.yy)([this.history.graph.get(short.commit)])).length)
                this.requireAllTags();
        }
        return false;
    }
}
function checkout_valueOf(result) {
    if (result.status === 'rejected')
        throw result.reason;
    return result.value;
}

// EXTERNAL MODULE: ./.cache/compiled/engine/target.js
var target = __nccwpck_require__(60);
;// CONCATENATED MODULE: ./.cache/compiled/engine/workspace.js








function tagFilter(options) {
    return {
        prefix: options.tagPrefix ?? '',
        format: (0,choices/* oneOf */.yL)('input format', options.inputFormat ?? 'auto', parse/* INPUT_FORMATS */.oL),
    };
}
function ownershipOf({ root }, { workspace }) {
    return workspace !== undefined && (root + external_node_path_.sep).startsWith((0,folders/* realDirectory */.Ut)(workspace) + external_node_path_.sep) ? 'trust' : 'check';
}
/** Fetched history lasts only while `use` runs. */
async function withWorkspace(options, host, use) {
    const directory = (0,folders/* realDirectory */.Ut)(options.directory ?? '.');
    const repository = (0,git_repository/* findRepository */.W1)(directory);
    if (!repository)
        throw (0,git_repository/* notARepository */.di)(directory);
    const checkout = await Checkout.open(repository, {
        filter: tagFilter(options),
        pathspecs: options.includePaths?.map((path) => toPathspec(path, repository.root, directory)) ?? [],
        ignoreUntracked: options.ignoreUntracked ?? false,
        fetch: options.fetch ? (host.refreshesTags ? 'always' : 'needed') : 'never',
        credentials: host.credentials,
        ownership: ownershipOf(repository, host),
        pushedTag: host.event?.tag,
        log: host.log,
    });
    try {
        return await use({ checkout, target: await (0,target/* findTarget */.F)(checkout, host.event) });
    }
    finally {
        checkout.close();
    }
}


/***/ }),

/***/ 6196:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ serverUrl),
/* harmony export */   j: () => (/* binding */ readEvent)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5791);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1476);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(875);



function readPayload(path) {
    const text = path && (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .readTextIfPresent */ .Ge)(path, _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.fileSize);
    try {
        return JSON.parse(text || '{}') ?? {};
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ZervError */ .a$(`The event file ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(path)} is not JSON: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}. Check GITHUB_EVENT_PATH.`);
    }
}
function readEvent(env) {
    const ref = env.GITHUB_REF ?? '';
    return {
        name: env.GITHUB_EVENT_NAME ?? '',
        sha: env.GITHUB_SHA,
        ref,
        // For a merged pull request, the ref can be the base branch's bare name.
        branch: ref.startsWith('refs/') ? /^refs\/heads\/(.*)/.exec(ref)?.[1] : ref || undefined,
        tag: /^refs\/tags\/(.*)/.exec(ref)?.[1],
        payload: readPayload(env.GITHUB_EVENT_PATH),
    };
}
function serverUrl(env) {
    return (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, '');
}


/***/ }),

/***/ 216:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ findArchive)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5791);
/* harmony import */ var _base_folders_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7419);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1476);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(875);
/* harmony import */ var _base_values_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3434);







function parseArchive(path, text) {
    let json;
    try {
        json = JSON.parse(text);
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .ZervError */ .a$(`${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(path)} is not valid JSON: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}. Correct it and archive again.`);
    }
    const fields = (0,_base_values_js__WEBPACK_IMPORTED_MODULE_6__/* .asRecord */ .qY)((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(path), json);
    const field = (key) => (0,_base_values_js__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lq)(_base_values_js__WEBPACK_IMPORTED_MODULE_6__/* .asText */ .e1, `${key} in ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(path)}`, fields[key])?.trim();
    const describe = field('describe') ?? '';
    if (describe.startsWith('%(')) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .ZervError */ .a$(`${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(path)} was written by a git without %(describe). Archive with git 2.35 or later.`);
    }
    const [, tag, distance = 0, dirty] = /^(.+?)(?:-(\d+)-g[0-9a-f]+)?(-dirty)?$/.exec(describe) ?? [];
    const refs = field('refs')?.split(', ') ?? [];
    const time = Date.parse(field('timestamp') ?? '') / 1000;
    return {
        path,
        commit: field('hash-full'),
        shortCommit: field('hash-short'),
        time: Number.isInteger(time) ? time : undefined,
        branch: refs.find((ref) => ref.includes(' -> '))?.split(' -> ')[1],
        tagsHere: refs.flatMap((ref) => (ref.startsWith('tag: ') ? [ref.slice(5)] : [])),
        tag,
        distance: Number(distance),
        dirty: dirty !== undefined,
    };
}
/** The archive that the directory is in, unless a repository is nearer. */
function findArchive(directory) {
    for (const folder of (0,_base_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .upwards */ .Hy)((0,_base_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .realDirectory */ .Ut)(directory))) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git_archival.json');
        const text = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .readTextIfPresent */ .Ge)(path, _base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.documentSize);
        if (text !== undefined)
            return text.includes('$Format:') ? undefined : parseArchive(path, text);
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git')))
            break;
    }
    return undefined;
}


/***/ }),

/***/ 2682:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O6: () => (/* binding */ reaches),
/* harmony export */   TS: () => (/* binding */ Graph),
/* harmony export */   gy: () => (/* binding */ unread),
/* harmony export */   yp: () => (/* binding */ commitsAhead),
/* harmony export */   yy: () => (/* binding */ ancestry)
/* harmony export */ });
/** The part of the commit graph read so far. A commit that is named but not yet read has no `parents`. */
class Graph {
    commits = new Map();
    get size() {
        return this.commits.size;
    }
    get(id) {
        let commit = this.commits.get(id);
        if (!commit)
            this.commits.set(id, (commit = { id, parents: undefined, time: undefined }));
        return commit;
    }
    /** The first reading stands: a shallow clone's boundary is read with its true parents before git hides them. */
    add(id, time, parents) {
        const commit = this.get(id);
        commit.parents ??= parents.map((parent) => this.get(parent));
        commit.time ??= time;
    }
}
/** The starting commits and all that are known to lie behind them. The walk does not go past a commit that `stops` it. */
function ancestry(starts, stops) {
    const reached = new Set(starts);
    for (const commit of reached) {
        if (!stops?.(commit))
            for (const parent of commit.parents ?? [])
                reached.add(parent);
    }
    return reached;
}
function unread(commits) {
    const found = [];
    for (const commit of commits)
        if (!commit.parents)
            found.push(commit);
    return found;
}
/**
 * Whether all of the unread `frontier` lies behind `commit`. History has no cycles, so nothing that is still unread
 * can then lead back to it. Every early stop rests on this, and none on dates.
 */
function isAbove(commit, frontier) {
    if (!frontier.length)
        return true;
    const behind = ancestry(commit.parents ?? []);
    return frontier.every((other) => behind.has(other));
}
/** Whether any of the `targets` is one of the `starts` or behind one; undefined while unread commits could decide it. */
function reaches(starts, targets) {
    const reached = ancestry(starts);
    if (targets.some((target) => reached.has(target)))
        return true;
    const frontier = unread(reached);
    return targets.every((target) => isAbove(target, frontier)) ? false : undefined;
}
/** The commits reachable from `head` and not from `base`; undefined while unread commits could change them. */
function commitsAhead(head, base) {
    if (base && !base.parents)
        return undefined;
    const behind = ancestry(base ? [base] : []);
    const ahead = [...ancestry([head], (commit) => behind.has(commit))].filter((commit) => !behind.has(commit));
    if (ahead.some((commit) => !commit.parents))
        return undefined;
    // If the oldest of them cannot be behind the base, none can.
    const frontier = unread(behind);
    const isOldest = ({ parents = [] }) => parents.every((parent) => behind.has(parent));
    const proven = (commit) => commit.parents?.some((p) => p === base) || isAbove(commit, frontier);
    return ahead.filter(isOldest).every(proven) ? ahead : undefined;
}


/***/ }),

/***/ 1450:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $I: () => (/* binding */ readObjects),
/* harmony export */   Fe: () => (/* binding */ readCommits),
/* harmony export */   lv: () => (/* binding */ asInput),
/* harmony export */   xW: () => (/* binding */ findNonCommits)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(875);

function asInput(names) {
    return names.map((name) => `${name}\n`).join('');
}
/** The contents of each named object, or undefined where there is none. */
async function readObjects(git, names) {
    if (!names.length)
        return [];
    const output = await git.bytes(['cat-file', '--batch'], { input: asInput(names) });
    let at = 0;
    return names.map(() => {
        const end = output.indexOf('\n', at);
        const size = /^[0-9a-f]+ \w+ (\d+)$/.exec(output.toString('utf8', at, end))?.[1];
        at = end + 1 + (size === undefined ? 0 : Number(size) + 1);
        return size === undefined ? undefined : output.subarray(end + 1, at - 1);
    });
}
/** As they are stored, so with the parents that a shallow clone hides. */
async function readCommits(git, ids) {
    const objects = await readObjects(git, ids);
    return ids.flatMap((id, index) => {
        const text = objects[index]?.toString();
        if (text === undefined)
            return [];
        const [header = ''] = text.split('\n\n', 1);
        const parents = header.split('\n').flatMap((line) => (line.startsWith('parent ') ? [line.slice(7)] : []));
        const time = Number(/\ncommitter [^\n]*> (\d+)/.exec(header)?.[1] ?? 0);
        return [{ id, parents, time, message: text.slice(header.length + 2) }];
    });
}
/** Those of the objects that are here and are files or folders: a tag can point at anything. */
async function findNonCommits(git, ids) {
    if (!ids.length)
        return new Set();
    const local = git.withEnvironment({ GIT_NO_LAZY_FETCH: '1' });
    const output = await local.text(['cat-file', '--batch-check'], { input: asInput(ids), accept: [128] });
    return new Set((0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .lines */ .Mn)(output).flatMap((line) => /^(\w+) (?:blob|tree) /.exec(line)?.[1] ?? []));
}


/***/ }),

/***/ 4655:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ Git),
/* harmony export */   X: () => (/* binding */ GitError)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1421);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5791);


/** Starts git. It uses child_process itself, because walks are read as a stream and stopped halfway. */
class GitError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ZervError */ .a$ {
    detail;
    constructor(message, 
    /** What git said, on one line and without credentials. */
    detail) {
        super(message);
        this.detail = detail;
    }
}
/** Git hooks leave these set, and they would point git at another repository or index. */
const INHERITED = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|NAMESPACE|(ALTERNATE_)?OBJECT_DIRECTOR.*|(SHALLOW|GRAFT)_FILE|.*_PATHSPECS)$/;
function cleanEnvironment() {
    return {
        ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
        LC_ALL: 'C',
        GIT_TERMINAL_PROMPT: '0',
        // Reading must not rewrite the index.
        GIT_OPTIONAL_LOCKS: '0',
        // Clones do not get replacement objects, so honouring them would give a laptop another version than CI.
        GIT_NO_REPLACE_OBJECTS: '1',
        GIT_FLUSH: '0',
    };
}
class Git {
    cwd;
    env;
    log;
    constructor(cwd, env, log) {
        this.cwd = cwd;
        this.env = env;
        this.log = log;
    }
    /** Naming the git directory outright skips git's ownership check, which a container job's workspace fails. */
    static open({ root, gitDir, bare }, ownership, log) {
        const named = ownership === 'trust' ? { GIT_DIR: gitDir, GIT_WORK_TREE: bare ? undefined : root } : {};
        return new Git(root, { ...cleanEnvironment(), ...named }, log);
    }
    withEnvironment(env) {
        return new Git(this.cwd, { ...this.env, ...env }, this.log);
    }
    /** Settings go through the environment, so that a token in one is never in an argument list. */
    withConfig(settings) {
        const first = Number(this.env.GIT_CONFIG_COUNT ?? 0);
        const env = { GIT_CONFIG_COUNT: String(first + settings.length) };
        settings.forEach(([key, value], index) => {
            env[`GIT_CONFIG_KEY_${first + index}`] = key;
            env[`GIT_CONFIG_VALUE_${first + index}`] = value;
        });
        return this.withEnvironment(env);
    }
    async text(args, options) {
        return (await this.bytes(args, options)).toString();
    }
    async bytes(args, options) {
        const { stdout, done } = this.start(args, options);
        const chunks = [];
        stdout.on('data', (chunk) => chunks.push(chunk));
        await done;
        return Buffer.concat(chunks);
    }
    /** For output that is read piece by piece. Git waits while nobody reads. */
    start(args, { input, accept = [] } = {}) {
        this.log.debug(`git ${args.join(' ')}`);
        const options = { cwd: this.cwd, env: this.env };
        const child = input === undefined
            ? (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] })
            : (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', args, options);
        // If git stops reading, its exit code tells why.
        child.stdin?.on('error', () => undefined).end(input);
        let stderr = '';
        child.stderr.on('data', (chunk) => (stderr += chunk.toString()));
        const done = new Promise((resolve, reject) => {
            child.on('error', (error) => reject(cannotStart(error)));
            child.on('close', (code) => {
                if (code === 0 || accept.includes(code ?? -1))
                    resolve();
                else
                    reject(this.failure(args, stderr));
            });
        });
        // A reader that stops early never asks how git ended.
        done.catch(() => undefined);
        const stop = () => {
            child.kill();
            child.stdout.destroy();
        };
        return { stdout: child.stdout, done, stop };
    }
    failure(args, stderr) {
        const said = stderr.replace(/(?<=:\/\/)[^/\s]*@/g, '').split('\n');
        const reasons = said.filter((line) => /^(fatal|error|remote|ssh):/.test(line));
        const detail = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)((reasons.length ? reasons : said).slice(0, 3).join(' ').trim());
        const message = /dubious ownership|unsafe repository/.test(stderr)
            ? `Git refuses ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(this.cwd)} because another user owns it. If you trust it, run: git config --global --add safe.directory ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(this.cwd)}`
            : `git ${args[0] ?? ''} failed in ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(this.cwd)}: ${detail}. Check that the git repository is sound (git fsck).`;
        return new GitError(message, detail);
    }
}
function cannotStart(error) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ZervError */ .a$((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === 'ENOENT'
        ? 'git was not found on PATH. Install git; in a container job, do so before actions/checkout.'
        : `git could not be started: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}. Check its installation.`);
}


/***/ }),

/***/ 5028:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $_: () => (/* binding */ remoteHints),
/* harmony export */   Jp: () => (/* binding */ packedRefs),
/* harmony export */   N0: () => (/* binding */ shallowBoundary),
/* harmony export */   W1: () => (/* binding */ findRepository),
/* harmony export */   di: () => (/* binding */ notARepository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5791);
/* harmony import */ var _base_folders_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7419);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(875);





function readOptional(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8') : '';
}
function repositoryAt(root) {
    const dotGit = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git');
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(dotGit, { throwIfNoEntry: false });
    const link = stats?.isFile() ? /^gitdir: (.*)/.exec(readOptional(dotGit))?.[1] : undefined;
    const gitDir = stats ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, link?.trim() ?? '.git') : root;
    const isGitDir = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'HEAD')) && (stats !== undefined || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'objects')));
    // A .git file that leads nowhere is for git to explain; looking further up would find another project.
    if (!isGitDir && link === undefined)
        return undefined;
    return { root, gitDir, commonDir: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(gitDir, readOptional((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'commondir')).trim()), bare: !stats };
}
function findRepository(directory) {
    for (const folder of (0,_base_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .upwards */ .Hy)((0,_base_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .realDirectory */ .Ut)(directory))) {
        const repository = repositoryAt(folder);
        if (repository)
            return repository;
    }
    return undefined;
}
function notARepository(directory) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ZervError */ .a$(`${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(directory))} is not in a git repository. Run it inside one; in a workflow, put actions/checkout first (it needs git on PATH to make a repository).`);
}
/** The commits whose parents a shallow clone lacks. */
function shallowBoundary(commonDir) {
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_3__/* .lines */ .Mn)(readOptional((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(commonDir, 'shallow')));
}
/** The text of packed-refs, if that has every tag and has it peeled, as it does after a clone or a gc. */
function packedRefs({ commonDir }) {
    // In git's own order: a tag that is being packed meanwhile is then seen in one place or the other.
    const loose = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(commonDir, 'refs', 'tags');
    if (!(0,_base_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .isFolder */ .lQ)(loose) || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(loose).length)
        return undefined;
    const text = readOptional((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(commonDir, 'packed-refs'));
    return /^# pack-refs with:.* fully-peeled /.test(text) ? text : undefined;
}
/** Whether the repository has a remote, and whether it was told not to take tags from it. */
function remoteHints({ commonDir }) {
    const config = readOptional((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(commonDir, 'config'));
    return { hasRemote: /^\s*\[remote\s/im.test(config), skipsTags: /^\s*tagopt\s*=\s*"?--no-tags/im.test(config) };
}


/***/ }),

/***/ 5934:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ NoCommitsError),
/* harmony export */   r: () => (/* binding */ readStatus)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5791);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(875);


/** How many fields come before the path in each kind of `--porcelain=v2` entry. */
const FIELDS = { '1': 8, u: 10, '?': 1 };
class NoCommitsError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ZervError */ .a$ {
    branch;
    constructor(branch) {
        super('The git repository has no commits on this branch. Make a commit first.');
        this.branch = branch;
    }
}
async function readBare(git) {
    const output = await git.text(['rev-parse', 'HEAD', '--symbolic-full-name', 'HEAD'], { accept: [128] });
    const [commit = '', ref = ''] = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .lines */ .Mn)(output);
    if (!ref)
        throw new NoCommitsError();
    return { commit, branch: /^refs\/heads\/(.*)/.exec(ref)?.[1], dirtyFiles: [] };
}
/** The commit, the branch and the changed files, from one process. */
async function readStatus(git, repository, options) {
    if (repository.bare)
        return readBare(git);
    const output = await git.text([
        ...['status', '--porcelain=v2', '-z', '--branch', '--no-ahead-behind', '--no-renames'],
        ...[`--untracked-files=${options.ignoreUntracked ? 'no' : 'normal'}`, '--', ...options.pathspecs],
    ]);
    const entries = output.split('\0');
    const header = (name) => entries.find((entry) => entry.startsWith(`# branch.${name} `))?.split(' ')[2];
    const commit = header('oid');
    if (commit === undefined || commit === '(initial)')
        throw new NoCommitsError(header('head'));
    const dirtyFiles = entries.flatMap((entry) => {
        const skip = FIELDS[entry.charAt(0)];
        return skip === undefined ? [] : [entry.split(' ').slice(skip).join(' ')];
    });
    const branch = header('head');
    return { commit, branch: branch === '(detached)' ? undefined : branch, dirtyFiles };
}


/***/ }),

/***/ 337:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R4: () => (/* binding */ TagIndex),
/* harmony export */   cB: () => (/* binding */ listTags),
/* harmony export */   cl: () => (/* binding */ parseTagList)
/* harmony export */ });
/* harmony import */ var _version_tags_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(308);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5028);


/** Reads what show-ref and ls-remote print. A peeled line follows its tag's own and replaces it. */
function parseTagList(output) {
    const tags = new Map();
    for (const line of output.split('\n')) {
        const name = line.indexOf('refs/tags/');
        if (name > 0)
            tags.set(line.slice(name + 10, line.endsWith('^{}') ? -3 : undefined), line.slice(0, name - 1));
    }
    return tags;
}
/** In packed-refs, a tag object's line is followed by that of what it leads to. */
function parsePackedTags(text) {
    const tags = new Map();
    const entry = /^(\w+) refs\/tags\/([^\n]+)\n(?:\^(\w+))?/gm;
    for (let match = entry.exec(text); match; match = entry.exec(text)) {
        tags.set(match[2] ?? '', match[3] ?? match[1] ?? '');
    }
    return tags;
}
async function listTags(git, repository) {
    const packed = (0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .packedRefs */ .Jp)(repository);
    if (packed !== undefined)
        return parsePackedTags(packed);
    return parseTagList(await git.text(['show-ref', '--tags', '--dereference'], { accept: [1] }));
}
/** Looks up version tags. Names are parsed only on demand, as there may be 50,000 of them. */
class TagIndex {
    list;
    filter;
    byCommit = new Map();
    constructor(list, filter) {
        this.list = list;
        this.filter = filter;
        for (const [name, commit] of list)
            this.index(name, commit);
    }
    /** For a tag of the remote's, or one that was made after the list was read. */
    add(name, commit) {
        const earlier = this.list.get(name);
        if (earlier)
            this.byCommit.set(earlier, this.namesOn(earlier).filter((other) => other !== name));
        this.list.set(name, commit);
        this.index(name, commit);
    }
    namesOn(commit) {
        return this.byCommit.get(commit) ?? [];
    }
    on(commit) {
        return this.versions(this.namesOn(commit));
    }
    get(name) {
        return this.versions([name])[0];
    }
    hasVersionBesides(except) {
        for (const name of this.list.keys())
            if (name !== except && this.get(name))
                return true;
        return false;
    }
    /** Every version tag whose first three numbers are at least this version's, and perhaps some lower ones. */
    from({ release, epoch }) {
        const [major = 0, minor = 0, patch = 0] = epoch ? [] : release.map(Number);
        const numbers = /[vV]?(\d+)(?:\.(\d+))?(?:\.(\d+))?(!|-epoch)?/y;
        const names = [...this.list.keys()].filter((name) => {
            numbers.lastIndex = this.filter.prefix.length;
            const match = numbers.exec(name);
            if (!match)
                return false;
            const order = Number(match[1]) - major || Number(match[2] ?? 0) - minor || Number(match[3] ?? 0) - patch;
            return order >= 0 || match[4] !== undefined;
        });
        return this.versions(names);
    }
    index(name, commit) {
        const names = this.byCommit.get(commit);
        if (names)
            names.push(name);
        else
            this.byCommit.set(commit, [name]);
    }
    versions(names) {
        return names.flatMap((name) => {
            const commit = this.list.get(name);
            const tag = commit && (0,_version_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .readTag */ .zW)(name, commit, this.filter);
            return typeof tag === 'object' ? [tag] : [];
        });
    }
}


/***/ }),

/***/ 3523:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KE: () => (/* binding */ POST_MODES),
/* harmony export */   Kc: () => (/* binding */ readRules),
/* harmony export */   ck: () => (/* binding */ DEFAULT_RULES),
/* harmony export */   dH: () => (/* binding */ readRule),
/* harmony export */   mU: () => (/* binding */ matchRule)
/* harmony export */ });
/* harmony import */ var _base_choices_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7586);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5791);
/* harmony import */ var _base_values_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3434);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1856);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1585);





const POST_MODES = ['commit', 'tag'];
const DEFAULT_RULES = [
    { pattern: 'develop', label: 'beta', number: 1n, postMode: 'commit' },
    { pattern: 'beta/*', label: 'beta', postMode: 'commit' },
    { pattern: 'release/*', label: 'rc', postMode: 'tag' },
    { pattern: '*', label: 'alpha', postMode: 'commit' },
];
const KEYS = ['pattern', 'pre_release_label', 'pre_release_num', 'post_mode'];
function readRule(value, index) {
    const what = `branch rule ${index + 1}`;
    const spelt = Object.entries((0,_base_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asRecord */ .qY)(what, value)).map(([key, field]) => [key.replaceAll('-', '_'), field]);
    const fields = (0,_base_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asRecord */ .qY)(what, Object.fromEntries(spelt), KEYS);
    const pattern = (0,_base_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(`pattern in ${what}`, fields.pattern);
    const number = (0,_base_values_js__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lq)(_base_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asWholeNumber */ .ZE, `pre_release_num in ${what}`, fields.pre_release_num);
    const problem = (text) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ZervError */ .a$(`The pattern ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(pattern)} in ${what} ${text}.`);
    if (!/^([^*]+|([^*]+\/)?\*)$/.test(pattern))
        throw problem("matches no branch. Use a name, 'prefix/*' or '*'");
    if (pattern.endsWith('*') && number !== undefined) {
        throw problem('matches many branches, which would share one pre_release_num. Leave the number out');
    }
    const label = (0,_base_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(`pre_release_label (alpha, beta or rc) in ${what}`, fields.pre_release_label);
    const rule = {
        pattern,
        number,
        label: (0,_base_choices_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOf */ .yL)(`pre_release_label in ${what}:`, label, _model_js__WEBPACK_IMPORTED_MODULE_0__/* .LABELS */ .kg),
        postMode: (0,_base_choices_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOf */ .yL)(`post_mode in ${what}:`, fields.post_mode ?? 'commit', POST_MODES),
    };
    if (!pattern.endsWith('*') && number === undefined)
        throw problem('names one branch. Give it a pre_release_num');
    return rule;
}
/** Checks rules that were parsed from RON, YAML, JSON or TOML. */
function readRules(value) {
    return (0,_base_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asList */ .DD)('The branch rules', value).map(readRule);
}
/** zerv takes a branch's own number only if it fits 32 bits. */
const LARGEST_BRANCH_NUMBER = 0xffffffffn;
/** The first rule that matches, with the number that the rule or the branch name gives. */
function matchRule(rules, branch) {
    if (!branch)
        return undefined;
    const rule = rules.find(({ pattern }) => pattern.endsWith('*') ? branch.startsWith(pattern.slice(0, -1)) : branch === pattern);
    if (!rule?.pattern.endsWith('*'))
        return rule;
    const digits = branch
        .slice(rule.pattern.length - 1)
        .split('/')
        .find(_order_js__WEBPACK_IMPORTED_MODULE_4__/* .isNumeric */ .kf);
    return digits && BigInt(digits) <= LARGEST_BRANCH_NUMBER ? { ...rule, number: BigInt(digits) } : rule;
}


/***/ }),

/***/ 4814:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DI: () => (/* binding */ asDockerTag),
/* harmony export */   IO: () => (/* binding */ formatsOf),
/* harmony export */   JA: () => (/* binding */ publicPart),
/* harmony export */   Ud: () => (/* binding */ toSemver),
/* harmony export */   k5: () => (/* binding */ toDocker),
/* harmony export */   tj: () => (/* binding */ toPep440)
/* harmony export */ });
/* harmony import */ var _base_values_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3434);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1856);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1898);
/* harmony import */ var _pep440_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7870);
/* harmony import */ var _sanitize_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6338);
/* harmony import */ var _semver_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4001);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8684);







const READERS = {
    Major: (vars) => vars.major,
    Minor: (vars) => vars.minor,
    Patch: (vars) => vars.patch,
    Epoch: (vars) => vars.epoch,
    PreRelease: (vars) => vars.preRelease && `${vars.preRelease.label}.${vars.preRelease.number ?? ''}`,
    Post: (vars) => vars.post,
    Dev: (vars) => vars.dev,
    Distance: (vars) => vars.distance,
    Dirty: (vars) => vars.dirty,
    BumpedBranch: (vars) => vars.bumpedBranch,
    BumpedCommitHash: (vars) => vars.bumpedCommitHash,
    BumpedCommitHashShort: (vars) => (0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(vars.bumpedCommitHash),
    BumpedTimestamp: (vars) => vars.bumpedTimestamp,
    LastBranch: (vars) => vars.lastBranch,
    LastCommitHash: (vars) => vars.lastCommitHash,
    LastCommitHashShort: (vars) => (0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(vars.lastCommitHash),
    LastTimestamp: (vars) => vars.lastTimestamp,
};
function customValue(custom, path) {
    let value = custom;
    for (const key of path.split('.'))
        value = (0,_base_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(value) && Object.hasOwn(value, key) ? value[key] : undefined;
    return typeof value === 'object' ? undefined : value;
}
function textOf(component, vars) {
    const time = vars.bumpedTimestamp ?? vars.lastTimestamp;
    switch (component.kind) {
        case 'var':
            return String(READERS[component.value](vars) ?? '');
        case 'custom':
            return String(customValue(vars.custom, component.value) ?? '');
        case 'ts':
            return time === undefined ? '' : (0,_time_js__WEBPACK_IMPORTED_MODULE_4__/* .strftime */ .d)(_time_js__WEBPACK_IMPORTED_MODULE_4__/* .TIME_PATTERNS */ .s.get(component.value) ?? component.value, time);
        default:
            return String(component.value);
    }
}
/** The base tag, if the version still has its pre-release, post and dev parts and the schema shows them. */
function intactTag({ schema, vars }) {
    const tag = (0,_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .tryParse */ .x6)(vars.lastTagVersion ?? '');
    const same = (name, ours, theirs) => (schema.extraCore.some((component) => (0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .isVariable */ .DZ)(component, name)) ? ours : undefined) === theirs;
    const intact = tag &&
        same('Epoch', vars.epoch, tag.epoch) &&
        same('PreRelease', vars.preRelease?.label, tag.pre?.label) &&
        same('PreRelease', vars.preRelease?.number, tag.pre?.number) &&
        same('Post', vars.post, tag.post) &&
        same('Dev', vars.dev, tag.dev);
    return intact ? tag : undefined;
}
/** The leading numbers of the core, up to `most`, and everything else in it as identifiers. */
function splitCore({ schema, vars }, most) {
    const numbers = [];
    const rest = [];
    for (const component of schema.core) {
        const text = textOf(component, vars);
        if (numbers.length < most && (0,_sanitize_js__WEBPACK_IMPORTED_MODULE_6__/* .sanitizeNumber */ .vC)(text))
            numbers.push(BigInt(text));
        else
            rest.push(...(0,_sanitize_js__WEBPACK_IMPORTED_MODULE_6__/* .identifiers */ .H2)(text));
    }
    return [numbers, rest];
}
const KEYED = ['Epoch', 'Post', 'Dev'];
function isSecondary(component) {
    return component.kind === 'var' && (component.value === 'PreRelease' || KEYED.includes(component.value));
}
function toSemver(version) {
    const { schema, vars } = version;
    const [[major = 0n, minor = 0n, patch = 0n], pre] = splitCore(version, 3);
    // A tag loses nothing: `rc1` and `SNAPSHOT` keep their spelling for as long as no bump has touched them.
    const written = intactTag(version)?.semver;
    const spellAt = written && schema.extraCore.find(isSecondary);
    for (const component of schema.extraCore) {
        if (written && isSecondary(component)) {
            if (component === spellAt)
                pre.push(...written.pre);
            continue;
        }
        const parts = (0,_sanitize_js__WEBPACK_IMPORTED_MODULE_6__/* .identifiers */ .H2)(textOf(component, vars));
        const keyed = parts.length > 0 && component.kind === 'var' && KEYED.includes(component.value);
        pre.push(...(keyed ? [component.value.toLowerCase()] : []), ...parts);
    }
    const build = schema.build.map((component) => textOf(component, vars));
    const asWritten = written && build.join('.') === written.build.join('.');
    return { release: [major, minor, patch], pre, build: asWritten ? written.build : build.flatMap(_sanitize_js__WEBPACK_IMPORTED_MODULE_6__/* .identifiers */ .H2) };
}
function toPep440(version) {
    const { schema, vars } = version;
    const [release, rest] = splitCore(version, Infinity);
    const shown = (name, value) => schema.extraCore.some((component) => (0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .isVariable */ .DZ)(component, name)) ? value : undefined;
    const others = [...schema.extraCore.filter((component) => !isSecondary(component)), ...schema.build];
    const local = [...rest, ...(intactTag(version)?.leftovers ?? []), ...others.map((other) => textOf(other, vars))];
    return {
        epoch: shown('Epoch', vars.epoch),
        release: release.length ? release : [0n],
        pre: shown('PreRelease', vars.preRelease),
        post: shown('Post', vars.post),
        dev: shown('Dev', vars.dev),
        local: local.flatMap(_sanitize_js__WEBPACK_IMPORTED_MODULE_6__/* .identifiers */ .H2).map((part) => part.toLowerCase()),
    };
}
/** Any version text without its `+` part. */
function publicPart(text) {
    return text.replace(/\+.*/, '');
}
const DOCKER_TAG_LENGTH = 128;
/** Room for the distance and the short hash, which end a version and tell builds apart. */
const DOCKER_TAIL = 24;
/** Any version text as a Docker tag, cut in the middle if it is too long. */
function asDockerTag(text, room = DOCKER_TAG_LENGTH) {
    const tag = text.replace(/[^\w.-]/g, '-');
    return tag.length <= room ? tag : tag.slice(0, Math.max(0, room - DOCKER_TAIL)) + tag.slice(-DOCKER_TAIL);
}
/** The branch name gives way first, since everything else in the tag carries meaning. */
function toDocker(version, prefixLength = 0) {
    const room = DOCKER_TAG_LENGTH - prefixLength;
    const whole = (0,_semver_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSemver */ .a1)(toSemver(version));
    if (whole.length <= room)
        return asDockerTag(whole);
    const bumpedBranch = (0,_sanitize_js__WEBPACK_IMPORTED_MODULE_6__/* .identifiers */ .H2)(version.vars.bumpedBranch ?? '')
        .join('.')
        .slice(0, room - whole.length);
    return asDockerTag((0,_semver_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSemver */ .a1)(toSemver({ ...version, vars: { ...version.vars, bumpedBranch } })), room);
}
function formatsOf(version) {
    const pep440 = toPep440(version);
    return {
        semver: (0,_semver_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSemver */ .a1)(toSemver(version)),
        pep440: (0,_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .formatPep440 */ .J4)(pep440),
        pep440Public: (0,_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .formatPep440 */ .J4)({ ...pep440, local: [] }),
        docker: toDocker(version),
    };
}


/***/ }),

/***/ 9173:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ hashText)
/* harmony export */ });
/* harmony import */ var siphash_lib_siphash13_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8660);

/** Rust's default hash of a string, from which zerv takes its branch numbers: SipHash-1-3, zero key, 0xFF appended. */
function hashText(text) {
    const { h, l } = siphash_lib_siphash13_js__WEBPACK_IMPORTED_MODULE_0__.hash([0, 0, 0, 0], Buffer.concat([Buffer.from(text), Buffer.of(0xff)]));
    return (BigInt(h >>> 0) << 32n) | BigInt(l >>> 0);
}


/***/ }),

/***/ 1856:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BC: () => (/* binding */ shortHash),
/* harmony export */   DZ: () => (/* binding */ isVariable),
/* harmony export */   Ee: () => (/* binding */ variables),
/* harmony export */   F_: () => (/* binding */ VAR_NAMES),
/* harmony export */   LZ: () => (/* binding */ PRECEDENCE),
/* harmony export */   jd: () => (/* binding */ PRIMARY),
/* harmony export */   kg: () => (/* binding */ LABELS),
/* harmony export */   lS: () => (/* binding */ SECONDARY)
/* harmony export */ });
/** The one model from which every format is rendered: variables, and a schema that arranges them. */
const LABELS = ['alpha', 'beta', 'rc'];
const PRIMARY = ['Major', 'Minor', 'Patch'];
const SECONDARY = ['Epoch', 'PreRelease', 'Post', 'Dev'];
const VAR_NAMES = [
    ...PRIMARY,
    ...SECONDARY,
    'Distance',
    'Dirty',
    'BumpedBranch',
    'BumpedCommitHash',
    'BumpedCommitHashShort',
    'BumpedTimestamp',
    'LastBranch',
    'LastCommitHash',
    'LastCommitHashShort',
    'LastTimestamp',
];
/** In the default order: a bump resets what comes after it. */
const PRECEDENCE = [
    'Epoch',
    'Major',
    'Minor',
    'Patch',
    'Core',
    'PreReleaseLabel',
    'PreReleaseNum',
    'Post',
    'Dev',
    'ExtraCore',
    'Build',
];
function variables(...names) {
    return names.map((value) => ({ kind: 'var', value }));
}
function isVariable(component, name) {
    return component.kind === 'var' && component.value === name;
}
/** `g` and seven digits. */
function shortHash(hash) {
    return hash?.slice(0, 8);
}


/***/ }),

/***/ 1585:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A$: () => (/* binding */ compareIdentifiers),
/* harmony export */   S$: () => (/* binding */ compareNumbers),
/* harmony export */   ck: () => (/* binding */ compareValues),
/* harmony export */   kf: () => (/* binding */ isNumeric),
/* harmony export */   tM: () => (/* binding */ compareLists)
/* harmony export */ });
function compareValues(a, b) {
    return a < b ? -1 : Number(a > b);
}
/** Item by item; where one list is the start of the other, the longer is higher. */
function compareLists(a, b, compare) {
    for (let index = 0; index < Math.min(a.length, b.length); index++) {
        const order = compare(a[index], b[index]);
        if (order)
            return order;
    }
    return compareValues(a.length, b.length);
}
/** Missing numbers count as zero, so 1.2 equals 1.2.0. */
function compareNumbers(a, b) {
    for (let index = 0; index < Math.max(a.length, b.length); index++) {
        const order = compareValues(a[index] ?? 0n, b[index] ?? 0n);
        if (order)
            return order;
    }
    return 0;
}
function isNumeric(identifier) {
    return /^\d+$/.test(identifier);
}
/** SemVer ranks numbers below words; PEP 440 ranks them above. */
function compareIdentifiers(a, b, numbers) {
    if (isNumeric(a) && isNumeric(b))
        return compareValues(BigInt(a), BigInt(b));
    if (isNumeric(a) === isNumeric(b))
        return compareValues(a, b);
    return isNumeric(a) === (numbers === 'low') ? -1 : 1;
}


/***/ }),

/***/ 1898:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   cZ: () => (/* binding */ numbersOf),
/* harmony export */   dQ: () => (/* binding */ compareParsed),
/* harmony export */   dR: () => (/* binding */ isFinal),
/* harmony export */   oL: () => (/* binding */ INPUT_FORMATS),
/* harmony export */   qg: () => (/* binding */ parse),
/* harmony export */   x6: () => (/* binding */ tryParse)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5791);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1476);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1585);
/* harmony import */ var _pep440_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7870);
/* harmony import */ var _semver_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4001);





const INPUT_FORMATS = ['auto', 'semver', 'pep440'];
/** Reads a SemVer pre-release the way zerv writes one (`epoch.1.rc.2.post.3.dev.4`), and spellings such as `rc2`. */
function fromSemver(semver) {
    const fields = {};
    let pre;
    const leftovers = [];
    for (let index = 0; index < semver.pre.length; index++) {
        const identifier = semver.pre[index] ?? '';
        const [, word = '', attached, tail] = /^([a-z]+)(?:-?(\d+))?(?:-(.+))?$/i.exec(identifier) ?? [];
        const following = attached === undefined && tail === undefined ? semver.pre[index + 1] : undefined;
        const digits = attached ?? (following !== undefined && (0,_order_js__WEBPACK_IMPORTED_MODULE_3__/* .isNumeric */ .kf)(following) ? following : undefined);
        const number = digits === undefined ? undefined : BigInt(digits);
        const label = (0,_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .labelOf */ .Wy)(word);
        const field = ['epoch', 'post', 'dev'].find((name) => name === word.toLowerCase());
        if (label && !pre)
            pre = { label, number };
        else if (field && !(field in fields) && (field === 'dev' || number !== undefined))
            fields[field] = number ?? 0n;
        else {
            leftovers.push(identifier);
            continue;
        }
        if (tail !== undefined)
            leftovers.push(tail);
        if (attached === undefined && digits !== undefined)
            index++;
    }
    // An unknown word still marks a pre-release, so it must not come out as final in PEP 440.
    if (leftovers.length && !pre && fields.dev === undefined) {
        pre = { label: 'alpha', number: BigInt(leftovers.find(_order_js__WEBPACK_IMPORTED_MODULE_3__/* .isNumeric */ .kf) ?? 0) };
    }
    return {
        ...fields,
        epoch: fields.epoch || undefined,
        pre,
        release: semver.release,
        semver,
        leftovers,
        build: semver.build,
    };
}
function tryParse(text, format = 'auto') {
    const semver = format === 'pep440' ? undefined : (0,_semver_js__WEBPACK_IMPORTED_MODULE_2__/* .parseSemver */ .kf)(text.replace(/^V/, 'v'));
    if (semver)
        return fromSemver(semver);
    const pep440 = format === 'semver' ? undefined : (0,_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePep440 */ .FB)(text);
    return pep440 && { ...pep440, leftovers: [], build: pep440.local };
}
const WANTED = {
    auto: 'SemVer (1.2.3-rc.1) or PEP 440 (1.2.3rc1)',
    semver: 'SemVer (1.2.3-rc.1)',
    pep440: 'PEP 440 (1.2.3rc1)',
};
function parse(text, format = 'auto') {
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseLarger */ .MO)('The version', text.length, _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.versionLength);
    const parsed = tryParse(text.trim(), format);
    if (!parsed)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ZervError */ .a$(`Invalid version ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(text)}. Write it as ${WANTED[format]}.`);
    return parsed;
}
function numbersOf({ epoch, release: [major, minor, patch], pre, post, dev }) {
    return { epoch, major, minor, patch, preRelease: pre, post, dev };
}
function isFinal({ pre, dev }) {
    return !pre && dev === undefined;
}
/** PEP 440's order, which has rc10 above rc9; words that it does not know fall to SemVer's. */
function compareParsed(a, b) {
    if (a.semver && b.semver && a.epoch === b.epoch && a.leftovers.length + b.leftovers.length > 0) {
        return (0,_semver_js__WEBPACK_IMPORTED_MODULE_2__/* .compareSemver */ .mU)(a.semver, b.semver);
    }
    return (0,_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .comparePep440 */ .PG)({ ...a, local: [] }, { ...b, local: [] });
}


/***/ }),

/***/ 7870:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   An: () => (/* binding */ LABEL_CODES),
/* harmony export */   FB: () => (/* binding */ parsePep440),
/* harmony export */   J4: () => (/* binding */ formatPep440),
/* harmony export */   PG: () => (/* binding */ comparePep440),
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   mK: () => (/* binding */ pep440Parts)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1476);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1856);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1585);



const LABEL_CODES = { alpha: 'a', beta: 'b', rc: 'rc' };
/** The label that one of PEP 440's spellings stands for. */
function labelOf(word) {
    if (/^a(lpha)?$/i.test(word))
        return 'alpha';
    if (/^b(eta)?$/i.test(word))
        return 'beta';
    return /^(r?c|pre(view)?)$/i.test(word) ? 'rc' : undefined;
}
const SHAPE = new RegExp([
    String.raw `^v?(?:(?<epoch>\d+)!)?(?<release>\d+(?:\.\d+)*)`,
    String.raw `(?:[-_.]?(?<label>alpha|a|beta|b|preview|pre|rc|c)[-_.]?(?<pre>\d*))?`,
    String.raw `(?:-(?<barePost>\d+)|[-_.]?(?:post|rev|r)[-_.]?(?<post>\d*))?`,
    String.raw `(?:[-_.]?dev[-_.]?(?<dev>\d*))?`,
    String.raw `(?:\+(?<local>[a-z0-9]+(?:[-_.][a-z0-9]+)*))?$`,
].join(''), 'i');
/** A part that is there without its number counts as 0, which is also BigInt's reading of ''. */
function numberOf(digits) {
    return digits === undefined ? undefined : BigInt(digits);
}
function parsePep440(text) {
    const parts = text.length <= _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.versionLength ? SHAPE.exec(text)?.groups : undefined;
    if (!parts?.release)
        return undefined;
    const label = labelOf(parts.label ?? '');
    const local = parts.local?.toLowerCase().split(/[-_.]/) ?? [];
    return {
        epoch: numberOf(parts.epoch) || undefined,
        release: parts.release.split('.').map(BigInt),
        pre: label && { label, number: numberOf(parts.pre) },
        post: numberOf(parts.barePost ?? parts.post),
        dev: numberOf(parts.dev),
        local: local.map((part) => ((0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .isNumeric */ .kf)(part) ? BigInt(part).toString() : part)),
    };
}
function pep440Parts({ epoch, release, pre, post, dev, local }) {
    return [
        (epoch ? `${epoch}!` : '') + release.join('.'),
        (pre ? `${LABEL_CODES[pre.label]}${pre.number ?? 0}` : '') +
            (post === undefined ? '' : `.post${post}`) +
            (dev === undefined ? '' : `.dev${dev}`),
        local.join('.'),
    ];
}
function formatPep440(version) {
    const [base, suffix, local] = pep440Parts(version);
    return base + suffix + (local && `+${local}`);
}
/** What follows the release numbers, as numbers that sort the way PEP 440 does. */
function suffixRank({ pre, post, dev }) {
    const withoutLabel = post === undefined && dev !== undefined ? -1 : _model_js__WEBPACK_IMPORTED_MODULE_1__/* .LABELS */ .kg.length;
    const stage = pre ? _model_js__WEBPACK_IMPORTED_MODULE_1__/* .LABELS */ .kg.indexOf(pre.label) : withoutLabel;
    return [BigInt(stage), pre?.number ?? 0n, post ?? -1n, BigInt(dev === undefined), dev ?? 0n];
}
function comparePep440(a, b) {
    return ((0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .compareValues */ .ck)(a.epoch ?? 0n, b.epoch ?? 0n) ||
        (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .compareNumbers */ .S$)(a.release, b.release) ||
        (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .compareNumbers */ .S$)(suffixRank(a), suffixRank(b)) ||
        (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .compareLists */ .tM)(a.local, b.local, (x, y) => (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .compareIdentifiers */ .A$)(x, y, 'high')));
}


/***/ }),

/***/ 877:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   MF: () => (/* binding */ withTagExtras),
/* harmony export */   Ze: () => (/* binding */ presetSchema),
/* harmony export */   fG: () => (/* binding */ PRESETS),
/* harmony export */   u4: () => (/* binding */ versionFromText)
/* harmony export */ });
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1856);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1898);


const FIXED = ['base', 'base-prerelease', 'base-prerelease-post', 'base-prerelease-post-dev'];
const VARIANTS = [
    '',
    '-no-context',
    '-context',
    ...FIXED.flatMap((name) => [`-${name}`, `-${name}-context`]),
];
const PRESETS = ['standard', 'calver'].flatMap((family) => VARIANTS.map((variant) => `${family}${variant}`));
const CALENDAR = ['YYYY', 'MM', 'DD'].map((value) => ({ kind: 'ts', value }));
/** How many of epoch, pre-release, post and dev a preset without a fixed depth shows: as many as the state calls for. */
function smartDepth(vars, tag) {
    if (vars.dirty || (tag?.dev !== undefined && vars.dev !== undefined))
        return 4;
    if (vars.distance || (vars.post !== undefined && (vars.preRelease || tag?.post !== undefined)))
        return 3;
    return vars.preRelease ? 2 : 1;
}
/** Picks the schema from the variables as they stand before any bump. */
function presetSchema(preset, vars) {
    const fixedDepth = FIXED.findLastIndex((name) => preset.includes(name)) + 1;
    const plain = !preset.includes('-');
    const context = plain ? Boolean(vars.dirty || vars.distance) : /(?<!-no)-context$/.test(preset);
    return {
        core: preset.startsWith('calver') ? [...CALENDAR, ...(0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .variables */ .Ee)('Patch')] : (0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .variables */ .Ee)(..._model_js__WEBPACK_IMPORTED_MODULE_0__/* .PRIMARY */ .jd),
        extraCore: (0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .variables */ .Ee)(..._model_js__WEBPACK_IMPORTED_MODULE_0__/* .SECONDARY */ .lS.slice(0, fixedDepth || smartDepth(vars, (0,_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .tryParse */ .x6)(vars.lastTagVersion ?? '')))),
        build: context ? (0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .variables */ .Ee)('BumpedBranch', 'Distance', 'BumpedCommitHashShort') : [],
        precedence: _model_js__WEBPACK_IMPORTED_MODULE_0__/* .PRECEDENCE */ .LZ,
    };
}
function extraNumbers(tag) {
    return tag.release.slice(3).map((value) => ({ kind: 'uint', value }));
}
function buildOf(tag) {
    return tag.build.map((value) => /^(0|[1-9]\d*)$/.test(value) ? { kind: 'uint', value: BigInt(value) } : { kind: 'str', value });
}
/** A tag loses nothing: until a bump moves on from it, a standard preset shows its fourth number and its `+` part. */
function withTagExtras(preset, { schema, vars }) {
    const tag = (0,_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .tryParse */ .x6)(vars.lastTagVersion ?? '');
    const unmoved = tag && [vars.major, vars.minor, vars.patch].every((number, index) => number === tag.release[index]);
    if (!unmoved || !preset.startsWith('standard'))
        return { schema, vars };
    const build = preset === 'standard' && !schema.build.length ? buildOf(tag) : schema.build;
    return { vars, schema: { ...schema, core: [...schema.core, ...extraNumbers(tag)], build } };
}
/** SemVer pre-releases that the variables hold in full, and that are therefore printed in their normal spelling. */
const REGULAR = /^(epoch\.\d+\.)?((a|alpha|b|beta|c|rc|pre|preview)\.(\d+\.)?)?(post\.\d+\.)?(dev\.\d+\.)?$/i;
/** A version on its own, with the schema that shows all of it. */
function versionFromText(text, format = 'auto') {
    const parsed = (0,_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parse */ .qg)(text, format);
    const numbers = (0,_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .numbersOf */ .cZ)(parsed);
    const held = [numbers.epoch, numbers.preRelease, numbers.post, numbers.dev];
    const shown = _model_js__WEBPACK_IMPORTED_MODULE_0__/* .SECONDARY */ .lS.filter((_, index) => !parsed.semver || held[index] !== undefined);
    const irregular = parsed.semver && !REGULAR.test(parsed.semver.pre.map((part) => `${part}.`).join(''));
    return {
        vars: { ...numbers, lastTagVersion: irregular ? text.trim() : undefined },
        schema: {
            core: [...(0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .variables */ .Ee)(..._model_js__WEBPACK_IMPORTED_MODULE_0__/* .PRIMARY */ .jd), ...extraNumbers(parsed)],
            extraCore: (0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .variables */ .Ee)(...shown),
            build: buildOf(parsed),
            precedence: _model_js__WEBPACK_IMPORTED_MODULE_0__/* .PRECEDENCE */ .LZ,
        },
    };
}


/***/ }),

/***/ 6338:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H2: () => (/* binding */ identifiers),
/* harmony export */   aj: () => (/* binding */ sanitize),
/* harmony export */   vC: () => (/* binding */ sanitizeNumber)
/* harmony export */ });
function dropLeadingZeros(word) {
    return /^0\d+$/.test(word) ? word.replace(/^0+(?=\d)/, '') : word;
}
/** The runs of ASCII letters and digits in any text. Accents come off, so `über` gives `uber`. */
function words(text) {
    const ascii = /[^ -~]/.test(text) ? text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '') : text;
    return ascii.match(/[A-Za-z0-9]+/g) ?? [];
}
/** Any text as identifiers that are valid in SemVer and, in lower case, in a PEP 440 local part. */
function identifiers(text) {
    return words(text).map(dropLeadingZeros);
}
/** The text as a number without leading zeros, or '' if it is none. */
function sanitizeNumber(text) {
    return /^\d+$/.test(text.trim()) ? dropLeadingZeros(text.trim()) : '';
}
/** Without a separator, the text's other characters stay as they are. */
function sanitize(text, { separator, lowercase, keepZeros, maxLength }) {
    const cased = lowercase ? text.toLowerCase() : text;
    const parts = separator === undefined ? [cased] : words(cased);
    const result = (keepZeros ? parts : parts.map(dropLeadingZeros)).join(separator).slice(0, maxLength);
    return separator && result.endsWith(separator) ? result.slice(0, -separator.length) : result;
}


/***/ }),

/***/ 4001:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   a1: () => (/* binding */ formatSemver),
/* harmony export */   kf: () => (/* binding */ parseSemver),
/* harmony export */   mU: () => (/* binding */ compareSemver)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1476);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1585);


const SHAPE = /^v?(0|[1-9]\d*)\.(0|[1-9]\d*)\.(0|[1-9]\d*)(?:-([0-9A-Za-z.-]+))?(?:\+([0-9A-Za-z.-]+))?$/;
function parseSemver(text) {
    const match = text.length <= _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.versionLength && SHAPE.exec(text);
    if (!match)
        return undefined;
    const pre = match[4]?.split('.') ?? [];
    const build = match[5]?.split('.') ?? [];
    if (build.includes('') || pre.some((identifier) => /^(0\d+)?$/.test(identifier)))
        return undefined;
    return { release: match.slice(1, 4).map(BigInt), pre, build };
}
function formatSemver({ release, pre, build }) {
    return release.join('.') + (pre.length ? `-${pre.join('.')}` : '') + (build.length ? `+${build.join('.')}` : '');
}
function compareSemver(a, b) {
    return ((0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .compareNumbers */ .S$)(a.release, b.release) ||
        Number(!a.pre.length) - Number(!b.pre.length) ||
        (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .compareLists */ .tM)(a.pre, b.pre, (x, y) => (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .compareIdentifiers */ .A$)(x, y, 'low')));
}


/***/ }),

/***/ 9319:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G$: () => (/* binding */ semverStyle),
/* harmony export */   GV: () => (/* binding */ conforms),
/* harmony export */   KD: () => (/* binding */ checked),
/* harmony export */   oK: () => (/* binding */ pvpStyle),
/* harmony export */   ph: () => (/* binding */ pep440Style),
/* harmony export */   rY: () => (/* binding */ STYLES)
/* harmony export */ });
/* harmony import */ var _base_choices_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7586);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5791);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1476);
/* harmony import */ var _pep440_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7870);
/* harmony import */ var _semver_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4001);





/** dunamai's three styles. Its PEP 440 is the normal form only, which is stricter than `zerv check --format`. */
const STYLES = ['pep440', 'semver', 'pvp'];
const RULES = {
    pep440: [
        'PEP 440',
        '1.2.3rc1',
        (text) => /^(\d+!)?\d+(\.\d+)*((a|b|rc)\d+)?(\.post\d+)?(\.dev\d+)?(\+[a-zA-Z\d]([a-zA-Z\d.]*[a-zA-Z\d])?)?$/.test(text),
    ],
    semver: [
        'Semantic Versioning',
        '1.2.3-rc.1',
        (text) => !text.startsWith('v') && (0,_semver_js__WEBPACK_IMPORTED_MODULE_2__/* .parseSemver */ .kf)(text) !== undefined && !/^[^+]*-0\d+(?![^.+-])/.test(text),
    ],
    pvp: ['PVP', '1.2.3-rc-1', (text) => /^\d+(\.\d+)*(-[a-zA-Z\d]+)*$/.test(text)],
};
function conforms(text, style) {
    return text.length <= _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.versionLength && RULES[(0,_base_choices_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOf */ .yL)('style', style, STYLES)][2](text);
}
function checked(text, style) {
    if (conforms(text, style))
        return text;
    const [name, example] = RULES[style];
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ZervError */ .a$(`Version ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(text)} does not conform to the ${name} style. It must look like ${example}.`);
}
function after(mark, pieces, separator) {
    return pieces?.length ? mark + pieces.join(separator) : '';
}
function pep440Style(base, { stage, revision = 0, post, dev, epoch, metadata }) {
    const label = (0,_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .labelOf */ .Wy)(stage ?? '');
    const pieces = [
        epoch === undefined ? '' : `${epoch}!`,
        base,
        stage === undefined ? '' : `${label ? _pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .LABEL_CODES */ .An[label] : stage.toLowerCase()}${revision}`,
        post === undefined ? '' : `.post${post}`,
        dev === undefined ? '' : `.dev${dev}`,
        after('+', metadata, '.'),
    ];
    return checked(pieces.join(''), 'pep440');
}
function semverStyle(base, pre, metadata) {
    return checked(base + after('-', pre, '.') + after('+', metadata, '.'), 'semver');
}
function pvpStyle(base, metadata) {
    return checked(base + after('-', metadata, '-'), 'pvp');
}


/***/ }),

/***/ 308:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ canBeAliasOf),
/* harmony export */   Is: () => (/* binding */ prefixIn),
/* harmony export */   Qu: () => (/* binding */ leadsLine),
/* harmony export */   bb: () => (/* binding */ compareTags),
/* harmony export */   fV: () => (/* binding */ highestTag),
/* harmony export */   tQ: () => (/* binding */ isShort),
/* harmony export */   zW: () => (/* binding */ readTag)
/* harmony export */ });
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1585);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1898);


/** `20240101` and `v20240101` are dates or build numbers; `v2` and `v255` are versions. */
const BARE_NUMBER = /^(\d+|v\d{5,})(?![\d!]|\.\d)/i;
/** The tag as a version, or the reason why it is none. */
function readTag(name, commit, { prefix, format }) {
    if (!name.startsWith(prefix))
        return 'does not start with the tag prefix';
    const text = name.slice(prefix.length);
    const version = (0,_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .tryParse */ .x6)(text, format);
    if (!version && prefixIn(text))
        return 'has a prefix that tag-prefix does not name';
    if (!version)
        return format === 'auto' ? 'is neither SemVer nor PEP 440' : `is not ${format}`;
    if (BARE_NUMBER.test(prefix.match(/v$/i)?.[0].concat(text) ?? text))
        return 'is a bare number';
    return { name, commit, text, version };
}
/** The tag prefix that would make a version of this name, such as `api-` for `api-v1.2.0`. */
function prefixIn(name) {
    const [, prefix, rest = ''] = /^(.*?[^\d.v])(v?\d+\.\d.*)/i.exec(name) ?? [];
    return (0,_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .tryParse */ .x6)(rest) && prefix;
}
/** `v1` or `v1.4`: a floating alias, or a release of a project that counts with fewer numbers. */
function isShort({ version }) {
    return version.release.length < 3 && (0,_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .isFinal */ .dR)(version) && version.post === undefined;
}
/** Whether `longer` makes `short` an alias, should it be on its commit or behind it. */
function canBeAliasOf(short, longer) {
    const [few, many] = [short.version.release, longer.version.release];
    return (many.length > few.length &&
        short.version.epoch === longer.version.epoch &&
        few.every((number, index) => number === many[index]) &&
        (0,_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .compareParsed */ .dQ)(longer.version, short.version) >= 0);
}
/** Ties are broken by the name, so that the answer never depends on the order in which tags were listed. */
function compareTags(a, b) {
    return (0,_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .compareParsed */ .dQ)(a.version, b.version) || (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .compareValues */ .ck)(a.name, b.name);
}
function highestTag(tags) {
    let best;
    for (const tag of tags)
        if (!best || compareTags(tag, best) > 0)
            best = tag;
    return best;
}
/** Whether a final release is the highest among the `releases` that share its first `length` numbers. */
function leadsLine(version, length, releases) {
    const inLine = (other) => [0, 1].slice(0, length).every((index) => (other.release[index] ?? 0n) === (version.release[index] ?? 0n));
    return !releases.some(({ version: other }) => (0,_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .isFinal */ .dR)(other) && inLine(other) && (0,_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .compareParsed */ .dQ)(other, version) > 0);
}


/***/ }),

/***/ 8684:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ strftime),
/* harmony export */   s: () => (/* binding */ TIME_PATTERNS)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5791);

const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAY = 86_400_000;
const YEAR_10000 = 253402300800n;
/** The names that `ts("…")` takes in a schema, as strftime formats. */
const TIME_PATTERNS = new Map(Object.entries({
    YYYY: '%Y',
    YY: '%y',
    MM: '%-m',
    '0M': '%m',
    WW: '%-W',
    '0W': '%W',
    DD: '%-d',
    '0D': '%d',
    HH: '%-H',
    '0H': '%H',
    mm: '%-M',
    '0m': '%M',
    SS: '%-S',
    '0S': '%S',
    compact_date: '%Y%m%d',
    compact_datetime: '%Y%m%d%H%M%S',
}));
const SHORTHANDS = {
    c: '%a %b %e %T %Y',
    D: '%m/%d/%y',
    F: '%Y-%m-%d',
    r: '%I:%M:%S %p',
    R: '%H:%M',
    T: '%H:%M:%S',
    v: '%e-%b-%Y',
    x: '%D',
    X: '%T',
    '+': '%FT%T%:z',
};
function dayOfYear(date) {
    return Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0)) / DAY);
}
/** Each field's text, or its number, width and padding. */
function fields(date) {
    const [year, month, hour, weekday] = [
        date.getUTCFullYear(),
        date.getUTCMonth(),
        date.getUTCHours(),
        date.getUTCDay(),
    ];
    const sinceMonday = (weekday + 6) % 7;
    // An ISO week belongs to the year of its Thursday.
    const thursday = new Date(date.getTime() + (3 - sinceMonday) * DAY);
    return {
        Y: [year, 4],
        y: [year % 100, 2],
        C: [Math.floor(year / 100), 2],
        q: [Math.floor(month / 3) + 1, 1],
        m: [month + 1, 2],
        B: MONTHS[month],
        b: MONTHS[month]?.slice(0, 3),
        h: MONTHS[month]?.slice(0, 3),
        d: [date.getUTCDate(), 2],
        e: [date.getUTCDate(), 2, ' '],
        j: [dayOfYear(date) + 1, 3],
        A: DAYS[weekday],
        a: DAYS[weekday]?.slice(0, 3),
        w: [weekday, 1],
        u: [sinceMonday + 1, 1],
        U: [Math.floor((dayOfYear(date) + 7 - weekday) / 7), 2],
        W: [Math.floor((dayOfYear(date) + 7 - sinceMonday) / 7), 2],
        V: [Math.floor(dayOfYear(thursday) / 7) + 1, 2],
        G: [thursday.getUTCFullYear(), 4],
        g: [thursday.getUTCFullYear() % 100, 2],
        H: [hour, 2],
        k: [hour, 2, ' '],
        I: [hour % 12 || 12, 2],
        l: [hour % 12 || 12, 2, ' '],
        p: hour < 12 ? 'AM' : 'PM',
        P: hour < 12 ? 'am' : 'pm',
        M: [date.getUTCMinutes(), 2],
        S: [date.getUTCSeconds(), 2],
        s: [date.getTime() / 1000, 1],
        Z: 'UTC',
        z: '+0000',
        ':z': '+00:00',
        n: '\n',
        t: '\t',
        '%': '%',
    };
}
/** Formats a Unix time in UTC, so that the machine's time zone never changes a version. */
function strftime(format, seconds) {
    if (seconds >= YEAR_10000)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ZervError */ .a$(`The time ${seconds} is past the year 9999. Give it in seconds.`);
    const values = fields(new Date(Number(seconds) * 1000));
    return format.replace(/%([-_0]?)(:z|[^]?)/g, (whole, flag, letter) => {
        const shorthand = SHORTHANDS[letter];
        if (shorthand)
            return strftime(shorthand, seconds);
        const value = values[letter];
        if (value === undefined) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ZervError */ .a$(`Unknown time field ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(whole)} in ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(format)}. Use fields such as %Y, %m and %d.`);
        }
        if (typeof value === 'string')
            return value;
        const [number, width, padding = '0'] = value;
        return String(number).padStart(width, { '-': '', _: ' ', '0': '0' }[flag] ?? padding);
    });
}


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
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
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
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	(() => {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = (chunkId) => {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	(() => {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = (chunkId) => {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".main.js";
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
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	(() => {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = (chunk) => {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = (chunkId, promises) => {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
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
  action: () => (/* binding */ action),
  cli: () => (/* binding */ cli),
  library: () => (/* reexport */ compiled_namespaceObject),
  post: () => (/* binding */ post)
});

// NAMESPACE OBJECT: ./.cache/compiled/index.js
var compiled_namespaceObject = {};
__nccwpck_require__.r(compiled_namespaceObject);
__nccwpck_require__.d(compiled_namespaceObject, {
  ZervError: () => (errors/* ZervError */.a$),
  check: () => (check/* checkVersion */.p),
  flow: () => (flow),
  from: () => (from),
  next: () => (next),
  render: () => (render),
  version: () => (version)
});

// EXTERNAL MODULE: ./.cache/compiled/engine/host.js
var host = __nccwpck_require__(9159);
// EXTERNAL MODULE: ./.cache/compiled/engine/info.js
var info = __nccwpck_require__(2561);
// EXTERNAL MODULE: ./.cache/compiled/engine/output.js
var output = __nccwpck_require__(7324);
// EXTERNAL MODULE: ./.cache/compiled/engine/run.js
var run = __nccwpck_require__(2668);
// EXTERNAL MODULE: ./.cache/compiled/base/errors.js
var errors = __nccwpck_require__(5791);
// EXTERNAL MODULE: ./.cache/compiled/engine/check.js
var check = __nccwpck_require__(7641);
;// CONCATENATED MODULE: ./.cache/compiled/index.js






/** A library prints nothing: warnings go into the result. */
async function quietly(work) {
    const warnings = [];
    const ignore = () => undefined;
    const result = await work((0,host/* localHost */.O)({ debug: ignore, info: ignore, warn: (message) => warnings.push(message) }));
    return { ...result, warnings };
}
async function present([computed, options]) {
    return { ...(0,info/* infoOf */._)(computed), output: await (0,output/* formatOutput */.V)(computed, options) };
}
/** The version of the checked-out commit, by the branch rules. */
function flow(options = {}) {
    return quietly(async (host) => present(await (0,run/* runFlow */.c)(options, host)));
}
/** The base tag's version, with only the overrides and bumps that are asked for. */
function version(options = {}) {
    return quietly(async (host) => present(await (0,run/* runVersion */.yh)(options, host)));
}
/** A given version in other formats. */
function render(text, options = {}) {
    return quietly(async () => present([(0,run/* runRender */.mn)(text, options), options]));
}
/** The next release, by the Conventional Commits since the last. */
function next(options = {}) {
    return quietly(async (host) => {
        const { runNext, versionOf } = await __nccwpck_require__.e(/* import() */ 951).then(__nccwpck_require__.bind(__nccwpck_require__, 7951));
        const result = await runNext(options, host);
        const tag = result.kind === 'none' ? undefined : result.tag;
        return {
            version: tag && versionOf(tag),
            tag: tag?.name,
            isReleased: result.kind === 'released',
            baseTag: result.base?.name,
        };
    });
}
/** The version by dunamai's scheme. */
function from(vcs = 'any', options = {}) {
    return quietly(async (host) => {
        const [{ readVersion }, { textOf }] = await Promise.all([
            __nccwpck_require__.e(/* import() */ 955).then(__nccwpck_require__.bind(__nccwpck_require__, 7955)),
            __nccwpck_require__.e(/* import() */ 493).then(__nccwpck_require__.bind(__nccwpck_require__, 8493)),
        ]);
        const { parts } = await readVersion(vcs, options, { ...host, event: undefined });
        return { ...parts, output: textOf(parts, options) };
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/main.js
// The bundle's one entry. The three fronts share its chunks, and each loads only its own.

async function action() {
    await (await __nccwpck_require__.e(/* import() */ 856).then(__nccwpck_require__.bind(__nccwpck_require__, 9475))).run();
}
async function post() {
    // The runner starts this after every command, but only a job's own lock leaves something to do.
    if (process.env.STATE_lock)
        await (await __nccwpck_require__.e(/* import() */ 856).then(__nccwpck_require__.bind(__nccwpck_require__, 9475))).runPost();
}
async function cli(version) {
    await (await __nccwpck_require__.e(/* import() */ 182).then(__nccwpck_require__.bind(__nccwpck_require__, 4182))).run(process.argv.slice(2), version);
}

})();

module.exports = __webpack_exports__;
/******/ })()
;