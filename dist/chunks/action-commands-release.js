"use strict";
exports.id = 6854;
exports.ids = [6854,4269];
exports.modules = {

/***/ 36854:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  release: () => (/* binding */ release_release)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/packages/entry-points.js
var entry_points = __webpack_require__(69343);
// EXTERNAL MODULE: ./src/release/plan/explain.js
var explain = __webpack_require__(94144);
// EXTERNAL MODULE: ./src/release/plan/context.js
var plan_context = __webpack_require__(98852);
// EXTERNAL MODULE: ../../node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(70458);
// EXTERNAL MODULE: ./src/release/numbering/next-release.js + 2 modules
var next_release = __webpack_require__(46843);
// EXTERNAL MODULE: ./src/release/commits/log.js
var log = __webpack_require__(93860);
// EXTERNAL MODULE: ./src/release/plan/assemble.js + 3 modules
var assemble = __webpack_require__(67781);
;// CONCATENATED MODULE: ./src/release/plan/preview.js
// src/release/plan/preview.ts








const MergeSettings = dist/* object */.Ikc({
    allow_merge_commit: dist/* fallback */.NpB(dist/* boolean */.zMY(), true),
    allow_rebase_merge: dist/* fallback */.NpB(dist/* boolean */.zMY(), true),
    allow_squash_merge: dist/* fallback */.NpB(dist/* boolean */.zMY(), true),
    squash_merge_commit_title: dist/* fallback */.NpB(dist/* string */.YjP(), 'COMMIT_OR_PR_TITLE'),
    squash_merge_commit_message: dist/* fallback */.NpB(dist/* string */.YjP(), 'COMMIT_MESSAGES'),
    merge_commit_title: dist/* fallback */.NpB(dist/* string */.YjP(), 'MERGE_MESSAGE'),
    merge_commit_message: dist/* fallback */.NpB(dist/* string */.YjP(), 'PR_TITLE'),
});
const OpenPull = dist/* object */.Ikc({
    number: dist/* number */.aig(),
    state: dist/* optional */.lqM(dist/* literal */.euz('open')),
    title: dist/* fallback */.NpB(dist/* string */.YjP(), ''),
    body: dist/* fallback */.NpB(dist/* string */.YjP(), ''),
    merge_commit_sha: dist/* fallback */.NpB(dist/* string */.YjP(), ''),
    head: dist/* object */.Ikc({ ref: dist/* string */.YjP(), sha: dist/* string */.YjP() }),
    base: dist/* object */.Ikc({ ref: dist/* string */.YjP(), repo: dist/* fallback */.NpB(MergeSettings, dist/* getFallbacks */.U88(MergeSettings)) }),
});
async function findTestMerge({ checkout }, pull, { ref, sha }) {
    for (const id of [checkout.status.commit, ref.startsWith('refs/pull/') ? sha : pull.merge_commit_sha]) {
        const commit = id ? await checkout.commit(id) : undefined;
        if (commit?.parents?.[1]?.id === pull.head.sha)
            return commit;
    }
    throw new gathered.base_errors_ZervError("The event names no test merge of this pull request's head. Resolve any conflicts, and use the pull_request event, which waits for that merge.");
}
function mergeMessage({ number, title, body, head, base: { repo } }) {
    const first = repo.merge_commit_title === 'PR_TITLE'
        ? `${title} (#${number})`
        : `Merge pull request #${number} from owner/${head.ref}`;
    return `${first}\n\n${{ PR_TITLE: title, PR_BODY: body }[repo.merge_commit_message] ?? ''}`;
}
function squashMessage({ number, title, body, base: { repo } }, messages) {
    const [onlyTitle, ...onlyBody] = messages.length === 1 ? (messages[0] ?? '').split('\n') : [];
    const first = (repo.squash_merge_commit_title === 'PR_TITLE' ? undefined : onlyTitle) ?? title;
    const listed = onlyTitle === undefined ? messages.map((message) => `* ${message}`) : onlyBody;
    const rest = { COMMIT_MESSAGES: listed.join('\n'), PR_BODY: body }[repo.squash_merge_commit_message] ?? '';
    return `${first} (#${number})\n\n${rest}`;
}
function rewritten(range, message, squashed) {
    const { head, ahead, counted, entryOf, dependenciesIn } = range;
    const entry = (0,log/* readEntry */.h)(`author <> ${head.time ?? 0}\n\n${message}`);
    const replaced = counted.filter((commit) => squashed.has(commit));
    const through = replaced.map((commit) => dependenciesIn?.(commit) ?? []);
    const headThrough = through.every(({ length }) => length) ? [...new Set(through.flat())] : [];
    return {
        ...range,
        ahead: ahead.filter((commit) => !squashed.has(commit)),
        counted: [...new Set([...(replaced.length ? [head] : []), ...counted.filter((commit) => !squashed.has(commit))])],
        merges: range.merges.filter((commit) => !squashed.has(commit)),
        squash: squashed.size ? head : undefined,
        entryOf: (commit) => (commit === head ? entry : entryOf(commit)),
        dependenciesIn: (commit, byItself) => commit === head && replaced.length ? headThrough : (dependenciesIn?.(commit, byItself) ?? []),
    };
}
async function squashOf(history, testMerge, pull) {
    const [base, head = testMerge] = testMerge.parents ?? [];
    const own = await history.settle([testMerge], () => (0,gathered.vcs_git_graph_commitsAhead)(head, base));
    const ids = own.flatMap(({ id, parents = [] }) => (parents.length < 2 ? id : [])).reverse();
    const texts = (await (0,gathered.vcs_git_objects_readObjects)(history.git, ids)).flatMap((object) => (object ? (0,gathered.vcs_git_objects_commitText)(object) : []));
    const messages = texts.map((text) => text.replace(/^[^]*?\n\n/, ''));
    return [squashMessage(pull, messages), new Set(own)];
}
async function previewsOf(project, pull, run) {
    const commit = await findTestMerge(project.workspace, pull, run.host.event);
    const merged = async (message, squashed = new Set()) => {
        const rewrite = (range) => rewritten(range, message, squashed);
        const { packages } = await (0,assemble/* assemble */.f)(project, {
            target: { commit, branch: pull.base.ref },
            decide: ({ workspace, options }) => (0,next_release/* findNext */.Hg)({ ...workspace, rewrite }, options),
            tolerant: true,
        });
        return packages;
    };
    const squashed = async () => merged(...(await squashOf(project.workspace.checkout.history, commit, pull)));
    const { repo } = pull.base;
    const onlySquashes = !repo.allow_merge_commit && !repo.allow_rebase_merge;
    const planned = await (onlySquashes ? squashed() : merged(repo.allow_merge_commit ? mergeMessage(pull) : ''));
    const others = !onlySquashes && repo.allow_squash_merge && pull.title ? await squashed() : planned;
    return planned.map((own, index) => {
        const other = others[index] ?? own;
        const problem = own.problem ?? other.problem;
        if (problem !== undefined)
            return inDoubt(problem);
        return { next: own.next, ifSquashed: nextVersion(other.next) === nextVersion(own.next) ? undefined : other.next };
    });
}
function inDoubt(problem) {
    return { next: (0,next_release/* nothing */.s6)('it cannot be worked out'), problem };
}
function nextVersion(next) {
    return next.kind === 'none' ? undefined : (0,next_release.versionOf)(next.tag);
}
async function previewMerge(project, context) {
    const { success, output: pull } = dist/* safeParse */.xLC(OpenPull, context.host.event.payload.pull_request);
    if (!success)
        return [];
    try {
        if (await (0,plan_context/* isReleaseBranch */.S9)(pull.base.ref, context))
            return await previewsOf(project, pull, context);
        return project.selected.map(() => ({ next: (0,next_release/* nothing */.s6)(`${pull.base.ref} is no release branch`) }));
    }
    catch (error) {
        if (!(error instanceof gathered.base_errors_ZervError))
            throw error;
        return project.selected.map(() => inDoubt(error.message));
    }
}

// EXTERNAL MODULE: ./src/release/plan/release.js + 5 modules
var release = __webpack_require__(24763);
// EXTERNAL MODULE: ./src/release/publish/publishing-run.js
var publishing_run = __webpack_require__(65762);
// EXTERNAL MODULE: ./src/action/github.js
var github = __webpack_require__(68545);
// EXTERNAL MODULE: ./src/action/inputs.js
var action_inputs = __webpack_require__(35891);
// EXTERNAL MODULE: ./src/base/markdown.js
var markdown = __webpack_require__(67886);
// EXTERNAL MODULE: ./src/release/plan/project.js
var project = __webpack_require__(72130);
// EXTERNAL MODULE: ./src/action/runner.js
var runner = __webpack_require__(55964);
// EXTERNAL MODULE: ./src/action/version-outputs.js
var version_outputs = __webpack_require__(16719);
;// CONCATENATED MODULE: ./src/action/release-report.js
// src/action/release-report.ts








const MOST_IN_SUMMARY = 30;
function reasonsTable(next) {
    const rows = (0,explain/* explainNext */.T)(next, markdown/* code */.aY).map(({ heading, lines }) => [
        heading,
        (0,gathered.engine_render_explain_listed)(lines, MOST_IN_SUMMARY).join('<br>'),
    ]);
    return (0,markdown/* table */.tp)(['Why this release?', ''], rows);
}
function releaseSummary({ next, release, url = '', isDraft }, dryRun) {
    const done = dryRun ? 'A real run would release' : isDraft ? 'Tagged, with a draft release, as' : 'Released as';
    return `${release ? `${done} ${(0,markdown/* code */.aY)(release.tag.name)}. ${url}` : 'There is nothing to release.'}\n\n${reasonsTable(next)}`;
}
function previewSummary({ next, ifSquashed, problem }) {
    if (problem)
        return `### No version can be given for the merge\n\n${(0,markdown/* escape */.ih)(problem)}`;
    const section = (how, result) => `### ${how} would release ${result.kind === 'none' ? 'nothing' : (0,markdown/* code */.aY)(result.tag.name)}\n\n${reasonsTable(result)}`;
    return [section('Merging', next), ...(ifSquashed ? [section('Squashing', ifSquashed)] : [])].join('\n\n');
}
function unlessTemplated(added, outputs) {
    const taken = new Set(Object.keys(outputs).map((name) => name.toLowerCase()));
    return Object.fromEntries(Object.entries(added).filter(([name]) => !taken.has(name)));
}
function releaseOutputs({ next, release, created = false, url, distTag, preview }) {
    return {
        created,
        tag: release?.tag.name,
        'release-url': url,
        'dist-tag': distTag,
        'next-version': nextVersion(preview?.next ?? next),
    };
}
function publishEntries(releases) {
    return releases.flatMap(({ name, release, distTag }) => {
        if (!release)
            return [];
        const { tag, version } = release;
        return { tag: tag.name, sha: tag.commit, version, 'dist-tag': distTag, ...(name && { package: name }) };
    });
}
async function reportWhole(outcome, publish, inputs) {
    const { versioned, release, shortNotes: notes, preview } = outcome;
    const outputs = await (0,version_outputs/* versionOutputs */.V)(versioned, inputs);
    (0,version_outputs/* reportVersion */.f)(versioned, { ...outputs, ...unlessTemplated({ notes, publish, ...releaseOutputs(outcome) }, outputs) });
    if (release ?? !preview)
        (0,runner/* writeSummary */.Sy)(() => releaseSummary(outcome, inputs.dryRun));
    if (preview)
        (0,runner/* writeSummary */.Sy)(() => previewSummary(preview));
}
function rowOf(outcome, inputs) {
    const { name, versioned, release, url, shortNotes: notes, preview } = outcome;
    const remarks = [
        preview?.problem,
        preview?.ifSquashed && `squashing would release ${nextVersion(preview.ifSquashed) ?? 'nothing'}`,
        preview && release && `this commit has the candidate ${release.tag.name}`,
    ];
    return {
        name,
        versioned,
        next: preview?.next ?? outcome.next,
        url: preview ? undefined : url,
        remark: remarks.filter(Boolean).join('; '),
        more: { ...releaseOutputs(outcome), ...((0,entry_points/* namesOne */.B6)(inputs) && { notes }) },
    };
}
function reportPullRequest({ pull, earlier = [], released }, dryRun) {
    const tags = earlier.flatMap(({ release }) => release?.tag.name ?? []);
    (0,runner/* setOutputs */.n0)({ 'release-pull-request': pull?.number, 'earlier-tags': dryRun ? [] : tags });
    if (released.some(({ release }) => release))
        return;
    const link = pull ? `[the release pull request](${pull.url})` : 'a release pull request';
    (0,runner/* writeSummary */.Sy)(() => `Releases are tagged when ${link} is merged.`);
}
async function reportRelease(outcomes, toPublish, inputs) {
    const publish = publishEntries(toPublish);
    if (!inputs.packages)
        return reportWhole((0,project/* firstOrThrow */.W)(outcomes), publish, inputs);
    const { packageOutputs, releasesTable } = await Promise.all(/* import() */[__webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(8712)]).then(__webpack_require__.bind(__webpack_require__, 65555));
    const rows = outcomes.map((outcome) => rowOf(outcome, inputs));
    const released = outcomes.filter(({ release }) => release).map(({ name }) => name);
    (0,runner/* setOutputs */.n0)({ 'released-packages': released, publish, ...(await packageOutputs(rows, inputs)) });
    const isPreview = outcomes.some(({ preview }) => preview);
    const heading = isPreview ? 'Merging would release' : inputs.dryRun ? 'A real run would release' : 'Release';
    (0,runner/* writeSummary */.Sy)(() => releasesTable(heading, rows));
}

// EXTERNAL MODULE: ./src/action/version-inputs.js
var version_inputs = __webpack_require__(69876);
;// CONCATENATED MODULE: ./src/action/commands/release.js
// src/action/commands/release.ts













function logReasons({ name, next, preview }) {
    for (const { heading, lines } of (0,explain/* explainNext */.T)(preview?.next ?? next, String)) {
        for (const line of lines)
            runner/* log */.Rm.info(`${name && `${name}: `}${heading}: ${line}`);
    }
}
function workflowRun() {
    const { GITHUB_ACTOR: actor = '', GITHUB_RUN_ID: id, GITHUB_RUN_ATTEMPT: attempt } = process.env;
    const mayBeAutomatic = actor.endsWith('[bot]') || /^(ghp|github_pat)_/.test((0,action_inputs/* inputText */.AN)('token') ?? '');
    return { id: id || '0', attempt: Number(attempt || 1), mayBeAutomatic };
}
async function release_release(host) {
    const inputs = await (0,action_inputs/* readInputs */.Ko)('release');
    (0,gathered.base_choices_oneOf)('scheme for release:', inputs.scheme, ['flow']);
    const { dryRun } = inputs;
    const client = (0,github/* openClient */.M)(host);
    const options = await (0,entry_points/* configFor */.m3)((0,version_inputs/* flowOptions */.pO)(inputs), 'flow', 'release');
    const context = (0,plan_context/* releaseContext */.N_)(client, { ...host, notice: runner/* notice */.lm, run: workflowRun() }, options);
    const steps = {
        dryRun,
        repositoryUrl: (0,github/* repositoryUrl */.E)(client),
        rehearse: (planned) => (0,version_outputs/* versionOutputs */.V)(planned, inputs),
    };
    const { outcomes, byPull } = await (0,entry_points/* withProject */.C3)(context.policy, context.host, async (project) => {
        const byPull = context.policy.pullRequest
            ? await (await Promise.all(/* import() */[__webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3483), __webpack_require__.e(6074), __webpack_require__.e(1620), __webpack_require__.e(9223), __webpack_require__.e(7096), __webpack_require__.e(129), __webpack_require__.e(9334)]).then(__webpack_require__.bind(__webpack_require__, 98957))).releaseByPullRequest(project, context, steps)
            : undefined;
        const released = byPull?.released ?? (await (0,release/* release */._)(project, context, steps));
        const previews = byPull?.proposed?.map((next) => ({ next })) ?? (await previewMerge(project, context));
        return { byPull, outcomes: released.map((result, index) => ({ ...result, preview: previews[index] })) };
    });
    if (byPull)
        reportPullRequest(byPull, dryRun);
    const earlier = byPull?.earlier ?? [];
    await reportRelease(outcomes, dryRun ? [] : [...earlier, ...(await (0,publishing_run/* toPublish */.vW)(outcomes, context))], inputs);
    for (const outcome of outcomes) {
        const { name, preview } = outcome;
        if (preview?.problem)
            runner/* log */.Rm.warn(`${name && `${name}: `}No version can be given for the merge: ${preview.problem}`);
        if (dryRun)
            logReasons(outcome);
    }
    const failure = [...earlier, ...outcomes].find((outcome) => outcome.failure)?.failure;
    if (failure)
        throw failure;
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

/***/ 4269:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ matchesBranch),
  l: () => (/* binding */ patternMatcher)
});

