"use strict";
exports.id = 7289;
exports.ids = [7289];
exports.modules = {

/***/ 60632:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  PY: () => (/* binding */ ATTEMPTS),
  hD: () => (/* reexport */ errors/* ApiError */.hD),
  Kj: () => (/* binding */ Client)
});

// EXTERNAL MODULE: ../../node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(70458);
// EXTERNAL MODULE: ./src/github/errors.js
var errors = __webpack_require__(13226);
;// CONCATENATED MODULE: ./src/github/pace.js
// src/github/pace.ts
const WRITES_PER_MINUTE = 80;
const WINDOW_MS = 61_000;
class Pace {
    starts = [];
    book(now) {
        const oldest = this.starts.length < WRITES_PER_MINUTE ? undefined : this.starts.shift();
        const start = oldest === undefined ? now : Math.max(now, oldest + WINDOW_MS);
        this.starts.push(start);
        return start - now;
    }
}

;// CONCATENATED MODULE: ./src/github/client.js
// src/github/client.ts




const ATTEMPTS = 5;
const REQUEST_TIMEOUT_MS = 20_000;
const SHORTEST_TIMEOUT_MS = 5_000;
const NOTICEABLE_WAIT_MS = 5_000;
const SLOWEST_UPLOAD_BYTES_PER_MS = 200;
class Client {
    connection;
    nodeId;
    deadline;
    retryWindow;
    pace = new Pace();
    constructor(connection) {
        this.connection = connection;
        this.nodeId = connection.repositoryId;
        this.deadline = connection.deadline;
        this.retryWindow = connection.deadline - connection.clock.now();
    }
    renewDeadline() {
        this.deadline = this.clock.now() + this.retryWindow;
    }
    get clock() {
        return this.connection.clock;
    }
    get repository() {
        return this.connection.repository;
    }
    async repositoryId() {
        const call = { path: '', reply: dist/* object */.Ikc({ node_id: dist/* string */.YjP() }), doing: 'read the repository' };
        return (this.nodeId ??= (await this.get({ ...call, needs: '`contents: read`' })).node_id);
    }
    async get(call) {
        return (await this.send({ method: 'GET', url: this.urlOf(call.path) }, call, ATTEMPTS)).value;
    }
    async find(call) {
        try {
            return await this.get(call);
        }
        catch (error) {
            if (error instanceof errors/* ApiError */.hD && error.kind === 'refused' && error.status === 404)
                return undefined;
            throw error;
        }
    }
    async list(call) {
        const items = [];
        for await (const page of this.pages(call))
            items.push(...page);
        return items;
    }
    async *pages(call) {
        const first = this.urlOf(`${call.path}${call.path.includes('?') ? '&' : '?'}per_page=100`);
        for (let page = 1;; page++) {
            const url = page > 1 ? `${first}&page=${page}` : first;
            const { value, headers } = await this.send({ method: 'GET', url }, call, ATTEMPTS);
            yield value;
            if (!String(headers.link).includes('rel="next"'))
                return;
        }
    }
    write(call) {
        return this.change({ method: call.method, url: this.urlOf(call.path), body: call.body }, call);
    }
    upload(url, file, call) {
        return this.change({ method: 'POST', url, body: file }, call);
    }
    mutate(query, variables, call) {
        return this.change({ method: 'POST', url: this.connection.graphqlUrl, body: { query, variables } }, call);
    }
    async backOff(attempt, attempts = Infinity) {
        if (attempt >= attempts)
            return false;
        return this.pause(250 * 2 ** Math.min(attempt - 1, 4) * (0.75 + this.clock.random() / 2));
    }
    async pause(milliseconds) {
        if (this.clock.now() + milliseconds > this.deadline)
            return false;
        await this.clock.sleep(milliseconds);
        return true;
    }
    urlOf(path) {
        return `${this.connection.apiUrl}/repos/${this.connection.repository}${path && `/${path}`}`;
    }
    async change(request, call) {
        const { retry } = call;
        if (typeof retry === 'string')
            return (await this.send(request, call, retry === 'repeat' ? ATTEMPTS : 1)).value;
        for (let attempt = 1;; attempt++) {
            try {
                return (await this.send(request, call, 1)).value;
            }
            catch (error) {
                if (!(error instanceof errors/* ApiError */.hD) || error.kind === 'refused')
                    throw error;
                const mayRepeat = await this.backOff(attempt, ATTEMPTS);
                const found = await retry();
                if (found !== undefined)
                    return found;
                if (!mayRepeat)
                    throw error;
            }
        }
    }
    async send(request, call, attempts) {
        for (let attempt = 1;; attempt++) {
            const result = check(await this.exchange(request, call), call);
            if (!(result instanceof errors/* ApiError */.hD))
                return result;
            if (result.kind !== 'failed' || !(await this.backOff(attempt, attempts)))
                throw result;
        }
    }
    async exchange(request, { doing }) {
        const { log, graphqlUrl } = this.connection;
        for (let attempt = 1;; attempt++) {
            if (request.method !== 'GET')
                await this.keepPace();
            const raw = await this.transmit(request);
            const response = request.url === graphqlUrl ? (0,errors/* fromGraphql */.Eq)(raw) : raw;
            const wait = (0,errors/* rateLimitWait */.A0)(response, this.clock.now());
            if (wait === undefined)
                return response;
            const seconds = Math.ceil(wait / 1000);
            if (attempt >= ATTEMPTS || this.clock.now() + wait > this.deadline) {
                throw new errors/* ApiError */.hD(`Could not ${doing}: GitHub's rate limit is used up for another ${seconds} s. Run the job again then, or use an App token, which has a limit of its own.`, response.status, 'refused');
            }
            log.info(`GitHub's rate limit was hit; waiting ${seconds} s.`);
            await this.pause(wait);
        }
    }
    async keepPace() {
        const wait = this.pace.book(this.clock.now());
        if (!wait)
            return;
        if (wait >= NOTICEABLE_WAIT_MS) {
            this.connection.log.info(`GitHub takes ${WRITES_PER_MINUTE} writes a minute; waiting ${Math.ceil(wait / 1000)} s.`);
        }
        this.deadline += wait;
        await this.clock.sleep(wait);
    }
    async transmit(request) {
        const start = this.clock.now();
        const timeout = Math.max(SHORTEST_TIMEOUT_MS, Math.min(REQUEST_TIMEOUT_MS, this.deadline - start));
        if (!(request.body instanceof Blob))
            return this.connection.transport(request, timeout);
        const sending = request.body.size / SLOWEST_UPLOAD_BYTES_PER_MS;
        const response = await this.connection.transport(request, timeout + sending);
        this.deadline += this.clock.now() - start;
        return response;
    }
}
function check(response, call) {
    const { status, headers, data } = response;
    if (status < 200 || status >= 300)
        return (0,errors/* explain */.WE)(response, call);
    const isJson = Array.isArray(data) || Object.prototype.toString.call(data) === '[object Object]';
    if (status !== 204 && !isJson)
        return (0,errors/* failure */.V2)(call, status, errors/* NOT_WHOLE */.EC);
    const parsed = dist/* safeParse */.xLC(call.reply, status === 204 ? undefined : data, { abortEarly: true });
    if (parsed.success)
        return { value: parsed.output, headers };
    const field = dist/* getDotPath */.BuJ(parsed.issues[0]);
    return (0,errors/* failure */.V2)(call, status, field ? `the reply has no valid ${field}` : 'the reply has an unexpected shape');
}


