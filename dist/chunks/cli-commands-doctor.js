"use strict";
exports.id = 9249;
exports.ids = [9249];
exports.modules = {

/***/ 67886:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   ih: () => (/* binding */ escape),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/base/markdown.ts

function code(text) {
    const plain = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_printable)(text);
    if (/[`|<>]/.test(plain))
        return `<code>${escape(plain)}</code>`;
    return plain && `\`${plain}\``;
}
function escape(text) {
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_printable)(text)
        .replace(/[&<>`*_[\]|\\~$@]/g, (character) => `&#${character.charCodeAt(0)};`)
        .replaceAll('&#64;', '&#64;&#8203;');
}
function table(header, rows) {
    return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}


/***/ }),

/***/ 64828:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _doctor_doctor_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7060);
/* harmony import */ var _doctor_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42375);
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16669);
/* harmony import */ var _github_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81757);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40946);
// src/cli/commands/doctor.ts





const NO_TOKEN = 'There is no token. Set GH_TOKEN, for example to what `gh auth token` prints.';
/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = ({
    examples: ['GH_TOKEN=$(gh auth token) zerv doctor', 'zerv doctor --repository acme/app --environment p --json'],
    run: async (given, host) => {
        const { client, event } = await (0,_github_js__WEBPACK_IMPORTED_MODULE_3__/* .openRepository */ .h)(given, host.log);
        const checks = await (0,_doctor_doctor_js__WEBPACK_IMPORTED_MODULE_0__/* .examine */ .s)({
            ...{ client, given, isWorkflowToken: false },
            defaultBranch: await (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_2__/* .defaultBranch */ .OR)(client, event),
            readOnly: process.env.GH_TOKEN || process.env.GITHUB_TOKEN ? undefined : NO_TOKEN,
        });
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_4__/* .print */ .yy)(given.json ? JSON.stringify(checks, undefined, 2) : (0,_doctor_report_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(checks));
        if ((0,_doctor_report_js__WEBPACK_IMPORTED_MODULE_1__/* .failureOf */ .PH)(checks))
            process.exitCode = 1;
    },
});


/***/ }),

/***/ 81757:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ openRepository)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60632);
/* harmony import */ var _github_connect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91827);
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16669);
// src/cli/github.ts







const TIMEOUT_SECONDS = 20;
const REPOSITORY = /^(?!\.+\/)[\w.-]+\/(?!\.+$)[\w.-]+$/;
const ADDRESS = /^(?:[a-z+]+:\/\/)?(?:[^/]*@)?([^/:]+)(?::\d+(?=\/))?[:/]\/?([^/]+\/[^/]+?)(?:\.git)?\/?$/i;
function repositoryOfOrigin(directory) {
    if (!(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_paths_isFolder)(directory)) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(directory)} is not a directory. Check --directory.`);
    }
    const [, host, repository] = ADDRESS.exec((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_process_askGit)(directory, ['remote', 'get-url', 'origin'])?.stdout.trim() ?? '') ?? [];
    if (host === undefined || repository === undefined) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError('There is no remote origin on GitHub here. Run this in a clone, or give --repository owner/name.');
    }
    if (!process.env.GITHUB_API_URL && !/^(ssh\.|www\.)?github\.com$/i.test(host)) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The remote origin is on ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(host)}. For Enterprise Server, set GITHUB_API_URL; for github.com, give --repository owner/name.`);
    }
    return repository;
}
async function readDefaultBranch(client, hasToken) {
    try {
        return await (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_3__/* .defaultBranch */ .OR)(client, { name: '', ref: '', payload: {} });
    }
    catch (error) {
        if (!(error instanceof _github_client_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD) || error.kind !== 'refused')
            throw error;
        const said = error.message.includes('rate limit') ? 'the rate limit is used up' : `HTTP ${error.status}`;
        const fix = hasToken
            ? 'Check the name, and that the token may read its contents, pull requests and actions.'
            : 'Check the name, and set GH_TOKEN, for example to what `gh auth token` prints.';
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`Could not read the repository ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(client.repository)} (${said}). ${fix}`);
    }
}
async function openRepository({ repository: given, directory }, log) {
    const { env } = process;
    const fromRunner = directory === undefined ? env.GITHUB_REPOSITORY : undefined;
    const repository = given ?? (fromRunner || repositoryOfOrigin(directory ?? '.'));
    if (!REPOSITORY.test(repository)) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(repository)} is not a repository's name. Give --repository owner/name.`);
    }
    const token = (env.GH_TOKEN || env.GITHUB_TOKEN)?.trim();
    const client = (0,_github_connect_js__WEBPACK_IMPORTED_MODULE_2__/* .connectTo */ .m)({ token, apiUrl: env.GITHUB_API_URL, repository }, TIMEOUT_SECONDS, log);
    const payload = { repository: { default_branch: await readDefaultBranch(client, Boolean(token)) } };
    const event = { name: '', ref: '', payload };
    return { client, log, event, url: `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.github_event_serverUrl)(env)}/${repository}`, actor: '', run: '', attempt: 1 };
}


/***/ })

};
;