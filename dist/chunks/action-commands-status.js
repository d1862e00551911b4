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
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _deploy_commands_status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43376);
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

/***/ 43376:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ status)
/* harmony export */ });
/* harmony import */ var _model_claims_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37482);
/* harmony import */ var _model_environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16822);
/* harmony import */ var _model_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34628);
/* harmony import */ var _model_history_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89779);
/* harmony import */ var _model_locks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50031);
/* harmony import */ var _model_obstacle_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77078);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2453);
/* harmony import */ var _report_comment_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2429);
/* harmony import */ var _report_status_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6936);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(87514);
/* harmony import */ var _dispatch_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(31460);
// src/deploy/commands/status.ts












function scopeFor(facts, given) {
    const scope = (0,_model_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .scopeUnder */ .ni)((0,_model_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .rulesOf */ .fD)(facts), given);
    if (!(0,_model_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .rulesOf */ .fD)(facts)?.environments.length || !given.environments.length)
        return scope;
    const environments = given.environments.map((name) => (0,_names_js__WEBPACK_IMPORTED_MODULE_6__/* .knownName */ .$G)('environment', name, scope.environments));
    return { ...scope, environments };
}
function environmentsOf(facts, scope) {
    if (scope.environments.length)
        return (0,_names_js__WEBPACK_IMPORTED_MODULE_6__/* .environmentsIn */ .Ib)(scope).map(({ name }) => name);
    const recorded = (0,_model_history_js__WEBPACK_IMPORTED_MODULE_3__/* .storedEnvironments */ .Cs)(facts).filter(({ key }) => (0,_names_js__WEBPACK_IMPORTED_MODULE_6__/* .fold */ .AU)(key).startsWith((0,_names_js__WEBPACK_IMPORTED_MODULE_6__/* .fold */ .AU)(scope.prefix)));
    const locked = (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_4__/* .locksIn */ .w$)(facts, scope).flatMap(({ name }) => ((0,_names_js__WEBPACK_IMPORTED_MODULE_6__/* .isGlobal */ .WN)(name) ? [] : (0,_names_js__WEBPACK_IMPORTED_MODULE_6__/* .within */ .ux)(name)));
    const distinct = new Map([...locked, ...recorded].map((name) => [(0,_names_js__WEBPACK_IMPORTED_MODULE_6__/* .fold */ .AU)(name.key), name]));
    return [...distinct].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, name]) => name);
}
function servicesIn(facts, name, scope, locks) {
    if (scope.services.length)
        return scope.services;
    const { state, starts } = facts.stored(name);
    const locked = locks.flatMap((lock) => ((0,_model_format_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(lock.name) === (0,_model_format_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(name) && lock.name.service) || []);
    const active = (0,_model_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .activePipelines */ ._P)(facts, name).flatMap(({ services }) => services);
    const declared = (0,_model_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .declarationOf */ .MI)(facts, name.environment);
    const past = [...starts.filter(({ service }) => !service.includes('=')), ...state.serviceStates];
    const all = [...(active.length && declared ? [] : past.map(({ service }) => service)), ...locked, ...active];
    if (!all.length)
        return declared?.services ?? [''];
    return [...new Map(all.map((service) => [(0,_names_js__WEBPACK_IMPORTED_MODULE_6__/* .fold */ .AU)(service), service])).values()].sort();
}
function survey(facts, scope) {
    const [environments, found] = [environmentsOf(facts, scope), (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_4__/* .locksIn */ .w$)(facts, scope)];
    const locks = found.map((lock) => ({ lock, ...(0,_model_claims_js__WEBPACK_IMPORTED_MODULE_0__/* .verdictOn */ .Hc)(facts, lock), label: facts.labelOf(lock.name) }));
    const names = environments.flatMap((name) => servicesIn(facts, name, scope, found).map((each) => (0,_names_js__WEBPACK_IMPORTED_MODULE_6__/* .within */ .ux)(name, each)));
    return { locks, services: names.map((name) => (0,_report_status_js__WEBPACK_IMPORTED_MODULE_8__/* .serviceStatusOf */ .Pw)((0,_model_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .environmentOf */ .p7)(facts, name), name)) };
}
async function status(run, given, mode) {
    let [scope, fault] = [given, ''];
    const session = (0,_session_js__WEBPACK_IMPORTED_MODULE_9__/* .openSession */ .fA)(run, ({ environment }) => (0,_names_js__WEBPACK_IMPORTED_MODULE_6__/* .includesName */ .VH)(scope.environments, environment) ? scope.labelPrefix + environment : undefined);
    const { observer, writer, dispatched, log } = session;
    const warn = (0,_session_js__WEBPACK_IMPORTED_MODULE_9__/* .tolerating */ .uL)(mode === 'sweep' ? [] : [_model_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .RulesError */ .mX], (message) => log.warn((fault = message)));
    scope = (await observer.ask((facts) => (facts.folders(), scopeFor(facts, given))).catch(warn)) ?? given;
    if (mode === 'sweep') {
        const environments = await observer.ask((facts) => environmentsOf(facts, scope));
        await (0,_dispatch_js__WEBPACK_IMPORTED_MODULE_10__/* .recoverMissedEvents */ .Ft)(session, scope, environments);
        await (0,_dispatch_js__WEBPACK_IMPORTED_MODULE_10__/* .dispatchNext */ .oS)(session, { schedule: environments });
        await (0,_report_comment_js__WEBPACK_IMPORTED_MODULE_7__/* .refreshComments */ .C)(session);
    }
    const found = await observer.report((facts) => survey(fault ? { ...facts, rulesAt: () => undefined } : facts, scope));
    const stopped = fault && { state: 'waiting', drift: undefined, advice: (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq) `${fault}` };
    const released = [...new Set(writer.affected.removed.map(({ name }) => name.environment))];
    const services = found.services.map((service) => ({ ...service, ...(stopped || {}) }));
    return { ...found, services, released, dispatched };
}


/***/ }),

