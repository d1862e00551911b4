"use strict";
exports.id = 403;
exports.ids = [403];
exports.modules = {

/***/ 4403:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  tag: () => (/* binding */ tag)
});

// EXTERNAL MODULE: ./.cache/compiled/base/errors.js
var errors = __webpack_require__(5791);
// EXTERNAL MODULE: ./.cache/compiled/engine/target.js
var target = __webpack_require__(60);
// EXTERNAL MODULE: ./.cache/compiled/engine/workspace.js + 5 modules
var workspace = __webpack_require__(4405);
// EXTERNAL MODULE: ./.cache/compiled/github/client.js
var client = __webpack_require__(5249);
// EXTERNAL MODULE: ./.cache/compiled/github/refs.js
var refs = __webpack_require__(8912);
// EXTERNAL MODULE: ./.cache/compiled/github/tags.js
var github_tags = __webpack_require__(7559);
// EXTERNAL MODULE: ./.cache/compiled/vcs/git/process.js
var process = __webpack_require__(4655);
// EXTERNAL MODULE: ./.cache/compiled/vcs/git/repository.js
var git_repository = __webpack_require__(5028);
// EXTERNAL MODULE: ./.cache/compiled/vcs/git/status.js
var git_status = __webpack_require__(5934);
// EXTERNAL MODULE: ./.cache/compiled/version/parse.js
var parse = __webpack_require__(1898);
;// CONCATENATED MODULE: ./.cache/compiled/release/tag.js










/** The command `tag`: explicit tags on the commit of this run. */
/** A full version, after any tag prefix. Such a tag is annotated and never moves. */
function isFullVersion(name) {
    return [...name.matchAll(/(?<![\d.])\d+\.\d/g)].some(({ index }) => {
        const version = (0,parse/* tryParse */.x6)(name.slice(index));
        return version !== undefined && (version.release.length > 2 || version.pre !== undefined);
    });
}
/** The checked-out commit or, without a checkout, the event's. A pull request's trial merge stands for its head. */
async function commitToTag(directory, host, event) {
    const repository = (0,git_repository/* findRepository */.W1)(directory);
    const git = repository && process/* Git */.T.open(repository, (0,workspace/* ownershipOf */.VL)(repository, host), host.log);
    const head = git && (await (0,git_status/* readStatus */.r)(git, repository, { ignoreUntracked: true, pathspecs: [] })).commit;
    const pull = event.payload.pull_request;
    const isForPull = head ? (0,target/* isTrialMerge */.p)(head, event) : !pull?.merged;
    const commit = (isForPull ? pull?.head?.sha : undefined) ?? head ?? event.sha;
    if (!commit)
        throw new errors/* ZervError */.a$('There is no commit to tag. Put actions/checkout before this step.');
    return commit;
}
function refuseMove(name, existing, force) {
    const problem = `The tag ${(0,errors/* quote */.hD)(name)} already exists on commit ${existing.commit.slice(0, 7)}`;
    if (isFullVersion(name))
        throw new errors/* ZervError */.a$(`${problem}, and a version tag never moves. Use the next version.`);
    if (force === 'keep')
        throw new errors/* ZervError */.a$(`${problem}. Set force: true to move it.`);
}
async function place(tags, name, commit, force) {
    if (isFullVersion(name)) {
        const result = await tags.annotate(name, commit);
        if (result.commit !== commit)
            refuseMove(name, result, force);
        return result.created;
    }
    for (let attempt = 1; attempt <= client/* ATTEMPTS */.PY; attempt++) {
        const existing = await tags.read(name);
        if (existing?.commit === commit)
            return false;
        if (existing)
            refuseMove(name, existing, force);
        if (await tags.swap(name, existing?.sha, commit))
            return true;
    }
    throw new errors/* ZervError */.a$(`The tag ${(0,errors/* quote */.hD)(name)} keeps moving. Run the job again.`);
}
/** Returns the tags that were created or moved. Every name is checked before the first is written. */
async function createTags(client, names, commit, force) {
    const invalid = names.find((name) => !(0,refs/* isValidRefName */.h8)(name) || name.startsWith('refs/'));
    if (invalid !== undefined)
        throw new errors/* ZervError */.a$(`${(0,errors/* quote */.hD)(invalid)} is no tag name. Use letters, digits, ., -, _ and /.`);
    const tags = new github_tags/* Tags */.Y(client);
    for (const name of names) {
        const existing = await tags.read(name);
        if (existing && existing.commit !== commit)
            refuseMove(name, existing, force);
    }
    const written = [];
    for (const name of names)
        if (await place(tags, name, commit, force))
            written.push(name);
    return written;
}

