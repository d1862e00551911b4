"use strict";
exports.id = 207;
exports.ids = [207];
exports.modules = {

/***/ 9207:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  plan: () => (/* binding */ plan_plan)
});

// EXTERNAL MODULE: ./.cache/compiled/base/errors.js
var errors = __webpack_require__(5791);
// EXTERNAL MODULE: ./.cache/compiled/base/choices.js
var choices = __webpack_require__(7586);
// EXTERNAL MODULE: ./.cache/compiled/github/pulls.js
var pulls = __webpack_require__(8300);
// EXTERNAL MODULE: ./.cache/compiled/deploy/context.js + 1 modules
var context = __webpack_require__(5433);
// EXTERNAL MODULE: ./.cache/compiled/deploy/names.js
var deploy_names = __webpack_require__(9884);
// EXTERNAL MODULE: ./.cache/compiled/deploy/protocol.js + 2 modules
var protocol = __webpack_require__(5636);
;// CONCATENATED MODULE: ./.cache/compiled/deploy/plan.js






class Planner {
    run;
    request;
    hasTaken = false;
    locks;
    names;
    listing;
    constructor(run, request) {
        this.run = run;
        this.request = request;
        this.names = (0,deploy_names/* locksIn */.w$)(request);
        this.locks = (0,context/* locksFor */.Qu)(run, ({ name }) => this.label(name.environment));
    }
    async forDefaultBranch() {
        const plan = { ...emptyPlan(), requested: [...this.names.keys()], deploy: true };
        for (const [environment, names] of this.names) {
            const blocker = await this.findBlocker(names, () => false);
            if (blocker)
                plan.blocked.set(environment, blocker);
            else
                plan.granted.set(environment, undefined);
        }
        return plan;
    }
    async forPull(number) {
        const pull = await (0,pulls/* readPull */.Es)(this.run.client, number);
        this.warnOfStrayLabels(pull);
        const plan = { ...emptyPlan(), pull, deploy: !pull.isFork && (0,pulls/* carries */.ED)(pull, this.request.deployLabel) };
        // Releases come first, so that a failure to take one lock does not keep another.
        for (const environment of pull.isFork ? [] : this.names.keys()) {
            if (!this.wants(pull, environment) && (await this.release(number, environment)))
                plan.released.push(environment);
        }
        for (const environment of this.names.keys()) {
            if (!(0,pulls/* carries */.ED)(pull, this.label(environment)))
                continue;
            plan.requested.push(environment);
            const outcome = this.refusal(pull, environment) ?? (await this.take(pull, environment));
            if (typeof outcome === 'function' || 'lock' in outcome)
                plan.blocked.set(environment, outcome);
            else
                plan.granted.set(environment, outcome.since);
        }
        return plan;
    }
    wants(pull, environment) {
        return (0,pulls/* carries */.ED)(pull, this.label(environment)) && !this.refusal(pull, environment);
    }
    label(environment) {
        return this.request.labelPrefix + environment;
    }
    refusal(pull, environment) {
        if (pull.isFork)
            return () => context/* FORK */.P3;
        const words = (literal) => (0,context/* branchRefusal */.$m)(this.request.allowed, environment, pull.branch, literal) ?? '';
        return words(errors/* quote */.hD) ? words : undefined;
    }
    async listed(name) {
        const sha = (await (this.listing ??= this.locks.store.list(this.request.prefix))).get(name.branch);
        return sha === undefined ? undefined : this.locks.store.open(name, sha);
    }
    async findBlocker(names, isOurs) {
        const global = await this.listed(deploy_names/* GLOBAL */.M_);
        if (global)
            return { lock: global };
        for (const name of names) {
            const lock = await this.listed(name);
            const verdict = lock && !isOurs(lock) ? await this.locks.judge(lock) : undefined;
            if (lock && verdict && !verdict.isGone)
                return { lock, why: verdict.why };
        }
        return undefined;
    }
    /** Takes none of an environment's locks if one of them is seen to be held. */
    async take(pull, environment) {
        const names = this.names.get(environment) ?? [];
        const claim = (0,context/* pullClaim */.OL)(this.run, pull, this.label(environment));
        const blocker = await this.findBlocker(names, (lock) => (0,protocol/* isOwnedBy */.D)(lock, claim.owner));
        if (blocker)
            return blocker;
        let since;
        for (const name of names) {
            const result = await this.locks.acquire(name, claim, await this.listed(name));
            if ('blocker' in result)
                return result.blocker;
            since ??= result.held.file?.since;
            this.hasTaken ||= result.isNew;
        }
        return { since };
    }
    async release(number, environment) {
        const isOurs = (lock) => (0,protocol/* isOwnedBy */.D)(lock, { kind: 'pull', number });
        let released = false;
        for (const name of this.names.get(environment) ?? []) {
            const lock = await this.listed(name);
            if (!lock || !isOurs(lock))
                continue;
            const removed = await this.locks.release(lock, async (current) => ({
                isGone: isOurs(current) && !this.wants(await (0,pulls/* readPull */.Es)(this.run.client, number), environment),
            }));
            released ||= removed;
        }
        return released;
    }
    warnOfStrayLabels({ labels, isOpen }) {
        const { labelPrefix, deployLabel, environments } = this.request;
        const known = [deployLabel, ...environments.map((environment) => this.label(environment))];
        for (const label of isOpen ? labels : []) {
            const folded = label.toLowerCase();
            if (!folded.startsWith(labelPrefix.toLowerCase()) || known.some((name) => name.toLowerCase() === folded))
                continue;
            const guess = (0,choices/* nearest */.pA)(label.slice(labelPrefix.length), environments);
            const fix = guess ? `Did you mean ${(0,errors/* quote */.hD)(this.label(guess))}?` : 'Rename it, or add the environment.';
            this.run.log.warn(`The label ${(0,errors/* quote */.hD)(label)} names no environment (${environments.join(', ') || 'none'}). ${fix}`);
        }
    }
}
function emptyPlan() {
    return { requested: [], granted: new Map(), blocked: new Map(), released: [], deploy: false };
}
async function plan(run, request) {
    const { event, client } = run;
    const planner = new Planner(run, request);
    const number = event.payload.pull_request?.number;
    if (number === undefined) {
        const isDefault = event.name === 'push' && event.branch === (await (0,pulls/* defaultBranch */.OR)(client, event));
        return isDefault ? planner.forDefaultBranch() : emptyPlan();
    }
    const result = await planner.forPull(number);
    if (!planner.hasTaken)
        return result;
    // A label removed while we wrote has had its event already, and nobody else would come to release its lock.
    const now = await (0,pulls/* readPull */.Es)(client, number);
    if (result.requested.every((environment) => planner.wants(now, environment) || result.blocked.has(environment)))
        return result;
    const again = await plan(run, request);
    return { ...again, released: [...new Set([...result.released, ...again.released])] };
}

