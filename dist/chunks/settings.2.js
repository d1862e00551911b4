"use strict";
exports.id = 8807;
exports.ids = [8807];
exports.modules = {

/***/ 14085:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ parseJsonPath)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/settings/json-path.ts


const SEGMENT = /\.([^\s.[\]*'"()?]+)|\[(\d+)\]|\['([^'\\]*)'\]|\["([^"\\]*)"\]|\.\*|\[\*\]/gy;
function parseJsonPath(what, text) {
    const segments = [...text.trim().slice(1).matchAll(SEGMENT)];
    const isWhole = `$${segments.map(([written]) => written).join('')}` === text.trim();
    if (isWhole && segments.length && segments.length <= _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.nesting) {
        return segments.map(([, key, index, single, double]) => index ? Number(index) : (key ?? single ?? double ?? null));
    }
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} is ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(text)}. Write $ and then keys, indices or [*], as in $.packages[*].version. Filters and .. are not supported.`);
}


/***/ }),

/***/ 32422:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ readList),
/* harmony export */   w: () => (/* binding */ readOneName)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/settings/lists.ts


const DOUBLE_QUOTED = String.raw `"(?:[^"\\\r\n]|\\.)*"`;
const SINGLE_QUOTED = String.raw `'(?:[^'\r\n]|'')*'`;
const BARE = String.raw `(?:\{[^{}\r\n]*\}|[^,\s]|[^\S\r\n]+(?![\s#]))+`;
const GAP = /(?:[,\s]|#[^\r\n]*|-(?=\s|$))*/y;
const ENTRY = new RegExp(`(${DOUBLE_QUOTED}|${SINGLE_QUOTED})(?=[^\\S\\r\\n]*(?:[,#\\r\\n]|$))|${BARE}`, 'y');
const CHARACTER_CLASS = /^(?:[^\s,"'[\]]|\[[^\s,"'[\]]*\])+\][^\s,#]/;
const HOW_TO_WRITE = 'Write ["a", "b"], or a, b.';
function unquote(what, entry) {
    if (entry.startsWith("'"))
        return entry.slice(1, -1).replaceAll("''", "'");
    try {
        return JSON.parse(entry);
    }
    catch {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} holds ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(entry)}, with an escape that JSON does not have. Use single quotes.`);
    }
}
function splitEntries(what, text) {
    const entries = [];
    for (GAP.lastIndex = 0; GAP.test(text) && GAP.lastIndex < text.length; GAP.lastIndex = ENTRY.lastIndex) {
        ENTRY.lastIndex = GAP.lastIndex;
        const [entry = '', quoted] = ENTRY.exec(text) ?? [];
        if (quoted === undefined && /^["'\u2018\u201c\u201e]/.test(entry)) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} holds ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(entry)}. Put a pair of plain quotes around the whole entry, and a comma between entries.`);
        }
        entries.push(quoted === undefined ? entry : unquote(what, quoted));
    }
    return entries;
}
function withoutBrackets(what, text) {
    const start = /^(?:\s|#[^\r\n]*[\r\n])*\[/.exec(text)?.[0].length;
    if (start === undefined || CHARACTER_CLASS.test(text.slice(start)))
        return text;
    const token = new RegExp(String.raw `(?<=[\s,[])(?:${DOUBLE_QUOTED}|${SINGLE_QUOTED})|(?<=\s)#[^\r\n]*|[[\]]`, 'g');
    token.lastIndex = start;
    let depth = 1;
    for (const { 0: found, index } of text.matchAll(token)) {
        depth += found === '[' ? 1 : found === ']' ? -1 : 0;
        if (depth)
            continue;
        if (splitEntries(what, text.slice(index + 1)).length)
            break;
        return text.slice(start, index);
    }
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(text)} starts with [ but does not end with its ]. ${HOW_TO_WRITE}`);
}
function fromJson(text) {
    try {
        const value = JSON.parse(text);
        return Array.isArray(value) && !value.some((entry) => typeof entry === 'number') ? value : undefined;
    }
    catch {
        return undefined;
    }
}
function readList(what, value) {
    const entries = typeof value === 'string' ? (fromJson(value) ?? splitEntries(what, withoutBrackets(what, value))) : value;
    const texts = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asList)(what, entries).map((entry) => {
        if (typeof entry === 'string' || typeof entry === 'number')
            return String(entry).trim();
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} holds ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(entry)}. Give only text.`);
    });
    return [...new Set(texts)];
}
function readOneName(what, text) {
    const [name, ...others] = readList(what, text);
    if (name !== undefined && !others.length)
        return name;
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} takes one name, not ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(text)}. Give one, and use a step or a matrix job for each.`);
}


/***/ }),

/***/ 54239:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aq: () => (/* binding */ ACTION_COMMANDS),
/* harmony export */   W0: () => (/* binding */ settings),
/* harmony export */   WG: () => (/* binding */ settingsWith)
/* harmony export */ });
// src/settings/setting.ts
const ACTION_COMMANDS = [
    'version',
    'plan',
    'lock',
    'unlock',
    'status',
    'release',
    'tag',
    'stamp',
    'doctor',
];
function settingsWith(shared, entries) {
    const named = Object.entries(entries).map(([name, own]) => ({ name, ...shared, ...own }));
    return named;
}
function settings(entries) {
    return settingsWith({}, entries);
}


/***/ }),

/***/ 28807:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  yy: () => (/* binding */ SETTINGS),
  bF: () => (/* binding */ configDefaults),
  ur: () => (/* binding */ configKey),
  uG: () => (/* binding */ entryPointDefault),
  yu: () => (/* binding */ inputName)
});

// UNUSED EXPORTS: outputGroups

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/settings/setting.js
var setting = __webpack_require__(54239);
// EXTERNAL MODULE: ./src/settings/types.js
var types = __webpack_require__(24294);
;// CONCATENATED MODULE: ./src/settings/table/action.js
// src/settings/table/action.ts


const everyCommand = { action: setting/* ACTION_COMMANDS */.Aq };
const ACTION_SETTINGS = (0,setting/* settingsWith */.WG)(everyCommand, {
    command: {
        type: (0,types/* choice */.Yq)('command', setting/* ACTION_COMMANDS */.Aq),
        description: 'What the step does.',
        default: 'version',
    },
    token: {
        type: types/* text */.Qq,
        description: 'The token for git and the API.',
        expression: '${{ github.token }}',
    },
    workingDirectory: { type: types/* text */.Qq, description: 'The checkout or package, relative to the workspace.' },
    summary: {
        type: types/* boolean */.zM,
        description: 'Write a job summary.',
        default: true,
    },
});

;// CONCATENATED MODULE: ./src/settings/table/deploy.js
// src/settings/table/deploy.ts


const ofPlan = { action: ['plan'], workflow: true };
const ofLock = { action: ['lock'] };
const DEPLOY_SETTINGS = [
    ...(0,setting/* settingsWith */.WG)(ofPlan, {
        environments: {
            type: types/* list */.p_,
            description: 'The environments, unless `zerv.toml` declares them. `status` and `doctor` find them by default.',
            action: ['plan', 'status', 'doctor'],
            cli: ['status', 'doctor'],
            flag: '--environment <name>',
        },
        services: {
            type: types/* list */.p_,
            description: 'Services to lock and deploy separately. With `packages`, the packages to deploy.',
            action: ['plan', 'status'],
        },
        labelPrefix: {
            type: types/* text */.Qq,
            description: 'The prefix of deployment labels.',
            default: 'deploy-',
            action: ['plan', 'lock', 'status', 'doctor'],
            cli: ['status', 'doctor'],
        },
        deployLabel: {
            type: types/* text */.Qq,
            description: 'The label that sets the output `deploy`.',
            default: 'deploy',
        },
        lockPrefix: {
            type: types/* text */.Qq,
            description: 'The prefix of lock branches.',
            action: ['plan', 'lock', 'unlock', 'status', 'doctor'],
            cli: ['status', 'doctor'],
        },
        allowedBranches: {
            type: types/* map */.Tj,
            description: 'Maps an environment to the branch patterns that may lock it, besides the default branch.',
            action: ['plan', 'lock'],
        },
        require: {
            type: types/* map */.Tj,
            description: 'Maps an environment to conditions for pull requests, as the key `require` does.',
        },
        handOver: {
            type: types/* boolean */.zM,
            description: 'Turns on the deployment queue, as declared environments do. Needs `actions: write` and `workflow_dispatch`.',
            default: false,
            action: ['plan', 'doctor'],
            cli: ['doctor'],
        },
        rollback: {
            type: types/* list */.p_,
            description: 'Environments to roll back to this commit, until the default branch gets a new one.',
            action: ['plan', 'lock'],
        },
        order: {
            type: types/* text */.Qq,
            description: 'A command, on the default branch: `deploy ENV [REF]`, `redeploy ENV`, `pin ENV REF`, `rollback ENV [REF]`, `freeze ENV [why]` or `unfreeze ENV`. `ENV/SERVICE` names one service.',
        },
        comment: {
            type: types/* boolean */.zM,
            description: 'Keep one status comment on the pull request.',
            default: true,
        },
    }),
    ...(0,setting/* settingsWith */.WG)(ofLock, {
        environment: {
            type: types/* oneName */.WM,
            description: 'The environment; by default that of `deployment`. With `owner`, `global` means all.',
            action: ['lock', 'unlock'],
        },
        service: {
            type: types/* oneName */.WM,
            description: 'The service, for a per-service lock.',
            action: ['lock', 'unlock'],
        },
        deployment: {
            type: types/* text */.Qq,
            description: "This job's entry of `deployments`, as JSON.",
            expression: '${{ toJSON(matrix) }}',
        },
        owner: {
            type: types/* text */.Qq,
            description: 'A name that holds the lock until `unlock`, which makes it a freeze.',
            action: ['lock', 'unlock'],
        },
        reason: { type: types/* text */.Qq, description: 'Why, for those who are blocked.' },
        waitSeconds: {
            type: types/* wholeNumber */.rD,
            description: 'How long to wait for a held lock.',
            default: 0,
        },
        ifBlocked: {
            type: (0,types/* choice */.Yq)('value of if-blocked', ['fail', 'skip']),
            description: '`fail`, or `skip` with `acquired: false`, if the environment is locked or the commit superseded.',
            default: 'fail',
        },
        jobStatus: {
            type: types/* text */.Qq,
            description: 'The result that the post step records. Leave the default.',
            expression: '${{ job.status }}',
        },
    }),
    ...(0,setting/* settings */.W0)({
        repository: {
            type: (0,types/* textAs */.Uy)('owner/name'),
            description: 'The repository on GitHub. The default is `GITHUB_REPOSITORY`, or else `origin`.',
            cli: ['status', 'doctor'],
        },
        force: {
            type: types/* boolean */.zM,
            description: "Lets a freeze take a held lock, `unlock` release any owner's, and `tag` move a tag that is no full version.",
            default: false,
            action: ['lock', 'unlock', 'tag'],
        },
        sweep: {
            type: types/* boolean */.zM,
            description: "Does a scheduled run's work: releases stale locks and, with `hand-over`, dispatches pending deployments.",
            default: false,
            action: ['status'],
        },
    }),
];
const deploy_DEPLOY_OUTPUTS = [
    {
        action: ['plan'],
        workflow: true,
        outputs: {
            requested: 'JSON list of the environments that this run asks for.',
            granted: 'JSON list of those that it may deploy to.',
            blocked: 'JSON list of the others, each with `environment`, `holder`, `url` and `reason`.',
            deployments: "JSON list of what to deploy now, each with `environment`, `sha`, `reason`, and any `service` and `version`. Declared environments and commands add `pep440` and `docker-tag`, and may name another commit than the run's.",
            builds: 'JSON list of each distinct `service`, `sha` and version in `deployments` that has not yet succeeded in any environment.',
            deploy: '`true` with the deploy label, or on a push to the default branch.',
        },
    },
    {
        action: ['plan', 'unlock', 'status'],
        workflow: true,
        outputs: { released: 'JSON list of the environments that this run unlocked.' },
    },
    {
        action: ['plan', 'unlock', 'status'],
        outputs: { woken: 'JSON list of the branches on which this step dispatched a run.' },
    },
    {
        action: ['lock'],
        outputs: {
            acquired: '`true` if the lock is held now. Otherwise the step fails, unless `if-blocked` is `skip`.',
            holder: "The lock's owner: `refs/pull/<n>/merge`, `run/<id>/<attempt>/<job>` or a name.",
        },
    },
    {
        action: ['status'],
        outputs: {
            locks: 'JSON list of the locks, each with `environment`, `service`, `branch`, `holder`, `url`, `since`, `stale` and `reason`.',
            environments: 'JSON list of what runs where, each with `environment`, `service`, `version`, `sha`, `source`, `result`, `holder`, `waiting`, `drift`, `state` and `advice`.',
        },
    },
    {
        action: ['doctor'],
        outputs: {
            checks: 'JSON list of the checks, each with `check`, `detail` and a `result` of `passed`, `failed` or `unchecked`.',
        },
    },
];

// EXTERNAL MODULE: ./src/version/styles.js
var styles = __webpack_require__(36458);
;// CONCATENATED MODULE: ./src/settings/table/dunamai.js
// src/settings/table/dunamai.ts



const tags = { cli: ['from'], group: 'Tags' };
const output = { cli: ['from'], group: 'Output' };
const dunamai_length = { ...types/* text */.Qq, placeholder: 'number', checkOption: types/* amount */.vj.checkOption };
const DUNAMAI_SETTINGS = [
    ...(0,setting/* settings */.W0)({
        path: {
            type: (0,types/* textAs */.Uy)('path'),
            description: 'The directory to read.',
            cli: ['from'],
            group: 'Repository',
        },
    }),
    ...(0,setting/* settingsWith */.WG)(tags, {
        pattern: {
            type: (0,types/* textAs */.Uy)('regex'),
            description: '`default`, `default-unprefixed`, or a Python regular expression with a group named `base`.',
        },
        patternPrefix: { type: (0,types/* textAs */.Uy)('regex'), description: "Inserted after the pattern's `^`." },
        latestTag: { type: types/* boolean */.zM, description: 'Look only at the latest tag.' },
        highestTag: { type: types/* boolean */.zM, description: 'Take the highest version instead of the nearest.' },
        tagBranch: { type: (0,types/* textAs */.Uy)('branch'), description: 'In git, look for tags on this branch.' },
        tagDir: { type: (0,types/* textAs */.Uy)('path'), description: 'In Subversion, the folder of tags. The default is `tags`.' },
        debug: {
            type: types/* boolean */.zM,
            description: 'Log the matched tag and newer ones.',
            library: false,
        },
    }),
    ...(0,setting/* settingsWith */.WG)(output, {
        style: { type: (0,types/* choice */.Yq)('style', styles/* STYLES */.rY), description: 'The style to print. The default is `pep440`.' },
        format: { type: (0,types/* textAs */.Uy)('format'), description: 'A custom format, such as `v{base}+{distance}.{commit}`.' },
        bump: { type: types/* boolean */.zM, description: 'Build on the next version, not the last.' },
        metadata: {
            type: types/* boolean */.zM,
            description: 'Add the commit hash, even on a tag.',
            negation: 'Never add metadata.',
        },
        dirty: { type: types/* boolean */.zM, description: 'Mark a dirty tree in the metadata.' },
        taggedMetadata: { type: types/* boolean */.zM, description: "Keep the tag's own metadata." },
        fullCommit: { type: types/* boolean */.zM, description: 'Use the whole commit hash.' },
        commitLength: { type: dunamai_length, description: 'The length of the commit hash.' },
        commitPrefix: { type: (0,types/* textAs */.Uy)('prefix'), description: 'Text before the commit hash.' },
        escapeWith: { type: types/* text */.Qq, description: 'Replaces all but letters and digits in `{branch_escaped}`.' },
    }),
    ...(0,setting/* settings */.W0)({
        format: {
            type: (0,types/* choice */.Yq)('format', ['semver', 'pep440']),
            description: 'The format to check; by default, either.',
            cli: ['check'],
            flag: '-f, --format <format>',
        },
        style: {
            type: (0,types/* choice */.Yq)('style', styles/* STYLES */.rY),
            description: "Check by dunamai's stricter rules instead.",
            cli: ['check'],
        },
    }),
];

// EXTERNAL MODULE: ./src/settings/table/environments.js
var environments = __webpack_require__(5256);
;// CONCATENATED MODULE: ./src/settings/table/init.js
// src/settings/table/init.ts


const INIT_SETTINGS = (0,setting/* settings */.W0)({
    actionReference: {
        type: types/* text */.Qq,
        description: 'Where this action is hosted, as in `acme/zerv-action@v1`. The default is `zerv-action@v1` of the owner of the remote `origin`.',
        cli: ['init'],
        flag: '--action <owner/name@ref>',
    },
    environmentChain: {
        type: types/* list */.p_,
        description: 'The environments to deploy to, in the order of promotion, as in `staging,production`. Without any, the workflow only releases.',
        cli: ['init'],
        flag: '--environments <names>',
    },
});

;// CONCATENATED MODULE: ./src/settings/table/overrides.js
// src/settings/table/overrides.ts


const action = ['version', 'release', 'stamp'];
const override = { cli: ['flow', 'version', 'stamp'], group: 'Overrides' };
const manual = { cli: ['version'], group: 'Overrides' };
const bump = { cli: ['version'], group: 'Bumps, each of which resets the parts below it' };
const SETS_PART = 'Set this part to a number or a template.';
const BUMPS_PART = 'Add 1, or the amount, to this part.';
const SETS_INDEX = 'Set a part of this schema section. The index `~1` or `-1` is the last.';
const BUMPS_INDEX = 'Add to a part of this schema section. An index alone adds 1.';
const step = {
    ...types/* amount */.vj,
    argument: '[amount]',
    checkOption: (what, value) => typeof value === 'boolean' || types/* amount */.vj.checkOption?.(what, value),
};
const indexedValues = { ...types/* values */.zu, argument: '<index=value...>' };
const indexedSteps = { ...types/* values */.zu, argument: '<index=amount...>' };
const OVERRIDE_SETTINGS = [
    ...(0,setting/* settingsWith */.WG)(override, {
        tagVersion: {
            type: (0,types/* textAs */.Uy)('version'),
            description: "Overrides the base tag's version.",
            action,
            cli: [...override.cli, 'next', 'prepare'],
        },
        distance: { type: types/* amount */.vj, description: 'Overrides the distance.' },
        dirty: {
            type: types/* eitherOr */.Bq,
            description: 'Treat the tree as dirty.',
            negation: 'Treat the tree as clean.',
        },
        clean: { type: types/* boolean */.zM, description: 'Treat the commit as tagged and clean.' },
        bumpedBranch: {
            type: (0,types/* textAs */.Uy)('name'),
            description: 'Overrides the branch name.',
            action,
            input: 'branch',
        },
        bumpedCommitHash: { type: (0,types/* textAs */.Uy)('hash'), description: 'Overrides the commit hash.' },
        bumpedTimestamp: {
            type: types/* amount */.vj,
            description: "Overrides the commit's Unix time.",
            flag: '--bumped-timestamp <seconds>',
        },
        epoch: { type: types/* amount */.vj, description: SETS_PART },
        major: { type: types/* amount */.vj, description: SETS_PART },
        minor: { type: types/* amount */.vj, description: SETS_PART },
        patch: { type: types/* amount */.vj, description: SETS_PART },
        post: { type: types/* amount */.vj, description: SETS_PART },
    }),
    ...(0,setting/* settingsWith */.WG)(manual, {
        dev: { type: types/* amount */.vj, description: SETS_PART },
        preReleaseLabel: { type: (0,types/* textAs */.Uy)('label'), description: '`alpha`, `beta`, `rc`, or a template.' },
        preReleaseNum: { type: types/* amount */.vj, description: SETS_PART },
        core: { type: indexedValues, description: SETS_INDEX },
        extraCore: { type: indexedValues, description: SETS_INDEX },
        build: { type: indexedValues, description: SETS_INDEX },
    }),
    ...(0,setting/* settingsWith */.WG)(bump, {
        bumpEpoch: { type: step, description: BUMPS_PART },
        bumpMajor: { type: step, description: BUMPS_PART },
        bumpMinor: { type: step, description: BUMPS_PART },
        bumpPatch: { type: step, description: BUMPS_PART },
        bumpPreReleaseNum: { type: step, description: BUMPS_PART },
        bumpPost: { type: step, description: BUMPS_PART },
        bumpDev: { type: step, description: BUMPS_PART },
        bumpPreReleaseLabel: { type: (0,types/* textAs */.Uy)('label'), description: 'Start `alpha`, `beta` or `rc` at 0.' },
        bumpCore: { type: indexedSteps, description: BUMPS_INDEX },
        bumpExtraCore: { type: indexedSteps, description: BUMPS_INDEX },
        bumpBuild: { type: indexedSteps, description: BUMPS_INDEX },
        bumpContext: {
            type: types/* eitherOr */.Bq,
            description: 'Keep the branch, distance and commit (the default).',
            negation: 'Leave them out.',
        },
    }),
];

;// CONCATENATED MODULE: ./src/settings/table/packages.js
// src/settings/table/packages.ts



const workspaceFolders = {
    ...types/* list */.p_,
    fromConfig: (what, value) => (Array.isArray(value) ? (0,gathered.base_values_asTexts)(what, value) : (0,gathered.base_values_asBoolean)(what, value) ? ['.'] : []),
};
const PACKAGE_SETTINGS = (0,setting/* settings */.W0)({
    package: {
        type: types/* oneName */.WM,
        description: "Give the answer for this one of the monorepo's packages, which `zerv.toml` declares.",
        cli: ['flow', 'version', 'next'],
        group: 'Repository',
    },
    packages: {
        type: types/* list */.p_,
        description: "A monorepo's packages: `all`, or names in which `*` matches any text.",
        action: ['version', 'plan', 'release', 'stamp'],
        workflow: true,
        cli: ['stamp', 'prepare', 'packages'],
        flag: '--package <name>',
        group: 'Repository',
    },
    json: {
        type: types/* boolean */.zM,
        description: 'Print JSON instead of the table.',
        cli: ['packages', 'status', 'doctor'],
        library: false,
    },
    discoverPackages: {
        type: workspaceFolders,
        description: '`true` finds the packages of the workspaces or the Go and Maven modules at the root. A list names the folders of workspaces.',
        config: ['top'],
    },
    packageTables: {
        type: types/* map */.Tj,
        description: 'A table `[packages.NAME]` for each package that you declare or adjust.',
        config: ['top'],
        key: 'packages',
    },
});
const packages_PACKAGE_OUTPUTS = [
    {
        action: ['version', 'release', 'stamp'],
        workflow: true,
        outputs: { packages: "With `packages`: a JSON object of each package's outputs, by name." },
    },
    {
        action: ['release'],
        workflow: true,
        outputs: {
            'released-packages': 'With `packages`: a JSON list of the packages that have a version tag on this commit, new or not, with dependencies first.',
        },
    },
];

// EXTERNAL MODULE: ./src/settings/table/prepare.js
var prepare = __webpack_require__(44667);
// EXTERNAL MODULE: ./src/settings/table/release.js
var release = __webpack_require__(24097);
;// CONCATENATED MODULE: ./src/settings/table/rendering.js
// src/settings/table/rendering.ts



const rendering_action = ['version', 'release', 'stamp'];
const printed = { cli: ['flow', 'version', 'render'], group: 'Output', config: ['top'] };
const extras = { action: rendering_action };
const RENDERING_SETTINGS = [
    ...(0,setting/* settingsWith */.WG)(printed, {
        outputFormat: {
            type: (0,types/* choice */.Yq)('output format', gathered.settings_choices_OUTPUT_FORMATS),
            description: 'The format to print. The default is `semver`.',
        },
        outputTemplate: {
            type: (0,types/* textAs */.Uy)('template'),
            description: 'A Tera template to print, such as `v{{ major }}`.',
            alias: '--template <template>',
        },
        outputPrefix: { type: (0,types/* textAs */.Uy)('prefix'), description: 'Text before the version.' },
    }),
    ...(0,setting/* settings */.W0)({
        explain: {
            type: types/* boolean */.zM,
            description: 'Give the reasons on standard error.',
            cli: ['flow', 'version', 'next', 'prepare', 'stamp'],
            group: 'Output',
            library: false,
        },
    }),
    ...(0,setting/* settingsWith */.WG)(extras, {
        templates: {
            type: types/* map */.Tj,
            description: 'Templates by name. Each becomes an output and a key of `versions`.',
            workflow: true,
        },
        outputFormats: { type: types/* map */.Tj, description: 'Maps keys of `versions` to output formats.' },
        outputTemplates: { type: types/* map */.Tj, description: 'Maps keys of `versions` to templates.' },
        customOutputs: { type: types/* map */.Tj, description: 'Maps keys of `versions` to arguments for `zerv version`.' },
    }),
];
const rendering_VERSION_OUTPUTS = [
    {
        action: rendering_action,
        workflow: true,
        outputs: {
            semver: 'The version in SemVer.',
            pep440: 'The version in PEP 440.',
            'pep440-public': '`pep440` without the `+` part, for PyPI.',
            'docker-tag': 'The version as a Docker tag.',
            'docker-tags': 'One per line: `docker-tag` and, for the newest final release of their line, `1.4`, `1` and `latest`.',
            'v-semver': 'Such as `v1.4.2`.',
            'v-major': 'Such as `v1`.',
            'v-major-minor': 'Such as `v1.4`.',
            major: 'The first number.',
            minor: 'The second number.',
            patch: 'The third number.',
            'is-release': '`true` if `is-tagged` and not a pre-release.',
            'is-tagged': '`true` for a clean tree at distance 0 from a version tag.',
            'base-tag': 'The tag that the version builds on, if any.',
            distance: 'The number of commits since the base tag.',
            branch: 'The branch; empty on a tag or a detached commit.',
            sha: 'The versioned commit; for a pull request, its head.',
            versions: 'JSON with `semver`, `pep440`, `docker_tag`, `v_semver`, `v_major`, `v_major_minor` and your own keys.',
        },
    },
    {
        action: rendering_action,
        outputs: { dirty: '`true` if files are changed.' },
    },
];

;// CONCATENATED MODULE: ./src/settings/table/repository.js
// src/settings/table/repository.ts




const repository_action = ['version', 'release', 'stamp'];
const cli = ['flow', 'version', 'next', 'prepare', 'stamp'];
const repository = { cli, group: 'Repository' };
const REPOSITORY_SETTINGS = (0,setting/* settingsWith */.WG)(repository, {
    directory: {
        type: types/* path */.Ae,
        description: 'Run as if started in this directory.',
        cli: [...cli, 'packages', 'status', 'doctor', 'init'],
        flag: '-C, --directory <path>',
        config: ['top'],
    },
    configFile: {
        type: (0,types/* textAs */.Uy)('path'),
        description: 'A file to read instead of `zerv.toml`, or `/dev/null` for none.',
        action: [...repository_action, 'plan'],
        workflow: true,
        cli: [...cli, 'packages'],
    },
    tagPrefix: {
        type: (0,types/* textAs */.Uy)('prefix'),
        description: 'Count only tags with this prefix, such as `api/`.',
        action: [...repository_action, 'plan'],
        workflow: true,
        config: ['top'],
    },
    includePaths: {
        type: types/* values */.zu,
        description: "Count only changes to these paths, written as in a workflow's `paths`.",
        action: [...repository_action, 'plan'],
        workflow: true,
        flag: '--include-path <path>',
        config: ['top'],
    },
    fetch: {
        type: types/* boolean */.zM,
        description: 'Fetch missing history and tags.',
        actionDefault: true,
        action: [...repository_action, 'plan'],
        cli: [...cli, 'from', 'packages'],
    },
    strict: {
        type: types/* boolean */.zM,
        description: 'Fail without a version tag, instead of starting from 0.0.0.',
        default: false,
        action: repository_action,
        workflow: true,
        cli: [...cli, 'from', 'packages'],
    },
    ignoreUntracked: {
        type: types/* boolean */.zM,
        description: 'Do not count untracked files as changes.',
        negation: 'Count them, overriding zerv.toml.',
        actionDefault: true,
        action: repository_action,
        cli: [...cli, 'from', 'packages'],
        config: ['top'],
    },
    inputFormat: {
        type: (0,types/* choice */.Yq)('input format', gathered.version_parse_INPUT_FORMATS),
        description: 'Read versions as `semver`, `pep440` or, by default, `auto`.',
        cli: [...cli, 'render'],
        flag: '-f, --input-format <format>',
        config: ['top'],
    },
    source: {
        type: (0,types/* choice */.Yq)('source', gathered.settings_choices_SOURCES),
        description: 'The base version comes from `git`, `stdin` or `none`. The default is `stdin` if piped, or else `git`.',
        cli: ['flow', 'version'],
        flag: '-s, --source <source>',
        config: ['top'],
    },
});

;// CONCATENATED MODULE: ./src/settings/table/schemes.js
// src/settings/table/schemes.ts






const branchRules = {
    ...types/* text */.Qq,
    placeholder: 'rules',
    fromConfig: (_what, value) => {
        if (typeof value !== 'string')
            (0,gathered.version_branch_rules_readRules)(value);
        return value;
    },
};
const json = {
    ...types/* text */.Qq,
    placeholder: 'json',
    checkOption: (what, value) => typeof value === 'string' || (0,gathered.base_values_asRecord)(what, value),
};
const schemes_action = ['version', 'plan', 'release', 'stamp'];
const schema = { cli: ['flow', 'version', 'stamp'], group: 'Schema' };
const flow = { cli: ['flow', 'stamp'], group: 'Flow' };
const SCHEME_SETTINGS = [
    ...(0,setting/* settings */.W0)({
        scheme: {
            type: (0,types/* choice */.Yq)('scheme', ['flow', 'dunamai']),
            description: '`flow` (branch rules) or `dunamai`. `release` takes only `flow`.',
            default: 'flow',
            action: schemes_action,
        },
        dunamaiArgs: {
            type: types/* text */.Qq,
            description: 'With `scheme: dunamai`, arguments for `zerv from`, such as `git --bump`.',
            action: schemes_action,
        },
    }),
    ...(0,setting/* settingsWith */.WG)(schema, {
        schema: {
            type: { ...(0,types/* choice */.Yq)('schema', gathered.version_presets_PRESETS), placeholder: 'preset', choices: undefined },
            description: 'A preset such as `standard` (the default), `standard-no-context` or `calver`.',
            action: schemes_action,
            workflow: true,
            config: ['top', 'flow', 'version'],
        },
        schemaRon: {
            type: (0,types/* textAs */.Uy)('ron'),
            description: 'A custom schema, in RON.',
            action: schemes_action,
            workflow: true,
            config: ['top', 'flow', 'version'],
        },
        custom: { type: json, description: 'Values for `var(custom("key"))` and for templates.' },
    }),
    ...(0,setting/* settingsWith */.WG)(flow, {
        branchRules: {
            type: branchRules,
            description: 'Pre-release labels by branch, in RON, YAML or JSON. Replaces the default rules.',
            action: schemes_action,
            workflow: true,
            config: ['flow'],
        },
        anticipate: {
            type: types/* boolean */.zM,
            description: 'Build on the next release, from the commits or a branch like `release/2.0.0`.',
            negation: 'Do not anticipate, overriding zerv.toml.',
            action: schemes_action,
            workflow: true,
            cli: [...flow.cli, 'next', 'prepare', 'packages'],
            config: ['flow'],
        },
        preReleaseLabel: {
            type: (0,types/* choice */.Yq)('pre-release label', gathered.version_model_LABELS),
            description: "Overrides the branch rule's label.",
            config: ['flow'],
        },
        preReleaseNum: { type: types/* amount */.vj, description: "Overrides the branch rule's number." },
        postMode: {
            type: (0,types/* choice */.Yq)('post mode', gathered.version_branch_rules_POST_MODES),
            description: 'What the post number counts.',
            config: ['flow'],
        },
        hashBranchLen: {
            type: types/* amount */.vj,
            description: "Digits of a branch name's hash, from 1 to 10. The default is 5.",
            flag: '--hash-branch-len <digits>',
            config: ['flow'],
        },
    }),
];

;// CONCATENATED MODULE: ./src/settings/table/stamp.js
// src/settings/table/stamp.ts


const stamp = { action: ['stamp'], cli: ['stamp'] };
const STAMP_SETTINGS = (0,setting/* settingsWith */.WG)(stamp, {
    files: {
        type: types/* values */.zu,
        description: 'The files or patterns to stamp instead of those that are found.',
        flag: '--file <path>',
    },
    version: {
        type: (0,types/* textAs */.Uy)('version'),
        description: 'The version that `stamp` writes instead of the computed one, or that `plan` and `lock` record as deployed.',
        action: ['stamp', 'plan', 'lock'],
    },
    public: {
        type: types/* boolean */.zM,
        description: 'Leave out the `+` part, which PyPI refuses.',
        default: false,
    },
    appVersion: {
        type: types/* boolean */.zM,
        description: "Also write the version's Docker tag into a Helm chart's `appVersion`.",
        default: false,
    },
});
const stamp_STAMP_OUTPUTS = [
    {
        action: ['stamp'],
        outputs: { 'stamped-files': 'JSON list of the files that hold the version now, from the working directory.' },
    },
];

;// CONCATENATED MODULE: ./src/settings/table.js
// src/settings/table.ts














const PARTS = [
    ACTION_SETTINGS,
    REPOSITORY_SETTINGS,
    PACKAGE_SETTINGS,
    SCHEME_SETTINGS,
    OVERRIDE_SETTINGS,
    RENDERING_SETTINGS,
    DEPLOY_SETTINGS,
    environments/* ENVIRONMENT_SETTINGS */.C,
    release/* RELEASE_SETTINGS */.Y0,
    prepare/* PREPARE_SETTINGS */.QR,
    STAMP_SETTINGS,
    DUNAMAI_SETTINGS,
    INIT_SETTINGS,
];
const SETTINGS = PARTS.flat();
function outputGroups() {
    return [VERSION_OUTPUTS, PACKAGE_OUTPUTS, DEPLOY_OUTPUTS, RELEASE_OUTPUTS, PREPARE_OUTPUTS, STAMP_OUTPUTS].flat();
}
function inputName({ name, input }) {
    return input ?? (0,gathered.base_casing_separated)(name, '-');
}
function configKey({ name, key }) {
    return key ?? (0,gathered.base_casing_separated)(name, '_');
}
function entryPointDefault(setting, value = setting.default) {
    return setting.config ? undefined : value;
}
function configDefaults(table) {
    const settings = SETTINGS.filter((setting) => setting.config?.includes(table) && setting.default !== undefined);
    return Object.fromEntries(settings.map((setting) => [setting.name, setting.default]));
}


/***/ }),

/***/ 5256:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ ENVIRONMENT_SETTINGS),
/* harmony export */   V: () => (/* binding */ CONDITIONS)
/* harmony export */ });
/* harmony import */ var _setting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54239);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24294);
// src/settings/table/environments.ts


const CONDITIONS = ['up-to-date', 'approved', 'ready', 'checks'];
const oneOrMore = {
    ..._types_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_,
    fromConfig: (what, value) => _types_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_.fromConfig(what, typeof value === 'string' ? [value] : value),
};
const inDeploy = { config: ['deploy'] };
const inEnvironment = { config: ['environment'] };
const ENVIRONMENT_SETTINGS = [
    ...(0,_setting_js__WEBPACK_IMPORTED_MODULE_1__/* .settingsWith */ .WG)(inDeploy, {
        labelPrefix: { type: _types_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq, description: 'The prefix of deployment labels. Overrides the input.' },
        lockPrefix: { type: _types_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq, description: 'The prefix of lock branches. Overrides the input.' },
        githubDeployments: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM,
            description: 'Create a GitHub Deployment for each deployment. Needs `deployments: write`.',
            default: false,
        },
        commentOnFailure: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM,
            description: "If a branch's commit fails to deploy, comment on its pull request or on it, and mention whoever merged it.",
            default: false,
        },
    }),
    ...(0,_setting_js__WEBPACK_IMPORTED_MODULE_1__/* .settingsWith */ .WG)(inEnvironment, {
        branch: { type: _types_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq, description: 'The branch that it follows, instead of the default branch.' },
        deploy: {
            type: (0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('value of deploy', ['commits', 'releases', 'manual']),
            description: 'What it gets automatically: `commits`, final `releases` or, with `manual`, nothing.',
            default: 'commits',
        },
        after: {
            type: oneOrMore,
            description: 'One or more other environments. This one gets only commits that have succeeded in all of them.',
        },
        holdFor: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0,
            description: 'How long after its last deployment a pull request may keep others waiting, in `s`, `m`, `h` or `d`: `3d`.',
        },
        require: {
            type: (0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .choices */ .S9)('condition in require:', CONDITIONS),
            description: 'Conditions for pull requests: `up-to-date`, `approved`, `ready` (not a draft) and `checks`.',
        },
        allowedBranches: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_,
            description: 'The branch patterns whose pull requests may take it. With an empty list, none may.',
        },
        services: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_,
            description: 'Its services, each with a lock and a deployment of its own. With `packages`, the packages that it gets.',
        },
    }),
];


/***/ }),

/***/ 44667:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QR: () => (/* binding */ PREPARE_SETTINGS),
/* harmony export */   Tn: () => (/* binding */ readChangelog),
/* harmony export */   gj: () => (/* binding */ readExtraFiles)
/* harmony export */ });
/* unused harmony export PREPARE_OUTPUTS */
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _json_path_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14085);
/* harmony import */ var _setting_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54239);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24294);
// src/settings/table/prepare.ts





function readSections(what, value) {
    const entries = Object.entries((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asRecord)(what, value)).map(([type, given]) => {
        if (!/^[a-z\d]+$/i.test(type)) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(type)} in ${what} is no commit type. Give each type, such as docs, a line of its own, and put settings above this table.`);
        }
        const heading = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText)(`The heading of ${type} in ${what}`, given);
        if (/^[^\s#].{0,200}$/.test(heading.trim()))
            return [type, heading];
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(heading)} in ${what} is no heading. Give one short line, without the leading #.`);
    });
    return Object.fromEntries(entries);
}
function readChangelog(what, value) {
    if (typeof value === 'boolean' || (typeof value === 'string' && !/^(true|false|\s*)$|[/\\]$/i.test(value)))
        return value;
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} is ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(value)}. Give a file's name in quotes, or false without quotes.`);
}
function readExtraFiles(what, value) {
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asList)(what, value).map((entry) => {
        if (!(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_isRecord)(entry))
            return { path: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText)(`Each entry of ${what}`, entry) };
        const fields = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asRecord)(`an entry of ${what}`, entry, ['path', 'jsonpath']);
        const jsonpath = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_optional)(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText, `jsonpath in ${what}`, fields.jsonpath);
        if (jsonpath !== undefined)
            (0,_json_path_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJsonPath */ .H)(`jsonpath in ${what}`, jsonpath);
        return { path: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText)(`path in ${what}`, fields.path), jsonpath };
    });
}
const inRelease = { config: ['release'] };
const PREPARE_SETTINGS = (0,_setting_js__WEBPACK_IMPORTED_MODULE_3__/* .settingsWith */ .WG)(inRelease, {
    sections: {
        type: (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .configOnly */ .RO)(readSections),
        description: "A map from a commit's type to its heading in the notes. The headings come in this order.",
    },
    pullRequest: {
        type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
        description: 'Keep the next release in a pull request, and tag it when that is merged.',
    },
    changelog: {
        type: (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .configOnly */ .RO)(readChangelog),
        description: "The changelog, from each package's folder, or `false`. The default is `CHANGELOG.md`.",
    },
    extraFiles: {
        type: (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .configOnly */ .RO)(readExtraFiles),
        description: "More files to update in the release commit, from each package's folder: patterns or `{ path, jsonpath }`.",
    },
});
const PREPARE_OUTPUTS = [
    {
        action: ['release'],
        workflow: true,
        outputs: {
            'release-pull-request': 'With `pull_request`: the number of the open release pull request; empty if there is none.',
            'earlier-tags': 'With `pull_request`: a JSON list of the tags that this run released on an earlier commit, in place of a run that was lost.',
        },
    },
];


