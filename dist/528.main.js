"use strict";
exports.id = 528;
exports.ids = [528,328];
exports.modules = {

/***/ 7328:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   collect: () => (/* binding */ collect),
/* harmony export */   examples: () => (/* binding */ examples),
/* harmony export */   flowFlags: () => (/* binding */ flowFlags),
/* harmony export */   inputFormatFlag: () => (/* binding */ inputFormatFlag),
/* harmony export */   newCommand: () => (/* binding */ newCommand),
/* harmony export */   opposites: () => (/* binding */ opposites),
/* harmony export */   optionsOf: () => (/* binding */ optionsOf),
/* harmony export */   outputFlags: () => (/* binding */ outputFlags),
/* harmony export */   repositoryFlags: () => (/* binding */ repositoryFlags),
/* harmony export */   sourceFlag: () => (/* binding */ sourceFlag),
/* harmony export */   versionFlags: () => (/* binding */ versionFlags)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8179);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5791);
/* harmony import */ var _engine_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(439);



/** The flags that several commands share. Values are checked by the engine, so every front gives the same errors. */
function collect(value, earlier) {
    return [...(earlier ?? []), value];
}
function examples(...lines) {
    return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}
/** Commander's own complaints become our one error line. */
function newCommand(name) {
    return new commander__WEBPACK_IMPORTED_MODULE_0__/* .Command */ .uB(name)
        .configureOutput({ outputError: () => undefined })
        .exitOverride((error) => {
        if (!error.exitCode)
            throw error;
        const message = error.message.replace(/^error: (.)/, (_, first) => first.toUpperCase());
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ZervError */ .a$(`${message.replace('\n', ' ').replace(/\.$/, '')}. See ${name} --help.`);
    })
        .option('-v, --verbose', 'log each git command on standard error');
}
/** `--name` and `--no-name`, of which only one may be given. */
function opposites(command, name, on, off) {
    const seen = new Set();
    const note = (flag) => () => {
        if (seen.add(flag).size > 1)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ZervError */ .a$(`--${name} conflicts with --no-${name}. Give only one of them.`);
    };
    return command
        .option(`--${name}`, on)
        .option(`--no-${name}`, off)
        .on(`option:${name}`, note('on'))
        .on(`option:no-${name}`, note('off'));
}
function inputFormatFlag(command) {
    return command.option('-f, --input-format <format>', 'how to read versions: auto (default), semver or pep440');
}
function repositoryFlags(command) {
    command
        .optionsGroup('Repository:')
        .option('-C, --directory <path>', 'run as if started in this directory')
        .option('--config-file <path>', "read this file instead of the repository's zerv.toml")
        .option('--tag-prefix <prefix>', 'count only tags that start with this, such as api/')
        .option('--include-path <path>', 'count only commits that touch this path; repeatable', collect)
        .option('--fetch', 'get missing history and tags from the remote')
        .option('--strict', 'fail if there is no version tag')
        .option('--ignore-untracked', 'untracked files do not make the tree dirty');
    return inputFormatFlag(command);
}
function sourceFlag(command) {
    return command.option('-s, --source <source>', 'git, stdin or none (default: stdin if piped, else git)');
}
function outputFlags(command) {
    return command
        .optionsGroup('Output:')
        .option('--output-format <format>', `${_engine_options_js__WEBPACK_IMPORTED_MODULE_2__/* .OUTPUT_FORMATS */ .D.join(', ')} (default: semver)`)
        .option('--output-template <template>', "a Tera template, such as 'v{{ major }}'")
        .option('--template <template>', 'another name for --output-template')
        .option('--output-prefix <prefix>', 'text to put before the version');
}
function versionFlags(command) {
    command
        .option('--explain', 'say on standard error why this is the version')
        .optionsGroup('Schema:')
        .option('--schema <preset>', 'standard (default) or calver, or a variant such as standard-base-prerelease')
        .option('--schema-ron <ron>', 'a schema of your own, in RON')
        .option('--custom <json>', 'values for var(custom("key")) and templates')
        .optionsGroup('Overrides:')
        .option('--tag-version <version>', 'the base version')
        .option('--distance <number>', 'the number of commits since the base');
    opposites(command, 'dirty', 'treat the tree as dirty', 'treat the tree as clean')
        .option('--clean', 'treat the commit as on its tag, and the tree as clean')
        .option('--bumped-branch <name>', 'the branch name')
        .option('--bumped-commit-hash <hash>', 'the commit hash')
        .option('--bumped-timestamp <seconds>', "the commit's Unix time");
    for (const part of ['epoch', 'major', 'minor', 'patch', 'post']) {
        command.option(`--${part} <number>`, `the ${part} number, or a template for it`);
    }
    return command
        .option('--pre-release-label <label>', 'alpha, beta or rc')
        .option('--pre-release-num <number>', 'the pre-release number');
}
function flowFlags(command) {
    return versionFlags(command)
        .optionsGroup('Flow:')
        .option('--branch-rules <rules>', 'rules from branch names to pre-releases, in RON, YAML or JSON')
        .option('--post-mode <mode>', 'count the post number by commit or by tag')
        .option('--hash-branch-len <digits>', 'length of the number made from a branch name, 1 to 10 (default: 5)');
}
/** The parsed flags under the engine's names. */
function optionsOf(command) {
    const { includePath, template, ...rest } = command.opts();
    return { outputTemplate: template, ...rest, includePaths: includePath };
}