// EXTERNAL MODULE: ./.cache/compiled/action/github.js + 1 modules
var github = __webpack_require__(3493);
// EXTERNAL MODULE: ./.cache/compiled/action/inputs.js
var inputs = __webpack_require__(5540);
// EXTERNAL MODULE: ./.cache/compiled/action/runner.js + 4 modules
var runner = __webpack_require__(2567);
// EXTERNAL MODULE: ./.cache/compiled/action/version-inputs.js
var version_inputs = __webpack_require__(7099);
;// CONCATENATED MODULE: ./.cache/compiled/action/commands/tag.js





async function tag(host) {
    const names = (0,inputs/* toList */.st)('The input tags', (0,inputs/* required */.mw)('tags'));
    const force = (0,inputs/* flag */.Jt)('force', 'false') ? 'move' : 'keep';
    const commit = await commitToTag((0,version_inputs/* workingDirectory */.p7)(), host, host.event);
    const created = await createTags((0,github/* openClient */.M)(host), names, commit, force);
    (0,runner/* setOutputs */.n0)({ 'created-tags': created });
    runner/* log */.Rm.info(`Tagged ${commit.slice(0, 7)}: ${created.join(', ') || 'nothing new'}.`);
}


/***/ }),

/***/ 3493:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ openClient),
  E: () => (/* binding */ repositoryUrl)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 22 modules
var github = __webpack_require__(2413);
// EXTERNAL MODULE: ./.cache/compiled/base/errors.js
var errors = __webpack_require__(5791);
// EXTERNAL MODULE: ./.cache/compiled/github/client.js
var client = __webpack_require__(5249);
;// CONCATENATED MODULE: ./.cache/compiled/github/connect.js




