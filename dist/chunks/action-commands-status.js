"use strict";
exports.id = 1269;
exports.ids = [1269];
exports.modules = {

/***/ 21269:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   status: () => (/* binding */ status)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _deploy_commands_status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11989);
/* harmony import */ var _deploy_report_status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6936);
/* harmony import */ var _deploy_inputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13568);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35891);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55964);
// src/action/commands/status.ts






async function status(host) {
    const inputs = await (0,_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .readInputs */ .Ko)('status');
    const result = await (0,_deploy_commands_status_js__WEBPACK_IMPORTED_MODULE_1__/* .status */ .h)((0,_deploy_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .currentRun */ .xh)(host), (0,_deploy_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .scope */ .z8)(inputs), inputs.sweep ? 'sweep' : 'keep');
    const { locks, services, released, dispatched } = result;
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_5__/* .setOutputs */ .n0)({
        locks: (0,_deploy_report_status_js__WEBPACK_IMPORTED_MODULE_2__/* .lockList */ .ok)(result, Date.now()),
        environments: (0,_deploy_report_status_js__WEBPACK_IMPORTED_MODULE_2__/* .environmentList */ .og)(result),
        released,
        woken: dispatched,
    });
    const keys = locks.map(({ lock }) => lock.name.key);
    _runner_js__WEBPACK_IMPORTED_MODULE_5__/* .log */ .Rm.info(`Locked: ${keys.join(', ') || 'none'}. Unlocked: ${released.join(', ') || 'none'}.`);
    for (const { name, drift } of services)
        if (drift)
            _runner_js__WEBPACK_IMPORTED_MODULE_5__/* .log */ .Rm.info(`Drift in ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name.key)}: ${drift(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)}`);
    for (const line of (0,_deploy_report_status_js__WEBPACK_IMPORTED_MODULE_2__/* .adviceLines */ .CY)(result, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote))
        _runner_js__WEBPACK_IMPORTED_MODULE_5__/* .log */ .Rm.info(line);
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_5__/* .writeSummary */ .Sy)(() => (0,_deploy_report_status_js__WEBPACK_IMPORTED_MODULE_2__/* .statusMarkdown */ .KZ)(result));
}


/***/ }),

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
var gathered = __webpack_require__(911);
// EXTERNAL MODULE: ./src/deploy/names.js
var names = __webpack_require__(2453);
// EXTERNAL MODULE: ./src/deploy/model/policy.js
var policy = __webpack_require__(68953);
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
        localFile: (commit, name) => ((0,gathered.base_folders_isFolder)(directory) ? committedFile(directory, commit, name) : undefined),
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
    return (0,names/* fold */.AU)(environments ? (0,policy/* knownName */.$G)(`environment in ${input}:`, name, environments) : name);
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
/* harmony import */ var _github_connect_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91827);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(911);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35891);
// src/action/github.ts



const PATIENCE_SECONDS = 120;
const GRACE_SECONDS = 5;
function openClient({ event, log }, waitSeconds = 0) {
    return (0,_github_connect_js__WEBPACK_IMPORTED_MODULE_0__/* .connect */ .Ng)((0,_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .required */ .mw)('token', (0,_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .inputText */ .AN)('token')), event, waitSeconds ? waitSeconds + GRACE_SECONDS : PATIENCE_SECONDS, log);
}
function repositoryUrl(client) {
    return `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.github_event_serverUrl)(process.env)}/${client.repository}`;
}


/***/ }),

/***/ 28215:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ recoverMissedEvents),
/* harmony export */   X: () => (/* binding */ releaseStale)
/* harmony export */ });
/* harmony import */ var _model_decide_schedule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83287);
/* harmony import */ var _reconcile_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3305);
// src/deploy/commands/schedule.ts


