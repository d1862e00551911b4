"use strict";
exports.id = 6078;
exports.ids = [6078,5008,609];
exports.modules = {

/***/ 95754:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ isPattern),
/* harmony export */   l: () => (/* binding */ findFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9970);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(911);
/* harmony import */ var _maps_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49200);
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
    const isWildcard = (part, index) => isPattern(part) && !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_folders_contains)(folderOf(index + 1), directory);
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
function filesBelow(folder, patterns, options) {
    const { dot = true, skip = [], planned = [] } = options;
    const list = (globs, withHidden) => globs.length ? (0,tinyglobby__WEBPACK_IMPORTED_MODULE_3__/* .globSync */ .AZ)(globs, { cwd: folder, dot: withHidden, expandDirectories: false, ignore: skip }) : [];
    const matching = (names, globs) => names.length ? globs.flatMap((glob) => names.filter((0,_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .patternMatcher */ .l)(glob, options))) : [];
    const intricate = patterns.filter((pattern) => !isSimple(pattern));
    const namesHidden = intricate.some((pattern) => /(^|[/{,(|[\\])\./.test(pattern));
    const unwritten = planned.flatMap((path) => ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_folders_contains)(folder, path) ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_folders_pathFrom)(folder, path) : []));
    return [
        ...list(patterns.filter(isSimple), dot),
        ...matching(list([...new Set(intricate.flatMap(widened))], dot || namesHidden), intricate),
        ...matching(unwritten, patterns),
    ].map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, name));
}
function excluder(directory, { folder, rest }, options) {
    const folded = (text) => (node_path__WEBPACK_IMPORTED_MODULE_0__.sep === '/' ? text : text.toLowerCase());
    const matches = (0,_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .patternMatcher */ .l)(folded(rest), options);
    const excludes = (top, path) => {
        const names = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_folders_contains)(top, path) ? folded((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_folders_pathFrom)(top, path)).split('/') : [];
        return names.some((_, index) => matches(names.slice(0, index + 1).join('/')));
    };
    const mayPassLink = (path) => !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_folders_contains)(directory, folder) || !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_folders_contains)(directory, path);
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
    const found = [...(0,_maps_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(wanted, ({ folder }) => folder)].flatMap(([folder, own]) => filesBelow(folder, own.map(({ rest }) => rest), options));
    return [...new Set(found)].filter((path) => !excluders.some((excludes) => excludes(path))).sort();
}


/***/ }),

/***/ 53028:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ listAdvice)
/* harmony export */ });
// src/base/list-advice.ts
function listAdvice(path, flag) {
    const isList = /[,\n]|^\[\s*["']/.test(path.replace(/\\.|\{[^{}]*\}/gs, ''));
    return isList ? ` A value is one path and is not split, so repeat ${flag} for each, or give each its own entry.` : '';
}


/***/ }),

/***/ 17460:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ invalid),
/* harmony export */   h: () => (/* binding */ refusingDepth)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
// src/base/syntax.ts


function invalid(language, text, offset, reason) {
    return new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`it is not valid ${language} at ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_position)(text, offset)}: ${reason}.${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unseenCause)(text) || ' Correct it.'}`);
}
function refusingDepth(parse) {
    try {
        return parse();
    }
    catch (error) {
        throw error instanceof RangeError ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_tooDeep)('it') : error;
    }
}


/***/ }),

/***/ 94275:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ parseToml)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20528);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(911);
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

/***/ 29254:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DG: () => (/* binding */ descendants),
/* harmony export */   G9: () => (/* binding */ xmlTree),
/* harmony export */   Z0: () => (/* binding */ elementsAt)
/* harmony export */ });
/* harmony import */ var _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6074);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(911);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17460);
// src/base/xml.ts



function xmlTree(text) {
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_refuseLarger)('it', text.length, _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.manifestSize);
    const spanOf = (element) => {
        const pieces = element.children.filter((child) => child instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlText).filter((piece) => piece.text.trim());
        const [piece] = pieces;
        if (!piece || pieces.length > 1)
            return undefined;
        const value = piece.text.trim();
        const start = piece.start + text.slice(piece.start, piece.end).indexOf(value);
        return start < piece.start ? undefined : { value, start, end: start + value.length };
    };
    const convert = (element) => {
        const { name, attributes, start, end } = element;
        const children = element.children.filter((child) => child instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlElement).map(convert);
        const whole = { value: text.slice(start, end), start, end };
        return {
            name: name.replace(/.*:/, ''),
            attributes,
            children,
            whole,
            value: children[0] ? '' : element.text.trim(),
            text: children[0] ? undefined : spanOf(element),
        };
    };
    try {
        const options = {
            includeOffsets: true,
            ignoreUndefinedEntities: true,
            preserveComments: true,
            preserveCdata: true,
        };
        return (0,_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .refusingDepth */ .h)(() => {
            const { root } = (0,_rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.parseXml)(text, options);
            return root ? convert(root) : undefined;
        });
    }
    catch (error) {
        if (!(error instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlError))
            throw error;
        throw (0,_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .G)('XML', text, error.pos, error.message.replace(/ \(line [^]*/, ''));
    }
}
function elementsAt(parent, ...names) {
    return names.reduce((level, name) => level.flatMap(({ children }) => children.filter((child) => child.name === name)), parent ? [parent] : []);
}
function descendants(parent) {
    return parent?.children.flatMap((child) => [child, ...descendants(child)]) ?? [];
}


/***/ }),

/***/ 85008:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   refuseDeepYaml: () => (/* binding */ refuseDeepYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33483);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(911);
// src/base/yaml-depth.ts


const DEEPEST = _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.nesting + 2;
function refuseDeepYaml(what, source) {
    const parser = new yaml__WEBPACK_IMPORTED_MODULE_0__.Parser();
    for (const lexeme of new yaml__WEBPACK_IMPORTED_MODULE_0__.Lexer().lex(source)) {
        Array.from(parser.next(lexeme));
        if (parser.stack.length > DEEPEST)
            throw (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_tooDeep)(what);
    }
}


/***/ }),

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
var gathered = __webpack_require__(911);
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
    const guarded = (work) => (0,time_limit.withinTimeLimit)('The pattern', work);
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
    return (0,time_limit.withinTimeLimit)('The pattern', () => [...list.keys()].map(read), 5000).flatMap((parts) => parts && (0,compare/* compareTags */.bb)(parts, own) > 0 ? (versionTagOf(parts) ?? []) : []);
}
function fromGit(read, options, host, dirt) {
    const { path: directory, fetch, ignoreUntracked } = options;
    return (0,gathered.engine_read_workspace_withWorkspace)({ directory, fetch, ignoreUntracked }, host, async (workspace) => {
        const { checkout, target } = workspace;
        const { dirtyFiles: changed } = checkout.status;
        const dirtyFiles = dirt && changed.length ? await dirt(workspace) : changed;
        const snapshot = await gitSnapshot(checkout, target.commit, options.tagBranch);
        const reading = await fromSnapshot({ ...snapshot, branch: target.branch, dirty: dirtyFiles.length > 0 }, read, options);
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
async function readDunamai(name, options, host, dirt) {
    const wanted = (0,gathered.base_choices_oneOf)('version control system', name, dunamai_options/* VCS_NAMES */.Y);
    const read = (0,pattern/* tagReader */.uO)(options.pattern, options.patternPrefix);
    const directory = (0,gathered.base_folders_realDirectory)(options.path ?? '.');
    const archive = wanted === 'any' || wanted === 'git' ? (0,gathered.vcs_git_archive_findArchive)(options.path) : undefined;
    if (archive) {
        const reading = await fromSnapshot(archiveSnapshot(archive), read, options);
        (0,gathered.vcs_git_archive_warnOfFloatingTag)(archive, versionTagOf(reading.parts), host.log);
        return { ...reading, vcs: 'git' };
    }
    const isNamedGit = () => Boolean(process.env.GIT_DIR && (0,gathered.vcs_git_repository_findRepository)(options.path));
    const vcs = wanted !== 'any' ? wanted : isNamedGit() ? 'git' : (0,detect/* detect */.o)(directory);
    if (vcs === 'git')
        return { ...(await fromGit(read, options, host, dirt)), vcs };
    const snapshot = await (0,detect/* readSnapshot */.R)(vcs, { directory, tagDir: options.tagDir ?? 'tags', log: host.log });
    return { ...(await fromSnapshot(snapshot, read, options)), vcs };
}


/***/ }),

/***/ 83671:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ rewritten),
/* harmony export */   z: () => (/* binding */ changesFor)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _base_maps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49200);
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81039);
/* harmony import */ var _files_sources_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42131);
// src/stamp/edit/changes.ts





function stampIn(folder, name, stamps) {
    const stamp = stamps.get((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_folders_upwards)(folder).find((each) => stamps.has(each)) ?? '');
    if (stamp)
        return stamp;
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)} belongs to none of the packages that are stamped. Stamp it by itself, with one package.`);
}
function reachableEdits({ context, chosen }, stamps) {
    const { project } = context.sources;
    const stampedOf = ({ file, places, stamp = stampIn(file.folder, file.name, stamps) }) => {
        for (const place of places)
            project.inside(place.file.path);
        return places.map((place) => ({ source: file, place, stamp }));
    };
    const edits = [...(0,_base_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(chosen, ({ lock }) => lock)].flatMap(([lock, some]) => (0,_edits_js__WEBPACK_IMPORTED_MODULE_1__/* .editsFor */ .L7)(some.flatMap(stampedOf), context).filter(({ file }) => !lock || file === lock));
    const byFile = [...(0,_base_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(edits, ({ file }) => file)];
    const stale = byFile.filter(([file, own]) => own.some(_edits_js__WEBPACK_IMPORTED_MODULE_1__/* .changesText */ .Tb) && !project.reach(file.path));
    if (stale.length) {
        context.warn(`Left with the old version, being outside the project folder: ${stale.map(([file]) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(file.name)).join(', ')}. Stamp from the workspace's folder and name the manifest, or installs may fail.`);
    }
    return byFile.flatMap(([file, own]) => (project.reach(file.path) ? own : []));
}
function rewritten(text, targets, stamp) {
    return targets.reduce((result, { edit }) => edit(result ?? text, stamp) ?? result, undefined);
}
function changesFor(work, stamps) {
    const { sources } = work.context;
    const { project } = sources;
    const realPaths = new Map();
    const realPath = ({ file }) => (0,_base_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(realPaths, file, () => project.inside(file.path));
    const edits = (0,_base_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(reachableEdits(work, stamps), realPath);
    const targets = (0,_base_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(work.targets, ({ path }) => project.inside(path));
    return [...new Set([...targets.keys(), ...edits.keys()])].flatMap((path) => {
        const name = project.nameOf(path);
        const [own, editors = []] = [edits.get(path), targets.get(path)];
        const present = own?.[0]?.file ?? sources.get(path);
        const file = present ?? new _files_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .SourceFile */ .s(path, name, Buffer.alloc(0));
        const stamped = own && (0,_edits_js__WEBPACK_IMPORTED_MODULE_1__/* .edited */ .oh)(file, own);
        const rewrite = (text) => rewritten(stamped ?? text, editors, stampIn(file.folder, name, stamps));
        const text = (editors.length ? file.parsed(rewrite) : undefined) ?? stamped;
        if (text === undefined)
            return [];
        const after = editors.some(({ isGenerated }) => isGenerated) ? Buffer.from(text) : file.content.encode(text);
        return [{ path, name, before: present?.bytes, after, isKept: editors.some(({ isKept }) => isKept) }];
    });
}


/***/ }),

/***/ 81039:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L7: () => (/* binding */ editsFor),
/* harmony export */   Tb: () => (/* binding */ changesText),
/* harmony export */   oh: () => (/* binding */ edited)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _base_maps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49200);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68126);
/* harmony import */ var _formats_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86464);
// src/stamp/edit/edits.ts




function editsFor(stamped, context) {
    const editOf = ({ place, stamp }) => (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .replacing */ .mi)(place.file, place, place.write(stamp));
    const inFormats = stamped.filter(({ place }) => !place.isLoose);
    const byFormat = (0,_base_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(inFormats, ({ source }) => (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_2__/* .formatOf */ .be)(source));
    const edits = [
        ...inFormats.flatMap(editOf),
        ...[...byFormat].flatMap(([format, own]) => format.follow?.(own, context) ?? []),
    ];
    const byFile = (0,_base_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(edits, ({ file }) => file);
    const isFree = ({ file, start, end }) => !byFile.get(file)?.some((edit) => edit.start < end && edit.end > start);
    return [...edits, ...stamped.filter(({ place }) => place.isLoose && isFree(place)).flatMap(editOf)];
}
function changesText({ file, start, end, text }) {
    return file.text.slice(start, end) !== text;
}
function edited(file, edits) {
    const pieces = [];
    let last;
    for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
        if (edit.start !== last?.start)
            pieces.push(file.text.slice(last?.end ?? 0, edit.start), edit.text);
        else if (edit.text !== last.text) {
            throw file.refusal(`one version in it would have to be both ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(last.text)} and ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(edit.text)}. Give each package a version of its own.`);
        }
        last = edit;
    }
    return pieces.join('') + file.text.slice(last?.end ?? 0);
}


/***/ }),

/***/ 40341:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ spliced)
/* harmony export */ });
// src/stamp/edit/target.ts
function spliced(text, splices) {
    if (!splices.length)
        return undefined;
    return splices
        .toSorted((a, b) => b[0] - a[0])
        .reduce((result, [start, end, replacement]) => result.slice(0, start) + replacement + result.slice(end), text);
}


/***/ }),

/***/ 71376:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ Project)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(911);
/* harmony import */ var _base_find_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95754);
// src/stamp/files/project.ts





function destination(path) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
    if ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_folders_isFolder)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false }))
        return undefined;
    const parent = destination((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path));
    return parent && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
}
const GIT_DIRECTORY = /(^|\/)(\.git|git~1)[. ]*(\/|$)/i;
class Project {
    root;
    constructor(root) {
        this.root = root;
    }
    nameOf(path) {
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_folders_pathFrom)(this.root, path);
    }
    reach(path) {
        const real = destination((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.root, path));
        return real !== undefined && this.contains(real) && !GIT_DIRECTORY.test(this.nameOf(real)) ? real : undefined;
    }
    inside(path) {
        const real = this.reach(path);
        if (real !== undefined)
            return real;
        const name = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(this.nameOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.root, path)));
        if (GIT_DIRECTORY.test(this.nameOf(destination((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.root, path)) ?? this.root))) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`${name} is in .git, or links into it. Use a file of the project instead.`);
        }
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`${name} is outside the project folder ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(this.root)}, or links out of it. Stamp from a folder that holds it.`);
    }
    glob(patterns, cwd = this.root, { skip = [], planned } = {}) {
        return (0,_base_find_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findFiles */ .l)(cwd, patterns, { skip: ['**/node_modules', '**/.git', ...skip], planned });
    }
    contains(path) {
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_folders_contains)(this.root, path);
    }
}


/***/ }),

/***/ 42131:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ Sources),
/* harmony export */   s: () => (/* binding */ SourceFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(911);
// src/stamp/files/sources.ts





class SourceFile {
    path;
    name;
    bytes;
    folder;
    basename;
    decoded;
    results = new Map();
    constructor(path, name, bytes) {
        this.path = path;
        this.name = name;
        this.bytes = bytes;
        this.folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path);
        this.basename = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path);
    }
    get content() {
        return (this.decoded ??= (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_text_decode)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(this.name), this.bytes));
    }
    get text() {
        return this.content.text;
    }
    parsed(parser) {
        const { text, isUnicode } = this.content;
        try {
            return this.kept(parser, () => parser(text));
        }
        catch (error) {
            if (!(error instanceof _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError))
                throw error;
            throw this.refusal((isUnicode ? undefined : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_text_encodingAsCause)('it', error)) ?? error.message);
        }
    }
    derived(derive) {
        return this.kept(derive, () => derive(this));
    }
    kept(key, make) {
        if (!this.results.has(key))
            this.results.set(key, make());
        return this.results.get(key);
    }
    refusal(reason) {
        return new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`Cannot stamp ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(this.name)}: ${reason}`);
    }
}
class Sources {
    project;
    substitutes;
    files = new Map();
    constructor(project, substitutes = new Map()) {
        this.project = project;
        this.substitutes = substitutes;
    }
    get asked() {
        return this.files;
    }
    get(...parts) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.project.root, ...parts);
        if (!this.files.has(path))
            this.files.set(path, this.load(path));
        return this.files.get(path);
    }
    load(path) {
        const exists = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path);
        const real = exists ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)) : path;
        if (real !== path)
            return this.get(real);
        const bytes = exists && !this.substitutes.has(path) ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_text_readIfPresent)(path, _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_limits_LIMITS.fileSize) : this.substitutes.get(path);
        return bytes && new SourceFile(path, this.project.nameOf(path), bytes);
    }
}


/***/ }),

/***/ 43351:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  nG: () => (/* binding */ filesIn),
  UE: () => (/* binding */ foundFiles),
  U3: () => (/* binding */ foundModules),
  $2: () => (/* binding */ withVersion)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(911);
// EXTERNAL MODULE: ./src/workspaces/manifests.js
var workspaces_manifests = __webpack_require__(42098);
// EXTERNAL MODULE: ./src/stamp/formats/citation.js
var citation = __webpack_require__(12077);
// EXTERNAL MODULE: ./src/stamp/formats/index.js + 19 modules
var formats = __webpack_require__(86464);
// EXTERNAL MODULE: ./src/stamp/find/dynamic-version.js
var dynamic_version = __webpack_require__(78957);
// EXTERNAL MODULE: ./src/stamp/find/left-out.js
var left_out = __webpack_require__(82885);
// EXTERNAL MODULE: ./src/stamp/follow/families.js
var families = __webpack_require__(57359);
// EXTERNAL MODULE: ./src/stamp/formats/python.js
var python = __webpack_require__(45282);
// EXTERNAL MODULE: ./src/stamp/formats/setup-cfg.js
var setup_cfg = __webpack_require__(13392);
// EXTERNAL MODULE: ./src/workspaces/ranges.js
var ranges = __webpack_require__(12676);
// EXTERNAL MODULE: ./src/stamp/syntax/tree.js
var tree = __webpack_require__(73665);
;// CONCATENATED MODULE: ./src/stamp/find/python-modules.js
// src/stamp/find/python-modules.ts









