"use strict";
exports.id = 598;
exports.ids = [598];
exports.modules = {

/***/ 7204:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ parseToml)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5791);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1476);



function parseToml(what, text) {
    let value;
    try {
        value = (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text, { maxDepth: _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.nesting, integersAsBigInt: 'asNeeded' });
    }
    catch (error) {
        const [reason = ''] = (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).replace('Invalid TOML document: ', '').split('\n');
        if (reason.includes('nested'))
            throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooDeep */ .DI)(what);
        const where = error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .TomlError */ .zx ? ` at line ${error.line}, column ${error.column}` : '';
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ZervError */ .a$(`${what} is not valid TOML${where}: ${reason}.${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .unseenCause */ .UP)(text)}`);
    }
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseDeeper */ .I$)(what, value);
    return value;
}


/***/ }),

/***/ 811:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ diffLines)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5791);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(875);


/** The lines that a change replaces. A stamp adds no lines, so they can be compared by number. */
function diffLines({ name, before, after }) {
    const linesOf = (bytes) => (bytes ? (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decode */ .D4)(name, bytes).text.split(/\r?\n/) : []);
    const [old, fresh] = [linesOf(before), linesOf(after)];
    return Array.from({ length: Math.max(old.length, fresh.length) }, (_, index) => {
        const side = (mark, line) => line ? [`${mark} ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(line.trim())}`] : [];
        return old[index] === fresh[index]
            ? []
            : [`${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(name)}:${index + 1}`, ...side('-', old[index]), ...side('+', fresh[index])];
    }).flat();
}


/***/ }),

/***/ 6434:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ planStamp)
});

// EXTERNAL MODULE: ./.cache/compiled/base/folders.js
var base_folders = __webpack_require__(7419);
// EXTERNAL MODULE: ./.cache/compiled/dunamai/describe.js
var dunamai_describe = __webpack_require__(8493);
// EXTERNAL MODULE: ./.cache/compiled/engine/info.js
var info = __webpack_require__(2561);
// EXTERNAL MODULE: ./.cache/compiled/engine/run.js
var run = __webpack_require__(2668);
// EXTERNAL MODULE: ./.cache/compiled/version/format.js
var format = __webpack_require__(4814);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.cache/compiled/base/errors.js
var errors = __webpack_require__(5791);
// EXTERNAL MODULE: ./.cache/compiled/base/limits.js
var limits = __webpack_require__(1476);
// EXTERNAL MODULE: ./.cache/compiled/base/text.js
var base_text = __webpack_require__(875);
// EXTERNAL MODULE: ./.cache/compiled/vcs/git/objects.js
var objects = __webpack_require__(1450);
// EXTERNAL MODULE: ./.cache/compiled/vcs/git/repository.js
var repository = __webpack_require__(5028);
;// CONCATENATED MODULE: ./.cache/compiled/stamp/changes.js








class Stamper {
    project;
    byFile = new Map();
    constructor(project, targets) {
        this.project = project;
        for (const target of targets) {
            const path = project.inside(target.path);
            this.byFile.set(path, [...(this.byFile.get(path) ?? []), target]);
        }
    }
    /** Every file that has a place for the version, whether or not it holds this one already. */
    changes(stamp) {
        const changes = [...this.byFile].flatMap(([path, targets]) => {
            const name = this.project.nameOf(path);
            const before = (0,base_text/* readIfPresent */.Zu)(path, limits/* LIMITS */.b1.fileSize);
            const text = this.stamped(path, before, stamp);
            if (text === undefined && targets.some(({ isNamed }) => isNamed)) {
                throw new errors/* ZervError */.a$(`${(0,errors/* quote */.hD)(name)} has no version to replace. Give it a placeholder, such as version 0.0.0.`);
            }
            if (text === undefined)
                return [];
            const isNew = !before || targets.some(({ isGenerated }) => isGenerated);
            const after = isNew ? Buffer.from(text) : (0,base_text/* decode */.D4)(name, before).encode(text);
            return [{ path, name, before, after, isKept: targets.some(({ isKept }) => isKept) }];
        });
        if (changes.length)
            return changes;
        throw new errors/* ZervError */.a$(`Nothing in ${(0,errors/* quote */.hD)(this.project.root)} has a version to replace. Put a placeholder such as 0.0.0 in package.json, pyproject.toml, Cargo.toml, Chart.yaml or a __version__ line, or name the files.`);
    }
    /** An earlier stamp must not make the tree dirty, or stamping again would give another version. */
    dirt = async ({ checkout }) => {
        const root = (0,repository/* findRepository */.W1)(this.project.root)?.root ?? '';
        const { dirtyFiles } = checkout.status;
        const others = dirtyFiles.filter((name) => !this.isGenerated((0,external_node_path_.join)(root, name)));
        const ours = others.filter((name) => this.byFile.has((0,external_node_path_.join)(root, name)));
        const committed = await (0,objects/* readObjects */.$I)(checkout.history.git, ours.map((name) => `HEAD:${name}`));
        // git may have changed the line ends on checkout.
        const blanked = (path, bytes) => bytes && this.stamped(path, bytes, { semver: '0.0.0', pep440: '0.0.0' })?.replaceAll('\r\n', '\n');
        const onlyStamped = ours.filter((name, index) => {
            const path = (0,external_node_path_.join)(root, name);
            const now = blanked(path, (0,base_text/* readIfPresent */.Zu)(path, limits/* LIMITS */.b1.fileSize));
            return now !== undefined && now === blanked(path, committed[index]);
        });
        return others.filter((name) => !onlyStamped.includes(name));
    };
    /** git lists a new folder instead of the files in it. */
    isGenerated(path) {
        const generated = [...this.byFile].flatMap(([file, targets]) => targets.some(({ isGenerated }) => isGenerated) ? [file] : []);
        if (generated.includes(path))
            return true;
        const holdsOne = generated.some((file) => file.startsWith(path)) && (0,base_folders/* isFolder */.lQ)(path);
        return holdsOne && (0,external_node_fs_.readdirSync)(path).every((entry) => this.isGenerated((0,external_node_path_.join)(path, entry)));
    }
    stamped(path, bytes, stamp) {
        const targets = this.byFile.get(path) ?? [];
        const edit = (text) => targets.reduce((result, target) => target.edit(result ?? text, stamp) ?? result, undefined);
        return this.project.within(path, edit, bytes ?? Buffer.alloc(0));
    }
}

