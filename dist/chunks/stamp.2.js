"use strict";
exports.id = 6331;
exports.ids = [6331,609];
exports.modules = {

/***/ 559:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ VCS_NAMES)
/* harmony export */ });
// src/dunamai/options.ts
const VCS_NAMES = ['any', 'git', 'mercurial', 'subversion', 'darcs', 'bazaar', 'fossil', 'pijul'];


/***/ }),

/***/ 60609:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readDunamai: () => (/* binding */ readDunamai)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/base/time-limit.js
var time_limit = __webpack_require__(11952);
// EXTERNAL MODULE: ./src/dunamai/compare.js
var compare = __webpack_require__(69742);
// EXTERNAL MODULE: ./src/dunamai/options.js
var dunamai_options = __webpack_require__(559);
// EXTERNAL MODULE: ./src/dunamai/pattern.js
var pattern = __webpack_require__(54195);
// EXTERNAL MODULE: ./src/vcs/detect.js
var detect = __webpack_require__(83419);
// EXTERNAL MODULE: ./src/vcs/snapshot.js
var snapshot = __webpack_require__(76072);
;// CONCATENATED MODULE: ./src/vcs/git/snapshot.js
// src/vcs/git/snapshot.ts




function topological(tip, isLast) {
    const children = new Map();
    for (const { parents = [] } of (0,gathered.vcs_git_graph_ancestry)([tip])) {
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
async function newestFirst({ history }, names, commit) {
    const refs = names.map((name) => `refs/tags/${name}`);
    const git = await history.withTagObjects(commit, names);
    const rows = (0,gathered.base_text_lines)(await git.text(['for-each-ref', '--format=%(creatordate:unix) %(refname:strip=2)', ...refs]));
    const times = new Map(rows.map((row) => [row.slice(row.indexOf(' ') + 1), parseInt(row)]));
    return names.toSorted().sort((a, b) => (times.get(b) ?? Infinity) - (times.get(a) ?? Infinity));
}
async function resolve(checkout, branch) {
    const args = ['rev-parse', '--quiet', '--verify', '--end-of-options', `${branch}^{commit}`];
    const id = (await checkout.history.git.text(args, { accept: [1] })).trim();
    if (!id)
        throw new gathered.base_errors_ZervError(`The tag branch ${(0,gathered.base_errors_quote)(branch)} is not in this clone. Check the name, or fetch it.`);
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
            const order = await history.settle([tip], () => {
                const known = topological(tip, hasWanted);
                return (0,gathered.vcs_git_graph_commitsAhead)(tip, known.slice(-1).find(hasWanted)) && known;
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
            return (await history.settle(base && tip !== head ? [head, base] : [head], () => (0,gathered.vcs_git_graph_commitsAhead)(head, base)))
                .length;
        },
    };
}
function archiveSnapshot({ tag, distance, ...archive }) {
    return { ...archive, ...(0,snapshot/* fromDistances */.j)(tag === undefined ? [] : [{ name: tag, distance }], distance) };
}

;// CONCATENATED MODULE: ./src/engine/read/dunamai.js
// src/engine/read/dunamai.ts
















async function pickTag(snapshot, read, options) {
    const { latestTag, highestTag } = options;
    const guarded = (work) => (0,time_limit/* withinTimeLimit */.A)('The pattern', work);
    const isWanted = options.pattern?.includes('(') ? (name) => guarded(() => read(name)) : read;
    const tags = await snapshot.tags((name) => Boolean(latestTag || (!highestTag && isWanted(name))));
    if (latestTag && tags[0] !== undefined && !isWanted(tags[0])) {
        throw new gathered.base_errors_ZervError(`The pattern does not match the latest tag, ${(0,gathered.base_errors_quote)(tags[0])}. Change the pattern, or drop latest-tag.`);
    }
    const matches = guarded(() => tags.flatMap((name) => read(name) ?? []));
    const picked = highestTag && !latestTag ? matches.toSorted((a, b) => (0,compare/* compareTags */.bb)(b, a))[0] : matches[0];
    if (!picked && options.strict) {
        throw new gathered.base_errors_ZervError('No tag matches the pattern, and strict forbids 0.0.0. Tag a release, such as v0.1.0, or change the pattern.');
    }
    return { picked, unmatched: highestTag ? [] : tags.slice(0, picked && tags.indexOf(picked.tag ?? '')) };
}
async function fromSnapshot(snapshot, read, options) {
    const { commit: fullCommit, shortCommit = fullCommit, dirty, branch, time: timestamp } = snapshot;
    const length = (0,gathered.base_values_optional)(gathered.base_values_asWholeNumber, 'The commit length', options.commitLength);
    const commit = length === undefined ? (options.fullCommit ? fullCommit : shortCommit) : fullCommit?.slice(0, Number(length));
    const { picked, unmatched } = await pickTag(snapshot, read, options);
    const distance = await snapshot.distance(picked?.tag);
    const parts = { base: '0.0.0', ...picked, distance, commit, dirty, branch, timestamp };
    return { parts, unmatched, fullCommit, dirtyFiles: [] };
}
function versionTagOf(parts) {
    const text = (0,compare/* plainVersion */.VY)(parts);
    const version = (0,gathered.version_parse_tryParse)(text);
    return version && parts.tag !== undefined ? { name: parts.tag, text, commit: '', version } : undefined;
}
function higherThan(own, { list }, read) {
    return (0,time_limit/* withinTimeLimit */.A)('The pattern', () => [...list.keys()].map(read), 5000).flatMap((parts) => parts && (0,compare/* compareTags */.bb)(parts, own) > 0 ? (versionTagOf(parts) ?? []) : []);
}
function fromGit(read, options, host) {
    const { path: directory, fetch, ignoreUntracked } = options;
    return (0,gathered.engine_read_workspace_withWorkspace)({ directory, fetch, ignoreUntracked }, host, async (workspace) => {
        const { checkout, target } = workspace;
        const { dirtyFiles: changed } = checkout.status;
        const dirtyFiles = host.filterDirty && changed.length ? await host.filterDirty(workspace) : changed;
        const snapshot = await gitSnapshot(checkout, target.commit, options.tagBranch);
        const dirty = dirtyFiles.length > 0;
        const reading = await fromSnapshot({ ...snapshot, branch: target.branch, dirty }, read, options);
        const { parts } = reading;
        const mayBeRelease = parts.tag !== undefined && !parts.distance && !parts.dirty && parts.stage === undefined;
        const trusted = mayBeRelease ? await checkout.trustedTags() : undefined;
        const higher = trusted && higherThan(parts, trusted, read);
        return { ...reading, dirtyFiles, higher, concerns: checkout.history.isShallow ? ['shallow-repository'] : [] };
    }).catch((error) => {
        if (!(error instanceof gathered.vcs_git_status_NoCommitsError))
            throw error;
        return fromSnapshot({ dirty: true, branch: error.branch, ...(0,snapshot/* fromDistances */.j)([], 0) }, read, options);
    });
}
async function readDunamai(name, options, host) {
    const wanted = (0,gathered.base_choices_oneOf)('version control system', name, dunamai_options/* VCS_NAMES */.Y);
    const read = (0,pattern/* tagReader */.uO)(options.pattern, options.patternPrefix);
    const directory = (0,gathered.base_paths_realDirectory)(options.path ?? '.');
    const archive = wanted === 'any' || wanted === 'git' ? (0,gathered.vcs_git_archive_findArchive)(options.path) : undefined;
    if (archive) {
        const reading = await fromSnapshot(archiveSnapshot(archive), read, options);
        (0,gathered.vcs_git_archive_warnOfFloatingTag)(archive, versionTagOf(reading.parts), host.log);
        return { ...reading, vcs: 'git' };
    }
    const isNamedGit = () => Boolean(process.env.GIT_DIR && (0,gathered.vcs_git_repository_findRepository)(options.path));
    const vcs = wanted !== 'any' ? wanted : isNamedGit() ? 'git' : (0,detect/* detect */.o)(directory);
    if (vcs === 'git')
        return { ...(await fromGit(read, options, host)), vcs };
    const snapshot = await (0,detect/* readSnapshot */.R)(vcs, { directory, tagDir: options.tagDir ?? 'tags', log: host.log });
    return { ...(await fromSnapshot(snapshot, read, options)), vcs };
}


/***/ }),

