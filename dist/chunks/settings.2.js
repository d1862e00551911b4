"use strict";
exports.id = 8807;
exports.ids = [8807];
exports.modules = {

/***/ 54239:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ ACTION_COMMANDS)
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

// UNUSED EXPORTS: allOutputs

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(911);
// EXTERNAL MODULE: ./src/settings/setting.js
var setting = __webpack_require__(54239);
// EXTERNAL MODULE: ./src/settings/types.js
var types = __webpack_require__(24294);
;// CONCATENATED MODULE: ./src/settings/table/action.js
// src/settings/table/action.ts


const ACTION_SETTINGS = [
    {
        name: 'command',
        type: (0,types/* choice */.Yq)('command', setting/* ACTION_COMMANDS */.A),
        description: 'What the step does.',
        default: 'version',
        action: setting/* ACTION_COMMANDS */.A,
    },
    {
        name: 'token',
        type: types/* text */.Qq,
        description: 'The token for git and the API.',
        expression: '${{ github.token }}',
        action: setting/* ACTION_COMMANDS */.A,
    },
    {
        name: 'workingDirectory',
        type: types/* text */.Qq,
        description: 'The checkout or package, relative to the workspace.',
        action: setting/* ACTION_COMMANDS */.A,
    },
    {
        name: 'summary',
        type: types/* boolean */.zM,
        description: 'Write a job summary.',
        default: true,
        action: setting/* ACTION_COMMANDS */.A,
    },
];

;// CONCATENATED MODULE: ./src/settings/table/deploy.js
// src/settings/table/deploy.ts

