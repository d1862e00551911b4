"use strict";
exports.id = 951;
exports.ids = [951];
exports.modules = {

/***/ 918:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ LEVELS),
/* harmony export */   N: () => (/* binding */ changesIn)
/* harmony export */ });
/* harmony import */ var _vcs_git_graph_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2682);

/** Conventional Commits: what each commit asks for, once reverts have cancelled what they revert. */
const LEVELS = ['major', 'minor', 'patch'];
const HEADER = /^(\w+)(?:\(([^()\n]*)\))?(!)?: +(\S.*)/;
const FOOTER = /\n\r?BREAKING[ -]CHANGE:\s*(.*)/;
const TYPES = { feat: 'minor', fix: 'patch', perf: 'patch' };
function headerOf(message) {
    return message.trimStart().split('\n', 1)[0]?.trim() ?? '';
}
function changeOf(id, message) {
    const header = headerOf(message);
    const [, type = '', scope, bang, subject = header] = HEADER.exec(header) ?? [];
    const breaking = FOOTER.exec(message)?.[1]?.trim();
    const ordinary = Object.hasOwn(TYPES, type.toLowerCase()) ? TYPES[type.toLowerCase()] : undefined;
    const level = bang || breaking !== undefined ? 'major' : ordinary;
    return level && { id, level, scope, subject, breaking };
}
/** GitHub adds the pull request's number when it squashes, and again when that is reverted. */
function withoutNumber(header) {
    return header.replace(/ \(#\d+\)$/, '');
}
function revertedHeader(header) {
    const [, quoted, plain] = /^revert(?: "(.*)"|(?:\([^()]*\))?!?: +"?(.*?)"?)$/i.exec(withoutNumber(header)) ?? [];
    return quoted ?? plain;
}
/** The commits among `all` that this one reverts: by the hashes that it names, or else by the title that it quotes. */
function targetsOf(commit, all, messages) {
    const message = messages.get(commit.id) ?? '';
    const title = revertedHeader(headerOf(message));
    const footer = title === undefined ? '' : (/^Refs:(.*)/im.exec(message)?.[1] ?? '');
    const named = [...message.matchAll(/^This reverts commit (\w+)/gim)].map(([, hash]) => hash).join(' ');
    const hashes = `${named} ${footer}`.match(/\b[0-9a-f]{7,64}\b/g) ?? [];
    if (!hashes.length && title === undefined)
        return [];
    const inRange = new Set(all);
    const behind = (starts) => [...(0,_vcs_git_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestry */ .yy)(starts, (other) => !inRange.has(other))].filter((other) => inRange.has(other));
    const earlier = behind(commit.parents ?? []);
    const hasTitle = ({ id }) => withoutNumber(headerOf(messages.get(id) ?? '')) === withoutNumber(title ?? '');
    const byHash = earlier.filter(({ id }) => hashes.some((hash) => id.startsWith(hash)));
    // A rebase changes the hashes but leaves the messages.
    const direct = byHash.length || title === undefined ? byHash : earlier.filter(hasTitle).slice(0, 1);
    // Reverting a merge undoes everything that it brought in.
    return direct.flatMap((target) => {
        const kept = new Set(behind(target.parents?.slice(0, 1) ?? []));
        return behind([target]).filter((other) => !kept.has(other));
    });
}
/** `all` is every commit since the last release; `counted`, those that touch the package. */
function changesIn(all, counted, messages) {
    const reverters = new Map();
    const spent = new Set();
    for (const commit of all) {
        const targets = targetsOf(commit, all, messages);
        for (const target of targets)
            reverters.set(target, [...(reverters.get(target) ?? []), commit]);
        if (targets.length && revertedHeader(headerOf(messages.get(commit.id) ?? '')) !== undefined)
            spent.add(commit);
    }
    // A revert that is itself reverted cancels nothing.
    const standing = new Map();
    const stands = (commit) => {
        if (!standing.has(commit))
            standing.set(commit, !reverters.get(commit)?.some(stands));
        return standing.get(commit) === true;
    };
    return counted.flatMap((commit) => stands(commit) && !spent.has(commit) ? (changeOf(commit.id, messages.get(commit.id) ?? '') ?? []) : []);
}


/***/ }),

/***/ 7951:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hg: () => (/* binding */ findNext),
/* harmony export */   Kb: () => (/* binding */ takenError),
/* harmony export */   hj: () => (/* binding */ spellTag),
/* harmony export */   runNext: () => (/* binding */ runNext),
/* harmony export */   sR: () => (/* binding */ changesSince),
/* harmony export */   versionOf: () => (/* binding */ versionOf)
/* harmony export */ });
/* harmony import */ var _base_choices_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7586);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5791);
/* harmony import */ var _engine_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3399);
/* harmony import */ var _engine_draft_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7054);
/* harmony import */ var _engine_workspace_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4405);
/* harmony import */ var _vcs_git_objects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1450);
/* harmony import */ var _version_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1898);
/* harmony import */ var _version_tags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(308);
/* harmony import */ var _commits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(918);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6062);