/***/ }),

/***/ 24097:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y0: () => (/* binding */ RELEASE_SETTINGS),
/* harmony export */   dI: () => (/* binding */ FEATURE_LEVELS)
/* harmony export */ });
/* unused harmony export RELEASE_OUTPUTS */
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _lists_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32422);
/* harmony import */ var _setting_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54239);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24294);
// src/settings/table/release.ts






const FEATURE_LEVELS = ['minor', 'patch'];
function withoutSpaces(what, patterns) {
    const spaced = patterns.find((pattern) => /\s/.test(pattern));
    if (spaced === undefined)
        return patterns;
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} holds ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(spaced)}, but no branch has a space. Put commas between the patterns.`);
}
const branchPatterns = {
    ..._types_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_,
    fromText: (what, value) => withoutSpaces(what, (0,_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .readList */ .L)(what, value)),
    fromConfig: (what, value) => withoutSpaces(what, (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asTexts)(what, value)),
};
function readCheckPatterns(what, value) {
    const patterns = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asTexts)(what, value).map((pattern) => pattern.trim());
    if (patterns.every(Boolean))
        return [...new Set(patterns)];
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} has an empty entry. Give the name of a check, such as "test", or remove the entry.`);
}
const inRelease = { config: ['release'] };
const inputOrKey = { ...inRelease, action: ['release'], workflow: true };
const RELEASE_SETTINGS = [
    ...(0,_setting_js__WEBPACK_IMPORTED_MODULE_3__/* .settingsWith */ .WG)(inRelease, {
        bump: {
            type: (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)('bump', _gathered_js__WEBPACK_IMPORTED_MODULE_0__.settings_choices_BUMPS),
            description: '`auto` follows the commits; `major`, `minor` or `patch` releases regardless.',
            default: 'auto',
            action: ['release'],
            workflow: true,
            cli: ['next', 'prepare'],
            flag: '--bump <level>',
        },
        rules: {
            type: (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .configOnly */ .RO)((what, value) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asList)(what, value)),
            description: "Which commits ask for which release, in the shape of semantic-release's `releaseRules`.",
        },
        firstVersion: { type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, description: 'The version of the first release. The default is 0.1.0.' },
        featBelowOne: {
            type: (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)('feat_below_1', FEATURE_LEVELS),
            description: "What a feature releases below 1.0.0. The default is `minor`, and Cargo's users expect `patch`.",
            key: 'feat_below_1',
        },
        readBodies: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
            description: "Also read a squash merge's bullets, and the title in a merge commit's body.",
        },
        calver: { type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, description: "Number releases by the commit's date, in a format such as `YYYY.MM.MICRO`." },
        channels: {
            type: (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .configOnly */ .RO)((what, value) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asRecord)(what, value)),
            description: 'Maps a branch to a pre-release label, such as `beta`.',
        },
    }),
    ...(0,_setting_js__WEBPACK_IMPORTED_MODULE_3__/* .settingsWith */ .WG)(inputOrKey, {
        releaseBranches: {
            type: branchPatterns,
            description: 'Patterns of branches that make final releases, instead of the default branch.',
        },
        preReleaseTagLabel: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq,
            description: 'The label that tags a pull request as a pre-release.',
            default: 'pre-release',
        },
        preReleaseBranches: {
            type: branchPatterns,
            description: 'Patterns of branches on which that label works.',
            default: ['release/**'],
        },
        floatingTags: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
            description: 'Move tags such as `v1` and `v1.4`.',
            default: true,
        },
        githubRelease: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
            description: 'Publish a GitHub Release with notes.',
            default: true,
        },
        draft: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
            description: 'Leave the GitHub Release as a draft.',
            default: false,
        },
    }),
    ...(0,_setting_js__WEBPACK_IMPORTED_MODULE_3__/* .settings */ .W0)({
        requiredChecks: {
            type: (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .configOnly */ .RO)(readCheckPatterns),
            description: 'Names of the check runs or commit statuses that must succeed before a commit is tagged or deployed. `*` matches any text.',
            config: ['top'],
        },
        notes: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
            description: 'Print the release notes instead of the version.',
            cli: ['next'],
        },
        assets: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .values */ .zu,
            description: 'Patterns of files to attach to the GitHub Release.',
            action: ['release'],
            config: ['release'],
        },
        dryRun: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
            description: 'Report what would be written, and write and run nothing.',
            default: false,
            action: ['release', 'stamp'],
            workflow: true,
            cli: ['stamp', 'prepare', 'init'],
        },
        tags: {
            type: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_,
            description: 'The tags to create. Required.',
            action: ['tag'],
        },
    }),
];
const RELEASE_OUTPUTS = [
    {
        action: ['release'],
        workflow: true,
        outputs: {
            created: '`true` if this run created the version tag.',
            tag: "The commit's version tag, new or not; empty if there is nothing to release.",
            publish: 'JSON list of the releases that this run should publish, dependencies first. Each has `tag`, `sha`, `version`, `dist-tag` and, with packages, `package`.',
            'dist-tag': "npm's dist-tag for `tag`: `latest`, a pre-release's label, or `release-1.x` on a maintenance branch or below a higher release.",
            'release-url': 'The address of the GitHub Release.',
            notes: 'The release notes for `tag` in Markdown, cut at about 30,000 characters.',
            'next-version': 'On a pull request, the version that merging it would release. Otherwise that of `tag`. Empty if there is none.',
        },
    },
    {
        action: ['tag'],
        outputs: { 'created-tags': 'JSON list of the tags that this run created or moved.' },
    },
];