const PYTHON_MANIFESTS = ['pyproject.toml', 'setup.py', 'setup.cfg'];
const SOURCES = ['*.py', '{,src/}*/{__init__,__version__,_version,__about__}.py', 'src/*.py'];
const ABOUT_THE_PROJECT = ['setup', 'version', '_version', '__version__', '__about__', '__init__'];
const NAMING_KEYS = [
    'project.name',
    'project.import-names',
    'tool.poetry.name',
    'tool.poetry.packages',
    'tool.hatch.version.path',
    'tool.hatch.build.targets.wheel.packages',
    'tool.setuptools.py-modules',
    'tool.setuptools.dynamic.version',
    'tool.flit.module.name',
    'tool.pdm.version.path',
    'tool.uv.build-backend.module-name',
];
function topName(path) {
    return (0,workspaces_manifests/* normalName */.tK)(path.replace(/^(attr:\s*)?(\.\/)?(src[/.])?/, '').split(/[/.]/, 1)[0] ?? '');
}
function declaredNames(folder, { sources }) {
    const [manifest, script, settings] = PYTHON_MANIFESTS.map((name) => sources.get(folder, name));
    const spans = [
        ...NAMING_KEYS.flatMap((key) => (0,tree/* textsAt */.i1)((0,families/* manifestTree */.as)(manifest), ...key.split('.'))),
        ...((script && (0,gathered.base_errors_unlessRefused)(() => (0,python/* setupArgument */.Be)(script, 'name'))) ?? []),
        ...(settings ? [...(0,setup_cfg/* metadataOf */.N)(settings, 'name'), ...(0,setup_cfg/* metadataOf */.N)(settings, 'version')] : []),
    ];
    return new Set(spans.flatMap(({ value }) => [(0,workspaces_manifests/* normalName */.tK)(value), topName(value)]));
}
function sameVersion(a, b) {
    const [first, second] = [(0,gathered.version_parse_tryParse)(a), (0,gathered.version_parse_tryParse)(b)];
    return first && second ? !(0,gathered.version_parse_compareParsed)(first, second) : a === b;
}
function ownModules(folder, context, statedIn) {
    const { sources, warn } = context;
    const paths = sources.project.glob(SOURCES, folder);
    const nameOf = (path) => topName((0,gathered.base_folders_pathFrom)(folder, path));
    const modules = paths.flatMap((path) => {
        const file = sources.get(path);
        const { strings = [], tuples = [] } = file ? (0,python/* versionVariables */.ew)(file) : {};
        const place = strings[0] ?? tuples[0];
        return place ? [{ file: place.file, name: nameOf(path), version: place.value }] : [];
    });
    if (!modules.length)
        return [];
    const declared = declaredNames(folder, context);
    const ownNames = new Set([...declared, ...ABOUT_THE_PROJECT.map(workspaces_manifests/* normalName */.tK)]);
    const isPython = PYTHON_MANIFESTS.some((name) => sources.get(folder, name));
    const stated = statedIn();
    const isStated = stated.some(({ file }) => !isPython || PYTHON_MANIFESTS.includes(file.basename));
    const ownVersions = [
        ...stated.map(({ value }) => value),
        ...modules.filter(({ name }) => ownNames.has(name)).map(({ version }) => version),
    ];
    const isOnlyVersion = !isStated &&
        !paths.some((path) => declared.has(nameOf(path))) &&
        new Set(modules.map(({ version }) => version)).size === 1;
    const isOwnVersion = (version) => isOnlyVersion || (0,ranges/* isPlaceholder */.wK)(version) || ownVersions.some((other) => sameVersion(version, other));
    const own = new Set(modules.filter(({ name, version }) => ownNames.has(name) || isOwnVersion(version)).map(({ name }) => name));
    for (const { file, version } of modules.filter(({ name }) => !own.has(name))) {
        warn(`${(0,gathered.base_errors_quote)(file.name)} keeps its version ${(0,gathered.base_errors_quote)(version)}, since it seems to be another project's. Name it to stamp it.`, [file]);
    }
    return modules.filter(({ name }) => own.has(name)).map(({ file }) => file);
}

;// CONCATENATED MODULE: ./src/stamp/find/choose.js
// src/stamp/find/choose.ts







function filesIn(folder, patterns, { sources }) {
    return sources.project.glob(patterns, folder).flatMap((path) => sources.get(path) ?? []);
}
function withVersion(files, context) {
    return files
        .map((file) => ({ file, places: (0,formats/* formatOf */.be)(file).places(file, context) }))
        .filter(({ places }) => places.length);
}
function surely(files, context) {
    return withVersion(files, context).filter(({ places }) => !places[0]?.isGuess);
}
function foundModules(folder, context) {
    const stated = () => filesIn(folder, [...workspaces_manifests/* MANIFESTS */.V4, ...workspaces_manifests/* OTHER_MANIFESTS */.Cu], context)
        .filter((file) => (0,formats/* formatOf */.be)(file) !== citation/* citation */.q)
        .flatMap((file) => (0,gathered.base_errors_unlessRefused)(() => surely([file], context)) ?? [])
        .flatMap(({ places }) => places);
    return withVersion(ownModules(folder, context, stated), context);
}
function secondChoice(folder, context) {
    const manifests = filesIn(folder, workspaces_manifests/* MANIFESTS */.V4, context);
    const others = filesIn(folder, workspaces_manifests/* OTHER_MANIFESTS */.Cu, context);
    const builds = others.filter((file) => (0,formats/* formatOf */.be)(file) !== citation/* citation */.q);
    const hasScript = builds.some(({ basename }) => basename.startsWith('build.gradle'));
    const found = surely(others.filter(({ basename }) => !hasScript || basename !== 'gradle.properties'), context);
    const isCitationOnly = found.every(({ file }) => !builds.includes(file));
    return isCitationOnly && manifests.length + builds.length ? [] : found;
}
function foundFiles(folder, context) {
    const first = [...withVersion(filesIn(folder, workspaces_manifests/* MANIFESTS */.V4, context), context), ...foundModules(folder, context)];
    const found = first.length ? first : secondChoice(folder, context);
    const pointedAt = (0,dynamic_version/* versionSources */.B)(folder, context);
    const chosen = [
        ...found,
        ...pointedAt.filter(({ file, places }) => places.length && !found.some((each) => each.file === file)),
    ];
    if (!chosen.length)
        return [];
    const hasScript = filesIn(folder, ['build.gradle{,.kts}'], context).length > 0;
    const search = {
        folder,
        stamped: chosen.flatMap(({ file, places }) => places.map((place) => ({ source: file, place }))),
        builds: filesIn(folder, workspaces_manifests/* OTHER_MANIFESTS */.Cu, context).filter((file) => (0,formats/* formatOf */.be)(file) !== citation/* citation */.q && !(hasScript && !first.length && file.basename === 'gradle.properties')),
        pointedAt: pointedAt.map(({ file }) => file),
    };
    (0,left_out/* warnOfFilesLeftOut */.E6)(search, context);
    (0,left_out/* warnOfDynamicVersion */.Du)(search, context);
    return chosen;
}


/***/ }),

/***/ 78957:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ versionSources)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _follow_families_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57359);
/* harmony import */ var _formats_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86464);
/* harmony import */ var _formats_python_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45282);
/* harmony import */ var _formats_setup_cfg_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13392);
/* harmony import */ var _formats_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73623);
/* harmony import */ var _syntax_tree_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73665);
// src/stamp/find/dynamic-version.ts







function placesIn(file, context) {
    const format = (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_2__/* .formatOf */ .be)(file);
    const places = format === _formats_python_js__WEBPACK_IMPORTED_MODULE_3__/* .python */ .Hg || format === _formats_text_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Q ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => format.places(file, context)) : [];
    return (places ?? []).map((place) => (format === _formats_text_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Q ? { ...place, write: ({ pep440 }) => pep440 } : place));
}
function versionSources(folder, context) {
    const { sources } = context;
    const tree = (0,_follow_families_js__WEBPACK_IMPORTED_MODULE_1__/* .manifestTree */ .as)(sources.get(folder, 'pyproject.toml'));
    const values = (key) => (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .textsAt */ .i1)(tree, 'tool', ...key.split('.')).map(({ value }) => value);
    const settings = sources.get(folder, 'setup.cfg');
    const directives = (kind) => (settings ? (0,_formats_setup_cfg_js__WEBPACK_IMPORTED_MODULE_4__/* .metadataOf */ .N)(settings, 'version') : []).flatMap(({ value }) => value.startsWith(kind) ? [value.slice(kind.length).trim()] : []);
    const sourceAt = (path, isSure) => {
        const file = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => sources.get(folder, path));
        if (!file)
            return [];
        const places = placesIn(file, context);
        return [{ file, places: sources.project.reach(file.path) && isSure(places) ? places : [] }];
    };
    const files = [...values('setuptools.dynamic.version.file'), ...directives('file:')];
    const byTool = ['hatch', 'pdm'].flatMap((tool) => {
        const setting = (key) => (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(tree, 'tool', tool, 'version', key)?.value;
        const isPlain = !setting('pattern') && !setting('expression') && /^(regex|file|code|)$/.test(setting('source') ?? '');
        return values(`${tool}.version.path`).flatMap((path) => sourceAt(path, () => isPlain));
    });
    const byAttribute = [...values('setuptools.dynamic.version.attr'), ...directives('attr:')].flatMap((attribute) => {
        const names = attribute.split('.');
        const variable = names.pop() ?? '';
        const isThatVariable = ([place]) => place?.isGuess ? /^version$/i.test(variable) : variable === '__version__';
        return ['.', 'src']
            .flatMap((top) => ['.py', '/__init__.py'].map((end) => [top, ...names].join('/') + end))
            .flatMap((path) => sourceAt(path, isThatVariable));
    });
    return [...files.flatMap((path) => sourceAt(path, () => files.length === 1)), ...byTool, ...byAttribute];
}


/***/ }),

/***/ 82885:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Du: () => (/* binding */ warnOfDynamicVersion),
/* harmony export */   E6: () => (/* binding */ warnOfFilesLeftOut),
/* harmony export */   KE: () => (/* binding */ listed)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _base_maps_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(49200);
/* harmony import */ var _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42098);
/* harmony import */ var _edit_edits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81039);
/* harmony import */ var _follow_families_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57359);
/* harmony import */ var _formats_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86464);
/* harmony import */ var _syntax_tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73665);
// src/stamp/find/left-out.ts








const MOST_NAMES_SHOWN = 5;
const NESTED_BUILDS = [
    {
        top: ['*.{sln,slnx,csproj,fsproj,vbproj}', '{,src/}Directory.Build.props'],
        below: ['**/*.{cs,fs,vb}proj', '**/Directory.Build.{props,targets}'],
    },
    { top: ['{build,settings}.gradle{,.kts}'], below: ['*/**/*.gradle{,.kts}'] },
    { top: ['pom.xml'], below: ['*/**/pom.xml'] },
];
const NOT_BUILT = ['**/.*/**', '**/{target,obj}/**', '**/src/{it,test}/**'];
function nestedBuildFiles(folder, { sources, packageFolders = [] }) {
    const { project } = sources;
    const patterns = NESTED_BUILDS.flatMap(({ top, below }) => (project.glob(top, folder).length ? below : []));
    if (!patterns.length)
        return [];
    const packageDirectories = new Set([folder, ...packageFolders]);
    return project
        .glob(patterns, folder, { skip: NOT_BUILT })
        .filter((path) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_folders_upwards)(path).find((each) => packageDirectories.has(each)) === folder)
        .flatMap((path) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => sources.get(path)) ?? []);
}
function membersOfPrivateRoot(folder, { sources, packageFolders }) {
    const [npm, python] = [sources.get(folder, 'package.json'), sources.get(folder, 'pyproject.toml')];
    const members = (ecosystem, isPrivate) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => (!packageFolders && isPrivate() ? (0,_follow_families_js__WEBPACK_IMPORTED_MODULE_3__/* .membersOf */ .lS)(ecosystem, folder, sources) : [])) ?? [];
    return [
        ...members('npm', () => /"private"\s*:\s*true/.test(npm?.text ?? '')),
        ...members('uv', () => !(0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .treeAt */ .Ss)((0,_follow_families_js__WEBPACK_IMPORTED_MODULE_3__/* .manifestTree */ .as)(python), 'build-system')),
    ];
}
function filesLeftOut({ folder, stamped, builds, pointedAt }, context) {
    const { sources } = context;
    const quiet = { ...context, warn: () => undefined };
    const plain = sources.project
        .glob(_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION_FILES */ .TS, folder)
        .flatMap((path) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => sources.get(path)) ?? []);
    const holders = (file, countsGuesses) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .formatOf */ .be)(file)
        .places(file, quiet)
        .flatMap((place) => (countsGuesses || !place.isGuess ? [place.file] : []))) ?? [file];
    const left = new Set([
        ...[
            ...builds,
            ...nestedBuildFiles(folder, context),
            ...(stamped.length ? membersOfPrivateRoot(folder, context) : []),
        ].flatMap((file) => holders(file, false)),
        ...[...plain, ...pointedAt].flatMap((file) => holders(file, true)),
    ]);
    for (const { place } of stamped)
        left.delete(place.file);
    return [...left];
}
function listed(files) {
    const names = files.map(({ name }) => name);
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_listNames)(names, MOST_NAMES_SHOWN);
}
function followers({ stamped }, context) {
    const stamp = { semver: '999999.0.0', pep440: '999999.0.0', text: '999999.0.0' };
    const probes = stamped.map((each) => ({ ...each, stamp }));
    const edits = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => (0,_edit_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .editsFor */ .L7)(probes, { ...context, warn: () => undefined })) ?? [];
    return edits.filter(_edit_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .changesText */ .Tb).map(({ file }) => file);
}
function warnOfFilesLeftOut(search, context) {
    const left = filesLeftOut(search, context);
    const following = new Set(left.some((file) => 'follow' in (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .formatOf */ .be)(file)) ? followers(search, context) : []);
    for (const [follows, files] of (0,_base_maps_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(left, (file) => following.has(file))) {
        context.warn(follows
            ? `Only the references to stamped projects change in ${listed(files)}. To change its own version too, name all the files.`
            : `The version in ${listed(files)} was not stamped. To stamp it too, name all the files.`, files);
    }
}
function warnOfDynamicVersion({ folder, stamped, pointedAt }, { sources, warn }) {
    const manifest = sources.get(folder, 'pyproject.toml');
    const tree = (0,_follow_families_js__WEBPACK_IMPORTED_MODULE_3__/* .manifestTree */ .as)(manifest);
    if (!manifest || !(0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .textsAt */ .i1)(tree, 'project', 'dynamic').some(({ value }) => value === 'version'))
        return;
    const readsNpm = (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(tree, 'tool', 'hatch', 'version', 'source')?.value === 'nodejs';
    const isRead = ({ file }) => readsNpm || pointedAt.includes(file) || /\.(py|toml|cfg)$/.test(file.basename);
    if (stamped.some(({ place }) => isRead(place)))
        return;
    warn(`The version in ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(manifest.name)} is dynamic, and was not stamped. If a build reads it from a file, name that file.`);
}


/***/ }),

/***/ 99012:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ namedFiles),
/* harmony export */   n: () => (/* binding */ forLock)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(911);
/* harmony import */ var _base_list_advice_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53028);
/* harmony import */ var _formats_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86464);
/* harmony import */ var _choose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43351);
/* harmony import */ var _no_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23511);
// src/stamp/find/named.ts







function required(file, context) {
    const [chosen] = (0,_choose_js__WEBPACK_IMPORTED_MODULE_3__/* .withVersion */ .$2)([file], context);
    if (!chosen)
        throw (0,_no_version_js__WEBPACK_IMPORTED_MODULE_4__/* .noVersionIn */ .l)(file, context);
    return chosen;
}
function forLock(lock, named, context) {
    const name = (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_2__/* .manifestOfLock */ .kA)(lock);
    if (!name)
        throw lock.refusal("it is a lock file, whose versions are other projects'. Name the manifest instead.");
    if (named.some(({ basename, path }) => basename === name && path.startsWith(lock.folder)))
        return [];
    const manifest = context.sources.get(lock.folder, name);
    if (!manifest)
        throw lock.refusal(`there is no ${name} beside it to say which entry is the project's. Name the manifest.`);
    context.warn(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(lock.name)} is stamped without ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(manifest.name)}, so they may disagree. Name the manifest.`);
    return [{ ...required(manifest, context), lock }];
}
function namedFiles(names, context) {
    const { sources } = context;
    const { project } = sources;
    const matches = names.flatMap((name) => {
        const literal = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_withStoredName)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_resolvePath)(project.root, name));
        project.inside(literal);
        const paths = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(literal) ? [literal] : project.glob([name]);
        if (!paths.length)
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`No file matches ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(name)}. Check the path.${(0,_base_list_advice_js__WEBPACK_IMPORTED_MODULE_5__/* .listAdvice */ .l)(name, '--file')}`);
        return paths.flatMap((path) => sources.get(path) ?? []);
    });
    const files = [...new Set(matches)];
    return files.flatMap((file) => ((0,_formats_index_js__WEBPACK_IMPORTED_MODULE_2__/* .isLockFile */ .ue)(file) ? forLock(file, files, context) : [required(file, context)]));
}


/***/ }),

/***/ 23511:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ nothingFound),
/* harmony export */   l: () => (/* binding */ noVersionIn)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42098);
/* harmony import */ var _formats_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86464);
/* harmony import */ var _choose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43351);
/* harmony import */ var _left_out_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82885);
// src/stamp/find/no-version.ts





function whyNone(file, context) {
    const format = (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_2__/* .formatOf */ .be)(file);
    const ofEncoding = `It is not saved as UTF-8, which can hide a version. Save it as UTF-8, and give it ${format.placeholder}.`;
    return format.whyNone?.(file, context) ?? (file.content.isUnicode ? undefined : ofEncoding);
}
function nothingFound(folders, context) {
    const patterns = [..._workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .MANIFESTS */ .V4, ..._workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .OTHER_MANIFESTS */ .Cu, '*.props', ..._workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION_FILES */ .TS].map((name) => `{,*/,*/*/}${name}`);
    const nearby = folders.flatMap((folder) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => (0,_choose_js__WEBPACK_IMPORTED_MODULE_3__/* .filesIn */ .nG)(folder, patterns, context)) ?? []);
    const candidates = nearby.filter((file) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => (0,_choose_js__WEBPACK_IMPORTED_MODULE_3__/* .withVersion */ .$2)([file], context).length));
    const manifests = folders.flatMap((folder) => (0,_choose_js__WEBPACK_IMPORTED_MODULE_3__/* .filesIn */ .nG)(folder, [..._workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .MANIFESTS */ .V4, ..._workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .OTHER_MANIFESTS */ .Cu], context));
    const explained = manifests.find((file) => whyNone(file, context));
    const [manifest] = manifests;
    const fixes = [
        explained && `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(explained.name)} cannot be stamped. ${whyNone(explained, context) ?? ''}`,
        candidates.length && `Name the files to stamp; there is a version in ${(0,_left_out_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(candidates)}.`,
    ];
    const fix = fixes.filter(Boolean).join(' ') ||
        (manifest
            ? `Give ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(manifest.name)} ${(0,_formats_index_js__WEBPACK_IMPORTED_MODULE_2__/* .formatOf */ .be)(manifest).placeholder}.`
            : 'Put a placeholder such as 0.0.0 in a manifest or a __version__ line, or name the files.');
    return new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`Nothing in ${folders.map(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote).join(', ')} has a version to replace. ${fix}`);
}
function noVersionIn(file, context) {
    const fix = whyNone(file, context) ?? `Give it ${(0,_formats_index_js__WEBPACK_IMPORTED_MODULE_2__/* .formatOf */ .be)(file).placeholder}.`;
    return new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(file.name)} has no version to replace. ${fix}`);
}


/***/ }),

/***/ 57359:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gq: () => (/* binding */ reachable),
/* harmony export */   Lf: () => (/* binding */ editFamilies),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   as: () => (/* binding */ manifestTree),
/* harmony export */   lS: () => (/* binding */ membersOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(911);
/* harmony import */ var _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42098);
/* harmony import */ var _workspaces_members_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96443);
/* harmony import */ var _syntax_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58579);
/* harmony import */ var _syntax_toml_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(36913);
/* harmony import */ var _syntax_tree_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(73665);
/* harmony import */ var _syntax_yaml_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(53578);
// src/stamp/follow/families.ts










function manifestTree(file) {
    const parser = file?.basename.endsWith('.json') ? _syntax_json_js__WEBPACK_IMPORTED_MODULE_5__/* .jsonTree */ .t : file?.basename.endsWith('.toml') ? _syntax_toml_js__WEBPACK_IMPORTED_MODULE_6__/* .tomlTree */ .$ : _syntax_yaml_js__WEBPACK_IMPORTED_MODULE_7__/* .yamlTree */ .W;
    return file?.parsed(parser);
}
function foldersAbove(folders) {
    const all = new Set(folders);
    for (const folder of all)
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git')))
            all.add((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
    return [...all];
}
function membersOf(ecosystem, folder, sources) {
    const data = new Map();
    const read = (path) => {
        if (!data.has(path))
            data.set(path, (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_8__/* .plainData */ .lZ)(manifestTree(sources.get(path))));
        const fields = data.get(path);
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_values_isRecord)(fields) ? fields : undefined;
    };
    const folders = (0,_workspaces_members_js__WEBPACK_IMPORTED_MODULE_4__/* .memberFolders */ ._)(ecosystem, folder, read) ?? [];
    return folders.flatMap((member) => sources.get(member, _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_3__/* .MANIFEST_NAMES */ .Rr[ecosystem]) ?? []);
}
function editFamilies(ecosystem, stamped, { sources }, edit) {
    const visited = new Set();
    const innermostFirst = foldersAbove(stamped.map(({ place }) => place.file.folder)).sort((a, b) => b.length - a.length);
    return innermostFirst.flatMap((folder) => {
        const work = () => {
            const root = sources.get(folder, _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_3__/* .MANIFEST_NAMES */ .Rr[ecosystem]);
            return edit({ folder, root, members: membersOf(ecosystem, folder, sources), visited });
        };
        return sources.project.contains(folder) ? work() : ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_unlessRefused)(work) ?? []);
    });
}
function reachable({ root, members, visited }, lock, next) {
    const all = new Set([...(root ? [root] : []), ...members]);
    for (const file of all) {
        visited.add(file);
        for (const other of next(file))
            if (lock || !visited.has(other))
                all.add(other);
    }
    return [...all];
}


/***/ }),

/***/ 68126:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BT: () => (/* binding */ contextFor),
/* harmony export */   HD: () => (/* binding */ agreeing),
/* harmony export */   cY: () => (/* binding */ asGuesses),
/* harmony export */   ek: () => (/* binding */ placesOf),
/* harmony export */   mi: () => (/* binding */ replacing)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _files_sources_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42131);
// src/stamp/format.ts


function contextFor(project, log, settings = {}) {
    const warned = new Set();
    const warn = (message) => {
        if (!warned.has(message))
            log.warn(message);
        warned.add(message);
    };
    return { appVersion: false, ...settings, sources: new _files_sources_js__WEBPACK_IMPORTED_MODULE_1__/* .Sources */ .j(project), warn };
}
function placesOf(file, spans, write) {
    const writer = typeof write === 'string' ? (stamp) => stamp[write] : write;
    return spans.flatMap((span) => (span ? [{ ...span, file, write: writer }] : []));
}
function asGuesses(places) {
    return places.map((place) => ({ ...place, isGuess: true }));
}
function replacing(file, span, text) {
    return span && text !== undefined ? [{ file, start: span.start, end: span.end, text }] : [];
}
function agreeing(file, spans) {
    const [first] = spans;
    const other = spans.find(({ value }) => value !== first?.value);
    if (!first || !other)
        return spans;
    const shown = ({ value, start }) => `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(value)} at ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_position)(file.text, start)}`;
    throw file.refusal(`it has two versions, ${shown(first)} and ${shown(other)}, and either could be the project's. Keep the version in one place, and name that file.`);
}


