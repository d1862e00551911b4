"use strict";
exports.id = 799;
exports.ids = [799,4269,7711,2130];
exports.modules = {

/***/ 72900:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ aligned)
/* harmony export */ });
// src/base/columns.ts
function aligned(rows) {
    const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
    const lineOf = (row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ');
    return rows.map((row) => lineOf(row).trimEnd()).join('\n');
}


/***/ }),

/***/ 95754:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ isPattern),
/* harmony export */   l: () => (/* binding */ findFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71026);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9970);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4269);
// src/base/find-files.ts






const SPECIAL = /[\\*?[\]{}()|!"]/;
function isPattern(text) {
    return SPECIAL.test(text);
}
function split(directory, pattern) {
    const parts = node_path__WEBPACK_IMPORTED_MODULE_0__.posix
        .normalize(pattern)
        .replace(/(?<=.)\/$/, '')
        .split('/');
    if (pattern.startsWith('//'))
        parts.unshift('');
    const folderOf = (count) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(directory, [...parts.slice(0, count), ''].join('/'));
    const isWildcard = (part, index) => isPattern(part) && !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_contains)(folderOf(index + 1), directory);
    const end = parts.findIndex(isWildcard);
    return { folder: folderOf(end), rest: parts.slice(end).join('/') };
}
function isSimple(pattern) {
    const count = (signs) => pattern.match(signs)?.length ?? 0;
    return pattern.length < 256 && count(/\*+/g) <= 3 && count(/,/g) <= 4 && !/[(|+]/.test(pattern);
}
function widened(pattern) {
    if (/\*\*|[*+]\(/.test(pattern))
        return ['**'];
    return pattern.split('/').map((_, depth) => `${'*/'.repeat(depth)}*`);
}
const nameMatchers = new Map();
function worthSearching(folder, patterns) {
    const names = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_namesIn)(folder);
    const matcher = (glob) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_maps_once)(nameMatchers, glob, () => picomatch__WEBPACK_IMPORTED_MODULE_3__(glob, { dot: true, posix: true }));
    return patterns.filter((glob) => !/^[\w.*{},-]+$/.test(glob) || glob.includes('**') || names.some((name) => matcher(glob)(name)));
}
function filesBelow(folder, own, options) {
    const patterns = own.map(({ rest }) => rest);
    const { dot = true, skip = [], planned = [] } = options;
    const list = (globs, withHidden) => globs.length ? (0,tinyglobby__WEBPACK_IMPORTED_MODULE_4__/* .globSync */ .AZ)(globs, { cwd: folder, dot: withHidden, expandDirectories: false, ignore: skip }) : [];
    const matching = (names, globs) => names.length ? globs.flatMap((glob) => names.filter((0,_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .patternMatcher */ .l)(glob, options))) : [];
    const intricate = patterns.filter((pattern) => !isSimple(pattern));
    const namesHidden = intricate.some((pattern) => /(^|[/{,(|[\\])\./.test(pattern));
    const unwritten = planned.flatMap((path) => ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_contains)(folder, path) ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_pathFrom)(folder, path) : []));
    return [
        ...list(worthSearching(folder, patterns.filter(isSimple)), dot),
        ...matching(list([...new Set(intricate.flatMap(widened))], dot || namesHidden), intricate),
        ...matching(unwritten, patterns),
    ].map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, name));
}
function excluder(directory, { folder, rest }, options) {
    const folded = (text) => (node_path__WEBPACK_IMPORTED_MODULE_0__.sep === '/' ? text : text.toLowerCase());
    const matches = (0,_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .patternMatcher */ .l)(folded(rest), options);
    const excludes = (top, path) => {
        const names = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_contains)(top, path) ? folded((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_pathFrom)(top, path)).split('/') : [];
        return names.some((_, index) => matches(names.slice(0, index + 1).join('/')));
    };
    const mayPassLink = (path) => !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_contains)(directory, folder) || !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_contains)(directory, path);
    return (path) => excludes(folder, path) ||
        (mayPassLink(path) && excludes((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_realPath)(folder), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_realPath)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path)), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path))));
}
function findFiles(directory, patterns, options = {}) {
    const isExclusion = (pattern) => /^!(?!\()/.test(pattern);
    const wanted = patterns
        .filter((pattern) => pattern && !isExclusion(pattern))
        .map((pattern) => split(directory, (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_normalisePath)(directory, pattern)));
    const excluders = patterns
        .filter(isExclusion)
        .flatMap((pattern) => [...new Set([pattern.slice(1), (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_normalisePath)(directory, pattern.slice(1))])])
        .map((pattern) => excluder(directory, split(directory, pattern), options));
    const found = [...(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_maps_groupBy)(wanted, ({ folder }) => folder)].flatMap(([at, own]) => filesBelow(at, own, options));
    return [...new Set(found)].filter((path) => !excluders.some((excludes) => excludes(path))).sort();
}


/***/ }),

/***/ 4269:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ matchesBranch),
  l: () => (/* binding */ patternMatcher)
});

// EXTERNAL MODULE: ../../node_modules/picomatch/index.js
var picomatch = __webpack_require__(71026);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
;// CONCATENATED MODULE: ./src/base/linear-regex.js
// src/base/linear-regex.ts


