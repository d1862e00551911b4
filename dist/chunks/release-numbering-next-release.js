"use strict";
exports.id = 6843;
exports.ids = [6843];
exports.modules = {

/***/ 78489:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ RELEASE_BRANCH_PREFIX)
/* harmony export */ });
// src/github/release-branch.ts
const RELEASE_BRANCH_PREFIX = 'zerv-release/';


/***/ }),

/***/ 8556:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AK: () => (/* binding */ FENCE),
/* harmony export */   Se: () => (/* binding */ readLines),
/* harmony export */   Tv: () => (/* binding */ closesFence),
/* harmony export */   V0: () => (/* binding */ releaseAsFooter),
/* harmony export */   Vc: () => (/* binding */ closedIssues),
/* harmony export */   mU: () => (/* binding */ breakingFooters)
/* harmony export */ });
// src/release/commits/body.ts
const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,})/;
function closesFence(line, fence) {
    const text = line.trim();
    return text.startsWith(fence) && /^(`+|~+)$/.test(text);
}
function depthChange(line, depth) {
    if (!depth && !/^\s*([*+-] +)?<|<details>\s*<summary>/i.test(line))
        return 0;
    const tags = line.match(/<\/?(details|blockquote)\b/gi) ?? [];
    return tags.reduce((sum, tag) => sum + (tag[1] === '/' ? -1 : 1), 0);
}
function readLines(texts) {
    const lines = [];
    const unclosed = new Set();
    const endOf = (kind, from, closes) => {
        for (let index = from; index < texts.length && !unclosed.has(kind); index++) {
            if (closes(texts[index] ?? ''))
                return index;
        }
        unclosed.add(kind);
        return -1;
    };
    let [depth, quotedUntil] = [0, -1];
    for (const [index, text] of texts.entries()) {
        const depthBefore = depth;
        if (index > quotedUntil) {
            const fence = FENCE.exec(text)?.[1];
            if (fence)
                quotedUntil = endOf(fence.charAt(0), index + 1, (other) => closesFence(other, fence));
            else if (/^\s*<!--/.test(text))
                quotedUntil = endOf('comment', index, (other) => other.includes('-->'));
            else
                depth = Math.max(0, depth + depthChange(text, depth));
        }
        lines.push({ text, isQuoted: index <= quotedUntil || depthBefore + depth > 0 || /^\s*>/.test(text) });
    }
    return lines;
}
function footerPattern(name, flags) {
    return new RegExp(String.raw `^(\s*)(?:[*+-]\s+)?(\*{1,3}|_{1,3}|)${name}(?::\2|\2:|:)(.*)`, flags);
}
function withoutEnding(value, emphasis) {
    const isClosing = emphasis && value.endsWith(emphasis) && !value.slice(0, -emphasis.length).includes(emphasis);
    return (isClosing ? value.slice(0, -emphasis.length) : value).trim();
}
const BREAKING = footerPattern('BREAKING[ -]CHANGE', '');
const RELEASE_AS = footerPattern('Release-As', 'i');
const AFTER_FOOTER = [
    BREAKING,
    RELEASE_AS,
    /^\s*(\w+(-\w+)*-(by|id|on|to|url)|refs?|closes|fixes|resolves): /i,
    /^\s*(refs?|close[sd]?|fix(e[sd])?|resolve[sd]?) [\w./-]*#\d[\s,.#\d]*$/i,
    /^\s*(\(cherry picked from commit |This reverts commits?\b)/,
    /^commit [0-9a-f]{40}/,
    /^-{9}$/,
    /^[*-] (feat|fix|perf|docs|style|refactor|test|build|ci|chore|revert)(\(.*?\))?!?: /,
];
function breakingFooters(lines) {
    const footers = [];
    let open;
    for (const { text, isQuoted } of lines) {
        const [, indent, emphasis = '', first = ''] = (isQuoted ? null : BREAKING.exec(text)) ?? [];
        if (indent !== undefined) {
            open = { indent, texts: [withoutEnding(first, emphasis)] };
            footers.push(open.texts);
        }
        else if (open && !isQuoted && AFTER_FOOTER.some((pattern) => pattern.test(text))) {
            open = undefined;
        }
        else {
            open?.texts.push(text.startsWith(open.indent) ? text.slice(open.indent.length) : text);
        }
    }
    return footers.map((texts) => texts.join('\n').replace(/^\n+/, '').trimEnd());
}
function releaseAsFooter(lines) {
    const last = lines.findLast(({ text, isQuoted }) => !isQuoted && RELEASE_AS.test(text));
    const [, , emphasis = '', value] = RELEASE_AS.exec(last?.text ?? '') ?? [];
    return value === undefined ? undefined : withoutEnding(value, emphasis);
}
const NAME = String.raw `[\w.-]{1,100}/[\w.-]{1,100}`;
const ISSUE = String.raw `(?:(${NAME})?#|GH-|https://[\w.:-]{1,100}/(${NAME})/issues/)(\d{1,12})\b`;
const KEYWORD = String.raw `(?<![\w-])(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)`;
const CLOSING = new RegExp(String.raw `${KEYWORD}:? {1,3}${ISSUE}(?:(?:,? and |, ?| )${ISSUE}){0,100}`, 'gi');
const EACH_ISSUE = new RegExp(ISSUE, 'gi');
function closedIssues(lines) {
    const lists = lines.flatMap((line) => line.match(CLOSING) ?? []);
    const issues = lists.flatMap((list) => [...list.matchAll(EACH_ISSUE)]);
    return [...new Set(issues.map(([, named, linked, number = '']) => `${named ?? linked ?? ''}#${number}`))];
}


/***/ }),

/***/ 45621:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ asksForRelease),
  N: () => (/* binding */ changesIn)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/release/commits/copies.js
var copies = __webpack_require__(1609);
// EXTERNAL MODULE: ./src/release/commits/reverts.js
var reverts = __webpack_require__(88793);
;// CONCATENATED MODULE: ./src/release/commits/sequence.js
// src/release/commits/sequence.ts
function sequence(head, included) {
    const places = [];
    const seen = new Set([head]);
    const stack = included.has(head) ? [{ commit: head, walked: 0, start: 0 }] : [];
    for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
        if (frame.walked <= 1)
            frame.start = places.length;
        const parent = frame.commit.parents?.[frame.walked++];
        if (!parent) {
            places.push({ commit: frame.commit, index: places.length, start: frame.start });
            stack.pop();
        }
        else if (included.has(parent) && !seen.has(parent)) {
            seen.add(parent);
            stack.push({ commit: parent, walked: 0, start: 0 });
        }
    }
    return places;
}

;// CONCATENATED MODULE: ./src/release/commits/effects.js
// src/release/commits/effects.ts




function findPulls(places, entryOf) {
    const pulls = new Map();
    const merges = [];
    for (const { commit, index, start } of places.toReversed()) {
        while (index < (merges.at(-1)?.start ?? 0))
            merges.pop();
        const pull = entryOf(commit).pull ?? merges.at(-1)?.pull;
        if (pull === undefined)
            continue;
        pulls.set(commit, pull);
        if (start < index)
            merges.push({ start, pull });
    }
    return pulls;
}
class Effects {
    range;
    places;
    size;
    pulls;
    isAhead;
    targets;
    cancelled;
    released;
    releasedBefore = [0];
    restored = new Map();
    constructor(range, isLine) {
        this.range = range;
        const { head, ahead, counted, earlier, releasedElsewhere, entryOf } = range;
        this.isAhead = new Set(isLine ? counted : ahead);
        this.places = isLine
            ? counted.toReversed().map((commit, index) => ({ commit, index, start: index }))
            : sequence(head, new Set([...ahead, ...earlier]));
        this.size = this.places.reduce((size, { commit }) => Math.max(size, commit.index + 1), 0);
        this.pulls = findPulls(this.places, entryOf);
        this.targets = (0,reverts/* findTargets */.q8)(this.places, entryOf);
        const isWhole = (commit) => entryOf(commit).revert?.isPartial === false;
        this.cancelled = (0,reverts/* findCancelled */.RY)(this.places, this.targets, isWhole);
        const gone = (0,reverts/* findCancelled */.RY)(this.places, this.targets, (commit) => !this.isAhead.has(commit) && isWhole(commit));
        const originals = earlier.filter((commit) => !gone.has(commit) && !this.cancelled.has(commit));
        this.released = new copies/* Copies */.M(entryOf, [...originals, ...releasedElsewhere]);
        for (const { commit } of this.targets.size ? this.places : []) {
            const isReleased = !this.isAhead.has(commit) || this.released.find(commit) !== undefined;
            this.releasedBefore.push((this.releasedBefore.at(-1) ?? 0) + Number(isReleased));
            const revert = gone.get(commit);
            const reapply = revert && !this.cancelled.has(commit) ? this.cancelled.get(revert) : undefined;
            if (reapply)
                (0,gathered.base_maps_append)(this.restored, reapply, commit);
        }
    }
    ignoredBecause(commit) {
        const { revert, isSkipped } = this.range.entryOf(commit);
        const targets = this.targets.get(commit) ?? [];
        if (this.cancelled.has(commit))
            return 'reverted';
        const onlyCancels = targets.length >= Math.max(1, revert?.hashes.length ?? 0) && !this.revertsReleased(commit);
        if (revert?.isTitled && !revert.isPartial && onlyCancels && !this.restored.has(commit))
            return 'revert';
        if (this.released.find(commit))
            return 'copy';
        return isSkipped ? 'skipped' : undefined;
    }
    revertsReleased(commit) {
        const count = this.releasedBefore;
        return this.targets.get(commit)?.some(({ start, index }) => count[index + 1] !== count[start]) ?? false;
    }
    restoredBy(commit) {
        return this.restored.get(commit) ?? [];
    }
}