// EXTERNAL MODULE: ./.cache/compiled/version/parse.js
var parse = __webpack_require__(1898);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/esm/main.js + 5 modules
var main = __webpack_require__(9370);
// EXTERNAL MODULE: ./node_modules/toml-eslint-parser/lib/index.mjs + 3 modules
var lib = __webpack_require__(9605);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
;// CONCATENATED MODULE: ./.cache/compiled/stamp/documents.js





function replace({ start, end }, text) {
    return [start, end, text];
}
function invalid(language, text, offset, reason) {
    return new errors/* ZervError */.a$(`it is not valid ${language} at ${(0,errors/* position */.G1)(text, offset)}: ${reason}.${(0,errors/* unseenCause */.UP)(text) || ' Correct it.'}`);
}
function guarded(parse) {
    try {
        return parse();
    }
    catch (error) {
        throw error instanceof RangeError ? (0,limits/* tooDeep */.DI)('it') : error;
    }
}
function jsonStrings(text, paths) {
    const errors = [];
    const root = guarded(() => (0,main/* parseTree */.cZ)(text, errors, { allowTrailingComma: true }));
    if (errors[0])
        throw invalid('JSON', text, errors[0].offset, (0,main/* printParseErrorCode */._n)(errors[0].error));
    return paths.flatMap((path) => {
        const node = root && (0,main/* findNodeAtLocation */.Wc)(root, path);
        if (node?.type !== 'string')
            return [];
        return [{ path, value: String(node.value), start: node.offset + 1, end: node.offset + node.length - 1 }];
    });
}
function parseTomlTree(text) {
    try {
        return guarded(() => (0,lib/* parseTOML */.MD)(text, { tomlVersion: 'latest' }));
    }
    catch (error) {
        if (error instanceof errors/* ZervError */.a$)
            throw error;
        throw invalid('TOML', text, error.index ?? 0, (0,errors/* messageOf */.bD)(error));
    }
}
/** Every string, and every `true` as the text "true", however its table is written. */
function tomlValues(text) {
    const found = [];
    const visit = (node, path) => {
        if (node.type === 'TOMLKeyValue') {
            visit(node.value, [...path, ...node.key.keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value))]);
        }
        else if (node.type === 'TOMLTable')
            for (const child of node.body)
                visit(child, node.resolvedKey);
        else if (node.type === 'TOMLInlineTable')
            for (const child of node.body)
                visit(child, path);
        else if (node.type === 'TOMLArray')
            node.elements.forEach((child, index) => visit(child, [...path, index]));
        else if (node.kind === 'string' || node.value === true) {
            const quotes = node.kind === 'string' ? (node.multiline ? 3 : 1) : 0;
            found.push({ path, value: String(node.value), start: node.range[0] + quotes, end: node.range[1] - quotes });
        }
    };
    guarded(() => parseTomlTree(text).body[0].body.forEach((node) => visit(node, [])));
    return found;
}
function at(values, ...paths) {
    return values.filter(({ path }) => paths.includes(path.join('.')));
}
function yamlString(text, key) {
    const document = (0,dist.parseDocument)(text, { schema: 'failsafe', prettyErrors: false });
    const [error] = document.errors;
    if (error?.code === 'RESOURCE_EXHAUSTION')
        throw (0,limits/* tooDeep */.DI)('it');
    if (error)
        throw invalid('YAML', text, error.pos[0], error.message);
    const node = document.get(key, true);
    if (!(0,dist.isScalar)(node) || !node.range || node.type?.startsWith('BLOCK'))
        return [];
    const quotes = node.type === 'PLAIN' ? 0 : 1;
    const [start, end] = [node.range[0] + quotes, node.range[1] - quotes];
    return quotes || end > start ? [{ path: [key], value: String(node.value), start, end }] : [];
}

