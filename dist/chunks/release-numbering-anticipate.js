"use strict";
exports.id = 5478;
exports.ids = [5478,1068];
exports.modules = {

/***/ 49200:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   BC: () => (/* binding */ append),
/* harmony export */   Oo: () => (/* binding */ once)
/* harmony export */ });
// src/base/maps.ts
function append(groups, key, item) {
    const group = groups.get(key);
    if (group)
        group.push(item);
    else
        groups.set(key, [item]);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        append(groups, keyOf(item), item);
    return groups;
}
function once(cache, key, compute) {
    const known = cache.get(key);
    if (known !== undefined)
        return known;
    const answer = compute();
    cache.set(key, answer);
    return answer;
}


/***/ }),

/***/ 4269:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ matchesBranch),
  l: () => (/* binding */ patternMatcher)
});

// EXTERNAL MODULE: ../../node_modules/picomatch/index.js
var picomatch = __webpack_require__(71026);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(911);
;// CONCATENATED MODULE: ./src/base/linear-regex.js
// src/base/linear-regex.ts


const END = { next: [] };
const TOKEN = /\((?:\?(?:<?[=!]|:|<\w+>))?|\[(?:\\.|[^\]\\])*\]|(?:[*+?]|\{1,2\})\??|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)|./gs;
const MOST_READINGS = 1000;
function repeated(piece, quantifier) {
    if (quantifier.startsWith('?'))
        return (next) => ({ next: [piece(next), next] });
    if (quantifier.startsWith('{'))
        return (next) => piece({ next: [piece(next), next] });
    return (next) => {
        const loop = { next: [next] };
        const start = piece(loop);
        loop.next.push(start);
        return quantifier.startsWith('*') ? loop : start;
    };
}
function pieceOf(what, token, rest, depth) {
    if (/^(\(\?<[=!]|\\[1-9])/.test(token))
        throw new gathered.base_errors_ZervError(`${what} refers to earlier text. Write it without that.`);
    if (!token.startsWith('(')) {
        const atom = new RegExp(token, 'y');
        return (next) => ({ atom, next: [next] });
    }
    const group = groupOf(what, rest, depth + 1);
    if (token !== '(?=' && token !== '(?!')
        return group;
    return (next) => ({ ahead: { start: group(END), isWanted: token === '(?=' }, next: [next] });
}
function groupOf(what, tokens, depth) {
    if (depth > gathered.base_limits_LIMITS.nesting)
        throw (0,gathered.base_limits_tooDeep)(what);
    let pieces = [];
    const choices = [pieces];
    for (let token = tokens.next().value; token !== undefined && token !== ')'; token = tokens.next().value) {
        const last = /^([*+?]|\{1,2\})/.test(token) ? pieces.pop() : undefined;
        if (token === '|')
            choices.push((pieces = []));
        else
            pieces.push(last ? repeated(last, token) : pieceOf(what, token, tokens, depth));
    }
    return (next) => ({ next: choices.map((choice) => choice.reduceRight((after, piece) => piece(after), next)) });
}
function linearTest(what, { source }) {
    const first = groupOf(what, (source.match(TOKEN) ?? []).values(), 0)(END);
    return (text) => {
        let stepsLeft = Math.max(MOST_READINGS, source.length) * (text.length + source.length);
        const matchesAt = (start, from) => {
            for (let at = from, states = new Set([start]); states.size; at++) {
                const following = new Set();
                for (const state of states) {
                    if (state === END)
                        return true;
                    if (!stepsLeft--)
                        throw new gathered.base_errors_ZervError(`${what} takes too long to match. Simplify its !(\u2026).`);
                    const { atom, ahead, next } = state;
                    if (atom)
                        atom.lastIndex = at;
                    if (atom ? !atom.test(text) : ahead && matchesAt(ahead.start, at) !== ahead.isWanted)
                        continue;
                    for (const each of next)
                        (atom && atom.lastIndex > at ? following : states).add(each);
                }
                states = following;
            }
            return false;
        };
        return matchesAt(first, 0);
    };
}

;// CONCATENATED MODULE: ./src/base/patterns.js
// src/base/patterns.ts




function patternMatcher(pattern, { dot = true } = {}) {
    if (!pattern)
        throw new gathered.base_errors_ZervError('A pattern is empty. Fill it in, or leave it out.');
    const what = `The pattern ${(0,gathered.base_errors_quote)(pattern)}`;
    (0,gathered.base_limits_refuseLarger)(what, pattern.length, gathered.base_limits_LIMITS.patternLength);
    if (pattern.split('(').length - 1 > gathered.base_limits_LIMITS.nesting)
        throw new gathered.base_errors_ZervError(`${what} has more than ${gathered.base_limits_LIMITS.nesting} parentheses. Split it into several.`);
    const matches = linearTest(what, picomatch.makeRe(pattern, { dot, windows: false }));
    return (text) => text === pattern || (text !== '' && matches(text));
}
function matchesBranch(patterns, branch) {
    const matches = (pattern) => pattern !== '' && patternMatcher(pattern)(branch ?? '');
    const last = patterns.findLast((pattern) => matches(pattern.replace(/^!/, '')));
    return last !== undefined && !last.startsWith('!');
}


/***/ }),

