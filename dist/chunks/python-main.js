"use strict";
exports.id = 8861;
exports.ids = [8861,2130];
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

/***/ 21460:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ matchesWildcards)
/* harmony export */ });
// src/base/wildcards.ts
function matchesWildcards(pattern, text) {
    const [first = '', ...others] = pattern.split('*');
    const last = others.pop();
    if (last === undefined)
        return text === first;
    let at = first.length;
    for (const part of others) {
        const found = text.indexOf(part, at);
        if (found < 0)
            return false;
        at = found + part.length;
    }
    return text.startsWith(first) && text.slice(at).endsWith(last);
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

/***/ 72726:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   flowVersion: () => (/* binding */ flowVersion),
/* harmony export */   flowVersions: () => (/* binding */ flowVersions),
/* harmony export */   packageFlow: () => (/* binding */ packageFlow),
/* harmony export */   packageManual: () => (/* binding */ packageManual),
/* harmony export */   withPackages: () => (/* binding */ withPackages)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _release_plan_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72130);
/* harmony import */ var _monorepo_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64846);
// src/packages/versions.ts







async function flowVersion({ member, workspace, options, host }, scheme, isDirt = () => true) {
    const read = await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_repository_flowStateOf)(workspace, options, host);
    const state = { ...read, dirtyFiles: read.dirtyFiles.filter(isDirt) };
    const needsTag = options.strict && member.isReleased;
    return scheme.apply(needsTag ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_reading_readingOf)(state, options, host) : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_reading_quietReadingOf)(state, options));
}
async function flowVersions(monorepo, members, isDirt) {
    const scheme = await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_schemes_flow_flowScheme)(monorepo.options);
    const rows = await monorepo.map(members, async (view) => ({
        ...view,
        versioned: await flowVersion(view, scheme, isDirt),
    }));
    const untagged = rows.filter(({ member, versioned }) => member.isReleased && !versioned.origin.baseTag);
    const [first] = untagged;
    if (first) {
        const names = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_listNames)(untagged.map(({ member }) => member.name));
        monorepo.host.log.warn(`There is no version tag in this commit's history for ${names}, so versions start from 0.0.0. Tag a release, such as ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(monorepo.firstTag(first.member, '0.1.0'))}, to start elsewhere.`);
    }
    return rows;
}
function withPackages(options, host, use) {
    return (0,_monorepo_js__WEBPACK_IMPORTED_MODULE_2__.withMonorepo)(options, host, (monorepo) => {
        const { all, selected, workspace } = monorepo;
        const versionsOf = async (parts) => new Map((await flowVersions(monorepo, parts)).map(({ member, versioned }) => [member.name, versioned]));
        return use({ workspace, options, host, all, selected, view: (part) => monorepo.view(part), versionsOf });
    });
}
async function packageFlow(given, host) {
    const options = await (0,_monorepo_js__WEBPACK_IMPORTED_MODULE_2__.withPackageConfig)(given, 'flow', 'release');
    const rows = await (0,_monorepo_js__WEBPACK_IMPORTED_MODULE_2__.withMonorepo)(options, host, (monorepo) => flowVersions(monorepo, monorepo.selected));
    return { versioned: (0,_release_plan_project_js__WEBPACK_IMPORTED_MODULE_1__/* .firstOrThrow */ .W)(rows).versioned, options };
}
async function packageManual(given, host) {
    const options = await (0,_monorepo_js__WEBPACK_IMPORTED_MODULE_2__.withPackageConfig)(given, 'version');
    const scheme = await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_schemes_manual_manualScheme)(options);
    const readings = await (0,_monorepo_js__WEBPACK_IMPORTED_MODULE_2__.withMonorepo)(options, host, (monorepo) => monorepo.map(monorepo.selected, async (view) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_reading_readingOf)(await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_repository_stateOf)(view.workspace, view.options), view.options, view.host)));
    return { versioned: await scheme.apply((0,_release_plan_project_js__WEBPACK_IMPORTED_MODULE_1__/* .firstOrThrow */ .W)(readings)), options };
}


/***/ }),

