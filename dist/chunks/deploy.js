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

/***/ 84018:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ lock),
  r: () => (/* binding */ refuseFork)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(911);
// EXTERNAL MODULE: ./src/github/pulls.js
var pulls = __webpack_require__(16669);
// EXTERNAL MODULE: ./src/deploy/names.js
var names = __webpack_require__(2453);
// EXTERNAL MODULE: ./src/deploy/model/history.js
var model_history = __webpack_require__(89779);
// EXTERNAL MODULE: ./src/deploy/model/locks.js
var locks = __webpack_require__(50031);
// EXTERNAL MODULE: ./src/deploy/model/refs.js
var refs = __webpack_require__(13721);
// EXTERNAL MODULE: ./src/deploy/model/decide/lock-target.js
var lock_target = __webpack_require__(88419);
;// CONCATENATED MODULE: ./src/deploy/model/decide/input-mismatch.js
// src/deploy/model/decide/input-mismatch.ts







function plannedServices({ caller }, { state }) {
    return state.serviceStates.flatMap(({ service, pendingDeployments }) => pendingDeployments?.some(({ run }) => run === caller.run) ? service : []);
}
function otherLabel(facts, label, { name, owner }) {
    if (owner.kind !== 'pull')
        return undefined;
    const pull = facts.pull(owner.number);
    if (!pull.isOpen || (0,pulls/* carries */.ED)(pull, label))
        return undefined;
    const holder = (0,locks/* ownedBy */.LW)(facts, [name], owner)[0]?.file?.owner;
    const planned = holder?.kind === 'pull' ? holder.label : undefined;
    if (planned === undefined || !(0,pulls/* carries */.ED)(pull, planned))
        return undefined;
    return `plan took ${(0,gathered.base_errors_quote)(name.key)} for the label ${(0,gathered.base_errors_quote)(planned)}, and lock looks for ${(0,gathered.base_errors_quote)(label)}. Give both the same label-prefix.`;
}
function otherService(facts, name) {
    const stored = facts.stored(name);
    const planned = plannedServices(facts, stored);
    if (!planned.length || (name.service && !planned.includes('')))
        return undefined;
    const environment = (0,gathered.base_errors_quote)(stored.name.key);
    return {
        text: name.service
            ? `plan listed all of ${environment}, and lock takes only its service ${(0,gathered.base_errors_quote)(name.service)}. Give plan the input services, or lock no service.`
            : `plan listed services of ${environment}, and lock takes the whole environment. Give lock the input service, from plan's deployments.`,
        isFatal: !name.service && (0,model_history/* pipelineFor */.SX)(stored, planned)?.hasQueue === true,
    };
}
function otherPrefix(facts, name) {
    for (const folder of facts.folders()) {
        const mayBeNamesake = folder !== (0,refs/* folderOf */.yS)(name) && folder.endsWith((0,refs/* segment */.mX)(name.environment));
        const state = mayBeNamesake ? facts.stateIn(folder) : undefined;
        if (!state || !(0,names/* isSameName */.yS)(state.environment, name.environment))
            continue;
        const stored = facts.stored((0,names/* nameOf */.Vb)(state.prefix, state.environment));
        const planned = plannedServices(facts, stored);
        if (!planned.length)
            continue;
        return {
            text: `plan has the lock-prefix ${(0,gathered.base_errors_quote)(state.prefix)}, and lock has ${(0,gathered.base_errors_quote)(name.prefix)}, so they use different locks. Give both the same lock-prefix.`,
            isFatal: (0,model_history/* pipelineFor */.SX)(stored, planned)?.hasQueue === true,
        };
    }
    return undefined;
}
function mismatchOf(facts, request, lockTarget) {
    const { name, intent } = lockTarget;
    if (!intent)
        return undefined;
    const policy = (0,lock_target/* policyFor */.KV)(facts, request, name);
    const { pendingDeployments, command } = (0,model_history/* historyOf */.om)(facts, name);
    const pending = pendingDeployments?.findLast(({ run }) => run === facts.caller.run);
    if (!pending)
        return (0,model_history/* pipelineFor */.SX)(facts.stored(name), [name.service])
            ? undefined
            : (otherService(facts, name) ?? otherPrefix(facts, name));
    const needsEntry = command?.run === pending.run || (policy.isDeclared && pending.sha !== intent.sha);
    const text = !request.entry && needsEntry
        ? `plan listed ${(0,gathered.base_errors_short)(pending.sha)} for ${(0,gathered.base_errors_quote)(name.key)}, and lock was not told. Make the matrix of plan's deployments, or give lock its entry as the input deployment.`
        : pending.source === 'rollback' && !request.isRollback && !intent.command
            ? `plan rolls ${(0,gathered.base_errors_quote)(name.key)} back, and lock does not. Give both the same rollback.`
            : otherLabel(facts, policy.label, lockTarget);
    return text === undefined ? undefined : { text, isFatal: true };
}

// EXTERNAL MODULE: ./src/deploy/model/decide/deploy-job.js
var deploy_job = __webpack_require__(52531);
// EXTERNAL MODULE: ./src/deploy/model/facts.js
var model_facts = __webpack_require__(67168);
// EXTERNAL MODULE: ./src/deploy/model/affected.js
var affected = __webpack_require__(17031);
// EXTERNAL MODULE: ./src/deploy/model/trigger.js
var trigger = __webpack_require__(72559);
// EXTERNAL MODULE: ./src/deploy/reconcile.js + 1 modules
var reconcile = __webpack_require__(3305);
// EXTERNAL MODULE: ./src/deploy/report/comment.js + 1 modules
var comment = __webpack_require__(2429);
// EXTERNAL MODULE: ./src/deploy/report/github-deployment.js + 1 modules
var github_deployment = __webpack_require__(85963);
// EXTERNAL MODULE: ./src/deploy/report/locks.js
var report_locks = __webpack_require__(45764);
// EXTERNAL MODULE: ./src/deploy/session.js + 3 modules
var deploy_session = __webpack_require__(72006);
// EXTERNAL MODULE: ./src/deploy/commands/dispatch.js
var dispatch = __webpack_require__(31460);
;// CONCATENATED MODULE: ./src/deploy/commands/lock.js
// src/deploy/commands/lock.ts
