const END = { next: [] };
const TOKEN = /\((?:\?(?:<?[=!]|:|<\w+>))?|\[(?:\\.|[^\]\\])*\]|(?:[*+?]|\{1,2\})\??|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)|./gs;
const MOST_READINGS = 1000;
function repeated(piece, quantifier) {
    if (quantifier.startsWith('?'))
        return (next) => ({ next: [piece(next), next] });
    if (quantifier.startsWith('{'))
        return (next) => piece({ next: [piece(next), next] });
    return (next) => {
        const loop = { next: [next] };
        const start = piece(loop);
        loop.next.push(start);
        return quantifier.startsWith('*') ? loop : start;
    };
}
function pieceOf(what, token, rest, depth) {
    if (/^(\(\?<[=!]|\\[1-9])/.test(token))
        throw new gathered.base_errors_ZervError(`${what} refers to earlier text. Write it without that.`);
    if (!token.startsWith('(')) {
        const atom = new RegExp(token, 'y');
        return (next) => ({ atom, next: [next] });
    }
    const group = groupOf(what, rest, depth + 1);
    if (token !== '(?=' && token !== '(?!')
        return group;
    return (next) => ({ ahead: { start: group(END), isWanted: token === '(?=' }, next: [next] });
}
function groupOf(what, tokens, depth) {
    if (depth > gathered.base_limits_LIMITS.nesting)
        throw (0,gathered.base_limits_tooDeep)(what);
    let pieces = [];
    const choices = [pieces];
    for (let token = tokens.next().value; token !== undefined && token !== ')'; token = tokens.next().value) {
        const last = /^([*+?]|\{1,2\})/.test(token) ? pieces.pop() : undefined;
        if (token === '|')
            choices.push((pieces = []));
        else
            pieces.push(last ? repeated(last, token) : pieceOf(what, token, tokens, depth));
    }
    return (next) => ({ next: choices.map((choice) => choice.reduceRight((after, piece) => piece(after), next)) });
}
function linearTest(what, { source }) {
    const first = groupOf(what, (source.match(TOKEN) ?? []).values(), 0)(END);
    return (text) => {
        let stepsLeft = Math.max(MOST_READINGS, source.length) * (text.length + source.length);
        const matchesAt = (start, from) => {
            for (let at = from, states = new Set([start]); states.size; at++) {
                const following = new Set();
                for (const state of states) {
                    if (state === END)
                        return true;
                    if (!stepsLeft--)
                        throw new gathered.base_errors_ZervError(`${what} takes too long to match. Simplify its !(\u2026).`);
                    const { atom, ahead, next } = state;
                    if (atom)
                        atom.lastIndex = at;
                    if (atom ? !atom.test(text) : ahead && matchesAt(ahead.start, at) !== ahead.isWanted)
                        continue;
                    for (const each of next)
                        (atom && atom.lastIndex > at ? following : states).add(each);
                }
                states = following;
            }
            return false;
        };
        return matchesAt(first, 0);
    };
}

;// CONCATENATED MODULE: ./src/base/patterns.js
// src/base/patterns.ts




function patternMatcher(pattern, { dot = true } = {}) {
    if (!pattern)
        throw new gathered.base_errors_ZervError('A pattern is empty. Fill it in, or leave it out.');
    const what = `The pattern ${(0,gathered.base_errors_quote)(pattern)}`;
    (0,gathered.base_limits_refuseLarger)(what, pattern.length, gathered.base_limits_LIMITS.patternLength);
    if (pattern.split('(').length - 1 > gathered.base_limits_LIMITS.nesting)
        throw new gathered.base_errors_ZervError(`${what} has more than ${gathered.base_limits_LIMITS.nesting} parentheses. Split it into several.`);
    const matches = linearTest(what, picomatch.makeRe(pattern, { dot, windows: false }));
    return (text) => text === pattern || (text !== '' && matches(text));
}
function matchesBranch(patterns, branch) {
    const matches = (pattern) => pattern !== '' && patternMatcher(pattern)(branch ?? '');
    const last = patterns.findLast((pattern) => matches(pattern.replace(/^!/, '')));
    return last !== undefined && !last.startsWith('!');
}


/***/ }),

/***/ 94275:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ parseToml)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20528);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
// src/base/toml.ts



function parseToml(what, text) {
    let value;
    try {
        value = (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text, { maxDepth: _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.nesting, integersAsBigInt: 'asNeeded' });
    }
    catch (error) {
        const [reason = ''] = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_messageOf)(error).replace('Invalid TOML document: ', '').split('\n');
        if (reason.includes('nested'))
            throw (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_tooDeep)(what);
        const where = error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .TomlError */ .zx ? ` at line ${error.line}, column ${error.column}` : '';
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`${what} is not valid TOML${where}: ${reason}.${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_unseenCause)(text)}`);
    }
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_refuseDeeper)(what, value);
    return value;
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

/***/ 80694:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _base_columns_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72900);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _packages_overview_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11472);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40946);
// src/cli/commands/packages.ts