/***/ 31284:
/***/ (function (__unused_webpack___webpack_module__, __unused_webpack___webpack_exports__, __webpack_require__) {


// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/stamp/write/write.js + 2 modules
var write = __webpack_require__(67952);
;// CONCATENATED MODULE: ./src/python/advice.js
// src/python/advice.ts
const FETCH = 'fetch = true under [tool.zerv] in pyproject.toml';
const EQUIVALENTS = [
    { advice: /Add --fetch \(in the action, fetch: true\)/, instead: `Set ${FETCH}` },
    { advice: /add --fetch \(in the action, fetch: true\)/, instead: `set ${FETCH}` },
    { advice: /turn off strict/, instead: 'set strict = false under [tool.zerv] in pyproject.toml to start from 0.0.0' },
    { advice: /set tag-prefix to ('[^']*')/, instead: 'set tag_prefix = $1 in zerv.toml' },
    {
        advice: /name one with --package .*/,
        instead: "add this project's folder to the include_paths of one of them.",
    },
    { advice: /give --tag-version/, instead: 'give the version in the variable ZERV_BYPASS' },
    {
        advice: /Run it inside (one;|a working copy).*/,
        instead: 'Build from a clone or an sdist, set fallback-version under [tool.zerv] in pyproject.toml, or give the version in the variable ZERV_BYPASS.',
    },
    { advice: /Install git; .*/, instead: 'Install git, or give the version in the variable ZERV_BYPASS.' },
];
function forPythonUsers(message) {
    return EQUIVALENTS.reduce((text, { advice, instead }) => text.replace(advice, instead), message);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/toml.js
var toml = __webpack_require__(94275);
// EXTERNAL MODULE: ./src/engine/schemes/given.js
var schemes_given = __webpack_require__(83758);
// EXTERNAL MODULE: ./src/stamp/changes.js
var changes = __webpack_require__(6032);
// EXTERNAL MODULE: ./src/stamp/format.js
var format = __webpack_require__(68126);
// EXTERNAL MODULE: ./src/stamp/poetry/config.js
var config = __webpack_require__(59801);
// EXTERNAL MODULE: ./src/stamp/poetry/plugin.js
var poetry_plugin = __webpack_require__(67640);
// EXTERNAL MODULE: ./src/stamp/poetry/pyproject.js + 1 modules
var poetry_pyproject = __webpack_require__(67335);
// EXTERNAL MODULE: ./src/stamp/replay.js
var replay = __webpack_require__(41090);
// EXTERNAL MODULE: ./src/stamp/sources.js
var stamp_sources = __webpack_require__(54031);
// EXTERNAL MODULE: ./src/stamp/version.js
var stamp_version = __webpack_require__(94653);
// EXTERNAL MODULE: ./src/vcs/detect.js
var detect = __webpack_require__(83419);
// EXTERNAL MODULE: ./src/workspaces/manifests.js
var manifests = __webpack_require__(42098);
// EXTERNAL MODULE: ./src/stamp/find/choose.js
var choose = __webpack_require__(7096);
// EXTERNAL MODULE: ./src/stamp/find/python.js
var python = __webpack_require__(8859);
// EXTERNAL MODULE: ./src/stamp/follow/workspaces.js
var workspaces = __webpack_require__(61169);
// EXTERNAL MODULE: ./src/stamp/formats/index.js + 12 modules
var formats = __webpack_require__(47830);
;// CONCATENATED MODULE: ./src/python/files.js
// src/python/files.ts








function stampsCrate(root, pyproject) {
    const locked = (0,workspaces/* foldersAbove */.Zv)([root]).find((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, 'Cargo.lock')));
    return (0,poetry_pyproject/* wrappedBackend */.c2)(pyproject) === 'maturin' && (0,poetry_pyproject/* hasDynamicVersion */.cF)(pyproject) && (locked ?? root) === root;
}
function filesToStamp(context, pyproject, { files }) {
    if (files)
        return (0,choose/* namedFiles */.VI)(files, context);
    const { sources } = context;
    const { root } = sources;
    const modules = (0,choose/* foundModules */.U3)(root, context);
    if ((0,poetry_pyproject/* wrappedBackend */.c2)(pyproject) === undefined)
        return modules;
    const names = ['setup.py', 'setup.cfg', ...(stampsCrate(root, pyproject) ? ['Cargo.toml'] : [])];
    const manifests = (0,formats/* withVersion */.$2)(names.flatMap((name) => sources.get(name) ?? []), context);
    const all = [...modules, ...manifests, ...(0,python/* versionSources */.B)(root, context)].filter(({ places }) => places.length);
    return [...new Map(all.map((chosen) => [chosen.file, chosen])).values()];
}
function versionFiles(root, pyproject) {
    return [(0,manifests/* tableAt */.af)(pyproject, 'tool', 'zerv'), ...(0,manifests/* hatchBuildHooks */.RK)(pyproject, 'zerv')]
        .map((table) => table?.['version-file'])
        .flatMap((name) => (typeof name === 'string' ? [(0,external_node_path_.resolve)(root, name)] : []));
}

// EXTERNAL MODULE: ./src/packages/directories.js
var directories = __webpack_require__(85168);
// EXTERNAL MODULE: ./src/packages/monorepo.js + 5 modules
var monorepo = __webpack_require__(64846);
// EXTERNAL MODULE: ./src/packages/versions.js
var versions = __webpack_require__(72726);
// EXTERNAL MODULE: ./src/release/plan/project.js
var project = __webpack_require__(72130);
;// CONCATENATED MODULE: ./src/python/tree.js
// src/python/tree.ts


const DISTRIBUTION = /\.(whl|tar\.gz)$/;
const SETUPTOOLS_OUTPUT = /^(lib|bdist|temp|scripts)\b/;
const UV_MARKER = '.ok';
function isBuildOutput(root, name) {
    const path = (0,external_node_path_.join)(root, name);
    if (name === UV_MARKER)
        return (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false })?.size === 0;
    const built = /(^|\/)build\/$/.test(name) ? SETUPTOOLS_OUTPUT : DISTRIBUTION;
    return name.endsWith('.egg-info/') || (name.endsWith('/') && (0,external_node_fs_.readdirSync)(path).every((entry) => built.test(entry)));
}
function lastChange(root, names) {
    const times = names.flatMap((name) => (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(root, name), { throwIfNoEntry: false })?.mtimeMs ?? []);
    return times.length ? Math.floor(times.reduce((a, b) => Math.max(a, b)) / 1000) : undefined;
}
const ATTEMPTS = 4;
class TreeMoved extends Error {
}
async function whenSettled(dirt, compute) {
    for (let attempt = 1; attempt < ATTEMPTS; attempt++) {
        const start = Date.now();
        try {
            return await compute(async (workspace) => {
                const names = await dirt(workspace);
                const { root } = workspace.checkout.repository;
                const changedAt = (name) => (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(root, name), { throwIfNoEntry: false })?.ctimeMs ?? 0;
                if (names.some((name) => changedAt(name) >= start))
                    throw new TreeMoved();
                return names;
            });
        }
        catch (error) {
            if (!(error instanceof TreeMoved))
                throw error;
        }
    }
    return compute(dirt);
}

;// CONCATENATED MODULE: ./src/python/flow.js
// src/python/flow.ts












async function ofPackage(given, folder, host, dirt) {
    return (0,monorepo.withMonorepo)(await (0,monorepo.withPackageConfig)(given, 'flow', 'release'), host, async (monorepo) => {
        const { all, workspace } = monorepo;
        const member = new directories.PackageDirectories(all, workspace.checkout.repository.root).packageAt(folder);
        if (!member)
            return undefined;
        const dirty = new Set(workspace.checkout.status.dirtyFiles.length ? await dirt(workspace) : []);
        return (0,project/* firstOrThrow */.W)(await (0,versions.flowVersions)(monorepo, [member], (file) => dirty.has(file))).versioned;
    });
}
async function flowVersion(directory, { fetch, strict }, host, dirt) {
    const archive = (0,gathered.vcs_git_archive_findArchive)(directory);
    const root = archive ? (0,external_node_path_.dirname)(archive.path) : (0,gathered.vcs_git_repository_findRepository)(directory)?.root;
    const givenTime = process.env.SOURCE_DATE_EPOCH;
    const withoutBuildOutput = async (workspace) => {
        const names = (await dirt(workspace)).filter((name) => !isBuildOutput(root ?? directory, name));
        const time = lastChange(root ?? directory, names) ?? workspace.target.commit.time;
        if (names.length && !givenTime)
            process.env.SOURCE_DATE_EPOCH = String(time);
        return names;
    };
    const configFile = archive && ((0,gathered.engine_config_configIn)((0,external_node_path_.dirname)(archive.path)) ?? '/dev/null');
    const given = { directory, configFile, fetch, strict, source: 'git' };
    const options = await (0,gathered.engine_config_withConfig)(given, 'flow');
    const hasPackages = root !== undefined && Boolean(options.discoverPackages?.length || options.packageTables);
    if (archive && hasPackages && root !== directory) {
        throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)(archive.path)} tells of the whole repository, whose packages have versions of their own. Build from a clone or an sdist, or give the version in the variable ZERV_BYPASS.`);
    }
    try {
        const own = hasPackages && !archive ? await ofPackage(given, directory, host, withoutBuildOutput) : undefined;
        return own ?? (await (0,gathered.engine_pipeline_runScheme)(await (0,gathered.engine_schemes_flow_flowScheme)(options), { ...host, filterDirty: withoutBuildOutput }));
    }
    finally {
        if (!givenTime)
            delete process.env.SOURCE_DATE_EPOCH;
    }
}

;// CONCATENATED MODULE: ./src/python/leftovers.js
// src/python/leftovers.ts



const TABLES = [
    'uv-dynamic-versioning',
    'hatch.metadata.hooks.uv-dynamic-versioning',
    'setuptools_scm',
    'vcs-versioning',
    'setuptools-git-versioning',
    'versioneer',
    'versioningit',
];
const REPLACEMENTS = [
    [/^fallback-version$|^default-version$/, 'fallback-version under [tool.zerv]'],
    [
        /pattern|regex|describe|^(tag-)?prefix$|^tag-filter$|^match$/,
        'tag_prefix in zerv.toml, if tags have more than a v before the version',
    ],
    [/^local-scheme$|^metadata$/, 'public = true under [tool.zerv], to leave out the + part'],
    [
        /scheme|format|style|bump|commit|dirty|^escape-with$|^tagged-metadata$/,
        'schema and branch_rules under [flow] in zerv.toml',
    ],
    [/template$/, 'a committed file with the placeholder 0.0.0, or with Hatch [tool.hatch.build.hooks.version]'],
    [/write|version-?file/, 'version-file under [tool.zerv], or with Hatch under [tool.hatch.build.hooks.zerv]'],
    [/^strict$/, 'strict under [tool.zerv]'],
    [/^ignore-untracked$/, 'ignore_untracked in zerv.toml'],
    [/^from-file$/, 'the variable ZERV_BYPASS'],
    [/dependencies$/, 'plain requirements under [project]'],
];
const KEEP_FILE_FINDER = ' Keep setuptools-scm in requires, since it also adds the files that git tracks to the wheel and the sdist.';
function keysIn(table) {
    return Object.entries(table).flatMap(([key, value]) => (0,gathered.base_values_isRecord)(value) && !/^(from-file|bump|optional-dependencies)$/.test(key) ? keysIn(value) : [key]);
}
function refusal(what, settings, note = '') {
    const advice = keysIn(settings).map((key) => {
        const instead = REPLACEMENTS.find(([name]) => name.test(key.replaceAll('_', '-')))?.[1];
        return instead ? ` In place of ${key}, use ${instead}.` : ` Nothing has to replace ${key}.`;
    });
    return new gathered.base_errors_ZervError(`zerv gives the version, and does not read ${what}. Remove that.${advice.join('')}${note}`);
}
function refuseVcsHook(pyproject) {
    const { requires } = (0,manifests/* tableAt */.af)(pyproject, 'build-system') ?? {};
    const hooks = (0,manifests/* hatchBuildHooks */.RK)(pyproject, 'vcs');
    const required = [requires, ...hooks.map(({ dependencies }) => dependencies)].flat();
    if (required.some((each) => typeof each === 'string' && /^hatch-vcs\b/.test((0,manifests/* normalName */.tK)(each.trim()))))
        return;
    if (hooks[0])
        throw refusal("hatch-vcs's build hook, hooks.vcs", hooks[0]);
}
function refuseLeftovers(pyproject) {
    const tool = (name) => (0,manifests/* tableAt */.af)(pyproject, 'tool', ...name.split('.'));
    const { source, ...hatch } = tool('hatch.version') ?? {};
    const ofVcs = Object.entries(hatch).filter(([key]) => /^(tag.pattern|fallback.version|raw.options)$/.test(key));
    if (ofVcs.length) {
        const keys = ofVcs.map(([key]) => key).join(' and ');
        throw refusal(`hatch-vcs's ${keys} in [tool.hatch.version]`, Object.fromEntries(ofVcs));
    }
    for (const name of TABLES) {
        const table = tool(name);
        if (table)
            throw refusal(`[tool.${name}]`, table, name === 'setuptools_scm' ? KEEP_FILE_FINDER : '');
    }
    const { source: ofPdm, ...pdm } = tool('pdm.version') ?? {};
    if (ofPdm === 'scm')
        throw refusal('[tool.pdm.version]', pdm);
    if (source === 'vcs' || source === 'uv-dynamic-versioning')
        throw refusal('[tool.hatch.version]', {});
    refuseVcsHook(pyproject);
}