// EXTERNAL MODULE: ./src/release/commits/message.js + 1 modules
var message = __webpack_require__(62701);
// EXTERNAL MODULE: ./src/release/commits/rules.js + 1 modules
var rules = __webpack_require__(52914);
;// CONCATENATED MODULE: ./src/release/commits/changes.js
// src/release/commits/changes.ts




const recentRanges = new WeakMap();
const RANGES_KEPT = 8;
function sharedFor(range) {
    const { head, ahead, earlier, releasedElsewhere, entryOf } = range;
    const isPlain = (commit) => (commit.parents?.length ?? 0) < 2 && !entryOf(commit).revert;
    const isLine = earlier.length > 0 && ahead.every(isPlain) && earlier.every(isPlain);
    const fresh = () => ({ effects: new Effects(range, isLine), readings: new Map() });
    if (isLine || releasedElsewhere.size)
        return fresh();
    const isSame = (a, b) => a === b || (a.length === b.length && a.every((commit, index) => commit === b[index]));
    const recent = recentRanges.get(entryOf) ?? [];
    const shared = recent.find(({ effects: { range: other } }) => other.head === head && isSame(other.ahead, ahead) && isSame(other.earlier, earlier)) ?? fresh();
    recentRanges.set(entryOf, [...new Set([shared, ...recent])].slice(0, RANGES_KEPT));
    return shared;
}
function statementsOf(entry, isRevert, { readBodies }) {
    const { header, breakingFooters: footers, bodyHeaders } = entry;
    const inner = (readBodies ? bodyHeaders : []).map((traits) => ({
        traits: { ...traits, isRevert: traits.type?.toLowerCase() === 'revert' },
        footers: [],
    }));
    return [{ traits: { ...header, isBreaking: header.isBreaking || footers.length > 0, isRevert }, footers }, ...inner];
}
function asksForRelease(entry, policy) {
    if (policy.releaseMerges && entry.isRelease)
        return false;
    const statements = statementsOf(entry, entry.revert !== undefined, policy);
    return entry.releaseAs !== undefined || statements.some(({ traits }) => (0,rules/* judge */.S4)(traits, policy.rules).level);
}
const QUIET_TYPES = ['build', 'chore', 'ci', 'docs', 'refactor', 'style', 'test'];
function unreadBecause({ type }, isMerge) {
    if (type === undefined)
        return isMerge ? undefined : 'unreadable';
    return QUIET_TYPES.includes(type.toLowerCase()) ? undefined : 'type';
}
function isReleaseItself({ id }, { isRelease, pull }, { releaseMerges }) {
    return (releaseMerges !== undefined &&
        (isRelease || releaseMerges.some((merge) => merge.commit === id && (merge.pull ?? pull) === pull)));
}
function read(commit, effects, policy) {
    const { entryOf, squash } = effects.range;
    const entry = entryOf(commit);
    const { id } = commit;
    const { title, releaseAs } = entry;
    const reason = isReleaseItself(commit, entry, policy) ? 'release' : effects.ignoredBecause(commit);
    if (reason)
        return { changes: [], ignored: { id, title, reason } };
    const isMerge = (commit.parents?.length ?? 0) > 1 && commit !== squash;
    const isRevert = entry.revert?.isTitled === true || effects.revertsReleased(commit);
    const restored = effects.restoredBy(commit).flatMap((other) => statementsOf(entryOf(other), false, policy));
    const judged = [...statementsOf(entry, isRevert, policy), ...restored].map(({ traits, footers }) => ({
        traits,
        footers,
        ...(0,rules/* judge */.S4)(traits, policy.rules),
    }));
    if (releaseAs === undefined && !judged.some(({ level }) => level)) {
        const why = judged.some(({ rule }) => rule !== undefined) ? 'rule' : unreadBecause(entry.header, isMerge);
        return { changes: [], ignored: why && { id, title, reason: why } };
    }
    const changesFor = (dependencies) => judged
        .filter(({ level }) => level ?? (dependencies.length && releaseAs !== undefined))
        .map(({ traits, footers, level = 'patch', rule }, index) => ({
        ...traits,
        ...{ id, rule, footers, isMerge, dependencies, pull: effects.pulls.get(commit) },
        subject: (0,message/* withoutPull */.m)(traits.subject),
        level: dependencies.length ? 'patch' : level,
        closes: index ? [] : entry.closes,
    }));
    const known = new Map();
    return {
        changes: changesFor([]),
        named: releaseAs === undefined ? undefined : { id, text: releaseAs },
        through: (dependencies) => (0,gathered.base_maps_once)(known, dependencies.join('\n'), () => changesFor(dependencies)),
    };
}
function countedPlaces({ places, size }, { counted, merges }, isLeftOut) {
    const [isCounted, isMerge] = [new Uint8Array(size), new Uint8Array(size)];
    for (const { index } of counted)
        isCounted[index] = 1;
    for (const { index } of merges)
        isMerge[index] = 1;
    let lastCounted = -1;
    const counts = ({ commit, index, start }) => {
        if (isCounted[commit.index])
            lastCounted = index;
        if (isLeftOut?.[index])
            return false;
        return lastCounted === index || (lastCounted >= start && isMerge[commit.index] === 1);
    };
    return places.filter(counts).reverse();
}
function throughIn({ places }, { counted, dependenciesIn }) {
    let ownBefore;
    const countOwn = () => {
        const own = new Set(counted.filter((commit) => !dependenciesIn?.(commit, true).length));
        let count = 0;
        return [0, ...places.map(({ commit }) => (count += Number(own.has(commit))))];
    };
    return ({ commit, index, start }) => {
        const through = dependenciesIn?.(commit) ?? [];
        if (through.length || !dependenciesIn || (commit.parents?.length ?? 0) < 2)
            return through;
        ownBefore ??= countOwn();
        return ownBefore[index + 1] === ownBefore[start] ? dependenciesIn(commit, true) : through;
    };
}
function changesIn(range, policy) {
    if (!range.counted.length)
        return { changes: [], ignored: () => [] };
    const { effects, readings } = sharedFor(range);
    const { length } = effects.places;
    const { known, isSilent } = (0,gathered.base_maps_once)(readings, policy.key, () => ({
        known: new Array(length),
        isSilent: new Uint8Array(length),
    }));
    const readingAt = ({ commit, index }) => (known[index] ??= read(commit, effects, policy));
    const changes = [];
    const throughOf = throughIn(effects, range);
    let named;
    for (const place of countedPlaces(effects, range, isSilent)) {
        const reading = readingAt(place);
        if (!reading.through) {
            isSilent[place.index] = 1;
            continue;
        }
        const dependencies = throughOf(place);
        if (!dependencies.length)
            named ??= reading.named;
        for (const change of dependencies.length ? reading.through(dependencies) : reading.changes)
            changes.push(change);
    }
    const ignored = () => countedPlaces(effects, range).flatMap((place) => readingAt(place).ignored ?? []);
    return { changes, named, ignored };
}


/***/ }),

/***/ 1609:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ Copies)
/* harmony export */ });
// src/release/commits/copies.ts
class Copies {
    entryOf;
    byMark = new Map();
    constructor(entryOf, commits = []) {
        this.entryOf = entryOf;
        for (const commit of commits)
            this.add(commit);
    }
    add(commit) {
        for (const mark of this.marksOf(commit))
            this.byMark.set(mark, commit);
    }
    find(commit) {
        if (!this.byMark.size)
            return undefined;
        return this.marksOf(commit).flatMap((mark) => this.byMark.get(mark) ?? [])[0];
    }
    marksOf(commit) {
        const { fingerprint, pickedFrom } = this.entryOf(commit);
        return [commit.id, fingerprint, ...pickedFrom];
    }
}


/***/ }),

/***/ 39734:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ following),
/* harmony export */   S: () => (/* binding */ holdsCopies)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45621);
/* harmony import */ var _copies_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1609);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93860);
// src/release/commits/elsewhere.ts




async function readTheirs(history, tag, { head, ahead }) {
    const tip = history.graph.get(tag.commit);
    const theirs = await history.settle([tip, head], () => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_graph_commitsAhead)(tip, head));
    await (0,_log_js__WEBPACK_IMPORTED_MODULE_2__/* .logOf */ .G)(history).load([...theirs, ...ahead]);
    return theirs;
}
async function following(history, tag, range) {
    const known = new Set([...(await readTheirs(history, tag, range)), ...range.ahead]);
    const contained = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_graph_ancestry)([history.graph.get(tag.commit)], (commit) => !known.has(commit));
    const released = [...contained].filter((commit) => known.has(commit));
    return { ...range, releasedElsewhere: new Set([...range.releasedElsewhere, ...released]) };
}
async function holdsCopies(history, tag, range, policy) {
    const theirs = await readTheirs(history, tag, range);
    const ours = new _copies_js__WEBPACK_IMPORTED_MODULE_3__/* .Copies */ .M(range.entryOf, [...range.ahead, ...range.earlier]);
    const own = theirs.filter(({ parents = [] }) => parents.length < 2);
    const asking = own.filter((commit) => (0,_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .asksForRelease */ .T)(range.entryOf(commit), policy));
    return theirs.length > 0 && (asking.length ? asking : own).every((commit) => ours.find(commit));
}


/***/ }),

/***/ 93860:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ logOf),
/* harmony export */   h: () => (/* binding */ readEntry)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62701);
// src/release/commits/log.ts






