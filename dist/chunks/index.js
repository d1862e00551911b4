"use strict";
exports.id = 7533;
exports.ids = [7533];
exports.modules = {

/***/ 11952:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ withinTimeLimit)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30714);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
// src/base/time-limit.ts



function withinTimeLimit(what, work, milliseconds = _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.cpuMilliseconds) {
    const start = process.cpuUsage();
    for (let timeout = milliseconds;; timeout *= 2) {
        try {
            return (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.runInNewContext)('work()', { work }, { timeout, displayErrors: false });
        }
        catch (error) {
            if ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_codeOf)(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
                throw error;
        }
        const { user, system } = process.cpuUsage(start);
        if ((user + system) / 1000 > milliseconds / 2) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`${what} takes longer than the limit of ${milliseconds} ms. Simplify it.`);
        }
    }
}


/***/ }),

/***/ 69742:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VY: () => (/* binding */ plainVersion),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   bb: () => (/* binding */ compareTags)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _serialize_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13307);
// src/dunamai/compare.ts





function plainVersion({ epoch, base, stage, revision }) {
    const suffix = stage === undefined ? '' : `-${stage}${revision === undefined ? '' : `.${revision}`}`;
    return (epoch ? `${epoch}!` : '') + base + suffix;
}
function baseNumbers({ base }) {
    return base.split(/\D+/).map(BigInt);
}
function compareTags(a, b) {
    const [x, y] = [(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_tryParse)(plainVersion(a)), (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_tryParse)(plainVersion(b))];
    return x && y ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_compareParsed)(x, y) : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_order_compareLists)(baseNumbers(a), baseNumbers(b), _gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_order_compareValues);
}
function asPep440(parts) {
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_pep440_parsePep440)((0,_serialize_js__WEBPACK_IMPORTED_MODULE_1__/* .serialize */ .lK)(parts, { metadata: false })));
}
function compareFields(a, b) {
    return ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_order_compareValues)(a.epoch ?? 0n, b.epoch ?? 0n) ||
        (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_order_compareNumbers)(baseNumbers(a), baseNumbers(b)) ||
        (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_order_compareValues)(a.stage ?? '', b.stage ?? '') ||
        (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_order_compareValues)(a.revision ?? 0n, b.revision ?? 0n));
}
function compareVersions(a, b) {
    const [x, y] = [asPep440(a), asPep440(b)];
    return ((x && y ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_pep440_comparePep440)(x, y) : compareFields(a, b)) ||
        (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_order_compareValues)(a.distance, b.distance) ||
        (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_order_compareValues)(a.commit ?? '', b.commit ?? '') ||
        Number(a.dirty ?? false) - Number(b.dirty ?? false) ||
        (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_order_compareValues)(a.taggedMetadata ?? '', b.taggedMetadata ?? '') ||
        (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_order_compareValues)(a.branch ?? '', b.branch ?? '') ||
        (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_order_compareValues)(a.timestamp ?? -Infinity, b.timestamp ?? -Infinity));
}


/***/ }),

/***/ 54195:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   s3: () => (/* binding */ matchParts),
/* harmony export */   uO: () => (/* binding */ tagReader)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _base_time_limit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11952);
/* harmony import */ var _python_regex_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67673);
// src/dunamai/pattern.ts




