"use strict";
exports.id = 760;
exports.ids = [760];
exports.modules = {

/***/ 2498:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tb: () => (/* binding */ labelPrefix),
/* harmony export */   cj: () => (/* binding */ oneLock),
/* harmony export */   p7: () => (/* binding */ allowedBranches),
/* harmony export */   xh: () => (/* binding */ currentRun),
/* harmony export */   z8: () => (/* binding */ scope)
/* harmony export */ });
/* harmony import */ var _base_choices_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7586);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5791);
/* harmony import */ var _deploy_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9884);
/* harmony import */ var _github_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3493);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5540);





/** The inputs that `plan`, `lock`, `unlock` and `status` share. */
function currentRun(host, waitSeconds) {
    const { GITHUB_ACTOR: actor = 'github-actions', GITHUB_RUN_ID: id = '0', GITHUB_RUN_ATTEMPT: attempt = 1, } = process.env;
    const client = (0,_github_js__WEBPACK_IMPORTED_MODULE_1__/* .openClient */ .M)(host, waitSeconds);
    return { client, log: host.log, event: host.event, url: (0,_github_js__WEBPACK_IMPORTED_MODULE_1__/* .repositoryUrl */ .E)(client), actor, id, attempt: Number(attempt) };
}
function labelPrefix() {
    return (0,_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('label-prefix') ?? 'deploy-';
}
function scope() {
    return {
        prefix: (0,_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('lock-prefix') ?? '',
        labelPrefix: labelPrefix(),
        environments: (0,_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)('environments') ?? [],
        services: (0,_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)('services') ?? [],
    };
}
function oneLock() {
    return (0,_deploy_names_js__WEBPACK_IMPORTED_MODULE_0__/* .lockName */ .l4)((0,_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('lock-prefix') ?? '', (0,_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .required */ .mw)('environment'), (0,_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('service'));
}
/** With the environments at hand, a misspelt key is refused: it would leave its environment open to every branch. */
async function allowedBranches(environments) {
    const known = environments?.map((environment) => environment.toLowerCase());
    const entries = Object.entries(await (0,_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .map */ .Tj)('allowed-branches')).map(([environment, patterns]) => [
        known ? (0,_base_choices_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOf */ .yL)('environment in allowed-branches:', environment.toLowerCase(), known) : environment.toLowerCase(),
        (0,_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .toList */ .st)(`allowed-branches for ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(environment)}`, patterns),
    ]);
    return new Map(entries);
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

/***/ 9167:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ matchesBranch)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4006);

/** As in a workflow's `branches:`: `*` stops at a slash, `**` does not, and a later `!pattern` takes a match back. */
function matchesBranch(patterns, branch) {
    const matches = (pattern) => Boolean(branch && pattern) && (pattern === branch || picomatch__WEBPACK_IMPORTED_MODULE_0__.isMatch(branch ?? '', pattern, { dot: true }));
    const last = patterns.findLast((pattern) => matches(pattern.replace(/^!/, '')));
    return last !== undefined && !last.startsWith('!');
}


/***/ }),

/***/ 5433:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P3: () => (/* binding */ FORK),
  $m: () => (/* binding */ branchRefusal),
  Qu: () => (/* binding */ locksFor),
  OL: () => (/* binding */ pullClaim)
});

// EXTERNAL MODULE: ./.cache/compiled/base/errors.js
var errors = __webpack_require__(5791);
// EXTERNAL MODULE: ./.cache/compiled/base/patterns.js
var base_patterns = __webpack_require__(9167);
// EXTERNAL MODULE: ./.cache/compiled/github/client.js
var github_client = __webpack_require__(5249);
// EXTERNAL MODULE: ./.cache/compiled/github/pulls.js
var pulls = __webpack_require__(8300);
;// CONCATENATED MODULE: ./.cache/compiled/deploy/liveness.js


