"use strict";
exports.id = 1139;
exports.ids = [1139];
exports.modules = {

/***/ 13568:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  IK: () => (/* binding */ JOB_TOKEN),
  bH: () => (/* binding */ currentJob),
  xh: () => (/* binding */ currentRun),
  cj: () => (/* binding */ oneLock),
  aO: () => (/* binding */ rules),
  z8: () => (/* binding */ scope)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/deploy/names.js
var names = __webpack_require__(2453);
// EXTERNAL MODULE: ./src/github/runs.js
var runs = __webpack_require__(92499);
// EXTERNAL MODULE: ./src/settings/lists.js
var lists = __webpack_require__(32422);
// EXTERNAL MODULE: ./src/settings/table/environments.js
var table_environments = __webpack_require__(5256);
;// CONCATENATED MODULE: ./src/vcs/git/committed-file.js
// src/vcs/git/committed-file.ts


const OFFLINE = { GIT_NO_LAZY_FETCH: '1', GIT_NO_REPLACE_OBJECTS: '1' };
function committedFile(directory, commit, name) {
    const root = /^[0-9a-f]{40,64}$/.test(commit) ? (0,gathered.vcs_git_repository_findRepository)(directory)?.root : undefined;
    const listed = root === undefined ? undefined : (0,gathered.vcs_git_process_askGit)(root, ['ls-tree', commit, '--', name], OFFLINE);
    if (root === undefined || !listed || listed.stderr)
        return undefined;
    if (!listed.stdout)
        return {};
    const blob = /^100\d+ blob (\w+)/.exec(listed.stdout)?.[1];
    const read = blob === undefined ? undefined : (0,gathered.vcs_git_process_askGit)(root, ['cat-file', 'blob', blob], OFFLINE);
    return !read || read.stderr || /[\0\uFFFD]/.test(read.stdout) ? undefined : { bytes: Buffer.from(read.stdout) };
}

// EXTERNAL MODULE: ./src/action/github.js
var github = __webpack_require__(68545);
// EXTERNAL MODULE: ./src/action/inputs.js
var action_inputs = __webpack_require__(35891);
// EXTERNAL MODULE: ./src/action/version-inputs.js
var version_inputs = __webpack_require__(69876);
;// CONCATENATED MODULE: ./src/action/deploy-inputs.js
// src/action/deploy-inputs.ts












const JOB_TOKEN = 'ZERV_JOB_ID';
function currentRun(host, waitSeconds) {
    const { GITHUB_ACTOR, GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, GITHUB_WORKFLOW_REF } = process.env;
    const client = (0,github/* openClient */.M)(host, waitSeconds);
    const directory = (0,version_inputs/* directoryOf */.jt)({ workingDirectory: (0,action_inputs/* inputText */.AN)('working-directory') });
    return {
        client,
        log: host.log,
        event: host.event,
        url: (0,github/* repositoryUrl */.E)(client),
        actor: GITHUB_ACTOR || 'github-actions',
        run: GITHUB_RUN_ID || '0',
        attempt: Number(GITHUB_RUN_ATTEMPT || 1),
        workflow: (0,runs/* workflowFile */.EY)(GITHUB_WORKFLOW_REF),
        localFile: (commit, name) => ((0,gathered.base_paths_isFolder)(directory) ? committedFile(directory, commit, name) : undefined),
    };
}
function currentJob({ run, attempt }) {
    const { GITHUB_JOB: job = 'job', [JOB_TOKEN]: token } = process.env;
    return { kind: 'run', run, attempt, job, token: token || (0,external_node_crypto_.randomUUID)() };
}
function scope(inputs) {
    const { lockPrefix = '', labelPrefix, environments = [], services = [] } = inputs;
    return { prefix: lockPrefix, labelPrefix, environments, services };
}
function oneLock(inputs, mayBeGlobal) {
    const environment = (0,action_inputs/* required */.mw)('environment', inputs.environment);
    if (mayBeGlobal && !inputs.service && (0,names/* isSameName */.yS)(environment, names/* GLOBAL */.M_.key))
        return names/* GLOBAL */.M_;
    return (0,names/* lockName */.l4)(inputs.lockPrefix ?? '', environment, inputs.service);
}
function keyOf(input, name, environments) {
    return (0,names/* fold */.AU)(environments ? (0,names/* knownName */.$G)(`environment in ${input}:`, name, environments) : name);
}
function rules(inputs, environments) {
    const all = new Map();
    for (const [name, patterns] of Object.entries(inputs.allowedBranches ?? {})) {
        const allowedBranches = (0,lists/* readList */.L)(`allowed-branches for ${(0,gathered.base_errors_quote)(name)}`, patterns);
        all.set(keyOf('allowed-branches', name, environments), { allowedBranches, require: [] });
    }
    for (const [name, conditions] of Object.entries(inputs.require ?? {})) {
        const environment = keyOf('require', name, environments);
        const given = (0,lists/* readList */.L)(`require for ${(0,gathered.base_errors_quote)(name)}`, conditions);
        const require = given.map((condition) => (0,gathered.base_choices_oneOf)('condition in require:', condition, table_environments/* CONDITIONS */.V));
        const earlier = all.get(environment);
        all.set(environment, { ...earlier, require: [...(earlier?.require ?? []), ...require] });
    }
    return all;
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

/***/ 62878:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O9: () => (/* binding */ finish),
  s2: () => (/* binding */ lock),
  rt: () => (/* binding */ refuseFork)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/github/client.js + 1 modules
var client = __webpack_require__(60632);
// EXTERNAL MODULE: ./src/github/pulls.js
var pulls = __webpack_require__(16669);
// EXTERNAL MODULE: ./src/deploy/model/claims.js
var claims = __webpack_require__(37482);
// EXTERNAL MODULE: ./src/deploy/model/environment.js
var environment = __webpack_require__(16822);
// EXTERNAL MODULE: ./src/deploy/model/format.js
var format = __webpack_require__(34628);
// EXTERNAL MODULE: ./src/deploy/model/history.js
var model_history = __webpack_require__(89779);
// EXTERNAL MODULE: ./src/deploy/model/holds.js
var holds = __webpack_require__(80553);
// EXTERNAL MODULE: ./src/deploy/model/locks.js
var locks = __webpack_require__(50031);
// EXTERNAL MODULE: ./src/deploy/model/obstacle.js
var model_obstacle = __webpack_require__(77078);
// EXTERNAL MODULE: ./src/deploy/model/queue.js
var queue = __webpack_require__(89016);
// EXTERNAL MODULE: ./src/deploy/model/refusals.js
var refusals = __webpack_require__(7282);
// EXTERNAL MODULE: ./src/deploy/model/trigger.js
var trigger = __webpack_require__(72559);
// EXTERNAL MODULE: ./src/deploy/model/updates.js
var updates = __webpack_require__(81005);
// EXTERNAL MODULE: ./src/deploy/model/decide/commands.js
var commands = __webpack_require__(50988);
// EXTERNAL MODULE: ./src/deploy/model/decide/lock-target.js
var lock_target = __webpack_require__(88419);
;// CONCATENATED MODULE: ./src/deploy/model/decide/deploy-job.js
// src/deploy/model/decide/deploy-job.ts














function claimOf(facts, request, { name, owner, intent }, env) {
    const { event } = facts.caller;
    const { allowedBranches, note } = request;
    const pull = owner.kind === 'pull' ? facts.pull(owner.number) : undefined;
    if (pull?.isFork)
        throw new gathered.base_errors_ZervError(trigger/* FORK */.P3);
    const branch = pull?.branch ?? event.payload.pull_request?.head?.ref ?? event.branch ?? event.tag ?? '';
    const lists = allowedBranches && !env?.isDeclared ? [allowedBranches] : [];
    const refusal = (0,claims/* branchRefusal */.$m)({ name, allowedBranches: lists, isDeclared: false }, branch);
    const isDefault = !pull && !event.payload.pull_request && event.branch === facts.defaultBranch();
    if (refusal && !isDefault && !(env && intent?.source === 'rollback' && (0,refusals/* isOnBranch */.sL)(env, name, intent.sha)))
        throw (0,model_obstacle/* userError */.IF) `${refusal.message}`;
    const labelled = owner.kind === 'pull' ? { ...owner, label: env?.label ?? request.label } : owner;
    return { ...(0,trigger/* runClaim */.ow)(facts.caller, labelled, branch), note };
}
function obstacleOf(env, { name, owner, intent, refusal: given }) {
    const asked = intent ?? (owner.kind === 'pull' ? { sha: env.pull(owner.number).head, source: owner.number } : undefined);
    const refusal = given ?? (asked && (0,refusals/* refusalOf */.Of)(env, name, asked));
    if (refusal || intent?.command === 'pin')
        return refusal;
    if (owner.kind !== 'pull')
        return (0,claims/* blockerFor */.wh)(env, [name], owner);
    const wait = (0,queue/* waitOf */.pE)(env, [name], owner.number);
    const isPlansToTake = env.byPackage && env.queueWorkflow !== undefined;
    if (wait || !isPlansToTake || (0,locks/* ownedBy */.LW)(env, [name], owner).some(({ file }) => !file?.isContested))
        return wait;
    return (0,model_obstacle/* refused */.J5) `This pull request does not hold ${(0,model_obstacle/* literal */.eu)(name.key)} now. Re-run all jobs, so that plan asks for it.`;
}
function isSole({ stored, name, queueWorkflow, services }) {
    const { sha, isUnreadable, state } = stored(name);
    const isOnly = services.length === 1 && state.pipelines.length === 1 && (0,format/* folderOf */.yS)(name) !== 'lock';
    return queueWorkflow !== undefined && isOnly && sha !== undefined && !isUnreadable;
}
function noteBlockedJob(env, { name, owner, intent }, obstacle) {
    updates/* clearPendingRun */.o(updates/* serviceOf */.z5(env, name), env.caller.run);
    if (!(0,model_obstacle/* isTemporary */.ey)(obstacle))
        return;
    if (intent?.source === 'default' && intent.sha === env.tip)
        updates/* markPlanned */.ws(env, intent.sha);
    if (owner.kind === 'pull' && !(0,queue/* waiterOf */.sQ)(env, owner.number) && !(0,locks/* holdsAll */.mA)(env, [name], owner.number))
        updates/* enqueue */.Z2(env, { pull: owner.number, services: [name.service] });
}
function begin(env, { name, owner }, intent, lock) {
    const { sha, source, command } = intent;
    const from = command ? (0,refusals/* pinOf */.nZ)(env, name)?.from : source === 'rollback' ? env.tip : undefined;
    const service = updates/* serviceOf */.z5(env, name);
    if (from !== undefined)
        updates/* markRolledBack */.du(service, sha, from);
    if (owner.kind === 'pull' && env.services.length === 1)
        updates/* dequeue */.Rg(env, owner.number);
    updates/* markEnded */.oz(service, (0,model_history/* attemptKey */.jX)(env.caller), false);
    const { version, workflow } = (0,model_history/* knownOf */.bz)(service, intent);
    const start = (0,format/* startRef */.Qb)(name, env.caller, intent);
    const earlier = (0,model_history/* startsOf */.jb)(env, name).flatMap(({ ref }) => (ref === start ? [] : ref));
    const hasDownstream = (0,environment/* downstreamOf */.k1)(env, name).length > 0;
    const isTipJob = !command && owner.kind === 'run' && source === 'default' && sha === env.tip;
    return {
        ...{ lock, isSole: isSole(env), hasDownstream },
        isLast: isTipJob && isSole(env) && !hasDownstream && !env.queue().length,
        filesDeployment: env.isDeclared && (0,environment/* rulesOf */.fD)(env)?.githubDeployments,
        commentsOnFailure: source === 'default' && (0,environment/* rulesOf */.fD)(env)?.commentOnFailure,
        owner: lock.file?.owner?.kind === 'name' ? lock.file.owner : owner,
        started: { sha, source, isTip: sha === from, version: intent.version ?? version, workflow, start, earlier },
    };
}
function admit(draft, request, target, attempt) {
    const { name, owner, intent } = target;
    const env = owner.kind === 'name' && !intent ? undefined : (0,lock_target/* environmentToLock */.eE)(draft, request, name);
    const [names, claim] = [[name], claimOf(draft, request, target, env)];
    if (env && owner.kind === 'pull')
        (0,holds/* readmit */.nB)(draft, name, env.label, owner.number);
    const own = (0,locks/* ownedBy */.LW)(draft, names, owner);
    const start = intent && (0,format/* startRef */.Qb)(name, draft.caller, intent);
    const started = (0,model_history/* startsOf */.jb)(draft, name).filter(({ ref }) => ref === start);
    if (request.force && !own.length)
        return { effect: { kind: 'seize', names, claim } };
    if (request.force)
        (0,commands/* requeueEvicted */.bX)(draft, name, attempt.evictedLocks);
    const obstacle = request.force && !intent ? undefined : env ? obstacleOf(env, target) : (0,claims/* blockerOf */.U$)(draft, names, owner);
    if (obstacle) {
        if (owner.kind === 'run' && attempt.hasWritten && own.length)
            return { effect: { kind: 'release', names, owner, judge: () => ({ isGone: true }) } };
        const isStale = owner.kind === 'pull' && own.some((lock) => (0,claims/* verdictOn */.Hc)(draft, lock).isGone);
        if (isStale)
            return { effect: { kind: 'release', names, owner, judge: claims/* verdictOn */.Hc } };
        if (owner.kind === 'run' && attempt.hasWritten)
            draft.ends.push(...started);
        const isFinal = !attempt.mayWait || 'message' in obstacle;
        const dispatchesNext = isFinal && owner.kind !== 'name' && env?.queueWorkflow !== undefined;
        if (dispatchesNext)
            noteBlockedJob(env, target, obstacle);
        return { answer: { obstacle, dispatchesNext } };
    }
    const lock = intent?.command === 'pin' ? (0,refusals/* pinLockOf */.m1)(draft, name) : own[0];
    if (!lock || (intent?.command !== 'pin' && !request.force && !(0,locks/* hasTaken */.kE)(draft, names, claim.owner))) {
        const mayBegin = env && !attempt.hasWritten && !started.length && owner.kind === 'run' && isSole(env);
        return { effect: { kind: 'take', names, claim, start: mayBegin ? start : undefined } };
    }
    return { answer: env && intent ? begin(env, target, intent, lock) : { owner, lock } };
}
function conclude(draft, name, started, result, isRetry) {
    const { start, earlier, ...commit } = started;
    const { run } = draft.caller;
    const { lastFailure, running, ended, starts } = (0,model_history/* historyOf */.om)(draft, name);
    const ends = (0,model_history/* startsOf */.jb)(draft, name).filter(({ ref }) => ref === start || earlier.includes(ref));
    if (isRetry && ended?.includes((0,model_history/* attemptKey */.jX)(draft.caller)) && !ends.some(({ ref }) => ref === start))
        return;
    const isRepeat = (0,model_history/* isSameCommit */.sw)(lastFailure ?? running, commit) && (lastFailure?.result ?? 'success') === result;
    const presumed = (0,model_history/* latestOf */.Te)(starts.filter(({ ref, source }) => earlier.includes(ref) && source === 'default'))?.sha;
    const service = updates/* serviceOf */.z5(draft, name);
    updates/* recordResult */.Pr(service, { ...commit, result, run, at: new Date(draft.now()).toISOString() }, presumed);
    updates/* markEnded */.oz(service, (0,model_history/* attemptKey */.jX)(draft.caller), true);
    if (result !== 'cancelled' && !isRepeat)
        updates/* resetAttempts */.m1({ ...draft, name, services: [name.service] }, commit);
    draft.ends.push(...ends);
}

// EXTERNAL MODULE: ./src/deploy/model/facts.js
var model_facts = __webpack_require__(67168);
// EXTERNAL MODULE: ./src/deploy/names.js
var names = __webpack_require__(2453);
// EXTERNAL MODULE: ./src/deploy/report/comment.js + 1 modules
var comment = __webpack_require__(2429);
// EXTERNAL MODULE: ./src/base/markdown.js
var markdown = __webpack_require__(67886);
// EXTERNAL MODULE: ./src/github/comments.js
var comments = __webpack_require__(53551);
// EXTERNAL MODULE: ../../node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(70458);
;// CONCATENATED MODULE: ./src/github/deployments.js
// src/github/deployments.ts

const Made = dist/* object */.Ikc({ id: dist/* number */.aig() });
const PURPOSE = { doing: 'file a GitHub Deployment', needs: '`deployments: write`' };
async function createDeployment(client, deployment) {
    const { sha, environment, service, version } = deployment;
    const body = {
        ...{ ref: sha, environment, auto_merge: false, required_contexts: [] },
        task: service ? `deploy:${service}` : 'deploy',
        description: [service, version].filter(Boolean).join(' ').slice(0, 140),
    };
    return (await client.write({ method: 'POST', path: 'deployments', body, reply: Made, retry: 'never', ...PURPOSE }))
        .id;
}
async function setDeploymentStatus(client, id, body) {
    const path = `deployments/${id}/statuses`;
    await client.write({ method: 'POST', path, body, reply: Made, retry: 'repeat', ...PURPOSE });
}

;// CONCATENATED MODULE: ./src/github/merges.js
// src/github/merges.ts


const User = dist/* nullish */.cl6(dist/* object */.Ikc({ login: dist/* optional */.lqM(dist/* string */.YjP(), '') }));
const Listed = dist/* array */.YOg(dist/* object */.Ikc({ number: dist/* number */.aig(), merged_at: dist/* nullish */.cl6(dist/* string */.YjP()) }));
const People = dist/* object */.Ikc({ merged_by: User, user: User, author: User });
async function mergeOf(client, sha) {
    const purpose = { doing: `find who merged ${(0,gathered.base_errors_short)(sha)}`, needs: '`pull-requests: read`' };
    const pulls = await client.list({ path: `commits/${sha}/pulls`, reply: Listed, ...purpose });
    const merged = pulls
        .filter((pull) => pull.merged_at)
        .sort((a, b) => Date.parse(a.merged_at ?? '') - Date.parse(b.merged_at ?? ''));
    const number = merged.at(-1)?.number;
    const path = number === undefined ? `commits/${sha}?per_page=1` : `pulls/${number}`;
    const people = await client.find({ path, reply: People, ...purpose });
    const logins = [people?.merged_by, people?.user, people?.author].map((user) => user?.login ?? '');
    return { number, login: logins.find((login) => /^\w[\w-]*$/.test(login)) };
}

// EXTERNAL MODULE: ./src/deploy/session.js + 2 modules
var deploy_session = __webpack_require__(87514);
;// CONCATENATED MODULE: ./src/deploy/report/deployment.js
// src/deploy/report/deployment.ts












async function fileState(session, name, id, state) {
    const status = { state, log_url: (0,trigger/* runUrl */.Vp)(session, session.run), auto_inactive: !name.service };
    await setDeploymentStatus(session.client, id, status).catch((0,deploy_session/* tolerating */.uL)([client/* ApiError */.hD], session.log.warn));
}
async function fileDeployment(session, name, commit) {
    const warn = (0,deploy_session/* tolerating */.uL)([client/* ApiError */.hD], session.log.warn);
    const id = await createDeployment(session.client, { ...name, ...commit }).catch(warn);
    if (id !== undefined)
        await fileState(session, name, id, 'in_progress');
    return id;
}
function hasSiblingFailed({ stored, caller }, name, sha) {
    const others = stored(name).state.serviceStates.filter(({ service }) => service !== (0,names/* fold */.AU)(name.service));
    const failures = others.flatMap(({ lastFailure: last }) => (last?.result === 'failure' ? last : []));
    return failures.some((failure) => failure.sha === sha && failure.run === caller.run);
}
async function commentOnFailure(session, name, { sha, version }) {
    const { client, observer, log } = session;
    try {
        if (await observer.report((facts) => hasSiblingFailed(facts, name, sha)))
            return;
        const { number = sha, login } = await mergeOf(client, sha);
        const marker = `<!-- zerv-action failure ${Buffer.from((0,format/* folderOf */.yS)(name)).toString('hex')} ${sha} -->`;
        if ((await (0,comments/* findComments */.Su)(client, number, marker)).length)
            return;
        const { isDeclared } = await observer.report((facts) => (0,environment/* environmentOf */.p7)(facts, name));
        const back = isDeclared
            ? (0,model_obstacle/* commandText */.jt)('rollback', name.environment)
            : 'run the workflow on an earlier tag with the input `rollback`';
        const what = (0,model_obstacle/* text */.Qq) `${login && `@${login} `}The deployment of ${name.service && (0,model_obstacle/* text */.Qq) `${(0,model_obstacle/* literal */.eu)(name.service)} at `}${(0,model_obstacle/* commitText */.tT)(sha, version)} to ${(0,model_obstacle/* literal */.eu)(name.environment)} [failed](${(0,trigger/* runUrl */.Vp)(session, session.run)}).`;
        const body = (0,model_obstacle/* text */.Qq) `${marker}\n${what}\n\nTo retry, open that run and press "Re-run failed jobs". To roll back, ${back}.`;
        await (0,comments/* addComment */.BC)(client, number, marker, body(markdown/* code */.aY));
    }
    catch (error) {
        if (!(error instanceof gathered.base_errors_ZervError))
            throw error;
        log.warn(`Nobody was told that the deployment to ${(0,gathered.base_errors_quote)(name.key)} failed. ${error.message}`);
    }
}

// EXTERNAL MODULE: ./src/deploy/report/locks.js
var report_locks = __webpack_require__(45764);
// EXTERNAL MODULE: ./src/deploy/commands/dispatch.js
var dispatch = __webpack_require__(31460);
;// CONCATENATED MODULE: ./src/deploy/commands/lock.js
// src/deploy/commands/lock.ts

















const PAUSE = { first: 1, longest: 60 };
function refuseFork({ event, client }) {
    const pull = event.payload.pull_request;
    if (pull && (0,pulls/* isFromFork */.ty)(pull, client.repository))
        throw new gathered.base_errors_ZervError(trigger/* FORK */.P3);
}
function doubtAbout(facts, name) {
    if ((0,names/* isGlobal */.WN)(name))
        return false;
    const { sha, state } = facts.stored(name);
    const planned = state.pipelines.flatMap(({ services }) => services);
    const services = [...state.serviceStates.map(({ service }) => service), ...planned];
    const known = sha === undefined ? (0,model_history/* storedEnvironments */.Cs)(facts) : services.map((service) => (0,names/* within */.ux)(name, service));
    const keys = [...new Set(known.map(({ key }) => (0,names/* fold */.AU)(key)))];
    if (!keys.length || (sha !== undefined && !name.service) || keys.includes((0,names/* fold */.AU)(name.key)))
        return false;
    return `No deployment to ${(0,gathered.base_errors_quote)(name.key)} is recorded, so this freeze may stop nothing. The deployment state has ${(0,gathered.base_errors_listNames)(keys)}.`;
}
async function waitFor(session, request, target, save) {
    const { observer, writer, log, url } = session;
    const { clock } = session.client;
    const { name, owner } = target;
    const end = clock.now() + request.waitSeconds * 1000;
    const attempt = { hasWritten: false, mayWait: false, evictedLocks: writer.affected.removed };
    const beforeWriting = (step) => {
        if (!('effect' in step) || step.effect.kind !== 'take')
            return;
        if (owner.kind === 'run' && !attempt.hasWritten)
            save({ name, owner, start: step.effect.start });
        attempt.hasWritten = true;
    };
    for (let pause = PAUSE.first;; pause = Math.min(pause * 1.5, PAUSE.longest)) {
        attempt.mayWait = clock.now() < end;
        const { answer } = await (0,deploy_session/* reconcile */.Lq)(session, (draft) => admit(draft, request, target, attempt), beforeWriting);
        if (!('obstacle' in answer) || !attempt.mayWait || 'message' in answer.obstacle)
            return answer;
        const left = Math.max(0, end - clock.now());
        const { statement } = (0,report_locks/* explain */.WE)(answer.obstacle, request.label, { literal: gathered.base_errors_quote, url });
        log.info(`Waiting: ${statement}; ${Math.ceil(left / 1000)} s left.`);
        await clock.sleep(Math.min(left, pause * 1000 * (0.75 + clock.random() / 2)));
        observer.outdate();
    }
}
async function lock_begin(session, name, admitted, remember) {
    const { observer, writer, log } = session;
    const { owner, lock, started: deployment, isSole, filesDeployment, ...hints } = admitted;
    const post = { name, owner, lock: lock.sha };
    const doubtIn = (facts) => (0,model_facts/* orElse */.N)(() => doubtAbout(facts, name), false);
    const doubt = !deployment && owner.kind === 'name' && (await observer.ask(doubtIn));
    if (doubt)
        log.warn(doubt);
    if (!deployment && owner.kind !== 'name')
        remember(post);
    if (!deployment)
        return;
    const { start } = deployment;
    const stored = await observer.report((facts) => facts.stored(name));
    const passedChecks = deployment.source === 'default' ? [...observer.passedChecks] : [];
    const begun = { ...post, ...hints, deployment, passedChecks, files: [...observer.files.known] };
    const starts = [...stored.starts];
    if (!starts.some(({ ref }) => ref === start)) {
        remember(begun);
        await writer.start(stored, start, lock.sha).catch((error) => {
            remember({ ...post, start });
            throw error;
        });
        starts.push(...[(0,format/* parseStart */.oZ)(start, lock.sha) ?? []].flat());
    }
    const whole = { ...begun, stored: isSole ? { ...stored, starts } : undefined };
    remember(whole);
    if (filesDeployment)
        remember({ ...whole, filed: await fileDeployment(session, name, deployment) });
}
async function lock(run, request, remember) {
    refuseFork(run);
    const session = (0,deploy_session/* openSession */.fA)(run, () => request.label);
    const { target, mismatch, label } = await session.observer.ask((facts) => {
        const found = (0,lock_target/* lockTargetOf */.y$)(facts, request);
        const given = found.owner.kind === 'name' ? request : (0,lock_target/* environmentToLock */.eE)(facts, request, found.name);
        return { target: found, mismatch: (0,lock_target/* checkInputs */.sw)(facts, request, found), label: given.label };
    });
    if (mismatch)
        session.log.warn(mismatch);
    const { name, owner } = target;
    const admission = await waitFor(session, request, target, remember);
    if ('obstacle' in admission) {
        if (admission.dispatchesNext && owner.kind === 'pull')
            session.writer.affected.notePull(name, owner.number);
        await (0,dispatch/* dispatchNext */.oS)(session, { run: admission.dispatchesNext ? [name] : [] });
    }
    else
        await lock_begin(session, name, admission, remember);
    await (0,comment/* refreshComments */.C)(session);
    return { name, label, ...admission };
}
async function record(session, post, result, lock) {
    const { name, deployment, start } = post;
    let tries = 0;
    const decide = (draft) => {
        if (deployment && lock && !tries)
            draft.unlocks.push(lock);
        if (deployment)
            conclude(draft, name, deployment, result, tries > 0);
        else if (start)
            draft.ends.push(...(0,model_history/* startsOf */.jb)(draft, name).filter(({ ref }) => ref === start));
        return { answer: undefined };
    };
    return (await (0,deploy_session/* reconcile */.Lq)(session, decide, () => tries++)).isSaved && tries === 1 && deployment !== undefined;
}
function followersOf(facts, { name, hasDownstream }) {
    if (hasDownstream)
        facts.folders();
    return facts.stored(name).state.pipelines.length ? (0,environment/* downstreamOf */.k1)(facts, name) : [];
}
async function finish(run, post, result) {
    const { name, owner, deployment, stored, filed } = post;
    const session = (0,deploy_session/* openSession */.fA)(run);
    const { observer, writer, log } = session;
    const key = (0,gathered.base_errors_quote)(name.key);
    for (const [path, text] of post.files ?? [])
        observer.files.known.set(path, text);
    for (const commit of post.passedChecks ?? [])
        observer.passedChecks.add(commit);
    if (stored)
        observer.wrote([stored]);
    if (filed !== undefined)
        await fileState(session, name, filed, result === 'cancelled' ? 'error' : result);
    const jobLock = owner.kind === 'run' && post.lock !== undefined ? { name, sha: post.lock } : undefined;
    let isDone;
    const lost = `The deployment state of ${key} could not be written, so later runs will know less.`;
    const warn = (0,deploy_session/* tolerating */.uL)([client/* ApiError */.hD], (why) => log.warn(`${lost} ${why}`));
    try {
        isDone = await record(session, post, result, jobLock).catch(warn);
    }
    finally {
        if (owner.kind === 'run' && !isDone && !(jobLock && (await writer.remove([jobLock]))))
            await writer.locks.giveUp(await observer.ask((facts) => (0,locks/* ownedBy */.LW)(facts, [name], owner)));
        if (deployment && result === 'failure' && post.commentsOnFailure)
            await commentOnFailure(session, name, deployment);
        const outcome = { success: 'succeeded', failure: 'failed', cancelled: 'was cancelled' }[result];
        if (deployment)
            log.info(`The deployment to ${key} ${outcome}.`);
        if (writer.affected.removed.length)
            log.info(`Unlocked ${key}.`);
    }
    if (isDone && stored && post.isLast)
        return;
    const followers = observer.ask((facts) => (deployment && result === 'success' ? followersOf(facts, post) : []));
    const freed = (await followers.catch((0,deploy_session/* tolerating */.uL)([client/* ApiError */.hD, environment/* RulesError */.mX]))) ?? [];
    await (0,dispatch/* dispatchNext */.oS)(session, { run: [name], freed }, { spared: result === 'cancelled' ? deployment : undefined });
    const number = owner.kind === 'pull' && deployment ? owner.number : undefined;
    for (const each of [name, ...freed])
        writer.affected.notePull(each, number);
    await (0,comment/* refreshComments */.C)(session, undefined, number);
}


/***/ }),