/***/ }),

/***/ 91827:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ connectTo)
/* harmony export */ });
/* unused harmony export octokitTransport */
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49913);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60632);
// src/github/connect.ts



const API_VERSION = '2022-11-28';
function refusesVersion({ status, data }) {
    return (status === 400 || status === 410) && /version/i.test(JSON.stringify(data ?? ''));
}
function octokitTransport(token) {
    const { request } = new _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_1__/* .GitHub */ .gq(token ? (0,_actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_1__/* .getOctokitOptions */ .EG)(token) : {});
    let version = { 'x-github-api-version': API_VERSION };
    const send = async ({ method, url, body }, timeoutMs) => {
        const type = body instanceof Blob && { 'content-type': body.type || 'application/octet-stream' };
        const signal = AbortSignal.timeout(Math.ceil(timeoutMs));
        try {
            return await request({ method, url, headers: { ...version, ...type }, data: body, request: { signal } });
        }
        catch (error) {
            return error.response ?? { status: 0, headers: {}, data: error };
        }
    };
    return async (call, timeoutMs) => {
        const response = await send(call, timeoutMs);
        if (!refusesVersion(response))
            return response;
        version = {};
        return send(call, timeoutMs);
    };
}
function connectTo(remote, seconds, log) {
    const apiUrl = (remote.apiUrl || 'https://api.github.com').replace(/\/$/, '');
    return new _client_js__WEBPACK_IMPORTED_MODULE_2__/* .Client */ .Kj({
        transport: octokitTransport(remote.token),
        clock: { now: Date.now, sleep: node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout, random: Math.random },
        log,
        apiUrl,
        graphqlUrl: remote.graphqlUrl || `${apiUrl.replace(/\/v3$/, '')}/graphql`,
        repository: remote.repository,
        repositoryId: remote.repositoryId,
        deadline: Date.now() + seconds * 1000,
    });
}