// EXTERNAL MODULE: ../../node_modules/picomatch/index.js
var picomatch = __webpack_require__(71026);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
;// CONCATENATED MODULE: ./src/base/linear-regex.js
// src/base/linear-regex.ts


const END = { next: [] };
const TOKEN = /\((?:\?(?:<?[=!]|:|<\w+>))?|\[(?:\\.|[^\]\\])*\]|(?:[*+?]|\{1,2\})\??|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)|./gs;
const MOST_READINGS = 1000;
function repeated(piece, quantifier) {
    if (quantifier.startsWith('?'))
        return (next) => ({ next: [piece(next), next] });
    if (quantifier.startsWith('{'))
        return (next) => piece({ next: [piece(next), next] });
    return (next) => {
        const loop = { next: [next] };
        const start = piece(loop);
        loop.next.push(start);
        return quantifier.startsWith('*') ? loop : start;
    };
}
function pieceOf(what, token, rest, depth) {
    if (/^(\(\?<[=!]|\\[1-9])/.test(token))
        throw new gathered.base_errors_ZervError(`${what} refers to earlier text. Write it without that.`);
    if (!token.startsWith('(')) {
        const atom = new RegExp(token, 'y');
        return (next) => ({ atom, next: [next] });
    }
    const group = groupOf(what, rest, depth + 1);
    if (token !== '(?=' && token !== '(?!')
        return group;
    return (next) => ({ ahead: { start: group(END), isWanted: token === '(?=' }, next: [next] });
}
function groupOf(what, tokens, depth) {
    if (depth > gathered.base_limits_LIMITS.nesting)
        throw (0,gathered.base_limits_tooDeep)(what);
    let pieces = [];
    const choices = [pieces];
    for (let token = tokens.next().value; token !== undefined && token !== ')'; token = tokens.next().value) {
        const last = /^([*+?]|\{1,2\})/.test(token) ? pieces.pop() : undefined;
        if (token === '|')
            choices.push((pieces = []));
        else
            pieces.push(last ? repeated(last, token) : pieceOf(what, token, tokens, depth));
    }
    return (next) => ({ next: choices.map((choice) => choice.reduceRight((after, piece) => piece(after), next)) });
}
function linearTest(what, { source }) {
    const first = groupOf(what, (source.match(TOKEN) ?? []).values(), 0)(END);
    return (text) => {
        let stepsLeft = Math.max(MOST_READINGS, source.length) * (text.length + source.length);
        const matchesAt = (start, from) => {
            for (let at = from, states = new Set([start]); states.size; at++) {
                const following = new Set();
                for (const state of states) {
                    if (state === END)
                        return true;
                    if (!stepsLeft--)
                        throw new gathered.base_errors_ZervError(`${what} takes too long to match. Simplify its !(\u2026).`);
                    const { atom, ahead, next } = state;
                    if (atom)
                        atom.lastIndex = at;
                    if (atom ? !atom.test(text) : ahead && matchesAt(ahead.start, at) !== ahead.isWanted)
                        continue;
                    for (const each of next)
                        (atom && atom.lastIndex > at ? following : states).add(each);
                }
                states = following;
            }
            return false;
        };
        return matchesAt(first, 0);
    };
}

;// CONCATENATED MODULE: ./src/base/patterns.js
// src/base/patterns.ts




function patternMatcher(pattern, { dot = true } = {}) {
    if (!pattern)
        throw new gathered.base_errors_ZervError('A pattern is empty. Fill it in, or leave it out.');
    const what = `The pattern ${(0,gathered.base_errors_quote)(pattern)}`;
    (0,gathered.base_limits_refuseLarger)(what, pattern.length, gathered.base_limits_LIMITS.patternLength);
    if (pattern.split('(').length - 1 > gathered.base_limits_LIMITS.nesting)
        throw new gathered.base_errors_ZervError(`${what} has more than ${gathered.base_limits_LIMITS.nesting} parentheses. Split it into several.`);
    const matches = linearTest(what, picomatch.makeRe(pattern, { dot, windows: false }));
    return (text) => text === pattern || (text !== '' && matches(text));
}
function matchesBranch(patterns, branch) {
    const matches = (pattern) => pattern !== '' && patternMatcher(pattern)(branch ?? '');
    const last = patterns.findLast((pattern) => matches(pattern.replace(/^!/, '')));
    return last !== undefined && !last.startsWith('!');
}


/***/ }),

