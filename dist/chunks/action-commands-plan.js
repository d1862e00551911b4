"use strict";
exports.id = 3642;
exports.ids = [3642];
exports.modules = {

/***/ 23642:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  plan: () => (/* binding */ plan_plan)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(911);
// EXTERNAL MODULE: ./src/github/pulls.js
var github_pulls = __webpack_require__(16669);
// EXTERNAL MODULE: ./src/deploy/names.js
var names = __webpack_require__(2453);
// EXTERNAL MODULE: ./src/deploy/model/history.js
var model_history = __webpack_require__(89779);
;// CONCATENATED MODULE: ./src/deploy/model/decide/builds.js
// src/deploy/model/decide/builds.ts


function buildsFor(facts, environments, deployments) {
    const builds = new Map();
    for (const { service, sha, version, pep440, 'docker-tag': dockerTag } of deployments) {
        const isBuilt = environments.some(({ name }) => (0,model_history/* succeededAs */.k4)((0,model_history/* historyOf */.om)(facts, (0,names/* within */.ux)(name, service)), sha) === (version ?? ''));
        if (!isBuilt)
            builds.set(`${sha} ${version} ${service}`, { service, sha, version, pep440, 'docker-tag': dockerTag });
    }
    return [...builds.values()];
}

// EXTERNAL MODULE: ./src/deploy/model/decide/pull.js
var decide_pull = __webpack_require__(88333);
// EXTERNAL MODULE: ./src/deploy/model/decide/config.js
var decide_config = __webpack_require__(46008);
// EXTERNAL MODULE: ./src/deploy/model/checks.js
var checks = __webpack_require__(45558);
// EXTERNAL MODULE: ./src/deploy/model/classify-run.js
var classify_run = __webpack_require__(21633);
// EXTERNAL MODULE: ./src/deploy/model/facts.js
var model_facts = __webpack_require__(67168);
// EXTERNAL MODULE: ./src/deploy/model/locks.js
var model_locks = __webpack_require__(50031);
// EXTERNAL MODULE: ./src/deploy/model/obstacle.js
var model_obstacle = __webpack_require__(77078);
;// CONCATENATED MODULE: ./src/deploy/model/operator-command.js
// src/deploy/model/operator-command.ts


const VERBS = ['deploy', 'redeploy', 'pin', 'rollback', 'freeze', 'unfreeze'];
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
    const verb = (0,gathered.base_choices_oneOf)('command', first.toLowerCase(), VERBS);
    const [, quoted, bare, rest = ''] = /^(?:"([^"]+)"|(\S+)) ?(.*)$/.exec(others.join(' ')) ?? [];
    const environment = quoted ?? bare;
    const takesNothing = verb === 'unfreeze' || verb === 'redeploy';
    const isWhole = verb === 'freeze' || (takesNothing ? !rest : !rest.includes(' ') && (rest || verb !== 'pin'));
    if (environment === undefined || !isWhole) {
        throw new gathered.base_errors_ZervError(`The command ${(0,gathered.base_errors_quote)(text)} is not of the form ${(0,gathered.base_errors_quote)(FORMS[verb])}. Give it again in that form.`);
    }
    return { verb, environment, rest: rest || undefined };
}

// EXTERNAL MODULE: ./src/deploy/model/policy.js
var model_policy = __webpack_require__(68953);
// EXTERNAL MODULE: ./src/deploy/model/refs.js
var refs = __webpack_require__(13721);
// EXTERNAL MODULE: ./src/deploy/model/trigger.js
var trigger = __webpack_require__(72559);
// EXTERNAL MODULE: ./src/deploy/reconcile.js + 1 modules
var reconcile = __webpack_require__(3305);
// EXTERNAL MODULE: ./src/deploy/report/comment.js + 1 modules
var comment = __webpack_require__(2429);
;// CONCATENATED MODULE: ./src/deploy/report/notes.js
// src/deploy/report/notes.ts







