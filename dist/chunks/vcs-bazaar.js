"use strict";
exports.id = 3039;
exports.ids = [3039,1014];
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

/***/ 83039:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   read: () => (/* binding */ read)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43374);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76072);
// src/vcs/bazaar.ts



async function read({ directory }) {
    const bzr = (0,_program_js__WEBPACK_IMPORTED_MODULE_1__/* .program */ .D)('bzr', directory);
    const [status, log, listed] = await Promise.all([
        bzr(['status']),
        bzr(['log', '--limit=1', '--long', '--levels=1', '--timezone=utc']),
        bzr(['tags', '--sort=alpha']),
    ]);
    const field = (name) => new RegExp(`^${name}: (.*)`, 'm').exec(log)?.[1];
    const revision = parseInt(field('revno') ?? '0');
    const time = field('timestamp')?.replace(/^\w+ (\S+) (\S+).*/, '$1T$2Z');
    const tags = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_text_lines)(listed).flatMap((line) => {
        const [, name, number] = /^(.*\S) +(\d+)$/.exec(line) ?? [];
        return name ? [{ name, distance: revision - Number(number) }] : [];
    });
    return {
        commit: revision ? String(revision) : undefined,
        dirty: status !== '',
        branch: field('branch nick'),
        time: time ? Date.parse(time) / 1000 : undefined,
        ...(0,_snapshot_js__WEBPACK_IMPORTED_MODULE_2__/* .fromDistances */ .j)(tags.reverse(), revision),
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