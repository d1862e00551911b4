"use strict";
exports.id = 4954;
exports.ids = [4954,4269];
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

/***/ 79646:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _packages_entry_points_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69343);
/* harmony import */ var _release_plan_explain_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94144);
/* harmony import */ var _release_numbering_next_release_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46843);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67560);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40946);
// src/cli/commands/next.ts






/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = ({
    examples: [
        'zerv next --explain',
        'zerv next --notes',
        'zerv next --bump major',
        'zerv next --package api',
        'zerv next --tag-prefix api/ --include-path api',
    ],
    run: async (flags, host) => {
        const { next: result, notes } = await (0,_packages_entry_points_js__WEBPACK_IMPORTED_MODULE_1__/* .runNext */ .PI)(flags, host);
        if (flags.explain)
            (0,_report_js__WEBPACK_IMPORTED_MODULE_4__/* .tellReasons */ .L0)((0,_release_plan_explain_js__WEBPACK_IMPORTED_MODULE_2__/* .explainNext */ .T)(result, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_printable));
        if (result.kind === 'none')
            host.log.info(`Nothing to release: ${result.why}.`);
        else
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .print */ .yy)(notes ?? (0,_release_numbering_next_release_js__WEBPACK_IMPORTED_MODULE_3__.versionOf)(result.tag));
    },
});


/***/ }),

/***/ 69343:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B6: () => (/* binding */ namesOne),
/* harmony export */   C3: () => (/* binding */ withProject),
/* harmony export */   CC: () => (/* binding */ runManual),
/* harmony export */   PI: () => (/* binding */ runNext),
/* harmony export */   c: () => (/* binding */ runFlow),
/* harmony export */   m3: () => (/* binding */ configFor)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/packages/entry-points.ts



async function runFlow(given, host) {
    return given.package === undefined
        ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_pipeline_runFlow)(given, host)
        : (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(7752)]).then(__webpack_require__.bind(__webpack_require__, 72726))).packageFlow(given, host);
}
async function runManual(given, host) {
    return given.package === undefined
        ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_pipeline_runManual)(given, host)
        : (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(7752)]).then(__webpack_require__.bind(__webpack_require__, 72726))).packageManual(given, host);
}
function namesAny(options) {
    return options.package !== undefined || options.packages !== undefined;
}
async function configFor(given, ...tables) {
    return namesAny(given)
        ? (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(6394)]).then(__webpack_require__.bind(__webpack_require__, 64846))).withPackageConfig(given, ...tables)
        : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_config_withConfig)(given, ...tables);
}
async function withProject(options, host, use) {
    if (options.configFile === undefined)
        (await __webpack_require__.e(/* import() */ 6940).then(__webpack_require__.bind(__webpack_require__, 16940))).warnOfOtherTools(options.directory, host.log);
    if (namesAny(options))
        return (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(7752)]).then(__webpack_require__.bind(__webpack_require__, 72726))).withPackages(options, host, use);
    const { wholeRepository } = await __webpack_require__.e(/* import() */ 2130).then(__webpack_require__.bind(__webpack_require__, 72130));
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_workspace_withWorkspace)(options, host, (workspace) => use(wholeRepository(workspace, options, host)));
}
async function runNext(given, host) {
    const options = await configFor({ ...given, ignoreUntracked: true }, 'flow', 'release');
    const { nextIn } = await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(6843), __webpack_require__.e(6225), __webpack_require__.e(5682)]).then(__webpack_require__.bind(__webpack_require__, 54982));
    return withProject(options, { ...host, remoteDecides: true }, nextIn);
}
function namesOne({ packages = [] }) {
    return packages.length === 1 && !/^all$|\*/.test(packages[0] ?? '');
}


/***/ }),

/***/ 94144:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ explainNext)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _commits_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52914);
// src/release/plan/explain.ts


const REASONS = {
    unreadable: 'no Conventional Commit, and no rule matches it',
    type: 'an unknown type, and no rule matches it',
    skipped: 'marked [skip release]',
    rule: 'a rule says release = false',
    release: 'a release pull request',
    reverted: 'reverted',
    revert: 'reverts only what was never released',
    copy: 'already released, as it is or as a copy',
    paths: "has Release-As, but changes none of this package's files",
};
function describeChange(change, literal) {
    const { id, type, scopes, subject, isBreaking, level, rule, dependencies } = change;
    const title = type === undefined ? subject : `${type}${scopes.length ? `(${scopes.join(', ')})` : ''}: ${subject}`;
    const causes = dependencies.length
        ? [`through ${dependencies.map(literal).join(', ')}`]
        : [...(isBreaking ? ['breaking'] : []), ...(rule ? [`by rule ${rule}`] : [])];
    return `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(id)} ${literal(title)} (${[level, ...causes].join(', ')})`;
}
function explainNext(next, literal) {
    const { kind, base, changes, why } = next;
    const ignored = next.ignored();
    const top = (0,_commits_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .highest */ .BR)(changes.map(({ level }) => level));
    const described = (some) => some.map((change) => describeChange(change, literal));
    const withReason = ({ id, title, reason }) => `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(id)} ${literal(title)} (${REASONS[reason]})`;
    const isUnread = ({ reason }) => reason === 'unreadable' || reason === 'type';
    const rows = {
        Release: [kind === 'none' ? 'none' : literal(next.tag.name)],
        Why: [literal(why)],
        Since: base && kind !== 'released' ? [literal(base.name)] : [],
        'Decided by': described(changes.filter(({ level }) => level === top)),
        'Also in it': described(changes.filter(({ level }) => level !== top)),
        'Left out': ignored.filter((commit) => !isUnread(commit)).map(withReason),
        'Not read': ignored.filter(isUnread).map(withReason),
    };
    return Object.entries(rows).flatMap(([heading, lines]) => (lines.length ? [{ heading, lines }] : []));
}


/***/ })

};
;