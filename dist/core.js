/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 56736:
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

/***/ 42613:
/***/ (function (module) {

"use strict";
module.exports = require("assert");

/***/ }),

/***/ 20181:
/***/ (function (module) {

"use strict";
module.exports = require("buffer");

/***/ }),

/***/ 35317:
/***/ (function (module) {

"use strict";
module.exports = require("child_process");

/***/ }),

/***/ 76982:
/***/ (function (module) {

"use strict";
module.exports = require("crypto");

/***/ }),

/***/ 24434:
/***/ (function (module) {

"use strict";
module.exports = require("events");

/***/ }),

/***/ 79896:
/***/ (function (module) {

"use strict";
module.exports = require("fs");

/***/ }),

/***/ 58611:
/***/ (function (module) {

"use strict";
module.exports = require("http");

/***/ }),

/***/ 65692:
/***/ (function (module) {

"use strict";
module.exports = require("https");

/***/ }),

/***/ 73339:
/***/ (function (module) {

"use strict";
module.exports = require("module");

/***/ }),

/***/ 69278:
/***/ (function (module) {

"use strict";
module.exports = require("net");

/***/ }),

/***/ 34589:
/***/ (function (module) {

"use strict";
module.exports = require("node:assert");

/***/ }),

/***/ 16698:
/***/ (function (module) {

"use strict";
module.exports = require("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ (function (module) {

"use strict";
module.exports = require("node:buffer");

/***/ }),

/***/ 31421:
/***/ (function (module) {

"use strict";
module.exports = require("node:child_process");

/***/ }),

/***/ 37540:
/***/ (function (module) {

"use strict";
module.exports = require("node:console");

/***/ }),

/***/ 77598:
/***/ (function (module) {

"use strict";
module.exports = require("node:crypto");

/***/ }),

/***/ 53053:
/***/ (function (module) {

"use strict";
module.exports = require("node:diagnostics_channel");

/***/ }),

/***/ 40610:
/***/ (function (module) {

"use strict";
module.exports = require("node:dns");

/***/ }),

/***/ 78474:
/***/ (function (module) {

"use strict";
module.exports = require("node:events");

/***/ }),

/***/ 73024:
/***/ (function (module) {

"use strict";
module.exports = require("node:fs");

/***/ }),

/***/ 37067:
/***/ (function (module) {

"use strict";
module.exports = require("node:http");

/***/ }),

/***/ 32467:
/***/ (function (module) {

"use strict";
module.exports = require("node:http2");

/***/ }),

/***/ 77030:
/***/ (function (module) {

"use strict";
module.exports = require("node:net");

/***/ }),

/***/ 48161:
/***/ (function (module) {

"use strict";
module.exports = require("node:os");

/***/ }),

/***/ 76760:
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

/***/ 41792:
/***/ (function (module) {

"use strict";
module.exports = require("node:querystring");

/***/ }),

/***/ 80481:
/***/ (function (module) {

"use strict";
module.exports = require("node:readline");

/***/ }),

/***/ 57075:
/***/ (function (module) {

"use strict";
module.exports = require("node:stream");

/***/ }),

/***/ 46466:
/***/ (function (module) {

"use strict";
module.exports = require("node:stream/promises");

/***/ }),

/***/ 58500:
/***/ (function (module) {

"use strict";
module.exports = require("node:timers/promises");

/***/ }),

/***/ 41692:
/***/ (function (module) {

"use strict";
module.exports = require("node:tls");

/***/ }),

/***/ 73136:
/***/ (function (module) {

"use strict";
module.exports = require("node:url");

/***/ }),

/***/ 57975:
/***/ (function (module) {

"use strict";
module.exports = require("node:util");

/***/ }),

/***/ 73429:
/***/ (function (module) {

"use strict";
module.exports = require("node:util/types");

/***/ }),

/***/ 30714:
/***/ (function (module) {

"use strict";
module.exports = require("node:vm");

/***/ }),

/***/ 75919:
/***/ (function (module) {

"use strict";
module.exports = require("node:worker_threads");

/***/ }),

/***/ 38522:
/***/ (function (module) {

"use strict";
module.exports = require("node:zlib");

/***/ }),

/***/ 70857:
/***/ (function (module) {

"use strict";
module.exports = require("os");

/***/ }),

/***/ 16928:
/***/ (function (module) {

"use strict";
module.exports = require("path");

/***/ }),

/***/ 932:
/***/ (function (module) {

"use strict";
module.exports = require("process");

/***/ }),

/***/ 13193:
/***/ (function (module) {

"use strict";
module.exports = require("string_decoder");

/***/ }),

/***/ 53557:
/***/ (function (module) {

"use strict";
module.exports = require("timers");

/***/ }),

/***/ 64756:
/***/ (function (module) {

"use strict";
module.exports = require("tls");

/***/ }),

/***/ 87016:
/***/ (function (module) {

"use strict";
module.exports = require("url");

/***/ }),

/***/ 39023:
/***/ (function (module) {

"use strict";
module.exports = require("util");

/***/ }),

/***/ 43316:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  base_casing_camelCase: () => (/* reexport */ camelCase),
  base_casing_jsonFields: () => (/* reexport */ jsonFields),
  base_casing_separated: () => (/* reexport */ separated),
  base_choices_nearest: () => (/* reexport */ nearest),
  base_choices_oneOf: () => (/* reexport */ oneOf),
  base_choices_suggest: () => (/* reexport */ suggest),
  base_errors_ZervError: () => (/* reexport */ ZervError),
  base_errors_codeOf: () => (/* reexport */ codeOf),
  base_errors_listNames: () => (/* reexport */ listNames),
  base_errors_messageOf: () => (/* reexport */ messageOf),
  base_errors_position: () => (/* reexport */ position),
  base_errors_printable: () => (/* reexport */ printable),
  base_errors_quote: () => (/* reexport */ quote),
  base_errors_short: () => (/* reexport */ errors_short),
  base_errors_unlessRefused: () => (/* reexport */ unlessRefused),
  base_errors_unseenCause: () => (/* reexport */ unseenCause),
  base_limits_LIMITS: () => (/* reexport */ LIMITS),
  base_limits_refuseDeeper: () => (/* reexport */ refuseDeeper),
  base_limits_refuseLarger: () => (/* reexport */ refuseLarger),
  base_limits_tooDeep: () => (/* reexport */ tooDeep),
  base_maps_append: () => (/* reexport */ append),
  base_maps_groupBy: () => (/* reexport */ groupBy),
  base_maps_once: () => (/* reexport */ once),
  base_maps_reachable: () => (/* reexport */ reachable),
  base_paths_contains: () => (/* reexport */ contains),
  base_paths_isFolder: () => (/* reexport */ isFolder),
  base_paths_listAdvice: () => (/* reexport */ listAdvice),
  base_paths_namesIn: () => (/* reexport */ namesIn),
  base_paths_normalisePath: () => (/* reexport */ normalisePath),
  base_paths_pathFrom: () => (/* reexport */ pathFrom),
  base_paths_realDirectory: () => (/* reexport */ realDirectory),
  base_paths_realPath: () => (/* reexport */ realPath),
  base_paths_resolvePath: () => (/* reexport */ resolvePath),
  base_paths_upwards: () => (/* reexport */ upwards),
  base_paths_withStoredName: () => (/* reexport */ withStoredName),
  base_programs_findProgram: () => (/* reexport */ findProgram),
  base_ref_name_isValidRefName: () => (/* reexport */ isValidRefName),
  base_text_decode: () => (/* reexport */ decode),
  base_text_decodeUnicode: () => (/* reexport */ decodeUnicode),
  base_text_encodingAsCause: () => (/* reexport */ encodingAsCause),
  base_text_lines: () => (/* reexport */ lines),
  base_text_readIfPresent: () => (/* reexport */ readIfPresent),
  base_text_readTextIfPresent: () => (/* reexport */ readTextIfPresent),
  base_text_withLineFeeds: () => (/* reexport */ withLineFeeds),
  base_text_withoutDirectionOverrides: () => (/* reexport */ withoutDirectionOverrides),
  base_values_asBoolean: () => (/* reexport */ asBoolean),
  base_values_asList: () => (/* reexport */ asList),
  base_values_asRecord: () => (/* reexport */ asRecord),
  base_values_asText: () => (/* reexport */ asText),
  base_values_asTexts: () => (/* reexport */ asTexts),
  base_values_asWholeNumber: () => (/* reexport */ asWholeNumber),
  base_values_defined: () => (/* reexport */ defined),
  base_values_isRecord: () => (/* reexport */ isRecord),
  base_values_optional: () => (/* reexport */ optional),
  engine_config_configIn: () => (/* reexport */ configIn),
  engine_config_withConfig: () => (/* reexport */ withConfig),
  engine_host_localHost: () => (/* reexport */ localHost),
  engine_pipeline_runFlow: () => (/* reexport */ runFlow),
  engine_pipeline_runManual: () => (/* reexport */ runManual),
  engine_pipeline_runScheme: () => (/* reexport */ runScheme),
  engine_read_origin_originOf: () => (/* reexport */ originOf),
  engine_read_overrides_baseOverride: () => (/* reexport */ baseOverride),
  engine_read_reading_packageAdvice: () => (/* reexport */ packageAdvice),
  engine_read_reading_quietReadingOf: () => (/* reexport */ quietReadingOf),
  engine_read_reading_readingOf: () => (/* reexport */ readingOf),
  engine_read_repository_flowStateOf: () => (/* reexport */ flowStateOf),
  engine_read_repository_stateOf: () => (/* reexport */ stateOf),
  engine_read_target_isTestMerge: () => (/* reexport */ isTestMerge),
  engine_read_workspace_ownershipOf: () => (/* reexport */ ownershipOf),
  engine_read_workspace_tagFilter: () => (/* reexport */ tagFilter),
  engine_read_workspace_withWorkspace: () => (/* reexport */ withWorkspace),
  engine_render_describe_describe: () => (/* reexport */ describe),
  engine_render_explain_explain: () => (/* reexport */ explain),
  engine_render_explain_listed: () => (/* reexport */ listed),
  engine_render_text_renderText: () => (/* reexport */ renderText),
  engine_schemes_flow_flowScheme: () => (/* reexport */ flowScheme),
  engine_schemes_manual_manualScheme: () => (/* reexport */ manualScheme),
  github_event_readEvent: () => (/* reexport */ readEvent),
  github_event_serverUrl: () => (/* reexport */ serverUrl),
  release_anticipator_anticipator: () => (/* reexport */ anticipator),
  settings_choices_BUMPS: () => (/* reexport */ BUMPS),
  settings_choices_OUTPUT_FORMATS: () => (/* reexport */ OUTPUT_FORMATS),
  settings_choices_SOURCES: () => (/* reexport */ SOURCES),
  vcs_git_archive_findArchive: () => (/* reexport */ findArchive),
  vcs_git_archive_warnOfFloatingTag: () => (/* reexport */ warnOfFloatingTag),
  vcs_git_batch_Batch: () => (/* reexport */ Batch),
  vcs_git_diff_pairsWhere: () => (/* reexport */ pairsWhere),
  vcs_git_diff_rawDiffs: () => (/* reexport */ rawDiffs),
  vcs_git_graph_ancestry: () => (/* reexport */ ancestry),
  vcs_git_graph_commitsAhead: () => (/* reexport */ commitsAhead),
  vcs_git_graph_unread: () => (/* reexport */ unread),
  vcs_git_history_shallowError: () => (/* reexport */ shallowError),
  vcs_git_objects_commitText: () => (/* reexport */ commitText),
  vcs_git_objects_commitTime: () => (/* reexport */ commitTime),
  vcs_git_objects_readObjects: () => (/* reexport */ readObjects),
  vcs_git_process_Git: () => (/* reexport */ Git),
  vcs_git_process_GitError: () => (/* reexport */ GitError),
  vcs_git_process_askGit: () => (/* reexport */ askGit),
  vcs_git_process_gitQuoted: () => (/* reexport */ gitQuoted),
  vcs_git_repository_findRepository: () => (/* reexport */ findRepository),
  vcs_git_repository_notARepository: () => (/* reexport */ notARepository),
  vcs_git_settings_valuesOf: () => (/* reexport */ valuesOf),
  vcs_git_status_NoCommitsError: () => (/* reexport */ NoCommitsError),
  vcs_git_status_readStatus: () => (/* reexport */ readStatus),
  vcs_git_tag_list_TagList: () => (/* reexport */ TagList),
  version_branch_rules_POST_MODES: () => (/* reexport */ POST_MODES),
  version_branch_rules_readRule: () => (/* reexport */ readRule),
  version_branch_rules_readRules: () => (/* reexport */ readRules),
  version_format_asDockerTag: () => (/* reexport */ asDockerTag),
  version_format_formatsOf: () => (/* reexport */ formatsOf),
  version_format_publicPart: () => (/* reexport */ publicPart),
  version_format_toDocker: () => (/* reexport */ toDocker),
  version_format_toPep440: () => (/* reexport */ toPep440),
  version_format_toSemver: () => (/* reexport */ toSemver),
  version_hash_hashText: () => (/* reexport */ hashText),
  version_model_LABELS: () => (/* reexport */ LABELS),
  version_model_PRECEDENCE: () => (/* reexport */ PRECEDENCE),
  version_model_PRIMARY: () => (/* reexport */ PRIMARY),
  version_model_SECONDARY: () => (/* reexport */ SECONDARY),
  version_model_VAR_NAMES: () => (/* reexport */ VAR_NAMES),
  version_model_shortHash: () => (/* reexport */ shortHash),
  version_order_compareLists: () => (/* reexport */ compareLists),
  version_order_compareNumbers: () => (/* reexport */ compareNumbers),
  version_order_compareValues: () => (/* reexport */ compareValues),
  version_parse_INPUT_FORMATS: () => (/* reexport */ INPUT_FORMATS),
  version_parse_compareParsed: () => (/* reexport */ compareParsed),
  version_parse_isFinal: () => (/* reexport */ isFinal),
  version_parse_numbersOf: () => (/* reexport */ numbersOf),
  version_parse_parse: () => (/* reexport */ parse),
  version_parse_tryParse: () => (/* reexport */ tryParse),
  version_pep440_LABEL_CODES: () => (/* reexport */ LABEL_CODES),
  version_pep440_comparePep440: () => (/* reexport */ comparePep440),
  version_pep440_formatPep440: () => (/* reexport */ formatPep440),
  version_pep440_labelOf: () => (/* reexport */ labelOf),
  version_pep440_parsePep440: () => (/* reexport */ parsePep440),
  version_pep440_pep440Parts: () => (/* reexport */ pep440Parts),
  version_presets_PRESETS: () => (/* reexport */ PRESETS),
  version_presets_versionFromText: () => (/* reexport */ versionFromText),
  version_sanitize_identifiers: () => (/* reexport */ identifiers),
  version_sanitize_sanitize: () => (/* reexport */ sanitize),
  version_sanitize_sanitizeNumber: () => (/* reexport */ sanitizeNumber),
  version_semver_compareSemver: () => (/* reexport */ compareSemver),
  version_semver_formatSemver: () => (/* reexport */ formatSemver),
  version_semver_parseSemver: () => (/* reexport */ parseSemver),
  version_tags_canBeAliasOf: () => (/* reexport */ canBeAliasOf),
  version_tags_compareTags: () => (/* reexport */ compareTags),
  version_tags_highestTag: () => (/* reexport */ highestTag),
  version_tags_isLatest: () => (/* reexport */ isLatest),
  version_tags_isShort: () => (/* reexport */ isShort),
  version_tags_prefixIn: () => (/* reexport */ prefixIn),
  version_tags_readTag: () => (/* reexport */ readTag),
  version_time_TIME_PATTERNS: () => (/* reexport */ TIME_PATTERNS),
  version_time_strftime: () => (/* reexport */ strftime)
});

;// CONCATENATED MODULE: ./src/settings/choices.js
// src/settings/choices.ts
const SOURCES = ['git', 'stdin', 'none'];
const BUMPS = ['auto', 'major', 'minor', 'patch'];
const OUTPUT_FORMATS = ['semver', 'pep440', 'pep440-public', 'docker', 'json', 'zerv'];

