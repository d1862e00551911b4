"use strict";
exports.id = 746;
exports.ids = [746,328];
exports.modules = {

/***/ 3365:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   stamp: () => (/* binding */ stamp)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5791);
/* harmony import */ var _engine_info_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2561);
/* harmony import */ var _engine_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2668);
/* harmony import */ var _stamp_diff_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(811);
/* harmony import */ var _stamp_stamp_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6434);
/* harmony import */ var _stamp_write_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8781);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6842);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7328);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6317);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8215);










async function run(command, host, argv) {
    const options = (0,_flags_js__WEBPACK_IMPORTED_MODULE_5__.optionsOf)(command);
    const plan = await (0,_stamp_stamp_js__WEBPACK_IMPORTED_MODULE_3__/* .planStamp */ .l)({
        directory: options.directory ?? '.',
        files: [...command.args.slice(0, command.args.length - argv.length), ...(options.file ?? [])],
        version: options.version,
        isPublic: options.public ?? false,
        fetch: options.fetch,
        compute: async (dirt) => {
            // Standard input belongs to the command that follows.
            const [computed] = await (0,_engine_run_js__WEBPACK_IMPORTED_MODULE_1__/* .runFlow */ .c)({ ...options, source: 'git' }, host, dirt);
            return [computed, (0,_engine_info_js__WEBPACK_IMPORTED_MODULE_0__/* .infoOf */ ._)(computed)];
        },
    }, host);
    const { version, changes } = plan;
    if (options.explain)
        (0,_report_js__WEBPACK_IMPORTED_MODULE_6__/* .tellWhy */ .A)(plan.describe()[0]);
    if (options.dryRun) {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .print */ .yy)([version, ...changes.flatMap(_stamp_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .diffLines */ .P)].join('\n'));
        return;
    }
    const names = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .printable */ .g$)(changes.map(({ name }) => name).join(', '));
    if (argv.length) {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .tell */ .qz)(`Stamping ${version} into ${names}`);
        process.exitCode = await (0,_stamp_write_js__WEBPACK_IMPORTED_MODULE_4__/* .writeAround */ .T)(changes, { argv, cwd: plan.root, env: { ...process.env, ...plan.env } });
        return;
    }
    await (0,_stamp_write_js__WEBPACK_IMPORTED_MODULE_4__/* .write */ .M)(changes);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .tell */ .qz)(`Stamped ${names}`);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .print */ .yy)(version);
}
const stamp = {
    define: (command) => (0,_flags_js__WEBPACK_IMPORTED_MODULE_5__.flowFlags)((0,_flags_js__WEBPACK_IMPORTED_MODULE_5__.repositoryFlags)(command
        .usage('[options] [files...] [-- command...]')
        .argument('[files...]', 'files or patterns to stamp instead of those that are found')
        .option('--file <path>', 'the same as a file argument; repeatable', _flags_js__WEBPACK_IMPORTED_MODULE_5__.collect)
        .option('--version <version>', 'the version to write instead of the computed one')
        .option('--public', 'leave out the + part, which PyPI refuses')
        .option('--dry-run', 'show the changes, and write and run nothing'))).addHelpText('after', (0,_command_js__WEBPACK_IMPORTED_MODULE_9__/* .examples */ .K)('zerv stamp --dry-run', 'zerv stamp --public -- poetry build', 'zerv stamp charts/*/Chart.yaml')),
    run,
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


/***/ })

};
;