/***/ }),

/***/ 12077:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ citation)
/* harmony export */ });
/* harmony import */ var _follow_families_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57359);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68126);
/* harmony import */ var _syntax_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73665);
// src/stamp/formats/citation.ts



const citation = {
    files: /\.cff$/,
    placeholder: 'a placeholder such as version: 0.0.0',
    places: (file) => (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .placesOf */ .ek)(file, [(0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)((0,_follow_families_js__WEBPACK_IMPORTED_MODULE_0__/* .manifestTree */ .as)(file), 'version')], 'semver'),
};


/***/ }),

/***/ 86464:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  be: () => (/* binding */ formatOf),
  ue: () => (/* binding */ isLockFile),
  kA: () => (/* binding */ manifestOfLock)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(911);
// EXTERNAL MODULE: ./src/workspaces/ranges.js
var ranges = __webpack_require__(12676);
// EXTERNAL MODULE: ./src/stamp/follow/families.js
var families = __webpack_require__(57359);
// EXTERNAL MODULE: ./src/stamp/format.js
var format = __webpack_require__(68126);
// EXTERNAL MODULE: ../../node_modules/semver/functions/satisfies.js
var satisfies = __webpack_require__(17871);
// EXTERNAL MODULE: ./src/base/maps.js
var maps = __webpack_require__(49200);
;// CONCATENATED MODULE: ./src/stamp/follow/requirements.js
// src/stamp/follow/requirements.ts





function followed(requirement, { from, to }, dialect) {
    const operator = dialect.simple.exec(requirement)?.[1];
    if ((operator === undefined || from === to) && dialect.admits(requirement, to))
        return undefined;
    return (operator ?? dialect.operator) + (operator?.includes('===') ? to : (0,gathered.version_format_publicPart)(to));
}
function editPins(requirements, moves, dialect) {
    const byName = (0,maps/* groupBy */.$z)(moves, ([name]) => name);
    return requirements.flatMap(({ manifest, name, span }) => {
        const [[, move] = [], namesake] = byName.get(name) ?? [];
        if (!move || namesake || !dialect.admits(span.value, move.from) || dialect.admits(span.value, move.to))
            return [];
        const isPin = (0,ranges/* isPlaceholder */.wK)(move.from) || span.value.replace(/^[=\s]*v?/, '') === move.from;
        return isPin ? (0,format/* replacing */.mi)(manifest, span, followed(span.value, move, dialect)) : [];
    });
}
const ONE_SEMVER = /^\s*((?:\^|~>?|>?=)?\s*v?)\d+(?:\.\d+){0,2}(?:[-+][\w.+-]+)?\s*$/;
const NPM = {
    simple: new RegExp(String.raw `(?!\s*\d+(?:\.\d+)?\s*$)${ONE_SEMVER.source}`),
    operator: '^',
    admits: ranges/* npmAdmits */.ms,
};
const CARGO = {
    simple: ONE_SEMVER,
    operator: '',
    admits: ranges/* cargoAdmits */.FU,
};
const HELM = {
    simple: NPM.simple,
    operator: '',
    admits: (requirement, version) => satisfies(version, requirement.replaceAll(',', ' '), { loose: true }),
};

// EXTERNAL MODULE: ./src/stamp/syntax/tree.js
var syntax_tree = __webpack_require__(73665);
// EXTERNAL MODULE: ./src/base/toml.js
var toml = __webpack_require__(94275);
// EXTERNAL MODULE: ./src/stamp/syntax/toml.js
var syntax_toml = __webpack_require__(36913);
;// CONCATENATED MODULE: ./src/stamp/locks/blocks.js
// src/stamp/locks/blocks.ts





function packageTables(text, isWanted) {
    const tables = [];
    const header = /^[ \t]*\[\[[ \t]*package[ \t]*\]\]/gm;
    for (let start = 0; start < text.length;) {
        const end = header.exec(text)?.index ?? text.length;
        const data = (0,gathered.base_errors_unlessRefused)(() => (0,toml/* parseToml */.M)('it', text.slice(start, end)));
        const wanted = Array.isArray(data?.package) && data.package.filter(gathered.base_values_isRecord).some(isWanted);
        if (wanted || !data)
            tables.push(...(0,syntax_tree/* itemsAt */.Ct)((0,syntax_toml/* tomlTree */.$)(text, start, end), 'package'));
        start = end;
    }
    return tables;
}

;// CONCATENATED MODULE: ./src/stamp/locks/cargo.js
// src/stamp/locks/cargo.ts





function nameIn(mention) {
    return String(mention).split(' ', 1)[0] ?? '';
}
function editCargoLock(lock, moves, { warn }) {
    const tables = lock.parsed((text) => packageTables(text, ({ name, source, dependencies }) => {
        const mentions = Array.isArray(dependencies) ? dependencies : [];
        const matters = (mention) => moves.has(nameIn(mention)) && (source !== undefined || mention !== nameIn(mention));
        return moves.has(String(name)) || mentions.some(matters);
    }));
    const field = (table, key) => (0,syntax_tree/* textAt */.$6)(table, key)?.value ?? '';
    const idOf = (table) => `${field(table, 'name')} ${field(table, 'version')}`;
    const localIds = new Set(tables.filter((table) => !field(table, 'source')).map(idOf));
    const edits = [];
    const mentions = new Map();
    const ours = new Map();
    for (const table of tables) {
        const [name, source] = [field(table, 'name'), field(table, 'source')];
        const move = moves.get(name);
        if (!move)
            continue;
        if (source) {
            if (field(table, 'version') === move.to && !localIds.has(idOf(table))) {
                mentions.set(idOf(table), `${idOf(table)} (${source.replace(/#.*/, '')})`);
            }
        }
        else if (field(table, 'version') === move.from || !localIds.has(`${name} ${move.from}`)) {
            edits.push(...(0,format/* replacing */.mi)(lock, (0,syntax_tree/* textAt */.$6)(table, 'version'), move.to));
            mentions.set(idOf(table), `${name} ${move.to}`);
            ours.set(name, move).set(idOf(table), move);
        }
    }
    for (const table of tables) {
        for (const mention of (0,syntax_tree/* textsAt */.i1)(table, 'dependencies')) {
            edits.push(...(0,format/* replacing */.mi)(lock, mention, mentions.get(mention.value)));
            const move = ours.get(mention.value);
            if (!move || !field(table, 'source') || CARGO.admits(move.from, move.to))
                continue;
            warn(`${(0,gathered.base_errors_quote)(field(table, 'name'))} in ${(0,gathered.base_errors_quote)(lock.name)} gets ${(0,gathered.base_errors_quote)(nameIn(mention.value))} through [patch], and may not accept the stamped version. Build without --locked.`);
        }
    }
    return edits;
}

;// CONCATENATED MODULE: ./src/stamp/formats/cargo.js
// src/stamp/formats/cargo.ts








