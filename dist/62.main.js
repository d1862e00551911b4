"use strict";
exports.id = 62;
exports.ids = [62,681,328,947];
exports.modules = {

/***/ 6842:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ examples)
/* harmony export */ });
/** The end of a command's help. */
function examples(...lines) {
    return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}


/***/ }),

/***/ 3062:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   version: () => (/* binding */ version)
/* harmony export */ });
/* harmony import */ var _engine_run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2668);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6842);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7328);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6317);




const SECTIONS = ['core', 'extra-core', 'build'];
function define(command) {
    (0,_flags_js__WEBPACK_IMPORTED_MODULE_1__.versionFlags)((0,_flags_js__WEBPACK_IMPORTED_MODULE_1__.outputFlags)((0,_flags_js__WEBPACK_IMPORTED_MODULE_1__.sourceFlag)((0,_flags_js__WEBPACK_IMPORTED_MODULE_1__.repositoryFlags)(command))));
    command.option('--dev <number>', 'the dev number, or a template for it');
    for (const section of SECTIONS) {
        command.option(`--${section} <index=value...>`, `a part of the schema's ${section}; ~1 or -1 is the last`);
    }
    command.optionsGroup('Bumps, each of which resets the parts below it:');
    for (const part of ['epoch', 'major', 'minor', 'patch', 'pre-release-num', 'post', 'dev']) {
        command.option(`--bump-${part} [amount]`, `add to ${part} (default: 1)`);
    }
    command.option('--bump-pre-release-label <label>', 'start alpha, beta or rc at 0');
    for (const section of SECTIONS) {
        command.option(`--bump-${section} <index=amount...>`, `add to a part of the schema's ${section}; an index alone adds 1`);
    }
    (0,_flags_js__WEBPACK_IMPORTED_MODULE_1__.opposites)(command, 'bump-context', 'keep the branch, distance and commit (default)', 'leave them out');
    return command.addHelpText('after', (0,_command_js__WEBPACK_IMPORTED_MODULE_3__/* .examples */ .K)('zerv version --bump-minor --schema standard-base', 'zerv version --source none --tag-version 1.2.3 --bump-core 0', 'zerv flow --output-format zerv | zerv version --output-format pep440'));
}
const version = {
    define,
    run: async (command, host) => (0,_report_js__WEBPACK_IMPORTED_MODULE_2__/* .report */ .z)(...(await (0,_engine_run_js__WEBPACK_IMPORTED_MODULE_0__/* .runVersion */ .yh)((0,_flags_js__WEBPACK_IMPORTED_MODULE_1__.optionsOf)(command), host))),
};


/***/ }),

/***/ 7328:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   collect: () => (/* binding */ collect),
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
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5791);
/* harmony import */ var _engine_options_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(439);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8215);




/** The flags that several commands share. Values are checked by the engine, so every front gives the same errors. */
function collect(value, earlier) {
    return [...(earlier ?? []), value];
}
/** Commander's own complaints become our one error line. */
function newCommand(name) {
    return new commander__WEBPACK_IMPORTED_MODULE_0__/* .Command */ .uB(name)
        .configureOutput({ outputError: () => undefined, writeOut: (text) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .print */ .yy)(text.replace(/\n$/, '')) })
        .exitOverride((error) => {
        if (!error.exitCode)
            throw error;
        const message = error.message.replace(/^error: (.)/, (_, first) => first.toUpperCase());
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ZervError */ .a$(`${message.replace('\n', ' ').replace(/\.$/, '')}. See ${name} --help.`);
    })
        .option('-v, --verbose', 'log each git command on standard error');
}
/** `--name` and `--no-name`, of which only one may be given. */
function opposites(command, name, on, off) {
    const seen = new Set();
    const note = (flag) => () => {
        if (seen.add(flag).size > 1)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ZervError */ .a$(`--${name} conflicts with --no-${name}. Give only one of them.`);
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
        .option('--output-format <format>', `${_engine_options_js__WEBPACK_IMPORTED_MODULE_3__/* .OUTPUT_FORMATS */ .D.join(', ')} (default: semver)`)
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
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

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

/***/ 8215:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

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


/***/ })

};
;