/***/ 89882:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ unlock),
/* harmony export */   b: () => (/* binding */ otherFreezes)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60632);
/* harmony import */ var _apply_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95177);
/* harmony import */ var _locks_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87286);
/* harmony import */ var _model_claims_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37482);
/* harmony import */ var _model_decide_lock_target_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88419);
/* harmony import */ var _model_locks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50031);
/* harmony import */ var _model_updates_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(81005);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2453);
/* harmony import */ var _report_comment_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2429);
/* harmony import */ var _report_locks_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(45764);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(87514);
/* harmony import */ var _dispatch_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(31460);
/* harmony import */ var _lock_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(62878);
// src/deploy/commands/unlock.ts














function evictHolders(draft, name, locks) {
    for (const lock of locks) {
        const pull = (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .pullOwning */ .Ys)(lock);
        const verdict = pull === undefined ? undefined : (0,_model_claims_js__WEBPACK_IMPORTED_MODULE_4__/* .verdictOn */ .Hc)(draft, lock);
        if (pull === undefined || (verdict?.isGone && !verdict.isRefused))
            continue;
        _model_updates_js__WEBPACK_IMPORTED_MODULE_7__/* .evict */ .YO(draft, name, pull);
        _model_updates_js__WEBPACK_IMPORTED_MODULE_7__/* .dequeue */ .Rg({ ...draft, name, services: [name.service] }, pull);
    }
}
async function otherFreezes({ observer, writer, client }, name) {
    const environments = (0,_names_js__WEBPACK_IMPORTED_MODULE_8__/* .isGlobal */ .WN)(name) ? [] : [name.environment];
    const scope = { prefix: name.prefix, labelPrefix: '', environments, services: name.service ? [name.service] : [] };
    return (await observer.ask((facts) => (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .locksIn */ .w$)(facts, scope)))
        .filter((lock) => (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .isFreeze */ .y1)(lock) && !writer.affected.removed.some(({ sha }) => sha === lock.sha))
        .map((lock) => `Still frozen: ${(0,_report_locks_js__WEBPACK_IMPORTED_MODULE_10__/* .describe */ .q0)({ lock }, { literal: _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote, now: client.clock.now() }).reason}`);
}
async function unlock(run, request) {
    (0,_lock_js__WEBPACK_IMPORTED_MODULE_13__/* .refuseFork */ .rt)(run);
    const session = (0,_session_js__WEBPACK_IMPORTED_MODULE_11__/* .openSession */ .fA)(run);
    const { owner } = request;
    const { observer, writer, dispatched, log } = session;
    const warn = (0,_session_js__WEBPACK_IMPORTED_MODULE_11__/* .tolerating */ .uL)([_github_client_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD, _apply_js__WEBPACK_IMPORTED_MODULE_2__/* .StateWriteError */ .Z], log.warn);
    const name = await observer.ask((facts) => (0,_model_decide_lock_target_js__WEBPACK_IMPORTED_MODULE_5__/* .nameUnderRules */ .zA)(facts, request.name, 'unlock'));
    const found = await observer.ask((facts) => (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .locksNamed */ .yM)(facts, [name]));
    const [other] = found;
    const ours = found.filter((lock) => owner === 'anyone' || (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .isOwnedBy */ .D0)(lock, owner));
    if (owner !== 'anyone' && other && !ours.length) {
        const { reason } = (0,_report_locks_js__WEBPACK_IMPORTED_MODULE_10__/* .describe */ .q0)({ lock: other, why: other.fault }, { literal: _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote, now: run.client.clock.now() });
        const message = `Not released for ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)((0,_locks_file_js__WEBPACK_IMPORTED_MODULE_3__/* .ownerId */ .fj)(owner))}: ${reason}`;
        if (request.isStrict || !other.file)
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(message);
        log.info(message);
    }
    const kind = owner === 'anyone' ? owner : owner.kind;
    if (kind === 'anyone')
        await (0,_session_js__WEBPACK_IMPORTED_MODULE_11__/* .note */ .N4)(session, (draft) => evictHolders(draft, name, ours)).catch(warn);
    await (kind === 'anyone' ? writer.removeByForce(ours) : writer.locks.giveUp(ours));
    if (ours.length && kind !== 'run') {
        await (0,_dispatch_js__WEBPACK_IMPORTED_MODULE_12__/* .dispatchNext */ .oS)(session, { freed: [name] }).catch(warn);
        await (0,_report_comment_js__WEBPACK_IMPORTED_MODULE_9__/* .refreshComments */ .C)(session);
    }
    if (kind === 'anyone' || kind === 'name')
        for (const text of (await otherFreezes(session, name).catch(warn)) ?? [])
            log.warn(text);
    return { isReleased: writer.affected.removed.length > 0, dispatched };
}