const BODY = String.raw `(?:(?P<epoch>\d+)!)?(?P<base>\d+(?:\.\d+)*)(?:[-._]?(?P<stage>[a-zA-Z]+)[-._]?(?P<revision>\d+)?)?(?:\+(?P<tagged_metadata>.+))?$`;
const PRESETS = new Map([
    ['default', `^v${BODY}`],
    ['default-unprefixed', `^v?${BODY}`],
]);
function tagReader(pattern = 'default', prefix = '') {
    const source = pattern.includes('?P<base>') ? pattern : PRESETS.get(pattern);
    if (source === undefined) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The pattern ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(pattern)} has no group (?P<base>…) and is no preset. Add the group, or use default or default-unprefixed.`);
    }
    const regex = (0,_python_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .pythonRegex */ .A)(source.replace('^', () => `^${prefix}`));
    return (tag) => {
        const groups = (0,_python_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .search */ .$)(regex, tag)?.groups ?? {};
        const { base, stage, tagged_metadata: taggedMetadata } = groups;
        if (base === undefined)
            return undefined;
        const number = (name) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_optional)(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asWholeNumber, `The ${name} of ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(tag)}`, groups[name]);
        const revision = stage === undefined ? undefined : number('revision');
        return { tag, base, stage, revision, epoch: number('epoch'), taggedMetadata, distance: 0 };
    };
}
const DISTANCE = /^(?:d|(?=\d{1,6}$))(\d+)$/;
function matchParts(version, pattern = 'default') {
    const read = tagReader(pattern === 'default' ? 'default-unprefixed' : pattern);
    const match = () => read(version) ?? read(version.replace(/\.post(\d+)\.dev\d+/, '.dev$1'));
    const parts = PRESETS.has(pattern) ? match() : (0,_base_time_limit_js__WEBPACK_IMPORTED_MODULE_1__/* .withinTimeLimit */ .A)('The pattern', match);
    if (!parts)
        return undefined;
    const metadata = parts.taggedMetadata?.split('.') ?? [];
    const take = (shape) => {
        const index = metadata.findIndex((word) => shape.test(word));
        return index < 0 ? undefined : shape.exec(metadata.splice(index, 1)[0] ?? '')?.[1];
    };
    const [state, distance = 0, commit] = [take(/^(dirty|clean)$/), take(DISTANCE), take(/^g?([\da-z]+)/)];
    const isDistance = parts.stage === 'dev' && parts.revision !== undefined;
    return {
        ...parts,
        ...(isDistance ? { stage: undefined, revision: undefined } : {}),
        distance: Number(distance) + (isDistance ? Number(parts.revision) : 0),
        commit,
        dirty: state === undefined ? undefined : state === 'dirty',
        taggedMetadata: metadata.join('.') || undefined,
        tag: undefined,
    };
}
function partsOf(version) {
    return matchParts(version) ?? { base: version, distance: 0 };
}


/***/ }),

/***/ 25815:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ pythonFormat),
/* harmony export */   W: () => (/* binding */ formatField)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/dunamai/python-format.ts


const SPECIFICATION = /^(?:(.)?([<>^]))?(0)?(\d{0,3})(?:\.(\d+))?([dsx]?)$/s;
function formatField(value, specification) {
    const match = SPECIFICATION.exec(specification);
    if (!match)
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The format ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(specification)} is not supported. Use one such as 03d, >5 or .7.`);
    const isText = typeof value === 'string';
    const [, fill, align = isText ? '<' : '>', zero, width, precision, type] = match;
    const text = isText ? value.slice(0, Number(precision ?? Infinity)) : value.toString(type === 'x' ? 16 : 10);
    const padding = (fill ?? zero ?? ' ').repeat(Math.max(0, Number(width) - text.length));
    const before = align === '>' ? padding.length : align === '^' ? Math.floor(padding.length / 2) : 0;
    return padding.slice(0, before) + text + padding.slice(before);
}
function pythonFormat(format, fields) {
    return format.replace(/\{\{|\}\}|\{([^{}:!]*)(?:!s)?(?::([^{}]*))?\}|[{}]/g, (whole, name, specification) => {
        if (name !== undefined)
            return formatField(fields[(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_oneOf)('placeholder', name, Object.keys(fields))] ?? '', specification ?? '');
        if (whole.length === 2)
            return whole.charAt(0);
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The format ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(format)} has a single ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(whole)}. Double it, or complete the placeholder.`);
    });
}


/***/ }),

/***/ 67673:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ search),
/* harmony export */   A: () => (/* binding */ pythonRegex)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/dunamai/python-regex.ts


const TOKEN = /\\[^]|\[\^?\]?(?:\\[^]|[^\]\\])*\]|\(\?#[^)]*\)|\(\?P=\w+\)|\(\?P<|\(\?[aimsux]+\)|\{,\d+\}|[^]/gy;
const END = '(?![^])';
function translate(token, flags) {
    if (token === '(?P<')
        return '(?<';
    if (token.startsWith('(?P='))
        return `\\k<${token.slice(4, -1)}>`;
    if (token.startsWith('(?'))
        return '';
    if (token.startsWith('{,'))
        return `{0${token.slice(1)}`;
    if (token.startsWith('['))
        return token.replace(/^(\[\^?)\]/, '$1\\]');
    const special = {
        '\\A': '(?<![^])',
        '\\Z': END,
        '\\z': END,
        '.': flags.has('s') ? '[^]' : '[^\\n]',
        '^': flags.has('m') ? '(?<![^\\n])' : '^',
        $: flags.has('m') ? '(?![^\\n])' : `(?=\\n?${END})`,
    };
    return special[token] ?? token;
}
function pythonRegex(pattern, given = '') {
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_refuseLarger)('The pattern', pattern.length, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.templateSize);
    const flags = new Set(given + (/^\s*(?:\(\?[aimsux]+\))+/.exec(pattern)?.[0] ?? ''));
    const tokens = new RegExp(TOKEN);
    let source = '';
    for (let match = tokens.exec(pattern); match; match = tokens.exec(pattern)) {
        const [token] = match;
        if (flags.has('x') && token === '#')
            tokens.lastIndex = `${pattern}\n`.indexOf('\n', match.index);
        else if (!(flags.has('x') && /^\s$/.test(token)))
            source += translate(token, flags);
    }
    try {
        return new RegExp(source, flags.has('i') ? 'gi' : 'g');
    }
    catch (error) {
        const reason = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_messageOf)(error).split(': ').at(-1) ?? '';
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The pattern ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(pattern)} cannot be used: ${reason}. Correct it; atomic groups, possessive repeats, conditions and flags on a group are not supported.`);
    }
}
function search(regex, text) {
    regex.lastIndex = 0;
    return regex.exec(text);
}


