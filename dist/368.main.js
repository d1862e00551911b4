"use strict";
exports.id = 368;
exports.ids = [368];
exports.modules = {

/***/ 8368:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   read: () => (/* binding */ read)
/* harmony export */ });
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5961);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9533);
/* harmony import */ var _xml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4640);



async function read({ directory }) {
    const darcs = (0,_program_js__WEBPACK_IMPORTED_MODULE_0__/* .program */ .D)('darcs', directory);
    const patches = (0,_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .elements */ .Yt)(await darcs(['log', '--xml-output']), 'patch');
    const status = await darcs(['status'], [1]);
    const [last] = patches;
    const date = last && (0,_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .attribute */ .lt)(last, 'date').replace(/(....)(..)(..)(..)(..)(..)/, '$1-$2-$3T$4:$5:$6Z');
    // A tag is a patch, and the log is newest first, so its place is its distance.
    const tags = patches.flatMap((patch, index) => {
        const name = (0,_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .content */ .Qs)(patch, 'name');
        return name.startsWith('TAG ') ? [[name.slice(4), index]] : [];
    });
    return {
        commit: last && (0,_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .attribute */ .lt)(last, 'hash'),
        dirty: status !== 'No changes!',
        time: date ? Date.parse(date) / 1000 : undefined,
        ...(0,_snapshot_js__WEBPACK_IMPORTED_MODULE_2__/* .fromDistances */ .j)(tags, patches.length),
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


/***/ }),

/***/ 4640:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qs: () => (/* binding */ content),
/* harmony export */   Yt: () => (/* binding */ elements),
/* harmony export */   lt: () => (/* binding */ attribute)
/* harmony export */ });
/** Enough XML for what svn and darcs print about themselves. */
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
function unescape(text) {
    return text.replace(/&(\w+);/g, (whole, name) => ENTITIES[name] ?? whole);
}
/** Each `<name …>…</name>`, whole. Elements of one name must not nest. */
function elements(xml, name) {
    return xml.match(new RegExp(`<${name}[\\s>].*?</${name}>`, 'gs')) ?? [];
}
function content(xml, name) {
    return unescape(elements(xml, name)[0]?.replace(/<[^>]*>/g, '') ?? '');
}
/** The first attribute of this name anywhere in the text. */
function attribute(xml, name) {
    return unescape(new RegExp(`\\s${name}=(["'])(.*?)\\1`).exec(xml)?.[2] ?? '');
}


/***/ })

};
;