async function judgePull(client, number, label) {
    const pull = await (0,pulls/* readPull */.Es)(client, number);
    if (!pull.isOpen)
        return { isGone: true, why: 'Its pull request is closed.' };
    return label === undefined || (0,pulls/* carries */.ED)(pull, label) ? { isGone: false } : { isGone: true, why: 'Its label is gone.' };
}
async function judgeRun(client, { run, attempt }) {
    const purpose = [`check run ${run}`, '`actions: read`'];
    const latest = await client.call('GET', `actions/runs/${run}`, purpose);
    // A lagging read can show the end of the attempt before the holder's.
    const ahead = (latest.run_attempt ?? attempt) - attempt;
    const isGone = ahead > 0 || (ahead === 0 && latest.status === 'completed');
    return { isGone, why: isGone ? 'Its run has ended.' : undefined };
}
function liveness(client, { labelOf, run, attempt }) {
    return async (lock) => {
        const owner = lock.file?.owner;
        if (!owner)
            return { isGone: false, why: lock.fault };
        if (owner.kind === 'name')
            return { isGone: false };
        // Our own run needs no request, and so no permission.
        if (owner.kind === 'run' && owner.run === run) {
            return owner.attempt < attempt ? { isGone: true, why: 'Its attempt has ended.' } : { isGone: false };
        }
        try {
            return await (owner.kind === 'run'
                ? judgeRun(client, owner)
                : judgePull(client, owner.number, owner.label ?? labelOf(lock)));
        }
        catch (error) {
            if (!(error instanceof github_client/* ApiError */.hD))
                throw error;
            return { isGone: false, why: error.message };
        }
    };
}

// EXTERNAL MODULE: ./.cache/compiled/deploy/protocol.js + 2 modules
var protocol = __webpack_require__(5636);
;// CONCATENATED MODULE: ./.cache/compiled/deploy/context.js




const FORK = 'Pull requests from forks take no lock. Push the branch to this repository to deploy it.';
function locksFor({ client, id, attempt }, labelOf) {
    return new protocol/* Locks */.b(client, liveness(client, { labelOf, run: id, attempt }));
}
function pullClaim(run, { number, branch }, label, note) {
    return { owner: { kind: 'pull', number, label }, branch, actor: run.actor, url: `${run.url}/pull/${number}`, note };
}
/** Why the branch may not take the environment, if it may not. */
function branchRefusal(allowed, environment, branch, literal = errors/* quote */.hD) {
    const patterns = allowed.get(environment.toLowerCase());
    if (!patterns || (0,base_patterns/* matchesBranch */._)(patterns, branch))
        return undefined;
    const from = patterns.map((pattern) => literal(pattern)).join(', ') || 'the default branch';
    return `${literal(environment)} is only for ${from}, not for the branch ${literal(branch)}. Deploy from an allowed branch, or change allowed-branches.`;
}


/***/ }),

/***/ 2255:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ sentence),
/* harmony export */   q: () => (/* binding */ describe)
/* harmony export */ });
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9884);
/* harmony import */ var _owner_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9587);


/** `literal` marks text from users, so that each reader can keep it text in its own way. */
function describe({ lock, why }, label, literal) {
    const { name, file } = lock;
    const owner = name === _names_js__WEBPACK_IMPORTED_MODULE_0__/* .GLOBAL */ .M_ ? undefined : file?.owner;
    const author = typeof file?.fields.created_by === 'string' ? file.fields.created_by : undefined;
    let [who, wayOut] = [
        `a lock of an unknown kind${author ? `, from ${literal(author)}` : ''}`,
        `If nobody needs it, run unlock with force: true, or delete the branch ${literal(name.branch)}.`,
    ];
    if (name === _names_js__WEBPACK_IMPORTED_MODULE_0__/* .GLOBAL */ .M_) {
        [who, wayOut] = ['the global lock', `Wait for it to be lifted, which deletes the branch ${literal(name.branch)}.`];
    }
    else if (owner?.kind === 'pull') {
        const shown = owner.label ?? label;
        who = `pull request #${owner.number}`;
        wayOut = `Remove ${shown ? `the label ${literal(shown)}` : 'its label'} from #${owner.number} or close it, then run this again.`;
    }
    else if (owner?.kind === 'run') {
        who = `job ${literal(owner.job)} of run ${owner.run}`;
        wayOut = 'It is released when that job ends; wait-seconds waits for it, and unlock with force: true ends it now.';
    }
    else if (owner) {
        [who, wayOut] = [literal(owner.name), `Run unlock with owner: ${literal(owner.name)}, or with force: true.`];
    }
    const remarks = [file?.note, why].flatMap((remark) => (remark ? [literal(remark.replace(/\.$/, ''))] : []));
    return {
        holder: name === _names_js__WEBPACK_IMPORTED_MODULE_0__/* .GLOBAL */ .M_ ? 'global' : owner ? (0,_owner_js__WEBPACK_IMPORTED_MODULE_1__/* .ownerId */ .fj)(owner) : (author ?? 'unknown'),
        url: file?.url ?? '',
        since: file?.since,
        statement: `${literal(name === _names_js__WEBPACK_IMPORTED_MODULE_0__/* .GLOBAL */ .M_ ? 'everything' : name.key)} is held by ${who}${remarks.length ? ` (${remarks.join('; ')})` : ''}`,
        wayOut,
    };
}
function age(milliseconds) {
    const minutes = Math.max(0, Math.floor(milliseconds / 60_000));
    const [count, unit] = minutes < 120 ? [minutes, 'minute'] : minutes < 2880 ? [minutes / 60, 'hour'] : [minutes / 1440, 'day'];
    return `${Math.floor(count)} ${unit}${count === 1 ? '' : 's'} ago`;
}
/** Without `now`, the text stays the same from run to run, so a comment that holds it needs no update. */
function sentence({ statement, since, url, wayOut }, now) {
    const ago = since && now !== undefined ? ` (${age(now - Date.parse(since))})` : '';
    return `${statement}${since ? ` since ${since.slice(0, 16).replace('T', ' ')} UTC${ago}` : ''}${url && ` (${url})`}. ${wayOut}`;
}