;// CONCATENATED MODULE: ./src/python/settings.js
// src/python/settings.ts






const KEYS = [
    'enable',
    'public',
    'fetch',
    'strict',
    'files',
    'backend',
    'fallback-version',
    'version-file',
    'check-files',
];
function asPep440(what, value) {
    const text = (0,gathered.base_values_asText)(what, value);
    if ((0,gathered.version_pep440_parsePep440)(text))
        return text;
    throw new gathered.base_errors_ZervError(`${what} is ${(0,gathered.base_errors_quote)(text)}, which is no version in Python. Give one such as "0.0.0".`);
}
function readBuildSettings(pyproject) {
    const fields = (0,gathered.base_values_asRecord)('[tool.zerv]', (0,manifests/* tableAt */.af)(pyproject, 'tool')?.zerv ?? {}, KEYS);
    const flag = (key) => (0,gathered.base_values_optional)(gathered.base_values_asBoolean, `${key} in [tool.zerv]`, fields[key]);
    flag('check-files');
    return {
        isEnabled: flag('enable') ?? (0,poetry_pyproject/* isEnabledByBackend */.T7)(pyproject),
        isPublic: flag('public') ?? false,
        fetch: flag('fetch'),
        strict: flag('strict') ?? true,
        version: process.env.ZERV_BYPASS?.trim() || undefined,
        fallback: (0,gathered.base_values_optional)(asPep440, 'fallback-version in [tool.zerv]', fields['fallback-version']),
        files: (0,gathered.base_values_optional)(gathered.base_values_asTexts, 'files in [tool.zerv]', fields.files),
    };
}
function checkForPoetry(pyproject, { isEnabled }) {
    const table = (0,manifests/* tableAt */.af)(pyproject, 'tool', 'zerv');
    if (table && table.enable === undefined && !isEnabled && !(0,manifests/* tableAt */.af)(pyproject, 'tool', poetry_pyproject/* PLUGIN_TABLE */.Nc))
        throw new gathered.base_errors_ZervError('[tool.zerv] in pyproject.toml has no key enable. Add enable = true, or enable = false.');
    const version = (0,manifests/* tableAt */.af)(pyproject, 'project')?.version ?? (0,manifests/* tableAt */.af)(pyproject, 'tool', 'poetry')?.version;
    if (version === undefined && (isEnabled || (0,poetry_pyproject/* isEnabled */.Ol)(pyproject, poetry_pyproject/* PLUGIN_TABLE */.Nc)))
        throw new gathered.base_errors_ZervError('pyproject.toml has no version to replace. Add version = "0.0.0" under [tool.poetry], or if this is no Poetry project, name its backend under [tool.zerv], as in backend = "setuptools.build_meta".');
}
function checkForHatch(pyproject, { files }) {
    refuseLeftovers(pyproject);
    const misplaced = KEYS.find((key) => (0,manifests/* tableAt */.af)(pyproject, 'tool', 'hatch', 'version')?.[key] !== undefined);
    if (misplaced)
        throw new gathered.base_errors_ZervError(`${misplaced} has no effect in [tool.hatch.version]. Move it to [tool.zerv].`);
    if (files) {
        throw new gathered.base_errors_ZervError("files in [tool.zerv] is not for Hatch's source. To write the version into a file with Hatch, set version-file under [tool.hatch.build.hooks.zerv].");
    }
}
const PACKAGES_IGNORED_FILES = /^(setuptools|flit_core|pdm|uv_build)\b/;
function checkVersionFile(pyproject, isHatch) {
    if ((0,manifests/* tableAt */.af)(pyproject, 'tool', 'zerv')?.['version-file'] === undefined)
        return;
    const backend = (0,poetry_pyproject/* wrappedBackend */.c2)(pyproject) ?? 'poetry-core';
    if (isHatch) {
        throw new gathered.base_errors_ZervError('version-file in [tool.zerv] is not for Hatch. Move it to [tool.hatch.build.hooks.zerv].');
    }
    if (!PACKAGES_IGNORED_FILES.test(backend)) {
        throw new gathered.base_errors_ZervError(`version-file in [tool.zerv] is not for ${(0,gathered.base_errors_quote)(backend)}, which may leave the file out. Commit a module with the line __version__ = "0.0.0" instead.`);
    }
    if (!(0,manifests/* tableAt */.af)(pyproject, 'project')) {
        throw new gathered.base_errors_ZervError('version-file in [tool.zerv] needs a [project] table. Add one, with dynamic = ["version"].');
    }
}