;// CONCATENATED MODULE: ./.cache/compiled/stamp/target.js
function spliced(text, splices) {
    if (!splices.length)
        return undefined;
    return splices
        .toSorted((a, b) => b[0] - a[0])
        .reduce((result, [start, end, replacement]) => result.slice(0, start) + replacement + result.slice(end), text);
}

;// CONCATENATED MODULE: ./.cache/compiled/stamp/cargo.js




/** Cargo.toml, the members of its workspace, and Cargo.lock. Cargo refuses to build if these disagree. */
function valueAt(values, path) {
    return at(values, path)[0]?.value;
}
/** Requirements on the stamped crates, where they are found by path. A registry's crate is left alone. */
function requirements(values, crates, semver) {
    return values.flatMap((found) => {
        const [table, name, key] = found.path.slice(-3);
        if (key !== 'version' || !String(table).endsWith('dependencies'))
            return [];
        const sibling = (other) => valueAt(values, [...found.path.slice(0, -1), other].join('.'));
        if (sibling('path') === undefined || !crates.has(sibling('package') ?? String(name)))
            return [];
        return [replace(found, (/^[=^~]?/.exec(found.value)?.[0] ?? '') + (0,format/* publicPart */.JA)(semver))];
    });
}
function editLock(crates) {
    return (text, { semver }) => {
        const values = tomlValues(text);
        const packages = new Map();
        for (const found of values.filter(({ path }) => path[0] === 'package' && path.length === 3)) {
            packages.set(found.path[1], { ...packages.get(found.path[1]), [String(found.path[2])]: found });
        }
        const splices = [...packages.values()].flatMap(({ name, version, source }) => {
            if (!name || !version || source || !crates.has(name.value))
                return [];
            // Where two crates share a name, those that depend on ours name its version too.
            const mentions = values.filter(({ value }) => value === `${name.value} ${version.value}`);
            return [replace(version, semver), ...mentions.map((mention) => replace(mention, `${name.value} ${semver}`))];
        });
        return spliced(text, splices);
    };
}
function cargoTargets(path, project) {
    const valuesOf = (file) => project.within(file, tomlValues);
    const root = valuesOf(path);
    const patterns = root.filter(({ path: keys }) => keys.slice(0, 2).join('.') === 'workspace.members');
    const members = project
        .glob(patterns.map(({ value }) => `${value}/Cargo.toml`), (0,external_node_path_.dirname)(path))
        .filter((file) => file !== path);
    const sharesVersion = valueAt(root, 'workspace.package.version') !== undefined;
    const takesVersion = (values) => (sharesVersion && valueAt(values, 'package.version.workspace') === 'true') ||
        (values === root && valueAt(values, 'package.version') !== undefined);
    const crates = new Set([root, ...members.map(valuesOf)].filter(takesVersion).map((values) => valueAt(values, 'package.name') ?? ''));
    const edit = (own) => (text, { semver }) => {
        const values = tomlValues(text);
        return spliced(text, [
            ...at(values, ...own).map((found) => replace(found, semver)),
            ...requirements(values, crates, semver),
        ]);
    };
    const lock = project.findAbove(path, ['Cargo.lock']);
    const workspace = lock && (0,external_node_path_.join)((0,external_node_path_.dirname)(lock), 'Cargo.toml');
    const others = [
        ...members,
        ...(workspace && workspace !== path ? project.glob(['Cargo.toml'], (0,external_node_path_.dirname)(workspace)) : []),
    ];
    return [
        { path, edit: edit(['package.version', 'workspace.package.version']) },
        ...others.map((other) => ({ path: other, edit: edit([]) })),
        ...(lock ? [{ path: lock, edit: editLock(crates) }] : []),
    ];
}

// EXTERNAL MODULE: ./.cache/compiled/base/time-limit.js
var time_limit = __webpack_require__(523);
// EXTERNAL MODULE: ./.cache/compiled/dunamai/python-regex.js
var python_regex = __webpack_require__(7000);
;// CONCATENATED MODULE: ./.cache/compiled/stamp/python.js