function readEntry(text) {
    const [header = ''] = text.split('\n\n', 1);
    const [, author = '', time = '0'] = /^author (.*>) (\d+)/m.exec(header) ?? [];
    const message = (0,_message_js__WEBPACK_IMPORTED_MODULE_1__/* .readMessage */ ._)(text.slice(header.length + 2));
    const tree = /^tree (\w+)/.exec(header)?.[1];
    return { ...message, tree, authorTime: Number(time), fingerprint: `${author} ${time} ${message.title}` };
}
class CommitLog {
    history;
    entries = [];
    lists = new WeakMap();
    batch = new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_batch_Batch((commits) => this.read(commits), ({ index }) => !this.entries[index]);
    constructor(history) {
        this.history = history;
    }
    entryOf = (commit) => {
        const entry = this.entries[commit.index];
        if (!entry)
            throw new Error(`The message of commit ${commit.id} has not been read.`);
        return entry;
    };
    load(commits) {
        return this.batch.request(commits);
    }
    loadAhead(ahead, base) {
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_once)(this.lists, ahead, async () => {
            await this.load(base ? [...ahead, base] : ahead);
            return ahead.filter((commit) => this.entryOf(commit).releaseAs !== undefined);
        });
    }
    async read(commits) {
        const ids = commits.map(({ id }) => id);
        const objects = await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_objects_readObjects)(this.history.git, ids);
        for (const [index, commit] of commits.entries()) {
            const object = objects[index];
            if (!object)
                continue;
            this.entries[commit.index] = readEntry((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_objects_commitText)(object));
            if (object.length <= _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.commitSize)
                continue;
            this.history.git.log.warn(`The commit ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(commit.id)} has ${object.length} bytes, past the limit of ${_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.commitSize}, so only the start and the end of its message are read. If a footer stands in the middle, repeat it in a new commit.`);
        }
    }
}
const logs = new WeakMap();
function logOf(history) {
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_once)(logs, history, () => new CommitLog(history));
}


/***/ }),

/***/ 62701:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ readMessage),
  m: () => (/* binding */ withoutPull)
});