/***/ }),

/***/ 9884:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M_: () => (/* binding */ GLOBAL),
/* harmony export */   l4: () => (/* binding */ lockName),
/* harmony export */   uB: () => (/* binding */ LOCK_SUFFIX),
/* harmony export */   w$: () => (/* binding */ locksIn)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5791);
/* harmony import */ var _github_refs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8912);


const LOCK_SUFFIX = '-branch-deploy-lock';
const GLOBAL = { environment: 'global', key: 'global', branch: `global${LOCK_SUFFIX}` };
const LONGEST_KEY = 200;
function lockName(prefix, environment, service) {
    const key = prefix + environment + (service ? `-${service}` : '');
    const branch = key.replace(/\s/g, '-') + LOCK_SUFFIX;
    if (environment.toLowerCase() === 'global' || branch === GLOBAL.branch) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ZervError */ .a$("'global' is the name of the lock that blocks everything. Give the environment another name.");
    }
    if (!environment || key.length > LONGEST_KEY || !(0,_github_refs_js__WEBPACK_IMPORTED_MODULE_0__/* .isValidRefName */ .h8)(branch)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ZervError */ .a$(`The environment ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(key)} cannot be part of a branch name. Use up to ${LONGEST_KEY} letters, digits, -, _ and /.`);
    }
    return { environment, service: service || undefined, key, branch };
}
/** Each environment's locks, in an order that every run shares, so that two runs cannot each hold half. */
function locksIn({ prefix, environments, services }) {
    const sorted = services.length ? services.toSorted() : [''];
    const seen = new Map();
    const named = (environment, service) => {
        const name = lockName(prefix, environment, service);
        const other = seen.get(name.branch.toLowerCase());
        if (other !== undefined) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ZervError */ .a$(`${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(other)} and ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name.key)} would share one lock or label. Rename one of them.`);
        }
        seen.set(name.branch.toLowerCase(), name.key);
        return name;
    };
    return new Map(environments.map((environment) => [environment, sorted.map((service) => named(environment, service))]));
}


/***/ }),

/***/ 9587:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dv: () => (/* binding */ namedOwner),
/* harmony export */   Ie: () => (/* binding */ isSameOwner),
/* harmony export */   PF: () => (/* binding */ ownerFromId),
/* harmony export */   fj: () => (/* binding */ ownerId)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5791);

/** As it stands after `owner:` in a lock's reason. */
function ownerId(owner) {
    if (owner.kind === 'pull')
        return `refs/pull/${owner.number}/merge`;
    return owner.kind === 'run' ? `run/${owner.run}/${owner.attempt}/${owner.job}` : owner.name;
}
function ownerFromId(id) {
    const number = /^refs\/pull\/(\d+)\/merge$/.exec(id)?.[1];
    return number ? { kind: 'pull', number: Number(number) } : { kind: 'name', name: id };
}
/** zerv reads an owner up to the next comma or colon. */
function namedOwner(name) {
    if (/[,:\r\n]/.test(name))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ZervError */ .a$(`The owner ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)} has a comma, colon or line end. Leave it out.`);
    return ownerFromId(name);
}
function isSameOwner(a, b) {
    if (a.kind === 'run' && b.kind === 'run')
        return a.token === b.token;
    return a.kind === b.kind && ownerId(a) === ownerId(b);
}