/***/ }),

/***/ 6317:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ tellWhy),
/* harmony export */   z: () => (/* binding */ report)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5791);
/* harmony import */ var _engine_explain_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3790);
/* harmony import */ var _engine_output_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7324);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8215);




function tellWhy(computed) {
    for (const [heading, lines] of (0,_engine_explain_js__WEBPACK_IMPORTED_MODULE_2__/* .explain */ .W)(computed, _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)) {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .tell */ .qz)(`${heading}:`.padEnd(13) + lines.join('\n'.padEnd(14)));
    }
}
/** The version on standard output, where a script reads it, and the reasons on standard error. */
async function report(computed, options) {
    const output = await (0,_engine_output_js__WEBPACK_IMPORTED_MODULE_0__/* .formatOutput */ .V)(computed, options);
    if (options.explain)
        tellWhy(computed);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .print */ .yy)(output);
}


/***/ }),

/***/ 528:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run_run)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(8179);
// EXTERNAL MODULE: ./.cache/compiled/base/choices.js
var choices = __webpack_require__(7586);
// EXTERNAL MODULE: ./.cache/compiled/base/errors.js
var errors = __webpack_require__(5791);
// EXTERNAL MODULE: ./.cache/compiled/engine/run.js
var run = __webpack_require__(2668);
// EXTERNAL MODULE: ./.cache/compiled/cli/flags.js
var flags = __webpack_require__(7328);
// EXTERNAL MODULE: ./.cache/compiled/cli/report.js
var report = __webpack_require__(6317);
;// CONCATENATED MODULE: ./.cache/compiled/cli/commands/flow.js



const flow = {
    define: (command) => (0,flags.flowFlags)((0,flags.outputFlags)((0,flags.sourceFlag)((0,flags.repositoryFlags)(command)))).addHelpText('after', (0,flags.examples)('zerv flow', 'zerv flow --output-format pep440 --explain', 'zerv flow --tag-prefix api/ --include-path packages/api', "zerv flow --output-template 'app:{{ semver_obj.docker }}'")),
    run: async (command, host) => (0,report/* report */.z)(...(await (0,run/* runFlow */.c)((0,flags.optionsOf)(command), host))),
};

// EXTERNAL MODULE: ./.cache/compiled/cli/terminal.js
var terminal = __webpack_require__(8215);
;// CONCATENATED MODULE: ./.cache/compiled/cli/run.js