function isTypoOf(typed, prefix) {
    return Math.abs(typed.length - prefix.length) <= 1 && (0,gathered.base_choices_nearest)(typed, [prefix]) !== undefined;
}
function noteOnLabel(facts, config, label) {
    const { labelPrefix, deployLabel } = config;
    const environments = config.environments.map(({ name }) => name.environment);
    const [folded, prefix] = [label.toLowerCase(), labelPrefix.toLowerCase()];
    if ([deployLabel, ...config.environments.map((each) => each.label)].some((name) => name.toLowerCase() === folded))
        return undefined;
    const unlisted = (0,decide_pull/* unlistedFor */.kc)(facts, config, label);
    if (unlisted) {
        if (!(0,decide_pull/* isOutdatedFor */.kD)(facts, config, unlisted.pipeline))
            return undefined;
        return (literal) => `The label ${literal(label)} asks for an environment that this branch's workflow does not have yet, so others go first. Merge the default branch into this one.`;
    }
    const hasPrefix = folded.startsWith(prefix);
    const typed = label.slice(prefix.length);
    const meant = hasPrefix
        ? (0,gathered.base_choices_nearest)(typed, typed.length > 1 ? environments : [])
        : environments.find((name) => folded.endsWith(name.toLowerCase()) && isTypoOf(folded.slice(0, -name.length), prefix));
    if (!hasPrefix && meant === undefined)
        return undefined;
    return (literal) => {
        const fix = meant ? `Did you mean ${literal(labelPrefix + meant)}?` : 'Rename it, or add the environment.';
        const names = environments.map((name) => literal(name)).join(', ') || 'none';
        return `The label ${literal(label)} names no environment (${names}). ${fix}`;
    };
}
function noteOnRules(facts, base) {
    const { sha, name } = facts.caller.event;
    if (sha === undefined || !name.startsWith('pull_request') || name === 'pull_request_target')
        return undefined;
    const textAt = (commit) => JSON.stringify(facts.rulesAt(commit));
    try {
        if (!(0,model_policy/* rulesOf */.fD)(facts) && !facts.isLocal(sha))
            return undefined;
        const given = (0,trigger/* fieldOf */._F)(facts.caller, 'pull_request', 'base', 'sha');
        const start = typeof given === 'string' ? given : facts.branches().get(base);
        if (textAt(sha) === JSON.stringify((0,model_policy/* rulesOf */.fD)(facts)) || (start !== undefined && textAt(sha) === textAt(start)))
            return undefined;
        return () => 'This pull request changes the rules for deployments in zerv.toml. They apply once it is merged into the default branch.';
    }
    catch (error) {
        if (!(error instanceof model_policy/* RulesError */.mX))
            throw error;
        const { mistake } = error;
        if (mistake === undefined)
            return undefined;
        return (literal) => `Once merged, this pull request's zerv.toml would stop all deployments: ${literal(mistake)}`;
    }
}
function noteOnAge(facts, { head }, { environment }, names) {
    const deployed = new Set(names.flatMap((name) => (0,model_history/* verifiedCommits */.bH)((0,model_history/* historyOf */.om)(facts, name)).at(-1) ?? []));
    const missing = [...deployed].find((sha) => (0,model_facts/* orElse */.N)(() => facts.isWithin(sha, head), undefined) === false);
    if (missing === undefined)
        return undefined;
    return (literal) => `This pull request is behind: it lacks ${(0,gathered.base_errors_short)(missing)}, which has run on ${literal(environment)}. Deploying it takes ${literal(environment)} back past that commit and any migration in it. Update this branch from its base.`;
}
function notesFor(facts, config, number, { granted, wanted }) {
    const pull = facts.pull(number);
    if (!pull.isOpen)
        return [];
    return [
        ...granted.map((environment) => noteOnAge(facts, pull, environment.name, wanted.get(environment) ?? [])),
        ...pull.labels.map((label) => noteOnLabel(facts, config, label)),
        noteOnRules(facts, pull.base),
    ].filter((message) => message !== undefined);
}

// EXTERNAL MODULE: ./src/deploy/session.js + 3 modules
var deploy_session = __webpack_require__(72006);
// EXTERNAL MODULE: ./src/deploy/commands/dispatch.js
var dispatch = __webpack_require__(31460);
// EXTERNAL MODULE: ./src/deploy/model/decide/command-scope.js
var command_scope = __webpack_require__(69596);
// EXTERNAL MODULE: ./src/deploy/model/decide/deploy-command.js
var deploy_command = __webpack_require__(89173);
// EXTERNAL MODULE: ./src/deploy/model/decide/pin.js
var pin = __webpack_require__(12175);
// EXTERNAL MODULE: ./src/deploy/model/progress.js
var progress = __webpack_require__(97732);
// EXTERNAL MODULE: ./src/deploy/report/locks.js
var locks = __webpack_require__(45764);
// EXTERNAL MODULE: ./src/deploy/commands/schedule.js
var schedule = __webpack_require__(28215);
// EXTERNAL MODULE: ./src/deploy/commands/unlock.js
var unlock = __webpack_require__(89882);
;// CONCATENATED MODULE: ./src/deploy/commands/operator-command.js
// src/deploy/commands/operator-command.ts















