"use strict";
exports.id = 3676;
exports.ids = [3676,2146,8208,5168];
exports.modules = {

/***/ 18208:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseYamlOrJson: () => (/* binding */ parseYamlOrJson)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/base/yaml.ts


async function parseYamlOrJson(what, text) {
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_refuseLarger)(what, text.length, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.documentSize);
    const source = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_text_withLineFeeds)(text.replace(/^\uFEFF/, ''));
    let value;
    try {
        value = JSON.parse(source);
    }
    catch {
        value = (await Promise.all(/* import() */[__webpack_require__.e(3483), __webpack_require__.e(7646)]).then(__webpack_require__.bind(__webpack_require__, 67646))).parseYaml(what, source);
    }
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_refuseDeeper)(what, value);
    return value;
}


/***/ }),

/***/ 85168:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PackageDirectories: () => (/* binding */ PackageDirectories)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43316);
/* harmony import */ var _vcs_git_include_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62146);
/* harmony import */ var _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42098);
/* harmony import */ var _package_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86639);
// src/packages/directories.ts








class PackageDirectories {
    all;
    root;
    owners = new Map();
    directories = new Map();
    filters = new Map();
    manifests = new Map();
    constructor(all, root) {
        this.all = all;
        this.root = root;
        for (const member of all)
            if (member.includePaths)
                this.filters.set(member, (0,_vcs_git_include_paths_js__WEBPACK_IMPORTED_MODULE_3__.pathsFromRoot)(root, member.includePaths));
        this.assign(all, (member) => this.claimsOf(member));
        const unassigned = all.filter((member) => !this.directories.has(member));
        this.assign(unassigned, (member) => this.plainFolders(member).filter((folder) => !this.manifestsIn(folder).length));
    }
    of(member) {
        return (this.directories.get(member) ?? []).map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.root, folder));
    }
    unclaimedManifests(member) {
        if (this.hasManifest(member))
            return [];
        const folders = this.projectsAround(member).filter((folder) => folder && !this.owners.has(folder));
        return folders.flatMap((folder) => this.manifestsIn(folder));
    }
    packageAt(directory) {
        const folder = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_pathFrom)(this.root, directory);
        const owner = this.owners.get(folder);
        if (owner || !folder)
            return owner;
        const manifests = this.manifestsIn(folder);
        const [first, second] = this.all.filter((member) => !this.hasManifest(member) && this.includes(member, manifests));
        if (first && !second)
            return first;
        const doubtful = first && second
            ? [first, second]
            : this.all.filter((member) => this.unclaimedManifests(member).some((file) => manifests.includes(file)));
        if (doubtful.length) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`The project in ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(folder)} has files of ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_listNames)(doubtful.map(({ name }) => name))}, but is no package's own, so its version is in doubt. In zerv.toml, put ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(folder)} in the include_paths of the one package whose version it has.`);
        }
        return (0,_package_js__WEBPACK_IMPORTED_MODULE_5__/* .withFolders */ .Qy)(folder)
            .flatMap((each) => this.owners.get(each) ?? [])
            .find((member) => !member.includePaths || !manifests.length || this.includes(member, manifests));
    }
    assign(packages, foldersFor) {
        const claimed = new Map(packages.map((member) => [member, foldersFor(member)]));
        const claims = new Map();
        for (const [member, folders] of claimed)
            for (const folder of folders)
                (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_maps_append)(claims, folder, member);
        for (const [folder, members] of claims) {
            const discovered = members.filter((member) => member.folder === folder);
            const confined = members.filter((member) => claimed.get(member)?.length === 1);
            const [owner] = [members, discovered, confined].find(({ length }) => length === 1) ?? [];
            if (!owner || this.owners.has(folder))
                continue;
            this.owners.set(folder, owner);
            (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_maps_append)(this.directories, owner, folder);
        }
    }
    plainFolders(member) {
        const folders = member.folder === undefined ? (0,_package_js__WEBPACK_IMPORTED_MODULE_5__/* .foldersOf */ .pd)(member) : [member.folder];
        return folders.filter((folder) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_isFolder)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.root, folder)));
    }
    claimsOf(member) {
        const plain = this.plainFolders(member);
        if (member.folder !== undefined)
            return plain;
        const isSharedRoot = (folder) => !folder && this.all.some((other) => other !== member && this.includes(other, this.manifestsIn('')));
        const included = this.projectsAround(member).filter((folder) => this.includes(member, this.manifestsIn(folder)) && !isSharedRoot(folder));
        const listed = included.filter((folder) => !included.some((other) => other !== folder && (0,_package_js__WEBPACK_IMPORTED_MODULE_5__/* .withFolders */ .Qy)(other).includes(folder)));
        const isPartOfListed = (folder) => (0,_package_js__WEBPACK_IMPORTED_MODULE_5__/* .withFolders */ .Qy)(folder).some((each) => listed.includes(each));
        return [...listed, ...plain.filter((folder) => !isPartOfListed(folder))];
    }
    projectsAround(member) {
        const rules = this.filters.get(member)?.rules.filter(({ excludes }) => !excludes) ?? [];
        const nearest = (path) => (0,_package_js__WEBPACK_IMPORTED_MODULE_5__/* .withFolders */ .Qy)(path).find((folder) => this.manifestsIn(folder).length);
        return [...new Set(rules.flatMap(({ within }) => nearest(within) ?? []))];
    }
    hasManifest(member) {
        return (member.folder !== undefined || (this.directories.get(member) ?? []).some((each) => this.manifestsIn(each).length));
    }
    includes(member, files) {
        return files.some((file) => this.filters.get(member)?.matches(file));
    }
    manifestsIn(folder) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.root, folder);
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_maps_once)(this.manifests, folder, () => ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_isFolder)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path) : []).filter(_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_4__/* .isManifest */ .Yh).map((name) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder, name)));
    }
}


