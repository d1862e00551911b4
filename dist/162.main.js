"use strict";
exports.id = 162;
exports.ids = [162];
exports.modules = {

/***/ 162:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   read: () => (/* binding */ read)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(875);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5961);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9533);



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
    // Tags off the main line have a dotted number or a question mark.
    const tags = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .lines */ .Mn)(listed).flatMap((line) => {
        const [, name, number] = /^(.*\S) +(\d+)$/.exec(line) ?? [];
        return name ? [[name, revision - Number(number)]] : [];
    });
    return {
        commit: revision ? String(revision) : undefined,
        dirty: status !== '',
        branch: field('branch nick'),
        time: time ? Date.parse(time) / 1000 : undefined,
        ...(0,_snapshot_js__WEBPACK_IMPORTED_MODULE_2__/* .fromDistances */ .j)(tags.reverse().sort((a, b) => a[1] - b[1]), revision),
    };
}


/***/ }),

/***/ 5961:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ program)
/* harmony export */ });
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1260);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5791);


/** Runs a VCS other than git, and gives its trimmed output. Personal settings must not change what it prints. */
function program(name, cwd) {
    const env = { ...process.env, HGPLAIN: '1', LANGUAGE: 'en', DARCS_DONT_COLOR: '1' };
    return async (args, accept = []) => {
        const [output, errors] = [[], []];
        const listeners = { stdout: (chunk) => output.push(chunk), stderr: (chunk) => errors.push(chunk) };
        const options = { cwd, env, listeners, silent: true, ignoreReturnCode: true, input: Buffer.alloc(0) };
        const code = await (0,_actions_exec__WEBPACK_IMPORTED_MODULE_0__/* .exec */ .m)(name, [...args], options).catch((error) => {
            const isMissing = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).includes('Unable to locate');
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ZervError */ .a$(isMissing ? `${name} was not found on PATH. Install it.` : `${name} failed: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
        });
        if (!code || accept.includes(code))
            return Buffer.concat(output).toString().trim();
        const said = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(Buffer.concat(errors).toString().trim().split('\n').at(-1) ?? '');
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ZervError */ .a$(`${name} ${args[0] ?? ''} failed in ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(cwd)}: ${said}. Check that it is a ${name} working copy.`);
    };
}


/***/ })

};
;