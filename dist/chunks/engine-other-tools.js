"use strict";
exports.id = 6940;
exports.ids = [6940];
exports.modules = {

/***/ 16940:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RELEASE_PLEASE_APP: () => (/* binding */ RELEASE_PLEASE_APP),
/* harmony export */   findToolFiles: () => (/* binding */ findToolFiles),
/* harmony export */   warnOfOtherTools: () => (/* binding */ warnOfOtherTools)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43316);
// src/engine/other-tools.ts







const SCRIPTS = ['.js', '.cjs', '.mjs', '.ts'];
const RC_ENDINGS = ['', '.json', '.yaml', '.yml', ...SCRIPTS];
const FILES = {
    'release-please': ['release-please-config.json', '.release-please-config.json', '.github/release-please-config.json'],
    'semantic-release': [
        ...RC_ENDINGS.flatMap((ending) => [`.releaserc${ending}`, `.config/releaserc${ending}`]),
        ...SCRIPTS.map((ending) => `release.config${ending}`),
    ],
    Lerna: ['lerna.json'],
    'release-plz': ['release-plz.toml', '.release-plz.toml'],
};
const RELEASE_PLEASE_APP = '.github/release-please.yml';
function hasReleaseKey(root) {
    const text = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_unlessRefused)(() => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_text_readTextIfPresent)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'package.json'), _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_limits_LIMITS.manifestSize)) ?? '';
    if (!/"release"\s*:\s*\{/.test(text))
        return false;
    try {
        return typeof JSON.parse(text).release === 'object';
    }
    catch {
        return true;
    }
}
function findToolFiles(root) {
    const found = Object.entries(FILES).flatMap(([tool, files]) => files.filter((file) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file))).map((file) => ({ tool: tool, file })));
    if (!found.some(({ tool }) => tool === 'release-please') && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, RELEASE_PLEASE_APP))) {
        found.push({ tool: 'release-please', file: RELEASE_PLEASE_APP });
    }
    return hasReleaseKey(root) ? [...found, { tool: 'semantic-release', file: 'package.json' }] : found;
}
function warnOfOtherTools(directory, log) {
    const root = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.vcs_git_repository_findRepository)(directory)?.root;
    const files = root === undefined || (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.engine_config_configIn)(root) ? [] : findToolFiles(root);
    if (!files.length)
        return;
    const names = files.map(({ tool, file }) => `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(file)} (${tool})`).join(', ');
    log.warn(`There is no zerv.toml, and the settings in ${names} are not read, so the number may differ from that tool's. Run zerv init to carry them over.`);
}


/***/ })

};
;