// EXTERNAL MODULE: ./.cache/compiled/deploy/report.js
var report = __webpack_require__(7880);
// EXTERNAL MODULE: ./.cache/compiled/github/client.js
var github_client = __webpack_require__(5249);
;// CONCATENATED MODULE: ./.cache/compiled/github/comments.js

const PURPOSE = ['comment on the pull request', '`pull-requests: write`'];
/** Anyone can paste the marker, and their comment must not come to hold our report. */
function isFromUs({ user, author_association: role = '' }) {
    return !user || user.type === 'Bot' || user.login?.endsWith('[bot]') || /^(OWNER|MEMBER|COLLABORATOR)$/.test(role);
}
/** Keeps one comment with this marker on the pull request. */
async function keepComment(client, number, { marker, text, isNews }) {
    const body = `${marker}\n${text}`;
    for (let attempt = 1;; attempt++) {
        const all = await client.list(`issues/${number}/comments`, PURPOSE);
        const [ours, ...doubles] = all.filter((comment) => comment.body?.startsWith(marker) && isFromUs(comment));
        if (ours) {
            if (ours.body !== body)
                await client.call('PATCH', `issues/comments/${ours.id}`, PURPOSE, { body });
            // Two runs at once can each find none and make one.
            for (const { id } of doubles)
                await client.call('DELETE', `issues/comments/${id}`, PURPOSE);
            return;
        }
        try {
            if (isNews)
                await client.call('POST', `issues/${number}/comments`, PURPOSE, { body }, 1);
            return;
        }
        catch (error) {
            // The comment may have been made all the same, so look before posting again.
            const isWorthRetrying = error instanceof github_client/* ApiError */.hD && error.kind === 'failed';
            if (!isWorthRetrying || !(await client.backOff(attempt, github_client/* ATTEMPTS */.PY)))
                throw error;
        }
    }
}

// EXTERNAL MODULE: ./.cache/compiled/action/deploy-inputs.js
var deploy_inputs = __webpack_require__(2498);
// EXTERNAL MODULE: ./.cache/compiled/action/inputs.js
var inputs = __webpack_require__(5540);
// EXTERNAL MODULE: ./.cache/compiled/action/runner.js + 4 modules
var runner = __webpack_require__(2567);
;// CONCATENATED MODULE: ./.cache/compiled/action/commands/plan.js