/***/ 6936:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CY: () => (/* binding */ adviceLines),
/* harmony export */   KZ: () => (/* binding */ statusMarkdown),
/* harmony export */   Pw: () => (/* binding */ serviceStatusOf),
/* harmony export */   RO: () => (/* binding */ rowsOf),
/* harmony export */   cZ: () => (/* binding */ COLUMNS),
/* harmony export */   og: () => (/* binding */ environmentList),
/* harmony export */   ok: () => (/* binding */ lockList)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _base_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67886);
/* harmony import */ var _model_desired_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87717);
/* harmony import */ var _model_facts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67168);
/* harmony import */ var _model_gates_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18591);
/* harmony import */ var _model_history_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89779);
/* harmony import */ var _model_holds_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80553);
/* harmony import */ var _model_locks_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(50031);
/* harmony import */ var _model_obstacle_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(77078);
/* harmony import */ var _model_progress_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(97732);
/* harmony import */ var _model_queue_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(89016);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2453);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(45764);
// src/deploy/report/status.ts













function driftOf(env, desired, history) {
    const { state, target, name } = desired;
    const { running, lastFailure, starts } = history;
    const pipeline = env.pipeline();
    const left = (0,_model_desired_state_js__WEBPACK_IMPORTED_MODULE_2__/* .leftBehind */ .aU)(env, desired);
    if (left || state === 'deploying' || (!pipeline && env.stored(name).state.pipelines.length))
        return left;
    const last = (0,_model_history_js__WEBPACK_IMPORTED_MODULE_5__/* .lastAttempt */ .mh)(history);
    const how = starts.length ? 'never reported back' : 'did not succeed';
    const unsure = last && (lastFailure ?? starts.length) ? `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(last.sha)} ${how}` : undefined;
    const what = last?.source === 'rollback' ? 'rollback to' : 'deployment of';
    if (!target || state === 'rolled back' || state === 'waiting')
        return unsure ? (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `The ${what} ${unsure}.` : undefined;
    if (state === 'in sync' || state === 'frozen' || target.isUnresolved)
        return undefined;
    if (!last && !pipeline && !env.isDeclared && target.source === 'default')
        return undefined;
    const otherwise = unsure ? `, and the deployment of ${unsure}` : running ? '' : ', and no deployment is recorded';
    const whose = typeof target.source === 'number' ? `pull request #${target.source}` : env.branchText;
    return (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `It should run ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(target.sha)} of ${whose}${state === 'failed' ? ', which failed there' : otherwise}.`;
}
function skipAdvice(env, { name, waitsFor, blocker }) {
    const tip = waitsFor && !blocker && env.deploy !== 'manual' ? env.tip : undefined;
    const upstream = tip && (0,_model_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .unverified */ .Qs)(env, [name], tip)?.upstream;
    if (!upstream || (0,_model_facts_js__WEBPACK_IMPORTED_MODULE_3__/* .orElse */ .N)(() => (0,_model_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .unchecked */ .VJ)(env, tip), undefined))
        return undefined;
    const { serviceStates } = env.stored((0,_names_js__WEBPACK_IMPORTED_MODULE_11__/* .nameOf */ .Vb)(name.prefix, upstream)).state;
    if (serviceStates.some(({ failed }) => failed?.includes(tip)))
        return undefined;
    return (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `To go ahead without ${(0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .literal */ .eu)(upstream)}, ${(0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .commandText */ .jt)('deploy', name.environment, (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(tip))}.`;
}
function serviceStatusOf(env, name) {
    const found = (0,_model_desired_state_js__WEBPACK_IMPORTED_MODULE_2__/* .desiredState */ .Iq)(env, name);
    const [start] = (0,_model_progress_js__WEBPACK_IMPORTED_MODULE_9__/* .inProgress */ .Vw)(env, name);
    const history = (0,_model_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(env, name);
    const busy = start && { state: 'deploying', reason: (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `Run ${start.run} is deploying there now.` };
    const desired = { ...found, ...busy };
    const waiters = env.queue().filter((each) => (0,_names_js__WEBPACK_IMPORTED_MODULE_11__/* .includesName */ .VH)(each.services, name.service) && (0,_model_queue_js__WEBPACK_IMPORTED_MODULE_10__/* .stillWaits */ .BQ)(env, each));
    const holder = desired.blocker && (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .pullOwning */ .Ys)(desired.blocker.lock);
    const end = holder && (0,_model_holds_js__WEBPACK_IMPORTED_MODULE_6__/* .holdEndOf */ .cT)(env, [name], holder);
    const eviction = end ? (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `From ${(0,_locks_js__WEBPACK_IMPORTED_MODULE_12__/* .timeText */ .Tc)(end)}, #${holder} is evicted if anything waits.` : undefined;
    const reason = desired.state === 'in sync' ? undefined : desired.reason;
    const parts = [reason, desired.waitsFor, skipAdvice(env, desired), eviction].filter((part) => part !== undefined);
    return {
        ...{ ...desired, history, branch: env.otherBranch, waiting: waiters.map(({ pull }) => pull) },
        drift: driftOf(env, desired, history),
        advice: (mark) => parts.map((message) => message(mark)).join(' '),
    };
}
function lockList({ locks }, now) {
    return locks.map((entry) => {
        const { environment, service, branch } = entry.lock.name;
        const { since = '' } = entry.lock.file ?? {};
        const { holder, url, reason } = (0,_locks_js__WEBPACK_IMPORTED_MODULE_12__/* .describe */ .q0)(entry, { literal: _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote, now }, entry.label);
        return { environment, service, branch, holder, url, since, stale: entry.isGone, reason };
    });
}
function isUnknown({ state, history: { starts, lastFailure } }) {
    return lastFailure !== undefined || (starts.length > 0 && state !== 'deploying');
}
function shownOf(service) {
    const { state, blocker } = service;
    const { running, lastFailure, starts } = service.history;
    const { version = '', sha = '', source = '' } = (isUnknown(service) ? undefined : running) ?? {};
    const own = service.branch === undefined ? 'default-branch' : 'branch';
    const id = typeof source === 'number' ? `refs/pull/${source}/merge` : source === 'default' ? own : source;
    const ended = lastFailure?.result ?? (running ? 'success' : '');
    const result = !starts.length ? ended : state === 'deploying' ? state : 'interrupted';
    return { version, sha, source: id, result, holder: blocker ? (0,_locks_js__WEBPACK_IMPORTED_MODULE_12__/* .describe */ .q0)(blocker, { literal: _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote }).holder : '' };
}
function adviceOf(service, mark) {
    const { running } = service.history;
    const last = running && (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `; the last success was ${(0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .commitText */ .tT)(running.sha, running.version)}`;
    return (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `${isUnknown(service) && (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `What runs there is not known${last}. `}${service.advice}`(mark).trim();
}
function environmentList({ services }) {
    return services.map((each) => {
        const { environment, service } = each.name;
        const { waiting } = each;
        const [drift, state] = [each.drift?.(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote) ?? '', each.state === 'pending' ? 'offered' : each.state];
        return { environment, service, ...shownOf(each), waiting, drift, state, advice: adviceOf(each, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote) };
    });
}
const COLUMNS = ['Environment', 'Version', 'Commit', 'From', 'Last deployment', 'Holder', 'Waiting', 'Drift'];
function rowsOf({ services }, mark) {
    return services.map((service) => {
        const { name, blocker, waiting, drift, branch } = service;
        const { version, sha, source, result, holder } = shownOf(service);
        const pull = blocker && (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .pullOwning */ .Ys)(blocker.lock);
        return [
            mark(name.key),
            isUnknown(service) ? 'unknown' : version && mark(version),
            (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha),
            source === 'branch' ? mark(branch ?? '') : source.replace(/^refs\/pull\/(\d+).*/, '#$1').replace('-', ' '),
            result,
            pull ? `#${pull}` : holder && mark(holder),
            waiting.map((number) => `#${number}`).join(', '),
            drift?.(mark) ?? '',
        ];
    });
}
function adviceLines({ services }, mark) {
    return services.flatMap((each) => (adviceOf(each, mark) ? `${mark(each.name.key)}: ${adviceOf(each, mark)}` : []));
}
function statusMarkdown(status) {
    const rows = status.locks.map((entry) => {
        const { reason } = (0,_locks_js__WEBPACK_IMPORTED_MODULE_12__/* .describe */ .q0)(entry, { literal: _base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY }, entry.label);
        return [(0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(entry.lock.name.key), entry.isGone ? 'Stale' : 'Held', reason];
    });
    rows.push(...status.released.map((environment) => [(0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(environment), 'Unlocked', 'Its owner was gone.']));
    const environments = status.services.length ? ['### Environments', (0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(COLUMNS, rowsOf(status, _base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY))] : [];
    const locks = rows.length ? (0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(['Lock', 'State', 'Details'], rows) : 'Nothing is locked.';
    return [...environments, ...adviceLines(status, _base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY), '### Locks', locks].join('\n\n');
}


/***/ })

};
;