/***/ }),

/***/ 24294:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ path),
/* harmony export */   Bq: () => (/* binding */ eitherOr),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   RO: () => (/* binding */ configOnly),
/* harmony export */   S9: () => (/* binding */ choices),
/* harmony export */   Tj: () => (/* binding */ map),
/* harmony export */   Uy: () => (/* binding */ textAs),
/* harmony export */   WM: () => (/* binding */ oneName),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   rD: () => (/* binding */ wholeNumber),
/* harmony export */   vj: () => (/* binding */ amount),
/* harmony export */   zM: () => (/* binding */ boolean),
/* harmony export */   zu: () => (/* binding */ values)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _lists_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32422);
// src/settings/types.ts





const text = { placeholder: 'text', fromText: (_what, value) => value, fromConfig: _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText };
const textAs = (placeholder) => ({ ...text, placeholder });
function configOnly(read) {
    return { fromText: read, fromConfig: read };
}
const path = { ...text, fromText: (_what, value) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_paths_normalisePath)('.', value) };
const oneName = { placeholder: 'name', fromText: _lists_js__WEBPACK_IMPORTED_MODULE_1__/* .readOneName */ .w, fromConfig: _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText };
const boolean = {
    fromText: (what, value) => {
        if (/^(true|false)$/i.test(value))
            return value.toLowerCase() === 'true';
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} is ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(value)}. Use true or false.`);
    },
    fromConfig: _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asBoolean,
};
const eitherOr = { ...boolean };
const asNumber = (what, value) => Number((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asWholeNumber)(what, value));
const wholeNumber = { placeholder: 'number', fromText: asNumber, fromConfig: asNumber };
const amount = {
    ...text,
    placeholder: 'number',
    fromConfig: _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asWholeNumber,
    checkOption: (what, value) => typeof value === 'string' || (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asWholeNumber)(what, value),
};
function choice(noun, choices) {
    return {
        choices,
        placeholder: noun.slice(noun.lastIndexOf(' ') + 1),
        fromText: (_what, value) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_oneOf)(noun, value, choices),
        fromConfig: (what, value) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_oneOf)(what, value, choices),
    };
}
function choices(noun, all) {
    const read = (what, value) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asTexts)(what, value).map((entry) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_oneOf)(noun, entry, all));
    return { ...configOnly(read), choices: all, placeholder: 'list' };
}
const MILLISECONDS = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
function asDuration(what, value) {
    const [, count, unit = ''] = /^\s*(\d{1,6}) ?([smhd])\s*$/.exec(typeof value === 'string' ? value : '') ?? [];
    if (count !== undefined)
        return Number(count) * (MILLISECONDS[unit] ?? 0);
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} is ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(value)}. Give a whole number and s, m, h or d in quotes, such as "3d".`);
}
const duration = configOnly(asDuration);
const list = {
    placeholder: 'list',
    fromText: _lists_js__WEBPACK_IMPORTED_MODULE_1__/* .readList */ .L,
    fromRepeated: (what, values) => [...new Set(values.flatMap((value) => (0,_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .readList */ .L)(what, value)))],
    fromConfig: _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asTexts,
};
const values = {
    placeholder: 'path',
    fromText: (what, value) => (0,_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .readList */ .L)(what, value).filter(Boolean),
    fromRepeated: (_what, values) => values,
    fromConfig: _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asTexts,
};
const map = {
    placeholder: 'map',
    fromText: async (what, value) => {
        const { parseYamlOrJson } = await __webpack_require__.e(/* import() */ 8208).then(__webpack_require__.bind(__webpack_require__, 18208));
        const parsed = await parseYamlOrJson(what, value);
        if (typeof parsed === 'string' && /^[^\s:]+:\S/.test(parsed)) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} must be a map. Put a space after the colon: ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(parsed.replace(':', ': '))}.`);
        }
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asRecord)(what, parsed ?? {});
    },
    fromConfig: _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asRecord,
};


/***/ }),

/***/ 36458:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G$: () => (/* binding */ semverStyle),
/* harmony export */   GV: () => (/* binding */ conforms),
/* harmony export */   KD: () => (/* binding */ checked),
/* harmony export */   oK: () => (/* binding */ pvpStyle),
/* harmony export */   ph: () => (/* binding */ pep440Style),
/* harmony export */   rY: () => (/* binding */ STYLES)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/version/styles.ts






const STYLES = ['pep440', 'semver', 'pvp'];
const RULES = {
    pep440: {
        name: 'PEP 440',
        example: '1.2.3rc1',
        isValid: (text) => /^(\d+!)?\d+(\.\d+)*((a|b|rc)\d+)?(\.post\d+)?(\.dev\d+)?(\+[a-zA-Z\d]([a-zA-Z\d.]*[a-zA-Z\d])?)?$/.test(text),
    },
    semver: {
        name: 'Semantic Versioning',
        example: '1.2.3-rc.1',
        isValid: (text) => !text.startsWith('v') && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_semver_parseSemver)(text) !== undefined && !/^[^+]*-0\d+(?![^.+-])/.test(text),
    },
    pvp: { name: 'PVP', example: '1.2.3-rc-1', isValid: (text) => /^\d+(\.\d+)*(-[a-zA-Z\d]+)*$/.test(text) },
};
function conforms(text, style) {
    return text.length <= _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.versionLength && RULES[(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_oneOf)('style', style, STYLES)].isValid(text);
}
function checked(text, style) {
    if (conforms(text, style))
        return text;
    const { name, example } = RULES[style];
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`Version ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(text)} does not conform to the ${name} style. It must look like ${example}.`);
}
function after(mark, pieces, separator) {
    return pieces?.length ? mark + (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asList)(`What follows the ${mark}`, pieces).join(separator) : '';
}
function pep440Style(base, { stage, revision = 0, post, dev, epoch, metadata }) {
    const label = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_pep440_labelOf)(stage ?? '');
    const pieces = [
        epoch === undefined ? '' : `${epoch}!`,
        base,
        stage === undefined ? '' : `${label ? _gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_pep440_LABEL_CODES[label] : stage.toLowerCase()}${revision}`,
        post === undefined ? '' : `.post${post}`,
        dev === undefined ? '' : `.dev${dev}`,
        after('+', metadata, '.'),
    ];
    return checked(pieces.join(''), 'pep440');
}
function semverStyle(base, pre, metadata) {
    return checked(base + after('-', pre, '.') + after('+', metadata, '.'), 'semver');
}
function pvpStyle(base, metadata) {
    return checked(base + after('-', metadata, '-'), 'pvp');
}


/***/ })

};
;