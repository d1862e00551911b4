"use strict";
exports.id = 466;
exports.ids = [466];
exports.modules = {

/***/ 10466:
/***/ (function (__unused_webpack___webpack_module__, __unused_webpack___webpack_exports__, __webpack_require__) {


// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/cli/report.js
var report = __webpack_require__(67560);
// EXTERNAL MODULE: ./src/cli/terminal.js
var terminal = __webpack_require__(40946);
;// CONCATENATED MODULE: ./src/cli/run.js
// src/cli/run.ts





const COMMANDS = {
    init: ['Write zerv.toml and the workflow, or move from another tool', () => Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3483), __webpack_require__.e(6074), __webpack_require__.e(1620), __webpack_require__.e(9223), __webpack_require__.e(3676), __webpack_require__.e(6843), __webpack_require__.e(7096), __webpack_require__.e(8807), __webpack_require__.e(404), __webpack_require__.e(6225), __webpack_require__.e(129), __webpack_require__.e(3086)]).then(__webpack_require__.bind(__webpack_require__, 41172))],
    flow: ['The version of this commit, by the branch rules', () => __webpack_require__.e(/* import() */ 155).then(__webpack_require__.bind(__webpack_require__, 50155))],
    version: ['The version of the base tag, with overrides and bumps', () => __webpack_require__.e(/* import() */ 3575).then(__webpack_require__.bind(__webpack_require__, 53575))],
    render: ['A given version in another format', () => __webpack_require__.e(/* import() */ 8611).then(__webpack_require__.bind(__webpack_require__, 8611))],
    check: ['Whether a version is valid', () => __webpack_require__.e(/* import() */ 139).then(__webpack_require__.bind(__webpack_require__, 60139))],
    next: ['The next release, by the Conventional Commits', () => Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(6843), __webpack_require__.e(4954)]).then(__webpack_require__.bind(__webpack_require__, 79646))],
    prepare: ['Write the next release into the manifests and the changelog', () => Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3483), __webpack_require__.e(6074), __webpack_require__.e(1620), __webpack_require__.e(9223), __webpack_require__.e(6843), __webpack_require__.e(7096), __webpack_require__.e(404), __webpack_require__.e(6225), __webpack_require__.e(129), __webpack_require__.e(8274)]).then(__webpack_require__.bind(__webpack_require__, 26732))],
    packages: ["The version and next release of each of a monorepo's packages", () => Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(6843), __webpack_require__.e(4846), __webpack_require__.e(799)]).then(__webpack_require__.bind(__webpack_require__, 80694))],
    status: ['What runs in each environment, and who holds its lock', () => Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(7138), __webpack_require__.e(8807), __webpack_require__.e(7289), __webpack_require__.e(1053), __webpack_require__.e(5092), __webpack_require__.e(9737)]).then(__webpack_require__.bind(__webpack_require__, 99737))],
    doctor: ['Check that a repository on GitHub is ready for the workflow', () => Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(7138), __webpack_require__.e(8807), __webpack_require__.e(7289), __webpack_require__.e(1053), __webpack_require__.e(5944), __webpack_require__.e(9249)]).then(__webpack_require__.bind(__webpack_require__, 64828))],
    stamp: ['Write the version into manifests and source files', () => Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3483), __webpack_require__.e(6074), __webpack_require__.e(1620), __webpack_require__.e(7096), __webpack_require__.e(404), __webpack_require__.e(6331), __webpack_require__.e(6979)]).then(__webpack_require__.bind(__webpack_require__, 66008))],
    from: ["The version by dunamai's scheme, from any VCS", () => __webpack_require__.e(/* import() */ 3363).then(__webpack_require__.bind(__webpack_require__, 13363))],
};
const NAMES = Object.keys(COMMANDS);
const NOT_IN_THE_CLI = [
    [
        /^release$/,
        "The action's command release makes releases, in the workflow that zerv init writes. zerv next shows the next one.",
    ],
    [
        /^(rollback|deploy|redeploy|pin|freeze|unfreeze)$/,
        'Run your workflow with it as the input order, as in: gh workflow run zerv.yml -f order="rollback production".',
    ],
    [/^(plan|lock|unlock|tag)$/, 'It is a command of the action, for a step in a workflow.'],
];
function examples(lines) {
    return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}
