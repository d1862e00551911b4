"use strict";
exports.id = 1324;
exports.ids = [1324];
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

/***/ 81324:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  declaredPackages: () => (/* binding */ declaredPackages)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(911);
// EXTERNAL MODULE: ./src/workspaces/go.js
var go = __webpack_require__(72988);
// EXTERNAL MODULE: ./src/packages/discovery/discover.js
var discover = __webpack_require__(11115);
// EXTERNAL MODULE: ./src/packages/directories.js
var packages_directories = __webpack_require__(85168);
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
                const circle = unplaced.splice(unplaced.lastIndexOf(visit.member));
                groups.push(circle.sort((a, b) => (a.name < b.name ? -1 : 1)));
                for (const member of circle)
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
    return inGroups(packages, ({ dependsOn, requires }) => [...dependsOn, ...requires]).flatMap((circle) => circle.length > 1 ? inGroups(circle, atRunTime).flat() : circle);
}

// EXTERNAL MODULE: ./src/packages/package.js
var packages_package = __webpack_require__(86639);
// EXTERNAL MODULE: ./src/settings/table/prepare.js
var prepare = __webpack_require__(44667);
// EXTERNAL MODULE: ./src/settings/table/release.js
var release = __webpack_require__(24097);
// EXTERNAL MODULE: ./src/vcs/git/include-paths.js + 1 modules
var include_paths = __webpack_require__(62146);
;// CONCATENATED MODULE: ./src/packages/tables.js
// src/packages/tables.ts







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

;// CONCATENATED MODULE: ./src/packages/declare.js
// src/packages/declare.ts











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
    const pins = linked(({ use, hasVersion }) => hasVersion && use !== 'development');
    return {
        ...{
            name,
            folder,
            includePaths,
            statedVersion,
            alias,
            sharedPaths,
            changelog,
            extraFiles,
            policy,
            isReleased: true,
        },
        ...identity,
        dependsOn: [...needed, ...(devDependencies ? linked(({ use }) => use !== 'runtime') : [])],
        requires: needed,
        pins,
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
    const folders = directories.map((directory) => (0,gathered.base_folders_pathFrom)(root, directory));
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
    const discovered = await (0,discover/* discoverPackages */.d)(root, folders);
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
    const directories = new Map(packages.flatMap((member) => (byName.has(member.name) ? [] : [[member.name, layout?.of(member) ?? []]])));
    const pins = await (0,discover/* findPins */.m)(root, discovered, directories);
    return inPublishingOrder(packages.map((member) => {
        const modules = byName
            .get(member.name)
            ?.manifests.flatMap(({ ecosystem, folder }) => (ecosystem === 'go' ? folder : []));
        return withDirectories(withPins(member, pins.get(member.name)), modules ?? directories.get(member.name) ?? [], root);
    }));
}


/***/ }),

/***/ 23383:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ Names)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _base_maps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49200);
/* harmony import */ var _base_wildcards_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21460);
/* harmony import */ var _package_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86639);
// src/packages/names.ts





class Names {
    all;
    byLastPart;
    constructor(names) {
        this.all = new Set(names);
        this.byLastPart = (0,_base_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(names, _package_js__WEBPACK_IMPORTED_MODULE_1__/* .lastPart */ .S_);
    }
    matching(given) {
        return this.all.has(given) ? [given] : (this.byLastPart.get(given) ?? []);
    }
    expand(given, place = '') {
        if (!given.includes('*'))
            return [this.resolve(given, place)];
        const matches = [...this.all].filter((name) => (0,_base_wildcards_js__WEBPACK_IMPORTED_MODULE_3__/* .matchesWildcards */ .H)(given, name));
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

/***/ 72988:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mw: () => (/* binding */ modulePath),
/* harmony export */   OX: () => (/* binding */ tagPrefixOf),
/* harmony export */   Vl: () => (/* binding */ readDirectives)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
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