function asTable(packages) {
    const rows = packages.map(({ name, semver, nextVersion = 'none', why }) => [name, semver, nextVersion, why]);
    return (0,_base_columns_js__WEBPACK_IMPORTED_MODULE_3__/* .aligned */ .b)([['Package', 'Version', 'Next release', 'Why'], ...rows.map((row) => row.map(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_printable))]);
}
/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = ({
    examples: ['zerv packages', 'zerv packages --json', 'zerv packages --package api --package web'],
    run: async (flags, host) => {
        const infos = (await (0,_packages_overview_js__WEBPACK_IMPORTED_MODULE_1__.readPackageStatuses)(flags, host)).map(_packages_overview_js__WEBPACK_IMPORTED_MODULE_1__.infoOf);
        const byName = Object.fromEntries(infos.map(({ name, ...info }) => [name, (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_casing_jsonFields)(info)]));
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .print */ .yy)(flags.json ? JSON.stringify(byName, undefined, 2) : asTable(infos));
    },
});


/***/ }),

/***/ 11472:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ whyOf),
/* harmony export */   infoOf: () => (/* binding */ infoOf),
/* harmony export */   readPackageStatuses: () => (/* binding */ readPackageStatuses)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _release_numbering_next_release_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46843);
/* harmony import */ var _release_plan_assemble_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67781);
/* harmony import */ var _release_plan_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16996);
/* harmony import */ var _monorepo_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64846);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72726);
// src/packages/overview.ts






const MOST_WARNINGS = 5;
async function readPackageStatuses(given, host) {
    return (0,_versions_js__WEBPACK_IMPORTED_MODULE_5__.withPackages)(await (0,_monorepo_js__WEBPACK_IMPORTED_MODULE_4__.withPackageConfig)(given, 'flow', 'release'), host, async (project) => {
        const { selected, workspace, options } = project;
        const target = { ...workspace.target, branch: options.bumpedBranch ?? workspace.target.branch };
        const [plan, versions] = await Promise.all([
            (0,_release_plan_assemble_js__WEBPACK_IMPORTED_MODULE_2__/* .assemble */ .f)(project, { target, tolerant: true }),
            project.versionsOf(selected),
        ]);
        const warnings = (0,_release_plan_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .warningsOf */ .n)(plan);
        const more = warnings.length - MOST_WARNINGS;
        for (const warning of warnings.slice(0, MOST_WARNINGS))
            host.log.warn(warning);
        if (more > 0)
            host.log.warn(`There are ${more} more such warnings. zerv next --package NAME shows a package's own.`);
        return selected.flatMap((member, index) => {
            const [versioned, next] = [versions.get(member.name), plan.packages[index]?.next];
            const { tagPrefix = '' } = project.view(member).options;
            return versioned && next ? [{ member, tagPrefix, versioned, next }] : [];
        });
    });
}
const KINDS = ['breaking change', 'feature', 'fix', 'other change'];
const MOST_DEPENDENCIES = 5;
function kindOf({ isBreaking, type = '' }) {
    if (isBreaking)
        return 'breaking change';
    return /^feat$/i.test(type) ? 'feature' : /^fix$/i.test(type) ? 'fix' : 'other change';
}
function inWords(items) {
    return [items.slice(0, -1).join(', '), ...items.slice(-1)].filter(Boolean).join(' and ');
}
function whyOf(next) {
    if (next.kind !== 'new' || next.named || !next.changes.length)
        return next.why;
    const own = next.changes.filter(({ dependencies }) => !dependencies.length);
    const counts = KINDS.flatMap((kind) => {
        const count = own.filter((change) => kindOf(change) === kind).length;
        return count ? [`${count} ${kind}${count === 1 ? '' : kind === 'fix' ? 'es' : 's'}`] : [];
    });
    const through = new Set();
    for (const { dependencies } of next.changes)
        for (const name of dependencies)
            through.add(name);
    const causes = [...through].sort();
    const more = causes.length - MOST_DEPENDENCIES;
    const named = inWords([...causes.slice(0, MOST_DEPENDENCIES), ...(more > 0 ? [`${more} more`] : [])]);
    const changed = causes.length ? `its ${causes.length > 1 ? 'dependencies' : 'dependency'} ${named} changed` : '';
    const reasons = [inWords(counts), changed].filter(Boolean).join(', and ');
    return `${reasons} ${next.base ? `since ${next.base.name}` : 'so far'}`;
}
function infoOf({ member, tagPrefix, versioned, next }) {
    const { name, folder, dependsOn } = member;
    const tag = next.kind === 'none' ? undefined : next.tag;
    return {
        name,
        folder: folder === '' ? '.' : folder,
        tagPrefix,
        dependsOn,
        ...(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_render_describe_describe)(versioned),
        nextVersion: tag && (0,_release_numbering_next_release_js__WEBPACK_IMPORTED_MODULE_1__.versionOf)(tag),
        nextTag: tag?.name,
        why: whyOf(next),
    };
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

/***/ 67781:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ assemble)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/release/commits/changes.js + 2 modules
var changes = __webpack_require__(45621);
// EXTERNAL MODULE: ./src/release/numbering/channels.js
var channels = __webpack_require__(93183);
// EXTERNAL MODULE: ./src/release/commits/elsewhere.js
var elsewhere = __webpack_require__(39734);
// EXTERNAL MODULE: ./src/release/commits/range.js
var commits_range = __webpack_require__(46707);
;// CONCATENATED MODULE: ./src/release/commits/contents.js
// src/release/commits/contents.ts






