"use strict";
exports.id = 7684;
exports.ids = [7684];
exports.modules = {

/***/ 35891:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AN: () => (/* binding */ inputText),
/* harmony export */   Ko: () => (/* binding */ readInputs),
/* harmony export */   mw: () => (/* binding */ required)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _settings_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28807);
// src/action/inputs.ts




function inputText(name) {
    const value = process.env[`INPUT_${name.toUpperCase()}`]?.trim();
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_refuseLarger)(`The input ${name}`, value?.length ?? 0, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.documentSize);
    return value || undefined;
}
function refuseMisspelt(wanted) {
    const known = _settings_table_js__WEBPACK_IMPORTED_MODULE_1__/* .SETTINGS */ .yy.filter(({ action }) => action).map(_settings_table_js__WEBPACK_IMPORTED_MODULE_1__/* .inputName */ .yu);
    for (const key of Object.keys(process.env)) {
        const given = key.slice('INPUT_'.length).toLowerCase();
        if (!key.startsWith('INPUT_') || known.includes(given) || !process.env[key])
            continue;
        const meant = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_nearest)(given, known);
        if (meant && wanted.includes(meant))
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`Unknown input ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(given)}. Did you mean '${meant}'?`);
    }
}
async function readInputs(command, except = []) {
    const settings = _settings_table_js__WEBPACK_IMPORTED_MODULE_1__/* .SETTINGS */ .yy.filter(({ name, action }) => action?.includes(command) && !except.includes(name));
    refuseMisspelt(settings.map(_settings_table_js__WEBPACK_IMPORTED_MODULE_1__/* .inputName */ .yu));
    const inputs = {};
    for (const setting of settings) {
        const name = (0,_settings_table_js__WEBPACK_IMPORTED_MODULE_1__/* .inputName */ .yu)(setting);
        const text = inputText(name);
        const value = text === undefined
            ? (0,_settings_table_js__WEBPACK_IMPORTED_MODULE_1__/* .entryPointDefault */ .uG)(setting, setting.actionDefault)
            : await setting.type.fromText(`The input ${name}`, text);
        if (value !== undefined)
            inputs[setting.name] = value;
    }
    return inputs;
}
function required(name, value) {
    if (value === undefined)
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The input ${name} is missing. Add it under with:.`);
    return value;
}


/***/ }),

/***/ 27684:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run),
  runPost: () => (/* binding */ runPost)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/settings/setting.js
var setting = __webpack_require__(54239);
// EXTERNAL MODULE: ./src/action/inputs.js
var action_inputs = __webpack_require__(35891);
// EXTERNAL MODULE: ./src/action/version-inputs.js
var version_inputs = __webpack_require__(69876);
// EXTERNAL MODULE: ./src/action/version-outputs.js
var version_outputs = __webpack_require__(16719);
;// CONCATENATED MODULE: ./src/action/commands/version.js
// src/action/commands/version.ts




async function version(host) {
    const inputs = await (0,action_inputs/* readInputs */.Ko)('version');
    if (inputs.packages)
        return (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(6843), __webpack_require__.e(4846), __webpack_require__.e(7618)]).then(__webpack_require__.bind(__webpack_require__, 65555))).versionPackages(inputs, host);
    const versioned = await (0,gathered.engine_pipeline_runScheme)(await (0,version_inputs/* schemeOf */.dz)(inputs), host);
    (0,version_outputs/* reportVersion */.f)(versioned, await (0,version_outputs/* versionOutputs */.V)(versioned, inputs));
}

// EXTERNAL MODULE: ./src/action/runner.js
var runner = __webpack_require__(55964);
;// CONCATENATED MODULE: ./src/action/run.js
// src/action/run.ts






const COMMANDS = {
    version: version,
    plan: async (host) => (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(7138), __webpack_require__.e(7289), __webpack_require__.e(1053), __webpack_require__.e(5092), __webpack_require__.e(1139), __webpack_require__.e(4674)]).then(__webpack_require__.bind(__webpack_require__, 34674))).plan(host),
    lock: async (host) => (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(7138), __webpack_require__.e(7289), __webpack_require__.e(1053), __webpack_require__.e(5092), __webpack_require__.e(1139), __webpack_require__.e(5432)]).then(__webpack_require__.bind(__webpack_require__, 25432))).lock(host),
    unlock: async (host) => (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(7138), __webpack_require__.e(7289), __webpack_require__.e(1053), __webpack_require__.e(5092), __webpack_require__.e(1139), __webpack_require__.e(5432)]).then(__webpack_require__.bind(__webpack_require__, 25432))).unlock(host),
    status: async (host) => (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(7138), __webpack_require__.e(7289), __webpack_require__.e(1053), __webpack_require__.e(5092), __webpack_require__.e(1269)]).then(__webpack_require__.bind(__webpack_require__, 21269))).status(host),
    release: async (host) => (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(7138), __webpack_require__.e(6843), __webpack_require__.e(7289), __webpack_require__.e(6225), __webpack_require__.e(6854)]).then(__webpack_require__.bind(__webpack_require__, 36854))).release(host),
    tag: async (host) => (await Promise.all(/* import() */[__webpack_require__.e(7138), __webpack_require__.e(7289), __webpack_require__.e(427)]).then(__webpack_require__.bind(__webpack_require__, 70427))).tag(host),
    stamp: async (host) => (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3483), __webpack_require__.e(6074), __webpack_require__.e(1620), __webpack_require__.e(7096), __webpack_require__.e(404), __webpack_require__.e(6331), __webpack_require__.e(9199)]).then(__webpack_require__.bind(__webpack_require__, 94836))).stamp(host),
    doctor: async (host) => (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(7138), __webpack_require__.e(7289), __webpack_require__.e(1053), __webpack_require__.e(5944), __webpack_require__.e(2304)]).then(__webpack_require__.bind(__webpack_require__, 52304))).doctor(host),
};
async function run() {
    try {
        await COMMANDS[(0,gathered.base_choices_oneOf)('command', (0,action_inputs/* inputText */.AN)('command') ?? 'version', setting/* ACTION_COMMANDS */.Aq)]((0,runner/* actionHost */.LX)());
    }
    catch (error) {
        (0,runner/* fail */.fJ)((0,gathered.base_errors_messageOf)(error));
    }
}
async function runPost() {
    try {
        await (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(7138), __webpack_require__.e(7289), __webpack_require__.e(1053), __webpack_require__.e(5092), __webpack_require__.e(1139), __webpack_require__.e(5432)]).then(__webpack_require__.bind(__webpack_require__, 25432))).releaseJobLock((0,runner/* actionHost */.LX)());
    }
    catch (error) {
        runner/* log */.Rm.warn(`${(0,gathered.base_errors_messageOf)(error)} The lock can be taken over once this run has ended.`);
    }
}


/***/ }),

/***/ 55964:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LX: () => (/* binding */ actionHost),
/* harmony export */   Rm: () => (/* binding */ log),
/* harmony export */   Sy: () => (/* binding */ writeSummary),
/* harmony export */   fJ: () => (/* binding */ fail),
/* harmony export */   jO: () => (/* binding */ outputText),
/* harmony export */   lm: () => (/* binding */ notice),
/* harmony export */   n0: () => (/* binding */ setOutputs)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35891);
// src/action/runner.ts





function sanitizeLogLine(message) {
    const token = process.env.INPUT_TOKEN?.trim() ?? '';
    const hidden = token.length < 8 ? message : message.replaceAll(token, '***');
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_printable)(hidden)
        .replaceAll('##[', '## [')
        .replace(/^\s*::/, "'::");
}
function annotate(level, message) {
    void __webpack_require__.e(/* import() */ 7214).then(__webpack_require__.bind(__webpack_require__, 17214)).then((toolkit) => toolkit[level](sanitizeLogLine(message)));
}
const log = {
    debug: (message) => (process.env.RUNNER_DEBUG === '1' ? annotate('debug', message) : undefined),
    info: (message) => void process.stdout.write(`${sanitizeLogLine(message)}\n`),
    warn: (message) => annotate('warning', message),
};
function notice(message) {
    annotate('notice', message);
}
function fail(message) {
    annotate('error', message);
    process.exitCode = 1;
}
function outputText(value) {
    return typeof value === 'object' ? JSON.stringify(value) : String(value ?? '');
}
function outputEntry(name, value) {
    const text = outputText(value);
    let delimiter = 'END';
    while (text.includes(delimiter))
        delimiter += Math.random().toString(36).slice(2);
    return `${name}<<${delimiter}\n${text}\n${delimiter}\n`;
}
function setOutputs(outputs) {
    const path = process.env.GITHUB_OUTPUT;
    const entries = Object.entries(outputs);
    if (path)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync)(path, entries.map(([name, value]) => outputEntry(name, value)).join(''));
    else
        void __webpack_require__.e(/* import() */ 7214).then(__webpack_require__.bind(__webpack_require__, 17214)).then(({ setOutput }) => entries.forEach(([name, value]) => setOutput(name, value)));
}
function writeSummary(markdown) {
    const path = process.env.GITHUB_STEP_SUMMARY;
    if ((0,_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .inputText */ .AN)('summary')?.toLowerCase() === 'false' || !path)
        return;
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync)(path, `${markdown()}\n\n`);
    }
    catch (problem) {
        log.warn(`The job summary could not be written: ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_messageOf)(problem)}`);
    }
}
function actionHost() {
    return {
        log,
        event: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.github_event_readEvent)(process.env),
        credentials: { serverUrl: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.github_event_serverUrl)(process.env), token: (0,_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .inputText */ .AN)('token') ?? '' },
        workspace: process.env.GITHUB_WORKSPACE || '.',
        refreshesTags: false,
        ignoresUntracked: true,
        anticipate: _gathered_js__WEBPACK_IMPORTED_MODULE_1__.release_anticipator_anticipator,
    };
}


/***/ }),

/***/ 69876:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dz: () => (/* binding */ schemeOf),
/* harmony export */   jt: () => (/* binding */ directoryOf),
/* harmony export */   pO: () => (/* binding */ flowOptions)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/action/version-inputs.ts




function directoryOf({ workingDirectory }) {
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_paths_resolvePath)(process.env.GITHUB_WORKSPACE ?? '', workingDirectory ?? '');
}
function branchOf({ bumpedBranch }) {
    return bumpedBranch?.replace(/^refs\/heads\//, '');
}
function flowOptions(inputs) {
    if (inputs.dunamaiArgs)
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError('The input dunamai-args needs scheme: dunamai. Add it.');
    const { configFile, workingDirectory } = inputs;
    const directory = directoryOf(inputs);
    return {
        ...inputs,
        source: 'git',
        directory: workingDirectory === undefined && directory === process.cwd() ? undefined : directory,
        configFile: configFile && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_paths_resolvePath)(directory, configFile),
        bumpedBranch: branchOf(inputs),
    };
}
async function schemeOf(inputs) {
    if (inputs.scheme === 'flow')
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_schemes_flow_flowScheme)(await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_config_withConfig)(flowOptions(inputs), 'flow'));
    const { dunamaiSchemeOf } = await Promise.all(/* import() */[__webpack_require__.e(3735), __webpack_require__.e(6039)]).then(__webpack_require__.bind(__webpack_require__, 66039));
    return dunamaiSchemeOf({ ...inputs, bumpedBranch: branchOf(inputs) }, directoryOf(inputs));
}


/***/ }),

/***/ 16719:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ versionOutputs),
/* harmony export */   f: () => (/* binding */ reportVersion)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _base_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67886);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55964);
// src/action/version-outputs.ts





const OTHER_OUTPUTS = ['versions', 'created', 'release-url', 'stamped-files'];
async function versionOutputs(versioned, inputs) {
    const info = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_render_describe_describe)(versioned);
    const [major, minor, patch] = info.semver.split(/[.+-]/, 3);
    const outputs = {
        semver: info.semver,
        pep440: info.pep440,
        'pep440-public': info.pep440Public,
        'docker-tag': info.dockerTag,
        'docker-tags': info.dockerTags.join('\n'),
        'v-semver': info.vSemver,
        'v-major': info.vMajor,
        'v-major-minor': info.vMajorMinor,
        major,
        minor,
        patch,
        'is-release': info.isRelease,
        'is-tagged': info.isTagged,
        'base-tag': info.baseTag,
        distance: info.distance,
        dirty: info.dirty,
        branch: info.branch,
        sha: info.sha,
    };
    const hasExtras = inputs.templates ?? inputs.outputFormats ?? inputs.outputTemplates ?? inputs.customOutputs;
    const reserved = [...Object.keys(outputs), ...OTHER_OUTPUTS, ...(inputs.command === 'release' ? ['tag'] : [])];
    const extras = hasExtras
        ? await (await __webpack_require__.e(/* import() */ 2157).then(__webpack_require__.bind(__webpack_require__, 82157))).renderExtras(versioned, inputs, reserved)
        : undefined;
    const { semver, pep440, dockerTag, vSemver, vMajor, vMajorMinor } = info;
    const usual = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_casing_jsonFields)({ semver, pep440, dockerTag, vSemver, vMajor, vMajorMinor });
    const versions = { ...usual, ...extras?.versions, ...extras?.templates };
    return { ...outputs, ...extras?.templates, versions };
}
function reportVersion(versioned, outputs) {
    const [semver, pep440, docker] = [outputs.semver, outputs.pep440, outputs['docker-tag']];
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .writeSummary */ .Sy)(() => {
        const reasons = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_render_explain_explain)(versioned, _base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY).map(({ heading, lines }) => [heading, lines.join('<br>')]);
        return [
            `### Version ${(0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(semver)}`,
            `PEP 440 ${(0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(pep440)}, Docker ${(0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(docker)}`,
            (0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(['Why this version?', ''], reasons),
        ].join('\n\n');
    });
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .setOutputs */ .n0)(outputs);
    _runner_js__WEBPACK_IMPORTED_MODULE_2__/* .log */ .Rm.info(`Version ${semver}`);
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


/***/ })

};
;