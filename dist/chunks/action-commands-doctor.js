"use strict";
exports.id = 2304;
exports.ids = [2304];
exports.modules = {

/***/ 52304:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   doctor: () => (/* binding */ doctor)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _doctor_doctor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7060);
/* harmony import */ var _doctor_report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42375);
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16669);
/* harmony import */ var _github_runs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92499);
/* harmony import */ var _github_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68545);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(35891);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(55964);
// src/action/commands/doctor.ts








async function doctor(host) {
    const given = await (0,_inputs_js__WEBPACK_IMPORTED_MODULE_6__/* .readInputs */ .Ko)('doctor');
    const { event } = host;
    const client = (0,_github_js__WEBPACK_IMPORTED_MODULE_5__/* .openClient */ .M)(host);
    const pull = event.payload.pull_request;
    const isFork = pull !== undefined && (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_3__/* .isFromFork */ .ty)(pull, client.repository);
    const checks = await (0,_doctor_doctor_js__WEBPACK_IMPORTED_MODULE_1__/* .examine */ .s)({
        ...{ client, given, isWorkflowToken: true, commit: event.sha },
        defaultBranch: await (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_3__/* .defaultBranch */ .OR)(client, event),
        readOnly: isFork ? 'Nothing is written for a pull request from a fork. Run the doctor on a branch.' : undefined,
        workflow: (0,_github_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .workflowFile */ .EY)(process.env.GITHUB_WORKFLOW_REF),
        actionRepository: process.env.GITHUB_ACTION_REPOSITORY,
    });
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_7__/* .setOutputs */ .n0)({ checks });
    for (const line of (0,_doctor_report_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(checks).split('\n'))
        _runner_js__WEBPACK_IMPORTED_MODULE_7__/* .log */ .Rm.info(line);
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_7__/* .writeSummary */ .Sy)(() => (0,_doctor_report_js__WEBPACK_IMPORTED_MODULE_2__/* .asMarkdown */ .g5)(checks));
    const failure = (0,_doctor_report_js__WEBPACK_IMPORTED_MODULE_2__/* .failureOf */ .PH)(checks);
    if (failure)
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(failure);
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

/***/ 92499:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EY: () => (/* binding */ workflowFile),
/* harmony export */   JD: () => (/* binding */ dispatch),
/* harmony export */   RI: () => (/* binding */ readJobs),
/* harmony export */   cI: () => (/* binding */ readRun),
/* harmony export */   lL: () => (/* binding */ readRunReviews),
/* harmony export */   u8: () => (/* binding */ isPushRunning)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70458);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/github/runs.ts


const READ_RUNS = '`actions: read`';
const WorkflowRun = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    status: valibot__WEBPACK_IMPORTED_MODULE_1__/* .nullable */ .mee(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    run_attempt: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()),
    path: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
});
function readRun(client, id) {
    return client.get({ path: `actions/runs/${id}`, reply: WorkflowRun, doing: `check run ${id}`, needs: READ_RUNS });
}
const Job = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    name: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), ''),
    conclusion: valibot__WEBPACK_IMPORTED_MODULE_1__/* .nullable */ .mee(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    steps: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({})), []),
});
async function readJobs(client, id) {
    const reply = valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ jobs: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(Job) }), valibot__WEBPACK_IMPORTED_MODULE_1__/* .transform */ .pdi(({ jobs }) => jobs));
    return client.list({ path: `actions/runs/${id}/jobs`, reply, doing: `list the jobs of run ${id}`, needs: READ_RUNS });
}
const Review = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ state: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), environments: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ name: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), '') })) });
function readRunReviews(client, id) {
    const doing = `read the reviews of run ${id}`;
    return client.get({ path: `actions/runs/${id}/approvals`, reply: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(Review), doing, needs: READ_RUNS });
}
async function isPushRunning(client, workflow, sha) {
    const { workflow_runs: runs } = await client.get({
        path: `actions/workflows/${encodeURIComponent(workflow)}/runs?event=push&head_sha=${sha}`,
        reply: valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ workflow_runs: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(WorkflowRun) }),
        doing: `list the runs of ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(workflow)}`,
        needs: READ_RUNS,
    });
    return runs.some(({ status }) => status !== 'completed');
}
function workflowFile(path) {
    return /\.github\/workflows\/([^/]+?\.ya?ml)(@|$)/.exec(path ?? '')?.[1];
}
async function dispatch(client, workflow, branch) {
    await client.write({
        method: 'POST',
        path: `actions/workflows/${encodeURIComponent(workflow)}/dispatches`,
        body: { ref: branch },
        reply: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({})),
        retry: 'repeat',
        doing: `start ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(workflow)} on ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(branch)}`,
        needs: '`actions: write`',
    });
}


/***/ })

};
;