"use strict";
exports.id = 9737;
exports.ids = [9737,4900,2519];
exports.modules = {

/***/ 72900:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ aligned)
/* harmony export */ });
// src/base/columns.ts
function aligned(rows) {
    const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
    const lineOf = (row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ');
    return rows.map((row) => lineOf(row).trimEnd()).join('\n');
}


/***/ }),

/***/ 67886:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   ih: () => (/* binding */ escape),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
// src/base/markdown.ts

function code(text) {
    const plain = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_printable)(text);
    if (/[`|<>]/.test(plain))
        return `<code>${escape(plain)}</code>`;
    return plain && `\`${plain}\``;
}
function escape(text) {
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_printable)(text)
        .replace(/[&<>`*_[\]|\\~$@]/g, (character) => `&#${character.charCodeAt(0)};`)
        .replaceAll('&#64;', '&#64;&#8203;');
}
function table(header, rows) {
    return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}


/***/ }),

/***/ 99737:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   status: () => (/* binding */ status)
/* harmony export */ });
/* harmony import */ var _base_columns_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72900);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _deploy_commands_status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11989);
/* harmony import */ var _deploy_report_status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6936);
/* harmony import */ var _settings_flags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94900);
/* harmony import */ var _github_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81757);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40946);
// src/cli/commands/status.ts







function asText(result) {
    const rows = (0,_deploy_report_status_js__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(result, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_printable);
    const locks = (0,_deploy_report_status_js__WEBPACK_IMPORTED_MODULE_2__/* .lockList */ .ok)(result, Date.now()).map(({ stale, reason }) => `${stale ? 'Stale' : 'Held'}: ${reason}`);
    const table = rows.length ? (0,_base_columns_js__WEBPACK_IMPORTED_MODULE_6__/* .aligned */ .b)([_deploy_report_status_js__WEBPACK_IMPORTED_MODULE_2__/* .COLUMNS */ .cZ, ...rows]) : 'No environment has a deployment or a lock.';
    const lines = [...(0,_deploy_report_status_js__WEBPACK_IMPORTED_MODULE_2__/* .adviceLines */ .CY)(result, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote), ...locks].map(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_printable);
    return lines.length ? `${table}\n\n${lines.join('\n')}` : table;
}
const status = {
    examples: ['zerv status --repository acme/app --environment p --json', 'GH_TOKEN=$(gh auth token) zerv status'],
    run: async (command, host) => {
        const flags = await (0,_settings_flags_js__WEBPACK_IMPORTED_MODULE_3__.readFlags)('status', command);
        const { lockPrefix: prefix = '', labelPrefix, environments = [] } = flags;
        const run = await (0,_github_js__WEBPACK_IMPORTED_MODULE_4__/* .openRepository */ .h)(flags, host.log);
        const result = await (0,_deploy_commands_status_js__WEBPACK_IMPORTED_MODULE_1__/* .status */ .h)(run, { prefix, labelPrefix, environments, services: [] }, 'keep');
        const both = { environments: (0,_deploy_report_status_js__WEBPACK_IMPORTED_MODULE_2__/* .environmentList */ .og)(result), locks: (0,_deploy_report_status_js__WEBPACK_IMPORTED_MODULE_2__/* .lockList */ .ok)(result, Date.now()) };
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .print */ .yy)(flags.json ? JSON.stringify(both, undefined, 2) : asText(result));
    },
};


/***/ }),

/***/ 81757:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ openRepository)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70458);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60632);
/* harmony import */ var _github_connect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91827);
// src/cli/github.ts