/***/ 59801:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ poetryConfigOf),
/* harmony export */   w: () => (/* binding */ readPoetryConfig)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _version_styles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36458);
/* harmony import */ var _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42098);
/* harmony import */ var _substitutions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31873);
/* harmony import */ var _pyproject_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67335);
// src/stamp/poetry/config.ts







const KEYS = [
    ...['enable', 'vcs', 'metadata', 'tagged-metadata', 'dirty', 'pattern', 'pattern-prefix', 'format', 'format-jinja'],
    ...['format-jinja-imports', 'style', 'latest-tag', 'highest-tag', 'bump', 'tag-branch', 'full-commit', 'strict'],
    ...['fix-shallow-repository', 'ignore-untracked', 'commit-length', 'commit-prefix', 'escape-with', 'tag-dir'],
    ...['substitution', 'files', 'from-file'],
];
const DEFAULT_FILES = ['*.py', '*/__init__.py', '*/__version__.py', '*/_version.py'];
class Tables {
    warnings = [];
    open(suffix, value, keys) {
        const name = `[tool.${_pyproject_js__WEBPACK_IMPORTED_MODULE_4__/* .PLUGIN_TABLE */ .Nc}${suffix}]`;
        const fields = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asRecord)(name, value ?? {});
        for (const key of Object.keys(fields).filter((key) => !keys.includes(key)))
            this.warnings.push(`The unknown key ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(key)} in ${name} is ignored. ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_suggest)(key, keys)}`);
        return (key, check) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_optional)(check, `${key} in ${name}`, fields[key]);
    }
}
const asIs = (_what, value) => value;
function asPatterns(what, value) {
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asList)(what, value).map((entry) => {
        const fields = typeof entry === 'string' ? { value: entry } : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asRecord)(`Each of ${what}`, entry, ['value', 'mode']);
        return {
            value: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText)(`The value of ${what}`, fields.value),
            mode: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_oneOf)('mode', fields.mode ?? 'str', ['str', 'tuple']),
        };
    });
}
function readFolders(tables, value) {
    const get = tables.open('.substitution', value, ['files', 'patterns', 'folders']);
    const root = {
        path: '.',
        files: get('files', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asTexts) ?? DEFAULT_FILES,
        patterns: get('patterns', asPatterns) ?? _substitutions_js__WEBPACK_IMPORTED_MODULE_3__/* .VERSION_LINES */ .B,
    };
    const others = get('folders', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asList)?.map((entry) => {
        const own = tables.open('.substitution.folders', entry, ['path', 'files', 'patterns']);
        const path = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText)('The path of a substitution folder', own('path', asIs));
        return { path, files: own('files', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asTexts) ?? root.files, patterns: own('patterns', asPatterns) ?? root.patterns };
    });
    return [root, ...(others ?? [])];
}
function readFiles(tables, files = {}) {
    return Object.entries(files).map(([path, value]) => {
        const get = tables.open('.files', value, ['persistent-substitution', 'initial-content', 'initial-content-jinja']);
        const isKept = get('persistent-substitution', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asBoolean) ?? false;
        return { path, isKept, content: get('initial-content', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText), template: get('initial-content-jinja', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText) };
    });
}
function readBump(tables, value) {
    if (!(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_isRecord)(value))
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_optional)(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asBoolean, `bump in [tool.${_pyproject_js__WEBPACK_IMPORTED_MODULE_4__/* .PLUGIN_TABLE */ .Nc}]`, value) ? -1 : undefined;
    const get = tables.open('.bump', value, ['enable', 'index']);
    const index = get('index', (what, given) => Number.isInteger(given) ? Number(given) : Number((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asWholeNumber)(what, given)));
    return get('enable', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asBoolean) ? (index ?? -1) : undefined;
}
function readImport(tables, entry) {
    const get = tables.open('.format-jinja-imports', entry, ['module', 'item']);
    const module = get('module', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText);
    return module === undefined ? [] : [{ module, item: get('item', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText) }];
}
function readPoetryConfig(root) {
    const pyproject = (0,_pyproject_js__WEBPACK_IMPORTED_MODULE_4__/* .readPyproject */ .x7)(root, _pyproject_js__WEBPACK_IMPORTED_MODULE_4__/* .PLUGIN_TABLE */ .Nc);
    if (!pyproject || (0,_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_2__/* .tableAt */ .af)(pyproject, 'tool')?.[_pyproject_js__WEBPACK_IMPORTED_MODULE_4__/* .PLUGIN_TABLE */ .Nc] === undefined)
        return undefined;
    return (0,_pyproject_js__WEBPACK_IMPORTED_MODULE_4__/* .isEnabled */ .Ol)(pyproject, 'zerv') && !(0,_pyproject_js__WEBPACK_IMPORTED_MODULE_4__/* .isEnabled */ .Ol)(pyproject, _pyproject_js__WEBPACK_IMPORTED_MODULE_4__/* .PLUGIN_TABLE */ .Nc) ? undefined : poetryConfigOf(pyproject);
}
function poetryConfigOf(pyproject) {
    const tables = new Tables();
    const get = tables.open('', (0,_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_2__/* .tableAt */ .af)(pyproject, 'tool')?.[_pyproject_js__WEBPACK_IMPORTED_MODULE_4__/* .PLUGIN_TABLE */ .Nc], KEYS);
    const fromFile = tables.open('.from-file', get('from-file', asIs), ['source', 'pattern']);
    const name = (0,_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_2__/* .tableAt */ .af)(pyproject, 'tool', 'poetry')?.name ?? (0,_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_2__/* .tableAt */ .af)(pyproject, 'project')?.name;
    return {
        name: typeof name === 'string' ? name : undefined,
        vcs: get('vcs', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText) ?? 'any',
        bumpIndex: readBump(tables, get('bump', asIs)),
        template: get('format-jinja', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText) || undefined,
        imports: get('format-jinja-imports', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asList)?.flatMap((entry) => readImport(tables, entry)) ?? [],
        warnings: tables.warnings,
        fromFile: { source: fromFile('source', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText), pattern: fromFile('pattern', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText) },
        folders: readFolders(tables, get('substitution', asIs)),
        files: readFiles(tables, get('files', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asRecord)),
        options: {
            metadata: get('metadata', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asBoolean),
            taggedMetadata: get('tagged-metadata', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asBoolean),
            dirty: get('dirty', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asBoolean),
            pattern: get('pattern', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText),
            patternPrefix: get('pattern-prefix', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText),
            format: get('format', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText),
            style: get('style', (what, value) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_oneOf)(`${what}:`, value, _version_styles_js__WEBPACK_IMPORTED_MODULE_1__/* .STYLES */ .rY)),
            latestTag: get('latest-tag', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asBoolean),
            highestTag: get('highest-tag', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asBoolean),
            tagBranch: get('tag-branch', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText),
            tagDir: get('tag-dir', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText),
            fullCommit: get('full-commit', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asBoolean),
            strict: get('strict', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asBoolean),
            fetch: get('fix-shallow-repository', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asBoolean),
            ignoreUntracked: get('ignore-untracked', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asBoolean) ?? false,
            commitLength: get('commit-length', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asWholeNumber)?.toString(),
            commitPrefix: get('commit-prefix', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText),
            escapeWith: get('escape-with', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText),
        },
    };
}