/***/ 7207:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   anticipate: () => (/* binding */ anticipate)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _branches_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17059);
/* harmony import */ var _commits_changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45621);
/* harmony import */ var _channels_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93183);
/* harmony import */ var _commits_elsewhere_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39734);
/* harmony import */ var _next_release_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72660);
/* harmony import */ var _number_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87234);
/* harmony import */ var _bounds_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(57314);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6269);
/* harmony import */ var _commits_range_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(46707);
// src/release/numbering/anticipate.ts













const SHARED = { major: 0, minor: 1, patch: 2 };
function bestNumber(from, found, outlook, log) {
    try {
        const { version, why } = (0,_bounds_js__WEBPACK_IMPORTED_MODULE_7__/* .numberAfter */ .wm)(from, (0,_bounds_js__WEBPACK_IMPORTED_MODULE_7__/* .withoutSpentName */ .wQ)(found, outlook), outlook);
        return (0,_number_js__WEBPACK_IMPORTED_MODULE_6__/* .finalOf */ .uN)(version, why, outlook.policy.calver);
    }
    catch (error) {
        if (!(error instanceof _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError))
            throw error;
        log.warn(`A release of this commit would fail: ${error.message}`);
        const policy = { ...outlook.policy, calver: undefined };
        const plain = outlook.policy.calver ? { changes: [], ignored: () => [] } : { ...found, named: undefined };
        return (0,_bounds_js__WEBPACK_IMPORTED_MODULE_7__/* .numberAfter */ .wm)(from, plain, { ...outlook, policy });
    }
}
function numberInLine(from, found, outlook, log) {
    const { line, policy } = outlook;
    const best = bestNumber(from, found, outlook, log);
    if (!line || !from || !(0,_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .isInLine */ .c3)(from, line) || (0,_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .isInLine */ .c3)(best.version, line))
        return best;
    const why = `as high as the maintenance branch allows, although its commits ask for ${best.text}`;
    const limited = { ...outlook, policy: { ...policy, bump: line.length > 1 ? 'patch' : 'minor' } };
    return { ...bestNumber(from, found, limited, log), why };
}
async function anticipate(given, options, log) {
    const policy = (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .checkedPolicy */ .y)(await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_config_withConfig)(options, 'release'), log);
    if (policy.calver && policy.calver.format.split('.').length > 3) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`anticipate builds on three numbers, and calver ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(policy.calver.format)} has more. Turn one of them off.`);
    }
    const workspace = { ...given, target: { ...given.target, branch: options.bumpedBranch ?? given.target.branch } };
    const { checkout, target } = workspace;
    const position = await (0,_bounds_js__WEBPACK_IMPORTED_MODULE_7__/* .lastRelease */ .Ik)(workspace);
    let range = await (0,_commits_range_js__WEBPACK_IMPORTED_MODULE_9__/* .readRange */ .q)(workspace, position);
    const outlook = (0,_bounds_js__WEBPACK_IMPORTED_MODULE_7__/* .outlookOf */ .jH)(workspace, position.tag, range, policy);
    let from = policy.from ?? position.tag?.version;
    checkout.requireAllTags();
    const higher = await checkout.higherThan(from);
    for (;;) {
        const found = (0,_commits_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .changesIn */ .N)(range, policy);
        const { version, text, why } = numberInLine(from, found, outlook, log);
        const released = higher.filter((tag) => (0,_next_release_js__WEBPACK_IMPORTED_MODULE_5__/* .canTake */ .QC)(tag, version));
        const level = policy.calver ? 'patch' : ((0,_number_js__WEBPACK_IMPORTED_MODULE_6__/* .levelOf */ .In)(found.changes, from, policy.earlyFeature) ?? 'patch');
        const line = version.release.slice(0, Math.max(SHARED[level], outlook.line?.length ?? 0));
        const isTaken = released.some((tag) => !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_compareParsed)(tag.version, version));
        const followed = isTaken && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_tags_highestTag)(released.filter((tag) => (0,_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .isInLine */ .c3)(tag.version, line)));
        if (!followed) {
            const label = (0,_channels_js__WEBPACK_IMPORTED_MODULE_3__/* .channelOf */ .ts)(policy.channels, target.branch);
            const preReleases = outlook.preReleases
                .map((tag) => tag.version)
                .filter((other) => !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_compareParsed)((0,_number_js__WEBPACK_IMPORTED_MODULE_6__/* .finalOf */ .uN)(other).version, version));
            const channel = label === undefined ? undefined : { label, count: (0,_channels_js__WEBPACK_IMPORTED_MODULE_3__/* .lastCount */ .MV)(label, version, higher) };
            return { version, text, why, preReleases, channel };
        }
        range = await (0,_commits_elsewhere_js__WEBPACK_IMPORTED_MODULE_4__/* .following */ .C)(checkout.history, followed, range);
        from = followed.version;
    }
}