async function contentsOf(workspace, tag, policy) {
    const { checkout, target } = workspace;
    const label = [...policy.channels.values()].find((name) => (0,channels/* countIn */.ry)(name, tag.version) !== undefined);
    const isEarlier = ({ commit, version }) => commit !== tag.commit && ((0,gathered.version_parse_isFinal)(version) || (0,channels/* countIn */.ry)(label, version) !== undefined);
    const position = await checkout.locate(target.commit, { counts: isEarlier });
    let range = await (0,commits_range/* readRange */.q)(workspace, position);
    const higher = position.tag && range.counted.length ? await checkout.higherThan(position.tag.version) : [];
    const between = higher.filter((other) => isEarlier(other) && (0,gathered.version_parse_compareParsed)(other.version, tag.version) < 0);
    for (const other of between.filter(({ version }) => (0,gathered.version_parse_isFinal)(version)).sort(gathered.version_tags_compareTags)) {
        if (await (0,elsewhere/* holdsCopies */.S)(checkout.history, other, range, policy)) {
            range = await (0,elsewhere/* following */.C)(checkout.history, other, range);
        }
    }
    return { ...(0,changes/* changesIn */.N)(range, policy), base: position.tag, ahead: position.ahead };
}

// EXTERNAL MODULE: ./src/release/numbering/next-release.js + 2 modules
var next_release = __webpack_require__(46843);
// EXTERNAL MODULE: ./src/release/policy.js
var policy = __webpack_require__(6269);
// EXTERNAL MODULE: ./src/release/plan/requirable.js
var requirable = __webpack_require__(33323);
;// CONCATENATED MODULE: ./src/release/plan/decisions.js
// src/release/plan/decisions.ts




