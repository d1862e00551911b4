"use strict";
exports.id = 9199;
exports.ids = [9199];
exports.modules = {

/***/ 94836:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   stamp: () => (/* binding */ stamp)
/* harmony export */ });
/* harmony import */ var _stamp_changes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6032);
/* harmony import */ var _stamp_stamp_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16326);
/* harmony import */ var _stamp_write_write_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67952);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35891);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(55964);
/* harmony import */ var _version_inputs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69876);
/* harmony import */ var _version_outputs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(16719);
// src/action/commands/stamp.ts







async function apply(changes, what, dryRun) {
    const names = changes.map(({ name }) => name);
    if (dryRun)
        for (const line of changes.flatMap(_stamp_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .diffLines */ .Pp))
            _runner_js__WEBPACK_IMPORTED_MODULE_4__/* .log */ .Rm.info(line);
    else
        await (0,_stamp_write_write_js__WEBPACK_IMPORTED_MODULE_2__/* .write */ .M9)(changes);
    _runner_js__WEBPACK_IMPORTED_MODULE_4__/* .log */ .Rm.info(`${dryRun ? 'Would stamp' : 'Stamped'} ${what} into ${names.join(', ')}.`);
    return names;
}
async function stampPackages(request, inputs, host) {
    const { planPackages } = await Promise.all(/* import() */[__webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(2571)]).then(__webpack_require__.bind(__webpack_require__, 75489));
    const { packageOptions, packageOutputs, versionsTable } = await Promise.all(/* import() */[__webpack_require__.e(3676), __webpack_require__.e(6843), __webpack_require__.e(4846), __webpack_require__.e(90)]).then(__webpack_require__.bind(__webpack_require__, 65555));
    const { packages, changes } = await planPackages(request, packageOptions(inputs), host);
    const outputs = await packageOutputs(packages, inputs);
    const what = packages.map(({ name, version }) => `${name} ${version}`).join(', ');
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_4__/* .setOutputs */ .n0)({ ...outputs, 'stamped-files': changes.length ? await apply(changes, what, inputs.dryRun) : [] });
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_4__/* .writeSummary */ .Sy)(() => versionsTable(packages));
}
async function stamp(host) {
    const inputs = await (0,_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .readInputs */ .Ko)('stamp');
    const request = {
        directory: (0,_version_inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .directoryOf */ .jt)(inputs),
        files: inputs.files ?? [],
        version: inputs.version,
        isPublic: inputs.public,
        appVersion: inputs.appVersion,
        fetch: inputs.fetch,
        tagChoice: inputs.scheme === 'flow' ? (0,_version_inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .flowOptions */ .pO)(inputs) : undefined,
        scheme: () => (0,_version_inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .schemeOf */ .dz)(inputs),
    };
    if (inputs.packages)
        return stampPackages(request, inputs, host);
    const plan = await (0,_stamp_stamp_js__WEBPACK_IMPORTED_MODULE_1__/* .planStamp */ .lW)(request, host);
    const versioned = plan.versioned();
    const outputs = await (0,_version_outputs_js__WEBPACK_IMPORTED_MODULE_6__/* .versionOutputs */ .V)(versioned, inputs);
    (0,_version_outputs_js__WEBPACK_IMPORTED_MODULE_6__/* .reportVersion */ .f)(versioned, { ...outputs, 'stamped-files': await apply(plan.changes, plan.version, inputs.dryRun) });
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

/***/ 33103:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ checkNoPackage)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/stamp/find/whole-repository.ts



