"use strict";
exports.id = 493;
exports.ids = [493,955,523];
exports.modules = {

/***/ 523:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withinTimeLimit: () => (/* binding */ withinTimeLimit)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(714);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5791);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1476);



/**
 * Stops synchronous work on a user's template or pattern. The vm's timer also interrupts regexes and WebAssembly. It
 * follows the clock, so work that only waited for a busy machine starts again with more time, and must allow that.
 */
function withinTimeLimit(what, work, milliseconds = _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.cpuMilliseconds) {
    const start = process.cpuUsage();
    for (let timeout = milliseconds;; timeout *= 2) {
        try {
            return (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.runInNewContext)('work()', { work }, { timeout, displayErrors: false });
        }
        catch (error) {
            if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
                throw error;
        }
        const { user, system } = process.cpuUsage(start);
        if ((user + system) / 1000 > milliseconds / 2) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ZervError */ .a$(`${what} takes longer than the limit of ${milliseconds} ms. Simplify it.`);
        }
    }
}


/***/ }),

/***/ 8493:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   describeReading: () => (/* binding */ describeReading),
/* harmony export */   textOf: () => (/* binding */ textOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5791);
/* harmony import */ var _engine_info_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2561);
/* harmony import */ var _version_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4814);
/* harmony import */ var _version_presets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(877);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7955);
/* harmony import */ var _serialize_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1568);






/** A version of dunamai's scheme as text, and in the shape that the flow gives, for the action's outputs. */
function textOf(parts, options) {
    return (0,_serialize_js__WEBPACK_IMPORTED_MODULE_4__/* .serialize */ .lK)(options.bump ? (0,_serialize_js__WEBPACK_IMPORTED_MODULE_4__/* .bump */ .$p)(parts) : parts, options);
}
/** Each format in dunamai's own style where that style can say this version, and converted where it cannot. */
function inEachStyle(parts, options, converted) {
    const styled = (style) => {
        try {
            return options.format === undefined ? textOf(parts, { ...options, style }) : undefined;
        }
        catch (error) {
            if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .ZervError */ .a$)
                return undefined;
            throw error;
        }
    };
    const [semver = converted.semver, pep440 = converted.pep440] = [styled('semver'), styled('pep440')];
    return { semver, pep440, pep440Public: (0,_version_format_js__WEBPACK_IMPORTED_MODULE_1__/* .publicPart */ .JA)(pep440), docker: (0,_version_format_js__WEBPACK_IMPORTED_MODULE_1__/* .asDockerTag */ .DI)(semver) };
}
/** Without options, the text is final and the other formats are conversions of it. */
function describeReading(reading, text, options) {
    const { parts, fullCommit: sha, higher, dirtyFiles, unmatched } = reading;
    const { tag, distance, branch, dirty = false, timestamp } = parts;
    const { schema, vars } = (0,_version_presets_js__WEBPACK_IMPORTED_MODULE_2__/* .versionFromText */ .u4)(text);
    const before = {
        distance: BigInt(distance),
        dirty,
        bumpedBranch: branch,
        bumpedCommitHash: sha && `g${sha}`,
        bumpedTimestamp: timestamp === undefined ? undefined : BigInt(timestamp),
    };
    const version = { schema, vars: { ...vars, ...before } };
    const passedOver = () => unmatched.map((name) => ({ tag: name, reason: 'does not match the pattern' }));
    const formats = options ? inEachStyle(parts, options, (0,_version_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatsOf */ .IO)(version)) : (0,_version_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatsOf */ .IO)(version);
    const baseVersion = tag && (0,_read_js__WEBPACK_IMPORTED_MODULE_3__.plainVersion)(parts);
    return [
        { version, before, facts: { foreignTag: tag, distance, dirtyFiles, higher, passedOver } },
        (0,_engine_info_js__WEBPACK_IMPORTED_MODULE_0__/* .describe */ .q)(formats, { baseTag: tag, baseVersion, distance, dirty, branch, sha, higher }),
    ];
}