// EXTERNAL MODULE: ./src/release/release-commit.js
var release_commit = __webpack_require__(61078);
// EXTERNAL MODULE: ./src/release/commits/body.js
var body = __webpack_require__(8556);
;// CONCATENATED MODULE: ./src/release/commits/revert-body.js
// src/release/commits/revert-body.ts
const IN_PART = /\b(partial(ly)?|partly|in part)\b/i;
const PARTIAL = /\b(partial(ly)?|partly|mostly|in parts?|(parts?|some|most|half) of|except|(?<!-)only)\b/i;
const OPENING = /(?:^[ \t]*(?:[*+-] +)?|(?<=\. ))(?:This\s(?:commit\s)?(\w+\s)?)?(reverts)(?:\s(?:the\s)?(?:following\s)?(?:\w{1,5}\s(?=commits))?(commits?)\b)?(:)?/gim;
const HASH = /(\s{0,100})([*+-] +|\d{1,3}[.)] +)?(commit\s+)?`?([0-9a-f]{7,64})\b`?/iy;
const NOTE = /\s(?:\((?:[^()]|\([^()]{0,200}\)){1,1000}\)|\(.{1,1000}?\d{4}-\d\d-\d\d\)|"[^"]{1,1000}")/y;
const TITLE_NOTE = /^\s\(?("|#\d+\)|(?!part|only|except)\w+(\(.*?\))?!?: )|\d{4}-\d\d-\d\d\)$/;
const SEPARATOR = /(?:[,;]?\s(?:and|plus|as well as|&|\+)(?=\s)|[,;/])?/iy;
const REST = /[^\n]{0,1000}(?:(?<!\.)\n[a-z][^\n]{0,1000})?/y;
const LINE = /[^\n]*/y;
function matchAt(pattern, text, index) {
    pattern.lastIndex = index;
    return pattern.exec(text) ?? [];
}
function readItem(text, index, expectsList) {
    const [whole = '', gap = '', bullet, word, hash] = matchAt(HASH, text, index);
    if (!hash)
        return undefined;
    const after = index + whole.length;
    const [line = ''] = matchAt(LINE, gap.includes('\n') ? text : '', after);
    const goesOn = /^(,|\s(and|&)(\s|$)|\s[0-9a-f]{7,64}\b)/.test(line);
    const isListed = gap.includes('\n') && (bullet !== undefined || expectsList) && !goesOn;
    const note = isListed ? line : (matchAt(NOTE, text, after)[0] ?? '');
    const isTitle = TITLE_NOTE.test(isListed ? line.replace(/^[\s:-]*/, ' ') : note);
    const closing = isListed ? (/ \([^()":]*\)$/.exec(line)?.[0] ?? '') : '';
    return {
        hash: hash.toLowerCase(),
        isListed,
        startsParagraph: /\n\s*\n/.test(gap),
        saysCommit: word !== undefined,
        remark: isTitle ? closing : note,
        end: after + note.length,
    };
}
function readItems(text, start, isPlural, expectsList) {
    const items = [];
    for (let item = readItem(text, start, expectsList); item;) {
        items.push(item);
        const [separator = ''] = matchAt(SEPARATOR, text, item.end);
        const next = readItem(text, item.end + separator.length, expectsList);
        if (!next || (next.startsParagraph && !item.isListed))
            break;
        const startsClause = /^ (?!and\b)\w/.test(text.slice(next.end, next.end + 5));
        item = isPlural || next.isListed || next.saysCommit || !startsClause ? next : undefined;
    }
    return items;
}
function isLimitedBy(rest, isTitled) {
    if (/^(\^?\.{2,3}| ?- ?|\s(to|through)\s)`?[0-9a-f]{7}/i.test(rest))
        return true;
    const isGits = /^(\.(\s|$)|$|, reversing)/.test(rest);
    return isGits ? IN_PART.test(rest) : !isTitled || PARTIAL.test(rest);
}
function readRevertedCommits(body, isTitled) {
    const text = body.join('\n');
    const hashes = new Set();
    let isPartial = false;
    let readUntil = 0;
    for (const { 0: opening, 1: adverb = '', 2: verb, 3: noun, 4: colon, index } of text.matchAll(OPENING)) {
        if (index < readUntil || (verb === 'reverts' && !/this\s/i.test(opening)))
            continue;
        const items = readItems(text, index + opening.length, noun?.toLowerCase() === 'commits', colon !== undefined);
        const last = items.at(-1);
        if (!last)
            continue;
        readUntil = last.end;
        for (const { hash, remark, isListed } of items) {
            hashes.add(hash);
            isPartial ||= PARTIAL.test(remark) || (remark !== '' && !isListed && !isTitled);
        }
        const [rest = ''] = last.isListed ? [] : matchAt(REST, text, last.end);
        isPartial ||=
            PARTIAL.test(adverb) || isLimitedBy(rest.replace(/^\n(?!except|only|but|in part|part).*/, ''), isTitled);
    }
    return { hashes: [...hashes], isPartial };
}

;// CONCATENATED MODULE: ./src/release/commits/message.js
// src/release/commits/message.ts



const TITLE_LENGTH = 1000;
const HEADER = /^(\w+)(?:\((.*?)\))?(!)?: +(\S.*)/;
const SKIP = /\[(skip\s+release|release\s+skip)\]/i;
const PULL_SUFFIX = / \(#(\d+)\)$/;
const PARTIAL_TITLE = /\bpart(ial(ly)?|ly|s? of)\b|^revert\w* (only|some|most|half)\b/i;
function readHeader(line) {
    const [, type, scope, bang, subject = line] = HEADER.exec(line) ?? [];
    return { type, scopes: scope ? [...new Set(scope.split(')('))] : [], subject, isBreaking: bang !== undefined };
}
function withoutPull(title) {
    return title.replace(PULL_SUFFIX, '');
}
function pullOf(title) {
    return (PULL_SUFFIX.exec(title) ?? /^Merge pull request #(\d+) /.exec(title))?.[1];
}
function readRevertTitle(title) {
    const bare = withoutPull(title);
    const [, before, quoted, after] = /^((?:partial(?:ly)? )?revert(?: [^":]*)?) "(.*)"([^"]*)$/i.exec(bare) ?? [];
    if (quoted !== undefined)
        return { quoted, own: `${before ?? ''} ${after ?? ''}` };
    const reapplied = /^Reapply (".*")$/.exec(bare)?.[1];
    if (reapplied)
        return { quoted: `Revert ${reapplied}`, own: '' };
    const { type, subject } = readHeader(bare);
    if (type?.toLowerCase() !== 'revert')
        return undefined;
    const inner = /^"(.*)"$/.exec(subject)?.[1];
    return { quoted: inner ?? subject, own: (inner ?? readHeader(subject).type) ? '' : subject };
}
function readRevert(title, body) {
    const titled = readRevertTitle(title);
    const isTitled = titled !== undefined || /^revert(s|ed|ing)? /i.test(title);
    const named = readRevertedCommits(body, isTitled);
    if (!titled && !named.hashes.length)
        return undefined;
    const hashes = [...named.hashes];
    let isPartial = named.isPartial || (titled ? PARTIAL.test(titled.own) : PARTIAL_TITLE.test(title));
    let pull = titled && pullOf(titled.quoted);
    for (const line of isTitled ? body : []) {
        if (/^Refs:/i.test(line))
            for (const [hash] of line.matchAll(/\b[0-9a-f]{7,64}\b/g))
                hashes.push(hash);
        pull ??= /^Reverts [\w./-]*#(\d+)/.exec(line)?.[1];
        isPartial ||= /\b(partial(ly)?|partly) revert|\breverts? (only )?(parts?|some|most) of/i.test(line);
    }
    return { isTitled, isPartial, hashes, title: titled?.quoted, pull };
}
function innerTitles(title, body) {
    const first = /^Merged? /.test(title) ? body.find(Boolean) : undefined;
    const listed = body.flatMap((line, index) => {
        const isSquashed = body[index - 2]?.startsWith('Date: ') && line.startsWith('    ');
        return isSquashed ? line : (/^\s*[*+-] +(.*)/.exec(line)?.[1] ?? []);
    });
    const titles = [/^Merged PR \d+: (.*)/.exec(title)?.[1], first].filter((line) => line !== undefined).concat(listed);
    return titles.map((line) => line.trim().slice(0, TITLE_LENGTH));
}
function readBodyHeaders(title, body) {
    const remaining = new Set();
    for (const line of innerTitles(title, body)) {
        const reverted = readRevertTitle(line);
        const cancels = reverted && !PARTIAL.test(reverted.own) && remaining.delete(reverted.quoted);
        if (!cancels)
            remaining.add(line);
    }
    remaining.delete(withoutPull(title));
    return [...remaining].map(readHeader).filter(({ type }) => type !== undefined);
}
function readMessage(text) {
    const [first = '', ...rest] = text.trimStart().split(/\r\n?|\n/);
    const title = first.trim().slice(0, TITLE_LENGTH);
    const lines = (0,body/* readLines */.Se)(rest.map((line) => line.trimEnd()));
    const own = lines.flatMap((line) => (line.isQuoted ? [] : line.text));
    return {
        title,
        header: readHeader(title),
        pull: pullOf(title),
        bodyHeaders: readBodyHeaders(title, own),
        breakingFooters: (0,body/* breakingFooters */.mU)(lines),
        closes: (0,body/* closedIssues */.Vc)(own),
        releaseAs: (0,body/* releaseAsFooter */.V0)(lines),
        isSkipped: SKIP.test(title.replace(/^(Revert|Reapply) ".*"/, '')) || own.some((line) => SKIP.test(line)),
        isRelease: (0,release_commit/* isReleaseMessage */.p0)(title, rest),
        revert: readRevert(title, own),
        pickedFrom: own.flatMap((line) => /^\s*\(cherry picked from commit ([0-9a-f]{40,64})\)/.exec(line)?.[1] ?? []),
    };
}


/***/ }),

/***/ 46707:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ readRange)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93860);
/* harmony import */ var _reverts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88793);
// src/release/commits/range.ts




function hashesIn({ revert, pickedFrom }) {
    return [...(revert?.hashes ?? []), ...pickedFrom];
}
function resolve(hashes, commits) {
    const open = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_groupBy)(new Set(hashes), (hash) => hash.slice(0, _reverts_js__WEBPACK_IMPORTED_MODULE_2__/* .SHORTEST_HASH */ .kD));
    const found = [];
    const missing = new Set(hashes);
    for (const commit of open.size ? commits : []) {
        const named = open.get(commit.id.slice(0, _reverts_js__WEBPACK_IMPORTED_MODULE_2__/* .SHORTEST_HASH */ .kD))?.filter((hash) => commit.id.startsWith(hash)) ?? [];
        if (named.length)
            found.push(commit);
        for (const hash of named)
            missing.delete(hash);
    }
    return { found, missing: [...missing] };
}
function findNamed(history, base, hashes) {
    return history.settle([base], () => {
        const behind = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_graph_ancestry)([base]);
        const { found, missing } = resolve(hashes, behind);
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_graph_unread)(missing.length ? behind : found).length ? undefined : found;
    });
}
function findSince(history, base, since) {
    return history.settle([base], () => {
        const reached = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_graph_ancestry)([base], ({ time = 0 }) => time < since);
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_graph_unread)(reached).length ? undefined : [...reached];
    });
}
async function readEarlier(history, base, { ahead, counted }) {
    const log = (0,_log_js__WEBPACK_IMPORTED_MODULE_1__/* .logOf */ .G)(history);
    let since = counted.reduce((oldest, commit) => Math.min(oldest, log.entryOf(commit).authorTime), Infinity);
    const named = new Set();
    for (let round = 1, asking = counted; round <= 3; round++) {
        const hashes = asking.flatMap((commit) => hashesIn(log.entryOf(commit)));
        const { missing } = resolve(hashes, ahead);
        if (!missing.length)
            break;
        const found = await findNamed(history, base, missing);
        await log.load(found);
        for (const commit of found)
            named.add(commit);
        for (const { time = 0, parents = [] } of found) {
            since = round > 1 && parents.length > 1 ? 0 : Math.min(since, time);
        }
        asking = found.filter((commit) => log.entryOf(commit).revert);
    }
    let earlier = await findSince(history, base, since);
    const reached = new Set(named.size ? earlier : []);
    if ([...named].some((commit) => !reached.has(commit)))
        earlier = await findSince(history, base, 0);
    await log.load(earlier);
    return earlier;
}
async function readRange(workspace, position) {
    const { checkout, target, member, rewrite } = workspace;
    const { history } = checkout;
    const { tag, ahead, counted } = position;
    const log = (0,_log_js__WEBPACK_IMPORTED_MODULE_1__/* .logOf */ .G)(history);
    const base = tag && history.graph.get(tag.commit);
    if (counted.length)
        await log.loadAhead(ahead, base);
    const range = {
        head: target.commit,
        ahead,
        counted,
        merges: await checkout.mergesInto(position),
        earlier: base && counted.length ? await readEarlier(history, base, position) : [],
        releasedElsewhere: new Set(),
        entryOf: log.entryOf,
        dependenciesIn: member && ((commit, byItself) => member.dependenciesIn(commit, byItself)),
    };
    return rewrite && counted.length ? rewrite(range) : range;
}


/***/ }),

/***/ 88793:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RY: () => (/* binding */ findCancelled),
/* harmony export */   kD: () => (/* binding */ SHORTEST_HASH),
/* harmony export */   q8: () => (/* binding */ findTargets)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62701);
// src/release/commits/reverts.ts


const SHORTEST_HASH = 7;
class Names {
    byHash = new Map();
    byTitle = new Map();
    mergeByPull = new Map();
    add(place, title, pull = '') {
        (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_append)(this.byHash, place.commit.id.slice(0, SHORTEST_HASH), place);
        for (const number of [pull, 'any'])
            this.byTitle.set(`${number} ${(0,_message_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutPull */ .m)(title)}`, place);
        if (pull && place.start < place.index)
            this.mergeByPull.set(pull, place);
    }
    find({ hashes, title, pull }) {
        const named = hashes.flatMap((hash) => (this.byHash.get(hash.slice(0, SHORTEST_HASH)) ?? []).filter(({ commit }) => commit.id.startsWith(hash)));
        if (named.length || title === undefined)
            return named;
        const titled = (number) => this.byTitle.get(`${number} ${(0,_message_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutPull */ .m)(title)}`);
        const found = pull === undefined ? titled('any') : (this.mergeByPull.get(pull) ?? titled(pull) ?? titled(''));
        return found ? [found] : [];
    }
}
function findTargets(places, entryOf) {
    const targets = new Map();
    if (!places.some(({ commit }) => entryOf(commit).revert))
        return targets;
    const names = new Names();
    for (const place of places) {
        const { revert, title, pull } = entryOf(place.commit);
        if (revert)
            targets.set(place.commit, names.find(revert));
        names.add(place, title, pull);
    }
    return targets;
}
function findCancelled(places, targets, counts) {
    const cancelled = new Map();
    let span;
    for (const { commit, index, start } of targets.size ? places.toReversed() : []) {
        const revert = cancelled.get(commit);
        if (span && index >= span.start)
            cancelled.set(commit, span.revert);
        else if (revert)
            span = { start, revert };
        else if (counts(commit))
            for (const target of targets.get(commit) ?? [])
                cancelled.set(target.commit, commit);
    }
    return cancelled;
}


/***/ }),

/***/ 52914:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BR: () => (/* binding */ highest),
  S4: () => (/* binding */ judge),
  Nk: () => (/* binding */ readReleaseRules)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/base/patterns.js + 1 modules
var patterns = __webpack_require__(4269);
;// CONCATENATED MODULE: ./src/release/commits/rule-globs.js
// src/release/commits/rule-globs.ts

const CLASS_OR_RANGE = /\[\[:\w+:\]\]|\[[\w^!-]+\]|\{\w+\.\.\w+\}|\\[wd]/g;
const OPERATOR = /^!+|[!@+?*]\(|(?<!\w)\(|[*?|)]|(?<=[\])])\+/g;
const ALTERNATIVES = /\{([^{}]*,[^{}]*)\}/g;
function typeFix(glob) {
    const [, type, scope] = /^(\w+)\((.+)\)!?:?$/.exec(glob) ?? [];
    if (scope)
        return `Write type = "${type ?? ''}", scope = ${JSON.stringify(scope)}.`;
    const words = glob.split(/[\s,;:!"'{}[\]]+/).filter(Boolean);
    if (!words.length || words.some((word) => /[^\w*?]/.test(word)))
        return 'Match such a title with subject instead.';
    const breaking = /\w!/.test(glob) ? ', breaking = true' : '';
    return `Write type = "${words.length > 1 ? `{${words.join(',')}}` : words.join('')}"${breaking}.`;
}
function refuseImpossibleType(what, glob) {
    let rest = glob.replace(CLASS_OR_RANGE, '?');
    for (let last = ''; last !== rest;) {
        last = rest;
        rest = rest.replace(ALTERNATIVES, (_, inner) => inner.replaceAll(',', '|'));
    }
    if (/^\w*$/.test(rest.replace(/(?<=\w)\((?=[^()]*\|)/g, '|').replace(OPERATOR, '')))
        return;
    throw new gathered.base_errors_ZervError(`${what}, ${(0,gathered.base_errors_quote)(glob)}, cannot match as written, since a type has only letters, digits and _. ${typeFix(glob)}`);
}
function holdsWord(brackets) {
    const singles = brackets.replace(/a-[a-z]|A-[A-Z]|\d-\d/g, '').toLowerCase();
    return new Set(singles.match(/\p{L}/gu)).size > 1;
}
function doubtsAbout(what, glob) {
    const brackets = glob.match(/\\.|\[\[:\w+:\]\]|\[[^\]]+\]/g) ?? [];
    const word = brackets.find((text) => /^\[[^[^!]/.test(text) && holdsWord(text));
    const start = `${what}, ${(0,gathered.base_errors_quote)(glob)},`;
    const doubts = [];
    if (word) {
        const escaped = glob.replaceAll(word, () => `\\${word.slice(0, -1)}\\]`);
        doubts.push(`${start} takes ${(0,gathered.base_errors_quote)(word)} for any one of those characters, so it can match commits without that text. For the text itself, write ${(0,gathered.base_errors_quote)(escaped)}, in single quotes.`);
    }
    if (/\{[^{}]*, [^{}]*\}/.test(glob)) {
        doubts.push(`${start} has a space after a comma in braces, which must then be in the commit too. Remove the space.`);
    }
    return doubts;
}

;// CONCATENATED MODULE: ./src/release/commits/rules.js
// src/release/commits/rules.ts





const LEVELS = ['major', 'minor', 'patch'];
const KEYS = ['type', 'scope', 'subject', 'breaking', 'revert', 'release'];
const DEFAULTS = new Map([
    ['feat', 'minor'],
    ['fix', 'patch'],
    ['perf', 'patch'],
]);
function highest(levels) {
    return LEVELS.find((level) => levels.includes(level));
}
function withoutSlashes(text) {
    return text.replaceAll('/', '\uE000');
}
function readGlob(what, value) {
    const glob = (0,gathered.base_values_asText)(what, value);
    try {
        const matches = (0,patterns/* patternMatcher */.l)(withoutSlashes(glob));
        return (text) => text !== undefined && matches(withoutSlashes(text));
    }
    catch (error) {
        throw new gathered.base_errors_ZervError(`${what}, ${(0,gathered.base_errors_quote)(glob)}, is no glob. ${(0,gathered.base_errors_messageOf)(error)}`);
    }
}
function readLevel(what, value) {
    const level = value === false || value === null ? false : LEVELS.find((name) => name === value);
    if (level !== undefined)
        return level;
    const problem = value === undefined ? `${what} is missing` : `Unknown ${what}: ${(0,gathered.base_errors_quote)(value)}`;
    const choices = [...LEVELS, 'false (without quotes)'];
    throw new gathered.base_errors_ZervError(`${problem}. ${(0,gathered.base_choices_suggest)(typeof value === 'string' ? value : '', choices)}`);
}
function readRule(value, index) {
    const what = `release rule ${index + 1}`;
    const fields = (0,gathered.base_values_asRecord)(what, value, KEYS);
    const type = (0,gathered.base_values_optional)((name, glob) => glob === '' ? (text) => text === undefined : readGlob(name, (0,gathered.base_values_asText)(name, glob).toLowerCase()), `type in ${what}`, fields.type);
    const scope = (0,gathered.base_values_optional)(readGlob, `scope in ${what}`, fields.scope);
    const subject = (0,gathered.base_values_optional)(readGlob, `subject in ${what}`, fields.subject);
    const breaking = (0,gathered.base_values_optional)(gathered.base_values_asBoolean, `breaking in ${what}`, fields.breaking);
    const revert = (0,gathered.base_values_optional)(gathered.base_values_asBoolean, `revert in ${what}`, fields.revert);
    if (typeof fields.type === 'string')
        refuseImpossibleType(`type in ${what}`, fields.type);
    return {
        release: readLevel(`release in ${what}`, fields.release),
        warnings: ['type', 'scope', 'subject'].flatMap((key) => {
            const glob = fields[key];
            return typeof glob === 'string' ? doubtsAbout(`${key} in ${what}`, glob) : [];
        }),
        matches: (traits) => (breaking ?? traits.isBreaking) === traits.isBreaking &&
            (revert ?? traits.isRevert) === traits.isRevert &&
            (!type || type(traits.type?.toLowerCase())) &&
            (!scope || traits.scopes.some((name) => scope(name))) &&
            (!subject || subject(traits.subject)),
    };
}
function readReleaseRules(value) {
    return (0,gathered.base_values_asList)('The release rules', value).map(readRule);
}
function judge(traits, rules) {
    const asked = rules.map(({ matches, release }) => (matches(traits) ? release : undefined));
    const winner = asked.includes(false) ? false : highest(asked);
    if (winner !== undefined)
        return { level: winner || undefined, rule: asked.indexOf(winner) + 1 };
    if (traits.isBreaking)
        return { level: 'major' };
    return { level: DEFAULTS.get(traits.type?.toLowerCase()) ?? (traits.isRevert ? 'patch' : undefined) };
}


/***/ }),

/***/ 57314:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ maintainedLine),
/* harmony export */   BO: () => (/* binding */ boundsOf),
/* harmony export */   Ik: () => (/* binding */ lastRelease),
/* harmony export */   fr: () => (/* binding */ withoutStaleReleaseAs),
/* harmony export */   hF: () => (/* binding */ maintainedPackage),
/* harmony export */   wm: () => (/* binding */ numberAfter)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _branches_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17059);
/* harmony import */ var _number_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87234);
// src/release/numbering/bounds.ts




function lastRelease({ checkout, target }) {
    return checkout.locate(target.commit, { counts: ({ version }) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_isFinal)(version) });
}
function branchFloors({ target, member }, { ahead, counted, entryOf }) {
    const merges = counted.length ? ahead.filter(({ parents = [] }) => parents.length > 1) : [];
    const branches = member ? [] : [target.branch, ...merges.map((commit) => (0,_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .mergedBranch */ .Bm)(entryOf(commit).title))];
    return branches.flatMap((branch) => {
        const version = (0,_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .namedByBranch */ .pv)(branch);
        return version ? [(0,_number_js__WEBPACK_IMPORTED_MODULE_2__/* .finalOf */ .uN)(version, `named by the branch ${branch ?? ''}`)] : [];
    });
}
function maintainedPackage({ target, member }) {
    const names = (0,_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .namesIn */ .wX)((0,_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .maintenanceOf */ .fT)(target.branch)?.stem ?? '');
    return names.flatMap((name) => member?.packageCalled(name) ?? [])[0];
}
function maintainedLine(workspace, last) {
    const { checkout, target, member } = workspace;
    const { line, stem = '', isGeneral } = (0,_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .maintenanceOf */ .fT)(target.branch) ?? {};
    if (!line)
        return undefined;
    const owner = maintainedPackage(workspace);
    if (owner !== undefined)
        return owner === member?.name ? line : undefined;
    const { prefix } = checkout.tags.filter;
    const own = (0,_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutSeparator */ .uj)(prefix);
    if (own && (0,_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .namesIn */ .wX)(stem).some((name) => own === name || own.endsWith(`/${name}`)))
        return line;
    return isGeneral && (!prefix || (last && (0,_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .isInLine */ .c3)(last, line))) ? line : undefined;
}
function boundsOf(workspace, base, range, policy) {
    const { checkout, target } = workspace;
    const isPending = ({ version }) => !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_isFinal)(version) && (!base || (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_compareParsed)(version, base.version) > 0);
    const pending = checkout.tags.from(base?.version).filter(isPending);
    const commits = new Set(pending.length ? [base?.commit, ...range.ahead.map(({ id }) => id)] : []);
    const preReleases = pending.filter(({ commit }) => commits.has(commit)).sort((a, b) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_tags_compareTags)(b, a));
    const floors = (policy.from ? [] : preReleases).map(({ name, version }) => (0,_number_js__WEBPACK_IMPORTED_MODULE_2__/* .finalOf */ .uN)(version, `what ${name} leads to`, policy.calver));
    return {
        workspace,
        policy,
        time: workspace.time ?? target.commit.time ?? 0,
        preReleases,
        floors: policy.anticipate ? [...floors, ...branchFloors(workspace, range)] : floors,
        line: maintainedLine(workspace, base?.version),
    };
}
function withoutStaleReleaseAs(found, { policy, preReleases }) {
    const named = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_tryParse)(found.named?.text ?? '');
    const isMade = named && !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_isFinal)(named) && preReleases.some(({ version }) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_compareParsed)(version, named) >= 0);
    return isMade || policy.bump ? { ...found, named: undefined } : found;
}
function numberAfter(from, { changes, named }, bounds) {
    const { policy, time, floors, line } = bounds;
    if (named)
        return (0,_number_js__WEBPACK_IMPORTED_MODULE_2__/* .readNamed */ .Mk)(named, from, floors);
    const level = policy.bump ?? (0,_number_js__WEBPACK_IMPORTED_MODULE_2__/* .levelOf */ .In)(changes, from, policy.earlyFeature) ?? 'patch';
    return (0,_number_js__WEBPACK_IMPORTED_MODULE_2__/* .highestNumber */ .M_)((0,_number_js__WEBPACK_IMPORTED_MODULE_2__/* .stepUp */ .eh)({ from, level, time, line, calver: policy.calver, firstVersion: policy.firstVersion }), floors);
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

/***/ 45442:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q$: () => (/* binding */ dateOf),
/* harmony export */   Tz: () => (/* binding */ nextCalVer),
/* harmony export */   iG: () => (/* binding */ readCalVer),
/* harmony export */   n: () => (/* binding */ formatCalVer)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/release/numbering/calver.ts





const DATES = ['YYYY', 'YY', '0Y', 'MM', '0M', 'WW', '0W', 'DD', '0D'];
const COUNTERS = ['MAJOR', 'MINOR', 'MICRO'];
const ORDER = /^(YYYY|YY|0Y)(\.[M0]M(\.[D0]D)?|\.[W0]W)?(\.MAJOR)?(\.MINOR)?(\.MICRO)?$/;
function readCalVer(value) {
    const format = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText)('calver', value).trim();
    const tokens = format.split('.');
    const unknown = tokens.find((token) => !DATES.includes(token) && !COUNTERS.includes(token));
    if (unknown !== undefined) {
        const fix = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_suggest)(unknown, [...DATES, ...COUNTERS]);
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`Unknown token ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(unknown)} in calver ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(format)}. ${fix} Join them with dots.`);
    }
    if (!ORDER.test(format) || tokens.length < 2) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`calver ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(format)} would not sort by time. Write two or more tokens from the year down, with the counters last, such as 'YYYY.MM.MICRO'.`);
    }
    const dates = tokens.filter((token) => DATES.includes(token));
    return { format, dates, counters: tokens.slice(dates.length) };
}
function dateOf({ dates }, time) {
    return dates.map((token) => BigInt((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_time_strftime)(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_time_TIME_PATTERNS.get(token) ?? '%y', BigInt(time))));
}
function formatCalVer({ dates }, numbers) {
    return numbers.map((number, index) => String(number).padStart(dates[index]?.startsWith('0') ? 2 : 1, '0')).join('.');
}
function nextCalVer({ counters }, date, last, level) {
    const counts = counters.map((_, index) => last[date.length + index] ?? 0n);
    if (!last.length || (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_order_compareNumbers)(date, last.slice(0, date.length)))
        return [...date, ...counts.fill(0n)];
    const fitting = COUNTERS.slice({ major: 0, minor: 1, patch: 2 }[level]);
    const own = counters.findIndex((counter) => fitting.includes(counter));
    const moved = own < 0 ? counters.length - 1 : own;
    return [...date, ...counts.map((count, index) => (index < moved ? count : index === moved ? count + 1n : 0n))];
}


/***/ }),

/***/ 93183:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MV: () => (/* binding */ lastCount),
/* harmony export */   NK: () => (/* binding */ readChannels),
/* harmony export */   ry: () => (/* binding */ countIn),
/* harmony export */   ts: () => (/* binding */ channelOf),
/* harmony export */   vz: () => (/* binding */ inChannel)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _base_patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4269);
/* harmony import */ var _number_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87234);
// src/release/numbering/channels.ts





function readChannels(value) {
    const entries = Object.entries((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asRecord)('The release channels', value)).map(([branch, given]) => {
        const what = `The label of the channel ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(branch)}`;
        const label = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText)(what, given);
        const version = /^[a-z]+(-[a-z]+)*$/i.test(label) ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_tryParse)(`1.0.0-${label}.1`) : undefined;
        if (version && !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_isFinal)(version))
            return [branch, label];
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what}, ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(label)}, makes no pre-release. Use a word such as alpha, beta or rc.`);
    });
    return new Map(entries);
}
function channelOf(channels, branch) {
    return channels.get(branch ?? '') ?? [...channels].find(([pattern]) => (0,_base_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesBranch */ ._)([pattern], branch))?.[1];
}
function countIn(label, version) {
    const count = version.pre?.number ?? version.dev;
    const regular = label && count !== undefined && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_tryParse)(`${(0,_number_js__WEBPACK_IMPORTED_MODULE_2__/* .finalOf */ .uN)(version).text}-${label}.${count}`);
    return regular && !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_compareParsed)(version, regular) ? count : undefined;
}
function lastCount(label, release, tags) {
    const own = tags.filter(({ version }) => !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_compareParsed)((0,_number_js__WEBPACK_IMPORTED_MODULE_2__/* .finalOf */ .uN)(version).version, release));
    return own.map(({ version }) => countIn(label, version) ?? 0n).reduce((a, b) => (a > b ? a : b), 0n);
}
function inChannel(label, release, tags) {
    const text = `${release.text}-${label}.${lastCount(label, release.version, tags) + 1n}`;
    return { text, version: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_parse)(text), why: `${release.why}, in the channel ${label}` };
}