async function checkNoPackage(context, chosen, given) {
    if (given.tagPrefix !== undefined || given.tagVersion !== undefined || given.includePaths?.length)
        return;
    const directory = context.sources.root;
    const root = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_repository_findRepository)(directory)?.root;
    if (root === undefined)
        return;
    const options = await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_config_withConfig)({ directory, configFile: given.configFile }, 'flow');
    if (!options.discoverPackages?.length && !options.packageTables)
        return;
    const [{ declaredPackages }, { PackageDirectories }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(3676), __webpack_require__.e(3174)]).then(__webpack_require__.bind(__webpack_require__, 3174)),
        __webpack_require__.e(/* import() */ 5168).then(__webpack_require__.bind(__webpack_require__, 85168)),
    ]);
    const packageDirectories = new PackageDirectories(await declaredPackages(root, options), root);
    const fix = (name) => `Add --package ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)} (in the action, packages: ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)}).`;
    const member = directory === root ? undefined : packageDirectories.packageAt(directory);
    if (member) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(directory)} is in the package ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(member.name)}, whose version is not the repository's. ${fix(member.name)}`);
    }
    for (const { file } of chosen) {
        const owner = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => packageDirectories.packageAt(file.folder));
        if (!owner)
            continue;
        context.warn(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(file.name)} gets the repository's version, although the package ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(owner.name)} has its own. ${fix(owner.name)}`);
        return;
    }
}


/***/ }),

/***/ 16326:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fo: () => (/* binding */ requestOf),
/* harmony export */   lW: () => (/* binding */ planStamp),
/* harmony export */   n$: () => (/* binding */ switches)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _engine_schemes_dunamai_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75351);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6032);
/* harmony import */ var _find_choose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7096);
/* harmony import */ var _find_unstamped_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62962);
/* harmony import */ var _find_whole_repository_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(33103);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(68126);
/* harmony import */ var _formats_index_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(47830);
/* harmony import */ var _poetry_config_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(59801);
/* harmony import */ var _poetry_plugin_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(67640);
/* harmony import */ var _poetry_pyproject_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(67335);
/* harmony import */ var _replay_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(41090);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(54031);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(94653);
// src/stamp/stamp.ts




