;// CONCATENATED MODULE: ./src/python/plan.js
// src/python/plan.ts

























function isVersionDynamic(pyproject) {
    const poetry = (0,manifests/* tableAt */.af)(pyproject, 'tool', 'poetry');
    return poetry?.version !== undefined && (poetry.name !== undefined || (0,poetry_pyproject/* hasDynamicVersion */.cF)(pyproject));
}
const MANIFEST = { path: 'pyproject.toml', edit: poetry_pyproject/* forSdist */.TV };
function fallbackIn(root, { fallback }, host) {
    if (fallback === undefined || (0,gathered.vcs_git_repository_findRepository)(root) || (0,gathered.vcs_git_archive_findArchive)(root) || (0,gathered.base_errors_unlessRefused)(() => (0,detect/* detect */.o)(root)))
        return undefined;
    host.log.warn(`${(0,gathered.base_errors_quote)(root)} is in no repository, so it gets the fallback-version ${(0,gathered.base_errors_quote)(fallback)}.`);
    return fallback;
}
async function byPluginTable(context, pyproject, settings, host) {
    const { sources } = context;
    const plugin = new poetry_plugin/* Plugin */.k((0,config/* poetryConfigOf */.J)(pyproject), sources);
    const work = { context, chosen: [], targets: [...plugin.targets(), MANIFEST] };
    const given = { ...settings, otherwise: () => fallbackIn(sources.root, settings, host) };
    const { text: version } = await whenSettled((0,replay/* earlierStamps */.F)(work), (dirt) => plugin.version(given, host, dirt));
    const leavingGenerated = (change) => {
        const initial = plugin.generated.get(change.path);
        if (initial === undefined || change.isKept)
            return change;
        return change.after.toString() === initial
            ? { ...change, isKept: true }
            : { ...change, before: Buffer.from(initial) };
    };
    const stamps = new Map([[sources.root, (0,stamp_version/* verbatim */.Bj)(version)]]);
    return { version, changes: () => (0,changes/* changesFor */.z7)(work, stamps).map(leavingGenerated) };
}
async function byFlow(work, settings, host) {
    const { root } = work.context.sources;
    const given = settings.version ?? fallbackIn(root, settings, host);
    const versioned = given === undefined
        ? await whenSettled((0,replay/* earlierStamps */.F)(work), (dirt) => flowVersion(root, settings, host, dirt))
        : (0,schemes_given/* givenVersion */.G)(given);
    const stamp = (0,stamp_version/* stampOf */.Zs)(versioned, { isPublic: settings.isPublic });
    return { version: stamp.pep440, changes: () => (0,changes/* changesFor */.z7)(work, new Map([[root, stamp]])) };
}
function planForHatch(context, pyproject, host) {
    const settings = readBuildSettings(pyproject);
    checkForHatch(pyproject, settings);
    return (0,poetry_pyproject/* isEnabled */.Ol)(pyproject, poetry_pyproject/* PLUGIN_TABLE */.Nc)
        ? byPluginTable(context, pyproject, settings, host)
        : byFlow({ context, chosen: [], targets: [] }, settings, host);
}
async function planForPoetry(context, pyproject, host) {
    const { root } = context.sources;
    const settings = readBuildSettings(pyproject);
    const usesPluginTable = (0,poetry_pyproject/* isEnabled */.Ol)(pyproject, poetry_pyproject/* PLUGIN_TABLE */.Nc);
    if (usesPluginTable && isVersionDynamic(pyproject)) {
        if (settings.isEnabled)
            host.log.warn(`[tool.${poetry_pyproject/* PLUGIN_TABLE */.Nc}] gives the version. Turn it off to get that of [tool.zerv].`);
        return byPluginTable(context, pyproject, settings, host);
    }
    if ((0,manifests/* tableAt */.af)(pyproject, 'tool', 'poetry')?.['package-mode'] === false)
        return undefined;
    checkForPoetry(pyproject, settings);
    if (settings.isEnabled) {
        return byFlow({ context, chosen: filesToStamp(context, pyproject, settings), targets: [MANIFEST] }, settings, host);
    }
    if (usesPluginTable) {
        host.log.warn(`[tool.${poetry_pyproject/* PLUGIN_TABLE */.Nc}] does nothing, since the version in ${(0,gathered.base_errors_quote)((0,external_node_path_.join)(root, 'pyproject.toml'))} is static. Put "version" in project.dynamic, and version = "0.0.0" in [tool.poetry].`);
    }
    return undefined;
}
async function planForWrapped(context, pyproject, host) {
    const settings = readBuildSettings(pyproject);
    const usesPluginTable = (0,poetry_pyproject/* isEnabled */.Ol)(pyproject, poetry_pyproject/* PLUGIN_TABLE */.Nc);
    if (!usesPluginTable && !settings.isEnabled)
        return undefined;
    refuseLeftovers(pyproject);
    if (usesPluginTable)
        return byPluginTable(context, pyproject, settings, host);
    const chosen = filesToStamp(context, pyproject, settings);
    if (!chosen.length && !(0,poetry_pyproject/* hasDynamicVersion */.cF)(pyproject) && (0,manifests/* tableAt */.af)(pyproject, 'project')?.version === undefined) {
        throw new gathered.base_errors_ZervError('The project has no version to replace. Add dynamic = ["version"] under [project] in pyproject.toml, or the placeholder 0.0.0 to setup.py or setup.cfg.');
    }
    return byFlow({ context, chosen, targets: [MANIFEST] }, settings, host);
}
function withHatchToml(root, pyproject) {
    const text = (0,gathered.base_text_readTextIfPresent)((0,external_node_path_.join)(root, 'hatch.toml'), gathered.base_limits_LIMITS.manifestSize);
    if (text === undefined)
        return pyproject;
    const hatch = { ...(0,manifests/* tableAt */.af)(pyproject, 'tool', 'hatch'), ...(0,toml/* parseToml */.M)('hatch.toml', text) };
    return { ...pyproject, tool: { ...(0,manifests/* tableAt */.af)(pyproject, 'tool'), hatch } };
}
async function planBuild(request, host) {
    const { directory, tool, writes, pyprojectCopy } = request;
    const sources = new stamp_sources/* Sources */.j((0,gathered.base_paths_realDirectory)(directory));
    const own = (0,poetry_pyproject/* readPyproject */.x7)(sources.root) ?? {};
    const isHatch = tool === 'hatch' || (0,poetry_pyproject/* wrappedBackend */.c2)(own) === 'hatchling.build';
    const pyproject = isHatch ? withHatchToml(sources.root, own) : own;
    checkVersionFile(pyproject, isHatch);
    const isWrapped = tool !== 'hatch' && (0,poetry_pyproject/* wrappedBackend */.c2)(pyproject) !== undefined;
    const plan = tool === 'hatch' ? planForHatch : isWrapped ? planForWrapped : planForPoetry;
    const planned = await plan((0,format/* contextFor */.BT)(sources, host.log), pyproject, host);
    if (!planned)
        return undefined;
    const { version } = planned;
    const parsed = (0,gathered.version_pep440_parsePep440)(version);
    if (!parsed) {
        throw new gathered.base_errors_ZervError(`The version ${(0,gathered.base_errors_quote)(version)} is not valid in Python. Choose a style or format that gives PEP 440, such as 1.2.3.post4+abc.`);
    }
    const generated = versionFiles(sources.root, pyproject);
    const changes = (writes === 'nothing' ? [] : planned.changes()).flatMap((change) => {
        if (generated.includes(change.path))
            return [];
        if (change.name !== 'pyproject.toml')
            return [change];
        if (pyprojectCopy)
            return [{ ...change, path: pyprojectCopy, isKept: true }];
        return writes === 'all' ? [{ ...change, isKept: false }] : [];
    });
    return { version: isWrapped ? (0,gathered.version_pep440_formatPep440)(parsed) : version, changes };
}