/***/ }),

/***/ 3364:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ partsOf),
/* harmony export */   u: () => (/* binding */ tagReader)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5791);
/* harmony import */ var _base_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3434);
/* harmony import */ var _python_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7000);



const BODY = String.raw `(?:(?P<epoch>\d+)!)?(?P<base>\d+(?:\.\d+)*)(?:[-._]?(?P<stage>[a-zA-Z]+)[-._]?(?P<revision>\d+)?)?(?:\+(?P<tagged_metadata>.+))?$`;
const PRESETS = new Map([
    ['default', `^v${BODY}`],
    ['default-unprefixed', `^v?${BODY}`],
]);
function tagReader(pattern = 'default', prefix = '') {
    const source = pattern.includes('?P<base>') ? pattern : PRESETS.get(pattern);
    if (source === undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ZervError */ .a$(`The pattern ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(pattern)} has no group (?P<base>…) and is no preset. Add the group, or use default or default-unprefixed.`);
    }
    const regex = (0,_python_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .pythonRegex */ .A)(source.replace('^', () => `^${prefix}`));
    return (tag) => {
        const groups = (0,_python_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .search */ .$)(regex, tag)?.groups ?? {};
        const { base, stage, tagged_metadata: taggedMetadata } = groups;
        if (base === undefined)
            return undefined;
        const number = (name) => (0,_base_values_js__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lq)(_base_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asWholeNumber */ .ZE, `The ${name} of ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(tag)}`, groups[name]);
        const revision = stage === undefined ? undefined : number('revision');
        return { tag, base, stage, revision, epoch: number('epoch'), taggedMetadata, distance: 0 };
    };
}
/** The parts of a version that is given as text, as far as they can be told. */
function partsOf(version) {
    const read = tagReader('default-unprefixed');
    const parts = read(version) ?? read(version.replace(/\.post(\d+)\.dev\d+/, '.dev$1'));
    if (!parts)
        return { base: version, distance: 0 };
    const metadata = parts.taggedMetadata?.split('.') ?? [];
    const take = (pattern) => {
        const index = metadata.findIndex((word) => pattern.test(word));
        return index < 0 ? undefined : pattern.exec(metadata.splice(index, 1)[0] ?? '')?.[1];
    };
    const [state, distance = 0, commit] = [take(/^(dirty|clean)$/), take(/^d?(\d+)$/), take(/^g?([\da-z]+)/)];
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


/***/ }),

/***/ 3380:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ pythonFormat),
/* harmony export */   W: () => (/* binding */ formatField)
/* harmony export */ });
/* harmony import */ var _base_choices_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7586);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5791);


const SPECIFICATION = /^(?:(.)?([<>^]))?(0)?(\d{0,3})(?:\.(\d+))?([dsx]?)$/s;
function formatField(value, specification) {
    const match = SPECIFICATION.exec(specification);
    if (!match)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ZervError */ .a$(`The format ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(specification)} is not supported. Use one such as 03d, >5 or .7.`);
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
            return formatField(fields[(0,_base_choices_js__WEBPACK_IMPORTED_MODULE_1__/* .oneOf */ .yL)('placeholder', name, Object.keys(fields))] ?? '', specification ?? '');
        if (whole.length === 2)
            return whole.charAt(0);
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ZervError */ .a$(`The format ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(format)} has a single ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(whole)}. Double it, or complete the placeholder.`);
    });
}


/***/ }),

/***/ 7000:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ search),
/* harmony export */   A: () => (/* binding */ pythonRegex)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5791);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1476);


/** Compiles a regular expression in Python's syntax. Python's only line end is \n, so anchors and dots are spelt out. */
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
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseLarger */ .MO)('The pattern', pattern.length, _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.templateSize);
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
        const reason = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).split(': ').at(-1) ?? '';
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ZervError */ .a$(`The pattern ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(pattern)} cannot be used: ${reason}. Correct it; atomic groups, possessive repeats, conditions and flags on a group are not supported.`);
    }
}
/** Python's `re.search`. */
function search(regex, text) {
    regex.lastIndex = 0;
    return regex.exec(text);
}


