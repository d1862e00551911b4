"use strict";
exports.id = 1053;
exports.ids = [1053,5056,4269];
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

/***/ 94275:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ parseToml)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20528);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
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

/***/ 21460:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ matchesWildcards)
/* harmony export */ });
// src/base/wildcards.ts
function matchesWildcards(pattern, text) {
    const [first = '', ...others] = pattern.split('*');
    const last = others.pop();
    if (last === undefined)
        return text === first;
    let at = first.length;
    for (const part of others) {
        const found = text.indexOf(part, at);
        if (found < 0)
            return false;
        at = found + part.length;
    }
    return text.startsWith(first) && text.slice(at).endsWith(last);
}


/***/ }),

/***/ 2453:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $G: () => (/* binding */ knownName),
/* harmony export */   AU: () => (/* binding */ fold),
/* harmony export */   Ib: () => (/* binding */ environmentsIn),
/* harmony export */   M_: () => (/* binding */ GLOBAL),
/* harmony export */   VH: () => (/* binding */ includesName),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   WN: () => (/* binding */ isGlobal),
/* harmony export */   XM: () => (/* binding */ pathOf),
/* harmony export */   Yj: () => (/* binding */ servicesOf),
/* harmony export */   Zc: () => (/* binding */ SCRATCH),
/* harmony export */   l4: () => (/* binding */ lockName),
/* harmony export */   uB: () => (/* binding */ LOCK_SUFFIX),
/* harmony export */   ux: () => (/* binding */ within),
/* harmony export */   yS: () => (/* binding */ isSameName),
/* harmony export */   yj: () => (/* binding */ isLockBranch)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/deploy/names.ts



const LOCK_SUFFIX = '-branch-deploy-lock';
const SCRATCH = /zerv\.doctor\.(\d{10})\.[0-9a-f]{12}/;
function isLockBranch(branch) {
    return branch.endsWith(LOCK_SUFFIX) && !SCRATCH.test(branch);
}
function nameOf(prefix, environment, service = '') {
    const key = prefix + environment + (service && `-${service}`);
    return { prefix, environment, service, key, branch: key.replace(/\s/g, '-') + LOCK_SUFFIX };
}
const GLOBAL = nameOf('', 'global');
function fold(name) {
    return name.toLowerCase().replace(/["']/g, '').replace(/\s/g, '-');
}
function isSameName(a, b) {
    return a === b || fold(a) === fold(b);
}
function includesName(names, name) {
    return names.some((other) => isSameName(other, name));
}
function isGlobal({ key }) {
    return isSameName(key, GLOBAL.key);
}
function within({ prefix, environment }, service = '') {
    return nameOf(prefix, environment, service);
}
function pathOf({ environment, service }) {
    return environment + (service && `/${service}`);
}
function unquoted(name) {
    return name.replace(/^(["'])(.*)\1$/, '$2');
}
const LONGEST_KEY = 200;
function lockName(prefix, environment, service = '') {
    const name = nameOf(unquoted(prefix), unquoted(environment), unquoted(service));
    if (isSameName(environment, GLOBAL.key) || isGlobal(name)) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError("'global' is the name of the lock that blocks everything. Give the environment another name, or give lock an owner to freeze all environments.");
    }
    if (!fold(environment) || name.key.length > LONGEST_KEY || !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_ref_name_isValidRefName)(name.branch)) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The environment ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name.key)} cannot be part of a branch name. Use up to ${LONGEST_KEY} letters, digits, -, _ and /.`);
    }
    return name;
}
function environmentsIn({ prefix, labelPrefix, environments, services }) {
    const seen = new Map();
    const named = (environment, service) => {
        const name = lockName(prefix, environment, service);
        const other = seen.get(fold(name.key));
        if (other !== undefined) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(other)} and ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name.key)} would share one lock or label. Rename one of them.`);
        }
        seen.set(fold(name.key), name.key);
        return name;
    };
    return environments.map((environment) => ({
        name: lockName(prefix, environment),
        label: labelPrefix + unquoted(environment),
        locks: (services.length ? services : ['']).map((service) => named(environment, service)),
    }));
}
function servicesOf(names) {
    return names.map(({ service }) => service);
}
function knownName(what, name, known) {
    return known.find((other) => isSameName(other, name)) ?? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_oneOf)(what, fold(name), known);
}