/***/ }),

/***/ 69596:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D3: () => (/* binding */ commitOf),
/* harmony export */   Fv: () => (/* binding */ renewed),
/* harmony export */   Od: () => (/* binding */ scopeOf),
/* harmony export */   RM: () => (/* binding */ parseCommand),
/* harmony export */   sn: () => (/* binding */ formerFreezeNamed)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16822);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50031);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77078);
/* harmony import */ var _refusals_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7282);
/* harmony import */ var _renames_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43748);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(46008);
// src/deploy/model/decide/command-scope.ts










const FORMS = {
    deploy: 'deploy ENVIRONMENT [REF]',
    redeploy: 'redeploy ENVIRONMENT',
    pin: 'pin ENVIRONMENT REF',
    rollback: 'rollback ENVIRONMENT [REF]',
    freeze: 'freeze ENVIRONMENT [why]',
    unfreeze: 'unfreeze ENVIRONMENT',
};
function parseCommand(text) {
    const [first = '', ...others] = text.trim().split(/\s+/);
    const verb = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_oneOf)('command', first.toLowerCase(), Object.keys(FORMS));
    const [, quoted, bare, rest = ''] = /^(?:"([^"]+)"|(\S+)) ?(.*)$/.exec(others.join(' ')) ?? [];
    const environment = quoted ?? bare;
    const takesNothing = verb === 'unfreeze' || verb === 'redeploy';
    const isWhole = verb === 'freeze' || (takesNothing ? !rest : !rest.includes(' ') && (rest || verb !== 'pin'));
    if (environment === undefined || !isWhole) {
        throw (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_4__/* .userError */ .IF) `The command ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(text)} is not of the form ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(FORMS[verb])}. Give it again in that form.`;
    }
    return { verb, environment, rest: rest || undefined };
}
function serviceNamed({ services, name }, typed) {
    if (services[0] === '')
        throw (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_4__/* .userError */ .IF) `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name.environment)} has no services. Name it without ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(`/${typed}`)}.`;
    const [only, other] = (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .includesName */ .VH)(services, typed) ? [] : services.filter((each) => each.endsWith(`/${typed}`));
    return only !== undefined && other === undefined ? only : (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .knownName */ .$G)('service in the command:', typed, services);
}
function scopeOf(facts, plan, command) {
    const { verb, environment: typed, rest } = command;
    const all = plan.environments.map(({ name }) => name.environment);
    const mayBeGlobal = verb === 'freeze' || verb === 'unfreeze';
    const parents = all.filter((name) => `${(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(typed)}/`.startsWith(`${(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(name)}/`));
    const [given = typed] = parents.toSorted((a, b) => b.length - a.length);
    const known = (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .knownName */ .$G)('environment in the command:', given, mayBeGlobal ? [...all, _names_js__WEBPACK_IMPORTED_MODULE_1__/* .GLOBAL */ .M_.key] : all);
    const config = plan.environments.find(({ name }) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(name.environment, known));
    const words = verb === 'freeze' ? (rest?.split(/[\s,]+/).filter((word) => word !== 'and') ?? []) : [];
    const misread = `Nothing is frozen, since ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(rest)} would be taken as the reason.`;
    if (words.length && words.every((word) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .includesName */ .VH)(all, word) || (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .includesName */ .VH)(all, word.split('/')[0] ?? '')))
        throw (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_4__/* .userError */ .IF) `${misread} Give a command for each environment, or freeze global.`;
    if (!config)
        return undefined;
    const stored = verb === 'freeze' && facts.stored(config.name).state.pipelines.find((each) => each.byPackage);
    const env = stored ? (0,_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .environmentOf */ .p7)(facts, config.name, stored) : (0,_config_js__WEBPACK_IMPORTED_MODULE_7__/* .configured */ .tw)(facts, config);
    if (!mayBeGlobal)
        (0,_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .refuseUnknownBranch */ .Db)(facts, known, env.otherBranch);
    const name = (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(env.name, (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(given, typed) ? '' : serviceNamed(env, typed.slice(given.length + 1)));
    const meant = env.services.find((each) => words[0] && `/${(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(each)}`.endsWith(`/${(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(words[0])}`));
    if (meant && (words.length === 1 || words.every((word) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .includesName */ .VH)(env.services, word))))
        throw (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_4__/* .userError */ .IF) `${misread} To freeze one service, ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_4__/* .commandText */ .jt)(verb, (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .pathOf */ .XM)((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(name, meant)))}.`;
    return { config, env, name, names: name.service ? [name] : env.names() };
}
function renewed(facts, scope) {
    return { ...scope, env: (0,_config_js__WEBPACK_IMPORTED_MODULE_7__/* .configured */ .tw)(facts, scope.config) };
}
function formerFreezeNamed(facts, { environments }, typed) {
    const isNamed = ({ name }) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .pathOf */ .XM)(name), typed);
    const former = environments.flatMap(({ name, settings }) => (0,_renames_js__WEBPACK_IMPORTED_MODULE_6__/* .formerFreezes */ .Ap)((0,_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .environmentOf */ .p7)(facts, name, settings)));
    const isFormer = ({ name }) => former.some((lock) => lock.name.branch === name.branch);
    const own = environments.flatMap(({ name }) => (former.some(isNamed) ? (0,_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .locksOf */ .aZ)(facts, name) : []));
    return own.some((lock) => (0,_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .isFreeze */ .y1)(lock) && isNamed(lock) && !isFormer(lock)) ? undefined : former.find(isNamed);
}
function tagPrefixesOf({ byPackage, services, checkout }) {
    if (byPackage)
        return [...(checkout?.tagPrefixes() ?? [])];
    return services.filter(Boolean).flatMap((name) => ['/', '@', '-'].map((end) => [name, name + end]));
}
function commitOf({ env, name, names }, verb, ref) {
    const prefixes = tagPrefixesOf(env);
    const own = prefixes.flatMap(([service, prefix]) => (env.byPackage && service === name.service ? prefix : []));
    const tags = /^v?\d+\.\d/.test(ref) ? [...own, ''].flatMap((prefix) => [prefix + ref, `${prefix}v${ref}`]) : [ref];
    const commitNamed = (tag) => env.commitNamed(tag) ?? env.branches().get(tag);
    const tag = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_ref_name_isValidRefName)(ref) ? tags.find(commitNamed) : undefined;
    const sha = tag && commitNamed(tag);
    if (!sha)
        throw (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_4__/* .userError */ .IF) `There is no tag, branch or commit ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(ref)}. Check the name in the command.`;
    const [owner] = prefixes.find(([, at]) => tag.startsWith(at) && /^v?\d+\.\d/.test(tag.slice(at.length))) ?? [];
    if (owner !== undefined && names.some(({ service }) => service !== owner))
        throw (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_4__/* .userError */ .IF) `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(tag)} is a tag of ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(owner)} alone. For that service, ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_4__/* .commandText */ .jt)(verb, (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .pathOf */ .XM)((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(name, owner)), ref)}. To take ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .pathOf */ .XM)(name))} to that commit, name it as ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)}.`;
    if ((0,_refusals_js__WEBPACK_IMPORTED_MODULE_5__/* .isOnBranch */ .sL)(env, names[0] ?? name, sha))
        return sha;
    throw (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_4__/* .userError */ .IF) `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(ref)} (${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)}) is not in the history of ${env.branchText}, which ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name.environment)} follows. Merge it first, or name a commit of that branch.`;
}