const FIRST_PAUSE = 1;
const LONGEST_PAUSE = 60;
function refuseFork({ event, client }) {
    const pull = event.payload.pull_request;
    if (pull && (0,pulls/* isFromFork */.ty)(pull, client.repository))
        throw new gathered.base_errors_ZervError(trigger/* FORK */.P3);
}
function warningAbout(facts, name) {
    if ((0,names/* isGlobal */.WN)(name))
        return undefined;
    const { sha, state } = facts.stored(name);
    const services = [
        ...state.serviceStates.map(({ service }) => service),
        ...state.pipelines.flatMap(({ services }) => services),
    ];
    const known = sha === undefined ? (0,affected/* environmentsUnder */.dh)(facts, names/* GLOBAL */.M_) : services.map((service) => (0,names/* within */.ux)(name, service));
    const keys = [...new Set(known.map(({ key }) => (0,names/* fold */.AU)(key)))];
    if (!keys.length || (sha !== undefined && !name.service) || keys.includes((0,names/* fold */.AU)(name.key)))
        return undefined;
    return `No deployment to ${(0,gathered.base_errors_quote)(name.key)} is recorded, so this freeze may stop nothing. The deployment state has ${keys.map((key) => (0,gathered.base_errors_quote)(key)).join(', ')}.`;
}
async function waitFor(session, request, lockTarget, remember) {
    const { client, observer, writer, log, url } = session;
    const { name, owner } = lockTarget;
    const end = client.clock.now() + request.waitSeconds * 1000;
    let hasWritten = false;
    for (let pause = FIRST_PAUSE;; pause = Math.min(pause * 1.5, LONGEST_PAUSE)) {
        const mayWait = client.clock.now() < end;
        const { answer } = await (0,reconcile/* reconcile */.L)(session, (draft) => (0,deploy_job/* admit */.w)(draft, request, lockTarget, { hasWritten, mayWait, evictedLocks: writer.affected.removed }), (step) => {
            if (!('effect' in step && 'take' in step.effect))
                return;
            if (owner.kind === 'run' && !hasWritten)
                remember({ name, owner, start: step.effect.start });
            hasWritten = true;
        });
        if (!('obstacle' in answer) || !mayWait)
            return answer;
        const { obstacle } = answer;
        if (obstacle.kind !== 'held' && obstacle.kind !== 'queued')
            return answer;
        const left = Math.max(0, end - client.clock.now());
        const why = obstacle.kind === 'held'
            ? (0,report_locks/* describe */.q0)(obstacle, request.label, gathered.base_errors_quote).statement
            : (0,report_locks/* explain */.WE)(obstacle, request.label, { literal: gathered.base_errors_quote, url }).reason.replace(/\.$/, '');
        log.info(`Waiting: ${why}; ${Math.ceil(left / 1000)} s left.`);
        await client.clock.sleep(Math.min(left, pause * 1000 * (0.75 + client.clock.random() / 2)));
        observer.outdate();
    }
}
async function begin(session, name, admitted, remember) {
    const { observer, writer, log } = session;
    const { owner, lock, started, isSole, filesDeployment, ...hints } = admitted;
    const postState = { name, owner, lock: lock.sha };
    if (!started) {
        const doubt = owner.kind === 'name' && (await observer.ask((facts) => (0,model_facts/* orElse */.N)(() => warningAbout(facts, name), undefined)));
        if (doubt)
            log.warn(doubt);
        if (owner.kind !== 'name')
            remember(postState);
        return;
    }
    const stored = await observer.ask((facts) => facts.stored(name), 'report');
    const passedChecks = started.source === 'default' ? [...observer.passedChecks] : [];
    const begun = { ...postState, ...hints, deployment: started, passedChecks, files: [...observer.files.known] };
    const written = stored.starts.find(({ ref }) => ref === started.start);
    remember({ ...begun, stored: isSole && written ? stored : undefined });
    await writer.start(stored, started.start, lock.sha).catch((error) => {
        remember({ ...postState, start: started.start });
        throw error;
    });
    const starts = written ? stored.starts : [...stored.starts, (0,refs/* parseStart */.oZ)(started.start, lock.sha) ?? []].flat();
    const whole = { ...begun, stored: isSole ? { ...stored, starts } : undefined };
    if (isSole && !written)
        remember(whole);
    if (filesDeployment)
        remember({ ...whole, filed: await (0,github_deployment/* fileDeployment */.Q)(session, name, started) });
}
async function lock(run, request, remember) {
    refuseFork(run);
    const session = (0,deploy_session/* openSession */.f)(run, () => request.label);
    const { subject, mismatch, label } = await session.observer.ask((facts) => {
        const found = (0,lock_target/* lockTargetOf */.y$)(facts, request);
        const given = found.owner.kind === 'name' ? request : (0,lock_target/* policyFor */.KV)(facts, request, found.name);
        return { subject: found, mismatch: mismatchOf(facts, request, found), label: given.label };
    });
    if (mismatch?.isFatal)
        throw new gathered.base_errors_ZervError(mismatch.text);
    if (mismatch)
        session.log.warn(mismatch.text);
    const { name, owner } = subject;
    const admission = await waitFor(session, request, subject, remember);
    if ('obstacle' in admission) {
        if (admission.dispatchesNext && owner.kind === 'pull')
            session.writer.affected.about(name, owner.number);
        await (0,dispatch/* dispatchNext */.o)(session, { passing: admission.dispatchesNext ? [name] : [] });
    }
    else
        await begin(session, name, admission, remember);
    await (0,comment/* refreshComments */.C)(session);
    return { name, label, ...('obstacle' in admission ? { obstacle: admission.obstacle } : { owner: admission.owner }) };
}


/***/ }),

/***/ 89882:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ unlock),
/* harmony export */   b: () => (/* binding */ otherFreezes)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60632);
/* harmony import */ var _apply_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27753);
/* harmony import */ var _locks_owner_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54585);
/* harmony import */ var _model_claims_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37482);
/* harmony import */ var _model_decide_lock_target_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88419);
/* harmony import */ var _model_locks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50031);
/* harmony import */ var _model_updates_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(96141);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2453);
/* harmony import */ var _reconcile_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3305);
/* harmony import */ var _report_comment_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2429);
/* harmony import */ var _report_locks_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(45764);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(72006);
/* harmony import */ var _dispatch_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(31460);
/* harmony import */ var _lock_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(84018);
// src/deploy/commands/unlock.ts















async function tolerating({ log }, work) {
    try {
        await work();
    }
    catch (error) {
        if (!(error instanceof _github_client_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD || error instanceof _apply_js__WEBPACK_IMPORTED_MODULE_2__/* .StateWriteError */ .Z))
            throw error;
        log.warn(error.message);
    }
}
function evictHolders(draft, name, locks) {
    for (const lock of locks) {
        const pull = (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .pullOwning */ .Ys)(lock);
        if (pull === undefined || (0,_model_claims_js__WEBPACK_IMPORTED_MODULE_4__/* .verdictOn */ .Hc)(draft, lock).isGone)
            continue;
        draft.updateService(name, _model_updates_js__WEBPACK_IMPORTED_MODULE_7__/* .evict */ .YO({ pull, run: draft.caller.run }));
        draft.updatePipeline({ name, services: [name.service] }, _model_updates_js__WEBPACK_IMPORTED_MODULE_7__/* .dequeue */ .Rg(pull));
    }
}
async function otherFreezes({ observer, writer, client }, name) {
    const environments = (0,_names_js__WEBPACK_IMPORTED_MODULE_8__/* .isGlobal */ .WN)(name) ? [] : [name.environment];
    const scope = { prefix: name.prefix, labelPrefix: '', environments, services: name.service ? [name.service] : [] };
    const locks = await observer.ask((facts) => (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .locksIn */ .w$)(facts, scope));
    return locks
        .filter((lock) => (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .isFreeze */ .y1)(lock) && !writer.affected.removed.some(({ sha }) => sha === lock.sha))
        .map((lock) => `Still frozen: ${(0,_report_locks_js__WEBPACK_IMPORTED_MODULE_11__/* .sentence */ .em)((0,_report_locks_js__WEBPACK_IMPORTED_MODULE_11__/* .describe */ .q0)({ lock }, undefined, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote), client.clock.now())}`);
}
async function unlock(run, { name: given, owner, isStrict }) {
    (0,_lock_js__WEBPACK_IMPORTED_MODULE_14__/* .refuseFork */ .r)(run);
    const session = (0,_session_js__WEBPACK_IMPORTED_MODULE_12__/* .openSession */ .f)(run);
    const { observer, writer, dispatched, log } = session;
    const name = await observer.ask((facts) => (0,_model_decide_lock_target_js__WEBPACK_IMPORTED_MODULE_5__/* .nameUnderRules */ .zA)(facts, given, 'unlock'));
    const found = await observer.ask((facts) => (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .locksNamed */ .yM)(facts, [name]));
    const ours = found.filter((lock) => owner === 'anyone' || (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .isOwnedBy */ .D0)(lock, owner));
    const [other] = found;
    if (owner !== 'anyone' && other && !ours.length) {
        const description = (0,_report_locks_js__WEBPACK_IMPORTED_MODULE_11__/* .describe */ .q0)({ lock: other, why: other.fault }, undefined, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote);
        const message = `Not released for ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)((0,_locks_owner_js__WEBPACK_IMPORTED_MODULE_3__/* .ownerId */ .fj)(owner))}: ${(0,_report_locks_js__WEBPACK_IMPORTED_MODULE_11__/* .sentence */ .em)(description, run.client.clock.now())}`;
        if (isStrict || !other.file)
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(message);
        log.info(message);
    }
    if (owner === 'anyone') {
        await tolerating(session, () => (0,_reconcile_js__WEBPACK_IMPORTED_MODULE_9__/* .note */ .N)(session, (draft) => evictHolders(draft, name, ours)));
        await writer.removeByForce(ours);
    }
    else
        await writer.apply({ giveUp: ours });
    if (ours.length && (owner === 'anyone' || owner.kind !== 'run')) {
        await tolerating(session, () => (0,_dispatch_js__WEBPACK_IMPORTED_MODULE_13__/* .dispatchNext */ .o)(session, { freed: [name] }));
        await (0,_report_comment_js__WEBPACK_IMPORTED_MODULE_10__/* .refreshComments */ .C)(session);
    }
    if (owner === 'anyone' || owner.kind === 'name') {
        await tolerating(session, async () => (await otherFreezes(session, name)).forEach((text) => log.warn(text)));
    }
    return { isReleased: writer.affected.removed.length > 0, dispatched };
}