/***/ 21460:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ matchesWildcards)
/* harmony export */ });
// src/base/wildcards.ts
function matchesWildcards(pattern, text) {
    const [first = '', ...others] = pattern.split('*');
    const last = others.pop();
    if (last === undefined)
        return text === first;
    let at = first.length;
    for (const part of others) {
        const found = text.indexOf(part, at);
        if (found < 0)
            return false;
        at = found + part.length;
    }
    return text.startsWith(first) && text.slice(at).endsWith(last);
}


/***/ }),

/***/ 23740:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ readChecks)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70458);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64319);
// src/github/checks.ts



const NEEDS = '`checks: read` and `statuses: read` for required_checks';
const CheckRun = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), name: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), status: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), conclusion: valibot__WEBPACK_IMPORTED_MODULE_2__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()) });
const Status = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), context: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), state: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() });
function fromRun({ id, name, status, conclusion }) {
    const result = conclusion === 'success' ? 'passed' : conclusion === 'skipped' ? 'skipped' : 'failed';
    return { kind: 'run', id, name, state: status === 'completed' ? result : 'pending' };
}
function fromStatus({ id, context: name, state }) {
    return { kind: 'status', id, name, state: state === 'success' ? 'passed' : state === 'pending' ? state : 'failed' };
}
async function readChecks(client, sha) {
    const list = (what, path, reply) => client.list({
        path: `commits/${sha}/${path}`,
        reply,
        doing: `read the ${what} of commit ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)}`,
        needs: NEEDS,
    });
    const runs = await list('check runs', 'check-runs?filter=all', (0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__/* .itemsAt */ .Ct)('check_runs', valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(CheckRun)));
    const statuses = await list('statuses', 'status', (0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__/* .itemsAt */ .Ct)('statuses', valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(Status)));
    return [...runs.map(fromRun), ...statuses.map(fromStatus)];
}


/***/ }),

/***/ 16669:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dw: () => (/* binding */ openPulls),
/* harmony export */   ED: () => (/* binding */ carries),
/* harmony export */   Es: () => (/* binding */ readPull),
/* harmony export */   OR: () => (/* binding */ defaultBranch),
/* harmony export */   hy: () => (/* binding */ isReleasePull),
/* harmony export */   ty: () => (/* binding */ isFromFork)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70458);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36731);
/* harmony import */ var _release_branch_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78489);
// src/github/pulls.ts



const READ_PULLS = '`pull-requests: read`';
const RawPull = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    number: valibot__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    state: valibot__WEBPACK_IMPORTED_MODULE_1__/* .picklist */ .KIO(['open', 'closed']),
    merged: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(), false),
    merge_commit_sha: valibot__WEBPACK_IMPORTED_MODULE_1__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    draft: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(), false),
    labels: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ name: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })),
    head: valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        ref: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
        sha: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), ''),
        repo: valibot__WEBPACK_IMPORTED_MODULE_1__/* .nullable */ .mee(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ full_name: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })),
    }),
    base: valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ ref: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }),
});
function isFromFork({ head }, repository) {
    return head?.repo === null || (head?.repo?.full_name ?? repository).toLowerCase() !== repository.toLowerCase();
}
function toPull(raw, repository) {
    return {
        number: raw.number,
        isOpen: raw.state === 'open',
        isMerged: raw.merged,
        mergeCommit: raw.merge_commit_sha ?? undefined,
        isFork: isFromFork(raw, repository),
        isDraft: raw.draft,
        branch: raw.head.ref,
        head: raw.head.sha,
        base: raw.base.ref,
        labels: raw.labels.map(({ name }) => name),
    };
}
async function readPull(client, number) {
    const doing = `read pull request #${number}`;
    const raw = await client.get({ path: `pulls/${number}`, reply: RawPull, doing, needs: READ_PULLS });
    return toPull(raw, client.repository);
}
async function openPulls(client, branch) {
    const [owner = ''] = client.repository.split('/');
    const path = `pulls?state=open${branch === undefined ? '' : `&head=${encodeURIComponent(`${owner}:${branch}`)}`}`;
    const all = await client.list({ path, reply: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(RawPull), doing: 'list the pull requests', needs: READ_PULLS });
    return all
        .map((raw) => toPull(raw, client.repository))
        .filter((pull) => pull.isOpen && !pull.isFork && pull.branch === (branch ?? pull.branch))
        .sort((a, b) => a.number - b.number);
}
function isReleasePull({ isOpen, isFork, branch }) {
    return isOpen && !isFork && branch.startsWith(_release_branch_js__WEBPACK_IMPORTED_MODULE_2__/* .RELEASE_BRANCH_PREFIX */ .a);
}
function carries({ isOpen, labels }, label) {
    return isOpen && labels.some((name) => name.toLowerCase() === label.toLowerCase());
}
async function defaultBranch(client, event) {
    const known = event.payload.repository?.default_branch;
    if (known !== undefined)
        return known;
    const reply = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ default_branch: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() });
    return (await client.get({ path: '', reply, doing: 'read the repository', needs: _refs_js__WEBPACK_IMPORTED_MODULE_0__/* .READ */ .Pz })).default_branch;
}


/***/ }),

/***/ 95873:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ pushByHand)
/* harmony export */ });
// src/github/push-by-hand.ts
function shellWord(word) {
    return /^[\w-][\w@./:=+-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
function commandFor(refs) {
    const tag = ({ ref, sha, message }) => message ? [['tag', '-af', ...message.flatMap((text) => ['-m', text]), ref.slice('tags/'.length), sha]] : [];
    const leases = refs.flatMap(({ ref, before }) => (before ? `--force-with-lease=refs/${ref}:${before}` : []));
    const targets = refs.map(({ ref, sha, message }) => (message ? `refs/${ref}` : `${sha}:refs/${ref}`));
    const commands = [
        ['fetch', 'origin', ...new Set(refs.map(({ sha }) => sha))],
        ...refs.flatMap(tag),
        ['push', ...leases, 'origin', ...targets],
    ];
    return commands.map((words) => `git ${words.map(shellWord).join(' ')}`).join(' && ');
}
function pushByHand({ problem }, refs) {
    return `${problem} The token needs \`contents: write\`. If it has that, the cause is the commit's workflow files, which only a person or an App token with the workflows permission may push. Then run this in a clone, and run the job again to finish: ${commandFor(refs)}`;
}


/***/ }),