const DEPLOY_SETTINGS = [
    {
        name: 'environments',
        type: types/* list */.p_,
        description: 'The environments, unless `zerv.toml` declares them. `status` and `doctor` find them by default.',
        action: ['plan', 'status', 'doctor'],
        cli: ['status', 'doctor'],
        flag: '--environment <name>',
        workflow: true,
    },
    {
        name: 'services',
        type: types/* list */.p_,
        description: 'Services to lock and deploy separately. With `packages`, the packages to deploy.',
        action: ['plan', 'status'],
        workflow: true,
    },
    {
        name: 'labelPrefix',
        type: types/* text */.Qq,
        description: 'The prefix of deployment labels.',
        default: 'deploy-',
        action: ['plan', 'lock', 'status', 'doctor'],
        cli: ['status', 'doctor'],
        workflow: true,
    },
    {
        name: 'deployLabel',
        type: types/* text */.Qq,
        description: 'The label that sets the output `deploy`.',
        default: 'deploy',
        action: ['plan'],
        workflow: true,
    },
    {
        name: 'lockPrefix',
        type: types/* text */.Qq,
        description: 'The prefix of lock branches.',
        action: ['plan', 'lock', 'unlock', 'status', 'doctor'],
        cli: ['status', 'doctor'],
        workflow: true,
    },
    {
        name: 'repository',
        type: types/* text */.Qq,
        description: 'The repository on GitHub. The default is `GITHUB_REPOSITORY`, or else `origin`.',
        cli: ['status', 'doctor'],
        flag: '--repository <owner/name>',
    },
    {
        name: 'allowedBranches',
        type: types/* map */.Tj,
        description: 'Maps an environment to the branch patterns that may lock it, besides the default branch.',
        action: ['plan', 'lock'],
        workflow: true,
    },
    {
        name: 'require',
        type: types/* map */.Tj,
        description: 'Maps an environment to conditions for pull requests, as the key `require` does.',
        action: ['plan'],
        workflow: true,
    },
    {
        name: 'handOver',
        type: types/* boolean */.zM,
        description: 'Turns on the deployment queue, as declared environments do. Needs `actions: write` and `workflow_dispatch`.',
        default: false,
        action: ['plan', 'doctor'],
        workflow: true,
        cli: ['doctor'],
    },
    {
        name: 'rollback',
        type: types/* list */.p_,
        description: 'Environments to roll back to this commit, until the default branch gets a new one.',
        action: ['plan', 'lock'],
        workflow: true,
    },
    {
        name: 'order',
        type: types/* text */.Qq,
        description: 'A command, on the default branch: `deploy ENV [REF]`, `redeploy ENV`, `pin ENV REF`, `rollback ENV [REF]`, `freeze ENV [why]` or `unfreeze ENV`. `ENV/SERVICE` names one service.',
        action: ['plan'],
        workflow: true,
    },
    {
        name: 'comment',
        type: types/* boolean */.zM,
        description: 'Keep one status comment on the pull request.',
        default: true,
        action: ['plan'],
        workflow: true,
    },
    {
        name: 'environment',
        type: types/* oneName */.WM,
        description: 'The environment; by default that of `deployment`. With `owner`, `global` means all.',
        action: ['lock', 'unlock'],
    },
    {
        name: 'service',
        type: types/* oneName */.WM,
        description: 'The service, for a per-service lock.',
        action: ['lock', 'unlock'],
    },
    {
        name: 'deployment',
        type: types/* text */.Qq,
        description: "This job's entry of `deployments`, as JSON.",
        expression: '${{ toJSON(matrix) }}',
        action: ['lock'],
    },
    {
        name: 'owner',
        type: types/* text */.Qq,
        description: 'A name that holds the lock until `unlock`, which makes it a freeze.',
        action: ['lock', 'unlock'],
    },
    {
        name: 'reason',
        type: types/* text */.Qq,
        description: 'Why, for those who are blocked.',
        action: ['lock'],
    },
    {
        name: 'waitSeconds',
        type: types/* wholeNumber */.rD,
        description: 'How long to wait for a held lock.',
        default: 0,
        action: ['lock'],
    },
    {
        name: 'ifBlocked',
        type: (0,types/* choice */.Yq)('value of if-blocked', ['fail', 'skip']),
        description: '`fail`, or `skip` with `acquired: false`, if the environment is locked or the commit superseded.',
        default: 'fail',
        action: ['lock'],
    },
    {
        name: 'jobStatus',
        type: types/* text */.Qq,
        description: 'The result that the post step records. Leave the default.',
        expression: '${{ job.status }}',
        action: ['lock'],
    },
    {
        name: 'force',
        type: types/* boolean */.zM,
        description: "Lets a freeze take a held lock, `unlock` release any owner's, and `tag` move a tag that is no full version.",
        default: false,
        action: ['lock', 'unlock', 'tag'],
    },
    {
        name: 'sweep',
        type: types/* boolean */.zM,
        description: "Does a scheduled run's work: releases stale locks and, with `hand-over`, dispatches pending deployments.",
        default: false,
        action: ['status'],
    },
];
const deploy_DEPLOY_OUTPUTS = [
    {
        name: 'requested',
        description: 'JSON list of the environments that this run asks for.',
        action: ['plan'],
        workflow: true,
    },
    { name: 'granted', description: 'JSON list of those that it may deploy to.', action: ['plan'], workflow: true },
    {
        name: 'blocked',
        description: 'JSON list of the others, each with `environment`, `holder`, `url` and `reason`.',
        action: ['plan'],
        workflow: true,
    },
    {
        name: 'deployments',
        description: "JSON list of what to deploy now, each with `environment`, `sha`, `reason`, and any `service` and `version`. Declared environments and commands add `pep440` and `docker-tag`, and may name another commit than the run's.",
        action: ['plan'],
        workflow: true,
    },
    {
        name: 'builds',
        description: 'JSON list of each distinct `service`, `sha` and version in `deployments` that has not yet succeeded in any environment.',
        action: ['plan'],
        workflow: true,
    },
    {
        name: 'deploy',
        description: '`true` with the deploy label, or on a push to the default branch.',
        action: ['plan'],
        workflow: true,
    },
    {
        name: 'released',
        description: 'JSON list of the environments that this run unlocked.',
        action: ['plan', 'unlock', 'status'],
        workflow: true,
    },
    {
        name: 'woken',
        description: 'JSON list of the branches on which this step dispatched a run.',
        action: ['plan', 'unlock', 'status'],
    },
    {
        name: 'acquired',
        description: '`true` if the lock is held now. Otherwise the step fails, unless `if-blocked` is `skip`.',
        action: ['lock'],
    },
    {
        name: 'holder',
        description: "The lock's owner: `refs/pull/<n>/merge`, `run/<id>/<attempt>/<job>` or a name.",
        action: ['lock'],
    },
    {
        name: 'locks',
        description: 'JSON list of the locks, each with `environment`, `service`, `branch`, `holder`, `url`, `since`, `stale` and `reason`.',
        action: ['status'],
    },
    {
        name: 'environments',
        description: 'JSON list of what runs where, each with `environment`, `service`, `version`, `sha`, `source`, `result`, `holder`, `waiting`, `drift`, `state` and `advice`.',
        action: ['status'],
    },
    {
        name: 'checks',
        description: 'JSON list of the checks, each with `check`, `detail` and a `result` of `passed`, `failed` or `unchecked`.',
        action: ['doctor'],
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
    {
        name: 'path',
        type: types/* text */.Qq,
        description: 'The directory to read.',
        cli: ['from'],
        flag: '--path <path>',
        group: 'Repository',
    },
    {
        name: 'pattern',
        type: types/* text */.Qq,
        description: '`default`, `default-unprefixed`, or a Python regular expression with a group named `base`.',
        flag: '--pattern <regex>',
        ...tags,
    },
    {
        name: 'patternPrefix',
        type: types/* text */.Qq,
        description: "Inserted after the pattern's `^`.",
        flag: '--pattern-prefix <regex>',
        ...tags,
    },
    { name: 'latestTag', type: types/* boolean */.zM, description: 'Look only at the latest tag.', ...tags },
    { name: 'highestTag', type: types/* boolean */.zM, description: 'Take the highest version instead of the nearest.', ...tags },
    {
        name: 'tagBranch',
        type: types/* text */.Qq,
        description: 'In git, look for tags on this branch.',
        flag: '--tag-branch <branch>',
        ...tags,
    },
    {
        name: 'tagDir',
        type: types/* text */.Qq,
        description: 'In Subversion, the folder of tags. The default is `tags`.',
        flag: '--tag-dir <path>',
        ...tags,
    },
    {
        name: 'debug',
        type: types/* boolean */.zM,
        description: 'Log the matched tag and newer ones.',
        library: false,
        ...tags,
    },
    {
        name: 'style',
        type: (0,types/* choice */.Yq)('style', styles/* STYLES */.rY),
        description: 'The style to print. The default is `pep440`.',
        ...output,
    },
    {
        name: 'format',
        type: types/* text */.Qq,
        description: 'A custom format, such as `v{base}+{distance}.{commit}`.',
        flag: '--format <format>',
        ...output,
    },
    { name: 'bump', type: types/* boolean */.zM, description: 'Build on the next version, not the last.', ...output },
    {
        name: 'metadata',
        type: types/* boolean */.zM,
        description: 'Add the commit hash, even on a tag.',
        negation: 'Never add metadata.',
        ...output,
    },
    { name: 'dirty', type: types/* boolean */.zM, description: 'Mark a dirty tree in the metadata.', ...output },
    { name: 'taggedMetadata', type: types/* boolean */.zM, description: "Keep the tag's own metadata.", ...output },
    { name: 'fullCommit', type: types/* boolean */.zM, description: 'Use the whole commit hash.', ...output },
    { name: 'commitLength', type: dunamai_length, description: 'The length of the commit hash.', ...output },
    {
        name: 'commitPrefix',
        type: types/* text */.Qq,
        description: 'Text before the commit hash.',
        flag: '--commit-prefix <prefix>',
        ...output,
    },
    {
        name: 'escapeWith',
        type: types/* text */.Qq,
        description: 'Replaces all but letters and digits in `{branch_escaped}`.',
        ...output,
    },
    {
        name: 'format',
        type: (0,types/* choice */.Yq)('format', ['semver', 'pep440']),
        description: 'The format to check; by default, either.',
        cli: ['check'],
        flag: '-f, --format <format>',
    },
    {
        name: 'style',
        type: (0,types/* choice */.Yq)('style', styles/* STYLES */.rY),
        description: "Check by dunamai's stricter rules instead.",
        cli: ['check'],
    },
];

// EXTERNAL MODULE: ./src/settings/table/environments.js
var environments = __webpack_require__(5256);
;// CONCATENATED MODULE: ./src/settings/table/init.js
// src/settings/table/init.ts

const INIT_SETTINGS = [
    {
        name: 'actionReference',
        type: types/* text */.Qq,
        description: 'Where this action is hosted, as in `acme/zerv-action@v1`. The default is `zerv-action@v1` of the owner of the remote `origin`.',
        cli: ['init'],
        flag: '--action <owner/name@ref>',
    },
    {
        name: 'environmentChain',
        type: types/* list */.p_,
        description: 'The environments to deploy to, in the order of promotion, as in `staging,production`. Without any, the workflow only releases.',
        cli: ['init'],
        flag: '--environments <names>',
    },
];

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
    checkOption: (what, value) => typeof value === 'boolean' || types/* amount */.vj.checkOption?.(what, value),
};
const OVERRIDE_SETTINGS = [
    {
        name: 'tagVersion',
        type: types/* text */.Qq,
        description: "Overrides the base tag's version.",
        action,
        ...override,
        cli: [...override.cli, 'next', 'prepare'],
        flag: '--tag-version <version>',
    },
    { name: 'distance', type: types/* amount */.vj, description: 'Overrides the distance.', ...override },
    {
        name: 'dirty',
        type: types/* eitherOr */.Bq,
        description: 'Treat the tree as dirty.',
        negation: 'Treat the tree as clean.',
        ...override,
    },
    { name: 'clean', type: types/* boolean */.zM, description: 'Treat the commit as tagged and clean.', ...override },
    {
        name: 'bumpedBranch',
        type: types/* text */.Qq,
        description: 'Overrides the branch name.',
        action,
        input: 'branch',
        flag: '--bumped-branch <name>',
        ...override,
    },
    {
        name: 'bumpedCommitHash',
        type: types/* text */.Qq,
        description: 'Overrides the commit hash.',
        flag: '--bumped-commit-hash <hash>',
        ...override,
    },
    {
        name: 'bumpedTimestamp',
        type: types/* amount */.vj,
        description: "Overrides the commit's Unix time.",
        flag: '--bumped-timestamp <seconds>',
        ...override,
    },
    { name: 'epoch', type: types/* amount */.vj, description: SETS_PART, ...override },
    { name: 'major', type: types/* amount */.vj, description: SETS_PART, ...override },
    { name: 'minor', type: types/* amount */.vj, description: SETS_PART, ...override },
    { name: 'patch', type: types/* amount */.vj, description: SETS_PART, ...override },
    { name: 'post', type: types/* amount */.vj, description: SETS_PART, ...override },
    { name: 'dev', type: types/* amount */.vj, description: SETS_PART, ...manual },
    {
        name: 'preReleaseLabel',
        type: types/* text */.Qq,
        description: '`alpha`, `beta`, `rc`, or a template.',
        flag: '--pre-release-label <label>',
        ...manual,
    },
    { name: 'preReleaseNum', type: types/* amount */.vj, description: SETS_PART, ...manual },
    {
        name: 'core',
        type: types/* values */.zu,
        description: SETS_INDEX,
        flag: '--core <index=value...>',
        ...manual,
    },
    {
        name: 'extraCore',
        type: types/* values */.zu,
        description: SETS_INDEX,
        flag: '--extra-core <index=value...>',
        ...manual,
    },
    {
        name: 'build',
        type: types/* values */.zu,
        description: SETS_INDEX,
        flag: '--build <index=value...>',
        ...manual,
    },
    {
        name: 'bumpEpoch',
        type: step,
        description: BUMPS_PART,
        flag: '--bump-epoch [amount]',
        ...bump,
    },
    {
        name: 'bumpMajor',
        type: step,
        description: BUMPS_PART,
        flag: '--bump-major [amount]',
        ...bump,
    },
    {
        name: 'bumpMinor',
        type: step,
        description: BUMPS_PART,
        flag: '--bump-minor [amount]',
        ...bump,
    },
    {
        name: 'bumpPatch',
        type: step,
        description: BUMPS_PART,
        flag: '--bump-patch [amount]',
        ...bump,
    },
    {
        name: 'bumpPreReleaseNum',
        type: step,
        description: BUMPS_PART,
        flag: '--bump-pre-release-num [amount]',
        ...bump,
    },
    {
        name: 'bumpPost',
        type: step,
        description: BUMPS_PART,
        flag: '--bump-post [amount]',
        ...bump,
    },
    {
        name: 'bumpDev',
        type: step,
        description: BUMPS_PART,
        flag: '--bump-dev [amount]',
        ...bump,
    },
    {
        name: 'bumpPreReleaseLabel',
        type: types/* text */.Qq,
        description: 'Start `alpha`, `beta` or `rc` at 0.',
        flag: '--bump-pre-release-label <label>',
        ...bump,
    },
    {
        name: 'bumpCore',
        type: types/* values */.zu,
        description: BUMPS_INDEX,
        flag: '--bump-core <index=amount...>',
        ...bump,
    },
    {
        name: 'bumpExtraCore',
        type: types/* values */.zu,
        description: BUMPS_INDEX,
        flag: '--bump-extra-core <index=amount...>',
        ...bump,
    },
    {
        name: 'bumpBuild',
        type: types/* values */.zu,
        description: BUMPS_INDEX,
        flag: '--bump-build <index=amount...>',
        ...bump,
    },
    {
        name: 'bumpContext',
        type: types/* eitherOr */.Bq,
        description: 'Keep the branch, distance and commit (the default).',
        negation: 'Leave them out.',
        ...bump,
    },
];