/***/ }),

/***/ 11115:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d7: () => (/* binding */ discoverPackages),
/* harmony export */   mP: () => (/* binding */ findPins),
/* harmony export */   um: () => (/* binding */ isPin)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _vcs_git_glob_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46143);
/* harmony import */ var _workspaces_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94612);
// src/packages/discovery/discover.ts






const isPin = ({ hasVersion, use }) => hasVersion && use !== 'development';
function linker(members) {
    const [byKey, byFolder] = [(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_maps_groupBy)(members, ({ key }) => key), (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_maps_groupBy)(members, ({ folder }) => folder)];
    return ({ key, folder, takes }) => {
        const named = folder !== undefined ? byFolder.get(folder) : key === undefined ? [] : byKey.get(key);
        return (named ?? []).filter(({ version }) => takes?.(version ?? '0.0.0') ?? true);
    };
}
function manifestsOf({ ecosystem, members }) {
    const link = linker(members);
    return members.map((found) => {
        const met = found.needs.map((need) => ({ need, by: link(need) }));
        const siblings = met.flatMap(({ need, by }) => by.map((member) => ({ need, member })));
        return { ...found, ecosystem, siblings, unmet: met.flatMap(({ need, by }) => (by.length ? [] : need)) };
    });
}
function fromRoot(root, folder) {
    const real = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_realDirectory)(folder);
    if ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_contains)(root, real))
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_pathFrom)(root, real);
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`The workspace member ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(folder)} is outside the repository. Take it out of the workspace.`);
}
async function discoverPackages(root, workspaces) {
    const groups = [];
    for (const folder of workspaces)
        groups.push(...(await (0,_workspaces_js__WEBPACK_IMPORTED_MODULE_3__/* .readWorkspaces */ .NH)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_resolvePath)(root, `./${folder}`), root)));
    const paths = new Map();
    const pathOf = ({ folder }) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_maps_once)(paths, folder, () => fromRoot(root, folder));
    const byPath = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_maps_groupBy)(groups.flatMap(manifestsOf), pathOf);
    const ownName = (path) => byPath.get(path)?.[0]?.name ?? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root, path));
    const namesakes = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_maps_groupBy)(byPath.keys(), ownName);
    const nameAt = (path) => (namesakes.get(ownName(path))?.length === 1 || !path ? ownName(path) : path);
    return [...byPath].map(([path, manifests]) => {
        const siblings = manifests.flatMap((manifest) => manifest.siblings);
        const entries = [
            ...manifests.flatMap(({ unmet }) => unmet).flatMap(({ entry, use }) => (entry ? { ...entry, use } : [])),
            ...manifests.flatMap(({ inherits = [] }) => inherits).map((entry) => ({ ...entry, use: 'runtime' })),
        ];
        const files = manifests.flatMap(({ onlyFile }) => (onlyFile ? (0,_vcs_git_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeGlob */ .yk)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_pathFrom)(root, onlyFile)) : []));
        return {
            name: nameAt(path),
            folder: path,
            includePaths: files.length === manifests.length ? files : undefined,
            statedVersion: manifests[0]?.version,
            alias: manifests[0]?.alias,
            links: siblings.map(({ need: { use, hasVersion }, member }) => ({
                name: nameAt(pathOf(member)),
                use,
                hasVersion,
            })),
            entries: entries.map((entry) => ({ ...entry, file: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_pathFrom)(root, entry.file) })),
            manifests,
        };
    });
}
async function findPins(root, discovered, directories) {
    const owners = new Map([...directories].flatMap(([name, folders]) => folders.map((folder) => [folder, name])));
    const declared = (owners.size ? await (0,_workspaces_js__WEBPACK_IMPORTED_MODULE_3__/* .readManifests */ .PX)([...owners.keys()], root) : []).flatMap(({ ecosystem, members }) => members.map((member) => ({ ...member, ecosystem, owner: owners.get(member.folder) ?? '', unmet: member.needs })));
    const members = discovered.flatMap(({ name, manifests }) => manifests.map((each) => ({ ...each, owner: name })));
    const all = [...declared, ...members];
    const linkers = new Map([...(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_maps_groupBy)(all, ({ ecosystem }) => ecosystem)].map(([key, some]) => [key, linker(some)]));
    return new Map([...(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_maps_groupBy)(all, ({ owner }) => owner)].map(([name, manifests]) => {
        const pinned = manifests.flatMap(({ ecosystem, unmet }) => unmet.filter(isPin).flatMap((need) => linkers.get(ecosystem)?.(need) ?? []));
        return [name, { pins: pinned.map(({ owner }) => owner), isPublic: manifests.some(({ isPublic }) => isPublic) }];
    }));
}


