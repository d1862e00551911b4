"use strict";
exports.id = 6039;
exports.ids = [6039,4900,609,2519];
exports.modules = {

/***/ 66039:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dunamaiSchemeOf: () => (/* binding */ dunamaiSchemeOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40822);
/* harmony import */ var _engine_schemes_dunamai_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75351);
/* harmony import */ var _settings_flags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94900);
// src/action/dunamai.ts






const FLOW_ONLY = ['schema', 'schemaRon', 'branchRules', 'tagVersion', 'includePaths', 'anticipate'];
async function dunamaiSchemeOf(inputs, directory) {
    const foreign = FLOW_ONLY.find((name) => inputs[name] !== undefined && inputs[name] !== false);
    if (foreign) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`The input ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_casing_separated)(foreign, '-')} has no meaning with scheme: dunamai. Remove it, and use dunamai-args.`);
    }
    const parser = (0,_settings_flags_js__WEBPACK_IMPORTED_MODULE_4__.flagParser)('from').helpOption(false).argument('[vcs]');
    const flags = await (0,_settings_flags_js__WEBPACK_IMPORTED_MODULE_4__.readFlags)('from', parser.parse((0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .splitWords */ .y)(inputs.dunamaiArgs ?? ''), { from: 'user' }));
    const options = {
        fetch: inputs.fetch,
        ignoreUntracked: inputs.ignoreUntracked,
        patternPrefix: inputs.tagPrefix?.replace(/\W/g, '\\$&'),
        ...flags,
        strict: flags.strict || inputs.strict,
        path: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(directory, flags.path ?? ''),
    };
    return (0,_engine_schemes_dunamai_js__WEBPACK_IMPORTED_MODULE_3__/* .dunamaiScheme */ .L)(parser.args[0] ?? 'any', options, inputs.bumpedBranch);
}


/***/ }),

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

/***/ 40822:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ splitWords)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/base/words.ts

function splitWords(text) {
    const piece = /(\s+|\\\r?\n)|'([^']*)'|"((?:[^"\\]|\\[^])*)"|\\([^])|([^\s'"\\]+)/y;
    const words = [];
    let word;
    while (piece.lastIndex < text.length) {
        const match = piece.exec(text);
        if (!match)
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The arguments ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(text)} end inside a quote or an escape. Close it.`);
        const [, blank, single, double, escaped, bare] = match;
        if (blank === undefined)
            word = (word ?? '') + (double?.replace(/\\(["\\$`])/g, '$1') ?? single ?? escaped ?? bare ?? '');
        else if (word !== undefined) {
            words.push(word);
            word = undefined;
        }
    }
    return word === undefined ? words : [...words, word];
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

/***/ 559:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ VCS_NAMES)
/* harmony export */ });
// src/dunamai/options.ts
const VCS_NAMES = ['any', 'git', 'mercurial', 'subversion', 'darcs', 'bazaar', 'fossil', 'pijul'];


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

/***/ 60609:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readDunamai: () => (/* binding */ readDunamai)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/base/time-limit.js
var time_limit = __webpack_require__(11952);
// EXTERNAL MODULE: ./src/dunamai/compare.js
var compare = __webpack_require__(69742);
// EXTERNAL MODULE: ./src/dunamai/options.js
var dunamai_options = __webpack_require__(559);
// EXTERNAL MODULE: ./src/dunamai/pattern.js
var pattern = __webpack_require__(54195);
// EXTERNAL MODULE: ./src/vcs/detect.js
var detect = __webpack_require__(83419);
// EXTERNAL MODULE: ./src/vcs/snapshot.js
var snapshot = __webpack_require__(76072);
;// CONCATENATED MODULE: ./src/vcs/git/snapshot.js
// src/vcs/git/snapshot.ts