/***/ }),

/***/ 32422:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ readList),
/* harmony export */   w: () => (/* binding */ readOneName)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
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

/***/ 24097:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y0: () => (/* binding */ RELEASE_SETTINGS),
/* harmony export */   dI: () => (/* binding */ FEATURE_LEVELS),
/* harmony export */   ou: () => (/* binding */ BUMPS)
/* harmony export */ });
/* unused harmony export RELEASE_OUTPUTS */
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _lists_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32422);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24294);
// src/settings/table/release.ts




const BUMPS = ['auto', 'major', 'minor', 'patch'];
const FEATURE_LEVELS = ['minor', 'patch'];
function configOnly(check) {
    const read = (what, value) => check(what, value);
    return { fromText: read, fromConfig: read };
}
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
const RELEASE_SETTINGS = [
    {
        name: 'requiredChecks',
        type: configOnly(readCheckPatterns),
        description: 'Names of the check runs or commit statuses that must succeed before a commit is tagged or deployed. `*` matches any text.',
        config: ['top'],
    },
    {
        name: 'bump',
        type: (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)('bump', BUMPS),
        description: '`auto` follows the commits; `major`, `minor` or `patch` releases regardless.',
        default: 'auto',
        action: ['release'],
        workflow: true,
        cli: ['next', 'prepare'],
        flag: '--bump <level>',
        config: ['release'],
    },
    {
        name: 'rules',
        type: configOnly(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asList),
        description: "Which commits ask for which release, in the shape of semantic-release's `releaseRules`.",
        config: ['release'],
    },
    {
        name: 'firstVersion',
        type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq,
        description: 'The version of the first release. The default is 0.1.0.',
        config: ['release'],
    },
    {
        name: 'featBelowOne',
        type: (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)('feat_below_1', FEATURE_LEVELS),
        description: "What a feature releases below 1.0.0. The default is `minor`, and Cargo's users expect `patch`.",
        config: ['release'],
        key: 'feat_below_1',
    },
    {
        name: 'readBodies',
        type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
        description: "Also read a squash merge's bullets, and the title in a merge commit's body.",
        config: ['release'],
    },
    {
        name: 'calver',
        type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq,
        description: "Number releases by the commit's date, in a format such as `YYYY.MM.MICRO`.",
        config: ['release'],
    },
    {
        name: 'channels',
        type: configOnly(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asRecord),
        description: 'Maps a branch to a pre-release label, such as `beta`.',
        config: ['release'],
    },
    {
        name: 'notes',
        type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
        description: 'Print the release notes instead of the version.',
        cli: ['next'],
    },
    {
        name: 'releaseBranches',
        type: branchPatterns,
        description: 'Patterns of branches that make final releases, instead of the default branch.',
        action: ['release'],
        workflow: true,
        config: ['release'],
    },
    {
        name: 'preReleaseTagLabel',
        type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq,
        description: 'The label that tags a pull request as a pre-release.',
        default: 'pre-release',
        action: ['release'],
        workflow: true,
        config: ['release'],
    },
    {
        name: 'preReleaseBranches',
        type: branchPatterns,
        description: 'Patterns of branches on which that label works.',
        default: ['release/**'],
        action: ['release'],
        workflow: true,
        config: ['release'],
    },
    {
        name: 'floatingTags',
        type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
        description: 'Move tags such as `v1` and `v1.4`.',
        default: true,
        action: ['release'],
        workflow: true,
        config: ['release'],
    },
    {
        name: 'githubRelease',
        type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
        description: 'Publish a GitHub Release with notes.',
        default: true,
        action: ['release'],
        workflow: true,
        config: ['release'],
    },
    {
        name: 'draft',
        type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
        description: 'Leave the GitHub Release as a draft.',
        default: false,
        action: ['release'],
        workflow: true,
        config: ['release'],
    },
    {
        name: 'assets',
        type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .values */ .zu,
        description: 'Patterns of files to attach to the GitHub Release.',
        action: ['release'],
        config: ['release'],
    },
    {
        name: 'dryRun',
        type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
        description: 'Report what would be written, and write and run nothing.',
        default: false,
        action: ['release', 'stamp'],
        workflow: true,
        cli: ['stamp', 'prepare', 'init'],
    },
    {
        name: 'tags',
        type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_,
        description: 'The tags to create. Required.',
        action: ['tag'],
    },
];
const RELEASE_OUTPUTS = [
    { name: 'created', description: '`true` if this run created the version tag.', action: ['release'], workflow: true },
    {
        name: 'tag',
        description: "The commit's version tag, new or not; empty if there is nothing to release.",
        action: ['release'],
        workflow: true,
    },
    {
        name: 'publish',
        description: 'JSON list of the releases that this run should publish, dependencies first. Each has `tag`, `sha`, `version`, `dist-tag` and, with packages, `package`.',
        action: ['release'],
        workflow: true,
    },
    {
        name: 'dist-tag',
        description: "npm's dist-tag for `tag`: `latest`, a pre-release's label, or `release-1.x` on a maintenance branch or below a higher release.",
        action: ['release'],
        workflow: true,
    },
    { name: 'release-url', description: 'The address of the GitHub Release.', action: ['release'], workflow: true },
    {
        name: 'notes',
        description: 'The release notes for `tag` in Markdown, cut at about 30,000 characters.',
        action: ['release'],
        workflow: true,
    },
    {
        name: 'next-version',
        description: 'On a pull request, the version that merging it would release. Otherwise that of `tag`. Empty if there is none.',
        action: ['release'],
        workflow: true,
    },
    { name: 'created-tags', description: 'JSON list of the tags that this run created or moved.', action: ['tag'] },
];