/***/ 84851:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ Releases)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70458);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60632);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36731);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64319);
// src/github/releases.ts





const Uploaded = valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_4__/* .number */ .aig(),
    name: valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    state: valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    size: valibot__WEBPACK_IMPORTED_MODULE_4__/* .number */ .aig(),
    digest: valibot__WEBPACK_IMPORTED_MODULE_4__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()),
});
const Release = valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_4__/* .number */ .aig(),
    tag_name: valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    html_url: valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    upload_url: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), ''),
    draft: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY(), false),
    immutable: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY(), false),
    assets: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(Uploaded), []),
});
const SAVE = { reply: Release, needs: _refs_js__WEBPACK_IMPORTED_MODULE_2__/* .WRITE */ .Cm };
class Releases {
    client;
    constructor(client) {
        this.client = client;
    }
    findPublished(tag) {
        const path = `releases/tags/${encodeURIComponent(tag)}`;
        return this.client.find({ path, reply: Release, doing: `read the release ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(tag)}`, needs: _refs_js__WEBPACK_IMPORTED_MODULE_2__/* .READ */ .Pz });
    }
    findLatest() {
        return this.client.find({ path: 'releases/latest', reply: Release, doing: 'read the latest release', needs: _refs_js__WEBPACK_IMPORTED_MODULE_2__/* .READ */ .Pz });
    }
    pages() {
        return this.client.pages({ path: 'releases', reply: valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(Release), doing: 'list the releases', needs: _refs_js__WEBPACK_IMPORTED_MODULE_2__/* .READ */ .Pz });
    }
    async find(tag) {
        const published = await this.findPublished(tag);
        if (published)
            return published;
        const own = [];
        for await (const page of this.pages())
            own.push(...page.filter(({ tag_name: name }) => name === tag));
        return own.sort((a, b) => Number(a.draft) - Number(b.draft) || a.id - b.id)[0];
    }
    async create({ tag, notes, rank, isDraft }) {
        const state = isDraft ? { draft: true } : { make_latest: String(rank === 'latest') };
        const body = { tag_name: tag, name: tag, body: notes, prerelease: rank === 'pre-release', ...state };
        const call = { ...SAVE, body, retry: () => this.find(tag), doing: `create the release ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(tag)}` };
        const made = await this.client.write({ ...call, method: 'POST', path: 'releases' });
        const first = made.draft ? await this.find(tag) : undefined;
        if (!first || first.id === made.id)
            return made;
        await this.remove(`releases/${made.id}`, `remove a second draft of ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(tag)}`);
        return first;
    }
    publish({ id, tag_name: tag }, rank) {
        const body = { tag_name: tag, draft: false, make_latest: String(rank === 'latest') };
        const call = { ...SAVE, body, retry: () => this.findPublished(tag), doing: `publish the release ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(tag)}` };
        return this.client.write({ ...call, method: 'PATCH', path: `releases/${id}` });
    }
    async markLatest({ id, tag_name: tag }) {
        const call = { ...SAVE, body: { make_latest: 'true' }, doing: `mark the release ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(tag)} as latest` };
        await this.client.write({ ...call, method: 'PATCH', path: `releases/${id}`, retry: 'repeat' });
    }
    removeAsset({ id, name }) {
        return this.remove(`releases/assets/${id}`, `replace the asset ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)}`);
    }
    listAssets({ id, tag_name: tag }) {
        const doing = `list the assets of ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(tag)}`;
        return this.client.list({ path: `releases/${id}/assets`, reply: valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(Uploaded), doing, needs: _refs_js__WEBPACK_IMPORTED_MODULE_2__/* .READ */ .Pz });
    }
    upload(release, name, file, readBack) {
        const url = `${release.upload_url.replace(/\{.*/, '')}?name=${encodeURIComponent(name)}`;
        const doing = `upload the asset ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)}`;
        return this.client.upload(url, file, { reply: Uploaded, retry: readBack, doing, needs: _refs_js__WEBPACK_IMPORTED_MODULE_2__/* .WRITE */ .Cm });
    }
    async remove(path, doing) {
        try {
            await this.client.write({ method: 'DELETE', path, reply: _shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .NoContent */ .R1, retry: 'repeat', doing, needs: _refs_js__WEBPACK_IMPORTED_MODULE_2__/* .WRITE */ .Cm });
        }
        catch (error) {
            if (!(error instanceof _client_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD) || error.status !== 404)
                throw error;
        }
    }
}


/***/ }),

/***/ 41132:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jn: () => (/* binding */ evaluateChecks),
/* harmony export */   Pt: () => (/* binding */ describeChecks),
/* harmony export */   m9: () => (/* binding */ matchesCheck)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _base_wildcards_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21460);
// src/github/required-checks.ts


function matchesCheck(pattern, name) {
    return (0,_base_wildcards_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesWildcards */ .H)(pattern, name) || (0,_base_wildcards_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesWildcards */ .H)(`* / ${pattern}`, name);
}
function newestByName(checks) {
    const oldestFirst = checks.filter(({ state }) => state !== 'skipped').sort((a, b) => a.id - b.id);
    return [...new Map(oldestFirst.map((check) => [`${check.kind} ${check.name}`, check])).values()];
}
function evaluateChecks(patterns, checks) {
    const required = newestByName(checks).filter(({ name }) => patterns.some((pattern) => matchesCheck(pattern, name)));
    const namesIn = (wanted) => [...new Set(required.filter(({ state }) => state === wanted).map(({ name }) => name))].sort();
    const [failed, pending] = [namesIn('failed'), namesIn('pending')];
    const missing = patterns.filter((pattern) => !required.some(({ name }) => matchesCheck(pattern, name)));
    const state = failed.length ? 'failed' : pending.length || missing.length ? 'pending' : 'passed';
    return { state, failed, pending, missing };
}
function describeChecks({ failed, pending, missing }, literal = _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote) {
    const listed = (names) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_listNames)(names, undefined, literal);
    const parts = [
        failed.length && `${listed(failed)} failed`,
        pending.length && `${listed(pending)} ${pending.length > 1 ? 'are' : 'is'} pending`,
        missing.length && `no check matches ${listed(missing)}`,
    ];
    return parts.filter(Boolean).join('; ');
}


/***/ }),

/***/ 87844:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ Tags)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70458);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60632);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36731);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64319);
// src/github/tags.ts