;// CONCATENATED MODULE: ./src/settings/table/packages.js
// src/settings/table/packages.ts


const workspaceFolders = {
    ...types/* list */.p_,
    fromConfig: (what, value) => (Array.isArray(value) ? (0,gathered.base_values_asTexts)(what, value) : (0,gathered.base_values_asBoolean)(what, value) ? ['.'] : []),
};
const PACKAGE_SETTINGS = [
    {
        name: 'package',
        type: types/* oneName */.WM,
        description: "Give the answer for this one of the monorepo's packages, which `zerv.toml` declares.",
        cli: ['flow', 'version', 'next'],
        group: 'Repository',
    },
    {
        name: 'packages',
        type: types/* list */.p_,
        description: "A monorepo's packages: `all`, or names in which `*` matches any text.",
        action: ['version', 'plan', 'release', 'stamp'],
        workflow: true,
        cli: ['stamp', 'prepare', 'packages'],
        flag: '--package <name>',
        group: 'Repository',
    },
    {
        name: 'json',
        type: types/* boolean */.zM,
        description: 'Print JSON instead of the table.',
        cli: ['packages', 'status', 'doctor'],
        library: false,
    },
    {
        name: 'discoverPackages',
        type: workspaceFolders,
        description: '`true` finds the packages of the workspaces or the Go and Maven modules at the root. A list names the folders of workspaces.',
        config: ['top'],
    },
    {
        name: 'packageTables',
        type: types/* map */.Tj,
        description: 'A table `[packages.NAME]` for each package that you declare or adjust.',
        config: ['top'],
        key: 'packages',
    },
];
const packages_PACKAGE_OUTPUTS = [
    {
        name: 'packages',
        description: "With `packages`: a JSON object of each package's outputs, by name.",
        action: ['version', 'release', 'stamp'],
        workflow: true,
    },
    {
        name: 'released-packages',
        description: 'With `packages`: a JSON list of the packages that have a version tag on this commit, new or not, with dependencies first.',
        action: ['release'],
        workflow: true,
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
const RENDERING_SETTINGS = [
    {
        name: 'outputFormat',
        type: (0,types/* choice */.Yq)('output format', gathered.settings_choices_OUTPUT_FORMATS),
        description: 'The format to print. The default is `semver`.',
        ...printed,
    },
    {
        name: 'outputTemplate',
        type: types/* text */.Qq,
        description: 'A Tera template to print, such as `v{{ major }}`.',
        flag: '--output-template <template>',
        alias: '--template <template>',
        ...printed,
    },
    {
        name: 'outputPrefix',
        type: types/* text */.Qq,
        description: 'Text before the version.',
        flag: '--output-prefix <prefix>',
        ...printed,
    },
    {
        name: 'explain',
        type: types/* boolean */.zM,
        description: 'Give the reasons on standard error.',
        cli: ['flow', 'version', 'next', 'prepare', 'stamp'],
        group: 'Output',
        library: false,
    },
    {
        name: 'templates',
        type: types/* map */.Tj,
        description: 'Templates by name. Each becomes an output and a key of `versions`.',
        action: rendering_action,
        workflow: true,
    },
    {
        name: 'outputFormats',
        type: types/* map */.Tj,
        description: 'Maps keys of `versions` to output formats.',
        action: rendering_action,
    },
    {
        name: 'outputTemplates',
        type: types/* map */.Tj,
        description: 'Maps keys of `versions` to templates.',
        action: rendering_action,
    },
    {
        name: 'customOutputs',
        type: types/* map */.Tj,
        description: 'Maps keys of `versions` to arguments for `zerv version`.',
        action: rendering_action,
    },
];
const rendering_VERSION_OUTPUTS = [
    { name: 'semver', description: 'The version in SemVer.', action: rendering_action, workflow: true },
    { name: 'pep440', description: 'The version in PEP 440.', action: rendering_action, workflow: true },
    { name: 'pep440-public', description: '`pep440` without the `+` part, for PyPI.', action: rendering_action, workflow: true },
    { name: 'docker-tag', description: 'The version as a Docker tag.', action: rendering_action, workflow: true },
    {
        name: 'docker-tags',
        description: 'One per line: `docker-tag` and, for the newest final release of their line, `1.4`, `1` and `latest`.',
        action: rendering_action,
        workflow: true,
    },
    { name: 'v-semver', description: 'Such as `v1.4.2`.', action: rendering_action, workflow: true },
    { name: 'v-major', description: 'Such as `v1`.', action: rendering_action, workflow: true },
    { name: 'v-major-minor', description: 'Such as `v1.4`.', action: rendering_action, workflow: true },
    { name: 'major', description: 'The first number.', action: rendering_action, workflow: true },
    { name: 'minor', description: 'The second number.', action: rendering_action, workflow: true },
    { name: 'patch', description: 'The third number.', action: rendering_action, workflow: true },
    {
        name: 'is-release',
        description: '`true` if `is-tagged` and not a pre-release.',
        action: rendering_action,
        workflow: true,
    },
    {
        name: 'is-tagged',
        description: '`true` for a clean tree at distance 0 from a version tag.',
        action: rendering_action,
        workflow: true,
    },
    {
        name: 'base-tag',
        description: 'The tag that the version builds on, if any.',
        action: rendering_action,
        workflow: true,
    },
    { name: 'distance', description: 'The number of commits since the base tag.', action: rendering_action, workflow: true },
    { name: 'dirty', description: '`true` if files are changed.', action: rendering_action },
    {
        name: 'branch',
        description: 'The branch; empty on a tag or a detached commit.',
        action: rendering_action,
        workflow: true,
    },
    {
        name: 'sha',
        description: 'The versioned commit; for a pull request, its head.',
        action: rendering_action,
        workflow: true,
    },
    {
        name: 'versions',
        description: 'JSON with `semver`, `pep440`, `docker_tag`, `v_semver`, `v_major`, `v_major_minor` and your own keys.',
        action: rendering_action,
        workflow: true,
    },
];

;// CONCATENATED MODULE: ./src/settings/table/repository.js
// src/settings/table/repository.ts



const repository_action = ['version', 'release', 'stamp'];
const cli = ['flow', 'version', 'next', 'prepare', 'stamp'];
const group = 'Repository';
const REPOSITORY_SETTINGS = [
    {
        name: 'directory',
        type: types/* path */.Ae,
        description: 'Run as if started in this directory.',
        cli: [...cli, 'packages', 'status', 'doctor', 'init'],
        flag: '-C, --directory <path>',
        group,
        config: ['top'],
    },
    {
        name: 'configFile',
        type: types/* text */.Qq,
        description: 'A file to read instead of `zerv.toml`, or `/dev/null` for none.',
        action: [...repository_action, 'plan'],
        workflow: true,
        cli: [...cli, 'packages'],
        flag: '--config-file <path>',
        group,
    },
    {
        name: 'tagPrefix',
        type: types/* text */.Qq,
        description: 'Count only tags with this prefix, such as `api/`.',
        action: [...repository_action, 'plan'],
        workflow: true,
        cli,
        flag: '--tag-prefix <prefix>',
        group,
        config: ['top'],
    },
    {
        name: 'includePaths',
        type: types/* values */.zu,
        description: "Count only changes to these paths, written as in a workflow's `paths`.",
        action: [...repository_action, 'plan'],
        workflow: true,
        cli,
        flag: '--include-path <path>',
        group,
        config: ['top'],
    },
    {
        name: 'fetch',
        type: types/* boolean */.zM,
        description: 'Fetch missing history and tags.',
        actionDefault: true,
        action: [...repository_action, 'plan'],
        cli: [...cli, 'from', 'packages'],
        group,
    },
    {
        name: 'strict',
        type: types/* boolean */.zM,
        description: 'Fail without a version tag, instead of starting from 0.0.0.',
        default: false,
        action: repository_action,
        workflow: true,
        cli: [...cli, 'from', 'packages'],
        group,
    },
    {
        name: 'ignoreUntracked',
        type: types/* boolean */.zM,
        description: 'Do not count untracked files as changes.',
        negation: 'Count them, overriding zerv.toml.',
        actionDefault: true,
        action: repository_action,
        cli: [...cli, 'from', 'packages'],
        group,
        config: ['top'],
    },
    {
        name: 'inputFormat',
        type: (0,types/* choice */.Yq)('input format', gathered.version_parse_INPUT_FORMATS),
        description: 'Read versions as `semver`, `pep440` or, by default, `auto`.',
        cli: [...cli, 'render'],
        flag: '-f, --input-format <format>',
        group,
        config: ['top'],
    },
    {
        name: 'source',
        type: (0,types/* choice */.Yq)('source', gathered.settings_choices_SOURCES),
        description: 'The base version comes from `git`, `stdin` or `none`. The default is `stdin` if piped, or else `git`.',
        cli: ['flow', 'version'],
        flag: '-s, --source <source>',
        group,
        config: ['top'],
    },
];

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
    {
        name: 'scheme',
        type: (0,types/* choice */.Yq)('scheme', ['flow', 'dunamai']),
        description: '`flow` (branch rules) or `dunamai`. `release` takes only `flow`.',
        default: 'flow',
        action: schemes_action,
    },
    {
        name: 'dunamaiArgs',
        type: types/* text */.Qq,
        description: 'With `scheme: dunamai`, arguments for `zerv from`, such as `git --bump`.',
        action: schemes_action,
    },
    {
        name: 'schema',
        type: { ...(0,types/* choice */.Yq)('schema', gathered.version_presets_PRESETS), placeholder: 'preset', choices: undefined },
        description: 'A preset such as `standard` (the default), `standard-no-context` or `calver`.',
        action: schemes_action,
        workflow: true,
        ...schema,
        config: ['top', 'flow', 'version'],
    },
    {
        name: 'schemaRon',
        type: types/* text */.Qq,
        description: 'A custom schema, in RON.',
        action: schemes_action,
        workflow: true,
        ...schema,
        flag: '--schema-ron <ron>',
        config: ['top', 'flow', 'version'],
    },
    {
        name: 'custom',
        type: json,
        description: 'Values for `var(custom("key"))` and for templates.',
        ...schema,
    },
    {
        name: 'branchRules',
        type: branchRules,
        description: 'Pre-release labels by branch, in RON, YAML or JSON. Replaces the default rules.',
        action: schemes_action,
        workflow: true,
        ...flow,
        config: ['flow'],
    },
    {
        name: 'anticipate',
        type: types/* boolean */.zM,
        description: 'Build on the next release, from the commits or a branch like `release/2.0.0`.',
        negation: 'Do not anticipate, overriding zerv.toml.',
        action: schemes_action,
        workflow: true,
        ...flow,
        cli: [...flow.cli, 'next', 'prepare', 'packages'],
        config: ['flow'],
    },
    {
        name: 'preReleaseLabel',
        type: (0,types/* choice */.Yq)('pre-release label', gathered.version_model_LABELS),
        description: "Overrides the branch rule's label.",
        ...flow,
        config: ['flow'],
    },
    {
        name: 'preReleaseNum',
        type: types/* amount */.vj,
        description: "Overrides the branch rule's number.",
        ...flow,
    },
    {
        name: 'postMode',
        type: (0,types/* choice */.Yq)('post mode', gathered.version_branch_rules_POST_MODES),
        description: 'What the post number counts.',
        ...flow,
        config: ['flow'],
    },
    {
        name: 'hashBranchLen',
        type: types/* amount */.vj,
        description: "Digits of a branch name's hash, from 1 to 10. The default is 5.",
        ...flow,
        flag: '--hash-branch-len <digits>',
        config: ['flow'],
    },
];

;// CONCATENATED MODULE: ./src/settings/table/stamp.js
// src/settings/table/stamp.ts

const STAMP_SETTINGS = [
    {
        name: 'files',
        type: types/* values */.zu,
        description: 'The files or patterns to stamp instead of those that are found.',
        action: ['stamp'],
        cli: ['stamp'],
        flag: '--file <path>',
    },
    {
        name: 'version',
        type: types/* text */.Qq,
        description: 'The version that `stamp` writes instead of the computed one, or that `plan` and `lock` record as deployed.',
        action: ['stamp', 'plan', 'lock'],
        cli: ['stamp'],
        flag: '--version <version>',
    },
    {
        name: 'public',
        type: types/* boolean */.zM,
        description: 'Leave out the `+` part, which PyPI refuses.',
        default: false,
        action: ['stamp'],
        cli: ['stamp'],
    },
    {
        name: 'appVersion',
        type: types/* boolean */.zM,
        description: "Also write the version's Docker tag into a Helm chart's `appVersion`.",
        default: false,
        action: ['stamp'],
        cli: ['stamp'],
    },
];
const stamp_STAMP_OUTPUTS = [
    {
        name: 'stamped-files',
        description: 'JSON list of the files that hold the version now, from the working directory.',
        action: ['stamp'],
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
function allOutputs() {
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
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24294);
// src/settings/table/environments.ts

const CONDITIONS = ['up-to-date', 'approved', 'ready', 'checks'];
const ENVIRONMENT_SETTINGS = [
    {
        name: 'declaredLabelPrefix',
        key: 'label_prefix',
        type: _types_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq,
        description: 'The prefix of deployment labels. Overrides the input.',
        config: ['deploy'],
    },
    {
        name: 'declaredLockPrefix',
        key: 'lock_prefix',
        type: _types_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq,
        description: 'The prefix of lock branches. Overrides the input.',
        config: ['deploy'],
    },
    {
        name: 'githubDeployments',
        type: _types_js__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM,
        description: 'Create a GitHub Deployment for each deployment. Needs `deployments: write`.',
        default: false,
        config: ['deploy'],
    },
    {
        name: 'commentOnFailure',
        type: _types_js__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM,
        description: "If a branch's commit fails to deploy, comment on its pull request or on it, and mention whoever merged it.",
        default: false,
        config: ['deploy'],
    },
    {
        name: 'environmentBranch',
        key: 'branch',
        type: _types_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq,
        description: 'The branch that it follows, instead of the default branch.',
        config: ['environment'],
    },
    {
        name: 'environmentDeploys',
        key: 'deploy',
        type: (0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('value of deploy', ['commits', 'releases', 'manual']),
        description: 'What it gets automatically: `commits`, final `releases` or, with `manual`, nothing.',
        default: 'commits',
        config: ['environment'],
    },
    {
        name: 'after',
        type: { ..._types_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_, fromConfig: (what, value) => _types_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_.fromConfig(what, typeof value === 'string' ? [value] : value) },
        description: 'One or more other environments. This one gets only commits that have succeeded in all of them.',
        config: ['environment'],
    },
    {
        name: 'holdFor',
        type: _types_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0,
        description: 'How long after its last deployment a pull request may keep others waiting, in `s`, `m`, `h` or `d`: `3d`.',
        config: ['environment'],
    },
    {
        name: 'environmentRequires',
        key: 'require',
        type: (0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .choices */ .S9)('condition in require:', CONDITIONS),
        description: 'Conditions for pull requests: `up-to-date`, `approved`, `ready` (not a draft) and `checks`.',
        config: ['environment'],
    },
    {
        name: 'environmentAllows',
        key: 'allowed_branches',
        type: _types_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_,
        description: 'The branch patterns whose pull requests may take it. With an empty list, none may.',
        config: ['environment'],
    },
    {
        name: 'environmentServices',
        key: 'services',
        type: _types_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_,
        description: 'Its services, each with a lock and a deployment of its own. With `packages`, the packages that it gets.',
        config: ['environment'],
    },
];


/***/ })

};
;