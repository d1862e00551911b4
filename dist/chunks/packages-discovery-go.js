"use strict";
exports.id = 9486;
exports.ids = [9486];
exports.modules = {

/***/ 59486:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findGoModules: () => (/* binding */ findGoModules)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _base_find_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95754);
/* harmony import */ var _workspaces_go_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72988);
// src/packages/discovery/go.ts





const NO_MODULES = ['**/{vendor,testdata,node_modules}/**', '**/_*/**', '**/*@v*/**'];
function localReplacements(directives, folder) {
    return directives.flatMap(([verb, module = '', ...rest]) => {
        const path = verb === 'replace' ? rest[rest.indexOf('=>') + 1] : undefined;
        return path && /^\.\.?([/\\]|$)/.test(path) ? [[module, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, path)]] : [];
    });
}
function findGoModules(root, repository) {
    const work = (0,_workspaces_go_js__WEBPACK_IMPORTED_MODULE_3__/* .readDirectives */ .Vl)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, 'go.work'));
    const folders = work
        ? work.flatMap(([verb, path]) => (verb === 'use' && path ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root, path) : []))
        : (0,_base_find_files_js__WEBPACK_IMPORTED_MODULE_2__/* .findFiles */ .l)(root, ['**/go.mod'], { dot: false, skip: NO_MODULES }).map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file));
    if (!work && !folders.length)
        return undefined;
    return [...new Set(folders)].map((folder) => {
        const directives = (0,_workspaces_go_js__WEBPACK_IMPORTED_MODULE_3__/* .readDirectives */ .Vl)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'go.mod'));
        const key = (0,_workspaces_go_js__WEBPACK_IMPORTED_MODULE_3__/* .modulePath */ .Mw)(directives);
        if (!directives || key === undefined) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`There is no go.mod with a module line in ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(folder)}. Add one, or correct go.work.`);
        }
        const replaced = new Map([...localReplacements(directives, folder), ...localReplacements(work ?? [], root)]);
        const needs = directives.flatMap(([verb, other = '']) => verb === 'require'
            ? [{ folder: replaced.get(other), key: work && other, use: 'runtime', hasVersion: false }]
            : []);
        const name = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_pathFrom)(repository, folder) || key.replace(/\/v\d+$/, '').replace(/.*\//, '');
        return { folder, name, key, isPublic: false, needs };
    });
}


/***/ })

};
;