const VERSION_LINES = [
    { value: String.raw `(^__version__\s*(?::.*?)?=\s*['"])[^'"]*(['"])`, mode: 'str' },
    { value: String.raw `(^__version_tuple__\s*(?::.*?)?=\s*\()[^)]*(\))`, mode: 'tuple' },
];
/** The items of a Python tuple: `1, 2, "0rc1"`. */
function asTuple(version) {
    const [main = '', local = ''] = version.split(/\+(.*)/s);
    const items = [...main.split(/[-.]/), local]
        .filter(Boolean)
        .map((item) => (/^\d+$/.test(item) ? BigInt(item) : `"${item}"`));
    return items.join(', ') + (items.length === 1 ? ',' : '');
}
function substitute(substitutions) {
    const regexes = substitutions.map(({ value, mode }) => [(0,python_regex/* pythonRegex */.A)(value, 'm'), mode]);
    return (text, { pep440 }) => (0,time_limit.withinTimeLimit)('the substitution pattern', () => {
        let result;
        for (const [regex, mode] of regexes) {
            const current = result ?? text;
            const version = mode === 'tuple' ? asTuple(pep440) : pep440;
            const splices = [...current.matchAll(regex)].map(({ index, 0: whole, 1: before = '', 2: after = '' }) => {
                // `.*$` would swallow the \r of a CRLF line.
                const end = index + whole.length - Number(whole.endsWith('\r') && !after.endsWith('\r'));
                return [index, end, before + version + after];
            });
            result = spliced(current, splices) ?? result;
        }
        return result;
    });
}
const editPyproject = (text, { pep440 }) => spliced(text, at(tomlValues(text), 'project.version', 'tool.poetry.version').map((found) => replace(found, pep440)));

;// CONCATENATED MODULE: ./.cache/compiled/stamp/manifests.js