/** The client for the real API, at the addresses that the runner gives. */
function octokitTransport(token) {
    const { request } = (0,github/* getOctokit */.Q)(token);
    return async ({ method, url, body }, timeoutMs) => {
        try {
            return await request({ method, url, data: body, request: { signal: AbortSignal.timeout(Math.ceil(timeoutMs)) } });
        }
        catch (error) {
            return error.response ?? { status: 0, headers: {}, data: error };
        }
    };
}
/** Every retry and wait of the run ends within `seconds`. */
function connect(token, event, seconds, log) {
    const { GITHUB_API_URL, GITHUB_GRAPHQL_URL, GITHUB_REPOSITORY: repository } = process.env;
    if (!repository)
        throw new errors/* ZervError */.a$('GITHUB_REPOSITORY is not set. Run this command in a workflow.');
    const apiUrl = (GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, '');
    return new client/* Client */.Kj({
        transport: octokitTransport(token),
        clock: { now: Date.now, sleep: promises_.setTimeout, random: Math.random },
        log,
        apiUrl,
        graphqlUrl: GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, '')}/graphql`,
        repository,
        repositoryId: event.payload.repository?.node_id,
        deadline: Date.now() + seconds * 1000,
    });
}

// EXTERNAL MODULE: ./.cache/compiled/github/event.js
var github_event = __webpack_require__(6196);
// EXTERNAL MODULE: ./.cache/compiled/action/inputs.js
var inputs = __webpack_require__(5540);
;// CONCATENATED MODULE: ./.cache/compiled/action/github.js



/** Long enough to sit out one secondary rate limit, which is a minute. */
const PATIENCE_SECONDS = 120;
/** For the last look at a lock, after its wait is over. */
const GRACE_SECONDS = 5;
function openClient({ event, log }, waitSeconds = 0) {
    return connect((0,inputs/* required */.mw)('token'), event, waitSeconds ? waitSeconds + GRACE_SECONDS : PATIENCE_SECONDS, log);
}
function repositoryUrl(client) {
    return `${(0,github_event/* serverUrl */.V)(process.env)}/${client.repository}`;
}


/***/ }),

/***/ 5249:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kj: () => (/* binding */ Client),
/* harmony export */   PY: () => (/* binding */ ATTEMPTS),
/* harmony export */   hD: () => (/* binding */ ApiError)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5791);
/* harmony import */ var _base_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3434);


class ApiError extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ZervError */ .a$ {
    status;
    kind;
    constructor(message, status, 
    /** `refused` will not change on a retry; after `failed`, a write may or may not have happened. */
    kind) {
        super(message);
        this.status = status;
        this.kind = kind;
    }
}
const ATTEMPTS = 5;
const REQUEST_TIMEOUT_MS = 20_000;
const SHORTEST_TIMEOUT_MS = 5_000;
const RULESET = /\brule(s|set)?\b|protected|restricted/i;
function saidIn(data) {
    if (!(0,_base_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(data))
        return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(typeof data === 'string' ? data : '').slice(0, 200);
    const errors = Array.isArray(data.errors) ? data.errors : [];
    const parts = [data.message, ...errors.map((error) => ((0,_base_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(error) ? (error.message ?? error.code) : error))];
    return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(parts.filter((part) => typeof part === 'string').join('; ')).slice(0, 500);
}
/** GraphQL answers 200 whatever happened, so its errors are given the status that REST would have. */
function graphqlStatus({ status, data }) {
    if (status !== 200 || ((0,_base_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(data) && !data.errors && data.data))
        return status;
    const errors = JSON.stringify(data);
    if (errors.includes('RATE_LIMIT'))
        return 429;
    return /FORBIDDEN|INSUFFICIENT_SCOPES|not accessible/.test(errors) ? 403 : 409;
}
class Client {
    connection;
    repositoryId;
    constructor(connection) {
        this.connection = connection;
        this.repositoryId = connection.repositoryId;
    }
    get clock() {
        return this.connection.clock;
    }
    get repository() {
        return this.connection.repository;
    }
    /** `path` is below the repository. The request must be safe to send twice, unless `attempts` is 1. */
    async call(method, path, purpose, body, attempts = ATTEMPTS) {
        return (await this.send({ method, url: this.urlOf(path), body }, purpose, attempts)).data;
    }
    /** Undefined for a 404, and for nothing else. */
    async find(path, purpose) {
        try {
            return await this.call('GET', path, purpose);
        }
        catch (error) {
            if (error instanceof ApiError && error.status === 404)
                return undefined;
            throw error;
        }
    }
    async list(path, purpose) {
        const items = [];
        for (let page = 1;; page++) {
            const url = this.urlOf(`${path}?per_page=100${page > 1 ? `&page=${page}` : ''}`);
            const { data, headers } = await this.send({ method: 'GET', url }, purpose, ATTEMPTS);
            items.push(...data);
            if (!String(headers.link).includes('rel="next"'))
                return items;
        }
    }
    /** Runs a mutation whose input names this repository. */
    async mutate(query, input, purpose) {
        this.repositoryId ??= (await this.call('GET', '', purpose)).node_id;
        const body = { query, variables: { input: { repositoryId: this.repositoryId, ...input } } };
        await this.send({ method: 'POST', url: this.connection.graphqlUrl, body }, purpose, 1);
    }
    /** Waits before the next attempt, ever longer and with jitter. False after the last, or at the deadline. */
    async backOff(attempt, attempts = Infinity) {
        if (attempt >= attempts)
            return false;
        return this.pause(250 * 2 ** Math.min(attempt - 1, 4) * (0.75 + this.clock.random() / 2));
    }
    async pause(milliseconds) {
        if (this.clock.now() + milliseconds > this.connection.deadline)
            return false;
        await this.clock.sleep(milliseconds);
        return true;
    }
    urlOf(path) {
        return `${this.connection.apiUrl}/repos/${this.connection.repository}${path && `/${path}`}`;
    }
    async send(request, purpose, attempts) {
        const { transport, log, deadline, graphqlUrl } = this.connection;
        for (let attempt = 1, limited = 0;;) {
            const timeout = Math.max(SHORTEST_TIMEOUT_MS, Math.min(REQUEST_TIMEOUT_MS, deadline - this.clock.now()));
            const raw = await transport(request, timeout);
            const response = request.url === graphqlUrl ? { ...raw, status: graphqlStatus(raw) } : raw;
            const { status } = response;
            if (status >= 200 && status < 300)
                return response;
            const wait = this.rateLimitWait(response);
            if (wait !== undefined) {
                const seconds = Math.ceil(wait / 1000);
                if (++limited < ATTEMPTS && this.clock.now() + wait <= deadline) {
                    log.info(`GitHub's rate limit was hit; waiting ${seconds} s.`);
                    await this.pause(wait);
                    continue;
                }
                throw new ApiError(`Could not ${purpose[0]}: GitHub's rate limit is used up for another ${seconds} s. Run the job again then, or use an App token, which has a limit of its own.`, status, 'refused');
            }
            const error = explain(response, purpose);
            if (error.kind !== 'failed' || !(await this.backOff(attempt++, attempts)))
                throw error;
        }
    }
    rateLimitWait({ status, headers, data }) {
        if (status !== 403 && status !== 429)
            return undefined;
        const after = Number(headers['retry-after']);
        if (after >= 0)
            return after * 1000;
        const reset = Number(headers['x-ratelimit-reset']) * 1000;
        if (String(headers['x-ratelimit-remaining']) === '0' && reset)
            return Math.max(1000, reset - this.clock.now());
        // Without a header, GitHub asks for a minute.
        return status === 429 || /rate limit/i.test(saidIn(data)) ? 60_000 : undefined;
    }
}
function explain({ status, data }, [doing, permission]) {
    const said = data instanceof Error ? (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(data)) : saidIn(data);
    const error = (kind, fix) => new ApiError(`Could not ${doing} (${status ? `HTTP ${status}` : 'no answer'}: ${said}). ${fix}`, status, kind);
    if (!status || status >= 500)
        return error('failed', "GitHub's API is failing or out of reach. Run the job again.");
    if (status === 401)
        return error('refused', 'The token is invalid or has expired. Check the token input.');
    if (RULESET.test(said)) {
        return error('refused', "A ruleset or protection rule forbids it. Exclude the ref from that ruleset (lock branches end in -branch-deploy-lock), or let the token's App bypass it.");
    }
    if (status === 409 || status === 422)
        return error('conflict', 'Mend what GitHub names, then run the job again.');
    return error('refused', `The token needs ${permission}: grant it under permissions: in the workflow. Runs from forks and Dependabot get a read-only token.`);
}