/***/ }),

/***/ 23740:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ readChecks)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70458);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64319);
// src/github/checks.ts



const NEEDS = '`checks: read` and `statuses: read` for required_checks';
const CheckRun = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), name: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), status: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), conclusion: valibot__WEBPACK_IMPORTED_MODULE_2__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()) });
const Status = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), context: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), state: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() });
function fromRun({ id, name, status, conclusion }) {
    const result = conclusion === 'success' ? 'passed' : conclusion === 'skipped' ? 'skipped' : 'failed';
    return { kind: 'run', id, name, state: status === 'completed' ? result : 'pending' };
}
function fromStatus({ id, context: name, state }) {
    return { kind: 'status', id, name, state: state === 'success' ? 'passed' : state === 'pending' ? state : 'failed' };
}
async function readChecks(client, sha) {
    const list = (what, path, reply) => client.list({
        path: `commits/${sha}/${path}`,
        reply,
        doing: `read the ${what} of commit ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)}`,
        needs: NEEDS,
    });
    const runs = await list('check runs', 'check-runs?filter=all', (0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__/* .itemsAt */ .Ct)('check_runs', valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(CheckRun)));
    const statuses = await list('statuses', 'status', (0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__/* .itemsAt */ .Ct)('statuses', valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(Status)));
    return [...runs.map(fromRun), ...statuses.map(fromStatus)];
}


/***/ }),

/***/ 65115:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ fileAt)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70458);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60632);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36731);
// src/github/contents.ts



const Contents = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ content: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), encoding: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()) });
const LAGGING_READS = 3;
async function fileAt(client, commit, file) {
    const path = `contents/${(0,_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .encodePath */ .O0)(file)}?ref=${commit}`;
    for (let attempt = 1;; attempt++) {
        try {
            const { content, encoding } = await client.get({ path, reply: Contents, doing: `read ${file}`, needs: _refs_js__WEBPACK_IMPORTED_MODULE_1__/* .READ */ .Pz });
            if (encoding === 'none')
                throw new _client_js__WEBPACK_IMPORTED_MODULE_0__/* .ApiError */ .hD(`${file} is too large to read. Shorten it.`, 200, 'refused');
            return Buffer.from(content, 'base64');
        }
        catch (error) {
            if (!(error instanceof _client_js__WEBPACK_IMPORTED_MODULE_0__/* .ApiError */ .hD) || error.status !== 404 || error.kind !== 'refused')
                throw error;
            if (!error.message.includes('No commit found'))
                return undefined;
            if (!(await client.backOff(attempt, LAGGING_READS)))
                throw error;
        }
    }
}


/***/ }),

/***/ 4106:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ Files)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70458);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36731);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64319);
// src/github/files.ts



const READ_ATTEMPTS = 3;
const Contents = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ content: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() });
class Files {
    client;
    known = new Map();
    constructor(client) {
        this.client = client;
    }
    async read(commit, file, what) {
        const key = `${commit}:${file}`;
        for (let attempt = 1; !this.known.has(key); attempt++) {
            const path = `contents/${(0,_refs_js__WEBPACK_IMPORTED_MODULE_0__/* .encodePath */ .O0)(file)}?ref=${commit}`;
            const found = await this.client.find({ path, reply: Contents, doing: `read ${what}`, needs: _refs_js__WEBPACK_IMPORTED_MODULE_0__/* .READ */ .Pz });
            if (found)
                this.known.set(key, Buffer.from(found.content, 'base64').toString());
            else if (!(await this.client.backOff(attempt, READ_ATTEMPTS)))
                break;
        }
        return this.known.get(key);
    }
    async commit({ files, message, parents }, what) {
        const call = { method: 'POST', reply: _shapes_js__WEBPACK_IMPORTED_MODULE_1__/* .Written */ .ye, retry: 'repeat', doing: `write ${what}`, needs: _refs_js__WEBPACK_IMPORTED_MODULE_0__/* .WRITE */ .Cm };
        const entries = Object.entries(files).map(([path, content]) => ({ path, mode: '100644', type: 'blob', content }));
        const tree = await this.client.write({ ...call, path: 'git/trees', body: { tree: entries } });
        const body = { message, tree: tree.sha, parents };
        const { sha } = await this.client.write({ ...call, path: 'git/commits', body });
        for (const { path, content } of entries)
            this.known.set(`${sha}:${path}`, content);
        return sha;
    }
}


