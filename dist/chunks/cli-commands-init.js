"use strict";
exports.id = 3086;
exports.ids = [3086,6940];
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

/***/ 11952:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ withinTimeLimit)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30714);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
// src/base/time-limit.ts



function withinTimeLimit(what, work, milliseconds = _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.cpuMilliseconds) {
    const start = process.cpuUsage();
    for (let timeout = milliseconds;; timeout *= 2) {
        try {
            return (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.runInNewContext)('work()', { work }, { timeout, displayErrors: false });
        }
        catch (error) {
            if ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_codeOf)(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
                throw error;
        }
        const { user, system } = process.cpuUsage(start);
        if ((user + system) / 1000 > milliseconds / 2) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`${what} takes longer than the limit of ${milliseconds} ms. Simplify it.`);
        }
    }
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

/***/ 41172:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ init)
});

// EXTERNAL MODULE: ./src/base/columns.js
var columns = __webpack_require__(72900);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/deploy/names.js
var names = __webpack_require__(2453);
// EXTERNAL MODULE: ./src/github/triggers.js
var triggers = __webpack_require__(780);
// EXTERNAL MODULE: ./src/settings/config-file.js + 1 modules
var config_file = __webpack_require__(15056);
// EXTERNAL MODULE: ./src/stamp/write/write.js + 2 modules
var write = __webpack_require__(67952);
// EXTERNAL MODULE: ./src/workspaces/manifests.js
var workspaces_manifests = __webpack_require__(42098);
// EXTERNAL MODULE: ./src/github/required-checks.js
var required_checks = __webpack_require__(41132);
// EXTERNAL MODULE: ./src/vcs/git/glob.js
var glob = __webpack_require__(46143);
// EXTERNAL MODULE: ./src/packages/discovery/manifests.js
var manifests = __webpack_require__(69560);
;// CONCATENATED MODULE: ./src/init/section.js
// src/init/section.ts








class Section {
    file;
    path;
    parent;
    fields;
    read = new Set(['$schema']);
    children = [];
    constructor(file, value = {}, path = '', parent) {
        this.file = file;
        this.path = path;
        this.parent = parent;
        this.fields = (0,gathered.base_values_asRecord)(path ? `${(0,gathered.base_errors_quote)(path)} in ${(0,gathered.base_errors_quote)(file)}` : (0,gathered.base_errors_quote)(file), value);
    }
    get keys() {
        return Object.keys(this.fields);
    }
    get(key, check) {
        this.read.add(key);
        const inherited = this.parent?.get(key, check);
        return (0,gathered.base_values_optional)(check, `${(0,gathered.base_errors_quote)(this.nameOf(key))} in ${(0,gathered.base_errors_quote)(this.file)}`, this.fields[key]) ?? inherited;
    }
    text(key) {
        return this.get(key, gathered.base_values_asText);
    }
    peek(key) {
        return (0,workspaces_manifests/* textAt */.$6)(this.fields, key) ?? this.parent?.peek(key);
    }
    flag(key) {
        return this.get(key, (what, value) => value === 'true' || value === 'false' ? value === 'true' : (0,gathered.base_values_asBoolean)(what, value));
    }
    list(key) {
        return this.get(key, (what, value) => (typeof value === 'number' ? (0,gathered.base_values_asList)(what, value) : [value].flat()));
    }
    texts(key) {
        return this.get(key, (what, value) => (0,gathered.base_values_asTexts)(what, typeof value === 'string' ? [value] : value));
    }
    child(key, parent, value = this.get(key, (_, found) => found)) {
        const child = new Section(this.file, value, this.nameOf(key), parent);
        this.children.push(child);
        return child;
    }
    unread() {
        const own = this.keys.filter((key) => !this.read.has(key)).map((key) => this.nameOf(key));
        return [...own, ...this.children.flatMap((child) => child.unread())];
    }
    nameOf(key) {
        if (key === '.')
            return `${this.path}["."]`;
        return this.path ? `${this.path}.${key}` : key;
    }
}
function readBytes(root, file) {
    if ((0,gathered.base_paths_contains)(root, (0,external_node_path_.join)(root, file)))
        return (0,gathered.base_text_readIfPresent)((0,external_node_path_.join)(root, file), gathered.base_limits_LIMITS.fileSize);
    throw new gathered.base_errors_ZervError(`The path ${(0,gathered.base_errors_quote)(file)} leads out of the repository. Correct it where it is configured.`);
}
function readText(root, file) {
    return (0,gathered.base_text_decode)((0,gathered.base_errors_quote)(file), readBytes(root, file) ?? Buffer.alloc(0)).text;
}
async function readDocument(root, file) {
    const bytes = readBytes(root, file);
    if (!bytes)
        return undefined;
    (0,gathered.base_limits_refuseLarger)((0,gathered.base_errors_quote)(file), bytes.length, manifests/* MANIFEST_SIZE */.QX);
    let text = (0,gathered.base_text_decodeUnicode)((0,gathered.base_errors_quote)(file), bytes);
    if (file === 'lerna.json')
        text = (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 71518))).stripComments(text, ' ');
    const document = await (0,manifests/* parseWorkspaceFile */.P2)(file, text, /(\.ya?ml|releaserc)$/.test(file));
    (0,gathered.base_limits_refuseDeeper)((0,gathered.base_errors_quote)(file), document);
    return document;
}

// EXTERNAL MODULE: ./src/packages/discovery/discover.js
var discover = __webpack_require__(11115);
// EXTERNAL MODULE: ./src/packages/discovery/workspaces.js + 3 modules
var workspaces = __webpack_require__(94612);
;// CONCATENATED MODULE: ./src/init/survey.js
// src/init/survey.ts