/***/ }),

/***/ 7955:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  plainVersion: () => (/* binding */ plainVersion),
  readVersion: () => (/* binding */ readVersion)
});

// EXTERNAL MODULE: ./.cache/compiled/base/choices.js
var choices = __webpack_require__(7586);
// EXTERNAL MODULE: ./.cache/compiled/base/errors.js
var errors = __webpack_require__(5791);
// EXTERNAL MODULE: ./.cache/compiled/base/folders.js
var folders = __webpack_require__(7419);
// EXTERNAL MODULE: ./.cache/compiled/base/time-limit.js
var time_limit = __webpack_require__(523);
// EXTERNAL MODULE: ./.cache/compiled/base/values.js
var values = __webpack_require__(3434);
// EXTERNAL MODULE: ./.cache/compiled/engine/workspace.js + 5 modules
var workspace = __webpack_require__(4405);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./.cache/compiled/vcs/detect.js




/** Finds the VCS of a directory, and loads the adapter of each one besides git only when it is used. */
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
    return (0,folders/* upwards */.Hy)(directory)
        .flatMap((folder) => names.map((name) => (0,external_node_path_.join)(folder, name)))
        .find((path) => (0,external_node_fs_.existsSync)(path));
}
/** The nearest working copy wins. */
function detect(directory) {
    const marker = findMarker(directory, Object.values(MARKERS).flat());
    const found = Object.keys(MARKERS).find((vcs) => MARKERS[vcs].some((name) => marker?.endsWith(name)));
    if (found)
        return found;
    throw new errors/* ZervError */.a$(`${(0,errors/* quote */.hD)(directory)} is not in a git repository, nor under any other version control. Run it inside a working copy or an archive.`);
}
async function readSnapshot(vcs, options) {
    switch (vcs) {
        case 'mercurial': {
            const adapter = await Promise.all(/* import() */[__webpack_require__.e(260), __webpack_require__.e(25)]).then(__webpack_require__.bind(__webpack_require__, 6025));
            const marker = findMarker(options.directory, MARKERS.mercurial);
            return marker?.endsWith('.txt') ? adapter.readArchive(marker) : adapter.read(options);
        }
        case 'darcs':
            return (await Promise.all(/* import() */[__webpack_require__.e(260), __webpack_require__.e(368)]).then(__webpack_require__.bind(__webpack_require__, 8368))).read(options);
        case 'subversion':
            return (await Promise.all(/* import() */[__webpack_require__.e(260), __webpack_require__.e(415)]).then(__webpack_require__.bind(__webpack_require__, 9415))).read(options);
        case 'bazaar':
            return (await Promise.all(/* import() */[__webpack_require__.e(260), __webpack_require__.e(162)]).then(__webpack_require__.bind(__webpack_require__, 162))).read(options);
        case 'fossil':
            return (await Promise.all(/* import() */[__webpack_require__.e(260), __webpack_require__.e(385)]).then(__webpack_require__.bind(__webpack_require__, 3385))).read(options);
        case 'pijul':
            throw new errors/* ZervError */.a$('Pijul is not supported. Use git, mercurial, subversion, darcs, bazaar or fossil.');
    }
}

// EXTERNAL MODULE: ./.cache/compiled/vcs/git/archive.js
var git_archive = __webpack_require__(216);
// EXTERNAL MODULE: ./.cache/compiled/base/text.js
var base_text = __webpack_require__(875);
// EXTERNAL MODULE: ./.cache/compiled/vcs/snapshot.js
var snapshot = __webpack_require__(9533);
// EXTERNAL MODULE: ./.cache/compiled/vcs/git/graph.js
var graph = __webpack_require__(2682);
;// CONCATENATED MODULE: ./.cache/compiled/vcs/git/snapshot.js