/***/ }),

/***/ 16669:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dw: () => (/* binding */ openPulls),
/* harmony export */   ED: () => (/* binding */ carries),
/* harmony export */   Es: () => (/* binding */ readPull),
/* harmony export */   OR: () => (/* binding */ defaultBranch),
/* harmony export */   hy: () => (/* binding */ isReleasePull),
/* harmony export */   ty: () => (/* binding */ isFromFork)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70458);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36731);
/* harmony import */ var _release_branch_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78489);
// src/github/pulls.ts



const READ_PULLS = '`pull-requests: read`';
const RawPull = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    number: valibot__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    state: valibot__WEBPACK_IMPORTED_MODULE_1__/* .picklist */ .KIO(['open', 'closed']),
    merged: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(), false),
    merge_commit_sha: valibot__WEBPACK_IMPORTED_MODULE_1__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    draft: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(), false),
    labels: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ name: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })),
    head: valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        ref: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
        sha: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), ''),
        repo: valibot__WEBPACK_IMPORTED_MODULE_1__/* .nullable */ .mee(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ full_name: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })),
    }),
    base: valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ ref: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }),
});
function isFromFork({ head }, repository) {
    return head?.repo === null || (head?.repo?.full_name ?? repository).toLowerCase() !== repository.toLowerCase();
}
function toPull(raw, repository) {
    return {
        number: raw.number,
        isOpen: raw.state === 'open',
        isMerged: raw.merged,
        mergeCommit: raw.merge_commit_sha ?? undefined,
        isFork: isFromFork(raw, repository),
        isDraft: raw.draft,
        branch: raw.head.ref,
        head: raw.head.sha,
        base: raw.base.ref,
        labels: raw.labels.map(({ name }) => name),
    };
}
async function readPull(client, number) {
    const doing = `read pull request #${number}`;
    const raw = await client.get({ path: `pulls/${number}`, reply: RawPull, doing, needs: READ_PULLS });
    return toPull(raw, client.repository);
}
async function openPulls(client, branch) {
    const [owner = ''] = client.repository.split('/');
    const path = `pulls?state=open${branch === undefined ? '' : `&head=${encodeURIComponent(`${owner}:${branch}`)}`}`;
    const all = await client.list({ path, reply: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(RawPull), doing: 'list the pull requests', needs: READ_PULLS });
    return all
        .map((raw) => toPull(raw, client.repository))
        .filter((pull) => pull.isOpen && !pull.isFork && pull.branch === (branch ?? pull.branch))
        .sort((a, b) => a.number - b.number);
}
function isReleasePull({ isOpen, isFork, branch }) {
    return isOpen && !isFork && branch.startsWith(_release_branch_js__WEBPACK_IMPORTED_MODULE_2__/* .RELEASE_BRANCH_PREFIX */ .a);
}
function carries({ isOpen, labels }, label) {
    return isOpen && labels.some((name) => name.toLowerCase() === label.toLowerCase());
}
async function defaultBranch(client, event) {
    const known = event.payload.repository?.default_branch;
    if (known !== undefined)
        return known;
    const reply = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ default_branch: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() });
    return (await client.get({ path: '', reply, doing: 'read the repository', needs: _refs_js__WEBPACK_IMPORTED_MODULE_0__/* .READ */ .Pz })).default_branch;
}


/***/ }),

/***/ 78489:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ RELEASE_BRANCH_PREFIX)
/* harmony export */ });
// src/github/release-branch.ts
const RELEASE_BRANCH_PREFIX = 'zerv-release/';


/***/ }),

/***/ 41132:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jn: () => (/* binding */ evaluateChecks),
/* harmony export */   Pt: () => (/* binding */ describeChecks),
/* harmony export */   m9: () => (/* binding */ matchesCheck)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _base_wildcards_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21460);
// src/github/required-checks.ts