async function readWorkflows(root, draft) {
    const names = (0,gathered.base_paths_isFolder)((0,external_node_path_.join)(root, triggers/* WORKFLOWS */.v1)) ? (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(root, triggers/* WORKFLOWS */.v1)).sort() : [];
    const workflows = [];
    for (const file of names.filter((name) => /\.ya?ml$/.test(name)).map((name) => `${triggers/* WORKFLOWS */.v1}/${name}`)) {
        try {
            const document = (await readDocument(root, file)) ?? {};
            const text = readText(root, file).replace(/(^|[ \t])#.*/gm, '');
            workflows.push({ file, text, document, on: (0,triggers/* triggersOf */.XJ)(document.on), jobs: (0,workspaces_manifests/* tableAt */.af)(document, 'jobs') ?? {} });
        }
        catch (error) {
            if (!(error instanceof gathered.base_errors_ZervError))
                throw error;
            draft.warn(`A workflow was not read. ${error.message}`);
        }
    }
    return workflows;
}
async function readWorkspace(root) {
    try {
        return await (0,discover/* discoverPackages */.d7)(root, ['.']);
    }
    catch (error) {
        if (error instanceof workspaces/* NoWorkspaceError */.TY)
            return [];
        throw error;
    }
}
async function surveyRepository(directory, draft, log) {
    const repository = (0,gathered.vcs_git_repository_findRepository)(directory);
    if (!repository || repository.bare)
        throw (0,gathered.vcs_git_repository_notARepository)(directory ?? '.');
    const { root } = repository;
    const git = gathered.vcs_git_process_Git.open(repository, 'check', log);
    const ask = async (...args) => (0,gathered.base_text_lines)(await git.text(args, { accept: [1] }));
    if ((await ask('rev-parse', '--is-shallow-repository'))[0] === 'true') {
        throw new gathered.base_errors_ZervError('This clone is shallow, and init reads the past releases. Run git fetch --unshallow --tags.');
    }
    const hasCommits = (await ask('rev-parse', '--quiet', '--verify', 'HEAD')).length > 0;
    const newestFirst = ['--merged=HEAD', '--sort=-v:refname', '--sort=-creatordate', '--format=%(refname:strip=2)'];
    const tags = hasCommits ? await ask('for-each-ref', ...newestFirst, 'refs/tags') : [];
    const branchOf = (ref) => ref.replace(/^refs\/(heads|remotes\/origin)\//, '');
    const branchesIn = async (...args) => (await ask(...args)).map(branchOf);
    const branches = new Set(await branchesIn('for-each-ref', '--format=%(refname)', 'refs/heads', 'refs/remotes/origin'));
    const [defaultBranch = 'main'] = [
        ...(await branchesIn('symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD')),
        ...['main', 'master', 'trunk'].filter((name) => branches.has(name)),
        ...(await branchesIn('symbolic-ref', '--quiet', 'HEAD')),
    ];
    const [workflows, workspace] = [await readWorkflows(root, draft), await readWorkspace(root)];
    const packageJson = await readDocument(root, 'package.json');
    return { root, git, hasCommits, tags, branches, defaultBranch, workflows, packageJson, workspace };
}
function tagsWith({ tags }, prefix) {
    const filter = { prefix: prefix.replace(/(?<![a-z])v$/i, ''), format: 'auto' };
    return tags.map((name) => (0,gathered.version_tags_readTag)(name, '', filter)).filter((tag) => typeof tag !== 'string');
}
function lastRelease(survey, prefix) {
    return (0,gathered.version_tags_highestTag)(tagsWith(survey, prefix).filter((tag) => (0,gathered.version_parse_isFinal)(tag.version) && !(0,gathered.version_tags_isShort)(tag)));
}
function callsOf({ workflows }, uses) {
    return workflows.flatMap(({ file, jobs }) => Object.values(jobs)
        .flatMap((job) => [job, (0,workspaces_manifests/* valueAt */.fK)(job, 'steps')].flat())
        .filter((call) => uses.test(String((0,workspaces_manifests/* valueAt */.fK)(call, 'uses'))))
        .map((call) => ({ file, inputs: (0,workspaces_manifests/* tableAt */.af)(call, 'with') ?? {} })));
}

;// CONCATENATED MODULE: ./src/init/tools/common.js
// src/init/tools/common.ts








const MARK_ADVICE = 'Mark its version with x-release-please-version, and add it to extra_files.';
const BREAKING_IS_MAJOR = { breaking: true, release: 'major' };
const EVERY_CHANGE = [
    { type: '!feat', breaking: false, release: 'patch' },
    { type: '', breaking: false, release: 'patch' },
];
function anyOf(types) {
    return types.length > 1 ? `{${types.join(',')}}` : types.join('');
}
function ruleFor(types, release) {
    return types.length ? [{ type: anyOf(types), breaking: false, release }] : [];
}
function onlyTypes(types) {
    const usual = ['feat', 'fix', 'perf', 'revert'];
    const added = types.filter((type) => !usual.includes(type));
    const removed = usual.filter((type) => !types.includes(type));
    return [...ruleFor(added, 'patch'), ...ruleFor(removed, false)];
}
function visibleSections(config, key) {
    const entries = config.list(key)?.map((entry, index) => new Section(config.file, entry, `${key}.${index}`));
    const visible = entries?.filter((entry) => !entry.flag('hidden'));
    const pairs = visible?.map((entry) => [entry.text('type') ?? '', entry.text('section') ?? '']);
    return pairs && new Map(pairs.filter(([type]) => /^\w+$/.test(type)));
}
function setSections(draft, sections) {
    const usable = [...sections].filter(([type, heading]) => !type.includes('_') && /^[^\s#].{0,200}$/.test(heading));
    draft.addTable(['release', 'sections'], Object.fromEntries(usable), 'The headings of the notes, in their order');
}
function setTagPrefix(survey, draft, owner, prefix) {
    if (!(0,gathered.base_ref_name_isValidRefName)(`${prefix}1.0.0`)) {
        throw new gathered.base_errors_ZervError(`The old tool's tags would start with ${(0,gathered.base_errors_quote)(prefix)}, which no tag can. Correct its tag format.`);
    }
    const tags = tagsWith(survey, prefix);
    const bare = prefix.replace(/(?<![a-z])v$/i, '');
    if (owner !== undefined || bare)
        draft.set(owner, 'tag_prefix', tags.length ? bare : prefix, 'As its tags start');
    if (!tags.length && !/[v@]$/i.test(prefix)) {
        draft.warn(`The first tag will start with ${(0,gathered.base_errors_quote)(`${prefix}v`)}. To do without the v, make that tag by hand.`);
    }
    if (tags.some(gathered.version_tags_isShort) && !tags.every(gathered.version_tags_isShort))
        draft.delete(undefined, 'floating_tags');
}
function useWorkspace({ workspace }, draft, released, why) {
    draft.put('discover_packages', true, 'Each package has its own tags');
    const isReleased = new Set(released);
    for (const member of workspace) {
        if (isReleased.has(member))
            draft.packages.push(member.name);
        else
            draft.set(member.name, 'release', false, why);
    }
}
function countDevDependencies(draft, members) {
    if (!members.some(({ links }) => links.some(({ use }) => use !== 'runtime')))
        return;
    for (const { name } of members)
        draft.set(name, 'dev_dependencies', true, 'These release their dependents too');
}
function isPublic({ manifests }) {
    return manifests.some((manifest) => manifest.isPublic);
}
function hasFile({ root }, file) {
    return (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, file));
}
function prefixOfTemplate(template, { file }) {
    const [prefix = '', ...after] = template.split(/(?:\$\{|\{\{|<%=)\s*version\s*(?:\}\}?|%>)/);
    if (after.length === 1 && !after[0] && !/[{<]/.test(prefix))
        return prefix;
    const problem = `The tag format ${(0,gathered.base_errors_quote)(template)} in ${(0,gathered.base_errors_quote)(file)} cannot be carried over`;
    throw new gathered.base_errors_ZervError(`${problem}. A tag must be plain text and then the version.`);
}
function warnIfUntagged(survey, draft, prefix, version = '0.0.0') {
    if (version === '0.0.0' || tagsWith(survey, prefix).some(({ text }) => text.replace(/^v/, '') === version))
        return;
    const problem = `The old tool is at ${version}, but the tag ${(0,gathered.base_errors_quote)(prefix + version)} is not in this history`;
    draft.warn(`${problem}. Versions come from tags, so make that tag if it was released.`);
}
function setFolder(draft, owner, folder, excluded) {
    draft.set(owner, 'include_paths', [(0,glob/* escapeGlob */.yk)(folder) || '**', ...excluded], 'The files that count for it');
}

;// CONCATENATED MODULE: ./src/init/ci.js
// src/init/ci.ts






const LOCK_FILES = { pnpm: ['pnpm-lock.yaml'], yarn: ['yarn.lock'], bun: ['bun.lock', 'bun.lockb'] };
const CI_NAMES = [
    /^(ci|tests?)$/i,
    /(^|[-_. ])(ci|tests?)($|[-_. ])/i,
    /(^|[-_. ])(build|checks?|main|verify|node|rust|go|python)/i,
];
const OWN_CHECKS = ['flow / flow', 'build 1.0.0 api', 'deploy staging api', 'publish v1.0.0', 'preview'];
const IS_TEST = /test|^ci$/i;
function alwaysRuns(jobs, id, seen = new Set()) {
    if (seen.has(id))
        return true;
    const condition = (0,workspaces_manifests/* textAt */.$6)(jobs[id], 'if');
    if (condition !== undefined)
        return /^(\$\{\{)?\s*(always\(\)|!\s*cancelled\(\))\s*(\}\})?$/.test(condition.trim());
    const needs = [(0,workspaces_manifests/* valueAt */.fK)(jobs[id], 'needs') ?? []].flat();
    return id in jobs && needs.every((other) => typeof other === 'string' && alwaysRuns(jobs, other, seen.add(id)));
}
function checksOf({ jobs }, ciJob) {
    const required = Object.entries(jobs).filter(([, job]) => ((0,workspaces_manifests/* valueAt */.fK)(job, 'continue-on-error') ?? 'false') === 'false');
    const named = required.flatMap(([id, job]) => {
        const name = ((0,workspaces_manifests/* textAt */.$6)(job, 'name') ?? id).replace(/\$\{\{.*?\}\}/gs, '*').trim();
        const isMatrix = (0,workspaces_manifests/* valueAt */.fK)(job, 'strategy', 'matrix') !== undefined && !name.includes('*');
        const endings = isMatrix ? ['*', ' (*)'] : [(0,workspaces_manifests/* textAt */.$6)(job, 'uses') ? ' / *' : ''];
        const patterns = [...endings.map((ending) => name + ending), `${ciJob} / ${name}*`];
        const pattern = patterns.find((each) => !OWN_CHECKS.some((own) => (0,required_checks/* matchesCheck */.m9)(each, own)));
        return pattern && alwaysRuns(jobs, id) ? pattern : [];
    });
    const takesAll = named.length < required.length && required.length === Object.keys(jobs).length;
    return [...new Set(named), ...(takesAll ? [`${ciJob} / *`] : [])];
}
function findCiWorkflow(workflows) {
    const usable = workflows.filter((workflow) => {
        const { pull_request: pull, push, workflow_call: call } = workflow.on;
        const needsInput = Object.values((0,workspaces_manifests/* tableAt */.af)(call, 'inputs') ?? {}).some((input) => (0,workspaces_manifests/* valueAt */.fK)(input, 'required') === 'true');
        return (pull ?? push ?? call) !== undefined && checksOf(workflow, 'ci').length > 0 && !needsInput;
    });
    const named = (pattern) => usable.filter(({ file }) => pattern.test(external_node_path_.posix.parse(file).name));
    const withTests = usable.filter(({ jobs }) => Object.keys(jobs).some((id) => IS_TEST.test(id)));
    const [exact = [], ...loose] = CI_NAMES.map(named);
    const ranked = [...exact.filter((workflow) => withTests.includes(workflow)), ...exact, ...withTests, ...loose.flat()];
    return ranked.find(({ file }) => !ranked.some(({ text }) => text.includes(`./${file}`)));
}
function permissionsOf({ document, jobs }) {
    const asked = [document, ...Object.values(jobs)].flatMap((each) => Object.entries((0,workspaces_manifests/* tableAt */.af)(each, 'permissions') ?? {}));
    const at = (level) => asked.flatMap(([scope, given]) => (given === level && /^[a-z-]+$/.test(scope) ? [[scope, level]] : []));
    return Object.fromEntries([...at('read'), ...at('write')]);
}
function pushAdvice(workflow, branch) {
    const push = (0,triggers/* branchTriggerOf */.O3)(workflow);
    if (!push || !(0,triggers/* admitsBranch */.p7)(push, branch))
        return undefined;
    const isOnlyRef = (0,triggers/* listOf */.c3)(push.branches).join() === branch && (push.tags ?? push['tags-ignore']) === undefined;
    return `${isOnlyRef ? 'remove' : `take ${(0,gathered.base_errors_quote)(branch)} out of`} the trigger push, or the tests run twice`;
}
function callWorkflow(workflow, { defaultBranch }, draft) {
    const { file, text, document, on, jobs } = workflow;
    const declared = Object.keys((0,workspaces_manifests/* tableAt */.af)(on.workflow_call, 'secrets') ?? {});
    const used = [...JSON.stringify([document.env, jobs]).matchAll(/\bsecrets\.(\w+)/g)].flatMap(([, name = '']) => /^GITHUB_TOKEN$/i.test(name) ? [] : name);
    const undeclared = [...new Set(used)].filter((name) => !declared.includes(name));
    const changes = [
        !on.workflow_call && 'add the trigger workflow_call',
        undeclared.length > 0 && `declare the secrets ${undeclared.join(', ')} under workflow_call`,
        !on.pull_request && 'add the trigger pull_request, unless a workflow that you keep calls it',
        pushAdvice(workflow, defaultBranch),
        /permissions:\s*(read|write)-all/.test(text) && 'replace read-all or write-all with the permissions that it needs',
    ].filter(Boolean);
    if (changes.length)
        draft.steps.push(`In ${(0,gathered.base_errors_quote)(file)}, which zerv.yml calls: ${changes.join('; ')}.`);
    const secrets = [...declared, ...undeclared].filter((name) => /^\w+$/.test(name));
    return { workflow: external_node_path_.posix.basename(file), secrets, permissions: permissionsOf(workflow) };
}
function testScript(survey) {
    const script = (0,workspaces_manifests/* textAt */.$6)(survey.packageJson, 'scripts', 'test');
    if (!script || script.includes('no test specified'))
        return undefined;
    const managers = Object.keys(LOCK_FILES);
    const setup = managers.find((name) => LOCK_FILES[name].some((file) => hasFile(survey, file))) ?? 'npm';
    return { script: setup === 'bun' ? 'bun run test' : `${setup} test`, setup };
}
function setUpCi(survey, replaced, draft) {
    const jobNames = survey.workflows.flatMap(({ jobs }) => Object.entries(jobs).map(([id, job]) => (0,workspaces_manifests/* textAt */.$6)(job, 'name') ?? id));
    const ciJob = jobNames.includes('ci') ? 'ci-on-push' : 'ci';
    const workflow = findCiWorkflow(survey.workflows.filter(({ file }) => !replaced.some((other) => other.file === file))) ??
        findCiWorkflow(replaced.filter(({ on }) => on.pull_request));
    const ci = workflow ? callWorkflow(workflow, survey, draft) : testScript(survey);
    const checks = workflow ? checksOf(workflow, ciJob) : [ciJob];
    if (ci)
        draft.put('required_checks', checks, 'A commit is released only when these have passed');
    else
        draft.steps.push('No tests were found, so every commit is released untested. Name your checks in required_checks.');
    const hasLock = ['package-lock.json', 'npm-shrinkwrap.json'].some((file) => hasFile(survey, file));
    if ((0,workspaces_manifests/* textAt */.$6)(ci, 'setup') === 'npm' && !hasLock)
        draft.steps.push('Commit a package-lock.json, which npm ci needs.');
    return { ci, ciJob };
}

;// CONCATENATED MODULE: ./src/init/draft.js
// src/init/draft.ts



const TOP_KEYS = ['tag_prefix', 'include_paths', 'discover_packages', 'required_checks'];
const SHARED_IN = {
    rules: 'release',
    first_version: 'release',
    feat_below_1: 'release',
    depends_on: 'packages."*"',
    dev_dependencies: 'packages."*"',
};
const LINE_WIDTH = 100;
function keyOf(name) {
    return /^[\w-]+$/.test(name) ? name : inline(name);
}
function inline(value) {
    if (Array.isArray(value))
        return `[${value.map(inline).join(', ')}]`;
    if (!(0,gathered.base_values_isRecord)(value))
        return JSON.stringify(value).replaceAll('\x7f', '\\u007f');
    const pairs = Object.entries((0,gathered.base_values_defined)(value)).map(([key, inner]) => `${keyOf(key)} = ${inline(inner)}`);
    return `{ ${pairs.join(', ')} }`;
}
function linesOf(key, { value, comment }) {
    const line = `${keyOf(key)} = ${inline(value)}`;
    const note = `# ${(0,gathered.base_errors_printable)(comment)}`;
    if (line.length + note.length < LINE_WIDTH)
        return [comment ? `${line} ${note}` : line];
    if (line.length < LINE_WIDTH || !Array.isArray(value))
        return [note, line];
    return [note, `${key} = [`, ...value.map((item) => `  ${inline(item)},`), ']'];
}
class Draft {
    tables = new Map(['', 'release'].map((heading) => [heading, new Map()]));
    tableComments = new Map();
    packages = [];
    warnings = new Set();
    steps = [];
    releaseTitles = [];
    obsoleteFiles = [];
    otherCause = 'a person or a renamed tag';
    publishes;
    set(owner, key, value, comment) {
        if (value === undefined || (Array.isArray(value) && !value.length && key !== 'depends_on'))
            return;
        this.tableOf(owner, key).set(key, { value, comment });
    }
    put(key, value, comment) {
        this.set(undefined, key, value, comment);
    }
    warn(message) {
        this.warnings.add(message);
    }
    addReleaseTitle(template) {
        const title = template?.split('\n', 1)[0]?.replace(/\$\{.*?\}|\{[{%].*[%}]\}|%[sv]/g, '*') ?? '';
        if (/[^*\s]/.test(title))
            this.releaseTitles.push(title);
    }
    get(owner, key) {
        return this.tableOf(owner, key).get(key)?.value;
    }
    delete(owner, key) {
        const setting = this.tableOf(owner, key).get(key);
        this.tableOf(owner, key).delete(key);
        return setting;
    }
    addTable(names, values, comment) {
        const heading = names.map(keyOf).join('.');
        const entries = Object.entries((0,gathered.base_values_defined)(values));
        if (!entries.length && names[0] !== 'environments')
            return;
        this.tables.set(heading, new Map(entries.map(([key, value]) => [key, { value, comment: '' }])));
        this.tableComments.set(heading, comment);
    }
    skip({ file }, setting, advice) {
        this.warnings.add(`Not carried over from ${(0,gathered.base_errors_quote)(file)}: ${setting}. ${advice}`);
    }
    mergeShared() {
        for (const [key, heading] of Object.entries(SHARED_IN)) {
            const [first, ...others] = this.packages.map((name) => this.tableOf(name, key).get(key));
            if (!first || others.some((other) => !other || inline(other.value) !== inline(first.value)))
                continue;
            for (const name of this.packages)
                this.delete(name, key);
            this.table(heading).set(key, first);
        }
    }
    toToml() {
        const parts = [...this.tables].flatMap(([heading, table]) => {
            const comment = this.tableComments.get(heading);
            if (!table.size && !comment)
                return [];
            const title = heading ? [`[${heading}]${comment ? ` # ${(0,gathered.base_errors_printable)(comment)}` : ''}`] : [];
            return [...title, ...[...table].flatMap(([key, setting]) => linesOf(key, setting))].join('\n');
        });
        return `${['# Written by zerv init. Every other setting has its default.', ...parts].join('\n\n')}\n`;
    }
    tableOf(owner, key) {
        return this.table(owner === undefined ? (TOP_KEYS.includes(key) ? '' : 'release') : `packages.${keyOf(owner)}`);
    }
    table(heading) {
        return (0,gathered.base_maps_once)(this.tables, heading, () => new Map());
    }
}

// EXTERNAL MODULE: ./src/release/plan/assemble.js + 3 modules
var assemble = __webpack_require__(67781);
// EXTERNAL MODULE: ./src/release/numbering/next-release.js + 2 modules
var next_release = __webpack_require__(46843);
// EXTERNAL MODULE: ./src/release/plan/plan.js
var plan_plan = __webpack_require__(16996);
// EXTERNAL MODULE: ./src/release/commits/rules.js + 1 modules
var rules = __webpack_require__(52914);
// EXTERNAL MODULE: ./src/base/wildcards.js
var wildcards = __webpack_require__(21460);
// EXTERNAL MODULE: ./src/release/commits/message.js + 1 modules
var message = __webpack_require__(62701);
// EXTERNAL MODULE: ./src/release/numbering/channels.js
var numbering_channels = __webpack_require__(93183);
// EXTERNAL MODULE: ./src/release/policy.js
var policy = __webpack_require__(6269);
;// CONCATENATED MODULE: ./src/init/replay.js
// src/init/replay.ts








const MOST_REPLAYED = 10;
const RELEASE_TITLES = [
    /^(chore|build|ci)\((release|publish)\)!?: /i,
    /^((chore|build|ci)(\([^)]*\))?: )?(release|publish)($|:|( new)?( \S+)?( v?\d+\.\d\S*)?( \[.*\])?$)/i,
    /^Merge .*(release-please--|release-plz-|changeset-release\/)/,
    /^((chore|build|ci)(\([^)]*\))?: )?v?\d+\.\d+\.\d\S*$/,
];
function isReleaseCommit({ title }, tag, configured) {
    const bare = (0,message/* withoutPull */.m)(title);
    const isConfigured = configured.some((pattern) => (0,wildcards/* matchesWildcards */.H)(pattern, bare));
    const namesVersion = bare.includes((0,next_release.versionOf)(tag)) && /release|publish|prepare|version|bump to/i.test(bare);
    return isConfigured || namesVersion || RELEASE_TITLES.some((pattern) => pattern.test(bare));
}
function pastReleases(project, newestFirst) {
    const order = new Map(newestFirst.map((name, index) => [name, index]));
    const channels = [...(0,policy/* policyOf */.U)(project.options).channels];
    const all = project.all.flatMap((part) => {
        const view = project.view(part);
        const own = part.isReleased ? view.workspace.checkout.tags.from().filter(({ name }) => order.has(name)) : [];
        const tags = own.every(gathered.version_tags_isShort) ? own : own.filter((tag) => !(0,gathered.version_tags_isShort)(tag));
        const finals = tags.filter(({ version }) => (0,gathered.version_parse_isFinal)(version));
        return tags.flatMap((tag) => {
            const branch = channels.find(([, label]) => (0,numbering_channels/* countIn */.ry)(label, tag.version) !== undefined)?.[0];
            const isLater = finals.some((other) => other.commit !== tag.commit && (0,gathered.version_parse_compareParsed)(other.version, tag.version) < 0);
            return isLater && (branch !== undefined || (0,gathered.version_parse_isFinal)(tag.version)) ? [{ name: part.name, tag, branch, view }] : [];
        });
    });
    return all.sort((a, b) => (order.get(a.tag.name) ?? 0) - (order.get(b.tag.name) ?? 0)).slice(0, MOST_REPLAYED);
}
async function replay({ tag, branch, view }, titles, changed = {}) {
    const { checkout } = view.workspace;
    const { tags } = checkout;
    const isLater = ({ commit, version }) => (0,gathered.version_parse_compareParsed)(version, tag.version) >= 0 || (commit === tag.commit && (0,gathered.version_parse_isFinal)(version) === (0,gathered.version_parse_isFinal)(tag.version));
    const hidden = tags.from().filter(isLater);
    let commits;
    const rewrite = (range) => {
        const wasSeen = (commit) => !isReleaseCommit(range.entryOf(commit), tag, titles) ||
            (commit.id !== tag.commit && tags.namesOn(commit.id).length > 0);
        const counted = range.counted.filter(wasSeen);
        commits ??= counted.map((commit) => ({ ...range.entryOf(commit), id: commit.id }));
        return { ...range, counted, merges: range.merges.filter(wasSeen) };
    };
    const target = { commit: await checkout.commit(tag.commit), branch };
    for (const { name } of hidden)
        tags.list.delete(name);
    try {
        const next = await (0,next_release/* findNext */.Hg)({ ...view.workspace, target, rewrite }, { ...view.options, ...changed });
        const isSame = next.kind !== 'none' && !(0,gathered.version_parse_compareParsed)(next.tag.version, tag.version);
        return { next, isSame, commits: commits ?? [] };
    }
    catch (error) {
        if (!(error instanceof gathered.base_errors_ZervError))
            throw error;
        return { next: (0,next_release/* nothing */.s6)(error.message), isSame: false, commits: [], refusal: error.message };
    }
    finally {
        for (const { name, commit } of hidden)
            tags.list.set(name, commit);
    }
}

;// CONCATENATED MODULE: ./src/init/causes.js
// src/init/causes.ts






const MOST_TYPES = 8;
function withRules(rules) {
    const text = `${rules.map(inline).join(', ')} in rules`;
    return { text, change: (options) => ({ rules: [...(options.rules ?? []), ...rules] }) };
}
function levelTaken({ tag }, { base }) {
    const differs = (index) => tag.version.release[index] !== base?.version.release[index];
    return differs(0) ? 'major' : differs(1) ? 'minor' : 'patch';
}
function candidatesFor(past, { next, commits }) {
    const level = levelTaken(past, next);
    const types = [...new Set(commits.map(({ header }) => header.type?.toLowerCase() ?? ''))].slice(0, MOST_TYPES);
    const isPlausible = (type) => level === 'patch' ||
        (level === 'minor' && /^(feature|refactor|perf)$/.test(type)) ||
        (!types[1] && !/^(fix|feat|)$/.test(type));
    return [
        { text: 'feat_below_1 = "patch"', change: () => ({ featBelowOne: 'patch' }) },
        withRules([{ ...BREAKING_IS_MAJOR, release: level }]),
        { text: 'read_bodies = true', change: () => ({ readBodies: true }) },
        ...types.filter(isPlausible).map((type) => withRules(ruleFor([type], level))),
    ];
}
function decidingCommit({ next: { changes, named }, commits }, { tag }) {
    const top = (0,rules/* highest */.BR)(changes.map(({ level }) => level));
    const id = named?.id ?? changes.find(({ level }) => level === top)?.id ?? commits[0]?.id ?? tag.commit;
    const title = commits.find((commit) => commit.id === id)?.title;
    return `commit ${(0,gathered.base_errors_short)(id)}${title === undefined ? '' : ` ${(0,gathered.base_errors_quote)(title)}`}`;
}
async function causeOf(past, result, reproduced, { releaseTitles: titles, otherCause }) {
    if (result.refusal)
        return result.refusal;
    const tryOn = (release, { change }) => replay(release, titles, change(release.view.options));
    const keepsOthers = async (candidate) => {
        for (const other of reproduced)
            if (other.name === past.name && !(await tryOn(other, candidate)).isSame)
                return false;
        return true;
    };
    const { next } = result;
    const isOursHigher = next.kind !== 'none' && (0,gathered.version_parse_compareParsed)(next.tag.version, past.tag.version) > 0;
    for (const candidate of candidatesFor(past, result)) {
        const tried = await tryOn(past, candidate);
        if (!tried.isSame || !(await keepsOthers(candidate)))
            continue;
        return `See ${decidingCommit(isOursHigher ? result : tried, past)}. Likely setting: ${candidate.text}.`;
    }
    if (!result.commits.length) {
        return `No commit since the release before changes its files, up to ${(0,gathered.base_errors_short)(past.tag.commit)}. Unless the release was forced, see ${past.name ? 'depends_on and shared_paths' : 'include_paths'}.`;
    }
    return `See ${decidingCommit(result, past)}. No setting gives that number, so it likely came from ${otherCause}. Here that takes bump, or a Release-As: footer.`;
}

;// CONCATENATED MODULE: ./src/init/history.js
// src/init/history.ts





async function compareHistory(project, survey, draft, progress) {
    const results = new Map();
    const releases = pastReleases(project, survey.tags);
    for (const release of releases) {
        progress(`Replaying release ${results.size + 1} of ${releases.length}`);
        results.set(release, await replay(release, draft.releaseTitles));
    }
    const reproduced = releases.filter((release) => results.get(release)?.isSame);
    const past = [];
    for (const [release, result] of results) {
        const { next, isSame } = result;
        const cause = isSame ? undefined : await causeOf(release, result, reproduced, draft);
        const ours = next.kind === 'none' ? undefined : (0,next_release.versionOf)(next.tag);
        past.push({ tag: release.tag.name, theirs: (0,next_release.versionOf)(release.tag), ours, cause });
    }
    progress('Working out the next release');
    const plan = await (0,assemble/* assemble */.f)(project, { tolerant: true });
    const problems = plan.packages.flatMap(({ problem }) => problem ? `The next release would be refused. ${problem}` : []);
    for (const warning of [...(0,plan_plan/* warningsOf */.n)(plan), ...problems])
        draft.warn(warning);
    return { past, next: plan.packages.flatMap(({ next }) => (next.kind === 'new' ? next.tag.name : [])) };
}

// EXTERNAL MODULE: ./src/engine/other-tools.js
var other_tools = __webpack_require__(16940);
// EXTERNAL MODULE: ./src/base/find-files.js
var find_files = __webpack_require__(95754);
;// CONCATENATED MODULE: ./src/init/tools/lerna.js
// src/init/tools/lerna.ts










async function readMembers(config, { root, workspace }) {
    const listed = config.texts('packages');
    const patterns = config.flag('useWorkspaces') || !listed ? (workspace.length ? [] : ['packages/*']) : listed;
    const manifests = patterns.map((pattern) => (pattern.startsWith('!') ? pattern : `${pattern}/package.json`));
    const folders = patterns.length
        ? (0,find_files/* findFiles */.l)(root, manifests, { skip: ['**/node_modules/**'] }).map((path) => (0,gathered.base_paths_pathFrom)(root, (0,external_node_path_.dirname)(path)))
        : workspace.flatMap(({ folder }) => folder ?? []);
    const members = [];
    for (const folder of folders) {
        const manifest = await readDocument(root, external_node_path_.posix.join(folder, 'package.json'));
        if ((0,workspaces_manifests/* textAt */.$6)(manifest, 'version') === undefined)
            continue;
        const needs = ['dependencies', 'optionalDependencies', 'devDependencies'].flatMap((key) => Object.keys((0,workspaces_manifests/* tableAt */.af)(manifest, key) ?? {}));
        const name = (0,workspaces_manifests/* textAt */.$6)(manifest, 'name') ?? (0,external_node_path_.basename)(folder);
        members.push({ name, folder, needs, isPrivate: manifest?.private === true });
    }
    if (members.length)
        return members;
    throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)(config.file)} leads to no package with a version. Correct its packages, or delete the file.`);
}
function setIndependent(options, members, ignored, survey, draft) {
    const separator = options.text('tagVersionSeparator') ?? '@';
    const isTagged = ({ name }) => tagsWith(survey, name + separator).length > 0;
    const released = members.filter((member) => !member.isPrivate || member.folder || isTagged(member));
    const names = new Set(released.map(({ name }) => name));
    const found = survey.workspace.filter(({ name }) => names.has(name));
    const isDiscovered = found.length === released.length;
    if (isDiscovered) {
        useWorkspace(survey, draft, found, 'Lerna did not release it');
        countDevDependencies(draft, found);
    }
    else
        draft.packages.push(...names);
    for (const { name, folder, needs } of released) {
        setTagPrefix(survey, draft, name, name + separator);
        if (!isDiscovered || ignored.length)
            setFolder(draft, name, folder, ignored);
        const siblings = [...new Set(needs.filter((other) => names.has(other)))];
        if (!isDiscovered && siblings.length)
            draft.set(name, 'depends_on', siblings, 'As in its manifest');
    }
}
function setFixed(options, members, ignored, survey, draft) {
    const prefix = options.text('tagVersionPrefix') ?? 'v';
    setTagPrefix(survey, draft, undefined, prefix);
    warnIfUntagged(survey, draft, prefix, options.peek('version'));
    const folders = members.map(({ folder }) => (0,glob/* escapeGlob */.yk)(folder));
    const patterns = [...(0,gathered.base_maps_groupBy)(folders.filter(Boolean), external_node_path_.dirname)].flatMap(([parent, own]) => parent !== '.' && (0,find_files/* findFiles */.l)(survey.root, [`${parent}/*/package.json`]).length === own.length ? `${parent}/*` : own);
    const paths = folders.includes('') ? ignored : [...patterns.map((pattern) => `${pattern}/**`), ...ignored];
    draft.put('include_paths', paths, 'Only changes to the packages count');
    const manifests = patterns.map((pattern) => `${pattern}/package.json`);
    draft.put('extra_files', [...manifests, 'lerna.json'], 'All packages share one version');
    if (members[1])
        draft.skip(options, 'a changelog for each package', 'All packages share one, and get every version.');
}
async function migrateLerna(config, survey, draft) {
    const commands = config.child('command');
    const options = commands.child('version', commands.child('publish', config));
    const version = config.text('version');
    if (version === undefined)
        throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)(config.file)} has no version. Give one, or "independent".`);
    const skipsPrivate = options.flag('private') === false;
    const members = (await readMembers(config, survey)).filter(({ isPrivate }) => !(isPrivate && skipsPrivate));
    const ignored = (options.texts('ignoreChanges') ?? []).flatMap((pattern) => {
        if (!/[!(\s]/.test(pattern))
            return `!${pattern.includes('/') ? '' : '**/'}${pattern}`;
        draft.skip(config, `${(0,gathered.base_errors_quote)(pattern)} in ignoreChanges`, 'Write it as a ! pattern in include_paths.');
        return [];
    });
    (version === 'independent' ? setIndependent : setFixed)(options, members, ignored, survey, draft);
    draft.put('pull_request', true, 'The release commit comes as a pull request');
    draft.put('rules', EVERY_CHANGE, 'Any change is at least a patch, whatever its title');
    if (options.text('premajorVersionBump') === 'force-patch')
        draft.put('feat_below_1', 'patch', 'premajorVersionBump');
    const branches = options.texts('allowBranch') ?? [];
    if (branches.join() !== survey.defaultBranch)
        draft.put('release_branches', branches, 'allowBranch');
    const calls = [JSON.stringify(survey.packageJson?.scripts ?? ''), ...survey.workflows.map(({ text }) => text)].join();
    if (!options.text('createRelease') && !calls.includes('--create-release'))
        draft.put('github_release', false, 'Lerna had no createRelease');
    const isConventional = options.flag('conventionalCommits') ?? calls.includes('--conventional-commits');
    if (!isConventional)
        draft.warn('Lerna asked for each version. From now on, Conventional Commits decide it.');
    if (!(options.flag('changelog') ?? isConventional))
        draft.put('changelog', false, 'Lerna wrote none');
    draft.addReleaseTitle(options.peek('message'));
    if (members.some(({ isPrivate }) => !isPrivate))
        draft.publishes = 'lerna publish from-package';
}