class Decisions {
    project;
    target;
    decide;
    selected;
    byName;
    requirers = new Map();
    views = new Map();
    own = new Map();
    settled = new Map();
    superseded;
    constructor(project, target, decide) {
        this.project = project;
        this.target = target;
        this.decide = decide;
        this.selected = new Set(project.selected);
        this.byName = new Map(project.all.map((part) => [part.name, part]));
        for (const part of project.all)
            for (const name of part.requires)
                (0,gathered.base_maps_append)(this.requirers, name, part);
    }
    view(part) {
        return (0,gathered.base_maps_once)(this.views, part, () => {
            const view = this.project.view(part);
            const own = this.selected.has(part) ? {} : { bump: undefined, tagVersion: undefined };
            return { ...view, options: { ...view.options, ...own }, workspace: { ...view.workspace, target: this.target } };
        });
    }
    named(names) {
        return [...new Set(names)].flatMap((name) => this.byName.get(name) ?? []);
    }
    of(part) {
        return (0,gathered.base_maps_once)(this.settled, part, async () => {
            const next = await this.unlessSuperseded(part);
            if (next.kind !== 'none' || next.isSuperseded || !part.isReleased)
                return next;
            const requirer = await this.waitingFor(part);
            if (!requirer)
                return next;
            const view = this.view(part);
            const first = await this.decide({ ...view, options: { ...view.options, bump: 'patch' } });
            return first.kind === 'new' ? { ...first, why: `a first release, since ${requirer.name} requires it` } : next;
        });
    }
    ofSibling(part) {
        return this.of(part).catch(asNothing);
    }
    alone(part) {
        return (0,gathered.base_maps_once)(this.own, part, async () => part.isReleased ? this.decide(this.view(part)) : (0,next_release/* nothing */.s6)('zerv.toml says release = false'));
    }
    async unlessSuperseded(part) {
        const next = await this.alone(part);
        const cause = next.kind === 'new' ? (await (this.superseded ??= this.findSuperseded())).get(part) : undefined;
        if (cause === undefined)
            return next;
        const why = `a newer commit has released its dependency ${cause}, so its release is left to that commit`;
        return { ...(0,next_release/* nothing */.s6)(why), isSuperseded: true };
    }
    async findSuperseded() {
        const { all, selected } = this.project;
        const dependents = new Map();
        for (const part of all)
            for (const name of part.dependsOn)
                (0,gathered.base_maps_append)(dependents, name, part);
        const nexts = await Promise.all(selected.map((part) => this.alone(part).catch(asNothing)));
        const causes = new Map();
        for (const [index, part] of selected.entries()) {
            const next = nexts[index];
            if (next?.kind === 'none' && next.isSuperseded)
                causes.set(part, part.name);
        }
        for (const [{ name }, cause] of causes) {
            for (const dependent of dependents.get(name) ?? [])
                if (!causes.has(dependent))
                    causes.set(dependent, cause);
        }
        return causes;
    }
    async waitingFor(part) {
        for (const kind of ['final', 'any']) {
            const lacking = new Set([part]);
            for (const lacker of lacking) {
                const requirers = this.requirers.get(lacker.name);
                if (!requirers || !lacker.isReleased || (await (0,requirable/* lastRequirable */.hO)(this.view(lacker).workspace, kind)))
                    continue;
                const nexts = await Promise.all(requirers.map((other) => this.unlessSuperseded(other).catch(asNothing)));
                const found = requirers[nexts.findIndex((next) => next.kind !== 'none' && (0,requirable/* requirableBy */.mk)(next.tag) === kind)];
                if (found)
                    return found;
                for (const other of requirers)
                    lacking.add(other);
            }
        }
        return undefined;
    }
}
function asNothing(error) {
    if (error instanceof gathered.base_errors_ZervError)
        return (0,next_release/* nothing */.s6)(error.message);
    throw error;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/workspaces/go.js
var go = __webpack_require__(72988);
;// CONCATENATED MODULE: ./src/release/plan/go.js
// src/release/plan/go.ts




function moduleIn(root, folder) {
    return (0,go/* modulePath */.Mw)((0,gathered.base_errors_unlessRefused)(() => (0,go/* readDirectives */.Vl)((0,external_node_path_.join)(root, folder, 'go.mod'))));
}
function goWarnings(root, folder, tag) {
    const [major = 0n] = tag.version.release;
    const path = moduleIn(root, folder);
    if (path === undefined || !/^[^/]*\./.test(path))
        return [];
    const file = (0,gathered.base_errors_quote)(external_node_path_.posix.join(folder, 'go.mod'));
    const prefix = `${(0,go/* tagPrefixOf */.OX)(folder, path)}v`;
    if (tag.name !== prefix + (0,next_release.versionOf)(tag)) {
        return [
            `Go will not see the tag ${(0,gathered.base_errors_quote)(tag.name)}, since it looks for ${(0,gathered.base_errors_quote)(prefix + (0,next_release.versionOf)(tag))} for ${file}. If others import the module, tag its last release in that form, and set the tag prefix to ${(0,gathered.base_errors_quote)(prefix)}.`,
        ];
    }
    const suffix = /(?:\/|(?<=^gopkg\.in\/.*)\.)v(\d+)$/.exec(path)?.[1];
    const isAllowed = suffix === undefined ? major < 2n : BigInt(suffix) === major;
    if (isAllowed || moduleIn(root, external_node_path_.posix.join(folder, `v${major}`)) === `${path}/v${major}`)
        return [];
    const fix = suffix !== undefined && BigInt(suffix) > major
        ? `Add the footer Release-As: ${suffix}.0.0 to a commit`
        : `End that path in /v${major} before the release, or choose a lower bump`;
    return [`Go could never use the tag ${(0,gathered.base_errors_quote)(tag.name)}, since ${file} names the module ${(0,gathered.base_errors_quote)(path)}. ${fix}.`];
}

// EXTERNAL MODULE: ./src/release/plan/project.js
var plan_project = __webpack_require__(72130);
;// CONCATENATED MODULE: ./src/release/plan/assemble.js
// src/release/plan/assemble.ts









class Assembly {
    project;
    decisions;
    details;
    constructor(project, decisions, details) {
        this.project = project;
        this.decisions = decisions;
        this.details = details;
    }
    async plan(part) {
        const { name, folder, goFolder } = part;
        const next = await this.decisions.of(part);
        if (next.kind === 'none')
            return { name, folder, next };
        const release = this.details && (await this.releaseOf(part, next.tag));
        const { root } = this.project.workspace.checkout.repository;
        const warnings = [
            ...next.warnings,
            ...(next.kind === 'new' && goFolder !== undefined ? goWarnings(root, goFolder, next.tag) : []),
            ...(release ? await this.checkSiblings(part, release, next.kind) : []),
        ];
        return { name, folder, next: { ...next, warnings }, release };
    }
    async releaseOf(part, tag) {
        const { workspace, options } = this.decisions.view(part);
        const { base, changes, ahead } = await contentsOf(workspace, tag, (0,policy/* policyOf */.U)(options));
        const siblings = this.decisions.named([...part.requires, ...changes.flatMap(({ dependencies }) => dependencies)]);
        const dependencies = await Promise.all(siblings.map(async (sibling) => {
            const found = await this.releaseFor(tag, sibling);
            if (!found)
                return [];
            const isNew = ahead.some(({ id }) => id === found.commit);
            return [{ name: sibling.name, version: (0,next_release.versionOf)(found), tag: found.name, isNew }];
        }));
        const previous = base && { tag: base };
        return { tag, version: (0,next_release.versionOf)(tag), previous, changes, dependencies: dependencies.flat() };
    }
    async releaseFor(tag, sibling) {
        const kind = (0,requirable/* requirableBy */.mk)(tag);
        const isPlanned = this.details === 'all' || this.decisions.selected.has(sibling);
        const next = isPlanned ? await this.decisions.ofSibling(sibling) : undefined;
        if (next && next.kind !== 'none' && (kind === 'any' || (0,requirable/* requirableBy */.mk)(next.tag) === kind))
            return next.tag;
        return (0,requirable/* lastRequirable */.hO)(this.decisions.view(sibling).workspace, kind);
    }
    async checkSiblings(part, release, kind) {
        const { decisions } = this;
        const { selected } = decisions;
        const has = new Set(release.dependencies.map(({ name }) => name));
        const missing = part.isPublic ? decisions.named(part.requires).filter(({ name }) => !has.has(name)) : [];
        const unnamed = missing
            .filter((other) => other.isReleased && !selected.has(other) && part.pins?.includes(other.name))
            .map(({ name }) => name);
        if (unnamed.length && kind === 'new' && this.details === 'selected') {
            throw new gathered.base_errors_ZervError(`${release.tag.name} would require ${(0,gathered.base_errors_listNames)(unnamed)}, of which there is no release. Name each too, or use packages: all.`);
        }
        const warnings = missing.map(requirable/* unreleasedWarning */.VX);
        if (this.details === 'all' || selected.size === this.project.all.length)
            return warnings;
        const others = [...(0,gathered.base_maps_reachable)([part], ({ dependsOn }) => decisions.named(dependsOn))].filter((other) => !selected.has(other));
        const nexts = await Promise.all(others.map((other) => decisions.ofSibling(other)));
        const behind = others.filter((_, index) => nexts[index]?.kind === 'new');
        return [...warnings, ...behind.map(({ name }) => leftBehindWarning(name))];
    }
}
function leftBehindWarning(name) {
    return `The dependency ${(0,gathered.base_errors_quote)(name)} has changes that are not released, and is not among the packages named. Name it too, or use packages: all.`;
}
async function assemble(project, request = {}) {
    const { target = project.workspace.target } = request;
    const decide = request.decide ?? (({ workspace, options }) => (0,next_release/* findNext */.Hg)(workspace, options));
    const decisions = new Decisions(project, target, decide);
    for (const part of project.selected)
        (0,policy/* checkedPolicy */.y)(decisions.view(part).options, project.host.log);
    const assembly = new Assembly(project, decisions, request.details);
    const packages = await (0,plan_project/* forEachPart */.a)(project, project.selected, (part) => assembly.plan(part).catch((error) => {
        if (!request.tolerant || !(error instanceof gathered.base_errors_ZervError))
            throw error;
        const { name, folder } = part;
        return { name, folder, next: (0,next_release/* nothing */.s6)(`a release would fail: ${error.message}`), problem: error.message };
    }));
    return { commit: target.commit.id, packages };
}


/***/ }),