const MANIFEST = 'Cargo.toml';
const ownVersion = (file) => (0,syntax_tree/* textAt */.$6)((0,families/* manifestTree */.as)(file), 'package', 'version');
const sharedVersion = (file) => (0,syntax_tree/* textAt */.$6)((0,families/* manifestTree */.as)(file), 'workspace', 'package', 'version');
const inheritance = (file) => (0,syntax_tree/* scalarAt */.C_)((0,families/* manifestTree */.as)(file), 'package', 'version', 'workspace');
function workspaceOf(file, sources) {
    const named = (0,syntax_tree/* textAt */.$6)((0,families/* manifestTree */.as)(file), 'package', 'workspace');
    if (named)
        return sources.get(file.folder, named.value, MANIFEST);
    for (const folder of (0,families/* foldersAbove */.Zv)([file.folder])) {
        const manifest = sources.get(folder, MANIFEST);
        if ((0,syntax_tree/* treeAt */.Ss)((0,families/* manifestTree */.as)(manifest), 'workspace'))
            return manifest;
    }
    return undefined;
}
function dependenciesIn(table) {
    return (0,syntax_tree/* entriesAt */.ws)(table).map(([key, entry]) => ({
        name: (0,syntax_tree/* textAt */.$6)(entry, 'package')?.value ?? key,
        requirement: (0,syntax_tree/* textAt */.$6)(entry) ?? (0,syntax_tree/* textAt */.$6)(entry, 'version'),
        path: (0,syntax_tree/* textAt */.$6)(entry, 'path')?.value,
        source: ((0,syntax_tree/* textAt */.$6)(entry, 'git') ?? (0,syntax_tree/* textAt */.$6)(entry, 'registry'))?.value ?? 'crates-io',
    }));
}
function patchesOf(file) {
    return (0,syntax_tree/* entriesAt */.ws)((0,families/* manifestTree */.as)(file), 'patch').flatMap(([source, table]) => dependenciesIn(table).map((patch) => ({ ...patch, source })));
}
function dependenciesOf(file) {
    const tree = (0,families/* manifestTree */.as)(file);
    const sections = [tree, (0,syntax_tree/* treeAt */.Ss)(tree, 'workspace'), ...(0,syntax_tree/* entriesAt */.ws)(tree, 'target').map(([, target]) => target)];
    const tables = sections
        .flatMap((section) => (0,syntax_tree/* entriesAt */.ws)(section))
        .filter(([key]) => /^((dev|build)[-_])?dependencies$/.test(key));
    return [...tables, ...(0,syntax_tree/* entriesAt */.ws)(tree, 'patch')].flatMap(([, table]) => dependenciesIn(table));
}
function detaching(file, { start, end }) {
    const lineStart = file.text.lastIndexOf('\n', start) + 1;
    const before = /\s*(?:\.|=\s*(\{))\s*["']?workspace["']?\s*=\s*$/.exec(file.text.slice(lineStart, start));
    if (!before)
        return [];
    const span = { value: '', start: lineStart + before.index, end: before[1] ? file.text.indexOf('}', end) + 1 : end };
    return (0,format/* placesOf */.ek)(file, [span], ({ semver }) => ` = "${semver}"`);
}
function isApart(file, { packageFolders, sources }) {
    if (!packageFolders)
        return false;
    const isInnerCrate = (folder) => folder.startsWith(file.folder + external_node_path_.sep) && !!sources.get(folder, MANIFEST);
    return !sharedVersion(file) || packageFolders.some(isInnerCrate);
}
function refusePartial(heirs, root, named) {
    const [heir, other] = [heirs.find((file) => named.has(file)), heirs.find((file) => !named.has(file))];
    if (named.has(root) || !heir || !other)
        return;
    throw heir.refusal(`it shares the workspace's version with ${(0,gathered.base_errors_quote)(other.name)}. Name ${(0,gathered.base_errors_quote)(root.name)} to stamp both, or give it a version of its own.`);
}
function editFamily(family, moveOf, context) {
    const { sources } = context;
    const { root } = family;
    if (!root)
        return [];
    const crateAt = (file, { path }) => path === undefined ? undefined : sources.get(file.folder, path, MANIFEST);
    const lock = sources.get(family.folder, 'Cargo.lock');
    const manifests = (0,families/* reachable */.Gq)(family, lock, (file) => dependenciesOf(file).flatMap((each) => crateAt(file, each) ?? []));
    const patched = new Map(patchesOf(root).map((patch) => [`${patch.source} ${patch.name}`, crateAt(root, patch)]));
    const requirements = manifests.flatMap((file) => dependenciesOf(file).flatMap((dependency) => {
        const { name, requirement, path, source } = dependency;
        const crate = path === undefined ? patched.get(`${source} ${name}`) : crateAt(file, dependency);
        const move = crate && moveOf(crate);
        if (!move || !requirement || (path === undefined && !CARGO.admits(requirement.value, move.from)))
            return [];
        return (0,format/* replacing */.mi)(file, requirement, followed(requirement.value, move, CARGO));
    }));
    const moves = new Map();
    for (const file of manifests) {
        const [name, move] = [(0,syntax_tree/* textAt */.$6)((0,families/* manifestTree */.as)(file), 'package', 'name'), moveOf(file)];
        if (name && move)
            moves.set(name.value, move);
    }
    return [...requirements, ...(lock && moves.size ? editCargoLock(lock, moves, context) : [])];
}
const cargo = {
    files: /^Cargo\.toml$/,
    placeholder: 'a placeholder such as version = "0.0.0" under [package] or [workspace.package]',
    locks: { names: ['Cargo.lock'], manifest: MANIFEST },
    places(file, context) {
        const inherited = inheritance(file);
        const sharedIn = (root) => (root ? (0,format/* placesOf */.ek)(root, [sharedVersion(root)], 'semver') : []);
        const own = inherited ? detaching(file, inherited) : (0,format/* placesOf */.ek)(file, [ownVersion(file)], 'semver');
        if (isApart(file, context))
            return own;
        return inherited && !context.isReplay ? sharedIn(workspaceOf(file, context.sources)) : [...own, ...sharedIn(file)];
    },
    follow(stamped, context) {
        const { sources } = context;
        const [own, shared] = [new Map(), new Map()];
        for (const { place, stamp } of stamped) {
            (place.start === sharedVersion(place.file)?.start ? shared : own).set(place.file, stamp.semver);
        }
        const moves = new Map();
        const moveOf = (file) => {
            if (moves.has(file))
                return moves.get(file);
            const root = inheritance(file) && workspaceOf(file, sources);
            const from = (root ? sharedVersion(root) : ownVersion(file))?.value;
            const to = own.get(file) ?? (root && shared.get(root));
            return moves.set(file, from === undefined || to === undefined ? undefined : { from, to }).get(file);
        };
        const named = new Set(stamped.map(({ source }) => source));
        const edits = (0,families/* editFamilies */.Lf)('cargo', stamped, context, (family) => {
            if (family.root && shared.has(family.root))
                refusePartial(family.members.filter(inheritance), family.root, named);
            return editFamily(family, moveOf, context);
        });
        const placeholders = [...named].flatMap((file) => {
            const move = moveOf(file);
            return move && (0,ranges/* isPlaceholder */.wK)(move.from)
                ? [[(0,syntax_tree/* textAt */.$6)((0,families/* manifestTree */.as)(file), 'package', 'name')?.value, move]]
                : [];
        });
        const pins = [...named].flatMap((manifest) => dependenciesOf(manifest).flatMap(({ name, requirement: span, path }) => span && path === undefined ? [{ manifest, name, span }] : []));
        return [...edits, ...editPins(pins, placeholders, CARGO)];
    },
};

// EXTERNAL MODULE: ./src/stamp/formats/citation.js
var citation = __webpack_require__(12077);
// EXTERNAL MODULE: ./src/stamp/syntax/json.js
var json = __webpack_require__(58579);
;// CONCATENATED MODULE: ./src/stamp/formats/data.js
// src/stamp/formats/data.ts




function topLevel(text) {
    return (0,json/* jsonTree */.t)(text, (path) => path.length === 1 && path[0] === 'version');
}
const data = {
    files: /\.(jsonc?|toml|ya?ml)$/,
    placeholder: 'a top-level version with a placeholder such as "0.0.0"',
    places(file) {
        const tree = /\.jsonc?$/.test(file.basename) ? file.parsed(topLevel) : (0,families/* manifestTree */.as)(file);
        const tables = file.basename.endsWith('.toml') ? ['package', 'project'] : [];
        const found = [(0,syntax_tree/* textAt */.$6)(tree, 'version'), ...tables.map((table) => (0,syntax_tree/* textAt */.$6)(tree, table, 'version'))];
        const versions = found.filter((span) => span !== undefined).filter(({ value }) => !/^[1-9]\d*$/.test(value));
        return (0,format/* asGuesses */.cY)((0,format/* placesOf */.ek)(file, (0,format/* agreeing */.HD)(file, versions), 'semver'));
    },
};

// EXTERNAL MODULE: ./src/stamp/syntax/settings.js
var syntax_settings = __webpack_require__(94876);
// EXTERNAL MODULE: ./src/stamp/syntax/tokens.js
var syntax_tokens = __webpack_require__(46963);
;// CONCATENATED MODULE: ./src/stamp/formats/gradle.js
// src/stamp/formats/gradle.ts




const PROJECT_BLOCKS = ['allprojects', 'subprojects'];
const CONDITIONS = ['if', 'else'];
const PROPERTY_READ = /^(?:(?:project|rootProject|providers)\.)?(?:(\w+)|\$\{?(\w+)\}?|(?:property|findProperty|gradleProperty)\(([\w.-]+)\)(?:\.get\(\)|\.toString\(\)|asString|!!)?)$/;
function gradleTokens(text) {
    return (0,syntax_tokens/* tokenize */.qw)(text, syntax_tokens/* GRADLE */.M2);
}
function restOfStatement(tokens, from, parent) {
    const rest = [];
    for (let index = from; index < tokens.length; index++) {
        const token = tokens[index];
        const ends = token?.kind === 'end' ? rest.length && !(0,syntax_tokens/* isCode */._m)(tokens[index + 1], '.', '?', ':') : (0,syntax_tokens/* isCode */._m)(token, '}');
        if (!token || (ends && token.parent === parent))
            break;
        if (token.kind !== 'end')
            rest.push(token);
    }
    return rest;
}
function assignmentsIn(file) {
    const tokens = file.parsed(gradleTokens);
    const assignments = [];
    for (let index = 0; index < tokens.length; index++) {
        const token = tokens[index];
        if (!token || !(0,syntax_tokens/* isCode */._m)(token, 'version', 'setVersion'))
            continue;
        const isQualified = (0,syntax_tokens/* isCode */._m)(tokens[index - 1], '.') && (0,syntax_tokens/* isCode */._m)(tokens[index - 2], 'project', 'rootProject');
        const before = tokens[index - (isQualified ? 3 : 1)];
        const startsStatement = !before || before.kind === 'end' || (0,syntax_tokens/* isCode */._m)(before, '{');
        if (!startsStatement && !CONDITIONS.includes((0,syntax_tokens/* ownerOf */.bf)(before) ?? ''))
            continue;
        let isConditional = !startsStatement;
        let block = token.parent;
        for (; block && [...PROJECT_BLOCKS, ...CONDITIONS].includes(block.owner ?? ''); block = block.parent) {
            isConditional ||= !PROJECT_BLOCKS.includes(block.owner ?? '');
        }
        const next = tokens[index + 1];
        if (block || !next || next.kind === 'end' || (next.kind === 'sign' && !(0,syntax_tokens/* isCode */._m)(next, '=', '+=', '(')))
            continue;
        const rest = restOfStatement(tokens, index + 1, token.parent);
        assignments.push({
            value: (0,syntax_tokens/* isCode */._m)(next, '(') ? rest.slice(1, -1) : rest.slice(Number((0,syntax_tokens/* isCode */._m)(next, '='))),
            isConditional,
        });
        index += rest.length;
    }
    return assignments;
}
function propertyPlaces(file, key) {
    const settings = file?.parsed(syntax_settings/* settingLines */.m).filter((setting) => key.test(setting.key) && !setting.isContinued) ?? [];
    const literals = settings.filter(({ value }) => /^[\w.+-]+$/.test(value));
    return file ? (0,format/* placesOf */.ek)(file, (0,format/* agreeing */.HD)(file, literals), 'text') : [];
}
const gradleProperties = {
    files: /^gradle\.properties$/,
    placeholder: 'a placeholder such as version=0.0.0',
    whyNone: (file) => (0,syntax_settings/* whyQuoted */.l)(file.parsed(syntax_settings/* settingLines */.m).filter(({ key }) => /^version(_name)?$/i.test(key))),
    places(file) {
        const places = propertyPlaces(file, /^version$/);
        return places.length ? places : propertyPlaces(file, /^version(_name)?$/i);
    },
};
const gradle = {
    files: /\.gradle(\.kts)?$/,
    placeholder: 'a plain string such as version = "0.0.0" at its top level, or put version=0.0.0 in gradle.properties',
    whyNone(file, context) {
        const properties = context.sources.get(file.folder, 'gradle.properties');
        return (properties &&
            gradleProperties.whyNone?.(properties, context)?.replace(/^Its (\S+)/, 'The $1 in gradle.properties'));
    },
    places(file, { sources, warn }) {
        const properties = sources.get(file.folder, 'gradle.properties');
        const assignments = assignmentsIn(file);
        const always = assignments.filter(({ isConditional }) => !isConditional);
        if (!assignments.length)
            return propertyPlaces(properties, /^version$/);
        const literalsOf = (some) => some.flatMap(({ value }) => (value.length === 1 ? value.filter(({ kind }) => kind === 'text') : []));
        (0,format/* agreeing */.HD)(file, literalsOf(assignments));
        if (always.length && literalsOf(always).length === always.length) {
            if (literalsOf(assignments).length < assignments.length)
                warn(`${(0,gathered.base_errors_quote)(file.name)} changes its version under a condition, so a build may not get the stamped one.`);
            return (0,format/* placesOf */.ek)(file, literalsOf(assignments), 'text');
        }
        const [only] = always;
        const read = only && assignments.length === 1 && PROPERTY_READ.exec(only.value.map(({ value }) => value).join(''));
        const key = read ? (read[1] ?? read[2] ?? read[3]) : undefined;
        return key ? propertyPlaces(properties, new RegExp(`^${key.replaceAll('.', '\\.')}$`)) : [];
    },
};

;// CONCATENATED MODULE: ./src/stamp/formats/helm.js
// src/stamp/formats/helm.ts







const helm_MANIFEST = 'Chart.yaml';
const LISTS = [
    { list: helm_MANIFEST, lock: 'Chart.lock' },
    { list: 'requirements.yaml', lock: 'requirements.lock' },
];
function editChart(folder, { byFile, asSubchart }, { sources, warn }) {
    return LISTS.flatMap(({ list, lock }) => {
        const file = sources.get(folder, list);
        if (!file)
            return [];
        return (0,syntax_tree/* itemsAt */.Ct)((0,families/* manifestTree */.as)(file), 'dependencies').flatMap((dependency) => {
            const [name, repository] = ['name', 'repository'].map((key) => (0,syntax_tree/* textAt */.$6)(dependency, key)?.value ?? '');
            const move = repository
                ? repository.startsWith('file://') &&
                    byFile.get(sources.get(folder, repository.slice('file://'.length), helm_MANIFEST))
                : asSubchart.get((0,external_node_path_.resolve)(file.folder, 'charts', name ?? ''));
            if (!move)
                return [];
            const lockFile = move.from === move.to ? undefined : sources.get(folder, lock);
            if (lockFile)
                warn(`${(0,gathered.base_errors_quote)(lockFile.name)} still has the old version. Run helm dependency update before packaging.`);
            const range = (0,syntax_tree/* textAt */.$6)(dependency, 'version');
            return (0,format/* replacing */.mi)(file, range, range && followed(range.value, move, HELM));
        });
    });
}
function appVersionPlaces(file, { warn }) {
    const span = (0,syntax_tree/* textAt */.$6)((0,families/* manifestTree */.as)(file), 'appVersion');
    if (!span)
        warn(`${(0,gathered.base_errors_quote)(file.name)} has no appVersion to replace. Give it a placeholder such as appVersion: 0.0.0.`);
    const skip = Number(/^v\d/.test(span?.value ?? ''));
    const version = span && { ...span, value: span.value.slice(skip), start: span.start + skip };
    return (0,format/* asGuesses */.cY)((0,format/* placesOf */.ek)(file, [version], ({ semver }) => (0,gathered.version_format_asDockerTag)(semver)));
}
const helm = {
    files: /^Chart\.yaml$/,
    placeholder: 'a placeholder such as version: 0.0.0',
    places(file, context) {
        const own = (0,format/* placesOf */.ek)(file, [(0,syntax_tree/* textAt */.$6)((0,families/* manifestTree */.as)(file), 'version')], 'semver');
        return own.length && context.appVersion ? [...own, ...appVersionPlaces(file, context)] : own;
    },
    follow(stamped, context) {
        const [byFile, asSubchart] = [new Map(), new Map()];
        for (const { place, stamp } of stamped) {
            const tree = (0,families/* manifestTree */.as)(place.file);
            if (place.start !== (0,syntax_tree/* textAt */.$6)(tree, 'version')?.start)
                continue;
            const move = { from: place.value, to: stamp.semver };
            byFile.set(place.file, move);
            asSubchart.set((0,external_node_path_.resolve)(place.file.folder, '..', (0,syntax_tree/* textAt */.$6)(tree, 'name')?.value ?? ''), move);
        }
        const { project } = context.sources;
        const charts = [
            ...project.glob([`**/${helm_MANIFEST}`]).map((path) => (0,external_node_path_.resolve)(path, '..')),
            (0,external_node_path_.resolve)(project.root, '../..'),
        ];
        return charts.flatMap((folder) => (0,gathered.base_errors_unlessRefused)(() => editChart(folder, { byFile, asSubchart }, context)) ?? []);
    },
};

// EXTERNAL MODULE: ./src/base/reach.js
var reach = __webpack_require__(90436);
// EXTERNAL MODULE: ./src/base/xml.js
var xml = __webpack_require__(29254);
// EXTERNAL MODULE: ./src/workspaces/pom.js
var workspaces_pom = __webpack_require__(9584);
;// CONCATENATED MODULE: ./src/stamp/maven/pom.js
// src/stamp/maven/pom.ts




const projectOf = (pom) => pom.parsed(xml/* xmlTree */.G9);
const textIn = (parent, ...names) => (0,xml/* elementsAt */.Z0)(parent, ...names)[0]?.text;
function groupOf(pom) {
    return (textIn(projectOf(pom), 'groupId') ?? textIn(projectOf(pom), 'parent', 'groupId'))?.value ?? '';
}
function idOf(pom, element = projectOf(pom)) {
    const group = textIn(element, 'groupId')?.value ?? (element === projectOf(pom) ? groupOf(pom) : '');
    return `${/^\$\{project\.(parent\.)?groupId\}$/.test(group) ? groupOf(pom) : group}:${textIn(element, 'artifactId')?.value ?? ''}`;
}
function parentOf(pom, sources) {
    const [parent] = (0,xml/* elementsAt */.Z0)(projectOf(pom), 'parent');
    const [path] = (0,xml/* elementsAt */.Z0)(parent, 'relativePath');
    const found = parent && (!path || path.text) ? sources.get((0,workspaces_pom/* pomPath */.Ar)(pom.folder, path?.text?.value ?? '..')) : undefined;
    return found && idOf(found) === idOf(pom, parent) ? found : undefined;
}
function modulesOf(pom, sources) {
    return (0,workspaces_pom/* modulePaths */.nu)(projectOf(pom), pom.folder).flatMap((path) => sources.get(path) ?? []);
}
function closure(first, next) {
    return [...(0,reach/* reachable */.G)(first, (pom) => next(pom).filter((other) => other !== undefined))];
}
function lineOf(pom, sources) {
    return closure([pom], (each) => [parentOf(each, sources)]);
}
function builtWith(top, sources) {
    return closure([top], (pom) => {
        const parent = parentOf(pom, sources);
        return [...modulesOf(pom, sources), parent && (0,gathered.base_folders_contains)(top.folder, parent.folder) ? parent : undefined];
    });
}
function reactorOf(poms, sources) {
    return closure(poms, (pom) => [
        ...modulesOf(pom, sources),
        parentOf(pom, sources),
        sources.project.contains(pom.folder) ? sources.get((0,workspaces_pom/* pomPath */.Ar)(pom.folder, '..')) : undefined,
    ]);
}

;// CONCATENATED MODULE: ./src/stamp/maven/version.js
// src/stamp/maven/version.ts





const NONE = { places: [], emptying: [] };
const SUFFIXES = ['sha1', 'changelist'];
const isLiteral = ({ value }) => !value.includes('${');
function definitions(pom, property) {
    return (0,workspaces_pom/* inAnyProfile */.LV)(projectOf(pom), 'properties', property).flatMap(({ text }) => text ?? []);
}
function foreignVersions(pom) {
    const group = groupOf(pom);
    return new Map((0,xml/* descendants */.DG)(projectOf(pom))
        .map((element) => [textIn(element, 'version')?.value, idOf(pom, element)])
        .filter(([, id]) => !id.startsWith(group)));
}
function refuseOverridden(pom, config, properties) {
    const settings = config?.text.replace(/^#.*/gm, '').matchAll(/(?:-D|--define)[\s="]*([\w.-]+)=[^\s"]/g) ?? [];
    const overridden = Array.from(settings, ([, name = '']) => name).find((name) => properties.includes(name));
    if (!overridden)
        return;
    throw pom.refusal(`${(0,gathered.base_errors_quote)(config?.name)} overrides the property ${(0,gathered.base_errors_quote)(overridden)}. Move it to <properties>, or give the version to Maven with -D.`);
}
function byProperties(pom, properties, sources) {
    const [name = '', ...suffixes] = properties;
    const line = lineOf(pom, sources);
    refuseOverridden(pom, sources.get(line.at(-1)?.folder ?? '', '.mvn', 'maven.config'), properties);
    const definerOf = (key) => line.find((each) => (0,xml/* elementsAt */.Z0)(projectOf(each), 'properties', key).length);
    const definer = definerOf(name);
    if (!definer)
        return NONE;
    const foreign = definer.derived(foreignVersions).get(`\${${name}}`);
    if (foreign) {
        throw pom.refusal(`the property ${(0,gathered.base_errors_quote)(name)} is also the version of ${(0,gathered.base_errors_quote)(foreign)}. Give the project a version of its own.`);
    }
    const emptying = suffixes.flatMap((key) => {
        const heeded = line.slice(0, line.indexOf(definerOf(key) ?? definer) + 1);
        const edits = heeded.flatMap((each) => definitions(each, key).flatMap((span) => (0,format/* replacing */.mi)(each, span, '')));
        const isShared = edits.some(({ file }) => line.indexOf(file) > line.indexOf(definer));
        if (!edits.length || (SUFFIXES.includes(key) && !isShared))
            return edits;
        throw pom.refusal(`its version ends in the property ${(0,gathered.base_errors_quote)(key)}, which is not empty. Empty it, or give the version to Maven with -D.`);
    });
    const ending = suffixes.map((key) => textIn(projectOf(definerOf(key) ?? pom), 'properties', key)?.value).join('');
    const starts = (0,format/* agreeing */.HD)(definer, definitions(definer, name));
    const spans = starts.map((span) => ({ ...span, value: span.value + ending }));
    return starts.every(isLiteral) ? { places: (0,format/* placesOf */.ek)(definer, spans, 'text'), emptying } : NONE;
}
function versionOf(pom, sources) {
    const ownVersion = (each) => {
        const version = textIn(projectOf(each), 'version');
        return /^\$\{(project\.)?parent\.version\}$/.test(version?.value ?? '') ? undefined : version;
    };
    const owner = lineOf(pom, sources).find(ownVersion);
    const version = owner && ownVersion(owner);
    if (!version)
        return NONE;
    if (isLiteral(version))
        return { places: (0,format/* placesOf */.ek)(owner, [version], 'text'), emptying: [] };
    const isOnlyProperties = /^(\$\{[\w.-]+\})+$/.test(version.value);
    return isOnlyProperties ? byProperties(pom, version.value.slice(2, -1).split('}${'), sources) : NONE;
}

;// CONCATENATED MODULE: ./src/stamp/formats/maven.js
// src/stamp/formats/maven.ts







const keyOf = ({ file, start }) => `${start} ${file.path}`;
function places(top, { sources, packageFolders, isReplay }) {
    const own = versionOf(top, sources).places;
    if (isReplay || !own.length)
        return [...own];
    const packageDirectories = new Set(packageFolders);
    const packageDirectoryOf = ({ folder }) => (0,gathered.base_folders_upwards)(folder).find((each) => packageDirectories.has(each));
    const poms = new Set(builtWith(top, sources));
    const follows = ({ file, value }) => value === own[0]?.value &&
        poms.has(file) &&
        packageDirectoryOf(file) === packageDirectoryOf(top) &&
        sources.project.contains(file.path);
    const shared = [...poms].flatMap((pom) => (0,gathered.base_errors_unlessRefused)(() => versionOf(pom, sources).places) ?? []).filter(follows);
    return [...new Map([...own, ...shared].map((place) => [keyOf(place), place])).values()];
}
function refuseInherited(stamped, { sources }) {
    const isInherited = ({ source, place }) => !(0,gathered.base_folders_contains)(source.folder, place.file.folder) && lineOf(source, sources).includes(place.file);
    const wanted = new Set(stamped.flatMap((each) => (isInherited(each) ? [] : [each.place.file])));
    const unwanted = stamped.find(({ place }) => !wanted.has(place.file));
    if (!unwanted)
        return;
    throw unwanted.source.refusal(`it takes its version from ${(0,gathered.base_errors_quote)(unwanted.place.file.name)}. Name that file.`);
}
function followProperty(name, stale, poms, { warn }) {
    const mentions = poms.reduce((sum, { text }) => sum + text.split(`\${${name}}`).length - 1, 0);
    if (mentions === stale.length && new Set(stale.map(({ move }) => move.to)).size === 1)
        return stale.flatMap(({ property, move }) => (0,format/* replacing */.mi)(property.file, property, move.to));
    for (const { pom, id } of stale) {
        warn(`${(0,gathered.base_errors_quote)(pom.name)} requires ${(0,gathered.base_errors_quote)(id)} through the property ${(0,gathered.base_errors_quote)(name)}, which has other uses and keeps its value. Use \${project.version} there.`);
    }
    return [];
}
function follow(stamped, context) {
    const { sources, warn } = context;
    refuseInherited(stamped, context);
    const texts = new Map(stamped.map(({ place, stamp }) => [keyOf(place), stamp.text]));
    const poms = reactorOf(stamped.map(({ source }) => source), sources);
    const moves = new Map();
    const edits = [];
    for (const pom of poms) {
        const version = (0,gathered.base_errors_unlessRefused)(() => versionOf(pom, sources));
        const place = version?.places[0];
        if (!place)
            continue;
        moves.set(idOf(pom), { from: place.value, to: texts.get(keyOf(place)) ?? place.value });
        if (texts.has(keyOf(place)))
            edits.push(...version.emptying);
    }
    const references = poms.flatMap((pom) => (0,xml/* descendants */.DG)(projectOf(pom)).flatMap((element) => {
        const version = textIn(element, 'version');
        const move = version && moves.get(idOf(pom, element));
        return move ? [{ pom, id: idOf(pom, element), version, move }] : [];
    }));
    for (const { pom, id, version, move } of references) {
        if (version.value === move.from && move.from !== move.to)
            edits.push(...(0,format/* replacing */.mi)(pom, version, move.to));
        const own = moves.get(idOf(pom));
        if (version.value === '${project.version}' && own?.from === move.from && own.to !== move.to)
            warn(`${(0,gathered.base_errors_quote)(pom.name)} requires ${(0,gathered.base_errors_quote)(id)} at its own version, which now differs. Name both files.`);
    }
    const stale = references.flatMap((reference) => {
        const { pom, version, move } = reference;
        const name = /^\$\{([\w.-]+)\}$/.exec(version.value)?.[1];
        if (!name || move.from === move.to)
            return [];
        const [property] = lineOf(pom, sources).flatMap((each) => (0,format/* placesOf */.ek)(each, [textIn(projectOf(each), 'properties', name)], 'text'));
        return property?.value === move.from && !texts.has(keyOf(property)) ? [{ ...reference, name, property }] : [];
    });
    const byName = [...(0,maps/* groupBy */.$z)(stale, ({ name }) => name)];
    return [...edits, ...byName.flatMap(([name, uses]) => followProperty(name, uses, poms, context))];
}
const maven = {
    files: /^pom(-[\w.-]+)?\.xml$|\.pom$/,
    placeholder: 'a placeholder such as <version>0.0.0</version> directly in <project>',
    places,
    follow,
    whyNone(file) {
        const version = textIn(projectOf(file), 'version')?.value;
        return (version &&
            `Its version is ${(0,gathered.base_errors_quote)(version)}. Make that a plain value, or \${revision} with a plain value under <properties>.`);
    },
};

;// CONCATENATED MODULE: ./src/stamp/formats/msbuild.js
// src/stamp/formats/msbuild.ts



function msbuild_definitions(parent, name, isConditional = false) {
    return (parent?.children ?? []).flatMap((element) => {
        const under = isConditional || element.attributes.Condition !== undefined || element.name === 'Choose';
        if (parent?.name === 'PropertyGroup')
            return element.name.toLowerCase() === name.toLowerCase() ? [{ element, isConditional: under }] : [];
        return ['PropertyGroup', 'Choose', 'When', 'Otherwise'].includes(element.name)
            ? msbuild_definitions(element, name, under)
            : [];
    });
}
function literalsOf(properties) {
    return properties.flatMap(({ element: { text } }) => (text && !/[$@%]\(/.test(text.value) ? [text] : []));
}
function nugetVersion({ text, semver }) {
    return /^\d+(\.\d+){1,3}$/.test(text) ? text : semver;
}
function splitPlaces(file, prefixes, { warn }) {
    const suffixes = msbuild_definitions(file.parsed(xml/* xmlTree */.G9), 'VersionSuffix');
    const [suffix] = suffixes;
    if (!prefixes.length)
        return [];
    const { name = '', whole, text } = suffix?.element ?? {};
    const isOwn = suffixes.length === 1 && !suffix?.isConditional && (!text || literalsOf(suffixes).length);
    const split = (stamp) => {
        const [, numbers = '', label = ''] = /^([\d.]+)(?:-(.*))?/.exec(nugetVersion(stamp)) ?? [];
        if (label && !isOwn) {
            throw file.refusal(`its <VersionPrefix> takes only numbers, and ${(0,gathered.base_errors_quote)(label)} has no place. Give it one plain <VersionSuffix>, which may be empty, or a <Version>.`);
        }
        if (!label && nugetVersion(stamp) !== numbers)
            warn(`${(0,gathered.base_errors_quote)(file.name)} gets ${(0,gathered.base_errors_quote)(numbers)}, since <VersionPrefix> takes only numbers. Use <Version> to keep the + part.`);
        if (suffix && !isOwn)
            warn(`${(0,gathered.base_errors_quote)(file.name)} works out a <VersionSuffix>, which the build may add to the stamped version.`);
        return [numbers, label];
    };
    const joined = (span) => ({
        ...span,
        value: `${prefixes[0]?.value ?? ''}${isOwn && text ? `-${text.value}` : ''}`,
    });
    const places = (0,format/* placesOf */.ek)(file, prefixes.map(joined), (stamp) => split(stamp)[0] ?? '');
    if (!isOwn || !whole)
        return places;
    const write = (stamp) => {
        const label = split(stamp)[1] ?? '';
        if (text)
            return file.text.slice(whole.start, text.start) + label + file.text.slice(text.end, whole.end);
        return label ? `<${name}>${label}</${name}>` : whole.value;
    };
    return [...places, ...(0,format/* placesOf */.ek)(file, [joined(whole)], write)];
}
const msbuild = {
    files: /\.((cs|fs|vb|vcx|sql|ms?build)?proj|props|targets)$/i,
    placeholder: 'a placeholder such as <Version>0.0.0</Version> in a <PropertyGroup>, or name the .props file that has one',
    places(file, context) {
        const project = file.parsed(xml/* xmlTree */.G9);
        const literals = (name) => (0,format/* agreeing */.HD)(file, literalsOf(msbuild_definitions(project, name)));
        const versions = literals('Version');
        const isPrefixUsed = msbuild_definitions(project, 'Version').every(({ element }) => /\$\(VersionPrefix\)/i.test(element.whole.value));
        return [
            ...(0,format/* placesOf */.ek)(file, [...versions, ...literals('PackageVersion')], nugetVersion),
            ...(isPrefixUsed ? splitPlaces(file, literals('VersionPrefix'), context) : []),
        ];
    },
};

// EXTERNAL MODULE: ./src/workspaces/catalogs.js
var catalogs = __webpack_require__(92742);
;// CONCATENATED MODULE: ./src/stamp/locks/requirement.js
// src/stamp/locks/requirement.ts

const DEPENDENCY_KINDS = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'];
function folderIn(lock, manifest) {
    return (0,gathered.base_folders_pathFrom)(lock.folder, manifest.folder);
}

;// CONCATENATED MODULE: ./src/stamp/locks/npm.js
// src/stamp/locks/npm.ts







const NPM_LOCKS = ['npm-shrinkwrap.json', 'package-lock.json', 'bun.lock'];
function keeping(linked) {
    return (path, value) => {
        const [section, key = ''] = path;
        if (path.length < 2 || ['workspaces', 'catalog', 'catalogs'].includes(String(section)))
            return true;
        if (section === 'dependencies')
            return path.length > 2 || Boolean((0,syntax_tree/* textAt */.$6)(value, 'version')?.value.startsWith('file:'));
        if (section !== 'packages' || Array.isArray(value))
            return false;
        if (!key.includes('node_modules/'))
            return true;
        return value instanceof Map ? value.size > 0 : path.length === 4 && linked.has(path[3] ?? '');
    };
}
function warnOfInstalled(lock, tree, { linked }, { warn }) {
    for (const [key, entry] of (0,syntax_tree/* entriesAt */.ws)(tree, 'packages').filter(([name]) => name.includes('node_modules/'))) {
        for (const [name, value] of DEPENDENCY_KINDS.flatMap((kind) => (0,syntax_tree/* entriesAt */.ws)(entry, kind))) {
            const [move, range] = [linked.get(name), (0,syntax_tree/* textAt */.$6)(value)?.value ?? ''];
            if (!move || !NPM.admits(range, move.from) || NPM.admits(range, move.to))
                continue;
            warn(`${(0,gathered.base_errors_quote)(key)} in ${(0,gathered.base_errors_quote)(lock.name)} requires ${(0,gathered.base_errors_quote)(`${name}@${range}`)}, which the stamped version does not meet. Run npm ci before the stamp, or npm install after it.`);
        }
    }
}
function editNpmLock(lock, changes, context) {
    const tree = lock.parsed((text) => (0,json/* jsonTree */.t)(text, keeping(changes.linked)));
    warnOfInstalled(lock, tree, changes, context);
    const local = (0,syntax_tree/* treeAt */.Ss)(tree, 'workspaces') ?? (0,syntax_tree/* treeAt */.Ss)(tree, 'packages');
    const legacy = new Map((0,syntax_tree/* entriesAt */.ws)(tree, 'dependencies').map(([, entry]) => [(0,syntax_tree/* textAt */.$6)(entry, 'version')?.value, entry]));
    const versions = (0,syntax_tree/* entriesAt */.ws)(local).flatMap(([folder, entry]) => {
        const manifest = folder.includes('node_modules/')
            ? undefined
            : context.sources.get(lock.folder, folder, 'package.json');
        return (0,format/* replacing */.mi)(lock, (0,syntax_tree/* textAt */.$6)(entry, 'version'), manifest && changes.moves.get(manifest)?.to);
    });
    const root = context.sources.get(lock.folder, 'package.json');
    const requirements = changes.rewritten.flatMap(({ manifest, name, span, text, kind, catalog }) => {
        const folder = folderIn(lock, manifest);
        const copies = catalog === undefined
            ? [(0,syntax_tree/* textAt */.$6)(local, folder, kind ?? '', name)]
            : (0,catalogs/* catalogTables */.r5)(catalog).map((keys) => (0,syntax_tree/* textAt */.$6)(tree, ...keys, name));
        return [...copies, (0,syntax_tree/* textAt */.$6)(legacy.get(`file:${folder}`), 'requires', name)]
            .filter((copy) => copy?.value === span.value)
            .flatMap((copy) => (0,format/* replacing */.mi)(lock, copy, text));
    });
    return [
        ...(0,format/* replacing */.mi)(lock, (0,syntax_tree/* textAt */.$6)(tree, 'version'), root && changes.moves.get(root)?.to),
        ...versions,
        ...requirements,
    ];
}

// EXTERNAL MODULE: ./src/stamp/syntax/yaml.js
var yaml = __webpack_require__(53578);
;// CONCATENATED MODULE: ./src/stamp/locks/pnpm.js
// src/stamp/locks/pnpm.ts




function findImporters(text) {
    const importers = new Map();
    const nextKey = /^(?: {2})?[^\s#].*/gm;
    for (const { index } of text.matchAll(/^importers:/gm)) {
        nextKey.lastIndex = index + 1;
        for (let key = nextKey.exec(text); key?.[0].startsWith(' ');) {
            const next = nextKey.exec(text);
            const [start, end] = [key.index, next?.index];
            const folder = key[0].trim().replace(/^['"]|['"]?:( \{\})?$/g, '');
            let tree;
            importers.set(folder, () => (tree ??= (0,syntax_tree/* treeAt */.Ss)((0,yaml/* yamlTree */.W)(text, start, end), folder)));
            key = next;
        }
    }
    return importers;
}
function findCatalogs(text) {
    const [section] = [...text.matchAll(/^catalogs:.*(?:\r?\n(?: .*)?)*/gm)].slice(-1);
    return section && (0,syntax_tree/* treeAt */.Ss)((0,yaml/* yamlTree */.W)(text, section.index, section.index + section[0].length), 'catalogs');
}
class PnpmLock {
    file;
    constructor(file) {
        this.file = file;
    }
    isFetched(requirement) {
        return this.entries(requirement).some(({ resolved }) => resolved && !/^(link|file):/.test(resolved.value));
    }
    edits(rewritten) {
        return rewritten.flatMap((requirement) => {
            const { name, text, catalog, linked } = requirement;
            if (catalog === undefined)
                return this.entries(requirement).flatMap(({ specifier }) => (0,format/* replacing */.mi)(this.file, specifier, text));
            const entry = (0,syntax_tree/* treeAt */.Ss)(this.file.parsed(findCatalogs), catalog, name);
            return [
                ...(0,format/* replacing */.mi)(this.file, (0,syntax_tree/* textAt */.$6)(entry, 'specifier'), text),
                ...(0,format/* replacing */.mi)(this.file, (0,syntax_tree/* textAt */.$6)(entry, 'version'), linked),
            ];
        });
    }
    entries({ manifest, name, span }) {
        const importer = this.file.parsed(findImporters).get(folderIn(this.file, manifest) || '.')?.();
        return DEPENDENCY_KINDS.filter((kind) => (0,syntax_tree/* treeAt */.Ss)(importer, kind, name))
            .map((kind) => ({
            specifier: (0,syntax_tree/* textAt */.$6)(importer, kind, name, 'specifier') ?? (0,syntax_tree/* textAt */.$6)(importer, 'specifiers', name),
            resolved: (0,syntax_tree/* textAt */.$6)(importer, kind, name, 'version') ?? (0,syntax_tree/* textAt */.$6)(importer, kind, name),
        }))
            .filter(({ specifier }) => specifier?.value === span.value);
    }
}

;// CONCATENATED MODULE: ./src/stamp/locks/yarn.js
// src/stamp/locks/yarn.ts




function readMembers(text) {
    const [byFolder, byDescriptor] = [new Map(), new Map()];
    const nextEntry = /^\S/gm;
    for (const { index, 1: mark = '', 2: value = '' } of text.matchAll(/^(\? )?"(?=[^"\n]*@workspace:)([^"\n]*)"\s*:/gm)) {
        const start = index + mark.length + 1;
        nextEntry.lastIndex = text.indexOf(':', start + value.length) + 1;
        const entry = (0,yaml/* yamlTree */.W)(text, index, nextEntry.exec(text)?.index);
        const member = {
            key: { value, start, end: start + value.length },
            body: entry instanceof Map ? entry.get(value) : undefined,
        };
        const folder = /^@?[^@]+@workspace:(.*)/.exec((0,syntax_tree/* textAt */.$6)(member.body, 'resolution')?.value ?? '')?.[1];
        if (folder === undefined)
            continue;
        byFolder.set(folder, member);
        for (const descriptor of value.split(', '))
            byDescriptor.set(descriptor, member);
    }
    return { byFolder, byDescriptor };
}
const PROTOCOLS = ['', 'npm:'];
class YarnLock {
    file;
    constructor(file) {
        this.file = file;
    }
    isFetched({ manifest, name, span }, range) {
        const { byFolder, byDescriptor } = this.file.parsed(readMembers);
        const locked = (0,syntax_tree/* textAt */.$6)(byFolder.get(folderIn(this.file, manifest) || '.')?.body, 'dependencies', name)?.value;
        return (PROTOCOLS.some((protocol) => locked === protocol + span.value) &&
            !PROTOCOLS.some((protocol) => byDescriptor.has(`${name}@${protocol}${range}`)));
    }
    edits(rewritten) {
        const { byFolder, byDescriptor } = this.file.parsed(readMembers);
        const renamed = new Map();
        const copies = rewritten.flatMap(({ manifest, name, span, text, kind: own }) => {
            const { body } = byFolder.get(folderIn(this.file, manifest) || '.') ?? {};
            return PROTOCOLS.flatMap((protocol) => {
                const [before, after] = [protocol + span.value, protocol + text];
                renamed.set(`${name}@${before}`, `${name}@${after}`);
                const copy = (0,syntax_tree/* textAt */.$6)(body, own === 'peerDependencies' ? own : 'dependencies', name);
                if (copy?.value !== before)
                    return [];
                const quotes = copy.kind === 'quoted' ? 1 : 0;
                const whole = { ...copy, start: copy.start - quotes, end: copy.end + quotes };
                return (0,format/* replacing */.mi)(this.file, whole, /^>|:/.test(after) ? `"${after}"` : after);
            });
        });
        const required = new Set([...renamed.keys()].flatMap((descriptor) => byDescriptor.get(descriptor) ?? []));
        const keys = [...required].flatMap(({ key }) => {
            const descriptors = key.value.split(', ').map((descriptor) => renamed.get(descriptor) ?? descriptor);
            return (0,format/* replacing */.mi)(this.file, key, [...new Set(descriptors)].sort().join(', '));
        });
        return [...copies, ...keys];
    }
}

;// CONCATENATED MODULE: ./src/stamp/formats/npm.js
// src/stamp/formats/npm.ts









const REQUIRING_KEYS = [...DEPENDENCY_KINDS, 'overrides'];
function requirementsOf(manifest) {
    return REQUIRING_KEYS.flatMap((kind) => (0,syntax_tree/* entriesAt */.ws)((0,families/* manifestTree */.as)(manifest), kind).flatMap(([name, value]) => {
        const span = (0,syntax_tree/* textAt */.$6)(value);
        return span ? [{ manifest, name, span, kind }] : [];
    }));
}
const nameOf = (manifest) => (0,syntax_tree/* textAt */.$6)((0,families/* manifestTree */.as)(manifest), 'name')?.value;
function written(requirement, folder, sources) {
    const catalog = (0,catalogs/* catalogOf */.Hh)(requirement.span.value);
    for (const { file, keys } of catalog === undefined ? [] : (0,catalogs/* catalogPlaces */.Mt)(catalog, requirement.name)) {
        const holder = sources.get(folder, file);
        const span = (0,syntax_tree/* textAt */.$6)((0,families/* manifestTree */.as)(holder), ...keys);
        if (holder && span)
            return { ...requirement, manifest: holder, span, catalog };
    }
    return requirement;
}
function npm_editFamily(family, moves, context) {
    const { folder, root, members } = family;
    const { sources } = context;
    const manifests = new Set(root && members.length ? [root, ...members] : members);
    const byName = new Map([...manifests].map((file) => [nameOf(file), file]));
    const isMember = new Set(members);
    const [pnpm, yarn] = members.length ? [sources.get(folder, 'pnpm-lock.yaml'), sources.get(folder, 'yarn.lock')] : [];
    const locks = [pnpm && new PnpmLock(pnpm), yarn && new YarnLock(yarn)].filter((lock) => lock !== undefined);
    const rewrite = (requirement) => {
        const place = byName.has(requirement.name) ? written(requirement, folder, sources) : requirement;
        const [, protocol = '', alias, range = ''] = /^(workspace:(?:(@?[^@]+)@)?)?(.*)$/s.exec(place.span.value) ?? [];
        const sibling = byName.get(alias ?? requirement.name);
        const move = sibling && moves.get(sibling);
        if (!move || (protocol && !/^[\s^~<>=v]*\d/.test(range)))
            return [];
        const isLinked = protocol ||
            (isMember.has(sibling) &&
                NPM.admits(range, move.from) &&
                !locks.some((lock) => lock.isFetched(requirement, range)));
        const stays = requirement.kind === 'peerDependencies' && NPM.admits(range, move.to);
        const text = isLinked && !stays ? followed(range, move, NPM) : undefined;
        return text === undefined ? [] : [{ ...place, text: protocol + text, linked: move.to }];
    };
    const rewritten = [...manifests].flatMap(requirementsOf).flatMap(rewrite);
    const linked = new Map([...byName].flatMap(([name, file]) => {
        const move = isMember.has(file) ? moves.get(file) : undefined;
        return name !== undefined && move ? [[name, move]] : [];
    }));
    return [
        ...rewritten.flatMap(({ manifest, span, text }) => (0,format/* replacing */.mi)(manifest, span, text)),
        ...NPM_LOCKS.flatMap((name) => sources.get(folder, name) ?? []).flatMap((lock) => editNpmLock(lock, { moves, linked, rewritten }, context)),
        ...(rewritten.length ? locks.flatMap((lock) => lock.edits(rewritten)) : []),
    ];
}
const npm = {
    files: /^package\.json$/,
    placeholder: 'a placeholder such as "version": "0.0.0"',
    locks: { names: [...NPM_LOCKS, 'pnpm-lock.yaml', 'yarn.lock'], manifest: 'package.json' },
    places: (file) => (0,format/* placesOf */.ek)(file, [(0,syntax_tree/* textAt */.$6)((0,families/* manifestTree */.as)(file), 'version')], 'semver'),
    follow(stamped, context) {
        const moves = new Map(stamped.map(({ place, stamp }) => [place.file, { from: place.value, to: stamp.semver }]));
        const fellows = new Map();
        const edits = (0,families/* editFamilies */.Lf)('npm', stamped, context, (family) => {
            const { root, members } = family;
            const names = new Set(members.map(nameOf));
            for (const file of root && members.length ? [root, ...members] : members)
                fellows.set(file, names);
            return npm_editFamily(family, moves, context);
        });
        const outside = [...moves.keys()]
            .flatMap(requirementsOf)
            .filter(({ manifest, name }) => !fellows.get(manifest)?.has(name));
        return [
            ...edits,
            ...editPins(outside, [...moves].map(([file, move]) => [nameOf(file), move]), NPM),
        ];
    },
};

;// CONCATENATED MODULE: ./src/stamp/formats/pubspec.js
// src/stamp/formats/pubspec.ts





const BUILD_NUMBER = /\+\d+$/;
const pubspec = {
    files: /^pubspec\.yaml$/,
    placeholder: 'a placeholder such as version: 0.0.0',
    places(file, { warn }) {
        const version = (0,syntax_tree/* textAt */.$6)((0,families/* manifestTree */.as)(file), 'version');
        const build = BUILD_NUMBER.exec(version?.value ?? '')?.[0];
        return (0,format/* placesOf */.ek)(file, [version], ({ semver }) => {
            if (!build || BUILD_NUMBER.test(semver))
                return semver;
            const kept = (0,gathered.version_format_publicPart)(semver) + build;
            if (semver.includes('+'))
                warn(`${(0,gathered.base_errors_quote)(file.name)} gets ${(0,gathered.base_errors_quote)(kept)}, since it keeps its build number in place of the version's + part. To set the number, give a version such as 1.2.3+45.`);
            return kept;
        });
    },
};

// EXTERNAL MODULE: ../../node_modules/@renovatebot/pep440/index.js
var pep440 = __webpack_require__(16278);
// EXTERNAL MODULE: ./src/workspaces/manifests.js
var workspaces_manifests = __webpack_require__(42098);
;// CONCATENATED MODULE: ./src/stamp/locks/uv.js
// src/stamp/locks/uv.ts




const LOCAL_SOURCES = ['editable', 'virtual', 'directory'];
function canonical(specifier) {
    return specifier.replace(/\s/g, '').split(',').sort().join();
}
function editUvLock(lock, { moves, rewritten }, { sources }) {
    const tables = lock.parsed((text) => packageTables(text, ({ source }) => (0,gathered.base_values_isRecord)(source) && LOCAL_SOURCES.some((key) => key in source)));
    return tables.flatMap((table) => {
        const folder = LOCAL_SOURCES.map((key) => (0,syntax_tree/* textAt */.$6)(table, 'source', key)).find(Boolean);
        const manifest = folder && sources.get(lock.folder, folder.value, 'pyproject.toml');
        if (!manifest)
            return [];
        const texts = new Map(rewritten.get(manifest)?.map(({ name, span, text }) => [name + canonical(span.value), text]));
        const groups = (0,syntax_tree/* entriesAt */.ws)(table, 'metadata', 'requires-dev').flatMap(([, group]) => (0,syntax_tree/* itemsAt */.Ct)(group));
        const specifiers = [...(0,syntax_tree/* itemsAt */.Ct)(table, 'metadata', 'requires-dist'), ...groups].flatMap((entry) => {
            const [name, specifier] = [(0,syntax_tree/* textAt */.$6)(entry, 'name'), (0,syntax_tree/* textAt */.$6)(entry, 'specifier')];
            const text = name && specifier && texts.get(name.value + canonical(specifier.value));
            return (0,format/* replacing */.mi)(lock, specifier, text && canonical(text));
        });
        return [...(0,format/* replacing */.mi)(lock, (0,syntax_tree/* textAt */.$6)(table, 'version'), moves.get(manifest)?.to), ...specifiers];
    });
}

;// CONCATENATED MODULE: ./src/stamp/formats/pyproject.js
// src/stamp/formats/pyproject.ts








const PEP_440 = {
    simple: /^((?:===?|~=|>=)\s*)\d[\w.!+-]*$/,
    operator: '==',
    admits: (specifier, version) => (0,pep440.satisfies)(version, specifier, { prereleases: true }),
};
const REQUIREMENT_LISTS = [
    ['project', 'dependencies'],
    ['project', 'optional-dependencies'],
    ['dependency-groups'],
    ['build-system', 'requires'],
    ['tool', 'uv', 'dev-dependencies'],
];
function pyproject_requirementsOf(manifest) {
    return REQUIREMENT_LISTS.flatMap((keys) => (0,syntax_tree/* textsAt */.i1)((0,families/* manifestTree */.as)(manifest), ...keys)).flatMap((entry) => {
        const written = manifest.text.slice(entry.start, entry.end);
        const [, before, name, specifier] = /^(\s*([\w.-]+)\s*(?:\[[^\]]*\]\s*)?(?:\(\s*)?)([<>=!~][^;)]*)/.exec(written) ?? [];
        if (!before || !name || !specifier)
            return [];
        const [value, start] = [specifier.trimEnd(), entry.start + before.length];
        return [{ manifest, name: (0,workspaces_manifests/* normalName */.tK)(name), span: { value, start, end: start + value.length } }];
    });
}
function poetryRequirementsOf(manifest) {
    return (0,syntax_tree/* entriesAt */.ws)((0,families/* manifestTree */.as)(manifest), 'tool', 'poetry', 'dependencies').flatMap(([name, entry]) => {
        const span = (0,syntax_tree/* textAt */.$6)(entry) ?? (0,syntax_tree/* textAt */.$6)(entry, 'version');
        return span ? [{ manifest, name: (0,workspaces_manifests/* normalName */.tK)(name), span }] : [];
    });
}
function pyproject_nameOf(file) {
    const tree = (0,families/* manifestTree */.as)(file);
    return (0,workspaces_manifests/* normalName */.tK)(((0,syntax_tree/* textAt */.$6)(tree, 'project', 'name') ?? (0,syntax_tree/* textAt */.$6)(tree, 'tool', 'poetry', 'name'))?.value ?? '');
}
function pyproject_editFamily(family, moves, context) {
    const { folder, root, members } = family;
    const { sources } = context;
    if (!root)
        return [];
    const byName = new Map([root, ...members].map((file) => [pyproject_nameOf(file), file]));
    const sourcesOf = (file) => {
        const resolve = (name, source) => {
            const path = (0,syntax_tree/* textAt */.$6)(source, 'path');
            if (path)
                return sources.get(file.folder, path.value, 'pyproject.toml');
            return (0,syntax_tree/* treeAt */.Ss)(source, 'workspace') && byName.get((0,workspaces_manifests/* normalName */.tK)(name));
        };
        const entries = (0,syntax_tree/* entriesAt */.ws)((0,families/* manifestTree */.as)(file), 'tool', 'uv', 'sources');
        return new Map(entries.map(([name, list]) => [
            (0,workspaces_manifests/* normalName */.tK)(name),
            (0,syntax_tree/* itemsAt */.Ct)(list)
                .map((source) => resolve(name, source))
                .find(Boolean),
        ]));
    };
    const inherited = sourcesOf(root);
    const isMember = new Set([root, ...members]);
    const rewrite = (file) => {
        const tables = isMember.has(file) ? [sourcesOf(file), inherited, byName] : [sourcesOf(file)];
        return pyproject_requirementsOf(file).flatMap((requirement) => {
            const sibling = tables.find((table) => table.has(requirement.name))?.get(requirement.name);
            const move = sibling && moves.get(sibling);
            if (!move || !((0,ranges/* isPlaceholder */.wK)(move.from) || PEP_440.admits(requirement.span.value, move.from)))
                return [];
            const text = followed(requirement.span.value, move, PEP_440);
            return text ? [{ ...requirement, text }] : [];
        });
    };
    const lock = sources.get(folder, 'uv.lock');
    const manifests = (0,families/* reachable */.Gq)(family, lock, (file) => [...sourcesOf(file).values()].filter((other) => other !== undefined));
    const rewritten = new Map(manifests.map((file) => [file, rewrite(file)]));
    return [
        ...[...rewritten.values()].flat().flatMap(({ manifest, span, text }) => (0,format/* replacing */.mi)(manifest, span, text)),
        ...(lock ? editUvLock(lock, { moves, rewritten }, context) : []),
    ];
}
function whyNone(file) {
    const tree = (0,families/* manifestTree */.as)(file);
    if (!(0,syntax_tree/* textsAt */.i1)(tree, 'project', 'dynamic').some(({ value }) => value === 'version'))
        return undefined;
    const source = (0,syntax_tree/* textAt */.$6)(tree, 'tool', 'hatch', 'version', 'source')?.value;
    const isOurs = source === 'zerv' || (0,syntax_tree/* treeAt */.Ss)(tree, 'tool', 'zerv', 'backend');
    const isScm = source === 'vcs' || (0,syntax_tree/* treeAt */.Ss)(tree, 'tool', 'setuptools_scm');
    const otherwise = isOurs
        ? 'give the build the variable ZERV_BYPASS'
        : isScm
            ? 'give the build the variable SETUPTOOLS_SCM_PRETEND_VERSION'
            : (0,syntax_tree/* treeAt */.Ss)(tree, 'tool', 'poetry')
                ? 'keep it, and put the placeholder under [tool.poetry]'
                : 'name the file that the version comes from';
    return `Its version is dynamic. Remove "version" from dynamic and add version = "0.0.0" under [project], or ${otherwise}.`;
}
const pyproject = {
    files: /^pyproject\.toml$/,
    placeholder: 'a placeholder such as version = "0.0.0" under [project]',
    whyNone,
    locks: { names: ['uv.lock'], manifest: 'pyproject.toml' },
    places(file) {
        const tree = (0,families/* manifestTree */.as)(file);
        return (0,format/* placesOf */.ek)(file, [(0,syntax_tree/* textAt */.$6)(tree, 'project', 'version'), (0,syntax_tree/* textAt */.$6)(tree, 'tool', 'poetry', 'version')], 'pep440');
    },
    follow(stamped, context) {
        const moves = new Map(stamped.map(({ place, stamp }) => [place.file, { from: place.value, to: stamp.pep440 }]));
        const [files, named] = [[...moves.keys()], [...moves].map(([file, move]) => [pyproject_nameOf(file), move])];
        return [
            ...(0,families/* editFamilies */.Lf)('uv', stamped, context, (family) => pyproject_editFamily(family, moves, context)),
            ...editPins(files.flatMap(pyproject_requirementsOf), named, PEP_440),
            ...editPins(files.flatMap(poetryRequirementsOf), named, NPM),
        ];
    },
};

// EXTERNAL MODULE: ./src/stamp/formats/python.js
var python = __webpack_require__(45282);
// EXTERNAL MODULE: ./src/stamp/formats/setup-cfg.js
var setup_cfg = __webpack_require__(13392);
// EXTERNAL MODULE: ./src/stamp/formats/text.js
var formats_text = __webpack_require__(73623);
;// CONCATENATED MODULE: ./src/stamp/formats/index.js
// src/stamp/formats/index.ts













const FORMATS = [
    npm,
    cargo,
    pyproject,
    python/* python */.Hg,
    setup_cfg/* setupCfg */.o,
    helm,
    maven,
    gradle,
    gradleProperties,
    msbuild,
    pubspec,
    citation/* citation */.q,
    data,
];
function formatOf({ basename }) {
    return FORMATS.find(({ files }) => files.test(basename)) ?? formats_text/* text */.Q;
}
function manifestOfLock({ basename }) {
    return FORMATS.find(({ locks }) => locks?.names.includes(basename))?.locks?.manifest;
}
function isLockFile(file) {
    return (manifestOfLock(file) !== undefined ||
        /[.-]lock(file|\.(json|ya?ml|hcl|toml))?$|^pylock\..*toml$|\.resolved$/.test(file.basename));
}


/***/ }),

/***/ 45282:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Be: () => (/* binding */ setupArgument),
/* harmony export */   Hg: () => (/* binding */ python),
/* harmony export */   VA: () => (/* binding */ asTuple),
/* harmony export */   ew: () => (/* binding */ versionVariables),
/* harmony export */   jM: () => (/* binding */ moduleVersion)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68126);
/* harmony import */ var _syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46963);
// src/stamp/formats/python.ts


function pythonTokens(text) {
    return (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .tokenize */ .qw)(text, _syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .PYTHON */ .ZB);
}
function topAssignments(file) {
    const assignments = [];
    let sides = [[]];
    for (const token of file.parsed(pythonTokens)) {
        if ((0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .isCode */ ._m)(token, '=') && !token.parent)
            sides.push([]);
        else if (token.kind !== 'end')
            sides.at(-1)?.push(token);
        else {
            const value = sides.pop() ?? [];
            const names = sides.flatMap(([name, next]) => name?.kind === 'word' && (!next || (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .isCode */ ._m)(next, ':')) ? [name] : []);
            const start = names[0]?.start;
            const isTop = start !== undefined && /^[\r\n]?$/.test(file.text.charAt(start - 1));
            if (isTop)
                assignments.push({ names: names.map((name) => name.value), value });
            sides = [[]];
        }
    }
    return assignments;
}
function literalOf(value) {
    const inner = value.length === 3 && (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .isCode */ ._m)(value[0], '(') && (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .isCode */ ._m)(value[2], ')') ? value.slice(1, 2) : value;
    return inner.length === 1 && inner[0]?.kind === 'text' ? [inner[0]] : [];
}
function literalsOf(assignments, name) {
    return assignments
        .filter(({ names }) => names.some((each) => name.test(each)))
        .flatMap(({ value }) => literalOf(value));
}
function asTuple(version) {
    const [main = '', local = ''] = version.split(/\+(.*)/s);
    const items = [...main.split(/[-.]/), local]
        .filter(Boolean)
        .map((item) => (/^\d+$/.test(item) ? BigInt(item) : `"${item}"`));
    return items.join(', ') + (items.length === 1 ? ',' : '');
}
function tuplePlaces(file, { value }) {
    const [open, close] = [value[0], value.at(-1)];
    const items = value.slice(1, -1).filter((token) => !(0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .isCode */ ._m)(token, ','));
    const isLiteral = items.every((item) => item.kind === 'text' || /^\d+$/.test(item.value));
    if (!open || !close || !(0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .isCode */ ._m)(open, '(') || !(0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .isCode */ ._m)(close, ')') || !isLiteral)
        return [];
    const version = items
        .map((item, index) => (index ? (/[-.]/.test(item.value) ? '+' : '.') : '') + item.value)
        .join('');
    return (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .placesOf */ .ek)(file, [{ value: version, start: open.end, end: close.start }], ({ pep440 }) => asTuple(pep440));
}
function isExtended(file) {
    const tokens = file.parsed(pythonTokens);
    return tokens.some((token, index) => (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .isCode */ ._m)(token, '__version__') && (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .isCode */ ._m)(tokens[index + 1], '+='));
}
function versionVariables(file) {
    const top = /^__version(_tuple)?__|= ?__version__ ?=/m.test(file.text) && !isExtended(file) ? topAssignments(file) : [];
    return {
        strings: (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .placesOf */ .ek)(file, literalsOf(top, /^__version__$/), 'pep440'),
        tuples: top.filter(({ names }) => names.includes('__version_tuple__')).flatMap((each) => tuplePlaces(file, each)),
    };
}
function moduleVersion(file) {
    const { strings, tuples } = versionVariables(file);
    return [...(0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .agreeing */ .HD)(file, strings), ...tuples];
}
function setupArgument(file, keyword) {
    const tokens = file.parsed(pythonTokens);
    const top = topAssignments(file);
    return tokens.flatMap((token, index) => {
        if (!(0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .isCode */ ._m)(token, keyword) || token.parent?.owner !== 'setup')
            return [];
        const [equals, value, next] = tokens.slice(index + 1, index + 4);
        if (!value || !(0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .isCode */ ._m)(equals, '=') || !(0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .isCode */ ._m)(next, ',', ')'))
            return [];
        if (value.kind !== 'word')
            return literalOf([value]);
        return top.filter(({ names }) => names.includes(value.value)).flatMap((assignment) => literalOf(assignment.value));
    });
}
const python = {
    files: /\.(py|pyi|pyx)$/,
    placeholder: 'a plain string such as __version__ = "0.0.0", or version="0.0.0" in the call of setup()',
    places(file) {
        const inModule = moduleVersion(file);
        const isSetup = file.basename === 'setup.py';
        const inSetup = isSetup ? (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .placesOf */ .ek)(file, (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .agreeing */ .HD)(file, setupArgument(file, 'version')), 'pep440') : [];
        if (inModule.length || inSetup.length)
            return [...inSetup, ...inModule];
        return (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .asGuesses */ .cY)((0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .placesOf */ .ek)(file, (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .agreeing */ .HD)(file, literalsOf(topAssignments(file), /^version$/i)), 'pep440'));
    },
};


/***/ }),