// EXTERNAL MODULE: ./src/packages/package.js
var packages_package = __webpack_require__(86639);
;// CONCATENATED MODULE: ./src/init/tools/release-please.js
// src/init/tools/release-please.ts










const RELEASE_PLEASE_ACTION = /\/release-please-action@/;
const SECTIONS = {
    feat: 'Features',
    fix: 'Bug Fixes',
    perf: 'Performance Improvements',
    deps: 'Dependencies',
    revert: 'Reverts',
};
const EXTRA_SECTIONS = [
    [/^(python|java|maven|r$)|-yoshi$/, 'docs', 'Documentation'],
    [/^php$/, 'chore', 'Miscellaneous Chores'],
];
const STARTS_BELOW_1 = /^(python|rust|r$|terraform|krm|(go|java)-yoshi)/;
const NAMED_IN = { node: 'package.json', rust: 'Cargo.toml', dart: 'pubspec.yaml', helm: 'Chart.yaml' };
const VERSION_FILES = { elixir: 'mix.exs', r: 'DESCRIPTION', bazel: 'MODULE.bazel' };
async function readComponent(config, path, versions, survey) {
    const folder = external_node_path_.posix.join('.', path, '.').replace(/^\.$|\/$/, '');
    if (folder.startsWith('..') || !hasFile(survey, folder)) {
        throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)(config.file)} has the package ${(0,gathered.base_errors_quote)(path)}, but there is no such folder. Correct it.`);
    }
    const type = config.text('release-type') ?? 'node';
    const manifestName = (0,workspaces_manifests/* textAt */.$6)(NAMED_IN, type === 'expo' ? 'node' : type);
    const manifest = manifestName && (await readDocument(survey.root, external_node_path_.posix.join(folder, manifestName)));
    const packageName = config.text('package-name') ?? (0,workspaces_manifests/* textAt */.$6)(manifest, 'name') ?? (0,workspaces_manifests/* textAt */.$6)(manifest, 'package', 'name') ?? '';
    const component = config.text('component') ?? packageName.replace(/^@[^/]+\//, '');
    const separator = config.text('tag-separator') ?? '-';
    const letter = config.flag('include-v-in-tag') === false ? '' : 'v';
    const own = config.flag('include-component-in-tag') !== false && component ? component + separator + letter : letter;
    const isPlain = !folder && !tagsWith(survey, own).length && tagsWith(survey, '').length > 0;
    const name = component || folder || 'root';
    return { config, folder, type, name, prefix: isPlain ? letter : own, version: versions.text(path) };
}
function sectionsOf({ config, type }) {
    const extra = EXTRA_SECTIONS.flatMap(([types, ...section]) => (types.test(type) ? [section] : []));
    return visibleSections(config, 'changelog-sections') ?? new Map([...Object.entries(SECTIONS), ...extra]);
}
function rulesOf(component, isBelowOne, draft) {
    const { config } = component;
    const types = [...sectionsOf(component).keys()];
    const versioning = config.text('versioning') ?? 'default';
    const keepsBelowOne = config.flag('bump-minor-pre-major');
    const release = ['major', 'minor', 'patch'].find((level) => versioning === `always-bump-${level}`);
    if (release) {
        const hidden = onlyTypes(types).filter((rule) => !rule.release);
        return [...(types.length ? [{ type: anyOf(types), release }] : []), { breaking: true, release }, ...hidden];
    }
    if (versioning !== 'default')
        draft.skip(config, `versioning ${(0,gathered.base_errors_quote)(versioning)}`, 'For pre-releases, use [release.channels].');
    return [
        ...(isBelowOne && !keepsBelowOne ? [BREAKING_IS_MAJOR] : []),
        ...onlyTypes(types.filter((type) => type !== 'feature')),
        ...ruleFor(types.includes('feature') ? ['feature'] : [], 'minor'),
    ];
}
function setNumbering(component, owner, survey, draft) {
    const { config, type, prefix, version = '0.0.0' } = component;
    const first = config.text('initial-version') ?? (STARTS_BELOW_1.test(type) ? '0.1.0' : '1.0.0');
    const last = lastRelease(survey, prefix);
    if (!last && first !== '0.1.0')
        draft.set(owner, 'first_version', first, 'As with release-please');
    warnIfUntagged(survey, draft, prefix, version);
    const isBelowOne = last ? !last.version.release[0] : first.startsWith('0.') || /^0\.(?!0\.0)/.test(version);
    draft.set(owner, 'rules', rulesOf(component, isBelowOne, draft), 'What release-please releases');
    if (config.flag('bump-patch-for-minor-pre-major'))
        draft.set(owner, 'feat_below_1', 'patch', 'bump-patch-for-minor-pre-major');
}
function pathOf({ folder }, file) {
    return external_node_path_.posix.join(file.startsWith('/') ? '.' : folder, file.replace(/^\/+/, ''));
}
function extraFilesOf(component, survey, draft) {
    const { config, type } = component;
    const own = [config.text('version-file') ?? (0,workspaces_manifests/* textAt */.$6)(VERSION_FILES, type) ?? []]
        .flat()
        .map((file) => pathOf(component, file));
    const listed = (config.list('extra-files') ?? []).flatMap((given, index) => {
        const entry = new Section(config.file, typeof given === 'string' ? { path: given } : given, `extra-files.${index}`);
        const path = pathOf(component, (0,gathered.base_values_asText)(`The path of an extra file in ${(0,gathered.base_errors_quote)(config.file)}`, entry.text('path')));
        const [kind, jsonpath, isGlob] = [entry.text('type'), entry.text('jsonpath'), entry.flag('glob')];
        const pattern = isGlob ? path : (0,glob/* escapeGlob */.yk)(path);
        if (jsonpath !== undefined)
            return [{ path: pattern, jsonpath }];
        const isData = kind === 'pom' || (kind === undefined && /\.(json|ya?ml|toml)$|pom\.xml$/.test(path));
        if (isData || (isGlob ? kind !== 'xml' : readText(survey.root, path).includes('x-release-please-')))
            return [pattern];
        draft.skip(config, `the extra file ${(0,gathered.base_errors_quote)(path)}`, MARK_ADVICE);
        return [];
    });
    return [...own.filter((file) => hasFile(survey, file)).map(glob/* escapeGlob */.yk), ...listed];
}
function setFiles(component, owner, survey, draft) {
    const { config } = component;
    const changelog = config.text('changelog-path') ?? 'CHANGELOG.md';
    if (changelog !== 'CHANGELOG.md')
        draft.set(owner, 'changelog', pathOf(component, changelog), 'changelog-path');
    if (config.flag('skip-changelog'))
        draft.set(owner, 'changelog', false, 'skip-changelog');
    draft.set(owner, 'extra_files', extraFilesOf(component, survey, draft), 'These hold the version too');
}
function excludedBy({ config }) {
    return (config.texts('exclude-paths') ?? []).map((path) => `!${(0,glob/* escapeGlob */.yk)(path.replace(/^\/+|\/+$/g, ''))}`);
}
function declarePackages(components, isLinked, survey, draft) {
    const found = components.map(({ folder }) => survey.workspace.find((member) => member.folder === folder));
    const members = found.flatMap((member) => member ?? []);
    const isDiscovered = found.every((member) => member?.manifests.some((each) => each.name && each.ecosystem !== 'go'));
    const isUnique = new Set(components.map(({ name }) => (0,packages_package/* lastPart */.S_)(name))).size === components.length;
    const declared = components.map(({ name, folder }) => (isUnique ? name : folder || 'root'));
    const names = isDiscovered ? members.map(({ name }) => name) : declared;
    if (isDiscovered)
        useWorkspace(survey, draft, members, 'release-please did not release it');
    else
        draft.packages.push(...names);
    if (isDiscovered && isLinked)
        countDevDependencies(draft, members);
    const isUnlinked = isDiscovered && !isLinked && members.some(({ links }) => links.length);
    const ownerOf = new Map(found.map((member, index) => [member?.name, names[index]]));
    for (const [index, component] of components.entries()) {
        const [owner, { folder }, excluded] = [names[index], component, excludedBy(component)];
        const isOuter = !folder || survey.workspace.some((other) => other.folder?.startsWith(`${folder}/`));
        if (!isDiscovered || isOuter || excluded.length)
            setFolder(draft, owner, folder, excluded);
        const needs = new Set(found[index]?.links.flatMap(({ name }) => ownerOf.get(name) ?? []));
        if (!isDiscovered && isLinked && needs.size)
            draft.set(owner, 'depends_on', [...needs], 'As in its manifest');
        if (isUnlinked)
            draft.set(owner, 'depends_on', [], 'Without a workspace plugin, dependents are not released');
    }
    return names;
}
function hasWorkspacePlugin(config, draft) {
    const plugins = (config.list('plugins') ?? []).map((plugin) => (0,workspaces_manifests/* textAt */.$6)(plugin, 'type') ?? (0,gathered.base_values_asText)(`A plugin in ${(0,gathered.base_errors_quote)(config.file)}`, plugin));
    const others = plugins.filter((name) => !name.endsWith('-workspace'));
    if (others.length)
        draft.skip(config, `the plugins ${(0,gathered.base_errors_listNames)(others)}`, 'Each package is numbered by its own commits.');
    return others.length < plugins.length;
}
async function migrateReleasePlease(config, survey, draft) {
    const inputs = callsOf(survey, RELEASE_PLEASE_ACTION)[0]?.inputs;
    const beside = external_node_path_.posix.join(external_node_path_.posix.dirname(config.file), '.release-please-manifest.json');
    const manifest = (0,workspaces_manifests/* textAt */.$6)(inputs, 'manifest-file') ?? (hasFile(survey, beside) ? beside : '.release-please-manifest.json');
    const versions = new Section(manifest, await readDocument(survey.root, manifest));
    const tables = config.child('packages');
    const components = [];
    for (const path of tables.keys)
        components.push(await readComponent(tables.child(path, config), path, versions, survey));
    const [first, second] = components;
    if (!first)
        throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)(config.file)} lists no packages. Add "packages": { ".": {} }, or delete the file.`);
    draft.put('pull_request', true, 'Each release is reviewed in a pull request');
    setSections(draft, new Map(components.flatMap((component) => [...sectionsOf(component)])));
    const linksPackages = hasWorkspacePlugin(config, draft);
    const isWhole = !second && !first.folder;
    const names = isWhole ? [] : declarePackages(components, linksPackages, survey, draft);
    if (isWhole && excludedBy(first).length)
        setFolder(draft, undefined, '', excludedBy(first));
    for (const [index, component] of components.entries()) {
        setTagPrefix(survey, draft, names[index], component.prefix);
        setNumbering(component, names[index], survey, draft);
        setFiles(component, names[index], survey, draft);
        draft.addReleaseTitle(component.config.peek('pull-request-title-pattern'));
        if (component.config.flag('draft'))
            draft.put('draft', true, 'The Release is a draft, but the tag is made at once');
    }
    const branch = (0,workspaces_manifests/* textAt */.$6)(inputs, 'target-branch') ?? survey.defaultBranch;
    if (branch !== survey.defaultBranch && !branch.includes('${{'))
        draft.put('release_branches', [branch], 'target-branch');
    draft.addReleaseTitle(config.peek('group-pull-request-title-pattern'));
    if (hasFile(survey, manifest))
        draft.obsoleteFiles.push(manifest);
    draft.otherCause = 'BEGIN_COMMIT_OVERRIDE in a pull request, or a renamed tag';
    draft.steps.push("Close release-please's open pull request.");
    const secret = /\bsecrets\.(?!GITHUB_TOKEN\b)\w+/i.exec((0,workspaces_manifests/* textAt */.$6)(inputs, 'token') ?? '')?.[0];
    if (secret)
        draft.steps.push(`To keep CI running on the release pull request, give flow ${secret} as its secret token.`);
}