/***/ }),

/***/ 8912:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cm: () => (/* binding */ WRITE),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   Pz: () => (/* binding */ READ),
/* harmony export */   dz: () => (/* binding */ Refs),
/* harmony export */   h8: () => (/* binding */ isValidRefName)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5791);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5249);


const READ = '`contents: read`';
const WRITE = '`contents: write`';
const UPDATE_REFS = 'mutation($input: UpdateRefsInput!) { updateRefs(input: $input) { clientMutationId } }';
function encodePath(path) {
    return path.split('/').map(encodeURIComponent).join('/');
}
/** git's rules for a ref's name. */
function isValidRefName(name) {
    // eslint-disable-next-line no-control-regex
    return !/^$|^@$|^-|[\x00-\x20\x7f~^:?*[\\]|\.\.|@\{|(^|\/)(\.|\/|$)|\.lock(\/|$)|\.$/.test(name);
}
class Refs {
    client;
    constructor(client) {
        this.client = client;
    }
    async read(name) {
        return (await this.client.find(`git/ref/${encodePath(name)}`, [`read ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)}`, READ]))?.object;
    }
    /** Every ref whose name starts with the prefix, in one request. */
    async list(prefix) {
        const path = `git/matching-refs/${encodePath(prefix.replace(/\/$/, ''))}`;
        const refs = await this.client.call('GET', path, [`list ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(prefix)}`, READ]);
        return new Map(refs.flatMap(({ ref, object }) => (ref.startsWith(`refs/${prefix}`) ? [[ref.slice(5), object]] : [])));
    }
    /**
     * Moves the ref from `before` to `after`, where undefined is "absent". False if it was not at `before`.
     * GitHub's errors do not tell a lost race from a fault or from a write whose answer was lost, so the ref is read back.
     */
    async swap(name, before, after, permission = WRITE) {
        const purpose = [`${before ? (after ? 'move' : 'delete') : 'create'} ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)}`, permission];
        for (let attempt = 1;; attempt++) {
            try {
                await this.write(`refs/${name}`, before, after, purpose);
                return true;
            }
            catch (error) {
                if (!(error instanceof _client_js__WEBPACK_IMPORTED_MODULE_0__/* .ApiError */ .hD) || error.kind === 'refused')
                    throw error;
                const now = (await this.read(name))?.sha;
                if (now !== before)
                    return now === after;
                if (!(await this.client.backOff(attempt, _client_js__WEBPACK_IMPORTED_MODULE_0__/* .ATTEMPTS */ .PY)))
                    throw error;
            }
        }
    }
    async write(ref, before, after, purpose) {
        if (!before)
            return this.client.call('POST', 'git/refs', purpose, { ref, sha: after }, 1);
        // REST cannot do this: its DELETE takes no SHA, and its PATCH checks only ancestry.
        const update = { name: ref, beforeOid: before, afterOid: after ?? '0'.repeat(before.length), force: true };
        return this.client.mutate(UPDATE_REFS, { refUpdates: [update] }, purpose);
    }
}


/***/ }),

