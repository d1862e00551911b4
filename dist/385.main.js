"use strict";
exports.id = 385;
exports.ids = [385];
exports.modules = {

/***/ 3385:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   read: () => (/* binding */ read)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(875);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5961);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9533);



/** One row for each check-in on the main line behind the checkout, and one more for each further tag on it. */
const LINE = `
  WITH RECURSIVE line(rid, steps) AS (
    SELECT CAST(value AS INTEGER), 0 FROM vvar WHERE name = 'checkout'
    UNION ALL SELECT pid, steps + 1 FROM line JOIN plink ON cid = rid AND isprim
  )
  SELECT steps || ' ' || uuid || ' ' || strftime('%s', event.mtime) || ' ' || hex(ifnull(tagname, ''))
  FROM line JOIN blob USING (rid) JOIN event ON objid = line.rid
  LEFT JOIN tagxref ON tagxref.rid = line.rid AND tagtype = 1
  LEFT JOIN tag ON tag.tagid = tagxref.tagid AND tagname LIKE 'sym-%'
  ORDER BY steps, tagxref.mtime DESC`;
async function read({ directory }) {
    const fossil = (0,_program_js__WEBPACK_IMPORTED_MODULE_1__/* .program */ .D)('fossil', directory);
    // One after another, since each may lock the checkout's database.
    const changes = await fossil(['changes', '--differ']);
    const branch = await fossil(['branch', 'current']);
    const rows = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .lines */ .Mn)(await fossil(['sql', '--readonly', LINE])).map((row) => row.replaceAll("'", '').split(' '));
    const tags = rows.flatMap(([steps, , , name]) => name ? [[Buffer.from(name, 'hex').toString().slice('sym-'.length), Number(steps)]] : []);
    const [, commit, time] = rows[0] ?? [];
    // Every repository starts with an empty check-in, which is at the last step and so does not count.
    return {
        commit,
        dirty: changes !== '',
        branch,
        time: Number(time),
        ...(0,_snapshot_js__WEBPACK_IMPORTED_MODULE_2__/* .fromDistances */ .j)(tags, Number(rows.at(-1)?.[0])),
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