/***/ }),

/***/ 67640:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ BYPASS),
/* harmony export */   k: () => (/* binding */ Plugin)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _base_time_limit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11952);
/* harmony import */ var _dunamai_pattern_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54195);
/* harmony import */ var _dunamai_python_regex_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67673);
/* harmony import */ var _dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13307);
/* harmony import */ var _engine_read_dunamai_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60609);
/* harmony import */ var _version_styles_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36458);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(94653);
/* harmony import */ var _pyproject_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(67335);
/* harmony import */ var _substitutions_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(31873);
// src/stamp/poetry/plugin.ts














const BYPASS = 'POETRY_DYNAMIC_VERSIONING_BYPASS';
const NO_TAG = 'No tag matches the pattern, so versions start from 0.0.0. Tag a release, such as v0.1.0.';
function fromEnvironment(name) {
    const pairs = process.env.POETRY_DYNAMIC_VERSIONING_OVERRIDE?.split(',').map((pair) => pair.split(/=(.*)/s)) ?? [];
    const own = pairs.find(([key, value]) => key?.trim() === name && value !== undefined)?.[1];
    return (own ?? process.env[BYPASS])?.trim() || undefined;
}
function fromFile(root, { source, pattern }) {
    if (source === undefined)
        return undefined;
    const text = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_readTextIfPresent)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root, source), _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.fileSize)?.trim().replaceAll('\r\n', '\n');
    if (text === undefined)
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`The from-file source ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(source)} does not exist. Check the path.`);
    if (pattern === undefined)
        return text;
    const found = (0,_base_time_limit_js__WEBPACK_IMPORTED_MODULE_2__/* .withinTimeLimit */ .A)('The from-file pattern', () => (0,_dunamai_python_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .search */ .$)((0,_dunamai_python_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .pythonRegex */ .A)(pattern, 'm'), text)?.[1]);
    if (found === undefined)
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(source)} has no match for the first group of ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(pattern)}. Correct the pattern.`);
    return found;
}
function dedent(text) {
    const blanked = text.replace(/^[ \t]+$/gm, '');
    const indents = blanked.match(/^[ \t]*(?=\S)/gm) ?? [];
    let margin = indents[0] ?? '';
    for (const indent of indents)
        while (!indent.startsWith(margin))
            margin = margin.slice(0, -1);
    return blanked.replace(new RegExp(`^${margin}`, 'gm'), '');
}
async function renderJinja(template, context) {
    const python = process.env.ZERV_PYTHON;
    if (python)
        return (await __webpack_require__.e(/* import() */ 3748).then(__webpack_require__.bind(__webpack_require__, 53748))).renderWithPython(python, template, context);
    if (template.imports.length) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError('format-jinja-imports in pyproject.toml imports Python modules, which needs Python. Use the zerv command or the Poetry plugin of the Python package zerv-action, or pass the values through env in the template.');
    }
    return (await __webpack_require__.e(/* import() */ 5040).then(__webpack_require__.bind(__webpack_require__, 25040))).renderWithMiniJinja(template, context);
}
class Plugin {
    config;
    sources;
    generated = new Map();
    constructor(config, sources) {
        this.config = config;
        this.sources = sources;
    }
    targets() {
        const { config, sources } = this;
        const pathOf = (name) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(sources.root, name);
        const generated = config.files
            .filter(({ content, template }) => (template ?? content) !== undefined)
            .map(({ path }) => pathOf(path));
        const substituted = new Map();
        for (const { path, files, patterns } of config.folders) {
            const edit = (0,_substitutions_js__WEBPACK_IMPORTED_MODULE_10__/* .substitute */ .V)(patterns);
            const matters = (file) => sources.reach(file) !== undefined ||
                edit((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_readTextIfPresent)(file, _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.fileSize) ?? '', (0,_version_js__WEBPACK_IMPORTED_MODULE_8__/* .verbatim */ .Bj)('0.0.0')) !== undefined;
            for (const file of sources.glob(files, pathOf(path), { planned: generated }).filter(matters))
                if (!substituted.has(file))
                    substituted.set(file, { path: file, edit });
        }
        return [
            { path: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(sources.root, 'pyproject.toml'), edit: _pyproject_js__WEBPACK_IMPORTED_MODULE_9__/* .editPyproject */ .ll },
            ...generated.map((path) => ({ path, edit: () => this.generated.get(path), isGenerated: true })),
            ...substituted.values(),
            ...config.files
                .filter(({ isKept }) => isKept)
                .map(({ path }) => ({ path: pathOf(path), edit: () => undefined, isKept: true })),
        ];
    }
    async version(given, host, dirt) {
        const { config, sources } = this;
        for (const warning of config.warnings)
            host.log.warn(warning);
        const fixed = given.version ?? fromEnvironment(config.name) ?? fromFile(sources.root, config.fromFile) ?? given.otherwise?.();
        const options = { ...config.options, path: sources.root, fetch: given.fetch || config.options.fetch };
        const reading = fixed === undefined
            ? await (0,_engine_read_dunamai_js__WEBPACK_IMPORTED_MODULE_6__.readDunamai)(config.vcs, options, { ...host, event: undefined, filterDirty: dirt })
            : { parts: (0,_dunamai_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .partsOf */ .CI)(fixed), unmatched: [], dirtyFiles: [], higher: [] };
        if (fixed === undefined && reading.parts.tag === undefined)
            host.log.warn(NO_TAG);
        const parts = config.bumpIndex === undefined ? reading.parts : (0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_5__/* .bump */ .$p)(reading.parts, config.bumpIndex);
        const whole = fixed ?? (await this.format(parts));
        const text = given.isPublic ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.version_format_publicPart)(whole) : whole;
        if (!/^[^\s"'\\]+$/.test(text))
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`The version ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(text)} is empty or has blanks or quotes. Correct its format.`);
        for (const { path, content, template } of config.files) {
            const written = template === undefined
                ? content
                : await this.render('initial-content-jinja', template, parts, { formatted_version: text });
            if (written !== undefined)
                this.generated.set((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(sources.root, path), dedent(written));
        }
        return { text, reading };
    }
    async format(parts) {
        const { template, options } = this.config;
        if (template === undefined)
            return (0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_5__/* .serialize */ .lK)(parts, options);
        const text = await this.render('format-jinja', template, parts);
        return options.style ? (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_7__/* .checked */ .KD)(text, options.style) : text;
    }
    async render(key, source, parts, extra) {
        (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_refuseLarger)(key, source.length, _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.templateSize);
        const { templateContext } = await __webpack_require__.e(/* import() */ 3731).then(__webpack_require__.bind(__webpack_require__, 23731));
        const context = { ...templateContext({ ...parts, isBumped: false }), ...extra };
        const output = await renderJinja({ key, source, imports: this.config.imports, directory: this.sources.root }, context);
        (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_refuseLarger)(`The output of ${key}`, output.length, _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.templateOutput);
        return output;
    }
}


/***/ }),

/***/ 67335:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Nc: () => (/* binding */ PLUGIN_TABLE),
  ll: () => (/* binding */ editPyproject),
  TV: () => (/* binding */ forSdist),
  cF: () => (/* binding */ hasDynamicVersion),
  Ol: () => (/* binding */ isEnabled),
  T7: () => (/* binding */ isEnabledByBackend),
  x7: () => (/* binding */ readPyproject),
  dw: () => (/* binding */ switchedOff),
  c2: () => (/* binding */ wrappedBackend)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/base/syntax.js
var syntax = __webpack_require__(17460);
// EXTERNAL MODULE: ./src/base/toml.js
var toml = __webpack_require__(94275);
// EXTERNAL MODULE: ./src/workspaces/manifests.js
var manifests = __webpack_require__(42098);
// EXTERNAL MODULE: ./src/stamp/formats/pyproject.js
var pyproject = __webpack_require__(81954);
// EXTERNAL MODULE: ../../node_modules/toml-eslint-parser/lib/index.mjs + 3 modules
var lib = __webpack_require__(17897);
;// CONCATENATED MODULE: ./src/stamp/syntax/toml-edits.js
// src/stamp/syntax/toml-edits.ts

function entriesIn(nodes, above) {
    return nodes.flatMap((node) => {
        if (node.type === 'TOMLTable')
            return entriesIn(node.body, node.resolvedKey.map(String));
        const path = [...above, ...node.key.keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value))];
        return [{ node, path }, ...(node.value.type === 'TOMLInlineTable' ? entriesIn(node.value.body, path) : [])];
    });
}
class TomlEdits {
    text;
    top;
    entries;
    constructor(text) {
        this.text = text;
        this.top = (0,lib/* parseTOML */.MD)(text, { tomlVersion: 'latest' }).body[0].body;
        this.entries = entriesIn(this.top, []);
    }
    adding(table, entry) {
        const { text } = this;
        const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
        const depth = table.split('.').length;
        const sibling = this.entries.findLast(({ node, path }) => path.length > depth && path.slice(0, depth).join('.') === table && path.length - node.key.keys.length <= depth);
        if (!sibling) {
            const header = this.top.find((node) => node.type === 'TOMLTable' && node.resolvedKey.join('.') === table);
            const at = header ? this.endOfLine(header.range[1]) : text.length;
            return [at, at, lineEnd + (header ? entry : `[${table}]${lineEnd}${entry}${lineEnd}`)];
        }
        const { node, path } = sibling;
        const dotted = text.slice(node.range[0], node.key.keys.at(depth - path.length)?.range[0]) + entry;
        const isInline = node.parent.type === 'TOMLInlineTable';
        const at = isInline ? node.range[1] : this.endOfLine(node.range[1]);
        return [at, at, (isInline ? ', ' : lineEnd) + dotted];
    }
    removing(path) {
        return this.at(path).map(({ range, parent }) => {
            if (parent.type === 'TOMLInlineTable')
                return this.withoutItem(range);
            const before = this.text.slice(0, range[0]).replace(/(\r?\n)?[ \t]*$/, '');
            return [before.length, this.endOfLine(range[1]), ''];
        });
    }
    replacingItem(path, isWanted, replacement) {
        const items = this.at(path).flatMap(({ value }) => (value.type === 'TOMLArray' ? value.elements : []));
        const item = items.find((each) => each.type === 'TOMLValue' && isWanted(String(each.value)));
        if (!item)
            return [];
        return [replacement === undefined ? this.withoutItem(item.range) : [...item.range, JSON.stringify(replacement)]];
    }
    replacing(path, value) {
        return this.at(path).map((node) => [...node.value.range, JSON.stringify(value)]);
    }
    at(path) {
        return this.entries.flatMap((entry) => (entry.path.join('.') === path ? [entry.node] : []));
    }
    endOfLine(offset) {
        return offset + this.text.slice(offset).search(/\r?\n|$/);
    }
    withoutItem([start, end]) {
        const after = /^(?:\s|#[^\n]*\n)*,[ \t]*/.exec(this.text.slice(end))?.[0];
        if (after)
            return [start, end + after.length, ''];
        return [start - (/, ?$/.exec(this.text.slice(start - 2, start))?.[0].length ?? 0), end, ''];
    }
}

// EXTERNAL MODULE: ./src/stamp/syntax/toml.js
var syntax_toml = __webpack_require__(36913);
;// CONCATENATED MODULE: ./src/stamp/poetry/pyproject.js
// src/stamp/poetry/pyproject.ts











const PLUGIN_TABLE = 'poetry-dynamic-versioning';
const POETRY_BACKEND = 'poetry.core.masonry.api';
function readPyproject(root, mentions = '') {
    const bytes = (0,gathered.base_text_readIfPresent)((0,external_node_path_.join)(root, 'pyproject.toml'), gathered.base_limits_LIMITS.fileSize);
    const content = bytes && (0,gathered.base_text_decode)('pyproject.toml', bytes);
    if (!content?.text.includes(mentions))
        return undefined;
    try {
        return (0,toml/* parseToml */.M)('pyproject.toml', content.text);
    }
    catch (error) {
        const cause = !content.isUnicode && error instanceof gathered.base_errors_ZervError && (0,gathered.base_text_encodingAsCause)('pyproject.toml', error);
        throw cause ? new gathered.base_errors_ZervError(cause) : error;
    }
}
function isEnabled(pyproject, tool) {
    return (0,gathered.base_values_optional)(gathered.base_values_asBoolean, `enable in [tool.${tool}]`, (0,manifests/* tableAt */.af)(pyproject, 'tool', tool)?.enable) ?? false;
}
function hasDynamicVersion(pyproject) {
    const { dynamic, version } = (0,manifests/* tableAt */.af)(pyproject, 'project') ?? {};
    return Array.isArray(dynamic) && dynamic.includes('version') && version === undefined;
}
function hasOurBackend(pyproject) {
    return (0,manifests/* tableAt */.af)(pyproject, 'build-system')?.['build-backend'] === 'zerv_action.backend';
}
function wrappedBackend(pyproject) {
    const backend = (0,gathered.base_values_optional)(gathered.base_values_asText, 'backend in [tool.zerv]', (0,manifests/* tableAt */.af)(pyproject, 'tool', 'zerv')?.backend);
    return backend === POETRY_BACKEND ? undefined : backend;
}
function isEnabledByBackend(pyproject) {
    const [own, plugin] = [(0,manifests/* tableAt */.af)(pyproject, 'tool', 'zerv'), (0,manifests/* tableAt */.af)(pyproject, 'tool', PLUGIN_TABLE)];
    const leavesItToPlugin = plugin && (plugin.enable === true || own?.backend === undefined);
    return hasOurBackend(pyproject) && own?.enable === undefined && !leavesItToPlugin;
}
const switchOff = (pyproject, edits) => [
    ...['zerv', PLUGIN_TABLE]
        .filter((tool) => (0,manifests/* tableAt */.af)(pyproject, 'tool', tool)?.enable === true)
        .flatMap((tool) => edits.replacing(`tool.${tool}.enable`, false)),
    ...(isEnabledByBackend(pyproject) ? [edits.adding('tool.zerv', 'enable = false')] : []),
];
const makeVersionStatic = (pyproject, edits) => {
    const poetry = (0,manifests/* tableAt */.af)(pyproject, 'tool', 'poetry');
    const isWrapped = wrappedBackend(pyproject) !== undefined;
    const movesFromPoetry = poetry?.version !== undefined && poetry.name === undefined;
    if (!hasDynamicVersion(pyproject) || !(isWrapped || movesFromPoetry))
        return [];
    return [
        ...edits.replacingItem('project.dynamic', (field) => field === 'version'),
        edits.adding('project', 'version = "0.0.0"'),
        ...(isWrapped ? [] : edits.removing('tool.poetry.version')),
    ];
};
const restoreBackend = (pyproject, edits) => {
    if (!hasOurBackend(pyproject))
        return [];
    const wrapped = wrappedBackend(pyproject);
    const isOurs = (requirement) => (0,manifests/* normalName */.tK)(/[\w.-]+/.exec(requirement)?.[0] ?? '') === 'zerv-action';
    const backend = edits.replacing('build-system.build-backend', wrapped ?? POETRY_BACKEND);
    if ((0,manifests/* hatchBuildHooks */.RK)(pyproject, 'zerv').length)
        return backend;
    return [
        ...backend,
        ...edits.replacingItem('build-system.requires', isOurs, wrapped ? undefined : 'poetry-core>=1.9'),
    ];
};
function edited(text, steps) {
    if (!text.includes('zerv') && !text.includes(PLUGIN_TABLE))
        return undefined;
    const [pyproject, edits] = [(0,toml/* parseToml */.M)('it', text), new TomlEdits(text)];
    const splices = steps.flatMap((step) => step(pyproject, edits));
    return (0,syntax/* spliced */.Zb)(text, splices);
}
const editPyproject = (text, { pep440 }) => {
    const splices = (0,pyproject/* staticVersions */.c)((0,syntax_toml/* tomlTree */.$)(text)).map(({ start, end }) => [start, end, pep440]);
    return (0,syntax/* spliced */.Zb)(text, splices);
};
const forSdist = (text, stamp) => {
    const prepared = edited(text, [switchOff, makeVersionStatic, restoreBackend]);
    return editPyproject(prepared ?? text, stamp) ?? prepared;
};
const switchedOff = (text, stamp) => {
    const pyproject = text.includes('zerv_action') ? (0,toml/* parseToml */.M)('it', text) : {};
    if (wrappedBackend(pyproject) === undefined)
        return edited(text, [switchOff]);
    if ((0,manifests/* tableAt */.af)(pyproject, 'tool', 'zerv')?.['version-file'] === undefined)
        return forSdist(text, stamp);
    return editPyproject(edited(text, [switchOff, makeVersionStatic]) ?? text, stamp);
};


/***/ }),

/***/ 31873:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ VERSION_LINES),
/* harmony export */   V: () => (/* binding */ substitute)
/* harmony export */ });
/* harmony import */ var _base_syntax_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17460);
/* harmony import */ var _base_time_limit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11952);
/* harmony import */ var _dunamai_python_regex_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67673);
/* harmony import */ var _formats_python_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45282);
// src/stamp/poetry/substitutions.ts




const VERSION_LINES = [
    {
        value: String.raw `(^__version__\s*(?::.*?)?=\s*['"])[^'"]*(['"])(?!['"]|[ \t]*(?:%|\.join|\.format))`,
        mode: 'str',
    },
    { value: String.raw `(^__version_tuple__\s*(?::.*?)?=\s*\()[^()]*(\))`, mode: 'tuple' },
];
function substitute(substitutions) {
    const regexes = substitutions.map(({ value, mode }) => [(0,_dunamai_python_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .pythonRegex */ .A)(value, 'm'), mode]);
    return (text, { pep440 }) => (0,_base_time_limit_js__WEBPACK_IMPORTED_MODULE_1__/* .withinTimeLimit */ .A)('the substitution pattern', () => {
        let result;
        for (const [regex, mode] of regexes) {
            const current = result ?? text;
            const version = mode === 'tuple' ? (0,_formats_python_js__WEBPACK_IMPORTED_MODULE_3__/* .asTuple */ .VA)(pep440) : pep440;
            const splices = [...current.matchAll(regex)].map(({ index, 0: whole, 1: before = '', 2: after = '' }) => {
                const end = index + whole.length - Number(whole.endsWith('\r') && !after.endsWith('\r'));
                return [index, end, before + version + after];
            });
            result = (0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .spliced */ .Zb)(current, splices) ?? result;
        }
        return result;
    });
}