const Moved = valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ object: _shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .GitObject */ .Ks });
const TagObject = valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ object: _shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .GitObject */ .Ks, message: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()) });
const PERMISSION = `${_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .WRITE */ .Cm} (and, if the commit's workflow files differ from the default branch's, to be an App token with the workflows permission, which permissions: cannot grant)`;
const SAVE = { retry: 'repeat', needs: PERMISSION };
class Tags {
    client;
    refs;
    constructor(client) {
        this.client = client;
        this.refs = new _refs_js__WEBPACK_IMPORTED_MODULE_2__/* .Refs */ .dz(client);
    }
    async read(name) {
        const object = await this.refs.read(`tags/${name}`);
        return object && { sha: object.sha, commit: await this.peel(object) };
    }
    async list(prefix) {
        return new Map([...(await this.refs.list(`tags/${prefix}`))].map(([ref, object]) => [ref.slice(5), object]));
    }
    async peel({ type, sha }) {
        return type === 'tag' ? this.peel((await this.readObject(sha)).object) : sha;
    }
    async readMessage(name) {
        const object = await this.refs.read(`tags/${name}`);
        return object?.type === 'tag' ? (await this.readObject(object.sha)).message : undefined;
    }
    readObject(sha) {
        return this.client.get({ path: `git/tags/${sha}`, reply: TagObject, doing: `read the tag ${sha}`, needs: _refs_js__WEBPACK_IMPORTED_MODULE_2__/* .READ */ .Pz });
    }
    async annotate(name, commit, message) {
        const existing = await this.read(name);
        return existing ? { created: false, commit: existing.commit } : this.create(name, commit, message);
    }
    async create(name, commit, message = [name]) {
        const body = { tag: name, message: `${message.join('\n\n')}\n`, object: commit, type: 'commit' };
        const call = { ...SAVE, body, reply: _shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .Written */ .ye, doing: `create the tag ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)}` };
        const { sha } = await this.client.write({ ...call, method: 'POST', path: 'git/tags' });
        if (await this.refs.swap(`tags/${name}`, undefined, sha, PERMISSION))
            return { created: true, commit };
        for (let attempt = 1;; attempt++) {
            const existing = await this.read(name);
            if (existing)
                return { created: false, commit: existing.commit };
            if (!(await this.client.backOff(attempt))) {
                throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The tag ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)} came and went. Run the job again.`);
            }
        }
    }
    moveAll(moves) {
        return this.refs.swapAll(moves.map(({ name, before, commit }) => ({ name: `tags/${name}`, before: before?.sha ?? _refs_js__WEBPACK_IMPORTED_MODULE_2__/* .ABSENT */ .sj, after: commit })), PERMISSION);
    }
    async move(name, before, commit) {
        try {
            return (await this.refs.swap(`tags/${name}`, before?.sha, commit, PERMISSION)) ? 'moved' : 'lost';
        }
        catch (error) {
            if (!(error instanceof _client_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD) || !before || before.sha === before.commit)
                throw error;
        }
        const call = { ...SAVE, body: { sha: commit, force: true }, doing: `move the annotated tag ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)}` };
        await this.client.write({ ...call, method: 'PATCH', path: `git/refs/tags/${(0,_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .encodePath */ .O0)(name)}`, reply: Moved });
        return 'forced';
    }
}


/***/ }),

/***/ 69343:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B6: () => (/* binding */ namesOne),
/* harmony export */   C3: () => (/* binding */ withProject),
/* harmony export */   CC: () => (/* binding */ runManual),
/* harmony export */   PI: () => (/* binding */ runNext),
/* harmony export */   c: () => (/* binding */ runFlow),
/* harmony export */   m3: () => (/* binding */ configFor)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/packages/entry-points.ts



async function runFlow(given, host) {
    return given.package === undefined
        ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_pipeline_runFlow)(given, host)
        : (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(7752)]).then(__webpack_require__.bind(__webpack_require__, 72726))).packageFlow(given, host);
}
async function runManual(given, host) {
    return given.package === undefined
        ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_pipeline_runManual)(given, host)
        : (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(7752)]).then(__webpack_require__.bind(__webpack_require__, 72726))).packageManual(given, host);
}
function namesAny(options) {
    return options.package !== undefined || options.packages !== undefined;
}
async function configFor(given, ...tables) {
    return namesAny(given)
        ? (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(6394)]).then(__webpack_require__.bind(__webpack_require__, 64846))).withPackageConfig(given, ...tables)
        : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_config_withConfig)(given, ...tables);
}
async function withProject(options, host, use) {
    if (options.configFile === undefined)
        (await __webpack_require__.e(/* import() */ 6940).then(__webpack_require__.bind(__webpack_require__, 16940))).warnOfOtherTools(options.directory, host.log);
    if (namesAny(options))
        return (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(7752)]).then(__webpack_require__.bind(__webpack_require__, 72726))).withPackages(options, host, use);
    const { wholeRepository } = await __webpack_require__.e(/* import() */ 2130).then(__webpack_require__.bind(__webpack_require__, 72130));
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_workspace_withWorkspace)(options, host, (workspace) => use(wholeRepository(workspace, options, host)));
}
async function runNext(given, host) {
    const options = await configFor({ ...given, ignoreUntracked: true }, 'flow', 'release');
    const { nextIn } = await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(6843), __webpack_require__.e(6225), __webpack_require__.e(5682)]).then(__webpack_require__.bind(__webpack_require__, 54982));
    return withProject(options, { ...host, remoteDecides: true }, nextIn);
}
function namesOne({ packages = [] }) {
    return packages.length === 1 && !/^all$|\*/.test(packages[0] ?? '');
}


/***/ }),

/***/ 88227:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ publishedAs),
/* harmony export */   z: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _github_tags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87844);
/* harmony import */ var _notes_notes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10290);
/* harmony import */ var _numbering_bounds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57314);
/* harmony import */ var _numbering_channels_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93183);
/* harmony import */ var _numbering_next_release_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46843);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6269);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(72130);
// src/release/plan/check.ts













const SHORT_NOTES_SIZE = 30_000;
async function versionAt(view, tag) {
    const { checkout, target } = view.workspace;
    const options = { ...view.options, tagVersion: undefined, anticipate: false };
    const { time } = await checkout.commit(tag.commit);
    const trusted = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_isFinal)(tag.version) ? await checkout.trustedTags() : undefined;
    const higher = trusted && (await checkout.higherThan(tag.version, trusted));
    const state = { commit: tag.commit, time, branch: target.branch, base: tag, baseTime: time, distance: 0, higher };
    return (await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_schemes_flow_flowScheme)(options)).apply((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_reading_quietReadingOf)({ ...state, dirtyFiles: [] }, options));
}
async function distTagOf(workspace, tag, channels) {
    const { version } = tag;
    if (!(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_isFinal)(version)) {
        const channel = [...channels.values()].find((label) => (0,_numbering_channels_js__WEBPACK_IMPORTED_MODULE_4__/* .countIn */ .ry)(label, version) !== undefined);
        return channel ?? /^[^+]*?([a-z]{2,})/i.exec((0,_numbering_next_release_js__WEBPACK_IMPORTED_MODULE_5__.versionOf)(tag))?.[1]?.toLowerCase() ?? 'next';
    }
    const higher = await workspace.checkout.higherThan(version);
    const length = [0, 1, 2].find((count) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_tags_isLatest)(version, count, higher));
    const line = (0,_numbering_bounds_js__WEBPACK_IMPORTED_MODULE_3__/* .maintainedLine */ .$)(workspace, version);
    const numbers = version.release.slice(0, Math.max(line?.length ?? 0, length ?? 3));
    return numbers.length ? `release-${numbers.join('.')}${numbers.length < 3 ? '.x' : ''}` : 'latest';
}
async function publishedAs(view, tag) {
    const { workspace, options } = view;
    const target = { ...workspace.target, branch: options.bumpedBranch ?? workspace.target.branch };
    return {
        versioned: await versionAt(view, tag),
        distTag: await distTagOf({ ...workspace, target }, tag, (0,_policy_js__WEBPACK_IMPORTED_MODULE_6__/* .policyOf */ .U)(options).channels),
    };
}
function refuseDisagreement(tag, { version }) {
    const { semver, pep440 } = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_format_formatsOf)(version);
    const shown = tag.version.semver ? semver : pep440;
    const parsed = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_tryParse)(shown);
    if (parsed && !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_compareParsed)(parsed, tag.version))
        return;
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The tag would be ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(tag.name)}, but the schema makes the outputs say ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(shown)}. Use a schema that shows the whole tag, such as standard. For releases by the calendar, set calver in the [release] table of zerv.toml instead of a calver schema.`);
}
async function assetsOf({ assets = [], directory = '.' }) {
    return assets.length ? (await Promise.all(/* import() */[__webpack_require__.e(9970), __webpack_require__.e(9870)]).then(__webpack_require__.bind(__webpack_require__, 19870))).findAssets(assets, directory) : [];
}
async function refuseStaleBase({ kind, base }, { client, policy }) {
    if (policy.fetch || kind !== 'new' || !base || (await new _github_tags_js__WEBPACK_IMPORTED_MODULE_1__/* .Tags */ .Y(client).read(base.name))?.commit === base.commit)
        return;
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The last release in this clone is ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(base.name)}, but GitHub has no such tag on that commit. Push the tag, delete it here, or set fetch: true.`);
}
async function check({ packages }, project, context, steps) {
    const idle = new Set(packages.flatMap(({ name, release }) => (release ? [] : name)));
    const versions = await project.versionsOf(project.selected.filter(({ name }) => idle.has(name)));
    let asked = Promise.resolve();
    return (0,_project_js__WEBPACK_IMPORTED_MODULE_7__/* .forEachPart */ .a)(project, packages, async (planned) => {
        const { name, next, release } = planned;
        const view = project.view(planned);
        const { versioned, distTag } = release ? await publishedAs(view, release.tag) : { versioned: versions.get(name) };
        if (!versioned)
            throw new Error(`The package ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)} has no version.`);
        if (release)
            refuseDisagreement(release.tag, versioned);
        await steps.rehearse(versioned);
        if (!release)
            return { ...planned, versioned };
        const ask = () => refuseStaleBase(next, context);
        await (asked = asked.then(ask, ask));
        const subject = (0,_notes_notes_js__WEBPACK_IMPORTED_MODULE_2__/* .subjectOf */ .et)(release, view.options, steps.repositoryUrl);
        const notes = (0,_notes_notes_js__WEBPACK_IMPORTED_MODULE_2__/* .releaseNotes */ .fk)(subject);
        return {
            ...planned,
            versioned,
            distTag,
            notes,
            shortNotes: notes.length > SHORT_NOTES_SIZE ? (0,_notes_notes_js__WEBPACK_IMPORTED_MODULE_2__/* .releaseNotes */ .fk)(subject, SHORT_NOTES_SIZE) : notes,
            assets: await assetsOf(view.options),
        };
    });
}


/***/ }),

/***/ 98852:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N_: () => (/* binding */ releaseContext),
/* harmony export */   S9: () => (/* binding */ isReleaseBranch),
/* harmony export */   pv: () => (/* binding */ pullOf)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _base_patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4269);
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16669);
/* harmony import */ var _settings_table_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28807);
/* harmony import */ var _numbering_channels_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93183);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6269);
// src/release/plan/context.ts







function releaseContext(client, host, options) {
    const policy = { ...(0,_settings_table_js__WEBPACK_IMPORTED_MODULE_3__/* .configDefaults */ .bF)('release'), ...options };
    (0,_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .checkedPolicy */ .y)(policy, host.log);
    if (!policy.githubRelease && (policy.draft || policy.assets?.length)) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError('draft and assets need a GitHub Release, but github-release is false. Turn it on, or leave them out.');
    }
    return { client, policy, host: { ...host, refreshesTags: true, remoteDecides: true } };
}
const pulls = new WeakMap();
const defaultBranches = new WeakMap();
function pullOf({ client }, number) {
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_once)(pulls, client, () => (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_2__/* .readPull */ .Es)(client, number));
}
async function isReleaseBranch(branch, { client, host, policy }) {
    if ((0,_numbering_channels_js__WEBPACK_IMPORTED_MODULE_4__/* .channelOf */ .ts)((0,_numbering_channels_js__WEBPACK_IMPORTED_MODULE_4__/* .readChannels */ .NK)(policy.channels ?? {}), branch) !== undefined)
        return true;
    if (policy.releaseBranches)
        return (0,_base_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesBranch */ ._)(policy.releaseBranches, branch);
    return branch === (await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_once)(defaultBranches, client, () => (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_2__/* .defaultBranch */ .OR)(client, host.event)));
}


/***/ }),

/***/ 94144:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ explainNext)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _commits_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52914);
// src/release/plan/explain.ts


const REASONS = {
    unreadable: 'no Conventional Commit, and no rule matches it',
    type: 'an unknown type, and no rule matches it',
    skipped: 'marked [skip release]',
    rule: 'a rule says release = false',
    release: 'a release pull request',
    reverted: 'reverted',
    revert: 'reverts only what was never released',
    copy: 'already released, as it is or as a copy',
    paths: "has Release-As, but changes none of this package's files",
};
function describeChange(change, literal) {
    const { id, type, scopes, subject, isBreaking, level, rule, dependencies } = change;
    const title = type === undefined ? subject : `${type}${scopes.length ? `(${scopes.join(', ')})` : ''}: ${subject}`;
    const causes = dependencies.length
        ? [`through ${dependencies.map(literal).join(', ')}`]
        : [...(isBreaking ? ['breaking'] : []), ...(rule ? [`by rule ${rule}`] : [])];
    return `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(id)} ${literal(title)} (${[level, ...causes].join(', ')})`;
}
function explainNext(next, literal) {
    const { kind, base, changes, why } = next;
    const ignored = next.ignored();
    const top = (0,_commits_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .highest */ .BR)(changes.map(({ level }) => level));
    const described = (some) => some.map((change) => describeChange(change, literal));
    const withReason = ({ id, title, reason }) => `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(id)} ${literal(title)} (${REASONS[reason]})`;
    const isUnread = ({ reason }) => reason === 'unreadable' || reason === 'type';
    const rows = {
        Release: [kind === 'none' ? 'none' : literal(next.tag.name)],
        Why: [literal(why)],
        Since: base && kind !== 'released' ? [literal(base.name)] : [],
        'Decided by': described(changes.filter(({ level }) => level === top)),
        'Also in it': described(changes.filter(({ level }) => level !== top)),
        'Left out': ignored.filter((commit) => !isUnread(commit)).map(withReason),
        'Not read': ignored.filter(isUnread).map(withReason),
    };
    return Object.entries(rows).flatMap(([heading, lines]) => (lines.length ? [{ heading, lines }] : []));
}


/***/ }),

/***/ 24763:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ release)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/base/patterns.js + 1 modules
var patterns = __webpack_require__(4269);
// EXTERNAL MODULE: ./src/github/pulls.js
var pulls = __webpack_require__(16669);
// EXTERNAL MODULE: ./src/release/numbering/next-release.js + 2 modules
var next_release = __webpack_require__(46843);
// EXTERNAL MODULE: ./src/release/plan/context.js
var plan_context = __webpack_require__(98852);
;// CONCATENATED MODULE: ./src/release/numbering/candidate.js
// src/release/numbering/candidate.ts










function withoutPost(version) {
    return { ...version, post: undefined, semver: undefined };
}
function tagText(version) {
    const { semver, pep440Public } = (0,gathered.version_format_formatsOf)(version);
    return (0,gathered.version_format_toPep440)(version).release.length > 3 ? pep440Public : semver;
}
async function findCandidate(workspace, number, context) {
    const { checkout, target } = workspace;
    const { host, policy } = context;
    const head = host.event.payload.pull_request?.head;
    if (!(0,patterns/* matchesBranch */._)(policy.preReleaseBranches, head?.ref))
        return (0,next_release/* nothing */.s6)(`${(0,gathered.base_errors_quote)(head?.ref)} is no pre-release branch`);
    const pull = await (0,plan_context/* pullOf */.pv)(context, number);
    if (pull.isFork)
        return (0,next_release/* nothing */.s6)('the pull request is from a fork');
    if (!(0,pulls/* carries */.ED)(pull, policy.preReleaseTagLabel)) {
        return (0,next_release/* nothing */.s6)(`the pull request is not open with the label ${(0,gathered.base_errors_quote)(policy.preReleaseTagLabel)}`);
    }
    if (target.commit.id !== head?.sha)
        return (0,next_release/* nothing */.s6)("the checkout is not the pull request's head or its merge commit");
    const options = { ...policy, schema: 'standard-base-prerelease-post', schemaRon: undefined };
    const state = { ...(await (0,gathered.engine_read_repository_flowStateOf)(workspace, options, host)), dirtyFiles: [] };
    const { base } = state;
    if (base && !state.distance) {
        const isCandidate = base.commit === target.commit.id && !(0,gathered.version_parse_isFinal)(base.version);
        return isCandidate ? (0,next_release/* alreadyTagged */.bI)(base) : (0,next_release/* nothing */.s6)(`nothing has changed since ${base.name}`);
    }
    const { version } = await (await (0,gathered.engine_schemes_flow_flowScheme)(options)).apply((0,gathered.engine_read_reading_readingOf)(state, options, host));
    const own = (0,gathered.version_parse_parse)(tagText(version));
    const rivals = checkout.tags
        .from(own)
        .filter((tag) => !(0,gathered.version_parse_compareParsed)(withoutPost(tag.version), withoutPost(own)) && (0,gathered.version_parse_compareParsed)(tag.version, own) >= 0);
    const commits = rivals.map(({ commit }) => commit);
    if (rivals.length && (await checkout.history.reaches(commits, [target.commit.id]))) {
        return { ...(0,next_release/* nothing */.s6)('a later candidate already contains this commit'), isSuperseded: true };
    }
    const post = rivals.reduce((free, { version: { post = 0n } }) => (post < free ? free : post + 1n), own.post ?? 0n);
    const text = tagText(rivals.length ? { ...version, vars: { ...version.vars, post } } : version);
    return { ...(0,next_release/* nothing */.s6)(`a candidate for pull request #${number}`), kind: 'new', tag: (0,next_release/* formatTag */._3)(workspace, text, base) };
}

