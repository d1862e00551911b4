"use strict";
exports.id = 2868;
exports.ids = [2868,1014];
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

/***/ 52868:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   read: () => (/* binding */ read)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43374);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76072);
// src/vcs/pijul.ts



const TAG = /^State (\w+)\n(?:.+\n)*\n {4}(.*)/gm;
async function read({ directory }) {
    const pijul = (0,_program_js__WEBPACK_IMPORTED_MODULE_1__/* .program */ .D)('pijul', directory);
    if (!/^\s+tag\s/m.test(await pijul(['--help']))) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError('This Pijul has no tags to read a version from. Use one with `pijul tag`, such as 1.0.0-beta.11.');
    }
    const status = await pijul(['diff', '--short']);
    const channels = await pijul(['channel']);
    const changes = JSON.parse(await pijul(['log', '--state', '--output-format', 'json']));
    const listed = await pijul(['tag']);
    const distances = new Map(changes.map(({ state }, index) => [state, index]));
    const tags = [...listed.matchAll(TAG)].flatMap(([, state = '', name = '']) => {
        const distance = distances.get(state);
        return distance === undefined ? [] : [{ name: name.trim(), distance }];
    });
    const [last] = changes;
    return {
        commit: last?.hash,
        dirty: status !== '',
        branch: /^\* (.*)/m.exec(channels)?.[1],
        time: last && Math.floor(Date.parse(last.timestamp) / 1000),
        ...(0,_snapshot_js__WEBPACK_IMPORTED_MODULE_2__/* .fromDistances */ .j)(tags, Math.max(0, changes.length - 1)),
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