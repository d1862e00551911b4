"use strict";
exports.id = 5944;
exports.ids = [5944,8208];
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

/***/ 18208:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseYamlOrJson: () => (/* binding */ parseYamlOrJson)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/base/yaml.ts


async function parseYamlOrJson(what, text) {
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_refuseLarger)(what, text.length, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.documentSize);
    const source = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_text_withLineFeeds)(text.replace(/^\uFEFF/, ''));
    let value;
    try {
        value = JSON.parse(source);
    }
    catch {
        value = (await Promise.all(/* import() */[__webpack_require__.e(3483), __webpack_require__.e(7646)]).then(__webpack_require__.bind(__webpack_require__, 67646))).parseYaml(what, source);
    }
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_refuseDeeper)(what, value);
    return value;
}


/***/ }),

/***/ 7060:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ examine)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/deploy/names.js
var deploy_names = __webpack_require__(2453);
// EXTERNAL MODULE: ./src/github/refs.js
var github_refs = __webpack_require__(36731);
;// CONCATENATED MODULE: ./src/doctor/check.js
// src/doctor/check.ts

const passed = (detail = '') => ({ result: 'passed', detail });
const failed = (detail) => ({ result: 'failed', detail });
const unchecked = (detail) => ({ result: 'unchecked', detail });
function worstOf(findings, otherwise = passed()) {
    for (const result of ['failed', 'unchecked']) {
        const details = findings.filter((finding) => finding.result === result).map(({ detail }) => detail);
        if (details.length)
            return { result, detail: [...new Set(details)].join(' ') };
    }
    return otherwise;
}
async function attempt(work) {
    try {
        return await work();
    }
    catch (error) {
        if (error instanceof gathered.base_errors_ZervError)
            return error;
        throw error;
    }
}
async function reading(check, work) {
    const finding = await attempt(work);
    return { check, ...(finding instanceof gathered.base_errors_ZervError ? unchecked(finding.message) : finding) };
}

// EXTERNAL MODULE: ./src/github/checks.js
var checks = __webpack_require__(23740);
// EXTERNAL MODULE: ./src/github/required-checks.js
var required_checks = __webpack_require__(41132);
// EXTERNAL MODULE: ../../node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(70458);
// EXTERNAL MODULE: ./src/github/client.js + 1 modules
var github_client = __webpack_require__(60632);
// EXTERNAL MODULE: ./src/github/shapes.js
var shapes = __webpack_require__(64319);
// EXTERNAL MODULE: ./src/github/triggers.js
var github_triggers = __webpack_require__(780);
;// CONCATENATED MODULE: ./src/github/setup.js
// src/github/setup.ts






async function listWorkflowFiles(client, commit) {
    const reply = dist/* array */.YOg(dist/* object */.Ikc({ name: dist/* string */.YjP(), type: dist/* string */.YjP() }));
    const path = `contents/${github_triggers/* WORKFLOWS */.v1}?ref=${commit}`;
    const entries = (await client.find({ path, reply, doing: 'list the workflows', needs: github_refs/* READ */.Pz })) ?? [];
    return entries.filter(({ name, type }) => type === 'file' && /\.ya?ml$/.test(name)).map(({ name }) => name);
}
const Workflow = dist/* object */.Ikc({ path: dist/* string */.YjP(), state: dist/* string */.YjP() });
function listWorkflowStates(client) {
    const reply = (0,shapes/* itemsAt */.Ct)('workflows', dist/* array */.YOg(Workflow));
    return client.list({ path: 'actions/workflows', reply, doing: 'list the workflows', needs: '`actions: read`' });
}
async function listRecentCommits(client, head, count) {
    const [path, reply] = [`commits?sha=${head}&per_page=${count}`, dist/* array */.YOg(dist/* object */.Ikc({ sha: dist/* string */.YjP() }))];
    return (await client.get({ path, reply, doing: 'list commits', needs: github_refs/* READ */.Pz })).map(({ sha }) => sha);
}
async function listLabels(client) {
    const reply = dist/* array */.YOg(dist/* object */.Ikc({ name: dist/* string */.YjP() }));
    const call = { path: 'labels', reply, doing: 'list the labels', needs: '`pull-requests: read`' };
    return (await client.list(call)).map(({ name }) => name);
}
const Rule = dist/* object */.Ikc({ type: dist/* string */.YjP(), ruleset_id: dist/* number */.aig() });
async function rulesFor(client, branch) {
    const path = `rules/branches/${(0,github_refs/* encodePath */.O0)(branch)}`;
    try {
        return await client.list({ path, reply: dist/* array */.YOg(Rule), doing: `read the rules for ${(0,gathered.base_errors_quote)(branch)}`, needs: github_refs/* READ */.Pz });
    }
    catch (error) {
        if (error instanceof github_client/* ApiError */.hD && error.message.includes('Upgrade to GitHub'))
            return [];
        throw error;
    }
}
async function readRuleset(client, id) {
    const reply = dist/* object */.Ikc({ name: dist/* string */.YjP(), current_user_can_bypass: dist/* optional */.lqM(dist/* string */.YjP()) });
    const found = await client.find({ path: `rulesets/${id}`, reply, doing: `read ruleset ${id}`, needs: github_refs/* READ */.Pz });
    const bypass = found?.current_user_can_bypass;
    return { name: found?.name ?? String(id), isBypassed: bypass ? ['always', 'exempt'].includes(bypass) : undefined };
}
const READ_ENVIRONMENTS = '`actions: read`';
const GitHubEnvironment = dist/* object */.Ikc({
    name: dist/* string */.YjP(),
    deployment_branch_policy: dist/* nullish */.cl6(dist/* object */.Ikc({ protected_branches: dist/* boolean */.zMY() })),
});
async function listEnvironments(client) {
    const reply = (0,shapes/* itemsAt */.Ct)('environments', dist/* optional */.lqM(dist/* array */.YOg(GitHubEnvironment), []));
    return client.list({ path: 'environments', reply, doing: 'list the Environments', needs: READ_ENVIRONMENTS });
}
async function branchPatternsOf(client, environment) {
    const reply = (0,shapes/* itemsAt */.Ct)('branch_policies', dist/* array */.YOg(dist/* object */.Ikc({ name: dist/* string */.YjP(), type: dist/* optional */.lqM(dist/* string */.YjP()) })));
    const path = `environments/${encodeURIComponent(environment)}/deployment-branch-policies`;
    const call = { path, reply, doing: `read the branch rule of ${(0,gathered.base_errors_quote)(environment)}`, needs: READ_ENVIRONMENTS };
    return (await client.list(call)).filter(({ type }) => type !== 'tag').map(({ name }) => name);
}
const ProtectedBranch = dist/* object */.Ikc({
    name: dist/* string */.YjP(),
    protection: dist/* optional */.lqM(dist/* object */.Ikc({ enabled: dist/* optional */.lqM(dist/* boolean */.zMY()) })),
});
function listProtectedBranches(client) {
    const reply = dist/* array */.YOg(ProtectedBranch);
    return client.list({ path: 'branches?protected=true', reply, doing: 'list the protected branches', needs: github_refs/* READ */.Pz });
}
async function letsActionsOpenPulls(client) {
    const reply = dist/* object */.Ikc({ can_approve_pull_request_reviews: dist/* boolean */.zMY() });
    const call = { path: 'actions/permissions/workflow', reply, doing: 'read the settings of Actions', needs: '' };
    try {
        return (await client.get(call)).can_approve_pull_request_reviews;
    }
    catch (error) {
        if (error instanceof github_client/* ApiError */.hD && error.kind === 'refused')
            return undefined;
        throw error;
    }
}