function topological(tip, isLast) {
    const children = new Map();
    for (const { parents = [] } of (0,gathered.vcs_git_graph_ancestry)([tip])) {
        for (const parent of parents)
            children.set(parent, (children.get(parent) ?? 0) + 1);
    }
    const order = [];
    const ready = [tip];
    for (let commit = ready.pop(); commit; commit = ready.pop()) {
        order.push(commit);
        if (isLast(commit))
            break;
        for (const parent of commit.parents ?? []) {
            children.set(parent, (children.get(parent) ?? 0) - 1);
            if (!children.get(parent))
                ready.push(parent);
        }
    }
    return order;
}
async function newestFirst({ history }, names, commit) {
    const refs = names.map((name) => `refs/tags/${name}`);
    const git = await history.withTagObjects(commit, names);
    const rows = (0,gathered.base_text_lines)(await git.text(['for-each-ref', '--format=%(creatordate:unix) %(refname:strip=2)', ...refs]));
    const times = new Map(rows.map((row) => [row.slice(row.indexOf(' ') + 1), parseInt(row)]));
    return names.toSorted().sort((a, b) => (times.get(b) ?? Infinity) - (times.get(a) ?? Infinity));
}
async function resolve(checkout, branch) {
    const args = ['rev-parse', '--quiet', '--verify', '--end-of-options', `${branch}^{commit}`];
    const id = (await checkout.history.git.text(args, { accept: [1] })).trim();
    if (!id)
        throw new gathered.base_errors_ZervError(`The tag branch ${(0,gathered.base_errors_quote)(branch)} is not in this clone. Check the name, or fetch it.`);
    return checkout.commit(id);
}
async function gitSnapshot(checkout, head, tagBranch) {
    const { history, tags } = checkout;
    const tip = tagBranch === undefined ? head : await resolve(checkout, tagBranch);
    return {
        commit: head.id,
        shortCommit: (await history.git.text(['rev-parse', '--short', head.id])).trim(),
        time: head.time,
        tags: async (isWanted) => {
            const hasWanted = ({ id }) => tags.namesOn(id).some(isWanted);
            const order = await history.settle([tip], () => {
                const known = topological(tip, hasWanted);
                return (0,gathered.vcs_git_graph_commitsAhead)(tip, known.slice(-1).find(hasWanted)) && known;
            });
            const last = order.slice(-1).find(hasWanted);
            if (!last)
                checkout.requireAllTags();
            const earlier = order.flatMap((commit) => (commit === last ? [] : tags.namesOn(commit.id)));
            const wanted = last ? tags.namesOn(last.id).filter(isWanted) : [];
            return [...earlier, ...(last && wanted.length > 1 ? await newestFirst(checkout, wanted, last.id) : wanted)];
        },
        distance: async (tag) => {
            const id = tag && tags.list.get(tag);
            const base = id ? history.graph.get(id) : undefined;
            return (await history.settle(base && tip !== head ? [head, base] : [head], () => (0,gathered.vcs_git_graph_commitsAhead)(head, base)))
                .length;
        },
    };
}
function archiveSnapshot({ tag, distance, ...archive }) {
    return { ...archive, ...(0,snapshot/* fromDistances */.j)(tag === undefined ? [] : [{ name: tag, distance }], distance) };
}

;// CONCATENATED MODULE: ./src/engine/read/dunamai.js
// src/engine/read/dunamai.ts
