/***/ }),

/***/ 50988:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CN: () => (/* binding */ freeze),
/* harmony export */   Ee: () => (/* binding */ endRollback),
/* harmony export */   ME: () => (/* binding */ deployNow),
/* harmony export */   bX: () => (/* binding */ requeueEvicted),
/* harmony export */   fQ: () => (/* binding */ commitsToPin),
/* harmony export */   jy: () => (/* binding */ redeploy),
/* harmony export */   y_: () => (/* binding */ pin)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _locks_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87286);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2453);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37482);
/* harmony import */ var _desired_state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87717);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16822);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(67168);
/* harmony import */ var _gates_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(18591);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(89779);
/* harmony import */ var _holds_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(80553);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(50031);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(77078);
/* harmony import */ var _refusals_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(7282);
/* harmony import */ var _targets_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(85445);
/* harmony import */ var _trigger_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(72559);
/* harmony import */ var _updates_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(81005);
/* harmony import */ var _command_scope_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(69596);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(46008);
/* harmony import */ var _deployments_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(86808);
// src/deploy/model/decide/commands.ts




















function isForwards(env, name, sha) {
    const { newest } = (0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .historyOf */ .om)(env, name);
    return !newest || sha === env.tip || env.isWithin(newest, sha) === true || !env.isWithin(newest, env.tip ?? sha);
}
function versionFor(env, name, sha) {
    const known = (0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .succeededAs */ .k4)((0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .historyOf */ .om)(env, name), sha) || (0,_gates_js__WEBPACK_IMPORTED_MODULE_7__/* .verifiedVersion */ .N9)(env, name, sha);
    return known && (0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .isRetagged */ .Eb)(known, (0,_targets_js__WEBPACK_IMPORTED_MODULE_13__/* .versionsAt */ .Lj)(env, name, sha)?.version) ? undefined : known;
}
function planFor({ env, config }) {
    (0,_config_js__WEBPACK_IMPORTED_MODULE_17__/* .register */ .kz)(env, config, false);
    return { ...(0,_config_js__WEBPACK_IMPORTED_MODULE_17__/* .newPlan */ .EI)(), requested: [config], granted: [config] };
}
function addCommand(env, name, commanded, plan) {
    const reason = commanded.lock ? 'pin' : 'order';
    const target = { ...commanded, command: reason, branch: env.defaultBranch() };
    _updates_js__WEBPACK_IMPORTED_MODULE_15__/* .serviceOf */ .z5(env, name).command = { ...commanded, run: env.caller.run };
    const refusal = (0,_refusals_js__WEBPACK_IMPORTED_MODULE_12__/* .refusalOf */ .Of)(env, name, target);
    if (refusal)
        throw (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_11__/* .userError */ .IF) `${refusal.message}`;
    (0,_deployments_js__WEBPACK_IMPORTED_MODULE_18__/* .addDeployment */ .PC)(env, (0,_desired_state_js__WEBPACK_IMPORTED_MODULE_4__/* .desiredState */ .Iq)(env, name, target), { reason, isAsked: true }, plan);
}
function lastingBlocker(env, name) {
    const blocker = (0,_claims_js__WEBPACK_IMPORTED_MODULE_3__/* .blockerFor */ .wh)(env, [name]);
    return blocker?.lock.file?.owner?.kind === 'run' ? undefined : blocker;
}
function deployNow(scope, ref) {
    const { env, names } = scope;
    const plan = planFor(scope);
    const named = ref === undefined ? undefined : (0,_command_scope_js__WEBPACK_IMPORTED_MODULE_16__/* .commitOf */ .D3)(scope, 'deploy', ref);
    (0,_holds_js__WEBPACK_IMPORTED_MODULE_9__/* .expireHolds */ .K_)(env, names);
    const blocker = names.map((name) => lastingBlocker(env, name)).find(Boolean);
    if (blocker)
        return blocker;
    const gated = env.deploy === 'manual' && env.after.length ? env : { ...env, after: [], isDeclared: false };
    const candidates = new Map(names.map((name) => [name, named ? {} : (0,_targets_js__WEBPACK_IMPORTED_MODULE_13__/* .candidateOf */ .RH)(gated, name, env.tip ?? '')]));
    for (const [name, { target, waitsFor, checks }] of candidates) {
        const sha = named ?? target?.sha;
        const advice = (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_11__/* .text */ .Qq) `${waitsFor} To deploy a commit all the same, ${checks ? 'use the command pin' : 'name it in the command'}.`;
        if (sha === undefined && env.byPackage && [...candidates.values()].some((other) => other.target))
            continue;
        if (sha === undefined)
            throw (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_11__/* .userError */ .IF) `Nothing is deployed. ${advice}`;
        if (!isForwards(env, name, sha))
            throw (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_11__/* .userError */ .IF) `deploy goes only forwards, and ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name.key)} has had ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)((0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .historyOf */ .om)(env, name).newest ?? '')}, which ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)} does not contain. To go back, ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_11__/* .commandText */ .jt)('pin', (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .pathOf */ .XM)(scope.name), ref ?? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha))}.`;
        addCommand(env, name, { sha, version: target?.version ?? versionFor(env, name, sha), source: 'default' }, plan);
        if (waitsFor && !env.byPackage)
            plan.warnings.push(advice(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote));
    }
    return plan;
}
function commitToRedeploy(env, name) {
    const { running, rolledBackAt } = (0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .historyOf */ .om)(env, name);
    const { target } = (0,_targets_js__WEBPACK_IMPORTED_MODULE_13__/* .branchTarget */ .Ux)(env, name);
    if (target && !['in sync', 'waiting', 'rolled back'].includes((0,_desired_state_js__WEBPACK_IMPORTED_MODULE_4__/* .desiredState */ .Iq)(env, name, target).state))
        return { sha: target.sha, version: target.version, source: 'default' };
    if (!running || !(0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .isSameSource */ .E6)(running.source, 'default'))
        return undefined;
    const isCurrent = running.source === 'default' && rolledBackAt === undefined;
    return { sha: running.sha, version: running.version, source: isCurrent ? 'default' : 'rollback' };
}
function redeploy(scope) {
    const { env, names } = scope;
    const plan = planFor(scope);
    const blockers = new Map(names.map((name) => [name, lastingBlocker(env, name)]));
    for (const blocker of blockers.values())
        if (blocker && (blocker.why || !env.queueWorkflow || (0,_locks_js__WEBPACK_IMPORTED_MODULE_10__/* .pullOwning */ .Ys)(blocker.lock) === undefined))
            return blocker;
    for (const [name, holder] of blockers) {
        const commit = holder ? undefined : commitToRedeploy(env, name);
        if (holder ?? commit)
            _updates_js__WEBPACK_IMPORTED_MODULE_15__/* .serviceOf */ .z5(env, name).redeployAfter = env.caller.run;
        if (commit)
            addCommand(env, name, commit, plan);
        if (holder)
            plan.remarks.push({ name, state: 'due', text: `A run of #${(0,_locks_js__WEBPACK_IMPORTED_MODULE_10__/* .pullOwning */ .Ys)(holder.lock)} redeploys it.` });
    }
    if (plan.deployments.length || plan.remarks.length)
        return plan;
    throw (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_11__/* .userError */ .IF) `Nothing is deployed, since ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)((0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .pathOf */ .XM)(scope.name))} runs no commit of its branch and its rules allow none. Use the command deploy, and name one.`;
}
function previousCommits(facts, names) {
    const pins = names.flatMap((name) => {
        const pin = (0,_refusals_js__WEBPACK_IMPORTED_MODULE_12__/* .pinOf */ .nZ)(facts, name);
        return pin?.from !== undefined && !(0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .runs */ .Np)((0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .historyOf */ .om)(facts, name), pin) ? [[name, pin.sha]] : [];
    });
    if (pins.length)
        return pins;
    const latest = (0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .latestOf */ .Te)(names.flatMap((name) => (0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .lastAttempt */ .mh)((0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .historyOf */ .om)(facts, name)) ?? []));
    const previous = names.flatMap((name) => {
        const last = (0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .lastAttempt */ .mh)((0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .historyOf */ .om)(facts, name));
        if (!last || (last.run !== latest?.run && last.sha !== latest?.sha))
            return [];
        return [[name, (0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .verifiedCommits */ .bH)((0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .historyOf */ .om)(facts, name)).findLast((other) => other !== last.sha) ?? '']];
    });
    return previous.every(([, sha]) => sha) ? previous : [];
}
function commitsToPin(scope, { verb, rest }) {
    const { env, names } = scope;
    const path = (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .pathOf */ .XM)(scope.name);
    const named = rest === undefined ? undefined : (0,_command_scope_js__WEBPACK_IMPORTED_MODULE_16__/* .commitOf */ .D3)(scope, verb, rest);
    const found = named === undefined ? previousCommits(env, names) : names.map((name) => [name, named]);
    if (!found.length)
        throw (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_11__/* .userError */ .IF) `The deployment state does not say what ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(path)} ran before. Name a tag or commit, as in ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(`rollback ${path} v1.2.3`)}.`;
    const commits = new Map();
    for (const [name, sha] of found) {
        const last = (0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .lastAttempt */ .mh)((0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .historyOf */ .om)(env, name));
        const isBack = verb === 'rollback' && (0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .isSameSource */ .E6)(last?.source ?? 'default', 'default');
        const mayBeNewer = isBack && last && rest && last.sha !== sha && (!env.byPackage || scope.name.service);
        if (mayBeNewer && (0,_facts_js__WEBPACK_IMPORTED_MODULE_6__/* .orElse */ .N)(() => env.isWithin(last.sha, sha), false))
            throw (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_11__/* .userError */ .IF) `Nothing is rolled back, since ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(rest)} (${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)}) is newer than ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(last.sha)}, which ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name.key)} got last. To go forwards, ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_11__/* .commandText */ .jt)('pin', path, rest)}.`;
        const source = verb === 'pin' && (0,_facts_js__WEBPACK_IMPORTED_MODULE_6__/* .orElse */ .N)(() => isForwards(env, name, sha), false) ? 'default' : 'rollback';
        const version = (!named && (0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .succeededAs */ .k4)((0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .historyOf */ .om)(env, name), sha)) || versionFor(env, name, sha);
        commits.set(name, { sha, version, source, from: isBack ? env.tip : undefined });
    }
    return commits;
}
function requeueEvicted(draft, name, evictedLocks) {
    for (const pull of evictedLocks.flatMap((lock) => (0,_locks_js__WEBPACK_IMPORTED_MODULE_10__/* .pullOwning */ .Ys)(lock) ?? [])) {
        const env = (0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .environmentOf */ .p7)(draft, name);
        const services = env.byPackage ? [name.service] : [...env.services];
        const goesOn = !env.byPackage && (0,_locks_js__WEBPACK_IMPORTED_MODULE_10__/* .isFrozenAlone */ .g6)(env, name) && (0,_locks_js__WEBPACK_IMPORTED_MODULE_10__/* .heldBy */ .Vr)(env, env.names(), pull).length;
        if (env.queueWorkflow !== undefined && !goesOn)
            _updates_js__WEBPACK_IMPORTED_MODULE_15__/* .enqueueFirst */ .Z0(env, { pull, services });
    }
}
function endRollback({ env, names: all }) {
    const { tip = '' } = env;
    const names = all.filter((name) => (0,_refusals_js__WEBPACK_IMPORTED_MODULE_12__/* .pinOf */ .nZ)(env, name)?.from !== undefined);
    const isFixed = names.every((name) => (0,_refusals_js__WEBPACK_IMPORTED_MODULE_12__/* .pinOf */ .nZ)(env, name)?.from !== tip);
    for (const { pull, services } of [...env.queue()]) {
        const wanted = names.filter(({ service }) => (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .includesName */ .VH)(services, service));
        const head = wanted.length ? env.pull(pull).head : undefined;
        if (head === undefined || (isFixed && (0,_facts_js__WEBPACK_IMPORTED_MODULE_6__/* .orElse */ .N)(() => env.isWithin(tip, head), false)))
            continue;
        for (const name of wanted)
            _updates_js__WEBPACK_IMPORTED_MODULE_15__/* .evict */ .YO(env, name, pull, { head, why: 'rollback' });
        _updates_js__WEBPACK_IMPORTED_MODULE_15__/* .dequeue */ .Rg(env, pull);
    }
    const remarks = names.flatMap((name) => {
        const target = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => (0,_targets_js__WEBPACK_IMPORTED_MODULE_13__/* .branchTarget */ .Ux)(env, name).target);
        const { state, reason } = (target && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => (0,_desired_state_js__WEBPACK_IMPORTED_MODULE_4__/* .desiredState */ .Iq)(env, name, target))) ?? {};
        return state === 'rolled back' && reason ? { name, state, text: reason(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote) } : [];
    });
    return { ...(0,_config_js__WEBPACK_IMPORTED_MODULE_17__/* .newPlan */ .EI)(), remarks };
}
function freeze(draft, name, evicted, note) {
    const found = (0,_locks_js__WEBPACK_IMPORTED_MODULE_10__/* .locksNamed */ .yM)(draft, [name]).find(_locks_js__WEBPACK_IMPORTED_MODULE_10__/* .isFreeze */ .y1);
    const claim = { ...(0,_trigger_js__WEBPACK_IMPORTED_MODULE_14__/* .runClaim */ .ow)(draft.caller, _locks_file_js__WEBPACK_IMPORTED_MODULE_1__/* .FREEZE_OWNER */ ["if"]), note, isAlone: name.service !== '' };
    if (!found)
        return { effect: { kind: 'seize', names: [name], claim } };
    requeueEvicted(draft, name, evicted);
    return { answer: found };
}
function pin(scope, { verb }, commits, lock) {
    const { env } = scope;
    const plan = planFor(scope);
    if (verb === 'pin')
        endRollback(scope);
    for (const [name, commit] of commits) {
        const pull = (0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .lastAttempt */ .mh)((0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .historyOf */ .om)(env, name))?.source;
        addCommand(env, name, { ...commit, lock: lock.sha }, plan);
        if (commit.from !== undefined)
            _updates_js__WEBPACK_IMPORTED_MODULE_15__/* .markRolledBack */ .du(_updates_js__WEBPACK_IMPORTED_MODULE_15__/* .serviceOf */ .z5(env, name), commit.sha, commit.from);
        if (verb !== 'rollback' || typeof pull !== 'number')
            continue;
        _updates_js__WEBPACK_IMPORTED_MODULE_15__/* .evict */ .YO(env, name, pull, { head: env.pull(pull).head, why: 'rollback' });
        _updates_js__WEBPACK_IMPORTED_MODULE_15__/* .dequeue */ .Rg(env, pull);
    }
    return plan;
}