/***/ }),

/***/ 13307:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ bump),
/* harmony export */   Cs: () => (/* binding */ bumpBase),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   dh: () => (/* binding */ compactTime),
/* harmony export */   lK: () => (/* binding */ serialize),
/* harmony export */   mj: () => (/* binding */ escapeBranch),
/* harmony export */   y_: () => (/* binding */ bumpAlways)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _version_styles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36458);
/* harmony import */ var _python_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25815);
// src/dunamai/serialize.ts






function bumpBase(base, index = -1, increment = 1) {
    const pieces = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText)('The base', base).split('.');
    const numbers = pieces.map((digits) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asWholeNumber)(`Each part of ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(base)}`, digits));
    const at = index < 0 ? numbers.length + index : index;
    if (numbers[at] === undefined)
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(base)} has no part ${index} to bump. Pick another index.`);
    return numbers.map((number, place) => (place < at ? number : place > at ? 0n : raised(number, increment))).join('.');
}
function raised(number, increment) {
    if (Number.isInteger(increment) && number + BigInt(increment) >= 0)
        return number + BigInt(increment);
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${number} cannot be bumped by ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(increment)}. Give a whole number that leaves 0 or more.`);
}
function bumpAlways(parts, index, increment = 1) {
    return parts.stage === undefined
        ? { ...parts, base: bumpBase(parts.base, index, increment) }
        : { ...parts, revision: raised(parts.revision ?? 1n, increment) };
}
function bump(parts, index, increment) {
    return parts.distance ? { ...bumpAlways(parts, index, increment), isBumped: true } : parts;
}
function escapeBranch(branch, replacement = '') {
    return branch.replace(/[^a-zA-Z0-9]/gu, () => replacement);
}
function compactTime({ timestamp }) {
    return timestamp === undefined ? undefined : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_time_strftime)('%Y%m%d%H%M%S', BigInt(timestamp));
}
function placeholders(parts, escapeWith) {
    const { base, stage = '', revision = '', distance, commit = '', epoch = '', branch = '' } = parts;
    const [major = '0', minor = '0', patch = '0'] = base.split('.');
    return {
        ...{ base, stage, revision, distance, commit, epoch, branch, major, minor, patch },
        dirty: parts.dirty ? 'dirty' : 'clean',
        tagged_metadata: parts.taggedMetadata ?? '',
        branch_escaped: escapeBranch(branch, escapeWith),
        timestamp: compactTime(parts) ?? '',
    };
}
function inPep440({ base, stage, revision, epoch, distance, isBumped }, metadata) {
    const post = stage === 'post' ? revision : undefined;
    const dev = stage === 'dev' ? revision : undefined;
    const own = { epoch, metadata, revision, stage: stage === 'post' || stage === 'dev' ? undefined : stage };
    if (!distance)
        return (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_1__/* .pep440Style */ .ph)(base, { ...own, post, dev });
    if (!isBumped && post === undefined && dev === undefined)
        return (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_1__/* .pep440Style */ .ph)(base, { ...own, post: distance, dev: 0 });
    return (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_1__/* .pep440Style */ .ph)(base, { ...own, post, dev: (dev ?? 0n) + BigInt(distance) });
}
function serialize(parts, options) {
    const { base, stage, revision, distance } = parts;
    const style = options.style === undefined ? undefined : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_oneOf)('style', options.style, _version_styles_js__WEBPACK_IMPORTED_MODULE_1__/* .STYLES */ .rY);
    const commit = parts.commit === undefined ? undefined : (options.commitPrefix ?? '') + parts.commit;
    if (options.format !== undefined) {
        const text = (0,_python_format_js__WEBPACK_IMPORTED_MODULE_2__/* .pythonFormat */ .U)(options.format, placeholders({ ...parts, commit }, options.escapeWith));
        return style ? (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_1__/* .checked */ .KD)(text, style) : text;
    }
    const wanted = [
        options.taggedMetadata && parts.taggedMetadata,
        (options.metadata || distance > 0) && commit,
        options.dirty && parts.dirty && 'dirty',
    ];
    const metadata = options.metadata === false ? [] : wanted.flatMap((word) => (word ? [word] : []));
    if (style !== 'semver' && style !== 'pvp')
        return inPep440(parts, metadata);
    const pre = [stage, revision, ...(distance ? [parts.isBumped ? 'pre' : 'post', distance] : [])].filter((piece) => piece !== undefined);
    return style === 'semver' ? (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_1__/* .semverStyle */ .G$)(base, pre, metadata) : (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_1__/* .pvpStyle */ .oK)(base, [...pre, ...metadata]);
}
function textOf(parts, options) {
    return serialize(options.bump ? bump(parts) : parts, options);
}