/***/ }),

/***/ 21633:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ classifyRun)
/* harmony export */ });
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16669);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67168);
/* harmony import */ var _trigger_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72559);
// src/deploy/model/classify-run.ts



function classifyRun(facts, { labels, branches, hasQueue, isRollback, isCommand }) {
    const { caller } = facts;
    const { name, branch, sha, payload } = caller.event;
    const given = payload.pull_request;
    if (isCommand)
        return { kind: 'command' };
    if (given)
        return { kind: 'pull', number: given.number, sha: given.head?.sha ?? facts.pull(given.number).head };
    const isDefault = branch === facts.defaultBranch();
    const isFollowed = isDefault || (branch !== undefined && branches.includes(branch));
    if (!(0,_trigger_js__WEBPACK_IMPORTED_MODULE_2__/* .isDispatch */ .Lc)(caller))
        return { kind: !isFollowed ? 'other' : (0,_trigger_js__WEBPACK_IMPORTED_MODULE_2__/* .isSchedule */ .GM)(caller) ? 'schedule' : name === 'push' ? 'branch' : 'other' };
    const read = () => (isDefault || branch === undefined ? [] : facts.openPulls(branch));
    const pulls = hasQueue || isRollback ? read() : (0,_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .orElse */ .N)(read, []);
    const labelled = pulls.find((pull) => labels.some((label) => (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_0__/* .carries */ .ED)(pull, label)));
    const pull = labelled ?? (isRollback || (hasQueue && !isFollowed) ? pulls[0] : undefined);
    if (pull)
        return { kind: 'pull', number: pull.number, sha: sha ?? pull.head, isFollowed: isFollowed && !isRollback };
    return { kind: isFollowed || isRollback ? 'branch' : 'other' };
}


/***/ }),

/***/ 69596:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D3: () => (/* binding */ commitOf),
/* harmony export */   Od: () => (/* binding */ scopeOf),
/* harmony export */   sn: () => (/* binding */ formerFreezeNamed)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50031);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77078);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68953);
/* harmony import */ var _refusals_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7282);
/* harmony import */ var _renames_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43748);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(46008);
// src/deploy/model/decide/command-scope.ts