/***/ 13392:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ metadataOf),
/* harmony export */   o: () => (/* binding */ setupCfg)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68126);
/* harmony import */ var _syntax_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94876);
// src/stamp/formats/setup-cfg.ts


function metadataOf(file, key) {
    const settings = file.parsed(_syntax_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .settingLines */ .m).filter(({ section }) => section === 'metadata');
    return settings.filter((setting) => setting.key.toLowerCase() === key && setting.indent <= Number(settings[0]?.indent));
}
const setupCfg = {
    files: /^setup\.cfg$/,
    placeholder: 'a placeholder such as version = 0.0.0 under [metadata], or name the file that attr: or file: points at',
    whyNone: (file) => (0,_syntax_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .whyQuoted */ .l)(metadataOf(file, 'version')),
    places(file) {
        const literals = metadataOf(file, 'version').flatMap((setting) => {
            const value = /^v?\d[\w.!+-]*(?=\s+[#;]|$)/.exec(setting.value)?.[0];
            return value ? [{ value, start: setting.start, end: setting.start + value.length }] : [];
        });
        return (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .placesOf */ .ek)(file, (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .agreeing */ .HD)(file, literals), 'pep440');
    },
};


/***/ }),

/***/ 73623:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ text)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68126);
/* harmony import */ var _padded_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20407);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45282);
// src/stamp/formats/text.ts





