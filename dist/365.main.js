"use strict";
exports.id = 365;
exports.ids = [365,951];
exports.modules = {

/***/ 6365:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  release: () => (/* binding */ release_release)
});

// EXTERNAL MODULE: ./.cache/compiled/base/choices.js
var choices = __webpack_require__(7586);
// EXTERNAL MODULE: ./.cache/compiled/base/markdown.js
var markdown = __webpack_require__(9609);
// EXTERNAL MODULE: ./.cache/compiled/release/options.js
var options = __webpack_require__(6062);
// EXTERNAL MODULE: ./.cache/compiled/base/errors.js
var errors = __webpack_require__(5791);
// EXTERNAL MODULE: ./.cache/compiled/engine/compute.js + 3 modules
var compute = __webpack_require__(8595);
// EXTERNAL MODULE: ./.cache/compiled/engine/config.js
var config = __webpack_require__(3399);
// EXTERNAL MODULE: ./.cache/compiled/engine/draft.js
var draft = __webpack_require__(7054);
// EXTERNAL MODULE: ./.cache/compiled/engine/facts.js + 1 modules
var engine_facts = __webpack_require__(6999);
// EXTERNAL MODULE: ./.cache/compiled/engine/workspace.js + 5 modules
var workspace = __webpack_require__(4405);
// EXTERNAL MODULE: ./.cache/compiled/base/patterns.js
var patterns = __webpack_require__(9167);
// EXTERNAL MODULE: ./.cache/compiled/github/pulls.js
var pulls = __webpack_require__(8300);
// EXTERNAL MODULE: ./.cache/compiled/version/format.js
var format = __webpack_require__(4814);
// EXTERNAL MODULE: ./.cache/compiled/version/parse.js
var parse = __webpack_require__(1898);
// EXTERNAL MODULE: ./.cache/compiled/release/next.js
var next = __webpack_require__(7951);
;// CONCATENATED MODULE: ./.cache/compiled/release/decide.js









function none(why) {
    return { kind: 'none', why };
}
async function forPull(workspace, number, { client, host, policy }) {
    const { checkout, target } = workspace;
    const head = host.event.payload.pull_request?.head;
    if (!(0,patterns/* matchesBranch */._)(policy.preReleaseBranches, head?.ref))
        return none(`${(0,errors/* quote */.hD)(head?.ref)} is no pre-release branch`);
    const pull = await (0,pulls/* readPull */.Es)(client, number);
    if (pull.isFork)
        return none('the pull request is from a fork');
    if (!(0,pulls/* carries */.ED)(pull, policy.preReleaseTagLabel)) {
        return none(`the pull request is not open with the label ${(0,errors/* quote */.hD)(policy.preReleaseTagLabel)}`);
    }
    if (target.commit.id !== head?.sha)
        return none("the checkout is not the pull request's head or its merge commit");
    const options = { ...policy, schema: 'standard-base-prerelease-post', schemaRon: undefined };
    const facts = { ...(await (0,engine_facts/* readFacts */.M)(workspace, options)), dirtyFiles: [] };
    const { base } = facts;
    if (base && !facts.distance) {
        const isCandidate = base.commit === target.commit.id && !(0,parse/* isFinal */.dR)(base.version);
        return isCandidate ? { kind: 'released', tag: base } : none(`nothing has changed since ${base.name}`);
    }
    const { version } = await (await (0,compute/* flowScheme */.q)(options))((0,draft/* draftFromFacts */.lT)(facts, options, host));
    const tag = (0,next/* spellTag */.hj)(workspace, (0,format/* formatsOf */.IO)(version).semver, base);
    const taken = checkout.tags.get(tag.name);
    if (!taken)
        return { kind: 'new', tag };
    if (await checkout.history.reaches([taken.commit], [tag.commit]))
        return none(`${taken.name} already contains this commit`);
    throw (0,next/* takenError */.Kb)(taken);
}
async function decide(workspace, occasion) {
    const { checkout, target } = workspace;
    const { client, policy } = occasion;
    const { event } = occasion.host;
    const number = event.payload.pull_request?.number;
    if (number !== undefined)
        return forPull(workspace, number, occasion);
    if (event.tag !== undefined) {
        const { tag } = await checkout.locate(target.commit, { preferred: target.pushedTag });
        const isPushed = tag !== undefined && tag.name === target.pushedTag;
        return isPushed ? { kind: 'released', tag } : none(`${(0,errors/* quote */.hD)(event.tag)} is no version tag on this commit`);
    }
    const branch = policy.bumpedBranch ?? target.branch;
    const isReleaseBranch = policy.releaseBranches
        ? (0,patterns/* matchesBranch */._)(policy.releaseBranches, branch)
        : branch === (await (0,pulls/* defaultBranch */.OR)(client, event));
    return isReleaseBranch
        ? (0,next/* findNext */.Hg)(workspace, policy)
        : none(`${branch ? (0,errors/* quote */.hD)(branch) : 'a detached commit'} is no release branch`);
}