/***/ }),

/***/ 46843:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  bI: () => (/* binding */ alreadyTagged),
  QC: () => (/* binding */ canTake),
  Hg: () => (/* binding */ findNext),
  Iv: () => (/* binding */ floatingName),
  _3: () => (/* binding */ formatTag),
  s6: () => (/* binding */ nothing),
  versionOf: () => (/* binding */ versionOf)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/release/numbering/branches.js
var branches = __webpack_require__(17059);
// EXTERNAL MODULE: ./src/release/commits/changes.js + 2 modules
var changes = __webpack_require__(45621);
// EXTERNAL MODULE: ./src/release/numbering/channels.js
var channels = __webpack_require__(93183);
// EXTERNAL MODULE: ./src/release/commits/elsewhere.js
var elsewhere = __webpack_require__(39734);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/release/numbering/fresh-start.js
// src/release/numbering/fresh-start.ts







const MOST_NAMED = 3;
const FRESH_START = 'To start afresh, set tag-version to 0.0.0 for this release, or add the footer Release-As: 0.1.0 to a commit.';
const NUMBERED = /\d[._]\d/;
function describeOthers(names, setting) {
    const { compare } = new Intl.Collator('en', { numeric: true });
    const sorted = names.toSorted((a, b) => compare(b, a));
    const [newest = ''] = sorted;
    const prefix = /^v?\d/i.test(newest) ? undefined : (0,gathered.version_tags_prefixIn)(newest);
    const fix = prefix ? `set ${setting} to ${(0,gathered.base_errors_quote)(prefix)}` : `check ${setting} and input-format`;
    return `these tags look like releases: ${(0,gathered.base_errors_listNames)(sorted, MOST_NAMED)}. To go on from them, ${fix}.`;
}
function likelyPredecessors(names, prefix, isOther) {
    const stem = prefix.replace(/[\W_]+v?$/i, '');
    const after = (start) => names.filter((name) => name.startsWith(start) && /^[\W_]*v?\d/i.test(name.slice(start.length)) && isOther(name));
    const alike = after(stem);
    return alike.length ? alike : after('');
}
function restartWarnings({ formerTag, statedVersion = '' }, first) {
    if (formerTag !== undefined) {
        return [
            `It starts at ${first.name}, although the tag ${(0,gathered.base_errors_quote)(formerTag)} may be its own. To go on from that, set its tag_prefix in zerv.toml to ${(0,gathered.base_errors_quote)((0,gathered.version_tags_prefixIn)(formerTag))}.`,
        ];
    }
    const stated = (0,gathered.version_parse_tryParse)(statedVersion);
    if (!stated || (0,gathered.version_parse_compareParsed)(stated, first.version) <= 0)
        return [];
    const start = first.name.slice(0, -first.text.replace(/^v/i, '').length);
    return [
        `Its manifest says ${statedVersion}, but it has no release tag, so it starts again at ${first.name}. If ${statedVersion} was published, tag that commit as ${(0,gathered.base_errors_quote)(start + statedVersion)}.`,
    ];
}
const WORKSPACE_FILES = {
    'package.json': /"workspaces"\s*:/,
    'pnpm-workspace.yaml': /^packages:/m,
    'Cargo.toml': /^\s*\[workspace\b/m,
    'pyproject.toml': /^\s*\[tool\.uv\.workspace\]/m,
    'pom.xml': /<modules>/,
    'go.work': /use/,
};
function workspaceAdvice(root, tags) {
    const textOf = (name) => (0,gathered.base_errors_unlessRefused)(() => (0,gathered.base_text_readTextIfPresent)((0,external_node_path_.join)(root, name), gathered.base_limits_LIMITS.manifestSize)) ?? '';
    const prefixes = [...new Set(tags.flatMap((name) => (0,gathered.version_tags_prefixIn)(name) ?? []))];
    const isWorkspace = Object.entries(WORKSPACE_FILES).some(([name, pattern]) => pattern.test(textOf(name)));
    if (!prefixes.length || !(isWorkspace || prefixes.some((prefix) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, prefix, 'go.mod')))))
        return undefined;
    const orWhole = prefixes.length === 1 ? ` If the whole repository has one version, set tag-prefix to ${(0,gathered.base_errors_quote)(prefixes[0])}.` : '';
    return `To release each package of this workspace, run zerv init, or set discover_packages = true in zerv.toml and name the packages.${orWhole}`;
}
function checkFreshStart({ checkout: { tags, repository }, member }, versions, first, { packageAdvice }) {
    const start = `This would be a first release, ${first.text}, but`;
    const elsewhere = versions.filter(({ version }) => (0,gathered.version_parse_isFinal)(version) || (0,gathered.version_parse_compareParsed)(version, first.version) > 0);
    if (elsewhere.length) {
        const names = elsewhere.toSorted((a, b) => (0,gathered.version_tags_compareTags)(b, a)).map(({ name }) => name);
        throw new gathered.base_errors_ZervError(`${start} there are releases outside this commit's history: ${(0,gathered.base_errors_listNames)(names, MOST_NAMED)}. Merge the branch that has them, or set tag-version to the one to go on from. ${FRESH_START}`);
    }
    const { prefix } = tags.filter;
    const isOther = (name) => NUMBERED.test(name) && !tags.get(name);
    const names = [...tags.list.keys()];
    const others = member ? [] : names.filter(isOther);
    if (others.length && !prefix) {
        const advice = packageAdvice ?? workspaceAdvice(repository.root, others);
        const described = advice
            ? `these tags look like releases: ${(0,gathered.base_errors_listNames)(others, MOST_NAMED)}. ${advice}`
            : describeOthers(others, 'tag-prefix');
        throw new gathered.base_errors_ZervError(`${start} ${described} ${FRESH_START}`);
    }
    const likely = likelyPredecessors(names, prefix, isOther);
    const suspects = likely.length ? likely : others;
    const setting = member ? `tag_prefix in ${member.table}` : 'tag-prefix';
    return suspects.length ? [`${start} ${describeOthers(suspects, setting)}`] : [];
}