/***/ }),

/***/ 69560:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P2: () => (/* binding */ parseWorkspaceFile),
/* harmony export */   QX: () => (/* binding */ MANIFEST_SIZE),
/* harmony export */   ZC: () => (/* binding */ nameIn),
/* harmony export */   rk: () => (/* binding */ manifestReader)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _base_toml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94275);
/* harmony import */ var _base_yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18208);
// src/packages/discovery/manifests.ts








const MANIFEST_SIZE = 4 * _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.documentSize;
function parseJson(path, text) {
    try {
        return JSON.parse(text);
    }
    catch (error) {
        const reason = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_messageOf)(error)).slice(1, -1);
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(path)} is not valid JSON: ${reason}.${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_unseenCause)(text)} Correct the file.`);
    }
}
function parseManifest(path, text) {
    return path.endsWith('.toml') ? (0,_base_toml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseToml */ .M)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(path), text) : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_values_asRecord)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(path), parseJson(path, text));
}
async function parseWorkspaceFile(path, text, isYaml = /\.ya?ml$/.test(path)) {
    if (!isYaml)
        return parseManifest(path, text);
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_values_asRecord)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(path), (await (0,_base_yaml_js__WEBPACK_IMPORTED_MODULE_3__.parseYamlOrJson)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(path), text)) ?? {});
}
async function manifestReader(root) {
    const parsed = new Map();
    for (const path of ['pnpm-workspace.yaml', '.yarnrc.yml'].map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, name))) {
        const text = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_readTextIfPresent)(path, MANIFEST_SIZE);
        const isNeeded = text !== undefined && (path.endsWith('.yaml') || text.includes('catalog'));
        parsed.set(path, isNeeded ? await parseWorkspaceFile(path, text) : undefined);
    }
    return (path) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_maps_once)(parsed, path, () => {
        const text = /\.ya?ml$/.test(path) ? undefined : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_readTextIfPresent)(path, MANIFEST_SIZE);
        return text === undefined ? undefined : parseManifest(path, text);
    });
}
function nameIn(file, table) {
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_values_optional)(_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_values_asText, `The name in ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(file)}`, table?.name) || undefined;
}


/***/ }),

/***/ 94612:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  TY: () => (/* binding */ NoWorkspaceError),
  PX: () => (/* binding */ readManifests),
  NH: () => (/* binding */ readWorkspaces)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/workspaces/manifests.js
var manifests = __webpack_require__(42098);
// EXTERNAL MODULE: ./src/workspaces/members.js
var workspaces_members = __webpack_require__(96443);
// EXTERNAL MODULE: ./src/workspaces/cargo.js
var cargo = __webpack_require__(70016);
// EXTERNAL MODULE: ./src/workspaces/ranges.js
var ranges = __webpack_require__(12676);
// EXTERNAL MODULE: ./src/packages/discovery/manifests.js
var discovery_manifests = __webpack_require__(69560);
;// CONCATENATED MODULE: ./src/packages/discovery/cargo.js
// src/packages/discovery/cargo.ts





const describeCargo = (folder, root, read) => {
    const [file, rootFile] = [(0,external_node_path_.join)(folder, 'Cargo.toml'), (0,external_node_path_.join)(root, 'Cargo.toml')];
    const own = (0,manifests/* tableAt */.af)(read(file), 'package') ?? {};
    const inherited = Object.keys(own).filter((key) => (0,manifests/* tableAt */.af)(own, key)?.workspace === true);
    const field = (key) => (inherited.includes(key) ? (0,manifests/* tableAt */.af)(read(rootFile), 'workspace', 'package') : own)?.[key];
    const name = (0,discovery_manifests/* nameIn */.ZC)(file, own);
    const [version, publish] = [field('version'), field('publish')];
    const needs = (0,cargo/* cargoDependencies */.k)(folder, root, read).map((dependency) => {
        const { folder: path, isPatched, version: range, isForDevelopment, entry } = dependency;
        const admits = (other) => range === undefined || (0,ranges/* cargoAdmits */.FU)(range, other);
        return {
            folder: path,
            key: path === undefined ? dependency.name : undefined,
            use: !isForDevelopment ? 'runtime' : range === undefined ? 'development' : 'published',
            hasVersion: range !== undefined,
            takes: (other) => path === undefined
                ? range !== undefined && /^=?\s*0\.0\.0$/.test(range) && (0,ranges/* isPlaceholder */.wK)(other)
                : !isPatched || admits(other),
            entry,
        };
    });
    return {
        folder,
        name,
        key: name,
        version: typeof version === 'string' ? version : undefined,
        isPublic: publish !== false && !(Array.isArray(publish) && !publish.length),
        needs,
        inherits: inherited.flatMap((key) => key === 'version' ? [] : { file: rootFile, keys: ['workspace', 'package', key] }),
    };
};

// EXTERNAL MODULE: ./src/workspaces/catalogs.js
var catalogs = __webpack_require__(92742);
;// CONCATENATED MODULE: ./src/packages/discovery/npm.js
// src/packages/discovery/npm.ts





function needOf(name, range, folder) {
    const path = /^(?:file:|link:|portal:|(?:workspace:)?(?=\.\.?(?:\/|$)))(.*)/.exec(range)?.[1];
    const hasVersion = /^(workspace|catalog):/.test(range) || (path === undefined && /\d/.test(range));
    if (path !== undefined)
        return { folder: (0,external_node_path_.resolve)(folder, path), hasVersion };
    if (/^(workspace|catalog):/.test(range))
        return { key: /^workspace:(@?[^@]+)@/.exec(range)?.[1] ?? name, hasVersion };
    const plain = /^(?:npm:)?([^:/@]*)$/.exec(range)?.[1];
    if (plain === undefined)
        return { hasVersion };
    return { key: name, hasVersion, takes: hasVersion ? (version) => (0,ranges/* npmAdmits */.ms)(plain, version) : undefined };
}
function inCatalog(catalog, name, root, read) {
    for (const { file, keys } of (0,catalogs/* catalogPlaces */.Mt)(catalog, name)) {
        const range = (0,manifests/* textAt */.$6)(read((0,external_node_path_.join)(root, file)), ...keys);
        if (range !== undefined)
            return [range.trim(), { file: (0,external_node_path_.join)(root, file), keys }];
    }
    return [];
}
const describeNpm = (folder, root, read) => {
    const file = (0,external_node_path_.join)(folder, 'package.json');
    const manifest = read(file);
    const name = (0,discovery_manifests/* nameIn */.ZC)(file, manifest);
    const needs = manifests/* DEPENDENCY_KINDS */.SW.flatMap((kind) => Object.entries((0,manifests/* tableAt */.af)(manifest, kind) ?? {}).map(([other, value]) => {
        const written = String(value).trim();
        const catalog = (0,catalogs/* catalogOf */.Hh)(written);
        const [range = written, entry] = catalog === undefined ? [] : inCatalog(catalog, other, root, read);
        const { takes, ...need } = needOf(other, range, entry ? root : folder);
        const isPeer = kind === 'peerDependencies';
        return {
            ...need,
            entry,
            use: kind === 'devDependencies' ? 'development' : 'runtime',
            takes: takes && ((version) => (isPeer && (0,ranges/* isPlaceholder */.wK)(version)) || takes(version)),
        };
    }));
    const isPublic = !manifest?.private;
    return { folder, name, key: name, version: (0,manifests/* textAt */.$6)(manifest, 'version'), isPublic, mayHaveNamesake: !isPublic, needs };
};

// EXTERNAL MODULE: ../../node_modules/@renovatebot/pep440/index.js
var pep440 = __webpack_require__(16278);
;// CONCATENATED MODULE: ./src/packages/discovery/python.js
// src/packages/discovery/python.ts





function listedIn(table) {
    return [table?.dependencies ?? [], ...Object.values((0,manifests/* tableAt */.af)(table, 'optional-dependencies') ?? {})].flat();
}
function dynamicDependencies(manifest) {
    const dynamic = [(0,manifests/* tableAt */.af)(manifest, 'project')?.dynamic].flat();
    if (!dynamic.includes('dependencies') && !dynamic.includes('optional-dependencies'))
        return [];
    const hooks = Object.values((0,manifests/* tableAt */.af)(manifest, 'tool', 'hatch', 'metadata', 'hooks') ?? {});
    const listed = hooks.flatMap((hook) => listedIn((0,manifests/* tableAt */.af)(hook)));
    return listed.length ? listed : Object.keys((0,manifests/* tableAt */.af)(manifest, 'tool', 'uv', 'sources') ?? {});
}
function sourceOf(key, manifest, folder) {
    const sources = Object.entries((0,manifests/* tableAt */.af)(manifest, 'tool', 'uv', 'sources') ?? {});
    const choices = sources.flatMap(([name, source]) => ((0,manifests/* normalName */.tK)(name) === key ? source : []));
    if (!choices.length)
        return undefined;
    if (choices.some((source) => (0,manifests/* tableAt */.af)(source)?.workspace))
        return { key };
    const [path] = choices.flatMap((source) => (0,manifests/* textAt */.$6)(source, 'path') ?? []);
    return path === undefined ? {} : { folder: (0,external_node_path_.resolve)(folder, path) };
}
const describePython = (folder, root, read) => {
    const file = (0,external_node_path_.join)(folder, 'pyproject.toml');
    const manifest = read(file);
    const [project, uv] = [(0,manifests/* tableAt */.af)(manifest, 'project'), (0,manifests/* tableAt */.af)(manifest, 'tool', 'uv')];
    const name = (0,discovery_manifests/* nameIn */.ZC)(file, project);
    const needsIn = (lines, use) => lines.flatMap((line) => {
        const [, other, rest = ''] = (typeof line === 'string' ? /^\s*([\w.-]+)([^;]*)/.exec(line) : null) ?? [];
        if (other === undefined || rest.includes('@'))
            return [];
        const [key, specifier] = [(0,manifests/* normalName */.tK)(other), rest.replace(/^\s*\[[^\]]*\]|[()\s]/g, '')];
        const hasVersion = /[<=>]/.test(specifier);
        const source = sourceOf(key, manifest, folder) ?? sourceOf(key, read((0,external_node_path_.join)(root, 'pyproject.toml')), root);
        const takes = (version) => (0,ranges/* isPlaceholder */.wK)(version) || specifier.includes('{') || (0,pep440.satisfies)(version, specifier, { prereleases: true });
        return [{ use, hasVersion, ...(source ?? { key, takes: hasVersion ? takes : undefined }) }];
    });
    const groups = [uv?.['dev-dependencies'], ...Object.values((0,manifests/* tableAt */.af)(manifest, 'dependency-groups') ?? {})].flat();
    const isPrivate = [project?.classifiers]
        .flat()
        .some((line) => typeof line === 'string' && line.startsWith('Private ::'));
    return {
        folder,
        name,
        key: name && (0,manifests/* normalName */.tK)(name),
        version: (0,manifests/* textAt */.$6)(project, 'version'),
        isPublic: !isPrivate && uv?.package !== false,
        needs: [
            ...needsIn([...listedIn(project), ...dynamicDependencies(manifest)], 'runtime'),
            ...needsIn(groups, 'development'),
        ],
    };
};

;// CONCATENATED MODULE: ./src/packages/discovery/workspaces.js
// src/packages/discovery/workspaces.ts










class NoWorkspaceError extends gathered.base_errors_ZervError {
}
const DESCRIBERS = { npm: describeNpm, cargo: describeCargo, uv: describePython };
const ECOSYSTEMS = Object.keys(DESCRIBERS);
function refuseNamesakes({ members }) {
    for (const [key, [first, second]] of (0,gathered.base_maps_groupBy)(members, (member) => member.key)) {
        if (key === undefined || !first || !second || (first.mayHaveNamesake && second.mayHaveNamesake))
            continue;
        throw new gathered.base_errors_ZervError(`The workspace has two packages named ${(0,gathered.base_errors_quote)(first.name)}, in ${(0,gathered.base_errors_quote)(first.folder)} and ${(0,gathered.base_errors_quote)(second.folder)}. Rename one, or take it out of the workspace.`);
    }
}
async function readModules(root, repository) {
    const maven = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, 'pom.xml')) ? (await Promise.all(/* import() */[__webpack_require__.e(6074), __webpack_require__.e(649)]).then(__webpack_require__.bind(__webpack_require__, 30649))).findMavenModules(root) : undefined;
    const go = (await __webpack_require__.e(/* import() */ 9486).then(__webpack_require__.bind(__webpack_require__, 59486))).findGoModules(root, repository);
    return Object.entries({ maven, go }).flatMap(([ecosystem, members]) => (members ? { ecosystem, members } : []));
}
async function readWorkspaces(root, repository) {
    const read = await (0,discovery_manifests/* manifestReader */.rk)(root);
    const workspaces = ECOSYSTEMS.flatMap((ecosystem) => {
        const members = (0,workspaces_members/* memberFolders */._)(ecosystem, root, read)?.map((folder) => DESCRIBERS[ecosystem](folder, root, read));
        return members ? { ecosystem, members } : [];
    });
    workspaces.forEach(refuseNamesakes);
    const groups = workspaces.length ? workspaces : await readModules(root, repository);
    if (groups.length)
        return groups;
    throw new NoWorkspaceError(`discover_packages found no workspace in ${(0,gathered.base_errors_quote)(root)}: no workspaces in package.json, packages in pnpm-workspace.yaml, [workspace] in Cargo.toml, [tool.uv.workspace] in pyproject.toml, <modules> in pom.xml, or go.mod. Name its folder, as in discover_packages = ["frontend"], or write [packages.NAME] tables.`);
}
async function readManifests(folders, repository) {
    const read = await (0,discovery_manifests/* manifestReader */.rk)(repository);
    return ECOSYSTEMS.map((ecosystem) => ({
        ecosystem,
        members: folders
            .filter((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, manifests/* MANIFEST_NAMES */.Rr[ecosystem])))
            .flatMap((folder) => (0,gathered.base_errors_unlessRefused)(() => DESCRIBERS[ecosystem](folder, repository, read)) ?? []),
    }));
}


/***/ }),

/***/ 86639:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   Qy: () => (/* binding */ withFolders),
/* harmony export */   S_: () => (/* binding */ lastPart),
/* harmony export */   pd: () => (/* binding */ foldersOf)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _vcs_git_braces_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57237);
// src/packages/package.ts


function foldersOf({ folder, includePaths }) {
    const plain = (includePaths ?? [])
        .flatMap(_vcs_git_braces_js__WEBPACK_IMPORTED_MODULE_1__/* .expandBraces */ .P)
        .map((path) => path.replace(/\/\*\*$/, ''))
        .filter((path) => !/^[!:]|[*?[+]/.test(path))
        .map((path) => path.replace(/^(\.?\/)+|^\.$|\/+$/g, ''));
    return [...new Set([...(folder === undefined ? [] : [folder]), ...plain])];
}
function titleOf(name) {
    return `[packages.${/^[\w-]+$/.test(name) ? name : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)}]`;
}
function lastPart(name) {
    return name.slice(name.lastIndexOf('/') + 1);
}
function withFolders(path) {
    const paths = [path];
    for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1))
        paths.push(path.slice(0, end));
    return path ? [...paths, ''] : paths;
}


/***/ }),

/***/ 57237:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ expandBraces)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/vcs/git/braces.ts

const MOST_ALTERNATIVES = 256;
function firstGroup(pattern) {
    const open = [];
    for (const { 0: token, index } of pattern.matchAll(/\\.|[{,}]/gs)) {
        if (token === '{')
            open.push([index]);
        else if (token === ',')
            open.at(-1)?.push(index);
        else if (token === '}') {
            const cuts = open.pop() ?? [];
            const choices = cuts.map((cut, place) => pattern.slice(cut + 1, cuts[place + 1] ?? index).trim());
            if (choices.length > 1)
                return { start: cuts[0] ?? 0, end: index + 1, choices };
        }
    }
    return undefined;
}
function expandBraces(pattern) {
    const patterns = new Set([pattern]);
    for (const current of patterns) {
        const group = firstGroup(current);
        if (!group)
            continue;
        patterns.delete(current);
        for (const choice of group.choices)
            patterns.add(current.slice(0, group.start) + choice + current.slice(group.end));
        if (patterns.size > MOST_ALTERNATIVES) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The braces in the include path ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(pattern)} stand for more than ${MOST_ALTERNATIVES} patterns. Use * for some of them.`);
        }
    }
    return [...patterns];
}