async function plan_plan(host) {
    const within = (0,deploy_inputs/* scope */.z8)();
    const comments = (0,inputs/* flag */.Jt)('comment', 'true');
    const allowed = await (0,deploy_inputs/* allowedBranches */.p7)(within.environments);
    const run = (0,deploy_inputs/* currentRun */.xh)(host);
    const result = await plan(run, { ...within, allowed, deployLabel: (0,inputs/* text */.Qq)('deploy-label') ?? 'deploy' });
    const { pull, requested, released, deploy } = result;
    const granted = [...result.granted.keys()];
    const blocked = (0,report/* blockedList */.tD)(result, within.labelPrefix, Date.now());
    (0,runner/* setOutputs */.n0)({ requested, granted, blocked, released, deploy });
    runner/* log */.Rm.info(`Granted: ${granted.join(', ') || 'none'}. Released: ${released.join(', ') || 'none'}.`);
    for (const { reason } of blocked)
        runner/* log */.Rm.warn(`Blocked: ${reason}`);
    const markdown = (0,report/* planMarkdown */.Xg)(result, within.labelPrefix);
    (0,runner/* writeSummary */.Sy)(() => markdown);
    if (!pull || !comments)
        return;
    // Plans for other locks on the same pull request keep comments of their own.
    const id = Buffer.from([within.prefix, within.labelPrefix, ...within.services].join('\n')).toString('hex');
    const note = { marker: `<!-- zerv-action plan ${id} -->`, text: markdown, isNews: requested.length > 0 };
    await keepComment(run.client, pull.number, note).catch((error) => runner/* log */.Rm.warn((0,errors/* messageOf */.bD)(error)));
}


/***/ }),

/***/ 7880:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KZ: () => (/* binding */ statusMarkdown),
/* harmony export */   Xg: () => (/* binding */ planMarkdown),
/* harmony export */   ok: () => (/* binding */ lockList),
/* harmony export */   tD: () => (/* binding */ blockedList)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5791);
/* harmony import */ var _base_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9609);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2255);



function blockedList({ blocked }, labelPrefix, now) {
    return [...blocked].map(([environment, obstacle]) => {
        if (typeof obstacle === 'function')
            return { environment, holder: '', url: '', reason: obstacle(_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD) };
        const holding = (0,_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .describe */ .q)(obstacle, labelPrefix + environment, _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD);
        return { environment, holder: holding.holder, url: holding.url, reason: (0,_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .sentence */ .e)(holding, now) };
    });
}
function obstacleMarkdown(obstacle, label) {
    return typeof obstacle === 'function' ? obstacle(_base_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY) : (0,_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .sentence */ .e)((0,_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .describe */ .q)(obstacle, label, _base_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY));
}
function planMarkdown({ pull, requested, granted, blocked, released }, labelPrefix) {
    const row = (environment) => {
        const label = labelPrefix + environment;
        const obstacle = blocked.get(environment);
        if (obstacle)
            return [(0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(environment), 'Blocked', obstacleMarkdown(obstacle, label)];
        if (!pull)
            return [(0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(environment), 'Free', ''];
        const since = granted.get(environment)?.slice(0, 16).replace('T', ' ');
        const until = `until the label ${(0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(label)} is removed or this pull request closes.`;
        return [(0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(environment), 'Held', since ? `Since ${since} UTC, ${until}` : `Held ${until}`];
    };
    const rows = [...requested.map(row), ...released.map((environment) => [(0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(environment), 'Released', ''])];
    const body = rows.length ? (0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .table */ .tp)(['Environment', 'State', 'Details'], rows) : 'No environment is held or requested.';
    return `### Deployments\n\n${body}`;
}
function lockList({ locks }, now) {
    return locks.map((entry) => {
        const { environment, service = '', branch } = entry.lock.name;
        const holding = (0,_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .describe */ .q)(entry, entry.label, _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD);
        const { holder, url, since = '' } = holding;
        return { environment, service, branch, holder, url, since, stale: entry.isStale, reason: (0,_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .sentence */ .e)(holding, now) };
    });
}
function statusMarkdown({ locks, released }) {
    const rows = [
        ...locks.map((entry) => [
            (0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(entry.lock.name.key),
            entry.isStale ? 'Stale' : 'Held',
            (0,_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .sentence */ .e)((0,_describe_js__WEBPACK_IMPORTED_MODULE_0__/* .describe */ .q)(entry, entry.label, _base_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)),
        ]),
        ...released.map((environment) => [(0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(environment), 'Released', 'Its owner was gone.']),
    ];
    return `### Locks\n\n${rows.length ? (0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .table */ .tp)(['Lock', 'State', 'Details'], rows) : 'Nothing is locked.'}`;
}


/***/ })

};
;