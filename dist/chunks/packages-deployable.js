"use strict";
exports.id = 1266;
exports.ids = [1266,2130];
exports.modules = {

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

/***/ 88484:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Deployables: () => (/* binding */ Deployables),
/* harmony export */   openDeployables: () => (/* binding */ openDeployables)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _monorepo_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64846);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23383);
// src/packages/deployable.ts










async function forkPoints(history, head, base) {
    const own = new Set(await history.settle([head, base], () => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_graph_commitsAhead)(head, base)));
    if (!own.size)
        return [head];
    const edge = [...new Set([...own].flatMap(({ parents = [] }) => parents))].filter((commit) => !own.has(commit));
    const behind = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_graph_ancestry)(edge.flatMap(({ parents = [] }) => parents));
    return edge.filter((commit) => !behind.has(commit));
}
class Deployables {
    whole;
    parts;
    monorepo;
    constructor(whole, parts, monorepo) {
        this.whole = whole;
        this.parts = parts;
        this.monorepo = monorepo;
    }
    packages(picked) {
        const all = [...this.parts.keys()];
        const wanted = new Set(picked?.flatMap((name) => new _names_js__WEBPACK_IMPORTED_MODULE_2__/* .Names */ .f(all).expand(name, ' in services in zerv.toml')) ?? all);
        return { sha: this.whole.workspace.target.commit.id, names: all.filter((name) => wanted.has(name)) };
    }
    tagPrefixes() {
        return new Map([...this.parts].map(([name, { options }]) => [name, options.tagPrefix ?? '']));
    }
    async versions(sha, branch) {
        const { checkout, target: own } = this.whole.workspace;
        const target = sha === own.commit.id && own.branch === branch ? own : { commit: await checkout.commit(sha), branch };
        const scheme = await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_schemes_flow_flowScheme)(this.whole.options);
        return this.each(async ({ workspace, options, host }) => {
            const state = await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_repository_flowStateOf)({ ...workspace, target }, options, host);
            const isYetToCome = this.monorepo !== undefined && target !== own && !state.base && !state.distance;
            return isYetToCome ? undefined : scheme.apply((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_reading_quietReadingOf)({ ...state, dirtyFiles: [] }, options));
        });
    }
    async releases(sha) {
        const head = await this.whole.workspace.checkout.commit(sha);
        return this.each(async ({ workspace }) => {
            const { tag } = await workspace.checkout.locate(head, { counts: ({ version }) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_isFinal)(version) });
            return tag?.commit;
        });
    }
    async differing(sha, other) {
        try {
            return await this.between(sha, other);
        }
        catch (error) {
            if (!(error instanceof _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError))
                throw error;
            this.whole.host.log.info(`Cannot compare ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)} with ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(other)}: ${error.message}`);
            return undefined;
        }
    }
    async changedSince(base) {
        const { checkout, target } = this.whole.workspace;
        const forks = await forkPoints(checkout.history, target.commit, checkout.history.graph.get(base));
        const starts = forks.length ? forks.map(({ id }) => id) : [base];
        const changed = await Promise.all(starts.map((id) => this.between(id, target.commit.id)));
        return new Set(changed.flatMap((names) => [...names]));
    }
    async between(sha, other) {
        return (await this.monorepo?.attribution.differing(sha, other)) ?? new Set(this.parts.keys());
    }
    async each(work) {
        const answers = await Promise.all([...this.parts].map(async ([name, part]) => [name, await work(part)]));
        return new Map(answers.flatMap(([name, answer]) => (answer === undefined ? [] : [[name, answer]])));
    }
}
async function withOpened(given, host, use) {
    if (given.packages) {
        return (0,_monorepo_js__WEBPACK_IMPORTED_MODULE_1__.withMonorepo)(await (0,_monorepo_js__WEBPACK_IMPORTED_MODULE_1__.withPackageConfig)(given, 'flow', 'release'), host, (monorepo) => {
            const parts = new Map(monorepo.selected.map((member) => [member.name, monorepo.view(member)]));
            return use(new Deployables(monorepo, parts, monorepo));
        });
    }
    const options = await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_config_withConfig)(given, 'flow');
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_workspace_withWorkspace)(options, host, async (workspace) => {
        if (options.fetch)
            await workspace.checkout.trustedTags();
        const whole = { workspace, options, host };
        return use(new Deployables(whole, new Map([['', whole]])));
    });
}
function openDeployables(given, host) {
    return new Promise((resolve, reject) => {
        const closed = withOpened(given, host, (opened) => new Promise((end) => resolve({ opened, close: () => (end(), closed) }))).catch(reject);
    });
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