/***/ }),

/***/ 46143:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DU: () => (/* binding */ unescapeGlob),
/* harmony export */   fU: () => (/* binding */ globMatcher),
/* harmony export */   sL: () => (/* binding */ fixedPart),
/* harmony export */   yk: () => (/* binding */ escapeGlob)
/* harmony export */ });
// src/vcs/git/glob.ts
const FOLDERS = { accepts: () => true, isOptional: true, repeats: true };
const ANYTHING = { ...FOLDERS };
const NAME = { ...FOLDERS, accepts: (character) => character !== '/' };
const TOKEN = /\\.|(?<=^|\/)\*{2,}\/|\*+|\[[!^]?[^\]/]+\]|./gsu;
const PLAIN_TOKEN = /\\.|(?<=^|\/)\*{2,}\/|\*+|./gsu;
function escapeGlob(text) {
    return text.replace(/[\\*?+[\]!{}]/g, '\\$&');
}
function unescapeGlob(pattern) {
    return pattern.replace(/\\(.)/gsu, '$1');
}
function fixedPart(pattern) {
    const parts = pattern.split('/');
    const end = parts.findIndex((part) => /[*?+[]/.test(part.replace(/\\./gsu, '')));
    const isSlashOpen = /^[?+]/.test(parts[end] ?? '');
    return unescapeGlob((end < 0 ? parts : parts.slice(0, Math.max(0, end - Number(isSlashOpen)))).join('/'));
}
function characterClass(token) {
    const isNegated = /^\[[!^]./.test(token.slice(0, -1));
    const ranges = [...token.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gsu)];
    const holds = (character) => ranges.some(([, first = '', last = first]) => first <= character && character <= last);
    return { accepts: (character) => character !== '/' && holds(character) !== isNegated };
}
function tokenOf(token) {
    if (token.startsWith('*'))
        return token.endsWith('/') ? FOLDERS : token.length > 1 ? ANYTHING : NAME;
    if (token.startsWith('[') && token.length > 1)
        return characterClass(token);
    const wanted = unescapeGlob(token);
    return { accepts: (character) => character === wanted };
}
function parse(pattern) {
    const steps = [];
    for (const token of pattern.match(TOKEN) ?? []) {
        const previous = token === '?' || token === '+' ? steps.pop() : undefined;
        if (!previous)
            steps.push(tokenOf(token));
        else if (previous === FOLDERS)
            steps.push(previous, tokenOf(token));
        else
            steps.push(token === '?' ? { ...previous, isOptional: true } : { ...previous, repeats: true });
    }
    return steps;
}
function matchesTokens(steps, path) {
    let ends = [true];
    for (const step of steps) {
        const next = [Boolean(step.isOptional && ends[0])];
        let isRunning = false;
        for (const [index, character] of path.entries()) {
            isRunning = (ends[index] === true || (isRunning && step.repeats === true)) && step.accepts(character);
            const canEnd = isRunning && (step !== FOLDERS || character === '/');
            next.push(canEnd || Boolean(step.isOptional && ends[index + 1]));
        }
        if (!next.includes(true))
            return false;
        ends = next;
    }
    return ends[path.length] === true;
}
function globMatcher(pattern) {
    const fixed = fixedPart(pattern);
    const literal = unescapeGlob(pattern);
    const isWithin = (path, folder) => path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/');
    if (fixed === literal)
        return (path) => isWithin(path, fixed);
    const plainTokens = pattern.match(PLAIN_TOKEN) ?? [];
    const hasStar = plainTokens.some((token) => token.startsWith('*'));
    const readings = /[?+[]/.test(pattern) ? [parse(pattern), plainTokens.map(tokenOf)] : [parse(pattern)];
    return (path) => {
        if (!path.startsWith(fixed))
            return false;
        if (!hasStar && isWithin(path, literal))
            return true;
        const characters = Array.from(path);
        return readings.some((steps) => matchesTokens(steps, characters));
    };
}


/***/ }),