/***/ }),

/***/ 5636:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b: () => (/* binding */ Locks),
  D: () => (/* binding */ isOwnedBy)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./.cache/compiled/base/errors.js
var errors = __webpack_require__(5791);
// EXTERNAL MODULE: ./.cache/compiled/base/values.js
var values = __webpack_require__(3434);
// EXTERNAL MODULE: ./.cache/compiled/deploy/owner.js
var deploy_owner = __webpack_require__(9587);
;// CONCATENATED MODULE: ./.cache/compiled/deploy/lock-file.js


const FORMAT = 1;
/** branch-deploy crashes on a link without `/pull/<n>`, so other links end in this. */
const NO_PULL = '#/pull/0';
function textOf(value) {
    return typeof value === 'string' && value ? value : undefined;
}
function readOwner(id, own) {
    if (!id)
        return undefined;
    const owner = (0,deploy_owner/* ownerFromId */.PF)(id);
    if (own === undefined)
        return owner;
    if (!(0,values/* isRecord */.u4)(own) || own.format !== FORMAT)
        return undefined;
    if (own.kind === 'run') {
        const [, run, attempt, job = ''] = /^run\/(\d+)\/(\d+)\/(.*)$/.exec(id) ?? [];
        const token = textOf(own.token);
        return run && token ? { kind: 'run', run, attempt: Number(attempt), job, token } : undefined;
    }
    if (own.kind !== undefined && own.kind !== owner.kind)
        return undefined;
    return owner.kind === 'pull' ? { ...owner, label: textOf(own.label) } : owner;
}
function parseLockFile(text) {
    let fields;
    try {
        fields = JSON.parse(text.replace(/^\uFEFF/, ''));
    }
    catch {
        return undefined;
    }
    if (!(0,values/* isRecord */.u4)(fields))
        return undefined;
    const reason = textOf(fields.reason) ?? '';
    const [whole = '', id] = /owner:([^,:]*),?/.exec(reason) ?? [];
    const own = (0,values/* isRecord */.u4)(fields.zerv) ? fields.zerv : {};
    const url = textOf(fields.link)?.replace(NO_PULL, '');
    const since = Date.parse(textOf(fields.created_at) ?? '');
    return {
        owner: (fields.schema_version ?? 1) === 1 ? readOwner(id?.trim(), fields.zerv) : undefined,
        isContested: own.contested === true,
        since: Number.isNaN(since) ? undefined : new Date(since).toISOString(),
        // Anyone who can push can write this file, and the link ends up in Markdown.
        url: url && /^https?:\/\/[\w.~:/?#=&%+-]+$/.test(url) ? url : undefined,
        note: textOf(reason.replace(whole, '').trim()),
        environment: textOf(own.environment),
        service: textOf(own.service),
        fields,
    };
}
function serialize(fields) {
    return `${JSON.stringify(fields, undefined, 2)}\n`;
}
/** The nonce makes every lock commit unique, so that a commit's SHA stands for one tenure. */
function lockFileFor(name, claim, time, nonce) {
    const { owner, note, url } = claim;
    return serialize({
        reason: `owner:${(0,deploy_owner/* ownerId */.fj)(owner)}${note ? `, ${note}` : ''}`,
        branch: claim.branch,
        created_at: new Date(time).toISOString(),
        created_by: claim.actor,
        sticky: true,
        environment: name.key,
        global: false,
        unlock_command: `.unlock ${name.key}`,
        link: url.includes('/pull/') ? url : url + NO_PULL,
        zerv: {
            format: FORMAT,
            nonce,
            kind: owner.kind,
            environment: name.environment,
            service: name.service,
            label: owner.kind === 'pull' ? owner.label : undefined,
            token: owner.kind === 'run' ? owner.token : undefined,
        },
    });
}
/** The same lock, with the same owner, marked as about to be removed. */
function contestedCopy({ fields }, nonce) {
    const own = (0,values/* isRecord */.u4)(fields.zerv) ? fields.zerv : {};
    return serialize({ ...fields, zerv: { ...own, format: FORMAT, nonce, contested: true } });
}

// EXTERNAL MODULE: ./.cache/compiled/github/client.js
var client = __webpack_require__(5249);
// EXTERNAL MODULE: ./.cache/compiled/github/refs.js
var refs = __webpack_require__(8912);
// EXTERNAL MODULE: ./.cache/compiled/deploy/names.js
var names = __webpack_require__(9884);
;// CONCATENATED MODULE: ./.cache/compiled/deploy/store.js





/** A file that is not there yet may only be lagging behind its ref. */
const FILE_ATTEMPTS = 3;
class LockStore {
    client;
    refs;
    files = new Map();
    constructor(client) {
        this.client = client;
        this.refs = new refs/* Refs */.dz(client);
    }
    async read(name) {
        const object = await this.refs.read(`heads/${name.branch}`);
        return object && this.open(name, object.sha);
    }
    /** The SHA of each lock branch with this prefix, and of the global one. */
    async list(prefix) {
        const refs = await this.refs.list(`heads/${prefix.replace(/\s/g, '-')}`);
        const global = names/* GLOBAL */.M_.branch.startsWith(prefix) ? undefined : await this.refs.read(`heads/${names/* GLOBAL */.M_.branch}`);
        if (global)
            refs.set(`heads/${names/* GLOBAL */.M_.branch}`, global);
        return new Map([...refs].flatMap(([ref, { sha }]) => (ref.endsWith(names/* LOCK_SUFFIX */.uB) ? [[ref.slice(6), sha]] : [])));
    }
    /** Reads the file at the SHA, never at the branch, which may have moved on. */
    async open(name, sha) {
        const known = this.files.get(sha);
        if (known)
            return { name, sha, file: known };
        try {
            for (let attempt = 1;; attempt++) {
                const path = `contents/lock.json?ref=${sha}`;
                const found = await this.client.find(path, [`read the lock ${(0,errors/* quote */.hD)(name.key)}`, refs/* READ */.Pz]);
                if (found)
                    return this.remember(name, sha, Buffer.from(found.content ?? '', 'base64').toString());
                if (!(await this.client.backOff(attempt, FILE_ATTEMPTS))) {
                    return { name, sha, fault: 'Its branch has no lock.json.' };
                }
            }
        }
        catch (error) {
            if (!(error instanceof client/* ApiError */.hD))
                throw error;
            return { name, sha, fault: error.message };
        }
    }
    /** Puts a finished commit with this file in place of `before`. Undefined if someone else got there first. */
    async write(name, before, content) {
        const purpose = [`write the lock ${(0,errors/* quote */.hD)(name.key)}`, refs/* WRITE */.Cm];
        const entry = { path: 'lock.json', mode: '100644', type: 'blob', content };
        const tree = await this.client.call('POST', 'git/trees', purpose, { tree: [entry] });
        const commit = { message: `Lock ${name.key} [skip ci]`, tree: tree.sha, parents: before ? [before.sha] : [] };
        const { sha } = await this.client.call('POST', 'git/commits', purpose, commit);
        const written = this.remember(name, sha, content);
        return (await this.refs.swap(`heads/${name.branch}`, before?.sha, sha)) ? written : undefined;
    }
    /** False if the branch has moved on. */
    remove({ name, sha }) {
        return this.refs.swap(`heads/${name.branch}`, sha, undefined);
    }
    remember(name, sha, text) {
        const file = parseLockFile(text);
        if (!file)
            return { name, sha, fault: 'Its lock.json is not valid.' };
        this.files.set(sha, file);
        return { name, sha, file };
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/deploy/protocol.js





/** Each lost race means that someone else made progress, so this many in a row means something is amiss. */
const ROUNDS = 12;
function isOwnedBy(lock, owner) {
    return lock.file?.owner !== undefined && (0,deploy_owner/* isSameOwner */.Ie)(lock.file.owner, owner);
}
/** Whether a lock of ours can be relied on as it stands. With another label in it, others would think us gone. */
function isSettled({ file }, owner) {
    const recorded = file?.owner?.kind === 'pull' ? file.owner.label?.toLowerCase() : undefined;
    return (!file?.isContested && (owner.kind !== 'pull' || recorded === undefined || recorded === owner.label?.toLowerCase()));
}
class Locks {
    client;
    judge;
    store;
    constructor(client, judge) {
        this.client = client;
        this.judge = judge;
        this.store = new LockStore(client);
    }
    /** `seen` is the lock as it was just read. */
    acquire(name, claim, seen) {
        return this.untilDecided(name, seen, async (lock) => {
            let before = lock;
            if (lock && isOwnedBy(lock, claim.owner)) {
                if (isSettled(lock, claim.owner))
                    return { held: lock, isNew: false };
            }
            else if (lock) {
                const cleared = await this.clear(lock, this.judge);
                if (!cleared)
                    return undefined;
                if ('blocker' in cleared)
                    return cleared;
                before = cleared;
            }
            const held = await this.store.write(name, before, lockFileFor(name, claim, this.client.clock.now(), (0,external_node_crypto_.randomUUID)()));
            return held && { held, isNew: true };
        });
    }
    /** Removes the lock if its owner is gone by the given judge. True if this call removed it. */
    release(seen, judge) {
        return this.untilDecided(seen.name, seen, async (lock) => {
            if (!lock)
                return false;
            const cleared = await this.clear(lock, judge);
            if (cleared && 'blocker' in cleared)
                return false;
            return (cleared && (await this.store.remove(cleared))) || undefined;
        });
    }
    /** Removes the lock at once, for as long as it has the owner that it had when it was read. */
    giveUp(seen) {
        const owner = seen.file?.owner;
        return this.untilDecided(seen.name, seen, async (lock) => {
            if (!lock || (lock.sha !== seen.sha && !(owner && isOwnedBy(lock, owner))))
                return false;
            return (await this.store.remove(lock)) || undefined;
        });
    }
    /**
     * The commit that may be replaced, if the owner is gone; undefined if the lock moved meanwhile.
     *
     * A pull request can get its label back just after we looked, and its run would then find its lock in place and
     * deploy. So its lock is first marked, and the owner is judged again. A run that meets the mark must write to keep
     * the lock, and then only one of us wins; a run that came before the mark shows in the second judgement.
     */
    async clear(lock, judge) {
        const { isGone, why } = await judge(lock);
        if (!isGone)
            return { blocker: { lock, why } };
        if (lock.file?.owner?.kind !== 'pull' || lock.file.isContested)
            return lock;
        const marked = await this.store.write(lock.name, lock, contestedCopy(lock.file, (0,external_node_crypto_.randomUUID)()));
        return marked && this.clear(marked, judge);
    }
    /** Runs a step on the lock, and again on a fresh reading each time that it loses a race. */
    async untilDecided(name, seen, step) {
        let lock = seen;
        for (let round = 1; round <= ROUNDS; round++) {
            const result = await step(lock);
            if (result !== undefined)
                return result;
            const lost = lock?.sha;
            lock = await this.store.read(name);
            // The same reading again is a lagging one.
            if (lock?.sha === lost && !(await this.client.backOff(round)))
                break;
        }
        const holder = lock?.file?.owner ? `, last to ${(0,errors/* quote */.hD)((0,deploy_owner/* ownerId */.fj)(lock.file.owner))}` : '';
        throw new errors/* ZervError */.a$(`The lock ${(0,errors/* quote */.hD)(name.key)} keeps changing hands${holder}. Run the job again.`);
    }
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

/***/ 8300:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ED: () => (/* binding */ carries),
/* harmony export */   Es: () => (/* binding */ readPull),
/* harmony export */   OR: () => (/* binding */ defaultBranch),
/* harmony export */   ty: () => (/* binding */ isFromFork)
/* harmony export */ });
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8912);

/** A deleted fork has no repository at all. */
function isFromFork({ head }, repository) {
    return head?.repo === null || (head?.repo?.full_name ?? repository).toLowerCase() !== repository.toLowerCase();
}
async function readPull(client, number) {
    const purpose = [`read pull request #${number}`, '`pull-requests: read`'];
    const raw = await client.call('GET', `pulls/${number}`, purpose);
    return {
        number,
        isOpen: raw.state !== 'closed',
        isFork: isFromFork(raw, client.repository),
        branch: raw.head?.ref ?? '',
        labels: raw.labels.map(({ name }) => name),
    };
}
/** Labels stay on a closed pull request, but mean nothing there. GitHub ignores their case. */
function carries({ isOpen, labels }, label) {
    return isOpen && labels.some((name) => name.toLowerCase() === label.toLowerCase());
}
async function defaultBranch(client, event) {
    const known = event.payload.repository?.default_branch;
    return (known ?? (await client.call('GET', '', ['read the repository', _refs_js__WEBPACK_IMPORTED_MODULE_0__/* .READ */ .Pz])).default_branch);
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


/***/ })

};
;