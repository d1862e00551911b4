"use strict";
exports.id = 1265;
exports.ids = [1265,2130,2571];
exports.modules = {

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

/***/ 75489:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planPackages: () => (/* binding */ planPackages)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/packages/directories.js
var directories = __webpack_require__(85168);
// EXTERNAL MODULE: ./src/packages/monorepo.js + 5 modules
var monorepo = __webpack_require__(64846);
// EXTERNAL MODULE: ./src/release/plan/requirable.js
var requirable = __webpack_require__(33323);
// EXTERNAL MODULE: ./src/packages/versions.js
var packages_versions = __webpack_require__(72726);
;// CONCATENATED MODULE: ./src/packages/stamps.js
// src/packages/stamps.ts




function packagesToStamp({ all, selected }) {
    const wanted = new Set(selected.flatMap(({ name, pins = [] }) => [name, ...pins]));
    return all.filter(({ name }) => wanted.has(name));
}
async function versionOn(tag, view) {
    const { workspace, options, host } = view;
    host.log.info(`Stamped as ${tag.name}, since a released package can require only a version that was released.`);
    const target = { ...workspace.target, commit: await workspace.checkout.commit(tag.commit), pushedTag: tag.name };
    return (0,packages_versions.flowVersion)({ ...view, workspace: { ...workspace, target } }, await (0,gathered.engine_schemes_flow_flowScheme)(options), () => false);
}
function tagOf({ workspace, versioned }) {
    const { isTagged, baseTag } = (0,gathered.engine_render_describe_describe)(versioned);
    return isTagged && baseTag ? workspace.checkout.tags.get(baseTag) : undefined;
}
function requiredBy(rows, monorepo) {
    const selected = new Set(monorepo.selected.map(({ name }) => name));
    const required = new Map();
    for (const row of rows) {
        const { folder, pins = [], requires, dependsOn } = row.member;
        const tag = tagOf(row);
        if (!tag)
            continue;
        const isBound = (name) => dependsOn.includes(name) || !selected.has(name) || tag.commit === monorepo.workspace.target.commit.id;
        for (const name of (folder === undefined ? requires : pins).filter(isBound)) {
            if (required.get(name) !== 'final')
                required.set(name, (0,requirable/* requirableBy */.mk)(tag));
        }
    }
    return required;
}
async function versionsToStamp(monorepo, dirt) {
    const { workspace } = monorepo;
    const dirty = new Set(workspace.checkout.status.dirtyFiles.length ? await dirt(workspace) : []);
    const rows = await (0,packages_versions.flowVersions)(monorepo, packagesToStamp(monorepo), (file) => dirty.has(file));
    const required = requiredBy(rows, monorepo);
    const ofPublic = requiredBy(rows.filter(({ member }) => member.isPublic), monorepo);
    const versions = new Map();
    for (const row of rows) {
        const { member, versioned } = row;
        const [kind, own] = [(member.isReleased ? required : ofPublic).get(member.name), tagOf(row)];
        const isFit = kind === undefined || (own !== undefined && (kind === 'any' || (0,requirable/* requirableBy */.mk)(own) === kind));
        const last = isFit ? undefined : await (0,requirable/* lastRequirable */.hO)(row.workspace, kind);
        if (!isFit && !last)
            monorepo.host.log.warn((0,requirable/* unreleasedWarning */.VX)(member));
        versions.set(member, last ? await versionOn(last, row) : versioned);
    }
    return versions;
}

// EXTERNAL MODULE: ./src/stamp/changes.js
var changes = __webpack_require__(6032);
// EXTERNAL MODULE: ./src/stamp/find/choose.js
var choose = __webpack_require__(7096);
// EXTERNAL MODULE: ./src/stamp/find/unstamped.js
var unstamped = __webpack_require__(62962);
// EXTERNAL MODULE: ./src/stamp/format.js
var format = __webpack_require__(68126);
// EXTERNAL MODULE: ./src/stamp/replay.js
var replay = __webpack_require__(41090);
// EXTERNAL MODULE: ./src/stamp/sources.js
var stamp_sources = __webpack_require__(54031);
// EXTERNAL MODULE: ./src/stamp/stamp.js
var stamp = __webpack_require__(16326);
// EXTERNAL MODULE: ./src/stamp/version.js
var stamp_version = __webpack_require__(94653);
;// CONCATENATED MODULE: ./src/stamp/packages.js
// src/stamp/packages.ts













function filesOf(members, layout, monorepo, context) {
    const foundFor = (member) => layout.of(member).flatMap((folder) => (0,choose/* foundFiles */.UE)(folder, context));
    const found = new Map(members.map((member) => [member, foundFor(member)]));
    const without = monorepo.selected.filter((member) => !found.get(member)?.length);
    const names = (0,gathered.base_errors_listNames)(without.map(({ name }) => name));
    if (without.length === monorepo.selected.length) {
        const folders = without.flatMap((member) => layout.of(member));
        if (folders.length)
            throw (0,unstamped/* nothingFound */.Sb)(folders.slice(0, 3), context);
        throw new gathered.base_errors_ZervError(`There is no folder to stamp for ${names}. Put a package's folder in its include_paths, or name the files.`);
    }
    if (without.length)
        monorepo.host.log.info(`Not stamped, for lack of a version to replace: ${names}.`);
    return [...found.values()].flat();
}
async function plan(request, monorepo) {
    const { selected, workspace, host } = monorepo;
    const { version, files } = request;
    const [first] = selected;
    if (!first)
        return { packages: [], changes: [] };
    if (version !== undefined && selected.length > 1) {
        throw new gathered.base_errors_ZervError(`version would give ${selected.length} packages the same one. Name one package with it.`);
    }
    const sources = new stamp_sources/* Sources */.j(workspace.checkout.repository.root);
    const layout = new directories.PackageDirectories(monorepo.all, sources.root);
    const packageFolders = monorepo.all.flatMap((member) => layout.of(member));
    const context = (0,format/* contextFor */.BT)(sources, host.log, { appVersion: request.appVersion, packageFolders });
    const members = version === undefined && !files.length ? packagesToStamp(monorepo) : selected;
    for (const member of files.length ? [] : members) {
        for (const manifest of layout.unclaimedManifests(member)) {
            context.warn(`${(0,gathered.base_errors_quote)(manifest)} is not stamped, although files of ${(0,gathered.base_errors_quote)(member.name)} lie in its folder. If it is that package's manifest, put the folder in that package's include_paths alone.`);
        }
    }
    const named = files.map((name) => sources.nameOf((0,gathered.base_paths_resolvePath)((0,gathered.base_paths_realDirectory)(request.directory), name)));
    const chosen = files.length ? (0,choose/* namedFiles */.VI)(named, context) : filesOf(members, layout, monorepo, context);
    const folders = members.flatMap((member) => layout.of(member));
    const work = { context, chosen, targets: (0,stamp/* switches */.n$)(folders, request) };
    const versions = version === undefined
        ? await (0,replay/* despiteEarlierStamps */.p)(work, (dirt) => versionsToStamp(monorepo, dirt), (result) => [...result.values()].map((versioned) => (0,stamp_version/* stampOf */.Zs)(versioned, request)))
        : new Map([[first, (0,stamp_version/* asGiven */.O7)(version)]]);
    const rows = [...versions].map(([member, versioned]) => ({ member, versioned, stamp: (0,stamp_version/* stampOf */.Zs)(versioned, request) }));
    const [isSelected, isStamped] = [new Set(selected), new Set(members)];
    const directoriesOf = (member) => !isStamped.has(member) ? [] : files.length && selected.length === 1 ? [sources.root] : layout.of(member);
    const stamps = rows.flatMap(({ member, stamp }) => directoriesOf(member).map((folder) => [folder, stamp]));
    return {
        packages: rows
            .filter(({ member }) => isSelected.has(member))
            .map(({ member, versioned, stamp }) => ({ name: member.name, version: stamp.semver, versioned })),
        changes: (0,changes/* changesFor */.z7)(work, new Map(stamps)),
    };
}
async function planPackages(request, given, host) {
    return (0,monorepo.withMonorepo)(await (0,monorepo.withPackageConfig)(given, 'flow', 'release'), host, (monorepo) => plan(request, monorepo));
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