// EXTERNAL MODULE: ./.cache/compiled/github/client.js
var github_client = __webpack_require__(5249);
// EXTERNAL MODULE: ./.cache/compiled/github/refs.js
var refs = __webpack_require__(8912);
;// CONCATENATED MODULE: ./.cache/compiled/github/releases.js



function findRelease(client, tag) {
    return client.find(`releases/tags/${encodeURIComponent(tag)}`, [`read the release ${(0,errors/* quote */.hD)(tag)}`, refs/* READ */.Pz]);
}
function findLatest(client) {
    return client.find('releases/latest', ['read the latest release', refs/* READ */.Pz]);
}
async function markLatest(client, { id, tag_name: tag }) {
    await client.call('PATCH', `releases/${id}`, [`mark the release ${(0,errors/* quote */.hD)(tag)} as latest`, refs/* WRITE */.Cm], {
        make_latest: 'true',
    });
}
/** The tag's release. One that is there already stays as it is, edits and all. */
async function ensureRelease(client, tag, draft) {
    for (let attempt = 1;; attempt++) {
        const existing = await findRelease(client, tag);
        if (existing)
            return existing;
        const { notes, commit, rank } = await draft();
        const body = {
            tag_name: tag,
            // Should GitHub not see the tag yet, it would otherwise make one on the default branch.
            target_commitish: commit,
            name: tag,
            body: notes,
            prerelease: rank === 'pre-release',
            make_latest: String(rank === 'latest'),
        };
        try {
            return await client.call('POST', 'releases', [`create the release ${(0,errors/* quote */.hD)(tag)}`, refs/* WRITE */.Cm], body, 1);
        }
        catch (error) {
            const mayExist = error instanceof github_client/* ApiError */.hD && error.kind !== 'refused';
            if (!mayExist || !(await client.backOff(attempt, github_client/* ATTEMPTS */.PY)))
                throw error;
        }
    }
}

// EXTERNAL MODULE: ./.cache/compiled/github/tags.js
var tags = __webpack_require__(7559);
// EXTERNAL MODULE: ./.cache/compiled/version/tags.js
var version_tags = __webpack_require__(308);
// EXTERNAL MODULE: ./.cache/compiled/release/commits.js
var commits = __webpack_require__(918);
;// CONCATENATED MODULE: ./.cache/compiled/release/notes.js



const HEADINGS = { major: 'Breaking changes', minor: 'Features', patch: 'Fixes' };
/** GitHub refuses notes of more than 125,000 characters. */
const SECTION_SIZE = 35_000;
const TEXT_LENGTH = 300;
function item({ id, scope, subject, breaking }) {
    const text = (words) => (0,markdown/* escape */.ih)(words.slice(0, TEXT_LENGTH));
    const prefix = scope ? `${(0,markdown/* code */.aY)(scope.slice(0, TEXT_LENGTH))}: ` : '';
    return `- ${prefix}${text(subject)} (${id.slice(0, 7)})${breaking ? `: ${text(breaking)}` : ''}`;
}
function section(heading, items) {
    let size = 0;
    const shown = items.filter((line) => (size += line.length + 1) <= SECTION_SIZE);
    const more = items.length > shown.length ? [`- and ${items.length - shown.length} more`] : [];
    return [`## ${heading}\n`, ...shown, ...more].join('\n');
}
function releaseNotes({ base, changes }, tag, repositoryUrl) {
    const sections = commits/* LEVELS */.A.flatMap((level) => {
        const items = changes.filter((change) => change.level === level).map(item);
        return items.length ? [section(HEADINGS[level], items)] : [];
    });
    const path = base ? `compare/${(0,refs/* encodePath */.O0)(base.name)}...${(0,refs/* encodePath */.O0)(tag)}` : `commits/${(0,refs/* encodePath */.O0)(tag)}`;
    return [...sections, `All changes: ${repositoryUrl}/${path}`].join('\n\n');
}

;// CONCATENATED MODULE: ./.cache/compiled/release/publisher.js