/***/ 7559:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ Tags)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5791);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8912);


/** GitHub takes a tag on a commit with other workflow files for a change to the workflows. */
const PERMISSION = `${_refs_js__WEBPACK_IMPORTED_MODULE_0__/* .WRITE */ .Cm} (and, if the commit's workflow files differ from the default branch's, to be an App token with the workflows permission, which permissions: cannot grant)`;
class Tags {
    client;
    refs;
    constructor(client) {
        this.client = client;
        this.refs = new _refs_js__WEBPACK_IMPORTED_MODULE_0__/* .Refs */ .dz(client);
    }
    async read(name) {
        const object = await this.refs.read(`tags/${name}`);
        return object && { sha: object.sha, commit: await this.peel(object) };
    }
    async list(prefix) {
        return new Map([...(await this.refs.list(`tags/${prefix}`))].map(([ref, object]) => [ref.slice(5), object]));
    }
    async peel({ type, sha }) {
        if (type !== 'tag')
            return sha;
        const tag = await this.client.call('GET', `git/tags/${sha}`, [`read the tag ${sha}`, _refs_js__WEBPACK_IMPORTED_MODULE_0__/* .READ */ .Pz]);
        return this.peel(tag.object);
    }
    /** Creates an annotated tag, unless the name is taken. Returns the commit that the name is on in the end. */
    async annotate(name, commit) {
        let existing = await this.read(name);
        if (existing)
            return { created: false, commit: existing.commit };
        const body = { tag: name, message: `${name}\n`, object: commit, type: 'commit' };
        const { sha } = await this.client.call('POST', 'git/tags', [`create the tag ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)}`, PERMISSION], body);
        if (await this.swap(name, undefined, sha))
            return { created: true, commit };
        for (let attempt = 1; !(existing = await this.read(name)); attempt++) {
            if (!(await this.client.backOff(attempt)))
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ZervError */ .a$(`The tag ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} came and went. Run the job again.`);
        }
        return { created: false, commit: existing.commit };
    }
    swap(name, before, after) {
        return this.refs.swap(`tags/${name}`, before, after, PERMISSION);
    }
}


/***/ })

};
;