function matchesCheck(pattern, name) {
    return (0,_base_wildcards_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesWildcards */ .H)(pattern, name) || (0,_base_wildcards_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesWildcards */ .H)(`* / ${pattern}`, name);
}
function newestByName(checks) {
    const oldestFirst = checks.filter(({ state }) => state !== 'skipped').sort((a, b) => a.id - b.id);
    return [...new Map(oldestFirst.map((check) => [`${check.kind} ${check.name}`, check])).values()];
}
function evaluateChecks(patterns, checks) {
    const required = newestByName(checks).filter(({ name }) => patterns.some((pattern) => matchesCheck(pattern, name)));
    const namesIn = (wanted) => [...new Set(required.filter(({ state }) => state === wanted).map(({ name }) => name))].sort();
    const [failed, pending] = [namesIn('failed'), namesIn('pending')];
    const missing = patterns.filter((pattern) => !required.some(({ name }) => matchesCheck(pattern, name)));
    const state = failed.length ? 'failed' : pending.length || missing.length ? 'pending' : 'passed';
    return { state, failed, pending, missing };
}
function describeChecks({ failed, pending, missing }, literal = _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote) {
    const listed = (names) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_listNames)(names, undefined, literal);
    const parts = [
        failed.length && `${listed(failed)} failed`,
        pending.length && `${listed(pending)} ${pending.length > 1 ? 'are' : 'is'} pending`,
        missing.length && `no check matches ${listed(missing)}`,
    ];
    return parts.filter(Boolean).join('; ');
}


/***/ }),

/***/ 15056:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readConfigFile: () => (/* binding */ readConfigFile),
  readConfigText: () => (/* binding */ readConfigText),
  readDeclared: () => (/* binding */ readDeclared)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/base/toml.js
var toml = __webpack_require__(94275);
;// CONCATENATED MODULE: ./src/settings/environments.js
// src/settings/environments.ts


function isAboutDeployments(key) {
    return /^(env|deploy)/i.test(key) || (0,gathered.base_choices_nearest)(key, ['environments', 'deploy', 'required_checks']) !== undefined;
}
function upstreamFirst(file, all) {
    const byName = new Map(all.map((environment) => [environment.name, environment]));
    const ordered = new Set();
    for (const start of all) {
        const [path, onPath] = [[{ at: start, next: 0 }], new Set([start])];
        for (let top = path.at(-1); top; top = path.at(-1)) {
            const name = ordered.has(top.at) ? undefined : top.at.after[top.next++];
            const what = `environment in ${file}, in after of ${(0,gathered.base_errors_quote)(top.at.name)}:`;
            const at = name === undefined ? undefined : (byName.get(name) ?? byName.get((0,gathered.base_choices_oneOf)(what, name, [...byName.keys()])));
            if (at && onPath.has(at)) {
                const circle = [...[...onPath].slice([...onPath].indexOf(at)), at].map((each) => (0,gathered.base_errors_quote)(each.name));
                throw new gathered.base_errors_ZervError(`In ${file}, the keys after make a circle: ${circle.join(' after ')}. Remove one of them.`);
            }
            if (at) {
                path.push({ at, next: 0 });
                onPath.add(at);
            }
            else {
                ordered.add(top.at);
                onPath.delete(top.at);
                path.pop();
            }
        }
    }
    return [...ordered];
}
function declaredIn(file, deploy, tables, requiredChecks = []) {
    if (!deploy && !tables.size && !requiredChecks.length)
        return undefined;
    const [needy] = [...tables].find(([, table]) => table.require?.includes('checks')) ?? [];
    if (needy !== undefined && !requiredChecks.length)
        throw new gathered.base_errors_ZervError(`In ${file}, ${(0,gathered.base_errors_quote)(needy)} requires "checks", and none are named. Add required_checks at the top.`);
    const environments = [...tables].map(([name, table]) => {
        const { branch, deploy = 'commits', after = [], holdFor, require = [], allowedBranches, services } = table;
        return { name, branch, deploy, after, holdFor, require, allowedBranches, services };
    });
    return {
        labelPrefix: deploy?.labelPrefix,
        lockPrefix: deploy?.lockPrefix,
        githubDeployments: deploy?.githubDeployments ?? false,
        commentOnFailure: deploy?.commentOnFailure ?? false,
        requiredChecks,
        environments: upstreamFirst(file, environments),
    };
}