async function releaseStale(session, among) {
    await (0,_reconcile_js__WEBPACK_IMPORTED_MODULE_1__/* .reconcile */ .L)(session, (draft) => {
        const effect = (0,_model_decide_schedule_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseOfStale */ .I)(draft, among(draft));
        return effect ? { effect } : { answer: undefined };
    });
}
async function recoverMissedEvents(session, scope, environments) {
    const { affected } = session.writer;
    const { answer } = await (0,_reconcile_js__WEBPACK_IMPORTED_MODULE_1__/* .reconcile */ .L)(session, (draft) => (0,_model_decide_schedule_js__WEBPACK_IMPORTED_MODULE_0__/* .recover */ .l)(draft, scope, environments));
    for (const [name, pull] of answer)
        affected.about(name, pull);
    for (const name of environments)
        affected.turn(name);
}


/***/ }),

/***/ 11989:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ status_status)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(911);
// EXTERNAL MODULE: ./src/deploy/model/claims.js
var claims = __webpack_require__(37482);
// EXTERNAL MODULE: ./src/deploy/model/locks.js
var model_locks = __webpack_require__(50031);
// EXTERNAL MODULE: ./src/deploy/model/affected.js
var affected = __webpack_require__(17031);
// EXTERNAL MODULE: ./src/deploy/model/policy.js
var model_policy = __webpack_require__(68953);
// EXTERNAL MODULE: ./src/deploy/names.js
var names = __webpack_require__(2453);
// EXTERNAL MODULE: ./src/deploy/report/comment.js + 1 modules
var comment = __webpack_require__(2429);
// EXTERNAL MODULE: ./src/deploy/model/desired-state.js
var desired_state = __webpack_require__(87717);
// EXTERNAL MODULE: ./src/deploy/model/gates.js
var gates = __webpack_require__(18591);
// EXTERNAL MODULE: ./src/deploy/model/history.js
var model_history = __webpack_require__(89779);
// EXTERNAL MODULE: ./src/deploy/model/holds.js
var holds = __webpack_require__(80553);
// EXTERNAL MODULE: ./src/deploy/model/obstacle.js
var obstacle = __webpack_require__(77078);
// EXTERNAL MODULE: ./src/deploy/model/progress.js
var progress = __webpack_require__(97732);
// EXTERNAL MODULE: ./src/deploy/model/queue.js
var queue = __webpack_require__(89016);
// EXTERNAL MODULE: ./src/deploy/report/locks.js
var locks = __webpack_require__(45764);
;// CONCATENATED MODULE: ./src/deploy/report/service-status.js
// src/deploy/report/service-status.ts












