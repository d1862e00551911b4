"use strict";
exports.id = 415;
exports.ids = [415];
exports.modules = {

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

/***/ 9415:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   read: () => (/* binding */ read)
/* harmony export */ });
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5961);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9533);
/* harmony import */ var _xml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4640);



async function read({ directory, tagDir }) {
    const svn = (0,_program_js__WEBPACK_IMPORTED_MODULE_0__/* .program */ .D)('svn', directory);
    const [info, status] = await Promise.all([svn(['info', '--xml']), svn(['status'])]);
    const revision = Number((0,_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .attribute */ .lt)(info, 'revision'));
    if (!revision)
        return { dirty: status !== '', ...(0,_snapshot_js__WEBPACK_IMPORTED_MODULE_2__/* .fromDistances */ .j)([], 0) };
    // A tag is a copy. One log of the tags folder tells what each was copied from; without the folder, there are none.
    const folder = `/${tagDir.replace(/^\/+|\/+$/g, '')}`;
    const url = `${(0,_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .content */ .Qs)(info, 'root')}${encodeURI(folder)}@${revision}`;
    const log = await svn(['log', '--xml', '--verbose', '--quiet', '--non-interactive', url]).catch((error) => {
        if (/E160013|E195012/.test(String(error)))
            return '';
        throw error;
    });
    const sources = new Map();
    for (const change of (0,_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .elements */ .Yt)(log, 'path')) {
        const path = (0,_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .content */ .Qs)(change, 'path');
        const name = path.slice(folder.length + 1);
        if (!path.startsWith(`${folder}/`) ||
            name.includes('/') ||
            sources.has(name) ||
            (0,_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .attribute */ .lt)(change, 'action') === 'M')
            continue;
        // The newest change of a name counts, and a deletion has no source.
        sources.set(name, Number((0,_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .attribute */ .lt)(change, 'copyfrom-rev')) || undefined);
    }
    // Making the copy took a revision of its own.
    const tags = [...sources].flatMap(([name, source]) => (source ? [[name, revision - source - 1]] : []));
    return {
        commit: String(revision),
        dirty: status !== '',
        time: Math.floor(Date.parse((0,_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .content */ .Qs)(info, 'date')) / 1000),
        ...(0,_snapshot_js__WEBPACK_IMPORTED_MODULE_2__/* .fromDistances */ .j)(tags.toSorted((a, b) => a[1] - b[1]), revision),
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