/***/ 16996:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ withoutNewTags),
/* harmony export */   n: () => (/* binding */ warningsOf)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _numbering_next_release_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46843);
// src/release/plan/plan.ts


function warningsOf({ packages }) {
    const names = new Map();
    for (const { name, next } of packages)
        for (const warning of next.warnings)
            (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_append)(names, warning, name);
    return [...names].map(([warning, [name, other]]) => (name && !other ? `${name}: ${warning}` : warning));
}
function withoutNewTags(plan, why) {
    const packages = plan.packages.map((planned) => planned.next.kind === 'new'
        ? { ...planned, release: undefined, next: { ...(0,_numbering_next_release_js__WEBPACK_IMPORTED_MODULE_1__/* .nothing */ .s6)(why), warnings: planned.next.warnings } }
        : planned);
    return { ...plan, packages };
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

/***/ 33323:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VX: () => (/* binding */ unreleasedWarning),
/* harmony export */   hO: () => (/* binding */ lastRequirable),
/* harmony export */   mk: () => (/* binding */ requirableBy)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/release/plan/requirable.ts


function requirableBy({ version }) {
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_isFinal)(version) ? 'final' : 'any';
}
async function lastRequirable({ checkout, target }, kind) {
    const counts = ({ version }) => kind === 'any' || (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_isFinal)(version);
    return (await checkout.locate(target.commit, { counts })).tag;
}
function unreleasedWarning({ name, isReleased }) {
    const fix = isReleased ? 'Release it first' : 'Drop its release = false, or mark its dependents as private';
    return `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)} has no release, yet a released package requires it and could not be installed from a registry. ${fix}.`;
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

/***/ 70016:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ cargoDependencies)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42098);
// src/workspaces/cargo.ts


function patchFor(workspace, source, name) {
    const patches = Object.entries((0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .tableAt */ .af)(workspace, 'patch', source) ?? {});
    const [, patch] = patches.find(([key, entry]) => ((0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(entry, 'package') ?? key) === name) ?? [];
    return (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(patch, 'path');
}
function cargoDependencies(folder, root, read) {
    const [manifest, workspace] = [read((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'Cargo.toml')), read((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, 'Cargo.toml'))];
    const shared = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .tableAt */ .af)(workspace, 'workspace', 'dependencies');
    const sections = [manifest, ...Object.values((0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .tableAt */ .af)(manifest, 'target') ?? {})];
    return sections
        .flatMap((section) => Object.entries((0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .tableAt */ .af)(section) ?? {}))
        .filter(([kind]) => /^((dev|build)[-_])?dependencies$/.test(kind))
        .flatMap(([kind, table]) => Object.entries((0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .tableAt */ .af)(table) ?? {}).map(([key, own]) => {
        const isShared = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .tableAt */ .af)(own)?.workspace === true;
        const given = isShared ? shared?.[key] : own;
        const entry = typeof given === 'string' ? { version: given } : (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .tableAt */ .af)(given);
        const [name, path] = [(0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(entry, 'package') ?? key, (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(entry, 'path')];
        const source = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(entry, 'git') ?? (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(entry, 'registry') ?? 'crates-io';
        const patch = path === undefined ? patchFor(workspace, source, name) : undefined;
        return {
            name,
            folder: path === undefined ? patch && (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root, patch) : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(isShared ? root : folder, path),
            isPatched: patch !== undefined,
            version: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(entry, 'version'),
            isForDevelopment: kind.startsWith('dev'),
            entry: isShared ? { file: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, 'Cargo.toml'), keys: ['workspace', 'dependencies', key] } : undefined,
        };
    }));
}


/***/ }),

