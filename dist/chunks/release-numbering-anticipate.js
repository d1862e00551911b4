"use strict";
exports.id = 1155;
exports.ids = [1155,4269];
exports.modules = {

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
var gathered = __webpack_require__(43316);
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
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _branches_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17059);
/* harmony import */ var _commits_changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45621);
/* harmony import */ var _channels_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93183);
/* harmony import */ var _commits_elsewhere_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39734);
/* harmony import */ var _next_release_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46843);
/* harmony import */ var _number_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87234);
/* harmony import */ var _bounds_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(57314);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6269);
/* harmony import */ var _commits_range_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(46707);
// src/release/numbering/anticipate.ts













const SHARED = { major: 0, minor: 1, patch: 2 };
function bestNumber(from, found, bounds, log) {
    try {
        const { version, why } = (0,_bounds_js__WEBPACK_IMPORTED_MODULE_7__/* .numberAfter */ .wm)(from, (0,_bounds_js__WEBPACK_IMPORTED_MODULE_7__/* .withoutStaleReleaseAs */ .fr)(found, bounds), bounds);
        return (0,_number_js__WEBPACK_IMPORTED_MODULE_6__/* .finalOf */ .uN)(version, why, bounds.policy.calver);
    }
    catch (error) {
        if (!(error instanceof _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError))
            throw error;
        log.warn(`A release of this commit would fail: ${error.message}`);
        const policy = { ...bounds.policy, calver: undefined };
        const plain = bounds.policy.calver ? { changes: [], ignored: () => [] } : { ...found, named: undefined };
        return (0,_bounds_js__WEBPACK_IMPORTED_MODULE_7__/* .numberAfter */ .wm)(from, plain, { ...bounds, policy });
    }
}
function numberInLine(from, found, bounds, log) {
    const { line, policy } = bounds;
    const best = bestNumber(from, found, bounds, log);
    if (!line || !from || !(0,_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .isInLine */ .c3)(from, line) || (0,_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .isInLine */ .c3)(best.version, line))
        return best;
    const why = `as high as the maintenance branch allows, although its commits ask for ${best.text}`;
    const limited = { ...bounds, policy: { ...policy, bump: line.length > 1 ? 'patch' : 'minor' } };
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
    const bounds = (0,_bounds_js__WEBPACK_IMPORTED_MODULE_7__/* .boundsOf */ .BO)(workspace, position.tag, range, policy);
    let from = policy.from ?? position.tag?.version;
    checkout.requireAllTags();
    const higher = await checkout.higherThan(from);
    for (;;) {
        const found = (0,_commits_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .changesIn */ .N)(range, policy);
        const { version, text, why } = numberInLine(from, found, bounds, log);
        const released = higher.filter((tag) => (0,_next_release_js__WEBPACK_IMPORTED_MODULE_5__/* .canTake */ .QC)(tag, version));
        const level = policy.calver ? 'patch' : ((0,_number_js__WEBPACK_IMPORTED_MODULE_6__/* .levelOf */ .In)(found.changes, from, policy.earlyFeature) ?? 'patch');
        const line = version.release.slice(0, Math.max(SHARED[level], bounds.line?.length ?? 0));
        const isTaken = released.some((tag) => !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_compareParsed)(tag.version, version));
        const followed = isTaken && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_tags_highestTag)(released.filter((tag) => (0,_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .isInLine */ .c3)(tag.version, line)));
        if (!followed) {
            const label = (0,_channels_js__WEBPACK_IMPORTED_MODULE_3__/* .channelOf */ .ts)(policy.channels, target.branch);
            const preReleases = bounds.preReleases
                .map((tag) => tag.version)
                .filter((other) => !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_compareParsed)((0,_number_js__WEBPACK_IMPORTED_MODULE_6__/* .finalOf */ .uN)(other).version, version));
            const channel = label === undefined ? undefined : { label, count: (0,_channels_js__WEBPACK_IMPORTED_MODULE_3__/* .lastCount */ .MV)(label, version, higher) };
            return { version, text, why, preReleases, channel };
        }
        range = await (0,_commits_elsewhere_js__WEBPACK_IMPORTED_MODULE_4__/* .following */ .C)(checkout.history, followed, range);
        from = followed.version;
    }
}


/***/ })

};
;