/** git's adapter for dunamai's scheme, on the same reader as the flow: exact, and safe in a shallow clone. */
/** The order of `git log --topo-order`, up to the first commit that `isLast`. */
function topological(tip, isLast) {
    const children = new Map();
    for (const { parents = [] } of (0,graph/* ancestry */.yy)([tip])) {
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
/** Among tags on one commit, dunamai prefers the one that was made last. */
async function newestFirst({ history }, names, commit) {
    const refs = names.map((name) => `refs/tags/${name}`);
    const git = await history.withTagObjects(commit, names);
    const rows = (0,base_text/* lines */.Mn)(await git.text(['for-each-ref', '--format=%(creatordate:unix) %(refname:strip=2)', ...refs]));
    const times = new Map(rows.map((row) => [row.slice(row.indexOf(' ') + 1), parseInt(row)]));
    return names.toSorted().sort((a, b) => (times.get(b) ?? Infinity) - (times.get(a) ?? Infinity));
}
async function resolve(checkout, branch) {
    const args = ['rev-parse', '--quiet', '--verify', '--end-of-options', `${branch}^{commit}`];
    const id = (await checkout.history.git.text(args, { accept: [1] })).trim();
    if (!id)
        throw new errors/* ZervError */.a$(`The tag branch ${(0,errors/* quote */.hD)(branch)} is not in this clone. Check the name, or fetch it.`);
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
            // The order up to a commit is certain once everything ahead of that commit is.
            const order = await history.settle([tip], () => {
                const known = topological(tip, hasWanted);
                return (0,graph/* commitsAhead */.yp)(tip, known.slice(-1).find(hasWanted)) && known;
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
            return (await history.settle(base && tip !== head ? [head, base] : [head], () => (0,graph/* commitsAhead */.yp)(head, base)))
                .length;
        },
    };
}
function archiveSnapshot({ tag, distance, ...archive }) {
    return { ...archive, ...(0,snapshot/* fromDistances */.j)(tag === undefined ? [] : [[tag, distance]], distance) };
}

// EXTERNAL MODULE: ./.cache/compiled/vcs/git/status.js
var git_status = __webpack_require__(5934);
// EXTERNAL MODULE: ./.cache/compiled/version/order.js
var order = __webpack_require__(1585);
// EXTERNAL MODULE: ./.cache/compiled/version/parse.js
var parse = __webpack_require__(1898);
;// CONCATENATED MODULE: ./.cache/compiled/dunamai/options.js
const VCS_NAMES = ['any', 'git', 'mercurial', 'subversion', 'darcs', 'bazaar', 'fossil', 'pijul'];

// EXTERNAL MODULE: ./.cache/compiled/dunamai/pattern.js
var pattern = __webpack_require__(3364);
;// CONCATENATED MODULE: ./.cache/compiled/dunamai/read.js















/** The tag's version without its metadata, in a spelling that the version model reads. */
function plainVersion({ epoch, base, stage, revision }) {
    const suffix = stage === undefined ? '' : `-${stage}${revision === undefined ? '' : `.${revision}`}`;
    return (epoch ? `${epoch}!` : '') + base + suffix;
}
function compareParts(a, b) {
    const [x, y] = [(0,parse/* tryParse */.x6)(plainVersion(a)), (0,parse/* tryParse */.x6)(plainVersion(b))];
    const numbers = ({ base }) => base.split(/\D+/).map(Number);
    return x && y ? (0,parse/* compareParsed */.dQ)(x, y) : (0,order/* compareLists */.tM)(numbers(a), numbers(b), order/* compareValues */.ck);
}
async function pickTag(snapshot, read, options) {
    const { latestTag, highestTag } = options;
    const guarded = (work) => (0,time_limit.withinTimeLimit)('The pattern', work);
    // The presets cannot backtrack for long, and a guard for each of many tags would be slow.
    const isWanted = options.pattern?.includes('(') ? (name) => guarded(() => read(name)) : read;
    const tags = await snapshot.tags((name) => Boolean(latestTag || (!highestTag && isWanted(name))));
    if (latestTag && tags[0] !== undefined && !isWanted(tags[0])) {
        throw new errors/* ZervError */.a$(`The pattern does not match the latest tag, ${(0,errors/* quote */.hD)(tags[0])}. Change the pattern, or drop latest-tag.`);
    }
    const matches = guarded(() => tags.flatMap((name) => read(name) ?? []));
    const picked = highestTag && !latestTag ? matches.toSorted((a, b) => compareParts(b, a))[0] : matches[0];
    if (!picked && options.strict) {
        throw new errors/* ZervError */.a$('No tag matches the pattern, and strict forbids 0.0.0. Tag a release, such as v0.1.0, or change the pattern.');
    }
    return [picked, highestTag ? [] : tags.slice(0, picked && tags.indexOf(picked.tag ?? ''))];
}
async function fromSnapshot(snapshot, read, options) {
    const { commit: fullCommit, shortCommit = fullCommit, dirty, branch, time: timestamp } = snapshot;
    const length = (0,values/* optional */.lq)(values/* asWholeNumber */.ZE, 'The commit length', options.commitLength);
    const commit = length === undefined ? (options.fullCommit ? fullCommit : shortCommit) : fullCommit?.slice(0, Number(length));
    const [picked, unmatched] = await pickTag(snapshot, read, options);
    const distance = await snapshot.distance(picked?.tag);
    const parts = { base: '0.0.0', ...picked, distance, commit, dirty, branch, timestamp };
    return { parts, unmatched, fullCommit, dirtyFiles: [], higher: [] };
}
function fromGit(directory, read, options, host, dirt) {
    const { fetch, ignoreUntracked } = options;
    return (0,workspace/* withWorkspace */.A2)({ directory, fetch, ignoreUntracked }, host, async (workspace) => {
        const { checkout, target } = workspace;
        const { dirtyFiles: changed } = checkout.status;
        const dirtyFiles = dirt && changed.length ? await dirt(workspace) : changed;
        const snapshot = await gitSnapshot(checkout, target.commit, options.tagBranch);
        const reading = await fromSnapshot({ ...snapshot, branch: target.branch, dirty: dirtyFiles.length > 0 }, read, options);
        const all = reading.parts.distance
            ? []
            : (0,time_limit.withinTimeLimit)('The pattern', () => [...checkout.tags.list.keys()].map(read), 5000);
        const higher = all.flatMap((parts) => {
            const version = parts && compareParts(parts, reading.parts) > 0 && (0,parse/* tryParse */.x6)(plainVersion(parts));
            return version ? [{ name: parts.tag ?? '', text: plainVersion(parts), commit: '', version }] : [];
        });
        return { ...reading, dirtyFiles, higher };
    }).catch((error) => {
        if (!(error instanceof git_status/* NoCommitsError */.g))
            throw error;
        return fromSnapshot({ dirty: true, branch: error.branch, ...(0,snapshot/* fromDistances */.j)([], 0) }, read, options);
    });
}
async function readVersion(name, options, host, dirt) {
    const wanted = (0,choices/* oneOf */.yL)('version control system', name, VCS_NAMES);
    const read = (0,pattern/* tagReader */.u)(options.pattern, options.patternPrefix);
    const directory = (0,folders/* realDirectory */.Ut)(options.path ?? '.');
    const archive = wanted === 'any' || wanted === 'git' ? (0,git_archive/* findArchive */.Y)(directory) : undefined;
    if (archive)
        return fromSnapshot(archiveSnapshot(archive), read, options);
    const vcs = wanted === 'any' ? detect(directory) : wanted;
    if (vcs === 'git')
        return fromGit(directory, read, options, host, dirt);
    return fromSnapshot(await readSnapshot(vcs, { directory, tagDir: options.tagDir ?? 'tags' }), read, options);
}


/***/ }),