// EXTERNAL MODULE: ./src/release/policy.js
var release_policy = __webpack_require__(6269);
// EXTERNAL MODULE: ./src/github/errors.js
var errors = __webpack_require__(13226);
// EXTERNAL MODULE: ./src/github/push-by-hand.js
var push_by_hand = __webpack_require__(95873);
// EXTERNAL MODULE: ./src/github/releases.js
var releases = __webpack_require__(84851);
// EXTERNAL MODULE: ./src/github/tags.js
var github_tags = __webpack_require__(87844);
// EXTERNAL MODULE: ./src/release/plan/check.js
var check = __webpack_require__(88227);
// EXTERNAL MODULE: ./src/github/client.js + 1 modules
var github_client = __webpack_require__(60632);
// EXTERNAL MODULE: ./src/github/refs.js
var refs = __webpack_require__(36731);
;// CONCATENATED MODULE: ./src/release/publish/list-tags.js
// src/release/publish/list-tags.ts





const MOST_IN_SHARED_LIST = 5000;
function prefixesOf(tagged) {
    const prefixes = tagged.map(({ workspace }) => workspace.checkout.tags.filter.prefix);
    const shared = (0,refs/* commonPrefix */.wF)(prefixes);
    const known = [...(tagged[0]?.workspace.checkout.tags.list.keys() ?? [])].filter((name) => name.startsWith(shared));
    return known.length > MOST_IN_SHARED_LIST ? prefixes : [shared];
}
async function listTags(client, tagged) {
    const remote = new github_tags/* Tags */.Y(client);
    for (let attempt = 1;; attempt++) {
        const listed = new Map();
        for (const prefix of prefixesOf(tagged)) {
            for (const [name, object] of await remote.list(prefix))
                listed.set(name, object);
        }
        for (const [name, object] of listed) {
            if (tagged[0]?.workspace.checkout.tags.list.has(name))
                continue;
            const owner = tagged.find(({ workspace }) => workspace.checkout.tags.isVersion(name));
            owner?.workspace.checkout.tags.list.set(name, await remote.peel(object));
        }
        const missing = tagged.find(({ tag }) => !listed.has(tag.name));
        if (!missing)
            return listed;
        if (!(await client.backOff(attempt, github_client/* ATTEMPTS */.PY))) {
            throw new gathered.base_errors_ZervError(`GitHub does not list the tag ${(0,gathered.base_errors_quote)(missing.tag.name)} yet. Run the job again.`);
        }
    }
}
async function higherReleases({ workspace, tag }) {
    return (await workspace.checkout.higherThan(tag.version)).filter(({ version }) => (0,gathered.version_parse_isFinal)(version));
}

;// CONCATENATED MODULE: ./src/release/publish/floating-tags.js
// src/release/publish/floating-tags.ts