function serviceNamed({ services, name }, typed) {
    if (services[0] === '')
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name.environment)} has no services. Name it without ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(`/${typed}`)}.`);
    const [only, other] = (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .includesName */ .VH)(services, typed) ? [] : services.filter((each) => each.endsWith(`/${typed}`));
    return only !== undefined && other === undefined ? only : (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .knownName */ .$G)('service in the command:', typed, services);
}
function scopeOf(facts, config, command) {
    const { verb, environment: typed, rest } = command;
    const all = config.environments.map(({ name }) => name.environment);
    const mayBeGlobal = verb === 'freeze' || verb === 'unfreeze';
    const parents = all.filter((name) => `${(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(typed)}/`.startsWith(`${(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(name)}/`));
    const [given = typed] = parents.toSorted((a, b) => b.length - a.length);
    const known = (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .knownName */ .$G)('environment in the command:', given, mayBeGlobal ? [...all, _names_js__WEBPACK_IMPORTED_MODULE_1__/* .GLOBAL */ .M_.key] : all);
    const environment = config.environments.find(({ name }) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(name.environment, known));
    const words = verb === 'freeze' ? (rest?.split(/[\s,]+/).filter((word) => word !== 'and') ?? []) : [];
    if (words.length && words.every((word) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .includesName */ .VH)(all, word) || (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .includesName */ .VH)(all, word.split('/')[0] ?? ''))) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`Nothing is frozen, since ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(rest)} would be taken as the reason. Give a command for each environment, or freeze global.`);
    }
    if (!environment)
        return undefined;
    const stored = verb === 'freeze' && facts.stored(environment.name).state.pipelines.find((each) => each.byPackage);
    const policy = stored ? (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .policyOf */ .US)(facts, environment.name, stored) : (0,_config_js__WEBPACK_IMPORTED_MODULE_7__/* .policyIn */ .iE)(facts, environment);
    if (!mayBeGlobal)
        (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .refuseUnknownBranch */ .Db)(facts, { name: known, branch: policy.branch });
    const service = (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(given, typed) ? '' : serviceNamed(policy, typed.slice(given.length + 1));
    const meant = policy.services.find((each) => words[0] && `/${(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(each)}`.endsWith(`/${(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(words[0])}`));
    if (meant && (words.length === 1 || words.every((word) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .includesName */ .VH)(policy.services, word)))) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`Nothing is frozen, since ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(rest)} would be taken as the reason. To freeze one service, ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_3__/* .commandText */ .jt)(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote, verb, (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .pathOf */ .XM)((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(policy.name, meant)))}.`);
    }
    const name = (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(policy.name, service);
    return { environment, policy, name, names: service ? [name] : (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .namesOf */ .eZ)(policy.name, policy.services) };
}
function formerFreezeNamed(facts, { environments }, { environment: typed }) {
    const isNamed = ({ name }) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .pathOf */ .XM)(name), typed);
    const former = environments.flatMap(({ name, settings }) => (0,_renames_js__WEBPACK_IMPORTED_MODULE_6__/* .formerFreezes */ .Ap)(facts, (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .policyOf */ .US)(facts, name, settings)));
    const isFormer = ({ name }) => former.some((lock) => lock.name.branch === name.branch);
    const own = environments.flatMap(({ name }) => (former.some(isNamed) ? (0,_locks_js__WEBPACK_IMPORTED_MODULE_2__/* .locksOf */ .aZ)(facts, name) : []));
    return own.some((lock) => (0,_locks_js__WEBPACK_IMPORTED_MODULE_2__/* .isFreeze */ .y1)(lock) && isNamed(lock) && !isFormer(lock)) ? undefined : former.find(isNamed);
}
function tagPrefixesOf(facts, { byPackage, services }) {
    if (byPackage)
        return [...(facts.checkout?.tagPrefixes() ?? [])];
    return services.flatMap((service) => (service ? ['/', '@', '-'] : []).map((end) => [service, service + end]));
}
function commitOf(facts, { policy, name, names }, verb, ref) {
    const prefixes = tagPrefixesOf(facts, policy);
    const own = prefixes.flatMap(([service, prefix]) => (policy.byPackage && service === name.service ? prefix : []));
    const tags = /^v?\d+\.\d/.test(ref) ? [...own, ''].flatMap((prefix) => [prefix + ref, `${prefix}v${ref}`]) : [ref];
    const commitNamed = (tag) => facts.commitNamed(tag) ?? facts.branches().get(tag);
    const tag = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_ref_name_isValidRefName)(ref) ? tags.find(commitNamed) : undefined;
    const sha = tag && commitNamed(tag);
    if (!sha)
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`There is no tag, branch or commit ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(ref)}. Check the name in the command.`);
    const [owner] = prefixes.find(([, start]) => tag.startsWith(start) && /^v?\d+\.\d/.test(tag.slice(start.length))) ?? [];
    if (owner !== undefined && names.some(({ service }) => service !== owner)) {
        const alone = (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_3__/* .commandText */ .jt)(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote, verb, (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .pathOf */ .XM)((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(name, owner)), ref);
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(tag)} is a tag of ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(owner)} alone. For that service, ${alone}. To take ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .pathOf */ .XM)(name))} to that commit, name it as ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)}.`);
    }
    if ((0,_refusals_js__WEBPACK_IMPORTED_MODULE_5__/* .isOnBranch */ .sL)(facts, policy, names[0] ?? name, sha))
        return sha;
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(ref)} (${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)}) is not in the history of ${(0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .branchText */ .Ot)(policy, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)}, which ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name.environment)} follows. Merge it first, or name a commit of that branch.`);
}


/***/ }),

/***/ 89173:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GX: () => (/* binding */ versionFor),
/* harmony export */   ME: () => (/* binding */ deployNow),
/* harmony export */   Vd: () => (/* binding */ isForwards),
/* harmony export */   bJ: () => (/* binding */ planFor),
/* harmony export */   jy: () => (/* binding */ redeploy),
/* harmony export */   np: () => (/* binding */ addCommand)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37482);
/* harmony import */ var _desired_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87717);
/* harmony import */ var _gates_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18591);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89779);
/* harmony import */ var _holds_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80553);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(50031);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(77078);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(68953);
/* harmony import */ var _refusals_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7282);
/* harmony import */ var _targets_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(85445);
/* harmony import */ var _updates_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(96141);
/* harmony import */ var _command_scope_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(69596);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(46008);
/* harmony import */ var _deployments_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(86808);
// src/deploy/model/decide/deploy-command.ts
















function isForwards(facts, policy, name, sha) {
    const [{ newest }, tip] = [(0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name), (0,_policy_js__WEBPACK_IMPORTED_MODULE_9__/* .tipOf */ .nM)(facts, policy)];
    if (newest === undefined || sha === tip)
        return true;
    return facts.isWithin(newest, sha) === true || !facts.isWithin(newest, tip ?? sha);
}
function versionFor(facts, policy, name, sha) {
    const known = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .succeededAs */ .k4)((0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name), sha) || (0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .verifiedVersion */ .N9)(facts, policy, name, sha);
    const now = known ? (0,_targets_js__WEBPACK_IMPORTED_MODULE_11__/* .versionsAt */ .Lj)(facts, policy, name, { sha, source: 'default', branch: '' }) : undefined;
    return (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .isRetagged */ .Eb)(known, now?.version) ? undefined : known;
}
function planFor(draft, { environment }) {
    (0,_config_js__WEBPACK_IMPORTED_MODULE_14__/* .register */ .kz)(draft, environment, false);
    return { ...(0,_config_js__WEBPACK_IMPORTED_MODULE_14__/* .emptyPlan */ .n7)(), requested: [environment], granted: [environment] };
}
function addCommand(draft, policy, name, commanded, plan) {
    const reason = commanded.lock ? 'pin' : 'order';
    const target = { ...commanded, command: reason, branch: draft.defaultBranch() };
    draft.updateService(name, _updates_js__WEBPACK_IMPORTED_MODULE_12__/* .recordCommand */ .t6({ ...commanded, run: draft.caller.run }));
    const refusal = (0,_refusals_js__WEBPACK_IMPORTED_MODULE_10__/* .refusalOf */ .Of)(draft, policy, name, target);
    if (refusal)
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(refusal.message(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote));
    (0,_deployments_js__WEBPACK_IMPORTED_MODULE_15__/* .addDeployment */ .P)(draft, policy, (0,_desired_state_js__WEBPACK_IMPORTED_MODULE_3__/* .desiredState */ .Iq)(draft, policy, name, target), { reason, isAsked: true }, plan);
}
function lastingBlocker(facts, policy, name) {
    const blocker = (0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .blockerFor */ .wh)(facts, policy, [name]);
    return blocker?.lock.file?.owner?.kind === 'run' ? undefined : blocker;
}
function deployNow(draft, scope, ref) {
    const { policy, names } = scope;
    const plan = planFor(draft, scope);
    const named = ref === undefined ? undefined : (0,_command_scope_js__WEBPACK_IMPORTED_MODULE_13__/* .commitOf */ .D3)(draft, scope, 'deploy', ref);
    (0,_holds_js__WEBPACK_IMPORTED_MODULE_6__/* .expireHolds */ .K_)(draft, policy, names);
    const blocker = names.map((name) => lastingBlocker(draft, policy, name)).find(Boolean);
    if (blocker)
        return blocker;
    const gates = policy.deploy === 'manual' && policy.after.length ? policy : { ...policy, after: [], isDeclared: false };
    const candidates = names.map((name) => (named ? {} : (0,_targets_js__WEBPACK_IMPORTED_MODULE_11__/* .candidateOf */ .RH)(draft, gates, name, (0,_policy_js__WEBPACK_IMPORTED_MODULE_9__/* .tipOf */ .nM)(draft, policy) ?? '')));
    for (const [at, name] of names.entries()) {
        const { target, waitsFor, checks } = candidates[at] ?? {};
        const sha = named ?? target?.sha;
        const rest = `${waitsFor?.(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote) ?? ''} To deploy a commit all the same, ${checks ? 'use the command pin' : 'name it in the command'}.`;
        if (sha === undefined && policy.byPackage && candidates.some((other) => other.target))
            continue;
        if (sha === undefined)
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`Nothing is deployed. ${rest}`);
        if (!isForwards(draft, policy, name, sha)) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`deploy goes only forwards, and ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name.key)} has had ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)((0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(draft, name).newest ?? '')}, which ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)} does not contain. To go back, ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .commandText */ .jt)(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote, 'pin', (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .pathOf */ .XM)(scope.name), ref ?? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha))}.`);
        }
        const version = target?.version ?? versionFor(draft, policy, name, sha);
        addCommand(draft, policy, name, { sha, version, source: 'default' }, plan);
        if (waitsFor && !policy.byPackage)
            plan.warnings.push(rest);
    }
    return plan;
}
function commitToRedeploy(facts, policy, name) {
    const { running, rolledBackAt } = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name);
    const { target } = (0,_targets_js__WEBPACK_IMPORTED_MODULE_11__/* .branchTarget */ .Ux)(facts, policy, name);
    const state = target && (0,_desired_state_js__WEBPACK_IMPORTED_MODULE_3__/* .desiredState */ .Iq)(facts, policy, name, target).state;
    if (target && state !== 'in sync' && state !== 'waiting' && state !== 'rolled back')
        return { sha: target.sha, version: target.version, source: 'default' };
    if (!running || !(0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameSource */ .E6)(running.source, 'default'))
        return undefined;
    const isCurrent = running.source === 'default' && rolledBackAt === undefined;
    return { sha: running.sha, version: running.version, source: isCurrent ? 'default' : 'rollback' };
}
function redeploy(draft, scope) {
    const { policy, names } = scope;
    const plan = planFor(draft, scope);
    for (const name of names) {
        const blocker = lastingBlocker(draft, policy, name);
        const holder = blocker && !blocker.why && policy.queueWorkflow ? (0,_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .pullOwning */ .Ys)(blocker.lock) : undefined;
        if (blocker && holder === undefined)
            return blocker;
    }
    for (const name of names) {
        const holder = lastingBlocker(draft, policy, name);
        const commit = holder ? undefined : commitToRedeploy(draft, policy, name);
        if (holder ?? commit)
            draft.updateService(name, _updates_js__WEBPACK_IMPORTED_MODULE_12__/* .requestRedeploy */ .W6(draft.caller.run));
        if (commit)
            addCommand(draft, policy, name, commit, plan);
        if (holder)
            plan.remarks.push({ name, state: 'due', text: `A run of #${(0,_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .pullOwning */ .Ys)(holder.lock) ?? ''} redeploys it.` });
    }
    if (plan.deployments.length || plan.remarks.length)
        return plan;
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`Nothing is deployed, since ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .pathOf */ .XM)(scope.name))} runs no commit of its branch and its rules allow none. Use the command deploy, and name one.`);
}


