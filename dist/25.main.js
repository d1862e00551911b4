"use strict";
exports.id = 25;
exports.ids = [25];
exports.modules = {

/***/ 6025:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   read: () => (/* binding */ read),
/* harmony export */   readArchive: () => (/* binding */ readArchive)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1476);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(875);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5961);




/** `hg tag` makes a commit of its own, which dunamai leaves out of the distance. */
function withoutTagging(commits) {
    return Math.max(0, commits - 1);
}
async function read({ directory }) {
    const hg = (0,_program_js__WEBPACK_IMPORTED_MODULE_3__/* .program */ .D)('hg', directory);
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
        dirty: !(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .lines */ .Mn)(summary).includes('commit: (clean)'),
        branch,
        time: commit ? Number(time) : undefined,
        tags: async () => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .lines */ .Mn)(await log('reverse(tag() and ::.)', String.raw `{tags % "{tag}\n"}`)).filter((tag) => tag !== 'tip'),
        distance: async (tag) => {
            if (tag === undefined)
                return commit ? (await log('::.', '.')).length : 0;
            const tagged = `tag("literal:${tag.replace(/["\\]/g, '\\$&')}")`;
            return withoutTagging((await log(`${tagged}::. - ${tagged}`, '.')).length);
        },
    };
}
/** What `hg archive` wrote into `.hg_archival.txt`. It has the distance of one tag only, so no other can be used. */
function readArchive(path) {
    const rows = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .lines */ .Mn)((0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readTextIfPresent */ .Ge)(path, _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.documentSize) ?? '').map((line) => line.split(/:(.*)/));
    const all = (key) => rows.flatMap(([name, value = '']) => (name?.trim() === key ? [value.trim()] : []));
    const here = all('tag');
    const tags = (here.length ? here : all('latesttag')).filter((tag) => tag !== 'null');
    const distance = withoutTagging(Number(all('latesttagdistance')[0] ?? 0));
    const [commit] = all('node');
    // .hgtags has them in the order in which they were made.
    const made = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .lines */ .Mn)((0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readTextIfPresent */ .Ge)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path), '.hgtags'), _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.fileSize) ?? '').map((line) => line.slice(41));
    return {
        commit,
        shortCommit: commit,
        branch: all('branch')[0],
        tags: () => Promise.resolve(tags.toSorted((a, b) => made.lastIndexOf(b) - made.lastIndexOf(a))),
        distance: () => Promise.resolve(distance),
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