const LINE = new RegExp([
    String.raw `^([ \t]*(?:(?:export|const|let|var|val)[ \t]+)*version[ \t]*[:=][ \t]*(["']?)v?)(\d[\w.+!-]*)\2`,
    String.raw `(?=(?:\.freeze| as const)?[ \t]*(?:$|[;,#)}>]|\/[/*>]|--|\w+=))`,
    String.raw `|^[ \t]*\/\*[^]*?(?:\*\/|(?![^]))|<!--[^]*?(?:-->|(?![^]))|=[ \t]*\x60[^\x60]*\x60?`,
].join(''), 'gim');
function endOfRootTag(text) {
    const start = text.search(/<[a-z]/i);
    return /^\s*<(?!\?php)/.test(text) ? text.indexOf('>', start) : text.length;
}
const BRACES = /[{}]|"(?:[^"\\\n]|\\.)*"?|(?:#|\/\/).*|\/\*[^]*?(?:\*\/|(?![^]))/g;
const OWN_OBJECT = /^\s*(?:$|export\s|module\.exports\b|return\b|(?:const|let|var)\s)/;
function isInBlock({ text, basename }, { start }) {
    const lines = text.slice(0, start).split(/\r\n?|\n/);
    const [, indent] = /^([ \t]*)[Vv]ersion/.exec(lines.pop() ?? '') ?? [];
    if (indent === undefined || basename.endsWith('.nix'))
        return false;
    const above = lines.join('\n');
    const open = [];
    for (const { index, 0: token } of above.matchAll(BRACES)) {
        if (token === '{')
            open.push(index);
        else if (token === '}')
            open.pop();
    }
    const [brace, inner] = open;
    if (brace !== undefined)
        return inner !== undefined || !OWN_OBJECT.test(above.slice(above.lastIndexOf('\n', brace) + 1, brace));
    const parent = lines.findLast((line) => /^\s*[^\s#]/.test(line) && line.search(/\S/) < indent.length);
    return /^\s*(?:- |[\w.-]+:\s*$)/.test(parent ?? '');
}
const text = {
    files: /^/,
    placeholder: 'a placeholder such as version = "0.0.0" on a line of its own',
    places(file) {
        const whole = file.text.trim();
        if (whole.length <= _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.versionLength && ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_tryParse)(whole) ?? (0,_padded_js__WEBPACK_IMPORTED_MODULE_2__/* .paddedSemver */ .D)(whole.replace(/^v/i, '')))) {
            const value = whole.replace(/^v/i, '');
            const start = file.text.indexOf(value);
            return (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .asGuesses */ .cY)((0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .placesOf */ .ek)(file, [{ value, start, end: start + value.length }], 'text'));
        }
        const inModule = (0,_python_js__WEBPACK_IMPORTED_MODULE_3__/* .moduleVersion */ .jM)(file);
        if (inModule.length)
            return inModule;
        const spans = [];
        const indents = new Set();
        const end = endOfRootTag(file.text);
        for (const { index, 1: before = '', 3: value } of file.text.matchAll(LINE)) {
            const start = index + before.length;
            if (!value || start >= end)
                continue;
            spans.push({ value, start, end: start + value.length });
            indents.add(before.search(/\S/));
        }
        const places = (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .placesOf */ .ek)(file, (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .agreeing */ .HD)(file, spans), 'text');
        if (indents.size > 1) {
            throw file.refusal("it has version lines at different depths, so some may be a dependency's. Keep the version in one place, and name that file.");
        }
        if ([spans[0], spans.at(-1)].some((span) => span && isInBlock(file, span))) {
            throw file.refusal("its version line is inside a block, so it may be a dependency's. Keep the project's version at the top level of a file, and name that file.");
        }
        return (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .asGuesses */ .cY)(places);
    },
};


/***/ }),

/***/ 20407:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ paddedSemver)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
// src/stamp/padded.ts

function paddedSemver(text) {
    const padded = text.replace(/^(\d+)(\.\d+)?(?=-[a-z])/i, (_, major, minor) => `${major}${minor ?? '.0'}.0`);
    return padded !== text && !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_tryParse)(text) && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_tryParse)(padded, 'semver') ? padded : undefined;
}


/***/ }),

/***/ 59801:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ poetryConfigOf),
/* harmony export */   w: () => (/* binding */ readPoetryConfig)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _version_styles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36458);
/* harmony import */ var _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42098);
/* harmony import */ var _substitutions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31873);
/* harmony import */ var _pyproject_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38695);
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
        patterns: get('patterns', asPatterns) ?? _substitutions_js__WEBPACK_IMPORTED_MODULE_3__/* .VERSION_LINES */ .BL,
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
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(911);
/* harmony import */ var _base_time_limit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11952);
/* harmony import */ var _dunamai_pattern_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54195);
/* harmony import */ var _dunamai_python_regex_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67673);
/* harmony import */ var _engine_read_dunamai_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60609);
/* harmony import */ var _dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13307);
/* harmony import */ var _version_styles_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36458);
/* harmony import */ var _substitutions_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31873);
// src/stamp/poetry/plugin.ts