/***/ }),

/***/ 13226:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A0: () => (/* binding */ rateLimitWait),
/* harmony export */   EC: () => (/* binding */ NOT_WHOLE),
/* harmony export */   Eq: () => (/* binding */ fromGraphql),
/* harmony export */   V2: () => (/* binding */ failure),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   hD: () => (/* binding */ ApiError),
/* harmony export */   i_: () => (/* binding */ PermissionError)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/github/errors.ts


class ApiError extends _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError {
    status;
    kind;
    constructor(message, status, kind) {
        super(message);
        this.status = status;
        this.kind = kind;
    }
}
class PermissionError extends ApiError {
    problem;
    constructor(problem, fix, status) {
        super(`${problem} ${fix}`, status, 'refused');
        this.problem = problem;
    }
}
const RULESET = /\brule(s|set)?\b|protected|restricted/i;
const RULESET_FIX = "Exclude the ref from that ruleset (lock branches end in -branch-deploy-lock), or let the token's App bypass it.";
const MEANINGFUL = [403, 404, 409, 422];
const NOT_WHOLE = 'the reply was cut off or is not JSON';
function saidIn(data) {
    if (data instanceof Error)
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_printable)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_messageOf)(data));
    if (!(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_isRecord)(data))
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_printable)(typeof data === 'string' ? data : '').slice(0, 200);
    const errors = Array.isArray(data.errors) ? data.errors : [];
    const parts = [data.message, ...errors.map((error) => ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_isRecord)(error) ? (error.message ?? error.code) : error))];
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_printable)(parts.filter((part) => typeof part === 'string').join('; ')).slice(0, 500);
}
function couldNot({ doing }, status, said) {
    return `Could not ${doing} (${status ? `HTTP ${status}` : 'no answer'}: ${said}).`;
}
function failure(purpose, status, said) {
    const fix = "GitHub's API is failing or out of reach. Run the job again.";
    return new ApiError(`${couldNot(purpose, status, said)} ${fix}`, status, 'failed');
}
function explain({ status, data }, purpose) {
    const said = saidIn(data);
    const error = (kind, fix) => new ApiError(`${couldNot(purpose, status, said)} ${fix}`, status, kind);
    const denied = (fix) => new PermissionError(couldNot(purpose, status, said), fix, status);
    if (/refusing to allow .* workflow/.test(said))
        return denied('Use an App token with the workflows permission.');
    if (!status || status >= 500)
        return failure(purpose, status, said);
    if (MEANINGFUL.includes(status) && !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_isRecord)(data))
        return failure(purpose, status, said || NOT_WHOLE);
    if (status === 401)
        return error('refused', 'The token is invalid or has expired. Check the token input.');
    if (RULESET.test(said))
        return error('refused', `A ruleset or protection rule forbids it. ${RULESET_FIX}`);
    if (/Reference update failed/i.test(said))
        return error('conflict', `A ruleset may forbid it. ${RULESET_FIX}`);
    if (status === 409 || status === 422)
        return error('conflict', 'Fix what GitHub names, then run the job again.');
    return denied(`The token needs ${purpose.needs}: grant it under permissions: in the workflow. Runs from forks and Dependabot get a read-only token.`);
}
function rateLimitWait({ status, headers, data }, now) {
    if (status !== 403 && status !== 429)
        return undefined;
    const after = Number(headers['retry-after']);
    if (after >= 0)
        return after * 1000;
    const reset = Number(headers['x-ratelimit-reset']) * 1000;
    if (String(headers['x-ratelimit-remaining']) === '0' && reset)
        return Math.max(1000, reset - now);
    return status === 429 || /rate limit/i.test(saidIn(data)) ? 60_000 : undefined;
}
function fromGraphql(response) {
    const { status, data } = response;
    if (status !== 200 || !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_isRecord)(data))
        return response;
    if (!data.errors)
        return { ...response, data: data.data ?? null };
    const errors = JSON.stringify(data.errors);
    if (errors.includes('RATE_LIMIT'))
        return { ...response, status: 429 };
    if (/FORBIDDEN|INSUFFICIENT_SCOPES|not accessible/.test(errors))
        return { ...response, status: 403 };
    return { ...response, status: /UNPROCESSABLE|NOT_FOUND/.test(errors) || RULESET.test(saidIn(data)) ? 422 : 500 };
}