/***/ 92742:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hh: () => (/* binding */ catalogOf),
/* harmony export */   Mt: () => (/* binding */ catalogPlaces),
/* harmony export */   r5: () => (/* binding */ catalogTables)
/* harmony export */ });
// src/workspaces/catalogs.ts
const HOLDERS = [
    { file: 'pnpm-workspace.yaml', keys: [] },
    { file: '.yarnrc.yml', keys: [] },
    { file: 'package.json', keys: ['workspaces'] },
    { file: 'package.json', keys: [] },
];
function catalogOf(range) {
    return range.startsWith('catalog:') ? range.slice('catalog:'.length).trim() || 'default' : undefined;
}
function catalogTables(catalog) {
    return [...(catalog === 'default' ? [['catalog']] : []), ['catalogs', catalog]];
}
function catalogPlaces(catalog, name) {
    const tables = catalogTables(catalog);
    return HOLDERS.flatMap(({ file, keys }) => tables.map((table) => ({ file, keys: [...keys, ...table, name] })));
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


/***/ }),

/***/ 42098:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   Cu: () => (/* binding */ OTHER_MANIFESTS),
/* harmony export */   RK: () => (/* binding */ hatchBuildHooks),
/* harmony export */   Rr: () => (/* binding */ MANIFEST_NAMES),
/* harmony export */   SW: () => (/* binding */ DEPENDENCY_KINDS),
/* harmony export */   TS: () => (/* binding */ VERSION_FILES),
/* harmony export */   V4: () => (/* binding */ MANIFESTS),
/* harmony export */   Yh: () => (/* binding */ isManifest),
/* harmony export */   af: () => (/* binding */ tableAt),
/* harmony export */   fK: () => (/* binding */ valueAt),
/* harmony export */   oe: () => (/* binding */ DISCOVERED_MANIFESTS),
/* harmony export */   tK: () => (/* binding */ normalName)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/workspaces/manifests.ts

const MANIFEST_NAMES = { npm: 'package.json', cargo: 'Cargo.toml', uv: 'pyproject.toml' };
const MANIFESTS = [...Object.values(MANIFEST_NAMES), 'Chart.yaml'];
const DISCOVERED_MANIFESTS = [...Object.values(MANIFEST_NAMES), 'go.mod', 'pom.xml'];
const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'setup.py', 'setup.cfg', 'pubspec.yaml'];
const OTHER_MANIFESTS = [
    ...BUILD_FILES,
    '*.{cs,fs,vb}proj',
    'gradle.properties',
    'Directory.Build.props',
    'src/Directory.Build.props',
    'CITATION.cff',
];
function isManifest(name) {
    return [...MANIFESTS, ...BUILD_FILES, 'go.mod'].includes(name) || /\.(cs|fs|vb)proj$/.test(name);
}
const DEPENDENCY_KINDS = ['dependencies', 'optionalDependencies', 'peerDependencies', 'devDependencies'];
const VERSION_FILES = ['VERSION', 'VERSION.txt', 'version.txt'];
function valueAt(value, ...keys) {
    return keys.reduce((table, key) => ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_isRecord)(table) ? table[key] : undefined), value);
}
function tableAt(value, ...keys) {
    const found = valueAt(value, ...keys);
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_isRecord)(found) ? found : undefined;
}
function textAt(value, ...keys) {
    const found = valueAt(value, ...keys);
    return typeof found === 'string' ? found : undefined;
}
function normalName(name) {
    return name.toLowerCase().replace(/[-_.]+/g, '-');
}
function hatchBuildHooks(pyproject, name) {
    const build = tableAt(pyproject, 'tool', 'hatch', 'build');
    const targets = Object.values(tableAt(build, 'targets') ?? {});
    return [build, ...targets].map((table) => tableAt(table, 'hooks', name)).filter((hook) => hook !== undefined);
}


/***/ }),

/***/ 96443:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ memberFolders)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43316);
/* harmony import */ var _base_find_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95754);
/* harmony import */ var _base_patterns_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4269);
/* harmony import */ var _cargo_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70016);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(42098);
// src/workspaces/members.ts