const TIMEOUT_SECONDS = 20;
const REPOSITORY = /^(?!\.+\/)[\w.-]+\/(?!\.+$)[\w.-]+$/;
const ADDRESS = /^(?:[a-z+]+:\/\/)?(?:[^/]*@)?([^/:]+)(?::\d+(?=\/))?[:/]\/?([^/]+\/[^/]+?)(?:\.git)?\/?$/i;
function repositoryOfOrigin(directory) {
    if (!(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_folders_isFolder)(directory)) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(directory)} is not a directory. Check --directory.`);
    }
    const [, host, repository] = ADDRESS.exec((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_process_askGit)(directory, ['remote', 'get-url', 'origin'])?.stdout.trim() ?? '') ?? [];
    if (host === undefined || repository === undefined) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError('There is no remote origin on GitHub here. Run this in a clone, or give --repository owner/name.');
    }
    if (!process.env.GITHUB_API_URL && !/^(ssh\.|www\.)?github\.com$/i.test(host)) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The remote origin is on ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(host)}. For Enterprise Server, set GITHUB_API_URL; for github.com, give --repository owner/name.`);
    }
    return repository;
}
async function readDefaultBranch(client, hasToken) {
    const call = { path: '', doing: 'read the repository', needs: '' };
    try {
        return (await client.get({ ...call, reply: valibot__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ default_branch: valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() }) })).default_branch;
    }
    catch (error) {
        if (!(error instanceof _github_client_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD) || error.kind !== 'refused')
            throw error;
        const said = error.message.includes('rate limit') ? 'the rate limit is used up' : `HTTP ${error.status}`;
        const fix = hasToken
            ? 'Check the name, and that the token may read its contents, pull requests and actions.'
            : 'Check the name, and set GH_TOKEN, for example to what `gh auth token` prints.';
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`Could not read the repository ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(client.repository)} (${said}). ${fix}`);
    }
}
async function openRepository({ repository: given, directory }, log) {
    const { env } = process;
    const fromRunner = directory === undefined ? env.GITHUB_REPOSITORY : undefined;
    const repository = given ?? (fromRunner || repositoryOfOrigin(directory ?? '.'));
    if (!REPOSITORY.test(repository)) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(repository)} is not a repository's name. Give --repository owner/name.`);
    }
    const token = (env.GH_TOKEN || env.GITHUB_TOKEN)?.trim();
    const apiUrl = env.GITHUB_API_URL || 'https://api.github.com';
    const client = (0,_github_connect_js__WEBPACK_IMPORTED_MODULE_2__/* .connectTo */ .m6)({ token, apiUrl, repository }, TIMEOUT_SECONDS, log);
    const payload = { repository: { default_branch: await readDefaultBranch(client, Boolean(token)) } };
    const event = { name: '', ref: '', payload };
    return { client, log, event, url: `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.github_event_serverUrl)(env)}/${repository}`, actor: '', run: '', attempt: 1 };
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


/***/ }),

/***/ 94900:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   flagParser: () => (/* binding */ flagParser),
/* harmony export */   readFlags: () => (/* binding */ readFlags)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13735);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(911);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28807);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24294);
// src/settings/flags.ts





function settingsOf(name) {
    return _table_js__WEBPACK_IMPORTED_MODULE_2__/* .SETTINGS */ .yy.filter(({ cli }) => cli?.includes(name));
}
function helpOf({ description, type, default: fallback }) {
    return [
        description.replaceAll('`', ''),
        type.choices && `One of: ${type.choices.join(', ')}.`,
        type.placeholder && fallback !== undefined && `The default is ${String(fallback)}.`,
        type.fromRepeated && 'Repeatable.',
    ]
        .filter(Boolean)
        .join(' ');
}
function optionOf(setting) {
    const { name, type, flag = `--${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_casing_separated)(name, '-')}${type.placeholder ? ` <${type.placeholder}>` : ''}` } = setting;
    const option = new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$(flag, helpOf(setting));
    const collect = (value, earlier) => [...(earlier ?? []), value];
    return type.fromRepeated && !option.variadic ? option.argParser(collect) : option;
}
function refuseBoth(command, name) {
    const seen = new Set();
    for (const event of [`option:${name}`, `option:no-${name}`]) {
        command.on(event, () => {
            if (seen.add(event).size > 1)
                throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`--${name} conflicts with --no-${name}. Give only one of them.`);
        });
    }
}
function flagParser(name) {
    const command = new commander__WEBPACK_IMPORTED_MODULE_0__/* .Command */ .uB(`zerv ${name}`)
        .configureOutput({ outputError: () => undefined })
        .exitOverride((error) => {
        if (!error.exitCode)
            throw error;
        const message = error.message.replace(/^error: (.)/, (_, first) => first.toUpperCase());
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`${message.replace('\n', ' ').replace(/\.$/, '')}. See zerv ${name} --help.`);
    })
        .option('-v, --verbose', 'Log each git command on standard error.')
        .helpOption('-h, --help', 'Show this help.');
    for (const setting of settingsOf(name)) {
        const option = optionOf(setting);
        const { alias, negation, group = 'Options' } = setting;
        command.optionsGroup(`${group}:`).addOption(option);
        if (alias)
            command.option(alias, `Another name for --${option.name()}.`);
        if (negation)
            command.option(`--no-${option.name()}`, negation);
        if (setting.type === _types_js__WEBPACK_IMPORTED_MODULE_3__/* .eitherOr */ .Bq)
            refuseBoth(command, option.name());
    }
    if (!settingsOf(name).some((setting) => setting.name === 'configFile'))
        command.addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('--config-file <path>').hideHelp());
    return command;
}
async function readFlags(name, command) {
    const given = command.opts();
    const flags = {};
    for (const setting of settingsOf(name)) {
        const { type, alias } = setting;
        const option = optionOf(setting);
        const raw = given[option.attributeName()] ?? (alias && given[new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$(alias).attributeName()]);
        const what = `--${option.name()}`;
        let value = raw ?? (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .entryPointDefault */ .uG)(setting);
        if (typeof raw === 'string')
            value = await type.fromText(what, raw);
        else if (Array.isArray(raw))
            value = type.fromRepeated?.(what, raw);
        if (value !== undefined)
            flags[setting.name] = value;
    }
    return flags;
}


/***/ })

};
;