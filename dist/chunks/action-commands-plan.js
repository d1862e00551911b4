"use strict";
exports.id = 4674;
exports.ids = [4674];
exports.modules = {

/***/ 34674:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  plan: () => (/* binding */ plan_plan)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/github/pulls.js
var github_pulls = __webpack_require__(16669);
// EXTERNAL MODULE: ./src/github/release-branch.js
var release_branch = __webpack_require__(78489);
// EXTERNAL MODULE: ./src/deploy/names.js
var deploy_names = __webpack_require__(2453);
// EXTERNAL MODULE: ./src/deploy/model/claims.js
var claims = __webpack_require__(37482);
// EXTERNAL MODULE: ./src/deploy/model/desired-state.js
var desired_state = __webpack_require__(87717);
// EXTERNAL MODULE: ./src/deploy/model/environment.js
var model_environment = __webpack_require__(16822);
// EXTERNAL MODULE: ./src/deploy/model/format.js
var format = __webpack_require__(34628);
// EXTERNAL MODULE: ./src/deploy/model/gates.js
var gates = __webpack_require__(18591);
// EXTERNAL MODULE: ./src/deploy/model/history.js
var model_history = __webpack_require__(89779);
// EXTERNAL MODULE: ./src/deploy/model/holds.js
var holds = __webpack_require__(80553);
// EXTERNAL MODULE: ./src/deploy/model/locks.js
var model_locks = __webpack_require__(50031);
// EXTERNAL MODULE: ./src/deploy/model/obstacle.js
var model_obstacle = __webpack_require__(77078);
// EXTERNAL MODULE: ./src/deploy/model/queue.js
var queue = __webpack_require__(89016);
// EXTERNAL MODULE: ./src/deploy/model/refusals.js
var refusals = __webpack_require__(7282);
// EXTERNAL MODULE: ./src/deploy/model/targets.js
var targets = __webpack_require__(85445);
// EXTERNAL MODULE: ./src/deploy/model/trigger.js
var trigger = __webpack_require__(72559);
// EXTERNAL MODULE: ./src/deploy/model/updates.js
var updates = __webpack_require__(81005);
// EXTERNAL MODULE: ./src/deploy/model/decide/config.js
var decide_config = __webpack_require__(46008);
// EXTERNAL MODULE: ./src/deploy/model/decide/deployments.js
var deployments = __webpack_require__(86808);
;// CONCATENATED MODULE: ./src/deploy/model/decide/branch.js
// src/deploy/model/decide/branch.ts


















function isAtTip({ caller: { event }, branches }, branch) {
    return event.branch === branch && event.sha !== undefined && event.sha === branches().get(branch);
}
function retireUnnamed(draft, { environments, workflow, prefix, isDeclared }, plan) {
    const named = environments.map(({ name }) => (0,format/* folderOf */.yS)(name));
    const earlier = environments.flatMap(({ name, label }) => {
        const { pipelines } = draft.stored(name).state;
        return pipelines.find((each) => each.workflow === workflow && each.label === label)?.siblings ?? [];
    });
    const isUnnamed = (folder) => !named.includes(folder) && (!earlier.length || earlier.includes(folder));
    for (const name of (0,model_history/* storedEnvironments */.Cs)(draft, isUnnamed)) {
        if (!(0,deploy_names/* isSameName */.yS)(name.prefix, prefix) && !(0,model_environment/* isRemoved */.RX)(draft, name))
            continue;
        const warning = `zerv.toml no longer declares ${(0,gathered.base_errors_quote)(name.key)}. If you renamed it, the new name has none of its past deployments to roll back to. To forget it, delete refs/${(0,format/* stateRef */.dZ)((0,format/* folderOf */.yS)(name))}.`;
        for (const pipeline of draft.edit(name).pipelines.filter((each) => each.workflow === workflow && !each.isRetired)) {
            if (pipeline.planned?.includes(draft.caller.event.sha ?? ''))
                continue;
            pipeline.isRetired = true;
            if (isDeclared)
                plan.warnings.push(warning);
        }
    }
}
function recordReleases(env) {
    if (env.deploy !== 'releases' || env.tip === undefined)
        return;
    for (const name of env.names()) {
        const [verified] = (0,gates/* verifiedOnBranch */.Ks)(env, name, env.tip);
        for (const sha of new Set([(0,targets/* candidateOf */.RH)(env, name, env.tip).target?.sha, verified, env.tip]))
            if (sha)
                updates/* recordRelease */.ty(updates/* serviceOf */.z5(env, name), sha, (0,gates/* releaseWithin */.zX)(env, name, sha));
    }
}
function waiterFor(env, names) {
    if ((0,trigger/* isDispatch */.Lc)(env.caller) && !(0,trigger/* isAutomaticDispatch */.Ae)(env.caller, false))
        return undefined;
    const next = env.queue().find((waiter) => {
        const { pull, services } = waiter;
        if (!(0,model_history/* overlaps */.$f)(services, (0,deploy_names/* servicesOf */.Yj)(names)) || (0,queue/* waitOf */.pE)(env, env.names(services), pull))
            return false;
        const dispatch = env.pipeline()?.dispatches.find(({ source }) => source === pull);
        return (!dispatch?.refusal && (0,queue/* isAwaited */.AJ)(env, dispatch)) || (0,queue/* isReady */.i_)(env, waiter);
    });
    return next && !(0,model_environment/* downstreamOf */.k1)(env, env.name).length ? { kind: 'queued', ahead: next.pull } : undefined;
}
function freeServices(env, environment, isRollback, plan) {
    const free = [];
    for (const names of (0,claims/* groupsOf */.c1)(env)) {
        const blocker = (0,claims/* blockerFor */.wh)(env, names);
        const isHeld = blocker && !(isRollback && blocker.lock.file?.owner?.kind === 'run');
        const obstacle = isHeld ? blocker : !isRollback && waiterFor(env, names);
        const [first = env.name] = names;
        const isWhole = isHeld && blocker.lock.name.service === '';
        const isAlone = !isWhole && (env.byPackage || (0,model_locks/* isFrozenAlone */.g6)(env, first));
        if (!obstacle)
            free.push(...names);
        else
            plan.blocked.push({ environment, service: isAlone ? first.service : undefined, obstacle });
        if (isWhole)
            return [];
    }
    return free;
}
function planRollback(env, environment, own, plan) {
    const { tip } = env;
    const names = env.names();
    const target = { ...own, source: 'rollback' };
    const obstacle = names.map((name) => (0,refusals/* refusalOf */.Of)(env, name, target)).find(Boolean);
    if (obstacle)
        plan.blocked.push({ environment, obstacle });
    const free = obstacle ? [] : freeServices(env, environment, true, plan);
    if (free.length)
        plan.granted.push(environment);
    for (const name of free) {
        const desired = (0,desired_state/* desiredState */.Iq)(env, name, target);
        if ((0,deployments/* addDeployment */.PC)(env, desired, { reason: 'rollback', isAsked: true, isLate: true }, plan))
            continue;
        const history = (0,model_history/* historyOf */.om)(env, name);
        const isOnTip = tip !== undefined && (own.sha === tip || (0,model_history/* runs */.Np)(history, { sha: tip, source: 'default' }));
        const stays = desired.isUnchanged ? history.running?.sha : undefined;
        updates/* markRolledBack */.du(updates/* serviceOf */.z5(env, name), isOnTip ? tip : (stays ?? own.sha), tip);
    }
}
function arrive(env, late) {
    const own = env.pipeline()?.dispatches.filter(({ source, sha }) => typeof source !== 'number' && sha === (late ?? sha)) ?? [];
    const wasAwaited = own.some(({ at }) => at !== undefined);
    for (const dispatch of own)
        updates/* markArrived */.tC(env, dispatch);
    return wasAwaited;
}
function planEnvironment(env, environment, own, plan) {
    const { caller, tip } = env;
    const free = new Set((0,deploy_names/* servicesOf */.Yj)(freeServices(env, environment, false, plan)));
    const isPinned = (name) => own.branch === env.defaultBranch() && (0,refusals/* pinOf */.nZ)(env, name) !== undefined;
    const isOwn = own.branch === env.branch && !(0,model_environment/* isGated */.m3)(env);
    const [isLate, hasChecks] = [isOwn && own.sha !== tip, Boolean((0,model_environment/* rulesOf */.fD)(env)?.requiredChecks.length)];
    const wasAwaited = arrive(env, isLate && !env.names().some(isPinned) ? own.sha : undefined);
    if (own.sha === tip && env.queueWorkflow !== undefined)
        updates/* markPlanned */.ws(env, own.sha);
    if (isLate && hasChecks)
        updates/* markPlannedLate */.sY(env, own.sha, tip);
    for (const name of isOwn ? env.names() : [])
        (0,deployments/* checkSharing */.FA)(env, name, own, plan);
    const requested = isLate || (isOwn && !(hasChecks && env.isDeclared)) ? own : undefined;
    const names = env.names().filter((name) => free.has(name.service) || isPinned(name));
    const states = names.map((name) => (0,desired_state/* desiredState */.Iq)(env, name, free.has(name.service) ? requested : undefined));
    const reason = (0,trigger/* isAutomaticDispatch */.Ae)(caller, wasAwaited) ? 'hand-over' : env.otherBranch ? 'branch' : 'default-branch';
    const isAskedFor = (0,trigger/* isAsked */.D6)(caller, env.label, wasAwaited);
    const before = structuredClone(env.pipeline());
    for (const desired of states) {
        const { target, state } = desired;
        const tries = target && (0,trigger/* isSchedule */.GM)(caller) ? ((0,model_history/* dispatchOf */.W3)(before, target)?.times ?? 0) : undefined;
        if ((tries ?? 0) >= queue/* MAX_DISPATCHES */.i4 && (0,desired_state/* isDue */.nZ)(state))
            continue;
        const isMeant = isAskedFor && (target?.sha === own.sha || (0,trigger/* isDispatch */.Lc)(caller) || caller.attempt > 1);
        const { command } = target ?? {};
        const request = { reason: command ?? reason, isAsked: isMeant, isLate: isLate && !command };
        if ((0,deployments/* addDeployment */.PC)(env, desired, request, plan) && target && tries !== undefined)
            updates/* recordDispatch */.Mo(env, { sha: target.sha, source: target.source, times: tries + 1 });
    }
    const obstacle = own.branch === env.branch && states.some(({ checks }) => checks) && (0,gates/* unchecked */.VJ)(env, own.sha);
    if (free.size && obstacle)
        plan.blocked.push({ environment, obstacle });
    else if (free.size)
        plan.granted.push(environment);
}
function isRunFor(env, { rollback }) {
    const { event } = env.caller;
    const isRollback = (0,deploy_names/* includesName */.VH)(rollback, env.name.environment);
    if (isRollback || ((0,trigger/* isDispatch */.Lc)(env.caller) && rollback.length))
        return isRollback;
    if (event.branch === env.branch)
        return true;
    if (event.branch !== env.defaultBranch() || event.name === 'push')
        return false;
    return !env.byPackage || env.names().some((name) => (0,refusals/* pinOf */.nZ)(env, name));
}
function planBranch(draft, config, earlier) {
    const { sha, branch = '' } = draft.caller.event;
    const checkedOut = config.byPackage ? draft.checkout?.packages().sha : sha;
    if (checkedOut !== sha)
        throw (0,model_obstacle/* userError */.IF) `The checkout is at ${(0,gathered.base_errors_short)(checkedOut ?? '')}, and this run is for ${(0,gathered.base_errors_short)(sha ?? '')}. Check out the run's own commit before plan.`;
    const plan = (0,decide_config/* newPlan */.EI)(earlier);
    const isDefaultTip = isAtTip(draft, draft.defaultBranch());
    if (isDefaultTip && config.workflow !== undefined)
        retireUnnamed(draft, config, plan);
    const requested = config.environments.flatMap((environment) => {
        const found = (0,decide_config/* configured */.tw)(draft, environment);
        const isOwn = isRunFor(found, config);
        const mayRegister = sha !== undefined && (isOwn || (config.isDeclared && (!found.pipeline() || isDefaultTip)));
        const env = mayRegister ? (0,decide_config/* register */.kz)(draft, environment, isDefaultTip || isAtTip(draft, found.branch)) : found;
        return isOwn && !earlier.granted.includes(environment) ? { environment, env } : [];
    });
    for (const { environment, env } of requested) {
        if (!plan.requested.includes(environment))
            plan.requested.push(environment);
        (0,holds/* expireHolds */.K_)(env);
        recordReleases(env);
        const planOwn = (0,deploy_names/* includesName */.VH)(config.rollback, env.name.environment) ? planRollback : planEnvironment;
        if (sha)
            planOwn(env, environment, { sha, source: 'default', branch, version: config.version }, plan);
        else if (freeServices(env, environment, false, plan).length)
            plan.granted.push(environment);
    }
    return plan;
}

// EXTERNAL MODULE: ./src/deploy/model/decide/command-scope.js
var command_scope = __webpack_require__(69596);
// EXTERNAL MODULE: ./src/deploy/model/decide/dispatch.js
var dispatch = __webpack_require__(70180);
// EXTERNAL MODULE: ./src/deploy/model/decide/pull.js
var decide_pull = __webpack_require__(88333);
// EXTERNAL MODULE: ./src/deploy/model/facts.js
var model_facts = __webpack_require__(67168);
// EXTERNAL MODULE: ./src/deploy/report/comment.js + 1 modules
var comment = __webpack_require__(2429);
;// CONCATENATED MODULE: ./src/deploy/report/notes.js
// src/deploy/report/notes.ts








function noteOnLabel(facts, config, label) {
    const { labelPrefix, deployLabel } = config;
    const names = config.environments.map(({ name }) => name.environment);
    const folded = label.toLowerCase();
    const prefix = labelPrefix.toLowerCase();
    const typed = label.slice(labelPrefix.length);
    const known = [deployLabel, ...config.environments.map((each) => each.label)];
    if (known.some((each) => each.toLowerCase() === folded))
        return undefined;
    const unlisted = (0,decide_pull/* unlistedFor */.kc)(facts, config, label);
    const outdated = (0,model_obstacle/* text */.Qq) `The label ${(0,model_obstacle/* literal */.eu)(label)} asks for an environment that this branch's workflow does not have yet, so others go first. Merge the default branch into this one.`;
    if (unlisted)
        return unlisted.isOutdated ? outdated : undefined;
    const isTypo = (start) => Math.abs(start.length - prefix.length) <= 1 && (0,gathered.base_choices_nearest)(start, [prefix]);
    const meant = folded.startsWith(prefix)
        ? (0,gathered.base_choices_nearest)(typed, typed.length > 1 ? names : [])
        : names.find((name) => folded.endsWith(name.toLowerCase()) && isTypo(folded.slice(0, -name.length)));
    if (!folded.startsWith(prefix) && meant === undefined)
        return undefined;
    const fix = meant ? (0,model_obstacle/* text */.Qq) `Did you mean ${(0,model_obstacle/* literal */.eu)(labelPrefix + meant)}?` : 'Rename it, or add the environment.';
    return (0,model_obstacle/* text */.Qq) `The label ${(0,model_obstacle/* literal */.eu)(label)} names no environment (${names.length ? (0,model_obstacle/* literals */.v$)(names) : 'none'}). ${fix}`;
}
function noteOnRules(facts, base) {
    const { sha, name } = facts.caller.event;
    if (sha === undefined || !name.startsWith('pull_request') || name === 'pull_request_target')
        return undefined;
    const isSameAs = (rules) => JSON.stringify(facts.rulesAt(sha)) === JSON.stringify(rules);
    try {
        if (!(0,model_environment/* rulesOf */.fD)(facts) && !facts.isLocal(sha))
            return undefined;
        const given = (0,trigger/* fieldOf */._F)(facts.caller, 'pull_request', 'base', 'sha');
        const start = typeof given === 'string' ? given : facts.branches().get(base);
        if (isSameAs((0,model_environment/* rulesOf */.fD)(facts)) || (start !== undefined && isSameAs(facts.rulesAt(start))))
            return undefined;
        return (0,model_obstacle/* text */.Qq) `This pull request changes the rules for deployments in zerv.toml. They apply once it is merged into the default branch.`;
    }
    catch (error) {
        if (!(error instanceof model_environment/* RulesError */.mX))
            throw error;
        if (error.mistake === undefined)
            return undefined;
        return (0,model_obstacle/* text */.Qq) `Once merged, this pull request's zerv.toml would stop all deployments: ${(0,model_obstacle/* literal */.eu)(error.mistake)}`;
    }
}
function noteOnAge(facts, head, names = []) {
    const deployed = new Set(names.flatMap((name) => (0,model_history/* verifiedCommits */.bH)((0,model_history/* historyOf */.om)(facts, name)).at(-1) ?? []));
    const missing = [...deployed].find((sha) => (0,model_facts/* orElse */.N)(() => facts.isWithin(sha, head), undefined) === false);
    if (missing === undefined)
        return undefined;
    const environment = (0,model_obstacle/* literal */.eu)(names[0]?.environment ?? '');
    return (0,model_obstacle/* text */.Qq) `This pull request is behind: it lacks ${(0,gathered.base_errors_short)(missing)}, which has run on ${environment}. Deploying it takes ${environment} back past that commit and any migration in it. Update this branch from its base.`;
}
function notesFor(facts, config, pull, { granted, wanted }) {
    if (!pull.isOpen)
        return [];
    const ages = granted.map((environment) => noteOnAge(facts, pull.head, wanted.get(environment)));
    const labels = pull.labels.map((label) => noteOnLabel(facts, config, label));
    return [...ages, ...labels, noteOnRules(facts, pull.base)].filter((message) => message !== undefined);
}

// EXTERNAL MODULE: ./src/deploy/session.js + 2 modules
var deploy_session = __webpack_require__(87514);
// EXTERNAL MODULE: ./src/deploy/commands/dispatch.js
var commands_dispatch = __webpack_require__(31460);
// EXTERNAL MODULE: ./src/deploy/model/decide/commands.js
var commands = __webpack_require__(50988);
// EXTERNAL MODULE: ./src/deploy/model/progress.js
var progress = __webpack_require__(97732);
// EXTERNAL MODULE: ./src/deploy/report/locks.js
var locks = __webpack_require__(45764);
// EXTERNAL MODULE: ./src/deploy/commands/unlock.js
var unlock = __webpack_require__(89882);
;// CONCATENATED MODULE: ./src/deploy/commands/operator-command.js
// src/deploy/commands/operator-command.ts













function refuseElsewhere({ caller, defaultBranch }, { rollback }) {
    const { event, attempt } = caller;
    const branch = defaultBranch();
    if (!(0,trigger/* isDispatch */.Lc)(caller) || event.branch !== branch)
        throw (0,model_obstacle/* userError */.IF) `A command counts only in a dispatch on the default branch, and this is ${(0,gathered.base_errors_quote)(event.name)} on ${(0,gathered.base_errors_quote)(event.ref)}. Press "Run workflow" on ${(0,gathered.base_errors_quote)(branch)}, and name any other ref in the command.`;
    if (attempt > 1)
        throw (0,model_obstacle/* userError */.IF) `A command is not replayed, since the environment may have changed. Give it again in a new run, or re-run only the jobs that failed.`;
    if (rollback.length)
        throw (0,model_obstacle/* userError */.IF) `The inputs order and rollback are both given. Give only the command.`;
}
function saying(text, plan = (0,decide_config/* newPlan */.EI)()) {
    return { ...plan, remarks: [...plan.remarks, { text }] };
}
async function unfreeze(session, name, successors, plan) {
    const locks = await session.observer.ask((facts) => (0,model_locks/* locksNamed */.yM)(facts, [name]).filter(model_locks/* isFreeze */.y1));
    await session.writer.locks.giveUp(locks);
    const others = await (0,unlock/* otherFreezes */.b)(session, name);
    if (!locks.length && others.length)
        throw (0,model_obstacle/* userError */.IF) `${(0,gathered.base_errors_quote)((0,deploy_names/* pathOf */.XM)(name))} has no freeze of its own. ${others[0]}`;
    for (const text of others)
        session.log.warn(text);
    await (0,commands_dispatch/* dispatchNext */.oS)(session, { freed: successors });
    return saying(`${(0,gathered.base_errors_quote)((0,deploy_names/* pathOf */.XM)(name))} ${locks.length ? 'is no longer' : 'was not'} frozen.`, plan);
}
async function planCommand(session, config, command) {
    const { observer, writer, log, client } = session;
    const { verb, rest, environment: typed } = command;
    await observer.ask((facts) => refuseElsewhere(facts, config));
    const former = verb === 'unfreeze' && (await observer.ask((facts) => (0,command_scope/* formerFreezeNamed */.sn)(facts, config, typed)));
    const successors = config.environments.map(({ name }) => name);
    if (former)
        return unfreeze(session, former.name, successors);
    const scope = await observer.ask((facts) => (0,command_scope/* scopeOf */.Od)(facts, config, command));
    const name = scope?.name ?? deploy_names/* GLOBAL */.M_;
    if (verb === 'unfreeze')
        return unfreeze(session, name, [], scope && (await (0,deploy_session/* note */.N4)(session, (draft) => (0,commands/* endRollback */.Ee)((0,command_scope/* renewed */.Fv)(draft, scope)))));
    if (scope && (verb === 'deploy' || verb === 'redeploy')) {
        const decide = verb === 'deploy' ? commands/* deployNow */.ME : commands/* redeploy */.jy;
        const plan = await (0,deploy_session/* note */.N4)(session, (draft) => decide((0,command_scope/* renewed */.Fv)(draft, scope), rest));
        if ('lock' in plan)
            throw (0,model_obstacle/* userError */.IF) `Nothing is deployed. ${(0,locks/* describe */.q0)(plan, { literal: gathered.base_errors_quote, now: client.clock.now() }, scope.env.label).reason} To deploy all the same, use the command pin.`;
        if (verb === 'redeploy')
            await (0,commands_dispatch/* dispatchNext */.oS)(session, { freed: [(0,deploy_names/* within */.ux)(name)] });
        return plan;
    }
    const commits = scope && verb !== 'freeze' && (await observer.ask((facts) => (0,commands/* commitsToPin */.fQ)((0,command_scope/* renewed */.Fv)(facts, scope), command)));
    const why = commits ? `${verb === 'pin' ? 'pinned' : 'rolled back'}${rest ? ` to ${rest}` : ''}` : rest;
    const { answer: lock } = await (0,deploy_session/* reconcile */.Lq)(session, (draft) => (0,commands/* freeze */.CN)(draft, name, writer.affected.removed, why));
    const plan = commits ? await (0,deploy_session/* note */.N4)(session, (draft) => (0,commands/* pin */.y_)((0,command_scope/* renewed */.Fv)(draft, scope), command, commits, lock)) : undefined;
    const [start] = plan || !scope ? [] : await observer.ask((facts) => scope.names.flatMap((each) => (0,progress/* inProgress */.Vw)(facts, each)));
    const toStop = 'is deploying there now, and a freeze does not stop that. Cancel it if it must not finish.';
    if (start)
        log.warn(`Run ${start.run} ${toStop}`);
    if (plan)
        await (0,commands_dispatch/* releaseStale */.Xi)(session, (facts) => (0,model_locks/* locksOf */.aZ)(facts, name));
    if (name.service)
        await (0,commands_dispatch/* dispatchNext */.oS)(session, { freed: [name] });
    const state = plan ? `${(0,gathered.base_errors_quote)((0,deploy_names/* pathOf */.XM)(name))} stays frozen` : (0,locks/* describe */.q0)({ lock }, { literal: gathered.base_errors_quote }).statement;
    return saying(`${state}. To lift the freeze, ${(0,model_obstacle/* commandText */.jt)('unfreeze', (0,deploy_names/* pathOf */.XM)(name))(gathered.base_errors_quote)}.`, plan);
}

;// CONCATENATED MODULE: ./src/deploy/commands/plan.js
// src/deploy/commands/plan.ts























function nameWarnings(facts, { environments, services, isDeclared }) {
    const oddIn = ({ name }) => [name.environment, ...services].filter((its) => /[\s;]/.test(its) && (0,model_facts/* orElse */.N)(() => !facts.stored(name).sha, false));
    const odd = isDeclared ? [] : environments.flatMap(oddIn);
    return odd.map((each) => `${(0,gathered.base_errors_quote)(each)} is taken as one name. If you meant several, separate them with commas.`);
}
function readStates(facts, request) {
    const labels = (0,trigger/* labelsInEvent */.tx)(facts.caller);
    const { payload, branch, sha = '' } = facts.caller.event;
    if (payload.pull_request && (!labels.length || (payload.pull_request.merged && facts.isLocal(sha))))
        return;
    facts.folders();
    const isQueueDispatch = (0,trigger/* isDispatch */.Lc)(facts.caller) && request.hasQueue && branch && branch !== facts.defaultBranch();
    const pulls = isQueueDispatch ? facts.openPulls(branch) : [];
    for (const { name, label } of (0,deploy_names/* environmentsIn */.Ib)(request))
        if (labels.includes(label.toLowerCase()) || pulls.some((pull) => (0,github_pulls/* carries */.ED)(pull, label)))
            facts.stored(name);
}
function kindOf(facts, config) {
    const { caller } = facts;
    const { environments, workflow, isDeclared } = config;
    const [isRollback, isCommand] = [config.rollback.length > 0, config.command !== undefined];
    const hasStoredQueue = ({ name }) => facts.stored(name).state.pipelines.some((pipeline) => pipeline.hasQueue && pipeline.workflow === workflow);
    const isOffDefault = (0,trigger/* isDispatch */.Lc)(caller) && caller.event.branch !== facts.defaultBranch();
    const hasQueue = config.hasQueue || (isOffDefault && environments.some(hasStoredQueue));
    if ((0,trigger/* isDispatch */.Lc)(caller) && !hasQueue && !isRollback && !isCommand)
        return undefined;
    if ((0,trigger/* isSchedule */.GM)(caller) && !isCommand && !isDeclared && !(0,model_environment/* rulesOf */.fD)(facts)?.requiredChecks.length)
        return undefined;
    const [labels, branches] = [environments.map(({ label }) => label), environments.map(({ branch }) => branch)];
    return (0,trigger/* classifyRun */.I5)(facts, { labels, branches, hasQueue, isRollback, isCommand });
}
function whyNothing({ event }, { isDeclared, labelPrefix }, run) {
    const ref = (0,gathered.base_errors_quote)(event.branch ?? event.tag);
    if (event.name === 'workflow_dispatch' && !run)
        return 'A dispatch deploys only with hand-over or rollback.';
    if (event.name === 'workflow_dispatch')
        return `${ref} has no open pull request, and no environment follows it.`;
    if (event.name === 'schedule')
        return 'A schedule deploys only environments that zerv.toml declares. For others, run status with sweep: true.';
    if (event.name !== 'push')
        return `The event ${(0,gathered.base_errors_quote)(event.name)} deploys nothing.`;
    if (event.tag !== undefined)
        return `The push of a tag, such as ${ref}, deploys nothing. To put a tag on an environment, use ${isDeclared ? 'a command' : 'the input rollback'}.`;
    return `No environment follows the branch ${ref}. To deploy it, open a pull request and add a label that starts with ${(0,gathered.base_errors_quote)(labelPrefix)}.`;
}
async function planPull(session, config, run) {
    const { observer, writer } = session;
    const nothing = { ...(0,decide_config/* newPlan */.EI)(), wanted: new Map(), affected: [] };
    const pull = await observer.ask((facts) => facts.pull(run.number));
    if (pull.isFork) {
        const requested = config.environments.filter(({ label }) => (0,github_pulls/* carries */.ED)(pull, label));
        const blocked = requested.map((environment) => ({ environment, obstacle: (0,model_obstacle/* refused */.J5) `${trigger/* FORK */.P3}` }));
        return { ...nothing, requested, blocked };
    }
    await (0,deploy_session/* reconcile */.Lq)(session, (draft) => (0,decide_pull/* leave */.qG)(draft, config, run, [...writer.affected.freed.keys()]));
    await (0,commands_dispatch/* dispatchNext */.oS)(session);
    const { isOpen, labels } = await observer.report((facts) => facts.pull(run.number));
    if (isOpen)
        await observer.report((facts) => (0,decide_config/* checkDeclared */.TZ)(facts, config));
    if (!isOpen || !labels.length)
        return nothing;
    const { answer } = await (0,deploy_session/* reconcile */.Lq)(session, (draft) => (0,decide_pull/* enter */.Ve)(draft, config, run));
    await (0,commands_dispatch/* dispatchNext */.oS)(session, { freed: answer.affected, run: answer.blocked.map((each) => each.environment.name) });
    return answer;
}
function bringsNewRules(facts, { isDeclared, environments }) {
    const { name: event, branch, sha = '' } = facts.caller.event;
    const isCurrent = ({ name, settings }) => facts.stored(name).state.pipelines.some((each) => each.rulesHash === settings.rulesHash && !each.isRetired);
    if (!isDeclared || branch !== facts.defaultBranch())
        return false;
    if (isAtTip(facts, branch))
        return !environments.every(isCurrent);
    return event === 'push' && (0,decide_config/* hashOf */.qQ)((0,gathered.base_errors_unlessRefused)(() => facts.rulesAt(sha))) !== (0,decide_config/* hashOf */.qQ)((0,model_environment/* rulesOf */.fD)(facts));
}
function needsDispatch(facts, held, name) {
    const isGone = (lock) => !(0,model_locks/* locksNamed */.yM)(facts, [lock.name]).some(({ sha }) => sha === lock.sha);
    if (held.some((each) => each.environment.name === name && 'lock' in each.obstacle && isGone(each.obstacle.lock)))
        return true;
    return (0,model_locks/* locksOf */.aZ)(facts, name).some(({ file }) => String(file?.fields.branch).startsWith(release_branch/* RELEASE_BRANCH_PREFIX */.a));
}
async function planForBranch(session, config, earlier) {
    const { observer, client } = session;
    const names = config.environments.map(({ name }) => name);
    const scope = { ...config, services: [], environments: names.map(({ environment }) => environment) };
    await observer.ask((facts) => (0,decide_config/* checkDeclared */.TZ)(facts, config));
    if ((0,trigger/* isSchedule */.GM)(session))
        await (0,commands_dispatch/* recoverMissedEvents */.Ft)(session, scope, names);
    let hasNewRules = false;
    const now = client.clock.now();
    const { plan, queued } = await (0,deploy_session/* note */.N4)(session, (draft) => {
        hasNewRules ||= bringsNewRules(draft, config);
        const plan = planBranch(draft, config, earlier);
        const all = plan.blocked.filter(({ obstacle }) => obstacle.kind === 'queued').map((each) => each.environment.name);
        const queued = all.filter((name) => !hasNewRules && !(0,trigger/* isSchedule */.GM)(session) && !(0,queue/* isNextDispatched */.RH)(draft, name, now));
        const causes = queued.map((name) => [name, 'run']);
        (0,dispatch/* dispatchesFor */.SD)(draft, causes, { now, started: [], refusals: [] });
        return { plan, queued };
    });
    if (hasNewRules)
        await (0,commands_dispatch/* recoverMissedEvents */.Ft)(session, scope, names);
    const held = plan.blocked.filter(({ obstacle }) => obstacle.kind === 'held');
    const isNeeded = (facts) => names.filter((name) => needsDispatch(facts, held, name));
    const others = await observer.ask(isNeeded, held.length ? 'verdict' : 'report');
    if (hasNewRules || (0,trigger/* isSchedule */.GM)(session))
        await (0,commands_dispatch/* dispatchNext */.oS)(session, { schedule: names });
    else
        await (0,commands_dispatch/* dispatchNext */.oS)(session, { run: [...queued, ...others] }, { now });
    return plan;
}
async function releaseUndeclared(session, { isDeclared, environments }) {
    const { action = '', pull_request: pull } = session.event.payload;
    const mayUnlock = !pull || (['closed', 'unlabeled'].includes(action) && !(0,github_pulls/* isFromFork */.ty)(pull, session.client.repository));
    const declared = environments.map(({ name }) => (0,format/* folderOf */.yS)(name));
    const among = (facts) => (0,model_locks/* locksIn */.w$)(facts, model_locks/* EVERYTHING */.Qz).filter(({ name, file }) => file?.environment && !declared.includes((0,format/* folderOf */.yS)(name)));
    if (isDeclared && mayUnlock && (await session.observer.report(among)).length)
        await (0,commands_dispatch/* releaseStale */.Xi)(session, among);
}
async function planOnce(session, request, command) {
    const { observer, writer, log, event, dispatched } = session;
    const config = await observer.ask((facts) => (readStates(facts, request), (0,decide_config/* configOf */.W1)(facts, request)));
    const { environments } = config;
    const typed = !command && config.isDeclared && (0,trigger/* isDispatch */.Lc)(session) && (0,trigger/* fieldOf */._F)(session, 'inputs', 'order');
    if (typeof typed === 'string' && typed.trim())
        throw (0,model_obstacle/* userError */.IF) `This run was given the command ${(0,gathered.base_errors_quote)(typed)}, and the workflow does not pass it on. Add order: \${{ inputs.order }} under with: of flow.yml or plan.`;
    for (const text of await observer.ask((facts) => [...config.warnings, ...nameWarnings(facts, config)]))
        log.warn(text);
    await releaseUndeclared(session, config);
    const run = await observer.ask((facts) => kindOf(facts, config));
    const [kind, pullRun] = [run?.kind ?? 'other', run?.kind === 'pull' ? run : undefined];
    const ofPull = pullRun && (await planPull(session, config, pullRun));
    let result = command ? await planCommand(session, config, command) : (ofPull ?? (0,decide_config/* newPlan */.EI)());
    if (kind === 'branch' || kind === 'schedule' || pullRun?.isFollowed)
        result = await planForBranch(session, config, result);
    if (kind === 'other' && environments.length) {
        if (run && (0,trigger/* isDispatch */.Lc)(session))
            await (0,commands_dispatch/* dispatchNext */.oS)(session, { run: environments.map(({ name }) => name) });
        result.remarks.push({ text: whyNothing(session, config, run) });
    }
    for (const text of result.warnings)
        log.warn(text);
    const unlocked = writer.affected.removed.filter((lock) => !pullRun || (0,model_locks/* pullOwning */.Ys)(lock) === pullRun.number);
    const folders = command ? [] : unlocked.map(({ name }) => (0,format/* folderOf */.yS)(name));
    const released = environments.filter(({ name }) => folders.includes((0,format/* folderOf */.yS)(name)));
    const ending = { ...result, released, dispatched, willBeDispatched: config.hasQueue && !config.rollback.length };
    if (!pullRun || !ofPull) {
        const builds = await observer.report((facts) => (0,deployments/* buildsFor */.XI)(facts, environments, result));
        await (0,comment/* refreshComments */.C)(session);
        const isDeployable = (facts) => event.branch === facts.defaultBranch() && !(0,gates/* unchecked */.VJ)(facts, event.sha ?? '');
        return { ...ending, builds, deploy: event.name === 'push' && (await observer.report(isDeployable)) };
    }
    const { number, isFollowed } = pullRun;
    const pull = await observer.report((facts) => facts.pull(number));
    const notes = await observer.report((facts) => notesFor(facts, config, pull, ofPull));
    for (const message of notes)
        log.warn(message(gathered.base_errors_quote));
    const { markdown, shown } = await (0,comment/* keepComment */.X)(session, { number, config, plan: ofPull, released, notes });
    const asked = environments.filter(({ name }) => !shown || isFollowed || (0,deploy_names/* includesName */.VH)(shown, name.environment));
    const builds = await observer.report((facts) => (0,deployments/* buildsFor */.XI)(facts, asked, result));
    if ((0,trigger/* isDispatch */.Lc)(session) && config.rollback.length)
        throw (0,model_obstacle/* userError */.IF) `Nothing is rolled back, since ${(0,gathered.base_errors_quote)(pull.branch)} is the branch of pull request #${number}. Deploy it with its label, or roll back to a tag.`;
    const deploy = !pull.isFork && (0,github_pulls/* carries */.ED)(pull, config.deployLabel) && !(0,trigger/* isDispatch */.Lc)(session);
    return { ...ending, builds, markdown, deploy };
}
async function plan(run, request) {
    const command = request.command === undefined ? undefined : (0,command_scope/* parseCommand */.RM)(request.command);
    (0,deploy_names/* environmentsIn */.Ib)(request);
    const session = (0,deploy_session/* openSession */.fA)(run, (name) => request.labelPrefix + name.environment);
    const release = (isMeant) => (0,commands_dispatch/* releaseStale */.Xi)(session, (facts) => (0,model_locks/* locksIn */.w$)(facts, model_locks/* EVERYTHING */.Qz).filter((lock) => isMeant(lock, facts)));
    for (let tries = 1;; tries++) {
        try {
            return await planOnce(session, request, command);
        }
        catch (error) {
            const number = run.event.payload.pull_request?.number;
            if (error instanceof model_environment/* RulesError */.mX && number !== undefined)
                await release((lock) => (0,model_locks/* pullOwning */.Ys)(lock) === number);
            await (0,comment/* refreshComments */.C)(session);
            if (!(error instanceof decide_config/* RulesChangedError */.S$) || tries === 3)
                throw error;
            await release(({ file, name }, facts) => file?.environment && (0,model_environment/* isRemoved */.RX)(facts, name));
        }
    }
}

// EXTERNAL MODULE: ./src/base/markdown.js
var markdown = __webpack_require__(67886);
;// CONCATENATED MODULE: ./src/deploy/report/plan.js
// src/deploy/report/plan.ts




const MOST_REMARKS = 5;
function blockedList({ blocked, willBeDispatched }, reader) {
    const next = willBeDispatched ? ' This deploys by itself when its turn comes.' : ' Run this again once it is free.';
    return blocked.map(({ environment: config, service, obstacle }) => {
        const { holder, url, reason } = (0,locks/* explain */.WE)(obstacle, config.label, reader);
        const { environment } = config.name;
        return { environment, service, holder, url, reason: (0,model_obstacle/* isTemporary */.ey)(obstacle) ? reason + next : reason };
    });
}
function planMarkdown(plan, url) {
    const named = ({ environment, service }) => (0,markdown/* code */.aY)(environment) + (service ? ` ${(0,markdown/* code */.aY)(service)}` : '');
    const idle = plan.remarks.flatMap(({ name, state = '', text }) => name ? [[(0,markdown/* code */.aY)(name.environment), state.charAt(0).toUpperCase() + state.slice(1), (0,markdown/* escape */.ih)(text)]] : []);
    const distinct = [...new Map(idle.map((row) => [row.join(), row])).values()];
    const rows = [
        ...plan.deployments.map((entry) => [named(entry), 'To deploy', (0,model_obstacle/* commitText */.tT)(entry.sha, entry.version)(markdown/* code */.aY)]),
        ...[...(0,gathered.base_maps_groupBy)(distinct, (row) => row.slice(0, 2).join()).values()].flatMap((same) => same.slice(0, MOST_REMARKS)),
        ...blockedList(plan, { literal: markdown/* code */.aY, url }).map((entry) => [named(entry), 'Blocked', entry.reason]),
    ];
    const body = rows.length ? (0,markdown/* table */.tp)(['Environment', 'State', 'Details'], rows) : 'No environment is requested.';
    const general = plan.remarks.map(({ text }) => (0,markdown/* escape */.ih)(text)).filter((text) => !idle.some((row) => row[2] === text));
    return ['### Deployments', body, ...new Set(general)].join('\n\n');
}

// EXTERNAL MODULE: ./src/action/deploy-inputs.js + 1 modules
var deploy_inputs = __webpack_require__(13568);
// EXTERNAL MODULE: ./src/action/inputs.js
var action_inputs = __webpack_require__(35891);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/engine/schemes/given.js
var given = __webpack_require__(83758);
// EXTERNAL MODULE: ./src/action/version-inputs.js
var version_inputs = __webpack_require__(69876);
;// CONCATENATED MODULE: ./src/action/plan-checkout.js
// src/action/plan-checkout.ts









function versionsOf(versioned) {
    const { semver, pep440, dockerTag } = (0,gathered.engine_render_describe_describe)(versioned);
    return { version: semver, pep440, 'docker-tag': dockerTag };
}
function formatsOf(version) {
    return { ...(0,gathered.base_errors_unlessRefused)(() => versionsOf((0,given/* givenVersion */.G)(version))), version };
}
async function plan_checkout_open(inputs, host) {
    const given = await (0,action_inputs/* readInputs */.Ko)('version');
    (0,gathered.base_choices_oneOf)('scheme for plan:', given.scheme, ['flow']);
    if (given.packages?.length === 0)
        throw new gathered.base_errors_ZervError('The input packages names none. Give all, or their names.');
    const packages = given.packages && (inputs.services?.length ? inputs.services : given.packages);
    const options = { ...(0,version_inputs/* flowOptions */.pO)(given), packages, bumpedBranch: undefined };
    return (await Promise.all(/* import() */[__webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(1266)]).then(__webpack_require__.bind(__webpack_require__, 88484))).openDeployables(options, host);
}
function rootOf(inputs) {
    const directory = (0,version_inputs/* directoryOf */.jt)(inputs);
    return (0,gathered.base_paths_isFolder)(directory) ? (0,gathered.vcs_git_repository_findRepository)(directory)?.root : undefined;
}
async function refuseStrayRules(inputs) {
    const root = inputs.configFile === undefined ? undefined : rootOf(inputs);
    if (root === undefined)
        return;
    const path = (0,gathered.base_paths_resolvePath)((0,version_inputs/* directoryOf */.jt)(inputs), inputs.configFile ?? '');
    if (['zerv.toml', '.zerv.toml'].some((name) => (0,external_node_path_.resolve)(root, name) === path))
        return;
    const { readConfigFile } = await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 15056));
    if (!(0,gathered.base_errors_unlessRefused)(() => readConfigFile(path).declared))
        return;
    throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)(inputs.configFile)} has [environments], [deploy] or required_checks, which count only in the zerv.toml at the repository's root. Move them there.`);
}
async function withCheckout(inputs, host, use) {
    let opening;
    const opened = async () => (await (opening ??= plan_checkout_open(inputs, host))).opened;
    const isAbsent = () => !inputs.packages && rootOf(inputs) === undefined;
    const { event } = host;
    try {
        return await use({
            packages: async (picked) => (await opened()).packages(picked),
            differing: async (sha, other) => (await opened()).differing(sha, other),
            changedSince: async (base) => (await opened()).changedSince(base),
            tagPrefixes: async () => (await opened()).tagPrefixes(),
            formats: (version) => Promise.resolve(formatsOf(version)),
            releases: async (sha) => {
                if (!isAbsent())
                    return (await opened()).releases(sha);
                throw new gathered.base_errors_ZervError('deploy = "releases" finds releases in the checkout, and plan has none. Add actions/checkout before it.');
            },
            versions: async (sha, branch) => {
                const all = isAbsent() ? [] : await (await opened()).versions(sha, branch);
                const found = new Map([...all].map(([name, versioned]) => [name, versionsOf(versioned)]));
                const version = !inputs.packages && sha === (event.payload.pull_request?.head?.sha ?? event.sha) ? inputs.version : undefined;
                if (version === undefined || found.get('')?.version === version)
                    return found;
                return new Map([['', formatsOf(version)]]);
            },
        });
    }
    finally {
        await opening?.then(({ close }) => close(), () => undefined);
    }
}