/** Only the command that was asked for is loaded. */
const COMMANDS = {
    flow: ['The version of this commit, by the branch rules', () => Promise.resolve(flow)],
    version: [
        'The version of the base tag, with overrides and bumps',
        async () => (await __webpack_require__.e(/* import() */ 62).then(__webpack_require__.bind(__webpack_require__, 3062))).version,
    ],
    render: ['A given version in another format', async () => (await __webpack_require__.e(/* import() */ 836).then(__webpack_require__.bind(__webpack_require__, 6836))).render],
    check: ['Whether a version is valid', async () => (await __webpack_require__.e(/* import() */ 646).then(__webpack_require__.bind(__webpack_require__, 6646))).check],
    next: ['The next release, by the Conventional Commits', async () => (await __webpack_require__.e(/* import() */ 429).then(__webpack_require__.bind(__webpack_require__, 5429))).next],
    stamp: ['Write the version into manifests and source files', async () => (await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(815), __webpack_require__.e(292), __webpack_require__.e(321), __webpack_require__.e(493), __webpack_require__.e(598), __webpack_require__.e(746)]).then(__webpack_require__.bind(__webpack_require__, 3365))).stamp],
    from: ["The version by dunamai's scheme, from any VCS", async () => (await Promise.all(/* import() */[__webpack_require__.e(493), __webpack_require__.e(932)]).then(__webpack_require__.bind(__webpack_require__, 8551))).from],
};
const NAMES = Object.keys(COMMANDS);
async function load(name) {
    const [summary, loader] = COMMANDS[name];
    const subcommand = await loader();
    return [subcommand.define((0,flags.newCommand)(`zerv ${name}`).description(summary)), subcommand];
}
function overview() {
    return [
        'Usage: zerv <command> [options]\n\nA version for every commit.\n\nCommands:',
        ...NAMES.map((name) => `  ${name.padEnd(9)}${COMMANDS[name][0]}`),
        '\nOptions:\n  -h, --help     this help; after a command, its flags\n  --llm-help     the help of every command',
        '  -V, --version  the version of zerv itself',
        (0,flags.examples)('zerv flow --explain', 'zerv render 1.2.3-rc.1 --output-format pep440', 'zerv flow --help'),
    ].join('\n');
}
async function dispatch(args, ownVersion) {
    // As in zerv, -v may come before the command.
    const verbose = /^(-v|--verbose)$/.test(args[0] ?? '');
    const [first = '--help', ...rest] = verbose ? args.slice(1) : args;
    if (first === 'help' && rest.length)
        return dispatch([...rest, '--help'], ownVersion);
    if (['help', '-h', '--help'].includes(first)) {
        (0,terminal/* print */.yy)(overview());
        return;
    }
    if (first === '-V' || first === '--version') {
        (0,terminal/* print */.yy)(`zerv ${ownVersion}`);
        return;
    }
    if (first === '--llm-help') {
        for (const name of NAMES)
            (await load(name))[0].outputHelp();
        return;
    }
    const name = (0,choices/* oneOf */.yL)('command', first, NAMES);
    const [command, subcommand] = await load(name);
    command.parse(rest, { from: 'user' });
    const trailing = rest.includes('--') ? rest.slice(rest.indexOf('--') + 1) : [];
    await subcommand.run(command, (0,terminal/* terminalHost */.P0)(verbose || command.opts().verbose === true), trailing);
}
async function run_run(args, ownVersion) {
    try {
        await dispatch(args, ownVersion);
    }
    catch (error) {
        // Commander ends --help by throwing.
        if (error instanceof esm/* CommanderError */.b7)
            return;
        (0,terminal/* tell */.qz)(`Error: ${(0,errors/* messageOf */.bD)(error)}${error instanceof errors/* ZervError */.a$ ? '' : ' (This was not foreseen. Please report it.)'}`);
        process.exitCode = 1;
    }
}


/***/ }),

/***/ 8215:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P0: () => (/* binding */ terminalHost),
/* harmony export */   qz: () => (/* binding */ tell),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* unused harmony export readStdin */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5791);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1476);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(875);
/* harmony import */ var _engine_host_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9159);