async function refuseElsewhere(session) {
    const { event, attempt, observer } = session;
    const branch = await observer.ask((facts) => facts.defaultBranch());
    if (!(0,trigger/* isDispatch */.Lc)(session) || event.branch !== branch) {
        throw new gathered.base_errors_ZervError(`A command counts only in a dispatch on the default branch, and this is ${(0,gathered.base_errors_quote)(event.name)} on ${(0,gathered.base_errors_quote)(event.ref)}. Press "Run workflow" on ${(0,gathered.base_errors_quote)(branch)}, and name any other ref in the command.`);
    }
    if (attempt > 1) {
        throw new gathered.base_errors_ZervError('A command is not replayed, since the environment may have changed. Give it again in a new run, or re-run only the jobs that failed.');
    }
}
async function frozen(session, name, why) {
    return (await (0,reconcile/* reconcile */.L)(session, (draft) => (0,pin/* freeze */.CN)(draft, name, why, session.writer.affected.removed))).answer;
}
async function resumeOthers(session, name) {
    if (name.service)
        await (0,dispatch/* dispatchNext */.o)(session, { freed: [name] });
}
async function unfreeze(session, name, successors = []) {
    const { observer, writer, log } = session;
    const locks = await observer.ask((facts) => (0,model_locks/* locksNamed */.yM)(facts, [name]).filter(model_locks/* isFreeze */.y1));
    await writer.apply({ giveUp: locks });
    const [other, ...more] = await (0,unlock/* otherFreezes */.b)(session, name);
    if (!locks.length && other)
        throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)((0,names/* pathOf */.XM)(name))} has no freeze of its own. ${other}`);
    for (const text of other ? [other, ...more] : [])
        log.warn(text);
    await (0,dispatch/* dispatchNext */.o)(session, { freed: successors });
    return `${(0,gathered.base_errors_quote)((0,names/* pathOf */.XM)(name))} ${locks.length ? 'is no longer' : 'was not'} frozen.`;
}
async function deploy(session, scope, { verb, rest }) {
    const result = await (0,reconcile/* note */.N)(session, (draft) => verb === 'deploy' ? (0,deploy_command/* deployNow */.ME)(draft, scope, rest) : (0,deploy_command/* redeploy */.jy)(draft, scope));
    if ('lock' in result) {
        const description = (0,locks/* sentence */.em)((0,locks/* describe */.q0)(result, scope.policy.label, gathered.base_errors_quote), session.client.clock.now());
        throw new gathered.base_errors_ZervError(`Nothing is deployed. ${description} To deploy all the same, use the command pin.`);
    }
    if (verb === 'redeploy')
        await (0,dispatch/* dispatchNext */.o)(session, { freed: [scope.policy.name] });
    return result;
}
async function carryOut(session, config, command) {
    const { observer, log } = session;
    const { verb, rest } = command;
    const former = verb === 'unfreeze' ? await observer.ask((facts) => (0,command_scope/* formerFreezeNamed */.sn)(facts, config, command)) : undefined;
    if (former)
        return [
            (0,decide_config/* emptyPlan */.n7)(),
            await unfreeze(session, former.name, config.environments.map(({ name }) => name)),
        ];
    const scope = await observer.ask((facts) => (0,command_scope/* scopeOf */.Od)(facts, config, command));
    const name = scope?.name ?? names/* GLOBAL */.M_;
    const toLift = `To lift the freeze, ${(0,model_obstacle/* commandText */.jt)(gathered.base_errors_quote, 'unfreeze', (0,names/* pathOf */.XM)(name))}.`;
    if (verb === 'unfreeze') {
        if (scope)
            await (0,reconcile/* note */.N)(session, (draft) => (0,pin/* endRollback */.Ee)(draft, scope));
        return [(0,decide_config/* emptyPlan */.n7)(), await unfreeze(session, name)];
    }
    if (verb === 'freeze' || !scope) {
        const lock = await frozen(session, name, rest);
        const [start] = await observer.ask((facts) => (scope?.names ?? []).flatMap((each) => (0,progress/* inProgress */.Vw)(facts, each)));
        const toStop = 'is deploying there now, and a freeze does not stop that. Cancel it if it must not finish.';
        if (start)
            log.warn(`Run ${start.run} ${toStop}`);
        await resumeOthers(session, name);
        return [(0,decide_config/* emptyPlan */.n7)(), `${(0,locks/* describe */.q0)({ lock }, undefined, gathered.base_errors_quote).statement}. ${toLift}`];
    }
    if (verb === 'deploy' || verb === 'redeploy')
        return [await deploy(session, scope, command)];
    const commits = await observer.ask((facts) => (0,pin/* commitsToPin */.fQ)(facts, scope, command));
    const lock = await frozen(session, name, `${verb === 'pin' ? 'pinned' : 'rolled back'}${rest ? ` to ${rest}` : ''}`);
    const plan = await (0,reconcile/* note */.N)(session, (draft) => (0,pin/* pin */.y_)(draft, scope, command, commits, lock));
    await (0,schedule/* releaseStale */.X)(session, (facts) => (0,model_locks/* locksOf */.aZ)(facts, name));
    await resumeOthers(session, name);
    return [plan, `${(0,gathered.base_errors_quote)((0,names/* pathOf */.XM)(name))} stays frozen. ${toLift}`];
}
async function planCommand(session, config, command) {
    await refuseElsewhere(session);
    if (config.rollback.length)
        throw new gathered.base_errors_ZervError('The inputs order and rollback are both given. Give only the command.');
    const [plan, text] = await carryOut(session, config, command);
    if (text !== undefined)
        plan.remarks.push({ text });
    return plan;
}

// EXTERNAL MODULE: ./src/deploy/model/claims.js
var claims = __webpack_require__(37482);
// EXTERNAL MODULE: ./src/deploy/model/gates.js
var gates = __webpack_require__(18591);
// EXTERNAL MODULE: ./src/deploy/model/holds.js
var holds = __webpack_require__(80553);
// EXTERNAL MODULE: ./src/deploy/model/queue.js
var queue = __webpack_require__(89016);
// EXTERNAL MODULE: ./src/deploy/model/updates.js + 2 modules
var updates = __webpack_require__(96141);
// EXTERNAL MODULE: ./src/deploy/model/refusals.js
var refusals = __webpack_require__(7282);
// EXTERNAL MODULE: ./src/deploy/model/desired-state.js
var desired_state = __webpack_require__(87717);
// EXTERNAL MODULE: ./src/deploy/model/targets.js
var targets = __webpack_require__(85445);
// EXTERNAL MODULE: ./src/deploy/model/decide/deployments.js
var deployments = __webpack_require__(86808);
;// CONCATENATED MODULE: ./src/deploy/model/decide/branch.js
// src/deploy/model/decide/branch.ts



















function isAtTip(facts, branch) {
    const { event } = facts.caller;
    return event.branch === branch && event.sha !== undefined && event.sha === facts.branches().get(branch);
}
function retireUnnamed(draft, { environments, workflow, prefix, isDeclared }, plan) {
    const named = environments.map(({ name }) => (0,refs/* folderOf */.yS)(name));
    const earlier = environments.flatMap(({ name, label }) => draft.stored(name).state.pipelines.find((each) => each.workflow === workflow && each.label === label)?.siblings ??
        []);
    for (const folder of new Set(earlier.length ? earlier : draft.folders())) {
        const state = named.includes(folder) ? undefined : draft.stateIn(folder);
        const name = state && (0,names/* nameOf */.Vb)(state.prefix, state.environment);
        if (!name || !((0,names/* isSameName */.yS)(name.prefix, prefix) || (0,model_policy/* isRemoved */.RX)(draft, name)))
            continue;
        for (const { services, workflow: its, planned: tips, isRetired } of state.pipelines) {
            if (isRetired || its !== workflow || tips?.includes(draft.caller.event.sha ?? ''))
                continue;
            draft.updatePipeline({ name, services }, updates/* retire */.S5);
            if (!isDeclared)
                continue;
            plan.warnings.push(`zerv.toml no longer declares ${(0,gathered.base_errors_quote)(name.key)}. If you renamed it, the new name has none of its past deployments to roll back to. To forget it, delete refs/${(0,refs/* stateRef */.dZ)(folder)}.`);
        }
    }
}
function recordReleases(draft, policy) {
    const tip = policy.deploy === 'releases' ? (0,model_policy/* tipOf */.nM)(draft, policy) : undefined;
    if (tip === undefined)
        return;
    for (const name of (0,model_policy/* namesOf */.eZ)(policy.name, policy.services)) {
        const [verified] = (0,gates/* verifiedOnBranch */.Ks)(draft, policy, name, tip);
        for (const sha of new Set([(0,targets/* candidateOf */.RH)(draft, policy, name, tip).target?.sha, verified, tip])) {
            if (sha)
                draft.updateService(name, updates/* recordRelease */.ty(sha, (0,gates/* releaseWithin */.zX)(draft, policy, name, sha) ?? {}));
        }
    }
}
function waiterFor(facts, policy, names) {
    const { caller } = facts;
    if ((0,trigger/* isDispatch */.Lc)(caller) && !(0,trigger/* isAutomaticDispatch */.Ae)(caller, false))
        return undefined;
    const wants = (waiter) => (0,model_history/* overlaps */.$f)(waiter.services, (0,model_policy/* servicesOf */.Yj)(names)) &&
        !(0,queue/* waitOf */.pE)(facts, policy, (0,model_policy/* namesOf */.eZ)(policy.name, waiter.services), waiter.pull);
    const isDispatchedFor = ({ pull }) => (0,model_policy/* pipelineOf */.gQ)(facts, policy)?.dispatches.some((dispatch) => dispatch.source === pull && !dispatch.refusal && (0,queue/* isAwaited */.AJ)(facts, dispatch)) === true;
    const next = (0,queue/* queueOf */.nv)(facts, policy).find((waiter) => wants(waiter) && (isDispatchedFor(waiter) || (0,queue/* isReady */.i_)(facts, policy, waiter)));
    return next && !(0,model_policy/* downstreamOf */.k1)(facts, policy.name).length ? { kind: 'queued', ahead: next.pull } : undefined;
}
function admit(facts, policy, environment, isRollback, plan) {
    const free = [];
    for (const names of (0,claims/* groupsOf */.c1)(facts, policy)) {
        const blocker = (0,claims/* blockerFor */.wh)(facts, policy, names);
        const isHeld = blocker && !(isRollback && blocker.lock.file?.owner?.kind === 'run');
        const obstacle = isHeld ? { kind: 'held', ...blocker } : !isRollback && waiterFor(facts, policy, names);
        const [first = policy.name] = names;
        const isWhole = isHeld && blocker.lock.name.service === '';
        const isAlone = !isWhole && (policy.byPackage || (0,model_locks/* isFrozenAlone */.g6)(facts, first));
        if (!obstacle)
            free.push(...names);
        else
            plan.blocked.push({ environment, service: isAlone ? first.service : undefined, obstacle });
        if (isWhole)
            return [];
    }
    if (free.length)
        plan.granted.push(environment);
    return free;
}
function planRollback(draft, environment, policy, own, plan) {
    const target = { ...own, source: 'rollback' };
    const names = (0,model_policy/* namesOf */.eZ)(policy.name, policy.services);
    const obstacle = names.map((name) => (0,refusals/* refusalOf */.Of)(draft, policy, name, target)).find(Boolean);
    if (obstacle)
        plan.blocked.push({ environment, obstacle });
    const cause = { reason: 'rollback', isAsked: true, isLate: true };
    const tip = (0,model_policy/* tipOf */.nM)(draft, policy);
    for (const name of obstacle ? [] : admit(draft, policy, environment, true, plan)) {
        const desired = (0,desired_state/* desiredState */.Iq)(draft, policy, name, target);
        if ((0,deployments/* addDeployment */.P)(draft, policy, desired, cause, plan))
            continue;
        const history = (0,model_history/* historyOf */.om)(draft, name);
        const isOnTip = tip !== undefined && (own.sha === tip || (0,model_history/* runs */.Np)(history, { sha: tip, source: 'default' }));
        const stays = desired.isUnchanged ? history.running?.sha : undefined;
        draft.updateService(name, updates/* markRolledBack */.du(isOnTip ? tip : (stays ?? own.sha), tip));
    }
}
function arrive(draft, policy, late) {
    const all = (0,model_policy/* pipelineOf */.gQ)(draft, policy)?.dispatches ?? [];
    const awaited = all.filter(({ source, sha }) => typeof source !== 'number' && sha === (late ?? sha));
    const wasAwaited = awaited.some(({ at }) => at !== undefined);
    for (const dispatch of awaited)
        draft.updatePipeline(policy, updates/* markArrived */.tC(dispatch));
    return wasAwaited;
}
function planEnvironment(draft, environment, policy, own, plan) {
    const { caller } = draft;
    const names = (0,model_policy/* namesOf */.eZ)(policy.name, policy.services);
    const free = new Set(admit(draft, policy, environment, false, plan).map(({ key }) => key));
    const pinned = own.branch === draft.defaultBranch() ? names.filter((name) => (0,refusals/* pinOf */.nZ)(draft, name)) : [];
    const isTip = own.sha === (0,model_policy/* tipOf */.nM)(draft, policy);
    const isOwn = own.branch === (0,model_policy/* branchOf */.W0)(draft, policy) && !(0,model_policy/* isGated */.m3)(policy);
    const hasChecks = Boolean((0,model_policy/* rulesOf */.fD)(draft)?.requiredChecks.length);
    const requested = isOwn && !(isTip && hasChecks && policy.isDeclared) ? own : undefined;
    const isLate = isOwn && !isTip;
    const wasAwaited = arrive(draft, policy, isLate && !pinned.length ? own.sha : undefined);
    if (isTip && policy.queueWorkflow !== undefined)
        draft.updatePipeline(policy, updates/* markPlanned */.ws(own.sha));
    if (isLate && hasChecks)
        draft.updatePipeline(policy, updates/* markPlannedLate */.sY(own.sha, (0,model_policy/* tipOf */.nM)(draft, policy)));
    const origin = policy.branch === undefined ? 'default-branch' : 'branch';
    const reason = (0,trigger/* isAutomaticDispatch */.Ae)(caller, wasAwaited) ? 'hand-over' : origin;
    const before = structuredClone((0,model_policy/* pipelineOf */.gQ)(draft, policy));
    const listed = plan.deployments.length;
    let isUnchecked = false;
    for (const name of names) {
        if (isOwn)
            (0,deployments/* checkSharing */.F)(draft, policy, name, own, plan);
        if (!free.has(name.key) && !pinned.includes(name))
            continue;
        const desired = (0,desired_state/* desiredState */.Iq)(draft, policy, name, free.has(name.key) ? requested : undefined);
        const { target } = desired;
        isUnchecked ||= desired.checks !== undefined;
        const isMeant = target?.sha === own.sha || (0,trigger/* isDispatch */.Lc)(caller) || caller.attempt > 1;
        const isRetried = isMeant && (0,trigger/* isAsked */.D6)(caller, policy.label, wasAwaited);
        const times = target && (0,trigger/* isSchedule */.GM)(caller) ? ((0,model_history/* dispatchOf */.W3)(before, target)?.times ?? 0) : undefined;
        if ((times ?? 0) >= queue/* MAX_DISPATCHES */.i4 && (0,desired_state/* isDue */.nZ)(desired.state))
            continue;
        const cause = {
            reason: target?.command ?? reason,
            isAsked: isRetried,
            isLate: isLate && !target?.command,
        };
        if ((0,deployments/* addDeployment */.P)(draft, policy, desired, cause, plan) && target && times !== undefined)
            draft.updatePipeline(policy, updates/* recordDispatch */.Mo({ sha: target.sha, source: target.source, times: times + 1 }));
    }
    const obstacle = isOwn && isUnchecked && plan.deployments.length === listed ? (0,checks/* unchecked */.V)(draft, own.sha) : undefined;
    if (obstacle && plan.granted.at(-1) === environment)
        plan.blocked.push({ environment: plan.granted.pop() ?? environment, obstacle });
}
function isFor(facts, config, { name }, policy) {
    const { caller } = facts;
    const isRollback = (0,names/* includesName */.VH)(config.rollback, name.environment);
    if (isRollback || ((0,trigger/* isDispatch */.Lc)(caller) && config.rollback.length))
        return isRollback;
    if (caller.event.branch === (0,model_policy/* branchOf */.W0)(facts, policy))
        return true;
    if (caller.event.branch !== facts.defaultBranch() || caller.event.name === 'push')
        return false;
    return !policy.byPackage || (0,model_policy/* namesOf */.eZ)(name, policy.services).some((each) => (0,refusals/* pinOf */.nZ)(facts, each));
}
function planBranch(draft, config, taken = []) {
    const { sha, branch = '' } = draft.caller.event;
    const checkedOut = config.byPackage ? draft.checkout?.packages().sha : sha;
    if (checkedOut !== sha) {
        throw new gathered.base_errors_ZervError(`The checkout is at ${(0,gathered.base_errors_short)(checkedOut ?? '')}, and this run is for ${(0,gathered.base_errors_short)(sha ?? '')}. Check out the run's own commit before plan.`);
    }
    const plan = (0,decide_config/* emptyPlan */.n7)();
    const isDefaultTip = isAtTip(draft, draft.defaultBranch());
    if (isDefaultTip && config.workflow !== undefined)
        retireUnnamed(draft, config, plan);
    const policies = config.environments.map((environment) => {
        const policy = (0,decide_config/* policyIn */.iE)(draft, environment);
        const isNew = !(0,model_history/* pipelineFor */.SX)(draft.stored(environment.name), policy.services);
        const isOwn = isFor(draft, config, environment, policy);
        const mayRegister = sha !== undefined && (isOwn || (config.isDeclared && (isNew || isDefaultTip)));
        const isTip = isDefaultTip || isAtTip(draft, (0,model_policy/* branchOf */.W0)(draft, policy));
        return { environment, isOwn, policy: mayRegister ? (0,decide_config/* register */.kz)(draft, environment, isTip) : policy };
    });
    for (const { environment, isOwn, policy } of policies) {
        if (!isOwn || taken.includes(environment))
            continue;
        plan.requested.push(environment);
        (0,holds/* expireHolds */.K_)(draft, policy);
        recordReleases(draft, policy);
        if (sha === undefined)
            admit(draft, policy, environment, false, plan);
        else {
            const own = { sha, source: 'default', branch, version: config.version };
            const isRollback = (0,names/* includesName */.VH)(config.rollback, policy.name.environment);
            (isRollback ? planRollback : planEnvironment)(draft, environment, policy, own, plan);
        }
    }
    return plan;
}

