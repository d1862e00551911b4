"use strict";
exports.id = 3174;
exports.ids = [3174];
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

/***/ 3174:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  declaredPackages: () => (/* binding */ declaredPackages),
  readTable: () => (/* binding */ readTable)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/settings/table/prepare.js
var prepare = __webpack_require__(44667);
// EXTERNAL MODULE: ./src/settings/table/release.js
var release = __webpack_require__(24097);
// EXTERNAL MODULE: ./src/vcs/git/include-paths.js + 1 modules
var include_paths = __webpack_require__(62146);
// EXTERNAL MODULE: ./src/workspaces/go.js
var go = __webpack_require__(72988);
// EXTERNAL MODULE: ./src/packages/directories.js
var packages_directories = __webpack_require__(85168);
// EXTERNAL MODULE: ./src/packages/discovery/discover.js
var discover = __webpack_require__(11115);
// EXTERNAL MODULE: ./src/packages/names.js
var packages_names = __webpack_require__(23383);
;// CONCATENATED MODULE: ./src/packages/order.js
// src/packages/order.ts
function inGroups(packages, edges) {
    const groups = [];
    const byName = new Map(packages.map((member) => [member.name, member]));
    const visits = new Map();
    const placed = new Set();
    const unplaced = [];
    const path = [];
    const enter = (name) => {
        const member = byName.get(name);
        if (!member || visits.has(name))
            return;
        const visit = { member, index: visits.size, lowest: visits.size, waiting: edges(member).toSorted().reverse() };
        visits.set(name, visit);
        path.push(visit);
        unplaced.push(member);
    };
    for (const name of [...byName.keys()].sort()) {
        enter(name);
        for (let visit = path.at(-1); visit; visit = path.at(-1)) {
            const next = visit.waiting.at(-1);
            if (next === undefined) {
                path.pop();
                if (visit.lowest < visit.index)
                    continue;
                const cycle = unplaced.splice(unplaced.lastIndexOf(visit.member));
                groups.push(cycle.sort((a, b) => (a.name < b.name ? -1 : 1)));
                for (const member of cycle)
                    placed.add(member);
            }
            else if (visits.has(next) || !byName.has(next)) {
                const other = visits.get(next);
                if (other && !placed.has(other.member))
                    visit.lowest = Math.min(visit.lowest, other.lowest);
                visit.waiting.pop();
            }
            else
                enter(next);
        }
    }
    return groups;
}
function inPublishingOrder(packages) {
    const atRunTime = ({ dependsOn, requires }) => requires.filter((name) => dependsOn.includes(name));
    return inGroups(packages, ({ dependsOn, requires }) => [...dependsOn, ...requires]).flatMap((cycle) => cycle.length > 1 ? inGroups(cycle, atRunTime).flat() : cycle);
}

// EXTERNAL MODULE: ./src/packages/package.js
var packages_package = __webpack_require__(86639);
;// CONCATENATED MODULE: ./src/packages/declare.js
// src/packages/declare.ts