/** What follows a version tag: floating tags and the GitHub Release. Each step adds only what is missing. */
class Publisher {
    client;
    workspace;
    log;
    tags;
    constructor(client, workspace, log) {
        this.client = client;
        this.workspace = workspace;
        this.log = log;
        this.tags = new tags/* Tags */.Y(client);
    }
    async moveFloatingTags(tag) {
        const { version, name } = tag;
        if (!(0,parse/* isFinal */.dR)(version) || version.epoch)
            return;
        const start = name.slice(0, -(0,next.versionOf)(tag).length);
        for (const length of [1, 2].filter((count) => count < version.release.length)) {
            await this.float(start + version.release.slice(0, length).join('.'), length, tag);
        }
    }
    /** Returns the release's address. */
    async publish(tag, repositoryUrl) {
        const release = await ensureRelease(this.client, tag.name, async () => {
            const since = await (0,next/* changesSince */.sR)(this.workspace, ({ commit }) => commit !== tag.commit);
            const isLatest = (0,parse/* isFinal */.dR)(tag.version) && (0,version_tags/* leadsLine */.Qu)(tag.version, 0, await this.higherNow(tag));
            const rank = isLatest ? 'latest' : (0,parse/* isFinal */.dR)(tag.version) ? 'older' : 'pre-release';
            return { notes: releaseNotes(since, tag.name, repositoryUrl), commit: tag.commit, rank };
        });
        // A higher release made at the same moment may have been overtaken by ours.
        const highest = (0,parse/* isFinal */.dR)(tag.version) && (0,version_tags/* highestTag */.fV)((await this.higherNow(tag)).filter(({ version }) => (0,parse/* isFinal */.dR)(version)));
        if (highest && (await findLatest(this.client))?.tag_name === tag.name) {
            const rightful = await findRelease(this.client, highest.name);
            if (rightful)
                await markLatest(this.client, rightful);
        }
        return release.html_url;
    }
    /** The tags above this one, after learning of those that were made since the checkout's were listed. */
    async higherNow({ version }) {
        const { checkout } = this.workspace;
        const { filter, list } = checkout.tags;
        for (const [name, object] of await this.tags.list(filter.prefix)) {
            const isNew = !list.has(name) && typeof (0,version_tags/* readTag */.zW)(name, '', filter) !== 'string';
            if (isNew)
                checkout.tags.add(name, await this.tags.peel(object));
        }
        return checkout.higherThan(version);
    }
    /** The ref is read before the tags are listed, so whoever moved it last has a version tag in that list. */
    async float(name, length, tag) {
        for (let attempt = 1; attempt <= github_client/* ATTEMPTS */.PY; attempt++) {
            const current = await this.tags.read(name);
            if (current?.commit === tag.commit || !(0,version_tags/* leadsLine */.Qu)(tag.version, length, await this.higherNow(tag)))
                return;
            if (current && !(await this.isFloating(name, length, current.commit, tag))) {
                // The list may lag behind the ref.
                if (await this.client.backOff(attempt, 3))
                    continue;
                this.log.warn(`${(0,errors/* quote */.hD)(name)} stays where it is, since it does not stand for an earlier release.`);
                return;
            }
            if (await this.tags.swap(name, current?.sha, tag.commit)) {
                this.log.info(`Moved ${name} to ${tag.name}.`);
                return;
            }
        }
        throw new errors/* ZervError */.a$(`The tag ${(0,errors/* quote */.hD)(name)} keeps moving. Run the job again.`);
    }
    /** A short tag with no longer one on it or behind it is a release in its own right, and never moves. */
    async isFloating(name, length, commit, tag) {
        const { tags, history } = this.workspace.checkout;
        const short = { name, commit, text: name, version: (0,parse/* parse */.qg)(tag.version.release.slice(0, length).join('.')) };
        const longer = tags.from(short.version).filter((other) => other.name !== tag.name && (0,version_tags/* canBeAliasOf */.Bs)(short, other));
        if (longer.some((other) => other.commit === commit))
            return true;
        const isBehindUs = await history.reaches([tag.commit], [commit]);
        return (isBehindUs &&
            longer.length > 0 &&
            history.reaches([commit], longer.map((other) => other.commit)));
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/release/release.js








/** Each lost race means that another release was made meanwhile. */
const RACES = 10;
async function versionWith(workspace, tag, { policy, host }) {
    const options = tag ? { ...policy, tagVersion: undefined } : policy;
    if (tag)
        workspace.checkout.tags.add(tag.name, tag.commit);
    const target = { ...workspace.target, pushedTag: tag?.name ?? workspace.target.pushedTag };
    const facts = await (0,engine_facts/* readFacts */.M)({ ...workspace, target }, options);
    return (await (0,compute/* flowScheme */.q)(options))((0,draft/* draftFromFacts */.lT)(facts, options, host));
}
async function releaseIn(workspace, occasion, steps) {
    const { log } = occasion.host;
    const publisher = new Publisher(occasion.client, workspace, log);
    for (let race = 1; race <= RACES; race++) {
        const next = await decide(workspace, occasion);
        if (next.kind === 'none') {
            log.info(`Nothing to release: ${next.why}.`);
            return { computed: await versionWith(workspace, undefined, occasion), created: false };
        }
        const { tag } = next;
        const computed = await versionWith(workspace, tag, occasion);
        await steps.rehearse(computed);
        if (steps.dryRun) {
            log.info(`Dry run: ${tag.name} ${next.kind === 'new' ? 'would be created' : 'exists'}.`);
            return { computed, tag: tag.name, created: false };
        }
        const { created, commit } = await publisher.tags.annotate(tag.name, tag.commit);
        if (commit !== tag.commit) {
            // Another run took the number. With its tag known, the decision comes out differently.
            workspace.checkout.tags.add(tag.name, commit);
            continue;
        }
        log.info(created ? `Created ${tag.name}.` : `${tag.name} exists; adding only what is missing.`);
        if (steps.floatingTags)
            await publisher.moveFloatingTags(tag);
        const url = steps.githubRelease ? await publisher.publish(tag, steps.repositoryUrl) : undefined;
        // Once more, since a higher tag that came to light meanwhile changes the Docker tags.
        return { computed: await versionWith(workspace, tag, occasion), tag: tag.name, created, url };
    }
    throw new errors/* ZervError */.a$(`Other releases kept taking the number for ${(0,errors/* quote */.hD)(workspace.target.commit.id)}. Run the job again.`);
}
async function release(given, steps) {
    const policy = await (0,config/* withConfig */.N)('flow', given.policy);
    const occasion = { ...given, policy, host: { ...given.host, refreshesTags: true } };
    return (0,workspace/* withWorkspace */.A2)(policy, occasion.host, (workspace) => releaseIn(workspace, occasion, steps));
}

// EXTERNAL MODULE: ./.cache/compiled/action/github.js + 1 modules
var github = __webpack_require__(3493);
// EXTERNAL MODULE: ./.cache/compiled/action/inputs.js
var inputs = __webpack_require__(5540);
// EXTERNAL MODULE: ./.cache/compiled/action/runner.js + 4 modules
var runner = __webpack_require__(2567);
// EXTERNAL MODULE: ./.cache/compiled/action/version-inputs.js
var version_inputs = __webpack_require__(7099);
// EXTERNAL MODULE: ./.cache/compiled/action/version-outputs.js
var version_outputs = __webpack_require__(1882);
;// CONCATENATED MODULE: ./.cache/compiled/action/commands/release.js









async function release_release(host) {
    (0,choices/* oneOf */.yL)('scheme for release:', (0,version_inputs/* scheme */.KR)(), ['flow']);
    const policy = {
        ...(0,version_inputs/* flowOptions */.pO)(),
        bump: (0,choices/* oneOf */.yL)('bump', (0,inputs/* text */.Qq)('bump') ?? 'auto', options/* BUMPS */.o),
        releaseBranches: (0,inputs/* list */.p_)('release-branches'),
        preReleaseBranches: (0,inputs/* list */.p_)('pre-release-branches') ?? ['release/*'],
        preReleaseTagLabel: (0,inputs/* text */.Qq)('pre-release-tag-label') ?? 'pre-release',
    };
    const client = (0,github/* openClient */.M)(host);
    const dryRun = (0,inputs/* flag */.Jt)('dry-run', 'false');
    const { computed, tag, created, url } = await release({ client, host, policy }, {
        dryRun,
        floatingTags: (0,inputs/* flag */.Jt)('floating-tags', 'true'),
        githubRelease: (0,inputs/* flag */.Jt)('github-release', 'true'),
        repositoryUrl: (0,github/* repositoryUrl */.E)(client),
        rehearse: version_outputs/* versionOutputs */.V,
    });
    const outputs = await (0,version_outputs/* versionOutputs */.V)(computed);
    (0,version_outputs/* reportVersion */.f)(computed, { ...outputs, created, tag, 'release-url': url });
    if (tag)
        (0,runner/* writeSummary */.Sy)(() => `${dryRun ? 'A real run would release' : 'Released as'} ${(0,markdown/* code */.aY)(tag)}. ${url ?? ''}`);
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


/***/ }),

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