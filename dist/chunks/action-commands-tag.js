"use strict";
exports.id = 427;
exports.ids = [427];
exports.modules = {

/***/ 70427:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  tag: () => (/* binding */ tag)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/github/client.js + 1 modules
var client = __webpack_require__(60632);
// EXTERNAL MODULE: ./src/github/tags.js
var github_tags = __webpack_require__(87844);
;// CONCATENATED MODULE: ./src/release/publish/tag.js
// src/release/publish/tag.ts










function isFullVersion(name) {
    return [...name.matchAll(/(?<![\d.])\d+\.\d/g)].some(({ index }) => {
        const version = (0,gathered.version_parse_tryParse)(name.slice(index));
        return version !== undefined && (version.release.length > 2 || version.pre !== undefined);
    });
}
async function commitToTag(directory, host, event) {
    const repository = (0,gathered.vcs_git_repository_findRepository)(directory);
    const git = repository && gathered.vcs_git_process_Git.open(repository, (0,gathered.engine_read_workspace_ownershipOf)(repository, host), host.log);
    const head = git && (await (0,gathered.vcs_git_status_readStatus)(git, repository, { ignoreUntracked: true, pathspecs: [] })).commit;
    const pull = event.payload.pull_request;
    const isForPull = head ? (0,gathered.engine_read_target_isTestMerge)(head, event) : !pull?.merged;
    const commit = (isForPull ? pull?.head?.sha : undefined) ?? head ?? event.sha;
    if (!commit)
        throw new gathered.base_errors_ZervError('There is no commit to tag. Put actions/checkout before this step.');
    return commit;
}
function refuseMove(name, existing, force) {
    const problem = `The tag ${(0,gathered.base_errors_quote)(name)} already exists on commit ${(0,gathered.base_errors_short)(existing.commit)}`;
    if (isFullVersion(name))
        throw new gathered.base_errors_ZervError(`${problem}, and a version tag never moves. Use the next version.`);
    if (force === 'keep')
        throw new gathered.base_errors_ZervError(`${problem}. Set force: true to move it.`);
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
        if ((await tags.move(name, existing, commit)) !== 'lost')
            return true;
    }
    throw new gathered.base_errors_ZervError(`The tag ${(0,gathered.base_errors_quote)(name)} keeps moving. Run the job again.`);
}
async function createTags(client, names, commit, force) {
    const invalid = names.find((name) => !(0,gathered.base_ref_name_isValidRefName)(name) || name.startsWith('refs/'));
    if (invalid !== undefined)
        throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)(invalid)} is no tag name. Use letters, digits, ., -, _ and /.`);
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

// EXTERNAL MODULE: ./src/action/github.js
var github = __webpack_require__(68545);
// EXTERNAL MODULE: ./src/action/inputs.js
var action_inputs = __webpack_require__(35891);
// EXTERNAL MODULE: ./src/action/runner.js
var runner = __webpack_require__(55964);
// EXTERNAL MODULE: ./src/action/version-inputs.js
var version_inputs = __webpack_require__(69876);
;// CONCATENATED MODULE: ./src/action/commands/tag.js
// src/action/commands/tag.ts






async function tag(host) {
    const inputs = await (0,action_inputs/* readInputs */.Ko)('tag');
    const names = (0,action_inputs/* required */.mw)('tags', inputs.tags);
    const force = inputs.force ? 'move' : 'keep';
    const commit = await commitToTag((0,version_inputs/* directoryOf */.jt)(inputs), host, host.event);
    const created = await createTags((0,github/* openClient */.M)(host), names, commit, force);
    (0,runner/* setOutputs */.n0)({ 'created-tags': created });
    runner/* log */.Rm.info(`Tagged ${(0,gathered.base_errors_short)(commit)}: ${created.join(', ') || 'nothing new'}.`);
}


/***/ }),

/***/ 68545:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ repositoryUrl),
/* harmony export */   M: () => (/* binding */ openClient)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _github_connect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91827);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35891);
// src/action/github.ts




const RETRY_SECONDS = 120;
const GRACE_SECONDS = 5;
function openClient({ event, log }, waitSeconds = 0) {
    const token = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .required */ .mw)('token', (0,_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .inputText */ .AN)('token'));
    const { GITHUB_API_URL: apiUrl, GITHUB_GRAPHQL_URL: graphqlUrl, GITHUB_REPOSITORY: repository } = process.env;
    if (!repository)
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError('GITHUB_REPOSITORY is not set. Run this command in a workflow.');
    const remote = { token, apiUrl, graphqlUrl, repository, repositoryId: event.payload.repository?.node_id };
    return (0,_github_connect_js__WEBPACK_IMPORTED_MODULE_1__/* .connectTo */ .m)(remote, waitSeconds ? waitSeconds + GRACE_SECONDS : RETRY_SECONDS, log);
}
function repositoryUrl(client) {
    return `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.github_event_serverUrl)(process.env)}/${client.repository}`;
}


/***/ }),

/***/ 87844:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ Tags)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70458);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60632);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36731);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64319);
// src/github/tags.ts





const Moved = valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ object: _shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .GitObject */ .Ks });
const TagObject = valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ object: _shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .GitObject */ .Ks, message: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()) });
const PERMISSION = `${_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .WRITE */ .Cm} (and, if the commit's workflow files differ from the default branch's, to be an App token with the workflows permission, which permissions: cannot grant)`;
const SAVE = { retry: 'repeat', needs: PERMISSION };
class Tags {
    client;
    refs;
    constructor(client) {
        this.client = client;
        this.refs = new _refs_js__WEBPACK_IMPORTED_MODULE_2__/* .Refs */ .dz(client);
    }
    async read(name) {
        const object = await this.refs.read(`tags/${name}`);
        return object && { sha: object.sha, commit: await this.peel(object) };
    }
    async list(prefix) {
        return new Map([...(await this.refs.list(`tags/${prefix}`))].map(([ref, object]) => [ref.slice(5), object]));
    }
    async peel({ type, sha }) {
        return type === 'tag' ? this.peel((await this.readObject(sha)).object) : sha;
    }
    async readMessage(name) {
        const object = await this.refs.read(`tags/${name}`);
        return object?.type === 'tag' ? (await this.readObject(object.sha)).message : undefined;
    }
    readObject(sha) {
        return this.client.get({ path: `git/tags/${sha}`, reply: TagObject, doing: `read the tag ${sha}`, needs: _refs_js__WEBPACK_IMPORTED_MODULE_2__/* .READ */ .Pz });
    }
    async annotate(name, commit, message) {
        const existing = await this.read(name);
        return existing ? { created: false, commit: existing.commit } : this.create(name, commit, message);
    }
    async create(name, commit, message = [name]) {
        const body = { tag: name, message: `${message.join('\n\n')}\n`, object: commit, type: 'commit' };
        const call = { ...SAVE, body, reply: _shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .Written */ .ye, doing: `create the tag ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)}` };
        const { sha } = await this.client.write({ ...call, method: 'POST', path: 'git/tags' });
        if (await this.refs.swap(`tags/${name}`, undefined, sha, PERMISSION))
            return { created: true, commit };
        for (let attempt = 1;; attempt++) {
            const existing = await this.read(name);
            if (existing)
                return { created: false, commit: existing.commit };
            if (!(await this.client.backOff(attempt))) {
                throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The tag ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)} came and went. Run the job again.`);
            }
        }
    }
    moveAll(moves) {
        return this.refs.swapAll(moves.map(({ name, before, commit }) => ({ name: `tags/${name}`, before: before?.sha ?? _refs_js__WEBPACK_IMPORTED_MODULE_2__/* .ABSENT */ .sj, after: commit })), PERMISSION);
    }
    async move(name, before, commit) {
        try {
            return (await this.refs.swap(`tags/${name}`, before?.sha, commit, PERMISSION)) ? 'moved' : 'lost';
        }
        catch (error) {
            if (!(error instanceof _client_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD) || !before || before.sha === before.commit)
                throw error;
        }
        const call = { ...SAVE, body: { sha: commit, force: true }, doing: `move the annotated tag ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)}` };
        await this.client.write({ ...call, method: 'PATCH', path: `git/refs/tags/${(0,_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .encodePath */ .O0)(name)}`, reply: Moved });
        return 'forced';
    }
}


/***/ })

};
;