// EXTERNAL MODULE: ./src/release/numbering/number.js
var number = __webpack_require__(87234);
// EXTERNAL MODULE: ./src/release/numbering/bounds.js
var numbering_bounds = __webpack_require__(57314);
// EXTERNAL MODULE: ./src/release/policy.js
var release_policy = __webpack_require__(6269);
// EXTERNAL MODULE: ./src/release/commits/range.js
var commits_range = __webpack_require__(46707);
// EXTERNAL MODULE: ./src/release/commits/log.js
var commits_log = __webpack_require__(93860);
;// CONCATENATED MODULE: ./src/release/commits/stray-footers.js
// src/release/commits/stray-footers.ts


async function findStrayFooters({ checkout }, position) {
    const { history } = checkout;
    const { tag, ahead, counted } = position;
    if (counted.length === ahead.length)
        return { ignored: [], warnings: [] };
    const log = (0,commits_log/* logOf */.G)(history);
    const { entryOf } = log;
    const naming = await log.loadAhead(ahead, tag && history.graph.get(tag.commit));
    if (!naming.length)
        return { ignored: [], warnings: [] };
    await log.load(naming.flatMap(({ parents = [] }) => parents));
    const changesNothing = (commit) => commit.parents?.[0] !== undefined && entryOf(commit.parents[0]).tree === entryOf(commit).tree;
    const isCounted = new Set([...counted, ...(await checkout.mergesInto(position))]);
    const strays = naming.filter((commit) => !isCounted.has(commit));
    const heeded = naming.filter((commit) => isCounted.has(commit) || !changesNothing(commit));
    const heededVersions = new Set(heeded.map((commit) => entryOf(commit).releaseAs));
    return {
        ignored: strays.map((commit) => ({ id: commit.id, title: entryOf(commit).title, reason: 'paths' })),
        warnings: strays
            .filter((commit) => !heededVersions.has(entryOf(commit).releaseAs))
            .map((commit) => `Release-As: ${(0,gathered.base_errors_quote)(entryOf(commit).releaseAs)} in commit ${(0,gathered.base_errors_short)(commit.id)} is ignored, since an empty commit counts for no package or include path. Put the footer on a commit that changes one of its files.`),
    };
}