/***/ }),

/***/ 83758:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ givenVersion)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/engine/schemes/given.ts



function givenVersion(text, options = {}) {
    return { version: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_presets_versionFromText)(text, (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_workspace_tagFilter)(options).format), origin: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_origin_originOf)({}) };
}


/***/ }),

/***/ 7533:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ZervError: () => (/* reexport */ gathered.base_errors_ZervError),
  check: () => (/* binding */ src_check),
  dunamai: () => (/* reexport */ dunamai_library_namespaceObject),
  flow: () => (/* binding */ flow),
  from: () => (/* binding */ from),
  next: () => (/* binding */ next),
  packages: () => (/* binding */ src_packages),
  prepare: () => (/* binding */ prepare),
  render: () => (/* binding */ render),
  stamp: () => (/* binding */ stamp),
  version: () => (/* binding */ version)
});

// NAMESPACE OBJECT: ./src/dunamai/library.js
var dunamai_library_namespaceObject = {};
__webpack_require__.r(dunamai_library_namespaceObject);
__webpack_require__.d(dunamai_library_namespaceObject, {
  bump: () => (bump),
  bumpBase: () => (serialize/* bumpBase */.Cs),
  compare: () => (library_compare),
  parse: () => (parse),
  serialize: () => (library_serialize),
  serializePep440: () => (styles/* pep440Style */.ph),
  serializePvp: () => (styles/* pvpStyle */.oK),
  serializeSemver: () => (styles/* semverStyle */.G$)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/dunamai/serialize.js
var serialize = __webpack_require__(13307);
// EXTERNAL MODULE: ./src/engine/schemes/given.js
var given = __webpack_require__(83758);
// EXTERNAL MODULE: ./src/packages/entry-points.js
var entry_points = __webpack_require__(69343);
// EXTERNAL MODULE: ./src/settings/table.js + 10 modules
var table = __webpack_require__(28807);
// EXTERNAL MODULE: ./src/settings/types.js
var types = __webpack_require__(24294);
;// CONCATENATED MODULE: ./src/settings/library.js
// src/settings/library.ts





const OWN_OPTIONS = [
    { name: 'stdin', type: types/* text */.Qq, cli: ['flow', 'version'] },
    { name: 'package', type: types/* text */.Qq, cli: ['stamp', 'prepare'] },
];
function checkOptions(command, options, warn) {
    const all = [...table/* SETTINGS */.yy, ...OWN_OPTIONS].filter(({ cli }) => cli);
    const own = all.filter(({ cli, library }) => cli?.includes(command) && library !== false);
    for (const [key, value] of Object.entries((0,gathered.base_values_asRecord)(`The options of ${command}`, options))) {
        if (value === undefined || value === null)
            continue;
        const type = own.find(({ name }) => name === key)?.type;
        if (type) {
            (type.checkOption ?? type.fromConfig)(key, value);
            continue;
        }
        const names = own.map(({ name }) => name);
        const meant = (0,gathered.base_choices_nearest)(key, names);
        if (meant)
            throw new gathered.base_errors_ZervError(`Unknown option ${(0,gathered.base_errors_quote)(key)} of ${command}. Did you mean '${meant}'?`);
        if (!all.some(({ name }) => name === key))
            throw new gathered.base_errors_ZervError(`Unknown option ${(0,gathered.base_errors_quote)(key)} of ${command}. Use one of: ${names.join(', ')}.`);
        warn?.(`The option ${(0,gathered.base_errors_quote)(key)} has no effect on ${command}. Leave it out.`);
    }
}

// EXTERNAL MODULE: ./src/version/check.js
var check = __webpack_require__(6522);
// EXTERNAL MODULE: ./src/dunamai/compare.js
var compare = __webpack_require__(69742);
// EXTERNAL MODULE: ./src/dunamai/pattern.js
var dunamai_pattern = __webpack_require__(54195);
// EXTERNAL MODULE: ./src/version/styles.js
var styles = __webpack_require__(36458);
;// CONCATENATED MODULE: ./src/dunamai/library.js
// src/dunamai/library.ts










function parse(text, { pattern } = {}) {
    const version = (0,gathered.base_values_asText)('The version', text).trim();
    (0,gathered.base_limits_refuseLarger)('The version', version.length, gathered.base_limits_LIMITS.versionLength);
    const parts = (0,dunamai_pattern/* matchParts */.s3)(version, (0,gathered.base_values_optional)(gathered.base_values_asText, 'The pattern', pattern));
    if (parts)
        return parts;
    if ((0,gathered.version_parse_tryParse)(version))
        return { base: version, distance: 0 };
    throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)(text)} is not a version. Write it like 1.2.3rc1, or give a pattern that reads it.`);
}
function toParts(version) {
    if (typeof version === 'string' || !(0,gathered.base_values_isRecord)(version))
        return parse(version);
    return {
        ...version,
        base: (0,gathered.base_values_asText)('The base', version.base),
        distance: Number((0,gathered.base_values_asWholeNumber)('The distance', version.distance ?? 0)),
        epoch: (0,gathered.base_values_optional)(gathered.base_values_asWholeNumber, 'The epoch', version.epoch),
        revision: (0,gathered.base_values_optional)(gathered.base_values_asWholeNumber, 'The revision', version.revision),
    };
}
function library_compare(a, b) {
    return (0,compare/* compareVersions */.Zy)(toParts(a), toParts(b));
}
function bump(version, { index, increment, smart } = {}) {
    return (smart ? serialize/* bump */.$p : serialize/* bumpAlways */.y_)(toParts(version), index, increment);
}
function library_serialize(version, options = {}) {
    checkOptions('from', options);
    return (0,serialize/* textOf */.b6)(toParts(version), options);
}

;// CONCATENATED MODULE: ./src/index.js
// src/index.ts












async function quietly(command, options, work) {
    const warnings = [];
    const ignore = () => undefined;
    const warn = (message) => void warnings.push(message);
    checkOptions(command, options, warn);
    const host = (0,gathered.engine_host_localHost)({ debug: ignore, info: ignore, warn });
    const result = await work({ ...host, anticipate: gathered.release_anticipator_anticipator });
    return { ...result, warnings };
}
async function present({ versioned, options }) {
    return { ...(0,gathered.engine_render_describe_describe)(versioned), output: await (0,gathered.engine_render_text_renderText)(versioned, options) };
}
function flow(options = {}) {
    return quietly('flow', options, async (host) => present(await (0,entry_points/* runFlow */.c)(options, host)));
}
function version(options = {}) {
    return quietly('version', options, async (host) => present(await (0,entry_points/* runManual */.CC)(options, host)));
}
function render(text, options = {}) {
    return quietly('render', options, async () => present({ versioned: (0,given/* givenVersion */.G)((0,gathered.base_values_asText)('The version', text), options), options }));
}
function src_check(text, options = {}) {
    checkOptions('check', options);
    return (0,check/* checkVersion */.p)((0,gathered.base_values_asText)('The version', text), options);
}
function next(options = {}) {
    return quietly('next', options, async (host) => {
        const { versionOf } = await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(6843), __webpack_require__.e(4269)]).then(__webpack_require__.bind(__webpack_require__, 46843));
        const { next: result, notes } = await (0,entry_points/* runNext */.PI)(options, host);
        const tag = result.kind === 'none' ? undefined : result.tag;
        return {
            version: tag && versionOf(tag),
            tag: tag?.name,
            isReleased: result.kind === 'released',
            baseTag: result.base?.name,
            notes,
        };
    });
}
function prepare(options = {}) {
    return quietly('prepare', options, async (host) => {
        const { version, packages, files } = await (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3483), __webpack_require__.e(6074), __webpack_require__.e(1620), __webpack_require__.e(9223), __webpack_require__.e(6843), __webpack_require__.e(7096), __webpack_require__.e(404), __webpack_require__.e(6225), __webpack_require__.e(129), __webpack_require__.e(1142)]).then(__webpack_require__.bind(__webpack_require__, 91142))).runPrepare(options, host);
        return { version, packages, files };
    });
}
function stamp(options = {}) {
    return quietly('stamp', options, async (host) => (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3483), __webpack_require__.e(6074), __webpack_require__.e(1620), __webpack_require__.e(7096), __webpack_require__.e(404), __webpack_require__.e(6331), __webpack_require__.e(1194)]).then(__webpack_require__.bind(__webpack_require__, 81194))).runStamp(options, host));
}
function src_packages(options = {}) {
    return quietly('packages', options, async (host) => {
        const { infoOf, readPackageStatuses } = await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(6843), __webpack_require__.e(4846), __webpack_require__.e(7711)]).then(__webpack_require__.bind(__webpack_require__, 11472));
        return { packages: (await readPackageStatuses(options, host)).map(infoOf) };
    });
}
function from(vcs = 'any', options = {}) {
    return quietly('from', options, async (host) => {
        const { readDunamai } = await __webpack_require__.e(/* import() */ 609).then(__webpack_require__.bind(__webpack_require__, 60609));
        const { parts, vcs: found, concerns = [] } = await readDunamai(vcs, options, { ...host, event: undefined });
        return { ...parts, vcs: found, concerns, output: (0,serialize/* textOf */.b6)(parts, options) };
    });
}


/***/ }),

/***/ 69343:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B6: () => (/* binding */ namesOne),
/* harmony export */   C3: () => (/* binding */ withProject),
/* harmony export */   CC: () => (/* binding */ runManual),
/* harmony export */   PI: () => (/* binding */ runNext),
/* harmony export */   c: () => (/* binding */ runFlow),
/* harmony export */   m3: () => (/* binding */ configFor)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/packages/entry-points.ts



async function runFlow(given, host) {
    return given.package === undefined
        ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_pipeline_runFlow)(given, host)
        : (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(7752)]).then(__webpack_require__.bind(__webpack_require__, 72726))).packageFlow(given, host);
}
async function runManual(given, host) {
    return given.package === undefined
        ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_pipeline_runManual)(given, host)
        : (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(7752)]).then(__webpack_require__.bind(__webpack_require__, 72726))).packageManual(given, host);
}
function namesAny(options) {
    return options.package !== undefined || options.packages !== undefined;
}
async function configFor(given, ...tables) {
    return namesAny(given)
        ? (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(6394)]).then(__webpack_require__.bind(__webpack_require__, 64846))).withPackageConfig(given, ...tables)
        : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_config_withConfig)(given, ...tables);
}
async function withProject(options, host, use) {
    if (options.configFile === undefined)
        (await __webpack_require__.e(/* import() */ 6940).then(__webpack_require__.bind(__webpack_require__, 16940))).warnOfOtherTools(options.directory, host.log);
    if (namesAny(options))
        return (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(7752)]).then(__webpack_require__.bind(__webpack_require__, 72726))).withPackages(options, host, use);
    const { wholeRepository } = await __webpack_require__.e(/* import() */ 2130).then(__webpack_require__.bind(__webpack_require__, 72130));
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_workspace_withWorkspace)(options, host, (workspace) => use(wholeRepository(workspace, options, host)));
}
async function runNext(given, host) {
    const options = await configFor({ ...given, ignoreUntracked: true }, 'flow', 'release');
    const { nextIn } = await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(6843), __webpack_require__.e(6225), __webpack_require__.e(5682)]).then(__webpack_require__.bind(__webpack_require__, 54982));
    return withProject(options, { ...host, remoteDecides: true }, nextIn);
}
function namesOne({ packages = [] }) {
    return packages.length === 1 && !/^all$|\*/.test(packages[0] ?? '');
}


/***/ }),

/***/ 6522:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ checkVersion)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _styles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36458);
// src/version/check.ts





const CHECK_FORMATS = ['semver', 'pep440'];
function checkVersion(text, options = {}) {
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_refuseLarger)('The version', text.length, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.versionLength);
    const format = options.format === undefined ? undefined : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_oneOf)('format', options.format, CHECK_FORMATS);
    const semver = format === 'pep440' ? undefined : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_semver_parseSemver)(text);
    const pep440 = format === 'semver' ? undefined : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_pep440_parsePep440)(text);
    return {
        valid: options.style === undefined ? Boolean(semver ?? pep440) : (0,_styles_js__WEBPACK_IMPORTED_MODULE_1__/* .conforms */ .GV)(text, options.style),
        semver: semver && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_semver_formatSemver)(semver),
        pep440: pep440 && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_pep440_formatPep440)(pep440),
    };
}


/***/ })

};
;