// EXTERNAL MODULE: ./src/deploy/model/decide/dispatch.js
var decide_dispatch = __webpack_require__(70180);
;// CONCATENATED MODULE: ./src/deploy/commands/plan-branch.js
// src/deploy/commands/plan-branch.ts










function bringsNewRules(facts, { isDeclared, environments }) {
    const isCurrent = ({ name, settings }) => facts.stored(name).state.pipelines.some((each) => each.rulesHash === settings.rulesHash && !each.isRetired);
    return isDeclared && isAtTip(facts, facts.defaultBranch()) && !environments.every(isCurrent);
}
function needsDispatch(facts, { blocked }, name) {
    const locks = blocked.flatMap(({ environment, obstacle }) => environment.name === name && 'lock' in obstacle ? obstacle.lock : []);
    if (locks.some((lock) => !(0,model_locks/* locksNamed */.yM)(facts, [lock.name]).some(({ sha }) => sha === lock.sha)))
        return true;
    return (0,model_locks/* locksOf */.aZ)(facts, name).some(({ file }) => String(file?.fields.branch).startsWith(github_pulls/* RELEASE_BRANCH_PREFIX */.aK));
}
async function planForBranch(session, config, taken) {
    const { observer, client } = session;
    const names = config.environments.map(({ name }) => name);
    const scope = { ...config, services: [], environments: names.map(({ environment }) => environment) };
    const hasNewRules = await observer.ask((facts) => ((0,decide_config/* checkDeclared */.TZ)(facts, config), bringsNewRules(facts, config)));
    const isThorough = (0,trigger/* isSchedule */.GM)(session) || hasNewRules;
    if ((0,trigger/* isSchedule */.GM)(session))
        await (0,schedule/* recoverMissedEvents */.F)(session, scope, names);
    const now = client.clock.now();
    const { plan, queued } = await (0,reconcile/* note */.N)(session, (draft) => {
        const plan = planBranch(draft, config, taken);
        const all = plan.blocked.flatMap(({ environment, obstacle }) => obstacle.kind === 'queued' ? environment.name : []);
        const queued = all.filter((name) => !isThorough && !(0,queue/* isNextDispatched */.RH)(draft, name, now));
        (0,decide_dispatch/* dispatchesFor */.S)(draft, queued.map((name) => [name, 'passing']), { now, started: [], refusals: [] });
        return { plan, queued };
    });
    if (hasNewRules)
        await (0,schedule/* recoverMissedEvents */.F)(session, scope, names);
    const others = await observer.ask((facts) => names.filter((name) => needsDispatch(facts, plan, name)), 'report');
    if (isThorough)
        await (0,dispatch/* dispatchNext */.o)(session, { schedule: names });
    else
        await (0,dispatch/* dispatchNext */.o)(session, { passing: [...queued, ...others] }, { now });
    return plan;
}