const MOVES_PER_REQUEST = 50;
function unmovedFloatingTags(tagged) {
    return floatingTagsOf(tagged).filter(({ name, tag, workspace }) => workspace.checkout.tags.list.get(name) !== tag.commit);
}
function floatingTagsOf({ tag, workspace, log }) {
    const { version } = tag;
    const lengths = (0,gathered.version_parse_isFinal)(version) && !version.epoch ? [1, 2].filter((count) => count < version.release.length) : [];
    return lengths.map((length) => ({ tag, workspace, log, length, name: (0,next_release/* floatingName */.Iv)(tag, length) }));
}
async function isFloating({ name, length, tag, workspace }, commit) {
    const { tags, history } = workspace.checkout;
    const short = { name, commit, text: name, version: (0,gathered.version_parse_parse)(tag.version.release.slice(0, length).join('.')) };
    const longer = tags.from(short.version).filter((other) => other.name !== tag.name && (0,gathered.version_tags_canBeAliasOf)(short, other));
    const commits = longer.map((other) => other.commit);
    if (commits.includes(commit))
        return true;
    return commits.length > 0 && (await history.reaches([tag.commit], [commit])) && history.reaches([commit], commits);
}
async function planMove(client, floating, listed) {
    const { name, length, tag, log } = floating;
    const object = listed.get(name);
    const before = object && { sha: object.sha, commit: await new github_tags/* Tags */.Y(client).peel(object) };
    if (before?.commit === tag.commit || !(0,gathered.version_tags_isLatest)(tag.version, length, await higherReleases(floating)))
        return undefined;
    if (!before || (await isFloating(floating, before.commit)))
        return { ...floating, before };
    log.warn(`${(0,gathered.base_errors_quote)(name)} stays where it is, since it does not stand for an earlier release.`);
    return undefined;
}
function logMove({ name, tag, log }) {
    log.info(`Moved ${name} to ${tag.name}.`);
}
async function restoreHigher(client, move) {
    const { version, commit } = move.tag;
    await listTags(client, [move]);
    const highest = (0,gathered.version_tags_highestTag)((await higherReleases(move)).filter((other) => !(0,gathered.version_tags_isLatest)(version, move.length, [other])));
    if (highest)
        await new github_tags/* Tags */.Y(client).move(move.name, { sha: commit, commit }, highest.commit);
}
async function moveAlone(client, first) {
    let move = first;
    for (let attempt = 1; move; attempt++) {
        if (attempt > github_client/* ATTEMPTS */.PY)
            throw new gathered.base_errors_ZervError(`The tag ${(0,gathered.base_errors_quote)(move.name)} keeps moving. Run the job again.`);
        const result = await new github_tags/* Tags */.Y(client).move(move.name, move.before, move.tag.commit);
        if (result !== 'lost') {
            logMove(move);
            return result === 'forced' ? restoreHigher(client, move) : undefined;
        }
        move = await planMove(client, move, await listTags(client, [move]));
    }
}
async function moveTogether(client, moves) {
    const left = new Set(moves);
    const lightweight = moves.filter(({ before }) => before?.sha === before?.commit);
    for (let start = 0; start < lightweight.length - 1; start += MOVES_PER_REQUEST) {
        const batch = lightweight.slice(start, start + MOVES_PER_REQUEST);
        try {
            if (!(await new github_tags/* Tags */.Y(client).moveAll(batch.map((move) => ({ ...move, commit: move.tag.commit })))))
                continue;
        }
        catch (error) {
            if (error instanceof github_client/* ApiError */.hD)
                break;
            throw error;
        }
        for (const move of batch)
            if (left.delete(move))
                logMove(move);
    }
    return [...left];
}
function notMoved(moves, cause) {
    const versions = [...new Set(moves.map(({ tag }) => tag.name))];
    const subject = versions.length > 1 ? `${versions.length} packages are` : `${versions.join()} is`;
    const problem = `${subject} released, but ${(0,gathered.base_errors_listNames)(moves.map(({ name }) => name))} could not be moved.`;
    const refs = moves.map(({ name, tag, before }) => ({ ref: `tags/${name}`, sha: tag.commit, before: before?.sha }));
    return new gathered.base_errors_ZervError(cause instanceof errors/* PermissionError */.i_
        ? `${problem} ${(0,push_by_hand/* pushByHand */.L)(cause, refs)}`
        : `${problem} If a ruleset protects these tags, exclude them from it and run the job again, or set floating-tags: false. ${cause.message}`);
}
async function moveFloatingTags(client, tagged, listed) {
    const moves = [];
    for (const floating of tagged.flatMap(floatingTagsOf)) {
        const move = await planMove(client, floating, listed);
        if (move)
            moves.push(move);
    }
    const failures = new Map();
    for (const move of await moveTogether(client, moves)) {
        await moveAlone(client, move).catch((error) => {
            if (!(error instanceof gathered.base_errors_ZervError))
                throw error;
            failures.set(move, error);
        });
    }
    const [cause] = failures.values();
    return cause && notMoved([...failures.keys()], cause);
}

;// CONCATENATED MODULE: ./src/release/publish/github-release.js
// src/release/publish/github-release.ts



async function findPublished(releases, tags) {
    const found = new Map();
    const wanted = new Set(tags);
    if (tags.length < 2) {
        const release = tags[0] === undefined ? undefined : await releases.findPublished(tags[0]);
        return release ? found.set(release.tag_name, release) : found;
    }
    for await (const page of releases.pages()) {
        const before = found.size;
        for (const release of page)
            if (wanted.has(release.tag_name) && !release.draft)
                found.set(release.tag_name, release);
        if (found.size === before || found.size === wanted.size)
            break;
    }
    return found;
}
async function rankOf(tagged) {
    if (!(0,gathered.version_parse_isFinal)(tagged.tag.version))
        return 'pre-release';
    return (await higherReleases(tagged)).length ? 'older' : 'latest';
}
async function publishRelease(releases, tagged, { notes, assets, draft, isNewTag, published }) {
    const isDraft = draft || assets.length > 0;
    let release = published ?? (isNewTag && !isDraft ? undefined : await releases.find(tagged.tag.name));
    release ??= await releases.create({ tag: tagged.tag.name, notes, isDraft, rank: await rankOf(tagged) });
    if (assets.length)
        await (await Promise.all(/* import() */[__webpack_require__.e(9970), __webpack_require__.e(973)]).then(__webpack_require__.bind(__webpack_require__, 50973))).attachAssets(releases, release, assets, tagged.log);
    return release.draft && !draft ? releases.publish(release, await rankOf(tagged)) : release;
}
async function restoreLatest(releases, tagged) {
    const highest = (0,gathered.version_parse_isFinal)(tagged.tag.version) ? (0,gathered.version_tags_highestTag)(await higherReleases(tagged)) : undefined;
    if (!highest || (await releases.findLatest())?.tag_name !== tagged.tag.name)
        return;
    const rightful = await releases.findPublished(highest.name);
    if (rightful)
        await releases.markLatest(rightful);
}

// EXTERNAL MODULE: ./src/release/publish/publishing-run.js
var publishing_run = __webpack_require__(65762);
;// CONCATENATED MODULE: ./src/release/publish/apply.js
// src/release/publish/apply.ts










async function write(due, published, context) {
    const { checked, tag, message, workspace, log } = due;
    const { client, policy } = context;
    client.renewDeadline();
    const tags = new github_tags/* Tags */.Y(client);
    const isKnown = policy.fetch === true && published !== undefined;
    const { created, commit } = isKnown
        ? { created: false, commit: tag.commit }
        : await tags[checked.next.kind === 'new' ? 'create' : 'annotate'](tag.name, tag.commit, message);
    workspace.checkout.tags.list.set(tag.name, commit);
    if (commit !== tag.commit)
        return undefined;
    log.info(created ? `Created ${tag.name}.` : `${tag.name} exists; adding only what is missing.`);
    if (!policy.fetch && policy.githubRelease)
        await listTags(client, [due]);
    const { notes = '', assets = [] } = checked;
    const publication = { notes, assets, draft: policy.draft, isNewTag: created, published };
    const page = policy.githubRelease ? await publishRelease(new releases/* Releases */.h(client), due, publication) : undefined;
    const wasComplete = policy.fetch === true &&
        !created &&
        page === published &&
        !(policy.floatingTags && unmovedFloatingTags(due).length) &&
        !(await higherReleases(due)).length;
    return { ...due, created, page, wasComplete };
}
async function finish(written, { client, policy }) {
    const incomplete = written.filter(({ wasComplete }) => !wasComplete);
    if (!incomplete.length)
        return undefined;
    client.renewDeadline();
    const listed = await listTags(client, incomplete);
    for (const each of incomplete)
        if (each.page?.draft === false)
            await restoreLatest(new releases/* Releases */.h(client), each);
    return policy.floatingTags ? moveFloatingTags(client, incomplete, listed) : undefined;
}
function stoppedAt(error, due, index) {
    const refs = due
        .slice(index)
        .filter(({ tag, workspace }) => !workspace.checkout.tags.list.has(tag.name))
        .map(({ tag, message }) => ({ ref: `tags/${tag.name}`, sha: tag.commit, message }));
    const { checked, tag } = due[index] ?? {};
    const isTagRefused = error instanceof errors/* PermissionError */.i_ && refs[0]?.ref === `tags/${tag?.name ?? ''}`;
    if (!isTagRefused && due.length < 2)
        return error;
    const place = `Stopped at ${(0,gathered.base_errors_quote)(checked?.name)}, package ${index + 1} of ${due.length}, from which a re-run goes on. `;
    return new gathered.base_errors_ZervError((due.length > 1 ? place : '') + (isTagRefused ? (0,push_by_hand/* pushByHand */.L)(error, refs) : error.message));
}
async function apply(packages, project, context, done) {
    const due = packages.flatMap((checked) => {
        if (!checked.release)
            return [];
        const [{ tag }, view] = [checked.release, project.view(checked)];
        const message = (0,publishing_run/* tagMessage */.ib)(tag, project.workspace.target.commit.id, context);
        return [{ checked, tag, message, view, workspace: view.workspace, log: view.host.log }];
    });
    const tagged = due.filter(({ checked }) => checked.next.kind === 'released' && !done.has(checked.name));
    const names = context.policy.githubRelease ? tagged.map(({ tag }) => tag.name) : [];
    const published = await findPublished(new releases/* Releases */.h(context.client), names);
    const written = [];
    for (const [index, each] of due.entries()) {
        const { name } = each.checked;
        if (done.has(name))
            continue;
        if (name)
            project.host.log.info(`Package ${index + 1} of ${due.length}: ${name}`);
        const result = await write(each, published.get(each.tag.name), context).catch((error) => {
            throw error instanceof gathered.base_errors_ZervError ? stoppedAt(error, due, index) : error;
        });
        if (!result)
            break;
        written.push(result);
    }
    const failure = await finish(written, context);
    for (const { checked, view, tag, created, page } of written) {
        const outputs = await (0,check/* publishedAs */.h)(view, tag);
        done.set(checked.name, { ...checked, ...outputs, created, url: page?.html_url, isDraft: page?.draft, failure });
    }
    return due.every(({ checked }) => done.has(checked.name));
}