function driftOf(facts, policy, desired, history) {
    const { state, target, name } = desired;
    const { running, lastFailure, starts } = history;
    const pipeline = (0,model_policy/* pipelineOf */.gQ)(facts, policy);
    const left = (0,desired_state/* leftBehind */.aU)(facts, policy, desired);
    if (left || state === 'deploying' || (!pipeline && facts.stored(name).state.pipelines.length))
        return left;
    const last = (0,model_history/* lastAttempt */.mh)(history);
    const how = starts.length ? 'never reported back' : 'did not succeed';
    const unsure = last && (lastFailure ?? starts.length) ? `${(0,gathered.base_errors_short)(last.sha)} ${how}` : undefined;
    if (!target || state === 'rolled back' || state === 'waiting') {
        const what = last?.source === 'rollback' ? 'rollback to' : 'deployment of';
        return unsure === undefined ? undefined : () => `The ${what} ${unsure}.`;
    }
    if (state === 'in sync' || state === 'frozen' || target.isUnresolved)
        return undefined;
    if (!last && !pipeline && !policy.isDeclared && target.source === 'default')
        return undefined;
    const otherwise = unsure ? `, and the deployment of ${unsure}` : running ? '' : ', and no deployment is recorded';
    return (literal) => {
        const whose = typeof target.source === 'number' ? `pull request #${target.source}` : (0,model_policy/* branchText */.Ot)(policy, literal);
        return `It should run ${(0,gathered.base_errors_short)(target.sha)} of ${whose}${state === 'failed' ? ', which failed there' : otherwise}.`;
    };
}
function skipAdvice(facts, policy, { name, waitsFor, blocker }) {
    const tip = waitsFor && !blocker && policy.deploy !== 'manual' ? (0,model_policy/* tipOf */.nM)(facts, policy) : undefined;
    const upstream = tip && (0,gates/* unverified */.Qs)(facts, policy, [name], tip)?.upstream;
    if (!upstream)
        return undefined;
    const ref = policy.deploy === 'releases' ? [(0,gathered.base_errors_short)(tip)] : [];
    return (literal) => `To go ahead without ${literal(upstream)}, ${(0,obstacle/* commandText */.jt)(literal, 'deploy', name.environment, ...ref)}.`;
}
function serviceStatusOf(facts, name) {
    const policy = (0,model_policy/* policyOf */.US)(facts, name);
    const found = (0,desired_state/* desiredState */.Iq)(facts, policy, name);
    const [start] = (0,progress/* inProgress */.Vw)(facts, name);
    const reason = () => `Run ${start?.run ?? ''} is deploying there now.`;
    const desired = start ? { ...found, state: 'deploying', reason } : found;
    const history = (0,model_history/* historyOf */.om)(facts, name);
    const waiters = (0,queue/* queueOf */.nv)(facts, policy).filter((waiter) => (0,names/* includesName */.VH)(waiter.services, name.service) && (0,queue/* stillWaits */.BQ)(facts, policy, waiter));
    const holder = desired.blocker && (0,model_locks/* pullOwning */.Ys)(desired.blocker.lock);
    const end = holder && (0,holds/* holdEndOf */.cT)(facts, policy, [name], holder);
    const parts = [
        desired.state === 'in sync' ? undefined : desired.reason,
        desired.waitsFor,
        skipAdvice(facts, policy, desired),
        end ? () => `From ${(0,locks/* timeText */.Tc)(end)}, #${holder} is evicted if anything waits.` : undefined,
    ].filter((message) => message !== undefined);
    return {
        ...{ ...desired, history, branch: policy.branch, waiting: waiters.map(({ pull }) => pull) },
        drift: driftOf(facts, policy, desired, history),
        advice: parts.length ? (literal) => parts.map((message) => message(literal)).join(' ') : undefined,
    };
}

// EXTERNAL MODULE: ./src/deploy/session.js + 3 modules
var deploy_session = __webpack_require__(72006);
// EXTERNAL MODULE: ./src/deploy/commands/dispatch.js
var dispatch = __webpack_require__(31460);
// EXTERNAL MODULE: ./src/deploy/commands/schedule.js
var schedule = __webpack_require__(28215);
;// CONCATENATED MODULE: ./src/deploy/commands/status.js
// src/deploy/commands/status.ts