// EXTERNAL MODULE: ./src/base/yaml.js
var yaml = __webpack_require__(18208);
// EXTERNAL MODULE: ./src/github/files.js
var github_files = __webpack_require__(4106);
;// CONCATENATED MODULE: ./src/doctor/workflows.js
// src/doctor/workflows.ts







const fieldsOf = (value) => ((0,gathered.base_values_isRecord)(value) ? value : {});
const textOf = (value) => (typeof value === 'string' && value ? value : undefined);
function isExpression(value) {
    return typeof value === 'string' && value.includes('${{');
}
function switchOf({ inputs }, name) {
    const text = String(inputs[name]).toLowerCase();
    return text === 'true' || text === 'false' ? text === 'true' : undefined;
}
function commandsOf(command = '') {
    return isExpression(command) ? [...command.matchAll(/'(\w+)'/g)].map(([, word = '']) => word) : [command];
}
function isOwnToken(token) {
    return Boolean(textOf(token)) && !/^\$\{\{\s*(github\.token|secrets\.GITHUB_TOKEN)\s*\}\}$/i.test(String(token));
}
function isDefaultCheckout(step) {
    const { ref, path, repository } = fieldsOf(step.with);
    return /^actions\/checkout@/.test(textOf(step.uses) ?? '') && (ref ?? path ?? repository) === undefined;
}
function jobOf(file, workflow, id, fields) {
    return {
        file,
        on: (0,github_triggers/* triggersOf */.XJ)(workflow.on),
        job: id,
        condition: textOf(fields.if) ?? '',
        name: (textOf(fields.name) ?? id) + (fieldsOf(fields.strategy).matrix ? ' (\u2026)' : ''),
        calls: /^\.\/\.github\/workflows\/(.+)/.exec(textOf(fields.uses) ?? '')?.[1],
        needs: (0,github_triggers/* listOf */.c3)(fields.needs),
        permissions: fields.permissions ?? workflow.permissions,
        environment: textOf(fields.environment) ?? textOf(fieldsOf(fields.environment).name),
    };
}
function usesIn(job, fields, isOurs) {
    const called = textOf(fields.uses) ?? '';
    if (isOurs(called) && called.includes('/flow.yml@')) {
        const hasOwnToken = isOwnToken(fieldsOf(fields.secrets).token);
        const plan = { ...job, command: 'plan', inputs: fieldsOf(fields.with), hasOwnToken };
        return switchOf(plan, 'release') === false ? [plan] : [plan, { ...plan, command: 'release' }];
    }
    const steps = (Array.isArray(fields.steps) ? fields.steps : []).map(fieldsOf);
    const checksOutRun = steps.some(isDefaultCheckout);
    const readsAcquired = JSON.stringify(fields).includes('acquired');
    const ours = steps.filter(({ uses }) => uses === './' || isOurs(textOf(uses) ?? ''));
    return ours.flatMap((step) => {
        const inputs = fieldsOf(step.with);
        const use = { ...job, checksOutRun, readsAcquired, inputs, hasOwnToken: isOwnToken(inputs.token) };
        return commandsOf(textOf(inputs.command)).map((command) => ({ ...use, command }));
    });
}
async function readWorkflows(client, commit, ownRepository) {
    const marks = ['zerv', ...(ownRepository ? [`${ownRepository}@`, `${ownRepository}/`] : [])];
    const isOurs = (text) => marks.some((mark) => text.toLowerCase().includes(mark.toLowerCase()));
    const [uses, jobs, faults] = [[], [], []];
    for (const file of await listWorkflowFiles(client, commit)) {
        const text = (await new github_files/* Files */.s(client).read(commit, `${github_triggers/* WORKFLOWS */.v1}/${file}`, (0,gathered.base_errors_quote)(file))) ?? '';
        const workflow = await attempt(async () => fieldsOf(await (0,yaml.parseYamlOrJson)((0,gathered.base_errors_quote)(file), text)));
        if (workflow instanceof gathered.base_errors_ZervError) {
            if (isOurs(text))
                faults.push(workflow.message);
            continue;
        }
        for (const [id, fields] of Object.entries(fieldsOf(workflow.jobs))) {
            const job = jobOf(file, workflow, id, fieldsOf(fields));
            jobs.push(job);
            uses.push(...usesIn(job, fieldsOf(fields), isOurs));
        }
    }
    return { uses, jobs, faults };
}
function describeJob({ file, job }) {
    return `job ${(0,gathered.base_errors_quote)(job)} of ${(0,gathered.base_errors_quote)(file)}`;
}
function pullTriggerOf({ on }) {
    return on.pull_request ?? on.pull_request_target;
}
function isReusable({ on }) {
    return on.workflow_call !== undefined;
}

;// CONCATENATED MODULE: ./src/doctor/jobs.js
// src/doctor/jobs.ts