;// CONCATENATED MODULE: ./src/vcs/git/batch.js
// src/vcs/git/batch.ts
class Batch {
    work;
    isNeeded;
    waiting = new Set();
    next;
    last = Promise.resolve();
    constructor(work, isNeeded = () => true) {
        this.work = work;
        this.isNeeded = isNeeded;
    }
    async request(items) {
        const needed = [...items].filter(this.isNeeded);
        if (!needed.length)
            return;
        for (const item of needed)
            this.waiting.add(item);
        if (!this.next) {
            this.next = this.runAfter(this.last);
            this.last = this.next.catch(() => undefined);
        }
        return this.next;
    }
    async runAfter(previous) {
        await previous;
        await new Promise((resolve) => setImmediate(resolve));
        const items = [...this.waiting].filter(this.isNeeded);
        this.waiting.clear();
        this.next = undefined;
        if (items.length)
            await this.work(items);
    }
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __nccwpck_require__(31421);
;// CONCATENATED MODULE: ./src/base/errors.js
// src/base/errors.ts
class ZervError extends Error {
    name = 'ZervError';
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
function codeOf(error) {
    return typeof error === 'object' && error !== null && 'code' in error ? error.code : undefined;
}
const QUOTED_LENGTH = 200;
const ELLIPSIS = '\u2026';
function quote(value) {
    const isText = typeof value === 'string' || typeof value === 'bigint';
    const text = isText ? String(value) : value === undefined ? '' : JSON.stringify(value, bigIntAsText);
    return `'${printable(text.length > QUOTED_LENGTH ? text.slice(0, QUOTED_LENGTH) + ELLIPSIS : text)}'`;
}
const bigIntAsText = (_key, value) => (typeof value === 'bigint' ? String(value) : value);
function printable(text) {
    return text.replace(/[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, (character) => character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
function unseenCause(text) {
    if (/\r(?!\n)/.test(text))
        return ' Its lines end in CR alone; save it with LF or CRLF.';
    const space = text.search(/[\xa0\u2000-\u200b\u202f\u3000]/);
    return space < 0 ? '' : ` There is a non-breaking or other special space at ${position(text, space)}; retype it.`;
}
function position(text, offset) {
    const lines = text.slice(0, offset).split('\n');
    return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}
function unlessRefused(work) {
    try {
        return work();
    }
    catch (error) {
        if (error instanceof ZervError)
            return undefined;
        throw error;
    }
}
function listNames(names, most = 20, literal = quote) {
    const shown = names.slice(0, most).map((name) => literal(name));
    return shown.join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}
function errors_short(sha) {
    return sha.slice(0, 7);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(76760);
;// CONCATENATED MODULE: ./src/base/programs.js
// src/base/programs.ts


const WINDOWS_EXTENSIONS = '.COM;.EXE;.BAT;.CMD';
const BATCH = /\.(cmd|bat)$/i;
const POSIX_PATH = '/usr/bin:/bin';
function isProgram(path) {
    try {
        if (!(0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.isFile())
            return false;
        (0,external_node_fs_.accessSync)(path, external_node_fs_.constants.X_OK);
        return true;
    }
    catch {
        return false;
    }
}
function windowsVariable(env, name) {
    return env[Object.keys(env).find((key) => key.toUpperCase() === name) ?? name];
}
function windowsCandidates(name, env) {
    const extensions = (windowsVariable(env, 'PATHEXT') || WINDOWS_EXTENSIONS)
        .toLowerCase()
        .split(';')
        .filter((extension) => /^\.(com|exe|bat|cmd)$/.test(extension));
    const hasExtension = extensions.some((extension) => name.toLowerCase().endsWith(extension));
    return hasExtension ? [name] : extensions.map((extension) => name + extension);
}
function findProgram(name, lookup = {}) {
    const { env = process.env, platform = process.platform, batchFiles = false } = lookup;
    const isWindows = platform === 'win32';
    const folders = isWindows
        ? (windowsVariable(env, 'PATH') ?? '').replaceAll('"', '').split(';')
        : (env.PATH ?? POSIX_PATH).split(':');
    const files = isWindows ? windowsCandidates(name, env).filter((file) => batchFiles || !BATCH.test(file)) : [name];
    return folders
        .filter((folder) => (0,external_node_path_.isAbsolute)(folder))
        .flatMap((folder) => files.map((file) => (0,external_node_path_.join)(folder, file)))
        .find(isProgram);
}

;// CONCATENATED MODULE: ./src/vcs/git/process.js
// src/vcs/git/process.ts



class GitError extends ZervError {
    detail;
    constructor(message, detail) {
        super(message);
        this.detail = detail;
    }
}
const OWNERSHIP_REFUSAL = /dubious ownership|unsafe repository/;
const INHERITED = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|CONFIG|PREFIX|NAMESPACE|(ALTERNATE_)?OBJECT_DIRECTOR.*|(SHALLOW|GRAFT)_FILE|.*_PATHSPECS)$/;
function cleanEnvironment() {
    return {
        ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
        LC_ALL: 'C',
        GIT_TERMINAL_PROMPT: '0',
        GIT_OPTIONAL_LOCKS: '0',
        GIT_NO_REPLACE_OBJECTS: '1',
        GIT_FLUSH: '0',
    };
}
function gitQuoted(text) {
    return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}
function askGit(cwd, args, env = {}) {
    const program = findProgram('git');
    if (!program)
        return undefined;
    const result = (0,external_node_child_process_.spawnSync)(program, args, { cwd, env: { ...cleanEnvironment(), ...env }, encoding: 'utf8' });
    return result.error ? undefined : result;
}
class Git {
    session;
    env;
    constructor(session, env) {
        this.session = session;
        this.env = env;
    }
    static open(repository, ownership, log) {
        const program = findProgram('git');
        if (!program) {
            throw new ZervError('git was not found on PATH. Install git; in a container job, do so before actions/checkout.');
        }
        const { root, gitDir, commonDir, bare, isOwnerChecked } = repository;
        const named = {
            GIT_DIR: gitDir,
            GIT_COMMON_DIR: commonDir === gitDir ? undefined : commonDir,
            GIT_WORK_TREE: bare ? undefined : root,
        };
        const env = { ...cleanEnvironment(), ...(ownership === 'trust' || isOwnerChecked ? named : {}) };
        return new Git({ program, cwd: root, log, running: new Set() }, env);
    }
    get log() {
        return this.session.log;
    }
    withEnvironment(env) {
        return new Git(this.session, { ...this.env, ...env });
    }
    withConfig(settings) {
        const first = Number(this.env.GIT_CONFIG_COUNT ?? 0);
        const env = { GIT_CONFIG_COUNT: String(first + settings.length) };
        settings.forEach(({ key, value }, index) => {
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
    async exec(args, input) {
        const { program, cwd, log, running: all } = this.session;
        log.debug(`git ${args.join(' ')}`);
        const stopping = new AbortController();
        const collected = Promise.all(/* import() */[__nccwpck_require__.e(3032), __nccwpck_require__.e(1014)]).then(__nccwpck_require__.bind(__nccwpck_require__, 51014))
            .then(({ collect }) => collect(program, args, { cwd, env: this.env, input, signal: stopping.signal }))
            .catch((error) => Promise.reject(cannotStart(error)));
        const running = { done: collected, stop: () => stopping.abort() };
        all.add(running);
        const { exitCode, stdout, stderr } = await collected.finally(() => all.delete(running));
        if (exitCode !== 0)
            throw this.failure(args, stderr);
        return stdout;
    }
    start(args, { input, accept = [] } = {}) {
        const { program, cwd, log, running: all } = this.session;
        log.debug(`git ${args.join(' ')}`);
        const stdio = [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'];
        const child = (0,external_node_child_process_.spawn)(program, args, { cwd, env: this.env, windowsHide: true, stdio });
        child.stdin?.on('error', () => undefined);
        child.stdin?.end(input);
        let stderr = '';
        child.stderr.on('data', (chunk) => (stderr += chunk.toString()));
        const failure = (said) => this.failure(args, said);
        const done = new Promise((resolve, reject) => {
            child.on('error', (error) => reject(cannotStart(error)));
            child.on('close', (code) => {
                all.delete(running);
                if (code === 0 || accept.includes(code ?? -1))
                    resolve();
                else
                    reject(failure(stderr));
            });
        });
        done.catch(() => undefined);
        const stop = () => {
            child.kill();
            child.stdin?.destroy();
            child.stdout.destroy();
        };
        const running = { stdout: child.stdout, done, stop, failure };
        all.add(running);
        return running;
    }
    async stopAll() {
        const running = [...this.session.running];
        for (const { stop } of running)
            stop();
        await Promise.allSettled(running.map(({ done }) => done));
    }
    failure(args, stderr) {
        const folder = quote(this.session.cwd);
        const said = stderr.replace(/(?<=:\/\/)[^/\s]*@/g, '').split('\n');
        const reasons = said.filter((line) => /^(fatal|error|remote|ssh):/.test(line));
        const detail = printable((reasons.length ? reasons : said).slice(0, 3).join(' ').trim());
        const message = OWNERSHIP_REFUSAL.test(stderr)
            ? `Git refuses ${folder} because another user owns it. If you trust it, run: git config --global --add safe.directory ${folder}`
            : `git ${args[0] ?? ''} failed in ${folder}: ${detail}. Check that the git repository is sound (git fsck).`;
        return new GitError(message, detail);
    }
}
function cannotStart(error) {
    return new ZervError(`git could not be started: ${messageOf(error)}. Check its installation.`);
}

;// CONCATENATED MODULE: ./src/base/limits.js
// src/base/limits.ts

const LIMITS = {
    documentSize: 256 * 1024,
    nesting: 64,
    versionLength: 1024,
    patternLength: 4096,
    commitSize: 1024 * 1024,
    templateSize: 64 * 1024,
    templateSteps: 200_000,
    templateOutput: 1024 * 1024,
    cpuMilliseconds: 500,
    fileSize: 64 * 1024 * 1024,
    manifestSize: 2 * 1024 * 1024,
};
function refuseLarger(what, size, limit) {
    if (size > limit)
        throw new ZervError(`${what} is too large: ${size} is past the limit of ${limit}. Shorten it.`);
}
function tooDeep(what) {
    return new ZervError(`${what} is nested deeper than the limit of ${LIMITS.nesting} levels. Flatten it.`);
}
function refuseDeeper(what, value, depth = 0) {
    if (typeof value !== 'object' || value === null)
        return;
    if (depth >= LIMITS.nesting)
        throw tooDeep(what);
    for (const child of Object.values(value))
        refuseDeeper(what, child, depth + 1);
}

;// CONCATENATED MODULE: ./src/version/order.js
// src/version/order.ts
function compareValues(a, b) {
    return a < b ? -1 : Number(a > b);
}
function compareLists(a, b, compare) {
    for (let index = 0; index < Math.min(a.length, b.length); index++) {
        const order = compare(a[index], b[index]);
        if (order)
            return order;
    }
    return compareValues(a.length, b.length);
}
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
function compareIdentifiers(a, b, numbers) {
    if (isNumeric(a) && isNumeric(b))
        return compareValues(BigInt(a), BigInt(b));
    if (isNumeric(a) === isNumeric(b))
        return compareValues(a, b);
    return isNumeric(a) === (numbers === 'low') ? -1 : 1;
}

;// CONCATENATED MODULE: ./src/version/model.js
// src/version/model.ts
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
function shortHash(hash) {
    return hash?.slice(0, 8);
}

;// CONCATENATED MODULE: ./src/version/pep440.js
// src/version/pep440.ts



const LABEL_CODES = { alpha: 'a', beta: 'b', rc: 'rc' };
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
function numberOf(digits) {
    return digits === undefined ? undefined : BigInt(digits);
}
function parsePep440(text) {
    const parts = text.length <= LIMITS.versionLength ? SHAPE.exec(text)?.groups : undefined;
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
        local: local.map((part) => (isNumeric(part) ? BigInt(part).toString() : part)),
    };
}
function pep440Parts(version) {
    const { epoch, release, pre, post, dev, local } = version;
    return {
        base: (epoch ? `${epoch}!` : '') + release.join('.'),
        suffix: (pre ? `${LABEL_CODES[pre.label]}${pre.number ?? 0}` : '') +
            (post === undefined ? '' : `.post${post}`) +
            (dev === undefined ? '' : `.dev${dev}`),
        local: local.join('.'),
    };
}
function formatPep440(version) {
    const { base, suffix, local } = pep440Parts(version);
    return base + suffix + (local && `+${local}`);
}
function suffixRank({ pre, post, dev }) {
    const withoutLabel = post === undefined && dev !== undefined ? -1 : LABELS.length;
    const stage = pre ? LABELS.indexOf(pre.label) : withoutLabel;
    return [BigInt(stage), pre?.number ?? 0n, post ?? -1n, BigInt(dev === undefined), dev ?? 0n];
}
function comparePep440(a, b) {
    return (compareValues(a.epoch ?? 0n, b.epoch ?? 0n) ||
        compareNumbers(a.release, b.release) ||
        compareNumbers(suffixRank(a), suffixRank(b)) ||
        compareLists(a.local, b.local, (x, y) => compareIdentifiers(x, y, 'high')));
}

;// CONCATENATED MODULE: ./src/version/semver.js
// src/version/semver.ts


const semver_SHAPE = /^v?(0|[1-9]\d*)\.(0|[1-9]\d*)\.(0|[1-9]\d*)(?:-([0-9A-Za-z.-]+))?(?:\+([0-9A-Za-z.-]+))?$/;
function parseSemver(text) {
    const match = text.length <= LIMITS.versionLength && semver_SHAPE.exec(text);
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
    return (compareNumbers(a.release, b.release) ||
        Number(!a.pre.length) - Number(!b.pre.length) ||
        compareLists(a.pre, b.pre, (x, y) => compareIdentifiers(x, y, 'low')));
}

;// CONCATENATED MODULE: ./src/version/parse.js
// src/version/parse.ts





const INPUT_FORMATS = ['auto', 'semver', 'pep440'];
function fromSemver(semver) {
    const fields = {};
    let pre;
    const leftovers = [];
    for (let index = 0; index < semver.pre.length; index++) {
        const identifier = semver.pre[index] ?? '';
        const [, word = '', attached, tail] = /^([a-z]+)(?:-?(\d+))?(?:-(.+))?$/i.exec(identifier) ?? [];
        const following = attached === undefined && tail === undefined ? semver.pre[index + 1] : undefined;
        const digits = attached ?? (following !== undefined && isNumeric(following) ? following : undefined);
        const number = digits === undefined ? undefined : BigInt(digits);
        const label = labelOf(word);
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
    if (leftovers.length && !pre && fields.dev === undefined) {
        pre = { label: 'alpha', number: BigInt(leftovers.find(isNumeric) ?? 0) };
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
    const semver = format === 'pep440' ? undefined : parseSemver(text.replace(/^V/, 'v'));
    if (semver)
        return fromSemver(semver);
    const pep440 = format === 'semver' ? undefined : parsePep440(text);
    return pep440 && { ...pep440, leftovers: [], build: pep440.local };
}
const WANTED = {
    auto: 'SemVer (1.2.3-rc.1) or PEP 440 (1.2.3rc1)',
    semver: 'SemVer (1.2.3-rc.1)',
    pep440: 'PEP 440 (1.2.3rc1)',
};
function parse(text, format = 'auto') {
    refuseLarger('The version', text.length, LIMITS.versionLength);
    const parsed = tryParse(text.trim(), format);
    if (!parsed)
        throw new ZervError(`Invalid version ${quote(text)}. Write it as ${WANTED[format]}.`);
    return parsed;
}
function numbersOf({ epoch, release: [major, minor, patch], pre, post, dev }) {
    return { epoch, major, minor, patch, preRelease: pre, post, dev };
}
function isFinal({ pre, dev }) {
    return !pre && dev === undefined;
}
function compareParsed(a, b) {
    if (a.semver && b.semver && a.epoch === b.epoch && a.leftovers.length + b.leftovers.length > 0) {
        return compareSemver(a.semver, b.semver);
    }
    return comparePep440({ ...a, local: [] }, { ...b, local: [] });
}

;// CONCATENATED MODULE: ./src/base/text.js
// src/base/text.ts



const BOM = '\uFEFF';
function decode(what, bytes) {
    const start = bytes.toString('hex', 0, 4);
    if (/^(fffe0000|0000feff|..000000|000000..)/.test(start)) {
        throw new ZervError(`${what} is saved as UTF-32. Save it as UTF-8.`);
    }
    const bigEndian = /^(feff|00..00)/.test(start);
    const wide = bigEndian || /^(fffe|..00..00)/.test(start);
    if (wide && bytes.length % 2)
        throw new ZervError(`${what} is UTF-16 but cut short. Save it as UTF-8.`);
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
function decodeUnicode(what, bytes) {
    const { text, isUnicode } = decode(what, bytes);
    if (!isUnicode)
        throw new ZervError(`${what} is neither UTF-8 nor UTF-16. Save it as UTF-8.`);
    return text;
}
function encodingAsCause(what, { message }) {
    const problem = /not valid \w+( at line \d+, column \d+)?/.exec(message)?.[0];
    return problem && `${what} is not saved as UTF-8, and as it stands it is ${problem}. Save it as UTF-8.`;
}
function readPipe(path, limit) {
    const descriptor = (0,external_node_fs_.openSync)(path, 'r');
    try {
        const bytes = Buffer.alloc(limit + 1);
        let size = 0;
        for (let count = 1; count; size += count)
            count = (0,external_node_fs_.readSync)(descriptor, bytes, size, bytes.length - size, null);
        refuseLarger(quote(path), size, limit);
        return bytes.subarray(0, size);
    }
    finally {
        (0,external_node_fs_.closeSync)(descriptor);
    }
}
function readIfPresent(path, limit) {
    try {
        const stats = (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false });
        if (!stats)
            return undefined;
        if (stats.isFIFO() && /^\/(dev|proc\/self)\//.test(path))
            return readPipe(path, limit);
        if (!stats.isFile())
            throw new ZervError(`${quote(path)} is not a file. Name a file.`);
        refuseLarger(quote(path), stats.size, limit);
        return (0,external_node_fs_.readFileSync)(path);
    }
    catch (error) {
        if (error instanceof ZervError)
            throw error;
        if (codeOf(error) === 'ENOTDIR')
            return undefined;
        throw new ZervError(`Cannot read ${quote(path)}: ${messageOf(error)}. Check its permissions.`);
    }
}
function readTextIfPresent(path, limit) {
    const bytes = readIfPresent(path, limit);
    return bytes && decodeUnicode(quote(path), bytes);
}
function withoutDirectionOverrides(text) {
    return text.replace(/[\u202a-\u202e\u2066-\u2069]/g, '');
}
function withLineFeeds(text) {
    return text.replace(/\r(?!\n)/g, '\n');
}
function lines(text) {
    return text.split(/\r?\n/).filter(Boolean);
}

;// CONCATENATED MODULE: ./src/vcs/git/status.js
// src/vcs/git/status.ts




const FIELDS = { '1': 8, u: 10, '?': 1 };
class NoCommitsError extends ZervError {
    branch;
    constructor(branch) {
        super('The git repository has no commits on this branch. Make a commit first.');
        this.branch = branch;
    }
}
async function readBare(git) {
    const output = await git.text(['rev-parse', 'HEAD', '--symbolic-full-name', 'HEAD'], { accept: [128] });
    const [commit = '', ref = ''] = lines(output);
    if (!ref)
        throw new NoCommitsError();
    return { commit, branch: /^refs\/heads\/(.*)/.exec(ref)?.[1], dirtyFiles: [] };
}
async function readStatus(git, repository, options) {
    if (repository.bare)
        return readBare(git);
    const { ignoreUntracked, pathspecs } = options;
    const status = (...flags) => git
        .withConfig([{ key: 'diff.ignoreSubmodules', value: 'none' }])
        .text(['status', '--porcelain=v2', '-z', '--no-renames', ...flags, '--', ...pathspecs]);
    const untracked = ignoreUntracked ? 'no' : pathspecs.length ? 'all' : 'normal';
    const outputs = await Promise.all([
        status('--branch', '--no-ahead-behind', `--untracked-files=${untracked}`),
        (0,external_node_fs_.existsSync)((0,external_node_path_.join)(repository.root, '.gitmodules')) ? status('--ignore-submodules=dirty', '--untracked-files=no') : '',
    ]);
    const entries = outputs.join('').split('\0');
    const header = (name) => entries.find((entry) => entry.startsWith(`# branch.${name} `))?.split(' ')[2];
    const commit = header('oid');
    if (commit === undefined || commit === '(initial)')
        throw new NoCommitsError(header('head'));
    const dirtyFiles = entries.flatMap((entry) => {
        const skip = FIELDS[entry.charAt(0)];
        return skip === undefined ? [] : [entry.split(' ').slice(skip).join(' ')];
    });
    const branch = header('head');
    return { commit, branch: branch === '(detached)' ? undefined : branch, dirtyFiles: [...new Set(dirtyFiles)] };
}

;// CONCATENATED MODULE: ./src/base/choices.js
// src/base/choices.ts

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
function suggest(word, choices) {
    const guess = nearest(word, choices);
    return `${guess === undefined ? '' : `Did you mean '${guess}'? `}Use one of: ${choices.join(', ')}.`;
}
function oneOf(what, value, choices) {
    const found = choices.find((choice) => choice === value);
    if (found !== undefined)
        return found;
    throw new ZervError(`Unknown ${what} ${quote(value)}. ${suggest(typeof value === 'string' ? value : '', choices)}`);
}

;// CONCATENATED MODULE: ./src/base/values.js
// src/base/values.ts


function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function expected(what, kind, value) {
    return new ZervError(value === undefined ? `${what} is missing. Give ${kind}.` : `${what} must be ${kind}, not ${quote(value)}.`);
}
function asRecord(what, value, keys) {
    if (!isRecord(value))
        throw expected(what, 'a map of names to values', value);
    if (keys)
        for (const key of Object.keys(value))
            oneOf(`key in ${what}:`, key, keys);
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
    if (typeof value === 'string' && /^(true|false)$/i.test(value)) {
        throw new ZervError(`${what} must be true or false, not the text ${quote(value)}. Drop the quotes, and write ${value.toLowerCase()}.`);
    }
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
function optional(check, what, value) {
    return value === undefined || value === null ? undefined : check(what, value);
}
function defined(fields) {
    return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

;// CONCATENATED MODULE: ./src/version/branch-rules.js
// src/version/branch-rules.ts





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
    const normalized = Object.entries(asRecord(what, value)).map(([key, field]) => [key.replaceAll('-', '_'), field]);
    const fields = asRecord(what, Object.fromEntries(normalized), KEYS);
    const pattern = asText(`pattern in ${what}`, fields.pattern);
    const number = optional(asWholeNumber, `pre_release_num in ${what}`, fields.pre_release_num);
    const problem = (text) => new ZervError(`The pattern ${quote(pattern)} in ${what} ${text}.`);
    if (!/^([^*]+|([^*]+\/)?\*)$/.test(pattern))
        throw problem("matches no branch. Use a name, 'prefix/*' or '*'");
    if (pattern.endsWith('*') && number !== undefined) {
        throw problem('matches many branches, which would share one pre_release_num. Leave the number out');
    }
    const label = asText(`pre_release_label (alpha, beta or rc) in ${what}`, fields.pre_release_label);
    const rule = {
        pattern,
        number,
        label: oneOf(`pre_release_label in ${what}:`, label, LABELS),
        postMode: oneOf(`post_mode in ${what}:`, fields.post_mode ?? 'commit', POST_MODES),
    };
    if (!pattern.endsWith('*') && number === undefined)
        throw problem('names one branch. Give it a pre_release_num');
    return rule;
}
function readRules(value) {
    return asList('The branch rules', value).map(readRule);
}
const LARGEST_BRANCH_NUMBER = 0xffffffffn;
function matchRule(rules, branch) {
    if (!branch)
        return undefined;
    const rule = rules.find(({ pattern }) => pattern.endsWith('*') ? branch.startsWith(pattern.slice(0, -1)) : branch === pattern);
    if (!rule?.pattern.endsWith('*'))
        return rule;
    const digits = branch
        .slice(rule.pattern.length - 1)
        .split('/')
        .find(isNumeric);
    return digits && BigInt(digits) <= LARGEST_BRANCH_NUMBER ? { ...rule, number: BigInt(digits) } : rule;
}

;// CONCATENATED MODULE: ./src/version/presets.js
// src/version/presets.ts


const FIXED = ['base', 'base-prerelease', 'base-prerelease-post', 'base-prerelease-post-dev'];
const VARIANTS = [
    '',
    '-no-context',
    '-context',
    ...FIXED.flatMap((name) => [`-${name}`, `-${name}-context`]),
];
const PRESETS = ['standard', 'calver'].flatMap((family) => VARIANTS.map((variant) => `${family}${variant}`));
const CALENDAR = ['YYYY', 'MM', 'DD'].map((value) => ({ kind: 'ts', value }));
function smartDepth(vars, tag) {
    if (vars.dirty || (tag?.dev !== undefined && vars.dev !== undefined))
        return 4;
    if (vars.distance || (vars.post !== undefined && (vars.preRelease || tag?.post !== undefined)))
        return 3;
    return vars.preRelease ? 2 : 1;
}
function presetSchema(preset, vars) {
    const fixedDepth = FIXED.findLastIndex((name) => preset.includes(name)) + 1;
    const plain = !preset.includes('-');
    const context = plain ? Boolean(vars.dirty || vars.distance) : /(?<!-no)-context$/.test(preset);
    return {
        core: preset.startsWith('calver') ? [...CALENDAR, ...variables('Patch')] : variables(...PRIMARY),
        extraCore: variables(...SECONDARY.slice(0, fixedDepth || smartDepth(vars, tryParse(vars.lastTagVersion ?? '')))),
        build: context ? variables('BumpedBranch', 'Distance', 'BumpedCommitHashShort') : [],
        precedence: PRECEDENCE,
    };
}
function extraNumbers(tag) {
    return tag.release.slice(3).map((value) => ({ kind: 'uint', value }));
}
function buildOf(tag) {
    return tag.build.map((value) => /^(0|[1-9]\d*)$/.test(value) ? { kind: 'uint', value: BigInt(value) } : { kind: 'str', value });
}
function withTagExtras(preset, { schema, vars }) {
    const tag = tryParse(vars.lastTagVersion ?? '');
    const unmoved = tag && [vars.major, vars.minor, vars.patch].every((number, index) => number === tag.release[index]);
    if (!unmoved || !preset.startsWith('standard'))
        return { schema, vars };
    const build = preset === 'standard' && !schema.build.length ? buildOf(tag) : schema.build;
    return { vars, schema: { ...schema, core: [...schema.core, ...extraNumbers(tag)], build } };
}
const REGULAR = /^(epoch\.\d+\.)?((a|alpha|b|beta|c|rc|pre|preview)\.(\d+\.)?)?(post\.\d+\.)?(dev\.\d+\.)?$/i;
function versionFromText(text, format = 'auto') {
    const parsed = parse(text, format);
    const numbers = numbersOf(parsed);
    const held = [numbers.epoch, numbers.preRelease, numbers.post, numbers.dev];
    const shown = SECONDARY.filter((_, index) => !parsed.semver || held[index] !== undefined);
    const irregular = parsed.semver && !REGULAR.test(parsed.semver.pre.map((part) => `${part}.`).join(''));
    return {
        vars: { ...numbers, lastTagVersion: irregular ? text.trim() : undefined },
        schema: {
            core: [...variables(...PRIMARY), ...extraNumbers(parsed)],
            extraCore: variables(...shown),
            build: buildOf(parsed),
            precedence: PRECEDENCE,
        },
    };
}

;// CONCATENATED MODULE: ./src/version/time.js
// src/version/time.ts

const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAY = 86_400_000;
const YEAR_10000 = 253402300800n;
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
function fields(date) {
    const [year, month, hour, weekday] = [
        date.getUTCFullYear(),
        date.getUTCMonth(),
        date.getUTCHours(),
        date.getUTCDay(),
    ];
    const sinceMonday = (weekday + 6) % 7;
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
function strftime(format, seconds) {
    if (seconds >= YEAR_10000)
        throw new ZervError(`The time ${seconds} is past the year 9999. Give it in seconds.`);
    const values = fields(new Date(Number(seconds) * 1000));
    return format.replace(/%([-_0]?)(:z|[^]?)/g, (whole, flag, letter) => {
        const shorthand = SHORTHANDS[letter];
        if (shorthand)
            return strftime(shorthand, seconds);
        const value = values[letter];
        if (value === undefined) {
            throw new ZervError(`Unknown time field ${quote(whole)} in ${quote(format)}. Use fields such as %Y, %m and %d.`);
        }
        if (typeof value === 'string')
            return value;
        const [number, width, padding = '0'] = value;
        return String(number).padStart(width, { '-': '', _: ' ', '0': '0' }[flag] ?? padding);
    });
}

;// CONCATENATED MODULE: ./src/base/maps.js
// src/base/maps.ts
function append(groups, key, item) {
    const group = groups.get(key);
    if (group)
        group.push(item);
    else
        groups.set(key, [item]);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        append(groups, keyOf(item), item);
    return groups;
}
function once(cache, key, compute) {
    const known = cache.get(key);
    if (known !== undefined || cache.has(key))
        return known;
    const answer = compute();
    cache.set(key, answer);
    return answer;
}
function reachable(starts, neighboursOf) {
    const reached = new Set(starts);
    for (const from of reached)
        for (const next of neighboursOf(from))
            reached.add(next);
    return reached;
}

;// CONCATENATED MODULE: ./src/vcs/git/tag-list.js
// src/vcs/git/tag-list.ts

const NONE = [];
class TagList {
    packed;
    byName = new Map();
    byTarget = new Map();
    annotated = new Set();
    revision = 0;
    replaced = new Set();
    constructor(packed) {
        this.packed = packed;
    }
    static parse(output) {
        const list = new TagList();
        const targets = new Map();
        for (const line of output.split('\n')) {
            const at = line.indexOf('refs/tags/');
            if (at <= 0)
                continue;
            const isPeeled = line.endsWith('^{}');
            const name = line.slice(at + 10, isPeeled ? -3 : undefined);
            targets.set(name, line.slice(0, at - 1));
            if (isPeeled)
                list.annotated.add(name);
        }
        for (const [name, target] of targets)
            list.set(name, target);
        return list;
    }
    get(name) {
        return this.unpacked().get(name);
    }
    has(name) {
        return this.unpacked().has(name);
    }
    keys() {
        return this.unpacked().keys();
    }
    namesOn(target) {
        const own = this.byTarget.get(target) ?? NONE;
        const packed = this.packed?.namesOn(target);
        return packed?.length ? [...packed.filter((name) => !this.replaced.has(name)), ...own] : own;
    }
    *[Symbol.iterator]() {
        for (const [name, target] of this.byName)
            yield { name, target };
        for (const tag of this.packed ?? [])
            if (!this.replaced.has(tag.name))
                yield tag;
    }
    startingWith(start) {
        const tags = this.packed?.startingWith(start).filter(({ name }) => !this.replaced.has(name)) ?? [];
        const anchored = new RegExp(`^(?:${start.source})`);
        this.byName.forEach((target, name) => {
            if (anchored.test(name))
                tags.push({ name, target });
        });
        return tags;
    }
    set(name, target) {
        if (this.byName.get(name) === target)
            return;
        this.delete(name);
        this.byName.set(name, target);
        append(this.byTarget, target, name);
    }
    delete(name) {
        this.revision++;
        if (this.packed)
            this.replaced.add(name);
        const target = this.byName.get(name);
        if (target === undefined)
            return;
        this.byName.delete(name);
        this.byTarget.set(target, this.byTarget.get(target)?.filter((other) => other !== name) ?? []);
    }
    unpacked() {
        const { packed = [] } = this;
        this.packed = undefined;
        for (const { name, target } of packed)
            if (!this.replaced.has(name))
                this.set(name, target);
        return this.byName;
    }
}

;// CONCATENATED MODULE: ./src/vcs/git/graph.js
// src/vcs/git/graph.ts
class Graph {
    commits = new Map();
    get size() {
        return this.commits.size;
    }
    get(id) {
        let commit = this.commits.get(id);
        if (!commit)
            this.commits.set(id, (commit = { id, index: this.commits.size, parents: undefined, time: undefined }));
        return commit;
    }
}
function setDetails(commit, time, parents) {
    commit.parents ??= parents;
    commit.time ??= time;
}
class CommitSet {
    list = [];
    marks = new Uint8Array(64);
    get size() {
        return this.list.length;
    }
    has({ index }) {
        return index < this.marks.length && this.marks[index] === 1;
    }
    add(commit) {
        if (this.has(commit))
            return;
        if (commit.index >= this.marks.length) {
            const marks = new Uint8Array(commit.index * 2);
            marks.set(this.marks);
            this.marks = marks;
        }
        this.marks[commit.index] = 1;
        this.list.push(commit);
    }
    [Symbol.iterator]() {
        return this.list.values();
    }
}
function ancestry(starts, stops) {
    const reached = new CommitSet();
    for (const start of starts)
        reached.add(start);
    for (const commit of reached.list) {
        if (!stops?.(commit) && commit.parents)
            for (const parent of commit.parents)
                reached.add(parent);
    }
    return reached;
}
function unread(commits) {
    return (commits instanceof CommitSet ? commits.list : commits).filter((commit) => !commit.parents);
}
function tipsOf(commits) {
    const tips = new Set(commits);
    for (const { parents = [] } of commits)
        for (const parent of parents)
            tips.delete(parent);
    return [...tips];
}
function isAbove(commit, frontier) {
    if (!frontier.length)
        return true;
    const behind = ancestry(commit.parents ?? []);
    return frontier.every((other) => behind.has(other));
}
function reaches(starts, targets) {
    const reached = ancestry(starts);
    if (targets.some((target) => reached.has(target)))
        return true;
    const frontier = unread(reached);
    return targets.every((target) => isAbove(target, frontier)) ? false : undefined;
}
function commitsAhead(head, base) {
    if (base && !base.parents)
        return undefined;
    const behind = ancestry(base ? [base] : []);
    const ahead = ancestry([head], (commit) => behind.has(commit)).list.filter((commit) => !behind.has(commit));
    if (ahead.some((commit) => !commit.parents))
        return undefined;
    const frontier = unread(behind);
    if (!frontier.length)
        return ahead;
    const isOldest = ({ parents = [] }) => parents.every((parent) => behind.has(parent));
    const proven = (commit) => commit.parents?.some((p) => p === base) || isAbove(commit, frontier);
    return ahead.filter(isOldest).every(proven) ? ahead : undefined;
}

;// CONCATENATED MODULE: ./src/release/anticipator.js
// src/release/anticipator.ts
const anticipator = async (workspace, options, log) => (await Promise.all(/* import() */[__nccwpck_require__.e(1026), __nccwpck_require__.e(6843), __nccwpck_require__.e(1155)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7207))).anticipate(workspace, options, log);

;// CONCATENATED MODULE: ./src/base/casing.js
// src/base/casing.ts
function camelCase(snakeCase) {
    return snakeCase.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
}
function separated(camel, separator) {
    return camel.replace(/[A-Z]/g, (letter) => separator + letter.toLowerCase());
}
function jsonFields(fields) {
    return Object.fromEntries(Object.entries(fields).map(([key, value]) => [separated(key, '_'), value ?? null]));
}
function uncapitalized(name) {
    return (name.charAt(0).toLowerCase() + name.slice(1));
}

;// CONCATENATED MODULE: ./src/version/sanitize.js
// src/version/sanitize.ts
function dropLeadingZeros(word) {
    return /^0\d+$/.test(word) ? word.replace(/^0+(?=\d)/, '') : word;
}
function words(text) {
    const ascii = /[^ -~]/.test(text) ? text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '') : text;
    return ascii.match(/[A-Za-z0-9]+/g) ?? [];
}
function identifiers(text) {
    return words(text).map(dropLeadingZeros);
}
function sanitizeNumber(text) {
    return /^\d+$/.test(text.trim()) ? dropLeadingZeros(text.trim()) : '';
}
function sanitize(text, { separator, lowercase, keepZeros, maxLength }) {
    const cased = lowercase ? text.toLowerCase() : text;
    const parts = separator === undefined ? [cased] : words(cased);
    const result = (keepZeros ? parts : parts.map(dropLeadingZeros)).join(separator).slice(0, maxLength);
    return separator && result.endsWith(separator) ? result.slice(0, -separator.length) : result;
}

;// CONCATENATED MODULE: ./src/version/format.js
// src/version/format.ts








function variableValue(vars, name) {
    if (name === 'PreRelease')
        return vars.preRelease && `${vars.preRelease.label}.${vars.preRelease.number ?? ''}`;
    if (name === 'BumpedCommitHashShort')
        return shortHash(vars.bumpedCommitHash);
    if (name === 'LastCommitHashShort')
        return shortHash(vars.lastCommitHash);
    return vars[uncapitalized(name)];
}
function customValue(custom, path) {
    let value = custom;
    for (const key of path.split('.'))
        value = isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined;
    return typeof value === 'object' ? undefined : value;
}
function textOf(component, vars) {
    const time = vars.bumpedTimestamp ?? vars.lastTimestamp;
    switch (component.kind) {
        case 'var':
            return String(variableValue(vars, component.value) ?? '');
        case 'custom':
            return String(customValue(vars.custom, component.value) ?? '');
        case 'ts':
            return time === undefined ? '' : strftime(TIME_PATTERNS.get(component.value) ?? component.value, time);
        default:
            return String(component.value);
    }
}
function shown({ extraCore }, name, value) {
    return extraCore.some((component) => component.kind === 'var' && component.value === name) ? value : undefined;
}
function intactTag({ schema, vars }) {
    const tag = tryParse(vars.lastTagVersion ?? '');
    const same = (name, ours, theirs) => shown(schema, name, ours) === theirs;
    const intact = tag &&
        same('Epoch', vars.epoch, tag.epoch) &&
        same('PreRelease', vars.preRelease?.label, tag.pre?.label) &&
        same('PreRelease', vars.preRelease?.number, tag.pre?.number) &&
        same('Post', vars.post, tag.post) &&
        same('Dev', vars.dev, tag.dev);
    return intact ? tag : undefined;
}
function splitCore({ schema, vars }, most) {
    const numbers = [];
    const rest = [];
    for (const component of schema.core) {
        const text = textOf(component, vars);
        if (numbers.length < most && sanitizeNumber(text))
            numbers.push(BigInt(text));
        else
            rest.push(...identifiers(text));
    }
    return { numbers, rest };
}
const KEYED = ['Epoch', 'Post', 'Dev'];
function isSecondary(component) {
    return component.kind === 'var' && (component.value === 'PreRelease' || KEYED.includes(component.value));
}
function toSemver(version) {
    const { schema, vars } = version;
    const { numbers, rest: pre } = splitCore(version, 3);
    const [major = 0n, minor = 0n, patch = 0n] = numbers;
    const written = intactTag(version)?.semver;
    const spellAt = written && schema.extraCore.find(isSecondary);
    for (const component of schema.extraCore) {
        if (written && isSecondary(component)) {
            if (component === spellAt)
                pre.push(...written.pre);
            continue;
        }
        const parts = identifiers(textOf(component, vars));
        const keyed = parts.length > 0 && component.kind === 'var' && KEYED.includes(component.value);
        pre.push(...(keyed ? [component.value.toLowerCase()] : []), ...parts);
    }
    const build = schema.build.map((component) => textOf(component, vars));
    const asWritten = written && build.join('.') === written.build.join('.');
    return { release: [major, minor, patch], pre, build: asWritten ? written.build : build.flatMap(identifiers) };
}
function toPep440(version) {
    const { schema, vars } = version;
    const { numbers: release, rest } = splitCore(version, Infinity);
    const others = [...schema.extraCore.filter((component) => !isSecondary(component)), ...schema.build];
    const local = [...rest, ...(intactTag(version)?.leftovers ?? []), ...others.map((other) => textOf(other, vars))];
    return {
        epoch: shown(schema, 'Epoch', vars.epoch),
        release: release.length ? release : [0n],
        pre: shown(schema, 'PreRelease', vars.preRelease),
        post: shown(schema, 'Post', vars.post),
        dev: shown(schema, 'Dev', vars.dev),
        local: local.flatMap(identifiers).map((part) => part.toLowerCase()),
    };
}
function publicPart(text) {
    return text.replace(/\+.*/, '');
}
const DOCKER_TAG_LENGTH = 128;
const DOCKER_TAIL = 24;
function asDockerTag(text, room = DOCKER_TAG_LENGTH) {
    const tag = text.replace(/[^\w.-]/g, '-');
    return tag.length <= room ? tag : tag.slice(0, Math.max(0, room - DOCKER_TAIL)) + tag.slice(-DOCKER_TAIL);
}
function toDocker(version, prefixLength = 0) {
    const room = DOCKER_TAG_LENGTH - prefixLength;
    const whole = formatSemver(toSemver(version));
    if (whole.length <= room)
        return asDockerTag(whole);
    const bumpedBranch = identifiers(version.vars.bumpedBranch ?? '')
        .join('.')
        .slice(0, room - whole.length);
    return asDockerTag(formatSemver(toSemver({ ...version, vars: { ...version.vars, bumpedBranch } })), room);
}
function formatsOf(version) {
    const pep440 = toPep440(version);
    return {
        semver: formatSemver(toSemver(version)),
        pep440: formatPep440(pep440),
        pep440Public: formatPep440({ ...pep440, local: [] }),
        docker: toDocker(version),
    };
}

;// CONCATENATED MODULE: ./src/github/event.js
// src/github/event.ts



function readPayload(path) {
    const text = path && readTextIfPresent(path, LIMITS.fileSize);
    try {
        return JSON.parse(text || '{}') ?? {};
    }
    catch (error) {
        throw new ZervError(`The event file ${quote(path)} is not JSON: ${messageOf(error)}. Check GITHUB_EVENT_PATH.`);
    }
}
function readEvent(env) {
    const ref = env.GITHUB_REF ?? '';
    return {
        name: env.GITHUB_EVENT_NAME ?? '',
        sha: env.GITHUB_SHA,
        ref,
        branch: ref.startsWith('refs/') ? /^refs\/heads\/(.*)/.exec(ref)?.[1] : ref || undefined,
        tag: /^refs\/tags\/(.*)/.exec(ref)?.[1],
        payload: readPayload(env.GITHUB_EVENT_PATH),
    };
}
function serverUrl(env) {
    return (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, '');
}

;// CONCATENATED MODULE: ./src/engine/other-ci.js
// src/engine/other-ci.ts
function gitLab(env) {
    const tag = env.CI_COMMIT_TAG;
    const source = env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME ?? env.CI_EXTERNAL_PULL_REQUEST_SOURCE_BRANCH_NAME;
    return {
        sha: env.CI_COMMIT_SHA,
        branch: source ?? env.CI_COMMIT_BRANCH ?? (tag ? undefined : branchOf(env.CI_COMMIT_REF_NAME)),
        tag,
        sourceSha: env.CI_MERGE_REQUEST_SOURCE_BRANCH_SHA,
    };
}
function azure(env) {
    return {
        sha: env.BUILD_SOURCEVERSION,
        branch: branchOf(env.SYSTEM_PULLREQUEST_SOURCEBRANCH ?? env.BUILD_SOURCEBRANCH),
        tag: /^refs\/tags\/(.+)/.exec(env.BUILD_SOURCEBRANCH ?? '')?.[1],
        sourceSha: env.SYSTEM_PULLREQUEST_SOURCECOMMITID,
    };
}
function jenkins(env) {
    const sha = env.GIT_COMMIT;
    if (env.CHANGE_ID ?? env.CHANGE_BRANCH)
        return { sha, branch: env.CHANGE_BRANCH ?? env.BRANCH_NAME, sourceSha: sha };
    const ref = env.GIT_BRANCH?.replace(/^(refs\/)?remotes\//, '') ?? '';
    const tag = env.TAG_NAME ?? /^(?:refs|origin)\/tags\/(.+)/.exec(ref)?.[1];
    if (tag)
        return { sha, tag };
    const branch = env.BRANCH_NAME ?? env.GIT_LOCAL_BRANCH;
    if (branch)
        return { sha, branch };
    return /^(|detached|(.*\/)?HEAD)$/.test(ref) ? { sha } : { sha, branch: branchOf(ref), namesRemote: true };
}
function circleCi(env) {
    return { sha: env.CIRCLE_SHA1, branch: env.CIRCLE_TAG ? undefined : env.CIRCLE_BRANCH, tag: env.CIRCLE_TAG };
}
function branchOf(ref) {
    return ref?.startsWith('refs/') ? /^refs\/heads\/(.+)/.exec(ref)?.[1] : ref;
}
function readerFor(env) {
    if (env.GITLAB_CI)
        return gitLab;
    if (env.TF_BUILD)
        return azure;
    if (env.CIRCLECI)
        return circleCi;
    return env.JENKINS_URL || env.JENKINS_HOME || env.BUILD_TAG?.startsWith('jenkins-') ? jenkins : undefined;
}
function readBuild(env) {
    return readerFor(env)?.(Object.fromEntries(Object.entries(env).filter(([, value]) => value)));
}

;// CONCATENATED MODULE: ./src/engine/host.js
// src/engine/host.ts



function localHost(log) {
    const { env } = process;
    const ci = env.GITHUB_ACTIONS === 'true' ? { event: readEvent(env) } : { build: readBuild(env) };
    return { log, ...ci, refreshesTags: true };
}
function now() {
    const fixed = process.env.SOURCE_DATE_EPOCH;
    return fixed ? asWholeNumber('SOURCE_DATE_EPOCH', fixed) : BigInt(Math.floor(Date.now() / 1000));
}

;// CONCATENATED MODULE: ./src/base/paths.js
// src/base/paths.ts




const SEPARATOR = String.raw `^(?:[^\\]|\\.)*\\(?:[\p{L}\p{N}_]|$)|^(?:\.\.?|[a-z]:)\\|\*\\[*{]`;
const ESCAPED_SYMBOL = String.raw `\\([^\p{L}\p{N}])`;
const CONTROL = /[\b\t\n\f\r]/;
function isNullDevice(path) {
    return /^(\/dev\/null|NUL)$/.test(path) || (process.platform === 'win32' && /^(\\\\\.\\)?nul$/i.test(path));
}
function namesIn(folder) {
    try {
        return (0,external_node_fs_.readdirSync)(folder);
    }
    catch {
        return [];
    }
}
function hasSeparators(parent, part) {
    const followsFolder = namesIn((0,external_node_path_.join)(parent, part.slice(0, part.indexOf('\\')))).length > 0 && !part.startsWith('\\');
    const fixed = /^(?:\\.?|[^\\*?[{])*/s.exec(part)?.[0] ?? '';
    const unescaped = fixed.replace(followsFolder ? new RegExp(ESCAPED_SYMBOL, 'gu') : /\\(.)/gs, '$1');
    const isNamed = (name) => [fixed, unescaped].some((start) => (fixed === part ? name === start : name.startsWith(start)));
    if (fixed.includes('\\') && namesIn(parent).some(isNamed))
        return false;
    return followsFolder || new RegExp(SEPARATOR, 'isu').test(part);
}
function refuseLostBackslash(parent, part, path) {
    const end = part.search(CONTROL);
    if (end < 1 || !namesIn((0,external_node_path_.join)(parent, part.slice(0, end))).length)
        return;
    if (namesIn(parent).some((name) => name.startsWith(part.slice(0, end + 1))))
        return;
    throw new ZervError(`The path ${quote(path)} has a control character, because a backslash between double quotes is an escape. Use slashes.`);
}
function normalisePath(folder, path) {
    if (!path.includes('\\') && !CONTROL.test(path))
        return path;
    if (external_node_path_.sep === '/' && (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(folder, path)))
        return path;
    refuseLarger(`The path ${quote(path)}`, path.length, LIMITS.patternLength);
    let done = '';
    for (const part of path.split('/')) {
        const parent = (0,external_node_path_.resolve)(folder, done);
        refuseLostBackslash(parent, part, path);
        done += `${part.includes('\\') && hasSeparators(parent, part) ? part.replaceAll('\\', '/') : part}/`;
    }
    return done.slice(0, -1);
}
function resolvePath(folder, path) {
    return isNullDevice(path) ? path : (0,external_node_path_.resolve)(folder, normalisePath(folder, path));
}
function realPath(path) {
    return (0,external_node_fs_.existsSync)(path) ? external_node_fs_.realpathSync.native(path) : path;
}
function withStoredName(path) {
    const [name, names] = [(0,external_node_path_.basename)(path), (0,external_node_fs_.existsSync)(path) ? namesIn((0,external_node_path_.dirname)(path)) : []];
    const stored = names.includes(name) ? name : names.find((other) => other.toLowerCase() === name.toLowerCase());
    return (0,external_node_path_.join)((0,external_node_path_.dirname)(path), stored ?? name);
}
function listAdvice(path, flag) {
    const isList = /[,\n]|^\[\s*["']/.test(path.replace(/\\.|\{[^{}]*\}/gs, ''));
    return isList ? ` A value is one path and is not split, so repeat ${flag} for each, or give each its own entry.` : '';
}
function isFolder(path) {
    return (0,external_node_fs_.existsSync)(path) && (0,external_node_fs_.statSync)(path).isDirectory();
}
function realDirectory(directory) {
    const path = normalisePath('.', directory);
    if (isFolder(path))
        return external_node_fs_.realpathSync.native(path);
    throw new ZervError(`The directory ${quote(directory)} does not exist. Check the path.`);
}
function upwards(directory) {
    return (0,external_node_path_.dirname)(directory) === directory ? [directory] : [directory, ...upwards((0,external_node_path_.dirname)(directory))];
}
function pathFrom(folder, path) {
    return (0,external_node_path_.relative)(folder, path).replaceAll(external_node_path_.sep, '/');
}
function contains(folder, path) {
    const fromFolder = pathFrom(folder, path);
    return fromFolder.split('/')[0] !== '..' && !(0,external_node_path_.isAbsolute)(fromFolder);
}

;// CONCATENATED MODULE: ./src/base/ref-name.js
// src/base/ref-name.ts
function isValidRefName(name) {
    return !/^$|^@$|^-|[\x00-\x20\x7f~^:?*[\\]|\.\.|@\{|(^|\/)(\.|\/|$)|\.lock(\/|$)|\.$/.test(name);
}

;// CONCATENATED MODULE: ./src/version/tags.js
// src/version/tags.ts


const BARE_NUMBER = /^(\d+|v\d{5,})(?![\d!]|\.\d)/i;
function readTag(name, commit, { prefix, format }) {
    if (!name.startsWith(prefix))
        return 'does not start with the tag prefix';
    const text = name.slice(prefix.length);
    const version = tryParse(text, format);
    if (!version && prefixIn(text))
        return 'has a prefix that tag-prefix does not name';
    if (!version)
        return format === 'auto' ? 'is neither SemVer nor PEP 440' : `is not ${format}`;
    if (BARE_NUMBER.test(prefix.match(/v$/i)?.[0].concat(text) ?? text))
        return 'is a bare number';
    return { name, commit, text, version };
}
function prefixIn(name) {
    const [, prefix, rest = ''] = /^(.*?[^\d.v])(v?\d+\.\d.*)/i.exec(name) ?? [];
    return tryParse(rest) && prefix;
}
function isShort({ version }) {
    return version.release.length < 3 && isFinal(version) && version.post === undefined;
}
function canBeAliasOf(short, longer) {
    const [few, many] = [short.version.release, longer.version.release];
    return (many.length > few.length &&
        short.version.epoch === longer.version.epoch &&
        few.every((number, index) => number === many[index]) &&
        compareParsed(longer.version, short.version) >= 0);
}
function compareTags(a, b) {
    return compareParsed(a.version, b.version) || compareValues(a.name, b.name);
}
function highestTag(tags) {
    let best;
    for (const tag of tags)
        if (!best || compareTags(tag, best) > 0)
            best = tag;
    return best;
}
function isLatest(version, length, releases) {
    const inLine = (other) => [0, 1].slice(0, length).every((index) => (other.release[index] ?? 0n) === (version.release[index] ?? 0n));
    return !releases.some(({ version: other }) => isFinal(other) && inLine(other) && compareParsed(other, version) > 0);
}

;// CONCATENATED MODULE: ./src/vcs/git/base.js
// src/vcs/git/base.ts



const LONG_WALK = 1000;
class BaseFinder {
    graph;
    tags;
    query;
    aliases = new Map();
    hasNoTags;
    longer = new Map();
    constructor(graph, tags, query) {
        this.graph = graph;
        this.tags = tags;
        this.query = query;
    }
    find(head) {
        if (this.graph.size > LONG_WALK && (this.hasNoTags ??= !this.tags.from().length)) {
            const whole = ancestry([head]);
            return unread(whole).length ? undefined : { candidates: [], ahead: whole.list };
        }
        const nearest = new Map();
        const reached = ancestry([head], (commit) => {
            const here = this.tags.on(commit.id);
            const tags = here.length ? here.filter((tag) => this.counts(tag, commit)) : here;
            if (tags.length)
                nearest.set(commit, tags);
            return tags.length > 0;
        });
        if (!nearest.size)
            return unread(reached).length ? undefined : { candidates: [], ahead: reached.list };
        const covered = ancestry(nearest.size > 1 ? [...nearest.keys()].flatMap((commit) => commit.parents ?? []) : []);
        const candidates = [...nearest].flatMap(([commit, tags]) => (covered.has(commit) ? [] : tags));
        const pushed = nearest.get(head)?.find(({ name }) => name === this.query.preferred);
        const tag = pushed ?? highestTag(candidates);
        const base = tag && this.graph.get(tag.commit);
        const isOnlyEnd = nearest.size === 1 && base?.parents && reached.list.every((commit) => commit === base || commit.parents?.length);
        const ahead = isOnlyEnd ? reached.list.filter((commit) => commit !== base) : commitsAhead(head, base);
        return ahead && { tag, candidates, ahead };
    }
    longerThan(short) {
        return once(this.longer, short.name, () => this.tags.from(short.version).filter((other) => canBeAliasOf(short, other)));
    }
    counts(tag, commit) {
        if (this.aliases.has(tag.name) || this.query.counts?.(tag) === false)
            return false;
        if (!isShort(tag))
            return true;
        const beside = highestTag(this.tags.on(commit.id).filter((other) => canBeAliasOf(tag, other)));
        const original = beside ?? this.longerBehind(tag, commit);
        if (original)
            this.aliases.set(tag.name, original);
        return !original;
    }
    longerBehind(short, commit) {
        const longer = this.longerThan(short);
        if (!longer.length)
            return undefined;
        const behind = new Set([...ancestry([commit])].map(({ id }) => id));
        return highestTag(longer.filter((other) => behind.has(other.commit)));
    }
}

;// CONCATENATED MODULE: ./src/vcs/git/objects.js
// src/vcs/git/objects.ts



function asInput(names) {
    return names.map((name) => `${name}\n`).join('');
}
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
function commitText(object) {
    if (object.length <= LIMITS.commitSize)
        return object.toString();
    const half = LIMITS.commitSize / 2;
    const end = object.toString('utf8', object.length - half).replace(/^[^\n]*/, '');
    return `${object.toString('utf8', 0, half)}\n${end}`;
}
function commitTime(text) {
    return Number(/\ncommitter [^\n]*> (\d+)/.exec(text)?.[1] ?? 0);
}
async function readStoredCommits(git, ids, graph) {
    const objects = await readObjects(git, ids);
    for (const [index, id] of ids.entries()) {
        if (!objects[index])
            continue;
        const [header = ''] = commitText(objects[index]).split('\n\n', 1);
        const parents = header.split('\n').flatMap((line) => (line.startsWith('parent ') ? graph.get(line.slice(7)) : []));
        setDetails(graph.get(id), commitTime(header), parents);
    }
}
async function identify(git, names) {
    if (!names.length)
        return [];
    const args = ['cat-file', '--buffer', '--batch-check=%(objectname) %(objecttype)'];
    const exact = git.withConfig([{ key: 'core.warnAmbiguousRefs', value: 'false' }]);
    return lines(await exact.text(args, { input: asInput(names) })).map((line) => {
        const [id = '', type = ''] = line.split(' ');
        return /^(commit|tag|tree|blob)$/.test(type) ? { id, type } : undefined;
    });
}
async function findNonCommits(offline, ids) {
    const output = await offline.text(['cat-file', '--batch-check'], { input: asInput(ids), accept: [128] });
    return lines(output).flatMap((line) => /^(\w+) (?:blob|tree) /.exec(line)?.[1] ?? []);
}

;// CONCATENATED MODULE: ./src/vcs/git/diff.js
// src/vcs/git/diff.ts

const DIFF_TREE = ['diff-tree', '-r', '-z', '--no-renames', '--ignore-submodules=none'];
function comparisonsOf({ id, parents = [] }) {
    return parents.length ? parents.map((parent) => `${id} ${parent.id}\n`) : [`${id}\n`];
}
async function readFields(running, take) {
    let unparsed = '';
    running.stdout.setEncoding('utf8').on('data', (text) => {
        const fields = (unparsed + text).split('\0');
        unparsed = fields.pop() ?? '';
        for (const field of fields)
            take(field);
    });
    await running.done;
}
async function diff(git, commits, pathspecs) {
    const comparisons = commits.flatMap(comparisonsOf);
    const args = [...DIFF_TREE, '--stdin', '--root', '--always', '--name-status', '--', ...pathspecs];
    const running = git.start(args, { input: comparisons.join('') });
    const lists = [];
    let status;
    await readFields(running, (field) => {
        const list = lists.at(-1);
        if (status && list) {
            list.push(field);
            if (status === 'A' || status === 'D')
                (list.addedOrDeleted ??= []).push(field);
        }
        else if (field.length > 1)
            lists.push([]);
        status = !status && field.length === 1 ? field : undefined;
    });
    if (lists.length !== comparisons.length)
        throw running.failure('a commit is missing');
    let at = 0;
    return commits.map(({ parents }) => lists.slice(at, (at += parents?.length || 1)));
}
function pairsWhere(changed, test) {
    return [...changed].flatMap(([commit, lists]) => (commit.parents ?? []).flatMap((parent, index) => (test(lists[index] ?? []) ? { commit, parent } : [])));
}
async function rawDiffs(git, pairs, more) {
    const input = asInput(pairs.map(({ commit, parent }) => `${commit.id} ${parent.id}`));
    const running = git.start([...DIFF_TREE, '--stdin', '--always', '--raw', ...more], { input });
    const lists = [];
    let header;
    await readFields(running, (field) => {
        if (header !== undefined) {
            const [oldMode, newMode, before, after, status] = header.split(' ');
            const isFolder = oldMode === ':040000' || newMode === '040000';
            lists.at(-1)?.push({
                path: field,
                isFolder,
                before: status === 'A' ? undefined : before,
                after: status === 'D' ? undefined : after,
            });
        }
        else if (!field.startsWith(':'))
            lists.push([]);
        header = header === undefined && field.startsWith(':') ? field : undefined;
    });
    if (lists.length !== pairs.length)
        throw running.failure('a commit is missing');
    return lists;
}

;// CONCATENATED MODULE: ./src/vcs/git/changes.js
// src/vcs/git/changes.ts


class Changes {
    history;
    pathspecs;
    batch = new Batch((commits) => this.compare(commits), ({ index }) => !this.history.changed[index]);
    constructor(history, pathspecs) {
        this.history = history;
        this.pathspecs = pathspecs;
    }
    async filesOf(commits) {
        await this.batch.request(commits);
        return new Map(commits.map((commit) => [commit, this.history.changed[commit.index] ?? []]));
    }
    async touching(commits, paths) {
        await this.batch.request(commits);
        const hasMatch = (files) => files.some((file) => paths.matches(file));
        let [last, answer] = [undefined, false];
        return commits.filter(({ index }) => {
            const changed = this.history.changed[index];
            if (changed !== last)
                [last, answer] = [changed, changed?.every(hasMatch) ?? false];
            return answer;
        });
    }
    async merging(merges, paths) {
        const hasMatch = (files = []) => files.some((file) => paths.matches(file));
        const candidates = merges.filter(({ index }) => this.history.changed[index]?.some((files) => hasMatch(files)));
        if (!candidates.length)
            return [];
        const firsts = candidates.map((commit) => ({ ...commit, parents: commit.parents?.slice(0, 1) }));
        const needed = candidates.flatMap((commit) => [commit, ...(commit.parents ?? [])]);
        const answers = await this.history.withTrees(needed, (git) => diff(git, firsts, this.pathspecs));
        return candidates.filter((_, place) => hasMatch(answers[place]?.[0]));
    }
    async between(from, to) {
        const commits = [from, to].map((id) => this.history.graph.get(id));
        const args = [...DIFF_TREE, '--name-only', from, to, '--', ...this.pathspecs];
        return (await this.history.withTrees(commits, (git) => git.text(args))).split('\0').filter(Boolean);
    }
    async compare(commits) {
        const needed = [...commits, ...commits.flatMap(({ parents = [] }) => parents)];
        const answers = await this.history.withTrees(needed, (git) => diff(git, commits, this.pathspecs));
        commits.forEach(({ index }, place) => (this.history.changed[index] = answers[place]));
    }
}

;// CONCATENATED MODULE: ./src/vcs/git/walk.js
// src/vcs/git/walk.ts


const FIRST_BATCH = 48;
const SHA1_LENGTH = 40;
const SHA256_LENGTH = 64;
class Walk {
    running;
    graph;
    terminator;
    chunks;
    pending;
    text = '';
    at = 0;
    previous;
    hasEnded = false;
    constructor(running, graph, terminator) {
        this.running = running;
        this.graph = graph;
        this.terminator = terminator;
        this.chunks = running.stdout.setEncoding('utf8')[Symbol.asyncIterator]();
        this.pending = this.next();
    }
    static from(git, tips, graph) {
        const args = ['rev-list', '--timestamp', '--parents', '--ignore-missing', '--missing=allow-any'];
        const running = tips.length === 1
            ? git.start([...args, ...tips, '--'])
            : git.start([...args, '--stdin'], { input: asInput(tips) });
        return new Walk(running, graph, '\n');
    }
    async until(isEnough) {
        while (await this.growTo(Math.max(FIRST_BATCH, this.graph.size * 2)))
            if (isEnough())
                return;
        if (!isEnough())
            await this.running.done;
    }
    stop() {
        this.running.stop();
    }
    read(record) {
        this.readCommit(record);
    }
    readCommit(record) {
        const { graph } = this;
        const start = record.indexOf(' ') + 1;
        const length = (record[start + SHA1_LENGTH] ?? ' ') === ' ' ? SHA1_LENGTH : SHA256_LENGTH;
        const id = record.slice(start, start + length);
        const rest = record.slice(start + length + 1);
        const likely = this.previous?.parents?.[0];
        const commit = likely?.id === id ? likely : graph.get(id);
        const parents = rest.length === length ? [graph.get(rest)] : Array.from(rest.match(/\w+/g) ?? [], (parent) => graph.get(parent));
        setDetails(commit, Number(record.slice(0, start)), parents);
        return (this.previous = commit);
    }
    next() {
        return this.chunks.next().catch(() => ({ done: true, value: undefined }));
    }
    async growTo(size) {
        while (!this.parseTo(size)) {
            const { value } = await this.pending;
            this.hasEnded = !value;
            if (!value)
                return false;
            this.pending = this.next();
            this.text = this.text.slice(this.at) + value;
            this.at = 0;
        }
        return true;
    }
    parseTo(size) {
        while (this.graph.size < size) {
            const end = this.text.indexOf(this.terminator, this.at);
            if (end < 0)
                return false;
            this.read(this.text.slice(this.at, end));
            this.at = end + 1;
        }
        return true;
    }
}

;// CONCATENATED MODULE: ./src/vcs/git/change-walk.js
// src/vcs/git/change-walk.ts


const LOG = [
    ...['log', '--sparse', '--full-history', '--format=%ct %H %P', '-z', '--name-status', '--diff-merges=separate'],
    ...['--root', '--no-renames', '--no-follow', '--no-relative', '--ignore-submodules=none'],
    ...['--no-color', '--no-show-signature', '--no-use-mailmap', '--encoding=UTF-8'],
];
const UNCHANGED = [[]];
class ChangeWalk extends Walk {
    changed;
    current;
    lists = [];
    files = [];
    single = UNCHANGED;
    isFileNext = false;
    constructor(git, pathspecs, graph, changed) {
        super(git.start([...LOG, 'HEAD', '--', ...pathspecs]), graph, '\0');
        this.changed = changed;
    }
    async until(isEnough) {
        try {
            await super.until(isEnough);
            if (this.hasEnded)
                await this.running.done.then(() => this.begin(undefined));
        }
        catch (error) {
            if (!(error instanceof GitError))
                throw error;
        }
    }
    read(record) {
        if (this.isFileNext)
            this.files.push(record);
        const isStatus = !this.isFileNext && record.length <= '\nM'.length;
        if (!this.isFileNext && !isStatus)
            this.begin(this.readCommit(record));
        this.isFileNext = isStatus;
    }
    begin(next) {
        const { current, lists, files } = this;
        this.current = next;
        if (current && current !== next && !lists.length && files.length < 2 && (current.parents?.length ?? 0) < 2) {
            const file = files.pop();
            if (file !== undefined && file !== this.single[0]?.[0])
                this.single = [[file]];
            this.changed[current.index] = file === undefined ? UNCHANGED : this.single;
            return;
        }
        if (files.length)
            lists.push(files.splice(0));
        if (!current || current === next)
            return;
        const width = current.parents?.length ?? 0;
        while (lists.length < width)
            lists.push([]);
        this.changed[current.index] = lists.splice(0);
    }
}

;// CONCATENATED MODULE: ./src/vcs/git/repository.js
// src/vcs/git/repository.ts






const UNUSUAL_LAYOUT = /worktree|\bbare\b(?!\s*=\s*false\s*$)/im;
function readGitFile(folder, name) {
    const path = (0,external_node_path_.join)(folder, name);
    try {
        return (0,external_node_fs_.existsSync)(path) ? (0,external_node_fs_.readFileSync)(path, 'utf8') : '';
    }
    catch {
        return '';
    }
}
function ordinaryRepository(root) {
    const gitDir = (0,external_node_path_.join)(root, '.git');
    return { root, gitDir, commonDir: gitDir, bare: false, isOwnerChecked: false };
}
function isOrdinary(root, start) {
    const gitDir = (0,external_node_path_.join)(root, '.git');
    const isInReach = root === start || (!process.env.GIT_CEILING_DIRECTORIES && (0,external_node_fs_.statSync)(root).dev === (0,external_node_fs_.statSync)(start).dev);
    return (isInReach &&
        /^(ref: refs\/|[0-9a-f]{40})/.test(readGitFile(gitDir, 'HEAD')) &&
        ['objects', 'refs'].every((name) => isFolder((0,external_node_path_.join)(gitDir, name))) &&
        !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(gitDir, 'commondir')) &&
        !UNUSUAL_LAYOUT.test(readGitFile(gitDir, 'config')));
}
function locateWithGit(start, env) {
    const args = ['rev-parse', '--absolute-git-dir', '--git-common-dir', '--show-toplevel'];
    const first = askGit(start, args, env);
    const isOwnerChecked = !OWNERSHIP_REFUSAL.test(first?.stderr ?? '');
    const answer = isOwnerChecked ? first : askGit(start, ['-c', 'safe.directory=*', ...args], env);
    const [gitDir, commonDir, top] = lines(answer?.stdout ?? '').map((path) => realDirectory((0,external_node_path_.resolve)(start, path)));
    if (gitDir && commonDir)
        return { root: top ?? gitDir, gitDir, commonDir, bare: !top, isOwnerChecked };
    return answer?.stderr.includes('not a git repository (or any') ? 'none' : 'unanswered';
}
function discover(start) {
    const nearest = upwards(start).find((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git')) || (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, 'HEAD')));
    if (nearest === undefined)
        return undefined;
    if (isOrdinary(nearest, start))
        return ordinaryRepository(nearest);
    const found = locateWithGit(start);
    return found === 'none' ? undefined : found === 'unanswered' ? ordinaryRepository(nearest) : found;
}
function findRepository(directory) {
    const start = realDirectory(directory ?? '.');
    const found = discover(start);
    const { GIT_DIR, GIT_WORK_TREE, GIT_COMMON_DIR } = process.env;
    if (!GIT_DIR && !GIT_WORK_TREE && !GIT_COMMON_DIR)
        return found;
    const named = locateWithGit(process.cwd(), { GIT_DIR, GIT_WORK_TREE, GIT_COMMON_DIR });
    if (typeof named === 'string') {
        return directory !== undefined || GIT_DIR === '.' || GIT_DIR === '.git' ? found : undefined;
    }
    if (directory !== undefined) {
        const isNearer = GIT_WORK_TREE && contains(named.root, start) && !(found && contains(named.root, found.root));
        return isNearer ? named : found;
    }
    return found?.gitDir === named.gitDir && !GIT_WORK_TREE && !GIT_COMMON_DIR ? found : named;
}
function notARepository(directory) {
    const variable = ['GIT_DIR', 'GIT_CEILING_DIRECTORIES'].find((name) => process.env[name]);
    const fix = variable
        ? `Run it inside one, or check ${variable}, which is ${quote(process.env[variable])}`
        : 'Run it inside one; in a workflow, put actions/checkout first (it needs git on PATH to make a repository)';
    return new ZervError(`${quote((0,external_node_path_.resolve)(directory))} is not in a git repository. ${fix}.`);
}
function shallowBoundary(commonDir) {
    return lines(readGitFile(commonDir, 'shallow'));
}

;// CONCATENATED MODULE: ./src/vcs/git/settings.js
// src/vcs/git/settings.ts

async function readSettings(git) {
    const entries = (await git.text(['config', '--list', '-z'])).split('\0').filter(Boolean);
    return entries.map((entry) => {
        const [, key = '', value = 'true'] = /^([^\n]*)(?:\n(.*))?$/s.exec(entry) ?? [];
        return { key, value };
    });
}
function valuesOf(settings, wanted) {
    return settings.flatMap(({ key, value }) => (key === wanted ? [value] : []));
}
async function defaultRemote(git, settings) {
    const names = [...new Set(settings.flatMap(({ key }) => /^remote\.(.*)\.url$/.exec(key)?.[1] ?? []))];
    if (names.length < 2)
        return names[0];
    const branch = (await git.text(['branch', '--show-current'])).trim();
    const tracked = valuesOf(settings, `branch.${branch}.remote`).at(-1);
    return [tracked, 'origin'].find((name) => name !== undefined && names.includes(name)) ?? names[0];
}
function mayHaveSetting({ commonDir }, word) {
    const text = readGitFile(commonDir, 'config').toLowerCase();
    return [word, '[include', 'worktreeconfig'].some((part) => text.includes(part));
}
function isPlainClone({ commonDir }) {
    const text = readGitFile(commonDir, 'config');
    return (text.match(/\[remote|\[include|worktreeconfig/gi)?.length === 1 &&
        text.includes('\n\tfetch = +refs/heads/*:refs/remotes/origin/*\n') &&
        readGitFile(commonDir, 'refs/remotes/origin/HEAD') !== '');
}

;// CONCATENATED MODULE: ./src/vcs/git/origin.js
// src/vcs/git/origin.ts


class Origin {
    git;
    repository;
    credentials;
    reading;
    naming;
    opening;
    contacted;
    constructor(git, repository, credentials) {
        this.git = git;
        this.repository = repository;
        this.credentials = credentials;
    }
    name() {
        return (this.naming ??= mayHaveSetting(this.repository, 'remote')
            ? this.settings().then((settings) => defaultRemote(this.git, settings))
            : Promise.resolve(undefined));
    }
    remote() {
        return (this.opening ??= this.open());
    }
    async skipsTags() {
        if (!mayHaveSetting(this.repository, 'tagopt'))
            return false;
        return (await this.option('tagopt')).at(-1) === '--no-tags' && !this.lastFetch().includes("\tnot-for-merge\ttag '");
    }
    lastFetchSkippedTags() {
        const fetched = this.lastFetch();
        return fetched !== '' && !fetched.includes("\ttag '");
    }
    lastFetchSkippedBranches() {
        const fetched = this.lastFetch();
        return fetched !== '' && !fetched.includes("\tbranch '");
    }
    async lacksBranches() {
        if (isPlainClone(this.repository))
            return false;
        const refspecs = await this.option('fetch');
        if (!refspecs.length)
            return false;
        const copies = refspecs.flatMap((refspec) => /^\+?refs\/(?:heads\/)?\*:(.*)\*$/.exec(refspec)?.[1] ?? []);
        return !copies.length || !(await this.git.text(['for-each-ref', '--count=1', '--format=%(refname)', ...copies]));
    }
    async isPartial() {
        return (await this.settings()).some(({ key }) => /^remote\..*\.promisor$|^extensions\.partialclone$/.test(key));
    }
    settings() {
        return (this.reading ??= readSettings(this.git));
    }
    async option(key) {
        const name = await this.name();
        return name === undefined ? [] : valuesOf(await this.settings(), `remote.${name}.${key}`);
    }
    lastFetch() {
        return readGitFile(this.repository.gitDir, 'FETCH_HEAD');
    }
    async open() {
        const [name, { Remote }] = await Promise.all([this.name(), __nccwpck_require__.e(/* import() */ 1628).then(__nccwpck_require__.bind(__nccwpck_require__, 91628))]);
        if (name !== undefined)
            this.contacted = await Remote.open(this.git, await this.settings(), name, this.credentials);
        return this.contacted;
    }
}

;// CONCATENATED MODULE: ./src/vcs/git/history.js
// src/vcs/git/history.ts










const DEPTHS = [200, 5000, 0x7fff_ffff];
function shallowError() {
    return new ZervError('This clone is shallow, and the history it lacks could change the version. Add --fetch (in the action, fetch: true), or run: git fetch --unshallow --tags');
}
class History {
    local;
    repository;
    options;
    graph = new Graph();
    origin;
    isShallow;
    changed = [];
    fromHead;
    boundary;
    depths;
    boundaryRead;
    queue = Promise.resolve();
    fetched = [];
    isCommit = new Map();
    typeChecks = new Batch(async (ids) => {
        const others = new Set(await findNonCommits(this.offlineGit, ids));
        for (const id of ids)
            this.isCommit.set(id, !others.has(id));
    });
    constructor(local, repository, options) {
        this.local = local;
        this.repository = repository;
        this.options = options;
        this.boundary = shallowBoundary(repository.commonDir);
        this.isShallow = this.boundary.length > 0;
        this.fromHead =
            options.pathspecs && !this.isShallow
                ? new ChangeWalk(this.offlineGit, options.pathspecs, this.graph, this.changed)
                : Walk.from(local, ['HEAD'], this.graph);
        this.origin = new Origin(local, repository, options.credentials);
        this.depths = DEPTHS.slice(Number(options.startsDeep));
    }
    get isCutOff() {
        return this.isShallow && !this.options.mayFetch;
    }
    get git() {
        const objects = this.fetched.map((directory) => gitQuoted((0,external_node_path_.join)(directory, 'objects'))).join(external_node_path_.delimiter);
        return objects ? this.local.withEnvironment({ GIT_ALTERNATE_OBJECT_DIRECTORIES: objects }) : this.local;
    }
    get offlineGit() {
        return this.git.withEnvironment({ GIT_NO_LAZY_FETCH: '1' });
    }
    async remote() {
        const remote = await this.origin.remote();
        if (remote)
            return remote;
        throw new ZervError('This clone is shallow and has no remote to fetch from. Add one, or use a full clone.');
    }
    async settle(tips, question) {
        const answer = await this.trySettle(tips, question);
        if (answer !== undefined)
            return answer;
        if (!this.options.mayFetch)
            throw shallowError();
        throw new ZervError('The remote lacks history that this shallow clone needs; it may be shallow itself. Fetch from the full repository.');
    }
    async settled() {
        await this.queue;
    }
    reaches(starts, targets) {
        const [from, to] = [starts.map((id) => this.graph.get(id)), targets.map((id) => this.graph.get(id))];
        return this.settle([...from, ...to], () => reaches(from, to));
    }
    async newest(head, count) {
        const comparable = () => [...ancestry([head])].filter(({ parents }) => parents?.every((parent) => parent.parents));
        await this.trySettle([head], () => comparable().length >= count || !unread(ancestry([head])).length || undefined);
        return comparable().slice(0, count);
    }
    async withTrees(commits, command) {
        for (let round = 0;; round++) {
            try {
                return await command(this.offlineGit);
            }
            catch (error) {
                if (!(error instanceof GitError))
                    throw error;
                if (!this.options.mayFetch && !(await this.origin.isPartial()))
                    throw this.isShallow ? shallowError() : error;
                const tips = tipsOf(commits);
                const depth = tips.length === commits.length ? [1, ...this.depths][round] : this.depths[round];
                if (!depth || !(await this.origin.remote()))
                    throw error;
                await this.fetch({ wanted: tips.map(({ id }) => id), depth, trees: true });
            }
        }
    }
    async onlyCommits(ids) {
        const doubtful = ids.filter((id) => !this.graph.get(id).parents && !this.isCommit.has(id));
        await this.typeChecks.request(doubtful);
        return new Set(ids.filter((id) => this.isCommit.get(id) !== false));
    }
    async withTagObjects(commit, names) {
        const remote = this.origin.contacted;
        if (!remote)
            return this.local;
        const refs = names.map((name) => `+refs/tags/${name}*:refs/tags/${name}*`);
        return (await remote.fetch({ wanted: [commit, ...refs], depth: 1, trees: false })).git;
    }
    async fetchAlone(ids) {
        await this.fetch({ wanted: ids, depth: 1, trees: false });
    }
    async close() {
        const ended = this.local.stopAll();
        const remote = this.origin.contacted;
        if (!remote)
            return;
        await ended;
        remote.removeFetched();
    }
    trySettle(tips, question) {
        const turn = this.queue.then(() => this.answer(tips, question));
        this.queue = turn.catch(() => undefined);
        return turn;
    }
    async answer(tips, question) {
        if (this.isShallow)
            await (this.boundaryRead ??= readStoredCommits(this.local, this.boundary, this.graph));
        let answer = question();
        const isAnswered = () => (answer ??= question()) !== undefined;
        const missing = () => unread(ancestry(tips)).map(({ id }) => id);
        if (answer === undefined && tips.length === 1)
            await this.fromHead.until(isAnswered);
        if (answer === undefined)
            await this.walkOnce(this.local, missing(), isAnswered);
        for (const depth of this.options.mayFetch ? this.depths : []) {
            if (answer !== undefined)
                break;
            const checkedOut = this.options.startsDeep && !this.fetched.length ? this.boundary : [];
            const wanted = unread(ancestry([...tips, ...checkedOut.map((id) => this.graph.get(id))])).map(({ id }) => id);
            const { git, directory } = await this.fetch({ wanted, depth, trees: this.options.trees });
            await readStoredCommits(git, shallowBoundary(directory), this.graph);
            await this.walkOnce(git, wanted, isAnswered);
        }
        return answer;
    }
    async fetch(request) {
        const repository = await (await this.remote()).fetch(request);
        this.fetched.push(repository.directory);
        return repository;
    }
    async walkOnce(git, tips, isEnough) {
        const walk = Walk.from(git, tips, this.graph);
        await walk.until(isEnough);
        walk.stop();
    }
}

;// CONCATENATED MODULE: ./src/vcs/git/packed-tags.js
// src/vcs/git/packed-tags.ts
const FOLDER = ' refs/tags/';
const CARET = '^'.charCodeAt(0);
const LINE_LENGTH = 40 + FOLDER.length + 2;
function hashAt(text, at) {
    let hash = 0;
    for (let end = at + 6; at < end; at++)
        hash = hash * 17 + text.charCodeAt(at);
    return hash;
}
class PackedTags {
    unpeeled = [];
    text;
    count = 0;
    idLength;
    names;
    targets;
    buckets;
    earlier;
    constructor(whole) {
        const text = (this.text = whole.slice(0, whole.lastIndexOf('\n') + 1));
        const most = Math.ceil(text.length / LINE_LENGTH) + 1;
        const table = () => new Int32Array(most);
        [this.names, this.targets, this.buckets, this.earlier] = [table(), table(), table(), table()];
        const first = text.indexOf(FOLDER);
        this.idLength = first - text.lastIndexOf('\n', first) - 1;
        for (let space = first; space >= 0;) {
            const end = text.indexOf('\n', space);
            const isPeeled = text.charCodeAt(end + 1) === CARET;
            const target = isPeeled ? end + 2 : space - this.idLength;
            const bucket = hashAt(text, target) % most;
            const index = this.count++;
            this.names[index] = space + FOLDER.length;
            this.targets[index] = target;
            this.earlier[index] = this.buckets[bucket] ?? 0;
            this.buckets[bucket] = this.count;
            if (!isPeeled)
                this.unpeeled.push(this.tagAt(index));
            space = text.indexOf(FOLDER, end);
        }
    }
    namesOn(id) {
        const names = [];
        for (let place = this.buckets[hashAt(id, 0) % this.buckets.length]; place; place = this.earlier[place - 1]) {
            if (this.text.startsWith(id, this.targets[place - 1]))
                names.unshift(this.nameAt(place - 1));
        }
        return names;
    }
    *[Symbol.iterator]() {
        for (let index = 0; index < this.count; index++)
            yield this.tagAt(index);
    }
    startingWith(start) {
        let index = 0;
        return Array.from(this.text.matchAll(new RegExp(`${FOLDER}(?:${start.source})`, 'g')), (match) => {
            index = this.names.indexOf(match.index + FOLDER.length, index);
            return this.tagAt(index);
        });
    }
    nameAt(index) {
        const start = this.names[index] ?? 0;
        return this.text.slice(start, this.text.indexOf('\n', start));
    }
    tagAt(index) {
        const start = this.targets[index] ?? 0;
        return { name: this.nameAt(index), target: this.text.slice(start, start + this.idLength) };
    }
}

;// CONCATENATED MODULE: ./src/vcs/git/local-tags.js
// src/vcs/git/local-tags.ts










const NO_REF = /^\.|\.\.|\.lock$|\.$|@\{|[\x00-\x20\x7f~^:?*[\\]/;
function looseNames(folder) {
    if (!isFolder(folder))
        return [];
    return (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true }).flatMap((entry) => {
        const { name } = entry;
        if (NO_REF.test(name))
            return [];
        const isNested = entry.isDirectory() || (entry.isSymbolicLink() && isFolder((0,external_node_path_.join)(folder, name)));
        return isNested ? looseNames((0,external_node_path_.join)(folder, name)).map((inner) => `${name}/${inner}`) : [name];
    });
}
async function peel(git, list, tags) {
    const names = tags.map(({ target }) => `${target}^{}`);
    const peeled = await identify(git, names);
    tags.forEach(({ name, target }, index) => list.set(name, peeled[index]?.id ?? target));
}
async function listTags(git, { commonDir }) {
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(commonDir, 'reftable')) || process.env.GIT_COMMON_DIR) {
        return TagList.parse(await git.text(['show-ref', '--tags', '--dereference'], { accept: [1] }));
    }
    const loose = looseNames((0,external_node_path_.join)(commonDir, 'refs', 'tags'));
    const packed = new PackedTags(readGitFile(commonDir, 'packed-refs'));
    const list = new TagList(packed);
    const { unpeeled } = packed;
    const names = [...unpeeled.map(({ target }) => target), ...loose.map((name) => `refs/tags/${name}^{}`)];
    const objects = await identify(git, names);
    const annotated = unpeeled.filter((_, index) => objects[index]?.type === 'tag');
    await peel(git, list, annotated);
    loose.forEach((name, index) => {
        const object = objects[unpeeled.length + index];
        if (object)
            return list.set(name, object.id);
        list.delete(name);
        if (tryParse(name) ?? prefixIn(name)) {
            git.log.warn(`The tag ${quote(name)} is damaged, and is ignored as git ignores it. Fetch it again, or delete it.`);
        }
    });
    return list;
}

;// CONCATENATED MODULE: ./src/vcs/git/tags.js
// src/vcs/git/tags.ts

const tags_NONE = [];
const WITH_EPOCH = '[\\d.]+(?:!|-epoch)';
const LARGE = 1e9;
function atLeast(numbers) {
    if (!numbers.some(Boolean))
        return '';
    const digits = String(Math.min(Number(numbers[0]), LARGE));
    const longer = `[1-9]\\d{${digits.length}}`;
    const withHigherDigit = Array.from(digits).flatMap((digit, place) => digit === '9' ? [] : `${digits.slice(0, place)}[${Number(digit) + 1}-9]\\d{${digits.length - place - 1}}`);
    const rest = atLeast(numbers.slice(1));
    const equal = rest ? `${digits}\\.${rest}` : digits;
    return `0*(?:${[longer, ...withHigherDigit, equal].join('|')})`;
}
class TagIndex {
    list;
    filter;
    emptyAt;
    constructor(list, filter) {
        this.list = list;
        this.filter = filter;
    }
    namesOn(commit) {
        return this.list.namesOn(commit);
    }
    on(commit) {
        const names = this.namesOn(commit);
        const own = names.length ? names.filter((name) => name.startsWith(this.filter.prefix)) : names;
        return own.length ? this.versions(own.map((name) => ({ name, target: commit }))) : tags_NONE;
    }
    get(name) {
        const target = this.list.get(name);
        return target === undefined ? undefined : this.versions([{ name, target }])[0];
    }
    isVersion(name) {
        return typeof readTag(name, '', this.filter) !== 'string';
    }
    hasVersionBesides(except) {
        for (const { name } of this.list)
            if (name !== except && this.isVersion(name))
                return true;
        return false;
    }
    from({ release, epoch } = { release: [] }) {
        if (this.emptyAt === this.list.revision)
            return [];
        const prefix = this.filter.prefix.replace(/\W/g, '\\$&');
        const numbers = atLeast(epoch ? [] : release.slice(0, 3));
        const tags = this.versions(this.list.startingWith(new RegExp(`${prefix}[vV]?(?=\\d)(?:${numbers}|${WITH_EPOCH})`)));
        if (!numbers && !tags.length)
            this.emptyAt = this.list.revision;
        return tags;
    }
    versions(tags) {
        return tags.map(({ name, target }) => readTag(name, target, this.filter)).filter((tag) => typeof tag !== 'string');
    }
}

;// CONCATENATED MODULE: ./src/vcs/git/tag-source.js
// src/vcs/git/tag-source.ts





const GET_TAGS = 'Add --fetch (in the action, fetch: true), or run: git fetch --tags';
class TagSource {
    list;
    history;
    options;
    asking;
    completeList;
    remoteList;
    remoteError;
    skipsTags = false;
    wasAskedLate = false;
    warnings = new Set();
    unpeeled = new Set();
    peeling = new Batch(async (tags) => {
        await this.history.fetchAlone(tags.map(({ target }) => target));
        await peel(this.history.offlineGit, this.list, tags);
        for (const { name } of tags)
            this.unpeeled.delete(name);
    });
    constructor(list, history, options) {
        this.list = list;
        this.history = history;
        this.options = options;
    }
    static async read(history, options) {
        const { origin, repository, isShallow } = history;
        const { fetch, filter, pushedTag } = options;
        const source = new TagSource(await listTags(history.git, repository), history, options);
        if (fetch === 'never') {
            source.skipsTags = await origin.skipsTags();
        }
        else if (fetch !== 'needed' ||
            isShallow ||
            !new TagIndex(source.list, filter).hasVersionBesides(pushedTag) ||
            (await origin.skipsTags())) {
            await source.ask();
        }
        else if (origin.lastFetchSkippedTags()) {
            await source.tryToAsk();
            if (source.remoteError)
                source.warn(`The version rests on this clone's own tags. ${source.remoteError}`);
        }
        return source;
    }
    warnIfTagsMayBeMissing({ tag, ahead }) {
        const name = tag?.name;
        if (this.skipsTags && !this.history.isShallow) {
            this.warn(`This clone was made with --no-tags, so it may lack a nearer tag. ${GET_TAGS}`);
        }
        else if (tag && ahead.length && this.hasOnlyEarlierTags()) {
            this.warn(`This checkout was fetched without tags, so it may lack one nearer than ${quote(name)}. ${GET_TAGS}`);
        }
        else if (name !== undefined && this.remoteList?.has(name) === false) {
            this.warn(`The base tag ${quote(name)} is in this clone but not on the remote. Push it or, if it was deleted there, run: git fetch --prune --prune-tags`);
        }
    }
    async peelCompetingTags({ tag: base }, tags) {
        if (!this.unpeeled.size)
            return false;
        const rivals = tags
            .from(base?.version)
            .filter(({ name, commit }) => this.unpeeled.has(name) && !this.history.graph.get(commit).parents);
        await this.peeling.request(rivals.map(({ name, commit }) => ({ name, target: commit })));
        return rivals.some(({ name, commit }) => this.list.get(name) !== commit);
    }
    complete() {
        return (this.completeList ??= this.findComplete());
    }
    async findComplete() {
        const { origin, isShallow } = this.history;
        const { fetch, trustsClone } = this.options;
        if (fetch !== 'never' && !this.asking) {
            await this.tryToAsk();
            this.wasAskedLate = this.remoteList !== undefined;
        }
        if (this.remoteList)
            return this.remoteList;
        if (trustsClone && (await this.looksComplete()))
            return this.list;
        if (!isShallow && (await origin.name()) === undefined)
            return this.list;
        if (trustsClone)
            return undefined;
        const reason = this.remoteError ?? (fetch === 'never' ? 'Set fetch: true to let the action ask.' : 'The clone has no remote.');
        this.warn(`Floating tags such as latest are withheld, since only the remote can tell whether a newer release exists. ${reason}`);
        return undefined;
    }
    hasOnlyEarlierTags() {
        const { origin } = this.history;
        const { fetch, isCi } = this.options;
        return fetch === 'never' && isCi && origin.lastFetchSkippedTags() && origin.lastFetchSkippedBranches();
    }
    async looksComplete() {
        const { origin, isShallow } = this.history;
        if (isShallow || this.skipsTags || (this.options.isCi && origin.lastFetchSkippedBranches()))
            return false;
        return !(await origin.lacksBranches());
    }
    warn(message) {
        if (!this.warnings.has(message))
            this.history.git.log.warn(message);
        this.warnings.add(message);
    }
    async tryToAsk() {
        try {
            await this.ask();
        }
        catch (error) {
            if (!(error instanceof GitError))
                throw error;
            this.remoteError = error.message;
        }
    }
    ask() {
        return (this.asking ??= this.merge());
    }
    async merge() {
        const { origin, isShallow, offlineGit } = this.history;
        const remote = await (isShallow ? this.history.remote() : origin.remote());
        if (!remote)
            return;
        const listed = await remote.listTags();
        const differing = [...listed].filter(({ name, target }) => target !== this.list.get(name));
        const moved = differing.filter(({ name }) => this.list.has(name));
        await peel(offlineGit, listed, moved).catch(() => undefined);
        for (const { name } of remote.isGitHub ? [] : differing) {
            if (!listed.annotated.has(name) && !this.list.has(name))
                this.unpeeled.add(name);
        }
        for (const { name, target } of differing)
            this.list.set(name, listed.get(name) ?? target);
        this.remoteList = listed;
        if (this.options.fetch !== 'authoritative')
            return;
        const unknown = [...this.list.keys()].filter((name) => !listed.has(name));
        for (const name of unknown)
            this.list.delete(name);
        this.remoteList = this.list;
        const index = new TagIndex(this.list, this.options.filter);
        const versions = unknown.filter((name) => index.isVersion(name));
        if (versions.length) {
            offlineGit.log.info(`Ignoring tags that the remote ${quote(remote.name)} does not have: ${quote(versions.join(', '))}.`);
        }
    }
}

;// CONCATENATED MODULE: ./src/vcs/git/checkout.js
// src/vcs/git/checkout.ts










class Checkout {
    shared;
    scope;
    isPackage;
    status;
    tags;
    history;
    changes;
    constructor(shared, filter, scope, isPackage = false) {
        this.shared = shared;
        this.scope = scope;
        this.isPackage = isPackage;
        const { status, source } = shared;
        this.status = scope ? { ...status, dirtyFiles: status.dirtyFiles.filter((file) => scope.matches(file)) } : status;
        this.tags = new TagIndex(source.list, filter);
        this.history = shared.history;
        this.changes = shared.changes;
    }
    static async open(repository, options) {
        const { includePaths, ignoreUntracked, credentials, forPackages = false } = options;
        const git = Git.open(repository, options.ownership, options.log);
        const paths = includePaths.length && !forPackages
            ? await (await __nccwpck_require__.e(/* import() */ 2146).then(__nccwpck_require__.bind(__nccwpck_require__, 62146))).resolvePaths(git, repository, options.directory, includePaths)
            : undefined;
        const pathspecs = forPackages ? ['.'] : (paths?.pathspecs ?? []);
        const reading = readStatus(git, repository, { ignoreUntracked, pathspecs });
        const history = new History(git, repository, {
            mayFetch: options.fetch !== 'never',
            credentials,
            trees: pathspecs.length > 0,
            pathspecs: paths?.pathspecs,
            startsDeep: forPackages,
        });
        try {
            const listing = TagSource.read(history, options);
            await Promise.allSettled([reading, listing]);
            const [status, source] = [await reading, await listing];
            const shared = { status, source, history, changes: new Changes(history, pathspecs), untagged: new Map() };
            const whole = new Checkout(shared, options.filter);
            return paths ? await whole.within(paths) : whole;
        }
        catch (error) {
            await history.close();
            throw error;
        }
    }
    get repository() {
        return this.history.repository;
    }
    get hasLateTags() {
        return this.shared.source.wasAskedLate;
    }
    narrow({ prefix, paths }) {
        return new Checkout(this.shared, { ...this.tags.filter, prefix }, paths, true);
    }
    async refuseUnmatched(filters) {
        const { refuseUnmatched } = await __nccwpck_require__.e(/* import() */ 4640).then(__nccwpck_require__.bind(__nccwpck_require__, 4640));
        await refuseUnmatched(this.changes, this.history.graph.get(this.status.commit), filters);
    }
    async commit(id) {
        const commit = this.history.graph.get(id);
        return this.history.settle([commit], () => commit.parents && commit);
    }
    async locate(head, query = {}) {
        const finder = new BaseFinder(this.history.graph, this.tags, query);
        let base;
        do
            base = await this.history.settle([head], () => this.findBase(head, finder));
        while (await this.hasHiddenAlias(base, finder));
        if (await this.shared.source.peelCompetingTags(base, this.tags))
            return this.locate(head, query);
        if (!base.tag || (base.ahead.length && this.shared.source.skipsTags))
            this.requireAllTags();
        this.shared.source.warnIfTagsMayBeMissing(base);
        const counted = this.scope ? await this.scope.touching(base.ahead) : base.ahead;
        return { ...base, counted, aliases: finder.aliases };
    }
    async mergesInto({ ahead, counted }) {
        if (!this.scope || !counted.length)
            return [];
        return this.scope.merging(ahead.filter(({ parents = [] }) => parents.length > 1));
    }
    higherThan(version, tags = this.tags) {
        const isHigher = (other) => !version || compareParsed(other.version, version) > 0;
        return this.onCommits(tags.from(version).filter(isHigher));
    }
    async trustedTags() {
        const list = await this.shared.source.complete();
        return list && new TagIndex(list, this.tags.filter);
    }
    requireAllTags() {
        if (this.history.isCutOff)
            throw shallowError();
    }
    async onCommits(tags) {
        const commits = await this.history.onlyCommits(tags.map(({ commit }) => commit));
        return tags.filter(({ commit }) => commits.has(commit));
    }
    async within(paths) {
        const { changes, tags } = this;
        await this.refuseUnmatched([paths]);
        return new Checkout(this.shared, tags.filter, {
            matches: (file) => paths.matches(file),
            touching: (commits) => changes.touching(commits, paths),
            merging: (merges) => changes.merging(merges, paths),
        });
    }
    findBase(head, finder) {
        const { untagged } = this.shared;
        const known = untagged.get(head);
        if (known && !this.tags.from().length)
            return known;
        const base = finder.find(head);
        if (!base || base.tag || !this.isPackage)
            return base;
        untagged.set(head, known ?? base);
        return known ?? base;
    }
    async hasHiddenAlias({ candidates }, finder) {
        for (const short of candidates.filter(isShort)) {
            const longer = (await this.onCommits(finder.longerThan(short))).map(({ commit }) => commit);
            if (longer.length && (await this.history.reaches([short.commit], longer)))
                return true;
            if (unread(ancestry([this.history.graph.get(short.commit)])).length)
                this.requireAllTags();
        }
        return false;
    }
}

;// CONCATENATED MODULE: ./src/engine/read/target.js
// src/engine/read/target.ts
function isTestMerge(id, { sha, ref, payload: { pull_request: pull } }) {
    if (!pull || pull.merged)
        return false;
    return id === pull.merge_commit_sha || (id === sha && ref.startsWith('refs/pull/'));
}
function tagOn(checkout, { id }, name) {
    return name !== undefined && checkout.tags.namesOn(id).includes(name) ? name : undefined;
}
async function onGitHub(checkout, head, event) {
    const { commit: id, branch } = checkout.status;
    const pull = event.payload.pull_request;
    const { sha: pullHead, ref: pullBranch } = pull?.head ?? {};
    const isEventCommit = id === event.sha;
    if (pull && pullHead && !(pull.merged && isEventCommit)) {
        const isRemade = !pull.merged && branch === undefined && head.parents?.[1]?.id === pullHead;
        if (isTestMerge(id, event) || isRemade)
            return { commit: await checkout.commit(pullHead), branch: pullBranch };
        if (id === pullHead)
            return { commit: head, branch: branch ?? pullBranch };
    }
    return {
        commit: head,
        branch: branch ?? (isEventCommit ? event.branch : undefined),
        pushedTag: tagOn(checkout, head, event.tag),
    };
}
async function withoutRemote({ history }, name) {
    const remote = ['origin', await history.origin.name()].find((other) => other && name.startsWith(`${other}/`));
    return remote ? name.slice(remote.length + 1) : name;
}
async function onOtherCi(checkout, head, build) {
    const { sha = head.id, sourceSha, tag } = build;
    const pushedTag = tagOn(checkout, head, tag);
    const source = head.parents?.length === 2 ? head.parents.find(({ id }) => id === sourceSha) : undefined;
    const isBuilt = sha === head.id || sha === source?.id;
    const { branch } = checkout.status;
    if (branch !== undefined || !isBuilt)
        return { commit: head, branch, pushedTag };
    return {
        commit: source ? await checkout.commit(source.id) : head,
        branch: build.branch && build.namesRemote ? await withoutRemote(checkout, build.branch) : build.branch,
        pushedTag,
    };
}
async function findTarget(checkout, { event, build }) {
    const head = await checkout.commit(checkout.status.commit);
    if (event)
        return onGitHub(checkout, head, event);
    return build ? onOtherCi(checkout, head, build) : { commit: head, branch: checkout.status.branch };
}

;// CONCATENATED MODULE: ./src/engine/read/workspace.js
// src/engine/read/workspace.ts








function tagFilter(options) {
    const prefix = options.tagPrefix ?? '';
    if (!isValidRefName(`${prefix}1.0.0`)) {
        throw new ZervError(`No tag can start with the tag prefix ${quote(prefix)}. Give the plain text before the version, such as 'api/', and no pattern. Tags such as v1.2.0 need no prefix.`);
    }
    return { prefix, format: oneOf('input format', options.inputFormat ?? 'auto', INPUT_FORMATS) };
}
function ownershipOf({ root }, { workspace }) {
    return workspace !== undefined && contains(realDirectory(workspace), root) ? 'trust' : 'check';
}
function fetchMode({ fetch }, host) {
    if (!fetch)
        return 'never';
    return host.remoteDecides ? 'authoritative' : host.refreshesTags ? 'always' : 'needed';
}
async function withWorkspace(options, host, use) {
    const directory = realDirectory(options.directory ?? '.');
    const repository = findRepository(options.directory);
    if (!repository)
        throw notARepository(directory);
    const checkout = await Checkout.open(repository, {
        filter: tagFilter(options),
        includePaths: options.includePaths ?? [],
        directory,
        forPackages: options.forPackages,
        ignoreUntracked: options.ignoreUntracked ?? host.ignoresUntracked ?? false,
        fetch: fetchMode(options, host),
        trustsClone: host.refreshesTags,
        credentials: host.credentials,
        ownership: ownershipOf(repository, host),
        isCi: Boolean(host.event ?? host.build),
        pushedTag: host.event?.tag,
        log: host.log,
    });
    try {
        return await use({ checkout, target: await findTarget(checkout, host) });
    }
    finally {
        await checkout.history.close();
    }
}

;// CONCATENATED MODULE: ./src/engine/read/overrides.js
// src/engine/read/overrides.ts






function readCustom(custom) {
    let value = custom;
    if (typeof custom === 'string') {
        refuseLarger('--custom', custom.length, LIMITS.documentSize);
        try {
            value = JSON.parse(custom);
        }
        catch (error) {
            throw new ZervError(`--custom ${quote(custom)} is not JSON: ${messageOf(error)}. Write it as {"key": "value"}.`);
        }
    }
    refuseDeeper('--custom', value);
    return value;
}
function refuseConflicts({ clean, distance, dirty, bumpContext }) {
    const conflict = (a, b) => new ZervError(`${a} conflicts with ${b}. Give only one of them.`);
    if (clean && distance !== undefined)
        throw conflict('--clean', '--distance');
    if (clean && dirty !== undefined)
        throw conflict('--clean', dirty ? '--dirty' : '--no-dirty');
    if (bumpContext === false && dirty)
        throw conflict('--no-bump-context', '--dirty');
}
function baseOverride(options) {
    if (options.tagVersion === undefined)
        return undefined;
    const { prefix, format } = tagFilter(options);
    const given = options.tagVersion.trim();
    const text = given.startsWith(prefix) ? given.slice(prefix.length) : given;
    return { text, version: parse(text, format) };
}
function override(source, options, isTreeDirty) {
    refuseConflicts(options);
    const { bumpedBranch, bumpedCommitHash, dirty } = options;
    const distance = optional(asWholeNumber, '--distance', options.distance);
    const bumpedTimestamp = optional(asWholeNumber, '--bumped-timestamp', options.bumpedTimestamp);
    const custom = readCustom(options.custom);
    const base = baseOverride(options);
    const vars = {
        ...source,
        ...defined({ distance, dirty, bumpedBranch, bumpedCommitHash, bumpedTimestamp, custom }),
        ...(options.clean ? { distance: undefined, dirty: false } : {}),
        ...(base ? { ...numbersOf(base.version), lastTagVersion: base.text } : {}),
    };
    if (options.bumpContext === false) {
        const none = { bumpedBranch: undefined, bumpedCommitHash: undefined, bumpedTimestamp: undefined };
        return { ...vars, ...none, distance: 0n, dirty: false };
    }
    return vars.dirty && (isTreeDirty || dirty) ? { ...vars, bumpedTimestamp: now() } : vars;
}

;// CONCATENATED MODULE: ./src/engine/config.js
// src/engine/config.ts






function configIn(root) {
    const [first, second] = ['zerv.toml', '.zerv.toml']
        .map((name) => (0,external_node_path_.join)(root, name))
        .filter((path) => (0,external_node_fs_.existsSync)(path));
    if (second)
        throw new ZervError(`Both zerv.toml and .zerv.toml are in ${quote(root)}. Keep one of them.`);
    return first;
}
function overlay(below, above) {
    const kept = { ...below };
    if (above.schema !== undefined || above.schemaRon !== undefined)
        kept.schema = kept.schemaRon = undefined;
    if (above.outputTemplate !== undefined)
        kept.outputFormat = kept.outputPrefix = undefined;
    if (above.outputFormat !== undefined || above.outputPrefix !== undefined)
        kept.outputTemplate = undefined;
    return { ...defined(kept), ...defined(above) };
}
async function withConfig(options, ...tables) {
    const path = options.configFile ?? configIn(findRepository(options.directory)?.root ?? options.directory ?? '.');
    const layers = [];
    if (path !== undefined && !isNullDevice(path)) {
        const file = (await Promise.all(/* import() */[__nccwpck_require__.e(528), __nccwpck_require__.e(8807), __nccwpck_require__.e(5056)]).then(__nccwpck_require__.bind(__nccwpck_require__, 15056))).readConfigFile(normalisePath('.', path));
        const numbering = { calver: file.release.calver };
        layers.push(numbering, file.top, ...tables.map((table) => file[table]));
    }
    return [...layers, options].reduce(overlay, {});
}

;// CONCATENATED MODULE: ./src/engine/render/describe.js
// src/engine/render/describe.ts




function describe({ version, origin, formats = formatsOf(version) }) {
    const { semver, pep440, pep440Public, docker } = formats;
    const { baseTag, baseVersion, distance, dirty, branch, sha, higher } = origin;
    const [major = '0', minor = '0', patch = '0'] = semver.split(/[.+-]/, 3);
    const base = tryParse(baseVersion ?? '');
    const isTagged = base !== undefined && !distance && !dirty;
    const isRelease = isTagged && isFinal(base) && isFinal(parse(pep440Public));
    const lines = ['latest', major, `${major}.${minor}`];
    const ownNumbers = isRelease && !compareNumbers([major, minor].map(BigInt), base.release.slice(0, 2));
    const floating = isRelease && higher ? lines.filter((_, length) => (ownNumbers || !length) && isLatest(base, length, higher)) : [];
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
        baseTag,
        distance: Number(distance),
        dirty,
        branch,
        sha,
    };
}

;// CONCATENATED MODULE: ./src/engine/render/explain.js
// src/engine/render/explain.ts
const MOST_LISTED = 20;
function listed(items, most = MOST_LISTED) {
    const more = items.length - most;
    return [...items.slice(0, most), ...(more > 0 ? [`and ${more} more`] : [])];
}
function explain({ origin, stage, anticipated }, literal) {
    const { sha, branch, baseTag, isBaseGiven, distance, dirty, dirtyFiles } = origin;
    const base = baseTag ? literal(baseTag) + (isBaseGiven ? ', as given' : '') : 'none, so versions start from 0.0.0';
    const matched = stage?.pattern === undefined ? 'none matched' : literal(stage.pattern);
    const rule = stage && `${matched}: ${stage.label} ${stage.number}, post counted by ${stage.postMode}`;
    const dirtyLines = dirtyFiles.length ? listed(dirtyFiles.map(literal)) : ['yes, as given'];
    const rows = {
        Commit: [sha ? literal(sha) : 'none'],
        Branch: [branch ? literal(branch) : 'none'],
        'Base tag': [base],
        'Passed over': listed(origin.rejectedTags().map(({ tag, reason }) => `${literal(tag)} ${reason}`)),
        Distance: [`${distance} commit${distance === 1n ? '' : 's'}`],
        'Leads to': anticipated ? [literal(`${anticipated.text}, ${anticipated.why}`)] : [],
        Rule: rule ? [distance || dirty ? rule : `${rule} (not applied: the commit is on its tag)`] : [],
        Dirty: dirty ? dirtyLines : ['no'],
    };
    return Object.entries(rows).flatMap(([heading, lines]) => (lines.length ? [{ heading, lines }] : []));
}

;// CONCATENATED MODULE: ./src/vcs/git/archive.js
// src/vcs/git/archive.ts










const TEXT_KEYS = new Map([
    ['node', 'hash-full'],
    ['node-date', 'timestamp'],
    ['describe-name', 'describe'],
    ['ref-names', 'refs'],
]);
function textFields(text) {
    const pairs = text.split(/[\r\n]+/).flatMap((line) => {
        const [name = '', value = ''] = line.split(/:(.*)/, 2).map((part) => part.trim());
        const key = TEXT_KEYS.get(name);
        return key && value ? [[key, value]] : [];
    });
    const fields = Object.fromEntries(pairs);
    return { ...fields, 'hash-short': fields['hash-full']?.slice(0, 7) };
}
function archive_jsonFields(path, text) {
    let json;
    try {
        json = JSON.parse(text);
    }
    catch (error) {
        throw new ZervError(`${quote(path)} is not valid JSON: ${messageOf(error)}. Correct it and archive again.`);
    }
    return asRecord(quote(path), json);
}
function parseArchive(path, text) {
    const fields = path.endsWith('.json') ? archive_jsonFields(path, text) : textFields(text);
    const field = (key) => optional(asText, `${key} in ${quote(path)}`, fields[key])?.trim();
    const describe = field('describe') ?? '';
    if (describe.startsWith('%(')) {
        throw new ZervError(`${quote(path)} was written by a git without %(describe). Archive with git 2.35 or later.`);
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
function hasBecomeRepository(path, directory) {
    const folder = (0,external_node_path_.dirname)(path);
    const repository = findRepository(directory);
    if (!repository || !contains(repository.root, folder))
        return false;
    const { root, gitDir } = repository;
    const proof = root === folder ? 'HEAD' : `HEAD:${pathFrom(root, path)}`;
    return Boolean(askGit(root, ['rev-parse', '--quiet', '--verify', proof], { GIT_DIR: gitDir })?.stdout);
}
function findArchive(directory) {
    for (const folder of upwards(realDirectory(directory ?? '.'))) {
        const present = ['.git_archival.json', '.git_archival.txt'].flatMap((name) => {
            const path = (0,external_node_path_.join)(folder, name);
            const text = readTextIfPresent(path, LIMITS.documentSize);
            return text === undefined ? [] : [{ path, text }];
        });
        const filled = present.find(({ text }) => !text.includes('$Format:'));
        if (filled)
            return hasBecomeRepository(filled.path, directory) ? undefined : parseArchive(filled.path, filled.text);
        if (present.length || (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git')))
            break;
    }
    return undefined;
}
const RELEASE_TAGS = '*[0-9].[0-9]*.[0-9]*';
function warnOfFloatingTag({ path }, base, log) {
    if (!base || !isShort(base))
        return;
    log.warn(`${quote(path)} names the tag ${quote(base.name)}. If that is a floating tag, the version is wrong: use match=${RELEASE_TAGS} in that file's describe, and archive again.`);
}

// EXTERNAL MODULE: ../../node_modules/siphash/lib/siphash13.js
var siphash13 = __nccwpck_require__(56736);
;// CONCATENATED MODULE: ./src/version/hash.js
// src/version/hash.ts

function hashText(text) {
    const { h, l } = siphash13.hash([0, 0, 0, 0], Buffer.concat([Buffer.from(text), Buffer.of(0xff)]));
    return (BigInt(h >>> 0) << 32n) | BigInt(l >>> 0);
}

;// CONCATENATED MODULE: ./src/version/flow.js
// src/version/flow.ts


function stageOf(branch, settings) {
    const rule = matchRule(settings.rules, branch);
    const hashed = () => BigInt(String(hashText(branch ?? '')).slice(0, settings.hashLength));
    return {
        pattern: rule?.pattern,
        label: settings.label ?? rule?.label ?? 'alpha',
        number: settings.number ?? rule?.number ?? hashed(),
        postMode: settings.postMode ?? rule?.postMode ?? 'commit',
    };
}
function flowEdits(vars, stage, overrides, now) {
    const set = { ...overrides, post: overrides.post ?? vars.post };
    if (!vars.dirty && !vars.distance)
        return { set, bump: {} };
    const byTag = stage.postMode === 'tag';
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

;// CONCATENATED MODULE: ./src/engine/read/origin.js
// src/engine/read/origin.ts
function originOf(vars, repository) {
    const { base, dirtyFiles = [], rejectedTags = () => [] } = repository ?? {};
    const isBaseGiven = vars.lastTagVersion !== base?.text;
    return {
        sha: vars.bumpedCommitHash?.replace(/^g/, ''),
        branch: vars.bumpedBranch,
        baseTag: isBaseGiven ? vars.lastTagVersion : base?.name,
        baseVersion: vars.lastTagVersion,
        isBaseGiven,
        distance: vars.distance ?? 0n,
        dirty: vars.dirty ?? false,
        dirtyFiles,
        higher: repository ? repository.higher : [],
        rejectedTags,
    };
}

;// CONCATENATED MODULE: ./src/engine/read/rejected-tags.js
// src/engine/read/rejected-tags.ts



function rejectedTags({ tags, history, isPackage }, { tag: base, ahead, candidates, aliases }, enough = Infinity) {
    const reasons = new Map();
    for (const { id: commit } of base ? [...ahead, { id: base.commit }] : ahead) {
        if (reasons.size >= enough)
            break;
        for (const name of tags.namesOn(commit)) {
            if (isPackage && !name.startsWith(tags.filter.prefix))
                continue;
            const tag = readTag(name, commit, tags.filter);
            if (typeof tag === 'string')
                reasons.set(name, tag);
            else if (aliases.has(name))
                reasons.set(name, 'is a floating alias of a longer tag');
            else if (!candidates.some((other) => other.name === name))
                reasons.set(name, 'lies behind another version tag');
            else if (base && compareTags(tag, base) < 0)
                reasons.set(name, 'ranks below the base tag');
            else if (name !== base?.name)
                reasons.set(name, 'ranks below the tag that was pushed');
        }
    }
    const behind = ancestry(base ? [history.graph.get(base.commit)] : []);
    const isHigher = (version) => !base || compareParsed(version, base.version) > 0;
    for (const { name, commit, version } of tags.from(base?.version)) {
        if (reasons.has(name) || !isHigher(version))
            continue;
        const elsewhere = `is not in this commit's history${base ? ', or lies behind the base tag' : ''}`;
        reasons.set(name, behind.has(history.graph.get(commit)) ? 'lies behind the base tag' : elsewhere);
    }
    return [...reasons].map(([tag, reason]) => ({ tag, reason }));
}

;// CONCATENATED MODULE: ./src/engine/read/repository.js
// src/engine/read/repository.ts







function mayBeRelease({ tag, counted }, options) {
    const version = baseOverride(options)?.version ?? tag?.version;
    const distance = options.clean || options.bumpContext === false ? 0 : Number(options.distance ?? counted.length);
    return version !== undefined && isFinal(version) && !distance;
}
async function stateOf({ checkout, target }, options) {
    const { commit, branch, pushedTag } = target;
    const known = { commit: commit.id, time: commit.time, branch, dirtyFiles: checkout.status.dirtyFiles };
    const overridden = options.tagVersion !== undefined && (options.distance !== undefined || options.clean);
    if (overridden && checkout.history.isCutOff)
        return { ...known, distance: 0 };
    const locate = () => checkout.locate(commit, { preferred: pushedTag });
    const first = await locate();
    const trusted = mayBeRelease(first, options) ? await checkout.trustedTags() : undefined;
    const position = trusted && checkout.hasLateTags ? await locate() : first;
    const base = position.tag;
    return {
        ...known,
        base,
        baseTime: base && checkout.history.graph.get(base.commit).time,
        distance: position.counted.length,
        higher: trusted && (await checkout.higherThan(baseOverride(options)?.version ?? base?.version, trusted)),
        rejectedTags: (enough) => rejectedTags(checkout, position, enough),
    };
}
async function flowStateOf(workspace, options, host) {
    const state = await stateOf(workspace, options);
    return options.anticipate ? { ...state, anticipated: await host.anticipate?.(workspace, options, host.log) } : state;
}
function stateOfArchive(archive, options, { log }) {
    const { commit = archive.shortCommit, time, branch, tag } = archive;
    const versions = (names, on = '') => names.map((name) => readTag(name, on, tagFilter(options))).filter((read) => typeof read !== 'string');
    const here = versions([...archive.tagsHere, ...(tag && !archive.distance ? [tag] : [])], commit);
    const base = highestTag(here.some((other) => !isShort(other)) ? here.filter((other) => !isShort(other)) : here);
    const described = base ?? versions(tag ? [tag] : [])[0];
    if (!described && options.tagVersion === undefined) {
        throw new ZervError(`${quote(archive.path)} names ${tag ? `the tag ${quote(tag)}, which is no version` : 'no tag'}, and an archive has no history to count. Archive a tagged history with a fitting match= in describe, or give --tag-version.`);
    }
    if (options.tagVersion === undefined)
        warnOfFloatingTag(archive, described, log);
    const dirtyFiles = archive.dirty ? [archive.path] : [];
    const distance = base ? 0 : archive.distance;
    return { commit, time, branch, dirtyFiles, base: described, distance };
}
async function readRepository(options, host) {
    const archive = findArchive(options.directory);
    if (archive)
        return stateOfArchive(archive, options, host);
    return withWorkspace(options, host, async (workspace) => {
        const state = await flowStateOf(workspace, options, host);
        if (!host.filterDirty || !state.dirtyFiles.length)
            return state;
        return { ...state, dirtyFiles: await host.filterDirty(workspace) };
    });
}

;// CONCATENATED MODULE: ./src/engine/read/reading.js
// src/engine/read/reading.ts







function bigIntOf(value) {
    return value === undefined ? undefined : BigInt(value);
}
function packageAdvice({ discoverPackages, packageTables = {}, tagPrefix }) {
    return !tagPrefix && (discoverPackages?.length || Object.keys(packageTables).length)
        ? 'zerv.toml declares packages, which have tags of their own: name one with --package (in the action, packages), or run zerv packages.'
        : undefined;
}
const NEAREST_TAGS = 50;
function reportUntagged({ rejectedTags }, options, { log }) {
    const { tagPrefix = '', strict } = options;
    const problem = "There is no version tag in this commit's history";
    const fix = `Tag a release, such as ${quote(`${tagPrefix}v0.1.0`.replace(/vv(?=0\.1\.0$)/i, 'v'))}`;
    const near = rejectedTags?.(NEAREST_TAGS).find(({ tag }) => prefixIn(tag))?.tag;
    const advice = packageAdvice(options) ??
        (near && `To count tags such as ${quote(near)}, set tag-prefix to ${quote(prefixIn(near))}.`);
    const hint = advice ? ` ${advice}` : '';
    if (strict)
        throw new ZervError(`${problem}. ${fix}, or turn off strict.${hint}`);
    log.warn(`${problem}, so versions start from 0.0.0. ${fix}, to start elsewhere.${hint}`);
}
function readingOf(repository, options, host) {
    if (!repository.base && options.tagVersion === undefined)
        reportUntagged(repository, options, host);
    return quietReadingOf(repository, options);
}
function quietReadingOf(repository, options) {
    const { base, commit } = repository;
    const dirty = repository.dirtyFiles.length > 0;
    const vars = {
        ...numbersOf(base?.version ?? parse('0.0.0')),
        distance: BigInt(repository.distance),
        dirty,
        bumpedBranch: repository.branch,
        bumpedCommitHash: commit && `g${commit}`,
        bumpedTimestamp: bigIntOf(repository.time),
        lastCommitHash: base?.commit ? `g${base.commit}` : undefined,
        lastTimestamp: bigIntOf(repository.baseTime),
        lastTagVersion: base?.text,
    };
    return { vars: override(vars, options, dirty), repository };
}
async function readSource(options, host) {
    const source = options.source && oneOf('source', options.source, SOURCES);
    if (source === 'none')
        return { vars: override({}, options, false) };
    const piped = source === 'git' ? undefined : (options.stdin ?? (await host.readStdin?.(source === 'stdin')));
    if (piped?.trim()) {
        const { schema, vars } = (await __nccwpck_require__.e(/* import() */ 4248).then(__nccwpck_require__.bind(__nccwpck_require__, 44248))).versionFromRon(piped);
        return { pipedSchema: schema, vars: override(vars, options, false) };
    }
    if (source === 'stdin')
        throw new ZervError('Nothing was piped in for --source stdin. Pipe from --output-format zerv.');
    return readingOf(await readRepository(options, host), options, host);
}

;// CONCATENATED MODULE: ./src/engine/template.js
// src/engine/template.ts

async function renderTemplate(what, template, version) {
    const rendered = /\{[{%#]/.test(template)
        ? (await __nccwpck_require__.e(/* import() */ 6289).then(__nccwpck_require__.bind(__nccwpck_require__, 16289))).renderVersionTemplate(what, template, version, now())
        : template;
    return rendered.trim().replace(/^(none|null|nil)$/i, '');
}

;// CONCATENATED MODULE: ./src/engine/schemes/edits.js
// src/engine/schemes/edits.ts






async function resolve(prefix, given, version) {
    const changes = {};
    for (const [key, value] of Object.entries(given)) {
        if (value === undefined || value === false)
            continue;
        const flag = prefix + separated(key, '-');
        const render = (text) => renderTemplate(`The template of ${flag}`, text, version);
        if (typeof value === 'object') {
            changes[key] = await Promise.all(value.map(render));
            continue;
        }
        const text = await render(value === true ? '1' : String(value));
        if (text)
            changes[key] = key === 'preReleaseLabel' ? oneOf(flag, text, LABELS) : asWholeNumber(flag, text);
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
        throw new ZervError('--pre-release-label conflicts with --bump-pre-release-label. Give only one of them.');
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

;// CONCATENATED MODULE: ./src/engine/schemes/long-calver.js
// src/engine/schemes/long-calver.ts

function followsLongCalVer({ lastTagVersion = '', distance, dirty }, calver = '') {
    const tag = calver.split('.').length > 3 && (distance || dirty) ? tryParse(lastTagVersion) : undefined;
    return tag !== undefined && tag.release.length > 3 && isFinal(tag);
}
function withAddedNumber({ schema, vars }) {
    if (schema.core.length <= 3)
        return { schema, vars };
    return { vars, schema: { ...schema, core: [...schema.core, { kind: 'uint', value: 1n }] } };
}

;// CONCATENATED MODULE: ./src/version/edits.js
// src/version/edits.ts



const NUMBER_FIELDS = ['epoch', 'major', 'minor', 'patch', 'preReleaseNum', 'post', 'dev'];
function edits_reset(vars, field) {
    switch (field) {
        case 'epoch':
        case 'major':
        case 'minor':
        case 'patch':
            return { ...vars, [field]: 0n };
        case 'post':
        case 'dev':
            return { ...vars, [field]: undefined };
        case 'preReleaseLabel':
            return { ...vars, preRelease: undefined };
        case 'preReleaseNum':
            return { ...vars, preRelease: vars.preRelease && { ...vars.preRelease, number: 0n } };
        default:
            return vars;
    }
}
function resetBelow(schema, vars, field) {
    const fields = schema.precedence.map(uncapitalized);
    return fields.slice(fields.indexOf(field) + 1).reduce(edits_reset, vars);
}
function editNumber({ schema, vars }, field, set, bump) {
    if (set === undefined && bump === undefined)
        return { schema, vars };
    const number = (set ?? (field === 'preReleaseNum' ? vars.preRelease?.number : vars[field]) ?? 0n) + (bump ?? 0n);
    const edited = field === 'preReleaseNum'
        ? { ...vars, preRelease: { label: vars.preRelease?.label ?? 'alpha', number } }
        : { ...vars, [field]: number };
    return { schema, vars: bump === undefined ? edited : resetBelow(schema, edited, field) };
}
function editLabel({ schema, vars }, set, bump) {
    const label = bump ?? set;
    const rest = bump ? { ...resetBelow(schema, vars, 'preReleaseLabel'), preRelease: undefined } : vars;
    return { schema, vars: label ? { ...rest, preRelease: { label, number: rest.preRelease?.number ?? 0n } } : vars };
}
function byIndex(flag, specs, length, fallback) {
    const values = new Map();
    for (const spec of specs) {
        const [, fromEnd, digits, value = fallback] = /^([~-]?)(\d+)(?:=(.*))?$/s.exec(spec) ?? [];
        const problem = (text) => new ZervError(`${flag} ${quote(spec)} ${text}.`);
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
        const number = (text) => (text === undefined ? undefined : asWholeNumber(what, text));
        const replaced = (by) => ({
            ...current,
            schema: { ...current.schema, [section]: current.schema[section].with(index, by) },
        });
        if (component.kind === 'str')
            return replaced({ kind: 'str', value: bump ?? set ?? '' });
        if (component.kind === 'uint') {
            return replaced({ kind: 'uint', value: (number(set) ?? component.value) + (number(bump) ?? 0n) });
        }
        const variable = component.kind === 'var' && uncapitalized(component.value);
        const field = variable === 'preRelease' ? 'preReleaseNum' : NUMBER_FIELDS.find((each) => each === variable);
        if (field)
            return editNumber(current, field, number(set), number(bump));
        throw new ZervError(`The ${name} part ${index}, ${quote(component.value)}, comes from the commit or --custom and cannot be set or bumped. Pick another index.`);
    }, version);
}
function applyEdits(version, edits) {
    const { schema, vars } = version.schema.precedence.map(uncapitalized).reduce((current, field) => {
        if (field === 'preReleaseLabel')
            return editLabel(current, edits.set[field], edits.bump[field]);
        if (field === 'core' || field === 'extraCore' || field === 'build')
            return editSection(current, field, edits);
        return editNumber(current, field, edits.set[field], edits.bump[field]);
    }, version);
    return { schema, vars: { ...vars, epoch: vars.epoch || undefined } };
}

;// CONCATENATED MODULE: ./src/engine/schemes/schema.js
// src/engine/schemes/schema.ts




async function chosenSchema({ schema, schemaRon }) {
    if (schema !== undefined && schemaRon !== undefined) {
        throw new ZervError('schema conflicts with schema-ron. Give only one of them.');
    }
    if (schemaRon !== undefined)
        return (await __nccwpck_require__.e(/* import() */ 4248).then(__nccwpck_require__.bind(__nccwpck_require__, 44248))).schemaFromRon(schemaRon);
    return schema === undefined ? undefined : oneOf('schema', schema, PRESETS);
}
async function buildVersion(schema, vars, editsFor) {
    const unedited = { schema: typeof schema === 'string' ? presetSchema(schema, vars) : schema, vars };
    const version = applyEdits(unedited, await editsFor(unedited));
    return typeof schema === 'string' ? withTagExtras(schema, version) : version;
}

;// CONCATENATED MODULE: ./src/engine/schemes/flow.js
// src/engine/schemes/flow.ts












async function readBranchRules(rules) {
    if (rules === undefined)
        return DEFAULT_RULES;
    if (typeof rules !== 'string')
        return readRules(rules);
    if (/^\s*(\[\s*)?(\w*\(|\/[/*]|#!\[)/.test(rules))
        return (await __nccwpck_require__.e(/* import() */ 4248).then(__nccwpck_require__.bind(__nccwpck_require__, 44248))).rulesFromRon(rules);
    return readRules(await (await __nccwpck_require__.e(/* import() */ 8208).then(__nccwpck_require__.bind(__nccwpck_require__, 18208))).parseYamlOrJson('The list of branch rules', rules));
}
async function readFlowSettings(options) {
    const hashLength = Number(asWholeNumber('--hash-branch-len', options.hashBranchLen ?? 5));
    if (hashLength < 1 || hashLength > 10)
        throw new ZervError(`--hash-branch-len is ${hashLength}. Use 1 to 10.`);
    return {
        hashLength,
        rules: await readBranchRules(options.branchRules),
        label: options.preReleaseLabel && oneOf('pre-release label', options.preReleaseLabel, LABELS),
        number: optional(asWholeNumber, '--pre-release-num', options.preReleaseNum),
        postMode: options.postMode && oneOf('post mode', options.postMode, POST_MODES),
    };
}
async function anticipating(start, repository) {
    if (!repository?.anticipated) {
        throw new ZervError('anticipate reads commit messages, and this source has none. Use a git checkout, or turn it off.');
    }
    return (await __nccwpck_require__.e(/* import() */ 9014).then(__nccwpck_require__.bind(__nccwpck_require__, 29014))).anticipatedStart(start, repository.anticipated);
}
async function flowScheme(options) {
    const schema = await chosenSchema(options);
    const settings = await readFlowSettings(options);
    return {
        read: (host) => readSource(options, host),
        apply: async ({ vars: read, pipedSchema, repository }) => {
            const ruled = { vars: read, stage: stageOf(read.bumpedBranch, settings) };
            const anticipates = options.anticipate && (Boolean(read.distance) || read.dirty);
            const { vars: start, stage } = anticipates ? await anticipating(ruled, repository) : ruled;
            const untagged = stage.postMode === 'tag' && Boolean(read.distance) && options.dirty !== false;
            const vars = untagged ? { ...start, dirty: true, bumpedTimestamp: read.bumpedTimestamp ?? now() } : start;
            const used = schema ?? pipedSchema ?? 'standard';
            const keepsNumbers = typeof used === 'string' && used.startsWith('standard') && followsLongCalVer(read, options.calver);
            const from = keepsNumbers ? { ...vars, preRelease: { label: stage.label } } : vars;
            const built = await buildVersion(used, vars, async (unedited) => flowEdits(from, stage, await readOverrides(options, unedited), now()));
            const version = keepsNumbers ? withAddedNumber(built) : built;
            const anticipated = anticipates ? repository?.anticipated : undefined;
            return { version, origin: originOf(read, repository), stage, anticipated };
        },
    };
}

;// CONCATENATED MODULE: ./src/engine/schemes/manual.js
// src/engine/schemes/manual.ts




async function manualScheme(options) {
    const schema = await chosenSchema(options);
    return {
        read: (host) => readSource(options, host),
        apply: async ({ vars, pipedSchema, repository }) => ({
            version: await buildVersion(schema ?? pipedSchema ?? 'standard', vars, (start) => readEdits(options, start)),
            origin: originOf(vars, repository),
        }),
    };
}

;// CONCATENATED MODULE: ./src/engine/render/text.js
// src/engine/render/text.ts







async function renderText(versioned, options) {
    const { version } = versioned;
    const { outputTemplate, outputPrefix: prefix = '' } = options;
    const format = oneOf('output format', options.outputFormat ?? 'semver', OUTPUT_FORMATS);
    if (outputTemplate !== undefined) {
        if (format === 'semver' && !prefix)
            return renderTemplate('The template', outputTemplate, version);
        throw new ZervError(`--output-template conflicts with ${prefix ? '--output-prefix' : '--output-format'}. Put it in the template, such as 'v{{ pep440 }}'.`);
    }
    if (format === 'json')
        return JSON.stringify(jsonFields(describe(versioned)), undefined, 2);
    if (format === 'zerv')
        return (await __nccwpck_require__.e(/* import() */ 4677).then(__nccwpck_require__.bind(__nccwpck_require__, 34677))).toRon(version);
    if (format === 'docker')
        return prefix + toDocker(version, prefix.length);
    return prefix + formatsOf(version)[format === 'pep440-public' ? 'pep440Public' : format];
}

;// CONCATENATED MODULE: ./src/engine/pipeline.js
// src/engine/pipeline.ts



async function runScheme(scheme, host) {
    return scheme.apply(await scheme.read(host));
}
async function runFlow(given, host) {
    const options = await withConfig(given, 'flow');
    return { versioned: await runScheme(await flowScheme(options), host), options };
}
async function runManual(given, host) {
    const options = await withConfig(given, 'version');
    return { versioned: await runScheme(await manualScheme(options), host), options };
}

;// CONCATENATED MODULE: ./src/gathered.js
// scripts/bundle/gather.js

























































































































































process.pid;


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
/******/ 			return {
  90: 'chunks/action-packages.js',
  129: 'chunks/prepare.js',
  139: 'chunks/cli-commands-check.js',
  155: 'chunks/cli-commands-flow.js',
  404: 'chunks/stamp.js',
  427: 'chunks/action-commands-tag.js',
  466: 'chunks/cli-main.js',
  528: 'libraries/smol-toml.js',
  609: 'chunks/engine-read-dunamai.js',
  649: 'chunks/packages-discovery-maven.js',
  799: 'chunks/cli-commands-packages.js',
  973: 'chunks/release-publish-uploads.js',
  1014: 'chunks/base-exec.js',
  1026: 'libraries/picomatch.js',
  1053: 'chunks/github.js',
  1139: 'chunks/deploy.js',
  1142: 'chunks/prepare-prepare.js',
  1155: 'chunks/release-numbering-anticipate.js',
  1194: 'chunks/stamp-library.js',
  1265: 'chunks/stamp-packages.js',
  1266: 'chunks/packages-deployable.js',
  1269: 'chunks/action-commands-status.js',
  1602: 'chunks/vcs-subversion.js',
  1620: 'libraries/jsonc-parser.js',
  1628: 'chunks/vcs-git-remote.js',
  1804: 'libraries/semver.js',
  2130: 'chunks/release-plan-project.js',
  2146: 'chunks/vcs-git-include-paths.js',
  2157: 'chunks/action-extra-outputs.js',
  2304: 'chunks/action-commands-doctor.js',
  2519: 'chunks/settings-flags.js',
  2571: 'chunks/stamp-packages.2.js',
  2666: 'chunks/vcs-mercurial.js',
  2868: 'chunks/vcs-pijul.js',
  3032: 'libraries/actions-exec.js',
  3039: 'chunks/vcs-bazaar.js',
  3086: 'chunks/cli-commands-init.js',
  3174: 'chunks/packages-declare.js',
  3363: 'chunks/cli-commands-from.js',
  3483: 'libraries/yaml.js',
  3575: 'chunks/cli-commands-version.js',
  3676: 'chunks/packages.js',
  3731: 'chunks/stamp-poetry-template-context.js',
  3735: 'libraries/commander.js',
  3748: 'chunks/stamp-poetry-python-jinja.js',
  4248: 'chunks/version-ron-read.js',
  4269: 'chunks/base.js',
  4640: 'chunks/vcs-git-unmatched.js',
  4674: 'chunks/action-commands-plan.js',
  4677: 'chunks/version-ron-write.js',
  4835: 'chunks/action-main.js',
  4846: 'chunks/packages-monorepo.js',
  4900: 'chunks/settings-flags.2.js',
  4954: 'chunks/cli-commands-next.js',
  5040: 'chunks/stamp-poetry-minijinja.js',
  5056: 'chunks/settings-config-file.js',
  5092: 'chunks/deploy.2.js',
  5168: 'chunks/packages-directories.js',
  5432: 'chunks/action-commands-lock.js',
  5682: 'chunks/release-plan-next.js',
  5887: 'chunks/vcs-darcs.js',
  5944: 'chunks/doctor.js',
  6039: 'chunks/action-dunamai.js',
  6074: 'libraries/rgrove-parse-xml.js',
  6225: 'chunks/release.js',
  6289: 'chunks/template-zerv.js',
  6331: 'chunks/stamp.2.js',
  6394: 'chunks/settings.js',
  6843: 'chunks/release-numbering-next-release.js',
  6854: 'chunks/action-commands-release.js',
  6940: 'chunks/engine-other-tools.js',
  6979: 'chunks/cli-commands-stamp.js',
  7096: 'chunks/stamp.3.js',
  7138: 'libraries/undici.js',
  7214: 'chunks/action-toolkit.js',
  7280: 'chunks/vcs-fossil.js',
  7289: 'chunks/github.2.js',
  7533: 'chunks/index.js',
  7618: 'chunks/action-packages.2.js',
  7646: 'chunks/base-yaml-parser.js',
  7684: 'chunks/action-run.js',
  7711: 'chunks/packages-overview.js',
  7752: 'chunks/packages-versions.js',
  8208: 'chunks/base-yaml.js',
  8274: 'chunks/cli-commands-prepare.js',
  8611: 'chunks/cli-commands-render.js',
  8712: 'chunks/action-packages.3.js',
  8792: 'core.js',
  8807: 'chunks/settings.2.js',
  8861: 'chunks/python-main.js',
  9014: 'chunks/engine-schemes-anticipation.js',
  9199: 'chunks/action-commands-stamp.js',
  9223: 'libraries/markdown-it.js',
  9249: 'chunks/cli-commands-doctor.js',
  9334: 'chunks/prepare-release.js',
  9412: 'chunks/stamp-write-windows.js',
  9486: 'chunks/packages-discovery-go.js',
  9606: 'chunks/packages-former-tag-formats.js',
  9737: 'chunks/cli-commands-status.js',
  9870: 'chunks/release-publish-assets.js',
  9970: 'libraries/fdir.js',
}[chunkId];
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
/******/ 			8792: 1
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
// This entry need to be wrapped in an IIFE because it uses a non-standard name for the exports (exports).
(() => {
var exports = __webpack_exports__;
exports.action = () => Promise.all(/* import() */[__nccwpck_require__.e(8807), __nccwpck_require__.e(4835)]).then(__nccwpck_require__.bind(__nccwpck_require__, 64835));
exports.cli = () => __nccwpck_require__.e(/* import() */ 466).then(__nccwpck_require__.bind(__nccwpck_require__, 10466));
exports.python = () => Promise.all(/* import() */[__nccwpck_require__.e(1026), __nccwpck_require__.e(528), __nccwpck_require__.e(9970), __nccwpck_require__.e(1804), __nccwpck_require__.e(3483), __nccwpck_require__.e(6074), __nccwpck_require__.e(1620), __nccwpck_require__.e(3676), __nccwpck_require__.e(4846), __nccwpck_require__.e(7096), __nccwpck_require__.e(404), __nccwpck_require__.e(6331), __nccwpck_require__.e(8861)]).then(__nccwpck_require__.bind(__nccwpck_require__, 31284));
exports.post = () => Promise.all(/* import() */[__nccwpck_require__.e(8807), __nccwpck_require__.e(7684)]).then(__nccwpck_require__.bind(__nccwpck_require__, 27684));
exports.gathered = () => __nccwpck_require__(43316);
// On Node, import() has loaded the chunk by the time it returns, so the library need not wait for the promise.
exports.library = () => (Promise.all(/* import() */[__nccwpck_require__.e(8807), __nccwpck_require__.e(7533)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7533)), __nccwpck_require__(/*require.resolve*/(7533)));
})();

module.exports = __webpack_exports__;
/******/ })()
;