/***/ }),

/***/ 41090:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ earlierStamps),
/* harmony export */   p: () => (/* binding */ despiteEarlierStamps)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43316);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6032);
/* harmony import */ var _formats_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47830);
/* harmony import */ var _poetry_pyproject_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67335);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(54031);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(94653);
// src/stamp/replay.ts













const CARRIAGE_RETURN = 13;
function endOf(piece, text, from) {
    if (text.startsWith(piece, from))
        return from + piece.length;
    let at = from;
    for (let index = 0; index < piece.length; index++) {
        const code = piece.charCodeAt(index);
        if (code === CARRIAGE_RETURN)
            continue;
        while (text.charCodeAt(at) === CARRIAGE_RETURN)
            at++;
        if (text.charCodeAt(at++) !== code)
            return undefined;
    }
    return at;
}
function sameLines(a, b) {
    return endOf(a, b, 0) === b.length;
}
function hasOnlyEdits(before, edits, after, wildcard) {
    const sorted = [...new Map(edits.map((edit) => [edit.start, edit])).values()].sort((a, b) => a.start - b.start);
    let at = endOf(before.text.slice(0, sorted[0]?.start), after, 0);
    for (const [index, { start, end, text }] of sorted.entries()) {
        if (at === undefined)
            return false;
        const from = at;
        const rest = before.text.slice(end, sorted[index + 1]?.start);
        const other = wildcard?.exec(after.slice(from))?.[0];
        at = [text, before.text.slice(start, end), other ?? text]
            .sort((a, b) => b.length - a.length)
            .map((choice) => endOf(choice, after, from))
            .map((middle) => (middle === undefined ? undefined : endOf(rest, after, middle)))
            .find((found) => found !== undefined);
    }
    return at === after.length;
}
const ANY_VERSION = /^\d[\w.!+-]*/;
function isGenerated(path, generated) {
    if (generated.includes(path))
        return true;
    const holdsOne = generated.some((file) => file.startsWith(path)) && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_isFolder)(path);
    return holdsOne && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path).every((entry) => isGenerated((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, entry), generated));
}
function replayContext(root, substitutes) {
    return { sources: new _sources_js__WEBPACK_IMPORTED_MODULE_6__/* .Sources */ .j(root, substitutes), isReplay: true, appVersion: true, warn: () => undefined };
}
function placesIn(path, context) {
    const file = context.sources.ifReadable(path);
    return file && !(0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .isLockFile */ .ue)(file) ? (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .placesIfAny */ .wp)(file, context) : [];
}
function canBeStamped(path, root) {
    const file = { basename: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path) };
    if ((0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .isLockFile */ .ue)(file) || (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .formatOf */ .be)(file).follow || file.basename === 'requirements.yaml')
        return true;
    return placesIn(path, replayContext(root)).length > 0;
}
function replay(now, committed, changed, chosen, trust) {
    const places = chosen.flatMap((each) => each.places);
    const chosenPlaces = new Set(places.map(({ file, start }) => `${start} ${file.path}`));
    const paths = new Set([...changed, ...[...chosen, ...places].map(({ file }) => file.path)]);
    const stamped = [...paths].flatMap((path) => {
        const [source, current] = [committed.sources.get(path), placesIn(path, now)];
        return placesIn(path, committed).flatMap((place, index) => {
            const { value: version, start = 0 } = current[index] ?? {};
            if (!source || !version)
                return [];
            const isChosen = chosenPlaces.has(`${start} ${place.file.path}`);
            const counts = isChosen || (version !== place.value && (!place.isGuess || trust(version)));
            return counts ? [{ source, place, stamp: (0,_version_js__WEBPACK_IMPORTED_MODULE_7__/* .verbatim */ .Bj)(version) }] : [];
        });
    });
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_unlessRefused)(() => (0,_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .editsFor */ .L7)(stamped, committed)) ?? [];
}
function earlierStamps({ context, chosen, targets }, trust = () => false) {
    const { sources } = context;
    return async ({ checkout }) => {
        const root = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.vcs_git_repository_findRepository)(sources.root)?.root ?? sources.root;
        const pathOf = (name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, name);
        const editors = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_maps_groupBy)(targets, ({ path }) => sources.inside(path));
        const generated = targets.filter((target) => target.isGenerated).map(({ path }) => sources.inside(path));
        const dirty = checkout.status.dirtyFiles.filter((name) => !isGenerated(pathOf(name), generated));
        const names = dirty.filter((name) => !name.includes('\n') && (editors.has(pathOf(name)) || canBeStamped(pathOf(name), root)));
        const specs = names.map((name) => `HEAD:${name}`);
        const blobs = await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.vcs_git_objects_readObjects)(checkout.history.git, specs);
        const atHead = new Map(names.flatMap((name, index) => (blobs[index] ? [[pathOf(name), blobs[index]]] : [])));
        const [now, committed] = [replayContext(root), replayContext(root, atHead)];
        const edits = replay(now, committed, [...atHead.keys()], chosen, trust);
        const byPath = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_maps_groupBy)(edits, ({ file }) => file.path);
        const namedLocks = new Set(chosen.map(({ lock }) => lock?.path));
        const isOnlyStamped = (path) => {
            const [before, after] = [committed.sources.get(path), now.sources.get(path)];
            const [own, blankers = []] = [byPath.get(path), editors.get(path)];
            if (!before || !after || !atHead.has(path))
                return false;
            if (own && hasOnlyEdits(before, own, after.text, namedLocks.has(path) ? ANY_VERSION : undefined))
                return true;
            const isBuilt = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path) === 'pyproject.toml' && after.tree !== undefined;
            const rewriters = isBuilt ? [...blankers, { path, edit: _poetry_pyproject_js__WEBPACK_IMPORTED_MODULE_5__/* .forSdist */ .TV }] : blankers;
            if (!rewriters.length)
                return false;
            const blanked = (text) => (0,_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .rewritten */ .fm)(text, rewriters, (0,_version_js__WEBPACK_IMPORTED_MODULE_7__/* .verbatim */ .Bj)('0.0.0')) ?? text;
            return sameLines(blanked((0,_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .edited */ .oh)(before, own ?? [])), blanked(after.text));
        };
        return dirty.filter((name) => !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_unlessRefused)(() => isOnlyStamped(pathOf(name))));
    };
}
async function despiteEarlierStamps(work, compute, stampsOf) {
    const trusted = new Set();
    const result = await compute(earlierStamps(work, (version) => Boolean(trusted.add(version))));
    const texts = stampsOf(result).flatMap(({ semver, pep440 }) => [semver, pep440]);
    const ours = new Set([...texts, ...texts.map(_gathered_js__WEBPACK_IMPORTED_MODULE_2__.version_format_publicPart), ...texts.map((each) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.version_format_asDockerTag)(each))]);
    if ([...trusted].every((version) => ours.has(version)))
        return result;
    return compute(earlierStamps(work, (version) => ours.has(version)));
}