async function load(name) {
    const [summary, loader] = COMMANDS[name];
    const [{ default: subcommand }, { flagParser }] = await Promise.all([loader(), Promise.all(/* import() */[__webpack_require__.e(3735), __webpack_require__.e(8807), __webpack_require__.e(4900)]).then(__webpack_require__.bind(__webpack_require__, 94900))]);
    const parser = flagParser(name)
        .description(summary)
        .configureOutput({ writeOut: (text) => (0,terminal/* print */.yy)(text.replace(/\n$/, '')) })
        .addHelpText('after', examples(subcommand.examples));
    subcommand.define?.(parser);
    return { parser, subcommand };
}
function overview() {
    return [
        'Usage: zerv <command> [options]\n\nA version for every commit.\n\nCommands:',
        ...NAMES.map((name) => `  ${name.padEnd(10)}${COMMANDS[name][0]}`),
        '\nOptions:\n  -h, --help     this help; after a command, its flags\n  --llm-help     the help of every command',
        '  -V, --version  the version of zerv itself',
        examples(['zerv flow --explain', 'zerv render 1.2.3-rc.1 --output-format pep440', 'zerv flow --help']),
    ].join('\n');
}
function commandIndex(args) {
    let index = 0;
    while (/^(-v|--verbose|--config-file(=.*)?)$/s.test(args[index] ?? ''))
        index += args[index] === '--config-file' ? 2 : 1;
    if (index > args.length)
        throw new gathered.base_errors_ZervError('--config-file needs a path. Give one, and then a command.');
    return index;
}
function withoutEqualsSigns(args, parser) {
    const takesValue = (word) => parser.options.some(({ required, long, short }) => required && (word === long || word === short));
    const end = args.includes('--') ? args.indexOf('--') : args.length;
    return args.map((word, index) => {
        const isFlag = index < end && !takesValue(args[index - 1] ?? '');
        return isFlag && takesValue(word.slice(0, 2)) ? word.replace(/^(..)=(?=.)/, '$1') : word;
    });
}
async function runCommand(first, rest) {
    if (first === 'flow' && !rest.length)
        return (0,report/* report */.z8)(await (0,gathered.engine_pipeline_runFlow)({}, (0,terminal/* terminalHost */.P0)(false)));
    const advice = NOT_IN_THE_CLI.find(([names]) => names.test(first))?.[1];
    if (advice)
        throw new gathered.base_errors_ZervError(`The CLI has no command ${first}. ${advice}`);
    const name = (0,gathered.base_choices_oneOf)('command', first, NAMES);
    const { parser, subcommand } = await load(name);
    parser.parse(withoutEqualsSigns(rest, parser), { from: 'user' });
    const trailing = rest.includes('--') ? rest.slice(rest.indexOf('--') + 1) : [];
    const host = (0,terminal/* terminalHost */.P0)(parser.opts().verbose === true);
    const { readFlags } = await Promise.all(/* import() */[__webpack_require__.e(3735), __webpack_require__.e(8807), __webpack_require__.e(4900)]).then(__webpack_require__.bind(__webpack_require__, 94900));
    await subcommand.run(await readFlags(name, parser), host, parser.args, trailing);
}
async function dispatch(args, ownVersion) {
    const start = commandIndex(args);
    const [first = '--help', ...after] = args.slice(start);
    if (first === 'help' && after.length)
        return dispatch([...after, '--help'], ownVersion);
    if (['help', '-h', '--help'].includes(first))
        (0,terminal/* print */.yy)(overview());
    else if (first === '-V' || first === '--version')
        (0,terminal/* print */.yy)(`zerv ${ownVersion}`);
    else if (first === '--llm-help')
        for (const name of NAMES)
            (await load(name)).parser.outputHelp();
    else
        await runCommand(first, [...args.slice(0, start), ...after]);
}
async function run(args, ownVersion) {
    try {
        await dispatch(args, ownVersion);
    }
    catch (error) {
        if (String((0,gathered.base_errors_codeOf)(error)).startsWith('commander.'))
            return;
        (0,terminal/* tell */.qz)(`Error: ${(0,gathered.base_errors_messageOf)(error)}${error instanceof gathered.base_errors_ZervError ? '' : ' (This was not foreseen. Please report it.)'}`);
        process.exitCode = 1;
    }
}