;// CONCATENATED MODULE: ./src/release/numbering/next-release.js
// src/release/numbering/next-release.ts













function nothing(why) {
    return { kind: 'none', why, changes: [], ignored: () => [], warnings: [] };
}
function alreadyTagged(tag, bump) {
    const why = `this commit is released as ${tag.name}`;
    const warning = `bump: ${bump ?? ''} does nothing, since this commit is already released as ${tag.name} and a commit gets one release. Add a commit, even an empty one, and bump that.`;
    return { ...nothing(why), kind: 'released', tag, base: tag, warnings: bump ? [warning] : [] };
}
function formatTag(workspace, version, base) {
    const { checkout, target, member } = workspace;
    const { prefix } = checkout.tags.filter;
    const model = base ?? (0,gathered.version_tags_highestTag)(checkout.tags.from());
    const first = member?.letter ?? (/(^|[^a-z])v$/i.test(prefix) ? '' : 'v');
    const text = (model ? (/^v/i.exec(model.text)?.[0] ?? '') : first) + version;
    return { name: prefix + text, text, commit: target.commit.id, version: (0,gathered.version_parse_parse)(version) };
}
function versionOf({ text }) {
    return text.replace(/^v/i, '');
}
function refuseOutsideLine(next, { line, workspace }) {
    if (!line || (0,branches/* isInLine */.c3)(next.version, line))
        return;
    throw new gathered.base_errors_ZervError(`The next version would be ${next.text}, ${next.why}, but the maintenance branch ${(0,gathered.base_errors_quote)(workspace.target.branch)} releases only ${line.join('.')}.x. Revert the commits that ask for more (zerv next --explain --bump patch lists them), or set bump or Release-As to stay in range.`);
}
function canTake({ version }, next) {
    return (0,gathered.version_parse_isFinal)(version) && version.release.length >= Math.min(3, next.release.length);
}
const BEHIND = 'This branch is probably behind: merge the branch that has that tag, or rebase onto it. If history was rewritten instead, cherry-pick the commits of that release, or choose a higher bump.';
function adviceForTaken({ changes }, { line, workspace }) {
    const { member, target } = workspace;
    const [cause] = changes.every(({ dependencies }) => dependencies.length) ? (changes[0]?.dependencies ?? []) : [];
    const name = (0,gathered.base_errors_quote)((0,numbering_bounds/* maintainedPackage */.hF)(workspace) ?? cause ?? 'NAME');
    const fix = `name only that one: packages: ${name} in the action, or --package ${name}.`;
    if (member && !line && (0,branches/* maintenanceOf */.fT)(target.branch)) {
        return `The branch ${(0,gathered.base_errors_quote)(target.branch)} maintains another package, so ${fix}`;
    }
    if (cause === undefined)
        return BEHIND;
    return `Only a dependency has changed. If this is a backport to that package, ${fix} Otherwise the branch is behind.`;
}
function takenError(tag, found, bounds) {
    return new gathered.base_errors_ZervError(`The next version is taken: the tag ${(0,gathered.base_errors_quote)(tag.name)} is on commit ${(0,gathered.base_errors_short)(tag.commit)}, and this commit does not follow from it. ${adviceForTaken(found, bounds)}`);
}
function asksForOne({ changes, named }, { bump }) {
    return bump !== undefined || named !== undefined || changes.length > 0;
}
async function stepOver(start, higher, bounds) {
    const { history } = bounds.workspace.checkout;
    let current = start;
    for (const tag of higher.toSorted(gathered.version_tags_compareTags)) {
        const { version } = (0,numbering_bounds/* numberAfter */.wm)(current.from, current.found, bounds);
        const order = (0,gathered.version_parse_compareParsed)(tag.version, (0,number/* finalOf */.uN)(version).version);
        if (order > 0)
            break;
        if (!canTake(tag, version))
            continue;
        if (await (0,elsewhere/* holdsCopies */.S)(history, tag, current.range, bounds.policy)) {
            const range = await (0,elsewhere/* following */.C)(history, tag, current.range);
            current = { range, found: (0,numbering_bounds/* withoutStaleReleaseAs */.fr)((0,changes/* changesIn */.N)(range, bounds.policy), bounds), from: tag.version };
        }
        else if (order === 0) {
            if (current !== start && !asksForOne(current.found, bounds.policy))
                break;
            throw takenError(tag, current.found, bounds);
        }
    }
    return current;
}
function preReleaseOf(release, label, tags, bounds) {
    const next = (0,channels/* inChannel */.vz)(label, release, tags);
    const { preReleases, policy, time } = bounds;
    const above = preReleases.find(({ version }) => !policy.from && (0,gathered.version_parse_compareParsed)(version, next.version) > 0);
    if (!above)
        return next;
    const after = (0,number/* stepUp */.eh)({ from: release.version, level: 'patch', time, calver: policy.calver });
    return (0,channels/* inChannel */.vz)(label, { ...after, why: `the first number that sorts above ${above.name}` }, tags);
}
async function sinceInChannel(label, bounds) {
    const { workspace, preReleases, policy } = bounds;
    const own = new Set(preReleases.flatMap(({ name, version }) => ((0,channels/* countIn */.ry)(label, version) === undefined ? [] : name)));
    if (!own.size)
        return undefined;
    const position = await workspace.checkout.locate(workspace.target.commit, { counts: ({ name }) => own.has(name) });
    return { ...(0,changes/* changesIn */.N)(await (0,commits_range/* readRange */.q)(workspace, position), policy), base: position.tag };
}
async function nextFrom(workspace, position, policy) {
    const { checkout, target } = workspace;
    const { tag: last } = position;
    if (last?.commit === target.commit.id)
        return alreadyTagged(last, policy.bump);
    const from = policy.from ?? last?.version;
    if (!from && policy.strict) {
        throw new gathered.base_errors_ZervError('There is no release tag in this history. Tag one, or turn off strict.');
    }
    const range = await (0,commits_range/* readRange */.q)(workspace, position);
    const bounds = (0,numbering_bounds/* boundsOf */.BO)(workspace, last, range, policy);
    const label = (0,channels/* channelOf */.ts)(policy.channels, target.branch);
    const all = (0,changes/* changesIn */.N)(range, policy);
    const isMadeHere = (tag) => tag.commit === target.commit.id &&
        ((0,channels/* countIn */.ry)(label, tag.version) !== undefined || versionOf(tag) === all.named?.text.replace(/^v/i, ''));
    const madeHere = (0,gathered.version_tags_highestTag)(bounds.preReleases.filter(isMadeHere));
    if (madeHere)
        return alreadyTagged(madeHere, policy.bump);
    const found = (0,numbering_bounds/* withoutStaleReleaseAs */.fr)(all, bounds);
    const inChannelSince = await sinceInChannel(label, bounds);
    const recent = inChannelSince ?? { ...found, base: last };
    if (!asksForOne(recent, policy)) {
        const since = recent.base ? `since ${recent.base.name}` : 'so far';
        return { ...nothing(`no commit ${since} asks for a release`), ...recent };
    }
    checkout.requireAllTags();
    const isRelease = ({ version }) => (0,gathered.version_parse_isFinal)(version) || (0,channels/* countIn */.ry)(label, version) !== undefined;
    const aboveLast = await checkout.higherThan(last?.version);
    const newer = aboveLast.filter(isRelease).map(({ commit }) => commit);
    if (newer.length && (await checkout.history.reaches(newer, [target.commit.id]))) {
        return { ...nothing('a newer release already contains this commit'), base: last, isSuperseded: true };
    }
    const higher = policy.from ? await checkout.higherThan(policy.from) : aboveLast;
    const finals = higher.filter(({ version }) => (0,gathered.version_parse_isFinal)(version));
    const first = (0,numbering_bounds/* numberAfter */.wm)(from, found, bounds);
    refuseOutsideLine(first, bounds);
    const isFresh = !from && !found.named && !bounds.floors.some(({ text }) => text === first.text);
    const warnings = isFresh ? checkFreshStart(workspace, higher, first, policy) : [];
    if (!from && policy.packageAdvice)
        warnings.push(`This is a first release of the whole repository. ${policy.packageAdvice}`);
    const current = await stepOver({ range, found, from }, finals, bounds);
    const details = inChannelSince ?? { ...current.found, base: last };
    if (!inChannelSince && !asksForOne(current.found, policy)) {
        return { ...nothing('the commits that ask for a release are copies of released ones'), ...details };
    }
    const release = (0,numbering_bounds/* numberAfter */.wm)(current.from, current.found, bounds);
    refuseOutsideLine(release, bounds);
    const next = label && (0,gathered.version_parse_isFinal)(release.version) ? preReleaseOf(release, label, higher, bounds) : release;
    const tag = formatTag(workspace, next.text, last);
    const taken = higher.find(({ version }) => !(0,gathered.version_parse_isFinal)(version) && !(0,gathered.version_parse_compareParsed)(version, tag.version));
    if (taken)
        throw takenError(taken, current.found, bounds);
    if (workspace.member && !details.base)
        warnings.push(...restartWarnings(workspace.member, tag));
    const level = policy.bump ?? (0,number/* levelOf */.In)(current.found.changes, current.from, policy.earlyFeature);
    return { ...details, kind: 'new', tag, level, why: next.why, warnings };
}
async function findNext(workspace, options) {
    const policy = (0,release_policy/* policyOf */.U)(options);
    const position = await (0,numbering_bounds/* lastRelease */.Ik)(workspace);
    const strays = await findStrayFooters(workspace, position);
    const next = await nextFrom(workspace, position, policy);
    const ignored = () => [...next.ignored(), ...strays.ignored];
    return { ...next, ignored, warnings: [...next.warnings, ...strays.warnings] };
}
function floatingName(tag, length) {
    const text = versionOf(tag);
    return tag.name.slice(0, -text.length) + text.split('.', length).join('.');
}


