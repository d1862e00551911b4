"use strict";
exports.id = 609;
exports.ids = [609];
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