// EXTERNAL MODULE: ./src/settings/table.js + 10 modules
var settings_table = __webpack_require__(28807);
;// CONCATENATED MODULE: ./src/settings/config-file.js
// src/settings/config-file.ts










const NAMED_TABLES = ['flow', 'version', 'release', 'deploy', 'environments'];
function locate(text, names) {
    const find = (from, name) => {
        const pattern = new RegExp(`(?<=^[ \\t"'[]*|[{,.][ \\t"']*)${name.replace(/\W/g, '\\$&')}["' \\t]*[=.\\]]`, 'gm');
        pattern.lastIndex = from;
        return pattern.exec(text)?.index ?? from;
    };
    return (0,gathered.base_errors_position)(text, names.reduce(find, 0));
}
function readTable(path, text, table, fields, names = table === 'top' ? [] : [table]) {
    const settings = settings_table/* SETTINGS */.yy.filter(({ config }) => config?.includes(table));
    const keys = [...settings.map(settings_table/* configKey */.ur), ...(table === 'top' ? NAMED_TABLES : [])];
    const values = {};
    const at = (key, read) => {
        try {
            return read();
        }
        catch (error) {
            if (!(error instanceof gathered.base_errors_ZervError))
                throw error;
            throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)(path)}, ${locate(text, [...names, ...key])}: ${error.message}`);
        }
    };
    const heading = (0,gathered.base_errors_printable)(names.join('.'));
    for (const [key, value] of Object.entries(at([], () => (0,gathered.base_values_asRecord)(heading, fields ?? {})))) {
        at([key], () => {
            const setting = settings[keys.indexOf((0,gathered.base_choices_oneOf)(heading ? `key in [${heading}]` : 'key', key, keys))];
            if (setting)
                values[setting.name] = setting.type.fromConfig(key, value);
            else
                (0,gathered.base_values_asRecord)(key, value);
        });
    }
    return values;
}
function readRules(path, text, document, checks) {
    const { deploy, environments = {} } = document;
    const tables = Object.entries((0,gathered.base_values_asRecord)('environments', environments)).map(([name, fields]) => [name, readTable(path, text, 'environment', fields, ['environments', name])]);
    const shared = deploy === undefined ? undefined : readTable(path, text, 'deploy', deploy);
    return declaredIn((0,gathered.base_errors_quote)(path), shared, new Map(tables), checks);
}
function readDocument(path, text, document) {
    const top = readTable(path, text, 'top', document);
    return {
        top: {
            ...top,
            directory: top.directory === undefined ? undefined : (0,gathered.base_paths_resolvePath)((0,external_node_path_.dirname)(path), top.directory),
            includePaths: top.includePaths?.map((entry) => entry.replace(/^(!?)(?![:!/]|[a-z]:[\\/])/i, '$1/./')),
        },
        flow: readTable(path, text, 'flow', document.flow),
        version: readTable(path, text, 'version', document.version),
        release: readTable(path, text, 'release', document.release),
        declared: readRules(path, text, document, top.requiredChecks),
    };
}
function readConfigText(path, text) {
    return readDocument(path, text, (0,toml/* parseToml */.M)((0,gathered.base_errors_quote)(path), text));
}
function readConfigFile(path) {
    const text = (0,gathered.base_text_readTextIfPresent)(path, gathered.base_limits_LIMITS.documentSize);
    if (text === undefined)
        throw new gathered.base_errors_ZervError(`The config file ${(0,gathered.base_errors_quote)(path)} does not exist. Check the path.`);
    return readConfigText(path, text);
}
function readDeclared(path, text) {
    const document = (0,toml/* parseToml */.M)((0,gathered.base_errors_quote)(path), text);
    return Object.keys(document).some(isAboutDeployments) ? readDocument(path, text, document).declared : undefined;
}


/***/ })

};
;