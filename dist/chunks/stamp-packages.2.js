"use strict";
exports.id = 2571;
exports.ids = [2571,2130];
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