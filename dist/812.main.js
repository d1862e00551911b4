"use strict";
exports.id = 812;
exports.ids = [812];
exports.modules = {

/***/ 6812:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  status: () => (/* binding */ commands_status_status)
});

// EXTERNAL MODULE: ./.cache/compiled/deploy/report.js
var report = __webpack_require__(7880);
// EXTERNAL MODULE: ./.cache/compiled/deploy/context.js + 1 modules
var context = __webpack_require__(5433);
// EXTERNAL MODULE: ./.cache/compiled/deploy/names.js
var names = __webpack_require__(9884);
;// CONCATENATED MODULE: ./.cache/compiled/deploy/status.js


async function status_status(run, scope, sweep) {
    const listed = new Map([...(0,names/* locksIn */.w$)(scope).values()].flat().map((name) => [name.branch, name]));
    // In a branch's name alone, the environment cannot be told from the service, so its label is unknown.
    const labelOf = ({ name }) => listed.has(name.branch) ? scope.labelPrefix + name.environment : undefined;
    const locks = (0,context/* locksFor */.Qu)(run, labelOf);
    const result = { locks: [], released: [] };
    for (const [branch, sha] of await locks.store.list(scope.prefix)) {
        const key = branch.slice(0, -names/* LOCK_SUFFIX */.uB.length);
        const known = branch === names/* GLOBAL */.M_.branch ? names/* GLOBAL */.M_ : listed.get(branch);
        if (!known && listed.size)
            continue;
        const guessed = { key, branch, environment: key.slice(scope.prefix.length) };
        const read = await locks.store.open(known ?? guessed, sha);
        const { environment = guessed.environment, service } = read.file ?? {};
        const lock = known ? read : { ...read, name: { ...guessed, environment, service } };
        const { isGone, why } = known === names/* GLOBAL */.M_ ? { isGone: false, why: undefined } : await locks.judge(lock);
        if (!isGone || sweep === 'keep' || !(await locks.release(lock, locks.judge))) {
            result.locks.push({ lock, why, isStale: isGone, label: labelOf(lock) });
        }
        else if (!result.released.includes(lock.name.environment))
            result.released.push(lock.name.environment);
    }
    return result;
}

// EXTERNAL MODULE: ./.cache/compiled/action/deploy-inputs.js
var deploy_inputs = __webpack_require__(2498);
// EXTERNAL MODULE: ./.cache/compiled/action/inputs.js
var inputs = __webpack_require__(5540);
// EXTERNAL MODULE: ./.cache/compiled/action/runner.js + 4 modules
var runner = __webpack_require__(2567);
;// CONCATENATED MODULE: ./.cache/compiled/action/commands/status.js





async function commands_status_status(host) {
    const result = await status_status((0,deploy_inputs/* currentRun */.xh)(host), (0,deploy_inputs/* scope */.z8)(), (0,inputs/* flag */.Jt)('sweep', 'false') ? 'sweep' : 'keep');
    const { locks, released } = result;
    (0,runner/* setOutputs */.n0)({ locks: (0,report/* lockList */.ok)(result, Date.now()), released });
    const keys = locks.map(({ lock }) => lock.name.key);
    runner/* log */.Rm.info(`Locked: ${keys.join(', ') || 'none'}. Released: ${released.join(', ') || 'none'}.`);
    (0,runner/* writeSummary */.Sy)(() => (0,report/* statusMarkdown */.KZ)(result));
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