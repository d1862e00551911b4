"use strict";
exports.id = 2666;
exports.ids = [2666,1014];
exports.modules = {

/***/ 51014:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   collect: () => (/* binding */ collect)
/* harmony export */ });
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16698);
/* harmony import */ var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53053);
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13032);
// src/base/exec.ts



const UNTIL_OUTPUT_ENDS = 2 ** 31 - 1;
const ARGUMENT_BYTES = 30_000;
async function withChild(start, onStart) {
    const isOurs = new node_async_hooks__WEBPACK_IMPORTED_MODULE_0__.AsyncLocalStorage();
    const listener = (message) => {
        if (isOurs.getStore())
            process.nextTick(onStart, message.process);
    };
    (0,node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__.subscribe)('child_process', listener);
    try {
        return await isOurs.run(true, start);
    }
    finally {
        (0,node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__.unsubscribe)('child_process', listener);
        isOurs.disable();
    }
}
async function collect(path, args, options) {
    const { cwd, env, input = '', signal } = options;
    if (args.some((arg) => arg.includes('\0') || Buffer.byteLength(arg) > ARGUMENT_BYTES)) {
        throw new Error(`an argument has a NUL character or more than ${ARGUMENT_BYTES} bytes. Correct the value in it.`);
    }
    const command = `"${path.replaceAll('"', '\\"')}"`;
    const start = () => (0,_actions_exec__WEBPACK_IMPORTED_MODULE_2__/* .getExecOutput */ .H)(command, [...args], {
        cwd,
        env: env,
        input: Buffer.from(input),
        silent: true,
        ignoreReturnCode: true,
        delay: UNTIL_OUTPUT_ENDS,
    });
    return withChild(start, (child) => {
        child.stdin?.on('error', () => undefined);
        const stop = () => {
            child.kill();
            for (const stream of child.stdio)
                stream?.destroy();
        };
        if (signal?.aborted)
            stop();
        else
            signal?.addEventListener('abort', stop);
    });
}


/***/ }),

/***/ 22666:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   read: () => (/* binding */ read),
/* harmony export */   readArchive: () => (/* binding */ readArchive)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43374);
// src/vcs/mercurial.ts





function withoutTagging(commits) {
    return Math.max(0, commits - 1);
}
async function read({ directory }) {
    const hg = (0,_program_js__WEBPACK_IMPORTED_MODULE_2__/* .program */ .D)('hg', directory);
    const log = (revisions, template) => hg(['log', '-r', revisions, '-T', template]);
    const [summary, branch, head] = await Promise.all([
        hg(['summary']),
        hg(['branch']),
        log('.', '{node} {date|hgdate}'),
    ]);
    const [node = '', time] = head.split(' ');
    const commit = /^0*$/.test(node) ? undefined : node;
    return {
        commit,
        shortCommit: commit?.slice(0, 12),
        dirty: !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_lines)(summary).includes('commit: (clean)'),
        branch,
        time: commit ? Number(time) : undefined,
        tags: async () => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_lines)(await log('reverse(tag() and ::.)', String.raw `{tags % "{tag}\n"}`)).filter((tag) => tag !== 'tip'),
        distance: async (tag) => {
            if (tag === undefined)
                return commit ? (await log('::.', '.')).length : 0;
            const tagged = `tag("literal:${tag.replace(/["\\]/g, '\\$&')}")`;
            return withoutTagging((await log(`${tagged}::. - ${tagged}`, '.')).length);
        },
    };
}
function listedTags(path) {
    const names = new Set();
    for (const line of (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_lines)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_readTextIfPresent)(path, _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.fileSize) ?? '')) {
        const [, node = '', name = ''] = /^(\w+) (.*\S)/.exec(line) ?? [];
        names.delete(name);
        if (/[^0]/.test(node))
            names.add(name);
    }
    return [...names].reverse();
}
function readArchive(path, { log }) {
    const rows = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_lines)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_readTextIfPresent)(path, _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.documentSize) ?? '').map((line) => line.split(/:(.*)/));
    const all = (key) => rows.flatMap(([name, value = '']) => (name?.trim() === key ? [value.trim()] : []));
    const here = all('tag');
    const nearest = (here.length ? here : all('latesttag')).filter((tag) => tag !== 'null');
    const distance = withoutTagging(Number(all('latesttagdistance')[0] ?? 0));
    const [commit] = all('node');
    const listed = nearest.length ? listedTags((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path), '.hgtags')) : [];
    const tags = new Set([...listed.filter((tag) => nearest.includes(tag)), ...nearest, ...listed]);
    return {
        commit,
        shortCommit: commit,
        branch: all('branch')[0],
        tags: () => Promise.resolve([...tags]),
        distance: (tag) => {
            if (tag === undefined || nearest.includes(tag))
                return Promise.resolve(distance);
            log.warn(`This archive records the distance from ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(nearest[0])}, not from ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(tag)}, so the version may be too low. Read it from a clone to be sure.`);
            return Promise.resolve(here.length ? 1 : distance);
        },
    };
}


/***/ }),

/***/ 43374:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ program)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _base_exec_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51014);
// src/vcs/program.ts



function program(name, cwd) {
    const path = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_programs_findProgram)(name, { batchFiles: true });
    if (!path)
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${name} was not found on PATH. Install it.`);
    const env = { ...process.env, HGPLAIN: '1', LANGUAGE: 'en', DARCS_DONT_COLOR: '1' };
    return async (args, accept = []) => {
        const { exitCode, stdout, stderr } = await (0,_base_exec_js__WEBPACK_IMPORTED_MODULE_1__.collect)(path, args, { cwd, env }).catch((error) => {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${name} failed: ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_messageOf)(error)}`);
        });
        if (exitCode !== null && [0, ...accept].includes(exitCode))
            return stdout.trim();
        const said = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_printable)(stderr.trim().split('\n').at(-1) ?? '');
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${name} ${args[0] ?? ''} failed in ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(cwd)}: ${said}. Check that it is a ${name} working copy.`);
    };
}


/***/ })

};
;