;// CONCATENATED MODULE: ./src/init/tools/release-plz.js
// src/init/tools/release-plz.ts









async function readCrates(config, defaults, { root, workspace }) {
    const file = (0,gathered.base_errors_quote)(config.file);
    const members = workspace.filter(({ manifests }) => manifests.some(({ ecosystem }) => ecosystem === 'cargo'));
    const alone = (await (0,workspaces/* readManifests */.PX)([root], root)).find(({ ecosystem }) => ecosystem === 'cargo')?.members ?? [];
    const crates = members.length
        ? members.map((member) => ({ ...member, isPublic: isPublic(member) }))
        : alone.map(({ name = '', version, isPublic }) => ({ name, folder: '', statedVersion: version, isPublic }));
    if (!crates.length)
        throw new gathered.base_errors_ZervError(`${file} is for crates, but the root has none. Write zerv.toml by hand.`);
    const names = crates.map(({ name }) => name);
    const tables = new Map();
    for (const given of config.list('package') ?? []) {
        const table = config.child(`package.${(0,workspaces_manifests/* textAt */.$6)(given, 'name') ?? ''}`, defaults, given);
        const name = (0,gathered.base_choices_oneOf)(`name of a [[package]] in ${file}:`, table.text('name'), names);
        if (tables.has(name))
            throw new gathered.base_errors_ZervError(`${file} has two tables for ${(0,gathered.base_errors_quote)(name)}. Keep one of them.`);
        tables.set(name, table);
    }
    return crates.map((crate) => ({ ...crate, config: tables.get(crate.name) ?? defaults }));
}
function release_plz_rulesOf(defaults, draft) {
    const pattern = defaults.text('release_commits');
    if (pattern === undefined)
        return EVERY_CHANGE;
    const [, one, several] = /^\^(?:(\w+)|\((?:\?:)?([\w|]+)\))(?:\[[(:!\\]+\]|(?:\(\\\(\.[*+]\\\)\)\?)?(?:!\?)?:? ?)$/.exec(pattern) ?? [];
    const types = (one ?? several)?.split('|');
    if (types)
        return onlyTypes(types);
    draft.skip(defaults, `release_commits ${(0,gathered.base_errors_quote)(pattern)}`, 'Every change releases until you narrow the rules.');
    return EVERY_CHANGE;
}
function setCrate(crate, owner, prefix, survey, draft) {
    const { config, statedVersion: version = '0.0.0' } = crate;
    setTagPrefix(survey, draft, owner, prefix);
    if (!config.flag('features_always_increment_minor'))
        draft.set(owner, 'feat_below_1', 'patch', 'As with release-plz');
    const changelog = config.text('changelog_path');
    if (changelog)
        draft.set(owner, 'changelog', external_node_path_.posix.normalize(changelog), 'changelog_path');
    if (config.flag('changelog_update') === false)
        draft.set(owner, 'changelog', false, 'changelog_update');
    warnIfUntagged(survey, draft, prefix, version);
    const isFirst = !lastRelease(survey, prefix) && /^(?!0\.[01]\.0$)\d+\.\d+\.\d+$/.test(version);
    if (isFirst)
        draft.set(owner, 'first_version', version, 'As in Cargo.toml');
}
async function migrateReleasePlz(config, survey, draft) {
    const defaults = config.child('workspace');
    const crates = await readCrates(config, defaults, survey);
    const isOn = (key) => (crate) => crate.config.flag(key) !== false;
    const managed = crates.filter((crate) => crate.config.flag('git_only') === true || crate.isPublic);
    const prefixOf = ({ name, config: own }) => {
        const template = own.text('git_tag_name') ?? `${managed.length > 1 ? `${name}-` : ''}v{{ version }}`;
        return prefixOfTemplate(template.replace(/\{\{\s*package\s*\}\}/g, name), own);
    };
    const tagsOnly = (crate) => !isOn('publish')(crate) && tagsWith(survey, prefixOf(crate)).length > 0;
    const released = crates.filter(isOn('release')).filter((crate) => tagsOnly(crate) || managed.includes(crate));
    const tagged = released.filter(isOn('git_tag_enable'));
    const [first] = tagged;
    if (!first)
        throw new gathered.base_errors_ZervError(`With ${(0,gathered.base_errors_quote)(config.file)}, release-plz tags no crate. Write zerv.toml by hand.`);
    draft.otherCause = 'cargo-semver-checks, or an edit of the pull request';
    draft.steps.push("Close release-plz's open pull request.");
    draft.addReleaseTitle(defaults.peek('pr_name'));
    draft.put('pull_request', true, 'Each release is reviewed in a pull request');
    draft.put('rules', release_plz_rulesOf(defaults, draft), 'What release-plz releases');
    const { length } = tagged.filter(isOn('git_release_enable'));
    if (!length)
        draft.put('github_release', false, 'git_release_enable');
    else if (length < tagged.length)
        draft.skip(config, 'git_release_enable for some crates', 'All get a Release.');
    if (length && first.config.flag('git_release_draft'))
        draft.put('draft', true, 'git_release_draft');
    const published = released.filter(isOn('publish')).filter((crate) => !crate.config.flag('git_only'));
    if (published.length)
        draft.publishes = 'cargo publish';
    const isOneTag = tagged.every((crate) => prefixOf(crate) === prefixOf(first));
    const isOneVersion = tagged.length > 1 || released.every((crate) => crate.statedVersion === first.statedVersion);
    if ((crates.length === 1 && !first.folder) || (released.length > 1 && isOneTag && isOneVersion)) {
        const manifests = released.flatMap(({ folder }) => (folder ? `${(0,glob/* escapeGlob */.yk)(folder)}/Cargo.toml` : []));
        draft.put('extra_files', manifests, 'All crates share one version');
        setCrate(first, undefined, prefixOf(first), survey, draft);
        return;
    }
    const members = survey.workspace.filter(({ name }) => tagged.some((crate) => crate.name === name));
    useWorkspace(survey, draft, members, 'release-plz did not tag it');
    for (const crate of tagged)
        setCrate(crate, crate.name, prefixOf(crate), survey, draft);
    for (const { name } of released.filter((crate) => !tagged.includes(crate))) {
        draft.skip(config, `git_tag_enable for ${(0,gathered.base_errors_quote)(name)}`, 'Tag its last version, and remove release = false.');
    }
}

// EXTERNAL MODULE: ./src/release/numbering/branches.js
var numbering_branches = __webpack_require__(17059);
;// CONCATENATED MODULE: ./src/init/tools/tags.js
// src/init/tools/tags.ts






function goesBy({ name, folder = '', alias }, prefix) {
    const bare = name.replace(/^@/, '');
    const names = [name, bare, bare.replace('/', '-'), (0,packages_package/* lastPart */.S_)(name), folder, (0,packages_package/* lastPart */.S_)(folder), alias];
    return names.includes((0,numbering_branches/* withoutSeparator */.uj)(prefix));
}
function prefixesInUse(survey) {
    const plain = new Set(tagsWith(survey, '').map(({ name }) => name));
    return [...new Set(survey.tags.flatMap((name) => (plain.has(name) ? '' : ((0,gathered.version_tags_prefixIn)(name) ?? []))))];
}
function followTags(survey, draft) {
    const { workspace } = survey;
    const prefixes = prefixesInUse(survey);
    const [newest, other] = prefixes;
    const tagged = workspace.filter((member) => prefixes.some((prefix) => (prefix ? goesBy(member, prefix) : !member.folder)));
    const hasRoot = tagged.some(({ folder }) => !folder);
    if (tagged.some(({ folder }) => folder) && (newest !== '' || hasRoot)) {
        const isNeverPublished = (member) => !isPublic(member) &&
            member.manifests.some(({ ecosystem }) => ecosystem === 'cargo' || (!member.folder && ecosystem !== 'go'));
        const released = workspace.filter((member) => tagged.includes(member) || !isNeverPublished(member));
        useWorkspace(survey, draft, released, 'It is private, and has never been released');
    }
    else if (newest && other === undefined)
        draft.put('tag_prefix', newest, 'As the tags start');
    else if (newest && prefixes.includes('')) {
        draft.warn(`Only tags such as v1.2.0 count, although newer ones start with ${(0,gathered.base_errors_quote)(newest)}. If those are the releases, set tag_prefix.`);
    }
}

;// CONCATENATED MODULE: ./src/init/tools/semantic-release.js
// src/init/tools/semantic-release.ts










const SCOPE = '@semantic-release/';
const AS_CHANNEL = 'For pre-releases, add it to [release.channels] and to the workflow.';
const LEVELS = ['major', 'minor', 'patch', 'false'];
const DEFAULT_PLUGINS = ['commit-analyzer', 'release-notes-generator', 'npm', 'github'];
const MAINTENANCE = '[0-9]*.x';
function defaultBranches({ branches, defaultBranch }) {
    const existing = ['master', 'main', 'next', 'next-major'].filter((name) => branches.has(name));
    const channels = ['beta', 'alpha'].map((name) => ({ name, prerelease: true }));
    return [...(existing.length ? existing : [defaultBranch]), MAINTENANCE, ...channels];
}
function setBranches(config, survey, draft) {
    const releasing = [];
    const channels = new Map();
    const branches = config.list('branches') ?? config.list('branch') ?? defaultBranches(survey);
    for (const [index, given] of branches.entries()) {
        const branch = config.child(`branches.${index}`, undefined, typeof given === 'string' ? { name: given } : given);
        const written = (0,gathered.base_values_asText)(`The name of a branch in ${(0,gathered.base_errors_quote)(config.file)}`, branch.text('name'));
        const name = written.replace(/^\+\(\[0-9\]\).*\.x$/, MAINTENANCE);
        const prerelease = branch.get('prerelease', (_, value) => String(value)) ?? 'false';
        const label = prerelease === 'true' ? name : prerelease;
        const skip = (advice) => draft.skip(config, `the branch ${(0,gathered.base_errors_quote)(written)}`, advice);
        const hasDistTag = /^next(-major)?$/.test(name) || (branch.peek('channel') !== undefined && !name.endsWith('.x'));
        if (/[(){}?+]/.test(name))
            skip('Add it to release_branches and to the workflow, with only * as a wildcard.');
        else if (prerelease !== 'false' && (0,gathered.base_errors_unlessRefused)(() => (0,numbering_channels/* readChannels */.NK)({ [name]: label })))
            channels.set(name, label);
        else if (prerelease !== 'false')
            skip(`Its label is not one word. ${AS_CHANNEL}`);
        else if (branch.text('range') && !(0,numbering_branches/* maintenanceOf */.fT)(name))
            skip('A maintenance branch needs a name such as 1.x.');
        else if (hasDistTag && name !== survey.defaultBranch)
            skip(`Its releases would be marked as latest. ${AS_CHANNEL}`);
        else
            releasing.push(name);
    }
    if (releasing.join() !== survey.defaultBranch) {
        draft.put('release_branches', [...new Set(releasing)], "semantic-release's branches");
    }
    draft.addTable(['release', 'channels'], Object.fromEntries(channels), 'Branches that make numbered pre-releases');
}
function readPlugins(config) {
    const given = config.list('plugins') ?? DEFAULT_PLUGINS.map((name) => SCOPE + name);
    return new Map(given.map((plugin) => {
        const { path, ...others } = (0,gathered.base_values_isRecord)(plugin) ? plugin : {};
        const [name, options = {}] = (0,gathered.base_values_isRecord)(plugin) ? [path, others] : [plugin].flat();
        const whole = (0,gathered.base_values_asText)(`The name of a plugin in ${(0,gathered.base_errors_quote)(config.file)}`, name);
        return [whole.replace(SCOPE, ''), config.child(whole, config, options)];
    }));
}
function readRule(given, config, draft) {
    if (typeof given === 'string') {
        draft.skip(config, `the releaseRules in ${(0,gathered.base_errors_quote)(given)}`, 'JavaScript is never run. Copy them to rules.');
        return [];
    }
    const section = new Section(config.file, given, 'releaseRules');
    const [type, scope, subject] = ['type', 'scope', 'subject'].map((key) => section.text(key));
    const [breaking, revert] = ['breaking', 'revert'].map((key) => (section.flag(key) ? true : undefined));
    const level = section.get('release', (_, value) => value);
    if (!section.keys.includes('release'))
        throw new gathered.base_errors_ZervError(`The rule ${(0,gathered.base_errors_quote)(given)} in ${(0,gathered.base_errors_quote)(config.file)} has no release. Add one.`);
    const release = level === 'false' ? false : (level ?? false);
    const rule = (0,gathered.base_values_defined)({ type, scope, subject, breaking, revert, release });
    const isForOtherPreset = section.unread().length > 0 || /^pre(major|minor|patch|release)$/.test(String(level));
    if (!isForOtherPreset)
        (0,gathered.base_choices_oneOf)(`release of a rule in ${(0,gathered.base_errors_quote)(config.file)}:`, JSON.stringify(rule.release).replaceAll('"', ''), LEVELS);
    if (!isForOtherPreset && (0,gathered.base_errors_unlessRefused)(() => (0,rules/* readReleaseRules */.Nk)([rule])))
        return [rule];
    draft.skip(config, `the rule ${(0,gathered.base_errors_quote)(given)}`, 'A rule can test type, scope, subject, breaking and revert.');
    return [];
}
function breakingRule(rules) {
    const general = rules.filter(({ scope, subject, revert }) => scope === undefined && subject === undefined && !revert);
    if (general.some(({ type }) => type === undefined))
        return [];
    const types = general.flatMap(({ type = '' }) => (/^(\w+|\{[\w,]+\})$/.test(type) ? (type.match(/\w+/g) ?? []) : []));
    return [types.length ? { type: `!(${[...new Set(types)].join('|')})`, ...BREAKING_IS_MAJOR } : BREAKING_IS_MAJOR];
}
function semantic_release_setNumbering(config, analyzer, survey, draft) {
    const [inUse = '', other] = prefixesInUse(survey);
    const format = config.text('tagFormat') ?? `${other === undefined ? inUse : ''}v\${version}`;
    const prefix = prefixOfTemplate(format, config);
    setTagPrefix(survey, draft, undefined, prefix);
    const last = lastRelease(survey, prefix);
    if (!last)
        draft.put('first_version', '1.0.0', 'As with semantic-release');
    const rules = (analyzer.list('releaseRules') ?? []).flatMap((rule) => readRule(rule, config, draft));
    const added = last && !last.version.release[0] ? breakingRule(rules) : [];
    draft.put('rules', [...rules, ...added], 'What semantic-release releases');
}
function migrateSemanticRelease(config, survey, draft) {
    const plugins = readPlugins(config);
    const [analyzer = config, notes = config, npm, github] = DEFAULT_PLUGINS.map((name) => plugins.get(name));
    for (const shared of config.texts('extends') ?? []) {
        draft.skip(config, `extends ${(0,gathered.base_errors_quote)(shared)}`, 'It is never loaded, so compare its settings with zerv.toml.');
    }
    setBranches(config, survey, draft);
    semantic_release_setNumbering(config, analyzer, survey, draft);
    for (const preset of [analyzer, notes].map((plugin) => plugin.text('preset') ?? 'angular')) {
        if (!/^(angular|conventionalcommits)$/i.test(preset))
            draft.skip(config, `the preset ${(0,gathered.base_errors_quote)(preset)}`, 'Only Conventional Commits are read.');
    }
    setSections(draft, visibleSections(notes.child('presetConfig'), 'types') ?? new Map());
    const git = plugins.get('git');
    const changelog = plugins.has('changelog') && (plugins.get('changelog')?.text('changelogFile') ?? 'CHANGELOG.md');
    if (git) {
        draft.put('pull_request', true, 'The release commit comes as a pull request');
        if (changelog !== 'CHANGELOG.md')
            draft.put('changelog', changelog, 'As with @semantic-release/changelog');
        draft.addReleaseTitle(git.peek('message'));
    }
    else if (changelog)
        draft.skip(config, `the plugin '${SCOPE}changelog'`, 'To commit a changelog, set pull_request = true.');
    if (!github)
        draft.put('github_release', false, `There was no ${SCOPE}github`);
    if (github?.flag('draftRelease'))
        draft.put('draft', true, 'draftRelease');
    if (npm && npm.flag('npmPublish') !== false && survey.packageJson && !survey.packageJson.private)
        draft.publishes = 'npm publish';
    for (const name of [...plugins.keys()].filter((each) => ![...DEFAULT_PLUGINS, 'git', 'changelog'].includes(each))) {
        const whole = /^[a-z]+$/.test(name) ? SCOPE + name : name;
        draft.skip(config, `the plugin ${(0,gathered.base_errors_quote)(whole)}`, 'Make what it does a job of the workflow.');
    }
}

;// CONCATENATED MODULE: ./src/init/old-tool.js
// src/init/old-tool.ts










const TOOLS = {
    'release-please': { migrate: migrateReleasePlease, runs: /release-please(-action@|\s+(release-pr|github-release))/ },
    'semantic-release': {
        migrate: migrateSemanticRelease,
        runs: /(?<!python-)semantic-release(-action@|\.yml@|(?![\w/.-]| version| publish))/,
    },
    Lerna: { migrate: migrateLerna, runs: /lerna\s+(version|publish)/ },
    'release-plz': { migrate: migrateReleasePlz, runs: /release-plz(\/action@|-action@|\s+release)/ },
};
function asOnePackage(settings) {
    const given = Object.entries(settings).filter(([key]) => !/^(token|path|target-branch|handleGHRelease)$/.test(key));
    const packages = { [(0,workspaces_manifests/* textAt */.$6)(settings, 'path') ?? '.']: {} };
    const renamed = Object.fromEntries(given.map(([key, value]) => [(0,gathered.base_casing_separated)(key, '-'), value]));
    return { 'include-component-in-tag': false, ...renamed, packages };
}
function findWithoutFile(survey) {
    const found = [];
    for (const { file, inputs } of callsOf(survey, RELEASE_PLEASE_ACTION)) {
        const named = (0,workspaces_manifests/* textAt */.$6)(inputs, 'config-file');
        if (named)
            found.push({ tool: 'release-please', file: named.replace(/^\.\//, '') });
        else if ('release-type' in inputs)
            found.push({ tool: 'release-please', file, settings: asOnePackage(inputs) });
    }
    for (const { inputs } of callsOf(survey, TOOLS['release-plz'].runs)) {
        found.push(...[(0,workspaces_manifests/* textAt */.$6)(inputs, 'config') ?? []].flat().map((file) => ({ tool: 'release-plz', file })));
    }
    for (const tool of ['semantic-release', 'release-plz']) {
        const isInstalled = (0,workspaces_manifests/* tableAt */.af)(survey.packageJson, 'devDependencies')?.[tool] !== undefined;
        const file = survey.workflows.find(({ text }) => TOOLS[tool].runs.test(text))?.file ?? (isInstalled && 'package.json');
        if (file && !found.some((other) => other.tool === tool))
            found.push({ tool, file, settings: {} });
    }
    return found.filter((one, index) => !found.slice(0, index).some(({ tool, file }) => tool === one.tool && file === one.file));
}
async function findOldTool(survey) {
    const files = (0,other_tools.findToolFiles)(survey.root);
    const found = [
        ...files,
        ...findWithoutFile(survey).filter(({ tool }) => !files.some((other) => other.tool === tool)),
    ];
    const commands = (0,workspaces_manifests/* tableAt */.af)(await readDocument(survey.root, 'lerna.json'), 'command') ?? {};
    const isTaskRunner = found.length > 1 && !('version' in commands || 'publish' in commands);
    const candidates = found.filter(({ tool }) => tool !== 'Lerna' || !isTaskRunner);
    const configured = candidates.filter(({ settings }) => !settings || Object.keys(settings).length);
    const releasing = configured.length ? configured : candidates;
    if (releasing.length < 2)
        return releasing[0];
    throw new gathered.base_errors_ZervError(`Releases are configured in more than one place: ${(0,gathered.base_errors_listNames)(releasing.map(({ file }) => file))}. Remove all but the one that counts, and run zerv init again.`);
}
async function readConfig({ tool, file, settings }, { root }, draft) {
    if (settings)
        return new Section(file, settings);
    if (/\.([cm]?js|ts)$/.test(file)) {
        draft.warn(`${(0,gathered.base_errors_quote)(file)} is code, which init never runs, so the defaults of ${tool} were used. Compare its settings with zerv.toml.`);
        return new Section(file);
    }
    const document = await readDocument(root, file);
    if (!document)
        throw new gathered.base_errors_ZervError(`A workflow names ${(0,gathered.base_errors_quote)(file)} for ${tool}, but it is missing. Correct that.`);
    if (file === other_tools.RELEASE_PLEASE_APP)
        return new Section(file, asOnePackage(document));
    return new Section(file, file === 'package.json' ? document.release : document);
}
async function migrateFrom(old, survey, draft) {
    const config = await readConfig(old, survey, draft);
    if (!old.settings && !['lerna.json', 'package.json'].includes(old.file))
        draft.obsoleteFiles.push(old.file);
    draft.put('floating_tags', false, `${old.tool} moved no tags such as v1`);
    await TOOLS[old.tool].migrate(config, survey, draft);
    draft.mergeShared();
    const unread = config.unread().map(gathered.base_errors_quote).join(', ');
    if (unread)
        draft.skip(config, unread, 'See docs/moving.md for what is not offered.');
}

// EXTERNAL MODULE: ./src/settings/lists.js
var lists = __webpack_require__(32422);
;// CONCATENATED MODULE: ./src/init/tools/zerv-flow.js
// src/init/tools/zerv-flow.ts



function sharedWorkflow(name = '[\\w-]+') {
    return new RegExp(`/zerv/\\.github/workflows/shared-(${name})\\.ya?ml@`);
}
function plain(value) {
    return typeof value === 'string' && !value.includes('${{') ? [value] : [];
}
function onlyValue(what, values) {
    const distinct = [...new Set(values)];
    if (distinct.length < 2)
        return distinct[0];
    throw new gathered.base_errors_ZervError(`The workflows that call zerv's disagree on ${what}: ${(0,gathered.base_errors_listNames)(distinct)}. Make them agree.`);
}
function listIn(inputs, key) {
    return plain(inputs[key]).flatMap((text) => (0,lists/* readList */.L)(key, text.replace(/^\s*\[\s*""\s*\]\s*$/, '')));
}
function migrateZervFlow(survey, draft) {
    const calls = (name) => callsOf(survey, sharedWorkflow(name)).map(({ inputs }) => inputs);
    const valuesOf = (name, key) => calls(name).flatMap((inputs) => plain(inputs[key]));
    const listed = (key) => [...new Set(calls('pr-unlock').flatMap((inputs) => listIn(inputs, key)))];
    const environments = listed('environments').length ? listed('environments') : [...new Set(valuesOf('lock', 'key'))];
    if (!environments.length && calls('lock').length) {
        draft.warn("The environments of zerv's shared-lock.yml could not be read. Name them with --environments.");
    }
    const labelPrefix = onlyValue('the label prefix', [
        ...valuesOf('pr-unlock', 'deploy_label_prefix'),
        ...valuesOf('check-pr-labels-with-prefix', 'prefix'),
    ]);
    const lockPrefix = onlyValue('key_prefix', valuesOf('lock|unlock|pr-unlock', 'key_prefix'));
    const checks = calls('check-pr-label-and-branch').map((inputs) => ({
        label: plain(inputs.target_label),
        branches: [
            ...listIn(inputs, 'branch_prefixes').map((start) => (start.endsWith('/') ? `${start}**` : `${start}*`)),
            ...listIn(inputs, 'branch_names'),
        ],
    }));
    const preReleases = checks.filter(({ label, branches }) => branches.length > 0 || label.includes('pre-release'));
    const labelsOf = (some) => some.flatMap(({ label }) => label);
    const preReleaseLabel = onlyValue('the label for pre-releases', labelsOf(preReleases));
    const deployLabel = onlyValue('the label that deploys', labelsOf(checks.filter((one) => !preReleases.includes(one))));
    const branches = [...new Set(preReleases.flatMap((check) => (check.branches.length ? check.branches : ['**'])))];
    if (preReleaseLabel !== 'pre-release')
        draft.put('pre_release_tag_label', preReleaseLabel, 'As in the old workflow');
    if (branches.join() !== 'release/**')
        draft.put('pre_release_branches', branches, 'As in the old workflow');
    for (const { file, inputs } of callsOf(survey, sharedWorkflow('zerv-versioning'))) {
        const [rules, schema] = [plain(inputs.branch_rules)[0], plain(inputs.schema)[0]];
        if (rules ?? schema)
            draft.addTable(['flow'], { branch_rules: rules, schema }, 'As in the old workflow');
        const others = Object.keys(inputs).filter((key) => !['branch_rules', 'schema'].includes(key));
        if (others.length)
            draft.skip({ file }, (0,gathered.base_errors_listNames)(others), 'The reusable workflow version.yml takes these inputs.');
    }
    const services = listed('service_names');
    return {
        ...{ environments, deployLabel, preReleaseLabel },
        services: services.length ? services : undefined,
        labelPrefix: labelPrefix === 'deploy-' ? undefined : labelPrefix,
        lockPrefix: lockPrefix === '' ? undefined : lockPrefix,
    };
}

// EXTERNAL MODULE: ./src/packages/entry-points.js
var entry_points = __webpack_require__(69343);
;// CONCATENATED MODULE: ./src/init/trial.js
// src/init/trial.ts



const QUIET = {
    log: { debug: () => undefined, info: () => undefined, warn: () => undefined },
    refreshesTags: false,
};
async function withDraft(draft, { root }, use) {
    try {
        const { top, flow, release } = (0,config_file.readConfigText)('zerv.toml', draft.toToml());
        const packages = draft.packages.length ? ['all'] : undefined;
        const place = { directory: root, configFile: '/dev/null', ignoreUntracked: true };
        const options = { ...top, ...flow, ...release, ...place, packages };
        return await (0,entry_points/* withProject */.C3)(options, QUIET, async (project) => use(project));
    }
    catch (error) {
        if (error instanceof gathered.base_errors_ZervError)
            return error.message;
        throw error;
    }
}
async function dropImpliedPrefixes(draft, survey) {
    const given = new Map(draft.packages.map((name) => [name, draft.delete(name, 'tag_prefix')]));
    const implied = await withDraft(draft, survey, (project) => draft.packages.filter((name) => {
        const tags = (0,gathered.base_errors_unlessRefused)(() => project.view({ name }).workspace.checkout.tags);
        return tags?.filter.prefix === given.get(name)?.value && tags?.from().length;
    }));
    const isImplied = new Set(typeof implied === 'string' ? [] : implied);
    for (const [name, setting] of given)
        if (setting && !isImplied.has(name))
            draft.set(name, 'tag_prefix', setting.value, setting.comment);
}

// EXTERNAL MODULE: ./src/base/patterns.js + 1 modules
var patterns = __webpack_require__(4269);
// EXTERNAL MODULE: ./src/prepare/files.js + 4 modules
var files = __webpack_require__(80129);
// EXTERNAL MODULE: ./src/prepare/layout.js
var layout = __webpack_require__(68135);
// EXTERNAL MODULE: ./src/prepare/left-behind.js
var left_behind = __webpack_require__(42449);
// EXTERNAL MODULE: ./src/release/numbering/bounds.js
var bounds = __webpack_require__(57314);
// EXTERNAL MODULE: ./src/release/numbering/number.js
var number = __webpack_require__(87234);
// EXTERNAL MODULE: ./src/stamp/sources.js
var sources = __webpack_require__(54031);
;// CONCATENATED MODULE: ./src/init/version-files.js
// src/init/version-files.ts















const COMMENT = 'These hold the version too';
async function prepareAll(project) {
    const { checkout, target } = project.workspace;
    const packages = [];
    for (const { name, folder } of project.all.filter(({ isReleased }) => isReleased)) {
        const { workspace } = project.view({ name });
        const { tag: last } = await (0,bounds/* lastRelease */.Ik)(workspace);
        const { text: version } = (0,number/* stepUp */.eh)({ from: last?.version, level: 'patch', time: 0 });
        const tag = (0,next_release/* formatTag */._3)(workspace, version, last);
        const release = { tag, version, changes: [], dependencies: [] };
        packages.push({ name, folder, next: { ...(0,next_release/* nothing */.s6)(''), kind: 'new', tag }, release });
    }
    const due = (0,layout/* dueIn */.M)({ commit: target.commit.id, packages }, project);
    return (0,files/* prepared */.sb)(due, project, { time: 0 }, new sources/* Sources */.j(checkout.repository.root)).warnings;
}
async function addReleasedFiles(project, draft, { root }) {
    const owners = new Map(project.all.flatMap((part) => (0,packages_package/* foldersOf */.pd)(part).map((folder) => [folder, part.name])));
    const taken = new Set(draft.obsoleteFiles);
    for (const part of project.all.filter(({ isReleased }) => isReleased)) {
        const [owner, { workspace }] = [part.name || undefined, project.view(part)];
        const { tag } = await (0,bounds/* lastRelease */.Ik)(workspace);
        const isTwin = (name) => name !== tag?.name && Boolean(tag && name.endsWith((0,next_release.versionOf)(tag)));
        const hasTwin = owner !== undefined && workspace.checkout.tags.namesOn(tag?.commit ?? '').some(isTwin);
        const listed = (draft.get(owner, 'extra_files') ?? []);
        const isListed = (name) => listed.some((entry) => (0,patterns/* patternMatcher */.l)(typeof entry === 'string' ? entry : entry.path)(name));
        const folder = (0,packages_package/* foldersOf */.pd)(part)[0] ?? '';
        const added = [];
        for (const file of tag ? await (0,left_behind/* filesOfRelease */.Q)(workspace.checkout, tag, (0,external_node_path_.join)(root, folder)) : []) {
            const { name, extraFiles } = file;
            const holder = (0,packages_package/* withFolders */.Qy)(name).find((path) => owners.has(path));
            const isOwn = (owners.get(holder ?? '') ?? part.name) === part.name && (Boolean(holder) || !hasTwin);
            if (!isOwn || file.isAutomatic || isListed(name) || taken.has(name))
                continue;
            taken.add(name);
            const own = extraFiles.filter(({ jsonpath = '' }) => !/dependencies/i.test(jsonpath));
            added.push(...own.map((entry) => (entry.jsonpath ? entry : entry.path)));
            const needsMarks = !file.isChangelog && !extraFiles.length;
            if (needsMarks)
                draft.warn(`${(0,gathered.base_errors_quote)(name)} got the version in the last release. ${MARK_ADVICE}`);
            const isUsual = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, folder, 'CHANGELOG.md')) || draft.get(owner, 'changelog') !== undefined;
            if (file.isChangelog && !isUsual && /^\D*\.md$/.test((0,external_node_path_.basename)(name)))
                draft.set(owner, 'changelog', name, 'The last release is in it');
        }
        draft.set(owner, 'extra_files', [...listed, ...added], COMMENT);
    }
}
async function dropRefusedFiles(draft, survey) {
    const owners = draft.packages.length ? draft.packages : [undefined];
    const entries = owners.flatMap((owner) => (draft.get(owner, 'extra_files') ?? []).map((file) => ({ owner, file })));
    const keepOnly = (some) => {
        for (const owner of owners) {
            draft.delete(owner, 'extra_files');
            const files = some.filter((entry) => entry.owner === owner).map(({ file }) => file);
            draft.set(owner, 'extra_files', files, COMMENT);
        }
    };
    const refusalWith = async (some) => {
        keepOnly(some);
        const result = await withDraft(draft, survey, prepareAll);
        return typeof result === 'string' ? result : undefined;
    };
    const working = async (some) => {
        const refusal = some.length ? await refusalWith(some) : undefined;
        if (refusal === undefined)
            return [...some];
        const half = some.length >> 1;
        if (half)
            return [...(await working(some.slice(0, half))), ...(await working(some.slice(half)))];
        draft.warn(`Left out of extra_files: ${(0,gathered.base_errors_quote)(inline(some[0]?.file).replace(/^"(.*)"$/, '$1'))}. ${refusal}`);
        return [];
    };
    if (!(entries.length || draft.get(undefined, 'pull_request')) || !(await refusalWith(entries)))
        return;
    const refusal = await refusalWith([]);
    if (refusal)
        draft.warn(`The release commit cannot be written yet. ${refusal}`);
    keepOnly(refusal ? entries : await working(entries));
}
async function settleVersionFiles(draft, survey) {
    await dropRefusedFiles(draft, survey);
    const before = draft.toToml();
    await withDraft(draft, survey, (project) => addReleasedFiles(project, draft, survey));
    if (draft.toToml() !== before)
        await dropRefusedFiles(draft, survey);
}

;// CONCATENATED MODULE: ./src/init/workflow-options.js
// src/init/workflow-options.ts
const lines = (...parts) => parts.filter(Boolean).join('\n');
const indent = (text) => text.replace(/^(?=.)/gm, '  ');
function block(key, ...parts) {
    return parts.some(Boolean) ? `${key}\n${indent(lines(...parts))}` : '';
}
const literal = (text) => `'${text.replaceAll("'", "''")}'`;
function scalar(text) {
    return /^([a-z]|\.\/)[\w./-]*( [\w./-]+)*$/i.test(text) && !/^(true|false|null)$/i.test(text) ? text : literal(text);
}

;// CONCATENATED MODULE: ./src/init/workflow-jobs.js
// src/init/workflow-jobs.ts

const RUNS_ON = 'runs-on: ubuntu-latest';
const READ = 'contents: read';
const READ_CHECKS = 'checks: read\nstatuses: read';
function checkout(ref) {
    const inputs = block('with:', ref && `ref: \${{ ${ref} }}`, 'persist-credentials: false');
    return block('- name: Check out', 'uses: actions/checkout@v6', inputs);
}
function script(name, values, when) {
    const given = Object.entries(values).filter(([, value]) => value);
    const env = block('env:', ...given.map(([variable, value]) => `${variable}: \${{ ${String(value)} }}`));
    const run = `run: ./${name.toLowerCase()}.sh ${given.map(([variable]) => `"$${variable}"`).join(' ')}`;
    return { steps: block(`- name: ${name}`, when && `if: ${when}`, env, run) };
}
function matrixOf(output, needs, strategy = 'fail-fast: false') {
    return lines(`needs: ${needs}`, `if: \${{ !cancelled() && needs.flow.result == 'success' && needs.flow.outputs.${output} != '[]' }}`, block('strategy:', strategy, block('matrix:', `include: \${{ fromJSON(needs.flow.outputs.${output} || '[]') }}`)), RUNS_ON);
}
function rest({ keys, permissions, steps }, granted, ...first) {
    return lines(keys, block('permissions:', granted, permissions), block('steps:', ...first, steps));
}
const INSTALL = {
    npm: 'npm ci',
    pnpm: 'corepack enable && pnpm install --frozen-lockfile',
    yarn: 'corepack enable && yarn install --frozen-lockfile',
    bun: 'npm install --global bun && bun install --frozen-lockfile',
};
function ciJob(id, ci) {
    const when = "if: github.event_name == 'push'";
    if ('script' in ci) {
        const steps = lines(block('- name: Install', `run: ${INSTALL[ci.setup]}`), block('- name: Test', `run: ${scalar(ci.script)}`));
        return block(`${id}:`, when, RUNS_ON, rest({ steps }, READ, checkout()));
    }
    const permissions = Object.entries({ contents: 'read', ...ci.permissions });
    return block(`${id}: # your tests, which run by themselves on pull requests`, when, `uses: ${scalar(`./.github/workflows/${ci.workflow}`)} # zizmor: ignore[self-repository]`, block('permissions:', ...permissions.map(([scope, level]) => `${scope}: ${level}`)), block('secrets:', ...(ci.secrets ?? []).map((name) => `${name}: \${{ secrets.${name} }}`)));
}
function buildJob(options) {
    const { build = script('Build', { VERSION: 'matrix.version', SERVICE: 'matrix.service' }) } = options;
    return block('build: # each version that no environment has run yet', 'name: build ${{ matrix.version }} ${{ matrix.service }}', matrixOf('builds', 'flow'), 'concurrency: build-${{ matrix.version }}-${{ matrix.service }}', rest(build, READ, checkout('matrix.sha')));
}
function buildGuard({ packages }) {
    const tests = (packages ? ['service', 'sha', 'version'] : ['version']).map((key) => `&& contains(fromJSON(needs.flow.outputs.builds).*.${key}, matrix.${key})`);
    const when = block('if: >-', "needs.build.result != 'success'", ...tests);
    return block('- name: Stop if the build failed', when, 'run: exit 1');
}
function deployJob(options) {
    const values = { ENVIRONMENT: 'matrix.environment', VERSION: 'matrix.version', SERVICE: 'matrix.service' };
    const inputs = block('with:', 'command: lock', 'if-blocked: skip');
    return block('deploy:', 'name: deploy ${{ matrix.environment }} ${{ matrix.service }}', matrixOf('deployments', '[flow, build]'), 'concurrency: deploy-${{ matrix.environment }}-${{ matrix.service }}', rest(options.deploy ?? script('Deploy', values, "steps.lock.outputs.acquired == 'true'"), lines('contents: write\npull-requests: write\nactions: write', options.ci && READ_CHECKS), buildGuard(options), checkout('matrix.sha'), block('- name: Lock the environment', 'id: lock', `uses: ${options.action}`, inputs)));
}
function publishJob({ publish, packages }) {
    const values = { VERSION: 'matrix.version', PACKAGE: packages && 'matrix.package' };
    return block('publish: # each release', 'name: publish ${{ matrix.tag }}', matrixOf('publish', 'flow', 'max-parallel: 1'), 'concurrency: publish-${{ matrix.tag }}', rest(typeof publish === 'object' ? publish : script('Publish', values), READ, checkout('matrix.sha')));
}
function previewJob(label, options) {
    const { preview = script('Publish', { VERSION: 'needs.flow.outputs.semver' }) } = options;
    return block(`preview: # a pull request with the label ${label}`, 'needs: flow', block('if: >-', "!cancelled() && needs.flow.result == 'success'", "&& needs.flow.outputs.deploy == 'true' && needs.flow.outputs.publish == '[]'", `&& (github.event.action == 'synchronize'`, `|| github.event.action == 'labeled' && github.event.label.name == ${literal(label)})`), RUNS_ON, rest(preview, READ, checkout('needs.flow.outputs.sha')));
}

;// CONCATENATED MODULE: ./src/init/workflow.js
// src/init/workflow.ts


const deploys = ({ environments }) => Boolean(environments?.length);
function labelsOf({ preReleaseLabel, deployLabel }) {
    return [preReleaseLabel, deployLabel].filter((label) => label !== undefined);
}
const DEPLOY_TRIGGERS = `pull_request:
  types: [opened, synchronize, reopened, ready_for_review, labeled, unlabeled, closed]
pull_request_review:
  types: [submitted, dismissed]
schedule:
  - cron: '17 */6 * * *' # recovers from lost events
workflow_dispatch:
  inputs:
    order:
      description: A command, such as rollback production`;
const LABEL_TRIGGERS = `pull_request:
  types: [synchronize, labeled]`;
const BUMP_TRIGGER = `workflow_dispatch:
  inputs:
    bump:
      description: Release at this level, whatever the commits say
      type: choice
      options: [auto, major, minor, patch]`;
function workflow_triggers(options) {
    const branches = [...new Set([options.defaultBranch, ...(options.branches ?? [])])];
    return block('on:', block('push:', `branches: [${branches.map(scalar).join(', ')}]`), deploys(options) ? DEPLOY_TRIGGERS : lines(labelsOf(options).length > 0 && LABEL_TRIGGERS, BUMP_TRIGGER), options.triggers);
}
function labelTests(options) {
    const { labelPrefix = 'deploy-' } = options;
    const names = 'github.event.pull_request.labels.*.name';
    const byPrefix = [
        `contains(toJSON(${names}), ${literal(JSON.stringify(labelPrefix).slice(0, -1))})`,
        `startsWith(github.event.label.name, ${literal(labelPrefix)})`,
    ];
    const byName = labelsOf(options).map((label) => `contains(${names}, ${literal(label)})`);
    return [...(deploys(options) ? byPrefix : []), ...byName];
}
function flowCondition(options) {
    const tests = labelTests(options).map((test) => `|| ${test}`);
    const afterTests = options.ci && '# It runs after failed tests too. required_checks in zerv.toml holds that commit back.';
    if (!tests.length)
        return lines(afterTests, options.ci && 'if: ${{ !cancelled() }}');
    return lines(afterTests, '# A pull request without one of these labels starts no job.', block('if: >-', '!cancelled() && (!github.event.pull_request', `${lines(...tests)})`));
}
function flowPermissions(options) {
    const writesPulls = deploys(options) || options.pullRequest === true;
    return block('permissions:', `contents: write # tags${deploys(options) ? ', releases and locks' : ' and releases'}`, writesPulls && `pull-requests: write # ${deploys(options) ? 'comments' : 'the release pull request'}`, !writesPulls && labelsOf(options).length > 0 && 'pull-requests: read # labels', deploys(options) && 'actions: write # dispatching the next run', options.ci && READ_CHECKS);
}
function flowJob(options, testJob) {
    const { action, deployLabel = 'deploy' } = options;
    return block('flow:', options.ci && `needs: ${testJob}`, flowCondition(options), `uses: ${action.replace('@', '/.github/workflows/flow.yml@')}`, flowPermissions(options), block('with:', deploys(options) ? 'order: ${{ inputs.order }}' : 'bump: ${{ inputs.bump }}', options.packages && 'packages: all', deployLabel !== 'deploy' && `deploy-label: ${scalar(deployLabel)}`, !deploys(options) && labelsOf(options).length > 0 && 'comment: false', options.inputs));
}
function renderWorkflow(options) {
    const { ci, ciJob: testJob = 'ci', deployLabel } = options;
    const jobs = [
        ci && ciJob(testJob, ci),
        flowJob(options, testJob),
        ...(deploys(options) ? [buildJob(options), deployJob(options)] : []),
        (options.publish ?? deployLabel !== undefined) && publishJob(options),
        deployLabel !== undefined && previewJob(deployLabel, options),
    ];
    const body = indent(jobs.filter(Boolean).join('\n\n'));
    return `name: zerv\n\n${workflow_triggers(options)}\n\npermissions: {}\n\njobs:\n${body}\n`;
}

;// CONCATENATED MODULE: ./src/init/init.js
// src/init/init.ts



















const [CONFIG, WORKFLOW] = ['zerv.toml', `${triggers/* WORKFLOWS */.v1}/zerv.yml`];
function refuseExisting({ root }) {
    const names = [CONFIG, `.${CONFIG}`, WORKFLOW, WORKFLOW.replace(/yml$/, 'yaml')];
    const statOf = (name) => (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(root, name), { throwIfNoEntry: false });
    const existing = ['.github', triggers/* WORKFLOWS */.v1].find((name) => statOf(name)?.isFile()) ?? names.find(statOf);
    if (existing)
        throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)(existing)} exists already, and init overwrites nothing. Move it away first.`);
}
async function actionOf(given, { git }, draft) {
    const example = 'as in --action acme/zerv-action@v1';
    if (given !== undefined) {
        const ref = /^(?!\.+\/)[\w.-]+\/[\w.-]+@([\w./-]+)$/.exec(given.trim())?.[1];
        if (ref && (0,gathered.base_ref_name_isValidRefName)(ref))
            return given.trim();
        throw new gathered.base_errors_ZervError(`--action ${(0,gathered.base_errors_quote)(given)} is no reference to an action. Give owner/name@ref, ${example}.`);
    }
    const address = await git.text(['config', 'remote.origin.url'], { accept: [1] });
    const owner = /^(?:\w+:\/\/[^/]+\/|[^/:]+:)([\w-]+)\/[^/]+\/?$/.exec(address.trim())?.[1];
    if (!owner)
        throw new gathered.base_errors_ZervError(`There is no remote origin to take the action's owner from. Name it, ${example}.`);
    draft.warn(`The workflow uses ${owner}/zerv-action@v1, after the owner of origin. If it is hosted elsewhere, give --action.`);
    return `${owner}/zerv-action@v1`;
}
function conditionsFor({ ci, ciJob }, draft) {
    const checks = (draft.get(undefined, 'required_checks') ?? []);
    const runOnPulls = ci && 'workflow' in ci && !checks.some((name) => name.startsWith(`${ciJob} / `));
    return runOnPulls ? ['approved', 'checks'] : ['approved'];
}
function setEnvironments(chain, flow, tests, draft) {
    const { labelPrefix = 'deploy-', lockPrefix: prefix = '', services } = flow;
    const environments = chain ?? flow.environments;
    if (!environments.length)
        return [];
    const checked = (0,names/* environmentsIn */.Ib)({ prefix, labelPrefix, environments, services: services ?? [] });
    const shared = { label_prefix: flow.labelPrefix, lock_prefix: flow.lockPrefix, comment_on_failure: chain && true };
    draft.addTable(['deploy'], shared, chain ? 'For all environments' : 'As before');
    for (const [index, name] of environments.entries()) {
        const after = chain?.[index - 1];
        const comment = after ? 'Gets what has succeeded in the one before' : 'Gets every commit of the default branch';
        const require = after && index === environments.length - 1 ? conditionsFor(tests, draft) : undefined;
        draft.addTable(['environments', name], { after, require, services }, comment);
    }
    const labels = checked.map(({ label }) => label);
    draft.steps.push('Write ./build.sh VERSION SERVICE and ./deploy.sh ENVIRONMENT VERSION SERVICE, or put your own steps in their place.', `Create the labels ${(0,gathered.base_errors_listNames)(labels)}, with which a pull request takes an environment.`);
    return environments;
}
function replacedWorkflows({ workflows, packageJson }, old) {
    const replaced = new Map();
    const callsTool = (text) => sharedWorkflow().test(text) || (old !== undefined && TOOLS[old.tool].runs.test(text));
    const scriptsIn = (text) => [...text.matchAll(/\b(?:npm|pnpm|yarn|bun) (?:run )?([\w:-]+)/g)].flatMap(([, name = '']) => (0,workspaces_manifests/* textAt */.$6)(packageJson, 'scripts', name) ?? []);
    const releases = (text) => [text, ...scriptsIn(text)].some(callsTool) || [...replaced.keys()].some((file) => text.includes(`./${file}`));
    for (let known = -1; known < replaced.size;) {
        known = replaced.size;
        for (const workflow of workflows.filter(({ text }) => releases(text))) {
            const kept = Object.entries(workflow.jobs).filter(([, job]) => !releases(JSON.stringify(job)));
            replaced.set(workflow.file, { ...workflow, jobs: Object.fromEntries(kept) });
        }
    }
    return workflows.flatMap(({ file }) => replaced.get(file) ?? []);
}
function addLastSteps(old, replaced, flow, draft) {
    const { steps, publishes, obsoleteFiles } = draft;
    if (flow.deployLabel)
        steps.push(`Write ./publish.sh VERSION, which runs for each release and for the label ${(0,gathered.base_errors_quote)(flow.deployLabel)}.`);
    else if (publishes)
        steps.push(`zerv.yml publishes to no registry. Add a job for ${publishes}, as docs/moving.md says.`);
    if (replaced.length) {
        steps.push(`Remove the old release and deploy jobs from ${(0,gathered.base_errors_listNames)(replaced.map(({ file }) => file))}, and move what else they do to zerv.yml.`);
    }
    if (old?.file === 'package.json' && !old.settings)
        steps.push("Delete the key release in 'package.json'.");
    if (obsoleteFiles.length)
        steps.push(`Delete ${(0,gathered.base_errors_listNames)(obsoleteFiles)}.`);
    if (draft.get(undefined, 'pull_request'))
        steps.push("In the repository's settings, allow GitHub Actions to create pull requests.");
    steps.push('Commit and push, and then run zerv doctor.');
}
async function runInit(flags, log, progress) {
    progress('Reading the repository');
    const draft = new Draft();
    const survey = await surveyRepository(flags.directory, draft, log);
    refuseExisting(survey);
    const action = await actionOf(flags.actionReference, survey, draft);
    const old = await findOldTool(survey);
    if (old)
        await migrateFrom(old, survey, draft);
    else
        followTags(survey, draft);
    const flow = migrateZervFlow(survey, draft);
    const replaced = replacedWorkflows(survey, old);
    const ci = setUpCi(survey, replaced, draft);
    const environments = setEnvironments(flags.environmentChain, flow, ci, draft);
    addLastSteps(old, replaced, flow, draft);
    let history = { past: [], next: [] };
    if (survey.hasCommits) {
        if (draft.packages.length)
            await dropImpliedPrefixes(draft, survey);
        progress('Trying the release commit');
        await settleVersionFiles(draft, survey);
        history = await withDraft(draft, survey, (project) => compareHistory(project, survey, draft, progress));
    }
    if (typeof history === 'string')
        throw new gathered.base_errors_ZervError(`Nothing was written, since the settings would be refused. ${history}`);
    const toml = draft.toToml();
    const { releaseBranches = [], channels = {}, pullRequest } = (0,config_file.readConfigText)(CONFIG, toml).release;
    const workflow = renderWorkflow({
        ...{ ...flow, ...ci, action, environments, pullRequest },
        defaultBranch: survey.defaultBranch,
        branches: [...releaseBranches, ...Object.keys(channels)],
        packages: draft.packages.length > 0,
    });
    const files = { [CONFIG]: toml, [WORKFLOW]: workflow };
    const changes = Object.entries(files).map(([name, text]) => ({ name, after: Buffer.from(text), isKept: true }));
    if (!flags.dryRun)
        await (0,write/* write */.M9)(changes.map((change) => ({ ...change, path: (0,external_node_path_.join)(survey.root, change.name) })));
    return { ...history, files, old, warnings: [...draft.warnings], steps: draft.steps };
}