/***/ }),

/***/ 52531:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ conclude),
/* harmony export */   w: () => (/* binding */ admit)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37482);
/* harmony import */ var _holds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80553);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89779);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50031);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77078);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(68953);
/* harmony import */ var _queue_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(89016);
/* harmony import */ var _updates_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(96141);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(13721);
/* harmony import */ var _refusals_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7282);
/* harmony import */ var _trigger_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(72559);
/* harmony import */ var _pin_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(12175);
/* harmony import */ var _pull_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(88333);
/* harmony import */ var _lock_target_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(88419);
// src/deploy/model/decide/deploy-job.ts
















function claimOf(facts, request, { name, owner, intent }, policy) {
    const { caller } = facts;
    const { event } = caller;
    const { allowedBranches, note } = request;
    const pull = owner.kind === 'pull' ? facts.pull(owner.number) : undefined;
    if (pull?.isFork)
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(_trigger_js__WEBPACK_IMPORTED_MODULE_12__/* .FORK */ .P3);
    const branch = pull?.branch ?? event.payload.pull_request?.head?.ref ?? event.branch ?? event.tag ?? '';
    const rule = {
        name,
        allowedBranches: allowedBranches && !policy?.isDeclared ? [allowedBranches] : [],
        isDeclared: false,
    };
    const refusal = (0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .branchRefusal */ .$m)(rule, branch);
    const isDefault = !pull && !event.payload.pull_request && event.branch === facts.defaultBranch();
    if (refusal &&
        !isDefault &&
        !(policy && intent?.source === 'rollback' && (0,_refusals_js__WEBPACK_IMPORTED_MODULE_11__/* .isOnBranch */ .sL)(facts, policy, name, intent.sha))) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(refusal.message(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote));
    }
    if (pull)
        return (0,_pull_js__WEBPACK_IMPORTED_MODULE_14__/* .pullClaim */ .OL)(caller, pull, policy?.label ?? request.label, note);
    return { owner, branch, note, actor: caller.actor, url: (0,_trigger_js__WEBPACK_IMPORTED_MODULE_12__/* .runUrl */ .Vp)(caller, caller.run) };
}
function obstacleOf(facts, { name, owner, intent, refusal: given }, policy) {
    const asked = intent ?? (owner.kind === 'pull' ? { sha: facts.pull(owner.number).head, source: owner.number } : undefined);
    const refusal = given ?? (policy && asked && (0,_refusals_js__WEBPACK_IMPORTED_MODULE_11__/* .refusalOf */ .Of)(facts, policy, name, asked));
    if (refusal || intent?.command === 'pin')
        return refusal;
    if (owner.kind !== 'pull' || !policy) {
        const blocker = policy ? (0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .blockerFor */ .wh)(facts, policy, [name], owner) : (0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .blockerOf */ .U$)(facts, [name], owner);
        return blocker && { kind: 'held', ...blocker };
    }
    const wait = (0,_queue_js__WEBPACK_IMPORTED_MODULE_8__/* .waitOf */ .pE)(facts, policy, [name], owner.number);
    const isPlansToTake = policy.byPackage && policy.queueWorkflow !== undefined;
    if (wait || !isPlansToTake || (0,_locks_js__WEBPACK_IMPORTED_MODULE_5__/* .ownedBy */ .LW)(facts, [name], owner).some(({ file }) => !file?.isContested))
        return wait;
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .refused */ .J5)((literal) => `This pull request does not hold ${literal(name.key)} now. Re-run all jobs, so that plan asks for it.`);
}
function isSole(facts, name, { queueWorkflow, services }) {
    const { sha, isUnreadable, state } = facts.stored(name);
    const isOnly = services.length === 1 && state.pipelines.length === 1 && (0,_refs_js__WEBPACK_IMPORTED_MODULE_10__/* .folderOf */ .yS)(name) !== 'lock';
    return queueWorkflow !== undefined && isOnly && sha !== undefined && !isUnreadable;
}
function noteBlockedJob(draft, { name, owner, intent }, policy, obstacle) {
    draft.updateService(name, _updates_js__WEBPACK_IMPORTED_MODULE_9__/* .clearPendingRun */ .o(draft.caller.run));
    if (!(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .isTemporary */ .ey)(obstacle))
        return;
    if (intent?.source === 'default' && intent.sha === (0,_policy_js__WEBPACK_IMPORTED_MODULE_7__/* .tipOf */ .nM)(draft, policy))
        draft.updatePipeline(policy, _updates_js__WEBPACK_IMPORTED_MODULE_9__/* .markPlanned */ .ws(intent.sha));
    if (owner.kind !== 'pull' || (0,_queue_js__WEBPACK_IMPORTED_MODULE_8__/* .waiterOf */ .sQ)(draft, policy, owner.number) || (0,_locks_js__WEBPACK_IMPORTED_MODULE_5__/* .holdsAll */ .mA)(draft, [name], owner.number))
        return;
    draft.updatePipeline(policy, _updates_js__WEBPACK_IMPORTED_MODULE_9__/* .enqueue */ .Z2({ pull: owner.number, services: [name.service] }));
}
function begin(draft, lockTarget, policy, intent, lock) {
    const { name, owner } = lockTarget;
    const { sha, source, command } = intent;
    const from = command ? (0,_refusals_js__WEBPACK_IMPORTED_MODULE_11__/* .pinOf */ .nZ)(draft, name)?.from : source === 'rollback' ? (0,_policy_js__WEBPACK_IMPORTED_MODULE_7__/* .tipOf */ .nM)(draft, policy) : undefined;
    if (from !== undefined)
        draft.updateService(name, _updates_js__WEBPACK_IMPORTED_MODULE_9__/* .markRolledBack */ .du(sha, from));
    if (owner.kind === 'pull' && policy.services.length === 1)
        draft.updatePipeline(policy, _updates_js__WEBPACK_IMPORTED_MODULE_9__/* .dequeue */ .Rg(owner.number));
    draft.updateService(name, _updates_js__WEBPACK_IMPORTED_MODULE_9__/* .clearEnded */ .SL((0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .attemptKey */ .jX)(draft.caller)));
    const { version, workflow } = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .knownOf */ .bz)((0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(draft, name), intent);
    const start = (0,_refs_js__WEBPACK_IMPORTED_MODULE_10__/* .startRef */ .Qb)(name, draft.caller, intent);
    const earlier = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .startsOf */ .jb)(draft, name).flatMap(({ ref }) => (ref === start ? [] : ref));
    const [isAlone, hasDownstream] = [isSole(draft, name, policy), (0,_policy_js__WEBPACK_IMPORTED_MODULE_7__/* .downstreamOf */ .k1)(draft, name).length > 0];
    const isTipJob = !command && owner.kind === 'run' && source === 'default' && sha === (0,_policy_js__WEBPACK_IMPORTED_MODULE_7__/* .tipOf */ .nM)(draft, policy);
    return {
        ...{ lock, isSole: isAlone, hasDownstream },
        isLast: isTipJob && isAlone && !hasDownstream && !(0,_queue_js__WEBPACK_IMPORTED_MODULE_8__/* .queueOf */ .nv)(draft, policy).length,
        filesDeployment: policy.isDeclared && (0,_policy_js__WEBPACK_IMPORTED_MODULE_7__/* .rulesOf */ .fD)(draft)?.githubDeployments,
        commentsOnFailure: source === 'default' && (0,_policy_js__WEBPACK_IMPORTED_MODULE_7__/* .rulesOf */ .fD)(draft)?.commentOnFailure,
        owner: lock.file?.owner?.kind === 'name' ? lock.file.owner : owner,
        started: { sha, source, isTip: sha === from, version: intent.version ?? version, workflow, start, earlier },
    };
}
function admit(draft, request, lockTarget, attempt) {
    const { name, owner, intent } = lockTarget;
    const policy = owner.kind === 'name' && !intent ? undefined : (0,_lock_target_js__WEBPACK_IMPORTED_MODULE_15__/* .policyFor */ .KV)(draft, request, name);
    const claim = claimOf(draft, request, lockTarget, policy);
    if (policy && owner.kind === 'pull')
        (0,_holds_js__WEBPACK_IMPORTED_MODULE_3__/* .readmit */ .nB)(draft, name, policy.label, owner.number);
    const own = (0,_locks_js__WEBPACK_IMPORTED_MODULE_5__/* .ownedBy */ .LW)(draft, [name], owner);
    const start = intent && (0,_refs_js__WEBPACK_IMPORTED_MODULE_10__/* .startRef */ .Qb)(name, draft.caller, intent);
    const started = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .startsOf */ .jb)(draft, name).filter(({ ref }) => ref === start);
    const isSeized = request.force && own.length > 0;
    if (request.force && !isSeized)
        return { effect: { seize: name, claim } };
    if (isSeized)
        (0,_pin_js__WEBPACK_IMPORTED_MODULE_13__/* .requeueEvicted */ .bX)(draft, name, attempt.evictedLocks);
    const obstacle = isSeized && !intent ? undefined : obstacleOf(draft, lockTarget, policy);
    if (obstacle) {
        if (owner.kind === 'run' && attempt.hasWritten && own.length)
            return { effect: { giveUp: own } };
        const isStale = owner.kind === 'pull' && own.some((lock) => (0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .verdictOn */ .Hc)(draft, lock).isGone);
        if (isStale)
            return { effect: { release: [name], owner, judge: _claims_js__WEBPACK_IMPORTED_MODULE_2__/* .verdictOn */ .Hc } };
        if (owner.kind === 'run' && attempt.hasWritten)
            draft.ends.push(...started);
        const isFinal = !attempt.mayWait || (obstacle.kind !== 'held' && obstacle.kind !== 'queued');
        const dispatchesNext = isFinal && owner.kind !== 'name' && policy?.queueWorkflow !== undefined;
        if (dispatchesNext)
            noteBlockedJob(draft, lockTarget, policy, obstacle);
        return { answer: { obstacle, dispatchesNext } };
    }
    const lock = intent?.command === 'pin' ? (0,_refusals_js__WEBPACK_IMPORTED_MODULE_11__/* .pinLockOf */ .m1)(draft, name, (0,_refusals_js__WEBPACK_IMPORTED_MODULE_11__/* .pinOf */ .nZ)(draft, name)?.lock) : own[0];
    if (!lock || (intent?.command !== 'pin' && !isSeized && !(0,_locks_js__WEBPACK_IMPORTED_MODULE_5__/* .hasTaken */ .kE)(draft, [name], claim.owner))) {
        const mayBegin = policy && !attempt.hasWritten && !started.length && owner.kind === 'run' && isSole(draft, name, policy);
        return { effect: { take: [name], claim, start: mayBegin ? start : undefined } };
    }
    return { answer: policy && intent ? begin(draft, lockTarget, policy, intent, lock) : { owner, lock } };
}
function conclude(draft, name, started, result, isRetry) {
    const { start, earlier, ...commit } = started;
    const history = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(draft, name);
    const starts = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .startsOf */ .jb)(draft, name).filter(({ ref }) => ref === start || earlier.includes(ref));
    if (isRetry && history.ended?.includes((0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .attemptKey */ .jX)(draft.caller)) && !starts.some(({ ref }) => ref === start))
        return;
    const { lastFailure, running } = history;
    const isRepeat = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameCommit */ .sw)(lastFailure ?? running, commit) && (lastFailure?.result ?? 'success') === result;
    const abandoned = history.starts.filter(({ ref, source }) => earlier.includes(ref) && source === 'default');
    const presumed = abandoned.toSorted((a, b) => Number(a.run) - Number(b.run)).at(-1)?.sha;
    draft.updateService(name, _updates_js__WEBPACK_IMPORTED_MODULE_9__/* .recordResult */ .Pr({ ...commit, result, run: draft.caller.run, at: new Date(draft.now()).toISOString() }, presumed));
    if (result !== 'cancelled' && !isRepeat && (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .pipelineFor */ .SX)(draft.stored(name), [name.service])) {
        draft.updatePipeline({ name, services: [name.service] }, _updates_js__WEBPACK_IMPORTED_MODULE_9__/* .resetAttempts */ .m1(commit));
    }
    draft.updateService(name, _updates_js__WEBPACK_IMPORTED_MODULE_9__/* .markEnded */ .oz((0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .attemptKey */ .jX)(draft.caller)));
    draft.ends.push(...starts);
}