;// CONCATENATED MODULE: ./src/deploy/commands/plan.js
// src/deploy/commands/plan.ts























function nameWarnings(facts, { environments, services, isDeclared }) {
    return (isDeclared ? [] : environments).flatMap(({ name }) => {
        const odd = [name.environment, ...services].filter((each) => /[\s;]/.test(each));
        const isNew = odd.length > 0 && (0,model_facts/* orElse */.N)(() => facts.stored(name).sha === undefined, false);
        return (isNew ? odd : []).map((each) => `${(0,gathered.base_errors_quote)(each)} is taken as one name. If you meant several, separate them with commas.`);
    });
}
function refuseLostCommand(session, { isDeclared }) {
    const typed = (0,trigger/* fieldOf */._F)(session, 'inputs', 'order');
    if (!isDeclared || !(0,trigger/* isDispatch */.Lc)(session) || typeof typed !== 'string' || !typed.trim())
        return;
    throw new gathered.base_errors_ZervError(`This run was given the command ${(0,gathered.base_errors_quote)(typed)}, and the workflow does not pass it on. Add order: \${{ inputs.order }} under with: of flow.yml or plan.`);
}
async function readConfig(session, request) {
    const number = session.event.payload.pull_request?.number;
    try {
        return await session.observer.ask((facts) => {
            const labels = (0,trigger/* labelsInEvent */.tx)(session);
            const { payload, sha = '' } = session.event;
            if (number === undefined || (labels.length && !(payload.pull_request?.merged && facts.isLocal(sha)))) {
                facts.folders();
                const { branch } = session.event;
                const isQueueDispatch = (0,trigger/* isDispatch */.Lc)(session) && request.hasQueue && branch !== undefined && branch !== facts.defaultBranch();
                const pulls = isQueueDispatch ? facts.openPulls(branch) : [];
                for (const { name, label } of (0,names/* environmentsIn */.Ib)(request)) {
                    if (labels.includes(label.toLowerCase()) || pulls.some((pull) => (0,github_pulls/* carries */.ED)(pull, label)))
                        facts.stored(name);
                }
            }
            return (0,decide_config/* configOf */.W1)(facts, request);
        });
    }
    catch (error) {
        if (!(error instanceof model_policy/* RulesError */.mX) || number === undefined)
            throw error;
        await (0,schedule/* releaseStale */.X)(session, (facts) => (0,model_locks/* locksIn */.w$)(facts, model_locks/* EVERYTHING */.Qz).filter((lock) => (0,model_locks/* pullOwning */.Ys)(lock) === number));
        throw error;
    }
}
function kindOf(facts, config) {
    const { caller } = facts;
    const { environments, workflow, isDeclared } = config;
    const [isRollback, isCommand] = [config.rollback.length > 0, config.command !== undefined];
    const hasStoredQueue = ({ name }) => facts.stored(name).state.pipelines.some((pipeline) => pipeline.hasQueue && pipeline.workflow === workflow);
    const isOffDefault = () => caller.event.branch !== facts.defaultBranch();
    const hasQueue = config.hasQueue || ((0,trigger/* isDispatch */.Lc)(caller) && isOffDefault() && environments.some(hasStoredQueue));
    const isIgnored = (0,trigger/* isDispatch */.Lc)(caller)
        ? !hasQueue && !isRollback
        : (0,trigger/* isSchedule */.GM)(caller) && !isDeclared && !(0,model_policy/* rulesOf */.fD)(facts)?.requiredChecks.length;
    if (isIgnored && !isCommand)
        return undefined;
    const [labels, branches] = [environments.map(({ label }) => label), environments.map(({ branch }) => branch)];
    return (0,classify_run/* classifyRun */.I)(facts, { labels, branches, hasQueue, isRollback, isCommand });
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
    const pull = await observer.ask((facts) => facts.pull(run.number));
    if (pull.isFork) {
        const requested = config.environments.filter(({ label }) => (0,github_pulls/* carries */.ED)(pull, label));
        const blocked = requested.map((environment) => ({ environment, obstacle: (0,model_obstacle/* refused */.J5)(() => trigger/* FORK */.P3) }));
        return { ...(0,decide_config/* emptyPlan */.n7)(), requested, blocked, wanted: new Map(), affected: [] };
    }
    await (0,reconcile/* reconcile */.L)(session, (draft) => (0,decide_pull/* leave */.qG)(draft, config, run, [...writer.affected.freed.values()]));
    await (0,dispatch/* dispatchNext */.o)(session);
    const { isOpen, labels } = await observer.ask((facts) => facts.pull(run.number), 'report');
    if (isOpen)
        await observer.ask((facts) => (0,decide_config/* checkDeclared */.TZ)(facts, config), 'report');
    if (!isOpen || !labels.length)
        return { ...(0,decide_config/* emptyPlan */.n7)(), wanted: new Map(), affected: [] };
    const { answer } = await (0,reconcile/* reconcile */.L)(session, (draft) => (0,decide_pull/* enter */.Ve)(draft, config, run));
    await (0,dispatch/* dispatchNext */.o)(session, {
        freed: answer.affected,
        passing: answer.blocked.map(({ environment }) => environment.name),
    });
    return answer;
}
function merged(a, b) {
    return {
        requested: [...new Set([...a.requested, ...b.requested])],
        granted: [...a.granted, ...b.granted],
        blocked: [...a.blocked, ...b.blocked],
        deployments: [...a.deployments, ...b.deployments],
        remarks: [...a.remarks, ...b.remarks],
        warnings: [...a.warnings, ...b.warnings],
    };
}
async function releaseUndeclared(session, { isDeclared, environments }) {
    const { action, pull_request: pull } = session.event.payload;
    if (!isDeclared ||
        (pull && (0,github_pulls/* isFromFork */.ty)(pull, session.client.repository)) ||
        (pull && action !== 'closed' && action !== 'unlabeled'))
        return;
    const declared = environments.map(({ name }) => (0,refs/* folderOf */.yS)(name));
    const isUndeclared = ({ name, file }) => Boolean(file?.environment) && !declared.includes((0,refs/* folderOf */.yS)(name));
    const among = (facts) => (0,model_locks/* locksIn */.w$)(facts, model_locks/* EVERYTHING */.Qz).filter(isUndeclared);
    if ((await session.observer.ask(among, 'report')).length)
        await (0,schedule/* releaseStale */.X)(session, among);
}
async function planOnce(session, request, command) {
    const { observer, writer, log, event } = session;
    const config = await readConfig(session, request);
    if (!command)
        refuseLostCommand(session, config);
    for (const text of [...config.warnings, ...(await observer.ask((facts) => nameWarnings(facts, config)))])
        log.warn(text);
    await releaseUndeclared(session, config);
    const kind = await observer.ask((facts) => kindOf(facts, config));
    const pullRun = kind?.kind === 'pull' ? kind : undefined;
    const ofPull = pullRun && (await planPull(session, config, pullRun));
    let result = command ? await planCommand(session, config, command) : (ofPull ?? (0,decide_config/* emptyPlan */.n7)());
    if (kind?.kind === 'branch' || kind?.kind === 'schedule' || pullRun?.isFollowed)
        result = { ...result, ...merged(result, await planForBranch(session, config, ofPull?.granted)) };
    if ((kind?.kind ?? 'other') === 'other' && config.environments.length) {
        if (kind && (0,trigger/* isDispatch */.Lc)(session))
            await (0,dispatch/* dispatchNext */.o)(session, { passing: config.environments.map(({ name }) => name) });
        result.remarks.push({ text: whyNothing(session, config, kind) });
    }
    for (const text of result.warnings)
        log.warn(text);
    const isOwn = (owner) => !pullRun || owner === pullRun.number;
    const folders = writer.affected.removed.flatMap((lock) => !command && isOwn((0,model_locks/* pullOwning */.Ys)(lock)) ? (0,refs/* folderOf */.yS)(lock.name) : []);
    const released = config.environments.filter(({ name }) => folders.includes((0,refs/* folderOf */.yS)(name)));
    const ending = {
        ...result,
        released,
        dispatched: session.dispatched,
        willBeDispatched: config.hasQueue && !config.rollback.length,
    };
    const buildsAmong = (environments) => observer.ask((facts) => buildsFor(facts, environments, result.deployments), 'report');
    if (!pullRun || !ofPull) {
        const builds = await buildsAmong(config.environments);
        await (0,comment/* refreshComments */.C)(session);
        const isDeployable = (facts) => event.branch === facts.defaultBranch() && !(0,checks/* unchecked */.V)(facts, event.sha ?? '');
        return { ...ending, builds, deploy: event.name === 'push' && (await observer.ask(isDeployable, 'report')) };
    }
    const { number } = pullRun;
    const { pull, notes } = await observer.ask((facts) => ({ pull: facts.pull(number), notes: notesFor(facts, config, number, ofPull) }), 'report');
    for (const message of notes)
        log.warn(message(gathered.base_errors_quote));
    const { markdown, shown } = await (0,comment/* keepComment */.X)(session, { number, config, plan: ofPull, released, notes });
    const mayHaveRun = ({ name }) => !shown || pullRun.isFollowed === true || (0,names/* includesName */.VH)(shown, name.environment);
    const builds = await buildsAmong(config.environments.filter(mayHaveRun));
    if ((0,trigger/* isDispatch */.Lc)(session) && config.rollback.length) {
        throw new gathered.base_errors_ZervError(`Nothing is rolled back, since ${(0,gathered.base_errors_quote)(pull.branch)} is the branch of pull request #${number}. Deploy it with its label, or roll back to a tag.`);
    }
    return {
        ...ending,
        builds,
        markdown,
        deploy: !pull.isFork && (0,github_pulls/* carries */.ED)(pull, config.deployLabel) && !(0,trigger/* isDispatch */.Lc)(session),
    };
}
async function plan(run, request) {
    const command = request.command === undefined ? undefined : parseCommand(request.command);
    (0,names/* environmentsIn */.Ib)(request);
    const session = (0,deploy_session/* openSession */.f)(run, (name) => request.labelPrefix + name.environment);
    for (let tries = 1;; tries++) {
        try {
            return await planOnce(session, request, command);
        }
        catch (error) {
            if (!(error instanceof decide_config/* RulesChangedError */.S$) || tries === 3)
                throw error;
            await (0,schedule/* releaseStale */.X)(session, (facts) => (0,model_locks/* locksIn */.w$)(facts, model_locks/* EVERYTHING */.Qz).filter((lock) => lock.file?.environment && (0,model_policy/* isRemoved */.RX)(facts, lock.name)));
        }
    }
}