const KEYS = [
    ...['include_paths', 'tag_prefix', 'depends_on', 'release'],
    ...['shared_paths', 'dev_dependencies', 'rules', 'first_version', 'feat_below_1', 'changelog', 'extra_files'],
];
function asPaths(what, value, root) {
    const paths = (0,gathered.base_values_asTexts)(what, value);
    if (paths.every((path) => path.trim()))
        return paths.map((path) => (0,include_paths.normaliseIncludePath)(root, path));
    throw new gathered.base_errors_ZervError(`${what} has an empty entry. Name a file or a folder in it.`);
}
function readTable(name, value, root) {
    const title = (0,packages_package/* titleOf */.Gg)(name);
    const fields = (0,gathered.base_values_asRecord)(title, value, KEYS);
    const field = (check, key) => (0,gathered.base_values_optional)(check, `${key} in ${title}`, fields[key]);
    const [includePaths, sharedPaths] = ['include_paths', 'shared_paths'].map((key) => field((what, paths) => asPaths(what, paths, root), key));
    if (includePaths?.length === 0) {
        throw new gathered.base_errors_ZervError(`include_paths in ${title} is empty. Name the package's folder in it.`);
    }
    if (sharedPaths?.length && sharedPaths.every((path) => path.startsWith('!'))) {
        throw new gathered.base_errors_ZervError(`shared_paths in ${title} only excludes. To leave out a package's own files, use include_paths.`);
    }
    return {
        identity: (0,gathered.base_values_defined)({
            includePaths,
            tagPrefix: field(gathered.base_values_asText, 'tag_prefix'),
            dependsOn: field(gathered.base_values_asTexts, 'depends_on'),
            isReleased: field(gathered.base_values_asBoolean, 'release'),
        }),
        settings: (0,gathered.base_values_defined)({
            sharedPaths,
            changelog: field(prepare/* readChangelog */.Tn, 'changelog'),
            extraFiles: field(prepare/* readExtraFiles */.gj, 'extra_files'),
            devDependencies: field(gathered.base_values_asBoolean, 'dev_dependencies'),
            rules: field(gathered.base_values_asList, 'rules'),
            firstVersion: field(gathered.base_values_asText, 'first_version'),
            featBelowOne: field((what, level) => (0,gathered.base_choices_oneOf)(`${what}:`, (0,gathered.base_values_asText)(what, level), release/* FEATURE_LEVELS */.dI), 'feat_below_1'),
        }),
    };
}
function tablesFor(discovered, given, root) {
    const discoveredNames = new packages_names/* Names */.f(discovered);
    const tables = new Map(discovered.map((name) => [name, { identity: {}, settings: {} }]));
    const titles = new Map();
    const [patterns, named] = [true, false].map((is) => Object.entries(given).filter(([key]) => key.includes('*') === is));
    for (const [key, value] of named ?? []) {
        const table = readTable(key, value, root);
        const { includePaths } = table.identity;
        const isNew = !discoveredNames.matching(key).length;
        if (isNew && !includePaths && !discovered.length) {
            throw new gathered.base_errors_ZervError(`${(0,packages_package/* titleOf */.Gg)(key)} has no include_paths. Add them, or set discover_packages = true.`);
        }
        const name = isNew && includePaths ? key : discoveredNames.resolve(key, ` in ${(0,packages_package/* titleOf */.Gg)(key)}`);
        const earlier = titles.get(name);
        if (earlier)
            throw new gathered.base_errors_ZervError(`${earlier} and ${(0,packages_package/* titleOf */.Gg)(key)} are both for ${(0,gathered.base_errors_quote)(name)}. Keep one of them.`);
        titles.set(name, (0,packages_package/* titleOf */.Gg)(key));
        tables.set(name, table);
    }
    const [names, isDiscovered] = [new packages_names/* Names */.f([...tables.keys()]), new Set(discovered)];
    for (const [pattern, value] of patterns?.reverse() ?? []) {
        const { identity, settings } = readTable(pattern, value, root);
        for (const name of names.expand(pattern, ` in ${(0,packages_package/* titleOf */.Gg)(pattern)}`)) {
            const own = tables.get(name);
            tables.set(name, {
                identity: { ...((isDiscovered.has(name) || !discovered.length) && identity), ...own?.identity },
                settings: { ...settings, ...own?.settings },
            });
        }
    }
    return tables;
}
function packageOf(name, { identity, settings }, found, names) {
    const { sharedPaths, devDependencies, changelog, extraFiles, ...policy } = settings;
    const { links = [], entries = [], folder, includePaths, statedVersion, alias } = found ?? {};
    const linked = (keep) => links.filter(keep).map((link) => link.name);
    const needed = identity.dependsOn?.map((other) => names.resolve(other, ` in depends_on of ${(0,packages_package/* titleOf */.Gg)(name)}`)) ??
        linked(({ use }) => use === 'runtime');
    return {
        ...{ name, folder, includePaths, statedVersion, alias, isReleased: true },
        ...identity,
        ...{ sharedPaths, changelog, extraFiles, policy },
        dependsOn: [...needed, ...(devDependencies ? linked(({ use }) => use !== 'runtime') : [])],
        requires: needed,
        pins: linked(discover/* isPin */.um),
        entries: entries.filter(({ use }) => devDependencies === true || use === 'runtime'),
    };
}
function withPins(member, outside) {
    const others = (names) => [...new Set(names)].filter((name) => name !== member.name);
    const pins = others([...(member.pins ?? []), ...(outside?.pins ?? [])]);
    const [dependsOn, requires] = [others(member.dependsOn), others([...member.requires, ...pins])];
    return { ...member, dependsOn, requires, pins, isPublic: outside?.isPublic };
}
function withDirectories(member, directories, root) {
    const folders = directories.map((directory) => (0,gathered.base_paths_pathFrom)(root, directory));
    const paths = member.folder === undefined ? member.includePaths : undefined;
    const hasRoot = paths && (folders.includes('') || paths.includes('**') || paths.every((path) => path.startsWith('!')));
    const [goFolder, other] = folders.filter((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, folder, 'go.mod')));
    if (goFolder === undefined || other !== undefined)
        return { ...member, hasRoot };
    const goPrefix = (0,go/* tagPrefixOf */.OX)(goFolder, (0,go/* modulePath */.Mw)((0,go/* readDirectives */.Vl)((0,external_node_path_.join)(root, goFolder, 'go.mod'))) ?? '');
    return { ...member, hasRoot, goFolder, goPrefix };
}
async function declaredPackages(root, declarations) {
    const { discoverPackages: folders = [], packageTables = {} } = declarations;
    const discovered = await (0,discover/* discoverPackages */.d7)(root, folders);
    const byName = new Map(discovered.map((found) => [found.name, found]));
    const tables = tablesFor([...byName.keys()], packageTables, root);
    if (!tables.size) {
        throw new gathered.base_errors_ZervError(folders.length
            ? 'discover_packages found a workspace with no members. Check its patterns, and that the checkout has their folders.'
            : 'This repository declares no packages. Put discover_packages = true in zerv.toml, or write [packages.NAME] tables there.');
    }
    const names = new packages_names/* Names */.f([...tables.keys()]);
    const packages = [...tables].map(([name, table]) => packageOf(name, table, byName.get(name), names));
    const layout = tables.size > discovered.length ? new packages_directories.PackageDirectories(packages, root) : undefined;
    const declared = packages.filter(({ name }) => !byName.has(name));
    const directories = new Map(declared.map((member) => [member.name, layout?.of(member) ?? []]));
    const pins = await (0,discover/* findPins */.mP)(root, discovered, directories);
    const directoriesOf = ({ name }) => directories.get(name) ??
        byName.get(name)?.manifests.flatMap((each) => (each.ecosystem === 'go' ? each.folder : [])) ??
        [];
    const pinned = packages.map((member) => withPins(member, pins.get(member.name)));
    return inPublishingOrder(pinned.map((member) => withDirectories(member, directoriesOf(member), root)));
}