// EXTERNAL MODULE: ./src/cli/terminal.js
var terminal = __webpack_require__(40946);
;// CONCATENATED MODULE: ./src/cli/commands/init.js
// src/cli/commands/init.ts




function showProgress(text) {
    if (process.stderr.isTTY)
        process.stderr.write(`\r\x1b[K${text && `${text}...`}`);
}
function tableOf(past) {
    if (!past.length)
        return 'There is no past release to replay.';
    const rows = past.map(({ tag, theirs, ours = 'none', cause }) => [tag, theirs, ours, cause ? 'differs' : 'same']);
    const same = past.filter(({ cause }) => !cause).length;
    const table = (0,columns/* aligned */.b)([['Tag', 'Released as', 'With zerv.toml', ''], ...rows].map((row) => row.map(gathered.base_errors_printable)));
    return `${same} of ${past.length} past releases get the same number:\n${table.replace(/^/gm, '  ')}`;
}
/* harmony default export */ const init = ({
    examples: ['zerv init --action acme/zerv-action@v1', 'zerv init --environments staging,production --dry-run'],
    run: async (flags, { log }) => {
        const setup = await runInit(flags, log, showProgress).finally(() => showProgress(''));
        const { files, old, past, next, steps } = setup;
        for (const [name, text] of flags.dryRun ? Object.entries(files) : [])
            (0,terminal/* print */.yy)(`==> ${name} <==\n${text}`);
        const source = old ? `, with the settings of ${old.tool}` : '';
        (0,terminal/* print */.yy)(`${flags.dryRun ? 'Would write' : 'Wrote'} ${Object.keys(files).join(' and ')}${source}.`);
        for (const warning of setup.warnings)
            log.warn((0,gathered.base_errors_printable)(warning));
        (0,terminal/* print */.yy)(`\n${tableOf(past)}`);
        for (const { tag, ours, cause } of past) {
            if (cause)
                log.warn((0,gathered.base_errors_printable)(`${tag} would ${ours ? `have been ${ours}` : 'not have been released'}. ${cause}`));
        }
        (0,terminal/* print */.yy)(`\nNext release: ${(0,gathered.base_errors_printable)(next.join(', ')) || 'none for now'}\n\nRemaining steps:`);
        for (const [index, step] of steps.entries())
            (0,terminal/* print */.yy)(`  ${index + 1}. ${(0,gathered.base_errors_printable)(step)}`);
    },
});