/***/ }),

/***/ 87234:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   In: () => (/* binding */ levelOf),
/* harmony export */   M_: () => (/* binding */ highestNumber),
/* harmony export */   Mk: () => (/* binding */ readNamed),
/* harmony export */   eh: () => (/* binding */ stepUp),
/* harmony export */   uN: () => (/* binding */ finalOf)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _branches_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17059);
/* harmony import */ var _calver_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45442);
/* harmony import */ var _commits_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52914);
// src/release/numbering/number.ts






function numbered(epoch, numbers, why) {
    const text = (epoch ? `${epoch}!` : '') + numbers;
    return { text, version: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_parse)(text), why };
}
function finalOf({ epoch, release }, why = '', calver) {
    const padded = [...release, 0n, 0n].slice(0, Math.max(3, release.length));
    return numbered(epoch, calver ? (0,_calver_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCalVer */ .n)(calver, release) : padded.join('.'), why);
}
function levelOf(changes, from, earlyFeature) {
    const early = { major: 'minor', minor: earlyFeature, patch: 'patch' };
    const levels = new Set();
    const isStable = Boolean(from?.release[0]);
    for (const { level, rule } of changes)
        levels.add(isStable || rule ? level : early[level]);
    return (0,_commits_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .highest */ .BR)([...levels]);
}
function byCalendar({ from, level, time, line }, calver) {
    const last = from?.release ?? [];
    const today = (0,_calver_js__WEBPACK_IMPORTED_MODULE_2__/* .dateOf */ .Q$)(calver, time);
    const isMaintained = from && line && (0,_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .isInLine */ .c3)(from, line) && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_order_compareNumbers)(today.slice(0, line.length), line.slice(0, today.length));
    const numbers = (0,_calver_js__WEBPACK_IMPORTED_MODULE_2__/* .nextCalVer */ .Tz)(calver, isMaintained ? last.slice(0, today.length) : today, last, level);
    const next = numbered(from?.epoch, (0,_calver_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCalVer */ .n)(calver, numbers), `calver ${calver.format}, by the commit's date`);
    const order = from ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_order_compareNumbers)(numbers, last) : 1;
    if (order > 0)
        return next;
    const fix = order ? "Check the format and the commit's date" : 'Add .MICRO to the format, or wait for the next date';
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`calver ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(calver.format)} gives ${next.text} for this commit, which is not above the last release, ${last.join('.')}. ${fix}.`);
}
function stepUp(step) {
    const { from, level, calver } = step;
    if (calver)
        return byCalendar(step, calver);
    if (!from) {
        const first = finalOf(step.firstVersion ?? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_parse)('0.1.0'), 'the first release');
        return level === 'major' ? highestNumber(first, [numbered(undefined, '1.0.0', first.why)]) : first;
    }
    const [major = 0n, minor = 0n, patch = 0n] = from.release;
    const numbers = { major: [major + 1n, 0, 0], minor: [major, minor + 1n, 0], patch: [major, minor, patch + 1n] };
    return numbered(from.epoch, numbers[level].join('.'), `a ${level} release`);
}
function highestNumber(first, others) {
    return others.reduce((best, other) => ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_compareParsed)(other.version, best.version) > 0 ? other : best), first);
}
function readNamed({ id, text }, above, floors) {
    const bare = text.replace(/^v/i, '');
    const version = /^\d+(!\d+)?\.\d[^+]{0,200}$/.test(bare) ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_tryParse)(bare) : undefined;
    const problem = (fault) => new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`Release-As: ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(text)} in commit ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(id)} ${fault}. Name another version in a newer commit, or set bump to overrule it.`);
    if (!version)
        throw problem('is no version such as 1.2.0');
    if (above && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_compareParsed)(version, above) <= 0)
        throw problem(`is not above ${above.release.join('.')}, the last release`);
    const why = `named by Release-As in commit ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(id)}`;
    const final = finalOf(version, why);
    const floor = highestNumber(final, floors);
    if (floor !== final)
        throw problem(`is below ${floor.text}, which is ${floor.why}`);
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_isFinal)(version) && version.release.length < 3 ? final : { text: bare, version, why };
}


/***/ }),

/***/ 6269:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ policyOf),
/* harmony export */   y: () => (/* binding */ checkedPolicy)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _numbering_calver_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45442);
/* harmony import */ var _numbering_channels_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93183);
/* harmony import */ var _commits_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52914);
/* harmony import */ var _release_commit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61078);
// src/release/policy.ts










function readFirstVersion({ firstVersion, calver }) {
    if (firstVersion === undefined)
        return undefined;
    if (calver !== undefined)
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError('first_version conflicts with calver, which numbers by the date. Remove one.');
    const version = /^v?\d+\.\d+\.\d+$/.test(firstVersion.trim()) ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_tryParse)(firstVersion.trim()) : undefined;
    if (version?.release.some(Boolean))
        return version;
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`first_version ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(firstVersion)} is no final release above 0.0.0. Give three numbers, such as "1.0.0".`);
}
function policyOf(options) {
    const bump = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_oneOf)('bump', options.bump ?? 'auto', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.settings_choices_BUMPS);
    return {
        bump: bump === 'auto' ? undefined : bump,
        from: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_overrides_baseOverride)(options)?.version,
        firstVersion: readFirstVersion(options),
        earlyFeature: options.featBelowOne ?? 'minor',
        strict: options.strict ?? false,
        rules: (0,_commits_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .readReleaseRules */ .Nk)([...(options.rules ?? []), ...(options.pullRequest ? _release_commit_js__WEBPACK_IMPORTED_MODULE_4__/* .OWN_RULES */ .PQ : [])]),
        readBodies: options.readBodies ?? false,
        releaseMerges: options.pullRequest ? (options.releaseMerges ?? []) : undefined,
        key: JSON.stringify([options.rules, options.pullRequest, options.readBodies, options.releaseMerges]),
        calver: options.calver === undefined ? undefined : (0,_numbering_calver_js__WEBPACK_IMPORTED_MODULE_1__/* .readCalVer */ .iG)(options.calver),
        channels: (0,_numbering_channels_js__WEBPACK_IMPORTED_MODULE_2__/* .readChannels */ .NK)(options.channels ?? {}),
        anticipate: options.anticipate ?? false,
        packageAdvice: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_reading_packageAdvice)(options),
    };
}
const checkedRules = new WeakSet();
function checkedPolicy(options, log) {
    const policy = policyOf(options);
    if (options.rules && !checkedRules.has(options.rules)) {
        checkedRules.add(options.rules);
        for (const warning of policy.rules.flatMap(({ warnings }) => warnings))
            log.warn(warning);
    }
    return policy;
}


/***/ }),

/***/ 61078:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PQ: () => (/* binding */ OWN_RULES),
/* harmony export */   p0: () => (/* binding */ isReleaseMessage),
/* harmony export */   u1: () => (/* binding */ TITLE_PREFIX)
/* harmony export */ });
/* harmony import */ var _github_release_branch_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78489);
// src/release/release-commit.ts

const TITLE_PREFIX = 'chore(release): ';
const OWN_RULES = [
    { type: 'chore', scope: 'release', breaking: false, release: false },
];
function isReleaseMessage(title, body) {
    if (title.startsWith('Merge ') && title.includes(_github_release_branch_js__WEBPACK_IMPORTED_MODULE_0__/* .RELEASE_BRANCH_PREFIX */ .a))
        return true;
    const at = body.findIndex((line) => line.startsWith('Zerv-Release: {'));
    return at >= 0 && at <= 3 && !body.slice(at).some((line) => line.startsWith('* '));
}


/***/ })

};
;