/***/ }),

/***/ 88419:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KV: () => (/* binding */ policyFor),
/* harmony export */   y$: () => (/* binding */ lockTargetOf),
/* harmony export */   zA: () => (/* binding */ nameUnderRules)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _classify_run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21633);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89779);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77078);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68953);
/* harmony import */ var _trigger_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72559);
// src/deploy/model/decide/lock-target.ts








function nameUnderRules(facts, name, kind) {
    if ((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isGlobal */ .WN)(name))
        return _names_js__WEBPACK_IMPORTED_MODULE_1__/* .GLOBAL */ .M_;
    try {
        const rules = (0,_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .rulesOf */ .fD)(facts);
        const known = rules?.environments.map((declared) => declared.name) ?? [];
        const isChecked = known.length > 0 && (kind !== 'unlock' || (0,_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .declarationOf */ .MI)(rules, name.environment));
        const environment = isChecked ? (0,_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .knownName */ .$G)('environment', name.environment, known) : name.environment;
        return (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .lockName */ .l4)(rules?.lockPrefix ?? name.prefix, environment, name.service);
    }
    catch (error) {
        if (error instanceof _policy_js__WEBPACK_IMPORTED_MODULE_5__/* .RulesError */ .mX && kind !== 'deployment')
            return name;
        throw error;
    }
}
function policyFor(facts, { label, allowedBranches }, name) {
    const policy = (0,_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .policyOf */ .US)(facts, name, { label, allowedBranches: allowedBranches && [...allowedBranches] });
    (0,_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .refuseUnknownBranch */ .Db)(facts, { name: name.environment, branch: policy.branch });
    return policy;
}
function isDropped(facts, name) {
    const { pipelines } = facts.stored(name).state;
    const declared = (0,_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .declarationOf */ .MI)((0,_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .rulesOf */ .fD)(facts), name.environment);
    if (!declared || !pipelines.length || pipelines.some(({ byPackage }) => byPackage))
        return false;
    return !(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .includesName */ .VH)(declared.services?.length ? declared.services : pipelines.flatMap(({ services }) => services), name.service);
}
function lockTargetOf(facts, request) {
    const { caller } = facts;
    const { named, job, entry, isRollback } = request;
    const { branch, payload } = caller.event;
    const given = payload.pull_request;
    const isFreeze = named !== undefined && !isRollback && !(named.kind === 'pull' && named.number === given?.number);
    if (!isFreeze)
        facts.stored(request.name);
    const name = nameUnderRules(facts, request.name, isFreeze ? 'freeze' : 'deployment');
    if (isFreeze)
        return { name, owner: named };
    const sha = entry?.sha ?? (given ? given.head?.sha : caller.event.sha);
    if (entry && isDropped(facts, name))
        return { name, owner: job, refusal: (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_4__/* .refused */ .J5)((literal) => `zerv.toml no longer declares ${literal(name.key)}.`) };
    const as = (owner, source, command) => ({
        ...{ name, owner },
        intent: sha === undefined ? undefined : { sha, source, command, version: request.version ?? entry?.version },
    });
    if (given && named?.kind !== 'name')
        return as({ kind: 'pull', number: given.number }, given.number);
    if (named)
        return as(named, given ? 'other' : 'rollback');
    const policy = policyFor(facts, request, name);
    const isDefault = branch === facts.defaultBranch();
    const { command, pendingDeployments } = (0,_history_js__WEBPACK_IMPORTED_MODULE_3__/* .historyOf */ .om)(facts, name);
    if (entry?.reason === 'pin' || entry?.reason === 'order') {
        if (isDefault)
            return as(job, command?.source ?? 'default', entry.reason);
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`Commands run on the default branch, and this run is on ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(caller.event.ref)}. Give the command there.`);
    }
    const { label, queueWorkflow } = policy;
    const hasQueue = queueWorkflow !== undefined;
    const isBranchEntry = pendingDeployments?.some(({ run, source }) => run === caller.run && source === 'default');
    const scope = { labels: [label], branches: [policy.branch], hasQueue, isRollback, isCommand: false };
    const run = policy.branch === branch && isBranchEntry ? undefined : (0,_classify_run_js__WEBPACK_IMPORTED_MODULE_2__/* .classifyRun */ .I)(facts, scope);
    if (run?.kind === 'pull')
        return as({ kind: 'pull', number: run.number }, run.number);
    const isQueueDispatch = hasQueue && (0,_trigger_js__WEBPACK_IMPORTED_MODULE_6__/* .isDispatch */ .Lc)(caller) && (caller.workflow ?? queueWorkflow) === queueWorkflow;
    if (run?.kind === 'other' && isQueueDispatch && branch !== undefined) {
        const refusal = (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_4__/* .refused */ .J5)((literal) => `The branch ${literal(branch)} has no open pull request. Open one, with the label ${literal(label)}.`);
        return { name, owner: job, refusal };
    }
    if (isRollback)
        return as(job, 'rollback');
    if (sha === undefined || branch === (policy.branch ?? facts.defaultBranch()))
        return as(job, 'default');
    const tip = (0,_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .tipOf */ .nM)(facts, policy);
    return as(job, tip !== undefined && facts.isWithin(sha, tip) ? 'default' : 'other');
}