// EXTERNAL MODULE: ./src/release/plan/assemble.js + 3 modules
var assemble = __webpack_require__(67781);
// EXTERNAL MODULE: ./src/release/plan/plan.js
var plan_plan = __webpack_require__(16996);
// EXTERNAL MODULE: ./src/release/plan/required-checks.js
var required_checks = __webpack_require__(35954);
;// CONCATENATED MODULE: ./src/release/plan/release.js
// src/release/plan/release.ts










const RACES = 10;
async function decideByEvent({ workspace, options: policy, host: { log } }, run) {
    const { checkout, target } = workspace;
    const context = { ...run, policy, host: { ...run.host, log } };
    const { event } = run.host;
    if (event.name.startsWith('pull_request_review'))
        return (0,next_release/* nothing */.s6)('a review releases nothing');
    const number = event.payload.pull_request?.number;
    if (number !== undefined)
        return findCandidate(workspace, number, context);
    if (event.tag !== undefined) {
        const { tag } = await checkout.locate(target.commit, { preferred: target.pushedTag });
        const isPushed = tag !== undefined && tag.name === target.pushedTag;
        return isPushed
            ? (0,next_release/* alreadyTagged */.bI)(tag, (0,release_policy/* policyOf */.U)(policy).bump)
            : (0,next_release/* nothing */.s6)(`${(0,gathered.base_errors_quote)(event.tag)} is no version tag on this commit`);
    }
    const branch = policy.bumpedBranch ?? target.branch;
    return (await (0,plan_context/* isReleaseBranch */.S9)(branch, context))
        ? (0,next_release/* findNext */.Hg)({ ...workspace, target: { ...target, branch } }, policy)
        : (0,next_release/* nothing */.s6)(`${branch ? (0,gathered.base_errors_quote)(branch) : 'a detached commit'} is no release branch`);
}
function logPlan({ packages }, project, { dryRun }) {
    const due = packages.filter(({ release }) => release);
    if (packages.length > 1) {
        project.host.log.info(`Packages with a release on this commit: ${due.length} of ${packages.length}.`);
    }
    for (const planned of packages) {
        const { next } = planned;
        const { log } = project.view(planned).host;
        if (next.kind === 'none') {
            if (packages.length === 1 || next.isSuperseded)
                log.info(`Nothing to release: ${next.why}.`);
        }
        else if (dryRun)
            log.info(`Dry run: ${next.tag.name} ${next.kind === 'new' ? 'would be created' : 'exists'}.`);
    }
}
async function release(project, context, steps, plan = () => (0,assemble/* assemble */.f)(project, { decide: (view) => decideByEvent(view, context), details: 'selected' })) {
    if (project.options.assets?.length && project.selected.length > 1) {
        throw new gathered.base_errors_ZervError('assets would attach the same files to every release. Name one package with it.');
    }
    const done = new Map();
    const warned = new Set();
    for (let race = 1;; race++) {
        const planned = await (0,required_checks/* requireChecks */.Nq)(await plan(), context);
        const packages = await (0,check/* check */.z)(planned, project, context, steps);
        for (const warning of (0,plan_plan/* warningsOf */.n)(planned)) {
            if (!warned.has(warning))
                project.host.log.warn(warning);
            warned.add(warning);
        }
        logPlan(planned, project, steps);
        if (steps.dryRun || (await apply(packages, project, context, done))) {
            return packages.map((checked) => done.get(checked.name) ?? checked);
        }
        if (race >= RACES * packages.length) {
            throw new gathered.base_errors_ZervError(`Other releases kept taking the number for ${(0,gathered.base_errors_quote)(planned.commit)}. Run the job again.`);
        }
    }
}


/***/ }),

/***/ 35954:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nq: () => (/* binding */ requireChecks),
/* harmony export */   Td: () => (/* binding */ reportUnchecked),
/* harmony export */   Zz: () => (/* binding */ newTagsIn),
/* harmony export */   tg: () => (/* binding */ checksOf)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _github_checks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23740);
/* harmony import */ var _github_required_checks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41132);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6269);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16996);
// src/release/plan/required-checks.ts






const results = new WeakMap();
function checksOf(commit, { client, policy }) {
    const { requiredChecks: patterns = [] } = policy;
    const byCommit = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_once)(results, client, () => new Map());
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_once)(byCommit, commit, async () => (0,_github_required_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .evaluateChecks */ .Jn)(patterns, patterns.length ? await (0,_github_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .readChecks */ .w)(client, commit) : []));
}
function newTagsIn({ packages }) {
    return packages.flatMap(({ next }) => (next.kind === 'new' ? next.tag.name : []));
}
function reportUnchecked(plan, checks, { host, policy }) {
    const { bump } = (0,_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .policyOf */ .U)(policy);
    const isBumpLost = bump !== undefined && host.event.name === 'workflow_dispatch';
    const outlook = isBumpLost
        ? `Start the workflow with bump: ${bump} again once they pass, since no other run knows of that bump.`
        : 'The first run after they pass releases it.';
    const text = `Commit ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(plan.commit)} is not tagged as ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_listNames)(newTagsIn(plan))}, since its required checks have not passed: ${(0,_github_required_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .describeChecks */ .Pt)(checks)}. ${outlook}`;
    if (checks.state === 'failed' || isBumpLost)
        host.log.warn(text);
    else
        host.notice(text);
}
async function requireChecks(plan, context) {
    if (!newTagsIn(plan).length || context.host.event.payload.pull_request)
        return plan;
    const checks = await checksOf(plan.commit, context);
    if (checks.state === 'passed')
        return plan;
    reportUnchecked(plan, checks, context);
    return (0,_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutNewTags */ .C)(plan, `the required checks have not passed: ${(0,_github_required_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .describeChecks */ .Pt)(checks)}`);
}


/***/ }),

/***/ 65762:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ib: () => (/* binding */ tagMessage),
/* harmony export */   qK: () => (/* binding */ isFromEarlierAttempt),
/* harmony export */   vW: () => (/* binding */ toPublish)
/* harmony export */ });
/* harmony import */ var _github_tags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87844);
// src/release/publish/publishing-run.ts

const TRAILER = 'Zerv-Run: ';
function isStartedForCommit({ host: { event, run } }) {
    if (event.name === 'workflow_dispatch')
        return event.tag !== undefined || !run.mayBeAutomatic;
    return ['push', 'create', 'release'].includes(event.name);
}
function tagMessage(tag, head, context) {
    return tag.commit === head && isStartedForCommit(context) ? [tag.name] : [tag.name, TRAILER + context.host.run.id];
}
async function runNamedBy(tag, { client }) {
    const lines = (await new _github_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .Tags */ .Y(client).readMessage(tag))?.split('\n');
    return lines?.find((line) => line.startsWith(TRAILER))?.slice(TRAILER.length);
}
async function isFromEarlierAttempt(tag, context) {
    const { id, attempt } = context.host.run;
    return attempt > 1 && (await runNamedBy(tag, context)) === id;
}
async function isPublishedHere(tag, context) {
    const { event, run } = context.host;
    if (!isStartedForCommit(context))
        return isFromEarlierAttempt(tag, context);
    if (event.name !== 'push' || event.tag !== undefined || run.attempt > 1)
        return true;
    return [undefined, run.id].includes(await runNamedBy(tag, context));
}
async function toPublish(released, context) {
    const own = [];
    for (const each of released) {
        if (each.release && (each.created || (await isPublishedHere(each.release.tag.name, context))))
            own.push(each);
    }
    return own;
}


/***/ })

};
;