function requestOf(options) {
    return {
        directory: options.directory ?? '.',
        files: options.files ?? [],
        version: options.version,
        isPublic: options.public ?? false,
        appVersion: options.appVersion ?? false,
        fetch: options.fetch,
        tagChoice: options,
        scheme: async () => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.engine_schemes_flow_flowScheme)(await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.engine_config_withConfig)({ ...options, source: 'git' }, 'flow')),
    };
}
function switches(folders, { isTemporary }) {
    return isTemporary ? folders.map((folder) => ({ path: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'pyproject.toml'), edit: _poetry_pyproject_js__WEBPACK_IMPORTED_MODULE_11__/* .switchedOff */ .dw })) : [];
}
function switchesFor(root, chosen, request) {
    const named = chosen.flatMap(({ file }) => (file.basename === 'pyproject.toml' ? [file.folder] : []));
    return switches([...new Set([root, ...named])], request);
}
async function planPlain(request, context, host) {
    const { root } = context.sources;
    const chosen = request.files.length ? (0,_find_choose_js__WEBPACK_IMPORTED_MODULE_4__/* .namedFiles */ .VI)(request.files, context) : (0,_find_choose_js__WEBPACK_IMPORTED_MODULE_4__/* .foundFiles */ .UE)(root, context);
    const isWrapped = request.isTemporary && (0,_poetry_pyproject_js__WEBPACK_IMPORTED_MODULE_11__/* .wrappedBackend */ .c2)((0,_poetry_pyproject_js__WEBPACK_IMPORTED_MODULE_11__/* .readPyproject */ .x7)(root, 'zerv_action') ?? {}) !== undefined;
    if (!chosen.length && !isWrapped)
        throw (0,_find_unstamped_js__WEBPACK_IMPORTED_MODULE_5__/* .nothingFound */ .Sb)([root], context);
    const work = { context, chosen, targets: switchesFor(root, chosen, request) };
    if (request.version === undefined && request.tagChoice)
        await (0,_find_whole_repository_js__WEBPACK_IMPORTED_MODULE_6__/* .checkNoPackage */ .c)(context, chosen, request.tagChoice);
    const compute = async (dirt) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.engine_pipeline_runScheme)(await request.scheme(), { ...host, filterDirty: dirt });
    const versioned = request.version === undefined
        ? await (0,_replay_js__WEBPACK_IMPORTED_MODULE_12__/* .despiteEarlierStamps */ .p)(work, compute, (result) => [(0,_version_js__WEBPACK_IMPORTED_MODULE_14__/* .stampOf */ .Zs)(result, request)])
        : (0,_version_js__WEBPACK_IMPORTED_MODULE_14__/* .asGiven */ .O7)(request.version);
    const stamp = (0,_version_js__WEBPACK_IMPORTED_MODULE_14__/* .stampOf */ .Zs)(versioned, request);
    const changes = (0,_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .changesFor */ .z7)(work, new Map([[root, stamp]]));
    if (!changes.length)
        throw (0,_find_unstamped_js__WEBPACK_IMPORTED_MODULE_5__/* .nothingFound */ .Sb)([root], context);
    return { root, version: stamp.semver, versioned: () => versioned, changes, env: {} };
}
async function planWithPlugin(plugin, request, context, host) {
    const { root } = context.sources;
    const named = (0,_find_choose_js__WEBPACK_IMPORTED_MODULE_4__/* .namedFiles */ .VI)(request.files, context);
    const manifest = context.sources.get('uv.lock') && context.sources.get('pyproject.toml');
    const chosen = [...named, ...(0,_formats_index_js__WEBPACK_IMPORTED_MODULE_8__/* .withVersion */ .$2)(manifest ? [manifest] : [], context)];
    const work = { context, chosen, targets: [...plugin.targets(), ...switchesFor(root, chosen, request)] };
    const given = request.version === undefined ? undefined : (0,_version_js__WEBPACK_IMPORTED_MODULE_14__/* .stampOf */ .Zs)((0,_version_js__WEBPACK_IMPORTED_MODULE_14__/* .asGiven */ .O7)(request.version), request);
    const fixed = given && ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.version_parse_tryParse)(given.text, 'pep440') ? given.text : given.pep440);
    const { text: version, reading } = await plugin.version({ ...request, version: fixed }, host, (0,_replay_js__WEBPACK_IMPORTED_MODULE_12__/* .earlierStamps */ .F)(work));
    const versioned = () => ({
        ...(0,_engine_schemes_dunamai_js__WEBPACK_IMPORTED_MODULE_2__/* .versionedAs */ .m)(version, reading),
        formats: given && (0,_version_js__WEBPACK_IMPORTED_MODULE_14__/* .asGiven */ .O7)(given.text).formats,
    });
    const semver = given?.semver ?? (named.length ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.engine_render_describe_describe)(versioned()).semver : version);
    const changes = (0,_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .changesFor */ .z7)(work, new Map([[root, { semver, pep440: version, text: given?.text ?? semver }]]));
    if (!changes.length)
        throw (0,_find_unstamped_js__WEBPACK_IMPORTED_MODULE_5__/* .nothingFound */ .Sb)([root], context);
    return { root, version, versioned, changes, env: { [_poetry_plugin_js__WEBPACK_IMPORTED_MODULE_10__/* .BYPASS */ .N]: version } };
}
function planStamp(request, host) {
    const sources = new _sources_js__WEBPACK_IMPORTED_MODULE_13__/* .Sources */ .j((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_realDirectory)(request.directory));
    const context = (0,_format_js__WEBPACK_IMPORTED_MODULE_7__/* .contextFor */ .BT)(sources, host.log, { appVersion: request.appVersion });
    const config = (0,_poetry_config_js__WEBPACK_IMPORTED_MODULE_9__/* .readPoetryConfig */ .w)(sources.root);
    return config
        ? planWithPlugin(new _poetry_plugin_js__WEBPACK_IMPORTED_MODULE_10__/* .Plugin */ .k(config, sources), request, context, host)
        : planPlain(request, context, host);
}


/***/ })

};
;