/***/ }),

/***/ 12175:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CN: () => (/* binding */ freeze),
/* harmony export */   Ee: () => (/* binding */ endRollback),
/* harmony export */   bX: () => (/* binding */ requeueEvicted),
/* harmony export */   fQ: () => (/* binding */ commitsToPin),
/* harmony export */   y_: () => (/* binding */ pin)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _locks_owner_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54585);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2453);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67168);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89779);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50031);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77078);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(68953);
/* harmony import */ var _queue_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(89016);
/* harmony import */ var _refusals_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7282);
/* harmony import */ var _trigger_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(72559);
/* harmony import */ var _updates_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(96141);
/* harmony import */ var _command_scope_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(69596);
/* harmony import */ var _deploy_command_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(89173);
// src/deploy/model/decide/pin.ts














function previousCommits(facts, names) {
    const pins = names.flatMap((name) => {
        const pin = (0,_refusals_js__WEBPACK_IMPORTED_MODULE_9__/* .pinOf */ .nZ)(facts, name);
        return pin?.from !== undefined && !(0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .runs */ .Np)((0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(facts, name), pin) ? [[name, pin.sha]] : [];
    });
    if (pins.length)
        return new Map(pins);
    const attempts = names.flatMap((name) => {
        const last = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .lastAttempt */ .mh)((0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(facts, name));
        return last ? [{ name, ...last }] : [];
    });
    const latest = attempts.toSorted((a, b) => Number(a.run) - Number(b.run)).at(-1);
    const previous = new Map();
    for (const { name, sha, run } of attempts) {
        if (run !== latest?.run && sha !== latest?.sha)
            continue;
        const before = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .verifiedCommits */ .bH)((0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(facts, name)).findLast((other) => other !== sha);
        if (before === undefined)
            return new Map();
        previous.set(name, before);
    }
    return previous;
}
function refuseForwards(facts, scope, name, ref, sha) {
    const last = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .lastAttempt */ .mh)((0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(facts, name));
    if (!last || !(0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameSource */ .E6)(last.source, 'default') || last.sha === sha)
        return;
    if (!(0,_facts_js__WEBPACK_IMPORTED_MODULE_3__/* .orElse */ .N)(() => facts.isWithin(last.sha, sha), false))
        return;
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`Nothing is rolled back, since ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(ref)} (${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)}) is newer than ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(last.sha)}, which ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name.key)} got last. To go forwards, ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .commandText */ .jt)(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote, 'pin', (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .pathOf */ .XM)(scope.name), ref)}.`);
}
function commitsToPin(facts, scope, { verb, rest }) {
    const { policy, names } = scope;
    const named = rest === undefined ? undefined : (0,_command_scope_js__WEBPACK_IMPORTED_MODULE_12__/* .commitOf */ .D3)(facts, scope, verb, rest);
    const commits = named === undefined ? previousCommits(facts, names) : new Map(names.map((name) => [name, named]));
    if (!commits.size) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The deployment state does not say what ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)((0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .pathOf */ .XM)(scope.name))} ran before. Name a tag or commit, as in ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(`rollback ${(0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .pathOf */ .XM)(scope.name)} v1.2.3`)}.`);
    }
    return new Map([...commits].map(([name, sha]) => {
        if (verb === 'rollback' && rest !== undefined && (!policy.byPackage || scope.name.service))
            refuseForwards(facts, scope, name, rest, sha);
        const isAdvance = verb === 'pin' && (0,_facts_js__WEBPACK_IMPORTED_MODULE_3__/* .orElse */ .N)(() => (0,_deploy_command_js__WEBPACK_IMPORTED_MODULE_13__/* .isForwards */ .Vd)(facts, policy, name, sha), false);
        const isOfBranch = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameSource */ .E6)((0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .lastAttempt */ .mh)((0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(facts, name))?.source ?? 'default', 'default');
        const from = verb === 'rollback' && isOfBranch ? (0,_policy_js__WEBPACK_IMPORTED_MODULE_7__/* .tipOf */ .nM)(facts, policy) : undefined;
        const version = (!named && (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .succeededAs */ .k4)((0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(facts, name), sha)) || (0,_deploy_command_js__WEBPACK_IMPORTED_MODULE_13__/* .versionFor */ .GX)(facts, policy, name, sha);
        return [name, { sha, version, source: isAdvance ? 'default' : 'rollback', from }];
    }));
}
function requeueEvicted(draft, name, evictedLocks) {
    for (const pull of evictedLocks.flatMap((lock) => (0,_locks_js__WEBPACK_IMPORTED_MODULE_5__/* .pullOwning */ .Ys)(lock) ?? [])) {
        const policy = (0,_policy_js__WEBPACK_IMPORTED_MODULE_7__/* .policyOf */ .US)(draft, name);
        const services = policy.byPackage ? [name.service] : [...policy.services];
        const goesOn = !policy.byPackage && (0,_locks_js__WEBPACK_IMPORTED_MODULE_5__/* .isFrozenAlone */ .g6)(draft, name) && (0,_locks_js__WEBPACK_IMPORTED_MODULE_5__/* .heldBy */ .Vr)(draft, (0,_policy_js__WEBPACK_IMPORTED_MODULE_7__/* .namesOf */ .eZ)(name, services), pull).length;
        if (policy.queueWorkflow !== undefined && !goesOn)
            draft.updatePipeline(policy, _updates_js__WEBPACK_IMPORTED_MODULE_11__/* .enqueueFirst */ .Z0({ pull, services }));
    }
}
function endRollback(draft, { policy, names: all }) {
    const tip = (0,_policy_js__WEBPACK_IMPORTED_MODULE_7__/* .tipOf */ .nM)(draft, policy) ?? '';
    const names = all.filter((name) => (0,_refusals_js__WEBPACK_IMPORTED_MODULE_9__/* .pinOf */ .nZ)(draft, name)?.from !== undefined);
    const isFixed = names.every((name) => (0,_refusals_js__WEBPACK_IMPORTED_MODULE_9__/* .pinOf */ .nZ)(draft, name)?.from !== tip);
    for (const { pull, services } of [...(0,_queue_js__WEBPACK_IMPORTED_MODULE_8__/* .queueOf */ .nv)(draft, policy)]) {
        const wanted = names.filter(({ service }) => (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .includesName */ .VH)(services, service));
        const head = wanted.length ? draft.pull(pull).head : undefined;
        if (head === undefined || (isFixed && (0,_facts_js__WEBPACK_IMPORTED_MODULE_3__/* .orElse */ .N)(() => draft.isWithin(tip, head), false)))
            continue;
        for (const name of wanted)
            draft.updateService(name, _updates_js__WEBPACK_IMPORTED_MODULE_11__/* .evict */ .YO({ pull, run: draft.caller.run, until: { head, why: 'rollback' } }));
        draft.updatePipeline(policy, _updates_js__WEBPACK_IMPORTED_MODULE_11__/* .dequeue */ .Rg(pull));
    }
}
function freeze(draft, name, note, evictedLocks) {
    const { actor, run, event } = draft.caller;
    const found = (0,_locks_js__WEBPACK_IMPORTED_MODULE_5__/* .locksNamed */ .yM)(draft, [name]).find(_locks_js__WEBPACK_IMPORTED_MODULE_5__/* .isFreeze */ .y1);
    const claim = { owner: _locks_owner_js__WEBPACK_IMPORTED_MODULE_1__/* .FREEZE_OWNER */ ["if"], branch: event.branch ?? '', actor, url: (0,_trigger_js__WEBPACK_IMPORTED_MODULE_10__/* .runUrl */ .Vp)(draft.caller, run), note };
    if (!found)
        return { effect: { seize: name, claim: { ...claim, isAlone: name.service !== '' } } };
    requeueEvicted(draft, name, evictedLocks);
    return { answer: found };
}
function pin(draft, scope, command, commits, lock) {
    const [{ policy }, { run }, plan] = [scope, draft.caller, (0,_deploy_command_js__WEBPACK_IMPORTED_MODULE_13__/* .planFor */ .bJ)(draft, scope)];
    if (command.verb === 'pin')
        endRollback(draft, scope);
    for (const [name, commit] of commits) {
        const pull = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .lastAttempt */ .mh)((0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(draft, name))?.source;
        (0,_deploy_command_js__WEBPACK_IMPORTED_MODULE_13__/* .addCommand */ .np)(draft, policy, name, { ...commit, lock: lock.sha }, plan);
        if (commit.from !== undefined)
            draft.updateService(name, _updates_js__WEBPACK_IMPORTED_MODULE_11__/* .markRolledBack */ .du(commit.sha, commit.from));
        if (command.verb !== 'rollback' || typeof pull !== 'number')
            continue;
        draft.updateService(name, _updates_js__WEBPACK_IMPORTED_MODULE_11__/* .evict */ .YO({ pull, run, until: { head: draft.pull(pull).head, why: 'rollback' } }));
        draft.updatePipeline(policy, _updates_js__WEBPACK_IMPORTED_MODULE_11__/* .dequeue */ .Rg(pull));
    }
    return plan;
}


/***/ }),

/***/ 85963:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ fileDeployment),
  y: () => (/* binding */ fileResult)
});

// EXTERNAL MODULE: ./src/github/client.js + 1 modules
var client = __webpack_require__(60632);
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

// EXTERNAL MODULE: ./src/deploy/model/trigger.js
var trigger = __webpack_require__(72559);
;// CONCATENATED MODULE: ./src/deploy/report/github-deployment.js
// src/deploy/report/github-deployment.ts



function warn({ log }, error) {
    if (!(error instanceof client/* ApiError */.hD))
        throw error;
    log.warn(error.message);
    return undefined;
}
function setState(session, name, id, state) {
    const status = { state, log_url: (0,trigger/* runUrl */.Vp)(session, session.run), auto_inactive: !name.service };
    return setDeploymentStatus(session.client, id, status).catch((error) => warn(session, error));
}
async function fileDeployment(session, name, { sha, version }) {
    const id = await createDeployment(session.client, { ...name, sha, version }).catch((error) => warn(session, error));
    if (id !== undefined)
        await setState(session, name, id, 'in_progress');
    return id;
}
function fileResult(session, name, id, result) {
    return setState(session, name, id, result === 'cancelled' ? 'error' : result);
}


/***/ })

};
;