/** Which files get the version, and in which format. */
const MANIFESTS = ['package.json', 'pyproject.toml', 'Cargo.toml', 'Chart.yaml'];
const PYTHON_SOURCES = ['*.py', '{,src/}*/{__init__,__version__,_version,__about__}.py', 'src/*.py'];
function semverAt(find) {
    return (text, { semver }) => spliced(text, find(text).map((found) => replace(found, semver)));
}
function npmLock(folder) {
    return semverAt((text) => jsonStrings(text, [...(folder ? [] : [['version']]), ['packages', folder, 'version']]));
}
const NPM_LOCKS = ['npm-shrinkwrap.json', 'package-lock.json'];
/** A file that is a version and nothing else, or that has `version = "…"` lines. */
const editPlainText = (text, stamp) => {
    if ((0,parse/* tryParse */.x6)(text.trim()))
        return text.replace(/\d\S*/, stamp.semver);
    const assignments = text.matchAll(/(?<=^[ \t]*(?:(?:export|const|let|var|val)[ \t]+)*version[ \t]*[:=][ \t]*["']?v?)\d[\w.+!-]*/gim);
    const splices = [...assignments].map(({ index, 0: old }) => [index, index + old.length, stamp.semver]);
    return substitute(VERSION_LINES)(text, stamp) ?? spliced(text, splices);
};
function editorFor(path) {
    if ((0,external_node_path_.basename)(path) === 'pyproject.toml')
        return editPyproject;
    if (NPM_LOCKS.includes((0,external_node_path_.basename)(path)))
        return npmLock('');
    const byExtension = {
        '.json': semverAt((text) => jsonStrings(text, [['version']])),
        '.toml': semverAt((text) => at(tomlValues(text), 'version', 'package.version', 'project.version')),
        '.yaml': semverAt((text) => yamlString(text, 'version')),
        '.py': substitute(VERSION_LINES),
    };
    return byExtension[(0,external_node_path_.extname)(path).replace('.yml', '.yaml')] ?? editPlainText;
}
/** The file itself first, then the lock files that must agree with it. */
function targetsFor(path, project) {
    if ((0,external_node_path_.basename)(path) === 'Cargo.toml')
        return cargoTargets(path, project);
    if ((0,external_node_path_.basename)(path) === 'Cargo.lock')
        return cargoTargets((0,external_node_path_.resolve)(path, '../Cargo.toml'), project).slice(-1);
    const lock = (0,external_node_path_.basename)(path) === 'package.json' ? project.findAbove(path, NPM_LOCKS) : undefined;
    const folder = lock && (0,external_node_path_.relative)((0,external_node_path_.dirname)(lock), (0,external_node_path_.dirname)(path)).split(external_node_path_.sep).join('/');
    return [{ path, edit: editorFor(path) }, ...(lock ? [{ path: lock, edit: npmLock(folder ?? '') }] : [])];
}
function foundTargets(project) {
    return project.glob([...MANIFESTS, ...PYTHON_SOURCES]).flatMap((path) => targetsFor(path, project));
}
function namedTargets(names, project) {
    return names.flatMap((name) => {
        project.inside(name);
        const path = (0,external_node_path_.resolve)(project.root, name);
        const paths = (0,external_node_fs_.existsSync)(path) ? [path] : project.glob([name]);
        if (!paths.length)
            throw new errors/* ZervError */.a$(`No file matches ${(0,errors/* quote */.hD)(name)}. Check the path.`);
        return paths.flatMap((file) => targetsFor(file, project).map((target, index) => ({ ...target, isNamed: !index })));
    });
}

// EXTERNAL MODULE: ./.cache/compiled/base/choices.js
var choices = __webpack_require__(7586);
// EXTERNAL MODULE: ./.cache/compiled/base/toml.js
var toml = __webpack_require__(7204);
// EXTERNAL MODULE: ./.cache/compiled/base/values.js
var values = __webpack_require__(3434);
// EXTERNAL MODULE: ./.cache/compiled/version/styles.js
var styles = __webpack_require__(9319);
;// CONCATENATED MODULE: ./.cache/compiled/stamp/poetry/config.js









const TABLE = 'poetry-dynamic-versioning';
const KEYS = [
    ...['enable', 'vcs', 'metadata', 'tagged-metadata', 'dirty', 'pattern', 'pattern-prefix', 'format', 'format-jinja'],
    ...['format-jinja-imports', 'style', 'latest-tag', 'highest-tag', 'bump', 'tag-branch', 'full-commit', 'strict'],
    ...['fix-shallow-repository', 'ignore-untracked', 'commit-length', 'commit-prefix', 'escape-with', 'tag-dir'],
    ...['substitution', 'files', 'from-file'],
];
const DEFAULT_FILES = ['*.py', '*/__init__.py', '*/__version__.py', '*/_version.py'];
/** A table whose keys are checked, and whose values are read with their full names for errors. */
function table(name, value, keys) {
    const fields = (0,values/* asRecord */.qY)(`[tool.${TABLE}${name}]`, value ?? {}, keys);
    return (key, check) => (0,values/* optional */.lq)(check, `${key} in [tool.${TABLE}${name}]`, fields[key]);
}
const asIs = (_what, value) => value;
function asPatterns(what, value) {
    return (0,values/* asList */.DD)(what, value).map((entry) => {
        const fields = typeof entry === 'string' ? { value: entry } : (0,values/* asRecord */.qY)(`Each of ${what}`, entry, ['value', 'mode']);
        return {
            value: (0,values/* asText */.e1)(`The value of ${what}`, fields.value),
            mode: (0,choices/* oneOf */.yL)('mode', fields.mode ?? 'str', ['str', 'tuple']),
        };
    });
}
function readFolders(value) {
    const get = table('.substitution', value, ['files', 'patterns', 'folders']);
    const root = {
        path: '.',
        files: get('files', values/* asTexts */.DW) ?? DEFAULT_FILES,
        patterns: get('patterns', asPatterns) ?? VERSION_LINES,
    };
    const others = get('folders', values/* asList */.DD)?.map((entry) => {
        const own = table('.substitution.folders', entry, ['path', 'files', 'patterns']);
        const path = (0,values/* asText */.e1)('The path of a substitution folder', own('path', asIs));
        return { path, files: own('files', values/* asTexts */.DW) ?? root.files, patterns: own('patterns', asPatterns) ?? root.patterns };
    });
    return [root, ...(others ?? [])];
}
function readFiles(files = {}) {
    return Object.entries(files).map(([path, value]) => {
        const get = table('.files', value, ['persistent-substitution', 'initial-content', 'initial-content-jinja']);
        const isKept = get('persistent-substitution', values/* asBoolean */.tB) ?? false;
        return { path, isKept, content: get('initial-content', values/* asText */.e1), template: get('initial-content-jinja', values/* asText */.e1) };
    });
}
function readBump(value) {
    if (!(0,values/* isRecord */.u4)(value))
        return (0,values/* optional */.lq)(values/* asBoolean */.tB, `bump in [tool.${TABLE}]`, value) ? -1 : undefined;
    const get = table('.bump', value, ['enable', 'index']);
    const index = get('index', (what, given) => Number.isInteger(given) ? Number(given) : Number((0,values/* asWholeNumber */.ZE)(what, given)));
    return get('enable', values/* asBoolean */.tB) ? (index ?? -1) : undefined;
}
/** Undefined if the project does not use the plugin. */
function readPoetryConfig(root) {
    const bytes = (0,base_text/* readIfPresent */.Zu)((0,external_node_path_.join)(root, 'pyproject.toml'), limits/* LIMITS */.b1.fileSize);
    const text = bytes && (0,base_text/* decode */.D4)('pyproject.toml', bytes).text;
    if (!text?.includes(TABLE))
        return undefined;
    const { tool, project } = (0,toml/* parseToml */.M)('pyproject.toml', text);
    if (!(0,values/* isRecord */.u4)(tool) || tool[TABLE] === undefined)
        return undefined;
    const get = table('', tool[TABLE], KEYS);
    if (get('format-jinja-imports', values/* asList */.DD)?.length) {
        throw new errors/* ZervError */.a$('format-jinja-imports in pyproject.toml imports Python modules, which needs Python. Pass the values through env in the template, or use the plugin itself.');
    }
    const fromFile = table('.from-file', get('from-file', asIs), ['source', 'pattern']);
    const name = [tool.poetry, project].map((section) => (0,values/* isRecord */.u4)(section) && section.name).find(Boolean);
    return {
        name: typeof name === 'string' ? name : undefined,
        vcs: get('vcs', values/* asText */.e1) ?? 'any',
        bumpIndex: readBump(get('bump', asIs)),
        template: get('format-jinja', values/* asText */.e1) || undefined,
        fromFile: { source: fromFile('source', values/* asText */.e1), pattern: fromFile('pattern', values/* asText */.e1) },
        folders: readFolders(get('substitution', asIs)),
        files: readFiles(get('files', values/* asRecord */.qY)),
        options: {
            metadata: get('metadata', values/* asBoolean */.tB),
            taggedMetadata: get('tagged-metadata', values/* asBoolean */.tB),
            dirty: get('dirty', values/* asBoolean */.tB),
            pattern: get('pattern', values/* asText */.e1),
            patternPrefix: get('pattern-prefix', values/* asText */.e1),
            format: get('format', values/* asText */.e1),
            style: get('style', (what, value) => (0,choices/* oneOf */.yL)(`${what}:`, value, styles/* STYLES */.rY)),
            latestTag: get('latest-tag', values/* asBoolean */.tB),
            highestTag: get('highest-tag', values/* asBoolean */.tB),
            tagBranch: get('tag-branch', values/* asText */.e1),
            tagDir: get('tag-dir', values/* asText */.e1),
            fullCommit: get('full-commit', values/* asBoolean */.tB),
            strict: get('strict', values/* asBoolean */.tB),
            fetch: get('fix-shallow-repository', values/* asBoolean */.tB),
            ignoreUntracked: get('ignore-untracked', values/* asBoolean */.tB),
            commitLength: get('commit-length', values/* asWholeNumber */.ZE)?.toString(),
            commitPrefix: get('commit-prefix', values/* asText */.e1),
            escapeWith: get('escape-with', values/* asText */.e1),
        },
    };
}

// EXTERNAL MODULE: ./.cache/compiled/dunamai/pattern.js
var pattern = __webpack_require__(3364);
// EXTERNAL MODULE: ./.cache/compiled/dunamai/read.js + 3 modules
var read = __webpack_require__(7955);
// EXTERNAL MODULE: ./.cache/compiled/dunamai/serialize.js
var serialize = __webpack_require__(1568);
;// CONCATENATED MODULE: ./.cache/compiled/stamp/poetry/plugin.js












/** The version and the substitutions that poetry-dynamic-versioning would give. */
const BYPASS = 'POETRY_DYNAMIC_VERSIONING_BYPASS';
function fromEnvironment(name) {
    const pairs = process.env.POETRY_DYNAMIC_VERSIONING_OVERRIDE?.split(',').map((pair) => pair.split(/=(.*)/s)) ?? [];
    const own = pairs.find(([key, value]) => key?.trim() === name && value !== undefined)?.[1];
    return (own ?? process.env[BYPASS])?.trim() || undefined;
}
function fromFile(root, { source, pattern }) {
    if (source === undefined)
        return undefined;
    const text = (0,base_text/* readTextIfPresent */.Ge)((0,external_node_path_.resolve)(root, source), limits/* LIMITS */.b1.fileSize)?.trim().replaceAll('\r\n', '\n');
    if (text === undefined)
        throw new errors/* ZervError */.a$(`The from-file source ${(0,errors/* quote */.hD)(source)} does not exist. Check the path.`);
    if (pattern === undefined)
        return text;
    const found = (0,time_limit.withinTimeLimit)('The from-file pattern', () => (0,python_regex/* search */.$)((0,python_regex/* pythonRegex */.A)(pattern, 'm'), text)?.[1]);
    if (found === undefined)
        throw new errors/* ZervError */.a$(`${(0,errors/* quote */.hD)(source)} has no match for the first group of ${(0,errors/* quote */.hD)(pattern)}. Correct the pattern.`);
    return found;
}
/** Python's `textwrap.dedent`. */
function dedent(text) {
    const blanked = text.replace(/^[ \t]+$/gm, '');
    const indents = blanked.match(/^[ \t]*(?=\S)/gm) ?? [];
    let margin = indents[0] ?? '';
    for (const indent of indents)
        while (!indent.startsWith(margin))
            margin = margin.slice(0, -1);
    return blanked.replace(new RegExp(`^${margin}`, 'gm'), '');
}
class Plugin {
    config;
    project;
    /** Filled in once the version is known. */
    generated = new Map();
    constructor(config, project) {
        this.config = config;
        this.project = project;
    }
    /** As in the plugin, a file belongs to the first folder that finds it, and is substituted after it is generated. */
    targets() {
        const { config, project } = this;
        const pathOf = (name) => (0,external_node_path_.resolve)(project.root, name);
        const generated = config.files
            .filter(({ content, template }) => (template ?? content) !== undefined)
            .map(({ path }) => pathOf(path));
        const substituted = new Map();
        for (const { path, files, patterns } of config.folders) {
            const edit = substitute(patterns);
            for (const file of project.glob(files, pathOf(path), generated))
                if (!substituted.has(file))
                    substituted.set(file, { path: file, edit });
        }
        return [
            { path: (0,external_node_path_.join)(project.root, 'pyproject.toml'), edit: editPyproject },
            ...generated.map((path) => ({ path, edit: () => this.generated.get(path), isGenerated: true })),
            ...substituted.values(),
            ...config.files
                .filter(({ isKept }) => isKept)
                .map(({ path }) => ({ path: pathOf(path), edit: () => undefined, isKept: true })),
        ];
    }
    async version(given, host, dirt) {
        const { config, project } = this;
        const fixed = given.version ?? fromEnvironment(config.name) ?? fromFile(project.root, config.fromFile);
        const options = { ...config.options, path: project.root, fetch: given.fetch || config.options.fetch };
        // The plugin knows nothing of CI events, and versions what is checked out.
        const reading = fixed === undefined
            ? await (0,read.readVersion)(config.vcs, options, { ...host, event: undefined }, dirt)
            : { parts: (0,pattern/* partsOf */.C)(fixed), unmatched: [], dirtyFiles: [], higher: [] };
        const parts = config.bumpIndex === undefined ? reading.parts : (0,serialize/* bump */.$p)(reading.parts, config.bumpIndex);
        const whole = fixed ?? (await this.format(parts));
        const text = given.isPublic ? (0,format/* publicPart */.JA)(whole) : whole;
        if (!/^[^\s"'\\]+$/.test(text))
            throw new errors/* ZervError */.a$(`The version ${(0,errors/* quote */.hD)(text)} is empty or has blanks or quotes. Correct its format.`);
        for (const { path, content, template } of config.files) {
            const written = template === undefined
                ? content
                : await render('initial-content-jinja', template, parts, { formatted_version: text });
            if (written !== undefined)
                this.generated.set((0,external_node_path_.resolve)(project.root, path), dedent(written));
        }
        return [text, reading];
    }
    async format(parts) {
        const { template, options } = this.config;
        if (template === undefined)
            return (0,serialize/* serialize */.lK)(parts, options);
        const text = await render('format-jinja', template, parts);
        return options.style ? (0,styles/* checked */.KD)(text, options.style) : text;
    }
}
async function render(what, template, parts, extra) {
    return (await __webpack_require__.e(/* import() */ 941).then(__webpack_require__.bind(__webpack_require__, 6941))).renderJinja(what, template, { ...parts, isBumped: false }, extra);
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var tinyglobby_dist = __webpack_require__(3382);
;// CONCATENATED MODULE: ./.cache/compiled/stamp/project.js








/** Where a write to the path would land, through any links, although it need not exist yet. */
function destination(path) {
    if ((0,external_node_fs_.existsSync)(path))
        return external_node_fs_.realpathSync.native(path);
    // A link that leads nowhere could create its target anywhere.
    if ((0,base_folders/* isFolder */.lQ)((0,external_node_path_.dirname)(path)) && (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false }))
        return undefined;
    const parent = destination((0,external_node_path_.dirname)(path));
    return parent && (0,external_node_path_.join)(parent, (0,external_node_path_.basename)(path));
}
/** The folder that is stamped. Nothing outside it is written. */
class Project {
    root;
    constructor(root) {
        this.root = root;
    }
    nameOf(path) {
        return (0,external_node_path_.relative)(this.root, path).split(external_node_path_.sep).join('/');
    }
    /** The real path, if that is inside the project. */
    inside(path) {
        const real = destination((0,external_node_path_.resolve)(this.root, path));
        if (real !== undefined && this.contains(real))
            return real;
        throw new errors/* ZervError */.a$(`${(0,errors/* quote */.hD)(this.nameOf((0,external_node_path_.resolve)(this.root, path)))} is outside the project folder ${(0,errors/* quote */.hD)(this.root)}, or links out of it. Stamp from a folder that holds it.`);
    }
    /** `planned` files match although they are not written yet. */
    glob(patterns, cwd = this.root, planned = []) {
        const options = {
            cwd,
            absolute: true,
            dot: true,
            expandDirectories: false,
            ignore: ['**/node_modules', '**/.git'],
        };
        const found = (0,tinyglobby_dist/* globSync */.AZ)([...patterns], options).map((path) => (0,external_node_path_.resolve)(path));
        const matches = (path) => picomatch.isMatch((0,external_node_path_.relative)(cwd, path).split(external_node_path_.sep).join('/'), [...patterns], { dot: true });
        return [...new Set([...found, ...planned.filter(matches)])].sort();
    }
    /** The nearest file of one of these names, beside the path or above it but in the project. */
    findAbove(path, names) {
        const folders = (0,base_folders/* upwards */.Hy)((0,external_node_path_.dirname)(path)).filter((folder) => this.contains(folder));
        return folders.flatMap((folder) => names.map((name) => (0,external_node_path_.join)(folder, name))).find((file) => (0,external_node_fs_.existsSync)(file));
    }
    /** Works on a file's text, and names the file in any error. */
    within(path, work, bytes = (0,base_text/* readIfPresent */.Zu)(path, limits/* LIMITS */.b1.fileSize)) {
        const { text } = (0,base_text/* decode */.D4)((0,errors/* quote */.hD)(this.nameOf(path)), bytes ?? Buffer.alloc(0));
        try {
            return work(text);
        }
        catch (error) {
            throw error instanceof errors/* ZervError */.a$
                ? new errors/* ZervError */.a$(`Cannot stamp ${(0,errors/* quote */.hD)(this.nameOf(path))}: ${error.message}`)
                : error;
        }
    }
    contains(path) {
        const name = (0,external_node_path_.relative)(this.root, path);
        return name.split(external_node_path_.sep)[0] !== '..' && !(0,external_node_path_.isAbsolute)(name);
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/stamp/stamp.js










function fixed(version) {
    const computed = (0,run/* runRender */.mn)(version, {});
    return [computed, (0,info/* infoOf */._)(computed)];
}
async function planStamp(request, host) {
    const project = new Project((0,base_folders/* realDirectory */.Ut)(request.directory));
    const { root } = project;
    const named = namedTargets(request.files, project);
    const given = request.version === undefined ? undefined : fixed(request.version);
    const shown = (version) => (request.isPublic ? (0,format/* publicPart */.JA)(version) : version);
    const config = readPoetryConfig(root);
    if (!config) {
        const stamper = new Stamper(project, named.length ? named : foundTargets(project));
        const described = given ?? (await request.compute(stamper.dirt));
        const [semver, pep440] = [shown(described[1].semver), shown(described[1].pep440)];
        return { root, version: semver, describe: () => described, changes: stamper.changes({ semver, pep440 }), env: {} };
    }
    const plugin = new Plugin(config, project);
    const stamper = new Stamper(project, [...plugin.targets(), ...named]);
    const [version, reading] = await plugin.version({ ...request, version: given?.[1].pep440 }, host, stamper.dirt);
    const describe = () => (0,dunamai_describe.describeReading)(reading, version);
    const semver = named.length ? describe()[1].semver : version;
    return { root, version, describe, changes: stamper.changes({ semver, pep440: version }), env: { [BYPASS]: version } };
}


/***/ }),

/***/ 8781:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ write),
/* harmony export */   T: () => (/* binding */ writeAround)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5791);
/* harmony import */ var _base_folders_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7419);






const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
function undo({ path, before, folder }) {
    if (before)
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(path, before);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path))
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(path);
    for (const made of folder ? (0,_base_folders_js__WEBPACK_IMPORTED_MODULE_4__/* .upwards */ .Hy)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path)).filter(({ length }) => length >= folder.length) : []) {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmdirSync)(made);
        }
        catch {
            // The command put something else there.
        }
    }
}
/** Tries every file, and returns the names of those that it could not restore. */
function restore(written) {
    return written.toReversed().flatMap((change) => {
        try {
            undo(change);
            return [];
        }
        catch {
            return [(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(change.name)];
        }
    });
}
function writeAll(changes) {
    const written = [];
    for (const change of changes.filter(({ before, after }) => !before?.equals(after))) {
        let folder;
        try {
            folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(change.path), { recursive: true });
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(change.path, change.after);
            written.push({ ...change, folder });
        }
        catch (error) {
            // A full disk leaves this file cut short, so it is put back too, if it can be written at all.
            restore([{ ...change, folder }]);
            const stuck = restore(written);
            const state = stuck.length ? `Restore ${stuck.join(', ')} from version control.` : 'No file was changed.';
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .ZervError */ .a$(`Cannot write ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(change.name)}: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}. Make it writable. ${state}`);
        }
    }
    return written;
}
/** While a handler is set, a signal cannot end the process between two files. */
async function handlingSignals(handler, work) {
    for (const signal of SIGNALS)
        process.on(signal, handler);
    try {
        return await work();
    }
    finally {
        for (const signal of SIGNALS)
            process.off(signal, handler);
    }
}
async function write(changes) {
    await handlingSignals(() => undefined, () => writeAll(changes));
}
/** Stamps, runs the command, and restores the files however it ends. Returns its exit code, as a shell would. */
function writeAround(changes, { argv: [program = '', ...args], cwd, env }) {
    let child;
    const forward = (signal) => {
        // A terminal sends Ctrl-C to the command itself, and many take a second one as "skip the clean-up".
        if (signal !== 'SIGINT' || !process.stdin.isTTY)
            child?.kill(signal);
    };
    return handlingSignals(forward, async () => {
        const written = writeAll(changes);
        const ended = await new Promise((resolve) => {
            child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, { cwd, env, stdio: 'inherit' });
            child
                .on('error', resolve)
                .on('exit', (code, signal) => resolve(code ?? 128 + node_os__WEBPACK_IMPORTED_MODULE_2__.constants.signals[signal ?? 'SIGTERM']));
        }).catch((error) => error);
        const stuck = restore(written.filter(({ isKept }) => !isKept));
        if (stuck.length)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .ZervError */ .a$(`Could not restore ${stuck.join(', ')}. Restore them from version control.`);
        if (typeof ended === 'number')
            return ended;
        const reason = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(ended) === 'ENOENT' ? 'it was not found on PATH' : ended.message;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .ZervError */ .a$(`Cannot run ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(program)}: ${reason}. Check the command after --.`);
    });
}


/***/ })

};
;