function scopeOf(facts, given) {
    const rules = (0,model_policy/* rulesOf */.fD)(facts);
    const scope = (0,model_policy/* scopeUnder */.ni)(rules, given);
    if (!rules?.environments.length || !given.environments.length)
        return scope;
    return {
        ...scope,
        environments: given.environments.map((name) => (0,model_policy/* knownName */.$G)('environment', name, scope.environments)),
    };
}
function environmentsOf(facts, scope) {
    if (scope.environments.length)
        return (0,names/* environmentsIn */.Ib)(scope).map(({ name }) => name);
    const recorded = (0,affected/* environmentsUnder */.dh)(facts, names/* GLOBAL */.M_).filter(({ key }) => (0,names/* fold */.AU)(key).startsWith((0,names/* fold */.AU)(scope.prefix)));
    const locked = (0,model_locks/* locksIn */.w$)(facts, scope).flatMap(({ name }) => (0,names/* isGlobal */.WN)(name) ? [] : (0,names/* nameOf */.Vb)(name.prefix, name.environment));
    const distinct = new Map([...locked, ...recorded].map((name) => [(0,names/* fold */.AU)(name.key), name]));
    return [...distinct].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, name]) => name);
}
function servicesIn(facts, name, scope, locks) {
    if (scope.services.length)
        return scope.services;
    const { state, starts } = facts.stored(name);
    const own = locks.filter((lock) => lock.name.service && (0,names/* isSameName */.yS)((0,names/* within */.ux)(lock.name).key, name.key));
    const active = (0,model_policy/* activePipelines */._P)(facts, name).flatMap(({ services }) => services);
    const isListed = active.length > 0 && (0,model_policy/* declarationOf */.MI)((0,model_policy/* rulesOf */.fD)(facts), name.environment) !== undefined;
    const all = [
        ...(isListed ? [] : starts).flatMap(({ service }) => (service.includes('=') ? [] : service)),
        ...(isListed ? [] : state.serviceStates).map(({ service }) => service),
        ...own.map((lock) => lock.name.service),
        ...active,
    ];
    if (!all.length)
        return (0,model_policy/* declarationOf */.MI)((0,model_policy/* rulesOf */.fD)(facts), name.environment)?.services ?? [''];
    return [...new Map(all.map((service) => [(0,names/* fold */.AU)(service), service])).values()].sort();
}
function survey(facts, scope) {
    const environments = environmentsOf(facts, scope);
    const found = (0,model_locks/* locksIn */.w$)(facts, scope);
    const locks = found.map((lock) => {
        const { isGone, why } = (0,claims/* verdictOn */.Hc)(facts, lock);
        return { lock, why, isStale: isGone, label: facts.labelOf(lock.name) };
    });
    const services = environments.flatMap((name) => servicesIn(facts, name, scope, found).map((service) => serviceStatusOf(facts, (0,names/* within */.ux)(name, service))));
    return { locks, services };
}
async function status_status(run, given, mode) {
    let scope = given;
    const session = (0,deploy_session/* openSession */.f)(run, ({ environment }) => (0,names/* includesName */.VH)(scope.environments, environment) ? scope.labelPrefix + environment : undefined);
    const { observer, writer, dispatched, log } = session;
    let fault;
    try {
        scope = await observer.ask((facts) => (facts.folders(), scopeOf(facts, given)));
    }
    catch (error) {
        if (!(error instanceof model_policy/* RulesError */.mX) || mode === 'sweep')
            throw error;
        log.warn((fault = error).message);
    }
    if (mode === 'sweep') {
        const environments = await observer.ask((facts) => environmentsOf(facts, scope));
        await (0,schedule/* recoverMissedEvents */.F)(session, scope, environments);
        await (0,dispatch/* dispatchNext */.o)(session, { schedule: environments });
        await (0,comment/* refreshComments */.C)(session);
    }
    const found = await observer.ask((facts) => survey(fault ? { ...facts, rulesAt: () => undefined } : facts, scope), 'report');
    const stopped = (service) => ({
        ...service,
        state: 'waiting',
        drift: undefined,
        advice: () => fault?.message ?? '',
    });
    const released = [...new Set(writer.affected.removed.map(({ name }) => name.environment))];
    return { ...found, services: fault ? found.services.map(stopped) : found.services, released, dispatched };
}


/***/ }),

/***/ 6936:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CY: () => (/* binding */ adviceLines),
/* harmony export */   KZ: () => (/* binding */ statusMarkdown),
/* harmony export */   RO: () => (/* binding */ rowsOf),
/* harmony export */   cZ: () => (/* binding */ COLUMNS),
/* harmony export */   og: () => (/* binding */ environmentList),
/* harmony export */   ok: () => (/* binding */ lockList)
/* harmony export */ });
/* unused harmony export adviceOf */
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _base_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67886);
/* harmony import */ var _model_locks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50031);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45764);
// src/deploy/report/status.ts