/***/ }),

/***/ 24294:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ path),
/* harmony export */   Bq: () => (/* binding */ eitherOr),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   S9: () => (/* binding */ choices),
/* harmony export */   Tj: () => (/* binding */ map),
/* harmony export */   WM: () => (/* binding */ oneName),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   rD: () => (/* binding */ wholeNumber),
/* harmony export */   vj: () => (/* binding */ amount),
/* harmony export */   zM: () => (/* binding */ boolean),
/* harmony export */   zu: () => (/* binding */ values)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _lists_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32422);
// src/settings/types.ts





const text = { placeholder: 'text', fromText: (_what, value) => value, fromConfig: _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText };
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
    const check = (entries) => entries.map((entry) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_oneOf)(noun, entry, all));
    return {
        choices: all,
        placeholder: 'list',
        fromText: (what, value) => check((0,_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .readList */ .L)(what, value)),
        fromConfig: (what, value) => check((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asTexts)(what, value)),
    };
}
const MILLISECONDS = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
function asDuration(what, value) {
    const [, count, unit = ''] = /^\s*(\d{1,6}) ?([smhd])\s*$/.exec(typeof value === 'string' ? value : '') ?? [];
    if (count !== undefined)
        return Number(count) * (MILLISECONDS[unit] ?? 0);
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} is ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(value)}. Give a whole number and s, m, h or d in quotes, such as "3d".`);
}
const duration = { placeholder: 'time', fromText: asDuration, fromConfig: asDuration };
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


/***/ })

};
;