/***/ }),

/***/ 88419:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eE: () => (/* binding */ environmentToLock),
/* harmony export */   sw: () => (/* binding */ checkInputs),
/* harmony export */   y$: () => (/* binding */ lockTargetOf),
/* harmony export */   zA: () => (/* binding */ nameUnderRules)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16669);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2453);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16822);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34628);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89779);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50031);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77078);
/* harmony import */ var _trigger_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(72559);
// src/deploy/model/decide/lock-target.ts









function nameUnderRules(facts, name, kind) {
    if ((0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isGlobal */ .WN)(name))
        return _names_js__WEBPACK_IMPORTED_MODULE_2__/* .GLOBAL */ .M_;
    try {
        const { environments = [], lockPrefix = name.prefix } = (0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .rulesOf */ .fD)(facts) ?? {};
        const known = environments.map((declared) => declared.name);
        const isChecked = known.length > 0 && (kind !== 'unlock' || (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .includesName */ .VH)(known, name.environment));
        const environment = isChecked ? (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .knownName */ .$G)('environment', name.environment, known) : name.environment;
        return (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .lockName */ .l4)(lockPrefix, environment, name.service);
    }
    catch (error) {
        if (error instanceof _environment_js__WEBPACK_IMPORTED_MODULE_3__/* .RulesError */ .mX && kind !== 'deployment')
            return name;
        throw error;
    }
}
function environmentToLock(facts, request, name) {
    const env = (0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .environmentOf */ .p7)(facts, name, { label: request.label, allowedBranches: request.allowedBranches?.slice() });
    (0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .refuseUnknownBranch */ .Db)(facts, name.environment, env.otherBranch);
    return env;
}
function isDropped(facts, name) {
    const { pipelines } = facts.stored(name).state;
    const declared = (0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .declarationOf */ .MI)(facts, name.environment);
    if (!declared || !pipelines.length || pipelines.some(({ byPackage }) => byPackage))
        return false;
    const all = declared.services?.length ? declared.services : pipelines.flatMap(({ services }) => services);
    return !(0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .includesName */ .VH)(all, name.service);
}
function lockTargetOf(facts, request) {
    const { caller } = facts;
    const { named, job, entry, isRollback } = request;
    const { branch } = caller.event;
    const given = caller.event.payload.pull_request;
    const isFreeze = named !== undefined && !isRollback && !(named.kind === 'pull' && named.number === given?.number);
    if (!isFreeze)
        facts.stored(request.name);
    const name = nameUnderRules(facts, request.name, isFreeze ? 'freeze' : 'deployment');
    if (isFreeze)
        return { name, owner: named };
    if (entry && isDropped(facts, name))
        return { name, owner: job, refusal: (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .refused */ .J5) `zerv.toml no longer declares ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .literal */ .eu)(name.key)}.` };
    const sha = entry?.sha ?? (given ? given.head?.sha : caller.event.sha);
    const version = request.version ?? entry?.version;
    const as = (owner, source, command) => sha === undefined ? { name, owner } : { name, owner, intent: { sha, source, command, version } };
    if (given && named?.kind !== 'name')
        return as({ kind: 'pull', number: given.number }, given.number);
    if (named)
        return as(named, given ? 'other' : 'rollback');
    const env = environmentToLock(facts, request, name);
    const { command, pendingDeployments } = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name);
    if (entry?.reason === 'pin' || entry?.reason === 'order') {
        if (branch === facts.defaultBranch())
            return as(job, command?.source ?? 'default', entry.reason);
        throw (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .userError */ .IF) `Commands run on the default branch, and this run is on ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(caller.event.ref)}. Give the command there.`;
    }
    const { label, queueWorkflow, otherBranch, tip } = env;
    const hasQueue = queueWorkflow !== undefined;
    const isBranchEntry = pendingDeployments?.some(({ run, source }) => run === caller.run && source === 'default');
    const scope = { labels: [label], branches: [otherBranch], hasQueue, isRollback };
    const run = otherBranch === branch && isBranchEntry ? undefined : (0,_trigger_js__WEBPACK_IMPORTED_MODULE_8__/* .classifyRun */ .I5)(facts, scope);
    if (run?.kind === 'pull')
        return as({ kind: 'pull', number: run.number }, run.number);
    const isQueueDispatch = hasQueue && (0,_trigger_js__WEBPACK_IMPORTED_MODULE_8__/* .isDispatch */ .Lc)(caller) && (caller.workflow ?? queueWorkflow) === queueWorkflow;
    if (run?.kind === 'other' && isQueueDispatch && branch !== undefined) {
        const refusal = (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .refused */ .J5) `The branch ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .literal */ .eu)(branch)} has no open pull request. Open one, with the label ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .literal */ .eu)(label)}.`;
        return { name, owner: job, refusal };
    }
    if (isRollback)
        return as(job, 'rollback');
    return as(job, sha === undefined || branch === env.branch || (tip && facts.isWithin(sha, tip)) ? 'default' : 'other');
}
function plannedIn({ caller, stored: read }, name) {
    const stored = read(name);
    const isListed = (state) => state.pendingDeployments?.some(({ run }) => run === caller.run);
    const services = stored.state.serviceStates.filter(isListed).map(({ service }) => service);
    return { services, hasQueue: (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .pipelineFor */ .SX)(stored, services)?.hasQueue === true };
}
function otherLock(facts, name) {
    const { services, hasQueue } = plannedIn(facts, name);
    const environment = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)((0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(name).key);
    const part = `plan listed all of ${environment}, and lock takes only its service ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name.service)}. Give plan the input services, or lock no service.`;
    const whole = `plan listed services of ${environment}, and lock takes the whole environment. Give lock the input service, from plan's deployments.`;
    if (name.service && services.includes(''))
        return part;
    if (!name.service && hasQueue)
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(whole);
    if (!name.service && services.length)
        return whole;
    const mayBeMeant = (folder) => folder !== (0,_format_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(name) && folder.endsWith((0,_format_js__WEBPACK_IMPORTED_MODULE_4__/* .segment */ .mX)(name.environment));
    const namesakes = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .storedEnvironments */ .Cs)(facts, mayBeMeant).filter((it) => (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameName */ .yS)(it.environment, name.environment));
    const other = namesakes.find((each) => plannedIn(facts, each).services.length);
    if (!other)
        return undefined;
    const text = `plan has the lock-prefix ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(other.prefix)}, and lock has ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name.prefix)}, so they use different locks. Give both the same lock-prefix.`;
    if (plannedIn(facts, other).hasQueue)
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(text);
    return text;
}
function checkInputs(facts, request, target) {
    const { name, owner, intent } = target;
    if (!intent)
        return undefined;
    const { isDeclared, label } = environmentToLock(facts, request, name);
    const { pendingDeployments, command } = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name);
    const pending = pendingDeployments?.findLast(({ run }) => run === facts.caller.run);
    if (!pending)
        return (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .pipelineFor */ .SX)(facts.stored(name), [name.service]) ? undefined : otherLock(facts, name);
    if (!request.entry && (command?.run === pending.run || (isDeclared && pending.sha !== intent.sha)))
        throw (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .userError */ .IF) `plan listed ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(pending.sha)} for ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name.key)}, and lock was not told. Make the matrix of plan's deployments, or give lock its entry as the input deployment.`;
    if (pending.source === 'rollback' && !request.isRollback && !intent.command)
        throw (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .userError */ .IF) `plan rolls ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name.key)} back, and lock does not. Give both the same rollback.`;
    const pull = owner.kind === 'pull' ? facts.pull(owner.number) : undefined;
    const holder = pull?.isOpen && !(0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_1__/* .carries */ .ED)(pull, label) ? (0,_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .ownedBy */ .LW)(facts, [name], owner)[0]?.file?.owner : undefined;
    if (!pull || holder?.kind !== 'pull' || holder.label === undefined || !(0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_1__/* .carries */ .ED)(pull, holder.label))
        return undefined;
    throw (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .userError */ .IF) `plan took ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name.key)} for the label ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(holder.label)}, and lock looks for ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(label)}. Give both the same label-prefix.`;
}


/***/ })

};
;