function lockList({ locks }, now) {
    return locks.map((entry) => {
        const { environment, service, branch } = entry.lock.name;
        const description = (0,_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .describe */ .q0)(entry, entry.label, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote);
        const { holder, url, since = '' } = description;
        return {
            environment,
            service,
            branch,
            holder,
            url,
            since,
            stale: entry.isStale,
            reason: (0,_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .sentence */ .em)(description, now),
        };
    });
}
function resultOf({ state, history: { starts, lastFailure, running } }) {
    if (starts.length)
        return state === 'deploying' ? state : 'interrupted';
    return lastFailure?.result ?? (running ? 'success' : '');
}
function shownOf(service) {
    const { running, lastFailure } = service.history;
    const isUnknown = lastFailure !== undefined || resultOf(service) === 'interrupted';
    const { version = '', sha = '', source = '' } = (isUnknown ? undefined : running) ?? {};
    const own = service.branch === undefined ? 'default-branch' : 'branch';
    const id = typeof source === 'number' ? `refs/pull/${source}/merge` : source === 'default' ? own : source;
    return { version, sha, source: id, isUnknown };
}
function adviceOf(service, literal) {
    const { running } = service.history;
    const last = running && (running.version ? `${literal(running.version)} (${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(running.sha)})` : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(running.sha));
    const unknown = shownOf(service).isUnknown && `What runs there is not known${last ? `; the last success was ${last}` : ''}.`;
    return [unknown, service.advice?.(literal)].filter(Boolean).join(' ');
}
function environmentList({ services }) {
    return services.map((service) => {
        const { name, blocker, waiting, drift, state } = service;
        const { version, sha, source } = shownOf(service);
        return {
            ...{
                environment: name.environment,
                service: name.service,
                version,
                sha,
                source,
                result: resultOf(service),
            },
            holder: blocker ? (0,_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .describe */ .q0)(blocker, undefined, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote).holder : '',
            ...{
                waiting,
                drift: drift?.(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote) ?? '',
                state: state === 'pending' ? 'offered' : state,
                advice: adviceOf(service, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote),
            },
        };
    });
}
const COLUMNS = ['Environment', 'Version', 'Commit', 'From', 'Last deployment', 'Holder', 'Waiting', 'Drift'];
function rowsOf({ services }, literal) {
    return services.map((service) => {
        const { name, blocker, waiting, drift, branch } = service;
        const { version, sha, source, isUnknown } = shownOf(service);
        const pull = blocker && (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_2__/* .pullOwning */ .Ys)(blocker.lock);
        return [
            literal(name.key),
            isUnknown ? 'unknown' : version && literal(version),
            (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha),
            source === 'branch' ? literal(branch ?? '') : source.replace(/^refs\/pull\/(\d+).*/, '#$1').replace('-', ' '),
            resultOf(service),
            pull ? `#${pull}` : blocker ? literal((0,_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .describe */ .q0)(blocker, undefined, literal).holder) : '',
            waiting.map((number) => `#${number}`).join(', '),
            drift?.(literal) ?? '',
        ];
    });
}
function adviceLines({ services }, literal) {
    return services.flatMap((service) => {
        const advice = adviceOf(service, literal);
        return advice ? `${literal(service.name.key)}: ${advice}` : [];
    });
}
function statusMarkdown(status) {
    const { locks, released, services } = status;
    const rows = [
        ...locks.map((entry) => [
            (0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(entry.lock.name.key),
            entry.isStale ? 'Stale' : 'Held',
            (0,_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .sentence */ .em)((0,_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .describe */ .q0)(entry, entry.label, _base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)),
        ]),
        ...released.map((environment) => [(0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(environment), 'Unlocked', 'Its owner was gone.']),
    ];
    return [
        ...(services.length ? ['### Environments', (0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(COLUMNS, rowsOf(status, _base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY))] : []),
        ...adviceLines(status, _base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY),
        '### Locks',
        rows.length ? (0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(['Lock', 'State', 'Details'], rows) : 'Nothing is locked.',
    ].join('\n\n');
}


/***/ })

};
;