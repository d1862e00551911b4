"use strict";
exports.id = 182;
exports.ids = [182];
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

/***/ 4182:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _base_choices_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7586);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5791);
/* harmony import */ var _engine_run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2668);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6842);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6317);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8215);






/** Only the command that was asked for is loaded. */
const COMMANDS = {
    flow: ['The version of this commit, by the branch rules', async () => (await Promise.all(/* import() */[__webpack_require__.e(179), __webpack_require__.e(756)]).then(__webpack_require__.bind(__webpack_require__, 1756))).flow],
    version: [
        'The version of the base tag, with overrides and bumps',
        async () => (await Promise.all(/* import() */[__webpack_require__.e(179), __webpack_require__.e(681)]).then(__webpack_require__.bind(__webpack_require__, 3062))).version,
    ],
    render: ['A given version in another format', async () => (await Promise.all(/* import() */[__webpack_require__.e(179), __webpack_require__.e(836)]).then(__webpack_require__.bind(__webpack_require__, 6836))).render],
    check: ['Whether a version is valid', async () => (await Promise.all(/* import() */[__webpack_require__.e(179), __webpack_require__.e(646)]).then(__webpack_require__.bind(__webpack_require__, 6646))).check],
    next: ['The next release, by the Conventional Commits', async () => (await Promise.all(/* import() */[__webpack_require__.e(179), __webpack_require__.e(429)]).then(__webpack_require__.bind(__webpack_require__, 5429))).next],
    stamp: ['Write the version into manifests and source files', async () => (await Promise.all(/* import() */[__webpack_require__.e(179), __webpack_require__.e(6), __webpack_require__.e(815), __webpack_require__.e(292), __webpack_require__.e(321), __webpack_require__.e(493), __webpack_require__.e(598), __webpack_require__.e(746)]).then(__webpack_require__.bind(__webpack_require__, 3365))).stamp],
    from: ["The version by dunamai's scheme, from any VCS", async () => (await Promise.all(/* import() */[__webpack_require__.e(493), __webpack_require__.e(932)]).then(__webpack_require__.bind(__webpack_require__, 8551))).from],
};
const NAMES = Object.keys(COMMANDS);
async function load(name) {
    const [summary, loader] = COMMANDS[name];
    const [subcommand, { newCommand }] = await Promise.all([loader(), Promise.all(/* import() */[__webpack_require__.e(179), __webpack_require__.e(328)]).then(__webpack_require__.bind(__webpack_require__, 7328))]);
    return [subcommand.define(newCommand(`zerv ${name}`).description(summary)), subcommand];
}
function overview() {
    return [
        'Usage: zerv <command> [options]\n\nA version for every commit.\n\nCommands:',
        ...NAMES.map((name) => `  ${name.padEnd(9)}${COMMANDS[name][0]}`),
        '\nOptions:\n  -h, --help     this help; after a command, its flags\n  --llm-help     the help of every command',
        '  -V, --version  the version of zerv itself',
        (0,_command_js__WEBPACK_IMPORTED_MODULE_3__/* .examples */ .K)('zerv flow --explain', 'zerv render 1.2.3-rc.1 --output-format pep440', 'zerv flow --help'),
    ].join('\n');
}
async function dispatch(args, ownVersion) {
    // As in zerv, -v may come before the command.
    const verbose = /^(-v|--verbose)$/.test(args[0] ?? '');
    const [first = '--help', ...rest] = verbose ? args.slice(1) : args;
    if (first === 'help' && rest.length)
        return dispatch([...rest, '--help'], ownVersion);
    if (['help', '-h', '--help'].includes(first)) {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .print */ .yy)(overview());
        return;
    }
    if (first === '-V' || first === '--version') {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .print */ .yy)(`zerv ${ownVersion}`);
        return;
    }
    if (first === '--llm-help') {
        for (const name of NAMES)
            (await load(name))[0].outputHelp();
        return;
    }
    // The commonest call has no flags, and so no need to load their parser.
    if (first === 'flow' && !rest.length)
        return (0,_report_js__WEBPACK_IMPORTED_MODULE_1__/* .report */ .z)(...(await (0,_engine_run_js__WEBPACK_IMPORTED_MODULE_0__/* .runFlow */ .c)({}, (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .terminalHost */ .P0)(verbose))));
    const name = (0,_base_choices_js__WEBPACK_IMPORTED_MODULE_4__/* .oneOf */ .yL)('command', first, NAMES);
    const [command, subcommand] = await load(name);
    command.parse(rest, { from: 'user' });
    const trailing = rest.includes('--') ? rest.slice(rest.indexOf('--') + 1) : [];
    await subcommand.run(command, (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .terminalHost */ .P0)(verbose || command.opts().verbose === true), trailing);
}
async function run(args, ownVersion) {
    try {
        await dispatch(args, ownVersion);
    }
    catch (error) {
        // Commander ends --help by throwing.
        if (String((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error)).startsWith('commander.'))
            return;
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .tell */ .qz)(`Error: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}${error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .ZervError */ .a$ ? '' : ' (This was not foreseen. Please report it.)'}`);
        process.exitCode = 1;
    }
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


/***/ }),

/***/ 3790:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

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