/***/ 62146:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  normaliseIncludePath: () => (/* binding */ normaliseIncludePath),
  pathsFromRoot: () => (/* binding */ pathsFromRoot),
  resolvePaths: () => (/* binding */ resolvePaths)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/vcs/git/braces.js
var braces = __webpack_require__(57237);
// EXTERNAL MODULE: ./src/vcs/git/glob.js
var git_glob = __webpack_require__(46143);
;// CONCATENATED MODULE: ./src/vcs/git/path-filter.js
// src/vcs/git/path-filter.ts




const PATHSPECS_LENGTH = 16_000;
function pathspecsFor(paths) {
    if (paths.includes(''))
        return ['.'];
    const pathspecs = [...new Set(paths)].map((path) => `:(literal)${path}`);
    if (pathspecs.join('" "').length <= PATHSPECS_LENGTH)
        return pathspecs;
    const depth = paths.reduce((most, path) => Math.max(most, path.split('/', gathered.base_limits_LIMITS.nesting).length), 0);
    return pathspecsFor(paths.map((path) => path.split('/', depth - 1).join('/')));
}
function ruleOf(path, excludes) {
    const isEverything = path === '' || path === '.';
    const pattern = isEverything ? '**' : path.replace(/\/$/, path.includes('*') ? '/**' : '');
    const alternatives = (0,braces/* expandBraces */.P)(path).flatMap((other) => (other === path ? [] : ruleOf(other, excludes)));
    return { pattern, excludes, alternatives, within: (0,git_glob/* fixedPart */.sL)(pattern), matches: (0,git_glob/* globMatcher */.fU)(pattern) };
}
class PathFilter {
    patterns;
    written;
    rules;
    answers = new Map();
    constructor(patterns) {
        this.patterns = patterns;
        const rules = patterns.map((text) => ruleOf(text.replace(/^!/, ''), text.startsWith('!')));
        this.written = rules.every(({ excludes }) => excludes) ? [ruleOf('**', false), ...rules] : rules;
        this.rules = this.written.flatMap((rule) => [rule, ...rule.alternatives]);
    }
    get pathspecs() {
        return pathspecsFor(this.rules.flatMap(({ excludes, within }) => (excludes ? [] : [within])));
    }
    matches(file) {
        return (0,gathered.base_maps_once)(this.answers, file, () => this.rules.findLast((rule) => rule.matches(file))?.excludes === false);
    }
}