async function pickTag(snapshot, read, options) {
    const { latestTag, highestTag } = options;
    const guarded = (work) => (0,time_limit/* withinTimeLimit */.A)('The pattern', work);
    const isWanted = options.pattern?.includes('(') ? (name) => guarded(() => read(name)) : read;
    const tags = await snapshot.tags((name) => Boolean(latestTag || (!highestTag && isWanted(name))));
    if (latestTag && tags[0] !== undefined && !isWanted(tags[0])) {
        throw new gathered.base_errors_ZervError(`The pattern does not match the latest tag, ${(0,gathered.base_errors_quote)(tags[0])}. Change the pattern, or drop latest-tag.`);
    }
    const matches = guarded(() => tags.flatMap((name) => read(name) ?? []));
    const picked = highestTag && !latestTag ? matches.toSorted((a, b) => (0,compare/* compareTags */.bb)(b, a))[0] : matches[0];
    if (!picked && options.strict) {
        throw new gathered.base_errors_ZervError('No tag matches the pattern, and strict forbids 0.0.0. Tag a release, such as v0.1.0, or change the pattern.');
    }
    return { picked, unmatched: highestTag ? [] : tags.slice(0, picked && tags.indexOf(picked.tag ?? '')) };
}
async function fromSnapshot(snapshot, read, options) {
    const { commit: fullCommit, shortCommit = fullCommit, dirty, branch, time: timestamp } = snapshot;
    const length = (0,gathered.base_values_optional)(gathered.base_values_asWholeNumber, 'The commit length', options.commitLength);
    const commit = length === undefined ? (options.fullCommit ? fullCommit : shortCommit) : fullCommit?.slice(0, Number(length));
    const { picked, unmatched } = await pickTag(snapshot, read, options);
    const distance = await snapshot.distance(picked?.tag);
    const parts = { base: '0.0.0', ...picked, distance, commit, dirty, branch, timestamp };
    return { parts, unmatched, fullCommit, dirtyFiles: [] };
}
function versionTagOf(parts) {
    const text = (0,compare/* plainVersion */.VY)(parts);
    const version = (0,gathered.version_parse_tryParse)(text);
    return version && parts.tag !== undefined ? { name: parts.tag, text, commit: '', version } : undefined;
}
function higherThan(own, { list }, read) {
    return (0,time_limit/* withinTimeLimit */.A)('The pattern', () => [...list.keys()].map(read), 5000).flatMap((parts) => parts && (0,compare/* compareTags */.bb)(parts, own) > 0 ? (versionTagOf(parts) ?? []) : []);
}
function fromGit(read, options, host) {
    const { path: directory, fetch, ignoreUntracked } = options;
    return (0,gathered.engine_read_workspace_withWorkspace)({ directory, fetch, ignoreUntracked }, host, async (workspace) => {
        const { checkout, target } = workspace;
        const { dirtyFiles: changed } = checkout.status;
        const dirtyFiles = host.filterDirty && changed.length ? await host.filterDirty(workspace) : changed;
        const snapshot = await gitSnapshot(checkout, target.commit, options.tagBranch);
        const dirty = dirtyFiles.length > 0;
        const reading = await fromSnapshot({ ...snapshot, branch: target.branch, dirty }, read, options);
        const { parts } = reading;
        const mayBeRelease = parts.tag !== undefined && !parts.distance && !parts.dirty && parts.stage === undefined;
        const trusted = mayBeRelease ? await checkout.trustedTags() : undefined;
        const higher = trusted && higherThan(parts, trusted, read);
        return { ...reading, dirtyFiles, higher, concerns: checkout.history.isShallow ? ['shallow-repository'] : [] };
    }).catch((error) => {
        if (!(error instanceof gathered.vcs_git_status_NoCommitsError))
            throw error;
        return fromSnapshot({ dirty: true, branch: error.branch, ...(0,snapshot/* fromDistances */.j)([], 0) }, read, options);
    });
}
async function readDunamai(name, options, host) {
    const wanted = (0,gathered.base_choices_oneOf)('version control system', name, dunamai_options/* VCS_NAMES */.Y);
    const read = (0,pattern/* tagReader */.uO)(options.pattern, options.patternPrefix);
    const directory = (0,gathered.base_paths_realDirectory)(options.path ?? '.');
    const archive = wanted === 'any' || wanted === 'git' ? (0,gathered.vcs_git_archive_findArchive)(options.path) : undefined;
    if (archive) {
        const reading = await fromSnapshot(archiveSnapshot(archive), read, options);
        (0,gathered.vcs_git_archive_warnOfFloatingTag)(archive, versionTagOf(reading.parts), host.log);
        return { ...reading, vcs: 'git' };
    }
    const isNamedGit = () => Boolean(process.env.GIT_DIR && (0,gathered.vcs_git_repository_findRepository)(options.path));
    const vcs = wanted !== 'any' ? wanted : isNamedGit() ? 'git' : (0,detect/* detect */.o)(directory);
    if (vcs === 'git')
        return { ...(await fromGit(read, options, host)), vcs };
    const snapshot = await (0,detect/* readSnapshot */.R)(vcs, { directory, tagDir: options.tagDir ?? 'tags', log: host.log });
    return { ...(await fromSnapshot(snapshot, read, options)), vcs };
}


/***/ }),

/***/ 75351:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ dunamaiScheme),
/* harmony export */   m: () => (/* binding */ versionedAs)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _dunamai_compare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69742);
/* harmony import */ var _dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13307);
/* harmony import */ var _read_dunamai_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60609);
// src/engine/schemes/dunamai.ts