/***/ }),

/***/ 2453:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $G: () => (/* binding */ knownName),
/* harmony export */   AU: () => (/* binding */ fold),
/* harmony export */   Ib: () => (/* binding */ environmentsIn),
/* harmony export */   M_: () => (/* binding */ GLOBAL),
/* harmony export */   VH: () => (/* binding */ includesName),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   WN: () => (/* binding */ isGlobal),
/* harmony export */   XM: () => (/* binding */ pathOf),
/* harmony export */   Yj: () => (/* binding */ servicesOf),
/* harmony export */   Zc: () => (/* binding */ SCRATCH),
/* harmony export */   l4: () => (/* binding */ lockName),
/* harmony export */   uB: () => (/* binding */ LOCK_SUFFIX),
/* harmony export */   ux: () => (/* binding */ within),
/* harmony export */   yS: () => (/* binding */ isSameName),
/* harmony export */   yj: () => (/* binding */ isLockBranch)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/deploy/names.ts



const LOCK_SUFFIX = '-branch-deploy-lock';
const SCRATCH = /zerv\.doctor\.(\d{10})\.[0-9a-f]{12}/;
function isLockBranch(branch) {
    return branch.endsWith(LOCK_SUFFIX) && !SCRATCH.test(branch);
}
function nameOf(prefix, environment, service = '') {
    const key = prefix + environment + (service && `-${service}`);
    return { prefix, environment, service, key, branch: key.replace(/\s/g, '-') + LOCK_SUFFIX };
}
const GLOBAL = nameOf('', 'global');
function fold(name) {
    return name.toLowerCase().replace(/["']/g, '').replace(/\s/g, '-');
}
function isSameName(a, b) {
    return a === b || fold(a) === fold(b);
}
function includesName(names, name) {
    return names.some((other) => isSameName(other, name));
}
function isGlobal({ key }) {
    return isSameName(key, GLOBAL.key);
}
function within({ prefix, environment }, service = '') {
    return nameOf(prefix, environment, service);
}
function pathOf({ environment, service }) {
    return environment + (service && `/${service}`);
}
function unquoted(name) {
    return name.replace(/^(["'])(.*)\1$/, '$2');
}
const LONGEST_KEY = 200;
function lockName(prefix, environment, service = '') {
    const name = nameOf(unquoted(prefix), unquoted(environment), unquoted(service));
    if (isSameName(environment, GLOBAL.key) || isGlobal(name)) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError("'global' is the name of the lock that blocks everything. Give the environment another name, or give lock an owner to freeze all environments.");
    }
    if (!fold(environment) || name.key.length > LONGEST_KEY || !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_ref_name_isValidRefName)(name.branch)) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The environment ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name.key)} cannot be part of a branch name. Use up to ${LONGEST_KEY} letters, digits, -, _ and /.`);
    }
    return name;
}
function environmentsIn({ prefix, labelPrefix, environments, services }) {
    const seen = new Map();
    const named = (environment, service) => {
        const name = lockName(prefix, environment, service);
        const other = seen.get(fold(name.key));
        if (other !== undefined) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(other)} and ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name.key)} would share one lock or label. Rename one of them.`);
        }
        seen.set(fold(name.key), name.key);
        return name;
    };
    return environments.map((environment) => ({
        name: lockName(prefix, environment),
        label: labelPrefix + unquoted(environment),
        locks: (services.length ? services : ['']).map((service) => named(environment, service)),
    }));
}
function servicesOf(names) {
    return names.map(({ service }) => service);
}
function knownName(what, name, known) {
    return known.find((other) => isSameName(other, name)) ?? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_oneOf)(what, fold(name), known);
}