/***/ }),

/***/ 23383:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ Names)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _base_wildcards_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21460);
/* harmony import */ var _package_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86639);
// src/packages/names.ts





class Names {
    all;
    byLastPart;
    constructor(names) {
        this.all = new Set(names);
        this.byLastPart = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_groupBy)(names, _package_js__WEBPACK_IMPORTED_MODULE_1__/* .lastPart */ .S_);
    }
    matching(given) {
        return this.all.has(given) ? [given] : (this.byLastPart.get(given) ?? []);
    }
    expand(given, place = '') {
        if (!given.includes('*'))
            return [this.resolve(given, place)];
        const matches = [...this.all].filter((name) => (0,_base_wildcards_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesWildcards */ .H)(given, name));
        if (matches.length)
            return matches;
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The pattern ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(given)}${place} matches no package. They are: ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_listNames)([...this.all])}.`);
    }
    resolve(given, place = '') {
        const matches = this.matching(given);
        if (matches[0] !== undefined && matches.length === 1)
            return matches[0];
        if (matches.length) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The package ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(given)}${place} could be any of ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_listNames)(matches)}. Give the whole name.`);
        }
        const names = [...this.all];
        const guess = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_nearest)(given, [...names, ...this.byLastPart.keys()]);
        const hint = guess === undefined ? '' : `Did you mean ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_listNames)(this.matching(guess))}? `;
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`Unknown package ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(given)}${place}. ${hint}Use one of: ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_listNames)(names)}.`);
    }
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