const BYPASS = 'POETRY_DYNAMIC_VERSIONING_BYPASS';
const ANY_STAMP = { semver: '0.0.0', pep440: '0.0.0' };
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
    const found = (0,_base_time_limit_js__WEBPACK_IMPORTED_MODULE_2__.withinTimeLimit)('The from-file pattern', () => (0,_dunamai_python_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .search */ .$)((0,_dunamai_python_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .pythonRegex */ .A)(pattern, 'm'), text)?.[1]);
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
class Plugin {
    config;
    project;
    generated = new Map();
    constructor(config, project) {
        this.config = config;
        this.project = project;
    }
    targets() {
        const { config, project } = this;
        const pathOf = (name) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(project.root, name);
        const generated = config.files
            .filter(({ content, template }) => (template ?? content) !== undefined)
            .map(({ path }) => pathOf(path));
        const substituted = new Map();
        for (const { path, files, patterns } of config.folders) {
            const edit = (0,_substitutions_js__WEBPACK_IMPORTED_MODULE_8__/* .substitute */ .V2)(patterns);
            const matters = (file) => project.reach(file) !== undefined ||
                edit((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_readTextIfPresent)(file, _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.fileSize) ?? '', ANY_STAMP) !== undefined;
            for (const file of project.glob(files, pathOf(path), { planned: generated }).filter(matters))
                if (!substituted.has(file))
                    substituted.set(file, { path: file, edit });
        }
        return [
            { path: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(project.root, 'pyproject.toml'), edit: _substitutions_js__WEBPACK_IMPORTED_MODULE_8__/* .editPyproject */ .ll },
            ...generated.map((path) => ({ path, edit: () => this.generated.get(path), isGenerated: true })),
            ...substituted.values(),
            ...config.files
                .filter(({ isKept }) => isKept)
                .map(({ path }) => ({ path: pathOf(path), edit: () => undefined, isKept: true })),
        ];
    }
    async version(given, host, dirt) {
        const { config, project } = this;
        for (const warning of config.warnings)
            host.log.warn(warning);
        const fixed = given.version ?? fromEnvironment(config.name) ?? fromFile(project.root, config.fromFile) ?? given.otherwise?.();
        const options = { ...config.options, path: project.root, fetch: given.fetch || config.options.fetch };
        const reading = fixed === undefined
            ? await (0,_engine_read_dunamai_js__WEBPACK_IMPORTED_MODULE_5__.readDunamai)(config.vcs, options, { ...host, event: undefined }, dirt)
            : { parts: (0,_dunamai_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .partsOf */ .CI)(fixed), unmatched: [], dirtyFiles: [], higher: [] };
        if (fixed === undefined && reading.parts.tag === undefined)
            host.log.warn(NO_TAG);
        const parts = config.bumpIndex === undefined ? reading.parts : (0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_6__/* .bump */ .$p)(reading.parts, config.bumpIndex);
        const whole = fixed ?? (await this.format(parts));
        const text = given.isPublic ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.version_format_publicPart)(whole) : whole;
        if (!/^[^\s"'\\]+$/.test(text))
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`The version ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(text)} is empty or has blanks or quotes. Correct its format.`);
        for (const { path, content, template } of config.files) {
            const written = template === undefined
                ? content
                : await this.render('initial-content-jinja', template, parts, { formatted_version: text });
            if (written !== undefined)
                this.generated.set((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(project.root, path), dedent(written));
        }
        return { text, reading };
    }
    async format(parts) {
        const { template, options } = this.config;
        if (template === undefined)
            return (0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_6__/* .serialize */ .lK)(parts, options);
        const text = await this.render('format-jinja', template, parts);
        return options.style ? (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_7__/* .checked */ .KD)(text, options.style) : text;
    }
    async render(key, source, parts, extra) {
        const template = { key, source, imports: this.config.imports, directory: this.project.root };
        return (await __webpack_require__.e(/* import() */ 9919).then(__webpack_require__.bind(__webpack_require__, 69919))).renderJinja(template, parts, extra);
    }
}


/***/ }),

/***/ 9089:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ forSdist),
  d: () => (/* binding */ switchedOff)
});

// EXTERNAL MODULE: ./src/base/toml.js
var toml = __webpack_require__(94275);
// EXTERNAL MODULE: ./src/workspaces/hatch.js
var hatch = __webpack_require__(62710);
// EXTERNAL MODULE: ./src/workspaces/manifests.js
var manifests = __webpack_require__(42098);
// EXTERNAL MODULE: ./src/stamp/poetry/substitutions.js
var substitutions = __webpack_require__(31873);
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

// EXTERNAL MODULE: ./src/stamp/edit/target.js
var target = __webpack_require__(40341);
// EXTERNAL MODULE: ./src/stamp/poetry/pyproject.js
var poetry_pyproject = __webpack_require__(38695);
;// CONCATENATED MODULE: ./src/stamp/poetry/pyproject-edits.js
// src/stamp/poetry/pyproject-edits.ts







const switchOff = (pyproject, edits) => [
    ...['zerv', poetry_pyproject/* PLUGIN_TABLE */.Nc]
        .filter((tool) => (0,manifests/* tableAt */.af)(pyproject, 'tool', tool)?.enable === true)
        .flatMap((tool) => edits.replacing(`tool.${tool}.enable`, false)),
    ...((0,poetry_pyproject/* isEnabledByBackend */.T7)(pyproject) ? [edits.adding('tool.zerv', 'enable = false')] : []),
];
const makeVersionStatic = (pyproject, edits) => {
    const poetry = (0,manifests/* tableAt */.af)(pyproject, 'tool', 'poetry');
    const isWrapped = (0,poetry_pyproject/* wrappedBackend */.c2)(pyproject) !== undefined;
    const movesFromPoetry = poetry?.version !== undefined && poetry.name === undefined;
    if (!(0,poetry_pyproject/* hasDynamicVersion */.cF)(pyproject) || !(isWrapped || movesFromPoetry))
        return [];
    return [
        ...edits.replacingItem('project.dynamic', (field) => field === 'version'),
        edits.adding('project', 'version = "0.0.0"'),
        ...(isWrapped ? [] : edits.removing('tool.poetry.version')),
    ];
};
const handOver = (pyproject, edits) => {
    if (!(0,poetry_pyproject/* hasOurBackend */.l0)(pyproject))
        return [];
    const wrapped = (0,poetry_pyproject/* wrappedBackend */.c2)(pyproject);
    const isOurs = (requirement) => (0,manifests/* normalName */.tK)(/[\w.-]+/.exec(requirement)?.[0] ?? '') === 'zerv-action';
    const backend = edits.replacing('build-system.build-backend', wrapped ?? poetry_pyproject/* POETRY_BACKEND */.pP);
    if ((0,hatch/* hatchBuildHooks */.R)(pyproject, 'zerv').length)
        return backend;
    return [
        ...backend,
        ...edits.replacingItem('build-system.requires', isOurs, wrapped ? undefined : 'poetry-core>=1.9'),
    ];
};
function edited(text, steps) {
    if (!text.includes('zerv') && !text.includes(poetry_pyproject/* PLUGIN_TABLE */.Nc))
        return undefined;
    const [pyproject, edits] = [(0,toml/* parseToml */.M)('it', text), new TomlEdits(text)];
    return (0,target/* spliced */.Z)(text, steps.flatMap((step) => step(pyproject, edits)));
}
const forSdist = (text, stamp) => {
    const prepared = edited(text, [switchOff, makeVersionStatic, handOver]);
    return (0,substitutions/* editPyproject */.ll)(prepared ?? text, stamp) ?? prepared;
};
const switchedOff = (text, stamp) => {
    const pyproject = text.includes('zerv_action') ? (0,toml/* parseToml */.M)('it', text) : {};
    if ((0,poetry_pyproject/* wrappedBackend */.c2)(pyproject) === undefined)
        return edited(text, [switchOff]);
    if ((0,manifests/* tableAt */.af)(pyproject, 'tool', 'zerv')?.['version-file'] === undefined)
        return forSdist(text, stamp);
    return (0,substitutions/* editPyproject */.ll)(edited(text, [switchOff, makeVersionStatic]) ?? text, stamp);
};


/***/ }),

/***/ 38695:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nc: () => (/* binding */ PLUGIN_TABLE),
/* harmony export */   Ol: () => (/* binding */ isEnabled),
/* harmony export */   T7: () => (/* binding */ isEnabledByBackend),
/* harmony export */   c2: () => (/* binding */ wrappedBackend),
/* harmony export */   cF: () => (/* binding */ hasDynamicVersion),
/* harmony export */   l0: () => (/* binding */ hasOurBackend),
/* harmony export */   pP: () => (/* binding */ POETRY_BACKEND),
/* harmony export */   x7: () => (/* binding */ readPyproject)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(911);
/* harmony import */ var _base_toml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94275);
/* harmony import */ var _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42098);
// src/stamp/poetry/pyproject.ts







const PLUGIN_TABLE = 'poetry-dynamic-versioning';
const POETRY_BACKEND = 'poetry.core.masonry.api';
function readPyproject(root, mentions = '') {
    const bytes = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_readIfPresent)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, 'pyproject.toml'), _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.fileSize);
    const content = bytes && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_decode)('pyproject.toml', bytes);
    if (!content?.text.includes(mentions))
        return undefined;
    try {
        return (0,_base_toml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseToml */ .M)('pyproject.toml', content.text);
    }
    catch (error) {
        const cause = !content.isUnicode && error instanceof _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_encodingAsCause)('pyproject.toml', error);
        throw cause ? new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(cause) : error;
    }
}
function isEnabled(pyproject, tool) {
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_values_optional)(_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_values_asBoolean, `enable in [tool.${tool}]`, (0,_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_3__/* .tableAt */ .af)(pyproject, 'tool', tool)?.enable) ?? false;
}
function hasDynamicVersion(pyproject) {
    const { dynamic, version } = (0,_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_3__/* .tableAt */ .af)(pyproject, 'project') ?? {};
    return Array.isArray(dynamic) && dynamic.includes('version') && version === undefined;
}
function hasOurBackend(pyproject) {
    return (0,_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_3__/* .tableAt */ .af)(pyproject, 'build-system')?.['build-backend'] === 'zerv_action.backend';
}
function wrappedBackend(pyproject) {
    const backend = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_values_optional)(_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_values_asText, 'backend in [tool.zerv]', (0,_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_3__/* .tableAt */ .af)(pyproject, 'tool', 'zerv')?.backend);
    return backend === POETRY_BACKEND ? undefined : backend;
}
function isEnabledByBackend(pyproject) {
    const [own, plugin] = [(0,_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_3__/* .tableAt */ .af)(pyproject, 'tool', 'zerv'), (0,_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_3__/* .tableAt */ .af)(pyproject, 'tool', PLUGIN_TABLE)];
    const leavesItToPlugin = plugin && (plugin.enable === true || own?.backend === undefined);
    return hasOurBackend(pyproject) && own?.enable === undefined && !leavesItToPlugin;
}


/***/ }),

/***/ 31873:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BL: () => (/* binding */ VERSION_LINES),
/* harmony export */   V2: () => (/* binding */ substitute),
/* harmony export */   ll: () => (/* binding */ editPyproject)
/* harmony export */ });
/* harmony import */ var _base_time_limit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11952);
/* harmony import */ var _dunamai_python_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67673);
/* harmony import */ var _formats_python_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45282);
/* harmony import */ var _syntax_toml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36913);
/* harmony import */ var _syntax_tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73665);
/* harmony import */ var _edit_target_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40341);
// src/stamp/poetry/substitutions.ts






const VERSION_LINES = [
    {
        value: String.raw `(^__version__\s*(?::.*?)?=\s*['"])[^'"]*(['"])(?!['"]|[ \t]*(?:%|\.join|\.format))`,
        mode: 'str',
    },
    { value: String.raw `(^__version_tuple__\s*(?::.*?)?=\s*\()[^()]*(\))`, mode: 'tuple' },
];
function substitute(substitutions) {
    const regexes = substitutions.map(({ value, mode }) => [(0,_dunamai_python_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .pythonRegex */ .A)(value, 'm'), mode]);
    return (text, { pep440 }) => (0,_base_time_limit_js__WEBPACK_IMPORTED_MODULE_0__.withinTimeLimit)('the substitution pattern', () => {
        let result;
        for (const [regex, mode] of regexes) {
            const current = result ?? text;
            const version = mode === 'tuple' ? (0,_formats_python_js__WEBPACK_IMPORTED_MODULE_2__/* .asTuple */ .VA)(pep440) : pep440;
            const splices = [...current.matchAll(regex)].map(({ index, 0: whole, 1: before = '', 2: after = '' }) => {
                const end = index + whole.length - Number(whole.endsWith('\r') && !after.endsWith('\r'));
                return [index, end, before + version + after];
            });
            result = (0,_edit_target_js__WEBPACK_IMPORTED_MODULE_4__/* .spliced */ .Z)(current, splices) ?? result;
        }
        return result;
    });
}
const editPyproject = (text, { pep440 }) => {
    const tree = (0,_syntax_toml_js__WEBPACK_IMPORTED_MODULE_3__/* .tomlTree */ .$)(text);
    const spans = [(0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(tree, 'project', 'version'), (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(tree, 'tool', 'poetry', 'version')];
    return (0,_edit_target_js__WEBPACK_IMPORTED_MODULE_4__/* .spliced */ .Z)(text, spans.flatMap((span) => (span ? [[span.start, span.end, pep440]] : [])));
};


/***/ }),

/***/ 7202:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p: () => (/* binding */ despiteEarlierStamps),
  F: () => (/* binding */ earlierStamps)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(911);
// EXTERNAL MODULE: ./src/base/maps.js
var maps = __webpack_require__(49200);
// EXTERNAL MODULE: ./src/stamp/edit/changes.js
var changes = __webpack_require__(83671);
;// CONCATENATED MODULE: ./src/stamp/replay/compare.js
// src/stamp/replay/compare.ts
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

// EXTERNAL MODULE: ./src/stamp/edit/edits.js
var edit_edits = __webpack_require__(81039);
// EXTERNAL MODULE: ./src/stamp/follow/families.js
var families = __webpack_require__(57359);
// EXTERNAL MODULE: ./src/stamp/formats/index.js + 19 modules
var formats = __webpack_require__(86464);
// EXTERNAL MODULE: ./src/stamp/poetry/pyproject-edits.js + 1 modules
var pyproject_edits = __webpack_require__(9089);
// EXTERNAL MODULE: ./src/stamp/files/project.js
var files_project = __webpack_require__(71376);
// EXTERNAL MODULE: ./src/stamp/files/sources.js
var sources = __webpack_require__(42131);
;// CONCATENATED MODULE: ./src/stamp/replay/earlier.js
// src/stamp/replay/earlier.ts
















const ANY_VERSION = /^\d[\w.!+-]*/;
function asStamp(version) {
    return { semver: version, pep440: version, text: version };
}
function isGenerated(path, generated) {
    if (generated.includes(path))
        return true;
    const holdsOne = generated.some((file) => file.startsWith(path)) && (0,gathered.base_folders_isFolder)(path);
    return holdsOne && (0,external_node_fs_.readdirSync)(path).every((entry) => isGenerated((0,external_node_path_.join)(path, entry), generated));
}
function quietContext(sources) {
    return { sources, isReplay: true, appVersion: true, warn: () => undefined };
}
function placesIn(path, context) {
    const read = (file) => file && !(0,formats/* isLockFile */.ue)(file) ? (0,formats/* formatOf */.be)(file).places(file, context) : [];
    return (0,gathered.base_errors_unlessRefused)(() => read(context.sources.get(path))) ?? [];
}
function canBeStamped(path, repository) {
    const file = { basename: (0,external_node_path_.basename)(path) };
    if ((0,formats/* isLockFile */.ue)(file) || (0,formats/* formatOf */.be)(file).follow || file.basename === 'requirements.yaml')
        return true;
    return placesIn(path, quietContext(new sources/* Sources */.j(repository))).length > 0;
}
function placesByPath(chosen) {
    const places = (0,maps/* groupBy */.$z)(chosen.flatMap((each) => each.places), ({ file }) => file.path);
    return new Map([...chosen.map(({ file }) => [file.path, []]), ...places]);
}
function replay({ now, committed, changed, chosen, trust }) {
    const stamped = [...new Set([...changed, ...chosen.keys()])].flatMap((path) => {
        const [source, current] = [committed.sources.get(path), placesIn(path, now)];
        return placesIn(path, committed).flatMap((place, index) => {
            const { value: version, start } = current[index] ?? {};
            if (!source || !version)
                return [];
            const isChosen = chosen.get(place.file.path)?.some((each) => each.start === start);
            const counts = isChosen || (version !== place.value && (!place.isGuess || trust(version)));
            return counts ? [{ source, place, stamp: asStamp(version) }] : [];
        });
    });
    return (0,gathered.base_errors_unlessRefused)(() => (0,edit_edits/* editsFor */.L7)(stamped, committed)) ?? [];
}
function earlierStamps({ context, chosen, targets }, trust = () => false) {
    const { project } = context.sources;
    return async ({ checkout }) => {
        const repository = new files_project/* Project */.M((0,gathered.vcs_git_repository_findRepository)(project.root)?.root ?? project.root);
        const pathOf = (name) => (0,external_node_path_.resolve)(repository.root, name);
        const editors = (0,maps/* groupBy */.$z)(targets, ({ path }) => project.inside(path));
        const generated = targets.filter((target) => target.isGenerated).map(({ path }) => project.inside(path));
        const dirty = checkout.status.dirtyFiles.filter((name) => !isGenerated(pathOf(name), generated));
        const chosenPlaces = placesByPath(chosen);
        const names = dirty.filter((name) => !name.includes('\n') && (editors.has(pathOf(name)) || canBeStamped(pathOf(name), repository)));
        const blobs = await (0,gathered.vcs_git_objects_readObjects)(checkout.history.git, names.map((name) => `HEAD:${name}`));
        const atHead = new Map(names.flatMap((name, index) => (blobs[index] ? [[pathOf(name), blobs[index]]] : [])));
        const [now, committed] = [quietContext(new sources/* Sources */.j(repository)), quietContext(new sources/* Sources */.j(repository, atHead))];
        const edits = replay({ now, committed, changed: [...atHead.keys()], chosen: chosenPlaces, trust });
        const byPath = (0,maps/* groupBy */.$z)(edits, ({ file }) => file.path);
        const namedLocks = new Set(chosen.map(({ lock }) => lock?.path));
        const isOnlyStamped = (path) => {
            const [before, after] = [committed.sources.get(path), now.sources.get(path)];
            const [own, blankers = []] = [byPath.get(path), editors.get(path)];
            if (!before || !after || !atHead.has(path))
                return false;
            if (own && hasOnlyEdits(before, own, after.text, namedLocks.has(path) ? ANY_VERSION : undefined))
                return true;
            const isBuilt = (0,external_node_path_.basename)(path) === 'pyproject.toml' && (0,families/* manifestTree */.as)(after) !== undefined;
            const rewriters = isBuilt ? [...blankers, { path, edit: pyproject_edits/* forSdist */.T }] : blankers;
            if (!rewriters.length)
                return false;
            return sameLines(blanked((0,edit_edits/* edited */.oh)(before, own ?? []), rewriters), blanked(after.text, rewriters));
        };
        return dirty.filter((name) => !(0,gathered.base_errors_unlessRefused)(() => isOnlyStamped(pathOf(name))));
    };
}
async function despiteEarlierStamps(work, compute, stampsOf) {
    const trusted = new Set();
    const result = await compute(earlierStamps(work, (version) => Boolean(trusted.add(version))));
    const texts = stampsOf(result).flatMap(({ semver, pep440 }) => [semver, pep440]);
    const ours = new Set([...texts, ...texts.map(gathered.version_format_publicPart), ...texts.map((each) => (0,gathered.version_format_asDockerTag)(each))]);
    if ([...trusted].every((version) => ours.has(version)))
        return result;
    return compute(earlierStamps(work, (version) => ours.has(version)));
}
function blanked(text, targets) {
    return (0,changes/* rewritten */.f)(text, targets, asStamp('0.0.0')) ?? text;
}