/***/ }),

/***/ 36731:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cm: () => (/* binding */ WRITE),
/* harmony export */   EB: () => (/* binding */ isSwapUnavailable),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   Pz: () => (/* binding */ READ),
/* harmony export */   dz: () => (/* binding */ Refs),
/* harmony export */   sj: () => (/* binding */ ABSENT),
/* harmony export */   wF: () => (/* binding */ commonPrefix)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70458);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60632);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64319);
// src/github/refs.ts




const READ = '`contents: read`';
const WRITE = '`contents: write`';
const ABSENT = Symbol('absent');
const Ref = valibot__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ ref: valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), object: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .GitObject */ .Ks });
const Updated = valibot__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ updateRefs: valibot__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ clientMutationId: valibot__WEBPACK_IMPORTED_MODULE_3__/* .nullable */ .mee(valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()) }) });
const UPDATE_REFS = 'mutation($input: UpdateRefsInput!) { updateRefs(input: $input) { clientMutationId } }';
const UPDATE_REFUSED = 'GitHub lets this token write, but refuses it the call updateRefs. Give a fine-grained token or an App the permission Workflows too, or use GITHUB_TOKEN.';
const NO_GRAPHQL = 'the GraphQL API answered HTTP 404, and only its call updateRefs moves or deletes a ref safely. Check GITHUB_GRAPHQL_URL, and any proxy in front of it.';
function isSwapUnavailable(error) {
    return error instanceof _client_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD && (error.status === 403 || error.status === 404);
}
function encodePath(path) {
    return path.split('/').map(encodeURIComponent).join('/');
}
function describe(changes) {
    const verbOf = ({ before, after }) => before === ABSENT ? 'create' : after === ABSENT ? 'delete' : 'move';
    const first = changes.slice(0, 1).map((change) => `${verbOf(change)} ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(change.name)}`);
    return [...first, ...(changes.length > 1 ? [`write ${changes.length - 1} more refs`] : [])].join(' and ');
}
function commonPrefix(names) {
    let prefix = '';
    for (const character of names[0] ?? '') {
        if (!names.every((name) => name.startsWith(prefix + character)))
            break;
        prefix += character;
    }
    return prefix;
}
class Refs {
    client;
    constructor(client) {
        this.client = client;
    }
    async read(name) {
        const path = `git/ref/${encodePath(name)}`;
        return (await this.client.find({ path, reply: Ref, doing: `read ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)}`, needs: READ }))?.object;
    }
    async list(prefix) {
        const path = `git/matching-refs/${encodePath(prefix.replace(/\/$/, ''))}`;
        const refs = await this.client.get({ path, reply: valibot__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(Ref), doing: `list ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(prefix)}`, needs: READ });
        return new Map(refs.flatMap(({ ref, object }) => (ref.startsWith(`refs/${prefix}`) ? [[ref.slice(5), object]] : [])));
    }
    swap(name, before, after, needs = WRITE) {
        return this.swapAll([{ name, before: before ?? ABSENT, after }], needs);
    }
    async swapAll(changes, needs = WRITE) {
        if (!changes.length)
            return true;
        for (const { name, before, after } of changes) {
            if ([before, after].some((value) => value !== ABSENT && !valibot__WEBPACK_IMPORTED_MODULE_3__.is(_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .Sha */ .$R, value))) {
                throw new Error(`A change of ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)} lacks a SHA.`);
            }
        }
        const purpose = { doing: describe(changes), needs };
        for (let attempt = 1;; attempt++) {
            try {
                await this.write(changes, purpose);
                return true;
            }
            catch (error) {
                if (!(error instanceof _client_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD) || error.kind === 'refused')
                    throw error;
                const now = await this.readAll(changes.map(({ name }) => name));
                const areAt = (side) => changes.every((change) => (now.get(change.name)?.sha ?? ABSENT) === change[side]);
                if (!areAt('before'))
                    return areAt('after');
                if (!(await this.client.backOff(attempt, _client_js__WEBPACK_IMPORTED_MODULE_1__/* .ATTEMPTS */ .PY)))
                    throw error;
            }
        }
    }
    async remove(name) {
        const call = { path: `git/refs/${encodePath(name)}`, doing: `delete ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)}`, needs: WRITE };
        try {
            await this.client.write({ ...call, method: 'DELETE', reply: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .NoContent */ .R1, retry: 'repeat' });
        }
        catch (error) {
            if (!(error instanceof _client_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD && error.message.includes('Reference does not exist')))
                throw error;
        }
    }
    async readAll(names) {
        const found = new Map();
        for (const namespace of new Set(names.map((name) => name.split('/', 1).join()))) {
            const group = names.filter((name) => name.startsWith(`${namespace}/`));
            const prefix = commonPrefix(group);
            const listed = group.length > 1 ? await this.list(prefix) : new Map([[prefix, await this.read(prefix)]]);
            for (const name of group)
                found.set(name, listed.get(name));
        }
        return found;
    }
    async write(changes, purpose) {
        const [only, ...others] = changes;
        if (only?.before === ABSENT && only.after !== ABSENT && !others.length) {
            const body = { ref: `refs/${only.name}`, sha: only.after };
            await this.client.write({ method: 'POST', path: 'git/refs', body, reply: Ref, retry: 'never', ...purpose });
            return;
        }
        const known = changes.flatMap(({ before, after }) => [before, after]).find((value) => typeof value === 'string');
        const oid = (value) => (value === ABSENT ? '0'.repeat(known?.length ?? 40) : value);
        const refUpdates = changes.map(({ name, before, after }) => ({
            name: `refs/${name}`,
            beforeOid: oid(before),
            afterOid: oid(after),
            force: true,
        }));
        const input = { repositoryId: await this.client.repositoryId(), refUpdates };
        try {
            await this.client.mutate(UPDATE_REFS, { input }, { reply: Updated, retry: 'never', ...purpose });
        }
        catch (error) {
            if (!(error instanceof _client_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD))
                throw error;
            const until = 'Until then, unlock with force: true frees a lock.';
            const refusal = (cause) => new _client_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD(`Could not ${purpose.doing}: ${cause} ${until}`, error.status, 'refused');
            if (error.status === 404)
                throw refusal(NO_GRAPHQL);
            const blamesContents = error.status === 403 && error.message.includes(`needs ${WRITE}:`);
            throw blamesContents && (await this.mayWrite()) ? refusal(UPDATE_REFUSED) : error;
        }
    }
    async mayWrite() {
        const body = { tree: [{ path: 'probe', mode: '100644', type: 'blob', content: 'probe' }] };
        const call = { path: 'git/trees', body, reply: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .Written */ .ye, doing: 'write a tree', needs: WRITE };
        return this.client.write({ ...call, method: 'POST', retry: 'never' }).then(Boolean, () => false);
    }
}


/***/ }),

/***/ 64319:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $R: () => (/* binding */ Sha),
/* harmony export */   Ct: () => (/* binding */ itemsAt),
/* harmony export */   Ks: () => (/* binding */ GitObject),
/* harmony export */   R1: () => (/* binding */ NoContent),
/* harmony export */   ye: () => (/* binding */ Written)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70458);
// src/github/shapes.ts

const Sha = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .regex */ .yGV(/^(?!0+$)([0-9a-f]{40}|[0-9a-f]{64})$/));
const Written = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ sha: Sha });
const GitObject = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ type: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), sha: Sha });
const NoContent = valibot__WEBPACK_IMPORTED_MODULE_0__/* .undefined */ .Vxk();
function itemsAt(key, items) {
    return valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ [key]: items }), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((page) => page[key] ?? []));
}


/***/ })

};
;