;// CONCATENATED MODULE: ./src/python/main.js
// src/python/main.ts








function writeLine(descriptor, text) {
    try {
        (0,external_node_fs_.writeSync)(descriptor, `${text}\n`);
    }
    catch {
    }
}
function answer(message) {
    writeLine(1, JSON.stringify(message));
}
function resetTimes(path, stats) {
    try {
        if (stats)
            (0,external_node_fs_.utimesSync)(path, stats.atimeMs / 1000, stats.mtimeMs / 1000);
    }
    catch {
    }
}
async function whileStamped(changes, work) {
    const temporary = changes.filter(({ isKept }) => !isKept);
    const times = new Map(temporary.map(({ path }) => [path, (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })]));
    const { merged, unmerged } = await (0,write/* whileWritten */.JA)(changes, work);
    for (const { path } of [...merged, ...unmerged])
        times.delete(path);
    for (const [path, stats] of times)
        resetTimes(path, stats);
    if (unmerged.length)
        throw new gathered.base_errors_ZervError((0,write/* stillStamped */.Ry)(unmerged.map(({ path }) => (0,gathered.base_errors_quote)(path))));
}
async function run({ tool, projects }) {
    const local = (0,gathered.engine_host_localHost)({
        debug: () => undefined,
        info: (message) => writeLine(2, `zerv: ${message}`),
        warn: (message) => writeLine(2, `zerv: Warning: ${forPythonUsers(message)}`),
    });
    const host = { ...local, anticipate: gathered.release_anticipator_anticipator, ignoresUntracked: true };
    const plans = [];
    for (const project of projects)
        plans.push(await planBuild({ ...project, tool }, host));
    const changes = plans.flatMap((plan) => plan?.changes ?? []);
    await whileStamped(changes, async () => {
        answer({ versions: plans.map((plan) => plan?.version ?? null) });
        await (0,promises_.finished)(process.stdin.resume(), { writable: false });
    });
}
run(JSON.parse(process.argv[2] ?? '')).catch((error) => {
    const note = error instanceof gathered.base_errors_ZervError ? '' : ' (This was not foreseen. Please report it.)';
    answer({ error: forPythonUsers((0,gathered.base_errors_messageOf)(error)) + note });
    process.exitCode = 1;
});


/***/ }),

/***/ 17059:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bm: () => (/* binding */ mergedBranch),
/* harmony export */   c3: () => (/* binding */ isInLine),
/* harmony export */   fT: () => (/* binding */ maintenanceOf),
/* harmony export */   pv: () => (/* binding */ namedByBranch),
/* harmony export */   uj: () => (/* binding */ withoutSeparator),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/release/numbering/branches.ts

const KIND = '(?:releases?|maint|maintenance|support|stable|lts)';
function maintenanceOf(branch) {
    const match = /(?<=^|[-/@_=])v?(\d+(?:\.\d+)?)(?:\.x){1,2}$/i.exec(branch ?? '');
    if (!match?.[1])
        return undefined;
    const start = match.input.slice(0, match.index);
    const isGeneral = new RegExp(`(?:^|/)(?:${KIND}[-_])?$`, 'i').test(start);
    return { line: match[1].split('.').map(BigInt), stem: withoutSeparator(start), isGeneral };
}
function withoutSeparator(prefix) {
    return prefix.replace(/[-/@_=]{1,2}v?$/i, '');
}
function namesIn(stem) {
    const parts = stem.split('/');
    const kind = new RegExp(`^${KIND}[-_]|[-_/]${KIND}$`, 'gi');
    return parts.map((_, index) => parts.slice(index).join('/')).flatMap((name) => [name, name.replace(kind, '')]);
}
function isInLine({ release }, line) {
    return line.every((number, index) => (release[index] ?? 0n) === number);
}
function namedByBranch(branch) {
    const pattern = /^(?:releases?|hotfix)[/-]v?(\d+\.\d+)(\.\d+)?(?:$|[/_]|-\D)/i;
    const [, start, patch = '.0'] = pattern.exec(branch ?? '') ?? [];
    return start === undefined ? undefined : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_tryParse)(start + patch);
}
function mergedBranch(title) {
    const pattern = /^Merge (?:remote-tracking branch '[^/]*\/|branch '|pull request #\d+ from [^/]*\/)([^\s']+)/;
    return (pattern.exec(title) ?? /^Merged in (\S+)/.exec(title))?.[1];
}


/***/ }),

/***/ 72130:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ firstOrThrow),
/* harmony export */   a: () => (/* binding */ forEachPart),
/* harmony export */   wholeRepository: () => (/* binding */ wholeRepository)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/release/plan/project.ts





function wholeRepository(workspace, options, host) {
    const goPrefix = /^(?:(.*)\/)?v?$/.exec(options.tagPrefix ?? '');
    const goFolder = goPrefix ? (goPrefix[1] ?? '') : undefined;
    const parts = [{ name: '', folder: '', dependsOn: [], requires: [], isReleased: true, goFolder }];
    const view = { workspace, options, host };
    const version = async () => (await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_schemes_flow_flowScheme)(options)).apply((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_reading_readingOf)(await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_repository_flowStateOf)(workspace, options, host), options, host));
    return {
        ...view,
        all: parts,
        selected: parts,
        view: () => view,
        versionsOf: async ({ length }) => new Map(length ? [['', await version()]] : []),
    };
}
const MOST_ERRORS = 10;
async function forEachPart({ selected }, parts, work) {
    const results = await Promise.allSettled(parts.map(async (part) => work(part)));
    const failed = new Map();
    for (const [index, result] of results.entries()) {
        if (result.status === 'fulfilled')
            continue;
        const error = result.reason;
        if (!(error instanceof _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError) || Math.max(parts.length, selected.length) < 2)
            throw error;
        (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_append)(failed, error.message, parts[index]?.name ?? '');
    }
    if (!failed.size)
        return results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
    const told = [...failed]
        .slice(0, MOST_ERRORS)
        .map(([message, names]) => `In the package${names.length > 1 ? 's' : ''} ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_listNames)(names)}: ${message}`);
    const others = [...failed.values()].slice(MOST_ERRORS).flat();
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError([...told, ...(others.length ? [`These fail too: ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_listNames)(others)}.`] : [])].join(' '));
}
function firstOrThrow([result]) {
    if (result === undefined)
        throw new Error('No package was selected.');
    return result;
}