// EXTERNAL MODULE: ./src/base/markdown.js
var markdown = __webpack_require__(67886);
// EXTERNAL MODULE: ./src/base/maps.js
var maps = __webpack_require__(49200);
;// CONCATENATED MODULE: ./src/deploy/report/plan.js
// src/deploy/report/plan.ts





function blockedList({ blocked, willBeDispatched }, reader) {
    const next = willBeDispatched ? 'This deploys by itself when its turn comes.' : 'Run this again once it is free.';
    return blocked.map(({ environment: { name, label }, service, obstacle }) => {
        const { reason, ...holding } = (0,locks/* explain */.WE)(obstacle, label, reader);
        return {
            environment: name.environment,
            service,
            ...holding,
            reason: (0,model_obstacle/* isTemporary */.ey)(obstacle) ? `${reason} ${next}` : reason,
        };
    });
}
const MOST_REMARKS = 5;
function planMarkdown(plan, url) {
    const named = (environment, service) => (0,markdown/* code */.aY)(environment) + (service ? ` ${(0,markdown/* code */.aY)(service)}` : '');
    const idle = plan.remarks.flatMap(({ name, state = '', text }) => name ? [[named(name.environment), state.charAt(0).toUpperCase() + state.slice(1), (0,markdown/* escape */.ih)(text)]] : []);
    const distinct = [...new Map(idle.map((row) => [row.join(), row])).values()];
    const rows = [
        ...plan.deployments.map(({ environment, service, sha, version }) => [
            named(environment, service),
            'To deploy',
            version ? `${(0,markdown/* code */.aY)(version)} (${(0,gathered.base_errors_short)(sha)})` : (0,gathered.base_errors_short)(sha),
        ]),
        ...[...(0,maps/* groupBy */.$z)(distinct, (row) => row.slice(0, 2).join()).values()].flatMap((same) => same.slice(0, MOST_REMARKS)),
        ...blockedList(plan, { literal: markdown/* code */.aY, url }).map(({ environment, service, reason }) => [
            named(environment, service),
            'Blocked',
            reason,
        ]),
    ];
    const body = rows.length ? (0,markdown/* table */.tp)(['Environment', 'State', 'Details'], rows) : 'No environment is requested.';
    const general = new Set(plan.remarks.flatMap(({ name, text }) => (name || idle.some((row) => row[2] === (0,markdown/* escape */.ih)(text)) ? [] : (0,markdown/* escape */.ih)(text))));
    return ['### Deployments', body, ...general].join('\n\n');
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
    return (0,gathered.base_folders_isFolder)(directory) ? (0,gathered.vcs_git_repository_findRepository)(directory)?.root : undefined;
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

/***/ 83758:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ givenVersion)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
// src/engine/schemes/given.ts



function givenVersion(text, options = {}) {
    return { version: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_presets_versionFromText)(text, (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_workspace_tagFilter)(options).format), origin: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_origin_originOf)({}) };
}


/***/ })

};
;