;// CONCATENATED MODULE: ./src/vcs/git/include-paths.js
// src/vcs/git/include-paths.ts








const ABSOLUTE = external_node_path_.sep === '/' ? /^\/(?!\.\/)/ : /^([a-z]:|\/)\//i;
function fromPathspec(given) {
    const [, long, short = '', path = ''] = /^:(?:\(([^)]*)\)|([/!^]*):?)(.*)/s.exec(given) ?? [];
    const magic = long?.split(',').filter(Boolean) ?? [];
    const unknown = magic.find((word) => !['top', 'exclude', 'glob', 'literal'].includes(word));
    if (unknown !== undefined) {
        throw new gathered.base_errors_ZervError(`The include path ${(0,gathered.base_errors_quote)(given)} uses git's ${(0,gathered.base_errors_quote)(unknown)}, which is not supported. Write it as in a workflow's paths, such as 'src/**/*.ts'.`);
    }
    const glob = path.replaceAll('+', '\\+').replaceAll('?', '[!/]');
    const pattern = magic.includes('literal')
        ? (0,git_glob/* escapeGlob */.yk)(path)
        : magic.includes('glob')
            ? glob
            : glob.replace(/\*+/g, '**');
    return { given, excludes: magic.includes('exclude') || /[!^]/.test(short), pattern, from: 'root' };
}
function fromAbsolute(path, root) {
    const parts = ABSOLUTE.test(path) ? path.split('/', root.split(external_node_path_.sep).length + gathered.base_limits_LIMITS.nesting) : [];
    const starts = parts.map((_, index) => `${parts.slice(0, index + 1).join('/')}/`);
    const linksIn = (start) => (0,gathered.base_paths_contains)(root, (0,gathered.base_paths_realPath)(start)) && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, start));
    const start = starts.find((each) => (0,gathered.base_paths_contains)(root, each)) ?? starts.find(linksIn);
    if (start === undefined)
        return undefined;
    const folder = (0,gathered.base_paths_pathFrom)(root, (0,gathered.base_paths_contains)(root, start) ? start : (0,gathered.base_paths_realPath)(start));
    return external_node_path_.posix.join((0,git_glob/* escapeGlob */.yk)(folder), path.slice(start.length));
}
function normaliseIncludePath(folder, given) {
    if (given.startsWith(':'))
        return given;
    const [, sign = '', text = ''] = /^(!?)(.*)/s.exec(given) ?? [];
    const slashed = text.includes('/') ? text : text.replaceAll(external_node_path_.sep, '/');
    const path = ABSOLUTE.test(slashed) || !slashed.startsWith('/') ? (0,gathered.base_paths_normalisePath)(folder, slashed) : slashed;
    return sign + (path.startsWith('/') ? (0,gathered.base_paths_normalisePath)(folder, `.${path}`).slice(1) : path);
}
function parseIncludePath(given, root, directory) {
    if (given.startsWith(':'))
        return fromPathspec(given);
    const excludes = given.startsWith('!');
    const local = given.includes('/./') ? given : normaliseIncludePath(directory, given);
    const pattern = normaliseIncludePath(root, local).slice(Number(excludes));
    const inside = fromAbsolute(pattern, root);
    if (inside !== undefined)
        return { given, excludes, pattern: inside, from: 'root' };
    if (/^\.\.?(\/|$)/.test(pattern))
        return { given, excludes, pattern, from: 'directory' };
    return { given, excludes, pattern, from: (0,external_node_path_.isAbsolute)(pattern) ? 'root' : 'either' };
}
function joined(folder, { given, pattern }) {
    const path = external_node_path_.posix.join('.', (0,git_glob/* escapeGlob */.yk)(folder), pattern);
    if (path.split('/')[0] !== '..')
        return path.replace(/^\.\/$/, '.').replace(/^!/, '\\!');
    throw new gathered.base_errors_ZervError(`The include path ${(0,gathered.base_errors_quote)(given)} is outside the repository. Give a path inside it.`);
}
function parseIncludePaths(paths, root, directory = root) {
    const isLast = ({ given, excludes }) => Number(excludes && given.startsWith(':'));
    return paths.map((path) => parseIncludePath(path, root, directory)).sort((a, b) => isLast(a) - isLast(b));
}
function pathsFromRoot(root, paths) {
    return new PathFilter(parseIncludePaths(paths, root).map((entry) => (entry.excludes ? '!' : '') + joined('', entry)));
}
async function resolvePaths(git, { root, bare }, directory, paths) {
    const folder = !bare && (0,gathered.base_paths_contains)(root, directory) ? (0,gathered.base_paths_pathFrom)(root, directory) : '';
    const entries = parseIncludePaths(paths, root, directory);
    const startsOf = ({ pattern, from }) => (folder && from === 'either' ? [...new Set([pattern, ...(0,braces/* expandBraces */.P)(pattern)])] : [])
        .map((one) => (0,git_glob/* fixedPart */.sL)(one) || (0,git_glob/* unescapeGlob */.DU)(one.replace(/[/*].*/s, '')))
        .flatMap((start) => (start ? external_node_path_.posix.join(folder, start, '.') : []));
    const starts = entries.flatMap(startsOf).filter((start) => start.split('/')[0] !== '..');
    const tracked = `\0${starts.length ? await git.text(['ls-files', '-z', '--', ...pathspecsFor(starts)]) : ''}`;
    const isTracked = (start) => tracked.includes(`\0${start}/`) || tracked.includes(`\0${start}\0`);
    const isLocal = (entry) => entry.from === 'directory' || startsOf(entry).some(isTracked);
    const patterns = entries.map((entry) => (entry.excludes ? '!' : '') + joined(isLocal(entry) ? folder : '', entry));
    return new PathFilter(patterns);
}


/***/ })

};
;