/***/ }),

/***/ 83419:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ readSnapshot),
/* harmony export */   o: () => (/* binding */ detect)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43316);
// src/vcs/detect.ts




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
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_upwards)(directory)
        .flatMap((folder) => names.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)))
        .find((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
}
function detect(directory) {
    const marker = findMarker(directory, Object.values(MARKERS).flat());
    const found = Object.keys(MARKERS).find((vcs) => MARKERS[vcs].some((name) => marker?.endsWith(name)));
    if (found)
        return found;
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(directory)} is not in a git repository, nor under any other version control. Run it inside a working copy or an archive.`);
}
const ADAPTERS = {
    mercurial: () => Promise.all(/* import() */[__webpack_require__.e(3032), __webpack_require__.e(2666)]).then(__webpack_require__.bind(__webpack_require__, 22666)),
    darcs: () => Promise.all(/* import() */[__webpack_require__.e(3032), __webpack_require__.e(5887)]).then(__webpack_require__.bind(__webpack_require__, 25887)),
    subversion: () => Promise.all(/* import() */[__webpack_require__.e(3032), __webpack_require__.e(1602)]).then(__webpack_require__.bind(__webpack_require__, 71602)),
    bazaar: () => Promise.all(/* import() */[__webpack_require__.e(3032), __webpack_require__.e(3039)]).then(__webpack_require__.bind(__webpack_require__, 83039)),
    fossil: () => Promise.all(/* import() */[__webpack_require__.e(3032), __webpack_require__.e(7280)]).then(__webpack_require__.bind(__webpack_require__, 67280)),
    pijul: () => Promise.all(/* import() */[__webpack_require__.e(3032), __webpack_require__.e(2868)]).then(__webpack_require__.bind(__webpack_require__, 52868)),
};
async function readSnapshot(vcs, options) {
    const marker = findMarker(options.directory, MARKERS[vcs]);
    if (marker?.endsWith('.hg_archival.txt'))
        return (await ADAPTERS.mercurial()).readArchive(marker, options);
    return (await ADAPTERS[vcs]()).read(options);
}


/***/ }),

/***/ 76072:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ fromDistances)
/* harmony export */ });
// src/vcs/snapshot.ts
function fromDistances(tags, total) {
    const nearestFirst = tags.toSorted((a, b) => a.distance - b.distance);
    return {
        tags: () => Promise.resolve(nearestFirst.map(({ name }) => name)),
        distance: (tag) => Promise.resolve(nearestFirst.find(({ name }) => name === tag)?.distance ?? total),
    };
}


/***/ })

};
;