function inEachStyle(parts, options, converted) {
    const styled = (style) => options.format === undefined ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => (0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(parts, { ...options, style })) : undefined;
    const [semver = converted.semver, pep440 = converted.pep440] = [styled('semver'), styled('pep440')];
    return { semver, pep440, pep440Public: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_format_publicPart)(pep440), docker: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_format_asDockerTag)(semver) };
}
function versionedAs(text, reading) {
    const { parts, fullCommit: sha, higher, dirtyFiles, unmatched } = reading;
    const { tag, branch, dirty = false, timestamp } = parts;
    const distance = BigInt(parts.distance);
    const { schema, vars } = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_presets_versionFromText)(text);
    const commit = {
        bumpedBranch: branch,
        bumpedCommitHash: sha && `g${sha}`,
        bumpedTimestamp: timestamp === undefined ? undefined : BigInt(timestamp),
    };
    return {
        version: { schema, vars: { ...vars, ...commit, distance, dirty } },
        origin: {
            sha,
            branch,
            baseTag: tag,
            baseVersion: tag && (0,_dunamai_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .plainVersion */ .VY)(parts),
            isBaseGiven: false,
            distance,
            dirty,
            dirtyFiles,
            higher,
            rejectedTags: () => unmatched.map((name) => ({ tag: name, reason: 'does not match the pattern' })),
        },
    };
}
function dunamaiScheme(vcs, options, branch) {
    return {
        read: (host) => (0,_read_dunamai_js__WEBPACK_IMPORTED_MODULE_3__.readDunamai)(vcs, options, host),
        apply: (reading) => {
            const parts = { ...reading.parts, branch: branch ?? reading.parts.branch };
            const versioned = versionedAs((0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(parts, options), { ...reading, parts });
            return Promise.resolve({ ...versioned, formats: inEachStyle(parts, options, (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_format_formatsOf)(versioned.version)) });
        },
    };
}


/***/ }),

/***/ 94900:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   flagParser: () => (/* binding */ flagParser),
/* harmony export */   readFlags: () => (/* binding */ readFlags)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13735);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28807);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24294);
// src/settings/flags.ts





function settingsOf(name) {
    return _table_js__WEBPACK_IMPORTED_MODULE_2__/* .SETTINGS */ .yy.filter(({ cli }) => cli?.includes(name));
}
function helpOf({ description, type, default: fallback }) {
    return [
        description.replaceAll('`', ''),
        type.choices && `One of: ${type.choices.join(', ')}.`,
        type.placeholder && fallback !== undefined && `The default is ${String(fallback)}.`,
        type.fromRepeated && 'Repeatable.',
    ]
        .filter(Boolean)
        .join(' ');
}
function optionOf(setting) {
    const { name, type } = setting;
    const argument = type.argument ?? (type.placeholder && `<${type.placeholder}>`);
    const option = new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$(setting.flag ?? `--${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_casing_separated)(name, '-')} ${argument ?? ''}`.trim(), helpOf(setting));
    const collect = (value, earlier) => [...(earlier ?? []), value];
    return type.fromRepeated && !option.variadic ? option.argParser(collect) : option;
}
function refuseBoth(command, name) {
    const seen = new Set();
    for (const event of [`option:${name}`, `option:no-${name}`]) {
        command.on(event, () => {
            if (seen.add(event).size > 1)
                throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`--${name} conflicts with --no-${name}. Give only one of them.`);
        });
    }
}
function flagParser(name) {
    const command = new commander__WEBPACK_IMPORTED_MODULE_0__/* .Command */ .uB(`zerv ${name}`)
        .configureOutput({ outputError: () => undefined })
        .exitOverride((error) => {
        if (!error.exitCode)
            throw error;
        const message = error.message.replace(/^error: (.)/, (_, first) => first.toUpperCase());
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`${message.replace('\n', ' ').replace(/\.$/, '')}. See zerv ${name} --help.`);
    })
        .option('-v, --verbose', 'Log each git command on standard error.')
        .helpOption('-h, --help', 'Show this help.');
    for (const setting of settingsOf(name)) {
        const option = optionOf(setting);
        const { alias, negation, group = 'Options' } = setting;
        command.optionsGroup(`${group}:`).addOption(option);
        if (alias)
            command.option(alias, `Another name for --${option.name()}.`);
        if (negation)
            command.option(`--no-${option.name()}`, negation);
        if (setting.type === _types_js__WEBPACK_IMPORTED_MODULE_3__/* .eitherOr */ .Bq)
            refuseBoth(command, option.name());
    }
    if (!settingsOf(name).some((setting) => setting.name === 'configFile'))
        command.addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('--config-file <path>').hideHelp());
    return command;
}
async function readFlags(name, command) {
    const given = command.opts();
    const flags = {};
    for (const setting of settingsOf(name)) {
        const { type, alias } = setting;
        const option = optionOf(setting);
        const raw = given[option.attributeName()] ?? (alias && given[new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$(alias).attributeName()]);
        const what = `--${option.name()}`;
        let value = raw ?? (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .entryPointDefault */ .uG)(setting);
        if (typeof raw === 'string')
            value = await type.fromText(what, raw);
        else if (Array.isArray(raw))
            value = type.fromRepeated?.(what, raw);
        if (value !== undefined)
            flags[setting.name] = value;
    }
    return flags;
}