/** The CLI's three streams. */
/** Straight to the descriptor, since setting up process.stdout takes longer than working out a version. */
function print(text) {
    const bytes = Buffer.from(`${text}\n`);
    let written = 0;
    try {
        written = process.platform === 'win32' ? 0 : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeSync)(1, bytes);
    }
    catch (error) {
        if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'EPIPE')
            return;
    }
    if (written < bytes.length)
        process.stdout.on('error', () => undefined).write(bytes.subarray(written));
}
function tell(text) {
    process.stderr.write(`${text}\n`);
}
/** An open stdin that stays silent this long is taken for one that a CI runner left open. */
const PATIENCE_SECONDS = 2;
function isPiped() {
    try {
        return !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(0).isCharacterDevice();
    }
    catch {
        return false;
    }
}
/** The piped text; undefined if there is no pipe or, unless `wait` is set, if it stays silent. */
async function readStdin(wait, log) {
    if (!isPiped())
        return undefined;
    const { stdin } = process;
    const chunks = [];
    let size = 0;
    let timer;
    const ended = await new Promise((resolve) => {
        if (!wait)
            timer = setTimeout(resolve, PATIENCE_SECONDS * 1000, false);
        stdin.on('end', () => resolve(true)).on('error', () => resolve(true));
        stdin.on('data', (chunk) => {
            clearTimeout(timer);
            chunks.push(chunk);
            if ((size += chunk.length) > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.documentSize)
                resolve(true);
        });
    });
    clearTimeout(timer);
    stdin.destroy();
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseLarger */ .MO)('The piped input', size, _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.documentSize);
    if (ended)
        return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeUnicode */ .EC)('The piped input', Buffer.concat(chunks));
    log.warn(`Standard input is open but was silent for ${PATIENCE_SECONDS} s, so it is not used. Add --source git to skip this wait, or --source stdin to wait for it.`);
    return undefined;
}
function terminalHost(verbose) {
    const log = {
        debug: (message) => (verbose ? tell(`Debug: ${message}`) : undefined),
        info: tell,
        warn: (message) => tell(`Warning: ${message}`),
    };
    return { ...(0,_engine_host_js__WEBPACK_IMPORTED_MODULE_3__/* .localHost */ .O)(log), readStdin: (wait) => readStdin(wait, log) };
}


/***/ }),

/***/ 3790:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ explain)
/* harmony export */ });
const MOST_LISTED = 20;
function listed(items) {
    const more = items.length - MOST_LISTED;
    return [...items.slice(0, MOST_LISTED), ...(more > 0 ? [`and ${more} more`] : [])];
}
/** `literal` marks text from users, so that each front can keep it text in its own way. */
function explain({ before, facts, stage }, literal) {
    const { base, foreignTag: name = base?.name } = facts ?? {};
    const given = before.lastTagVersion !== undefined && before.lastTagVersion !== base?.text;
    const found = name ? literal(name) : 'none, so versions start from 0.0.0';
    const distance = before.distance ?? 0n;
    const matched = stage?.pattern === undefined ? 'none matched' : literal(stage.pattern);
    const rule = stage && `${matched}: ${stage.label} ${stage.number}, post counted by ${stage.postMode}`;
    const dirtyFiles = facts?.dirtyFiles.length ? listed(facts.dirtyFiles.map(literal)) : ['yes, as given'];
    const rows = [
        ['Commit', [before.bumpedCommitHash ? literal(before.bumpedCommitHash.replace(/^g/, '')) : 'none']],
        ['Branch', [before.bumpedBranch ? literal(before.bumpedBranch) : 'none']],
        ['Base tag', [given ? `${literal(before.lastTagVersion)}, as given` : found]],
        ['Passed over', listed(facts?.passedOver().map(({ tag, reason }) => `${literal(tag)} ${reason}`) ?? [])],
        ['Distance', [`${distance} commit${distance === 1n ? '' : 's'}`]],
        ['Rule', rule ? [distance || before.dirty ? rule : `${rule} (not applied: the commit is on its tag)`] : []],
        ['Dirty', before.dirty ? dirtyFiles : ['no']],
    ];
    return rows.filter(([, lines]) => lines.length);
}


/***/ })

};
;