const RECENT_COMMITS = 10;
function testJobs(jobs, uses) {
    const isFlow = ({ file, job }) => uses.some((use) => use.file === file && use.job === job && ['plan', 'release'].includes(use.command));
    return jobs
        .filter(isFlow)
        .flatMap((flow) => jobs.flatMap((test) => (test.file === flow.file && flow.needs.includes(test.job) ? { test, flow } : [])));
}
function checkCalls(jobs, uses) {
    return testJobs(jobs, uses).flatMap(({ test }) => {
        if (test.calls && !jobs.some(({ file, on }) => file === test.calls && on.workflow_call)) {
            return failed(`The ${describeJob(test)} calls ${(0,gathered.base_errors_quote)(test.calls)}, which must exist and have the trigger workflow_call.`);
        }
        const isSkipped = pullTriggerOf(test) && /event_name\s*==\s*'push'/.test(test.condition);
        const twin = jobs.find((job) => job.name === test.name && job.file !== test.file && !job.calls && pullTriggerOf(job));
        if (!isSkipped || !twin)
            return [];
        return failed(`The ${describeJob(test)} is skipped on pull requests, which branch protection counts as a success of the ${describeJob(twin)}. Rename one.`);
    });
}
function isExpected(pattern, jobs) {
    const namesOf = ({ name, calls }) => calls ? jobs.flatMap((called) => (called.file === calls ? `${name} / ${called.name}` : [])) : [name];
    return jobs.some((job) => job.on.push && namesOf(job).some((name) => (0,required_checks/* matchesCheck */.m9)(pattern, name)));
}
async function checkRequiredChecks(client, usage) {
    const { jobs, uses, requiredChecks: patterns } = usage;
    if (!patterns.length) {
        const ungated = testJobs(jobs, uses).filter(({ flow }) => /^(?!.*needs\.).*(cancelled|always)\(/s.test(flow.condition));
        const findings = ungated.map(({ test, flow }) => failed(`The ${describeJob(flow)} goes on when ${(0,gathered.base_errors_quote)(test.job)} fails. Name the tests in required_checks in zerv.toml.`));
        return worstOf(findings, passed('There are none.'));
    }
    const seen = [];
    for (const commit of await listRecentCommits(client, usage.head, RECENT_COMMITS)) {
        seen.push(...(await (0,checks/* readChecks */.w)(client, commit)));
        if (!(0,required_checks/* evaluateChecks */.Jn)(patterns, seen).missing.length)
            return passed((0,gathered.base_errors_listNames)(patterns));
    }
    const names = [...new Set(seen.flatMap(({ name, state }) => (state === 'skipped' ? [] : name)))];
    const findings = (0,required_checks/* evaluateChecks */.Jn)(patterns, seen).missing.map((pattern) => isExpected(pattern, jobs) && !seen.some(({ name }) => (0,required_checks/* matchesCheck */.m9)(pattern, name))
        ? unchecked(`The job that matches ${(0,gathered.base_errors_quote)(pattern)} has not run on the default branch yet.`)
        : failed(`${(0,gathered.base_errors_quote)(pattern)} matches no check of the last ${RECENT_COMMITS} commits, so nothing is released or deployed. They have ${(0,gathered.base_errors_listNames)(names) || 'none'}. Correct required_checks, or run that job on pushes.`));
    return worstOf(findings);
}
function faultOf({ inputs, checksOutRun, readsAcquired }) {
    if (inputs['if-blocked'] === 'skip' && !readsAcquired) {
        return "goes on when lock is blocked. Give the steps that deploy if: steps.ID.outputs.acquired == 'true'.";
    }
    return checksOutRun && inputs.environment === undefined
        ? "checks out the run's commit, which a rollback does not deploy. Give actions/checkout ref: ${{ matrix.sha }}."
        : undefined;
}
function checkJobs(uses) {
    const faults = uses.flatMap((use) => {
        const fault = use.command === 'lock' && use.inputs.owner === undefined ? faultOf(use) : undefined;
        return fault ? failed(`The ${describeJob(use)} ${fault}`) : [];
    });
    return worstOf(faults);
}

// EXTERNAL MODULE: ./src/github/contents.js
var contents = __webpack_require__(65115);
// EXTERNAL MODULE: ./src/settings/config-file.js + 1 modules
var config_file = __webpack_require__(15056);
;// CONCATENATED MODULE: ./src/doctor/config.js
// src/doctor/config.ts









async function refuseUnusable(client, { lockPrefix: prefix = '', environments }) {
    (0,deploy_names/* environmentsIn */.Ib)({ prefix, labelPrefix: '', environments: environments.map(({ name }) => name), services: [] });
    for (const { name, branch, services = [] } of environments) {
        (0,deploy_names/* environmentsIn */.Ib)({ prefix, labelPrefix: '', environments: [name], services });
        if (branch === undefined || (await new github_refs/* Refs */.dz(client).read(`heads/${branch}`)))
            continue;
        throw new gathered.base_errors_ZervError(`There is no branch ${(0,gathered.base_errors_quote)(branch)}, which ${(0,gathered.base_errors_quote)(name)} runs. Push it, or correct the name.`);
    }
}
async function readConfig(client, commit) {
    const [plain, hidden] = [await (0,contents/* fileAt */.W)(client, commit, 'zerv.toml'), await (0,contents/* fileAt */.W)(client, commit, '.zerv.toml')];
    if (plain && hidden)
        throw new gathered.base_errors_ZervError('There is both a zerv.toml and a .zerv.toml. Keep one of them.');
    const [name, bytes] = plain ? ['zerv.toml', plain] : ['.zerv.toml', hidden];
    if (!bytes)
        return undefined;
    (0,gathered.base_limits_refuseLarger)(name, bytes.length, gathered.base_limits_LIMITS.documentSize);
    const file = (0,config_file.readConfigText)(name, (0,gathered.base_text_decodeUnicode)(name, bytes));
    if (file.declared)
        await refuseUnusable(client, file.declared);
    return file;
}
async function checkAt(client, commit, check) {
    const file = await attempt(() => readConfig(client, commit));
    if (!(file instanceof gathered.base_errors_ZervError))
        return { file, row: { check, ...passed(file ? '' : 'There is none.') } };
    const isUnread = file instanceof github_client/* ApiError */.hD && file.status !== 200;
    return { row: { check, ...(isUnread ? unchecked : failed)(file.message) } };
}
async function checkConfig(client, head, commit) {
    const onDefaultBranch = await checkAt(client, head, 'zerv.toml');
    const own = commit === head ? onDefaultBranch : await checkAt(client, commit, 'zerv.toml of this commit');
    return {
        checks: [...new Set([onDefaultBranch.row, own.row])],
        declared: onDefaultBranch.file?.declared ?? own.file?.declared,
        hasReleasePull: own.file?.release.pullRequest === true,
        requiredChecks: onDefaultBranch.file?.top.requiredChecks ?? own.file?.top.requiredChecks ?? [],
    };
}

// EXTERNAL MODULE: ./src/base/patterns.js + 1 modules
var base_patterns = __webpack_require__(4269);
;// CONCATENATED MODULE: ./src/doctor/environments.js
// src/doctor/environments.ts







const PULL_PATTERN = 'refs/pull/*/merge';
const FROM_MATRIX = /\$\{\{\s*matrix\.environment\s*\}\}/g;
function fits(pattern, name) {
    const glob = pattern.replace(/\*{2,}(?!\/)|(?<=[^/*])\*{2,}/g, '*');
    return (0,base_patterns/* patternMatcher */.l)(glob.replace(/^!|[{}()|]/g, '\\$&'))(name);
}
const sampleOf = (pattern) => pattern.replace(/\*+/g, 'x');
function gapsIn(patterns, target, defaultBranch) {
    const { plan, branch, pullBranches, handOver } = target;
    const admits = (name) => patterns.some((pattern) => fits(pattern, name));
    const own = [...new Set([defaultBranch, branch])];
    const runsOnBranch = handOver || !plan || (0,github_triggers/* branchTriggerOf */.O3)(plan) !== undefined;
    const gaps = own
        .filter((name) => runsOnBranch && !admits(name))
        .map((name) => [`runs on ${(0,gathered.base_errors_quote)(name)}`, name]);
    const allowed = pullBranches.filter((pattern) => !pattern.startsWith('!'));
    if (!allowed.length)
        return gaps;
    const byLabel = !plan || plan.on.pull_request !== undefined || isReusable(plan);
    if (byLabel && !admits('refs/pull/1/merge'))
        gaps.push(['the runs of a labelled pull request', PULL_PATTERN]);
    const others = patterns.filter((pattern) => !own.includes(pattern) && !pattern.startsWith('refs/'));
    const overlaps = allowed.some((pattern) => admits(sampleOf(pattern))) ||
        others.some((pattern) => (0,base_patterns/* matchesBranch */._)(pullBranches, sampleOf(pattern)));
    if (handOver && !overlaps) {
        gaps.push(["dispatched runs on a pull request's branch", allowed[0]?.replace(/\*\*$/, '**/*') ?? '']);
    }
    return gaps;
}
async function patternsOf(client, environment) {
    const { name, deployment_branch_policy: policy } = environment;
    if (policy && !policy.protected_branches)
        return branchPatternsOf(client, name);
    const branches = policy ? await listProtectedBranches(client) : [];
    if (!branches.length)
        return ['**/*'];
    return branches.some(({ protection }) => protection?.enabled) ? branches.map((branch) => branch.name) : undefined;
}
function pairings({ uses, targets }) {
    return targets.flatMap((target) => {
        const { environment } = target.name;
        const jobs = uses.filter((use) => use.command === 'lock' && use.file === target.plan?.file);
        if (!jobs.length)
            return [{ target, name: environment }];
        return jobs.flatMap((job) => {
            const locked = job.inputs.environment;
            const isOthers = typeof locked === 'string' && !isExpression(locked) && !(0,deploy_names/* isSameName */.yS)(locked, environment);
            const name = job.environment?.replace(FROM_MATRIX, () => environment);
            return name === undefined || isOthers ? [] : { target, name, job };
        });
    });
}
async function judge(client, found, pairing, main) {
    const subject = `The Environment ${(0,gathered.base_errors_quote)(found.name)}`;
    const patterns = await patternsOf(client, found);
    if (!patterns)
        return unchecked(`${subject} takes protected branches only, and only rulesets protect them here.`);
    const gaps = gapsIn(patterns, pairing.target, main);
    if (!gaps.length)
        return passed();
    const refused = `${subject} refuses ${gaps.map(([who]) => who).join(', and ')}.`;
    const added = gaps.map(([, pattern]) => pattern);
    const orElse = added.includes(PULL_PATTERN) ? ', or give the environment an empty list of allowed branches' : '';
    const fix = `Add ${(0,gathered.base_errors_listNames)(added)} to its selected branches${orElse}.`;
    if (pairing.job)
        return failed(`${refused} ${fix}`);
    return unchecked(`${refused} The job that deploys was not found, so it may not name this Environment. ${fix}`);
}
async function checkEnvironments(client, usage, defaultBranch) {
    const all = pairings(usage);
    if (!all.length)
        return passed('No job that deploys names an Environment.');
    const existing = await listEnvironments(client);
    const findings = [];
    for (const pairing of all) {
        const { name, job } = pairing;
        const found = existing.find((other) => other.name.toLowerCase() === name.toLowerCase());
        if (found)
            findings.push(await judge(client, found, pairing, defaultBranch));
        else if (job && isExpression(name) && existing.some((other) => other.deployment_branch_policy)) {
            findings.push(unchecked(`The ${describeJob(job)} takes its Environment from an expression.`));
        }
    }
    return worstOf(findings);
}

;// CONCATENATED MODULE: ./src/doctor/labels.js
// src/doctor/labels.ts



async function checkLabels(client, targets) {
    const wanted = [...new Set(targets.flatMap(({ label, pullBranches }) => (pullBranches.length ? label : [])))];
    if (!wanted.length)
        return passed('No pull request can take an environment.');
    const existing = new Set((await listLabels(client)).map((label) => label.toLowerCase()));
    const missing = wanted.filter((label) => !existing.has(label.toLowerCase())).map(gathered.base_errors_quote);
    if (!missing.length)
        return passed((0,gathered.base_errors_listNames)(wanted));
    const commands = missing.map((label) => `gh label create ${label}`);
    return failed(`There is no label ${missing.join(' or ')}. Run: ${commands.join(' && ')}`);
}

;// CONCATENATED MODULE: ./src/github/probes.js
// src/github/probes.ts


function writeFor({ scope, absentBranch: ref, workflow = '' }) {
    if (scope === 'pull-requests')
        return { path: 'pulls', body: { title: 'zerv doctor', head: ref, base: ref } };
    if (scope === 'deployments')
        return { path: 'deployments', body: { ref, auto_merge: false } };
    return { path: `actions/workflows/${encodeURIComponent(workflow)}/dispatches`, body: { ref } };
}
function listFor({ scope, commit = '' }) {
    if (scope === 'checks' || scope === 'statuses')
        return `commits/${commit}/${scope === 'checks' ? 'check-runs' : 'status'}`;
    return scope === 'actions' ? 'actions/runs' : 'pulls';
}
async function isPermitted(client, probe) {
    const permission = `\`${probe.scope}: ${probe.level}\``;
    const call = { reply: dist/* unknown */.L5J(), doing: `try ${permission}`, needs: permission };
    try {
        if (probe.level === 'read')
            await client.get({ ...call, path: `${listFor(probe)}?per_page=1` });
        else
            await client.write({ ...call, ...writeFor(probe), method: 'POST', retry: 'repeat' });
        return true;
    }
    catch (error) {
        if (!(error instanceof github_client/* ApiError */.hD))
            throw error;
        if (error.status === 422 || error.message.includes('not permitted to create or approve'))
            return true;
        if (error.status === 403 && /not accessible|must have/i.test(error.message))
            return false;
        throw error;
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/doctor/scratch.js
// src/doctor/scratch.ts





const ABANDONED_MS = 60 * 60_000;
const OURS = new RegExp(`^(?:heads/.*${deploy_names/* SCRATCH */.Zc.source}${deploy_names/* LOCK_SUFFIX */.uB}|zerv/${deploy_names/* SCRATCH */.Zc.source}/scratch)$`);
function scratchName({ clock }) {
    const seconds = String(Math.floor(clock.now() / 1000)).padStart(10, '0');
    return `zerv.doctor.${seconds}.${(0,external_node_crypto_.randomBytes)(6).toString('hex')}`;
}
function scratchBranch(client, lockPrefix) {
    return (0,deploy_names/* nameOf */.Vb)(lockPrefix, scratchName(client)).branch;
}
function scratchStateRef(client) {
    return `zerv/${scratchName(client)}/scratch`;
}
function isAbandoned(ref, now) {
    return OURS.test(ref) && now - Number(deploy_names/* SCRATCH */.Zc.exec(ref)?.[1]) * 1000 > ABANDONED_MS;
}
async function removeAll(client, names, done) {
    const findings = [];
    for (const name of names) {
        client.renewDeadline();
        const refusal = await attempt(() => new github_refs/* Refs */.dz(client).remove(name));
        if (refusal instanceof gathered.base_errors_ZervError && (await attempt(() => new github_refs/* Refs */.dz(client).read(name)))) {
            findings.push(failed(`${refusal.message} Then remove it with: git push origin ${(0,gathered.base_errors_quote)(`:refs/${name}`)}`));
        }
    }
    return worstOf(findings, passed(done));
}
const SIGNALS = ['SIGINT', 'SIGTERM'];
async function deferringSignals(work) {
    const controller = new AbortController();
    const interrupt = () => controller.abort();
    for (const signal of SIGNALS)
        process.once(signal, interrupt);
    try {
        return await work(controller.signal);
    }
    finally {
        for (const signal of SIGNALS)
            process.off(signal, interrupt);
    }
}

;// CONCATENATED MODULE: ./src/doctor/permissions.js
// src/doctor/permissions.ts






const NEEDS = {
    refs: { scope: 'contents', level: 'write', purpose: 'locks, the deployment state and tags' },
    labels: { scope: 'pull-requests', level: 'read', purpose: 'reading labels' },
    comment: { scope: 'pull-requests', level: 'write', purpose: 'the comment, unless comment is false' },
    releasePull: { scope: 'pull-requests', level: 'write', purpose: 'the release pull request' },
    runs: { scope: 'actions', level: 'read', purpose: 'freeing the lock of a run that has died' },
    dispatch: { scope: 'actions', level: 'write', purpose: 'dispatching the next run' },
    deployments: { scope: 'deployments', level: 'write', purpose: 'github_deployments' },
    checks: { scope: 'checks', level: 'read', purpose: 'required_checks' },
    statuses: { scope: 'statuses', level: 'read', purpose: 'required_checks' },
};
const asYaml = ({ scope, level }) => `${scope}: ${level}`;
function deployNeeds(command, comments, targets) {
    return [
        NEEDS.refs,
        comments ? NEEDS.comment : NEEDS.labels,
        targets.some(({ handOver }) => handOver) ? NEEDS.dispatch : NEEDS.runs,
        ...(command === 'lock' && targets.some(({ filesDeployments }) => filesDeployments) ? [NEEDS.deployments] : []),
    ];
}
function targetsFor({ file }, targets) {
    const own = targets.filter(({ plan }) => plan?.file === file);
    return own.length ? own : targets;
}
function commandNeeds(use, { targets, hasReleasePull }) {
    const { command } = use;
    if (switchOf(use, 'dry-run') && command !== 'plan')
        return [];
    if (command === 'release' && hasReleasePull)
        return [NEEDS.refs, NEEDS.releasePull];
    if (command === 'release' || command === 'tag')
        return [NEEDS.refs];
    if (command === 'plan') {
        const own = targets.filter(({ plan }) => plan === use);
        const comments = switchOf(use, 'comment') !== false && own.some(({ pullBranches }) => pullBranches.length);
        return own.length ? deployNeeds(command, comments, own) : [];
    }
    const writes = command === 'lock' || command === 'unlock' || (command === 'status' && switchOf(use, 'sweep'));
    if (!writes)
        return [];
    return deployNeeds(use.inputs.owner ? 'freeze' : command, false, targetsFor(use, targets));
}
function needsOf(use, usage) {
    const needs = commandNeeds(use, usage);
    const readsChecks = use.command === 'status' || (needs.length && use.command !== 'tag' && !use.inputs.owner);
    return usage.requiredChecks.length && readsChecks ? [...needs, NEEDS.checks, NEEDS.statuses] : needs;
}
function isGranted(permissions, { scope, level }) {
    const granted = (0,gathered.base_values_isRecord)(permissions) ? permissions[scope] : String(permissions).replace(/-all$/, '');
    return granted === 'write' || granted === level;
}
function findingsFor(use, usage) {
    const needs = needsOf(use, usage);
    const job = `The ${describeJob(use)}`;
    const isOpen = use.command === 'plan' && Boolean(use.inputs.environments);
    if (!needs.length)
        return isOpen ? [unchecked(`${job} has environments that could not be read.`)] : [];
    if (use.hasOwnToken)
        return [unchecked(`${job} is given a token of its own. Run the doctor with that token.`)];
    if (use.permissions === undefined) {
        return [unchecked(`${job} has no permissions:, so it gets the repository's default or its caller's.`)];
    }
    return needs
        .filter((need) => !isGranted(use.permissions, need))
        .map((need) => failed(`${job} needs ${asYaml(need)} for ${need.purpose}. Add it under permissions:.`));
}
function checkGrants(usage) {
    if (!usage.uses.length)
        return unchecked('No job was found.');
    return worstOf(usage.uses.flatMap((use) => findingsFor(use, usage)));
}
function allNeeds(usage) {
    const { uses, targets } = usage;
    const unplanned = targets.filter(({ plan }) => !plan);
    const all = [
        ...uses.flatMap((use) => needsOf(use, usage)),
        ...(unplanned.length || !uses.length ? deployNeeds('lock', true, unplanned) : []),
    ];
    return ['pull-requests', 'actions', 'deployments', 'checks', 'statuses'].flatMap((scope) => {
        const own = all.filter((need) => need.scope === scope);
        const need = own.find(({ level }) => level === 'write') ?? own[0];
        return need ? { ...need, scope } : [];
    });
}
async function checkToken(token, usage) {
    const { client, readOnly } = token;
    const workflow = usage.targets.find(({ plan, handOver }) => plan && handOver)?.plan?.file ?? token.workflow;
    const probe = async (need) => {
        if (readOnly)
            return unchecked(readOnly);
        if (need.purpose === NEEDS.dispatch.purpose && !workflow)
            return unchecked('There is no workflow to try it on.');
        if (await isPermitted(client, { ...need, absentBranch: scratchName(client), workflow, commit: usage.head }))
            return passed();
        return failed(`It is needed for ${need.purpose}. Grant it to the token that the doctor and the deployment use.`);
    };
    const checks = [];
    for (const need of allNeeds(usage))
        checks.push(await reading(`Token has ${asYaml(need)}`, () => probe(need)));
    return checks;
}
const OPEN_PULLS = '"Allow GitHub Actions to create and approve pull requests", under Settings, Actions, General';
async function checkReleasePull(client, { uses, hasReleasePull }) {
    if (!hasReleasePull || uses.some(({ command, hasOwnToken }) => command === 'release' && hasOwnToken))
        return [];
    const check = await reading('Opening the release pull request', async () => {
        const isAllowed = await letsActionsOpenPulls(client);
        if (isAllowed === undefined)
            return unchecked(`Only an administrator can read ${OPEN_PULLS}. It must be on.`);
        return isAllowed ? passed() : failed(`GITHUB_TOKEN may not open it. Turn on ${OPEN_PULLS}.`);
    });
    return [check];
}

;// CONCATENATED MODULE: ./src/doctor/rulesets.js
// src/doctor/rulesets.ts





const BLOCKING = [
    ...['creation', 'update', 'deletion', 'pull_request', 'merge_queue'],
    ...['required_status_checks', 'required_deployments', 'workflows', 'code_scanning'],
];
const HARMLESS = ['non_fast_forward', 'copilot_code_review'];
async function readAppliedRulesets(client, branches) {
    const hits = [];
    for (const branch of branches) {
        const rules = (await rulesFor(client, branch)).filter(({ type }) => !HARMLESS.includes(type));
        hits.push(...rules.map((rule) => ({ ...rule, branch })));
    }
    const rulesets = [];
    for (const [id, own] of (0,gathered.base_maps_groupBy)(hits, (hit) => hit.ruleset_id)) {
        const all = (key) => [...new Set(own.map((hit) => hit[key]))];
        rulesets.push({ ...(await readRuleset(client, id)), rules: all('type'), branches: all('branch') });
    }
    return rulesets;
}
function isBlocking({ rules }) {
    return rules.some((rule) => BLOCKING.includes(rule));
}
function rulesets_judge(ruleset, { scratch, locks }, isWorkflowToken) {
    const covered = ruleset.branches.filter((branch) => !locks.length || branch !== scratch);
    if (!covered.length)
        return passed();
    const which = locks.length ? (0,gathered.base_errors_listNames)(covered, 3) : 'lock branches';
    const seen = `The ruleset ${(0,gathered.base_errors_quote)(ruleset.name)} covers ${which} with ${ruleset.rules.join(', ')}`;
    const fix = `Exclude **/*${deploy_names/* LOCK_SUFFIX */.uB} from it, or let the token's App bypass it.`;
    if (ruleset.isBypassed) {
        return isWorkflowToken ? passed() : unchecked(`${seen}. Your token bypasses it; a workflow's may not. ${fix}`);
    }
    if (isBlocking(ruleset)) {
        if (ruleset.isBypassed === false)
            return failed(`${seen}. ${fix}`);
        return unchecked(`${seen}, and GitHub does not say whether the token bypasses it. ${fix}`);
    }
    return ruleset.branches.includes(scratch) ? passed() : unchecked(`${seen}, but not the scratch branch. ${fix}`);
}
async function checkRulesets(client, branches, isWorkflowToken) {
    const rulesets = await readAppliedRulesets(client, [branches.scratch, ...branches.locks]);
    const findings = rulesets.map((ruleset) => rulesets_judge(ruleset, branches, isWorkflowToken));
    const obstacle = rulesets.find((ruleset) => ruleset.branches.includes(branches.scratch) && isBlocking(ruleset) && !ruleset.isBypassed);
    return {
        finding: worstOf(findings),
        noBranch: obstacle && `The ruleset ${(0,gathered.base_errors_quote)(obstacle.name)} would refuse the scratch branch, or keep it from being deleted.`,
    };
}

// EXTERNAL MODULE: ./src/settings/lists.js
var lists = __webpack_require__(32422);
;// CONCATENATED MODULE: ./src/doctor/targets.js
// src/doctor/targets.ts







const DEFAULT_LABEL_PREFIX = 'deploy-';
function written({ inputs }, name) {
    const text = inputs[name];
    return typeof text === 'string' && text && !isExpression(text) ? text : undefined;
}
function openInputsOf({ inputs }, declared) {
    const settled = {
        environments: declared?.environments[0],
        'label-prefix': declared?.labelPrefix,
        'lock-prefix': declared?.lockPrefix,
    };
    return Object.entries(settled).flatMap(([name, value]) => value === undefined && isExpression(inputs[name]) ? name : []);
}
async function pipelineOf(plan, given) {
    const input = (name, fallback) => isExpression(plan.inputs[name]) ? fallback : written(plan, name);
    const map = await (0,yaml.parseYamlOrJson)('allowed-branches', written(plan, 'allowed-branches') ?? '{}');
    const allowed = Object.entries((0,gathered.base_values_asRecord)('allowed-branches', map));
    return {
        environments: (0,lists/* readList */.L)('environments', input('environments', given.environments) ?? []).map((name) => {
            const entry = allowed.find(([other]) => (0,deploy_names/* isSameName */.yS)(other, name));
            return { name, allowedBranches: entry && (0,lists/* readList */.L)('allowed-branches', entry[1] ?? []) };
        }),
        services: (0,lists/* readList */.L)('services', written(plan, 'services') ?? []),
        labelPrefix: input('label-prefix', given.labelPrefix) ?? DEFAULT_LABEL_PREFIX,
        lockPrefix: input('lock-prefix', given.lockPrefix),
        handOver: /^true$/i.test(String(input('hand-over', given.handOver))),
    };
}
function targetsOf(pipeline, { declared, defaultBranch }, plan) {
    const isDeclared = Boolean(declared?.environments.length);
    const all = declared && isDeclared ? declared.environments : pipeline.environments;
    const prefix = declared?.lockPrefix ?? pipeline.lockPrefix ?? '';
    const labelPrefix = declared?.labelPrefix ?? pipeline.labelPrefix;
    const shared = {
        plan,
        handOver: isDeclared || pipeline.handOver,
        filesDeployments: isDeclared && declared?.githubDeployments === true,
    };
    const seesPulls = !plan || isReusable(plan) || pullTriggerOf(plan) !== undefined;
    (0,deploy_names/* environmentsIn */.Ib)({ prefix, labelPrefix, environments: all.map(({ name }) => name), services: [] });
    return all.flatMap(({ name, services = pipeline.services ?? [], branch = defaultBranch, ...rules }) => {
        const { deploy, holdFor, require, allowedBranches = ['**'] } = rules;
        const pullBranches = seesPulls && deploy !== 'manual' ? allowedBranches : [];
        const named = (0,deploy_names/* environmentsIn */.Ib)({ prefix, labelPrefix, environments: [name], services });
        return named.map((environment) => ({ ...environment, ...shared, deploy, holdFor, require, branch, pullBranches }));
    });
}
async function findTargets(sources) {
    const { uses, given, declared } = sources;
    const [targets, findings] = [[], []];
    for (const plan of uses.filter(({ command }) => command === 'plan')) {
        const open = openInputsOf(plan, declared);
        if (open.length && !given.environments?.length) {
            const fix = 'Give the doctor the environments and their prefixes.';
            findings.push(unchecked(`The ${describeJob(plan)} takes ${open.join(' and ')} from an expression. ${fix}`));
            continue;
        }
        const found = await attempt(async () => targetsOf(await pipelineOf(plan, given), sources, plan));
        if (found instanceof gathered.base_errors_ZervError)
            findings.push(failed(`In the ${describeJob(plan)}: ${found.message}`));
        else
            targets.push(...found);
    }
    const others = targetsOf({ ...given, environments: (given.environments ?? []).map((name) => ({ name })) }, sources);
    const isPlanned = (other) => targets.some(({ name }) => (0,deploy_names/* isSameName */.yS)(name.environment, other.name.environment));
    return { targets: [...targets, ...others.filter((other) => !isPlanned(other))], findings };
}

;// CONCATENATED MODULE: ./src/doctor/trial.js
// src/doctor/trial.ts






const FILE = 'lock.json';
const NOTE = 'This is no lock. zerv doctor wrote it for a test, and it can be deleted.';
const UNSAFE = 'Two runs could hold one environment, so do not rely on locks here. Please report it.';
async function writeCommits(client) {
    const files = { [FILE]: `${JSON.stringify({ note: NOTE, nonce: scratchName(client) })}\n` };
    const commit = (...parents) => new github_files/* Files */.s(client).commit({ files, message: 'Lock test by zerv doctor [skip ci]', parents }, 'a scratch commit');
    const first = await commit();
    const second = await commit(first);
    return [first, second, await commit(second)];
}
function stepsFor(client, name, other, [first, second, third]) {
    const refs = new github_refs/* Refs */.dz(client);
    const shaOf = async (ref) => (await refs.list(ref)).get(ref)?.sha;
    const expectAt = async (sha) => {
        for (let tries = 1; (await shaOf(name)) !== sha; tries++) {
            if (await client.backOff(tries, github_client/* ATTEMPTS */.PY))
                continue;
            throw new gathered.base_errors_ZervError(`GitHub accepted a write to ${(0,gathered.base_errors_quote)(name)}, but ${tries} reads did not show it. Run the doctor again, and look for a cache in front of the API.`);
        }
    };
    const win = async (before, after) => {
        if (await refs.swapAll([{ name, before, after }]))
            return;
        throw new gathered.base_errors_ZervError(`Something else changed ${(0,gathered.base_errors_quote)(name)}. Keep bots that tidy or update refs away from it.`);
    };
    const staleMove = { name, before: first, after: third };
    const createOther = { name: other, before: github_refs/* ABSENT */.sj, after: third };
    const losers = {
        'moved a ref that was not at the commit that it was given': [createOther, staleMove],
        'deleted a ref that was not at the commit that it was given': [{ ...staleMove, after: github_refs/* ABSENT */.sj }],
        'created a ref that was there already': [createOther, { ...staleMove, before: github_refs/* ABSENT */.sj }],
    };
    return {
        create: async () => {
            await win(github_refs/* ABSENT */.sj, first);
            if (await refs.swap(name, undefined, second))
                throw new gathered.base_errors_ZervError(`GitHub created ${(0,gathered.base_errors_quote)(name)} a second time. ${UNSAFE}`);
        },
        'read back': async () => {
            await expectAt(first);
            if ((await new github_files/* Files */.s(client).read(first, FILE, 'the scratch file'))?.includes(NOTE))
                return;
            throw new gathered.base_errors_ZervError(`GitHub does not return the file that was written to ${(0,gathered.base_errors_quote)(name)}. Please report it.`);
        },
        'win a compare-and-swap': () => win(first, second).then(() => expectAt(second)),
        'lose a compare-and-swap': async () => {
            for (const [wrong, changes] of Object.entries(losers)) {
                if (await refs.swapAll(changes))
                    throw new gathered.base_errors_ZervError(`updateRefs ${wrong}. ${UNSAFE}`);
                if (await shaOf(other))
                    throw new gathered.base_errors_ZervError(`updateRefs made only one of two changes. ${UNSAFE}`);
            }
            await expectAt(second);
        },
        delete: () => win(second, github_refs/* ABSENT */.sj).then(() => expectAt(undefined)),
    };
}
const [COMMIT, BRANCH, STATE_REF, CLEAN_UP] = ['Write a commit', 'Lock branch', 'Ref under refs/zerv/', 'Clean up'];
function findingOf(error) {
    return (error.message.includes('rate limit is used up') ? unchecked : failed)(error.message);
}
function skipped(subject, reason) {
    return [{ check: subject, ...unchecked(reason) }];
}
async function runSteps(client, subject, steps, interruption) {
    const checks = [];
    for (const [title, step] of Object.entries(steps)) {
        const check = `${subject}: ${title}`;
        if (interruption.aborted)
            break;
        if (checks.some(({ result }) => result !== 'passed')) {
            checks.push({ check, ...unchecked('It needs the step before.') });
            continue;
        }
        client.renewDeadline();
        const error = await attempt(step);
        checks.push({ check, ...(error instanceof gathered.base_errors_ZervError ? findingOf(error) : passed()) });
    }
    return checks;
}
async function removeAbandoned(client) {
    const refs = new github_refs/* Refs */.dz(client);
    const all = await attempt(async () => [...(await refs.list('heads/')).keys(), ...(await refs.list('zerv/')).keys()]);
    const check = 'Clean up after earlier doctors';
    if (all instanceof gathered.base_errors_ZervError)
        return skipped(check, all.message);
    const names = all.filter((name) => isAbandoned(name, client.clock.now()));
    if (!names.length)
        return [];
    return [{ check, ...(await removeAll(client, names, `Removed ${names.map(gathered.base_errors_quote).join(', ')}.`)) }];
}
function withoutWrites(reason) {
    return [BRANCH, STATE_REF].flatMap((subject) => skipped(subject, reason));
}
async function tryWrites(client, lockPrefix, noBranch) {
    const commits = await attempt(() => writeCommits(client));
    if (commits instanceof gathered.base_errors_ZervError) {
        return [{ check: COMMIT, ...findingOf(commits) }, ...withoutWrites('It needs a commit.')];
    }
    const checks = [{ check: COMMIT, ...passed() }, ...(await removeAbandoned(client))];
    if (checks.some(({ result }) => result === 'failed')) {
        return [...checks, ...withoutWrites('A new scratch ref might have to stay as well.')];
    }
    return deferringSignals(async (interruption) => {
        const used = [];
        const tryOn = (subject, newName) => {
            const names = [newName(), newName()];
            used.push(...names);
            return runSteps(client, subject, stepsFor(client, ...names, commits), interruption);
        };
        let cleanUp;
        try {
            const branch = () => `heads/${scratchBranch(client, lockPrefix)}`;
            checks.push(...(noBranch ? skipped(BRANCH, noBranch) : await tryOn(BRANCH, branch)));
            checks.push(...(await tryOn(STATE_REF, () => scratchStateRef(client))));
        }
        finally {
            cleanUp = await removeAll(client, used, 'No scratch ref is left.');
        }
        if (interruption.aborted)
            throw new gathered.base_errors_ZervError(`The doctor was interrupted. ${cleanUp.detail}`);
        return [...checks, { check: CLEAN_UP, ...cleanUp }];
    });
}

;// CONCATENATED MODULE: ./src/doctor/triggers.js
// src/doctor/triggers.ts







const DEFAULT_TYPES = ['opened', 'synchronize', 'reopened'];
const ACQUIRING = ['synchronize', 'reopened', 'labeled'];
const RELEASING = ['unlabeled', 'closed'];
function typesOf(use) {
    const trigger = pullTriggerOf(use);
    return trigger ? (0,github_triggers/* listOf */.c3)(trigger.types ?? DEFAULT_TYPES) : [];
}
function pullFault(plan, plans, uses) {
    const helpers = uses.filter((use) => use.command === 'unlock' || switchOf(use, 'sweep'));
    const lacking = (types, among) => types.filter((type) => !among.flatMap(typesOf).includes(type));
    const missing = [...lacking(ACQUIRING, plans), ...lacking(RELEASING, [...plans, ...helpers])];
    if (!missing.length)
        return undefined;
    return `does not run when a pull request is ${missing.join(', ').replace('synchronize', 'pushed to')}. Give its trigger types: [${[...typesOf(plan), ...missing].join(', ')}].`;
}
function checkPush(file, { deploy, branch, handOver }, plans) {
    const triggers = plans.map(github_triggers/* branchTriggerOf */.O3).filter((push) => push !== undefined);
    const isMet = triggers.length ? triggers.some((push) => (0,github_triggers/* admitsBranch */.p7)(push, branch)) : !handOver;
    if (isMet || deploy === 'manual')
        return passed();
    const push = `run on a push to ${(0,gathered.base_errors_quote)(branch)}`;
    const isBeyondUs = /[+?]/.test(JSON.stringify(triggers));
    if (isBeyondUs || plans.some((plan) => plan.on.workflow_run ?? isReusable(plan))) {
        return unchecked(`${(0,gathered.base_errors_quote)(file)} must ${push}, and its triggers do not show whether it does.`);
    }
    return failed(`${(0,gathered.base_errors_quote)(file)} does not ${push}, which is what it deploys. Add that branch under push: branches.`);
}
function dispatchFault({ on: { workflow_dispatch: dispatch } }) {
    if (!dispatch)
        return 'has no workflow_dispatch trigger, with which the deployment queue starts the next run. Add it.';
    const [name] = Object.entries((0,gathered.base_values_isRecord)(dispatch.inputs) ? dispatch.inputs : {}).find(([, input]) => (0,gathered.base_values_isRecord)(input) && /^true$/i.test(String(input.required)) && !input.default) ?? [];
    return name && `requires the input ${(0,gathered.base_errors_quote)(name)}, which a dispatched run lacks. Make it optional.`;
}
function scheduleFault(uses) {
    if (uses.some((use) => use.on.schedule && (use.command === 'plan' || switchOf(use, 'sweep'))))
        return undefined;
    return 'has no schedule trigger, so nothing notices when hold_for has run out. Add one.';
}
function labelFault({ condition, job }, { label }) {
    const texts = [...condition.matchAll(/'"?([^']*?)"?'/g)].map(([, text = '']) => text.toLowerCase());
    if (!condition.includes('labels.*.name') || texts.some((text) => label.toLowerCase().includes(text)))
        return undefined;
    return `does not start the job ${(0,gathered.base_errors_quote)(job)} for the label ${(0,gathered.base_errors_quote)(label)}. Put that label's prefix in the job's if.`;
}
function unseenConditions({ plan, require = [], pullBranches }) {
    if (!plan || !pullBranches.length)
        return [];
    const { pull_request_review: review, workflow_run: run, check_suite: suite, status } = plan.on;
    return [
        require.includes('approved') && !review && 'an approval (add the trigger pull_request_review)',
        require.includes('ready') && !typesOf(plan).includes('ready_for_review') && 'leaving draft (add ready_for_review)',
        require.some((name) => name === 'checks') &&
            !(run ?? suite ?? status) &&
            'passing checks (add the trigger workflow_run)',
    ].filter((text) => text !== false);
}
function triggers_findingsFor(target, plans, uses) {
    const { plan, name } = target;
    if (!plan)
        return [unchecked(`No workflow was found that plans ${(0,gathered.base_errors_quote)(name.environment)}.`)];
    if (isReusable(plan))
        return [unchecked(`${(0,gathered.base_errors_quote)(plan.file)} is called by another workflow, which is not read.`)];
    const faults = [
        target.pullBranches.length ? pullFault(plan, plans, uses) : undefined,
        target.pullBranches.length ? labelFault(plan, target) : undefined,
        target.handOver ? dispatchFault(plan) : undefined,
        target.holdFor === undefined ? undefined : scheduleFault(uses),
    ];
    const failures = faults.flatMap((fault) => (fault ? failed(`${(0,gathered.base_errors_quote)(plan.file)} ${fault}`) : []));
    return [...failures, checkPush(plan.file, target, plans)];
}
function checkTriggers(targets, uses) {
    const plansOf = ({ name }) => targets.flatMap((other) => (other.plan && (0,deploy_names/* isSameName */.yS)(other.name.key, name.key) ? other.plan : []));
    const seesPulls = targets.some(({ plan }) => plan && pullTriggerOf(plan));
    const unseen = [...new Set(targets.flatMap(unseenConditions))].join(', ');
    const delay = unseen && `A pull request waits for its next run, or the schedule, after ${unseen}.`;
    return worstOf(targets.flatMap((target) => triggers_findingsFor(target, plansOf(target), uses)), passed(seesPulls ? delay : 'There is no pull_request trigger, so no label deploys.'));
}
async function checkEnabled(client, uses) {
    const files = uses.flatMap(({ file, command }) => (/^(plan|lock|unlock|status|release)$/.test(command) ? file : []));
    const findings = (files.length ? await listWorkflowStates(client) : []).flatMap(({ path, state }) => {
        const file = files.find((name) => path === `${github_triggers/* WORKFLOWS */.v1}/${name}`);
        if (!file || !state.startsWith('disabled'))
            return [];
        const cause = state === 'disabled_inactivity' ? ' after 60 days without activity, because it has a schedule' : '';
        return failed(`${(0,gathered.base_errors_quote)(file)} is disabled${cause}. Run: gh workflow enable ${(0,gathered.base_errors_quote)(file)}`);
    });
    return worstOf(findings);
}

;// CONCATENATED MODULE: ./src/doctor/doctor.js
// src/doctor/doctor.ts















async function readUsage(options, head) {
    const { client, given, defaultBranch, commit = head } = options;
    const { declared, checks, ...config } = await checkConfig(client, head, commit);
    const read = await attempt(() => readWorkflows(client, commit, options.actionRepository));
    const { uses, jobs, faults } = read instanceof gathered.base_errors_ZervError ? { uses: [], jobs: [], faults: [] } : read;
    const { targets, findings } = await findTargets({ uses, given, declared, defaultBranch });
    const files = (0,gathered.base_errors_listNames)([...new Set(uses.map(({ file }) => file))]);
    const found = files
        ? passed(`Read ${files} at ${(0,gathered.base_errors_short)(commit)}.`)
        : unchecked(read instanceof gathered.base_errors_ZervError ? read.message : `No workflow at ${(0,gathered.base_errors_short)(commit)} runs the action.`);
    const finding = worstOf([...faults.map(failed), ...findings, ...checkCalls(jobs, uses)], found);
    return { usage: { uses, jobs, targets, head, ...config }, checks: [...checks, { check: 'Workflows', ...finding }] };
}
async function checkSetup({ client, defaultBranch }, usage) {
    const { uses, targets } = usage;
    const ofTargets = (check, work) => reading(check, async () => (targets.length ? work() : unchecked('No environment was found or given.')));
    return [
        await reading('Workflows are enabled', () => checkEnabled(client, uses)),
        await reading('Required checks', () => checkRequiredChecks(client, usage)),
        { check: 'Permissions of the jobs', ...checkGrants(usage) },
        { check: 'Jobs that deploy', ...checkJobs(uses) },
        await ofTargets('Triggers', () => checkTriggers(targets, uses)),
        await ofTargets('Labels', () => checkLabels(client, targets)),
        await ofTargets('Branch rules of Environments', () => checkEnvironments(client, usage, defaultBranch)),
        ...(await checkReleasePull(client, usage)),
    ];
}
async function checkWrites(options, targets) {
    const { client, given, readOnly, isWorkflowToken } = options;
    const lockPrefix = targets[0]?.name.prefix ?? given.lockPrefix ?? '';
    const names = targets.flatMap(({ name, locks }) => [name, ...locks, deploy_names/* GLOBAL */.M_]);
    const locks = [...new Set(names.map(({ branch }) => branch))];
    const scratch = scratchBranch(client, lockPrefix);
    const rules = await attempt(() => checkRulesets(client, { scratch, locks }, isWorkflowToken));
    const { finding, noBranch } = rules instanceof gathered.base_errors_ZervError ? { finding: unchecked(rules.message) } : rules;
    const writes = readOnly ? withoutWrites(readOnly) : await tryWrites(client, lockPrefix, noBranch);
    return [{ check: 'Rulesets', ...finding }, ...writes];
}
async function examine(options) {
    const { client, defaultBranch } = options;
    (0,deploy_names/* lockName */.l4)(options.given.lockPrefix ?? '', 'environment');
    const head = await new github_refs/* Refs */.dz(client).read(`heads/${defaultBranch}`);
    if (!head)
        throw new gathered.base_errors_ZervError(`The default branch ${(0,gathered.base_errors_quote)(defaultBranch)} does not exist yet. Push it first.`);
    const { usage, checks } = await readUsage(options, head.sha);
    checks.push(...(await checkSetup(options, usage)));
    client.renewDeadline();
    checks.push(...(await checkToken(options, usage)), ...(await checkWrites(options, usage.targets)));
    const notOurs = unchecked('Nothing here was tried with it. Run command: doctor in a workflow too.');
    return options.isWorkflowToken ? checks : [...checks, { check: "The workflow's token", ...notOurs }];
}


/***/ }),

/***/ 42375:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PH: () => (/* binding */ failureOf),
/* harmony export */   e1: () => (/* binding */ asText),
/* harmony export */   g5: () => (/* binding */ asMarkdown)
/* harmony export */ });
/* harmony import */ var _base_columns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72900);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _base_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67886);
// src/doctor/report.ts