/***/ }),

/***/ 14085:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ parseJsonPath)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/settings/json-path.ts


const SEGMENT = /\.([^\s.[\]*'"()?]+)|\[(\d+)\]|\['([^'\\]*)'\]|\["([^"\\]*)"\]|\.\*|\[\*\]/gy;
function parseJsonPath(what, text) {
    const segments = [...text.trim().slice(1).matchAll(SEGMENT)];
    const isWhole = `$${segments.map(([written]) => written).join('')}` === text.trim();
    if (isWhole && segments.length && segments.length <= _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.nesting) {
        return segments.map(([, key, index, single, double]) => index ? Number(index) : (key ?? single ?? double ?? null));
    }
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} is ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(text)}. Write $ and then keys, indices or [*], as in $.packages[*].version. Filters and .. are not supported.`);
}


/***/ }),

/***/ 32422:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ readList),
/* harmony export */   w: () => (/* binding */ readOneName)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/settings/lists.ts


const DOUBLE_QUOTED = String.raw `"(?:[^"\\\r\n]|\\.)*"`;
const SINGLE_QUOTED = String.raw `'(?:[^'\r\n]|'')*'`;
const BARE = String.raw `(?:\{[^{}\r\n]*\}|[^,\s]|[^\S\r\n]+(?![\s#]))+`;
const GAP = /(?:[,\s]|#[^\r\n]*|-(?=\s|$))*/y;
const ENTRY = new RegExp(`(${DOUBLE_QUOTED}|${SINGLE_QUOTED})(?=[^\\S\\r\\n]*(?:[,#\\r\\n]|$))|${BARE}`, 'y');
const CHARACTER_CLASS = /^(?:[^\s,"'[\]]|\[[^\s,"'[\]]*\])+\][^\s,#]/;
const HOW_TO_WRITE = 'Write ["a", "b"], or a, b.';
function unquote(what, entry) {
    if (entry.startsWith("'"))
        return entry.slice(1, -1).replaceAll("''", "'");
    try {
        return JSON.parse(entry);
    }
    catch {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} holds ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(entry)}, with an escape that JSON does not have. Use single quotes.`);
    }
}
function splitEntries(what, text) {
    const entries = [];
    for (GAP.lastIndex = 0; GAP.test(text) && GAP.lastIndex < text.length; GAP.lastIndex = ENTRY.lastIndex) {
        ENTRY.lastIndex = GAP.lastIndex;
        const [entry = '', quoted] = ENTRY.exec(text) ?? [];
        if (quoted === undefined && /^["'\u2018\u201c\u201e]/.test(entry)) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} holds ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(entry)}. Put a pair of plain quotes around the whole entry, and a comma between entries.`);
        }
        entries.push(quoted === undefined ? entry : unquote(what, quoted));
    }
    return entries;
}
function withoutBrackets(what, text) {
    const start = /^(?:\s|#[^\r\n]*[\r\n])*\[/.exec(text)?.[0].length;
    if (start === undefined || CHARACTER_CLASS.test(text.slice(start)))
        return text;
    const token = new RegExp(String.raw `(?<=[\s,[])(?:${DOUBLE_QUOTED}|${SINGLE_QUOTED})|(?<=\s)#[^\r\n]*|[[\]]`, 'g');
    token.lastIndex = start;
    let depth = 1;
    for (const { 0: found, index } of text.matchAll(token)) {
        depth += found === '[' ? 1 : found === ']' ? -1 : 0;
        if (depth)
            continue;
        if (splitEntries(what, text.slice(index + 1)).length)
            break;
        return text.slice(start, index);
    }
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(text)} starts with [ but does not end with its ]. ${HOW_TO_WRITE}`);
}
function fromJson(text) {
    try {
        const value = JSON.parse(text);
        return Array.isArray(value) && !value.some((entry) => typeof entry === 'number') ? value : undefined;
    }
    catch {
        return undefined;
    }
}
function readList(what, value) {
    const entries = typeof value === 'string' ? (fromJson(value) ?? splitEntries(what, withoutBrackets(what, value))) : value;
    const texts = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asList)(what, entries).map((entry) => {
        if (typeof entry === 'string' || typeof entry === 'number')
            return String(entry).trim();
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} holds ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(entry)}. Give only text.`);
    });
    return [...new Set(texts)];
}
function readOneName(what, text) {
    const [name, ...others] = readList(what, text);
    if (name !== undefined && !others.length)
        return name;
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} takes one name, not ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(text)}. Give one, and use a step or a matrix job for each.`);
}


/***/ }),

/***/ 54239:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aq: () => (/* binding */ ACTION_COMMANDS),
/* harmony export */   W0: () => (/* binding */ settings),
/* harmony export */   WG: () => (/* binding */ settingsWith)
/* harmony export */ });
// src/settings/setting.ts
const ACTION_COMMANDS = [
    'version',
    'plan',
    'lock',
    'unlock',
    'status',
    'release',
    'tag',
    'stamp',
    'doctor',
];
function settingsWith(shared, entries) {
    const named = Object.entries(entries).map(([name, own]) => ({ name, ...shared, ...own }));
    return named;
}
function settings(entries) {
    return settingsWith({}, entries);
}


/***/ }),

/***/ 44667:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QR: () => (/* binding */ PREPARE_SETTINGS),
/* harmony export */   Tn: () => (/* binding */ readChangelog),
/* harmony export */   gj: () => (/* binding */ readExtraFiles)
/* harmony export */ });
/* unused harmony export PREPARE_OUTPUTS */
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _json_path_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14085);
/* harmony import */ var _setting_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54239);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24294);
// src/settings/table/prepare.ts





function readSections(what, value) {
    const entries = Object.entries((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asRecord)(what, value)).map(([type, given]) => {
        if (!/^[a-z\d]+$/i.test(type)) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(type)} in ${what} is no commit type. Give each type, such as docs, a line of its own, and put settings above this table.`);
        }
        const heading = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText)(`The heading of ${type} in ${what}`, given);
        if (/^[^\s#].{0,200}$/.test(heading.trim()))
            return [type, heading];
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(heading)} in ${what} is no heading. Give one short line, without the leading #.`);
    });
    return Object.fromEntries(entries);
}
function readChangelog(what, value) {
    if (typeof value === 'boolean' || (typeof value === 'string' && !/^(true|false|\s*)$|[/\\]$/i.test(value)))
        return value;
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} is ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(value)}. Give a file's name in quotes, or false without quotes.`);
}
function readExtraFiles(what, value) {
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asList)(what, value).map((entry) => {
        if (!(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_isRecord)(entry))
            return { path: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText)(`Each entry of ${what}`, entry) };
        const fields = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asRecord)(`an entry of ${what}`, entry, ['path', 'jsonpath']);
        const jsonpath = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_optional)(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText, `jsonpath in ${what}`, fields.jsonpath);
        if (jsonpath !== undefined)
            (0,_json_path_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJsonPath */ .H)(`jsonpath in ${what}`, jsonpath);
        return { path: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText)(`path in ${what}`, fields.path), jsonpath };
    });
}
const inRelease = { config: ['release'] };
const PREPARE_SETTINGS = (0,_setting_js__WEBPACK_IMPORTED_MODULE_3__/* .settingsWith */ .WG)(inRelease, {
    sections: {
        type: (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .configOnly */ .RO)(readSections),
        description: "A map from a commit's type to its heading in the notes. The headings come in this order.",
    },
    pullRequest: {
        type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
        description: 'Keep the next release in a pull request, and tag it when that is merged.',
    },
    changelog: {
        type: (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .configOnly */ .RO)(readChangelog),
        description: "The changelog, from each package's folder, or `false`. The default is `CHANGELOG.md`.",
    },
    extraFiles: {
        type: (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .configOnly */ .RO)(readExtraFiles),
        description: "More files to update in the release commit, from each package's folder: patterns or `{ path, jsonpath }`.",
    },
});
const PREPARE_OUTPUTS = [
    {
        action: ['release'],
        workflow: true,
        outputs: {
            'release-pull-request': 'With `pull_request`: the number of the open release pull request; empty if there is none.',
            'earlier-tags': 'With `pull_request`: a JSON list of the tags that this run released on an earlier commit, in place of a run that was lost.',
        },
    },
];