// EXTERNAL MODULE: ./src/action/runner.js
var runner = __webpack_require__(55964);
;// CONCATENATED MODULE: ./src/action/commands/plan.js
// src/action/commands/plan.ts







const FOR_VERSIONS = ['scheme', 'schema', 'schemaRon', 'branchRules', 'anticipate', 'tagPrefix', 'includePaths'];
function namesOf(environments) {
    return environments.map(({ name }) => name.environment);
}
function warnOfWideRollback({ deployments }) {
    const names = new Set(deployments.flatMap(({ reason, service }) => (reason === 'rollback' ? (service ?? []) : [])));
    if (names.size < 2)
        return;
    runner/* log */.Rm.warn(`This rolls back every package that differs: ${[...names].join(', ')}. To roll back only some, name them in services.`);
}
async function plan_plan(host) {
    const isClosed = host.event.payload.action === 'closed';
    const inputs = await (0,action_inputs/* readInputs */.Ko)('plan', isClosed ? FOR_VERSIONS : []);
    const { deployLabel, handOver, comment, order, rollback = [] } = inputs;
    const byPackage = inputs.packages !== undefined;
    const request = {
        ...{ ...(0,deploy_inputs/* scope */.z8)(inputs), deployLabel, hasQueue: handOver, comment, command: order, rollback, byPackage },
        ...(byPackage ? { services: [] } : { version: inputs.version }),
        rules: (0,deploy_inputs/* rules */.aO)(inputs, inputs.environments),
    };
    if (!isClosed)
        await refuseStrayRules(inputs);
    const run = (0,deploy_inputs/* currentRun */.xh)(host);
    const result = await withCheckout(inputs, host, (checkout) => plan({ ...run, checkout }, request));
    if (byPackage && !inputs.services?.length)
        warnOfWideRollback(result);
    const { deployments, builds, deploy, dispatched, remarks } = result;
    const granted = namesOf(result.granted);
    const released = namesOf(result.released);
    const blocked = blockedList(result, { literal: gathered.base_errors_quote, url: run.url, now: Date.now() });
    (0,runner/* setOutputs */.n0)({
        requested: namesOf(result.requested),
        granted,
        blocked,
        released,
        deployments,
        builds,
        deploy,
        woken: dispatched,
    });
    runner/* log */.Rm.info(`Granted: ${granted.join(', ') || 'none'}. Unlocked: ${released.join(', ') || 'none'}.`);
    const lines = remarks.map(({ name, text }) => (name ? `Nothing to deploy to ${(0,gathered.base_errors_quote)(name.key)}. ${text}` : text));
    for (const line of new Set(lines))
        runner/* log */.Rm.info(line);
    const isRoutine = result.blocked.map(({ obstacle }) => 'checks' in obstacle && obstacle.checks === 'pending');
    for (const [reason, isNotice] of new Map(blocked.map((entry, at) => [entry.reason, isRoutine[at]])))
        if (isNotice)
            (0,runner/* notice */.lm)(reason);
        else
            runner/* log */.Rm.warn(`Blocked: ${reason}`);
    (0,runner/* writeSummary */.Sy)(() => result.markdown ?? planMarkdown(result, run.url));
}


/***/ }),

/***/ 83758:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ givenVersion)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/engine/schemes/given.ts



function givenVersion(text, options = {}) {
    return { version: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_presets_versionFromText)(text, (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_workspace_tagFilter)(options).format), origin: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_origin_originOf)({}) };
}


/***/ })

};
;