/***/ 1568:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ bump),
/* harmony export */   Cs: () => (/* binding */ bumpBase),
/* harmony export */   dh: () => (/* binding */ compactTime),
/* harmony export */   lK: () => (/* binding */ serialize),
/* harmony export */   mj: () => (/* binding */ escapeBranch)
/* harmony export */ });
/* harmony import */ var _base_choices_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7586);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5791);
/* harmony import */ var _base_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3434);
/* harmony import */ var _version_styles_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9319);
/* harmony import */ var _version_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8684);
/* harmony import */ var _python_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3380);






/** From the parts of a version to its text. */
/** A negative index counts from the end. The numbers after it start again at 0. */
function bumpBase(base, index = -1, increment = 1) {
    const numbers = base.split('.').map((digits) => (0,_base_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asWholeNumber */ .ZE)(`Each part of ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(base)}`, digits));
    const at = index < 0 ? numbers.length + index : index;
    if (numbers[at] === undefined)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ZervError */ .a$(`${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(base)} has no part ${index} to bump. Pick another index.`);
    return numbers.map((number, place) => (place < at ? number : place > at ? 0n : number + BigInt(increment))).join('.');
}
/** On its tag, a version is never bumped. */
function bump(parts, index) {
    if (!parts.distance)
        return parts;
    const next = parts.stage === undefined ? { base: bumpBase(parts.base, index) } : { revision: (parts.revision ?? 1n) + 1n };
    return { ...parts, ...next, isBumped: true };
}
function escapeBranch(branch, replacement = '') {
    return branch.replace(/[^a-zA-Z0-9]/gu, () => replacement);
}
function compactTime({ timestamp }) {
    return timestamp === undefined ? undefined : (0,_version_time_js__WEBPACK_IMPORTED_MODULE_1__/* .strftime */ .d)('%Y%m%d%H%M%S', BigInt(timestamp));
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
/** The distance goes into the first of post and dev that leaves the version above its tag. */
function inPep440({ base, stage, revision, epoch, distance, isBumped }, metadata) {
    const post = stage === 'post' ? revision : undefined;
    const dev = stage === 'dev' ? revision : undefined;
    const own = { epoch, metadata, revision, stage: stage === 'post' || stage === 'dev' ? undefined : stage };
    if (!distance)
        return (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_0__/* .pep440Style */ .ph)(base, { ...own, post, dev });
    if (!isBumped && post === undefined && dev === undefined)
        return (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_0__/* .pep440Style */ .ph)(base, { ...own, post: distance, dev: 0 });
    return (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_0__/* .pep440Style */ .ph)(base, { ...own, post, dev: (dev ?? 0n) + BigInt(distance) });
}
function serialize(parts, options) {
    const { base, stage, revision, distance } = parts;
    const style = options.style === undefined ? undefined : (0,_base_choices_js__WEBPACK_IMPORTED_MODULE_4__/* .oneOf */ .yL)('style', options.style, _version_styles_js__WEBPACK_IMPORTED_MODULE_0__/* .STYLES */ .rY);
    const commit = parts.commit === undefined ? undefined : (options.commitPrefix ?? '') + parts.commit;
    if (options.format !== undefined) {
        const text = (0,_python_format_js__WEBPACK_IMPORTED_MODULE_5__/* .pythonFormat */ .U)(options.format, placeholders({ ...parts, commit }, options.escapeWith));
        return style ? (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_0__/* .checked */ .KD)(text, style) : text;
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
    return style === 'semver' ? (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_0__/* .semverStyle */ .G$)(base, pre, metadata) : (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_0__/* .pvpStyle */ .oK)(base, [...pre, ...metadata]);
}


/***/ }),

/***/ 9533:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ fromDistances)
/* harmony export */ });
/** What dunamai's scheme needs to know of a working copy. Every VCS has a small adapter that gives it. */
/** For a VCS that gives each tag's distance along with its name. */
function fromDistances(tags, total) {
    return {
        tags: () => Promise.resolve(tags.map(([name]) => name)),
        distance: (tag) => Promise.resolve(tags.find(([name]) => name === tag)?.[1] ?? total),
    };
}


/***/ })

};
;