/***/ }),

/***/ 24097:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y0: () => (/* binding */ RELEASE_SETTINGS),
/* harmony export */   dI: () => (/* binding */ FEATURE_LEVELS)
/* harmony export */ });
/* unused harmony export RELEASE_OUTPUTS */
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _lists_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32422);
/* harmony import */ var _setting_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54239);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24294);
// src/settings/table/release.ts






const FEATURE_LEVELS = ['minor', 'patch'];
function withoutSpaces(what, patterns) {
    const spaced = patterns.find((pattern) => /\s/.test(pattern));
    if (spaced === undefined)
        return patterns;
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} holds ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(spaced)}, but no branch has a space. Put commas between the patterns.`);
}
const branchPatterns = {
    ..._types_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_,
    fromText: (what, value) => withoutSpaces(what, (0,_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .readList */ .L)(what, value)),
    fromConfig: (what, value) => withoutSpaces(what, (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asTexts)(what, value)),
};
function readCheckPatterns(what, value) {
    const patterns = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asTexts)(what, value).map((pattern) => pattern.trim());
    if (patterns.every(Boolean))
        return [...new Set(patterns)];
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} has an empty entry. Give the name of a check, such as "test", or remove the entry.`);
}
const inRelease = { config: ['release'] };
const inputOrKey = { ...inRelease, action: ['release'], workflow: true };
const RELEASE_SETTINGS = [
    ...(0,_setting_js__WEBPACK_IMPORTED_MODULE_3__/* .settingsWith */ .WG)(inRelease, {
        bump: {
            type: (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)('bump', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.settings_choices_BUMPS),
            description: '`auto` follows the commits; `major`, `minor` or `patch` releases regardless.',
            default: 'auto',
            action: ['release'],
            workflow: true,
            cli: ['next', 'prepare'],
            flag: '--bump <level>',
        },
        rules: {
            type: (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .configOnly */ .RO)((what, value) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asList)(what, value)),
            description: "Which commits ask for which release, in the shape of semantic-release's `releaseRules`.",
        },
        firstVersion: { type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, description: 'The version of the first release. The default is 0.1.0.' },
        featBelowOne: {
            type: (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)('feat_below_1', FEATURE_LEVELS),
            description: "What a feature releases below 1.0.0. The default is `minor`, and Cargo's users expect `patch`.",
            key: 'feat_below_1',
        },
        readBodies: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
            description: "Also read a squash merge's bullets, and the title in a merge commit's body.",
        },
        calver: { type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, description: "Number releases by the commit's date, in a format such as `YYYY.MM.MICRO`." },
        channels: {
            type: (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .configOnly */ .RO)((what, value) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asRecord)(what, value)),
            description: 'Maps a branch to a pre-release label, such as `beta`.',
        },
    }),
    ...(0,_setting_js__WEBPACK_IMPORTED_MODULE_3__/* .settingsWith */ .WG)(inputOrKey, {
        releaseBranches: {
            type: branchPatterns,
            description: 'Patterns of branches that make final releases, instead of the default branch.',
        },
        preReleaseTagLabel: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq,
            description: 'The label that tags a pull request as a pre-release.',
            default: 'pre-release',
        },
        preReleaseBranches: {
            type: branchPatterns,
            description: 'Patterns of branches on which that label works.',
            default: ['release/**'],
        },
        floatingTags: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
            description: 'Move tags such as `v1` and `v1.4`.',
            default: true,
        },
        githubRelease: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
            description: 'Publish a GitHub Release with notes.',
            default: true,
        },
        draft: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
            description: 'Leave the GitHub Release as a draft.',
            default: false,
        },
    }),
    ...(0,_setting_js__WEBPACK_IMPORTED_MODULE_3__/* .settings */ .W0)({
        requiredChecks: {
            type: (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .configOnly */ .RO)(readCheckPatterns),
            description: 'Names of the check runs or commit statuses that must succeed before a commit is tagged or deployed. `*` matches any text.',
            config: ['top'],
        },
        notes: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
            description: 'Print the release notes instead of the version.',
            cli: ['next'],
        },
        assets: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .values */ .zu,
            description: 'Patterns of files to attach to the GitHub Release.',
            action: ['release'],
            config: ['release'],
        },
        dryRun: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
            description: 'Report what would be written, and write and run nothing.',
            default: false,
            action: ['release', 'stamp'],
            workflow: true,
            cli: ['stamp', 'prepare', 'init'],
        },
        tags: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_,
            description: 'The tags to create. Required.',
            action: ['tag'],
        },
    }),
];
const RELEASE_OUTPUTS = [
    {
        action: ['release'],
        workflow: true,
        outputs: {
            created: '`true` if this run created the version tag.',
            tag: "The commit's version tag, new or not; empty if there is nothing to release.",
            publish: 'JSON list of the releases that this run should publish, dependencies first. Each has `tag`, `sha`, `version`, `dist-tag` and, with packages, `package`.',
            'dist-tag': "npm's dist-tag for `tag`: `latest`, a pre-release's label, or `release-1.x` on a maintenance branch or below a higher release.",
            'release-url': 'The address of the GitHub Release.',
            notes: 'The release notes for `tag` in Markdown, cut at about 30,000 characters.',
            'next-version': 'On a pull request, the version that merging it would release. Otherwise that of `tag`. Empty if there is none.',
        },
    },
    {
        action: ['tag'],
        outputs: { 'created-tags': 'JSON list of the tags that this run created or moved.' },
    },
];


/***/ }),