/***/ }),

/***/ 58579:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ jsonTree)
/* harmony export */ });
/* harmony import */ var jsonc_parser_lib_esm_main_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71518);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(911);
/* harmony import */ var _base_syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17460);
// src/stamp/syntax/json.ts



function jsonTree(text, keep = () => true) {
    const top = [];
    const parents = [top];
    const path = [];
    const add = (value) => {
        const parent = parents.at(-1);
        if (parent !== top && !keep(path, value))
            return;
        if (parent instanceof Map)
            parent.set(path.at(-1) ?? '', value);
        else
            parent?.push(value);
    };
    const open = (container) => {
        if (path.length >= _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.nesting)
            throw (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_tooDeep)('it');
        parents.push(container);
        path.push('[]');
    };
    const close = () => {
        path.pop();
        add(parents.pop());
    };
    (0,jsonc_parser_lib_esm_main_js__WEBPACK_IMPORTED_MODULE_0__.visit)(text, {
        onObjectBegin: () => open(new Map()),
        onArrayBegin: () => open([]),
        onObjectEnd: close,
        onArrayEnd: close,
        onObjectProperty: (key) => (path[path.length - 1] = key),
        onLiteralValue: (value, offset, length) => {
            if (typeof value === 'string')
                add({ kind: 'quoted', value, start: offset + 1, end: offset + length - 1 });
            else if (Array.isArray(parents.at(-1)))
                add(undefined);
        },
        onError: (code, offset) => {
            throw (0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .G)('JSON', text, offset, (0,jsonc_parser_lib_esm_main_js__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(code));
        },
    }, { allowTrailingComma: true });
    return top[0];
}


/***/ }),

/***/ 94876:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ whyQuoted),
/* harmony export */   m: () => (/* binding */ settingLines)
/* harmony export */ });
// src/stamp/syntax/settings.ts
function settingLines(text) {
    const settings = [];
    let section = '';
    let isContinued = false;
    for (const { index, 0: line } of text.matchAll(/^.*$/gm)) {
        if (!line && text[index - 1] === '\r')
            continue;
        section = /^\[([^\]]*)\]/.exec(line)?.[1] ?? section;
        const [before, indent = '', key = ''] = /^(\s*)([\w.-]+)(?:\s*[=:]\s*|\s+)/.exec(line) ?? [];
        if (before) {
            const [value, start] = [line.slice(before.length).trimEnd(), index + before.length];
            settings.push({ section, key, indent: indent.length, isContinued, value, start, end: start + value.length });
        }
        isContinued = line.endsWith('\\') && !/^\s*[#!]/.test(line);
    }
    return settings;
}
function whyQuoted(settings) {
    const quoted = settings.find(({ value }) => /^["']v?\d/.test(value));
    return (quoted &&
        `Its ${quoted.key} is in quotes, which this kind of file takes for a part of the value. Remove the quotes.`);
}


/***/ }),

/***/ 46963:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M2: () => (/* binding */ GRADLE),
/* harmony export */   ZB: () => (/* binding */ PYTHON),
/* harmony export */   _m: () => (/* binding */ isCode),
/* harmony export */   bf: () => (/* binding */ ownerOf),
/* harmony export */   qw: () => (/* binding */ tokenize)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _base_syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17460);
// src/stamp/syntax/tokens.ts


const PYTHON = { comment: /#.*/y, quote: /[bfrtu]{0,2}("""|'''|"|')/iy, hasTemplates: false };
const GRADLE = {
    comment: /\/\/.*|\/\*[^]*?(?:\*\/|$)/y,
    quote: /("""|'''|"|'|\/(?<=[=~(,:][ \t]{0,8}\/))/y,
    hasTemplates: true,
};
const BLANK = /[^\S\r\n]+|\r(?=\n)|\\(?:\r\n?|\n)/y;
const LINE_ENDS = ['\n', '\r'];
const WORD = /[\w$]+/y;
const SIGN = /[=!<>+\-?:]=|[^]/y;
function matchAt(regex, text, index) {
    regex.lastIndex = index;
    return regex.exec(text);
}
function templateEnd(text, from) {
    let index = from;
    for (let depth = 1; index < text.length; index++) {
        const character = text.charAt(index);
        if (character === '"' || character === "'")
            index = stringEnd(text, index + 1, character, GRADLE);
        else if (character === '{')
            depth++;
        else if (character === '}' && !--depth)
            break;
    }
    return index;
}
function stringEnd(text, from, quote, { hasTemplates }) {
    for (let index = from; index < text.length; index++) {
        if (text.startsWith(quote, index) || (quote.length === 1 && LINE_ENDS.includes(text.charAt(index))))
            return index;
        if (text[index] === '\\')
            index += text.startsWith('\r\n', index + 1) ? 2 : 1;
        else if (hasTemplates && quote[0] === '"' && text.startsWith('${', index))
            index = templateEnd(text, index + 2);
    }
    return text.length;
}
function ownerOf(token) {
    return isCode(token, ')') ? token?.parent?.owner : token?.value;
}
function tokenize(text, language) {
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_refuseLarger)('it', text.length, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.manifestSize);
    const tokens = [];
    let parent;
    const add = (kind, start, end, owner) => {
        const token = { kind, value: text.slice(start, end), start, end, parent, owner };
        tokens.push(token);
        return token;
    };
    const read = (index) => {
        const skipped = matchAt(BLANK, text, index) ?? matchAt(language.comment, text, index);
        if (skipped)
            return index + skipped[0].length;
        const [opening, quote = ''] = matchAt(language.quote, text, index) ?? [];
        if (opening) {
            const start = index + opening.length;
            const end = (0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .refusingDepth */ .h)(() => stringEnd(text, start, quote, language));
            const isClosed = text.startsWith(quote, end);
            const mark = language.hasTemplates ? quote[0] === '"' && '$' : /[ft]/i.test(opening) && '{';
            add(isClosed && !(mark && text.slice(start, end).includes(mark)) ? 'text' : 'template', start, end);
            return end + (isClosed ? quote.length : 0);
        }
        const word = matchAt(WORD, text, index)?.[0];
        const piece = word ?? matchAt(SIGN, text, index)?.[0] ?? '';
        const end = index + piece.length;
        if (word)
            add('word', index, end);
        else if ('([{'.includes(piece))
            parent = add('sign', index, end, ownerOf(tokens.at(tokens.at(-1)?.kind === 'end' ? -2 : -1)));
        else if (')]}'.includes(piece))
            parent = add('sign', index, end).parent?.parent;
        else if (!LINE_ENDS.includes(piece) && piece !== ';')
            add('sign', index, end);
        else if (!parent || (language.hasTemplates && parent.value === '{'))
            add('end', index, end);
        return end;
    };
    for (let index = 0; index < text.length;)
        index = read(index);
    add('end', text.length, text.length);
    return tokens;
}
function isCode(token, ...values) {
    return (token?.kind === 'word' || token?.kind === 'sign') && values.includes(token.value);
}


/***/ }),

/***/ 36913:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ tomlTree)
/* harmony export */ });
/* harmony import */ var toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17897);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(911);
/* harmony import */ var _base_syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17460);
// src/stamp/syntax/toml.ts



function tableAt(root, path) {
    return path.reduce((parent, key, index) => {
        const present = parent instanceof Map ? parent.get(String(key)) : parent[Number(key)];
        if (present instanceof Map || Array.isArray(present))
            return present;
        const child = typeof path[index + 1] === 'number' ? [] : new Map();
        if (parent instanceof Map)
            parent.set(String(key), child);
        else
            parent.push(child);
        return child;
    }, root);
}
function tomlTree(text, start = 0, end = text.length) {
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_refuseLarger)('it', end - start, _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.manifestSize);
    const fill = (root, pairs) => {
        for (const { key, value } of pairs) {
            const path = key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value));
            tableAt(root, path.slice(0, -1)).set(path.at(-1) ?? '', convert(value));
        }
        return root;
    };
    const convert = (node) => {
        if (node.type === 'TOMLInlineTable')
            return fill(new Map(), node.body);
        if (node.type === 'TOMLArray')
            return node.elements.map(convert);
        if (node.kind !== 'string' && node.kind !== 'boolean')
            return undefined;
        const quotes = node.kind === 'boolean' ? 0 : node.multiline ? 3 : 1;
        const span = { start: start + node.range[0] + quotes, end: start + node.range[1] - quotes };
        return { kind: quotes ? 'quoted' : 'boolean', value: String(node.value), ...span };
    };
    try {
        return (0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .refusingDepth */ .h)(() => {
            const root = new Map();
            for (const node of (0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .parseTOML */ .MD)(text.slice(start, end), { tomlVersion: 'latest' }).body[0].body) {
                if (node.type === 'TOMLKeyValue')
                    fill(root, [node]);
                else
                    fill(tableAt(root, node.resolvedKey), node.body);
            }
            return root;
        });
    }
    catch (error) {
        throw error instanceof toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB ? (0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .G)('TOML', text, start + error.index, error.message) : error;
    }
}


/***/ }),

/***/ 73665:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   C_: () => (/* binding */ scalarAt),
/* harmony export */   Ct: () => (/* binding */ itemsAt),
/* harmony export */   Ss: () => (/* binding */ treeAt),
/* harmony export */   i1: () => (/* binding */ textsAt),
/* harmony export */   lZ: () => (/* binding */ plainData),
/* harmony export */   ws: () => (/* binding */ entriesAt)
/* harmony export */ });
// src/stamp/syntax/tree.ts
function treeAt(tree, ...keys) {
    return keys.reduce((parent, key) => (parent instanceof Map ? parent.get(key) : undefined), tree);
}
function scalarAt(tree, ...keys) {
    const found = treeAt(tree, ...keys);
    return found instanceof Map || Array.isArray(found) ? undefined : found;
}
function textAt(tree, ...keys) {
    const found = scalarAt(tree, ...keys);
    return found?.kind === 'boolean' ? undefined : found;
}
function entriesAt(tree, ...keys) {
    const found = treeAt(tree, ...keys);
    return found instanceof Map ? [...found] : [];
}
function itemsAt(tree, ...keys) {
    const found = treeAt(tree, ...keys);
    return Array.isArray(found) ? found : found ? [found] : [];
}
function textsAt(tree, ...keys) {
    const found = treeAt(tree, ...keys);
    if (found instanceof Map || Array.isArray(found))
        return [...found.values()].flatMap((child) => textsAt(child));
    return found && found.kind !== 'boolean' ? [found] : [];
}
function plainData(tree) {
    if (tree instanceof Map)
        return Object.fromEntries([...tree].map(([key, child]) => [key, plainData(child)]));
    if (Array.isArray(tree))
        return tree.map(plainData);
    return tree?.kind === 'boolean' ? tree.value === 'true' : tree?.value;
}


/***/ }),

/***/ 53578:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ yamlTree)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33483);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(911);
/* harmony import */ var _base_yaml_depth_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85008);
/* harmony import */ var _base_syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17460);
// src/stamp/syntax/yaml.ts






function yamlTree(text, start = 0, end = text.length) {
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_refuseLarger)('it', end - start, _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.manifestSize);
    const source = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_withLineFeeds)(text.slice(start, end));
    (0,_base_yaml_depth_js__WEBPACK_IMPORTED_MODULE_2__.refuseDeepYaml)('it', source);
    const options = { schema: 'failsafe', prettyErrors: false, uniqueKeys: false };
    const { contents, errors } = (0,yaml__WEBPACK_IMPORTED_MODULE_0__.parseDocument)(source, options);
    const [error] = errors;
    if (error)
        throw (0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .invalid */ .G)('YAML', text, start + error.pos[0], error.message);
    const convert = (node) => {
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__.isSeq)(node))
            return node.items.map(convert);
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__.isMap)(node)) {
            const map = new Map();
            for (const { key, value } of node.items) {
                if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__.isScalar)(key))
                    continue;
                const name = String(key.value);
                if (map.has(name))
                    throw (0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .invalid */ .G)('YAML', text, start + (key.range?.[0] ?? 0), `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(name)} is given twice`);
                map.set(name, convert(value));
            }
            return map;
        }
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__.isScalar)(node) || !node.range || node.range[0] === node.range[1] || node.type?.startsWith('BLOCK'))
            return;
        const quotes = node.type === 'PLAIN' ? 0 : 1;
        const span = { start: start + node.range[0] + quotes, end: start + node.range[1] - quotes };
        return { kind: quotes ? 'quoted' : 'plain', value: String(node.value), ...span };
    };
    return convert(contents);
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
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(911);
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
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_folders_upwards)(directory)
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
async function readSnapshot(vcs, options) {
    switch (vcs) {
        case 'mercurial': {
            const adapter = await Promise.all(/* import() */[__webpack_require__.e(3032), __webpack_require__.e(2666)]).then(__webpack_require__.bind(__webpack_require__, 22666));
            const marker = findMarker(options.directory, MARKERS.mercurial);
            return marker?.endsWith('.txt') ? adapter.readArchive(marker, options) : adapter.read(options);
        }
        case 'darcs':
            return (await Promise.all(/* import() */[__webpack_require__.e(3032), __webpack_require__.e(5887)]).then(__webpack_require__.bind(__webpack_require__, 25887))).read(options);
        case 'subversion':
            return (await Promise.all(/* import() */[__webpack_require__.e(3032), __webpack_require__.e(1602)]).then(__webpack_require__.bind(__webpack_require__, 71602))).read(options);
        case 'bazaar':
            return (await Promise.all(/* import() */[__webpack_require__.e(3032), __webpack_require__.e(3039)]).then(__webpack_require__.bind(__webpack_require__, 83039))).read(options);
        case 'fossil':
            return (await Promise.all(/* import() */[__webpack_require__.e(3032), __webpack_require__.e(7280)]).then(__webpack_require__.bind(__webpack_require__, 67280))).read(options);
        case 'pijul':
            return (await Promise.all(/* import() */[__webpack_require__.e(3032), __webpack_require__.e(2868)]).then(__webpack_require__.bind(__webpack_require__, 52868))).read(options);
    }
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
            sharedKey: isShared ? key : undefined,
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

/***/ 62710:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ hatchBuildHooks)
/* harmony export */ });
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42098);
// src/workspaces/hatch.ts

function hatchBuildHooks(pyproject, name) {
    const build = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(pyproject, 'tool', 'hatch', 'build');
    const targets = Object.values((0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(build, 'targets') ?? {});
    return [build, ...targets].map((table) => (0,_manifests_js__WEBPACK_IMPORTED_MODULE_0__/* .tableAt */ .af)(table, 'hooks', name)).filter((hook) => hook !== undefined);
}


/***/ }),

/***/ 42098:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   Cu: () => (/* binding */ OTHER_MANIFESTS),
/* harmony export */   Rr: () => (/* binding */ MANIFEST_NAMES),
/* harmony export */   TS: () => (/* binding */ VERSION_FILES),
/* harmony export */   V4: () => (/* binding */ MANIFESTS),
/* harmony export */   Yh: () => (/* binding */ isManifest),
/* harmony export */   af: () => (/* binding */ tableAt),
/* harmony export */   fK: () => (/* binding */ valueAt),
/* harmony export */   tK: () => (/* binding */ normalName)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
// src/workspaces/manifests.ts

const MANIFEST_NAMES = { npm: 'package.json', cargo: 'Cargo.toml', uv: 'pyproject.toml' };
const MANIFESTS = [...Object.values(MANIFEST_NAMES), 'Chart.yaml'];
const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'setup.py', 'setup.cfg', 'pubspec.yaml'];
const OTHER_MANIFESTS = [
    ...BUILD_FILES,
    '*.{cs,fs,vb}proj',
    'gradle.properties',
    '{,src/}Directory.Build.props',
    'CITATION.cff',
];
function isManifest(name) {
    return [...MANIFESTS, ...BUILD_FILES, 'go.mod'].includes(name) || /\.(cs|fs|vb)proj$/.test(name);
}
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


/***/ }),

/***/ 96443:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ memberFolders)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(911);
/* harmony import */ var _base_find_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95754);
/* harmony import */ var _base_patterns_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4269);
/* harmony import */ var _base_reach_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(90436);
/* harmony import */ var _cargo_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70016);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(42098);
// src/workspaces/members.ts










const NEVER_MEMBERS = ['**/node_modules/**', '**/bower_components/**', '**/.git/**', '**/.venv/**'];
function listIn(file, key, value) {
    return value === undefined || value === null ? [] : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_values_asTexts)(`${key} in ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(file)}`, value);
}
function tidy(pattern) {
    return (pattern
        .trim()
        .replaceAll('\\', '/')
        .replace(/^(\.\/+)+/, '')
        .replace(/\/+$/, '') || '.');
}
function expand(root, patterns, ecosystem) {
    const manifests = patterns.map((pattern) => tidy(`${tidy(pattern)}/${_manifests_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_NAMES */ .Rr[ecosystem]}`));
    const options = { dot: ecosystem !== 'npm', skip: NEVER_MEMBERS };
    const plain = manifests.filter((manifest) => !(0,_base_find_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isPattern */ .P)(manifest) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, manifest)));
    return [...plain, ...(0,_base_find_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findFiles */ .l)(root, manifests.filter(_base_find_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isPattern */ .P), options)].map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, file, '..'));
}
function without(root, folders, patterns) {
    const exclusions = patterns.map((pattern) => (0,_base_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .patternMatcher */ .l)(tidy(pattern)));
    return folders.filter((folder) => folder === root || !exclusions.some((excludes) => excludes((0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_folders_pathFrom)(root, folder))));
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
    const isAllowed = (folder) => named.has(folder) || !excluded.some((path) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_folders_contains)(path, folder));
    const members = new Set([...(manifest?.package ? [root] : []), ...expand(root, patterns, 'cargo').filter(isAllowed)]);
    for (const member of members) {
        for (const { folder, isPatched } of (0,_cargo_js__WEBPACK_IMPORTED_MODULE_5__/* .cargoDependencies */ .k)(member, root, read)) {
            if (folder === undefined || isPatched)
                continue;
            if ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_folders_contains)(root, folder) && isAllowed(folder) && read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'Cargo.toml')))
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
    return [...(0,_base_reach_js__WEBPACK_IMPORTED_MODULE_7__/* .reachable */ .G)(direct, inner)];
}
const READERS = { npm: nestedNpmMembers, cargo: cargoMembers, uv: uvMembers };
function memberFolders(ecosystem, root, read) {
    const folders = READERS[ecosystem]((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root), read);
    return folders && [...new Set(folders)].sort();
}


/***/ }),

/***/ 9584:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ar: () => (/* binding */ pomPath),
/* harmony export */   LV: () => (/* binding */ inAnyProfile),
/* harmony export */   nu: () => (/* binding */ modulePaths)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_xml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29254);
// src/workspaces/pom.ts


function inAnyProfile(project, ...names) {
    return [project, ...(0,_base_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .elementsAt */ .Z0)(project, 'profiles', 'profile')].flatMap((each) => (0,_base_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .elementsAt */ .Z0)(each, ...names));
}
function pomPath(folder, given) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, given);
    return path.endsWith('.xml') ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, 'pom.xml');
}
function modulePaths(project, folder) {
    const modules = [
        ...inAnyProfile(project, 'modules', 'module'),
        ...inAnyProfile(project, 'subprojects', 'subproject'),
    ];
    return modules.flatMap(({ value }) => (value ? [pomPath(folder, value)] : []));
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