/** The changes since the last final release that `counts`. */
async function changesSince({ checkout, target }, counts) {
    const position = await checkout.locate(target.commit, { counts: (tag) => (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .isFinal */ .dR)(tag.version) && counts(tag) });
    const { ahead, counted, tag: base } = position;
    const commits = await (0,_vcs_git_objects_js__WEBPACK_IMPORTED_MODULE_3__/* .readCommits */ .Fe)(checkout.history.git, ahead.map(({ id }) => id));
    return { base, changes: (0,_commits_js__WEBPACK_IMPORTED_MODULE_6__/* .changesIn */ .N)(ahead, counted, new Map(commits.map(({ id, message }) => [id, message]))) };
}
/** A new tag, spelt like the base tag or else like the highest there is. */
function spellTag({ checkout, target }, version, base) {
    const { prefix } = checkout.tags.filter;
    const model = base ?? (0,_version_tags_js__WEBPACK_IMPORTED_MODULE_5__/* .highestTag */ .fV)(checkout.tags.from({ release: [] }));
    const letter = model ? (/^v/i.exec(model.text)?.[0] ?? '') : /(^|[^a-z])v$/i.test(prefix) ? '' : 'v';
    return { name: prefix + letter + version, text: letter + version, commit: target.commit.id, version: (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .parse */ .qg)(version) };
}
function bumped({ epoch, release: [major = 0n, minor = 0n, patch = 0n] }, level) {
    const numbers = { major: [major + 1n, 0, 0], minor: [major, minor + 1n, 0], patch: [major, minor, patch + 1n] }[level];
    return (epoch ? `${epoch}!` : '') + numbers.join('.');
}
function takenError(tag) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .ZervError */ .a$(`The next version is taken: the tag ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(tag.name)} is on commit ${tag.commit.slice(0, 7)}, and this commit does not follow from it. Was history rewritten? Merge that commit, or choose a higher bump.`);
}
async function findNext(workspace, options) {
    const { checkout, target } = workspace;
    const bump = (0,_base_choices_js__WEBPACK_IMPORTED_MODULE_8__/* .oneOf */ .yL)('bump', options.bump ?? 'auto', _options_js__WEBPACK_IMPORTED_MODULE_9__/* .BUMPS */ .o);
    const { base, changes } = await changesSince(workspace, () => true);
    if (base?.commit === target.commit.id)
        return { kind: 'released', tag: base, base };
    const from = (0,_engine_draft_js__WEBPACK_IMPORTED_MODULE_1__/* .baseOverride */ .c5)(options)?.version ?? base?.version;
    if (!from && options.strict)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .ZervError */ .a$('There is no release tag in this history. Tag one, or turn off strict.');
    const asked = _commits_js__WEBPACK_IMPORTED_MODULE_6__/* .LEVELS */ .A.find((level) => changes.some((change) => change.level === level));
    const level = bump !== 'auto' ? bump : asked === 'major' && !from?.release[0] ? 'minor' : asked;
    if (!level)
        return { kind: 'none', base, why: `no commit ${base ? `since ${base.name}` : 'so far'} asks for a release` };
    // A newer release could be out of sight, on a commit that the clone does not have.
    checkout.requireAllTags();
    const higher = (await checkout.higherThan(base?.version)).filter(({ version }) => (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .isFinal */ .dR)(version));
    if (higher.length &&
        (await checkout.history.reaches(higher.map(({ commit }) => commit), [target.commit.id]))) {
        return { kind: 'none', base, why: 'a newer release already contains this commit' };
    }
    const tag = spellTag(workspace, from ? bumped(from, level) : level === 'major' ? '1.0.0' : '0.1.0', base);
    // Tags behind the base count too: numbering may have been restarted.
    const taken = higher.find(({ version }) => version.release.length > 2 && !(0,_version_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .compareParsed */ .dQ)(version, tag.version));
    if (taken)
        throw takenError(taken);
    return { kind: 'new', tag, base };
}
async function runNext(given, host) {
    const options = await (0,_engine_config_js__WEBPACK_IMPORTED_MODULE_0__/* .withConfig */ .N)('flow', given);
    return (0,_engine_workspace_js__WEBPACK_IMPORTED_MODULE_2__/* .withWorkspace */ .A2)({ ...options, ignoreUntracked: true }, host, (workspace) => findNext(workspace, options));
}
/** Without the tag's prefix and its `v`. */
function versionOf({ text }) {
    return text.replace(/^v/i, '');
}


/***/ }),

/***/ 6062:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ BUMPS)
/* harmony export */ });
const BUMPS = ['auto', 'major', 'minor', 'patch'];


/***/ })

};
;