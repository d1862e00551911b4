"use strict";
exports.id = 842;
exports.ids = [842,932,328,947];
exports.modules = {

/***/ 5842:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dunamaiVersion: () => (/* binding */ dunamaiVersion)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5791);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7267);
/* harmony import */ var _cli_commands_from_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8551);
/* harmony import */ var _cli_flags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7328);
/* harmony import */ var _dunamai_describe_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8493);
/* harmony import */ var _dunamai_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7955);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5540);
/* harmony import */ var _version_inputs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7099);









const FLOW_ONLY = ['schema', 'schema-ron', 'branch-rules', 'tag-version', 'include-paths'];
/** `scheme: dunamai`. */
async function dunamaiVersion(host, dirt) {
    const foreign = FLOW_ONLY.find(_inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq);
    if (foreign)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .ZervError */ .a$(`The input ${foreign} has no meaning with scheme: dunamai. Remove it, and use dunamai-args.`);
    const command = _cli_commands_from_js__WEBPACK_IMPORTED_MODULE_1__.from
        .define((0,_cli_flags_js__WEBPACK_IMPORTED_MODULE_2__.newCommand)('zerv from').helpOption(false))
        .parse((0,_base_words_js__WEBPACK_IMPORTED_MODULE_8__/* .splitWords */ .y)((0,_inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq)('dunamai-args') ?? ''), { from: 'user' });
    const given = command.opts();
    const { fetch, strict, ignoreUntracked, tagPrefix, bumpedBranch } = (0,_version_inputs_js__WEBPACK_IMPORTED_MODULE_6__/* .flowOptions */ .pO)();
    const patternPrefix = tagPrefix?.replace(/\W/g, '\\$&');
    const options = {
        fetch,
        strict,
        ignoreUntracked,
        patternPrefix,
        ...given,
        path: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)((0,_version_inputs_js__WEBPACK_IMPORTED_MODULE_6__/* .workingDirectory */ .p7)(), given.path ?? ''),
    };
    const reading = await (0,_dunamai_read_js__WEBPACK_IMPORTED_MODULE_4__.readVersion)(command.args[0] ?? 'any', options, host, dirt);
    const parts = { ...reading.parts, branch: bumpedBranch ?? reading.parts.branch };
    return (0,_dunamai_describe_js__WEBPACK_IMPORTED_MODULE_3__.describeReading)({ ...reading, parts }, (0,_dunamai_describe_js__WEBPACK_IMPORTED_MODULE_3__.textOf)(parts, options), options);
}


/***/ }),

/***/ 7267:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ splitWords)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5791);

/** Splits arguments by the shell's quoting rules. Nothing is expanded, and no shell sees them. */
function splitWords(text) {
    const piece = /(\s+|\\\r?\n)|'([^']*)'|"((?:[^"\\]|\\[^])*)"|\\([^])|([^\s'"\\]+)/y;
    const words = [];
    let word;
    while (piece.lastIndex < text.length) {
        const match = piece.exec(text);
        if (!match)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ZervError */ .a$(`The arguments ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text)} end inside a quote or an escape. Close it.`);
        const [, blank, single, double, escaped, bare] = match;
        if (blank === undefined)
            word = (word ?? '') + (double?.replace(/\\(["\\$`])/g, '$1') ?? single ?? escaped ?? bare ?? '');
        else if (word !== undefined) {
            words.push(word);
            word = undefined;
        }
    }
    return word === undefined ? words : [...words, word];
}


/***/ }),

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

/***/ 8551:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   from: () => (/* binding */ from)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5791);
/* harmony import */ var _dunamai_describe_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8493);
/* harmony import */ var _dunamai_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7955);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6842);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8215);





function define(command) {
    return command
        .argument('[vcs]', 'any, git, mercurial, subversion, darcs, bazaar or fossil', 'any')
        .option('--path <path>', 'the directory to look at')
        .option('--fetch', 'get missing history and tags from the remote (git)')
        .option('--strict', 'fail if no tag matches')
        .option('--debug', 'name the matched tag and the newer ones on standard error')
        .optionsGroup('Tags:')
        .option('--pattern <regex>', 'default, default-unprefixed, or a Python regex with a group named base')
        .option('--pattern-prefix <regex>', "goes after the pattern's ^")
        .option('--latest-tag', 'look only at the latest tag')
        .option('--highest-tag', 'take the highest version instead of the nearest')
        .option('--tag-branch <branch>', 'look for tags on this branch (git)')
        .option('--tag-dir <path>', 'the folder of tags (Subversion; default: tags)')
        .optionsGroup('Output:')
        .option('--style <style>', 'pep440 (default), semver or pvp')
        .option('--format <format>', "a format of your own, such as 'v{base}+{distance}.{commit}'")
        .option('--bump', 'lead to the next version instead of following the last')
        .option('--metadata', 'always add the commit')
        .option('--no-metadata', 'never add metadata')
        .option('--dirty', 'mark a dirty tree in the metadata')
        .option('--ignore-untracked', 'untracked files do not make the tree dirty (git)')
        .option('--tagged-metadata', "keep the tag's own metadata")
        .option('--full-commit', 'the whole commit hash')
        .option('--commit-length <number>', 'this many characters of the commit hash')
        .option('--commit-prefix <prefix>', 'text to put before the commit hash')
        .option('--escape-with <text>', 'what replaces other characters in {branch_escaped}')
        .addHelpText('after', (0,_command_js__WEBPACK_IMPORTED_MODULE_3__/* .examples */ .K)('zerv from any', 'zerv from git --style semver --bump', "zerv from mercurial --format '{base}+{distance}'"));
}
async function run(command, host) {
    const options = command.opts();
    // dunamai knows nothing of CI events, and versions what is checked out.
    const { parts, unmatched } = await (0,_dunamai_read_js__WEBPACK_IMPORTED_MODULE_1__.readVersion)(command.args[0] ?? 'any', options, { ...host, event: undefined });
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .print */ .yy)((0,_dunamai_describe_js__WEBPACK_IMPORTED_MODULE_0__.textOf)(parts, options));
    if (!options.debug)
        return;
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .tell */ .qz)(`# Matched tag: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .printable */ .g$)(parts.tag ?? 'None')}`);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .tell */ .qz)(`# Newer unmatched tags: [${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .printable */ .g$)(unmatched.map((tag) => `'${tag}'`).join(', '))}]`);
}
const from = { define, run };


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