/***/ 24294:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ path),
/* harmony export */   Bq: () => (/* binding */ eitherOr),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   RO: () => (/* binding */ configOnly),
/* harmony export */   S9: () => (/* binding */ choices),
/* harmony export */   Tj: () => (/* binding */ map),
/* harmony export */   Uy: () => (/* binding */ textAs),
/* harmony export */   WM: () => (/* binding */ oneName),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   rD: () => (/* binding */ wholeNumber),
/* harmony export */   vj: () => (/* binding */ amount),
/* harmony export */   zM: () => (/* binding */ boolean),
/* harmony export */   zu: () => (/* binding */ values)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _lists_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32422);
// src/settings/types.ts





const text = { placeholder: 'text', fromText: (_what, value) => value, fromConfig: _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText };
const textAs = (placeholder) => ({ ...text, placeholder });
function configOnly(read) {
    return { fromText: read, fromConfig: read };
}
const path = { ...text, fromText: (_what, value) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_paths_normalisePath)('.', value) };
const oneName = { placeholder: 'name', fromText: _lists_js__WEBPACK_IMPORTED_MODULE_1__/* .readOneName */ .w, fromConfig: _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText };
const boolean = {
    fromText: (what, value) => {
        if (/^(true|false)$/i.test(value))
            return value.toLowerCase() === 'true';
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} is ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(value)}. Use true or false.`);
    },
    fromConfig: _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asBoolean,
};
const eitherOr = { ...boolean };
const asNumber = (what, value) => Number((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asWholeNumber)(what, value));
const wholeNumber = { placeholder: 'number', fromText: asNumber, fromConfig: asNumber };
const amount = {
    ...text,
    placeholder: 'number',
    fromConfig: _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asWholeNumber,
    checkOption: (what, value) => typeof value === 'string' || (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asWholeNumber)(what, value),
};
function choice(noun, choices) {
    return {
        choices,
        placeholder: noun.slice(noun.lastIndexOf(' ') + 1),
        fromText: (_what, value) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_oneOf)(noun, value, choices),
        fromConfig: (what, value) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_oneOf)(what, value, choices),
    };
}
function choices(noun, all) {
    const read = (what, value) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asTexts)(what, value).map((entry) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_oneOf)(noun, entry, all));
    return { ...configOnly(read), choices: all, placeholder: 'list' };
}
const MILLISECONDS = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
function asDuration(what, value) {
    const [, count, unit = ''] = /^\s*(\d{1,6}) ?([smhd])\s*$/.exec(typeof value === 'string' ? value : '') ?? [];
    if (count !== undefined)
        return Number(count) * (MILLISECONDS[unit] ?? 0);
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} is ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(value)}. Give a whole number and s, m, h or d in quotes, such as "3d".`);
}
const duration = configOnly(asDuration);
const list = {
    placeholder: 'list',
    fromText: _lists_js__WEBPACK_IMPORTED_MODULE_1__/* .readList */ .L,
    fromRepeated: (what, values) => [...new Set(values.flatMap((value) => (0,_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .readList */ .L)(what, value)))],
    fromConfig: _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asTexts,
};
const values = {
    placeholder: 'path',
    fromText: (what, value) => (0,_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .readList */ .L)(what, value).filter(Boolean),
    fromRepeated: (_what, values) => values,
    fromConfig: _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asTexts,
};
const map = {
    placeholder: 'map',
    fromText: async (what, value) => {
        const { parseYamlOrJson } = await __webpack_require__.e(/* import() */ 8208).then(__webpack_require__.bind(__webpack_require__, 18208));
        const parsed = await parseYamlOrJson(what, value);
        if (typeof parsed === 'string' && /^[^\s:]+:\S/.test(parsed)) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} must be a map. Put a space after the colon: ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(parsed.replace(':', ': '))}.`);
        }
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asRecord)(what, parsed ?? {});
    },
    fromConfig: _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asRecord,
};


/***/ }),

/***/ 36458:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G$: () => (/* binding */ semverStyle),
/* harmony export */   GV: () => (/* binding */ conforms),
/* harmony export */   KD: () => (/* binding */ checked),
/* harmony export */   oK: () => (/* binding */ pvpStyle),
/* harmony export */   ph: () => (/* binding */ pep440Style),
/* harmony export */   rY: () => (/* binding */ STYLES)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/version/styles.ts






const STYLES = ['pep440', 'semver', 'pvp'];
const RULES = {
    pep440: {
        name: 'PEP 440',
        example: '1.2.3rc1',
        isValid: (text) => /^(\d+!)?\d+(\.\d+)*((a|b|rc)\d+)?(\.post\d+)?(\.dev\d+)?(\+[a-zA-Z\d]([a-zA-Z\d.]*[a-zA-Z\d])?)?$/.test(text),
    },
    semver: {
        name: 'Semantic Versioning',
        example: '1.2.3-rc.1',
        isValid: (text) => !text.startsWith('v') && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_semver_parseSemver)(text) !== undefined && !/^[^+]*-0\d+(?![^.+-])/.test(text),
    },
    pvp: { name: 'PVP', example: '1.2.3-rc-1', isValid: (text) => /^\d+(\.\d+)*(-[a-zA-Z\d]+)*$/.test(text) },
};
function conforms(text, style) {
    return text.length <= _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.versionLength && RULES[(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_oneOf)('style', style, STYLES)].isValid(text);
}
function checked(text, style) {
    if (conforms(text, style))
        return text;
    const { name, example } = RULES[style];
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`Version ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(text)} does not conform to the ${name} style. It must look like ${example}.`);
}
function after(mark, pieces, separator) {
    return pieces?.length ? mark + (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asList)(`What follows the ${mark}`, pieces).join(separator) : '';
}
function pep440Style(base, { stage, revision = 0, post, dev, epoch, metadata }) {
    const label = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_pep440_labelOf)(stage ?? '');
    const pieces = [
        epoch === undefined ? '' : `${epoch}!`,
        base,
        stage === undefined ? '' : `${label ? _gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_pep440_LABEL_CODES[label] : stage.toLowerCase()}${revision}`,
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

/***/ 72988:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mw: () => (/* binding */ modulePath),
/* harmony export */   OX: () => (/* binding */ tagPrefixOf),
/* harmony export */   Vl: () => (/* binding */ readDirectives)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/workspaces/go.ts


function readDirectives(path) {
    const text = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_text_readTextIfPresent)(path, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.manifestSize);
    let block = [];
    return text?.split(/[\r\n]+/).flatMap((line) => {
        const tokens = Array.from(line.match(/\/\/.*|"[^"]*"|`[^`]*`|[()]|(?:(?!\/\/)[^\s()])+/g) ?? []);
        const words = tokens.flatMap((token) => (token.startsWith('//') ? [] : token.replace(/^["`]|["`]$/g, '')));
        if (words.at(-1) === '(')
            block = words.slice(0, 1);
        else if (words.at(-1) === ')')
            block = [];
        else if (words.length)
            return [[...block, ...words]];
        return [];
    });
}
function modulePath(directives) {
    return directives?.find(([verb]) => verb === 'module')?.[1];
}
function tagPrefixOf(folder, module) {
    const [major] = /(?<=^|\/)v\d+$/.exec(folder) ?? [];
    return major && module.endsWith(`/${major}`) ? folder.slice(0, -major.length) : folder && `${folder}/`;
}


/***/ })

};
;