/***/ }),

/***/ 16940:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RELEASE_PLEASE_APP: () => (/* binding */ RELEASE_PLEASE_APP),
/* harmony export */   findToolFiles: () => (/* binding */ findToolFiles),
/* harmony export */   warnOfOtherTools: () => (/* binding */ warnOfOtherTools)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43316);
// src/engine/other-tools.ts







const SCRIPTS = ['.js', '.cjs', '.mjs', '.ts'];
const RC_ENDINGS = ['', '.json', '.yaml', '.yml', ...SCRIPTS];
const FILES = {
    'release-please': ['release-please-config.json', '.release-please-config.json', '.github/release-please-config.json'],
    'semantic-release': [
        ...RC_ENDINGS.flatMap((ending) => [`.releaserc${ending}`, `.config/releaserc${ending}`]),
        ...SCRIPTS.map((ending) => `release.config${ending}`),
    ],
    Lerna: ['lerna.json'],
    'release-plz': ['release-plz.toml', '.release-plz.toml'],
};
const RELEASE_PLEASE_APP = '.github/release-please.yml';
function hasReleaseKey(root) {
    const text = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_unlessRefused)(() => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_text_readTextIfPresent)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'package.json'), _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_limits_LIMITS.manifestSize)) ?? '';
    if (!/"release"\s*:\s*\{/.test(text))
        return false;
    try {
        return typeof JSON.parse(text).release === 'object';
    }
    catch {
        return true;
    }
}
function findToolFiles(root) {
    const found = Object.entries(FILES).flatMap(([tool, files]) => files.filter((file) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file))).map((file) => ({ tool: tool, file })));
    if (!found.some(({ tool }) => tool === 'release-please') && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, RELEASE_PLEASE_APP))) {
        found.push({ tool: 'release-please', file: RELEASE_PLEASE_APP });
    }
    return hasReleaseKey(root) ? [...found, { tool: 'semantic-release', file: 'package.json' }] : found;
}
function warnOfOtherTools(directory, log) {
    const root = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.vcs_git_repository_findRepository)(directory)?.root;
    const files = root === undefined || (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.engine_config_configIn)(root) ? [] : findToolFiles(root);
    if (!files.length)
        return;
    const names = files.map(({ tool, file }) => `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(file)} (${tool})`).join(', ');
    log.warn(`There is no zerv.toml, and the settings in ${names} are not read, so the number may differ from that tool's. Run zerv init to carry them over.`);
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