const NEVER_MEMBERS = ['**/node_modules/**', '**/bower_components/**', '**/.git/**', '**/.venv/**'];
function listIn(file, key, value) {
    return value === undefined || value === null ? [] : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_values_asTexts)(`${key} in ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(file)}`, value);
}
function tidy(pattern) {
    const path = pattern.trim().replaceAll('\\', '/');
    return path.replace(/^(\.\/+)+|\/+$/g, '') || '.';
}
function expand(root, patterns, ecosystem) {
    const manifests = patterns.map((pattern) => tidy(`${tidy(pattern)}/${_manifests_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_NAMES */ .Rr[ecosystem]}`));
    const options = { dot: ecosystem !== 'npm', skip: NEVER_MEMBERS };
    const plain = manifests.filter((manifest) => !(0,_base_find_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isPattern */ .P)(manifest) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, manifest)));
    return [...plain, ...(0,_base_find_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findFiles */ .l)(root, manifests.filter(_base_find_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isPattern */ .P), options)].map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, file, '..'));
}
function without(root, folders, patterns) {
    const exclusions = patterns.map((pattern) => (0,_base_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .patternMatcher */ .l)(tidy(pattern)));
    return folders.filter((folder) => folder === root || !exclusions.some((excludes) => excludes((0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_pathFrom)(root, folder))));
}
function npmMembers(root, read) {
    const [pnpmFile, npmFile] = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'pnpm-workspace.yaml'), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'package.json')];
    const ofPnpm = read(pnpmFile)?.packages;
    const declared = ofPnpm ?? read(npmFile)?.workspaces;
    if (declared === undefined)
        return undefined;
    const patterns = ofPnpm
        ? listIn(pnpmFile, 'packages', ofPnpm)
        : listIn(npmFile, 'workspaces', (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_values_isRecord)(declared) ? declared.packages : declared);
    const isNegated = (pattern) => pattern.startsWith('!');
    const negated = patterns.filter(isNegated).map((pattern) => pattern.slice(1));
    const included = patterns.filter((pattern) => !isNegated(pattern));
    const takenBack = ofPnpm ? [] : patterns.slice(patterns.findLastIndex(isNegated) + 1 || patterns.length);
    return [...without(root, expand(root, included, 'npm'), negated), ...expand(root, takenBack, 'npm')];
}
function cargoMembers(root, read) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'Cargo.toml');
    const manifest = read(file);
    const workspace = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_6__/* .tableAt */ .af)(manifest, 'workspace');
    if (!workspace)
        return undefined;
    const patterns = listIn(file, 'workspace.members', workspace.members);
    const excluded = listIn(file, 'workspace.exclude', workspace.exclude).map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, path));
    const missing = patterns.find((pattern) => !/[*?[]/.test(pattern) && !read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, pattern, 'Cargo.toml')));
    if (missing !== undefined) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`The member ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(missing)} of the workspace in ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(file)} has no Cargo.toml. Correct workspace.members, or check out its folder.`);
    }
    const named = new Set(patterns.map((pattern) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, pattern)));
    const isAllowed = (folder) => named.has(folder) || !excluded.some((path) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_contains)(path, folder));
    const members = new Set([...(manifest?.package ? [root] : []), ...expand(root, patterns, 'cargo').filter(isAllowed)]);
    for (const member of members) {
        for (const { folder, isPatched } of (0,_cargo_js__WEBPACK_IMPORTED_MODULE_5__/* .cargoDependencies */ .k)(member, root, read)) {
            if (folder === undefined || isPatched)
                continue;
            if ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_contains)(root, folder) && isAllowed(folder) && read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'Cargo.toml')))
                members.add(folder);
        }
    }
    return [...members].filter((folder) => read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'Cargo.toml'))?.package);
}
function uvMembers(root, read) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'pyproject.toml');
    const manifest = read(file);
    const workspace = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_6__/* .tableAt */ .af)(manifest, 'tool', 'uv', 'workspace');
    if (!workspace)
        return undefined;
    const matched = expand(root, listIn(file, 'tool.uv.workspace.members', workspace.members), 'uv');
    const members = without(root, matched, listIn(file, 'tool.uv.workspace.exclude', workspace.exclude));
    return [root, ...members].filter((folder) => {
        const own = read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'pyproject.toml'));
        return own?.project && (0,_manifests_js__WEBPACK_IMPORTED_MODULE_6__/* .tableAt */ .af)(own, 'tool', 'uv')?.managed !== false;
    });
}
function allowsNesting(root, read) {
    const manager = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'package.json')), 'packageManager');
    if (manager !== undefined)
        return /^yarn@(?!1\.)/.test(manager);
    const has = (name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, name));
    return (has('.yarnrc.yml') || !['pnpm-workspace.yaml', 'package-lock.json', 'yarn.lock', 'bun.lock', 'bun.lockb'].some(has));
}
function nestedNpmMembers(root, read) {
    const direct = npmMembers(root, read);
    if (!direct || !allowsNesting(root, read))
        return direct;
    const inner = (folder) => read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'package.json'))?.workspaces ? (npmMembers(folder, read) ?? []) : [];
    return [...(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_maps_reachable)(direct, inner)];
}
const READERS = { npm: nestedNpmMembers, cargo: cargoMembers, uv: uvMembers };
function memberFolders(ecosystem, root, read) {
    const folders = READERS[ecosystem]((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root), read);
    return folders && [...new Set(folders)].sort();
}


/***/ }),

/***/ 12676:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FU: () => (/* binding */ cargoAdmits),
/* harmony export */   ms: () => (/* binding */ npmAdmits),
/* harmony export */   wK: () => (/* binding */ isPlaceholder)
/* harmony export */ });
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17871);
// src/workspaces/ranges.ts

function isPlaceholder(version) {
    return !/[1-9]/.test(version);
}
function npmAdmits(requirement, version) {
    return /^\*?$/.test(requirement.trim()) || semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__(version, requirement, { loose: true });
}
function cargoAdmits(requirement, version) {
    const parts = requirement.split(',').map((part) => part.trim().replace(/^(?=\d[^*]*$)/, '^'));
    return semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__(version, parts.join(' '));
}


/***/ })

};
;