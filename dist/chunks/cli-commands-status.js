"use strict";
exports.id = 9737;
exports.ids = [9737];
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
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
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
/* harmony export */   "default": () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _base_columns_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72900);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _deploy_commands_status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43376);
/* harmony import */ var _deploy_report_status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6936);
/* harmony import */ var _github_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81757);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40946);
// src/cli/commands/status.ts






function asText(result) {
    const rows = (0,_deploy_report_status_js__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(result, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_printable);
    const locks = (0,_deploy_report_status_js__WEBPACK_IMPORTED_MODULE_2__/* .lockList */ .ok)(result, Date.now()).map(({ stale, reason }) => `${stale ? 'Stale' : 'Held'}: ${reason}`);
    const table = rows.length ? (0,_base_columns_js__WEBPACK_IMPORTED_MODULE_5__/* .aligned */ .b)([_deploy_report_status_js__WEBPACK_IMPORTED_MODULE_2__/* .COLUMNS */ .cZ, ...rows]) : 'No environment has a deployment or a lock.';
    const lines = [...(0,_deploy_report_status_js__WEBPACK_IMPORTED_MODULE_2__/* .adviceLines */ .CY)(result, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote), ...locks].map(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_printable);
    return lines.length ? `${table}\n\n${lines.join('\n')}` : table;
}
/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = ({
    examples: ['zerv status --repository acme/app --environment p --json', 'GH_TOKEN=$(gh auth token) zerv status'],
    run: async (flags, host) => {
        const { lockPrefix: prefix = '', labelPrefix, environments = [] } = flags;
        const run = await (0,_github_js__WEBPACK_IMPORTED_MODULE_3__/* .openRepository */ .h)(flags, host.log);
        const result = await (0,_deploy_commands_status_js__WEBPACK_IMPORTED_MODULE_1__/* .status */ .h)(run, { prefix, labelPrefix, environments, services: [] }, 'keep');
        const both = { environments: (0,_deploy_report_status_js__WEBPACK_IMPORTED_MODULE_2__/* .environmentList */ .og)(result), locks: (0,_deploy_report_status_js__WEBPACK_IMPORTED_MODULE_2__/* .lockList */ .ok)(result, Date.now()) };
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_4__/* .print */ .yy)(flags.json ? JSON.stringify(both, undefined, 2) : asText(result));
    },
});


/***/ }),

/***/ 81757:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ openRepository)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60632);
/* harmony import */ var _github_connect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91827);
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16669);
// src/cli/github.ts







const TIMEOUT_SECONDS = 20;
const REPOSITORY = /^(?!\.+\/)[\w.-]+\/(?!\.+$)[\w.-]+$/;
const ADDRESS = /^(?:[a-z+]+:\/\/)?(?:[^/]*@)?([^/:]+)(?::\d+(?=\/))?[:/]\/?([^/]+\/[^/]+?)(?:\.git)?\/?$/i;
function repositoryOfOrigin(directory) {
    if (!(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_paths_isFolder)(directory)) {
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
    try {
        return await (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_3__/* .defaultBranch */ .OR)(client, { name: '', ref: '', payload: {} });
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
    const client = (0,_github_connect_js__WEBPACK_IMPORTED_MODULE_2__/* .connectTo */ .m)({ token, apiUrl: env.GITHUB_API_URL, repository }, TIMEOUT_SECONDS, log);
    const payload = { repository: { default_branch: await readDefaultBranch(client, Boolean(token)) } };
    const event = { name: '', ref: '', payload };
    return { client, log, event, url: `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.github_event_serverUrl)(env)}/${repository}`, actor: '', run: '', attempt: 1 };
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