/***/ 15056:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readConfigFile: () => (/* binding */ readConfigFile),
  readConfigText: () => (/* binding */ readConfigText),
  readDeclared: () => (/* binding */ readDeclared)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/base/toml.js
var toml = __webpack_require__(94275);
;// CONCATENATED MODULE: ./src/settings/environments.js
// src/settings/environments.ts


function isAboutDeployments(key) {
    return /^(env|deploy)/i.test(key) || (0,gathered.base_choices_nearest)(key, ['environments', 'deploy', 'required_checks']) !== undefined;
}
function upstreamFirst(file, all) {
    const byName = new Map(all.map((environment) => [environment.name, environment]));
    const ordered = new Set();
    for (const start of all) {
        const [path, onPath] = [[{ at: start, next: 0 }], new Set([start])];
        for (let top = path.at(-1); top; top = path.at(-1)) {
            const name = ordered.has(top.at) ? undefined : top.at.after[top.next++];
            const what = `environment in ${file}, in after of ${(0,gathered.base_errors_quote)(top.at.name)}:`;
            const at = name === undefined ? undefined : (byName.get(name) ?? byName.get((0,gathered.base_choices_oneOf)(what, name, [...byName.keys()])));
            if (at && onPath.has(at)) {
                const circle = [...[...onPath].slice([...onPath].indexOf(at)), at].map((each) => (0,gathered.base_errors_quote)(each.name));
                throw new gathered.base_errors_ZervError(`In ${file}, the keys after make a circle: ${circle.join(' after ')}. Remove one of them.`);
            }
            if (at) {
                path.push({ at, next: 0 });
                onPath.add(at);
            }
            else {
                ordered.add(top.at);
                onPath.delete(top.at);
                path.pop();
            }
        }
    }
    return [...ordered];
}
function declaredIn(file, deploy, tables, requiredChecks = []) {
    if (!deploy && !tables.size && !requiredChecks.length)
        return undefined;
    const [needy] = [...tables].find(([, table]) => table.require?.includes('checks')) ?? [];
    if (needy !== undefined && !requiredChecks.length)
        throw new gathered.base_errors_ZervError(`In ${file}, ${(0,gathered.base_errors_quote)(needy)} requires "checks", and none are named. Add required_checks at the top.`);
    const environments = [...tables].map(([name, table]) => {
        const { branch, deploy = 'commits', after = [], holdFor, require = [], allowedBranches, services } = table;
        return { name, branch, deploy, after, holdFor, require, allowedBranches, services };
    });
    return {
        labelPrefix: deploy?.labelPrefix,
        lockPrefix: deploy?.lockPrefix,
        githubDeployments: deploy?.githubDeployments ?? false,
        commentOnFailure: deploy?.commentOnFailure ?? false,
        requiredChecks,
        environments: upstreamFirst(file, environments),
    };
}

// EXTERNAL MODULE: ./src/settings/table.js + 10 modules
var settings_table = __webpack_require__(28807);
;// CONCATENATED MODULE: ./src/settings/config-file.js
// src/settings/config-file.ts










const NAMED_TABLES = ['flow', 'version', 'release', 'deploy', 'environments'];
function locate(text, names) {
    const find = (from, name) => {
        const pattern = new RegExp(`(?<=^[ \\t"'[]*|[{,.][ \\t"']*)${name.replace(/\W/g, '\\$&')}["' \\t]*[=.\\]]`, 'gm');
        pattern.lastIndex = from;
        return pattern.exec(text)?.index ?? from;
    };
    return (0,gathered.base_errors_position)(text, names.reduce(find, 0));
}
function readTable(path, text, table, fields, names = table === 'top' ? [] : [table]) {
    const settings = settings_table/* SETTINGS */.yy.filter(({ config }) => config?.includes(table));
    const keys = [...settings.map(settings_table/* configKey */.ur), ...(table === 'top' ? NAMED_TABLES : [])];
    const values = {};
    const at = (key, read) => {
        try {
            return read();
        }
        catch (error) {
            if (!(error instanceof gathered.base_errors_ZervError))
                throw error;
            throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)(path)}, ${locate(text, [...names, ...key])}: ${error.message}`);
        }
    };
    const heading = (0,gathered.base_errors_printable)(names.join('.'));
    for (const [key, value] of Object.entries(at([], () => (0,gathered.base_values_asRecord)(heading, fields ?? {})))) {
        at([key], () => {
            const setting = settings[keys.indexOf((0,gathered.base_choices_oneOf)(heading ? `key in [${heading}]` : 'key', key, keys))];
            if (setting)
                values[setting.name] = setting.type.fromConfig(key, value);
            else
                (0,gathered.base_values_asRecord)(key, value);
        });
    }
    return values;
}
function readRules(path, text, document, checks) {
    const { deploy, environments = {} } = document;
    const tables = Object.entries((0,gathered.base_values_asRecord)('environments', environments)).map(([name, fields]) => [name, readTable(path, text, 'environment', fields, ['environments', name])]);
    const shared = deploy === undefined ? undefined : readTable(path, text, 'deploy', deploy);
    return declaredIn((0,gathered.base_errors_quote)(path), shared, new Map(tables), checks);
}
function readDocument(path, text, document) {
    const top = readTable(path, text, 'top', document);
    return {
        top: {
            ...top,
            directory: top.directory === undefined ? undefined : (0,gathered.base_paths_resolvePath)((0,external_node_path_.dirname)(path), top.directory),
            includePaths: top.includePaths?.map((entry) => entry.replace(/^(!?)(?![:!/]|[a-z]:[\\/])/i, '$1/./')),
        },
        flow: readTable(path, text, 'flow', document.flow),
        version: readTable(path, text, 'version', document.version),
        release: readTable(path, text, 'release', document.release),
        declared: readRules(path, text, document, top.requiredChecks),
    };
}
function readConfigText(path, text) {
    return readDocument(path, text, (0,toml/* parseToml */.M)((0,gathered.base_errors_quote)(path), text));
}
function readConfigFile(path) {
    const text = (0,gathered.base_text_readTextIfPresent)(path, gathered.base_limits_LIMITS.documentSize);
    if (text === undefined)
        throw new gathered.base_errors_ZervError(`The config file ${(0,gathered.base_errors_quote)(path)} does not exist. Check the path.`);
    return readConfigText(path, text);
}
function readDeclared(path, text) {
    const document = (0,toml/* parseToml */.M)((0,gathered.base_errors_quote)(path), text);
    return Object.keys(document).some(isAboutDeployments) ? readDocument(path, text, document).declared : undefined;
}


/***/ })

};
;