const WORDS = { passed: 'passed', failed: 'FAILED', unchecked: 'could not be checked' };
const COLUMNS = ['Check', 'Result', 'Details'];
function tally(checks) {
    const count = (result) => checks.filter((check) => check.result === result).length;
    return `${count('passed')} passed, ${count('failed')} failed, ${count('unchecked')} could not be checked.`;
}
function asText(checks) {
    const rows = checks.map(({ check, result, detail }) => [check, WORDS[result], (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_printable)(detail)]);
    return `${(0,_base_columns_js__WEBPACK_IMPORTED_MODULE_2__/* .aligned */ .b)([COLUMNS, ...rows])}\n\n${tally(checks)}`;
}
function asMarkdown(checks) {
    const rows = checks.map(({ check, result, detail }) => [
        check,
        result === 'failed' ? '**failed**' : WORDS[result],
        (0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .escape */ .ih)(detail),
    ]);
    return `### zerv doctor\n\n${(0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(COLUMNS, rows)}\n\n${tally(checks)}`;
}
function failureOf(checks) {
    const [first, ...others] = checks.filter(({ result }) => result === 'failed');
    const more = others.length ? ` The table has ${others.length} more that failed.` : '';
    return first && `The check "${first.check}" failed. ${first.detail}${more}`;
}