;// CONCATENATED MODULE: ./src/cli/main.js
// src/cli/main.ts

void run(process.argv.slice(2), "0.1.0");


/***/ }),

/***/ 67560:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A7: () => (/* binding */ tellWhy),
/* harmony export */   L0: () => (/* binding */ tellReasons),
/* harmony export */   z8: () => (/* binding */ report)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40946);
// src/cli/report.ts




function tellReasons(reasons) {
    for (const { heading, lines } of reasons)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .tell */ .qz)(`${heading}:`.padEnd(13) + lines.join('\n'.padEnd(14)));
}
function tellWhy(versioned) {
    tellReasons((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_render_explain_explain)(versioned, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_printable));
}
async function report({ versioned, options }) {
    const output = await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_render_text_renderText)(versioned, options);
    if (options.explain)
        tellWhy(versioned);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .print */ .yy)(output);
}


/***/ }),

/***/ 40946:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P0: () => (/* binding */ terminalHost),
/* harmony export */   qz: () => (/* binding */ tell),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* unused harmony export readStdin */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
// src/cli/terminal.ts






function print(text) {
    const bytes = Buffer.from(`${text}\n`);
    let written = 0;
    try {
        written = process.platform === 'win32' ? 0 : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeSync)(1, bytes);
    }
    catch (error) {
        if ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_codeOf)(error) === 'EPIPE')
            return;
    }
    if (written < bytes.length)
        process.stdout.on('error', () => undefined).write(bytes.subarray(written));
}
function tell(text) {
    process.stderr.write(`${text}\n`);
}
const TIMEOUT_SECONDS = 2;
function isPiped() {
    try {
        return !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(0).isCharacterDevice();
    }
    catch {
        return false;
    }
}
async function readStdin(wait, log) {
    if (!isPiped())
        return undefined;
    const { stdin } = process;
    const chunks = [];
    let size = 0;
    let timer;
    const ended = await new Promise((resolve) => {
        if (!wait)
            timer = setTimeout(resolve, TIMEOUT_SECONDS * 1000, false);
        stdin.on('end', () => resolve(true)).on('error', () => resolve(true));
        stdin.on('data', (chunk) => {
            clearTimeout(timer);
            chunks.push(chunk);
            if ((size += chunk.length) > _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.documentSize)
                resolve(true);
        });
    });
    clearTimeout(timer);
    stdin.destroy();
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_refuseLarger)('The piped input', size, _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.documentSize);
    if (ended)
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_decodeUnicode)('The piped input', Buffer.concat(chunks));
    log.warn(`Standard input is open but was silent for ${TIMEOUT_SECONDS} s, so it is not used. Add --source git to skip this wait, or --source stdin to wait for it.`);
    return undefined;
}
function terminalHost(verbose) {
    const log = {
        debug: (message) => (verbose ? tell(`Debug: ${message}`) : undefined),
        info: tell,
        warn: (message) => tell(`Warning: ${message}`),
    };
    return { ...(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.engine_host_localHost)(log), anticipate: _gathered_js__WEBPACK_IMPORTED_MODULE_1__.release_anticipator_anticipator, readStdin: (wait) => readStdin(wait, log) };
}


/***/ })

};
;