/***/ }),

/***/ 83419:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ readSnapshot),
/* harmony export */   o: () => (/* binding */ detect)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43316);
// src/vcs/detect.ts




const MARKERS = {
    git: ['.git'],
    mercurial: ['.hg', '.hg_archival.txt'],
    darcs: ['_darcs'],
    subversion: ['.svn'],
    bazaar: ['.bzr'],
    fossil: ['.fslckout', '_FOSSIL_'],
    pijul: ['.pijul'],
};
function findMarker(directory, names) {
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_upwards)(directory)
        .flatMap((folder) => names.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)))
        .find((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
}
function detect(directory) {
    const marker = findMarker(directory, Object.values(MARKERS).flat());
    const found = Object.keys(MARKERS).find((vcs) => MARKERS[vcs].some((name) => marker?.endsWith(name)));
    if (found)
        return found;
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(directory)} is not in a git repository, nor under any other version control. Run it inside a working copy or an archive.`);
}
const ADAPTERS = {
    mercurial: () => Promise.all(/* import() */[__webpack_require__.e(3032), __webpack_require__.e(2666)]).then(__webpack_require__.bind(__webpack_require__, 22666)),
    darcs: () => Promise.all(/* import() */[__webpack_require__.e(3032), __webpack_require__.e(5887)]).then(__webpack_require__.bind(__webpack_require__, 25887)),
    subversion: () => Promise.all(/* import() */[__webpack_require__.e(3032), __webpack_require__.e(1602)]).then(__webpack_require__.bind(__webpack_require__, 71602)),
    bazaar: () => Promise.all(/* import() */[__webpack_require__.e(3032), __webpack_require__.e(3039)]).then(__webpack_require__.bind(__webpack_require__, 83039)),
    fossil: () => Promise.all(/* import() */[__webpack_require__.e(3032), __webpack_require__.e(7280)]).then(__webpack_require__.bind(__webpack_require__, 67280)),
    pijul: () => Promise.all(/* import() */[__webpack_require__.e(3032), __webpack_require__.e(2868)]).then(__webpack_require__.bind(__webpack_require__, 52868)),
};
async function readSnapshot(vcs, options) {
    const marker = findMarker(options.directory, MARKERS[vcs]);
    if (marker?.endsWith('.hg_archival.txt'))
        return (await ADAPTERS.mercurial()).readArchive(marker, options);
    return (await ADAPTERS[vcs]()).read(options);
}


/***/ }),

/***/ 76072:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ fromDistances)
/* harmony export */ });
// src/vcs/snapshot.ts
function fromDistances(tags, total) {
    const nearestFirst = tags.toSorted((a, b) => a.distance - b.distance);
    return {
        tags: () => Promise.resolve(nearestFirst.map(({ name }) => name)),
        distance: (tag) => Promise.resolve(nearestFirst.find(({ name }) => name === tag)?.distance ?? total),
    };
}


/***/ })

};
;