/***/ }),

/***/ 780:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O3: () => (/* binding */ branchTriggerOf),
/* harmony export */   XJ: () => (/* binding */ triggersOf),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   p7: () => (/* binding */ admitsBranch),
/* harmony export */   v1: () => (/* binding */ WORKFLOWS)
/* harmony export */ });
/* harmony import */ var _base_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4269);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
// src/github/triggers.ts


const WORKFLOWS = '.github/workflows';
function listOf(value) {
    return [value].flat().filter((entry) => typeof entry === 'string');
}
function triggersOf(on) {
    const entries = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_values_isRecord)(on) ? Object.entries(on) : listOf(on).map((name) => [name, {}]);
    return Object.fromEntries(entries.map(([name, filters]) => [name, (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_values_isRecord)(filters) ? filters : {}]));
}
function branchTriggerOf({ on: { push } }) {
    const has = (filter) => (push?.[filter] ?? push?.[`${filter}-ignore`]) !== undefined;
    return has('branches') || !has('tags') ? push : undefined;
}
function admitsBranch({ branches, 'branches-ignore': ignored }, branch) {
    return branches === undefined ? !(0,_base_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesBranch */ ._)(listOf(ignored), branch) : (0,_base_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesBranch */ ._)(listOf(branches), branch);
}


/***/ })

};
;